export const id = 5010;
export const ids = [5010];
export const modules = {

/***/ 87983:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ WHOLE_FILE)
/* harmony export */ });
const WHOLE_FILE = 0;


/***/ }),

/***/ 65010:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  UpdateWriter: () => (/* binding */ UpdateWriter)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./build/compiled/files/stat.js
var stat = __webpack_require__(41614);
// EXTERNAL MODULE: ./build/compiled/files/write-file.js
var write_file = __webpack_require__(87936);
// EXTERNAL MODULE: ./build/compiled/judge/redact.js
var redact = __webpack_require__(2681);
// EXTERNAL MODULE: ./build/compiled/judge/run-problems.js
var run_problems = __webpack_require__(90880);
// EXTERNAL MODULE: ./build/compiled/result/group-by.js
var group_by = __webpack_require__(72135);
// EXTERNAL MODULE: ./build/compiled/result/totals.js
var totals = __webpack_require__(24955);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./build/compiled/files/paths.js
var paths = __webpack_require__(18162);
// EXTERNAL MODULE: ./build/compiled/suite/tesh/rewrite.js
var rewrite = __webpack_require__(18666);
// EXTERNAL MODULE: ./build/compiled/text/encoding.js
var encoding = __webpack_require__(20627);
// EXTERNAL MODULE: ./build/compiled/run/update-request.js
var update_request = __webpack_require__(87983);
;// CONCATENATED MODULE: ./build/compiled/run/update/combine-requests.js
// From the requests of a whole run to the files that change, and the tests that are refused.









function combineRequests(requests) {
    const refusals = new Map();
    for (const { by, change } of requests)
        if (change && by.distrust)
            refusals.set(by, by.distrust);
    const trusted = requests.filter(({ by }) => !by.distrust);
    const changeOf = ({ by, change }) => refusals.has(by) ? undefined : change;
    const files = byFile(trusted).filter((each) => each.some(changeOf));
    const parts = files.flatMap(byPart);
    // A test that is refused one change gives up its others, which a third may have agreed with.
    for (let count = -1; count < refusals.size;) {
        count = refusals.size;
        for (const part of parts) {
            const first = part.find(changeOf);
            const other = first && part.find((each) => !isSame(changeOf(each), first.change));
            if (!first || !other)
                continue;
            const reason = disagreement(first, other);
            for (const { by } of part.filter(changeOf))
                refusals.set(by, reason);
        }
    }
    return { files: files.flatMap((each) => revisedFile(each.filter(changeOf))), refusals };
}
/** One file may go by several names. */
function byFile(requests) {
    const identities = new Map();
    for (const { path: file } of requests) {
        if (!identities.has(file))
            identities.set(file, identityOf(file));
    }
    return [...(0,group_by/* groupBy */.$)(requests, (request) => identities.get(request.path) ?? '').values()];
}
function identityOf(file) {
    try {
        const { dev, ino } = external_node_fs_.statSync((0,stat/* systemPath */.BX)(file), { bigint: true });
        // Some file systems have no such numbers.
        if (ino > 0)
            return `${dev}:${ino}`;
    }
    catch {
        // It is yet to be made.
    }
    return external_node_path_.join((0,paths/* realFolder */.PX)(external_node_path_.dirname(file)), external_node_path_.basename(file));
}
function byPart(requests) {
    if (requests.some(({ part }) => part === update_request/* WHOLE_FILE */.J))
        return [requests];
    return [...(0,group_by/* groupBy */.$)(requests, ({ part }) => String(part)).values()];
}
function isSame(a, b) {
    if (a?.kind === 'content' && b?.kind === 'content')
        return a.content.equals(b.content);
    return (a?.kind === 'lines' &&
        b?.kind === 'lines' &&
        (0,external_node_util_.isDeepStrictEqual)([a.edits.removed, a.edits.added], [b.edits.removed, b.edits.added]));
}
function disagreement(first, other) {
    const what = first.part === update_request/* WHOLE_FILE */.J ? first.change?.of.file : 'the expected lines';
    return first.by.name === other.by.name
        ? `${first.by.name} ran more than once, and its outputs disagree on ${what}`
        : `${first.by.name} and ${other.by.name} disagree on ${what}`;
}
function revisedFile(requests) {
    const first = requests[0]?.change;
    if (!first)
        return [];
    const by = requests.map((request) => request.by);
    if (first.kind === 'content')
        return [{ ...first.of, content: first.content, by }];
    const removed = new Set();
    const added = new Map();
    // The requests on one block are all the same by now.
    const changes = new Map(requests.map(({ part, change }) => [part, change]));
    for (const [, change] of [...changes].sort(([a], [b]) => a - b)) {
        if (change?.kind !== 'lines')
            continue;
        for (const line of change.edits.removed)
            removed.add(line);
        const { margin = '' } = change;
        for (const [after, lines] of change.edits.added) {
            const written = lines.map((line) => (line === '' ? margin.trimEnd() : margin + line));
            added.set(after, (added.get(after) ?? []).concat(written));
        }
    }
    const edited = (0,rewrite/* applyEdits */.ct)((0,encoding/* decodeFile */.JG)(first.of.bytes ?? Buffer.alloc(0)), { removed, added }, first.margin === undefined);
    return [{ ...first.of, content: (0,encoding/* encodeFile */.rN)(edited), by }];
}

