// The ways in which people make the name of an answer from the name of its input.
import path from 'node:path';
import { stemOf } from './layouts.js';

export interface Renaming {
  /** As errors call it. */
  readonly name: string;
  /** The names that the answer may have, the likeliest first; none where it cannot apply. */
  namesFor(input: string): string[];
  isAnswer(name: string): boolean;
}

const ANSWER_WORDS = [
  'out',
  'output',
  'expected',
  'expected_output',
  'expected-output',
  'expectedOutput',
  'ans',
  'answer',
];

// "input" anywhere. "in" only as a word of its own or of camel case, so not in "main" or "index".
const INPUT_WORD = /[iI][nN][pP][uU][tT]|(?<![a-zA-Z])[iI][nN](?![a-zA-Z])|(?<![A-Z])In(?![a-z])/g;

/** input1.txt to output1.txt, 1.in to 1.answer, and so on. */
export const WORD_RENAMINGS = ANSWER_WORDS.map(changingWord);

/** Also input1.in to output1.txt. Those come first, so that in3.in gets out3.out and not in3.out. */
const FILE_RENAMINGS = [
  ...['.txt', '.out', '.ans'].flatMap((extension) =>
    WORD_RENAMINGS.map((renaming) => withExtension(renaming, extension)),
  ),
  ...WORD_RENAMINGS,
];

/** For an answer in the same folder as its input. */
export const RENAMINGS_BESIDE: readonly Renaming[] = [
  ...FILE_RENAMINGS,
  ...['.expect', '.ok'].flatMap((extension) => [replacing(extension), appending(extension)]),
  {
    name: 'out.FILE',
    namesFor: (input) => [`out.${input}`],
    isAnswer: (name) => /^out\./i.test(name),
  },
];

/** For an answer in a folder of answers, such as expected/ beside input/. */
export const RENAMINGS_APART: readonly Renaming[] = [
  { name: 'FILE', namesFor: (input) => [input], isAnswer: () => true },
  ...FILE_RENAMINGS,
  ...['.out', '.ans', '.expected', '.expect', '.ok'].map(replacing),
];

export function hasInputWord(name: string): boolean {
  return name.search(INPUT_WORD) >= 0;
}

function changingWord(word: string): Renaming {
  const lower = word.toLowerCase();
  return {
    name: `"in" or "input" changed to "${word}"`,
    namesFor(input) {
      if (!hasInputWord(input)) return [];
      const found = [...input.matchAll(INPUT_WORD)];
      const all = input.replace(INPUT_WORD, (each) => inCaseOf(each, word));
      // In "built-in.input" only one of the two is meant: the extension, or else "input".
      const extensionAt = stemOf(input).length + 1;
      const meant = [
        found.filter(({ index }) => index >= extensionAt),
        found.filter(([each]) => each.length > 'in'.length),
        found,
      ].find((some) => some.length > 0);
      const single = (meant ?? []).map(
        ({ 0: each, index }) =>
          input.slice(0, index) + inCaseOf(each, word) + input.slice(index + each.length),
      );
      return [...single, all];
    },
    isAnswer: (name) => name.toLowerCase().includes(lower) && !hasInputWord(name),
  };
}

function withExtension(renaming: Renaming, extension: string): Renaming {
  return {
    ...renaming,
    name: `${renaming.name}, with ${extension}`,
    namesFor(input) {
      // Not any extension, or input1.png would take the answer of input1.txt.
      const own = path.extname(input).toLowerCase();
      if (own === extension || (own !== '.in' && own !== '.txt')) return [];
      return renaming.namesFor(stemOf(input)).map((stem) => stem + extension);
    },
  };
}

function inCaseOf(model: string, word: string): string {
  if (model.startsWith('IN')) return word.toUpperCase();
  return model.startsWith('I') ? word.charAt(0).toUpperCase() + word.slice(1) : word;
}

function replacing(extension: string): Renaming {
  return {
    name: `NAME${extension}`,
    namesFor: (input) => [stemOf(input) + extension],
    isAnswer: (name) => path.extname(name).toLowerCase() === extension,
  };
}

function appending(extension: string): Renaming {
  return {
    ...replacing(extension),
    name: `FILE${extension}`,
    namesFor: (input) => [input + extension],
  };
}
