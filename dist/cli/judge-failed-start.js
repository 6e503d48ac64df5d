const require_index = require("./index.js");
// src/judge/failed-start.ts
const REASON = /not found|No such file or directory|Permission denied|cannot execute|bad interpreter|loading shared libraries/;
const SHELL = String.raw`(?<![\w-]|\w\.)(?:ba|da|a|k|z)?sh: (?:line )?(?:\d+: )?|(?<!\w\.)sh: (?:line )?\d+: `;
const SHELL_MESSAGE = new RegExp(`(?:${SHELL})(?:exec: )?(?!cannot )([^:]+): (?:command |[^:]+: (?=bad))?(${REASON.source})`);
const OTHER_MESSAGE = new RegExp(String.raw`(?<![\w-])(?:${require_index.E}): [^:]+: (?:command )?(?:${REASON.source})|: error while loading shared libraries: `);
function hasFailedStart({ stdout, stderr, unwrapped }, trial) {
	const expected = require_index.xr([...trial.stdout, ...trial.block.stderr]);
	return [unwrapped ?? stdout, stderr].flatMap(({ head, tail }) => [head, tail]).some((bytes) => bytes.toString().split("\n").some((line) => {
		const [reason] = REASON.exec(line) ?? [];
		if (reason === void 0 || expected.includes(reason)) return false;
		return tellsOfFailedStart(line.slice(-1024), trial.block.text);
	}));
}
function tellsOfFailedStart(line, command) {
	const [, name, reason] = SHELL_MESSAGE.exec(line) ?? [];
	if (name === void 0) return OTHER_MESSAGE.test(line);
	if (reason === "not found") return true;
	return !command.split(name).slice(0, -1).some((before) => /[<>]\s*["']?$/.test(before)) && (name.includes("/") || reason !== "No such file or directory");
}
exports.hasFailedStart = hasFailedStart;
