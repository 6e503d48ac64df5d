// From the requests of a whole run to the files that change, and the tests that are refused.
import fs from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { realFolder } from '../../files/paths.js';
import { systemPath } from '../../files/stat.js';
import type { ExpectedFile } from '../../judge/trial.js';
import { groupBy } from '../../result/group-by.js';
import { applyEdits } from '../../suite/tesh/rewrite.js';
import { decodeFile, encodeFile } from '../../text/encoding.js';
import { type Change, type UpdateRequest, type Requester, WHOLE_FILE } from '../update-request.js';

export interface RevisedFile extends ExpectedFile {
  readonly content: Buffer;
  /** The tests that asked for it. */
  readonly by: readonly Requester[];
}

export interface CombinedRequests {
  readonly files: readonly RevisedFile[];
  readonly refusals: ReadonlyMap<Requester, string>;
}

export function combineRequests(requests: readonly UpdateRequest[]): CombinedRequests {
  const refusals = new Map<Requester, string>();
  for (const { by, change } of requests) if (change && by.distrust) refusals.set(by, by.distrust);
  const trusted = requests.filter(({ by }) => !by.distrust);
  const changeOf = ({ by, change }: UpdateRequest): Change | undefined =>
    refusals.has(by) ? undefined : change;
  const files = byFile(trusted).filter((each) => each.some(changeOf));
  const parts = files.flatMap(byPart);

  // A test that is refused one change gives up its others, which a third may have agreed with.
  for (let count = -1; count < refusals.size;) {
    count = refusals.size;
    for (const part of parts) {
      const first = part.find(changeOf);
      const other = first && part.find((each) => !isSame(changeOf(each), first.change));
      if (!first || !other) continue;
      const reason = disagreement(first, other);
      for (const { by } of part.filter(changeOf)) refusals.set(by, reason);
    }
  }
  return { files: files.flatMap((each) => revisedFile(each.filter(changeOf))), refusals };
}

/** One file may go by several names. */
function byFile(requests: readonly UpdateRequest[]): UpdateRequest[][] {
  const identities = new Map<string, string>();
  for (const { path: file } of requests) {
    if (!identities.has(file)) identities.set(file, identityOf(file));
  }
  return [...groupBy(requests, (request) => identities.get(request.path) ?? '').values()];
}

function identityOf(file: string): string {
  try {
    const { dev, ino } = fs.statSync(systemPath(file), { bigint: true });
    // Some file systems have no such numbers.
    if (ino > 0) return `${dev}:${ino}`;
  } catch {
    // It is yet to be made.
  }
  return path.join(realFolder(path.dirname(file)), path.basename(file));
}

function byPart(requests: readonly UpdateRequest[]): (readonly UpdateRequest[])[] {
  if (requests.some(({ part }) => part === WHOLE_FILE)) return [requests];
  return [...groupBy(requests, ({ part }) => String(part)).values()];
}

function isSame(a: Change | undefined, b: Change | undefined): boolean {
  if (a?.kind === 'content' && b?.kind === 'content') return a.content.equals(b.content);
  return (
    a?.kind === 'lines' &&
    b?.kind === 'lines' &&
    isDeepStrictEqual([a.edits.removed, a.edits.added], [b.edits.removed, b.edits.added])
  );
}

function disagreement(first: UpdateRequest, other: UpdateRequest): string {
  const what = first.part === WHOLE_FILE ? first.change?.of.file : 'the expected lines';
  return first.by.name === other.by.name
    ? `${first.by.name} ran more than once, and its outputs disagree on ${what}`
    : `${first.by.name} and ${other.by.name} disagree on ${what}`;
}

function revisedFile(requests: readonly UpdateRequest[]): RevisedFile[] {
  const first = requests[0]?.change;
  if (!first) return [];
  const by = requests.map((request) => request.by);
  if (first.kind === 'content') return [{ ...first.of, content: first.content, by }];
  const removed = new Set<number>();
  const added = new Map<number, string[]>();
  // The requests on one block are all the same by now.
  const changes = new Map(requests.map(({ part, change }) => [part, change]));
  for (const [, change] of [...changes].sort(([a], [b]) => a - b)) {
    if (change?.kind !== 'lines') continue;
    for (const line of change.edits.removed) removed.add(line);
    const { margin = '' } = change;
    for (const [after, lines] of change.edits.added) {
      const written = lines.map((line) => (line === '' ? margin.trimEnd() : margin + line));
      added.set(after, (added.get(after) ?? []).concat(written));
    }
  }
  const edited = applyEdits(
    decodeFile(first.of.bytes ?? Buffer.alloc(0)),
    { removed, added },
    first.margin === undefined,
  );
  return [{ ...first.of, content: encodeFile(edited), by }];
}
