export const id = 3041;
export const ids = [3041];
export const modules = {

/***/ 51053:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UZ: () => (/* binding */ asShellCode),
/* harmony export */   uK: () => (/* binding */ hintsFor)
/* harmony export */ });
/* unused harmony exports asSysexit, asNegative, asWindowsStatus */
/* harmony import */ var _process_signals_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13897);
/* harmony import */ var _process_windows_status_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62996);
// Explains exit codes that have a conventional meaning, such as 127 or 139.


const FIRST_SYSEXIT = 64;
const SYSEXITS = [
    'EX_USAGE: the command was used wrongly',
    'EX_DATAERR: the input was wrong',
    'EX_NOINPUT: an input file is missing or unreadable',
    'EX_NOUSER: no such user',
    'EX_NOHOST: no such host',
    'EX_UNAVAILABLE: a service is unavailable',
    'EX_SOFTWARE: an internal error',
    'EX_OSERR: an operating system error',
    'EX_OSFILE: a system file is missing or wrong',
    'EX_CANTCREAT: an output file cannot be created',
    'EX_IOERR: an input or output error',
    'EX_TEMPFAIL: a temporary failure',
    'EX_PROTOCOL: a protocol error',
    'EX_NOPERM: permission denied',
    'EX_CONFIG: a configuration error',
];
const SHELL_CODES = new Map([
    [126, 'a program that it found but could not run'],
    [127, 'a program or a shared library that it did not find'],
]);
// Programs return small negative numbers; below 193 a code reads better as 128 plus a signal.
const LOWEST_NEGATIVE = 193;
function hintsFor(status) {
    if (status.kind === 'signaled' && status.signal === 'SIGKILL') {
        return ['tesh did not send this SIGKILL; it may be an out-of-memory kill (see dmesg)'];
    }
    if (status.kind !== 'exited')
        return [];
    const { code } = status;
    const readings = [asShellCode(code), asSysexit(code), asNegative(code), asWindowsStatus(code)];
    return readings.flatMap((reading) => (reading === undefined ? [] : `${code} is ${reading}`));
}
function asShellCode(code) {
    if (SHELL_CODES.has(code))
        return `how a shell reports ${SHELL_CODES.get(code)}`;
    if (code <= _process_signals_js__WEBPACK_IMPORTED_MODULE_0__/* .SHELL_OFFSET */ .Jg || code >= LOWEST_NEGATIVE)
        return undefined;
    const { name, number, description } = (0,_process_signals_js__WEBPACK_IMPORTED_MODULE_0__/* .signalByNumber */ .j7)(code - _process_signals_js__WEBPACK_IMPORTED_MODULE_0__/* .SHELL_OFFSET */ .Jg);
    const memory = name === 'SIGKILL' ? ', possibly an out-of-memory kill' : '';
    return `how a shell reports ${name} (${_process_signals_js__WEBPACK_IMPORTED_MODULE_0__/* .SHELL_OFFSET */ .Jg} + ${number}): ${description}${memory}`;
}
function asSysexit(code) {
    const meaning = SYSEXITS[code - FIRST_SYSEXIT];
    return meaning && `in sysexits.h ${meaning}`;
}
function asNegative(code) {
    if (code >= LOWEST_NEGATIVE && code <= 255) {
        return `what exit(${code - 256}) gives: only 8 bits are kept`;
    }
    return code > 0xffffff00 ? `what exit(${code | 0}) gives on Windows` : undefined;
}
function asWindowsStatus(code) {
    const status = (0,_process_windows_status_js__WEBPACK_IMPORTED_MODULE_1__/* .findWindowsStatus */ .V)(code);
    if (status === undefined)
        return undefined;
    const signal = status.signal ? `; it counts as ${status.signal}` : '';
    return `the Windows status ${(0,_process_windows_status_js__WEBPACK_IMPORTED_MODULE_1__/* .formatWindowsCode */ .Y)(code)}, ${status.name}: ${status.description}${signal}`;
}


/***/ }),

/***/ 87983:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ WHOLE_FILE)
/* harmony export */ });
const WHOLE_FILE = 0;


/***/ }),

/***/ 53041:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  SuiteUpdater: () => (/* binding */ SuiteUpdater)
});

// EXTERNAL MODULE: ./build/compiled/diagnose/hints.js
var hints = __webpack_require__(51053);
// EXTERNAL MODULE: ./build/compiled/judge/ctest/rules.js
var rules = __webpack_require__(39611);
// EXTERNAL MODULE: ./build/compiled/text/checker-marks.js
var checker_marks = __webpack_require__(19440);
// EXTERNAL MODULE: ./build/compiled/text/expectation.js
var expectation = __webpack_require__(41162);
// EXTERNAL MODULE: ./build/compiled/text/shell-reports.js
var shell_reports = __webpack_require__(25568);
// EXTERNAL MODULE: ./build/compiled/judge/failed-start.js
var failed_start = __webpack_require__(44640);
// EXTERNAL MODULE: ./build/compiled/judge/spell-rule.js
var spell_rule = __webpack_require__(96767);
// EXTERNAL MODULE: ./build/compiled/judge/vague-ending.js
var vague_ending = __webpack_require__(9780);
// EXTERNAL MODULE: ./build/compiled/plan/load-suite.js + 1 modules
var load_suite = __webpack_require__(18388);
// EXTERNAL MODULE: ./build/compiled/process/program-header.js
var program_header = __webpack_require__(85704);
// EXTERNAL MODULE: ./build/compiled/run/update-request.js
var update_request = __webpack_require__(87983);
// EXTERNAL MODULE: ./build/compiled/plan/file-entry.js
var file_entry = __webpack_require__(33993);
// EXTERNAL MODULE: ./build/compiled/suite/tesh/rewrite.js
var rewrite = __webpack_require__(18666);
// EXTERNAL MODULE: ./build/compiled/text/encoding.js
var encoding = __webpack_require__(20627);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/compiled/match/clean.js
var clean = __webpack_require__(32365);
// EXTERNAL MODULE: ./build/compiled/match/revise/revise.js + 6 modules
var revise = __webpack_require__(95975);
// EXTERNAL MODULE: ./build/compiled/text/pattern.js
var pattern = __webpack_require__(57270);
// EXTERNAL MODULE: ./build/compiled/judge/tokens.js
var tokens = __webpack_require__(91210);
// EXTERNAL MODULE: ./build/compiled/match/tokens/compare-tokens.js + 3 modules
var compare_tokens = __webpack_require__(31569);
// EXTERNAL MODULE: ./build/compiled/match/tokens/token-reader.js
var token_reader = __webpack_require__(82112);
// EXTERNAL MODULE: ./build/compiled/text/work.js
var work = __webpack_require__(41123);
// EXTERNAL MODULE: ./build/compiled/suite/grading.js
var grading = __webpack_require__(91525);
;// CONCATENATED MODULE: ./build/compiled/run/update/leniency.js
// Where tokens are compared, a line that is still within the tolerance stays as it is.





