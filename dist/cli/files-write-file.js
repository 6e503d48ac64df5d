const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_index = require("./index.js");
node_fs = require_rolldown_runtime.__toESM(node_fs, 1);
node_path = require_rolldown_runtime.__toESM(node_path, 1);
// src/files/write-file.ts
const MAX_LINKS = 40;
const NOT_REPLACEABLE = [
	"EACCES",
	"EPERM",
	"EINVAL",
	"EROFS",
	"EBUSY"
];
function writeAtomically(file, content) {
	const stats = require_index.statOf(file);
	if (stats && (!stats.isFile() || require_index.isOwnStream(file))) return node_fs.default.writeFileSync(file, content, { flag: "a" });
	if (!stats) {
		const target = behindLinks(file);
		node_fs.default.mkdirSync(require_index.systemPath(node_path.default.dirname(target)), { recursive: true });
		return replace(target, content);
	}
	const target = require_index.realPathOf(file);
	node_fs.default.accessSync(require_index.systemPath(target), node_fs.default.constants.W_OK);
	try {
		if (stats.nlink <= 1) return replace(target, content, stats);
	} catch (error) {
		if (!NOT_REPLACEABLE.includes(require_index.codeOf(error) ?? "")) throw error;
	}
	overwrite(target, Buffer.from(content));
}
function replace(target, content, old) {
	const name = `.tesh-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
	const temporary = require_index.systemPath(node_path.default.join(node_path.default.dirname(target), name));
	const descriptor = node_fs.default.openSync(temporary, "wx", old ? 384 : 438);
	try {
		try {
			node_fs.default.writeFileSync(descriptor, content);
			if (old) takeOver(descriptor, old);
		} finally {
			node_fs.default.closeSync(descriptor);
		}
		node_fs.default.renameSync(temporary, require_index.systemPath(target));
	} finally {
		node_fs.default.rmSync(temporary, { force: true });
	}
}
function takeOver(descriptor, { uid, gid, mode }) {
	const made = node_fs.default.fstatSync(descriptor);
	if (made.uid !== uid || made.gid !== gid) node_fs.default.fchownSync(descriptor, uid, gid);
	node_fs.default.fchmodSync(descriptor, mode);
}
function overwrite(target, content) {
	const descriptor = node_fs.default.openSync(require_index.systemPath(target), "r+");
	const write = (start, end) => {
		for (let at = start; at < end;) at += node_fs.default.writeSync(descriptor, content, at, end - at, at);
	};
	try {
		const { size } = node_fs.default.fstatSync(descriptor);
		try {
			write(size, content.length);
		} catch (error) {
			node_fs.default.ftruncateSync(descriptor, size);
			throw error;
		}
		write(0, Math.min(size, content.length));
		node_fs.default.ftruncateSync(descriptor, content.length);
	} finally {
		node_fs.default.closeSync(descriptor);
	}
}
function behindLinks(file) {
	let target = file;
	for (let count = 0; count < MAX_LINKS; count++) {
		if (!node_fs.default.lstatSync(require_index.systemPath(target), { throwIfNoEntry: false })?.isSymbolicLink()) return target;
		target = node_path.default.resolve(require_index.realPathOf(node_path.default.dirname(target)), node_fs.default.readlinkSync(require_index.systemPath(target)));
	}
	throw new Error("too many levels of symbolic links");
}
Object.defineProperty(exports, "writeAtomically", {
	enumerable: true,
	get: function() {
		return writeAtomically;
	}
});
