// Hints about characters that look alike, or cannot be seen.
import type { Block } from '../../suite/suite.js';
import { invalidByteOf } from '../../text/bytes.js';
import { firstDifference } from '../mismatch-wording.js';
import { spellRule } from '../spell-rule.js';
import type { FailedAttempt } from './hint.js';

// What word processors and web pages put in place of the characters that a command needs.
const LOOKALIKES: readonly [characters: RegExp, name: string, instead: string][] = [
  [/[\u201c\u201d\u201e]/, 'a curly quote', '"'],
  [/[\u2018\u2019]/, 'a curly quote', "'"],
  [/[\u00a0\u202f\u2007]/, 'a no-break space', 'a plain space'],
  [/[\u200b\u2060\ufeff]/, 'a zero-width space', 'nothing'],
  [/[\u2013\u2014\u2212]/, 'a typographic dash', '- or --'],
];

// The characters that Windows-1252 has where Latin-1 has controls, from 0x80.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export function lookalikesInCommand({ trial }: FailedAttempt): string | undefined {
  return lookalikesIn(trial.block.text)[0];
}

export function invisibleDifference({
  causes,
  trial: { block },
}: FailedAttempt): string | undefined {
  return causes
    .map(
      (cause) =>
        cause.kind === 'mismatch' && invisibleBetween(block, ...firstDifference(cause.diff)),
    )
    .find((hint) => typeof hint === 'string');
}

export function lookalikesIn(command: string): string[] {
  return LOOKALIKES.flatMap(([characters, name, instead]) => {
    const code = characters
      .exec(asUnicode(command))?.[0]
      .charCodeAt(0)
      .toString(16)
      .toUpperCase()
      .padStart(4, '0');
    return code ? `the command holds ${name} (U+${code}); did you mean ${instead}?` : [];
  });
}

function invisibleBetween(block: Block, expected?: string, obtained?: string): string | undefined {
  if (expected === undefined || obtained === undefined || expected === obtained) return undefined;
  if (expected.trimEnd() === obtained.trimEnd()) {
    const { exact, tokens } = block.settings;
    const rule = !exact && !tokens && spellRule(block, 'output trim');
    return `these lines differ only in the blanks at their end, which count${rule ? ` unless you add ${rule}` : ''}`;
  }
  if (asUnicode(expected) === asUnicode(obtained)) {
    const [left, right] = expected.isWellFormed() ? ['UTF-8', 'Latin-1'] : ['Latin-1', 'UTF-8'];
    return `these lines differ only in encoding: the expected one is ${left}, the obtained one ${right}`;
  }
  return expected.normalize() === obtained.normalize()
    ? 'these lines differ only in Unicode normalisation: one has its accents as separate characters'
    : undefined;
}

/** Reads each invalid byte as Windows-1252, which extends Latin-1. */
function asUnicode(text: string): string {
  return text.replace(/[\udc80-\udcff]/gu, (character) => {
    const byte = invalidByteOf(character) ?? 0;
    return WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte);
  });
}
