import { type Signal } from './signals.js';
export type Status = Exited | Signaled | TimedOut | NotStarted;
export interface Exited {
    readonly kind: 'exited';
    readonly code: number;
}
export interface Signaled {
    readonly kind: 'signaled';
    /** The name, such as `SIGSEGV`. */
    readonly signal: string;
    readonly signalNumber: number;
    readonly coreDumped: boolean;
    /** On Windows, the exit code that was read as this signal. */
    readonly windowsCode?: number;
}
export interface TimedOut {
    readonly kind: 'timedOut';
    readonly timeoutMs: number;
}
export interface NotStarted {
    readonly kind: 'notStarted';
    /** What a shell would return: 127 for not found, 126 for cannot execute. */
    readonly code: 126 | 127;
    readonly reason: string;
}
/** For example "killed by SIGSEGV (11): segmentation fault, core dumped". */
export declare function describeStatus(status: Status): string;
export declare function signaled(signal: Signal, coreDumped?: boolean): Signaled;
export declare function isCrash(status: Status): boolean;
/** The code that a parent sees when a program calls `exit(code)`. */
export declare function asSystemCode(code: number): number;
