// Where a user declared a test.
import path from 'node:path';
import { statOf } from '../../files/stat.js';
import type { Place } from '../../result/result.js';
import { placeAtLine } from '../../result/totals.js';
import { fileInResult } from '../file-entry.js';
import type { BuildFolder } from './build-folder.js';

export interface BacktraceGraph {
  readonly commands: readonly string[];
  readonly files: readonly string[];
  readonly nodes: readonly { file: number; line?: number; command?: number; parent?: number }[];
}

export interface Declaration {
  /** From its `add_test` outwards. None for a test that a script discovers. */
  readonly calls: readonly Call[];
  /** The `file:line` that GoogleTest gives for a test that it discovers. */
  readonly sourceLine?: string;
  /** Where the test runs. */
  readonly folder?: string;
}

export interface Call {
  readonly file: string;
  readonly line: number;
  /** It reads another file, whereas a macro or a function stands for the test. */
  readonly isInclusion: boolean;
}

const INCLUSION = /^(?:include|find_package|add_subdirectory)$/i;

export function callOf(file: string, line: number, command = ''): Call {
  return { file, line, isInclusion: INCLUSION.test(command) };
}

/** From the innermost outwards. */
export function callsOf(index: number | undefined, graph: BacktraceGraph | undefined): Call[] {
  const node = index === undefined ? undefined : graph?.nodes[index];
  if (!node || !graph) return [];
  const { file, line, command = -1, parent } = node;
  const own =
    line === undefined ? [] : [callOf(graph.files[file] ?? '', line, graph.commands[command])];
  return [...own, ...callsOf(parent, graph)];
}

/** The `add_test`, or the outermost call of the macros that hold it, in a file of the user's. */
export function placeOfTest(
  { calls, sourceLine = '', folder: runsIn }: Declaration,
  build: BuildFolder,
  root: string,
): Place {
  const { topFolder: folder, sourceFolder } = build;
  const [, file, line] = /^(.+):(\d+)$/.exec(sourceLine) ?? [];
  const candidates = [
    ...calls.filter((_, index) => calls[index + 1]?.isInclusion ?? true),
    ...(file ? [{ file, line: Number(line) }] : []),
  ].map((each) => ({ ...each, file: path.resolve(sourceFolder ?? folder, each.file) }));
  const isWritten = (each: string): boolean =>
    !fileInResult(root, each).startsWith('../') &&
    // What a build generates or fetches is in no pull request.
    (`${sourceFolder}/`.startsWith(`${folder}/`) || !each.startsWith(folder + path.sep));
  const own = candidates.find((each) => isWritten(each.file));
  const whole = { file: own?.file ?? listsFileOf(runsIn, build), line: 1 };
  const chosen = own ?? (isWritten(whole.file) ? whole : (candidates[0] ?? whole));
  return placeAtLine(fileInResult(root, chosen.file), chosen.line);
}

/** For a test that a script discovers: as a rule it runs in the folder of its CMakeLists.txt. */
function listsFileOf(
  runsIn: string | undefined,
  { folder, topFolder, sourceFolder }: BuildFolder,
): string {
  if (!sourceFolder) return path.join(folder, 'CTestTestfile.cmake');
  const below = path.relative(topFolder, path.resolve(folder, runsIn ?? '.'));
  const own = path.join(sourceFolder, below, 'CMakeLists.txt');
  return !below.startsWith('..') && statOf(own) ? own : path.join(sourceFolder, 'CMakeLists.txt');
}
