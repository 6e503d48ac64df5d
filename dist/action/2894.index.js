export const id = 2894;
export const ids = [2894];
export const modules = {

/***/ 22894:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   withoutUntestedHead: () => (/* binding */ withoutUntestedHead)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _github_tested_commit_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52389);
// On pull_request_target and workflow_run, the default checkout is the base branch. Unless the pull
// request's head was tested, the reports go on the base, so that the head gets no false pass.


async function withoutUntestedHead(given, step) {
    const { workflow, log } = step;
    const { headSha, eventSha, mergeSha, checksOutBase: event } = workflow;
    const commits = given.result.commits ?? (await checkedOut(given, step));
    const isTested = [eventSha, ...(commits ?? [])].includes(headSha) || commits?.includes(mergeSha ?? '');
    if (commits === undefined || isTested) {
        return [{ ...given, result: { ...given.result, commits } }, step];
    }
    const why = commits.length > 0 ? 'was not tested' : 'is not known to have been tested';
    const note = `the head ${headSha.slice(0, 7)} ${why}, so this report is on the base ${eventSha.slice(0, 7)}; on ${event}, the default checkout is the base branch`;
    log.warning(note);
    const result = { ...given.result, commits, notes: [...(given.result.notes ?? []), note] };
    return [
        { ...given, result },
        { ...step, workflow: { ...workflow, headSha: eventSha, untestedSha: headSha } },
    ];
}
/** The commits that were tested. Undefined where the checkout tells nothing: the head is then assumed. */
async function checkedOut({ root }, { inputs, workflow }) {
    const isLater = workflow.checksOutBase === 'workflow_run';
    // The checkout of a later workflow says nothing of what an earlier one tested.
    if (isLater && inputs.reportFrom.length > 0)
        return undefined;
    // Suites from the base may well run in a second checkout, of the head.
    const commits = await (0,_github_tested_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .commitsIn */ .k)([root, node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(inputs.flags.cd ?? root)]);
    return isLater && !commits.includes(workflow.eventSha) ? undefined : commits;
}


/***/ })

};
