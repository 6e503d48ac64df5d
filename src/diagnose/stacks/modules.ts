// Finds the executable or library that each address is in.
import fs from 'node:fs';
import { rangeAround, isSystemModule, type Mapping, PT_LOAD, readAt, readElf } from '../elf.js';
import type { Frame } from '../frame.js';

// The code that a signal's handler returns to: glibc's and musl's on x86-64, and the vDSO's names.
const SIGRETURN = Buffer.from('48c7c00f0000000f05', 'hex');
const SIGRETURN_NAME = /^__(?:restore_rt|kernel_(?:rt_)?sigreturn)$/;

export function placeFrames(frames: readonly Frame[], mappings: readonly Mapping[]): Frame[] {
  const placed: Frame[] = [];
  for (const frame of frames) {
    // All but an interrupted frame have the address after their call, which may be another line's.
    const isInterrupted = placed.at(-1)?.isSignalFrame ?? placed.length === 0;
    placed.push(placeFrame(frame, mappings, isInterrupted));
  }
  return placed;
}

export function placeFrame(
  frame: Frame,
  mappings: readonly Mapping[],
  isInterrupted: boolean,
): Frame {
  const { address = -1n } = frame;
  const mapping = rangeAround(mappings, address);
  const isNamedSigreturn =
    frame.isSignalFrame === true || SIGRETURN_NAME.test(frame.function ?? '');
  if (mapping === undefined) return { ...frame, isSignalFrame: isNamedSigreturn };
  const { path, start, fileOffset } = mapping;
  const first = mappings.findLast(
    (each) => each.path === path && each.fileOffset === 0n && each.start <= start,
  );
  const { base, code } = readModule(path, Number(address - start + fileOffset));
  const offset = address - (first?.start ?? start - fileOffset) + base - (isInterrupted ? 0n : 1n);
  return {
    ...frame,
    // With libc's debug information, its `stdlib/abort.c` could be taken for the user's.
    ...(isSystemModule(path) &&
      !frame.file?.startsWith('/') && { file: undefined, line: undefined }),
    module: { path, offset },
    isSignalFrame: isNamedSigreturn || SIGRETURN.equals(code),
  };
}

/** `base` is the address that the file gives its own start: 0, unless it is not relocatable. */
function readModule(path: string, codeOffset: number): { base: bigint; code: Buffer } {
  let fd: number | undefined;
  try {
    fd = fs.openSync(path, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
    const first = readElf(fd)?.segments.find(({ type }) => type === PT_LOAD);
    return {
      base: first ? first.start - BigInt(first.fileOffset) : 0n,
      code: readAt(fd, codeOffset, SIGRETURN.length),
    };
  } catch {
    // It was deleted, or is in another container.
    return { base: 0n, code: Buffer.alloc(0) };
  } finally {
    if (fd !== undefined) fs.closeSync(fd);
  }
}
