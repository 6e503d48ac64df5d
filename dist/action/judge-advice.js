const require_index = require("./index.js");
const require_wording = require("./judge-wording.js");
const require_tokens = require("./judge-tokens.js");
const require_token_reader = require("./match-tokens-token-reader.js");
// src/diagnose/hints.ts
const FIRST_SYSEXIT = 64;
const SYSEXITS = [
	"EX_USAGE: the command was used wrongly",
	"EX_DATAERR: the input was wrong",
	"EX_NOINPUT: an input file is missing or unreadable",
	"EX_NOUSER: no such user",
	"EX_NOHOST: no such host",
	"EX_UNAVAILABLE: a service is unavailable",
	"EX_SOFTWARE: an internal error",
	"EX_OSERR: an operating system error",
	"EX_OSFILE: a system file is missing or wrong",
	"EX_CANTCREAT: an output file cannot be created",
	"EX_IOERR: an input or output error",
	"EX_TEMPFAIL: a temporary failure",
	"EX_PROTOCOL: a protocol error",
	"EX_NOPERM: permission denied",
	"EX_CONFIG: a configuration error"
];
const SHELL_CODES = new Map([[126, "a program that it found but could not run"], [127, "a program or a shared library that it did not find"]]);
const LOWEST_NEGATIVE = 193;
function hintsFor(status) {
	if (status.kind === "signaled" && status.signal === "SIGKILL") return ["tesh did not send this SIGKILL; it may be an out-of-memory kill (see dmesg)"];
	if (status.kind !== "exited") return [];
	const { code } = status;
	return [
		asShellCode(code),
		asSysexit(code),
		asNegative(code),
		asWindowsStatus(code)
	].flatMap((reading) => reading === void 0 ? [] : `${code} is ${reading}`);
}
function asShellCode(code) {
	if (SHELL_CODES.has(code)) return `how a shell reports ${SHELL_CODES.get(code)}`;
	if (code <= 128 || code >= LOWEST_NEGATIVE) return void 0;
	const { name, number, description } = require_index.signalByNumber(code - 128);
	return `how a shell reports ${name} (${128} + ${number}): ${description}${name === "SIGKILL" ? ", possibly an out-of-memory kill" : ""}`;
}
function asSysexit(code) {
	const meaning = SYSEXITS[code - FIRST_SYSEXIT];
	return meaning && `in sysexits.h ${meaning}`;
}
function asNegative(code) {
	if (code >= LOWEST_NEGATIVE && code <= 255) return `what exit(${code - 256}) gives: only 8 bits are kept`;
	return code > 0xffffff00 ? `what exit(${code | 0}) gives on Windows` : void 0;
}
function asWindowsStatus(code) {
	const status = require_index.findWindowsStatus(code);
	if (status === void 0) return void 0;
	const signal = status.signal ? `; it counts as ${status.signal}` : "";
	return `the Windows status ${require_index.formatWindowsCode(code)}, ${status.name}: ${status.description}${signal}`;
}
// src/match/tokens/near-miss.ts
const LATE_DIGIT = {
	absolute: 1e-6,
	relative: .01
};
const MOST_DIGITS = 12;
const MOST_MS = 2e3;
function nearMissOf(subject, rules = {}) {
	const isLiteral = subject.expectations.every(({ kind }) => kind === "text");
	if (subject.rules.sortLength !== void 0 && !isLiteral) return void 0;
	let ofCase = false;
	let digits;
	const work = require_tokens.comparingTokens(subject, rules, (expected, obtained) => {
		if (require_tokens.areSame(expected, obtained, rules)) return true;
		if (require_tokens.areSame(expected, obtained, { ignoreCase: "unicode" })) return ofCase = true;
		if (!/[.e]/i.test(expected + obtained) || !require_token_reader.isWithin(expected, obtained, LATE_DIGIT)) return false;
		const isEnough = (amount) => require_token_reader.isWithin(expected, obtained, {
			absolute: amount,
			relative: amount
		});
		digits ??= MOST_DIGITS;
		while (!isEnough(Number(`1e-${digits}`))) digits--;
		return true;
	});
	for (const endMs = Date.now() + MOST_MS; Date.now() < endMs;) {
		const { done, value } = work.next();
		if (done) return value.kind === "equal" ? {
			ofCase,
			digits
		} : void 0;
	}
}
// src/judge/rule-advice.ts
const MOST_LENGTH = 8388608;
function ruleAdvice(causes, block) {
	const [cause, other] = causes;
	if (cause?.kind !== "mismatch" || other || cause.subject.obtained.length > MOST_LENGTH) return [];
	const { settings } = block;
	if (settings.tokens?.icpc) return [];
	const miss = nearMissOf(cause.subject, require_tokens.tokenRulesOf(settings));
	if (miss === void 0) return [];
	const parts = [...miss.ofCase ? [{
		what: "case",
		rule: "output tokens ignore-case"
	}] : [], ...miss.digits === void 0 ? [] : [{
		what: "a late digit",
		rule: `tolerance 1e-${miss.digits}`
	}]];
	if (parts.length === 0 && !require_index.comparesTokens(settings)) parts.push({
		what: "white space",
		rule: "output tokens"
	});
	if (parts.length === 0) return [];
	const what = parts.map((part) => part.what).join(" and ");
	const rules = parts.map(({ rule }) => block.case?.file === void 0 ? `"! ${rule}"` : `--rule '${rule}'`);
	return [`only ${what} ${parts.length > 1 ? "differ" : "differs"}; ${rules.join(" with ")} would accept it`];
}
// src/judge/stream-advice.ts
const COUNTS_ON_NEWLINES = /\bwc\b.* -(\w*l|-lines)|(^|[\s'";])read\s/;
function streamAdvice(causes, block, { status }) {
	if (block.settings.terminal) return [];
	const mismatch = causes.find((cause) => cause.kind === "mismatch" && !cause.isStderr);
	if (status.kind === "signaled" && mismatch && stopsShort(mismatch, status.signal)) return ["the output stops short, and its buffer was lost in the crash; \"! terminal\" would show it"];
	if (status.kind === "exited" && missesLastLine(block, mismatch)) return ["the last \"<\" line has no newline, so a program may miss it; add a bare \"<\" after it"];
	return [];
}
function stopsShort({ diff }, signal) {
	if ((diff.hunks.at(-1)?.lines ?? []).findLast(({ sign }) => sign !== "+")?.sign !== "-") return false;
	const [expected, obtained = ""] = require_wording.firstDifference(diff);
	return signal === "SIGABRT" || (expected?.startsWith(obtained) ?? false);
}
function missesLastLine({ input, text }, mismatch) {
	const lines = input?.split("\n") ?? [];
	const last = lines.at(-1)?.trim();
	if (!last) return false;
	if (COUNTS_ON_NEWLINES.test(text)) return true;
	if (mismatch === void 0) return false;
	const [expected = "", obtained] = require_wording.firstDifference(mismatch.diff);
	const counts = (line = "", count) => line.split(/\D+/).includes(String(count));
	const isUnheard = expected.toLowerCase().includes(last.toLowerCase()) && !mismatch.subject.obtained.toLowerCase().includes(last.toLowerCase());
	const isOneShort = mismatch.diff.expectedCount === lines.length && mismatch.diff.obtainedCount === lines.length - 1;
	return isUnheard && obtained === void 0 || isOneShort || counts(expected, lines.length) && counts(obtained, lines.length - 1);
}
// src/judge/advice.ts
const LOOKALIKES = [
	[
		/[\u201c\u201d\u201e]/,
		"a curly quote",
		"\""
	],
	[
		/[\u2018\u2019]/,
		"a curly quote",
		"'"
	],
	[
		/[\u00a0\u202f\u2007]/,
		"a no-break space",
		"a plain space"
	],
	[
		/[\u200b\u2060\ufeff]/,
		"a zero-width space",
		"nothing"
	],
	[
		/[\u2013\u2014\u2212]/,
		"a typographic dash",
		"- or --"
	]
];
const WINDOWS_1252 = "\u20AC\u0081\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\u008D\u017D\u008F\u0090\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\u009D\u017E\u0178";
function adviceFor(causes, { trial, ending, output, lookUp }) {
	const advice = causes.flatMap((cause) => {
		if (cause.kind === "status") return hintsFor(cause.status);
		return cause.kind === "mismatch" ? invisibleAdvice(...require_wording.firstDifference(cause.diff)) : [];
	});
	const stage = ending.stages[ending.stage];
	const carriageReturn = stage?.status.kind === "exited" && stage.status.code === 127 && require_index.explainCarriageReturn(stage.path, stage.path);
	if (carriageReturn) advice.unshift(carriageReturn);
	const [, variable] = /^\S*?\$\{?([A-Za-z_]\w*)\b(?!:)/.exec(trial.block.text) ?? [];
	if (ending.status.kind === "notStarted" && variable && variable !== "EXEEXT" && !lookUp(variable)) advice.push(`$${variable} is not set; give it with --setenv`);
	if (output.includes("LeakSanitizer does not work under ptrace")) advice.push("LeakSanitizer cannot run under --trace-children; set ASAN_OPTIONS=detect_leaks=0");
	return [
		...advice,
		...ruleAdvice(causes, trial.block),
		...streamAdvice(causes, trial.block, ending),
		...lookalikeAdvice(trial.block.text)
	].map((text) => `hint: ${text}`);
}
function lookalikeAdvice(command) {
	return LOOKALIKES.flatMap(([characters, name, instead]) => {
		const code = characters.exec(asUnicode(command))?.[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
		return code ? `the command holds ${name} (U+${code}); did you mean ${instead}?` : [];
	});
}
function invisibleAdvice(expected, obtained) {
	if (expected === void 0 || obtained === void 0 || expected === obtained) return [];
	if (expected.trimEnd() === obtained.trimEnd()) return ["these lines differ only in the blanks at their end, which count"];
	if (asUnicode(expected) === asUnicode(obtained)) {
		const [left, right] = expected.isWellFormed() ? ["UTF-8", "Latin-1"] : ["Latin-1", "UTF-8"];
		return [`these lines differ only in encoding: the expected one is ${left}, the obtained one ${right}`];
	}
	if (expected.normalize() !== obtained.normalize()) return [];
	return ["these lines differ only in Unicode normalisation: one has its accents as separate characters"];
}
function asUnicode(text) {
	return text.replace(/[\udc80-\udcff]/gu, (character) => {
		const byte = require_index.invalidByteOf(character) ?? 0;
		return WINDOWS_1252[byte - 128] ?? String.fromCharCode(byte);
	});
}
Object.defineProperty(exports, "adviceFor", {
	enumerable: true,
	get: function() {
		return adviceFor;
	}
});
Object.defineProperty(exports, "hintsFor", {
	enumerable: true,
	get: function() {
		return hintsFor;
	}
});
