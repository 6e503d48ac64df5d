export const id = 4396;
export const ids = [4396];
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

/***/ 4396:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  copyFixtures: () => (/* binding */ copyFixtures)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/compiled/files/stat.js
var stat = __webpack_require__(41614);
// EXTERNAL MODULE: ./build/compiled/suite/expand.js
var expand = __webpack_require__(36813);
// EXTERNAL MODULE: ./build/compiled/text/errors.js
var errors = __webpack_require__(16501);
// EXTERNAL MODULE: ./build/compiled/run/scope.js
var run_scope = __webpack_require__(47220);
// EXTERNAL MODULE: ./build/compiled/plan/files/tracked.js
var tracked = __webpack_require__(56154);
// EXTERNAL MODULE: ./build/compiled/plan/load-suite.js + 1 modules
var load_suite = __webpack_require__(18388);
// EXTERNAL MODULE: ./build/compiled/process/tracked-files.js
var tracked_files = __webpack_require__(80076);
;// CONCATENATED MODULE: ./build/compiled/run/steps/copy-guard.js





/** Leaves out a file of the user's that is the same already, and throws for any other. */
async function sparingOwnFiles(items, entry) {
    const written = (0,load_suite/* pathOf */.XM)(entry);
    const suite = written && (0,stat/* realPathOrOwn */.Js)(written);
    const listings = new Map();
    const allowed = [];
    for (const item of items) {
        const what = await whyKept(item, suite, listings);
        if (what === undefined)
            allowed.push(item);
        else if (!(0,tracked/* areEqual */.t7)(item.source, item.target)) {
            const name = external_node_path_.basename(item.target);
            throw new Error(`it would replace ${name}, which ${what}; put "! tmpdir" first`);
        }
    }
    return allowed;
}
async function whyKept({ target, stats, replaces }, suite, listings) {
    if (!replaces)
        return undefined;
    if (replaces.isFile() && stats?.isDirectory())
        return 'is no folder';
    if (target === suite)
        return 'is this suite';
    const top = nearestRepository(external_node_path_.dirname(target));
    if (top === undefined)
        return undefined;
    if (!listings.has(top)) {
        const names = await (0,tracked_files/* trackedFiles */.O)(top);
        listings.set(top, names && new Set(names.map((name) => external_node_path_.join(top, name))));
    }
    const tracked = listings.get(top);
    if (tracked === undefined)
        return 'may be tracked: git is missing or gave no answer';
    return tracked.has(target) ? 'git tracks' : undefined;
}
function nearestRepository(folder) {
    if ((0,stat/* statOf */._N)(external_node_path_.join(folder, '.git')))
        return folder;
    return folder === external_node_path_.dirname(folder) ? undefined : nearestRepository(external_node_path_.dirname(folder));
}

;// CONCATENATED MODULE: ./build/compiled/run/steps/copy.js
// `! copy`: fixtures that a suite's commands may change without harm to the originals.







const OWNER_WRITES = 0o200;
async function copyFixtures(words, scope, suite) {
    for (const word of words) {
        const names = (0,expand/* expandWord */.Vo)(word, (0,run_scope/* variablesOf */.ht)(scope)).filter((name) => name !== '');
        if (names.length === 0)
            throw new Error('a path of "! copy" is empty; is a variable unset?');
        for (const name of names) {
            const source = external_node_path_.resolve(suite.entry.folder, name);
            suite.used?.add(source);
            try {
                const top = external_node_fs_.realpathSync(source);
                const target = external_node_path_.join(external_node_fs_.realpathSync(scope.cwd), external_node_path_.basename(source));
                const place = external_node_path_.join(external_node_fs_.realpathSync(external_node_path_.dirname(source)), external_node_path_.basename(source));
                if ([top, place].some((each) => isInside(target, each) || isInside(each, target))) {
                    throw new Error('the copy would land on the original; put "! tmpdir" first');
                }
                const items = [...itemsOf(top, target, { top, open: [], used: suite.used })];
                const isScratch = scope.temporary !== undefined && isInside(target, scope.temporary);
                (isScratch ? items : await sparingOwnFiles(items, suite.entry)).forEach(make);
            }
            catch (error) {
                throw new Error(`cannot copy ${name}: ${(0,errors/* reasonOf */.A3)(error)}`, { cause: error });
            }
        }
    }
}
/** A folder comes before what it holds. `isFresh` says that the target's folder is yet to be made. */
function* itemsOf(source, target, walk, isFresh = false) {
    const existing = isFresh ? undefined : external_node_fs_.lstatSync(target, { throwIfNoEntry: false });
    const stats = (0,stat/* statOf */._N)(source);
    const item = { source, target, replaces: existing?.isDirectory() ? undefined : existing };
    if (stats === undefined || staysInside(source, walk.top))
        return yield item;
    walk.used?.add(source);
    if (!stats.isFile() && !stats.isDirectory()) {
        throw new Error(`${source} is neither a file nor a folder`);
    }
    yield { ...item, stats };
    if (stats.isFile())
        return;
    const folder = external_node_fs_.realpathSync(source);
    if (walk.open.includes(folder) || isInside(target, folder)) {
        throw new Error(`the link ${source} leads back to what is being copied`);
    }
    const inner = { ...walk, open: [...walk.open, folder] };
    for (const name of external_node_fs_.readdirSync(source)) {
        const [from, to] = [external_node_path_.join(source, name), external_node_path_.join(target, name)];
        yield* itemsOf(from, to, inner, !existing?.isDirectory());
    }
}
function make({ source, target, stats, replaces }) {
    // Writing through a link, hard or soft, would change another file.
    if (replaces)
        external_node_fs_.unlinkSync(target);
    if (stats === undefined)
        external_node_fs_.symlinkSync(external_node_fs_.readlinkSync(source), target);
    else if (stats.isDirectory())
        external_node_fs_.mkdirSync(target, { recursive: true });
    else {
        external_node_fs_.copyFileSync(source, target);
        external_node_fs_.chmodSync(target, (stats.mode & 0o777) | OWNER_WRITES);
    }
}
/** Any other link would lead to an original, so the copy gets what it points at. */
function staysInside(file, top) {
    if (!external_node_fs_.lstatSync(file).isSymbolicLink())
        return false;
    const text = external_node_fs_.readlinkSync(file);
    return (!external_node_path_.isAbsolute(text) &&
        isInside(external_node_path_.resolve(external_node_path_.dirname(file), text), top) &&
        isInside(external_node_fs_.realpathSync(file), top));
}
function isInside(file, folder) {
    return file === folder || file.startsWith(external_node_path_.join(folder, external_node_path_.sep));
}


/***/ })

};
