// Reading and closing descriptors, for both launchers.
import fs from 'node:fs';
import { type OnReadOpts, Socket, type SocketConstructorOpts } from 'node:net';
import type { Descriptor, OutputListener, OutputPipe } from './launcher.js';

let readBuffer: Buffer | undefined;

/** Every pipe reads into one buffer, so that discarded output allocates nothing. */
export function readPipe(readEnd: number, childEnd: number, listener: OutputListener): OutputPipe {
  const buffer = (readBuffer ??= Buffer.allocUnsafeSlow(65_536));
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
    childEnd,
    procName: () => (reader.destroyed ? '' : fs.readlinkSync(`/proc/self/fd/${readEnd}`)),
    close: () => void reader.destroy(),
  };
}

export function closeDescriptor(descriptor: Descriptor): void {
  if (typeof descriptor === 'number') fs.closeSync(descriptor);
  else descriptor.destroy();
}
