export const id = 9023;
export const ids = [9023];
export const modules = {

/***/ 95525:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ testsOf),
/* harmony export */   d: () => (/* binding */ peekAtSuite)
/* harmony export */ });
/* harmony import */ var _files_stat_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41614);
/* harmony import */ var _process_environment_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57933);
/* harmony import */ var _suite_expand_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36813);
/* harmony import */ var _load_suite_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18388);
/* harmony import */ var _test_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3403);
// The tests that an entry would run, found without running it.





/** Undefined for a suite that does not parse, and for a pipe, which can be read only once. */
async function peekAtSuite(entry) {
    const file = (0,_load_suite_js__WEBPACK_IMPORTED_MODULE_1__/* .pathOf */ .XM)(entry);
    if (file !== undefined && !(0,_files_stat_js__WEBPACK_IMPORTED_MODULE_0__/* .statOf */ ._N)(file)?.isFile())
        return undefined;
    const loaded = await (0,_load_suite_js__WEBPACK_IMPORTED_MODULE_1__/* .loadSuite */ .bu)(entry);
    return loaded.kind === 'ready' ? loaded.suite : undefined;
}
async function testsOf({ steps }, entry) {
    const { env, assignments } = entry.settings;
    const assigned = new Map([['TESH_SUITE_DIR', entry.folder]]);
    const variables = (name) => assigned.get(name) ?? (0,_process_environment_js__WEBPACK_IMPORTED_MODULE_2__/* .lookUp */ .TE)(env, name);
    const assign = ({ name, value }) => void assigned.set(name, (0,_suite_expand_js__WEBPACK_IMPORTED_MODULE_3__/* .expandValue */ .eb)(value, variables));
    assignments.forEach(assign);
    const tests = [];
    for (const step of steps) {
        if (step.kind === 'setenv')
            assign(step);
        if (step.kind === 'block' && !step.builtin) {
            tests.push(await testsOfBlock(step, entry, variables));
        }
    }
    return tests.flat();
}
async function testsOfBlock(block, { folder, settings }, variables) {
    const name = (0,_test_names_js__WEBPACK_IMPORTED_MODULE_4__/* .writtenName */ .lD)(block);
    const globs = block.case ? undefined : block.settings.cases;
    if (!globs)
        return [{ block, name }];
    const patterns = globs.map((glob) => (0,_suite_expand_js__WEBPACK_IMPORTED_MODULE_3__/* .expandValue */ .eb)(glob, variables));
    const { findCases } = await __webpack_require__.e(/* import() */ 3058).then(__webpack_require__.bind(__webpack_require__, 33058));
    const { blocks, faults } = await findCases(block, patterns, { folder, root: folder, settings });
    const tests = blocks.map(({ case: { name: input } }) => ({
        block,
        name: (0,_test_names_js__WEBPACK_IMPORTED_MODULE_4__/* .caseName */ .cY)(block, input),
        case: input,
    }));
    if (faults.length === 0)
        return tests;
    // An earlier command may capture the variable of a glob. Any other fault may hide cases too.
    const isEmpty = faults.every(({ problem }) => problem.kind === 'noInput') && !globs.join().includes('$');
    return [...tests, isEmpty ? { block, name } : { block, name, hasUnknownCases: true }];
}


/***/ }),

/***/ 19023:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   entriesUpToLines: () => (/* binding */ entriesUpToLines)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _files_stat_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41614);
/* harmony import */ var _files_file_entries_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56385);
/* harmony import */ var _load_suite_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18388);
/* harmony import */ var _entry_tests_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(95525);
// `tesh a.tesh:22`: runs a suite up to the block at that line. The blocks before it run too, since
// it may need what they make.





