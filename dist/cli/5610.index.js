"use strict";
exports.id = 5610;
exports.ids = [5610];
exports.modules = {

/***/ 5610:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  check: function() { return /* binding */ check; }
});

// EXTERNAL MODULE: ./build/compiled/files/read-file.js
var read_file = __webpack_require__(8179);
// EXTERNAL MODULE: ./build/compiled/judge/excerpts.js
var excerpts = __webpack_require__(5922);
// EXTERNAL MODULE: ./build/compiled/options/config.js
var config = __webpack_require__(8529);
// EXTERNAL MODULE: ./build/compiled/options/flags.js
var options_flags = __webpack_require__(3968);
// EXTERNAL MODULE: ./build/compiled/options/from-flags.js
var from_flags = __webpack_require__(6297);
// EXTERNAL MODULE: ./build/compiled/plan/file-entry.js
var file_entry = __webpack_require__(3993);
// EXTERNAL MODULE: ./build/compiled/judge/hints/characters.js
var characters = __webpack_require__(7415);
// EXTERNAL MODULE: ./build/compiled/suite/cram/marked-line.js
var marked_line = __webpack_require__(2424);
// EXTERNAL MODULE: ./build/compiled/suite/cram/unfinished.js
var cram_unfinished = __webpack_require__(4400);
;// CONCATENATED MODULE: ./build/compiled/suite/cram/lint.js


const RULES = [
    ({ text }) => {
        const fault = (0,marked_line/* isMarked */.rZ)(text) ? (0,marked_line/* faultOf */.Kl)(text) : undefined;
        return fault && `${fault.problem}; the line can only match literally`;
    },
    ({ text }) => text.endsWith(' (re)') &&
        hasBareAlternative(text) &&
        'this "|" splits the whole regex; write "\\|" for the character, or group the alternatives',
    ({ text }) => / \((?:re|glob|esc|no-eol)\)[ \t]+$/.test(text) &&
        'blanks follow the mark, so the line is literal',
    ({ text }) => /(?<! )\((?:re|glob|esc|no-eol)\)$/.test(text) &&
        'no space comes before the mark, so the line is literal',
    ({ text }) => / \((?:re|glob|esc)\) \(no-eol\)$/.test(text) &&
        'only the last mark counts; put "(no-eol)" first',
    ({ text, line, block }) => text === '[0]' && line === block.lastLine && '"[0]" is expected as output; 0 needs no line',
    ({ text, line, block }) => /^(?:[$>]$|\$\t| +\$ |\$[a-z.])/.test(text) &&
        (line === block.commandEnd + 1 || line < block.commandEnd) &&
        'this is expected output; a command needs the exact indentation, and a space after "$" or ">"',
    ({ line, block }) => line < block.commandEnd &&
        line === block.transcript[0]?.line &&
        `line ${block.commandEnd} goes on with the command; as output, write its ">" as "\\x3e" and add " (esc)"`,
];
/** `lines` are the file's own, to quote from. */
function lintCram(suite, session, lines) {
    const problems = [...suite.warnings];
    const warn = (line, message) => problems.push({ line, column: session.indent + 1, message, source: lines[line - 1] ?? '' });
    if (session.blocks.length + problems.length === 0) {
        problems.push({ line: 1, column: 1, message: 'it has no command, and is skipped', source: '' });
    }
    for (const block of session.blocks) {
        const unfinished = (0,cram_unfinished/* whatIsUnfinished */.Q)(block.text);
        if (unfinished) {
            warn(block.line + unfinished.lineIndex, `${unfinished.problem}; a command goes on in lines that start with "> "`);
        }
        let previous = block.commandEnd;
        for (const { line: first, lastLine } of block.transcript) {
            if (first > previous + 1) {
                warn(first, `this follows prose, and is still expected of the command at line ${block.line}`);
            }
            previous = Math.max(previous, lastLine);
            for (let line = first; line <= lastLine; line++) {
                const text = lines[line - 1]?.slice(session.indent) ?? '';
                for (const rule of RULES) {
                    const message = rule({ line, text, block });
                    if (message)
                        warn(line, message);
                }
            }
        }
    }
    return problems.sort((a, b) => a.line - b.line);
}
function hasBareAlternative(regex) {
    let depth = 0;
    for (const [token] of regex.matchAll(/\\.|\[\^?\]?(?:\\.|[^\]\\])*\]?|./gs)) {
        if (token === '|' && depth === 0)
            return true;
        depth += token === '(' ? 1 : token === ')' ? -1 : 0;
    }
    return false;
}

