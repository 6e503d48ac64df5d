// Reads the header and segments of an ELF file, which both cores and programs are. Little-endian only.
import fs from 'node:fs';

export interface Elf {
  readonly isCore: boolean;
  readonly machine: number;
  readonly wordBytes: 4 | 8;
  readonly segments: readonly Segment[];
}

export interface Segment {
  readonly type: number;
  readonly flags: number;
  readonly fileOffset: number;
  readonly fileBytes: number;
  readonly start: bigint;
  readonly end: bigint;
}

/** A range of a process's memory that holds part of a file. */
export interface Mapping {
  readonly start: bigint;
  readonly end: bigint;
  readonly fileOffset: bigint;
  readonly path: string;
}

export const PT_LOAD = 1;
const ET_CORE = 4;
const HEADER_BYTES = 64;

export function readElf(fd: number): Elf | undefined {
  const header = readAt(fd, 0, HEADER_BYTES);
  const isElf = header.length === HEADER_BYTES && header.toString('latin1', 0, 4) === '\x7fELF';
  if (!isElf || header[5] !== 1) return undefined;
  const size = header[4] === 2 ? 8 : 4;
  const rowBytes = size === 8 ? 56 : 32;
  const tableOffset = Number(wordAt(header, 24 + size, size));
  const table = readAt(fd, tableOffset, rowBytes * header.readUInt16LE(32 + 3 * size));
  const segments: Segment[] = [];
  for (let at = 0; at + rowBytes <= table.length; at += rowBytes) {
    const word = (index: number): bigint => wordAt(table, at + index * size, size);
    segments.push({
      type: table.readUInt32LE(at),
      flags: table.readUInt32LE(at + (size === 8 ? 4 : 24)),
      fileOffset: Number(word(1)),
      fileBytes: Number(word(4)),
      start: word(2),
      end: word(2) + word(5),
    });
  }
  return {
    isCore: header.readUInt16LE(16) === ET_CORE,
    machine: header.readUInt16LE(18),
    wordBytes: size,
    segments,
  };
}

export function wordAt(bytes: Buffer, offset: number, size: 4 | 8): bigint {
  return size === 8 ? bytes.readBigUInt64LE(offset) : BigInt(bytes.readUInt32LE(offset));
}

/** Shorter where the file ends. */
export function readAt(fd: number, position: number, length: number): Buffer {
  const bytes = Buffer.alloc(length);
  return bytes.subarray(
    0,
    Number.isSafeInteger(position) ? fs.readSync(fd, bytes, 0, length, position) : 0,
  );
}

export function rangeAround<Range extends Pick<Mapping, 'start' | 'end'>>(
  ranges: readonly Range[],
  address: bigint,
): Range | undefined {
  return ranges.find(({ start, end }) => start <= address && address < end);
}

/** From the text of /proc/PID/maps. */
export function parseMappings(text: string): Mapping[] {
  return [...text.matchAll(/^([\da-f]+)-([\da-f]+) \S+ ([\da-f]+) \S+ \d+ +(\/.*)$/gm)].map(
    ([, start, end, offset, path = '']) => ({
      start: BigInt(`0x${start}`),
      end: BigInt(`0x${end}`),
      fileOffset: BigInt(`0x${offset}`),
      path,
    }),
  );
}

/** The system's programs and libraries hold none of the user's code. */
export function isSystemModule(file: string): boolean {
  return /^\/(?:usr\/)?(?:s?bin|lib(?:32|64|exec)?)\//.test(file);
}
