// Where each `add_test` of a build stands, found by letting ctest print the calls in its test files.
// Its listing will not do for two tests of one name: the later one's place overwrites the earlier's.
import path from 'node:path';
import type { Script } from './ask-ctest.js';
import { type Call, callOf, type Declaration } from './declaration.js';

const MARK = '\n<tesh>';

/** Under this script ctest finds no test, and prints what `tracedDeclarations` reads. */
export const TRACING: Script = {
  before: `function(add_test name)
  message("${MARK}add;\${CMAKE_CURRENT_LIST_DIR};\${name}${MARK}")
endfunction()
function(set_tests_properties)
  message("${MARK}set;\${ARGV}${MARK}")
endfunction()`,
};

/** In the order of the tests' numbers. */
export function tracedDeclarations(stderr: string): Declaration[] {
  const declarations: Declaration[] = [];
  const latest = new Map<string, number>();
  for (const record of stderr.replaceAll('\r\n', '\n').split(MARK)) {
    const [kind, first = '', ...words] = record.split(';');
    if (kind === 'add') {
      latest.set(words.join(';'), declarations.length);
      declarations.push({ calls: [], folder: path.normalize(first) });
    }
    const index = (kind === 'set' ? latest.get(first) : undefined) ?? -1;
    const known = declarations[index];
    if (known) declarations[index] = withProperties(known, words);
  }
  return declarations;
}

function withProperties(known: Declaration, words: readonly string[]): Declaration {
  const after = (property: string): readonly string[] =>
    words.includes(property) ? words.slice(words.indexOf(property) + 1) : [];
  return {
    calls: [...known.calls, ...callsOfTriples(after('_BACKTRACE_TRIPLES'))],
    sourceLine: after('DEF_SOURCE_LINE')[0] ?? known.sourceLine,
    folder: after('WORKING_DIRECTORY')[0] ?? known.folder,
  };
}

/** CMake writes a file, a line and a command for each call, and the line 0 for a file's start. */
function callsOfTriples(words: readonly string[]): Call[] {
  const calls = [];
  for (let at = 0; at + 2 < words.length; at += 3) {
    const [file = '', line, command] = words.slice(at, at + 3);
    if (Number(line) > 0) calls.push(callOf(file, Number(line), command));
  }
  return calls;
}
