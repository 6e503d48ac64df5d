// Puts failures and proposed changes on the file that git tracks, where a suite is a link or a copy.
import path from 'node:path';
import { displayPath } from '../../files/paths.js';
import type { Redacted } from '../../judge/redact.js';
import { originalOf, Tracked } from '../../plan/files/tracked.js';
import type { Place, TestResult, Verdict } from '../../result/result.js';
import { isRealFile } from '../../result/totals.js';
import type { RedactedEvent } from '../context.js';

type Move = (file: string) => string;

export async function relocator(root: string): Promise<(event: RedactedEvent) => RedactedEvent> {
  const move = await moveWithin(root);
  return (event) => {
    switch (event.type) {
      case 'testFinished':
        return { ...event, test: movedTest(event.test, move) };
      case 'suiteFinished':
        return {
          ...event,
          suite: { ...event.suite, tests: event.suite.tests.map((test) => movedTest(test, move)) },
        };
      case 'fileRevised': {
        const file = event.written ? event.file : move(event.file);
        return file === event.file ? event : { ...event, file, path: path.resolve(root, file) };
      }
      default:
        return event;
    }
  };
}

async function moveWithin(root: string): Promise<Move> {
  const tracked = await Tracked.around(root);
  const known = new Map<string, string>();
  const find: Move = (file) => {
    const original = isRealFile(file) ? originalOf(path.resolve(root, file), tracked) : root;
    const isOurs =
      original.startsWith(path.join(tracked?.top ?? root, path.sep)) && original !== root;
    return isOurs ? displayPath(root, original) : file;
  };
  return (file) => known.get(file) ?? (known.set(file, find(file)).get(file) as string);
}

function movedTest(test: Redacted<TestResult>, move: Move): Redacted<TestResult> {
  if (test.verdict.kind === 'passed' || test.verdict.kind === 'skipped') return test;
  const placed = <Part extends { readonly place: Place }>(part: Part): Part => ({
    ...part,
    place: { ...part.place, file: move(part.place.file) },
  });
  const { verdict } = test;
  const moved: Redacted<Verdict> = {
    ...verdict,
    ...('failure' in verdict && { failure: placed(verdict.failure) }),
    ...('earlier' in verdict && { earlier: verdict.earlier.map(placed) }),
  };
  return { ...placed(test), verdict: moved };
}
