// One entry, from its source to its result.
import { redact, type Redacted } from '../../judge/redact.js';
import { bareAttempt, toTest } from '../../judge/verdict.js';
import { fileIn } from '../../plan/file-entry.js';
import { loadSuite, pathOf, testsInPlaceOf } from '../../plan/load-suite.js';
import { nowMs } from '../../process/clock.js';
import type { SuiteResult, TestResult, Warning } from '../../result/result.js';
import { placeAtLine, NOT_RUN_FAIL_FAST, PLACEHOLDER_NAMES } from '../../result/totals.js';
import type { Emit } from '../context.js';
import { type PassesTask, runPasses } from './passes.js';

export type EntryTask = Omit<PassesTask, 'used'>;

export async function runEntry(task: EntryTask): Promise<SuiteResult> {
  const { run, progress, outlast } = task;
  const mayStart = run.failFast?.mayStart(task.entry) ?? true;
  const entry =
    mayStart && task.entry.atItsTurn
      ? { ...task.entry, ...(await task.entry.atItsTurn()) }
      : task.entry;
  const { file } = entry;
  const ownName = entry.name === file || entry.group ? undefined : entry.name;
  const { name, reproduce } = redact({ name: ownName, reproduce: entry.reproduce }, run.secrets);
  const path = pathOf(entry);
  const startedAt = new Date().toISOString();
  const startMs = nowMs();
  const messages = new Set<Redacted<string>>();
  const tests: Redacted<TestResult>[] = [];
  const warnings: Redacted<Warning>[] = [];
  const used = run.options.tracksFiles
    ? new (await import('../used-files.js')).UsedFiles()
    : undefined;
  if (path) used?.add(path);
  const emit: Emit = (event) => {
    if (event.type === 'messagePrinted' && event.always) messages.add(event.text);
    if (event.type === 'testFinished') tests.push(event.test);
    task.emit(event);
  };
  const finish = (test: Redacted<TestResult>): void => emit({ type: 'testFinished', file, test });

  emit({ type: 'suiteStarted', file, name, path });
  // In a group, each test that never started must still have a name of its own.
  const loaded =
    (run.signal?.aborted || !mayStart) && !entry.group
      ? undefined
      : await loadSuite(entry, (each) => used?.add(each));
  if (loaded?.kind === 'ready') {
    for (const problem of loaded.suite.warnings) {
      // A warning's line is one of the suite's own file.
      const place = problem.path ? `${fileIn(entry, problem, run.root)}:${problem.line}: ` : '';
      const line = problem.path ? undefined : problem.line;
      const warning: Warning = { kind: 'suite', line, message: place + problem.message };
      warnings.push(redact(warning, run.secrets));
    }
    const suite = entry.narrow?.(loaded.suite) ?? loaded.suite;
    warnings.push(
      ...(await runPasses(
        { ...loaded, suite },
        { run, entry, emit, progress, used, outlast },
        finish,
      )),
    );
  } else if (loaded && !run.signal?.aborted) {
    redact(testsInPlaceOf(loaded, entry, run), run.secrets).forEach(finish);
  } else {
    const identity = { name: PLACEHOLDER_NAMES.notStarted, line: 1, place: placeAtLine(file) };
    const attempt = bareAttempt(
      run.signal?.aborted ? { kind: 'unfinished' } : { kind: 'skipped', reason: NOT_RUN_FAIL_FAST },
    );
    finish(redact(toTest(identity, attempt), run.secrets));
  }

  if (used) emit({ type: 'filesUsed', name: entry.name, path, ...used.found });
  const durationMs = Math.round(nowMs() - startMs);
  const result = {
    file,
    name,
    reproduce,
    startedAt,
    durationMs,
    messages: [...messages],
    warnings,
    tests,
    partial: (entry.narrow ?? entry.takesCase) && (true as const),
  };
  emit({ type: 'suiteFinished', suite: result });
  return result;
}
