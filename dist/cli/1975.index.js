"use strict";
exports.id = 1975;
exports.ids = [1975];
exports.modules = {

/***/ 1975:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readBaselineFile: function() { return /* binding */ readBaselineFile; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _files_stat_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1614);
/* harmony import */ var _result_origin_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(202);
/* harmony import */ var _result_read_result_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6125);
/* harmony import */ var _triage_baseline_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5356);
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

/***/ 6125:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  U: function() { return /* binding */ readResult; }
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/compiled/files/read-file.js
var read_file = __webpack_require__(8179);
// EXTERNAL MODULE: ./build/compiled/text/encoding.js
var encoding = __webpack_require__(627);
// EXTERNAL MODULE: ./build/compiled/text/errors.js
var errors = __webpack_require__(6501);
// EXTERNAL MODULE: ./build/compiled/text/visible.js
var visible = __webpack_require__(430);
// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(7934);
// EXTERNAL MODULE: ./build/compiled/result/result.js
var result = __webpack_require__(8681);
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


/***/ }),

/***/ 5356:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bv: function() { return /* binding */ baselineOf; },
/* harmony export */   cC: function() { return /* binding */ mayBeOf; },
/* harmony export */   ec: function() { return /* binding */ testId; },
/* harmony export */   gb: function() { return /* binding */ hasRun; },
/* harmony export */   mt: function() { return /* binding */ isPartial; },
/* harmony export */   q$: function() { return /* binding */ positionsOf; },
/* harmony export */   wf: function() { return /* binding */ hasHad; }
/* harmony export */ });
/* unused harmony export MOST_OUTCOMES */
/* harmony import */ var _result_group_by_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2135);
/* harmony import */ var _cause_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7536);
/* harmony import */ var _identity_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4757);
// What a later run needs to know of an earlier one: which tests ran, and how those that failed did.



const MOST_OUTCOMES = 20;
const MOST_CAUSES = 3;
const LETTERS = { passed: 'p', failed: 'f', flaky: 'r' };
/** `earlier` is the baseline of the run before, whose histories this run continues. */
function baselineOf(result, earlier) {
    const unmatched = new Set(earlier?.histories);
    const earlierById = (0,_result_group_by_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$)([...unmatched], ({ test }) => test);
    const histories = [];
    const suites = (0,_identity_js__WEBPACK_IMPORTED_MODULE_1__/* .identify */ .l)(result).map(({ key, namesakes }) => {
        for (const [name, tests] of namesakes) {
            if (unmatched.size === 0 && tests.every((test) => failuresOf(test).length === 0))
                continue;
            const id = testId(key, name);
            const positions = positionsOf(tests);
            const candidates = earlierById.get(id) ?? [];
            // Failures choose first, since their causes say which history is theirs.
            for (const test of tests.toSorted((a, b) => failuresOf(b).length - failuresOf(a).length)) {
                const causes = failuresOf(test).map((failure) => (0,_cause_js__WEBPACK_IMPORTED_MODULE_0__/* .causeOf */ .rl)(test, failure, result));
                const free = candidates.filter((each) => unmatched.has(each) && mayBeOf(each, test));
                const before = free.find((each) => causes.some((cause) => hasHad(each, cause))) ?? free[0];
                if (before)
                    unmatched.delete(before);
                const history = {
                    outcomes: '',
                    causes: [],
                    ...before,
                    test: id,
                    inputHash: test.inputHash,
                    position: positions.get(test),
                };
                histories.push(continued(history, LETTERS[test.verdict.kind], causes));
            }
        }
        const tests = [...namesakes].flatMap(([name, all]) => all.filter(hasRun).map(() => name));
        return { key, tests };
    });
    for (const history of unmatched)
        histories.push(continued(history, undefined, []));
    return {
        partial: isPartial(result) || undefined,
        suites,
        histories: histories.filter(({ outcomes }) => /[fr]/.test(outcomes)),
    };
}
function testId(suiteKey, name) {
    return (0,_cause_js__WEBPACK_IMPORTED_MODULE_0__/* .hashOf */ .qQ)([suiteKey, name]);
}
function positionsOf(namesakes) {
    const { length } = namesakes;
    return new Map(length > 1 ? namesakes.map((test, at) => [test, `${at + 1}/${length}`]) : []);
}
/** Of the blocks that share a name, a history belongs only to the one with its hash. */
function mayBeOf({ inputHash }, test) {
    return inputHash === undefined || test.inputHash === undefined || inputHash === test.inputHash;
}
function hasHad({ causes }, cause) {
    return causes.some((earlier) => (0,_cause_js__WEBPACK_IMPORTED_MODULE_0__/* .isExplainedBy */ .Ej)(cause, earlier));
}
function isPartial({ partial, shard, interrupted, errors }) {
    return partial === true || shard !== undefined || interrupted || errors.length > 0;
}
/** A failure with no status stands for something that did not run, such as an invalid suite. */
function hasRun({ verdict }) {
    if (verdict.kind === 'failed')
        return verdict.failure.status !== undefined;
    return verdict.kind !== 'skipped' && verdict.kind !== 'unfinished';
}
function failuresOf({ verdict }) {
    if (verdict.kind === 'failed')
        return [verdict.failure];
    return verdict.kind === 'flaky' ? verdict.earlier : [];
}
function continued(history, letter, causes) {
    const all = [...causes, ...history.causes];
    const distinct = new Map(all.map((cause) => [JSON.stringify(cause), cause]));
    // A test that breaks in a new way has not failed again, so it must not come to look flaky.
    const isBroken = letter === 'f' && !causes.some((cause) => hasHad(history, cause));
    const before = isBroken && !history.outcomes.includes('r') ? '' : history.outcomes;
    return {
        ...history,
        outcomes: (before + (letter ?? '-')).slice(-MOST_OUTCOMES),
        causes: [...distinct.values()].slice(0, MOST_CAUSES),
    };
}