// Also with the column and the colon that `tesh check` and compilers print.
const FILE_AND_LINE = /^([^!].*?):(\d+)(?::\d+)?:?$/s;
/** These steps decide neither where a later clean-up runs, nor whether it may. */
const HARMLESS_TO_CLEAN_UPS = [
    'setenv',
    'unsetenv',
    'umask',
    'ignore',
    'lock',
    'message',
];
/** As `fileEntries`, for patterns of which some may end in a line number. */
async function entriesUpToLines(patterns, request) {
    const { cwd } = request.settings;
    const parts = patterns.map((pattern) => splitLine(pattern, cwd));
    const found = await (0,_files_file_entries_js__WEBPACK_IMPORTED_MODULE_2__/* .fileEntries */ .f)(parts.map(({ pattern }) => pattern), request);
    const others = parts.filter(({ line }) => line === undefined).map(({ pattern }) => pattern);
    if (others.length === parts.length)
        return found;
    // Arguments add up: a suite that another one takes whole runs whole, and the latest line counts.
    const takesOthers = others.some((pattern) => !pattern.startsWith('!'));
    const whole = new Set(takesOthers ? (await (0,_files_file_entries_js__WEBPACK_IMPORTED_MODULE_2__/* .fileEntries */ .f)(others, request)).entries.map(realFileOf) : []);
    const entries = [];
    const errors = [...(found.errors ?? [])];
    for (const entry of found.entries) {
        const file = realFileOf(entry);
        const lines = parts.flatMap((part) => (part.file === file ? (part.line ?? []) : []));
        const suite = lines.length === 0 || whole.has(file) ? undefined : await (0,_entry_tests_js__WEBPACK_IMPORTED_MODULE_4__/* .peekAtSuite */ .d)(entry);
        const line = Math.max(...lines);
        if (!suite)
            entries.push(entry);
        else if (line >= 1 && (lastStepAt(suite, line) >= 0 || suite.included?.length)) {
            const isCut = upToLine(suite, line) !== suite;
            entries.push(isCut ? { ...entry, narrow: (each) => upToLine(each, line) } : entry);
        }
        else
            errors.push(`${entry.file} has no block at line ${line} or after it`);
    }
    return { ...found, entries, errors, isPartial: true };
}
/** A name that exists is taken literally. `file` is a real path. */
function splitLine(pattern, cwd) {
    const [, name, line] = FILE_AND_LINE.exec(pattern) ?? [];
    if (name === undefined || (0,_files_stat_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)(node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(cwd, pattern)))
        return { pattern };
    const file = node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(cwd, name);
    return (0,_files_stat_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)(file)?.isFile()
        ? { pattern: name, file: (0,_files_stat_js__WEBPACK_IMPORTED_MODULE_1__/* .realPathOrOwn */ .Js)(file), line: Number(line) }
        : { pattern };
}
function realFileOf(entry) {
    return (0,_files_stat_js__WEBPACK_IMPORTED_MODULE_1__/* .realPathOrOwn */ .Js)((0,_load_suite_js__WEBPACK_IMPORTED_MODULE_3__/* .pathOf */ .XM)(entry) ?? '');
}
/** The index of the block that holds the line, or else of the next one; -1 past the last. */
function lastStepAt({ steps }, line) {
    return steps.findIndex((step) => step.kind === 'block' && step.path === undefined && step.lastLine >= line);
}
/** The same suite if nothing follows that block. */
function upToLine(suite, line) {
    const { steps, session } = suite;
    const count = lastStepAt(suite, line) + 1;
    const rest = steps.slice(count);
    if (count === 0 || !rest.some((step) => step.kind === 'block'))
        return suite;
    const kept = [...steps.slice(0, count), ...cleanUpsAmong(rest)];
    const isKept = new Set(kept);
    return {
        ...suite,
        steps: kept,
        session: session && { ...session, blocks: session.blocks.filter((block) => isKept.has(block)) },
    };
}
/** The `! always` blocks, up to a step such as `cd` without which they would act in the wrong place. */
function cleanUpsAmong(steps) {
    const isBlock = (step) => step.kind === 'block';
    const end = steps.findIndex((step) => isBlock(step)
        ? step.builtin === 'cd' && !step.settings.always
        : !HARMLESS_TO_CLEAN_UPS.includes(step.kind));
    return steps
        .slice(0, end < 0 ? undefined : end)
        .filter((step) => (isBlock(step) ? step.settings.always : step.kind !== 'message'));
}


/***/ })

};
