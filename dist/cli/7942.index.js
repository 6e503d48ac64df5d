"use strict";
exports.id = 7942;
exports.ids = [7942];
exports.modules = {

/***/ 4248:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  C: function() { return /* binding */ RunCache; }
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./build/compiled/files/stat.js
var stat = __webpack_require__(1614);
// EXTERNAL MODULE: ./build/compiled/process/proc.js
var proc = __webpack_require__(7874);
// EXTERNAL MODULE: ./build/compiled/process/signals.js
var signals = __webpack_require__(3897);
// EXTERNAL MODULE: ./build/compiled/diagnose/elf.js
var elf = __webpack_require__(338);
// EXTERNAL MODULE: ./build/compiled/diagnose/ended-command.js
var ended_command = __webpack_require__(5843);
// EXTERNAL MODULE: ./build/compiled/diagnose/tools.js
var tools = __webpack_require__(2020);
// EXTERNAL MODULE: ./build/compiled/diagnose/cores/core.js
var core = __webpack_require__(8353);
;// CONCATENATED MODULE: ./build/compiled/diagnose/cores/coredumpctl.js
// The crashes that systemd-coredump has kept, with the stacks that it took of them.









// The entry is written once the core has been compressed and unwound.
const CERTAIN_WAIT_MS = 10_000;
const UNCERTAIN_WAIT_MS = 3000;
const POLL_MS = 100;
const MAX_FAILED_WAITS = 2;
const SECOND_MS = 1000;
const FRAME = /^ +#\d+ +(0x[\da-f]+) (.*?)(?: \((.+) \+ (0x[\da-f]+)\))?$/;
class Coredumpctl {
    #program;
    #isHandler;
    #signal;
    #failedWaits = 0;
    constructor(program, isHandler, signal) {
        this.#program = program;
        this.#isHandler = isHandler;
        this.#signal = signal;
    }
    static find(pattern, signal) {
        const program = (0,tools/* findTool */.SG)('coredumpctl');
        const isHandler = pattern?.kind === 'handler' && /systemd.coredump/.test(pattern.program);
        return program === undefined ? undefined : new Coredumpctl(program, isHandler, signal);
    }
    /** If we may not read the journal, no entry ever appears. So after two failed waits, we wait no more. */
    async waitFor(query) {
        for (;;) {
            const isBusy = isHandlerRunning();
            const isCertain = isBusy || (query.isDumped === true && this.#isHandler);
            const waitMs = this.#failedWaits >= MAX_FAILED_WAITS ? 0 : isCertain ? CERTAIN_WAIT_MS : UNCERTAIN_WAIT_MS;
            const isLast = Date.now() >= query.endedAt + waitMs || this.#signal?.aborted;
            // While systemd is still saving a core, the newest entry may be an earlier crash of the script.
            const entry = await this.#look(query, isLast === true || !isBusy);
            if (entry)
                this.#failedWaits = 0;
            else if (isLast)
                this.#failedWaits++;
            if (entry ?? isLast)
                return entry;
            await (0,promises_.setTimeout)(POLL_MS);
        }
    }
    /** Undefined where only the stack was kept. */
    async dump({ pid }, query, folder) {
        const file = external_node_path_.join(folder, 'core');
        await this.#ask(query, 'dump', String(pid), `--output=${file}`);
        return (0,core/* openCore */.a)(file);
    }
    async #look(query, isSettled) {
        const own = query.pid === undefined ? undefined : await this.#entry(query.pid, query);
        if (own || (query.isDumped && query.pid) || !isSettled)
            return own;
        // A wrapper or a script stands between us and the process that died.
        const listed = await this.#ask(query, 'list', '--json=short');
        const pids = Array.from(listed.matchAll(/"pid" ?: ?(\d+)/g), ([, pid]) => Number(pid));
        for (const pid of (0,proc/* newestFirst */.ll)(pids, query.sessions[0] ?? 0)) {
            if (query.except?.includes(pid))
                continue;
            const status = await this.#field('COREDUMP_PROC_STATUS', pid, query);
            const field = (name) => Number(new RegExp(`^${name}:\\s+(\\d+)`, 'm').exec(status)?.[1]);
            const ids = { session: field('NSsid'), parent: field('PPid') };
            const entry = (0,ended_command/* isOfCommand */.F)(ids, query.sessions) && (await this.#entry(pid, query));
            if (entry)
                return entry;
        }
        return undefined;
    }
    async #entry(pid, query) {
        const entries = (await this.#ask(query, 'info', String(pid))).split(/^(?= *PID: \d)/m);
        const text = entries.findLast((each) => isWanted(each, pid, query));
        if (text === undefined)
            return undefined;
        const maps = (0,elf/* parseMappings */.FB)(await this.#field('COREDUMP_PROC_MAPS', pid, query));
        return {
            pid,
            signal: signalIn(text),
            threads: threadsIn(text),
            mappings: maps.length > 0 ? maps : mappingsIn(text),
        };
    }
    #field(name, pid, query) {
        return this.#ask(query, 'list', `--field=${name}`, String(pid));
    }
    #ask({ startedAt }, ...args) {
        const since = `--since=@${Math.floor(startedAt / SECOND_MS)}`;
        return (0,tools/* askTool */.C8)([this.#program, ...args, since, '--no-pager'], this.#signal);
    }
}
/** The kernel keeps 15 characters of a name. */
function isHandlerRunning() {
    return (0,proc/* listPids */.$q)().some((pid) => (0,proc/* readProcFile */.XM)(pid, 'comm') === 'systemd-coredum\n');
}
/** Process ids are reused, so the time must fit too. The journal gives it in whole seconds. */
function isWanted(text, pid, { startedAt, endedAt, signal }) {
    const [, day, time] = /^ *Timestamp: .*?(\d{4}-\d\d-\d\d) ([\d:]{8})/m.exec(text) ?? [];
    const diedAt = Date.parse(`${day}T${time}Z`);
    return (Number(/^ *PID: (\d+)/m.exec(text)?.[1]) === pid &&
        diedAt >= startedAt - 2 * SECOND_MS &&
        diedAt <= endedAt + CERTAIN_WAIT_MS &&
        (signal ?? signalIn(text)) === signalIn(text));
}
function signalIn(text) {
    return (0,signals/* signalByNumber */.j7)(Number(/^ *Signal: (\d+)/m.exec(text)?.[1] ?? 0)).name;
}
function threadsIn(text) {
    const [, ...parts] = text.split(/Stack trace of thread (?=\d+:)/);
    return parts.map((part) => ({
        id: parseInt(part),
        frames: part.split('\n').flatMap((line) => {
            const [, address, name] = FRAME.exec(line) ?? [];
            return address
                ? { address: BigInt(address), function: name === 'n/a' ? undefined : name }
                : [];
        }),
    }));
}
/** From the frames' `(module + offset)`. A module is a path, or only a base name. */
function mappingsIn(text) {
    const executable = /^ *Executable: (.+)$/m.exec(text)?.[1] ?? '';
    return text.split('\n').flatMap((line) => {
        const [, address, , module, offset] = FRAME.exec(line) ?? [];
        if (!address || !module || !offset)
            return [];
        const file = external_node_path_.resolve(external_node_path_.dirname(executable), module);
        const start = BigInt(address) - BigInt(offset);
        return (0,stat/* statOf */._N)(file) ? { start, end: BigInt(address) + 1n, fileOffset: 0n, path: file } : [];
    });
}

// EXTERNAL MODULE: ./build/compiled/diagnose/cores/core-pattern.js
var core_pattern = __webpack_require__(5590);
// EXTERNAL MODULE: ./build/compiled/files/paths.js
var paths = __webpack_require__(8162);
// EXTERNAL MODULE: ./build/compiled/process/git.js
var git = __webpack_require__(4456);
// EXTERNAL MODULE: ./build/compiled/process/tracked-files.js
var tracked_files = __webpack_require__(76);
// EXTERNAL MODULE: ./build/compiled/diagnose/walk.js
var walk = __webpack_require__(4510);
;// CONCATENATED MODULE: ./build/compiled/diagnose/sources/own-files.js
// Which files are the user's own: those that git tracks, or would track once they are added.






// What package managers and builds fetch, when nobody has told git to ignore it.
const FETCHED = /(?:^|\/)(?:node_modules|(?:site|dist)-packages|_deps|vcpkg_installed|\.[^/]+)\//;
// An untracked file in one of these is a dependency too, unless git tracks a file beside it.
const VENDORED = /(?:^|\/)(?:(?:cmake-)?_?build[^/]*|vendor(?:ed)?|(?:third|3rd)[-_]?party|extern(?:als?)?|deps?|dependenc(?:y|ies)|subprojects|target|venv)\//i;
// The same holds for lib/, but only under git: without git, lib/ is more often the user's own.
const LIBRARY = /(?:^|\/)libs?\//;
const NAMES_PER_CALL = 200;
class OwnFiles {
    /** Absolute. */
    top;
    /** False where git is missing, or there is no repository. */
    isFromGit;
    #byName = new Map();
    #walked;
    constructor(top, isFromGit) {
        this.top = top;
        this.isFromGit = isFromGit;
    }
    /** The files of the repository that holds `folder`, or without git those under `folder`. */
    static async of(folder) {
        const top = (await (0,git/* askGit */.g)(folder, ['rev-parse', '--show-toplevel']))?.replace(/\n$/, '');
        return new OwnFiles((0,paths/* realFolder */.PX)(top || folder), Boolean(top));
    }
    /** The absolute paths of those that have one of these base names. */
    async named(names) {
        const wanted = [...new Set(names)].filter((name) => /^[^\0/]{1,255}$/.test(name));
        const unseen = wanted.filter((name) => !this.#byName.has(name));
        for (let start = 0; start < unseen.length; start += NAMES_PER_CALL) {
            const batch = unseen.slice(start, start + NAMES_PER_CALL);
            const listed = this.#list(batch);
            for (const name of batch) {
                this.#byName.set(name, listed.then((files) => files.filter((file) => external_node_path_.basename(file) === name)));
            }
        }
        const found = await Promise.all(wanted.flatMap((name) => this.#byName.get(name) ?? []));
        return found.flat().filter((file) => (0,stat/* statOf */._N)(file)?.isFile());
    }
    async #list(names) {
        if (!this.isFromGit) {
            return (this.#walked ??= (0,walk/* filesUnder */.m)(this.top, (folder) => !FETCHED.test(`${folder}/`) && !VENDORED.test(`${folder}/`)));
        }
        const patterns = names.map((name) => `:(glob)**/${literal(name)}`);
        const [files = [], untracked = []] = await Promise.all([
            (0,tracked_files/* trackedFiles */.O)(this.top, patterns),
            (0,tracked_files/* untrackedFiles */.zw)(this.top, patterns),
        ]);
        for (const file of untracked)
            if (await this.#isNew(file))
                files.push(file);
        return files.map((file) => external_node_path_.join(this.top, file));
    }
    /** Whether an untracked file is one that the user has yet to add, and not a dependency. */
    async #isNew(file) {
        if (FETCHED.test(file))
            return false;
        // Nobody edits a workflow's checkout, so an untracked folder there holds a dependency.
        const isFetched = process.env.GITHUB_ACTIONS === 'true' && /^(?!src\/).*\//.test(file);
        if (!isFetched && !VENDORED.test(file) && !LIBRARY.test(file))
            return true;
        const neighbours = `:(glob)${literal(external_node_path_.posix.dirname(file))}/*`;
        return Boolean((await (0,tracked_files/* trackedFiles */.O)(this.top, [neighbours]))?.length);
    }
}
function literal(name) {
    return name.replace(/[*?[\\]/g, '\\$&');
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/analysis/run-cache.js
// Facts that are looked up once for a whole run: where cores go, and which files are the user’s.





class RunCache {
    static #byRun = new WeakMap();
    pattern = (0,core_pattern/* systemCorePattern */.hJ)();
    /** The user's own limit allows cores, so those that appear are theirs to keep. */
    keepsCores = (0,core_pattern/* allowsCores */.L1)('self');
    #run;
    #filesByFolder = new Map();
    #foundByName = new Map();
    #ofRoot;
    #journal;
    constructor(run) {
        this.#run = run;
    }
    static of(run) {
        const cache = this.#byRun.get(run) ?? new RunCache(run);
        this.#byRun.set(run, cache);
        return cache;
    }
    get coredumpctl() {
        return (this.#journal ??= { found: Coredumpctl.find(this.pattern, this.#run.signal) }).found;
    }
    /** Uses the repository of the run's root, or else that of the suite's folder. */
    async ownFiles(suiteFolder) {
        const ofRoot = await (this.#ofRoot ??= OwnFiles.of(this.#run.root));
        if (ofRoot.isFromGit)
            return ofRoot;
        const asked = this.#filesByFolder.get(suiteFolder) ?? OwnFiles.of(suiteFolder);
        this.#filesByFolder.set(suiteFolder, asked);
        return (await asked).isFromGit ? asked : ofRoot;
    }
    /** Includes the files that git ignores, such as a program in a build folder. */
    async filesNamed(name, suiteFolder) {
        const own = await this.ownFiles(suiteFolder);
        const key = external_node_path_.join(own.top, name);
        const found = this.#foundByName.get(key) ??
            (0,walk/* projectFiles */.x)(own.top).filter((file) => external_node_path_.basename(file) === name);
        this.#foundByName.set(key, found);
        return [...found, ...(await own.named([name]))];
    }
}


/***/ }),

/***/ 5859:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: function() { return /* binding */ removeCoreFile; },
/* harmony export */   g: function() { return /* binding */ findCoreFiles; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var _files_stat_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1614);
/* harmony import */ var _ended_command_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5843);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4510);
/* harmony import */ var _core_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8353);
// Finds the core files of one command. Each command leads a session, which its cores record.







// File times come from a coarser clock than ours.
const CLOCK_SLACK_MS = 1000;
// Valgrind writes these itself, whatever the pattern, once the limit allows a core.
const VALGRIND_CORES = { template: 'vgcore.%p', name: /^vgcore\.\d+$/ };
/** The newest first. The caller closes them. */
function findCoreFiles(pattern, { sessions, startedAt }, { folders, trees = [] }) {
    const places = [VALGRIND_CORES, ...(pattern?.kind === 'file' ? [pattern] : [])];
    const starts = new Set(trees.length > 0 ? [...folders, node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir()] : folders);
    const near = new Set(places.flatMap(({ template }) => [...starts].map((folder) => node_path__WEBPACK_IMPORTED_MODULE_2__.dirname(node_path__WEBPACK_IMPORTED_MODULE_2__.resolve(folder, template)))));
    const files = [
        ...[...near].flatMap((folder) => (0,_walk_js__WEBPACK_IMPORTED_MODULE_4__/* .filesUnder */ .m)(folder, () => false)),
        ...[...new Set(trees)].flatMap((tree) => (0,_walk_js__WEBPACK_IMPORTED_MODULE_4__/* .projectFiles */ .x)(tree)),
    ];
    const isRecent = (file) => ((0,_files_stat_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(file)?.mtimeMs ?? 0) >= startedAt - CLOCK_SLACK_MS;
    return [...new Set(files)]
        .filter((file) => places.some(({ name }) => name.test(node_path__WEBPACK_IMPORTED_MODULE_2__.basename(file))) && isRecent(file))
        .flatMap((file) => {
        const core = (0,_core_js__WEBPACK_IMPORTED_MODULE_5__/* .openCore */ .a)(file);
        if (core && (0,_ended_command_js__WEBPACK_IMPORTED_MODULE_6__/* .isOfCommand */ .F)(core, sessions))
            return core;
        core?.close();
        return [];
    })
        .sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs);
}
/** The core can still be read until it is closed. */
function removeCoreFile({ path: file, stats }) {
    try {
        // Another command's core may have replaced it.
        if ((0,_files_stat_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(file)?.ino === stats.ino)
            node_fs__WEBPACK_IMPORTED_MODULE_0__.unlinkSync((0,_files_stat_js__WEBPACK_IMPORTED_MODULE_3__/* .systemPath */ .BX)(file));
    }
    catch {
        // Its folder has gone, or is no longer ours to change.
    }
}


/***/ }),

/***/ 5590:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L1: function() { return /* binding */ allowsCores; },
/* harmony export */   hJ: function() { return /* binding */ systemCorePattern; }
/* harmony export */ });
/* unused harmony export parseCorePattern */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _text_regex_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3051);
/* harmony import */ var _tools_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2020);
// Where the kernel puts a core.



