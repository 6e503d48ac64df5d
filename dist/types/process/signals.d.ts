export interface Signal {
    readonly name: string;
    readonly number: number;
    readonly description: string;
}
export declare const SIGNAL_NAMES: readonly string[];
/** The signals that mean a fault in the program, not a request from outside. */
export declare const CRASH_SIGNALS: ReadonlySet<string>;
export declare function signalByNumber(number: number): Signal;
/** Reads `SIGSEGV`, `segv`, `11`, `SIGIOT`, `SIGRTMIN+2` or `SIGRTMAX-1`. */
export declare function findSignal(spelling: string): Signal | undefined;
