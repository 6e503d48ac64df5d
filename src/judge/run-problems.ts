// The words for what keeps plan/ or run/ from running a test, or from updating it.
import { EXIT_SYSTEM } from '../result/exit-codes.js';
import type { Place, TestResult } from '../result/result.js';
import { reasonOf } from '../text/errors.js';
import { failedOutright, type Outright } from './outright.js';

export type RunProblem =
  | { readonly kind: 'error'; readonly error: unknown }
  | { readonly kind: 'noFolder'; readonly folder: string; readonly isFile: boolean }
  /** `reason` is from the suite's format. */
  | { readonly kind: 'nothingRan'; readonly reason: string }
  | { readonly kind: 'noSuchCase'; readonly name: string }
  | { readonly kind: 'needsFailed'; readonly names: readonly string[] }
  /** The shell of a cram file went past the command without running it. */
  | { readonly kind: 'passedOver' }
  | { readonly kind: 'updateRefused'; readonly reason: string }
  | { readonly kind: 'updateFailed'; readonly file: string; readonly error: unknown };

export function failedTest(name: string, place: Place, problem: RunProblem): TestResult {
  return failedOutright(name, place, wordProblem(problem));
}

function wordProblem(problem: RunProblem): Outright {
  switch (problem.kind) {
    case 'error':
      return { kind: 'system', headline: reasonOf(problem.error) };
    case 'noFolder': {
      const reason = problem.isFile ? 'Not a directory' : 'No such file or directory';
      const headline = `Chdir to ${problem.folder} failed: ${reason}`;
      return { kind: 'notFound', exitCode: EXIT_SYSTEM, headline };
    }
    case 'nothingRan':
      return { kind: 'notFound', headline: problem.reason };
    case 'noSuchCase':
      return { kind: 'notFound', headline: `it has no case named ${problem.name}` };
    case 'needsFailed': {
      const headline = `not run: it needs ${problem.names.join(' and ')}, which failed`;
      return { kind: 'notRun', headline };
    }
    case 'passedOver': {
      const headline =
        'never ran: the shell read it as part of an earlier command, which should go on with ">"';
      return { kind: 'notRun', headline };
    }
    case 'updateRefused': {
      const headline = `output differs, and is not updated: ${problem.reason}`;
      return { kind: 'notUpdated', headline };
    }
    case 'updateFailed': {
      const headline = `cannot update ${problem.file}: ${reasonOf(problem.error)}`;
      return { kind: 'system', headline };
    }
  }
}
