const require_index = require("./index.js");
const require_token_reader = require("./match-tokens-token-reader.js");
// src/judge/token-wording.ts
const NAMES = new Map([["\n", "the end of the line"], ["", "no final newline"]]);
function tokenDetail({ expected, obtained, obtainedLine }, { sortLength }, settings, secrets) {
	const [left, right] = require_index.contrast(expected ?? "", obtained ?? "", secrets);
	const wanted = NAMES.get(expected ?? left) ?? left;
	if (obtained === void 0) return `missing ${wanted}, at the end of the output`;
	const got = `${NAMES.get(obtained) ?? right} on line ${obtainedLine} of the ${sortLength ? "sorted " : ""}output`;
	if (expected === void 0) return `unexpected ${got}`;
	return `expected ${wanted}, obtained ${got}${gapText(expected, obtained, settings)}`;
}
function gapText(expected, obtained, settings) {
	const distance = require_token_reader.distanceOf(expected, obtained);
	if (!(distance > 0)) return "";
	const { absoluteTolerance: absolute, relativeTolerance: relative } = settings;
	if ((absolute ?? relative) === void 0) return `; off by ${rounded(distance)}`;
	const share = distance / Math.abs(require_token_reader.numberOf(expected));
	const ofExpected = relative !== void 0 && Number.isFinite(share) ? ` (relative ${rounded(share)})` : "";
	const allowed = absolute === relative ? `${absolute}` : [absolute !== void 0 && `${absolute} absolute`, relative !== void 0 && `${relative} relative`].filter(Boolean).join(" or ");
	return `; off by ${rounded(distance)}${ofExpected}, with a tolerance of ${allowed}`;
}
function rounded(value) {
	return Number(value.toPrecision(3));
}
// src/judge/mismatch-wording.ts
function mismatchHeadline({ diff, isStderr, token, subject }, trial, secrets) {
	const [expected, obtained] = firstDifference(diff);
	const [shownExpected, shownObtained] = require_index.contrast(expected ?? "", obtained ?? "", secrets);
	const origin = diff.hunks[0]?.origin;
	const file = trial.linesFile ?? (isStderr ? trial.expectedErrorFile : trial.expectedFile)?.file;
	const line = origin && !trial.block.isSpliced ? ` at line ${origin}` : "";
	const place = file ? ` at ${file}:${origin ?? 1}` : line;
	const detail = expected === void 0 ? `unexpected ${shownObtained}` : obtained === void 0 ? `missing ${shownExpected}` : `expected ${shownExpected}, obtained ${shownObtained}`;
	const isPublic = [expected, obtained].every((text = "") => secrets.redact(text) === text);
	const ofToken = token && isPublic ? tokenDetail(token, subject.rules, trial.block.settings, secrets) : void 0;
	return `${isStderr ? "standard error" : "output"} differs${place}: ${ofToken ?? detail}`;
}
function firstDifference({ hunks }) {
	const lines = hunks[0]?.lines ?? [];
	const start = lines.findIndex(({ sign }) => sign !== " ");
	const next = lines.slice(start).find(({ sign }) => sign !== "-");
	return [lines[start]?.sign === "-" ? lines[start].text : void 0, next?.sign === "+" ? next.text : void 0];
}
function diffSection({ diff, isStderr, subject }, trial, secrets) {
	const details = [isStderr && "standard error", subject.rules.sortLength && "sorted"].filter(Boolean).join(", ");
	const suffix = details && ` (${details})`;
	const needsPlaces = diff.hunks.length > 1 || diff.hunks.some(({ obtainedOffset }) => obtainedOffset > 0);
	const sizes = `${require_index.plural(diff.expectedCount, "line")} expected, ${require_index.formatCount(diff.obtainedCount)} obtained`;
	const file = (isStderr ? trial.expectedErrorFile : trial.expectedFile)?.file;
	return [
		`--- expected${file ? ` in ${secrets.present(file)}` : ""}${suffix}`,
		`+++ obtained${suffix}`,
		...diff.hunks.flatMap((hunk) => [...needsPlaces ? [`@@ line ${hunk.origin ?? 1} @@`] : [], ...require_index.hunkLines(hunk, secrets)]),
		...diff.isCut ? [`\u2026 more differences left out; ${sizes}`] : []
	];
}
Object.defineProperty(exports, "diffSection", {
	enumerable: true,
	get: function() {
		return diffSection;
	}
});
Object.defineProperty(exports, "firstDifference", {
	enumerable: true,
	get: function() {
		return firstDifference;
	}
});
Object.defineProperty(exports, "mismatchHeadline", {
	enumerable: true,
	get: function() {
		return mismatchHeadline;
	}
});
