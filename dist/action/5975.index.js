export const id = 5975;
export const ids = [5975];
export const modules = {

/***/ 71826:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Z: () => (/* binding */ keepPatterns)
});

// EXTERNAL MODULE: ./build/compiled/text/pattern.js
var text_pattern = __webpack_require__(57270);
// EXTERNAL MODULE: ./build/compiled/match/guard.js + 1 modules
var guard = __webpack_require__(20640);
// EXTERNAL MODULE: ./build/compiled/match/revise/likeness.js
var likeness = __webpack_require__(7309);
;// CONCATENATED MODULE: ./build/compiled/match/revise/refit.js
// Fits the wildcards of an old pattern into a line whose other text has changed:
// `Added at {{\d+}}` and "Created at 1798127565" give `Created at {{\d+}}`.
// It is an edit distance over words, in which a wildcard takes any text that it matches for free.

const TOKEN = /\p{L}+|\d+|\s+|[^]/gu;
// The time is quadratic in them.
const MAX_TOKENS = 1000;
const COST = { blank: 1, written: 2, removed: 3, emptyWildcard: 4, lostWildcard: 40, sameWord: -4 };
// A number, a time or a hexadecimal id goes on across this offset.
const INSIDE_VALUE = /(?<=\d[a-f]{0,40})(?=[a-f]{0,40}\d)|(?<=\d)(?=[-.,:]\d)|(?<=\d[-.,:])(?=\d)/y;
function piecesOf(parts, lookUp) {
    return parts.flatMap((part) => {
        if (part.kind === 'literal')
            return part.text.match(TOKEN) ?? [];
        const matcher = (0,text_pattern/* compilePattern */.Eb)((0,text_pattern/* patternOf */.Id)([part]), lookUp);
        return [{ part, matches: (text) => matcher(text) !== undefined }];
    });
}
/** Undefined if no wildcard fits. */
function refit(pieces, line) {
    const tokens = new Map();
    for (const { index, 0: token } of line.matchAll(TOKEN)) {
        if (tokens.set(index, token).size > MAX_TOKENS)
            return undefined;
    }
    tokens.set(line.length, '');
    let row = new Map([[0, { cost: 0, end: 0 }]]);
    for (let index = 0;; index++) {
        // Any token of the line may be new text.
        for (const [start, token] of tokens) {
            const previous = row.get(start);
            if (previous && token)
                offer(row, previous, start + token.length, writingCost(token));
        }
        if (index === pieces.length)
            break;
        row = nextRow(row, { pieces, index, line, tokens });
    }
    const last = row.get(line.length);
    const result = last && refitFrom(last, line);
    return result?.values.length ? result : undefined;
}
/** Takes one piece. Only a wildcard and its own neighbour may meet inside a token, as in `0x{{}}`. */
function nextRow(row, position) {
    const { pieces, index, line, tokens } = position;
    const piece = pieces[index];
    const next = new Map();
    const ends = typeof piece === 'string' ? [] : wildcardEnds(position);
    for (const [start, previous] of row) {
        const token = tokens.get(start);
        if (token !== undefined)
            offer(next, previous, start, removalCost(piece));
        if (typeof piece !== 'string') {
            if (isInsideValue(line, start) && !previous.kept)
                continue;
            for (const end of ends) {
                const text = line.slice(start, end);
                if (end >= start && piece.matches(text)) {
                    offer(next, previous, end, wildcardCost(text), piece);
                }
            }
            continue;
        }
        const end = start + piece.length;
        if (line.startsWith(piece, start) &&
            (tokens.has(end) || typeof pieces[index + 1] === 'object')) {
            offer(next, previous, end, isWord(piece) ? COST.sameWord - piece.length : 0, piece);
        }
        if (token && kindOf(token) === kindOf(piece)) {
            offer(next, previous, start + token.length, COST.written);
        }
    }
    return next;
}
/** Where a wildcard may end. `{{\d+}}` must not take half of "12.5", whose other half varies too. */
function wildcardEnds({ pieces, index, line, tokens }) {
    const following = pieces[index + 1];
    if (typeof following === 'object')
        return [...tokens.keys()];
    const ends = new Set([...tokens.keys()].filter((end) => !isInsideValue(line, end)));
    if (following === undefined)
        return [...ends];
    for (let end = line.indexOf(following); end >= 0; end = line.indexOf(following, end + 1)) {
        if (ends.add(end).size > 2 * MAX_TOKENS)
            break;
    }
    return [...ends];
}
function offer(row, previous, end, own, kept) {
    const cost = previous.cost + own;
    if (cost < (row.get(end)?.cost ?? Infinity))
        row.set(end, { cost, end, kept, previous });
}
function refitFrom(last, line) {
    const parts = [];
    const shared = [];
    const values = [];
    let literalEnd = line.length;
    const addLiteral = (start) => {
        if (start < literalEnd)
            parts.push({ kind: 'literal', text: line.slice(start, literalEnd) });
    };
    for (let edit = last; edit.previous; edit = edit.previous) {
        const { kept, end, previous } = edit;
        if (typeof kept === 'string' && kept.trim() !== '')
            shared.push(kept);
        if (typeof kept !== 'object')
            continue;
        addLiteral(end);
        parts.push(kept.part);
        values.push(line.slice(previous.end, end));
        literalEnd = previous.end;
    }
    addLiteral(0);
    return { parts: parts.reverse(), cost: last.cost, shared, values };
}
/** A long number is the text most likely to vary, so it is the first to go to a wildcard. */
function writingCost(token) {
    if (kindOf(token) === 'blank')
        return COST.blank;
    return COST.written + (kindOf(token) === 'number' ? 2 + Math.min(token.length, 10) : 0);
}
/** A blank at the edge of a value is better written out. */
function wildcardCost(text) {
    if (text === '')
        return COST.emptyWildcard;
    return text.trim() === text ? 0 : COST.written;
}
function removalCost(piece) {
    if (typeof piece === 'object')
        return COST.lostWildcard;
    return kindOf(piece) === 'blank' ? COST.blank : COST.removed;
}
function kindOf(token) {
    if (/^\s/.test(token))
        return 'blank';
    return /^\d/.test(token) ? 'number' : isWord(token) ? 'word' : 'sign';
}
function isWord(text) {
    return /[\p{L}\d]/u.test(text);
}
function isInsideValue(line, offset) {
    INSIDE_VALUE.lastIndex = offset;
    return INSIDE_VALUE.test(line);
}

