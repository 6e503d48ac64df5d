// The warnings of `tesh check`: lines that are valid, but probably not what their writer meant.
import type { Expectation } from '../../text/expectation.js';
import type { Block, Problem, Suite } from '../suite.js';
import type { Word } from '../words.js';

interface LintWarning {
  readonly line: number;
  readonly message: string;
  /** The text to point at. */
  readonly near?: string;
}

// These programs read patterns themselves, so an unquoted `*` is probably meant for them.
const GLOB_READERS = new Set(['find', 'grep', 'egrep', 'sed', 'awk', 'expr', 'tr', 'git', 'tesh']);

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
  return [...suite.warnings, ...problems].sort((a, b) => a.line - b.line);
}

function unexpandedWords({ stages = [], line }: Block): LintWarning[] {
  return stages.flatMap(({ words: [program = [], ...args] }) =>
    args.flatMap((word): LintWarning[] => {
      const near = unquotedText(word);
      if (near === '#' && word.length === 1) {
        return [{ line, near, message: '"#" starts no comment here: it is an argument' }];
      }
      const isGlob = /\*|^~(\/|$)|\?\.\w|\.\?/.test(near) && !/^-.*=/.test(near);
      if (!isGlob || GLOB_READERS.has(unquotedText(program))) return [];
      const advice = 'add "! shell" to expand it, or quote it';
      return [{ line, near, message: `"${near}" is passed as it is, not expanded; ${advice}` }];
    }),
  );
}

function unquotedText(word: Word): string {
  return word.map((part) => (part.kind === 'text' && !part.quoted ? part.text : '')).join('');
}

function unclearMetacommand({ unclearLine, line }: Block): LintWarning[] {
  if (unclearLine === undefined) return [];
  const advice = 'put it above its command, after an empty line';
  const message = `this metacommand follows a command, and applies to the one at line ${line}; ${advice}`;
  return [{ line: unclearLine, near: '!', message }];
}

function uncomparedLines({ settings, stdout: [first], line }: Block): LintWarning[] {
  if (!settings.uncompared || !(first ?? settings.outputFile)) return [];
  const message = `the expected output is never compared under "! output ${settings.uncompared}"`;
  return [{ line: first?.line ?? line, message }];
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