/** Undefined off Linux. */
function systemCorePattern() {
    const pattern = (0,_tools_js__WEBPACK_IMPORTED_MODULE_2__/* .readProc */ .lK)('sys/kernel/core_pattern').trim();
    return pattern
        ? parseCorePattern(pattern, (0,_tools_js__WEBPACK_IMPORTED_MODULE_2__/* .readProc */ .lK)('sys/kernel/core_uses_pid').trim() === '1')
        : undefined;
}
function parseCorePattern(pattern, usesPid) {
    // "@" names a socket.
    if (/^[|@]/.test(pattern)) {
        return { kind: 'handler', program: pattern.replace(/^[|@]+\s*/, '').split(' ')[0] ?? '' };
    }
    const template = usesPid && !pattern.includes('%p') ? `${pattern}.%p` : pattern;
    const name = node_path__WEBPACK_IMPORTED_MODULE_0__.basename(template).split(/%./).map(_text_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeRegex */ .$f).join('.*');
    return { kind: 'file', template, name: new RegExp(`^${name}$`) };
}
/** Whether a limit of a process lets it write a core. */
function allowsCores(pid, which = 'soft') {
    const limits = /^Max core file size +(?<soft>\w+) +(?<hard>\w+)/m.exec((0,_tools_js__WEBPACK_IMPORTED_MODULE_2__/* .readProc */ .lK)(`${pid}/limits`));
    return (limits?.groups?.[which] ?? '0') !== '0';
}


