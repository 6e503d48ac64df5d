const require_session_pass = require("./run-session-session-pass.js");
const require_compare = require("./match-compare.js");
const require_diff = require("./match-diff.js");
const require_index = require("./index.js");
const require_escapes = require("./suite-cram-escapes.js");
// src/suite/cram/rewrite.ts
function rewriteTranscript({ transcript, commandEnd }, replacements) {
	const old = transcript.flatMap(numberedLines);
	const kept = (start = 0, end) => old.slice(start, end).map(({ text }) => text);
	const lines = [...replacements.flatMap(({ start, obtained }, index) => [...kept(replacements[index - 1]?.end, start), ...obtained.map(expectedLineFor)]), ...kept(replacements.at(-1)?.end)];
	return {
		removed: new Set(old.map(({ line }) => line)),
		added: new Map([[commandEnd, lines]])
	};
}
function numberedLines(expectation) {
	const { line } = expectation;
	if (expectation.kind === "pattern") return [{
		line,
		text: expectation.pattern.source
	}];
	if (expectation.kind !== "text") return [];
	return expectation.text.split("\n").map((text, offset) => ({
		line: line + offset,
		text
	}));
}
function expectedLineFor(obtained) {
	const bytes = require_escapes.asBytes(obtained);
	if (/^[$>] /.test(bytes)) return `${require_index.hexEscape(bytes)}${require_escapes.escape(bytes.slice(1))} (esc)`;
	return require_escapes.asShown(bytes);
}
// src/run/session/revise-turn.ts
const DIFFERENCE = {
	kind: "stated",
	words: {
		kind: "mismatch",
		exitCode: 2,
		label: "differs",
		headline: "it differs"
	}
};
function reviseTurn(block, { trial, ending, causes, obtained }, { suite }) {
	const replacements = obtained && causes.length > 0 ? replacementsFor(block, obtained) : void 0;
	const considered = replacements ? suite.revisions?.consider([DIFFERENCE], trial, ending, () => rewriteTranscript(block, replacements)) : suite.revisions?.consider(causes, trial, ending);
	if (considered === void 0 || suite.settings.options.update !== "write") return {};
	return considered.kind === "accepted" ? { updated: considered.verdict } : { refusal: considered.reason };
}
function replacementsFor(block, obtained) {
	const { output, code, parting } = obtained;
	const isExpected = require_session_pass.expectsCode(block, code);
	if (!isExpected && require_index.crashOfCode(code)) return void 0;
	if (code === 0 || parting !== "") return replacementsOf(require_session_pass.judgeWhole(block, obtained));
	const ofOutput = replacementsOf(require_session_pass.judgeLines(block.stdout, output));
	if (isExpected || !ofOutput) return ofOutput;
	const [start, end] = [lineCount(block.stdout), lineCount(block.transcript)];
	return [...ofOutput, {
		start,
		end,
		obtained: [`[${code}]`]
	}];
}
function replacementsOf([cause]) {
	if (cause?.kind !== "mismatch") return cause ? void 0 : [];
	const outcome = require_compare.compare({
		...cause.subject,
		needsAllLines: true
	}, (mismatch) => Array.from(require_diff.gapsOf(mismatch), (gap) => ({
		start: gap.expectedStart,
		end: gap.expectedEnd,
		obtained: mismatch.obtained.slice(gap.obtainedStart, gap.obtainedEnd)
	})));
	return outcome.kind === "different" ? outcome.explanation : void 0;
}
function lineCount(expectations) {
	return expectations.reduce((count, { line, lastLine }) => count + lastLine - line + 1, 0);
}
exports.reviseTurn = reviseTurn;
