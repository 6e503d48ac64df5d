// `tesh a.tesh:22`: runs a suite up to the block at that line. The blocks before it run too, since
// it may need what they make.
import path from 'node:path';
import { realPathOrOwn, statOf } from '../../files/stat.js';
import type { Block, Step, Suite } from '../../suite/suite.js';
import type { Entry, Found, Request } from '../entry.js';
import { fileEntries } from '../files/file-entries.js';
import { pathOf } from '../load-suite.js';
import { peekAtSuite } from './entry-tests.js';

// Also with the column and the colon that `tesh check` and compilers print.
const FILE_AND_LINE = /^([^!].*?):(\d+)(?::\d+)?:?$/s;
/** These steps decide neither where a later clean-up runs, nor whether it may. */
const HARMLESS_TO_CLEAN_UPS: readonly Step['kind'][] = [
  'setenv',
  'unsetenv',
  'umask',
  'ignore',
  'lock',
  'message',
];

/** As `fileEntries`, for patterns of which some may end in a line number. */
export async function entriesUpToLines(
  patterns: readonly string[],
  request: Request,
): Promise<Found> {
  const { cwd } = request.settings;
  const parts = patterns.map((pattern) => splitLine(pattern, cwd));
  const found = await fileEntries(
    parts.map(({ pattern }) => pattern),
    request,
  );
  const others = parts.filter(({ line }) => line === undefined).map(({ pattern }) => pattern);
  if (others.length === parts.length) return found;

  // Arguments add up: a suite that another one takes whole runs whole, and the latest line counts.
  const takesOthers = others.some((pattern) => !pattern.startsWith('!'));
  const whole = new Set(
    takesOthers ? (await fileEntries(others, request)).entries.map(realFileOf) : [],
  );
  const entries: Entry[] = [];
  const errors = [...(found.errors ?? [])];
  for (const entry of found.entries) {
    const file = realFileOf(entry);
    const lines = parts.flatMap((part) => (part.file === file ? (part.line ?? []) : []));
    const suite = lines.length === 0 || whole.has(file) ? undefined : await peekAtSuite(entry);
    const line = Math.max(...lines);
    if (!suite) entries.push(entry);
    else if (line >= 1 && (lastStepAt(suite, line) >= 0 || suite.included?.length)) {
      const isCut = upToLine(suite, line) !== suite;
      entries.push(isCut ? { ...entry, narrow: (each) => upToLine(each, line) } : entry);
    } else errors.push(`${entry.file} has no block at line ${line} or after it`);
  }
  return { ...found, entries, errors, isPartial: true };
}

/** A name that exists is taken literally. `file` is a real path. */
function splitLine(
  pattern: string,
  cwd: string,
): { pattern: string; file?: string; line?: number } {
  const [, name, line] = FILE_AND_LINE.exec(pattern) ?? [];
  if (name === undefined || statOf(path.resolve(cwd, pattern))) return { pattern };
  const file = path.resolve(cwd, name);
  return statOf(file)?.isFile()
    ? { pattern: name, file: realPathOrOwn(file), line: Number(line) }
    : { pattern };
}

function realFileOf(entry: Entry): string {
  return realPathOrOwn(pathOf(entry) ?? '');
}

/** The index of the block that holds the line, or else of the next one; -1 past the last. */
function lastStepAt({ steps }: Suite, line: number): number {
  return steps.findIndex(
    (step) => step.kind === 'block' && step.path === undefined && step.lastLine >= line,
  );
}

/** The same suite if nothing follows that block. */
function upToLine(suite: Suite, line: number): Suite {
  const { steps, session } = suite;
  const count = lastStepAt(suite, line) + 1;
  const rest = steps.slice(count);
  if (count === 0 || !rest.some((step) => step.kind === 'block')) return suite;
  const kept = [...steps.slice(0, count), ...cleanUpsAmong(rest)];
  const isKept = new Set<Step>(kept);
  return {
    ...suite,
    steps: kept,
    session: session && { ...session, blocks: session.blocks.filter((block) => isKept.has(block)) },
  };
}

/** The `! always` blocks, up to a step such as `cd` without which they would act in the wrong place. */
function cleanUpsAmong(steps: readonly Step[]): Step[] {
  const isBlock = (step: Step): step is Block => step.kind === 'block';
  const end = steps.findIndex((step) =>
    isBlock(step)
      ? step.builtin === 'cd' && !step.settings.always
      : !HARMLESS_TO_CLEAN_UPS.includes(step.kind),
  );
  return steps
    .slice(0, end < 0 ? undefined : end)
    .filter((step) => (isBlock(step) ? step.settings.always : step.kind !== 'message'));
}
