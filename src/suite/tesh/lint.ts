// The warnings of `tesh check`: lines that are valid, but probably not what their writer meant.
import type { Expectation } from '../../text/expectation.js';
import type { Block, Problem, Suite } from '../suite.js';
import { neverCompared } from './block-warnings.js';
import { literalWordsOf, notExpanded } from './literal-words.js';

interface LintWarning {
  readonly line: number;
  readonly message: string;
  /** The text to point at. */
  readonly near?: string;
}

const RULES: ((block: Block) => LintWarning[])[] = [
  unexpandedWords,
  unclearMetacommand,
  uncomparedLines,
  patternsInText,
];

/** `lines` are the suite's own, to quote from. */
export function lint(suite: Suite, lines: readonly string[]): Problem[] {
  const warnings = suite.steps.flatMap((step) =>
    step.kind === 'block' && step.ruleSyntax !== 'none' ? RULES.flatMap((rule) => rule(step)) : [],
  );
  const problems = warnings.map(({ line, message, near = '' }): Problem => {
    const source = lines[line - 1] ?? '';
    return { line, column: Math.max(0, source.indexOf(near)) + 1, message, source };
  });
  // A run shows some of these too.
  const keyOf = ({ line, message }: Problem): string => `${line} ${message}`;
  const found = new Set(problems.map(keyOf));
  const others = suite.warnings.filter((warning) => !found.has(keyOf(warning)));
  return [...others, ...problems].sort((a, b) => a.line - b.line);
}

/** The end of a sentence about the block's `!` line that could be meant for either neighbour. */
export function ambiguityOf({ unclearLine, line }: Block): string | undefined {
  if (unclearLine === undefined) return undefined;
  return `follows a command, and applies to the one at line ${line}; put it above its command, after an empty line`;
}

function unexpandedWords(block: Block): LintWarning[] {
  return literalWordsOf(block)
    .filter(({ mayBeMeant }) => !mayBeMeant)
    .map((word) => ({
      line: block.line,
      near: word.text,
      message:
        word.kind === 'comment'
          ? '"#" starts no comment here: it is an argument'
          : notExpanded(word, '"! shell"'),
    }));
}

function unclearMetacommand(block: Block): LintWarning[] {
  const { unclearLine: line } = block;
  return line ? [{ line, near: '!', message: `this metacommand ${ambiguityOf(block)}` }] : [];
}

function uncomparedLines({ settings, stdout: [first], line }: Block): LintWarning[] {
  if (!settings.uncompared || !(first ?? settings.outputFile)) return [];
  return [{ line: first?.line ?? line, message: neverCompared(settings.uncompared) }];
}

function patternsInText({ stdout, stderr }: Block): LintWarning[] {
  return [...stdout, ...stderr].flatMap((expectation: Expectation) => {
    if (expectation.kind !== 'text') return [];
    return expectation.text.split('\n').flatMap((text, index): LintWarning[] => {
      const open = text.indexOf('{{');
      if (open < 0 || !text.includes('}}', open)) return [];
      const message = 'a ">" line is literal; start it with "~" to make "{{…}}" a pattern';
      return [{ line: expectation.line + index, near: '{{', message }];
    });
  });
}
