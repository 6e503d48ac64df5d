// For `--update`: takes a " (re)" or " (glob)" line apart into text and wildcards, and writes one
// from such parts.
import { decodeBytes } from '../../text/bytes.js';
import type { PatternPart } from '../../text/pattern.js';
import { splitPythonRegex } from '../python-regex.js';
import { asBytes } from './escapes.js';

interface Notation {
  readonly ending: string;
  split(body: string): PatternPart[];
  /** The characters that need a backslash to stand for themselves. */
  readonly special: RegExp;
}

const NOTATIONS: readonly Notation[] = [
  { ending: ' (re)', split: splitRegex, special: /[\\^$.*+?()[\]{}|]/g },
  { ending: ' (glob)', split: splitGlob, special: /[\\*?]/g },
];

// These are kept out of the parts, so that no wildcard takes a piece of one.
const ENDINGS = /(?: \(no-eol\))?(?: \(esc\))?$/;

export function withoutEndings(text: string): string {
  return text.replace(ENDINGS, '');
}

/** Undefined for a line of any other kind. */
export function partsOfLine(line: string): PatternPart[] | undefined {
  const notation = notationOf(line);
  const parts = notation?.split(line.slice(0, -notation.ending.length));
  return parts?.map((part) =>
    part === parts.at(-1) && part.kind === 'literal'
      ? { ...part, text: withoutEndings(part.text) }
      : part,
  );
}

/** In the notation of the line `old`, and with the endings of the line `literal`. */
export function lineOfParts(parts: readonly PatternPart[], old: string, literal: string): string {
  const { special, ending } = notationOf(old) as Notation;
  const escaped = (text: string): string => text.replace(special, '\\$&');
  const body = parts.map(({ text, source }) => source ?? escaped(text)).join('');
  return body + escaped(ENDINGS.exec(literal)?.[0] ?? '') + ending;
}

function notationOf(line: string): Notation | undefined {
  return NOTATIONS.find(({ ending }) => line.endsWith(ending));
}

function splitRegex(regex: string): PatternPart[] {
  const asText = (bytes: string): string => decodeBytes(Buffer.from(bytes, 'latin1'));
  return splitPythonRegex(asBytes(regex)).map(({ kind, text, source }) => ({
    kind,
    text: asText(text),
    source: source && asText(source),
  }));
}

function splitGlob(glob: string): PatternPart[] {
  return Array.from(glob.matchAll(/([*?]+)|(?:\\[*?\\]|[^*?])+/g), ([text, wildcards]) =>
    wildcards
      ? { kind: 'regex', text: text.replace(/\*+/g, '.*').replaceAll('?', '.'), source: text }
      : { kind: 'literal', text: text.replace(/\\([*?\\])/g, '$1') },
  );
}
