export const id = 778;
export const ids = [778];
export const modules = {

/***/ 6885:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ compileCmakeRegex)
/* harmony export */ });
/* harmony import */ var _text_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8979);
// CMake's regexes. They match bytes; `.` takes a newline too, and `^` and `$` only the ends of the
// whole text. There are no counts and no classes: `{2}` is itself, and `\d` is the letter d.

const QUANTIFIER = /[*+?]/y;
const BRACKETS = /\[(\^?)(\]?[^\]]*)(\]?)/y;
/** The regex is for text with one character a byte, as latin1 gives it. */
function compileCmakeRegex(source) {
    // A search needs no `.*` before it, with which a miss would take quadratic time.
    const bytes = (0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeText */ .wx)(source.replace(/^\.\*(?![*+?])/, '')).toString('latin1');
    try {
        return { source, regex: new RegExp(new Translation(bytes).whole(), 's') };
    }
    catch (error) {
        if (!(error instanceof SyntaxError))
            throw error;
        return { source, problem: error.message };
    }
}
class Translation {
    #text;
    #at = 0;
    constructor(text) {
        this.#text = text;
    }
    whole() {
        const { source } = this.#choice();
        if (this.#at < this.#text.length)
            throw new SyntaxError('a ) closes nothing');
        return source;
    }
    #choice() {
        const branches = [];
        do {
            const pieces = [];
            while (!'|)'.includes(this.#text.charAt(this.#at)))
                pieces.push(this.#piece());
            branches.push({
                source: pieces.map(({ source }) => source).join(''),
                mayBeEmpty: pieces.every(({ mayBeEmpty }) => mayBeEmpty),
            });
        } while (this.#take(/\|/y));
        return {
            source: branches.map(({ source }) => source).join('|'),
            mayBeEmpty: branches.some(({ mayBeEmpty }) => mayBeEmpty),
        };
    }
    #piece() {
        const atom = this.#atom();
        const quantifier = this.#take(QUANTIFIER)?.[0];
        if (quantifier === undefined)
            return atom;
        if (atom.mayBeEmpty && quantifier !== '?') {
            throw new SyntaxError(`what ${quantifier} repeats may be empty`);
        }
        return { source: `(?:${atom.source})${quantifier}`, mayBeEmpty: quantifier !== '+' };
    }
    #atom() {
        const brackets = this.#take(BRACKETS);
        if (brackets)
            return { source: translateBrackets(brackets), mayBeEmpty: false };
        const character = this.#text.charAt(this.#at++);
        if ('*+?'.includes(character))
            throw new SyntaxError(`a ${character} has nothing to repeat`);
        if ('^$.'.includes(character))
            return { source: character, mayBeEmpty: character !== '.' };
        if (character === '(') {
            const inner = this.#choice();
            if (!this.#take(/\)/y))
                throw new SyntaxError('a ( is never closed');
            return { ...inner, source: `(?:${inner.source})` };
        }
        const meant = character === '\\' ? this.#text.charAt(this.#at++) : character;
        if (meant === '')
            throw new SyntaxError('it ends in a backslash');
        return { source: (0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .hexEscape */ .Pf)(meant), mayBeEmpty: false };
    }
    #take(sticky) {
        sticky.lastIndex = this.#at;
        const match = sticky.exec(this.#text);
        this.#at += match?.[0].length ?? 0;
        return match;
    }
}
/** A backslash is itself here, and a range may start where the one before it ends. */
function translateBrackets([, negation, members = '', end]) {
    if (end === '')
        throw new SyntaxError('a [ is never closed');
    let source = '';
    for (let at = 0; at < members.length; at++) {
        if (members[at] !== '-' || at === 0 || at === members.length - 1) {
            source += (0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .hexEscape */ .Pf)(members.charAt(at));
            continue;
        }
        const [from, to] = [members.charAt(at - 1), members.charAt(++at)];
        if (from > to)
            throw new SyntaxError(`the range ${from}-${to} runs backwards`);
        source += `${(0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .hexEscape */ .Pf)(from)}-${(0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .hexEscape */ .Pf)(to)}`;
    }
    return `[${negation}${source}]`;
}


/***/ }),

/***/ 4561:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ unitsOf),
/* harmony export */   R: () => (/* binding */ withFixtures)
/* harmony export */ });
/** The chosen entries and all that they bring, in the order of `entries`. */
function withFixtures(chosen, entries, companionsOf = () => []) {
    const byName = new Map(entries.map((entry) => [entry.name, entry]));
    const taken = reachedFrom(chosen, (entry) => [
        ...(entry.needs?.brings ?? []).flatMap((name) => byName.get(name) ?? []),
        ...companionsOf(entry),
    ]);
    return entries.filter((entry) => taken.has(entry));
}
/**
 * Splits the entries into units, each of which goes to one shard. An entry that DEPENDS on another
 * likely reads what that one wrote, so they share a unit. A fixture is in no unit: every shard
 * that needs it runs it.
 */
