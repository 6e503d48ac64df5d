"use strict";
exports.id = 7511;
exports.ids = [7511];
exports.modules = {

/***/ 7511:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   listTests: function() { return /* binding */ listTests; }
/* harmony export */ });
/* harmony import */ var _plan_file_entry_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3993);
/* harmony import */ var _plan_load_suite_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8388);
/* harmony import */ var _plan_request_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1033);
/* harmony import */ var _plan_select_entry_tests_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5525);
/* harmony import */ var _plan_select_exclude_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5507);
/* harmony import */ var _plan_select_make_plan_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6408);
/* harmony import */ var _result_exit_codes_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6719);
/* harmony import */ var _common_terminal_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7965);








async function listTests(options) {
    const request = (0,_plan_request_js__WEBPACK_IMPORTED_MODULE_2__/* .planRequest */ .N)({ ...options, jobs: 1 });
    const plan = await (0,_plan_select_make_plan_js__WEBPACK_IMPORTED_MODULE_5__/* .makePlan */ .C)(request);
    const errors = [...(plan.errors ?? []), ...plan.misses];
    const { secrets } = request;
    for (const entry of plan.entries) {
        const listing = await listEntry(entry, request);
        (0,_common_terminal_js__WEBPACK_IMPORTED_MODULE_7__/* .printLines */ .tj)(listing.lines.map((line) => secrets.present(line)));
        errors.push(...(listing.errors ?? []));
    }
    for (const message of [...(plan.notes ?? []), ...(plan.warnings ?? []), ...errors]) {
        (0,_common_terminal_js__WEBPACK_IMPORTED_MODULE_7__/* .printError */ .yJ)(secrets.present(message));
    }
    return errors.length > 0 ? _result_exit_codes_js__WEBPACK_IMPORTED_MODULE_6__/* .EXIT_INVALID */ .jL : 0;
}
async function listEntry(entry, request) {
    // A test of a build is listed even if its program is not built yet, as by ctest -N.
    if (entry.place) {
        const [decided] = entry.source.kind === 'decided' ? entry.source.tests : [];
        const reason = decided?.verdict.kind === 'skipped' ? decided.verdict.reason : undefined;
        return { lines: [withSkip(entry.name, reason)] };
    }
    const loaded = await (0,_plan_load_suite_js__WEBPACK_IMPORTED_MODULE_1__/* .loadSuite */ .bu)(entry);
    if (loaded.kind !== 'ready') {
        const errors = (0,_plan_load_suite_js__WEBPACK_IMPORTED_MODULE_1__/* .testsInPlaceOf */ .FW)(loaded, entry, request).flatMap(({ verdict, place }) => {
            if (verdict.kind !== 'failed')
                return [];
            const { headline } = verdict.failure;
            // A syntax error names its own place.
            return headline.startsWith(`${place.file}:`)
                ? headline
                : `${place.file}:${place.firstLine}: ${headline}`;
        });
        return { lines: [], errors };
    }
    if (entry.group)
        return { lines: [entry.name] };
    for (const step of loaded.suite.steps) {
        if (step.kind === 'setenv')
            request.secrets.learn(step.name, step.value);
    }
    const tests = await (0,_plan_select_entry_tests_js__WEBPACK_IMPORTED_MODULE_3__/* .testsOf */ .V)(entry.narrow?.(loaded.suite) ?? loaded.suite, entry);
    const lines = tests
        .filter(({ block }) => block.settings.skip !== _plan_select_exclude_js__WEBPACK_IMPORTED_MODULE_4__/* .EXCLUDED */ .p)
        .filter((test) => test.case === undefined || (entry.takesCase?.(test.case, test.name) ?? true))
        .map(({ block, name }) => {
        const file = (0,_plan_file_entry_js__WEBPACK_IMPORTED_MODULE_0__/* .fileIn */ .Ed)(entry, block, request.root);
        const place = file === entry.file ? `${file}:${block.line}` : `${entry.file} (${file}:${block.line})`;
        return withSkip(`${place}  ${name}`, block.settings.skip);
    });
    return { lines };
}
function withSkip(line, reason) {
    return reason === undefined ? line : `${line}  (skipped: ${reason})`;
}


/***/ }),

/***/ 5525:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: function() { return /* binding */ testsOf; },
/* harmony export */   d: function() { return /* binding */ peekAtSuite; }
/* harmony export */ });
/* harmony import */ var _files_stat_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1614);
/* harmony import */ var _process_environment_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7933);
/* harmony import */ var _suite_expand_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6813);
/* harmony import */ var _load_suite_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8388);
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
    const { findCases } = await __webpack_require__.e(/* import() */ 8616).then(__webpack_require__.bind(__webpack_require__, 8616));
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

/***/ 5507:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: function() { return /* binding */ excludeEntries; },
/* harmony export */   p: function() { return /* binding */ EXCLUDED; }
/* harmony export */ });
/* harmony import */ var _test_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3403);
/* harmony import */ var _entry_tests_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5525);
/* harmony import */ var _include_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6629);



