"use strict";
exports.id = 8724;
exports.ids = [8724];
exports.modules = {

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

/***/ 8724:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   compareWithBase: function() { return /* binding */ compareWithBase; }
/* harmony export */ });
/* harmony import */ var _result_group_by_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2135);
/* harmony import */ var _text_visible_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(430);
/* harmony import */ var _baseline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5356);
/* harmony import */ var _cause_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7536);
/* harmony import */ var _fail_on_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1401);
/* harmony import */ var _identity_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4757);
/* harmony import */ var _older_results_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1610);
// Compares a run with its base: which failures are new, and which tests are mended or gone.







const NEW = { kind: 'new' };
const DROPPED = {
    suites: 'the base has too many tests to store, so some that are removed or skipped may be missed',
    histories: 'the base has too many failures to store, so some old ones count as new',
};
/** The result with a `comparison`. If there is a baseline, each failed test gets an `onBase`. */
function compareWithBase(result, base) {
    if ('problem' in base)
        return withLabels(result, () => undefined, base);
    const { name, baseline } = base;
    const suites = (0,_identity_js__WEBPACK_IMPORTED_MODULE_4__/* .identify */ .l)(result);
    const { labels, mended } = matchHistories(suites, baseline, result);
    const isWhole = !baseline.partial && !(0,_baseline_js__WEBPACK_IMPORTED_MODULE_1__/* .isPartial */ .mt)(result) && !leavesSuitesOut(suites, base);
    return withLabels(result, (test) => labels.get(test) ?? NEW, {
        base: name,
        problem: baseline.dropped && DROPPED[baseline.dropped],
        ...(isWhole && { mended, ...testsGone(suites, baseline) }),
    });
}
/** As `tesh a.tesh` does, compared with a run of the whole folder. */
function leavesSuitesOut(suites, base) {
    const names = new Set(suites.map(({ key }) => (0,_identity_js__WEBPACK_IMPORTED_MODULE_4__/* .suiteOfKey */ .b)(key).suite));
    return base.baseline.suites.some(({ key }) => !names.has(key) && base.hasFile?.(key));
}
function withLabels(result, labelOf, comparison) {
    const labelled = (test) => test.verdict.kind === 'failed' ? { ...test, onBase: labelOf(test) } : test;
    const suites = result.suites.map((suite) => ({ ...suite, tests: suite.tests.map(labelled) }));
    return { ...result, comparison, suites };
}
function matchHistories(suites, { histories }, result) {
    const byId = (0,_result_group_by_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$)(histories, ({ test }) => test);
    const labels = new Map();
    const mended = [];
    for (const { key, namesakes } of byId.size > 0 ? suites : []) {
        for (const [name, tests] of namesakes) {
            // Each history explains one failure at most, so a second block that fails alike is new.
            const free = new Set(byId.get((0,_baseline_js__WEBPACK_IMPORTED_MODULE_1__/* .testId */ .ec)(key, name)));
            for (const test of free.size > 0 ? tests : []) {
                if (test.verdict.kind !== 'failed')
                    continue;
                const labelFrom = labeller(test, test.verdict.failure, result);
                const history = take(free, (each) => (0,_baseline_js__WEBPACK_IMPORTED_MODULE_1__/* .mayBeOf */ .cC)(each, test) && labelFrom(each) !== NEW);
                if (history)
                    labels.set(test, labelFrom(history));
            }
            for (const test of free.size > 0 ? mendedAmong(tests, free, labels) : []) {
                mended.push({ ...(0,_identity_js__WEBPACK_IMPORTED_MODULE_4__/* .suiteOfKey */ .b)(key), name: test.name });
            }
        }
    }
    return { labels, mended };
}
/** `free` are the histories of these namesakes that explain no failure. */
function mendedAmong(tests, free, labels) {
    const positions = (0,_baseline_js__WEBPACK_IMPORTED_MODULE_1__/* .positionsOf */ .q$)(tests);
    const isPassed = ({ verdict }) => verdict.kind === 'passed';
    // A test that now fails in another way, or did not run, takes its history before a namesake can.
    const unmatched = new Set([
        ...tests.filter((test) => !isPassed(test) && !labels.has(test)),
        ...tests.filter(isPassed),
    ]);
    // Mending a block's expected lines changes its hash, and then only its position tells.
    const isInPlaceOf = ({ position }, test) => position !== undefined && position === positions.get(test);
    const mended = [];
    for (const belongs of [_baseline_js__WEBPACK_IMPORTED_MODULE_1__/* .mayBeOf */ .cC, isInPlaceOf]) {
        for (const test of unmatched) {
            const history = take(free, (each) => isFailing(each) && belongs(each, test));
            if (history)
                unmatched.delete(test);
            if (history && isPassed(test) && !isFlaky(history))
                mended.push(test);
        }
    }
    return mended;
}
/** Removes and returns the first that fits. */
function take(histories, fits) {
    for (const each of histories)
        if (fits(each) && histories.delete(each))
            return each;
    return undefined;
}
function labeller(test, failure, origin) {
    const cause = (0,_cause_js__WEBPACK_IMPORTED_MODULE_2__/* .causeOf */ .rl)(test, failure, origin);
    const isLikeOlder = ({ older }) => older !== undefined && (0,_older_results_js__WEBPACK_IMPORTED_MODULE_5__/* .possibleOlderEvidence */ .F)(test, failure, origin).map(_cause_js__WEBPACK_IMPORTED_MODULE_2__/* .hashOf */ .qQ).includes(older);
    return (history) => {
        if (isFlaky(history) && (0,_baseline_js__WEBPACK_IMPORTED_MODULE_1__/* .hasHad */ .wf)(history, cause)) {
            const runs = history.outcomes.replaceAll('-', '');
            return { kind: 'flaky', failedRuns: runs.replaceAll('p', '').length, runs: runs.length };
        }
        const [latest] = history.causes;
        const isSame = latest && ((0,_cause_js__WEBPACK_IMPORTED_MODULE_2__/* .isExplainedBy */ .Ej)(cause, latest) || isLikeOlder(latest));
        return isFailing(history) && isSame ? { kind: 'old' } : NEW;
    };
}
function isFailing({ outcomes }) {
    return outcomes.endsWith('f');
}
/** A test that broke once and was mended is not flaky: breaking it again is a new failure. */
function isFlaky({ outcomes }) {
    return /r|f-*p[p-]*f/.test(outcomes);
}
function testsGone(suites, baseline) {
    const byKey = new Map(suites.map((each) => [each.key, each]));
    const removed = [];
    const newlySkipped = [];
    for (const { key, tests: names } of baseline.suites) {
        const now = byKey.get(key);
        const suite = (0,_identity_js__WEBPACK_IMPORTED_MODULE_4__/* .suiteOfKey */ .b)(key);
        // A suite that is invalid or disabled has one test in place of its own, which are not removed.
        const all = now?.suite.tests ?? [];
        const isUnread = all.length > 0 && !all.some(_baseline_js__WEBPACK_IMPORTED_MODULE_1__/* .hasRun */ .gb);
        if (isUnread && !all.every(isSkipped))
            continue;
        for (const [name, { length: ranCount }] of (0,_result_group_by_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$)(names, (each) => each)) {
            // So has a skipped `! cases` block, whose cases are named "BLOCK < CASE".
            const block = now?.namesakes.get(name.slice(0, Math.max(0, name.lastIndexOf(' < '))));
            const tests = now?.namesakes.get(name) ?? block?.filter(isSkipped) ?? (isUnread ? all : []);
            const skipped = tests.filter((test) => isSkipped(test) && !(0,_fail_on_js__WEBPACK_IMPORTED_MODULE_3__/* .isSkippedByFailure */ .KA)(test));
            const lostCount = ranCount - (tests.length - skipped.length);
            for (let index = 0; index < lostCount; index++) {
                (index < skipped.length ? newlySkipped : removed).push({ ...suite, name: (0,_text_visible_js__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .R)(name) });
            }
        }
    }
    return { removed, newlySkipped };
}
function isSkipped({ verdict }) {
    return verdict.kind === 'skipped';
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