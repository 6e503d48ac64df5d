const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_child_process = require("node:child_process");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_index = require("./index.js");
node_fs = require_rolldown_runtime.r(node_fs, 1);
node_path = require_rolldown_runtime.r(node_path, 1);
// src/cli/difftool.ts
async function showInDifftool(tool, proposals) {
	const words = require_index.On(tool);
	if (require_index.mn(words)) return require_index.i(`--difftool: ${words.problem}`);
	const [program = tool, ...args] = words;
	await require_index.a();
	for (const proposal of proposals) await require_index.P(async (folder) => {
		const copy = node_path.default.join(folder, node_path.default.basename(proposal.path));
		node_fs.default.writeFileSync(copy, proposal.content);
		const { error } = (0, node_child_process.spawnSync)(program, [
			...args,
			copy,
			proposal.path
		], { stdio: "inherit" });
		if (error) require_index.i(`--difftool: cannot start ${program}: ${require_index.mi(error)}`);
	});
}
exports.showInDifftool = showInDifftool;
