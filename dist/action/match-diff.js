const require_index = require("./index.js");
const require_align = require("./match-align.js");
const require_compare = require("./match-compare.js");
// src/match/gaps.ts
const MAX_TRIALS = 2e6;
function* gapsOf(mismatch) {
	let isEmpty = true;
	for (const span of placeGroups(mismatch)) for (const gap of require_align.gapsWithin(mismatch, span)) {
		isEmpty = false;
		yield gap;
	}
	if (isEmpty) yield spanOf({
		start: 0,
		end: mismatch.expected.lines.length
	}, 0, mismatch.obtained.length);
}
function* placeGroups(mismatch) {
	const total = mismatch.obtained.length;
	const groups = require_compare.groupsOf(mismatch.expected.lines);
	let from = 0;
	for (const [number, group] of groups.entries()) {
		const length = group.end - group.start;
		const [isFirst, isLast] = [number === 0, number === groups.length - 1];
		let start = isFirst ? 0 : Math.max(from, total - length);
		let limit = total;
		if (!isLast) {
			const own = isFirst ? fitsAtTop(mismatch, group) ? 0 : void 0 : fitOf(mismatch, group, from);
			limit = (own === void 0 ? fitOf(mismatch, groups[number + 1], from) : void 0) ?? total;
			if (!isFirst) start = own ?? likeliestStart(mismatch, group, from, limit);
		}
		from = isLast ? total : Math.min(limit, start + length);
		yield spanOf(group, start, from);
	}
}
function spanOf({ start, end }, obtainedStart, obtainedEnd) {
	return {
		expectedStart: start,
		expectedEnd: end,
		obtainedStart,
		obtainedEnd
	};
}
function fitOf({ expected, obtained, matches }, group, first) {
	if (!group || group.start === group.end) return void 0;
	for (const at of require_compare.placesOf({
		expected: expected.lines,
		obtained,
		matches
	}, group, first)) if (at !== void 0) return at;
}
function fitsAtTop({ expected, obtained, matches }, { end }) {
	return expected.lines.slice(0, end).every((line, at) => matches(line, obtained[at]));
}
function likeliestStart({ expected, obtained, matches }, group, from, limit) {
	const lines = expected.lines.slice(group.start, group.end);
	const [first = ""] = lines;
	const opening = typeof first === "object" ? first.pattern.source : String(first);
	const last = Math.min(limit - 1, from + MAX_TRIALS / Math.max(1, lines.length));
	let best = {
		at: from,
		score: 0
	};
	for (let at = from; at <= last; at++) {
		const score = lines.filter((line, offset) => matches(line, obtained[at + offset])).length + require_index.commonPrefixLength(opening, obtained[at] ?? "") / (opening.length + 1);
		if (score > best.score) best = {
			at,
			score
		};
	}
	return best.at;
}
// src/match/diff.ts
const CONTEXT_LINES = 3;
const MAX_SIDE_LINES = 20;
const MAX_LINES = 50;
function diffOf(mismatch) {
	const { expected, obtained } = mismatch;
	const hunks = [];
	let previous;
	let isCut = false;
	let shownCount = 0;
	const show = (sign, side, start, end) => {
		const lines = side.slice(start, Math.min(end, start + MAX_SIDE_LINES));
		hunks.at(-1)?.lines.push(...lines.map((line) => ({
			sign,
			text: textOf(line)
		})));
		shownCount += lines.length;
	};
	const closeHunk = () => {
		if (previous) show(" ", obtained, previous.obtainedEnd, previous.obtainedEnd + CONTEXT_LINES);
	};
	let wasTooLong = false;
	for (const gap of gapsOf(mismatch)) {
		const { expectedStart, expectedEnd, obtainedStart, obtainedEnd } = gap;
		const isNear = previous !== void 0 && obtainedStart - previous.obtainedEnd <= 6;
		isCut = shownCount >= MAX_LINES;
		if (isCut) break;
		if (!isNear) {
			closeHunk();
			const before = Math.min(CONTEXT_LINES, obtainedStart);
			hunks.push({
				expectedOffset: Math.max(0, expectedStart - before),
				obtainedOffset: obtainedStart - before,
				origin: expected.origins[expectedStart] ?? expected.origins.at(-1),
				removedOrigins: [],
				lines: []
			});
		}
		show(" ", obtained, (isNear ? previous?.obtainedEnd : hunks.at(-1)?.obtainedOffset) ?? 0, obtainedStart);
		show("-", expected.lines, expectedStart, expectedEnd);
		const shownEnd = Math.min(expectedEnd, expectedStart + MAX_SIDE_LINES);
		hunks.at(-1)?.removedOrigins.push(...expected.origins.slice(expectedStart, shownEnd));
		show("+", obtained, obtainedStart, obtainedEnd);
		previous = gap;
		wasTooLong = Math.max(expectedEnd - expectedStart, obtainedEnd - obtainedStart) > MAX_SIDE_LINES;
		if (wasTooLong) break;
	}
	isCut ||= wasTooLong;
	if (!isCut) closeHunk();
	const { omitted = {
		expected: 0,
		obtained: 0
	} } = mismatch;
	return {
		hunks,
		isCut,
		expectedCount: expected.lines.length + omitted.expected,
		obtainedCount: obtained.length + omitted.obtained
	};
}
function textOf(line) {
	if (line === require_index.ELLIPSIS) return "...";
	return typeof line === "string" ? line : line.pattern.source;
}
Object.defineProperty(exports, "diffOf", {
	enumerable: true,
	get: function() {
		return diffOf;
	}
});
Object.defineProperty(exports, "gapsOf", {
	enumerable: true,
	get: function() {
		return gapsOf;
	}
});
