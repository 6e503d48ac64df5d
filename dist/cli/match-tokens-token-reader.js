// src/match/tokens/numbers.ts
const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
const ROUNDING = 1e-14;
const LEAST_PRECISE_DOUBLE = 1e-300;
const MOST_EXACT_DIGITS = 2e3;
function numberOf(token) {
	const value = DECIMAL.test(token) ? Number(token) : NaN;
	return Number.isFinite(value) ? value : NaN;
}
function isWithin(expected, obtained, tolerance) {
	const [wanted, got] = [numberOf(expected), numberOf(obtained)];
	if (Number.isNaN(wanted) || Number.isNaN(got)) return false;
	const { absolute = 0, relative = 0 } = tolerance;
	const excess = Math.abs(wanted - got) - Math.max(absolute, relative * Math.abs(wanted));
	const doubt = Math.max(Math.abs(wanted), Math.abs(got)) * ROUNDING + LEAST_PRECISE_DOUBLE;
	if (Math.abs(excess) > doubt) return excess < 0;
	const [left, right, ofAbsolute, ofRelative] = [
		expected,
		obtained,
		absolute,
		relative
	].map((each) => decimalOf(String(each)));
	if (!left || !right || !ofAbsolute || !ofRelative) return excess < 0;
	const distance = subtract(left, right);
	const ofExpected = {
		digits: magnitude(left.digits) * ofRelative.digits,
		exponent: left.exponent + ofRelative.exponent
	};
	const gap = {
		...distance,
		digits: magnitude(distance.digits)
	};
	return [ofAbsolute, ofExpected].some((allowed) => subtract(allowed, gap).digits >= 0n);
}
function distanceOf(expected, obtained) {
	const rough = Math.abs(numberOf(expected) - numberOf(obtained));
	const [left, right] = Number.isNaN(rough) ? [] : [decimalOf(expected), decimalOf(obtained)];
	if (!left || !right) return rough;
	const { digits, exponent } = subtract(left, right);
	return Number(`${magnitude(digits)}e${exponent}`);
}
function decimalOf(text) {
	const [mantissa = "", power = "0"] = text.split(/e/i);
	const [whole = "", fraction = ""] = mantissa.split(".");
	if (mantissa.length + Math.abs(Number(power)) > MOST_EXACT_DIGITS) return void 0;
	return {
		digits: BigInt(whole + fraction),
		exponent: Number(power) - fraction.length
	};
}
function subtract(left, right) {
	const exponent = Math.min(left.exponent, right.exponent);
	const scaled = (each) => each.digits * 10n ** BigInt(each.exponent - exponent);
	return {
		digits: scaled(left) - scaled(right),
		exponent
	};
}
function magnitude(value) {
	return value < 0n ? -value : value;
}
// src/match/tokens/token-reader.ts
const LINE_END = "\n";
const OPEN_END = "";
var TokenReader = class {
	line;
	column = 0;
	#at = 0;
	#lines;
	#spaceCounts;
	constructor(lines, line, spaceCounts) {
		this.#lines = lines;
		this.line = line;
		this.#spaceCounts = spaceCounts;
	}
	skipSame(other) {
		if (!this.finishLine() || !other.finishLine()) return;
		for (let text; typeof (text = this.#lines.at(this.line)) === "string"; this.line++, other.line++) if (text !== other.#lines.at(other.line)) return;
	}
	next() {
		for (let text; typeof (text = this.#lines.at(this.line)) === "string"; this.line++, this.#at = 0) {
			const start = this.#spaceCounts ? this.#at : endOfRun(text, this.#at, true);
			this.column = start;
			if (start < text.length) {
				this.#at = endOfRun(text, start, isSpace(text.charCodeAt(start)));
				return text === "\n" ? "" : text.slice(start, this.#at);
			}
			if (this.#spaceCounts && start === text.length) {
				this.#at++;
				return "\n";
			}
		}
	}
	finishLine() {
		if (this.#at === 0) return true;
		const text = String(this.#lines.at(this.line));
		const isDone = this.#spaceCounts ? this.#at > text.length : endOfRun(text, this.#at, true) === text.length;
		if (isDone) [this.line, this.#at] = [this.line + 1, 0];
		return isDone;
	}
};
function tokensOf(line) {
	return line.match(/[^ \t-\r]+/g) ?? [];
}
function isBlank(line) {
	return line !== void 0 && endOfRun(line, 0, true) === line.length;
}
function isSpace(code) {
	return code === 32 || code >= 9 && code <= 13;
}
function endOfRun(text, start, ofSpace) {
	let at = start;
	while (at < text.length && isSpace(text.charCodeAt(at)) === ofSpace) at++;
	return at;
}
Object.defineProperty(exports, "TokenReader", {
	enumerable: true,
	get: function() {
		return TokenReader;
	}
});
Object.defineProperty(exports, "distanceOf", {
	enumerable: true,
	get: function() {
		return distanceOf;
	}
});
Object.defineProperty(exports, "isBlank", {
	enumerable: true,
	get: function() {
		return isBlank;
	}
});
Object.defineProperty(exports, "isWithin", {
	enumerable: true,
	get: function() {
		return isWithin;
	}
});
Object.defineProperty(exports, "numberOf", {
	enumerable: true,
	get: function() {
		return numberOf;
	}
});
Object.defineProperty(exports, "tokensOf", {
	enumerable: true,
	get: function() {
		return tokensOf;
	}
});