function leniencyOf(settings) {
    if (!(0,grading/* comparesTokens */.fo)(settings))
        return undefined;
    const rules = (0,tokens.tokenRulesOf)(settings);
    return {
        areAlike(expected, obtained) {
            const [wanted, got] = [(0,token_reader/* tokensOf */.k8)(expected), (0,token_reader/* tokensOf */.k8)(obtained)];
            return (wanted.length === got.length &&
                wanted.every((token, at) => (0,compare_tokens/* areSame */.t)(token, got[at], rules)));
        },
        judge(subject) {
            const outcome = (0,work/* finish */.O9)((0,compare_tokens/* comparingTokens */.H)(subject, rules));
            return outcome.kind === 'equal' ? outcome.captures : undefined;
        },
    };
}

;// CONCATENATED MODULE: ./build/compiled/run/update/block-lines.js
// The new expected lines of a block in a suite.






// What `mkdtemp` adds to a name.
const RANDOM_LENGTH = 6;
function revisedLines(causes, block, { style, temporaryFolders, values = [], reads }) {
    const removed = new Set();
    const added = new Map();
    const after = { stdout: block.stdout, stderr: block.stderr };
    const leniency = leniencyOf(block.settings);
    let captures = {};
    let lostPatterns = [];
    for (const { subject, isStderr } of causes) {
        const lookUp = (0,pattern/* withCaptures */.wO)(captures, subject.lookUp);
        const placeholders = [...folderPlaceholders(temporaryFolders, lookUp), ...values];
        const revision = (0,revise/* revise */.LX)({ ...subject, lookUp }, block.lastLine, { placeholders, leniency });
        // Standard error may have differed only for want of what standard output now captures.
        if (revision.kind === 'same' && removed.size + added.size > 0)
            continue;
        if (revision.kind !== 'revised') {
            const refusal = revision.kind === 'lost'
                ? `nothing matches line ${revision.line} any more, and too many of the lines that "..." skips could be its new form; mend it by hand`
                : 'no expected lines were found that this output passes';
            return { refusal };
        }
        const lost = (0,revise/* patternsAt */.BP)(revision.removed, subject.expectations).flatMap(({ sets }) => sets);
        // The variable would be unset, and the blocks that read it rewritten too.
        const name = lost.find((each) => !Object.hasOwn(revision.captures, each) && reads(each));
        if (name) {
            return {
                refusal: `the pattern that captures "${name}" no longer matches, and the suite reads it`,
            };
        }
        lostPatterns = lostPatterns.concat(revision.lostPatterns);
        for (const line of revision.removed)
            removed.add(line);
        for (const [line, lines] of revision.added) {
            const written = lines.map((each) => suiteLineFor(each, isStderr, style));
            added.set(line, added.get(line)?.concat(written) ?? written);
        }
        after[isStderr ? 'stderr' : 'stdout'] = revision.expectations;
        captures = { ...captures, ...revision.captures };
    }
    const refusal = whyMeaningChanges(block, after.stdout, after.stderr);
    return refusal ? { refusal } : { edits: { removed, added, lostPatterns }, captures };
}
/** Whether a block has lines at all decides how its output is read. */
function whyMeaningChanges(block, stdout, stderr) {
    const { ready, split, outputFile } = block.settings;
    const [had, has] = [block.stdout.length + block.stderr.length, stdout.length + stderr.length];
    if (ready && !outputFile && had > 0 && has === 0) {
        return 'a service with no expected lines may print anything';
    }
    if (ready && !outputFile && had === 0) {
        return 'its first expected line would have the rest of a service\'s output compared; add "..."';
    }
    const isMerged = !split && block.stderr.length > 0 && stderr.length === 0;
    if (isMerged && stdout.some(({ kind }) => kind === 'ellipsis')) {
        return 'without its "2>" lines, "..." would skip standard error too; add "! output split"';
    }
    return undefined;
}
function folderPlaceholders(folders, lookUp) {
    const placeholders = folders.flatMap((folder) => {
        const name = external_node_path_.basename(folder);
        const source = `${(0,pattern/* literalPattern */.Kf)(name.slice(0, -RANDOM_LENGTH))}{{\\w{${RANDOM_LENGTH}}}}`;
        const parent = external_node_path_.sep === '/' ? '{{/.*}}/' : '{{.+}}';
        return [
            { text: folder, source: parent + source },
            { text: name, source },
        ];
    });
    const variables = ['PWD', 'HOME']
        .map((name) => ({ text: lookUp(name) ?? '', source: `\${${name}}` }))
        .filter(({ text }) => folders.some((folder) => text.startsWith(folder)));
    return [...variables, ...placeholders];
}
function suiteLineFor(line, isStderr, style) {
    if (typeof line === 'string')
        return (0,rewrite/* expectationFor */.mE)(line, isStderr, style);
    return (isStderr ? '2' : '') + (line === clean/* ELLIPSIS */.Gr ? '...' : `~ ${line.source}`);
}

