// From options to the entries that this run takes.
import { displayPath } from '../../files/paths.js';
import { statOf } from '../../files/stat.js';
import { failedTest } from '../../judge/run-problems.js';
import type { ShardResult } from '../../result/result.js';
import { lineOf } from '../../result/totals.js';
import type { Entry, Found, Request } from '../entry.js';
import { fileEntries } from '../files/file-entries.js';
import { reproduceCommand } from '../reproduce.js';
import { withLocks } from './locks.js';

export interface Plan extends Found {
  readonly shard?: ShardResult;
}

export async function makePlan(request: Request): Promise<Plan> {
  const { filter, only, shard, timings, jobs = 1 } = request.settings.options;
  let plan: Plan = await findEntries(request);
  const filters = [filter ?? []].flat();
  if (filters.length > 0 && plan.entries.length > 0) {
    const entries = await (await import('./filter.js')).filterEntries(plan.entries, filters);
    const miss = `no suite found whose path or test names contain "${filters.join('" or "')}"`;
    plan = { ...plan, entries, misses: entries.length > 0 ? plan.misses : [...plan.misses, miss] };
  }
  if (shard) {
    plan = { ...plan, ...(await import('../shard.js')).takeShard(plan.entries, shard, timings) };
  }
  if (only) {
    const chosen = plan.entries.filter(({ name }) => only.has(name));
    plan = { ...plan, entries: (await import('../needs.js')).withBrought(chosen, plan.entries) };
  }
  if (jobs > 1 && plan.entries.length > 1) {
    plan = { ...plan, entries: await withLocks(plan.entries) };
  }
  return plan;
}

/** The one place that knows the sources of tests. */
export async function findEntries(request: Request): Promise<Found> {
  const { settings } = request;
  const { suites = [], source, cases, ctest } = settings.options;
  if (!statOf(settings.cwd)?.isDirectory()) {
    return { entries: [missingFolder(request)], misses: [] };
  }
  if (ctest) return (await import('../ctest/ctest-entries.js')).ctestEntries(ctest, request);
  if (cases) return (await import('../cases/case-entries.js')).caseEntries(cases, request);
  if (source === undefined) return fileEntries(suites, request);
  const entry: Entry = {
    name: '(stdin)',
    file: '(stdin)',
    source: { kind: 'text', text: source },
    folder: settings.cwd,
    settings,
    reproduce: reproduceCommand(request, []),
  };
  return { entries: [entry], misses: [] };
}

function missingFolder({ settings, root }: Request): Entry {
  const file = '(run)';
  const { cwd } = settings;
  const test = failedTest('(working directory)', lineOf(file), {
    kind: 'noFolder',
    folder: displayPath(root, cwd),
    isFile: statOf(cwd) !== undefined,
  });
  return {
    name: file,
    file,
    source: { kind: 'decided', tests: [test] },
    folder: cwd,
    settings,
    reproduce: '',
  };
}
