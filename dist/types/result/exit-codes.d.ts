export interface ExitCodes {
    readonly rule: 'first' | 'highest';
    /** Whether a mismatch gives the code even when the same command crashed or timed out. */
    readonly mismatchFirst: boolean;
    readonly noSuchSuite: number;
    /** Absent where an interrupted CLI dies of the signal that it got. */
    readonly interrupted?: number;
    signal(number: number): number;
    returned(code: number): number;
    notStarted(shellCode: number): number;
}
export declare const EXIT_INVALID = 1;
export declare const EXIT_MISMATCH = 2;
export declare const EXIT_TIMEOUT = 3;
export declare const EXIT_SYSTEM = 4;
/** What a shell reports for SIGINT. */
export declare const EXIT_INTERRUPTED = 130;
export declare const SIGNAL_OFFSET = 4;
export declare const RETURN_OFFSET = 40;
export declare const HIGHEST_EXIT = 255;
/** The exit code for an exception that reaches the CLI or the action. */
export declare function exitCodeOfError(error: unknown): number;
/** 128 + N when an AbortSignal's reason is the name of signal N, and otherwise 130. */
export declare function interruptedCode(reason: unknown): number;
export declare const OFFSET_CODES: ExitCodes;
export declare const HIGHEST_CODES: ExitCodes;
