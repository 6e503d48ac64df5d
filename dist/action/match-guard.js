let node_vm = require("node:vm");
const require_index = require("./index.js");
// src/match/guard.ts
const BASE_MS = 2e3;
const MOST_MS = 12e4;
const MS_PER_MATCH = .005;
const STARVED_SHARE = .25;
const MAX_RESTARTS = 2;
var RunawayError = class extends Error {
	runaway;
	constructor(line, limitMs) {
		super("runaway pattern");
		this.runaway = {
			kind: "runaway",
			line,
			limitMs
		};
	}
};
let sandbox;
var Guard = class {
	line = 0;
	#totalMs;
	#spentMs = 0;
	constructor(matchCount) {
		if (matchCount > 0) this.#totalMs = Math.min(MOST_MS, BASE_MS + matchCount * MS_PER_MATCH);
	}
	*watch(start, extraMs = 0) {
		if (this.#totalMs === void 0) return yield* start();
		const limitMs = Math.round(BASE_MS + extraMs);
		for (let work = start(), restarts = 0;; yield) {
			const before = process.cpuUsage();
			const step = this.#turn(work, limitMs);
			const { user, system } = process.cpuUsage(before);
			const usedMs = (user + system) / 1e3;
			if (step?.done) return step.value;
			if (step === void 0) {
				if (!(usedMs < BASE_MS * STARVED_SHARE && restarts++ < MAX_RESTARTS)) throw new RunawayError(this.line, limitMs);
				work = start();
			} else if ((this.#spentMs += usedMs) > this.#totalMs) throw new RunawayError(this.line, Math.round(this.#totalMs));
		}
	}
	#turn(work, timeout) {
		const { script, context } = sandbox ??= {
			script: new node_vm.Script("turn()"),
			context: (0, node_vm.createContext)()
		};
		context.turn = () => {
			const endMs = Date.now() + 4;
			let step = work.next();
			while (!step.done && Date.now() < endMs) step = work.next();
			return step;
		};
		try {
			return script.runInContext(context, { timeout });
		} catch (error) {
			if (require_index.codeOf(error) === "ERR_SCRIPT_EXECUTION_TIMEOUT") return void 0;
			throw error instanceof SyntaxError || error instanceof RangeError ? new RunawayError(this.line) : error;
		} finally {
			context.turn = void 0;
		}
	}
};
function* orRunaway(work) {
	try {
		return yield* work;
	} catch (error) {
		if (error instanceof RunawayError) return error.runaway;
		throw error;
	}
}
function guarded(matchCount, work) {
	const guard = new Guard(matchCount);
	const extraMs = Math.min(MOST_MS, matchCount * MS_PER_MATCH);
	return require_index.finish(orRunaway(guard.watch(() => inOneStep(() => work(guard)), extraMs)));
}
function* inOneStep(work) {
	yield;
	return work();
}
Object.defineProperty(exports, "Guard", {
	enumerable: true,
	get: function() {
		return Guard;
	}
});
Object.defineProperty(exports, "guarded", {
	enumerable: true,
	get: function() {
		return guarded;
	}
});
Object.defineProperty(exports, "inOneStep", {
	enumerable: true,
	get: function() {
		return inOneStep;
	}
});
Object.defineProperty(exports, "orRunaway", {
	enumerable: true,
	get: function() {
		return orRunaway;
	}
});
