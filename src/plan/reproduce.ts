// The command line that runs one suite again at a desk, from the root.
import path from 'node:path';
import { displayPath, realFolder } from '../files/paths.js';
import { statOf } from '../files/stat.js';
import type { RunOptions } from '../options/run-options.js';
import { quoteWords } from '../text/shell-quote.js';
import { visible } from '../text/visible.js';
import type { Request } from './entry.js';

const SHORT_WORD_LENGTH = 6;
const knownFlags = new WeakMap<Request, string[]>();

/** `operands` follow the options, and name what to run. */
export function reproduceCommand(
  request: Request,
  operands: readonly string[],
  subcommand?: string,
): string {
  const flags = knownFlags.get(request) ?? neededFlags(request);
  knownFlags.set(request, flags);
  const words = [...(subcommand ? [subcommand] : []), ...flags, ...operands];
  return visible(quoteWords(['tesh', ...words.map((word) => request.secrets.redact(word))]));
}

function neededFlags({ settings: { options, cwd }, root }: Request): string[] {
  const { teshrc } = options;
  // A tesh that is started in the root finds the same file, unless that lies further down.
  const isFoundAgain =
    typeof teshrc === 'object' && !displayPath(teshrc.folder, root).startsWith('..');
  const implied = isFoundAgain ? flagsOf(teshrc.options, cwd, root) : [];
  const impliedCwd = realFolder((isFoundAgain && teshrc.options.cwd) || root);
  return [
    teshrc === false ? ['--no-config'] : [],
    cwd === impliedCwd ? [] : ['--cd', displayPath(root, cwd) || '.'],
    ...flagsOf(options, cwd, root).filter(
      (flag) => !implied.some((each) => String(each) === String(flag)),
    ),
  ].flat();
}

/** The flags that can change a verdict, each with its value. */
function flagsOf(options: RunOptions, cwd: string, root: string): string[][] {
  const { timeoutMs } = options;
  const values: [flag: string, value: string | number | boolean | undefined][] = [
    ['--compat', options.compat],
    ...(options.setenv ?? []).map((assignment): [string, string] => [
      '--setenv',
      publishable(assignment, cwd),
    ]),
    ...(options.path ?? []).map((folder): [string, string] => [
      '--path',
      displayPath(root, path.resolve(folder)) || '.',
    ]),
    ['--timeout', timeoutMs === Infinity ? 'no' : timeoutMs && timeoutMs / 1000],
    ['--timeout-scale', options.timeoutScale],
    ['--max-output', options.maxOutputBytes],
    ['--format', options.format],
    ['--shell', options.cram?.shell],
    ['--shell-opts', options.cram?.shellOpts],
    ['--indent', options.cram?.indent],
    ['--preserve-env', options.cram?.preserveEnv],
    ['--keep-going', options.keepGoing],
    ['--isolate', options.isolate],
    ['--repeat', options.repeat],
    ['--backtrace', options.backtrace],
    ['--trace-children', options.traceChildren],
    ['--wrapper', options.wrapper],
    ['--enable-coverage', options.ignoreCoverage],
    ['--ignore-jenkins', options.ignoreJenkins],
  ];
  return [
    ...values.map(([flag, value]) =>
      value === true ? [flag] : value ? [flag, String(value)] : [],
    ),
    // These are --cfg=X and --log=X, which tesh takes in the very form that it appends.
    ...(options.extraArguments ?? []).map((argument) => [argument]),
  ];
}

/**
 * Any variable may hold a secret, whatever its name, and nothing masks an annotation or a JUnit
 * file. So a value is shown only if it is a path, or reads as words and small numbers.
 */
function publishable(assignment: string, cwd: string): string {
  const nameEnd = assignment.indexOf('=') + 1;
  const value = assignment.slice(nameEnd);
  const isPlain = (word: string): boolean =>
    word.length <= SHORT_WORD_LENGTH || /^(?:[A-Z]?[a-z]{1,16}|[A-Z]{1,16})$/.test(word);
  const isShown =
    statOf(path.resolve(cwd, value.replace(/^\$PWD\b/, '.'))) ??
    (!value.includes('@') && value.split(/[^a-z\d]+/i).every(isPlain));
  return isShown ? assignment : `${assignment.slice(0, nameEnd)}***`;
}
