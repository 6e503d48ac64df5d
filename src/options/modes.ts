// The default mode and the two compatibility modes. Everything else reads their settings.
import { type Cleaning, DEFAULT_CLEANING } from '../match/rules.js';
import { type ExitCodes, HIGHEST_CODES, OFFSET_CODES } from '../result/exit-codes.js';
import type { Dialect } from '../suite/suite.js';

export interface Mode {
  readonly dialect: Dialect;
  readonly cleaning: Cleaning;
  readonly exitCodes: ExitCodes;
  readonly reporter: 'pretty' | 'tesh';
  /** Whose lines `--reporter tesh` prints. */
  readonly logLines: 'perl' | 'python';
  readonly timeoutMs: number;
  readonly keepGoing: boolean;
  readonly waitForPipe: boolean;
  readonly mkfileMakesFolders: boolean;
  /** An unset `${v}` stays in the command, for an inner shell to read. */
  readonly keepUnsetVariables: boolean;
  /** A command that mentions this is a script to hand to `sh`. */
  readonly scriptName?: string;
  readonly valgrindAfterSegfault: boolean;
}

const DEFAULT: Mode = {
  dialect: {
    commands: 'posix',
    unescapeBackslashes: false,
    metacommandAfterCommand: 'nearest',
    acceptIdleChecks: false,
    acceptSortJunk: false,
  },
  cleaning: DEFAULT_CLEANING,
  exitCodes: OFFSET_CODES,
  reporter: 'pretty',
  logLines: 'python',
  timeoutMs: 5000,
  keepGoing: false,
  waitForPipe: false,
  mkfileMakesFolders: true,
  keepUnsetVariables: false,
  valgrindAfterSegfault: false,
};

const COMPAT_MODES = {
  classic: {
    ...DEFAULT,
    dialect: {
      commands: 'textual',
      unescapeBackslashes: true,
      metacommandAfterCommand: 'next',
      acceptIdleChecks: true,
      acceptSortJunk: true,
    },
    cleaning: { colour: 'kept', loneCarriageReturn: 'removed', sortIgnoresCase: false },
    reporter: 'tesh',
    logLines: 'perl',
    waitForPipe: true,
    mkfileMakesFolders: false,
  },
  simgrid: {
    dialect: {
      ...DEFAULT.dialect,
      commands: 'textual',
      metacommandAfterCommand: 'same',
      acceptIdleChecks: true,
    },
    cleaning: { colour: 'removed', loneCarriageReturn: 'lineBreak', sortIgnoresCase: true },
    exitCodes: HIGHEST_CODES,
    reporter: 'tesh',
    logLines: 'python',
    timeoutMs: 10_000,
    keepGoing: true,
    waitForPipe: true,
    mkfileMakesFolders: false,
    keepUnsetVariables: true,
    scriptName: 'smpirun',
    valgrindAfterSegfault: true,
  },
} as const satisfies Record<string, Mode>;

export type CompatName = keyof typeof COMPAT_MODES;

export const COMPAT_NAMES = Object.keys(COMPAT_MODES) as CompatName[];

export function modeOf(compat: CompatName | undefined): Mode {
  return compat === undefined ? DEFAULT : COMPAT_MODES[compat];
}