// EXTERNAL MODULE: ./build/compiled/suite/tesh/lint.js
var lint = __webpack_require__(4541);
// EXTERNAL MODULE: ./build/compiled/text/encoding.js
var encoding = __webpack_require__(627);
;// CONCATENATED MODULE: ./build/compiled/plan/lint-suite.js
// The warnings of `tesh check`, each in the file that holds its line.





function lintSuite({ suite, bytes }, { source }) {
    if (source.kind === 'made')
        return [];
    const blocks = suite.steps.filter((step) => step.kind === 'block');
    const own = source.kind === 'text' ? source.text : bytes;
    return [undefined, ...(suite.included ?? [])].flatMap((path) => {
        const lines = sourceLines(path === undefined ? own : (0,read_file/* readBounded */.CB)(path, read_file/* MAX_SUITE_BYTES */.ql));
        const steps = blocks.filter((block) => block.path === path);
        const warnings = suite.warnings.filter((warning) => warning.path === path);
        return [
            ...(suite.session
                ? lintCram(suite, suite.session, lines)
                : (0,lint/* lint */.u)({ steps: steps.map(withOwnLines), warnings }, lines)),
            ...steps.flatMap((block) => lookalikes(block, lines)),
        ]
            .map((problem) => ({ ...problem, path }))
            .sort((a, b) => a.line - b.line);
    });
}
function sourceLines(content = '') {
    const text = typeof content === 'string' ? content : (0,encoding/* decodeFile */.JG)(content).text;
    return (0,encoding/* withUnixLineEnds */.ry)(text).split('\n');
}
/** Leaves out expected lines from another file, whose numbers would point at the wrong text. */
function withOwnLines(block) {
    return block.isSpliced ? { ...block, stdout: [], stderr: [] } : block;
}
function lookalikes({ line, text }, lines) {
    const source = lines[line - 1] ?? '';
    const column = Math.max(0, source.search(/[^\0-\x7f]/)) + 1;
    return (0,characters/* lookalikesIn */.mG)(text).map((message) => ({ line, column, message, source }));
}

// EXTERNAL MODULE: ./build/compiled/plan/load-suite.js + 1 modules
var load_suite = __webpack_require__(8388);
// EXTERNAL MODULE: ./build/compiled/plan/request.js
var request = __webpack_require__(1033);
// EXTERNAL MODULE: ./build/compiled/plan/select/make-plan.js + 1 modules
var make_plan = __webpack_require__(6408);
// EXTERNAL MODULE: ./build/compiled/result/exit-codes.js
var exit_codes = __webpack_require__(6719);
// EXTERNAL MODULE: ./build/compiled/result/totals.js
var totals = __webpack_require__(4955);
// EXTERNAL MODULE: ./build/compiled/text/quantities.js
var quantities = __webpack_require__(119);
// EXTERNAL MODULE: ./build/compiled/cli/common/command.js
var common_command = __webpack_require__(8704);
// EXTERNAL MODULE: ./build/compiled/cli/common/terminal.js
var terminal = __webpack_require__(7965);
;// CONCATENATED MODULE: ./build/compiled/cli/check.js
// `tesh check`: parses and lints suites, and runs nothing.















