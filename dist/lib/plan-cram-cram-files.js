import path from "node:path";
import { Crawl, MAX_SUITE_BYTES, decodeFile, filesAmongAll, glob, readBounded, statOf, takesAll } from "./core.js";
import { kindOf } from "./suite-cram-recognise.js";
// src/plan/cram/cram-files.ts
const IN_FOLDER = "**/*.t";
async function cramFilesOf(pattern, cwd) {
	const start = statOf(path.resolve(cwd, pattern)) ? pattern : pattern.replace(/[^/]*[*?[{].*/s, "");
	return cramFilesAmong(await dotTFilesOf(pattern, cwd), path.resolve(cwd, start));
}
async function dotTFilesOf(pattern, cwd) {
	const literal = path.resolve(cwd, pattern);
	if (statOf(literal)?.isDirectory()) return glob(IN_FOLDER, literal, new Crawl());
	return takesAll(pattern) ? filesAmongAll(pattern, ".t", cwd, new Crawl()) : [];
}
function cramFilesAmong(files, folder) {
	const kinds = files.filter((file) => !/(^|[\\/])\.[^.\\/]/.test(path.relative(folder, file))).map((file) => ({
		file,
		kind: kindOfFile(file)
	}));
	const folders = new Set(kinds.filter(({ kind }) => kind === "cram").map(({ file }) => path.dirname(file)));
	return kinds.filter(({ file, kind }) => kind === "cram" || kind === "prose" && folders.has(path.dirname(file))).map(({ file }) => file);
}
function perlTestsAmong(files) {
	return files.filter((file) => file.endsWith(".t") && kindOfFile(file) === "perl");
}
function kindOfFile(file) {
	try {
		return statOf(file)?.isFile() ? kindOf(decodeFile(readBounded(file, MAX_SUITE_BYTES)).text) : "cram";
	} catch {
		return "cram";
	}
}
export { cramFilesAmong, cramFilesOf, dotTFilesOf, perlTestsAmong };
