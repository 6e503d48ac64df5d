import type { CompatName } from './modes.js';
import type { RunEvent } from '../result/events.js';
import type { FormatName } from '../suite/formats.js';
export interface RunOptions {
    /** Files, folders or globs, relative to `cwd`; a leading `!` excludes. The default is `cwd`. */
    readonly suites?: readonly string[];
    /** A suite that has no file, in place of `suites`. */
    readonly source?: string | Uint8Array;
    /** Input and output pairs, in place of `suites`. */
    readonly cases?: CasesOptions;
    /** The tests of a CMake build, in place of `suites`. */
    readonly ctest?: CtestOptions;
    /** Where commands run. The default is the current directory. */
    readonly cwd?: string;
    /** What the paths in the result are relative to. The default is the current directory. */
    readonly root?: string;
    /** The commands' environment. The default is a copy of this process's. */
    readonly env?: Readonly<Record<string, string | undefined>>;
    /** `NAME=value`, as `! setenv` at the top of every suite. */
    readonly setenv?: readonly string[];
    /** Folders to put first on the commands' PATH, relative to the current directory. */
    readonly path?: readonly string[];
    readonly compat?: CompatName;
    /** How to read every file, whatever its name. */
    readonly format?: FormatName;
    /** For cram files; `.cramrc` gives what is not set here. */
    readonly cram?: CramOptions;
    /** For commands with no `! timeout`; Infinity for none. */
    readonly timeoutMs?: number;
    readonly timeoutScale?: number;
    readonly maxOutputBytes?: number;
    readonly keepGoing?: boolean;
    /** After the first failure nothing starts but clean-ups; the rest is skipped as not run. */
    readonly failFast?: boolean;
    /** Keep the whole output of tests that pass or are skipped too. */
    readonly showOutput?: boolean;
    readonly retries?: number;
    readonly repeat?: number;
    /** Only suites whose path, or one of whose test names, contains one of these. */
    readonly filters?: readonly string[];
    /** One more of `filters`. */
    readonly filter?: string;
    /** Regexes, as ctest's `-R`: only suites whose path, or one of whose test names, matches one. */
    readonly match?: readonly string[];
    /** Regexes, as ctest's `-E`: a suite whose path or a test whose name matches one does not run. */
    readonly exclude?: readonly string[];
    /** The names of the entries to run, as `filesUsed` events give them. */
    readonly only?: ReadonlySet<string>;
    /** The names of the entries that failed before. Only they run; if there is none, all do. */
    readonly rerun?: ReadonlySet<string>;
    /** Finding no suite is a warning, not an error. */
    readonly allowEmpty?: boolean;
    readonly jobs?: number;
    readonly shard?: {
        readonly index: number;
        readonly count: number;
    };
    /** Earlier durations in milliseconds, by a suite's `name` or else its `file`, or a case's name. */
    readonly timings?: ReadonlyMap<string, number>;
    readonly isolate?: boolean;
    readonly keepTmp?: boolean;
    /** `write` rewrites expected output; `propose` only emits `fileRevised`, and the tests fail. */
    readonly update?: 'write' | 'propose';
    readonly backtrace?: boolean;
    readonly traceChildren?: boolean;
    /** Values to hide in events and in the result, beside those of secret-looking variables. */
    readonly redact?: readonly string[];
    /** Words put before each command; timeouts are then 20 times as long. */
    readonly wrapper?: string;
    /** Words put after each command. */
    readonly extraArguments?: readonly string[];
    /** Drop the lines that gcov prints. */
    readonly ignoreCoverage?: boolean;
    /** Drop the noise of SimGrid's CI machines; timeouts are then 10 times as long. */
    readonly ignoreJenkins?: boolean;
    /** On a mismatch, write the output as `>` lines to the file `obtained`. */
    readonly keepObtained?: boolean;
    /** False stops the mode that does so from running a command again under valgrind. */
    readonly autoValgrind?: boolean;
    /** Emit `traced` events. */
    readonly debug?: boolean;
    /** Emit `filesUsed` events. */
    readonly tracksFiles?: boolean;
    /** Emit `progressed` at the end of each test too. */
    readonly tracksProgress?: boolean;
    /**
     * True makes the library read `.teshrc`, as the CLI does. The CLI itself passes what it has read,
     * which a `reproduce` line need not repeat, or false for `--no-config`.
     */
    readonly teshrc?: boolean | {
        readonly folder: string;
        readonly options: RunOptions;
    };
    readonly onEvent?: (event: RunEvent) => void;
    /** Stops every command; the result then comes promptly, with unfinished tests marked so. */
    readonly signal?: AbortSignal;
}
export interface CasesOptions {
    /** Globs of input files, relative to `cwd`. */
    readonly globs: readonly string[];
    /** In the syntax of a `$` line. */
    readonly command: string;
    /** Metacommands for the block, each without its `!`. */
    readonly rules?: readonly string[];
}
export interface CtestOptions {
    /** The build folder, relative to `cwd`. */
    readonly folder: string;
    /** The configuration, for a generator that has several. */
    readonly config?: string;
    /** Regexes, as ctest's `-L`: a test is taken if each matches one of its labels. */
    readonly labels?: readonly string[];
    /** Regexes, as ctest's `-LE`. */
    readonly excludeLabels?: readonly string[];
}
export interface CramOptions {
    readonly shell?: string;
    readonly shellOpts?: string;
    readonly indent?: number;
    readonly preserveEnv?: boolean;
}
