export const id = 9516;
export const ids = [9516];
export const modules = {

/***/ 94790:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LK: () => (/* binding */ judgeLines),
/* harmony export */   Rx: () => (/* binding */ judgeWhole),
/* harmony export */   SD: () => (/* binding */ judgeTranscript),
/* harmony export */   k1: () => (/* binding */ expectsCode)
/* harmony export */ });
/* harmony import */ var _match_compare_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78467);
/* harmony import */ var _match_diff_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9825);
/* harmony import */ var _match_rules_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17891);
// Whether a command of a session printed and returned what its transcript says.



const RULES = { ..._match_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .DEFAULT_CLEANING */ .w, exact: true, ignores: [] };
const NO_EOL = ' (no-eol)\n';
function judgeTranscript(block, obtained) {
    const { output, code, trailing } = obtained;
    const isExpected = expectsCode(block, code);
    const isBeforeTrailing = trailing !== '' &&
        block.transcript.some((each) => each.kind === 'text' && each.text.includes(`[${code}]`));
    if (code === 0 || isExpected || isBeforeTrailing) {
        for (const reading of readingsOf(obtained)) {
            const outcome = (0,_match_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compare */ .U)(subjectOf(block.transcript, reading), () => undefined);
            if (outcome.kind !== 'different')
                return outcome.kind === 'equal' ? [] : [outcome];
        }
    }
    // A last "[*] (glob)" may well be meant as output. So may a "[1]" that has become "[2]".
    const isAllOutput = code === 0 &&
        (!block.settings.ending ||
            block.transcript.at(-1)?.kind === 'pattern' ||
            /(?:^|\n)\[.*\]\n$/.test(output.slice(-200)));
    if (isAllOutput || isBeforeTrailing || (isExpected && trailing !== '')) {
        return judgeWhole(block, obtained);
    }
    const status = { kind: 'status', status: { kind: 'exited', code }, stage: 0 };
    const ofOutput = judgeLines(block.stdout, output);
    return isExpected ? ofOutput : [status, ...ofOutput];
}
function expectsCode({ settings: { ending } }, code) {
    return (ending?.kind === 'return' && typeof ending.codes !== 'string' && ending.codes.includes(code));
}
/** With the code as one more line. */
function judgeWhole(block, obtained) {
    const [reading = ''] = readingsOf(obtained);
    return causesOf(subjectOf(block.transcript, reading));
}
function judgeLines(expected, output) {
    return causesOf(subjectOf(expected, closed(brokenAtReturns(output))));
}
function causesOf(subject) {
    const outcome = (0,_match_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compare */ .U)(subject, _match_diff_js__WEBPACK_IMPORTED_MODULE_1__/* .diffOf */ .n);
    if (outcome.kind === 'equal')
        return [];
    if (outcome.kind === 'runaway')
        return [outcome];
    return [{ kind: 'mismatch', isStderr: false, diff: outcome.explanation, subject }];
}
function subjectOf(expectations, obtained) {
    return { expectations, obtained, rules: RULES, lookUp: () => undefined };
}
/** First as cram writes it, which ends a line at a lone CR and loses the shell's last newline. */
function* readingsOf({ output, code, trailing }) {
    const codeLine = code === 0 ? '' : `[${code}]\n`;
    const lines = closed(brokenAtReturns(output)) + codeLine;
    yield lines + closed(brokenAtReturns(trailing.replace(/\n$/, '')));
    if (trailing !== '' || output.includes('\r'))
        yield closed(output) + codeLine + closed(trailing);
}
function brokenAtReturns(output) {
    return output.includes('\r') ? output.replace(/\r(?!\n)/g, `\r${NO_EOL}`) : output;
}
function closed(output) {
    return output === '' || output.endsWith('\n') ? output : output + NO_EOL;
}


/***/ }),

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

/***/ 19516:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runSession: () => (/* binding */ runSession)
});

