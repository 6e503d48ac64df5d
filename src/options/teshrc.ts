// Reads `.teshrc`: one option a line, with its value after a space.
import path from 'node:path';
import type { Option } from 'commander';
import { displayPath, realFolder } from '../files/paths.js';
import { cannotRead, readBounded } from '../files/read-file.js';
import { statOf } from '../files/stat.js';
import { parseAssignment, splitWords } from '../suite/expand.js';
import { isFault } from '../suite/fault.js';
import { decodeFile, withUnixLineEnds } from '../text/encoding.js';
import { reasonOf, UsageError } from '../text/errors.js';
import { quoteWords } from '../text/shell-quote.js';
import { didYouMean } from '../text/suggest.js';
import { shorten } from '../text/visible.js';
import { ctestFlagProblem } from './ctest-flags.js';
import { parseRunFlags, type RunFlags, runFlagOptions } from './flags.js';
import { plainOptionsOf, type NamedTests } from './from-flags.js';
import { checkOptions } from './settings.js';
import { checkRule, relocatedRule } from './teshrc-rules.js';

type Name = keyof RunFlags;
type Relocate = (value: string, folder: string) => string;

const MAX_BYTES = 1024 * 1024;

const REFUSED: Partial<Record<Name, string>> = {
  update: 'every run would accept whatever is printed',
  watch: 'no run would end',
  list: 'no run would test anything',
  failed: 'a test that passed once would never run again',
  failedFrom: 'a test that passed once would never run again',
  config: 'it is being read',
};

/** The command line refuses a second of these, but a stored file that has one must still open. */
const LAST_ONE_COUNTS = ['--cd', '--ctest', '--ctest-config', '--shard'];

const asPath: Relocate = (value, folder) => path.resolve(folder, value);
/** A bare name is left for the PATH to find. */
const asProgram: Relocate = (value, folder) =>
  path.basename(value) === value || value.startsWith('$') ? value : asPath(value, folder);
const asCommand: Relocate = (value, folder) => {
  const words = splitWords(value);
  if (isFault(words)) throw new UsageError(words.problem);
  const [program = '', ...args] = words;
  return quoteWords([asProgram(program, folder), ...args]);
};
const PATHS: Partial<Record<Name, Relocate>> = {
  cd: asPath,
  path: asPath,
  ctest: asPath,
  timings: asPath,
  junit: asPath,
  json: asPath,
  html: asPath,
  summary: asPath,
  baseline: asPath,
  watchPath: asPath,
  shell: asProgram,
  wrapper: asCommand,
  difftool: asCommand,
};

/** A flag on the command line cancels these flags of the file, which it cannot be used with. */
const CANCELLED_BY: Partial<Record<Name, Name[]>> = {
  quiet: ['verbose'],
  verbose: ['quiet'],
  repeat: ['retries'],
  retries: ['repeat'],
  update: ['repeat'],
};

/** Throws a UsageError that names the line. */
export function overTeshrc(given: RunFlags, file: string, subject: NamedTests): RunFlags {
  const { flags: read, warnings } = readTeshrc(file);
  const cwd = realFolder(given.cd ?? read.cd);
  const rule = read.rule?.map((each) => relocatedRule(each, path.dirname(file), cwd));
  const written = rule ? { ...read, rule } : read;
  const unfit: Name[] = [
    ...(given.failOn === 'new' ? (['failFast'] as const) : []),
    ...(given.failFast && written.failOn === 'new' ? (['failOn'] as const) : []),
    ...(given.watch ? [] : (['watchPath'] as const)),
    ...(Object.keys(given) as Name[]).flatMap((name) => CANCELLED_BY[name] ?? []),
    ...(subject === 'cases' ? [] : (['rule'] as const)),
    ...(subject ? (['ctest'] as const) : []),
    ...(subject || !(given.ctest ?? written.ctest)
      ? (['label', 'excludeLabel', 'ctestConfig'] as const)
      : []),
  ];
  const kept: RunFlags = Object.fromEntries(
    Object.entries(written).filter(([name]) => !unfit.includes(name as Name)),
  );
  const joined = (first: string[] = [], last: string[] = []): string[] | undefined =>
    first.length + last.length > 0 ? [...first, ...last] : undefined;
  // The command line's values come last, where they win; on the PATH they come first.
  const added = (name: 'setenv' | 'cfg' | 'log' | 'rule'): string[] | undefined =>
    joined(
      kept[name]?.filter((value) => !given[name]?.includes(value)),
      given[name],
    );
  return {
    ...kept,
    ...given,
    setenv: added('setenv'),
    cfg: added('cfg'),
    log: added('log'),
    rule: added('rule'),
    path: joined(given.path, kept.path),
    watchPath: joined(given.watchPath, kept.watchPath),
    teshrc: { folder: path.dirname(file), flags: kept, warnings },
  };
}

