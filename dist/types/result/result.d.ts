import type { Status } from '../process/status.js';
export declare const RESULT_VERSION = 1;
/** One limit for `--shard` and for reading a result, so that every shard can be merged. */
export declare const MOST_SHARDS = 10000;
export interface RunResult {
    readonly version: typeof RESULT_VERSION;
    /** ISO 8601. */
    readonly startedAt: string;
    readonly durationMs: number;
    readonly exitCode: number;
    /** Which failure gives the exit code: the first in path order, or the one with the highest. */
    readonly exitRule: 'first' | 'highest';
    readonly interrupted: boolean;
    /** Some tests were left out on purpose, as by a filter. Being a shard does not set it. */
    readonly partial?: true;
    readonly shard?: ShardResult;
    /** Which failures decide `exitCode`, when that is not simply any. */
    readonly failOn?: Exclude<FailOn, 'any'>;
    /** Present when the run was compared with an earlier one. */
    readonly comparison?: Comparison;
    /** The attempt of the workflow run that made it, from 1. */
    readonly runAttempt?: number;
    /** Tells apart the jobs of a workflow, and is the same in each attempt. */
    readonly job?: string;
    /** The commit that was tested and those that it merges, where the event leaves that open. */
    readonly commits?: readonly string[];
    /** On a pull request, the commit of the base branch that was tested with it. */
    readonly baseCommit?: string;
    /** Tells apart the runs that leave their results in one folder. */
    readonly runId?: string;
    /** Where in the repository its paths start from; absent when that is the top. */
    readonly directory?: string;
    /** The way from there to the top, when `directory` is outside the repository. */
    readonly top?: string;
    /** Present when any test has points. */
    readonly score?: Score;
    /** What failed outside any suite, such as finding none. */
    readonly errors: readonly string[];
    readonly warnings: readonly string[];
    /** Worth a line of the recap, and no annotation. */
    readonly notes?: readonly string[];
    /** In path order. */
    readonly suites: readonly SuiteResult[];
}
export type FailOn = 'any' | 'new' | 'flaky';
/** How a run differs from its base. Each failed test also has an `onBase`. */
export interface Comparison {
    /** What the base is called: a file, or a commit. */
    readonly base?: string;
    /** Why there was no base to compare with, or only a part of one. */
    readonly problem?: string;
    /** These three are absent when either run was partial. */
    readonly mended?: readonly NamedTest[];
    readonly removed?: readonly NamedTest[];
    readonly newlySkipped?: readonly NamedTest[];
}
export interface NamedTest {
    readonly suite: string;
    /** Where several suites have that name: its file, or else its command line. */
    readonly variant?: string;
    readonly name: string;
}
/** Whether a failed test had failed on the base too, with the same cause. */
export type OnBase = {
    readonly kind: 'new';
} | {
    readonly kind: 'old';
}
/** It failed in `failedRuns` of the base's last `runs` runs. */
 | {
    readonly kind: 'flaky';
    readonly failedRuns: number;
    readonly runs: number;
};
export interface Score {
    readonly earned: number;
    readonly max: number;
    /** A suite or a shard is missing, and with it any points that it would add to `max`. */
    readonly isPartial?: true;
}
export interface ShardResult {
    /** From 1. */
    readonly index: number;
    readonly count: number;
    /** A digest of how all suites were shared out; shards that differ in it do not add up. */
    readonly plan: string;
    /** Where each of its suites stands in the whole run, when their paths do not tell. */
    readonly positions?: readonly number[];
}
export interface SuiteResult {
    /** Relative to the run's root, with forward slashes; `(stdin)` or `(cases)` without a file. */
    readonly file: string;
    /** What the entry is called, where that is not its file: ctest's name for it, say. */
    readonly name?: string;
    /** The command line that runs this suite again, from the root. */
    readonly reproduce: string;
    readonly startedAt: string;
    readonly durationMs: number;
    /** Only some of its tests were chosen, as by `a.tesh:22`. */
    readonly partial?: true;
    /** The `P` lines. */
    readonly messages: readonly string[];
    /** About the suite itself, not one of its tests. */
    readonly warnings: readonly Warning[];
    /** Foreground commands in order, then background ones. An invalid suite has one for each error. */
    readonly tests: readonly TestResult[];
}
export interface TestResult {
    /** Unique within the suite. */
    readonly name: string;
    /** The line of the command. */
    readonly line: number;
    /** The whole block. */
    readonly place: Place;
    readonly durationMs: number;
    readonly verdict: Verdict;
    /** For a failed test, in a run that was compared with a baseline. Without it a failure is new. */
    readonly onBase?: OnBase;
    /**
     * A hash of its input and its expected lines, when another block of the suite has the same name.
     * It tells the two apart after they have changed places.
     */
    readonly inputHash?: string;
    readonly warnings: readonly Warning[];
    /** What `! output display` shows, or what a background command printed before it was cut short. */
    readonly output?: readonly string[];
    /**
     * All that it printed, up to 1 MiB, for a failed test whose output is not compared with expected
     * lines; under `showOutput`, whatever its verdict. Where it is cut, a line says how much is missing.
     */
    readonly fullOutput?: readonly string[];
    /** User and system time together, where the launcher can tell. */
    readonly cpuMs?: number;
    /** The input file of a case, as its name gives it. */
    readonly case?: string;
    /** The command line that runs this test alone, where there is one. */
    readonly reproduce?: string;
    readonly points?: Points;
    /** Its input and its expected and obtained text are in no report. */
    readonly hidden?: true;
}
export interface Points {
    /** The same for the tests of a suite that share them; without it, their `line` and file are. */
    readonly block?: number;
    /** For all of them together. */
    readonly total: number;
    /** How many share them, in every shard. */
    readonly count: number;
    /** They are given only if every one passes. */
    readonly all?: true;
    /** The part of its share, from 0 to 1, that a checker gave this test. */
    readonly fraction?: number;
}
/** Lines count from 1, and `lastLine` is included. */
export interface Place {
    readonly file: string;
    readonly firstLine: number;
    readonly lastLine: number;
}
export type Verdict = {
    readonly kind: 'passed';
    readonly updated?: true;
} | {
    readonly kind: 'failed';
    readonly failure: Failure;
    readonly earlier: readonly Failure[];
}
/** Passed after these attempts had failed. */
 | {
    readonly kind: 'flaky';
    readonly earlier: readonly Failure[];
} | {
    readonly kind: 'skipped';
    readonly reason: string;
}
/** Failed, as `! xfail` said that it would. */
 | {
    readonly kind: 'xfailed';
    readonly reason: string;
    readonly failure: Failure;
}
/** The run was interrupted first. */
 | {
    readonly kind: 'unfinished';
};
export declare const FAILURE_KINDS: readonly ["invalid", "notFound", "system", "timeout", "signal", "code", "notStarted", "mismatch", "outputLimit", "cpuLimit", "memoryLimit", "checker"];
export type FailureKind = (typeof FAILURE_KINDS)[number];
export type Lines = Pick<Place, 'firstLine' | 'lastLine'>;
export interface Failure {
    /** The cause that gives the exit code. */
    readonly kind: FailureKind;
    readonly exitCode: number;
    /** The cause in a word or two: "SIGSEGV", "returned 3", "timeout", "output differs". */
    readonly label: string;
    /** The cause in one line. */
    readonly headline: string;
    /** Other causes, where it crashed, and hints; one line each. */
    readonly notes: readonly string[];
    /** Diffs, output or a stack, in the notation of a unified diff. */
    readonly excerpt: readonly string[];
    /** Where to annotate: the block, or the first lines that differ in a long one or in a file. */
    readonly place: Place;
    /** Where else that file's lines differ. */
    readonly otherLines?: readonly Lines[];
    readonly status?: Status;
    /** The name of the signal, when `kind` is `signal` or a mode ranks a mismatch above it. */
    readonly signal?: string;
    readonly crash?: CrashSite;
    /** What went wrong in the user's program, the first cause first. `crash` is among them. */
    readonly findings?: readonly Finding[];
    /** How many more there were than `findings` may hold. */
    readonly omittedFindings?: number;
    /**
     * A hash of every removed and added line, and of none of the unchanged ones. The excerpt is cut,
     * so only this tells whether two failures have the same difference. It is there whenever the
     * output was compared, even if nothing differed. A hidden test has none.
     */
    readonly changes?: string;
}
export declare const FINDING_KINDS: readonly ["assertion", "crash", "exception", "sanitizer", "hang"];
/** A failed assertion, a crash, an uncaught exception, a sanitizer's report or a hang. */
export interface Finding {
    readonly kind: (typeof FINDING_KINDS)[number];
    /** One line, such as "expected 42, was 41" or "ValueError: no such key". */
    readonly message: string;
    /** The test framework's name for the case, such as "Parser.EmptyInput". */
    readonly case?: string;
    /** The framework's whole message. */
    readonly details?: readonly string[];
    /** Both are absent unless the place in the user's source is known. */
    readonly file?: string;
    readonly line?: number;
    readonly function?: string;
    /** The text of that line. */
    readonly source?: string;
}
/** The line of the user's source where a program crashed or hung. */
export interface CrashSite {
    /** For example "AddressSanitizer: heap-use-after-free". */
    readonly cause: string;
    readonly file: string;
    readonly line: number;
    readonly function?: string;
    /** The text of that line. */
    readonly source?: string;
    /** Git could not say which files are the project's. */
    readonly isGuess?: true;
    /** In a hang, the places of the other threads. */
    readonly others?: readonly Omit<CrashSite, 'others'>[];
}
export interface Warning {
    readonly kind: 'leak' | 'crashReport' | 'suite';
    readonly message: string;
    /** For a warning about the suite. */
    readonly line?: number;
    readonly crash?: CrashSite;
}
