// ctest's verdict on a return code and an output.
import { guarded } from '../../match/guard.js';
import { EXIT_INVALID, EXIT_MISMATCH } from '../../result/exit-codes.js';
import type { Words } from '../causes.js';
import { FAIL, type OutputRegex, PASS, type PassRules, SKIP } from './rules.js';

export type RulesOutcome =
  | { readonly kind: 'passed' }
  | { readonly kind: 'skipped'; readonly reason: string }
  /** By its code, by the causes, or by both. */
  | { readonly kind: 'failed'; readonly byCode: boolean; readonly causes: readonly Words[] };

const RUNAWAY: Words = {
  kind: 'invalid',
  exitCode: EXIT_INVALID,
  label: 'runaway pattern',
  headline: 'a regular expression of this test did not finish matching; simplify it',
};

export function applyRules(
  { willFail, skipCode, regexes }: PassRules,
  code: number,
  output: Buffer,
): RulesOutcome {
  const text = regexes.length > 0 ? asCtestReads(output) : '';
  const matching = guarded(regexes.length * text.length, () =>
    regexes.filter(({ regex }) => regex?.test(text)),
  );
  if (!Array.isArray(matching)) return { kind: 'failed', byCode: false, causes: [RUNAWAY] };
  const [pass, fail, skip] = [PASS, FAIL, SKIP].map((name) =>
    matching.find(({ property }) => property === name),
  );
  if (code === skipCode) {
    return { kind: 'skipped', reason: `it returned ${code}, its SKIP_RETURN_CODE` };
  }
  if (skip) return { kind: 'skipped', reason: `its output matches ${named(skip)}` };

  const required = regexes.filter(({ property }) => property === PASS);
  const byCode = code !== 0 && required.length === 0;
  const causes = [];
  if (fail) causes.push(mismatch('output refused', `output matches ${named(fail)}`));
  if (required.length > 0 && !pass) {
    const wanted = required.map(({ source }) => `"${source}"`).join(' or ');
    causes.push(mismatch('output differs', `output does not match ${PASS} ${wanted}`));
  }
  if ((byCode || causes.length > 0) === willFail) return { kind: 'passed' };
  if (!willFail) return { kind: 'failed', byCode, causes };
  const success = pass ? `output matches ${named(pass)}` : 'returned 0';
  const headline = `${success}, but WILL_FAIL expects the test to fail`;
  return { kind: 'failed', byCode: false, causes: [mismatch('did not fail', headline)] };
}

/** ctest ends a line at a NUL too, drops a CR before its end, and ends the last one. */
function asCtestReads(output: Buffer): string {
  const text = output.toString('latin1').replace(/\r?[\n\0]/g, '\n');
  return text === '' || text.endsWith('\n') ? text : `${text}\n`;
}

function mismatch(label: string, headline: string): Words {
  return { kind: 'mismatch', exitCode: EXIT_MISMATCH, label, headline };
}

function named({ property, source }: OutputRegex): string {
  return `${property} "${source}"`;
}
