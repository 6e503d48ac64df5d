// Folders that could be read in two ways. Picking one might compare a program with its own output.
import { displayPath } from '../../files/paths.js';
import type { CasesProblem } from '../../judge/case-problems.js';
import { groupBy } from '../../result/group-by.js';
import type { Search } from './gather-inputs.js';
import type { Choice } from './layouts.js';

// Around each run of digits, and each character that is no letter.
const WORD_EDGE = /(\d+|[^\p{L}\d])/u;

export function severalLayouts(
  choices: readonly Choice[],
  { folder, root }: Search,
): CasesProblem | undefined {
  if (choices.length < 2) return undefined;
  const pairs = choices.map(({ answers: [[input, answer] = ['', '']] }) => ({
    input: displayPath(root, input),
    answer: displayPath(root, answer),
  }));
  // What a program writes is more often called "output" than "expected".
  const isOutput = ({ layout }: Choice): boolean => /[".]out(put)?\b/.test(layout.name);
  const answers = (choices.find(isOutput) ?? choices[0])?.answers.values() ?? [];
  return {
    kind: 'severalLayouts',
    pairs,
    glob: globOf(Array.from(answers, (file) => displayPath(folder, file))),
  };
}

/** As 1.c and 1.h would share 1.expect. Only a guessed layout is held to this. */
export function sharedAnswer({ layout, answers }: Choice, root: string): CasesProblem | undefined {
  if (!layout.isAnswer) return undefined;
  const shared = [...groupBy([...answers], ([, answer]) => answer)].find(
    ([, pairs]) => pairs.length > 1,
  );
  if (!shared) return undefined;
  const inputs = shared[1].map(([input]) => displayPath(root, input));
  return { kind: 'sharedAnswer', inputs, answer: displayPath(root, shared[0]) };
}

/** t/output1.txt and t/output2.txt give t/output*.txt. */
function globOf([first = '', ...others]: readonly string[]): string {
  const parts = others.map((other) => other.split(WORD_EDGE));
  const own = first.split(WORD_EDGE);
  const kept = own.map((word, at) => (parts.every((other) => other[at] === word) ? word : '*'));
  return kept.join('').replace(/\*+/g, '*');
}