;// CONCATENATED MODULE: ./build/compiled/run/update/update-writer.js
// Makes or proposes the changes once every entry has run. Until then no test is known to be
// updated, so from the first that may be, the events wait.








class UpdateWriter {
    #entries;
    #run;
    #emit;
    #held = [];
    #finishedCount = 0;
    #seenCount = 0;
    constructor(entries, run, emit) {
        this.#entries = entries;
        this.#run = run;
        this.#emit = emit;
    }
    /** Takes the events of the entries, in their order. */
    take = (event) => {
        const isLive = event.type === 'progressed';
        const waits = !isLive && (this.#held.length > 0 || this.#mayChange(event));
        if (waits)
            return void this.#held.push(event);
        if (event.type === 'suiteFinished')
            this.#finishedCount++;
        this.#emit(event);
    };
    finish() {
        const { updateRequests, options } = this.#run;
        if (!updateRequests.some(({ change }) => change))
            return this.#held.forEach(this.#emit);
        const { files, refusals } = combineRequests(updateRequests);
        if (options.update === 'propose') {
            return files.forEach((file) => this.#emit(eventOf(file, false)));
        }
        const withdrawals = Array.from(refusals, ([by, reason]) => {
            return { by, problem: { kind: 'updateRefused', reason } };
        });
        const written = files.filter((file) => {
            try {
                write(file);
                return true;
            }
            catch (error) {
                const problem = { kind: 'updateFailed', file: file.file, error };
                for (const by of file.by)
                    withdrawals.push({ by, problem });
                return false;
            }
        });
        this.#release(written, withdrawals);
    }
    #mayChange(event) {
        const { updateRequests, options } = this.#run;
        if (options.update !== 'write')
            return false;
        if (event.type === 'testFinished')
            return 'updated' in event.test.verdict;
        if (event.type !== 'suiteFinished')
            return false;
        // A flaky test, for one, changes a file without saying so.
        const fresh = updateRequests.slice(this.#seenCount);
        this.#seenCount = updateRequests.length;
        return fresh.some(({ change }) => change);
    }
    #release(written, withdrawals) {
        const filesOf = (0,group_by/* groupBy */.$)(written, ({ by }) => by[0]?.entry ?? '');
        const withdrawalsOf = new Map(Array.from((0,group_by/* groupBy */.$)(withdrawals, ({ by }) => by.entry), ([entry, own]) => [entry, new Map(own.map((each) => [each.by.test, each]))]));
        for (const event of this.#held) {
            const entry = this.#entries[this.#finishedCount]?.name ?? '';
            const own = withdrawalsOf.get(entry) ?? new Map();
            if (event.type === 'testFinished') {
                this.#emit({ ...event, test: this.#corrected(event.test, own) });
            }
            else if (event.type === 'suiteFinished') {
                const { file, tests } = event.suite;
                const others = this.#unlisted(own, event.suite);
                for (const test of others)
                    this.#emit({ type: 'testFinished', file, test });
                for (const each of filesOf.get(entry) ?? [])
                    this.#emit(eventOf(each, true));
                const all = [...tests.map((test) => this.#corrected(test, own)), ...others];
                this.#emit({ ...event, suite: { ...event.suite, tests: all } });
                this.#finishedCount++;
            }
            else
                this.#emit(event);
        }
    }
    #corrected(test, withdrawals) {
        const problem = 'updated' in test.verdict && withdrawals.get(test.name)?.problem;
        if (!problem)
            return test;
        const { verdict } = (0,redact/* redact */.E)((0,run_problems/* failedTest */.s)(test.name, test.place, problem), this.#run.secrets);
        return { ...test, verdict };
    }
    /** A test whose verdict is not "updated", such as a flaky one, keeps it, and gets one more. */
    #unlisted(withdrawals, { file, tests }) {
        const updated = new Set(tests.flatMap((test) => ('updated' in test.verdict ? test.name : [])));
        const failed = [...withdrawals.values()]
            .filter(({ by }) => !updated.has(by.test))
            .map(({ by, problem }) => (0,run_problems/* failedTest */.s)(`(update of ${by.name})`, (0,totals/* placeAtLine */.LE)(file), problem));
        return (0,redact/* redact */.E)(failed, this.#run.secrets);
    }
}
function write({ path, bytes, content }) {
    const isUnchanged = bytes ? external_node_fs_.readFileSync((0,stat/* systemPath */.BX)(path)).equals(bytes) : !(0,stat/* statOf */._N)(path);
    if (!isUnchanged)
        throw new Error('it was changed while the suite ran');
    (0,write_file/* writeAtomically */.v)(path, content);
}
function eventOf({ file, path, bytes, content }, written) {
    return { type: 'fileRevised', file, path, original: bytes, content, written };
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


/***/ })

};
