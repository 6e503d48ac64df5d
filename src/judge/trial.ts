// One test, ready to be attempted: its input and what it expects, wherever those came from.
import type { Ending } from '../process/execution.js';
import type { Place } from '../result/result.js';
import type { Block } from '../suite/suite.js';
import type { LineEdits } from '../suite/tesh/rewrite.js';
import { decodeBytes } from '../text/bytes.js';
import { decodeFile, withUnixLineEnds } from '../text/encoding.js';
import { countLines } from '../text/excerpt.js';
import type { Expectation } from '../text/expectation.js';
import type { Judgement } from './causes.js';

export interface Trial {
  readonly block: Block;
  /** The name of its test. */
  readonly name: string;
  /** Where a failure is annotated, unless its cause knows better. */
  readonly place: Place;
  readonly input?: Uint8Array;
  /** Instead of `input`: a file that needs no conversion; an absolute path. */
  readonly inputFile?: string;
  /** Set if the input is a file's content: that file, as results give a path. */
  readonly inputName?: string;
  /** How many tests share the block, each with its own input and expected file. */
  readonly sharedBy?: number;
  /** What a case adds to the command. */
  readonly extraArguments?: readonly string[];
  /** False for ignored output, and for a service that expects none. */
  readonly isCompared: boolean;
  readonly stdout: readonly Expectation[];
  /** Where `stdout` was read from, if not from the suite. */
  readonly expectedFile?: ExpectedFile;
  /** Likewise for the block's standard error. */
  readonly expectedErrorFile?: ExpectedFile;
  /** The included file that holds the expected lines of a command in another. */
  readonly linesFile?: string;
  /** It gets one annotation, however many stretches of a long block differ. */
  readonly isMarkedOnce?: boolean;
  /** Replaces the comparison of its status and output, as ctest's properties and cram's rules do. */
  readonly judge?: (ending: Ending) => Judgement | Promise<Judgement>;
  /**
   * For a format that writes the return code among the expected lines: the edits that would make
   * this ending pass. Undefined if none may, as after a crash.
   */
  readonly rewrite?: (ending: Ending) => LineEdits | Refusal | undefined;
  /** How its format writes an expected line, if not as a tesh suite does. */
  readonly spellLine?: (obtained: string) => string;
}

/** Why `--update` does not take an output as the expected one. */
export interface Refusal {
  readonly refusal: string;
}

export interface ExpectedFile {
  readonly path: string;
  readonly file: string;
  /** Absent when an update is about to create it. */
  readonly bytes?: Buffer;
}

export function expectationsOfFile(bytes: Buffer, exact = false): Expectation[] {
  const whole = exact ? decodeBytes(bytes) : withUnixLineEnds(decodeFile(bytes).text);
  if (whole === '') return [];
  const isOpen = !whole.endsWith('\n');
  const text = isOpen ? whole : whole.slice(0, -1);
  const lastLine = countLines(text) + 1;
  const lines: Expectation = { kind: 'text', text, line: 1, lastLine };
  return exact && isOpen ? [lines, { kind: 'noNewline', line: lastLine, lastLine }] : [lines];
}
