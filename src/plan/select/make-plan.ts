// From options to the entries that this run takes.
import { displayPath } from '../../files/paths.js';
import { statOf } from '../../files/stat.js';
import { failedTest } from '../../judge/run-problems.js';
import type { ShardResult } from '../../result/result.js';
import { placeAtLine } from '../../result/totals.js';
import type { Entry, Found, Request } from '../entry.js';
import { fileEntries } from '../files/file-entries.js';
import { reproduceCommand } from '../reproduce.js';
import { withLocks } from './locks.js';

export interface Plan extends Found {
  readonly shard?: ShardResult;
}

export async function makePlan(request: Request): Promise<Plan> {
  const { rerun, only, shard, timings, jobs = 1 } = request.settings.options;
  let plan: Plan = await (rerun ? findFailed(rerun, request) : findChosen(request));
  if (shard) {
    const { decidingOptionsOf, takeShard } = await import('../shard.js');
    const deciding = decidingOptionsOf(plan.entries, request);
    plan = { ...plan, ...takeShard(plan.entries, shard, timings, deciding) };
  }
  if (only) {
    const chosen = plan.entries.filter(({ name }) => only.has(name));
    plan = { ...plan, ...(await import('./choose.js')).narrowedTo(chosen, plan) };
  }
  if (jobs > 1 && plan.entries.length > 1) {
    plan = { ...plan, entries: await withLocks(plan.entries) };
  }
  return plan;
}

async function findChosen(request: Request): Promise<Found> {
  const { filters, match, exclude } = request.settings.options;
  if (!filters?.length && !match?.length && !exclude?.length) return findEntries(request);
  return (await import('./choose.js')).chooseByName(request, findEntries);
}

/** Running nothing would pass, so all tests run where none of them has failed. */
async function findFailed(names: ReadonlySet<string>, request: Request): Promise<Found> {
  const { settings, secrets } = request;
  const found = await findChosen(request);
  // A result holds names in their redacted form. A glob of cases that finds nothing has no name there.
  const failed = found.entries.filter(
    ({ name, group, source }) =>
      names.has(name) || names.has(secrets.present(name)) || (group && source.kind === 'decided'),
  );
  if (failed.length > 0) {
    // `--failed` alone names only the suites that failed, so even taking all of them is partial.
    return (await import('./choose.js')).narrowedTo(failed, { ...found, isPartial: true });
  }
  // The source may have left the others out already.
  const options = { ...settings.options, rerun: undefined };
  const all = found.isPartial
    ? await findChosen({ ...request, settings: { ...settings, options } })
    : found;
  return {
    ...all,
    notes: [...(all.notes ?? []), 'none of these tests failed before, so all of them run'],
  };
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
  if (source === undefined) {
    return suites.some((pattern) => /:\d+:?$/.test(pattern))
      ? (await import('./up-to-line.js')).entriesUpToLines(suites, request)
      : fileEntries(suites, request);
  }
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
  const test = failedTest('(working directory)', placeAtLine(file), {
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
