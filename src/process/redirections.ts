// Opens the files that a stage's streams are sent to.
import fs from 'node:fs';
import os from 'node:os';
import { statOf } from '../files/stat.js';
import { encodeText } from '../text/bytes.js';
import { reasonOf } from '../text/errors.js';
import type { Descriptor } from './launcher.js';
import { type Meaning, meaningOf } from './own-paths.js';

export type Stream = 0 | 1 | 2;
export type Streams = [Descriptor, Descriptor, Descriptor];

export type Redirection =
  | { readonly stream: Stream; readonly mode: 'read' | 'write' | 'append'; readonly path: string }
  | { readonly stream: Stream; readonly mode: 'copy'; readonly from: Stream };

const FLAGS = { read: 'r', write: 'w', append: 'a' } as const;

/** Applies them from left to right. Adds each file to `opened`; throws when one does not open. */
export function redirect(
  streams: Streams,
  redirections: readonly Redirection[],
  { cwd, umask }: { readonly cwd: string; readonly umask?: number },
  opened: Descriptor[],
): Streams {
  for (const redirection of redirections) {
    if (redirection.mode === 'copy') {
      streams[redirection.stream] = streams[redirection.from];
      continue;
    }
    const { mode, path } = redirection;
    const meaning = path === '/dev/null' ? undefined : meaningOf(path, cwd);
    const own = meaning?.kind === 'descriptor' ? streams[meaning.number] : undefined;
    const descriptor = own ?? openFile({ mode, path, umask }, meaning);
    if (own === undefined) opened.push(descriptor);
    streams[redirection.stream] = descriptor;
  }
  return streams;
}

export function openFile(
  { mode, path, umask }: { mode: keyof typeof FLAGS; path: string; umask?: number },
  meaning: Meaning = { kind: 'file', file: path === '/dev/null' ? os.devNull : path },
): number {
  try {
    if (meaning.kind === 'descriptor') {
      throw new Error('a command has only the descriptors 0, 1 and 2');
    }
    if (meaning.kind === 'process') {
      throw new Error('a file of the command\'s own process needs "! shell"');
    }
    const { file } = meaning;
    if (path === '') throw new Error('the file name is empty; is a variable unset?');
    const stats = statOf(file);
    if (stats?.isDirectory()) throw new Error('it is a folder');
    // Opening one would block us, beyond the reach of any timeout.
    if (stats?.isFIFO()) throw new Error('it is a FIFO, which needs "! shell"');
    const descriptor = fs.openSync(encodeText(file), FLAGS[mode]);
    // The file was created under our umask, not the command's.
    if (!stats && umask !== undefined) fs.fchmodSync(descriptor, 0o666 & ~umask);
    return descriptor;
  } catch (error) {
    const verb = mode === 'read' ? 'read' : 'write';
    throw new Error(`cannot ${verb} ${path}: ${reasonOf(error)}`, { cause: error });
  }
}
