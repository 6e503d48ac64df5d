const require_index = require("./index.js");
const require_escapes = require("./suite-cram-escapes.js");
// src/suite/cram/marked-line.ts
const MARKS = {
	re: (body) => require_index.compileBytesRegex(body.replace(/^[*+](?![*+?])/, " *").replace(/^\?/, "")),
	glob: globMatcher,
	esc(body) {
		const wanted = require_escapes.unescape(body);
		return { test: (bytes) => bytes === wanted };
	}
};
const MARK = / \((re|glob|esc)\)$/;
function isMarked(line) {
	return line.endsWith(")") && MARK.test(line);
}
function patternOf(line) {
	const literal = require_escapes.asBytes(line);
	let matcher;
	const test = (obtained) => {
		const bytes = require_escapes.asBytes(obtained);
		const shown = require_escapes.asShown(bytes);
		if (bytes === literal || shown === literal) return true;
		matcher ??= matcherOf(literal);
		return !require_index.isFault(matcher) && (matcher.test(bytes) || shown !== bytes && matcher.test(shown));
	};
	return {
		source: line,
		parts: [{
			kind: "regex",
			text: ".*"
		}],
		sets: [],
		reads: [],
		test
	};
}
function faultOf(line) {
	const matcher = matcherOf(require_escapes.asBytes(line));
	return require_index.isFault(matcher) ? matcher : void 0;
}
function matcherOf(bytes) {
	const [suffix = "", mark = ""] = MARK.exec(bytes) ?? [];
	return MARKS[mark]?.(bytes.slice(0, -suffix.length)) ?? {
		problem: "it is no pattern",
		offset: 0
	};
}
function globMatcher(glob) {
	const sources = [""];
	for (const [token] of glob.matchAll(/\\[*?\\]|[^]/g)) if (token === "*") sources.push("");
	else sources[sources.length - 1] += token === "?" ? "[^]" : require_index.escapeRegex(token.slice(-1));
	const pieces = sources.map((source, index) => new RegExp(index === sources.length - 1 ? `${source}$` : source, index === 0 ? "y" : "g"));
	return { test(bytes) {
		let at = 0;
		return pieces.every((piece) => {
			piece.lastIndex = at;
			const isFound = piece.test(bytes);
			at = piece.lastIndex;
			return isFound;
		});
	} };
}
Object.defineProperty(exports, "faultOf", {
	enumerable: true,
	get: function() {
		return faultOf;
	}
});
Object.defineProperty(exports, "isMarked", {
	enumerable: true,
	get: function() {
		return isMarked;
	}
});
Object.defineProperty(exports, "patternOf", {
	enumerable: true,
	get: function() {
		return patternOf;
	}
});
