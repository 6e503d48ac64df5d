"use strict";
exports.id = 1210;
exports.ids = [1210];
exports.modules = {

/***/ 1210:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   tokenJudge: function() { return /* binding */ tokenJudge; },
/* harmony export */   tokenRulesOf: function() { return /* binding */ tokenRulesOf; }
/* harmony export */ });
/* harmony import */ var _match_tokens_compare_tokens_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1569);

function tokenJudge(settings) {
    return function* (given, isStderr) {
        const subject = settings.tokens?.icpc ? asPrinted(given) : given;
        const outcome = yield* (0,_match_tokens_compare_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .comparingTokens */ .H)(subject, tokenRulesOf(settings));
        if (outcome.kind !== 'different')
            return outcome;
        return { kind: 'mismatch', isStderr, subject, diff: outcome.diff, token: outcome.token };
    };
}
function tokenRulesOf(settings) {
    const { tokens, absoluteTolerance: absolute, relativeTolerance: relative } = settings;
    return {
        ignoreCase: tokens?.ignoreCase ? (tokens.icpc ? 'ascii' : 'unicode') : undefined,
        tolerance: (absolute ?? relative) === undefined ? undefined : { absolute, relative },
    };
}
/** A contest's judge removes nothing, so only the suite's own `! ignore` lines hold. */
function asPrinted(subject) {
    const ignores = subject.rules.ignores.filter(({ line }) => line !== undefined);
    return {
        ...subject,
        rules: { ...subject.rules, colour: 'kept', loneCarriageReturn: 'kept', ignores },
    };
}


/***/ }),

/***/ 1569:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  t: function() { return /* binding */ areSame; },
  H: function() { return /* binding */ comparingTokens; }
});

