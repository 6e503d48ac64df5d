// A look at the CTestTestfile.cmake files of a build, to spare ctest work that cannot be needed.
// Whatever is not plainly as CMake writes it counts as unknown, and is left to ctest.
import path from 'node:path';
import { MAX_SUITE_BYTES, textOrNothing } from '../../files/read-file.js';
import { namesOneSuite } from './tesh-test.js';
import { TESH_NAMES } from './unwrap.js';

export interface TestFileFacts {
  /** A test's command may be NOT_AVAILABLE. */
  readonly mayHaveUnavailable: boolean;
  /** The tests that we may report as "NAME (2)" or "NAME (FILE)". Undefined if any may be one. */
  findRenamed(): string[] | undefined;
}

const ADD_TEST = /^[ \t]*add_test\(/gm;
// A name is in brackets, in quotes or bare. Every other word is in quotes.
const WHOLE_ADD_TEST =
  /^[ \t]*add_test\((?:\[(=*)\[(?<bracketed>.*?)\]\1\]|"(?<quoted>[^"\\$]*)"|(?<bare>[^\s"\\$;[]+)) (?<command>NOT_AVAILABLE|".*")\)\r?$/gm;
const TESH_PROGRAM = new RegExp(
  `[/\\\\"](?:${TESH_NAMES.join('|')})(?:\\.exe|\\.cmd|\\.bat)?"`,
  'i',
);

export function readTestFiles(folder: string): TestFileFacts {
  const texts = textsBelow(folder);
  // What a script declares, or a file that CMake did not write, only ctest can tell.
  const isUnknown = texts.some(
    (text) => !text.startsWith('# CMake generated') || /^include\(/m.test(text),
  );
  return {
    mayHaveUnavailable: isUnknown || texts.some((text) => text.includes('NOT_AVAILABLE')),
    findRenamed: () => (isUnknown ? undefined : renamedIn(texts)),
  };
}

function renamedIn(texts: readonly string[]): string[] | undefined {
  // One file repeats a test for each configuration, but has no two tests of one name.
  const firstFileOf = new Map<string, number>();
  const renamed = new Set<string>();
  for (const [file, text] of texts.entries()) {
    const calls = [...text.matchAll(WHOLE_ADD_TEST)];
    if (calls.length !== (text.match(ADD_TEST)?.length ?? 0)) return undefined;
    for (const call of calls) {
      const { bracketed, quoted, bare, command = '' } = call.groups ?? {};
      const name = bracketed ?? quoted ?? bare ?? '';
      if (!firstFileOf.has(name)) firstFileOf.set(name, file);
      if (firstFileOf.get(name) !== file || mayNameSeveralSuites(command)) renamed.add(name);
    }
  }
  return [...renamed];
}

function mayNameSeveralSuites(command: string): boolean {
  const tesh = TESH_PROGRAM.exec(command);
  if (!tesh) return false;
  const args = command.slice(tesh.index + tesh[0].length);
  return args.includes('\\"') || !namesOneSuite(args.slice(' "'.length, -1).split('" "'));
}

function textsBelow(folder: string): string[] {
  const text = textOrNothing(path.join(folder, 'CTestTestfile.cmake'), MAX_SUITE_BYTES);
  const names = Array.from(text.matchAll(/^subdirs\("?(.+?)"?\)\r?$/gm), ([, name = '']) => name);
  return [text, ...names.flatMap((name) => textsBelow(path.resolve(folder, name)))];
}
