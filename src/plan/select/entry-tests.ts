// The tests that an entry would run, found without running it.
import { statOf } from '../../files/stat.js';
import { lookUp } from '../../process/environment.js';
import { expandValue } from '../../suite/expand.js';
import type { Block, Suite } from '../../suite/suite.js';
import type { LookUp } from '../../text/pattern.js';
import type { Entry } from '../entry.js';
import { loadSuite, pathOf } from '../load-suite.js';
import { caseName, writtenName } from '../test-names.js';

export interface PlannedTest {
  readonly block: Block;
  readonly name: string;
  /** The input file, for a test of a `! cases` block. */
  readonly case?: string;
  /** It stands for a `! cases` block whose cases are known only once the suite runs. */
  readonly hasUnknownCases?: true;
}

/** Undefined for a suite that does not parse, and for a pipe, which can be read only once. */
export async function peekAtSuite(entry: Entry): Promise<Suite | undefined> {
  const file = pathOf(entry);
  if (file !== undefined && !statOf(file)?.isFile()) return undefined;
  const loaded = await loadSuite(entry);
  return loaded.kind === 'ready' ? loaded.suite : undefined;
}

export async function testsOf({ steps }: Suite, entry: Entry): Promise<PlannedTest[]> {
  const { env, assignments } = entry.settings;
  const assigned = new Map([['TESH_SUITE_DIR', entry.folder]]);
  const variables: LookUp = (name) => assigned.get(name) ?? lookUp(env, name);
  const assign = ({ name, value }: { name: string; value: string }): void =>
    void assigned.set(name, expandValue(value, variables));
  assignments.forEach(assign);

  const tests: PlannedTest[][] = [];
  for (const step of steps) {
    if (step.kind === 'setenv') assign(step);
    if (step.kind === 'block' && !step.builtin) {
      tests.push(await testsOfBlock(step, entry, variables));
    }
  }
  return tests.flat();
}

async function testsOfBlock(
  block: Block,
  { folder, settings }: Entry,
  variables: LookUp,
): Promise<PlannedTest[]> {
  const name = writtenName(block);
  const globs = block.case ? undefined : block.settings.cases;
  if (!globs) return [{ block, name }];
  const patterns = globs.map((glob) => expandValue(glob, variables));
  const { findCases } = await import('../cases/find-cases.js');
  const { blocks, faults } = await findCases(block, patterns, { folder, root: folder, settings });
  const tests = blocks.map(({ case: { name: input } }) => ({
    block,
    name: caseName(block, input),
    case: input,
  }));
  if (faults.length === 0) return tests;
  // An earlier command may capture the variable of a glob. Any other fault may hide cases too.
  const isEmpty =
    faults.every(({ problem }) => problem.kind === 'noInput') && !globs.join().includes('$');
  return [...tests, isEmpty ? { block, name } : { block, name, hasUnknownCases: true }];
}
