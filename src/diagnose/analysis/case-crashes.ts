// Finds the line of each case that its framework says was killed by a signal, or ended early. The
// framework knows only the last assertion that passed, so the line must come from a stack.
import { findSignal } from '../../process/signals.js';
import { signaled } from '../../process/status.js';
import type { Diagnosis } from '../diagnosis.js';
import type { EndedCommand } from '../ended-command.js';
import type { Fault } from '../fault.js';
import type { Framework } from '../frameworks/framework.js';
import { rerunWith } from '../rerun.js';
import type { NamedReport } from '../readers/read-reports.js';
import { runUnderDebugger } from '../stacks/debugger-run.js';
import { plainName } from '../sources/functions.js';
import { findTool } from '../tools.js';
import type { Backtracer } from './backtracer.js';
import { type CoreDump, findCoreDump } from './core-dump.js';
import { diagnoseCrash } from './crash.js';
import type { LocatedFailure } from './locate-failures.js';
import { describeCoreDump, describeCrash } from './native-crash.js';
import { describeReport, terminationOf } from './printed-reports.js';
import { functionsOf, verbOfDeath } from './sites.js';

export interface CaseCrashes {
  readonly crashes: ReadonlyMap<LocatedFailure, Diagnosis>;
  /** The printed reports that belong to no case. */
  readonly unused: readonly NamedReport[];
  /** Set if the command itself died of one of `crashes`. */
  readonly isFatal?: true;
  /** Say that the command was run again, whether or not that gave a line. */
  readonly rerunNotes?: readonly string[];
}

/** One crash of some process of the command, from any source. */
interface Candidate {
  readonly functions: readonly string[];
  readonly isSignal: (signal: string) => boolean;
  describe(): Promise<Diagnosis>;
  readonly report?: NamedReport;
}

interface Search {
  /** The cases that have no crash yet. It shrinks as candidates are matched. */
  readonly open: ReadonlySet<LocatedFailure>;
  readonly command: EndedCommand;
  /** Each second run adds a note. */
  readonly rerunNotes: string[];
}

// Each costs a run of a tool.
const MAX_CRASHES = 10;
// Tried in turn for a case whose framework does not name the signal.
const LIKELY_SIGNALS = ['SIGSEGV', 'SIGABRT', 'SIGFPE', 'SIGILL', 'SIGBUS'];

export async function findCaseCrashes(
  failures: readonly LocatedFailure[],
  reports: readonly NamedReport[],
  command: EndedCommand,
  backtracer?: Backtracer,
): Promise<CaseCrashes> {
  const open = new Set(
    failures.filter(({ kind }) => kind === 'signal' || kind === 'exit').slice(0, MAX_CRASHES),
  );
  const crashes = new Map<LocatedFailure, Diagnosis>();
  const unused = new Set(reports);
  const last = [...open].findLast(({ kind }) => kind === 'signal');
  // Catch2 and doctest name the signal and then die of it, so this is the command's own crash.
  if (
    last?.signal &&
    last.signal === terminationOf(command.status)?.signal &&
    !last.framework.forks
  ) {
    const noLeaks = reports.filter(({ faultKind }) => faultKind !== 'leak');
    return {
      crashes: crashes.set(last, await diagnoseCrash(noLeaks, command, backtracer)),
      unused: [],
      isFatal: true,
    };
  }
  const rerunNotes: string[] = [];
  for await (const candidate of candidatesOf({ open, command, rerunNotes }, reports, backtracer)) {
    const failure = ownerOf(candidate, [...open]);
    if (failure === undefined) continue;
    crashes.set(failure, await candidate.describe());
    open.delete(failure);
    if (candidate.report) unused.delete(candidate.report);
  }
  return { crashes, unused: [...unused], rerunNotes };
}

/** By the case's function on the stack, or if an optimiser has removed that, by the signal. */
function ownerOf(
  { functions, isSignal, report }: Candidate,
  open: readonly LocatedFailure[],
): LocatedFailure | undefined {
  const names = functions.flatMap((name) => plainName(name) ?? []);
  const fitting = open.filter(({ kind, signal }) =>
    report?.faultKind === 'leak' ? kind === 'exit' : signal === undefined || isSignal(signal),
  );
  const named = fitting.find((failure) => failure.functions?.some((name) => names.includes(name)));
  if (named) return named;
  const [only, ...others] = fitting;
  // It may be the crash that another case wanted.
  const isOfAnother = names.some((name) => only?.framework.forks?.caseFunction.test(name));
  return others.length > 0 || isOfAnother || only?.signal === undefined ? undefined : only;
}

