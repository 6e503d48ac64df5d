const require_hints = require("./diagnose-hints.js");
const require_index = require("./index.js");
const require_command = require("./cli-common-command.js");
// src/cli/explain.ts
const OWN_CODES = [
	"every test passed",
	"an invalid suite, bad usage, or no suite found",
	"the output differs, or exceeds the limit",
	"a timeout",
	"a system error: cd or mkfile failed, or a file cannot be read or written"
];
function explain(args) {
	const [text = ""] = require_command.cliCommand("tesh explain").description("Gives every reading of an exit status or a signal.").argument("<status>", "such as 139, -2, SIGABRT or 0xC0000005").parse(args, { from: "user" }).args;
	const isNumber = /^(-?\d{1,10}|0x[\da-f]{1,8})$/i.test(text);
	const signal = isNumber ? void 0 : require_index.findSignal(text);
	if (!isNumber && !signal) {
		const near = require_index.didYouMean(text.replace(/^(SIG)?/i, "SIG"), require_index.SIGNAL_NAMES);
		throw new require_index.UsageError(`"${text}" is neither a number nor a signal${near}`);
	}
	const readings = signal ? signalReadings(signal) : codeReadings(Number(text));
	require_index.printLines([`${text} is:`, ...readings.map((reading) => `  ${reading}`)]);
	return 0;
}
function signalReadings(signal) {
	const { number } = signal;
	return [
		signalText(signal),
		`${require_index.OFFSET_CODES.signal(number)} as tesh's exit code (${number} + ${4})`,
		`${128 + number} as a shell's (${128} + ${number})`
	];
}
function codeReadings(code) {
	const byte = code & 255;
	const signal = code > 0 ? require_index.findSignal(String(code)) : void 0;
	const asReturned = `${require_index.OFFSET_CODES.returned(byte)} as tesh's exit code`;
	return [
		...teshReadings(code).map((reading) => `as tesh's exit code: ${reading}`),
		signal && signalText(signal),
		require_hints.asShellCode(code),
		require_hints.asSysexit(code),
		require_hints.asNegative(code),
		require_hints.asWindowsStatus(code),
		code !== byte && `seen as ${byte} on POSIX, where exit(${code}) keeps only 8 bits`,
		byte !== 0 && `when a command returns it unexpectedly, ${asReturned}`
	].filter((reading) => typeof reading === "string");
}
function teshReadings(code) {
	if (code < 0 || code > 255) return [];
	const signal = code > 4 ? require_index.findSignal(String(code - 4)) : void 0;
	const returned = code - 40;
	return [
		OWN_CODES[code],
		signal && `a command was killed by ${signal.name} (${signal.number} + ${4}): ${signal.description}`,
		returned >= 0 && `a command returned ${returned}${code === 255 ? " or more" : ""} (${returned} + ${40})`,
		(returned === 126 || returned === 127) && "a command could not start"
	].filter((reading) => typeof reading === "string");
}
function signalText({ number, name, description }) {
	return `signal ${number}, ${name}: ${description}`;
}
exports.explain = explain;
