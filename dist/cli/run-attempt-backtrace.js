const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_timers_promises = require("node:timers/promises");
const require_index = require("./index.js");
const require_take_stacks = require("./diagnose-stacks-take-stacks.js");
let node_path = require("node:path");
let node_fs = require("node:fs");
node_path = require_rolldown_runtime.__toESM(node_path, 1);
node_fs = require_rolldown_runtime.__toESM(node_fs, 1);
// src/diagnose/cores/core-safety.ts
async function endangersFile(pattern, cwd, filesNamed) {
	if (pattern.kind !== "file" || pattern.template.includes("%")) return false;
	const namesakes = await filesNamed(node_path.default.basename(pattern.template));
	return [node_path.default.resolve(cwd, pattern.template), ...namesakes].some((file) => {
		if (!require_index.statOf(file)?.isFile()) return false;
		const core = require_take_stacks.openCore(file);
		core?.close();
		return core ? core.stats.mtimeMs < Date.now() - 1e3 * process.uptime() : require_index.statOf(file) !== void 0;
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
		const mappings = require_take_stacks.parseMappings(require_take_stacks.readProc(`${pid}/maps`));
		stuck.push({
			pid,
			isSystem: built.length === 0 && mappings.length > 0,
			spinning,
			threads: await require_take_stacks.takeStacks({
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
		return require_take_stacks.isSystemModule(node_fs.default.readlinkSync(`/proc/${pid}/exe`));
	} catch {
		return true;
	}
}
async function spinningThreads(pid) {
	const tasks = node_fs.default.existsSync(`/proc/${pid}/task`) ? node_fs.default.readdirSync(`/proc/${pid}/task`) : [];
	const seen = [];
	for (let sample = 0; sample < SAMPLES; sample++) {
		seen.push(...tasks.filter((task) => stateOf(`${pid}/task/${task}`) === "R"));
		await (0, node_timers_promises.setTimeout)(SAMPLE_MS);
	}
	return tasks.filter((task) => seen.filter((each) => each === task).length > SAMPLES / 2).map(Number);
}
async function dumpCore(pid, members) {
	const status = require_take_stacks.readProc(`${pid}/status`);
	const masks = [...status.matchAll(/^Sig(?:Blk|Ign|Cgt):\s*(\w+)/gm)].map(([, mask]) => BigInt(`0x${mask}`));
	const signal = DUMPING_SIGNALS.find((name) => {
		const bit = 1n << BigInt((require_index.findSignal(name)?.number ?? 1) - 1);
		return masks.every((mask) => (mask & bit) === 0n);
	});
	if (signal === void 0) return void 0;
	const tracer = Number(/^TracerPid:\s*(\d+)/m.exec(status)?.[1]);
	for (const other of members) if (other !== pid && other !== tracer) require_index.send(other, "SIGSTOP");
	require_index.send(pid, signal);
	require_index.send(pid, "SIGCONT");
	const deadline = Date.now() + DUMP_WAIT_MS;
	while ((stateOf(String(pid)) ?? "Z") !== "Z" && Date.now() < deadline) await (0, node_timers_promises.setTimeout)(SAMPLE_MS);
	return signal;
}
function stateOf(task) {
	return /^State:\s*(\w)/m.exec(require_take_stacks.readProc(`${task}/status`))?.[1];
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
		this.#known = require_take_stacks.Knowledge.of(watched.run);
		this.dumpCore = dumpCore;
	}
	static async start(watched) {
		const { run, cwd, folder, refusesCores } = watched;
		const known = require_take_stacks.Knowledge.of(run);
		const isSafe = known.pattern !== void 0 && !refusesCores && (known.keepsCores || !await endangersFile(known.pattern, cwd, (name) => known.filesNamed(name, folder)));
		const watch = new Watch(watched, isSafe);
		if (!watch.yieldsCores) await (0, node_timers_promises.setTimeout)(FILE_CLOCK_TICK_MS);
		return watch;
	}
	get removesCores() {
		return this.dumpCore && !this.#known.keepsCores;
	}
	get yieldsCores() {
		const { pattern, coredumpctl } = this.#known;
		return coredumpctl !== void 0 || this.dumpCore && pattern?.kind === "file" && require_take_stacks.allowsCores("self", "hard");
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
		this.#hasForked = require_index.newestPid() !== this.#sessions.at(-1);
		this.findCores([]);
		if (statuses.some((status) => status.kind === "signaled" ? status.coreDumped || require_index.isCrash(status) : status.kind === "exited" && status.code > 128) && this.cores.length === 0) this.findCores([this.#watched.cwd, this.#watched.run.root]);
	}
	findCores(trees) {
		const { cwd } = this.#watched;
		const suspects = {
			sessions: this.#sessions,
			startedAt: this.startedAt
		};
		const found = require_take_stacks.findCoreFiles(this.#known.pattern, suspects, {
			folders: [cwd],
			trees
		});
		for (const core of found.reverse()) {
			if (this.removesCores) require_take_stacks.removeCoreFile(core);
			if (this.#seen.has(core.pid)) core.close();
			else this.cores.unshift(core);
			this.#seen.add(core.pid);
		}
	}
	async inspect(pids = require_index.findMembers({ leaders: this.#sessions }) ?? this.#sessions) {
		const { pattern, coredumpctl } = this.#known;
		const canDump = (pid) => coredumpctl !== void 0 || pattern?.kind === "file" && require_take_stacks.allowsCores(pid);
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
		for (const core of require_take_stacks.findCoreFiles(first.#known.pattern, suspects, {
			folders,
			trees
		})) {
			require_take_stacks.removeCoreFile(core);
			core.close();
		}
	}
};
// src/run/attempt/backtrace.ts
const SHELL_REPORT = new RegExp(`(?:${require_index.CRASH_WORDS.source})(?!.*core dumped|\\.?\\*)`);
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
	const expected = require_index.textOf([...stdout, ...block.stderr]);
	return SHELL_REPORT.test(expected) || require_index.expectsDeath(block) && /\btimeout /.test(block.text);
}
exports.coreWouldShow = coreWouldShow;
exports.watchAttempt = watchAttempt;
exports.watchCommand = watchCommand;
