// Where native code crashed: by its core, or else by a second run.
import { findSignal } from '../../process/signals.js';
import { describeStatus, signaled } from '../../process/status.js';
import type { Fault } from '../fault.js';
import { type Findings, NOTHING } from '../findings.js';
import { footprintOf, wasWrittenAgain } from '../footprint.js';
import type { Frame } from '../frame.js';
import type { Rerun } from '../rerun.js';
import type { Scene } from '../scene.js';
import { runUnderDebugger } from '../stacks/debugger-run.js';
import { blamedFrames, looksLikeOverflow, meaningOf } from '../stacks/interpret.js';
import { placeFrame } from '../stacks/modules.js';
import { canSymbolize, symbolize } from '../stacks/symbolize.js';
import type { PrintedFindings } from './printed.js';
import type { Remains } from './remains.js';
import {
  crashSite,
  describeStack,
  findSite,
  meaningText,
  missingLineHint,
  siteText,
  sourceText,
} from './sites.js';

type Fatal = PrintedFindings['fatal'];

export const INSTALL_GDB = 'install gdb (apt-get install gdb)';

export async function describeRemains(
  remains: Remains,
  fatal: Fatal,
  scene: Scene,
): Promise<Findings> {
  const { fault, threads, mappings, programCounter } = remains;
  const at = (address: bigint | undefined, isInterrupted: boolean): Frame[] =>
    address === undefined ? [] : [placeFrame({ address }, mappings, isInterrupted)];
  // After a wild jump the tools skip the caller, or make one up.
  if (fault.jump) {
    const found = await describeCrash(at(fault.jump.from, false), fault, fatal, scene);
    if (found.crash ?? fault.jump.from) return found;
    return {
      ...NOTHING,
      notes: [
        'it jumped to where there is no code: a pointer to a function, or the stack, was overwritten',
      ],
    };
  }
  // With no tool to unwind it, the core still tells where the processor stopped.
  const isEnough = fault.trap && meaningOf(fault) !== 'stackOverflow';
  const found = await describeCrash(
    threads[0]?.frames ?? (isEnough ? at(programCounter, true) : []),
    fault,
    fatal,
    scene,
  );
  if (!found.hint) return found;
  if (threads.length === 0) {
    return { ...found, hint: `to read the core, ${INSTALL_GDB}, elfutils or lldb` };
  }
  const isBare = threads[0]?.frames.every(({ file }) => !file) && !canSymbolize();
  return isBare
    ? {
        ...found,
        hint: 'for the line, install addr2line (apt-get install binutils), and build with -g',
      }
    : found;
}

export async function crashOfRerun(
  rerun: Rerun,
  firstStartedAt: number,
  signal: string,
  fatal: Fatal,
  scene: Scene,
): Promise<Findings> {
  const written = footprintOf(rerun, firstStartedAt, scene.suspects.endedAt);
  const { status } = scene;
  const second = await runUnderDebugger(rerun, signal, status.kind === 'exited');
  if (second === undefined) {
    return {
      ...NOTHING,
      hint: `no core could be had; to find the line by a second run, ${INSTALL_GDB}`,
    };
  }
  const said = `no core could be had, so the command was run again under ${second.tool}`;
  const isSame =
    second.ending === (status.kind === 'exited' ? status.code : signal) &&
    second.isSameOutput &&
    wasWrittenAgain(written);
  if (!isSame || second.deaths.length === 0) {
    return { ...NOTHING, notes: [`${said}; it did not die in the same way, so there is no line`] };
  }
  // The last to die may be a wrapper that passed its child's signal on.
  const described = await Promise.all(
    second.deaths.map(({ frames, fault }) => describeCrash(frames, fault, fatal, scene)),
  );
  const found = described.find(({ crash }) => crash) ?? described[0] ?? NOTHING;
  return { ...found, notes: [...found.notes, said] };
}

async function describeCrash(
  raw: readonly Frame[],
  fault: Fault,
  fatal: Fatal,
  scene: Scene,
): Promise<Findings> {
  if (fault.isFromOutside) {
    return {
      ...NOTHING,
      notes: [`another process sent the ${fault.signal}, so no line is to blame`],
    };
  }
  const frames = await symbolize(raw, scene.run.signal);
  const blamed = blamedFrames(frames, fault);
  const innermost = await findSite(blamed, scene);
  const isDeep = innermost && looksLikeOverflow(blamed, fault, innermost);
  const meaning = meaningOf(fault) ?? fatal?.meaning ?? (isDeep ? 'stackOverflow' : undefined);
  const site = meaning === 'stackOverflow' ? await findSite(blamed, scene, meaning) : innermost;
  const stack = describeStack(frames, scene);
  const notes = fatal ? [fatal.cause] : [];
  notes.push(...meaningText(meaning));
  if (site === undefined) return { notes, stack, hint: missingLineHint(blamed) };

  const signal = findSignal(fault.signal);
  const death = signal && scene.status.kind !== 'signaled' ? signaled(signal) : scene.status;
  const crash = crashSite(site, [describeStatus(death), ...notes].join('; '), scene);
  // The headline of a script's failure does not name the signal.
  const child = scene.status.kind === 'signaled' ? '' : `: ${describeStatus(death)}`;
  return {
    notes: [siteText('crashed', crash) + child, ...notes, ...sourceText(crash)],
    stack,
    crash,
  };
}
