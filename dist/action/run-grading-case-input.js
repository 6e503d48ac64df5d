const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_index = require("./index.js");
node_fs = require_rolldown_runtime.__toESM(node_fs, 1);
node_path = require_rolldown_runtime.__toESM(node_path, 1);
// src/run/grading/case-input.ts
const CHUNK_BYTES = 65536;
const CARRIAGE_RETURN = 13;
const MARK_STARTS = [
	239,
	254,
	255
];
let chunk;
async function filesOfCase(own, settings, scope, suite) {
	suite.used?.add(node_path.default.dirname(own.input));
	if (own.problem) throw new Error(own.problem);
	const input = await inputOf(own, settings, suite);
	if (!settings.outputFile) return {
		answer: own.answer,
		...input
	};
	const env = {
		...scope.env,
		...require_index.caseVariables(own, suite.entry.folder)
	};
	return {
		...input,
		answer: require_index.expandValue(settings.outputFile, require_index.variablesOf({ env }))
	};
}
async function inputOf({ input }, { exact, terminal, caseFiles }, suite) {
	if (caseFiles && input.endsWith(".args")) return {};
	suite.used?.add(input);
	const mayBeLent = !terminal && require_index.statOf(input)?.isFile();
	if (mayBeLent && (exact ?? isSurelyPlain(input))) return { inputFile: input };
	const bytes = await require_index.readTestFile(input, suite);
	const plain = exact ? bytes : require_index.asPlainInput(bytes);
	return mayBeLent && plain.equals(bytes) ? { inputFile: input } : { input: plain };
}
function isSurelyPlain(file) {
	let descriptor;
	try {
		descriptor = node_fs.default.openSync(require_index.systemPath(file), "r");
		chunk ??= Buffer.allocUnsafe(CHUNK_BYTES);
		for (let isFirst = true;; isFirst = false) {
			const bytes = chunk.subarray(0, node_fs.default.readSync(descriptor, chunk));
			if (isFirst && MARK_STARTS.includes(bytes[0] ?? 0)) return false;
			if (bytes.includes(CARRIAGE_RETURN)) return false;
			if (bytes.length < CHUNK_BYTES) return true;
		}
	} catch {
		return false;
	} finally {
		if (descriptor !== void 0) node_fs.default.closeSync(descriptor);
	}
}
exports.filesOfCase = filesOfCase;
