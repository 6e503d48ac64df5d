import { encodeText, hexEscape } from "./core.js";
// src/suite/cram/escapes.ts
const UNPRINTABLE = /[^ -~]/;
const ESCAPE = /\\(?:x([\da-fA-F]{2})|([0-7]{1,3})|([^]))/g;
const NAMED = {
	a: "\x07",
	b: "\b",
	f: "\f",
	n: "\n",
	r: "\r",
	t: "	",
	v: "\v",
	"\\": "\\",
	"'": "'",
	"\"": "\""
};
const WRITTEN = {
	"	": "\\t",
	"\r": "\\r",
	"\\": "\\\\"
};
function asBytes(text) {
	return UNPRINTABLE.test(text) ? encodeText(text).toString("latin1") : text;
}
function asShown(bytes) {
	return UNPRINTABLE.test(bytes) ? `${escape(bytes)} (esc)` : bytes;
}
function escape(bytes) {
	return bytes.replace(/[^ -[\]-~]/g, (byte) => WRITTEN[byte] ?? hexEscape(byte));
}
function unescape(bytes) {
	return bytes.replace(ESCAPE, (whole, hex, octal, other = "") => {
		if (hex !== void 0) return String.fromCharCode(parseInt(hex, 16));
		if (octal !== void 0) return String.fromCharCode(parseInt(octal, 8) & 255);
		return NAMED[other] ?? whole;
	});
}
export { asBytes, asShown, escape, unescape };
