// Perl's `die`. It looks just like `warn`, so the status and the source must tell them apart.
import type { Frame } from '../frame.js';
import { type Termination, isSilent, type CrashReader, takeWhile } from './reader.js';

const PLACE =
  /^(.*) at (.+?) line (\d+)(?:, <.*> (?:line|chunk) \d+)?(?:\.|, (?:near "|at EOF|at end of line).*)$/;
const WARNING =
  /Use of uninitialized|isn't numeric|masks earlier|used only once|Deep recursion|Wide character|redefined|Odd number|Useless use|is deprecated|is experimental|on (?:closed|unopened) filehandle|(?:Missing|Redundant) argument|outside of string|Exiting \w+ via/;
const FATAL =
  /Can't |Illegal (?:division|modulus)|Undefined subroutine|Not an? \w+ reference|syntax error|Global symbol|Modification of|not allowed while|Missing right|Unmatched|Attempt to|Too (?:many|few) arguments/;
const DIES = /\b(?:die|croak|confess)\b/;
const DIE_CODE = 255;
// These follow the error that matters.
const FOLLOW_UP = /^(?:BEGIN failed|Compilation failed in require|\t\.\.\.propagated)/;
const NOT_COMPILED =
  /aborted due to compilation errors|has too many errors|^BEGIN not safe|^Compilation failed/;

export const PERL: CrashReader = {
  name: 'Perl died',
  kind: 'exception',
  mark: / line \d+[.,]/,
  read({ line: text, before, after }) {
    const [, cause = '', file = '', number] = PLACE.exec(text) ?? [];
    if (!isError(text)) return undefined;
    // Of the errors of one compilation, the first is the real one.
    if (after.some((each) => NOT_COMPILED.test(each)) && before.some(isError)) return undefined;
    const line = Number(number);
    const isBuiltIn = FATAL.test(cause);
    const fits = (source: readonly string[]): boolean =>
      isBuiltIn ||
      DIES.test(
        source
          .slice(line - 1)
          .join('\n')
          .split(/;\s*(?:#.*)?$/m, 1)[0] ?? '',
      );
    const frame = { file, line, fits, isFromCwd: true };
    const callers = takeWhile(after, (each) => each.startsWith('\t'));
    const isLast = isSilent(after.slice(callers.length));
    const holds = (source: readonly string[], { code }: Termination): boolean => {
      const statement = source[line - 1] ?? '';
      const isPerl = /\.(?:pl|pm|t|cgi)$/.test(file) || /^#!.*perl/.test(source[0] ?? '');
      if (!isPerl || (/\b(?:warn|carp|cluck)\b/.test(statement) && !DIES.test(statement))) {
        return false;
      }
      // `die` returns errno, which is hardly ever 1, or else 255. `croak` names its caller's line.
      if (!fits(source)) return isLast && code === DIE_CODE;
      const mayCatch = source.some((each) => /\$@|\bcatch\b/.test(each));
      return code === DIE_CODE || isLast || (code !== 1 && !mayCatch);
    };
    return {
      cause: cause || this.name,
      frames: [frame, ...callers.flatMap(callerOf)],
      explains: ({ code = 0, signal }) => code !== 0 && signal === undefined,
      sourceCondition: { frame, holds },
    };
  },
};

function isError(line: string): boolean {
  // Test::More prints the place of a failed test as a comment.
  return PLACE.test(line) && !/^\s*#/.test(line) && !WARNING.test(line) && !FOLLOW_UP.test(line);
}

function callerOf(text: string): Frame[] {
  const [, file, line] = / called at (.+) line (\d+)$/.exec(text) ?? [];
  return file ? [{ file, line: Number(line), isFromCwd: true }] : [];
}
