const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
const require_index = require("./index.js");
const require_inputs = require("./plan-cases-inputs.js");
const require_needs = require("./plan-needs.js");
node_path = require_rolldown_runtime.__toESM(node_path, 1);
// src/plan/select/filter.ts
async function filterEntries(entries, filter) {
	const exact = entries.filter(({ name }) => `^${name}$` === filter);
	if (exact.length > 0) return require_needs.withBrought(exact, entries);
	const taken = [];
	const onlyCase = /^\^(.+)\$$/s.exec(filter)?.[1];
	for (const entry of entries) if (onlyCase && await hasCase(entry, onlyCase)) taken.push({
		...entry,
		onlyCase
	});
	else if (await matches(entry, filter)) taken.push(entry);
	const narrowed = new Map(taken.map((entry) => [entry.name, entry]));
	return require_needs.withBrought(taken, entries.map((entry) => narrowed.get(entry.name) ?? entry));
}
async function hasCase(entry, name) {
	const input = node_path.default.resolve(entry.folder, name);
	if (!require_index.statOf(input) || !require_index.statOf(require_index.pathOf(entry) ?? "")?.isFile()) return false;
	const loaded = await require_index.loadSuite(entry);
	const steps = loaded.kind === "ready" ? loaded.suite.steps : [];
	for (const { settings } of steps.filter((step) => step.kind === "block")) for (const glob of settings.cases ?? []) {
		if (glob.includes("$")) return true;
		if ((await inputsOf(glob, entry, settings))?.includes(input) ?? true) return true;
	}
	return false;
}
async function matches(entry, filter) {
	if (entry.place) return entry.name.includes(filter);
	const file = require_index.pathOf(entry);
	if (entry.name.includes(filter) || file && !require_index.statOf(file)?.isFile()) return true;
	const loaded = await require_index.loadSuite(entry);
	if (loaded.kind !== "ready") return true;
	for (const block of loaded.suite.steps) {
		if (block.kind !== "block" || block.builtin) continue;
		if (require_index.writtenName(block).includes(filter)) return true;
		for (const glob of block.settings.cases ?? []) {
			const inputs = await inputsOf(glob, entry, block.settings);
			if (inputs === void 0) return true;
			if (inputs.map((input) => require_index.caseName(block, require_index.displayPath(entry.folder, input))).some((name) => name.includes(filter))) return true;
		}
	}
	return false;
}
function inputsOf(glob, { folder, settings: { env } }, settings) {
	const pattern = require_index.expandValue(glob, (name) => name === "TESH_SUITE_DIR" ? folder : require_index.lookUp(env, name));
	return require_inputs.findCaseInputs(pattern, folder, settings).catch(() => void 0);
}
exports.filterEntries = filterEntries;
