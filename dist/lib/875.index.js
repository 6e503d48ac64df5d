export const id = 875;
export const ids = [875];
export const modules = {

/***/ 7875:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  backtraceAttempt: () => (/* binding */ backtraceAttempt),
  backtraceCommand: () => (/* binding */ backtraceCommand),
  coreWouldShow: () => (/* binding */ coreWouldShow)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./build/compiled/process/process-table.js
var process_table = __webpack_require__(8564);
// EXTERNAL MODULE: ./build/compiled/process/signals.js
var signals = __webpack_require__(3897);
// EXTERNAL MODULE: ./build/compiled/process/status.js
var process_status = __webpack_require__(2836);
// EXTERNAL MODULE: ./build/compiled/process/proc.js
var proc = __webpack_require__(7874);
// EXTERNAL MODULE: ./build/compiled/diagnose/cores/core-files.js
var core_files = __webpack_require__(5859);
// EXTERNAL MODULE: ./build/compiled/diagnose/cores/core-pattern.js
var core_pattern = __webpack_require__(5590);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/compiled/files/stat.js
var stat = __webpack_require__(1614);
// EXTERNAL MODULE: ./build/compiled/diagnose/cores/core.js
var cores_core = __webpack_require__(8353);
;// CONCATENATED MODULE: ./build/compiled/diagnose/cores/core-safety.js
// The kernel writes a core over any file of that name, so we check that the user has no such file.



/** Whether a command that starts in `cwd` could lose a file by dumping core. */
async function coreCouldReplaceFile(pattern, cwd, filesNamed) {
    if (pattern.kind !== 'file' || pattern.template.includes('%'))
        return false;
    // A script may change to any folder of the project.
    const sameName = await filesNamed(external_node_path_.basename(pattern.template));
    return [external_node_path_.resolve(cwd, pattern.template), ...sameName].some((file) => {
        if (!(0,stat/* statOf */._N)(file)?.isFile())
            return false;
        const core = (0,cores_core/* openCore */.a)(file);
        core?.close();
        // A core made during this run is another command's, and we are about to remove it.
        return core
            ? core.stats.mtimeMs < Date.now() - 1000 * process.uptime()
            : (0,stat/* statOf */._N)(file) !== undefined;
    });
}

// EXTERNAL MODULE: ./build/compiled/diagnose/analysis/run-cache.js + 2 modules
var run_cache = __webpack_require__(4248);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./build/compiled/process/send.js
var send = __webpack_require__(4548);
// EXTERNAL MODULE: ./build/compiled/diagnose/elf.js
var elf = __webpack_require__(338);
// EXTERNAL MODULE: ./build/compiled/diagnose/stacks/take-stacks.js + 4 modules
var take_stacks = __webpack_require__(4879);
// EXTERNAL MODULE: ./build/compiled/diagnose/tools.js
var tools = __webpack_require__(2020);
;// CONCATENATED MODULE: ./build/compiled/diagnose/analysis/hung-processes.js
// Looks at a command's processes at its timeout, before they are stopped.







const MAX_PROCESSES = 4;
const SAMPLES = 5;
const SAMPLE_MS = 10;
const DUMP_WAIT_MS = 20_000;
// Each dumps core, and none is taken for a crash. A shell ignores the first in background jobs.
const DUMPING_SIGNALS = ['SIGQUIT', 'SIGSYS', 'SIGXFSZ'];
/** `pids` has parents first. The result has children first, since parents are usually just waiting. */
async function inspectHung(pids, canDump, signal) {
    const members = pids.toReversed();
    const built = members.filter((pid) => !isSystemProgram(pid));
    const suspects = (built.length > 0 ? built : members).slice(0, MAX_PROCESSES);
    const hung = [];
    for (const pid of suspects) {
        const spinning = await spinningThreads(pid);
        const mappings = (0,elf/* parseMappings */.FB)((0,tools/* readProc */.lK)(`${pid}/maps`));
        hung.push({
            pid,
            isSystem: built.length === 0 && mappings.length > 0,
            spinning,
            threads: await (0,take_stacks/* takeStacks */.ZN)({ kind: 'process', pid }, mappings, signal),
        });
    }
    hung.sort((a, b) => Math.sign(b.spinning.length) - Math.sign(a.spinning.length));
    // Ubuntu lets a debugger attach only to its own children. A core needs no permission.
    const [first, ...others] = hung;
    if (!first || first.threads.length > 0 || built.length === 0 || !canDump(first.pid))
        return hung;
    return [{ ...first, dumpedBy: await dumpCore(first.pid, members) }, ...others];
}
function isSystemProgram(pid) {
    try {
        return (0,elf/* isSystemModule */.Si)(external_node_fs_.readlinkSync(`/proc/${pid}/exe`));
    }
    catch {
        return true;
    }
}
async function spinningThreads(pid) {
    const tasks = external_node_fs_.existsSync(`/proc/${pid}/task`) ? external_node_fs_.readdirSync(`/proc/${pid}/task`) : [];
    const seen = [];
    for (let sample = 0; sample < SAMPLES; sample++) {
        seen.push(...tasks.filter((task) => stateOf(`${pid}/task/${task}`) === 'R'));
        await (0,promises_.setTimeout)(SAMPLE_MS);
    }
    return tasks
        .filter((task) => seen.filter((each) => each === task).length > SAMPLES / 2)
        .map(Number);
}
async function dumpCore(pid, members) {
    const status = (0,tools/* readProc */.lK)(`${pid}/status`);
    const masks = [...status.matchAll(/^Sig(?:Blk|Ign|Cgt):\s*(\w+)/gm)].map(([, mask]) => BigInt(`0x${mask}`));
    const signal = DUMPING_SIGNALS.find((name) => {
        const bit = 1n << BigInt(((0,signals/* findSignal */.E)(name)?.number ?? 1) - 1);
        return masks.every((mask) => (mask & bit) === 0n);
    });
    if (signal === undefined)
        return undefined;
    // A script must not go on to its next command. A tracer has to pass the signal on.
    const tracer = Number(/^TracerPid:\s*(\d+)/m.exec(status)?.[1]);
    for (const other of members)
        if (other !== pid && other !== tracer)
            (0,send/* send */.t)(other, 'SIGSTOP');
    (0,send/* send */.t)(pid, signal);
    (0,send/* send */.t)(pid, 'SIGCONT');
    const deadline = Date.now() + DUMP_WAIT_MS;
    while ((stateOf(String(pid)) ?? 'Z') !== 'Z' && Date.now() < deadline)
        await (0,promises_.setTimeout)(SAMPLE_MS);
    return signal;
}
function stateOf(task) {
    return /^State:\s*(\w)/m.exec((0,tools/* readProc */.lK)(`${task}/status`))?.[1];
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/analysis/backtracer.js
// `--backtrace` for one command: raises its core limit, collects and removes its cores, and takes
// its stacks if it times out.










const FILE_CLOCK_TICK_MS = 12;
class Backtracer {
    /** Whether to raise the command's limit. */
    dumpCore;
    /** Open, the newest first. */
    cores = [];
    startedAt = Date.now();
    hung = [];
    #target;
    #cache;
    /** The process ids of the cores seen so far. A kept core must not be blamed on a later command. */
    #seen = new Set();
    #sessions = [];
    /** False where no other process started while it ran, which spares a search of its whole tree. */
    #hasForked = true;
    constructor(target, dumpCore) {
        this.#target = target;
        this.#cache = run_cache/* RunCache */.C.of(target.run);
        this.dumpCore = dumpCore;
    }
    static async start(target) {
        const { run, cwd, folder, refusesCores } = target;
        const cache = run_cache/* RunCache */.C.of(run);
        const isSafe = cache.pattern !== undefined &&
            !refusesCores &&
            (cache.keepsCores ||
                !(await coreCouldReplaceFile(cache.pattern, cwd, (name) => cache.filesNamed(name, folder))));
        const backtracer = new Backtracer(target, isSafe);
        // Wait a tick, so that the files that this command writes can be told by their times.
        if (!backtracer.canGetCores)
            await (0,promises_.setTimeout)(FILE_CLOCK_TICK_MS);
        return backtracer;
    }
    /** Another, for a second run of the same command. */
    again() {
        return new Backtracer(this.#target, this.dumpCore);
    }
    get removesCores() {
        return this.dumpCore && !this.#cache.keepsCores;
    }
    /** Whether a crash would have left a core where we look. */
    get canGetCores() {
        const { pattern, coredumpctl } = this.#cache;
        return (coredumpctl !== undefined ||
            (this.dumpCore && pattern?.kind === 'file' && (0,core_pattern/* allowsCores */.L1)('self', 'hard')));
    }
    get hasForked() {
        return this.#hasForked;
    }
    /** Call this once the command has started. */
    follow(sessions) {
        this.#sessions = sessions;
    }
    async until(ended) {
        const ending = await ended;
        this.collectCores(ending.stages.flatMap(({ status, byItself }) => (byItself ? status : [])));
        return ending;
    }
    /** Call this when the command ends, before the next one can see its core or overwrite it. */
    collectCores(statuses) {
        this.#hasForked = (0,proc/* newestPid */.as)() !== this.#sessions.at(-1);
        this.findCores([]);
        const hasDied = statuses.some((status) => status.kind === 'signaled'
            ? status.coreDumped || (0,process_status/* isCrash */.IP)(status)
            : status.kind === 'exited' && status.code > signals/* SHELL_OFFSET */.Jg);
        if (hasDied && this.cores.length === 0) {
            this.findCores([this.#target.cwd, this.#target.run.root]);
        }
    }
    /** Adds to `cores` those in its own folder, and anywhere in `trees`. */
    findCores(trees) {
        const { cwd } = this.#target;
        const processes = { sessions: this.#sessions, startedAt: this.startedAt };
        const found = (0,core_files/* findCoreFiles */.g)(this.#cache.pattern, processes, { folders: [cwd], trees });
        for (const core of found.reverse()) {
            if (this.removesCores)
                (0,core_files/* removeCoreFile */.S)(core);
            if (this.#seen.has(core.pid))
                core.close();
            else
                this.cores.unshift(core);
            this.#seen.add(core.pid);
        }
    }
    /** Call this at the timeout. Whatever goes wrong here, the command must still be stopped and judged. */
    async inspect(pids = (0,process_table/* findMembers */.h8)({ leaders: this.#sessions }) ?? this.#sessions) {
        const { pattern, coredumpctl } = this.#cache;
        const canDump = (pid) => coredumpctl !== undefined || (pattern?.kind === 'file' && (0,core_pattern/* allowsCores */.L1)(pid));
        this.hung = await inspectHung(pids, canDump, this.#target.run.signal).catch(() => []);
    }
    close() {
        for (const core of this.cores.splice(0))
            core.close();
    }
    /** Removes the cores that are left: those of children that died unnoticed in other folders. */
    static sweep(backtracers) {
        for (const backtracer of backtracers)
            backtracer.close();
        const raised = backtracers.filter(({ removesCores }) => removesCores);
        const [first] = raised;
        if (first === undefined)
            return;
        const processes = {
            sessions: raised.flatMap((backtracer) => backtracer.#sessions),
            startedAt: first.startedAt,
        };
        const folders = raised.map((backtracer) => backtracer.#target.cwd);
        const trees = raised.flatMap((backtracer) => backtracer.#hasForked ? backtracer.#target.cwd : []);
        for (const core of (0,core_files/* findCoreFiles */.g)(first.#cache.pattern, processes, { folders, trees })) {
            (0,core_files/* removeCoreFile */.S)(core);
            core.close();
        }
    }
}

// EXTERNAL MODULE: ./build/compiled/judge/vague-ending.js
var vague_ending = __webpack_require__(9780);
// EXTERNAL MODULE: ./build/compiled/text/expectation.js
var expectation = __webpack_require__(1162);
// EXTERNAL MODULE: ./build/compiled/text/shell-reports.js
var shell_reports = __webpack_require__(5568);
;// CONCATENATED MODULE: ./build/compiled/run/attempt/backtrace.js
// `--backtrace` around the commands of a suite. No core that it causes outlives the suite.




// A shell adds " (core dumped)" to these words.
const SHELL_REPORT = new RegExp(`(?:${shell_reports/* CRASH_WORDS */.Sd.source})(?!.*core dumped|\\.?\\*)`);
const backtracersBySuite = new WeakMap();
function backtraceAttempt({ block, stdout, isCompared }, cwd, suite) {
    // A command that sets its own limit causes its own cores, and keeps them.
    const setsLimit = /\bulimit +(?:-\w+ +)*-\w*c/.test(block.text);
    return backtraceCommand(cwd, setsLimit || (isCompared && coreWouldShow(block, stdout)), suite);
}
async function backtraceCommand(cwd, refusesCores, suite) {
    const started = await Backtracer.start({
        run: suite.run,
        cwd,
        folder: suite.entry.folder,
        refusesCores,
    });
    const backtracers = backtracersBySuite.get(suite) ?? [];
    if (backtracers.length === 0) {
        backtracersBySuite.set(suite, backtracers);
        suite.defer(() => Backtracer.sweep(backtracers));
    }
    backtracers.push(started);
    return started;
}
/** Whether a crash that the test expects would then print something else, and fail it. */
function coreWouldShow(block, stdout = block.stdout) {
    const expected = (0,expectation/* textOf */.b6)([...stdout, ...block.stderr]);
    // `timeout` says that its command dumped core.
    return SHELL_REPORT.test(expected) || ((0,vague_ending/* expectsDeath */.T1)(block) && /\btimeout /.test(block.text));
}


/***/ })

};
