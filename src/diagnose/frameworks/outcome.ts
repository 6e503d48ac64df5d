// Reads what a test framework says of a test that did not fail: why it was skipped, or that no
// case ran. Passing tests pay for this, so it is a few regexes and imports nothing.

// Each is anchored by a literal, and its group is the reason.
const SKIP_REASONS = [
  // GoogleTest
  /:\d+: Skipped\r?\n(?!\[ {2}SKIPPED)(.+)/,
  // Catch2 3
  /: SKIPPED:\r?\nexplicitly with messages?:\r?\n((?: {2}.*\r?\n){1,4})/,
  /\d: skipped: '(.+)'/,
  // Boost.Test
  /" is skipped because (.+)/,
  // Unity
  /:IGNORE: (.+)/,
  // Criterion
  /^\[SKIP\] \w+::\w+: (?!Test is disabled)(.+)/m,
  // pytest, with -rs or -v
  /^SKIPPED \[\d+\] \S+: (.+)/m,
  / SKIPPED \(([^\n()]+)\)/,
  // unittest, with -v
  / \.\.\. skipped ['"](.{1,300})['"]/,
  // Go
  /\.go:\d+: (.{1,300})\r?\n *--- SKIP: /,
  // Rust
  / \.\.\. ignored, (.+)/,
  // TAP, bats and Test::More
  /^(?:ok \d[^#\n]*|1\.\.0 )# skip\S* (.+)/im,
];
const NO_CASE = /\[==========\] 0 tests from 0 test (?:suites|cases) ran|^No tests ran\r?$/m;
const SOME_CASE = /\[==========\] [1-9]\d* tests? from |^All tests passed \(|^test cases: /m;

/** The reason that the framework gave for the first case that it skipped. */
export function skipReasonIn(output: string): string | undefined {
  for (const pattern of SKIP_REASONS) {
    const reason = pattern.exec(output)?.[1]?.replace(/\s+/g, ' ').trim();
    if (reason) return reason;
  }
  return undefined;
}

/** For a GoogleTest or Catch2 program that returned 0 although its filter chose no case. */
export function noCaseWarning(output: string): string | undefined {
  const said = NO_CASE.exec(output)?.[0];
  if (said === undefined || SOME_CASE.test(output)) return undefined;
  const framework = said.startsWith('[') ? 'GoogleTest' : 'Catch2';
  return `passed, but ${framework} ran no test case; check the filter that chooses them`;
}
