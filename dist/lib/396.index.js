export const id = 396;
export const ids = [396];
export const modules = {

/***/ 6154:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J2: () => (/* binding */ Tracked),
/* harmony export */   kz: () => (/* binding */ submoduleOf),
/* harmony export */   pd: () => (/* binding */ foldersOf),
/* harmony export */   t7: () => (/* binding */ areEqual),
/* harmony export */   zW: () => (/* binding */ originalOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _files_read_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8179);
/* harmony import */ var _files_stat_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1614);
/* harmony import */ var _process_tracked_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76);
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

/***/ 4456:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ askGit)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8162);
/* harmony import */ var _files_stat_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1614);
/* harmony import */ var _capture_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5226);
// Our own calls of git, which only read.




const GIT_TIMEOUT_MS = 10_000;
/** What git printed; undefined when it is missing or fails, as outside a repository. */
async function askGit(cwd, args) {
    const argv = ['git', ...trusting((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .realFolder */ .PX)(cwd)), ...args];
    const { status, stdout } = await (0,_capture_js__WEBPACK_IMPORTED_MODULE_3__/* .capture */ .F)(argv, { cwd, timeoutMs: GIT_TIMEOUT_MS });
    return status.kind === 'exited' && status.code === 0 ? stdout : undefined;
}
/**
 * In a container job the workspace belongs to another user, and git refuses to discover a
 * repository there. Any version takes one that is named; `-c safe.directory` needs 2.38.
 */
function trusting(folder) {
    const { GITHUB_WORKSPACE: given } = process.env;
    const workspace = given && node_path__WEBPACK_IMPORTED_MODULE_0__.join((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .realFolder */ .PX)(given), node_path__WEBPACK_IMPORTED_MODULE_0__.sep);
    if (!workspace || !node_path__WEBPACK_IMPORTED_MODULE_0__.join(folder, node_path__WEBPACK_IMPORTED_MODULE_0__.sep).startsWith(workspace))
        return [];
    const marker = node_path__WEBPACK_IMPORTED_MODULE_0__.join(folder, '.git');
    if ((0,_files_stat_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(marker)) {
        // The monitor is a command in that user's configuration.
        return [`--git-dir=${marker}`, `--work-tree=${folder}`, '-c', 'core.fsmonitor='];
    }
    return folder === node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(folder) ? [] : trusting(node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(folder));
}


/***/ }),

/***/ 76:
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


/***/ }),

/***/ 4396:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  copyFixtures: () => (/* binding */ copyFixtures)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/compiled/files/stat.js
var stat = __webpack_require__(1614);
// EXTERNAL MODULE: ./build/compiled/suite/expand.js
var expand = __webpack_require__(6813);
// EXTERNAL MODULE: ./build/compiled/text/errors.js
var errors = __webpack_require__(6501);
// EXTERNAL MODULE: ./build/compiled/run/scope.js
var run_scope = __webpack_require__(7220);
// EXTERNAL MODULE: ./build/compiled/plan/files/tracked.js
var tracked = __webpack_require__(6154);
// EXTERNAL MODULE: ./build/compiled/plan/load-suite.js + 1 modules
var load_suite = __webpack_require__(8388);
// EXTERNAL MODULE: ./build/compiled/process/tracked-files.js
var tracked_files = __webpack_require__(76);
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
