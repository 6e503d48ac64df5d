// The one place where the texts of events and results are redacted. run/ hands on only a
// `Redacted` value, so the compiler refuses a text that has not come through here.
import type { RunResult } from '../result/result.js';
import type { SafeText, Secrets } from '../text/secrets.js';

// Paths, which reports must find again, and our own fixed words.
const VERBATIM_KEYS = [
  'file',
  'path',
  'kind',
  'type',
  'signal',
  'uncompared',
  'startedAt',
  'changes',
  'exitRule',
  'plan',
  'failOn',
  'commits',
  'baseCommit',
  'inputHash',
] as const;

// Any other text is cut at 1,000 characters. Lines of output have been cut already.
const MAX_LENGTHS: Readonly<Record<string, number>> = {
  command: 10_000,
  reproduce: 100_000,
  excerpt: 10_000,
  lines: 10_000,
  output: 10_000,
  fullOutput: Infinity,
};

const VERBATIM = new Set<string>(VERBATIM_KEYS);

type VerbatimKey = (typeof VERBATIM_KEYS)[number];

/** The same shape, with each text a `SafeText`. */
export type Redacted<Value> = Value extends string
  ? SafeText
  : Value extends Uint8Array
    ? Value
    : { [Key in keyof Value]: Key extends VerbatimKey ? Value[Key] : Redacted<Value[Key]> };

/** A copy in which every text, at any depth, is redacted, visible and bounded. */
export function redact<Value>(value: Value, secrets: Secrets): Redacted<Value> {
  return mapTexts('', value, (text, key) =>
    secrets.present(text, MAX_LENGTHS[key]),
  ) as Redacted<Value>;
}

/** For a result of another job, which may not have known our secrets. It has its own bounds. */
export function redactStored(result: RunResult, secrets: Secrets): RunResult {
  return mapTexts('', result, (text) => secrets.present(text, Infinity)) as RunResult;
}

function mapTexts(
  key: string,
  value: unknown,
  map: (text: string, key: string) => string,
): unknown {
  if (typeof value === 'string') {
    return VERBATIM.has(key) ? value : map(value, key);
  }
  if (typeof value !== 'object' || value === null || value instanceof Uint8Array) return value;
  if (Array.isArray(value)) return value.map((item) => mapTexts(key, item, map));
  const copy: Record<string, unknown> = { ...value };
  for (const name in copy) copy[name] = mapTexts(name, copy[name], map);
  return copy;
}
