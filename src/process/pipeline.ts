// Wires the stages of a pipeline together and starts them.
import fs from 'node:fs';
import os from 'node:os';
import { closeDescriptor } from './descriptors.js';
import { findProgram } from './find-program.js';
import type { Environment } from './environment.js';
import type { Attributes, Descriptor, Exit, Launcher } from './launcher.js';
import { redirect, type Redirection, type Streams } from './redirections.js';
import { cannotRun, explainMissing, explainRefusal } from './start-failure.js';
import type { NotStarted, Status } from './status.js';

export interface Stage {
  readonly argv: readonly string[];
  /** The file to run, where the PATH must have no say in it; absolute. */
  readonly program?: string;
  readonly env: Environment;
  readonly redirections?: readonly Redirection[];
}

export interface Pipeline extends Attributes {
  readonly stages: readonly Stage[];
  readonly cwd: string;
}

export interface Child {
  readonly pid: number;
  readonly path: string;
  readonly startedAt: number;
  readonly ended: Promise<Exit>;
}

export interface StartedPipeline {
  readonly children: readonly Child[];
  /** The stage that did not start. Those before it may be running. */
  readonly refused?: { readonly stage: number; readonly status: NotStarted };
}

let nullInput: number | undefined;

export function emptyInput(): number {
  return (nullInput ??= fs.openSync(os.devNull, 'r'));
}

/** Throws, with nothing started, when a pipe or a redirection cannot be opened. */
export async function startPipeline(
  launcher: Launcher,
  { stages, cwd, umask, dumpCore, stackBytes }: Pipeline,
  [stdin, stdout, stderr]: Streams,
): Promise<StartedPipeline> {
  const programs: (Stage & { path: string })[] = [];
  for (const [stage, { argv, program, env, redirections }] of stages.entries()) {
    const name = program ?? argv[0] ?? '';
    const path = findProgram(name, cwd, env);
    if (path === undefined || argv.some((word) => word.includes('\0'))) {
      const status = path ? cannotRun('an argument holds a NUL') : explainMissing(name, cwd, env);
      return { children: [], refused: { stage, status } };
    }
    programs.push({ path, argv, env, redirections });
  }

  const opened: Descriptor[] = [];
  try {
    const wired = [];
    let input = stdin;
    for (const program of programs) {
      const link = program === programs.at(-1) ? undefined : await launcher.openLink();
      if (link) opened.push(...link);
      const streams: Streams = [input, link?.[1] ?? stdout, stderr];
      const stdio = redirect(streams, program.redirections ?? [], { cwd, umask }, opened);
      wired.push({ ...program, cwd, stdio, umask, dumpCore, stackBytes });
      input = link?.[0] ?? input;
    }

    const children: Child[] = [];
    for (const [stage, program] of wired.entries()) {
      const startedAt = Date.now();
      const spawned = await launcher.spawn(program);
      if (spawned.kind === 'failed') {
        const status = explainRefusal(program.argv[0] ?? '', program.path, cwd, spawned.errorCode);
        return { children, refused: { stage, status } };
      }
      children.push({ pid: spawned.pid, path: program.path, startedAt, ended: spawned.ended });
    }
    return { children };
  } finally {
    opened.forEach(closeDescriptor);
  }
}

/** A wrapper finds the program itself, so it gets the full path where the PATH would lead elsewhere. */
export function wrapStage(
  stage: Stage,
  cwd: string,
  wrap: (argv: readonly string[]) => readonly string[],
): Stage {
  const { program, argv, env } = stage;
  const isFound = program === undefined || findProgram(argv[0] ?? '', cwd, env) === program;
  return { ...stage, program: undefined, argv: wrap(isFound ? argv : [program, ...argv.slice(1)]) };
}

/** The first stage that died of a signal, else the last that returned non-zero, else the last. */
export function decidingStage(statuses: readonly Status[]): number {
  const last = statuses.length - 1;
  if (last <= 0) return last;
  // A stage whose reader has had enough dies of SIGPIPE by design.
  const crashed = statuses.findIndex(
    (status, stage) =>
      status.kind === 'signaled' && (status.signal !== 'SIGPIPE' || stage === last),
  );
  if (crashed >= 0) return crashed;
  const failed = statuses.findLastIndex((status) => status.kind === 'exited' && status.code !== 0);
  return failed >= 0 ? failed : last;
}
