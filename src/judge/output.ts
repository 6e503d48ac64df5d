// Whether a command printed what was expected.
import type { Subject } from '../match/compare.js';
import type { Cleaning, Ignore } from '../match/rules.js';
import { comparesTokens } from '../suite/grading.js';
import { finishInTurns } from '../text/work.js';
import type { Ending } from '../process/execution.js';
import { ignoresStderr } from '../suite/suite.js';
import { decodeBytes } from '../text/bytes.js';
import { COLOUR, textOf } from '../text/expectation.js';
import { type Captures, type LookUp, withCaptures } from '../text/pattern.js';
import type { Cause, Judgement } from './causes.js';
import { judgeLacks } from './lacks.js';
import { judgeByLines } from './lines.js';
import { spellRule } from './spell-rule.js';
import type { ExpectedFile, Trial } from './trial.js';

const ESCAPE = 0x1b;

/** What the suite and its mode add to a block's own rules. */
export interface OutputContext {
  readonly cleaning: Cleaning;
  readonly ignores: readonly Ignore[];
  readonly lookUp: LookUp;
  readonly signal?: AbortSignal;
}

/** A long comparison lets the event loop turn. */
export async function judgeOutput(
  ending: Ending,
  trial: Trial,
  context: OutputContext,
): Promise<Judgement> {
  const { block, isCompared } = trial;
  const { settings } = block;
  if (!(isCompared || settings.lacks) || ending.status.kind === 'notStarted') return { causes: [] };
  const readsStderr = settings.lacks ?? !ignoresStderr(block);
  if (ending.stdout.droppedBytes + (readsStderr ? ending.stderr.droppedBytes : 0) > 0) {
    return { causes: [{ kind: 'outputLimit' }] };
  }
  const compared = isCompared ? await compareStreams(ending, trial, context) : { causes: [] };
  if (!settings.lacks || !('causes' in compared)) return compared;

  const outputs = [ending.unwrapped ?? ending.stdout, ending.stderr].map(({ head }) =>
    decodeBytes(head),
  );
  const rules = { ...context.cleaning, exact: false, trim: settings.trim };
  const lookUp = withCaptures(compared.captures ?? {}, context.lookUp);
  const found = await finishInTurns(judgeLacks(settings, outputs, rules, lookUp), context.signal);
  if (found === undefined) return { isUnfinished: true };
  // After a mismatch, a variable may be unset only because its pattern did not match.
  const causes = found.causes.filter(
    (cause) => !('unset' in cause) || compared.causes.length === 0,
  );
  return {
    ...compared,
    causes: [...causes, ...compared.causes],
    warnings: [...(compared.warnings ?? []), ...found.warnings],
  };
}

async function compareStreams(
  ending: Ending,
  trial: Trial,
  { cleaning, ignores, lookUp, signal }: OutputContext,
): Promise<Judgement> {
  const causes: Cause[] = [];
  const warnings: string[] = [];
  let captures: Captures = {};
  const isStderrIgnored = ignoresStderr(trial.block);
  const { exact = false, sortLength, trim } = trial.block.settings;
  const judge = comparesTokens(trial.block.settings)
    ? (await import('./tokens.js')).tokenJudge(trial.block.settings)
    : judgeByLines;
  for (const isStderr of [false, true]) {
    if (isStderr ? isStderrIgnored : trial.block.settings.checker) continue;
    const { head } = isStderr ? ending.stderr : ending.stdout;
    const expectations = isStderr ? trial.block.stderr : trial.stdout;
    if (head.length + expectations.length === 0) continue;
    const file = isStderr ? trial.expectedErrorFile : trial.expectedFile;
    // The very same bytes match, even where decoding would drop a byte-order mark from one side.
    if (file?.bytes?.equals(head)) continue;
    const subject: Subject = {
      expectations,
      obtained: decodeBytes(head),
      rules: { exact, sortLength, trim, ignores, ...cleaning },
      lookUp: withCaptures(captures, lookUp),
    };
    const outcome = await finishInTurns(judge(subject, isStderr), signal);
    if (outcome === undefined) return { isUnfinished: true };
    if (outcome.kind !== 'equal') {
      causes.push(outcome);
      continue;
    }
    captures = { ...captures, ...outcome.captures };
    if (file) warnings.push(...colourWarnings(file, subject, trial));
  }
  return { causes, captures, warnings };
}

/** The parser warns of colour in a suite's own lines; a file is only read now. */
function colourWarnings(
  { file, bytes }: ExpectedFile,
  subject: Subject,
  { block }: Trial,
): string[] {
  if (!bytes?.includes(ESCAPE) || subject.rules.exact) return [];
  const coloursOf = (text: string): string => text.match(COLOUR)?.join('') ?? '';
  const expected = coloursOf(textOf(subject.expectations));
  if (expected === '' || expected === coloursOf(subject.obtained)) return [];
  const rule = spellRule(block, 'output exact');
  return [
    `the colour codes in ${file} differ from the output's, but are not compared${rule ? `; add ${rule} to check them` : ''}`,
  ];
}
