import type { CompatName } from './modes.js';
import type { RunEvent } from './events.js';
export interface RunOptions {
    /** Files, folders or globs, relative to `cwd`; a leading `!` excludes. The default is `cwd`. */
    readonly suites?: readonly string[];
    /** A suite that has no file, in place of `suites`. */
    readonly source?: string | Uint8Array;
    /** Input and output pairs, in place of `suites`. */
    readonly cases?: CasesOptions;
    /** Where commands run. The default is the current directory. */
    readonly cwd?: string;
    /** What the paths in the result are relative to. The default is the current directory. */
    readonly root?: string;
    /** The commands' environment. The default is a copy of this process's. */
    readonly env?: Readonly<Record<string, string | undefined>>;
    /** `NAME=value`, as `! setenv` at the top of every suite. */
    readonly setenv?: readonly string[];
    readonly compat?: CompatName;
    /** For commands with no `! timeout`; Infinity for none. */
    readonly timeoutMs?: number;
    readonly timeoutScale?: number;
    readonly maxOutputBytes?: number;
    readonly keepGoing?: boolean;
    readonly retries?: number;
    readonly repeat?: number;
    readonly filter?: string;
    /** Finding no suite is a warning, not an error. */
    readonly allowEmpty?: boolean;
    readonly jobs?: number;
    readonly shard?: {
        readonly index: number;
        readonly count: number;
    };
    /** Earlier durations in milliseconds, by `SuiteResult.file`. */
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
    readonly onEvent?: (event: RunEvent) => void;
    /** Stops every command; the result then comes promptly, with unfinished tests marked so. */
    readonly signal?: AbortSignal;
}
export interface CasesOptions {
    /** Globs of input files, relative to `cwd`. */
    readonly globs: readonly string[];
    /** In the syntax of a `$` line. */
    readonly command: string;
}
