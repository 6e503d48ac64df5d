// The metacommands of a block that are valid, but likely do less than was meant. A run warns of them.
import type { Block } from '../suite.js';
import type { Draft } from './draft.js';
import type { Line } from './lines.js';

export function* doubtsOf(
  { builtin, settings, stderr }: Block,
  draft: Draft,
  command: Line,
): Generator<[line: Line, message: string]> {
  for (const line of draft.overriddenLines()) {
    yield [line, 'a later line of this block overrides this one'];
  }
  const unclear = draft.written.find(({ line }) => line === draft.unclear)?.line;
  if (unclear && unclear.path !== command.path) {
    yield [unclear, 'this metacommand follows a command, and applies to one in another file'];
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