/***/ }),

/***/ 7536:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ej: function() { return /* binding */ isExplainedBy; },
/* harmony export */   qQ: function() { return /* binding */ hashOf; },
/* harmony export */   rl: function() { return /* binding */ causeOf; }
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var _result_group_by_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2135);
/* harmony import */ var _result_origin_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(202);
/* harmony import */ var _evidence_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(542);
/* harmony import */ var _older_results_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1610);
/* harmony import */ var _varying_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5679);
// A failure's cause, in a form that can be compared between two commits. Lines move from one commit
// to the next, so a place is known by its file, its function and its text.






const HASH_LENGTH = 11;
function causeOf(test, failure, origin) {
    const { kind, signal, changes } = failure;
    const hashesOf = (findings) => numbered(findings.map((each) => hashOfFinding(each, origin)));
    const findings = hashesOf(tellingFindings(failure));
    // After `...`, a newly failed assertion changes no line of the diff.
    const assertions = hashesOf(failure.findings?.filter((each) => each.kind === 'assertion') ?? []);
    const compared = changes && (0,_evidence_js__WEBPACK_IMPORTED_MODULE_2__/* .symptomsOf */ .At)(test, failure)?.concat(assertions);
    const hashIfKnown = (value) => (value ? hashOf(value) : undefined);
    return {
        ending: signal ? `${kind} ${signal}` : kind,
        compared: hashIfKnown(compared),
        shown: hashIfKnown((0,_evidence_js__WEBPACK_IMPORTED_MODULE_2__/* .symptomsOf */ .At)(test, { ...failure, changes: undefined })),
        findings,
        beside: hashIfKnown(findings.length > 0 && (0,_evidence_js__WEBPACK_IMPORTED_MODULE_2__/* .outputBesideFindings */ .Qp)(test, failure)),
        function: hashIfKnown((0,_evidence_js__WEBPACK_IMPORTED_MODULE_2__/* .crashedFunction */ .JE)(failure)),
        older: hashIfKnown((0,_older_results_js__WEBPACK_IMPORTED_MODULE_3__/* .olderEvidence */ .e)(test, failure, origin)),
    };
}
/** A test that has mended some of its assertions still fails for an old cause in the others. */
function isExplainedBy(cause, earlier) {
    const differs = (field) => cause[field] !== undefined && earlier[field] !== undefined && cause[field] !== earlier[field];
    if (differs('ending') || differs('beside') || differs('function'))
        return false;
    if (cause.findings.length > 0 && earlier.findings.length > 0) {
        return cause.findings.every((each) => earlier.findings.includes(each));
    }
    if (cause.compared && earlier.compared)
        return cause.compared === earlier.compared;
    return cause.shown !== undefined && cause.shown === earlier.shown;
}
function hashOf(value) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(JSON.stringify(value));
    return hash.digest('base64url').slice(0, HASH_LENGTH);
}
/** Two lines of one case may read alike, and the second to fail must not pass for the first. */
function numbered(hashes) {
    return [...(0,_result_group_by_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$)(hashes, (hash) => hash)].flatMap(([hash, all]) => all.map((_, index) => (index === 0 ? hash : `${hash}${index + 1}`)));
}
/** None where the list is cut, or where it is a bare "SIGSEGV". */
function tellingFindings({ crash, findings = [], omittedFindings }) {
    const isTelling = crash ?? findings.some((each) => each.file ?? each.kind === 'assertion');
    if (!isTelling || omittedFindings)
        return [];
    if (!crash)
        return [...findings];
    // Results of every release have `crash`, so it takes the place of its own finding.
    const own = findings.find(({ file, line, case: name }) => file === crash.file && line === crash.line && !name);
    return [
        { ...crash, kind: 'crash', message: crash.cause },
        ...findings.filter((each) => each !== own),
    ];
}
/** An assertion that obtains another wrong value is another failure, so its details count. */
function hashOfFinding(finding, origin) {
    const { kind, file, line, source, message, details = [] } = finding;
    const texts = kind === 'assertion' ? [message, ...details] : [message];
    return hashOf([
        file && (0,_result_origin_js__WEBPACK_IMPORTED_MODULE_1__/* .fileFromTop */ .G$)(file, origin),
        finding.function,
        source?.trim() ?? line,
        finding.case,
        ...texts.map((text) => (0,_varying_text_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutSourceLines */ .pC)((0,_varying_text_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutAddresses */ .tg)(text), [finding])),
    ]);
}


