// The action's inputs, read once. Those that the CLI has too go through the CLI's own parser.
import { randomBytes } from 'node:crypto';
import { getInput, getMultilineInput } from '@actions/core';
import { withConfig } from '../options/config.js';
import { givenFlags, newCommand, type RunFlags, withRunFlags } from '../options/flags.js';
import { deskOnlyFlag } from '../options/from-flags.js';
import type { CasesOptions } from '../options/run-options.js';
import { splitWords } from '../suite/expand.js';
import { isFault } from '../suite/fault.js';
import { DEFAULT_SUITES } from '../suite/formats.js';
import { reasonOf, UsageError } from '../text/errors.js';

export interface Inputs {
  readonly flags: RunFlags;
  readonly suites: readonly string[];
  readonly cases?: CasesOptions;
  readonly reportFrom: readonly string[];
  readonly failOnEmpty: boolean;
  readonly failOnFailure: boolean;
  readonly publishing: Publishing;
  /** About inputs that have no effect beside another. */
  readonly warnings: readonly string[];
}

export interface Publishing {
  readonly token: string;
  readonly checkName: string;
  /** The name of the report job's check run. It differs from `checkName` only in a shard. */
  readonly wholeCheckName: string;
  /** Tells this job from the others, and is the same in every run. */
  readonly jobKey: string;
  readonly wantsCheckRun: boolean;
  readonly annotations: (typeof ANNOTATION_CHANNELS)[number];
  readonly summary: boolean;
  readonly comment: boolean;
  readonly artifact?: { readonly name: string; readonly retentionDays?: number };
}

const ANNOTATION_CHANNELS = ['auto', 'check', 'log', 'none'] as const;
const VALUE_FLAGS = {
  'working-directory': '--cd',
  timeout: '--timeout',
  jobs: '--jobs',
  compat: '--compat',
  retries: '--retries',
  'fail-on': '--fail-on',
  shard: '--shard',
  timings: '--timings',
  'junit-file': '--junit',
  ctest: '--ctest',
  'ctest-config': '--ctest-config',
};
const LIST_FLAGS = {
  env: '--setenv',
  path: '--path',
  label: '--label',
  exclude: '--exclude',
  rules: '--rule',
};
const OVERRIDES = { cases: ['suites'], 'report-from': ['suites', 'ctest', 'cases'] };
const SWITCHES = { 'keep-going': 'keepGoing', backtrace: 'backtrace' };

/** Throws a UsageError that names the input. An empty input stands for its default. */
export async function readInputs(): Promise<Inputs> {
  const given = readFlags();
  const [globs, command] = [listInput('cases'), getInput('command')];
  if ((globs.length === 0) !== (command === '')) {
    throw new UsageError('the inputs "cases" and "command" go together; set both');
  }
  const suites = listInput('suites');
  // A workflow that wraps us may hand on the default beside its own "ctest".
  const namesSuites = suites.some((each) => each !== DEFAULT_SUITES || given.ctest === undefined);
  const reportFrom = listInput('report-from');
  const configured = await withConfig(
    reportFrom.length > 0 ? { ...given, config: false } : given,
    command === '' ? (namesSuites ? 'suites' : undefined) : 'cases',
    given.cd,
  );
  const flags = { ...configured, ...switchedOff(given) };
  return {
    flags,
    suites: suites.length > 0 ? suites : [DEFAULT_SUITES],
    cases:
      command === ''
        ? undefined
        : { globs, command: command.replace(/\s*\\?\n\s*/g, ' '), rules: flags.rule },
    reportFrom,
    failOnEmpty: booleanInput('fail-on-empty', true),
    failOnFailure: booleanInput('fail-on-failure', true),
    publishing: readPublishing(flags),
    warnings: overriddenInputs(),
  };
}

/** Tests that an input names would otherwise be left out in silence. */
function overriddenInputs(): string[] {
  const isSet = (name: string): boolean => !['', DEFAULT_SUITES].includes(getInput(name));
  return Object.entries(OVERRIDES).flatMap(([winner, losers]) =>
    losers
      .filter((name) => isSet(winner) && isSet(name))
      .map(
        (name) => `the input "${name}" has no effect beside "${winner}"; give it a step of its own`,
      ),
  );
}

