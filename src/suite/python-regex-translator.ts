// Reads a regex by the grammar of Python's `re`, and writes JavaScript that matches the same lines.
// One difference remains: JavaScript forgets what a group captured each time its loop repeats.
import {
  memberSource,
  readClass,
  readMember,
  type RegexFlags,
  wordClass,
} from './python-regex-characters.js';
import { ScanFault, Scanner } from './words.js';

interface Translated {
  readonly source: string;
  readonly canBeEmpty: boolean;
  /** Set for a single literal character. */
  readonly literal?: string;
  /** Python allows no quantifier after an anchor or after another quantifier. */
  readonly kind?: 'anchor' | 'repeat';
}

/** An atom with its quantifier. `start` and `end` are offsets into the Python regex. */
export interface Item extends Translated {
  readonly start: number;
  readonly end: number;
}

interface Context extends RegexFlags {
  readonly isInLookbehind?: boolean;
}

const QUANTIFIER = /([*+?]|\{(?!\})(\d*)(?:(,)(\d*))?\})([?+]?)/y;
const NUMBERED_REFERENCE = /\\(?![0-7]{3})([1-9]\d?)/y;
const NAMED_REFERENCE = /\(\?P=([^)]+)\)|\\k<([^>]+)>/y;

/** Its methods throw a ScanFault for an invalid regex. */
export class PythonRegexTranslator {
  readonly flags: RegexFlags;
  hasBackReference = false;
  readonly #scanner: Scanner;
  /** By number, from 1; undefined while the group is open. */
  readonly #groups: (Translated | undefined)[] = [undefined];
  readonly #numbers = new Map<string, number>();
  #atomicCount = 0;

