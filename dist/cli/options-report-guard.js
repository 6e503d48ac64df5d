const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
const require_index = require("./index.js");
node_path = require_rolldown_runtime.__toESM(node_path, 1);
// src/options/report-guard.ts
const HEAD_BYTES = 4096;
const TEST_FILE = /\.(t|in|out|ans|a|args|err|rc|txt|expected|input|output)$/i;
const REPORTS = {
	json: {
		noun: "a tesh result",
		start: /^\s*\{\s*("version":\s*\d+,\s*"startedAt"|"(directory|durationMs)"[^]*"exitRule")/
	},
	junit: {
		noun: "a JUnit report",
		start: /^\s*(<\?xml[^>]*>\s*)?(<!--[^]*?-->\s*)?<testsuites?\b/
	}
};
async function checkReportFiles(flags, inputs) {
	const { json, junit } = flags;
	if (json && junit && isSameFile(json, junit) && (!require_index.statOf(json) || isReplaced(json))) throw new require_index.UsageError(`--json and --junit both name ${json}; give each a file of its own`);
	for (const kind of ["json", "junit"]) {
		const file = flags[kind];
		if (file === void 0 || !isReplaced(file)) continue;
		const reason = (await inputs()).some((input) => isSameFile(input, file)) ? "it is one of the inputs" : reasonToKeep(file, kind);
		if (reason) throw refusal(kind, file, reason);
	}
}
function refusal(kind, file, reason) {
	return new require_index.UsageError(`--${kind} would overwrite ${file}, and ${reason}; is the report's name missing? Nothing was written`);
}
function reasonToKeep(file, kind) {
	if (!isReplaced(file)) return void 0;
	const { noun, start } = REPORTS[kind];
	const bytes = require_index.readHead(file, HEAD_BYTES);
	const head = bytes && require_index.decodeFile(bytes).text;
	return (head === "" ? !TEST_FILE.test(file) : start.test(head ?? "")) ? void 0 : `it is not ${noun}`;
}
function isReplaced(file) {
	return !require_index.isOwnStream(file) && require_index.statOf(file)?.isFile() === true;
}
function isSameFile(one, other) {
	const [first, second] = [require_index.statOf(one), require_index.statOf(other)];
	return first?.ino && second ? first.ino === second.ino && first.dev === second.dev : node_path.default.resolve(one) === node_path.default.resolve(other);
}
Object.defineProperty(exports, "checkReportFiles", {
	enumerable: true,
	get: function() {
		return checkReportFiles;
	}
});
Object.defineProperty(exports, "reasonToKeep", {
	enumerable: true,
	get: function() {
		return reasonToKeep;
	}
});
Object.defineProperty(exports, "refusal", {
	enumerable: true,
	get: function() {
		return refusal;
	}
});
