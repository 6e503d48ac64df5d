export const id = 3324;
export const ids = [3324];
export const modules = {

/***/ 53324:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readPackage: () => (/* binding */ readPackage)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./build/compiled/files/paths.js
var paths = __webpack_require__(18162);
// EXTERNAL MODULE: ./build/compiled/files/read-file.js
var read_file = __webpack_require__(8179);
// EXTERNAL MODULE: ./build/compiled/files/stat.js
var stat = __webpack_require__(41614);
// EXTERNAL MODULE: ./build/compiled/suite/grading.js
var grading = __webpack_require__(91525);
// EXTERNAL MODULE: ./build/compiled/text/encoding.js
var encoding = __webpack_require__(20627);
// EXTERNAL MODULE: ./build/compiled/text/suggest.js
var suggest = __webpack_require__(31434);
// EXTERNAL MODULE: ./build/compiled/plan/cases/layouts.js
var layouts = __webpack_require__(47397);
// EXTERNAL MODULE: ./build/compiled/process/choose-launcher.js + 5 modules
var choose_launcher = __webpack_require__(25015);
// EXTERNAL MODULE: ./build/compiled/process/limits.js + 2 modules
var limits = __webpack_require__(5290);
;// CONCATENATED MODULE: ./build/compiled/plan/cases/package-limits.js
// The limits of a problem package: what we apply, and warnings for what we do not.







const MIB = 1024 * 1024;
// The memory that the format gives a program where a package says nothing.
const USUAL_MEMORY_BYTES = 2048 * MIB;
const UNAPPLIED = [
    {
        what: 'time limit',
        advice: 'add a rule such as "limit cpu 2"',
        isStated: ({ folder, limits }) => Object.keys(limits).some((key) => key.startsWith('time_')) ||
            (0,stat/* statOf */._N)(external_node_path_.join(folder, '.timelimit')) !== undefined ||
            /^\s*timelimit\s*=/m.test((0,read_file/* textOrNothing */.OU)(external_node_path_.join(folder, 'domjudge-problem.ini'), MIB)),
        isReplaced: ({ cpuLimitMs, timeoutMs }) => (cpuLimitMs ?? timeoutMs) !== undefined,
    },
    {
        what: 'scoring',
        advice: 'a rule such as "points 100" gives every case an equal share',
        isStated: ({ kinds }) => kinds.includes('scoring') || kinds.includes('score'),
        isReplaced: ({ points }) => points !== undefined,
    },
    { what: 'output limit', isStated: ({ limits }) => 'output' in limits },
    {
        what: 'include/ folder',
        advice: 'build the program with those files',
        isStated: ({ folder }) => (0,stat/* statOf */._N)(external_node_path_.join(folder, 'include')) !== undefined,
    },
];
/** Throws for a memory limit that is no number. */
async function packageLimits(facts, rules, root) {
    const shown = (0,paths/* displayPath */.Gt)(root, external_node_path_.join(facts.folder, 'problem.yaml'));
    const warning = (what, advice) => `${shown}: the package's ${what} is not applied${advice ? `; ${advice}` : ''}`;
    const warnings = UNAPPLIED.filter((each) => each.isStated(facts) && !each.isReplaced?.(rules)).map(({ what, advice }) => warning(what, advice));
    const { memory = '' } = facts.limits;
    if (memory === '' || rules.memoryLimitBytes) {
        return { settings: { defaultStackBytes: USUAL_MEMORY_BYTES }, warnings };
    }
    const mebibytes = typeof memory === 'string' && (0,grading/* parseAmount */.C_)(memory);
    if (!mebibytes)
        throw new Error(`${shown}: limits.memory is a number of MiB, such as 256`);
    const obstacle = (0,limits/* whyNoLimits */.T)((await (0,choose_launcher/* chooseLauncher */.O)()).launcher);
    if (obstacle) {
        return { settings: {}, warnings: [...warnings, warning('memory limit', `that ${obstacle}`)] };
    }
    return { settings: { memoryLimitBytes: Math.round(mebibytes * MIB) }, warnings };
}

;// CONCATENATED MODULE: ./build/compiled/plan/cases/problem-package.js
// An ICPC problem package: what its problem.yaml and testdata.yaml files say about comparing.










const MOST_YAML_BYTES = 1024 * 1024;
const REFUSED_KINDS = ['interactive', 'multi-pass', 'submit-answer'];
// The format has renamed both the files of a group of cases, and their key.
const GROUP_FILES = ['testdata.yaml', 'test_group.yaml'];
const GROUP_KEYS = ['output_validator_flags', 'output_validator_args'];
const FLAGS = {
    case_sensitive: { tokens: { ignoreCase: false, icpc: true } },
    space_change_sensitive: { exact: true },
    float_absolute_tolerance: (amount) => ({ absoluteTolerance: amount }),
    float_relative_tolerance: (amount) => ({ relativeTolerance: amount }),
    float_tolerance: (amount) => ({ absoluteTolerance: amount, relativeTolerance: amount }),
};
/** Rejects a package that cannot be run. */
async function readPackage(folder, root, rules) {
    const { checker } = rules;
    const file = external_node_path_.join(folder, 'problem.yaml');
    const shown = (0,paths/* displayPath */.Gt)(root, file);
    const problem = readFields(file, root);
    const kinds = [...wordsOf(problem.validation), ...wordsOf(problem.type)];
    const refused = REFUSED_KINDS.find((kind) => kinds.includes(kind));
    if (refused)
        throw new Error(`${shown}: this problem is ${refused}, which tesh cannot run`);
    const unknown = wordsOf(problem.validation).find((word) => !/^(default|custom|score)$/.test(word));
    if (unknown)
        throw new Error(`${shown}: validation is "default" or "custom", not "${unknown}"`);
    // Newer packages do not say so: they have the folder.
    const isCustom = kinds.includes('custom') || (0,stat/* statOf */._N)(external_node_path_.join(folder, 'output_validator'));
    if (isCustom && !checker) {
        throw new Error(`${shown}: this problem has custom validation; build its validator, and add the rule "checker icpc PROGRAM"`);
    }
    const groups = new Map([[folder, undefined]]);
    const flagsOf = (group) => {
        if (!groups.has(group)) {
            groups.set(group, groupFlags(group, root) ?? flagsOf(external_node_path_.dirname(group)));
        }
        return groups.get(group);
    };
    const comparisonOf = (input) => {
        const own = flagsIn(`${(0,layouts/* stemOf */.Vc)(input)}.yaml`, root) ?? flagsOf(external_node_path_.dirname(input));
        const all = [{ words: wordsOf(problem.validator_flags), file: shown }, ...(own ? [own] : [])];
        if (!checker) {
            const defaults = {
                tokens: { ignoreCase: true, icpc: true },
                ignoresStderr: true,
            };
            return Object.assign(defaults, ...all.flatMap(settingsOf));
        }
        const flags = checker.protocol === 'icpc' ? all.flatMap(({ words }) => words) : [];
        return { ignoresStderr: true, checker: { ...checker, flags } };
    };
    const limits = typeof problem.limits === 'object' ? problem.limits : {};
    const { settings, warnings } = await packageLimits({ folder, limits, kinds }, rules, root);
    return { settingsOf: (input) => ({ ...settings, ...comparisonOf(input) }), warnings };
}
function groupFlags(group, root) {
    const file = GROUP_FILES.map((name) => external_node_path_.join(group, name)).find((each) => (0,stat/* statOf */._N)(each));
    return file === undefined ? undefined : flagsIn(file, root);
}
function flagsIn(file, root) {
    if (!(0,stat/* statOf */._N)(file))
        return undefined;
    const fields = readFields(file, root);
    const key = GROUP_KEYS.find((each) => each in fields);
    return key === undefined
        ? undefined
        : { words: wordsOf(fields[key]), file: (0,paths/* displayPath */.Gt)(root, file) };
}
function settingsOf({ words, file }) {
    const all = [];
    for (let at = 0; at < words.length; at++) {
        const name = words[at] ?? '';
        const flag = Object.hasOwn(FLAGS, name) ? FLAGS[name] : undefined;
        if (flag === undefined) {
            throw new Error(`${file}: unknown validator flag "${name}"${(0,suggest/* didYouMean */.a)(name, Object.keys(FLAGS))}`);
        }
        const amount = typeof flag === 'function' ? (0,grading/* parseAmount */.C_)(words[++at] ?? '') : 0;
        if (amount === undefined)
            throw new Error(`${file}: ${name} needs a number such as 1e-6`);
        all.push(typeof flag === 'function' ? flag(amount) : flag);
    }
    return all;
}
function readFields(file, root) {
    let fields;
    try {
        const { text } = (0,encoding/* decodeFile */.JG)((0,read_file/* readBounded */.CB)(file, MOST_YAML_BYTES));
        // Every scalar stays text, and a repeated key is let pass, as the format's own tools do.
        fields = (0,dist/* parse */.qg)(text, { schema: 'failsafe', uniqueKeys: false, logLevel: 'error' }) || {};
    }
    catch (error) {
        const [firstLine = ''] = (0,read_file/* cannotRead */.U0)((0,paths/* displayPath */.Gt)(root, file), error).split('\n');
        throw new Error(firstLine.replace(/:$/, ''), { cause: error });
    }
    if (typeof fields === 'object' && !Array.isArray(fields))
        return fields;
    throw new Error(`${(0,paths/* displayPath */.Gt)(root, file)}: expected keys and their values`);
}
/** Of a text, of a list, or of a map such as `{ interactive: true }`. */
function wordsOf(value) {
    if (typeof value === 'string')
        return /^(~|null)$/.test(value) ? [] : (value.match(/\S+/g) ?? []);
    if (Array.isArray(value))
        return value.flatMap(wordsOf);
    return Object.entries(value ?? {}).flatMap(([key, each]) => (each === 'false' ? [] : key));
}


/***/ }),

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
var proc = __webpack_require__(87874);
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


/***/ })

};
