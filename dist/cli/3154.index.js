"use strict";
exports.id = 3154;
exports.ids = [3154];
exports.modules = {

/***/ 3154:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   exec: function() { return /* binding */ exec; }
/* harmony export */ });
/* harmony import */ var _diagnose_hints_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1053);
/* harmony import */ var _options_flag_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2376);
/* harmony import */ var _options_interruption_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(7268);
/* harmony import */ var _process_environment_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(7933);
/* harmony import */ var _process_choose_launcher_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1351);
/* harmony import */ var _process_deadline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3142);
/* harmony import */ var _process_pipeline_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2008);
/* harmony import */ var _process_status_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2836);
/* harmony import */ var _process_send_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4548);
/* harmony import */ var _process_stop_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8118);
/* harmony import */ var _common_command_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8704);
/* harmony import */ var _common_subcommand_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7034);
/* harmony import */ var _common_terminal_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(7965);
// `tesh exec [--timeout N] -- CMD...`













/** As timeout(1) has it. */
const EXIT_TIMED_OUT = 124;
async function exec(args) {
    const command = (0,_common_command_js__WEBPACK_IMPORTED_MODULE_8__/* .cliCommand */ .m)('tesh exec')
        .usage('[options] -- CMD...')
        .description('Runs CMD with our streams, says how it ended if it failed, and ends the same way.')
        .argument('<command...>')
        .option('--timeout <time>', 'stop it after this long, and exit 124 (default: no)', _options_flag_values_js__WEBPACK_IMPORTED_MODULE_1__/* .duration */ .p0)
        .passThroughOptions();
    const { timeout = Infinity } = command.parse(args, { from: 'user' }).opts();
    const status = await runWithOurStreams(command.args, timeout);
    if (status.kind === 'exited' && status.code === 0)
        return 0;
    (0,_common_terminal_js__WEBPACK_IMPORTED_MODULE_10__/* .printError */ .yJ)(`${command.args[0]}: ${(0,_process_status_js__WEBPACK_IMPORTED_MODULE_5__/* .describeStatus */ .Wn)(status)}`);
    for (const hint of (0,_diagnose_hints_js__WEBPACK_IMPORTED_MODULE_0__/* .hintsFor */ .uK)(status))
        (0,_common_terminal_js__WEBPACK_IMPORTED_MODULE_10__/* .printError */ .yJ)(`hint: ${hint}`);
    if (status.kind === 'signaled')
        return status.windowsCode ?? (0,_common_subcommand_js__WEBPACK_IMPORTED_MODULE_9__/* .exitBySignal */ .I)(status.signal);
    return status.kind === 'timedOut' ? EXIT_TIMED_OUT : status.code;
}
async function runWithOurStreams(argv, timeoutMs) {
    const { launcher, warning } = await (0,_process_choose_launcher_js__WEBPACK_IMPORTED_MODULE_2__/* .chooseLauncher */ .O)();
    if (warning)
        (0,_common_terminal_js__WEBPACK_IMPORTED_MODULE_10__/* .printError */ .yJ)(warning);
    const running = new Set();
    // The command has a session of its own, so we must pass Ctrl+C on to it.
    (0,_options_interruption_js__WEBPACK_IMPORTED_MODULE_11__/* .catchInterruption */ .H)((name) => running.forEach((pid) => (0,_process_send_js__WEBPACK_IMPORTED_MODULE_6__/* .send */ .t)(process.platform === 'win32' ? pid : -pid, name)));
    const stage = { argv, env: (0,_process_environment_js__WEBPACK_IMPORTED_MODULE_12__/* .definedVariables */ .JF)(process.env) };
    const { children, refused } = await (0,_process_pipeline_js__WEBPACK_IMPORTED_MODULE_4__/* .startPipeline */ .lq)(launcher, { stages: [stage], cwd: process.cwd() }, [0, 1, 2]);
    if (refused)
        return refused.status;
    const leaders = children.map(({ pid }) => pid);
    for (const pid of leaders)
        running.add(pid);
    return new Promise((resolve, reject) => {
        let isLate = false;
        const cancel = (0,_process_deadline_js__WEBPACK_IMPORTED_MODULE_3__/* .setDeadline */ .r)(timeoutMs, () => {
            isLate = true;
            void (0,_process_stop_js__WEBPACK_IMPORTED_MODULE_7__/* .stopFamily */ .Lb)({ leaders, running }).then((survivors) => {
                if (survivors.length > 0)
                    (0,_common_terminal_js__WEBPACK_IMPORTED_MODULE_10__/* .printError */ .yJ)((0,_process_stop_js__WEBPACK_IMPORTED_MODULE_7__/* .describeSurvivors */ .v_)(survivors));
                for (const { pid } of survivors)
                    if (running.has(pid))
                        launcher.abandon(pid);
                resolve({ kind: 'timedOut', timeoutMs });
            });
        });
        children[0]?.ended.then(({ status }) => {
            running.clear();
            cancel();
            if (!isLate)
                resolve(status);
        }, reject);
    });
}


/***/ }),

/***/ 1053:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C3: function() { return /* binding */ asNegative; },
/* harmony export */   GJ: function() { return /* binding */ asSysexit; },
/* harmony export */   UZ: function() { return /* binding */ asShellCode; },
/* harmony export */   uK: function() { return /* binding */ hintsFor; },
/* harmony export */   wv: function() { return /* binding */ asWindowsStatus; }
/* harmony export */ });
/* harmony import */ var _process_signals_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3897);
/* harmony import */ var _process_windows_status_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2996);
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


/***/ })

};
;