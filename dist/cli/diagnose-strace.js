const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_index = require("./index.js");
node_fs = require_rolldown_runtime.r(node_fs, 1);
node_path = require_rolldown_runtime.r(node_path, 1);
// src/diagnose/strace.ts
async function findStrace() {
	const strace = require_index.Ut("strace", process.cwd(), require_index.kn(process.env));
	if (strace === void 0) throw new require_index.fi("--trace-children needs strace, which is not on the PATH; install it (Linux only): apt-get install strace");
	return require_index.P(async (folder) => {
		const file = node_path.default.join(folder, "trace");
		const { stderr } = await require_index.at(underStrace(strace, file, [
			"/bin/sh",
			"-c",
			":"
		]), { timeoutMs: 1e4 });
		if (node_fs.default.existsSync(file) && node_fs.default.readFileSync(file, "latin1").includes("execve(")) return strace;
		throw new require_index.fi(`--trace-children: strace cannot trace here; a container needs --cap-add=SYS_PTRACE: ${stderr.trim()}`);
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
		const signal = require_index.hi.has(name) ? require_index.yi(name) : void 0;
		if (hex !== void 0) programs.set(pid, require_index.Oi(Buffer.from(hex.replaceAll("\\x", ""), "hex")));
		if (signal) deaths.push({
			pid,
			program: programs.get(pid),
			status: require_index.ht(signal, core !== void 0)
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
