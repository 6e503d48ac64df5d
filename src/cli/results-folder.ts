// TESH_RESULTS_DIR: a run under a build tool leaves its result there, for `report-from`.
import { randomUUID } from 'node:crypto';
import path from 'node:path';
import { writeAtomically } from '../files/write-file.js';
import { EXIT_INTERRUPTED, exitCodeOfError } from '../result/exit-codes.js';
import { type FolderRun, resultForFolder } from '../result/results-folder-result.js';
import { RESULT_VERSION, type RunResult } from '../result/result.js';
import { reasonOf } from '../text/errors.js';
import { Secrets } from '../text/secrets.js';
import { quoteWords } from '../text/shell-quote.js';

const MAX_COMMAND_LENGTH = 500;

export class ResultsFolder {
  readonly #secrets = Secrets.of([], process.env);
  readonly #startedAt = new Date().toISOString();
  readonly #run: FolderRun;
  readonly #file: string;

  constructor(folder: string, args: readonly string[]) {
    // Any variable may hold a secret, and nothing masks a stored result.
    const words = args.map((word) => word.replace(/^((?:--setenv=)?[^-=][^=]*)=[^]+/, '$1=***'));
    const commandLine = this.#secrets.present(quoteWords(['tesh', ...words]), MAX_COMMAND_LENGTH);
    this.#run = { id: randomUUID(), commandLine, root: process.cwd() };
    this.#file = path.resolve(folder, `tesh-${this.#run.id}.json`);
  }

  /** This result stays if we are killed. A failed write is reported when the last one fails too. */
  leaveUnfinished(): void {
    this.leave({ ...this.#emptyResult(), exitCode: EXIT_INTERRUPTED, interrupted: true });
  }

  /** For a run that ended with an error and no result, such as bad usage. */
  leaveError(error: unknown): void {
    const errors = [`"${this.#run.commandLine}" failed: ${this.#secrets.present(reasonOf(error))}`];
    this.leave({ ...this.#emptyResult(), exitCode: exitCodeOfError(error), errors });
  }

  /** Gives the reason, if the result could not be written. */
  leave(result: RunResult): string[] {
    try {
      writeAtomically(this.#file, `${JSON.stringify(resultForFolder(result, this.#run))}\n`);
      return [];
    } catch (error) {
      return [`cannot write ${this.#file}, for TESH_RESULTS_DIR: ${reasonOf(error)}`];
    }
  }

  #emptyResult(): RunResult {
    return {
      version: RESULT_VERSION,
      startedAt: this.#startedAt,
      durationMs: 0,
      exitCode: 0,
      exitRule: 'first',
      interrupted: false,
      errors: [],
      warnings: [],
      suites: [],
    };
  }
}
