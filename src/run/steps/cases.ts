// Runs a block once for each of its cases.
import path from 'node:path';
import { displayPath } from '../../files/paths.js';
import { failedCases } from '../../judge/case-problems.js';
import { bareAttempt, type Identity, toTest } from '../../judge/verdict.js';
import { findCases } from '../../plan/cases/find-cases.js';
import { pathOf } from '../../plan/load-suite.js';
import { caseName, type TestNames } from '../../plan/test-names.js';
import type { Warning } from '../../result/result.js';
import { placeAtLine, NOT_RUN_FAIL_FAST } from '../../result/totals.js';
import { expandValue } from '../../suite/expand.js';
import type { Case } from '../../suite/grading.js';
import type { Block } from '../../suite/suite.js';
import { quoteWords } from '../../text/shell-quote.js';
import { type TestFiles, trialOf } from '../attempt/prepare-trial.js';
import { withCaseFiles } from '../grading/case-files.js';
import { filesOfCase } from '../grading/case-input.js';
import { caseVariables } from '../grading/case-variables.js';
import { type Scope, variablesOf } from '../scope.js';
import type { SuiteContext } from '../suite-context.js';
import { type FinishedTest, identityOf, runTest } from './foreground.js';

/** Every case runs, even after one has failed. */
export async function* runCases(
  block: Block,
  scope: Scope,
  names: TestNames,
  suite: SuiteContext,
): AsyncGenerator<FinishedTest> {
  const shared = identityOf(block, names, suite);
  if (block.case) return yield runCase(shared, block, block.case, scope, suite);

  const { entry, run, settings } = suite;
  const patterns = (block.settings.cases ?? []).map((glob) =>
    expandValue(glob, variablesOf(scope)),
  );
  const found = await findCases(block, patterns, {
    folder: entry.folder,
    root: run.root,
    settings,
  });
  suite.used?.addFilesLike([
    ...patterns.map((pattern) => path.resolve(entry.folder, pattern)),
    ...found.blocks.map((each) => each.case.input),
  ]);
  const identityFor = (name: string): Identity => ({
    ...shared,
    name: names.ofCase(block, name),
    points: shared.points && { ...shared.points, count: found.count },
  });
  for (const { pattern, problem } of found.faults) {
    const named = path.resolve(entry.folder, pattern);
    for (const each of [named, path.dirname(named)]) suite.used?.add(each);
    const identity = identityFor(pattern);
    yield {
      test: { ...failedCases(identity.name, identity.place, problem), ...identity },
      captures: {},
    };
  }
  const warnings = found.warnings.map((message): Warning => ({ kind: 'suite', message }));
  for (const each of found.blocks) {
    const { name } = each.case;
    if (entry.takesCase?.(name, caseName(block, name)) === false) continue;
    const reproduce = (): string => `${entry.reproduce} ${quoteWords(['--filter', `^${name}$`])}`;
    const own = pathOf(entry) && !entry.place ? { ...each.case, reproduce } : each.case;
    const identity = { ...identityFor(name), case: name };
    if (suite.isStopped()) {
      const skipped = bareAttempt({ kind: 'skipped', reason: NOT_RUN_FAIL_FAST });
      yield { test: toTest(identity, skipped), captures: {} };
      continue;
    }
    const { test, captures } = await runCase(identity, each, own, scope, suite);
    yield { test: { ...test, warnings: [...warnings.splice(0), ...test.warnings] }, captures };
  }
}

async function runCase(
  identity: Identity,
  block: Block,
  own: Case,
  scope: Scope,
  suite: SuiteContext,
): Promise<FinishedTest> {
  const env = { ...scope.env, ...caseVariables(own, scope.cwd) };
  const ownScope = { ...scope, env };
  const finished = await runTest(identity, block, ownScope, suite, async () => {
    const files: TestFiles = {
      ...(await filesOfCase(own, block.settings, ownScope, suite)),
      inputName: displayPath(suite.run.root, own.input),
      sharedBy: own.count,
      advice: own.advice,
    };
    const trial = await trialOf(identity.name, block, ownScope, suite, files);
    return block.settings.caseFiles ? withCaseFiles(trial, own, suite) : trial;
  });
  const { test } = finished;
  if (test.verdict.kind === 'passed' || test.verdict.kind === 'unfinished') return finished;
  let { verdict } = test;
  // With no line of an answer to fail on, the input is the next best place.
  if (verdict.kind === 'failed' && verdict.failure.place.file === suite.entry.file) {
    const place = placeAtLine(displayPath(suite.run.root, own.input));
    verdict = { ...verdict, failure: { ...verdict.failure, place, otherLines: undefined } };
  }
  return { ...finished, test: { ...test, verdict, reproduce: own.reproduce?.() } };
}
