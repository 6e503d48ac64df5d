// Finds the crash or the hang of a command, from what it printed and from its cores.
import { CRASH_SIGNALS } from '../../process/signals.js';
import { describeStatus, isCrash } from '../../process/status.js';

import { outputLines } from '../../text/excerpt.js';
import { CRASH_WORDS, dumpingSignalIn } from '../../text/shell-reports.js';
import { type DiagnosedFinding, type Diagnosis, NO_DIAGNOSIS } from '../diagnosis.js';
import type { EndedCommand } from '../ended-command.js';
import { FRAMEWORKS } from '../frameworks/read-failures.js';
import { shortLinesOf } from '../output-lines.js';
import { type NamedReport, readCrashReports } from '../readers/read-reports.js';
import { logOfValgrindRerun } from '../valgrind-rerun.js';
import { crashOfRerun, describeCoreDump } from './native-crash.js';
import { diagnoseHang } from './hang.js';
import { RunCache } from './run-cache.js';
import { terminationOf, type PrintedReports, diagnoseReports } from './printed-reports.js';
import { findCoreDump, type CoreDump } from './core-dump.js';
import { findingAt, functionsOf } from './sites.js';
import type { Backtracer } from './backtracer.js';

const VALGRIND_LINES = 32;
// A debugger cannot stop at SIGKILL, and a second run has no limit on processor time to exceed.
const NOT_RERUN = new Set(['SIGKILL', 'SIGXCPU']);
export const USE_BACKTRACE =
  'for the line of the crash, use --backtrace on a program built with -g';

/** `reports` are those that the command printed. `backtracer` is given under `--backtrace`. */
export async function diagnoseCrash(
  reports: readonly NamedReport[],
  command: EndedCommand,
  backtracer?: Backtracer,
): Promise<Diagnosis> {
  const printed = await diagnoseReports(reports, command);
  return combine(printed, await diagnoseNative(printed, command, backtracer), command);
}

/** Looks for a crash report in the output of a command that passed. */
export async function findReport(command: EndedCommand): Promise<Diagnosis> {
  const { fatal, earlier } = await diagnoseReports(
    readCrashReports(shortLinesOf(command.output)),
    command,
  );
  return fatal ?? earlier;
}

function combine(
  { fatal, earlier }: PrintedReports,
  native: Diagnosis,
  command: EndedCommand,
): Diagnosis {
  const hasDied =
    terminationOf(command.status)?.signal !== undefined || command.status.kind === 'timedOut';
  if (!fatal && !native.crash && !hasDied) {
    return { ...earlier, notes: [...earlier.notes, ...native.notes] };
  }
  // What the program went on from may be the root of the crash, but it is not the crash.
  const note = earlier.notes.slice(0, 1).map((text) => `earlier: ${text}`);
  if (fatal?.crash) {
    const stack = native.stack.length > 0 ? native.stack : fatal.stack;
    return { ...fatal, notes: [...fatal.notes, ...note], stack };
  }
  const notes = new Set([...(native.crash ? [] : (fatal?.notes ?? [])), ...native.notes, ...note]);
  return {
    ...native,
    faultKind: native.faultKind ?? fatal?.faultKind,
    findings: mergeFindings(fatal, native, command),
    notes: [...notes],
    hint: native.crash ? undefined : (fatal?.hint ?? native.hint),
  };
}

/** A printed report has the better message, as for a C++ exception, and a core has the line. */
function mergeFindings(
  fatal: Diagnosis | undefined,
  native: Diagnosis,
  { status, isExpected }: EndedCommand,
): readonly DiagnosedFinding[] {
  const [printed] = fatal?.findings ?? [];
  if (printed) return [{ ...printed, ...findingAt(printed.kind, printed.message, native.crash) }];
  if (native.findings.length > 0 || isExpected || !isCrash(status)) return native.findings;
  return [{ kind: 'crash', message: describeStatus(status) }];
}