;// CONCATENATED MODULE: ./build/compiled/match/revise/keep-patterns.js
// An update replaces expected lines by printed ones. A time or an id written as text would fail at
// the next run, so this gives each replaced pattern the printed line that is its new form.




// How many lines of each list a pattern is tried on, so that a large update takes linear time.
const MAX_TRIED = 8;
const MAX_REUSED_PATTERNS = 50;
// For the guard's time limit: about how many regex tests the refitting of one pattern takes.
const TESTS_PER_PATTERN = 2000;
/** `staying` are the block's other patterns, which may fit a line that is now printed more often. */
function keepPatterns(rewrites, lookUp, staying = []) {
    const old = rewrites.flatMap((rewrite) => rewrite.old.flatMap((pattern, offset) => typeof pattern === 'string' || !hasWildcard(pattern) ? [] : { rewrite, offset, pattern }));
    const asText = rewrites.map(({ printed }) => printed);
    const lineCount = asText.reduce((count, { length }) => count + length, 0);
    if (lineCount === 0 || old.length + staying.length === 0)
        return { lines: asText, lost: [] };
    const kept = (0,guard/* guarded */.Nj)(old.length * TESTS_PER_PATTERN + lineCount * MAX_REUSED_PATTERNS, () => new PatternKeeper(rewrites, lookUp).keep(old, staying));
    return 'lines' in kept ? kept : { lines: asText, lost: old.map(({ pattern }) => pattern) };
}
class PatternKeeper {
    #printed = new Map();
    /** These lists are in reverse order, so that lines which are taken can be popped. */
    #all;
    #byWord = new Map();
    #captured = new Map();
    #lookUp;
    constructor(rewrites, lookUp) {
        this.#lookUp = (name) => this.#captured.get(name) ?? lookUp(name);
        for (const rewrite of rewrites) {
            const lines = rewrite.printed.map((text, offset) => ({ rewrite, offset, text }));
            this.#printed.set(rewrite, lines);
        }
        this.#all = [...this.#printed.values()].flat().reverse();
        for (const line of this.#all) {
            for (const word of (0,text_pattern/* wordsOf */.Z9)(line.text)) {
                if (!this.#byWord.get(word)?.push(line))
                    this.#byWord.set(word, [line]);
            }
        }
    }
    keep(old, staying) {
        const kept = new Map();
        // The best evidence first, so that a pattern whose line is gone does not take another's.
        for (const evidence of ['match', 'word', 'place']) {
            for (const each of old) {
                const refitted = kept.has(each) ? undefined : this.#place(each, evidence);
                if (refitted)
                    kept.set(each, refitted);
            }
        }
        this.#reuse([...kept.values(), ...staying.map((from) => ({ from, parts: from.parts }))]);
        const isLost = (each) => wildcardCount(kept.get(each)?.parts ?? []) < wildcardCount(each.pattern.parts);
        return {
            lines: Array.from(this.#printed.values(), (lines) => lines.map(({ refitted, text }) => refitted ?? text)),
            lost: old.filter(isLost).map(({ pattern }) => pattern),
        };
    }
    /** Gives the pattern the free line that fits it best, if any does. */
    #place(old, evidence) {
        const { pattern: from } = old;
        const pieces = piecesOf(from.parts, this.#lookUp);
        const matcher = (0,text_pattern/* compilePattern */.Eb)(from, this.#lookUp);
        const fitOf = (line) => {
            if (evidence === 'match') {
                const isMoved = matcher(line.text) && isSpecific(pieces) && !rewordsText(line);
                return isMoved ? { from, parts: from.parts, cost: 0 } : undefined;
            }
            if (evidence === 'place' && line.rewrite !== old.rewrite)
                return undefined;
            const found = refit(pieces, line.text);
            const isNewForm = evidence === 'word' ? sharesWords : takesItsPlace;
            return found && isNewForm(found, line, old, pieces) ? { from, ...found } : undefined;
        };
        let best;
        for (const line of this.#candidates(old)) {
            const fit = fitOf(line);
            if (fit && fit.cost < (best?.fit.cost ?? Infinity))
                best = { line, fit };
        }
        if (!best)
            return undefined;
        const captures = (0,text_pattern/* compilePattern */.Eb)((0,text_pattern/* patternOf */.Id)(best.fit.parts), this.#lookUp)(best.line.text);
        if (!captures && evidence !== 'match')
            return undefined;
        for (const [name, value] of Object.entries(captures ?? {}))
            this.#captured.set(name, value);
        return (best.line.refitted = { from, parts: best.fit.parts });
    }
    /** Free lines: those near the pattern's place first, then those that have its rarest word. */
    #candidates({ rewrite, offset, pattern }) {
        const own = this.#printed.get(rewrite) ?? [];
        const fromEnd = own.length - rewrite.old.length + offset;
        const near = [0, 1, -1, 2, -2].flatMap((step) => [own[offset + step], own[fromEnd + step]]);
        const [rarest = []] = pattern.parts
            .flatMap(({ kind, text }) => (kind === 'literal' ? (0,text_pattern/* wordsOf */.Z9)(text) : []))
            .map((word) => firstFree(this.#byWord.get(word) ?? []))
            .filter(({ length }) => length > 0)
            .sort((a, b) => a.length - b.length);
        const lines = [...near, ...own.slice(0, MAX_TRIED), ...rarest, ...firstFree(this.#all)];
        return new Set(lines.filter((line) => line !== undefined && !line.refitted));
    }
    /** A third "worker 4711 started" is written like the two that were expected. */
    #reuse(patterns) {
        const reusable = patterns.slice(0, MAX_REUSED_PATTERNS).flatMap((refitted) => {
            const pattern = (0,text_pattern/* patternOf */.Id)(refitted.parts);
            const pieces = piecesOf(pattern.parts, this.#lookUp);
            const isReusable = pattern.sets.length === 0 && hasWildcard(pattern) && hasWord(pieces) && !takesWords(pieces);
            return isReusable ? { refitted, matcher: (0,text_pattern/* compilePattern */.Eb)(pattern, this.#lookUp) } : [];
        });
        for (const line of this.#all) {
            const found = line.refitted ? undefined : reusable.find(({ matcher }) => matcher(line.text));
            if (found && !rewordsText(line))
                line.refitted = found.refitted;
        }
    }
}
function firstFree(reversed) {
    while (reversed.at(-1)?.refitted)
        reversed.pop();
    return reversed.slice(-MAX_TRIED).reverse();
}
/** One word is enough in the pattern's own place; elsewhere the line must look like the pattern. */
function sharesWords({ shared }, line, { rewrite, pattern }) {
    if (!shared.some(isWord))
        return false;
    const isAlike = (0,likeness/* likenessTo */.A)({ pattern, line: 0 })(line.text);
    return isAlike ? !rewordsText(line, pattern) : line.rewrite === rewrite && !rewordsText(line);
}
/** With no word in common, `{{}}` would fit any line, so the text that it takes must be a value. */
function takesItsPlace(found, line, { pattern }, pieces) {
    if (rewordsText(line))
        return false;
    // Later commands act on what it captures, so its place alone is too little evidence.
    if (pattern.sets.length > 0 && !(0,likeness/* likenessTo */.A)({ pattern, line: 0 })(line.text))
        return false;
    if (!takesWords(pieces))
        return true;
    const hasLiteral = found.parts.some(({ kind, text }) => kind === 'literal' && text.trim() !== '');
    return (hasLiteral && (found.shared.length > 0 || found.values.every((text) => /[\d/]/.test(text))));
}
/**
 * Whether the line is the new form of an expected line that had no wildcard, and so must stay
 * literal. A line that looks like `rival` as well goes to whichever stood in its place.
 */
function rewordsText({ rewrite: { old }, offset, text }, rival) {
    if (rival && old[offset] === rival)
        return false;
    const near = old.slice(Math.max(0, offset - MAX_TRIED), offset + MAX_TRIED);
    return near.some((line) => typeof line === 'string' && (0,likeness/* likenessTo */.A)(line)(text));
}
function isSpecific(pieces) {
    return hasWord(pieces) || !takesWords(pieces);
}
function hasWord(pieces) {
    return pieces.some((piece) => typeof piece === 'string' && isWord(piece));
}
/** True of `{{}}` and `{{\w+}}`, and false of `{{\d+}}`. */
function takesWords(pieces) {
    return pieces.some((piece) => typeof piece === 'object' && ['x', 'word'].some(piece.matches));
}
function hasWildcard({ parts }) {
    return wildcardCount(parts) > 0;
}
function wildcardCount(parts) {
    return parts.filter(({ kind }) => kind !== 'literal').length;
}


/***/ }),

/***/ 7309:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ likenessTo)
/* harmony export */ });
/* harmony import */ var _text_excerpt_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79277);
/* harmony import */ var _text_pattern_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57270);
// Whether an obtained line looks like a new form of an expected one.


// Less literal text than this, such as a colon between two regexes, identifies no line.
const MIN_PATTERN_TEXT = 6;
/** They share half of their text, at the start and the end. A pattern's regexes do not count. */
function likenessTo(line) {
    if (typeof line === 'string') {
        return (text) => Math.min(sharedEnds(line, line, text), line.length) * 2 >=
            Math.max(line.length, text.length, 1);
    }
    if (typeof line !== 'object')
        return () => false;
    const { head, tail } = (0,_text_pattern_js__WEBPACK_IMPORTED_MODULE_1__/* .literalEnds */ .mT)(line.pattern, () => undefined);
    const texts = line.pattern.parts.filter(({ kind }) => kind === 'literal').map(({ text }) => text);
    const length = Math.max(texts.join('').length, MIN_PATTERN_TEXT);
    const main = texts.find((each) => each.length * 2 >= length);
    return (text) => sharedEnds(head, tail, text) * 2 >= length || (main !== undefined && text.includes(main));
}
function sharedEnds(head, tail, text) {
    const atStart = (0,_text_excerpt_js__WEBPACK_IMPORTED_MODULE_0__/* .commonPrefixLength */ .Qp)(head, text);
    const most = Math.min(tail.length, text.length - atStart);
    let atEnd = 0;
    while (atEnd < most && tail[tail.length - 1 - atEnd] === text[text.length - 1 - atEnd])
        atEnd++;
    return atStart + atEnd;
}


/***/ }),

