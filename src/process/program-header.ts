// What the first bytes of a program say about what it is, and why it cannot run.
import { readHead } from '../files/read-file.js';

const HEADER_BYTES = 1024;
export const SHELL_NAME = '(?:ba|da|a|k|z)?sh';
const SHELL = new RegExp(String.raw`(^|[\s/])${SHELL_NAME}(\s|$)`);
// ELF, Mach-O and its universal form, WebAssembly, Windows; read as Latin-1.
export const COMPILED_START =
  /^(?:\x7fELF|[\xce\xcf]\xfa\xed\xfe|\xca\xfe\xba\xbe|\0asm|MZ[^]{0,62}\0)/;

/** The text after `#!`, with its carriage return if it has one. */
export function interpreterLine(file: string): string | undefined {
  return /^#![ \t]*([^\n]*)/.exec(readHeader(file) ?? '')?.[1];
}

/** A text file that the kernel would not know how to run. */
export function lacksInterpreterLine(file: string): boolean {
  const header = readHeader(file);
  return header !== undefined && !header.startsWith('#!') && !header.includes('\0');
}

export function startsWithByteOrderMark(file: string): boolean {
  return readHeader(file)?.startsWith('\ufeff#!') ?? false;
}

/** A shell, or a script for one. */
export function isShell(file: string): boolean {
  return SHELL.test(interpreterLine(file) ?? file);
}

export function isCompiled(file: string): boolean {
  return COMPILED_START.test(readHeader(file, 'latin1') ?? '');
}

/** A program may be executable without being readable. */
function readHeader(file: string, encoding: BufferEncoding = 'utf8'): string | undefined {
  return readHead(file, HEADER_BYTES)?.toString(encoding);
}