/***/ }),

/***/ 8353:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: function() { return /* binding */ openCore; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var _files_stat_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1614);
/* harmony import */ var _process_signals_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3897);
/* harmony import */ var _elf_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(338);
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2927);
// Opens and parses a core file. It stays open, so it can be read after it is removed or replaced.





const PT_NOTE = 4;
const [PF_X, PF_W] = [1, 2];
const NOTES = { status: 1, process: 3, auxv: 6, siginfo: 0x53494749, files: 0x46494c45 };
const AT_ENTRY = 9n;
const MAX_NOTES_BYTES = 64 * 1024 * 1024;
const NULL_PAGE = 4096n;
// Places among the saved registers, by e_machine: i386, x86-64 and AArch64.
const REGISTERS = {
    3: { pc: 12, sp: 15 },
    62: { pc: 16, sp: 19 },
    183: { pc: 32, sp: 31, link: 30 },
};
/** Undefined for what is not a core, or not ours to read. */
function openCore(path) {
    let fd;
    const close = () => {
        if (fd !== undefined)
            node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync(fd);
        fd = undefined;
    };
    try {
        fd = node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync((0,_files_stat_js__WEBPACK_IMPORTED_MODULE_1__/* .systemPath */ .BX)(path), node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_RDONLY | node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_NONBLOCK);
        const elf = (0,_elf_js__WEBPACK_IMPORTED_MODULE_3__/* .readElf */ .oU)(fd);
        if (elf?.isCore) {
            return {
                path,
                handle: `/proc/${process.pid}/fd/${fd}`,
                stats: node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync(fd),
                ...describe(fd, elf),
                close,
            };
        }
    }
    catch {
        // A limit may cut a core short, and another process may still be writing it.
    }
    close();
    return undefined;
}
function describe(fd, elf) {
    const size = elf.wordBytes;
    const notes = firstNotes(fd, elf);
    const note = (type) => notes.get(type) ?? Buffer.alloc(0);
    const [status, about, siginfo] = [note(NOTES.status), note(NOTES.process), note(NOTES.siginfo)];
    // Four ids come before the name and the arguments, which take 96 bytes.
    const pid = about.readInt32LE(about.length - 112);
    const register = (index) => index === undefined ? undefined : (0,_elf_js__WEBPACK_IMPORTED_MODULE_3__/* .wordAt */ .E7)(status, 32 + (10 + index) * size, size);
    const places = REGISTERS[elf.machine];
    const [pc, sp] = [register(places?.pc), register(places?.sp)];
    const memory = elf.segments.filter(({ type }) => type === _elf_js__WEBPACK_IMPORTED_MODULE_3__/* .PT_LOAD */ .M);
    const allows = (address, flag) => (((0,_elf_js__WEBPACK_IMPORTED_MODULE_3__/* .rangeAround */ .hf)(memory, address)?.flags ?? 0) & flag) !== 0;
    const returnAddress = () => {
        const stack = sp === undefined ? undefined : (0,_elf_js__WEBPACK_IMPORTED_MODULE_3__/* .rangeAround */ .hf)(memory, sp);
        if (places?.link || !stack || sp === undefined)
            return register(places?.link);
        const bytes = (0,_elf_js__WEBPACK_IMPORTED_MODULE_3__/* .readAt */ .m6)(fd, stack.fileOffset + Number(sp - stack.start), size);
        return bytes.length === size ? (0,_elf_js__WEBPACK_IMPORTED_MODULE_3__/* .wordAt */ .E7)(bytes, 0, size) : undefined;
    };
    const mask = (0,_elf_js__WEBPACK_IMPORTED_MODULE_3__/* .wordAt */ .E7)(status, 16 + size, size);
    const mappings = mappingsIn(note(NOTES.files), size);
    return {
        pid,
        parent: status.readInt32LE(20 + 2 * size),
        session: status.readInt32LE(28 + 2 * size),
        threadId: status.readInt32LE(16 + 2 * size),
        programCounter: pc,
        fault: {
            signal: (0,_process_signals_js__WEBPACK_IMPORTED_MODULE_2__/* .signalByNumber */ .j7)(status.readInt16LE(12)).name,
            ...(siginfo.length > 0 &&
                (0,_fault_js__WEBPACK_IMPORTED_MODULE_4__/* .originOf */ .y)(siginfo.readInt32LE(8), (0,_elf_js__WEBPACK_IMPORTED_MODULE_3__/* .wordAt */ .E7)(siginfo, 8 + size, size), pid)),
            blocked: Array.from({ length: 31 }, (_, bit) => (mask >> BigInt(bit)) & 1n ? (0,_process_signals_js__WEBPACK_IMPORTED_MODULE_2__/* .signalByNumber */ .j7)(bit + 1).name : []).flat(),
            stackPointer: sp,
            isOffStack: sp !== undefined && !allows(sp, PF_W),
            // Only a call through a null pointer leaves a return address that can be trusted.
            jump: pc === undefined || allows(pc, PF_X)
                ? undefined
                : { from: pc < NULL_PAGE ? returnAddress() : undefined },
        },
        executable: (0,_elf_js__WEBPACK_IMPORTED_MODULE_3__/* .rangeAround */ .hf)(mappings, entryIn(note(NOTES.auxv), size))?.path,
        mappings,
    };
}
/** Keeps the first note of each type: the thread that took the signal comes before the others. */
function firstNotes(fd, { segments }) {
    const { fileOffset = 0, fileBytes = 0 } = segments.find(({ type }) => type === PT_NOTE) ?? {};
    const bytes = (0,_elf_js__WEBPACK_IMPORTED_MODULE_3__/* .readAt */ .m6)(fd, fileOffset, Math.min(fileBytes, MAX_NOTES_BYTES));
    const padded = (length) => Math.ceil(length / 4) * 4;
    const notes = new Map();
    for (let at = 0; at + 12 <= bytes.length;) {
        const start = at + 12 + padded(bytes.readUInt32LE(at));
        const [length, type] = [bytes.readUInt32LE(at + 4), bytes.readUInt32LE(at + 8)];
        if (!notes.has(type))
            notes.set(type, bytes.subarray(start, start + length));
        at = start + padded(length);
    }
    return notes;
}
/** A count, the page size, three words for each mapping, then their names. */
function mappingsIn(note, size) {
    if (note.length === 0)
        return [];
    const word = (index) => (0,_elf_js__WEBPACK_IMPORTED_MODULE_3__/* .wordAt */ .E7)(note, index * size, size);
    const count = Number(word(0));
    const names = note.toString('utf8', (2 + 3 * count) * size).split('\0');
    return names.slice(0, count).map((path, index) => ({
        start: word(2 + 3 * index),
        end: word(3 + 3 * index),
        fileOffset: word(4 + 3 * index) * word(1),
        path,
    }));
}
function entryIn(auxv, size) {
    for (let at = 0; at + 2 * size <= auxv.length; at += 2 * size) {
        if ((0,_elf_js__WEBPACK_IMPORTED_MODULE_3__/* .wordAt */ .E7)(auxv, at, size) === AT_ENTRY)
            return (0,_elf_js__WEBPACK_IMPORTED_MODULE_3__/* .wordAt */ .E7)(auxv, at + size, size);
    }
    return 0n;
}


