// The arguments that a shell would expand or drop, and that tesh passes as they are written.
import type { Block } from '../suite.js';
import type { Word } from '../words.js';

export interface LiteralWord {
  /** `# note`, `~/x` or `*.csv`. */
  readonly kind: 'comment' | 'home' | 'glob';
  readonly text: string;
  /** Its program reads patterns itself, so an unquoted `*` is probably meant for it. */
  readonly mayBeMeant: boolean;
}

const GLOB_READERS = new Set(['find', 'grep', 'egrep', 'sed', 'awk', 'expr', 'tr', 'git', 'tesh']);

export function literalWordsOf({ stages = [] }: Block): LiteralWord[] {
  return stages.flatMap(({ words: [program = [], ...args] }) =>
    args.flatMap((word): LiteralWord[] => {
      const text = unquotedText(word);
      if (text === '#' && word.length === 1) return [{ kind: 'comment', text, mayBeMeant: false }];
      const isHome = /^~(\/|$)/.test(text);
      const isGlob = /\*|\?\.\w|\.\?/.test(text) && !/^-.*=/.test(text);
      const mayBeMeant = GLOB_READERS.has(unquotedText(program));
      return isHome || isGlob ? [{ kind: isHome ? 'home' : 'glob', text, mayBeMeant }] : [];
    }),
  );
}

function unquotedText(word: Word): string {
  return word.map((part) => (part.kind === 'text' && !part.quoted ? part.text : '')).join('');
}
