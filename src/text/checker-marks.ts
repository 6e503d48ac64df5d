// The line that opens a report of a sanitizer or of valgrind, which no test means to print.

const VALGRIND_ERRORS = [
  'Invalid (?:read|write|free)',
  'Mismatched free',
  'Conditional jump or move',
  'Use of uninitialised',
  'Syscall param',
  'Source and destination overlap',
  'Jump to the invalid address',
  'Stack overflow in thread',
  "Argument '\\w+' of function",
  'Process terminating with default action of signal \\d+ \\((SIG(?:SEGV|ABRT|BUS|FPE|ILL|TRAP))',
  '[\\d,]+ (?:\\([^)]*\\) )?bytes in [\\d,]+ blocks are definitely lost',
].join('|');

// Interpreters print `file:line: runtime error: ` too, so only UBSan's own wording counts.
const UBSAN_MESSAGES = [
  '(?:un)?signed integer overflow: ',
  '(?:negation|division|left shift) of .* cannot be represented in type',
  'left shift of negative value',
  'shift exponent \\S+ is ',
  'index \\S+ out of bounds for type ',
  "[a-z -]+ (?:null pointer of type '|(?:misaligned )?address 0x)",
  'null pointer (?:passed as argument|returned from function|passed to)',
  'load of value \\S+, which is not a valid value',
  '\\S+ is outside the range of representable values',
  'variable length array bound evaluates',
  'execution reached (?:the end of a value-returning|an unreachable program point)',
  'applying (?:non-)?zero offset ',
  '(?:addition|subtraction) of unsigned offset',
  'pointer index expression with base',
  'implicit conversion from type ',
  'passing zero to ',
  'assumption (?:of \\d+ byte alignment|is violated)',
  'call to function .* through pointer to incorrect function type',
  'control flow integrity check',
  'invalid ObjC cast',

  'access out of bounds$',
].join('|');
// Any interpreter may say "division by zero" or "index 3 out of bounds", so those count
// only in a file that UBSan can check.
const NATIVE_SOURCE =
  '(?:\\.(?:[chiCH](?:c|h|pp|xx|\\+\\+)?|t(?:cc|pp)|in[cl]|def|mm?|cu|[yl]{1,2}|[fF]\\d*)|/include/\\S+)';
const UBSAN = `: runtime error: (?:${UBSAN_MESSAGES})|${NATIVE_SOURCE}:\\d+(?::\\d+)?: runtime error: (?:division by zero|index \\S+ out of bounds)$`;
const SANITIZERS =
  '(?:(?:HW)?Address|Leak|Memory|Thread|Type|Realtime|Numerical(?:Stability)?|UndefinedBehavior)Sanitizer';

const MAX_LINE_LENGTH = 1000;

export const CHECKER_MARKS = {
  sanitizer: new RegExp(`(?:ERROR|WARNING): (${SANITIZERS}): (?:attempting )?(.*)`),
  undefinedBehaviour: new RegExp(UBSAN),
  // clang adds this to any report of UBSan, even one whose wording is new to us.
  undefinedBehaviourSummary: /^SUMMARY: UndefinedBehaviorSanitizer: /,
  valgrind: new RegExp(
    `==\\d+== ((?:${VALGRIND_ERRORS}).*?)(?: in loss record.*|: dumping core)?$`,
  ),
  helgrind: /==\d+== (Possible data race during \w+|Thread #\d+(?::| unlocked) .*)/,
};

export function holdsCheckerReport(output: string): boolean {
  if (!/Sanitizer|runtime error|==\d+== /.test(output)) return false;
  const marks = Object.values(CHECKER_MARKS);
  // The regexes backtrack, which stays cheap on short lines. A report may follow a long prompt.
  return output
    .split(/\r?\n/)
    .some((line) =>
      [line.slice(0, MAX_LINE_LENGTH), line.slice(-MAX_LINE_LENGTH)].some((end) =>
        marks.some((mark) => mark.test(end)),
      ),
    );
}
