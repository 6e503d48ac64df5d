// A pipe, posix_spawn and wait4, through koffi.
const fs = require('node:fs');

const O_CLOEXEC = 0o2000000;

const koffi = { exports: {} };
process.dlopen(koffi, `${__dirname}/../dist/native/koffi-linux-${process.arch}.node`);
const libc = koffi.exports.load('libc.so.6');
const pipe2 = libc.func('int pipe2(void *, int)');
const init = libc.func('int posix_spawn_file_actions_init(void *)');
const dup2 = libc.func('int posix_spawn_file_actions_adddup2(void *, int, int)');
const destroy = libc.func('int posix_spawn_file_actions_destroy(void *)');
const spawn = libc.func('int posix_spawn(void *, str, void *, void *, const char **, void *)');
const wait4 = libc.func('int wait4(int, void *, int, void *)');
const envp = koffi.exports.decode(libc.symbol('environ', 'void *'), 'void *');
const [ends, pid, status] = [2, 1, 1].map((length) => new Int32Array(length));
const actions = Buffer.alloc(512);

/** `argv` ends with null. */
exports.start = (argv, input) => {
  pipe2(ends, O_CLOEXEC);
  init(actions);
  if (input !== undefined) dup2(actions, input, 0);
  dup2(actions, ends[1], 1);
  const error = spawn(pid, argv[0], actions, null, argv, envp);
  if (error !== 0) throw new Error(`posix_spawn: error ${error}`);
  destroy(actions);
  fs.closeSync(ends[1]);
  return { pid: pid[0], output: ends[0] };
};

exports.waitFor = (child) => wait4(child, status, 0, null);
