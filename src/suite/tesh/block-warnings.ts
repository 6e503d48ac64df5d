// Warnings about valid `!` lines that probably do less than their writer meant. Every run shows them.
import type { Block } from '../suite.js';
import type { PendingBlock } from './pending-block.js';
import type { Line } from './lines.js';

export function* blockWarnings(
  { builtin, settings, stderr }: Block,
  pending: PendingBlock,
  command: Line,
): Generator<[line: Line, message: string]> {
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
