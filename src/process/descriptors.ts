// Reading and closing descriptors, for both launchers.
import fs from 'node:fs';
import { type OnReadOpts, Socket, type SocketConstructorOpts } from 'node:net';
import { setDeadline } from './deadline.js';
import type { Descriptor, OutputListener, PipeReader } from './launcher.js';

// Every pipe reads into one buffer, so that discarded output allocates nothing.
let readBuffer: Buffer | undefined;
const READ_BYTES = 65_536;
const SHORT_COMMAND_MS = 10;
const closers = new Map<number, (descriptor: number) => unknown>();

/** Has `closeDescriptor` use `close`. A worker thread warns when Node closes what it did not open. */
export function closedBy(close: (descriptor: number) => unknown, descriptor: number): number {
  closers.set(descriptor, close);
  return descriptor;
}

/**
 * Most commands end at once, and their output fits in the pipe. Reading it then saves a socket and
 * two wake-ups, so the socket comes only for one that takes longer. `readEnd` must not block.
 */
export function readPipeLazily(
  readEnd: number,
  listener: OutputListener,
  close: (descriptor: number) => unknown,
): PipeReader {
  let socket: PipeReader | undefined;
  const watch = (): void => void (socket ??= readPipe(readEnd, listener));
  const cancel = setDeadline(SHORT_COMMAND_MS, watch);
  return {
    procName: () => (socket ? (socket.procName?.() ?? '') : procNameOf(readEnd)),
    flush() {
      if (socket) return;
      cancel();
      if (readToEnd(readEnd, listener)) listener.onEnd();
      else watch();
    },
    close() {
      cancel();
      if (socket) socket.close();
      else close(readEnd);
    },
  };
}

export function readPipe(readEnd: number, listener: OutputListener): PipeReader {
  const buffer = (readBuffer ??= Buffer.allocUnsafeSlow(READ_BYTES));
  const options: SocketConstructorOpts & { onread: OnReadOpts } = {
    fd: readEnd,
    readable: true,
    writable: false,
    onread: {
      buffer,
      callback: (length) => {
        listener.onData(buffer.subarray(0, length));
        return true;
      },
    },
  };
  const reader = new Socket(options);
  const onEnd = (): void => listener.onEnd();
  reader.on('end', onEnd).on('error', onEnd);
  return {
    procName: () => (reader.destroyed ? '' : procNameOf(readEnd)),
    close: () => void reader.destroy(),
  };
}

export function closeDescriptor(descriptor: Descriptor): void {
  if (typeof descriptor !== 'number') return void descriptor.destroy();
  const close = closers.get(descriptor) ?? fs.closeSync;
  closers.delete(descriptor);
  close(descriptor);
}

/** False when a descendant still holds the pipe. */
function readToEnd(readEnd: number, listener: OutputListener): boolean {
  const buffer = (readBuffer ??= Buffer.allocUnsafeSlow(READ_BYTES));
  // One read empties the pipe, and the next finds its end.
  for (let reads = 0; reads < 2; reads++) {
    let length: number;
    try {
      length = fs.readSync(readEnd, buffer, 0, READ_BYTES, null);
    } catch {
      return false;
    }
    if (length === 0) return true;
    listener.onData(buffer.subarray(0, length));
  }
  return false;
}

function procNameOf(descriptor: number): string {
  return fs.readlinkSync(`/proc/self/fd/${descriptor}`);
}