/***/ }),

/***/ 338:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E7: function() { return /* binding */ wordAt; },
/* harmony export */   FB: function() { return /* binding */ parseMappings; },
/* harmony export */   M: function() { return /* binding */ PT_LOAD; },
/* harmony export */   Si: function() { return /* binding */ isSystemModule; },
/* harmony export */   hf: function() { return /* binding */ rangeAround; },
/* harmony export */   m6: function() { return /* binding */ readAt; },
/* harmony export */   oU: function() { return /* binding */ readElf; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
// Reads the header and segments of an ELF file, which both cores and programs are. Little-endian only.

const PT_LOAD = 1;
const ET_CORE = 4;
const HEADER_BYTES = 64;
function readElf(fd) {
    const header = readAt(fd, 0, HEADER_BYTES);
    const isElf = header.length === HEADER_BYTES && header.toString('latin1', 0, 4) === '\x7fELF';
    if (!isElf || header[5] !== 1)
        return undefined;
    const size = header[4] === 2 ? 8 : 4;
    const rowBytes = size === 8 ? 56 : 32;
    const tableOffset = Number(wordAt(header, 24 + size, size));
    const table = readAt(fd, tableOffset, rowBytes * header.readUInt16LE(32 + 3 * size));
    const segments = [];
    for (let at = 0; at + rowBytes <= table.length; at += rowBytes) {
        const word = (index) => wordAt(table, at + index * size, size);
        segments.push({
            type: table.readUInt32LE(at),
            flags: table.readUInt32LE(at + (size === 8 ? 4 : 24)),
            fileOffset: Number(word(1)),
            fileBytes: Number(word(4)),
            start: word(2),
            end: word(2) + word(5),
        });
    }
    return {
        isCore: header.readUInt16LE(16) === ET_CORE,
        machine: header.readUInt16LE(18),
        wordBytes: size,
        segments,
    };
}
function wordAt(bytes, offset, size) {
    return size === 8 ? bytes.readBigUInt64LE(offset) : BigInt(bytes.readUInt32LE(offset));
}
/** Shorter where the file ends. */
function readAt(fd, position, length) {
    const bytes = Buffer.alloc(length);
    return bytes.subarray(0, Number.isSafeInteger(position) ? node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync(fd, bytes, 0, length, position) : 0);
}
function rangeAround(ranges, address) {
    return ranges.find(({ start, end }) => start <= address && address < end);
}
/** From the text of /proc/PID/maps. */
function parseMappings(text) {
    return [...text.matchAll(/^([\da-f]+)-([\da-f]+) \S+ ([\da-f]+) \S+ \d+ +(\/.*)$/gm)].map(([, start, end, offset, path = '']) => ({
        start: BigInt(`0x${start}`),
        end: BigInt(`0x${end}`),
        fileOffset: BigInt(`0x${offset}`),
        path,
    }));
}
/** The system's programs and libraries hold none of the user's code. */
function isSystemModule(file) {
    return /^\/(?:usr\/)?(?:s?bin|lib(?:32|64|exec)?)\//.test(file);
}


/***/ }),

