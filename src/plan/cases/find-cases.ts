// A `! cases` block, as one block for each of its cases.
import path from 'node:path';
import { displayPath } from '../../files/paths.js';
import { statOf } from '../../files/stat.js';
import type { Case } from '../../suite/grading.js';
import type { Block } from '../../suite/suite.js';
import { finishInTurns, mapInTurns } from '../../text/work.js';
import { severalLayouts, sharedAnswer } from './ambiguity.js';
import { answerFinder, choicesAround, choosingLayout, pairing } from './answers.js';
import { isExclusion } from './exclusions.js';
import { type CasesFault, type Gathered, gatherInputs, type Search } from './gather-inputs.js';
import { withoutCompanions } from './inputs.js';
import { DEFAULT_LAYOUT, hasAnswer, LAYOUTS, PACKAGE_LAYOUT } from './layouts.js';
import { leftOutWarnings, strayWarnings } from './strays.js';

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

/** The cases that are in no problem package. */
interface LooseCases {
  readonly inputs: readonly string[];
  readonly answerOf?: ReturnType<typeof answerFinder>;
  readonly fault?: CasesFault;
  readonly warnings?: readonly string[];
  readonly lacksAnswers?: boolean;
}

export async function findCases(
  block: Block,
  patterns: readonly string[],
  search: Search,
): Promise<FoundCases> {
  const { folder } = search;
  const gathered = await gatherInputs(patterns, block.settings, search);
  const { files, excluded, packaged } = gathered;
  const exclusions = patterns.filter((pattern) => isExclusion(pattern, folder));
  const searched = patterns.filter(
    (each) =>
      !exclusions.includes(each) && !gathered.faults.some(({ pattern }) => pattern === each),
  );
  const needsAnswers = !block.settings.outputFile && !block.settings.uncompared;
  const loose: LooseCases = needsAnswers
    ? await withAnswers(gathered, searched, block, search)
    : { inputs: looseFilesOf(gathered) };
  const kept = new Set(loose.inputs);
  const inputs = [...files].filter(
    (file) => kept.has(file) || (packaged.has(file) && !excluded.has(file)),
  );
  const faults = [...gathered.faults, ...(loose.fault ? [loose.fault] : [])];
  if (inputs.length + faults.length === 0) {
    const pattern = patterns.join(' ');
    const problem =
      exclusions.length > 0
        ? ({ kind: 'allExcluded', exclusions } as const)
        : ({ kind: 'noInput', pattern, folder } as const);
    faults.push({ pattern, problem });
  }
  const count = inputs.length + faults.length;

  const answerOf = (input: string): Partial<Case> | undefined =>
    needsAnswers && packaged.has(input)
      ? { answer: PACKAGE_LAYOUT.answerOf(input) }
      : loose.answerOf?.(input);
  const settings = { ...block.settings, cases: undefined };
  const blocks = await mapInTurns(inputs, (input) => ({
    ...block,
    case: { input, name: displayPath(folder, input), count, ...answerOf(input) },
    settings: packaged.get(input) ?? settings,
  }));

  const answers = blocks.flatMap((each) => each.case.answer ?? []);
  const ofPackages =
    needsAnswers && (await finishInTurns(choosingLayout([...packaged.keys()], [PACKAGE_LAYOUT])));
  const warnings = [
    ...gathered.warnings,
    ...(await leftOutWarnings(patterns, [...files, ...excluded, ...answers], search)),
    ...(loose.warnings ?? []),
    ...(ofPackages
      ? await strayWarnings(
          ofPackages,
          { inputs: [...packaged.keys()], excluded, patterns: [] },
          search,
        )
      : []),
  ];
  const standAlone = packaged.size + exclusions.length === 0 && !loose.lacksAnswers;
  return { blocks, faults, count, warnings, standAlone };
}

/** A wide glob brings the answer of an excluded input too, which must not become a case. */
function looseFilesOf({ files, excluded, packaged }: Gathered): string[] {
  const theirAnswers = new Set(
    [...excluded].flatMap((file) => LAYOUTS.flatMap((layout) => layout.answerOf(file) ?? [])),
  );
  return withoutCompanions([...files].filter((file) => !packaged.has(file))).filter(
    (file) => !excluded.has(file) && (!theirAnswers.has(file) || hasAnswer(file)),
  );
}

async function withAnswers(
  gathered: Gathered,
  patterns: readonly string[],
  { settings: { points, hidden } }: Block,
  search: Search,
): Promise<LooseCases> {
  const { folder, root, settings } = search;
  const { excluded } = gathered;
  const { inputs, choices } = await finishInTurns(pairing(looseFilesOf(gathered), excluded));
  const [choice] = choices;
  const mayCreate = !choice && settings.options.update === 'write';
  const around = mayCreate ? await finishInTurns(choicesAround(inputs, excluded)) : choices;
  const namesFolder = patterns.some((each) => statOf(path.resolve(folder, each))?.isDirectory());
  const problem =
    severalLayouts(around, search) ??
    (choice && namesFolder ? sharedAnswer(choice, root) : undefined);
  if (problem) return { inputs: [], fault: { pattern: patterns[0] ?? '', problem } };

  const fresh = mayCreate ? (around[0]?.layout ?? DEFAULT_LAYOUT) : undefined;
  return {
    inputs,
    answerOf: answerFinder(choice, { root, fresh, isGraded: Boolean(points ?? hidden) }),
    warnings: choice && (await strayWarnings(choice, { inputs, excluded, patterns }, search)),
    lacksAnswers: choice && choice.answers.size !== inputs.length,
  };
}
