// src/text/checker-marks.ts
const VALGRIND_ERRORS = [
	"Invalid (?:read|write|free)",
	"Mismatched free",
	"Conditional jump or move",
	"Use of uninitialised",
	"Syscall param",
	"Source and destination overlap",
	"Jump to the invalid address",
	"Stack overflow in thread",
	"Argument '\\w+' of function",
	"Process terminating with default action of signal \\d+ \\((SIG(?:SEGV|ABRT|BUS|FPE|ILL|TRAP))",
	"[\\d,]+ (?:\\([^)]*\\) )?bytes in [\\d,]+ blocks are definitely lost"
].join("|");
const MAX_LINE_LENGTH = 1e3;
const CHECKER_MARKS = {
	sanitizer: /(?:ERROR|WARNING): (\w+Sanitizer): (?:attempting )?(.*)/,
	undefinedBehaviour: /:\d+: runtime error: /,
	valgrind: new RegExp(`==\\d+== ((?:${VALGRIND_ERRORS}).*?)(?: in loss record.*|: dumping core)?$`),
	helgrind: /==\d+== (Possible data race during \w+|Thread #\d+(?::| unlocked) .*)/
};
function holdsCheckerReport(output) {
	if (!/Sanitizer|runtime error|==\d+== /.test(output)) return false;
	const marks = Object.values(CHECKER_MARKS);
	return output.split(/\r?\n/).some((line) => [line.slice(0, MAX_LINE_LENGTH), line.slice(-1e3)].some((end) => marks.some((mark) => mark.test(end))));
}
export { CHECKER_MARKS, holdsCheckerReport };