/***/ 5843:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: function() { return /* binding */ isOfCommand; }
/* harmony export */ });
/** A child of the command counts even in a session of its own, as each case of Criterion is. */
function isOfCommand(ids, sessions) {
    return sessions.includes(ids.session) || sessions.includes(ids.parent);
}


/***/ }),

/***/ 2927:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: function() { return /* binding */ originOf; }
/* harmony export */ });
// What the kernel recorded of the signal that killed a process.
const SI_KERNEL = 128;
/** From the fields of siginfo_t, whose union holds an address or the sender. */
function originOf(code, union, pid) {
    if (code > 0)
        return { trap: { address: code === SI_KERNEL ? undefined : union } };
    return { isFromOutside: Number(BigInt.asUintN(32, union)) !== pid };
}


/***/ }),

/***/ 5232:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: function() { return /* binding */ placeFrames; },
/* harmony export */   t: function() { return /* binding */ placeFrame; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var _elf_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(338);
// Finds the executable or library that each address is in.


// The code that a signal's handler returns to: glibc's and musl's on x86-64, and the vDSO's names.
const SIGRETURN = Buffer.from('48c7c00f0000000f05', 'hex');
const SIGRETURN_NAME = /^__(?:restore_rt|kernel_(?:rt_)?sigreturn)$/;
function placeFrames(frames, mappings) {
    const placed = [];
    for (const frame of frames) {
        // All but an interrupted frame have the address after their call, which may be another line's.
        const isInterrupted = placed.at(-1)?.isSignalFrame ?? placed.length === 0;
        placed.push(placeFrame(frame, mappings, isInterrupted));
    }
    return placed;
}
function placeFrame(frame, mappings, isInterrupted) {
    const { address = -1n } = frame;
    const mapping = (0,_elf_js__WEBPACK_IMPORTED_MODULE_1__/* .rangeAround */ .hf)(mappings, address);
    const isNamedSigreturn = frame.isSignalFrame === true || SIGRETURN_NAME.test(frame.function ?? '');
    if (mapping === undefined)
        return { ...frame, isSignalFrame: isNamedSigreturn };
    const { path, start, fileOffset } = mapping;
    const first = mappings.findLast((each) => each.path === path && each.fileOffset === 0n && each.start <= start);
    const { base, code } = readModule(path, Number(address - start + fileOffset));
    const offset = address - (first?.start ?? start - fileOffset) + base - (isInterrupted ? 0n : 1n);
    return {
        ...frame,
        // With libc's debug information, its `stdlib/abort.c` could be taken for the user's.
        ...((0,_elf_js__WEBPACK_IMPORTED_MODULE_1__/* .isSystemModule */ .Si)(path) &&
            !frame.file?.startsWith('/') && { file: undefined, line: undefined }),
        module: { path, offset },
        isSignalFrame: isNamedSigreturn || SIGRETURN.equals(code),
    };
}
/** `base` is the address that the file gives its own start: 0, unless it is not relocatable. */
function readModule(path, codeOffset) {
    let fd;
    try {
        fd = node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync(path, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_RDONLY | node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_NONBLOCK);
        const first = (0,_elf_js__WEBPACK_IMPORTED_MODULE_1__/* .readElf */ .oU)(fd)?.segments.find(({ type }) => type === _elf_js__WEBPACK_IMPORTED_MODULE_1__/* .PT_LOAD */ .M);
        return {
            base: first ? first.start - BigInt(first.fileOffset) : 0n,
            code: (0,_elf_js__WEBPACK_IMPORTED_MODULE_1__/* .readAt */ .m6)(fd, codeOffset, SIGRETURN.length),
        };
    }
    catch {
        // It was deleted, or is in another container.
        return { base: 0n, code: Buffer.alloc(0) };
    }
    finally {
        if (fd !== undefined)
            node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync(fd);
    }
}


/***/ }),

/***/ 4351:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: function() { return /* binding */ canSymbolize; },
/* harmony export */   v: function() { return /* binding */ symbolize; }
/* harmony export */ });
/* harmony import */ var _elf_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(338);
/* harmony import */ var _tools_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2020);
// Gives lines to the frames that have only an address.


// All print each address, then a function and a place for it and for each call inlined there.
const SYMBOLIZERS = [
    ['llvm-symbolizer', '--output-style=GNU'],
    ['addr2line'],
    ['eu-addr2line', '--absolute'],
];
const OPTIONS = ['-a', '-f', '-i', '-C', '-e'];
function canSymbolize() {
    return SYMBOLIZERS.some(([name]) => (0,_tools_js__WEBPACK_IMPORTED_MODULE_1__/* .findTool */ .SG)(name));
}
/** An address in inlined code becomes several frames. */
async function symbolize(frames, signal) {
    const bare = frames.flatMap(({ file, module }) => !file && module && !(0,_elf_js__WEBPACK_IMPORTED_MODULE_0__/* .isSystemModule */ .Si)(module.path) ? module : []);
    const answers = new Map();
    for (const path of new Set(bare.map((module) => module.path))) {
        const offsets = bare.filter((module) => module.path === path).map(({ offset }) => offset);
        answers.set(path, await lookUp(path, [...new Set(offsets)], signal));
    }
    return frames.flatMap((frame) => {
        const found = !frame.file && frame.module && answers.get(frame.module.path)?.get(frame.module.offset);
        return found
            ? found.map((each) => ({ ...frame, ...each, function: each.function ?? frame.function }))
            : frame;
    });
}
async function lookUp(module, offsets, signal) {
    const addresses = offsets.map((offset) => `0x${offset.toString(16)}`);
    for (const [name, ...options] of SYMBOLIZERS) {
        const program = (0,_tools_js__WEBPACK_IMPORTED_MODULE_1__/* .findTool */ .SG)(name);
        const output = program && (await (0,_tools_js__WEBPACK_IMPORTED_MODULE_1__/* .askTool */ .C8)([program, ...options, ...OPTIONS, module, ...addresses], signal));
        if (output)
            return answersIn(output);
    }
    return new Map();
}
function answersIn(output) {
    const answers = new Map();
    for (const answer of output.split(/^(?=0x[\da-f]+$)/m)) {
        const [address = '', ...lines] = answer.trimEnd().split('\n');
        const frames = [];
        for (let index = 0; index + 1 < lines.length; index += 2) {
            // Without debug information there may still be a bare name, from the table of symbols.
            const [, file, line] = /^(.*\/.*?):(\d+|\?)(?::\d+)?(?: \(discriminator \d+\))?$/.exec(lines[index + 1] ?? '') ??
                [];
            const name = lines[index] === '??' ? undefined : withoutParameters(lines[index] ?? '');
            frames.push({ function: name, file, line: file ? Number(line) || 0 : undefined });
        }
        if (/^0x[\da-f]+$/.test(address) && frames.length > 0)
            answers.set(BigInt(address), frames);
    }
    return answers;
}
/** As a debugger gives it: `Pair<void (), int>::go`, without the `(int*) const` after it. */
function withoutParameters(signature) {
    const name = signature
        .replace(/ inlined at .*| [([]clone .*| \(\.[\w.]+\)$|\.cold$|::h[\da-f]{16}(?: .*)?$/, '')
        .replace(/\)( const| volatile| &&?)+$/, ')');
    let depth = 0;
    for (let at = name.length - 1; at > 0 && name.endsWith(')'); at--) {
        depth += Number(name[at] === ')') - Number(name[at] === '(');
        if (depth === 0)
            return name.endsWith('operator()') ? name : name.slice(0, at);
    }
    return name;
}


/***/ }),

