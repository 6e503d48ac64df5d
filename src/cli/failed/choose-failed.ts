// `--failed` and `--failed-from`: narrows a run to what failed before.
import path from 'node:path';
import { statOf } from '../../files/stat.js';
import { failedEntriesIn } from '../../options/failed-entries.js';
import type { RunFlags } from '../../options/flags.js';
import type { RunOptions } from '../../options/run-options.js';
import { UsageError } from '../../text/errors.js';
import { printError } from '../common/terminal.js';
import { CASES, readRecord, type Recorded, sourceOf, SUITES } from './record.js';

type Failed = Pick<Recorded, 'source' | 'name'>;

const HOW_TO_GIVE: Record<string, string> = {
  [SUITES]: 'their folder',
  [CASES]: '"tesh cases" its arguments and --failed',
};

/** Throws a UsageError. */
export function onlyFailed({ failed, failedFrom = [] }: RunFlags, options: RunOptions): RunOptions {
  const source = sourceOf(options);
  // A result does not say which build folder it is from, and CI's need not be ours.
  const sources = {
    suite: SUITES,
    case: CASES,
    ctest: options.ctest ? source : '--ctest DIR',
  };
  const all: Failed[] = [
    ...(failed ? readRecord() : []),
    ...failedFrom
      .flatMap((file) => failedEntriesIn(file, printError))
      .map(({ kind, name }) => ({ source: sources[kind], name })),
  ];
  if (all.length === 0) {
    const where = failed ? 'on record for this folder' : `in ${failedFrom.join(' or ')}`;
    printError(`there is no failure ${where}, so all tests run`);
    return options;
  }
  const names = all.filter((each) => each.source === source).map(({ name }) => name);
  const others = [...new Set(all.map((each) => each.source))].filter((each) => each !== source);
  const advice = `to run the other failures again, give ${others.map((each) => HOW_TO_GIVE[each] ?? each).join(', or ')}`;
  const isNothingNamed = source === SUITES && !options.suites?.length;
  if (isNothingNamed && names.length === 0) throw new UsageError(`no suite has failed; ${advice}`);
  if (others.length > 0) printError(advice);
  if (!isNothingNamed) return { ...options, rerun: new Set(names) };

  // By name, since a search of this folder may not find them: Markdown, say, or a suite elsewhere.
  const files = names.filter((name) => statOf(name)?.isFile());
  for (const name of names.filter((each) => !files.includes(each))) {
    printError(`${name} failed, but there is no such suite here`);
  }
  if (files.length === 0) throw new UsageError('none of the suites that failed is in this folder');
  return { ...options, suites: files.map((file) => path.resolve(file)), rerun: new Set(files) };
}