  constructor(python: string, isBytes: boolean) {
    const scanner = (this.#scanner = new Scanner(python));
    const letters = scanner.take(/(?:\(\?[aiLmsux]+\))*/y)?.[0] ?? '';
    const plain = { isBytes, isAscii: isBytes, ignoresCase: false, isVerbose: false };
    this.flags = withFlags(plain, letters, '');
  }

  /** The items of each alternative at the top level. */
  read(): Item[][] {
    const alternatives = this.#readAlternatives(this.flags);
    if (!this.#scanner.atEnd) this.#fail("unmatched ')'");
    return alternatives;
  }

  #readAlternatives(context: Context): Item[][] {
    const alternatives = [this.#readSequence(context)];
    while (this.#scanner.take(/\|/y)) alternatives.push(this.#readSequence(context));
    return alternatives;
  }

  #readSequence(context: Context): Item[] {
    const scanner = this.#scanner;
    const items: Item[] = [];
    while (!scanner.atEnd && !'|)'.includes(scanner.current)) {
      if (scanner.take(/\(\?#[^)]*\)/y)) continue;
      if (context.isVerbose && scanner.take(/[\t-\r ]+|#.*/y)) continue;
      const quantifier = scanner.take(QUANTIFIER);
      const repeated = quantifier ? items.pop() : undefined;
      const start = repeated?.start ?? scanner.at;
      const item = quantifier
        ? this.#repeat(repeated, quantifier, context)
        : this.#readAtom(context);
      items.push({ ...item, start, end: scanner.at });
    }
    return items;
  }

  #repeat(item: Item | undefined, quantifier: RegExpExecArray, context: Context): Translated {
    if (!item || item.kind) this.#fail('nothing to repeat');
    const [, sign, least, comma = '', most = '', manner] = quantifier;
    const count = least === undefined ? sign : `{${Number(least)}${comma}${most}}`;
    const source = `${item.source}${count}${manner === '?' ? '?' : ''}`;
    return {
      source: manner === '+' ? this.#atomic(source, context) : source,
      canBeEmpty: item.canBeEmpty || (sign !== '+' && !Number(least)),
      kind: 'repeat',
    };
  }

  #readAtom(context: Context): Translated {
    const scanner = this.#scanner;
    const anchor = scanner.take(/[$^]|\\[AZbB]/y)?.[0];
    if (anchor) return { source: anchorSource(anchor, context), canBeEmpty: true, kind: 'anchor' };
    const reference = scanner.take(NUMBERED_REFERENCE) ?? scanner.take(NAMED_REFERENCE);
    if (reference) return this.#backReference(reference[1] ?? reference[2] ?? '');
    if (scanner.take(/\(/y)) return this.#readGroup(context);
    // No line holds a newline.
    if (scanner.take(/\./y)) return { source: '[^]', canBeEmpty: false };
    if (scanner.take(/\[/y)) return { source: readClass(scanner, context), canBeEmpty: false };
    const member = readMember(scanner, context);
    const isLiteral = typeof member === 'number' && !context.ignoresCase;
    const literal = isLiteral ? String.fromCodePoint(member) : undefined;
    return { source: memberSource(member, context), canBeEmpty: false, literal };
  }

  /** Starts after the `(`. */
  #readGroup(context: Context): Translated {
    const scanner = this.#scanner;
    const look = scanner.take(/\?<?[=!]/y)?.[0];
    if (look) {
      const { source } = this.#readBody({ ...context, isInLookbehind: look.includes('<') });
      return { source: `(?:(${look}${source}))`, canBeEmpty: true };
    }
    if (scanner.take(/\?>/y)) {
      const body = this.#readBody(context);
      return { ...body, source: this.#atomic(body.source, context) };
    }
    const [scoped, on = '', off = ''] = scanner.take(/\?([aiLmsux]*)(?:-([imsx]+))?:/y) ?? [];
    if (scoped) {
      const body = this.#readBody(withFlags(context, on, off));
      return { ...body, source: `(?:${body.source})` };
    }
    const condition = scanner.take(/\?\(([^)]+)\)/y)?.[1];
    if (condition) return this.#readConditional(condition, context);

    const name = scanner.take(/\?P?<([^>]+)>/y)?.[1];
    if (name === undefined && scanner.current === '?') this.#fail('invalid group');
    const number = this.#groups.push(undefined) - 1;
    if (name !== undefined) {
      if (this.#numbers.has(name)) this.#fail('duplicate capture group name');
      this.#numbers.set(name, number);
    }
    const body = (this.#groups[number] = this.#readBody(context));
    // All groups get names, since those that #atomic adds would shift their numbers.
    return { ...body, source: `(?<g${number}>${body.source})` };
  }

  #readBody(context: Context): Translated {
    const body = joinAlternatives(this.#readAlternatives(context));
    if (!this.#scanner.take(/\)/y)) this.#fail('unterminated group');
    return body;
  }

  /** `(?(1)yes|no)` */
  #readConditional(name: string, context: Context): Translated {
    const { reference, canBeEmpty } = this.#closedGroup(name);
    if (canBeEmpty) this.#fail('a condition on a group that can be empty is not supported');
    const [yes = [], no = [], third] = this.#readAlternatives(context);
    if (third || !this.#scanner.take(/\)/y)) this.#fail('invalid conditional group');
    const [ifSet, ifUnset] = [joinAlternatives([yes]), joinAlternatives([no])];
    const isSet = isSetSource(reference);
    return {
      source: `(?:${isSet}${ifSet.source}|(?!${isSet})${ifUnset.source})`,
      canBeEmpty: ifSet.canBeEmpty || ifUnset.canBeEmpty,
    };
  }

  /** A reference to a group that took no part fails in Python, and matches nothing in JavaScript. */
  #backReference(name: string): Translated {
    const { reference, canBeEmpty } = this.#closedGroup(name);
    this.hasBackReference = true;
    return { source: `(?:${canBeEmpty ? '' : isSetSource(reference)}${reference})`, canBeEmpty };
  }

  #closedGroup(name: string): { reference: string; canBeEmpty: boolean } {
    const number = this.#numbers.get(name) ?? Number(name);
    const group = this.#groups[number] ?? this.#fail(`no group ${name} ends before this reference`);
    return { reference: `\\k<g${number}>`, canBeEmpty: group.canBeEmpty };
  }

  /** JavaScript never backtracks into a lookahead. A lookbehind has one width, and needs no help. */
  #atomic(source: string, { isInLookbehind }: Context): string {
    const name = `a${this.#atomicCount++}`;
    return isInLookbehind ? `(?:${source})` : `(?:(?=(?<${name}>${source}))\\k<${name}>)`;
  }

  #fail(problem: string): never {
    throw new ScanFault(problem, this.#scanner.at);
  }
}

export function joinAlternatives(alternatives: readonly (readonly Item[])[]): Translated {
  return {
    source: alternatives.map((items) => items.map(({ source }) => source).join('')).join('|'),
    canBeEmpty: alternatives.some((items) => items.every(({ canBeEmpty }) => canBeEmpty)),
  };
}

/** For a group that cannot be empty: only while it is unset does it match at the end of the line. */
function isSetSource(reference: string): string {
  return `(?![^]*$${reference})`;
}

function anchorSource(anchor: string, flags: RegexFlags): string {
  if (anchor === '^' || anchor === '\\A') return '^';
  if (anchor === '$' || anchor === '\\Z') return '$';
  const word = wordClass(flags);
  const boundary = `(?<=${word})(?!${word})|(?<!${word})(?=${word})`;
  // Python's \B does not match in an empty line.
  return anchor === '\\b' ? `(?:${boundary})` : `(?!${boundary}|^$)`;
}

function withFlags<Flags extends RegexFlags>(flags: Flags, on: string, off: string): Flags {
  const after = (letter: string, before: boolean): boolean =>
    on.includes(letter) || (before && !off.includes(letter));
  return {
    ...flags,
    isAscii: flags.isBytes || (after('a', flags.isAscii) && !on.includes('u')),
    ignoresCase: after('i', flags.ignoresCase),
    isVerbose: after('x', flags.isVerbose),
  };
}
