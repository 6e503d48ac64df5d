// What every suite of a run shares: the options, checked and with their defaults.
import fs from 'node:fs';
import path from 'node:path';
import { definedVariables, type Environment } from '../process/environment.js';
import { DEFAULT_MAX_OUTPUT_BYTES } from '../process/capture.js';
import { chooseLauncher } from '../process/choose-launcher.js';
import { statOf } from '../process/find-program.js';
import type { Launcher } from '../process/launcher.js';
import { splitWords } from '../suite/expand.js';
import { parseAssignment } from '../suite/metacommands.js';
import { isFault } from '../suite/suite.js';
import { UsageError } from '../text/errors.js';
import { COMPAT_NAMES, type Mode, modeOf } from './modes.js';
import type { RunOptions } from './options.js';
import { Secrets } from './secrets.js';

// Output is compared as one string, and V8's longest is just under 512 MiB.
const MOST_OUTPUT_BYTES = 500 * 1024 * 1024;
const WRAPPER_SLOWDOWN = 20;
const JENKINS_SLOWDOWN = 10;

export interface RunContext {
  readonly options: RunOptions;
  readonly mode: Mode;
  readonly cwd: string;
  readonly root: string;
  readonly env: Environment;
  readonly assignments: readonly { readonly name: string; readonly value: string }[];
  readonly secrets: Secrets;
  readonly wrapper: readonly string[];
  readonly timeoutScale: number;
  readonly maxOutputBytes: number;
  readonly launcher: Launcher;
  readonly launcherWarning?: string;
  /** Set under `traceChildren`. */
  readonly strace?: string;
}

/** Throws a UsageError for options that make no sense. */
export async function createContext(options: RunOptions): Promise<RunContext> {
  checkOptions(options);
  const wrapper = splitWords(options.wrapper ?? '');
  if (isFault(wrapper)) throw new UsageError(`--wrapper: ${wrapper.problem}`);
  const env = definedVariables(options.env ?? process.env);
  const secrets = Secrets.of(options.redact ?? [], env);
  const assignments = (options.setenv ?? []).map((text) => {
    const assignment = parseAssignment(text);
    if (!assignment) {
      throw new UsageError(`"${secrets.present(text)}" is not of the form NAME=value`);
    }
    secrets.learn(assignment.name, assignment.value);
    return assignment;
  });
  const { launcher, warning } = await chooseLauncher();
  const slowdown =
    (wrapper.length > 0 ? WRAPPER_SLOWDOWN : 1) * (options.ignoreJenkins ? JENKINS_SLOWDOWN : 1);
  return {
    options,
    mode: modeOf(options.compat),
    cwd: realFolder(options.cwd),
    root: realFolder(options.root),
    env,
    assignments,
    secrets,
    wrapper,
    timeoutScale: (options.timeoutScale ?? 1) * slowdown,
    maxOutputBytes: options.maxOutputBytes ?? DEFAULT_MAX_OUTPUT_BYTES,
    launcher,
    launcherWarning: warning,
    strace: options.traceChildren
      ? await (await import('../diagnose/strace.js')).findStrace()
      : undefined,
  };
}

/** A path as results give it: from the root, with forward slashes. */
export function displayPath(root: string, file: string): string {
  return path.relative(root, file).split(path.sep).join('/');
}

function realFolder(folder = '.'): string {
  return statOf(folder) ? fs.realpathSync(path.resolve(folder)) : path.resolve(folder);
}

function checkOptions(options: RunOptions): void {
  const { compat, shard, update, repeat = 1, retries = 0, jobs = 1, source } = options;
  const { timeoutMs = 1, timeoutScale = 1, maxOutputBytes = 1 } = options;
  const isCount = (value: number, least: number): boolean =>
    Number.isInteger(value) && value >= least;
  const { suites, setenv, redact, extraArguments, cases } = options;
  const lists = [suites, setenv, redact, extraArguments, cases?.globs];
  const rules: [holds: boolean, problem: string][] = [
    [
      lists.every((list) => list === undefined || Array.isArray(list)),
      'suites, setenv, redact, extraArguments and globs are arrays',
    ],
    [
      compat === undefined || COMPAT_NAMES.includes(compat),
      `compat is one of ${COMPAT_NAMES.join(', ')}`,
    ],
    [isCount(jobs, 1) && isCount(repeat, 1), 'jobs and repeat are whole numbers from 1'],
    [isCount(retries, 0), 'retries is a whole number from 0'],
    [timeoutMs > 0 && timeoutScale > 0, 'a timeout and its scale are above 0'],
    [
      isCount(maxOutputBytes, 1) && maxOutputBytes <= MOST_OUTPUT_BYTES,
      'the output limit is from 1 byte to 500 MiB',
    ],
    [
      !shard || (isCount(shard.index, 1) && isCount(shard.count, shard.index)),
      'a shard is K/N, with K from 1 to N',
    ],
    [
      repeat === 1 || retries === 0,
      '--repeat counts failures, which --retries would hide; use one',
    ],
    [repeat === 1 || update !== 'write', '--update cannot be used with --repeat'],
    [
      source === undefined || update !== 'write',
      '--update needs a suite file; this suite comes from standard input',
    ],
  ];
  const broken = rules.find(([holds]) => !holds);
  if (broken) throw new UsageError(broken[1]);
}