async function check(args) {
    const request = await requestOf(args);
    const { entries, misses, errors = [], warnings = [] } = await (0,make_plan/* findEntries */.I)(request);
    const counts = { error: 0, warning: 0 };
    // A file may serve many entries, or be included by many.
    const shown = new Set();
    const show = ({ severity, place, message, excerpt = [] }) => {
        const heading = request.secrets.present(`${place ? `${place}: ` : ''}${severity}: ${message}`);
        if (shown.has(heading))
            return;
        shown.add(heading);
        counts[severity]++;
        (0,terminal/* printLines */.tj)([heading, ...excerpt.map((line) => `  ${line}`)]);
    };
    for (const message of [...errors, ...misses])
        show({ severity: 'error', message });
    for (const message of warnings)
        show({ severity: 'warning', message });
    for (const entry of entries)
        (await examine(entry, request)).forEach(show);
    const suites = entries.filter(({ source }) => source.kind === 'file' || source.kind === 'text');
    const suiteCount = new Set(suites.map(({ file }) => file)).size;
    (0,terminal/* printLines */.tj)([
        `${(0,quantities/* plural */.LS)(suiteCount, 'suite')}: ${(0,quantities/* plural */.LS)(counts.error, 'error')}, ${(0,quantities/* plural */.LS)(counts.warning, 'warning')}`,
    ]);
    return counts.error > 0 ? exit_codes/* EXIT_INVALID */.jL : 0;
}
async function requestOf(args) {
    const command = (0,common_command/* cliCommand */.m)('tesh check')
        .description('Parses and lints suites, running nothing. Exits 1 on errors, and 0 on warnings.')
        .argument('[suites...]', 'files, folders or globs (default: the current folder)');
    (0,options_flags/* withSomeRunFlags */.DF)(command, [
        'cd',
        'setenv',
        'config',
        'ctest',
        'ctestConfig',
        'label',
        'excludeLabel',
        'format',
        'path',
        'indent',
        'compat',
    ]);
    const given = (0,options_flags/* givenFlags */.rd)(command.parse(args, { from: 'user' }));
    const suites = command.args;
    const flags = await (0,config/* withConfig */.N)(given, suites.length > 0 ? 'suites' : undefined);
    const source = suites.length === 1 && suites[0] === '-' ? await (0,terminal/* readStandardInput */.eG)() : undefined;
    // A suite that may be updated keeps its text, which the warnings quote.
    return (0,request/* planRequest */.N)({ ...(0,from_flags/* plainOptionsOf */.YG)(flags), suites, source, update: 'propose' });
}
async function examine(entry, { root, secrets }) {
    const found = (severity, problems) => problems.map((problem) => ({
        severity,
        place: `${(0,file_entry/* fileIn */.Ed)(entry, problem, root)}:${problem.line}:${problem.column}`,
        message: (0,excerpts/* problemMessage */.Br)(problem, secrets),
        excerpt: (0,excerpts/* pointAt */.sd)(problem, secrets),
    }));
    const loaded = await (0,load_suite/* loadSuite */.bu)(entry);
    switch (loaded.kind) {
        case 'ready':
            return found('warning', [...idleWarnings(loaded.suite), ...lintSuite(loaded, entry)]);
        case 'invalid':
            return found('error', loaded.errors);
        case 'unreadable':
            return found('error', [
                { line: 1, column: 1, message: (0,read_file/* cannotRead */.U0)('it', loaded.error), source: '' },
            ]);
        case 'decided':
            return loaded.tests.flatMap(diagnosticsOf);
    }
}
/** A run would fail on this, but `check` may well come before the build. */
function idleWarnings({ ifNothingRuns, steps }) {
    const willRun = steps.some((step) => step.kind === 'block' && !step.builtin && step.settings.skip === undefined);
    return ifNothingRuns && !willRun
        ? [{ line: 1, column: 1, message: ifNothingRuns, source: '' }]
        : [];
}
/** A program that is not built yet is no fault of the tests, so it is only a warning. */
function diagnosticsOf({ verdict }) {
    if (verdict.kind !== 'failed')
        return [];
    const { kind, place, headline } = verdict.failure;
    return [
        {
            severity: kind === 'system' ? 'warning' : 'error',
            place: (0,totals/* isRealFile */.ZL)(place.file) ? `${place.file}:${place.firstLine}:1` : undefined,
            message: headline,
        },
    ];
}


/***/ }),

/***/ 7415:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lD: function() { return /* binding */ invisibleDifference; },
/* harmony export */   mG: function() { return /* binding */ lookalikesIn; },
/* harmony export */   rj: function() { return /* binding */ lookalikesInCommand; }
/* harmony export */ });
/* harmony import */ var _text_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8979);
/* harmony import */ var _mismatch_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1885);
/* harmony import */ var _spell_rule_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6767);



