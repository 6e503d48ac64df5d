name: tesh
description: Test command-line programs, with annotations that say what broke, where, and whether it crashed
branding:
  icon: terminal
  color: green

inputs:
  suites:
    description: Files, folders or globs, one a line, of tesh suites, cram files or Markdown pages. A line that starts with `!` excludes. A page runs only if it is named, by its path or by a glob that ends in `.md`. Relative to `working-directory`. The default is `**/*.tesh`.
  ctest:
    description: A CMake build folder, whose tests are run in place of `suites`. Relative to `working-directory`.
  ctest-config:
    description: The configuration to test, such as `Debug`, for a generator that has several.
  label:
    description: Regexes, one a line. Runs only the tests of `ctest` that have a matching label for each regex, as `ctest -L` does.
  exclude:
    description: Regexes, one a line. Leaves out each test whose name, or suite whose path, matches one, as `ctest -E` does.
  working-directory:
    description: Where commands run. The default is the workspace.
  env:
    description: '`NAME=value`, one a line, for every suite.'
  path:
    description: Folders to put first on the PATH, one a line. The `console` fences of a Markdown page run only the programs in these folders.
  timeout:
    description: The time limit of a command that has no `! timeout` line, such as `10`, `500ms`, `2m` or `no`. The default is 5 seconds, and 60 in a cram file.
  jobs:
    description: How many suites run at once, or `auto` for one a core. The default is 1; with `ctest`, it is `CTEST_PARALLEL_LEVEL` if that is set.
  keep-going:
    description: Go on in a suite after a failure. The default is false.
  compat:
    description: '`classic` or `simgrid`, to behave as one of the original tesh programs.'
  retries:
    description: Run a failed suite again, up to this many times. A test that then passes counts as flaky.
  shard:
    description: '`K/N`: run the Kth of N shares of the suites.'
  timings:
    description: An earlier JSON result, whose durations are used to balance jobs and shards.
  backtrace:
    description: Let commands dump core, to annotate the line of any native crash, and of a hang. The default is false.
  args:
    description: Any other options of the CLI, such as `--show-output` or `--match REGEX`. These and the inputs win over `.teshrc`; `--no-config` ignores that file.
  cases:
    description: Input files to run in place of `suites`, as globs or folders, one a line; `!` excludes. `command` reads each one, and must print its answer file. Relative to `working-directory`.
  command:
    description: The command that `cases` runs.
  rules:
    description: Settings for `cases`, one a line, as a suite's `!` lines would give them, such as `tolerance 1e-6` or `points 10`.
  report-from:
    description: Run nothing, but merge and publish these JSON results, such as those of shards. Files, folders or globs, one a line.
  token:
    description: Writes the check run and the comment, and reads the base's check run.
    default: ${{ github.token }}
  check-name:
    description: The name of the check run. Give each job of a matrix its own.
    default: tesh
  annotations:
    description: Where annotations go. `check` and `auto` make a check run, and fall back to the log if the token may not. The others are `log` and `none`.
    default: auto
  summary:
    description: Write the job summary.
    default: 'true'
  comment:
    description: Keep one pull request comment up to date.
    default: 'false'
  junit-file:
    description: Where to write JUnit XML. The default is in the runner's temporary folder.
  upload-artifact:
    description: Upload `junit.xml`, `result.json`, `report.html` and, if output differed, `update.patch`.
    default: 'true'
  artifact-name:
    description: The name of the artifact. One that is taken gets a random suffix.
    default: tesh-${{ github.job }}-${{ strategy.job-index }}
  retention-days:
    description: How many days the artifact is kept. The default is the repository's.
  fail-on:
    description: What fails the step. `any`, the default, is any failure. `new` is only a failure that the base of the pull request does not have. `flaky` is any failure, and a flaky test too.
  fail-on-failure:
    description: With `false` the step passes though tests fail. The check run still fails.
    default: 'true'
  fail-on-empty:
    description: Fail the step when no suite is found.
    default: 'true'
  redact:
    description: Values to hide in every report, one a line.

outputs:
  exit-code:
    description: tesh's exit code, even when `fail-on-failure` is off.
  conclusion:
    description: '`success`, `failure` or `cancelled`; `neutral` when `fail-on: new` let old failures pass.'
  signal:
    description: The signal of the failure that gave the exit code, such as `SIGSEGV`.
  total:
    description: How many tests there are.
  passed:
    description: How many passed at their first attempt.
  failed:
    description: How many failed.
  new-failures:
    description: How many failed, and did not fail in the same way on the base. With no base to compare with, it equals `failed`.
  skipped:
    description: How many were skipped.
  flaky:
    description: How many passed after a failed attempt.
  score:
    description: The points earned, when any test has points.
  max-score:
    description: The points that could be earned. Empty if a suite is invalid or missing.
  xfailed:
    description: How many failed as expected, being marked `! xfail`.
  junit-file:
    description: The path of the JUnit XML.
  json-file:
    description: The path of the JSON result.
  check-url:
    description: The URL of the check run, if one was made.
  artifact-url:
    description: The URL of the artifact, if one was uploaded.

runs:
  using: node24
  main: dist/action/index.js
