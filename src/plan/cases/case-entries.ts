// `tesh cases`: an entry for each case, which reports show together as one suite.
import { displayPath } from '../../files/paths.js';
import { failedCases, invalidRuleTests, wordCasesProblem } from '../../judge/case-problems.js';
import type { CasesOptions } from '../../options/run-options.js';
import type { TestResult } from '../../result/result.js';
import { placeAtLine } from '../../result/totals.js';
import type { Block, ParseResult } from '../../suite/suite.js';
import { mapInTurns } from '../../text/work.js';
import type { Entry, Found, Request, SuiteSource } from '../entry.js';
import { parseSuite } from '../parse-suite.js';
import { reproduceCommand } from '../reproduce.js';
import { caseName } from '../test-names.js';
import { findCases } from './find-cases.js';
import type { CasesFault } from './gather-inputs.js';

const FILE = '(cases)';

export async function caseEntries(options: CasesOptions, request: Request): Promise<Found> {
  const { globs, command } = options;
  const { settings, secrets, root } = request;
  const rules = (options.rules ?? [])
    .flatMap((text) => text.split(/\r?\n/))
    .map((rule) => rule.replace(/^\s*!?\s*/, ''))
    .filter(Boolean);
  const reproduceWith = (operands: readonly string[]): string =>
    reproduceCommand(
      request,
      [...rules.flatMap((rule) => ['--rule', rule]), ...operands, '--', command],
      'cases',
    );
  const group = { reproduce: reproduceWith(globs), rules };
  const entryOf = (name: string, source: SuiteSource): Entry => ({
    name,
    file: FILE,
    source,
    folder: settings.cwd,
    settings,
    group,
    reproduce: group.reproduce,
  });

  const parsed = parseRules(rules, command, request);
  if (parsed.kind === 'invalid') {
    const tests = invalidRuleTests(FILE, parsed.errors, secrets);
    return { entries: [entryOf(FILE, { kind: 'decided', tests })], misses: [] };
  }
  const { steps } = parsed.suite;
  const written = steps.findLast((step) => step.kind === 'block') as Block;
  const block = { ...written, line: 1, firstLine: 1, lastLine: 1, ruleSyntax: 'flag' } as const;
  const patterns = [...globs, ...(block.settings.cases?.slice(1) ?? [])];
  const found = await findCases(block, patterns, { folder: settings.cwd, root, settings });
  const locks = steps.flatMap((step) => (step.kind === 'lock' ? step.names : []));
  const index = steps.filter((step) => step.kind === 'block').length - 1;

  const faults = found.faults.map((fault) => {
    const test = faultTest(fault, block, request);
    const { points } = block.settings;
    return entryOf(fault.pattern, {
      kind: 'decided',
      tests: [{ ...test, points: points && { ...points, count: found.count, block: index } }],
    });
  });
  const cases = await mapInTurns(found.blocks, (each): Entry => {
    const { name, input } = each.case;
    const reproduce = (): string =>
      reproduceWith(
        found.standAlone ? [name.replace(/^-/, './-')] : ['--filter', `^${name}$`, ...globs],
      );
    const own = { ...each, case: { file: displayPath(root, input), reproduce, ...each.case } };
    const suite = { steps: steps.map((step) => (step === written ? own : step)), warnings: [] };
    const entry = entryOf(name, { kind: 'made', suite });
    return locks.length > 0 ? { ...entry, needs: { locks } } : entry;
  });
  const warnings = [
    ...parsed.suite.warnings.map(({ source, message }) => `${source}: ${message}`),
    ...found.warnings,
  ];
  return { entries: [...faults, ...cases], misses: [], warnings };
}

/** The rules count as lines from 1, and the command comes after them. */
function parseRules(rules: readonly string[], command: string, { settings }: Request): ParseResult {
  // A backslash at the end of a rule would take in the next line.
  const lines = ['cases _', ...rules].map((rule) => `! ${rule.replace(/\\$/, '\\ ')}\n`);
  const { compat } = settings.options;
  const parsed = parseSuite(`${lines.join('')}$ ${command}`, { compat, folder: settings.cwd });
  if (parsed.kind !== 'invalid') return parsed;
  return {
    ...parsed,
    errors: parsed.errors.map((error) =>
      error.path ? error : { ...error, line: Math.max(1, error.line - 1) },
    ),
  };
}

function faultTest(
  { pattern, problem }: CasesFault,
  block: Block,
  { settings }: Request,
): TestResult {
  const test = failedCases(caseName(block, pattern), placeAtLine(FILE), problem);
  const { kind, headline: reason } = wordCasesProblem(problem);
  const isAllowed = kind === 'notFound' && settings.options.allowEmpty;
  return isAllowed ? { ...test, verdict: { kind: 'skipped', reason } } : test;
}
