export const id = 1975;
export const ids = [1975];
export const modules = {

/***/ 11975:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readBaselineFile: () => (/* binding */ readBaselineFile)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _files_stat_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41614);
/* harmony import */ var _result_origin_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(202);
/* harmony import */ var _result_read_result_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(16125);
/* harmony import */ var _triage_baseline_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15356);
// The base that `--baseline FILE` names.





/** A file that is missing or unreadable is no error: the first run of a branch has none. */
function readBaselineFile(file) {
    const stored = (0,_result_read_result_js__WEBPACK_IMPORTED_MODULE_3__/* .readResult */ .U)(file);
    if (typeof stored === 'string')
        return { problem: stored };
    const top = (0,_result_origin_js__WEBPACK_IMPORTED_MODULE_2__/* .repositoryAround */ .WU)(process.cwd()) ?? '.';
    return {
        name: file,
        baseline: (0,_triage_baseline_js__WEBPACK_IMPORTED_MODULE_4__/* .baselineOf */ .Bv)(stored.result),
        hasFile: (fromTop) => (0,_files_stat_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)(node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(top, fromTop)) !== undefined,
    };
}


/***/ }),

/***/ 16125:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  U: () => (/* binding */ readResult)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/compiled/files/read-file.js
var read_file = __webpack_require__(8179);
// EXTERNAL MODULE: ./build/compiled/text/encoding.js
var encoding = __webpack_require__(20627);
// EXTERNAL MODULE: ./build/compiled/text/errors.js
var errors = __webpack_require__(16501);
// EXTERNAL MODULE: ./build/compiled/text/visible.js
var visible = __webpack_require__(60430);
// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(77934);
// EXTERNAL MODULE: ./build/compiled/result/result.js
var result = __webpack_require__(48681);
;// CONCATENATED MODULE: ./build/compiled/result/schema.js
// The shape of a stored result. One from a fork's pull request is untrusted, so all of it is
// checked and bounded, and its texts are made single visible lines again.



