import type { Status } from './status.js';
export declare const DEFAULT_MAX_OUTPUT_BYTES: number;
export interface CaptureOptions {
    readonly input?: string | Uint8Array;
    /** The default is no timeout. */
    readonly timeoutMs?: number;
    /** The most that is kept of each stream; the program runs on. The default is 64 MiB. */
    readonly maxBytes?: number;
    /** Send both streams to `stdout`, in the program's order. */
    readonly merge?: boolean;
    readonly cwd?: string;
    /** The whole environment. The default is this process's. */
    readonly env?: Readonly<Record<string, string | undefined>>;
    /** Stops the program; the status then tells how it took that. */
    readonly signal?: AbortSignal;
}
export interface CaptureResult {
    readonly status: Status;
    /** UTF-8. A byte 0xNN that is not valid is the lone surrogate U+DCNN. */
    readonly stdout: string;
    readonly stderr: string;
    readonly truncated: boolean;
    readonly durationMs: number;
}
export declare function capture(argv: readonly string[], options?: CaptureOptions): Promise<CaptureResult>;
