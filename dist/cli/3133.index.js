"use strict";
exports.id = 3133;
exports.ids = [3133];
exports.modules = {

/***/ 3133:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   toJUnit: function() { return /* binding */ toJUnit; }
/* harmony export */ });
/* harmony import */ var junit_report_builder__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8691);
/* harmony import */ var _result_totals_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4955);
/* harmony import */ var _text_visible_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(430);
/* harmony import */ var _failure_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4491);
/* harmony import */ var _triage_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2117);
// JUnit XML, in the form that the common readers agree on (docs/reports.md).





function toJUnit(result, { strict = false } = {}) {
    const builder = junit_report_builder__WEBPACK_IMPORTED_MODULE_0__.newBuilder().name('tesh');
    // Without a case of their own, a reader would see such a run as a pass.
    const errors = result.errors.map((message, index) => ({ name: `(error ${index + 1})`, message }));
    if (result.interrupted) {
        errors.push({ name: '(interrupted)', message: 'the run was interrupted' });
    }
    // GitLab drops a case whose names it has seen, as when a suite ran with two settings.
    const counts = new Map();
    const suites = result.suites.map((suite) => {
        const name = (0,_text_visible_js__WEBPACK_IMPORTED_MODULE_2__/* .visible */ .R)((0,_result_totals_js__WEBPACK_IMPORTED_MODULE_1__/* .suiteName */ .Qx)(suite));
        const keys = suite.tests.map((test) => `${name}\n${test.name}`);
        const count = keys.reduce((most, key) => Math.max(most, counts.get(key) ?? 0), 0) + 1;
        for (const key of keys)
            counts.set(key, count);
        return addSuite(builder.testSuite(), count > 1 ? `${name} (${count})` : name, suite, strict);
    });
    if (errors.length > 0 || suites.length === 0) {
        const node = builder.testSuite().name('(run)').time(0);
        for (const { name, message } of errors) {
            const testCase = node
                .testCase()
                .className('(run)')
                .name(name)
                .time(0)
                .error((0,_text_visible_js__WEBPACK_IMPORTED_MODULE_2__/* .visible */ .R)(message), 'run');
            afterBuild(testCase, ({ children }) => children[0]?.txt((0,_text_visible_js__WEBPACK_IMPORTED_MODULE_2__/* .visible */ .R)(message)));
        }
        suites.push(node);
    }
    // The builder gives no access to its root but through a child.
    afterBuild(suites[0], ({ parent: root }) => {
        root.att('time', seconds(result.durationMs));
        if (strict)
            root.removeAttribute('skipped');
    });
    return `${builder.build()}\n`;
}
function addSuite(node, name, suite, strict) {
    const file = (0,_text_visible_js__WEBPACK_IMPORTED_MODULE_2__/* .visible */ .R)(suite.file);
    node.name(name).time(seconds(suite.durationMs)).timestamp(suite.startedAt.slice(0, 19));
    afterBuild(node, (element) => {
        if ((0,_result_totals_js__WEBPACK_IMPORTED_MODULE_1__/* .isRealFile */ .ZL)(file))
            element.att('file', file);
        addStream(element, 'system-out', suite.messages);
        addStream(element, 'system-err', suite.warnings.map(({ message }) => message));
    });
    for (const test of suite.tests) {
        const { verdict } = test;
        const testCase = node
            .testCase()
            .className(name)
            .name((0,_text_visible_js__WEBPACK_IMPORTED_MODULE_2__/* .visible */ .R)(test.name))
            .time(seconds(test.durationMs));
        if (verdict.kind === 'failed') {
            testCase.failure((0,_text_visible_js__WEBPACK_IMPORTED_MODULE_2__/* .visible */ .R)(verdict.failure.headline), typeOf(verdict.failure));
        }
        if (verdict.kind === 'unfinished')
            testCase.error(_failure_text_js__WEBPACK_IMPORTED_MODULE_3__/* .UNFINISHED */ .yA, 'interrupted');
        if ('reason' in verdict)
            testCase.skipped();
        afterBuild(testCase, (element) => completeCase(element, test, suite, strict));
    }
    return node;
}
function completeCase(element, test, suite, strict) {
    const { verdict } = test;
    const { file, line } = placeOf(test);
    if (!strict && (0,_result_totals_js__WEBPACK_IMPORTED_MODULE_1__/* .isRealFile */ .ZL)(file))
        element.att('file', (0,_text_visible_js__WEBPACK_IMPORTED_MODULE_2__/* .visible */ .R)(file)).att('line', line);
    const [outcome] = element.children;
    if (verdict.kind === 'skipped')
        outcome?.att('message', (0,_text_visible_js__WEBPACK_IMPORTED_MODULE_2__/* .visible */ .R)(verdict.reason));
    if (verdict.kind === 'xfailed') {
        outcome
            ?.att('message', `xfailed: ${(0,_text_visible_js__WEBPACK_IMPORTED_MODULE_2__/* .visible */ .R)(verdict.reason)}`)
            .txt(textOf((0,_failure_text_js__WEBPACK_IMPORTED_MODULE_3__/* .failureLines */ .w7)(verdict.failure)));
    }
    if (verdict.kind === 'unfinished')
        outcome?.txt(_failure_text_js__WEBPACK_IMPORTED_MODULE_3__/* .UNFINISHED */ .yA);
    if (verdict.kind === 'failed') {
        // dorny/test-reporter finds the place in a last line of this form.
        const place = (0,_result_totals_js__WEBPACK_IMPORTED_MODULE_1__/* .isRealFile */ .ZL)(file) ? [`(${file}:${line}:1)`] : [];
        outcome?.txt(textOf([
            ...(0,_failure_text_js__WEBPACK_IMPORTED_MODULE_3__/* .failureLines */ .w7)(verdict.failure, verdict.earlier),
            '',
            ...(test.onBase ? [`This failure is ${(0,_triage_text_js__WEBPACK_IMPORTED_MODULE_4__/* .onBaseText */ .E6)(test.onBase)}`] : []),
            ...(0,_failure_text_js__WEBPACK_IMPORTED_MODULE_3__/* .reproduceLines */ .FP)(suite, test),
            ...place,
        ]));
    }
    for (const failure of 'earlier' in verdict ? verdict.earlier : []) {
        const name = verdict.kind === 'flaky' ? 'flakyFailure' : 'rerunFailure';
        const attempt = element.ele(name, {
            message: (0,_text_visible_js__WEBPACK_IMPORTED_MODULE_2__/* .visible */ .R)(failure.headline),
            type: typeOf(failure),
        });
        attempt.ele('stackTrace').txt(textOf((0,_failure_text_js__WEBPACK_IMPORTED_MODULE_3__/* .failureLines */ .w7)(failure)));
    }
    if (test.onBase && !strict) {
        element.ele('properties').ele('property', { name: 'onBase', value: test.onBase.kind });
    }
    addStream(element, 'system-out', test.fullOutput ?? test.output ?? []);
    addStream(element, 'system-err', test.warnings.map(({ message }) => message));
}
/** Where a reader should annotate: the failed assertion that leads, or else the command. */
function placeOf({ verdict, place, line }) {
    const failure = verdict.kind === 'failed' ? verdict.failure : undefined;
    const [first] = failure?.findings ?? [];
    if (first?.kind === 'assertion' && first.file && first.line) {
        return { file: first.file, line: first.line };
    }
    const { file, firstLine } = failure?.place ?? place;
    return { file, line: file === place.file ? line : firstLine };
}
/** The builder writes bodies as CDATA, which two `]]>` break, and knows no `line` or attempts. */
function afterBuild(node, complete) {
    const buildable = node;
    const build = buildable.build.bind(node);
    buildable.build = (parent) => {
        const element = build(parent);
        complete(element);
        return element;
    };
}
function addStream(element, name, lines) {
    if (lines.length > 0)
        element.ele(name).txt(textOf(lines));
}
function typeOf({ signal, kind }) {
    return signal ?? kind;
}
function textOf(lines) {
    return lines.map(_text_visible_js__WEBPACK_IMPORTED_MODULE_2__/* .visible */ .R).join('\n');
}
function seconds(ms) {
    return Math.round(ms) / 1000;
}


/***/ })

};
;