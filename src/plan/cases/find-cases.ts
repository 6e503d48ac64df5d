// A `! cases` block, as one block for each of its cases.
import path from 'node:path';
import { displayPath } from '../../files/paths.js';
import { statOf } from '../../files/stat.js';
import type { Settings } from '../../options/settings.js';
import { type Case, hasTolerance, withoutTolerance } from '../../suite/grading.js';
import type { Block, BlockSettings } from '../../suite/suite.js';
import { reasonOf } from '../../text/errors.js';
import { finishInTurns, mapInTurns } from '../../text/work.js';
import { answerFinder, choosingLayout, layoutAround } from './answers.js';
import { findCaseInputs, isPackage, withoutCompanions } from './inputs.js';
import { LAYOUTS, PACKAGE_LAYOUT } from './layouts.js';
import { deeperWarnings, strayWarnings } from './strays.js';

export interface FoundCases {
  readonly blocks: readonly (Block & { readonly case: Case })[];
  /** The patterns that give no case. */
  readonly faults: readonly CasesFault[];
  /** Of both together, since a pattern that fails has its share of the points too. */
  readonly count: number;
  readonly warnings: readonly string[];
  /** A case that is named by its file alone would be judged in the same way. */
  readonly standAlone: boolean;
}

interface CasesFault {
  readonly pattern: string;
  readonly kind: 'notFound' | 'invalid' | 'system';
  readonly headline: string;
}

interface Search {
  /** What the patterns start from. */
  readonly folder: string;
  readonly root: string;
  readonly settings: Settings;
}

export async function findCases(
  block: Block,
  patterns: readonly string[],
  search: Search,
): Promise<FoundCases> {
  const { folder, root } = search;
  const { files, packaged, faults } = await gather(block, patterns, search);
  const { outputFile, uncompared } = block.settings;
  const needsAnswers = !outputFile && !uncompared;
  const loose = withoutCompanions(files.filter((file) => !packaged.has(file)));
  const choice = needsAnswers ? await finishInTurns(choosingLayout(loose, LAYOUTS)) : undefined;
  const answers = new Set(choice?.answers.values());
  const kept = new Set(loose.filter((file) => !answers.has(file)));
  const inputs = files.filter((file) => kept.has(file) || packaged.has(file));
  const count = inputs.length + faults.length;

  const { points, hidden } = block.settings;
  const mayCreate = needsAnswers && !choice && search.settings.options.update === 'write';
  const find = answerFinder(choice, {
    root,
    fresh: mayCreate ? await finishInTurns(layoutAround(loose)) : undefined,
    isGraded: Boolean(points ?? hidden),
  });
  const answerOf = (input: string): ReturnType<typeof find> => {
    if (!needsAnswers) return {};
    return packaged.has(input) ? { answer: PACKAGE_LAYOUT.answerOf(input) } : find(input);
  };
  const settings = { ...block.settings, cases: undefined };
  const { case: _, ...shared } = block;
  const blocks = await mapInTurns(inputs, (input) => ({
    case: { input, name: displayPath(folder, input), count, ...answerOf(input) },
    ...shared,
    settings: packaged.get(input) ?? settings,
  }));

  const ofPackages = needsAnswers
    ? await finishInTurns(choosingLayout([...packaged.keys()], [PACKAGE_LAYOUT]))
    : undefined;
  const searched = patterns.filter((each) => !faults.some(({ pattern }) => pattern === each));
  const warnings = [
    ...(await deeperWarnings(patterns, files, search)),
    ...(choice ? await strayWarnings(choice, [...kept], searched, search) : []),
    ...(ofPackages ? await strayWarnings(ofPackages, [...packaged.keys()], [], search) : []),
  ];
  const standAlone = packaged.size === 0 && (choice?.answers.size ?? kept.size) === kept.size;
  return { blocks, faults, count, warnings, standAlone };
}

/** `packaged` has the settings of each input that is in a problem package. */
async function gather(
  block: Block,
  patterns: readonly string[],
  { folder, root }: Search,
): Promise<{ files: string[]; packaged: Map<string, BlockSettings>; faults: CasesFault[] }> {
  const files = new Set<string>();
  const packaged = new Map<string, BlockSettings>();
  const faults: CasesFault[] = [];
  // A shell turns `tests/*` into the answers too.
  const namedAnswers: CasesFault[] = [];
  for (const pattern of patterns) {
    const named = path.resolve(folder, pattern);
    const stats = statOf(named);
    let kind: CasesFault['kind'] = 'system';
    try {
      const inputs = await findCaseInputs(pattern, folder, block.settings);
      kind = 'invalid';
      // One with no cases is read too, so that an interactive problem is refused by name.
      if (
        stats?.isDirectory() &&
        (inputs.length > 0 ? isPackage(named) : statOf(path.join(named, 'problem.yaml')))
      ) {
        const settingsOf = (await import('./problem-package.js')).readPackage(
          named,
          root,
          block.settings,
        );
        const all = inputs.map((input) => [input, settingsOf(input)] as const);
        for (const [input, { checker, ...own }] of all) {
          const theirs = hasTolerance(block.settings) ? withoutTolerance(own) : own;
          packaged.set(input, { ...theirs, ...block.settings, checker, cases: undefined });
        }
      }
      for (const input of inputs) files.add(input);
      if (inputs.length === 0) {
        (stats?.isFile() ? namedAnswers : faults).push({
          pattern,
          kind: 'notFound',
          headline: `no input file matches ${pattern} in ${folder}`,
        });
      }
    } catch (error) {
      faults.push({ pattern, kind, headline: reasonOf(error) });
    }
  }
  return {
    files: [...files],
    packaged,
    faults: files.size > 0 ? faults : [...faults, ...namedAnswers],
  };
}
