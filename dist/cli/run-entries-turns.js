const require_index = require("./index.js");
// src/run/entries/turns.ts
async function runInTurns(entries, run, runTurn) {
	const { jobs = 1 } = run.options;
	const waiting = new Set(entries);
	const running = new Map();
	const unended = new Set(entries.map(({ name }) => name));
	const failed = new Set();
	const held = new Set();
	const cleanUps = [];
	let freeJobs = jobs;
	const jobsOf = ({ needs }) => Math.min(jobs, needs?.jobs ?? 1);
	const mayStart = (entry) => jobsOf(entry) <= freeJobs && !entry.needs?.locks?.some((lock) => held.has(lock)) && !entry.needs?.after?.some((name) => unended.has(name));
	const take = async (entry) => {
		const { locks = [], passed = [], outlasts } = entry.needs ?? {};
		freeJobs -= jobsOf(entry);
		for (const lock of locks) held.add(lock);
		const unmet = passed.filter((name) => failed.has(name));
		const result = await runTurn(entry, {
			entry: unmet.length > 0 ? notRun(entry, unmet, run) : entry,
			outlast: outlasts ? (cleanUp) => cleanUps.push(cleanUp) : void 0
		});
		if (require_index.countTests([result]).failed > 0) failed.add(entry.name);
		unended.delete(entry.name);
		for (const lock of locks) held.delete(lock);
		freeJobs += jobsOf(entry);
		running.delete(entry);
	};
	try {
		while (waiting.size + running.size > 0) {
			for (const entry of waiting) {
				if (freeJobs === 0) break;
				if (!mayStart(entry)) continue;
				waiting.delete(entry);
				running.set(entry, take(entry));
			}
			if (running.size === 0) throw new Error(`${[...unended].join(", ")} wait for each other`);
			await Promise.race(running.values());
		}
	} finally {
		await Promise.allSettled(running.values());
		for (const cleanUp of cleanUps.reverse()) await quietly(cleanUp);
	}
}
async function quietly(cleanUp) {
	try {
		await cleanUp();
	} catch {}
}
function notRun(entry, unmet, { secrets }) {
	const test = require_index.failedOutright(secrets.present(entry.name), entry.place ?? require_index.lineOf(entry.file), {
		kind: "notRun",
		headline: secrets.present(`not run: it needs ${unmet.join(" and ")}, which failed`)
	});
	return {
		...entry,
		atItsTurn: void 0,
		source: {
			kind: "decided",
			tests: [test]
		}
	};
}
exports.runInTurns = runInTurns;