/***/ 95975:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  bq: () => (/* binding */ capturesIfEqual),
  BP: () => (/* binding */ patternsAt),
  LX: () => (/* binding */ revise)
});

// EXTERNAL MODULE: ./build/compiled/match/clean.js
var clean = __webpack_require__(32365);
// EXTERNAL MODULE: ./build/compiled/match/compare.js + 4 modules
var compare = __webpack_require__(78467);
// EXTERNAL MODULE: ./build/compiled/match/tally.js
var tally = __webpack_require__(74354);
// EXTERNAL MODULE: ./build/compiled/match/groups.js
var match_groups = __webpack_require__(99186);
// EXTERNAL MODULE: ./build/compiled/match/align.js
var align = __webpack_require__(39933);
// EXTERNAL MODULE: ./build/compiled/match/revise/likeness.js
var likeness = __webpack_require__(7309);
;// CONCATENATED MODULE: ./build/compiled/match/revise/pairing.js
// Pairs as many expected lines as it can with obtained lines that they match, in order.




const UNPAIRED = -1;
// Relative costs: keeping one expected line is worth writing 200 new ones.
const COST = { written: 1, dropped: 200, replaced: 199, reworded: 100 };
const MAX_CELLS = { free: 4_000_000, fixed: 40_000 };
const [PAIR, REPLACE, NEXT_EXPECTED, NEXT_OBTAINED] = [0, 1, 2, 3];
function pairLines(mismatch) {
    const { expected, obtained } = mismatch;
    const partners = new Int32Array(expected.lines.length).fill(UNPAIRED);
    const whole = {
        expectedStart: 0,
        expectedEnd: expected.lines.length,
        obtainedStart: 0,
        obtainedEnd: obtained.length,
    };
    pairWithin(mismatch, whole, partners, [uniqueLines, wholeGroups]);
    return partners;
}
/** The parts of `span` that lie between these pairs. */
function* spansBetween(pairs, span) {
    let { expectedStart, obtainedStart } = span;
    for (const [expectedEnd, obtainedEnd] of pairs) {
        if (expectedStart < expectedEnd || obtainedStart < obtainedEnd) {
            yield { expectedStart, expectedEnd, obtainedStart, obtainedEnd };
        }
        [expectedStart, obtainedStart] = [expectedEnd + 1, obtainedEnd + 1];
    }
    if (expectedStart < span.expectedEnd || obtainedStart < span.obtainedEnd) {
        yield { ...span, expectedStart, obtainedStart };
    }
}
/** The best pairing takes quadratic time, so a large span is first cut at certain pairs. */
function pairWithin(mismatch, whole, partners, cuts) {
    const span = withoutCommonEnds(mismatch, whole, partners);
    const lines = mismatch.expected.lines.slice(span.expectedStart, span.expectedEnd);
    const cells = lines.length * (span.obtainedEnd - span.obtainedStart);
    if (cells === 0 || lines.every((line) => line === clean/* ELLIPSIS */.Gr))
        return;
    const [cut, ...rest] = cuts;
    if (cells <= (lines.includes(clean/* ELLIPSIS */.Gr) ? MAX_CELLS.free : MAX_CELLS.fixed)) {
        pairCheapest(mismatch, span, partners);
    }
    else if (cut) {
        const pairs = cut(mismatch, span);
        for (const [expected, obtained] of pairs)
            partners[expected] = obtained;
        for (const part of spansBetween(pairs, span))
            pairWithin(mismatch, part, partners, rest);
    }
    else {
        pairByWindows(mismatch, span, partners);
    }
}
function withoutCommonEnds(mismatch, span, partners) {
    const { expected, obtained, matches } = mismatch;
    let { expectedStart, expectedEnd, obtainedStart, obtainedEnd } = span;
    const fit = (line, text) => expectedStart < expectedEnd &&
        obtainedStart < obtainedEnd &&
        matches(expected.lines[line], obtained[text]);
    while (fit(expectedStart, obtainedStart))
        partners[expectedStart++] = obtainedStart++;
    while (fit(expectedEnd - 1, obtainedEnd - 1))
        partners[--expectedEnd] = --obtainedEnd;
    return { expectedStart, expectedEnd, obtainedStart, obtainedEnd };
}
/** The cheapest way from the start of both sides to their end. `...` takes lines for nothing. */
function pairCheapest(mismatch, span, partners) {
    const lines = mismatch.expected.lines.slice(span.expectedStart, span.expectedEnd);
    const texts = mismatch.obtained.slice(span.obtainedStart, span.obtainedEnd);
    const width = texts.length;
    const moves = new Uint8Array(lines.length * width);
    let below = Int32Array.from({ length: width + 1 }, (_, at) => (width - at) * COST.written);
    let row = new Int32Array(width + 1);
    for (let index = lines.length - 1; index >= 0; index--) {
        const line = lines[index];
        const isFree = line === clean/* ELLIPSIS */.Gr;
        const isLike = (0,likeness/* likenessTo */.A)(line);
        const [dropped, written] = isFree ? [0, 0] : [COST.dropped, COST.written];
        row[width] = below[width] + dropped;
        for (let at = width - 1; at >= 0; at--) {
            const text = texts[at];
            const isPair = mismatch.matches(line, text);
            const own = isFree ? Infinity : isPair ? 0 : isLike(text) ? COST.reworded : COST.replaced;
            const both = below[at + 1] + own;
            const down = below[at] + dropped;
            const cost = Math.min(both, down, row[at + 1] + written);
            row[at] = cost;
            moves[index * width + at] =
                cost === both ? (isPair ? PAIR : REPLACE) : cost === down ? NEXT_EXPECTED : NEXT_OBTAINED;
        }
        [below, row] = [row, below];
    }
    for (let index = 0, at = 0; index < lines.length && at < width;) {
        const move = moves[index * width + at];
        if (move === PAIR)
            partners[span.expectedStart + index] = span.obtainedStart + at;
        if (move !== NEXT_OBTAINED)
            index++;
        if (move !== NEXT_EXPECTED)
            at++;
    }
}
function pairByWindows(mismatch, span, partners) {
    let { expectedStart: index, obtainedStart: at } = span;
    for (const gap of (0,align/* gapsWithin */.D)(mismatch, span, true)) {
        while (index < gap.expectedStart)
            partners[index++] = at++;
        ({ expectedEnd: index, obtainedEnd: at } = gap);
    }
    while (index < span.expectedEnd)
        partners[index++] = at++;
}
/** The longest chain of lines that each side has once, as in a patience diff. */
function uniqueLines({ expected, obtained }, span) {
    const once = (side, start, end) => {
        const places = new Map();
        for (let at = start; at < end; at++) {
            places.set(side[at], places.has(side[at]) ? UNPAIRED : at);
        }
        return places;
    };
    const texts = once(obtained, span.obtainedStart, span.obtainedEnd);
    // For each length, the chain that ends earliest.
    const chains = [];
    for (const [line, index] of once(expected.lines, span.expectedStart, span.expectedEnd)) {
        const at = texts.get(line) ?? UNPAIRED;
        if (index === UNPAIRED || at === UNPAIRED)
            continue;
        let low = 0;
        for (let high = chains.length; low < high;) {
            const middle = (low + high) >> 1;
            if (chains[middle].pair[1] < at)
                low = middle + 1;
            else
                high = middle;
        }
        chains[low] = { pair: [index, at], earlier: chains[low - 1] };
    }
    const pairs = [];
    for (let link = chains.at(-1); link; link = link.earlier)
        pairs.push(link.pair);
    return pairs.reverse();
}
/** The groups between ellipses that still fit whole, each at its first place. */
function wholeGroups({ expected, obtained, matches }, span) {
    const texts = obtained.slice(span.obtainedStart, span.obtainedEnd);
    const search = { expected: expected.lines, obtained: texts, matches };
    const groups = (0,match_groups/* groupsOf */.c)(expected.lines, { start: span.expectedStart, end: span.expectedEnd });
    const pairs = [];
    let from = 0;
    // A group that fits nowhere costs a reading of all the rest.
    let linesLeft = MAX_CELLS.free + texts.length;
    for (const group of groups.slice(1, -1)) {
        let place;
        for (place of (0,match_groups/* placesOf */.e)(search, group, from))
            if (place !== undefined)
                break;
        if (place === undefined) {
            if ((linesLeft -= texts.length - from) < 0)
                break;
            continue;
        }
        from = place;
        for (let index = group.start; index < group.end; index++) {
            pairs.push([index, span.obtainedStart + from++]);
        }
    }
    return pairs;
}

