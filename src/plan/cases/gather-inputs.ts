// What the globs of a `! cases` block name, before any answer is looked for.
import path from 'node:path';
import { statOf } from '../../files/stat.js';
import type { CasesProblem } from '../../judge/case-problems.js';
import type { Settings } from '../../options/settings.js';
import { hasTolerance, withoutTolerance } from '../../suite/grading.js';
import type { BlockSettings } from '../../suite/suite.js';
import { excludedBy, isExclusion } from './exclusions.js';
import { findCaseInputs, isPackage } from './inputs.js';

export interface Search {
  /** What the patterns start from. */
  readonly folder: string;
  readonly root: string;
  readonly settings: Settings;
}

export interface CasesFault {
  readonly pattern: string;
  readonly problem: CasesProblem;
}

export interface Gathered {
  /** The excluded ones too, since their answers and side files must be recognised. */
  readonly files: Set<string>;
  readonly excluded: Set<string>;
  /** The settings of each input that is in a problem package. */
  readonly packaged: Map<string, BlockSettings>;
  readonly faults: CasesFault[];
  readonly warnings: string[];
}

export async function gatherInputs(
  patterns: readonly string[],
  rules: BlockSettings,
  search: Search,
): Promise<Gathered> {
  const { folder } = search;
  const all: Gathered = {
    files: new Set(),
    excluded: new Set(),
    packaged: new Map(),
    faults: [],
    warnings: [],
  };
  // A shell turns `tests/*` into the answers too, which is no fault if it also names inputs.
  const namedAnswers: CasesFault[] = [];
  for (const pattern of patterns) {
    const named = path.resolve(folder, pattern);
    let kind: 'unreadable' | 'invalidPackage' = 'unreadable';
    try {
      if (isExclusion(pattern, folder)) {
        for (const file of await excludedBy(pattern, folder)) all.excluded.add(file);
        continue;
      }
      const inputs = await findCaseInputs(pattern, folder, rules);
      kind = 'invalidPackage';
      // One with no cases is read too, so that an interactive problem is refused by name.
      if (inputs.length > 0 ? isPackage(named) : statOf(path.join(named, 'problem.yaml'))) {
        await addPackage(all, { named, inputs }, rules, search);
      }
      for (const input of inputs) all.files.add(input);
      if (inputs.length === 0) {
        const faults = statOf(named)?.isFile() ? namedAnswers : all.faults;
        faults.push({ pattern, problem: { kind: 'noInput', pattern, folder } });
      }
    } catch (error) {
      all.faults.push({ pattern, problem: { kind, error } });
    }
  }
  if (all.files.size === 0) all.faults.push(...namedAnswers);
  return all;
}

/** The block's own rules win over the package's. Throws for a package that cannot be run. */
async function addPackage(
  { packaged, warnings }: Gathered,
  { named, inputs }: { named: string; inputs: readonly string[] },
  rules: BlockSettings,
  search: Search,
): Promise<void> {
  const { readPackage } = await import('./problem-package.js');
  const read = await readPackage(named, search.root, rules);
  const settings = inputs.map((input) => [input, read.settingsOf(input)] as const);
  for (const [input, { checker, ...own }] of settings) {
    const theirs = hasTolerance(rules) ? withoutTolerance(own) : own;
    packaged.set(input, { ...theirs, ...rules, checker, cases: undefined });
  }
  warnings.push(...read.warnings);
}
