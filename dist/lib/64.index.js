export const id = 64;
export const ids = [64];
export const modules = {

/***/ 5290:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  k: () => (/* binding */ Meter),
  T: () => (/* binding */ whyNoLimits)
});

// EXTERNAL MODULE: ./build/compiled/process/clock.js
var clock = __webpack_require__(8070);
// EXTERNAL MODULE: ./build/compiled/process/proc.js
var proc = __webpack_require__(7874);
;// CONCATENATED MODULE: ./build/compiled/process/process-tree.js
// Follows the processes of one running command, cheaply enough to do so every millisecond.

// /proc shows a process a moment after its id is given out, so now and then all ids are read again.
const LOOKS_PER_RECOUNT = 16;
class ProcessTree {
    #family;
    /** As last seen. Parents come first, so that a child that is reaped meanwhile counts once. */
    #members = new Map();
    #newest = 0;
    #lookCount = 0;
    /** Each member's own time, of those that have gone. */
    #goneMs = 0;
    /** The CPU time of ended members that no other member waited for, so that no status includes it. */
    #orphanedMs = 0;
    constructor(family) {
        this.#family = family;
    }
    /** `reapedMs` is the CPU time that came with the statuses of the leaders. */
    look(reapedMs) {
        this.#refresh();
        this.#admitNewcomers();
        const members = [...this.#members.values()];
        const total = (of) => members.reduce((sum, member) => sum + of(member), 0);
        const ownMs = total(({ cpuMs }) => cpuMs);
        const waitedMs = total(({ childrenCpuMs }) => childrenCpuMs) + reapedMs + this.#orphanedMs;
        // `waitedMs` misses children that nobody waited for, and `goneMs` those too brief to be seen.
        return { members, cpuMs: ownMs + Math.max(waitedMs, this.#goneMs) };
    }
    #refresh() {
        const gone = [];
        for (const [pid, before] of this.#members) {
            const now = (0,proc/* readProcess */.Wv)(pid);
            if (now?.startTicks === before.startTicks)
                this.#members.set(pid, now);
            else
                gone.push(before);
        }
        for (const { pid, parent, cpuMs, childrenCpuMs } of gone) {
            this.#goneMs += cpuMs;
            const isOrphan = !this.#members.has(parent) && !this.#family.leaders.includes(pid);
            if (isOrphan)
                this.#orphanedMs += cpuMs + childrenCpuMs;
        }
        for (const { pid } of gone)
            this.#members.delete(pid);
    }
    #admitNewcomers() {
        const { leaders, running, pipes } = this.#family;
        const newest = (0,proc/* newestPid */.as)();
        const after = this.#lookCount++ % LOOKS_PER_RECOUNT === 0 ? (leaders[0] ?? 0) - 1 : this.#newest;
        this.#newest = newest ?? 0;
        const entries = (newest === undefined ? (0,proc/* listPids */.$q)() : (0,proc/* pidsBetween */.fB)(after, newest))
            .filter((pid) => !this.#members.has(pid) && (running.has(pid) || !leaders.includes(pid)))
            .flatMap((pid) => (0,proc/* readProcess */.Wv)(pid) ?? [])
            .filter(({ pid, isThread }) => !isThread && pid !== process.pid)
            .sort(proc/* oldestFirst */.sZ);
        for (const entry of entries) {
            const { pid, parent, session } = entry;
            const isMember = leaders.includes(session) ||
                this.#members.has(parent) ||
                (parent !== process.pid && (0,proc/* openFilesOf */.JI)(pid).some((file) => pipes().includes(file)));
            if (isMember)
                this.#members.set(pid, entry);
        }
    }
}

;// CONCATENATED MODULE: ./build/compiled/process/resident.js
// The resident memory of a command's processes.

/** The most that they are known to have held at once. It is exact only near `limitBytes`. */
function residentBytesOf(members, limitBytes) {
    // Until its exec, a child of ours lives in our memory.
    const sizes = members
        .filter(({ isFork, isZombie, parent }) => !isZombie && !(isFork && parent === process.pid))
        .map((member) => ({ member, ...sizeOf(member.pid) }));
    const peakBytes = Math.max(0, ...sizes.map((size) => size.peakBytes));
    const sumBytes = sizes.reduce((sum, { bytes }) => sum + bytes, 0);
    if (peakBytes > limitBytes)
        return peakBytes;
    if (sumBytes <= limitBytes)
        return Math.max(peakBytes, sumBytes);
    // That sum counts a shared page once for each process, and Pss does not. Pss is wrong while a
    // process ends or forks, so it is read twice.
    const readShares = () => sizes.reduce((sum, { member, bytes }) => sum + shareOf(member, bytes), 0);
    const sharedBytes = readShares();
    return Math.max(peakBytes, sharedBytes > limitBytes ? Math.min(sharedBytes, readShares()) : sharedBytes);
}
/** With room for the error of the kernel's counters, which each processor rounds. */
function ownPeakBytes() {
    return sizeOf(process.pid).peakBytes * 1.1;
}
function sizeOf(pid) {
    const status = (0,proc/* readProcFile */.XM)(pid, 'status');
    return { bytes: field(status, 'VmRSS') ?? 0, peakBytes: field(status, 'VmHWM') ?? 0 };
}
function shareOf(member, bytes) {
    if (member.isFork && livesInParent(member))
        return 0;
    // Only its owner may read that, unless it has ended.
    const share = field((0,proc/* readProcFile */.XM)(member.pid, 'smaps_rollup'), 'Pss');
    return share ?? Math.min(bytes, sizeOf(member.pid).bytes);
}
/** After vfork, two processes have one memory, and each is said to own all of it. */
function livesInParent({ pid, parent }) {
    return (0,proc/* readProcess */.Wv)(pid)?.residentPages === (0,proc/* readProcess */.Wv)(parent)?.residentPages;
}
function field(text, name) {
    const at = text?.indexOf(`\n${name}:`) ?? -1;
    return text && at >= 0 ? parseInt(text.slice(at + name.length + 2), 10) * 1024 : undefined;
}

;// CONCATENATED MODULE: ./build/compiled/process/limits.js
// Holds a command to its CPU time and resident memory, by looking at its processes while it runs.
// The system's own limits will not do: they bind each process alone, and count address space.




const SHORTEST_PAUSE_MS = 1;
const LONGEST_PAUSE_MS = 10;
// About the fastest that a program can get new pages.
const BYTES_PER_MS = 8 * 1024 * 1024;
/** Undefined where limits can be enforced. */
function whyNoLimits(launcher) {
    if (!launcher.isNative) {
        return 'needs Linux and the native launcher, and this is the portable one';
    }
    return (0,proc/* readProcess */.Wv)(process.pid) ? undefined : 'needs /proc, which is not mounted';
}
class Meter {
    #limits;
    #exits = [];
    #tree;
    #timer;
    #cpuMs = 0;
    #memoryBytes = 0;
    constructor(limits) {
        this.#limits = limits;
    }
    start(family, onExceeded) {
        const { cpuMs = Infinity, memoryBytes = Infinity } = this.#limits;
        this.#tree = new ProcessTree(family);
        const attend = () => {
            const startMs = (0,clock/* nowMs */.T)();
            this.#look();
            if (this.#cpuMs > cpuMs || this.#memoryBytes > memoryBytes)
                return onExceeded();
            // However many processes there are, looking at them takes a small part of a core.
            const pauseMs = Math.min(4 * ((0,clock/* nowMs */.T)() - startMs), 10 * LONGEST_PAUSE_MS);
            this.#timer = setTimeout(attend, Math.max(pauseMs, this.#pauseMs())).unref();
        };
        this.#timer = setTimeout(attend, this.#pauseMs()).unref();
    }
    /** Call as each stage is reaped. */
    add(exit) {
        this.#exits.push(exit);
    }
    /** Call once every stage has ended. */
    finish() {
        clearTimeout(this.#timer);
        this.#look();
        const peakBytes = Math.max(0, ...this.#exits.map((exit) => exit.peakBytes ?? 0));
        // A child starts out with our peak as its own, so only a higher one is the program's.
        if (peakBytes > (this.#limits.memoryBytes ?? Infinity) && peakBytes > ownPeakBytes()) {
            this.#memoryBytes = Math.max(this.#memoryBytes, peakBytes);
        }
        return { cpuMs: this.#cpuMs, memoryBytes: this.#memoryBytes };
    }
    #look() {
        const { memoryBytes } = this.#limits;
        const reapedMs = this.#exits.reduce((sum, exit) => sum + (exit.cpuMs ?? 0), 0);
        const { members = [], cpuMs = 0 } = this.#tree?.look(reapedMs) ?? {};
        this.#cpuMs = Math.max(this.#cpuMs, cpuMs);
        if (memoryBytes === undefined)
            return;
        this.#memoryBytes = Math.max(this.#memoryBytes, residentBytesOf(members, memoryBytes));
    }
    /** Near the limit we look often, since the peak of a process that has ended may be lost. */
    #pauseMs() {
        const roomBytes = (this.#limits.memoryBytes ?? Infinity) - this.#memoryBytes;
        const pauseMs = Math.floor(roomBytes / BYTES_PER_MS / 4);
        return Math.max(SHORTEST_PAUSE_MS, Math.min(LONGEST_PAUSE_MS, pauseMs));
    }
}


/***/ }),

/***/ 3064:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   launchLimits: () => (/* binding */ launchLimits)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8161);
/* harmony import */ var _process_libc_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5398);
/* harmony import */ var _process_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5290);
/* harmony import */ var _process_stack_limit_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(342);
/* harmony import */ var _text_quantities_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(119);
// `! limit`: the meter and the size of the stack for one attempt.





/** Throws where a limit could not be enforced, so that none is passed unseen. */
function launchLimits(settings, launcher) {
    const { cpuLimitMs: cpuMs, memoryLimitBytes: memoryBytes, stackLimitBytes } = settings;
    const isMetered = (cpuMs ?? memoryBytes) !== undefined;
    const obstacle = (0,_process_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .whyNoLimits */ .T)(launcher);
    if (obstacle) {
        if (isMetered || stackLimitBytes)
            throw new Error(`"! limit" ${obstacle}`);
        return {};
    }
    return {
        meter: isMetered ? new _process_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .Meter */ .k({ cpuMs, memoryBytes }) : undefined,
        stackBytes: stackBytesOf(settings),
    };
}
/** Undefined leaves the limit that we were started with. */
function stackBytesOf(settings) {
    const { stackLimitBytes, memoryLimitBytes, defaultStackBytes = 0 } = settings;
    const { currentBytes, highestBytes } = (0,_process_stack_limit_js__WEBPACK_IMPORTED_MODULE_4__/* .stackLimitsOf */ .m)((0,_process_libc_js__WEBPACK_IMPORTED_MODULE_1__/* .loadLibc */ .Pd)());
    if (stackLimitBytes !== undefined) {
        if (stackLimitBytes <= highestBytes)
            return stackLimitBytes;
        throw new Error(`"! limit stack" asks for more than the ${(0,_text_quantities_js__WEBPACK_IMPORTED_MODULE_3__/* .formatSize */ .Xq)(highestBytes)} that "ulimit -Hs" allows here`);
    }
    // glibc reserves this much for each thread too, and Linux refuses more than the machine has.
    const bytes = Math.min(memoryLimitBytes ?? defaultStackBytes, highestBytes, node_os__WEBPACK_IMPORTED_MODULE_0__.totalmem() / 2);
    return bytes > currentBytes ? bytes : undefined;
}


/***/ })

};
