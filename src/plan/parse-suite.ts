// The parser, given a mode's dialect and what it must know of this system.
import { type CompatName, modeOf } from '../options/modes.js';
import { SUITE_SIGNALS } from '../process/signals.js';
import type { ParseResult } from '../suite/suite.js';
import { parsing } from '../suite/tesh/parse.js';
import { finish, type Work } from '../text/work.js';
import { type Including, readInclude } from './read-include.js';

export interface ParseOptions extends Including {
  readonly compat?: CompatName;
}

/** Reports every error, and runs nothing. */
export function parseSuite(source: string | Uint8Array, options: ParseOptions = {}): ParseResult {
  return finish(parsingSuite(source, options));
}

export function parsingSuite(
  source: string | Uint8Array,
  options: ParseOptions,
): Work<ParseResult> {
  return parsing(source, {
    signals: SUITE_SIGNALS,
    hasByteCodes: process.platform !== 'win32',
    include: (name, within) => readInclude(name, within, options),
    ...modeOf(options.compat).dialect,
  });
}
