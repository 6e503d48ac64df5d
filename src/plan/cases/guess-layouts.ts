// The layouts that are tried where none of layouts.ts fits. They have no order of preference: a
// student's output1.txt may lie beside the teacher's expected1.txt, so two that fit are an error.
import path from 'node:path';
import { namesIn, statOf } from '../../files/stat.js';
import { groupBy } from '../../result/group-by.js';
import { mapping, type Work } from '../../text/work.js';
import { type Choice, isCompilerOutput, type Layout } from './layouts.js';
import { type Renaming, RENAMINGS_APART, RENAMINGS_BESIDE, WORD_RENAMINGS } from './renamings.js';

/** Where an answer may lie. `name` says how it is named after the input's folder; empty for that one. */
interface AnswerFolder {
  readonly name: string;
  readonly folder: string;
}

/** Every layout that any of these has. The `excluded` files are no answers. */
export function* guessingLayouts(
  inputs: readonly string[],
  excluded: ReadonlySet<string> = new Set(),
): Work<Choice[]> {
  const folders = new Folders();
  const choices = new Map<string, { layout: Layout; answers: Map<string, string> }>();
  yield* mapping(inputs, (input) => {
    for (const { name: relation, folder } of folders.forAnswers(path.dirname(input))) {
      for (const renaming of relation ? RENAMINGS_APART : RENAMINGS_BESIDE) {
        const answer = folders.find(folder, renaming.namesFor(path.basename(input)));
        if (answer === undefined || answer === input || excluded.has(answer)) continue;
        if (!statOf(answer)?.isFile() || isCompilerOutput(answer)) continue;
        const layout = layoutOf(relation, renaming, folders);
        const choice = choices.get(layout.name) ?? { layout, answers: new Map<string, string>() };
        choices.set(layout.name, choice);
        choice.answers.set(input, answer);
      }
    }
  });
  return distinct([...choices.values()]);
}

function layoutOf(relation: string, renaming: Renaming, folders: Folders): Layout {
  return {
    name: relation ? `${renaming.name}, in a folder with ${relation}` : renaming.name,
    isAnswer: (file) =>
      renaming.isAnswer(path.basename(file)) && (!relation || folders.isSister(path.dirname(file))),
    answerOf(input) {
      const names = renaming.namesFor(path.basename(input));
      const { folder } =
        folders.forAnswers(path.dirname(input)).find(({ name }) => name === relation) ?? {};
      if (folder === undefined || names[0] === undefined) return undefined;
      return folders.find(folder, names) ?? path.join(folder, names[0]);
    },
  };
}

/** Drops a layout whose answers a larger one has too, or are inputs, as for_out.c may be. */
function distinct(choices: readonly Choice[]): Choice[] {
  const isInput = (file: string): boolean => choices.some(({ answers }) => answers.has(file));
  const taken = new Set<string>();
  const kept = [];
  for (const choice of choices.toSorted((a, b) => b.answers.size - a.answers.size)) {
    const answers = [...choice.answers.values()];
    if (answers.every((file) => taken.has(file) || isInput(file))) continue;
    for (const file of answers) taken.add(file);
    kept.push(choice);
  }
  return kept;
}

/** Finds names in any letter case, and lists each folder once. */
class Folders {
  readonly #listings = new Map<string, ReadonlyMap<string, readonly string[]>>();
  readonly #answerFolders = new Map<string, readonly AnswerFolder[]>();
  readonly #sisters = new Set<string>();

  /** The path of the first of these names that the folder holds. */
  find(folder: string, names: readonly string[]): string | undefined {
    const listing =
      this.#listings.get(folder) ?? groupBy(namesIn(folder), (name) => name.toLowerCase());
    this.#listings.set(folder, listing);
    for (const name of names) {
      const spellings = listing.get(name.toLowerCase());
      if (spellings) {
        return path.join(folder, spellings.includes(name) ? name : (spellings[0] ?? name));
      }
    }
    return undefined;
  }

  /** The folder itself and its sisters: input/ has expected/, and input/easy has expected/easy. */
  forAnswers(folder: string): readonly AnswerFolder[] {
    const known = this.#answerFolders.get(folder) ?? [
      { name: '', folder },
      ...this.#sistersOf(folder),
    ];
    this.#answerFolders.set(folder, known);
    return known;
  }

  /** Whether it has been found as the sister of some folder of inputs. */
  isSister(folder: string): boolean {
    return this.#sisters.has(folder);
  }

  #sistersOf(folder: string): AnswerFolder[] {
    const [parent, own] = [path.dirname(folder), path.basename(folder)];
    if (parent === folder) return [];
    const beside = WORD_RENAMINGS.flatMap((renaming) => {
      // inputs/ may go with outputs/ or with expected/, and input/ with answers/.
      const names = renaming.namesFor(own.replace(/(?<=input)s/i, ''));
      const found = this.find(parent, [
        ...renaming.namesFor(own),
        ...names,
        ...names.map((name) => `${name}s`),
      ]);
      return found === undefined ? [] : { name: renaming.name, folder: found };
    });
    const above = this.forAnswers(parent)
      .slice(1)
      .map((sister) => ({ ...sister, folder: path.join(sister.folder, own) }));
    const sisters = [...beside, ...above];
    for (const sister of sisters) this.#sisters.add(sister.folder);
    return sisters;
  }
}
