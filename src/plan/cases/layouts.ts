// Where the answer to a case lies: the layouts that are tried first, in order of preference.
import fs from 'node:fs';
import path from 'node:path';
import { statOf, systemPath } from '../../files/stat.js';
import { isCompiled } from '../../process/program-header.js';

export interface Layout {
  /** As the manual and the errors call it. */
  readonly name: string;
  /** Undefined where it cannot apply. */
  answerOf(input: string): string | undefined;
  /** Only a guessed layout has it, since its answers may have the extension of its inputs. */
  readonly isAnswer?: (file: string) => boolean;
}

/** A layout, and what it finds. */
export interface Choice {
  readonly layout: Layout;
  /** By input; one that has no answer of this kind is left out. */
  readonly answers: ReadonlyMap<string, string>;
}

// "in", "input" or "inputs", but not in "main" or "index".
const INPUT_WORD = /(?<![a-z])in(?=(?:puts?)?(?![a-z]))/gi;
const TWIN = 'a twin in a sister folder';

export const DEFAULT_LAYOUT = beside('.out');
export const PACKAGE_LAYOUT = beside('.ans');

export const LAYOUTS: readonly Layout[] = [
  DEFAULT_LAYOUT,
  PACKAGE_LAYOUT,
  beside('.a'),
  beside('.expected'),
  { name: 'FILE.expected', answerOf: (input) => `${input}.expected` },
  { name: 'FILE.out', answerOf: (input) => `${input}.out` },
  twin(asOutput),
  twin((name) => name),
  twin((name) => `${stemOf(name)}.out`),
  twin((name) => `${stemOf(name)}.ans`),
];

export function stemOf(file: string): string {
  return file.slice(0, file.length - path.extname(file).length);
}

/** The file itself, or the one whose extension is in capitals, if either exists. */
export function existing(file: string | undefined): string | undefined {
  if (file === undefined) return undefined;
  if (fs.existsSync(systemPath(file))) return file;
  const capitals = stemOf(file) + path.extname(file).toUpperCase();
  return fs.existsSync(systemPath(capitals)) ? capitals : undefined;
}

export function hasAnswer(file: string): boolean {
  return LAYOUTS.some((layout) => (existing(layout.answerOf(file)) ?? file) !== file);
}

export function isCompilerOutput(file: string): boolean {
  return file.endsWith(`${path.sep}a.out`) && isCompiled(file);
}

/** Files of one kind are all inputs, or none is. With no extension, 01 is unlike a Makefile. */
export function kindOf(file: string): string {
  return path.extname(file) || `numbered: ${/\d/.test(path.basename(file))}`;
}

export function isInputFolder(name: string): boolean {
  return asOutput(name) !== name;
}

function beside(extension: string): Layout {
  return { name: `NAME${extension}`, answerOf: (input) => stemOf(input) + extension };
}

function twin(rename: (name: string) => string): Layout {
  return {
    name: TWIN,
    answerOf(input) {
      const folder = sisterOf(path.dirname(input));
      return folder && folder + path.sep + rename(path.basename(input));
    },
  };
}

/** The folder may be further up, as in input/easy/1.txt. In input/log-in/, the plain name counts. */
function sisterOf(folder: string): string | undefined {
  const names = folder.split(path.sep);
  const sisters = names
    .flatMap((name, at) =>
      isInputFolder(name) ? { name, path: names.with(at, asOutput(name)).join(path.sep) } : [],
    )
    .reverse();
  const present = sisters.length > 1 ? sisters.filter((each) => statOf(each.path)) : sisters;
  return (present.find(({ name }) => /^in(puts?)?$/i.test(name)) ?? present[0] ?? sisters[0])?.path;
}

function asOutput(name: string): string {
  return name.replace(INPUT_WORD, (word) =>
    word === 'IN' ? 'OUT' : word === 'In' ? 'Out' : 'out',
  );
}
