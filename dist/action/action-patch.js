const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_index = require("./index.js");
const require_git = require("./process-git.js");
node_fs = require_rolldown_runtime.__toESM(node_fs, 1);
node_path = require_rolldown_runtime.__toESM(node_path, 1);
// src/action/patch.ts
const GIT_DIFF = "-c core.autocrlf=false diff --no-index --no-prefix --binary --no-color --no-ext-diff --no-textconv --no-renames";
const DIFFERENCES_FOUND = 1;
async function patchOf({ proposals, root }) {
	const revisions = await withoutGenerated(proposals.filter(({ file }) => require_index.isInRepository(file) && !isLinked(file, root)), root);
	if (revisions.length === 0) return void 0;
	return require_index.withScratchFolder(async (folder) => {
		node_fs.default.mkdirSync(node_path.default.join(folder, "a"));
		for (const { file, path: source, original, content } of revisions) for (const [side, bytes] of [["a", original], ["b", content]]) {
			if (bytes === void 0) continue;
			const copy = node_path.default.join(folder, side, file);
			require_index.writeAtomically(copy, bytes);
			node_fs.default.chmodSync(copy, (require_index.statOf(source)?.mode ?? 0) | 384);
		}
		const output = node_path.default.join(folder, "patch");
		const { exitCode, stderr } = await require_index.getExecOutput("git", [
			...GIT_DIFF.split(" "),
			`--output=${output}`,
			"a",
			"b"
		], {
			cwd: folder,
			silent: true,
			ignoreReturnCode: true
		});
		if (exitCode > DIFFERENCES_FOUND) throw new Error(`git diff: ${stderr.trim()}`);
		return exitCode === DIFFERENCES_FOUND ? node_fs.default.readFileSync(output) : void 0;
	});
}
async function withoutGenerated(revisions, root) {
	if (revisions.length < 2) return revisions;
	const tracked = new Set((await require_git.askGit(root, ["ls-files", "-z"]))?.split("\0"));
	const kept = revisions.filter(({ file, original }) => tracked.has(file) || original === void 0);
	return kept.length > 0 ? kept : revisions;
}
function isLinked(file, root) {
	const direct = node_path.default.join(require_index.realFolder(root), file);
	return require_index.realFolder(direct) !== direct;
}
exports.patchOf = patchOf;
