export const id = 756;
export const ids = [756];
export const modules = {

/***/ 383:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ct: () => (/* binding */ judgeConsoleCommand),
/* harmony export */   Kl: () => (/* binding */ uncolouredOutput),
/* harmony export */   p3: () => (/* binding */ withLastNewline)
/* harmony export */ });
/* harmony import */ var _match_clean_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2365);
/* harmony import */ var _match_rules_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7891);
/* harmony import */ var _text_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8979);
/* harmony import */ var _judge_ending_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7310);
// Judges a command of a Markdown `console` fence. Colour and CRLF do not count, since a page cannot
// show them. Empty lines do, and so does the last newline where the page asks for it.




function judgeConsoleCommand(ending, trial, expectsNewline, context) {
    const output = uncolouredOutput(ending);
    const head = (0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .encodeText */ .wx)(expectsNewline ? output : withLastNewline(output));
    return (0,_judge_ending_js__WEBPACK_IMPORTED_MODULE_3__/* .judgeEnding */ .t)({ ...ending, stdout: { ...ending.stdout, head } }, trial, {
        ...context,
        observed: [],
        cleaning: _match_rules_js__WEBPACK_IMPORTED_MODULE_1__/* .DEFAULT_CLEANING */ .w,
        ignores: [],
    });
}
function uncolouredOutput({ stdout }) {
    return (0,_match_clean_js__WEBPACK_IMPORTED_MODULE_0__/* .cleanText */ .X5)((0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeBytes */ .yj)(stdout.head), { ..._match_rules_js__WEBPACK_IMPORTED_MODULE_1__/* .DEFAULT_CLEANING */ .w, exact: false });
}
function withLastNewline(output) {
    return output === '' || output.endsWith('\n') ? output : `${output}\n`;
}


/***/ }),

/***/ 1756:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  consoleTrial: () => (/* binding */ consoleTrial)
});

// EXTERNAL MODULE: ./build/compiled/judge/console.js
var console = __webpack_require__(383);
// EXTERNAL MODULE: ./build/compiled/judge/status.js
var judge_status = __webpack_require__(9078);
// EXTERNAL MODULE: ./build/compiled/match/revise/revise.js + 6 modules
var revise = __webpack_require__(5975);
// EXTERNAL MODULE: ./build/compiled/match/rules.js
var rules = __webpack_require__(7891);
// EXTERNAL MODULE: ./build/compiled/suite/markdown/wildcards.js
var wildcards = __webpack_require__(4660);
;// CONCATENATED MODULE: ./build/compiled/suite/markdown/rewrite.js

const BY_HAND = 'write that line yourself, with "[..]"';
/**
 * `expectations` replace all that the command expects, one line each. `unwritable` says what keeps
 * a line from standing in the fence.
 */
