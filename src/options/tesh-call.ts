// What a `tesh` command line in someone's build asks for.
import { reasonOf } from '../text/errors.js';
import { parseRunFlags, type RunFlags } from './flags.js';
import { plainOptionsOf } from './from-flags.js';
import type { RunOptions } from './run-options.js';
import { isSubcommand } from './subcommands.js';

export type TeshCall =
  /** Holds only what the call gave; `suites` is never empty. */
  | { readonly kind: 'run'; readonly options: RunOptions }
  /** It does something else, or more, than run suite files. */
  | { readonly kind: 'other' }
  | { readonly kind: 'invalid'; readonly problem: string };

const QUESTIONS = ['-h', '--help', '-V', '--version'];
const ONLY_FOR_A_PROCESS: (keyof RunFlags)[] = [
  'ctest',
  'difftool',
  'filter',
  'json',
  'junit',
  'shard',
  'watch',
];

/** `args` follow the program's name, and `env` is the call's. It reads no file and prints nothing. */
export function readTeshCall(args: readonly string[], env: RunOptions['env'] = {}): TeshCall {
  if (isSubcommand(args[0]) || args.some((word) => QUESTIONS.includes(word))) {
    return { kind: 'other' };
  }
  try {
    const { flags, operands } = parseRunFlags([`--compat=${env.TESH_COMPAT ?? ''}`, ...args]);
    const readsInput = operands.length === 0 || operands.includes('-');
    return readsInput || ONLY_FOR_A_PROCESS.some((name) => flags[name] !== undefined)
      ? { kind: 'other' }
      : { kind: 'run', options: { ...plainOptionsOf(flags), suites: operands } };
  } catch (error) {
    return { kind: 'invalid', problem: reasonOf(error) };
  }
}
