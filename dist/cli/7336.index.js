"use strict";
exports.id = 7336;
exports.ids = [7336];
exports.modules = {

/***/ 2574:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   hintsOnNothingFound: function() { return /* binding */ hintsOnNothingFound; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _files_crawl_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9653);
/* harmony import */ var _files_glob_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(410);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8162);
/* harmony import */ var _files_stat_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1614);
/* harmony import */ var _result_origin_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(202);
/* harmony import */ var _suite_formats_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(733);
/* harmony import */ var _text_quantities_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(119);
/* harmony import */ var _text_shell_quote_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(2195);
/* harmony import */ var _cram_cram_files_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2401);
// Hints for a search that found no suite: where the project keeps suites, cases or a CMake build.










const MOST_NAMED = 3;
const CTEST_FILE = 'CTestTestfile.cmake';
async function hintsOnNothingFound(cwd) {
    const here = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .realFolder */ .PX)(cwd);
    const isBuild = (0,_files_stat_js__WEBPACK_IMPORTED_MODULE_4__/* .statOf */ ._N)(node_path__WEBPACK_IMPORTED_MODULE_0__.join(here, CTEST_FILE)) !== undefined;
    const hasSource = isBuild && (0,_files_stat_js__WEBPACK_IMPORTED_MODULE_4__/* .statOf */ ._N)(node_path__WEBPACK_IMPORTED_MODULE_0__.join(here, '../CMakeLists.txt')) !== undefined;
    const top = (0,_result_origin_js__WEBPACK_IMPORTED_MODULE_5__/* .repositoryAround */ .WU)(here) ?? (hasSource ? node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(here) : undefined);
    // Outside a project the folder could be a whole disk.
    const depths = top ? ['**/'] : ['', '*/', '*/*/'];
    const patterns = [
        // Templates end in .in too, but are not numbered.
        ...depths.flatMap((depth) => [_suite_formats_js__WEBPACK_IMPORTED_MODULE_6__/* .DOT_TESH */ .te, _suite_formats_js__WEBPACK_IMPORTED_MODULE_6__/* .DOT_T */ .vk, _suite_formats_js__WEBPACK_IMPORTED_MODULE_6__/* .DOT_CRAM */ .o0, '[0-9].[iI][nN]'].map((end) => `${depth}*${end}`)),
        ...['', '*/', '*/*/', '*/*/*/'].map((depth) => depth + CTEST_FILE),
    ];
    const found = await (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutAliases */ .JW)(await (0,_files_glob_js__WEBPACK_IMPORTED_MODULE_2__/* .glob */ .TI)(patterns, top ?? here, new _files_crawl_js__WEBPACK_IMPORTED_MODULE_1__/* .Crawl */ .o()));
    const endingIn = (end) => found.filter((file) => file.toLowerCase().endsWith(end));
    const foldersOf = (files) => [
        ...new Set(files.map((file) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .displayPath */ .Gt)(here, node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(file)) || '.')),
    ];
    const listed = (files) => {
        const folders = foldersOf(files);
        return folders.slice(0, MOST_NAMED).join(', ') + (folders.length > MOST_NAMED ? ', …' : '');
    };
    const suites = endingIn(_suite_formats_js__WEBPACK_IMPORTED_MODULE_6__/* .DOT_TESH */ .te);
    const builds = foldersOf(endingIn('.cmake'));
    const [build] = isBuild ? ['.'] : builds.toSorted((a, b) => a.length - b.length);
    const hints = [];
    if (suites.length > 0) {
        hints.push(`${(0,_text_quantities_js__WEBPACK_IMPORTED_MODULE_7__/* .plural */ .LS)(suites.length, 'suite')} can be found in ${listed(suites)}`);
    }
    for (const extension of [_suite_formats_js__WEBPACK_IMPORTED_MODULE_6__/* .DOT_T */ .vk, _suite_formats_js__WEBPACK_IMPORTED_MODULE_6__/* .DOT_CRAM */ .o0]) {
        const cramFiles = (0,_cram_cram_files_js__WEBPACK_IMPORTED_MODULE_8__/* .cramFilesAmong */ .L)(endingIn(extension), top ?? here);
        if (cramFiles.length === 0)
            continue;
        const [folder = '.'] = foldersOf(cramFiles).sort((a, b) => a.length - b.length);
        hints.push(`${(0,_text_quantities_js__WEBPACK_IMPORTED_MODULE_7__/* .plural */ .LS)(cramFiles.length, 'cram file')} (${extension}) can be found in ${listed(cramFiles)}: use "suites: ${folder}" or tesh ${(0,_text_shell_quote_js__WEBPACK_IMPORTED_MODULE_9__/* .quoteWords */ .A)([folder])}`);
    }
    const [input] = foldersOf(endingIn('.in'));
    if (input !== undefined) {
        hints.push(`for the .in files, use "cases: ${input}" or tesh cases ${(0,_text_shell_quote_js__WEBPACK_IMPORTED_MODULE_9__/* .quoteWords */ .A)([input])} -- PROGRAM`);
    }
    if (build !== undefined) {
        hints.push(`for the tests of the CMake build, use "ctest: ${build}" or --ctest ${(0,_text_shell_quote_js__WEBPACK_IMPORTED_MODULE_9__/* .quoteWords */ .A)([build])}`);
    }
    return hints;
}


/***/ })

};
;