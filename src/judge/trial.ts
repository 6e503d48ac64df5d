// One test, ready to be attempted: its input and what it expects, wherever those came from.
import type { Place } from '../result/result.js';
import type { Block } from '../suite/suite.js';
import { decodeBytes } from '../text/bytes.js';
import { decodeFile, withUnixLineEnds } from '../text/encoding.js';
import type { Expectation } from '../text/expectation.js';

export interface Trial {
  readonly block: Block;
  /** Where a failure is annotated, unless its cause knows better. */
  readonly place: Place;
  readonly input?: Uint8Array;
  /** Instead of `input`: a file that needs no conversion; an absolute path. */
  readonly inputFile?: string;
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
  let lastLine = 1;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) lastLine++;
  const lines: Expectation = { kind: 'text', text, line: 1, lastLine };
  return exact && isOpen ? [lines, { kind: 'noNewline', line: lastLine, lastLine }] : [lines];
}
