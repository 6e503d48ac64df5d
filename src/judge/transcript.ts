// Whether a command of a session printed and returned what its transcript says.
import { compare, type Subject } from '../match/compare.js';
import { diffOf } from '../match/diff.js';
import { DEFAULT_CLEANING, type Rules } from '../match/rules.js';
import type { SessionBlock } from '../suite/suite.js';
import type { Expectation } from '../text/expectation.js';
import type { Cause } from './causes.js';

export interface Obtained {
  readonly output: string;
  readonly code: number;
  /** What the shell printed after its last command, as from a trap. */
  readonly trailing: string;
}

const RULES: Rules = { ...DEFAULT_CLEANING, exact: true, ignores: [] };
const NO_EOL = ' (no-eol)\n';

export function judgeTranscript(block: SessionBlock, obtained: Obtained): Cause[] {
  const { output, code, trailing } = obtained;
  const isExpected = expectsCode(block, code);
  const isBeforeTrailing =
    trailing !== '' &&
    block.transcript.some((each) => each.kind === 'text' && each.text.includes(`[${code}]`));
  if (code === 0 || isExpected || isBeforeTrailing) {
    for (const reading of readingsOf(obtained)) {
      const outcome = compare(subjectOf(block.transcript, reading), () => undefined);
      if (outcome.kind !== 'different') return outcome.kind === 'equal' ? [] : [outcome];
    }
  }
  // A last "[*] (glob)" may well be meant as output. So may a "[1]" that has become "[2]".
  const isAllOutput =
    code === 0 &&
    (!block.settings.ending ||
      block.transcript.at(-1)?.kind === 'pattern' ||
      /(?:^|\n)\[.*\]\n$/.test(output.slice(-200)));
  if (isAllOutput || isBeforeTrailing || (isExpected && trailing !== '')) {
    return judgeWhole(block, obtained);
  }
  const status: Cause = { kind: 'status', status: { kind: 'exited', code }, stage: 0 };
  const ofOutput = judgeLines(block.stdout, output);
  return isExpected ? ofOutput : [status, ...ofOutput];
}

export function expectsCode({ settings: { ending } }: SessionBlock, code: number): boolean {
  return (
    ending?.kind === 'return' && typeof ending.codes !== 'string' && ending.codes.includes(code)
  );
}

/** With the code as one more line. */
export function judgeWhole(block: SessionBlock, obtained: Obtained): Cause[] {
  const [reading = ''] = readingsOf(obtained);
  return causesOf(subjectOf(block.transcript, reading));
}

export function judgeLines(expected: readonly Expectation[], output: string): Cause[] {
  return causesOf(subjectOf(expected, closed(brokenAtReturns(output))));
}

function causesOf(subject: Subject): Cause[] {
  const outcome = compare(subject, diffOf);
  if (outcome.kind === 'equal') return [];
  if (outcome.kind === 'runaway') return [outcome];
  return [{ kind: 'mismatch', isStderr: false, diff: outcome.explanation, subject }];
}

function subjectOf(expectations: readonly Expectation[], obtained: string): Subject {
  return { expectations, obtained, rules: RULES, lookUp: () => undefined };
}

/** First as cram writes it, which ends a line at a lone CR and loses the shell's last newline. */
function* readingsOf({ output, code, trailing }: Obtained): Generator<string> {
  const codeLine = code === 0 ? '' : `[${code}]\n`;
  const lines = closed(brokenAtReturns(output)) + codeLine;
  yield lines + closed(brokenAtReturns(trailing.replace(/\n$/, '')));
  if (trailing !== '' || output.includes('\r')) yield closed(output) + codeLine + closed(trailing);
}

function brokenAtReturns(output: string): string {
  return output.includes('\r') ? output.replace(/\r(?!\n)/g, `\r${NO_EOL}`) : output;
}

function closed(output: string): string {
  return output === '' || output.endsWith('\n') ? output : output + NO_EOL;
}
