// The options of a run and of its reports. The CLI and the action both parse them from here.
import path from 'node:path';
import { Command, CommanderError, Option } from 'commander';
import { statOf } from '../files/stat.js';
import { ctestFlagProblem } from './ctest-flags.js';
import { COMPAT_NAMES, type CompatName } from './modes.js';
import { FORMAT_NAMES, type FormatName } from '../suite/formats.js';
import { Answered, UsageError } from '../text/errors.js';
import {
  collect,
  collectPath,
  duration,
  expected,
  filled,
  jobs,
  once,
  oneOf,
  pathFolder,
  positiveNumber,
  repeatCount,
  reportFile,
  shard,
  size,
  wholeNumber,
} from './flag-values.js';

export interface ReportFlags {
  readonly junit?: string;
  readonly junitStrict?: true;
  readonly json?: string;
  readonly html?: string;
  readonly summary?: string;
  readonly baseline?: string;
  readonly failOn?: 'any' | 'new' | 'flaky';
  readonly reporter?: 'pretty' | 'tesh' | 'tap';
  readonly quiet?: true;
  readonly verbose?: true;
  readonly color?: 'auto' | 'always' | 'never';
}

export interface RunFlags extends ReportFlags {
  readonly cd?: string;
  readonly setenv?: string[];
  readonly path?: string[];
  /** False under `--no-config`. */
  readonly config?: false;
  /** Not a flag: the part of these that a `.teshrc` gave. */
  readonly teshrc?: {
    readonly folder: string;
    readonly flags: RunFlags;
    readonly warnings: readonly string[];
  };
  readonly timeout?: number;
  readonly timeoutScale?: number;
  readonly maxOutput?: number;
  readonly keepGoing?: true;
  readonly failFast?: true;
  readonly showOutput?: true;
  readonly format?: FormatName;
  readonly filter?: string[];
  readonly match?: string[];
  readonly exclude?: string[];
  readonly failed?: true;
  readonly failedFrom?: string[];
  readonly list?: true;
  readonly jobs?: number;
  readonly isolate?: true;
  readonly keepTmp?: true;
  readonly shard?: { index: number; count: number };
  readonly timings?: string;
  readonly retries?: number;
  readonly repeat?: number;
  readonly update?: true;
  readonly watch?: true;
  readonly watchPath?: string[];
  readonly backtrace?: true;
  readonly traceChildren?: true;
  readonly ctest?: string;
  readonly ctestConfig?: string;
  readonly label?: string[];
  readonly excludeLabel?: string[];
  readonly rule?: string[];
  readonly shell?: string;
  readonly shellOpts?: string;
  readonly indent?: number;
  readonly preserveEnv?: true;
  readonly compat?: CompatName | '';
  readonly cfg?: string[];
  readonly log?: string[];
  readonly enableCoverage?: true;
  readonly ignoreJenkins?: true;
  readonly debug?: true;
  readonly difftool?: string;
  readonly wrapper?: string;
  readonly keep?: true;
  readonly autoValgrind?: boolean;
}

/** A parser that throws where commander would print an error and exit. */
export function newCommand(name: string): Command {
  const command = new Command(name);
  return command
    .helpOption('-h, --help', 'show this help')
    .configureOutput({ outputError: () => {} })
    .exitOverride((error: CommanderError) => {
      throw error.exitCode === 0 ? new Answered() : new UsageError(problemOf(error, command));
    });
}

function problemOf({ message }: CommanderError, { options }: Command): string {
  const [, unknown = ''] = /unknown option '(.*)'/.exec(message) ?? [];
  // A subcommand such as `merge` has none of the flags that we would name.
  const runsTests = options.some(({ long }) => long === '--fail-fast');
  return (
    (runsTests ? ctestFlagProblem(unknown) : undefined) ??
    message.replace(/^error: /, '').replace('\n', ' ')
  );
}

/** Reused, since a build may have thousands of command lines. Commander resets it for each. */
let parser: Command | undefined;