function readTeshrc(file: string): { flags: RunFlags; warnings: string[] } {
  const name = displayPath(process.cwd(), file);
  const options = runFlagOptions();
  const words = linesOf(file, name).map((line, index) =>
    atLine(name, index, () => wordsOf(line.trim(), options, path.dirname(file))),
  );
  const warnings = LAST_ONE_COUNTS.flatMap((flag) => {
    const indexes = words.flatMap(([word], index) => (word?.startsWith(`${flag}=`) ? index : []));
    return indexes.slice(0, -1).map((index) => {
      words[index] = [];
      return `${name}:${index + 1}: this ${flag} is ignored, since a later line gives it again`;
    });
  });
  const parse = (lineCount: number): RunFlags => {
    const { flags } = parseRunFlags(words.slice(0, lineCount).flat());
    checkOptions(plainOptionsOf(flags));
    return flags;
  };
  try {
    return { flags: parse(words.length), warnings };
  } catch (error) {
    // Parses longer and longer starts of the file, since two lines may be wrong only together.
    for (const [index, line] of words.entries()) {
      if (line.length > 0) atLine(name, index, () => parse(index + 1));
    }
    throw error;
  }
}

function linesOf(file: string, name: string): string[] {
  try {
    // A FIFO would hold up the run.
    if (!statOf(file)?.isFile()) throw new Error('it is not a file');
    return withUnixLineEnds(decodeFile(readBounded(file, MAX_BYTES)).text).split('\n');
  } catch (error) {
    throw new UsageError(`${cannotRead(name, error)}; --no-config skips it`);
  }
}

function atLine<T>(name: string, index: number, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new UsageError(`${name}:${index + 1}: ${reasonOf(error)}`);
  }
}

/** The line as one word, `--name=value`; no word for a comment. */
function wordsOf(line: string, options: readonly Option[], folder: string): string[] {
  if (line === '' || line.startsWith('#')) return [];
  const [, flag = '', rest = ''] = /^(-\w(?=\d)|[^\s=]*)=?(.*)$/s.exec(line) ?? [];
  const option = options.find(({ long, short }) => flag === long || flag === short);
  if (!option?.long) throw new UsageError(unknownOption(flag, options));
  const { long, required } = option;
  const name = option.attributeName() as Name;
  if (REFUSED[name]) throw new UsageError(`${long} cannot be in this file: ${REFUSED[name]}`);
  if (!required) {
    if (/^(\s+#.*)?$/s.test(rest)) return [long];
    throw new UsageError(`${long} takes no value; each option has a line of its own`);
  }
  const value = valueOf(rest);
  if (value === '') throw new UsageError(`${long} needs a value, after a space`);
  if (name === 'setenv' && !parseAssignment(value)) {
    throw new UsageError('--setenv needs a value of the form NAME=value');
  }
  if (name === 'rule') checkRule(value);
  return [`${long}=${PATHS[name]?.(value, folder) ?? value}`];
}

/** The rest of the line, up to a `#` that stands alone outside quotes. */
function valueOf(rest: string): string {
  const marks = [...rest.matchAll(/(?<!\w)(?:"[^"]*"|'[^']*')|(\s#)(?!\S)/g)];
  const value = rest.slice(0, marks.find(([, comment]) => comment)?.index).trim();
  return /^("[^"]*"|'[^']*')$/.test(value) ? value.slice(1, -1) : value;
}

function unknownOption(flag: string, options: readonly Option[]): string {
  const known = options.flatMap(({ long }) => long ?? []);
  const advice = didYouMean(flag.replace(/^[-–—]*/, '--'), known);
  return flag.startsWith('-')
    ? (ctestFlagProblem(flag) ?? `unknown option "${shorten(flag, 60)}"${advice}`)
    : `"${shorten(flag, 60)}" is not an option${advice || '; a line is such as "--timeout 10"'}`;
}
