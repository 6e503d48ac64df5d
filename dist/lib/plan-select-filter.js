import path from "node:path";
import { caseName, displayPath, expandValue, loadSuite, lookUp, pathOf, statOf, writtenName } from "./core.js";
import { findCaseInputs } from "./plan-cases-inputs.js";
import { withBrought } from "./plan-needs.js";
// src/plan/select/filter.ts
async function filterEntries(entries, filter) {
	const exact = entries.filter(({ name }) => `^${name}$` === filter);
	if (exact.length > 0) return withBrought(exact, entries);
	const taken = [];
	const onlyCase = /^\^(.+)\$$/s.exec(filter)?.[1];
	for (const entry of entries) if (onlyCase && await hasCase(entry, onlyCase)) taken.push({
		...entry,
		onlyCase
	});
	else if (await matches(entry, filter)) taken.push(entry);
	const narrowed = new Map(taken.map((entry) => [entry.name, entry]));
	return withBrought(taken, entries.map((entry) => narrowed.get(entry.name) ?? entry));
}
async function hasCase(entry, name) {
	const input = path.resolve(entry.folder, name);
	if (!statOf(input) || !statOf(pathOf(entry) ?? "")?.isFile()) return false;
	const loaded = await loadSuite(entry);
	const steps = loaded.kind === "ready" ? loaded.suite.steps : [];
	for (const { settings } of steps.filter((step) => step.kind === "block")) for (const glob of settings.cases ?? []) {
		if (glob.includes("$")) return true;
		if ((await inputsOf(glob, entry, settings))?.includes(input) ?? true) return true;
	}
	return false;
}
async function matches(entry, filter) {
	if (entry.place) return entry.name.includes(filter);
	const file = pathOf(entry);
	if (entry.name.includes(filter) || file && !statOf(file)?.isFile()) return true;
	const loaded = await loadSuite(entry);
	if (loaded.kind !== "ready") return true;
	for (const block of loaded.suite.steps) {
		if (block.kind !== "block" || block.builtin) continue;
		if (writtenName(block).includes(filter)) return true;
		for (const glob of block.settings.cases ?? []) {
			const inputs = await inputsOf(glob, entry, block.settings);
			if (inputs === void 0) return true;
			if (inputs.map((input) => caseName(block, displayPath(entry.folder, input))).some((name) => name.includes(filter))) return true;
		}
	}
	return false;
}
function inputsOf(glob, { folder, settings: { env } }, settings) {
	const pattern = expandValue(glob, (name) => name === "TESH_SUITE_DIR" ? folder : lookUp(env, name));
	return findCaseInputs(pattern, folder, settings).catch(() => void 0);
}
export { filterEntries };