// EXTERNAL MODULE: ./build/compiled/match/assign.js + 1 modules
var match_assign = __webpack_require__(70213);
// EXTERNAL MODULE: ./build/compiled/text/work.js
var work = __webpack_require__(41123);
;// CONCATENATED MODULE: ./build/compiled/match/revise/successors.js
// When an update removes an expected line beside `...`, finds the obtained lines that may be its
// new form. They are written out, or `...` would skip them and the test would check less.




// More new lines than this for one old one are a log, which `...` was there to skip.
const MAX_SUCCESSORS = 20;
const MAX_REACH = 200;
const MAX_PROBES = 50;
/**
 * How many obtained lines replace `lines`, which stood at one end of a gap: as many as there were,
 * or more if that reaches a line which looks like the last of them.
 */
function reachOf(lines, textAt) {
    const isLike = (0,likeness/* likenessTo */.A)(lines.at(-1));
    for (let count = lines.length; count > 0 && count < lines.length + MAX_REACH; count++) {
        const text = textAt(count - 1);
        if (text === undefined)
            break;
        if (isLike(text))
            return count;
    }
    return lines.length;
}
/**
 * The indexes of `texts` that replace runs of lines which stood between two `...`: those that look
 * like a run, or all if some run looks like none. Undefined when those are too many.
 */
