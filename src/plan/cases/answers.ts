// Chooses the one layout that holds for all the cases of a block, and says what does not fit it.
import path from 'node:path';
import { compareNumbered, displayPath } from '../../files/paths.js';
import { namesIn } from '../../files/stat.js';
import { isCompiled } from '../../process/program-header.js';
import type { Case } from '../../suite/grading.js';
import { finish, mapping, type Work } from '../../text/work.js';
import { DEFAULT_LAYOUT, existing, LAYOUTS, type Layout } from './layouts.js';

export interface Choice {
  readonly layout: Layout;
  /** By input; one that has no answer of this kind is left out. */
  readonly answers: ReadonlyMap<string, string>;
}

const MOST_LISTED = 12;

/** The first kind that any case has. The cases that lack it fail, so a stray 1.out is noticed. */
export function* choosingLayout(
  inputs: readonly string[],
  layouts: readonly Layout[],
): Work<Choice | undefined> {
  for (const layout of layouts) {
    const answers = new Map<string, string>();
    yield* mapping(inputs, (input) => {
      const answer = existing(layout.answerOf(input));
      if (answer !== undefined && answer !== input && !isCompilerOutput(answer)) {
        answers.set(input, answer);
      }
    });
    if (answers.size > 0) return { layout, answers };
  }
  return undefined;
}

/** For new answers: that of the cases beside these, which one of another kind could hide. */
export function* layoutAround(inputs: readonly string[]): Work<Layout> {
  const kinds = new Set(inputs.map((input) => path.extname(input)));
  const neighbours = [...new Set(inputs.map((input) => path.dirname(input)))].flatMap((folder) =>
    namesIn(folder).flatMap((name) =>
      kinds.has(path.extname(name)) ? path.join(folder, name) : [],
    ),
  );
  return (yield* choosingLayout(neighbours, LAYOUTS))?.layout ?? DEFAULT_LAYOUT;
}

/** Gives each input's answer by the chosen layout, else by `fresh`, or says why it has none. */
export function answerFinder(
  choice: Choice | undefined,
  { root, fresh, isGraded }: { root: string; fresh?: Layout; isGraded: boolean },
): (input: string) => Pick<Case, 'answer' | 'advice' | 'problem'> {
  const layout = choice?.layout ?? fresh;
  const listings = new Map<string, string>();
  const listingOf = (folder: string): string => {
    if (!listings.has(folder)) listings.set(folder, listed(namesIn(folder).sort(compareNumbered)));
    return listings.get(folder) ?? '';
  };
  return (input) => {
    const found = choice?.answers.get(input);
    if (found !== undefined) return { answer: found };
    const answer = layout?.answerOf(input) ?? input;
    const other = finish(choosingLayout([input], LAYOUTS))?.answers.get(input);
    const [example = ''] = choice?.answers.values() ?? [];
    const mixed =
      other &&
      `; ${displayPath(root, other)} is there, but one kind holds for all: ${layout?.name}, because of ${displayPath(root, example)}`;
    if (answer === input) {
      return {
        problem: mixed
          ? `no answer for ${displayPath(root, input)}${mixed}`
          : noAnswer(input, root, listingOf(path.dirname(input))),
      };
    }
    // In a student's hands an update would make any output right.
    const isPlain = layout === DEFAULT_LAYOUT && !isGraded;
    const update = isPlain
      ? '; --update creates it from the output of a solution known to be right'
      : '';
    return { answer, advice: mixed ?? update };
  };
}

function noAnswer(input: string, root: string, listing: string): string {
  const shown = (file: string): string => displayPath(root, file);
  const folder = path.dirname(input);
  const places = new Set(LAYOUTS.flatMap((layout) => layout.answerOf(input) ?? []));
  places.delete(input);
  const tried = [...places].map(
    (file) => shown(file) + (isCompilerOutput(file) ? ' (a compiled program)' : ''),
  );
  const hasTwin = [...places].some((file) => path.dirname(file) !== folder);
  return [
    `no answer for ${shown(input)}: tried ${tried.join(', ')}${hasTwin ? '' : ' and a sister folder'}`,
    `${shown(folder) || '.'}/ holds ${listing}`,
    'for another layout, add a rule such as "output file $TESH_CASE_STEM.EXT"',
  ].join('; ');
}

export function listed(names: readonly string[]): string {
  const more = names.length > MOST_LISTED ? ` and ${names.length - MOST_LISTED} more` : '';
  return names.slice(0, MOST_LISTED).join(', ') + more;
}

export function isCompilerOutput(file: string): boolean {
  return file.endsWith(`${path.sep}a.out`) && isCompiled(file);
}
