import { setTimeout } from "node:timers/promises";
import { CRASH_WORDS, expectsDeath, findMembers, findSignal, isCrash, newestPid, send, statOf, textOf } from "./core.js";
import { Knowledge, allowsCores, findCoreFiles, isSystemModule, openCore, parseMappings, readProc, removeCoreFile, takeStacks } from "./diagnose-stacks-take-stacks.js";
import path from "node:path";
import fs from "node:fs";
// src/diagnose/cores/core-safety.ts
async function endangersFile(pattern, cwd, filesNamed) {
	if (pattern.kind !== "file" || pattern.template.includes("%")) return false;
	const namesakes = await filesNamed(path.basename(pattern.template));
	return [path.resolve(cwd, pattern.template), ...namesakes].some((file) => {
		if (!statOf(file)?.isFile()) return false;
		const core = openCore(file);
		core?.close();
		return core ? core.stats.mtimeMs < Date.now() - 1e3 * process.uptime() : statOf(file) !== void 0;
	});
}
// src/diagnose/inquiry/stuck.ts
const MAX_PROCESSES = 4;
const SAMPLES = 5;
const SAMPLE_MS = 10;
const DUMP_WAIT_MS = 2e4;
const DUMPING_SIGNALS = [
	"SIGQUIT",
	"SIGSYS",
	"SIGXFSZ"
];
async function inspectStuck(pids, canDump, signal) {
	const members = pids.toReversed();
	const built = members.filter((pid) => !isSystemProgram(pid));
	const suspects = (built.length > 0 ? built : members).slice(0, MAX_PROCESSES);
	const stuck = [];
	for (const pid of suspects) {
		const spinning = await spinningThreads(pid);
		const mappings = parseMappings(readProc(`${pid}/maps`));
		stuck.push({
			pid,
			isSystem: built.length === 0 && mappings.length > 0,
			spinning,
			threads: await takeStacks({
				kind: "process",
				pid
			}, mappings, signal)
		});
	}
	stuck.sort((a, b) => Math.sign(b.spinning.length) - Math.sign(a.spinning.length));
	const [first, ...others] = stuck;
	if (!first || first.threads.length > 0 || built.length === 0 || !canDump(first.pid)) return stuck;
	return [{
		...first,
		dumpedBy: await dumpCore(first.pid, members)
	}, ...others];
}
function isSystemProgram(pid) {
	try {
		return isSystemModule(fs.readlinkSync(`/proc/${pid}/exe`));
	} catch {
		return true;
	}
}
async function spinningThreads(pid) {
	const tasks = fs.existsSync(`/proc/${pid}/task`) ? fs.readdirSync(`/proc/${pid}/task`) : [];
	const seen = [];
	for (let sample = 0; sample < SAMPLES; sample++) {
		seen.push(...tasks.filter((task) => stateOf(`${pid}/task/${task}`) === "R"));
		await setTimeout(SAMPLE_MS);
	}
	return tasks.filter((task) => seen.filter((each) => each === task).length > SAMPLES / 2).map(Number);
}
async function dumpCore(pid, members) {
	const status = readProc(`${pid}/status`);
	const masks = [...status.matchAll(/^Sig(?:Blk|Ign|Cgt):\s*(\w+)/gm)].map(([, mask]) => BigInt(`0x${mask}`));
	const signal = DUMPING_SIGNALS.find((name) => {
		const bit = 1n << BigInt((findSignal(name)?.number ?? 1) - 1);
		return masks.every((mask) => (mask & bit) === 0n);
	});
	if (signal === void 0) return void 0;
	const tracer = Number(/^TracerPid:\s*(\d+)/m.exec(status)?.[1]);
	for (const other of members) if (other !== pid && other !== tracer) send(other, "SIGSTOP");
	send(pid, signal);
	send(pid, "SIGCONT");
	const deadline = Date.now() + DUMP_WAIT_MS;
	while ((stateOf(String(pid)) ?? "Z") !== "Z" && Date.now() < deadline) await setTimeout(SAMPLE_MS);
	return signal;
}
function stateOf(task) {
	return /^State:\s*(\w)/m.exec(readProc(`${task}/status`))?.[1];
}
// src/diagnose/inquiry/watch.ts
const FILE_CLOCK_TICK_MS = 12;
var Watch = class Watch {
	dumpCore;
	cores = [];
	startedAt = Date.now();
	stuck = [];
	#watched;
	#known;
	#seen = new Set();
	#sessions = [];
	#hasForked = true;
	constructor(watched, dumpCore) {
		this.#watched = watched;
		this.#known = Knowledge.of(watched.run);
		this.dumpCore = dumpCore;
	}
	static async start(watched) {
		const { run, cwd, folder, refusesCores } = watched;
		const known = Knowledge.of(run);
		const isSafe = known.pattern !== void 0 && !refusesCores && (known.keepsCores || !await endangersFile(known.pattern, cwd, (name) => known.filesNamed(name, folder)));
		const watch = new Watch(watched, isSafe);
		if (!watch.yieldsCores) await setTimeout(FILE_CLOCK_TICK_MS);
		return watch;
	}
	get removesCores() {
		return this.dumpCore && !this.#known.keepsCores;
	}
	get yieldsCores() {
		const { pattern, coredumpctl } = this.#known;
		return coredumpctl !== void 0 || this.dumpCore && pattern?.kind === "file" && allowsCores("self", "hard");
	}
	get hasForked() {
		return this.#hasForked;
	}
	follow(sessions) {
		this.#sessions = sessions;
	}
	async until(ended) {
		const ending = await ended;
		this.claimCores(ending.stages.flatMap(({ status, byItself }) => byItself ? status : []));
		return ending;
	}
	claimCores(statuses) {
		this.#hasForked = newestPid() !== this.#sessions.at(-1);
		this.findCores([]);
		if (statuses.some((status) => status.kind === "signaled" ? status.coreDumped || isCrash(status) : status.kind === "exited" && status.code > 128) && this.cores.length === 0) this.findCores([this.#watched.cwd, this.#watched.run.root]);
	}
	findCores(trees) {
		const { cwd } = this.#watched;
		const suspects = {
			sessions: this.#sessions,
			startedAt: this.startedAt
		};
		const found = findCoreFiles(this.#known.pattern, suspects, {
			folders: [cwd],
			trees
		});
		for (const core of found.reverse()) {
			if (this.removesCores) removeCoreFile(core);
			if (this.#seen.has(core.pid)) core.close();
			else this.cores.unshift(core);
			this.#seen.add(core.pid);
		}
	}
	async inspect(pids = findMembers({ leaders: this.#sessions }) ?? this.#sessions) {
		const { pattern, coredumpctl } = this.#known;
		const canDump = (pid) => coredumpctl !== void 0 || pattern?.kind === "file" && allowsCores(pid);
		this.stuck = await inspectStuck(pids, canDump, this.#watched.run.signal).catch(() => []);
	}
	close() {
		for (const core of this.cores.splice(0)) core.close();
	}
	static sweep(watches) {
		for (const watch of watches) watch.close();
		const raised = watches.filter(({ removesCores }) => removesCores);
		const [first] = raised;
		if (first === void 0) return;
		const suspects = {
			sessions: raised.flatMap((watch) => watch.#sessions),
			startedAt: first.startedAt
		};
		const folders = raised.map((watch) => watch.#watched.cwd);
		const trees = raised.flatMap((watch) => watch.#hasForked ? watch.#watched.cwd : []);
		for (const core of findCoreFiles(first.#known.pattern, suspects, {
			folders,
			trees
		})) {
			removeCoreFile(core);
			core.close();
		}
	}
};
// src/run/attempt/backtrace.ts
const SHELL_REPORT = new RegExp(`(?:${CRASH_WORDS.source})(?!.*core dumped|\\.?\\*)`);
const watchesBySuite = new WeakMap();
function watchAttempt({ block, stdout, isCompared }, cwd, suite) {
	return watchCommand(cwd, /\bulimit +(?:-\w+ +)*-\w*c/.test(block.text) || isCompared && coreWouldShow(block, stdout), suite);
}
async function watchCommand(cwd, refusesCores, suite) {
	const started = await Watch.start({
		run: suite.run,
		cwd,
		folder: suite.entry.folder,
		refusesCores
	});
	const watches = watchesBySuite.get(suite) ?? [];
	if (watches.length === 0) {
		watchesBySuite.set(suite, watches);
		suite.defer(() => Watch.sweep(watches));
	}
	watches.push(started);
	return started;
}
function coreWouldShow(block, stdout = block.stdout) {
	const expected = textOf([...stdout, ...block.stderr]);
	return SHELL_REPORT.test(expected) || expectsDeath(block) && /\btimeout /.test(block.text);
}
export { coreWouldShow, watchAttempt, watchCommand };