function successorsOf(runs, texts) {
    const lineCount = runs.reduce((sum, run) => sum + run.length, 0);
    const places = runs.length > MAX_PROBES ? [[]] : runs.map((run) => placesLike(run, texts));
    const found = new Set(places.some((each) => each.length === 0) ? texts.keys() : places.flat());
    return found.size > lineCount * 2 + MAX_SUCCESSORS ? undefined : found;
}
function placesLike(run, texts) {
    const starts = new Set();
    for (const [offset, line] of run.slice(0, MAX_PROBES).entries()) {
        const isLike = (0,likeness/* likenessTo */.A)(line);
        for (const [at, text] of texts.entries())
            if (isLike(text))
                starts.add(at - offset);
    }
    const places = [];
    let at = 0;
    for (const start of [...starts].sort((a, b) => a - b)) {
        const end = Math.min(texts.length, start + run.length);
        for (at = Math.max(at, start); at < end; at++)
            places.push(at);
    }
    return places;
}
/** `gone` are indexes of expected lines, and `free` of obtained ones. */
function movedLines({ expected, obtained, tester }, gone, free) {
    const old = gone.map((index) => expected.lines[index]);
    const wanted = new tally/* Tally */.F(old.filter((line) => typeof line === 'string'));
    const places = new Set(free.filter((at) => wanted.take(obtained[at])));
    const met = new tally/* Tally */.F(Array.from(places, (at) => obtained[at]));
    const rest = free.filter((at) => !places.has(at));
    const patterns = old.filter((line) => typeof line === 'object');
    const taken = (0,work/* finish */.O9)((0,match_assign/* assign */.k)(patterns, rest.map((at) => obtained[at]), tester));
    for (const at of taken.values())
        places.add(rest[at]);
    const hasMoved = (line) => typeof line === 'object' ? taken.has(line) : met.take(line);
    return { lines: new Set(gone.filter((_, at) => hasMoved(old[at]))), places };
}

;// CONCATENATED MODULE: ./build/compiled/match/revise/changes.js





