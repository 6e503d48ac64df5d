import type { RunOptions } from './options/run-options.js';
import { type CaptureOptions, type CaptureResult } from './process/capture.js';
import type { RunResult } from './result/result.js';
/**
 * Failing tests do not reject: they are in the result. It rejects with a UsageError for options
 * that make no sense, and with whatever `onEvent` throws, once every command has been stopped.
 */
export declare function runSuites(given?: RunOptions): Promise<RunResult>;
/** Runs one program, and gives back exactly how it ended. */
export declare function capture(argv: readonly string[], given?: CaptureOptions): Promise<CaptureResult>;