/** Tries the cheapest sources first, and stops once every signal has its line. */
async function* candidatesOf(
  search: Search,
  reports: readonly NamedReport[],
  backtracer?: Backtracer,
): AsyncGenerator<Candidate> {
  const { open, command } = search;
  for (const report of reports) {
    if (open.size === 0 || !report.isAlwaysFault || report.frames.length === 0) continue;
    const isLeak = report.faultKind === 'leak';
    // Only a report that can end a process is a case's crash. A leak does that at the exit.
    if (!isLeak && !report.explains({ signal: 'SIGABRT' }) && !report.explains({ code: 1 })) {
      continue;
    }
    yield {
      report,
      functions: await functionsOf(report.frames, command),
      isSignal: (signal) => report.explains({ signal }),
      describe: () =>
        describeReport(report, command, isLeak ? 'allocated' : verbOfDeath(report.kind)),
    };
  }
  const killed = (): LocatedFailure | undefined => [...open].find(({ kind }) => kind === 'signal');

  // A framework with a switch catches the signal itself, so this run has left no core.
  const except: number[] = [];
  while (killed() && !killed()?.framework.coreSwitch && except.length < 2 * MAX_CRASHES) {
    const query = { ...command.processes, pid: undefined, hasDied: true, except };
    const dump = await findCoreDump(query, command, backtracer);
    if (dump === undefined) break;
    except.push(dump.pid);
    yield await fromDump(dump, command);
  }

  const failure = killed();
  if (failure === undefined || backtracer === undefined) return;
  // A switch stops the run at the first failure, so gdb is better: it sees each crash by one signal.
  if (!findTool('gdb')) return yield* withSwitch(failure, search, backtracer);
  const signalsLeft = (): string[] =>
    [...open].flatMap(({ kind, signal }) => (kind === 'signal' ? (signal ?? LIKELY_SIGNALS) : []));
  for (const signal of new Set(signalsLeft())) {
    if (signalsLeft().includes(signal)) yield* underGdb(signal, failure.framework, search);
  }
}

async function* underGdb(
  signal: string,
  framework: Framework,
  { command, rerunNotes }: Search,
): AsyncGenerator<Candidate> {
  const second =
    command.rerun && (await runUnderDebugger(command.rerun, signal, framework.forks !== undefined));
  if (second === undefined) return;
  rerunNotes.push('a case that crashed left no core, so the command was run again under gdb');
  // The last first, since the program may have handled an earlier signal itself.
  for (const { frames, fault } of second.stops?.slice(-2 * MAX_CRASHES).reverse() ?? []) {
    yield {
      functions: await functionsOf(frames, command),
      isSignal: (name) => name === signal,
      describe: () => describeCrash(frames, fault, undefined, asKilledBy(fault, command)),
    };
  }
}

async function* withSwitch(
  { signal, framework }: LocatedFailure,
  { command, rerunNotes }: Search,
  first: Backtracer,
): AsyncGenerator<Candidate> {
  const { coreSwitch } = framework;
  if (!command.rerun || !coreSwitch || !signal || !first.canGetCores) return;
  const backtracer = first.again();
  const ending = await rerunWith({ ...command.rerun, dumpCore: backtracer.dumpCore }, (stage) => ({
    ...stage,
    env: { ...stage.env, ...coreSwitch },
  }));
  if (ending === undefined) return;
  const setting = Object.entries(coreSwitch)
    .map((entry) => entry.join('='))
    .join(' ');
  rerunNotes.push(
    `${framework.name} caught the signal, so the command was run again with ${setting}`,
  );
  const sessions = ending.stages.map(({ pid }) => pid);
  backtracer.follow(sessions);
  try {
    backtracer.collectCores([ending.status]);
    const query = { sessions, startedAt: backtracer.startedAt, endedAt: Date.now(), hasDied: true };
    const dump = await findCoreDump(query, command, backtracer);
    // cmocka's switch makes its handler abort. An abort outside a handler is a failed assertion's.
    const isHandled = dump?.threads[0]?.frames.some(({ isSignalFrame }) => isSignalFrame);
    if (dump === undefined || (dump.fault.signal !== signal && !isHandled)) return;
    yield await fromDump({ ...dump, fault: { ...dump.fault, signal } }, command);
  } finally {
    backtracer.close();
  }
}

async function fromDump(dump: CoreDump, command: EndedCommand): Promise<Candidate> {
  return {
    functions: await functionsOf(dump.threads[0]?.frames ?? [], command),
    isSignal: (signal) => signal === dump.fault.signal,
    describe: () => describeCoreDump(dump, undefined, asKilledBy(dump.fault, command)),
  };
}

/** A crash is worded from the command's status, and here it is the case's status that matters. */
function asKilledBy(fault: Fault, command: EndedCommand): EndedCommand {
  const signal = findSignal(fault.signal);
  return signal ? { ...command, status: signaled(signal) } : command;
}
