// Reads the value of a flag. Commander gives each function the text, and the flag's value so far.
import { availableParallelism } from 'node:os';
import { delimiter } from 'node:path';
import { InvalidArgumentError } from 'commander';
import { MOST_SHARDS } from '../result/result.js';
import { DOT_TESH } from '../suite/formats.js';
import { parseDurationMs, parseSizeBytes } from '../text/quantities.js';

export function duration(text: string): number {
  return parseDurationMs(text) ?? expected('a time such as 10, 0.5, 500ms or 2m, or "no"');
}

/** `--junit *.tesh` would overwrite the first suite, and pass without it. */
export function reportFile(text: string): string {
  return text.endsWith(DOT_TESH) ? expected('a file to write, not a suite') : filled(text);
}

/** An unset variable in `--ctest "$BUILD"` must not mean the current folder. */
export function filled(text: string): string {
  return text === '' ? expected('a path') : text;
}

export function pathFolder(text: string, earlier?: string[]): string[] {
  if (text.includes(delimiter)) expected(`one folder, with no "${delimiter}" in its name`);
  return collectPath(text, earlier);
}

export function collectPath(text: string, earlier?: string[]): string[] {
  return collect(filled(text), earlier);
}

export function size(text: string): number {
  return parseSizeBytes(text) ?? expected('a size such as 4096, 64k or 200MiB');
}

export function positiveNumber(text: string): number {
  return Number(text) > 0 && Number.isFinite(Number(text))
    ? Number(text)
    : expected('a number above 0');
}

export function wholeNumber(least: number): (text: string) => number {
  return (text) =>
    /^\d{1,9}$/.test(text) && Number(text) >= least
      ? Number(text)
      : expected(`a whole number from ${least}`);
}

/** ctest's `--repeat` takes a mode too. */
export function repeatCount(text: string): number {
  if (text.startsWith('until-fail:')) expected('a number alone, as in --repeat 10');
  if (/^(until-pass|after-timeout):/.test(text)) {
    expected('a number; to run a failed test again, use --retries N');
  }
  return wholeNumber(1)(text);
}

export function jobs(text: string): number {
  if (text === 'auto') return availableParallelism();
  return /^0*[1-9]\d{0,8}$/.test(text)
    ? Number(text)
    : expected('a whole number from 1, or "auto" for one job a core');
}

export function shard(text: string): { index: number; count: number } {
  const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  return index >= 1 && index <= count && count <= MOST_SHARDS
    ? { index, count }
    : expected('K/N, with K from 1 to N, such as 2/4');
}

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** For a flag that chooses tests: if the last value won, those of the first would silently not run. */
export function once<T>(read: (text: string) => T): (text: string, earlier?: T) => T {
  return (text, earlier) => {
    const value = read(text);
    if (earlier === undefined || JSON.stringify(earlier) === JSON.stringify(value)) return value;
    throw new InvalidArgumentError('It is given twice, and a run can take only one.');
  };
}

export function oneOf<T extends string>(names: readonly T[]): (text: string) => T {
  return (text) => names.find((name) => name === text) ?? expected(`one of ${names.join(', ')}`);
}

export function expected(what: string): never {
  throw new InvalidArgumentError(`Expected ${what}.`);
}
