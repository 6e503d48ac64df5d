// Options, checked and with their defaults: how the commands of an entry are run.
import path from 'node:path';
import { realFolder } from '../files/paths.js';
import { DEFAULT_MAX_OUTPUT_BYTES } from '../process/capture.js';
import {
  definedVariables,
  type Environment,
  lookUp,
  withoutVariable,
  withVariable,
} from '../process/environment.js';
import { expandValue, parseAssignment, splitWords } from '../suite/expand.js';
import { isFault } from '../suite/fault.js';
import { UsageError } from '../text/errors.js';
import type { Secrets } from '../text/secrets.js';
import { type Mode, modeOf } from './modes.js';
import type { RunOptions } from './run-options.js';

// Output is compared as one string, and V8's longest is just under 512 MiB.
const MOST_OUTPUT_BYTES = 500 * 1024 * 1024;

const WRAPPER_SLOWDOWN = 20;
const JENKINS_SLOWDOWN = 10;

export interface Settings {
  readonly options: RunOptions;
  readonly mode: Mode;
  /** A real path. */
  readonly cwd: string;
  readonly env: Environment;
  readonly assignments: readonly { readonly name: string; readonly value: string }[];
  readonly wrapper: readonly string[];
  readonly timeoutScale: number;
  readonly maxOutputBytes: number;
}

/** Throws a UsageError for options that make no sense. `secrets` learns from the variables. */
export function settingsOf(options: RunOptions, secrets: Secrets): Settings {
  checkOptions(options);
  const wrapper = splitWords(options.wrapper ?? '');
  if (isFault(wrapper)) throw new UsageError(`--wrapper: ${wrapper.problem}`);
  const assignments = (options.setenv ?? []).map((text) => {
    const assignment = parseAssignment(text);
    if (!assignment) {
      throw new UsageError(`"${secrets.present(text)}" is not of the form NAME=value`);
    }
    secrets.learn(assignment.name, assignment.value);
    return assignment;
  });
  const slowdown =
    (wrapper.length > 0 ? WRAPPER_SLOWDOWN : 1) * (options.ignoreJenkins ? JENKINS_SLOWDOWN : 1);
  // A tesh that a test starts must not add its result to ours: its failure may be expected.
  const env = withoutVariable(definedVariables(options.env ?? process.env), 'TESH_RESULTS_DIR');
  return {
    options,
    mode: modeOf(options.compat),
    cwd: realFolder(options.cwd),
    env: withFoldersOnPath(env, options.path),
    assignments,
    wrapper,
    timeoutScale: (options.timeoutScale ?? 1) * slowdown,
    maxOutputBytes: options.maxOutputBytes ?? DEFAULT_MAX_OUTPUT_BYTES,
  };
}

/** The environment with `--setenv` and `--path` applied, for a command that is in no suite. */
export function assignedEnvironment(
  { env: inherited, cwd, assignments, options }: Settings,
  secrets: Secrets,
): Environment {
  const assigned = assignments.reduce(
    (env, { name, value }) => {
      const expanded = expandValue(value, (each) => lookUp(env, each));
      secrets.learn(name, expanded);
      return withVariable(env, name, expanded);
    },
    withVariable(inherited, 'PWD', cwd),
  );
  return withFoldersOnPath(assigned, options.path);
}

/** `--path`. It is applied again after `--setenv`, which may have replaced the PATH. */
export function withFoldersOnPath(env: Environment, folders: readonly string[] = []): Environment {
  if (folders.length === 0) return env;
  const first = folders.map((folder) => path.resolve(folder)).join(path.delimiter);
  const rest = lookUp(env, 'PATH');
  if (rest === first || rest?.startsWith(first + path.delimiter)) return env;
  return withVariable(env, 'PATH', rest ? first + path.delimiter + rest : first);
}

export function checkOptions(options: RunOptions): void {
  const { shard, update, repeat = 1, retries = 0, jobs = 1, source } = options;
  const { timeoutMs = 1, timeoutScale = 1, maxOutputBytes = 1 } = options;
  const isCount = (value: number, least: number): boolean =>
    Number.isInteger(value) && value >= least;
  const rules: [holds: boolean, problem: string][] = [
    [isCount(jobs, 1) && isCount(repeat, 1), 'jobs and repeat are whole numbers from 1'],
    [
      isCount(options.cram?.indent ?? 1, 1) && (options.cram?.indent ?? 1) < 100,
      '--indent is from 1 to 99',
    ],
    [
      !isFault(splitWords(options.cram?.shellOpts ?? '')),
      '--shell-opts has a quote that is not closed',
    ],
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
