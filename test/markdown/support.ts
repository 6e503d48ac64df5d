// A page, with a small program in bin/ for it to show.
import { runFiles } from '../support/cram.js';
import { lines } from '../support/tesh.js';

export const PROGRAMS = {
  'bin/say': '#!/bin/sh\nprintf "$@"\n',
  'bin/args': '#!/bin/sh\nprintf "<%s>" "$@"; echo\n',
  'bin/run': '#!/bin/sh\neval "$1"\n',
  'bin/upper': '#!/bin/sh\ntr a-z A-Z\n',
};

export function fence(language: string, ...content: string[]) {
  return lines('```' + language, ...content, '```');
}

export function runPage(page: string, args: string[] = [], files = {}) {
  return runFiles({ ...PROGRAMS, ...files, 'p.md': page }, ['--path', 'bin', ...args, 'p.md']);
}

/** Each row is a page and then its outcome. Runs them all at once. */
export async function outcomesOf(rows: Record<string, [page: string, outcome: string]>) {
  const column = (index: number) =>
    Object.fromEntries(Object.entries(rows).map(([name, row]) => [`${name}.md`, row[index]]));
  const ran = await runFiles({ ...PROGRAMS, ...column(0), 'in.txt': 'abc\n' }, [
    '--path=bin',
    '*.md',
  ]);
  return { ...ran, expected: column(1) };
}
