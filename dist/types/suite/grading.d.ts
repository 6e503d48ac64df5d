export interface GradingSettings {
    readonly cases?: readonly string[];
    /** A case's NAME.args, NAME.err and NAME.rc count too. */
    readonly caseFiles?: true;
    /** `icpc` is that format's default validator: colour counts, and only ASCII letters have case. */
    readonly tokens?: {
        readonly ignoreCase?: boolean;
        readonly icpc?: true;
    };
    /** Either one implies `tokens`, and either one suffices. */
    readonly absoluteTolerance?: number;
    readonly relativeTolerance?: number;
    readonly ignoresStderr?: true;
    readonly checker?: Checker;
    readonly hidden?: true;
    readonly points?: {
        readonly total: number;
        readonly all?: true;
    };
    readonly cpuLimitMs?: number;
    readonly memoryLimitBytes?: number;
    readonly stackLimitBytes?: number;
    /** How large the stack may grow where no limit says so. A problem package gives it. */
    readonly defaultStackBytes?: number;
}
export interface Checker {
    readonly protocol: 'icpc' | 'testlib';
    /** A program and its first arguments, in the syntax of a `$` line. */
    readonly command: string;
    /** A problem package's, which come last. */
    readonly flags?: readonly string[];
}
/** One of the inputs of a `! cases` block. Its paths are absolute. */
export interface Case {
    readonly input: string;
    /** The input as test names give it. */
    readonly name: string;
    /** Absent where `output file` names it, and where no output is compared. */
    readonly answer?: string;
    /** What follows the error if that file is missing. */
    readonly advice?: string;
    /** Why it cannot be run. */
    readonly problem?: string;
    /** How many cases the block has, in every shard. */
    readonly count: number;
    /** What results give as its place, where the block is in no file. */
    readonly file?: string;
    /** The command line that runs it alone. */
    readonly reproduce?: () => string;
}
export declare function comparesTokens(settings: GradingSettings): boolean;
export declare function hasLimits(settings: GradingSettings): boolean;
export declare function hasTolerance({ absoluteTolerance, relativeTolerance }: GradingSettings): boolean;
export declare function withoutTolerance<Settings extends GradingSettings>(settings: Settings): Settings;
/** A finite decimal number from 0, such as 10, 0.5 or 1e-6. */
export declare function parseAmount(text: string): number | undefined;
