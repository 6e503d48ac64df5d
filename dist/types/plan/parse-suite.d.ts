import { type CompatName } from '../options/modes.js';
import type { ParseResult } from '../suite/suite.js';
import { type Work } from '../text/work.js';
import { type Including } from './read-include.js';
export interface ParseOptions extends Including {
    readonly compat?: CompatName;
}
/** Reports every error, and runs nothing. */
export declare function parseSuite(source: string | Uint8Array, options?: ParseOptions): ParseResult;
export declare function parsingSuite(source: string | Uint8Array, options: ParseOptions): Work<ParseResult>;
