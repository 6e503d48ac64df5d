const require_index = require("./index.js");
const require_layouts = require("./plan-cases-layouts.js");
// src/run/grading/case-files.ts
const READERS = {
	".args"(trial, { file, bytes }) {
		const words = require_index.splitWords(textOf(bytes));
		if (require_index.isFault(words)) throw new Error(`${file}:${lineAt(bytes, words.offset)}: ${words.problem}`);
		if (words.some((word) => word.includes("\0"))) throw new Error(`${file}: no argument can hold a NUL`);
		return {
			...trial,
			extraArguments: words
		};
	},
	".err"(trial, own) {
		const { block } = trial;
		if (block.settings.ignoresStderr) return trial;
		const stderr = require_index.expectationsOfFile(own.bytes, block.settings.exact);
		return {
			...withSettings({
				...trial,
				block: {
					...block,
					stderr
				}
			}, { split: true }),
			expectedErrorFile: own
		};
	},
	".rc"(trial, { file, bytes }) {
		const text = textOf(bytes).trim();
		if (!(/^-?\d{1,10}$/.test(text) && (process.platform === "win32" || require_index.fitsInByte(Number(text))))) throw new Error(`${file}:1: expected a return code from 0 to 255`);
		return withSettings(trial, { ending: {
			kind: "return",
			codes: [Number(text)]
		} });
	}
};
async function withCaseFiles(trial, { input }, suite) {
	let complete = trial;
	for (const [extension, read] of Object.entries(READERS)) {
		const path = require_layouts.existing(require_layouts.stemOf(input) + extension);
		if (path === void 0) continue;
		const bytes = await require_index.readTestFile(path, suite);
		complete = read(complete, {
			path,
			file: require_index.displayPath(suite.run.root, path),
			bytes
		});
	}
	return complete;
}
function withSettings(trial, settings) {
	const { block } = trial;
	return {
		...trial,
		block: {
			...block,
			settings: {
				...block.settings,
				...settings
			}
		}
	};
}
function textOf(bytes) {
	return require_index.withUnixLineEnds(require_index.decodeFile(bytes).text);
}
function lineAt(bytes, offset) {
	return textOf(bytes).slice(0, offset).split("\n").length;
}
exports.withCaseFiles = withCaseFiles;
