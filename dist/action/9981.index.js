export const id = 9981;
export const ids = [9981];
export const modules = {

/***/ 59981:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   caseEntries: () => (/* binding */ caseEntries)
/* harmony export */ });
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18162);
/* harmony import */ var _judge_case_problems_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54877);
/* harmony import */ var _result_totals_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24955);
/* harmony import */ var _text_work_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41123);
/* harmony import */ var _parse_suite_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30605);
/* harmony import */ var _reproduce_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(93975);
/* harmony import */ var _test_names_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3403);
/* harmony import */ var _find_cases_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(33058);
// `tesh cases`: an entry for each case, which reports show together as one suite.








const FILE = '(cases)';
async function caseEntries(options, request) {
    const { globs, command } = options;
    const { settings, secrets, root } = request;
    const rules = (options.rules ?? [])
        .flatMap((text) => text.split(/\r?\n/))
        .map((rule) => rule.replace(/^\s*!?\s*/, ''))
        .filter(Boolean);
    const reproduceWith = (operands) => (0,_reproduce_js__WEBPACK_IMPORTED_MODULE_5__/* .reproduceCommand */ .n)(request, [...rules.flatMap((rule) => ['--rule', rule]), ...operands, '--', command], 'cases');
    const group = { reproduce: reproduceWith(globs), rules };
    const entryOf = (name, source) => ({
        name,
        file: FILE,
        source,
        folder: settings.cwd,
        settings,
        group,
        reproduce: group.reproduce,
    });
    const parsed = parseRules(rules, command, request);
    if (parsed.kind === 'invalid') {
        const tests = (0,_judge_case_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .invalidRuleTests */ .H6)(FILE, parsed.errors, secrets);
        return { entries: [entryOf(FILE, { kind: 'decided', tests })], misses: [] };
    }
    const { steps } = parsed.suite;
    const written = steps.findLast((step) => step.kind === 'block');
    const block = { ...written, line: 1, firstLine: 1, lastLine: 1, ruleSyntax: 'flag' };
    const patterns = [...globs, ...(block.settings.cases?.slice(1) ?? [])];
    const found = await (0,_find_cases_js__WEBPACK_IMPORTED_MODULE_6__.findCases)(block, patterns, { folder: settings.cwd, root, settings });
    const locks = steps.flatMap((step) => (step.kind === 'lock' ? step.names : []));
    const index = steps.filter((step) => step.kind === 'block').length - 1;
    const faults = found.faults.map((fault) => {
        const test = faultTest(fault, block, request);
        const { points } = block.settings;
        return entryOf(fault.pattern, {
            kind: 'decided',
            tests: [{ ...test, points: points && { ...points, count: found.count, block: index } }],
        });
    });
    const cases = await (0,_text_work_js__WEBPACK_IMPORTED_MODULE_3__/* .mapInTurns */ .Ae)(found.blocks, (each) => {
        const { name, input } = each.case;
        const reproduce = () => reproduceWith(found.standAlone ? [name.replace(/^-/, './-')] : ['--filter', `^${name}$`, ...globs]);
        const own = { ...each, case: { file: (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .displayPath */ .Gt)(root, input), reproduce, ...each.case } };
        const suite = { steps: steps.map((step) => (step === written ? own : step)), warnings: [] };
        const entry = entryOf(name, { kind: 'made', suite });
        return locks.length > 0 ? { ...entry, needs: { locks } } : entry;
    });
    const warnings = [
        ...parsed.suite.warnings.map(({ source, message }) => `${source}: ${message}`),
        ...found.warnings,
    ];
    return { entries: [...faults, ...cases], misses: [], warnings };
}
/** The rules count as lines from 1, and the command comes after them. */
function parseRules(rules, command, { settings }) {
    // A backslash at the end of a rule would take in the next line.
    const lines = ['cases _', ...rules].map((rule) => `! ${rule.replace(/\\$/, '\\ ')}\n`);
    const { compat } = settings.options;
    const parsed = (0,_parse_suite_js__WEBPACK_IMPORTED_MODULE_4__/* .parseSuite */ .E)(`${lines.join('')}$ ${command}`, { compat, folder: settings.cwd });
    if (parsed.kind !== 'invalid')
        return parsed;
    return {
        ...parsed,
        errors: parsed.errors.map((error) => error.path ? error : { ...error, line: Math.max(1, error.line - 1) }),
    };
}
function faultTest({ pattern, problem }, block, { settings }) {
    const test = (0,_judge_case_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .failedCases */ .xc)((0,_test_names_js__WEBPACK_IMPORTED_MODULE_7__/* .caseName */ .cY)(block, pattern), (0,_result_totals_js__WEBPACK_IMPORTED_MODULE_2__/* .placeAtLine */ .LE)(FILE), problem);
    const { kind, headline: reason } = (0,_judge_case_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .wordCasesProblem */ .bD)(problem);
    const isAllowed = kind === 'notFound' && settings.options.allowEmpty;
    return isAllowed ? { ...test, verdict: { kind: 'skipped', reason } } : test;
}


/***/ })

};