// EXTERNAL MODULE: ./build/compiled/judge/run-problems.js
var run_problems = __webpack_require__(90880);
// EXTERNAL MODULE: ./build/compiled/result/exit-codes.js
var exit_codes = __webpack_require__(16719);
;// CONCATENATED MODULE: ./build/compiled/suite/cram/unfinished.js
// Finds what a shell command leaves open, such as a quote or a here-document. The shell then reads
// the next command as the rest of this one. This is a guess, used only to explain and to warn.
const CLOSERS = new Map(Object.entries({
    '"': '"',
    '`': '`',
    '$(': ')',
    '$((': '))',
    '((': '))',
    '${': '}',
    '(': ')',
    '{': '}',
    if: 'fi',
    case: 'esac',
    for: 'done',
    while: 'done',
    until: 'done',
}));
// A keyword counts only where a command starts: after an operator, or after one of these keywords.
const KEYWORD = /^[a-z{}]/;
const OPERATOR = /^(?:\n|[;&|]+|[()`]|\$\(|function\s.*)$/;
const BEFORE_COMMAND = /^(?:[!{}]|if|then|elif|else|fi|while|until|do|done|esac|time)$/;
const EXPANSION = String.raw `\\[^]?|\$\(\(?|\$\{`;
const TOKENS = {
    quoted: new RegExp(`${EXPANSION}|[^]`, 'y'),
    arithmetic: new RegExp(String.raw `${EXPANSION}|\)\)|\([^()]*\)|[^]`, 'y'),
    plain: new RegExp([
        EXPANSION,
        String.raw `\$'(?:\\[^]|[^'\\])*'|'[^']*'`,
        String.raw `(?<![^\s;&|(])#.*`,
        String.raw `<<<|<<-?[ \t]*(?:'[^'\n]*'|"[^"\n]*"|[^\s;&|<>()])+`,
        String.raw `function +[\w:.-]+|\(\(|[;&|]+`,
        String.raw `[^\s;&|<>()'"\\$\x60]+|[^]`,
    ].join('|'), 'y'),
};
function whatIsUnfinished(command) {
    const found = (at, problem) => {
        return { lineIndex: command.slice(0, at).split('\n').length - 1, problem };
    };
    const text = `${command}\n`;
    const open = [];
    const hereDocuments = [];
    let last;
    let isCommandStart = true;
    for (let at = 0; at < text.length;) {
        const inner = open.at(-1)?.text ?? '';
        const tokens = tokensWithin(inner);
        tokens.lastIndex = at;
        const token = { text: tokens.exec(text)?.[0] ?? '', at };
        at += token.text.length;
        // An open single quote takes all the rest.
        if (token.text === "'" && tokens === TOKENS.plain)
            return found(token.at, problemOf("'"));
        const counts = tokens === TOKENS.plain ? isCommandStart || !KEYWORD.test(token.text) : true;
        const mayOpen = tokens === TOKENS.plain || /^[$`"]/.test(token.text);
        if (counts && token.text === CLOSERS.get(inner))
            open.pop();
        else if (counts && mayOpen && CLOSERS.has(token.text))
            open.push(token);
        if (/^[ \t#]/.test(token.text))
            continue;
        isCommandStart =
            OPERATOR.test(token.text) || (isCommandStart && BEFORE_COMMAND.test(token.text));
        if (tokens !== TOKENS.plain)
            continue;
        if (/^<<[^<]/.test(token.text))
            hereDocuments.push(hereDocumentOf(token));
        if (token.text !== '\n')
            last = token;
        for (const each of token.text === '\n' ? hereDocuments.splice(0) : []) {
            at = endOf(each, text, at);
            if (at < 0)
                return found(each.at, `this here-document has no end line "${each.endLine}"`);
        }
    }
    const innermost = open.at(-1);
    if (innermost)
        return found(innermost.at, problemOf(innermost.text));
    return last && isDangling(last, command)
        ? found(last.at, `nothing follows this "${last.text.trim()}"`)
        : undefined;
}
function tokensWithin(opener) {
    if (opener.endsWith('(('))
        return TOKENS.arithmetic;
    return opener === '"' || opener === '${' ? TOKENS.quoted : TOKENS.plain;
}
function problemOf(opener) {
    const closer = CLOSERS.get(opener) ?? opener;
    return closer === opener
        ? `this ${opener} is never closed`
        : `this "${opener}" has no "${closer}"`;
}
function isDangling({ text, at }, command) {
    return ['&&', '||', '|'].includes(text) || (text === '\\\n' && at === command.length - 1);
}
function hereDocumentOf({ text, at }) {
    const endLine = text.replace(/^<<-?[ \t]*/, '').replace(/['"\\]/g, '');
    return { endLine, stripsTabs: text.startsWith('<<-'), at };
}
/** The offset after its end line, or -1. Its body starts at `start`. */
function endOf({ endLine, stripsTabs }, text, start) {
    for (let at = start, end = 0; at < text.length; at = end + 1) {
        end = text.indexOf('\n', at);
        const line = text.slice(at, end);
        if ((stripsTabs ? line.replace(/^\t+/, '') : line) === endLine)
            return end + 1;
    }
    return -1;
}

// EXTERNAL MODULE: ./build/compiled/text/bytes.js
var text_bytes = __webpack_require__(23167);
// EXTERNAL MODULE: ./build/compiled/judge/transcript.js
var transcript = __webpack_require__(94790);
;// CONCATENATED MODULE: ./build/compiled/judge/shell-command.js




/** A cram file that exits with it is skipped. */
const SKIP_CODE = 80;
/** In `ending`, standard error stands for what the shell printed after its last command. */
function judgeShellCommand(block, ending, context) {
    if (ending.stoppedFor === 'overflow')
        return [{ kind: 'outputLimit' }];
    const causes = judgeFinished(block, ending, context.shellEnd);
    // A last here-document with no end line takes no command with it, and may pass, as under cram.
    const unfinished = (causes.length > 0 || context.passesOver) && unfinishedCause(block, ending, context);
    return unfinished ? [unfinished] : causes;
}
function judgeFinished(block, ending, end) {
    const { status, stdout } = ending;
    const ofStatus = { kind: 'status', status, stage: 0 };
    if (status.kind === 'notStarted')
        return [ofStatus];
    const ofShell = shellEndCause(ending, end);
    const obtained = obtainedBy(ending, end);
    if (!obtained) {
        return [ofShell ?? ofStatus, ...(0,transcript/* judgeLines */.LK)(block.stdout, (0,text_bytes/* decodeBytes */.yj)(stdout.head))];
    }
    return [...(ofShell ? [ofShell] : []), ...(0,transcript/* judgeTranscript */.SD)(block, obtained)];
}
/** Undefined unless the command came to its end, and returned a code. */
function obtainedBy(ending, end) {
    const { status, stdout, stderr } = ending;
    if (status.kind !== 'exited' || (shellEndCause(ending, end) && end?.when !== 'after')) {
        return undefined;
    }
    const output = (0,text_bytes/* decodeBytes */.yj)(stdout.head);
    // A last command may end the shell with 0, as `exit` and `exec` do.
    if (end?.when === 'during')
        return { output: '', code: 0, trailing: output };
    const trailing = isSkip(ending, end) ? '' : (0,text_bytes/* decodeBytes */.yj)(stderr.head);
    return { output, code: status.code, trailing };
}
function isSkip({ stoppedFor }, end) {
    return end !== undefined && end.when !== 'before' && !stoppedFor && isCode(end.status, SKIP_CODE);
}
/** Only where the shell did miss the next command: an `if` spread over several may well work. */
function unfinishedCause({ text, line }, { status }, { place, shellEnd, passesOver }) {
    const hasExited = shellEnd?.when === 'during' && status.kind === 'exited';
    const unfinished = passesOver || hasExited ? whatIsUnfinished(text) : undefined;
    if (unfinished === undefined)
        return undefined;
    const at = line + unfinished.lineIndex;
    const headline = `${place.file}:${at}: ${unfinished.problem}, so the shell takes what follows as part of this command`;
    return {
        kind: 'stated',
        words: { kind: 'invalid', exitCode: exit_codes/* EXIT_INVALID */.jL, label: 'unfinished command', headline },
        excerpt: [
            `${at} | ${text.split('\n')[unfinished.lineIndex]}`,
            'A command goes on in lines that start with "> ".',
        ],
        place: { ...place, firstLine: at, lastLine: at },
    };
}
function shellEndCause(ending, end) {
    if (end === undefined || ending.stoppedFor || isSkip(ending, end))
        return undefined;
    const isClean = end.when !== 'before' && end.lostCount === 0 && isCode(end.status, 0);
    return isClean ? undefined : { kind: 'shellEnded', ...end };
}
function isCode(status, code) {
    return status.kind === 'exited' && status.code === code;
}

// EXTERNAL MODULE: ./build/compiled/judge/verdict.js
var verdict = __webpack_require__(12443);
// EXTERNAL MODULE: ./build/compiled/plan/test-names.js
var test_names = __webpack_require__(3403);
// EXTERNAL MODULE: ./build/compiled/result/totals.js
var totals = __webpack_require__(24955);
// EXTERNAL MODULE: ./build/compiled/text/visible.js
var visible = __webpack_require__(60430);
// EXTERNAL MODULE: ./build/compiled/run/attempt/finish-attempt.js + 5 modules
var finish_attempt = __webpack_require__(12227);
// EXTERNAL MODULE: ./build/compiled/run/steps/foreground.js + 1 modules
var foreground = __webpack_require__(74735);
// EXTERNAL MODULE: ./build/compiled/run/suite-context.js
var suite_context = __webpack_require__(8238);
// EXTERNAL MODULE: ./build/compiled/process/output-buffer.js
var output_buffer = __webpack_require__(90386);
// EXTERNAL MODULE: ./build/compiled/process/signals.js
var signals = __webpack_require__(13897);
// EXTERNAL MODULE: ./build/compiled/suite/cram/escapes.js
var escapes = __webpack_require__(44793);
// EXTERNAL MODULE: ./build/compiled/suite/cram/marked-line.js
var marked_line = __webpack_require__(2424);
;// CONCATENATED MODULE: ./build/compiled/suite/cram/rewrite.js
// Writes the expected lines of a command as cram would.



const UNWRITABLE = {
    ascii: /[^ -~]+/g,
    utf8: /[\p{Cc}\u2028\u2029]+/gu,
    any: /[\0-\x08\x0a-\x1f]+/g,
};
/** All lines then follow the command directly, as cram wants them, and take its indentation. */
function rewriteTranscript({ transcript, commandEnd }, replacements) {
    const old = writtenLinesOf(transcript);
    const kept = (start = 0, end) => old.slice(start, end).map(({ text }) => text);
    const lines = [
        ...replacements.flatMap((replacement, index) => [
            ...kept(replacements[index - 1]?.end, replacement.start),
            ...replacement.lines,
        ]),
        ...kept(replacements.at(-1)?.end),
    ];
    return {
        removed: new Set(old.map(({ line }) => line)),
        added: new Map([[commandEnd, lines]]),
    };
}
/** As the file has them, without the indentation. */
function writtenLinesOf(expectations) {
    return expectations.flatMap(({ line, ...expectation }) => {
        if (expectation.kind === 'pattern')
            return { line, text: expectation.pattern.source };
        if (expectation.kind !== 'text')
            return [];
        return expectation.text.split('\n').map((text, offset) => ({ line: line + offset, text }));
    });
}
function expectedLineFor(obtained, plainText) {
    const unwritable = UNWRITABLE[obtained.isWellFormed() ? plainText : 'ascii'];
    // Written plainly, the first kind would be run, and the second would be optional.
    const isCommand = /^[$>] /.test(obtained);
    if (!isCommand && !obtained.endsWith(marked_line/* OPTIONAL */.pk) && obtained.search(unwritable) < 0) {
        return obtained;
    }
    const escaped = obtained
        .replaceAll('\\', '\\\\')
        .replace(unwritable, (text) => (0,escapes/* escape */.ih)((0,escapes/* asBytes */.Yd)(text)));
    return `${isCommand ? (0,text_bytes/* hexEscape */.Pf)(obtained) + escaped.slice(1) : escaped} (esc)`;
}

// EXTERNAL MODULE: ./build/compiled/text/expectation.js
var expectation = __webpack_require__(41162);
// EXTERNAL MODULE: ./build/compiled/text/shell-quote.js
var shell_quote = __webpack_require__(12195);
;// CONCATENATED MODULE: ./build/compiled/run/session/script.js

const MARK_FUNCTION = 'tesh_mark';
/** If `goAhead` with this ending exists when the wait is over, the shell exits. */
const EXIT_FILE = 'exit';
// From SIGILL to SIGSEGV. A later command could remove or overwrite the core.
const CRASH_CODES = { pattern: '13[2-9]', lowest: 132, highest: 139 };
const CORE_LIMIT = 'case ${4-} in off) ulimit -Sc 0;; on) ulimit -Sc "$(ulimit -Hc)";; esac; ';
const REDIRECTS_SHELL = /\bexec\s+(?:\d*[<>]\S*\s+)*[1&]?>/;
function waitsAfter(code, { isPaced }) {
    return isPaced || (code >= CRASH_CODES.lowest && code <= CRASH_CODES.highest);
}
/**
 * Each mark takes one line, so that the shell's messages give the line numbers that cram's do.
 * `coreless` tells the commands that must not dump core, though the others may.
 */
function scriptOf({ blocks, shell }, { salt, goAhead, isPaced }, coreless = []) {
    // zsh's `command` skips built-ins too.
    const builtin = /zsh[^/]*$/.test(shell) ? '\\builtin' : '\\command';
    const descriptor = spareDescriptor(blocks.map(({ text }) => text));
    // The salt is written in two pieces, so that the output of `declare -f` is not taken for a mark.
    const print = `${builtin} echo "${salt.slice(0, 1)}""${salt.slice(1)} $1 $2 $$" >&${descriptor ?? 1}`;
    const exists = (ending) => `${builtin} test -e ${(0,shell_quote/* quoteWords */.A)([goAhead])}${ending}`;
    const isReleased = `${exists('"$1"')} || ! ${builtin} kill -0 "$PPID"`;
    const wait = `until ${isReleased}; do \\command -p sleep 0.01; done; ${exists(EXIT_FILE)} && exit`;
    const when = `0:*|${blocks.length}:*) ;; *:${isPaced ? '*' : CRASH_CODES.pattern})`;
    const start = [
        `${MARK_FUNCTION}() { ${print}; case $1:$2 in ${when} ${wait};; esac; ${coreless.includes(true) ? CORE_LIMIT : ''}return "$3"; }; `,
        descriptor === undefined ? '' : `{ exec ${descriptor}>&1; } 2>/dev/null; `,
    ];
    const limitAt = (index) => coreless[index] ? ' off' : coreless[index - 1] ? ' on' : '';
    // The shell also exits with an unexpected last code, so that it fails even if the mark is lost.
    const keepsStatus = (index) => blocks[index]?.keepsStatus ?? blocks.at(-1)?.settings.ending === undefined;
    // `&& :` keeps the status from `set -e`, and the redirection keeps the mark from `set -x`.
    const mark = (index) => `{ \\${MARK_FUNCTION} ${index} "$?" ${keepsStatus(index) ? '"$?"' : 0}${limitAt(index)} && :; } 2>/dev/null\n`;
    const commands = blocks.map(({ text }, index) => `${mark(index)}${text}\n`);
    return [...start, ...commands, mark(blocks.length)].join('');
}
/** A descriptor for the marks, if the file redirects the shell's output. Programs would inherit it. */
function spareDescriptor(commands) {
    if (!commands.some((command) => REDIRECTS_SHELL.test(command)))
        return undefined;
    const all = commands.join('\n');
    return [7, 8, 6, 5, 9, 4, 3].find((number) => !new RegExp(`${number}[<>]|&${number}`).test(all));
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/compiled/text/regex.js
var regex = __webpack_require__(13051);
;// CONCATENATED MODULE: ./build/compiled/run/session/shell-call.js
// How the shell is given its script. cram pipes it in, so a command that reads its input eats the
// script. Ours is a file, and the shell's messages are then made to read as they do under cram.



const TRACES = /\bset(?: +[-+]?\w+)* +(?:-[a-zA-Z]*[xv]|-o +verbose)|\bxtrace\b/;
/** The arguments and the standard input with which the shell runs the script. */
function shellCallOf({ shellArguments, blocks }, shell, scriptPath) {
    // BASH_SOURCE is empty only where bash reads no file itself. `eval` would double the "+" of `set -x`.
    const isEvaluated = external_node_path_.basename(shell).startsWith('bash') &&
        ![`set ${shellArguments.join(' ')}`, ...blocks.map(({ text }) => text)].some((text) => TRACES.test(text));
    return isEvaluated
        ? { args: [...shellArguments], input: `eval "$(<${(0,shell_quote/* quoteWords */.A)([scriptPath])})"$'\\nexit'\n` }
        : { args: [...shellArguments, scriptPath], input: '' };
}
/** A shell starts its messages with the name of its script; under cram, with its own. */
function withShellsName(output, shell, scriptPath) {
    const ofZsh = new RegExp(`${(0,regex/* escapeRegex */.$f)(scriptPath)}:(?:([^:\\s]+):)?\\d+: `, 'g');
    const text = external_node_path_.basename(shell).startsWith('zsh')
        ? output.replace(ofZsh, (_, builtin = 'zsh') => `${builtin}: `)
        : output;
    return text.replaceAll(scriptPath, () => shell);
}

// EXTERNAL MODULE: ./build/compiled/match/compare.js + 4 modules
var compare = __webpack_require__(78467);
// EXTERNAL MODULE: ./build/compiled/match/gaps.js
var gaps = __webpack_require__(86543);
// EXTERNAL MODULE: ./build/compiled/match/revise/keep-patterns.js + 1 modules
var keep_patterns = __webpack_require__(71826);
// EXTERNAL MODULE: ./build/compiled/suite/python-regex.js + 2 modules
var python_regex = __webpack_require__(29549);
;// CONCATENATED MODULE: ./build/compiled/suite/cram/wildcards.js
// For `--update`: takes a " (re)" or " (glob)" line apart into text and wildcards, and writes one
// from such parts.



const NOTATIONS = [
    { ending: ' (re)', split: splitRegex, special: /[\\^$.*+?()[\]{}|]/g },
    { ending: ' (glob)', split: splitGlob, special: /[\\*?]/g },
];
// These are kept out of the parts, so that no wildcard takes a piece of one.
const ENDINGS = /(?: \(no-eol\))?(?: \(esc\))?$/;
function withoutEndings(text) {
    return text.replace(ENDINGS, '');
}
/** Undefined for a line of any other kind. */
function partsOfLine(line) {
    const notation = notationOf(line);
    const parts = notation?.split(line.slice(0, -notation.ending.length));
    return parts?.map((part) => part === parts.at(-1) && part.kind === 'literal'
        ? { ...part, text: withoutEndings(part.text) }
        : part);
}
/** In the notation of the line `old`, and with the endings of the line `literal`. */
function lineOfParts(parts, old, literal) {
    const { special, ending } = notationOf(old);
    const escaped = (text) => text.replace(special, '\\$&');
    const body = parts.map(({ text, source }) => source ?? escaped(text)).join('');
    return body + escaped(ENDINGS.exec(literal)?.[0] ?? '') + ending;
}
function notationOf(line) {
    return NOTATIONS.find(({ ending }) => line.endsWith(ending));
}
function splitRegex(regex) {
    const asText = (bytes) => (0,text_bytes/* decodeBytes */.yj)(Buffer.from(bytes, 'latin1'));
    return (0,python_regex/* splitPythonRegex */.ox)((0,escapes/* asBytes */.Yd)(regex)).map(({ kind, text, source }) => ({
        kind,
        text: asText(text),
        source: source && asText(source),
    }));
}
function splitGlob(glob) {
    return Array.from(glob.matchAll(/([*?]+)|(?:\\[*?\\]|[^*?])+/g), ([text, wildcards]) => wildcards
        ? { kind: 'regex', text: text.replace(/\*+/g, '.*').replaceAll('?', '.'), source: text }
        : { kind: 'literal', text: text.replace(/\\([*?\\])/g, '$1') });
}

;// CONCATENATED MODULE: ./build/compiled/run/session/transcript-edits.js








/** Undefined if the output cannot be expected. */
function transcriptEdits(block, obtained, plainText) {
    const { output, code, trailing } = obtained;
    const isExpected = (0,transcript/* expectsCode */.k1)(block, code);
    if (!isExpected && (0,signals/* crashOfCode */.oJ)(code))
        return undefined;
    // The code is revised apart where it can be, or a pattern for a line of output could be kept for it.
    const isCodeApart = code !== 0 && trailing === '';
    const gaps = differencesOf(isCodeApart ? (0,transcript/* judgeLines */.LK)(block.stdout, output) : (0,transcript/* judgeWhole */.Rx)(block, obtained));
    if (gaps === undefined)
        return undefined;
    const old = writtenLinesOf(block.transcript).map(({ text }) => text);
    const { replacements, lostPatterns } = withPatternsKept(gaps, old, plainText);
    if (isCodeApart && !isExpected) {
        const start = writtenLinesOf(block.stdout).length;
        replacements.push({ start, end: old.length, lines: [`[${code}]`] });
    }
    return { ...rewriteTranscript(block, replacements), lostPatterns };
}
/** Each range of expected lines that differs, with the lines of output that stand in its place. */
function differencesOf([cause]) {
    if (cause?.kind !== 'mismatch')
        return cause ? undefined : [];
    const outcome = (0,compare/* compare */.U)({ ...cause.subject, needsAllLines: true }, (mismatch) => Array.from((0,gaps/* gapsOf */.d)(mismatch), (gap) => ({
        start: gap.expectedStart,
        end: gap.expectedEnd,
        lines: mismatch.obtained.slice(gap.obtainedStart, gap.obtainedEnd),
    })));
    return outcome.kind === 'different' ? outcome.explanation : undefined;
}
/** Spells the lines of output as expected lines, with each old wildcard that still fits one. */
function withPatternsKept(gaps, old, plainText) {
    const rewrites = gaps.map(({ start, end, lines }) => ({
        old: old.slice(start, end).map(withWildcards),
        printed: lines.map((line) => withoutEndings(expectedLineFor(line, plainText))),
    }));
    const kept = (0,keep_patterns/* keepPatterns */.Z)(rewrites, () => undefined);
    const lost = new Set(kept.lost);
    const replacements = gaps.map((gap, index) => ({
        ...gap,
        lines: gap.lines.map((line, offset) => {
            const literal = expectedLineFor(line, plainText);
            const refitted = kept.lines[index]?.[offset];
            if (typeof refitted === 'object') {
                const { from, parts } = refitted;
                const written = lineOfParts(parts, from.source, literal);
                if (!/^[$>] /.test(written) && (0,marked_line/* patternOf */.Id)(written).test?.(line))
                    return written;
                lost.add(from);
            }
            return literal;
        }),
    }));
    return { replacements, lostPatterns: [...lost] };
}
function withWildcards(line) {
    const parts = partsOfLine(line);
    return parts ? { source: line, parts, sets: [], reads: [] } : line;
}

;// CONCATENATED MODULE: ./build/compiled/run/session/ended-shell-command.js










const LEAK = {
    kind: 'leak',
    message: 'leak: a process outlived the shell and held its output open; it has been stopped',
};
function endedShellCommand(name, block, command, started) {
    const { session, suite, scope, program, plainText, asUnderDune } = started;
    const { end, index } = command;
    const place = (0,suite_context/* placeOf */.$t)(block, suite);
    const shellEnd = end && {
        status: end.shell.status,
        when: end.when,
        lostCount: end.when === 'during' ? session.blocks.length - index - 1 : 0,
    };
    const context = { shellEnd, place, passesOver: command.passesOver };
    const trial = {
        name,
        block,
        place,
        isCompared: true,
        stdout: block.stdout,
        isMarkedOnce: true,
        judge(ending) {
            const causes = judgeShellCommand(block, ending, context);
            // A test of dune's may be written in dune's way or in cram's.
            return causes.length > 0 && asUnderDune
                ? { causes: judgeShellCommand(block, asUnderDune(ending), context) }
                : { causes };
        },
        rewrite(ending) {
            if (ending.stdout.head.includes(MARK_FUNCTION)) {
                return {
                    refusal: `the command at line ${block.line} prints the shell's own script or functions, which differ in each run`,
                };
            }
            const obtained = obtainedBy(asUnderDune?.(ending) ?? ending, shellEnd);
            return obtained && transcriptEdits(block, obtained, plainText);
        },
        spellLine: (line) => ' '.repeat(session.indent) + expectedLineFor(line, plainText),
    };
    return {
        trial,
        scope,
        shellEnd,
        command: block.text,
        programs: [program],
        ending: endingOf(command, started),
        observed: started.newCrashes?.(block) ?? [],
        // strace holds the pipe for as long as any descendant lives.
        warnings: end?.shell.leaked && !suite.run.strace ? [LEAK] : [],
        diagnose: (causes, output) => diagnose({ block, command, causes, output }, started),
    };
}
/** As if the command had been a process. */
function endingOf(command, started) {
    return {
        status: command.status,
        stage: 0,
        stages: [],
        stdout: asUnderCram(command.output, started),
        stderr: asUnderCram(command.trailing ?? output_buffer/* NOTHING */.K, started),
        stoppedFor: command.stoppedFor,
        leaked: false,
        durationMs: command.durationMs,
        survivors: command.end?.shell.survivors ?? [],
    };
}
function asUnderCram(captured, { scriptPath, program }) {
    if (!captured.head.includes(scriptPath))
        return captured;
    const text = withShellsName((0,text_bytes/* decodeBytes */.yj)(captured.head), program, scriptPath);
    return { ...captured, head: (0,text_bytes/* encodeText */.wx)(text) };
}
async function diagnose({ block, command, causes, output }, { suite, scope, shell, backtracer }) {
    const { startedAt, endedAt, stoppedFor } = command;
    const child = causes.find((cause) => cause.kind === 'childCrash')?.status;
    const status = child?.kind === 'signaled'
        ? { kind: 'exited', code: signals/* SHELL_OFFSET */.Jg + child.signalNumber }
        : (causes.find((cause) => cause.kind === 'shellEnded')?.status ?? command.status);
    const isExpected = stoppedFor === 'overflow' ||
        (block.settings.ending !== undefined && causes.every(({ kind }) => kind === 'mismatch'));
    const { diagnoseInShell } = await Promise.all(/* import() */[__webpack_require__.e(7942), __webpack_require__.e(2904)]).then(__webpack_require__.bind(__webpack_require__, 52904));
    return diagnoseInShell({
        shell: shell.pid ?? 0,
        cwd: scope.cwd,
        status,
        isExpected,
        startedAt,
        endedAt,
        output,
        expectedOutput: (0,expectation/* textOf */.b6)(block.stdout),
        backtracer,
    }, suite);
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./build/compiled/files/stat.js
var stat = __webpack_require__(41614);
// EXTERNAL MODULE: ./build/compiled/plan/load-suite.js + 1 modules
var load_suite = __webpack_require__(18388);
// EXTERNAL MODULE: ./build/compiled/suite/formats.js
var formats = __webpack_require__(50733);
// EXTERNAL MODULE: ./build/compiled/run/attempt/leftovers.js
var leftovers = __webpack_require__(40254);
;// CONCATENATED MODULE: ./build/compiled/run/session/marks.js
// Splits the output of a shell at the marks that its script prints between commands. A mark is a
// line such as `@teshk3x9 2 0 4711`: a random salt, then the three fields of `Mark`.
const NEWLINE = 0x0a;
const NOTHING = Buffer.alloc(0);
function newSalt() {
    return `@tesh${Math.random().toString(36).slice(2)}`;
}
class MarkReader {
    #salt;
    #listener;
    /** The end of the last chunk, which may be the start of a mark. */
    #held = NOTHING;
    constructor(salt, listener) {
        this.#salt = Buffer.from(salt);
        this.#listener = listener;
    }
    read(chunk) {
        const salt = this.#salt;
        const bytes = this.#held.length > 0 ? Buffer.concat([this.#held, chunk]) : chunk;
        let at = 0;
        let start = bytes.indexOf(salt);
        for (; start >= 0; start = bytes.indexOf(salt, at)) {
            const end = bytes.indexOf(NEWLINE, start);
            if (end < 0)
                break;
            if (start > at)
                this.#listener.onOutput(bytes.subarray(at, start));
            const [, index, code, pid] = bytes.toString('latin1', start, end).split(' ');
            this.#listener.onMark({ index: Number(index), code: Number(code), shellPid: Number(pid) });
            at = end + 1;
        }
        if (start < 0)
            start = bytes.indexOf(salt[0] ?? 0, Math.max(at, bytes.length - salt.length));
        if (start < 0)
            start = bytes.length;
        if (start > at)
            this.#listener.onOutput(bytes.subarray(at, start));
        this.#held = start < bytes.length ? Buffer.from(bytes.subarray(start)) : NOTHING;
    }
    /** At the end of the stream: what looked like the start of a mark was output after all. */
    flush() {
        if (this.#held.length > 0)
            this.#listener.onOutput(this.#held);
        this.#held = NOTHING;
    }
}

// EXTERNAL MODULE: ./build/compiled/process/clock.js
var clock = __webpack_require__(8070);
// EXTERNAL MODULE: ./build/compiled/process/deadline.js
var deadline = __webpack_require__(23142);
// EXTERNAL MODULE: ./build/compiled/process/execution.js + 1 modules
var process_execution = __webpack_require__(49844);
// EXTERNAL MODULE: ./build/compiled/process/send.js
var send = __webpack_require__(84548);
;// CONCATENATED MODULE: ./build/compiled/run/session/shell.js
// The running shell of a cram file. It goes from command to command by itself, and the marks in
// its output tell us where each one ended.









// How long the shell has to come to its next command, once we have stopped what it waited for.
const RESUME_MS = 1000;
class Shell {
    #plan;
    #ends = [];
    #execution;
    #pid;
    #running;
    /** The last command, until the shell has ended too. */
    #last;
    /** The index of the command that the shell waits to start. */
    #heldAt;
    #fault;
    #inspection;
    #cancelDeadline = () => { };
    #wake = () => { };
    constructor(plan) {
        this.#plan = plan;
        this.#running = this.#newRunning(0);
    }
    /** Known once it has reached its first command. */
    get pid() {
        return this.#pid;
    }
    /** Rejects, with nothing started, when the pipe cannot be opened. */
    async start(launcher) {
        const reader = new MarkReader(this.#plan.marking.salt, {
            onOutput: (bytes) => this.#onOutput(bytes),
            onMark: (mark) => this.#onMark(mark),
        });
        const launch = { ...this.#plan.launch, onOutput: (chunk) => reader.read(chunk) };
        const { execution, ended } = await process_execution/* Execution */.Z.start(launcher, launch);
        this.#execution = execution;
        this.#startClock();
        ended
            .then((ending) => {
            reader.flush();
            this.#onEnd(ending);
        })
            .catch((error) => {
            this.#fault = { error };
            this.#wake();
        });
        return execution;
    }
    /** In order. Commands that the shell passed over have none. The last has `end`. */
    async *commandEnds() {
        for (;;) {
            if (this.#fault)
                throw this.#fault.error;
            if (this.#ends.length === 0) {
                this.#release();
                await new Promise((resolve) => (this.#wake = resolve));
            }
            for (const ended of this.#ends.splice(0)) {
                // Looking at a program that hangs may end it, and the command with it.
                if (ended.stoppedFor)
                    await this.#inspection;
                yield ended;
                if (ended.end)
                    return;
            }
        }
    }
    /** A paced shell then exits in place of its next command, and so runs its traps. */
    exitBeforeNext() {
        this.#goAhead(EXIT_FILE);
    }
    #onOutput(bytes) {
        const { output, stoppedFor } = this.#running;
        // What follows is only the shell's report of the signals that we sent.
        if (stoppedFor)
            return;
        output.add(bytes);
        if (output.overflowed)
            void this.#stopCommand('overflow');
    }
    #onMark({ index, code, shellPid }) {
        this.#pid = shellPid;
        const { commandCount, marking } = this.#plan;
        const isLast = index === commandCount;
        const isHeld = index > 0 && !isLast && waitsAfter(code, marking);
        // A loop that spans several commands comes by the same marks again.
        if (index <= this.#running.index)
            return isHeld ? this.#goAhead(index) : undefined;
        const ended = this.#endOf({ kind: 'exited', code }, index > this.#running.index + 1);
        this.#running = this.#newRunning(index);
        if (isLast)
            this.#last = ended;
        else
            this.#push(ended);
        if (isHeld)
            this.#heldAt = index;
        else
            this.#startClock();
    }
    #onEnd(shell) {
        const own = this.#endOf(shell.status);
        const last = this.#last;
        if (last === undefined) {
            return this.#push({ ...own, end: { shell, when: this.#pid ? 'during' : 'before' } });
        }
        const stop = own.stoppedFor && { status: own.status, stoppedFor: own.stoppedFor };
        // The shell may pass on the code of its last command, which says nothing new.
        const isEcho = last.status.kind === 'exited' &&
            shell.status.kind === 'exited' &&
            last.status.code === shell.status.code;
        const ending = isEcho ? { ...shell, status: { kind: 'exited', code: 0 } } : shell;
        this.#push({ ...last, ...stop, trailing: own.output, end: { shell: ending, when: 'after' } });
    }
    #newRunning(index) {
        const output = new output_buffer/* OutputBuffer */.G({ headBytes: this.#plan.maxOutputBytes, tailBytes: 0 });
        return { index, output, startedAt: Date.now(), startMs: (0,clock/* nowMs */.T)(), timeoutMs: Infinity };
    }
    #endOf(own, passesOver = false) {
        this.#cancelDeadline();
        const { index, output, startedAt, startMs, timeoutMs, stoppedFor } = this.#running;
        return {
            index,
            status: stoppedFor === 'timeout' ? { kind: 'timedOut', timeoutMs } : own,
            output: output.take(),
            startedAt,
            endedAt: Date.now(),
            durationMs: (0,clock/* nowMs */.T)() - startMs,
            stoppedFor,
            passesOver,
        };
    }
    #push(ended) {
        this.#ends.push(ended);
        this.#wake();
    }
    #startClock() {
        const running = this.#running;
        running.timeoutMs = this.#plan.timeoutOf(Math.min(running.index, this.#plan.commandCount - 1));
        this.#cancelDeadline();
        this.#cancelDeadline = (0,deadline/* setDeadline */.r)(running.timeoutMs, () => void this.#stopCommand('timeout'));
    }
    /** Every command so far has been dealt with. */
    #release() {
        if (this.#heldAt === undefined)
            return;
        this.#running.startMs = (0,clock/* nowMs */.T)();
        this.#startClock();
        this.#goAhead(this.#heldAt);
        this.#heldAt = undefined;
    }
    #goAhead(to) {
        const file = `${this.#plan.marking.goAhead}${to}`;
        try {
            // The commands may have removed the folder.
            external_node_fs_.mkdirSync(external_node_path_.dirname(file), { recursive: true });
            external_node_fs_.writeFileSync(file, '');
        }
        catch {
            this.#execution?.stop();
        }
    }
    /** The shell goes on if it can; a loop of its own, or a `wait`, takes it along. */
    async #stopCommand(reason) {
        const running = this.#running;
        // After the shell's end, its leftovers are stopped with the suite.
        if (running.stoppedFor || (reason === 'timeout' && !this.#execution?.isRunning))
            return;
        running.stoppedFor = reason;
        const { foregroundOf, stopProcesses } = await __webpack_require__.e(/* import() */ 7728).then(__webpack_require__.bind(__webpack_require__, 47728));
        if (running !== this.#running)
            return;
        const processes = this.#pid === undefined ? [] : foregroundOf(this.#pid);
        const inspection = reason === 'timeout' && this.#plan.beforeTimeout?.(processes.map(({ pid }) => pid));
        if (inspection)
            this.#inspection = inspection;
        await inspection;
        await stopProcesses(processes);
        // An inspection may have suspended the others.
        if (inspection && this.#pid)
            (0,send/* send */.t)(-this.#pid, 'SIGCONT');
        if (running !== this.#running || !this.#execution?.isRunning)
            return;
        this.#cancelDeadline();
        this.#cancelDeadline = (0,deadline/* setDeadline */.r)(processes.length > 0 ? RESUME_MS : 1, () => this.#execution?.stop());
    }
}

// EXTERNAL MODULE: ./build/compiled/process/find-program.js
var find_program = __webpack_require__(75144);
// EXTERNAL MODULE: ./build/compiled/run/scope.js
var run_scope = __webpack_require__(47220);
// EXTERNAL MODULE: ./build/compiled/run/steps/directives.js + 1 modules
var directives = __webpack_require__(88411);
;// CONCATENATED MODULE: ./build/compiled/run/session/folders.js
// The folders and the environment that a session starts with.








const NEUTRAL = {
    LANG: 'C',
    LC_ALL: 'C',
    LANGUAGE: 'C',
    TZ: 'GMT',
    COLUMNS: '80',
    CDPATH: '',
    GREP_OPTIONS: '',
};
/** Throws if a folder cannot be made. */
function makeSessionFolders(session, suite) {
    const { settings, entry } = suite;
    const file = (0,load_suite/* pathOf */.XM)(entry) ?? entry.name;
    const name = external_node_path_.basename(file);
    const folderName = (0,formats/* isDuneTest */.f4)(file) ? external_node_path_.basename(entry.folder) : name;
    const shell = (0,find_program/* findProgram */.Kp)(session.shell, settings.cwd, settings.env) ?? session.shell;
    // Files match this name, as in "*/cramtests-*/a.t (glob)".
    const top = (0,directives/* temporaryFolder */.yy)(1, suite, { prefix: 'cramtests-' });
    const [cwd, tmp] = [external_node_path_.join(top, folderName), external_node_path_.join(top, 'tmp')];
    // This is the script's `$0`, which files test for the shell's name.
    const scriptPath = external_node_path_.join(top, `.${external_node_path_.basename(shell)}`);
    for (const folder of [cwd, tmp])
        external_node_fs_.mkdirSync((0,stat/* systemPath */.BX)(folder));
    const env = {
        ...settings.env,
        ...(!session.preservesEnvironment && NEUTRAL),
        TESTDIR: entry.folder,
        TESTFILE: name,
        TESTSHELL: shell,
        CRAMTMP: top,
        TMPDIR: tmp,
        TEMP: tmp,
        TMP: tmp,
    };
    const scope = (0,directives/* initialScope */.rh)({ ...suite, settings: { ...settings, env } });
    return { scope: { ...(0,run_scope/* inDirectory */.zX)(scope, cwd), temporary: top }, shell, scriptPath };
}

;// CONCATENATED MODULE: ./build/compiled/run/session/start-session.js
// Writes the script of a session, and starts its shell.














const TIMEOUT_MS = 60_000;
/** Rejects, with nothing started, when its files or its pipe cannot be made. */
async function startSession(session, suite) {
    const { run, settings } = suite;
    const { scope, shell: program, scriptPath } = makeSessionFolders(session, suite);
    const asUnderDune = (0,formats/* isDuneTest */.f4)((0,load_suite/* pathOf */.XM)(suite.entry) ?? '')
        ? await (await __webpack_require__.e(/* import() */ 2789).then(__webpack_require__.bind(__webpack_require__, 22789))).prepareDuneTest(scope, program, suite)
        : undefined;
    for (const { text } of suite.used ? session.blocks : []) {
        suite.used?.addMentioned(text, scope.cwd, scope.env);
    }
    const { backtracer, coreless } = run.options.backtrace
        ? await backtraceSession(session, scope.cwd, suite)
        : {};
    const marking = {
        salt: newSalt(),
        goAhead: `${scriptPath}-go-`,
        isPaced: run.options.backtrace === true || run.strace !== undefined || run.failFast !== undefined,
    };
    // A file, since a command could read standard input, and find an argument with `pgrep -f`.
    external_node_fs_.writeFileSync((0,stat/* systemPath */.BX)(scriptPath), (0,text_bytes/* encodeText */.wx)(scriptOf(session, marking, coreless)));
    const { args, input } = shellCallOf(session, program, scriptPath);
    let argv = [...settings.wrapper, program, ...args];
    const traceFile = run.strace && `${scriptPath}-trace`;
    if (run.strace && traceFile && external_node_path_.isAbsolute(program)) {
        argv = (await __webpack_require__.e(/* import() */ 9025).then(__webpack_require__.bind(__webpack_require__, 39025))).underStrace(run.strace, traceFile, argv);
    }
    const launch = {
        stages: [{ argv, env: scope.env }],
        cwd: scope.cwd,
        // As under cram: a program such as ag acts otherwise when its input is a device.
        input: (0,text_bytes/* encodeText */.wx)(input),
        pipesEmptyInput: true,
        merge: true,
        timeoutMs: Infinity,
        retention: { headBytes: 0, tailBytes: 0 },
        signal: run.signal,
        dumpCore: backtracer?.dumpCore,
    };
    const shell = new Shell({
        launch,
        marking,
        commandCount: session.blocks.length,
        maxOutputBytes: settings.maxOutputBytes,
        timeoutOf: (index) => (0,suite_context/* timeoutOf */.Rq)(session.blocks[index], suite, TIMEOUT_MS),
        beforeTimeout: backtracer && ((pids) => backtracer.inspect(pids)),
    });
    const execution = await shell.start(run.launcher);
    (0,leftovers/* disposeAtEnd */.S)(execution, suite);
    backtracer?.follow(execution.leaders);
    const newCrashes = traceFile
        ? (await __webpack_require__.e(/* import() */ 1266).then(__webpack_require__.bind(__webpack_require__, 71266))).followTrace(traceFile, () => shell.pid)
        : undefined;
    const mayWrite = settings.options.update ?? settings.options.keepObtained;
    const plainText = asUnderDune ? 'any' : mayWrite ? (0,escapes/* plainTextOf */.nH)(session.blocks) : 'ascii';
    return {
        session,
        suite,
        scope,
        shell,
        program,
        scriptPath,
        plainText,
        asUnderDune,
        backtracer,
        newCrashes,
    };
}
/** A command is `coreless` if "(core dumped)" would spoil a message of the shell that it expects. */
async function backtraceSession({ blocks }, cwd, suite) {
    const { coreWouldShow, backtraceCommand } = await Promise.all(/* import() */[__webpack_require__.e(7942), __webpack_require__.e(7875)]).then(__webpack_require__.bind(__webpack_require__, 57875));
    const backtracer = await backtraceCommand(cwd, false, suite);
    return backtracer.removesCores
        ? { backtracer, coreless: blocks.map((each) => coreWouldShow(each)) }
        : { backtracer };
}

;// CONCATENATED MODULE: ./build/compiled/run/session/session-pass.js
// One pass through a suite whose commands share a shell.












const SEARCHED_BYTES = 65_536;
const MAX_REASON_LENGTH = 200;
async function runSession(session, suite, onTest) {
    if (session.blocks.length > 0)
        return new SessionPass(session, suite, onTest).run();
    const identity = { name: '(no command)', line: 1, place: (0,totals/* placeAtLine */.LE)(suite.entry.file) };
    onTest((0,verdict/* toTest */.eI)(identity, (0,verdict/* bareAttempt */.CH)({ kind: 'skipped', reason: 'the file has no command' })));
}
class SessionPass {
    #session;
    #suite;
    #onTest;
    #names;
    /** The passes so far, which `exit 80` would take back. Unset after a failure, which makes them final. */
    #held = [];
    #next = 0;
    constructor(session, suite, onTest) {
        this.#session = session;
        this.#suite = suite;
        this.#onTest = onTest;
        this.#names = new test_names/* TestNames */.B7({ steps: session.blocks, warnings: [] }, suite.secrets);
    }
    get #block() {
        return this.#session.blocks[this.#next];
    }
    async run() {
        const suite = this.#suite;
        let started;
        try {
            started = await startSession(this.#session, suite);
        }
        catch (error) {
            this.#finish((0,verdict/* systemError */.Oj)(error, (0,suite_context/* placeOf */.$t)(this.#block, suite)));
            return this.#finishRest({ kind: 'skipped', reason: 'the shell did not start' });
        }
        this.#announce();
        for await (const command of started.shell.commandEnds()) {
            if (this.#next < this.#session.blocks.length)
                await this.#take(command, started);
        }
        this.#releaseHeld();
    }
    async #take(command, started) {
        const { end, index } = command;
        this.#failUpTo(index);
        if (end?.shell.stoppedFor === 'request' && this.#suite.run.signal?.aborted) {
            return this.#finishRest({ kind: 'unfinished' });
        }
        const { line } = this.#block;
        const ended = endedShellCommand(this.#names.of(this.#block), this.#block, command, started);
        const skip = isSkip(ended.ending, ended.shellEnd) && this.#skipOf(command, line);
        if (skip && end?.when === 'during')
            return this.#skipFile(skip);
        started.backtracer?.collectCores([command.status]);
        this.#finish(await (0,finish_attempt/* finishAttempt */.T)(ended, this.#suite, true));
        started.backtracer?.close();
        if (end === undefined) {
            if (!this.#suite.isStopped())
                return this.#announce();
            started.shell.exitBeforeNext();
            return this.#finishRest({ kind: 'skipped', reason: totals/* NOT_RUN_FAIL_FAST */.G2 });
        }
        if (end.when === 'after')
            this.#failUpTo(this.#session.blocks.length);
        if (skip)
            return this.#skipFile(skip);
        const reason = `never ran: the shell ${end.when === 'before' ? 'did not start' : `ended at line ${line}`}`;
        this.#finishRest({ kind: 'skipped', reason });
    }
    #announce() {
        const { line } = this.#block;
        const { settings } = this.#suite;
        const command = this.#block.text;
        this.#suite.progress(line, this.#names.of(this.#block));
        this.#suite.emit({ type: 'commandStarted', line, command, background: false });
        if (settings.options.debug)
            this.#suite.emit({ type: 'traced', text: `run ${command}` });
    }
    #skipOf({ output }, line) {
        const { secrets } = this.#suite;
        const [said] = (0,text_bytes/* decodeBytes */.yj)(output.head.subarray(-SEARCHED_BYTES)).trim().split('\n').slice(-1);
        const words = said ? `: ${(0,visible/* shorten */.m)(secrets.redact(said), MAX_REASON_LENGTH)}` : '';
        return { kind: 'skipped', reason: `exit ${SKIP_CODE} at line ${line}${words}` };
    }
    #skipFile(outcome) {
        // A test that has been updated had failed.
        const isUpdated = ({ verdict }) => 'updated' in verdict;
        if (!this.#held?.some(isUpdated)) {
            this.#held &&= this.#held.map((test) => (0,verdict/* toTest */.eI)(test, (0,verdict/* bareAttempt */.CH)(outcome)));
        }
        this.#finishRest(outcome);
    }
    /** The shell came to this command without passing the ones before it. */
    #failUpTo(index) {
        while (this.#next < index) {
            const { name, place } = (0,foreground/* identityOf */.c)(this.#block, this.#names, this.#suite);
            this.#record((0,run_problems/* failedTest */.s)(name, place, { kind: 'passedOver' }));
        }
    }
    #finishRest(outcome) {
        this.#releaseHeld();
        while (this.#next < this.#session.blocks.length)
            this.#finish((0,verdict/* bareAttempt */.CH)(outcome));
    }
    #finish(attempt) {
        this.#record((0,verdict/* toTest */.eI)((0,foreground/* identityOf */.c)(this.#block, this.#names, this.#suite), attempt));
    }
    #record(test) {
        this.#next++;
        if (test.verdict.kind === 'failed')
            this.#releaseHeld();
        if (this.#held)
            this.#held.push(test);
        else
            this.#onTest(test);
    }
    #releaseHeld() {
        for (const test of this.#held ?? [])
            this.#onTest(test);
        this.#held = undefined;
    }
}


/***/ }),

/***/ 44793:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Yd: () => (/* binding */ asBytes),
/* harmony export */   _r: () => (/* binding */ asShown),
/* harmony export */   ih: () => (/* binding */ escape),
/* harmony export */   nH: () => (/* binding */ plainTextOf),
/* harmony export */   x4: () => (/* binding */ unescape)
/* harmony export */ });
/* harmony import */ var _text_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23167);
/* harmony import */ var _text_expectation_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41162);
// The lines that end in " (esc)". They spell bytes, so here a string holds one byte a character.


