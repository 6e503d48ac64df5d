// What `expect return nonzero` and `any` do not cover: a program that never ran, or that crashed,
// where something between it and us has turned that into a code.
import type { Ending } from '../process/execution.js';
import { CRASH_SIGNALS, crashOfCode, findSignal, SHELL_OFFSET } from '../process/signals.js';
import type { Block, ExpectedEnding } from '../suite/suite.js';
import { CRASH_WORDS } from '../text/shell-reports.js';
import type { StatusCause } from './causes.js';
import { STARTER_NAMES, suggestsFailedStart } from './failed-start.js';

const START_CODES = [126, 127];
const SEARCHED_BYTES = 65_536;
const STARTERS = new RegExp(`(^|/)(${STARTER_NAMES})$`);
// The one refusal of glibc's loader that returns 1.
const OLD_LIBRARY = /: version `\S+' not found \(required by /;

export function isVague(ending: ExpectedEnding | undefined): boolean {
  return ending?.kind === 'return' && typeof ending.codes === 'string';
}

/** By a signal, or by the code that a shell makes of one. */
export function expectsDeath({ settings: { ending } }: Block): boolean {
  return (
    ending?.kind === 'signal' ||
    (typeof ending?.codes === 'object' && ending.codes.some((code) => code > SHELL_OFFSET))
  );
}

export function expectsFailedStart({ settings: { ending } }: Block): boolean {
  return (
    ending?.kind === 'return' && typeof ending.codes === 'object' && ending.codes.some(isStartCode)
  );
}

export function isStartCode(code: number): boolean {
  return START_CODES.includes(code);
}

/** The codes by which a shell tells that a program did not start, or crashed. */
export function uncoveredCodes(): number[] {
  const numbers = Array.from(CRASH_SIGNALS, (name) => findSignal(name)?.number ?? 0);
  return [...START_CODES, ...numbers.map((number) => SHELL_OFFSET + number)];
}

/** A program may choose such a code itself, so there must be a reason to think that it did not. */
export function judgeVagueEnding(ending: Ending, block: Block, isWrapped: boolean): StatusCause[] {
  const printed = [ending.stdout, ending.stderr]
    .flatMap(({ head, tail }) => [
      head.subarray(0, SEARCHED_BYTES),
      head.subarray(-SEARCHED_BYTES),
      tail,
    ])
    .map((bytes) => bytes.toString('latin1'))
    .join('\n');
  const mayHideMessage = isWrapped || block.settings.shell === true || /[2&]>/.test(block.text);
  return ending.stages.flatMap(({ status, path, byItself }, stage): StatusCause[] => {
    if (status.kind !== 'exited' || !byItself) return [];
    const uncovered = whyUncovered(status.code, printed, mayHideMessage || STARTERS.test(path));
    return uncovered ? [{ kind: 'status', status, stage, uncovered }] : [];
  });
}

function whyUncovered(code: number, printed: string, isPassedOn: boolean): string | undefined {
  if (
    isStartCode(code)
      ? isPassedOn || suggestsFailedStart(printed)
      : code === 1 && OLD_LIBRARY.test(printed)
  ) {
    const [, library] = /loading shared librar(?:y|ies:) ([^\s:]+)/.exec(printed) ?? [];
    const why = code === 127 ? 'it was not found' : 'it cannot be executed';
    const isLoader = library !== undefined || code === 1;
    return `a program could not start: ${isLoader ? `its shared library ${library ?? 'version'} is missing` : why}`;
  }
  const crash = crashOfCode(code);
  return crash && (isPassedOn || CRASH_WORDS.test(printed) || printed.includes('core dumped'))
    ? `a program was killed by ${crash.name}: ${crash.description}`
    : undefined;
}