/** For words that are not our own command line: no help, and no TESH_COMPAT. */
export function parseRunFlags(words: readonly string[]): { flags: RunFlags; operands: string[] } {
  if (!parser) {
    parser = withRunFlags(newCommand('tesh').helpOption(false)).allowExcessArguments();
    for (const option of parser.options) option.envVar = undefined;
  }
  return { flags: givenFlags(parser.parse(words, { from: 'user' })), operands: parser.args };
}

/** Only the flags that were given, without commander's defaults, which would hide `.teshrc`. */
export function givenFlags(parsed: Command): RunFlags {
  checkOneFolder(parsed);
  const isGiven = ([name, value]: [string, unknown]): boolean => {
    const source = parsed.getOptionValueSource(name);
    return source === 'env' ? value !== '' : source !== 'default';
  };
  return Object.fromEntries(Object.entries(parsed.opts()).filter(isGiven));
}

/**
 * A build's macro may override its own `--cd` for a suite that it names. But `--cd a --cd b .`
 * would search b alone, and pass without the suites of a.
 */
function checkOneFolder(parsed: Command): void {
  const { cd = '', ctest, earlierCd } = parsed.opts<RunFlags & { earlierCd?: string }>();
  if (earlierCd === undefined) return;
  const isSearched = (word: string): boolean =>
    /[*?]/.test(word) || statOf(path.resolve(cd, word))?.isDirectory() === true;
  if (ctest !== undefined || parsed.args.some(isSearched)) {
    throw new UsageError(`--cd is given twice, as ${earlierCd} and ${cd}; a run can take only one`);
  }
}

export function runFlagOptions(): readonly Option[] {
  return withRunFlags(new Command()).options;
}

/** For a subcommand that takes only some of the flags of a run. */
export function withSomeRunFlags(command: Command, names: readonly (keyof RunFlags)[]): Command {
  for (const option of runFlagOptions()) {
    const isShared = names.some((name) => name === option.attributeName());
    if (isShared) command.addOption(option.helpGroup('Options:'));
  }
  return command;
}

