import fs from "node:fs";
import path from "node:path";
import { Jt as expandWord, Lr as realPathOrOwn, P as variablesOf, Rr as statOf, Y as pathOf, qr as reasonOf } from "./core.js";
import { n as areEqual } from "./plan-files-tracked.js";
import { t as askGit } from "./process-git.js";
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
				copy(top, target, {
					top,
					open: [],
					kept: await ownFilesAt(target, suite),
					used: suite.used
				});
			} catch (error) {
				throw new Error(`cannot copy ${name}: ${reasonOf(error)}`, { cause: error });
			}
		}
	}
}
async function ownFilesAt(target, { entry }) {
	if (!fs.lstatSync(target, { throwIfNoEntry: false })) return new Map();
	const folder = path.dirname(target);
	const asked = [
		"--literal-pathspecs",
		"ls-files",
		"-z",
		"--",
		path.basename(target)
	];
	const tracked = (await askGit(folder, asked))?.split("\0").slice(0, -1) ?? [];
	const files = new Map(tracked.map((name) => [path.join(folder, name), "which git tracks"]));
	const suite = pathOf(entry);
	return suite === void 0 ? files : files.set(realPathOrOwn(suite), "which is this suite");
}
function copy(source, target, copying) {
	const existing = fs.lstatSync(target, { throwIfNoEntry: false });
	const stats = statOf(source);
	const isLost = existing && copying.kept.has(target) && !areEqual(source, target);
	const isClash = existing?.isFile() && stats?.isDirectory();
	if (isLost || isClash) {
		const what = isClash ? "which is no folder" : copying.kept.get(target);
		throw new Error(`it would replace ${path.basename(target)}, ${what}; put "! tmpdir" first`);
	}
	if (existing && !existing.isDirectory()) fs.unlinkSync(target);
	if (stats === void 0 || staysInside(source, copying.top)) return fs.symlinkSync(fs.readlinkSync(source), target);
	copying.used?.add(source);
	if (stats.isFile()) {
		fs.copyFileSync(source, target);
		return fs.chmodSync(target, stats.mode & 511 | OWNER_WRITES);
	}
	if (!stats.isDirectory()) throw new Error(`${source} is neither a file nor a folder`);
	const folder = fs.realpathSync(source);
	if (copying.open.includes(folder) || isInside(target, folder)) throw new Error(`the link ${source} leads back to what is being copied`);
	fs.mkdirSync(target, { recursive: true });
	const inner = {
		...copying,
		open: [...copying.open, folder]
	};
	for (const name of fs.readdirSync(source)) copy(path.join(source, name), path.join(target, name), inner);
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
