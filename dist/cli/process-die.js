const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_fs = require("node:fs");
const require_index = require("./index.js");
node_fs = require_rolldown_runtime.__toESM(node_fs, 1);
// src/process/die.ts
const PR_SET_DUMPABLE = 4;
function dieOf(signal) {
	process.exitCode = 128 + signal.number;
	if (process.platform === "win32") return;
	if (!prepareWithLibc(signal.number)) prepareWithoutLibc(signal.name);
	process.kill(process.pid, signal.number);
}
function prepareWithLibc(signalNumber) {
	if (!require_index.supportsLibc() || process.env.TESH_LAUNCHER === "portable") return false;
	try {
		const libc = require_index.loadLibc();
		libc.prctl(PR_SET_DUMPABLE, 0);
		libc.signal(signalNumber, null);
		return true;
	} catch {
		return false;
	}
}
function prepareWithoutLibc(name) {
	const folder = require_index.makeScratchFolder();
	process.chdir(folder);
	node_fs.default.rmdirSync(folder);
	if (name === "SIGKILL") return;
	process.on(name, () => {}).removeAllListeners(name);
}
exports.dieOf = dieOf;