// EXTERNAL MODULE: ./build/compiled/files/stat.js
var stat = __webpack_require__(41614);
// EXTERNAL MODULE: ./build/compiled/judge/trial.js
var trial = __webpack_require__(59906);
;// CONCATENATED MODULE: ./build/compiled/run/update/file-content.js






const EXECUTABLE = 0o111;
/** A file may only happen to have the name of an expected output. */
function whyNotReplaceable({ path, file, bytes }, printed, { inUse, suiteStartMs }) {
    const stats = (0,stat/* statOf */._N)(path);
    if (!stats || !bytes)
        return undefined;
    if (!stats.isFile())
        return `${file} is not a regular file`;
    // A test of a compiler may well expect a program.
    if (isProgram(bytes, stats) && !isProgram(printed, stats)) {
        return `${file} is a program, not expected output; give one of the two another name`;
    }
    if (inUse.map(stat/* statOf */._N).some((each) => each?.ino === stats.ino && each.dev === stats.dev)) {
        return `${file} is the suite or the program itself, not expected output`;
    }
    if (stats.mtimeMs > suiteStartMs + 1 && stats.mtimeMs <= Date.now() + 1) {
        return `${file} was written while the suite ran, so the next run would undo the change`;
    }
    return undefined;
}
/** Keeps the file's form where its lines can say what was printed; else takes the bytes whole. */
function revisedContent(subject, { bytes }, printed, leniency) {
    const revision = subject.rules.exact ? undefined : (0,revise/* revise */.LX)(subject, 0, { leniency });
    if (revision?.kind !== 'revised')
        return printed;
    // With no pattern before and no placeholder, every new line is text.
    const edits = { ...revision, added: revision.added };
    const content = (0,encoding/* encodeFile */.rN)((0,rewrite/* applyEdits */.ct)((0,encoding/* decodeFile */.JG)(bytes ?? Buffer.alloc(0)), edits, false));
    const expectations = (0,trial/* expectationsOfFile */.r)(content);
    return (leniency?.judge ?? revise/* capturesIfEqual */.bq)({ ...subject, expectations }) ? content : printed;
}
function isProgram(bytes, { mode }) {
    const start = bytes.toString('latin1', 0, 65);
    return program_header/* COMPILED_START */.RS.test(start) || (start.startsWith('#!') && (mode & EXECUTABLE) !== 0);
}

;// CONCATENATED MODULE: ./build/compiled/run/update/change-builder.js








class ChangeBuilder {
    temporaryFolders = [];
    #pass;
    #startMs = Date.now();
    #styles = new Map();
    #variablesRead;
    #hidingFiles;
    constructor(pass) {
        this.#pass = pass;
    }
    build(judged, by) {
        const { causes, trial, edits } = judged;
        const mismatches = causes.filter((cause) => cause.kind === 'mismatch');
        if (!edits && mismatches.length < causes.length) {
            return {
                refusal: 'a checker has judged it, and its answer file need not be what a program prints',
            };
        }
        if (this.temporaryFolders.some((folder) => isWrappedIn(judged.ending, folder))) {
            return {
                refusal: 'the name of the temporary folder is wrapped over two rows; use a wider terminal',
            };
        }
        const changes = [];
        const inSuite = [];
        for (const isStderr of [false, true]) {
            const file = isStderr ? trial.expectedErrorFile : trial.expectedFile;
            const cause = mismatches.find((each) => each.isStderr === isStderr);
            if (!file) {
                if (cause)
                    inSuite.push(cause);
            }
            else if (cause || !file.bytes) {
                const content = this.#contentOf(file, cause, isStderr, judged);
                if ('refusal' in content)
                    return content;
                const change = { kind: 'content', of: file, content };
                changes.push({ by, path: file.path, part: update_request/* WHOLE_FILE */.J, change });
            }
        }
        if (!edits && inSuite.length === 0)
            return { changes, captures: {} };
        const of = this.#sourceOf(trial);
        if ('refusal' in of)
            return of;
        const revised = edits
            ? this.#checked(edits)
            : revisedLines(inSuite, trial.block, {
                style: this.#styleOf(of),
                temporaryFolders: this.temporaryFolders,
                values: judged.values,
                reads: (name) => this.#reads(name),
            });
        if ('refusal' in revised)
            return revised;
        const change = { kind: 'lines', of, edits: revised.edits, margin: trial.block.margin };
        changes.push({ by, path: of.path, part: trial.block.line, change });
        return { changes, captures: revised.captures };
    }
    #checked(edits) {
        return [...edits.added.values()].flat().some((line) => this.#namesTemporary(line))
            ? {
                refusal: 'it names the temporary folder, which is another in each run; write a pattern for it',
            }
            : { edits, captures: {} };
    }
    #contentOf(file, cause, isStderr, { trial, ending }) {
        const { entry, suite } = this.#pass;
        const printed = (isStderr ? ending.stderr : ending.stdout).head;
        const programs = ending.stages.map(({ path }) => path);
        const inUse = [(0,load_suite/* pathOf */.XM)(entry) ?? '', ...(suite.included ?? []), ...programs];
        const refusal = whyNotReplaceable(file, printed, { inUse, suiteStartMs: this.#startMs });
        if (refusal)
            return { refusal };
        const content = cause
            ? revisedContent(cause.subject, file, printed, leniencyOf(trial.block.settings))
            : printed;
        return this.#namesTemporary(content) || this.#namesTemporary(file.path)
            ? {
                refusal: `${file.file} would depend on the temporary folder, which is another in each run`,
            }
            : content;
    }
    #namesTemporary(text) {
        return this.temporaryFolders.some((folder) => text.includes(folder));
    }
    #sourceOf({ block, sharedBy }) {
        const { run, entry, suite, bytes: own } = this.#pass;
        if (sharedBy)
            return { refusal: 'all its cases share the block\'s "2>" lines' };
        if (block.isSpliced) {
            return { refusal: 'its expected lines are in another file or fence than its command' };
        }
        const path = block.path ?? (0,load_suite/* pathOf */.XM)(entry);
        const bytes = block.path === undefined ? own : suite.sources?.get(block.path);
        if (entry.settings.options.update === 'propose' && this.#hides(block.path)) {
            return {
                refusal: 'a patch shows the lines around a change, and this file has a hidden test',
            };
        }
        if (path === undefined || !bytes)
            return { refusal: 'its suite has no file' };
        const shared = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
        return { path, file: (0,file_entry/* fileIn */.Ed)(entry, block, run.root), bytes: shared };
    }
    #styleOf({ path, bytes }) {
        const { dialect } = this.#pass.entry.settings.mode;
        const style = this.#styles.get(path) ?? (0,rewrite/* styleOf */.Vj)((0,encoding/* decodeFile */.JG)(bytes), dialect);
        this.#styles.set(path, style);
        return style;
    }
    #reads(name) {
        const { suite, bytes = Buffer.alloc(0) } = this.#pass;
        this.#variablesRead ??= new Set([bytes, ...(suite.sources?.values() ?? [])].flatMap((each) => (0,encoding/* decodeFile */.JG)(each).text.match(/(?<=\$\{?)\w+/g) ?? []));
        return this.#variablesRead.has(name);
    }
    #hides(path) {
        this.#hidingFiles ??= new Set(this.#pass.suite.steps.flatMap((step) => step.kind === 'block' && step.settings.hidden
            ? [step.path, ...(step.isSpliced ? [step.expectedPath] : [])]
            : []));
        return this.#hidingFiles.has(path);
    }
}
function isWrappedIn({ stdout, unwrapped }, text) {
    const countIn = ({ head }) => head.toString().split(text).length;
    return unwrapped !== undefined && countIn(unwrapped) > countIn(stdout);
}
function filesOf({ expectedFile, expectedErrorFile }) {
    return [expectedFile, expectedErrorFile].filter((file) => file !== undefined);
}

