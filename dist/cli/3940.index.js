"use strict";
exports.id = 3940;
exports.ids = [3940];
exports.modules = {

/***/ 3940:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   explain: function() { return /* binding */ explain; }
/* harmony export */ });
/* harmony import */ var _diagnose_hints_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1053);
/* harmony import */ var _process_signals_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3897);
/* harmony import */ var _result_exit_codes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6719);
/* harmony import */ var _text_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6501);
/* harmony import */ var _text_suggest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1434);
/* harmony import */ var _common_command_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8704);
/* harmony import */ var _common_terminal_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7965);
// `tesh explain STATUS`







const OWN_CODES = [
    'every test passed',
    'an invalid suite, bad usage, or no suite found',
    'the output differs, or exceeds the limit',
    'a timeout',
    'a system error: cd or mkfile failed, or a file cannot be read or written',
];
function explain(args) {
    const command = (0,_common_command_js__WEBPACK_IMPORTED_MODULE_5__/* .cliCommand */ .m)('tesh explain')
        .description('Gives every reading of an exit status or a signal.')
        .argument('<status>', 'such as 139, -2, SIGABRT or 0xC0000005');
    const [text = ''] = command.parse(args, { from: 'user' }).args;
    const isNumber = /^(-?\d{1,10}|0x[\da-f]{1,8})$/i.test(text);
    const signal = isNumber ? undefined : (0,_process_signals_js__WEBPACK_IMPORTED_MODULE_1__/* .findSignal */ .E)(text);
    if (!isNumber && !signal) {
        const near = (0,_text_suggest_js__WEBPACK_IMPORTED_MODULE_4__/* .didYouMean */ .a)(text.replace(/^(SIG)?/i, 'SIG'), _process_signals_js__WEBPACK_IMPORTED_MODULE_1__/* .SIGNAL_NAMES */ .A);
        throw new _text_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`"${text}" is neither a number nor a signal${near}`);
    }
    const readings = signal ? signalReadings(signal) : codeReadings(Number(text));
    (0,_common_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .printLines */ .tj)([`${text} is:`, ...readings.map((reading) => `  ${reading}`)]);
    return 0;
}
function signalReadings(signal) {
    const { number } = signal;
    return [
        signalText(signal),
        `${_result_exit_codes_js__WEBPACK_IMPORTED_MODULE_2__/* .OFFSET_CODES */ .Jd.signal(number)} as tesh's exit code (${number} + ${_result_exit_codes_js__WEBPACK_IMPORTED_MODULE_2__/* .SIGNAL_OFFSET */ .$x})`,
        `${_process_signals_js__WEBPACK_IMPORTED_MODULE_1__/* .SHELL_OFFSET */ .Jg + number} as a shell's (${_process_signals_js__WEBPACK_IMPORTED_MODULE_1__/* .SHELL_OFFSET */ .Jg} + ${number})`,
    ];
}
function codeReadings(code) {
    const byte = code & 0xff;
    const signal = code > 0 ? (0,_process_signals_js__WEBPACK_IMPORTED_MODULE_1__/* .findSignal */ .E)(String(code)) : undefined;
    const asReturned = `${_result_exit_codes_js__WEBPACK_IMPORTED_MODULE_2__/* .OFFSET_CODES */ .Jd.returned(byte)} as tesh's exit code`;
    return [
        ...teshReadings(code).map((reading) => `as tesh's exit code: ${reading}`),
        signal && signalText(signal),
        (0,_diagnose_hints_js__WEBPACK_IMPORTED_MODULE_0__/* .asShellCode */ .UZ)(code),
        (0,_diagnose_hints_js__WEBPACK_IMPORTED_MODULE_0__/* .asSysexit */ .GJ)(code),
        (0,_diagnose_hints_js__WEBPACK_IMPORTED_MODULE_0__/* .asNegative */ .C3)(code),
        (0,_diagnose_hints_js__WEBPACK_IMPORTED_MODULE_0__/* .asWindowsStatus */ .wv)(code),
        code !== byte && `seen as ${byte} on POSIX, where exit(${code}) keeps only 8 bits`,
        byte !== 0 && `when a command returns it unexpectedly, ${asReturned}`,
    ].filter((reading) => typeof reading === 'string');
}
function teshReadings(code) {
    if (code < 0 || code > _result_exit_codes_js__WEBPACK_IMPORTED_MODULE_2__/* .HIGHEST_EXIT */ .CE)
        return [];
    const signal = code > _result_exit_codes_js__WEBPACK_IMPORTED_MODULE_2__/* .SIGNAL_OFFSET */ .$x ? (0,_process_signals_js__WEBPACK_IMPORTED_MODULE_1__/* .findSignal */ .E)(String(code - _result_exit_codes_js__WEBPACK_IMPORTED_MODULE_2__/* .SIGNAL_OFFSET */ .$x)) : undefined;
    const returned = code - _result_exit_codes_js__WEBPACK_IMPORTED_MODULE_2__/* .RETURN_OFFSET */ .ph;
    return [
        OWN_CODES[code],
        signal &&
            `a command was killed by ${signal.name} (${signal.number} + ${_result_exit_codes_js__WEBPACK_IMPORTED_MODULE_2__/* .SIGNAL_OFFSET */ .$x}): ${signal.description}`,
        returned >= 0 &&
            `a command returned ${returned}${code === _result_exit_codes_js__WEBPACK_IMPORTED_MODULE_2__/* .HIGHEST_EXIT */ .CE ? ' or more' : ''} (${returned} + ${_result_exit_codes_js__WEBPACK_IMPORTED_MODULE_2__/* .RETURN_OFFSET */ .ph})`,
        (returned === 126 || returned === 127) && 'a command could not start',
    ].filter((reading) => typeof reading === 'string');
}
function signalText({ number, name, description }) {
    return `signal ${number}, ${name}: ${description}`;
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