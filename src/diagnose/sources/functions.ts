// Checks that a line of a source file is inside the function that a stack frame names.
import { escapeRegex } from '../../text/regex.js';

const NOT_NAMES = /^(?:operator|const|volatile|lambda|closure|func\d+|anonymous|namespace)$/;

// A test framework's macro makes these functions, so the source has only the macro's name.
const CASE_FUNCTION =
  /^(?:[Tt]estBody|test_method|DOCTEST_ANON_\w+|_*C_A_T_C_H_\w+|CATCH2_INTERNAL_\w+|TEST_\w+_|\w+_(?:fn|impl))$/;
const CASE_MACRO = String.raw`(?:[A-Z_]*(?:TEST|SCENARIO)[A-Z_]*|(?:Parameterized)?Test)(?= *\()`;

const COMMENTS_AND_LITERALS = /\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])'/g;
// How far above the line its function may start, and how often the name may come in between.
const MAX_FUNCTION_LINES = 5000;
const MAX_MENTIONS = 100;

/** For languages with braces. A member may be named by its class. */
export function encloses(source: readonly string[], name: string, line: number): boolean {
  const word = plainName(name);
  if (word === undefined) return false;
  const code = source
    .slice(Math.max(0, line - MAX_FUNCTION_LINES), line + 1)
    .join('\n')
    .replace(COMMENTS_AND_LITERALS, (text) => text.replace(/[^\n]+/g, ' '));
  // The code ends with the line after, where the brace may be.
  const lines = code.split('\n');
  const index = Math.min(line, MAX_FUNCTION_LINES) - 1;
  const start = lines.slice(0, index).reduce((sum, text) => sum + text.length + 1, 0);
  const end = start + (lines[index]?.length ?? 0);
  const names = [escapeRegex(word), ...(CASE_FUNCTION.test(word) ? [CASE_MACRO] : [])].join('|');
  const mentions = [
    ...code.slice(0, end).matchAll(new RegExp(`(?<![\\w.]|->)(?:${names})\\b`, 'g')),
  ];
  return mentions.slice(-MAX_MENTIONS).some((mention) => endOfBody(code, mention.index) >= start);
}

/** Fortran ignores case. Its compilers add `_` to a name, and may call the main program MAIN__. */
export function enclosesInFortran(source: readonly string[], name: string, line: number): boolean {
  const word = name === 'MAIN__' ? '\\w+' : escapeRegex((plainName(name) ?? '').replace(/_$/, ''));
  const unit = name === 'MAIN__' ? 'program' : '(?:program|subroutine|function|procedure)';
  const startOrEnd = new RegExp(`^[^!]*\\b${unit}\\s+${word}_?\\b`, 'i');
  const above = source.slice(0, line - 1);
  const nearest = above.findLast((text) => startOrEnd.test(text));
  // A main program needs no PROGRAM statement.
  if (nearest === undefined) {
    return name === 'MAIN__' && !above.some((text) => /^\s*module\b/i.test(text));
  }
  return !/^\s*end/i.test(nearest);
}

/** Where the body that follows a name closes; -1 if the name is only called or declared there. */
function endOfBody(code: string, from: number): number {
  let [parentheses, braces] = [0, 0];
  for (let at = from; at < code.length; at++) {
    const character = code[at];
    if (braces === 0) parentheses += Number(character === '(') - Number(character === ')');
    if (
      parentheses < 0 ||
      (braces + parentheses === 0 && (character === ';' || character === '}'))
    ) {
      return -1;
    }
    if (parentheses > 0) continue;
    if (character === '{') braces++;
    // A constructor's initialisers may have braces of their own.
    if (character === '}' && --braces === 0 && !/^\s*[,{]/.test(code.slice(at + 1, at + 80))) {
      return at;
    }
  }
  return braces > 0 ? code.length : -1;
}

/** `go` for `int Pair<void (), int>::go(int*) const`, and the function around a lambda. */
export function plainName(name: string): string | undefined {
  let bare = name.replace(/ \[with .*|\.(?:constprop|isra|part|cold|lto_priv)\b.*|^__\w+_MOD_/, '');
  for (let last = ''; last !== bare;) {
    last = bare;
    bare = bare.replace(/<[^<>]*>|\([^()]*\)|\{[^{}]*\}|\[[^[\]]*\]/g, '');
  }
  return bare.match(/(?<![$\w])[A-Za-z_]\w*/g)?.findLast((word) => !NOT_NAMES.test(word));
}
