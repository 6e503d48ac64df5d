// Where a command hung: the thread that spins, or else where each one waits.
import { describeStatus } from '../../process/status.js';
import { type Findings, NOTHING } from '../findings.js';
import type { Frame, Thread } from '../frame.js';
import type { Scene } from '../scene.js';
import type { Located } from '../sources/locate.js';
import { runUnderDebugger } from '../stacks/debugger-run.js';
import { symbolize } from '../stacks/symbolize.js';
import { INSTALL_GDB } from './crash.js';
import { findRemains } from './remains.js';
import {
  crashSite,
  describeStack,
  findSite,
  missingLineHint,
  siteText,
  sourceText,
} from './sites.js';
import type { Stuck } from './stuck.js';
import type { Watch } from './watch.js';

type Process = Pick<Stuck, 'threads' | 'spinning'>;

interface Place {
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

export async function whereItHung(scene: Scene, watch: Watch): Promise<Findings> {
  const processes: Process[] = [];
  for (const stuck of watch.stuck) {
    const wanted = { ...scene.suspects, pid: stuck.pid, signal: stuck.dumpedBy, isDumped: true };
    const remains = stuck.dumpedBy ? await findRemains(wanted, scene, watch) : undefined;
    processes.push({ ...stuck, threads: remains?.threads ?? stuck.threads });
  }
  if (processes.some(({ threads }) => threads.length > 0)) return describeHang(processes, scene);

  if (watch.stuck.some(({ isSystem }) => isSystem)) return NOTHING;
  const second = scene.rerun && (await runUnderDebugger(scene.rerun));
  if (second === undefined) {
    return scene.rerun ? { ...NOTHING, hint: `to find where it hung, ${INSTALL_GDB}` } : NOTHING;
  }
  const { threads, tool, ending } = second;
  const said = `no stack could be taken, so the command was run again under ${tool}`;
  if (threads.length === 0) {
    const outcome = ending === undefined ? 'that gave none either' : 'it did not hang again';
    return { ...NOTHING, notes: [`${said}; ${outcome}`] };
  }
  const spins = ({ frames: [top] }: Thread): boolean => !WAITS.test(top?.function ?? 'wait');
  const found = await describeHang(
    [{ threads, spinning: threads.filter(spins).map(({ id }) => id) }],
    scene,
  );
  return { ...found, notes: [...found.notes, said] };
}

async function describeHang(processes: readonly Process[], scene: Scene): Promise<Findings> {
  const places: Place[] = [];
  for (const { threads, spinning } of processes) {
    const busy = threads.filter(({ id }) => spinning.includes(id));
    for (const thread of (busy.length > 0 ? busy : threads).slice(0, MAX_THREADS)) {
      const frames = await symbolize(thread.frames, scene.run.signal);
      places.push({ frames, site: await findSite(frames, scene), isSpinning: busy.length > 0 });
    }
  }
  const located = places.filter(({ site }) => site).sort((a, b) => rankOf(a) - rankOf(b));
  const [first] = located;
  const cause = describeStatus(scene.status);
  const sites = located
    .filter(({ isSpinning }) => isSpinning === first?.isSpinning)
    .flatMap(({ site }) => (site ? crashSite(site, cause, scene) : []));
  const [crash, ...others] = [
    ...new Map(sites.map((site) => [`${site.file}:${site.line}`, site])).values(),
  ].slice(0, MAX_PLACES);
  const frames = (first ?? places[0])?.frames ?? [];
  const stack = describeStack(frames, scene);
  if (crash === undefined) return { notes: [], stack, hint: missingLineHint(frames) };
  const verb = first?.isSpinning ? 'another thread spins' : 'another thread waits';
  return {
    notes: [
      siteText('hung', crash),
      ...sourceText(crash),
      ...others.flatMap((site) => [siteText(verb, site), ...sourceText(site)]),
    ],
    stack,
    crash: others.length > 0 ? { ...crash, others } : crash,
  };
}

function rankOf({ site, frames, isSpinning }: Place): number {
  if (isSpinning) return 0;
  const callees = frames
    .slice(0, site && frames.indexOf(site.frame))
    .map((frame) => frame.function);
  const text = [...callees, site?.source[(site.frame.line ?? 0) - 1]].join('\n');
  if (JOINS.test(text)) return 3;
  return LOCKS.test(text.replaceAll('clock', '')) ? 1 : 2;
}
