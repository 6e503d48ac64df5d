export const id = 561;
export const ids = [561];
export const modules = {

/***/ 4942:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   stopWindowsTree: () => (/* binding */ stopWindowsTree)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
// Windows has no process groups, so we follow the parent links.


const TOOL_TIMEOUT_MS = 5000;
/** Gives the processes that are still to be killed, one by one. */
async function stopWindowsTree(root) {
    if (await runTool('taskkill.exe', ['/f', '/t', '/pid', String(root)]))
        return [];
    // Wine's taskkill has no /t; current Windows has no wmic.
    const table = await runTool('wbem/wmic.exe', ['process', 'get', 'ParentProcessId,ProcessId']);
    const links = [...(table?.stdout ?? '').replaceAll('\0', '').matchAll(/^(\d+) +(\d+)/gm)];
    const tree = new Set([root]);
    for (const member of tree) {
        for (const [, parent, child] of links)
            if (Number(parent) === member)
                tree.add(Number(child));
    }
    return [...tree];
}
/** Undefined when it fails. */
function runTool(name, args) {
    const program = node_path__WEBPACK_IMPORTED_MODULE_1__.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', name);
    return new Promise((resolve) => {
        (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)(program, args, { windowsHide: true, timeout: TOOL_TIMEOUT_MS }, (error, stdout) => resolve(error ? undefined : { stdout }));
    });
}


/***/ })

};
