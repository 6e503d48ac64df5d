// The `!` lines that say what counts as right, and what it is worth.
import { parseDurationMs, parseSizeBytes } from '../../text/quantities.js';
import { parseCommand } from '../command.js';
import { isFault, needs, type Fault } from '../fault.js';
import { comparesTokens, parseAmount, type GradingSettings } from '../grading.js';
import type { Block } from '../suite.js';

const MOST_POINTS = 1e9;
// No process fits in less, so the unit was forgotten.
const LEAST_MEMORY_BYTES = 64 * 1024;

/** Each is given its trimmed argument. */
export const GRADING_READERS: Record<string, (text: string) => GradingSettings | Fault> = {
  'case-files': (text) => (text ? needs('nothing after it') : { caseFiles: true }),
  'output tokens': (text) =>
    /^(ignore-case)?$/i.test(text)
      ? { tokens: { ignoreCase: text !== '' } }
      : needs('"ignore-case", or nothing'),
  tolerance(text) {
    const [kind, rest] = keyword(text, ['absolute', 'relative']);
    const amount = parseAmount(rest);
    if (amount === undefined) {
      return needs(
        'a number such as 1e-6, after "absolute" or "relative" if only one kind is meant',
      );
    }
    return {
      ...(kind !== 'relative' && { absoluteTolerance: amount }),
      ...(kind !== 'absolute' && { relativeTolerance: amount }),
    };
  },
  stderr: (text) => (/^ignore$/i.test(text) ? { ignoresStderr: true } : needs('"ignore"')),
  checker(text) {
    const [protocol, command] = keyword(text, ['icpc', 'testlib']);
    if (!protocol || !command) return needs('"icpc" or "testlib", and then a command');
    const stages = parseCommand(command);
    const isPlain = !isFault(stages) && stages.length === 1 && !stages[0]?.redirections.length;
    if (isPlain) return { checker: { protocol, command } };
    return { ...needs('one program and its arguments'), offset: text.length - command.length };
  },
  limit(text) {
    const [kind, amount] = keyword(text, ['cpu', 'memory', 'stack']);
    if (kind === undefined) return needs('"cpu" and a time, or "memory" or "stack" and a size');
    if (kind === 'cpu') {
      const cpuLimitMs = parseDurationMs(amount) ?? Infinity;
      return cpuLimitMs < Infinity ? { cpuLimitMs } : needs('a time such as 2, 0.5 or 500ms');
    }
    const bytes = parseSizeBytes(amount) ?? 0;
    if (bytes < LEAST_MEMORY_BYTES) return needs('a size with its unit, such as 256MiB');
    return kind === 'stack' ? { stackLimitBytes: bytes } : { memoryLimitBytes: bytes };
  },
  points(text) {
    const [, amount = '', all] = /^(\S+)(\s+all)?$/i.exec(text) ?? [];
    const total = parseAmount(amount) ?? Infinity;
    if (total > MOST_POINTS) return needs('a number such as 10 or 2.5, and then "all" or nothing');
    return { points: all ? { total, all: true } : { total } };
  },
  hidden: (text) => (text ? needs('nothing after it') : { hidden: true }),
};

/** Refuses a block in which one rule would silently turn off another. */
export function gradingConflict({ builtin, settings, stdout, stderr }: Block): string | undefined {
  const { cases, caseFiles, checker, ignoresStderr, uncompared, sortLength, ready } = settings;
  const tokens = comparesTokens(settings) && (settings.tokens ? 'output tokens' : 'tolerance');
  const comparison = checker ? 'checker' : tokens;
  const hasWildcards = (lines: Block['stdout']): boolean =>
    lines.some(({ kind }) => kind === 'pattern' || kind === 'ellipsis');
  const both = (one: string, other: string): string =>
    `this command has both "! ${one}" and ${other}; keep one`;
  if (builtin && (settings.points ?? checker)) {
    return `"${builtin}" is built in, and is no test that could be graded`;
  }
  if (caseFiles && !cases) return '"! case-files" is for a block with "! cases"';
  if (ignoresStderr && stderr.length > 0) return both('stderr ignore', '"2>" lines');
  if (ignoresStderr && settings.terminal) return both('stderr ignore', '"! terminal"');
  if (comparison && uncompared) return both(comparison, `"! output ${uncompared}"`);
  if (checker && tokens) return both('checker', `"! ${tokens}"`);
  if (checker && settings.trim) return both('checker', '"! output trim"');
  if (checker && (sortLength ?? ready)) {
    return both('checker', ready ? '"! ready"' : '"! output sort"');
  }
  if (checker && hasWildcards(stdout)) return both('checker', '"~" or "..." lines');
  if (tokens && sortLength && hasWildcards([...stdout, ...stderr])) {
    return `"! ${tokens}" with "! output sort" takes no "~" or "..." lines`;
  }
  return undefined;
}

/** The first word if it is one of these, and the rest. */
function keyword<Word extends string>(
  text: string,
  words: readonly Word[],
): [Word | undefined, string] {
  const [first = ''] = text.split(/\s/, 1);
  const word = words.find((each) => each === first.toLowerCase());
  return [word, word ? text.slice(word.length).trimStart() : text];
}
