// The least that Node can do for the same commands: a pipe, posix_spawn, read and wait4, through
// koffi, checking nothing. Usage: bare-loop.cjs COMMANDS [THREADS]
const fs = require('node:fs');
const { start, waitFor } = require('./bare-spawn.cjs');

function loop(count) {
  const bytes = Buffer.alloc(65_536);
  for (let index = 0; index < count; index++) {
    const { pid, output } = start(['/bin/echo', 'line', `${index}`, null]);
    while (fs.readSync(output, bytes) > 0);
    fs.closeSync(output);
    waitFor(pid);
  }
}

const [commands, threads = 1] = process.argv.slice(2).map(Number);
for (let others = 1; others < threads; others++) {
  const { Worker } = require('node:worker_threads');
  new Worker(__filename, { argv: [commands / threads], trackUnmanagedFds: false }).ref();
}
loop(commands / threads);
