const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_child_process = require("node:child_process");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_index = require("./index.js");
node_fs = require_rolldown_runtime.__toESM(node_fs, 1);
node_path = require_rolldown_runtime.__toESM(node_path, 1);
// src/cli/difftool.ts
async function showInDifftool(tool, proposals) {
	const words = require_index.splitWords(tool);
	if (require_index.isFault(words)) return require_index.complain(`--difftool: ${words.problem}`);
	const [program = tool, ...args] = words;
	await require_index.flush();
	for (const proposal of proposals) await require_index.withScratchFolder(async (folder) => {
		const copy = node_path.default.join(folder, node_path.default.basename(proposal.path));
		node_fs.default.writeFileSync(copy, proposal.content);
		const { error } = (0, node_child_process.spawnSync)(program, [
			...args,
			copy,
			proposal.path
		], { stdio: "inherit" });
		if (error) require_index.complain(`--difftool: cannot start ${program}: ${require_index.reasonOf(error)}`);
	});
}
exports.showInDifftool = showInDifftool;
