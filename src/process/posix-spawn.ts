// Starts a program with posix_spawn, in a session of its own.
import fs from 'node:fs';
import { cString, cStringArray } from './c-strings.js';
import type { Environment } from './environment.js';
import type { Attributes, Program } from './launcher.js';
import type { Libc } from './libc.js';
import { withStackLimit } from './stack-limit.js';

/** Gives the child's id, or an error's number, negated. */
export type Spawn = (program: Program) => number;

const RLIMIT_CORE = 4;
const POSIX_SPAWN_SETSIGDEF = 0x04;
const POSIX_SPAWN_SETSIGMASK = 0x08;
const POSIX_SPAWN_SETSID = 0x80;
// Room for glibc's opaque structures, the largest of which takes 336 bytes.
const STRUCTURE_BYTES = 512;
const SIGSET_BYTES = 128;

export function createSpawner(libc: Libc): Spawn {
  const attributes = cleanSessionAttributes(libc);
  const actions = Buffer.alloc(STRUCTURE_BYTES);
  const pidOut = new Int32Array(1);
  const environments = new WeakMap<Environment, Buffer>();

  const spawn: Spawn = (program) => {
    // Most commands have the environment of the one before, and it is long.
    const envp = environments.get(program.env) ?? cStringArray(libc, assignmentsOf(program.env));
    environments.set(program.env, envp);
    const argv = cStringArray(libc, program.argv);
    libc.initActions(actions);
    const error =
      addActions(libc, actions, program) ||
      libc.spawn(pidOut, cString(program.path), actions, attributes, argv, envp);
    libc.destroyActions(actions);
    return error === 0 ? (pidOut[0] ?? 0) : -error;
  };
  return (program) => {
    const start = (): number => withAttributes(libc, program, () => spawn(program));
    return program.stackBytes === undefined
      ? start()
      : withStackLimit(libc, program.stackBytes, start);
  };
}

function assignmentsOf(env: Environment): string[] {
  return Object.entries(env).map(([name, value]) => `${name}=${value}`);
}

/** posix_spawn cannot set these, so we take them on ourselves while the child inherits them. */
function withAttributes(libc: Libc, program: Attributes, spawn: () => number): number {
  const umask = program.umask === undefined ? undefined : libc.umask(program.umask);
  const core = program.dumpCore ? new BigUint64Array(2) : undefined;
  if (core) {
    libc.getLimit(RLIMIT_CORE, core);
    libc.setLimit(
      RLIMIT_CORE,
      core.map(() => core[1] ?? 0n),
    );
  }
  try {
    return spawn();
  } finally {
    if (umask !== undefined) libc.umask(umask);
    if (core) libc.setLimit(RLIMIT_CORE, core);
  }
}

/** What the child does before its exec. Gives an error's number, or 0. */
function addActions(libc: Libc, actions: Buffer, { cwd, terminal, stdio }: Program): number {
  const [stdin, stdout, stderr] = stdio as readonly [number, number, number];
  return (
    libc.addChdir(actions, cString(cwd)) ||
    // The leader of a session gets the first terminal that it opens.
    (terminal ? libc.addOpen(actions, 0, cString(terminal), fs.constants.O_RDWR, 0) : 0) ||
    libc.addDup2(actions, stdin, 0) ||
    libc.addDup2(actions, stdout, 1) ||
    libc.addDup2(actions, stderr, 2)
  );
}

/** Node and the Actions runner both ignore SIGPIPE, which a child would inherit. */
function cleanSessionAttributes(libc: Libc): Buffer {
  const attributes = Buffer.alloc(STRUCTURE_BYTES);
  libc.initAttributes(attributes);
  libc.setDefaultSignals(attributes, Buffer.alloc(SIGSET_BYTES, 0xff));
  libc.setSignalMask(attributes, Buffer.alloc(SIGSET_BYTES));
  libc.setFlags(attributes, POSIX_SPAWN_SETSIGDEF | POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSID);
  return attributes;
}
