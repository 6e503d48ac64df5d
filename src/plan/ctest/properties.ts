// The properties of a test that ctest lists, and what each is to us.

/** Each reader gives undefined for a value of another shape than it knows. */
const list = (value: unknown): string[] | undefined =>
  Array.isArray(value) && value.every((each) => typeof each === 'string') ? value : undefined;
const text = (value: unknown): string | undefined =>
  typeof value === 'string' ? value : undefined;
const number = (value: unknown): number | undefined =>
  typeof value === 'number' ? value : undefined;
const flag = (value: unknown): boolean | undefined =>
  typeof value === 'boolean' ? value : undefined;

const HONOURED = {
  COST: number,
  /** GoogleTest's: the `file:line` of a test that is discovered, and so has no `add_test`. */
  DEF_SOURCE_LINE: text,
  DEPENDS: list,
  DISABLED: flag,
  ENVIRONMENT: list,
  ENVIRONMENT_MODIFICATION: list,
  FAIL_REGULAR_EXPRESSION: list,
  FIXTURES_CLEANUP: list,
  FIXTURES_REQUIRED: list,
  FIXTURES_SETUP: list,
  PASS_REGULAR_EXPRESSION: list,
  PROCESSORS: number,
  REQUIRED_FILES: list,
  RESOURCE_LOCK: list,
  RUN_SERIAL: flag,
  SKIP_REGULAR_EXPRESSION: list,
  SKIP_RETURN_CODE: number,
  TIMEOUT: number,
  WILL_FAIL: flag,
  WORKING_DIRECTORY: text,
};

/** No verdict depends on these. */
const HARMLESS = new Set([
  'ATTACHED_FILES',
  'ATTACHED_FILES_ON_FAIL',
  'LABELS',
  'MEASUREMENT',
  'PROCESSOR_AFFINITY',
  'TIMEOUT_SIGNAL_GRACE_PERIOD',
  'TIMEOUT_SIGNAL_NAME',
]);

type Honoured = typeof HONOURED;

export type Properties = { readonly [Name in keyof Honoured]?: ReturnType<Honoured[Name]> };

export interface ListedProperty {
  readonly name: string;
  readonly value: unknown;
}

/** `unsupported` names those that we can neither honour nor call harmless. */
export function readProperties(
  listed: readonly ListedProperty[],
  hasResources: boolean,
): {
  properties: Properties;
  unsupported: string[];
} {
  const properties: Record<string, unknown> = {};
  const unsupported = [];
  // With no file that lists the machine's resources, ctest hands out none.
  const isHarmless = (name: string): boolean =>
    HARMLESS.has(name) || (name === 'RESOURCE_GROUPS' && !hasResources);
  for (const { name, value } of listed) {
    const read = Object.hasOwn(HONOURED, name) ? HONOURED[name as keyof Honoured] : undefined;
    const taken = read?.(value);
    if (taken !== undefined) properties[name] = taken;
    else if (!isHarmless(name)) unsupported.push(name);
  }
  return { properties, unsupported };
}
