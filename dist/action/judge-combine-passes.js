const require_index = require("./index.js");
// src/judge/combine-passes.ts
const MAX_EARLIER = 20;
function combineRetries(passes) {
	const isCleared = passes.at(-1)?.every(({ verdict }) => verdict.kind !== "failed" && verdict.kind !== "unfinished");
	const lastNames = new Set(passes.at(-1)?.map(({ name }) => name));
	return combine(passes, (ran, { name, verdict }) => {
		const earlier = ran.flatMap((test) => failuresOf(test.verdict));
		if (verdict.kind === "xfailed") {
			const failure = earlier.find(({ label }) => label === require_index.UNEXPECTED_PASS);
			return failure ? {
				kind: "failed",
				failure,
				earlier: []
			} : verdict;
		}
		if (verdict.kind === "passed") return require_index.isFlaky(verdict, earlier) ? {
			kind: "flaky",
			earlier
		} : verdict;
		if (verdict.kind !== "failed" || isCleared && !lastNames.has(name)) return {
			kind: "flaky",
			earlier
		};
		return {
			...verdict,
			earlier: earlier.slice(0, -1)
		};
	});
}
function combineRepeats(passes) {
	return combine(passes, (ran, last) => {
		const failures = ran.flatMap(({ verdict }) => verdict.kind === "failed" ? verdict.failure : []);
		const [first] = failures;
		if (first === void 0) {
			const earlier = ran.flatMap(({ verdict }) => failuresOf(verdict)).slice(0, MAX_EARLIER);
			return earlier.length > 0 ? {
				kind: "flaky",
				earlier
			} : last.verdict;
		}
		const counts = new Map();
		for (const { label } of failures) counts.set(label, (counts.get(label) ?? 0) + 1);
		const causes = [...counts].map(([label, count]) => counts.size > 1 ? `${label} (${count})` : label);
		const headline = `failed ${require_index.formatCount(failures.length)} of ${require_index.formatCount(ran.length)}: ${causes.join(", ")}`;
		return {
			kind: "failed",
			failure: {
				...first,
				headline,
				notes: [first.headline, ...first.notes]
			},
			earlier: []
		};
	});
}
function combine(passes, decide) {
	const byName = require_index.groupBy(passes.flat(), ({ name }) => name);
	const spotOf = ({ place, line }) => `${place.file}:${line}`;
	const didRun = ({ verdict }) => verdict.kind !== "skipped" && verdict.kind !== "unfinished";
	const linesThatRan = new Set(passes.flat().filter(didRun).map(spotOf));
	return [...byName.values()].flatMap((runs) => {
		const ran = runs.filter(didRun);
		const last = ran.at(-1);
		if (last === void 0) return runs.slice(-1).filter((test) => test.verdict.kind !== "skipped" || !linesThatRan.has(spotOf(test)));
		const warnings = new Map(ran.flatMap((test) => test.warnings).map((each) => [each.message, each]));
		const durationMs = require_index.inTenths(ran.reduce((sum, test) => sum + test.durationMs, 0));
		const cpuMs = last.cpuMs && require_index.inTenths(ran.reduce((sum, test) => sum + (test.cpuMs ?? 0), 0));
		return [{
			...last,
			durationMs,
			cpuMs,
			verdict: decide(ran, last),
			warnings: [...warnings.values()]
		}];
	});
}
function failuresOf(verdict) {
	if (verdict.kind === "failed") return [...verdict.earlier, verdict.failure];
	return verdict.kind === "flaky" ? verdict.earlier : [];
}
exports.combineRepeats = combineRepeats;
exports.combineRetries = combineRetries;
