// The new expected lines of a block in a suite.
import path from 'node:path';
import type { MismatchCause } from '../../judge/causes.js';
import type { Refusal } from '../../judge/trial.js';
import { ELLIPSIS } from '../../match/clean.js';
import { patternsAt, revise } from '../../match/revise/revise.js';
import type { NewLine, Placeholder } from '../../match/revise/placeholders.js';
import type { Block } from '../../suite/suite.js';
import { expectationFor, type LineEdits, type LineStyle } from '../../suite/tesh/rewrite.js';
import type { Expectation } from '../../text/expectation.js';
import {
  type Captures,
  literalPattern,
  type LookUp,
  type Pattern,
  withCaptures,
} from '../../text/pattern.js';
import { leniencyOf } from './leniency.js';

// What `mkdtemp` adds to a name.
const RANDOM_LENGTH = 6;

export interface SuiteFacts {
  readonly style: LineStyle;
  readonly temporaryFolders: readonly string[];
  /** Text of this output that will differ at the next run. */
  readonly values?: readonly Placeholder[];
  /** Whether the suite names this variable anywhere. */
  readonly reads: (name: string) => boolean;
}

export function revisedLines(
  causes: readonly MismatchCause[],
  block: Block,
  { style, temporaryFolders, values = [], reads }: SuiteFacts,
): { edits: LineEdits; captures: Captures } | Refusal {
  const removed = new Set<number>();
  const added = new Map<number, string[]>();
  const after = { stdout: block.stdout, stderr: block.stderr };
  const leniency = leniencyOf(block.settings);
  let captures: Captures = {};
  let lostPatterns: readonly Pattern[] = [];
  for (const { subject, isStderr } of causes) {
    const lookUp = withCaptures(captures, subject.lookUp);
    const placeholders = [...folderPlaceholders(temporaryFolders, lookUp), ...values];
    const revision = revise({ ...subject, lookUp }, block.lastLine, { placeholders, leniency });
    // Standard error may have differed only for want of what standard output now captures.
    if (revision.kind === 'same' && removed.size + added.size > 0) continue;
    if (revision.kind !== 'revised') {
      const refusal =
        revision.kind === 'lost'
          ? `nothing matches line ${revision.line} any more, and too many of the lines that "..." skips could be its new form; mend it by hand`
          : 'no expected lines were found that this output passes';
      return { refusal };
    }
    const lost = patternsAt(revision.removed, subject.expectations).flatMap(({ sets }) => sets);
    // The variable would be unset, and the blocks that read it rewritten too.
    const name = lost.find((each) => !Object.hasOwn(revision.captures, each) && reads(each));
    if (name) {
      return {
        refusal: `the pattern that captures "${name}" no longer matches, and the suite reads it`,
      };
    }
    lostPatterns = lostPatterns.concat(revision.lostPatterns);
    for (const line of revision.removed) removed.add(line);
    for (const [line, lines] of revision.added) {
      const written = lines.map((each) => suiteLineFor(each, isStderr, style));
      added.set(line, added.get(line)?.concat(written) ?? written);
    }
    after[isStderr ? 'stderr' : 'stdout'] = revision.expectations;
    captures = { ...captures, ...revision.captures };
  }
  const refusal = whyMeaningChanges(block, after.stdout, after.stderr);
  return refusal ? { refusal } : { edits: { removed, added, lostPatterns }, captures };
}

/** Whether a block has lines at all decides how its output is read. */
function whyMeaningChanges(
  block: Block,
  stdout: readonly Expectation[],
  stderr: readonly Expectation[],
): string | undefined {
  const { ready, split, outputFile } = block.settings;
  const [had, has] = [block.stdout.length + block.stderr.length, stdout.length + stderr.length];
  if (ready && !outputFile && had > 0 && has === 0) {
    return 'a service with no expected lines may print anything';
  }
  if (ready && !outputFile && had === 0) {
    return 'its first expected line would have the rest of a service\'s output compared; add "..."';
  }
  const isMerged = !split && block.stderr.length > 0 && stderr.length === 0;
  if (isMerged && stdout.some(({ kind }) => kind === 'ellipsis')) {
    return 'without its "2>" lines, "..." would skip standard error too; add "! output split"';
  }
  return undefined;
}

function folderPlaceholders(folders: readonly string[], lookUp: LookUp): Placeholder[] {
  const placeholders = folders.flatMap((folder) => {
    const name = path.basename(folder);
    const source = `${literalPattern(name.slice(0, -RANDOM_LENGTH))}{{\\w{${RANDOM_LENGTH}}}}`;
    const parent = path.sep === '/' ? '{{/.*}}/' : '{{.+}}';
    return [
      { text: folder, source: parent + source },
      { text: name, source },
    ];
  });
  const variables = ['PWD', 'HOME']
    .map((name) => ({ text: lookUp(name) ?? '', source: `\${${name}}` }))
    .filter(({ text }) => folders.some((folder) => text.startsWith(folder)));
  return [...variables, ...placeholders];
}

function suiteLineFor(line: NewLine, isStderr: boolean, style: LineStyle): string {
  if (typeof line === 'string') return expectationFor(line, isStderr, style);
  return (isStderr ? '2' : '') + (line === ELLIPSIS ? '...' : `~ ${line.source}`);
}
