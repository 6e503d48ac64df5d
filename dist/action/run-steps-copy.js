const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_index = require("./index.js");
const require_tracked = require("./plan-files-tracked.js");
const require_git = require("./process-git.js");
node_fs = require_rolldown_runtime.__toESM(node_fs, 1);
node_path = require_rolldown_runtime.__toESM(node_path, 1);
// src/run/steps/copy-guard.ts
async function sparingOwnFiles(items, entry) {
	const written = require_index.pathOf(entry);
	const suite = written && require_index.realPathOrOwn(written);
	const listings = new Map();
	const allowed = [];
	for (const item of items) {
		const what = await whyKept(item, suite, listings);
		if (what === void 0) allowed.push(item);
		else if (!require_tracked.areEqual(item.source, item.target)) {
			const name = node_path.default.basename(item.target);
			throw new Error(`it would replace ${name}, which ${what}; put "! tmpdir" first`);
		}
	}
	return allowed;
}
async function whyKept({ target, stats, replaces }, suite, listings) {
	if (!replaces) return void 0;
	if (replaces.isFile() && stats?.isDirectory()) return "is no folder";
	if (target === suite) return "is this suite";
	const top = nearestRepository(node_path.default.dirname(target));
	if (top === void 0) return void 0;
	if (!listings.has(top)) {
		const names = (await require_git.askGit(top, ["ls-files", "-z"]))?.split("\0");
		listings.set(top, names && new Set(names.map((name) => node_path.default.join(top, name))));
	}
	const tracked = listings.get(top);
	if (tracked === void 0) return "may be tracked: git is missing or gave no answer";
	return tracked.has(target) ? "git tracks" : void 0;
}
function nearestRepository(folder) {
	if (require_index.statOf(node_path.default.join(folder, ".git"))) return folder;
	return folder === node_path.default.dirname(folder) ? void 0 : nearestRepository(node_path.default.dirname(folder));
}
// src/run/steps/copy.ts
const OWNER_WRITES = 128;
async function copyFixtures(words, scope, suite) {
	for (const word of words) {
		const names = require_index.expandWord(word, require_index.variablesOf(scope)).filter((name) => name !== "");
		if (names.length === 0) throw new Error("a path of \"! copy\" is empty; is a variable unset?");
		for (const name of names) {
			const source = node_path.default.resolve(suite.entry.folder, name);
			suite.used?.add(source);
			try {
				const top = node_fs.default.realpathSync(source);
				const target = node_path.default.join(node_fs.default.realpathSync(scope.cwd), node_path.default.basename(source));
				if ([top, node_path.default.join(node_fs.default.realpathSync(node_path.default.dirname(source)), node_path.default.basename(source))].some((each) => isInside(target, each) || isInside(each, target))) throw new Error("the copy would land on the original; put \"! tmpdir\" first");
				const items = [...itemsOf(top, target, {
					top,
					open: [],
					used: suite.used
				})];
				(scope.temporary !== void 0 && isInside(target, scope.temporary) ? items : await sparingOwnFiles(items, suite.entry)).forEach(make);
			} catch (error) {
				throw new Error(`cannot copy ${name}: ${require_index.reasonOf(error)}`, { cause: error });
			}
		}
	}
}
function* itemsOf(source, target, walk, isFresh = false) {
	const existing = isFresh ? void 0 : node_fs.default.lstatSync(target, { throwIfNoEntry: false });
	const stats = require_index.statOf(source);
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
	const folder = node_fs.default.realpathSync(source);
	if (walk.open.includes(folder) || isInside(target, folder)) throw new Error(`the link ${source} leads back to what is being copied`);
	const inner = {
		...walk,
		open: [...walk.open, folder]
	};
	for (const name of node_fs.default.readdirSync(source)) {
		const [from, to] = [node_path.default.join(source, name), node_path.default.join(target, name)];
		yield* itemsOf(from, to, inner, !existing?.isDirectory());
	}
}
function make({ source, target, stats, replaces }) {
	if (replaces) node_fs.default.unlinkSync(target);
	if (stats === void 0) node_fs.default.symlinkSync(node_fs.default.readlinkSync(source), target);
	else if (stats.isDirectory()) node_fs.default.mkdirSync(target, { recursive: true });
	else {
		node_fs.default.copyFileSync(source, target);
		node_fs.default.chmodSync(target, stats.mode & 511 | OWNER_WRITES);
	}
}
function staysInside(file, top) {
	if (!node_fs.default.lstatSync(file).isSymbolicLink()) return false;
	const text = node_fs.default.readlinkSync(file);
	return !node_path.default.isAbsolute(text) && isInside(node_path.default.resolve(node_path.default.dirname(file), text), top) && isInside(node_fs.default.realpathSync(file), top);
}
function isInside(file, folder) {
	return file === folder || file.startsWith(node_path.default.join(folder, node_path.default.sep));
}
exports.copyFixtures = copyFixtures;
