import fs from "node:fs";
import path from "node:path";
import { CRASH_SIGNALS, UsageError, capture, decodeBytes, definedVariables, findProgram, findSignal, signaled, withScratchFolder } from "./core.js";
// src/diagnose/strace.ts
async function findStrace() {
	const strace = findProgram("strace", process.cwd(), definedVariables(process.env));
	if (strace === void 0) throw new UsageError("--trace-children needs strace, which is not on the PATH; install it (Linux only): apt-get install strace");
	return withScratchFolder(async (folder) => {
		const file = path.join(folder, "trace");
		const { stderr } = await capture(underStrace(strace, file, [
			"/bin/sh",
			"-c",
			":"
		]), { timeoutMs: 1e4 });
		if (fs.existsSync(file) && fs.readFileSync(file, "latin1").includes("execve(")) return strace;
		throw new UsageError(`--trace-children: strace cannot trace here; a container needs --cap-add=SYS_PTRACE: ${stderr.trim()}`);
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
	const trace = fs.existsSync(file) ? fs.readFileSync(file, "latin1") : "";
	for (const [, id, hex, name = "", core] of trace.matchAll(/^(\d+) +(?:execve\("([^"]*)"|\+\+\+ killed by (\w+)( \(core dumped\))?)/gm)) {
		const pid = Number(id);
		const signal = CRASH_SIGNALS.has(name) ? findSignal(name) : void 0;
		if (hex !== void 0) programs.set(pid, decodeBytes(Buffer.from(hex.replaceAll("\\x", ""), "hex")));
		if (signal) deaths.push({
			pid,
			program: programs.get(pid),
			status: signaled(signal, core !== void 0)
		});
	}
	const threads = new Set(Array.from(trace.matchAll(/^\d+ +clone3?\(.*CLONE_THREAD.* = (\d+)/gm), ([, id]) => Number(id)));
	const crashes = deaths.filter(({ pid }) => pid !== rootPid && !threads.has(pid));
	return {
		started: programs.has(rootPid),
		crashes
	};
}
export { findStrace, readTrace, underStrace };
