export const id = 943;
export const ids = [943];
export const modules = {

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

/***/ 6324:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   decidingOptionsOf: () => (/* binding */ decidingOptionsOf),
/* harmony export */   takeShard: () => (/* binding */ takeShard)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8162);
/* harmony import */ var _process_environment_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7933);
/* harmony import */ var _needs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4561);
/* harmony import */ var _timings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9799);
// Shares suites out among machines. Every shard works out the same plan, and takes its part.






function takeShard(entries, { index, count }, timings, decidingOptions = '') {
    const { units, withAllTheyNeed } = (0,_needs_js__WEBPACK_IMPORTED_MODULE_3__/* .unitsOf */ .$)(entries);
    const weightOf = (0,_timings_js__WEBPACK_IMPORTED_MODULE_4__/* .durationEstimator */ .R)(entries, timings);
    const longestFirst = units
        .map((unit) => ({ unit, weight: unit.reduce((sum, entry) => sum + weightOf(entry), 0) }))
        .sort((a, b) => b.weight - a.weight);
    const loads = Array.from({ length: Math.min(count, units.length) }, () => 0);
    const owners = new Map();
    for (const { unit, weight } of longestFirst) {
        const lightest = loads.indexOf(Math.min(...loads));
        loads[lightest] = (loads[lightest] ?? 0) + weight;
        for (const entry of unit)
            owners.set(entry, lightest + 1);
    }
    const shares = JSON.stringify(entries.map((entry) => [entry.name, owners.get(entry)]));
    const rules = entries[0]?.group?.rules ?? [];
    const plan = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256')
        .update(shares)
        .update(rules.join('\n'))
        .update(decidingOptions)
        .digest('hex')
        .slice(0, 16);
    const own = withAllTheyNeed(entries.filter((entry) => owners.get(entry) === index));
    const isNamed = entries.some(({ name, file, group }) => name !== file && !group);
    const positions = isNamed ? own.map((entry) => entries.indexOf(entry)) : undefined;
    return { entries: own, shard: { index, count, plan, positions } };
}
/**
 * The options that decide what a test runs or expects; shards that differ in them are not one run.
 * Timeouts may differ, for a slower machine; so may variables, such as a port, unless the command
 * of the cases names them. Empty with none of these options, so that the digest is then the same
 * as in earlier releases.
 */
function decidingOptionsOf(entries, { settings, root }) {
    const { options, cwd } = settings;
    const { cases, ctest, cram } = options;
    const isNarrowed = entries.some(({ narrow, takesCase }) => narrow ?? takesCase);
    const namedVariables = new Set(cases?.command.match(/(?<=\$\{?)\w+/g));
    // As in `-- '$SOLVER'`. Its folder may differ from machine to machine.
    const [, programVariable] = /^"?\$\{?(\w+)\}?"?(?:\s|$)/.exec(cases?.command ?? '') ?? [];
    const deciding = {
        command: cases?.command,
        program: programVariable && node_path__WEBPACK_IMPORTED_MODULE_1__.basename((0,_process_environment_js__WEBPACK_IMPORTED_MODULE_5__/* .lookUp */ .TE)(settings.env, programVariable) ?? ''),
        variables: cases && settings.assignments.filter(({ name }) => namedVariables.has(name)),
        cwd: (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .displayPath */ .Gt)(root, cwd) || undefined,
        path: options.path?.map((folder) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .displayPath */ .Gt)(root, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(folder))),
        build: ctest && [(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .displayPath */ .Gt)(root, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(cwd, ctest.folder)), ctest.config],
        compat: options.compat,
        format: options.format,
        cram: cram && [cram.shell, cram.shellOpts, cram.indent, cram.preserveEnv],
        wrapper: options.wrapper,
        extraArguments: options.extraArguments?.join(' ') || undefined,
        ignored: options.ignoreJenkins ? 'jenkins' : options.ignoreCoverage ? 'coverage' : undefined,
        traceChildren: options.traceChildren || undefined,
        parts: isNarrowed ? [options.suites, options.filters, options.exclude] : undefined,
    };
    return JSON.stringify(deciding).replace(/^\{\}$/, '');
}


/***/ })

};
