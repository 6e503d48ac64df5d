"use strict";
exports.id = 5122;
exports.ids = [5122];
exports.modules = {

/***/ 5122:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   showInDifftool: function() { return /* binding */ showInDifftool; }
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var _files_scratch_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3416);
/* harmony import */ var _suite_expand_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6813);
/* harmony import */ var _suite_fault_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3557);
/* harmony import */ var _text_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6501);
/* harmony import */ var _common_terminal_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7965);
// `--difftool`: shows each file that has a mismatch beside an updated copy of it.








async function showInDifftool(tool, proposals) {
    const words = (0,_suite_expand_js__WEBPACK_IMPORTED_MODULE_6__/* .splitWords */ .yM)(tool);
    if ((0,_suite_fault_js__WEBPACK_IMPORTED_MODULE_7__/* .isFault */ .Z)(words))
        return (0,_common_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .printError */ .yJ)(`--difftool: ${words.problem}`);
    const [program = tool, ...args] = words;
    await (0,_common_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .flush */ .bX)();
    for (const proposal of proposals) {
        await (0,_files_scratch_js__WEBPACK_IMPORTED_MODULE_3__/* .withScratchFolder */ .pk)(async (folder) => {
            const copy = node_path__WEBPACK_IMPORTED_MODULE_2__.join(folder, node_path__WEBPACK_IMPORTED_MODULE_2__.basename(proposal.path));
            node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync(copy, proposal.content);
            // Not through our launchers, which would take the terminal away from it.
            const { error } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)(program, [...args, copy, proposal.path], { stdio: 'inherit' });
            if (error)
                (0,_common_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .printError */ .yJ)(`--difftool: cannot start ${program}: ${(0,_text_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .reasonOf */ .A3)(error)}`);
        });
    }
}


/***/ })

};
;