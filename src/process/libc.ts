// glibc, through koffi. Only its binary is loaded: the bundle has no node_modules to find it in.
import fs from 'node:fs';
import { constants } from 'node:os';
import path from 'node:path';

type Pointer = ArrayBufferView | bigint | null;

interface Koffi {
  load(name: string): { func<Signature>(declaration: string): Signature };
  address(memory: Buffer): bigint;
  errno(): number;
}

export interface Libc {
  /** For a function that few runs need. */
  func<Signature>(declaration: string): Signature;
  address(memory: Buffer): bigint;
  errno(): number;
  pipe2(ends: Int32Array, flags: number): number;
  fcntl(descriptor: number, command: number, value: number): number;
  readonly close: (descriptor: number) => number;
  wait4(pid: number, status: Int32Array, flags: number, usage: Pointer): number;
  syscall(number: number, first: number, second: number): number;
  poll(descriptors: Int32Array, count: number, timeoutMs: number): number;
  readonly getsid: (pid: number) => number;
  umask(mask: number): number;
  getLimit(resource: number, limits: BigUint64Array): number;
  setLimit(resource: number, limits: BigUint64Array): number;
  spawn(
    pid: Int32Array,
    path: Pointer,
    actions: Pointer,
    attributes: Pointer,
    argv: Pointer,
    envp: Pointer,
  ): number;
  initActions(actions: Pointer): number;
  destroyActions(actions: Pointer): number;
  addDup2(actions: Pointer, from: number, to: number): number;
  addOpen(actions: Pointer, descriptor: number, path: Pointer, flags: number, mode: number): number;
  addChdir(actions: Pointer, path: Pointer): number;
  initAttributes(attributes: Pointer): number;
  setFlags(attributes: Pointer, flags: number): number;
  setDefaultSignals(attributes: Pointer, signals: Pointer): number;
  setSignalMask(attributes: Pointer, signals: Pointer): number;
  prctl(option: number, value: number): number;
  signal(number: number, handler: null): unknown;
}

export const O_CLOEXEC = 0o2000000;

let loaded: Libc | undefined;

export function supportsLibc(): boolean {
  return process.platform === 'linux';
}

/** Throws where koffi or a function is missing: musl, an old glibc, another processor. */
export function loadLibc(): Libc {
  loaded ??= bind(loadKoffi());
  return loaded;
}

/** util.getSystemErrorName knows only libuv's errors, which ENOEXEC is not among. */
export function errorName(errno: number): string {
  return (
    Object.entries(constants.errno).find(([, number]) => number === errno)?.[0] ?? `error ${errno}`
  );
}

function loadKoffi(): Koffi {
  const name = `koffi-linux-${process.arch}.node`;
  // Beside the bundle, or, when this file runs as source, in the built tree.
  const file = ['../native', '../../dist/native']
    .map((folder) => path.join(import.meta.dirname, folder, name))
    .find((candidate) => fs.existsSync(candidate));
  if (file === undefined) throw new Error(`${name} is missing`);
  const module = { exports: {} };
  process.dlopen(module, file);
  return module.exports as Koffi;
}

function bind(koffi: Koffi): Libc {
  const libc = koffi.load('libc.so.6');
  return {
    func: (declaration) => libc.func(declaration),
    address: (memory) => koffi.address(memory),
    errno: () => koffi.errno(),
    pipe2: libc.func('int pipe2(void *, int)'),
    fcntl: libc.func('int fcntl(int, int, int)'),
    close: libc.func('int close(int)'),
    wait4: libc.func('int wait4(int, void *, int, void *)'),
    syscall: libc.func('int syscall(long, long, long)'),
    poll: libc.func('int poll(void *, unsigned long, int)'),
    getsid: libc.func('int getsid(int)'),
    umask: libc.func('int umask(int)'),
    getLimit: libc.func('int getrlimit(int, void *)'),
    setLimit: libc.func('int setrlimit(int, void *)'),
    spawn: libc.func('int posix_spawn(void *, void *, void *, void *, void *, void *)'),
    initActions: libc.func('int posix_spawn_file_actions_init(void *)'),
    destroyActions: libc.func('int posix_spawn_file_actions_destroy(void *)'),
    addDup2: libc.func('int posix_spawn_file_actions_adddup2(void *, int, int)'),
    addOpen: libc.func('int posix_spawn_file_actions_addopen(void *, int, void *, int, int)'),
    addChdir: libc.func('int posix_spawn_file_actions_addchdir_np(void *, void *)'),
    initAttributes: libc.func('int posix_spawnattr_init(void *)'),
    setFlags: libc.func('int posix_spawnattr_setflags(void *, short)'),
    setDefaultSignals: libc.func('int posix_spawnattr_setsigdefault(void *, void *)'),
    setSignalMask: libc.func('int posix_spawnattr_setsigmask(void *, void *)'),
    prctl: libc.func('int prctl(int, unsigned long)'),
    signal: libc.func('void *signal(int, void *)'),
  };
}
