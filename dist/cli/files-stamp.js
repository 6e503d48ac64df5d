const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
const require_index = require("./index.js");
node_path = require_rolldown_runtime.__toESM(node_path, 1);
// src/files/stamp.ts
const ABSENT = "absent";
const PASSING = /^[.#]|~$/;
function stampOf(file) {
	const stats = require_index.statOf(file);
	if (stats && !stats.isFile()) return listingOf(file, () => true);
	if (stats) return `${stats.mtimeMs} ${stats.size} ${stats.ino} ${stats.mode}`;
	if (!node_path.default.basename(file).startsWith("*")) return ABSENT;
	return listingOf(node_path.default.dirname(file), (name) => node_path.default.extname(name) === node_path.default.extname(file));
}
function listingOf(folder, isWanted) {
	return require_index.namesIn(folder).filter((name) => isWanted(name) && !PASSING.test(name)).sort().join("/");
}
Object.defineProperty(exports, "ABSENT", {
	enumerable: true,
	get: function() {
		return ABSENT;
	}
});
Object.defineProperty(exports, "stampOf", {
	enumerable: true,
	get: function() {
		return stampOf;
	}
});
