let node_crypto = require("node:crypto");
const require_needs = require("./plan-needs.js");
const require_index = require("./index.js");
// src/plan/shard.ts
function takeShard(entries, { index, count }, timings) {
	const { units, withAllTheyNeed } = require_needs.unitsOf(entries);
	const weightOf = require_index.weigher(entries, timings);
	const longestFirst = units.map((unit) => ({
		unit,
		weight: unit.reduce((sum, entry) => sum + weightOf(entry), 0)
	})).sort((a, b) => b.weight - a.weight);
	const loads = Array.from({ length: Math.min(count, units.length) }, () => 0);
	const owners = new Map();
	for (const { unit, weight } of longestFirst) {
		const lightest = loads.indexOf(Math.min(...loads));
		loads[lightest] = (loads[lightest] ?? 0) + weight;
		for (const entry of unit) owners.set(entry, lightest + 1);
	}
	const shares = JSON.stringify(entries.map((entry) => [entry.name, owners.get(entry)]));
	const rules = entries[0]?.group?.rules ?? [];
	const plan = (0, node_crypto.createHash)("sha256").update(shares).update(rules.join("\n")).digest("hex").slice(0, 16);
	const own = withAllTheyNeed(entries.filter((entry) => owners.get(entry) === index));
	return {
		entries: own,
		shard: {
			index,
			count,
			plan,
			positions: entries.some(({ name, file, group }) => name !== file && !group) ? own.map((entry) => entries.indexOf(entry)) : void 0
		}
	};
}
exports.takeShard = takeShard;