// EXTERNAL MODULE: ./build/compiled/text/varying-values.js
var varying_values = __webpack_require__(155);
;// CONCATENATED MODULE: ./build/compiled/run/update/values-of-this-run.js

const MAX_SEARCHED_BYTES = 1024 * 1024;
const MAX_VALUES = 1000;
// A clock that shows whole seconds lags behind.
const SLACK_MS = 1500;
const DAY_MS = 86_400_000;
// Among many numbers, or among small ones, one may be the process id by chance.
const UNLIKELY = { leastId: 1000, mostNumbers: 20 };
// Ids are given out in order, so those of a command's children follow its own.
const CHILD_ID_RANGE = 100;
function valuesOfThisRun({ stdout, stderr, stages, durationMs }) {
    // A command of a cram file is no process of its own, and has only just ended.
    const lives = stages.length > 0 ? stages : [{ startedAt: Date.now() - durationMs, endedAt: Date.now() }];
    const text = [stdout, stderr]
        .map(({ head }) => head.toString('utf8', 0, MAX_SEARCHED_BYTES))
        .join('\n');
    const values = [...(0,varying_values/* valuesIn */.aC)(text)];
    const hasFewNumbers = values.length <= UNLIKELY.mostNumbers;
    const isIdFrom = (pid, value) => {
        if (String(pid) === value.text) {
            return followsIdLabel(value, text) || (hasFewNumbers && pid >= UNLIKELY.leastId);
        }
        const distance = Number(value.text) - pid;
        return distance > 0 && distance <= CHILD_ID_RANGE && isCalledProcessId(value, text);
    };
    const found = new Map();
    for (const value of values) {
        const source = `{{?${value.name}}}`;
        if (value.name === 'timestamp' && lives.some((life) => isTimeOf(life, value.text))) {
            found.set(value.text, { text: value.text, source, what: 'the current time' });
        }
        else if (stages.some(({ pid }) => isIdFrom(pid, value))) {
            found.set(value.text, { text: value.text, source, what: 'the id of its process' });
        }
    }
    return [...found.values()].slice(0, MAX_VALUES);
}
/** A short number, as in "process 3", is more likely a rank or a count. */
function isCalledProcessId(value, text) {
    return value.text.length > 2 && followsIdLabel(value, text);
}
function followsIdLabel({ start }, text) {
    return /\b(?:p?pid|process(?: id)?)\W{1,3}$/i.test(text.slice(Math.max(0, start - 20), start));
}
/** Whether this timestamp, in UTC or in local time, lies within the life of the process. */
function isTimeOf({ startedAt, endedAt }, timestamp) {
    const [firstMs, lengthMs] = [startedAt - SLACK_MS, endedAt - startedAt + 2 * SLACK_MS];
    if (/^(?!\d{14}$)[\d.]+$/.test(timestamp)) {
        const sinceMs = Number(timestamp.slice(0, 10)) * 1000 - firstMs;
        return sinceMs >= 0 && sinceMs <= lengthMs;
    }
    const now = new Date(endedAt);
    const spelt = timestamp.replace(/^(\d{4})\d{4}\D?(\d\d)(\d\d)/, '$1 $2:$3:');
    const year = /(?<![\d.,+-])(?:19|20)\d\d(?!\d)/.exec(spelt)?.[0];
    const clock = /(?<!\d)(\d\d?):(\d\d):(\d\d)/.exec(spelt)?.slice(1).map(Number);
    if (!clock || (year && Number(year) !== now.getFullYear()))
        return false;
    const clockMs = clock.reduce((sum, each) => sum * 60 + each) * 1000;
    return [0, now.getTimezoneOffset() * 60_000].some((zoneMs) => (((clockMs + zoneMs - firstMs) % DAY_MS) + DAY_MS) % DAY_MS <= lengthMs);
}

