#!/usr/bin/env node
Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
let node_fs = require("node:fs");
let node_buffer = require("node:buffer");
let node_os = require("node:os");
let node_util = require("node:util");
let node_timers_promises = require("node:timers/promises");
let node_events = require("node:events");
node_path = require_rolldown_runtime.__toESM(node_path, 1);
node_fs = require_rolldown_runtime.__toESM(node_fs, 1);
node_os = require_rolldown_runtime.__toESM(node_os, 1);
// src/text/bytes.ts
const INVALID_BYTE_BASE = 56320;
const INVALID_BYTE = /[\udc80-\udcff]/u;
function decodeBytes(bytes) {
	const buffer = bytes instanceof Buffer ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
	return (0, node_buffer.isUtf8)(buffer) ? buffer.toString("utf8") : decodeWithInvalidBytes(buffer);
}
function encodeText(text) {
	if (text.isWellFormed()) return Buffer.from(text, "utf8");
	const bytes = Buffer.allocUnsafe(Buffer.byteLength(text));
	let length = 0;
	for (const character of text) {
		const invalid = invalidByteOf(character);
		if (invalid === void 0) length += bytes.write(character, length);
		else bytes[length++] = invalid;
	}
	return bytes.subarray(0, length);
}
function hasInvalidBytes(text) {
	return INVALID_BYTE.test(text);
}
function invalidByteOf(character) {
	const byte = character.charCodeAt(0) - INVALID_BYTE_BASE;
	return byte >= 128 && byte <= 255 ? byte : void 0;
}
function decodeWithInvalidBytes(bytes) {
	const units = new Uint16Array(bytes.length);
	let count = 0;
	for (let at = 0; at < bytes.length;) {
		const lead = bytes[at] ?? 0;
		const point = lead < 128 ? lead : codePointAt(bytes, at);
		if (point === void 0) {
			units[count++] = INVALID_BYTE_BASE + lead;
			at += 1;
		} else if (point > 65535) {
			units[count++] = 55296 + (point - 65536 >> 10);
			units[count++] = 56320 + (point & 1023);
			at += 4;
		} else {
			units[count++] = point;
			at += point < 128 ? 1 : point < 2048 ? 2 : 3;
		}
	}
	return Buffer.from(units.buffer, 0, count * 2).toString("utf16le");
}
function codePointAt(bytes, at) {
	const lead = bytes[at] ?? 0;
	if (lead < 194 || lead > 244) return void 0;
	const length = lead < 224 ? 2 : lead < 240 ? 3 : 4;
	let point = lead & 127 >> length;
	for (let offset = 1; offset < length; offset++) {
		const next = bytes[at + offset] ?? 0;
		if ((next & 192) !== 128) return void 0;
		point = point << 6 | next & 63;
	}
	return point < (length === 2 ? 128 : length === 3 ? 2048 : 65536) || point >= 55296 && point <= 57343 || point > 1114111 ? void 0 : point;
}
function hexEscape(byte) {
	return `\\x${byte.charCodeAt(0).toString(16).padStart(2, "0")}`;
}
// src/files/stat.ts
function statOf(file) {
	try {
		return node_fs.default.statSync(systemPath(file), { throwIfNoEntry: false });
	} catch {
		return;
	}
}
function realPathOf(file) {
	if (process.platform === "win32") return node_fs.default.realpathSync(file);
	return decodeBytes(node_fs.default.realpathSync.native(systemPath(file), "buffer"));
}
function realPathOrOwn(file) {
	try {
		return realPathOf(file);
	} catch {
		return file;
	}
}
function isOwnStream(file) {
	return /^\/(dev\/std\w+|(dev|proc\/\w+)\/fd\/\d+)$/.test(file);
}
function systemPath(file) {
	return file.isWellFormed() ? file : encodeText(file);
}
function namesIn(folder) {
	try {
		return node_fs.default.readdirSync(systemPath(folder));
	} catch {
		return [];
	}
}
// src/options/subcommands.ts
const SUBCOMMANDS = [
	"cases",
	"check",
	"exec",
	"explain",
	"help",
	"init",
	"merge",
	"record"
];
function isSubcommand(word) {
	return SUBCOMMANDS.some((name) => name === word);
}
// src/process/signals.ts
const DESCRIPTIONS = {
	SIGHUP: "hangup",
	SIGINT: "interrupt",
	SIGQUIT: "quit",
	SIGILL: "illegal instruction",
	SIGTRAP: "trace or breakpoint trap",
	SIGABRT: "aborted",
	SIGBUS: "bus error",
	SIGFPE: "arithmetic exception",
	SIGKILL: "killed",
	SIGUSR1: "user-defined signal 1",
	SIGSEGV: "segmentation fault",
	SIGUSR2: "user-defined signal 2",
	SIGPIPE: "broken pipe",
	SIGALRM: "alarm clock",
	SIGTERM: "terminated",
	SIGSTKFLT: "stack fault",
	SIGCHLD: "child status changed",
	SIGCONT: "continued",
	SIGSTOP: "stopped",
	SIGTSTP: "stopped from a terminal",
	SIGTTIN: "stopped on terminal input",
	SIGTTOU: "stopped on terminal output",
	SIGURG: "urgent socket condition",
	SIGXCPU: "CPU time limit exceeded",
	SIGXFSZ: "file size limit exceeded",
	SIGVTALRM: "virtual timer expired",
	SIGPROF: "profiling timer expired",
	SIGWINCH: "window changed",
	SIGIO: "I/O possible",
	SIGPWR: "power failure",
	SIGSYS: "bad system call"
};
const ALIASES = {
	SIGIOT: "SIGABRT",
	SIGCLD: "SIGCHLD",
	SIGPOLL: "SIGIO"
};
const SIGRTMIN = 34;
const SIGRTMAX = 64;
const SHELL_OFFSET = 128;
const SIGNAL_NAMES = Object.keys(DESCRIPTIONS);
const CRASH_SIGNALS = new Set([
	"SIGSEGV",
	"SIGABRT",
	"SIGBUS",
	"SIGFPE",
	"SIGILL",
	"SIGTRAP"
]);
function signalByNumber(number) {
	const name = SIGNAL_NAMES.find((candidate) => numberOf(candidate) === number);
	if (name !== void 0) return {
		name,
		number,
		description: DESCRIPTIONS[name] ?? ""
	};
	if (number < SIGRTMIN || number > SIGRTMAX) return {
		name: `SIG${number}`,
		number,
		description: "reserved signal"
	};
	const offset = number - SIGRTMIN;
	return {
		name: offset === 0 ? "SIGRTMIN" : `SIGRTMIN+${offset}`,
		number,
		description: `real-time signal ${offset}`
	};
}
const SUITE_SIGNALS = {
	names: SIGNAL_NAMES,
	find: findSignal
};
function crashOfCode(code) {
	const signal = code > 128 ? signalByNumber(code - 128) : void 0;
	return signal && CRASH_SIGNALS.has(signal.name) ? signal : void 0;
}
function findSignal(spelling) {
	const bare = spelling.toUpperCase().replace(/^SIG/, "");
	if (/^\d+$/.test(bare)) return within(Number(bare), 1);
	const [, bound, offset = "0"] = /^RT(MIN|MAX)([+-]\d+)?$/.exec(bare) ?? [];
	if (bound) return within((bound === "MIN" ? SIGRTMIN : SIGRTMAX) + Number(offset), SIGRTMIN);
	const name = ALIASES[`SIG${bare}`] ?? `SIG${bare}`;
	const description = DESCRIPTIONS[name];
	return description === void 0 ? void 0 : {
		name,
		number: numberOf(name),
		description
	};
}
function within(number, lowest) {
	return number >= lowest && number <= SIGRTMAX ? signalByNumber(number) : void 0;
}
function numberOf(name) {
	if (process.platform === "win32") return SIGNAL_NAMES.indexOf(name) + 1;
	return node_os.constants.signals[name] ?? 0;
}
// src/text/errors.ts
var UsageError = class extends Error {
	name = "UsageError";
};
var Answered = class extends Error {};
function reasonOf(error) {
	if (!(error instanceof Error)) return String(error);
	const { errno } = error;
	return (errno === void 0 ? void 0 : (0, node_util.getSystemErrorMap)().get(errno)?.[1]) ?? error.message;
}
function codeOf$1(error) {
	return error?.code;
}
// src/result/exit-codes.ts
const EXIT_INVALID = 1;
const EXIT_MISMATCH = 2;
const EXIT_TIMEOUT = 3;
const EXIT_SYSTEM = 4;
const EXIT_INTERRUPTED = 130;
const SIGNAL_OFFSET = 4;
const RETURN_OFFSET = 40;
const HIGHEST_EXIT = 255;
function exitCodeOfError(error) {
	return error instanceof UsageError ? 1 : 4;
}
function interruptedCode(reason) {
	const signal = typeof reason === "string" ? findSignal(reason) : void 0;
	return signal ? 128 + signal.number : 130;
}
const offsetReturn = (code) => Math.min(255, code + 40);
const OFFSET_CODES = {
	rule: "first",
	mismatchFirst: false,
	noSuchSuite: 1,
	signal: (number) => number + 4,
	returned: offsetReturn,
	notStarted: offsetReturn
};
const HIGHEST_CODES = {
	rule: "highest",
	mismatchFirst: true,
	noSuchSuite: 3,
	interrupted: 5,
	signal: (number) => Math.max(1, number),
	returned: () => 2,
	notStarted: () => 3
};
// node_modules/fastest-levenshtein/mod.js
var require_fastest_levenshtein = require_rolldown_runtime.__commonJSMin(((exports) => {
	exports.__esModule = true;
	exports.distance = exports.closest = void 0;
	var peq = new Uint32Array(65536);
	var myers_32 = function(a, b) {
		var n = a.length;
		var m = b.length;
		var lst = 1 << n - 1;
		var pv = -1;
		var mv = 0;
		var sc = n;
		var i = n;
		while (i--) peq[a.charCodeAt(i)] |= 1 << i;
		for (i = 0; i < m; i++) {
			var eq = peq[b.charCodeAt(i)];
			var xv = eq | mv;
			eq |= (eq & pv) + pv ^ pv;
			mv |= ~(eq | pv);
			pv &= eq;
			if (mv & lst) sc++;
			if (pv & lst) sc--;
			mv = mv << 1 | 1;
			pv = pv << 1 | ~(xv | mv);
			mv &= xv;
		}
		i = n;
		while (i--) peq[a.charCodeAt(i)] = 0;
		return sc;
	};
	var myers_x = function(b, a) {
		var n = a.length;
		var m = b.length;
		var mhc = [];
		var phc = [];
		var hsize = Math.ceil(n / 32);
		var vsize = Math.ceil(m / 32);
		for (var i = 0; i < hsize; i++) {
			phc[i] = -1;
			mhc[i] = 0;
		}
		var j = 0;
		for (; j < vsize - 1; j++) {
			var mv_1 = 0;
			var pv_1 = -1;
			var start_1 = j * 32;
			var vlen_1 = Math.min(32, m) + start_1;
			for (var k = start_1; k < vlen_1; k++) peq[b.charCodeAt(k)] |= 1 << k;
			for (var i = 0; i < n; i++) {
				var eq = peq[a.charCodeAt(i)];
				var pb = phc[i / 32 | 0] >>> i & 1;
				var mb = mhc[i / 32 | 0] >>> i & 1;
				var xv = eq | mv_1;
				var xh = ((eq | mb) & pv_1) + pv_1 ^ pv_1 | eq | mb;
				var ph = mv_1 | ~(xh | pv_1);
				var mh = pv_1 & xh;
				if (ph >>> 31 ^ pb) phc[i / 32 | 0] ^= 1 << i;
				if (mh >>> 31 ^ mb) mhc[i / 32 | 0] ^= 1 << i;
				ph = ph << 1 | pb;
				mh = mh << 1 | mb;
				pv_1 = mh | ~(xv | ph);
				mv_1 = ph & xv;
			}
			for (var k = start_1; k < vlen_1; k++) peq[b.charCodeAt(k)] = 0;
		}
		var mv = 0;
		var pv = -1;
		var start = j * 32;
		var vlen = Math.min(32, m - start) + start;
		for (var k = start; k < vlen; k++) peq[b.charCodeAt(k)] |= 1 << k;
		var score = m;
		for (var i = 0; i < n; i++) {
			var eq = peq[a.charCodeAt(i)];
			var pb = phc[i / 32 | 0] >>> i & 1;
			var mb = mhc[i / 32 | 0] >>> i & 1;
			var xv = eq | mv;
			var xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
			var ph = mv | ~(xh | pv);
			var mh = pv & xh;
			score += ph >>> m - 1 & 1;
			score -= mh >>> m - 1 & 1;
			if (ph >>> 31 ^ pb) phc[i / 32 | 0] ^= 1 << i;
			if (mh >>> 31 ^ mb) mhc[i / 32 | 0] ^= 1 << i;
			ph = ph << 1 | pb;
			mh = mh << 1 | mb;
			pv = mh | ~(xv | ph);
			mv = ph & xv;
		}
		for (var k = start; k < vlen; k++) peq[b.charCodeAt(k)] = 0;
		return score;
	};
	var distance = function(a, b) {
		if (a.length < b.length) {
			var tmp = b;
			b = a;
			a = tmp;
		}
		if (b.length === 0) return a.length;
		if (a.length <= 32) return myers_32(a, b);
		return myers_x(a, b);
	};
	exports.distance = distance;
	var closest = function(str, arr) {
		var min_distance = 1e400;
		var min_index = 0;
		for (var i = 0; i < arr.length; i++) {
			var dist = distance(str, arr[i]);
			if (dist < min_distance) {
				min_distance = dist;
				min_index = i;
			}
		}
		return arr[min_index];
	};
	exports.closest = closest;
}));
// src/text/suggest.ts
var import_fastest_levenshtein = require_fastest_levenshtein();
function didYouMean(word, choices) {
	const typed = word.slice(0, 64).toLowerCase();
	let best;
	let bestDistance = Math.max(2, Math.floor(typed.length / 3)) + 1;
	for (const choice of choices) {
		const edits = (0, import_fastest_levenshtein.distance)(typed, choice.toLowerCase());
		if (edits < bestDistance) [best, bestDistance] = [choice, edits];
	}
	return best === void 0 ? "" : `; did you mean "${best}"?`;
}
// src/text/work.ts
const TURN_MS = 4;
const STEP_ITEMS = 32;
function finish(work) {
	for (;;) {
		const step = work.next();
		if (step.done) return step.value;
	}
}
function* mapping(items, map) {
	const mapped = [];
	for (const item of items) if (mapped.push(map(item)) % STEP_ITEMS === 0) yield;
	return mapped;
}
function mapInTurns(items, map) {
	return finishInTurns(mapping(items, map));
}
async function finishInTurns(work, signal) {
	for (let turnEndMs = Date.now() + 4;;) {
		const step = work.next();
		if (Date.now() > turnEndMs) {
			await (0, node_timers_promises.setImmediate)();
			await (0, node_timers_promises.setImmediate)();
			if (signal?.aborted) return void 0;
			turnEndMs = Date.now() + 4;
		}
		if (step.done) return step.value;
	}
}
// src/files/paths.ts
function displayPath(root, file) {
	if (node_path.default.sep === "/" && file.startsWith(`${root}/`) && !/\/[./]|\/$/.test(file.slice(root.length))) return file.slice(root.length + 1);
	return node_path.default.relative(root, file).split(node_path.default.sep).join("/");
}
function comparePaths(a, b) {
	const [left, right] = node_path.default.sep === "/" ? [a, b] : [a.replaceAll("\\", "/"), b.replaceAll("\\", "/")];
	return left < right ? -1 : left > right ? 1 : 0;
}
function compareNumbered(a, b) {
	return comparePaths(withPaddedNumbers(a), withPaddedNumbers(b)) || comparePaths(a, b);
}
function withPaddedNumbers(file) {
	return file.replace(/\d+/g, (digits) => digits.padStart(20, "0"));
}
function realFolder(folder = ".") {
	return statOf(folder) ? realPathOf(node_path.default.resolve(folder)) : node_path.default.resolve(folder);
}
async function withoutAliases(files, identify = (file, folder) => node_path.default.join(folder, node_path.default.basename(file))) {
	if (files.length < 2) return [...files];
	const realFolders = new Map();
	const kept = new Map();
	const shallowestFirst = files.map((file) => ({
		file,
		depth: file.split(node_path.default.sep).length
	})).sort((a, b) => a.depth - b.depth || comparePaths(a.file, b.file));
	await mapInTurns(shallowestFirst, ({ file }) => {
		const folder = node_path.default.dirname(file);
		const real = realFolders.get(folder) ?? realFolder(folder);
		realFolders.set(folder, real);
		const identity = identify(file, real);
		if (!kept.has(identity) || identity === file) kept.set(identity, file);
	});
	return [...kept.values()].sort(comparePaths);
}
// src/text/visible.ts
const HIDDEN = /[\0-\x1f\x7f-\xa0\xad\u2000-\u200f\u2028-\u202f\u2060-\u2069\ufeff\ufffe\uffff\ud800-\udfff]/gu;
const NAMED = {
	"	": "\\t",
	"\n": "\\n",
	"\r": "\\r"
};
function visible(text) {
	return text.replace(HIDDEN, escape);
}
function shorten(text, maxLength) {
	if (text.length <= maxLength) return text;
	return `${text.slice(0, maxLength - 1).replace(/[\ud800-\udbff]$/, "")}\u2026`;
}
function escape(character) {
	const code = character.charCodeAt(0);
	const byte = code < 128 ? code : invalidByteOf(character);
	if (byte === void 0) return `\\u${code.toString(16).padStart(4, "0")}`;
	return NAMED[character] ?? `\\x${byte.toString(16).padStart(2, "0")}`;
}
// src/options/from-flags.ts
async function runOptionsOf(flags, { note, warn, onBadTimings }) {
	const { timings, teshrc, config } = flags;
	for (const folder of flags.path ?? []) if (!statOf(folder)?.isDirectory()) warn(`--path: there is no folder ${visible(folder)}`);
	return {
		...plainOptionsOf(flags),
		teshrc: config ?? (teshrc && {
			folder: teshrc.folder,
			options: plainOptionsOf(teshrc.flags)
		}),
		timings: timings === void 0 ? void 0 : await readTimings(timings, note, onBadTimings)
	};
}
function plainOptionsOf(flags) {
	const appended = (name) => (flags[name] ?? []).map((value) => `--${name}=${value}`);
	const { ctest, shell, shellOpts, indent, preserveEnv } = flags;
	const cram = definedOnly({
		shell,
		shellOpts,
		indent,
		preserveEnv
	});
	const extraArguments = [...appended("cfg"), ...appended("log")];
	return definedOnly({
		ctest: ctest === void 0 ? void 0 : {
			folder: ctest,
			config: flags.ctestConfig,
			labels: flags.label
		},
		cram: Object.keys(cram).length > 0 ? cram : void 0,
		cwd: flags.cd,
		setenv: flags.setenv,
		path: flags.path,
		compat: flags.compat || void 0,
		timeoutMs: flags.timeout,
		timeoutScale: flags.timeoutScale,
		maxOutputBytes: flags.maxOutput,
		keepGoing: flags.keepGoing,
		retries: flags.retries,
		repeat: flags.repeat,
		filter: flags.filter,
		jobs: flags.jobs,
		shard: flags.shard,
		isolate: flags.isolate,
		keepTmp: flags.keepTmp,
		update: flags.update ? "write" : void 0,
		backtrace: flags.backtrace,
		traceChildren: flags.traceChildren,
		wrapper: flags.wrapper,
		extraArguments: extraArguments.length > 0 ? extraArguments : void 0,
		ignoreCoverage: flags.enableCoverage,
		ignoreJenkins: flags.ignoreJenkins,
		keepObtained: flags.keep,
		autoValgrind: flags.autoValgrind,
		debug: flags.debug
	});
}
function checkFlagsFit(flags, subject) {
	if (flags.ctest !== void 0 && subject) throw new UsageError(`--ctest takes its tests from the build, and cannot be given ${subject}; --filter picks some`);
	if (flags.ctest === void 0 && (flags.label || flags.ctestConfig !== void 0)) throw new UsageError("--label and --ctest-config need --ctest");
	if (flags.rule && subject !== "cases") throw new UsageError("--rule is for cases; in a suite, write it as a \"!\" line");
}
function definedOnly(fields) {
	return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== void 0));
}
async function readTimings(file, note, onBad) {
	if (!statOf(file)) {
		note(`no timings in ${visible(file)} yet; every suite counts the same`);
		return;
	}
	const timings = (await Promise.resolve().then(() => require("./result-timings.js"))).timingsIn(file);
	if (typeof timings !== "string") return timings;
	onBad(`--timings: ${timings}`);
}
// src/options/config.ts
const NAME = ".teshrc";
const WRITABLE_BY_ALL = 2;
async function withConfig(given, subject, folder = ".") {
	const file = given.config === false ? void 0 : findConfig(realFolder(folder));
	const flags = file ? (await Promise.resolve().then(() => require("./options-teshrc.js"))).overTeshrc(given, file, subject) : given;
	checkFlagsFit(flags, subject);
	return flags;
}
function findConfig(start) {
	const { GITHUB_WORKSPACE } = process.env;
	const workspace = GITHUB_WORKSPACE && realFolder(GITHUB_WORKSPACE);
	let nearest;
	for (let folder = start;; folder = node_path.default.dirname(folder)) {
		const file = node_path.default.join(folder, NAME);
		if (nearest === void 0 && statOf(file)) nearest = file;
		if (folder === workspace || statOf(node_path.default.join(folder, ".git"))) return nearest;
		if (folder === node_path.default.dirname(folder)) break;
	}
	return nearest && (node_path.default.dirname(nearest) === start || isOurs(nearest)) ? nearest : void 0;
}
function isOurs(file) {
	if (!process.getuid) return true;
	return !(((statOf(node_path.default.dirname(file))?.mode ?? 0) & WRITABLE_BY_ALL) !== 0) && statOf(file)?.uid === process.getuid();
}
// src/match/rules.ts
const DEFAULT_CLEANING = {
	colour: "removed",
	loneCarriageReturn: "kept",
	sortIgnoresCase: false
};
// src/options/modes.ts
const DEFAULT = {
	dialect: {
		commands: "posix",
		unescapeBackslashes: false,
		metacommandAfterCommand: "nearest",
		acceptIdleChecks: false,
		acceptSortJunk: false
	},
	cleaning: DEFAULT_CLEANING,
	exitCodes: OFFSET_CODES,
	reporter: "pretty",
	logLines: "python",
	timeoutMs: 5e3,
	keepGoing: false,
	waitForPipe: false,
	mkfileMakesFolders: true,
	keepUnsetVariables: false,
	valgrindAfterSegfault: false
};
const COMPAT_MODES = {
	classic: {
		...DEFAULT,
		dialect: {
			commands: "textual",
			unescapeBackslashes: true,
			metacommandAfterCommand: "next",
			acceptIdleChecks: true,
			acceptSortJunk: true
		},
		cleaning: {
			colour: "kept",
			loneCarriageReturn: "removed",
			sortIgnoresCase: false
		},
		reporter: "tesh",
		logLines: "perl",
		waitForPipe: true,
		mkfileMakesFolders: false
	},
	simgrid: {
		dialect: {
			...DEFAULT.dialect,
			commands: "textual",
			metacommandAfterCommand: "same",
			acceptIdleChecks: true
		},
		cleaning: {
			colour: "removed",
			loneCarriageReturn: "lineBreak",
			sortIgnoresCase: true
		},
		exitCodes: HIGHEST_CODES,
		reporter: "tesh",
		logLines: "python",
		timeoutMs: 1e4,
		keepGoing: true,
		waitForPipe: true,
		mkfileMakesFolders: false,
		keepUnsetVariables: true,
		scriptName: "smpirun",
		valgrindAfterSegfault: true
	}
};
const COMPAT_NAMES = Object.keys(COMPAT_MODES);
function modeOf(compat) {
	return compat === void 0 ? DEFAULT : COMPAT_MODES[compat];
}
// node_modules/picocolors/picocolors.js
var require_picocolors = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	let p = process || {};
	let argv = p.argv || [];
	let env = p.env || {};
	let isColorSupported = !(!!env.NO_COLOR || argv.includes("--no-color")) && (!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || !!env.CI);
	let formatter = (open, close, replace = open) => (input) => {
		let string = "" + input, index = string.indexOf(close, open.length);
		return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close;
	};
	let replaceClose = (string, close, replace, index) => {
		let result = "", cursor = 0;
		do {
			result += string.substring(cursor, index) + replace;
			cursor = index + close.length;
			index = string.indexOf(close, cursor);
		} while (~index);
		return result + string.substring(cursor);
	};
	let createColors = (enabled = isColorSupported) => {
		let f = enabled ? formatter : () => String;
		return {
			isColorSupported: enabled,
			reset: f("\x1B[0m", "\x1B[0m"),
			bold: f("\x1B[1m", "\x1B[22m", "\x1B[22m\x1B[1m"),
			dim: f("\x1B[2m", "\x1B[22m", "\x1B[22m\x1B[2m"),
			italic: f("\x1B[3m", "\x1B[23m"),
			underline: f("\x1B[4m", "\x1B[24m"),
			inverse: f("\x1B[7m", "\x1B[27m"),
			hidden: f("\x1B[8m", "\x1B[28m"),
			strikethrough: f("\x1B[9m", "\x1B[29m"),
			black: f("\x1B[30m", "\x1B[39m"),
			red: f("\x1B[31m", "\x1B[39m"),
			green: f("\x1B[32m", "\x1B[39m"),
			yellow: f("\x1B[33m", "\x1B[39m"),
			blue: f("\x1B[34m", "\x1B[39m"),
			magenta: f("\x1B[35m", "\x1B[39m"),
			cyan: f("\x1B[36m", "\x1B[39m"),
			white: f("\x1B[37m", "\x1B[39m"),
			gray: f("\x1B[90m", "\x1B[39m"),
			bgBlack: f("\x1B[40m", "\x1B[49m"),
			bgRed: f("\x1B[41m", "\x1B[49m"),
			bgGreen: f("\x1B[42m", "\x1B[49m"),
			bgYellow: f("\x1B[43m", "\x1B[49m"),
			bgBlue: f("\x1B[44m", "\x1B[49m"),
			bgMagenta: f("\x1B[45m", "\x1B[49m"),
			bgCyan: f("\x1B[46m", "\x1B[49m"),
			bgWhite: f("\x1B[47m", "\x1B[49m"),
			blackBright: f("\x1B[90m", "\x1B[39m"),
			redBright: f("\x1B[91m", "\x1B[39m"),
			greenBright: f("\x1B[92m", "\x1B[39m"),
			yellowBright: f("\x1B[93m", "\x1B[39m"),
			blueBright: f("\x1B[94m", "\x1B[39m"),
			magentaBright: f("\x1B[95m", "\x1B[39m"),
			cyanBright: f("\x1B[96m", "\x1B[39m"),
			whiteBright: f("\x1B[97m", "\x1B[39m"),
			bgBlackBright: f("\x1B[100m", "\x1B[49m"),
			bgRedBright: f("\x1B[101m", "\x1B[49m"),
			bgGreenBright: f("\x1B[102m", "\x1B[49m"),
			bgYellowBright: f("\x1B[103m", "\x1B[49m"),
			bgBlueBright: f("\x1B[104m", "\x1B[49m"),
			bgMagentaBright: f("\x1B[105m", "\x1B[49m"),
			bgCyanBright: f("\x1B[106m", "\x1B[49m"),
			bgWhiteBright: f("\x1B[107m", "\x1B[49m")
		};
	};
	module.exports = createColors();
	module.exports.createColors = createColors;
}));
// src/result/totals.ts
var import_picocolors = require_rolldown_runtime.__toESM(require_picocolors(), 1);
const NOTHING_RAN = "nothing ran: every test was skipped";
const STAND_INS = {
	invalid: "(invalid suite)",
	unreadable: "(unreadable suite)",
	notStarted: "(not started)"
};
function countTests(suites) {
	const totals = {
		total: 0,
		passed: 0,
		failed: 0,
		flaky: 0,
		skipped: 0,
		xfailed: 0,
		unfinished: 0
	};
	for (const suite of suites) {
		for (const test of suite.tests) totals[test.verdict.kind]++;
		totals.total += suite.tests.length;
	}
	return totals;
}
function skipWarnings(suites) {
	const { total, skipped } = countTests(suites);
	return total > 0 && skipped === total ? [NOTHING_RAN] : [];
}
function failedTests(suites) {
	return suites.flatMap((suite) => suite.tests.flatMap((test) => {
		const { verdict } = test;
		return verdict.kind === "failed" ? {
			suite,
			test,
			failure: verdict.failure,
			earlier: verdict.earlier
		} : [];
	}));
}
function decidingFailure({ suites, exitRule }) {
	const failures = failedTests(suites).map(({ failure }) => failure);
	return (exitRule === "first" ? failures : failures.sort((a, b) => b.exitCode - a.exitCode))[0];
}
function exitCodeOf(result, interruptedCode = 130) {
	if (result.errors.length > 0) return 1;
	const isIncomplete = result.interrupted || countTests(result.suites).unfinished > 0;
	return decidingFailure(result)?.exitCode ?? (isIncomplete ? interruptedCode : 0);
}
function isRealFile(file) {
	return !/^\(\w+\)$/.test(file);
}
function suiteName({ name, file }) {
	return name ?? file;
}
function lineOf(file, line = 1) {
	return {
		file,
		firstLine: line,
		lastLine: line
	};
}
// src/text/quantities.ts
const MS_PER_UNIT = {
	"": 1e3,
	ms: 1,
	s: 1e3,
	m: 6e4,
	h: 36e5
};
function parseDurationMs(text) {
	if (/^no$/i.test(text)) return 1e400;
	const [, amount, unit = ""] = /^(\d+(?:\.\d*)?|\.\d+) *(ms|s|m|h)?$/i.exec(text) ?? [];
	const ms = Number(amount) * (MS_PER_UNIT[unit.toLowerCase()] ?? NaN);
	return ms > 0 ? ms : void 0;
}
function parseSizeBytes(text) {
	const [, amount, unit] = /^(\d+(?:\.\d+)?) *(?:([kmg])i?)?b?$/i.exec(text) ?? [];
	const bytes = Math.floor(Number(amount) * 1024 ** " kmg".indexOf(unit?.toLowerCase() ?? " "));
	return bytes > 0 ? bytes : void 0;
}
function formatDuration(ms) {
	if (ms < 999.5) return `${Math.round(ms)} ms`;
	if (ms < 12e4) return `${Number((ms / 1e3).toFixed(2))} s`;
	const seconds = Math.round(ms / 1e3);
	return `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}
function formatSize(bytes) {
	if (bytes < 1024) return plural(bytes, "byte");
	const power = Math.min(3, Math.floor(Math.log2(bytes) / 10));
	return `${Number((bytes / 1024 ** power).toFixed(1))} ${" KMG".charAt(power)}iB`;
}
function formatCount(count) {
	return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}
function plural(count, noun) {
	return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}
// src/result/group-by.ts
function groupBy(items, keyOf) {
	const groups = new Map();
	for (const [index, item] of items.entries()) {
		const key = keyOf(item, index);
		if (!groups.get(key)?.push(item)) groups.set(key, [item]);
	}
	return groups;
}
// src/result/score.ts
const UNREAD = new Set(Object.values(STAND_INS));
function scoreOf({ suites, errors }) {
	const groups = suites.flatMap(({ tests }) => sharingGroups(tests));
	if (groups.length === 0) return void 0;
	const isPartial = errors.length > 0 && suites.some(({ file }) => isRealFile(file)) || suites.some(({ tests }) => UNREAD.has(tests[0]?.name ?? ""));
	return {
		earned: sum(groups.flatMap(earnedBy)),
		max: sum(groups.map(([first]) => first?.points?.total ?? 0)),
		...isPartial && { isPartial }
	};
}
function countAbsent(suites) {
	return sum(suites.flatMap(({ tests }) => sharingGroups(tests)).map((group) => Math.max(0, (group[0]?.points?.count ?? 0) - group.length)));
}
function sharingGroups(tests) {
	const graded = tests.filter(({ points }) => points);
	return [...groupBy(graded, ({ line, place, points }) => `${points?.total} ${points?.block ?? `${line} ${place.file}`}`).values()];
}
function earnedBy(group) {
	const { all, count = 0 } = group[0]?.points ?? {};
	if (!all) return group.map((test) => shareOf(test, group) * partOf(test));
	const least = group.length >= count && group.every(hasPassed) ? group.reduce((part, test) => Math.min(part, partOf(test)), 1) : 0;
	return group.map((test) => shareOf(test, group) * least);
}
function shareOf({ points }, group) {
	return points ? points.total / Math.max(points.count, group.length) : 0;
}
function partOf(test) {
	const fraction = test.points?.fraction;
	if (hasPassed(test)) return fraction ?? 1;
	return test.verdict.kind === "failed" ? fraction ?? 0 : 0;
}
function hasPassed({ verdict }) {
	return verdict.kind === "passed" || verdict.kind === "flaky";
}
function sum(values) {
	return Number(values.reduce((total, value) => total + value, 0).toPrecision(10));
}
// src/report/failure-text.ts
const UNFINISHED = "the run was interrupted before this test finished";
function testPlace({ place, line }) {
	return visible(isRealFile(place.file) || place.file === "(stdin)" ? `${place.file}:${line}` : place.file);
}
function failureLines(failure, earlier = []) {
	const excerpt = failure.excerpt.length > 0 ? ["", ...failure.excerpt] : [];
	return [...causeLines(failure, earlier), ...excerpt];
}
function causeLines(failure, earlier) {
	return [
		failure.headline,
		...failure.notes,
		...attemptLines(earlier)
	];
}
function flakyLines(earlier) {
	return [`passed after ${plural(earlier.length, "failed attempt")}`, ...attemptLines(earlier)];
}
function reproduceLines(suite, test) {
	const reproduce = test.reproduce ?? suite.reproduce;
	return reproduce === "" ? [] : [`To reproduce: ${reproduce}`];
}
function titleOf(suite, test) {
	const entry = entryOf(suite, test);
	return entry === void 0 ? test.name : `[${entry}] ${test.name}`;
}
function entryOf(suite, test) {
	const isIncluded = isRealFile(suite.file) && test.place.file !== suite.file;
	const name = suite.name ?? (isIncluded ? suite.file : test.name);
	return name === test.name ? void 0 : visible(name);
}
function totalsText(totals) {
	return [
		"failed",
		"unfinished",
		"flaky",
		"passed",
		"xfailed",
		"skipped"
	].filter((kind) => totals[kind] > 0).map((kind) => `${formatCount(totals[kind])} ${kind}`).join(", ") || "no tests";
}
function outcomeText({ suites, errors, interrupted, score }) {
	const absentCount = score ? countAbsent(suites) : 0;
	return [
		interrupted && "interrupted",
		errors.length > 0 && plural(errors.length, "error"),
		skipWarnings(suites).length > 0 && "nothing ran",
		totalsText(countTests(suites)),
		score && `score ${scoreText(score)}`,
		absentCount > 0 && `without ${plural(absentCount, "graded test")} that did not run here`
	].filter(Boolean).join(", ");
}
function scoreText({ earned, max, isPartial }) {
	const digits = [
		2,
		4,
		6
	].find((n) => earned >= max || earned.toFixed(n) !== max.toFixed(n)) ?? 10;
	return `${Number(earned.toFixed(digits))}/${isPartial ? "?" : Number(max.toFixed(digits))}`;
}
function closingText(result) {
	const scale = `${plural(result.suites.length, "suite")}, ${formatDuration(result.durationMs)}`;
	const ending = result.exitCode === 0 ? "" : `; exit code ${result.exitCode}`;
	return `${outcomeText(result)} (${scale})${ending}`;
}
function attemptLines(earlier) {
	return earlier.map((failure, index) => `attempt ${index + 1}: ${failure.headline}`);
}
// src/report/paint-diff.ts
const MOST_WORDS = 400;
const HEADER = /^(--- expected|\+\+\+ obtained)/;
function paintDiff(lines, paint) {
	if (!paint.isColorSupported) return lines;
	const colours = {
		"-": paint.red,
		"+": paint.green,
		"@": paint.cyan
	};
	const partners = partnersOf(lines);
	return lines.map((line, index) => {
		const partner = partners.get(index);
		const marked = partner === void 0 ? line : markWords(line, partner, paint.inverse);
		return colours[line.charAt(0)]?.(marked) ?? line;
	});
}
function partnersOf(lines) {
	const signs = lines.map((line) => HEADER.test(line) ? " " : line[0] ?? " ").join("");
	const partners = new Map();
	for (const { index, 1: removed = "", 2: added = "" } of signs.matchAll(/(-+)(\+*)/g)) for (let at = index; at < index + Math.min(removed.length, added.length); at++) partners.set(at, lines[at + removed.length] ?? "").set(at + removed.length, lines[at] ?? "");
	return partners;
}
function markWords(line, partner, mark) {
	const [own, other] = [wordsOf$1(line), wordsOf$1(partner)];
	if (Math.max(own.length, other.length) > MOST_WORDS) return line;
	const isRemoved = line.startsWith("-");
	const pairs = isRemoved ? commonWords(own, other) : commonWords(other, own);
	const kept = new Set(pairs.map(([removed, added]) => isRemoved ? removed : added));
	if (!own.some((word, index) => kept.has(index) && word.trim() !== "")) return line;
	return line.charAt(0) + own.map((word, index) => kept.has(index) ? word : mark(word)).join("");
}
function wordsOf$1(line) {
	return line.slice(1).match(/\\(?:x..|u.{4}|.)|[\p{L}\p{M}\d_]+(?:\.\d+)*| +|./gu) ?? [];
}
function commonWords(left, right) {
	const width = right.length + 1;
	const lengths = new Uint16Array((left.length + 1) * width);
	const from = (l, r) => lengths[l * width + r] ?? 0;
	for (let l = left.length - 1; l >= 0; l--) for (let r = right.length - 1; r >= 0; r--) lengths[l * width + r] = left[l] === right[r] ? from(l + 1, r + 1) + 1 : Math.max(from(l + 1, r), from(l, r + 1));
	const pairs = [];
	for (let l = 0, r = 0; l < left.length && r < right.length;) if (left[l] === right[r]) pairs.push([l++, r++]);
	else if (from(l + 1, r) >= from(l, r + 1)) l++;
	else r++;
	return pairs;
}
// src/report/pretty.ts
const INDENT = " ".repeat(5);
const RECAP_LINES = 30;
const RECAP_NAME_LENGTH = 60;
const WORD_COLOURS = {
	PASS: "green",
	FAIL: "red",
	STOP: "red",
	ERROR: "red",
	FLAKY: "yellow",
	WARN: "yellow",
	SKIP: "yellow",
	XFAIL: "yellow",
	INFO: "cyan"
};
function prettyReporter(verbosity, hasColour) {
	const log = new PrettyLog(verbosity, hasColour);
	return (event) => log.linesOf(event);
}
var PrettyLog = class {
	#verbosity;
	#paint;
	#suite = { file: "" };
	#endsBlank = true;
	constructor(verbosity, hasColour) {
		this.#verbosity = verbosity;
		this.#paint = import_picocolors.default.createColors(hasColour);
	}
	linesOf(event) {
		const lines = this.#render(event);
		if (this.#endsBlank && lines[0] === "") lines.shift();
		if (lines.length > 0) this.#endsBlank = lines.at(-1) === "";
		return lines;
	}
	#render(event) {
		const isQuiet = this.#verbosity === "quiet";
		switch (event.type) {
			case "suiteStarted":
				this.#suite = event;
				return [];
			case "messagePrinted": return isQuiet && !event.always ? [] : [this.#row("INFO", this.#at(event.line), event.text)];
			case "traced": return [this.#paint.dim(INDENT + event.text)];
			case "testFinished": return [...this.#verdict(event.test), ...this.#extras(event.test)];
			case "fileRevised": return event.written ? [this.#row("INFO", visible(event.file), "updated")] : [];
			case "suiteFinished": return this.#suiteEnd(event.suite);
			case "runFinished": return this.#recap(event.result);
			default: return [];
		}
	}
	#verdict(test) {
		const { verdict } = test;
		const name = titleOf(this.#suite, test);
		const { bold, dim } = this.#paint;
		if (verdict.kind === "failed") {
			const [headline = "", ...notes] = causeLines(verdict.failure, verdict.earlier);
			const rest = [paintDiff(verdict.failure.excerpt, this.#paint), test.reproduce ? [dim(`To reproduce: ${test.reproduce}`)] : []].flatMap((part) => part.length > 0 ? ["", ...part] : []);
			const body = [
				bold(headline),
				...notes,
				...rest
			];
			return [
				"",
				this.#row("FAIL", testPlace(test), name),
				...indented(body),
				""
			];
		}
		if (verdict.kind === "flaky") return [this.#row("FLAKY", testPlace(test), name), ...indented(flakyLines(verdict.earlier))];
		if (this.#verbosity !== "verbose") return [];
		if (verdict.kind === "unfinished") return [this.#row("STOP", testPlace(test), name)];
		const [word, detail] = verdict.kind === "passed" ? ["PASS", formatDuration(test.durationMs)] : [verdict.kind === "xfailed" ? "XFAIL" : "SKIP", verdict.reason];
		return [this.#row(word, testPlace(test), `${name}  ${dim(detail)}`)];
	}
	#extras(test) {
		const warnings = test.warnings.flatMap(({ message }) => [this.#row("WARN", testPlace(test), titleOf(this.#suite, test)), INDENT + message]);
		if (!(this.#verbosity !== "quiet" && test.verdict.kind !== "failed") || !test.output?.length) return warnings;
		return [
			...this.#verbosity === "verbose" ? [] : [this.#row("INFO", testPlace(test), test.name)],
			...indented(test.output.map((line) => `| ${line}`)),
			...warnings
		];
	}
	#suiteEnd({ warnings, tests, durationMs }) {
		const lines = warnings.map(({ line, message }) => this.#row("WARN", this.#at(line), message));
		const name = visible(suiteName(this.#suite));
		const totals = countTests([{ tests }]);
		const detail = this.#paint.dim(`${totalsText(totals)}, ${formatDuration(durationMs)}`);
		if (totals.failed > 0) return lines;
		if (totals.unfinished > 0) return [...lines, this.#row("STOP", name, detail)];
		if (this.#verbosity !== "normal") return lines;
		const skipped = tests.map(({ verdict }) => verdict).find(({ kind }) => kind === "skipped");
		const reason = skipped?.kind === "skipped" ? `: ${skipped.reason}` : "";
		const word = totals.total > 0 && totals.skipped === totals.total ? "SKIP" : "PASS";
		return [...lines, this.#row(word, name, detail + reason)];
	}
	#recap(result) {
		const { bold, green, yellow, red, dim } = this.#paint;
		const hasRun = skipWarnings(result.suites).length === 0;
		const failed = failedTests(result.suites);
		const isRecapped = failed.length > 1 || failed.length === 1 && result.suites.length > 1;
		const shown = isRecapped ? failed.slice(0, RECAP_LINES) : [];
		const placeWidth = Math.max(0, ...shown.map(({ test }) => testPlace(test).length));
		const labelWidth = Math.max(0, ...shown.map(({ failure }) => failure.label.length));
		const recap = shown.map(({ suite, test, failure }) => {
			const label = red(failure.label.padEnd(labelWidth));
			return `${INDENT}${testPlace(test).padEnd(placeWidth)}  ${label}  ${dim(shorten(titleOf(suite, test), RECAP_NAME_LENGTH))}`;
		});
		if (failed.length > RECAP_LINES) recap.push(`${INDENT}and ${formatCount(failed.length - RECAP_LINES)} more`);
		return [
			"",
			...isRecapped ? [
				bold(`${plural(failed.length, "failure")}:`),
				...recap,
				""
			] : [],
			...(result.notes ?? []).map((note) => this.#row("INFO", note)),
			...result.warnings.map((warning) => this.#row("WARN", warning)),
			...result.errors.map((error) => this.#row("ERROR", error)),
			bold((result.exitCode !== 0 ? red : hasRun ? green : yellow)(closingText(result)))
		];
	}
	#at(line) {
		return visible(this.#suite.file) + (line === void 0 ? "" : `:${line}`);
	}
	#row(word, ...cells) {
		return `${this.#paint.bold(this.#paint[WORD_COLOURS[word]](word))} ${cells.join("  ")}`;
	}
};
function indented(lines) {
	return lines.map((line) => line && INDENT + line);
}
// src/report/tap.ts
function tapReporter() {
	let count = 0;
	let entry;
	const point = (isOk, name) => `${isOk ? "ok" : "not ok"} ${++count} - ${visible(name).replace(/[\\#]/g, "\\$&")}`;
	const testLines = (file, { name, verdict }) => {
		const line = point(![
			"failed",
			"xfailed",
			"unfinished"
		].includes(verdict.kind), entry === name ? name : `${entry ?? file}: ${name}`);
		switch (verdict.kind) {
			case "passed": return [line];
			case "skipped": return [`${line} # SKIP ${verdict.reason}`];
			case "xfailed": return [`${line} # TODO ${verdict.reason}`];
			case "flaky": return [line, ...flakyLines(verdict.earlier).map(comment)];
			case "unfinished": return [line, comment(UNFINISHED)];
			case "failed": {
				const { headline, place, exitCode } = verdict.failure;
				const fields = {
					message: headline,
					file: visible(place.file),
					line: place.firstLine,
					exitCode
				};
				return [
					line,
					"  ---",
					...Object.entries(fields).map(([key, value]) => `  ${key}: ${JSON.stringify(value)}`),
					"  ...",
					...failureLines(verdict.failure, verdict.earlier).slice(1).map(comment)
				];
			}
		}
	};
	return (event) => {
		switch (event.type) {
			case "runStarted": return ["TAP version 13"];
			case "suiteStarted":
				entry = event.name;
				return [];
			case "messagePrinted":
			case "traced": return [comment(event.text)];
			case "testFinished": return [...testLines(event.file, event.test), ...event.test.warnings.map(({ message }) => comment(message))];
			case "suiteFinished": return event.suite.warnings.map(({ message }) => comment(message));
			case "runFinished": {
				const { result } = event;
				const errors = [...result.errors, ...result.interrupted ? ["interrupted"] : []].map((error) => point(false, error));
				return [
					...[...result.notes ?? [], ...result.warnings].map(comment),
					...errors,
					`1..${count}`,
					comment(closingText(result))
				];
			}
			default: return [];
		}
	};
}
function comment(text) {
	return `# ${text}`.trimEnd();
}
// src/report/tesh-log.ts
const STDIN = "(stdin)";
function teshReporter(verbosity, options) {
	const log = new TeshLog(options);
	const matters = (event) => event.type === "messagePrinted" && event.always || event.type === "attemptJudged" && !event.passed || [
		"testFinished",
		"suiteFinished",
		"runFinished"
	].includes(event.type);
	return (event) => {
		const lines = log.linesOf(event);
		return verbosity === "quiet" && !matters(event) ? [] : lines;
	};
}
var TeshLog = class {
	#options;
	#isPython;
	#told = new Set();
	#name = "";
	constructor(options) {
		this.#options = options;
		this.#isPython = options.logLines === "python";
	}
	linesOf(event) {
		switch (event.type) {
			case "runStarted": return [...this.#options.ignoreCoverage ? ["Enable coverage"] : [], ...this.#options.ignoreJenkins ? ["Ignore all cruft seen on SimGrid's continuous integration servers"] : []];
			case "suiteStarted":
				this.#name = visible(event.file.slice(event.file.lastIndexOf("/") + 1));
				this.#told.clear();
				if (event.file === STDIN) return ["Test suite from stdin"];
				return [...event.name === void 0 ? [] : [`Test ${visible(event.name)}:`], this.#isPython ? `Test suite '${visible(event.path ?? event.file)}'` : `Test suite \`${this.#name}'`];
			case "messagePrinted": return [`[${this.#at(event.line)}] ${event.text}`];
			case "directoryChanged": return [`[Tesh/INFO] change directory to ${event.directory}`];
			case "variableSet": return [`[Tesh/INFO] setenv ${event.assignment}`];
			case "traced": return [`[Tesh/debug] ${event.text}`];
			case "commandStarted": return event.background ? [] : [`[${this.#at(event.line)}] ${event.command}`];
			case "attemptJudged":
				if (!event.passed) this.#told.add(event.line);
				return this.#attempt(event);
			case "testFinished": return this.#test(event.test);
			case "fileRevised": return event.written ? [`[Tesh/INFO] updated ${visible(event.file)}`] : [];
			case "suiteFinished": return this.#suite(event.suite);
			case "runFinished": return [
				...event.result.warnings.filter((text) => !this.#options.compat || text !== "nothing ran: every test was skipped").map(warning),
				...event.result.errors.map((error) => `[Tesh/CRITICAL] ${error}`),
				...event.result.score ? [`[Tesh/INFO] score ${scoreText(event.result.score)}`] : []
			];
			case "progressed":
			case "filesUsed": return [];
		}
	}
	#attempt(attempt) {
		const { line, status, finalStatus, hunks, uncompared, output, passed } = attempt;
		const at = `<${this.#at(line)}>`;
		const lines = attempt.background ? [`[${this.#at(line)}] ${attempt.command}`] : [];
		if (passed) {
			if (uncompared) return [
				...lines,
				...output,
				`(ignoring the output of ${at} as requested)`
			];
			return this.#isPython ? [...lines, ""] : lines;
		}
		if (status.kind === "notStarted") lines.push(`[${this.#at(line)}] Cannot start: ${status.reason}`);
		if (!attempt.statusExpected) lines.push(this.#notOk(`${at} ${statusText(status)}`));
		if (hunks.length > 0) {
			lines.push(`Output of ${at} mismatch:`, ...this.#diff(hunks), this.#notOk(`${at} output mismatch`));
			if (status.kind === "timedOut" && finalStatus.kind === "signaled" && this.#isPython) lines.push(`In addition, ${at} ${statusText(finalStatus)}.`);
		} else if (attempt.statusExpected) lines.push(this.#notOk(`${at} failed`));
		else if (output.length > 0) lines.push(`Output of ${at} so far:`, ...output.map((text) => `|| ${text}`));
		else if (!this.#isPython) lines.push(`${at} No output so far.`);
		return [...lines, ...attempt.findings];
	}
	#diff(hunks) {
		if (!this.#isPython) return hunks.flatMap(({ lines }) => lines.map((line) => `${line.charAt(0)} ${line.slice(1)}`));
		const range = (offset, count) => count === 1 ? `${offset + 1}` : `${count === 0 ? offset : offset + 1},${count}`;
		return [
			"--- expected",
			"+++ obtained",
			...hunks.flatMap(({ expectedOffset, obtainedOffset, lines }) => {
				const without = (sign) => lines.filter((line) => !line.startsWith(sign)).length;
				return [`@@ -${range(expectedOffset, without("+"))} +${range(obtainedOffset, without("-"))} @@`, ...lines];
			})
		];
	}
	#test({ verdict, line, warnings }) {
		const lines = [
			...warnings.map(({ message }) => message),
			...verdict.kind === "flaky" ? flakyLines(verdict.earlier).slice(0, 1) : [],
			...verdict.kind === "xfailed" ? [`failed as expected: ${verdict.reason}`] : []
		].map((note) => warning(`<${this.#at(line)}> ${note}`));
		if (verdict.kind !== "failed") return lines;
		if (verdict.failure.status && this.#told.has(line)) return (this.#options.repeat ?? 1) > 1 ? [...lines, this.#notOk(`<${this.#at(line)}> ${verdict.failure.headline}`)] : lines;
		return [
			...lines,
			...failureLines(verdict.failure),
			this.#notOk(verdict.failure.label)
		];
	}
	#suite(suite) {
		const { failed, unfinished } = countTests([suite]);
		const lines = suite.warnings.map(({ line, message }) => warning(`<${this.#at(line)}> ${message}`));
		if (unfinished > 0) return [...lines, this.#notOk("interrupted")];
		if (failed > 0) return lines;
		return [...lines, suite.file === STDIN ? "Test suite from stdin OK" : `Test suite \`${this.#name}' OK`];
	}
	#at(line) {
		return line === void 0 ? this.#name : `${this.#name}:${line}`;
	}
	#notOk(reason) {
		return `Test suite \`${this.#name}': NOK (${reason})`;
	}
};
function statusText(status) {
	switch (status.kind) {
		case "exited": return `returned code ${status.code}`;
		case "signaled": return `got signal ${status.signal}`;
		case "timedOut": return `timeout after ${status.timeoutMs / 1e3} sec`;
		case "notStarted": return "could not start";
	}
}
function warning(text) {
	return `[Tesh/WARNING] ${text}`;
}
// src/options/choose-reporter.ts
function reporterName(flags, options) {
	return flags.reporter ?? modeOf(options.compat).reporter;
}
function chooseReporter(flags, options, showsColour) {
	const verbosity = flags.quiet ? "quiet" : flags.verbose ? "verbose" : "normal";
	switch (reporterName(flags, options)) {
		case "pretty": return prettyReporter(verbosity, wantsColour(flags, showsColour));
		case "tesh": return teshReporter(verbosity, {
			...options,
			logLines: modeOf(options.compat).logLines
		});
		case "tap": return tapReporter();
	}
}
function wantsColour({ color = "auto" }, showsColour) {
	const { NO_COLOR, FORCE_COLOR } = process.env;
	if (color !== "auto") return color === "always";
	if (FORCE_COLOR) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
	return showsColour && !NO_COLOR;
}
// src/options/interruption.ts
const ENDING_SIGNALS = [
	"SIGINT",
	"SIGTERM",
	"SIGHUP",
	"SIGQUIT"
];
function catchInterruption(onSignal) {
	const controller = new AbortController();
	let first;
	for (const name of ENDING_SIGNALS) {
		if (name === "SIGQUIT" && process.platform === "win32") continue;
		process.on(name, () => {
			first ??= name;
			onSignal?.(name);
			controller.abort(name);
		});
	}
	return {
		signal: controller.signal,
		received: () => first
	};
}
// src/text/expectation.ts
const NO_NEWLINE_TEXT = "\\ no final newline";
function textOf$1(expectations) {
	return expectations.map((each) => each.kind === "text" ? each.text : each.kind === "pattern" ? each.pattern.source : "").join("\n");
}
// src/match/clean.ts
const ELLIPSIS = Symbol("...");
var Side = class {
	lines = [];
	origins = [];
	add = (line, origin) => {
		this.lines.push(line);
		this.origins.push(origin);
	};
};
const COLOUR = /\x1b\[[\d;:]*m/g;
const PIECE_LENGTH = 65536;
function cleanObtained(text, rules, cursor) {
	return finish(readObtained(text, rules, cursor));
}
function* readObtained(text, rules, cursor) {
	let lines = [];
	if (rules.exact || rules.ignores.length === 0 && rules.sortLength === void 0) {
		lines = cleanText(text, rules).split("\n");
		if (lines.at(-1) === "") lines.pop();
		else if (rules.exact) lines.push("\n");
	} else yield* eachObtained(text, rules, cursor, (line) => lines.push(line));
	if (!rules.exact) while (lines.at(-1) === "") lines.pop();
	return lines;
}
function* readExpected$1(expectations, rules, cursor) {
	const { lines, origins, add } = new Side();
	yield* eachExpected(expectations, rules, cursor, add);
	if (!rules.exact) while (lines.at(-1) === "") lines.pop();
	origins.length = lines.length;
	return {
		lines,
		origins
	};
}
function* eachObtained(text, rules, cursor, take) {
	const isOpen = text !== "" && !text.endsWith("\n");
	let count = 0;
	for (const piece of piecesOf$1(text)) {
		const lines = cleanText(piece, rules).split("\n");
		if (lines.at(-1) === "") lines.pop();
		for (const line of lines) {
			if (!isDropped(line, rules, cursor)) take(line);
			if (++count % 256 === 0) yield;
		}
	}
	if (isOpen && rules.exact) take("\n");
}
function* eachExpected(expectations, rules, cursor, take) {
	let count = 0;
	for (const expectation of expectations) {
		if (expectation.kind !== "text") {
			take(wildcardOf(expectation), expectation.line);
			continue;
		}
		let origin = expectation.line;
		const isPlain = rules.exact || !/[\r\x1b]/.test(expectation.text);
		for (const piece of piecesOf$1(`${expectation.text}\n`)) for (const written of piece.slice(0, -1).split("\n")) {
			if (!isPlain) {
				for (const line of cleanText(`${written}\n`, rules).split("\n").slice(0, -1)) if (!isDropped(line, rules, cursor)) take(line, origin);
			} else if (!isDropped(written, rules, cursor)) take(written, origin);
			origin++;
			if (++count % 256 === 0) yield;
		}
	}
}
function* piecesOf$1(text) {
	for (let start = 0, end = 0; start < text.length; start = end) {
		end = text.indexOf("\n", start + PIECE_LENGTH) + 1 || text.length;
		yield text.slice(start, end);
	}
}
function cleanText(text, rules) {
	if (rules.exact) return text;
	const plain = rules.colour === "removed" && text.includes("\x1B") ? text.replace(COLOUR, "") : text;
	if (!plain.includes("\r")) return plain;
	const unix = plain.replaceAll("\r\n", "\n");
	if (rules.loneCarriageReturn === "kept") return unix;
	return unix.replaceAll("\r", rules.loneCarriageReturn === "removed" ? "" : "\n");
}
function wildcardOf(expectation) {
	if (expectation.kind === "pattern") return expectation;
	return expectation.kind === "ellipsis" ? ELLIPSIS : "\n";
}
function isDropped(line, rules, cursor) {
	if (rules.exact) return false;
	if (line === "" && rules.sortLength !== void 0) return true;
	for (const ignore of rules.ignores) {
		cursor.line = ignore.line ?? cursor.line;
		if (ignore.regex.test(line)) return true;
	}
	return false;
}
// src/text/excerpt.ts
const OUTPUT_LINES = 30;
const DISPLAY_LINES = 1e3;
const LEAD_LENGTH = 40;
function outputLines(text, maxLines = OUTPUT_LINES) {
	if (text === "") return [];
	const lines = text.split("\n").slice(0, -1);
	const head = Math.floor(maxLines / 3);
	if (lines.length > maxLines) {
		const omitted = lines.length - maxLines;
		lines.splice(head, omitted, `\u2026 ${plural(omitted, "line")} or more left out \u2026`);
	}
	return lines.map((line) => fit(line.replaceAll("	", "    "), 0, 960));
}
function fit(text, focus, maxLength) {
	const start = windowStart(text, focus, maxLength);
	const window = shorten(text.slice(start, start + maxLength + 1), maxLength);
	return (start > 0 ? "\u2026" : "") + visible(window);
}
function windowStart(text, focus, maxLength) {
	if (text.length <= maxLength || focus <= maxLength - 40 / 2) return 0;
	const start = focus - 40;
	return (text.codePointAt(start - 1) ?? 0) > 65535 ? start - 1 : start;
}
function commonPrefixLength(a, b) {
	let length = 0;
	while (length < a.length && a.charCodeAt(length) === b.charCodeAt(length)) length++;
	return length;
}
// src/judge/excerpts.ts
const END_BYTES = 262144;
function outputText({ stdout, stderr, unwrapped }, secrets) {
	return [unwrapped ?? stdout, stderr].map((captured) => endsOf(captured, secrets)).filter(Boolean).map((text) => text.endsWith("\n") ? text : `${text}\n`).join("");
}
function hunkLines({ lines }, secrets) {
	const redacted = lines.map(({ sign, text }) => ({
		sign,
		text: secrets.redact(text)
	}));
	return redacted.map(({ sign, text }, index) => {
		if (text === "\n") return sign + NO_NEWLINE_TEXT;
		const counterpart = sign === " " ? void 0 : counterpartOf(redacted, index);
		const focus = lines[index]?.focus ?? commonPrefixLength(text, counterpart ?? "");
		const shown = fit(text, Math.min(focus, text.length), 240);
		return sign + (sign === " " ? shown : markTrailingSpaces(shown));
	});
}
function contrast(expected, obtained, secrets) {
	const [left, right] = [secrets.redact(expected), secrets.redact(obtained)];
	const at = commonPrefixLength(left, right);
	const show = (text) => text === "\n" ? NO_NEWLINE_TEXT.slice(2) : `"${fit(text, at, 1.5 * 40)}"`;
	return [show(left), show(right)];
}
function problemMessage({ source, message }, secrets) {
	return secrets.redact(source) === source ? message : message.replace(/"[^"]*"/g, "\"\u2026\"");
}
function pointAt({ source, line, column }, secrets) {
	if (source === "") return [];
	const redacted = secrets.redact(source);
	const at = redacted === source ? column - 1 : Math.min(column - 1, commonPrefixLength(source, redacted));
	const start = windowStart(redacted, at, 240);
	const lead = visible(redacted.slice(start, at)).length + (start > 0 ? 1 : 0);
	const margin = " ".repeat(String(line).length);
	return [`${line} | ${fit(redacted, at, 240)}`, `${margin} | ${" ".repeat(lead)}^`];
}
function markTrailingSpaces(text) {
	const trimmed = text.trimEnd();
	return trimmed + "\u00B7".repeat(text.length - trimmed.length);
}
function counterpartOf(lines, index) {
	let start = index;
	while (start > 0 && lines[start - 1]?.sign !== " ") start--;
	let removedCount = 0;
	while (lines[start + removedCount]?.sign === "-") removedCount++;
	const other = lines[index + (lines[index]?.sign === "-" ? removedCount : -removedCount)];
	return other && other.sign !== " " && other.sign !== lines[index]?.sign ? other.text : void 0;
}
function endsOf({ head, tail, droppedBytes }, secrets) {
	const cleaning = {
		...DEFAULT_CLEANING,
		exact: false
	};
	const read = (bytes) => secrets.redact(cleanText(decodeBytes(bytes), cleaning));
	if (droppedBytes === 0 && head.length <= 2 * 262144) return read(head);
	const start = read(head.subarray(0, END_BYTES));
	const end = read(droppedBytes > 0 ? tail : head.subarray(-262144));
	const startLength = start.includes("\n") ? start.lastIndexOf("\n") : start.length - secrets.longest;
	const endOffset = end.slice(0, -1).includes("\n") ? end.indexOf("\n") + 1 : secrets.longest;
	return `${start.slice(0, Math.max(0, startLength))}\n\u2026\n${end.slice(endOffset)}`;
}
// src/judge/outright.ts
const KINDS = {
	invalid: {
		kind: "invalid",
		exitCode: 1,
		label: "invalid"
	},
	notFound: {
		kind: "notFound",
		exitCode: 1,
		label: "not found"
	},
	system: {
		kind: "system",
		exitCode: 4,
		label: "system error"
	},
	notRun: {
		kind: "system",
		exitCode: 4,
		label: "not run"
	},
	unsupported: {
		kind: "invalid",
		exitCode: 1,
		label: "not supported"
	},
	notUpdated: {
		kind: "mismatch",
		exitCode: 2,
		label: "not updated"
	}
};
function outrightFailure(place, { kind, exitCode, headline, excerpt = [] }) {
	return {
		...KINDS[kind],
		...exitCode && { exitCode },
		headline,
		notes: [],
		excerpt,
		place
	};
}
function failedOutright(name, place, outright) {
	const verdict = {
		kind: "failed",
		failure: outrightFailure(place, outright),
		earlier: []
	};
	return {
		name,
		line: place.firstLine,
		place,
		durationMs: 0,
		verdict,
		warnings: []
	};
}
function invalidSuiteTests(fileOf, errors, secrets) {
	return errors.map((error, index) => {
		const file = fileOf(error);
		const place = lineOf(file, error.line);
		const message = problemMessage(error, secrets);
		return failedOutright(index === 0 ? STAND_INS.invalid : `${STAND_INS.invalid} (${index + 1})`, place, {
			kind: "invalid",
			headline: secrets.present(`${file}:${error.line}:${error.column}: ${message}`),
			excerpt: pointAt(error, secrets)
		});
	});
}
// src/files/crawl.ts
const NEVER_SEARCHED = ["node_modules", ".git"];
const JUNK = /^\.[#_]/;
var Crawl = class {
	unreadable = new Map();
	hasSeenDotT = false;
	#realFolders = new Map();
	#followed = new Set();
	#standIn;
	constructor(standIn) {
		this.#standIn = standIn;
	}
	list(given) {
		const folder = node_path.default.resolve(given);
		try {
			const real = this.#enter(folder);
			const items = real === void 0 ? [] : itemsOf(real);
			this.hasSeenDotT ||= items.some(({ name }) => name.endsWith(".t"));
			return items;
		} catch (error) {
			if (!["ENOENT", "ENOTDIR"].includes(codeOf$1(error) ?? "")) this.unreadable.set(folder, error);
			return this.#standIn === void 0 ? [] : [item(this.#standIn, false)];
		}
	}
	*findingAll(extension, top) {
		const files = [];
		for (const open = [top]; open.length > 0; yield) {
			const folder = open.pop();
			const start = folder.endsWith(node_path.default.sep) ? folder : folder + node_path.default.sep;
			for (const entry of this.list(folder).reverse()) if (entry.isFile()) {
				if (entry.name.endsWith(extension)) files.push(start + entry.name);
			} else if (!NEVER_SEARCHED.includes(entry.name)) open.push(start + entry.name);
		}
		return files;
	}
	#enter(folder) {
		const parent = this.#realFolders.get(node_path.default.dirname(folder));
		const here = parent === void 0 ? folder : node_path.default.join(parent, node_path.default.basename(folder));
		const real = realPathOf(here);
		if (real !== here && parent !== void 0) {
			if (this.#followed.has(here) || this.#isAbove(real, folder)) return void 0;
			this.#followed.add(here);
		}
		this.#realFolders.set(folder, real);
		return real;
	}
	#isAbove(real, folder) {
		const parent = node_path.default.dirname(folder);
		const above = parent === folder ? void 0 : this.#realFolders.get(parent);
		return above !== void 0 && (above === real || this.#isAbove(real, parent));
	}
};
function itemsOf(folder) {
	let entries = node_fs.default.readdirSync(systemPath(folder), { withFileTypes: true });
	if (entries.some(({ name }) => name.includes("\uFFFD"))) entries = node_fs.default.readdirSync(systemPath(folder), "buffer").map(decodeBytes).map((name) => ({
		...item(name, false),
		isSymbolicLink: () => true
	}));
	return entries.flatMap((entry) => {
		const { name } = entry;
		const stats = entry.isSymbolicLink() ? statOf(node_path.default.join(folder, name)) : entry;
		if (stats?.isDirectory()) return item(name, true);
		return JUNK.test(name) || stats?.isFile() === false ? [] : item(name, false);
	});
}
function item(name, isFolder) {
	return {
		name,
		isFile: () => !isFolder,
		isDirectory: () => isFolder,
		isSymbolicLink: () => false
	};
}
// src/text/encoding.ts
const BYTE_ORDER_MARK = "\uFEFF";
const SNIFF_BYTES = 64;
function decodeFile(bytes) {
	const encoding = detectEncoding(bytes);
	const text = encoding === "utf8" ? decodeBytes(bytes) : decodeUtf16(bytes, encoding);
	const hasByteOrderMark = text.startsWith(BYTE_ORDER_MARK);
	return {
		text: hasByteOrderMark ? text.slice(1) : text,
		form: {
			encoding,
			hasByteOrderMark
		}
	};
}
function encodeFile({ text, form }) {
	const marked = form.hasByteOrderMark ? BYTE_ORDER_MARK + text : text;
	if (form.encoding === "utf8") return encodeText(marked);
	const bytes = Buffer.from(marked, "utf16le");
	return form.encoding === "utf16be" ? bytes.swap16() : bytes;
}
function withUnixLineEnds(text) {
	if (!text.includes("\r")) return text;
	return text.replaceAll(text.includes("\n") ? "\r\n" : "\r", "\n");
}
function asPlainInput(bytes) {
	const { text, form } = decodeFile(bytes);
	if (!(!/[\0-\x06\x0e-\x19]/.test(text) && (form.encoding === "utf8" || text.isWellFormed())) || form.encoding !== "utf8" && !form.hasByteOrderMark) return bytes;
	return encodeText(withUnixLineEnds(text));
}
function detectEncoding(bytes) {
	if (bytes.length < 2 || bytes.length % 2 !== 0) return "utf8";
	if (bytes[0] === 255 && bytes[1] === 254) return "utf16le";
	if (bytes[0] === 254 && bytes[1] === 255) return "utf16be";
	const start = bytes.subarray(0, SNIFF_BYTES);
	if (!start.includes(0)) return "utf8";
	const zerosAt = (parity) => start.filter((byte, index) => byte === 0 && index % 2 === parity).length;
	const most = Math.max(2, start.length * .3);
	if (zerosAt(1) >= most && zerosAt(0) === 0) return "utf16le";
	return zerosAt(0) >= most && zerosAt(1) === 0 ? "utf16be" : "utf8";
}
function decodeUtf16(bytes, encoding) {
	const copy = Buffer.from(bytes);
	return (encoding === "utf16be" ? copy.swap16() : copy).toString("utf16le");
}
// src/files/read-file.ts
const MAX_SUITE_BYTES = 0x8000000;
const CHUNK_BYTES = 65536;
var TooLargeError = class extends Error {
	constructor(maxBytes) {
		super(`it is larger than the limit of ${formatSize(maxBytes)}`);
	}
};
function readBounded(file, maxBytes) {
	const descriptor = node_fs.default.openSync(systemPath(file), "r");
	try {
		const stats = node_fs.default.fstatSync(descriptor);
		if (stats.size > maxBytes) throw new TooLargeError(maxBytes);
		if (stats.isFile() && stats.size > 0) return readStart(descriptor, stats.size);
		const chunks = [];
		for (let total = 0; total <= maxBytes;) {
			const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
			const length = node_fs.default.readSync(descriptor, chunk);
			if (length === 0) return Buffer.concat(chunks);
			chunks.push(chunk.subarray(0, length));
			total += length;
		}
		throw new TooLargeError(maxBytes);
	} finally {
		node_fs.default.closeSync(descriptor);
	}
}
function readStart(descriptor, size) {
	const bytes = Buffer.allocUnsafe(size);
	for (let total = 0; total < size;) {
		const length = node_fs.default.readSync(descriptor, bytes, total, size - total, null);
		if (length === 0) return bytes.subarray(0, total);
		total += length;
	}
	return bytes;
}
function readHead(file, maxBytes) {
	let descriptor;
	try {
		descriptor = node_fs.default.openSync(systemPath(file), node_fs.default.constants.O_RDONLY | node_fs.default.constants.O_NONBLOCK);
		return readStart(descriptor, maxBytes);
	} catch {
		return;
	} finally {
		if (descriptor !== void 0) node_fs.default.closeSync(descriptor);
	}
}
function textOrNothing(file, maxBytes) {
	try {
		return statOf(file)?.isFile() ? decodeFile(readBounded(file, maxBytes)).text : "";
	} catch {
		return "";
	}
}
function cannotRead(name, error) {
	return `cannot read ${name}: ${reasonOf(error)}`;
}
async function readWhole(file, maxBytes, signal) {
	const stats = statOf(file);
	if (!stats?.isFIFO() && !stats?.isCharacterDevice()) return readBounded(file, maxBytes);
	const chunks = [];
	let total = 0;
	for await (const chunk of (await Promise.resolve().then(() => require("./files-waiting-read.js"))).chunksOf(file, signal)) {
		total += chunk.length;
		if (total > maxBytes) throw new TooLargeError(maxBytes);
		chunks.push(chunk);
	}
	return Buffer.concat(chunks);
}
// src/files/glob.ts
const ANYWHERE = /^\*\*\/\*(\.(?:tesh|t|json))$/;
function looksLikeGlob(pattern) {
	return /[*?[{]/.test(pattern);
}
async function filesOf$1(pattern, inFolder, cwd, crawl) {
	const literal = node_path.default.resolve(cwd, pattern);
	const stats = statOf(literal);
	if (stats) return stats.isDirectory() ? glob(inFolder, literal, crawl) : [literal];
	return looksLikeGlob(pattern) ? glob(pattern, cwd, crawl) : [];
}
function takesAll(pattern) {
	return /(^|\/)\*+\/?$/.test(pattern);
}
async function filesAmongAll(pattern, extension, cwd, crawl) {
	return (await glob([pattern, `${pattern.replace(/\/$/, "")}/**/*${extension}`], cwd, crawl)).filter((file) => file.endsWith(extension));
}
async function glob(patterns, cwd, crawl) {
	const walk = crawl ?? new Crawl();
	const extension = typeof patterns === "string" ? ANYWHERE.exec(patterns)?.[1] : void 0;
	const found = extension ? await finishInTurns(walk.findingAll(extension, node_path.default.resolve(cwd))) : await (await Promise.resolve().then(() => require("./files-match-glob.js"))).matchGlob([patterns].flat(), cwd, walk);
	if (crawl) return found;
	for (const [folder, error] of walk.unreadable) throw new Error(cannotRead(`the folder ${folder}`, error));
	return withoutAliases(found);
}
// src/text/shell-quote.ts
function quoteWords(words) {
	return words.map((word, index) => quoteWord(word, index === 0)).join(" ");
}
function quoteWord(word, isProgram) {
	return /^[\w@%+=:,./-]+$/.test(word) && !(isProgram && word.includes("=")) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
// src/plan/reproduce.ts
const SHORT_WORD_LENGTH = 6;
const knownFlags = new WeakMap();
function reproduceCommand(request, operands, subcommand) {
	const flags = knownFlags.get(request) ?? neededFlags(request);
	knownFlags.set(request, flags);
	const words = [
		...subcommand ? [subcommand] : [],
		...flags,
		...operands
	];
	return visible(quoteWords(["tesh", ...words.map((word) => request.secrets.redact(word))]));
}
function neededFlags({ settings: { options, cwd }, root }) {
	const { teshrc } = options;
	const isReadThere = teshrc && !displayPath(teshrc.folder, root).startsWith("..");
	const implied = isReadThere ? flagsOf(teshrc.options, cwd, root) : [];
	const impliedCwd = realFolder(isReadThere && teshrc.options.cwd || root);
	return [
		teshrc === false ? ["--no-config"] : [],
		cwd === impliedCwd ? [] : ["--cd", displayPath(root, cwd) || "."],
		...flagsOf(options, cwd, root).filter((flag) => !implied.some((each) => String(each) === String(flag)))
	].flat();
}
function flagsOf(options, cwd, root) {
	const { timeoutMs } = options;
	return [...[
		["--compat", options.compat],
		...(options.setenv ?? []).map((assignment) => ["--setenv", publishable(assignment, cwd)]),
		...(options.path ?? []).map((folder) => ["--path", displayPath(root, node_path.default.resolve(folder)) || "."]),
		["--timeout", timeoutMs === 1e400 ? "no" : timeoutMs && timeoutMs / 1e3],
		["--timeout-scale", options.timeoutScale],
		["--max-output", options.maxOutputBytes],
		["--shell", options.cram?.shell],
		["--shell-opts", options.cram?.shellOpts],
		["--indent", options.cram?.indent],
		["--preserve-env", options.cram?.preserveEnv],
		["--keep-going", options.keepGoing],
		["--isolate", options.isolate],
		["--repeat", options.repeat],
		["--backtrace", options.backtrace],
		["--trace-children", options.traceChildren],
		["--wrapper", options.wrapper],
		["--enable-coverage", options.ignoreCoverage],
		["--ignore-jenkins", options.ignoreJenkins]
	].map(([flag, value]) => value === true ? [flag] : value ? [flag, String(value)] : []), ...(options.extraArguments ?? []).map((argument) => [argument])];
}
function publishable(assignment, cwd) {
	const nameEnd = assignment.indexOf("=") + 1;
	const value = assignment.slice(nameEnd);
	const isPlain = (word) => word.length <= SHORT_WORD_LENGTH || /^(?:[A-Z]?[a-z]{1,16}|[A-Z]{1,16})$/.test(word);
	return statOf(node_path.default.resolve(cwd, value.replace(/^\$PWD\b/, "."))) ?? (!value.includes("@") && value.split(/[^a-z\d]+/i).every(isPlain)) ? assignment : `${assignment.slice(0, nameEnd)}***`;
}
// src/plan/file-entry.ts
function fileEntry(file, request) {
	const { settings } = request;
	const name = fileInResult(request.root, file);
	const word = displayPath(settings.cwd, file).replace(/^(?=[-!])/, "./");
	return {
		name,
		file: name,
		source: {
			kind: "file",
			path: file
		},
		folder: node_path.default.dirname(file),
		settings,
		reproduce: reproduceCommand(request, [word])
	};
}
function fileInResult(root, file) {
	const shown = displayPath(root, file);
	if (!shown.startsWith("../")) return shown;
	const real = displayPath(root, node_path.default.join(realFolder(node_path.default.dirname(file)), node_path.default.basename(file)));
	return real.startsWith("../") ? shown : real;
}
function fileIn(entry, part, root) {
	return part.path === void 0 ? entry.file : fileInResult(root, part.path);
}
// src/plan/files/find-suites.ts
const DEFAULT_SUITES = "**/*.tesh";
const ANY_SUITE = "\uFFFF.tesh";
async function findSuites(patterns, cwd) {
	const isExclusion = (pattern) => pattern.startsWith("!") && !statOf(node_path.default.resolve(cwd, pattern));
	const wanted = patterns.filter((pattern) => !isExclusion(pattern));
	const files = new Set();
	const unreadable = new Map();
	const perlTests = new Set();
	const passedOver = new Set();
	const unmatched = [];
	for (const pattern of wanted.length > 0 ? wanted : ["."]) {
		const crawl = new Crawl();
		let found = await suitesOf(pattern, cwd, crawl);
		if (found.length === 0) found = await (await cram()).cramFilesOf(pattern, cwd);
		else if (found.some(isDotT)) for (const file of (await cram()).perlTestsAmong(found)) perlTests.add(file);
		else if (crawl.hasSeenDotT) for (const file of await (await cram()).cramFilesOf(pattern, cwd)) passedOver.add(file);
		if (found.length + crawl.unreadable.size === 0) unmatched.push(pattern);
		for (const file of found) files.add(file);
		for (const [folder, error] of crawl.unreadable) unreadable.set(folder, error);
	}
	for (const file of files) passedOver.delete(file);
	const exclude = (file) => files.delete(file) || passedOver.delete(file);
	for (const pattern of patterns.filter(isExclusion)) {
		for (const file of await suitesOf(pattern.slice(1), cwd, new Crawl(ANY_SUITE))) {
			exclude(file);
			if (node_path.default.basename(file) === ANY_SUITE) unreadable.delete(node_path.default.dirname(file));
		}
		if (![...files, ...passedOver].some(isDotT)) continue;
		for (const file of await (await cram()).dotTFilesOf(pattern.slice(1), cwd)) exclude(file);
	}
	const perlCount = [...perlTests].filter((file) => files.delete(file)).length;
	const named = new Set(wanted.map((pattern) => node_path.default.resolve(cwd, pattern)));
	return {
		files: await withoutAliases([...files], identityOf$1),
		named,
		unmatched,
		unreadable,
		perlCount,
		passedOver: [...passedOver]
	};
}
function cram() {
	return Promise.resolve().then(() => require("./plan-cram-cram-files.js")).then((n) => n.cram_files_exports);
}
function isDotT(file) {
	return file.endsWith(".t");
}
async function suitesOf(pattern, cwd, crawl) {
	return takesAll(pattern) ? filesAmongAll(pattern, ".tesh", cwd, crawl) : filesOf$1(pattern, DEFAULT_SUITES, cwd, crawl);
}
function identityOf$1(file, realFolder) {
	const here = node_path.default.join(realFolder, node_path.default.basename(file));
	const real = realPathOrOwn(here);
	return node_path.default.dirname(real) === realFolder ? real : here;
}
function exclusionOf(shown) {
	return quoteWords([`!${shown}`]);
}
// src/plan/files/file-entries.ts
async function fileEntries(patterns, request) {
	const { cwd, options } = request.settings;
	const { files, named, unmatched, unreadable, perlCount, passedOver } = await findSuites(patterns, cwd);
	const discovered = files.filter((file) => !named.has(file));
	const { copies, notes } = discovered.length > 0 ? await (await Promise.resolve().then(() => require("./plan-files-untracked.js"))).sortOutUntracked(discovered, files, cwd) : {};
	const isFolder = (pattern) => statOf(node_path.default.resolve(cwd, pattern)) !== void 0;
	const isLostFile = (pattern) => !options.allowEmpty && !looksLikeGlob(pattern) && !isFolder(pattern);
	const lost = unmatched.filter(isLostFile).map((pattern) => node_path.default.resolve(cwd, pattern));
	const misses = unmatched.filter((pattern) => !isLostFile(pattern)).map((pattern) => isFolder(pattern) ? `${DEFAULT_SUITES} in ${node_path.default.resolve(cwd, pattern)}` : `${pattern} in ${cwd}`).map((where) => `no suite found: looked for ${where}`);
	const ofPerl = perlCount > 0 ? `left out ${plural(perlCount, "Perl test")} (.t)` : void 0;
	if (files.length + unmatched.length + unreadable.size === 0) misses.push(`no suite found: ${ofPerl ?? `every suite in ${cwd} is excluded by ${patterns.join(" ")}`}`);
	const errors = [...unreadable].map(([folder, error]) => {
		const shown = displayPath(cwd, folder) || ".";
		return `${cannotRead(`the folder ${shown}`, error)}; it may hold suites, and ${exclusionOf(shown)} leaves it out`;
	});
	const kept = [...new Set([...files, ...lost])].filter((file) => !copies?.has(file));
	const entries = await mapInTurns(kept, (file) => fileEntry(file, request));
	const hints = entries.length === 0 && misses.length > 0 ? await (await Promise.resolve().then(() => require("./plan-files-nothing-found.js"))).hintsOnNothingFound(cwd) : [];
	return {
		entries: entries.sort((a, b) => comparePaths(a.file, b.file)),
		misses: misses.map((miss, index) => index === misses.length - 1 ? [miss, ...hints].join("; ") : miss),
		errors,
		notes: [
			...notes ?? [],
			...ofPerl && files.length > 0 ? [ofPerl] : [],
			...passedOver.length > 0 ? [noteOnCram(passedOver, cwd)] : []
		]
	};
}
function noteOnCram(files, cwd) {
	const [first = ""] = files.map((file) => displayPath(cwd, file)).sort(comparePaths);
	const example = node_path.default.posix.join(node_path.default.posix.dirname(first), "*.t");
	return `left out ${plural(files.length, "cram file")} (.t), as a folder with .tesh files stands for those alone; add a glob such as ${example}`;
}
// src/process/environment.ts
function definedVariables(env) {
	const entries = Object.entries(env);
	return Object.fromEntries(entries.filter((entry) => entry[1] !== void 0));
}
function lookUp(env, name) {
	const key = keyFor(env, name);
	return Object.hasOwn(env, key) ? env[key] : void 0;
}
function withVariable(env, name, value) {
	return withValues$1(env, { [keyFor(env, name)]: value });
}
function withValues$1(env, values) {
	return Object.hasOwn(env, "__proto__") || Object.hasOwn(values, "__proto__") ? {
		...env,
		...values
	} : Object.assign({}, env, values);
}
function withAllVariables(env, entries) {
	return {
		...env,
		...Object.fromEntries(entries.map(([name, value]) => [keyFor(env, name), value]))
	};
}
function withoutVariable(env, name) {
	const { [keyFor(env, name)]: _, ...rest } = env;
	return rest;
}
function keyFor(env, name) {
	if (process.platform !== "win32") return name;
	return Object.keys(env).find((key) => key.toUpperCase() === name.toUpperCase()) ?? name;
}
// src/suite/expand.ts
function expandWord(word, lookUp) {
	const only = word.length === 1 ? word[0] : void 0;
	if (only?.kind === "text" && (only.quoted || /^[^ \t\n]+$/.test(only.text))) return [only.text];
	const fields = [];
	let field;
	for (const { text, quoted } of piecesOf(word, lookUp)) for (const [index, chunk] of (quoted ? [text] : text.split(/[ \t\n]+/)).entries()) {
		if (index > 0 && field !== void 0) {
			fields.push(field);
			field = void 0;
		}
		if (quoted || chunk !== "") field = (field ?? "") + chunk;
	}
	return field === void 0 ? fields : [...fields, field];
}
function expandWhole(word, lookUp) {
	return piecesOf(word, lookUp).map(({ text }) => text).join("");
}
function expandText(text, lookUp, keepUnset = false) {
	if (!text.includes("$")) return text;
	return text.replace(/\$(?:([A-Za-z_]\w*)|\{([A-Za-z_]\w*)(?::[=-]((?:[^{}]|\{[^{}]*\})*))?\})/g, (whole, bare, braced, fallback, offset = 0) => {
		const value = lookUp(bare ?? braced ?? "");
		if (fallback !== void 0) return value || expandText(fallback, lookUp, keepUnset);
		const isKept = keepUnset && (braced !== void 0 || text[offset - 1] === "\\");
		return value ?? (isKept ? whole : "");
	});
}
function expandValue(value, lookUp) {
	const [, quote, inner] = /^(["'])(.*)\1$/s.exec(value) ?? [];
	return quote === "'" ? inner ?? "" : expandText(inner ?? value, lookUp);
}
function splitWords(text) {
	const words = [];
	let word;
	const token = /([ \t\n]+)|'([^']*)'|"((?:[^"\\]+(?=["\\])|\\[^])*)"|\\([^]?)|([^ \t\n'"\\]+)/y;
	while (token.lastIndex < text.length) {
		const offset = token.lastIndex;
		const match = token.exec(text);
		if (!match) return {
			problem: `this ${text.charAt(offset)} is never closed`,
			offset
		};
		const [, blanks, single, double, escaped, plain] = match;
		if (blanks === void 0) {
			const piece = single ?? double?.replace(/\\(["\\])/g, "$1") ?? plain ?? (escaped || "\\");
			word = (word ?? "") + piece;
		} else if (word !== void 0) {
			words.push(word);
			word = void 0;
		}
	}
	return word === void 0 ? words : [...words, word];
}
function piecesOf(word, lookUp) {
	return word.flatMap((part) => {
		if (part.kind === "text") return part;
		const value = lookUp(part.name);
		if (!value && part.fallback) return piecesOf(part.fallback, lookUp);
		return {
			text: value ?? "",
			quoted: part.quoted
		};
	});
}
function parseAssignment(text) {
	const [, name, value] = /^([^\s=\0]+)=([^\0]*)$/.exec(text) ?? [];
	return name === void 0 || value === void 0 ? void 0 : {
		name,
		value
	};
}
// src/text/regex.ts
function escapeRegex(text) {
	return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
}
function literalSource(text) {
	return (text.match(/[^]{1,8192}/gu) ?? []).map(escapeRegex).join("(?=)");
}
function compileRegex(source, flags) {
	try {
		return new RegExp(source, `${flags}u`);
	} catch {
		return new RegExp(source, flags);
	}
}
function execute(regex, text) {
	try {
		return regex.exec(text);
	} catch (error) {
		const needsUnicode = /\\[pPu]\{/.test(regex.source) || /[\ud800-\udbff]/.test(regex.source + text);
		if (!(error instanceof RangeError) || needsUnicode) throw error;
		return new RegExp(regex.source, regex.flags.replace("u", "")).exec(text);
	}
}
function regexProblem(error) {
	const message = error instanceof Error ? error.message : String(error);
	return message.slice(message.lastIndexOf(": ") + 1).trim().toLowerCase();
}
// src/text/pattern.ts
const VARIABLE$1 = /\$\{([A-Za-z_]\w*)\}/g;
const ESCAPE = /\\(?:x([\da-f]{2})|u([\da-f]{4}))/gi;
const CONTEXT_LENGTH = 1024;
const NO_CAPTURES = {};
function parsePattern(source) {
	const parts = [];
	let at = 0;
	for (let open = source.indexOf("{{"); open >= 0; open = source.indexOf("{{", at)) {
		while (source[open + 2] === "{") open++;
		const close = findIslandEnd(source, open + 2);
		if (close < 0) return {
			problem: "this \"{{\" has no \"}}\"; write {{\\{\\{}} for two braces",
			offset: open
		};
		const island = source.slice(open + 2, close);
		const problem = problemOf(withValues(island, () => "x"));
		if (problem !== void 0) return {
			problem,
			offset: open + 2
		};
		for (const part of textParts(source.slice(at, open))) parts.push(part);
		parts.push(islandPart(island));
		at = close + 2;
	}
	for (const part of textParts(source.slice(at))) parts.push(part);
	const regexes = parts.filter(({ kind }) => kind === "regex").map(({ text }) => text);
	const joined = regexes.map((text) => `(?:${withValues(text, () => "x")})`).join("");
	const problem = regexes.length > 1 ? problemOf(joined) : void 0;
	if (problem !== void 0) return {
		problem,
		offset: 0
	};
	const namesIn = (text, regex) => Array.from(text.matchAll(regex), (match) => match[1] ?? "");
	return {
		source,
		parts,
		sets: namesIn(joined, /\(\?<([^=!>()]+)>/g),
		reads: namesIn(source, VARIABLE$1)
	};
}
function compilePattern(pattern, lookUp) {
	const { test } = pattern;
	if (test) return (line) => test(line) ? NO_CAPTURES : void 0;
	const { head, middle, tail } = literalEnds(pattern, lookUp);
	if (middle.length === 0) return (line) => line === head ? NO_CAPTURES : void 0;
	const start = head.slice(0, -1024);
	const end = tail.slice(CONTEXT_LENGTH);
	const sources = middle.map((part) => part.kind === "regex" ? `(?:${withValues(part.text, (name) => valueOf(name, lookUp))})` : literalSource(textOf(part, lookUp)));
	const before = escapeRegex(head.slice(start.length));
	const after = escapeRegex(tail.slice(0, CONTEXT_LENGTH));
	const regex = compileRegex(`^${before}${sources.join("")}${after}$`, "s");
	return (line) => {
		if (!line.startsWith(start) || !line.endsWith(end)) return void 0;
		const match = execute(regex, line.slice(start.length, line.length - end.length));
		if (!match?.groups) return match ? NO_CAPTURES : void 0;
		return Object.fromEntries(Object.entries(match.groups).map(([name, text]) => [name, text ?? ""]));
	};
}
function literalEnds({ parts }, lookUp) {
	const last = parts.findLastIndex(({ kind }) => kind === "regex");
	const first = last < 0 ? parts.length : parts.findIndex(({ kind }) => kind === "regex");
	const join = (some) => some.map((part) => textOf(part, lookUp)).join("");
	return {
		head: join(parts.slice(0, first)),
		middle: parts.slice(first, last + 1),
		tail: last < 0 ? "" : join(parts.slice(last + 1))
	};
}
function wordsOf(text) {
	return text.match(/\w+/g) ?? [];
}
function wholeWordsOf({ parts }) {
	return parts.flatMap(({ kind, text }, index) => {
		return (kind === "literal" ? text.split(/\W+/) : []).slice(index > 0 ? 1 : 0, index < parts.length - 1 ? -1 : void 0).filter(Boolean);
	});
}
function withCaptures(captures, lookUp) {
	return (name) => Object.hasOwn(captures, name) ? captures[name] : lookUp(name);
}
function literalPattern(line) {
	return line.replace(/[\0-\x08\x0a-\x1f\x7f\\{\ud800-\udfff]+/gu, (run) => {
		return `{{${Array.from(run, (character) => {
			const hex = character.charCodeAt(0).toString(16);
			return hex.length > 2 ? `\\u${hex}` : `\\x${hex.padStart(2, "0")}`;
		}).join("")}}}`;
	});
}
function textOf({ kind, text }, lookUp) {
	return kind === "variable" ? valueOf(text, lookUp) : text;
}
function valueOf(name, lookUp) {
	return lookUp(name) ?? `\${${name}}`;
}
function withValues(regex, value) {
	return regex.replace(VARIABLE$1, (whole, name, at) => {
		const text = escapeRegex(value(name)).replaceAll("-", "\\x2d");
		return /[*+?{]/.test(regex.charAt(at + whole.length)) ? `(?:${text})` : text;
	});
}
function findIslandEnd(source, from) {
	let depth = 0;
	let inClass = false;
	for (let at = from; at < source.length; at++) {
		const character = source[at];
		if (character === "\\") at++;
		else if (inClass) inClass = character !== "]";
		else if (character === "[") inClass = true;
		else if (character === "{") depth++;
		else if (character === "}" && depth > 0) depth--;
		else if (character === "}" && source[at + 1] === "}") return at;
	}
	return -1;
}
function textParts(text) {
	return text.split(VARIABLE$1).map((piece, index) => ({
		kind: index % 2 ? "variable" : "literal",
		text: piece
	})).filter((part) => part.text !== "");
}
function islandPart(island) {
	if (island === "") return {
		kind: "regex",
		text: ".*"
	};
	if (island.replace(ESCAPE, "") !== "") return {
		kind: "regex",
		text: island
	};
	return {
		kind: "literal",
		text: island.replace(ESCAPE, (_, byte, unit) => String.fromCharCode(parseInt(byte ?? unit ?? "", 16)))
	};
}
function problemOf(regex) {
	try {
		compileRegex(regex, "s");
		return;
	} catch (error) {
		return `invalid regex: ${regexProblem(error)}`;
	}
}
// src/suite/fault.ts
function isFault(value) {
	return "problem" in value;
}
function needs(what) {
	return {
		problem: `expected ${what}`,
		offset: 0
	};
}
// src/suite/words.ts
var ScanFault = class ScanFault extends Error {
	offset;
	constructor(message, offset) {
		super(message);
		this.offset = offset;
	}
	static needsShell(operator, offset) {
		return new ScanFault(`"${operator}" needs a shell: put "! shell" above the command, or quote it to pass it as text`, offset);
	}
};
const MAX_NESTING = 32;
const BLANKS = /[ \t]+/y;
const WORD_END = /[ \t|<>]|&(?=[& \t]|$)|(?<!\d);|;(?!\d)/y;
const PLAIN = /[^ \t|<>;&'"\\$`}]+|[^]/y;
const PLAIN_IN_QUOTES = /[^"\\$}]+|[^]/y;
var Scanner = class {
	at = 0;
	#text;
	#nesting = 0;
	constructor(text) {
		this.#text = text;
	}
	get atEnd() {
		return this.at >= this.#text.length;
	}
	get current() {
		return this.#text.charAt(this.at);
	}
	take(regex) {
		regex.lastIndex = this.at;
		const match = regex.exec(this.#text);
		if (match) this.at += match[0].length;
		return match;
	}
	skipBlanks() {
		this.take(BLANKS);
	}
	readWord() {
		return this.#readUnquoted(() => {
			WORD_END.lastIndex = this.at;
			return WORD_END.test(this.#text);
		});
	}
	#readUnquoted(isEnd) {
		const parts = [];
		while (!this.atEnd && !isEnd()) {
			const start = this.at;
			if (this.current === "'") {
				const quoted = this.take(/'([^']*)'/y);
				if (!quoted) throw new ScanFault("this ' is never closed", start);
				parts.push(text$1(quoted[1], true));
			} else if (this.current === "\"") {
				this.at++;
				parts.push(text$1("", true));
				for (const part of this.#readQuoted("\"")) parts.push(part);
				if (!this.take(/"/y)) throw new ScanFault("this \" is never closed", start);
			} else if (this.current === "\\") parts.push(text$1(this.take(/\\([^])?/y)?.[1] ?? "\\", true));
			else {
				const variable = this.#readVariable(false);
				const shellOnly = variable ? void 0 : this.take(/`|\$\(|\$\{[^}]{0,30}\}?/y);
				if (shellOnly) throw ScanFault.needsShell(shellOnly[0], start);
				parts.push(variable ?? text$1(this.take(PLAIN)?.[0], false));
			}
		}
		return parts;
	}
	#readQuoted(end) {
		const parts = [];
		while (!this.atEnd && this.current !== end) {
			const escaped = this.take(/\\([$`"\\])/y)?.[1];
			const variable = escaped === void 0 ? this.#readVariable(true) : void 0;
			parts.push(variable ?? text$1(escaped ?? this.take(PLAIN_IN_QUOTES)?.[0], true));
		}
		return parts;
	}
	#readVariable(quoted) {
		if (this.current !== "$") return void 0;
		const start = this.at;
		const match = this.take(/\$(?:([A-Za-z_]\w*)|\{([A-Za-z_]\w*)(\}|:[=-]))/y);
		if (!match) return void 0;
		const name = match[1] ?? match[2] ?? "";
		if (match[3] === void 0 || match[3] === "}") return {
			kind: "variable",
			name,
			quoted
		};
		if (++this.#nesting > MAX_NESTING) throw new ScanFault("variables nest too deeply", start);
		const fallback = quoted ? this.#readQuoted("}") : this.#readUnquoted(() => this.current === "}");
		this.#nesting--;
		if (!this.take(/\}/y)) throw new ScanFault("this \"${\" is never closed", start);
		return {
			kind: "variable",
			name,
			fallback,
			quoted
		};
	}
};
function text$1(value, quoted) {
	return {
		kind: "text",
		text: value ?? "",
		quoted
	};
}
// src/suite/command.ts
const SHELL_ONLY = /&&|\|\||\|&|;|<<|<>|[<>]\(|&>|&(?=[ \t]|$)/y;
const REDIRECTION = /(\d*)(<|>>|>)(&\S?)?/y;
const ASSIGNMENT = /([A-Za-z_]\w*)=/y;
const BARE_WORDS = /^[\w./+-]+(?: [\w./+=:,@%-]+)*$/;
const MOST_BARE_LENGTH = 1e4;
const MODES = {
	"<": "read",
	">": "write",
	">>": "append"
};
function parseCommand(text) {
	if (text.length < MOST_BARE_LENGTH && BARE_WORDS.test(text)) return [{
		assignments: [],
		words: text.split(" ").map(bareWord),
		redirections: []
	}];
	const scanner = new Scanner(text);
	try {
		const stages = [readStage(scanner)];
		while (scanner.take(/\|/y)) stages.push(readStage(scanner));
		return stages;
	} catch (error) {
		if (error instanceof ScanFault) return {
			problem: error.message,
			offset: error.offset
		};
		throw error;
	}
}
function bareWord(text) {
	return [{
		kind: "text",
		text,
		quoted: false
	}];
}
function readStage(scanner) {
	const assignments = [];
	const words = [];
	const redirections = [];
	for (scanner.skipBlanks(); !scanner.atEnd; scanner.skipBlanks()) {
		const start = scanner.at;
		const shellOnly = scanner.take(SHELL_ONLY);
		if (shellOnly) throw ScanFault.needsShell(shellOnly[0], start);
		if (scanner.current === "|") break;
		const redirection = scanner.take(REDIRECTION);
		const name = redirection || words.length > 0 ? void 0 : scanner.take(ASSIGNMENT)?.[1];
		if (redirection) redirections.push(readRedirection(scanner, redirection, start));
		else if (name === void 0) words.push(scanner.readWord());
		else assignments.push({
			name,
			value: scanner.readWord()
		});
	}
	if (words.length === 0) {
		const advice = assignments.length > 0 ? "; \"! setenv\" sets a variable" : "";
		throw new ScanFault(`a program to run is missing here${advice}`, scanner.at);
	}
	return {
		assignments,
		words,
		redirections
	};
}
function readRedirection(scanner, [whole, digits, operator, copy], start) {
	const mode = MODES[operator];
	const stream = digits ? Number(digits) : mode === "read" ? 0 : 1;
	if (stream !== 0 && stream !== 1 && stream !== 2) throw ScanFault.needsShell(whole, start);
	if (mode === "read" !== (stream === 0)) throw ScanFault.needsShell(whole, start);
	if (copy !== void 0) {
		const isWhole = scanner.atEnd || " 	|<>".includes(scanner.current);
		if (mode !== "write" || !isWhole || copy !== "&1" && copy !== "&2") throw ScanFault.needsShell(whole, start);
		return {
			stream,
			mode: "copy",
			from: copy === "&1" ? 1 : 2
		};
	}
	scanner.skipBlanks();
	const path = scanner.readWord();
	if (path.length === 0) throw new ScanFault(`"${whole}" needs a file name after it`, start);
	return {
		stream,
		mode,
		path
	};
}
// src/suite/grading.ts
function comparesTokens(settings) {
	return settings.tokens !== void 0 || hasTolerance(settings);
}
function hasTolerance({ absoluteTolerance, relativeTolerance }) {
	return (absoluteTolerance ?? relativeTolerance) !== void 0;
}
function withoutTolerance(settings) {
	return {
		...settings,
		absoluteTolerance: void 0,
		relativeTolerance: void 0
	};
}
function parseAmount(text) {
	return /^\+?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i.test(text) && Number.isFinite(Number(text)) ? Number(text) : void 0;
}
// src/suite/tesh/grading-metacommands.ts
const MOST_POINTS = 1e9;
const LEAST_MEMORY_BYTES = 65536;
const GRADING_READERS = {
	"case-files": (text) => text ? needs("nothing after it") : { caseFiles: true },
	"output tokens": (text) => /^(ignore-case)?$/i.test(text) ? { tokens: { ignoreCase: text !== "" } } : needs("\"ignore-case\", or nothing"),
	tolerance(text) {
		const [kind, rest] = keyword(text, ["absolute", "relative"]);
		const amount = parseAmount(rest);
		if (amount === void 0) return needs("a number such as 1e-6, after \"absolute\" or \"relative\" if only one kind is meant");
		return {
			...kind !== "relative" && { absoluteTolerance: amount },
			...kind !== "absolute" && { relativeTolerance: amount }
		};
	},
	stderr: (text) => /^ignore$/i.test(text) ? { ignoresStderr: true } : needs("\"ignore\""),
	checker(text) {
		const [protocol, command] = keyword(text, ["icpc", "testlib"]);
		if (!protocol || !command) return needs("\"icpc\" or \"testlib\", and then a command");
		const stages = parseCommand(command);
		if (!isFault(stages) && stages.length === 1 && !stages[0]?.redirections.length) return { checker: {
			protocol,
			command
		} };
		return {
			...needs("one program and its arguments"),
			offset: text.length - command.length
		};
	},
	limit(text) {
		const [kind, amount] = keyword(text, ["cpu", "memory"]);
		if (kind === void 0) return needs("\"cpu\" and a time, or \"memory\" and a size");
		if (kind === "cpu") {
			const cpuLimitMs = parseDurationMs(amount) ?? 1e400;
			return cpuLimitMs < 1e400 ? { cpuLimitMs } : needs("a time such as 2, 0.5 or 500ms");
		}
		const memoryLimitBytes = parseSizeBytes(amount) ?? 0;
		return memoryLimitBytes >= LEAST_MEMORY_BYTES ? { memoryLimitBytes } : needs("a size with its unit, such as 256MiB");
	},
	points(text) {
		const [, amount = "", all] = /^(\S+)(\s+all)?$/i.exec(text) ?? [];
		const total = parseAmount(amount) ?? 1e400;
		if (total > MOST_POINTS) return needs("a number such as 10 or 2.5, and then \"all\" or nothing");
		return { points: all ? {
			total,
			all: true
		} : { total } };
	},
	hidden: (text) => text ? needs("nothing after it") : { hidden: true }
};
function gradingConflict({ builtin, settings, stdout, stderr }) {
	const { cases, caseFiles, checker, ignoresStderr, uncompared, sortLength, ready } = settings;
	const tokens = comparesTokens(settings) && (settings.tokens ? "output tokens" : "tolerance");
	const comparison = checker ? "checker" : tokens;
	const hasWildcards = (lines) => lines.some(({ kind }) => kind === "pattern" || kind === "ellipsis");
	const both = (one, other) => `this command has both "! ${one}" and ${other}; keep one`;
	if (builtin && (settings.points ?? checker)) return `"${builtin}" is built in, and is no test that could be graded`;
	if (caseFiles && !cases) return "\"! case-files\" is for a block with \"! cases\"";
	if (ignoresStderr && stderr.length > 0) return both("stderr ignore", "\"2>\" lines");
	if (ignoresStderr && settings.terminal) return both("stderr ignore", "\"! terminal\"");
	if (comparison && uncompared) return both(comparison, `"! output ${uncompared}"`);
	if (checker && tokens) return both("checker", `"! ${tokens}"`);
	if (checker && (sortLength ?? ready)) return both("checker", ready ? "\"! ready\"" : "\"! output sort\"");
	if (checker && hasWildcards(stdout)) return both("checker", "\"~\" or \"...\" lines");
	if (tokens && sortLength && hasWildcards([...stdout, ...stderr])) return `"! ${tokens}" with "! output sort" takes no "~" or "..." lines`;
}
function keyword(text, words) {
	const [first = ""] = text.split(/\s/, 1);
	const word = words.find((each) => each === first.toLowerCase());
	return [word, word ? text.slice(word.length).trimStart() : text];
}
// src/suite/tesh/expected-run.ts
const MAX_LINES = 4096;
const NEWLINE = 10;
const SPACE$1 = 32;
let last = {
	marker: "",
	regex: /^/
};
function expectedRunAt(text, start, first) {
	const marker = first.slice(0, first.indexOf(">") + 1);
	if (marker !== last.marker) last = {
		marker,
		regex: new RegExp(`(?:${marker}[^\\n]*(?<!\\\\)\\n){2,${MAX_LINES}}`, "y")
	};
	last.regex.lastIndex = start;
	if (!last.regex.test(text)) return void 0;
	const end = last.regex.lastIndex;
	const lines = text.slice(start, end);
	if (!lines.isWellFormed() && /[\ud800-\udc7f\udd00-\udfff]/u.test(lines)) return void 0;
	const bytes = encodeText(lines);
	const { length, count } = removeMarkers(bytes, marker.length);
	return {
		text: decodeBytes(bytes.subarray(0, length - 1)),
		count,
		end
	};
}
function removeMarkers(bytes, width) {
	let length = 0;
	let count = 0;
	for (let at = 0; at < bytes.length; count++) {
		at += bytes[at + width] === SPACE$1 ? width + 1 : width;
		while ((bytes[length++] = bytes[at++]) !== NEWLINE);
	}
	return {
		length,
		count
	};
}
// src/suite/tesh/lines.ts
const STEP_LINES = 64;
const MARKERS = "$&<>~!pP#";
const SPACE = 32;
const TAB = 9;
const BACKSLASH = 92;
const SWALLOWED = [
	{
		by: "pP#!<$&",
		what: /^\$ +\S/,
		loss: "its command would never run"
	},
	{
		by: "pP#!<",
		what: /^& +\S/,
		loss: "its command would never run"
	},
	{
		by: "pP#!<$&",
		what: /^! *expect +(return|signal)\b/i,
		loss: "it would never be checked"
	},
	{
		by: "pP!",
		what: /^2?[>~] /,
		loss: "it would never be checked"
	}
];
function* readLines(text, { unescapeBackslashes, acceptIdleChecks }, reader) {
	let at = 0;
	let count = 0;
	const next = () => {
		const newline = text.indexOf("\n", at);
		const end = newline < 0 ? text.length : newline;
		const line = text.slice(at, end);
		at = end + 1;
		count++;
		return line;
	};
	for (let pauseAt = STEP_LINES; at < text.length;) {
		if (count >= pauseAt) {
			pauseAt = count + STEP_LINES;
			yield;
		}
		const start = at;
		const number = count + 1;
		let source = "";
		let piece = next();
		while (isContinued(piece, unescapeBackslashes)) {
			if (at >= text.length) return reader.fail({
				line: count,
				column: piece.length,
				message: "the last line ends in a backslash, which has no next line to join",
				source: piece
			});
			source += piece.slice(0, -1);
			const previous = piece;
			piece = next();
			const lost = acceptIdleChecks ? void 0 : whatIsLost(source, piece);
			if (lost) {
				const message = `this backslash joins the next line to this one, so ${lost}; remove it, or put a space after it`;
				reader.fail({
					line: count - 1,
					column: previous.length,
					message,
					source: previous
				});
			}
		}
		source += piece;
		if (unescapeBackslashes) source = source.replaceAll("\\\\", "\\");
		const line = classify(source, number, count);
		if (!("marker" in line)) {
			reader.fail(line);
			continue;
		}
		const run = line.marker === ">" && text[at] !== "\n" ? expectedRunAt(text, start, line.source) : void 0;
		if (run === void 0) {
			const rest = reader.add(line);
			if (rest) yield* rest;
			continue;
		}
		[at, count] = [run.end, number + run.count - 1];
		const joined = unescapeBackslashes ? run.text.replaceAll("\\\\", "\\") : run.text;
		reader.add({
			...line,
			text: joined,
			lastNumber: count
		});
	}
}
function problemAt(line, offset, message) {
	const column = line.source.length - line.text.length + offset + 1;
	return {
		path: line.path,
		line: line.number,
		column,
		message,
		source: line.source
	};
}
function whatIsLost(start, next) {
	const [marker, line] = [start.trimStart().charAt(0), next.trimStart()];
	return SWALLOWED.find(({ by, what }) => marker !== "" && by.includes(marker) && what.test(line))?.loss;
}
function isContinued(line, pairsAreEscapes) {
	let count = 0;
	while (line.charCodeAt(line.length - 1 - count) === BACKSLASH) count++;
	return pairsAreEscapes ? count % 2 === 1 : count > 0;
}
function classify(source, number, lastNumber) {
	let start = 0;
	while (source.charCodeAt(start) === SPACE || source.charCodeAt(start) === TAB) start++;
	const isStderr = source[start] === "2";
	const at = isStderr ? start + 1 : start;
	const first = source.charAt(at);
	if (first !== "" && (isStderr ? ">~" : MARKERS).includes(first)) return {
		marker: first,
		isStderr,
		text: source.slice(source.charCodeAt(at + 1) === SPACE ? at + 2 : at + 1),
		source,
		number,
		lastNumber
	};
	const rest = source.slice(at).trimEnd();
	const marker = rest === "..." ? rest : rest === "\\ no final newline" ? "\\" : "";
	if (marker !== "" || rest === "" && !isStderr) return {
		marker,
		isStderr,
		text: "",
		source,
		number,
		lastNumber
	};
	return {
		line: number,
		column: start + 1,
		message: unknownLine(source.slice(start)),
		source
	};
}
function unknownLine(text) {
	const [first = ""] = text;
	if (text.includes("\0")) return "this line holds a NUL: the file is binary, or UTF-32";
	if (first === "\x1B") return "this line starts with a colour code; was it pasted from a terminal?";
	const near = /^2?[.\u2026\\]/.test(text) ? didYouMean(text.replace("\u2026", "..."), [
		"...",
		"2...",
		NO_NEWLINE_TEXT
	]) : "";
	const guess = shorten(text, 30);
	return `a line cannot start with "${first}"${near || `; did you mean "> ${guess}" for output, "$ ${guess}" for a command or "# ${guess}"?`}`;
}
// src/suite/tesh/block.ts
function toBlock(draft, command, dialect) {
	const { settings } = draft;
	const text = withoutOuterBlanks(command.text);
	if (text === "") return problemAt(command, 0, `"${command.marker}" needs a command after it`);
	const stages = settings.shell ? void 0 : parseStages(command.text, dialect);
	if (stages && isFault(stages)) return problemAt(command, stages.offset, stages.problem);
	const span = draft.spans.get(command.path);
	const block = {
		kind: "block",
		line: command.number,
		firstLine: span?.firstLine ?? command.number,
		lastLine: span?.lastLine ?? command.lastNumber,
		text,
		background: command.marker === "&",
		builtin: settings.shell ? void 0 : builtinOf(text),
		stages,
		input: draft.input.length > 0 ? draft.input.join("\n") : void 0,
		stdout: settings.terminal ? draft.stdout.map(asOnScreen) : draft.stdout,
		stderr: draft.stderr,
		settings,
		unclearLine: draft.unclear?.path === command.path ? draft.unclear?.number : void 0
	};
	const conflict = (block.builtin ? builtinConflict(block) : commandConflict(block)) ?? (draft.written.length > 0 ? gradingConflict(block) : void 0);
	if (conflict !== void 0) return problemAt(command, 0, conflict);
	const origin = originOf(draft, command);
	return origin ? {
		...block,
		...origin
	} : block;
}
function withoutOuterBlanks(text) {
	return text.trim() === text ? text : text.replace(/^[ \t]+/, "").replace(/(?<![ \t\\])[ \t]+$/, "");
}
function builtinOf(command) {
	return /^[ \t]*(cd|mkfile)(?=[ \t]|$)/.exec(command)?.[1];
}
function asOnScreen(expectation) {
	if (expectation.kind !== "text") return expectation;
	return {
		...expectation,
		text: expectation.text.split("\n").map((row) => row.trimEnd()).join("\n")
	};
}
function originOf({ expectedPaths }, { path }) {
	if (expectedPaths.size === Number(expectedPaths.has(path))) return path ? { path } : void 0;
	const [expectedPath] = expectedPaths.size === 1 ? expectedPaths : [];
	return {
		path,
		isSpliced: true,
		expectedPath
	};
}
function parseStages(text, dialect) {
	if (dialect.commands === "posix") return parseCommand(text);
	const words = splitWords(text);
	return isFault(words) ? words : void 0;
}
function builtinConflict({ builtin, text, stages, stdout, stderr, settings }) {
	if (text === builtin) return `"${builtin}" needs a path after it`;
	if (stages?.some((stage, index) => index > 0 || stage.redirections.length > 0)) return `"${builtin}" is built in, and cannot be piped or redirected`;
	const { ending, outputFile, cases, ready } = settings;
	if (stdout.length + stderr.length > 0 || outputFile || cases || ready) return `"${builtin}" is built in, and takes no expected output`;
	if (settings.xfail) return `"${builtin}" is built in, and is no test that could be known to fail`;
	const isSuccess = ending?.kind === "return" && String(ending.codes) === "0";
	return ending && !isSuccess ? `"${builtin}" is built in, and takes no "! expect"` : void 0;
}
function commandConflict({ background, text, stages, input, stdout, stderr, settings }) {
	const { cases, outputFile, ready, retries, exact } = settings;
	if (ready && !background) return "\"! ready\" is for a command that starts with \"&\"";
	if (background && (cases || retries)) return `"! ${cases ? "cases" : "retry"}" is for a command that starts with "$"`;
	if (cases && (input !== void 0 || stdout.length > 0)) return "under \"! cases\" the input and the expected output come from the files alone";
	if ((cases ? !text.includes("TESH_CASE") : input !== void 0) && stages?.[0]?.redirections.some(replacesInput)) return "this command reads a file with \"<\", so it would never get its own input; keep one";
	if (settings.sortLength && readsOwnCaptures([...stdout, ...stderr])) return "under \"! output sort\" lines have no order, so a pattern cannot read what another captures";
	if (outputFile && stdout.length > 0) return "this command has both \"! output file\" and expected lines; keep one";
	if (!exact && (stdout.some(isNoNewline) || stderr.some(isNoNewline))) return "a final newline counts only under \"! output exact\"";
}
function readsOwnCaptures(expectations) {
	const patterns = expectations.flatMap((each) => each.kind === "pattern" ? each.pattern : []);
	const captured = new Set(patterns.flatMap(({ sets }) => sets));
	return patterns.some(({ reads }) => reads.some((name) => captured.has(name)));
}
function isNoNewline({ kind }) {
	return kind === "noNewline";
}
function replacesInput(redirection) {
	if (redirection.stream !== 0 || redirection.mode === "copy") return redirection.stream === 0;
	const name = redirection.path.map((part) => part.kind === "text" ? part.text : "$").join("");
	return !/^\/(dev\/stdin|(dev|proc\/.*)\/fd\/0)$/.test(name);
}
// src/suite/tesh/doubts.ts
function* doubtsOf({ builtin, settings, stderr }, draft, command) {
	for (const line of draft.overriddenLines()) yield [line, "a later line of this block overrides this one"];
	const unclear = draft.written.find(({ line }) => line === draft.unclear)?.line;
	if (unclear && unclear.path !== command.path) yield [unclear, "this metacommand follows a command, and applies to one in another file"];
	if (builtin === "cd" && settings.skip) yield [command, "this \"cd\" is skipped, so the commands after it run in another folder"];
	if (builtin && settings.hidden) yield [command, `"! hidden" ends with this "${builtin}", and hides no test`];
	if (settings.uncompared && stderr.length > 0) yield [command, `"! output ${settings.uncompared}" also turns off this block's "2>" lines; "..." ignores standard output alone`];
}
// src/suite/tesh/draft.ts
var Draft = class {
	command;
	firstContent;
	firstSetting;
	spans = new Map();
	expectedPaths = new Set();
	stepsBefore = 0;
	unclear;
	written = [];
	input = [];
	takesInput = true;
	steps = [];
	stdout = [];
	stderr = [];
	get settings() {
		if (this.written.length === 0) return {};
		const sets = this.written.map(({ set }) => set);
		const last = sets.findLastIndex(hasTolerance);
		const settings = sets.map((set, index) => index < last && setsBoth(set) ? withoutTolerance(set) : set).reduce((all, set) => ({
			...all,
			...set
		}), {});
		return settings.cases ? {
			...settings,
			cases: this.written.flatMap(({ set }) => set.cases ?? [])
		} : settings;
	}
	overriddenLines() {
		return [
			"ending",
			"outputFile",
			"ready"
		].flatMap((key) => this.written.filter(({ set }) => set[key]).slice(0, -1).map(({ line }) => line));
	}
	cover(path, firstLine, lastLine) {
		const span = this.spans.get(path);
		if (span) span.lastLine = Math.max(span.lastLine, lastLine);
		else this.spans.set(path, {
			firstLine,
			lastLine
		});
	}
	absorb(later) {
		this.firstContent ??= later.firstContent;
		for (const [path, span] of later.spans) this.cover(path, span.firstLine, span.lastLine);
		for (const path of later.expectedPaths) this.expectedPaths.add(path);
		this.unclear ??= later.unclear;
		this.written = this.written.concat(later.written);
		this.input = this.input.concat(later.input);
		this.steps = this.steps.concat(later.steps);
		this.stdout = this.stdout.concat(later.stdout);
		this.stderr = this.stderr.concat(later.stderr);
	}
};
function setsBoth({ absoluteTolerance, relativeTolerance }) {
	return absoluteTolerance !== void 0 && relativeTolerance !== void 0;
}
// src/suite/tesh/idle-checks.ts
const LOWEST_CODE = -255;
const HIGHEST_CODE = 255;
const WINDOWS_SEVERITIES = [
	8,
	12,
	14
];
const UNLIKE_LINES = [
	"a",
	"Z 9",
	"0",
	"[x] y",
	"/",
	"\u00E9#",
	"-: ="
];
function findIdleChecks(steps, hasByteCodes) {
	const found = [];
	let ignoresAll;
	let areCodesBytes = hasByteCodes;
	for (const step of steps) {
		if (step.kind === "platform" && step.platforms.every((name) => name === "windows")) areCodesBytes = false;
		if (step.kind === "ignore" && UNLIKE_LINES.every((line) => step.regex.test(line))) ignoresAll ??= step;
		if (step.kind !== "block") continue;
		const code = areCodesBytes ? impossibleCode(step) : void 0;
		if (code !== void 0) {
			const message = `no program here can return ${code}: a code has 8 bits, so exit(${code}) gives ${code & 255}`;
			found.push({
				step,
				message
			});
		}
		if (ignoresAll && comparesLines(step)) {
			const message = `this regex matches every line, so the output of the command at line ${step.line} would never be checked`;
			found.push({
				step: ignoresAll,
				message
			});
			ignoresAll = void 0;
		}
	}
	return found;
}
function fitsInByte(code) {
	return code >= LOWEST_CODE && code <= HIGHEST_CODE;
}
function impossibleCode({ settings: { ending } }) {
	if (ending?.kind !== "return" || typeof ending.codes === "string") return void 0;
	const isPortable = ending.codes.some(fitsInByte);
	return ending.codes.find((code) => !fitsInByte(code) && !(isPortable && WINDOWS_SEVERITIES.includes(code >>> 28)));
}
function comparesLines({ stdout, stderr, settings }) {
	if (settings.uncompared ?? settings.exact) return false;
	return [...stdout, ...stderr].some(({ kind }) => kind !== "ellipsis") || settings.outputFile !== void 0 || settings.cases !== void 0;
}
// src/suite/tesh/include.ts
function readIncluded({ path, bytes }, dialect, reader) {
	return readLines(withUnixLineEnds(decodeFile(bytes).text), dialect, {
		add: (line) => reader.add({
			...line,
			path
		}),
		fail: (error) => reader.fail({
			...error,
			path
		})
	});
}
// src/suite/python-regex.ts
const TOKEN = /\\[^]|\[\^?\]?(?:\\[^]|[^\]\\])*\]?|\(\?P<|\(\?P=\w+\)|\(\?#[^)]*\)?|\{,\d+\}|[^]/g;
const REPLACEMENTS = new Map([
	["\\A", "^"],
	["\\Z", "$"],
	["\\a", "\\x07"],
	["(?P<", "(?<"]
]);
function compileIgnoreRegex(python) {
	const { tokens, flags } = scan(python);
	const source = tokens.map(translate).join("");
	try {
		compileRegex(source, "");
		return compileRegex(`^(?:${source})`, flags);
	} catch (error) {
		return {
			problem: `invalid regex: ${regexProblem(error)}`,
			offset: 0
		};
	}
}
function compileBytesRegex(python) {
	const { tokens, flags } = scan(python);
	const unknown = tokens.find((token) => /^\\(?![AbBdDsSwWZafnrtvx])[A-Za-z]/.test(token));
	if (unknown) return {
		problem: `invalid regex: bad escape ${unknown}`,
		offset: 0
	};
	const source = tokens.map((token, at) => translateForBytes(token, tokens.slice(Math.max(0, at - 2), at).join(""))).join("");
	try {
		return new RegExp(`^(?:${new RegExp(source).source})$`, flags);
	} catch (error) {
		return {
			problem: `invalid regex: ${regexProblem(error)}`,
			offset: 0
		};
	}
}
function scan(python) {
	const [flagGroup = "", flags = ""] = /^\(\?([aimsux]+)\)/.exec(python) ?? [];
	const tokens = python.slice(flagGroup.length).match(TOKEN) ?? [];
	return {
		tokens: flags.includes("x") ? withoutLayout(tokens) : tokens,
		flags: flags.includes("i") ? "is" : "s"
	};
}
function translateForBytes(token, before) {
	if (token === "+" && /(?<!\\)[*+?]$|\d\}$/.test(before) && before !== "(?") return "";
	if (token === ">" && before === "(?") return ":";
	if (token === "\\s" || token === "\\S") return `[${token === "\\S" ? "^" : ""}\\t-\\r ]`;
	return translate(token);
}
function withoutLayout(tokens) {
	const comment = tokens.indexOf("#");
	return tokens.slice(0, comment < 0 ? void 0 : comment).filter((token) => token.trim() !== "");
}
function translate(token) {
	if (token.startsWith("(?P=")) return `\\k<${token.slice(4, -1)}>`;
	if (token.startsWith("(?#")) return "";
	if (token.startsWith("{,")) return `{0${token.slice(1)}`;
	if (token.startsWith("[")) return token.replace(/^(\[\^?)\]/, "$1\\]");
	return REPLACEMENTS.get(token) ?? token;
}
// src/suite/terminal-size.ts
const MAX_SIDE = 1e3;
const TERMINAL_SIZES = `a size such as 80x24, of at most ${MAX_SIDE} each way, or nothing`;
function parseTerminalSize(text) {
	const [columns = 0, rows = 0] = /^(\d+)[x\u00D7](\d+)$/i.exec(text || "80x24")?.slice(1).map(Number) ?? [];
	return columns >= 2 && rows >= 1 && Math.max(columns, rows) <= MAX_SIDE ? {
		columns,
		rows
	} : void 0;
}
// src/suite/tesh/metacommands.ts
const PLATFORMS = [
	"linux",
	"macos",
	"windows"
];
const MAX_RETRIES = 1e3;
const READERS = {
	timeout({ text }) {
		const timeoutMs = parseDurationMs(text);
		return timeoutMs ? set({ timeoutMs }) : needs("a time such as 10, 0.5, 500ms or 2m, or \"no\"");
	},
	"expect return": readCodes,
	"expect signal": readSignals,
	"output ignore": bare(() => set({ uncompared: "ignore" })),
	"output display": bare(() => set({ uncompared: "display" })),
	"output sort"({ text, syntax }) {
		const [, digits, junk] = /^(\d*)(.*)$/s.exec(text) ?? [];
		if (junk && !syntax.acceptSortJunk) return needs("a number of characters, or nothing");
		return set({ sortLength: Number(digits) || 1e400 });
	},
	"output exact": bare(() => set({ exact: true })),
	"output split": bare(() => set({ split: true })),
	"output file": ({ text }) => text ? set({ outputFile: text }) : needs("a path"),
	cases: ({ text }) => text ? set({ cases: [text] }) : needs("a glob such as cases/*.in"),
	shell: bare(() => set({ shell: true })),
	name: ({ text }) => text ? set({ name: text }) : needs("a name"),
	terminal({ text }) {
		const terminal = parseTerminalSize(text);
		return terminal ? set({ terminal }) : needs(TERMINAL_SIZES);
	},
	skip: ({ text }) => text ? set({ skip: text }) : needs("a reason"),
	xfail: ({ text }) => text ? set({ xfail: text }) : needs("a reason"),
	include: ({ text }) => text ? {
		kind: "include",
		name: text
	} : needs("a file"),
	retry({ text }) {
		return /^\d+$/.test(text) && Number(text) <= MAX_RETRIES ? set({ retries: Number(text) }) : needs(`a number from 0 to ${MAX_RETRIES}`);
	},
	ready({ text, line }) {
		const pattern = text ? parsePattern(text) : needs("the pattern of a line to wait for");
		return isFault(pattern) ? pattern : set({ ready: {
			pattern,
			line
		} });
	},
	setenv({ text, line }) {
		const assignment = parseAssignment(text);
		return assignment ? {
			kind: "setenv",
			line,
			...assignment
		} : needs("NAME=VALUE");
	},
	unsetenv: ({ text, line }) => /^[^=]+$/.test(text) ? {
		kind: "unsetenv",
		line,
		names: text.split(/\s+/)
	} : needs("a name"),
	umask: ({ text, line }) => /^0*[0-7]{1,3}$/.test(text) ? {
		kind: "umask",
		line,
		mask: parseInt(text, 8)
	} : needs("an octal mode such as 022"),
	lock: readLock,
	copy: readCopy,
	ignore({ text, raw, line }) {
		const regex = text ? compileIgnoreRegex(raw) : needs("a regex");
		return isFault(regex) ? regex : {
			kind: "ignore",
			line,
			regex
		};
	},
	tmpdir: bare((line) => ({
		kind: "tmpdir",
		line
	})),
	requires: ({ text, line }) => text ? {
		kind: "requires",
		line,
		programs: text.split(/\s+/)
	} : needs("a program"),
	platform({ text, line }) {
		const platforms = text.toLowerCase().split(/[\s|]+/);
		const unknown = platforms.find((name) => !PLATFORMS.includes(name));
		if (unknown === void 0) return {
			kind: "platform",
			line,
			platforms
		};
		return needs(`linux, macos or windows${didYouMean(unknown, PLATFORMS)}`);
	}
};
for (const [name, read] of Object.entries(GRADING_READERS)) READERS[name] = ({ text }) => {
	const settings = read(text);
	return isFault(settings) ? settings : set(settings);
};
function parseMetacommand(text, line, syntax) {
	const [head = "", keywords = ""] = /^\s*((?:expect|output)\s+\S+|\S*)\s?/i.exec(text) ?? [];
	const name = keywords.toLowerCase().replace(/\s+/, " ");
	const reader = Object.hasOwn(READERS, name) ? READERS[name] : void 0;
	if (reader === void 0) return {
		problem: unknownMetacommand(name),
		offset: text.length - text.trimStart().length
	};
	const raw = text.slice(head.length);
	const result = reader({
		text: raw.trim(),
		raw,
		line,
		syntax
	});
	if (!isFault(result)) return result;
	return {
		problem: `"! ${name}": ${result.problem}`,
		offset: head.length + result.offset
	};
}
function readLock({ text, line }) {
	const names = splitWords(text.replace(/(^|\s)#(\s.*)?$/s, "").replaceAll(",", " "));
	if (isFault(names)) return names;
	if (names.some((name) => name.includes("$"))) return needs("a name with no variable");
	return names.length > 0 ? {
		kind: "lock",
		line,
		names
	} : needs("a name");
}
function readCopy({ text, line }) {
	const stages = parseCommand(`_ ${text}`);
	if (isFault(stages)) return {
		...stages,
		offset: stages.offset - 2
	};
	const [stage, piped] = stages;
	const paths = stage?.words.slice(1) ?? [];
	return paths.length > 0 && !piped && stage?.redirections.length === 0 ? {
		kind: "copy",
		line,
		paths
	} : needs("files or folders");
}
function readCodes({ text }) {
	const word = text.toLowerCase();
	if (word === "nonzero" || word === "any") return set({ ending: {
		kind: "return",
		codes: word
	} });
	const codes = text.split("|").map((code) => code.trim());
	if (!codes.every((code) => /^([-+]?\d{1,10}|0x[\da-f]{1,8})$/i.test(code))) return needs(`a code such as 1, 1|2, "nonzero" or "any"${didYouMean(text, ["nonzero"])}`);
	return set({ ending: {
		kind: "return",
		codes: codes.map(Number)
	} });
}
function readSignals({ text, syntax: { signals } }) {
	if (text === "") return needs("a signal such as SIGSEGV");
	const names = [];
	for (const spelling of text.split("|").map((each) => each.trim())) {
		const signal = signals.find(spelling);
		if (signal === void 0) return {
			problem: `there is no signal "${spelling}"${didYouMean(spelling.replace(/^(SIG)?/i, "SIG"), signals.names)}`,
			offset: text.indexOf(spelling)
		};
		names.push(signal.name);
	}
	return set({ ending: {
		kind: "signal",
		names
	} });
}
function unknownMetacommand(name) {
	const names = Object.keys(READERS);
	const completion = names.find((each) => each.split(" ").includes(name));
	return `unknown metacommand "${name}"${didYouMean(name, names) || (completion ? `; did you mean "${completion}"?` : `; there are: ${names.join(", ")}`)}`;
}
function set(settings) {
	return {
		kind: "settings",
		set: settings
	};
}
function bare(make) {
	return ({ text, line }) => text === "" ? make(line) : needs("nothing after it");
}
// src/suite/tesh/parse.ts
const MAX_ERRORS = 100;
const MAX_INCLUDES = 1e4;
const WHOLE_BLOCK = new Set([
	"setenv",
	"ignore",
	"unsetenv",
	"umask"
]);
function* parsing(source, syntax) {
	const text = typeof source === "string" ? source.replace(/^\ufeff/, "") : decodeFile(source).text;
	const parser = new Parser(syntax);
	yield* readLines(withUnixLineEnds(text), syntax, parser);
	return parser.finish();
}
var Parser = class {
	#syntax;
	#steps = [];
	#errors = [];
	#warnings = [];
	#included = [];
	#sources = new Map();
	#within = [];
	#lines = new Map();
	#errorCount = 0;
	#hasCommand = false;
	#hasHidden = false;
	#current = new Draft();
	#undecided;
	constructor(syntax) {
		this.#syntax = syntax;
	}
	fail(error) {
		if (this.#errorCount++ <= MAX_ERRORS) this.#errors.push(error);
	}
	add(line) {
		switch (line.marker) {
			case "": return this.#endParagraph();
			case "#":
				if (line.lastNumber > line.number) this.#warn(line, "this comment ends in a backslash, so the next line is part of it");
				return;
			case "p":
			case "P": return this.#addMessage(line);
			case "$":
			case "&": return this.#addCommand(line);
			case "!": return this.#addMetacommand(line);
			default: return this.#addContent(line);
		}
	}
	finish() {
		this.#endParagraph();
		if (!this.#syntax.acceptIdleChecks) this.#refuseIdleChecks();
		const { firstContent, firstSetting, steps } = this.#current;
		const problem = firstContent ? strayContent(firstContent, this.#hasCommand) : void 0;
		const noCommand = this.#steps.length > 0 ? ONLY_SETTINGS : NO_COMMAND;
		const ending = problem ?? (this.#hasCommand || this.#errorCount > 0 ? void 0 : noCommand);
		if (ending && this.#syntax.acceptIdleChecks) this.#warnings.push(ending);
		else if (ending) this.fail(ending);
		else if (firstSetting) this.#warn(firstSetting, "no command follows this metacommand");
		const blocks = this.#steps.filter((step) => step.kind === "block");
		if (blocks.length > 0 && blocks.every(({ builtin }) => builtin) && !this.#syntax.acceptIdleChecks) this.#warnings.push({
			...NO_COMMAND,
			message: "the suite has only built-ins, so it checks nothing"
		});
		const included = this.#included.length > 0 && { included: [...new Set(this.#included)] };
		if (this.#errorCount === 0) return {
			kind: "parsed",
			suite: {
				steps: this.#steps.concat(steps),
				warnings: this.#warnings,
				...included,
				...included && { sources: this.#sources }
			}
		};
		const errors = this.#errors.map((error) => this.#hasHidden ? withoutTestText(error) : error).sort((a, b) => a.line - b.line);
		const [cut] = errors.splice(MAX_ERRORS);
		const message = `${this.#errorCount - MAX_ERRORS} more from here on; is this file a suite?`;
		return {
			kind: "invalid",
			errors: cut ? [...errors, {
				...cut,
				message
			}] : errors
		};
	}
	#refuseIdleChecks() {
		for (const { step, message } of findIdleChecks(this.#steps, this.#syntax.hasByteCodes)) {
			const line = this.#lines.get(step);
			if (line) this.fail(problemAt(line, 0, message));
		}
	}
	get #draft() {
		return this.#undecided ?? this.#current;
	}
	#warn(line, message) {
		if (this.#warnings.length >= MAX_ERRORS) return;
		this.#warnings.push({
			...problemAt(line, 0, message),
			column: line.source.search(/\S/) + 1
		});
	}
	#addMessage(line) {
		if (/^\s*p\S/i.test(line.source)) this.#warn(line, `this is a message, as it starts with "${line.marker}"; is a "$ " or "> " missing?`);
		const { number, text, marker } = line;
		this.#draft.steps.push({
			kind: "message",
			line: number,
			text,
			always: marker === "P"
		});
	}
	#addCommand(line) {
		const next = this.#undecided;
		this.#undecided = void 0;
		if (this.#current.command) this.#endBlock(next);
		this.#current.command = line;
		this.#current.stepsBefore = this.#current.steps.length;
		this.#current.cover(line.path, line.number, line.lastNumber);
		this.#hasCommand = true;
		const builtin = this.#current.written.some(({ set }) => set.shell) ? void 0 : builtinOf(line.text);
		this.#current.takesInput = builtin === void 0 || builtin === "mkfile" && this.#current.input.length === 0;
	}
	#addMetacommand(line) {
		const metacommand = parseMetacommand(line.text, line.number, this.#syntax);
		if (!isFault(metacommand) && metacommand.kind === "include") return this.#include(metacommand.name, line);
		if (this.#current.command && !this.#undecided) {
			const owner = this.#syntax.metacommandAfterCommand;
			if (owner === "next") this.#endBlock();
			if (owner === "nearest") this.#undecided = new Draft();
			this.#draft.unclear ??= line;
		}
		const draft = this.#draft;
		draft.cover(line.path, line.number, line.lastNumber);
		if (isFault(metacommand)) this.fail(problemAt(line, metacommand.offset, metacommand.problem));
		else if (metacommand.kind === "settings") {
			draft.written.push({
				line,
				set: metacommand.set
			});
			draft.firstSetting ??= line;
			if (metacommand.set.hidden) this.#hasHidden = true;
		} else {
			const step = line.path ? {
				...metacommand,
				path: line.path
			} : metacommand;
			draft.steps.push(step);
			this.#lines.set(step, line);
		}
	}
	*#include(name, line) {
		const fail = (message) => this.fail(problemAt(line, line.text.lastIndexOf(name), message));
		if (this.#included.length >= MAX_INCLUDES) return fail(`more than ${MAX_INCLUDES} includes`);
		const file = this.#syntax.include(name, this.#within);
		if (isFault(file)) return fail(file.problem);
		this.#included.push(file.path);
		this.#sources.set(file.path, file.bytes);
		this.#within.push(file.path);
		yield;
		yield* readIncluded(file, this.#syntax, this);
		this.#within.pop();
	}
	#addContent(line) {
		if (line.marker === "<" && !this.#draft.takesInput) this.#endBlock();
		const draft = this.#draft;
		draft.cover(line.path, line.number, line.lastNumber);
		draft.firstContent ??= line;
		if (line.marker === "<") return void draft.input.push(line.text);
		draft.expectedPaths.add(line.path);
		const expected = line.isStderr ? draft.stderr : draft.stdout;
		const { number, lastNumber: lastLine } = line;
		if (line.marker === ">") expected.push({
			kind: "text",
			text: line.text,
			line: number,
			lastLine
		});
		else if (line.marker !== "~") expected.push({
			kind: line.marker === "..." ? "ellipsis" : "noNewline",
			line: number,
			lastLine
		});
		else {
			const pattern = parsePattern(line.text);
			if (isFault(pattern)) this.fail(problemAt(line, pattern.offset, pattern.problem));
			else expected.push({
				kind: "pattern",
				pattern,
				line: number,
				lastLine
			});
		}
	}
	#endParagraph() {
		if (this.#undecided) this.#current.absorb(this.#undecided);
		this.#undecided = void 0;
		const { command, firstContent, firstSetting } = this.#current;
		if (command || !(firstContent ?? firstSetting)) this.#endBlock();
	}
	#endBlock(next = new Draft()) {
		const { command, steps, stepsBefore } = this.#current;
		if (steps.length === 0) {
			if (command) this.#addBlock(command);
			this.#current = next;
			return;
		}
		const later = steps.slice(stepsBefore);
		for (const step of steps.slice(0, stepsBefore)) this.#steps.push(step);
		for (const step of later) if (!command || WHOLE_BLOCK.has(step.kind)) this.#steps.push(step);
		if (command) {
			this.#addBlock(command);
			for (const step of later) if (!WHOLE_BLOCK.has(step.kind)) this.#steps.push(step);
		}
		this.#current = next;
	}
	#addBlock(command) {
		const block = toBlock(this.#current, command, this.#syntax);
		if (!("kind" in block)) return this.fail(block);
		this.#steps.push(block);
		if (this.#current.written.length === 0) return;
		const expect = this.#current.written.findLast(({ set }) => set.ending);
		if (expect) this.#lines.set(block, expect.line);
		for (const [line, message] of doubtsOf(block, this.#current, command)) this.#warn(line, message);
	}
};
const NO_COMMAND = {
	line: 1,
	column: 1,
	message: "the suite has no command, so it would check nothing; a command starts with \"$ \"",
	source: ""
};
const ONLY_SETTINGS = {
	...NO_COMMAND,
	message: `${NO_COMMAND.message}, and a file that is only for "! include" needs a name such as setup.inc`
};
function withoutTestText(error) {
	if (/^\s*[!$&]|^$/.test(error.source)) return error;
	return {
		...error,
		source: "",
		message: error.message.replace(/; did you mean.*/s, "")
	};
}
function strayContent(line, hasCommand) {
	const cause = hasCommand ? "no command follows this line, so it would check nothing; an empty line ends a block" : "the suite has no command, so this line would check nothing";
	const hidden = /^[<>~\s]*(?=\$ )/.exec(line.source)?.[0].trim();
	const advice = hidden ? `; remove the stray "${hidden}" before the "$"` : "";
	return {
		...problemAt(line, 0, cause + advice),
		column: line.source.search(/\S/) + 1
	};
}
// src/plan/read-include.ts
function readInclude(written, within, { file: suite, folder = node_path.default.dirname(suite ?? "."), lookUp = (name) => process.env[name], onSought }) {
	const name = expandValue(written, lookUp);
	const fault = (problem) => ({
		problem,
		offset: 0
	});
	if (name === "") return fault("the name is empty; it can use a variable of --setenv, but not of \"! setenv\"");
	const candidates = [folder, ...within.slice(-1).map((file) => node_path.default.dirname(file))].map((each) => node_path.default.resolve(each, name));
	for (const candidate of candidates) onSought?.(candidate);
	try {
		const file = node_fs.default.realpathSync(candidates.find(statOf) ?? node_path.default.resolve(folder, name));
		const open = [suite && statOf(suite)?.isFile() ? node_fs.default.realpathSync(suite) : "", ...within];
		if (open.includes(file)) return fault(`${name} includes itself: ${[...open.slice(open.indexOf(file)), file].map((each) => node_path.default.basename(each)).join(" \u2192 ")}`);
		if (!statOf(file)?.isFile()) return fault(`cannot read ${name}: it is not a file`);
		return {
			path: file,
			bytes: readBounded(file, MAX_SUITE_BYTES)
		};
	} catch (error) {
		return fault(cannotRead(name, error));
	}
}
// src/plan/parse-suite.ts
function parseSuite(source, options = {}) {
	return finish(parsingSuite(source, options));
}
function parsingSuite(source, options) {
	return parsing(source, {
		signals: SUITE_SIGNALS,
		hasByteCodes: process.platform !== "win32",
		include: (name, within) => readInclude(name, within, options),
		...modeOf(options.compat).dialect
	});
}
// src/plan/load-suite.ts
async function loadSuite(entry, onSought) {
	const { source, settings } = entry;
	if (source.kind === "decided") return source;
	if (source.kind === "made") return {
		kind: "ready",
		suite: source.suite
	};
	let content;
	let bytes;
	try {
		content = source.kind === "text" ? source.text : bytes = await readWhole(source.path, MAX_SUITE_BYTES, settings.options.signal);
	} catch (error) {
		return {
			kind: "unreadable",
			error
		};
	}
	const parsed = await parseEntry(content, entry, onSought);
	if (parsed.kind === "invalid") return parsed;
	return {
		kind: "ready",
		suite: parsed.suite,
		bytes: settings.options.update && bytes
	};
}
async function parseEntry(content, entry, onSought) {
	const { folder, settings } = entry;
	const cram = pathOf(entry)?.endsWith(".t") ? await (await Promise.resolve().then(() => require("./plan-cram-parse-file.js"))).parseCramFile(content, settings) : void 0;
	if (cram) return cram;
	const lookUpGiven = (name) => {
		const written = settings.assignments.findLast((each) => each.name === name)?.value;
		const inherited = (each) => each === "TESH_SUITE_DIR" ? folder : lookUp(settings.env, each);
		return written === void 0 ? inherited(name) : expandValue(written, inherited);
	};
	const { compat } = settings.options;
	const file = pathOf(entry);
	return finishInTurns(parsingSuite(content, {
		compat,
		file,
		folder,
		lookUp: lookUpGiven,
		onSought
	}));
}
function testsInPlaceOf(loaded, entry, { root, secrets }) {
	if (loaded.kind === "decided") return loaded.tests;
	if (loaded.kind === "invalid") return invalidSuiteTests((error) => fileIn(entry, error, root), loaded.errors, secrets);
	const { error } = loaded;
	const isMissing = codeOf$1(error) === "ENOENT";
	return [failedOutright(STAND_INS.unreadable, lineOf(entry.file), {
		kind: isMissing ? "notFound" : error instanceof TooLargeError ? "invalid" : "system",
		exitCode: isMissing ? entry.settings.mode.exitCodes.noSuchSuite : void 0,
		headline: secrets.present(cannotRead(`the suite ${pathOf(entry)}`, error))
	})];
}
function pathOf({ source }) {
	return source.kind === "file" ? source.path : void 0;
}
// src/plan/select/locks.ts
async function withLocks(entries) {
	const locked = [...entries];
	const suspects = await mapInTurns(entries, (entry) => mayLock(pathOf(entry)));
	for (const [index, entry] of entries.entries()) {
		const loaded = suspects[index] ? await loadSuite(entry) : void 0;
		if (loaded?.kind !== "ready") continue;
		const own = loaded.suite.steps.flatMap((step) => step.kind === "lock" ? step.names : []);
		const locks = [...new Set([...entry.needs?.locks ?? [], ...own])];
		if (own.length > 0) locked[index] = {
			...entry,
			needs: {
				...entry.needs,
				locks
			}
		};
	}
	return locked;
}
function mayLock(path) {
	return path !== void 0 && /![\s\\]*(lock|include)\b/i.test(textOrNothing(path, 0x8000000));
}
// src/plan/select/make-plan.ts
async function makePlan(request) {
	const { filter, only, shard, timings, jobs = 1 } = request.settings.options;
	let plan = await findEntries(request);
	if (filter && plan.entries.length > 0) {
		const entries = await (await Promise.resolve().then(() => require("./plan-select-filter.js"))).filterEntries(plan.entries, filter);
		const miss = `no suite found whose path or test names contain "${filter}"`;
		plan = {
			...plan,
			entries,
			misses: entries.length > 0 ? plan.misses : [...plan.misses, miss]
		};
	}
	if (shard) plan = {
		...plan,
		...(await Promise.resolve().then(() => require("./plan-shard.js"))).takeShard(plan.entries, shard, timings)
	};
	if (only) {
		const chosen = plan.entries.filter(({ name }) => only.has(name));
		plan = {
			...plan,
			entries: (await Promise.resolve().then(() => require("./plan-needs.js"))).withBrought(chosen, plan.entries)
		};
	}
	if (jobs > 1 && plan.entries.length > 1) plan = {
		...plan,
		entries: await withLocks(plan.entries)
	};
	return plan;
}
async function findEntries(request) {
	const { settings } = request;
	const { suites = [], source, cases, ctest } = settings.options;
	if (!statOf(settings.cwd)?.isDirectory()) return {
		entries: [missingFolder(request)],
		misses: []
	};
	if (ctest) return (await Promise.resolve().then(() => require("./plan-ctest-ctest-entries.js"))).ctestEntries(ctest, request);
	if (cases) return (await Promise.resolve().then(() => require("./plan-cases-case-entries.js"))).caseEntries(cases, request);
	if (source === void 0) return fileEntries(suites, request);
	return {
		entries: [{
			name: "(stdin)",
			file: "(stdin)",
			source: {
				kind: "text",
				text: source
			},
			folder: settings.cwd,
			settings,
			reproduce: reproduceCommand(request, [])
		}],
		misses: []
	};
}
function missingFolder({ settings, root, secrets }) {
	const file = "(run)";
	const { cwd } = settings;
	const reason = statOf(cwd) ? "Not a directory" : "No such file or directory";
	return {
		name: file,
		file,
		source: {
			kind: "decided",
			tests: [failedOutright("(working directory)", lineOf(file), {
				kind: "notFound",
				exitCode: 4,
				headline: secrets.present(`Chdir to ${displayPath(root, cwd)} failed: ${reason}`)
			})]
		},
		folder: cwd,
		settings,
		reproduce: ""
	};
}
// src/process/clock.ts
const LEAST_SUSPENSION_MS = 100;
let suspendedMs = 0;
let lastMs = 0;
let appointment;
function nowMs() {
	const uptimeMs = process.uptime() * 1e3;
	if (appointment && uptimeMs - appointment.dueMs > LEAST_SUSPENSION_MS) {
		const cpuMs = ownCpuMs();
		const idleMs = uptimeMs - appointment.dueMs - (cpuMs - appointment.cpuMs);
		if (idleMs > LEAST_SUSPENSION_MS) suspendedMs += idleMs;
		appointment = {
			dueMs: uptimeMs,
			cpuMs
		};
	}
	suspendedMs = Math.min(suspendedMs, uptimeMs - lastMs);
	return lastMs = Math.max(lastMs, uptimeMs - suspendedMs);
}
function expectToWake(inMs) {
	appointment = inMs === void 0 ? void 0 : {
		dueMs: process.uptime() * 1e3 + inMs,
		cpuMs: ownCpuMs()
	};
}
function ownCpuMs() {
	const { user, system } = process.cpuUsage();
	return (user + system) / 1e3;
}
// src/result/result.ts
const MOST_SHARDS = 1e4;
const FAILURE_KINDS = [
	"invalid",
	"notFound",
	"system",
	"timeout",
	"signal",
	"code",
	"notStarted",
	"mismatch",
	"outputLimit",
	"cpuLimit",
	"memoryLimit",
	"checker"
];
// src/process/libc.ts
const O_CLOEXEC = 524288;
let loaded;
function supportsLibc() {
	return process.platform === "linux";
}
function loadLibc() {
	loaded ??= bind(loadKoffi());
	return loaded;
}
function errorName(errno) {
	return Object.entries(node_os.constants.errno).find(([, number]) => number === errno)?.[0] ?? `error ${errno}`;
}
function loadKoffi() {
	const name = `koffi-linux-${process.arch}.node`;
	const file = ["../native", "../../dist/native"].map((folder) => node_path.default.join(__dirname, folder, name)).find((candidate) => node_fs.default.existsSync(candidate));
	if (file === void 0) throw new Error(`${name} is missing`);
	const module = { exports: {} };
	process.dlopen(module, file);
	return module.exports;
}
function bind(koffi) {
	const libc = koffi.load("libc.so.6");
	const seldom = (declaration) => (...args) => libc.func(declaration)(...args);
	return {
		func: (declaration) => libc.func(declaration),
		address: (memory) => koffi.address(memory),
		errno: () => koffi.errno(),
		pipe2: libc.func("int pipe2(void *, int)"),
		fcntl: libc.func("int fcntl(int, int, int)"),
		open: libc.func("int open(const char *, int)"),
		read: libc.func("int read(int, void *, size_t)"),
		pread: libc.func("int pread(int, void *, size_t, long)"),
		statx: libc.func("int statx(int, const char *, int, unsigned int, void *)"),
		close: libc.func("int close(int)"),
		wait4: libc.func("int wait4(int, void *, int, void *)"),
		syscall: libc.func("int syscall(long, long, long)"),
		poll: libc.func("int poll(void *, unsigned long, int)"),
		getsid: libc.func("int getsid(int)"),
		umask: libc.func("int umask(int)"),
		getLimit: libc.func("int getrlimit(int, void *)"),
		setLimit: libc.func("int setrlimit(int, void *)"),
		spawn: libc.func("int posix_spawn(void *, void *, void *, void *, void *, void *)"),
		initActions: libc.func("int posix_spawn_file_actions_init(void *)"),
		destroyActions: libc.func("int posix_spawn_file_actions_destroy(void *)"),
		addDup2: libc.func("int posix_spawn_file_actions_adddup2(void *, int, int)"),
		addOpen: seldom("int posix_spawn_file_actions_addopen(void *, int, void *, int, int)"),
		addChdir: libc.func("int posix_spawn_file_actions_addchdir_np(void *, void *)"),
		initAttributes: libc.func("int posix_spawnattr_init(void *)"),
		setFlags: libc.func("int posix_spawnattr_setflags(void *, short)"),
		setDefaultSignals: libc.func("int posix_spawnattr_setsigdefault(void *, void *)"),
		setSignalMask: libc.func("int posix_spawnattr_setsigmask(void *, void *)"),
		prctl: seldom("int prctl(int, unsigned long)"),
		signal: seldom("void *signal(int, void *)")
	};
}
// src/process/deadline.ts
const LONGEST_SLEEP_MS = 50;
const STALL_MS = 100;
const deadlines = new Set();
let timer;
let wakeMs = 1e400;
function setDeadline(ms, onExpired) {
	if (ms === 1e400) return () => {};
	const deadline = {
		dueMs: nowMs() + ms,
		isFinal: false,
		onExpired
	};
	if (deadlines.add(deadline).size === 1) timer?.ref();
	if (deadline.dueMs < wakeMs) wakeBy(deadline.dueMs);
	return () => {
		if (deadlines.delete(deadline) && deadlines.size === 0) timer?.unref();
	};
}
function watchForSuspension() {
	return setDeadline(Number.MAX_SAFE_INTEGER, () => {});
}
function wakeBy(dueMs) {
	const now = nowMs();
	const sleepMs = Math.max(1, Math.min(LONGEST_SLEEP_MS, Math.ceil(dueMs - now)));
	clearTimeout(timer);
	timer = setTimeout(wake, sleepMs);
	wakeMs = now + sleepMs;
	expectToWake(sleepMs);
}
function wake() {
	const now = nowMs();
	const expired = [];
	let nextMs = 1e400;
	for (const deadline of deadlines) {
		if (deadline.dueMs <= now && deadline.isFinal) {
			expired.push(deadline);
			continue;
		}
		if (deadline.dueMs <= now) {
			deadline.dueMs = now + (now - deadline.dueMs > STALL_MS ? STALL_MS : 0);
			deadline.isFinal = true;
		}
		nextMs = Math.min(nextMs, deadline.dueMs);
	}
	timer = void 0;
	wakeMs = 1e400;
	if (nextMs < 1e400) wakeBy(nextMs);
	else expectToWake(void 0);
	for (const deadline of expired) if (deadlines.delete(deadline)) deadline.onExpired();
}
// src/process/descriptors.ts
let readBuffer;
const READ_BYTES = 65536;
const QUICK_COMMAND_MS = 10;
const closers = new Map();
function closedBy(close, descriptor) {
	closers.set(descriptor, close);
	return descriptor;
}
function readPipeLazily(readEnd, listener, close, patienceMs = QUICK_COMMAND_MS) {
	let socket;
	const watch = () => void (socket ??= readPipe(readEnd, listener));
	const cancel = setDeadline(patienceMs, watch);
	return {
		procName: () => socket ? socket.procName?.() ?? "" : procNameOf(readEnd),
		flush() {
			if (socket) return;
			cancel();
			if (readToEnd(readEnd, listener)) listener.onEnd();
			else watch();
		},
		close() {
			cancel();
			if (socket) socket.close();
			else close(readEnd);
		}
	};
}
function readPipe(readEnd, listener) {
	const buffer = readBuffer ??= Buffer.allocUnsafeSlow(READ_BYTES);
	const options = {
		fd: readEnd,
		readable: true,
		writable: false,
		onread: {
			buffer,
			callback: (length) => {
				listener.onData(buffer.subarray(0, length));
				return true;
			}
		}
	};
	const { Socket } = process.getBuiltinModule("node:net");
	const reader = new Socket(options);
	const onEnd = () => listener.onEnd();
	reader.on("end", onEnd).on("error", onEnd);
	return {
		procName: () => reader.destroyed ? "" : procNameOf(readEnd),
		close: () => void reader.destroy()
	};
}
function closeDescriptor(descriptor) {
	if (typeof descriptor !== "number") return void descriptor.destroy();
	const close = closers.get(descriptor) ?? node_fs.default.closeSync;
	closers.delete(descriptor);
	close(descriptor);
}
function readToEnd(readEnd, listener) {
	const buffer = readBuffer ??= Buffer.allocUnsafeSlow(READ_BYTES);
	for (let reads = 0; reads < 2; reads++) {
		let length;
		try {
			length = node_fs.default.readSync(readEnd, buffer, 0, READ_BYTES, null);
		} catch {
			return false;
		}
		if (length === 0) return true;
		listener.onData(buffer.subarray(0, length));
	}
	return false;
}
function procNameOf(descriptor) {
	return node_fs.default.readlinkSync(`/proc/self/fd/${descriptor}`);
}
// src/process/native-pipes.ts
const F_SETFL = 4;
const { O_NONBLOCK } = node_fs.default.constants;
const PIPE_PAGE_BYTES = 4096;
var NativePipes = class {
	#libc;
	#ends = new Int32Array(2);
	constructor(libc) {
		this.#libc = libc;
	}
	open() {
		const ends = this.#ends;
		if (this.#libc.pipe2(ends, 524288) !== 0) {
			const errno = -this.#libc.errno();
			throw Object.assign(new Error(`pipe2: ${errorName(-errno)}`), { errno });
		}
		return {
			readEnd: ends[0] ?? -1,
			writeEnd: ends[1] ?? -1
		};
	}
	forOutput() {
		const pipe = this.open();
		this.#libc.fcntl(pipe.readEnd, F_SETFL, O_NONBLOCK);
		return pipe;
	}
	forInput(bytes) {
		const { readEnd, writeEnd } = this.open();
		if (bytes.length <= 4096) {
			node_fs.default.writeSync(writeEnd, bytes);
			this.#libc.close(writeEnd);
			return {
				childEnd: readEnd,
				close: () => {}
			};
		}
		const { Socket } = process.getBuiltinModule("node:net");
		const writer = new Socket({
			fd: writeEnd,
			readable: false,
			writable: true
		});
		const close = () => void writer.destroy();
		writer.on("error", close).write(bytes, close);
		return {
			childEnd: readEnd,
			close
		};
	}
};
// src/process/c-strings.ts
const ROOM = Buffer.alloc(256);
const BYTES_PER_UNIT = 3;
function cString(text) {
	return encodeText(`${text}\0`);
}
var StringTable = class {
	#libc;
	#slots = [];
	#pointers = new BigUint64Array(0);
	#end = 0;
	#hidden = 0n;
	constructor(libc) {
		this.#libc = libc;
	}
	of(texts, start = 0) {
		const end = start + texts.length;
		if (end !== this.#end || this.#pointers.length === 0) this.#moveEnd(end);
		for (let index = start; index < end; index++) {
			const text = texts[index - start];
			const slot = this.#slots[index];
			if (slot?.text === text) continue;
			if (slot && text.length * BYTES_PER_UNIT < slot.bytes.length && text.isWellFormed()) {
				slot.text = text;
				slot.bytes[slot.bytes.write(text)] = 0;
			} else {
				const bytes = slot ? Buffer.concat([cString(text), ROOM]) : cString(text);
				this.#slots[index] = {
					text,
					bytes
				};
				this.#pointers[index] = this.#libc.address(bytes);
			}
		}
		return this.#pointers;
	}
	#moveEnd(end) {
		const old = this.#pointers;
		old[this.#end] = this.#hidden;
		if (old.length <= end) (this.#pointers = new BigUint64Array(2 * end + 1)).set(old);
		this.#hidden = this.#pointers[end] ?? 0n;
		this.#pointers[this.#end = end] = 0n;
	}
};
var EnvironmentTable = class {
	#table;
	#env;
	#count = 0;
	constructor(libc) {
		this.#table = new StringTable(libc);
	}
	of(env, assignments = []) {
		if (env !== this.#env) {
			const inherited = Object.keys(env).map((name) => `${name}=${env[name]}`);
			this.#table.of(inherited);
			this.#env = env;
			this.#count = inherited.length;
		}
		return this.#table.of(assignments, this.#count);
	}
};
// src/process/posix-spawn.ts
const RLIMIT_CORE = 4;
const STRUCTURE_BYTES = 512;
const SIGSET_BYTES = 128;
const MOST_ACTIONS = 64;
function createSpawner(libc) {
	const attributes = cleanSessionAttributes(libc);
	const actionsFor = createActions(libc);
	const pidOut = new Int32Array(1);
	const words = new StringTable(libc);
	const variables = new EnvironmentTable(libc);
	let file = {
		path: "",
		bytes: cString("")
	};
	const spawn = (program, stdio) => {
		const { path } = program;
		const actions = actionsFor(program, stdio);
		if (typeof actions === "number") return -actions;
		if (file.path !== path) file = {
			path,
			bytes: cString(path)
		};
		const envp = variables.of(program.env, program.assignments);
		const error = libc.spawn(pidOut, file.bytes, actions, attributes, words.of(program.argv), envp);
		return error === 0 ? pidOut[0] ?? 0 : -error;
	};
	return (program, stdio) => program.umask === void 0 && !program.dumpCore ? spawn(program, stdio) : withAttributes(libc, program, () => spawn(program, stdio));
}
function withAttributes(libc, program, spawn) {
	const umask = program.umask === void 0 ? void 0 : libc.umask(program.umask);
	const core = program.dumpCore ? new BigUint64Array(2) : void 0;
	if (core) {
		libc.getLimit(RLIMIT_CORE, core);
		libc.setLimit(RLIMIT_CORE, core.map(() => core[1] ?? 0n));
	}
	try {
		return spawn();
	} finally {
		if (umask !== void 0) libc.umask(umask);
		if (core) libc.setLimit(RLIMIT_CORE, core);
	}
}
function createActions(libc) {
	const known = new Map();
	return ({ cwd, terminal = "" }, { 0: stdin = -1, 1: stdout = -1, 2: stderr = -1 }) => {
		const key = `${stdin} ${stdout} ${stderr} ${terminal} ${cwd}`;
		const found = known.get(key);
		if (found) return found;
		if (known.size >= MOST_ACTIONS) {
			for (const old of known.values()) libc.destroyActions(old);
			known.clear();
		}
		const actions = Buffer.allocUnsafe(STRUCTURE_BYTES);
		libc.initActions(actions);
		const error = libc.addChdir(actions, cString(cwd)) || (terminal ? libc.addOpen(actions, 0, cString(terminal), node_fs.default.constants.O_RDWR, 0) : 0) || libc.addDup2(actions, stdin, 0) || libc.addDup2(actions, stdout, 1) || libc.addDup2(actions, stderr, 2);
		if (error === 0) known.set(key, actions);
		else libc.destroyActions(actions);
		return error || actions;
	};
}
function cleanSessionAttributes(libc) {
	const attributes = Buffer.alloc(STRUCTURE_BYTES);
	libc.initAttributes(attributes);
	libc.setDefaultSignals(attributes, Buffer.alloc(SIGSET_BYTES, 255));
	libc.setSignalMask(attributes, Buffer.alloc(SIGSET_BYTES));
	libc.setFlags(attributes, 140);
	return attributes;
}
// src/process/find-program.ts
const onWindows = process.platform === "win32";
const DEFAULT_PATH = "/usr/local/bin:/usr/bin:/bin";
const DEFAULT_PATHEXT = ".COM;.EXE;.BAT;.CMD";
function findProgram(name, cwd, env) {
	for (const candidate of candidatesFor(name, cwd, env)) if (isRunnable(candidate)) return candidate;
}
function guessProgram(name, cwd, env) {
	if (name.includes("/")) return locate(cwd, name);
	for (const folder of (env.PATH ?? DEFAULT_PATH).split(":")) {
		const file = locate(cwd, folder === "" ? name : `${folder}/${name}`);
		if (node_fs.default.existsSync(systemPath(file))) return file;
	}
}
function* candidatesFor(name, cwd, env) {
	if (name === "") return;
	const folders = hasFolder(name) ? [""] : (lookUp(env, "PATH") ?? DEFAULT_PATH).split(node_path.default.delimiter);
	for (const folder of folders) {
		const file = locate(cwd, folder === "" ? name : `${folder}${node_path.default.sep}${name}`);
		if (!onWindows || node_path.default.extname(name) !== "") yield file;
		if (!onWindows) continue;
		for (const extension of (lookUp(env, "PATHEXT") ?? DEFAULT_PATHEXT).split(";")) if (extension !== "") yield file + extension.toLowerCase();
	}
}
function locate(cwd, file) {
	if (onWindows) return node_path.default.resolve(cwd, file);
	return file.startsWith("/") ? file : `${cwd}/${file.replace(/^(\.\/+)+/, "")}`;
}
function hasFolder(name) {
	return name.includes("/") || onWindows && name.includes("\\");
}
function isRunnable(file) {
	if (!statOf(file)?.isFile()) return false;
	try {
		node_fs.default.accessSync(systemPath(file), node_fs.default.constants.X_OK);
		return true;
	} catch {
		return false;
	}
}
// src/process/own-paths.ts
const MOST_LINKS = 40;
const STREAM_NAMES = [
	"/dev/stdin",
	"/dev/stdout",
	"/dev/stderr"
];
const OWN_CWD = /^\/proc\/(?:thread-)?self\/cwd(?=\/)/;
const DESCRIPTOR = /^\/(?:dev|proc\/self)\/fd\/(\d+)$/;
function meaningOf(name, cwd) {
	const named = descriptorOf(name);
	if (named) return named;
	const file = locate(cwd, name).replace(OWN_CWD, () => cwd);
	if (process.platform === "win32") return {
		kind: "file",
		file
	};
	let step = file;
	for (let links = 0; step !== void 0 && links < MOST_LINKS; links++) {
		const real = inRealFolder(step);
		const descriptor = descriptorOf(real);
		if (descriptor) return descriptor;
		if (real.startsWith("/proc/self/")) return { kind: "process" };
		step = targetOf(real);
	}
	return {
		kind: "file",
		file
	};
}
function descriptorOf(file) {
	const number = Number(DESCRIPTOR.exec(file)?.[1] ?? STREAM_NAMES.indexOf(file));
	return number >= 0 ? {
		kind: "descriptor",
		number
	} : void 0;
}
function inRealFolder(file) {
	try {
		const real = node_path.default.join(realPathOf(node_path.default.dirname(file)), node_path.default.basename(file));
		if (!real.startsWith("/proc/")) return real;
		return real.replace(new RegExp(`^${realPathOf("/proc/self")}(/task/\\d+)?/`), "/proc/self/");
	} catch {
		return file;
	}
}
function targetOf(file) {
	try {
		const name = systemPath(file);
		if (!node_fs.default.lstatSync(name, { throwIfNoEntry: false })?.isSymbolicLink()) return void 0;
		return locate(node_path.default.dirname(file), decodeBytes(node_fs.default.readlinkSync(name, "buffer")));
	} catch {
		return;
	}
}
// src/process/redirections.ts
const FLAGS = {
	read: "r",
	write: "w",
	append: "a"
};
function redirect(streams, redirections, { cwd, umask }, opened) {
	for (const redirection of redirections) {
		if (redirection.mode === "copy") {
			streams[redirection.stream] = streams[redirection.from];
			continue;
		}
		const { mode, path } = redirection;
		const meaning = path === "/dev/null" ? void 0 : meaningOf(path, cwd);
		const own = meaning?.kind === "descriptor" ? streams[meaning.number] : void 0;
		const descriptor = own ?? openFile({
			mode,
			path,
			umask
		}, meaning);
		if (own === void 0) opened.push(descriptor);
		streams[redirection.stream] = descriptor;
	}
	return streams;
}
function openFile({ mode, path, umask }, meaning = {
	kind: "file",
	file: path === "/dev/null" ? node_os.default.devNull : path
}) {
	try {
		if (meaning.kind === "descriptor") throw new Error("a command has only the descriptors 0, 1 and 2");
		if (meaning.kind === "process") throw new Error("a file of the command's own process needs \"! shell\"");
		const { file } = meaning;
		if (path === "") throw new Error("the file name is empty; is a variable unset?");
		const stats = statOf(file);
		if (stats?.isDirectory()) throw new Error("it is a folder");
		if (stats?.isFIFO()) throw new Error("it is a FIFO, which needs \"! shell\"");
		const descriptor = node_fs.default.openSync(encodeText(file), FLAGS[mode]);
		if (!stats && umask !== void 0) node_fs.default.fchmodSync(descriptor, 438 & ~umask);
		return descriptor;
	} catch (error) {
		throw new Error(`cannot ${mode === "read" ? "read" : "write"} ${path}: ${reasonOf(error)}`, { cause: error });
	}
}
// src/process/program-header.ts
const HEADER_BYTES = 1024;
const SHELL_NAME = "(?:ba|da|a|k|z)?sh";
const SHELL = new RegExp(String.raw`(^|[\s/])${SHELL_NAME}(\s|$)`);
const COMPILED_START = /^(?:\x7fELF|[\xce\xcf]\xfa\xed\xfe|\xca\xfe\xba\xbe|\0asm|MZ[^]{0,62}\0)/;
function interpreterLine(file) {
	return /^#![ \t]*([^\n]*)/.exec(readHeader(file) ?? "")?.[1];
}
function lacksInterpreterLine(file) {
	const header = readHeader(file);
	return header !== void 0 && !header.startsWith("#!") && !header.includes("\0");
}
function startsWithByteOrderMark(file) {
	return readHeader(file)?.startsWith("\uFEFF#!") ?? false;
}
function isShell(file) {
	return SHELL.test(interpreterLine(file) ?? file);
}
function isCompiled(file) {
	return COMPILED_START.test(readHeader(file, "latin1") ?? "");
}
function readHeader(file, encoding = "utf8") {
	return readHead(file, HEADER_BYTES)?.toString(encoding);
}
// src/process/start-failure.ts
function explainMissing(name, cwd, env) {
	if (name === "") return notFound("the command is empty; is a variable unset?");
	const ofDirectory = explainDirectory(cwd);
	if (ofDirectory) return ofDirectory;
	const candidates = [...candidatesFor(name, cwd, env)];
	for (const candidate of candidates) {
		const stats = statOf(candidate);
		if (stats?.isFile()) return cannotRun(`${name} is not executable; give it the run bit with chmod +x`);
		if (stats && hasFolder(name)) return cannotRun(`${name} is a ${stats.isDirectory() ? "folder" : "device"}, not a program`);
	}
	const closed = candidates.flatMap((candidate) => closedFolderAbove(candidate) ?? []);
	const suspect = closed.find((folder) => hasFolder(name) || candidates.some((each) => node_path.default.dirname(each) === folder));
	if (suspect) return cannotRun(`${name}: ${mayNotSearch(suspect)}`);
	if (hasFolder(name)) return notFound(`${name} does not exist; the command runs in ${cwd}`);
	const isHere = statOf(locate(cwd, name))?.isFile();
	const unseen = closed[0] ? `, as far as we can see (${mayNotSearch(closed[0])})` : "";
	return notFound(`${name} is not on the PATH${isHere ? `; did you mean ./${name}?` : unseen}`);
}
function explainRefusal(name, file, cwd, errorCode) {
	const ofDirectory = explainDirectory(cwd);
	if (ofDirectory) return ofDirectory;
	const carriageReturn = explainCarriageReturn(name, file);
	if (carriageReturn !== void 0) return notFound(carriageReturn);
	const interpreter = interpreterLine(file)?.split(/\s/)[0];
	if (errorCode === "ENOENT") return notFound(interpreter === void 0 ? `the dynamic loader that ${name} needs is missing; was it built for another system?` : `the interpreter of ${name}, ${interpreter}, does not exist`);
	if (errorCode === "EBATCH") return cannotRun(`${name} is a batch file, and cmd.exe cannot pass it a line break or %text% unchanged`);
	if (errorCode === "ENOEXEC") return cannotRun(explainFormat(name, file));
	if (errorCode === "EACCES" && interpreter) {
		const closed = closedFolderAbove(locate(cwd, interpreter));
		return cannotRun(`the interpreter of ${name}, ${interpreter}, ${closed ? `is out of reach: ${mayNotSearch(closed)}` : "is not executable"}`);
	}
	return cannotRun(`${name}: ${[...(0, node_util.getSystemErrorMap)().values()].find(([code]) => code === errorCode)?.[1] ?? errorCode}`);
}
function explainCarriageReturn(name, file) {
	if (!interpreterLine(file)?.endsWith("\r")) return void 0;
	return `the #! line of ${name} ends in a carriage return; save it with LF line ends`;
}
function explainFormat(name, file) {
	if (startsWithByteOrderMark(file)) return `${name} has a byte-order mark before its #! line`;
	if (lacksInterpreterLine(file)) return `${name} has no #! line to name its interpreter`;
	return `${name} is not a program for this system; was it built for another?`;
}
function explainDirectory(cwd) {
	const closed = closedFolderAbove(`${cwd}/.`);
	if (closed) return cannotRun(`the working directory is out of reach: ${mayNotSearch(closed)}`);
	if (statOf(cwd)?.isDirectory()) return void 0;
	return notFound(`the working directory ${cwd} does not exist`);
}
function closedFolderAbove(file) {
	try {
		node_fs.default.statSync(systemPath(file), { throwIfNoEntry: false });
		return;
	} catch (error) {
		const folder = node_path.default.dirname(file);
		if (codeOf$1(error) !== "EACCES" || folder === file) return void 0;
		const link = linkAt(file);
		return closedFolderAbove(link === void 0 ? folder : locate(folder, link)) ?? folder;
	}
}
function linkAt(file) {
	try {
		return node_fs.default.readlinkSync(systemPath(file));
	} catch {
		return;
	}
}
function mayNotSearch(folder) {
	return `permission denied to search the folder ${folder}`;
}
function notFound(reason) {
	return {
		kind: "notStarted",
		code: 127,
		reason
	};
}
function cannotRun(reason) {
	return {
		kind: "notStarted",
		code: 126,
		reason
	};
}
// src/process/pipeline.ts
let nullInput;
function emptyInput() {
	return nullInput ??= node_fs.default.openSync(node_os.default.devNull, "r");
}
async function startPipeline(launcher, pipeline, stdio) {
	const { stages, cwd, umask, dumpCore } = pipeline;
	const { argv, env, redirections } = stages[0];
	const path = launcher.isNative && stages.length === 1 && !redirections?.length && !argv.some(hasNul) && guessProgram(argv[0] ?? "", cwd, env);
	if (path) {
		const startedAt = Date.now();
		const spawned = await launcher.spawn({
			path,
			argv,
			env,
			cwd,
			stdio,
			umask,
			dumpCore
		});
		if (spawned.kind === "started") return { children: [{
			pid: spawned.pid,
			path,
			startedAt,
			ended: spawned.ended
		}] };
	}
	return wireAndStart(launcher, pipeline, stdio);
}
function hasNul(word) {
	return word.includes("\0");
}
async function wireAndStart(launcher, { stages, cwd, umask, dumpCore }, [stdin, stdout, stderr]) {
	const programs = [];
	for (const [stage, { argv, env, redirections }] of stages.entries()) {
		const name = argv[0] ?? "";
		const path = findProgram(name, cwd, env);
		if (path === void 0 || argv.some(hasNul)) return {
			children: [],
			refused: {
				stage,
				status: path ? cannotRun("an argument holds a NUL") : explainMissing(name, cwd, env)
			}
		};
		programs.push({
			path,
			argv,
			env,
			redirections
		});
	}
	const opened = [];
	try {
		const wired = [];
		let input = stdin;
		for (const program of programs) {
			const link = program === programs.at(-1) ? void 0 : await launcher.openLink();
			if (link) opened.push(...link);
			const streams = [
				input,
				link?.[1] ?? stdout,
				stderr
			];
			const stdio = redirect(streams, program.redirections ?? [], {
				cwd,
				umask
			}, opened);
			wired.push({
				path: program.path,
				argv: program.argv,
				env: program.env,
				cwd,
				stdio,
				umask,
				dumpCore
			});
			input = link?.[0] ?? input;
		}
		const children = [];
		for (const [stage, program] of wired.entries()) {
			const startedAt = Date.now();
			const spawned = await launcher.spawn(program);
			if (spawned.kind === "failed") return {
				children,
				refused: {
					stage,
					status: explainRefusal(program.argv[0] ?? "", program.path, cwd, spawned.errorCode)
				}
			};
			children.push({
				pid: spawned.pid,
				path: program.path,
				startedAt,
				ended: spawned.ended
			});
		}
		return { children };
	} finally {
		opened.forEach(closeDescriptor);
	}
}
function decidingStage(statuses) {
	const last = statuses.length - 1;
	if (last <= 0) return last;
	const crashed = statuses.findIndex((status, stage) => status.kind === "signaled" && (status.signal !== "SIGPIPE" || stage === last));
	if (crashed >= 0) return crashed;
	const failed = statuses.findLastIndex((status) => status.kind === "exited" && status.code !== 0);
	return failed >= 0 ? failed : last;
}
// src/process/proc.ts
const MS_PER_TICK = 10;
const PF_FORKNOEXEC = 64;
const LOAD_BYTES = 128;
const ZERO = 48;
const MOST_PROBED$1 = 32;
const MOST_IDS_PER_TICK = 16384;
const text = Buffer.allocUnsafeSlow(4096);
let loadAverage;
function pidsBetween(after, last) {
	if (last < after) return listPids().filter((pid) => pid > after || pid <= last);
	if (last - after > MOST_PROBED$1) return listPids().filter((pid) => pid > after && pid <= last);
	return Array.from({ length: last - after }, (_, index) => after + 1 + index).filter((pid) => node_fs.default.existsSync(`/proc/${pid}`));
}
function oldestFirst(a, b) {
	const gap = a.pid - b.pid;
	return a.startTicks - b.startTicks || (Math.abs(gap) > MOST_IDS_PER_TICK ? -gap : gap);
}
function newestFirst(pids, first) {
	return pids.toSorted((a, b) => Number(b < first) - Number(a < first) || b - a);
}
function listPids() {
	return node_fs.default.readdirSync("/proc").map(Number).filter(Boolean);
}
function readProcess(pid) {
	const stat = readProcFile(pid, "stat");
	if (!stat) return void 0;
	const nameEnd = stat.lastIndexOf(")");
	const fields = stat.slice(nameEnd + 2).split(" ", 36);
	const at = (index) => Number(fields[index]);
	return {
		pid,
		name: stat.slice(stat.indexOf("(") + 1, nameEnd),
		parent: at(1),
		group: at(2),
		session: at(3),
		startTicks: at(19),
		isZombie: (fields[0] === "Z" || fields[0] === "X") && at(17) <= 1,
		isThread: at(35) === -1,
		isFork: (at(6) & PF_FORKNOEXEC) !== 0,
		cpuMs: (at(11) + at(12)) * MS_PER_TICK,
		childrenCpuMs: (at(13) + at(14)) * MS_PER_TICK,
		residentPages: at(21)
	};
}
function readProcFile(pid, name) {
	let descriptor;
	try {
		descriptor = node_fs.default.openSync(`/proc/${pid}/${name}`, "r");
		return text.toString("utf8", 0, node_fs.default.readSync(descriptor, text, 0, text.length, 0));
	} catch {
		return;
	} finally {
		if (descriptor !== void 0) node_fs.default.closeSync(descriptor);
	}
}
function openFilesOf(pid) {
	const folder = `/proc/${pid}/fd`;
	const files = [];
	try {
		for (const name of node_fs.default.readdirSync(folder)) files.push(node_fs.default.readlinkSync(`${folder}/${name}`));
	} catch {}
	return files;
}
function newestPid() {
	loadAverage ??= node_fs.default.existsSync("/proc/loadavg") && node_fs.default.openSync("/proc/loadavg", "r");
	if (loadAverage === false) return void 0;
	let pid = 0;
	let at = node_fs.default.readSync(loadAverage, text, 0, LOAD_BYTES, 0) - 2;
	for (let unit = 1; (text[at] ?? 0) >= ZERO; at--, unit *= 10) pid += unit * ((text[at] ?? 0) - ZERO);
	return pid || void 0;
}
// src/process/process-table.ts
const MOST_PROBED = 500;
const LEAST_WRAP_MS = 200;
var ProcessTable = class ProcessTable {
	#byPid;
	#living;
	#bySession;
	#byParent;
	#byOpenFile;
	constructor(self) {
		const entries = listPids().flatMap((pid) => readProcess(pid) ?? []);
		this.#byPid = new Map(entries.map((entry) => [entry.pid, entry]));
		this.#living = entries.filter(({ pid, startTicks, isZombie }) => !isZombie && pid !== self.pid && startTicks >= self.startTicks);
		this.#bySession = indexBy(this.#living, ({ session }) => [session]);
		this.#byParent = indexBy(this.#living, ({ parent }) => [parent]);
	}
	static read() {
		const self = process.platform === "linux" ? readProcess(process.pid) : void 0;
		return self && new ProcessTable(self);
	}
	has(pid) {
		return this.#byPid.has(pid);
	}
	membersOf({ leaders, running, pipes }, known = []) {
		const sessions = leaders.filter((pid) => (running?.has(pid) ?? true) || !this.has(pid));
		const members = new Set([
			...sessions.flatMap((session) => this.#bySession.get(session) ?? []),
			...known.flatMap(({ pid, startTicks }) => {
				const entry = this.#byPid.get(pid);
				return entry?.startTicks === startTicks && !entry.isZombie ? entry : [];
			}),
			...(pipes?.() ?? []).flatMap((pipe) => this.#holdersOf(pipe))
		]);
		for (const { pid } of members) for (const child of this.#byParent.get(pid) ?? []) members.add(child);
		return [...members].sort(oldestFirst);
	}
	#holdersOf(pipe) {
		this.#byOpenFile ??= indexBy(this.#living, ({ pid, parent, session }) => parent === process.pid && session === pid ? [] : openFilesOf(pid));
		return this.#byOpenFile.get(pipe) ?? [];
	}
};
function findMembers(family) {
	return ProcessTable.read()?.membersOf(family).map(({ pid }) => pid);
}
function outlivesLeaders(leaders, livedMs, sessionOf = (pid) => readProcess(pid)?.session) {
	const [first] = leaders;
	if (first === void 0) return false;
	const newest = newestPid();
	if (newest === void 0) return void 0;
	const mayHaveWrapped = newest < first || livedMs > LEAST_WRAP_MS;
	if (newest === first && !mayHaveWrapped) return false;
	const isLeft = (pid) => leaders.includes(sessionOf(pid) ?? 0);
	if (mayHaveWrapped || newest - first > MOST_PROBED) return listPids().some(isLeft);
	for (let pid = first + 1; pid <= newest; pid++) if (isLeft(pid)) return true;
	return false;
}
function indexBy(entries, keysOf) {
	const index = new Map();
	for (const entry of entries) for (const key of keysOf(entry)) {
		const list = index.get(key);
		if (list) list.push(entry);
		else index.set(key, [entry]);
	}
	return index;
}
// src/process/quick-runner.ts
const MOST_QUICK_BYTES = 65536;
const AT_FDCWD = -100;
const STATX_TYPE = 1;
const STATX = {
	length: 128,
	modeAt: 14
};
const { S_IFMT, S_IFREG } = node_fs.default.constants;
const NOT_STARTED$1 = { kind: "notStarted" };
var NativeQuickRunner = class {
	#parts;
	#bytes = Buffer.allocUnsafeSlow(MOST_QUICK_BYTES);
	#beyond = Buffer.allocUnsafeSlow(1);
	#stats = new Uint16Array(STATX.length);
	#runningCount = 0;
	#stopWatching = () => {};
	constructor(parts) {
		this.#parts = parts;
	}
	run(command, onEnd) {
		if (this.#runningCount++ === 0) this.#stopWatching = watchForSuspension();
		const started = this.#start(command);
		if (started === void 0) {
			this.#countOut();
			return onEnd(NOT_STARTED$1);
		}
		const { libc, reaper } = this.#parts;
		reaper.waitBriefly(started.pid, started.startMs, (exit, endMs) => {
			const outcome = this.#outcomeOf(started, exit, endMs);
			onEnd(outcome);
			if (outcome.kind === "asExpected") libc.close(started.readEnd);
			this.#countOut();
		});
	}
	openSmallFile(path) {
		const { libc } = this.#parts;
		const descriptor = path.isWellFormed() && libc.statx(AT_FDCWD, path, 0, STATX_TYPE, this.#stats) === 0 && ((this.#stats[STATX.modeAt] ?? 0) & S_IFMT) === S_IFREG ? libc.open(path, O_CLOEXEC) : -1;
		if (descriptor < 0) return void 0;
		const length = libc.pread(descriptor, this.#bytes, MOST_QUICK_BYTES, 0);
		const text = length >= 0 && libc.pread(descriptor, this.#beyond, 1, length) === 0 ? this.#textOf(length) : void 0;
		if (text !== void 0) return {
			descriptor,
			text
		};
		libc.close(descriptor);
	}
	close(descriptor) {
		this.#parts.libc.close(descriptor);
	}
	#countOut() {
		if (--this.#runningCount === 0) this.#stopWatching();
	}
	#start(command) {
		const { libc, pipes, spawn } = this.#parts;
		const { input } = command;
		let stdin = typeof input === "number" ? input : void 0;
		try {
			if (typeof input === "object") stdin = pipes.forInput(input).childEnd;
			const source = stdin ?? emptyInput();
			const { readEnd, writeEnd } = pipes.forOutput();
			const startMs = nowMs();
			const startedAt = Date.now();
			const pid = spawn(command, [
				source,
				writeEnd,
				writeEnd
			]);
			libc.close(writeEnd);
			if (pid > 0) return {
				command,
				pid,
				readEnd,
				startMs,
				startedAt
			};
			libc.close(readEnd);
		} catch {} finally {
			if (stdin !== void 0) libc.close(stdin);
		}
	}
	#outcomeOf(started, exit, endMs) {
		const { libc } = this.#parts;
		const { command, pid, readEnd } = started;
		if (exit?.status.kind !== "exited" || exit.status.code !== command.code) return this.#unwatched(started, exit);
		const length = libc.read(readEnd, this.#bytes, MOST_QUICK_BYTES);
		const more = length > 0 ? libc.read(readEnd, this.#beyond, 1) : length;
		const durationMs = endMs - started.startMs;
		if (more === 0 && this.#textOf(length) === command.output && this.#leftNothing(pid, durationMs) && !command.signal?.aborted) return {
			kind: "asExpected",
			exit,
			durationMs
		};
		const read = length > 0 ? [this.#bytes.subarray(0, length)] : [];
		return this.#unwatched(started, exit, Buffer.concat(more > 0 ? [...read, this.#beyond] : read));
	}
	#leftNothing(pid, livedMs) {
		try {
			return outlivesLeaders([pid], livedMs, this.#parts.libc.getsid) === false;
		} catch {
			return false;
		}
	}
	#unwatched(started, exit, read) {
		const { command, pid, readEnd, startMs, startedAt } = started;
		const { libc, reaper } = this.#parts;
		return {
			kind: "unwatched",
			pid,
			path: command.path,
			startMs,
			startedAt,
			ended: exit ? Promise.resolve(exit) : reaper.waitLonger(pid),
			readOutput(listener) {
				if (read?.length) listener.onData(read);
				return readPipeLazily(readEnd, listener, libc.close, 0);
			}
		};
	}
	#textOf(length) {
		const text = this.#bytes.toString("utf8", 0, length);
		return text.includes("\uFFFD") ? void 0 : text;
	}
};
// src/process/windows-status.ts
const STATUSES = new Map([
	[0x40000015, [
		"FATAL_APP_EXIT",
		"the program aborted",
		"SIGABRT"
	]],
	[0x80000002, [
		"DATATYPE_MISALIGNMENT",
		"misaligned access",
		"SIGBUS"
	]],
	[0x80000003, [
		"BREAKPOINT",
		"breakpoint",
		"SIGTRAP"
	]],
	[0xc0000005, [
		"ACCESS_VIOLATION",
		"access violation",
		"SIGSEGV"
	]],
	[0xc0000006, [
		"IN_PAGE_ERROR",
		"a mapped page could not be read",
		"SIGBUS"
	]],
	[0xc0000017, ["NO_MEMORY", "out of memory"]],
	[0xc000001d, [
		"ILLEGAL_INSTRUCTION",
		"illegal instruction",
		"SIGILL"
	]],
	[0xc000007b, ["INVALID_IMAGE_FORMAT", "a DLL is built for another architecture"]],
	[0xc000008c, [
		"ARRAY_BOUNDS_EXCEEDED",
		"array bounds exceeded",
		"SIGSEGV"
	]],
	[0xc000008e, [
		"FLOAT_DIVIDE_BY_ZERO",
		"floating-point division by zero",
		"SIGFPE"
	]],
	[0xc0000090, [
		"FLOAT_INVALID_OPERATION",
		"invalid floating-point operation",
		"SIGFPE"
	]],
	[0xc0000091, [
		"FLOAT_OVERFLOW",
		"floating-point overflow",
		"SIGFPE"
	]],
	[0xc0000094, [
		"INTEGER_DIVIDE_BY_ZERO",
		"integer division by zero",
		"SIGFPE"
	]],
	[0xc0000095, [
		"INTEGER_OVERFLOW",
		"integer overflow",
		"SIGFPE"
	]],
	[0xc0000096, [
		"PRIVILEGED_INSTRUCTION",
		"privileged instruction",
		"SIGILL"
	]],
	[0xc00000fd, [
		"STACK_OVERFLOW",
		"stack overflow",
		"SIGSEGV"
	]],
	[0xc0000135, ["DLL_NOT_FOUND", "a DLL that the program needs was not found"]],
	[0xc0000139, ["ENTRYPOINT_NOT_FOUND", "a DLL lacks a function that the program needs"]],
	[0xc000013a, [
		"CONTROL_C_EXIT",
		"ended by Ctrl+C",
		"SIGINT"
	]],
	[0xc0000142, ["DLL_INIT_FAILED", "a DLL failed to initialise"]],
	[0xc0000374, [
		"HEAP_CORRUPTION",
		"heap corruption",
		"SIGABRT"
	]],
	[0xc0000409, [
		"STACK_BUFFER_OVERRUN",
		"abort() or a failed security check",
		"SIGABRT"
	]],
	[0xc0000420, [
		"ASSERTION_FAILURE",
		"failed assertion",
		"SIGABRT"
	]],
	[0xe06d7363, [
		"CPP_EH_EXCEPTION",
		"uncaught C++ exception",
		"SIGABRT"
	]]
]);
function findWindowsStatus(code) {
	const entry = STATUSES.get(code >>> 0);
	return entry && {
		name: `STATUS_${entry[0]}`,
		description: entry[1],
		signal: entry[2]
	};
}
function formatWindowsCode(code) {
	return `0x${(code >>> 0).toString(16).toUpperCase().padStart(8, "0")}`;
}
// src/process/status.ts
function describeStatus(status) {
	switch (status.kind) {
		case "exited": return `returned ${status.code}`;
		case "signaled": {
			const name = `${status.signal} (${status.signalNumber})`;
			if (status.windowsCode !== void 0) {
				const meaning = findWindowsStatus(status.windowsCode)?.description ?? "unknown status";
				return `crashed with ${formatWindowsCode(status.windowsCode)}: ${meaning}, counted as ${name}`;
			}
			return `killed by ${name}: ${findSignal(status.signal)?.description ?? "unknown signal"}${status.coreDumped ? ", core dumped" : ""}`;
		}
		case "timedOut": return `timed out after ${formatDuration(status.timeoutMs)}`;
		case "notStarted": return `could not start: ${status.reason}`;
	}
}
function signaled(signal, coreDumped = false) {
	return {
		kind: "signaled",
		signal: signal.name,
		signalNumber: signal.number,
		coreDumped
	};
}
function isCrash(status) {
	return status.kind === "signaled" && CRASH_SIGNALS.has(status.signal);
}
function asSystemCode(code) {
	return process.platform === "win32" ? code >>> 0 : code & 255;
}
// src/process/reaper.ts
const SYS_PIDFD_OPEN = 434;
const POLLIN = 1;
const WNOHANG = 1;
const STOPPED = 127;
const YOUNG_MS = 10;
const MOST_YOUNG = 32;
const BLOCK_MS = 1;
var Reaper = class {
	#libc;
	#status = new Int32Array(1);
	#usage = new Uint32Array(36);
	#polled = new Int32Array(64);
	#old = new Set();
	#abandoned = new Set();
	#young = [];
	#isTurnDue = false;
	#isSweepDue = false;
	#timer;
	constructor(libc) {
		this.#libc = libc;
	}
	waitFor(pid) {
		return new Promise((resolve) => {
			this.waitBriefly(pid, nowMs(), (exit) => resolve(exit ?? this.waitLonger(pid)));
		});
	}
	waitBriefly(pid, startMs, onEnd) {
		const pidfd = this.#young.length < MOST_YOUNG ? this.#libc.syscall(SYS_PIDFD_OPEN, pid, 0) : -1;
		if (pidfd < 0) return onEnd(void 0, startMs);
		this.#young.push({
			pid,
			pidfd,
			untilMs: startMs + 10,
			onEnd
		});
		this.#askForTurn();
	}
	waitLonger(pid) {
		return new Promise((resolve, reject) => this.#listenFor({
			pid,
			resolve,
			reject
		}));
	}
	abandon(pid) {
		this.#abandoned.add(pid);
		this.#holdWhileAwaited();
	}
	#askForTurn() {
		if (!this.#isTurnDue) setImmediate(this.#turn);
		this.#isTurnDue = true;
	}
	#turn = () => {
		this.#isTurnDue = false;
		const oldCount = this.#old.size;
		if (this.#isSweepDue) this.#sweep();
		if (this.#young.length > 0) this.#poll(this.#old.size < oldCount ? 0 : BLOCK_MS);
		if (this.#young.length > 0) this.#askForTurn();
	};
	#poll(timeoutMs) {
		const polled = this.#polled;
		const young = this.#young;
		const count = young.length;
		for (let index = 0; index < count; index++) {
			polled[2 * index] = young[index].pidfd;
			polled[2 * index + 1] = POLLIN;
		}
		this.#libc.poll(polled, count, timeoutMs);
		const now = nowMs();
		for (let index = 0, at = 0; index < count; index++, at++) {
			const child = young[at];
			const isReady = polled[2 * index + 1] !== POLLIN;
			if (!isReady && now < child.untilMs) continue;
			young.splice(at--, 1);
			const exit = isReady ? this.#collect(child.pid) : void 0;
			child.onEnd(exit === "lost" ? void 0 : exit, now);
			this.#libc.close(child.pidfd);
		}
	}
	#listenFor(child) {
		this.#old.add(child);
		if (!this.#timer) {
			process.on("SIGCHLD", this.#askForSweep);
			this.#tick();
		}
		this.#holdWhileAwaited();
		this.#askForSweep();
	}
	#askForSweep = () => {
		this.#isSweepDue = true;
		this.#askForTurn();
	};
	#tick() {
		const onTime = () => {
			this.#timer = void 0;
			if (this.#old.size === 0) return void process.off("SIGCHLD", this.#askForSweep);
			this.#tick();
			this.#sweep();
		};
		const { isMainThread } = process.getBuiltinModule("node:worker_threads");
		this.#timer = setTimeout(onTime, isMainThread ? 200 : 2);
	}
	#sweep() {
		this.#isSweepDue = false;
		for (const child of this.#old) {
			const exit = this.#collect(child.pid);
			if (exit === void 0) continue;
			this.#old.delete(child);
			this.#abandoned.delete(child.pid);
			if (exit !== "lost") child.resolve(exit);
			else child.reject(new Error(`the status of process ${child.pid} was collected by someone else`));
		}
		this.#holdWhileAwaited();
	}
	#holdWhileAwaited() {
		if (this.#old.size > this.#abandoned.size) this.#timer?.ref();
		else this.#timer?.unref();
	}
	#collect(pid) {
		const usage = this.#usage;
		const found = this.#libc.wait4(pid, this.#status, WNOHANG, usage);
		const status = this.#status[0] ?? 0;
		if (found !== pid) return found === 0 ? void 0 : "lost";
		if ((status & 255) === STOPPED) return void 0;
		const seconds = (usage[0] ?? 0) + (usage[4] ?? 0);
		const microseconds = (usage[2] ?? 0) + (usage[6] ?? 0);
		return {
			status: decodeWaitStatus(status),
			cpuMs: seconds * 1e3 + microseconds / 1e3,
			peakBytes: (usage[8] ?? 0) * 1024
		};
	}
};
function decodeWaitStatus(status) {
	const signalNumber = status & 127;
	if (signalNumber === 0) return {
		kind: "exited",
		code: status >> 8 & 255
	};
	return signaled(signalByNumber(signalNumber), (status & 128) !== 0);
}
// src/process/native-launcher.ts
function createNativeLauncher(libc) {
	const reaper = new Reaper(libc);
	const pipes = new NativePipes(libc);
	const spawn = createSpawner(libc);
	const lent = (descriptor) => closedBy(libc.close, descriptor);
	return {
		isNative: true,
		async openOutput(listener) {
			const { readEnd, writeEnd } = pipes.forOutput();
			return {
				childEnd: lent(writeEnd),
				...readPipeLazily(readEnd, listener, libc.close)
			};
		},
		openInput(bytes) {
			const input = pipes.forInput(bytes);
			return {
				...input,
				childEnd: lent(input.childEnd)
			};
		},
		async openLink() {
			const { readEnd, writeEnd } = pipes.open();
			return [lent(readEnd), lent(writeEnd)];
		},
		async spawn(program) {
			const pid = spawn(program, program.stdio);
			return pid < 0 ? {
				kind: "failed",
				errorCode: errorName(-pid)
			} : {
				kind: "started",
				pid,
				ended: reaper.waitFor(pid)
			};
		},
		abandon: (pid) => reaper.abandon(pid),
		sessionOf: libc.getsid,
		quick: new NativeQuickRunner({
			libc,
			reaper,
			pipes,
			spawn
		})
	};
}
// src/process/choose-launcher.ts
let choice;
function chooseLauncher() {
	choice ??= choose(process.env.TESH_LAUNCHER || void 0);
	return choice;
}
async function choose(wanted) {
	if (wanted !== void 0 && wanted !== "native" && wanted !== "portable") throw new UsageError(`TESH_LAUNCHER is "${wanted}"; it can be "native" or "portable"`);
	let warning;
	if (wanted === "native" || wanted === void 0 && supportsLibc()) try {
		return { launcher: createNativeLauncher(loadLibc()) };
	} catch (error) {
		const problem = `the native launcher did not load (${reasonOf(error)})`;
		if (wanted === "native") throw new UsageError(problem);
		warning = `${problem}; the portable one cannot see real-time signals or core dumps. TESH_LAUNCHER=portable chooses it without this warning`;
	}
	const { createPortableLauncher } = await Promise.resolve().then(() => require("./process-portable-launcher.js"));
	return {
		launcher: createPortableLauncher(),
		warning
	};
}
// src/process/abort.ts
const listeners = new WeakMap();
function onAbort(signal, listener) {
	const own = listeners.get(signal) ?? listenTo(signal);
	own.add(listener);
	return () => void own.delete(listener);
}
function listenTo(signal) {
	const own = new Set();
	listeners.set(signal, own);
	signal.addEventListener("abort", () => own.forEach((listener) => listener()), { once: true });
	return own;
}
// src/process/output-buffer.ts
const EMPTY = Buffer.alloc(0);
const NOTHING = {
	head: EMPTY,
	tail: EMPTY,
	droppedBytes: 0
};
const DOUBLING_BYTES = 1048576;
const RESERVED_BYTES = 67108864;
var OutputBuffer = class {
	#retention;
	#head = EMPTY;
	#totalBytes = 0;
	#ring;
	constructor(retention) {
		this.#retention = retention;
	}
	get overflowed() {
		return this.#totalBytes > this.#retention.headBytes;
	}
	add(chunk) {
		const { headBytes, tailBytes } = this.#retention;
		const room = Math.max(0, headBytes - this.#totalBytes);
		if (room > 0) this.#append(chunk.length > room ? chunk.subarray(0, room) : chunk);
		this.#totalBytes += chunk.length;
		if (chunk.length <= room || tailBytes === 0) return;
		this.#ring ??= Buffer.allocUnsafe(tailBytes);
		const rest = chunk.subarray(Math.max(room, chunk.length - tailBytes));
		const at = (this.#totalBytes - headBytes - rest.length) % tailBytes;
		rest.copy(this.#ring, 0, rest.copy(this.#ring, at));
	}
	take() {
		const { headBytes, tailBytes } = this.#retention;
		if (this.#totalBytes === 0) return NOTHING;
		const length = Math.min(headBytes, this.#totalBytes);
		const head = length === this.#head.length ? this.#head : this.#head.subarray(0, length);
		this.#head = EMPTY;
		const beyondHead = Math.max(0, this.#totalBytes - headBytes);
		const droppedBytes = Math.max(0, beyondHead - tailBytes);
		const ring = this.#ring;
		if (ring === void 0) return {
			head,
			tail: EMPTY,
			droppedBytes
		};
		if (droppedBytes === 0) return {
			head: Buffer.concat([head, ring.subarray(0, beyondHead)]),
			tail: EMPTY,
			droppedBytes
		};
		const oldest = beyondHead % tailBytes;
		return {
			head,
			tail: Buffer.concat([ring.subarray(oldest), ring.subarray(0, oldest)]),
			droppedBytes
		};
	}
	#append(bytes) {
		const needed = this.#totalBytes + bytes.length;
		if (needed > this.#head.length) {
			const wanted = Math.max(needed + this.#totalBytes, needed > DOUBLING_BYTES ? RESERVED_BYTES : 0);
			const larger = Buffer.allocUnsafe(Math.min(this.#retention.headBytes, wanted));
			if (this.#totalBytes > 0) this.#head.copy(larger, 0, 0, this.#totalBytes);
			this.#head = larger;
		}
		this.#head.set(bytes, this.#totalBytes);
	}
};
// src/process/command-streams.ts
var CommandStreams = class {
	drained;
	#settings;
	#onOverflow;
	#buffers;
	#outputs = [];
	#input;
	#openCount = 0;
	#taken = false;
	#markDrained = () => {};
	constructor(settings, onOverflow) {
		this.#settings = settings;
		this.#onOverflow = onOverflow;
		this.#buffers = [new OutputBuffer(settings.retention), new OutputBuffer(settings.stderrRetention ?? settings.retention)];
		this.drained = new Promise((resolve) => this.#markDrained = resolve);
	}
	get isHeld() {
		return this.#openCount > 0;
	}
	get procNames() {
		if (!this.isHeld) return [];
		return this.#outputs.flatMap((pipe) => pipe.procName?.() || []);
	}
	async lend(launcher, start) {
		const { input, inputFile, pipesEmptyInput, merge } = this.#settings;
		const lent = [];
		const open = async (stream) => {
			const pipe = await launcher.openOutput(this.#listenerFor(stream));
			lent.push(pipe);
			this.#keep(pipe);
			return pipe;
		};
		try {
			const stdout = await open(1);
			const stderr = merge ? stdout : await open(2);
			if (inputFile !== void 0) this.#input = openInputFile(inputFile);
			else if (input && (input.length > 0 || pipesEmptyInput)) this.#input = launcher.openInput(input);
			return await start([
				this.#input?.childEnd ?? emptyInput(),
				stdout.childEnd,
				stderr.childEnd
			]);
		} finally {
			for (const pipe of lent) closeDescriptor(pipe.childEnd);
			if (this.#input) closeDescriptor(this.#input.childEnd);
		}
	}
	adopt(child) {
		this.#keep(child.readOutput(this.#listenerFor(1)));
	}
	flush() {
		for (const pipe of this.#outputs) pipe.flush?.();
	}
	take() {
		this.#taken = true;
		return [this.#buffers[0].take(), this.#buffers[1].take()];
	}
	close() {
		this.#input?.close();
		for (const pipe of this.#outputs.splice(0)) pipe.close();
	}
	#keep(pipe) {
		this.#openCount++;
		this.#outputs.push(pipe);
	}
	#listenerFor(stream) {
		const buffer = this.#buffers[stream === 1 ? 0 : 1];
		return {
			onData: (chunk) => {
				if (this.#taken) return;
				buffer.add(chunk);
				this.#settings.onOutput?.(chunk, stream);
				if (buffer.overflowed && (stream === 1 || !this.#settings.stderrRetention)) this.#onOverflow();
			},
			onEnd: () => {
				if (--this.#openCount === 0) this.#markDrained();
			}
		};
	}
};
function openInputFile(path) {
	return {
		childEnd: openFile({
			mode: "read",
			path
		}),
		close: () => {}
	};
}
// src/process/send.ts
function send(target, signal) {
	try {
		process.kill(target, signal);
		return "sent";
	} catch (error) {
		return codeOf$1(error) === "EPERM" ? "refused" : "gone";
	}
}
function groupExists(leader) {
	return process.platform !== "win32" && send(-leader, 0) === "sent" && send(leader, 0) === "gone";
}
// src/process/stop.ts
const TERM_GRACE_MS = 500;
const KILL_GRACE_MS = 5e3;
const POLL_MS = 10;
const MOST_NAMED = 5;
let nextTable;
let restUntilMs = 0;
async function stopFamily(family, graceMs = 500) {
	if (family.leaders.length === 0) return [];
	if (process.platform === "win32") return stopOnWindows(family);
	const look = watcherOf(family);
	let targets = await look();
	for (const { pid } of graceMs > 0 ? targets : []) {
		send(pid, "SIGTERM");
		send(pid, "SIGCONT");
	}
	const killAtMs = nowMs() + graceMs;
	while (targets.length > 0 && nowMs() < killAtMs) targets = await look();
	const giveUpAtMs = nowMs() + KILL_GRACE_MS;
	for (; targets.length > 0; targets = await look()) {
		const left = targets.map(({ pid, name }) => ({
			pid: Math.abs(pid),
			name,
			isRefused: send(pid, "SIGKILL") === "refused"
		}));
		for (const leader of family.leaders) if (targets.some(({ group }) => group === leader)) send(-leader, "SIGKILL");
		if (left.every(({ isRefused }) => isRefused) || nowMs() > giveUpAtMs) return left;
	}
	return [];
}
function watcherOf(family) {
	const isRunning = (pid) => family.running?.has(pid) ?? true;
	let known = [];
	let groups = family.leaders;
	return async () => {
		const table = await sharedTable();
		if (table === void 0) {
			groups = groups.filter((leader) => isRunning(leader) || groupExists(leader));
			return groups.map((leader) => ({ pid: -leader }));
		}
		known = table.membersOf(family, known);
		const hidden = family.leaders.filter((pid) => family.running?.has(pid) && !table.has(pid));
		return [...known, ...hidden.map((pid) => ({ pid }))];
	};
}
function sharedTable() {
	return nextTable ??= new Promise((resolve) => {
		const read = () => {
			const startMs = nowMs();
			nextTable = void 0;
			resolve(ProcessTable.read());
			restUntilMs = nowMs() + Math.max(POLL_MS, nowMs() - startMs);
		};
		setTimeout(read, Math.max(0, restUntilMs - nowMs()));
	});
}
async function stopOnWindows({ leaders, running }) {
	const { stopWindowsTree } = await Promise.resolve().then(() => require("./process-windows-tree.js"));
	const left = await Promise.all([...running ?? leaders].map(stopWindowsTree));
	for (const pid of left.flat()) send(pid, "SIGKILL");
	return [];
}
function describeSurvivors(survivors) {
	const named = survivors.slice(0, MOST_NAMED).map(({ pid, name }) => name ? `${pid} (${name})` : pid);
	const more = survivors.length > MOST_NAMED ? ` and ${survivors.length - MOST_NAMED} more` : "";
	const why = survivors.every(({ isRefused }) => isRefused) ? "we may not signal a process of another user, as one under sudo is" : "not even SIGKILL ended it";
	return `process ${named.join(", ")}${more} could not be stopped and may still be running: ${why}`;
}
// src/process/execution.ts
const LEAK_GRACE_MS = 250;
const SIGKILL = 9;
var Execution = class Execution {
	#launcher;
	#launch;
	#streams;
	#startMs;
	#running = new Set();
	#giveUps = new Map();
	#leaders = [];
	#stoppedFor;
	#stopping;
	#survivors = [];
	#mayHaveLeftovers = true;
	#finished = false;
	#closed = false;
	#cancelTimeout = () => {};
	#onStopped = () => {};
	constructor(launcher, launch, startMs = nowMs()) {
		this.#startMs = startMs;
		this.#launcher = launcher;
		this.#launch = launch;
		this.#streams = new CommandStreams(launch, () => {
			if (launch.stopOnOverflow) this.#stop("overflow");
		});
	}
	static async start(launcher, launch) {
		const execution = new Execution(launcher, launch);
		try {
			const pipeline = await execution.#streams.lend(launcher, (streams) => startPipeline(launcher, launch, streams));
			return {
				execution,
				ended: execution.#watch(pipeline, launch.timeoutMs)
			};
		} catch (error) {
			execution.#streams.close();
			throw error;
		}
	}
	static adopt(launcher, launch, child) {
		const execution = new Execution(launcher, launch, child.startMs);
		const ageMs = nowMs() - child.startMs;
		execution.#streams.adopt(child);
		return {
			execution,
			ended: execution.#watch({ children: [child] }, launch.timeoutMs - ageMs)
		};
	}
	get leaders() {
		return this.#leaders;
	}
	get isRunning() {
		return this.#running.size > 0;
	}
	get hasLeftovers() {
		return this.#mayHaveLeftovers;
	}
	cancelTimeout() {
		this.#cancelTimeout();
	}
	stop() {
		if (this.isRunning || this.#launch.waitForPipe) this.#stop("request");
	}
	async dispose() {
		if (this.#closed) return [];
		const survivors = this.#mayHaveLeftovers ? await this.#stopFamily() : [];
		this.close();
		return survivors;
	}
	close() {
		this.#closed = true;
		this.#streams.close();
	}
	get #family() {
		return {
			leaders: this.#leaders,
			running: this.#running,
			pipes: () => this.#streams.procNames
		};
	}
	async #watch({ children, refused }, leftMs) {
		const { timeoutMs, waitForPipe, signal, meter } = this.#launch;
		this.#leaders = children.map(({ pid }) => pid);
		for (const pid of this.#leaders) this.#running.add(pid);
		this.#cancelTimeout = setDeadline(leftMs, () => this.#stop("timeout"));
		const stopped = waitForPipe && new Promise((resolve) => this.#onStopped = resolve);
		const abort = () => this.#stop("request");
		if (refused ?? signal?.aborted) abort();
		const ignoreAbort = signal && onAbort(signal, abort);
		if (!refused) meter?.start(this.#family, () => this.#stop("limit"));
		let cpuMs;
		const stages = [];
		const waits = children.map(({ pid, path, startedAt, ended }, index) => {
			const record = (exit) => {
				if (exit.cpuMs !== void 0) cpuMs = (cpuMs ?? 0) + exit.cpuMs;
				meter?.add(exit);
				const byItself = this.#stoppedFor === void 0;
				stages[index] = {
					pid,
					path,
					status: exit.status,
					startedAt,
					endedAt: Date.now(),
					byItself
				};
			};
			return new Promise((resolve, reject) => {
				const end = (exit) => resolve(this.#running.delete(pid) ? record(exit) : void 0);
				this.#giveUps.set(pid, end);
				ended.then(end, reject);
			});
		});
		if (waits.length === 0) await (0, node_timers_promises.setImmediate)();
		await (waits.length === 1 ? waits[0] : Promise.all(waits));
		this.#streams.flush();
		if (stopped) await Promise.race([this.#streams.drained, stopped]);
		this.#cancelTimeout();
		ignoreAbort?.();
		const usage = refused ? void 0 : meter?.finish();
		const durationMs = nowMs() - this.#startMs;
		if (this.#streams.isHeld) await this.#readOn();
		if (this.#stopping) await this.#stopping;
		this.#finished = true;
		this.#mayHaveLeftovers = !this.#stopping && (this.#streams.isHeld || this.#isOutlived());
		const statuses = stages.map(({ status }) => status);
		const stage = refused?.stage ?? decidingStage(statuses);
		const stoppedFor = refused ? void 0 : this.#stoppedFor;
		const own = stoppedFor === "timeout" ? void 0 : statuses[stage];
		const [stdout, stderr] = this.#streams.take();
		return {
			status: refused?.status ?? own ?? {
				kind: "timedOut",
				timeoutMs
			},
			stage,
			stages,
			stdout,
			stderr,
			stoppedFor,
			leaked: this.#streams.isHeld && this.#stoppedFor === void 0,
			durationMs,
			cpuMs: usage?.cpuMs ?? cpuMs,
			usage,
			survivors: this.#survivors
		};
	}
	#isOutlived() {
		const leaders = this.#leaders;
		const livedMs = nowMs() - this.#startMs;
		return outlivesLeaders(leaders, livedMs, this.#launcher.sessionOf) ?? leaders.some(groupExists);
	}
	async #readOn() {
		if (this.#stopping) await this.#stopping;
		await new Promise((resolve) => {
			const cancel = setDeadline(LEAK_GRACE_MS, resolve);
			this.#streams.drained.then(() => (cancel(), resolve()));
		});
	}
	#stop(reason) {
		if (this.#stoppedFor !== void 0 || this.#finished) return;
		this.#stoppedFor = reason;
		const inspection = reason === "timeout" ? this.#launch.beforeTimeout : void 0;
		this.#stopping = Promise.resolve(inspection?.([...this.#running])).finally(async () => void (this.#survivors = await this.#stopFamily())).finally(this.#onStopped);
	}
	async #stopFamily() {
		const survivors = await stopFamily(this.#family, this.#stoppedFor === "limit" ? 0 : void 0);
		for (const { pid } of survivors.filter((each) => this.#running.has(each.pid))) {
			this.#launcher.abandon(pid);
			this.#giveUps.get(pid)?.({ status: signaled(signalByNumber(SIGKILL)) });
		}
		return survivors;
	}
};
// src/process/capture.ts
const DEFAULT_MAX_OUTPUT_BYTES = 67108864;
async function capture(argv, options = {}) {
	if (typeof argv === "string") throw new UsageError("capture takes an array of words, not a command line");
	const { input, signal, maxBytes = DEFAULT_MAX_OUTPUT_BYTES } = options;
	const { launcher } = await chooseLauncher();
	const { execution, ended } = await Execution.start(launcher, {
		stages: [{
			argv,
			env: definedVariables(options.env ?? process.env)
		}],
		cwd: node_path.default.resolve(options.cwd ?? "."),
		input: typeof input === "string" ? encodeText(input) : input,
		merge: options.merge ?? false,
		timeoutMs: options.timeoutMs ?? 1e400,
		retention: {
			headBytes: maxBytes,
			tailBytes: 0
		},
		signal
	});
	try {
		const { status, stdout, stderr, durationMs } = await ended;
		return {
			status,
			stdout: decodeBytes(stdout.head),
			stderr: decodeBytes(stderr.head),
			truncated: stdout.droppedBytes + stderr.droppedBytes > 0,
			durationMs
		};
	} finally {
		await execution.dispose();
	}
}
// src/options/settings.ts
const MOST_OUTPUT_BYTES = 524288e3;
const WRAPPER_SLOWDOWN = 20;
const JENKINS_SLOWDOWN = 10;
function settingsOf(options, secrets) {
	checkOptions(options);
	const wrapper = splitWords(options.wrapper ?? "");
	if (isFault(wrapper)) throw new UsageError(`--wrapper: ${wrapper.problem}`);
	const assignments = (options.setenv ?? []).map((text) => {
		const assignment = parseAssignment(text);
		if (!assignment) throw new UsageError(`"${secrets.present(text)}" is not of the form NAME=value`);
		secrets.learn(assignment.name, assignment.value);
		return assignment;
	});
	const slowdown = (wrapper.length > 0 ? WRAPPER_SLOWDOWN : 1) * (options.ignoreJenkins ? JENKINS_SLOWDOWN : 1);
	const env = withoutVariable(definedVariables(options.env ?? process.env), "TESH_RESULTS_DIR");
	return {
		options,
		mode: modeOf(options.compat),
		cwd: realFolder(options.cwd),
		env: withFoldersOnPath(env, options.path),
		assignments,
		wrapper,
		timeoutScale: (options.timeoutScale ?? 1) * slowdown,
		maxOutputBytes: options.maxOutputBytes ?? 67108864
	};
}
function assignedEnvironment({ env: inherited, cwd, assignments, options }, secrets) {
	return withFoldersOnPath(assignments.reduce((env, { name, value }) => {
		const expanded = expandValue(value, (each) => lookUp(env, each));
		secrets.learn(name, expanded);
		return withVariable(env, name, expanded);
	}, withVariable(inherited, "PWD", cwd)), options.path);
}
function withFoldersOnPath(env, folders = []) {
	if (folders.length === 0) return env;
	const first = folders.map((folder) => node_path.default.resolve(folder)).join(node_path.default.delimiter);
	const rest = lookUp(env, "PATH");
	if (rest === first || rest?.startsWith(first + node_path.default.delimiter)) return env;
	return withVariable(env, "PATH", rest ? first + node_path.default.delimiter + rest : first);
}
function checkOptions(options) {
	const { compat, shard, update, repeat = 1, retries = 0, jobs = 1, source } = options;
	const { timeoutMs = 1, timeoutScale = 1, maxOutputBytes = 1 } = options;
	const isCount = (value, least) => Number.isInteger(value) && value >= least;
	const { suites, setenv, redact, extraArguments, cases } = options;
	const broken = [
		[[
			suites,
			setenv,
			redact,
			extraArguments,
			cases?.globs
		].every((list) => list === void 0 || Array.isArray(list)), "suites, setenv, redact, extraArguments and globs are arrays"],
		[compat === void 0 || COMPAT_NAMES.includes(compat), `compat is one of ${COMPAT_NAMES.join(", ")}`],
		[isCount(jobs, 1) && isCount(repeat, 1), "jobs and repeat are whole numbers from 1"],
		[isCount(options.cram?.indent ?? 1, 1) && (options.cram?.indent ?? 1) < 100, "--indent is from 1 to 99"],
		[!isFault(splitWords(options.cram?.shellOpts ?? "")), "--shell-opts has a quote that is not closed"],
		[isCount(retries, 0), "retries is a whole number from 0"],
		[timeoutMs > 0 && timeoutScale > 0, "a timeout and its scale are above 0"],
		[isCount(maxOutputBytes, 1) && maxOutputBytes <= MOST_OUTPUT_BYTES, "the output limit is from 1 byte to 500 MiB"],
		[!shard || isCount(shard.index, 1) && isCount(shard.count, shard.index), "a shard is K/N, with K from 1 to N"],
		[repeat === 1 || retries === 0, "--repeat counts failures, which --retries would hide; use one"],
		[repeat === 1 || update !== "write", "--update cannot be used with --repeat"],
		[source === void 0 || update !== "write", "--update needs a suite file; this suite comes from standard input"]
	].find(([holds]) => !holds);
	if (broken) throw new UsageError(broken[1]);
}
// src/text/url-passwords.ts
const IN_USER_INFO = /:\\?\/\\?\/[^\s:/?#[\]]{0,256}:(?!\d{1,5}\\?[/?#,;)\]])([^\s"<>@]{1,2048}(?:@[^\s"<>@/,]{0,256}){0,8})@/dg;
const IN_QUERY = /[?&;](?:password|passwd|pwd)=(?<=:\\?\/\\?\/\S{1,1024})([^\s"'<>&;]+)/dgi;
const VARIABLE = /^\$(\{\w+\}|[A-Z_][A-Z\d_]*)(\/|$)/;
function urlPasswordsIn(text) {
	if (!text.includes("://") && !text.includes(":\\/\\/")) return [];
	return [...text.includes("@") ? text.matchAll(IN_USER_INFO) : [], ...text.matchAll(IN_QUERY)].filter(([, password = ""]) => !VARIABLE.test(password)).map(({ indices }) => indices?.[1]);
}
// src/text/secrets.ts
const SECRET_NAME = /TOKEN|SECRET|PASSWORD|_KEY$/i;
const MIN_VARIABLE_LENGTH = 8;
const MIN_LINE_LENGTH = 4;
const HARMLESS$1 = /^[ -9;-~]*$/;
const MASK = "***";
const MAX_LINE_LENGTH = 1e3;
var Secrets = class Secrets {
	#values;
	constructor(values) {
		this.#values = new Set(values);
	}
	static of(values, env) {
		const secrets = new Secrets([]);
		for (const value of values) secrets.#add(value);
		for (const [name, value] of Object.entries(env)) secrets.learn(name, value ?? "");
		return secrets;
	}
	get values() {
		return [...this.#values];
	}
	get longest() {
		return Math.max(0, ...this.values.map(({ length }) => length));
	}
	copy() {
		return new Secrets(this.#values);
	}
	learn(name, value) {
		for (const range of urlPasswordsIn(value)) this.#learnPassword(value.slice(...range));
		if (value.length < MIN_VARIABLE_LENGTH || !SECRET_NAME.test(name)) return;
		this.#add(value);
		if (/[ \t]/.test(value) && !value.includes("\n")) this.#add(value.replace(/[ \t]+/g, "\n"));
	}
	redact(text) {
		const ranges = urlPasswordsIn(text);
		for (const value of this.#values) for (let at = text.indexOf(value); at >= 0; at = text.indexOf(value, at + 1)) {
			const last = ranges.at(-1);
			if (last && at >= last[0] && at <= last[1]) last[1] = Math.max(last[1], at + value.length);
			else ranges.push([at, at + value.length]);
		}
		if (ranges.length === 0) return text;
		let redacted = "";
		let done = 0;
		for (const [start, end] of ranges.sort((a, b) => a[0] - b[0])) {
			if (start >= done) redacted += text.slice(done, start) + MASK;
			done = Math.max(done, end);
		}
		return redacted + text.slice(done);
	}
	present(text, maxLength = MAX_LINE_LENGTH) {
		if (this.#values.size === 0 && text.length <= maxLength && HARMLESS$1.test(text)) return text;
		return shorten(visible(shorten(this.redact(text), maxLength)), maxLength);
	}
	#learnPassword(password) {
		const least = /^[a-z]+$|^\d+$/i.test(password) ? MIN_VARIABLE_LENGTH : MIN_LINE_LENGTH;
		if (password.length < least) return;
		this.#add(password);
		this.#add(password.replace(/(%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll("%", ""), "hex").toString()));
	}
	#add(value) {
		const lines = value.split(/[\r\n]+/).map((line) => line.trim()).filter(Boolean);
		for (const line of lines) if (lines.length === 1 || line.length >= MIN_LINE_LENGTH) this.#values.add(line);
	}
};
// src/plan/request.ts
function planRequest(options) {
	const secrets = Secrets.of([options.redact ?? []].flat(), options.env ?? process.env);
	return {
		settings: settingsOf(options, secrets),
		root: realFolder(options.root),
		secrets
	};
}
// src/run/context.ts
async function createContext(options) {
	const request = planRequest(options);
	const { launcher, warning } = await chooseLauncher();
	return {
		...request,
		options,
		signal: options.signal,
		claims: [],
		launcher,
		chores: [],
		launcherWarning: warning,
		strace: options.traceChildren ? await (await Promise.resolve().then(() => require("./diagnose-strace.js"))).findStrace() : void 0
	};
}
// src/run/entries/outlet.ts
var Outlet = class {
	#root;
	#deliver;
	#relocate;
	#waiting;
	#drained = Promise.resolve();
	constructor(root, deliver) {
		this.#root = root;
		this.#deliver = deliver;
	}
	get drained() {
		return this.#drained;
	}
	emit(event) {
		if (this.#waiting) return void this.#waiting.push(event);
		if (this.#relocate) return this.#deliver(this.#relocate(event));
		if (!isAnnotated(event)) return this.#deliver(event);
		this.#waiting = [event];
		this.#drained = this.#learn(this.#waiting);
	}
	async #learn(waiting) {
		this.#relocate = await (await Promise.resolve().then(() => require("./run-entries-relocate.js"))).relocator(this.#root);
		this.#waiting = void 0;
		for (const event of waiting) this.emit(event);
	}
};
function isAnnotated(event) {
	if (event.type === "fileRevised") return !event.written;
	return event.type === "testFinished" && ("failure" in event.test.verdict || "earlier" in event.test.verdict);
}
// src/plan/timings.ts
function weigher(entries, timings) {
	const known = entries.flatMap(({ name }) => timings?.get(name) ?? []);
	const average = known.reduce((sum, ms) => sum + ms, 0) / Math.max(1, known.length);
	return ({ name }) => 1 + (timings?.get(name) ?? average);
}
function longestFirst(entries, timings) {
	const weightOf = weigher(entries, timings);
	return entries.toSorted((a, b) => weightOf(b) - weightOf(a));
}
// src/judge/verdict.ts
function toTest(identity, { outcome, durationMs, cpuMs, fraction, warnings, output }, earlier = []) {
	let verdict = outcome.kind === "failed" ? {
		...outcome,
		earlier
	} : outcome;
	if (outcome.kind === "passed" && isFlaky(outcome, earlier)) verdict = {
		kind: "flaky",
		earlier
	};
	return {
		name: identity.name,
		line: identity.line,
		place: identity.place,
		case: identity.case,
		points: identity.points && fraction ? {
			...identity.points,
			fraction
		} : identity.points,
		hidden: identity.hidden,
		durationMs: inTenths(durationMs),
		cpuMs: cpuMs && inTenths(cpuMs),
		verdict,
		warnings,
		output
	};
}
function inTenths(ms) {
	return Math.round(ms * 10) / 10;
}
function isFlaky({ updated }, earlier) {
	return earlier.some(({ kind }) => !updated || kind !== "mismatch");
}
function bareAttempt(outcome, durationMs = 0) {
	return {
		outcome,
		durationMs,
		warnings: [],
		captures: {}
	};
}
function systemError(error, place, secrets) {
	const headline = secrets.present(reasonOf(error));
	return bareAttempt({
		kind: "failed",
		failure: outrightFailure(place, {
			kind: "system",
			headline
		})
	});
}
// src/judge/entry-time.ts
const TIMER_SLACK_MS = 5;
function asOverdue(tests, { limitMs, leftMs, place }) {
	if (tests.some(({ verdict }) => verdict.kind === "failed" && verdict.failure.kind === "timeout") && leftMs <= 5) return tests;
	if (leftMs >= 0) return void 0;
	const failure = {
		kind: "timeout",
		exitCode: 3,
		label: "timeout",
		headline: `timed out: the suite took more than its ${formatDuration(limitMs)}`,
		notes: [],
		excerpt: [],
		place
	};
	const identity = {
		name: "(time limit)",
		line: place.firstLine,
		place
	};
	return [...tests, toTest(identity, bareAttempt({
		kind: "failed",
		failure
	}))];
}
// src/plan/test-names.ts
const MAX_NAME_LENGTH = 300;
var TestNames = class {
	#secrets;
	#counts = new Map();
	#names = new Map();
	#indexes = new Map();
	constructor(suite, secrets) {
		this.#secrets = secrets;
		for (const step of suite.steps) {
			if (step.kind !== "block") continue;
			this.#indexes.set(step, this.#names.size);
			this.#names.set(step, this.#unique(writtenName(step)));
		}
	}
	of(block) {
		return this.#names.get(block) ?? "";
	}
	indexOf(block) {
		return this.#indexes.get(block) ?? 0;
	}
	ofCase(block, input) {
		return this.#unique(caseName(block, input));
	}
	#unique(text) {
		const base = this.#secrets.present(text, MAX_NAME_LENGTH);
		let count = this.#counts.get(base) ?? 0;
		let name = base;
		while (this.#counts.has(name)) name = `${base} (${++count})`;
		this.#counts.set(base, count).set(name, 1);
		return name;
	}
};
function writtenName(block) {
	const name = block.settings.name ?? block.text;
	return block.case ? `${name} < ${block.case.name}` : name;
}
function caseName(block, input) {
	return `${writtenName(block)} < ${input}`;
}
// src/judge/trial.ts
function expectationsOfFile(bytes, exact = false) {
	const whole = exact ? decodeBytes(bytes) : withUnixLineEnds(decodeFile(bytes).text);
	if (whole === "") return [];
	const isOpen = !whole.endsWith("\n");
	const text = isOpen ? whole : whole.slice(0, -1);
	let lastLine = 1;
	for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) lastLine++;
	const lines = {
		kind: "text",
		text,
		line: 1,
		lastLine
	};
	return exact && isOpen ? [lines, {
		kind: "noNewline",
		line: lastLine,
		lastLine
	}] : [lines];
}
// src/run/command-text.ts
const MAX_LENGTH = 1e4;
function commandText(text, secrets) {
	return secrets.present(text, MAX_LENGTH);
}
// src/run/scope.ts
function variablesOf({ env }) {
	return (name) => lookUp(env, name);
}
function inDirectory(scope, cwd) {
	return {
		...scope,
		cwd,
		env: withVariable(scope.env, "PWD", cwd)
	};
}
function withVariables(scope, values, secrets) {
	const entries = Object.entries(values);
	if (entries.length === 0) return scope;
	for (const [name, value] of entries) secrets.learn(name, value);
	const settable = entries.map(([name, value]) => [name, value.replaceAll("\0", "")]);
	return {
		...scope,
		env: withAllVariables(scope.env, settable)
	};
}
// src/run/expand-stage.ts
function expandStage({ assignments, words, redirections }, scope) {
	const lookUp = variablesOf(scope);
	let { env } = scope;
	for (const { name, value } of assignments) env = withVariable(env, name, expandWhole(value, variablesOf({ env })));
	const argv = [];
	for (const word of words) for (const field of expandWord(word, lookUp)) argv.push(field);
	return {
		argv,
		env,
		redirections: redirections.map((redirection) => redirection.mode === "copy" ? redirection : {
			...redirection,
			path: expandWhole(redirection.path, lookUp)
		})
	};
}
// src/run/grading/case-variables.ts
function caseVariables({ input }, folder) {
	const start = folder.endsWith(node_path.default.sep) ? folder : folder + node_path.default.sep;
	const within = input.startsWith(start) ? input.slice(start.length) : input;
	const file = within.startsWith("-") ? `./${within}` : within;
	const nameStart = file.lastIndexOf(node_path.default.sep) + 1;
	const dot = file.lastIndexOf(".");
	const stem = dot > nameStart ? file.slice(0, dot) : file;
	return {
		TESH_CASE: file,
		TESH_CASE_STEM: stem,
		TESH_CASE_NAME: stem.slice(nameStart)
	};
}
function caseAssignments(own, folder) {
	const { TESH_CASE, TESH_CASE_STEM, TESH_CASE_NAME } = caseVariables(own, folder);
	return [
		`TESH_CASE=${TESH_CASE}`,
		`TESH_CASE_STEM=${TESH_CASE_STEM}`,
		`TESH_CASE_NAME=${TESH_CASE_NAME}`
	];
}
function needsCaseScope({ text, stages }, env) {
	return text.includes("TESH_CASE") || Boolean(stages?.[0]?.assignments.length) || "TESH_CASE" in env || "TESH_CASE_STEM" in env || "TESH_CASE_NAME" in env;
}
// src/run/suite-context.ts
function fileOf(step, { run, entry }) {
	return fileIn(entry, step, run.root);
}
function placeOf(block, suite) {
	return {
		file: fileOf(block, suite),
		firstLine: block.firstLine,
		lastLine: block.lastLine
	};
}
function termsOf({ secrets, settings }) {
	return {
		secrets,
		exitCodes: settings.mode.exitCodes,
		maxOutputBytes: settings.maxOutputBytes
	};
}
function isOutOfTime({ deadlineMs }) {
	return deadlineMs - nowMs() <= 5;
}
function timeoutOf(block, suite, defaultMs) {
	const leftMs = Math.max(1, Math.round(suite.deadlineMs - nowMs()));
	return Math.min(ownTimeoutOf(block, suite.settings, defaultMs), leftMs);
}
function ownTimeoutOf({ settings: { timeoutMs, cpuLimitMs = 0 } }, { options, mode, timeoutScale }, defaultMs = mode.timeoutMs) {
	return (timeoutMs ?? options.timeoutMs ?? Math.max(defaultMs, 3 * cpuLimitMs)) * timeoutScale;
}
// src/run/attempt/plain-test.ts
const HARMLESS = {
	name: true,
	timeoutMs: true,
	ending: true,
	exact: true,
	sortLength: true,
	retries: true,
	points: true
};
function quickRunnerFor({ run, entry, settings, used }) {
	const { backtrace, debug, extraArguments } = settings.options;
	const isWatched = backtrace || debug || run.strace || used || entry.referee;
	const isWrapped = settings.wrapper.length > 0 || extraArguments?.length;
	const isLimited = (entry.timeoutMs ?? 1e400) < 1e400 || settings.maxOutputBytes < 65536;
	return isWatched || isWrapped || isLimited ? void 0 : run.launcher.quick;
}
function plainTestOf(step, scope, suite) {
	if (step?.kind !== "block" || !isPlain(step, scope, suite)) return void 0;
	const written = step.stages?.length === 1 ? step.stages[0] : void 0;
	const code = codeOf(step);
	const given = step.case ? void 0 : linesOf(step);
	if (!written || written.redirections.length > 0 || code === void 0 || !(given ?? step.case)) return;
	const { argv, env } = expandStage(written, scope);
	if (!/^\S+$/.test(argv[0] ?? "") || argv.some(hasNul)) return void 0;
	return {
		block: step,
		command: commandText(expandText(step.text, variablesOf(scope)), suite.secrets),
		argv,
		env,
		code,
		given
	};
}
function quickCommandOf({ block, argv, env, code, given }, { cwd, umask }, { run: { signal } }, runner) {
	const path = signal?.aborted ? void 0 : guessProgram(argv[0] ?? "", cwd, env);
	const both = path && (block.case ? filesOf(block.case, runner) : given);
	if (!both) return void 0;
	const { input, output } = both;
	return {
		path,
		argv,
		env,
		assignments: block.case && caseAssignments(block.case, cwd),
		cwd,
		umask,
		input,
		output,
		code,
		signal
	};
}
function trialOfPlain(block, { input, output }, suite) {
	const answer = block.case?.answer;
	const expectedFile = answer === void 0 ? void 0 : {
		path: answer,
		file: displayPath(suite.run.root, answer),
		bytes: encodeText(output)
	};
	return {
		block,
		place: placeOf(block, suite),
		isCompared: true,
		input: typeof input === "object" ? input : void 0,
		inputFile: block.case?.input,
		stdout: expectedFile ? expectationsOfFile(expectedFile.bytes, block.settings.exact) : block.stdout,
		expectedFile
	};
}
function isPlain(block, scope, suite) {
	const { settings } = block;
	for (const name in settings) {
		const key = name;
		if (!HARMLESS[key] && settings[key] !== void 0) return false;
	}
	return !block.background && !block.builtin && !block.isSpliced && block.stderr.length === 0 && scope.ignores.length === 0 && !(block.case && needsCaseScope(block, scope.env)) && ownTimeoutOf(block, suite.settings) > 10;
}
function codeOf({ settings: { ending } }) {
	if (ending === void 0) return 0;
	return ending.kind === "return" && typeof ending.codes === "object" ? ending.codes[0] : void 0;
}
function linesOf(block) {
	let output = "";
	for (const expectation of block.stdout) {
		if (expectation.kind !== "text" || output.length > 65536) return void 0;
		output += `${expectation.text}\n`;
	}
	if (!block.input) return {
		input: void 0,
		output
	};
	const input = block.input.length <= 4096 && encodeText(block.input);
	return input && input.length <= 4096 ? {
		input,
		output
	} : void 0;
}
function filesOf({ input, answer }, runner) {
	const expected = answer === void 0 ? void 0 : runner.openSmallFile(answer);
	if (!expected) return void 0;
	runner.close(expected.descriptor);
	const given = runner.openSmallFile(input);
	if (!given) return void 0;
	if (!(given.text.includes("\r") || given.text.startsWith("\uFEFF"))) return {
		input: given.descriptor,
		output: expected.text
	};
	runner.close(given.descriptor);
}
// src/files/scratch.ts
function makeScratchFolder(prefix = "tesh-") {
	return node_fs.default.realpathSync(node_fs.default.mkdtempSync(node_path.default.join(node_os.default.tmpdir(), prefix)));
}
function removeScratchFolder(folder) {
	if (process.platform === "win32") return node_fs.default.rmSync(folder, {
		recursive: true,
		force: true,
		maxRetries: 3
	});
	const problems = [];
	remove(folder, true, problems);
	if (problems[0]) throw problems[0];
}
async function withScratchFolder(use) {
	const folder = makeScratchFolder();
	try {
		return await use(folder);
	} finally {
		removeScratchFolder(folder);
	}
}
function remove(file, isFolder, problems) {
	const name = systemPath(file);
	try {
		if (!isFolder) return node_fs.default.unlinkSync(name);
		if (removeIfEmpty(name)) return;
		if ((node_fs.default.lstatSync(name).mode & 448) !== 448) node_fs.default.chmodSync(name, 448);
		for (const bytes of node_fs.default.readdirSync(name, "buffer")) {
			const inner = `${file}/${decodeBytes(bytes)}`;
			remove(inner, node_fs.default.lstatSync(systemPath(inner), { throwIfNoEntry: false })?.isDirectory() ?? false, problems);
		}
		node_fs.default.rmdirSync(name);
	} catch (error) {
		if (codeOf$1(error) === "ENOENT") return;
		const reason = codeOf$1(error) === "EBUSY" ? "something is mounted there" : reasonOf(error);
		problems.push(new Error(`cannot remove ${file}: ${reason}`, { cause: error }));
	}
}
function removeIfEmpty(folder) {
	try {
		node_fs.default.rmdirSync(folder);
	} catch (error) {
		if (codeOf$1(error) === "ENOTEMPTY" || codeOf$1(error) === "EEXIST") return false;
		if (codeOf$1(error) !== "ENOTDIR") throw error;
		node_fs.default.unlinkSync(folder);
	}
	return true;
}
// src/options/noise.ts
const COVERAGE = /^profiling:/;
const JENKINS = [
	COVERAGE,
	/^Unable to clean temporary file C:/,
	/^Picked up (JAVA_TOOL_OPTIONS|_JAVA_OPTIONS): /,
	/^False positive error reports may follow/,
	/^Python runtime initialized with LC_CTYPE=C /,
	/^sthread is intercepting the execution of /,
	/^WARNING: JNI local refs: /,
	/^\s*at /,
	/Configuration change: Set 'contexts\//,
	/Set 'smpi\/(tmpdir|keep-temps')/,
	/^==\d+== ?WARNING: ASan (doesn't fully support|is ignoring requested __asan_handle_no_return)/,
	/^For details see .*189$/,
	/libcurl\.so\.4: no version information available/,
	/dlopen\+thread broken/
];
function noiseOf({ ignoreJenkins, ignoreCoverage }) {
	return (ignoreJenkins ? JENKINS : ignoreCoverage ? [COVERAGE] : []).map((regex) => ({ regex }));
}
// src/run/steps/directives.ts
const PLATFORM_NAMES = {
	darwin: "macos",
	win32: "windows"
};
const lastScopes = new WeakMap();
function initialScope(suite) {
	const { settings, entry, secrets } = suite;
	let last = lastScopes.get(settings);
	if (last?.folder !== entry.folder) {
		const own = {
			PWD: settings.cwd,
			TESH_SUITE_DIR: entry.folder,
			...process.platform === "win32" && { EXEEXT: ".exe" }
		};
		const bare = {
			cwd: settings.cwd,
			env: settings.env,
			ignores: noiseOf(settings.options)
		};
		last = {
			folder: entry.folder,
			scope: withVariables(bare, own, secrets)
		};
		lastScopes.set(settings, last);
	}
	let { scope } = last;
	if (settings.assignments.length === 0) return scope;
	for (const { name, value } of settings.assignments) scope = setVariable(name, value, scope, suite);
	return {
		...scope,
		env: withFoldersOnPath(scope.env, settings.options.path)
	};
}
async function applyDirective(directive, scope, suite) {
	switch (directive.kind) {
		case "setenv": return setVariable(directive.name, directive.value, scope, suite);
		case "unsetenv": return {
			...scope,
			env: directive.names.reduce(withoutVariable, scope.env),
			assigned: [...scope.assigned ?? [], ...directive.names]
		};
		case "umask": return {
			...scope,
			umask: directive.mask
		};
		case "lock": return scope;
		case "copy":
			await (await Promise.resolve().then(() => require("./run-steps-copy.js"))).copyFixtures(directive.paths, scope, suite);
			return scope;
		case "ignore": return {
			...scope,
			ignores: [...scope.ignores, directive]
		};
		case "tmpdir": {
			const temporary = temporaryFolder(directive.line, suite);
			return {
				...inDirectory(scope, temporary),
				temporary
			};
		}
		case "requires": {
			const programs = directive.programs.map((program) => expandValue(program, variablesOf(scope)) || program);
			for (const program of programs) suite.used?.addProgram(program, scope.cwd, scope.env);
			const missing = programs.filter((program) => !findProgram(program, scope.cwd, scope.env));
			return missing.length === 0 ? scope : { skip: `requires ${missing.join(", ")}, not found here` };
		}
		case "platform": {
			const here = PLATFORM_NAMES[process.platform] ?? process.platform;
			return directive.platforms.some((platform) => platform === here) ? scope : { skip: `only for ${directive.platforms.join(", ")}; this is ${here}` };
		}
	}
}
function setVariable(name, written, scope, suite) {
	const value = expandValue(written, variablesOf(scope));
	const next = withVariables(scope, { [name]: value }, suite.secrets);
	suite.emit({
		type: "variableSet",
		assignment: suite.secrets.present(`${name}=${value}`)
	});
	return {
		...next,
		assigned: [...scope.assigned ?? [], name]
	};
}
function temporaryFolder(line, suite, { prefix = "tesh-", remove = removeScratchFolder } = {}) {
	let folder;
	try {
		folder = makeScratchFolder(prefix);
	} catch (error) {
		throw new Error(`cannot make a temporary folder: ${reasonOf(error)}`, { cause: error });
	}
	suite.revisions?.noteTemporary(folder);
	if (suite.settings.options.keepTmp) suite.emit({
		type: "messagePrinted",
		line,
		text: suite.secrets.present(`keeping ${folder}`),
		always: true
	});
	else suite.defer(() => remove(folder));
	return folder;
}
// src/text/shell-reports.ts
const SIGNALS_BY_WORDS = {
	"Segmentation fault": "SIGSEGV",
	Aborted: "SIGABRT",
	"Floating point exception": "SIGFPE",
	"Bus error": "SIGBUS",
	"Illegal instruction": "SIGILL",
	"Trace/breakpoint trap": "SIGTRAP"
};
const CRASH_WORDS = new RegExp(Object.keys(SIGNALS_BY_WORDS).join("|"));
const REPORT = new RegExp(`: line \\d+: +\\d+ (?:${CRASH_WORDS.source})|(?:${CRASH_WORDS.source}) \\(core dumped\\)$`, "m");
const LAST_WORDS = `(?!Aborted$)(?:${CRASH_WORDS.source})$`;
const AT_LINE_END = new RegExp(LAST_WORDS, "m");
const AFTER_NO_SPACE = new RegExp(`(?<![ \\t])${LAST_WORDS}`, "m");
const BEFORE_ABORT = /Assertion .* failed|terminate called|\(\): |corruption|detected \*\*\*/;
function dumpingSignalIn(output) {
	return Object.entries(SIGNALS_BY_WORDS).find(([words]) => new RegExp(`${words} *\\(core dumped\\)`).test(output))?.[1];
}
function holdsShellReport(output, ranShell) {
	if (!CRASH_WORDS.test(output)) return false;
	if (REPORT.test(output) || AFTER_NO_SPACE.test(output)) return true;
	return ranShell && (AT_LINE_END.test(output) || /Aborted$/m.test(output) && BEFORE_ABORT.test(output));
}
// src/judge/vague-ending.ts
const START_CODES = [126, 127];
const SEARCHED_BYTES = 65536;
const STARTER_NAMES = "env|timeout|nice|ionice|nohup|setsid|stdbuf|time|xargs|sudo|chroot|taskset|flock|valgrind";
const STARTERS = new RegExp(`(^|/)(${STARTER_NAMES})$`);
const NOT_STARTED = /^\S*(sh|env): |not found|No such file|Permission denied|cannot execute|bad interpreter|loading shared librar|symbol lookup error|Error relocating/m;
const OLD_LIBRARY = /: version `\S+' not found \(required by /;
function isVague(ending) {
	return ending?.kind === "return" && typeof ending.codes === "string";
}
function expectsDeath({ settings: { ending } }) {
	return ending?.kind === "signal" || typeof ending?.codes === "object" && ending.codes.some((code) => code > 128);
}
function expectsFailedStart({ settings: { ending } }) {
	return ending?.kind === "return" && typeof ending.codes === "object" && ending.codes.some(isStartCode);
}
function isStartCode(code) {
	return START_CODES.includes(code);
}
function uncoveredCodes() {
	const numbers = Array.from(CRASH_SIGNALS, (name) => findSignal(name)?.number ?? 0);
	return [...START_CODES, ...numbers.map((number) => 128 + number)];
}
function judgeVagueEnding(ending, block, isWrapped) {
	const said = [ending.stdout, ending.stderr].flatMap(({ head, tail }) => [
		head.subarray(0, SEARCHED_BYTES),
		head.subarray(-65536),
		tail
	]).map((bytes) => bytes.toString("latin1")).join("\n");
	const isUnheard = isWrapped || block.settings.shell === true || /[2&]>/.test(block.text);
	return ending.stages.flatMap(({ status, path, byItself }, stage) => {
		if (status.kind !== "exited" || !byItself) return [];
		const uncovered = whyUncovered(status.code, said, isUnheard || STARTERS.test(path));
		return uncovered ? [{
			kind: "status",
			status,
			stage,
			uncovered
		}] : [];
	});
}
function whyUncovered(code, said, isPassedOn) {
	if (isStartCode(code) ? isPassedOn || NOT_STARTED.test(said) : code === 1 && OLD_LIBRARY.test(said)) {
		const [, library] = /loading shared librar(?:y|ies:) ([^\s:]+)/.exec(said) ?? [];
		return `a program could not start: ${library !== void 0 || code === 1 ? `its shared library ${library ?? "version"} is missing` : code === 127 ? "it was not found" : "it cannot be executed"}`;
	}
	const crash = crashOfCode(code);
	return crash && (isPassedOn || CRASH_WORDS.test(said) || said.includes("core dumped")) ? `a program was killed by ${crash.name}: ${crash.description}` : void 0;
}
// src/judge/known-fault.ts
const NEVER_EXCUSED = [
	"invalid",
	"notFound",
	"system",
	"notStarted",
	"checker"
];
const UNEXPECTED_PASS = "unexpected pass";
function withKnownFault(test, block, secrets, hasFailedStart = false) {
	const { xfail } = block.settings;
	if (xfail === void 0) return test;
	return {
		...test,
		verdict: verdictOf(test, secrets.present(xfail), hasFailedStart)
	};
}
function verdictOf({ verdict, place }, reason, hasFailedStart) {
	if (verdict.kind === "failed") {
		const { failure } = verdict;
		if (isExcused(failure) && !hasFailedStart) return {
			kind: "xfailed",
			reason,
			failure
		};
		const notes = [...failure.notes, "\"! xfail\" excuses only a program that ran and was judged"];
		return {
			...verdict,
			failure: {
				...failure,
				notes
			}
		};
	}
	if (verdict.kind !== "passed" && verdict.kind !== "flaky") return verdict;
	return {
		kind: "failed",
		failure: {
			kind: "mismatch",
			exitCode: 2,
			label: UNEXPECTED_PASS,
			headline: `passed, though marked as a known fault (${reason}); remove the "! xfail" line`,
			notes: [],
			excerpt: [],
			place
		},
		earlier: []
	};
}
function isExcused({ kind, status }) {
	return !NEVER_EXCUSED.includes(kind) && !(status?.kind === "exited" && isStartCode(status.code));
}
// src/judge/attempt-event.ts
function passEvent({ line }, command, status) {
	return {
		type: "attemptJudged",
		line,
		command,
		background: false,
		status,
		finalStatus: status,
		statusExpected: true,
		passed: true,
		uncompared: void 0,
		hunks: [],
		output: [],
		findings: []
	};
}
function attemptEvent(judged, secrets) {
	const { trial, causes, failure, findings = [] } = judged;
	const { line, background, settings } = trial.block;
	const untold = causes.every(({ kind }) => kind === "status" || kind === "mismatch") || !failure ? [] : [failure.headline];
	return {
		type: "attemptJudged",
		line,
		command: judged.command,
		background,
		status: failure?.status ?? judged.status,
		finalStatus: judged.finalStatus,
		statusExpected: !causes.some(({ kind }) => kind === "status"),
		passed: failure === void 0,
		uncompared: settings.uncompared,
		hunks: causes.length === 0 ? [] : causes.flatMap((cause) => cause.kind === "mismatch" ? cause.diff.hunks : []).map((hunk) => ({
			expectedOffset: hunk.expectedOffset,
			obtainedOffset: hunk.obtainedOffset,
			lines: hunkLines(hunk, secrets)
		})),
		output: failure || settings.uncompared === "display" ? judged.output : [],
		findings: [...untold, ...findings].map((text) => secrets.present(text))
	};
}
// src/suite/suite.ts
function ignoresStderr({ settings, stderr }) {
	if (stderr.length > 0) return false;
	return settings.ignoresStderr ?? (settings.checker !== void 0 && !settings.split);
}
// src/judge/limits.ts
function judgeLimits({ usage, stoppedFor }, { cpuLimitMs = 1e400, memoryLimitBytes = 1e400 }) {
	const causes = [];
	const add = (kind, label, amounts) => {
		const headline = `${label} exceeded: used ${amounts}${stoppedFor === "limit" ? ", and was stopped" : ""}`;
		causes.push({
			kind: "stated",
			words: {
				kind,
				exitCode: 3,
				label,
				headline
			}
		});
	};
	if (usage && usage.memoryBytes > memoryLimitBytes) add("memoryLimit", "memory limit", outOf(usage.memoryBytes, memoryLimitBytes, roundSize));
	if (usage && usage.cpuMs > cpuLimitMs) add("cpuLimit", "CPU limit", outOf(usage.cpuMs, cpuLimitMs, formatDuration));
	return causes;
}
function outOf(used, limit, format) {
	const [usedText, limitText] = [format(used), format(limit)];
	return usedText === limitText ? `just over ${limitText}` : `${usedText} of ${limitText}`;
}
function roundSize(bytes) {
	return formatSize(bytes).replace(/^\d{3,}\.\d/, (amount) => String(Math.round(Number(amount))));
}
// src/match/same-text.ts
function isSameText(expectations, obtained) {
	let at = 0;
	for (const expectation of expectations) {
		if (expectation.kind !== "text") return false;
		const end = at + expectation.text.length;
		if (obtained[end] !== "\n" || obtained.slice(at, end) !== expectation.text) return false;
		at = end + 1;
	}
	return at === obtained.length;
}
// src/judge/output.ts
let byLines;
async function judgeOutput(ending, trial, { cleaning, ignores, lookUp, judgeStream, signal }) {
	const causes = [];
	let captures = {};
	if (!trial.isCompared || ending.status.kind === "notStarted") return {
		causes,
		captures
	};
	const isStderrIgnored = ignoresStderr(trial.block);
	if (ending.stdout.droppedBytes + (isStderrIgnored ? 0 : ending.stderr.droppedBytes) > 0) return {
		causes: [{ kind: "outputLimit" }],
		captures
	};
	const { exact = false, sortLength } = trial.block.settings;
	for (const isStderr of [false, true]) {
		if (isStderr ? isStderrIgnored : trial.block.settings.checker) continue;
		const { head } = isStderr ? ending.stderr : ending.stdout;
		const expectations = isStderr ? trial.block.stderr : trial.stdout;
		if (head.length + expectations.length === 0) continue;
		if ((isStderr ? trial.expectedErrorFile : trial.expectedFile)?.bytes?.equals(head)) continue;
		const obtained = decodeBytes(head);
		if (!judgeStream && isSameText(expectations, obtained)) continue;
		const judge = judgeStream ?? (byLines ??= (await Promise.resolve().then(() => require("./judge-lines.js"))).judgeByLines);
		const subject = {
			expectations,
			obtained,
			rules: {
				exact,
				sortLength,
				ignores,
				...cleaning
			},
			lookUp: withCaptures(captures, lookUp)
		};
		const outcome = await finishInTurns(judge(subject, isStderr), signal);
		if (outcome === void 0) return {
			causes,
			captures,
			isVoid: true
		};
		if (outcome.kind === "equal") captures = {
			...captures,
			...outcome.captures
		};
		else causes.push(outcome);
	}
	return {
		causes,
		captures
	};
}
// src/judge/status.ts
function judgeStatus(ending, expected) {
	const { stages, stoppedFor } = ending;
	if (stages.length === 1 && !stoppedFor && isExpected(ending.status, expected)) return [];
	const causes = ownStatuses(ending).filter(({ status }) => !isExpected(status, expected));
	return ending.stoppedFor === "timeout" ? [{
		kind: "status",
		status: ending.status,
		stage: ending.stage
	}, ...causes] : causes;
}
function judgeStopped(ending, expected) {
	const isAsked = expected !== void 0 && !(expected.kind === "return" && expected.codes === "any");
	const isMet = ending.stoppedFor !== "request" || ending.survivors.length === 0 && isExpected(ending.status, expected);
	return isAsked && !isMet ? [{ kind: "stillRunning" }] : [];
}
function ownStatuses({ stoppedFor, stages, status, stage }) {
	const own = stages.flatMap((each, index) => each.byItself || isCrash(each.status) ? [{
		kind: "status",
		status: each.status,
		stage: index
	}] : []);
	const deciding = stoppedFor === void 0 ? {
		status,
		stage
	} : decidingOfStopped(own, stages.length);
	const crashes = own.filter((each) => each.stage !== deciding?.stage && isCrash(each.status));
	return deciding ? [{
		kind: "status",
		...deciding
	}, ...crashes] : crashes;
}
function decidingOfStopped(own, count) {
	const at = (index) => own.find(({ stage }) => stage === index);
	const statuses = Array.from({ length: count }, (_, index) => at(index)?.status ?? {
		kind: "exited",
		code: 0
	});
	return at(decidingStage(statuses));
}
function isExpected(status, expected) {
	if (expected?.kind === "signal") return status.kind === "signaled" && expected.names.includes(status.signal);
	if (expected === void 0) return status.kind === "exited" && status.code === 0;
	const { codes } = expected;
	if (status.kind === "signaled" && typeof codes !== "string") return codes.some((code) => asSystemCode(code) === status.windowsCode);
	if (status.kind !== "exited") return false;
	if (typeof codes === "string") return codes === "any" || status.code !== 0;
	const isPossible = (code) => process.platform === "win32" || fitsInByte(code);
	return codes.some((code) => isPossible(code) && asSystemCode(code) === status.code);
}
// src/run/attempt/gather-causes.ts
async function gatherCauses({ trial, scope, tracing }, ending, suite, early) {
	const { entry, settings } = suite;
	const traced = tracing?.causesOf(ending) ?? [];
	if (traced.some(({ kind }) => kind === "status")) return {
		causes: traced,
		captures: {}
	};
	const exceeded = ending.usage ? judgeLimits(ending, trial.block.settings) : [];
	if (exceeded.length > 0) {
		const ofStatus = judgeStatus(ending, trial.block.settings.ending);
		return {
			causes: [
				...exceeded,
				...ofStatus,
				...traced
			],
			captures: {}
		};
	}
	const ruled = entry.referee?.command?.(ending);
	if (ruled) return "skip" in ruled ? ruled : {
		causes: [...ruled, ...traced],
		captures: {}
	};
	const { block } = trial;
	const ofStatus = judgeStatus(ending, block.settings.ending);
	if (ofStatus.length === 0 && isVague(block.settings.ending)) ofStatus.push(...judgeVagueEnding(ending, block, settings.wrapper.length > 0));
	const { causes, captures, isVoid } = await judgeOutput(ending, trial, {
		signal: suite.run.signal,
		cleaning: settings.mode.cleaning,
		ignores: scope.ignores,
		lookUp: variablesOf(scope),
		judgeStream: comparesTokens(block.settings) ? (await Promise.resolve().then(() => require("./judge-tokens.js")).then((n) => n.tokens_exports)).tokenJudge(block.settings) : void 0
	});
	if (isVoid) return {
		causes,
		captures,
		isVoid
	};
	const all = [
		...ofStatus,
		...traced,
		...early,
		...causes
	];
	if (all.length === 0 && block.settings.checker) {
		const { runChecker } = await Promise.resolve().then(() => require("./run-grading-checker.js"));
		all.push(...await runChecker(block.settings.checker, {
			trial,
			scope,
			ending
		}, suite));
	}
	return {
		causes: all,
		captures
	};
}
// src/run/attempt/leftovers.ts
function disposeAtEnd(execution, suite) {
	suite.defer(async () => {
		const survivors = await execution.dispose();
		if (survivors.length > 0) throw new Error(describeSurvivors(survivors));
	});
}
function survivorNotes({ survivors }) {
	return survivors.length > 0 ? [describeSurvivors(survivors)] : [];
}
// src/run/attempt/finish-attempt.ts
const REPORT_WORDS = /Sanitizer|runtime error|==\d+== |Assertion|\(\): |corrupt|detected \*|terminate called|uncaught exception|panic|Traceback|Exception in thread|^Node\.js v/m;
const LEAK = {
	kind: "leak",
	message: "leak: a process that this command started outlived it and held its output open; it is stopped when the suite ends"
};
const NO_EXPECTED_FILE = {
	kind: "stated",
	words: {
		kind: "system",
		exitCode: 4,
		label: "no expected output",
		headline: "the file of its expected output does not exist"
	}
};
async function finishAttempt(started, suite, { isLast, causes: early = [] }) {
	const { trial, execution, command } = started;
	const { options } = suite.settings;
	const ending = await started.ended;
	const { durationMs, status } = ending;
	if (execution.hasLeftovers) disposeAtEnd(execution, suite);
	else execution.close();
	if (ending.stoppedFor === "request" && suite.run.signal?.aborted) return bareAttempt({ kind: "unfinished" }, durationMs);
	const judged = await gatherCauses(started, ending, suite, early);
	if ("isVoid" in judged || trial.block.settings.checker && suite.run.signal?.aborted) return bareAttempt({ kind: "unfinished" }, durationMs);
	if ("skip" in judged) return bareAttempt({
		kind: "skipped",
		reason: suite.secrets.present(judged.skip)
	}, durationMs);
	const considered = isLast || judged.causes.length === 0 ? suite.revisions?.consider(judged.causes, trial, ending) : void 0;
	const accepted = considered?.kind === "accepted" ? considered : void 0;
	const updated = options.update === "write" ? accepted?.verdict : void 0;
	const refusal = options.update === "write" && considered?.kind === "refused" ? considered.reason : void 0;
	const found = refusal && judged.causes.length === 0 ? [NO_EXPECTED_FILE] : judged.causes;
	const hiding = trial.block.settings.hidden && await Promise.resolve().then(() => require("./judge-hidden.js"));
	const causes = updated ? [] : hiding?.concealCauses(found) ?? found;
	const isDisplayed = trial.block.settings.uncompared === "display";
	const isUnread = causes.length === 0 && mayHideReport(started, ending);
	const text = causes.length > 0 || isUnread || isDisplayed || options.debug ? outputText(ending, suite.secrets) : "";
	const output = hiding ? [] : outputLines(text, DISPLAY_LINES);
	const ended = {
		started,
		ending,
		causes,
		output: text
	};
	const { failure, findings } = causes.length > 0 ? await (await Promise.resolve().then(() => require("./run-attempt-explain-failure.js"))).explainFailure(ended, suite, refusal) : {};
	started.watch?.close();
	if (options.debug) for (const line of output) suite.emit({
		type: "traced",
		text: `output: ${line}`
	});
	const finalStatus = ending.stages[ending.stage]?.status ?? failure?.status ?? status;
	suite.emit(attemptEvent({
		trial,
		command,
		causes,
		status,
		finalStatus,
		output,
		failure,
		findings
	}, suite.secrets));
	return {
		outcome: failure ? {
			kind: "failed",
			failure
		} : updated ?? { kind: "passed" },
		durationMs,
		cpuMs: ending.cpuMs,
		fraction: causes.find((cause) => cause.kind === "stated")?.fraction,
		hasFailedStart: failure && trial.block.settings.xfail !== void 0 && (await Promise.resolve().then(() => require("./judge-failed-start.js"))).failedStartsOf(ending, trial).length > 0,
		warnings: [
			...failure ? [] : survivorNotes(ending).map((message) => ({
				kind: "leak",
				message: suite.secrets.present(message)
			})),
			...ending.leaked && !started.tracing ? [LEAK] : [],
			...isUnread && REPORT_WORDS.test(text) ? await (await Promise.resolve().then(() => require("./run-attempt-diagnosis.js"))).unreadReports(ended, suite) : []
		],
		output: isDisplayed ? output : void 0,
		captures: {
			...judged.captures,
			...accepted?.captures
		}
	};
}
function mayHideReport({ trial, scope }, { stdout, stderr }) {
	if (stdout.head.length + stderr.head.length === 0) return false;
	if (!trial.isCompared || stderr.head.length > 0 && ignoresStderr(trial.block)) return true;
	const hasEllipsis = [trial.stdout, trial.block.stderr].some((side) => side.some(({ kind }) => kind === "ellipsis"));
	return !(trial.block.settings.ending?.kind === "signal") && (hasEllipsis || scope.ignores.some(({ line }) => line));
}
// src/run/read-test-file.ts
async function readTestFile(file, { run, settings, used }, adviceIfMissing = "") {
	used?.add(file);
	try {
		return await readWhole(file, Math.max(MAX_SUITE_BYTES, settings.maxOutputBytes), run.signal);
	} catch (error) {
		const advice = statOf(file) ? "" : adviceIfMissing;
		throw new Error(cannotRead(displayPath(run.root, file), error) + advice, { cause: error });
	}
}
// src/run/attempt/prepare-trial.ts
let caseInput;
async function trialOf(block, scope, suite) {
	const { uncompared, outputFile, ready, exact, split, caseFiles } = block.settings;
	const given = block.case ? await (caseInput ??= await Promise.resolve().then(() => require("./run-grading-case-input.js"))).filesOfCase(block.case, block.settings, scope, suite) : {
		input: block.input === void 0 ? void 0 : encodeText(block.input),
		inputFile: void 0,
		answer: outputFile && expandValue(outputFile, variablesOf(scope))
	};
	const expectsNothing = block.stdout.length + block.stderr.length === 0 && !outputFile;
	const isCompared = !uncompared && !(ready && expectsNothing && !split);
	const expectedFile = given.answer !== void 0 && isCompared ? await readExpected(given.answer, block, suite) : void 0;
	let stdout = ready && expectsNothing ? [{
		kind: "ellipsis",
		line: block.line,
		lastLine: block.line
	}] : block.stdout;
	if (expectedFile) stdout = expectedFile.bytes ? expectationsOfFile(expectedFile.bytes, exact) : [];
	const trial = {
		block,
		place: placeOf(block, suite),
		isCompared,
		input: given.input,
		inputFile: given.inputFile,
		stdout,
		expectedFile,
		linesFile: expectedFile ? void 0 : block.expectedPath && fileOf({ path: block.expectedPath }, suite)
	};
	if (!block.case || !caseFiles) return trial;
	return (await Promise.resolve().then(() => require("./run-grading-case-files.js"))).withCaseFiles(trial, block.case, suite);
}
async function readExpected(name, block, suite) {
	const file = node_path.default.resolve(suite.entry.folder, name);
	suite.used?.add(file);
	const isNew = suite.settings.options.update === "write" && block.settings.xfail === void 0 && !suite.entry.referee?.acceptsMismatch && !statOf(file);
	const advice = block.case ? block.case.advice : "; --update creates it from what the command prints";
	const bytes = isNew ? void 0 : await readTestFile(file, suite, advice);
	return {
		path: file,
		file: displayPath(suite.run.root, file),
		bytes
	};
}
// src/run/attempt/invocation.ts
function invocationOf(block, scope, { mode, wrapper, options }, ownArguments = []) {
	const extraArguments = [...ownArguments, ...options.extraArguments ?? []];
	const { shell } = block.settings;
	const prefix = !shell && mode.scriptName && block.text.includes(mode.scriptName) ? ["sh"] : [];
	const expanded = shell ? block.text : expandText(block.text, variablesOf(scope), mode.keepUnsetVariables);
	const isBare = wrapper.length + prefix.length + extraArguments.length === 0;
	const text = isBare ? expanded : [
		...wrapper,
		...prefix,
		expanded,
		...extraArguments
	].join(" ");
	if (shell) {
		const line = [block.text, quoteWords(extraArguments)].join(" ").trimEnd();
		return {
			stages: [{
				argv: [...wrapper, ...shellCall(line, block, scope)],
				env: scope.env
			}],
			text
		};
	}
	return {
		stages: plainStages(block, scope, mode.keepUnsetVariables).map((stage, index) => {
			if (stage.argv.length === 0) return stage;
			const argv = splitAgain(stage, scope.cwd);
			if (isBare && argv === stage.argv) return stage;
			const extra = index === 0 ? extraArguments : [];
			return {
				...stage,
				argv: [
					...wrapper,
					...prefix,
					...argv,
					...extra
				]
			};
		}),
		text
	};
}
function builtinArgument(block, scope, { mode }) {
	return plainStages(block, scope, mode.keepUnsetVariables)[0]?.argv.slice(1).join(" ") ?? "";
}
function plainStages(block, scope, keepUnset) {
	if (block.stages) return block.stages.map((stage) => expandStage(stage, scope));
	const argv = splitWords(expandText(block.text, variablesOf(scope), keepUnset));
	if (isFault(argv)) throw new Error(`once its variables are replaced, ${argv.problem}`);
	return [{
		argv,
		env: scope.env
	}];
}
function splitAgain({ argv, env }, cwd) {
	const [word = ""] = argv;
	if (argv.length > 1 || !/\s/.test(word)) return argv;
	if (statOf(locate(cwd, word)) ?? findProgram(word, cwd, env)) return argv;
	const words = splitWords(word);
	return isFault(words) ? argv : words;
}
function shellCall(line, { settings }, { cwd, env }) {
	if (!findProgram("bash", cwd, env)) return [
		"sh",
		"-c",
		line
	];
	const { ending, xfail } = settings;
	return [
		"bash",
		"-o",
		"pipefail",
		"-c",
		(xfail !== void 0 || ending?.kind === "return" && String(ending.codes) !== "0") && line.includes("|") ? watchingStages(line) : line
	];
}
function watchingStages(line) {
	return `set -E; tesh_stages() { local code; ${`(($# == 1)) || for code; do case $code in ${uncoveredCodes().join("|")}) exit $code;; esac; done`}; }; trap 'tesh_stages "\${PIPESTATUS[@]}"' ERR EXIT; ${line}`;
}
// src/run/attempt/start-attempt.ts
async function startAttempt(trial, scope, suite, { onOutput, child } = {}) {
	const { run, settings, secrets } = suite;
	const { options, mode } = settings;
	const { block, isCompared } = trial;
	const { terminal: size } = block.settings;
	const terminal = size && await Promise.resolve().then(() => require("./run-attempt-terminal.js"));
	const { stages, text } = invocationOf(block, terminal?.describingTerminal(scope) ?? scope, settings, trial.extraArguments);
	suite.used?.addCommand(stages, scope.cwd);
	const isStderrIgnored = ignoresStderr(block);
	const isWhole = isCompared || suite.entry.referee?.readsOutput;
	const limits = (block.settings.cpuLimitMs ?? block.settings.memoryLimitBytes) !== void 0 ? await Promise.resolve().then(() => require("./run-attempt-limits.js")) : void 0;
	const watch = options.backtrace ? await (await Promise.resolve().then(() => require("./run-attempt-backtrace.js"))).watchAttempt(trial, scope.cwd, suite) : void 0;
	const launch = {
		stages,
		cwd: scope.cwd,
		umask: scope.umask,
		input: trial.input,
		inputFile: trial.inputFile,
		merge: !block.settings.split && block.stderr.length === 0 && !isStderrIgnored,
		timeoutMs: timeoutOf(block, suite),
		retention: isWhole ? {
			headBytes: settings.maxOutputBytes,
			tailBytes: isCompared ? 0 : END_BYTES
		} : {
			headBytes: END_BYTES,
			tailBytes: END_BYTES
		},
		stderrRetention: isStderrIgnored ? {
			headBytes: END_BYTES,
			tailBytes: END_BYTES
		} : void 0,
		meter: limits?.meterFor(block.settings, run.launcher),
		stopOnOverflow: isCompared,
		waitForPipe: mode.waitForPipe && !run.strace,
		signal: run.signal,
		onOutput,
		dumpCore: watch?.dumpCore,
		beforeTimeout: watch && (() => watch.inspect())
	};
	const { hidden, name = block.text } = block.settings;
	const command = commandText(hidden ? name : text, secrets);
	if (child?.kind === "unwatched") return {
		trial,
		scope,
		launch,
		command,
		...Execution.adopt(run.launcher, launch, child)
	};
	if (!child) suite.emit({
		type: "commandStarted",
		line: block.line,
		command,
		background: block.background
	});
	if (options.debug && !hidden) {
		const words = stages.map(({ argv }) => quoteWords(argv.map((word) => secrets.redact(word))));
		suite.emit({
			type: "traced",
			text: secrets.present(`run ${words.join(" | ")} in ${scope.cwd}`)
		});
		for (const line of block.input?.split("\n") ?? []) suite.emit({
			type: "traced",
			text: secrets.present(`input: ${line}`)
		});
	}
	const tracing = run.strace ? (await Promise.resolve().then(() => require("./run-attempt-child-tracing.js"))).traceChildren(run.strace, stages, scope.cwd, suite) : void 0;
	const traced = tracing ? {
		...launch,
		stages: tracing.stages
	} : launch;
	const { execution, ended } = size && terminal ? await terminal.startOnTerminal(run.launcher, traced, {
		size,
		isFile: trial.block.case !== void 0,
		maxBytes: settings.maxOutputBytes,
		secrets
	}) : await Execution.start(run.launcher, traced);
	watch?.follow(execution.leaders);
	return {
		trial,
		scope,
		launch,
		command,
		execution,
		ended: watch?.until(ended) ?? ended,
		tracing,
		watch
	};
}
// src/run/steps/foreground.ts
function identityOf(block, names, suite) {
	const { points, hidden } = block.settings;
	const { name, count = 1, file } = block.case ?? {};
	return {
		name: names.of(block),
		line: block.line,
		place: file === void 0 ? placeOf(block, suite) : lineOf(file),
		case: name && suite.secrets.present(name),
		points: points && {
			...points,
			count,
			block: names.indexOf(block)
		},
		hidden
	};
}
async function runTest(identity, block, scope, suite, headStart) {
	const earlier = [];
	let durationMs = 0;
	let cpuMs;
	if (!headStart) suite.progress(identity.line, identity.name);
	for (;;) {
		const isLast = earlier.length >= (block.settings.retries ?? 0);
		const attempt = await attemptOnce(block, scope, suite, isLast, earlier.length === 0 ? headStart : void 0);
		durationMs += attempt.durationMs;
		if (attempt.cpuMs !== void 0) cpuMs = (cpuMs ?? 0) + attempt.cpuMs;
		if (attempt.outcome.kind !== "failed" || isLast || suite.run.signal?.aborted) return {
			test: withKnownFault(toTest(identity, earlier.length > 0 ? {
				...attempt,
				durationMs,
				cpuMs
			} : attempt, earlier), block, suite.secrets, attempt.hasFailedStart),
			captures: attempt.captures
		};
		earlier.push(attempt.outcome.failure);
	}
}
async function attemptOnce(block, scope, suite, isLast, headStart) {
	if (!headStart && suite.run.signal?.aborted) return bareAttempt({ kind: "unfinished" });
	let started;
	try {
		const trial = headStart?.trial ?? await trialOf(block, scope, suite);
		started = await startAttempt(trial, scope, suite, headStart);
	} catch (error) {
		if (suite.run.signal?.aborted) return bareAttempt({ kind: "unfinished" });
		if (isLast) suite.revisions?.haltAfter(block);
		return systemError(error, placeOf(block, suite), suite.secrets);
	}
	return finishAttempt(started, suite, { isLast });
}
// src/run/steps/quick-row.ts
function runQuickRow({ steps, names, suite, runner, onTest }, first, scope) {
	let next = plainTestOf(steps[first], scope, suite);
	if (!next) return void 0;
	return new Promise((resolve, reject) => {
		const start = (index) => {
			const quick = next && quickCommandOf(next, scope, suite, runner);
			if (!next || !quick) return resolve({ next: index });
			const { block, command } = next;
			const identity = identityOf(block, names, suite);
			suite.progress(block.line, identity.name);
			if (suite.run.signal?.aborted) {
				if (typeof quick.input === "number") runner.close(quick.input);
				return resolve({ next: index });
			}
			suite.emit({
				type: "commandStarted",
				line: block.line,
				command,
				background: false
			});
			runner.run(quick, (outcome) => {
				try {
					if (outcome.kind !== "asExpected") return resolve({
						next: index,
						headStart: {
							trial: trialOfPlain(block, quick, suite),
							child: outcome
						}
					});
					const { exit, durationMs } = outcome;
					suite.revisions?.confirm(trialOfPlain(block, quick, suite));
					suite.emit(passEvent(block, command, exit.status));
					onTest(toTest(identity, passed(durationMs, exit.cpuMs)));
					start(index + 1);
				} catch (error) {
					reject(error);
				}
			});
			next = plainTestOf(steps[index + 1], scope, suite);
		};
		start(first);
	});
}
function passed(durationMs, cpuMs) {
	return {
		outcome: { kind: "passed" },
		durationMs,
		cpuMs,
		warnings: [],
		captures: NO_CAPTURES
	};
}
// src/run/steps/suite-pass.ts
let casesModule;
const OWN_STEPS_PER_TURN = 32;
let ownStepCount = 0;
var SuitePass = class {
	#steps;
	#suite;
	#onTest;
	#names;
	#background;
	#scope;
	#skipReason;
	#isCutShort = false;
	constructor(parsed, suite, onTest) {
		this.#suite = suite;
		this.#steps = suite.settings.options.isolate ? [{
			kind: "tmpdir",
			line: 1
		}, ...parsed.steps] : parsed.steps;
		this.#onTest = onTest;
		for (const step of parsed.steps) if (step.kind === "setenv") suite.secrets.learn(step.name, step.value);
		this.#scope = initialScope(this.#suite);
		this.#names = new TestNames(parsed, suite.secrets);
	}
	async run() {
		const steps = this.#steps;
		const suite = this.#suite;
		const runner = quickRunnerFor(suite);
		const row = runner && {
			steps,
			names: this.#names,
			suite,
			runner,
			onTest: this.#onTest
		};
		for (let index = 0; index < steps.length; index++) {
			const quick = row && this.#skipReason === void 0 ? runQuickRow(row, index, this.#scope) : void 0;
			const end = quick && await quick;
			const step = steps[index = end?.next ?? index];
			if (!step) break;
			if (end?.headStart) await this.#runBlock(end.headStart.trial.block, end.headStart);
			else await this.#take(step);
			if ((step.kind !== "block" || step.builtin !== void 0) && ++ownStepCount % OWN_STEPS_PER_TURN === 0) await (0, node_timers_promises.setImmediate)();
		}
		if (!this.#background) return;
		const skipReason = this.#isCutShort ? this.#skipReason : void 0;
		for (const test of await this.#background.finish(skipReason)) this.#onTest(test);
	}
	async #take(step) {
		const suite = this.#suite;
		const verdict = this.#verdictWithoutRunning(step);
		if (suite.settings.options.debug) suite.emit({
			type: "traced",
			text: traceOf(step)
		});
		if (verdict) {
			if (step.kind !== "block" || step.builtin) return;
			return this.#onTest({
				...identityOf(step, this.#names, suite),
				durationMs: 0,
				verdict,
				warnings: []
			});
		}
		if (step.kind === "block") return this.#runBlock(step);
		if (step.kind !== "message") return this.#apply(step);
		suite.emit({
			type: "messagePrinted",
			line: step.line,
			text: suite.secrets.present(step.text),
			always: step.always
		});
	}
	#verdictWithoutRunning(step) {
		if (this.#skipReason !== void 0) return {
			kind: "skipped",
			reason: this.#skipReason
		};
		if (step.kind === "block" && step.settings.skip !== void 0) return {
			kind: "skipped",
			reason: this.#suite.secrets.present(step.settings.skip)
		};
		return this.#suite.run.signal?.aborted ? { kind: "unfinished" } : void 0;
	}
	async #apply(directive) {
		const { secrets } = this.#suite;
		try {
			const applied = await applyDirective(directive, this.#scope, this.#suite);
			if ("skip" in applied) this.#skipReason = secrets.present(applied.skip);
			else this.#scope = applied;
		} catch (error) {
			const place = lineOf(fileOf(directive, this.#suite), directive.line);
			const headline = secrets.present(reasonOf(error));
			this.#settle({
				test: failedOutright(`! ${directive.kind}`, place, {
					kind: "system",
					headline
				}),
				captures: {}
			}, true);
		}
	}
	async #runBlock(block, headStart) {
		const suite = this.#suite;
		const identity = identityOf(block, this.#names, suite);
		if (block.builtin) {
			const { runBuiltin } = await Promise.resolve().then(() => require("./run-steps-builtins.js"));
			try {
				this.#scope = runBuiltin(block.builtin, block, this.#scope, suite);
			} catch (error) {
				suite.revisions?.haltAfter(block);
				this.#settle({
					test: toTest(identity, systemError(error, identity.place, suite.secrets)),
					captures: {}
				}, block.builtin === "cd");
			}
		} else if (block.background) {
			this.#background ??= new (await (Promise.resolve().then(() => require("./run-steps-background.js")))).Background(suite);
			const start = await this.#background.start(identity, block, this.#scope);
			if (start.kind === "finished") this.#settle({
				test: start.test,
				captures: {}
			});
			else this.#scope = withVariables(this.#scope, start.captures, suite.secrets);
		} else if (block.case ?? block.settings.cases) {
			const { runCases } = casesModule ??= await Promise.resolve().then(() => require("./run-steps-cases.js"));
			for await (const finished of runCases(block, this.#scope, this.#names, suite, headStart)) this.#settle(finished);
		} else this.#settle(await runTest(identity, block, this.#scope, suite, headStart));
	}
	#settle({ test, captures }, mustStop = false) {
		const { settings, secrets } = this.#suite;
		this.#scope = withVariables(this.#scope, captures, secrets);
		this.#onTest(test);
		if (test.verdict.kind !== "failed") return;
		if (!mustStop && !isOutOfTime(this.#suite) && (test.points ?? settings.options.keepGoing ?? settings.mode.keepGoing)) return;
		const where = test.place.file === this.#suite.entry.file ? "line " : `${test.place.file}:`;
		this.#skipReason ??= secrets.present(`the command at ${where}${test.line} failed`);
		this.#isCutShort = true;
	}
};
function traceOf(step) {
	const span = step.kind === "block" ? ` from line ${step.firstLine} to ${step.lastLine}` : "";
	return `parsed line ${step.line}: ${step.kind}${span}`;
}
// src/run/entries/passes.ts
let revising;
async function runPasses({ suite, bytes }, task, finish) {
	const { run, entry } = task;
	const { repeat = 1, retries = 0, update } = entry.settings.options;
	const passCount = repeat + retries;
	const isFinal = passCount === 1 && !entry.referee?.suite;
	const passes = [];
	do {
		const secrets = run.secrets.copy();
		const pass = await runPass(suite, task, {
			secrets,
			revisions: update && new (revising ??= await (Promise.resolve().then(() => require("./run-update-revisions.js")))).Revisions({
				run,
				entry,
				secrets,
				suite,
				bytes
			}, passes.length >= retries)
		}, isFinal ? finish : void 0);
		passes.push(pass);
		if (repeat === 1 && !pass.tests.some(({ verdict }) => verdict.kind === "failed")) break;
		await (0, node_timers_promises.setImmediate)();
	} while (passes.length < passCount && !run.signal?.aborted);
	if (!isFinal) {
		const tests = passes.map((pass) => pass.tests);
		const { combineRepeats, combineRetries } = await Promise.resolve().then(() => require("./judge-combine-passes.js"));
		(passCount > 1 ? (repeat > 1 ? combineRepeats : combineRetries)(tests) : tests.flat()).forEach(finish);
	}
	return passes.flatMap(({ warnings }) => warnings);
}
async function runPass(suite, task, { secrets, revisions }, onTest) {
	const { run, entry, progress, used } = task;
	const { settings, referee, timeoutMs = 1e400 } = entry;
	const cleanUps = [];
	const events = [];
	const tests = [];
	const warnings = [];
	const keep = (event) => {
		events.push(event);
		task.emit(event);
	};
	const context = {
		run,
		entry,
		settings,
		secrets,
		revisions,
		used,
		progress,
		deadlineMs: timeoutMs < 1e400 ? nowMs() + timeoutMs : 1e400,
		defer: (cleanUp) => cleanUps.push(cleanUp),
		emit: referee?.suite ? keep : task.emit
	};
	const record = (test) => {
		tests.push(test);
		onTest?.(test);
	};
	let overdue;
	try {
		if (suite.session) await (await Promise.resolve().then(() => require("./run-session-session-pass.js"))).runSession(suite.session, context, record);
		else await new SuitePass(suite, context, record).run();
		if (entry.onlyCase && tests.every((test) => !test.case && test.verdict.kind === "passed")) {
			const headline = secrets.present(`it has no case named ${entry.onlyCase}`);
			record(failedOutright("(filter)", lineOf(entry.file), {
				kind: "notFound",
				headline
			}));
		}
		if (timeoutMs < 1e400) {
			const { place = lineOf(entry.file) } = entry;
			overdue = asOverdue(tests, {
				limitMs: timeoutMs,
				leftMs: context.deadlineMs - nowMs(),
				place
			});
			overdue?.slice(tests.length).forEach(record);
		}
		if (task.outlast && !tests.some(({ verdict }) => verdict.kind === "failed")) for (const cleanUp of cleanUps.splice(0)) task.outlast(cleanUp);
	} finally {
		for (const cleanUp of cleanUps.reverse()) try {
			await cleanUp();
		} catch (error) {
			const message = secrets.present(`could not clean up: ${reasonOf(error)}`);
			warnings.push({
				kind: "suite",
				message
			});
		}
	}
	return {
		tests: overdue ?? referee?.suite?.(tests, events) ?? tests,
		warnings
	};
}
// src/run/entries/run-entry.ts
async function runEntry(task) {
	const { run, progress, outlast } = task;
	const entry = task.entry.atItsTurn ? {
		...task.entry,
		...await task.entry.atItsTurn()
	} : task.entry;
	const { file, reproduce } = entry;
	const name = entry.name === file || entry.group ? void 0 : run.secrets.present(entry.name);
	const path = pathOf(entry);
	const startedAt = new Date().toISOString();
	const startMs = nowMs();
	const messages = new Set();
	const tests = [];
	const warnings = [];
	const used = run.options.tracksFiles ? new (await (Promise.resolve().then(() => require("./run-used-files.js")))).UsedFiles() : void 0;
	if (path) used?.add(path);
	const emit = (event) => {
		if (event.type === "messagePrinted" && event.always) messages.add(event.text);
		if (event.type === "testFinished") tests.push(event.test);
		task.emit(event);
	};
	const finish = (test) => emit({
		type: "testFinished",
		file,
		test
	});
	emit({
		type: "suiteStarted",
		file,
		name,
		path
	});
	const loaded = run.signal?.aborted && !entry.group ? void 0 : await loadSuite(entry, (each) => used?.add(each));
	if (loaded?.kind === "ready") {
		for (const problem of loaded.suite.warnings) {
			const place = problem.path ? `${fileIn(entry, problem, run.root)}:${problem.line}: ` : "";
			const line = problem.path ? void 0 : problem.line;
			warnings.push({
				kind: "suite",
				line,
				message: run.secrets.present(place + problem.message)
			});
		}
		warnings.push(...await runPasses(loaded, {
			run,
			entry,
			emit,
			progress,
			used,
			outlast
		}, finish));
	} else if (loaded && !run.signal?.aborted) testsInPlaceOf(loaded, entry, run).forEach(finish);
	else {
		const identity = {
			name: STAND_INS.notStarted,
			line: 1,
			place: lineOf(file)
		};
		finish(toTest(identity, bareAttempt({ kind: "unfinished" })));
	}
	if (used) emit({
		type: "filesUsed",
		name: entry.name,
		path,
		...used.found
	});
	const suite = {
		file,
		name,
		reproduce,
		startedAt,
		durationMs: Math.round(nowMs() - startMs),
		messages: [...messages],
		warnings,
		tests
	};
	emit({
		type: "suiteFinished",
		suite
	});
	return suite;
}
// src/run/entries/schedule.ts
async function runAll(entries, run, onEvent) {
	const { jobs = 1, timings } = run.options;
	const held = new Map(entries.map((entry) => [entry, []]));
	const ended = new Set();
	let told = 0;
	const release = () => {
		for (let entry = entries[told]; entry; entry = entries[++told]) {
			const events = held.get(entry) ?? [];
			held.delete(entry);
			for (const event of events) onEvent(event);
			if (!ended.has(entry)) return;
		}
	};
	const runTurn = async (entry, turn) => {
		const result = await runEntry({
			run,
			entry: turn?.entry ?? entry,
			outlast: turn?.outlast,
			emit(event) {
				const events = held.get(entry);
				if (events) events.push(event);
				else onEvent(event);
			},
			progress: (line, name) => onEvent({
				type: "progressed",
				suitesDone: ended.size,
				file: entry.file,
				line,
				name
			})
		});
		ended.add(entry);
		release();
		return result;
	};
	release();
	const ordered = jobs > 1 && timings ? longestFirst(entries, timings) : entries;
	if (entries.some(({ needs }) => needs)) return (await Promise.resolve().then(() => require("./run-entries-turns.js"))).runInTurns(ordered, run, runTurn);
	const queue = ordered.values();
	const work = async () => {
		for (const entry of queue) await runTurn(entry);
	};
	const outcomes = await Promise.allSettled(Array.from({ length: Math.min(jobs, entries.length) }, work));
	for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
}
// src/run/entries/run-suites.ts
async function runSuites(options = {}) {
	const stopper = new AbortController();
	(0, node_events.setMaxListeners)(0, stopper.signal);
	const stop = () => stopper.abort(options.signal?.reason);
	const thrown = [];
	const onEvent = (event) => {
		try {
			if (thrown.length === 0) options.onEvent?.(event);
		} catch (error) {
			thrown.push(error);
			stop();
		}
	};
	if (options.signal?.aborted) stop();
	options.signal?.addEventListener("abort", stop);
	try {
		const result = await runInContext(await createContext({
			...options,
			onEvent,
			signal: stopper.signal
		}));
		onEvent({
			type: "runFinished",
			result
		});
		if (thrown.length > 0) throw thrown[0];
		return result;
	} finally {
		options.signal?.removeEventListener("abort", stop);
	}
}
async function runInContext(run) {
	const { options, settings, secrets } = run;
	const { exitCodes } = settings.mode;
	const startedAt = new Date().toISOString();
	const startMs = nowMs();
	const plan = await makePlan(run);
	const suites = await runPlan(plan.entries, run);
	const untidy = (await Promise.all(run.chores)).flat();
	const shown = (...lists) => lists.flatMap((list = []) => list.map((text) => secrets.present(text)));
	const interrupted = run.signal?.aborted ?? false;
	const outcome = {
		exitRule: exitCodes.rule,
		interrupted,
		errors: shown(plan.errors, options.allowEmpty ? [] : plan.misses),
		suites
	};
	return {
		version: 1,
		startedAt,
		durationMs: Math.round(nowMs() - startMs),
		exitCode: interrupted && exitCodes.interrupted || exitCodeOf(outcome, interruptedCode(run.signal?.reason)),
		shard: plan.shard,
		score: scoreOf(outcome),
		warnings: [
			...run.launcherWarning ? [run.launcherWarning] : [],
			...shown(plan.warnings, options.allowEmpty ? plan.misses : [], untidy),
			...skipWarnings(suites)
		],
		notes: plan.notes?.length ? shown(plan.notes) : void 0,
		...outcome
	};
}
async function runPlan(entries, run) {
	const suites = [];
	const outlet = new Outlet(run.root, (event) => {
		if (event.type === "suiteFinished") suites.push(event.suite);
		run.options.onEvent?.(event);
	});
	const emit = (event) => outlet.emit(event);
	const groups = entries.some(({ group }) => group) ? await Promise.resolve().then(() => require("./run-entries-groups.js")) : void 0;
	emit({
		type: "runStarted",
		suiteCount: groups?.countSuites(entries) ?? entries.length
	});
	const tell = groups?.joinGroups(entries, emit) ?? emit;
	const settlement = run.options.update && new (await (Promise.resolve().then(() => require("./run-update-settlement.js")))).Settlement(entries, run, tell);
	await runAll(entries, run, settlement?.take ?? tell);
	settlement?.settle();
	await outlet.drained;
	return suites;
}
// src/cli/common/terminal.ts
const READER_LEFT = [
	"EPIPE",
	"ECONNRESET",
	"EOF"
];
const PIPE_ROOM_BYTES = 2048;
const opened = new Set();
let directBytes;
let hasReaderLeft = false;
let fault;
function print(text) {
	try {
		directBytes = (directBytes ?? directRoom()) - Buffer.byteLength(text);
		if (directBytes >= 0) node_fs.default.writeFileSync(1, text);
		else write(process.stdout, text, noteFault);
	} catch (error) {
		if (codeOf$1(error) !== "EAGAIN") return noteFault(error);
		directBytes = -1;
		print(text);
	}
}
function directRoom() {
	if (process.platform === "win32") return -1;
	if (node_fs.default.fstatSync(1).isFile()) return 1e400;
	return process.platform === "linux" && !isTty(1) ? PIPE_ROOM_BYTES : -1;
}
function isTty(descriptor) {
	if (process.platform !== "win32") {
		const stats = node_fs.default.fstatSync(descriptor);
		if (!stats.isCharacterDevice() || stats.rdev === statOf(node_os.default.devNull)?.rdev) return false;
	}
	return process.getBuiltinModule("node:tty").isatty(descriptor);
}
function outputFault() {
	return fault;
}
function printLines(lines) {
	if (lines.length > 0) print(`${lines.join("\n")}\n`);
}
function complain(message) {
	write(process.stderr, `tesh: ${visible(message)}\n`);
}
async function flush() {
	for (const stream of opened) await new Promise((resolve) => stream.write("", resolve));
}
function isTerminal(descriptor) {
	return isTty(descriptor) && (descriptor === 0 || process.env.TERM !== "dumb");
}
function kindOfInput() {
	try {
		const stats = node_fs.default.fstatSync(0);
		return stats.isFIFO() ? "pipe" : stats.size > 0 && stats.isFile() ? "file" : void 0;
	} catch {
		return;
	}
}
async function readStandardInput() {
	const chunks = [];
	let totalBytes = 0;
	try {
		for await (const chunk of process.stdin) {
			totalBytes += chunk.length;
			if (totalBytes > 0x8000000) throw new TooLargeError(MAX_SUITE_BYTES);
			chunks.push(chunk);
		}
	} catch (error) {
		throw new UsageError(`cannot read standard input: ${reasonOf(error)}`);
	}
	return Buffer.concat(chunks);
}
function write(stream, text, done) {
	if (!opened.has(stream)) opened.add(stream.on("error", () => {}));
	stream.write(text, done);
}
function noteFault(error) {
	if (READER_LEFT.includes(codeOf$1(error) ?? "")) hasReaderLeft = true;
	else if (error && !hasReaderLeft) fault ??= error;
}
// src/cli/progress.ts
const REDRAW_MS = 100;
const CLEAR_LINE = "\r\x1B[K";
const [NO_WRAP, WRAP] = ["\x1B[?7l", "\x1B[?7h"];
var Progress = class {
	#timer = setInterval(() => this.#draw(), REDRAW_MS).unref();
	#suiteCount = 0;
	#text = "";
	#sinceMs = 0;
	#isDrawn = false;
	show(event, lines) {
		if (event.type === "runStarted") this.#suiteCount = event.suiteCount;
		if (event.type === "progressed") {
			this.#text = `[${event.suitesDone + 1}/${this.#suiteCount}] ${visible(event.file)}:${event.line}  ${event.name}`;
			this.#sinceMs = Date.now();
		}
		if (lines.length > 0) this.#clear();
		printLines(lines);
	}
	stop() {
		clearInterval(this.#timer);
		this.#clear();
	}
	#draw() {
		if (this.#text === "") return;
		const seconds = `${Math.floor((Date.now() - this.#sinceMs) / 1e3)}s`.padStart(4);
		print(CLEAR_LINE + NO_WRAP + shorten(`${seconds} ${this.#text}`, (process.stdout.columns || 80) - 1) + WRAP);
		this.#isDrawn = true;
	}
	#clear() {
		if (this.#isDrawn) print(CLEAR_LINE);
		this.#isDrawn = false;
	}
};
// src/cli/common/subcommand.ts
function exitBySignal(name) {
	return findSignal(name) ?? 130;
}
// src/cli/session.ts
async function runAndReport(args, reading) {
	const { TESH_RESULTS_DIR: folder } = process.env;
	const results = folder ? new (await (Promise.resolve().then(() => require("./cli-results-folder.js")))).ResultsFolder(folder, args) : void 0;
	try {
		const given = reading.parse();
		results?.leaveUnfinished();
		const { flags, what } = await reading.complete(given);
		return await runUntilDone(flags, what, results);
	} catch (error) {
		if (!(error instanceof Answered)) results?.leaveError(error);
		throw error;
	}
}
async function runUntilDone(flags, what, results) {
	const asked = {
		...await runOptionsOf(flags, {
			note: complain,
			warn: complain,
			onBadTimings: refuse
		}),
		...what
	};
	if (flags.json ?? flags.junit) await (await Promise.resolve().then(() => require("./options-named-files.js"))).checkReportsOfRun(flags, asked);
	const { signal, received } = catchInterruption();
	const run = (options) => runOnce(flags, options, results);
	const exitCode = flags.watch ? await (await Promise.resolve().then(() => require("./cli-watch-watch.js"))).watch({
		...asked,
		signal
	}, run) : await run({
		...asked,
		signal
	});
	const name = received();
	return name ? modeOf(asked.compat).exitCodes.interrupted ?? exitBySignal(name) : exitCode;
}
async function finishReports(result, flags, earlierProblems = []) {
	const problems = [...earlierProblems];
	if (flags.json ?? flags.junit) {
		const { writeReportFiles } = await Promise.resolve().then(() => require("./options-report-files.js"));
		problems.push(...(await writeReportFiles(result, flags)).problems);
	}
	problems.forEach(complain);
	return result.exitCode || (problems.length > 0 ? 4 : 0);
}
async function runOnce(flags, options, results) {
	const reporter = chooseReporter(flags, options, isTerminal(1));
	const progress = isTerminal(1) && reporterName(flags, options) === "pretty" ? new Progress() : void 0;
	const proposals = [];
	const onEvent = (event) => {
		options.onEvent?.(event);
		if (event.type === "fileRevised" && !event.written) proposals.push(event);
		if (progress) progress.show(event, reporter(event));
		else printLines(reporter(event));
	};
	const update = options.update ?? (flags.difftool ? "propose" : void 0);
	const result = await runSuites({
		...options,
		update,
		onEvent
	}).finally(() => progress?.stop());
	const exitCode = await finishReports(flags.json && (await Promise.resolve().then(() => require("./result-origin.js")).then((n) => n.origin_exports)).withOrigin(result, ".") || result, flags, results?.leave(result));
	if (flags.difftool && !result.interrupted) await (await Promise.resolve().then(() => require("./cli-difftool.js"))).showInDifftool(flags.difftool, proposals);
	return exitCode;
}
function refuse(message) {
	throw new UsageError(message);
}
// src/cli/run.ts
async function run(args) {
	const parser = process.env.TESH_COMPAT || args.some((word) => word.startsWith("-")) ? await Promise.resolve().then(() => require("./cli-run-arguments.js")) : void 0;
	let suites = args;
	return runAndReport(args, {
		parse() {
			const parsed = parser?.parseArguments(args);
			suites = parsed?.suites ?? args;
			return parsed?.flags ?? {};
		},
		async complete(given) {
			const input = suites.length > 0 || given.ctest || given.watch ? void 0 : kindOfInput();
			const isNamed = suites.length > 0 || input === "file";
			const flags = await withConfig(given, isNamed ? "suites" : void 0);
			if (input === "pipe" && flags.ctest !== void 0) complain(".teshrc gives --ctest, so standard input is not read; \"tesh -\" reads it");
			return {
				flags,
				what: await whatToRun(suites, flags)
			};
		}
	});
}
async function whatToRun(suites, { watch, compat, ctest }) {
	if (ctest !== void 0) return {};
	if (!(suites.length === 0 ? !watch && !isTerminal(0) : suites.length === 1 && suites[0] === "-")) return { suites };
	if (watch) throw new UsageError("--watch needs suite files; this suite comes from standard input");
	const source = await readStandardInput();
	if (source.length === 0 && !modeOf(compat || void 0).dialect.acceptIdleChecks) throw new UsageError("no suite found: standard input is empty; \"tesh .\" runs the suites in this folder");
	return { source };
}
// src/cli/dispatch.ts
const LOADERS = {
	cases: async () => (await Promise.resolve().then(() => require("./cli-cases.js"))).cases,
	check: async () => (await Promise.resolve().then(() => require("./cli-check.js"))).check,
	exec: async () => (await Promise.resolve().then(() => require("./cli-exec.js"))).exec,
	explain: async () => (await Promise.resolve().then(() => require("./cli-explain.js"))).explain,
	help: () => Promise.resolve(help),
	init: async () => (await Promise.resolve().then(() => require("./cli-init-init.js"))).init,
	merge: async () => (await Promise.resolve().then(() => require("./cli-merge.js"))).merge,
	record: async () => (await Promise.resolve().then(() => require("./cli-record-record.js"))).record
};
const YIELD_TO_A_SUITE = ["help", "init"];
async function runCli(args) {
	const exit = await exitOf(args);
	await flush();
	const fault = outputFault();
	if (fault) complain(`cannot write to standard output: ${reasonOf(fault)}`);
	if (typeof exit === "number") process.exitCode = exit || (fault ? 4 : 0);
	else await endBySignal(exit);
}
async function exitOf(args) {
	try {
		const [first = ""] = args;
		if (!(YIELD_TO_A_SUITE.includes(first) && startsWithFile(args)) && isSubcommand(first)) return await (await LOADERS[first]())(args.slice(1));
		const exit = await run(args);
		if (exit !== 0) suggestSubcommand(args);
		return exit;
	} catch (error) {
		if (error instanceof Answered) return 0;
		complain(reasonOf(error));
		return exitCodeOfError(error);
	}
}
function startsWithFile([first = "", ...rest]) {
	const words = rest.flatMap((word) => word.startsWith("--cd=") ? ["--cd", word.slice(5)] : word);
	const folder = words.findLast((_, index) => words[index - 1] === "--cd") ?? ".";
	return statOf(node_path.default.resolve(folder, first)) !== void 0;
}
function suggestSubcommand(args) {
	const [first = ""] = args;
	if (first.startsWith("-") && args.includes("cases") && args.includes("--")) return complain("a subcommand comes first, as in: tesh cases [options] GLOB -- CMD");
	if (!/^[a-z]{4,}$/.test(first) || startsWithFile(args)) return;
	const near = didYouMean(first, [...SUBCOMMANDS, "--ctest"]);
	if (near) complain(`there is no suite or subcommand "${first}"${near}`);
}
async function help([name = "help"]) {
	if ([
		"help",
		"run",
		"-h",
		"--help"
	].includes(name)) return run(["--help"]);
	if (isSubcommand(name)) return (await LOADERS[name]())(["--help"]);
	throw new UsageError(`"${name}" is not a subcommand${didYouMean(name, SUBCOMMANDS) || `; they are ${SUBCOMMANDS.join(", ")}`}`);
}
async function endBySignal(signal) {
	const { dieOf } = await Promise.resolve().then(() => require("./process-die.js"));
	await flush();
	dieOf(signal);
}
// src/cli/main.ts
runCli(process.argv.slice(2));
exports.Answered = Answered;
exports.COMPAT_NAMES = COMPAT_NAMES;
exports.COMPILED_START = COMPILED_START;
exports.CRASH_SIGNALS = CRASH_SIGNALS;
exports.CRASH_WORDS = CRASH_WORDS;
exports.Crawl = Crawl;
exports.DEFAULT_CLEANING = DEFAULT_CLEANING;
exports.DISPLAY_LINES = DISPLAY_LINES;
exports.ELLIPSIS = ELLIPSIS;
exports.END_BYTES = END_BYTES;
exports.Execution = Execution;
exports.FAILURE_KINDS = FAILURE_KINDS;
exports.MAX_SUITE_BYTES = MAX_SUITE_BYTES;
exports.MOST_SHARDS = MOST_SHARDS;
exports.NEVER_SEARCHED = NEVER_SEARCHED;
exports.NOTHING = NOTHING;
exports.NOTHING_RAN = NOTHING_RAN;
exports.NO_CAPTURES = NO_CAPTURES;
exports.NO_NEWLINE_TEXT = NO_NEWLINE_TEXT;
exports.OFFSET_CODES = OFFSET_CODES;
exports.OutputBuffer = OutputBuffer;
exports.ProcessTable = ProcessTable;
exports.SHELL_NAME = SHELL_NAME;
exports.SIGNAL_NAMES = SIGNAL_NAMES;
exports.STARTER_NAMES = STARTER_NAMES;
exports.SUITE_SIGNALS = SUITE_SIGNALS;
exports.Secrets = Secrets;
exports.Side = Side;
exports.TERMINAL_SIZES = TERMINAL_SIZES;
exports.TestNames = TestNames;
exports.UNEXPECTED_PASS = UNEXPECTED_PASS;
exports.UNFINISHED = UNFINISHED;
exports.UsageError = UsageError;
exports.asPlainInput = asPlainInput;
exports.assignedEnvironment = assignedEnvironment;
exports.attemptEvent = attemptEvent;
exports.bareAttempt = bareAttempt;
exports.builtinArgument = builtinArgument;
exports.candidatesFor = candidatesFor;
exports.cannotRead = cannotRead;
exports.capture = capture;
exports.caseName = caseName;
exports.caseVariables = caseVariables;
exports.catchInterruption = catchInterruption;
exports.checkOptions = checkOptions;
exports.chooseLauncher = chooseLauncher;
exports.chooseReporter = chooseReporter;
exports.cleanObtained = cleanObtained;
exports.cleanText = cleanText;
exports.codeOf = codeOf$1;
exports.commandText = commandText;
exports.commonPrefixLength = commonPrefixLength;
exports.compareNumbered = compareNumbered;
exports.comparePaths = comparePaths;
exports.comparesTokens = comparesTokens;
exports.compileBytesRegex = compileBytesRegex;
exports.compilePattern = compilePattern;
exports.complain = complain;
exports.contrast = contrast;
exports.countTests = countTests;
exports.crashOfCode = crashOfCode;
exports.decodeBytes = decodeBytes;
exports.decodeFile = decodeFile;
exports.definedVariables = definedVariables;
exports.describeStatus = describeStatus;
exports.describeSurvivors = describeSurvivors;
exports.didYouMean = didYouMean;
exports.displayPath = displayPath;
exports.disposeAtEnd = disposeAtEnd;
exports.dumpingSignalIn = dumpingSignalIn;
exports.eachExpected = eachExpected;
exports.eachObtained = eachObtained;
exports.emptyInput = emptyInput;
exports.encodeFile = encodeFile;
exports.encodeText = encodeText;
exports.escapeRegex = escapeRegex;
exports.exclusionOf = exclusionOf;
exports.exitBySignal = exitBySignal;
exports.exitCodeOf = exitCodeOf;
exports.exitCodeOfError = exitCodeOfError;
exports.expandStage = expandStage;
exports.expandText = expandText;
exports.expandValue = expandValue;
exports.expandWord = expandWord;
exports.expectationsOfFile = expectationsOfFile;
exports.expectsDeath = expectsDeath;
exports.expectsFailedStart = expectsFailedStart;
exports.explainCarriageReturn = explainCarriageReturn;
exports.explainRefusal = explainRefusal;
exports.failedOutright = failedOutright;
exports.failureLines = failureLines;
exports.fileEntries = fileEntries;
exports.fileIn = fileIn;
exports.fileInResult = fileInResult;
exports.filesAmongAll = filesAmongAll;
exports.filesOf = filesOf$1;
exports.findEntries = findEntries;
exports.findMembers = findMembers;
exports.findProgram = findProgram;
exports.findSignal = findSignal;
exports.findWindowsStatus = findWindowsStatus;
exports.finish = finish;
exports.finishAttempt = finishAttempt;
exports.finishInTurns = finishInTurns;
exports.finishReports = finishReports;
exports.fit = fit;
exports.fitsInByte = fitsInByte;
exports.flush = flush;
exports.formatCount = formatCount;
exports.formatDuration = formatDuration;
exports.formatSize = formatSize;
exports.formatWindowsCode = formatWindowsCode;
exports.glob = glob;
exports.groupBy = groupBy;
exports.hasFolder = hasFolder;
exports.hasInvalidBytes = hasInvalidBytes;
exports.hasTolerance = hasTolerance;
exports.hexEscape = hexEscape;
exports.holdsShellReport = holdsShellReport;
exports.hunkLines = hunkLines;
exports.identityOf = identityOf;
exports.ignoresStderr = ignoresStderr;
exports.inDirectory = inDirectory;
exports.inTenths = inTenths;
exports.initialScope = initialScope;
exports.interpreterLine = interpreterLine;
exports.invalidByteOf = invalidByteOf;
exports.invalidSuiteTests = invalidSuiteTests;
exports.isCompiled = isCompiled;
exports.isCrash = isCrash;
exports.isFault = isFault;
exports.isFlaky = isFlaky;
exports.isOutOfTime = isOutOfTime;
exports.isOwnStream = isOwnStream;
exports.isRealFile = isRealFile;
exports.isSameText = isSameText;
exports.isShell = isShell;
exports.isStartCode = isStartCode;
exports.isSubcommand = isSubcommand;
exports.isTerminal = isTerminal;
exports.judgeStatus = judgeStatus;
exports.judgeStopped = judgeStopped;
exports.lacksInterpreterLine = lacksInterpreterLine;
exports.lineOf = lineOf;
exports.listPids = listPids;
exports.literalEnds = literalEnds;
exports.literalPattern = literalPattern;
exports.loadLibc = loadLibc;
exports.loadSuite = loadSuite;
exports.locate = locate;
exports.lookUp = lookUp;
exports.looksLikeGlob = looksLikeGlob;
exports.makePlan = makePlan;
exports.makeScratchFolder = makeScratchFolder;
exports.mapInTurns = mapInTurns;
exports.mapping = mapping;
exports.meaningOf = meaningOf;
exports.modeOf = modeOf;
exports.namesIn = namesIn;
exports.newestFirst = newestFirst;
exports.newestPid = newestPid;
exports.nowMs = nowMs;
exports.oldestFirst = oldestFirst;
exports.openFilesOf = openFilesOf;
exports.outputLines = outputLines;
exports.outputText = outputText;
exports.outrightFailure = outrightFailure;
exports.parseAmount = parseAmount;
exports.parseAssignment = parseAssignment;
exports.parseCommand = parseCommand;
exports.parseDurationMs = parseDurationMs;
exports.parseMetacommand = parseMetacommand;
exports.parsePattern = parsePattern;
exports.parseSizeBytes = parseSizeBytes;
exports.parseSuite = parseSuite;
exports.parseTerminalSize = parseTerminalSize;
exports.pathOf = pathOf;
exports.pidsBetween = pidsBetween;
exports.placeOf = placeOf;
exports.plainOptionsOf = plainOptionsOf;
exports.planRequest = planRequest;
exports.plural = plural;
exports.pointAt = pointAt;
exports.print = print;
exports.printLines = printLines;
exports.problemMessage = problemMessage;
exports.quoteWords = quoteWords;
exports.readBounded = readBounded;
exports.readExpected = readExpected$1;
exports.readHead = readHead;
exports.readObtained = readObtained;
exports.readPipe = readPipe;
exports.readProcFile = readProcFile;
exports.readProcess = readProcess;
exports.readStandardInput = readStandardInput;
exports.readTestFile = readTestFile;
exports.realFolder = realFolder;
exports.realPathOf = realPathOf;
exports.realPathOrOwn = realPathOrOwn;
exports.reasonOf = reasonOf;
exports.removeScratchFolder = removeScratchFolder;
exports.reproduceCommand = reproduceCommand;
exports.reproduceLines = reproduceLines;
exports.runAndReport = runAndReport;
exports.runTest = runTest;
exports.scoreOf = scoreOf;
exports.send = send;
exports.setDeadline = setDeadline;
exports.settingsOf = settingsOf;
exports.shorten = shorten;
exports.signalByNumber = signalByNumber;
exports.signaled = signaled;
exports.skipWarnings = skipWarnings;
exports.splitWords = splitWords;
exports.startAttempt = startAttempt;
exports.startPipeline = startPipeline;
exports.statOf = statOf;
exports.stopFamily = stopFamily;
exports.suiteName = suiteName;
exports.supportsLibc = supportsLibc;
exports.survivorNotes = survivorNotes;
exports.systemError = systemError;
exports.systemPath = systemPath;
exports.takesAll = takesAll;
exports.temporaryFolder = temporaryFolder;
exports.termsOf = termsOf;
exports.textOf = textOf$1;
exports.textOrNothing = textOrNothing;
exports.timeoutOf = timeoutOf;
exports.toTest = toTest;
exports.trialOf = trialOf;
exports.variablesOf = variablesOf;
exports.visible = visible;
exports.weigher = weigher;
exports.wholeWordsOf = wholeWordsOf;
exports.withCaptures = withCaptures;
exports.withConfig = withConfig;
exports.withKnownFault = withKnownFault;
exports.withPaddedNumbers = withPaddedNumbers;
exports.withScratchFolder = withScratchFolder;
exports.withUnixLineEnds = withUnixLineEnds;
exports.withValues = withValues$1;
exports.withVariable = withVariable;
exports.withoutAliases = withoutAliases;
exports.withoutTolerance = withoutTolerance;
exports.withoutVariable = withoutVariable;
exports.wordsOf = wordsOf;
exports.writtenName = writtenName;
