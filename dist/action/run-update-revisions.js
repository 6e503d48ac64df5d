const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_checker_marks = require("./text-checker-marks.js");
const require_index = require("./index.js");
const require_failed_start = require("./judge-failed-start.js");
const require_rewrite = require("./suite-tesh-rewrite.js");
let node_path = require("node:path");
const require_compare = require("./match-compare.js");
const require_align = require("./match-align.js");
const require_tokens = require("./judge-tokens.js");
const require_token_reader = require("./match-tokens-token-reader.js");
node_path = require_rolldown_runtime.__toESM(node_path, 1);
// src/match/revise/likeness.ts
const MIN_PATTERN_TEXT = 6;
function likenessTo(line) {
	if (typeof line === "string") return (text) => Math.min(sharedEnds(line, line, text), line.length) * 2 >= Math.max(line.length, text.length, 1);
	if (typeof line !== "object") return () => false;
	const { head, tail } = require_index.literalEnds(line.pattern, () => void 0);
	const texts = line.pattern.parts.filter(({ kind }) => kind === "literal").map(({ text }) => text);
	const length = Math.max(texts.join("").length, MIN_PATTERN_TEXT);
	const main = texts.find((each) => each.length * 2 >= length);
	return (text) => sharedEnds(head, tail, text) * 2 >= length || main !== void 0 && text.includes(main);
}
function sharedEnds(head, tail, text) {
	const atStart = require_index.commonPrefixLength(head, text);
	const most = Math.min(tail.length, text.length - atStart);
	let atEnd = 0;
	while (atEnd < most && tail[tail.length - 1 - atEnd] === text[text.length - 1 - atEnd]) atEnd++;
	return atStart + atEnd;
}
// src/match/revise/pairing.ts
const UNPAIRED = -1;
const COST = {
	written: 1,
	dropped: 200,
	replaced: 199,
	reworded: 100
};
const MAX_CELLS = {
	free: 4e6,
	fixed: 4e4
};
const [PAIR, REPLACE, NEXT_EXPECTED, NEXT_OBTAINED] = [
	0,
	1,
	2,
	3
];
function pairLines(mismatch) {
	const { expected, obtained } = mismatch;
	const partners = new Int32Array(expected.lines.length).fill(-1);
	pairWithin(mismatch, {
		expectedStart: 0,
		expectedEnd: expected.lines.length,
		obtainedStart: 0,
		obtainedEnd: obtained.length
	}, partners, [uniqueLines, wholeGroups]);
	return partners;
}
function* spansBetween(pairs, span) {
	let { expectedStart, obtainedStart } = span;
	for (const [expectedEnd, obtainedEnd] of pairs) {
		if (expectedStart < expectedEnd || obtainedStart < obtainedEnd) yield {
			expectedStart,
			expectedEnd,
			obtainedStart,
			obtainedEnd
		};
		[expectedStart, obtainedStart] = [expectedEnd + 1, obtainedEnd + 1];
	}
	if (expectedStart < span.expectedEnd || obtainedStart < span.obtainedEnd) yield {
		...span,
		expectedStart,
		obtainedStart
	};
}
function pairWithin(mismatch, whole, partners, cuts) {
	const span = withoutCommonEnds(mismatch, whole, partners);
	const lines = mismatch.expected.lines.slice(span.expectedStart, span.expectedEnd);
	const cells = lines.length * (span.obtainedEnd - span.obtainedStart);
	if (cells === 0 || lines.every((line) => line === require_index.ELLIPSIS)) return;
	const [cut, ...rest] = cuts;
	if (cells <= (lines.includes(require_index.ELLIPSIS) ? MAX_CELLS.free : MAX_CELLS.fixed)) pairCheapest(mismatch, span, partners);
	else if (cut) {
		const pairs = cut(mismatch, span);
		for (const [expected, obtained] of pairs) partners[expected] = obtained;
		for (const part of spansBetween(pairs, span)) pairWithin(mismatch, part, partners, rest);
	} else pairByWindows(mismatch, span, partners);
}
function withoutCommonEnds(mismatch, span, partners) {
	const { expected, obtained, matches } = mismatch;
	let { expectedStart, expectedEnd, obtainedStart, obtainedEnd } = span;
	const fit = (line, text) => expectedStart < expectedEnd && obtainedStart < obtainedEnd && matches(expected.lines[line], obtained[text]);
	while (fit(expectedStart, obtainedStart)) partners[expectedStart++] = obtainedStart++;
	while (fit(expectedEnd - 1, obtainedEnd - 1)) partners[--expectedEnd] = --obtainedEnd;
	return {
		expectedStart,
		expectedEnd,
		obtainedStart,
		obtainedEnd
	};
}
function pairCheapest(mismatch, span, partners) {
	const lines = mismatch.expected.lines.slice(span.expectedStart, span.expectedEnd);
	const texts = mismatch.obtained.slice(span.obtainedStart, span.obtainedEnd);
	const width = texts.length;
	const moves = new Uint8Array(lines.length * width);
	let below = Int32Array.from({ length: width + 1 }, (_, at) => (width - at) * COST.written);
	let row = new Int32Array(width + 1);
	for (let index = lines.length - 1; index >= 0; index--) {
		const line = lines[index];
		const isFree = line === require_index.ELLIPSIS;
		const isLike = likenessTo(line);
		const [dropped, written] = isFree ? [0, 0] : [COST.dropped, COST.written];
		row[width] = below[width] + dropped;
		for (let at = width - 1; at >= 0; at--) {
			const text = texts[at];
			const isPair = mismatch.matches(line, text);
			const own = isFree ? 1e400 : isPair ? 0 : isLike(text) ? COST.reworded : COST.replaced;
			const both = below[at + 1] + own;
			const down = below[at] + dropped;
			const cost = Math.min(both, down, row[at + 1] + written);
			row[at] = cost;
			moves[index * width + at] = cost === both ? isPair ? PAIR : REPLACE : cost === down ? NEXT_EXPECTED : NEXT_OBTAINED;
		}
		[below, row] = [row, below];
	}
	for (let index = 0, at = 0; index < lines.length && at < width;) {
		const move = moves[index * width + at];
		if (move === PAIR) partners[span.expectedStart + index] = span.obtainedStart + at;
		if (move !== NEXT_OBTAINED) index++;
		if (move !== NEXT_EXPECTED) at++;
	}
}
function pairByWindows(mismatch, span, partners) {
	let { expectedStart: index, obtainedStart: at } = span;
	for (const gap of require_align.gapsWithin(mismatch, span, true)) {
		while (index < gap.expectedStart) partners[index++] = at++;
		({expectedEnd: index, obtainedEnd: at} = gap);
	}
	while (index < span.expectedEnd) partners[index++] = at++;
}
function uniqueLines({ expected, obtained }, span) {
	const once = (side, start, end) => {
		const places = new Map();
		for (let at = start; at < end; at++) places.set(side[at], places.has(side[at]) ? -1 : at);
		return places;
	};
	const texts = once(obtained, span.obtainedStart, span.obtainedEnd);
	const chains = [];
	for (const [line, index] of once(expected.lines, span.expectedStart, span.expectedEnd)) {
		const at = texts.get(line) ?? -1;
		if (index === -1 || at === -1) continue;
		let low = 0;
		for (let high = chains.length; low < high;) {
			const middle = low + high >> 1;
			if (chains[middle].pair[1] < at) low = middle + 1;
			else high = middle;
		}
		chains[low] = {
			pair: [index, at],
			earlier: chains[low - 1]
		};
	}
	const pairs = [];
	for (let link = chains.at(-1); link; link = link.earlier) pairs.push(link.pair);
	return pairs.reverse();
}
function wholeGroups({ expected, obtained, matches }, span) {
	const texts = obtained.slice(span.obtainedStart, span.obtainedEnd);
	const search = {
		expected: expected.lines,
		obtained: texts,
		matches
	};
	const groups = require_compare.groupsOf(expected.lines, {
		start: span.expectedStart,
		end: span.expectedEnd
	});
	const pairs = [];
	let from = 0;
	let linesLeft = MAX_CELLS.free + texts.length;
	for (const group of groups.slice(1, -1)) {
		let place;
		for (place of require_compare.placesOf(search, group, from)) if (place !== void 0) break;
		if (place === void 0) {
			if ((linesLeft -= texts.length - from) < 0) break;
			continue;
		}
		from = place;
		for (let index = group.start; index < group.end; index++) pairs.push([index, span.obtainedStart + from++]);
	}
	return pairs;
}
// src/match/revise/successors.ts
const MAX_SUCCESSORS = 20;
const MAX_REACH = 200;
const MAX_PROBES = 50;
function reachOf(lines, textAt) {
	const isLike = likenessTo(lines.at(-1));
	for (let count = lines.length; count > 0 && count < lines.length + MAX_REACH; count++) {
		const text = textAt(count - 1);
		if (text === void 0) break;
		if (isLike(text)) return count;
	}
	return lines.length;
}
function successorsOf(runs, texts) {
	const lineCount = runs.reduce((sum, run) => sum + run.length, 0);
	const places = runs.length > MAX_PROBES ? [[]] : runs.map((run) => placesLike(run, texts));
	const found = new Set(places.some((each) => each.length === 0) ? texts.keys() : places.flat());
	return found.size > lineCount * 2 + MAX_SUCCESSORS ? void 0 : found;
}
function placesLike(run, texts) {
	const starts = new Set();
	for (const [offset, line] of run.slice(0, MAX_PROBES).entries()) {
		const isLike = likenessTo(line);
		for (const [at, text] of texts.entries()) if (isLike(text)) starts.add(at - offset);
	}
	const places = [];
	let at = 0;
	for (const start of [...starts].sort((a, b) => a - b)) {
		const end = Math.min(texts.length, start + run.length);
		for (at = Math.max(at, start); at < end; at++) places.push(at);
	}
	return places;
}
function movedLines({ expected, obtained, tester }, gone, free) {
	const old = gone.map((index) => expected.lines[index]);
	const wanted = new require_compare.Tally(old.filter((line) => typeof line === "string"));
	const places = new Set(free.filter((at) => wanted.take(obtained[at])));
	const met = new require_compare.Tally(Array.from(places, (at) => obtained[at]));
	const rest = free.filter((at) => !places.has(at));
	const patterns = old.filter((line) => typeof line === "object");
	const taken = require_index.finish(require_compare.assign(patterns, rest.map((at) => obtained[at]), tester));
	for (const at of taken.values()) places.add(rest[at]);
	const hasMoved = (line) => typeof line === "object" ? taken.has(line) : met.take(line);
	return {
		lines: new Set(gone.filter((_, at) => hasMoved(old[at]))),
		places
	};
}
// src/match/revise/changes.ts
function changesInOrder(mismatch, pairs) {
	const { expected, obtained } = mismatch;
	const changes = [];
	const open = [];
	const written = [];
	const replace = (group, start, end) => {
		changes.push({
			...group,
			lines: obtained.slice(start, end)
		});
		for (let at = start; at < end; at++) written.push(at);
	};
	for (const gap of gapsAround(pairs, mismatch)) {
		const { obtainedStart, obtainedEnd } = gap;
		const groups = require_compare.groupsOf(expected.lines, {
			start: gap.expectedStart,
			end: gap.expectedEnd
		});
		const [head, tail] = [groups[0], groups.at(-1)];
		if (head === tail) {
			replace(head, obtainedStart, obtainedEnd);
			continue;
		}
		const texts = obtained.slice(obtainedStart, obtainedEnd);
		const ahead = reachOf(linesOf$1(head, mismatch), (n) => texts[n]);
		const behind = reachOf(linesOf$1(tail, mismatch).reverse(), (n) => texts.at(-1 - n));
		const start = Math.min(obtainedEnd, obtainedStart + ahead);
		const end = Math.max(start, obtainedEnd - behind);
		replace(head, obtainedStart, start);
		replace(tail, end, obtainedEnd);
		open.push({
			start,
			end,
			groups
		});
	}
	if (open.length === 0) return changes;
	const gone = [...changes, ...open.flatMap(({ groups }) => groups.slice(1, -1))].flatMap(indexesOf);
	const moved = movedLines(mismatch, gone, [...written, ...open.flatMap(indexesOf)]);
	for (const gap of open) {
		const within = changesWithin(gap, moved, mismatch);
		if ("lost" in within) return within;
		for (const change of within) changes.push(change);
	}
	return changes;
}
function changesSorted(mismatch, pairs) {
	const { expected, obtained, absorbed = [] } = mismatch;
	const changes = Array.from(gapsAround(pairs, mismatch), (gap) => ({
		start: gap.expectedStart,
		end: gap.expectedEnd,
		lines: obtained.slice(gap.obtainedStart, gap.obtainedEnd)
	}));
	if (absorbed.length === 0) return changes;
	const written = new require_compare.Tally(changes.flatMap(({ lines }) => lines));
	const gone = changes.flatMap(indexesOf).filter((index) => {
		const line = expected.lines[index];
		return typeof line !== "string" || !written.take(line);
	});
	const [first] = gone;
	if (first === void 0) return changes;
	const successors = successorsOf(gone.map((index) => [expected.lines[index]]), absorbed);
	if (successors === void 0) return { lost: first };
	const lines = absorbed.filter((_, at) => successors.has(at));
	return [...changes, {
		start: first,
		end: first + 1,
		lines
	}];
}
function changesWithin(gap, moved, mismatch) {
	const floating = gap.groups.slice(1, -1).filter(({ start, end }) => start < end);
	const texts = mismatch.obtained.slice(gap.start, gap.end);
	const chosen = new Set(indexesOf(gap).filter((at) => moved.places.has(at)));
	const isLost = (index) => !moved.lines.has(index);
	const lost = floating.filter((group) => indexesOf(group).some(isLost));
	const successors = successorsOf(lost.map((group) => linesOf$1(group, mismatch)), texts);
	if (successors === void 0) return { lost: lost.flatMap(indexesOf).find(isLost) };
	for (const at of successors) chosen.add(gap.start + at);
	const afterFirst = gap.groups[0].end + 1;
	const changes = (floating.length > 0 ? floating : [{
		start: afterFirst,
		end: afterFirst
	}]).map((place) => ({
		...place,
		lines: []
	}));
	let number = -1;
	for (const at of [...chosen].sort((a, b) => a - b)) {
		const isNewRun = !chosen.has(at - 1);
		if (isNewRun && number < changes.length - 1) number++;
		else if (isNewRun) changes[number]?.lines.push(require_index.ELLIPSIS);
		changes[number]?.lines.push(mismatch.obtained[at]);
	}
	if (floating.length === 0 && chosen.size > 0) changes[0]?.lines.push(require_index.ELLIPSIS);
	return changes;
}
function gapsAround(pairs, { expected, obtained }) {
	return spansBetween(pairs, {
		expectedStart: 0,
		expectedEnd: expected.lines.length,
		obtainedStart: 0,
		obtainedEnd: obtained.length
	});
}
function linesOf$1({ start, end }, { expected }) {
	return expected.lines.slice(start, end);
}
function indexesOf({ start, end }) {
	return Array.from({ length: end - start }, (_, offset) => start + offset);
}
// src/match/revise/kept.ts
const ANY_TEXT = {
	kind: "regex",
	text: ".*"
};
function keptLines(mismatch, areAlike) {
	const { expected, obtained, tester, absorbed } = mismatch;
	const known = new Map();
	const lines = absorbed !== void 0 ? expected.lines : loosened(expected.lines);
	const isAlike = (line, text) => typeof line === "string" && text !== void 0 && (areAlike?.(line, text) ?? false);
	const matches = (a, b) => mismatch.matches(a, b) || isAlike(a, b);
	const partners = pairLines({
		...mismatch,
		expected: {
			...expected,
			lines
		},
		matches
	});
	const pairs = [];
	for (const [index, at] of partners.entries()) {
		if (at === -1) continue;
		const line = expected.lines[index];
		const captures = typeof line === "string" ? {} : tester.match(line, obtained[at], known);
		if (captures === void 0) continue;
		for (const [name, value] of Object.entries(captures)) known.set(name, value);
		pairs.push([index, at]);
	}
	return {
		pairs,
		known
	};
}
function loosened(lines) {
	const captured = new Set();
	const isUnknown = ({ kind, text }) => kind === "variable" ? captured.has(text) : kind === "regex" && text.includes("${");
	const loosen = ({ pattern, line }) => {
		const parts = pattern.parts.map((part) => isUnknown(part) ? ANY_TEXT : part);
		return {
			line,
			pattern: {
				...pattern,
				parts,
				reads: []
			}
		};
	};
	return lines.map((line) => {
		if (typeof line !== "object") return line;
		const loose = line.pattern.reads.some((name) => captured.has(name)) ? loosen(line) : line;
		for (const name of line.pattern.sets) captured.add(name);
		return loose;
	});
}
// src/match/revise/spelling.ts
function spellerWith(standIns) {
	const sources = new Map(standIns.toReversed().map(({ text, source }) => [text, source]));
	sources.delete("");
	if (sources.size === 0) return (line) => line;
	const choices = [...sources.keys()].sort((a, b) => b.length - a.length).map((text) => require_index.escapeRegex(text).replace(/^(?=\w)/, "(?<![A-Za-z\\d])").replace(/(?<=\w)$/, "(?![A-Za-z\\d])"));
	const finder = new RegExp(`(${choices.join("|")})`);
	return (line) => {
		const pieces = line.split(finder);
		if (pieces.length === 1) return line;
		const source = pieces.map((piece, at) => at % 2 ? sources.get(piece) : require_index.literalPattern(piece));
		const pattern = require_index.parsePattern(source.join(""));
		return "problem" in pattern ? line : pattern;
	};
}
function asExpected(written, line) {
	const place = {
		line,
		lastLine: line
	};
	if (written === require_index.ELLIPSIS) return {
		kind: "ellipsis",
		...place
	};
	if (typeof written === "object") return {
		kind: "pattern",
		pattern: written,
		...place
	};
	if (written === "\n") return {
		kind: "noNewline",
		...place
	};
	if (!/[\r\x1b]/.test(written)) return {
		kind: "text",
		text: written,
		...place
	};
	return {
		kind: "pattern",
		pattern: {
			source: written,
			parts: [{
				kind: "literal",
				text: written
			}],
			sets: [],
			reads: []
		},
		...place
	};
}
// src/match/revise/revise.ts
function revise(subject, anchor, { standIns = [], leniency } = {}) {
	const entries = subject.expectations.flatMap(singleLines);
	const found = require_compare.compare({
		...subject,
		needsAllLines: true
	}, (mismatch) => draft(mismatch, entries, anchor, leniency));
	if (found.kind !== "different") return { kind: found.kind === "equal" ? "same" : "none" };
	if (found.explanation.kind === "lost") return found.explanation;
	const { options, known } = found.explanation;
	for (const option of options) {
		const { removed, added: plain } = option();
		const variables = patternsAt(removed, entries).flatMap(({ reads }) => reads).map((name) => ({
			text: known.get(name) ?? subject.lookUp(name) ?? "",
			source: `\${${name}}`
		}));
		for (const extra of variables.length > 0 ? [variables, []] : [[]]) {
			const edits = {
				removed,
				added: spelled(plain, [...standIns, ...extra])
			};
			const expectations = applied(edits, entries);
			const captures = (leniency?.judge ?? capturesIfEqual)({
				...subject,
				expectations
			});
			if (captures) return {
				kind: "revised",
				...edits,
				expectations,
				captures
			};
		}
	}
	return { kind: "none" };
}
function capturesIfEqual(subject) {
	const outcome = require_compare.compare(subject, () => void 0);
	return outcome.kind === "equal" ? outcome.captures : void 0;
}
function patternsAt(lines, all) {
	return all.flatMap((each) => each.kind === "pattern" && lines.has(each.line) ? each.pattern : []);
}
function draft(mismatch, entries, anchor, leniency) {
	const { expected, obtained, printed, absorbed } = mismatch;
	const { pairs, known } = keptLines(mismatch, leniency?.areAlike);
	const changes = (absorbed ? changesSorted : changesInOrder)({
		...mismatch,
		tester: mismatch.tester.knowing(known)
	}, pairs);
	if ("lost" in changes) return {
		kind: "lost",
		line: expected.origins[changes.lost] ?? anchor
	};
	const first = entries[0]?.lastLine ?? anchor;
	const smallest = () => editsOf(changes, expected.origins, entries, anchor);
	const everything = () => ({
		removed: linesOf(entries),
		added: new Map([[first, printed]])
	});
	const allLiterals = () => {
		const origins = new Set(expected.origins);
		const wanted = new require_compare.Tally(pairs.map(([, at]) => obtained[at]));
		for (const { lines } of changes) for (const line of lines) wanted.add(line);
		return {
			removed: linesOf(entries.filter(({ line }) => origins.has(line))),
			added: new Map([[first, printed.filter((line) => wanted.take(line))]])
		};
	};
	return {
		kind: "draft",
		options: printed.length === 0 && entries.some(({ kind }) => kind === "ellipsis") ? [everything] : [smallest, absorbed ? allLiterals : everything],
		known
	};
}
function editsOf(changes, origins, entries, anchor) {
	const lastLines = new Map(entries.filter((e) => e.lastLine > e.line).map((e) => [e.line, e.lastLine]));
	const endOf = (origin) => lastLines.get(origin) ?? origin;
	const top = (origins[0] ?? entries[0]?.line ?? anchor + 1) - 1;
	const removed = new Set();
	const added = new Map();
	for (const { start, end, lines } of changes) {
		for (const origin of origins.slice(start, end)) for (let line = origin; line <= endOf(origin); line++) removed.add(line);
		for (const [offset, line] of lines.entries()) {
			const neighbour = origins[Math.min(start + offset, end - 1)];
			const after = neighbour === void 0 ? top : endOf(neighbour);
			if (!added.get(after)?.push(line)) added.set(after, [line]);
		}
	}
	return {
		removed,
		added
	};
}
function linesOf(entries) {
	const lines = new Set();
	for (const { line, lastLine } of entries) for (let at = line; at <= lastLine; at++) lines.add(at);
	return lines;
}
function spelled(added, standIns) {
	const spell = spellerWith(standIns);
	return new Map(Array.from(added, ([after, lines]) => [after, lines.map((line) => typeof line === "string" ? spell(line) : line)]));
}
function applied({ removed, added }, entries) {
	const insertions = [...added].flatMap(([after, lines]) => lines.map((line) => asExpected(line, after + .5)));
	return [...entries.filter(({ line }) => !removed.has(line)), ...insertions].sort((a, b) => a.line - b.line);
}
function singleLines(expectation) {
	if (expectation.kind !== "text" || !expectation.text.includes("\n")) return [expectation];
	return expectation.text.split("\n").map((text, offset) => {
		const line = expectation.line + offset;
		return {
			kind: "text",
			text,
			line,
			lastLine: line
		};
	});
}
// src/run/update/leniency.ts
function leniencyOf(settings) {
	if (!require_index.comparesTokens(settings)) return void 0;
	const rules = require_tokens.tokenRulesOf(settings);
	return {
		areAlike(expected, obtained) {
			const [wanted, got] = [require_token_reader.tokensOf(expected), require_token_reader.tokensOf(obtained)];
			return wanted.length === got.length && wanted.every((token, at) => require_tokens.areSame(token, got[at], rules));
		},
		judge(subject) {
			const outcome = require_index.finish(require_tokens.comparingTokens(subject, rules));
			return outcome.kind === "equal" ? outcome.captures : void 0;
		}
	};
}
// src/run/update/refusal.ts
var Refusal = class extends Error {};
function refuse(reason) {
	throw new Refusal(reason);
}
// src/run/update/block-lines.ts
const RANDOM_LENGTH = 6;
function revisedLines(causes, block, { style, temporaryFolders, reads }) {
	const removed = new Set();
	const added = new Map();
	const after = {
		stdout: block.stdout,
		stderr: block.stderr
	};
	const leniency = leniencyOf(block.settings);
	let captures = {};
	for (const { subject, isStderr } of causes) {
		const lookUp = require_index.withCaptures(captures, subject.lookUp);
		const standIns = standInsFor(temporaryFolders, lookUp);
		const revision = revise({
			...subject,
			lookUp
		}, block.lastLine, {
			standIns,
			leniency
		});
		if (revision.kind === "same" && removed.size + added.size > 0) continue;
		if (revision.kind !== "revised") refuse(revision.kind === "lost" ? `nothing matches line ${revision.line} any more, and too many of the lines that "..." skips could be its new form; mend it by hand` : "no expected lines were found that this output passes");
		const lost = patternsAt(revision.removed, subject.expectations).flatMap(({ sets }) => sets);
		for (const name of lost.filter(reads)) refuse(`the pattern that captures "${name}" no longer matches, and the suite reads it`);
		for (const line of revision.removed) removed.add(line);
		for (const [line, lines] of revision.added) {
			const written = lines.map((each) => suiteLineFor(each, isStderr, style));
			added.set(line, added.get(line)?.concat(written) ?? written);
		}
		after[isStderr ? "stderr" : "stdout"] = revision.expectations;
		captures = {
			...captures,
			...revision.captures
		};
	}
	checkSameMeaning(block, after.stdout, after.stderr);
	return {
		edits: {
			removed,
			added
		},
		captures
	};
}
function checkSameMeaning(block, stdout, stderr) {
	const { ready, split, outputFile } = block.settings;
	const [had, has] = [block.stdout.length + block.stderr.length, stdout.length + stderr.length];
	if (ready && !outputFile && had > 0 && has === 0) refuse("a service with no expected lines may print anything");
	if (ready && !outputFile && had === 0) refuse("its first expected line would have the rest of a service's output compared; add \"...\"");
	if (!split && block.stderr.length > 0 && stderr.length === 0 && stdout.some(({ kind }) => kind === "ellipsis")) refuse("without its \"2>\" lines, \"...\" would skip standard error too; add \"! output split\"");
}
function standInsFor(folders, lookUp) {
	const current = lookUp("PWD") ?? "";
	const standIns = folders.flatMap((folder) => {
		const name = node_path.default.basename(folder);
		const source = `${require_index.literalPattern(name.slice(0, -6))}{{\\w{${RANDOM_LENGTH}}}}`;
		return [{
			text: folder,
			source: (node_path.default.sep === "/" ? "{{/.*}}/" : "{{.+}}") + source
		}, {
			text: name,
			source
		}];
	});
	return folders.some((folder) => current.startsWith(folder)) ? [{
		text: current,
		source: "${PWD}"
	}, ...standIns] : standIns;
}
function suiteLineFor(line, isStderr, style) {
	if (typeof line === "string") return require_rewrite.expectationFor(line, isStderr, style);
	return (isStderr ? "2" : "") + (line === require_index.ELLIPSIS ? "..." : `~ ${line.source}`);
}
// src/run/update/file-content.ts
const EXECUTABLE = 73;
function checkReplaceable({ path, file, bytes }, printed, { inUse, suiteStartMs }) {
	const stats = require_index.statOf(path);
	if (!stats || !bytes) return;
	if (!stats.isFile()) refuse(`${file} is not a regular file`);
	if (isProgram(bytes, stats) && !isProgram(printed, stats)) refuse(`${file} is a program, not expected output; give one of the two another name`);
	if (inUse.map(require_index.statOf).some((each) => each?.ino === stats.ino && each.dev === stats.dev)) refuse(`${file} is the suite or the program itself, not expected output`);
	if (stats.mtimeMs > suiteStartMs + 1 && stats.mtimeMs <= Date.now() + 1) refuse(`${file} was written while the suite ran, so the next run would undo the change`);
}
function revisedContent(subject, { bytes }, printed, leniency) {
	const revision = subject.rules.exact ? void 0 : revise(subject, 0, { leniency });
	if (revision?.kind !== "revised") return printed;
	const edits = {
		...revision,
		added: revision.added
	};
	const content = require_index.encodeFile(require_rewrite.applyEdits(require_index.decodeFile(bytes ?? Buffer.alloc(0)), edits, false));
	const expectations = require_index.expectationsOfFile(content);
	return (leniency?.judge ?? capturesIfEqual)({
		...subject,
		expectations
	}) ? content : printed;
}
function isProgram(bytes, { mode }) {
	const start = bytes.toString("latin1", 0, 65);
	return require_index.COMPILED_START.test(start) || start.startsWith("#!") && (mode & EXECUTABLE) !== 0;
}
// src/run/update/drafter.ts
var Drafter = class {
	temporaryFolders = [];
	#pass;
	#startMs = Date.now();
	#styles = new Map();
	#variablesRead;
	#hidingFiles;
	constructor(pass) {
		this.#pass = pass;
	}
	draft(judged, by) {
		const { causes, trial, rewrite } = judged;
		const mismatches = causes.filter((cause) => cause.kind === "mismatch");
		if (!rewrite && mismatches.length < causes.length) refuse("a checker has judged it, and its answer file need not be what a program prints");
		if (this.temporaryFolders.some((folder) => isWrappedIn(judged.ending, folder))) refuse("the name of the temporary folder is wrapped over two rows; use a wider terminal");
		const claims = [];
		const inSuite = [];
		for (const isStderr of [false, true]) {
			const file = isStderr ? trial.expectedErrorFile : trial.expectedFile;
			const cause = mismatches.find((each) => each.isStderr === isStderr);
			if (!file) {
				if (cause) inSuite.push(cause);
			} else if (cause || !file.bytes) {
				const change = {
					kind: "content",
					of: file,
					content: this.#contentOf(file, cause, isStderr, judged)
				};
				claims.push({
					by,
					path: file.path,
					part: 0,
					change
				});
			}
		}
		if (!rewrite && inSuite.length === 0) return {
			claims,
			captures: {}
		};
		const { block } = trial;
		const of = this.#sourceOf(trial);
		const { edits, captures } = rewrite ? {
			edits: rewrite(),
			captures: {}
		} : revisedLines(inSuite, block, {
			style: this.#styleOf(of),
			temporaryFolders: this.temporaryFolders,
			reads: (name) => this.#reads(name)
		});
		if (rewrite && [...edits.added.values()].flat().some((line) => this.#namesTemporary(line))) refuse("it names the temporary folder, which is another in each run; write a pattern for it");
		claims.push({
			by,
			path: of.path,
			part: block.line,
			change: {
				kind: "lines",
				of,
				edits
			}
		});
		return {
			claims,
			captures
		};
	}
	#contentOf(file, cause, isStderr, { trial, ending }) {
		const { entry, suite } = this.#pass;
		const printed = (isStderr ? ending.stderr : ending.stdout).head;
		const programs = ending.stages.map(({ path }) => path);
		const inUse = [
			require_index.pathOf(entry) ?? "",
			...suite.included ?? [],
			...programs
		];
		checkReplaceable(file, printed, {
			inUse,
			suiteStartMs: this.#startMs
		});
		const content = cause ? revisedContent(cause.subject, file, printed, leniencyOf(trial.block.settings)) : printed;
		if (this.#namesTemporary(content) || this.#namesTemporary(file.path)) refuse(`${file.file} would depend on the temporary folder, which is another in each run`);
		return content;
	}
	#namesTemporary(text) {
		return this.temporaryFolders.some((folder) => text.includes(folder));
	}
	#sourceOf({ block }) {
		const { run, entry, suite, bytes: own } = this.#pass;
		if (block.case) refuse("all its cases share the block's \"2>\" lines");
		if (block.isSpliced) refuse("its expected lines are in another file than its command");
		const path = block.path ?? require_index.pathOf(entry);
		const bytes = block.path === void 0 ? own : suite.sources?.get(block.path);
		if (entry.settings.options.update === "propose" && this.#hides(block.path)) refuse("a patch shows the lines around a change, and this file has a hidden test");
		if (path === void 0 || !bytes) refuse("its suite has no file");
		const shared = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
		return {
			path,
			file: require_index.fileIn(entry, block, run.root),
			bytes: shared
		};
	}
	#styleOf({ path, bytes }) {
		const { dialect } = this.#pass.entry.settings.mode;
		const style = this.#styles.get(path) ?? require_rewrite.styleOf(require_index.decodeFile(bytes), dialect);
		this.#styles.set(path, style);
		return style;
	}
	#reads(name) {
		const { suite, bytes = Buffer.alloc(0) } = this.#pass;
		this.#variablesRead ??= new Set([bytes, ...suite.sources?.values() ?? []].flatMap((each) => require_index.decodeFile(each).text.match(/(?<=\$\{?)\w+/g) ?? []));
		return this.#variablesRead.has(name);
	}
	#hides(path) {
		this.#hidingFiles ??= new Set(this.#pass.suite.steps.flatMap((step) => step.kind === "block" && step.settings.hidden ? [step.path, ...step.isSpliced ? [step.expectedPath] : []] : []));
		return this.#hidingFiles.has(path);
	}
};
function isWrappedIn({ stdout, unwrapped }, text) {
	const countIn = ({ head }) => head.toString().split(text).length;
	return unwrapped !== void 0 && countIn(unwrapped) > countIn(stdout);
}
function filesOf({ expectedFile, expectedErrorFile }) {
	return [expectedFile, expectedErrorFile].filter((file) => file !== void 0);
}
// src/run/update/revisions.ts
const MAX_PROPOSED_LENGTH = 4194304;
var Revisions = class {
	#pass;
	#drafter;
	#isLastPass;
	#accepted = [];
	#halt;
	constructor(pass, isLastPass) {
		this.#pass = pass;
		this.#drafter = new Drafter(pass);
		this.#isLastPass = isLastPass;
	}
	haltAfter(block) {
		this.#halt ??= {
			reason: suspicionOf(block),
			after: block
		};
	}
	noteTemporary(folder) {
		this.#drafter.temporaryFolders.push(folder);
	}
	confirm(trial) {
		this.#claim(trial, this.#claimantFor(trial), []);
	}
	consider(causes, trial, ending, rewrite) {
		const { block } = trial;
		const isMissing = filesOf(trial).some(({ bytes }) => !bytes);
		const differs = causes.some(isDifference);
		const fault = faultOf(causes, trial, ending, differs || isMissing);
		const isHalted = this.#halt !== void 0 && !areFellowCases(this.#halt.after, block);
		const by = this.#claimantFor(trial);
		let changes = [];
		let consideration;
		try {
			if (differs || isMissing) {
				if (block.settings.xfail !== void 0) refuse("it is marked as a known fault");
				if (this.#pass.entry.referee?.acceptsMismatch) refuse("its test may pass by failing");
				if (fault) refuse(fault);
				if (isHalted) refuse(this.#halt?.reason ?? "");
				if (!this.#isLastPass) refuse("a retry follows");
				this.#checkPublishable(trial, ending);
				const draft = this.#drafter.draft({
					causes,
					trial,
					ending,
					rewrite
				}, by);
				changes = draft.claims;
				this.#accepted.push({
					block,
					by
				});
				consideration = {
					kind: "accepted",
					captures: draft.captures,
					verdict: by.verdict
				};
			}
		} catch (error) {
			if (!(error instanceof Refusal)) throw error;
			consideration = {
				kind: "refused",
				reason: error.message
			};
		}
		if ((!differs || block.settings.xfail || !fault && !isHalted && this.#isLastPass) && trial.isCompared) this.#claim(trial, by, changes);
		const leavesUnset = consideration?.kind === "refused" && setsVariables(block);
		if ((fault || leavesUnset) && block.settings.xfail === void 0) this.#distrustAfter(block);
		return consideration;
	}
	#claim(trial, by, changes) {
		const { run, entry } = this.#pass;
		const { path = require_index.pathOf(entry), line } = trial.block;
		const places = filesOf(trial).map((file) => ({
			path: file.path,
			part: 0
		}));
		for (const place of path === void 0 ? places : [...places, {
			path,
			part: line
		}]) {
			const changed = changes.find((each) => each.path === place.path && each.part === place.part);
			run.claims.push(changed ?? {
				by,
				...place
			});
		}
	}
	#claimantFor({ place, block }) {
		const { name: entry } = this.#pass.entry;
		return {
			entry,
			name: entry === place.file ? `${entry}:${block.line}` : `${entry} (${place.file}:${block.line})`,
			verdict: {
				kind: "passed",
				updated: true
			}
		};
	}
	#distrustAfter(block) {
		this.haltAfter(block);
		if (!block.background) return;
		const { steps } = this.#pass.suite;
		const earlier = new Set(steps.slice(0, Math.max(0, steps.indexOf(block))));
		for (const each of this.#accepted) if (!earlier.has(each.block)) each.by.doubt ??= suspicionOf(block);
	}
	#checkPublishable({ block }, { stdout, stderr }) {
		const { entry, secrets } = this.#pass;
		if (entry.settings.options.update !== "propose") return;
		if (block.settings.hidden) refuse("it is hidden");
		for (const { head } of [stdout, stderr]) {
			if (head.length > MAX_PROPOSED_LENGTH) refuse("its output is too long");
			const text = head.toString();
			if (secrets.redact(text) !== text) refuse("its output holds a secret");
		}
	}
};
function isDifference(cause) {
	return cause.kind === "mismatch" || cause.kind === "stated" && cause.words.kind === "mismatch";
}
function faultOf(causes, trial, ending, differs) {
	if (!causes.every(isDifference)) return "more is wrong than the output";
	if (!differs) return void 0;
	const outputs = [ending.unwrapped ?? ending.stdout, ending.stderr].map(({ head }) => head.toString());
	if (outputs.some(require_checker_marks.holdsCheckerReport)) return "the output holds a report of a sanitizer or of valgrind";
	if ("transcript" in trial.block && missesProgram(trial, ending)) return "a program could not start";
	const ranShell = trial.block.settings.shell === true || ending.stages.some(({ path }) => require_index.isShell(path));
	return outputs.some((output) => require_index.holdsShellReport(output, ranShell)) && !expectsCrash(trial) ? "the output holds a shell\u2019s report of a crash" : void 0;
}
function missesProgram(trial, ending) {
	if (require_index.expectsFailedStart(trial.block)) return false;
	const { status } = ending;
	if (status.kind === "exited" && require_index.isStartCode(status.code)) return true;
	return require_failed_start.failedStartsOf(ending, trial).some((said) => /not found|shared libraries/.test(said));
}
function expectsCrash({ block, stdout }) {
	return require_index.expectsDeath(block) || require_index.CRASH_WORDS.test(require_index.textOf([...stdout, ...block.stderr]));
}
function areFellowCases(a, b) {
	return a.case !== void 0 && a.line === b.line && a.path === b.path;
}
function setsVariables({ stdout, stderr }) {
	return [...stdout, ...stderr].some((each) => each.kind === "pattern" && each.pattern.sets.length > 0);
}
function suspicionOf({ line, path }) {
	return `the command at ${`line ${line}${path ? " of an included file" : ""}`} failed, and may have caused the difference`;
}
exports.Revisions = Revisions;