// What word processors and web pages put in place of the characters that a command needs.
const LOOKALIKES = [
    [/[\u201c\u201d\u201e]/, 'a curly quote', '"'],
    [/[\u2018\u2019]/, 'a curly quote', "'"],
    [/[\u00a0\u202f\u2007]/, 'a no-break space', 'a plain space'],
    [/[\u200b\u2060\ufeff]/, 'a zero-width space', 'nothing'],
    [/[\u2013\u2014\u2212]/, 'a typographic dash', '- or --'],
];
// The characters that Windows-1252 has where Latin-1 has controls, from 0x80.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
function lookalikesInCommand({ trial }) {
    return lookalikesIn(trial.block.text)[0];
}
function invisibleDifference({ causes, trial: { block }, }) {
    return causes
        .map((cause) => cause.kind === 'mismatch' && invisibleBetween(block, ...(0,_mismatch_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .firstDifference */ .at)(cause.diff)))
        .find((hint) => typeof hint === 'string');
}
function lookalikesIn(command) {
    return LOOKALIKES.flatMap(([characters, name, instead]) => {
        const code = characters
            .exec(asUnicode(command))?.[0]
            .charCodeAt(0)
            .toString(16)
            .toUpperCase()
            .padStart(4, '0');
        return code ? `the command holds ${name} (U+${code}); did you mean ${instead}?` : [];
    });
}
function invisibleBetween(block, expected, obtained) {
    if (expected === undefined || obtained === undefined || expected === obtained)
        return undefined;
    if (expected.trimEnd() === obtained.trimEnd()) {
        const { exact, tokens } = block.settings;
        const rule = !exact && !tokens && (0,_spell_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .spellRule */ .T)(block, 'output trim');
        return `these lines differ only in the blanks at their end, which count${rule ? ` unless you add ${rule}` : ''}`;
    }
    if (asUnicode(expected) === asUnicode(obtained)) {
        const [left, right] = expected.isWellFormed() ? ['UTF-8', 'Latin-1'] : ['Latin-1', 'UTF-8'];
        return `these lines differ only in encoding: the expected one is ${left}, the obtained one ${right}`;
    }
    return expected.normalize() === obtained.normalize()
        ? 'these lines differ only in Unicode normalisation: one has its accents as separate characters'
        : undefined;
}
/** Reads each invalid byte as Windows-1252, which extends Latin-1. */
function asUnicode(text) {
    return text.replace(/[\udc80-\udcff]/gu, (character) => {
        const byte = (0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .invalidByteOf */ .D_)(character) ?? 0;
        return WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte);
    });
}


/***/ }),

/***/ 1885:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Zs: function() { return /* binding */ diffSection; },
  at: function() { return /* binding */ firstDifference; },
  z9: function() { return /* binding */ mismatchHeadline; }
});

// EXTERNAL MODULE: ./build/compiled/text/quantities.js
var quantities = __webpack_require__(119);
// EXTERNAL MODULE: ./build/compiled/judge/excerpts.js
var excerpts = __webpack_require__(5922);
// EXTERNAL MODULE: ./build/compiled/match/tokens/numbers.js
var numbers = __webpack_require__(9321);
// EXTERNAL MODULE: ./build/compiled/match/tokens/token-reader.js
var token_reader = __webpack_require__(2112);
;// CONCATENATED MODULE: ./build/compiled/judge/token-wording.js



