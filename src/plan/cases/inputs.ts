// The files that a glob or a folder names as the inputs of cases.
import path from 'node:path';
import { Crawl } from '../../files/crawl.js';
import { glob, looksLikeGlob } from '../../files/glob.js';
import { comparePaths, withPaddedNumbers } from '../../files/paths.js';
import { cannotRead } from '../../files/read-file.js';
import { statOf } from '../../files/stat.js';
import type { BlockSettings } from '../../suite/suite.js';
import { mapInTurns } from '../../text/work.js';
import { guessInputs } from './guess-inputs.js';
import { hasAnswer, isInputFolder, kindOf, stemOf } from './layouts.js';

// Beside an input, these belong to it.
const COMPANION = /\.(?:ans|expected|expect|ok|args|err|rc|exit)$/i;
// The newer format keeps what its validators must refuse in data/ too, and a case's own files.
const NO_CASES = /^(?:invalid_(?:in|out)puts?|valid_outputs?)[\\/]|\.files[\\/]/;

/** In the order in which people number them. A wide glob may bring their answers too. */
export async function findCaseInputs(
  pattern: string,
  cwd: string,
  rules: BlockSettings,
): Promise<string[]> {
  const named = path.resolve(cwd, pattern);
  const files = await filesNamed(pattern, named, cwd, rules);
  const inputs = files.filter(
    (file) => !/\.out$/i.test(file) && (file === named || !isLitter(file)),
  );
  const keyed = await mapInTurns(inputs, (file) => ({ file, key: withPaddedNumbers(file) }));
  return keyed
    .sort((a, b) => comparePaths(a.key, b.key) || comparePaths(a.file, b.file))
    .map(({ file }) => file);
}

export function isPackage(folder: string): boolean {
  return Boolean(statOf(path.join(folder, 'problem.yaml')) && statOf(path.join(folder, 'data')));
}

/** With no input, a case's arguments stand for it. */
export function withoutCompanions(files: readonly string[]): readonly string[] {
  if (!files.some((file) => COMPANION.test(file))) return files;
  const owners = new Set(
    files.filter((file) => !COMPANION.test(file)).flatMap((file) => [file, stemOf(file)]),
  );
  const argued = new Set(files.filter((file) => file.endsWith('.args')).map(stemOf));
  const isOwned = (file: string): boolean =>
    owners.has(stemOf(file)) || (argued.has(stemOf(file)) && !file.endsWith('.args'));
  return files.filter((file) => !COMPANION.test(file) || !isOwned(file));
}

async function filesNamed(
  pattern: string,
  named: string,
  cwd: string,
  rules: BlockSettings,
): Promise<string[]> {
  const stats = statOf(named);
  if (stats) return stats.isDirectory() ? inputsIn(named, rules) : [named];
  const folder = path.dirname(named);
  if (path.basename(named) === '*.in' && statOf(folder)) return usualInputs(folder);
  return looksLikeGlob(pattern) ? glob(pattern, cwd) : [];
}

/** Unlike a glob, this keeps a link to another input, which may be a case with its own answer. */
function usualInputs(folder: string, name = /\.in$/i): string[] {
  const crawl = new Crawl();
  const items = crawl.list(folder);
  for (const error of crawl.unreadable.values()) {
    throw new Error(cannotRead(`the folder ${folder}`, error));
  }
  const start = path.join(folder, path.sep);
  return items.flatMap((item) => (item.isFile() && name.test(item.name) ? start + item.name : []));
}

async function inputsIn(folder: string, rules: BlockSettings): Promise<string[]> {
  if (isPackage(folder)) {
    const data = path.join(folder, 'data');
    return (await glob('**/*.in', data)).filter(
      (file) => !NO_CASES.test(path.relative(data, file)),
    );
  }
  const usual = usualInputs(folder);
  if (usual.length > 0) {
    return rules.caseFiles ? [...usual, ...usualInputs(folder, /\.args$/)] : usual;
  }
  const isOfInputs = isInputFolder(path.basename(folder));
  const inFolders = isOfInputs
    ? await glob('**', folder)
    : (await glob('[iI][nN]*/**', folder)).filter((file) =>
        isInputFolder(path.relative(folder, file).split(path.sep)[0] ?? ''),
      );
  const inputs = likeThoseAnswered(
    inFolders.length > 0 ? inFolders : await glob('*', folder),
    inFolders.length > 0,
  );
  const needsAnswers = !rules.outputFile && !rules.uncompared;
  if (needsAnswers ? inputs.some(hasAnswer) : inputs.length > 0) return inputs;
  const all = (await glob('**', folder)).filter((file) => !/\.out$/i.test(file));
  const guessed = await guessInputs(withoutCompanions(all));
  return guessed.length > 0 ? guessed : inputs;
}

/** A README is no case, but an input whose answer is missing is one, and must fail. */
function likeThoseAnswered(files: readonly string[], areAllInputs: boolean): string[] {
  const kinds = new Set(files.filter(hasAnswer).map(kindOf));
  if (kinds.size === 0 && areAllInputs) return [...files];
  return files.filter(
    (file) => kinds.has(kindOf(file)) || (areAllInputs && !/^readme\b/i.test(path.basename(file))),
  );
}

/** Such as .gitkeep or .DS_Store. */
function isLitter(file: string): boolean {
  return !file.endsWith('.in') && path.basename(file).startsWith('.') && !hasAnswer(file);
}
