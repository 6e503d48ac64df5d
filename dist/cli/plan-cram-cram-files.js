const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
const require_index = require("./index.js");
const require_recognise = require("./suite-cram-recognise.js");
node_path = require_rolldown_runtime.__toESM(node_path, 1);
// src/plan/cram/cram-files.ts
var cram_files_exports = require_rolldown_runtime.__exportAll({
	cramFilesAmong: () => cramFilesAmong,
	cramFilesOf: () => cramFilesOf,
	dotTFilesOf: () => dotTFilesOf,
	perlTestsAmong: () => perlTestsAmong
});
const IN_FOLDER = "**/*.t";
async function cramFilesOf(pattern, cwd) {
	const start = require_index.statOf(node_path.default.resolve(cwd, pattern)) ? pattern : pattern.replace(/[^/]*[*?[{].*/s, "");
	return cramFilesAmong(await dotTFilesOf(pattern, cwd), node_path.default.resolve(cwd, start));
}
async function dotTFilesOf(pattern, cwd) {
	const literal = node_path.default.resolve(cwd, pattern);
	if (require_index.statOf(literal)?.isDirectory()) return require_index.glob(IN_FOLDER, literal, new require_index.Crawl());
	return require_index.takesAll(pattern) ? require_index.filesAmongAll(pattern, ".t", cwd, new require_index.Crawl()) : [];
}
function cramFilesAmong(files, folder) {
	const kinds = files.filter((file) => !/(^|[\\/])\.[^.\\/]/.test(node_path.default.relative(folder, file))).map((file) => ({
		file,
		kind: kindOfFile(file)
	}));
	const folders = new Set(kinds.filter(({ kind }) => kind === "cram").map(({ file }) => node_path.default.dirname(file)));
	return kinds.filter(({ file, kind }) => kind === "cram" || kind === "prose" && folders.has(node_path.default.dirname(file))).map(({ file }) => file);
}
function perlTestsAmong(files) {
	return files.filter((file) => file.endsWith(".t") && kindOfFile(file) === "perl");
}
function kindOfFile(file) {
	try {
		return require_index.statOf(file)?.isFile() ? require_recognise.kindOf(require_index.decodeFile(require_index.readBounded(file, require_index.MAX_SUITE_BYTES)).text) : "cram";
	} catch {
		return "cram";
	}
}
Object.defineProperty(exports, "cramFilesAmong", {
	enumerable: true,
	get: function() {
		return cramFilesAmong;
	}
});
Object.defineProperty(exports, "cram_files_exports", {
	enumerable: true,
	get: function() {
		return cram_files_exports;
	}
});