const NAMES = new Map([
    [token_reader/* LINE_END */.J2, 'the end of the line'],
    [token_reader/* OPEN_END */.r6, 'no final newline'],
]);
function tokenDetail({ expected, obtained, obtainedLine }, { sortLength }, settings, secrets) {
    const [left, right] = (0,excerpts/* contrast */.v2)(expected ?? '', obtained ?? '', secrets);
    const wanted = NAMES.get(expected ?? left) ?? left;
    if (obtained === undefined)
        return `missing ${wanted}, at the end of the output`;
    const got = `${NAMES.get(obtained) ?? right} on line ${obtainedLine} of the ${sortLength ? 'sorted ' : ''}output`;
    if (expected === undefined)
        return `unexpected ${got}`;
    return `expected ${wanted}, obtained ${got}${gapText(expected, obtained, settings)}`;
}
function gapText(expected, obtained, settings) {
    const distance = (0,numbers/* distanceOf */.hJ)(expected, obtained);
    if (!(distance > 0))
        return '';
    const { absoluteTolerance: absolute, relativeTolerance: relative } = settings;
    if ((absolute ?? relative) === undefined)
        return `; off by ${rounded(distance)}`;
    const share = distance / Math.abs((0,numbers/* numberOf */.rl)(expected));
    const ofExpected = relative !== undefined && Number.isFinite(share) ? ` (relative ${rounded(share)})` : '';
    const allowed = absolute === relative
        ? `${absolute}`
        : [
            absolute !== undefined && `${absolute} absolute`,
            relative !== undefined && `${relative} relative`,
        ]
            .filter(Boolean)
            .join(' or ');
    return `; off by ${rounded(distance)}${ofExpected}, with a tolerance of ${allowed}`;
}
function rounded(value) {
    return Number(value.toPrecision(3));
}

;// CONCATENATED MODULE: ./build/compiled/judge/mismatch-wording.js



function mismatchHeadline({ diff, isStderr, token, subject }, trial, secrets) {
    const [expected, obtained] = firstDifference(diff);
    const [shownExpected, shownObtained] = (0,excerpts/* contrast */.v2)(expected ?? '', obtained ?? '', secrets);
    const origin = diff.hunks[0]?.origin;
    const file = trial.linesFile ?? (isStderr ? trial.expectedErrorFile : trial.expectedFile)?.file;
    const line = origin && !trial.block.isSpliced ? ` at line ${origin}` : '';
    const place = file ? ` at ${file}:${origin ?? 1}` : line;
    const detail = expected === undefined
        ? `unexpected ${shownObtained}`
        : obtained === undefined
            ? `missing ${shownExpected}`
            : `expected ${shownExpected}, obtained ${shownObtained}`;
    // A single token may be part of a secret, which redaction would not recognise.
    const isPublic = [expected, obtained].every((text = '') => secrets.redact(text) === text);
    const ofToken = token && isPublic
        ? tokenDetail(token, subject.rules, trial.block.settings, secrets)
        : undefined;
    return `${isStderr ? 'standard error' : 'output'} differs${place}: ${ofToken ?? detail}`;
}
/** The first removed line, and the first line added in the same change. */
function firstDifference({ hunks }) {
    const lines = hunks[0]?.lines ?? [];
    const start = lines.findIndex(({ sign }) => sign !== ' ');
    const next = lines.slice(start).find(({ sign }) => sign !== '-');
    return [
        lines[start]?.sign === '-' ? lines[start].text : undefined,
        next?.sign === '+' ? next.text : undefined,
    ];
}
function diffSection({ diff, isStderr, subject }, trial, secrets) {
    const details = [isStderr && 'standard error', subject.rules.sortLength && 'sorted']
        .filter(Boolean)
        .join(', ');
    const suffix = details && ` (${details})`;
    const needsPlaces = diff.hunks.length > 1 || diff.hunks.some(({ obtainedOffset }) => obtainedOffset > 0);
    const sizes = `${(0,quantities/* plural */.LS)(diff.expectedCount, 'line')} expected, ${(0,quantities/* formatCount */.B4)(diff.obtainedCount)} obtained`;
    const file = (isStderr ? trial.expectedErrorFile : trial.expectedFile)?.file;
    return [
        `--- expected${file ? ` in ${file}` : ''}${suffix}`,
        `+++ obtained${suffix}`,
        ...diff.hunks.flatMap((hunk) => [
            ...(needsPlaces ? [`@@ line ${hunk.origin ?? 1} @@`] : []),
            ...(0,excerpts/* hunkLines */.G4)(hunk, secrets),
        ]),
        ...(diff.isCut ? [`… more differences left out; ${sizes}`] : []),
    ];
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


/***/ }),

