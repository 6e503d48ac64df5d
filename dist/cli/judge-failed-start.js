const require_index = require("./index.js");
// src/judge/failed-start.ts
const REASONS = "not found|No such file|Permission denied|cannot execute|bad interpreter";
const HAS_REASON = new RegExp(`${REASONS}|shared libraries`);
const SHELL = String.raw`(?<![\w-]|\w\.)${require_index.SHELL_NAME}: (?:line )?(?:\d+: )?|(?<!\w\.)sh: (?:line )?\d+: `;
const SPEAKER = String.raw`(?:${SHELL})(?:exec: )?|(?<![\w -])(?:${require_index.STARTER_NAMES}): `;
const MESSAGE = new RegExp(`(?:${SPEAKER})([^:]+: (?:command |[^:]+: (?=bad))?(?:${REASONS}))|: error while loading (shared libraries: [^:]*)`);
const IN_PATTERN = new RegExp(String.raw`(?:: |: command |\}\}|\*)(${REASONS})|(shared libraries)`);
function failedStartsOf({ stdout, stderr, unwrapped }, trial) {
	const expectations = [...trial.stdout, ...trial.block.stderr];
	const expected = new Set(expectations.flatMap((each) => each.kind === "text" ? messagesIn(each.text) : []));
	const reasons = new Set(expectations.flatMap((each) => each.kind === "pattern" ? partOf(IN_PATTERN, each.pattern.source) : []));
	return [unwrapped ?? stdout, stderr].flatMap(({ head, tail }) => [head, tail]).flatMap((bytes) => messagesIn(bytes.toString())).filter((said) => !expected.has(said) && ![...reasons].some((each) => said.includes(each)));
}
function messagesIn(text) {
	if (!HAS_REASON.test(text)) return [];
	return text.split("\n").flatMap((line) => HAS_REASON.test(line) ? partOf(MESSAGE, line.slice(-1024)) : []);
}
function partOf(regex, text) {
	const [, first, second] = regex.exec(text) ?? [];
	return first ?? second ?? [];
}
exports.failedStartsOf = failedStartsOf;