/***/ }),

/***/ 4757:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: function() { return /* binding */ suiteOfKey; },
/* harmony export */   l: function() { return /* binding */ identify; }
/* harmony export */ });
/* harmony import */ var _result_group_by_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2135);
/* harmony import */ var _result_origin_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(202);
/* harmony import */ var _text_visible_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(430);
// Which test of one run is which of another. No line number has a part in it.



/** Hidden tests are left out: nothing of them may be stored, so nothing can be compared. */
function identify(result) {
    const fileOf = ({ file }) => (0,_result_origin_js__WEBPACK_IMPORTED_MODULE_0__/* .fileFromTop */ .G$)(file, result);
    const byName = (0,_result_group_by_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$)(result.suites, (suite) => suite.name ?? fileOf(suite));
    return [...byName].flatMap(([name, suites]) => {
        const isFileEnough = new Set(suites.map(fileOf)).size === suites.length;
        return suites.map((suite) => ({
            key: suites.length === 1 ? name : `${name}\n${isFileEnough ? fileOf(suite) : suite.reproduce}`,
            suite,
            namesakes: namesakesOf(suite),
        }));
    });
}
/** A suite's key, in the parts that reports show. */
function suiteOfKey(key) {
    const [suite = '', variant] = key.split('\n', 2).map(_text_visible_js__WEBPACK_IMPORTED_MODULE_1__/* .visible */ .R);
    return { suite, variant };
}
function namesakesOf({ tests }) {
    const names = new Set(tests.map(({ name }) => name));
    return (0,_result_group_by_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$)(tests.filter(({ hidden }) => !hidden), ({ name }) => {
        const written = name.replace(/ \(\d+\)$/, '');
        return names.has(written) ? written : name;
    });
}


/***/ }),

/***/ 1610:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: function() { return /* binding */ possibleOlderEvidence; },
/* harmony export */   e: function() { return /* binding */ olderEvidence; }
/* harmony export */ });
/* harmony import */ var _result_origin_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(202);
/* harmony import */ var _evidence_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(542);
/* harmony import */ var _varying_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5679);
// A baseline may come from a release that stored no findings. The first release did not store the
// text of a crashing line either. Such a failure is compared by what it does hold.



/** Undefined for a failure that has better evidence. */
function olderEvidence(test, failure, origin) {
    const { findings, changes, crash } = failure;
    if (findings ?? changes ?? test.fullOutput ?? crash?.source)
        return undefined;
    return crash ? byLineNumber(test, failure, origin) : byReport(test, failure);
}
/** What `olderEvidence` may have been, if an earlier release had seen this failure. */
function possibleOlderEvidence(test, failure, origin) {
    const { findings = [] } = failure;
    // Without findings, the line numbers in the output may be all that tells two failures apart.
    if (!findings.some(({ file }) => file))
        return [];
    const byLine = findings.length === 1 && byLineNumber(test, failure, origin);
    return [byLine, byReport(test, failure)].filter(Boolean);
}
function byLineNumber(test, failure, origin) {
    const { kind, signal, crash } = failure;
    const output = (0,_evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .outputBesideFindings */ .Qp)(test, failure);
    return crash && output && [kind, signal, (0,_result_origin_js__WEBPACK_IMPORTED_MODULE_0__/* .fileFromTop */ .G$)(crash.file, origin), crash.line, output];
}
function byReport(test, failure) {
    const symptoms = (0,_evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .symptomsOf */ .At)(test, { ...failure, changes: undefined });
    const report = symptoms && (0,_varying_text_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutReportDetails */ .xi)(symptoms);
    // What is dropped of a sanitizer's report says where it happened.
    return report?.length === symptoms?.length && report;
}


/***/ })

};
;