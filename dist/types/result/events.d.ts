import type { Status } from '../process/status.js';
import type { RunResult, SuiteResult, TestResult } from './result.js';
export type RunEvent = {
    readonly type: 'runStarted';
    readonly suiteCount: number;
} | Progressed | SuiteStarted | MessagePrinted | {
    readonly type: 'directoryChanged';
    readonly directory: string;
} | {
    readonly type: 'variableSet';
    readonly assignment: string;
} | {
    readonly type: 'traced';
    readonly text: string;
} | CommandStarted | AttemptJudged | {
    readonly type: 'testFinished';
    readonly file: string;
    readonly test: TestResult;
} | FileRevised | FilesUsed | {
    readonly type: 'suiteFinished';
    readonly suite: SuiteResult;
} | {
    readonly type: 'runFinished';
    readonly result: RunResult;
};
export interface SuiteStarted {
    readonly type: 'suiteStarted';
    readonly file: string;
    /** As in `SuiteResult`. */
    readonly name?: string;
    readonly path?: string;
}
/** Under `tracksFiles`: the programs that an entry ran, and what it included, copied or expected. */
export interface FilesUsed {
    readonly type: 'filesUsed';
    /** The entry's name. */
    readonly name: string;
    /** Absolute, as are the other paths; absent for a suite with no file. */
    readonly path?: string;
    /** For each file, a text that stands for its state when it was used. */
    readonly stamps: Readonly<Record<string, string>>;
    /** Programs and scripts among the arguments, which may have been run, or written. */
    readonly mentioned: readonly string[];
}
export interface Progressed {
    readonly type: 'progressed';
    readonly suitesDone: number;
    readonly file: string;
    readonly line: number;
    /** The test that has just started. */
    readonly name: string;
    /** The plan's name for its suite. */
    readonly entry?: string;
    /** Under `tracksProgress`, the event comes again with this when the test has ended. */
    readonly verdict?: Pick<TestResult['verdict'], 'kind'>;
}
export interface MessagePrinted {
    readonly type: 'messagePrinted';
    /** Absent when the message comes from a stored result. */
    readonly line?: number;
    readonly text: string;
    /** A `P` line, which shows in quiet output too. */
    readonly always: boolean;
}
export interface CommandStarted {
    readonly type: 'commandStarted';
    readonly line: number;
    /** With its variables expanded. */
    readonly command: string;
    readonly background: boolean;
}
/** One run of one command, which a retry may follow. */
export interface AttemptJudged extends Omit<CommandStarted, 'type'> {
    readonly type: 'attemptJudged';
    readonly status: Status;
    /** How the process itself ended; after a timeout, usually of our signal. */
    readonly finalStatus: Status;
    readonly statusExpected: boolean;
    readonly passed: boolean;
    readonly uncompared?: 'ignore' | 'display';
    /** Empty when the output was as expected. */
    readonly hunks: readonly DiffHunk[];
    /** An excerpt, when the attempt failed or its output is displayed. */
    readonly output: readonly string[];
    /** What else a failed attempt has to say: a cause that is neither status nor diff, a stack. */
    readonly findings: readonly string[];
}
export interface DiffHunk {
    /** How many lines of each side come before the hunk. */
    readonly expectedOffset: number;
    readonly obtainedOffset: number;
    /** Each starts with a space, `-` or `+`. */
    readonly lines: readonly string[];
}
/** A suite or an expected file, as it would be with the obtained output for its expectation. */
export interface FileRevised {
    readonly type: 'fileRevised';
    readonly file: string;
    /** Absolute. */
    readonly path: string;
    /** Absent for a new file. */
    readonly original?: Uint8Array;
    readonly content: Uint8Array;
    /** False when the revision is only proposed, and the file is untouched. */
    readonly written: boolean;
}