const MAX_TEXT_LENGTH = 100_000;
const MAX_LINES = 5000;
const count = (least, most = 2 ** 32) => dist/* pipe */.FsL(dist/* number */.aig(), dist/* integer */.ndf(), dist/* minValue */.Wwf(least), dist/* maxValue */.cGV(most));
const list = (item) => dist/* pipe */.FsL(dist/* array */.YOg(item), dist/* maxLength */.Ru6(MAX_LINES));
const schema_text = dist/* pipe */.FsL(dist/* string */.YjP(), dist/* transform */.pdi((value) => (0,visible/* visible */.R)((0,visible/* shorten */.m)(value, MAX_TEXT_LENGTH))));
const file = dist/* pipe */.FsL(dist/* string */.YjP(), dist/* minLength */.BpQ(1), dist/* maxLength */.Ru6(4096));
const line = count(1, 2 ** 31 - 1);
const timestamp = dist/* pipe */.FsL(dist/* string */.YjP(), dist/* isoTimestamp */.yhX(), dist/* check */.z6Y((value) => !Number.isNaN(Date.parse(value))));
const flag = dist/* optional */.lqM(dist/* literal */.euz(true));
const amount = (most = 1e15) => dist/* pipe */.FsL(dist/* number */.aig(), dist/* minValue */.Wwf(0), dist/* maxValue */.cGV(most));
const milliseconds = amount(1e13);
const signal = dist/* pipe */.FsL(dist/* string */.YjP(), dist/* regex */.yGV(/^SIG[\w+-]{1,12}$/));
const lines = dist/* pipe */.FsL(dist/* object */.Ikc({ firstLine: line, lastLine: line }), dist/* check */.z6Y(({ firstLine, lastLine }) => firstLine <= lastLine, 'lines end before they start'));
const place = dist/* pipe */.FsL(dist/* object */.Ikc({ file, firstLine: line, lastLine: line }), dist/* check */.z6Y(({ firstLine, lastLine }) => firstLine <= lastLine, 'a place ends before it starts'));
const site = { cause: schema_text, file, line, function: dist/* optional */.lqM(schema_text), source: dist/* optional */.lqM(schema_text) };
const crash = dist/* optional */.lqM(dist/* object */.Ikc({ ...site, isGuess: flag, others: dist/* optional */.lqM(dist/* array */.YOg(dist/* object */.Ikc(site))) }));
const finding = dist/* object */.Ikc({
    kind: dist/* picklist */.KIO(result/* FINDING_KINDS */.mH),
    message: schema_text,
    case: dist/* optional */.lqM(schema_text),
    details: dist/* optional */.lqM(list(schema_text)),
    file: dist/* optional */.lqM(file),
    line: dist/* optional */.lqM(line),
    function: dist/* optional */.lqM(schema_text),
    source: dist/* optional */.lqM(schema_text),
});
const schema_status = dist/* variant */.Oxt('kind', [
    dist/* object */.Ikc({ kind: dist/* literal */.euz('exited'), code: count(0) }),
    dist/* object */.Ikc({
        kind: dist/* literal */.euz('signaled'),
        signal,
        signalNumber: count(0),
        coreDumped: dist/* boolean */.zMY(),
        windowsCode: dist/* optional */.lqM(count(0)),
    }),
    dist/* object */.Ikc({ kind: dist/* literal */.euz('timedOut'), timeoutMs: milliseconds }),
    dist/* object */.Ikc({ kind: dist/* literal */.euz('notStarted'), code: dist/* picklist */.KIO([126, 127]), reason: schema_text }),
]);
const failure = dist/* object */.Ikc({
    kind: dist/* picklist */.KIO(result/* FAILURE_KINDS */.Bs),
    exitCode: count(1, 255),
    label: schema_text,
    headline: schema_text,
    notes: list(schema_text),
    excerpt: list(schema_text),
    place,
    otherLines: dist/* optional */.lqM(dist/* pipe */.FsL(dist/* array */.YOg(lines), dist/* maxLength */.Ru6(MAX_LINES))),
    status: dist/* optional */.lqM(schema_status),
    signal: dist/* optional */.lqM(signal),
    crash,
    findings: dist/* optional */.lqM(dist/* pipe */.FsL(dist/* array */.YOg(finding), dist/* maxLength */.Ru6(MAX_LINES))),
    omittedFindings: dist/* optional */.lqM(count(0)),
    changes: dist/* optional */.lqM(schema_text),
});
const verdict = dist/* variant */.Oxt('kind', [
    dist/* object */.Ikc({ kind: dist/* literal */.euz('passed'), updated: flag }),
    dist/* object */.Ikc({ kind: dist/* literal */.euz('failed'), failure, earlier: dist/* array */.YOg(failure) }),
    dist/* object */.Ikc({ kind: dist/* literal */.euz('flaky'), earlier: dist/* array */.YOg(failure) }),
    dist/* object */.Ikc({ kind: dist/* literal */.euz('skipped'), reason: schema_text }),
    dist/* object */.Ikc({ kind: dist/* literal */.euz('xfailed'), reason: schema_text, failure }),
    dist/* object */.Ikc({ kind: dist/* literal */.euz('unfinished') }),
]);
const warnings = dist/* array */.YOg(dist/* object */.Ikc({
    kind: dist/* picklist */.KIO(['leak', 'crashReport', 'suite']),
    message: schema_text,
    line: dist/* optional */.lqM(line),
    crash,
}));
const onBase = dist/* variant */.Oxt('kind', [
    dist/* object */.Ikc({ kind: dist/* literal */.euz('new') }),
    dist/* object */.Ikc({ kind: dist/* literal */.euz('old') }),
    dist/* object */.Ikc({ kind: dist/* literal */.euz('flaky'), failedRuns: count(1), runs: count(1) }),
]);
const namedTests = dist/* optional */.lqM(dist/* array */.YOg(dist/* object */.Ikc({ suite: schema_text, variant: dist/* optional */.lqM(schema_text), name: schema_text })));
const comparison = dist/* object */.Ikc({
    base: dist/* optional */.lqM(schema_text),
    problem: dist/* optional */.lqM(schema_text),
    mended: namedTests,
    removed: namedTests,
    newlySkipped: namedTests,
});
const test = dist/* object */.Ikc({
    name: schema_text,
    line,
    place,
    durationMs: milliseconds,
    verdict,
    onBase: dist/* optional */.lqM(onBase),
    inputHash: dist/* optional */.lqM(schema_text),
    warnings,
    output: dist/* optional */.lqM(list(schema_text)),
    fullOutput: dist/* optional */.lqM(dist/* array */.YOg(dist/* pipe */.FsL(dist/* string */.YjP(), dist/* transform */.pdi(visible/* visible */.R)))),
    cpuMs: dist/* optional */.lqM(milliseconds),
    case: dist/* optional */.lqM(schema_text),
    reproduce: dist/* optional */.lqM(schema_text),
    points: dist/* optional */.lqM(dist/* object */.Ikc({
        block: dist/* optional */.lqM(count(0)),
        total: amount(),
        count: count(1),
        all: flag,
        fraction: dist/* optional */.lqM(amount(1)),
    })),
    hidden: flag,
});
const schema_result = dist/* object */.Ikc({
    version: dist/* literal */.euz(result/* RESULT_VERSION */.Rr),
    startedAt: timestamp,
    durationMs: milliseconds,
    exitCode: count(0, 255),
    exitRule: dist/* picklist */.KIO(['first', 'highest']),
    interrupted: dist/* boolean */.zMY(),
    partial: flag,
    failOn: dist/* optional */.lqM(dist/* picklist */.KIO(['new', 'flaky'])),
    comparison: dist/* optional */.lqM(comparison),
    shard: dist/* optional */.lqM(dist/* pipe */.FsL(dist/* object */.Ikc({
        index: count(1),
        count: count(1, result/* MOST_SHARDS */.Y),
        plan: schema_text,
        positions: dist/* optional */.lqM(dist/* array */.YOg(count(0))),
    }), dist/* check */.z6Y((shard) => shard.index <= shard.count, 'the shard is beyond the last'))),
    runAttempt: dist/* optional */.lqM(count(1)),
    job: dist/* optional */.lqM(schema_text),
    commits: dist/* optional */.lqM(list(schema_text)),
    baseCommit: dist/* optional */.lqM(dist/* pipe */.FsL(dist/* string */.YjP(), dist/* regex */.yGV(/^[\da-f]{40,64}$/))),
    runId: dist/* optional */.lqM(schema_text),
    directory: dist/* optional */.lqM(file),
    top: dist/* optional */.lqM(file),
    score: dist/* optional */.lqM(dist/* object */.Ikc({ earned: amount(), max: amount(), isPartial: flag })),
    errors: list(schema_text),
    warnings: list(schema_text),
    notes: dist/* optional */.lqM(list(schema_text)),
    suites: dist/* array */.YOg(dist/* object */.Ikc({
        file,
        name: dist/* optional */.lqM(schema_text),
        reproduce: schema_text,
        startedAt: timestamp,
        durationMs: milliseconds,
        partial: flag,
        messages: dist/* array */.YOg(schema_text),
        warnings,
        tests: dist/* array */.YOg(test),
    })),
});
/** The result, or what is wrong with it and where. */
function validateResult(data) {
    const version = data?.version;
    if (typeof version === 'number' && version > result/* RESULT_VERSION */.Rr) {
        return `its format is version ${version}, and this tesh reads up to ${result/* RESULT_VERSION */.Rr}; upgrade tesh`;
    }
    const parsed = dist/* safeParse */.xLC(schema_result, data, { abortEarly: true });
    if (parsed.success)
        return parsed.output;
    const [issue] = parsed.issues;
    return `${dist/* getDotPath */.BuJ(issue) ?? 'the top level'}: ${(0,visible/* shorten */.m)(issue.message, 200)}`;
}

