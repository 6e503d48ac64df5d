"use strict";
exports.id = 1524;
exports.ids = [1524];
exports.modules = {

/***/ 1524:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkReportsOfRun: function() { return /* binding */ checkReportsOfRun; },
/* harmony export */   couldShareGlob: function() { return /* binding */ couldShareGlob; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _files_glob_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(410);
/* harmony import */ var _files_stat_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1614);
/* harmony import */ var _report_guard_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6729);
// The files that a run is given to read, which no report may replace.




/** Throws a UsageError, before anything has run. */
function checkReportsOfRun(flags, { suites = [], cases, cwd = '.' }) {
    return (0,_report_guard_js__WEBPACK_IMPORTED_MODULE_3__/* .checkReportFiles */ .o1)(flags, async () => {
        if (!cases)
            return suites.map((suite) => node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(cwd, suite));
        const found = await Promise.all(cases.globs.map((glob) => (0,_files_glob_js__WEBPACK_IMPORTED_MODULE_1__/* .filesOf */ .R8)(glob, '*.in', node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(cwd)).catch(() => [])));
        const named = cases.globs.map((glob) => node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(cwd, glob));
        const isLikeNamed = (file) => named.some((each) => couldShareGlob(each, file));
        return [
            ...found.flat(),
            ..._report_guard_js__WEBPACK_IMPORTED_MODULE_3__/* .REPORT_KINDS */ .tR.flatMap((kind) => flags[kind] ?? []).filter(isLikeNamed),
        ];
    });
}
/** Whether one shell glob could have given `first` and then `other`, as in `--json *.json`. */
function couldShareGlob(other, first) {
    const [one, two] = [node_path__WEBPACK_IMPORTED_MODULE_0__.parse(node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(first)), node_path__WEBPACK_IMPORTED_MODULE_0__.parse(node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(other))];
    return (one.dir === two.dir &&
        one.ext === two.ext &&
        one.base < two.base &&
        (0,_files_stat_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(other)?.isFile() === true);
}


/***/ }),

/***/ 6729:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RO: function() { return /* binding */ reasonToKeep; },
/* harmony export */   o1: function() { return /* binding */ checkReportFiles; },
/* harmony export */   tR: function() { return /* binding */ REPORT_KINDS; },
/* harmony export */   x5: function() { return /* binding */ refusal; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _files_read_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8179);
/* harmony import */ var _files_stat_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1614);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(627);
/* harmony import */ var _text_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6501);
// A report may overwrite only an earlier report. In `tesh --junit *.tesh` the report's name was
// forgotten, and the first suite would be lost.





const REPORT_KINDS = ['json', 'junit', 'summary', 'html'];
const HEAD_BYTES = 4096;
// An empty file may be overwritten, since mktemp makes one, unless it is named like a test's file.
const TEST_FILE = /\.(t|in|out|ans|a|args|err|rc|txt|expected|input|output)$/i;
const REPORTS = {
    json: {
        noun: 'a tesh result',
        // The second form is a result whose keys some tool has sorted.
        start: /^\s*\{\s*("version":\s*\d+,\s*"startedAt"|"(directory|durationMs)"[^]*"exitRule")/,
    },
    junit: {
        noun: 'a JUnit report',
        start: /^\s*(<\?xml[^>]*>\s*)?(<!--[^]*?-->\s*)?<testsuites?\b/,
    },
    summary: { noun: 'a tesh summary', start: /^## (❌|⚠️|✅) .*\n\n(> .*\n\n)?\| .*Passed/ },
    html: { noun: 'a tesh report', start: /<meta name="generator" content="tesh"/ },
};
/** Throws a UsageError. `inputs` gives the files that the command is to read. */
async function checkReportFiles(flags, inputs) {
    const asked = REPORT_KINDS.flatMap((kind) => (flags[kind] ? { kind, file: flags[kind] } : []));
    for (const [index, { kind, file }] of asked.entries()) {
        const twin = asked.slice(index + 1).find((other) => isSameFile(file, other.file));
        if (twin && (!(0,_files_stat_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(file) || isReplaced(file))) {
            throw new _text_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`--${kind} and --${twin.kind} both name ${file}; give each a file of its own`);
        }
    }
    for (const { kind, file } of asked) {
        if (!isReplaced(file))
            continue;
        const isInput = (await inputs()).some((input) => isSameFile(input, file));
        const reason = isInput ? 'it is one of the inputs' : reasonToKeep(file, kind);
        if (reason)
            throw refusal(kind, file, reason);
    }
}
function refusal(kind, file, reason) {
    return new _text_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`--${kind} would overwrite ${file}, and ${reason}; is the report's name missing? Nothing was written`);
}
function reasonToKeep(file, kind) {
    if (!isReplaced(file))
        return undefined;
    const { noun, start } = REPORTS[kind];
    const bytes = (0,_files_read_file_js__WEBPACK_IMPORTED_MODULE_1__/* .readHead */ .zy)(file, HEAD_BYTES);
    const head = bytes && (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeFile */ .JG)(bytes).text;
    const isFree = head === '' ? !TEST_FILE.test(file) : start.test(head ?? '');
    return isFree ? undefined : `it is not ${noun}`;
}
/** A device, a pipe and our own streams are appended to. */
function isReplaced(file) {
    return !(0,_files_stat_js__WEBPACK_IMPORTED_MODULE_2__/* .isOwnStream */ .xH)(file) && (0,_files_stat_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(file)?.isFile() === true;
}
function isSameFile(one, other) {
    const [first, second] = [(0,_files_stat_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(one), (0,_files_stat_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(other)];
    return first?.ino && second
        ? first.ino === second.ino && first.dev === second.dev
        : node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(one) === node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(other);
}


/***/ })

};
;