function unitsOf(entries) {
    const byName = new Map(entries.map((entry) => [entry.name, entry]));
    const brings = (one, other) => one.needs?.brings?.includes(other.name) ?? false;
    const companions = new Map(entries.map((entry) => [entry, []]));
    for (const entry of entries) {
        for (const earlier of (entry.needs?.after ?? []).flatMap((name) => byName.get(name) ?? [])) {
            if (brings(entry, earlier) || brings(earlier, entry))
                continue;
            companions.get(entry)?.push(earlier);
            companions.get(earlier)?.push(entry);
        }
    }
    const companionsOf = (entry) => companions.get(entry) ?? [];
    const withAllTheyNeed = (chosen) => withFixtures(chosen, entries, companionsOf);
    const brought = new Set(entries.flatMap(({ needs }) => needs?.brings ?? []));
    const unbrought = entries.filter(({ name }) => !brought.has(name));
    // Fixtures that bring only each other would otherwise be in no shard.
    const covered = new Set(withAllTheyNeed(unbrought));
    const placed = new Set();
    const units = [];
    for (const entry of [...unbrought, ...entries.filter((each) => !covered.has(each))]) {
        if (placed.has(entry))
            continue;
        const unit = [...reachedFrom([entry], companionsOf)];
        for (const member of unit)
            placed.add(member);
        units.push(unit);
    }
    return { units, withAllTheyNeed };
}
function reachedFrom(start, related) {
    const reached = new Set(start);
    for (const entry of reached)
        for (const next of related(entry))
            reached.add(next);
    return reached;
}


/***/ }),

/***/ 9778:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  chooseByName: () => (/* binding */ chooseByName),
  narrowedTo: () => (/* binding */ narrowedTo)
});

// EXTERNAL MODULE: ./build/compiled/text/quantities.js
var quantities = __webpack_require__(119);
// EXTERNAL MODULE: ./build/compiled/plan/needs.js
var needs = __webpack_require__(4561);
// EXTERNAL MODULE: ./build/compiled/plan/test-names.js
var test_names = __webpack_require__(3403);
// EXTERNAL MODULE: ./build/compiled/plan/select/entry-tests.js
var entry_tests = __webpack_require__(5525);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/compiled/files/stat.js
var stat = __webpack_require__(1614);
;// CONCATENATED MODULE: ./build/compiled/plan/select/include.js
// `--filter` and `--match`: a suite runs whole if its path, or the name of one of its tests, fits.
// The filter `^NAME$` is the entry of exactly that name, or else that one case of a suite.



