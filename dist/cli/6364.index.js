"use strict";
exports.id = 6364;
exports.ids = [6364];
exports.modules = {

/***/ 6364:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ResultsFolder: function() { return /* binding */ ResultsFolder; }
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/compiled/files/write-file.js
var write_file = __webpack_require__(7936);
// EXTERNAL MODULE: ./build/compiled/result/exit-codes.js
var exit_codes = __webpack_require__(6719);
// EXTERNAL MODULE: ./build/compiled/text/visible.js
var visible = __webpack_require__(430);
// EXTERNAL MODULE: ./build/compiled/result/origin.js
var origin = __webpack_require__(202);
;// CONCATENATED MODULE: ./build/compiled/result/results-folder-result.js
// The result that a run writes to TESH_RESULTS_DIR. A build tool may hide that run's exit code, so
// the result alone must show that the run was cut short.


function resultForFolder(result, { id, commandLine, root }) {
    const placed = { ...(0,origin/* withOrigin */.D_)(result, root), runId: id };
    if (!result.interrupted)
        return placed;
    // A build tool's timeout may be a SIGTERM, which is a failure and not a cancelled job.
    const where = placed.directory ? `, in ${(0,visible/* visible */.R)(placed.directory)},` : '';
    const error = `unfinished: "${commandLine}"${where} was stopped before its end, as by a build tool's timeout`;
    return { ...placed, errors: [...result.errors, error] };
}

// EXTERNAL MODULE: ./build/compiled/result/result.js
var result = __webpack_require__(8681);
// EXTERNAL MODULE: ./build/compiled/text/errors.js
var text_errors = __webpack_require__(6501);
// EXTERNAL MODULE: ./build/compiled/text/secrets.js + 1 modules
var secrets = __webpack_require__(2765);
// EXTERNAL MODULE: ./build/compiled/text/shell-quote.js
var shell_quote = __webpack_require__(2195);
;// CONCATENATED MODULE: ./build/compiled/cli/results-folder.js
// TESH_RESULTS_DIR: a run under a build tool leaves its result there, for `report-from`.









const MAX_COMMAND_LENGTH = 500;
class ResultsFolder {
    #secrets = secrets/* Secrets */.S.of([], process.env);
    #startedAt = new Date().toISOString();
    #run;
    #file;
    constructor(folder, args) {
        // Any variable may hold a secret, and nothing masks a stored result.
        const words = args.map((word) => word.replace(/^((?:--setenv=)?[^-=][^=]*)=[^]+/, '$1=***'));
        const commandLine = this.#secrets.present((0,shell_quote/* quoteWords */.A)(['tesh', ...words]), MAX_COMMAND_LENGTH);
        this.#run = { id: (0,external_node_crypto_.randomUUID)(), commandLine, root: process.cwd() };
        this.#file = external_node_path_.resolve(folder, `tesh-${this.#run.id}.json`);
    }
    /** This result stays if we are killed. A failed write is reported when the last one fails too. */
    leaveUnfinished() {
        this.leave({ ...this.#emptyResult(), exitCode: exit_codes/* EXIT_INTERRUPTED */._2, interrupted: true });
    }
    /** For a run that ended with an error and no result, such as bad usage. */
    leaveError(error) {
        const errors = [`"${this.#run.commandLine}" failed: ${this.#secrets.present((0,text_errors/* reasonOf */.A3)(error))}`];
        this.leave({ ...this.#emptyResult(), exitCode: (0,exit_codes/* exitCodeOfError */.LL)(error), errors });
    }
    /** Gives the reason, if the result could not be written. */
    leave(result) {
        try {
            (0,write_file/* writeAtomically */.v)(this.#file, `${JSON.stringify(resultForFolder(result, this.#run))}\n`);
            return [];
        }
        catch (error) {
            return [`cannot write ${this.#file}, for TESH_RESULTS_DIR: ${(0,text_errors/* reasonOf */.A3)(error)}`];
        }
    }
    #emptyResult() {
        return {
            version: result/* RESULT_VERSION */.Rr,
            startedAt: this.#startedAt,
            durationMs: 0,
            exitCode: 0,
            exitRule: 'first',
            interrupted: false,
            errors: [],
            warnings: [],
            suites: [],
        };
    }
}


/***/ })

};
;