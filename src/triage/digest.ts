// A baseline as a short text: compressed JSON inside an HTML comment, which Markdown does not show.
// This is a stored format (docs/triage.md), so every later release must read what this one writes.
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import * as v from 'valibot';
import { type Baseline, type History, MOST_OUTCOMES } from './baseline.js';

export const DIGEST_VERSION = 1;
/** GitHub's limit for the text of a check run. */
export const MAX_DIGEST_BYTES = 65_535;
// A digest may come from anyone who can write a check run, and 64 KB can inflate to 48 MB.
const MAX_INFLATED_BYTES = 8 * 1024 * 1024;
const DIGEST = /<!-- tesh-digest (\d{1,9}) ([\w+/=]*) -->/;

const hash = v.pipe(v.string(), v.maxLength(64));
const schema: v.GenericSchema<unknown, Baseline> = v.object({
  partial: v.optional(v.literal(true)),
  branch: v.optional(hash),
  job: v.optional(hash),
  dropped: v.optional(v.picklist(['suites', 'histories'])),
  suites: v.array(v.object({ key: v.string(), tests: v.array(v.string()) })),
  histories: v.array(
    v.object({
      test: hash,
      inputHash: v.optional(hash),
      position: v.optional(hash),
      outcomes: v.pipe(v.string(), v.regex(/^[pfr-]{1,100}$/)),
      causes: v.array(
        v.object({
          ending: hash,
          compared: v.optional(hash),
          shown: v.optional(hash),
          findings: v.array(hash),
          beside: v.optional(hash),
          function: v.optional(hash),
          older: v.optional(hash),
        }),
      ),
    }),
  ),
});

/**
 * At most `maxBytes` long. What does not fit is dropped from the least useful on: the names of the
 * largest suites' tests, the histories of tests that now pass, and last those of tests that fail.
 */
export function writeDigest(baseline: Baseline, maxBytes = MAX_DIGEST_BYTES): string {
  const histories = baseline.histories.toSorted((a, b) => usefulness(b) - usefulness(a));
  const suites = baseline.suites.toSorted((a, b) => a.tests.length - b.tests.length);
  const total = histories.length + suites.length;
  const encodeFirst = (count: number): string | undefined => {
    const json = JSON.stringify({
      ...baseline,
      dropped: count < histories.length ? 'histories' : count < total ? 'suites' : undefined,
      suites: suites.slice(0, Math.max(0, count - histories.length)),
      histories: histories.slice(0, count),
    });
    if (Buffer.byteLength(json) > MAX_INFLATED_BYTES) return undefined;
    const text = `<!-- tesh-digest ${DIGEST_VERSION} ${deflateRawSync(json).toString('base64')} -->`;
    return text.length <= maxBytes ? text : undefined;
  };
  const whole = encodeFirst(total);
  if (whole !== undefined) return whole;
  // A binary search for the most that fits.
  let [fitting, tooMany] = [0, total];
  while (tooMany - fitting > 1) {
    const count = Math.floor((fitting + tooMany) / 2);
    if (encodeFirst(count) === undefined) tooMany = count;
    else fitting = count;
  }
  return encodeFirst(fitting) ?? '';
}

/** The baseline in a text, or why there is none. Never throws. */
export function readDigest(text: string): Baseline | string {
  const [, version, data = ''] = DIGEST.exec(text) ?? [];
  if (version === undefined) return 'it holds no digest';
  if (Number(version) !== DIGEST_VERSION) {
    return `its digest is of version ${version}, and this tesh reads version ${DIGEST_VERSION}`;
  }
  try {
    const bytes = Buffer.from(data, 'base64');
    const json = inflateRawSync(bytes, { maxOutputLength: MAX_INFLATED_BYTES }).toString();
    return v.parse(schema, JSON.parse(json), { abortEarly: true });
  } catch {
    return 'its digest is damaged';
  }
}

function usefulness({ outcomes }: History): number {
  return outcomes.endsWith('f') ? MOST_OUTCOMES + 1 : outcomes.replace(/[p-]/g, '').length;
}
