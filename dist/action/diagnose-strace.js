const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_index = require("./index.js");
node_fs = require_rolldown_runtime.__toESM(node_fs, 1);
node_path = require_rolldown_runtime.__toESM(node_path, 1);
// src/diagnose/strace.ts
async function findStrace() {
	const strace = require_index.findProgram("strace", process.cwd(), require_index.definedVariables(process.env));
	if (strace === void 0) throw new require_index.UsageError("--trace-children needs strace, which is not on the PATH; install it (Linux only): apt-get install strace");
	return require_index.withScratchFolder(async (folder) => {
		const file = node_path.default.join(folder, "trace");
		const { stderr } = await require_index.capture(underStrace(strace, file, [
			"/bin/sh",
			"-c",
			":"
		]), { timeoutMs: 1e4 });
		if (node_fs.default.existsSync(file) && node_fs.default.readFileSync(file, "latin1").includes("execve(")) return strace;
		throw new require_index.UsageError(`--trace-children: strace cannot trace here; a container needs --cap-add=SYS_PTRACE: ${stderr.trim()}`);
	});
}
function underStrace(strace, file, argv) {
	return [
		strace,
		...[
			"-D",
			"-f",
			"--seccomp-bpf",
			"-q",
			"-z",
			"-xx",
			"-s",
			"0",
			"-e",
			"trace=execve,clone,?clone3"
		],
		"-o",
		file,
		"--",
		...argv
	];
}
function readTrace(file, rootPid) {
	const programs = new Map();
	const deaths = [];
	const trace = node_fs.default.existsSync(file) ? node_fs.default.readFileSync(file, "latin1") : "";
	for (const [, id, hex, name = "", core] of trace.matchAll(/^(\d+) +(?:execve\("([^"]*)"|\+\+\+ killed by (\w+)( \(core dumped\))?)/gm)) {
		const pid = Number(id);
		const signal = require_index.CRASH_SIGNALS.has(name) ? require_index.findSignal(name) : void 0;
		if (hex !== void 0) programs.set(pid, require_index.decodeBytes(Buffer.from(hex.replaceAll("\\x", ""), "hex")));
		if (signal) deaths.push({
			pid,
			program: programs.get(pid),
			status: require_index.signaled(signal, core !== void 0)
		});
	}
	const threads = new Set(Array.from(trace.matchAll(/^\d+ +clone3?\(.*CLONE_THREAD.* = (\d+)/gm), ([, id]) => Number(id)));
	const crashes = deaths.filter(({ pid }) => pid !== rootPid && !threads.has(pid));
	return {
		started: programs.has(rootPid),
		crashes
	};
}
exports.findStrace = findStrace;
exports.readTrace = readTrace;
exports.underStrace = underStrace;
