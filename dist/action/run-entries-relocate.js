const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
const require_index = require("./index.js");
const require_tracked = require("./plan-files-tracked.js");
node_path = require_rolldown_runtime.__toESM(node_path, 1);
// src/run/entries/relocate.ts
async function relocator(root) {
	const move = await moveWithin(root);
	return (event) => {
		switch (event.type) {
			case "testFinished": return {
				...event,
				test: movedTest(event.test, move)
			};
			case "suiteFinished": return {
				...event,
				suite: {
					...event.suite,
					tests: event.suite.tests.map((test) => movedTest(test, move))
				}
			};
			case "fileRevised": {
				const file = event.written ? event.file : move(event.file);
				return file === event.file ? event : {
					...event,
					file,
					path: node_path.default.resolve(root, file)
				};
			}
			default: return event;
		}
	};
}
async function moveWithin(root) {
	const tracked = await require_tracked.Tracked.around(root);
	const known = new Map();
	const find = (file) => {
		const original = require_index.isRealFile(file) ? require_tracked.originalOf(node_path.default.resolve(root, file), tracked) : root;
		return original.startsWith(node_path.default.join(tracked?.top ?? root, node_path.default.sep)) && original !== root ? require_index.displayPath(root, original) : file;
	};
	return (file) => known.get(file) ?? known.set(file, find(file)).get(file);
}
function movedTest(test, move) {
	if (test.verdict.kind === "passed" || test.verdict.kind === "skipped") return test;
	const placed = (part) => ({
		...part,
		place: {
			...part.place,
			file: move(part.place.file)
		}
	});
	const { verdict } = test;
	const moved = {
		...verdict,
		..."failure" in verdict && { failure: placed(verdict.failure) },
		..."earlier" in verdict && { earlier: verdict.earlier.map(placed) }
	};
	return {
		...placed(test),
		verdict: moved
	};
}
exports.relocator = relocator;
