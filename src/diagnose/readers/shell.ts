// Reads the errors of Bash and dash. A script goes on after most errors, so one counts as the crash
// only if the source shows that the script stopped there.
import { isSilent, type CrashReader } from './reader.js';

const PLACE = /^(.+?): (?:line )?(\d+): (.+)$/;
// How a shell tells of a child's death, which is the child's crash; a warning; and the second
// message in which Bash quotes the line of a syntax error.
const NO_ERROR = /^ *\d+ [A-Z]|^warning: |^`.*'$/;
// The first that matches gives the codes with which the shell ends, and whether it always does.
const ERRORS: readonly (readonly [message: RegExp, codes: readonly number[], isFatal?: true])[] = [
  [/not found$/, [127]],
  [/^[Ss]yntax error|^unexpected EOF/, [2], true],
  [/unbound variable|parameter (?:null or )?not set|[Bb]ad substitution/, [1, 2, 127], true],
  [/No such file|Permission denied|cannot execute|Is a directory/, [1, 2, 126, 127]],
  [/./, [1, 2]],
];
const STOPS_ON_ERROR = /^(?:#!.*| *set\b[^#]*) -(?:\w*e|o errexit)/;
const FIRST_START_CODE = 126;

export const SHELL: CrashReader = {
  name: 'shell error',
  kind: 'exception',
  mark: /: (?:line )?\d+: /,
  read({ line: text, after }) {
    const [, file = '', number, cause = ''] = PLACE.exec(text) ?? [];
    const [, codes, isFatal] = ERRORS.find(([message]) => message.test(cause)) ?? [];
    if (codes === undefined || NO_ERROR.test(cause) || !(isFatal ?? isSilent(after))) {
      return undefined;
    }
    const line = Number(number);
    // A message starts with the command or the variable, or quotes a token.
    const subject = /[`"](.+?)['"]|^[^:]+/.exec(cause)?.findLast(Boolean) ?? '';
    const fits = (source: readonly string[]): boolean =>
      source[line - 1]?.includes(subject) ?? false;
    const frame = { file, line, fits, isFromCwd: true, mayFollowPrompt: true };
    return {
      cause,
      frames: [frame],
      explains: ({ code = 0 }) => codes.includes(code),
      sourceCondition: {
        frame,
        holds: (source, { code = 0 }) =>
          isScript(file, source) && (isFatal ?? (code >= FIRST_START_CODE || endsAt(source, line))),
      },
    };
  },
};

/** A linter or a parser may word its complaints about other files in the same way. */
function isScript(file: string, [first = '']: readonly string[]): boolean {
  return /\.(?:ba)?sh$/.test(file) || /^#!.*\b(?:ba|da)?sh\b/.test(first);
}

function endsAt(source: readonly string[], line: number): boolean {
  return (
    source.slice(0, line).some((text) => STOPS_ON_ERROR.test(text)) ||
    /\|\|.*\bexit\b|\$\{\w+:?\?/.test(source[line - 1] ?? '') ||
    source.slice(line).every((text) => /^\s*(?:#|$)/.test(text))
  );
}
