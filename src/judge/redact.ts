// The one place where the texts of events and results are redacted. run/ hands on only a
// `Redacted` value, so the compiler refuses a text that has not come through here.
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

type VerbatimKey = (typeof VERBATIM_KEYS)[number];

/** The same shape, with each text a `SafeText`. */
export type Redacted<Value> = Value extends string
  ? SafeText
  : Value extends Uint8Array
    ? Value
    : { [Key in keyof Value]: Key extends VerbatimKey ? Value[Key] : Redacted<Value[Key]> };

/** A copy in which every text, at any depth, is redacted, visible and bounded. */
export function redact<Value>(value: Value, secrets: Secrets): Redacted<Value> {
  return redactField('', value, secrets) as Redacted<Value>;
}

function redactField(key: string, value: unknown, secrets: Secrets): unknown {
  if (typeof value === 'string') {
    return VERBATIM_KEYS.includes(key as VerbatimKey)
      ? value
      : secrets.present(value, MAX_LENGTHS[key]);
  }
  if (typeof value !== 'object' || value === null || value instanceof Uint8Array) return value;
  if (Array.isArray(value)) return value.map((item) => redactField(key, item, secrets));
  const copy: Record<string, unknown> = { ...value };
  for (const name in copy) copy[name] = redactField(name, copy[name], secrets);
  return copy;
}
