// The script of a session: its commands, and between them the marks that tell us how each ended.
import type { Session } from '../../suite/suite.js';
import { quoteWords } from '../../text/shell-quote.js';

export interface Marking {
  /** Starts each mark. */
  readonly salt: string;
  /** After a command for which `waitsAfter` holds, the shell waits for this path and its number. */
  readonly goAhead: string;
  /** Whether it waits after every command, and not only after a crash. */
  readonly isPaced: boolean;
}

export const MARK_FUNCTION = 'tesh_mark';
// From SIGILL to SIGSEGV. A later command could remove or overwrite the core.
const CRASH_CODES = { pattern: '13[2-9]', lowest: 132, highest: 139 };
const CORE_LIMIT = 'case ${4-} in off) ulimit -Sc 0;; on) ulimit -Sc "$(ulimit -Hc)";; esac; ';
const REDIRECTS_SHELL = /\bexec\s+(?:\d*[<>]\S*\s+)*[1&]?>/;

export function waitsAfter(code: number, { isPaced }: Marking): boolean {
  return isPaced || (code >= CRASH_CODES.lowest && code <= CRASH_CODES.highest);
}

/**
 * Each mark takes one line, so that the shell's messages give the line numbers that cram's do.
 * `coreless` tells the commands that must not dump core, though the others may.
 */
export function scriptOf(
  { blocks, shell }: Session,
  { salt, goAhead, isPaced }: Marking,
  coreless: readonly boolean[] = [],
): string {
  // zsh's `command` skips built-ins too.
  const builtin = /zsh[^/]*$/.test(shell) ? '\\builtin' : '\\command';
  const descriptor = spareDescriptor(blocks.map(({ text }) => text));
  // In two pieces, so that a listing of functions is no mark.
  const print = `${builtin} echo "${salt.slice(0, 1)}""${salt.slice(1)} $1 $2 $$" >&${descriptor ?? 1}`;
  const isReleased = `${builtin} test -e ${quoteWords([goAhead])}"$1" || ! ${builtin} kill -0 "$PPID"`;
  const wait = `until ${isReleased}; do \\command -p sleep 0.01; done`;
  const when = `0:*|${blocks.length}:*) ;; *:${isPaced ? '*' : CRASH_CODES.pattern})`;
  const start = [
    `${MARK_FUNCTION}() { ${print}; case $1:$2 in ${when} ${wait};; esac; ${coreless.includes(true) ? CORE_LIMIT : ''}return "$3"; }; `,
    descriptor === undefined ? '' : `{ exec ${descriptor}>&1; } 2>/dev/null; `,
  ];
  const limitAt = (index: number): string =>
    coreless[index] ? ' off' : coreless[index - 1] ? ' on' : '';
  // An unexpected last code is the shell's own too, in case its mark goes astray.
  const keepsStatus = (index: number): boolean =>
    blocks[index]?.keepsStatus ?? blocks.at(-1)?.settings.ending === undefined;
  // `&& :` keeps the status from `set -e`, and the redirection keeps the mark from `set -x`.
  const mark = (index: number): string =>
    `{ \\${MARK_FUNCTION} ${index} "$?" ${keepsStatus(index) ? '"$?"' : 0}${limitAt(index)} && :; } 2>/dev/null\n`;
  const commands = blocks.map(({ text }, index) => `${mark(index)}${text}\n`);
  return [...start, ...commands, mark(blocks.length)].join('');
}

/** Marks need one of their own only where the shell's output is sent elsewhere. Programs inherit it. */
function spareDescriptor(commands: readonly string[]): number | undefined {
  if (!commands.some((command) => REDIRECTS_SHELL.test(command))) return undefined;
  const all = commands.join('\n');
  return [7, 8, 6, 5, 9, 4, 3].find((number) => !new RegExp(`${number}[<>]|&${number}`).test(all));
}