const UNPRINTABLE = /[^ -~]/;
const ESCAPE = /\\(?:x([\da-fA-F]{2})|([0-7]{1,3})|([^]))/g;
const NAMED = {
    a: '\x07',
    b: '\b',
    f: '\f',
    n: '\n',
    r: '\r',
    t: '\t',
    v: '\v',
    '\\': '\\',
    "'": "'",
    '"': '"',
};
const WRITTEN = { '\t': '\\t', '\r': '\\r', '\\': '\\\\' };
/** A file that expects lines in readable UTF-8 already gets its new lines so too. */
function plainTextOf(blocks) {
    const isReadable = (text) => /[^\0-\x7f]/.test(text) && text.isWellFormed();
    return blocks.some(({ transcript }) => isReadable((0,_text_expectation_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(transcript))) ? 'utf8' : 'ascii';
}
function asBytes(text) {
    return UNPRINTABLE.test(text) ? (0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeText */ .wx)(text).toString('latin1') : text;
}
/** As cram shows a line of output. */
function asShown(bytes) {
    return UNPRINTABLE.test(bytes) ? `${escape(bytes)} (esc)` : bytes;
}
function escape(bytes) {
    return bytes.replace(/[^ -[\]-~]/g, (byte) => WRITTEN[byte] ?? (0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .hexEscape */ .Pf)(byte));
}
/** An unknown escape stands for itself, backslash included. */
function unescape(bytes) {
    return bytes.replace(ESCAPE, (whole, hex, octal, other = '') => {
        if (hex !== undefined)
            return String.fromCharCode(parseInt(hex, 16));
        if (octal !== undefined)
            return String.fromCharCode(parseInt(octal, 8) & 0xff);
        return NAMED[other] ?? whole;
    });
}


/***/ }),

