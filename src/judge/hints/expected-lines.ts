// Hints for the expected lines of a tesh suite that do not say what their writer meant.
import { guarded } from '../../match/guard.js';
import { splitPythonRegex } from '../../suite/python-regex.js';
import { ambiguityOf } from '../../suite/tesh/lint.js';
import type { PatternName } from '../../text/named-patterns.js';
import { compilePattern, literalPattern, parsePattern, patternOf } from '../../text/pattern.js';
import { patternForBoth } from '../../text/varying-values.js';
import type { MismatchCause } from '../causes.js';
import { firstDifference } from '../mismatch-wording.js';
import type { FailedAttempt } from './hint.js';

/** The first expected line that differs. */
interface Difference {
  readonly expected: string;
  /** The line that was printed in its place. */
  readonly obtained: string | undefined;
  /** It is a `~` line. */
  readonly isPattern: boolean;
  /** "2" for standard error, else nothing. */
  readonly stream: string;
}

// A hint quotes a whole line.
const MAX_LINE_LENGTH = 500;
const REGEX_SYNTAX = /\\[dws]|\.[*+]|\][*+{]/i;
const NOUNS: Partial<Record<PatternName, string>> = { hex: 'hexadecimal number', uuid: 'UUID' };
const WILDCARDS_OF_OTHER_TOOLS = /\.\.\.|\[\.\.\]|\*/;

/** `> ...` for any lines, and `> took ... ms` for any text. */
export function literalEllipsis(failed: FailedAttempt): string | undefined {
  const difference = differenceOf(failed);
  if (!difference) return undefined;
  const { expected, stream, isPattern } = difference;
  const removed = mismatchOf(failed)?.diff.hunks[0]?.lines.filter(({ sign }) => sign === '-');
  const isPrinted = /^\.\.\.\r?$/m.test(failed.output);
  if (!isPrinted && removed?.some(({ text }) => text.trim() === '...')) {
    return `"${stream}${isPattern ? '~' : '>'} ..." expects three dots; to skip any lines, write "${stream}..." alone`;
  }
  const [wildcard] = WILDCARDS_OF_OTHER_TOOLS.exec(expected) ?? [];
  // A program that prints "Loading..." means its dots.
  if (!wildcard || REGEX_SYNTAX.test(expected) || failed.output.includes(wildcard)) {
    return undefined;
  }
  const line = lineThatFits(withAnyText(expected.split(wildcard)), difference, failed);
  return line && `"${wildcard}" is plain text here; for any text, write: ${line}`;
}

export function markOfCram(failed: FailedAttempt): string | undefined {
  const difference = differenceOf(failed);
  if (!difference) return undefined;
  const { expected, obtained } = difference;
  const { status } = failed.ending;
  if (status.kind === 'exited' && expected === `[${status.code}]`) {
    return `"${expected}" is how cram expects a code; here, put "! expect return ${status.code}" above the command`;
  }
  const [, body = '', mark] = /^(.*) \((re|glob|no-eol|esc)\)$/s.exec(expected) ?? [];
  if (mark === undefined || obtained?.endsWith(`(${mark})`)) return undefined;
  const cause = `"(${mark})" is cram's syntax, and plain text in a tesh suite`;
  if (mark === 'no-eol') return `${cause}; remove it, since the last newline is not compared`;
  const source = mark === 'glob' ? withAnyText(body.split('*')) : inBraces(body);
  const line = lineThatFits(source, difference, failed);
  return `${cause}; ${line ? `write: ${line}` : 'a "~" line takes regexes in braces, as in "~ took {{\\d+}} ms"'}`;
}

export function patternInText(failed: FailedAttempt): string | undefined {
  const difference = differenceOf(failed);
  if (!difference) return undefined;
  const { expected, obtained, isPattern, stream } = difference;
  const braced = expected.replace(/\$([A-Za-z_]\w*)/g, '$${$1}');
  if (braced.includes('${') && (braced !== expected || !isPattern)) {
    const line = lineThatFits(braced, difference, failed);
    if (line) return `a variable counts only in braces, on a "${stream}~" line; write: ${line}`;
  }
  if (isPattern || !/\{\{.*\}\}/.test(expected)) return undefined;
  // A program may well print a template.
  const mayBeMeant = failed.output.includes('{{') || obtained === undefined;
  return mayBeMeant && !lineThatFits(expected, difference, failed)
    ? undefined
    : `a "${stream}>" line is literal; start it with "${stream}~" to make "{{…}}" a pattern`;
}

/** The expected lines end where the output has an empty line, and more after it. */
export function emptyLineInOutput(failed: FailedAttempt): string | undefined {
  const { block, expectedFile } = failed.trial;
  const mismatch = mismatchOf(failed);
  if (!mismatch || block.ruleSyntax || expectedFile || block.stdout.length === 0) return undefined;
  const [expected, obtained] = firstDifference(mismatch.diff);
  const isAtEnd = mismatch.diff.hunks[0]?.lines.at(-1)?.sign === '+';
  return expected === undefined && obtained === '' && isAtEnd
    ? 'an empty line in a suite ends the block; to expect an empty line, write a bare ">"'
    : undefined;
}

export function regexWithoutBraces(failed: FailedAttempt): string | undefined {
  const difference = differenceOf(failed);
  if (!difference || difference.expected.includes('{{')) return undefined;
  const { expected, isPattern } = difference;
  // Whoever writes a `~` line with no braces in it has some regex in mind.
  if (!(isPattern ? /[\\^$*+?[(|]/ : REGEX_SYNTAX).test(expected)) return undefined;
  const line = lineThatFits(inBraces(expected), difference, failed);
  return (
    line &&
    `a regex counts only between double braces${isPattern ? '' : ', on a "~" line'}; write: ${line}`
  );
}

/** `~ {\d+}`, and `~ error` for any line that holds the word. */
export function patternOfAnotherShape(failed: FailedAttempt): string | undefined {
  const difference = differenceOf(failed);
  if (!difference?.isPattern || difference.expected.includes('{{')) return undefined;
  const { expected, obtained = '' } = difference;
  const doubled = lineThatFits(expected.replace(/(?<!\$)\{[^{}]*\}/g, '{$&}'), difference, failed);
  if (doubled) return `a regex needs two braces on each side; write: ${doubled}`;
  const isPart = expected.trim() !== '' && obtained.trim() !== expected.trim();
  const open = isPart && lineThatFits(`{{}}${expected}{{}}`, difference, failed);
  return open ? `a "~" line must match a whole line; for a part of one, write: ${open}` : undefined;
}

export function varyingValue(failed: FailedAttempt): string | undefined {
  const offer = namedPatternOffer(failed);
  return offer?.isNumber ? undefined : offer?.hint;
}

/** A line of small integers alone is a result, and as a pattern it would check nothing. */
export function varyingNumber(failed: FailedAttempt): string | undefined {
  const line = differenceOf(failed)?.expected ?? '';
  return /\p{L}|\d{4}|\d\.\d/u.test(line) ? namedPatternOffer(failed)?.hint : undefined;
}

export function lacksAlone(failed: FailedAttempt): string | undefined {
  const { block, stdout, expectedFile } = failed.trial;
  const mismatch = mismatchOf(failed);
  const isAlone = block.settings.lacks && stdout.length === 0 && !expectedFile;
  return isAlone && mismatch && !mismatch.isStderr
    ? '"! output lacks" adds to the comparison, and this block expects no output; to accept any other lines, write "..." below the command'
    : undefined;
}

export function ambiguousMetacommand({ trial: { block } }: FailedAttempt): string | undefined {
  const ambiguity = ambiguityOf(block);
  return ambiguity && `the metacommand at line ${block.unclearLine} ${ambiguity}`;
}

function namedPatternOffer(failed: FailedAttempt): { hint: string; isNumber: boolean } | undefined {
  const difference = differenceOf(failed);
  const isOnlyCause = failed.causes.length === 1;
  if (difference?.obtained === undefined || difference.isPattern || !isOnlyCause) return undefined;
  // The parser refuses a pattern among sorted tokens.
  if (mismatchOf(failed)?.token && failed.trial.block.settings.sortLength) return undefined;
  const found = patternForBoth(difference.expected, difference.obtained);
  if (!found) return undefined;
  const what = found.names.map((name) => NOUNS[name] ?? name).join(' and a ');
  return {
    hint: `these lines differ only in a ${what}; if that changes from run to run, write: ${difference.stream}~ ${found.pattern.source}`,
    isNumber: found.names.every((name) => name === 'number'),
  };
}

function mismatchOf({ causes }: FailedAttempt): MismatchCause | undefined {
  return causes.find((cause) => cause.kind === 'mismatch');
}

/** Undefined unless the line is in a tesh suite, where a `~` line could replace it. */
function differenceOf(failed: FailedAttempt): Difference | undefined {
  const { trial, secrets } = failed;
  const mismatch = mismatchOf(failed);
  if (!mismatch || trial.block.ruleSyntax) return undefined;
  if (mismatch.isStderr ? trial.expectedErrorFile : trial.expectedFile) return undefined;
  const [expected, obtained] = firstDifference(mismatch.diff);
  const isQuotable = (text = ''): boolean =>
    text.length <= MAX_LINE_LENGTH && secrets.redact(text) === text;
  if (expected === undefined || !isQuotable(expected) || !isQuotable(obtained)) return undefined;
  const isPattern = mismatch.subject.expectations.some(
    (each) => each.kind === 'pattern' && each.pattern.source === expected,
  );
  return { expected, obtained, isPattern, stream: mismatch.isStderr ? '2' : '' };
}

/** The `~` line with this pattern, if it matches what was printed. */
function lineThatFits(
  source: string,
  { obtained, stream }: Difference,
  { lookUp }: FailedAttempt,
): string | undefined {
  const pattern = parsePattern(source);
  if ('problem' in pattern || obtained === undefined) return undefined;
  const fits = guarded(1, () => compilePattern(pattern, lookUp)(obtained) !== undefined);
  return fits === true ? `${stream}~ ${source}` : undefined;
}

function withAnyText(pieces: readonly string[]): string {
  return pieces.map(literalPattern).join('{{}}');
}

/** `took \d+ ms` becomes `took {{\d+}} ms`. */
function inBraces(regex: string): string {
  const parts = /^[ -~]*$/.test(regex)
    ? splitPythonRegex(regex)
    : [{ kind: 'regex', text: regex, source: regex } as const];
  return patternOf(parts.map((part) => ({ ...part, source: part.source && `{{${part.source}}}` })))
    .source;
}
