// Warns of the answers that no case is compared with, and of the cases that are left out.
import path from 'node:path';
import { Crawl } from '../../files/crawl.js';
import { glob, looksLikeGlob } from '../../files/glob.js';
import { compareNumbered, displayPath } from '../../files/paths.js';
import { namesIn, statOf } from '../../files/stat.js';
import { listed } from '../../judge/case-problems.js';
import { isCompiled } from '../../process/program-header.js';
import { finish, finishInTurns, type Work } from '../../text/work.js';
import { withoutSideFiles } from './answers.js';
import type { Search } from './gather-inputs.js';
import { guessingLayouts } from './guess-layouts.js';
import { isPackage, withoutCompanions } from './inputs.js';
import {
  type Choice,
  DEFAULT_LAYOUT,
  hasAnswer,
  isCompilerOutput,
  LAYOUTS,
  stemOf,
} from './layouts.js';

interface Taken {
  readonly inputs: readonly string[];
  readonly excluded: ReadonlySet<string>;
  readonly patterns: readonly string[];
}

export async function strayWarnings(
  choice: Choice,
  { inputs, excluded, patterns }: Taken,
  { folder, root }: Search,
): Promise<string[]> {
  const { layout } = choice;
  // A folder that has lost all its inputs is known only by its answers.
  const deep = patterns
    .filter((each) => looksLikeGlob(path.dirname(each)) && each.endsWith('*.in'))
    .flatMap((each) => layout.answerOf(each) ?? []);
  const elsewhere = deep.length > 0 ? await glob(deep, folder) : [];
  const orphans = orphanAnswers(choice, inputs, [
    ...elsewhere.map((file) => path.dirname(file)),
    ...caseFoldersBeside(choice),
  ]).filter((file) => !excluded.has(file));
  const shadowed = layout.isAnswer
    ? []
    : shadowedAnswers(choice).filter((file) => !excluded.has(file));
  const first =
    layout === DEFAULT_LAYOUT
      ? '.out files'
      : `answers such as ${displayPath(root, [...choice.answers.values()][0] ?? '')}`;
  const shown = (files: readonly string[]): string =>
    listed(files.map((file) => displayPath(root, file)));
  return [
    orphans.length > 0 &&
      `no input for ${shown(orphans)}, so nothing checks ${orphans.length > 1 ? 'them' : 'it'}`,
    shadowed.length > 0 &&
      `nothing is compared with ${shown(shadowed)}, since ${first} come first; remove those if a program wrote them`,
  ].filter((warning) => warning !== false);
}

/** The files of a named folder that have an answer of any known layout, and yet are no cases. */
export async function leftOutWarnings(
  patterns: readonly string[],
  known: readonly string[],
  { folder, root }: Search,
): Promise<string[]> {
  const warnings = [];
  // 1.err and 1.in.tags belong to 1.in.
  const stems = new Set(known.flatMap((file) => [file, stemOf(file)]));
  for (const pattern of patterns) {
    const named = path.resolve(folder, pattern);
    if (!statOf(named)?.isDirectory() || isPackage(named)) continue;
    const all = await glob('**', named, new Crawl());
    const others = all.filter((file) => !stems.has(stemOf(file)) && !/\.out$/i.test(file));
    const left = await finishInTurns(havingAnswers(withoutCompanions(others), new Set(all)));
    if (left.length === 0) continue;
    const shown = listed(left.map((file) => displayPath(root, file)).sort(compareNumbered));
    warnings.push(
      left.every((file) => file.endsWith('.in'))
        ? `not run, being in a subfolder: ${shown}; "${path.posix.join(pattern, '**/*.in')}" takes them all`
        : `not run, though an answer is there: ${shown}; name such inputs with a glob, or leave them out with !GLOB`,
    );
  }
  return warnings;
}

function* havingAnswers(files: readonly string[], present: ReadonlySet<string>): Work<string[]> {
  const main = withoutSideFiles(files, present);
  const guesses = yield* guessingLayouts(main);
  const isAnswerOf = (file: string, answer = file): boolean =>
    answer !== file && present.has(answer) && !isCompiled(answer);
  return main.filter(
    (file) =>
      guesses.some(({ answers }) => answers.has(file)) ||
      LAYOUTS.some((layout) => isAnswerOf(file, layout.answerOf(file))),
  );
}

/** Where each case has a folder of its own: all such folders, since one may have lost its input. */
function caseFoldersBeside({ layout, answers }: Choice): string[] {
  if (!layout.isAnswer) return [];
  const folders = new Set(Array.from(answers.values(), (answer) => path.dirname(answer)));
  if (folders.size < Math.max(2, answers.size)) return [];
  const parents = new Set(Array.from(folders, (each) => path.dirname(each)));
  return [...parents].flatMap((parent) => namesIn(parent).map((name) => path.join(parent, name)));
}

/** `./solution <1.in >1.out` leaves a file that hides 1.ans. So does input1.out hide output1.txt. */
function shadowedAnswers({ answers }: Choice): string[] {
  const inputs = [...answers.keys()];
  const beside = [...new Set(inputs.map((input) => path.dirname(input)))].flatMap((folder) =>
    namesIn(folder).flatMap((name) =>
      /\.(?:ans|answer|expect|expected|expected_output|ok|output)$/.test(name)
        ? folder + path.sep + name
        : [],
    ),
  );
  const stems = new Set(beside.length > 0 ? inputs.map(stemOf) : []);
  const renamed = finish(guessingLayouts(inputs.filter((input) => !/\.in$/i.test(input)))).flatMap(
    (choice) => [...choice.answers.values()].filter((file) => !hasAnswer(file)),
  );
  const taken = new Set(answers.values());
  return [...new Set([...beside.filter((file) => stems.has(stemOf(file))), ...renamed])]
    .filter((file) => !taken.has(file) && !answers.has(file))
    .sort(compareNumbered);
}

/** The answers whose input is gone. One that a narrow glob merely leaves out is not among them. */
function orphanAnswers(
  { layout, answers }: Choice,
  inputs: readonly string[],
  otherFolders: readonly string[],
): string[] {
  const kindsOf = (files: Iterable<string>): Set<string> => new Set(Array.from(files, extensionOf));
  const filesLike = (files: readonly string[]): string[] => {
    const kinds = kindsOf(files);
    const folders = new Set([...files.map((file) => path.dirname(file)), ...otherFolders]);
    return [...folders].flatMap((folder) =>
      namesIn(folder)
        .filter((name) => !name.startsWith('.') && kinds.has(extensionOf(name)))
        .map((name) => folder + path.sep + name),
    );
  };
  const taken = new Set(answers.values());
  const unclaimed = filesLike([...taken]).filter(
    (file) => !taken.has(file) && !answers.has(file) && (layout.isAnswer?.(file) ?? true),
  );
  if (unclaimed.length === 0) return [];
  const claimed = new Set(filesLike(inputs).map((input) => layout.answerOf(input)?.toLowerCase()));
  return unclaimed
    .filter((file) => !claimed.has(file.toLowerCase()) && !isCompilerOutput(file))
    .sort(compareNumbered);
}

function extensionOf(file: string): string {
  return path.extname(file).toLowerCase();
}
