export const id = 88;
export const ids = [88];
export const modules = {

/***/ 5707:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  UsedFiles: () => (/* binding */ UsedFiles)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/compiled/files/read-file.js
var read_file = __webpack_require__(8179);
// EXTERNAL MODULE: ./build/compiled/files/stat.js
var stat = __webpack_require__(1614);
;// CONCATENATED MODULE: ./build/compiled/files/stamp.js
// A stamp is a short text that changes whenever its file does. `--watch` compares them.


const ABSENT = 'absent';
// Editors keep their locks, swap files and backups beside the file.
const EDITOR_FILE = /^[.#]|~$/;
/** The stamp of a folder, or of a glob such as `tests/*.in`, lists the names there. Never throws. */
function stampOf(file) {
    const stats = (0,stat/* statOf */._N)(file);
    // A device or a pipe would change with every use.
    if (stats && !stats.isFile())
        return listingOf(file, () => true);
    if (stats)
        return `${stats.mtimeMs} ${stats.size} ${stats.ino} ${stats.mode}`;
    if (!external_node_path_.basename(file).startsWith('*'))
        return ABSENT;
    return listingOf(external_node_path_.dirname(file), (name) => external_node_path_.extname(name) === external_node_path_.extname(file));
}
function listingOf(folder, isWanted) {
    return (0,stat/* namesIn */.wX)(folder)
        .filter((name) => isWanted(name) && !EDITOR_FILE.test(name))
        .sort()
        .join('/');
}

// EXTERNAL MODULE: ./build/compiled/process/find-program.js
var find_program = __webpack_require__(5144);
// EXTERNAL MODULE: ./build/compiled/suite/expand.js
var expand = __webpack_require__(6813);
// EXTERNAL MODULE: ./build/compiled/run/scope.js
var scope = __webpack_require__(7220);
;// CONCATENATED MODULE: ./build/compiled/run/used-files.js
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
        this.#stamps.set(file, stampOf(file));
    }
    /** So that a new one is noticed: any file in the same folder with the same extension. */
    addFilesLike(files) {
        const likes = files.map((file) => external_node_path_.join(external_node_path_.dirname(file), `*${external_node_path_.extname(file)}`));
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
            const script = INTERPRETER.test(external_node_path_.basename(name)) && args.find((arg) => arg[0] !== '-');
            if (script)
                this.#mentioned.add(external_node_path_.resolve(cwd, script));
            for (const arg of args.slice(0, MOST_WORDS)) {
                if ((0,stat/* statOf */._N)(external_node_path_.resolve(cwd, arg)))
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
            .map((word) => (0,expand/* expandText */.wy)(word.replace(/["']/g, ''), (0,scope/* variablesOf */.ht)({ env })));
        const entered = words.flatMap((word, at) => words[at - 1] === 'cd' ? external_node_path_.resolve(cwd, word) : []);
        for (const word of new Set(words)) {
            for (const folder of (0,find_program/* hasFolder */.bU)(word) ? [cwd, ...entered] : [cwd]) {
                this.#mention(word, folder, env);
            }
        }
    }
    #mention(word, cwd, env) {
        const file = external_node_path_.resolve(cwd, word);
        const isAwaited = (0,find_program/* hasFolder */.bU)(word) && external_node_path_.extname(word) === '' && !(0,stat/* statOf */._N)(file);
        const program = SCRIPT.test(word) || isAwaited ? file : (0,find_program/* findProgram */.Kp)(word, cwd, env);
        if (!program || this.#mentioned.has(program))
            return;
        this.#mentioned.add(program);
        // Cram files often name their program only in a set-up that they source.
        if (/\.(ba)?sh$/.test(program)) {
            this.addMentioned((0,read_file/* textOrNothing */.OU)(program, MAX_SCRIPT_BYTES), cwd, env);
        }
    }
}
/** Where the program is, and where one would be found sooner once it is built. */
function placesOf(name, cwd, env) {
    const places = [...(0,find_program/* candidatesFor */._j)(name, cwd, env)];
    const found = (0,find_program/* findProgram */.Kp)(name, cwd, env);
    return found ? places.slice(0, places.indexOf(found) + 1) : places;
}


/***/ })

};
