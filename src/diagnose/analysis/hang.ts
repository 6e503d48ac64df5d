// Where a command hung: the thread that spins, or else where each one waits.
import { describeStatus } from '../../process/status.js';
import { type Diagnosis, NO_DIAGNOSIS } from '../diagnosis.js';
import type { Frame, Thread } from '../frame.js';
import type { EndedCommand } from '../ended-command.js';
import type { Located } from '../sources/locate.js';
import { runUnderDebugger } from '../stacks/debugger-run.js';
import { symbolize } from '../stacks/symbolize.js';
import { INSTALL_GDB } from './native-crash.js';
import { findCoreDump } from './core-dump.js';
import {
  crashSite,
  describeStack,
  findingAt,
  findSite,
  missingLineHint,
  siteText,
  sourceText,
} from './sites.js';
import type { HungProcess } from './hung-processes.js';
import type { Backtracer } from './backtracer.js';

type Process = Pick<HungProcess, 'threads' | 'spinning'>;

interface ThreadLocation {
  readonly frames: readonly Frame[];
  readonly site?: Located;
  readonly isSpinning: boolean;
}

const MAX_THREADS = 64;
const MAX_PLACES = 8;
const WAITS = /futex|wait|sleep|poll|select|pause|read|recv|accept|lock|join|syscall|suspend/;
// A thread that waits for another to end is the last to blame.
const JOINS = /join\b|\bwait(?:pid|id|4)? *\((?:NULL|0|&|-1|\w*pid|child)/;
const LOCKS = /lock/i;

export async function diagnoseHang(
  command: EndedCommand,
  backtracer: Backtracer,
): Promise<Diagnosis> {
  const processes: Process[] = [];
  for (const hung of backtracer.hung) {
    const query = { ...command.processes, pid: hung.pid, signal: hung.dumpedBy, isDumped: true };
    const dump = hung.dumpedBy ? await findCoreDump(query, command, backtracer) : undefined;
    processes.push({ ...hung, threads: dump?.threads ?? hung.threads });
  }
  if (processes.some(({ threads }) => threads.length > 0)) return describeHang(processes, command);

  if (backtracer.hung.some(({ isSystem }) => isSystem)) return NO_DIAGNOSIS;
  const second = command.rerun && (await runUnderDebugger(command.rerun));
  if (second === undefined) {
    return command.rerun
      ? { ...NO_DIAGNOSIS, hint: `to find where it hung, ${INSTALL_GDB}` }
      : NO_DIAGNOSIS;
  }
  const { threads, tool, ending } = second;
  const said = `no stack could be taken, so the command was run again under ${tool}`;
  if (threads.length === 0) {
    const outcome = ending === undefined ? 'that gave none either' : 'it did not hang again';
    return { ...NO_DIAGNOSIS, notes: [`${said}; ${outcome}`] };
  }
  const spins = ({ frames: [top] }: Thread): boolean => !WAITS.test(top?.function ?? 'wait');
  const found = await describeHang(
    [{ threads, spinning: threads.filter(spins).map(({ id }) => id) }],
    command,
  );
  return { ...found, notes: [...found.notes, said] };
}

async function describeHang(
  processes: readonly Process[],
  command: EndedCommand,
): Promise<Diagnosis> {
  const places: ThreadLocation[] = [];
  for (const { threads, spinning } of processes) {
    const busy = threads.filter(({ id }) => spinning.includes(id));
    for (const thread of (busy.length > 0 ? busy : threads).slice(0, MAX_THREADS)) {
      const frames = await symbolize(thread.frames, command.run.signal);
      places.push({ frames, site: await findSite(frames, command), isSpinning: busy.length > 0 });
    }
  }
  const located = places.filter(({ site }) => site).sort((a, b) => rankOf(a) - rankOf(b));
  const [first] = located;
  const cause = describeStatus(command.status);
  const sites = located
    .filter(({ isSpinning }) => isSpinning === first?.isSpinning)
    .flatMap(({ site }) => (site ? crashSite(site, cause, command) : []));
  const [crash, ...others] = [
    ...new Map(sites.map((site) => [`${site.file}:${site.line}`, site])).values(),
  ].slice(0, MAX_PLACES);
  const frames = (first ?? places[0])?.frames ?? [];
  const stack = describeStack(frames, command);
  if (crash === undefined) return { ...NO_DIAGNOSIS, stack, hint: missingLineHint(frames) };
  const verb = first?.isSpinning ? 'another thread spins' : 'another thread waits';
  return {
    findings: [crash, ...others].map((site) => findingAt('hang', cause, site)),
    notes: [
      siteText('hung', crash),
      ...sourceText(crash),
      ...others.flatMap((site) => [siteText(verb, site), ...sourceText(site)]),
    ],
    stack,
    crash: others.length > 0 ? { ...crash, others } : crash,
  };
}

function rankOf({ site, frames, isSpinning }: ThreadLocation): number {
  if (isSpinning) return 0;
  const callees = frames
    .slice(0, site && frames.indexOf(site.frame))
    .map((frame) => frame.function);
  const text = [...callees, site?.source[(site.frame.line ?? 0) - 1]].join('\n');
  if (JOINS.test(text)) return 3;
  return LOCKS.test(text.replaceAll('clock', '')) ? 1 : 2;
}