// EXTERNAL MODULE: ./build/compiled/match/clean.js
var clean = __webpack_require__(2365);
// EXTERNAL MODULE: ./build/compiled/match/guard.js + 1 modules
var match_guard = __webpack_require__(640);
// EXTERNAL MODULE: ./build/compiled/match/line-tester.js
var line_tester = __webpack_require__(5150);
// EXTERNAL MODULE: ./build/compiled/text/work.js
var work = __webpack_require__(1123);
// EXTERNAL MODULE: ./build/compiled/match/tokens/numbers.js
var numbers = __webpack_require__(9321);
;// CONCATENATED MODULE: ./build/compiled/match/tokens/packed-lines.js
// Millions of short lines, kept as pages of text: a string for each would take ten times the room.
const PAGE_LINES = 1024;
class PackedLines {
    length = 0;
    #pages = [];
    #last = [];
    #open;
    push(line) {
        if (this.#last.length === PAGE_LINES) {
            const isText = this.#last.every((each) => typeof each === 'string' && !each.includes('\n'));
            this.#pages.push(isText ? this.#last.join('\n') : this.#last);
            this.#last = [];
        }
        this.#last.push(line);
        this.length++;
    }
    /** Call after the last `push`. */
    dropEmptyEnd() {
        while (this.at(this.length - 1) === '')
            this.length--;
    }
    at(at) {
        if (at < 0 || at >= this.length)
            return undefined;
        const index = Math.floor(at / PAGE_LINES);
        const page = this.#pages[index] ?? this.#last;
        if (typeof page !== 'string')
            return page[at % PAGE_LINES];
        if (this.#open?.index !== index)
            this.#open = { index, lines: page.split('\n') };
        return this.#open.lines[at % PAGE_LINES];
    }
}
function sliceOf(lines, start = 0, end = lines.length) {
    const length = Math.min(end, lines.length) - start;
    return Array.from({ length }, (_, at) => lines.at(start + at));
}

// EXTERNAL MODULE: ./build/compiled/match/tokens/token-reader.js
var token_reader = __webpack_require__(2112);
// EXTERNAL MODULE: ./build/compiled/match/bindings.js
var bindings = __webpack_require__(2316);
// EXTERNAL MODULE: ./build/compiled/match/groups.js
var groups = __webpack_require__(9186);
;// CONCATENATED MODULE: ./build/compiled/match/tokens/part-starts.js
// After `...`, trying the next expected tokens at every line takes quadratic time in repetitive
// output. This finds the lines at which they all match, with the search that whole lines use.



// It follows the last token of each side. No token has both a blank and another character.
const END = ' end';
/**
 * The obtained lines, from `obtainedAt` on, where the expected tokens up to the next pattern or
 * `...` begin. Undefined if a pattern comes first. `line` is for the error at the limit.
 */
function partStarts(search, from, line) {
    const { expected, spaceCounts, keyOf } = search;
    const reader = new token_reader/* TokenReader */.vR(expected, from.expectedAt, spaceCounts);
    const wanted = [];
    for (let token; (token = reader.next()) !== undefined;)
        wanted.push(keyOf(token) ?? { token });
    const stop = expected.at(reader.line);
    if (wanted.length === 0 && stop !== undefined && stop !== clean/* ELLIPSIS */.Gr)
        return undefined;
    if (stop === undefined)
        wanted.push(END);
    return startsOf(wanted, search, from.obtainedAt, line);
}
function* startsOf(wanted, { obtained, spaceCounts, areAlike, keyOf, limit }, firstLine, line) {
    const reader = new token_reader/* TokenReader */.vR(obtained, firstLine, spaceCounts);
    const tokens = [];
    // For each token, the line that it starts, or -1.
    const lineStarts = [];
    for (let token, lastLine = -1; (token = reader.next()) !== undefined; lastLine = reader.line) {
        tokens.push(keyOf(token) ?? token);
        lineStarts.push(reader.line === lastLine ? -1 : reader.line);
        limit.count(line);
        yield;
    }
    tokens.push(END);
    lineStarts.push(obtained.length);
    const matches = (item, token = END) => {
        limit.count(line);
        return typeof item === 'object' ? token !== END && areAlike(item.token, token) : item === token;
    };
    const whole = { start: 0, end: wanted.length };
    for (const at of (0,groups/* placesOf */.e)({ expected: wanted, obtained: tokens, matches }, whole, 0)) {
        const isWholeLines = at !== undefined && lineStarts[at] !== -1 && lineStarts[at + wanted.length] !== -1;
        yield isWholeLines ? lineStarts[at] : undefined;
    }
}

;// CONCATENATED MODULE: ./build/compiled/match/tokens/walk.js





// Trying each line in turn needs no memory, so it goes on until many tries have each taken long.
const USUAL_STEPS = 16;
const MAX_WASTED_STEPS = 100_000;
function* walkTokens(input) {
    let outcome = yield* walkPart(input, {
        expectedAt: 0,
        obtainedAt: 0,
        bindings: new bindings/* Bindings */.j(),
        checkpoint: undefined,
    });
    while ('checkpoint' in outcome && outcome.expectedAt < input.expected.length) {
        outcome = yield* findPart(input, { ...outcome, expectedAt: outcome.expectedAt + 1 });
    }
    return 'checkpoint' in outcome
        ? { captures: Object.fromEntries(outcome.bindings.values) }
        : outcome;
}
/** After `...`: the first line from which the next part matches, or else its best try. */
function* findPart(input, from) {
    const { expected, obtained, origins, spaceCounts, limit } = input;
    const line = origins.at(from.expectedAt - 1) ?? 0;
    const first = new token_reader/* TokenReader */.vR(expected, from.expectedAt, spaceCounts);
    // Unless a pattern may take it, a start on a blank line ends as the next start does.
    const skipsBlanks = !spaceCounts && typeof (first.next() ?? expected.at(first.line) ?? '') === 'string';
    let best;
    let wasted = 0;
    let starts;
    for (let { obtainedAt } = from;; obtainedAt++) {
        if (starts)
            obtainedAt = (yield* nextStart(starts)) ?? obtained.length;
        if (skipsBlanks && (0,token_reader/* isBlank */.z3)(obtained.at(obtainedAt)))
            continue;
        const outcome = yield* walkPart(input, { ...from, obtainedAt });
        if ('checkpoint' in outcome)
            return outcome;
        // Report the try that got furthest; if all fail on their first line, say that it is missing.
        const isLast = obtainedAt >= obtained.length;
        const isInformative = isLast || outcome.expectedAt > from.expectedAt;
        if (isInformative && outcome.expectedAt > (best?.expectedAt ?? -1))
            best = outcome;
        if (isLast)
            return best ?? outcome;
        limit.count(line, outcome.steps);
        wasted += outcome.steps - USUAL_STEPS;
        if (wasted > MAX_WASTED_STEPS) {
            starts ??= partStarts(input, { ...from, obtainedAt: obtainedAt + 1 }, line);
        }
        yield;
    }
}
function* nextStart(starts) {
    for (;;) {
        const { done, value } = starts.next();
        if (done)
            return undefined;
        if (value !== undefined)
            return value;
        yield;
    }
}
/** Up to the next `...`, or to the end of both sides. */
function* walkPart(input, from) {
    const { expected, obtained, spaceCounts, areAlike, tester } = input;
    const wanted = new token_reader/* TokenReader */.vR(expected, from.expectedAt, spaceCounts);
    const got = new token_reader/* TokenReader */.vR(obtained, from.obtainedAt, spaceCounts);
    let count = 1;
    const here = () => ({
        expectedAt: wanted.line,
        obtainedAt: got.line,
        steps: Math.max(count, got.line - from.obtainedAt),
    });
    const { bindings } = from;
    bindings.goBackTo(from.checkpoint);
    for (;; count++) {
        if (count % work/* STEP_TESTS */.jj === 0)
            yield;
        wanted.skipSame(got);
        const token = wanted.next();
        if (token !== undefined) {
            const other = got.next();
            if (other === token || (other !== undefined && areAlike(token, other)))
                continue;
            return { ...here(), expected: token, obtained: other, columns: [wanted.column, got.column] };
        }
        const stop = expected.at(wanted.line);
        if (stop === undefined || !got.finishLine()) {
            const extra = got.next();
            if (extra !== undefined) {
                return { ...here(), expected: undefined, obtained: extra, columns: [0, got.column] };
            }
        }
        if (stop === clean/* ELLIPSIS */.Gr || typeof stop !== 'object') {
            return { ...here(), bindings, checkpoint: bindings.checkpoint };
        }
        const line = obtained.at(got.line);
        const words = spaceCounts || line === undefined ? undefined : (0,token_reader/* tokensOf */.k8)(line).join(' ');
        const found = tester.match(stop, line, bindings.values) ?? tester.match(stop, words, bindings.values);
        if (!found && words !== '')
            return { ...here(), expected: stop.pattern.source, obtained: line };
        got.line++;
        if (found)
            wanted.line++;
        bindings.add(found ?? {});
    }
}

;// CONCATENATED MODULE: ./build/compiled/match/tokens/compare-tokens.js
// Decides whether an output has the expected tokens.








const CONTEXT_LINES = 3;
// The guard's time must cover every token, and a short number costs as much as a line's regex.
const SHORT_TOKEN_LENGTH = 2;
// What a step may take beyond the guard's two seconds: one line can be the whole output.
const MS_PER_CHARACTER = 0.0005;
/** `areAlike` replaces the comparison of two tokens that the rules give. */
function comparingTokens(subject, rules, areAlike) {
    const tests = {
        areAlike: areAlike ?? ((expected, obtained) => areSame(expected, obtained, rules)),
        keyOf: (token) => areAlike || (rules.tolerance && !Number.isNaN((0,numbers/* numberOf */.rl)(token)))
            ? undefined
            : fold(token, rules),
    };
    return (0,match_guard/* orRunaway */.nO)(compareSides(subject, rules, tests));
}
function* compareSides(subject, tokenRules, tests) {
    const { expectations, rules } = subject;
    const { length } = subject.obtained;
    const guardFor = (regexes) => new match_guard/* Guard */.wM(regexes.length * (1 + length / SHORT_TOKEN_LENGTH));
    const extraMs = length * MS_PER_CHARACTER;
    const ofIgnores = guardFor(rules.ignores.filter(({ line }) => line !== undefined));
    let sides = yield* ofIgnores.watch(() => readTokenSides(subject, ofIgnores), extraMs);
    if (rules.sortLength !== undefined) {
        sides = yield* sortTokenSides(sides, rules.sortLength, tokenRules);
    }
    const guard = guardFor(expectations.filter(({ kind }) => kind === 'pattern'));
    guard.line = expectations[0]?.line ?? 0;
    const tester = new line_tester/* LineTester */.e(subject.lookUp, guard);
    const limit = new match_guard/* SearchLimit */.cb('tokens', Math.ceil(length / SHORT_TOKEN_LENGTH));
    const input = { ...sides, ...tests, spaceCounts: rules.exact, tester, limit };
    const outcome = yield* guard.watch(() => walkTokens(input), extraMs);
    if ('captures' in outcome)
        return { kind: 'equal', captures: outcome.captures };
    const { expected, obtained, obtainedAt } = outcome;
    const token = { expected, obtained, obtainedLine: obtainedAt + 1 };
    return { kind: 'different', token, diff: diffAt(outcome, sides) };
}
function* readTokenSides({ expectations, obtained: text, rules }, cursor) {
    const expected = new PackedLines();
    const origins = new PackedLines();
    const obtained = new PackedLines();
    yield* (0,clean/* eachObtained */.If)(text, rules, cursor, (line) => obtained.push(line));
    yield* (0,clean/* eachExpected */.SY)(expectations, rules, cursor, (line, origin) => {
        expected.push(line);
        origins.push(origin);
    });
    if (!rules.exact)
        for (const side of [expected, obtained])
            side.dropEmptyEnd();
    return { expected, origins, obtained };
}
function* sortTokenSides(sides, length, rules) {
    const [written, printed] = [sliceOf(sides.expected), sliceOf(sides.obtained)];
    const obtained = pick(printed, yield* sortedOrder(printed, length, rules));
    // The parser lets no pattern come here; one that did would stay unsorted, and still count.
    if (!written.every((line) => typeof line === 'string'))
        return { ...sides, obtained };
    const order = yield* sortedOrder(written, length, rules);
    return { expected: pick(written, order), origins: pick(sides.origins, order), obtained };
}
function areSame(expected, obtained, rules) {
    if (rules.tolerance && (0,numbers/* isWithin */.UO)(expected, obtained, rules.tolerance))
        return true;
    return fold(expected, rules) === fold(obtained, rules);
}
function fold(token, { ignoreCase }) {
    if (ignoreCase === 'ascii')
        return token.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
    return ignoreCase ? token.toLowerCase() : token;
}
/** Numbers go by their value, so that 9.9999 and 10 take the same place. */
function* sortedOrder(lines, length, rules) {
    const keys = [];
    for (const line of lines) {
        const own = (0,token_reader/* tokensOf */.k8)(line.slice(0, length)).map((token) => {
            const value = rules.tolerance ? (0,numbers/* numberOf */.rl)(token) : NaN;
            return { token, key: Number.isNaN(value) ? fold(token, rules) : value };
        });
        if (keys.push(own) % work/* STEP_TESTS */.jj === 0)
            yield;
    }
    return [...keys.keys()].sort((a, b) => {
        const [left = [], right = []] = [keys[a], keys[b]];
        for (const [at, { token, key }] of left.entries()) {
            const other = right[at];
            if (other === undefined)
                break;
            if (typeof key !== typeof other.key)
                return typeof key === 'number' ? -1 : 1;
            // Within the tolerance, a later column decides.
            const isTie = areSame(token, other.token, rules) && at < left.length - 1;
            if (key !== other.key && !isTie)
                return key < other.key ? -1 : 1;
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
    const lines = sliceOf(obtained, start, obtainedAt).map((text) => ({ sign: ' ', text }));
    const [written, printed] = [expected.at(expectedAt), obtained.at(obtainedAt)];
    const expectedOffset = Math.max(0, expectedAt - lines.length);
    if (miss.expected !== undefined) {
        lines.push({
            sign: '-',
            text: typeof written === 'string' ? written : miss.expected,
            focus: columns?.[0],
        });
    }
    if (printed !== undefined)
        lines.push({ sign: '+', text: printed, focus: columns?.[1] });
    const origin = origins.at(Math.min(expectedAt, expected.length - 1));
    return {
        hunks: [{ expectedOffset, obtainedOffset: start, origin, removedOrigins: [], lines }],
        isCut: false,
        expectedCount: expected.length,
        obtainedCount: obtained.length,
    };
}


/***/ }),

/***/ 9321:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UO: function() { return /* binding */ isWithin; },
/* harmony export */   hJ: function() { return /* binding */ distanceOf; },
/* harmony export */   rl: function() { return /* binding */ numberOf; }
/* harmony export */ });
// Tokens as numbers. Only decimal notation counts: nan, inf and 0x10 are words.
const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
// Far more than rounding to a double can move a number, relative to its size.
const ROUNDING = 1e-14;
const LEAST_PRECISE_DOUBLE = 1e-300;
const MOST_EXACT_DIGITS = 2000;
/** NaN unless the token is a finite number. */
function numberOf(token) {
    const value = DECIMAL.test(token) ? Number(token) : NaN;
    return Number.isFinite(value) ? value : NaN;
}
function isWithin(expected, obtained, tolerance) {
    const [wanted, got] = [numberOf(expected), numberOf(obtained)];
    if (Number.isNaN(wanted) || Number.isNaN(got))
        return false;
    const { absolute = 0, relative = 0 } = tolerance;
    const excess = Math.abs(wanted - got) - Math.max(absolute, relative * Math.abs(wanted));
    const doubt = Math.max(Math.abs(wanted), Math.abs(got)) * ROUNDING + LEAST_PRECISE_DOUBLE;
    if (Math.abs(excess) > doubt)
        return excess < 0;
    // Doubles would put 1.1 more than 0.1 from 1, and 2^53 + 1 no distance from 2^53.
    const [left, right, ofAbsolute, ofRelative] = [expected, obtained, absolute, relative].map((each) => decimalOf(String(each)));
    if (!left || !right || !ofAbsolute || !ofRelative)
        return excess < 0;
    const distance = subtract(left, right);
    const ofExpected = {
        digits: magnitude(left.digits) * ofRelative.digits,
        exponent: left.exponent + ofRelative.exponent,
    };
    const gap = { ...distance, digits: magnitude(distance.digits) };
    return [ofAbsolute, ofExpected].some((allowed) => subtract(allowed, gap).digits >= 0n);
}
/** NaN unless both are finite numbers. */
function distanceOf(expected, obtained) {
    const rough = Math.abs(numberOf(expected) - numberOf(obtained));
    const [left, right] = Number.isNaN(rough) ? [] : [decimalOf(expected), decimalOf(obtained)];
    if (!left || !right)
        return rough;
    const { digits, exponent } = subtract(left, right);
    return Number(`${magnitude(digits)}e${exponent}`);
}
/** Undefined where exact arithmetic would take too long. */
function decimalOf(text) {
    const [mantissa = '', power = '0'] = text.split(/e/i);
    const [whole = '', fraction = ''] = mantissa.split('.');
    if (mantissa.length + Math.abs(Number(power)) > MOST_EXACT_DIGITS)
        return undefined;
    return { digits: BigInt(whole + fraction), exponent: Number(power) - fraction.length };
}
function subtract(left, right) {
    const exponent = Math.min(left.exponent, right.exponent);
    const scaled = (each) => each.digits * 10n ** BigInt(each.exponent - exponent);
    return { digits: scaled(left) - scaled(right), exponent };
}
function magnitude(value) {
    return value < 0n ? -value : value;
}