/** Read before the other inputs, since an error about one of those must be redacted too. */
export function secretInputs(): string[] {
  // A line of punctuation, such as a brace of a JSON key file, would hide that everywhere.
  return [getInput('token'), ...listInput('redact')].filter(
    (line) => line.length > 2 || /[\p{L}\d]/u.test(line),
  );
}

function readFlags(): RunFlags {
  const args = splitWords(getInput('args'));
  if (isFault(args)) throw new UsageError(`input "args": ${args.problem}`);
  const byInput: [name: string, words: string[]][] = [
    ...Object.entries(VALUE_FLAGS).map(([name, flag]): [string, string[]] => [
      name,
      getInput(name) ? [`${flag}=${getInput(name)}`] : [],
    ]),
    ...Object.keys(SWITCHES).map((name): [string, string[]] => [
      name,
      booleanInput(name, false) ? [`--${name}`] : [],
    ]),
    ...Object.entries(LIST_FLAGS).map(([name, flag]): [string, string[]] => [
      name,
      listInput(name).map((value) => `${flag}=${value}`),
    ]),
    ['args', args],
  ];
  const parse = (words: readonly string[]): RunFlags =>
    givenFlags(withRunFlags(newCommand('tesh').helpOption(false)).parse(words, { from: 'user' }));

  let flags: RunFlags;
  try {
    flags = parse(byInput.flatMap(([, words]) => words));
  } catch (error) {
    const culprit = byInput.find(
      ([, words]) => words.length > 0 && throws(() => parse(words)),
    )?.[0];
    throw new UsageError(`input "${culprit ?? 'args'}": ${reasonOf(error)}`);
  }
  const deskOnly = deskOnlyFlag(flags);
  if (deskOnly) throw new UsageError(`input "args": ${deskOnly} is for a desk, not for a workflow`);
  return flags;
}

/** An input set to false must win over `.teshrc`, and no flag of the CLI turns these off. */
function switchedOff(given: RunFlags): RunFlags {
  const off = Object.entries(SWITCHES).filter(
    ([name, flag]) => !booleanInput(name, true) && !(flag in given),
  );
  return Object.fromEntries(off.map(([, flag]) => [flag, undefined]));
}

function readPublishing({ shard }: RunFlags): Publishing {
  const annotations = ANNOTATION_CHANNELS.find(
    (channel) => channel === (getInput('annotations') || 'auto'),
  );
  if (annotations === undefined) {
    throw invalid('annotations', `one of ${ANNOTATION_CHANNELS.join(', ')}`);
  }
  const days = getInput('retention-days');
  if (!/^\d{0,4}$/.test(days)) throw invalid('retention-days', 'a whole number of days');
  const artifact = {
    name: artifactName(),
    retentionDays: Number(days) || undefined,
  };
  const checkName = getInput('check-name') || 'tesh';
  const token = getInput('token');
  return {
    token,
    // Of several check runs with one name GitHub shows the last, which could hide a failed shard.
    checkName: shard ? `${checkName} (shard ${shard.index}/${shard.count})` : checkName,
    wholeCheckName: checkName,
    // Only the artifact's name has a job's index in its matrix.
    jobKey: `${process.env.GITHUB_JOB} ${getInput('artifact-name')}`,
    wantsCheckRun: annotations === 'check' || (annotations === 'auto' && token !== ''),
    annotations,
    summary: booleanInput('summary', true),
    comment: booleanInput('comment', false),
    artifact: booleanInput('upload-artifact', true) ? artifact : undefined,
  };
}

function artifactName(): string {
  const name = getInput('artifact-name') || 'tesh-results';
  // The default ends in the job's index. act has none, and lets one job overwrite another's artifact.
  return /^tesh-.*-$/.test(name) ? name + randomBytes(4).toString('hex') : name;
}

function listInput(name: string): string[] {
  return getMultilineInput(name).filter(Boolean);
}

function booleanInput(name: string, fallback: boolean): boolean {
  const value = getInput(name).toLowerCase();
  if (value !== '' && value !== 'true' && value !== 'false') throw invalid(name, 'true or false');
  return value === '' ? fallback : value === 'true';
}

function invalid(name: string, expected: string): UsageError {
  return new UsageError(`input "${name}": "${getInput(name)}" is not ${expected}`);
}

function throws(action: () => unknown): boolean {
  try {
    action();
    return false;
  } catch {
    return true;
  }
}
