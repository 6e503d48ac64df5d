// The regexes of `! ignore` and of cram files, which are written in Python's syntax.
import { reasonOf } from '../text/errors.js';
import type { PatternPart } from '../text/pattern.js';
import { regexProblem } from '../text/regex.js';
import { type Fault, isFault } from './fault.js';
import { type Item, joinAlternatives, PythonRegexTranslator } from './python-regex-translator.js';

/** The result matches from the start of a line. */
export function compileIgnoreRegex(python: string): RegExp | Fault {
  return compile(python, false);
}

/** The result matches a whole line, in which each character is one byte. */
export function compileBytesRegex(python: string): RegExp | Fault {
  return compile(python, true);
}

/**
 * A regex over bytes as literal text and wildcards, for an update to keep the wildcards:
 * `took \d+ ms` has three parts. One with flags or alternatives is a single wildcard.
 */
export function splitPythonRegex(python: string): PatternPart[] {
  const whole = compileBytesRegex(python);
  if (isFault(whole)) return [{ kind: 'literal', text: python }];
  const [items = [], alternative] = new PythonRegexTranslator(python, true).read();
  if (alternative || items[0]?.start !== 0) {
    return [{ kind: 'regex', text: whole.source, source: python }];
  }
  const parts: PatternPart[] = [];
  // The whole line must match anyway.
  for (const item of items.filter(({ source }) => source !== '^' && source !== '$')) {
    const part = partOf(item, python);
    const last = parts.at(-1);
    if (last?.kind !== part.kind) parts.push(part);
    else {
      const source = last.source && last.source + part.source;
      parts[parts.length - 1] = { kind: part.kind, text: last.text + part.text, source };
    }
  }
  return parts;
}

function partOf({ literal, source, start, end }: Item, python: string): PatternPart {
  return literal === undefined
    ? { kind: 'regex', text: source, source: python.slice(start, end) }
    : { kind: 'literal', text: literal };
}

function compile(python: string, isBytes: boolean): RegExp | Fault {
  try {
    const translator = new PythonRegexTranslator(python, isBytes);
    const { source } = joinAlternatives(translator.read());
    // The translation spells out both cases of each letter, which it cannot do for a reference.
    const caseFlag = translator.flags.ignoresCase && translator.hasBackReference ? 'i' : '';
    return isBytes
      ? new RegExp(`^(?:${source})$`, caseFlag)
      : new RegExp(`^(?:${source})`, `${caseFlag}u`);
  } catch (error) {
    // Only V8's own messages echo the regex.
    const problem = error instanceof SyntaxError ? regexProblem(error) : reasonOf(error);
    return { problem: `invalid regex: ${problem}`, offset: 0 };
  }
}
