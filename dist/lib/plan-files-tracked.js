import path from "node:path";
import { MAX_SUITE_BYTES, readBounded, realPathOf, statOf } from "./core.js";
import { askGit } from "./process-git.js";
import { repositoryAround } from "./result-origin.js";
// src/plan/files/tracked.ts
var Tracked = class Tracked {
	top;
	#files = new Map();
	constructor(top, names) {
		this.top = top;
		for (const name of names) {
			const namesakes = this.#files.get(path.basename(name)) ?? [];
			namesakes.push(path.join(top, name));
			this.#files.set(path.basename(name), namesakes);
		}
	}
	static async around(folder) {
		const top = repositoryAround(folder);
		const listed = top && await askGit(top, ["ls-files", "-z"]);
		return top && listed ? new Tracked(top, listed.split("\0")) : void 0;
	}
	has(file) {
		return this.#files.get(path.basename(file))?.includes(file) ?? false;
	}
	twinsOf(file) {
		return (this.#files.get(path.basename(file)) ?? []).filter((each) => areEqual(each, file)).sort((a, b) => sharedEnd(b, file) - sharedEnd(a, file));
	}
};
function originalOf(file, tracked) {
	if (!statOf(file)?.isFile()) return file;
	const real = realPathOf(file);
	if (tracked === void 0 || tracked.has(real)) return real;
	const [twin] = submoduleOf(real, tracked.top) ? [] : tracked.twinsOf(real);
	return twin === void 0 ? real : realPathOf(twin);
}
function submoduleOf(file, top) {
	return foldersOf(path.dirname(file), top).find((folder) => statOf(path.join(folder, ".git")));
}
function areEqual(a, b) {
	const [left, right] = [statOf(a), statOf(b)];
	if (!left?.isFile() || !right?.isFile() || left.size !== right.size) return false;
	try {
		return readBounded(a, MAX_SUITE_BYTES).equals(readBounded(b, MAX_SUITE_BYTES));
	} catch {
		return false;
	}
}
function sharedEnd(a, b) {
	const [left, right] = [a.split(path.sep).reverse(), b.split(path.sep).reverse()];
	const differs = left.findIndex((name, index) => name !== right[index]);
	return differs < 0 ? left.length : differs;
}
function foldersOf(file, top) {
	const names = path.relative(top, file).split(path.sep).filter(Boolean);
	return names[0] === ".." ? [] : names.map((_, index) => path.join(top, ...names.slice(0, index + 1)));
}
export { Tracked, areEqual, foldersOf, originalOf, submoduleOf };
