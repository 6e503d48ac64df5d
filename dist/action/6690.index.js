export const id = 6690;
export const ids = [6690];
export const modules = {

/***/ 76690:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  mergeStoredResults: () => (/* binding */ mergeStoredResults)
});

// UNUSED EXPORTS: findResults

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/compiled/files/glob.js
var glob = __webpack_require__(30410);
// EXTERNAL MODULE: ./build/compiled/files/paths.js
var paths = __webpack_require__(18162);
// EXTERNAL MODULE: ./build/compiled/text/visible.js
var visible = __webpack_require__(60430);
// EXTERNAL MODULE: ./build/compiled/result/group-by.js
var group_by = __webpack_require__(72135);
// EXTERNAL MODULE: ./build/compiled/result/totals.js
var totals = __webpack_require__(24955);
;// CONCATENATED MODULE: ./build/compiled/result/merge-checks.js
// Checks that stored results make one whole run: no shard is missing, and nothing counts twice.



/** After "Re-run failed jobs" the earlier attempt's artifacts remain; only a job's newest counts. */
function newestAttempts(stored) {
    const attemptOf = ({ result }) => result.runAttempt ?? 1;
    const jobs = (0,group_by/* groupBy */.$)(stored, ({ result }, index) => jobKey(result) ?? index);
    const outdated = [...jobs.values()].flatMap((runs) => {
        // Two results of one attempt come from two jobs, and we cannot tell which of them ran again.
        if (new Set(runs.map(attemptOf)).size < runs.length)
            return [];
        return runs.toSorted((a, b) => attemptOf(b) - attemptOf(a)).slice(1);
    });
    return stored.filter((each) => !outdated.includes(each));
}
function mergeProblems(stored) {
    return [...shardProblems(stored), ...repeatedSuites(stored).slice(0, 1)];
}
function missingShards(stored) {
    const shards = stored.flatMap(({ result }) => result.shard ?? []);
    const present = new Set(shards.map(({ index }) => index));
    const all = Array.from({ length: shards[0]?.count ?? 0 }, (_, index) => index + 1);
    return all.filter((index) => !present.has(index));
}
/** Equal for two attempts of one job. Undefined when the result does not show which job made it. */
function jobKey({ shard, suites, runId, job }) {
    if (shard)
        return `${shard.index}/${shard.count}`;
    const isKnown = job !== undefined || (suites.length > 0 && suites.every(hasVisibleSettings));
    return isKnown && runId === undefined ? [job, ...suites.map(suiteKey)].join('\n') : undefined;
}
function shardProblems(stored) {
    const shards = stored.flatMap(({ name, result: { shard } }) => (shard ? { name, ...shard } : []));
    const [first] = shards;
    if (first === undefined)
        return [];
    const other = shards.find(({ count, plan }) => count !== first.count || plan !== first.plan);
    if (other) {
        return [
            `${first.name} and ${other.name} shared the suites out differently, or ran them differently; give every shard the same suites, rules, command, options, count and timings`,
        ];
    }
    const missing = missingShards(stored);
    const repeated = [...(0,group_by/* groupBy */.$)(shards, ({ index }) => index)].flatMap(([index, runs]) => {
        const names = runs.map(({ name }) => name);
        return names.length > 1
            ? `shard ${index}/${first.count} is repeated, in ${names.join(' and ')}`
            : [];
    });
    const list = (0,visible/* shorten */.m)(missing.map((index) => `${index}/${first.count}`).join(', '), 200);
    return [
        ...(missing.length > 0
            ? [missing.length > 1 ? `shards ${list} are missing` : `shard ${list} is missing`]
            : []),
        ...repeated,
    ];
}
/** A suite may run with several settings, but not twice with the same. */
function repeatedSuites(stored) {
    const problems = [];
    const owners = new Map();
    for (const each of stored) {
        for (const [key, what] of uniqueParts(each.result)) {
            const owner = owners.get(key) ?? each;
            if (owner !== each && !(owner.result.shard && each.result.shard)) {
                problems.push(`${what} is repeated, in ${owner.name} and ${each.name}`);
            }
            owners.set(key, each);
        }
    }
    return problems;
}
/** What may be in only one of the results, each with a key and with its words for the error. */
function uniqueParts({ runId, suites, job }) {
    const what = (suite) => suite ? `the suite ${(0,totals/* suiteName */.Qx)(suite)}` : 'an unfinished run';
    // A build tool's tests may differ in their environments alone, which no result shows.
    if (runId !== undefined)
        return [[runId, what(suites[0])]];
    return suites
        .filter(({ file }) => file !== '(stdin)')
        .map((suite) => [
        [job, suiteKey(suite), hasVisibleSettings(suite) || suite.startedAt].join('\n'),
        what(suite),
    ]);
}
function suiteKey({ file, name, reproduce }) {
    return JSON.stringify([file, name, reproduce]);
}
/** Whether its command line shows all of its settings, none of them redacted. */
function hasVisibleSettings({ file, reproduce }) {
    return (0,totals/* isRealFile */.ZL)(file) && !reproduce.includes('***');
}

