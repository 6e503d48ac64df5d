const require_index = require("./index.js");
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
Object.defineProperty(exports, "asNegative", {
	enumerable: true,
	get: function() {
		return asNegative;
	}
});
Object.defineProperty(exports, "asShellCode", {
	enumerable: true,
	get: function() {
		return asShellCode;
	}
});
Object.defineProperty(exports, "asSysexit", {
	enumerable: true,
	get: function() {
		return asSysexit;
	}
});
Object.defineProperty(exports, "asWindowsStatus", {
	enumerable: true,
	get: function() {
		return asWindowsStatus;
	}
});
Object.defineProperty(exports, "hintsFor", {
	enumerable: true,
	get: function() {
		return hintsFor;
	}
});
