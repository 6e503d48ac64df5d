const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_child_process = require("node:child_process");
let node_path = require("node:path");
node_path = require_rolldown_runtime.__toESM(node_path, 1);
// src/process/windows-tree.ts
const TOOL_TIMEOUT_MS = 5e3;
async function stopWindowsTree(root) {
	if (await runTool("taskkill.exe", [
		"/f",
		"/t",
		"/pid",
		String(root)
	])) return [];
	const links = [...((await runTool("wbem/wmic.exe", [
		"process",
		"get",
		"ParentProcessId,ProcessId"
	]))?.stdout ?? "").replaceAll("\0", "").matchAll(/^(\d+) +(\d+)/gm)];
	const tree = new Set([root]);
	for (const member of tree) for (const [, parent, child] of links) if (Number(parent) === member) tree.add(Number(child));
	return [...tree];
}
function runTool(name, args) {
	const program = node_path.default.join(process.env.SystemRoot ?? "C:\\Windows", "System32", name);
	return new Promise((resolve) => {
		(0, node_child_process.execFile)(program, args, {
			windowsHide: true,
			timeout: TOOL_TIMEOUT_MS
		}, (error, stdout) => resolve(error ? void 0 : { stdout }));
	});
}
exports.stopWindowsTree = stopWindowsTree;