/***/ 4879:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Ou: function() { return /* binding */ installedTools; },
  Bc: function() { return /* binding */ isUnwound; },
  DJ: function() { return /* binding */ placeThreads; },
  ZN: function() { return /* binding */ takeStacks; }
});

// EXTERNAL MODULE: ./build/compiled/diagnose/elf.js
var elf = __webpack_require__(338);
// EXTERNAL MODULE: ./build/compiled/diagnose/tools.js
var tools = __webpack_require__(2020);
;// CONCATENATED MODULE: ./build/compiled/diagnose/stacks/stack-tool.js
/** Enough to see a long cycle of calls repeat. */
const MAX_FRAMES = 256;
/** Splits at each `header`, whose first group is the thread's id. */
function splitThreads(output, header, frameOf) {
    const threads = [];
    for (const line of output.split('\n')) {
        const id = header.exec(line)?.[1];
        const frame = id ? undefined : frameOf(line);
        if (id)
            threads.push({ id: Number(id), frames: [] });
        else if (frame)
            threads.at(-1)?.frames.push(frame);
    }
    return threads.filter(({ frames }) => frames.length > 0);
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/stacks/eu-stack.js
// elfutils' eu-stack. It is asked only for addresses: it finds no lines in what clang builds.

const EU_STACK = {
    name: 'eu-stack',
    argumentsFor: (target) => [
        `-n${MAX_FRAMES}`,
        ...(target.kind === 'process'
            ? [`--pid=${target.pid}`]
            : [
                `--core=${target.core}`,
                ...(target.executable ? [`--executable=${target.executable}`] : []),
            ]),
    ],
    threadsIn: (output) => splitThreads(output, /^TID (\d+):/, (line) => {
        const [, address, name] = /^#\d+ +(0x[\da-f]+) *(.*?)(?:@.*)?$/.exec(line) ?? [];
        return address ? { address: BigInt(address), function: name || undefined } : undefined;
    }),
};

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/compiled/diagnose/fault.js
var fault = __webpack_require__(2927);
;// CONCATENATED MODULE: ./build/compiled/diagnose/stacks/gdb.js
// Takes stacks with gdb: from a core, from a live process, or by running the program.




const BACKTRACE = `backtrace ${MAX_FRAMES}`;
const ALL_BACKTRACES = `thread apply all -ascending -c ${BACKTRACE}`;
const OPTIONS = [
    'set debuginfod enabled off',
    'set auto-load off',
    'set width 0',
    'set filename-display absolute',
    'set print frame-arguments none',
    'set print entry-values no',
].flatMap((setting) => ['-iex', setting]);
// The arguments are the last parentheses: a C++ name may hold others.
const FRAME = /^#\d+ +(?:(0x\w+) in )?(.+) \((?:[^()]*=\.\.\.)?\)(?: at (.+):(\d+)| from .+)?$/;
const STOP = '--- stop';
const AT_SIGNAL = [
    `printf "${STOP} %d %lu %lu\\n", $_siginfo.si_code, $_siginfo._sifields._sigfault.si_addr, $sp`,
    'inferior',
    BACKTRACE,
];
const GDB = {
    name: 'gdb',
    argumentsFor: (target) => [
        '-nx',
        '-batch',
        ...OPTIONS,
        ...(target.kind === 'process'
            ? [`--pid=${target.pid}`]
            : [...(target.executable ? [`--se=${target.executable}`] : []), `--core=${target.core}`]),
        '-ex',
        ALL_BACKTRACES,
    ],
    threadsIn: (output) => splitThreads(output, /^Thread [\d.]+ \(.*?(?:LWP|process) (\d+)/, frameOf),
    runner: {
        passesDescriptors: true,
        argumentsFor(signal, folder, isScript) {
            const script = external_node_path_.join(folder, 'commands');
            external_node_fs_.writeFileSync(script, commandsFor(signal, isScript).join('\n'));
            // A parent that ends just as gdb stops it breaks off the script, and its status is still to come.
            return ['-nx', '-batch', ...OPTIONS, '-x', script, '-ex', 'continue', '--args'];
        },
        outcomeIn,
    },
};
/** Follows every child, and stops whenever one ends or takes the signal, until the first has ended. */
function commandsFor(signal, isScript) {
    const atStop = signal ? AT_SIGNAL : [ALL_BACKTRACES, 'quit'];
    return [
        'set disable-randomization off',
        'set startup-with-shell off',
        'set detach-on-fork off',
        'handle all nostop noprint pass',
        `handle ${signal ?? 'SIGINT'} stop print pass`,
        'set confirm off',
        ...(isScript ? stoppingOne(atStop) : stoppingAll(atStop)),
        '',
    ];
}
/** The other threads of a program must not go on while we read the stack of one. */
function stoppingAll(atStop) {
    return [
        'set schedule-multiple on',
        'run',
        'while 1',
        'if $_thread == 0',
        'inferior 1',
        'else',
        ...atStop,
        'end',
        'continue',
        'end',
    ];
}
/** gdb waits for ever if it tries to stop a shell that is in `vfork` for its next command. */
function stoppingOne(atStop) {
    return [
        'set non-stop on',
        'define at_stop',
        ...atStop,
        'end',
        'run',
        'while 1',
        'thread apply all -q -s at_stop',
        'inferior 1',
        'if $_thread == 0',
        'quit',
        'end',
        'continue -a',
        'end',
    ];
}
function outcomeIn(output, signal = '') {
    const [, ...stops] = output.split(`${STOP} `);
    const pidOf = (stop) => Number(/\[process (\d+)\]/.exec(stop)?.[1]);
    // Before it has told of a child's death, gdb may see the parent end, or send itself the signal.
    const isFatal = (stop, next) => next === undefined ||
        stop.includes(`terminated with signal ${signal},`) ||
        (pidOf(next) !== pidOf(stop) && parseInt(next) <= 0 && !/^\[Inferior .* exited/m.test(stop));
    const parsed = stops.map((stop) => {
        const [, code, union = 0, stackPointer = 0] = /^(-?\d+) (\d+) (\d+)/.exec(stop) ?? [];
        return {
            frames: stop
                .split('\n')
                .filter((line) => line.startsWith('#'))
                .flatMap((line) => frameOf(line) ?? []),
            fault: {
                signal,
                ...(0,fault/* originOf */.y)(Number(code), BigInt(union), pidOf(stop)),
                stackPointer: BigInt(stackPointer),
            },
        };
    });
    const deaths = parsed.filter((_, index) => isFatal(stops[index] ?? '', stops[index + 1]));
    const [, how, octal] = /^\[Inferior 1 .* exited (normally|with code (\d+))\]/m.exec(output) ?? [];
    const killer = [...output.matchAll(/terminated with signal (\w+),/g)].at(-1)?.[1];
    return {
        ending: how ? parseInt(octal ?? '0', 8) : killer,
        deaths: deaths.reverse(),
        stops: parsed,
    };
}
function frameOf(text) {
    if (text.endsWith('<signal handler called>'))
        return { isSignalFrame: true };
    const [, address, name, file, line] = FRAME.exec(text) ?? [];
    if (name === undefined)
        return undefined;
    return {
        function: name === '??' ? undefined : name,
        file,
        line: line ? Number(line) : undefined,
        address: address ? BigInt(address) : undefined,
    };
}

// EXTERNAL MODULE: ./build/compiled/process/signals.js
var signals = __webpack_require__(3897);
;// CONCATENATED MODULE: ./build/compiled/diagnose/stacks/lldb.js
// Takes stacks with lldb: from a core, from a live process, or by running the program.


const lldb_BACKTRACE = `thread backtrace --count ${MAX_FRAMES}`;
const THREAD_FORMAT = '"thread ${thread.id%tid}{ ${thread.stop-reason}}\\n"';
const lldb_OPTIONS = [
    '--no-lldbinit',
    '--batch',
    '--no-use-colors',
    ...[
        'frame-format "@${frame.pc}\\t{${function.name-without-args}}\\t{${line.file.fullpath}\\t${line.number}}\\n"',
        `thread-format ${THREAD_FORMAT}`,
        `thread-stop-format ${THREAD_FORMAT}`,
    ].flatMap((setting) => ['-O', `settings set ${setting}`]),
];
const THREAD = /^[* ]*thread (\d+)/;
const LLDB = {
    name: 'lldb',
    argumentsFor: (target) => [
        ...lldb_OPTIONS,
        ...(target.kind === 'process'
            ? ['--attach-pid', String(target.pid)]
            : ['--core', target.core, ...(target.executable ? ['--file', target.executable] : [])]),
        // It takes the stop that attaching causes for a crash, after which only -k is run.
        ...['-o', '-k'].flatMap((when) => [when, `${lldb_BACKTRACE} all`]),
        '-k',
        'quit',
    ],
    threadsIn: (output) => splitThreads(afterCommand(output), THREAD, lldb_frameOf),
    runner: {
        passesDescriptors: false,
        argumentsFor: (signal) => [
            ...lldb_OPTIONS,
            ...['target.process.stop-on-exec', 'target.disable-aslr'].flatMap((name) => [
                '-O',
                `settings set ${name} false`,
            ]),
            '-o',
            'run',
            ...(signal ? [lldb_BACKTRACE, 'continue', 'quit'] : [`${lldb_BACKTRACE} all`, 'kill', 'quit']).flatMap((command) => ['-k', command]),
            '--',
        ],
        outcomeIn: lldb_outcomeIn,
    },
};
function lldb_outcomeIn(output, signal = '') {
    const stop = afterCommand(output);
    const status = /exited with status = (\d+)/.exec(output)?.[1];
    // It gives the number of a fatal signal as though it were a code.
    const hasDied = stop.includes(`signal ${signal}`) && (0,signals/* signalByNumber */.j7)(Number(status ?? 0)).name === signal;
    if (!hasDied)
        return { ending: status === undefined ? undefined : Number(status), deaths: [] };
    const address = /fault address: (0x[\da-f]+)/.exec(stop)?.[1];
    const trap = address ? { address: BigInt(address) } : undefined;
    const frames = splitThreads(stop, THREAD, lldb_frameOf)[0]?.frames ?? [];
    return { ending: signal, deaths: [{ frames, fault: { signal, trap } }] };
}
/** On stopping, it prints the innermost frame once more. */
function afterCommand(output) {
    return output.split(/^\(lldb\) thread backtrace.*/m)[1] ?? '';
}
function lldb_frameOf(text) {
    const [, address, name, file, line] = /^[* ]*@(0x[\da-f]+)\t(.*?)\t(?:(.+)\t(\d+))?/.exec(text) ?? [];
    if (address === undefined)
        return undefined;
    return {
        function: name?.replace(/^.* \[inlined\] /, '') || undefined,
        file,
        line: line ? Number(line) : undefined,
        address: BigInt(address),
        isSignalFrame: name === '__restore_rt' || name === '_sigtramp',
    };
}

// EXTERNAL MODULE: ./build/compiled/diagnose/stacks/modules.js
var modules = __webpack_require__(5232);
// EXTERNAL MODULE: ./build/compiled/diagnose/stacks/symbolize.js
var symbolize = __webpack_require__(4351);
;// CONCATENATED MODULE: ./build/compiled/diagnose/stacks/take-stacks.js
// Takes stacks with whichever tool is installed.







// The quickest first.
const TOOLS = [EU_STACK, GDB, LLDB];
function installedTools() {
    return TOOLS.flatMap((tool) => {
        const program = tool === EU_STACK && !(0,symbolize/* canSymbolize */.H)() ? undefined : (0,tools/* findTool */.SG)(tool.name);
        return program === undefined ? [] : { ...tool, program };
    });
}
/** Empty when no tool could. The frames may still need `symbolize`. */
async function takeStacks(target, mappings, signal) {
    let best = [];
    for (const tool of installedTools()) {
        const output = await (0,tools/* askTool */.C8)([tool.program, ...tool.argumentsFor(target)], signal);
        const threads = placeThreads(tool.threadsIn(output), mappings);
        if (isUnwound(threads, mappings))
            return threads;
        if (best.length === 0)
            best = threads;
    }
    return best;
}
function placeThreads(threads, mappings) {
    return threads.map(({ id, frames }) => ({ id, frames: (0,modules/* placeFrames */.G)(frames, mappings) }));
}
/** A stack that breaks off inside a library may go further with another tool. */
function isUnwound(threads, mappings) {
    const isAllSystem = mappings.every(({ path }) => (0,elf/* isSystemModule */.Si)(path));
    return threads.some(({ frames }) => frames.some(({ module, file }) => isAllSystem || (module ? !(0,elf/* isSystemModule */.Si)(module.path) : file)));
}


/***/ }),

/***/ 2020:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C8: function() { return /* binding */ askTool; },
/* harmony export */   SG: function() { return /* binding */ findTool; },
/* harmony export */   lK: function() { return /* binding */ readProc; },
/* harmony export */   uQ: function() { return /* binding */ toolEnvironment; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _files_stat_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1614);
/* harmony import */ var _process_capture_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5226);
/* harmony import */ var _process_environment_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7933);
/* harmony import */ var _process_find_program_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5144);
// Finds and runs the programs that read cores and debug information.






