// tesh's own standard input, output and error.
import fs from 'node:fs';
import os from 'node:os';
import { MAX_SUITE_BYTES, TooLargeError } from '../../files/read-file.js';
import { statOf } from '../../files/stat.js';
import { inertText } from '../../report/inert-text.js';
import { codeOf, reasonOf, UsageError } from '../../text/errors.js';
import { visible } from '../../text/visible.js';

// A reader that closes the pipe early, as `head` does, is no error.
const READER_LEFT = ['EPIPE', 'ECONNRESET', 'EOF'];
// A pipe holds more than this, so writing it waits for no reader.
const PIPE_ROOM_BYTES = 2048;

const opened = new Set<NodeJS.WriteStream>();
/** How much more may go straight to the descriptor, which spares loading Node's streams. */
let directBytes: number | undefined;
let hasReaderLeft = false;
let fault: unknown;

/** Never throws: lost output must not cost the run its reports. */
export function print(text: string | Uint8Array): void {
  try {
    directBytes = (directBytes ?? directRoom()) - Buffer.byteLength(text);
    if (directBytes >= 0) fs.writeFileSync(1, text);
    else write(process.stdout, text, noteFault);
  } catch (error) {
    if (codeOf(error) !== 'EAGAIN') return noteFault(error);
    // Another process has filled the pipe. Nothing was written, since a short write is atomic.
    directBytes = -1;
    print(text);
  }
}

/** How many bytes can be written synchronously without blocking; -1 for none. */
function directRoom(): number {
  // On Windows, fstat may fail on a pipe.
  if (process.platform === 'win32') return -1;
  const stats = fs.fstatSync(1);
  // Node's stream would take half a write, as on a disk that fills up, for a whole one.
  if (stats.isFile()) return Infinity;
  return process.platform === 'linux' && !isTty(1) ? PIPE_ROOM_BYTES : -1;
}

/** Tries fstat first, since `node:tty` loads all of Node's streams. */
function isTty(descriptor: 0 | 1): boolean {
  if (process.platform !== 'win32') {
    const stats = fs.fstatSync(descriptor);
    if (!stats.isCharacterDevice() || stats.rdev === statOf(os.devNull)?.rdev) return false;
  }
  return process.getBuiltinModule('node:tty').isatty(descriptor);
}

/** Why some of what was printed is lost; known once it has been flushed. */
export function outputFault(): unknown {
  return fault;
}

export function printLines(lines: readonly string[]): void {
  if (lines.length > 0) print(inertText(`${lines.join('\n')}\n`));
}

export function printError(message: string): void {
  write(process.stderr, inertText(`tesh: ${visible(message)}\n`));
}

/** A write to a pipe may still be queued. */
export async function flush(): Promise<void> {
  for (const stream of opened) await new Promise((resolve) => stream.write('', resolve));
}

export function isTerminal(descriptor: 0 | 1): boolean {
  return isTty(descriptor) && (descriptor === 0 || process.env.TERM !== 'dumb');
}

/** An empty file counts as none. */
export function kindOfInput(): 'file' | 'pipe' | undefined {
  try {
    const stats = fs.fstatSync(0);
    return stats.isFIFO() ? 'pipe' : stats.size > 0 && stats.isFile() ? 'file' : undefined;
  } catch {
    return undefined;
  }
}

export async function readStandardInput(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let totalBytes = 0;
  try {
    for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
      totalBytes += chunk.length;
      if (totalBytes > MAX_SUITE_BYTES) throw new TooLargeError(MAX_SUITE_BYTES);
      chunks.push(chunk);
    }
  } catch (error) {
    throw new UsageError(`cannot read standard input: ${reasonOf(error)}`);
  }
  return Buffer.concat(chunks);
}

function write(
  stream: NodeJS.WriteStream,
  text: string | Uint8Array,
  done?: (error: unknown) => void,
): void {
  if (!opened.has(stream)) opened.add(stream.on('error', () => {}));
  stream.write(text, done);
}

function noteFault(error: unknown): void {
  if (READER_LEFT.includes(codeOf(error) ?? '')) hasReaderLeft = true;
  else if (error && !hasReaderLeft) fault ??= error;
}
