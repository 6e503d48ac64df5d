// The properties that decide a test's verdict, as data for judge/ctest/.
import { FAIL, type OutputRegex, PASS, type PassRules, SKIP } from '../../judge/ctest/rules.js';
import type { Properties } from './properties.js';
import { type CmakeRegex, compileCmakeRegex } from './regex.js';

export function passRulesOf(properties: Properties): PassRules {
  const { WILL_FAIL: willFail = false, SKIP_RETURN_CODE: skipCode } = properties;
  return { willFail, skipCode, regexes: regexesOf(properties) };
}

/** Warnings. ctest takes such a regex as one that never matches, and so do we. */
export function invalidRegexes(properties: Properties): string[] {
  return regexesOf(properties).flatMap((each) =>
    'problem' in each
      ? `its ${each.property} "${each.source}" can never match: ${each.problem}`
      : [],
  );
}

function regexesOf(properties: Properties): (CmakeRegex & Pick<OutputRegex, 'property'>)[] {
  return ([PASS, FAIL, SKIP] as const).flatMap((property) =>
    (properties[property] ?? []).map((source) => ({ property, ...compileCmakeRegex(source) })),
  );
}