const TOOL_TIMEOUT_MS = 30_000;
/** Distributions install LLVM's as `lldb-18`, often with no plain name. The newest is taken. */
function findTool(name) {
    const find = (each) => (0,_process_find_program_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .Kp)(each, process.cwd(), toolEnvironment());
    const plain = find(name);
    if (plain)
        return plain;
    const versions = (process.env.PATH ?? '')
        .split(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter)
        .flatMap(_files_stat_js__WEBPACK_IMPORTED_MODULE_2__/* .namesIn */ .wX)
        .flatMap((each) => (each.startsWith(`${name}-`) && /^[\d.]+$/.exec(each.slice(name.length + 1))) || []);
    return versions
        .sort((a, b) => parseFloat(b) - parseFloat(a))
        .map((version) => find(`${name}-${version}`))
        .find(Boolean);
}
/** Returns the tool's output even if it failed: one bad frame makes these tools return an error. */
async function askTool(argv, signal) {
    if (signal?.aborted)
        return '';
    return (await (0,_process_capture_js__WEBPACK_IMPORTED_MODULE_3__/* .capture */ .F)(argv, { env: toolEnvironment(), timeoutMs: TOOL_TIMEOUT_MS, signal }))
        .stdout;
}
/** Turns off debuginfod, which Ubuntu sets up and which can take minutes to answer. */
function toolEnvironment() {
    return (0,_process_environment_js__WEBPACK_IMPORTED_MODULE_5__/* .definedVariables */ .JF)({
        ...process.env,
        DEBUGINFOD_URLS: '',
        LC_ALL: 'C',
        TZ: 'UTC',
        SYSTEMD_COLORS: '0',
    });
}
/** A file of /proc; empty where there is none, or once its process has ended. */
function readProc(name) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(`/proc/${name}`, 'utf8');
    }
    catch {
        return '';
    }
}


