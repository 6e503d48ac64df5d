// What one test needs of the file that holds its expected output: a change, or that it stays as it
// is. `--update` writes nothing until it has the requests of every test.
import type { ExpectedFile } from '../judge/trial.js';
import type { LineEdits } from '../suite/tesh/rewrite.js';

export const WHOLE_FILE = 0;

export interface UpdateRequest {
  readonly by: Requester;
  /** Absolute. */
  readonly path: string;
  /** The line of the block's command, or WHOLE_FILE. */
  readonly part: number;
  /** Absent when the test needs it as it is. */
  readonly change?: Change;
}

export type Change = { readonly of: ExpectedFile } & (
  | { readonly kind: 'lines'; readonly edits: LineEdits; readonly margin?: string }
  | { readonly kind: 'content'; readonly content: Buffer }
);

/** One for each test: its changes are made together or not at all. */
export interface Requester {
  readonly entry: string;
  /** The test's name in its entry. */
  readonly test: string;
  /** As a message names it. */
  readonly name: string;
  /** Why its output cannot be trusted after all, such as a service that had crashed. */
  distrust?: string;
}
