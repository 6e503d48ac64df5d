const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
const require_index = require("./index.js");
const require_git = require("./process-git.js");
node_path = require_rolldown_runtime.__toESM(node_path, 1);
// src/plan/files/tracked.ts
var Tracked = class Tracked {
	top;
	#files = new Map();
	constructor(top, names) {
		this.top = top;
		for (const name of names) {
			const namesakes = this.#files.get(node_path.default.basename(name)) ?? [];
			namesakes.push(node_path.default.join(top, name));
			this.#files.set(node_path.default.basename(name), namesakes);
		}
	}
	static async around(folder) {
		const top = require_index.repositoryAround(folder);
		const listed = top && await require_git.askGit(top, ["ls-files", "-z"]);
		return top && listed ? new Tracked(top, listed.split("\0")) : void 0;
	}
	has(file) {
		return this.#files.get(node_path.default.basename(file))?.includes(file) ?? false;
	}
	twinsOf(file) {
		return (this.#files.get(node_path.default.basename(file)) ?? []).filter((each) => areEqual(each, file)).sort((a, b) => sharedEnd(b, file) - sharedEnd(a, file));
	}
};
function originalOf(file, tracked) {
	if (!require_index.statOf(file)?.isFile()) return file;
	const real = require_index.realPathOf(file);
	if (tracked === void 0 || tracked.has(real)) return real;
	const [twin] = submoduleOf(real, tracked.top) ? [] : tracked.twinsOf(real);
	return twin === void 0 ? real : require_index.realPathOf(twin);
}
function submoduleOf(file, top) {
	return foldersOf(node_path.default.dirname(file), top).find((folder) => require_index.statOf(node_path.default.join(folder, ".git")));
}
function areEqual(a, b) {
	const [left, right] = [require_index.statOf(a), require_index.statOf(b)];
	if (!left?.isFile() || !right?.isFile() || left.size !== right.size) return false;
	try {
		return require_index.readBounded(a, require_index.MAX_SUITE_BYTES).equals(require_index.readBounded(b, require_index.MAX_SUITE_BYTES));
	} catch {
		return false;
	}
}
function sharedEnd(a, b) {
	const [left, right] = [a.split(node_path.default.sep).reverse(), b.split(node_path.default.sep).reverse()];
	const differs = left.findIndex((name, index) => name !== right[index]);
	return differs < 0 ? left.length : differs;
}
function foldersOf(file, top) {
	const names = node_path.default.relative(top, file).split(node_path.default.sep).filter(Boolean);
	return names[0] === ".." ? [] : names.map((_, index) => node_path.default.join(top, ...names.slice(0, index + 1)));
}
Object.defineProperty(exports, "Tracked", {
	enumerable: true,
	get: function() {
		return Tracked;
	}
});
Object.defineProperty(exports, "areEqual", {
	enumerable: true,
	get: function() {
		return areEqual;
	}
});
Object.defineProperty(exports, "foldersOf", {
	enumerable: true,
	get: function() {
		return foldersOf;
	}
});
Object.defineProperty(exports, "originalOf", {
	enumerable: true,
	get: function() {
		return originalOf;
	}
});
Object.defineProperty(exports, "submoduleOf", {
	enumerable: true,
	get: function() {
		return submoduleOf;
	}
});