function changesInOrder(mismatch, pairs) {
    const { expected, obtained } = mismatch;
    const changes = [];
    const open = [];
    const written = [];
    const replace = (group, start, end) => {
        changes.push({ ...group, lines: obtained.slice(start, end) });
        for (let at = start; at < end; at++)
            written.push(at);
    };
    for (const gap of gapsAround(pairs, mismatch)) {
        const { obtainedStart, obtainedEnd } = gap;
        const groups = (0,match_groups/* groupsOf */.c)(expected.lines, { start: gap.expectedStart, end: gap.expectedEnd });
        const [head, tail] = [groups[0], groups.at(-1)];
        if (head === tail) {
            replace(head, obtainedStart, obtainedEnd);
            continue;
        }
        const texts = obtained.slice(obtainedStart, obtainedEnd);
        const ahead = reachOf(expectedLinesIn(head, mismatch), (n) => texts[n]);
        const behind = reachOf(expectedLinesIn(tail, mismatch).reverse(), (n) => texts.at(-1 - n));
        const start = Math.min(obtainedEnd, obtainedStart + ahead);
        const end = Math.max(start, obtainedEnd - behind);
        replace(head, obtainedStart, start);
        replace(tail, end, obtainedEnd);
        open.push({ start, end, groups });
    }
    if (open.length === 0)
        return changes;
    const gone = [...changes, ...open.flatMap(({ groups }) => groups.slice(1, -1))].flatMap(indexesOf);
    const moved = movedLines(mismatch, gone, [...written, ...open.flatMap(indexesOf)]);
    for (const gap of open) {
        const within = changesWithin(gap, moved, mismatch);
        if ('lost' in within)
            return within;
        for (const change of within)
            changes.push(change);
    }
    return changes;
}
function changesSorted(mismatch, pairs) {
    const { expected, obtained, absorbed = [] } = mismatch;
    const changes = Array.from(gapsAround(pairs, mismatch), (gap) => ({
        start: gap.expectedStart,
        end: gap.expectedEnd,
        lines: obtained.slice(gap.obtainedStart, gap.obtainedEnd),
    }));
    if (absorbed.length === 0)
        return changes;
    const written = new tally/* Tally */.F(changes.flatMap(({ lines }) => lines));
    const gone = changes.flatMap(indexesOf).filter((index) => {
        const line = expected.lines[index];
        return typeof line !== 'string' || !written.take(line);
    });
    const [first] = gone;
    if (first === undefined)
        return changes;
    const successors = successorsOf(gone.map((index) => [expected.lines[index]]), absorbed);
    if (successors === undefined)
        return { lost: first };
    const lines = absorbed.filter((_, at) => successors.has(at));
    return [...changes, { start: first, end: first + 1, lines }];
}
/** What is written between the first and the last `...` of a gap. */
function changesWithin(gap, moved, mismatch) {
    const floating = gap.groups.slice(1, -1).filter(({ start, end }) => start < end);
    const texts = mismatch.obtained.slice(gap.start, gap.end);
    const chosen = new Set(indexesOf(gap).filter((at) => moved.places.has(at)));
    const isLost = (index) => !moved.lines.has(index);
    const lost = floating.filter((group) => indexesOf(group).some(isLost));
    const successors = successorsOf(lost.map((group) => expectedLinesIn(group, mismatch)), texts);
    if (successors === undefined)
        return { lost: lost.flatMap(indexesOf).find(isLost) };
    for (const at of successors)
        chosen.add(gap.start + at);
    // Each run of lines takes the place of one group; those left over bring their own `...`.
    const afterFirst = gap.groups[0].end + 1;
    const places = floating.length > 0 ? floating : [{ start: afterFirst, end: afterFirst }];
    const changes = places.map((place) => ({ ...place, lines: [] }));
    let number = -1;
    for (const at of [...chosen].sort((a, b) => a - b)) {
        const isNewRun = !chosen.has(at - 1);
        if (isNewRun && number < changes.length - 1)
            number++;
        else if (isNewRun)
            changes[number]?.lines.push(clean/* ELLIPSIS */.Gr);
        changes[number]?.lines.push(mismatch.obtained[at]);
    }
    if (floating.length === 0 && chosen.size > 0)
        changes[0]?.lines.push(clean/* ELLIPSIS */.Gr);
    return changes;
}
function gapsAround(pairs, { expected, obtained }) {
    return spansBetween(pairs, {
        expectedStart: 0,
        expectedEnd: expected.lines.length,
        obtainedStart: 0,
        obtainedEnd: obtained.length,
    });
}
function expectedLinesIn({ start, end }, { expected }) {
    return expected.lines.slice(start, end);
}
function indexesOf({ start, end }) {
    return Array.from({ length: end - start }, (_, offset) => start + offset);
}

// EXTERNAL MODULE: ./build/compiled/text/expectation.js
var expectation = __webpack_require__(41162);
// EXTERNAL MODULE: ./build/compiled/text/pattern.js
var text_pattern = __webpack_require__(57270);
// EXTERNAL MODULE: ./build/compiled/match/revise/keep-patterns.js + 1 modules
var keep_patterns = __webpack_require__(71826);
;// CONCATENATED MODULE: ./build/compiled/match/revise/edits.js
// Edits to the expected lines of a block, and how the patterns that they remove are kept.



