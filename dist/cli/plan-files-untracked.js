const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
const require_index = require("./index.js");
const require_git = require("./process-git.js");
const require_tracked = require("./plan-files-tracked.js");
node_path = require_rolldown_runtime.__toESM(node_path, 1);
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
	const here = require_index.realFolder(cwd);
	const tracked = await require_tracked.Tracked.around(here);
	if (tracked === void 0) return {};
	const placed = (file) => node_path.default.resolve(here, node_path.default.relative(cwd, file));
	const isTracked = (file) => tracked.has(placed(file)) || tracked.has(node_path.default.join(require_index.realFolder(node_path.default.dirname(file)), node_path.default.basename(file)));
	const untracked = discovered.filter((file) => !isTracked(file));
	if (untracked.length === 0) return {};
	const { top } = tracked;
	const running = new Set(all.map(placed));
	const ignoredPaths = await ignoredIn(top);
	const copies = new Set();
	const [ignored, foreign] = [[], []];
	for (const found of untracked) {
		const file = placed(found);
		const submodule = require_tracked.submoduleOf(file, top);
		const ignoredAs = require_tracked.foldersOf(file, top).find((each) => ignoredPaths.has(each));
		const twin = submodule ? void 0 : tracked.twinsOf(file).find((each) => running.has(each));
		if (twin && (ignoredAs !== void 0 || isBuildsCopy(file, twin, top))) copies.add(found);
		else if (ignoredAs) ignored.push(ignoredAs);
		else if (submodule) foreign.push(submodule);
	}
	const named = (places, show = (shown) => shown) => {
		const shown = [...new Set(places)].map((place) => show(require_index.displayPath(here, place) || "."));
		return shown.slice(0, MOST_NAMED).join(" ") + (shown.length > MOST_NAMED ? " \u2026" : "");
	};
	const noteOn = (places, what) => places.length > 0 ? [`${require_index.plural(places.length, "suite")} ${what} ran too; to exclude, add ${named(places, require_index.exclusionOf)}`] : [];
	const leftOut = `${require_index.plural(copies.size, "suite")} left out, as an untracked copy of a tracked one: ${named([...copies].map(placed))}`;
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
	const names = (await require_git.askGit(top, ["ls-files", ...[
		"-z",
		"--others",
		"--ignored",
		"--exclude-standard",
		"--directory"
	]]))?.split("\0") ?? [];
	return new Set(names.filter(Boolean).map((name) => node_path.default.resolve(top, name)));
}
function isBuildsCopy(file, twin, top) {
	const isBuild = (folder) => !twin.startsWith(folder + node_path.default.sep) && (BUILD_NAMES.test(node_path.default.basename(folder)) || BUILD_MARKS.some((mark) => require_index.statOf(node_path.default.join(folder, mark))));
	return require_tracked.foldersOf(node_path.default.dirname(file), top).some(isBuild) || !READS_ITS_FOLDER.test(require_index.readBounded(file, 0x8000000).toString("latin1").replaceAll("\0", ""));
}
exports.sortOutUntracked = sortOutUntracked;
