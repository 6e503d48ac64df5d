// `--list`: prints what would run, a test a line, and runs nothing.
import type { RunOptions } from '../options/run-options.js';
import type { Entry, Request } from '../plan/entry.js';
import { fileIn } from '../plan/file-entry.js';
import { loadSuite, testsInPlaceOf } from '../plan/load-suite.js';
import { planRequest } from '../plan/request.js';
import { testsOf } from '../plan/select/entry-tests.js';
import { EXCLUDED } from '../plan/select/exclude.js';
import { makePlan } from '../plan/select/make-plan.js';
import { EXIT_INVALID } from '../result/exit-codes.js';
import { printError, printLines } from './common/terminal.js';

interface Listing {
  readonly lines: readonly string[];
  /** Why a run could not start these tests. */
  readonly errors?: readonly string[];
}

export async function listTests(options: RunOptions): Promise<number> {
  const request = planRequest({ ...options, jobs: 1 });
  const plan = await makePlan(request);
  const errors = [...(plan.errors ?? []), ...plan.misses];
  const { secrets } = request;
  for (const entry of plan.entries) {
    const listing = await listEntry(entry, request);
    printLines(listing.lines.map((line) => secrets.present(line)));
    errors.push(...(listing.errors ?? []));
  }
  for (const message of [...(plan.notes ?? []), ...(plan.warnings ?? []), ...errors]) {
    printError(secrets.present(message));
  }
  return errors.length > 0 ? EXIT_INVALID : 0;
}

async function listEntry(entry: Entry, request: Request): Promise<Listing> {
  // A test of a build is listed even if its program is not built yet, as by ctest -N.
  if (entry.place) {
    const [decided] = entry.source.kind === 'decided' ? entry.source.tests : [];
    const reason = decided?.verdict.kind === 'skipped' ? decided.verdict.reason : undefined;
    return { lines: [withSkip(entry.name, reason)] };
  }
  const loaded = await loadSuite(entry);
  if (loaded.kind !== 'ready') {
    const errors = testsInPlaceOf(loaded, entry, request).flatMap(({ verdict, place }) => {
      if (verdict.kind !== 'failed') return [];
      const { headline } = verdict.failure;
      // A syntax error names its own place.
      return headline.startsWith(`${place.file}:`)
        ? headline
        : `${place.file}:${place.firstLine}: ${headline}`;
    });
    return { lines: [], errors };
  }
  if (entry.group) return { lines: [entry.name] };

  for (const step of loaded.suite.steps) {
    if (step.kind === 'setenv') request.secrets.learn(step.name, step.value);
  }
  const tests = await testsOf(entry.narrow?.(loaded.suite) ?? loaded.suite, entry);
  const lines = tests
    .filter(({ block }) => block.settings.skip !== EXCLUDED)
    .filter((test) => test.case === undefined || (entry.takesCase?.(test.case, test.name) ?? true))
    .map(({ block, name }) => {
      const file = fileIn(entry, block, request.root);
      const place =
        file === entry.file ? `${file}:${block.line}` : `${entry.file} (${file}:${block.line})`;
      return withSkip(`${place}  ${name}`, block.settings.skip);
    });
  return { lines };
}

function withSkip(line: string, reason: string | undefined): string {
  return reason === undefined ? line : `${line}  (skipped: ${reason})`;
}
