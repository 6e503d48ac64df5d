// Results made by hand, for sizes and histories that would take too long to run.
export function madeTest(name: string, obtained?: string, more = {}) {
  const place = { file: 'a.tesh', firstLine: 1, lastLine: 2 };
  const failure = {
    kind: 'mismatch',
    exitCode: 2,
    label: 'output differs',
    headline: `output differs at line 2: expected "right", obtained "${obtained}"`,
    notes: [],
    excerpt: ['--- expected', '+++ obtained', '-right', `+${obtained}`],
    place,
    status: { kind: 'exited', code: 0 },
    ...more,
  };
  const verdict =
    obtained === undefined ? { kind: 'passed' } : { kind: 'failed', failure, earlier: [] };
  return { name, line: 1, place, durationMs: 1, verdict, warnings: [] };
}

/** `suites` maps a suite's path to its tests. */
export function madeResult(suites: Record<string, unknown[]>, more = {}) {
  const times = { startedAt: '2026-01-01T00:00:00.000Z', durationMs: 1 };
  return {
    version: 1,
    ...times,
    exitCode: 2,
    exitRule: 'first',
    interrupted: false,
    errors: [],
    warnings: [],
    suites: Object.entries(suites).map(([file, tests]) => ({
      file,
      reproduce: `tesh ${file}`,
      ...times,
      messages: [],
      warnings: [],
      tests,
    })),
    ...more,
  };
}
