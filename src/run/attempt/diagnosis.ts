// Gathers what diagnose/ needs to know of a command that has ended.
import path from 'node:path';
import type { Diagnosis } from '../../diagnose/diagnosis.js';
import { findReport } from '../../diagnose/analysis/crash.js';
import { diagnoseFailure } from '../../diagnose/analysis/diagnose.js';
import type { Backtracer } from '../../diagnose/analysis/backtracer.js';
import type { EndedCommand } from '../../diagnose/ended-command.js';
import { realFolder } from '../../files/paths.js';
import { statOf } from '../../files/stat.js';
import type { Cause } from '../../judge/causes.js';
import type { Ending } from '../../process/execution.js';
import { isCrash, type Status } from '../../process/status.js';
import type { Warning } from '../../result/result.js';
import { textOf } from '../../text/expectation.js';
import type { SuiteContext } from '../suite-context.js';
import type { StartedAttempt } from './start-attempt.js';

/** A command whose processes we started ourselves. */
export interface OwnCommand {
  readonly started: StartedAttempt;
  readonly ending: Ending;
  readonly causes: readonly Cause[];
  /** Redacted. */
  readonly output: string;
}

/** A failed command of a shell that lives on, so that only the shell saw how it ended. */
export interface ShellCommand {
  /** The shell's process id. */
  readonly shell: number;
  readonly cwd: string;
  readonly status: Status;
  readonly isExpected: boolean;
  /** As `Date.now` gives them. */
  readonly startedAt: number;
  readonly endedAt: number;
  /** Redacted. */
  readonly output: string;
  /** The lines that the test expects. */
  readonly expectedOutput?: string;
  readonly backtracer?: Backtracer;
}

export function diagnose(ended: OwnCommand, suite: SuiteContext): Promise<Diagnosis> {
  return diagnoseFailure(endedCommandOf(ended, suite), ended.started.backtracer);
}

export function diagnoseInShell(command: ShellCommand, suite: SuiteContext): Promise<Diagnosis> {
  const { shell, status, isExpected, startedAt, endedAt, output, expectedOutput, backtracer } =
    command;
  const { run, secrets, entry } = suite;
  // The shell may have changed folder since it started.
  const cwd = statOf(`/proc/${shell}/cwd`) ? realFolder(`/proc/${shell}/cwd`) : command.cwd;
  // A signal is seen only when the shell itself, or what it has become, dies of it.
  const pid = status.kind === 'signaled' ? shell : undefined;
  const processes = { sessions: [shell], pid, startedAt, endedAt };
  return diagnoseFailure(
    {
      run,
      secrets,
      cwd,
      folders: [entry.folder],
      output,
      expectedOutput,
      status,
      isExpected,
      processes,
    },
    backtracer,
  );
}

/** For an attempt that passed, though not all of its output was compared. */
export async function unreadReports(ended: OwnCommand, suite: SuiteContext): Promise<Warning[]> {
  const { notes, crash } = await findReport(endedCommandOf(ended, suite));
  return notes.slice(0, 1).map((note) => ({
    kind: 'crashReport',
    message: `passed, but its ignored output holds a crash report: ${note}`,
    crash,
  }));
}

function endedCommandOf(
  { started, ending, causes, output }: OwnCommand,
  suite: SuiteContext,
): EndedCommand {
  const { run, secrets, entry, settings } = suite;
  const { launch, trial } = started;
  const { stages, stoppedFor } = ending;
  const unexpected = causes.filter((cause) => cause.kind === 'status');
  const child = causes.find((cause) => cause.kind === 'childCrash');
  // Of a pipeline, the stage that crashed explains the others.
  const own = unexpected.find(({ status }) => isCrash(status)) ?? unexpected[0];
  const crashed = own && isCrash(own.status) ? own : (child ?? own);
  const isHang = own?.status.kind === 'timedOut';
  const stage = isHang
    ? Math.max(
        0,
        stages.findIndex(({ byItself }) => !byItself),
      )
    : (own?.stage ?? ending.stage);
  const status = crashed?.status ?? ending.status;
  // A service or a command on a terminal behaves differently when it is run again alone.
  const standsAlone = !trial.block.background && !trial.block.settings.terminal && crashed === own;
  return {
    run,
    secrets,
    cwd: launch.cwd,
    folders: [entry.folder, ...stages.map((each) => path.dirname(each.path))],
    words: launch.stages.flatMap(({ argv }) => argv.flatMap(wordsOf)),
    output,
    expectedOutput: textOf([...trial.stdout, ...trial.block.stderr]),
    status,
    isExpected: crashed === undefined && (stoppedFor ?? trial.block.settings.ending) !== undefined,
    processes: {
      sessions: stages.map(({ pid }) => pid),
      // Under strace, the process that we started is strace.
      pid: crashed === own && !started.tracing ? stages[stage]?.pid : undefined,
      startedAt: Math.min(...stages.map(({ startedAt }) => startedAt)),
      endedAt: Math.max(...stages.map(({ endedAt }) => endedAt)),
    },
    isHidden: trial.block.settings.hidden,
    rerun: standsAlone ? { launch, first: ending, stage, signal: run.signal } : undefined,
    rerunsUnderValgrind:
      settings.mode.valgrindAfterSegfault && settings.options.autoValgrind !== false,
  };
}

/** Splits an argument that may be a shell's command line. After a `cd`, its file names are of no use. */
function wordsOf(argument: string): string[] {
  return /\bcd /.test(argument) ? [] : [argument, ...argument.split(/[\s;<>|&]+/)];
}
