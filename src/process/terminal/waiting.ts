// Whether a program is waiting for its terminal, as /proc shows it.
import fs from 'node:fs';

export interface Activity {
  /** `unknown`: a thread is asleep in a call that we may not see, as under sudo. */
  readonly input: 'awaited' | 'unwanted' | 'unknown';
  /** Some thread is at work, and may be about to print or to turn echo off. */
  readonly isBusy: boolean;
  /** It waits in an event loop whose timer is due soon, and may then print its prompt. */
  readonly hasTimer: boolean;
}

/** Gives the descriptors that a system call with these arguments waits to read. */
type Waits = (args: readonly number[], thread: string) => number[];

const POLLIN = 1;
const MOST_DESCRIPTORS = 1024;
/** How long things must stay as they are, where we cannot be sure that the program is ready. */
export const PATIENCE_MS = 500;

const reading: Waits = ([descriptor = -1]) => [descriptor];

const polling: Waits = ([address = 0, count = 0], thread) => {
  const table = memoryOf(thread, address, Math.min(count, MOST_DESCRIPTORS) * 8);
  return Array.from({ length: table.length / 8 }, (_, index) => index * 8)
    .filter((offset) => table.readInt16LE(offset + 4) & POLLIN)
    .map((offset) => table.readInt32LE(offset));
};

const selecting: Waits = ([count = 0, address = 0], thread) => {
  const length = address === 0 ? 0 : Math.min(count, MOST_DESCRIPTORS);
  const bits = memoryOf(thread, address, Math.ceil(length / 8));
  return Array.from({ length }, (_, descriptor) => descriptor).filter(
    (descriptor) => (bits[descriptor >> 3] ?? 0) & (1 << (descriptor & 7)),
  );
};

const watching: Waits = ([descriptor], thread) =>
  [
    ...fs
      .readFileSync(`${thread}/fdinfo/${descriptor}`, 'latin1')
      .matchAll(/^tfd: *(\d+) events: *(\w+)/gm),
  ]
    .filter(([, , events = '']) => parseInt(events, 16) & POLLIN)
    .map(([, watched]) => Number(watched));

// read, readv and splice; poll and ppoll; select and pselect6; and the three kinds of epoll_wait.
const CALLS: readonly { waits: Waits; x64: number[]; arm64: number[] }[] = [
  { waits: reading, x64: [0, 19, 275], arm64: [63, 65, 76] },
  { waits: polling, x64: [7, 271], arm64: [73] },
  { waits: selecting, x64: [23, 270], arm64: [72] },
  { waits: watching, x64: [232, 281, 441], arm64: [22, 441] },
];

export function activityOf(pids: readonly number[], device: string): Activity {
  const states = pids.flatMap(threadsOf).map((thread) => stateOf(thread, device));
  const hasTimer = states.includes('timed');
  const input =
    hasTimer || states.includes('reading')
      ? 'awaited'
      : states.includes('hidden')
        ? 'unknown'
        : 'unwanted';
  return { input, isBusy: states.includes('busy'), hasTimer };
}

function threadsOf(pid: number): string[] {
  try {
    return fs.readdirSync(`/proc/${pid}/task`).map((id) => `/proc/${pid}/task/${id}`);
  } catch {
    return [];
  }
}

function stateOf(thread: string, device: string): 'busy' | 'reading' | 'timed' | 'idle' | 'hidden' {
  try {
    const stat = fs.readFileSync(`${thread}/stat`, 'latin1');
    const state = stat.charAt(stat.lastIndexOf(')') + 2);
    if (state !== 'S') return 'RD'.includes(state) ? 'busy' : 'idle';
    const call = fs.readFileSync(`${thread}/syscall`, 'latin1');
    if (call.startsWith('running')) return 'busy';
    const [number = -1, ...args] = call.split(' ').map(Number);
    const known = CALLS.find((each) =>
      each[process.arch === 'arm64' ? 'arm64' : 'x64'].includes(number),
    );
    const isOurs = (descriptor: number): boolean =>
      descriptor >= 0 &&
      [device, '/dev/tty'].includes(fs.readlinkSync(`${thread}/fd/${descriptor}`));
    if (!known?.waits(args, thread).some(isOurs)) return 'idle';
    const [, , , timeoutMs = 0] = args;
    return known.waits === watching && timeoutMs > 0 && timeoutMs <= PATIENCE_MS
      ? 'timed'
      : 'reading';
  } catch {
    // One that has just ended may have woken another.
    return fs.existsSync(thread) ? 'hidden' : 'busy';
  }
}

function memoryOf(thread: string, address: number, length: number): Buffer {
  const bytes = Buffer.alloc(length);
  const descriptor = fs.openSync(`${thread}/mem`, 'r');
  try {
    fs.readSync(descriptor, bytes, 0, length, address);
  } finally {
    fs.closeSync(descriptor);
  }
  return bytes;
}
