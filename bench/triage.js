// Grouping and comparing at one size and at ten times that: a ratio of 10 or less is linear.
import { tesh } from './workloads.js';

const SIZES = [10_000, 100_000];
const TESTS_PER_SUITE = 100;

/** Half of the failures share one cause, and each of the others has its own. */
function failure(index) {
  const place = { file: 'a.tesh', firstLine: 1, lastLine: 2 };
  const obtained = index % 2 === 0 ? 'common' : `rare ${index}`;
  const words = { label: 'output differs', headline: 'output differs', notes: [] };
  const excerpt = ['--- expected', '+++ obtained', '-right', `+${obtained}`];
  const failed = { kind: 'mismatch', exitCode: 2, ...words, excerpt, place };
  const verdict = { kind: 'failed', failure: failed, earlier: [] };
  return { name: `./app ${index}`, line: 1, place, durationMs: 1, verdict, warnings: [] };
}

function resultOf(count) {
  const times = { startedAt: '2026-01-01T00:00:00.000Z', durationMs: 1 };
  const suites = Array.from({ length: count / TESTS_PER_SUITE }, (_, suite) => ({
    file: `${suite}.tesh`,
    reproduce: `tesh ${suite}.tesh`,
    ...times,
    messages: [],
    warnings: [],
    tests: Array.from({ length: TESTS_PER_SUITE }, (__, at) =>
      failure(suite * TESTS_PER_SUITE + at),
    ),
  }));
  const outcome = { exitCode: 2, exitRule: 'first', interrupted: false, errors: [], warnings: [] };
  return JSON.stringify({ version: 1, ...times, ...outcome, suites });
}

export const WORKLOADS = [
  {
    name: 'Failures to group, compare with a baseline and summarise',
    rounds: 3,
    files: () => Object.fromEntries(SIZES.map((count) => [`${count}.json`, resultOf(count)])),
    contenders: SIZES.map((count) => ({
      name: `tesh-action, ${count.toLocaleString('en')}`,
      argv: tesh(
        ...`merge --baseline ${count}.json --fail-on new --summary s.md ${count}.json`.split(' '),
      ),
    })),
  },
];