/***/ 2424:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Id: () => (/* binding */ patternOf),
/* harmony export */   pk: () => (/* binding */ OPTIONAL),
/* harmony export */   rZ: () => (/* binding */ isMarked)
/* harmony export */ });
/* unused harmony export faultOf */
/* harmony import */ var _text_regex_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13051);
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53557);
/* harmony import */ var _python_regex_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29549);
/* harmony import */ var _escapes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44793);




const MARKS = {
    // In cram the indentation is part of the regex, so a quantifier may come first.
    re: (body) => (0,_python_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .compileBytesRegex */ .iO)(body.replace(/^[*+](?![*+?])/, ' *').replace(/^\?/, '')),
    glob: globMatcher,
    esc(body) {
        const wanted = (0,_escapes_js__WEBPACK_IMPORTED_MODULE_2__/* .unescape */ .x4)(body);
        return { test: (bytes) => bytes === wanted };
    },
};
const MARK = / \((re|glob|esc)\)$/;
/** Ends a line that the output may lack, after any other ending. */
const OPTIONAL = ' (?)';
function isMarked(line) {
    return line.endsWith(')') && (MARK.test(line) || line.endsWith(OPTIONAL));
}
/** A pattern is tried on a line's own bytes, and on the escaped form that cram shows it in. */
function patternOf(line) {
    const written = (0,_escapes_js__WEBPACK_IMPORTED_MODULE_2__/* .asBytes */ .Yd)(line);
    const literal = withoutOptional(written);
    let matcher;
    const test = (obtained) => {
        const bytes = (0,_escapes_js__WEBPACK_IMPORTED_MODULE_2__/* .asBytes */ .Yd)(obtained);
        const shown = (0,_escapes_js__WEBPACK_IMPORTED_MODULE_2__/* .asShown */ ._r)(bytes);
        if (bytes === written || bytes === literal || shown === literal)
            return true;
        matcher ??= matcherOf(literal);
        return !(0,_fault_js__WEBPACK_IMPORTED_MODULE_3__/* .isFault */ .Z)(matcher) && (matcher.test(bytes) || (shown !== bytes && matcher.test(shown)));
    };
    return { source: line, parts: [{ kind: 'regex', text: '.*' }], sets: [], reads: [], test };
}
/** Why this marked line can only match literally, if so. */
function faultOf(line) {
    const bytes = withoutOptional(asBytes(line));
    const matcher = MARK.test(bytes) ? matcherOf(bytes) : undefined;
    return matcher && isFault(matcher) ? matcher : undefined;
}
function withoutOptional(line) {
    return line.endsWith(OPTIONAL) ? line.slice(0, -OPTIONAL.length) : line;
}
function matcherOf(bytes) {
    const [suffix = '', mark = ''] = MARK.exec(bytes) ?? [];
    return (MARKS[mark]?.(bytes.slice(0, -suffix.length)) ?? { problem: 'it is no pattern', offset: 0 });
}
/** The pieces between stars are found from left to right, which never needs to go back. */
function globMatcher(glob) {
    const sources = [''];
    for (const [token] of glob.matchAll(/\\[*?\\]|[^]/g)) {
        if (token === '*')
            sources.push('');
        else
            sources[sources.length - 1] += token === '?' ? '[^]' : (0,_text_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeRegex */ .$f)(token.slice(-1));
    }
    const pieces = sources.map((source, index) => new RegExp(index === sources.length - 1 ? `${source}$` : source, index === 0 ? 'y' : 'g'));
    return {
        test(bytes) {
            let at = 0;
            return pieces.every((piece) => {
                piece.lastIndex = at;
                const isFound = piece.test(bytes);
                at = piece.lastIndex;
                return isFound;
            });
        },
    };
}


/***/ })

};
