const require_index = require("./index.js");
// src/process/process-tree.ts
const LOOKS_PER_RECOUNT = 16;
var ProcessTree = class {
	#family;
	#members = new Map();
	#newest = 0;
	#lookCount = 0;
	#goneMs = 0;
	#orphanedMs = 0;
	constructor(family) {
		this.#family = family;
	}
	look(reapedMs) {
		this.#refresh();
		this.#admitNewcomers();
		const members = [...this.#members.values()];
		const total = (of) => members.reduce((sum, member) => sum + of(member), 0);
		const ownMs = total(({ cpuMs }) => cpuMs);
		const waitedMs = total(({ childrenCpuMs }) => childrenCpuMs) + reapedMs + this.#orphanedMs;
		return {
			members,
			cpuMs: ownMs + Math.max(waitedMs, this.#goneMs)
		};
	}
	#refresh() {
		const gone = [];
		for (const [pid, before] of this.#members) {
			const now = require_index.readProcess(pid);
			if (now?.startTicks === before.startTicks) this.#members.set(pid, now);
			else gone.push(before);
		}
		for (const { pid, parent, cpuMs, childrenCpuMs } of gone) {
			this.#goneMs += cpuMs;
			if (!this.#members.has(parent) && !this.#family.leaders.includes(pid)) this.#orphanedMs += cpuMs + childrenCpuMs;
		}
		for (const { pid } of gone) this.#members.delete(pid);
	}
	#admitNewcomers() {
		const { leaders, running, pipes } = this.#family;
		const newest = require_index.newestPid();
		const after = this.#lookCount++ % LOOKS_PER_RECOUNT === 0 ? (leaders[0] ?? 0) - 1 : this.#newest;
		this.#newest = newest ?? 0;
		const entries = (newest === void 0 ? require_index.listPids() : require_index.pidsBetween(after, newest)).filter((pid) => !this.#members.has(pid) && (running.has(pid) || !leaders.includes(pid))).flatMap((pid) => require_index.readProcess(pid) ?? []).filter(({ pid, isThread }) => !isThread && pid !== process.pid).sort(require_index.oldestFirst);
		for (const entry of entries) {
			const { pid, parent, session } = entry;
			if (leaders.includes(session) || this.#members.has(parent) || parent !== process.pid && require_index.openFilesOf(pid).some((file) => pipes().includes(file))) this.#members.set(pid, entry);
		}
	}
};
// src/process/resident.ts
function residentBytesOf(members, limitBytes) {
	const sizes = members.filter(({ isFork, isZombie, parent }) => !isZombie && !(isFork && parent === process.pid)).map((member) => ({
		member,
		...sizeOf(member.pid)
	}));
	const peakBytes = Math.max(0, ...sizes.map((size) => size.peakBytes));
	const sumBytes = sizes.reduce((sum, { bytes }) => sum + bytes, 0);
	if (peakBytes > limitBytes) return peakBytes;
	if (sumBytes <= limitBytes) return Math.max(peakBytes, sumBytes);
	const readShares = () => sizes.reduce((sum, { member, bytes }) => sum + shareOf(member, bytes), 0);
	const sharedBytes = readShares();
	return Math.max(peakBytes, sharedBytes > limitBytes ? Math.min(sharedBytes, readShares()) : sharedBytes);
}
function ownPeakBytes() {
	return sizeOf(process.pid).peakBytes * 1.1;
}
function sizeOf(pid) {
	const status = require_index.readProcFile(pid, "status");
	return {
		bytes: field(status, "VmRSS") ?? 0,
		peakBytes: field(status, "VmHWM") ?? 0
	};
}
function shareOf(member, bytes) {
	if (member.isFork && livesInParent(member)) return 0;
	return field(require_index.readProcFile(member.pid, "smaps_rollup"), "Pss") ?? Math.min(bytes, sizeOf(member.pid).bytes);
}
function livesInParent({ pid, parent }) {
	return require_index.readProcess(pid)?.residentPages === require_index.readProcess(parent)?.residentPages;
}
function field(text, name) {
	const at = text?.indexOf(`\n${name}:`) ?? -1;
	return text && at >= 0 ? parseInt(text.slice(at + name.length + 2), 10) * 1024 : void 0;
}
// src/process/limits.ts
const SHORTEST_PAUSE_MS = 1;
const LONGEST_PAUSE_MS = 10;
const BYTES_PER_MS = 8388608;
var Meter = class {
	#limits;
	#exits = [];
	#tree;
	#timer;
	#cpuMs = 0;
	#memoryBytes = 0;
	constructor(limits) {
		this.#limits = limits;
	}
	start(family, onExceeded) {
		const { cpuMs = 1e400, memoryBytes = 1e400 } = this.#limits;
		this.#tree = new ProcessTree(family);
		const attend = () => {
			const startMs = require_index.nowMs();
			this.#look();
			if (this.#cpuMs > cpuMs || this.#memoryBytes > memoryBytes) return onExceeded();
			const pauseMs = Math.min(4 * (require_index.nowMs() - startMs), 100);
			this.#timer = setTimeout(attend, Math.max(pauseMs, this.#pauseMs())).unref();
		};
		this.#timer = setTimeout(attend, this.#pauseMs()).unref();
	}
	add(exit) {
		this.#exits.push(exit);
	}
	finish() {
		clearTimeout(this.#timer);
		this.#look();
		const peakBytes = Math.max(0, ...this.#exits.map((exit) => exit.peakBytes ?? 0));
		if (peakBytes > (this.#limits.memoryBytes ?? 1e400) && peakBytes > ownPeakBytes()) this.#memoryBytes = Math.max(this.#memoryBytes, peakBytes);
		return {
			cpuMs: this.#cpuMs,
			memoryBytes: this.#memoryBytes
		};
	}
	#look() {
		const { memoryBytes } = this.#limits;
		const reapedMs = this.#exits.reduce((sum, exit) => sum + (exit.cpuMs ?? 0), 0);
		const { members = [], cpuMs = 0 } = this.#tree?.look(reapedMs) ?? {};
		this.#cpuMs = Math.max(this.#cpuMs, cpuMs);
		if (memoryBytes === void 0) return;
		this.#memoryBytes = Math.max(this.#memoryBytes, residentBytesOf(members, memoryBytes));
	}
	#pauseMs() {
		const roomBytes = (this.#limits.memoryBytes ?? 1e400) - this.#memoryBytes;
		const pauseMs = Math.floor(roomBytes / BYTES_PER_MS / 4);
		return Math.max(SHORTEST_PAUSE_MS, Math.min(LONGEST_PAUSE_MS, pauseMs));
	}
};
// src/run/attempt/limits.ts
function meterFor({ cpuLimitMs, memoryLimitBytes }, launcher) {
	if (!launcher.isNative) throw new Error("\"! limit\" needs Linux and the native launcher, and this is the portable one");
	if (!require_index.readProcess(process.pid)) throw new Error("\"! limit\" needs /proc, which is not mounted");
	return new Meter({
		cpuMs: cpuLimitMs,
		memoryBytes: memoryLimitBytes
	});
}
exports.meterFor = meterFor;
