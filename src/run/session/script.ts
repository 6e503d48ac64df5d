// The script of a session: its commands, and between them the marks that tell us how each ended.
import type { Session } from '../../suite/suite.js';
import { quoteWords } from '../../text/shell-quote.js';

export interface Marking {
  /** Starts each mark. */
  readonly salt: string;
  /** Where `waitsAfter` says so, the shell waits until a file exists: this path, then the next index. */
  readonly goAhead: string;
  /** Whether it waits after every command, and not only after a crash. */
  readonly isPaced: boolean;
}

export const MARK_FUNCTION = 'tesh_mark';
/** If `goAhead` with this ending exists when the wait is over, the shell exits. */
export const EXIT_FILE = 'exit';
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
  // The salt is written in two pieces, so that the output of `declare -f` is not taken for a mark.
  const print = `${builtin} echo "${salt.slice(0, 1)}""${salt.slice(1)} $1 $2 $$" >&${descriptor ?? 1}`;
  const exists = (ending: string): string => `${builtin} test -e ${quoteWords([goAhead])}${ending}`;
  const isReleased = `${exists('"$1"')} || ! ${builtin} kill -0 "$PPID"`;
  const wait = `until ${isReleased}; do \\command -p sleep 0.01; done; ${exists(EXIT_FILE)} && exit`;
  const when = `0:*|${blocks.length}:*) ;; *:${isPaced ? '*' : CRASH_CODES.pattern})`;
  const start = [
    `${MARK_FUNCTION}() { ${print}; case $1:$2 in ${when} ${wait};; esac; ${coreless.includes(true) ? CORE_LIMIT : ''}return "$3"; }; `,
    descriptor === undefined ? '' : `{ exec ${descriptor}>&1; } 2>/dev/null; `,
  ];
  const limitAt = (index: number): string =>
    coreless[index] ? ' off' : coreless[index - 1] ? ' on' : '';
  // The shell also exits with an unexpected last code, so that it fails even if the mark is lost.
  const keepsStatus = (index: number): boolean =>
    blocks[index]?.keepsStatus ?? blocks.at(-1)?.settings.ending === undefined;
  // `&& :` keeps the status from `set -e`, and the redirection keeps the mark from `set -x`.
  const mark = (index: number): string =>
    `{ \\${MARK_FUNCTION} ${index} "$?" ${keepsStatus(index) ? '"$?"' : 0}${limitAt(index)} && :; } 2>/dev/null\n`;
  const commands = blocks.map(({ text }, index) => `${mark(index)}${text}\n`);
  return [...start, ...commands, mark(blocks.length)].join('');
}

/** A descriptor for the marks, if the file redirects the shell's output. Programs would inherit it. */
function spareDescriptor(commands: readonly string[]): number | undefined {
  if (!commands.some((command) => REDIRECTS_SHELL.test(command))) return undefined;
  const all = commands.join('\n');
  return [7, 8, 6, 5, 9, 4, 3].find((number) => !new RegExp(`${number}[<>]|&${number}`).test(all));
}