;// CONCATENATED MODULE: ./build/compiled/result/read-result.js
// Reads a JSON result from a file, within limits, since it may come from a fork's pull request.






const MAX_RESULT_BYTES = 128 * 1024 * 1024;
// Parsing costs memory by the value, not by the byte; this is about 250,000 tests.
const MAX_RESULT_VALUES = 4_000_000;
/** The result, or why there is none. */
function readResult(file, name = file) {
    let text;
    try {
        ({ text } = (0,encoding/* decodeFile */.JG)((0,read_file/* readBounded */.CB)(external_node_path_.resolve(file), MAX_RESULT_BYTES)));
    }
    catch (error) {
        return (0,read_file/* cannotRead */.U0)(name, error);
    }
    let result;
    try {
        result = hasTooManyValues(text) ? 'it holds too many values' : validateResult(JSON.parse(text));
    }
    catch (error) {
        // V8 quotes the text around the fault, which may be anything.
        result = `it is not JSON (${(0,visible/* shorten */.m)((0,errors/* reasonOf */.A3)(error).replace(/, .*is not valid JSON$/s, ''), 100)})`;
    }
    return typeof result === 'string' ? `${name} is not a tesh result: ${result}` : { name, result };
}
/** Counts only outside strings, since a diff of C code is full of braces and commas. */
function hasTooManyValues(json) {
    let count = 0;
    let inString = false;
    for (let at = 0; at < json.length; at++) {
        const character = json[at];
        if (character === '\\')
            at++;
        else if (character === '"')
            inString = !inString;
        else if (!inString &&
            (character === '{' || character === '[' || character === ',') &&
            ++count > MAX_RESULT_VALUES) {
            return true;
        }
    }
    return false;
}


/***/ })

};
