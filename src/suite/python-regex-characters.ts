// The part of a Python regex that stands for one character: a literal, an escape or a [class].
import { ScanFault, type Scanner } from './words.js';

export interface RegexFlags {
  /** Each character of the regex and of the line is one byte. */
  readonly isBytes: boolean;
  /** `\w`, `\d`, `\s` and letter case are those of ASCII, not of Unicode. */
  readonly isAscii: boolean;
  readonly ignoresCase: boolean;
  readonly isVerbose: boolean;
}

/** What `\w` or `\W` stands for. `members` is the inside of a JavaScript class. */
interface Category {
  readonly members: string;
  readonly isNegated: boolean;
}

/** A number is a code point. */
export type Member = number | Category;

const CATEGORIES: Record<string, { ascii: string; unicode: string }> = {
  d: { ascii: '0-9', unicode: '\\p{Nd}' },
  w: { ascii: '0-9A-Z_a-z', unicode: '\\p{L}\\p{N}_' },
  s: { ascii: '\\t-\\r ', unicode: '\\p{White_Space}\\x1c-\\x1f' },
};
const CONTROLS: Record<string, number> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };
const LAST_CASED = { ascii: 0x7a, unicode: 0x1e943 };

export function wordClass({ isAscii }: RegexFlags): string {
  return `[${CATEGORIES.w?.[isAscii ? 'ascii' : 'unicode']}]`;
}

export function readMember(scanner: Scanner, flags: RegexFlags): Member {
  const start = scanner.at;
  if (!scanner.take(/\\/y)) return readCodePoint(scanner);
  if (scanner.atEnd) throw new ScanFault('it ends in a backslash', start);

  const letter = scanner.take(/[dsw]/iy)?.[0] ?? '';
  const category = CATEGORIES[letter.toLowerCase()];
  if (category) {
    return { members: category[flags.isAscii ? 'ascii' : 'unicode'], isNegated: letter < 'a' };
  }
  const control = CONTROLS[scanner.take(/[abtnvfr]/y)?.[0] ?? ''];
  if (control !== undefined) return control;
  const octal = scanner.take(/[0-7]{1,3}/y)?.[0];
  if (octal) return parseInt(octal, 8);
  const hex = scanner.take(/x([\dA-Fa-f]{2})/y)?.[1];
  if (hex) return parseInt(hex, 16);
  if (!flags.isBytes) return readTextEscape(scanner);
  if (/[\dA-Za-z]/.test(scanner.current)) {
    throw new ScanFault(`bad escape \\${scanner.current}`, start);
  }
  return readCodePoint(scanner);
}

/** Also reads JavaScript's `\p{L}`, `\u{61}` and `\cA`, which `! ignore` accepts though Python does not. */
function readTextEscape(scanner: Scanner): Member {
  const hex = scanner.take(/u[\dA-Fa-f]{4}|U[\dA-Fa-f]{8}|u\{[\dA-Fa-f]+\}/y)?.[0];
  if (hex) return parseInt(hex.replace(/[uU{}]/g, ''), 16);
  const property = scanner.take(/[pP]\{[\w=]+\}/y)?.[0];
  if (property) return { members: `\\${property}`, isNegated: false };
  if (scanner.take(/N\{/y)) throw new ScanFault('\\N{…} is not supported', scanner.at);
  const control = scanner.take(/c([A-Za-z])/y)?.[1];
  return control ? control.charCodeAt(0) % 32 : readCodePoint(scanner);
}

function readCodePoint(scanner: Scanner): number {
  return scanner.take(/[^]/uy)?.[0].codePointAt(0) ?? 0;
}

export function memberSource(member: Member, flags: RegexFlags): string {
  if (typeof member !== 'number') return `[${member.isNegated ? '^' : ''}${member.members}]`;
  return flags.ignoresCase ? `[${rangeSource(member, member, flags)}]` : escaped(member);
}

/** Starts after the `[`. */
export function readClass(scanner: Scanner, flags: RegexFlags): string {
  const start = scanner.at - 1;
  const isNegated = scanner.take(/\^/y) !== null;
  let members = '';
  const negatedCategories: string[] = [];
  // A `]` that comes first is a member.
  do {
    if (scanner.atEnd) throw new ScanFault('unterminated character class', start);
    const first = readMember(scanner, flags);
    if (typeof first === 'number') members += rangeSource(first, readLast(first), flags);
    else if (first.isNegated) negatedCategories.push(memberSource(first, flags));
    else members += first.members;
  } while (!scanner.take(/\]/y));

  if (negatedCategories.length === 0) return `[${isNegated ? '^' : ''}${members}]`;
  // JavaScript's classes cannot hold a negated class.
  return `(?:(?${isNegated ? '!' : '='}[${members}]|${negatedCategories.join('|')})[^])`;

  function readLast(first: number): number {
    if (!scanner.take(/-(?!\]|$|\\[dswDSWpP])/y)) return first;
    const last = readMember(scanner, flags) as number;
    if (last < first) throw new ScanFault('range out of order in character class', start);
    return last;
  }
}

/** Spells out the other letter case: Node 20 has no `(?i:…)`, and its `i` flag is not for bytes. */
function rangeSource(first: number, last: number, flags: RegexFlags): string {
  let source = first === last ? escaped(first) : `${escaped(first)}-${escaped(last)}`;
  if (!flags.ignoresCase) return source;
  const end = Math.min(last, LAST_CASED[flags.isAscii ? 'ascii' : 'unicode']);
  for (let code = first; code <= end; code++) {
    const letter = String.fromCodePoint(code);
    for (const other of [letter.toLowerCase(), letter.toUpperCase()]) {
      if (other !== letter && other.length === letter.length) {
        source += escaped(other.codePointAt(0) ?? 0);
      }
    }
  }
  return source;
}

function escaped(code: number): string {
  const hex = code.toString(16);
  if (code > 0xff) return `\\u{${hex}}`;
  const character = String.fromCharCode(code);
  return /\w/.test(character) ? character : `\\x${hex.padStart(2, '0')}`;
}
