"use strict";
exports.id = 1127;
exports.ids = [1127];
exports.modules = {

/***/ 1127:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  cases: function() { return /* binding */ cases; }
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/compiled/files/stat.js
var stat = __webpack_require__(1614);
// EXTERNAL MODULE: ./build/compiled/options/config.js
var config = __webpack_require__(8529);
// EXTERNAL MODULE: ./build/compiled/options/flags.js
var flags = __webpack_require__(3968);
// EXTERNAL MODULE: ./build/compiled/text/shell-quote.js
var shell_quote = __webpack_require__(2195);
;// CONCATENATED MODULE: ./build/compiled/plan/cases/command-line.js
// The words after `tesh cases ... --`, as a `$` line.


const CASE_VARIABLE = /\$TESH_CASE(?:_STEM|_NAME)?\b|\$\{TESH_CASE(?:_STEM|_NAME)?\}/g;
/** Each word stays as it is, but for the variables of a case. */
function caseCommand(words) {
    const shellAt = words.findIndex((word) => /^(?:ba|da|k|z)?sh$/.test(external_node_path_.basename(word)));
    const scriptAt = shellAt < 0
        ? -1
        : words.findIndex((_, at) => at > shellAt && /^-[a-z]*c$/.test(words[at - 1] ?? ''));
    return words
        .map((word, at) => {
        const quoted = at === 0 ? (0,shell_quote/* quoteWords */.A)([word]) : (0,shell_quote/* quoteWords */.A)(['_', word]).slice(2);
        // A shell reads them from its environment; pasted in, a file's name would become code.
        if (at === scriptAt || word.search(CASE_VARIABLE) < 0)
            return quoted;
        return quoted
            .replace(CASE_VARIABLE, (variable) => `'"${variable}"'`)
            .replace(/^''(?=")|(?<=")''$/g, '');
    })
        .join(' ');
}

// EXTERNAL MODULE: ./build/compiled/text/errors.js
var errors = __webpack_require__(6501);
// EXTERNAL MODULE: ./build/compiled/cli/common/command.js
var common_command = __webpack_require__(8704);
// EXTERNAL MODULE: ./build/compiled/cli/run-and-report.js + 18 modules
var run_and_report = __webpack_require__(8342);
;// CONCATENATED MODULE: ./build/compiled/cli/cases.js
// `tesh cases GLOB -- CMD...`








function cases(args) {
    const divider = args.includes('--') ? args.indexOf('--') : args.length;
    const command = (0,common_command/* cliCommand */.m)('tesh cases')
        .usage('[options] GLOB... -- CMD...')
        .description('Runs CMD on each input file, and compares what it prints with its answer, such as the .out file beside it.')
        .argument('<glob...>', 'input files, such as "tests/*.in", their folder, or an ICPC problem package');
    return (0,run_and_report/* runAndReport */.F)(['cases', ...args], {
        parse: () => (0,flags/* givenFlags */.rd)((0,flags/* withRunFlags */.zN)(command).parse(args.slice(0, divider), { from: 'user' })),
        async complete(given) {
            const flags = await (0,config/* withConfig */.N)(given, 'cases');
            const line = commandLine(args.slice(divider + 1), flags);
            return { flags, what: { cases: { globs: command.args, command: line, rules: flags.rule } } };
        },
    });
}
function commandLine(words, flags) {
    if (words.length === 0) {
        throw new errors/* UsageError */.eb("a command is missing, as in: tesh cases 'tests/*.in' -- ./program");
    }
    const [first = ''] = words;
    // One word that names no file is a whole `$` line, which may hold a pipeline.
    const isLine = words.length === 1 && !(0,stat/* statOf */._N)(external_node_path_.resolve(flags.cd ?? '.', first));
    return isLine ? first : caseCommand(words);
}


/***/ })

};
;