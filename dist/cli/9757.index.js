"use strict";
exports.id = 9757;
exports.ids = [9757];
exports.modules = {

/***/ 4281:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: function() { return /* binding */ stampOf; },
/* harmony export */   s: function() { return /* binding */ ABSENT; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _stat_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1614);
// A stamp is a short text that changes whenever its file does. `--watch` compares them.


const ABSENT = 'absent';
// Editors keep their locks, swap files and backups beside the file.
const EDITOR_FILE = /^[.#]|~$/;
/** The stamp of a folder, or of a glob such as `tests/*.in`, lists the names there. Never throws. */
function stampOf(file) {
    const stats = (0,_stat_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)(file);
    // A device or a pipe would change with every use.
    if (stats && !stats.isFile())
        return listingOf(file, () => true);
    if (stats)
        return `${stats.mtimeMs} ${stats.size} ${stats.ino} ${stats.mode}`;
    if (!node_path__WEBPACK_IMPORTED_MODULE_0__.basename(file).startsWith('*'))
        return ABSENT;
    return listingOf(node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(file), (name) => node_path__WEBPACK_IMPORTED_MODULE_0__.extname(name) === node_path__WEBPACK_IMPORTED_MODULE_0__.extname(file));
}
function listingOf(folder, isWanted) {
    return (0,_stat_js__WEBPACK_IMPORTED_MODULE_1__/* .namesIn */ .wX)(folder)
        .filter((name) => isWanted(name) && !EDITOR_FILE.test(name))
        .sort()
        .join('/');
}


/***/ }),

/***/ 9757:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UsedFiles: function() { return /* binding */ UsedFiles; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _files_read_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8179);
/* harmony import */ var _files_stamp_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4281);
/* harmony import */ var _files_stat_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1614);
/* harmony import */ var _process_find_program_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5144);
/* harmony import */ var _suite_expand_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6813);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7220);
// What an entry depends on, for `--watch`.







const SCRIPT = /\.(sh|bash|zsh|py|pl|rb|lua|php|tcl|awk|sed|r|jl|[cm]?[jt]s|jar|java|wasm|exe)$/i;
const INTERPRETER = /^(\w{0,2}sh|python|pypy|perl|ruby|node|lua|php|Rscript)[\d.]*$/;
const MOST_WORDS = 500;
const MAX_SCRIPT_BYTES = 65_536;
class UsedFiles {
    #stamps = new Map();
    #mentioned = new Set();
    get found() {
        return { stamps: Object.fromEntries(this.#stamps), mentioned: [...this.#mentioned] };
    }
    /** Called before the file is read, so that no later change is missed. It is absolute. */
    add(file) {
        this.#stamps.set(file, (0,_files_stamp_js__WEBPACK_IMPORTED_MODULE_2__/* .stampOf */ .Z)(file));
    }
    /** So that a new one is noticed: any file in the same folder with the same extension. */
    addFilesLike(files) {
        const likes = files.map((file) => node_path__WEBPACK_IMPORTED_MODULE_0__.join(node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(file), `*${node_path__WEBPACK_IMPORTED_MODULE_0__.extname(file)}`));
        for (const like of new Set(likes))
            this.add(like);
    }
    addProgram(name, cwd, env) {
        for (const place of placesOf(name, cwd, env))
            this.add(place);
    }
    addCommand(stages, cwd) {
        for (const { argv, env, program } of stages) {
            const [name = '', ...args] = argv;
            this.addProgram(program ?? name, cwd, env);
            const script = INTERPRETER.test(node_path__WEBPACK_IMPORTED_MODULE_0__.basename(name)) && args.find((arg) => arg[0] !== '-');
            if (script)
                this.#mentioned.add(node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(cwd, script));
            for (const arg of args.slice(0, MOST_WORDS)) {
                if ((0,_files_stat_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(cwd, arg)))
                    this.#mention(arg, cwd, env);
                else
                    this.addMentioned(arg, cwd, env);
            }
        }
    }
    /** A guess at the programs that a line for a shell runs. */
    addMentioned(text, cwd, env) {
        const words = text
            .split(/[\s|&;<>()`=]+/, MOST_WORDS)
            .map((word) => (0,_suite_expand_js__WEBPACK_IMPORTED_MODULE_5__/* .expandText */ .wy)(word.replace(/["']/g, ''), (0,_scope_js__WEBPACK_IMPORTED_MODULE_6__/* .variablesOf */ .ht)({ env })));
        const entered = words.flatMap((word, at) => words[at - 1] === 'cd' ? node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(cwd, word) : []);
        for (const word of new Set(words)) {
            for (const folder of (0,_process_find_program_js__WEBPACK_IMPORTED_MODULE_4__/* .hasFolder */ .bU)(word) ? [cwd, ...entered] : [cwd]) {
                this.#mention(word, folder, env);
            }
        }
    }
    #mention(word, cwd, env) {
        const file = node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(cwd, word);
        const isAwaited = (0,_process_find_program_js__WEBPACK_IMPORTED_MODULE_4__/* .hasFolder */ .bU)(word) && node_path__WEBPACK_IMPORTED_MODULE_0__.extname(word) === '' && !(0,_files_stat_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(file);
        const program = SCRIPT.test(word) || isAwaited ? file : (0,_process_find_program_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .Kp)(word, cwd, env);
        if (!program || this.#mentioned.has(program))
            return;
        this.#mentioned.add(program);
        // Cram files often name their program only in a set-up that they source.
        if (/\.(ba)?sh$/.test(program)) {
            this.addMentioned((0,_files_read_file_js__WEBPACK_IMPORTED_MODULE_1__/* .textOrNothing */ .OU)(program, MAX_SCRIPT_BYTES), cwd, env);
        }
    }
}
/** Where the program is, and where one would be found sooner once it is built. */
function placesOf(name, cwd, env) {
    const places = [...(0,_process_find_program_js__WEBPACK_IMPORTED_MODULE_4__/* .candidatesFor */ ._j)(name, cwd, env)];
    const found = (0,_process_find_program_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .Kp)(name, cwd, env);
    return found ? places.slice(0, places.indexOf(found) + 1) : places;
}


/***/ })

};
;