const require_index = require("./index.js");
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
	return UNPRINTABLE.test(text) ? require_index.encodeText(text).toString("latin1") : text;
}
function asShown(bytes) {
	return UNPRINTABLE.test(bytes) ? `${escape(bytes)} (esc)` : bytes;
}
function escape(bytes) {
	return bytes.replace(/[^ -[\]-~]/g, (byte) => WRITTEN[byte] ?? require_index.hexEscape(byte));
}
function unescape(bytes) {
	return bytes.replace(ESCAPE, (whole, hex, octal, other = "") => {
		if (hex !== void 0) return String.fromCharCode(parseInt(hex, 16));
		if (octal !== void 0) return String.fromCharCode(parseInt(octal, 8) & 255);
		return NAMED[other] ?? whole;
	});
}
Object.defineProperty(exports, "asBytes", {
	enumerable: true,
	get: function() {
		return asBytes;
	}
});
Object.defineProperty(exports, "asShown", {
	enumerable: true,
	get: function() {
		return asShown;
	}
});
Object.defineProperty(exports, "escape", {
	enumerable: true,
	get: function() {
		return escape;
	}
});
Object.defineProperty(exports, "unescape", {
	enumerable: true,
	get: function() {
		return unescape;
	}
});
