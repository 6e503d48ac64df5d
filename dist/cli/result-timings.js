const require_index = require("./index.js");
const require_origin = require("./result-origin.js");
const require_read_result = require("./result-read-result.js");
// src/result/timings.ts
function timingsIn(file) {
	const stored = require_read_result.readResult(file);
	if (typeof stored === "string") return stored;
	const here = `/${require_origin.originOf(stored.result, ".").directory ?? ""}`;
	const fromHere = require_origin.fromTop(stored.result).suites.map((suite) => ({
		...suite,
		file: require_index.isRealFile(suite.file) ? require_index.displayPath(here, `/${suite.file}`) : suite.file
	}));
	const timings = new Map();
	for (const suite of [...stored.result.suites, ...fromHere]) {
		timings.set(suite.name ?? suite.file, suite.durationMs);
		for (const test of require_index.isRealFile(suite.file) ? [] : suite.tests) timings.set(test.name, test.durationMs).set(test.case ?? test.name, test.durationMs);
	}
	return timings;
}
exports.timingsIn = timingsIn;
