import path from "node:path";
import { Crawl, displayPath, glob, plural, quoteWords, realFolder, statOf, withoutAliases } from "./core.js";
import { repositoryAround } from "./result-origin.js";
import { cramFilesAmong } from "./plan-cram-cram-files.js";
// src/plan/files/nothing-found.ts
const MOST_NAMED = 3;
const CTEST_FILE = "CTestTestfile.cmake";
async function hintsOnNothingFound(cwd) {
	const here = realFolder(cwd);
	const isBuild = statOf(path.join(here, CTEST_FILE)) !== void 0;
	const hasSource = isBuild && statOf(path.join(here, "../CMakeLists.txt")) !== void 0;
	const top = repositoryAround(here) ?? (hasSource ? path.dirname(here) : void 0);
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
	const found = await withoutAliases(await glob(patterns, top ?? here, new Crawl()));
	const endingIn = (end) => found.filter((file) => file.toLowerCase().endsWith(end));
	const foldersOf = (files) => [...new Set(files.map((file) => displayPath(here, path.dirname(file)) || "."))];
	const listed = (files) => {
		const folders = foldersOf(files);
		return folders.slice(0, MOST_NAMED).join(", ") + (folders.length > MOST_NAMED ? ", \u2026" : "");
	};
	const suites = endingIn(".tesh");
	const builds = foldersOf(endingIn(".cmake"));
	const [build] = isBuild ? ["."] : builds.toSorted((a, b) => a.length - b.length);
	const hints = [];
	if (suites.length > 0) hints.push(`${plural(suites.length, "suite")} can be found in ${listed(suites)}`);
	const cramFiles = cramFilesAmong(endingIn(".t"), top ?? here);
	if (cramFiles.length > 0) {
		const [folder = "."] = foldersOf(cramFiles).sort((a, b) => a.length - b.length);
		hints.push(`${plural(cramFiles.length, "cram file")} (.t) can be found in ${listed(cramFiles)}: use "suites: ${folder}" or tesh ${quoteWords([folder])}`);
	}
	const [input] = foldersOf(endingIn(".in"));
	if (input !== void 0) hints.push(`for the .in files, use "cases: ${input}" or tesh cases ${quoteWords([input])} -- PROGRAM`);
	if (build !== void 0) hints.push(`for the tests of the CMake build, use "ctest: ${build}" or --ctest ${quoteWords([build])}`);
	return hints;
}
export { hintsOnNothingFound };