/***/ }),

/***/ 2112:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J2: function() { return /* binding */ LINE_END; },
/* harmony export */   k8: function() { return /* binding */ tokensOf; },
/* harmony export */   r6: function() { return /* binding */ OPEN_END; },
/* harmony export */   vR: function() { return /* binding */ TokenReader; },
/* harmony export */   z3: function() { return /* binding */ isBlank; }
/* harmony export */ });
/* harmony import */ var _text_expectation_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1162);
// Reads lines as a stream of tokens, without splitting them all first.

/** Where white space counts, each run of it is a token, and so are these two. */
const LINE_END = '\n';
const OPEN_END = '';
class TokenReader {
    /** The index of the line that is being read. */
    line;
    /** Where the last token began in its line. */
    column = 0;
    #at = 0;
    #lines;
    #spaceCounts;
    /** It stops at the first line that is no string. */
    constructor(lines, line, spaceCounts) {
        this.#lines = lines;
        this.line = line;
        this.#spaceCounts = spaceCounts;
    }
    /** Moves both past the lines that are the very same. */
    skipSame(other) {
        if (!this.finishLine() || !other.finishLine())
            return;
        for (let text; typeof (text = this.#lines.at(this.line)) === 'string'; this.line++, other.line++) {
            if (text !== other.#lines.at(other.line))
                return;
        }
    }
    next() {
        for (let text; typeof (text = this.#lines.at(this.line)) === 'string'; this.line++, this.#at = 0) {
            const start = this.#spaceCounts ? this.#at : endOfRun(text, this.#at, true);
            this.column = start;
            if (start < text.length) {
                this.#at = endOfRun(text, start, isSpace(text.charCodeAt(start)));
                return text === _text_expectation_js__WEBPACK_IMPORTED_MODULE_0__/* .NO_NEWLINE */ .f7 ? OPEN_END : text.slice(start, this.#at);
            }
            if (this.#spaceCounts && start === text.length) {
                this.#at++;
                return LINE_END;
            }
        }
        return undefined;
    }
    /** Moves to the start of a line, unless a token lies on the way. */
    finishLine() {
        if (this.#at === 0)
            return true;
        const text = String(this.#lines.at(this.line));
        const isDone = this.#spaceCounts
            ? this.#at > text.length
            : endOfRun(text, this.#at, true) === text.length;
        if (isDone)
            [this.line, this.#at] = [this.line + 1, 0];
        return isDone;
    }
}
function tokensOf(line) {
    return line.match(/[^ \t-\r]+/g) ?? [];
}
function isBlank(line) {
    return line !== undefined && endOfRun(line, 0, true) === line.length;
}
/** As C's isspace, which is what scanf and the judges go by. */
function isSpace(code) {
    return code === 32 || (code >= 9 && code <= 13);
}
function endOfRun(text, start, ofSpace) {
    let at = start;
    while (at < text.length && isSpace(text.charCodeAt(at)) === ofSpace)
        at++;
    return at;
}


/***/ })

};
;