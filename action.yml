name: tesh
description: Test command-line programs, with annotations that say what broke, where, and whether it crashed
branding:
  icon: terminal
  color: green

inputs:
  suites:
    description: Files, folders or globs, one a line, of tesh suites or cram files; `!` excludes. Relative to `working-directory`. The default is `**/*.tesh`.
  ctest:
    description: A CMake build folder, whose tests are run. Replaces `suites`.
  ctest-config:
    description: The configuration to test, for a generator that has several.
  label:
    description: Regexes, one a line. Only the tests of `ctest` with a label that matches each.
  exclude:
    description: Regexes, one a line. Leaves out each test whose name, or suite whose path, matches one, as `ctest -E` does.
  working-directory:
    description: Where commands run. The default is the workspace.
  env:
    description: '`NAME=value`, one a line, for every suite.'
  path:
    description: Folders to put first on the PATH, one a line. Relative to the workspace.
  timeout:
    description: For commands with no `! timeout`, such as `10`, `500ms`, `2m` or `no`. The default is 5 seconds, and 60 in a cram file.
  jobs:
    description: Suites at once, or `auto` for one a core. The default is 1.
  keep-going:
    description: Go on in a suite after a failure. The default is false.
  compat:
    description: '`classic` or `simgrid`, to behave as one of the original tesh programs.'
  retries:
    description: Run a failed suite again, up to this many times. A later pass is flaky.
  shard:
    description: '`K/N`: run the Kth of N shares of the suites.'
  timings:
    description: An earlier JSON result, to balance jobs and shards.
  backtrace:
    description: Let commands dump core, to annotate the line of any native crash, and of a hang. The default is false.
  args:
    description: Any other option of the CLI, such as `--trace-children`. Inputs and these win over `.teshrc`, which `--no-config` skips.
  cases:
    description: Input files, as globs or folders, one a line; each is compared with its answer. Replaces `suites`.
  command:
    description: The command that `cases` runs.
  rules:
    description: Metacommands for `cases`, one a line, such as `tolerance 1e-6` or `points 10`.
  report-from:
    description: Run nothing; merge and publish these JSON results, of shards or from `TESH_RESULTS_DIR`. Files, folders or globs, one a line.
  token:
    description: For the check run and the comment.
    default: ${{ github.token }}
  check-name:
    description: The name of the check run. Give each job of a matrix its own.
    default: tesh
  annotations:
    description: '`check`, `log` or `none`. `auto` is a check run if the token may, else the log.'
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
    description: Upload `junit.xml`, `result.json` and, after a mismatch, `update.patch`.
    default: 'true'
  artifact-name:
    description: A name that is taken gets a suffix.
    default: tesh-${{ github.job }}-${{ strategy.job-index }}
  retention-days:
    description: How long the artifact is kept. The default is the repository's.
  fail-on-failure:
    description: Fail the step when a test fails.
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
    description: '`success`, `failure` or `cancelled`.'
  signal:
    description: The signal of the failure that gave the exit code, such as `SIGSEGV`.
  total:
    description: How many tests there are.
  passed:
    description: How many passed at their first attempt.
  failed:
    description: How many failed.
  skipped:
    description: How many were skipped.
  flaky:
    description: How many passed after a failed attempt.
  score:
    description: The points earned, when any test has points.
  max-score:
    description: The points that could be earned. Empty if a suite is invalid or missing.
  xfailed:
    description: How many failed as `! xfail` said that they would.
  junit-file:
    description: The path of the JUnit XML.
  json-file:
    description: The path of the JSON result.
  check-url:
    description: The check run, if one was made.
  artifact-url:
    description: The artifact, if one was uploaded.

runs:
  using: node24
  main: dist/action/index.js