function rewriteOutput(block, expectations, endsInNewline) {
    const { outputAfter, expectsNewline, hasStatusLine, markup } = block.console;
    const unwritable = expectations.map((each) => whyUnwritable(each, markup)).find(Boolean);
    if (unwritable)
        return { unwritable };
    const lines = expectations.map(wildcards/* writtenLineOf */.L6);
    // A "?" line ends the command, so output that looks like more of it can follow.
    if (!hasStatusLine && /^[>?] /.test(lines[0] ?? ''))
        lines.unshift('? success');
    // A page that leaves out the empty line after its output keeps that habit.
    const omitsEmptyLine = !expectsNewline && block.stdout.length > 0 && lines.at(-1) !== '';
    // After no output, an empty line only sets the commands apart, and stays as it is.
    if (lines.length === 0 ? expectsNewline : endsInNewline && !omitsEmptyLine)
        lines.push('');
    const oldCount = block.stdout.length + (expectsNewline ? 1 : 0);
    return {
        removed: new Set(Array.from({ length: oldCount }, (_, index) => outputAfter + 1 + index)),
        added: new Map([[outputAfter, lines]]),
    };
}
function whyUnwritable(expectation, markup) {
    const line = (0,wildcards/* writtenLineOf */.L6)(expectation);
    const literals = expectation.kind === 'pattern' ? expectation.pattern.parts : [expectation];
    const printed = literals.flatMap((each) => each.kind === 'text' || each.kind === 'literal' ? each.text : []);
    if (line.startsWith('$ '))
        return `starts with "$ ", and would be run; ${BY_HAND}`;
    if (/^\s*(`+|~+)\s*$/.exec(line)?.[1]?.startsWith(markup)) {
        return 'would close the fence; make the fence longer';
    }
    if (/[\0-\x08\x0a-\x1f\x7f]/.test(line) || !line.isWellFormed()) {
        return `holds a control character, or bytes that are not UTF-8; ${BY_HAND}`;
    }
    const isWildcard = (expectation.kind === 'text' && line === wildcards/* ANY_LINES */.fB) ||
        printed.some((text) => /\[(?:EXE|CWD|ROOT)\]/.test(text));
    return isWildcard ? `would be read as a wildcard; ${BY_HAND}` : undefined;
}

// EXTERNAL MODULE: ./build/compiled/run/scope.js
var run_scope = __webpack_require__(7220);
;// CONCATENATED MODULE: ./build/compiled/run/markdown/console-trial.js
// How a command of a Markdown `console` fence is judged, and how `--update` rewrites its output.






function consoleTrial(trial, block, scope, { settings, run }) {
    const context = {
        isWrapped: settings.wrapper.length > 0,
        lookUp: (0,run_scope/* variablesOf */.ht)(scope),
        signal: run.signal,
    };
    return {
        ...trial,
        judge: (ending) => (0,console/* judgeConsoleCommand */.Ct)(ending, trial, block.console.expectsNewline, context),
        rewrite: (ending) => editsFor(ending, block, scope),
        spellLine: (line) => line,
    };
}
/** As in a tesh suite, a wrong code is never taken as the expected one. */
function editsFor(ending, block, scope) {
    if ((0,judge_status/* judgeStatus */.G)(ending, block.settings.ending).length > 0)
        return undefined;
    const output = (0,console/* uncolouredOutput */.Kl)(ending);
    const subject = {
        expectations: block.stdout,
        obtained: (0,console/* withLastNewline */.p3)(output),
        rules: { ...rules/* DEFAULT_CLEANING */.w, exact: true, ignores: [] },
        lookUp: (0,run_scope/* variablesOf */.ht)(scope),
    };
    const placeholders = scope.cwd.length > 1 ? [{ text: scope.cwd, source: '${PWD}' }] : [];
    const revision = (0,revise/* revise */.LX)(subject, block.console.outputAfter, { placeholders });
    if (revision.kind !== 'revised' && revision.kind !== 'same') {
        return { refusal: 'no expected lines were found that this output passes; mend it by hand' };
    }
    const expectations = revision.kind === 'revised' ? revision.expectations : block.stdout;
    const edits = rewriteOutput(block, expectations, output.endsWith('\n'));
    if ('unwritable' in edits) {
        return { refusal: `a line of the output ${edits.unwritable}` };
    }
    return { ...edits, lostPatterns: revision.kind === 'revised' ? revision.lostPatterns : [] };
}


/***/ }),

/***/ 4660:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EV: () => (/* binding */ expectationOf),
/* harmony export */   L6: () => (/* binding */ writtenLineOf),
/* harmony export */   fB: () => (/* binding */ ANY_LINES)
/* harmony export */ });
/* harmony import */ var _text_pattern_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7270);

const ANY_LINES = '...';
const WILDCARDS = [
    { source: '[..]', kind: 'regex', text: '.*' },
    { source: '[EXE]', kind: 'regex', text: process.platform === 'win32' ? '\\.exe' : '' },
    { source: '[CWD]', kind: 'variable', text: 'PWD' },
    { source: '[ROOT]', kind: 'variable', text: 'PWD' },
];
const WILDCARD = /(\[(?:\.\.|EXE|CWD|ROOT)\])/;
function expectationOf(source, line) {
    const place = { line, lastLine: line };
    if (source === ANY_LINES)
        return { kind: 'ellipsis', ...place };
    if (!WILDCARD.test(source))
        return { kind: 'text', text: source, ...place };
    const parts = source
        .split(WILDCARD)
        .filter((text) => text !== '')
        .map((text) => WILDCARDS.find((each) => each.source === text) ?? literalPart(text));
    return { kind: 'pattern', pattern: (0,_text_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .patternOf */ .Id)(parts, source), ...place };
}
/** The reverse of `expectationOf`. */
function writtenLineOf(expectation) {
    if (expectation.kind === 'text')
        return expectation.text;
    if (expectation.kind !== 'pattern')
        return ANY_LINES;
    return expectation.pattern.parts.map(writtenPartOf).join('');
}
function writtenPartOf({ kind, text, source }) {
    if (kind === 'literal')
        return text;
    const same = WILDCARDS.filter((each) => each.kind === kind && each.text === text);
    return (same.find((each) => each.source === source) ?? same[0])?.source ?? '[..]';
}
function literalPart(text) {
    return { kind: 'literal', text };
}


/***/ })

};