/** `entries` have one line of output each. Sorted lines have no places, and are one stretch. */
function withPatternsKept({ removed, added }, entries, lookUp, isSorted) {
    if (!entries.some(({ kind }) => kind === 'pattern'))
        return { added, lost: [] };
    const insertions = [...added].sort(([a], [b]) => a - b);
    const inFileOrder = [
        ...entries.map((entry) => ({ line: entry.line, entry })),
        ...insertions.map(([after, lines]) => ({ line: after + 0.5, lines })),
    ].sort((a, b) => a.line - b.line);
    let stretch = { old: [], printed: [] };
    const stretches = [stretch];
    const staying = [];
    for (const item of inFileOrder) {
        if ('lines' in item) {
            for (const line of item.lines)
                if (isText(line))
                    stretch.printed.push(line);
        }
        else if (removed.has(item.line)) {
            if (item.entry.kind === 'text')
                stretch.old.push(item.entry.text);
            if (item.entry.kind === 'pattern')
                stretch.old.push(item.entry.pattern);
        }
        else {
            if (item.entry.kind === 'pattern')
                staying.push(item.entry.pattern);
            if (isSorted || stretch.old.length + stretch.printed.length === 0)
                continue;
            stretches.push((stretch = { old: [], printed: [] }));
        }
    }
    const { lines, lost } = (0,keep_patterns/* keepPatterns */.Z)(stretches, lookUp, staying);
    const written = lines.flat().map(asNewLine).values();
    const refitted = insertions.map(([after, own]) => [
        after,
        own.map((line) => (isText(line) ? written.next().value : line)),
    ]);
    return { added: new Map(refitted), lost };
}
/** Leaves out the patterns whose only wildcards are variables that some new line reads. */
function stillLost(lost, added) {
    const lines = [...added.values()].flat();
    const read = new Set(lines.flatMap((line) => (typeof line === 'object' ? line.reads : [])));
    return lost.filter(({ parts }) => parts.some(({ kind, text }) => kind === 'regex' || (kind === 'variable' && !read.has(text))));
}
function isText(line) {
    return typeof line === 'string' && line !== expectation/* NO_NEWLINE */.f7;
}
function asNewLine(line) {
    if (typeof line === 'string')
        return line;
    return line.parts === line.from.parts ? line.from : (0,text_pattern/* patternOf */.Id)(line.parts);
}

;// CONCATENATED MODULE: ./build/compiled/match/revise/kept.js

const ANY_TEXT = { kind: 'regex', text: '.*' };
/**
 * What a line captures depends on its partner, so lines are paired as if a value that the block
 * captures could be anything. Each pair is then tested in its turn.
 */
function keptLines(mismatch, areAlike) {
    const { expected, obtained, tester, absorbed } = mismatch;
    const known = new Map();
    const isSorted = absorbed !== undefined;
    const lines = isSorted ? expected.lines : loosened(expected.lines);
    const isAlike = (line, text) => typeof line === 'string' && text !== undefined && (areAlike?.(line, text) ?? false);
    const matches = (a, b) => mismatch.matches(a, b) || isAlike(a, b);
    const partners = pairLines({ ...mismatch, expected: { ...expected, lines }, matches });
    const pairs = [];
    for (const [index, at] of partners.entries()) {
        if (at === UNPAIRED)
            continue;
        const line = expected.lines[index];
        const captures = typeof line === 'string' ? {} : tester.match(line, obtained[at], known);
        if (captures === undefined)
            continue;
        for (const [name, value] of Object.entries(captures))
            known.set(name, value);
        pairs.push([index, at]);
    }
    return { pairs, known };
}
function loosened(lines) {
    const captured = new Set();
    const isUnknown = ({ kind, text }) => kind === 'variable' ? captured.has(text) : kind === 'regex' && text.includes('${');
    const loosen = ({ pattern, line }) => {
        const parts = pattern.parts.map((part) => (isUnknown(part) ? ANY_TEXT : part));
        return { line, pattern: { ...pattern, parts, reads: [] } };
    };
    return lines.map((line) => {
        if (typeof line !== 'object')
            return line;
        const loose = line.pattern.reads.some((name) => captured.has(name)) ? loosen(line) : line;
        for (const name of line.pattern.sets)
            captured.add(name);
        return loose;
    });
}

// EXTERNAL MODULE: ./build/compiled/text/regex.js
var regex = __webpack_require__(13051);
;// CONCATENATED MODULE: ./build/compiled/match/revise/placeholders.js
// A new line as it will be expected: as text, or as a pattern where part of it changes at each run.




/** A placeholder's text is never taken for part of a longer word or number. The longest wins. */
function placeholderReplacer(placeholders) {
    const partsByText = new Map();
    for (const { text, source } of placeholders.toReversed()) {
        const pattern = (0,text_pattern/* parsePattern */.EY)(source);
        if (text !== '' && 'parts' in pattern)
            partsByText.set(text, pattern.parts);
    }
    if (partsByText.size === 0)
        return (line) => line;
    const choices = [...partsByText.keys()]
        .sort((a, b) => b.length - a.length)
        .map((text) => (0,regex/* escapeRegex */.$f)(text)
        .replace(/^(?=\w|\\\/)/, '(?<![A-Za-z\\d])')
        .replace(/(?<=\w)$/, '(?![A-Za-z\\d])'));
    const finder = new RegExp(`(${choices.join('|')})`);
    const holdsOne = ({ kind, text }) => kind === 'literal' && finder.test(text);
    const replaceIn = ({ text }) => text
        .split(finder)
        .flatMap((piece, at) => (at % 2 ? (partsByText.get(piece) ?? []) : literalParts(piece)));
    return (line) => {
        const parts = typeof line === 'string' ? literalParts(line) : line.parts;
        if (!parts.some(holdsOne))
            return line;
        return (0,text_pattern/* patternOf */.Id)(parts.flatMap((part) => (holdsOne(part) ? replaceIn(part) : part)));
    };
}
/** As a suite will hold it: a line that cleaning would alter is written as a pattern. */
function asExpected(written, line) {
    const place = { line, lastLine: line };
    if (written === clean/* ELLIPSIS */.Gr)
        return { kind: 'ellipsis', ...place };
    if (typeof written === 'object')
        return { kind: 'pattern', pattern: written, ...place };
    if (written === expectation/* NO_NEWLINE */.f7)
        return { kind: 'noNewline', ...place };
    if (!/[\r\x1b]/.test(written))
        return { kind: 'text', text: written, ...place };
    return { kind: 'pattern', pattern: (0,text_pattern/* patternOf */.Id)(literalParts(written)), ...place };
}
function literalParts(text) {
    return text === '' ? [] : [{ kind: 'literal', text }];
}

;// CONCATENATED MODULE: ./build/compiled/match/revise/revise.js







