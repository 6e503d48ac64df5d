let node_timers_promises = require("node:timers/promises");
const require_index = require("./index.js");
const require_guard = require("./match-guard.js");
// src/run/steps/readiness.ts
const MAX_LINE_BYTES = 65536;
const NEWLINE = 10;
function watchForReady({ pattern, line }, scope, mode) {
	const matcher = require_index.compilePattern(pattern, require_index.variablesOf(scope));
	const partial = {
		1: Buffer.alloc(0),
		2: Buffer.alloc(0)
	};
	let settle;
	const seen = new Promise((resolve) => settle = resolve);
	const onOutput = (chunk, stream) => {
		if (settle === void 0) return;
		const bytes = Buffer.concat([partial[stream], chunk]);
		const end = bytes.lastIndexOf(NEWLINE) + 1;
		partial[stream] = bytes.subarray(end, end + MAX_LINE_BYTES);
		const lines = require_index.cleanText(require_index.decodeBytes(bytes.subarray(0, end)), {
			...mode.cleaning,
			exact: false
		}).split("\n").slice(0, -1);
		const outcome = require_guard.guarded(lines.length, (cursor) => {
			cursor.line = line;
			const match = lines.find((text) => matcher(text));
			return match === void 0 ? void 0 : {
				kind: "ready",
				captures: matcher(match) ?? {}
			};
		});
		if (outcome === void 0) return;
		settle(outcome);
		settle = void 0;
	};
	return {
		seen,
		onOutput
	};
}
// src/run/steps/background.ts
const SETTLE_MS = 100;
var Background = class {
	#suite;
	#commands = [];
	constructor(suite) {
		this.#suite = suite;
	}
	async start(identity, block, scope) {
		const suite = this.#suite;
		const { ready } = block.settings;
		const readiness = ready && watchForReady(ready, scope, suite.settings.mode);
		suite.progress(identity.line, identity.name);
		let started;
		try {
			started = await require_index.startAttempt(await require_index.trialOf(block, scope, suite), scope, suite, { onOutput: readiness?.onOutput });
		} catch (error) {
			suite.revisions?.haltAfter(block);
			return {
				kind: "finished",
				test: require_index.toTest(identity, require_index.systemError(error, identity.place, suite.secrets))
			};
		}
		require_index.disposeAtEnd(started.execution, suite);
		await (0, node_timers_promises.setImmediate)();
		const outcome = readiness && await Promise.race([readiness.seen, started.ended]);
		if (outcome === void 0 || "kind" in outcome && outcome.kind === "ready") {
			if (outcome) started.execution.cancelTimeout();
			if (suite.revisions) this.#haltUpdatesIfItFails(started);
			this.#commands.push({
				identity,
				started
			});
			return {
				kind: "running",
				captures: outcome?.captures ?? {}
			};
		}
		started.execution.stop();
		const isExplained = "status" in outcome && (outcome.stoppedFor ?? outcome.status.kind === "notStarted");
		const causes = "kind" in outcome ? [outcome] : isExplained ? [] : [{ kind: "notReady" }];
		return {
			kind: "finished",
			test: await this.#finish({
				identity,
				started
			}, causes)
		};
	}
	async finish(skipReason) {
		const isService = ({ started }) => started.trial.block.settings.ready !== void 0;
		const byEnd = [];
		const commands = this.#commands.filter((command) => !isService(command));
		if (skipReason !== void 0) for (const { started } of commands) started.execution.stop();
		await Promise.all(commands.map((command) => command.started.ended.then(() => byEnd.push(command))));
		const services = this.#commands.filter(isService);
		if (services.length > 0) await (0, node_timers_promises.setTimeout)(SETTLE_MS);
		for (const command of services.reverse()) {
			command.started.execution.stop();
			await command.started.ended;
			byEnd.push(command);
		}
		const tests = [];
		for (const command of byEnd) tests.push(await this.#judge(command, skipReason));
		return tests.sort((a, b) => a.line - b.line);
	}
	#haltUpdatesIfItFails({ ended, trial }) {
		const onEnd = (ending) => {
			const { ending: expected, xfail } = trial.block.settings;
			if (xfail === void 0 && require_index.judgeStatus(ending, expected).length > 0) this.#suite.revisions?.haltAfter(trial.block);
		};
		ended.then(onEnd, () => {});
	}
	async #judge({ identity, started }, skipReason) {
		const ending = await started.ended;
		if (skipReason !== void 0 && ending.stoppedFor === "request" && !ending.stages.some(({ status }) => require_index.isCrash(status)) && !this.#suite.run.signal?.aborted) {
			const verdict = {
				kind: "skipped",
				reason: skipReason
			};
			const output = identity.hidden ? [] : require_index.outputLines(require_index.outputText(ending, this.#suite.secrets));
			return require_index.toTest(identity, {
				...require_index.bareAttempt(verdict, ending.durationMs),
				cpuMs: ending.cpuMs,
				output
			});
		}
		return this.#finish({
			identity,
			started
		}, require_index.judgeStopped(ending, started.trial.block.settings.ending));
	}
	async #finish({ identity, started }, causes) {
		const attempt = await require_index.finishAttempt(started, this.#suite, {
			isLast: true,
			causes
		});
		return require_index.withKnownFault(require_index.toTest(identity, attempt), started.trial.block, this.#suite.secrets, attempt.hasFailedStart);
	}
};
exports.Background = Background;
