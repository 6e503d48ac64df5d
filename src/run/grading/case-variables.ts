// The variables that tell a command which case it runs.
import path from 'node:path';
import type { Case } from '../../suite/grading.js';

/** The path starts from `folder` if the case lies within it, since a program may print it. */
export function caseVariables(
  { input }: Case,
  folder: string,
): Record<'TESH_CASE' | 'TESH_CASE_STEM' | 'TESH_CASE_NAME', string> {
  const start = folder.endsWith(path.sep) ? folder : folder + path.sep;
  const within = input.startsWith(start) ? input.slice(start.length) : input;
  const file = within.startsWith('-') ? `./${within}` : within;
  const nameStart = file.lastIndexOf(path.sep) + 1;
  const dot = file.lastIndexOf('.');
  const stem = dot > nameStart ? file.slice(0, dot) : file;
  return { TESH_CASE: file, TESH_CASE_STEM: stem, TESH_CASE_NAME: stem.slice(nameStart) };
}
