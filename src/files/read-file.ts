// Reads a whole file, but refuses one that would exhaust our memory.
import fs from 'node:fs';
import { decodeFile } from '../text/encoding.js';
import { reasonOf } from '../text/errors.js';
import { formatSize } from '../text/quantities.js';
import { statOf, systemPath } from './stat.js';

export const MAX_SUITE_BYTES = 128 * 1024 * 1024;
const CHUNK_BYTES = 65_536;

export class TooLargeError extends Error {
  constructor(maxBytes: number) {
    super(`it is larger than the limit of ${formatSize(maxBytes)}`);
  }
}

export function readBounded(file: string, maxBytes: number): Buffer {
  const descriptor = fs.openSync(systemPath(file), 'r');
  try {
    const stats = fs.fstatSync(descriptor);
    if (stats.size > maxBytes) throw new TooLargeError(maxBytes);
    if (stats.isFile() && stats.size > 0) return readStart(descriptor, stats.size);
    // A pipe or a device tells no size.
    const chunks = [];
    for (let total = 0; total <= maxBytes;) {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      const length = fs.readSync(descriptor, chunk);
      if (length === 0) return Buffer.concat(chunks);
      chunks.push(chunk.subarray(0, length));
      total += length;
    }
    throw new TooLargeError(maxBytes);
  } finally {
    fs.closeSync(descriptor);
  }
}

function readStart(descriptor: number, size: number): Buffer {
  const bytes = Buffer.allocUnsafe(size);
  for (let total = 0; total < size;) {
    const length = fs.readSync(descriptor, bytes, total, size - total, null);
    if (length === 0) return bytes.subarray(0, total);
    total += length;
  }
  return bytes;
}

/** The first bytes, or undefined if they cannot be had at once. */
export function readHead(file: string, maxBytes: number): Buffer | undefined {
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(systemPath(file), fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
    return readStart(descriptor, maxBytes);
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}

/** For a guess at what a file holds: empty if it is too large, unreadable or no regular file. */
export function textOrNothing(file: string, maxBytes: number): string {
  try {
    return statOf(file)?.isFile() ? decodeFile(readBounded(file, maxBytes)).text : '';
  } catch {
    return '';
  }
}

export function cannotRead(name: string, error: unknown): string {
  return `cannot read ${name}: ${reasonOf(error)}`;
}

/** As `readBounded`, but waiting for a pipe or a terminal holds up nothing, and `signal` ends it. */
export async function readWhole(
  file: string,
  maxBytes: number,
  signal?: AbortSignal,
): Promise<Buffer> {
  const stats = statOf(file);
  if (!stats?.isFIFO() && !stats?.isCharacterDevice()) return readBounded(file, maxBytes);
  const chunks = [];
  let total = 0;
  for await (const chunk of (await import('./waiting-read.js')).chunksOf(file, signal)) {
    total += chunk.length;
    if (total > maxBytes) throw new TooLargeError(maxBytes);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
