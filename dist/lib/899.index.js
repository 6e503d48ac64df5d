export const id = 899;
export const ids = [899];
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

/***/ 7899:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   sortOutUntracked: () => (/* binding */ sortOutUntracked)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8162);
/* harmony import */ var _files_read_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8179);
/* harmony import */ var _files_stat_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1614);
/* harmony import */ var _process_tracked_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76);
/* harmony import */ var _text_quantities_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(119);
/* harmony import */ var _find_suites_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8999);
/* harmony import */ var _tracked_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6154);
// The suites that a search found and git does not track: a build's copies, and other people's.








const MOST_NAMED = 3;
const BUILD_MARKS = ['CMakeCache.txt', 'build.ninja', 'config.status'];
const BUILD_NAMES = /^(_?build|cmake-build|out|dist|target|install)/i;
const READS_ITS_FOLDER = /TESH_SUITE_DIR|TESTDIR|!\s*(include|copy|cases|checker|output\s+file)\b/i;
/** `discovered` came from a folder or a glob. `all` also has the suites that were named. */
async function sortOutUntracked(discovered, all, cwd) {
    const here = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .realFolder */ .PX)(cwd);
    const tracked = await _tracked_js__WEBPACK_IMPORTED_MODULE_7__/* .Tracked */ .J2.around(here);
    if (tracked === undefined)
        return {};
    const placed = (file) => node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(here, node_path__WEBPACK_IMPORTED_MODULE_0__.relative(cwd, file));
    const isTracked = (file) => tracked.has(placed(file)) ||
        // A link to a folder leads to the suites themselves, not to copies.
        tracked.has(node_path__WEBPACK_IMPORTED_MODULE_0__.join((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .realFolder */ .PX)(node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(file)), node_path__WEBPACK_IMPORTED_MODULE_0__.basename(file)));
    const untracked = discovered.filter((file) => !isTracked(file));
    if (untracked.length === 0)
        return {};
    const { top } = tracked;
    const running = new Set(all.map(placed));
    const ignoredByGit = new Set((await (0,_process_tracked_files_js__WEBPACK_IMPORTED_MODULE_4__/* .ignoredPaths */ .jo)(top))?.map((name) => node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(top, name)));
    const copies = new Set();
    const [ignored, foreign] = [[], []];
    for (const found of untracked) {
        const file = placed(found);
        const submodule = (0,_tracked_js__WEBPACK_IMPORTED_MODULE_7__/* .submoduleOf */ .kz)(file, top);
        const ignoredAs = (0,_tracked_js__WEBPACK_IMPORTED_MODULE_7__/* .foldersOf */ .pd)(file, top).find((each) => ignoredByGit.has(each));
        const twin = submodule ? undefined : tracked.twinsOf(file).find((each) => running.has(each));
        if (twin && (ignoredAs !== undefined || isBuildsCopy(file, twin, top)))
            copies.add(found);
        else if (ignoredAs)
            ignored.push(ignoredAs);
        else if (submodule)
            foreign.push(submodule);
    }
    const named = (places, show = (shown) => shown) => {
        const shown = [...new Set(places)].map((place) => show((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .displayPath */ .Gt)(here, place) || '.'));
        return shown.slice(0, MOST_NAMED).join(' ') + (shown.length > MOST_NAMED ? ' …' : '');
    };
    const noteOn = (places, what) => places.length > 0
        ? [
            `${(0,_text_quantities_js__WEBPACK_IMPORTED_MODULE_5__/* .plural */ .LS)(places.length, 'suite')} ${what} ran too; to exclude, add ${named(places, _find_suites_js__WEBPACK_IMPORTED_MODULE_6__/* .exclusionOf */ .ah)}`,
        ]
        : [];
    const leftOut = `${(0,_text_quantities_js__WEBPACK_IMPORTED_MODULE_5__/* .plural */ .LS)(copies.size, 'suite')} left out, as an untracked copy of a tracked one: ${named([...copies].map(placed))}`;
    return {
        copies,
        notes: [
            ...(copies.size > 0 ? [leftOut] : []),
            ...noteOn(ignored, 'that git ignores'),
            ...noteOn(foreign, 'of a submodule'),
        ],
    };
}
/** Outside a build, a suite that reads files beside it is no mere copy, even with the same text. */
function isBuildsCopy(file, twin, top) {
    const isBuild = (folder) => !twin.startsWith(folder + node_path__WEBPACK_IMPORTED_MODULE_0__.sep) &&
        (BUILD_NAMES.test(node_path__WEBPACK_IMPORTED_MODULE_0__.basename(folder)) ||
            BUILD_MARKS.some((mark) => (0,_files_stat_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(node_path__WEBPACK_IMPORTED_MODULE_0__.join(folder, mark))));
    return ((0,_tracked_js__WEBPACK_IMPORTED_MODULE_7__/* .foldersOf */ .pd)(node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(file), top).some(isBuild) ||
        !READS_ITS_FOLDER.test((0,_files_read_file_js__WEBPACK_IMPORTED_MODULE_2__/* .readBounded */ .CB)(file, _files_read_file_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_SUITE_BYTES */ .ql).toString('latin1').replaceAll('\0', '')));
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


/***/ })

};
