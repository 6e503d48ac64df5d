const require_compare = require("./match-compare.js");
const require_diff = require("./match-diff.js");
// src/judge/lines.ts
function* judgeByLines(subject, isStderr) {
	const outcome = yield* require_compare.comparing(subject, require_diff.diffOf);
	if (outcome.kind !== "different") return outcome;
	return {
		kind: "mismatch",
		isStderr,
		diff: outcome.explanation,
		subject
	};
}
exports.judgeByLines = judgeByLines;
