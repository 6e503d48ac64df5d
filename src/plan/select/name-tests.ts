// The values of `--filter`, `--match` and `--exclude`, as tests of a name.
import type { RunOptions } from '../../options/run-options.js';
import { encodeText } from '../../text/bytes.js';
import { UsageError } from '../../text/errors.js';
import { compileRegex, regexProblem } from '../../text/regex.js';
import { compileCmakeRegex } from '../ctest/regex.js';

export interface NameTest {
  /** As the user wrote it. */
  readonly text: string;
  readonly fits: (name: string) => boolean;
}

export type NameTests = Record<'filter' | 'match' | 'exclude', readonly NameTest[]>;

/** Throws a UsageError for an invalid regex. */
export function nameTestsOf({
  filters = [],
  match = [],
  exclude = [],
  ctest,
}: RunOptions): NameTests {
  const regexTest = ctest ? cmakeRegexTest : javaScriptRegexTest;
  return {
    filter: filters.map((text) => ({ text, fits: (name) => name.includes(text) })),
    match: match.map((text) => regexTest(text, '--match')),
    // As under ctest, `--exclude "$UNSET"` excludes nothing.
    exclude: exclude.filter(Boolean).map((text) => regexTest(text, '--exclude')),
  };
}

/** A regex that was written for ctest's -R or -E must choose the same tests here. */
function cmakeRegexTest(text: string, flag: string): NameTest {
  const compiled = compileCmakeRegex(text);
  if ('problem' in compiled) throw invalid(flag, text, compiled.problem);
  return { text, fits: (name) => compiled.regex.test(encodeText(name).toString('latin1')) };
}

function javaScriptRegexTest(text: string, flag: string): NameTest {
  try {
    const regex = compileRegex(text, '');
    return { text, fits: (name) => regex.test(name) };
  } catch (error) {
    throw invalid(flag, text, regexProblem(error));
  }
}

function invalid(flag: string, text: string, problem: string): UsageError {
  const advice = text.startsWith('*') ? '; it takes a regex, not a glob, so * is written .*' : '';
  return new UsageError(`${flag} "${text}" is invalid: ${problem}${advice}`);
}
