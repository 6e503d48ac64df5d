export const id = 8691;
export const ids = [8691];
export const modules = {

/***/ 56154:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J2: () => (/* binding */ Tracked),
/* harmony export */   kz: () => (/* binding */ submoduleOf),
/* harmony export */   pd: () => (/* binding */ foldersOf),
/* harmony export */   t7: () => (/* binding */ areEqual),
/* harmony export */   zW: () => (/* binding */ originalOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _files_read_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8179);
/* harmony import */ var _files_stat_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41614);
/* harmony import */ var _process_tracked_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80076);
/* harmony import */ var _result_origin_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(202);
// Which file git tracks for a suite that is a link, or that a build has copied.





class Tracked {
    top;
    /** Absolute paths, by base name. */
    #files = new Map();
    constructor(top, names) {
        this.top = top;
        for (const name of names) {
            const namesakes = this.#files.get(node_path__WEBPACK_IMPORTED_MODULE_0__.basename(name)) ?? [];
            namesakes.push(node_path__WEBPACK_IMPORTED_MODULE_0__.join(top, name));
            this.#files.set(node_path__WEBPACK_IMPORTED_MODULE_0__.basename(name), namesakes);
        }
    }
    /** None outside a repository, or without git. `folder` is a real path. */
    static async around(folder) {
        const top = (0,_result_origin_js__WEBPACK_IMPORTED_MODULE_4__/* .repositoryAround */ .WU)(folder);
        const names = top === undefined ? undefined : await (0,_process_tracked_files_js__WEBPACK_IMPORTED_MODULE_3__/* .trackedFiles */ .O)(top);
        return top && names?.length ? new Tracked(top, names) : undefined;
    }
    has(file) {
        return this.#files.get(node_path__WEBPACK_IMPORTED_MODULE_0__.basename(file))?.includes(file) ?? false;
    }
    /** The tracked files with its name and its bytes; the one whose path ends most alike first. */
    twinsOf(file) {
        const twins = (this.#files.get(node_path__WEBPACK_IMPORTED_MODULE_0__.basename(file)) ?? []).filter((each) => areEqual(each, file));
        return twins.sort((a, b) => sharedEnd(b, file) - sharedEnd(a, file));
    }
}
/** The tracked file that this one is a link to or a copy of; the file itself if there is none. */
function originalOf(file, tracked) {
    if (!(0,_files_stat_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(file)?.isFile())
        return file;
    const real = (0,_files_stat_js__WEBPACK_IMPORTED_MODULE_2__/* .realPathOf */ .dN)(file);
    if (tracked === undefined || tracked.has(real))
        return real;
    const [twin] = submoduleOf(real, tracked.top) ? [] : tracked.twinsOf(real);
    return twin === undefined ? real : (0,_files_stat_js__WEBPACK_IMPORTED_MODULE_2__/* .realPathOf */ .dN)(twin);
}
/** The outermost repository inside `top` that holds the file. */
function submoduleOf(file, top) {
    return foldersOf(node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(file), top).find((folder) => (0,_files_stat_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(node_path__WEBPACK_IMPORTED_MODULE_0__.join(folder, '.git')));
}
function areEqual(a, b) {
    const [left, right] = [(0,_files_stat_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(a), (0,_files_stat_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(b)];
    if (!left?.isFile() || !right?.isFile() || left.size !== right.size)
        return false;
    try {
        return (0,_files_read_file_js__WEBPACK_IMPORTED_MODULE_1__/* .readBounded */ .CB)(a, _files_read_file_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_SUITE_BYTES */ .ql).equals((0,_files_read_file_js__WEBPACK_IMPORTED_MODULE_1__/* .readBounded */ .CB)(b, _files_read_file_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_SUITE_BYTES */ .ql));
    }
    catch {
        return false;
    }
}
function sharedEnd(a, b) {
    const [left, right] = [a.split(node_path__WEBPACK_IMPORTED_MODULE_0__.sep).reverse(), b.split(node_path__WEBPACK_IMPORTED_MODULE_0__.sep).reverse()];
    const differs = left.findIndex((name, index) => name !== right[index]);
    return differs < 0 ? left.length : differs;
}
/** The paths on the way from `top` to `file`: for a/b/c, they are a, a/b and a/b/c. */
function foldersOf(file, top) {
    const names = node_path__WEBPACK_IMPORTED_MODULE_0__.relative(top, file).split(node_path__WEBPACK_IMPORTED_MODULE_0__.sep).filter(Boolean);
    return names[0] === '..'
        ? []
        : names.map((_, index) => node_path__WEBPACK_IMPORTED_MODULE_0__.join(top, ...names.slice(0, index + 1)));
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


/***/ }),

/***/ 61072:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   relocator: () => (/* binding */ relocator)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18162);
/* harmony import */ var _plan_files_tracked_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56154);
/* harmony import */ var _result_totals_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24955);
// Puts failures and proposed changes on the file that git tracks, where a suite is a link or a copy.




async function relocator(root) {
    const move = await moveWithin(root);
    return (event) => {
        switch (event.type) {
            case 'testFinished':
                return { ...event, test: movedTest(event.test, move) };
            case 'suiteFinished':
                return {
                    ...event,
                    suite: { ...event.suite, tests: event.suite.tests.map((test) => movedTest(test, move)) },
                };
            case 'fileRevised': {
                const file = event.written ? event.file : move(event.file);
                return file === event.file ? event : { ...event, file, path: node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(root, file) };
            }
            default:
                return event;
        }
    };
}
async function moveWithin(root) {
    const tracked = await _plan_files_tracked_js__WEBPACK_IMPORTED_MODULE_2__/* .Tracked */ .J2.around(root);
    const known = new Map();
    const find = (file) => {
        const original = (0,_result_totals_js__WEBPACK_IMPORTED_MODULE_3__/* .isRealFile */ .ZL)(file) ? (0,_plan_files_tracked_js__WEBPACK_IMPORTED_MODULE_2__/* .originalOf */ .zW)(node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(root, file), tracked) : root;
        const isOurs = original.startsWith(node_path__WEBPACK_IMPORTED_MODULE_0__.join(tracked?.top ?? root, node_path__WEBPACK_IMPORTED_MODULE_0__.sep)) && original !== root;
        return isOurs ? (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .displayPath */ .Gt)(root, original) : file;
    };
    return (file) => known.get(file) ?? known.set(file, find(file)).get(file);
}
function movedTest(test, move) {
    if (test.verdict.kind === 'passed' || test.verdict.kind === 'skipped')
        return test;
    const placed = (part) => ({
        ...part,
        place: { ...part.place, file: move(part.place.file) },
    });
    const { verdict } = test;
    const moved = {
        ...verdict,
        ...('failure' in verdict && { failure: placed(verdict.failure) }),
        ...('earlier' in verdict && { earlier: verdict.earlier.map(placed) }),
    };
    return { ...placed(test), verdict: moved };
}


/***/ })

};
