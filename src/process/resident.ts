// The resident memory of a command's processes.
import { type ProcessEntry, readProcess, readProcFile } from './proc.js';

/** The most that they are known to have held at once. It is exact only near `limitBytes`. */
export function residentBytesOf(members: readonly ProcessEntry[], limitBytes: number): number {
  // Until its exec, a child of ours lives in our memory.
  const sizes = members
    .filter(({ isFork, isZombie, parent }) => !isZombie && !(isFork && parent === process.pid))
    .map((member) => ({ member, ...sizeOf(member.pid) }));
  const peakBytes = Math.max(0, ...sizes.map((size) => size.peakBytes));
  const sumBytes = sizes.reduce((sum, { bytes }) => sum + bytes, 0);
  if (peakBytes > limitBytes) return peakBytes;
  if (sumBytes <= limitBytes) return Math.max(peakBytes, sumBytes);
  // That sum counts a shared page once for each process, and Pss does not. Pss is wrong while a
  // process ends or forks, so it is read twice.
  const readShares = (): number =>
    sizes.reduce((sum, { member, bytes }) => sum + shareOf(member, bytes), 0);
  const sharedBytes = readShares();
  return Math.max(
    peakBytes,
    sharedBytes > limitBytes ? Math.min(sharedBytes, readShares()) : sharedBytes,
  );
}

/** With room for the error of the kernel's counters, which each processor rounds. */
export function ownPeakBytes(): number {
  return sizeOf(process.pid).peakBytes * 1.1;
}

function sizeOf(pid: number): { bytes: number; peakBytes: number } {
  const status = readProcFile(pid, 'status');
  return { bytes: field(status, 'VmRSS') ?? 0, peakBytes: field(status, 'VmHWM') ?? 0 };
}

function shareOf(member: ProcessEntry, bytes: number): number {
  if (member.isFork && livesInParent(member)) return 0;
  // Only its owner may read that, unless it has ended.
  const share = field(readProcFile(member.pid, 'smaps_rollup'), 'Pss');
  return share ?? Math.min(bytes, sizeOf(member.pid).bytes);
}

/** After vfork, two processes have one memory, and each is said to own all of it. */
function livesInParent({ pid, parent }: ProcessEntry): boolean {
  return readProcess(pid)?.residentPages === readProcess(parent)?.residentPages;
}

function field(text: string | undefined, name: string): number | undefined {
  const at = text?.indexOf(`\n${name}:`) ?? -1;
  return text && at >= 0 ? parseInt(text.slice(at + name.length + 2), 10) * 1024 : undefined;
}
