// What to say to someone who gives us a flag of ctest's.

/** ctest's flags, and what takes their place. docs/cmake.md has the same table. */
const REPLACEMENTS: readonly (readonly [flags: string, advice: string])[] = [
  ['-R --tests-regex', 'use --match REGEX'],
  ['-E --exclude-regex', 'use --exclude REGEX'],
  ['-L --label-regex', 'use --label REGEX'],
  ['-LE --label-exclude', 'use --exclude-label REGEX'],
  ['-C --build-config', 'use --ctest-config NAME'],
  ['--test-dir', 'use --ctest DIR'],
  ['--preset', "use --ctest DIR, with the preset's build folder; tesh reads no presets"],
  ['--parallel', 'use --jobs N'],
  ['-V -VV --extra-verbose', 'use --show-output, or --verbose for a line for each test'],
  ['-Q', 'use --quiet'],
  ['-N --show-only', 'use --list'],
  ['-I --tests-information', 'use --shard K/N to run a part of the tests'],
  ['--rerun-failed', 'use --failed'],
  ['--stop-on-failure', 'use --fail-fast'],
  ['--repeat-until-fail', 'use --repeat N'],
  ['--test-timeout', 'use --timeout TIME'],
  ['--output-junit', 'use --junit FILE'],
  ['--output-on-failure', "leave it out: tesh always shows a failed test's output"],
  ['--no-tests', 'leave it out: finding no test is an error'],
  ['--progress', 'leave it out: tesh always shows progress at a terminal'],
];

/** `word` may hold its value too, as `-Rparser` and `--no-tests=error` do. */
export function ctestFlagProblem(word: string): string | undefined {
  const [whole = ''] = word.split('=');
  for (const flag of /^-[RELCI]/.test(word) ? [whole, word.slice(0, 2)] : [whole]) {
    const advice = REPLACEMENTS.find(([flags]) => flags.split(' ').includes(flag))?.[1];
    if (advice) return `unknown option '${flag}', which is ctest's; ${advice}`;
  }
  return undefined;
}
