/** A command line that a POSIX shell reads back as exactly these words. */
export function quoteWords(words: readonly string[]): string {
  return words.map((word, index) => quoteWord(word, index === 0)).join(' ');
}

function quoteWord(word: string, isProgram: boolean): string {
  const plain = /^[\w@%+=:,./-]+$/.test(word) && !(isProgram && word.includes('='));
  return plain ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
