"use strict";
exports.id = 827;
exports.ids = [827];
exports.modules = {

/***/ 827:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  watch: function() { return /* binding */ watch; }
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./build/compiled/files/paths.js
var paths = __webpack_require__(8162);
// EXTERNAL MODULE: ./build/compiled/plan/request.js
var request = __webpack_require__(1033);
// EXTERNAL MODULE: ./build/compiled/plan/select/make-plan.js + 1 modules
var make_plan = __webpack_require__(6408);
// EXTERNAL MODULE: ./build/compiled/text/visible.js
var visible = __webpack_require__(430);
// EXTERNAL MODULE: ./build/compiled/cli/common/terminal.js
var terminal = __webpack_require__(7965);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/compiled/files/read-file.js
var read_file = __webpack_require__(8179);
// EXTERNAL MODULE: ./build/compiled/files/stamp.js
var files_stamp = __webpack_require__(4281);
// EXTERNAL MODULE: ./build/compiled/files/stat.js
var stat = __webpack_require__(1614);
;// CONCATENATED MODULE: ./build/compiled/cli/watch/changes-during-runs.js
// Tells a file that someone edited during a run from one that the tests themselves write.
class ChangesDuringRuns {
    #changedInLastRun = new Set();
    /** They changed during two runs in a row. Taking them for edits would make the runs never end. */
    #writtenByTests = new Set();
    /** Called after each run, with the files that changed while it went on. */
    editedAmong(changed) {
        for (const file of changed) {
            if (this.#changedInLastRun.has(file))
                this.#writtenByTests.add(file);
        }
        this.#changedInLastRun = new Set(changed);
        return changed.filter((file) => !this.#writtenByTests.has(file));
    }
}

;// CONCATENATED MODULE: ./build/compiled/cli/watch/dependencies.js
// The files that each entry has used, and whether they are still as it found them.





const ANY_RUN_BIT = 0o111;
class Dependencies {
    #byEntry = new Map();
    #sources = new Map();
    /** By entry. A run finds a program only while it exists, so this keeps it through a `make clean`. */
    #everMentioned = new Map();
    #updates = [];
    #duringRuns = new ChangesDuringRuns();
    learn(event) {
        if (event.type === 'filesUsed') {
            const gone = [...(this.#everMentioned.get(event.name) ?? [])].filter((file) => !(0,stat/* statOf */._N)(file));
            const mentioned = new Set([...event.mentioned, ...gone]);
            this.#everMentioned.set(event.name, mentioned);
            this.#byEntry.set(event.name, usedOf({ ...event, mentioned: [...mentioned] }));
        }
        if (event.type === 'fileRevised' && event.written)
            this.#updates.push(event);
    }
    /**
     * What the run wrote itself is no change; what someone edited meanwhile is one. Gives a test for
     * the files that `--update` wrote.
     */
    afterRun() {
        const now = cachedStamps();
        const updated = new Set(this.#updates
            .splice(0)
            .filter(isAsWritten)
            .flatMap(({ path: file }) => [(0,stat/* realPathOrOwn */.Js)(file), (0,stat/* realPathOrOwn */.Js)(external_node_path_.dirname(file))]));
        const isUpdated = (file) => updated.has((0,stat/* realPathOrOwn */.Js)(file));
        const all = [...this.#byEntry.values()];
        for (const { stamps, mentioned } of all) {
            for (const file of mentioned)
                stamps.set(file, now(file));
        }
        const changed = [...this.changes().keys()].filter((file) => now(file) !== files_stamp/* ABSENT */.s && !isUpdated(file));
        // No test writes a suite, so a change of one always counts.
        const suites = new Set(all.map(({ suite }) => suite));
        const edited = new Set([
            ...changed.filter((file) => suites.has(file)),
            ...this.#duringRuns.editedAmong(changed),
        ]);
        for (const { stamps } of all) {
            for (const file of stamps.keys())
                if (!edited.has(file))
                    stamps.set(file, now(file));
        }
        return isUpdated;
    }
    /** Each file that is not as an entry found it, with its present stamp. */
    changes() {
        const now = cachedStamps();
        return new Map([...this.#byEntry.values()]
            .flatMap(({ stamps }) => [...stamps].filter(([file, stamp]) => stamp !== now(file)))
            .map(([file]) => [file, now(file)]));
    }
    /** Compares the entries with those of the last call, and forgets the ones that are gone. */
    takeStale(entries) {
        const now = cachedStamps();
        const before = this.#sources;
        // A test whose program was not built has another kind of source once it is.
        const sources = new Map(entries.map(({ name, source }) => [name, source.kind]));
        const isStale = (name) => before.get(name) !== sources.get(name) ||
            [...(this.#byEntry.get(name)?.stamps ?? [])].some(([file, stamp]) => stamp !== now(file));
        const removed = [...before.keys()].filter((name) => !sources.has(name));
        for (const name of removed)
            this.#byEntry.delete(name);
        this.#sources = sources;
        return {
            stale: [...sources.keys()].filter((name) => before.has(name) && isStale(name)),
            added: [...sources.keys()].filter((name) => !before.has(name)),
            removed,
        };
    }
    /** Adds the entries that share a text file with these: an update must not break one of them. */
    addSharers(names) {
        for (const name of names) {
            const texts = [...(this.#byEntry.get(name)?.stamps.keys() ?? [])].filter(isText);
            for (const [other, { stamps }] of this.#byEntry) {
                if (texts.some((file) => stamps.has(file)))
                    names.add(other);
            }
        }
    }
}
function usedOf({ path: suite, stamps, mentioned }) {
    return {
        suite,
        stamps: new Map(Object.entries(stamps)),
        mentioned: mentioned.filter((file) => !(file in stamps)),
    };
}
/** Asks once about a file that many entries use. */
function cachedStamps() {
    const stamps = new Map();
    return (file) => {
        const stamp = stamps.get(file) ?? (0,files_stamp/* stampOf */.Z)(file);
        stamps.set(file, stamp);
        return stamp;
    };
}
function isText(file) {
    const stats = (0,stat/* statOf */._N)(file);
    return stats?.isFile() === true && (stats.mode & ANY_RUN_BIT) === 0;
}
function isAsWritten({ path: file, content }) {
    try {
        return (0,read_file/* readBounded */.CB)(file, content.length).equals(content);
    }
    catch {
        return false;
    }
}

;// CONCATENATED MODULE: ./build/compiled/cli/watch/keys.js
// The keys that `--watch` listens to while it waits.


const ACTIONS = { a: 'all', f: 'failed', u: 'update', q: 'quit' };
// In raw mode the terminal sends these keys as text, and raises no signal itself.
const SIGNALS = {
    '\x03': 'SIGINT',
    '\x1c': 'SIGQUIT',
    '\x1a': 'SIGTSTP',
};
const KEY_HELP = 'Keys: a runs all, f runs the failed, u updates the failed, q quits.';
/** Input from a pipe is not taken for keys: a stray "u" in it would rewrite suites. */
function hasKeyboard() {
    return (0,terminal/* isTerminal */.Hd)(0) && !isInBackground();
}
/** Gives the function that stops listening, and puts the terminal back as it was. */
function listenToKeys(onAction) {
    const { stdin } = process;
    const onData = (chunk) => {
        // Whole, so that pasted text, or a word typed during the run, is no key.
        const key = chunk.toString().replace(/(?<=.)\r?\n$/, '');
        const signal = SIGNALS[key];
        if (signal) {
            stdin.setRawMode(false);
            process.kill(process.pid, signal);
            // We get here after Ctrl+Z once the shell has resumed us.
            if (signal === 'SIGTSTP' && !isInBackground())
                stdin.setRawMode(true);
        }
        else if (key === '\x04')
            onAction('quit');
        else if (Object.hasOwn(ACTIONS, key))
            onAction(ACTIONS[key]);
    };
    // A terminal that was closed fails every read; SIGHUP then ends the watch.
    const ignore = () => { };
    stdin.on('error', ignore).setRawMode(true).on('data', onData).resume();
    return () => {
        stdin.off('data', onData).pause().setRawMode(false).off('error', ignore);
    };
}
/** The terminal would stop a background job that reads from it. Only Linux tells us so cheaply. */
function isInBackground() {
    const fields = (0,read_file/* textOrNothing */.OU)('/proc/self/stat', 4096)
        .replace(/^.*\) /s, '')
        .split(' ');
    const [, , group, , , foregroundGroup] = fields;
    return foregroundGroup !== '-1' && group !== foregroundGroup;
}

// EXTERNAL MODULE: ./build/compiled/result/score.js
var score = __webpack_require__(8040);
// EXTERNAL MODULE: ./build/compiled/result/totals.js
var totals = __webpack_require__(4955);
// EXTERNAL MODULE: ./build/compiled/run/fail-fast.js
var fail_fast = __webpack_require__(9357);
;// CONCATENATED MODULE: ./build/compiled/cli/watch/latest-results.js



class LatestResults {
    #byEntry = new Map();
    #tests = [];
    #ended = [];
    /** An entry's tests come first, then its name with the files that it used, and then its suite. */
    learn(event) {
        if (event.type === 'testFinished')
            this.#tests.push(event.test);
        if (event.type === 'filesUsed') {
            this.#ended.push({ name: event.name, tests: this.#tests.splice(0) });
        }
        if (event.type !== 'suiteFinished')
            return;
        const { suite } = event;
        for (const { name, tests } of this.#ended.splice(0))
            this.#byEntry.set(name, { suite, tests });
    }
    /** The entries whose latest run failed. */
    get failed() {
        return this.#namesWhere(({ tests }) => tests.some(({ verdict }) => verdict.kind === 'failed'));
    }
    /** The entries that `--fail-fast` kept from running. */
    get notRun() {
        return this.#namesWhere(fail_fast/* wasStopped */.t);
    }
    /** The result of the last run, with the latest results of the `entries` that it left out. */
    complete(result, entries, isPartial) {
        const names = new Set(entries.map(({ name }) => name));
        for (const name of this.#byEntry.keys())
            if (!names.has(name))
                this.#byEntry.delete(name);
        const parts = entries.flatMap(({ name }) => this.#byEntry.get(name) ?? []);
        const suites = entries[0]?.group && parts[0]
            ? [{ ...parts[0].suite, tests: parts.flatMap(({ tests }) => tests) }]
            : parts.map(({ suite }) => suite);
        const whole = { ...result, suites };
        return {
            ...whole,
            exitCode: result.interrupted ? result.exitCode : (0,totals/* exitCodeOf */.FO)(whole),
            partial: isPartial || suites.some(fail_fast/* wasStopped */.t) || undefined,
            score: (0,score/* scoreOf */.uw)(whole),
            warnings: [
                ...result.warnings.filter((each) => each !== totals/* NOTHING_RAN */.sh),
                ...(0,totals/* skipWarnings */.zA)(suites),
            ],
        };
    }
    #namesWhere(holds) {
        return [...this.#byEntry].filter(([, latest]) => holds(latest)).map(([name]) => name);
    }
}

// EXTERNAL MODULE: ./build/compiled/text/errors.js
var errors = __webpack_require__(6501);
;// CONCATENATED MODULE: ./build/compiled/cli/watch/watched-paths.js
// `--watch-path`: files that any test may depend on, such as the modules of a Python package.





// Hidden files, editors' backups, and what running a program leaves beside its source.
const IGNORED = /^[.#]|~$|^(node_modules|__pycache__)$|\.(pyc|gcda)$/;
class WatchedPaths {
    #paths;
    #duringRuns = new ChangesDuringRuns();
    #stamps = new Map();
    /** Throws a UsageError for a path that does not exist. */
    constructor(paths) {
        const missing = paths.find((each) => !(0,stat/* statOf */._N)(each));
        if (missing !== undefined)
            throw new errors/* UsageError */.eb(`--watch-path: there is no folder ${missing}`);
        this.#paths = paths.map((each) => external_node_path_.resolve(each));
    }
    beforeRun() {
        this.#stamps = this.#readStamps();
    }
    /** A file that the run made, removed or updated is no change. One that was edited meanwhile is. */
    afterRun(isUpdated) {
        const now = this.#readStamps();
        const changed = [...now].flatMap(([file, stamp]) => (this.#stamps.get(file) ?? stamp) === stamp || isUpdated(file) ? [] : file);
        for (const file of this.#duringRuns.editedAmong(changed))
            now.set(file, '');
        this.#stamps = now;
    }
    /** Each file that is new, changed or gone, with its present stamp. */
    changes() {
        const now = this.#readStamps();
        const files = [...new Set([...this.#stamps.keys(), ...now.keys()])];
        const changed = files.filter((file) => this.#stamps.get(file) !== now.get(file));
        return new Map(changed.map((file) => [file, now.get(file) ?? '']));
    }
    #readStamps() {
        const stamps = new Map();
        // A link to a folder may lead in a circle.
        const seen = new Set();
        const visit = (file) => {
            const stats = (0,stat/* statOf */._N)(file);
            if (stats?.isFile())
                stamps.set(file, (0,files_stamp/* stampOf */.Z)(file));
            if (!stats?.isDirectory() || seen.has(`${stats.dev} ${stats.ino}`))
                return;
            seen.add(`${stats.dev} ${stats.ino}`);
            for (const name of (0,stat/* namesIn */.wX)(file))
                if (!IGNORED.test(name))
                    visit(external_node_path_.join(file, name));
        };
        this.#paths.forEach(visit);
        return stamps;
    }
}

;// CONCATENATED MODULE: ./build/compiled/cli/watch/watch.js
// `--watch`. It polls: file events differ on every system, and miss editors that save by renaming.










const POLL_MS = 200;
/** How long a file may keep changing before the tests run anyway. */
const MOST_POLLS_WHILE_CHANGING = 50;
/** After a search, we pause this many times as long as it took. */
const PAUSE_FACTOR = 10;
const MOST_NAMED = 5;
/** Ends on the key "quit", or when the options' signal aborts, with the code of the last recap. */
function watch(watching) {
    return new Watcher(watching).loop();
}
class Watcher {
    #watching;
    #dependencies = new Dependencies();
    #latest = new LatestResults();
    #paths;
    #options;
    #plan = { entries: [], misses: [] };
    constructor(watching) {
        this.#watching = watching;
        this.#options = watching.options;
        this.#paths = new WatchedPaths(watching.paths);
    }
    async loop() {
        await this.#search();
        this.#dependencies.takeStale(this.#plan.entries);
        let next = { reasons: [] };
        for (;;) {
            const exitCode = await this.#run(next);
            next = this.#options.signal?.aborted ? undefined : await this.#wait();
            if (!next)
                return exitCode;
            (0,terminal/* printLines */.tj)(['', ...next.reasons.map(visible/* visible */.R), '']);
        }
    }
    async #run({ only, updates }) {
        const options = updates
            ? { ...this.#options, update: 'write', repeat: undefined }
            : this.#options;
        const names = only && new Set([...only, ...this.#latest.notRun]);
        if (names && options.update === 'write')
            this.#dependencies.addSharers(names);
        // A change that came just before a key must still reach the entries that do not run now.
        if (!names)
            this.#paths.beforeRun();
        const exitCode = await this.#watching.run({
            ...options,
            only: names,
            tracksFiles: true,
            onEvent: (event) => {
                this.#dependencies.learn(event);
                this.#latest.learn(event);
            },
        }, names &&
            ((result) => this.#latest.complete(result, this.#plan.entries, this.#plan.isPartial === true)));
        this.#paths.afterRun(this.#dependencies.afterRun());
        return exitCode;
    }
    /** Undefined once the watch is to end. */
    async #wait() {
        const { signal } = this.#options;
        const keys = [];
        const stopListening = hasKeyboard() ? listenToKeys((action) => keys.push(action)) : undefined;
        const waiting = 'Waiting for a suite to change, or a file that it uses';
        (0,terminal/* printLines */.tj)(['', ...(stopListening ? [`${waiting}.`, KEY_HELP] : [`${waiting}; Ctrl+C ends.`])]);
        const poll = this.#poller();
        try {
            for (;;) {
                await (0,promises_.setTimeout)(POLL_MS, undefined, { signal }).catch(() => { });
                const key = keys.shift();
                if (signal?.aborted || key === 'quit')
                    return undefined;
                const next = await (key ? this.#runFor(key) : poll());
                if (next)
                    return next;
            }
        }
        finally {
            stopListening?.();
        }
    }
    async #runFor(key) {
        if (key === 'all') {
            const { options, namedSuites } = this.#watching;
            // `--failed` alone names the suites that failed, and a search may not find them all.
            const suites = options.suites === namedSuites ? options.suites : ['.', ...(options.suites ?? [])];
            this.#options = { ...options, suites, rerun: undefined };
            await this.#search();
            this.#dependencies.takeStale(this.#plan.entries);
            return { reasons: ['Running all'] };
        }
        const only = this.#latest.failed;
        if (only.length === 0) {
            (0,terminal/* printLines */.tj)(['Nothing has failed.']);
            return undefined;
        }
        return key === 'update'
            ? { reasons: [`Updating: ${some(only)}`], only, updates: true }
            : { reasons: [`Running the failed: ${some(only)}`], only };
    }
    /** Gives a function that looks for changes once. */
    #poller() {
        let nextSearchMs = 0;
        let before = '[]';
        let pollsWhileChanging = 0;
        return async () => {
            const elsewhere = this.#paths.changes();
            const changes = new Map([...this.#dependencies.changes(), ...elsewhere]);
            const state = JSON.stringify([...changes]);
            // A file that is still being written, as by a linker, is left to finish.
            const isAtRest = state === before || ++pollsWhileChanging > MOST_POLLS_WHILE_CHANGING;
            before = state;
            if (!isAtRest || (changes.size === 0 && Date.now() < nextSearchMs))
                return undefined;
            const startMs = Date.now();
            await this.#search();
            nextSearchMs = Date.now() + (Date.now() - startMs) * PAUSE_FACTOR;
            const { stale, added, removed } = this.#dependencies.takeStale(this.#plan.entries);
            if (stale.length + added.length + removed.length + elsewhere.size === 0)
                return undefined;
            const changed = [...changes.keys()].map((file) => (0,paths/* displayPath */.Gt)(process.cwd(), file));
            const lists = {
                Changed: changed.filter((file) => !removed.includes(file)),
                New: added,
                Removed: removed,
            };
            return {
                reasons: Object.entries(lists).flatMap(([word, names]) => names.length > 0 ? `${word}: ${some(names)}` : []),
                // Points are shared among all cases, so a new one changes what the others earn.
                only: elsewhere.size > 0 || this.#options.cases ? undefined : [...stale, ...added],
            };
        };
    }
    async #search() {
        this.#plan = await (0,make_plan/* makePlan */.C)((0,request/* planRequest */.N)({ ...this.#options, jobs: 1 }));
    }
}
function some(names) {
    const rest = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
    return names.slice(0, MOST_NAMED).join(', ') + rest;
}


/***/ }),

/***/ 4281:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: function() { return /* binding */ stampOf; },
/* harmony export */   s: function() { return /* binding */ ABSENT; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _stat_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1614);
// A stamp is a short text that changes whenever its file does. `--watch` compares them.


const ABSENT = 'absent';
// Editors keep their locks, swap files and backups beside the file.
const EDITOR_FILE = /^[.#]|~$/;
/** The stamp of a folder, or of a glob such as `tests/*.in`, lists the names there. Never throws. */
function stampOf(file) {
    const stats = (0,_stat_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)(file);
    // A device or a pipe would change with every use.
    if (stats && !stats.isFile())
        return listingOf(file, () => true);
    if (stats)
        return `${stats.mtimeMs} ${stats.size} ${stats.ino} ${stats.mode}`;
    if (!node_path__WEBPACK_IMPORTED_MODULE_0__.basename(file).startsWith('*'))
        return ABSENT;
    return listingOf(node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(file), (name) => node_path__WEBPACK_IMPORTED_MODULE_0__.extname(name) === node_path__WEBPACK_IMPORTED_MODULE_0__.extname(file));
}
function listingOf(folder, isWanted) {
    return (0,_stat_js__WEBPACK_IMPORTED_MODULE_1__/* .namesIn */ .wX)(folder)
        .filter((name) => isWanted(name) && !EDITOR_FILE.test(name))
        .sort()
        .join('/');
}


/***/ })

};
;