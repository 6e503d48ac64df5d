import path from "node:path";
import { capture, realFolder, statOf } from "./core.js";
// src/process/git.ts
const GIT_TIMEOUT_MS = 1e4;
async function askGit(cwd, args) {
	const argv = [
		"git",
		...trusting(realFolder(cwd)),
		...args
	];
	const { status, stdout } = await capture(argv, {
		cwd,
		timeoutMs: GIT_TIMEOUT_MS
	});
	return status.kind === "exited" && status.code === 0 ? stdout : void 0;
}
function trusting(folder) {
	const { GITHUB_WORKSPACE: given } = process.env;
	const workspace = given && path.join(realFolder(given), path.sep);
	if (!workspace || !path.join(folder, path.sep).startsWith(workspace)) return [];
	const marker = path.join(folder, ".git");
	if (statOf(marker)) return [
		`--git-dir=${marker}`,
		`--work-tree=${folder}`,
		"-c",
		"core.fsmonitor="
	];
	return folder === path.dirname(folder) ? [] : trusting(path.dirname(folder));
}
export { askGit };
