const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
const require_index = require("./index.js");
const require_cram_files = require("./plan-cram-cram-files.js");
node_path = require_rolldown_runtime.__toESM(node_path, 1);
// src/plan/files/nothing-found.ts
const MOST_NAMED = 3;
const CTEST_FILE = "CTestTestfile.cmake";
async function hintsOnNothingFound(cwd) {
	const here = require_index.realFolder(cwd);
	const isBuild = require_index.statOf(node_path.default.join(here, CTEST_FILE)) !== void 0;
	const hasSource = isBuild && require_index.statOf(node_path.default.join(here, "../CMakeLists.txt")) !== void 0;
	const top = require_index.repositoryAround(here) ?? (hasSource ? node_path.default.dirname(here) : void 0);
	const patterns = [...(top ? ["**/"] : [
		"",
		"*/",
		"*/*/"
	]).flatMap((depth) => [
		"*.tesh",
		"*.t",
		"*[0-9].[iI][nN]"
	].map((name) => depth + name)), ...[
		"",
		"*/",
		"*/*/",
		"*/*/*/"
	].map((depth) => depth + CTEST_FILE)];
	const found = await require_index.withoutAliases(await require_index.glob(patterns, top ?? here, new require_index.Crawl()));
	const endingIn = (end) => found.filter((file) => file.toLowerCase().endsWith(end));
	const foldersOf = (files) => [...new Set(files.map((file) => require_index.displayPath(here, node_path.default.dirname(file)) || "."))];
	const listed = (files) => {
		const folders = foldersOf(files);
		return folders.slice(0, MOST_NAMED).join(", ") + (folders.length > MOST_NAMED ? ", \u2026" : "");
	};
	const suites = endingIn(".tesh");
	const builds = foldersOf(endingIn(".cmake"));
	const [build] = isBuild ? ["."] : builds.toSorted((a, b) => a.length - b.length);
	const hints = [];
	if (suites.length > 0) hints.push(`${require_index.plural(suites.length, "suite")} can be found in ${listed(suites)}`);
	const cramFiles = require_cram_files.cramFilesAmong(endingIn(".t"), top ?? here);
	if (cramFiles.length > 0) {
		const [folder = "."] = foldersOf(cramFiles).sort((a, b) => a.length - b.length);
		hints.push(`${require_index.plural(cramFiles.length, "cram file")} (.t) can be found in ${listed(cramFiles)}: use "suites: ${folder}" or tesh ${require_index.quoteWords([folder])}`);
	}
	const [input] = foldersOf(endingIn(".in"));
	if (input !== void 0) hints.push(`for the .in files, use "cases: ${input}" or tesh cases ${require_index.quoteWords([input])} -- PROGRAM`);
	if (build !== void 0) hints.push(`for the tests of the CMake build, use "ctest: ${build}" or --ctest ${require_index.quoteWords([build])}`);
	return hints;
}
exports.hintsOnNothingFound = hintsOnNothingFound;