// EXTERNAL MODULE: ./build/compiled/result/origin.js
var origin = __webpack_require__(202);
// EXTERNAL MODULE: ./build/compiled/result/result.js
var result = __webpack_require__(48681);
// EXTERNAL MODULE: ./build/compiled/result/score.js
var score = __webpack_require__(58040);
;// CONCATENATED MODULE: ./build/compiled/result/merge.js
// Joins stored results, so that shards look like one run.








const WHY_MISSING = "a missing shard did not run, or could not upload its result, though its job may be green; that job's log has the cause";
/**
 * A string among the inputs says why a file could not be read. It becomes an error of the merged
 * result, as does a missing or repeated shard. The merged paths start from the top of the
 * repository, unless every result was made in the folder `here`.
 */
function mergeResults(inputs, here) {
    const read = inputs.filter((input) => typeof input !== 'string');
    const isHere = ({ result }) => here !== undefined && result.directory === (0,origin/* originOf */.yv)(result, here).directory;
    const [madeHere] = read.every(isHere) ? read : [];
    const all = madeHere ? read : read.map((each) => ({ ...each, result: (0,origin/* fromTop */.k$)(each.result) }));
    const stored = newestAttempts(all);
    const results = stored.map(({ result }) => result);
    const problems = [
        ...inputs.filter((input) => typeof input === 'string'),
        ...mergeProblems(stored),
    ];
    const suites = mergeSuites(results);
    const outcome = {
        exitRule: results.find((result) => result.suites.length > 0)?.exitRule ?? 'first',
        interrupted: results.some(({ interrupted }) => interrupted),
        errors: [...new Set([...problems.map(visible/* visible */.R), ...results.flatMap(({ errors }) => errors)])],
        suites,
    };
    const warnings = results.flatMap((result) => result.warnings.filter((w) => w !== totals/* NOTHING_RAN */.sh));
    const notes = [
        ...all
            .filter((each) => !stored.includes(each))
            .map(({ name }) => `${(0,visible/* visible */.R)(name)} is left out: a later attempt ran it again`),
        ...(missingShards(stored).length > 0 ? [WHY_MISSING] : []),
        ...new Set(results.flatMap((result) => result.notes ?? [])),
    ];
    return {
        version: result/* RESULT_VERSION */.Rr,
        startedAt: results.map(({ startedAt }) => startedAt).sort()[0] ?? new Date().toISOString(),
        // Shards run side by side.
        durationMs: results.reduce((longest, { durationMs }) => Math.max(longest, durationMs), 0),
        exitCode: (0,totals/* exitCodeOf */.FO)(outcome, results.find(({ interrupted }) => interrupted)?.exitCode || undefined) ||
            (results.find(({ exitCode }) => exitCode !== 0)?.exitCode ?? 0),
        runAttempt: results.reduce((last, each) => Math.max(last, each.runAttempt ?? 0), 0) || undefined,
        partial: results.some(({ partial }) => partial) || undefined,
        commits: commonCommits(results),
        baseCommit: results.find(({ baseCommit }) => baseCommit)?.baseCommit,
        failOn: results.some(({ failOn }) => failOn === 'flaky') ? 'flaky' : undefined,
        comparison: results.length === 1 ? results[0]?.comparison : undefined,
        directory: madeHere?.result.directory,
        top: madeHere?.result.top,
        score: (0,score/* scoreOf */.uw)(outcome),
        warnings: [...new Set(warnings), ...(0,totals/* skipWarnings */.zA)(suites)],
        notes: notes.length > 0 ? notes : undefined,
        ...outcome,
    };
}
/** The commits that were tested by all the results that name any. */
function commonCommits(results) {
    const [first, ...others] = results.flatMap(({ commits }) => (commits ? [commits] : []));
    return first?.filter((commit) => others.every((other) => other.includes(commit)));
}
function mergeSuites(results) {
    const sharded = results.flatMap(({ shard, suites }) => shard ? suites.map((suite, index) => ({ suite, position: shard.positions?.[index] })) : []);
    const parts = (0,group_by/* groupBy */.$)(sharded, ({ suite, position }) => JSON.stringify([suite.file, suite.name, position]));
    const all = [
        ...[...parts.values()].map(([first, ...others]) => ({
            suite: joinParts([first.suite, ...others.map(({ suite }) => suite)]),
            position: first.position ?? -1,
        })),
        ...results.flatMap(({ shard, suites }) => shard ? [] : suites.map((suite) => ({ suite, position: -1 }))),
    ];
    // In the order of a single run, since the first failure gives the exit code.
    return all
        .sort((a, b) => a.position - b.position || (0,paths/* comparePaths */.cD)(a.suite.file, b.suite.file))
        .map(({ suite }) => suite);
}
/**
 * One suite that several shards report. Cases were split among them, and are put together again.
 * A fixture ran whole in each, and counts once, with its worst verdict.
 */
