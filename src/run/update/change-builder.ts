// Works out the changes that would make one test pass, or refuses.
import type { Cause, MismatchCause } from '../../judge/causes.js';
import type { ExpectedFile, Refusal, Trial } from '../../judge/trial.js';
import type { Placeholder } from '../../match/revise/placeholders.js';
import { fileIn } from '../../plan/file-entry.js';
import { pathOf } from '../../plan/load-suite.js';
import type { Ending } from '../../process/execution.js';
import type { Block, Suite } from '../../suite/suite.js';
import { type LineEdits, type LineStyle, styleOf } from '../../suite/tesh/rewrite.js';
import { decodeFile } from '../../text/encoding.js';
import type { Captures } from '../../text/pattern.js';
import { type UpdateRequest, type Requester, WHOLE_FILE } from '../update-request.js';
import type { SuiteContext } from '../suite-context.js';
import { revisedLines } from './block-lines.js';
import { revisedContent, whyNotReplaceable } from './file-content.js';
import { leniencyOf } from './leniency.js';

export interface Pass extends Pick<SuiteContext, 'run' | 'entry' | 'secrets'> {
  readonly suite: Suite;
  /** The suite's own file, if it has one. */
  readonly bytes: Buffer | undefined;
}

export interface Judged {
  readonly causes: readonly Cause[];
  readonly trial: Trial;
  readonly ending: Ending;
  /** From `Trial.rewrite`. */
  readonly edits?: LineEdits;
  readonly values: readonly Placeholder[];
}

export class ChangeBuilder {
  readonly temporaryFolders: string[] = [];
  readonly #pass: Pass;
  readonly #startMs = Date.now();
  readonly #styles = new Map<string, LineStyle>();
  #variablesRead: ReadonlySet<string> | undefined;
  #hidingFiles: ReadonlySet<Block['path']> | undefined;

  constructor(pass: Pass) {
    this.#pass = pass;
  }

  build(judged: Judged, by: Requester): { changes: UpdateRequest[]; captures: Captures } | Refusal {
    const { causes, trial, edits } = judged;
    const mismatches = causes.filter((cause) => cause.kind === 'mismatch');
    if (!edits && mismatches.length < causes.length) {
      return {
        refusal: 'a checker has judged it, and its answer file need not be what a program prints',
      };
    }
    if (this.temporaryFolders.some((folder) => isWrappedIn(judged.ending, folder))) {
      return {
        refusal: 'the name of the temporary folder is wrapped over two rows; use a wider terminal',
      };
    }
    const changes: UpdateRequest[] = [];
    const inSuite: MismatchCause[] = [];
    for (const isStderr of [false, true]) {
      const file = isStderr ? trial.expectedErrorFile : trial.expectedFile;
      const cause = mismatches.find((each) => each.isStderr === isStderr);
      if (!file) {
        if (cause) inSuite.push(cause);
      } else if (cause || !file.bytes) {
        const content = this.#contentOf(file, cause, isStderr, judged);
        if ('refusal' in content) return content;
        const change = { kind: 'content', of: file, content } as const;
        changes.push({ by, path: file.path, part: WHOLE_FILE, change });
      }
    }
    if (!edits && inSuite.length === 0) return { changes, captures: {} };

    const of = this.#sourceOf(trial);
    if ('refusal' in of) return of;
    const revised = edits
      ? this.#checked(edits)
      : revisedLines(inSuite, trial.block, {
          style: this.#styleOf(of),
          temporaryFolders: this.temporaryFolders,
          values: judged.values,
          reads: (name) => this.#reads(name),
        });
    if ('refusal' in revised) return revised;
    const change = { kind: 'lines', of, edits: revised.edits, margin: trial.block.margin } as const;
    changes.push({ by, path: of.path, part: trial.block.line, change });
    return { changes, captures: revised.captures };
  }

  #checked(edits: LineEdits): { edits: LineEdits; captures: Captures } | Refusal {
    return [...edits.added.values()].flat().some((line) => this.#namesTemporary(line))
      ? {
          refusal:
            'it names the temporary folder, which is another in each run; write a pattern for it',
        }
      : { edits, captures: {} };
  }

  #contentOf(
    file: ExpectedFile,
    cause: MismatchCause | undefined,
    isStderr: boolean,
    { trial, ending }: Judged,
  ): Buffer | Refusal {
    const { entry, suite } = this.#pass;
    const printed = (isStderr ? ending.stderr : ending.stdout).head;
    const programs = ending.stages.map(({ path }) => path);
    const inUse = [pathOf(entry) ?? '', ...(suite.included ?? []), ...programs];
    const refusal = whyNotReplaceable(file, printed, { inUse, suiteStartMs: this.#startMs });
    if (refusal) return { refusal };
    const content = cause
      ? revisedContent(cause.subject, file, printed, leniencyOf(trial.block.settings))
      : printed;
    return this.#namesTemporary(content) || this.#namesTemporary(file.path)
      ? {
          refusal: `${file.file} would depend on the temporary folder, which is another in each run`,
        }
      : content;
  }

  #namesTemporary(text: string | Buffer): boolean {
    return this.temporaryFolders.some((folder) => text.includes(folder));
  }

  #sourceOf({ block, sharedBy }: Trial): Required<ExpectedFile> | Refusal {
    const { run, entry, suite, bytes: own } = this.#pass;
    if (sharedBy) return { refusal: 'all its cases share the block\'s "2>" lines' };
    if (block.isSpliced) {
      return { refusal: 'its expected lines are in another file or fence than its command' };
    }
    const path = block.path ?? pathOf(entry);
    const bytes = block.path === undefined ? own : suite.sources?.get(block.path);
    if (entry.settings.options.update === 'propose' && this.#hides(block.path)) {
      return {
        refusal: 'a patch shows the lines around a change, and this file has a hidden test',
      };
    }
    if (path === undefined || !bytes) return { refusal: 'its suite has no file' };
    const shared = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    return { path, file: fileIn(entry, block, run.root), bytes: shared };
  }

  #styleOf({ path, bytes }: Required<ExpectedFile>): LineStyle {
    const { dialect } = this.#pass.entry.settings.mode;
    const style = this.#styles.get(path) ?? styleOf(decodeFile(bytes), dialect);
    this.#styles.set(path, style);
    return style;
  }

  #reads(name: string): boolean {
    const { suite, bytes = Buffer.alloc(0) } = this.#pass;
    this.#variablesRead ??= new Set(
      [bytes, ...(suite.sources?.values() ?? [])].flatMap(
        (each) => decodeFile(each).text.match(/(?<=\$\{?)\w+/g) ?? [],
      ),
    );
    return this.#variablesRead.has(name);
  }

  #hides(path: Block['path']): boolean {
    this.#hidingFiles ??= new Set(
      this.#pass.suite.steps.flatMap((step) =>
        step.kind === 'block' && step.settings.hidden
          ? [step.path, ...(step.isSpliced ? [step.expectedPath] : [])]
          : [],
      ),
    );
    return this.#hidingFiles.has(path);
  }
}

function isWrappedIn({ stdout, unwrapped }: Ending, text: string): boolean {
  const countIn = ({ head }: Ending['stdout']): number => head.toString().split(text).length;
  return unwrapped !== undefined && countIn(unwrapped) > countIn(stdout);
}

export function filesOf({ expectedFile, expectedErrorFile }: Trial): ExpectedFile[] {
  return [expectedFile, expectedErrorFile].filter((file) => file !== undefined);
}