/***/ }),

/***/ 4510:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: function() { return /* binding */ filesUnder; },
/* harmony export */   x: function() { return /* binding */ projectFiles; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
// Lists the files of a tree, up to a limit, and skips the folders that cannot be read.


const MAX_FOLDERS = 3000;
const NOT_ENTERED = new Set(['.git', 'node_modules']);
/** Includes the files that git ignores, since a command may write anywhere. */
function projectFiles(top) {
    return filesUnder(top, (folder) => !NOT_ENTERED.has(folder));
}
/** Absolute paths, the shallowest first. `enters` is given a folder's name. Links are not followed. */
function filesUnder(top, enters) {
    const files = [];
    const folders = [top];
    for (const folder of folders) {
        for (const entry of entriesOf(folder)) {
            const child = node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, entry.name);
            if (entry.isFile())
                files.push(child);
            else if (entry.isDirectory() && folders.length < MAX_FOLDERS && enters(entry.name)) {
                folders.push(child);
            }
        }
    }
    return files;
}
function entriesOf(folder) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync(folder, { withFileTypes: true });
    }
    catch {
        // A folder of cores is often readable by root alone.
        return [];
    }
}


/***/ }),

/***/ 4456:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: function() { return /* binding */ askGit; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8162);
/* harmony import */ var _files_stat_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1614);
/* harmony import */ var _capture_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5226);
// Our own calls of git, which only read.




const GIT_TIMEOUT_MS = 10_000;
/** What git printed; undefined when it is missing or fails, as outside a repository. */
async function askGit(cwd, args) {
    const argv = ['git', ...trusting((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .realFolder */ .PX)(cwd)), ...args];
    const { status, stdout } = await (0,_capture_js__WEBPACK_IMPORTED_MODULE_3__/* .capture */ .F)(argv, { cwd, timeoutMs: GIT_TIMEOUT_MS });
    return status.kind === 'exited' && status.code === 0 ? stdout : undefined;
}
/**
 * In a container job the workspace belongs to another user, and git refuses to discover a
 * repository there. Any version takes one that is named; `-c safe.directory` needs 2.38.
 */
function trusting(folder) {
    const { GITHUB_WORKSPACE: given } = process.env;
    const workspace = given && node_path__WEBPACK_IMPORTED_MODULE_0__.join((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .realFolder */ .PX)(given), node_path__WEBPACK_IMPORTED_MODULE_0__.sep);
    if (!workspace || !node_path__WEBPACK_IMPORTED_MODULE_0__.join(folder, node_path__WEBPACK_IMPORTED_MODULE_0__.sep).startsWith(workspace))
        return [];
    const marker = node_path__WEBPACK_IMPORTED_MODULE_0__.join(folder, '.git');
    if ((0,_files_stat_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(marker)) {
        // The monitor is a command in that user's configuration.
        return [`--git-dir=${marker}`, `--work-tree=${folder}`, '-c', 'core.fsmonitor='];
    }
    return folder === node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(folder) ? [] : trusting(node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(folder));
}


/***/ }),

/***/ 76:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: function() { return /* binding */ trackedFiles; },
/* harmony export */   jo: function() { return /* binding */ ignoredPaths; },
/* harmony export */   zw: function() { return /* binding */ untrackedFiles; }
/* harmony export */ });
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4456);
// Asks git which files it tracks, would track or ignores. Each name is relative to `folder`, with
// forward slashes. The answer is undefined when git is missing or `folder` is in no repository.

const UNTRACKED = ['--others', '--exclude-standard'];
/** `pathspecs` are git's own, such as `:(glob)src/*.c`; with none, every file is listed. */
function trackedFiles(folder, pathspecs = []) {
    return listFiles(folder, ['--', ...pathspecs]);
}
/** The files that `git add` would take: neither tracked nor ignored. */
function untrackedFiles(folder, pathspecs = []) {
    return listFiles(folder, [...UNTRACKED, '--', ...pathspecs]);
}
/** A folder that is ignored as a whole is listed in place of its files. */
function ignoredPaths(folder) {
    return listFiles(folder, [...UNTRACKED, '--ignored', '--directory']);
}
async function listFiles(folder, args) {
    return (await (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .askGit */ .g)(folder, ['ls-files', '-z', ...args]))?.split('\0').filter(Boolean);
}


/***/ })

};
;