function joinParts(parts) {
    const [first] = parts;
    if (parts.length === 1)
        return first;
    const tests = parts.flatMap((part) => part.tests);
    if ((0,totals/* isRealFile */.ZL)(first.file) || tests.every((test) => test.case === undefined)) {
        const having = (kind) => parts.find((part) => (0,totals/* countTests */.tu)([part])[kind] > 0);
        return having('failed') ?? having('unfinished') ?? having('flaky') ?? first;
    }
    const warnings = (0,group_by/* groupBy */.$)(parts.flatMap((part) => part.warnings), ({ message }) => message);
    return {
        ...first,
        durationMs: parts.reduce((total, { durationMs }) => total + durationMs, 0),
        warnings: [...warnings.values()].map(([warning]) => warning),
        tests: tests.sort((a, b) => (0,paths/* compareNumbered */.SS)(a.case ?? '', b.case ?? '')),
    };
}

// EXTERNAL MODULE: ./build/compiled/result/read-result.js + 1 modules
var read_result = __webpack_require__(16125);
;// CONCATENATED MODULE: ./build/compiled/result/merge-files.js
// The JSON results that files, folders and globs name, as one result.





async function mergeStoredResults(patterns, cwd, { allowEmpty = false, fromTop = false, keepComparison = false } = {}) {
    const inputs = [];
    for (const pattern of patterns) {
        const files = await findResults(pattern, cwd);
        if (files.length === 0) {
            inputs.push(`no result found: looked for ${pattern} in ${external_node_path_.resolve(cwd)}`);
        }
        for (const file of files)
            inputs.push((0,read_result/* readResult */.U)(file, (0,paths/* displayPath */.Gt)(cwd, file)));
    }
    const isEmpty = inputs.every((input) => typeof input !== 'string' && input.result.suites.length + input.result.errors.length === 0);
    const merged = mergeResults(isEmpty && !allowEmpty ? [...inputs, 'no suite found: these results hold none'] : inputs, fromTop ? undefined : cwd);
    return keepComparison && merged.comparison ? merged : withoutComparison(merged);
}
/** A result from a fork could call its own failures old. */
function withoutComparison(result) {
    const suites = result.suites.map((suite) => ({
        ...suite,
        tests: suite.tests.map((test) => ({ ...test, onBase: undefined })),
    }));
    return { ...result, comparison: undefined, suites };
}
async function findResults(pattern, cwd) {
    return (await (0,glob/* filesOf */.R8)(pattern, '**/*.json', cwd)).sort(paths/* comparePaths */.cD);
}


/***/ }),