/**
 * `anchor` is the line that new ones follow when nothing is expected yet. Every revision is
 * checked by comparing again; `none` means that none passes, and `same` that nothing differs.
 */
function revise(subject, anchor, { placeholders = [], leniency } = {}) {
    const entries = subject.expectations.flatMap(singleLines);
    const found = (0,compare/* compare */.U)({ ...subject, needsAllLines: true }, (mismatch) => candidatesFor(mismatch, entries, anchor, leniency));
    if (found.kind !== 'different')
        return { kind: found.kind === 'equal' ? 'same' : 'none' };
    if (found.explanation.kind === 'lost')
        return found.explanation;
    const { options, known } = found.explanation;
    const lookUp = (name) => known.get(name) ?? subject.lookUp(name);
    for (const option of options) {
        const plain = option();
        const removedPatterns = patternsAt(plain.removed, entries);
        // Where an old line read `${port}`, a new line that holds its value reads it too.
        const variables = removedPatterns
            .flatMap(({ reads }) => reads)
            .map((name) => ({ text: lookUp(name) ?? '', source: `\${${name}}` }));
        const kept = withPatternsKept(plain, entries, lookUp, subject.rules.sortLength !== undefined);
        const attempts = [
            { ...kept, variables },
            ...(variables.length > 0 ? [{ ...kept, variables: [] }] : []),
            ...(kept.added === plain.added ? [] : [{ ...plain, lost: removedPatterns, variables: [] }]),
        ];
        for (const attempt of attempts) {
            const added = withPlaceholders(attempt.added, [...placeholders, ...attempt.variables]);
            const edits = { removed: plain.removed, added };
            const expectations = applied(edits, entries);
            const captures = (leniency?.judge ?? capturesIfEqual)({ ...subject, expectations });
            if (!captures)
                continue;
            const lostPatterns = stillLost(attempt.lost, added);
            return { kind: 'revised', ...edits, expectations, captures, lostPatterns };
        }
    }
    return { kind: 'none' };
}
function capturesIfEqual(subject) {
    const outcome = (0,compare/* compare */.U)(subject, () => undefined);
    return outcome.kind === 'equal' ? outcome.captures : undefined;
}
function patternsAt(lines, all) {
    return all.flatMap((each) => each.kind === 'pattern' && lines.has(each.line) ? each.pattern : []);
}
function candidatesFor(mismatch, entries, anchor, leniency) {
    const { expected, obtained, printed, absorbed } = mismatch;
    const { pairs, known } = keptLines(mismatch, leniency?.areAlike);
    const changes = (absorbed ? changesSorted : changesInOrder)({ ...mismatch, tester: mismatch.tester.knowing(known) }, pairs);
    if ('lost' in changes)
        return { kind: 'lost', line: expected.origins[changes.lost] ?? anchor };
    const first = entries[0]?.lastLine ?? anchor;
    const smallest = () => editsOf(changes, expected.origins, entries, anchor);
    const everything = () => ({
        removed: lineNumbersOf(entries),
        added: new Map([[first, printed]]),
    });
    // Where lines sort alike their order counts, so all the literal ones go in the program's order.
    const allLiterals = () => {
        const origins = new Set(expected.origins);
        const wanted = new tally/* Tally */.F(pairs.map(([, at]) => obtained[at]));
        for (const { lines } of changes)
            for (const line of lines)
                wanted.add(line);
        return {
            removed: lineNumbersOf(entries.filter(({ line }) => origins.has(line))),
            added: new Map([[first, printed.filter((line) => wanted.take(line))]]),
        };
    };
    // With no output only `...` would be left, and the block would then accept anything.
    const isEmptied = printed.length === 0 && entries.some(({ kind }) => kind === 'ellipsis');
    const options = isEmptied ? [everything] : [smallest, absorbed ? allLiterals : everything];
    return { kind: 'candidates', options, known };
}
function editsOf(changes, origins, entries, anchor) {
    const lastLines = new Map(entries.filter((e) => e.lastLine > e.line).map((e) => [e.line, e.lastLine]));
    const endOf = (origin) => lastLines.get(origin) ?? origin;
    const top = (origins[0] ?? entries[0]?.line ?? anchor + 1) - 1;
    const removed = new Set();
    const added = new Map();
    for (const { start, end, lines } of changes) {
        for (const origin of origins.slice(start, end)) {
            for (let line = origin; line <= endOf(origin); line++)
                removed.add(line);
        }
        for (const [offset, line] of lines.entries()) {
            // Each new line takes the place of an old one, so comments between them keep their sense.
            const neighbour = origins[Math.min(start + offset, end - 1)];
            const after = neighbour === undefined ? top : endOf(neighbour);
            if (!added.get(after)?.push(line))
                added.set(after, [line]);
        }
    }
    return { removed, added };
}
function lineNumbersOf(entries) {
    const lines = new Set();
    for (const { line, lastLine } of entries)
        for (let at = line; at <= lastLine; at++)
            lines.add(at);
    return lines;
}
function withPlaceholders(added, placeholders) {
    const replace = placeholderReplacer(placeholders);
    return new Map(Array.from(added, ([after, lines]) => [
        after,
        lines.map((line) => (line === clean/* ELLIPSIS */.Gr ? line : replace(line))),
    ]));
}
function applied({ removed, added }, entries) {
    const insertions = [...added].flatMap(([after, lines]) => lines.map((line) => asExpected(line, after + 0.5)));
    return [...entries.filter(({ line }) => !removed.has(line)), ...insertions].sort((a, b) => a.line - b.line);
}
function singleLines(expectation) {
    if (expectation.kind !== 'text' || !expectation.text.includes('\n'))
        return [expectation];
    return expectation.text.split('\n').map((text, offset) => {
        const line = expectation.line + offset;
        return { kind: 'text', text, line, lastLine: line };
    });
}


/***/ })

};