function filterEntries(entries, filters) {
    const names = new Set(entries.map(({ name }) => name));
    return include(entries, filters, async (entry, filter, tests) => {
        const exact = /^\^(.+)\$$/s.exec(filter.text)?.[1];
        if (exact !== undefined && names.has(exact))
            return entry.name === exact ? 'whole' : undefined;
        if (exact !== undefined && !entry.place && (0,stat/* statOf */._N)(external_node_path_.resolve(entry.folder, exact))) {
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
        const tests = () => (known ??= (0,entry_tests/* peekAtSuite */.d)(entry).then((suite) => suite && (0,entry_tests/* testsOf */.V)(suite, entry)));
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

;// CONCATENATED MODULE: ./build/compiled/plan/select/exclude.js



const EXCLUDED = 'left out by --exclude';
async function excludeEntries(entries, regexes) {
    const isExcluded = (name) => regexes.some(({ fits }) => fits(name));
    const kept = [];
    for (const entry of entries) {
        if (isExcluded(entry.testName ?? entry.name))
            continue;
        const rest = isKnownByNameAlone(entry) ? entry : await withoutExcludedTests(entry, isExcluded);
        if (rest)
            kept.push(rest);
    }
    return kept;
}
/** Undefined if no test is left. */
async function withoutExcludedTests(entry, isExcluded) {
    const suite = await (0,entry_tests/* peekAtSuite */.d)(entry);
    // The commands of a cram file share a shell, so none can be skipped alone.
    if (!suite || suite.session)
        return entry;
    const tests = await (0,entry_tests/* testsOf */.V)(suite, entry);
    const excluded = tests.filter((test) => isExcluded(test.name) || isExcluded(test.case ?? test.name));
    if (excluded.length === 0 && !tests.some((test) => test.hasUnknownCases))
        return entry;
    if (excluded.length === tests.length)
        return undefined;
    const skip = (block) => ({
        ...block,
        settings: { ...block.settings, skip: EXCLUDED },
    });
    const narrowStep = (step) => step.kind === 'block' && !step.builtin && isExcluded((0,test_names/* writtenName */.lD)(step)) ? skip(step) : step;
    const { narrow = (whole) => whole, takesCase = () => true } = entry;
    return {
        ...entry,
        narrow: (whole) => narrow({ ...whole, steps: whole.steps.map(narrowStep) }),
        takesCase: (name, testName) => takesCase(name, testName) && !isExcluded(name) && !isExcluded(testName),
    };
}

// EXTERNAL MODULE: ./build/compiled/text/bytes.js + 1 modules
var bytes = __webpack_require__(8979);
// EXTERNAL MODULE: ./build/compiled/text/errors.js
var errors = __webpack_require__(6501);
// EXTERNAL MODULE: ./build/compiled/text/regex.js
var text_regex = __webpack_require__(3051);
// EXTERNAL MODULE: ./build/compiled/plan/ctest/regex.js
var regex = __webpack_require__(6885);
;// CONCATENATED MODULE: ./build/compiled/plan/select/name-tests.js




/** Throws a UsageError for an invalid regex. */
function nameTestsOf({ filters = [], match = [], exclude = [], ctest, }) {
    const regexTest = ctest ? cmakeRegexTest : javaScriptRegexTest;
    return {
        filter: filters.map((text) => ({ text, fits: (name) => name.includes(text) })),
        match: match.map((text) => regexTest(text, '--match')),
        // As under ctest, `--exclude "$UNSET"` excludes nothing.
        exclude: exclude.filter(Boolean).map((text) => regexTest(text, '--exclude')),
    };
}
/** A regex that was written for ctest's -R or -E must choose the same tests here. */
function cmakeRegexTest(text, flag) {
    const compiled = (0,regex/* compileCmakeRegex */.A)(text);
    if ('problem' in compiled)
        throw invalid(flag, text, compiled.problem);
    return { text, fits: (name) => compiled.regex.test((0,bytes/* encodeText */.wx)(name).toString('latin1')) };
}
function javaScriptRegexTest(text, flag) {
    try {
        const regex = (0,text_regex/* compileRegex */.DL)(text, '');
        return { text, fits: (name) => regex.test(name) };
    }
    catch (error) {
        throw invalid(flag, text, (0,text_regex/* regexProblem */.Hs)(error));
    }
}
function invalid(flag, text, problem) {
    const advice = text.startsWith('*') ? '; it takes a regex, not a glob, so * is written .*' : '';
    return new errors/* UsageError */.eb(`${flag} "${text}" is invalid: ${problem}${advice}`);
}

;// CONCATENATED MODULE: ./build/compiled/plan/select/choose.js
// Applies the options that choose tests by name. The values of one option add up; each further
// option narrows the choice.





const INCLUSIONS = [
    { option: 'filter', verb: 'contain', apply: filterEntries },
    { option: 'match', verb: 'match', apply: matchEntries },
];
/** Throws a UsageError for an invalid regex, before any search. */
async function chooseByName(request, find) {
    const tests = nameTestsOf(request.settings.options);
    const found = await find(request);
    if (found.entries.length === 0)
        return found;
    const nothing = (miss) => ({
        ...found,
        entries: [],
        misses: [...found.misses, miss],
        isPartial: true,
    });
    const warnings = [...(found.warnings ?? [])];
    const notes = [...(found.notes ?? [])];
    let { entries } = found;
    for (const { option, verb, apply } of INCLUSIONS) {
        if (tests[option].length === 0)
            continue;
        const { entries: taken, unused } = await apply(entries, tests[option]);
        if (taken.length === 0) {
            return nothing(`no suite found whose path or test names ${verb} ${quoted(tests[option])}`);
        }
        // Beside a value that finds tests, a mistyped one would go unnoticed.
        warnings.push(...unused.map((text) => `--${option} "${text}" chose no test`));
        entries = taken;
    }
    if (tests.exclude.length === 0)
        return { ...narrowedTo(entries, found), warnings };
    const kept = await excludeEntries(entries, tests.exclude);
    if (kept.length === 0) {
        return nothing(`no suite found: --exclude ${quoted(tests.exclude)} leaves none`);
    }
    const chosen = narrowedTo(kept, found);
    const names = new Set(chosen.entries.map(({ name }) => name));
    const leftOut = entries.filter(({ name }) => !names.has(name));
    if (leftOut[0])
        notes.push(`--exclude left out ${(0,quantities/* plural */.LS)(leftOut.length, nounOf(leftOut[0]))}`);
    const wanted = new Set(kept.map(({ name }) => name));
    for (const { name, testName = name } of chosen.entries) {
        if (!wanted.has(name) && tests.exclude.some(({ fits }) => fits(testName))) {
            notes.push(`${name} runs in spite of --exclude, since it is the fixture of another test`);
        }
    }
    return { ...chosen, warnings, notes };
}
/** The chosen entries, which may be narrowed copies, with the fixtures that they need. */
function narrowedTo(chosen, found) {
    const byName = new Map(chosen.map((entry) => [entry.name, entry]));
    const entries = (0,needs/* withFixtures */.R)(chosen, found.entries.map((entry) => byName.get(entry.name) ?? entry));
    const isPartial = entries.length < found.entries.length || entries.some(isNarrowed);
    return { ...found, entries, isPartial: found.isPartial || isPartial };
}
function isNarrowed({ narrow, takesCase }) {
    return (narrow ?? takesCase) !== undefined;
}
function nounOf({ place, group }) {
    return place ? 'test' : group ? 'case' : 'suite';
}
function quoted(tests) {
    return tests.map(({ text }) => `"${text}"`).join(' or ');
}


/***/ }),

/***/ 5525:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ testsOf),
/* harmony export */   d: () => (/* binding */ peekAtSuite)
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
    const { findCases } = await __webpack_require__.e(/* import() */ 58).then(__webpack_require__.bind(__webpack_require__, 3058));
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


/***/ })

};
