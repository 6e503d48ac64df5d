// Lines that come from the machine, not from the program under test.
import type { Ignore } from '../match/rules.js';
import type { RunOptions } from './run-options.js';

const COVERAGE = /^profiling:/;

const JENKINS = [
  COVERAGE,
  /^Unable to clean temporary file C:/,
  /^Picked up (JAVA_TOOL_OPTIONS|_JAVA_OPTIONS): /,
  /^False positive error reports may follow/,
  /^Python runtime initialized with LC_CTYPE=C /,
  /^sthread is intercepting the execution of /,
  /^WARNING: JNI local refs: /,
  /^\s*at /,
  /Configuration change: Set 'contexts\//,
  /Set 'smpi\/(tmpdir|keep-temps')/,
  /^==\d+== ?WARNING: ASan (doesn't fully support|is ignoring requested __asan_handle_no_return)/,
  /^For details see .*189$/,
  /libcurl\.so\.4: no version information available/,
  /dlopen\+thread broken/,
];

export function ignoredLinesOf({ ignoreJenkins, ignoreCoverage }: RunOptions): Ignore[] {
  return (ignoreJenkins ? JENKINS : ignoreCoverage ? [COVERAGE] : []).map((regex) => ({ regex }));
}