export function withRunFlags(command: Command): Command {
  const noteEarlierFolder = (folder: string, earlier = folder): string => {
    if (path.resolve(earlier) !== path.resolve(folder)) {
      command.setOptionValueWithSource('earlierCd', earlier, 'default');
    }
    return folder;
  };
  command
    .optionsGroup('Choosing tests:')
    .option('--filter <text>', 'only where a path or a test name has it; repeatable', collect)
    .option('--match <regex>', "the same with a regex, as ctest's -R; repeatable", collect)
    .option('--exclude <regex>', "leave out what matches, as ctest's -E; repeatable", collect)
    .option('--failed', 'only what failed last time in this folder')
    .option('--failed-from <file>', 'only what failed in a --json result; repeatable', collectPath)
    .option('--shard <k/n>', 'only the kth of n shares of the suites', once(shard))
    .option('--list', 'print what would run, and run nothing')
    .optionsGroup('Running:')
    .option('--cd <dir>', 'run commands there; suite paths are relative to it', noteEarlierFolder)
    .option('--setenv <name=value>', 'set a variable for every suite; repeatable', collect)
    .option('--path <dir>', 'put it first on the PATH; repeatable', pathFolder)
    .option('--no-config', 'do not read .teshrc')
    .option(
      '--timeout <time>',
      'for commands with no "! timeout": 10, 500ms, 2m or no (default: 5; in cram files 60)',
      duration,
    )
    .option('--timeout-scale <x>', 'multiply every timeout, for a slow machine', positiveNumber)
    .option('--max-output <size>', 'the most output that is compared (default: 64MiB)', size)
    .option('--keep-going', 'go on in a suite after a failure')
    .option('--fail-fast', 'after a failure, start nothing but clean-ups')
    .option('--show-output', 'show what passed and skipped tests printed too')
    .option(
      '--format <name>',
      'read the files as tesh, cram or markdown',
      once(oneOf(FORMAT_NAMES)),
    )
    .option('-j, --jobs <n|auto>', 'suites at once (default: 1)', jobs)
    .option('--isolate', 'start every suite in a fresh folder')
    .option('--keep-tmp', 'keep the folders of --isolate and "! tmpdir"')
    .option('--timings <file>', 'an earlier --json result, to balance jobs and shards')
    .option('-u, --update', 'rewrite the expected output that differs')
    .option('--watch', 'run again when a suite or its files change')
    .option('--watch-path <dir>', 'watch its files too; repeatable', collectPath)
    .optionsGroup('Crashes:')
    .option('--backtrace', 'find the line of any native crash or hang')
    .option('--trace-children', 'fail when a descendant crashes, with strace')
    .option('--retries <n>', 'run a failed suite again, up to n times', wholeNumber(0))
    .option('--repeat <n>', 'run everything n times, and give failure rates', repeatCount)
    .optionsGroup('CMake:')
    .option('--ctest <dir>', 'run the tests of this build folder', once(filled))
    .option(
      '--ctest-config <name>',
      'the configuration, for a generator that has several',
      once(String),
    )
    .option('--label <regex>', 'only tests with such a label; repeatable', collect)
    .option('--exclude-label <regex>', 'leave out tests with such a label; repeatable', collect)
    .optionsGroup('Cases:')
    .option('--rule <text>', 'a "!" line for the block of "tesh cases"; repeatable', collect)
    .optionsGroup('Cram files:')
    .option('--shell <path>', 'the shell that runs them (default: /bin/sh)', filled)
    .option('--shell-opts <words>', 'its arguments')
    .option('--indent <n>', 'the spaces before a command (default: 2)', wholeNumber(1))
    .option('--preserve-env', 'leave LANG, TZ, COLUMNS and the like as they are');
  return withReportFlags(command)
    .optionsGroup('From the original tesh:')
    .addOption(compatOption())
    .option('--cfg <x>', 'append --cfg=x to each command; repeatable', collect)
    .option('--log <x>', 'append --log=x to each command; repeatable', collect)
    .option('--wrapper <command>', 'put it before each command; timeouts times 20')
    .option('--enable-coverage', 'ignore lines that start with "profiling:"')
    .option('--ignore-jenkins', "ignore the noise of SimGrid's CI; timeouts times 10")
    .option('--keep', 'on a mismatch, write the output to the file "obtained"')
    .option('--difftool <tool>', 'run it on an updated copy of the suite, and the suite')
    .option('--no-auto-valgrind', 'never run a command again under valgrind')
    .option('-d, --debug', 'trace parsing, input and output');
}

export function withReportFlags(command: Command): Command {
  return command
    .optionsGroup('Reports:')
    .option('--junit <file>', 'write JUnit XML', reportFile)
    .option('--junit-strict', "leave out of it what Jenkins's schema forbids")
    .option('--json <file>', 'write the whole result, as "tesh merge" reads it', reportFile)
    .option('--html <file>', 'write the report as one web page', reportFile)
    .option('--summary <file>', 'write the summary in Markdown', reportFile)
    .option('--baseline <file>', 'an earlier --json result, to tell new failures from old', filled)
    .addOption(
      new Option('--fail-on <which>', 'the failures that fail the run (default: any)').choices([
        'any',
        'new',
        'flaky',
      ]),
    )
    .addOption(
      new Option('--reporter <name>', 'the form of the log').choices(['pretty', 'tesh', 'tap']),
    )
    .addOption(
      new Option('-q, --quiet', 'only failures, warnings and the recap').conflicts('verbose'),
    )
    .option('-v, --verbose', 'a line for each test')
    .addOption(
      new Option('--color <when>', 'also NO_COLOR and FORCE_COLOR').choices([
        'auto',
        'always',
        'never',
      ]),
    );
}

function compatOption(): Option {
  const names = COMPAT_NAMES.join(' or ');
  return new Option('--compat <name>', `behave as an original: ${names}`)
    .env('TESH_COMPAT')
    .argParser((name) => {
      // Empty, so that `TESH_COMPAT= tesh` undoes an exported one.
      return name === '' || COMPAT_NAMES.some((known) => known === name) ? name : expected(names);
    });
}
