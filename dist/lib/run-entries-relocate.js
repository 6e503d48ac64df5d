import path from "node:path";
import { displayPath, isRealFile } from "./core.js";
import { Tracked, originalOf } from "./plan-files-tracked.js";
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
					path: path.resolve(root, file)
				};
			}
			default: return event;
		}
	};
}
async function moveWithin(root) {
	const tracked = await Tracked.around(root);
	const known = new Map();
	const find = (file) => {
		const original = isRealFile(file) ? originalOf(path.resolve(root, file), tracked) : root;
		return original.startsWith(path.join(tracked?.top ?? root, path.sep)) && original !== root ? displayPath(root, original) : file;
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
export { relocator };
