import { ELLIPSIS, Side, eachExpected, eachObtained, finish, isSameText, readExpected, readObtained, wholeWordsOf, wordsOf } from "./core.js";
import { Guard, inOneStep, orRunaway } from "./match-guard.js";
import { Bindings, LineTester, valuesAt } from "./match-line-tester.js";
// src/match/assign.ts
const INDEXED_FROM = 32;
function* assign(patterns, lines, tester) {
	const taken = new Map();
	const holders = new Map();
	const kindOf = kindsOver(lines, patterns);
	let tests = 0;
	function* freeLineFor(pattern) {
		const kind = kindOf(pattern);
		const { bucket } = kind;
		while (holders.has(bucket.indexes[bucket.firstFree] ?? -1)) bucket.firstFree++;
		kind.next = Math.max(kind.next, bucket.firstFree);
		for (; kind.next < bucket.indexes.length; kind.next++) {
			const index = bucket.indexes[kind.next];
			if (++tests % 256 === 0) yield;
			if (!holders.has(index) && tester.match(pattern, lines[index])) return index;
		}
	}
	function* seat(newcomer) {
		const wantedBy = new Map([[newcomer, void 0]]);
		const reached = new Set([kindOf(newcomer)]);
		for (const pattern of wantedBy.keys()) {
			let index = yield* freeLineFor(pattern);
			if (index !== void 0) {
				for (let mover = pattern; mover; mover = wantedBy.get(mover)) {
					const released = taken.get(mover);
					taken.set(mover, index);
					holders.set(index, mover);
					index = released;
				}
				return;
			}
			for (const held of kindOf(pattern).bucket.indexes) {
				if (++tests % 256 === 0) yield;
				const holder = holders.get(held);
				const kind = holder && kindOf(holder);
				if (!kind || kind.isSpent || reached.has(kind)) continue;
				if (!tester.match(pattern, lines[held])) continue;
				reached.add(kind);
				wantedBy.set(holder, pattern);
			}
		}
		for (const kind of reached) kind.isSpent = true;
	}
	for (const pattern of patterns) if (!kindOf(pattern).isSpent) yield* seat(pattern);
	return taken;
}
function kindsOver(lines, patterns) {
	const kinds = new Map();
	const all = {
		indexes: [...lines.keys()],
		firstFree: 0
	};
	const byWord = new Map();
	if (patterns.length >= INDEXED_FROM) {
		for (const { pattern } of patterns) for (const word of wholeWordsOf(pattern)) byWord.set(word, {
			indexes: [],
			firstFree: 0
		});
		for (const [at, line] of lines.entries()) for (const word of wordsOf(line)) byWord.get(word)?.indexes.push(at);
	}
	const bucketFor = ({ pattern }) => wholeWordsOf(pattern).map((word) => byWord.get(word) ?? all).reduce((least, each) => each.indexes.length < least.indexes.length ? each : least, all);
	return (line) => {
		let kind = kinds.get(line.pattern.source);
		if (!kind) kinds.set(line.pattern.source, kind = {
			bucket: bucketFor(line),
			next: 0,
			isSpent: false
		});
		return kind;
	};
}
// src/match/tally.ts
var Tally = class {
	#counts = new Map();
	constructor(lines = []) {
		for (const line of lines) this.add(line);
	}
	get size() {
		return this.#counts.size;
	}
	lines() {
		return this.#counts.keys();
	}
	add(line) {
		const entry = this.#counts.get(line);
		if (entry) return ++entry.count;
		this.#counts.set(line, { count: 1 });
		return 1;
	}
	take(line) {
		const entry = this.#counts.get(line);
		if (!entry?.count) return false;
		entry.count--;
		return true;
	}
};
// src/match/any-order.ts
const MS_PER_LINE = .002;
function* sortSides({ lines, origins }, obtained, rules, tester, guard) {
	const literals = lines.filter((line) => typeof line === "string");
	const literalOrigins = origins.filter((_, index) => typeof lines[index] === "string");
	const patterns = lines.filter((line) => typeof line === "object");
	const known = new Map();
	let remaining = obtained;
	let absorbed = [];
	let unmatched = [];
	if (literals.length < lines.length) {
		const wanted = new Tally(literals);
		const isClaimed = obtained.map((line) => wanted.take(line));
		const spare = obtained.filter((_, index) => !isClaimed[index]);
		const taken = yield* guard.watch(() => assignAndCapture(patterns, spare, tester, known), spare.length * MS_PER_LINE);
		unmatched = patterns.filter((pattern) => !taken.has(pattern));
		const held = new Set(taken.values());
		const hasEllipsis = lines.includes(ELLIPSIS);
		if (hasEllipsis) absorbed = spare.filter((_, index) => !held.has(index));
		let spareIndex = 0;
		remaining = obtained.filter((_, index) => isClaimed[index] || !hasEllipsis && !held.has(spareIndex++));
	}
	const order = sortedOrder(literals, rules);
	yield;
	return {
		expected: {
			lines: [...order.map((index) => literals[index] ?? ""), ...unmatched],
			origins: [...order.map((index) => literalOrigins[index] ?? 0), ...unmatched.map(({ line }) => line)]
		},
		obtained: sortedOrder(remaining, rules).map((index) => remaining[index] ?? ""),
		absorbed,
		known
	};
}
function* assignAndCapture(patterns, lines, tester, known) {
	const taken = yield* assign(patterns, lines, tester);
	for (const [number, pattern] of patterns.entries()) {
		const captures = tester.match(pattern, lines[taken.get(pattern) ?? -1]) ?? {};
		for (const [name, value] of Object.entries(captures)) known.set(name, value);
		if (number % 256 === 0) yield;
	}
	return taken;
}
function sortedOrder(lines, rules) {
	const keys = lines.map((line) => sortKey(line, rules));
	return keys.map((_, index) => index).sort((a, b) => {
		const left = keys[a] ?? "";
		const right = keys[b] ?? "";
		return left < right ? -1 : left > right ? 1 : 0;
	});
}
function sortKey(line, { sortLength = 1e400, sortIgnoresCase }) {
	const text = sortIgnoresCase ? line.toLowerCase() : line;
	if (!/[\ud800-\uffff]/.test(text)) return text.slice(0, sortLength);
	return Array.from(text).slice(0, sortLength).join("").replace(/[\ud800-\uffff]/g, (unit) => String.fromCharCode(unit.charCodeAt(0) + (unit >= "\uE000" ? -2048 : 8192)));
}
// src/match/cancel-out.ts
const SHOWN_LINES = 1e3;
const MAX_DIFFERENT_LINES = 1e6;
function* cancelOut(expectations, text, rules, cursor, maxDifferent = MAX_DIFFERENT_LINES) {
	const wanted = new Tally();
	const wildcards = new Side();
	let literalCount = 0;
	yield* eachExpected(expectations, rules, cursor, (line, origin) => {
		if (typeof line !== "string") return wildcards.add(line, origin);
		literalCount++;
		if (wanted.size <= maxDifferent) wanted.add(line);
	});
	if (wanted.size > maxDifferent) return void 0;
	if (new Set(Array.from(wanted.lines(), (line) => sortKey(line, rules))).size < wanted.size) return void 0;
	const patternCount = wildcards.lines.filter((line) => typeof line === "object").length;
	const printed = [];
	const copies = new Tally();
	const isNeeded = (line) => printed.length < SHOWN_LINES + patternCount || patternCount > 0 && (copies.size > maxDifferent || copies.add(line) <= patternCount);
	let [metCount, obtainedCount] = [0, 0];
	yield* eachObtained(text, rules, cursor, (line) => {
		obtainedCount++;
		if (wanted.take(line)) metCount++;
		else if (isNeeded(line)) printed.push(line);
	});
	const missing = new Side();
	if (metCount < literalCount) yield* eachExpected(expectations, rules, cursor, (line, origin) => {
		if (typeof line === "string" && missing.lines.length < SHOWN_LINES && wanted.take(line)) missing.add(line, origin);
	});
	return {
		written: {
			lines: missing.lines.concat(wildcards.lines),
			origins: missing.origins.concat(wildcards.origins)
		},
		printed,
		omitted: {
			expected: literalCount - missing.lines.length,
			obtained: obtainedCount - printed.length
		}
	};
}
// src/match/groups.ts
const STEP_LINES = 65536;
function groupsOf(expected, within = {
	start: 0,
	end: expected.length
}) {
	const groups = [];
	let { start } = within;
	for (let end = start; end < within.end; end++) {
		if (expected[end] !== ELLIPSIS) continue;
		groups.push({
			start,
			end
		});
		start = end + 1;
	}
	groups.push({
		start,
		end: within.end
	});
	return groups;
}
function* placesOf(search, group, first) {
	const { expected, obtained, matches } = search;
	const length = group.end - group.start;
	const run = longestLiteralRun(expected, group);
	const lead = run.start - group.start;
	const end = obtained.length - (group.end - run.end);
	const fits = (offset, at) => matches(expected[group.start + offset], obtained[at + offset]);
	let spoiler = {
		offset: -1,
		index: -1
	};
	let tests = 0;
	for (const found of occurrences(expected.slice(run.start, run.end), obtained, first + lead, end)) {
		if (found === void 0 || ++tests % 256 === 0) yield;
		if (found === void 0) continue;
		const at = found - lead;
		if (spoiler.offset >= 0 && !fits(spoiler.offset, at)) continue;
		if (spoiler.index >= at && !fits(spoiler.index - at, at)) continue;
		let offset = 0;
		for (; offset < length; offset++) {
			if (offset === lead) offset += run.end - run.start;
			if (offset === length || !fits(offset, at)) break;
			if (++tests % 256 === 0) yield;
		}
		if (offset === length) yield at;
		else spoiler = {
			offset,
			index: at + offset
		};
	}
}
function longestLiteralRun(expected, group) {
	let longest = {
		start: group.start,
		end: group.start
	};
	for (let start = group.start, end = start + 1; end <= group.end; end++) if (typeof expected[end - 1] !== "string") start = end;
	else if (end - start > longest.end - longest.start) longest = {
		start,
		end
	};
	return longest;
}
function* occurrences(run, obtained, first, end) {
	if (run.length === 0) {
		for (let at = first; at <= end; at++) yield at;
		return;
	}
	const borders = new Int32Array(run.length + 1);
	const extend = (matched, line) => {
		while (matched > 0 && run[matched] !== line) matched = borders[matched] ?? 0;
		return run[matched] === line ? matched + 1 : 0;
	};
	for (let at = 1; at < run.length; at++) borders[at + 1] = extend(borders[at] ?? 0, run[at]);
	for (let at = first, matched = 0; at < end; at++) {
		matched = extend(matched, obtained[at]);
		if (matched === run.length) yield at + 1 - matched;
		else if (at % STEP_LINES === 0) yield;
	}
}
// src/match/in-order.ts
var OrderedSearch = class {
	#expected;
	#obtained;
	#tester;
	#groups;
	#bindings = new Bindings();
	#lastReads = new Map();
	#tried;
	#furthest = {
		index: -1,
		mark: this.#bindings.mark
	};
	#tests = 0;
	constructor(expected, obtained, tester) {
		this.#expected = expected;
		this.#obtained = obtained;
		this.#tester = tester;
		this.#groups = groupsOf(expected);
		expected.forEach((line, index) => {
			if (typeof line !== "object") return;
			for (const name of line.pattern.reads) this.#lastReads.set(name, index);
		});
	}
	*run() {
		const open = [];
		let choice = this.#choiceFor(0, 0);
		while (choice) {
			const { number, group } = choice;
			const at = yield* this.#nextFit(choice);
			if (at === void 0) {
				this.#tried ??= new Map();
				choice = open.pop();
				continue;
			}
			const from = at + group.end - group.start;
			if (number === this.#groups.length - 1) return {
				matched: from === this.#obtained.length,
				known: this.#bindings.values
			};
			if (this.#setsWhatIsReadLater(group)) open.push(choice);
			choice = this.#choiceFor(number + 1, from);
		}
		return {
			matched: false,
			known: valuesAt(this.#furthest.mark)
		};
	}
	#choiceFor(number, from) {
		const group = this.#groups[number];
		const latest = this.#obtained.length - (group.end - group.start);
		return {
			number,
			group,
			places: number > 0 && number < this.#groups.length - 1 ? this.#candidates(group, from) : [number === 0 ? 0 : Math.max(from, latest)].values(),
			mark: this.#bindings.mark
		};
	}
	#candidates(group, from) {
		const own = new Set(this.#namesSetIn(group));
		const matches = (line, text) => typeof line === "object" && line.pattern.reads.some((name) => own.has(name)) || this.#tester.match(line, text, this.#bindings.values) !== void 0;
		return placesOf({
			expected: this.#expected,
			obtained: this.#obtained,
			matches
		}, group, from);
	}
	*#nextFit(choice) {
		for (;;) {
			this.#bindings.goBackTo(choice.mark);
			const { done, value: at } = choice.places.next();
			if (done) return void 0;
			if (at === void 0) yield;
			else if ((yield* this.#fit(choice.group, at)) && this.#isNew(choice, at)) return at;
		}
	}
	*#fit({ start, end }, at) {
		const bindings = this.#bindings;
		for (let index = start; index < end; index++) {
			if (++this.#tests % 256 === 0) yield;
			const line = this.#expected[index];
			const found = this.#tester.match(line, this.#obtained[at + index - start], bindings.values);
			if (found === void 0) return false;
			if (typeof line !== "object") continue;
			bindings.add(found);
			if (index > this.#furthest.index) this.#furthest = {
				index,
				mark: bindings.mark
			};
		}
		return true;
	}
	#isNew({ number, group }, at) {
		if (!this.#tried) return true;
		const read = [...this.#lastReads].filter(([, index]) => index >= group.end);
		const state = JSON.stringify([number, read.map(([name]) => this.#bindings.values.get(name))]);
		if (at >= (this.#tried.get(state) ?? 1e400) && this.#setsWhatIsReadLater(group)) return false;
		this.#tried.set(state, at);
		return true;
	}
	#setsWhatIsReadLater(group) {
		return this.#namesSetIn(group).some((name) => (this.#lastReads.get(name) ?? -1) >= group.end);
	}
	#namesSetIn({ start, end }) {
		if (this.#lastReads.size === 0) return [];
		return this.#expected.slice(start, end).flatMap((line) => typeof line === "object" ? line.pattern.sets : []);
	}
};
// src/match/compare.ts
const TYPICAL_LINE_LENGTH = 20;
const HUGE_LENGTH = 4194304;
const MS_PER_CHARACTER = 3e-5;
const EXPLAINING_MS = {
	perLine: .003,
	perPattern: .1,
	timesForAll: 20
};
function compare(subject, explain) {
	return finish(comparing(subject, explain));
}
function* comparing(subject, explain) {
	if (isSameText(subject.expectations, subject.obtained)) return {
		kind: "equal",
		captures: {}
	};
	return yield* orRunaway(compareLines(subject, explain));
}
function* compareLines(subject, explain) {
	const { expectations, rules } = subject;
	const patternCount = expectations.filter(({ kind }) => kind === "pattern").length;
	const lineCount = 1 + lengthOf(subject) / TYPICAL_LINE_LENGTH;
	const guard = new Guard(patternCount * lineCount);
	const tester = new LineTester(subject.lookUp, guard);
	const { written, printed, omitted } = yield* readSides(subject, lineCount);
	const sorted = rules.sortLength === void 0 ? void 0 : yield* sortSides(written, printed, rules, tester, guard);
	const { expected, obtained } = sorted ?? {
		expected: written,
		obtained: printed
	};
	const isLiteral = sorted !== void 0 || expected.lines.every((line) => typeof line === "string");
	const { matched, known } = isLiteral ? {
		matched: areSame(expected.lines, obtained),
		known: sorted?.known
	} : yield* guard.watch(() => new OrderedSearch(expected.lines, obtained, tester).run(), subject.obtained.length * MS_PER_CHARACTER);
	if (matched) return {
		kind: "equal",
		captures: Object.fromEntries(known ?? [])
	};
	const mismatch = {
		expected,
		obtained,
		printed,
		omitted,
		absorbed: sorted?.absorbed,
		tester,
		matches: isLiteral ? (a, b) => a === b : (a, b) => tester.match(a, b, known) !== void 0
	};
	const explainingMs = (expected.lines.length + printed.length) * EXPLAINING_MS.perLine + patternCount * EXPLAINING_MS.perPattern;
	return {
		kind: "different",
		explanation: yield* guard.watch(() => inOneStep(() => explain(mismatch)), explainingMs * (subject.needsAllLines ? EXPLAINING_MS.timesForAll : 1))
	};
}
function* readSides(subject, lineCount) {
	const { expectations, obtained, rules } = subject;
	const guard = new Guard(rules.ignores.filter(({ line }) => line !== void 0).length * lineCount);
	const mayShrink = rules.sortLength !== void 0 && !subject.needsAllLines && lengthOf(subject) > HUGE_LENGTH;
	return yield* guard.watch(function* () {
		return (mayShrink ? yield* cancelOut(expectations, obtained, rules, guard) : void 0) ?? {
			written: yield* readExpected(expectations, rules, guard),
			printed: yield* readObtained(obtained, rules, guard)
		};
	}, obtained.length * MS_PER_CHARACTER);
}
function lengthOf({ expectations, obtained }) {
	return expectations.reduce((sum, each) => sum + (each.kind === "text" ? each.text.length : 0), obtained.length);
}
function areSame(expected, obtained) {
	return expected.length === obtained.length && expected.every((line, at) => line === obtained[at]);
}
export { Tally, assign, compare, comparing, groupsOf, placesOf };