;// CONCATENATED MODULE: ./build/compiled/run/update/update-warnings.js



const MAX_LOST_PATTERNS = 5;
const MAX_SEARCHED_LENGTH = 1024 * 1024;
// A changed number or path is what an update is usually for, and so is a date or "5 days".
const LIKELY_TO_VARY = {
    timestamp: { what: 'a timestamp', shape: /:|^\d{8}\D/ },
    duration: { what: 'a duration', shape: /\.|[\d nuµμm]s$/ },
    uuid: { what: 'a UUID', shape: /./ },
    hex: { what: 'a hexadecimal id', shape: /.{7}/ },
};
/** `isProposed` says that the changes go into a patch. */
function updateWarnings(changes, trial, values, isProposed) {
    const actor = isProposed ? 'update.patch' : 'the update';
    const edits = changes.flatMap((change) => (change.kind === 'lines' ? change.edits : []));
    const lost = edits.flatMap(({ lostPatterns = [] }) => lostPatterns);
    if (lost.length > 0) {
        return [
            `${actor} cannot keep the pattern ${listOf(lost)}, and writes text in its place; if that text varies, the test will fail at the next run`,
        ];
    }
    const lines = edits.flatMap(({ added }) => [...added.values()].flat()).join('\n');
    const files = changes.flatMap((change) => (change.kind === 'content' ? change.content : []));
    const sure = values.find(({ text }) => [lines, ...files].some((each) => each.includes(text)));
    if (sure) {
        return [
            `${actor} writes ${sure.what} as text, so the test will fail at the next run; use a pattern for it`,
        ];
    }
    // Nobody asked for a patch, so only what is sure is said of it.
    const likely = isProposed ? undefined : likelyToVary(lines, trial);
    if (!likely)
        return [];
    const remedy = trial.block.ruleSyntax ? 'a pattern' : `{{?${likely.name}}} on a "~" line`;
    return [`${actor} writes ${likely.what} as text; if it changes from run to run, use ${remedy}`];
}
/** The first such value that the old lines did not have. */
function likelyToVary(lines, { block }) {
    const namedIn = (text) => [...(0,varying_values/* valuesIn */.aC)(text.slice(0, MAX_SEARCHED_LENGTH))];
    const old = new Set(namedIn((0,expectation/* textOf */.b6)([...block.stdout, ...block.stderr])).map(({ text }) => text));
    const today = new Date().toISOString().slice(0, 'YYYY-MM-DD'.length);
    for (const value of namedIn(lines)) {
        const { name, text } = value;
        if (old.has(text))
            continue;
        if (text === today)
            return { name, what: "today's date" };
        if (name === 'number' && isCalledProcessId(value, lines))
            return { name, what: 'a process id' };
        const kind = LIKELY_TO_VARY[name];
        if (kind?.shape.test(text))
            return { name, what: kind.what };
    }
    return undefined;
}
function listOf(patterns) {
    const shown = patterns.slice(0, MAX_LOST_PATTERNS).map(({ source }) => `"${source}"`);
    const more = patterns.length - shown.length;
    return [...shown, ...(more > 0 ? [`${more} more`] : [])].join(', nor ');
}

;// CONCATENATED MODULE: ./build/compiled/run/update/suite-updater.js
// `--update`: decides, test by test, what one pass through a suite asks of the expectations.














