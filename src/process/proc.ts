// What Linux's /proc says of one process, and of the ids in use.
import fs from 'node:fs';

const MS_PER_TICK = 10;
const PF_FORKNOEXEC = 0x40;
const LOAD_BYTES = 128;
const MOST_PROBED = 32;
// If two processes started in one clock tick and their ids are further apart, the ids have wrapped.
const MOST_IDS_PER_TICK = 16_384;
const text = Buffer.allocUnsafeSlow(4096);
let loadAverage: number | false | undefined;

export interface ProcessEntry {
  readonly pid: number;
  readonly name: string;
  readonly parent: number;
  readonly group: number;
  readonly session: number;
  /** With the pid, this tells one process from all others. */
  readonly startTicks: number;
  /** It has ended, and waits to be reaped. */
  readonly isZombie: boolean;
  /** /proc does not list these, but answers for them. */
  readonly isThread: boolean;
  /** It has not called exec since it was forked. */
  readonly isFork: boolean;
  readonly cpuMs: number;
  /** Of the children that it has waited for. */
  readonly childrenCpuMs: number;
  readonly residentPages: number;
}

/** The ids in use that come after `after`, up to `last`. Ids wrap around at the system's maximum. */
export function pidsBetween(after: number, last: number): number[] {
  if (last < after) return listPids().filter((pid) => pid > after || pid <= last);
  if (last - after > MOST_PROBED) return listPids().filter((pid) => pid > after && pid <= last);
  return Array.from({ length: last - after }, (_, index) => after + 1 + index).filter((pid) =>
    fs.existsSync(`/proc/${pid}`),
  );
}

/** Sorts by start time, so that parents come before their children. */
export function oldestFirst(a: ProcessEntry, b: ProcessEntry): number {
  const gap = a.pid - b.pid;
  return a.startTicks - b.startTicks || (Math.abs(gap) > MOST_IDS_PER_TICK ? -gap : gap);
}

/** Sorts ids that were given out from `first` on, allowing for a wrap since then. */
export function newestFirst(pids: readonly number[], first: number): number[] {
  return pids.toSorted((a, b) => Number(b < first) - Number(a < first) || b - a);
}

/** In no useful order: Node sorts them as text. */
export function listPids(): number[] {
  return fs.readdirSync('/proc').map(Number).filter(Boolean);
}

export function readProcess(pid: number): ProcessEntry | undefined {
  const stat = readProcFile(pid, 'stat');
  if (!stat) return undefined;
  // The name, in parentheses, may itself hold spaces and parentheses.
  const nameEnd = stat.lastIndexOf(')');
  const fields = stat.slice(nameEnd + 2).split(' ', 36);
  const at = (index: number): number => Number(fields[index]);
  return {
    pid,
    name: stat.slice(stat.indexOf('(') + 1, nameEnd),
    parent: at(1),
    group: at(2),
    session: at(3),
    startTicks: at(19),
    // A main thread that has ended shows as a zombie while the other threads run on.
    isZombie: (fields[0] === 'Z' || fields[0] === 'X') && at(17) <= 1,
    isThread: at(35) === -1,
    isFork: (at(6) & PF_FORKNOEXEC) !== 0,
    cpuMs: (at(11) + at(12)) * MS_PER_TICK,
    childrenCpuMs: (at(13) + at(14)) * MS_PER_TICK,
    residentPages: at(21),
  };
}

/** The start of the file. Undefined when the process has just ended, or is hidden from us. */
export function readProcFile(pid: number, name: string): string | undefined {
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(`/proc/${pid}/${name}`, 'r');
    return text.toString('utf8', 0, fs.readSync(descriptor, text, 0, text.length, 0));
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}

/** What its descriptors lead to, such as `pipe:[1234]`. */
export function openFilesOf(pid: number): string[] {
  const folder = `/proc/${pid}/fd`;
  const files: string[] = [];
  try {
    for (const name of fs.readdirSync(folder)) files.push(fs.readlinkSync(`${folder}/${name}`));
  } catch {
    // It has just ended, or is another user's.
  }
  return files;
}

/** The id that the system gave out last. */
export function newestPid(): number | undefined {
  loadAverage ??= fs.existsSync('/proc/loadavg') && fs.openSync('/proc/loadavg', 'r');
  if (loadAverage === false) return undefined;
  const line = text.toString('latin1', 0, fs.readSync(loadAverage, text, 0, LOAD_BYTES, 0));
  return Number(line.split(' ').at(-1)) || undefined;
}
