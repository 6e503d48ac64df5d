// What a run is made of. Whatever the user names becomes a list of these.
import type { PassRules } from '../judge/ctest/rules.js';
import type { CompatName } from '../options/modes.js';
import type { Settings } from '../options/settings.js';
import type { Place, TestResult } from '../result/result.js';
import type { Suite } from '../suite/suite.js';
import type { Secrets } from '../text/secrets.js';

export interface Entry {
  /** Unique in the plan. Filters, shards and timings know an entry by it. */
  readonly name: string;
  /** ctest's own name for it, where `name` adds a number or a file to that. */
  readonly testName?: string;
  /** Where its failures are annotated, as results give a path. */
  readonly file: string;
  readonly source: SuiteSource;
  /** What the suite's relative paths start from. */
  readonly folder: string;
  readonly settings: Settings;
  readonly needs?: Needs;
  /** It cleans up after the entries of `needs.after`, so `--fail-fast` starts it if one of them ran. */
  readonly cleansUp?: boolean;
  /** Where it is declared, if its file does not begin with it. */
  readonly place?: Place;
  /** Called just before it runs, since earlier entries may have built its program or its files. */
  readonly atItsTurn?: () => Promise<Partial<Entry>>;
  /** For the whole entry, beside the timeout of each command. */
  readonly timeoutMs?: number;
  /** Decide on its one command, in place of expected lines and an expected ending. */
  readonly commandRules?: PassRules;
  /** Decide on the whole suite, from its exit code and its log in the mode `logMode`. */
  readonly suiteRules?: PassRules & { readonly logMode?: CompatName };
  /** Neighbours with the same group are reported as one suite, which their `file` names. */
  readonly group?: {
    readonly reproduce: string;
    /** Shards must agree on these. */
    readonly rules: readonly string[];
  };
  /** Cuts the parsed suite down to what was chosen, as by `a.tesh:22` or `--exclude`. */
  readonly narrow?: (suite: Suite) => Suite;
  /** Which cases of its `! cases` blocks run; absent for all. `name` is the case's input file. */
  readonly takesCase?: (name: string, testName: string) => boolean;
  /** The cases that filters asked for by name. If it has none of them, it fails. */
  readonly onlyCases?: readonly string[];
  /** The command line that runs it again, from the root. */
  readonly reproduce: string;
}

export type SuiteSource =
  /** `path` is absolute. */
  | { readonly kind: 'file'; readonly path: string }
  | { readonly kind: 'text'; readonly text: string | Uint8Array }
  /** Made by the plan, as for a case or for a test of a build. */
  | { readonly kind: 'made'; readonly suite: Suite }
  /** Nothing is to run: it is disabled, say, or cannot be understood. */
  | { readonly kind: 'decided'; readonly tests: readonly TestResult[] };

/** What an entry requires of the scheduler. Other entries are given by name. */
export interface Needs {
  /** It starts once these have ended, if they are in the plan. */
  readonly after?: readonly string[];
  /** It fails without running if one of these, which it also comes after, has failed. */
  readonly passed?: readonly string[];
  /** A filter or a shard that takes it takes these too. */
  readonly brings?: readonly string[];
  /** Entries that share one never run at once. */
  readonly locks?: readonly string[];
  /** How many of the jobs it takes up; Infinity to run alone. */
  readonly jobs?: number;
  /** Unless it fails, what it leaves running is stopped when the run ends, not when it does. */
  readonly outlasts?: boolean;
}

/** What a source of tests gives. */
export interface Found {
  readonly entries: readonly Entry[];
  /** Where we looked and found nothing; `allowEmpty` makes these warnings. */
  readonly misses: readonly string[];
  /** What fails the run whatever the tests do, such as a folder that cannot be read. */
  readonly errors?: readonly string[];
  readonly warnings?: readonly string[];
  readonly notes?: readonly string[];
  /** Some tests were left out, as the options asked. */
  readonly isPartial?: boolean;
}

/** What a source of tests is given. */
export interface Request {
  readonly settings: Settings;
  /** What the paths of the result are relative to; a real path. */
  readonly root: string;
  readonly secrets: Secrets;
}
