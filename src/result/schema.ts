// The shape of a stored result. One from a fork's pull request is untrusted, so all of it is
// checked and bounded, and its texts are made single visible lines again.
import * as v from 'valibot';
import { shorten, visible } from '../text/visible.js';
import {
  FAILURE_KINDS,
  FINDING_KINDS,
  MOST_SHARDS,
  RESULT_VERSION,
  type RunResult,
} from './result.js';

const MAX_TEXT_LENGTH = 100_000;
const MAX_LINES = 5000;

const count = (least: number, most = 2 ** 32): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
const list = (item: v.GenericSchema<string>): v.GenericSchema<string[]> =>
  v.pipe(v.array(item), v.maxLength(MAX_LINES));
const text = v.pipe(
  v.string(),
  v.transform((value) => visible(shorten(value, MAX_TEXT_LENGTH))),
);
const file = v.pipe(v.string(), v.minLength(1), v.maxLength(4096));
const line = count(1, 2 ** 31 - 1);
const timestamp = v.pipe(
  v.string(),
  v.isoTimestamp(),
  v.check((value) => !Number.isNaN(Date.parse(value))),
);
const flag = v.optional(v.literal(true));
const amount = (most = 1e15): v.GenericSchema<number> =>
  v.pipe(v.number(), v.minValue(0), v.maxValue(most));
const milliseconds = amount(1e13);
const signal = v.pipe(v.string(), v.regex(/^SIG[\w+-]{1,12}$/));

const lines = v.pipe(
  v.object({ firstLine: line, lastLine: line }),
  v.check(({ firstLine, lastLine }) => firstLine <= lastLine, 'lines end before they start'),
);
const place = v.pipe(
  v.object({ file, firstLine: line, lastLine: line }),
  v.check(({ firstLine, lastLine }) => firstLine <= lastLine, 'a place ends before it starts'),
);
const site = { cause: text, file, line, function: v.optional(text), source: v.optional(text) };
const crash = v.optional(
  v.object({ ...site, isGuess: flag, others: v.optional(v.array(v.object(site))) }),
);

const finding = v.object({
  kind: v.picklist(FINDING_KINDS),
  message: text,
  case: v.optional(text),
  details: v.optional(list(text)),
  file: v.optional(file),
  line: v.optional(line),
  function: v.optional(text),
  source: v.optional(text),
});

const status = v.variant('kind', [
  v.object({ kind: v.literal('exited'), code: count(0) }),
  v.object({
    kind: v.literal('signaled'),
    signal,
    signalNumber: count(0),
    coreDumped: v.boolean(),
    windowsCode: v.optional(count(0)),
  }),
  v.object({ kind: v.literal('timedOut'), timeoutMs: milliseconds }),
  v.object({ kind: v.literal('notStarted'), code: v.picklist([126, 127]), reason: text }),
]);

const failure = v.object({
  kind: v.picklist(FAILURE_KINDS),
  exitCode: count(1, 255),
  label: text,
  headline: text,
  notes: list(text),
  excerpt: list(text),
  place,
  otherLines: v.optional(v.pipe(v.array(lines), v.maxLength(MAX_LINES))),
  status: v.optional(status),
  signal: v.optional(signal),
  crash,
  findings: v.optional(v.pipe(v.array(finding), v.maxLength(MAX_LINES))),
  omittedFindings: v.optional(count(0)),
  changes: v.optional(text),
});

const verdict = v.variant('kind', [
  v.object({ kind: v.literal('passed'), updated: flag }),
  v.object({ kind: v.literal('failed'), failure, earlier: v.array(failure) }),
  v.object({ kind: v.literal('flaky'), earlier: v.array(failure) }),
  v.object({ kind: v.literal('skipped'), reason: text }),
  v.object({ kind: v.literal('xfailed'), reason: text, failure }),
  v.object({ kind: v.literal('unfinished') }),
]);

const warnings = v.array(
  v.object({
    kind: v.picklist(['leak', 'crashReport', 'suite']),
    message: text,
    line: v.optional(line),
    crash,
  }),
);
const onBase = v.variant('kind', [
  v.object({ kind: v.literal('new') }),
  v.object({ kind: v.literal('old') }),
  v.object({ kind: v.literal('flaky'), failedRuns: count(1), runs: count(1) }),
]);
const namedTests = v.optional(
  v.array(v.object({ suite: text, variant: v.optional(text), name: text })),
);
const comparison = v.object({
  base: v.optional(text),
  problem: v.optional(text),
  mended: namedTests,
  removed: namedTests,
  newlySkipped: namedTests,
});
const test = v.object({
  name: text,
  line,
  place,
  durationMs: milliseconds,
  verdict,
  onBase: v.optional(onBase),
  inputHash: v.optional(text),
  warnings,
  output: v.optional(list(text)),
  fullOutput: v.optional(v.array(v.pipe(v.string(), v.transform(visible)))),
  cpuMs: v.optional(milliseconds),
  case: v.optional(text),
  reproduce: v.optional(text),
  points: v.optional(
    v.object({
      block: v.optional(count(0)),
      total: amount(),
      count: count(1),
      all: flag,
      fraction: v.optional(amount(1)),
    }),
  ),
  hidden: flag,
});

const result: v.GenericSchema<unknown, RunResult> = v.object({
  version: v.literal(RESULT_VERSION),
  startedAt: timestamp,
  durationMs: milliseconds,
  exitCode: count(0, 255),
  exitRule: v.picklist(['first', 'highest']),
  interrupted: v.boolean(),
  partial: flag,
  failOn: v.optional(v.picklist(['new', 'flaky'])),
  comparison: v.optional(comparison),
  shard: v.optional(
    v.pipe(
      v.object({
        index: count(1),
        count: count(1, MOST_SHARDS),
        plan: text,
        positions: v.optional(v.array(count(0))),
      }),
      v.check((shard) => shard.index <= shard.count, 'the shard is beyond the last'),
    ),
  ),
  runAttempt: v.optional(count(1)),
  job: v.optional(text),
  commits: v.optional(list(text)),
  baseCommit: v.optional(v.pipe(v.string(), v.regex(/^[\da-f]{40,64}$/))),
  runId: v.optional(text),
  directory: v.optional(file),
  top: v.optional(file),
  score: v.optional(v.object({ earned: amount(), max: amount(), isPartial: flag })),
  errors: list(text),
  warnings: list(text),
  notes: v.optional(list(text)),
  suites: v.array(
    v.object({
      file,
      name: v.optional(text),
      reproduce: text,
      startedAt: timestamp,
      durationMs: milliseconds,
      partial: flag,
      messages: v.array(text),
      warnings,
      tests: v.array(test),
    }),
  ),
});

/** The result, or what is wrong with it and where. */
export function validateResult(data: unknown): RunResult | string {
  const version = (data as { version?: unknown } | null)?.version;
  if (typeof version === 'number' && version > RESULT_VERSION) {
    return `its format is version ${version}, and this tesh reads up to ${RESULT_VERSION}; upgrade tesh`;
  }
  const parsed = v.safeParse(result, data, { abortEarly: true });
  if (parsed.success) return parsed.output;
  const [issue] = parsed.issues;
  return `${v.getDotPath(issue) ?? 'the top level'}: ${shorten(issue.message, 200)}`;
}
