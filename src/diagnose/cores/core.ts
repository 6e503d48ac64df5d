// Opens and parses a core file. It stays open, so it can be read after it is removed or replaced.
import fs from 'node:fs';
import { systemPath } from '../../files/stat.js';
import { signalByNumber } from '../../process/signals.js';
import { type Elf, rangeAround, type Mapping, PT_LOAD, readAt, readElf, wordAt } from '../elf.js';
import { type Fault, originOf } from '../fault.js';

export interface Core {
  /** Where it was found. */
  readonly path: string;
  /** What a tool can open until `close`. */
  readonly handle: string;
  readonly stats: fs.Stats;
  readonly pid: number;
  readonly parent: number;
  readonly session: number;
  /** The thread that took the signal, and where it was. */
  readonly threadId: number;
  readonly programCounter?: bigint;
  readonly fault: Fault;
  readonly executable?: string;
  readonly mappings: readonly Mapping[];
  close(): void;
}

const PT_NOTE = 4;
const [PF_X, PF_W] = [1, 2];
const NOTES = { status: 1, process: 3, auxv: 6, siginfo: 0x53494749, files: 0x46494c45 };
const AT_ENTRY = 9n;
const MAX_NOTES_BYTES = 64 * 1024 * 1024;
const NULL_PAGE = 4096n;
// Places among the saved registers, by e_machine: i386, x86-64 and AArch64.
const REGISTERS: Readonly<Record<number, { pc: number; sp: number; link?: number }>> = {
  3: { pc: 12, sp: 15 },
  62: { pc: 16, sp: 19 },
  183: { pc: 32, sp: 31, link: 30 },
};

/** Undefined for what is not a core, or not ours to read. */
export function openCore(path: string): Core | undefined {
  let fd: number | undefined;
  const close = (): void => {
    if (fd !== undefined) fs.closeSync(fd);
    fd = undefined;
  };
  try {
    fd = fs.openSync(systemPath(path), fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
    const elf = readElf(fd);
    if (elf?.isCore) {
      return {
        path,
        handle: `/proc/${process.pid}/fd/${fd}`,
        stats: fs.fstatSync(fd),
        ...describe(fd, elf),
        close,
      };
    }
  } catch {
    // A limit may cut a core short, and another process may still be writing it.
  }
  close();
  return undefined;
}

function describe(fd: number, elf: Elf): Omit<Core, 'path' | 'handle' | 'stats' | 'close'> {
  const size = elf.wordBytes;
  const notes = firstNotes(fd, elf);
  const note = (type: number): Buffer => notes.get(type) ?? Buffer.alloc(0);
  const [status, about, siginfo] = [note(NOTES.status), note(NOTES.process), note(NOTES.siginfo)];
  // Four ids come before the name and the arguments, which take 96 bytes.
  const pid = about.readInt32LE(about.length - 112);
  const register = (index?: number): bigint | undefined =>
    index === undefined ? undefined : wordAt(status, 32 + (10 + index) * size, size);
  const places = REGISTERS[elf.machine];
  const [pc, sp] = [register(places?.pc), register(places?.sp)];
  const memory = elf.segments.filter(({ type }) => type === PT_LOAD);
  const allows = (address: bigint, flag: number): boolean =>
    ((rangeAround(memory, address)?.flags ?? 0) & flag) !== 0;
  const returnAddress = (): bigint | undefined => {
    const stack = sp === undefined ? undefined : rangeAround(memory, sp);
    if (places?.link || !stack || sp === undefined) return register(places?.link);
    const bytes = readAt(fd, stack.fileOffset + Number(sp - stack.start), size);
    return bytes.length === size ? wordAt(bytes, 0, size) : undefined;
  };
  const mask = wordAt(status, 16 + size, size);
  const mappings = mappingsIn(note(NOTES.files), size);
  return {
    pid,
    parent: status.readInt32LE(20 + 2 * size),
    session: status.readInt32LE(28 + 2 * size),
    threadId: status.readInt32LE(16 + 2 * size),
    programCounter: pc,
    fault: {
      signal: signalByNumber(status.readInt16LE(12)).name,
      ...(siginfo.length > 0 &&
        originOf(siginfo.readInt32LE(8), wordAt(siginfo, 8 + size, size), pid)),
      blocked: Array.from({ length: 31 }, (_, bit) =>
        (mask >> BigInt(bit)) & 1n ? signalByNumber(bit + 1).name : [],
      ).flat(),
      stackPointer: sp,
      isOffStack: sp !== undefined && !allows(sp, PF_W),
      // Only a call through a null pointer leaves a return address that can be trusted.
      jump:
        pc === undefined || allows(pc, PF_X)
          ? undefined
          : { from: pc < NULL_PAGE ? returnAddress() : undefined },
    },
    executable: rangeAround(mappings, entryIn(note(NOTES.auxv), size))?.path,
    mappings,
  };
}

/** Keeps the first note of each type: the thread that took the signal comes before the others. */
function firstNotes(fd: number, { segments }: Elf): Map<number, Buffer> {
  const { fileOffset = 0, fileBytes = 0 } = segments.find(({ type }) => type === PT_NOTE) ?? {};
  const bytes = readAt(fd, fileOffset, Math.min(fileBytes, MAX_NOTES_BYTES));
  const padded = (length: number): number => Math.ceil(length / 4) * 4;
  const notes = new Map<number, Buffer>();
  for (let at = 0; at + 12 <= bytes.length;) {
    const start = at + 12 + padded(bytes.readUInt32LE(at));
    const [length, type] = [bytes.readUInt32LE(at + 4), bytes.readUInt32LE(at + 8)];
    if (!notes.has(type)) notes.set(type, bytes.subarray(start, start + length));
    at = start + padded(length);
  }
  return notes;
}

/** A count, the page size, three words for each mapping, then their names. */
function mappingsIn(note: Buffer, size: 4 | 8): Mapping[] {
  if (note.length === 0) return [];
  const word = (index: number): bigint => wordAt(note, index * size, size);
  const count = Number(word(0));
  const names = note.toString('utf8', (2 + 3 * count) * size).split('\0');
  return names.slice(0, count).map((path, index) => ({
    start: word(2 + 3 * index),
    end: word(3 + 3 * index),
    fileOffset: word(4 + 3 * index) * word(1),
    path,
  }));
}

function entryIn(auxv: Buffer, size: 4 | 8): bigint {
  for (let at = 0; at + 2 * size <= auxv.length; at += 2 * size) {
    if (wordAt(auxv, at, size) === AT_ENTRY) return wordAt(auxv, at + size, size);
  }
  return 0n;
}
