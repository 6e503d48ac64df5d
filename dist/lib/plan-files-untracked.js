import path from "node:path";
import { MAX_SUITE_BYTES, displayPath, exclusionOf, plural, readBounded, realFolder, statOf } from "./core.js";
import { askGit } from "./process-git.js";
import { Tracked, foldersOf, submoduleOf } from "./plan-files-tracked.js";
// src/plan/files/untracked.ts
const MOST_NAMED = 3;
const BUILD_MARKS = [
	"CMakeCache.txt",
	"build.ninja",
	"config.status"
];
const BUILD_NAMES = /^(_?build|cmake-build|out|dist|target|install)/i;
const READS_ITS_FOLDER = /TESH_SUITE_DIR|TESTDIR|!\s*(include|copy|cases|checker|output\s+file)\b/i;
async function sortOutUntracked(discovered, all, cwd) {
	const here = realFolder(cwd);
	const tracked = await Tracked.around(here);
	if (tracked === void 0) return {};
	const placed = (file) => path.resolve(here, path.relative(cwd, file));
	const isTracked = (file) => tracked.has(placed(file)) || tracked.has(path.join(realFolder(path.dirname(file)), path.basename(file)));
	const untracked = discovered.filter((file) => !isTracked(file));
	if (untracked.length === 0) return {};
	const { top } = tracked;
	const running = new Set(all.map(placed));
	const ignoredPaths = await ignoredIn(top);
	const copies = new Set();
	const [ignored, foreign] = [[], []];
	for (const found of untracked) {
		const file = placed(found);
		const submodule = submoduleOf(file, top);
		const ignoredAs = foldersOf(file, top).find((each) => ignoredPaths.has(each));
		const twin = submodule ? void 0 : tracked.twinsOf(file).find((each) => running.has(each));
		if (twin && (ignoredAs !== void 0 || isBuildsCopy(file, twin, top))) copies.add(found);
		else if (ignoredAs) ignored.push(ignoredAs);
		else if (submodule) foreign.push(submodule);
	}
	const named = (places, show = (shown) => shown) => {
		const shown = [...new Set(places)].map((place) => show(displayPath(here, place) || "."));
		return shown.slice(0, MOST_NAMED).join(" ") + (shown.length > MOST_NAMED ? " \u2026" : "");
	};
	const noteOn = (places, what) => places.length > 0 ? [`${plural(places.length, "suite")} ${what} ran too; to exclude, add ${named(places, exclusionOf)}`] : [];
	const leftOut = `${plural(copies.size, "suite")} left out, as an untracked copy of a tracked one: ${named([...copies].map(placed))}`;
	return {
		copies,
		notes: [
			...copies.size > 0 ? [leftOut] : [],
			...noteOn(ignored, "that git ignores"),
			...noteOn(foreign, "of a submodule")
		]
	};
}
async function ignoredIn(top) {
	const names = (await askGit(top, ["ls-files", ...[
		"-z",
		"--others",
		"--ignored",
		"--exclude-standard",
		"--directory"
	]]))?.split("\0") ?? [];
	return new Set(names.filter(Boolean).map((name) => path.resolve(top, name)));
}
function isBuildsCopy(file, twin, top) {
	const isBuild = (folder) => !twin.startsWith(folder + path.sep) && (BUILD_NAMES.test(path.basename(folder)) || BUILD_MARKS.some((mark) => statOf(path.join(folder, mark))));
	return foldersOf(path.dirname(file), top).some(isBuild) || !READS_ITS_FOLDER.test(readBounded(file, 0x8000000).toString("latin1").replaceAll("\0", ""));
}
export { sortOutUntracked };
