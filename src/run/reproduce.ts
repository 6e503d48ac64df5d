// The command line that runs one suite again at a desk, from the root.
import { quoteWords } from '../text/shell-quote.js';
import { visible } from '../text/visible.js';
import { displayPath, type RunContext } from './context.js';
import type { SuiteSource } from './files/load-suite.js';

export function reproduceCommand(
  source: SuiteSource,
  { options, root, cwd, secrets }: RunContext,
): string {
  const { timeoutMs, cases } = options;
  const values: [flag: string, value: string | number | boolean | undefined][] = [
    ['--cd', displayPath(root, cwd)],
    ['--compat', options.compat],
    ...(options.setenv ?? []).map((assignment): [string, string] => ['--setenv', assignment]),
    ['--timeout', timeoutMs === Infinity ? 'no' : timeoutMs && timeoutMs / 1000],
    ['--timeout-scale', options.timeoutScale],
    ['--max-output', options.maxOutputBytes],
    ['--keep-going', options.keepGoing],
    ['--isolate', options.isolate],
    ['--repeat', options.repeat],
    ['--backtrace', options.backtrace],
    ['--trace-children', options.traceChildren],
    ['--wrapper', options.wrapper],
    ['--enable-coverage', options.ignoreCoverage],
    ['--ignore-jenkins', options.ignoreJenkins],
  ];
  const flags = values.flatMap(([flag, value]) =>
    value === true ? [flag] : value ? [flag, String(value)] : [],
  );
  // These are --cfg=X and --log=X, which tesh takes in the very form that it appends.
  flags.push(...(options.extraArguments ?? []));

  // A name that starts with - or ! would be read as an option or an exclusion.
  const suite =
    source.path === undefined ? [] : [displayPath(cwd, source.path).replace(/^(?=[-!])/, './')];
  const words = cases
    ? ['cases', ...flags, ...cases.globs, '--', cases.command]
    : [...flags, ...suite];
  return visible(quoteWords(['tesh', ...words.map((word) => secrets.redact(word))]));
}
