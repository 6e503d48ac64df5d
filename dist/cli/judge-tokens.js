const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_index = require("./index.js");
const require_guard = require("./match-guard.js");
const require_bindings = require("./match-bindings.js");
const require_token_reader = require("./match-tokens-token-reader.js");
// src/match/tokens/packed-lines.ts
const PAGE_LINES = 1024;
var PackedLines = class {
	length = 0;
	#pages = [];
	#last = [];
	#open;
	push(line) {
		if (this.#last.length === PAGE_LINES) {
			const isText = this.#last.every((each) => typeof each === "string" && !each.includes("\n"));
			this.#pages.push(isText ? this.#last.join("\n") : this.#last);
			this.#last = [];
		}
		this.#last.push(line);
		this.length++;
	}
	dropEmptyEnd() {
		while (this.at(this.length - 1) === "") this.length--;
	}
	at(at) {
		if (at < 0 || at >= this.length) return void 0;
		const index = Math.floor(at / PAGE_LINES);
		const page = this.#pages[index] ?? this.#last;
		if (typeof page !== "string") return page[at % PAGE_LINES];
		if (this.#open?.index !== index) this.#open = {
			index,
			lines: page.split("\n")
		};
		return this.#open.lines[at % PAGE_LINES];
	}
};
function sliceOf(lines, start = 0, end = lines.length) {
	const length = Math.min(end, lines.length) - start;
	return Array.from({ length }, (_, at) => lines.at(start + at));
}
// src/match/tokens/walk.ts
const LONG_PART_LINES = 16;
function* walkTokens(walk) {
	let outcome = yield* walkPart(walk, {
		expectedAt: 0,
		obtainedAt: 0,
		bindings: new require_bindings.Bindings(),
		mark: void 0
	});
	while ("mark" in outcome && outcome.expectedAt < walk.expected.length) outcome = yield* findPart(walk, {
		...outcome,
		expectedAt: outcome.expectedAt + 1
	});
	return "mark" in outcome ? { captures: Object.fromEntries(outcome.bindings.values) } : outcome;
}
function* findPart(walk, from) {
	const { expected, obtained, spaceCounts } = walk;
	const first = new require_token_reader.TokenReader(expected, from.expectedAt, spaceCounts);
	const skipsBlanks = !spaceCounts && typeof (first.next() ?? expected.at(first.line) ?? "") === "string";
	let best;
	for (let { obtainedAt } = from;; obtainedAt++) {
		if (skipsBlanks && require_token_reader.isBlank(obtained.at(obtainedAt))) continue;
		const outcome = yield* walkPart(walk, {
			...from,
			obtainedAt
		});
		if ("mark" in outcome) return outcome;
		const isLast = obtainedAt >= obtained.length;
		if ((isLast || outcome.expectedAt > from.expectedAt) && outcome.expectedAt > (best?.expectedAt ?? -1)) best = outcome;
		if (isLast) return best ?? outcome;
		obtainedAt += hopelessLines(walk, from.expectedAt, obtainedAt, outcome);
		yield;
	}
}
function hopelessLines(walk, expectedAt, start, miss) {
	const { expected, obtained, areAlike } = walk;
	const wanted = miss.expected;
	const end = miss.expectedAt + 1;
	if (walk.spaceCounts || wanted === void 0 || end - expectedAt < LONG_PART_LINES) return 0;
	if (sliceOf(expected, expectedAt, end).some((line) => typeof line !== "string")) return 0;
	let distance = 0;
	for (let at = miss.obtainedAt; at < obtained.length; at++) {
		const tokens = require_token_reader.tokensOf(obtained.at(at));
		if (tokens.some((token) => token === wanted || areAlike(wanted, token))) break;
		if (at > miss.obtainedAt) distance += tokens.length;
	}
	let next = start;
	while (distance > 0 && next < obtained.length) distance -= require_token_reader.tokensOf(obtained.at(next++)).length;
	return Math.max(0, next - start - 1);
}
function* walkPart(walk, from) {
	const { expected, obtained, spaceCounts, areAlike, tester } = walk;
	const wanted = new require_token_reader.TokenReader(expected, from.expectedAt, spaceCounts);
	const got = new require_token_reader.TokenReader(obtained, from.obtainedAt, spaceCounts);
	const here = () => ({
		expectedAt: wanted.line,
		obtainedAt: got.line
	});
	const { bindings } = from;
	bindings.goBackTo(from.mark);
	for (let count = 1;; count++) {
		if (count % 256 === 0) yield;
		wanted.skipSame(got);
		const token = wanted.next();
		if (token !== void 0) {
			const other = got.next();
			if (other === token || other !== void 0 && areAlike(token, other)) continue;
			return {
				...here(),
				expected: token,
				obtained: other,
				columns: [wanted.column, got.column]
			};
		}
		const stop = expected.at(wanted.line);
		if (stop === void 0 || !got.finishLine()) {
			const extra = got.next();
			if (extra !== void 0) return {
				...here(),
				expected: void 0,
				obtained: extra,
				columns: [0, got.column]
			};
		}
		if (stop === require_index.ELLIPSIS || typeof stop !== "object") return {
			...here(),
			bindings,
			mark: bindings.mark
		};
		const line = obtained.at(got.line);
		const words = spaceCounts || line === void 0 ? void 0 : require_token_reader.tokensOf(line).join(" ");
		const found = tester.match(stop, line, bindings.values) ?? tester.match(stop, words, bindings.values);
		if (!found && words !== "") return {
			...here(),
			expected: stop.pattern.source,
			obtained: line
		};
		got.line++;
		if (found) wanted.line++;
		bindings.add(found ?? {});
	}
}
// src/match/tokens/compare-tokens.ts
const CONTEXT_LINES = 3;
const SHORT_TOKEN_LENGTH = 2;
const MS_PER_CHARACTER = 5e-4;
function comparingTokens(subject, rules, areAlike = (expected, obtained) => areSame(expected, obtained, rules)) {
	return require_guard.orRunaway(compareSides(subject, rules, areAlike));
}
function* compareSides(subject, tokenRules, areAlike) {
	const { expectations, rules } = subject;
	const { length } = subject.obtained;
	const guardFor = (regexes) => new require_guard.Guard(regexes.length * (1 + length / SHORT_TOKEN_LENGTH));
	const extraMs = length * MS_PER_CHARACTER;
	const ofIgnores = guardFor(rules.ignores.filter(({ line }) => line !== void 0));
	let sides = yield* ofIgnores.watch(() => readSides(subject, ofIgnores), extraMs);
	if (rules.sortLength !== void 0) sides = yield* sortSides(sides, rules.sortLength, tokenRules);
	const guard = guardFor(expectations.filter(({ kind }) => kind === "pattern"));
	guard.line = expectations[0]?.line ?? 0;
	const tester = new require_bindings.LineTester(subject.lookUp, guard);
	const walk = {
		...sides,
		spaceCounts: rules.exact,
		areAlike,
		tester
	};
	const outcome = yield* guard.watch(() => walkTokens(walk), extraMs);
	if ("captures" in outcome) return {
		kind: "equal",
		captures: outcome.captures
	};
	const { expected, obtained, obtainedAt } = outcome;
	return {
		kind: "different",
		token: {
			expected,
			obtained,
			obtainedLine: obtainedAt + 1
		},
		diff: diffAt(outcome, sides)
	};
}
function* readSides({ expectations, obtained: text, rules }, cursor) {
	const expected = new PackedLines();
	const origins = new PackedLines();
	const obtained = new PackedLines();
	yield* require_index.eachObtained(text, rules, cursor, (line) => obtained.push(line));
	yield* require_index.eachExpected(expectations, rules, cursor, (line, origin) => {
		expected.push(line);
		origins.push(origin);
	});
	if (!rules.exact) for (const side of [expected, obtained]) side.dropEmptyEnd();
	return {
		expected,
		origins,
		obtained
	};
}
function* sortSides(sides, length, rules) {
	const [written, printed] = [sliceOf(sides.expected), sliceOf(sides.obtained)];
	const obtained = pick(printed, yield* sortedOrder(printed, length, rules));
	if (!written.every((line) => typeof line === "string")) return {
		...sides,
		obtained
	};
	const order = yield* sortedOrder(written, length, rules);
	return {
		expected: pick(written, order),
		origins: pick(sides.origins, order),
		obtained
	};
}
function areSame(expected, obtained, rules) {
	if (rules.tolerance && require_token_reader.isWithin(expected, obtained, rules.tolerance)) return true;
	return fold(expected, rules) === fold(obtained, rules);
}
function fold(token, { ignoreCase }) {
	if (ignoreCase === "ascii") return token.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
	return ignoreCase ? token.toLowerCase() : token;
}
function* sortedOrder(lines, length, rules) {
	const keys = [];
	for (const line of lines) {
		const own = require_token_reader.tokensOf(line.slice(0, length)).map((token) => {
			const value = rules.tolerance ? require_token_reader.numberOf(token) : NaN;
			return {
				token,
				key: Number.isNaN(value) ? fold(token, rules) : value
			};
		});
		if (keys.push(own) % 256 === 0) yield;
	}
	return [...keys.keys()].sort((a, b) => {
		const [left = [], right = []] = [keys[a], keys[b]];
		for (const [at, { token, key }] of left.entries()) {
			const other = right[at];
			if (other === void 0) break;
			if (typeof key !== typeof other.key) return typeof key === "number" ? -1 : 1;
			const isTie = areSame(token, other.token, rules) && at < left.length - 1;
			if (key !== other.key && !isTie) return key < other.key ? -1 : 1;
		}
		return left.length - right.length;
	});
}
function pick(items, order) {
	return order.map((at) => items.at(at));
}
function diffAt(miss, { expected, origins, obtained }) {
	const { expectedAt, obtainedAt, columns } = miss;
	const start = Math.max(0, obtainedAt - CONTEXT_LINES);
	const lines = sliceOf(obtained, start, obtainedAt).map((text) => ({
		sign: " ",
		text
	}));
	const [written, printed] = [expected.at(expectedAt), obtained.at(obtainedAt)];
	const expectedOffset = Math.max(0, expectedAt - lines.length);
	if (miss.expected !== void 0) lines.push({
		sign: "-",
		text: typeof written === "string" ? written : miss.expected,
		focus: columns?.[0]
	});
	if (printed !== void 0) lines.push({
		sign: "+",
		text: printed,
		focus: columns?.[1]
	});
	return {
		hunks: [{
			expectedOffset,
			obtainedOffset: start,
			origin: origins.at(Math.min(expectedAt, expected.length - 1)),
			removedOrigins: [],
			lines
		}],
		isCut: false,
		expectedCount: expected.length,
		obtainedCount: obtained.length
	};
}
// src/judge/tokens.ts
var tokens_exports = require_rolldown_runtime.__exportAll({ tokenJudge: () => tokenJudge });
function tokenJudge(settings) {
	return function* (given, isStderr) {
		const subject = settings.tokens?.icpc ? asPrinted(given) : given;
		const outcome = yield* comparingTokens(subject, tokenRulesOf(settings));
		if (outcome.kind !== "different") return outcome;
		return {
			kind: "mismatch",
			isStderr,
			subject,
			diff: outcome.diff,
			token: outcome.token
		};
	};
}
function tokenRulesOf(settings) {
	const { tokens, absoluteTolerance: absolute, relativeTolerance: relative } = settings;
	return {
		ignoreCase: tokens?.ignoreCase ? tokens.icpc ? "ascii" : "unicode" : void 0,
		tolerance: (absolute ?? relative) === void 0 ? void 0 : {
			absolute,
			relative
		}
	};
}
function asPrinted(subject) {
	const ignores = subject.rules.ignores.filter(({ line }) => line !== void 0);
	return {
		...subject,
		rules: {
			...subject.rules,
			colour: "kept",
			loneCarriageReturn: "kept",
			ignores
		}
	};
}
Object.defineProperty(exports, "areSame", {
	enumerable: true,
	get: function() {
		return areSame;
	}
});
Object.defineProperty(exports, "comparingTokens", {
	enumerable: true,
	get: function() {
		return comparingTokens;
	}
});
Object.defineProperty(exports, "tokenRulesOf", {
	enumerable: true,
	get: function() {
		return tokenRulesOf;
	}
});
Object.defineProperty(exports, "tokens_exports", {
	enumerable: true,
	get: function() {
		return tokens_exports;
	}
});