/***/ 16125:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  U: () => (/* binding */ readResult)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/compiled/files/read-file.js
var read_file = __webpack_require__(8179);
// EXTERNAL MODULE: ./build/compiled/text/encoding.js
var encoding = __webpack_require__(20627);
// EXTERNAL MODULE: ./build/compiled/text/errors.js
var errors = __webpack_require__(16501);
// EXTERNAL MODULE: ./build/compiled/text/visible.js
var visible = __webpack_require__(60430);
// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(77934);
// EXTERNAL MODULE: ./build/compiled/result/result.js
var result = __webpack_require__(48681);
;// CONCATENATED MODULE: ./build/compiled/result/schema.js
// The shape of a stored result. One from a fork's pull request is untrusted, so all of it is
// checked and bounded, and its texts are made single visible lines again.



const MAX_TEXT_LENGTH = 100_000;
const MAX_LINES = 5000;
const count = (least, most = 2 ** 32) => dist/* pipe */.FsL(dist/* number */.aig(), dist/* integer */.ndf(), dist/* minValue */.Wwf(least), dist/* maxValue */.cGV(most));
const list = (item) => dist/* pipe */.FsL(dist/* array */.YOg(item), dist/* maxLength */.Ru6(MAX_LINES));
const schema_text = dist/* pipe */.FsL(dist/* string */.YjP(), dist/* transform */.pdi((value) => (0,visible/* visible */.R)((0,visible/* shorten */.m)(value, MAX_TEXT_LENGTH))));
const file = dist/* pipe */.FsL(dist/* string */.YjP(), dist/* minLength */.BpQ(1), dist/* maxLength */.Ru6(4096));
const line = count(1, 2 ** 31 - 1);
const timestamp = dist/* pipe */.FsL(dist/* string */.YjP(), dist/* isoTimestamp */.yhX(), dist/* check */.z6Y((value) => !Number.isNaN(Date.parse(value))));
const flag = dist/* optional */.lqM(dist/* literal */.euz(true));
const amount = (most = 1e15) => dist/* pipe */.FsL(dist/* number */.aig(), dist/* minValue */.Wwf(0), dist/* maxValue */.cGV(most));
const milliseconds = amount(1e13);
const signal = dist/* pipe */.FsL(dist/* string */.YjP(), dist/* regex */.yGV(/^SIG[\w+-]{1,12}$/));
const lines = dist/* pipe */.FsL(dist/* object */.Ikc({ firstLine: line, lastLine: line }), dist/* check */.z6Y(({ firstLine, lastLine }) => firstLine <= lastLine, 'lines end before they start'));
const place = dist/* pipe */.FsL(dist/* object */.Ikc({ file, firstLine: line, lastLine: line }), dist/* check */.z6Y(({ firstLine, lastLine }) => firstLine <= lastLine, 'a place ends before it starts'));
const site = { cause: schema_text, file, line, function: dist/* optional */.lqM(schema_text), source: dist/* optional */.lqM(schema_text) };
const crash = dist/* optional */.lqM(dist/* object */.Ikc({ ...site, isGuess: flag, others: dist/* optional */.lqM(dist/* array */.YOg(dist/* object */.Ikc(site))) }));
const finding = dist/* object */.Ikc({
    kind: dist/* picklist */.KIO(result/* FINDING_KINDS */.mH),
    message: schema_text,
    case: dist/* optional */.lqM(schema_text),
    details: dist/* optional */.lqM(list(schema_text)),
    file: dist/* optional */.lqM(file),
    line: dist/* optional */.lqM(line),
    function: dist/* optional */.lqM(schema_text),
    source: dist/* optional */.lqM(schema_text),
});
const schema_status = dist/* variant */.Oxt('kind', [
    dist/* object */.Ikc({ kind: dist/* literal */.euz('exited'), code: count(0) }),
    dist/* object */.Ikc({
        kind: dist/* literal */.euz('signaled'),
        signal,
        signalNumber: count(0),
        coreDumped: dist/* boolean */.zMY(),
        windowsCode: dist/* optional */.lqM(count(0)),
    }),
    dist/* object */.Ikc({ kind: dist/* literal */.euz('timedOut'), timeoutMs: milliseconds }),
    dist/* object */.Ikc({ kind: dist/* literal */.euz('notStarted'), code: dist/* picklist */.KIO([126, 127]), reason: schema_text }),
]);
const failure = dist/* object */.Ikc({
    kind: dist/* picklist */.KIO(result/* FAILURE_KINDS */.Bs),
    exitCode: count(1, 255),
    label: schema_text,
    headline: schema_text,
    notes: list(schema_text),
    excerpt: list(schema_text),
    place,
    otherLines: dist/* optional */.lqM(dist/* pipe */.FsL(dist/* array */.YOg(lines), dist/* maxLength */.Ru6(MAX_LINES))),
    status: dist/* optional */.lqM(schema_status),
    signal: dist/* optional */.lqM(signal),
    crash,
    findings: dist/* optional */.lqM(dist/* pipe */.FsL(dist/* array */.YOg(finding), dist/* maxLength */.Ru6(MAX_LINES))),
    omittedFindings: dist/* optional */.lqM(count(0)),
    changes: dist/* optional */.lqM(schema_text),
});
const verdict = dist/* variant */.Oxt('kind', [
    dist/* object */.Ikc({ kind: dist/* literal */.euz('passed'), updated: flag }),
    dist/* object */.Ikc({ kind: dist/* literal */.euz('failed'), failure, earlier: dist/* array */.YOg(failure) }),
    dist/* object */.Ikc({ kind: dist/* literal */.euz('flaky'), earlier: dist/* array */.YOg(failure) }),
    dist/* object */.Ikc({ kind: dist/* literal */.euz('skipped'), reason: schema_text }),
    dist/* object */.Ikc({ kind: dist/* literal */.euz('xfailed'), reason: schema_text, failure }),
    dist/* object */.Ikc({ kind: dist/* literal */.euz('unfinished') }),
]);
const warnings = dist/* array */.YOg(dist/* object */.Ikc({
    kind: dist/* picklist */.KIO(['leak', 'crashReport', 'suite']),
    message: schema_text,
    line: dist/* optional */.lqM(line),
    crash,
}));
const onBase = dist/* variant */.Oxt('kind', [
    dist/* object */.Ikc({ kind: dist/* literal */.euz('new') }),
    dist/* object */.Ikc({ kind: dist/* literal */.euz('old') }),
    dist/* object */.Ikc({ kind: dist/* literal */.euz('flaky'), failedRuns: count(1), runs: count(1) }),
]);
const namedTests = dist/* optional */.lqM(dist/* array */.YOg(dist/* object */.Ikc({ suite: schema_text, variant: dist/* optional */.lqM(schema_text), name: schema_text })));
const comparison = dist/* object */.Ikc({
    base: dist/* optional */.lqM(schema_text),
    problem: dist/* optional */.lqM(schema_text),
    mended: namedTests,
    removed: namedTests,
    newlySkipped: namedTests,
});
const test = dist/* object */.Ikc({
    name: schema_text,
    line,
    place,
    durationMs: milliseconds,
    verdict,
    onBase: dist/* optional */.lqM(onBase),
    inputHash: dist/* optional */.lqM(schema_text),
    warnings,
    output: dist/* optional */.lqM(list(schema_text)),
    fullOutput: dist/* optional */.lqM(dist/* array */.YOg(dist/* pipe */.FsL(dist/* string */.YjP(), dist/* transform */.pdi(visible/* visible */.R)))),
    cpuMs: dist/* optional */.lqM(milliseconds),
    case: dist/* optional */.lqM(schema_text),
    reproduce: dist/* optional */.lqM(schema_text),
    points: dist/* optional */.lqM(dist/* object */.Ikc({
        block: dist/* optional */.lqM(count(0)),
        total: amount(),
        count: count(1),
        all: flag,
        fraction: dist/* optional */.lqM(amount(1)),
    })),
    hidden: flag,
});
const schema_result = dist/* object */.Ikc({
    version: dist/* literal */.euz(result/* RESULT_VERSION */.Rr),
    startedAt: timestamp,
    durationMs: milliseconds,
    exitCode: count(0, 255),
    exitRule: dist/* picklist */.KIO(['first', 'highest']),
    interrupted: dist/* boolean */.zMY(),
    partial: flag,
    failOn: dist/* optional */.lqM(dist/* picklist */.KIO(['new', 'flaky'])),
    comparison: dist/* optional */.lqM(comparison),
    shard: dist/* optional */.lqM(dist/* pipe */.FsL(dist/* object */.Ikc({
        index: count(1),
        count: count(1, result/* MOST_SHARDS */.Y),
        plan: schema_text,
        positions: dist/* optional */.lqM(dist/* array */.YOg(count(0))),
    }), dist/* check */.z6Y((shard) => shard.index <= shard.count, 'the shard is beyond the last'))),
    runAttempt: dist/* optional */.lqM(count(1)),
    job: dist/* optional */.lqM(schema_text),
    commits: dist/* optional */.lqM(list(schema_text)),
    baseCommit: dist/* optional */.lqM(dist/* pipe */.FsL(dist/* string */.YjP(), dist/* regex */.yGV(/^[\da-f]{40,64}$/))),
    runId: dist/* optional */.lqM(schema_text),
    directory: dist/* optional */.lqM(file),
    top: dist/* optional */.lqM(file),
    score: dist/* optional */.lqM(dist/* object */.Ikc({ earned: amount(), max: amount(), isPartial: flag })),
    errors: list(schema_text),
    warnings: list(schema_text),
    notes: dist/* optional */.lqM(list(schema_text)),
    suites: dist/* array */.YOg(dist/* object */.Ikc({
        file,
        name: dist/* optional */.lqM(schema_text),
        reproduce: schema_text,
        startedAt: timestamp,
        durationMs: milliseconds,
        partial: flag,
        messages: dist/* array */.YOg(schema_text),
        warnings,
        tests: dist/* array */.YOg(test),
    })),
});
/** The result, or what is wrong with it and where. */
function validateResult(data) {
    const version = data?.version;
    if (typeof version === 'number' && version > result/* RESULT_VERSION */.Rr) {
        return `its format is version ${version}, and this tesh reads up to ${result/* RESULT_VERSION */.Rr}; upgrade tesh`;
    }
    const parsed = dist/* safeParse */.xLC(schema_result, data, { abortEarly: true });
    if (parsed.success)
        return parsed.output;
    const [issue] = parsed.issues;
    return `${dist/* getDotPath */.BuJ(issue) ?? 'the top level'}: ${(0,visible/* shorten */.m)(issue.message, 200)}`;
}

