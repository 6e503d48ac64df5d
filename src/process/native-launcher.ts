// Starts programs through libc. Unlike child_process it gives real pipes, real-time signals
// and the core flag, at a cost that does not grow with our heap.
import { closedBy, readPipeLazily } from './descriptors.js';
import type { Launcher } from './launcher.js';
import { errorName, type Libc } from './libc.js';
import { NativePipes } from './native-pipes.js';
import { createSpawner } from './posix-spawn.js';
import { Reaper } from './reaper.js';

export function createNativeLauncher(libc: Libc): Launcher {
  const reaper = new Reaper(libc);
  const pipes = new NativePipes(libc);
  const spawn = createSpawner(libc);
  const lent = (descriptor: number): number => closedBy(libc.close, descriptor);
  return {
    isNative: true,
    async openOutput(listener) {
      const { readEnd, writeEnd } = pipes.forOutput();
      return { childEnd: lent(writeEnd), ...readPipeLazily(readEnd, listener, libc.close) };
    },
    openInput(bytes) {
      const input = pipes.forInput(bytes);
      return { ...input, childEnd: lent(input.childEnd) };
    },
    async openLink() {
      const { readEnd, writeEnd } = pipes.open();
      return [lent(readEnd), lent(writeEnd)];
    },
    async spawn(program) {
      const pid = spawn(program);
      return pid < 0
        ? { kind: 'failed', errorCode: errorName(-pid) }
        : { kind: 'started', pid, ended: reaper.waitFor(pid) };
    },
    abandon: (pid) => reaper.abandon(pid),
    sessionOf: libc.getsid,
  };
}