// Revising takes memory by the line, and a proposal that nobody asked for must not cost the report.
const MAX_PROPOSED_LENGTH = 4 * 1024 * 1024;
class SuiteUpdater {
    #pass;
    #builder;
    #isLastPass;
    #accepted = [];
    #halt;
    /** An output that a later pass could still put right is not taken as the expected one. */
    constructor(pass, isLastPass) {
        this.#pass = pass;
        this.#builder = new ChangeBuilder(pass);
        this.#isLastPass = isLastPass;
    }
    haltAfter(block) {
        this.#halt ??= { reason: suspicionOf(block), after: block };
    }
    noteTemporary(folder) {
        this.#builder.temporaryFolders.push(folder);
    }
    consider(causes, trial, ending) {
        const { block } = trial;
        const isKnownFault = block.settings.xfail !== undefined;
        const mayRewrite = causes.length > 0 && causes.every(isWrittenInTranscript);
        const rewritten = mayRewrite ? trial.rewrite?.(ending) : undefined;
        const differs = rewritten !== undefined || causes.some(isDifference);
        const needsChange = differs || filesOf(trial).some(({ bytes }) => !bytes);
        const hasOtherCause = trial.rewrite
            ? causes.length > 0 && !rewritten
            : !causes.every(isDifference);
        // A crash, a timeout or a wrong code never becomes an expectation.
        const fault = hasOtherCause
            ? `more is wrong than the output${codeAdvice(causes, block)}`
            : needsChange && faultInOutput(trial, ending);
        const doubt = fault || this.#haltReason(trial) || (!this.#isLastPass && 'a retry follows');
        const by = this.#requesterFor(trial);
        const build = () => {
            const refusal = this.#whyKept(trial) || doubt || this.#whyNotProposed(trial, ending);
            if (refusal)
                return { refusal };
            if (rewritten && 'refusal' in rewritten)
                return rewritten;
            return this.#build({ causes, trial, ending, edits: rewritten }, by);
        };
        const built = needsChange ? build() : undefined;
        const accepted = built && 'changes' in built ? built : undefined;
        // What a broken command printed says nothing of what is right.
        if (trial.isCompared && (!differs || isKnownFault || !doubt)) {
            this.#request(trial, by, accepted?.changes ?? []);
        }
        if (accepted)
            this.#accepted.push({ block, by });
        const leavesUnset = built && !accepted && setsVariables(block);
        if ((fault || leavesUnset) && !isKnownFault)
            this.#distrustAfter(block);
        if (built === undefined)
            return undefined;
        return 'refusal' in built
            ? { kind: 'refused', reason: built.refusal }
            : { kind: 'accepted', ...built };
    }
    #build(judged, by) {
        const values = valuesOfThisRun(judged.ending);
        const built = this.#builder.build({ ...judged, values }, by);
        if ('refusal' in built)
            return built;
        const changes = built.changes.flatMap(({ change }) => change ?? []);
        const isProposed = this.#pass.entry.settings.options.update === 'propose';
        // A warning quotes the pattern that is lost.
        const warnings = judged.trial.block.settings.hidden
            ? []
            : updateWarnings(changes, judged.trial, values, isProposed);
        return { ...built, warnings };
    }
    #whyKept({ block }) {
        if (block.settings.xfail !== undefined)
            return 'it is marked as a known fault';
        return (0,rules/* acceptsMismatch */.Um)(this.#pass.entry.suiteRules)
            ? 'its test may pass by failing'
            : undefined;
    }
    /** The tests that share a block are independent of each other. */
    #haltReason({ block, sharedBy }) {
        const after = this.#halt?.after;
        const isSameBlock = sharedBy && after?.line === block.line && after.path === block.path;
        return isSameBlock ? undefined : this.#halt?.reason;
    }
    /** The places that the test does not change, it needs as they are. */
    #request(trial, by, changes) {
        const { run, entry } = this.#pass;
        const { path = (0,load_suite/* pathOf */.XM)(entry), line } = trial.block;
        const places = filesOf(trial).map((file) => ({ path: file.path, part: update_request/* WHOLE_FILE */.J }));
        for (const place of path === undefined ? places : [...places, { path, part: line }]) {
            const changed = changes.find((each) => each.path === place.path && each.part === place.part);
            run.updateRequests.push(changed ?? { by, ...place });
        }
    }
    #requesterFor({ name: test, place, block }) {
        const { name: entry } = this.#pass.entry;
        const name = entry === place.file ? `${entry}:${block.line}` : `${entry} (${place.file}:${block.line})`;
        return { entry, test, name };
    }
    /** A background command is judged last, so the tests that ran beside it were accepted too soon. */
    #distrustAfter(block) {
        this.haltAfter(block);
        if (!block.background)
            return;
        const { steps } = this.#pass.suite;
        const earlier = new Set(steps.slice(0, Math.max(0, steps.indexOf(block))));
        for (const each of this.#accepted) {
            if (!earlier.has(each.block))
                each.by.distrust ??= suspicionOf(block);
        }
    }
    /** A proposal is published: it may hold nothing hidden, and a redacted one would be wrong. */
    #whyNotProposed({ block }, { stdout, stderr }) {
        const { entry, secrets } = this.#pass;
        if (entry.settings.options.update !== 'propose')
            return undefined;
        if (block.settings.hidden)
            return 'it is hidden';
        for (const { head } of [stdout, stderr]) {
            if (head.length > MAX_PROPOSED_LENGTH)
                return 'its output is too long';
            const text = head.toString();
            if (secrets.redact(text) !== text)
                return 'its output holds a secret';
        }
        return undefined;
    }
}
function codeAdvice(causes, block) {
    const [cause, other] = causes.filter((each) => !isDifference(each));
    if (cause?.kind !== 'status' || cause.status.kind !== 'exited' || other)
        return '';
    const { code } = cause.status;
    const rule = (0,hints/* asShellCode */.UZ)(code) === undefined && (0,spell_rule/* spellRule */.T)(block, `expect return ${code}`);
    return rule ? `; if it should return ${code}, add ${rule} and update again` : '';
}
function isWrittenInTranscript({ kind }) {
    return kind === 'mismatch' || kind === 'status';
}
function isDifference(cause) {
    return cause.kind === 'mismatch' || (cause.kind === 'stated' && cause.words.kind === 'mismatch');
}
/** Signs of a crash or of a missing program, where the status shows none. */
function faultInOutput(trial, ending) {
    const outputs = [ending.unwrapped ?? ending.stdout, ending.stderr].map(({ head }) => head.toString());
    // A sanitizer ends with a plain code, which the block may well expect.
    if (outputs.some(checker_marks/* holdsCheckerReport */.A)) {
        return 'the output holds a report of a sanitizer or of valgrind';
    }
    if (trial.rewrite && missesProgram(trial, ending)) {
        return 'a program could not start';
    }
    // A script goes on from a crash, and may return 0.
    const ranShell = trial.block.settings.shell === true || ending.stages.some(({ path }) => (0,program_header/* isShell */.H7)(path));
    const isNewCrash = outputs.some((output) => (0,shell_reports/* holdsShellReport */.V$)(output, ranShell)) && !expectsCrash(trial);
    return isNewCrash ? 'the output holds a shell’s report of a crash' : undefined;
}
/** Where the code is updated too, a program that is not built would then pass. */
function missesProgram(trial, ending) {
    if ((0,vague_ending/* expectsFailedStart */.QF)(trial.block))
        return false;
    const { status } = ending;
    if (status.kind === 'exited' && (0,vague_ending/* isStartCode */.yl)(status.code))
        return true;
    return (0,failed_start/* lacksProgram */.Lc)(ending, trial);
}
function expectsCrash({ block, stdout }) {
    return (0,vague_ending/* expectsDeath */.T1)(block) || shell_reports/* CRASH_WORDS */.Sd.test((0,expectation/* textOf */.b6)([...stdout, ...block.stderr]));
}
function setsVariables({ stdout, stderr }) {
    return [...stdout, ...stderr].some((each) => each.kind === 'pattern' && each.pattern.sets.length > 0);
}
function suspicionOf({ line, path }) {
    const place = `line ${line}${path ? ' of an included file' : ''}`;
    return `the command at ${place} failed, and may have caused the difference`;
}


