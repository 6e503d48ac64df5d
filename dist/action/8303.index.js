export const id = 8303;
export const ids = [8303];
export const modules = {

/***/ 48303:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   patchOf: () => (/* binding */ patchOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _actions_exec__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22876);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18162);
/* harmony import */ var _files_scratch_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63416);
/* harmony import */ var _files_stat_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41614);
/* harmony import */ var _files_write_file_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(87936);
/* harmony import */ var _process_tracked_files_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(80076);
/* harmony import */ var _report_annotations_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(75285);
// The patch that makes the obtained output the expected one, for `git apply`.









// The user's own settings must not change the form of the patch.
const GIT_DIFF = '-c core.autocrlf=false diff --no-index --no-prefix --binary --no-color --no-ext-diff --no-textconv --no-renames';
const DIFFERENCES_FOUND = 1;
/** Undefined when there is nothing to patch. */
async function patchOf({ proposals, root }) {
    const revisions = await withoutGenerated(proposals.filter(({ file }) => (0,_report_annotations_js__WEBPACK_IMPORTED_MODULE_8__/* .isInRepository */ .cC)(file) && !isLinked(file, root)), root);
    if (revisions.length === 0)
        return undefined;
    return (0,_files_scratch_js__WEBPACK_IMPORTED_MODULE_4__/* .withScratchFolder */ .pk)(async (folder) => {
        node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, 'a'));
        for (const { file, path: source, original, content } of revisions) {
            for (const [side, bytes] of [
                ['a', original],
                ['b', content],
            ]) {
                if (bytes === undefined)
                    continue;
                const copy = node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, side, file);
                (0,_files_write_file_js__WEBPACK_IMPORTED_MODULE_6__/* .writeAtomically */ .v)(copy, bytes);
                node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync(copy, ((0,_files_stat_js__WEBPACK_IMPORTED_MODULE_5__/* .statOf */ ._N)(source)?.mode ?? 0) | 0o600);
            }
        }
        const output = node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, 'patch');
        const { exitCode, stderr } = await (0,_actions_exec__WEBPACK_IMPORTED_MODULE_2__/* .getExecOutput */ .H)('git', [...GIT_DIFF.split(' '), `--output=${output}`, 'a', 'b'], { cwd: folder, silent: true, ignoreReturnCode: true });
        if (exitCode > DIFFERENCES_FOUND)
            throw new Error(`git diff: ${stderr.trim()}`);
        if (exitCode !== DIFFERENCES_FOUND)
            return undefined;
        return { bytes: node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(output), files: revisions.map(({ file }) => file) };
    });
}
/** A generated file is not in a fresh clone, where it would stop the rest from being applied. */
async function withoutGenerated(revisions, root) {
    if (revisions.length < 2)
        return revisions;
    const tracked = new Set(await (0,_process_tracked_files_js__WEBPACK_IMPORTED_MODULE_7__/* .trackedFiles */ .O)(root));
    const kept = revisions.filter(({ file, original }) => tracked.has(file) || original === undefined);
    return kept.length > 0 ? kept : revisions;
}
/** Whether the path goes through a symbolic link, for which git would refuse the whole patch. */
function isLinked(file, root) {
    const direct = node_path__WEBPACK_IMPORTED_MODULE_1__.join((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .realFolder */ .PX)(root), file);
    return (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .realFolder */ .PX)(direct) !== direct;
}


/***/ }),

/***/ 80076:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ trackedFiles),
/* harmony export */   jo: () => (/* binding */ ignoredPaths),
/* harmony export */   zw: () => (/* binding */ untrackedFiles)
/* harmony export */ });
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4456);
// Asks git which files it tracks, would track or ignores. Each name is relative to `folder`, with
// forward slashes. The answer is undefined when git is missing or `folder` is in no repository.

const UNTRACKED = ['--others', '--exclude-standard'];
/** `pathspecs` are git's own, such as `:(glob)src/*.c`; with none, every file is listed. */
function trackedFiles(folder, pathspecs = []) {
    return listFiles(folder, ['--', ...pathspecs]);
}
/** The files that `git add` would take: neither tracked nor ignored. */
function untrackedFiles(folder, pathspecs = []) {
    return listFiles(folder, [...UNTRACKED, '--', ...pathspecs]);
}
/** A folder that is ignored as a whole is listed in place of its files. */
function ignoredPaths(folder) {
    return listFiles(folder, [...UNTRACKED, '--ignored', '--directory']);
}
async function listFiles(folder, args) {
    return (await (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .askGit */ .g)(folder, ['ls-files', '-z', ...args]))?.split('\0').filter(Boolean);
}


/***/ })

};
