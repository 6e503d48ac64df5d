import fs from "node:fs";
import path from "node:path";
import { asPlainInput, caseVariables, expandValue, readTestFile, statOf, systemPath, variablesOf } from "./core.js";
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
	suite.used?.add(path.dirname(own.input));
	if (own.problem) throw new Error(own.problem);
	const input = await inputOf(own, settings, suite);
	if (!settings.outputFile) return {
		answer: own.answer,
		...input
	};
	const env = {
		...scope.env,
		...caseVariables(own, suite.entry.folder)
	};
	return {
		...input,
		answer: expandValue(settings.outputFile, variablesOf({ env }))
	};
}
async function inputOf({ input }, { exact, terminal, caseFiles }, suite) {
	if (caseFiles && input.endsWith(".args")) return {};
	suite.used?.add(input);
	const mayBeLent = !terminal && statOf(input)?.isFile();
	if (mayBeLent && (exact ?? isSurelyPlain(input))) return { inputFile: input };
	const bytes = await readTestFile(input, suite);
	const plain = exact ? bytes : asPlainInput(bytes);
	return mayBeLent && plain.equals(bytes) ? { inputFile: input } : { input: plain };
}
function isSurelyPlain(file) {
	let descriptor;
	try {
		descriptor = fs.openSync(systemPath(file), "r");
		chunk ??= Buffer.allocUnsafe(CHUNK_BYTES);
		for (let isFirst = true;; isFirst = false) {
			const bytes = chunk.subarray(0, fs.readSync(descriptor, chunk));
			if (isFirst && MARK_STARTS.includes(bytes[0] ?? 0)) return false;
			if (bytes.includes(CARRIAGE_RETURN)) return false;
			if (bytes.length < CHUNK_BYTES) return true;
		}
	} catch {
		return false;
	} finally {
		if (descriptor !== void 0) fs.closeSync(descriptor);
	}
}
export { filesOfCase };
