// Warnings about valid lines that probably do less than their writer meant. Every run shows them.
import type { Block, Dialect } from '../suite.js';
import { notExpanded, unexpectedLiteralWords } from './literal-words.js';
import type { PendingBlock } from './pending-block.js';
import type { Line } from './lines.js';

type Warnings = Generator<[line: Line, message: string]>;

const REGEX_SYNTAX = /\S\|\S|\\[dws]|\.[*+]|^\^/;

export function* blockWarnings(
  block: Block,
  pending: PendingBlock,
  command: Line,
  { acceptIdleChecks }: Dialect,
): Warnings {
  const { builtin, settings, stderr } = block;
  if (!acceptIdleChecks) {
    for (const [line, message] of silentMistakes(block, pending, command)) {
      // A warning quotes its line.
      yield [settings.hidden ? command : line, message];
    }
  }
  for (const line of pending.overriddenLines()) {
    yield [line, 'a later line of this block overrides this one'];
  }
  const ambiguous = pending.settingLines.find(({ line }) => line === pending.ambiguous)?.line;
  if (ambiguous && ambiguous.path !== command.path) {
    yield [ambiguous, 'this metacommand follows a command, and applies to one in another file'];
  }
  if (builtin === 'cd' && settings.skip) {
    yield [command, 'this "cd" is skipped, so the commands after it run in another folder'];
  }
  if (builtin && settings.hidden) {
    yield [command, `"! hidden" ends with this "${builtin}", and hides no test`];
  }
  if (settings.uncompared && stderr.length > 0) {
    yield [
      command,
      `"! output ${settings.uncompared}" also turns off this block's "2>" lines; "..." ignores standard output alone`,
    ];
  }
}

/** With any of these a test may pass without checking what it seems to. */
function* silentMistakes(block: Block, pending: PendingBlock, command: Line): Warnings {
  const { exact, uncompared, terminal, outputFile } = block.settings;
  if (pending.coloured && !exact && !uncompared) {
    const remedy = `${terminal ? 'in place of "! terminal", ' : ''}add "! output exact" to check them`;
    yield [pending.coloured, `colour codes in expected lines are not compared; ${remedy}`];
  }
  if (uncompared && (outputFile ?? block.stdout.some(({ kind }) => kind !== 'ellipsis'))) {
    yield [pending.firstOutput ?? command, neverCompared(uncompared)];
  }
  // `mkfile` is no test, so it gets neither the hint of a failure nor the warning of a pass.
  for (const word of block.builtin === 'mkfile' ? unexpectedLiteralWords(block) : []) {
    if (word.kind === 'home') yield [command, notExpanded(word, '"! shell"')];
  }
  for (const { line, set } of pending.settingLines) {
    const parts = set.lacks?.[0]?.pattern.parts ?? [];
    if (parts.some(({ kind, text }) => kind === 'literal' && REGEX_SYNTAX.test(text))) {
      yield [
        line,
        'this is plain text, since a regex counts only between double braces, as in "{{}}{{error|warning}}{{}}"',
      ];
    }
  }
  if (pending.isFollowedAtOnce && pending.lastInput && !block.builtin) {
    yield [
      pending.lastInput,
      `this input goes to the command above it, at line ${block.line}; if it is for the next one, put an empty line before it`,
    ];
  }
}

export function neverCompared(uncompared: string): string {
  return `the expected output is never compared under "! output ${uncompared}"`;
}
