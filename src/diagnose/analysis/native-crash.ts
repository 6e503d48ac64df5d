// Finds where native code crashed: from its core, or else by running it again under a debugger.
import { findSignal } from '../../process/signals.js';
import { describeStatus, signaled } from '../../process/status.js';
import type { Fault } from '../fault.js';
import { type Diagnosis, NO_DIAGNOSIS } from '../diagnosis.js';
import { filesWrittenBy, wereWrittenAgain } from '../written-files.js';
import type { Frame } from '../frame.js';
import type { Rerun } from '../rerun.js';
import type { EndedCommand } from '../ended-command.js';
import { runUnderDebugger } from '../stacks/debugger-run.js';
import { blamedFrames, looksLikeOverflow, faultKindOf } from '../stacks/blame.js';
import { placeFrame } from '../stacks/modules.js';
import { canSymbolize, symbolize } from '../stacks/symbolize.js';
import type { PrintedReports } from './printed-reports.js';
import type { CoreDump } from './core-dump.js';
import {
  crashSite,
  describeStack,
  findingAt,
  findSite,
  faultKindText,
  missingLineHint,
  siteText,
  sourceText,
  verbOfDeath,
} from './sites.js';

type Fatal = PrintedReports['fatal'];

export const INSTALL_GDB = 'install gdb (apt-get install gdb)';

export async function describeCoreDump(
  dump: CoreDump,
  fatal: Fatal,
  command: EndedCommand,
): Promise<Diagnosis> {
  const { fault, threads, mappings, programCounter } = dump;
  const at = (address: bigint | undefined, isInterrupted: boolean): Frame[] =>
    address === undefined ? [] : [placeFrame({ address }, mappings, isInterrupted)];
  // After a jump to a bad address, the tools skip the caller or make one up.
  if (fault.jump) {
    const found = await describeCrash(at(fault.jump.from, false), fault, fatal, command);
    if (found.crash ?? fault.jump.from) return found;
    return {
      ...NO_DIAGNOSIS,
      notes: [
        'it jumped to where there is no code: a pointer to a function, or the stack, was overwritten',
      ],
    };
  }
  // With no tool to unwind it, the core still tells where the processor stopped.
  const isEnough = fault.trap && faultKindOf(fault) !== 'stackOverflow';
  const found = await describeCrash(
    threads[0]?.frames ?? (isEnough ? at(programCounter, true) : []),
    fault,
    fatal,
    command,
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
  command: EndedCommand,
): Promise<Diagnosis> {
  const written = filesWrittenBy(rerun, firstStartedAt, command.processes.endedAt);
  const { status } = command;
  const second = await runUnderDebugger(rerun, signal, status.kind === 'exited');
  if (second === undefined) {
    return {
      ...NO_DIAGNOSIS,
      hint: `no core could be had; to find the line by a second run, ${INSTALL_GDB}`,
    };
  }
  const said = `no core could be had, so the command was run again under ${second.tool}`;
  const isSame =
    second.ending === (status.kind === 'exited' ? status.code : signal) &&
    second.isSameOutput &&
    wereWrittenAgain(written);
  if (!isSame || second.deaths.length === 0) {
    return {
      ...NO_DIAGNOSIS,
      notes: [`${said}; it did not die in the same way, so there is no line`],
    };
  }
  // The last to die may be a wrapper that passed its child's signal on.
  const described = await Promise.all(
    second.deaths.map(({ frames, fault }) => describeCrash(frames, fault, fatal, command)),
  );
  const found = described.find(({ crash }) => crash) ?? described[0] ?? NO_DIAGNOSIS;
  return { ...found, notes: [...found.notes, said] };
}

export async function describeCrash(
  raw: readonly Frame[],
  fault: Fault,
  fatal: Fatal,
  command: EndedCommand,
): Promise<Diagnosis> {
  if (fault.isFromOutside) {
    return {
      ...NO_DIAGNOSIS,
      notes: [`another process sent the ${fault.signal}, so no line is to blame`],
    };
  }
  const frames = await symbolize(raw, command.run.signal);
  const blamed = blamedFrames(frames, fault);
  const innermost = await findSite(blamed, command);
  const isDeep = innermost && looksLikeOverflow(blamed, fault, innermost);
  const faultKind =
    faultKindOf(fault) ?? fatal?.faultKind ?? (isDeep ? 'stackOverflow' : undefined);
  const site =
    faultKind === 'stackOverflow' ? await findSite(blamed, command, faultKind) : innermost;
  const stack = describeStack(frames, command);
  const notes = fatal ? [fatal.cause] : [];
  notes.push(...faultKindText(faultKind));
  if (site === undefined) {
    return { findings: [], faultKind, notes, stack, hint: missingLineHint(blamed) };
  }

  const signal = findSignal(fault.signal);
  const termination =
    signal && command.status.kind !== 'signaled' ? signaled(signal) : command.status;
  const crash = crashSite(site, [describeStatus(termination), ...notes].join('; '), command);
  // The headline of a script's failure does not name the signal.
  const child = command.status.kind === 'signaled' ? '' : `: ${describeStatus(termination)}`;
  return {
    findings: [findingAt('crash', crash.cause, crash)],
    faultKind,
    notes: [
      siteText(verbOfDeath(fatal?.findings[0]?.kind), crash) + child,
      ...notes,
      ...sourceText(crash),
    ],
    stack,
    crash,
  };
}
