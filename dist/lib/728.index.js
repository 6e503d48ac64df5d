export const id = 728;
export const ids = [728];
export const modules = {

/***/ 7728:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   foregroundOf: () => (/* binding */ foregroundOf),
/* harmony export */   stopProcesses: () => (/* binding */ stopProcesses)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8500);
/* harmony import */ var _process_proc_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7874);
/* harmony import */ var _process_process_table_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8564);
/* harmony import */ var _process_send_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4548);
/* harmony import */ var _process_stop_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8118);
// Finds and stops the processes that a shell is waiting for, when a command has run out of time.





const POLL_MS = 10;
const SIGINT_AND_SIGQUIT = 0b110;
/** Parents first. None where there is no /proc. */
function foregroundOf(shellPid) {
    const members = _process_process_table_js__WEBPACK_IMPORTED_MODULE_2__/* .ProcessTable */ .Gh.read()?.membersOf({ leaders: [shellPid] }) ?? [];
    const found = new Set(members.filter(({ pid, parent }) => parent === shellPid && !isInBackground(pid)));
    for (const { pid } of found) {
        for (const member of members)
            if (member.parent === pid)
                found.add(member);
    }
    return [...found];
}
async function stopProcesses(processes) {
    const living = () => processes.filter(({ pid, startTicks }) => {
        const now = (0,_process_proc_js__WEBPACK_IMPORTED_MODULE_1__/* .readProcess */ .Wv)(pid);
        return now?.startTicks === startTicks && !now.isZombie;
    });
    for (const { pid } of living()) {
        (0,_process_send_js__WEBPACK_IMPORTED_MODULE_3__/* .send */ .t)(pid, 'SIGTERM');
        (0,_process_send_js__WEBPACK_IMPORTED_MODULE_3__/* .send */ .t)(pid, 'SIGCONT');
    }
    for (let ms = 0; ms < _process_stop_js__WEBPACK_IMPORTED_MODULE_4__/* .TERM_GRACE_MS */ .nv && living().length > 0; ms += POLL_MS)
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(POLL_MS);
    for (const { pid } of living())
        (0,_process_send_js__WEBPACK_IMPORTED_MODULE_3__/* .send */ .t)(pid, 'SIGKILL');
}
/** A script starts its `&` jobs with both signals ignored. Either counts, as a program may reset one. */
function isInBackground(pid) {
    const mask = /^SigIgn:.*(.)$/m.exec((0,_process_proc_js__WEBPACK_IMPORTED_MODULE_1__/* .readProcFile */ .XM)(pid, 'status') ?? '')?.[1] ?? '0';
    return (parseInt(mask, 16) & SIGINT_AND_SIGQUIT) !== 0;
}


/***/ })

};
