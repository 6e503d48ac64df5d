"use strict";
exports.id = 3704;
exports.ids = [3704];
exports.modules = {

/***/ 3704:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  describingTerminal: function() { return /* binding */ describingTerminal; },
  startOnTerminal: function() { return /* binding */ startOnTerminal; }
});

// EXTERNAL MODULE: ./build/compiled/process/environment.js
var environment = __webpack_require__(7933);
// EXTERNAL MODULE: ./build/compiled/process/execution.js + 1 modules
var process_execution = __webpack_require__(9844);
// EXTERNAL MODULE: ./build/compiled/process/output-buffer.js
var output_buffer = __webpack_require__(386);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./build/compiled/process/pipeline.js
var pipeline = __webpack_require__(2008);
// EXTERNAL MODULE: ./build/compiled/text/errors.js
var errors = __webpack_require__(6501);
// EXTERNAL MODULE: ./build/compiled/process/libc.js
var libc = __webpack_require__(5398);
;// CONCATENATED MODULE: ./build/compiled/process/terminal/pseudo-terminal.js
// A pseudo-terminal of Linux, from the master side: we type on it, and read what the program prints.



const TCGETS = 0x5401;
const TIOCSWINSZ = 0x5414;
const TIOCGPTN = 0x80045430;
const TIOCSPTLCK = 0x40045431;
const POLLIN = 1;
const ICANON = 0o2;
const ECHO = 0o10;
const LOCAL_FLAGS = 3;
const { O_RDWR, O_NOCTTY, O_NONBLOCK } = external_node_fs_.constants;
let calls;
class PseudoTerminal {
    device;
    #calls = (calls ??= {
        ioctl: (0,libc/* loadLibc */.Pd)().func('int ioctl(int, unsigned long, void *)'),
    });
    #near = external_node_fs_.openSync('/dev/ptmx', O_RDWR | O_NOCTTY | O_NONBLOCK);
    #buffer = Buffer.allocUnsafe(65_536);
    /** Held, to see what the program has not read yet. */
    #far;
    constructor({ columns, rows }) {
        const number = new Uint32Array(1);
        this.#calls.ioctl(this.#near, TIOCSPTLCK, new Int32Array(1));
        this.#calls.ioctl(this.#near, TIOCGPTN, number);
        this.#calls.ioctl(this.#near, TIOCSWINSZ, Uint16Array.of(rows, columns, 0, 0));
        this.device = `/dev/pts/${number[0]}`;
        this.#far = this.openFarEnd();
    }
    /** This also makes the kernel deliver what was typed, and wake whoever waits for it. */
    get hasUnreadInput() {
        return (0,libc/* loadLibc */.Pd)().poll(Int32Array.of(this.#far ?? -1, POLLIN), 1, 0) > 0;
    }
    /** Whether the program takes keys one by one, and shows them itself or not at all. */
    get isRaw() {
        const settings = new Uint32Array(16);
        this.#calls.ioctl(this.#near, TCGETS, settings);
        return ((settings[LOCAL_FLAGS] ?? 0) & (ICANON | ECHO)) === 0;
    }
    openFarEnd() {
        return external_node_fs_.openSync(this.device, O_RDWR | O_NOCTTY);
    }
    /** Empty while there is nothing; undefined once nobody holds the far end. The memory is reused. */
    read() {
        try {
            return this.#buffer.subarray(0, external_node_fs_.readSync(this.#near, this.#buffer));
        }
        catch (error) {
            return (0,errors/* codeOf */.$N)(error) === 'EAGAIN' ? this.#buffer.subarray(0, 0) : undefined;
        }
    }
    /** Gives how many of the bytes found room. */
    write(bytes) {
        try {
            return external_node_fs_.writeSync(this.#near, bytes);
        }
        catch {
            return 0;
        }
    }
    releaseFarEnd() {
        if (this.#far !== undefined)
            external_node_fs_.closeSync(this.#far);
        this.#far = undefined;
    }
    close() {
        this.releaseFarEnd();
        external_node_fs_.closeSync(this.#near);
    }
}

// EXTERNAL MODULE: ./node_modules/@xterm/headless/lib-headless/xterm-headless.js
var xterm_headless = __webpack_require__(9432);
;// CONCATENATED MODULE: ./build/compiled/process/terminal/screen.js
// What a person would see of a program's output.

const BYTES_PER_CELL = 12;
const MOST_PENDING_BYTES = 262_144;
class Screen {
    #emulator;
    #scrollback;
    #pendingBytes = 0;
    /** `onReply` gets the answers to a program's questions, such as where the cursor is. */
    constructor({ columns, rows }, maxBytes, onReply) {
        this.#scrollback = Math.ceil(maxBytes / (columns * BYTES_PER_CELL));
        const options = {
            cols: columns,
            rows,
            scrollback: this.#scrollback,
            allowProposedApi: true,
            logLevel: 'off',
        };
        this.#emulator = new xterm_headless.Terminal(options);
        this.#emulator.onData(onReply);
    }
    get isSettled() {
        return this.#pendingBytes === 0;
    }
    /** The alternate screen is on. A program such as an editor uses it, and clears it as it ends. */
    get isFullScreen() {
        return this.#emulator.buffer.active.type === 'alternate';
    }
    get isSwamped() {
        return this.#pendingBytes > MOST_PENDING_BYTES;
    }
    write(chunk) {
        const { length } = chunk;
        this.#pendingBytes += length;
        this.#emulator.write(Uint8Array.from(chunk), () => (this.#pendingBytes -= length));
    }
    /** With `isBoth`, the normal screen and then the alternate one. */
    async read(isBoth = false) {
        await new Promise((resolve) => this.#emulator.write('', resolve));
        const { active, normal } = this.#emulator.buffer;
        const covered = isBoth && this.isFullScreen ? linesOf(normal) : [];
        return { lines: [...covered, ...linesOf(active)], isCut: normal.baseY >= this.#scrollback };
    }
}
function linesOf(buffer) {
    const lines = [];
    for (let index = 0; index < buffer.length; index++) {
        const row = buffer.getLine(index);
        const text = row?.translateToString(true) ?? '';
        if (row?.isWrapped && index > 0)
            lines.at(-1)?.push(text);
        else
            lines.push([text]);
    }
    while (lines.at(-1)?.join('').trim() === '')
        lines.pop();
    return lines;
}

// EXTERNAL MODULE: ./build/compiled/process/clock.js
var clock = __webpack_require__(8070);
// EXTERNAL MODULE: ./build/compiled/process/process-table.js
var process_table = __webpack_require__(8564);
;// CONCATENATED MODULE: ./build/compiled/process/terminal/waiting.js
// Whether a program is waiting for its terminal, as /proc shows it.

const waiting_POLLIN = 1;
const MOST_DESCRIPTORS = 1024;
/** How long things must stay as they are, where we cannot be sure that the program is ready. */
const PATIENCE_MS = 500;
const reading = ([descriptor = -1]) => [descriptor];
const polling = ([address = 0, count = 0], thread) => {
    const table = memoryOf(thread, address, Math.min(count, MOST_DESCRIPTORS) * 8);
    return Array.from({ length: table.length / 8 }, (_, index) => index * 8)
        .filter((offset) => table.readInt16LE(offset + 4) & waiting_POLLIN)
        .map((offset) => table.readInt32LE(offset));
};
const selecting = ([count = 0, address = 0], thread) => {
    const length = address === 0 ? 0 : Math.min(count, MOST_DESCRIPTORS);
    const bits = memoryOf(thread, address, Math.ceil(length / 8));
    return Array.from({ length }, (_, descriptor) => descriptor).filter((descriptor) => (bits[descriptor >> 3] ?? 0) & (1 << (descriptor & 7)));
};
const watching = ([descriptor], thread) => [
    ...external_node_fs_.readFileSync(`${thread}/fdinfo/${descriptor}`, 'latin1')
        .matchAll(/^tfd: *(\d+) events: *(\w+)/gm),
]
    .filter(([, , events = '']) => parseInt(events, 16) & waiting_POLLIN)
    .map(([, watched]) => Number(watched));
// read, readv and splice; poll and ppoll; select and pselect6; and the three kinds of epoll_wait.
const CALLS = [
    { waits: reading, x64: [0, 19, 275], arm64: [63, 65, 76] },
    { waits: polling, x64: [7, 271], arm64: [73] },
    { waits: selecting, x64: [23, 270], arm64: [72] },
    { waits: watching, x64: [232, 281, 441], arm64: [22, 441] },
];
function activityOf(pids, device) {
    const states = pids.flatMap(threadsOf).map((thread) => stateOf(thread, device));
    const hasTimer = states.includes('timed');
    const input = hasTimer || states.includes('reading')
        ? 'awaited'
        : states.includes('hidden')
            ? 'unknown'
            : 'unwanted';
    return { input, isBusy: states.includes('busy'), hasTimer };
}
function threadsOf(pid) {
    try {
        return external_node_fs_.readdirSync(`/proc/${pid}/task`).map((id) => `/proc/${pid}/task/${id}`);
    }
    catch {
        return [];
    }
}
function stateOf(thread, device) {
    try {
        const stat = external_node_fs_.readFileSync(`${thread}/stat`, 'latin1');
        const state = stat.charAt(stat.lastIndexOf(')') + 2);
        if (state !== 'S')
            return 'RD'.includes(state) ? 'busy' : 'idle';
        const call = external_node_fs_.readFileSync(`${thread}/syscall`, 'latin1');
        if (call.startsWith('running'))
            return 'busy';
        const [number = -1, ...args] = call.split(' ').map(Number);
        const known = CALLS.find((each) => each[process.arch === 'arm64' ? 'arm64' : 'x64'].includes(number));
        const isOurs = (descriptor) => descriptor >= 0 &&
            [device, '/dev/tty'].includes(external_node_fs_.readlinkSync(`${thread}/fd/${descriptor}`));
        if (!known?.waits(args, thread).some(isOurs))
            return 'idle';
        const [, , , timeoutMs = 0] = args;
        return known.waits === watching && timeoutMs > 0 && timeoutMs <= PATIENCE_MS
            ? 'timed'
            : 'reading';
    }
    catch {
        // One that has just ended may have woken another.
        return external_node_fs_.existsSync(thread) ? 'hidden' : 'busy';
    }
}
function memoryOf(thread, address, length) {
    const bytes = Buffer.alloc(length);
    const descriptor = external_node_fs_.openSync(`${thread}/mem`, 'r');
    try {
        external_node_fs_.readSync(descriptor, bytes, 0, length, address);
    }
    finally {
        external_node_fs_.closeSync(descriptor);
    }
    return bytes;
}

;// CONCATENATED MODULE: ./build/compiled/process/terminal/typist.js
// Types each line once the program is waiting for it, so that its echo is the same on every run.



const END_OF_INPUT = Buffer.from([4]);
class Typist {
    #terminal;
    /** The last is typed first. */
    #lines;
    #hasEndedInput = false;
    /** The program keeps setting timers, as for a spinner, so waiting for them to end is of no use. */
    #isTicking = false;
    #seen;
    constructor(terminal, lines) {
        this.#terminal = terminal;
        this.#lines = lines.map((line) => Buffer.concat([line, Buffer.from('\r')])).reverse();
    }
    /** The next look is likely to find the program ready. */
    get isNearlyReady() {
        return this.#seen?.state === 'sure';
    }
    /** Whether it is time to type. */
    look(leaders) {
        const terminal = this.#terminal;
        // To a program that reads keys, Ctrl-D is just a key, and it gets only one.
        const isDone = this.#lines.length === 0 && this.#hasEndedInput && terminal.isRaw;
        const state = isDone || terminal.hasUnreadInput
            ? undefined
            : this.#readiness(activityOf((0,process_table/* findMembers */.h8)({ leaders }) ?? [], terminal.device));
        const seen = this.#seen;
        this.#seen = state && { state, sinceMs: seen?.sinceMs ?? (0,clock/* nowMs */.T)() };
        if (!state || !seen)
            return false;
        const isOverdue = (0,clock/* nowMs */.T)() - seen.sinceMs > PATIENCE_MS;
        this.#isTicking ||= isOverdue;
        // Threads are read one after another, so a single look may be inconsistent. Two must agree.
        return (seen.state === 'sure' && state === 'sure') || isOverdue;
    }
    #readiness({ input, isBusy, hasTimer }) {
        if (input === 'awaited')
            return isBusy || (hasTimer && !this.#isTicking) ? 'likely' : 'sure';
        // A game looks for keys and never waits; what is typed for it does not echo.
        const isPolling = this.#lines.length > 0 && this.#terminal.isRaw;
        return isPolling || (input === 'unknown' && !isBusy) ? 'likely' : undefined;
    }
    type() {
        this.#seen = undefined;
        const line = this.#lines.pop();
        this.#hasEndedInput = line === undefined;
        const count = this.#terminal.write(line ?? END_OF_INPUT);
        if (line && count < line.length)
            this.#lines.push(line.subarray(count));
    }
}

;// CONCATENATED MODULE: ./build/compiled/process/terminal/terminal-launcher.js
// The native launcher, with a terminal in place of one command's input and first output pipe.





// Node's streams take the hang-up of a terminal for its end while output is still waiting, so we poll.
const SHORTEST_PAUSE_MS = 1;
const LONGEST_PAUSE_MS = 25;
const MOST_READS = 64;
function onTerminal(base, sitting) {
    const seat = new Seat(sitting);
    let isTaken = false;
    return {
        shown: () => seat.screen.read(),
        bothScreens: () => (seat.screen.isFullScreen ? seat.screen.read(true) : undefined),
        launcher: {
            ...base,
            async openOutput(listener) {
                if (isTaken)
                    return base.openOutput(listener);
                isTaken = true;
                return seat.open(listener);
            },
            spawn: (program) => seat.spawn(base, program),
        },
    };
}
class Seat {
    screen;
    #terminal;
    #typist;
    #leaders = [];
    #isRunning = true;
    #timer;
    constructor({ size, typed, maxBytes }) {
        this.#terminal = new PseudoTerminal(size);
        this.#typist = new Typist(this.#terminal, typed);
        this.screen = new Screen(size, maxBytes, (reply) => {
            if (this.#isRunning)
                this.#terminal.write(Buffer.from(reply));
        });
    }
    open(listener) {
        const terminal = this.#terminal;
        const childEnd = terminal.openFarEnd();
        this.#attend(listener, SHORTEST_PAUSE_MS);
        return {
            childEnd,
            procName: () => terminal.device,
            flush: () => {
                this.#isRunning = false;
                terminal.releaseFarEnd();
                if (this.#drain(listener) === 'ended')
                    clearTimeout(this.#timer);
            },
            close: () => {
                this.#isRunning = false;
                clearTimeout(this.#timer);
                terminal.close();
            },
        };
    }
    /** Each stage leads a session, and a terminal can control only one: that of the first. */
    async spawn(base, program) {
        const [stdin, stdout, stderr] = program.stdio;
        const keyboard = this.#terminal.openFarEnd();
        try {
            const spawned = await base.spawn({
                ...program,
                stdio: [stdin === (0,pipeline/* emptyInput */.Wb)() ? keyboard : stdin, stdout, stderr],
                terminal: this.#leaders.length === 0 ? this.#terminal.device : undefined,
            });
            if (spawned.kind === 'started')
                this.#leaders.push(spawned.pid);
            return spawned;
        }
        finally {
            external_node_fs_.closeSync(keyboard);
        }
    }
    #attend(listener, pauseMs) {
        this.#timer = setTimeout(() => {
            const isReady = this.#isRunning && this.screen.isSettled && this.#typist.look(this.#leaders);
            const output = this.screen.isSwamped ? 'some' : this.#drain(listener);
            if (output === 'ended')
                return;
            // What the program waits for may be the answer to a question that it has just asked.
            if (isReady && this.screen.isSettled)
                this.#typist.type();
            const isLively = this.#typist.isNearlyReady || isReady || output === 'some';
            this.#attend(listener, isLively ? SHORTEST_PAUSE_MS : Math.min(pauseMs + 1, LONGEST_PAUSE_MS));
        }, pauseMs);
    }
    #drain(listener) {
        for (let reads = 0; reads < MOST_READS; reads++) {
            const chunk = this.#terminal.read();
            if (chunk === undefined) {
                listener.onEnd();
                return 'ended';
            }
            if (chunk.length === 0)
                return reads === 0 ? 'none' : 'some';
            this.screen.write(chunk);
            listener.onData(chunk);
        }
        return 'some';
    }
}

// EXTERNAL MODULE: ./build/compiled/text/bytes.js + 1 modules
var bytes = __webpack_require__(8979);
;// CONCATENATED MODULE: ./build/compiled/run/attempt/terminal.js
// `! terminal`: starts a command on one, and gives what it shows in place of what was printed.





const EMULATED = 'xterm-256color';
async function startOnTerminal(base, launch, use) {
    if (!base.isNative) {
        throw new Error('"! terminal" needs Linux and the native launcher, and this is the portable one');
    }
    const text = launch.input && (0,bytes/* decodeBytes */.yj)(launch.input);
    const lines = (use.isFile ? text?.replace(/\n$/, '') : text)?.split('\n') ?? [];
    const terminal = onTerminal(base, { ...use, typed: lines.map(bytes/* encodeText */.wx) });
    let atTimeout;
    const { execution, ended } = await process_execution/* Execution */.Z.start(terminal.launcher, {
        ...launch,
        input: undefined,
        inputFile: undefined,
        async beforeTimeout(leaders) {
            await launch.beforeTimeout?.(leaders);
            // On our signal the program may clear the screen that shows where it was stuck.
            atTimeout = await terminal.bothScreens();
        },
    });
    const withScreen = async (ending) => asShown(ending, atTimeout ?? (await terminal.shown()), launch, use.secrets);
    return { execution, ended: ended.then(withScreen) };
}
/** Sets TERM, COLUMNS and LINES for the emulated terminal, unless the suite has set them. */
function describingTerminal(scope) {
    const isInherited = (name) => !scope.assigned?.includes(name);
    const env = ['COLUMNS', 'LINES'].filter(isInherited).reduce(environment/* withoutVariable */.TG, scope.env);
    return { ...scope, env: isInherited('TERM') ? (0,environment/* withVariable */.PF)(env, 'TERM', EMULATED) : env };
}
function asShown(ending, { lines, isCut }, { retention }, secrets) {
    const captured = (texts) => {
        const buffer = new output_buffer/* OutputBuffer */.G(retention);
        buffer.add((0,bytes/* encodeText */.wx)(texts.map((text) => `${text.trimEnd()}\n`).join('')));
        return buffer.take();
    };
    // Cut in two, a secret would not be recognised.
    const rows = lines.flatMap((each) => secrets.redact(each.join('')) === each.join('') ? each : each.join(''));
    const stdout = captured(rows);
    const isLost = isCut || ending.stoppedFor === 'overflow';
    return {
        ...ending,
        stdout: isLost ? { ...stdout, droppedBytes: stdout.droppedBytes || 1 } : stdout,
        unwrapped: captured(lines.map((each) => each.join(''))),
    };
}


/***/ })

};
;