import fs from "node:fs";
import path from "node:path";
import { builtinArgument, encodeText, inDirectory, locate, meaningOf, reasonOf, statOf } from "./core.js";
// src/run/steps/builtins.ts
const BUILTINS = {
	cd: {
		title: "Chdir to",
		run(target, _, scope, suite) {
			fs.accessSync(`${locate(scope.cwd, target)}/.`);
			const folder = fs.realpathSync.native(locate(scope.cwd, target));
			if (!fs.statSync(folder).isDirectory()) throw new Error("not a directory");
			suite.emit({
				type: "directoryChanged",
				directory: suite.secrets.present(target)
			});
			return inDirectory(scope, folder);
		}
	},
	mkfile: {
		title: "Writing",
		run(target, { input }, scope, { settings }) {
			const meaning = meaningOf(target, scope.cwd);
			if (meaning.kind !== "file") throw new Error("that belongs to a process, and mkfile starts none");
			const { file } = meaning;
			const isNew = !statOf(file);
			if (settings.mode.mkfileMakesFolders) makeFolders(path.dirname(file), scope);
			const { O_WRONLY, O_CREAT, O_TRUNC, O_NONBLOCK } = fs.constants;
			const descriptor = fs.openSync(encodeText(file), O_WRONLY | O_CREAT | O_TRUNC | O_NONBLOCK);
			try {
				if (isNew && scope.umask !== void 0) fs.fchmodSync(descriptor, 438 & ~scope.umask);
				fs.writeFileSync(descriptor, encodeText(input === void 0 ? "" : `${input}\n`));
			} finally {
				fs.closeSync(descriptor);
			}
			return scope;
		}
	}
};
function runBuiltin(name, block, scope, suite) {
	const { title, run } = BUILTINS[name];
	const target = builtinArgument(block, scope, suite.settings);
	if (target === "") throw new Error(`the path of "${name}" is empty; is a variable unset?`);
	try {
		return run(target, block, scope, suite);
	} catch (error) {
		const reason = reasonOf(error).replace(/^./, (letter) => letter.toUpperCase());
		throw new Error(`${title} ${target} failed: ${reason}`, { cause: error });
	}
}
function makeFolders(folder, scope) {
	const name = encodeText(folder);
	if (fs.existsSync(name) || folder === path.dirname(folder)) return;
	makeFolders(path.dirname(folder), scope);
	fs.mkdirSync(name, { recursive: true });
	if (scope.umask !== void 0) fs.chmodSync(name, 511 & ~scope.umask);
}
export { runBuiltin };
