// What a `tesh` command line in someone's build asks for.
import { parseRunFlags, type RunFlags } from './flags.js';
import { plainOptionsOf } from './from-flags.js';
import type { RunOptions } from './run-options.js';
import { isSubcommand } from './subcommands.js';

const HELP_AND_VERSION = ['-h', '--help', '-V', '--version'];
/** These act on a whole run, so a call that has one is started as a process of its own. */
const WHOLE_RUN_FLAGS: (keyof RunFlags)[] = [
  'baseline',
  'ctest',
  'difftool',
  'exclude',
  'failFast',
  'failOn',
  'failed',
  'failedFrom',
  'filter',
  'html',
  'json',
  'junit',
  'list',
  'match',
  'shard',
  'summary',
  'watch',
];

/**
 * The options that it gives, with at least one suite; undefined if it is invalid, or does more than
 * run suite files. `args` follow the program's name. It reads no file and prints nothing.
 */
export function readTeshCall(args: readonly string[], compat = ''): RunOptions | undefined {
  if (isSubcommand(args[0]) || args.some((word) => HELP_AND_VERSION.includes(word))) {
    return undefined;
  }
  try {
    const { flags, operands } = parseRunFlags([`--compat=${compat}`, ...args]);
    const readsInput = operands.length === 0 || operands.includes('-');
    return readsInput || WHOLE_RUN_FLAGS.some((name) => flags[name] !== undefined)
      ? undefined
      : { ...plainOptionsOf(flags), suites: operands };
  } catch {
    return undefined;
  }
}
