// The library. docs/library.md describes it.
export { capture, runSuites } from './library.js';
export type { CaptureOptions, CaptureResult } from './process/capture.js';
export { describeStatus } from './process/status.js';
export type { Exited, NotStarted, Signaled, Status, TimedOut } from './process/status.js';
export { type JUnitOptions, toJUnit } from './report/junit.js';
export { toText } from './report/to-text.js';
export type { RunEvent } from './result/events.js';
export { type ParseOptions, parseSuite } from './plan/parse-suite.js';
export type { CompatName } from './options/modes.js';
export type { CasesOptions, CramOptions, CtestOptions, RunOptions } from './options/run-options.js';
export type {
  CrashSite,
  Failure,
  FailureKind,
  Finding,
  Place,
  RunResult,
  SuiteResult,
  TestResult,
  Verdict,
  Warning,
} from './result/result.js';
export type { FormatName } from './suite/formats.js';
export type { Block, ParseResult, Problem, Step, Suite } from './suite/suite.js';
export { UsageError } from './text/errors.js';
