// An ICPC problem package: what its problem.yaml and testdata.yaml files say about comparing.
import path from 'node:path';
import { parse } from 'yaml';
import { displayPath } from '../../files/paths.js';
import { cannotRead, readBounded } from '../../files/read-file.js';
import { statOf } from '../../files/stat.js';
import { parseAmount } from '../../suite/grading.js';
import type { BlockSettings } from '../../suite/suite.js';
import { decodeFile } from '../../text/encoding.js';
import { didYouMean } from '../../text/suggest.js';
import { stemOf } from './layouts.js';
import { packageLimits } from './package-limits.js';

type Fields = Readonly<Record<string, unknown>>;

const MOST_YAML_BYTES = 1024 * 1024;
const REFUSED_KINDS = ['interactive', 'multi-pass', 'submit-answer'];
// The format has renamed both the files of a group of cases, and their key.
const GROUP_FILES = ['testdata.yaml', 'test_group.yaml'];
const GROUP_KEYS = ['output_validator_flags', 'output_validator_args'];

const FLAGS: Record<string, BlockSettings | ((amount: number) => BlockSettings)> = {
  case_sensitive: { tokens: { ignoreCase: false, icpc: true } },
  space_change_sensitive: { exact: true },
  float_absolute_tolerance: (amount) => ({ absoluteTolerance: amount }),
  float_relative_tolerance: (amount) => ({ relativeTolerance: amount }),
  float_tolerance: (amount) => ({ absoluteTolerance: amount, relativeTolerance: amount }),
};

export interface ProblemPackage {
  /** Throws for flags that make no sense. */
  settingsOf(input: string): BlockSettings;
  readonly warnings: readonly string[];
}

/** Rejects a package that cannot be run. */
export async function readPackage(
  folder: string,
  root: string,
  rules: BlockSettings,
): Promise<ProblemPackage> {
  const { checker } = rules;
  const file = path.join(folder, 'problem.yaml');
  const shown = displayPath(root, file);
  const problem = readFields(file, root);
  const kinds = [...wordsOf(problem.validation), ...wordsOf(problem.type)];
  const refused = REFUSED_KINDS.find((kind) => kinds.includes(kind));
  if (refused) throw new Error(`${shown}: this problem is ${refused}, which tesh cannot run`);
  const unknown = wordsOf(problem.validation).find(
    (word) => !/^(default|custom|score)$/.test(word),
  );
  if (unknown) throw new Error(`${shown}: validation is "default" or "custom", not "${unknown}"`);
  // Newer packages do not say so: they have the folder.
  const isCustom = kinds.includes('custom') || statOf(path.join(folder, 'output_validator'));
  if (isCustom && !checker) {
    throw new Error(
      `${shown}: this problem has custom validation; build its validator, and add the rule "checker icpc PROGRAM"`,
    );
  }

  const groups = new Map<string, Flags | undefined>([[folder, undefined]]);
  const flagsOf = (group: string): Flags | undefined => {
    if (!groups.has(group)) {
      groups.set(group, groupFlags(group, root) ?? flagsOf(path.dirname(group)));
    }
    return groups.get(group);
  };
  const comparisonOf = (input: string): BlockSettings => {
    const own = flagsIn(`${stemOf(input)}.yaml`, root) ?? flagsOf(path.dirname(input));
    const all = [{ words: wordsOf(problem.validator_flags), file: shown }, ...(own ? [own] : [])];
    if (!checker) {
      const defaults: BlockSettings = {
        tokens: { ignoreCase: true, icpc: true },
        ignoresStderr: true,
      };
      return Object.assign(defaults, ...all.flatMap(settingsOf)) as BlockSettings;
    }
    const flags = checker.protocol === 'icpc' ? all.flatMap(({ words }) => words) : [];
    return { ignoresStderr: true, checker: { ...checker, flags } };
  };
  const limits = typeof problem.limits === 'object' ? (problem.limits as Fields) : {};
  const { settings, warnings } = await packageLimits({ folder, limits, kinds }, rules, root);
  return { settingsOf: (input) => ({ ...settings, ...comparisonOf(input) }), warnings };
}

interface Flags {
  readonly words: readonly string[];
  /** Where they are written. */
  readonly file: string;
}

function groupFlags(group: string, root: string): Flags | undefined {
  const file = GROUP_FILES.map((name) => path.join(group, name)).find((each) => statOf(each));
  return file === undefined ? undefined : flagsIn(file, root);
}

function flagsIn(file: string, root: string): Flags | undefined {
  if (!statOf(file)) return undefined;
  const fields = readFields(file, root);
  const key = GROUP_KEYS.find((each) => each in fields);
  return key === undefined
    ? undefined
    : { words: wordsOf(fields[key]), file: displayPath(root, file) };
}

function settingsOf({ words, file }: Flags): BlockSettings[] {
  const all = [];
  for (let at = 0; at < words.length; at++) {
    const name = words[at] ?? '';
    const flag = Object.hasOwn(FLAGS, name) ? FLAGS[name] : undefined;
    if (flag === undefined) {
      throw new Error(
        `${file}: unknown validator flag "${name}"${didYouMean(name, Object.keys(FLAGS))}`,
      );
    }
    const amount = typeof flag === 'function' ? parseAmount(words[++at] ?? '') : 0;
    if (amount === undefined) throw new Error(`${file}: ${name} needs a number such as 1e-6`);
    all.push(typeof flag === 'function' ? flag(amount) : flag);
  }
  return all;
}

function readFields(file: string, root: string): Fields {
  let fields: unknown;
  try {
    const { text } = decodeFile(readBounded(file, MOST_YAML_BYTES));
    // Every scalar stays text, and a repeated key is let pass, as the format's own tools do.
    fields = parse(text, { schema: 'failsafe', uniqueKeys: false, logLevel: 'error' }) || {};
  } catch (error) {
    const [firstLine = ''] = cannotRead(displayPath(root, file), error).split('\n');
    throw new Error(firstLine.replace(/:$/, ''), { cause: error });
  }
  if (typeof fields === 'object' && !Array.isArray(fields)) return fields as Fields;
  throw new Error(`${displayPath(root, file)}: expected keys and their values`);
}

/** Of a text, of a list, or of a map such as `{ interactive: true }`. */
function wordsOf(value: unknown): string[] {
  if (typeof value === 'string') return /^(~|null)$/.test(value) ? [] : (value.match(/\S+/g) ?? []);
  if (Array.isArray(value)) return value.flatMap(wordsOf);
  return Object.entries(value ?? {}).flatMap(([key, each]) => (each === 'false' ? [] : key));
}
