// tesh's own standard input, output and error.
import fs from 'node:fs';
import { isatty } from 'node:tty';
import { MAX_SUITE_BYTES, TooLargeError } from '../../files/read-file.js';
import { inertText } from '../../report/inert-text.js';
import { codeOf, reasonOf, UsageError } from '../../text/errors.js';
import { visible } from '../../text/visible.js';

// A reader that closes the pipe early, as `head` does, is no error.
const READER_LEFT = ['EPIPE', 'ECONNRESET', 'EOF'];

const opened = new Set<NodeJS.WriteStream>();
let isOutputAFile: boolean | undefined;
let hasReaderLeft = false;
let fault: unknown;

/** Never throws: lost output must not cost the run its reports. */
export function print(text: string | Uint8Array): void {
  try {
    // On Windows, fstat may fail on a pipe.
    isOutputAFile ??= process.platform !== 'win32' && fs.fstatSync(1).isFile();
    // Node's stream would take half a write, as on a disk that fills up, for a whole one.
    if (isOutputAFile) fs.writeFileSync(1, text);
    else write(process.stdout, text, noteFault);
  } catch (error) {
    noteFault(error);
  }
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
  return isatty(descriptor) && (descriptor === 0 || process.env.TERM !== 'dumb');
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
