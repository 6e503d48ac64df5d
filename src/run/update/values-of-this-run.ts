// The values in an output that are sure to differ at the next run: the time, and the process id.
import type { Placeholder } from '../../match/revise/placeholders.js';
import type { EndedStage, Ending } from '../../process/execution.js';
import { type Value, valuesIn } from '../../text/varying-values.js';

export interface RunValue extends Placeholder {
  /** As a warning names it. */
  readonly what: string;
}

const MAX_SEARCHED_BYTES = 1024 * 1024;
const MAX_VALUES = 1000;
// A clock that shows whole seconds lags behind.
const SLACK_MS = 1500;
const DAY_MS = 86_400_000;
// Among many numbers, or among small ones, one may be the process id by chance.
const UNLIKELY = { leastId: 1000, mostNumbers: 20 };
// Ids are given out in order, so those of a command's children follow its own.
const CHILD_ID_RANGE = 100;

export function valuesOfThisRun({ stdout, stderr, stages, durationMs }: Ending): RunValue[] {
  // A command of a cram file is no process of its own, and has only just ended.
  const lives =
    stages.length > 0 ? stages : [{ startedAt: Date.now() - durationMs, endedAt: Date.now() }];
  const text = [stdout, stderr]
    .map(({ head }) => head.toString('utf8', 0, MAX_SEARCHED_BYTES))
    .join('\n');
  const values = [...valuesIn(text)];
  const hasFewNumbers = values.length <= UNLIKELY.mostNumbers;
  const isIdFrom = (pid: number, value: Value): boolean => {
    if (String(pid) === value.text) {
      return followsIdLabel(value, text) || (hasFewNumbers && pid >= UNLIKELY.leastId);
    }
    const distance = Number(value.text) - pid;
    return distance > 0 && distance <= CHILD_ID_RANGE && isCalledProcessId(value, text);
  };
  const found = new Map<string, RunValue>();
  for (const value of values) {
    const source = `{{?${value.name}}}`;
    if (value.name === 'timestamp' && lives.some((life) => isTimeOf(life, value.text))) {
      found.set(value.text, { text: value.text, source, what: 'the current time' });
    } else if (stages.some(({ pid }) => isIdFrom(pid, value))) {
      found.set(value.text, { text: value.text, source, what: 'the id of its process' });
    }
  }
  return [...found.values()].slice(0, MAX_VALUES);
}

/** A short number, as in "process 3", is more likely a rank or a count. */
export function isCalledProcessId(value: Value, text: string): boolean {
  return value.text.length > 2 && followsIdLabel(value, text);
}

function followsIdLabel({ start }: Value, text: string): boolean {
  return /\b(?:p?pid|process(?: id)?)\W{1,3}$/i.test(text.slice(Math.max(0, start - 20), start));
}

/** Whether this timestamp, in UTC or in local time, lies within the life of the process. */
function isTimeOf(
  { startedAt, endedAt }: Pick<EndedStage, 'startedAt' | 'endedAt'>,
  timestamp: string,
): boolean {
  const [firstMs, lengthMs] = [startedAt - SLACK_MS, endedAt - startedAt + 2 * SLACK_MS];
  if (/^(?!\d{14}$)[\d.]+$/.test(timestamp)) {
    const sinceMs = Number(timestamp.slice(0, 10)) * 1000 - firstMs;
    return sinceMs >= 0 && sinceMs <= lengthMs;
  }
  const now = new Date(endedAt);
  const spelt = timestamp.replace(/^(\d{4})\d{4}\D?(\d\d)(\d\d)/, '$1 $2:$3:');
  const year = /(?<![\d.,+-])(?:19|20)\d\d(?!\d)/.exec(spelt)?.[0];
  const clock = /(?<!\d)(\d\d?):(\d\d):(\d\d)/.exec(spelt)?.slice(1).map(Number);
  if (!clock || (year && Number(year) !== now.getFullYear())) return false;
  const clockMs = clock.reduce((sum, each) => sum * 60 + each) * 1000;
  return [0, now.getTimezoneOffset() * 60_000].some(
    (zoneMs) => (((clockMs + zoneMs - firstMs) % DAY_MS) + DAY_MS) % DAY_MS <= lengthMs,
  );
}
