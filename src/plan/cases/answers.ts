// Chooses the one layout that holds for all the cases of a block, and finds each case's answer.
import path from 'node:path';
import { compareNumbered, displayPath } from '../../files/paths.js';
import { namesIn } from '../../files/stat.js';
import { noAnswerText, otherLayoutText } from '../../judge/case-problems.js';
import type { Case } from '../../suite/grading.js';
import { finish, mapping, type Work } from '../../text/work.js';
import { guessingLayouts } from './guess-layouts.js';
import {
  type Choice,
  DEFAULT_LAYOUT,
  existing,
  hasAnswer,
  isCompilerOutput,
  LAYOUTS,
  type Layout,
  stemOf,
} from './layouts.js';

export interface Pairing {
  /** Without the files that turned out to be answers, or to belong to an input. */
  readonly inputs: readonly string[];
  /** None if no input has an answer; more than one if the folder is ambiguous. */
  readonly choices: readonly Choice[];
}

/** The `excluded` files are not among `files`, and do not count as answers. */
export function* pairing(files: readonly string[], excluded: ReadonlySet<string>): Work<Pairing> {
  const paired = (candidates: readonly string[], choices: readonly Choice[]): Pairing => {
    const answers = new Set(choices.flatMap((choice) => [...choice.answers.values()]));
    // A wide glob also brings the answers whose input is gone, which get a warning instead.
    const isAnswer = (file: string): boolean =>
      answers.has(file) ||
      choices.some(({ layout, answers: own }) => !own.has(file) && layout.isAnswer?.(file));
    return { inputs: candidates.filter((file) => !isAnswer(file)), choices };
  };
  const first = yield* choosingLayout(files, LAYOUTS, excluded);
  const plain = first && paired(files, [first]);
  if (plain?.inputs.every((input) => first?.answers.has(input))) return plain;

  const main = withoutSideFiles(files, excluded);
  const usual = main.length < files.length ? yield* choosingLayout(main, LAYOUTS, excluded) : first;
  if (!usual) return paired(main, yield* guessingLayouts(main, excluded));
  const unanswered = new Set(
    paired(main, [usual]).inputs.filter((input) => !usual.answers.has(input)),
  );
  const guesses = unanswered.size > 0 ? yield* guessingLayouts(main, excluded) : [];
  return paired(main, [usual, ...guesses.filter((guess) => isRival(guess, usual, unanswered))]);
}

/** Whether the guess explains files that have no usual answer, for which an update would write one. */
function isRival({ answers }: Choice, usual: Choice, unanswered: ReadonlySet<string>): boolean {
  // for_out.c is no answer to for_in.c if it is a case of its own.
  const pairs = [...answers].filter(([, answer]) => !usual.answers.has(answer));
  if (pairs.some(([input]) => unanswered.has(input) && !hasAnswer(input))) return true;
  // Beside input1.txt and input1.out, output1.txt is a second answer and no input.
  return (
    [...usual.answers.keys()].every((input) => answers.has(input)) &&
    pairs.some(([, answer]) => unanswered.has(answer))
  );
}

/** 1.c.tags belongs to 1.c, though 1.c.expected would do as its answer too. */
export function withoutSideFiles(files: readonly string[], others: ReadonlySet<string>): string[] {
  const all = new Set([...files, ...others]);
  const endingOf = (file: string): string => path.extname(stemOf(file)) + path.extname(file);
  // An extension that also stands alone is that of inputs: 1.txt.txt is one, even beside 1.txt.
  const endings = new Set(files.map(endingOf));
  const isSideFile = (file: string): boolean =>
    all.has(stemOf(file)) && !endings.has(path.extname(file));
  // 2.c.tags is no input either, even if 2.c is gone.
  const sideEndings = new Set(files.filter(isSideFile).map(endingOf));
  return files.filter((file) => !sideEndings.has(endingOf(file)));
}

/** The first kind that any case has. The cases that lack it fail, so a stray 1.out is noticed. */
export function* choosingLayout(
  inputs: readonly string[],
  layouts: readonly Layout[],
  excluded?: ReadonlySet<string>,
): Work<Choice | undefined> {
  for (const layout of layouts) {
    const answers = new Map<string, string>();
    yield* mapping(inputs, (input) => {
      const answer = existing(layout.answerOf(input));
      if (answer === undefined || answer === input || excluded?.has(answer)) return;
      if (!isCompilerOutput(answer)) answers.set(input, answer);
    });
    if (answers.size > 0) return { layout, answers };
  }
  return undefined;
}

/** For new answers: the layouts of the cases near these, which one of another kind could hide. */
export function* choicesAround(
  inputs: readonly string[],
  excluded: ReadonlySet<string>,
): Work<readonly Choice[]> {
  const extensions = new Set(inputs.map((input) => path.extname(input)));
  const beside = [...new Set(inputs.map((input) => path.dirname(input)))].flatMap((folder) =>
    namesIn(folder).flatMap((name) =>
      extensions.has(path.extname(name)) ? path.join(folder, name) : [],
    ),
  );
  const { choices } = yield* pairing(beside, excluded);
  const [input] = inputs;
  if (choices.length > 0 || input === undefined) return choices;
  // Each case may have a folder of its own.
  const above = path.dirname(path.dirname(input));
  const namesakes = namesIn(above).flatMap(
    (name) => existing(path.join(above, name, path.basename(input))) ?? [],
  );
  return yield* guessingLayouts(namesakes, excluded);
}

/** Gives each input's answer by the chosen layout, else by `fresh`, or says why it has none. */
export function answerFinder(
  choice: Choice | undefined,
  { root, fresh, isGraded }: { root: string; fresh?: Layout; isGraded: boolean },
): (input: string) => Pick<Case, 'answer' | 'advice' | 'problem'> {
  const layout = choice?.layout ?? fresh;
  const shown = (file: string): string => displayPath(root, file);
  const listings = new Map<string, string[]>();
  const noAnswer = (input: string): string => {
    const folder = path.dirname(input);
    const names = listings.get(folder) ?? namesIn(folder).sort(compareNumbered);
    listings.set(folder, names);
    const places = new Set(LAYOUTS.flatMap((each) => each.answerOf(input) ?? []));
    places.delete(input);
    const tried = [...places].map(
      (file) => shown(file) + (isCompilerOutput(file) ? ' (a compiled program)' : ''),
    );
    return noAnswerText(shown(input), tried, shown(folder), names);
  };
  return (input) => {
    const found = choice?.answers.get(input);
    if (found !== undefined) return { answer: found };
    const answer = layout?.answerOf(input) ?? input;
    const other = finish(choosingLayout([input], LAYOUTS))?.answers.get(input);
    const [example = ''] = choice?.answers.values() ?? [];
    const mixed = other && `; ${otherLayoutText(shown(other), layout?.name ?? '', shown(example))}`;
    if (answer === input) {
      return { problem: mixed ? `no answer for ${shown(input)}${mixed}` : noAnswer(input) };
    }
    // In a student's hands an update would make any output right.
    const isPlain = layout === DEFAULT_LAYOUT && !isGraded;
    const update = isPlain
      ? '; --update creates it from the output of a solution known to be right'
      : '';
    return { answer, advice: mixed ?? update };
  };
}
