import fs from "node:fs";
import path from "node:path";
import { expandWord, pathOf, realPathOrOwn, reasonOf, statOf, variablesOf } from "./core.js";
import { areEqual } from "./plan-files-tracked.js";
import { askGit } from "./process-git.js";
// src/run/steps/copy-guard.ts
async function sparingOwnFiles(items, entry) {
	const written = pathOf(entry);
	const suite = written && realPathOrOwn(written);
	const listings = new Map();
	const allowed = [];
	for (const item of items) {
		const what = await whyKept(item, suite, listings);
		if (what === void 0) allowed.push(item);
		else if (!areEqual(item.source, item.target)) {
			const name = path.basename(item.target);
			throw new Error(`it would replace ${name}, which ${what}; put "! tmpdir" first`);
		}
	}
	return allowed;
}
async function whyKept({ target, stats, replaces }, suite, listings) {
	if (!replaces) return void 0;
	if (replaces.isFile() && stats?.isDirectory()) return "is no folder";
	if (target === suite) return "is this suite";
	const top = nearestRepository(path.dirname(target));
	if (top === void 0) return void 0;
	if (!listings.has(top)) {
		const names = (await askGit(top, ["ls-files", "-z"]))?.split("\0");
		listings.set(top, names && new Set(names.map((name) => path.join(top, name))));
	}
	const tracked = listings.get(top);
	if (tracked === void 0) return "may be tracked: git is missing or gave no answer";
	return tracked.has(target) ? "git tracks" : void 0;
}
function nearestRepository(folder) {
	if (statOf(path.join(folder, ".git"))) return folder;
	return folder === path.dirname(folder) ? void 0 : nearestRepository(path.dirname(folder));
}
// src/run/steps/copy.ts
const OWNER_WRITES = 128;
async function copyFixtures(words, scope, suite) {
	for (const word of words) {
		const names = expandWord(word, variablesOf(scope)).filter((name) => name !== "");
		if (names.length === 0) throw new Error("a path of \"! copy\" is empty; is a variable unset?");
		for (const name of names) {
			const source = path.resolve(suite.entry.folder, name);
			suite.used?.add(source);
			try {
				const top = fs.realpathSync(source);
				const target = path.join(fs.realpathSync(scope.cwd), path.basename(source));
				if ([top, path.join(fs.realpathSync(path.dirname(source)), path.basename(source))].some((each) => isInside(target, each) || isInside(each, target))) throw new Error("the copy would land on the original; put \"! tmpdir\" first");
				const items = [...itemsOf(top, target, {
					top,
					open: [],
					used: suite.used
				})];
				(scope.temporary !== void 0 && isInside(target, scope.temporary) ? items : await sparingOwnFiles(items, suite.entry)).forEach(make);
			} catch (error) {
				throw new Error(`cannot copy ${name}: ${reasonOf(error)}`, { cause: error });
			}
		}
	}
}
function* itemsOf(source, target, walk, isFresh = false) {
	const existing = isFresh ? void 0 : fs.lstatSync(target, { throwIfNoEntry: false });
	const stats = statOf(source);
	const item = {
		source,
		target,
		replaces: existing?.isDirectory() ? void 0 : existing
	};
	if (stats === void 0 || staysInside(source, walk.top)) return yield item;
	walk.used?.add(source);
	if (!stats.isFile() && !stats.isDirectory()) throw new Error(`${source} is neither a file nor a folder`);
	yield {
		...item,
		stats
	};
	if (stats.isFile()) return;
	const folder = fs.realpathSync(source);
	if (walk.open.includes(folder) || isInside(target, folder)) throw new Error(`the link ${source} leads back to what is being copied`);
	const inner = {
		...walk,
		open: [...walk.open, folder]
	};
	for (const name of fs.readdirSync(source)) {
		const [from, to] = [path.join(source, name), path.join(target, name)];
		yield* itemsOf(from, to, inner, !existing?.isDirectory());
	}
}
function make({ source, target, stats, replaces }) {
	if (replaces) fs.unlinkSync(target);
	if (stats === void 0) fs.symlinkSync(fs.readlinkSync(source), target);
	else if (stats.isDirectory()) fs.mkdirSync(target, { recursive: true });
	else {
		fs.copyFileSync(source, target);
		fs.chmodSync(target, stats.mode & 511 | OWNER_WRITES);
	}
}
function staysInside(file, top) {
	if (!fs.lstatSync(file).isSymbolicLink()) return false;
	const text = fs.readlinkSync(file);
	return !path.isAbsolute(text) && isInside(path.resolve(path.dirname(file), text), top) && isInside(fs.realpathSync(file), top);
}
function isInside(file, folder) {
	return file === folder || file.startsWith(path.join(folder, path.sep));
}
export { copyFixtures };