const EXCLUDED = 'left out by --exclude';
async function excludeEntries(entries, regexes) {
    const isExcluded = (name) => regexes.some(({ fits }) => fits(name));
    const kept = [];
    for (const entry of entries) {
        if (isExcluded(entry.testName ?? entry.name))
            continue;
        const rest = (0,_include_js__WEBPACK_IMPORTED_MODULE_1__/* .isKnownByNameAlone */ .lk)(entry) ? entry : await withoutExcludedTests(entry, isExcluded);
        if (rest)
            kept.push(rest);
    }
    return kept;
}
/** Undefined if no test is left. */
async function withoutExcludedTests(entry, isExcluded) {
    const suite = await (0,_entry_tests_js__WEBPACK_IMPORTED_MODULE_0__/* .peekAtSuite */ .d)(entry);
    // The commands of a cram file share a shell, so none can be skipped alone.
    if (!suite || suite.session)
        return entry;
    const tests = await (0,_entry_tests_js__WEBPACK_IMPORTED_MODULE_0__/* .testsOf */ .V)(suite, entry);
    const excluded = tests.filter((test) => isExcluded(test.name) || isExcluded(test.case ?? test.name));
    if (excluded.length === 0 && !tests.some((test) => test.hasUnknownCases))
        return entry;
    if (excluded.length === tests.length)
        return undefined;
    const skip = (block) => ({
        ...block,
        settings: { ...block.settings, skip: EXCLUDED },
    });
    const narrowStep = (step) => step.kind === 'block' && !step.builtin && isExcluded((0,_test_names_js__WEBPACK_IMPORTED_MODULE_2__/* .writtenName */ .lD)(step)) ? skip(step) : step;
    const { narrow = (whole) => whole, takesCase = () => true } = entry;
    return {
        ...entry,
        narrow: (whole) => narrow({ ...whole, steps: whole.steps.map(narrowStep) }),
        takesCase: (name, testName) => takesCase(name, testName) && !isExcluded(name) && !isExcluded(testName),
    };
}


/***/ }),

/***/ 6629:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J2: function() { return /* binding */ filterEntries; },
/* harmony export */   Sj: function() { return /* binding */ matchEntries; },
/* harmony export */   lk: function() { return /* binding */ isKnownByNameAlone; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _files_stat_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1614);
/* harmony import */ var _entry_tests_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5525);
// `--filter` and `--match`: a suite runs whole if its path, or the name of one of its tests, fits.
// The filter `^NAME$` is the entry of exactly that name, or else that one case of a suite.



function filterEntries(entries, filters) {
    const names = new Set(entries.map(({ name }) => name));
    return include(entries, filters, async (entry, filter, tests) => {
        const exact = /^\^(.+)\$$/s.exec(filter.text)?.[1];
        if (exact !== undefined && names.has(exact))
            return entry.name === exact ? 'whole' : undefined;
        if (exact !== undefined && !entry.place && (0,_files_stat_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)(node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(entry.folder, exact))) {
            const hasCase = (await tests())?.some((test) => test.case === exact || test.hasUnknownCases);
            if (hasCase)
                return { case: exact };
        }
        if (filter.fits(entry.name))
            return 'whole';
        // A test of a build is known by its name alone.
        return entry.place ? undefined : shareByTests(await tests(), filter);
    });
}
function matchEntries(entries, regexes) {
    return include(entries, regexes, async (entry, regex, tests) => {
        if (regex.fits(entry.testName ?? entry.name))
            return 'whole';
        return isKnownByNameAlone(entry) ? undefined : shareByTests(await tests(), regex);
    });
}
/** A test of a build, or a case of `tesh cases`. */
function isKnownByNameAlone({ place, group, source }) {
    return place !== undefined || (group !== undefined && source.kind !== 'decided');
}
/** The values add up: an entry is taken if any of them takes it. */
async function include(entries, values, shareOf) {
    const unused = new Set(values);
    const taken = [];
    for (const entry of entries) {
        let known;
        const tests = () => (known ??= (0,_entry_tests_js__WEBPACK_IMPORTED_MODULE_2__/* .peekAtSuite */ .d)(entry).then((suite) => suite && (0,_entry_tests_js__WEBPACK_IMPORTED_MODULE_2__/* .testsOf */ .V)(suite, entry)));
        const cases = [];
        let isWhole = false;
        for (const value of values) {
            const share = await shareOf(entry, value, tests);
            if (share)
                unused.delete(value);
            if (share === 'whole')
                isWhole = true;
            else if (share)
                cases.push(share.case);
        }
        if (isWhole)
            taken.push(entry);
        else if (cases.length > 0) {
            taken.push({
                ...entry,
                onlyCases: cases,
                takesCase: (name) => cases.includes(name),
            });
        }
    }
    return { entries: taken, unused: [...unused].map(({ text }) => text) };
}
/** A suite whose tests are unknown may hold the wanted one, and its error is better shown than lost. */
function shareByTests(tests, { fits }) {
    return !tests ||
        tests.some((test) => test.hasUnknownCases ?? (fits(test.name) || fits(test.case ?? test.name)))
        ? 'whole'
        : undefined;
}


/***/ })

};
;