// Several passes through one suite, as one list of tests.
import { groupBy } from '../result/group-by.js';
import type { Failure, TestResult, Verdict } from '../result/result.js';
import { formatCount } from '../text/quantities.js';
import { isUnexpectedPass } from './known-fault.js';
import { inTenths, isFlaky } from './verdict.js';

// A thousand repeats of a flaky test would otherwise keep a thousand diffs.
const MAX_EARLIER = 20;

/** `--retries`: the last pass that reached a test decides, and a pass after a failure is flaky. */
export function combineRetries(passes: readonly (readonly TestResult[])[]): TestResult[] {
  // `cd` and `mkfile` are listed as tests only when they fail. If the last pass has no failure, one
  // that is missing from it has passed.
  const isCleared = passes
    .at(-1)
    ?.every(({ verdict }) => verdict.kind !== 'failed' && verdict.kind !== 'unfinished');
  const lastNames = new Set(passes.at(-1)?.map(({ name }) => name));
  return combine(passes, (ran, { name, verdict }) => {
    const earlier = ran.flatMap((test) => failuresOf(test.verdict));
    if (verdict.kind === 'xfailed') {
      const failure = earlier.find(isUnexpectedPass);
      return failure ? { kind: 'failed', failure, earlier: [] } : verdict;
    }
    if (verdict.kind === 'passed') {
      return isFlaky(verdict, earlier) ? { kind: 'flaky', earlier } : verdict;
    }
    if (verdict.kind !== 'failed' || (isCleared && !lastNames.has(name))) {
      return { kind: 'flaky', earlier };
    }
    return { ...verdict, earlier: earlier.slice(0, -1) };
  });
}

/** `--repeat`: one failure in any pass fails the test, with its rate. */
export function combineRepeats(passes: readonly (readonly TestResult[])[]): TestResult[] {
  return combine(
    passes,
    (ran, last) => {
      const failures = ran.flatMap(({ verdict }) =>
        verdict.kind === 'failed' ? verdict.failure : [],
      );
      const [first] = failures;
      if (first === undefined) {
        const earlier = ran.flatMap(({ verdict }) => failuresOf(verdict)).slice(0, MAX_EARLIER);
        return earlier.length > 0 ? { kind: 'flaky', earlier } : last.verdict;
      }
      const counts = new Map<string, number>();
      for (const { label } of failures) counts.set(label, (counts.get(label) ?? 0) + 1);
      const causes = [...counts].map(([label, count]) =>
        counts.size > 1 ? `${label} (${count})` : label,
      );
      const headline = `failed ${formatCount(failures.length)} of ${formatCount(ran.length)}: ${causes.join(', ')}`;
      return {
        kind: 'failed',
        failure: { ...first, headline, notes: [first.headline, ...first.notes] },
        earlier: [],
      };
    },
    (ran) => ran.find(({ verdict }) => verdict.kind === 'failed'),
  );
}

function combine(
  passes: readonly (readonly TestResult[])[],
  decide: (ran: readonly TestResult[], last: TestResult) => Verdict,
  // The pass whose output goes with the verdict, if that is not the last.
  shownOf: (ran: readonly TestResult[]) => TestResult | undefined = () => undefined,
): TestResult[] {
  const byName = groupBy(passes.flat(), ({ name }) => name);
  const spotOf = ({ place, line }: TestResult): string => `${place.file}:${line}`;
  const didRun = ({ verdict }: TestResult): boolean =>
    verdict.kind !== 'skipped' && verdict.kind !== 'unfinished';
  const linesThatRan = new Set(passes.flat().filter(didRun).map(spotOf));

  return [...byName.values()].flatMap((runs): TestResult[] => {
    const ran = runs.filter(didRun);
    const last = ran.at(-1);
    if (last === undefined) {
      // A skipped `! cases` block stands for its cases, which another pass may have run.
      return runs
        .slice(-1)
        .filter((test) => test.verdict.kind !== 'skipped' || !linesThatRan.has(spotOf(test)));
    }
    const warnings = new Map(
      ran.flatMap((test) => test.warnings).map((each) => [each.message, each]),
    );
    const durationMs = inTenths(ran.reduce((sum, test) => sum + test.durationMs, 0));
    const cpuMs = last.cpuMs && inTenths(ran.reduce((sum, test) => sum + (test.cpuMs ?? 0), 0));
    const verdict = decide(ran, last);
    const { fullOutput } = shownOf(ran) ?? last;
    return [{ ...last, durationMs, cpuMs, verdict, fullOutput, warnings: [...warnings.values()] }];
  });
}

function failuresOf(verdict: Verdict): readonly Failure[] {
  if (verdict.kind === 'failed') return [...verdict.earlier, verdict.failure];
  return verdict.kind === 'flaky' ? verdict.earlier : [];
}
