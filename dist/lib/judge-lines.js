import { comparing } from "./match-compare.js";
import { diffOf } from "./match-diff.js";
// src/judge/lines.ts
function* judgeByLines(subject, isStderr) {
	const outcome = yield* comparing(subject, diffOf);
	if (outcome.kind !== "different") return outcome;
	return {
		kind: "mismatch",
		isStderr,
		diff: outcome.explanation,
		subject
	};
}
export { judgeByLines };
