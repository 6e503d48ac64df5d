export const id = 683;
export const ids = [683];
export const modules = {

/***/ 683:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runCases: () => (/* binding */ runCases)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/compiled/files/paths.js
var paths = __webpack_require__(18162);
// EXTERNAL MODULE: ./build/compiled/judge/case-problems.js
var case_problems = __webpack_require__(54877);
// EXTERNAL MODULE: ./build/compiled/judge/verdict.js
var verdict = __webpack_require__(12443);
// EXTERNAL MODULE: ./build/compiled/plan/cases/find-cases.js + 9 modules
var find_cases = __webpack_require__(33058);
// EXTERNAL MODULE: ./build/compiled/plan/load-suite.js + 1 modules
var load_suite = __webpack_require__(18388);
// EXTERNAL MODULE: ./build/compiled/plan/test-names.js
var test_names = __webpack_require__(3403);
// EXTERNAL MODULE: ./build/compiled/result/totals.js
var totals = __webpack_require__(24955);
// EXTERNAL MODULE: ./build/compiled/suite/expand.js
var expand = __webpack_require__(36813);
// EXTERNAL MODULE: ./build/compiled/text/shell-quote.js
var shell_quote = __webpack_require__(12195);
// EXTERNAL MODULE: ./build/compiled/run/attempt/prepare-trial.js + 1 modules
var prepare_trial = __webpack_require__(44750);
// EXTERNAL MODULE: ./build/compiled/judge/trial.js
var judge_trial = __webpack_require__(59906);
// EXTERNAL MODULE: ./build/compiled/plan/cases/layouts.js
var layouts = __webpack_require__(47397);
// EXTERNAL MODULE: ./build/compiled/suite/fault.js
var fault = __webpack_require__(53557);
// EXTERNAL MODULE: ./build/compiled/suite/tesh/idle-checks.js
var idle_checks = __webpack_require__(81522);
// EXTERNAL MODULE: ./build/compiled/text/encoding.js
var encoding = __webpack_require__(20627);
// EXTERNAL MODULE: ./build/compiled/run/read-test-file.js
var read_test_file = __webpack_require__(24658);
;// CONCATENATED MODULE: ./build/compiled/run/grading/case-files.js
// `! case-files`: a case's arguments, standard error and return code, from the files beside it.








/** Each throws for a file that makes no sense. */
const READERS = {
    '.args'(trial, { file, bytes }) {
        const words = (0,expand/* splitWords */.yM)(textOf(bytes));
        if ((0,fault/* isFault */.Z)(words))
            throw new Error(`${file}:${lineAt(bytes, words.offset)}: ${words.problem}`);
        if (words.some((word) => word.includes('\0'))) {
            throw new Error(`${file}: no argument can hold a NUL`);
        }
        return { ...trial, extraArguments: words };
    },
    '.err'(trial, own) {
        const { block } = trial;
        if (block.settings.ignoresStderr)
            return trial;
        const stderr = (0,judge_trial/* expectationsOfFile */.r)(own.bytes, block.settings.exact);
        const split = withSettings({ ...trial, block: { ...block, stderr } }, { split: true });
        return { ...split, expectedErrorFile: own };
    },
    '.rc'(trial, { file, bytes }) {
        const text = textOf(bytes).trim();
        const isCode = /^-?\d{1,10}$/.test(text) && (process.platform === 'win32' || (0,idle_checks/* fitsInByte */.M)(Number(text)));
        if (!isCode)
            throw new Error(`${file}:1: expected a return code from 0 to 255`);
        return withSettings(trial, { ending: { kind: 'return', codes: [Number(text)] } });
    },
};
async function withCaseFiles(trial, { input }, suite) {
    let complete = trial;
    for (const [extension, read] of Object.entries(READERS)) {
        const stem = (0,layouts/* stemOf */.Vc)(input);
        const path = (0,layouts/* existing */.gT)(stem + extension) ?? (extension === '.rc' ? (0,layouts/* existing */.gT)(`${stem}.exit`) : undefined);
        if (path === undefined)
            continue;
        const bytes = await (0,read_test_file/* readTestFile */.j)(path, suite);
        complete = read(complete, { path, file: (0,paths/* displayPath */.Gt)(suite.run.root, path), bytes });
    }
    return complete;
}
function withSettings(trial, settings) {
    const { block } = trial;
    return { ...trial, block: { ...block, settings: { ...block.settings, ...settings } } };
}
function textOf(bytes) {
    return (0,encoding/* withUnixLineEnds */.ry)((0,encoding/* decodeFile */.JG)(bytes).text);
}
function lineAt(bytes, offset) {
    return textOf(bytes).slice(0, offset).split('\n').length;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./build/compiled/files/stat.js
var stat = __webpack_require__(41614);
// EXTERNAL MODULE: ./build/compiled/run/scope.js
var run_scope = __webpack_require__(47220);
;// CONCATENATED MODULE: ./build/compiled/run/grading/case-variables.js
// The variables that tell a command which case it runs.

/** The path starts from `folder` if the case lies within it, since a program may print it. */
function caseVariables({ input }, folder) {
    const start = folder.endsWith(external_node_path_.sep) ? folder : folder + external_node_path_.sep;
    const within = input.startsWith(start) ? input.slice(start.length) : input;
    const file = within.startsWith('-') ? `./${within}` : within;
    const nameStart = file.lastIndexOf(external_node_path_.sep) + 1;
    const dot = file.lastIndexOf('.');
    const stem = dot > nameStart ? file.slice(0, dot) : file;
    return { TESH_CASE: file, TESH_CASE_STEM: stem, TESH_CASE_NAME: stem.slice(nameStart) };
}

;// CONCATENATED MODULE: ./build/compiled/run/grading/case-input.js
// What a case gives a test: standard input, and the name of its answer.








const CHUNK_BYTES = 65_536;
const CARRIAGE_RETURN = 13;
// The first byte of each byte-order mark.
const MARK_STARTS = [0xef, 0xfe, 0xff];
/** `answer` is absolute, or starts from the suite's folder. Throws for a case that cannot be run. */
async function filesOfCase(own, settings, scope, suite) {
    // A new case, or the answer that is missing, would appear there.
    suite.used?.add(external_node_path_.dirname(own.input));
    if (own.problem)
        throw new Error(own.problem);
    const input = await inputOf(own, settings, suite);
    if (!settings.outputFile)
        return { answer: own.answer, ...input };
    const env = { ...scope.env, ...caseVariables(own, suite.entry.folder) };
    return { ...input, answer: (0,expand/* expandValue */.eb)(settings.outputFile, (0,run_scope/* variablesOf */.ht)({ env })) };
}
/** The file itself where it needs no conversion, so that a program can seek in it or map it. */
async function inputOf({ input }, { exact, terminal, caseFiles }, suite) {
    if (caseFiles && input.endsWith('.args'))
        return {};
    suite.used?.add(input);
    const mayPassFile = !terminal && (0,stat/* statOf */._N)(input)?.isFile();
    if (mayPassFile && (exact ?? isSurelyPlain(input)))
        return { inputFile: input };
    const bytes = await (0,read_test_file/* readTestFile */.j)(input, suite);
    const plain = exact ? bytes : (0,encoding/* asPlainInput */.Zg)(bytes);
    return mayPassFile && plain.equals(bytes) ? { inputFile: input } : { input: plain };
}
/** Settles the usual case without holding the file, however large it is. */
function isSurelyPlain(file) {
    let descriptor;
    try {
        descriptor = external_node_fs_.openSync((0,stat/* systemPath */.BX)(file), 'r');
        const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
        for (let isFirst = true;; isFirst = false) {
            const bytes = chunk.subarray(0, external_node_fs_.readSync(descriptor, chunk));
            if (isFirst && MARK_STARTS.includes(bytes[0] ?? 0))
                return false;
            if (bytes.includes(CARRIAGE_RETURN))
                return false;
            if (bytes.length < CHUNK_BYTES)
                return true;
        }
    }
    catch {
        // Reading it whole will say why.
        return false;
    }
    finally {
        if (descriptor !== undefined)
            external_node_fs_.closeSync(descriptor);
    }
}

// EXTERNAL MODULE: ./build/compiled/run/steps/foreground.js + 1 modules
var foreground = __webpack_require__(74735);
;// CONCATENATED MODULE: ./build/compiled/run/steps/cases.js
// Runs a block once for each of its cases.
















/** Every case runs, even after one has failed. */
async function* runCases(block, scope, names, suite) {
    const shared = (0,foreground/* identityOf */.c)(block, names, suite);
    if (block.case)
        return yield runCase(shared, block, block.case, scope, suite);
    const { entry, run, settings } = suite;
    const patterns = (block.settings.cases ?? []).map((glob) => (0,expand/* expandValue */.eb)(glob, (0,run_scope/* variablesOf */.ht)(scope)));
    const found = await (0,find_cases.findCases)(block, patterns, {
        folder: entry.folder,
        root: run.root,
        settings,
    });
    suite.used?.addFilesLike([
        ...patterns.map((pattern) => external_node_path_.resolve(entry.folder, pattern)),
        ...found.blocks.map((each) => each.case.input),
    ]);
    const identityFor = (name) => ({
        ...shared,
        name: names.ofCase(block, name),
        points: shared.points && { ...shared.points, count: found.count },
    });
    for (const { pattern, problem } of found.faults) {
        const named = external_node_path_.resolve(entry.folder, pattern);
        for (const each of [named, external_node_path_.dirname(named)])
            suite.used?.add(each);
        const identity = identityFor(pattern);
        yield {
            test: { ...(0,case_problems/* failedCases */.xc)(identity.name, identity.place, problem), ...identity },
            captures: {},
        };
    }
    const warnings = found.warnings.map((message) => ({ kind: 'suite', message }));
    for (const each of found.blocks) {
        const { name } = each.case;
        if (entry.takesCase?.(name, (0,test_names/* caseName */.cY)(block, name)) === false)
            continue;
        const reproduce = () => `${entry.reproduce} ${(0,shell_quote/* quoteWords */.A)(['--filter', `^${name}$`])}`;
        const own = (0,load_suite/* pathOf */.XM)(entry) && !entry.place ? { ...each.case, reproduce } : each.case;
        const identity = { ...identityFor(name), case: name };
        if (suite.isStopped()) {
            const skipped = (0,verdict/* bareAttempt */.CH)({ kind: 'skipped', reason: totals/* NOT_RUN_FAIL_FAST */.G2 });
            yield { test: (0,verdict/* toTest */.eI)(identity, skipped), captures: {} };
            continue;
        }
        const { test, captures } = await runCase(identity, each, own, scope, suite);
        yield { test: { ...test, warnings: [...warnings.splice(0), ...test.warnings] }, captures };
    }
}
async function runCase(identity, block, own, scope, suite) {
    const env = { ...scope.env, ...caseVariables(own, scope.cwd) };
    const ownScope = { ...scope, env };
    const finished = await (0,foreground/* runTest */.Y)(identity, block, ownScope, suite, async () => {
        const files = {
            ...(await filesOfCase(own, block.settings, ownScope, suite)),
            inputName: (0,paths/* displayPath */.Gt)(suite.run.root, own.input),
            sharedBy: own.count,
            advice: own.advice,
        };
        const trial = await (0,prepare_trial/* trialOf */.Q)(identity.name, block, ownScope, suite, files);
        return block.settings.caseFiles ? withCaseFiles(trial, own, suite) : trial;
    });
    const { test } = finished;
    if (test.verdict.kind === 'passed' || test.verdict.kind === 'unfinished')
        return finished;
    let { verdict } = test;
    // With no line of an answer to fail on, the input is the next best place.
    if (verdict.kind === 'failed' && verdict.failure.place.file === suite.entry.file) {
        const place = (0,totals/* placeAtLine */.LE)((0,paths/* displayPath */.Gt)(suite.run.root, own.input));
        verdict = { ...verdict, failure: { ...verdict.failure, place, otherLines: undefined } };
    }
    return { ...finished, test: { ...test, verdict, reproduce: own.reproduce?.() } };
}


/***/ })

};
