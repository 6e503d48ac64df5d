export const id = 781;
export const ids = [781];
export const modules = {

/***/ 9781:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runChecker: () => (/* binding */ runChecker)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/compiled/files/read-file.js
var read_file = __webpack_require__(8179);
// EXTERNAL MODULE: ./build/compiled/files/scratch.js
var scratch = __webpack_require__(3416);
// EXTERNAL MODULE: ./build/compiled/files/stat.js
var stat = __webpack_require__(1614);
// EXTERNAL MODULE: ./build/compiled/process/status.js
var process_status = __webpack_require__(2836);
// EXTERNAL MODULE: ./build/compiled/result/exit-codes.js
var exit_codes = __webpack_require__(6719);
// EXTERNAL MODULE: ./build/compiled/suite/grading.js
var grading = __webpack_require__(1525);
;// CONCATENATED MODULE: ./build/compiled/judge/checker-protocols.js
// How each kind of checker is called, and what its ending means.



const PROTOCOLS = {
    icpc: {
        argumentsOf: ({ input, answer, feedback }) => [input, answer, feedback],
        readsOutput: true,
        reasonFile: 'judgemessage.txt',
        codes: { 42: 'accepts', 43: 'rejects' },
    },
    testlib: {
        argumentsOf: ({ input, output, answer }) => [input, output, answer],
        readsOutput: false,
        codes: { 0: 'accepts', 1: 'rejects', 2: 'rejects', 7: 'gives points' },
    },
};
// testlib prints ten decimals, and a share may have no end.
const POINTS_SLACK = 1e-6;
/** Undefined when it accepts. */
function causeOfChecker(ending) {
    const { protocol, status, reason, worth, isHidden } = ending;
    const { codes } = PROTOCOLS[protocol];
    const meaning = status.kind === 'exited' ? codes[status.code] : undefined;
    if (meaning === 'accepts')
        return undefined;
    const [firstLine] = isHidden ? [] : (/\S.*/.exec(reason) ?? []);
    const because = firstLine ? `: ${firstLine.trim()}` : '';
    if (meaning === 'rejects') {
        return rejection('wrong answer', `the checker rejects the output${because}`);
    }
    if (meaning === undefined) {
        const verb = status.kind === 'signaled' ? 'was ' : '';
        const known = Object.keys(codes).join(', ');
        const codesNote = status.kind === 'exited' ? `, where ${protocol} has the codes ${known}` : '';
        return checkerFault(`${verb}${(0,process_status/* describeStatus */.Wn)(status)}${codesNote}${because}`);
    }
    const points = (0,grading/* parseAmount */.C_)(/^\s*(?:points\s+)?(\S+)/.exec(/^points\s.*/m.exec(reason)?.[0] ?? reason)?.[1] ?? '');
    if (points === undefined)
        return checkerFault(`returned 7 without "points N"${because}`);
    const shown = Number(worth.toPrecision(6));
    if (points > worth + POINTS_SLACK) {
        return checkerFault(`gave ${points} points to a test that is worth ${shown}; see "! points"`);
    }
    if (points >= worth - POINTS_SLACK && points > 0)
        return undefined;
    const label = points > 0 ? 'partly right' : 'wrong answer';
    const cause = rejection(label, `the checker gives ${points} of ${shown} points${because}`);
    return { ...cause, fraction: worth > 0 ? points / worth : 0 };
}
function checkerFault(what) {
    const headline = `the checker failed, so the output was not judged: it ${what}`;
    return {
        kind: 'stated',
        words: { kind: 'checker', exitCode: exit_codes/* EXIT_SYSTEM */.Vn, label: 'checker error', headline },
    };
}
function rejection(label, headline) {
    return { kind: 'stated', words: { kind: 'mismatch', exitCode: exit_codes/* EXIT_MISMATCH */.O1, label, headline } };
}

// EXTERNAL MODULE: ./build/compiled/judge/excerpts.js
var excerpts = __webpack_require__(5922);
// EXTERNAL MODULE: ./build/compiled/process/execution.js + 1 modules
var process_execution = __webpack_require__(9844);
// EXTERNAL MODULE: ./build/compiled/suite/command.js
var suite_command = __webpack_require__(5140);
// EXTERNAL MODULE: ./build/compiled/suite/fault.js
var fault = __webpack_require__(3557);
// EXTERNAL MODULE: ./build/compiled/text/bytes.js + 1 modules
var text_bytes = __webpack_require__(8979);
// EXTERNAL MODULE: ./build/compiled/text/encoding.js
var encoding = __webpack_require__(627);
// EXTERNAL MODULE: ./build/compiled/text/errors.js
var errors = __webpack_require__(6501);
// EXTERNAL MODULE: ./build/compiled/text/excerpt.js
var text_excerpt = __webpack_require__(9277);
// EXTERNAL MODULE: ./build/compiled/run/expand-stage.js
var expand_stage = __webpack_require__(3721);
// EXTERNAL MODULE: ./build/compiled/run/suite-context.js
var suite_context = __webpack_require__(8238);
;// CONCATENATED MODULE: ./build/compiled/run/grading/checker.js
// `! checker`: lets a program of the user's judge an output.
















// A student's short timeout is not meant for the checker.
const LEAST_TIMEOUT_MS = 10_000;
const MOST_REASON_BYTES = 16 * 1024 * 1024;
/** No cause means that it accepts. */
async function runChecker(checker, submission, suite) {
    const { trial, ending } = submission;
    const { points, hidden } = trial.block.settings;
    try {
        const { status, reason } = await (0,scratch/* withScratchFolder */.pk)((folder) => consult(checker, submission, folder, suite));
        const worth = points ? points.total / (trial.sharedBy ?? 1) : 1;
        const cause = causeOfChecker({
            protocol: checker.protocol,
            status,
            reason,
            worth,
            isHidden: hidden ?? false,
        });
        if (cause === undefined || !reason.trim().includes('\n'))
            return cause ? [cause] : [];
        const output = (0,excerpts/* outputText */.jO)(ending, suite.secrets);
        const excerpt = [
            ...(0,text_excerpt/* quotedSection */.e2)('checker:', (0,text_excerpt/* outputLines */.jE)(`${reason.trim()}\n`)),
            ...(output ? ['', ...(0,text_excerpt/* quotedSection */.e2)('output:', (0,text_excerpt/* outputLines */.jE)(output))] : []),
        ];
        return [{ ...cause, excerpt }];
    }
    catch (error) {
        return [checkerFault(`could not be run: ${(0,errors/* reasonOf */.A3)(error)}`)];
    }
}
async function consult({ protocol, command, flags = [] }, submission, folder, suite) {
    const { trial, scope } = submission;
    const { run, settings, secrets } = suite;
    const { argumentsOf, readsOutput, reasonFile } = PROTOCOLS[protocol];
    const stages = (0,suite_command/* parseCommand */.R)(command);
    const stage = (0,fault/* isFault */.Z)(stages) || !stages[0] ? undefined : (0,expand_stage/* expandStage */.b)(stages[0], scope);
    // Else the input would be taken for the program.
    if (!stage?.argv.length)
        throw new Error('its command is empty; is a variable unset?');
    suite.used?.addCommand([stage], scope.cwd);
    const files = filesFor(submission, folder);
    const { execution, ended } = await process_execution/* Execution */.Z.start(run.launcher, {
        stages: [{ ...stage, argv: [...stage.argv, ...argumentsOf(files), ...flags] }],
        cwd: scope.cwd,
        inputFile: readsOutput ? files.output : undefined,
        merge: false,
        retention: { headBytes: excerpts/* END_BYTES */._$, tailBytes: excerpts/* END_BYTES */._$ },
        timeoutMs: Math.max((0,suite_context/* timeoutOf */.Rq)(trial.block, suite), LEAST_TIMEOUT_MS * settings.timeoutScale),
        signal: run.signal,
    });
    const ending = await ended;
    await execution.dispose();
    const file = reasonFile && external_node_path_.join(files.feedback, reasonFile);
    const written = file ? reasonIn(file) : (0,text_bytes/* decodeBytes */.yj)(ending.stderr.head);
    return {
        status: ending.status,
        reason: written.trim() ? secrets.redact(written) : (0,excerpts/* outputText */.jO)(ending, secrets),
    };
}
/** What is in no file of the user's, or was converted, is written to `folder`. */
function filesFor({ trial, ending }, folder) {
    const written = (name, bytes = Buffer.alloc(0)) => {
        external_node_fs_.writeFileSync(external_node_path_.join(folder, name), bytes);
        return external_node_path_.join(folder, name);
    };
    const feedback = external_node_path_.join(folder, 'feedback', external_node_path_.sep);
    external_node_fs_.mkdirSync(feedback);
    const lines = trial.stdout.map((each) => (each.kind === 'text' ? `${each.text}\n` : ''));
    const { path: file, bytes } = trial.expectedFile ?? {};
    const stored = bytes && (trial.block.settings.exact ? bytes : (0,encoding/* asPlainInput */.Zg)(bytes));
    // A file with no bytes is one that an update will make of this output, if the checker accepts it.
    const answer = stored ?? (file ? ending.stdout.head : (0,text_bytes/* encodeText */.wx)(lines.join('')));
    return {
        input: trial.inputFile ?? written('input', trial.input),
        output: written('output', ending.stdout.head),
        answer: bytes && answer.equals(bytes) && file ? file : written('answer', answer),
        feedback,
    };
}
function reasonIn(file) {
    const stats = (0,stat/* statOf */._N)(file);
    return stats?.isFile() && stats.size <= MOST_REASON_BYTES
        ? (0,text_bytes/* decodeBytes */.yj)((0,read_file/* readBounded */.CB)(file, MOST_REASON_BYTES))
        : '';
}


/***/ })

};