;// CONCATENATED MODULE: ./build/compiled/result/read-result.js
// Reads a JSON result from a file, within limits, since it may come from a fork's pull request.






const MAX_RESULT_BYTES = 128 * 1024 * 1024;
// Parsing costs memory by the value, not by the byte; this is about 250,000 tests.
const MAX_RESULT_VALUES = 4_000_000;
/** The result, or why there is none. */
function readResult(file, name = file) {
    let text;
    try {
        ({ text } = (0,encoding/* decodeFile */.JG)((0,read_file/* readBounded */.CB)(external_node_path_.resolve(file), MAX_RESULT_BYTES)));
    }
    catch (error) {
        return (0,read_file/* cannotRead */.U0)(name, error);
    }
    let result;
    try {
        result = hasTooManyValues(text) ? 'it holds too many values' : validateResult(JSON.parse(text));
    }
    catch (error) {
        // V8 quotes the text around the fault, which may be anything.
        result = `it is not JSON (${(0,visible/* shorten */.m)((0,errors/* reasonOf */.A3)(error).replace(/, .*is not valid JSON$/s, ''), 100)})`;
    }
    return typeof result === 'string' ? `${name} is not a tesh result: ${result}` : { name, result };
}
/** Counts only outside strings, since a diff of C code is full of braces and commas. */
function hasTooManyValues(json) {
    let count = 0;
    let inString = false;
    for (let at = 0; at < json.length; at++) {
        const character = json[at];
        if (character === '\\')
            at++;
        else if (character === '"')
            inString = !inString;
        else if (!inString &&
            (character === '{' || character === '[' || character === ',') &&
            ++count > MAX_RESULT_VALUES) {
            return true;
        }
    }
    return false;
}


/***/ })

};
