export interface Signal {
    readonly name: string;
    readonly number: number;
    readonly description: string;
}
/** A shell reports death by signal N as this plus N. */
export declare const SHELL_OFFSET = 128;
export declare const SIGNAL_NAMES: readonly string[];
/** The signals that mean a fault in the program, not a request from outside. */
export declare const CRASH_SIGNALS: ReadonlySet<string>;
export declare function signalByNumber(number: number): Signal;
/** The signals that a suite may name, as its parser is told of them. */
export declare const SUITE_SIGNALS: {
    names: readonly string[];
    find: typeof findSignal;
};
/** The crash that a shell means by this code, if it is one. */
export declare function crashOfCode(code: number): Signal | undefined;
/** Reads `SIGSEGV`, `segv`, `11`, `SIGIOT`, `SIGRTMIN+2` or `SIGRTMAX-1`. */
export declare function findSignal(spelling: string): Signal | undefined;
