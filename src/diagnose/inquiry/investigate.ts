// After the verdict: why and where a command crashed or hung. Nothing here changes a verdict.
import { CRASH_SIGNALS } from '../../process/signals.js';
import { reasonOf } from '../../text/errors.js';
import { outputLines } from '../../text/excerpt.js';
import { CRASH_WORDS, dumpingSignalIn } from '../../text/shell-reports.js';
import { type Findings, NOTHING } from '../findings.js';
import type { Scene } from '../scene.js';
import { logOfValgrindRerun } from '../valgrind.js';
import { crashOfRerun, describeRemains } from './crash.js';
import { whereItHung } from './hang.js';
import { Knowledge } from './knowledge.js';
import { deathOf, type PrintedFindings, readPrinted } from './printed.js';
import { findRemains, type Remains } from './remains.js';
import { guessNote } from './sites.js';
import type { Watch } from './watch.js';

const VALGRIND_LINES = 32;
// A debugger cannot stop at the first, and a second run would not meet the limit behind the other.
const NOT_RERUN = new Set(['SIGKILL', 'SIGXCPU']);
const USE_BACKTRACE = 'for the line of the crash, use --backtrace on a program built with -g';

/** For a command that failed. `watch` is there under `backtrace`. */
export async function investigate(scene: Scene, watch?: Watch): Promise<Findings> {
  try {
    const printed = await readPrinted(scene);
    const found = combine(printed, await examine(printed, scene, watch), scene);
    const guess = found.crash ? await guessNote(scene) : [];
    if (!found.crash || guess.length === 0) return found;
    return {
      ...found,
      crash: { ...found.crash, isGuess: true },
      notes: [...found.notes, ...guess],
    };
  } catch (error) {
    return { ...NOTHING, notes: [`the search for a crash failed: ${reasonOf(error)}`] };
  }
}

/** For a command that passed. */
export async function findReport(scene: Scene): Promise<Findings> {
  const { fatal, earlier } = await readPrinted(scene);
  return fatal ?? earlier;
}

function combine({ fatal, earlier }: PrintedFindings, native: Findings, scene: Scene): Findings {
  const hasDied = deathOf(scene.status)?.signal !== undefined || scene.status.kind === 'timedOut';
  if (!fatal && !native.crash && !hasDied) {
    return { ...earlier, notes: [...earlier.notes, ...native.notes] };
  }
  // What the program went on from may be the root of the crash, but it is not the crash.
  const note = earlier.notes.slice(0, 1).map((text) => `earlier: ${text}`);
  if (fatal?.crash) {
    const stack = native.stack.length > 0 ? native.stack : fatal.stack;
    return { notes: [...fatal.notes, ...note], stack, crash: fatal.crash };
  }
  const notes = new Set([...(native.crash ? [] : (fatal?.notes ?? [])), ...native.notes, ...note]);
  return {
    ...native,
    notes: [...notes],
    hint: native.crash ? undefined : (fatal?.hint ?? native.hint),
  };
}

async function examine({ fatal }: PrintedFindings, scene: Scene, watch?: Watch): Promise<Findings> {
  const { status, isExpected, suspects, output } = scene;
  if (status.kind === 'timedOut') return watch ? whereItHung(scene, watch) : NOTHING;
  const death = deathOf(status);
  const isSettled = fatal?.crash !== undefined;
  if (death === undefined || (isExpected && death.code !== 0) || (isSettled && !watch)) {
    return NOTHING;
  }

  // A script may go on from a crash, or turn it into any code.
  const signal = death.signal ?? dumpingSignalIn(output);
  const isDumped = status.kind === 'signaled' && status.coreDumped;
  const mayHaveCore = signal
    ? CRASH_SIGNALS.has(signal) || (isDumped && signal !== 'SIGXCPU')
    : watch;
  // With the line in hand, a stack is not worth a wait.
  const wanted = { ...suspects, signal: isSettled ? undefined : signal, isDumped };
  const remains = mayHaveCore ? await findRemains(wanted, scene, watch) : undefined;
  let found = remains ? await describeRemains(remains, fatal, scene) : NOTHING;
  if (isSettled || !death.signal) return found;

  if (!watch && !found.crash) found = (await valgrindRun(scene)) ?? found;
  if (found === NOTHING) found = await withoutCore(death.signal, fatal, scene, watch);
  return { ...found, notes: [...found.notes, ...coreNote(remains, found, isDumped, scene)] };
}

async function withoutCore(
  signal: string,
  fatal: PrintedFindings['fatal'],
  scene: Scene,
  watch?: Watch,
): Promise<Findings> {
  const { rerun, status, output } = scene;
  const isCrash = CRASH_SIGNALS.has(signal) && process.platform !== 'win32';
  // A program may return 139 by its own choice.
  const mayBeChosen = status.kind === 'exited' && !CRASH_WORDS.test(output);
  if (watch === undefined) {
    return isCrash && !mayBeChosen ? { ...NOTHING, hint: USE_BACKTRACE } : NOTHING;
  }
  if (mayBeChosen && watch.yieldsCores) return NOTHING;
  if (rerun && !NOT_RERUN.has(signal)) {
    return crashOfRerun(rerun, watch.startedAt, signal, fatal, scene);
  }
  return isCrash ? { ...NOTHING, hint: 'there is no line, since no core could be had' } : NOTHING;
}

async function valgrindRun(scene: Scene): Promise<Findings | undefined> {
  const { rerun, status, rerunsUnderValgrind, secrets, isHidden } = scene;
  const isSegfault = status.kind === 'signaled' && status.signal === 'SIGSEGV';
  const log =
    rerun && rerunsUnderValgrind && isSegfault && secrets.redact(await logOfValgrindRerun(rerun));
  if (!log) return undefined;
  const { notes, crash } = await findReport({ ...scene, output: log });
  return { notes, crash, stack: isHidden ? [] : outputLines(log, VALGRIND_LINES) };
}

function coreNote(
  remains: Remains | undefined,
  { crash }: Findings,
  isDumped: boolean,
  { run, suspects }: Scene,
): string[] {
  if (remains?.kept) return [`the core went to ${remains.kept} (core_pattern)`];
  const { pattern } = Knowledge.of(run);
  if (!isDumped || crash || pattern?.kind !== 'handler') return [];
  const advice = pattern.program.includes('systemd-coredump')
    ? `; try "coredumpctl gdb ${suspects.pid}"`
    : '';
  return [`the core went to ${pattern.program} (core_pattern)${advice}`];
}
