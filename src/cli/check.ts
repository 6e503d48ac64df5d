// `tesh check`: parses and lints suites, and runs nothing.
import { cannotRead } from '../files/read-file.js';
import { pointAt, problemMessage } from '../judge/excerpts.js';
import { withConfig } from '../options/config.js';
import { givenFlags, withSomeRunFlags } from '../options/flags.js';
import { plainOptionsOf } from '../options/from-flags.js';
import type { Entry, Request } from '../plan/entry.js';
import { fileIn } from '../plan/file-entry.js';
import { lintSuite } from '../plan/lint-suite.js';
import { loadSuite } from '../plan/load-suite.js';
import { planRequest } from '../plan/request.js';
import { findEntries } from '../plan/select/make-plan.js';
import { EXIT_INVALID } from '../result/exit-codes.js';
import type { TestResult } from '../result/result.js';
import { isRealFile } from '../result/totals.js';
import type { Problem, Suite } from '../suite/suite.js';
import { plural } from '../text/quantities.js';
import { cliCommand } from './common/command.js';
import { printLines, readStandardInput } from './common/terminal.js';

type Severity = 'error' | 'warning';

interface Diagnostic {
  readonly severity: Severity;
  readonly place?: string;
  readonly message: string;
  readonly excerpt?: readonly string[];
}

export async function check(args: readonly string[]): Promise<number> {
  const request = await requestOf(args);
  const { entries, misses, errors = [], warnings = [] } = await findEntries(request);
  const counts = { error: 0, warning: 0 };
  // A file may serve many entries, or be included by many.
  const shown = new Set<string>();
  const show = ({ severity, place, message, excerpt = [] }: Diagnostic): void => {
    const heading = request.secrets.present(`${place ? `${place}: ` : ''}${severity}: ${message}`);
    if (shown.has(heading)) return;
    shown.add(heading);
    counts[severity]++;
    printLines([heading, ...excerpt.map((line) => `  ${line}`)]);
  };

  for (const message of [...errors, ...misses]) show({ severity: 'error', message });
  for (const message of warnings) show({ severity: 'warning', message });
  for (const entry of entries) (await examine(entry, request)).forEach(show);
  const suites = entries.filter(({ source }) => source.kind === 'file' || source.kind === 'text');
  const suiteCount = new Set(suites.map(({ file }) => file)).size;
  printLines([
    `${plural(suiteCount, 'suite')}: ${plural(counts.error, 'error')}, ${plural(counts.warning, 'warning')}`,
  ]);
  return counts.error > 0 ? EXIT_INVALID : 0;
}

async function requestOf(args: readonly string[]): Promise<Request> {
  const command = cliCommand('tesh check')
    .description('Parses and lints suites, running nothing. Exits 1 on errors, and 0 on warnings.')
    .argument('[suites...]', 'files, folders or globs (default: the current folder)');
  withSomeRunFlags(command, [
    'cd',
    'setenv',
    'config',
    'ctest',
    'ctestConfig',
    'label',
    'excludeLabel',
    'format',
    'path',
    'indent',
    'compat',
  ]);
  const given = givenFlags(command.parse(args, { from: 'user' }));
  const suites = command.args;
  const flags = await withConfig(given, suites.length > 0 ? 'suites' : undefined);
  const source = suites.length === 1 && suites[0] === '-' ? await readStandardInput() : undefined;
  // A suite that may be updated keeps its text, which the warnings quote.
  return planRequest({ ...plainOptionsOf(flags), suites, source, update: 'propose' });
}

async function examine(entry: Entry, { root, secrets }: Request): Promise<Diagnostic[]> {
  const found = (severity: Severity, problems: readonly Problem[]): Diagnostic[] =>
    problems.map((problem) => ({
      severity,
      place: `${fileIn(entry, problem, root)}:${problem.line}:${problem.column}`,
      message: problemMessage(problem, secrets),
      excerpt: pointAt(problem, secrets),
    }));
  const loaded = await loadSuite(entry);
  switch (loaded.kind) {
    case 'ready':
      return found('warning', [...idleWarnings(loaded.suite), ...lintSuite(loaded, entry)]);
    case 'invalid':
      return found('error', loaded.errors);
    case 'unreadable':
      return found('error', [
        { line: 1, column: 1, message: cannotRead('it', loaded.error), source: '' },
      ]);
    case 'decided':
      return loaded.tests.flatMap(diagnosticsOf);
  }
}

/** A run would fail on this, but `check` may well come before the build. */
function idleWarnings({ ifNothingRuns, steps }: Suite): Problem[] {
  const willRun = steps.some(
    (step) => step.kind === 'block' && !step.builtin && step.settings.skip === undefined,
  );
  return ifNothingRuns && !willRun
    ? [{ line: 1, column: 1, message: ifNothingRuns, source: '' }]
    : [];
}

/** A program that is not built yet is no fault of the tests, so it is only a warning. */
function diagnosticsOf({ verdict }: TestResult): Diagnostic[] {
  if (verdict.kind !== 'failed') return [];
  const { kind, place, headline } = verdict.failure;
  return [
    {
      severity: kind === 'system' ? 'warning' : 'error',
      place: isRealFile(place.file) ? `${place.file}:${place.firstLine}:1` : undefined,
      message: headline,
    },
  ];
}
