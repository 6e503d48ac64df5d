export const id = 25;
export const ids = [25];
export const modules = {

/***/ 9025:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MAX_CRASHES: () => (/* binding */ MAX_CRASHES),
/* harmony export */   findStrace: () => (/* binding */ findStrace),
/* harmony export */   readTrace: () => (/* binding */ readTrace),
/* harmony export */   underStrace: () => (/* binding */ underStrace)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _process_environment_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7933);
/* harmony import */ var _process_capture_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5226);
/* harmony import */ var _process_find_program_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5144);
/* harmony import */ var _files_scratch_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3416);
/* harmony import */ var _process_signals_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3897);
/* harmony import */ var _process_status_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2836);
/* harmony import */ var _text_bytes_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8979);
/* harmony import */ var _text_errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6501);
// `--trace-children`: uses strace to see the crashes of descendants, which their parents may hide.










/** The most that one failure names. */
const MAX_CRASHES = 5;
/** Throws unless strace is there and may trace: without it, a hidden crash would pass. */
async function findStrace() {
    const strace = (0,_process_find_program_js__WEBPACK_IMPORTED_MODULE_3__/* .findProgram */ .Kp)('strace', process.cwd(), (0,_process_environment_js__WEBPACK_IMPORTED_MODULE_9__/* .definedVariables */ .JF)(process.env));
    if (strace === undefined) {
        throw new _text_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .UsageError */ .eb('--trace-children needs strace, which is not on the PATH; install it (Linux only): apt-get install strace');
    }
    return (0,_files_scratch_js__WEBPACK_IMPORTED_MODULE_4__/* .withScratchFolder */ .pk)(async (folder) => {
        const file = node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, 'trace');
        const { stderr } = await (0,_process_capture_js__WEBPACK_IMPORTED_MODULE_2__/* .capture */ .F)(underStrace(strace, file, ['/bin/sh', '-c', ':']), {
            timeoutMs: 10_000,
        });
        if (node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(file) && node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(file, 'latin1').includes('execve('))
            return strace;
        throw new _text_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .UsageError */ .eb(`--trace-children: strace cannot trace here; a container needs --cap-add=SYS_PTRACE: ${stderr.trim()}`);
    });
}
/** With -D the program stays our own child, so its status reaches us untouched. */
function underStrace(strace, file, argv) {
    const options = [
        '-D',
        '-f',
        '--seccomp-bpf',
        '-q',
        '-z',
        '-xx',
        '-s',
        '0',
        '-e',
        'trace=execve,clone,?clone3',
    ];
    return [strace, ...options, '-o', file, '--', ...argv];
}
function readTrace(file, rootPid) {
    const programs = new Map();
    const deaths = [];
    const trace = node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(file) ? node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(file, 'latin1') : '';
    for (const [, id, hex, name = '', core] of trace.matchAll(/^(\d+) +(?:execve\("([^"]*)"|\+\+\+ killed by (\w+)( \(core dumped\))?)/gm)) {
        const pid = Number(id);
        const signal = _process_signals_js__WEBPACK_IMPORTED_MODULE_5__/* .CRASH_SIGNALS */ .E6.has(name) ? (0,_process_signals_js__WEBPACK_IMPORTED_MODULE_5__/* .findSignal */ .E)(name) : undefined;
        if (hex !== undefined) {
            programs.set(pid, (0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_7__/* .decodeBytes */ .yj)(Buffer.from(hex.replaceAll('\\x', ''), 'hex')));
        }
        if (signal) {
            deaths.push({
                pid,
                program: programs.get(pid),
                status: (0,_process_status_js__WEBPACK_IMPORTED_MODULE_6__/* .signaled */ .KY)(signal, core !== undefined),
            });
        }
    }
    // Every thread of a dying process is listed, and only its first counts.
    const threads = new Set(Array.from(trace.matchAll(/^\d+ +clone3?\(.*CLONE_THREAD.* = (\d+)/gm), ([, id]) => Number(id)));
    const crashes = deaths.filter(({ pid }) => pid !== rootPid && !threads.has(pid));
    return { started: programs.has(rootPid), crashes };
}


/***/ })

};
