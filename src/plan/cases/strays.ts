// Warns of the answers that no case is compared with, and of the cases that are left out.
import path from 'node:path';
import { Crawl } from '../../files/crawl.js';
import { glob, looksLikeGlob } from '../../files/glob.js';
import { compareNumbered, displayPath } from '../../files/paths.js';
import { namesIn, statOf } from '../../files/stat.js';
import { isCompilerOutput, listed, type Choice } from './answers.js';
import { hasAnswer, isPackage } from './inputs.js';
import { DEFAULT_LAYOUT, stemOf } from './layouts.js';

interface Whereabouts {
  readonly folder: string;
  readonly root: string;
}

export async function strayWarnings(
  choice: Choice,
  inputs: readonly string[],
  patterns: readonly string[],
  { folder, root }: Whereabouts,
): Promise<string[]> {
  const { layout } = choice;
  // A folder that has lost all its inputs is known only by its answers.
  const deep = patterns
    .filter((each) => looksLikeGlob(path.dirname(each)) && each.endsWith('*.in'))
    .flatMap((each) => layout.answerOf(each) ?? []);
  const elsewhere = deep.length > 0 ? await glob(deep, folder) : [];
  const orphans = orphanAnswers(
    choice,
    inputs,
    elsewhere.map((file) => path.dirname(file)),
  );
  const shadowed = layout === DEFAULT_LAYOUT ? shadowedAnswers(choice) : [];
  const shown = (files: readonly string[]): string =>
    listed(files.map((file) => displayPath(root, file)));
  return [
    orphans.length > 0 &&
      `no input for ${shown(orphans)}, so nothing checks ${orphans.length > 1 ? 'them' : 'it'}`,
    shadowed.length > 0 &&
      `nothing is compared with ${shown(shadowed)}, since .out files come first; remove those if a program wrote them`,
  ].filter((warning) => warning !== false);
}

/** A folder stands only for the inputs that lie directly in it. */
export async function deeperWarnings(
  patterns: readonly string[],
  taken: readonly string[],
  { folder, root }: Whereabouts,
): Promise<string[]> {
  const warnings = [];
  const known = new Set(taken);
  for (const pattern of patterns) {
    const named = path.resolve(folder, pattern);
    if (!statOf(named)?.isDirectory() || isPackage(named)) continue;
    const all = await glob('**/*.in', named, new Crawl());
    const left = all.filter(
      (file) => !known.has(file) && path.dirname(file) !== named && hasAnswer(file),
    );
    if (left.length === 0) continue;
    const shown = listed(left.map((file) => displayPath(root, file)).sort(compareNumbered));
    warnings.push(
      `not run, being in a subfolder: ${shown}; "${path.posix.join(pattern, '**/*.in')}" takes them all`,
    );
  }
  return warnings;
}

/** `./solution <1.in >1.out` leaves a file that would take the place of 1.ans. */
function shadowedAnswers({ answers }: Choice): string[] {
  const folders = new Set(Array.from(answers.keys(), (input) => path.dirname(input)));
  const stems = [...folders].flatMap((folder) =>
    namesIn(folder).flatMap((name) =>
      name.endsWith('.ans') ? folder + path.sep + stemOf(name) : [],
    ),
  );
  const answered = new Set(stems.length > 0 ? Array.from(answers.keys(), stemOf) : []);
  return stems
    .filter((stem) => answered.has(stem))
    .map((stem) => `${stem}.ans`)
    .sort(compareNumbered);
}

/** The answers whose input is gone. One that a narrow glob merely leaves out is not among them. */
function orphanAnswers(
  { layout, answers }: Choice,
  inputs: readonly string[],
  otherFolders: readonly string[],
): string[] {
  const kindsOf = (files: Iterable<string>): Set<string> => new Set(Array.from(files, kindOf));
  const filesLike = (files: readonly string[]): string[] => {
    const kinds = kindsOf(files);
    const folders = new Set([...files.map((file) => path.dirname(file)), ...otherFolders]);
    return [...folders].flatMap((folder) =>
      namesIn(folder)
        .filter((name) => !name.startsWith('.') && kinds.has(kindOf(name)))
        .map((name) => folder + path.sep + name),
    );
  };
  const taken = new Set(answers.values());
  const unclaimed = filesLike([...taken]).filter((file) => !taken.has(file));
  if (unclaimed.length === 0) return [];
  const claimed = new Set(filesLike(inputs).map((input) => layout.answerOf(input)?.toLowerCase()));
  return unclaimed
    .filter((file) => !claimed.has(file.toLowerCase()) && !isCompilerOutput(file))
    .sort(compareNumbered);
}

function kindOf(file: string): string {
  return path.extname(file).toLowerCase();
}
