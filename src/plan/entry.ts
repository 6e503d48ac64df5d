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
  /** Where its failures are annotated, as results give a path. */
  readonly file: string;
  readonly source: SuiteSource;
  /** What the suite's relative paths start from. */
  readonly folder: string;
  readonly settings: Settings;
  readonly needs?: Needs;
  /** Where it is declared, if its file does not begin with it. */
  readonly place?: Place;
  /** Gives what changes about it, by what the entries before it have left. */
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
  /** Of the cases of its `! cases` blocks, only the one of this name runs. */
  readonly onlyCase?: string;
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

/** How an entry stands to the others, which it knows by their names. */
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
}

/** What a source of tests is given. */
export interface Request {
  readonly settings: Settings;
  /** What the paths of the result are relative to; a real path. */
  readonly root: string;
  readonly secrets: Secrets;
}
