const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_index = require("./index.js");
node_fs = require_rolldown_runtime.__toESM(node_fs, 1);
node_path = require_rolldown_runtime.__toESM(node_path, 1);
// src/run/steps/builtins.ts
const BUILTINS = {
	cd: {
		title: "Chdir to",
		run(target, _, scope, suite) {
			node_fs.default.accessSync(`${require_index.locate(scope.cwd, target)}/.`);
			const folder = node_fs.default.realpathSync.native(require_index.locate(scope.cwd, target));
			if (!node_fs.default.statSync(folder).isDirectory()) throw new Error("not a directory");
			suite.emit({
				type: "directoryChanged",
				directory: suite.secrets.present(target)
			});
			return require_index.inDirectory(scope, folder);
		}
	},
	mkfile: {
		title: "Writing",
		run(target, { input }, scope, { settings }) {
			const meaning = require_index.meaningOf(target, scope.cwd);
			if (meaning.kind !== "file") throw new Error("that belongs to a process, and mkfile starts none");
			const { file } = meaning;
			const isNew = !require_index.statOf(file);
			if (settings.mode.mkfileMakesFolders) makeFolders(node_path.default.dirname(file), scope);
			const { O_WRONLY, O_CREAT, O_TRUNC, O_NONBLOCK } = node_fs.default.constants;
			const descriptor = node_fs.default.openSync(require_index.encodeText(file), O_WRONLY | O_CREAT | O_TRUNC | O_NONBLOCK);
			try {
				if (isNew && scope.umask !== void 0) node_fs.default.fchmodSync(descriptor, 438 & ~scope.umask);
				node_fs.default.writeFileSync(descriptor, require_index.encodeText(input === void 0 ? "" : `${input}\n`));
			} finally {
				node_fs.default.closeSync(descriptor);
			}
			return scope;
		}
	}
};
function runBuiltin(name, block, scope, suite) {
	const { title, run } = BUILTINS[name];
	const target = require_index.builtinArgument(block, scope, suite.settings);
	if (target === "") throw new Error(`the path of "${name}" is empty; is a variable unset?`);
	try {
		return run(target, block, scope, suite);
	} catch (error) {
		const reason = require_index.reasonOf(error).replace(/^./, (letter) => letter.toUpperCase());
		throw new Error(`${title} ${target} failed: ${reason}`, { cause: error });
	}
}
function makeFolders(folder, scope) {
	const name = require_index.encodeText(folder);
	if (node_fs.default.existsSync(name) || folder === node_path.default.dirname(folder)) return;
	makeFolders(node_path.default.dirname(folder), scope);
	node_fs.default.mkdirSync(name, { recursive: true });
	if (scope.umask !== void 0) node_fs.default.chmodSync(name, 511 & ~scope.umask);
}
exports.runBuiltin = runBuiltin;
