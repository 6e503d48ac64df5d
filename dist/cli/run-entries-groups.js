// src/run/entries/groups.ts
function joinGroups(entries, emit) {
	const joins = (index) => entries[index]?.group !== void 0 && entries[index].group === entries[index - 1]?.group;
	let at = 0;
	let suitesDone = 0;
	let parts = [];
	return (event) => {
		if (event.type === "progressed") {
			const { type, file, line, name } = event;
			return emit({
				type,
				suitesDone,
				file,
				line,
				name
			});
		}
		if (event.type === "suiteStarted" && joins(at)) return;
		if (event.type !== "suiteFinished") return emit(event);
		const group = entries[at]?.group;
		parts.push(event.suite);
		if (joins(++at)) return;
		emit({
			...event,
			suite: group ? joined(parts, group.reproduce) : event.suite
		});
		parts = [];
		suitesDone++;
	};
}
function countSuites(entries) {
	return entries.filter(({ group }, index) => !group || group !== entries[index - 1]?.group).length;
}
function joined(parts, reproduce) {
	let [startMs, endMs] = [1e400, 0];
	for (const { startedAt, durationMs } of parts) {
		const ownStartMs = Date.parse(startedAt);
		startMs = Math.min(startMs, ownStartMs);
		endMs = Math.max(endMs, ownStartMs + durationMs);
	}
	const warnings = parts.flatMap((part) => part.warnings);
	return {
		...parts[0],
		reproduce,
		startedAt: new Date(startMs).toISOString(),
		durationMs: endMs - startMs,
		messages: [...new Set(parts.flatMap(({ messages }) => messages))],
		warnings: [...new Map(warnings.map((each) => [each.message, each])).values()],
		tests: parts.flatMap(({ tests }) => tests)
	};
}
exports.countSuites = countSuites;
exports.joinGroups = joinGroups;