/***/ 4793:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Yd: function() { return /* binding */ asBytes; },
/* harmony export */   _r: function() { return /* binding */ asShown; },
/* harmony export */   ih: function() { return /* binding */ escape; },
/* harmony export */   nH: function() { return /* binding */ plainTextOf; },
/* harmony export */   x4: function() { return /* binding */ unescape; }
/* harmony export */ });
/* harmony import */ var _text_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8979);
/* harmony import */ var _text_expectation_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1162);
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
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Id: function() { return /* binding */ patternOf; },
/* harmony export */   Kl: function() { return /* binding */ faultOf; },
/* harmony export */   pk: function() { return /* binding */ OPTIONAL; },
/* harmony export */   rZ: function() { return /* binding */ isMarked; }
/* harmony export */ });
/* harmony import */ var _text_regex_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3051);
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3557);
/* harmony import */ var _python_regex_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9549);
/* harmony import */ var _escapes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4793);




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
    const bytes = withoutOptional((0,_escapes_js__WEBPACK_IMPORTED_MODULE_2__/* .asBytes */ .Yd)(line));
    const matcher = MARK.test(bytes) ? matcherOf(bytes) : undefined;
    return matcher && (0,_fault_js__WEBPACK_IMPORTED_MODULE_3__/* .isFault */ .Z)(matcher) ? matcher : undefined;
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


/***/ }),

/***/ 4400:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: function() { return /* binding */ whatIsUnfinished; }
/* harmony export */ });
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


/***/ }),

/***/ 4541:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: function() { return /* binding */ ambiguityOf; },
/* harmony export */   u: function() { return /* binding */ lint; }
/* harmony export */ });
/* harmony import */ var _block_warnings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(417);
/* harmony import */ var _literal_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4193);


const RULES = [
    unexpandedWords,
    unclearMetacommand,
    uncomparedLines,
    patternsInText,
];
/** `lines` are the suite's own, to quote from. */
function lint(suite, lines) {
    const warnings = suite.steps.flatMap((step) => step.kind === 'block' && step.ruleSyntax !== 'none' ? RULES.flatMap((rule) => rule(step)) : []);
    const problems = warnings.map(({ line, message, near = '' }) => {
        const source = lines[line - 1] ?? '';
        return { line, column: Math.max(0, source.indexOf(near)) + 1, message, source };
    });
    // A run shows some of these too.
    const keyOf = ({ line, message }) => `${line} ${message}`;
    const found = new Set(problems.map(keyOf));
    const others = suite.warnings.filter((warning) => !found.has(keyOf(warning)));
    return [...others, ...problems].sort((a, b) => a.line - b.line);
}
/** The end of a sentence about the block's `!` line that could be meant for either neighbour. */
function ambiguityOf({ unclearLine, line }) {
    if (unclearLine === undefined)
        return undefined;
    return `follows a command, and applies to the one at line ${line}; put it above its command, after an empty line`;
}
function unexpandedWords(block) {
    return (0,_literal_words_js__WEBPACK_IMPORTED_MODULE_1__/* .literalWordsOf */ .Ks)(block)
        .filter(({ mayBeMeant }) => !mayBeMeant)
        .map((word) => ({
        line: block.line,
        near: word.text,
        message: word.kind === 'comment'
            ? '"#" starts no comment here: it is an argument'
            : (0,_literal_words_js__WEBPACK_IMPORTED_MODULE_1__/* .notExpanded */ .Po)(word, '"! shell"'),
    }));
}
function unclearMetacommand(block) {
    const { unclearLine: line } = block;
    return line ? [{ line, near: '!', message: `this metacommand ${ambiguityOf(block)}` }] : [];
}
function uncomparedLines({ settings, stdout: [first], line }) {
    if (!settings.uncompared || !(first ?? settings.outputFile))
        return [];
    return [{ line: first?.line ?? line, message: (0,_block_warnings_js__WEBPACK_IMPORTED_MODULE_0__/* .neverCompared */ .e)(settings.uncompared) }];
}
function patternsInText({ stdout, stderr }) {
    return [...stdout, ...stderr].flatMap((expectation) => {
        if (expectation.kind !== 'text')
            return [];
        return expectation.text.split('\n').flatMap((text, index) => {
            const open = text.indexOf('{{');
            if (open < 0 || !text.includes('}}', open))
                return [];
            const message = 'a ">" line is literal; start it with "~" to make "{{…}}" a pattern';
            return [{ line: expectation.line + index, near: '{{', message }];
        });
    });
}


/***/ })

};
;