const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_timers_promises = require("node:timers/promises");
const require_index = require("./index.js");
let node_path = require("node:path");
const require_stamp = require("./files-stamp.js");
node_path = require_rolldown_runtime.__toESM(node_path, 1);
// src/cli/watch/dependencies.ts
const ANY_RUN_BIT = 73;
var Dependencies = class {
	#byEntry = new Map();
	#sources = new Map();
	#everMentioned = new Map();
	#updates = [];
	#changedInLastRun = new Set();
	#restless = new Set();
	learn(event) {
		if (event.type === "filesUsed") {
			const gone = [...this.#everMentioned.get(event.name) ?? []].filter((file) => !require_index.statOf(file));
			const mentioned = new Set([...event.mentioned, ...gone]);
			this.#everMentioned.set(event.name, mentioned);
			this.#byEntry.set(event.name, usedOf({
				...event,
				mentioned: [...mentioned]
			}));
		}
		if (event.type === "fileRevised" && event.written) this.#updates.push(event);
	}
	settle() {
		const now = stamper();
		const updated = new Set(this.#updates.filter(isAsWritten).flatMap(({ path: file }) => [require_index.realPathOrOwn(file), require_index.realPathOrOwn(node_path.default.dirname(file))]));
		const changed = new Set();
		for (const { suite, stamps, mentioned } of this.#byEntry.values()) {
			for (const file of mentioned) stamps.set(file, now(file));
			for (const [file, stamp] of stamps) {
				if (stamp === now(file)) continue;
				if (file !== suite && this.#changedInLastRun.has(file)) this.#restless.add(file);
				if (now(file) === "absent" || this.#restless.has(file) || updated.has(require_index.realPathOrOwn(file))) stamps.set(file, now(file));
				else changed.add(file);
			}
		}
		this.#updates = [];
		this.#changedInLastRun = changed;
	}
	changes() {
		const now = stamper();
		return [...this.#byEntry.values()].flatMap(({ stamps }) => [...stamps].filter(([file, stamp]) => stamp !== now(file))).map(([file]) => `${file} ${now(file)}`).join("\n");
	}
	due(entries, isUpdating = false) {
		const now = stamper();
		const before = this.#sources;
		this.#sources = new Map(entries.map(({ name, source }) => [name, source.kind]));
		const due = new Set();
		for (const [name, kind] of this.#sources) if ([...this.#byEntry.get(name)?.stamps ?? []].some(([file, stamp]) => stamp !== now(file)) || before.get(name) !== kind) due.add(name);
		if (isUpdating) this.#addSharers(due);
		for (const name of this.#byEntry.keys()) if (due.has(name) || !this.#sources.has(name)) this.#byEntry.delete(name);
		return [...due];
	}
	#addSharers(names) {
		for (const name of names) {
			const texts = [...this.#byEntry.get(name)?.stamps.keys() ?? []].filter(isText);
			for (const [other, { stamps }] of this.#byEntry) if (this.#sources.has(other) && texts.some((file) => stamps.has(file))) names.add(other);
		}
	}
};
function usedOf({ path: suite, stamps, mentioned }) {
	return {
		suite,
		stamps: new Map(Object.entries(stamps)),
		mentioned: mentioned.filter((file) => !(file in stamps))
	};
}
function stamper() {
	const stamps = new Map();
	return (file) => {
		const stamp = stamps.get(file) ?? require_stamp.stampOf(file);
		stamps.set(file, stamp);
		return stamp;
	};
}
function isText(file) {
	const stats = require_index.statOf(file);
	return stats?.isFile() === true && (stats.mode & ANY_RUN_BIT) === 0;
}
function isAsWritten({ path: file, content }) {
	try {
		return require_index.readBounded(file, content.length).equals(content);
	} catch {
		return false;
	}
}
// src/cli/watch/watch.ts
const POLL_MS = 200;
const MOST_RESTLESS_POLLS = 50;
const REST_FACTOR = 10;
async function watch(options, run) {
	const dependencies = new Dependencies();
	dependencies.due(await search(options));
	let only;
	for (;;) {
		const exitCode = await run({
			...options,
			only: options.cases ? void 0 : only,
			tracksFiles: true,
			onEvent: (event) => dependencies.learn(event)
		});
		if (options.signal?.aborted) return exitCode;
		dependencies.settle();
		require_index.printLines(["", "Waiting for a suite to change, or a file that it uses; Ctrl+C ends."]);
		only = await nextToRun(dependencies, options);
		if (!only) return exitCode;
		require_index.printLines([""]);
	}
}
async function nextToRun(dependencies, options) {
	const { signal } = options;
	let nextSearchMs = 0;
	let before = "";
	let restlessPolls = 0;
	for (;;) {
		await (0, node_timers_promises.setTimeout)(POLL_MS, void 0, { signal }).catch(() => {});
		if (signal?.aborted) return void 0;
		const changes = dependencies.changes();
		const isAtRest = changes === before || ++restlessPolls > MOST_RESTLESS_POLLS;
		before = changes;
		if (!isAtRest || changes === "" && Date.now() < nextSearchMs) continue;
		const startMs = Date.now();
		const entries = await search(options);
		nextSearchMs = Date.now() + (Date.now() - startMs) * REST_FACTOR;
		const names = dependencies.due(entries, options.update === "write");
		if (names.length > 0) return new Set(names);
	}
}
async function search(options) {
	return (await require_index.makePlan(require_index.planRequest({
		...options,
		jobs: 1
	}))).entries;
}
exports.watch = watch;
