// How each kind of checker is called, and what its ending means.
import { describeStatus, type Status } from '../process/status.js';
import { EXIT_MISMATCH, EXIT_SYSTEM } from '../result/exit-codes.js';
import { type Checker, parseAmount } from '../suite/grading.js';
import type { StatedCause } from './causes.js';

/** Absolute paths. */
export interface CheckerFiles {
  readonly input: string;
  readonly output: string;
  readonly answer: string;
  /** A folder, with its last slash. */
  readonly feedback: string;
}

interface Protocol {
  readonly argumentsOf: (files: CheckerFiles) => string[];
  /** The output comes on standard input. */
  readonly readsOutput: boolean;
  /** In the feedback folder; without it, the reason is on standard error. */
  readonly reasonFile?: string;
  readonly codes: Readonly<Record<number, 'accepts' | 'rejects' | 'gives points'>>;
}

export const PROTOCOLS: Record<Checker['protocol'], Protocol> = {
  icpc: {
    argumentsOf: ({ input, answer, feedback }) => [input, answer, feedback],
    readsOutput: true,
    reasonFile: 'judgemessage.txt',
    codes: { 42: 'accepts', 43: 'rejects' },
  },
  testlib: {
    argumentsOf: ({ input, output, answer }) => [input, output, answer],
    readsOutput: false,
    codes: { 0: 'accepts', 1: 'rejects', 2: 'rejects', 7: 'gives points' },
  },
};

export interface CheckerEnding {
  readonly protocol: Checker['protocol'];
  readonly status: Status;
  /** What it wrote where its protocol keeps the reason, or else all that it printed; redacted. */
  readonly reason: string;
  /** The test's share of its block's points. */
  readonly worth: number;
  readonly isHidden: boolean;
}

// testlib prints ten decimals, and a share may have no end.
const POINTS_SLACK = 1e-6;

/** Undefined when it accepts. */
export function causeOfChecker(ending: CheckerEnding): StatedCause | undefined {
  const { protocol, status, reason, worth, isHidden } = ending;
  const { codes } = PROTOCOLS[protocol];
  const meaning = status.kind === 'exited' ? codes[status.code] : undefined;
  if (meaning === 'accepts') return undefined;
  const [firstLine] = isHidden ? [] : (/\S.*/.exec(reason) ?? []);
  const because = firstLine ? `: ${firstLine.trim()}` : '';
  if (meaning === 'rejects') {
    return rejection('wrong answer', `the checker rejects the output${because}`);
  }
  if (meaning === undefined) {
    const verb = status.kind === 'signaled' ? 'was ' : '';
    const known = Object.keys(codes).join(', ');
    const codesNote = status.kind === 'exited' ? `, where ${protocol} has the codes ${known}` : '';
    return checkerFault(`${verb}${describeStatus(status)}${codesNote}${because}`);
  }
  const points = parseAmount(
    /^\s*(?:points\s+)?(\S+)/.exec(/^points\s.*/m.exec(reason)?.[0] ?? reason)?.[1] ?? '',
  );
  if (points === undefined) return checkerFault(`returned 7 without "points N"${because}`);
  const shown = Number(worth.toPrecision(6));
  if (points > worth + POINTS_SLACK) {
    return checkerFault(`gave ${points} points to a test that is worth ${shown}; see "! points"`);
  }
  if (points >= worth - POINTS_SLACK && points > 0) return undefined;
  const label = points > 0 ? 'partly right' : 'wrong answer';
  const cause = rejection(label, `the checker gives ${points} of ${shown} points${because}`);
  return { ...cause, fraction: worth > 0 ? points / worth : 0 };
}

export function checkerFault(what: string): StatedCause {
  const headline = `the checker failed, so the output was not judged: it ${what}`;
  return {
    kind: 'stated',
    words: { kind: 'checker', exitCode: EXIT_SYSTEM, label: 'checker error', headline },
  };
}

function rejection(label: string, headline: string): StatedCause {
  return { kind: 'stated', words: { kind: 'mismatch', exitCode: EXIT_MISMATCH, label, headline } };
}
