const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
const require_index = require("./index.js");
node_path = require_rolldown_runtime.__toESM(node_path, 1);
// src/process/git.ts
const GIT_TIMEOUT_MS = 1e4;
async function askGit(cwd, args) {
	const argv = [
		"git",
		...trusting(require_index.realFolder(cwd)),
		...args
	];
	const { status, stdout } = await require_index.capture(argv, {
		cwd,
		timeoutMs: GIT_TIMEOUT_MS
	});
	return status.kind === "exited" && status.code === 0 ? stdout : void 0;
}
function trusting(folder) {
	const { GITHUB_WORKSPACE: given } = process.env;
	const workspace = given && node_path.default.join(require_index.realFolder(given), node_path.default.sep);
	if (!workspace || !node_path.default.join(folder, node_path.default.sep).startsWith(workspace)) return [];
	const marker = node_path.default.join(folder, ".git");
	if (require_index.statOf(marker)) return [
		`--git-dir=${marker}`,
		`--work-tree=${folder}`,
		"-c",
		"core.fsmonitor="
	];
	return folder === node_path.default.dirname(folder) ? [] : trusting(node_path.default.dirname(folder));
}
Object.defineProperty(exports, "askGit", {
	enumerable: true,
	get: function() {
		return askGit;
	}
});
