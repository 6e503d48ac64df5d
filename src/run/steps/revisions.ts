// `--update`: gathers the new expectations of one suite, and of the files that it names.
import { compare } from '../../match/compare.js';
import { revise, type Revision } from '../../match/revise.js';
import type { Ending } from '../../process/execution.js';
import { type DecodedFile, decodeFile, encodeFile } from '../../suite/encoding.js';
import { applyEdits, expectationFor, styleOf } from '../../suite/rewrite.js';
import type { Captures } from '../../text/pattern.js';
import type { Cause, MismatchCause } from '../attempt/judge.js';
import type { SuiteContext } from './scope.js';
import { expectationsOfFile, type ExpectedFile, type Trial } from '../attempt/trial.js';

export interface RevisedFile extends ExpectedFile {
  readonly content: Buffer;
}

interface SuiteEdit {
  readonly revision: Revision;
  readonly isStderr: boolean;
}

export class Revisions {
  readonly #suite: Pick<SuiteContext, 'run' | 'source' | 'secrets'>;
  readonly #bytes: Buffer | undefined;
  readonly #edits: SuiteEdit[] = [];
  readonly #files = new Map<string, RevisedFile>();

  constructor(suite: Pick<SuiteContext, 'run' | 'source' | 'secrets'>, bytes: Buffer | undefined) {
    this.#suite = suite;
    this.#bytes = bytes;
  }

  /**
   * Takes the obtained output as the expected one, if differing output is all that is wrong: a
   * crash, a timeout or a wrong code never becomes an expectation. Gives the captures if it did.
   */
  consider(causes: readonly Cause[], trial: Trial, ending: Ending): Captures | undefined {
    if (!causes.every((cause) => cause.kind === 'mismatch')) return undefined;
    const { expectedFile, block } = trial;
    const edits: SuiteEdit[] = [];
    // A new file is made even when it is empty.
    let content = expectedFile && !expectedFile.bytes ? ending.stdout.head : undefined;
    for (const cause of causes) {
      if (this.#holdsSecret(cause.subject.obtained)) return undefined;
      if (expectedFile && !cause.isStderr) {
        content = revisedContent(cause, expectedFile, ending.stdout.head);
        continue;
      }
      // All cases share the block's `2>` lines, so no one case may rewrite them.
      const revision =
        this.#bytes && !trial.isCase ? revise(cause.subject, block.lastLine) : undefined;
      if (revision === undefined) return undefined;
      edits.push({ revision, isStderr: cause.isStderr });
    }
    if (expectedFile && content) {
      // Two tests that want different things of one file cannot both be satisfied.
      if (this.#files.get(expectedFile.path)?.content.equals(content) === false) return undefined;
      this.#files.set(expectedFile.path, { ...expectedFile, content });
    } else if (edits.length === 0) {
      return undefined;
    }
    this.#edits.push(...edits);
    return Object.assign({}, ...edits.map(({ revision }) => revision.captures)) as Captures;
  }

  revisedFiles(): RevisedFile[] {
    const { file, path } = this.#suite.source;
    const bytes = this.#bytes;
    if (this.#edits.length === 0 || path === undefined || !bytes) return [...this.#files.values()];
    return [
      { file, path, bytes, content: encodeFile(this.#edited(decodeFile(bytes))) },
      ...this.#files.values(),
    ];
  }

  #edited(decoded: DecodedFile): DecodedFile {
    const style = styleOf(decoded, this.#suite.run.mode.dialect);
    const removed = new Set<number>();
    const added = new Map<number, string[]>();
    for (const { revision, isStderr } of this.#edits) {
      for (const line of revision.removed) removed.add(line);
      for (const [after, lines] of revision.added) {
        const written = lines.map((line) => expectationFor(line, isStderr, style));
        added.set(after, (added.get(after) ?? []).concat(written));
      }
    }
    return applyEdits(decoded, { removed, added }, true);
  }

  /** A proposal is published, and a redacted one would be wrong. */
  #holdsSecret(output: string): boolean {
    const { run, secrets } = this.#suite;
    return run.options.update === 'propose' && secrets.redact(output) !== output;
  }
}

/** Keeps the file's form where its lines can say what was printed; else takes the bytes whole. */
function revisedContent(
  { subject }: MismatchCause,
  { bytes }: ExpectedFile,
  printed: Buffer,
): Buffer {
  const revision = subject.rules.exact ? undefined : revise(subject, 0);
  if (revision === undefined) return printed;
  const content = encodeFile(applyEdits(decodeFile(bytes ?? Buffer.alloc(0)), revision, false));
  const outcome = compare(
    { ...subject, expectations: expectationsOfFile(content) },
    () => undefined,
  );
  return outcome.kind === 'equal' ? content : printed;
}
