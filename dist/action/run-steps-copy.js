const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_index = require("./index.js");
const require_tracked = require("./plan-files-tracked.js");
const require_git = require("./process-git.js");
node_fs = require_rolldown_runtime.r(node_fs, 1);
node_path = require_rolldown_runtime.r(node_path, 1);
// src/run/steps/copy.ts
const OWNER_WRITES = 128;
async function copyFixtures(words, scope, suite) {
	for (const word of words) {
		const names = require_index.xr(word, require_index.F(scope)).filter((name) => name !== "");
		if (names.length === 0) throw new Error("a path of \"! copy\" is empty; is a variable unset?");
		for (const name of names) {
			const source = node_path.default.resolve(suite.entry.folder, name);
			suite.used?.add(source);
			try {
				const top = node_fs.default.realpathSync(source);
				const target = node_path.default.join(node_fs.default.realpathSync(scope.cwd), node_path.default.basename(source));
				if ([top, node_path.default.join(node_fs.default.realpathSync(node_path.default.dirname(source)), node_path.default.basename(source))].some((each) => isInside(target, each) || isInside(each, target))) throw new Error("the copy would land on the original; put \"! tmpdir\" first");
				copy(top, target, {
					top,
					open: [],
					kept: await ownFilesAt(target, suite),
					used: suite.used
				});
			} catch (error) {
				throw new Error(`cannot copy ${name}: ${require_index.Xr(error)}`, { cause: error });
			}
		}
	}
}
async function ownFilesAt(target, { entry }) {
	if (!node_fs.default.lstatSync(target, { throwIfNoEntry: false })) return new Map();
	const folder = node_path.default.dirname(target);
	const asked = [
		"--literal-pathspecs",
		"ls-files",
		"-z",
		"--",
		node_path.default.basename(target)
	];
	const tracked = (await require_git.t(folder, asked))?.split("\0").slice(0, -1) ?? [];
	const files = new Map(tracked.map((name) => [node_path.default.join(folder, name), "which git tracks"]));
	const suite = require_index.Nt(entry);
	return suite === void 0 ? files : files.set(require_index.fr(suite), "which is this suite");
}
function copy(source, target, copying) {
	const existing = node_fs.default.lstatSync(target, { throwIfNoEntry: false });
	const stats = require_index.pr(source);
	const isLost = existing && copying.kept.has(target) && !require_tracked.n(source, target);
	const isClash = existing?.isFile() && stats?.isDirectory();
	if (isLost || isClash) {
		const what = isClash ? "which is no folder" : copying.kept.get(target);
		throw new Error(`it would replace ${node_path.default.basename(target)}, ${what}; put "! tmpdir" first`);
	}
	if (existing && !existing.isDirectory()) node_fs.default.unlinkSync(target);
	if (stats === void 0 || staysInside(source, copying.top)) return node_fs.default.symlinkSync(node_fs.default.readlinkSync(source), target);
	copying.used?.add(source);
	if (stats.isFile()) {
		node_fs.default.copyFileSync(source, target);
		return node_fs.default.chmodSync(target, stats.mode & 511 | OWNER_WRITES);
	}
	if (!stats.isDirectory()) throw new Error(`${source} is neither a file nor a folder`);
	const folder = node_fs.default.realpathSync(source);
	if (copying.open.includes(folder) || isInside(target, folder)) throw new Error(`the link ${source} leads back to what is being copied`);
	node_fs.default.mkdirSync(target, { recursive: true });
	const inner = {
		...copying,
		open: [...copying.open, folder]
	};
	for (const name of node_fs.default.readdirSync(source)) copy(node_path.default.join(source, name), node_path.default.join(target, name), inner);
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
