import { distance } from 'fastest-levenshtein';

/** `; did you mean "x"?` when a choice is close, else nothing. */
export function didYouMean(word: string, choices: readonly string[]): string {
  const typed = word.slice(0, 64).toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.max(2, Math.floor(typed.length / 3)) + 1;
  for (const choice of choices) {
    const edits = distance(typed, choice.toLowerCase());
    if (edits < bestDistance) [best, bestDistance] = [choice, edits];
  }
  return best === undefined ? '' : `; did you mean "${best}"?`;
}
