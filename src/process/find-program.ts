// Finds a program on the suite's PATH, which is not ours.
import fs from 'node:fs';
import path from 'node:path';
import { statOf, systemPath } from '../files/stat.js';
import { type Environment, lookUp } from './environment.js';

const onWindows = process.platform === 'win32';
const DEFAULT_PATH = '/usr/local/bin:/usr/bin:/bin';
const DEFAULT_PATHEXT = '.COM;.EXE;.BAT;.CMD';

/** The absolute path of a file that can be run. */
export function findProgram(name: string, cwd: string, env: Environment): string | undefined {
  for (const candidate of candidatesFor(name, cwd, env)) {
    if (isRunnable(candidate)) return candidate;
  }
  return undefined;
}

/** Every place where `name` could be, in order. */
export function* candidatesFor(name: string, cwd: string, env: Environment): Generator<string> {
  if (name === '') return;
  const folders = hasFolder(name)
    ? ['']
    : (lookUp(env, 'PATH') ?? DEFAULT_PATH).split(path.delimiter);
  for (const folder of folders) {
    const file = locate(cwd, folder === '' ? name : `${folder}${path.sep}${name}`);
    if (!onWindows || path.extname(name) !== '') yield file;
    if (!onWindows) continue;
    for (const extension of (lookUp(env, 'PATHEXT') ?? DEFAULT_PATHEXT).split(';')) {
      if (extension !== '') yield file + extension.toLowerCase();
    }
  }
}

/** Unlike path.resolve, leaves `link/..` for the system to follow. */
export function locate(cwd: string, file: string): string {
  if (onWindows) return path.resolve(cwd, file);
  return file.startsWith('/') ? file : `${cwd}/${file.replace(/^(\.\/+)+/, '')}`;
}

export function hasFolder(name: string): boolean {
  return name.includes('/') || (onWindows && name.includes('\\'));
}

function isRunnable(file: string): boolean {
  if (!statOf(file)?.isFile()) return false;
  try {
    fs.accessSync(systemPath(file), fs.constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
