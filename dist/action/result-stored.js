const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
const require_index = require("./index.js");
const require_read_result = require("./result-read-result.js");
node_path = require_rolldown_runtime.__toESM(node_path, 1);
// src/result/add-up.ts
function newestAttempts(stored) {
	const attemptOf = ({ result }) => result.runAttempt ?? 1;
	const outdated = [...require_index.groupBy(stored, ({ result }, index) => jobOf(result) ?? index).values()].flatMap((runs) => {
		if (new Set(runs.map(attemptOf)).size < runs.length) return [];
		return runs.toSorted((a, b) => attemptOf(b) - attemptOf(a)).slice(1);
	});
	return stored.filter((each) => !outdated.includes(each));
}
function problemsOf(stored) {
	return [...shardProblems(stored), ...repeats(stored).slice(0, 1)];
}
function missingShards(stored) {
	const shards = stored.flatMap(({ result }) => result.shard ?? []);
	const present = new Set(shards.map(({ index }) => index));
	return Array.from({ length: shards[0]?.count ?? 0 }, (_, index) => index + 1).filter((index) => !present.has(index));
}
function jobOf({ shard, suites, runId, job }) {
	if (shard) return `${shard.index}/${shard.count}`;
	return (job !== void 0 || suites.length > 0 && suites.every(showsItsSettings)) && runId === void 0 ? [job, ...suites.map(identityOf)].join("\n") : void 0;
}
function shardProblems(stored) {
	const shards = stored.flatMap(({ name, result: { shard } }) => shard ? {
		name,
		...shard
	} : []);
	const [first] = shards;
	if (first === void 0) return [];
	const other = shards.find(({ count, plan }) => count !== first.count || plan !== first.plan);
	if (other) return [`${first.name} and ${other.name} shared the suites out differently; give every shard the same suites, rules, count and timings`];
	const missing = missingShards(stored);
	const repeated = [...require_index.groupBy(shards, ({ index }) => index)].flatMap(([index, runs]) => {
		const names = runs.map(({ name }) => name);
		return names.length > 1 ? `shard ${index}/${first.count} is repeated, in ${names.join(" and ")}` : [];
	});
	const list = require_index.shorten(missing.map((index) => `${index}/${first.count}`).join(", "), 200);
	return [...missing.length > 0 ? [missing.length > 1 ? `shards ${list} are missing` : `shard ${list} is missing`] : [], ...repeated];
}
function repeats(stored) {
	const problems = [];
	const owners = new Map();
	for (const each of stored) for (const [key, what] of partsOf(each.result)) {
		const owner = owners.get(key) ?? each;
		if (owner !== each && !(owner.result.shard && each.result.shard)) problems.push(`${what} is repeated, in ${owner.name} and ${each.name}`);
		owners.set(key, each);
	}
	return problems;
}
function partsOf({ runId, suites, job }) {
	const what = (suite) => suite ? `the suite ${require_index.suiteName(suite)}` : "an unfinished run";
	if (runId !== void 0) return [[runId, what(suites[0])]];
	return suites.filter(({ file }) => file !== "(stdin)").map((suite) => [[
		job,
		identityOf(suite),
		showsItsSettings(suite) || suite.startedAt
	].join("\n"), what(suite)]);
}
function identityOf({ file, name, reproduce }) {
	return JSON.stringify([
		file,
		name,
		reproduce
	]);
}
function showsItsSettings({ file, reproduce }) {
	return require_index.isRealFile(file) && !reproduce.includes("***");
}
// src/result/merge.ts
const WHY_MISSING = "a missing shard did not run, or could not upload its result, though its job may be green; run that job again";
function mergeResults(inputs, here) {
	const read = inputs.filter((input) => typeof input !== "string");
	const isHere = ({ result }) => here !== void 0 && result.directory === require_index.originOf(result, here).directory;
	const [made] = read.every(isHere) ? read : [];
	const all = made ? read : read.map((each) => ({
		...each,
		result: require_index.fromTop(each.result)
	}));
	const stored = newestAttempts(all);
	const results = stored.map(({ result }) => result);
	const problems = [...inputs.filter((input) => typeof input === "string"), ...problemsOf(stored)];
	const suites = suitesOf(results);
	const outcome = {
		exitRule: results.find((result) => result.suites.length > 0)?.exitRule ?? "first",
		interrupted: results.some(({ interrupted }) => interrupted),
		errors: [...new Set([...problems.map(require_index.visible), ...results.flatMap(({ errors }) => errors)])],
		suites
	};
	const warnings = results.flatMap((result) => result.warnings.filter((w) => w !== require_index.NOTHING_RAN));
	const notes = [
		...all.filter((each) => !stored.includes(each)).map(({ name }) => `${require_index.visible(name)} is left out: a later attempt ran it again`),
		...missingShards(stored).length > 0 ? [WHY_MISSING] : [],
		...new Set(results.flatMap((result) => result.notes ?? []))
	];
	return {
		version: 1,
		startedAt: results.map(({ startedAt }) => startedAt).sort()[0] ?? new Date().toISOString(),
		durationMs: results.reduce((longest, { durationMs }) => Math.max(longest, durationMs), 0),
		exitCode: require_index.exitCodeOf(outcome, results.find(({ interrupted }) => interrupted)?.exitCode || void 0) || (results.find(({ exitCode }) => exitCode !== 0)?.exitCode ?? 0),
		runAttempt: results.reduce((last, each) => Math.max(last, each.runAttempt ?? 0), 0) || void 0,
		commits: commitsOf(results),
		directory: made?.result.directory,
		top: made?.result.top,
		score: require_index.scoreOf(outcome),
		warnings: [...new Set(warnings), ...require_index.skipWarnings(suites)],
		notes: notes.length > 0 ? notes : void 0,
		...outcome
	};
}
function commitsOf(results) {
	const [first, ...others] = results.flatMap(({ commits }) => commits ? [commits] : []);
	return first?.filter((commit) => others.every((other) => other.includes(commit)));
}
function suitesOf(results) {
	const sharded = results.flatMap(({ shard, suites }) => shard ? suites.map((suite, index) => ({
		suite,
		position: shard.positions?.[index]
	})) : []);
	return [...[...require_index.groupBy(sharded, ({ suite, position }) => JSON.stringify([
		suite.file,
		suite.name,
		position
	])).values()].map(([first, ...others]) => ({
		suite: joinParts([first.suite, ...others.map(({ suite }) => suite)]),
		position: first.position ?? -1
	})), ...results.flatMap(({ shard, suites }) => shard ? [] : suites.map((suite) => ({
		suite,
		position: -1
	})))].sort((a, b) => a.position - b.position || require_index.comparePaths(a.suite.file, b.suite.file)).map(({ suite }) => suite);
}
function joinParts(parts) {
	const [first] = parts;
	if (parts.length === 1) return first;
	const tests = parts.flatMap((part) => part.tests);
	if (require_index.isRealFile(first.file) || tests.every((test) => test.case === void 0)) {
		const having = (kind) => parts.find((part) => require_index.countTests([part])[kind] > 0);
		return having("failed") ?? having("unfinished") ?? having("flaky") ?? first;
	}
	const warnings = require_index.groupBy(parts.flatMap((part) => part.warnings), ({ message }) => message);
	return {
		...first,
		durationMs: parts.reduce((total, { durationMs }) => total + durationMs, 0),
		warnings: [...warnings.values()].map(([warning]) => warning),
		tests: tests.sort((a, b) => require_index.compareNumbered(a.case ?? "", b.case ?? ""))
	};
}
// src/result/stored.ts
async function mergeStoredResults(patterns, cwd, { allowEmpty = false, fromTop = false } = {}) {
	const inputs = [];
	for (const pattern of patterns) {
		const files = await findResults(pattern, cwd);
		if (files.length === 0) inputs.push(`no result found: looked for ${pattern} in ${node_path.default.resolve(cwd)}`);
		for (const file of files) inputs.push(require_read_result.readResult(file, require_index.displayPath(cwd, file)));
	}
	const isEmpty = inputs.every((input) => typeof input !== "string" && input.result.suites.length + input.result.errors.length === 0);
	return mergeResults(isEmpty && !allowEmpty ? [...inputs, "no suite found: these results hold none"] : inputs, fromTop ? void 0 : cwd);
}
async function findResults(pattern, cwd) {
	return (await require_index.filesOf(pattern, "**/*.json", cwd)).sort(require_index.comparePaths);
}
exports.mergeStoredResults = mergeStoredResults;
