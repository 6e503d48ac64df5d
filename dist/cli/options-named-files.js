const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
const require_index = require("./index.js");
const require_report_guard = require("./options-report-guard.js");
node_path = require_rolldown_runtime.__toESM(node_path, 1);
// src/options/named-files.ts
function checkReportsOfRun(flags, { suites = [], cases, cwd = "." }) {
	return require_report_guard.checkReportFiles(flags, async () => {
		if (!cases) return suites.map((suite) => node_path.default.resolve(cwd, suite));
		const found = await Promise.all(cases.globs.map((glob) => require_index.filesOf(glob, "*.in", node_path.default.resolve(cwd)).catch(() => [])));
		const named = cases.globs.map((glob) => node_path.default.resolve(cwd, glob));
		const isLikeNamed = (file) => named.some((each) => areAlike(each, file));
		return [...found.flat(), ...[flags.json ?? [], flags.junit ?? []].flat().filter(isLikeNamed)];
	});
}
function areAlike(other, first) {
	const [one, two] = [node_path.default.parse(node_path.default.resolve(first)), node_path.default.parse(node_path.default.resolve(other))];
	return one.dir === two.dir && one.ext === two.ext && one.base < two.base && require_index.statOf(other)?.isFile() === true;
}
exports.areAlike = areAlike;
exports.checkReportsOfRun = checkReportsOfRun;
