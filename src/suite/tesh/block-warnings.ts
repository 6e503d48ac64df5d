// Warnings about valid lines that probably do less than their writer meant. Every run shows them.
import { COLOUR } from '../../text/expectation.js';
import type { Block, Dialect } from '../suite.js';
import type { PendingBlock } from './pending-block.js';
import type { Line } from './lines.js';

export function* blockWarnings(
  { builtin, settings, stderr }: Block,
  pending: PendingBlock,
  command: Line,
  { acceptIdleChecks }: Dialect,
): Generator<[line: Line, message: string]> {
  if (pending.coloured && !settings.exact && !settings.uncompared && !acceptIdleChecks) {
    const remedy = settings.terminal ? 'in place of "! terminal", ' : '';
    // A warning quotes its line.
    const line = settings.hidden ? command : pending.coloured;
    yield [
      line,
      `colour codes in expected lines are not compared; ${remedy}add "! output exact" to check them`,
    ];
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

/** `run` may be many `>` lines, read as one. */
export function firstColoured(run: Line): Line | undefined {
  const at = run.text.search(COLOUR);
  if (at < 0) return undefined;
  const offset = run.text.slice(0, at).split('\n').length - 1;
  const text = run.text.split('\n', offset + 1)[offset] ?? '';
  const source = offset === 0 ? run.source : `${run.isStderr ? '2' : ''}> ${text}`;
  return { ...run, text, source, number: run.number + offset };
}