async function diagnoseNative(
  { fatal }: PrintedReports,
  command: EndedCommand,
  backtracer?: Backtracer,
): Promise<Diagnosis> {
  const { status, isExpected, processes, output } = command;
  if (status.kind === 'timedOut') {
    return backtracer ? diagnoseHang(command, backtracer) : NO_DIAGNOSIS;
  }
  const termination = terminationOf(status);
  const isSettled = fatal?.crash !== undefined;
  if (
    termination === undefined ||
    (isExpected && termination.code !== 0) ||
    (isSettled && !backtracer)
  ) {
    return NO_DIAGNOSIS;
  }

  // A script may go on from a crash, or turn it into any code.
  const signal = termination.signal ?? dumpingSignalIn(output);
  const isDumped = status.kind === 'signaled' && status.coreDumped;
  const mayHaveCore = signal
    ? CRASH_SIGNALS.has(signal) || (isDumped && signal !== 'SIGXCPU')
    : backtracer;
  // If a printed report gave the line, do not wait for coredumpctl only to get a stack.
  const query = { ...processes, signal: isSettled ? undefined : signal, isDumped };
  const dump = mayHaveCore ? await findCoreDump(query, command, backtracer) : undefined;
  if (dump && !signal && (await isDeathTest(dump, fatal !== undefined, command))) {
    return NO_DIAGNOSIS;
  }
  let found = dump ? await describeCoreDump(dump, fatal, command) : NO_DIAGNOSIS;
  if (isSettled || !termination.signal) return found;

  if (!backtracer && !found.crash) found = (await valgrindRun(command)) ?? found;
  if (found === NO_DIAGNOSIS) {
    found = await withoutCore(termination.signal, fatal, command, backtracer);
  }
  return { ...found, notes: [...found.notes, ...coreNote(dump, found, isDumped, command)] };
}

/**
 * Whether a core is that of a test framework's child, such as the one that EXPECT_DEATH aborts. A
 * framework that itself dies leaves the same stack, but no summary; a sanitizer's exit leaves no core.
 */
async function isDeathTest(
  dump: CoreDump,
  hasOtherCause: boolean,
  command: EndedCommand,
): Promise<boolean> {
  const forks = FRAMEWORKS.flatMap((framework) => framework.forks ?? []).filter(
    ({ summary }) => hasOtherCause || summary.test(command.output),
  );
  const names = forks.length > 0 ? await functionsOf(dump.threads[0]?.frames ?? [], command) : [];
  return forks.some(({ caseFunction }) => names.some((name) => caseFunction.test(name)));
}

async function withoutCore(
  signal: string,
  fatal: PrintedReports['fatal'],
  command: EndedCommand,
  backtracer?: Backtracer,
): Promise<Diagnosis> {
  const { rerun, status, output } = command;
  const isCrashSignal = CRASH_SIGNALS.has(signal) && process.platform !== 'win32';
  // A program may return 139 by its own choice.
  const mayBeChosen = status.kind === 'exited' && !CRASH_WORDS.test(output);
  if (backtracer === undefined) {
    return isCrashSignal && !mayBeChosen ? { ...NO_DIAGNOSIS, hint: USE_BACKTRACE } : NO_DIAGNOSIS;
  }
  if (mayBeChosen && backtracer.canGetCores) return NO_DIAGNOSIS;
  if (rerun && !NOT_RERUN.has(signal)) {
    return crashOfRerun(rerun, backtracer.startedAt, signal, fatal, command);
  }
  return isCrashSignal
    ? { ...NO_DIAGNOSIS, hint: 'there is no line, since no core could be had' }
    : NO_DIAGNOSIS;
}

async function valgrindRun(command: EndedCommand): Promise<Diagnosis | undefined> {
  const { rerun, status, rerunsUnderValgrind, secrets, isHidden } = command;
  const isSegfault = status.kind === 'signaled' && status.signal === 'SIGSEGV';
  const log =
    rerun && rerunsUnderValgrind && isSegfault && secrets.redact(await logOfValgrindRerun(rerun));
  if (!log) return undefined;
  const { notes, crash } = await findReport({ ...command, output: log });
  const findings = crash ? [findingAt('crash', crash.cause, crash)] : [];
  return { findings, notes, crash, stack: isHidden ? [] : outputLines(log, VALGRIND_LINES) };
}

function coreNote(
  dump: CoreDump | undefined,
  { crash }: Diagnosis,
  isDumped: boolean,
  { run, processes }: EndedCommand,
): string[] {
  if (dump?.kept) return [`the core went to ${dump.kept} (core_pattern)`];
  const { pattern } = RunCache.of(run);
  if (!isDumped || crash || pattern?.kind !== 'handler') return [];
  const advice = pattern.program.includes('systemd-coredump')
    ? `; try "coredumpctl gdb ${processes.pid}"`
    : '';
  return [`the core went to ${pattern.program} (core_pattern)${advice}`];
}