/***/ }),

/***/ 18666:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vj: () => (/* binding */ styleOf),
/* harmony export */   ct: () => (/* binding */ applyEdits),
/* harmony export */   mE: () => (/* binding */ expectationFor)
/* harmony export */ });
/* harmony import */ var _text_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23167);
/* harmony import */ var _text_expectation_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41162);
/* harmony import */ var _text_pattern_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57270);
// Writes expected lines into a file, leaving every other byte as it was.



function styleOf({ text, form }, dialect) {
    const rawBytes = form.encoding === 'utf8' && (0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .hasInvalidBytes */ .JO)(text);
    return { unescapeBackslashes: dialect.unescapeBackslashes, rawBytes };
}
/** The line of a suite that expects this line of output and no other. */
function expectationFor(line, isStderr, style) {
    const stream = isStderr ? '2' : '';
    if (line === _text_expectation_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_NEWLINE */ .f7)
        return stream + _text_expectation_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_NEWLINE_TEXT */ .bT;
    if (line === '')
        return `${stream}>`;
    return survivesAsText(line, style) ? `${stream}> ${line}` : `${stream}~ ${(0,_text_pattern_js__WEBPACK_IMPORTED_MODULE_1__/* .literalPattern */ .Kf)(line)}`;
}
/** With `indent`, a new line is indented like the one that it replaces or follows. */
function applyEdits(file, edits, indent) {
    const { text } = file;
    const separator = text.includes('\n') || !text.includes('\r') ? '\n' : '\r';
    const lines = text.split(separator);
    const endsOpen = lines.at(-1) !== '';
    if (!endsOpen)
        lines.pop();
    // Each line carries its own CR, so that mixed line ends stay as they are.
    const crOf = (line = '') => (separator === '\n' && line.endsWith('\r') ? '\r' : '');
    const openCr = endsOpen ? crOf(lines.at(-2)) : '';
    if (endsOpen)
        lines[lines.length - 1] += openCr;
    const result = [];
    for (let number = 0; number <= lines.length; number++) {
        const line = lines[Math.max(0, number - 1)] ?? '';
        if (number > 0 && !edits.removed.has(number))
            result.push(line);
        const added = edits.added.get(number);
        if (added === undefined)
            continue;
        const margin = indent ? (/^[ \t]*/.exec(line)?.[0] ?? '') : '';
        for (const each of added)
            result.push(margin + each + crOf(line));
    }
    const joined = result.join(separator);
    if (result.length === 0)
        return { ...file, text: '' };
    return { ...file, text: endsOpen ? joined.replace(/\r$/, '') : joined + separator };
}
function survivesAsText(line, style) {
    if (/[\0-\x08\x0a-\x1f\x7f]|\\$/.test(line))
        return false;
    if (style.unescapeBackslashes && line.includes('\\\\'))
        return false;
    return line.isWellFormed() || (style.rawBytes && (0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeBytes */ .yj)((0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeText */ .wx)(line)) === line);
}


/***/ }),

