// Which test of one run is which of another. No line number has a part in it.
import { groupBy } from '../result/group-by.js';
import { fileFromTop } from '../result/origin.js';
import type { NamedTest, RunResult, SuiteResult, TestResult } from '../result/result.js';
import { visible } from '../text/visible.js';

export interface IdentifiedSuite {
  /** Its name or path. Where that is not unique in the run, more follows on further lines. */
  readonly key: string;
  readonly suite: SuiteResult;
  /**
   * Its tests, by their names as written. The second block of one name is reported as "NAME (2)",
   * and that number changes when blocks move, so such blocks are kept together.
   */
  readonly namesakes: ReadonlyMap<string, readonly TestResult[]>;
}

/** Hidden tests are left out: nothing of them may be stored, so nothing can be compared. */
export function identify(result: RunResult): IdentifiedSuite[] {
  const fileOf = ({ file }: SuiteResult): string => fileFromTop(file, result);
  const byName = groupBy(result.suites, (suite) => suite.name ?? fileOf(suite));
  return [...byName].flatMap(([name, suites]) => {
    const isFileEnough = new Set(suites.map(fileOf)).size === suites.length;
    return suites.map((suite) => ({
      key:
        suites.length === 1 ? name : `${name}\n${isFileEnough ? fileOf(suite) : suite.reproduce}`,
      suite,
      namesakes: namesakesOf(suite),
    }));
  });
}

/** A suite's key, in the parts that reports show. */
export function suiteOfKey(key: string): Omit<NamedTest, 'name'> {
  const [suite = '', variant] = key.split('\n', 2).map(visible);
  return { suite, variant };
}

function namesakesOf({ tests }: SuiteResult): Map<string, TestResult[]> {
  const names = new Set(tests.map(({ name }) => name));
  return groupBy(
    tests.filter(({ hidden }) => !hidden),
    ({ name }) => {
      const written = name.replace(/ \(\d+\)$/, '');
      return names.has(written) ? written : name;
    },
  );
}
