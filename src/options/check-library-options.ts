// Checks the options of a caller that has no compiler to do so. An option that is silently ignored
// makes a run check less than was meant.
import type { CaptureOptions } from '../process/capture.js';
import { FORMAT_NAMES } from '../suite/formats.js';
import { UsageError } from '../text/errors.js';
import { didYouMean } from '../text/suggest.js';
import { COMPAT_NAMES } from './modes.js';
import type { RunOptions } from './run-options.js';

interface OptionType {
  /** Completes "the option must be". */
  readonly description: string;
  readonly accepts: (value: unknown) => boolean;
  readonly isRequired?: true;
  /** For an object whose own fields are options. */
  readonly fields?: OptionTypes;
}

type OptionTypes = Readonly<Record<string, OptionType>>;
type TypesOf<Options> = Record<keyof Options, OptionType>;

const TEXT = typeOf('a string', isText);
const NUMBER = typeOf('a number', (value) => typeof value === 'number' && !Number.isNaN(value));
const BOOLEAN = typeOf('true or false', (value) => typeof value === 'boolean');
const TEXTS = typeOf('an array of strings', (value) => Array.isArray(value) && value.every(isText));
const CONTENT = typeOf('a string or bytes', (value) => isText(value) || ArrayBuffer.isView(value));
const FUNCTION = typeOf('a function', (value) => typeof value === 'function');
const NAMES = typeOf('a Set of names', (value) => hasMethod(value, 'has'));
const SIGNAL = typeOf('an AbortSignal', (value) => hasMethod(value, 'addEventListener'));
const VARIABLES = typeOf(
  'an object of strings',
  (value) => isObject(value) && Object.values(value).every((each) => isText(each ?? '')),
);

export const RUN_OPTION_TYPES: TypesOf<RunOptions> = {
  suites: TEXTS,
  source: CONTENT,
  cases: objectOf({ globs: required(TEXTS), command: required(TEXT), rules: TEXTS }),
  ctest: objectOf({ folder: required(TEXT), config: TEXT, labels: TEXTS, excludeLabels: TEXTS }),
  cwd: TEXT,
  root: TEXT,
  env: VARIABLES,
  setenv: TEXTS,
  path: TEXTS,
  compat: choiceOf(COMPAT_NAMES),
  format: choiceOf(FORMAT_NAMES),
  cram: objectOf({ shell: TEXT, shellOpts: TEXT, indent: NUMBER, preserveEnv: BOOLEAN }),
  timeoutMs: NUMBER,
  timeoutScale: NUMBER,
  maxOutputBytes: NUMBER,
  keepGoing: BOOLEAN,
  failFast: BOOLEAN,
  showOutput: BOOLEAN,
  retries: NUMBER,
  repeat: NUMBER,
  filter: TEXT,
  filters: TEXTS,
  match: TEXTS,
  exclude: TEXTS,
  only: NAMES,
  rerun: NAMES,
  allowEmpty: BOOLEAN,
  jobs: NUMBER,
  shard: objectOf({ index: required(NUMBER), count: required(NUMBER) }),
  timings: typeOf('a Map of milliseconds', (value) => hasMethod(value, 'get')),
  isolate: BOOLEAN,
  keepTmp: BOOLEAN,
  update: choiceOf(['write', 'propose']),
  backtrace: BOOLEAN,
  traceChildren: BOOLEAN,
  redact: TEXTS,
  wrapper: TEXT,
  extraArguments: TEXTS,
  ignoreCoverage: BOOLEAN,
  ignoreJenkins: BOOLEAN,
  keepObtained: BOOLEAN,
  autoValgrind: BOOLEAN,
  debug: BOOLEAN,
  tracksFiles: BOOLEAN,
  tracksProgress: BOOLEAN,
  teshrc: typeOf(
    'true or false',
    (value) =>
      BOOLEAN.accepts(value) ||
      (isObject(value) && isText(value.folder) && isObject(value.options)),
  ),
  onEvent: FUNCTION,
  signal: SIGNAL,
};

export const CAPTURE_OPTION_TYPES: TypesOf<CaptureOptions> = {
  input: CONTENT,
  timeoutMs: NUMBER,
  maxBytes: NUMBER,
  merge: BOOLEAN,
  cwd: TEXT,
  // As for Node's `spawn`, a number counts as its text.
  env: typeOf(
    VARIABLES.description,
    (value) => isObject(value) && !Object.values(value).some(isObject),
  ),
  signal: SIGNAL,
};

/**
 * Gives the options that are known and set, and a warning for each unknown one. Throws a UsageError
 * for a wrong type. `prefix` names the object that holds them, as in "ctest.".
 */
export function checkLibraryOptions<Options extends object>(
  given: Options,
  types: OptionTypes,
  prefix = '',
): { options: Options; warnings: string[] } {
  if (!isObject(given)) throw new UsageError(`the options must be an object, not ${kindOf(given)}`);
  const options: Record<string, unknown> = {};
  const warnings = Object.keys(given)
    .filter((name) => !Object.hasOwn(types, name) && given[name] !== undefined)
    .map(
      (name) =>
        `unknown option "${prefix}${name}" is ignored${didYouMean(name, Object.keys(types))}`,
    );
  for (const [name, type] of Object.entries(types)) {
    const value = given[name];
    // As in `update: isLocal && 'write'`.
    const isUnset =
      value === undefined || value === null || (value === false && !type.accepts(false));
    if (isUnset && !type.isRequired) continue;
    if (!type.accepts(value)) {
      throw new UsageError(
        `the option "${prefix}${name}" must be ${type.description}, not ${kindOf(value)}`,
      );
    }
    const inner = type.fields && checkLibraryOptions(value as object, type.fields, `${name}.`);
    options[name] = inner?.options ?? value;
    warnings.push(...(inner?.warnings ?? []));
  }
  return { options: options as Options, warnings };
}

function typeOf(description: string, accepts: OptionType['accepts']): OptionType {
  return { description, accepts };
}

function choiceOf(names: readonly string[]): OptionType {
  const description = names.map((name) => `'${name}'`).join(' or ');
  return typeOf(description, (value) => isText(value) && names.includes(value));
}

function objectOf(fields: OptionTypes): OptionType {
  return {
    description: `an object with ${Object.keys(fields).join(', ')}`,
    accepts: isObject,
    fields,
  };
}

function required(type: OptionType): OptionType {
  return { ...type, isRequired: true };
}

function isText(value: unknown): value is string {
  return typeof value === 'string';
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Not `instanceof`, since a test framework may run its tests in a realm with other classes. */
function hasMethod(value: unknown, name: string): boolean {
  return isObject(value) && typeof value[name] === 'function';
}

/** Never the text of a string, which may be a secret. */
function kindOf(value: unknown): string {
  if (Array.isArray(value)) return 'this array';
  const isShown = ['boolean', 'number', 'undefined'].includes(typeof value) || value === null;
  return isShown ? String(value) : `this ${typeof value}`;
}
