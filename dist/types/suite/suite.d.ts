import type { Expectation } from '../text/expectation.js';
import type { Pattern } from '../text/pattern.js';
import type { CommandStage } from './command.js';
import type { Fault } from './fault.js';
import type { Case, GradingSettings } from './grading.js';
import type { Word } from './words.js';
export interface Suite {
    readonly steps: readonly Step[];
    /** Valid, but so likely a mistake that a run says so too. */
    readonly warnings: readonly Problem[];
    /** The files that it includes; absolute. */
    readonly included?: readonly string[];
    /** What those held when they were read. */
    readonly sources?: ReadonlyMap<string, Uint8Array>;
    /** Set where a run that skips every command must fail: the headline of that failure. */
    readonly ifNothingRuns?: string;
    /** Set when one shell runs all of its commands. */
    readonly session?: Session;
}
export interface SessionSettings {
    readonly shell: string;
    readonly shellArguments: readonly string[];
    /** Whether the locale, the time zone and the like are left as they are. */
    readonly preservesEnvironment: boolean;
    /** The spaces before each command and expected line. */
    readonly indent: number;
}
export interface Session extends SessionSettings {
    readonly blocks: readonly SessionBlock[];
}
export interface SessionBlock extends Block {
    /** `stdout`, then the line that gives the code. */
    readonly transcript: readonly Expectation[];
    /** The last line of the command itself. */
    readonly commandEnd: number;
    /** Whether it starts with the `$?` of the command before it, and not with 0. */
    readonly keepsStatus: boolean;
}
export type Step = Block | Message | Directive;
export interface Message {
    readonly kind: 'message';
    readonly line: number;
    readonly text: string;
    readonly always: boolean;
}
export type Platform = 'linux' | 'macos' | 'windows';
/** A metacommand that holds to the end of the suite. */
export type Directive = {
    readonly line: number;
    readonly path?: string;
} & ({
    readonly kind: 'setenv';
    readonly name: string;
    readonly value: string;
} | {
    readonly kind: 'ignore';
    readonly regex: RegExp;
} | {
    readonly kind: 'unsetenv';
    readonly names: readonly string[];
} | {
    readonly kind: 'umask';
    readonly mask: number;
} | {
    readonly kind: 'tmpdir';
} | {
    readonly kind: 'home';
} | {
    readonly kind: 'copy';
    readonly paths: readonly Word[];
} | {
    readonly kind: 'lock';
    readonly names: readonly string[];
} | {
    readonly kind: 'requires';
    readonly programs: readonly string[];
} | {
    readonly kind: 'platform';
    readonly platforms: readonly Platform[];
});
export interface Block {
    readonly kind: 'block';
    /** The included file that its command is in; an absolute path. */
    readonly path?: string;
    /** It expects lines from another file than its command's, so it cannot be rewritten. */
    readonly isSpliced?: true;
    /** That file, if it is an included one and holds them all. */
    readonly expectedPath?: string;
    /** The line of the command. */
    readonly line: number;
    readonly firstLine: number;
    readonly lastLine: number;
    /** The command as written. */
    readonly text: string;
    readonly background: boolean;
    readonly builtin?: 'cd' | 'mkfile';
    /** Absent under `! shell`, and where variables are replaced before the text is split. */
    readonly stages?: readonly CommandStage[];
    /** The `<` lines joined by newlines; absent when there are none. */
    readonly input?: string;
    readonly stdout: readonly Expectation[];
    readonly stderr: readonly Expectation[];
    readonly settings: BlockSettings;
    /** The first `!` line that follows a command and so could be meant for either neighbour. */
    readonly unclearLine?: number;
    /** How a hint may tell the user to add a rule: as `--rule`, or not at all. The default is `! rule`. */
    readonly ruleSyntax?: 'flag' | 'none';
    /**
     * What starts each of its lines in its file, such as "> " in a Markdown quotation. Without it,
     * an update indents a new line like its neighbour.
     */
    readonly margin?: string;
    /** Set once a `! cases` block has become a block for each case. */
    readonly case?: Case;
}
export interface BlockSettings extends GradingSettings {
    readonly timeoutMs?: number;
    readonly ending?: ExpectedEnding;
    readonly uncompared?: 'ignore' | 'display';
    /** How many characters to sort on; Infinity for the whole line. */
    readonly sortLength?: number;
    readonly exact?: true;
    /** Blanks at the end of a line do not count. */
    readonly trim?: true;
    readonly split?: true;
    readonly outputFile?: string;
    /** No line of either stream may match any of these. */
    readonly lacks?: readonly {
        readonly pattern: Pattern;
        readonly line: number;
    }[];
    /** It runs even after an earlier block has failed. */
    readonly always?: true;
    readonly shell?: true;
    readonly terminal?: {
        readonly columns: number;
        readonly rows: number;
    };
    readonly name?: string;
    readonly retries?: number;
    /** The reason. */
    readonly skip?: string;
    /** The reason why it is known to fail. */
    readonly xfail?: string;
    readonly ready?: {
        readonly pattern: Pattern;
        readonly line: number;
    };
}
export type ExpectedEnding = {
    readonly kind: 'return';
    readonly codes: readonly number[] | 'nonzero' | 'any';
} | {
    readonly kind: 'signal';
    readonly names: readonly string[];
};
export interface Problem {
    /** The included file that it is in; an absolute path. */
    readonly path?: string;
    readonly line: number;
    /** From 1. */
    readonly column: number;
    readonly message: string;
    /** The line itself. */
    readonly source: string;
}
export type ParseResult = {
    readonly kind: 'parsed';
    readonly suite: Suite;
} | {
    readonly kind: 'invalid';
    readonly errors: readonly Problem[];
};
/** Where the implementations of tesh read a suite differently. */
export interface Dialect {
    /** `textual`: variables are replaced before the text is split, and operators are literal. */
    readonly commands: 'posix' | 'textual';
    /** Whether `\\` stands for one backslash. */
    readonly unescapeBackslashes: boolean;
    readonly metacommandAfterCommand: 'nearest' | 'next' | 'same';
    /** A suite with no command, a swallowed command, a code that no program can return. */
    readonly acceptIdleChecks: boolean;
    readonly acceptSortJunk: boolean;
}
export interface Syntax extends Dialect {
    /** Signals belong to the system, which the parser knows nothing of. */
    readonly signals: {
        readonly names: readonly string[];
        find(spelling: string): {
            readonly name: string;
        } | undefined;
    };
    /** Whether a program's return code is cut to 8 bits. */
    readonly hasByteCodes: boolean;
    /** Finds and reads the file of an `! include`. `within` are the included files that are open. */
    include(name: string, within: readonly string[]): IncludedFile | Fault;
}
export interface IncludedFile {
    /** Absolute. */
    readonly path: string;
    readonly bytes: Uint8Array;
}
/** Standard error is then read apart, and kept only to be shown. A checker judges the other stream. */
export declare function ignoresStderr({ settings, stderr }: Block): boolean;
