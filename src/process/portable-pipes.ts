// Pipes without libc. child_process cannot give one pipe to two streams, so we make our own.
import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { readPipe } from './descriptors.js';
import type { Descriptor, Launcher, OutputListener, OutputPipe } from './launcher.js';
import { withScratchFolder } from '../files/scratch.js';

export type Pipes = Pick<Launcher, 'openOutput' | 'openLink'>;

const FIFO_BATCH = 16;
const spareFifos: [read: number, write: number][] = [];

/** Linux: a program can reopen a FIFO as /dev/stdout, which it cannot do with a socket. */
export const fifoPipes: Pipes = {
  async openOutput(listener) {
    const [readEnd, childEnd] = await takeFifo();
    return { childEnd, ...readPipe(readEnd, listener) };
  },
  openLink: takeFifo,
};

/** macOS and the BSDs, where the end of a FIFO is not reliably reported to Node. */
export const socketPipes: Pipes = {
  openOutput: async (listener) => listenTo(...(await socketPair()), listener),
  openLink: socketPair,
};

/** Windows: children get plain handles, since few programs can use overlapped ones. */
export const namedPipes: Pipes = {
  openOutput: async (listener) => listenTo(...(await namedPipe()), listener),
  async openLink() {
    const [fromWriter, writeEnd] = await namedPipe();
    const [toReader, readEnd] = await namedPipe();
    const close = (): void => void (fromWriter.destroy(), toReader.destroy());
    fromWriter.on('error', close).pipe(toReader.on('error', close).on('close', close));
    toReader.on('finish', close);
    return [readEnd, writeEnd];
  },
};

async function takeFifo(): Promise<[number, number]> {
  for (;;) {
    const fifo = spareFifos.pop();
    if (fifo) return fifo;
    await withScratchFolder(async (folder) => {
      const names = Array.from({ length: FIFO_BATCH }, (_, index) => `${folder}/${index}`);
      execFileSync('mkfifo', names, { env: { PATH: `/usr/bin:/bin:${process.env.PATH}` } });
      spareFifos.push(...names.map(openBothEnds));
    });
  }
}

function openBothEnds(fifo: string): [number, number] {
  // Opening one end waits for the other, unless someone holds both.
  const holder = fs.openSync(fifo, 'r+');
  const ends: [number, number] = [fs.openSync(fifo, 'r'), fs.openSync(fifo, 'w')];
  fs.closeSync(holder);
  return ends;
}

function socketPair(): Promise<[net.Socket, net.Socket]> {
  return withScratchFolder((folder) =>
    accept(path.join(folder, 's'), async (address) => {
      const client = net.connect(address);
      await once(client, 'connect');
      return client;
    }),
  );
}

function namedPipe(): Promise<[net.Socket, number]> {
  return accept(`\\\\.\\pipe\\tesh-${randomUUID()}`, async (name) => fs.openSync(name, 'r+'));
}

async function accept<Client>(
  address: string,
  connect: (address: string) => Promise<Client>,
): Promise<[net.Socket, Client]> {
  const server = net.createServer({ pauseOnConnect: true });
  try {
    await once(server.listen(address), 'listening');
    const [[accepted], client] = await Promise.all([once(server, 'connection'), connect(address)]);
    return [accepted as net.Socket, client];
  } finally {
    server.close();
  }
}

function listenTo(reader: net.Socket, childEnd: Descriptor, listener: OutputListener): OutputPipe {
  const onEnd = (): void => listener.onEnd();
  reader.on('data', (chunk) => listener.onData(chunk));
  reader.on('end', onEnd).on('error', onEnd).resume();
  return { childEnd, close: () => void reader.destroy() };
}
