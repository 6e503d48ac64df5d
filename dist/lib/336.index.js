export const id = 336;
export const ids = [336];
export const modules = {

/***/ 2574:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   hintsOnNothingFound: () => (/* binding */ hintsOnNothingFound)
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


/***/ }),

/***/ 202:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   WU: () => (/* binding */ repositoryAround),
/* harmony export */   k$: () => (/* binding */ fromTop),
/* harmony export */   yv: () => (/* binding */ originOf)
/* harmony export */ });
/* unused harmony exports withOrigin, runAttempt, fileFromTop */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8162);
/* harmony import */ var _files_stat_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1614);
/* harmony import */ var _text_shell_quote_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2195);
/* harmony import */ var _text_visible_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(430);
/* harmony import */ var _totals_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4955);
// In which folder and attempt a result was made, so that another job can make its paths start from
// the top of the repository.







/** `root` is what the result's paths start from. */
function withOrigin(result, root) {
    return { ...result, runAttempt: runAttempt(), ...originOf(result, root) };
}
function runAttempt() {
    const attempt = process.env.GITHUB_RUN_ATTEMPT ?? '';
    return /^[1-9]\d{0,8}$/.test(attempt) ? Number(attempt) : undefined;
}
/** Has no fields when `root` is the top of a repository, or is in none. */
function originOf({ suites }, root) {
    const folder = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .realFolder */ .PX)(root);
    const own = repositoryAround(folder);
    const suite = suites.find(({ file }) => (0,_totals_js__WEBPACK_IMPORTED_MODULE_5__/* .isRealFile */ .ZL)(file));
    // A build folder may lie outside the repository that has the suites.
    const other = suite && !(own && isRepository(own))
        ? repositoryAround((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .realFolder */ .PX)(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(folder, suite.file))))
        : undefined;
    return other && other !== own && isRepository(other)
        ? { directory: (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .displayPath */ .Gt)(other, folder), top: (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .displayPath */ .Gt)(folder, other) }
        : { directory: (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .displayPath */ .Gt)(own ?? folder, folder) || undefined };
}
/**
 * The top of the repository that holds a folder; a submodule counts as part of its parent. In a
 * workflow it is the outermost one in the workspace, or the workspace if the checkout has no `.git`.
 */
function repositoryAround(folder) {
    const { GITHUB_WORKSPACE: given } = process.env;
    const workspace = given && (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .realFolder */ .PX)(given);
    const around = [folder];
    for (let each = folder; each !== workspace && each !== node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(each);) {
        around.push((each = node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(each)));
    }
    return around.at(-1) === workspace
        ? (around.findLast(isRepository) ?? workspace)
        : around.find(isRepository);
}
/** The same result, as if it had been made at the top of its repository. */
function fromTop(result) {
    const { directory } = result;
    if (!directory)
        return result;
    const enter = (0,_text_visible_js__WEBPACK_IMPORTED_MODULE_4__/* .visible */ .R)((0,_text_shell_quote_js__WEBPACK_IMPORTED_MODULE_6__/* .quoteWords */ .A)(['cd', directory.replace(/^(?=-)/, './')]));
    const rewrite = (key, value) => {
        if (typeof value !== 'string' || value === '')
            return value;
        if (key === 'reproduce')
            return `${enter} && ${value}`;
        return key === 'file' ? fileFromTop(value, result) : value;
    };
    const placeless = { ...result, directory: undefined, top: undefined };
    return JSON.parse(JSON.stringify(placeless, rewrite));
}
/** One of a result's paths, as it reads from the top of the repository. */
function fileFromTop(file, { directory, top }) {
    if (!directory || !(0,_totals_js__WEBPACK_IMPORTED_MODULE_5__/* .isRealFile */ .ZL)(file) || /^([a-z]:)?\//i.test(file))
        return file;
    return top && file.startsWith(`${top}/`)
        ? file.slice(top.length + 1)
        : node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(directory, file);
}
function isRepository(folder) {
    const marker = node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, '.git');
    const stats = (0,_files_stat_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(marker);
    if (!stats?.isFile())
        return stats !== undefined;
    try {
        return !/[/\\]\.git[/\\](worktrees[/\\].*)?modules[/\\]/.test(node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(marker, 'utf8'));
    }
    catch {
        return true;
    }
}


/***/ })

};
