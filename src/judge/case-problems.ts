// The words for cases that cannot be found, or whose answers cannot.
import type { Place, TestResult } from '../result/result.js';
import type { Problem } from '../suite/suite.js';
import type { Secrets } from '../text/secrets.js';
import { reasonOf } from '../text/errors.js';
import { quoteWords } from '../text/shell-quote.js';
import { failedOutright, type Outright } from './outright.js';
import { invalidSuiteTests } from './unusable-suite.js';

/** Why a glob or a folder gives no cases. Files are named as the user knows them. */
export type CasesProblem =
  | { readonly kind: 'noInput'; readonly pattern: string; readonly folder: string }
  | { readonly kind: 'allExcluded'; readonly exclusions: readonly string[] }
  | { readonly kind: 'unreadable' | 'invalidPackage'; readonly error: unknown }
  /** One example for each layout that fits, and a glob for the answers of the last. */
  | { readonly kind: 'severalLayouts'; readonly pairs: readonly Pair[]; readonly glob: string }
  | { readonly kind: 'sharedAnswer'; readonly inputs: readonly string[]; readonly answer: string };

interface Pair {
  readonly input: string;
  readonly answer: string;
}

const MOST_LISTED = 12;

export function failedCases(name: string, place: Place, problem: CasesProblem): TestResult {
  return failedOutright(name, place, wordCasesProblem(problem));
}

export function wordCasesProblem(problem: CasesProblem): Outright {
  switch (problem.kind) {
    case 'noInput': {
      const headline = `no input file matches ${problem.pattern} in ${problem.folder}`;
      return { kind: 'notFound', headline };
    }
    case 'allExcluded':
      return {
        kind: 'notFound',
        headline: `no case is left after ${problem.exclusions.join(' ')}`,
      };
    case 'unreadable':
      return { kind: 'system', headline: reasonOf(problem.error) };
    case 'invalidPackage':
      return { kind: 'invalid', headline: reasonOf(problem.error) };
    case 'severalLayouts': {
      const choices = problem.pairs.map(({ input, answer }) => `${answer} for ${input}`);
      const example = quoteWords([`!${problem.glob}`]);
      const headline = `cannot tell which files are the answers: ${choices.join(', or ')}; leave out the wrong kind with a glob such as ${example}`;
      return { kind: 'invalid', headline };
    }
    case 'sharedAnswer': {
      const headline = `cannot tell which file is the input for ${problem.answer}: ${problem.inputs.join(' or ')}; name the inputs with a glob`;
      return { kind: 'invalid', headline };
    }
  }
}

/** For the rules and the command of `tesh cases`, which has no line to put a rule above. */
export function invalidRuleTests(
  file: string,
  errors: readonly Problem[],
  secrets: Secrets,
): TestResult[] {
  const reworded = errors.map((error) => {
    const message = error.message.replace(/put "! (.+?)" above the command/, 'add --rule $1');
    return error.path ? error : { ...error, message };
  });
  return invalidSuiteTests(() => file, reworded, secrets);
}

/** For an input whose answer is of no known layout. `names` are those of the files in `folder`. */
export function noAnswerText(
  input: string,
  tried: readonly string[],
  folder: string,
  names: readonly string[],
): string {
  return [
    `no answer for ${input}: tried ${tried.join(', ')} and the other known layouts`,
    `${folder || '.'}/ holds ${listed(names)}`,
    'for another layout, add a rule such as "output file $TESH_CASE_STEM.EXT"',
  ].join('; ');
}

/** For an input whose answer, `other`, is not of the layout that `example` has decided. */
export function otherLayoutText(other: string, layout: string, example: string): string {
  return `${other} is there, but one kind holds for all: ${layout}, because of ${example}`;
}

export function listed(names: readonly string[]): string {
  const more = names.length > MOST_LISTED ? ` and ${names.length - MOST_LISTED} more` : '';
  return names.slice(0, MOST_LISTED).join(', ') + more;
}
