import type { RunResult } from '../result/result.js';
/** Each failure in full, the warnings and the recap, without colour. */
export declare function toText(result: RunResult): string;
