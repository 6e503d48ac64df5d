// How the tests of a build stand to each other.
import { groupBy } from '../../result/group-by.js';
import type { Needs } from '../entry.js';
import type { ListedTest } from './listing.js';

export interface Relations {
  /** As ctest runs them with one job: by COST, then as declared, but each after those it awaits. */
  readonly ordered: readonly ListedTest[];
  /** Tests that wait for each other, of which there must be none. */
  readonly circle?: readonly ListedTest[];
  needsOf(test: ListedTest, namesOf: (test: ListedTest) => readonly string[]): Required<Needs>;
}

export function relate(tests: readonly ListedTest[]): Relations {
  const byName = groupBy(tests, ({ name }) => name);
  const serving = (role: 'FIXTURES_SETUP' | 'FIXTURES_CLEANUP'): Related => {
    const pairs = tests.flatMap((test) =>
      (test.properties[role] ?? []).map((fixture) => ({ fixture, test })),
    );
    const byFixture = groupBy(pairs, ({ fixture }) => fixture);
    return ({ properties: { FIXTURES_REQUIRED = [], DISABLED } }) =>
      (DISABLED ? [] : FIXTURES_REQUIRED)
        .flatMap((fixture) => byFixture.get(fixture) ?? [])
        .map(({ test }) => test);
  };
  const [setupsOf, cleanupsOf] = [serving('FIXTURES_SETUP'), serving('FIXTURES_CLEANUP')];
  // ctest has put the order of the fixtures into DEPENDS already.
  const awaitedBy: Related = (test) => [
    ...new Set([
      ...(test.properties.DEPENDS ?? []).flatMap((name) => byName.get(name)?.[0] ?? []),
      ...setupsOf(test),
    ]),
  ];
  const costOf = ({ properties }: ListedTest): number => properties.COST ?? 0;
  const awaited = new Set(tests.flatMap(awaitedBy));
  return {
    ...inOrder(
      tests.toSorted((a, b) => costOf(b) - costOf(a)),
      awaitedBy,
    ),
    needsOf(test, namesOf) {
      const { RESOURCE_LOCK: locks = [], RUN_SERIAL, PROCESSORS = 1 } = test.properties;
      return {
        after: awaitedBy(test).flatMap(namesOf),
        passed: setupsOf(test).flatMap(namesOf),
        brings: [...setupsOf(test), ...cleanupsOf(test)].flatMap(namesOf),
        locks,
        jobs: RUN_SERIAL ? Infinity : Math.max(1, PROCESSORS),
        // It may start a server for those that come after it.
        outlasts: awaited.has(test),
      };
    },
  };
}

type Related = (test: ListedTest) => ListedTest[];

/** Without recursion, since a project may chain thousands of tests. */
function inOrder(
  tests: readonly ListedTest[],
  awaitedBy: Related,
): Pick<Relations, 'ordered' | 'circle'> {
  const ordered = new Set<ListedTest>();
  const entered = new Set<ListedTest>();
  const trail: { test?: ListedTest; rest: Iterator<ListedTest, undefined> }[] = [
    { rest: tests.values() },
  ];
  for (let step = trail.at(-1); step; step = trail.at(-1)) {
    const test = step.rest.next().value;
    if (!test) {
      if (step.test) ordered.add(step.test);
      trail.pop();
    } else if (!entered.has(test)) {
      entered.add(test);
      trail.push({ test, rest: awaitedBy(test).values() });
    } else if (!ordered.has(test)) {
      const open = trail.flatMap((each) => each.test ?? []);
      return { ordered: [], circle: [...open.slice(open.indexOf(test)), test] };
    }
  }
  return { ordered: [...ordered] };
}
