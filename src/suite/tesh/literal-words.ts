// The arguments that a shell would expand or drop, and that tesh passes as they are written.
import { textOf } from '../../text/expectation.js';
import type { Block } from '../suite.js';
import type { Word } from '../words.js';

export interface LiteralWord {
  /** `# note`, `~/x` or `*.csv`. */
  readonly kind: 'comment' | 'home' | 'glob';
  /** Its unquoted text. */
  readonly text: string;
  readonly word: Word;
  /** Its program reads patterns itself, so an unquoted `*` is probably meant for it. */
  readonly mayBeMeant: boolean;
}

const GLOB_READERS = new Set(['find', 'grep', 'egrep', 'sed', 'awk', 'expr', 'tr', 'git', 'tesh']);

export function literalWordsOf({ stages = [] }: Block): LiteralWord[] {
  return stages.flatMap(({ words: [program = [], ...args], redirections }) => {
    const paths = redirections.flatMap((each) => ('path' in each ? [each.path] : []));
    return [...args, ...paths].flatMap((word): LiteralWord[] => {
      const text = unquotedText(word);
      const kind = kindOf(text, word);
      const readsPatterns = GLOB_READERS.has(unquotedText(program));
      const mayBeMeant = readsPatterns && (kind === 'glob' || text === '~');
      return kind ? [{ kind, text, word, mayBeMeant }] : [];
    });
  });
}

/** Leaves out a word that the expected lines hold too, which was meant to stay as it is. */
export function unexpectedLiteralWords(block: Block, stdout = block.stdout): LiteralWord[] {
  const words = literalWordsOf(block);
  const expected = words.length > 0 ? textOf([...stdout, ...block.stderr]) : '';
  return words.filter(({ text }) => !expected.includes(text));
}

/** `! shell` is no remedy for `~`, since `cd` and `mkfile` would then be the shell's. */
export function notExpanded({ kind, text }: LiteralWord, shellRule: string): string {
  const remedy = kind === 'home' ? 'write $HOME for the "~"' : `add ${shellRule} to expand it`;
  return `"${text}" is passed as it is, not expanded; ${remedy}, or quote it`;
}

function kindOf(text: string, [first, second]: Word): LiteralWord['kind'] | undefined {
  if (text === '#' && !second) return 'comment';
  if (/^~(\/|$)/.test(text) && first?.kind === 'text' && !first.quoted) return 'home';
  return /\*|\?\.\w|\.\?/.test(text) && !/^-.*=/.test(text) ? 'glob' : undefined;
}

function unquotedText(word: Word): string {
  return word.map((part) => (part.kind === 'text' && !part.quoted ? part.text : '')).join('');
}