/***/ 19440:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ CHECKER_MARKS),
/* harmony export */   A: () => (/* binding */ holdsCheckerReport)
/* harmony export */ });
// The line that opens a report of a sanitizer or of valgrind, which no test means to print.
const VALGRIND_ERRORS = [
    'Invalid (?:read|write|free)',
    'Mismatched free',
    'Conditional jump or move',
    'Use of uninitialised',
    'Syscall param',
    'Source and destination overlap',
    'Jump to the invalid address',
    'Stack overflow in thread',
    "Argument '\\w+' of function",
    'Process terminating with default action of signal \\d+ \\((SIG(?:SEGV|ABRT|BUS|FPE|ILL|TRAP))',
    '[\\d,]+ (?:\\([^)]*\\) )?bytes in [\\d,]+ blocks are definitely lost',
].join('|');
// Interpreters print `file:line: runtime error: ` too, so only UBSan's own wording counts.
const UBSAN_MESSAGES = [
    '(?:un)?signed integer overflow: ',
    '(?:negation|division|left shift) of .* cannot be represented in type',
    'left shift of negative value',
    'shift exponent \\S+ is ',
    'index \\S+ out of bounds for type ',
    "[a-z -]+ (?:null pointer of type '|(?:misaligned )?address 0x)",
    'null pointer (?:passed as argument|returned from function|passed to)',
    'load of value \\S+, which is not a valid value',
    '\\S+ is outside the range of representable values',
    'variable length array bound evaluates',
    'execution reached (?:the end of a value-returning|an unreachable program point)',
    'applying (?:non-)?zero offset ',
    '(?:addition|subtraction) of unsigned offset',
    'pointer index expression with base',
    'implicit conversion from type ',
    'passing zero to ',
    'assumption (?:of \\d+ byte alignment|is violated)',
    'call to function .* through pointer to incorrect function type',
    'control flow integrity check',
    'invalid ObjC cast',
    'access out of bounds$',
].join('|');
// Any interpreter may say "division by zero" or "index 3 out of bounds", so those count
// only in a file that UBSan can check.
const NATIVE_SOURCE = '(?:\\.(?:[chiCH](?:c|h|pp|xx|\\+\\+)?|t(?:cc|pp)|in[cl]|def|mm?|cu|[yl]{1,2}|[fF]\\d*)|/include/\\S+)';
const UBSAN = `: runtime error: (?:${UBSAN_MESSAGES})|${NATIVE_SOURCE}:\\d+(?::\\d+)?: runtime error: (?:division by zero|index \\S+ out of bounds)$`;
const SANITIZERS = '(?:(?:HW)?Address|Leak|Memory|Thread|Type|Realtime|Numerical(?:Stability)?|UndefinedBehavior)Sanitizer';
const MAX_LINE_LENGTH = 1000;
const CHECKER_MARKS = {
    sanitizer: new RegExp(`(?:ERROR|WARNING): (${SANITIZERS}): (?:attempting )?(.*)`),
    undefinedBehaviour: new RegExp(UBSAN),
    // clang adds this to any report of UBSan, even one whose wording is new to us.
    undefinedBehaviourSummary: /^SUMMARY: UndefinedBehaviorSanitizer: /,
    valgrind: new RegExp(`==\\d+== ((?:${VALGRIND_ERRORS}).*?)(?: in loss record.*|: dumping core)?$`),
    helgrind: /==\d+== (Possible data race during \w+|Thread #\d+(?::| unlocked) .*)/,
};
function holdsCheckerReport(output) {
    if (!/Sanitizer|runtime error|==\d+== /.test(output))
        return false;
    const marks = Object.values(CHECKER_MARKS);
    // The regexes backtrack, which stays cheap on short lines. A report may follow a long prompt.
    return output
        .split(/\r?\n/)
        .some((line) => [line.slice(0, MAX_LINE_LENGTH), line.slice(-MAX_LINE_LENGTH)].some((end) => marks.some((mark) => mark.test(end))));
}


/***/ }),

/***/ 155:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aC: () => (/* binding */ valuesIn),
/* harmony export */   j8: () => (/* binding */ patternForBoth)
/* harmony export */ });
/* unused harmony export partsWithNames */
/* harmony import */ var _named_patterns_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68961);
/* harmony import */ var _pattern_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57270);
// Finds the values in a line that often change from run to run, and writes named patterns for them.


// In the order of preference. These are narrower than the patterns, which must only match: "face"
// is valid hexadecimal, and "and/or" a valid path.
const FINDERS = {
    uuid: _named_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .NAMED_PATTERNS */ .q.uuid,
    timestamp: _named_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .NAMED_PATTERNS */ .q.timestamp,
    path: String.raw `(?<![^\s"'=(\[])(?:/|[A-Z]:\\)[\w.~-](?:[^\s"'(),:;\]]*[\w/\\])?`,
    duration: _named_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .NAMED_PATTERNS */ .q.duration,
    number: String.raw `(?:(?<!\S)-)?\d+(?:\.\d+)?(?:e[-+]\d+)?`,
    hex: String.raw `0x[\da-fA-F]+|(?=[a-fA-F]{0,64}\d)[\da-fA-F]{6,}`,
};
const GROUPS = Object.entries(FINDERS).map(([name, source]) => `(?<${name}>${source})`);
// A value is no part of a longer word, or of a version such as 1.2.3.
const VALUE = new RegExp(String.raw `(?<![^\W_]|\d\.)(?:${GROUPS.join('|')})(?![^\W_]|\.\d)`, 'g');
// Testing each value of a line takes quadratic time.
const MAX_COMPARED_LENGTH = 1000;
function* valuesIn(text) {
    for (const { groups = {}, index, 0: found } of text.matchAll(VALUE)) {
        const name = Object.keys(groups).find((each) => groups[each] !== undefined);
        yield { name, text: found, start: index };
    }
}
/** The line with a named pattern in place of each of these values, which are in their order. */
function partsWithNames(line, values) {
    const parts = [];
    let at = 0;
    for (const { name, text, start } of values) {
        if (at < start)
            parts.push({ kind: 'literal', text: line.slice(at, start) });
        parts.push({ kind: 'regex', text: _named_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .NAMED_PATTERNS */ .q[name], source: `{{?${name}}}` });
        at = start + text.length;
    }
    return at < line.length ? [...parts, { kind: 'literal', text: line.slice(at) }] : parts;
}
/** If two lines differ only in such values: the pattern for both, with a name for just those. */
function patternForBoth(one, other) {
    if (one === other || Math.max(one.length, other.length) > MAX_COMPARED_LENGTH)
        return undefined;
    // Both ways, since a hexadecimal id may happen to have digits alone.
    for (const [line, second] of [
        [one, other],
        [other, one],
    ]) {
        const seconds = [...valuesIn(second)];
        const values = [...valuesIn(line)];
        if (values.length !== seconds.length)
            return undefined;
        const differing = values.filter(({ text }, at) => text !== seconds[at]?.text);
        const pattern = (0,_pattern_js__WEBPACK_IMPORTED_MODULE_1__/* .patternOf */ .Id)(partsWithNames(line, differing));
        if ((0,_pattern_js__WEBPACK_IMPORTED_MODULE_1__/* .compilePattern */ .Eb)(pattern, () => undefined)(second)) {
            return { pattern, names: [...new Set(differing.map(({ name }) => name))] };
        }
    }
    return undefined;
}


/***/ })

};
