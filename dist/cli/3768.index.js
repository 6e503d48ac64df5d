"use strict";
exports.id = 3768;
exports.ids = [3768];
exports.modules = {

/***/ 3768:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  init: function() { return /* binding */ init; }
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/compiled/files/paths.js
var paths = __webpack_require__(8162);
// EXTERNAL MODULE: ./build/compiled/files/read-file.js
var read_file = __webpack_require__(8179);
// EXTERNAL MODULE: ./build/compiled/options/config.js
var options_config = __webpack_require__(8529);
// EXTERNAL MODULE: ./build/compiled/result/origin.js
var origin = __webpack_require__(202);
// EXTERNAL MODULE: ./build/compiled/suite/formats.js
var formats = __webpack_require__(733);
// EXTERNAL MODULE: ./build/compiled/text/errors.js
var errors = __webpack_require__(6501);
// EXTERNAL MODULE: ./build/compiled/text/shell-quote.js
var shell_quote = __webpack_require__(2195);
// EXTERNAL MODULE: ./build/compiled/text/visible.js
var visible = __webpack_require__(430);
// EXTERNAL MODULE: ./build/compiled/cli/common/command.js
var command = __webpack_require__(8704);
// EXTERNAL MODULE: ./build/compiled/cli/common/terminal.js
var terminal = __webpack_require__(7965);
;// CONCATENATED MODULE: ./build/compiled/cli/init/first-suite.js
const TESH = `# A block is a command ($), its input (<) and what it must print (>).
# Put your own program in place of these; "tesh --update" then fills in its output.

< pear
< apple
$ sort
> apple
> pear

# A command must return 0, unless its block expects something else.
! expect return 1
$ false
`;
const CRAM = `An indented "$" starts a command, and the indented lines below it are what it must print.

  $ printf 'pear\\napple\\n' | sort
  apple
  pear
`;
/** Has no text where there is a suite already. */
function firstSuiteFor({ suites: [suite], cramGlobs: [glob], cramIndent }) {
    if (suite !== undefined)
        return { file: suite };
    if (glob === undefined)
        return { file: 'tests/first.tesh', text: TESH };
    // `tesh FOLDER` finds cram files only where it finds no .tesh file, so this is one too.
    const file = glob.replace(/\*(?=\.\w+$)/, 'first');
    return { file, text: CRAM.replace(/^ {2}/gm, cramIndent) };
}

// EXTERNAL MODULE: ./build/compiled/files/crawl.js
var crawl = __webpack_require__(9653);
// EXTERNAL MODULE: ./build/compiled/files/glob.js
var glob = __webpack_require__(410);
// EXTERNAL MODULE: ./build/compiled/plan/cases/guess-inputs.js
var guess_inputs = __webpack_require__(8313);
// EXTERNAL MODULE: ./build/compiled/plan/cases/inputs.js
var cases_inputs = __webpack_require__(1949);
// EXTERNAL MODULE: ./build/compiled/plan/cases/layouts.js
var layouts = __webpack_require__(7397);
// EXTERNAL MODULE: ./build/compiled/plan/cram/cram-files.js
var cram_files = __webpack_require__(2401);
;// CONCATENATED MODULE: ./build/compiled/cli/init/project.js
// What a project has already: its build, and its tests.











const UNKNOWN_PROGRAM = './program';
const MAX_BYTES = 4 * 1024 * 1024;
const THIRD_PARTY = /(^|\/)(\.[^/]+|vendor|third[_-]?party|extern(al)?|_deps)\//;
const NATIVE_SOURCE = /\.(c|cc|cpp|cxx|f|f9[05]|f0[38]|rs|zig)$/i;
const DECLARES_TESTS = /^[^#\n]*\b(enable_testing\s*\(|add_test\s*\(|include\s*\(\s*CTest\s*\))/im;
const INPUT_FOLDER = /^(?:[^/]+\/)*?in(?:puts?)?(?=\/)/i;
const TEST_FOLDER = /^(?:tests?|(?:test[_-]?)?cases|samples)(?=\/)/i;
const OUTPUT_FOLDER = /^\s*set\s*\(\s*(?:CMAKE_RUNTIME_OUTPUT_DIRECTORY|EXECUTABLE_OUTPUT_PATH)\s+"?\$\{\w+_BINARY_DIR\}((?:\/[\w.-]+)+)\/?"?\s*\)/im;
const MAIN = { program: './main', programFolder: '.' };
const SINGLE_SOURCES = {
    '.c': (source) => ({ build: `cc -g -O2 -o main ${source} -lm`, ...MAIN }),
    '.cc': (source) => ({ build: `c++ -g -O2 -o main ${source}`, ...MAIN }),
    '.cpp': (source) => ({ build: `c++ -g -O2 -o main ${source}`, ...MAIN }),
    '.py': (source) => ({ program: `python3 ${source}` }),
};
async function inspectProject(folder) {
    const read = (file) => (0,read_file/* textOrNothing */.OU)(external_node_path_.join(folder, file), MAX_BYTES);
    const all = (await (0,glob/* glob */.TI)('**/*', folder, new crawl/* Crawl */.o())).map((file) => (0,paths/* displayPath */.Gt)(folder, file));
    const builds = all.flatMap((file) => /^(.+\/)CMakeCache\.txt$/.exec(file)?.[1] ?? []);
    const files = all
        .filter((file) => !THIRD_PARTY.test(file) && !builds.some((build) => file.startsWith(build)))
        .sort(paths/* comparePaths */.cD);
    const named = (name) => files.filter((file) => name.test(file));
    const cmake = files.includes('CMakeLists.txt')
        ? named(/(^|\/)CMakeLists\.txt$|\.cmake$/).map(read)
        : [];
    const endingIn = (extension) => files.filter((file) => file.endsWith(extension));
    const candidates = [formats/* DOT_T */.vk, formats/* DOT_CRAM */.o0].flatMap(endingIn).map((file) => external_node_path_.join(folder, file));
    const cramFiles = (0,cram_files/* cramFilesAmong */.L)(candidates, folder).map((file) => (0,paths/* displayPath */.Gt)(folder, file));
    const hasCtest = cmake.some((text) => DECLARES_TESTS.test(text));
    const packages = named(/(^|\/)problem\.yaml$/)
        .map((file) => external_node_path_.posix.dirname(file))
        .filter((each) => (0,cases_inputs/* isPackage */.dn)(external_node_path_.join(folder, each)));
    const loose = files.filter((file) => !packages.some((each) => each === '.' || file.startsWith(`${each}/`)));
    const inputs = loose.filter((file) => /\.in$/i.test(file) && isCase(external_node_path_.join(folder, file)));
    const inputFolders = loose.flatMap((file) => {
        const [own] = INPUT_FOLDER.exec(file) ?? [];
        // Without a number, src/input/CMakeLists.txt and src/output/CMakeLists.txt would be a case.
        const isNumbered = /\d/.test(external_node_path_.basename(file)) && !/\.in$/i.test(file);
        return own && isNumbered && (0,layouts/* hasAnswer */.H1)(external_node_path_.join(folder, file)) ? own : [];
    });
    const caseGlobs = [
        ...packages,
        ...new Set(inputs.map((file) => globBeside(file, '.in'))),
        ...new Set(inputFolders),
    ];
    return {
        ...buildOf(files, read),
        isNative: files.some((file) => NATIVE_SOURCE.test(file)),
        hasCtest,
        buildRunsSuites: hasCtest && cmake.some((text) => /^[^#\n]*(?<!\.)tesh/im.test(text)),
        suites: endingIn(formats/* DOT_TESH */.te),
        cramGlobs: [...new Set(cramFiles.map(cramGlobOf))],
        cramIndent: /^( +)\$ /m.exec(cramFiles.slice(0, 1).map(read).join())?.[1] ?? '  ',
        caseGlobs: caseGlobs.length > 0 ? caseGlobs : await guessCaseFolders(files, folder),
    };
}
/** A workflow that runs this action already; absolute. */
async function findTeshWorkflow(top) {
    const workflows = await (0,glob/* glob */.TI)('*.{yml,yaml}', external_node_path_.join(top, '.github/workflows'), new crawl/* Crawl */.o());
    return workflows.find((file) => /^[\s-]*uses:.*\/tesh-action@/m.test((0,read_file/* textOrNothing */.OU)(file, MAX_BYTES)));
}
function buildOf(files, read) {
    if (files.includes('CMakeLists.txt')) {
        const lists = read('CMakeLists.txt');
        const target = /^\s*add_executable\s*\(\s*([\w.+-]+|\$\{PROJECT_NAME\})/im.exec(lists)?.[1];
        const name = target?.startsWith('$')
            ? /^\s*project\s*\(\s*([\w.+-]+)/im.exec(lists)?.[1]
            : target;
        const programFolder = `build${OUTPUT_FOLDER.exec(lists)?.[1] ?? ''}`;
        return {
            // With no type there is no debug information, and so no line of a crash.
            build: 'cmake -B build -DCMAKE_BUILD_TYPE=Debug && cmake --build build',
            program: name ? `${programFolder}/${name}` : UNKNOWN_PROGRAM,
            programFolder,
        };
    }
    const makefile = files.find((file) => /^(GNUm|[Mm])akefile$/.test(file));
    if (makefile) {
        const targets = read(makefile).matchAll(/^(\w[\w-]*)\s*:[^=\n]*\.(?:o|c|cc|cpp)\b/gm);
        const [[, name] = []] = targets;
        return { build: 'make', program: name ? `./${name}` : UNKNOWN_PROGRAM, programFolder: '.' };
    }
    const [source, ...others] = files.filter((file) => !file.includes('/') && external_node_path_.extname(file) in SINGLE_SOURCES);
    const single = source && others.length === 0 && SINGLE_SOURCES[external_node_path_.extname(source)];
    return single ? single((0,shell_quote/* quoteWords */.A)([source])) : { program: UNKNOWN_PROGRAM };
}
/** The usual folders for tests, if they hold pairs such as input1.txt and output1.txt. */
async function guessCaseFolders(files, folder) {
    const found = [];
    for (const name of new Set(files.flatMap((file) => TEST_FOLDER.exec(file)?.[0] ?? []))) {
        const within = files.filter((file) => file.startsWith(`${name}/`));
        const inputs = await (0,guess_inputs/* guessInputs */.j)(within.map((file) => external_node_path_.join(folder, file)));
        if (inputs.length > 0)
            found.push(name);
    }
    return found;
}
/** Not every .in file is one: config.h.in and Makefile.in are templates. */
function isCase(input) {
    return /\d\.in$/i.test(input) || (0,layouts/* hasAnswer */.H1)(input);
}
/** dune's NAME.t/run.t is found by the glob of its folder. */
function cramGlobOf(file) {
    return globBeside((0,formats/* isDuneTest */.f4)(file) ? external_node_path_.posix.dirname(file) : file, external_node_path_.extname(file));
}
function globBeside(file, extension) {
    return external_node_path_.posix.join(external_node_path_.posix.dirname(file), `*${extension}`);
}

;// CONCATENATED MODULE: ./build/compiled/cli/init/teshrc.js
const HEAD = '# Options for every run of tesh, at a desk and in CI. One option a line.\n';
function settingsFor(project) {
    const { programFolder, isNative, buildRunsSuites, suites } = project;
    const settings = [
        [
            programFolder,
            `--path ${programFolder}`,
            'So that a suite can call your program by its name.',
        ],
        [isNative, '--backtrace', 'Finds the source line of a crash or a hang.'],
        [
            buildRunsSuites && suites.length > 0,
            '--ctest build',
            'The build knows how to run the suites. Naming a suite runs it directly.',
        ],
    ];
    return settings.filter(([applies]) => applies).map(([, option, reason]) => ({ option, reason }));
}
function teshrcText(settings) {
    if (settings.length === 0)
        return `${HEAD}\n# For example:\n# --path build\n# --timeout 30\n`;
    return HEAD + settings.map(({ option, reason }) => `\n# ${reason}\n${option}\n`).join('');
}

;// CONCATENATED MODULE: ./build/compiled/cli/init/workflow.js
// The workflow that `tesh init` writes.


const ACTION = 'org/tesh-action';
const workflow_HEAD = `name: tesh
on:
  push: { branches: [main, master] }
  pull_request:
permissions:
  contents: read
  checks: write
jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
`;
/** `folder` leads from the top of the repository to the project. */
function workflowFor(project, folder) {
    const { build } = project;
    const building = build
        ? [`- run: ${scalar(build)}`, ...fields({ 'working-directory': folder }, '  ')]
        : ['# Build your program here.'];
    const testing = stepsOf(project, folder).flatMap((inputs, index) => {
        const given = fields({ 'working-directory': folder, ...inputs }, '    ');
        return [
            `- uses: ${ACTION}@v1`,
            ...(index > 0 ? ['  if: ${{ !cancelled() }}'] : []),
            ...(given.length > 0 ? ['  with:', ...given] : []),
        ];
    });
    const later = build?.startsWith('cmake ') && !project.hasCtest
        ? ['    # Once CMakeLists.txt has tests, run them with "ctest: build".']
        : [];
    return workflow_HEAD + [...building, ...testing, ...later].map((line) => `      ${line}\n`).join('');
}
/** The inputs of each step. The first step keeps the default name for its check run. */
function stepsOf(project, folder) {
    const { hasCtest, suites, cramGlobs, caseGlobs, program, programFolder } = project;
    const onPath = programFolder && external_node_path_.posix.join(folder, programFolder);
    const found = [
        ...(hasCtest ? [{ ctest: 'build' }] : []),
        ...(caseGlobs.length > 0
            ? [{ cases: caseGlobs, command: program, 'check-name': 'cases' }]
            : []),
    ];
    const runsTesh = suites.length > 0 ? !project.buildRunsSuites : cramGlobs.length === 0;
    const teshGlobs = runsTesh ? [formats/* DEFAULT_SUITES */.s_] : [];
    if (teshGlobs.length + cramGlobs.length > 0) {
        // Suites that are named win over a --ctest in .teshrc.
        const globs = hasCtest || cramGlobs.length > 0 ? [...cramGlobs, ...teshGlobs] : undefined;
        found.push({ suites: globs, path: onPath, 'check-name': 'suites' });
    }
    return found.map((inputs, index) => ({
        ...inputs,
        'check-name': index > 0 ? `tesh ${String(inputs['check-name'])}` : undefined,
    }));
}
function fields(inputs, margin) {
    return Object.entries(inputs).flatMap(([name, value = '']) => {
        const [first = '', ...others] = [value].flat();
        if (first === '')
            return [];
        return others.length === 0
            ? `${margin}${name}: ${scalar(first)}`
            : [`${margin}${name}: |`, ...[first, ...others].map((line) => `${margin}  ${line}`)];
    });
}
/** A text as a YAML value. A JSON string is a valid one. */
function scalar(text) {
    const isPlain = /^(\.\/|[a-z])[\w ./*&+-]*$/i.test(text) && !/^(true|false|null)$/i.test(text);
    return isPlain ? text : JSON.stringify(text);
}

;// CONCATENATED MODULE: ./build/compiled/cli/init/init.js
// `tesh init`
















async function init(args) {
    (0,command/* cliCommand */.m)('tesh init')
        .description('Writes a first suite, a .teshrc and a workflow that fit this folder. It overwrites nothing.')
        .parse(args, { from: 'user' });
    const here = process.cwd();
    const top = (0,origin/* repositoryAround */.WU)(here) ?? here;
    const project = await inspectProject(here);
    const existing = await findTeshWorkflow(top);
    const suite = firstSuiteFor(project);
    (0,terminal/* printLines */.tj)([suite.text ? create(suite.file, suite.text) : `Kept ${(0,visible/* visible */.R)(suite.file)}`]);
    const workflow = (0,paths/* displayPath */.Gt)(here, existing ?? external_node_path_.join(top, '.github/workflows/tesh.yml'));
    const text = workflowFor(project, (0,paths/* displayPath */.Gt)(top, here));
    (0,terminal/* printLines */.tj)([existing ? `Kept ${(0,visible/* visible */.R)(workflow)}` : create(workflow, text)]);
    // A new file here would hide one that is further up.
    const config = (0,options_config/* findConfig */.u)((0,paths/* realFolder */.PX)(here));
    const settings = settingsFor(project);
    (0,terminal/* printLines */.tj)([
        config ? keptConfig(config, settings) : create('.teshrc', teshrcText(settings)),
        '',
        ...nextSteps(project, suite.file, workflow).map(visible/* visible */.R),
    ]);
    return 0;
}
function keptConfig(file, settings) {
    const lines = (0,read_file/* textOrNothing */.OU)(file, read_file/* MAX_SUITE_BYTES */.ql).split('\n');
    const lacking = settings
        .map(({ option }) => option)
        .filter((option) => !lines.some((line) => line.trim().startsWith(option.replace(/ .*/, ''))));
    const advice = lacking.length > 0 ? `; you may want to add ${lacking.join(' and ')} to it` : '';
    return (0,visible/* visible */.R)(`Kept ${(0,paths/* displayPath */.Gt)(process.cwd(), file)}${advice}`);
}
/** Gives the line that says what it did. */
function create(file, text) {
    let isFolderMade = false;
    try {
        external_node_fs_.mkdirSync(external_node_path_.dirname(file), { recursive: true });
        isFolderMade = true;
        external_node_fs_.writeFileSync(file, text, { flag: 'wx' });
        return `Wrote ${(0,visible/* visible */.R)(file)}`;
    }
    catch (error) {
        if (isFolderMade && (0,errors/* codeOf */.$N)(error) === 'EEXIST')
            return `Kept ${(0,visible/* visible */.R)(file)}, which exists`;
        const reason = (0,errors/* codeOf */.$N)(error) === 'EEXIST' ? `${external_node_path_.dirname(file)} is no folder` : (0,errors/* reasonOf */.A3)(error);
        throw new Error(`cannot write ${file}: ${reason}`, { cause: error });
    }
}
function nextSteps(project, suite, workflow) {
    const { build, hasCtest, cramGlobs, caseGlobs, program } = project;
    const tesh = (...words) => (0,shell_quote/* quoteWords */.A)(['tesh', ...words]);
    const steps = [
        [build, 'Build your program', build ?? ''],
        [true, 'Run the suite', tesh(suite)],
        [hasCtest, 'Run the tests of the build', tesh('--ctest', 'build')],
        [cramGlobs.length, 'Run the cram files', tesh(...cramGlobs)],
        [caseGlobs.length, 'Run the cases', `${tesh('cases', ...caseGlobs)} -- ${program}`],
        [
            suite.endsWith(formats/* DOT_TESH */.te),
            'Add a test of your own',
            `tesh record -- ${program} >>${(0,shell_quote/* quoteWords */.A)([suite])}`,
        ],
        [suite.endsWith(formats/* DOT_TESH */.te), 'See what a suite can say', 'tesh help language'],
    ];
    const shown = steps.filter(([applies]) => applies);
    const width = Math.max(...shown.map(([, what]) => what.length));
    const toEdit = [
        build ? 'check the step that builds your program' : 'add a step that builds your program',
        `replace ${ACTION} with the repository that holds this action`,
        ...(project.buildRunsSuites && project.suites.length > 0
            ? ['add a step with "suites" for any suite that is no test of the build']
            : []),
        ...(caseGlobs.length > 0 && program === UNKNOWN_PROGRAM
            ? [`replace ${program} with your program`]
            : []),
    ];
    return [
        'Next:',
        ...shown.map(([, what, command]) => `  ${what.padEnd(width)}  ${command}`),
        '',
        `Before you commit and push, in ${workflow}:`,
        ...toEdit.map((each) => `  - ${each}`),
    ];
}


/***/ }),

/***/ 8313:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: function() { return /* binding */ guessInputs; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _text_work_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1123);
/* harmony import */ var _guess_layouts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6785);
/* harmony import */ var _layouts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7397);
/* harmony import */ var _renamings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8732);
// The inputs in a folder that has no *.in file, and no case of a layout of layouts.ts.





/** `files` are those that the folder holds at any depth. */
async function guessInputs(files) {
    const choices = await (0,_text_work_js__WEBPACK_IMPORTED_MODULE_1__/* .finishInTurns */ .V3)((0,_guess_layouts_js__WEBPACK_IMPORTED_MODULE_2__/* .guessingLayouts */ .V)(files));
    const answers = new Set(choices.flatMap((choice) => [...choice.answers.values()]));
    const answered = new Set(choices.flatMap((choice) => [...choice.answers.keys()]));
    const kinds = new Set(Array.from(answered, (file) => (0,_layouts_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOf */ .I)(file).toLowerCase()));
    const stems = new Set(Array.from(answered, _layouts_js__WEBPACK_IMPORTED_MODULE_3__/* .stemOf */ .Vc));
    const shapes = new Set(Array.from(answered, shapeOf));
    // input3.dat is like input1.txt, but input1.png is only a picture of it.
    const isOfTheirKind = (file) => kinds.has((0,_layouts_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOf */ .I)(file).toLowerCase()) ||
        ((0,_renamings_js__WEBPACK_IMPORTED_MODULE_4__/* .hasInputWord */ .Zi)(shapeOf(file)) && shapes.has(shapeOf(file)) && !stems.has((0,_layouts_js__WEBPACK_IMPORTED_MODULE_3__/* .stemOf */ .Vc)(file)));
    const areApart = choices.some(({ answers: [[input, answer] = ['', '']] }) => node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(input) !== node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(answer));
    // An input whose answer is missing is a case too, and must fail. So is a whole folder of them.
    const isLikeThem = (file) => isOfTheirKind(file) &&
        (choices.some(({ layout }) => layout.answerOf(file)) ||
            (areApart && (0,_renamings_js__WEBPACK_IMPORTED_MODULE_4__/* .hasInputWord */ .Zi)(node_path__WEBPACK_IMPORTED_MODULE_0__.basename(node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(file)))));
    const inputs = files.filter((file) => !answers.has(file) && isLikeThem(file));
    return areInGroups(inputs) ? [] : inputs;
}
/** "input#" for t/input12.txt. */
function shapeOf(file) {
    return (0,_layouts_js__WEBPACK_IMPORTED_MODULE_3__/* .stemOf */ .Vc)(node_path__WEBPACK_IMPORTED_MODULE_0__.basename(file)).replace(/\d+/g, '#');
}
/** 1/test.in and 2/test.in are a folder for each case. A group, as of secret/1.in, needs a glob. */
function areInGroups(inputs) {
    const usual = inputs.filter((file) => /\.in$/i.test(file) && (0,_layouts_js__WEBPACK_IMPORTED_MODULE_3__/* .hasAnswer */ .H1)(file));
    const folders = new Set(usual.map((file) => node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(file)));
    const [only = ''] = usual;
    const isNumbered = /\d/.test(node_path__WEBPACK_IMPORTED_MODULE_0__.basename(only)) &&
        node_path__WEBPACK_IMPORTED_MODULE_0__.basename((0,_layouts_js__WEBPACK_IMPORTED_MODULE_3__/* .stemOf */ .Vc)(only)) !== node_path__WEBPACK_IMPORTED_MODULE_0__.basename(node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(only));
    return usual.length === 1 ? isNumbered : folders.size < usual.length;
}


/***/ }),

/***/ 6785:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: function() { return /* binding */ guessingLayouts; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _files_stat_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1614);
/* harmony import */ var _result_group_by_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2135);
/* harmony import */ var _text_work_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1123);
/* harmony import */ var _layouts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7397);
/* harmony import */ var _renamings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8732);
// The layouts that are tried where none of layouts.ts fits. They have no order of preference: a
// student's output1.txt may lie beside the teacher's expected1.txt, so two that fit are an error.






/** Every layout that any of these has. The `excluded` files are no answers. */
function* guessingLayouts(inputs, excluded = new Set()) {
    const folders = new Folders();
    const choices = new Map();
    yield* (0,_text_work_js__WEBPACK_IMPORTED_MODULE_2__/* .mapping */ .pq)(inputs, (input) => {
        for (const { name: relation, folder } of folders.forAnswers(node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(input))) {
            for (const renaming of relation ? _renamings_js__WEBPACK_IMPORTED_MODULE_4__/* .RENAMINGS_APART */ .y6 : _renamings_js__WEBPACK_IMPORTED_MODULE_4__/* .RENAMINGS_BESIDE */ .AL) {
                const answer = folders.find(folder, renaming.namesFor(node_path__WEBPACK_IMPORTED_MODULE_0__.basename(input)));
                if (answer === undefined || answer === input || excluded.has(answer))
                    continue;
                if (!(0,_files_stat_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)(answer)?.isFile() || (0,_layouts_js__WEBPACK_IMPORTED_MODULE_3__/* .isCompilerOutput */ .R)(answer))
                    continue;
                const layout = layoutOf(relation, renaming, folders);
                const choice = choices.get(layout.name) ?? { layout, answers: new Map() };
                choices.set(layout.name, choice);
                choice.answers.set(input, answer);
            }
        }
    });
    return distinct([...choices.values()]);
}
function layoutOf(relation, renaming, folders) {
    return {
        name: relation ? `${renaming.name}, in a folder with ${relation}` : renaming.name,
        isAnswer: (file) => renaming.isAnswer(node_path__WEBPACK_IMPORTED_MODULE_0__.basename(file)) && (!relation || folders.isSister(node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(file))),
        answerOf(input) {
            const names = renaming.namesFor(node_path__WEBPACK_IMPORTED_MODULE_0__.basename(input));
            const { folder } = folders.forAnswers(node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(input)).find(({ name }) => name === relation) ?? {};
            if (folder === undefined || names[0] === undefined)
                return undefined;
            return folders.find(folder, names) ?? node_path__WEBPACK_IMPORTED_MODULE_0__.join(folder, names[0]);
        },
    };
}
/** Drops a layout whose answers a larger one has too, or are inputs, as for_out.c may be. */
function distinct(choices) {
    const isInput = (file) => choices.some(({ answers }) => answers.has(file));
    const taken = new Set();
    const kept = [];
    for (const choice of choices.toSorted((a, b) => b.answers.size - a.answers.size)) {
        const answers = [...choice.answers.values()];
        if (answers.every((file) => taken.has(file) || isInput(file)))
            continue;
        for (const file of answers)
            taken.add(file);
        kept.push(choice);
    }
    return kept;
}
/** Finds names in any letter case, and lists each folder once. */
class Folders {
    #listings = new Map();
    #answerFolders = new Map();
    #sisters = new Set();
    /** The path of the first of these names that the folder holds. */
    find(folder, names) {
        const listing = this.#listings.get(folder) ?? (0,_result_group_by_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$)((0,_files_stat_js__WEBPACK_IMPORTED_MODULE_1__/* .namesIn */ .wX)(folder), (name) => name.toLowerCase());
        this.#listings.set(folder, listing);
        for (const name of names) {
            const spellings = listing.get(name.toLowerCase());
            if (spellings) {
                return node_path__WEBPACK_IMPORTED_MODULE_0__.join(folder, spellings.includes(name) ? name : (spellings[0] ?? name));
            }
        }
        return undefined;
    }
    /** The folder itself and its sisters: input/ has expected/, and input/easy has expected/easy. */
    forAnswers(folder) {
        const known = this.#answerFolders.get(folder) ?? [
            { name: '', folder },
            ...this.#sistersOf(folder),
        ];
        this.#answerFolders.set(folder, known);
        return known;
    }
    /** Whether it has been found as the sister of some folder of inputs. */
    isSister(folder) {
        return this.#sisters.has(folder);
    }
    #sistersOf(folder) {
        const [parent, own] = [node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(folder), node_path__WEBPACK_IMPORTED_MODULE_0__.basename(folder)];
        if (parent === folder)
            return [];
        const beside = _renamings_js__WEBPACK_IMPORTED_MODULE_4__/* .WORD_RENAMINGS */ .AT.flatMap((renaming) => {
            // inputs/ may go with outputs/ or with expected/, and input/ with answers/.
            const names = renaming.namesFor(own.replace(/(?<=input)s/i, ''));
            const found = this.find(parent, [
                ...renaming.namesFor(own),
                ...names,
                ...names.map((name) => `${name}s`),
            ]);
            return found === undefined ? [] : { name: renaming.name, folder: found };
        });
        const above = this.forAnswers(parent)
            .slice(1)
            .map((sister) => ({ ...sister, folder: node_path__WEBPACK_IMPORTED_MODULE_0__.join(sister.folder, own) }));
        const sisters = [...beside, ...above];
        for (const sister of sisters)
            this.#sisters.add(sister.folder);
        return sisters;
    }
}


/***/ }),

/***/ 1949:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dn: function() { return /* binding */ isPackage; },
/* harmony export */   iu: function() { return /* binding */ withoutCompanions; },
/* harmony export */   nE: function() { return /* binding */ findCaseInputs; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _files_crawl_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9653);
/* harmony import */ var _files_glob_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(410);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8162);
/* harmony import */ var _files_read_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8179);
/* harmony import */ var _files_stat_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1614);
/* harmony import */ var _text_work_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1123);
/* harmony import */ var _guess_inputs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8313);
/* harmony import */ var _layouts_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7397);
// The files that a glob or a folder names as the inputs of cases.









// Beside an input, these belong to it.
const COMPANION = /\.(?:ans|expected|expect|ok|args|err|rc|exit)$/i;
// The newer format keeps what its validators must refuse in data/ too, and a case's own files.
const NO_CASES = /^(?:invalid_(?:in|out)puts?|valid_outputs?)[\\/]|\.files[\\/]/;
/** In the order in which people number them. A wide glob may bring their answers too. */
async function findCaseInputs(pattern, cwd, rules) {
    const named = node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(cwd, pattern);
    const files = await filesNamed(pattern, named, cwd, rules);
    const inputs = files.filter((file) => !/\.out$/i.test(file) && (file === named || !isLitter(file)));
    const keyed = await (0,_text_work_js__WEBPACK_IMPORTED_MODULE_6__/* .mapInTurns */ .Ae)(inputs, (file) => ({ file, key: (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .withPaddedNumbers */ .TC)(file) }));
    return keyed
        .sort((a, b) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .comparePaths */ .cD)(a.key, b.key) || (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .comparePaths */ .cD)(a.file, b.file))
        .map(({ file }) => file);
}
function isPackage(folder) {
    return Boolean((0,_files_stat_js__WEBPACK_IMPORTED_MODULE_5__/* .statOf */ ._N)(node_path__WEBPACK_IMPORTED_MODULE_0__.join(folder, 'problem.yaml')) && (0,_files_stat_js__WEBPACK_IMPORTED_MODULE_5__/* .statOf */ ._N)(node_path__WEBPACK_IMPORTED_MODULE_0__.join(folder, 'data')));
}
/** With no input, a case's arguments stand for it. */
function withoutCompanions(files) {
    if (!files.some((file) => COMPANION.test(file)))
        return files;
    const owners = new Set(files.filter((file) => !COMPANION.test(file)).flatMap((file) => [file, (0,_layouts_js__WEBPACK_IMPORTED_MODULE_8__/* .stemOf */ .Vc)(file)]));
    const argued = new Set(files.filter((file) => file.endsWith('.args')).map(_layouts_js__WEBPACK_IMPORTED_MODULE_8__/* .stemOf */ .Vc));
    const isOwned = (file) => owners.has((0,_layouts_js__WEBPACK_IMPORTED_MODULE_8__/* .stemOf */ .Vc)(file)) || (argued.has((0,_layouts_js__WEBPACK_IMPORTED_MODULE_8__/* .stemOf */ .Vc)(file)) && !file.endsWith('.args'));
    return files.filter((file) => !COMPANION.test(file) || !isOwned(file));
}
async function filesNamed(pattern, named, cwd, rules) {
    const stats = (0,_files_stat_js__WEBPACK_IMPORTED_MODULE_5__/* .statOf */ ._N)(named);
    if (stats)
        return stats.isDirectory() ? inputsIn(named, rules) : [named];
    const folder = node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(named);
    if (node_path__WEBPACK_IMPORTED_MODULE_0__.basename(named) === '*.in' && (0,_files_stat_js__WEBPACK_IMPORTED_MODULE_5__/* .statOf */ ._N)(folder))
        return usualInputs(folder);
    return (0,_files_glob_js__WEBPACK_IMPORTED_MODULE_2__/* .looksLikeGlob */ .AO)(pattern) ? (0,_files_glob_js__WEBPACK_IMPORTED_MODULE_2__/* .glob */ .TI)(pattern, cwd) : [];
}
/** Unlike a glob, this keeps a link to another input, which may be a case with its own answer. */
function usualInputs(folder, name = /\.in$/i) {
    const crawl = new _files_crawl_js__WEBPACK_IMPORTED_MODULE_1__/* .Crawl */ .o();
    const items = crawl.list(folder);
    for (const error of crawl.unreadable.values()) {
        throw new Error((0,_files_read_file_js__WEBPACK_IMPORTED_MODULE_4__/* .cannotRead */ .U0)(`the folder ${folder}`, error));
    }
    const start = node_path__WEBPACK_IMPORTED_MODULE_0__.join(folder, node_path__WEBPACK_IMPORTED_MODULE_0__.sep);
    return items.flatMap((item) => (item.isFile() && name.test(item.name) ? start + item.name : []));
}
async function inputsIn(folder, rules) {
    if (isPackage(folder)) {
        const data = node_path__WEBPACK_IMPORTED_MODULE_0__.join(folder, 'data');
        return (await (0,_files_glob_js__WEBPACK_IMPORTED_MODULE_2__/* .glob */ .TI)('**/*.in', data)).filter((file) => !NO_CASES.test(node_path__WEBPACK_IMPORTED_MODULE_0__.relative(data, file)));
    }
    const usual = usualInputs(folder);
    if (usual.length > 0) {
        return rules.caseFiles ? [...usual, ...usualInputs(folder, /\.args$/)] : usual;
    }
    const isOfInputs = (0,_layouts_js__WEBPACK_IMPORTED_MODULE_8__/* .isInputFolder */ .t3)(node_path__WEBPACK_IMPORTED_MODULE_0__.basename(folder));
    const inFolders = isOfInputs
        ? await (0,_files_glob_js__WEBPACK_IMPORTED_MODULE_2__/* .glob */ .TI)('**', folder)
        : (await (0,_files_glob_js__WEBPACK_IMPORTED_MODULE_2__/* .glob */ .TI)('[iI][nN]*/**', folder)).filter((file) => (0,_layouts_js__WEBPACK_IMPORTED_MODULE_8__/* .isInputFolder */ .t3)(node_path__WEBPACK_IMPORTED_MODULE_0__.relative(folder, file).split(node_path__WEBPACK_IMPORTED_MODULE_0__.sep)[0] ?? ''));
    const inputs = likeThoseAnswered(inFolders.length > 0 ? inFolders : await (0,_files_glob_js__WEBPACK_IMPORTED_MODULE_2__/* .glob */ .TI)('*', folder), inFolders.length > 0);
    const needsAnswers = !rules.outputFile && !rules.uncompared;
    if (needsAnswers ? inputs.some(_layouts_js__WEBPACK_IMPORTED_MODULE_8__/* .hasAnswer */ .H1) : inputs.length > 0)
        return inputs;
    const all = (await (0,_files_glob_js__WEBPACK_IMPORTED_MODULE_2__/* .glob */ .TI)('**', folder)).filter((file) => !/\.out$/i.test(file));
    const guessed = await (0,_guess_inputs_js__WEBPACK_IMPORTED_MODULE_7__/* .guessInputs */ .j)(withoutCompanions(all));
    return guessed.length > 0 ? guessed : inputs;
}
/** A README is no case, but an input whose answer is missing is one, and must fail. */
function likeThoseAnswered(files, areAllInputs) {
    const kinds = new Set(files.filter(_layouts_js__WEBPACK_IMPORTED_MODULE_8__/* .hasAnswer */ .H1).map(_layouts_js__WEBPACK_IMPORTED_MODULE_8__/* .kindOf */ .I));
    if (kinds.size === 0 && areAllInputs)
        return [...files];
    return files.filter((file) => kinds.has((0,_layouts_js__WEBPACK_IMPORTED_MODULE_8__/* .kindOf */ .I)(file)) || (areAllInputs && !/^readme\b/i.test(node_path__WEBPACK_IMPORTED_MODULE_0__.basename(file))));
}
/** Such as .gitkeep or .DS_Store. */
function isLitter(file) {
    return !file.endsWith('.in') && node_path__WEBPACK_IMPORTED_MODULE_0__.basename(file).startsWith('.') && !(0,_layouts_js__WEBPACK_IMPORTED_MODULE_8__/* .hasAnswer */ .H1)(file);
}


/***/ }),

/***/ 7397:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H1: function() { return /* binding */ hasAnswer; },
/* harmony export */   I: function() { return /* binding */ kindOf; },
/* harmony export */   R: function() { return /* binding */ isCompilerOutput; },
/* harmony export */   U8: function() { return /* binding */ PACKAGE_LAYOUT; },
/* harmony export */   Vc: function() { return /* binding */ stemOf; },
/* harmony export */   gT: function() { return /* binding */ existing; },
/* harmony export */   my: function() { return /* binding */ LAYOUTS; },
/* harmony export */   t3: function() { return /* binding */ isInputFolder; },
/* harmony export */   zR: function() { return /* binding */ DEFAULT_LAYOUT; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _files_stat_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1614);
/* harmony import */ var _process_program_header_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5704);
// Where the answer to a case lies: the layouts that are tried first, in order of preference.




// "in", "input" or "inputs", but not in "main" or "index".
const INPUT_WORD = /(?<![a-z])in(?=(?:puts?)?(?![a-z]))/gi;
const TWIN = 'a twin in a sister folder';
const DEFAULT_LAYOUT = beside('.out');
const PACKAGE_LAYOUT = beside('.ans');
const LAYOUTS = [
    DEFAULT_LAYOUT,
    PACKAGE_LAYOUT,
    beside('.a'),
    beside('.expected'),
    { name: 'FILE.expected', answerOf: (input) => `${input}.expected` },
    { name: 'FILE.out', answerOf: (input) => `${input}.out` },
    twin(asOutput),
    twin((name) => name),
    twin((name) => `${stemOf(name)}.out`),
    twin((name) => `${stemOf(name)}.ans`),
];
function stemOf(file) {
    return file.slice(0, file.length - node_path__WEBPACK_IMPORTED_MODULE_1__.extname(file).length);
}
/** The file itself, or the one whose extension is in capitals, if either exists. */
function existing(file) {
    if (file === undefined)
        return undefined;
    if (node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync((0,_files_stat_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(file)))
        return file;
    const capitals = stemOf(file) + node_path__WEBPACK_IMPORTED_MODULE_1__.extname(file).toUpperCase();
    return node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync((0,_files_stat_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(capitals)) ? capitals : undefined;
}
function hasAnswer(file) {
    return LAYOUTS.some((layout) => (existing(layout.answerOf(file)) ?? file) !== file);
}
function isCompilerOutput(file) {
    return file.endsWith(`${node_path__WEBPACK_IMPORTED_MODULE_1__.sep}a.out`) && (0,_process_program_header_js__WEBPACK_IMPORTED_MODULE_3__/* .isCompiled */ .w_)(file);
}
/** Files of one kind are all inputs, or none is. With no extension, 01 is unlike a Makefile. */
function kindOf(file) {
    return node_path__WEBPACK_IMPORTED_MODULE_1__.extname(file) || `numbered: ${/\d/.test(node_path__WEBPACK_IMPORTED_MODULE_1__.basename(file))}`;
}
function isInputFolder(name) {
    return asOutput(name) !== name;
}
function beside(extension) {
    return { name: `NAME${extension}`, answerOf: (input) => stemOf(input) + extension };
}
function twin(rename) {
    return {
        name: TWIN,
        answerOf(input) {
            const folder = sisterOf(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(input));
            return folder && folder + node_path__WEBPACK_IMPORTED_MODULE_1__.sep + rename(node_path__WEBPACK_IMPORTED_MODULE_1__.basename(input));
        },
    };
}
/** The folder may be further up, as in input/easy/1.txt. In input/log-in/, the plain name counts. */
function sisterOf(folder) {
    const names = folder.split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep);
    const sisters = names
        .flatMap((name, at) => isInputFolder(name) ? { name, path: names.with(at, asOutput(name)).join(node_path__WEBPACK_IMPORTED_MODULE_1__.sep) } : [])
        .reverse();
    const present = sisters.length > 1 ? sisters.filter((each) => (0,_files_stat_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(each.path)) : sisters;
    return (present.find(({ name }) => /^in(puts?)?$/i.test(name)) ?? present[0] ?? sisters[0])?.path;
}
function asOutput(name) {
    return name.replace(INPUT_WORD, (word) => word === 'IN' ? 'OUT' : word === 'In' ? 'Out' : 'out');
}


/***/ }),

/***/ 8732:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AL: function() { return /* binding */ RENAMINGS_BESIDE; },
/* harmony export */   AT: function() { return /* binding */ WORD_RENAMINGS; },
/* harmony export */   Zi: function() { return /* binding */ hasInputWord; },
/* harmony export */   y6: function() { return /* binding */ RENAMINGS_APART; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _layouts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7397);
// The ways in which people make the name of an answer from the name of its input.


const ANSWER_WORDS = [
    'out',
    'output',
    'expected',
    'expected_output',
    'expected-output',
    'expectedOutput',
    'ans',
    'answer',
];
// "input" anywhere. "in" only as a word of its own or of camel case, so not in "main" or "index".
const INPUT_WORD = /[iI][nN][pP][uU][tT]|(?<![a-zA-Z])[iI][nN](?![a-zA-Z])|(?<![A-Z])In(?![a-z])/g;
/** input1.txt to output1.txt, 1.in to 1.answer, and so on. */
const WORD_RENAMINGS = ANSWER_WORDS.map(changingWord);
/** Also input1.in to output1.txt. Those come first, so that in3.in gets out3.out and not in3.out. */
const FILE_RENAMINGS = [
    ...['.txt', '.out', '.ans'].flatMap((extension) => WORD_RENAMINGS.map((renaming) => withExtension(renaming, extension))),
    ...WORD_RENAMINGS,
];
/** For an answer in the same folder as its input. */
const RENAMINGS_BESIDE = [
    ...FILE_RENAMINGS,
    ...['.expect', '.ok'].flatMap((extension) => [replacing(extension), appending(extension)]),
    {
        name: 'out.FILE',
        namesFor: (input) => [`out.${input}`],
        isAnswer: (name) => /^out\./i.test(name),
    },
];
/** For an answer in a folder of answers, such as expected/ beside input/. */
const RENAMINGS_APART = [
    { name: 'FILE', namesFor: (input) => [input], isAnswer: () => true },
    ...FILE_RENAMINGS,
    ...['.out', '.ans', '.expected', '.expect', '.ok'].map(replacing),
];
function hasInputWord(name) {
    return name.search(INPUT_WORD) >= 0;
}
function changingWord(word) {
    const lower = word.toLowerCase();
    return {
        name: `"in" or "input" changed to "${word}"`,
        namesFor(input) {
            if (!hasInputWord(input))
                return [];
            const found = [...input.matchAll(INPUT_WORD)];
            const all = input.replace(INPUT_WORD, (each) => inCaseOf(each, word));
            // In "built-in.input" only one of the two is meant: the extension, or else "input".
            const extensionAt = (0,_layouts_js__WEBPACK_IMPORTED_MODULE_1__/* .stemOf */ .Vc)(input).length + 1;
            const meant = [
                found.filter(({ index }) => index >= extensionAt),
                found.filter(([each]) => each.length > 'in'.length),
                found,
            ].find((some) => some.length > 0);
            const single = (meant ?? []).map(({ 0: each, index }) => input.slice(0, index) + inCaseOf(each, word) + input.slice(index + each.length));
            return [...single, all];
        },
        isAnswer: (name) => name.toLowerCase().includes(lower) && !hasInputWord(name),
    };
}
function withExtension(renaming, extension) {
    return {
        ...renaming,
        name: `${renaming.name}, with ${extension}`,
        namesFor(input) {
            // Not any extension, or input1.png would take the answer of input1.txt.
            const own = node_path__WEBPACK_IMPORTED_MODULE_0__.extname(input).toLowerCase();
            if (own === extension || (own !== '.in' && own !== '.txt'))
                return [];
            return renaming.namesFor((0,_layouts_js__WEBPACK_IMPORTED_MODULE_1__/* .stemOf */ .Vc)(input)).map((stem) => stem + extension);
        },
    };
}
function inCaseOf(model, word) {
    if (model.startsWith('IN'))
        return word.toUpperCase();
    return model.startsWith('I') ? word.charAt(0).toUpperCase() + word.slice(1) : word;
}
function replacing(extension) {
    return {
        name: `NAME${extension}`,
        namesFor: (input) => [(0,_layouts_js__WEBPACK_IMPORTED_MODULE_1__/* .stemOf */ .Vc)(input) + extension],
        isAnswer: (name) => node_path__WEBPACK_IMPORTED_MODULE_0__.extname(name).toLowerCase() === extension,
    };
}
function appending(extension) {
    return {
        ...replacing(extension),
        name: `FILE${extension}`,
        namesFor: (input) => [input + extension],
    };
}


/***/ })

};
;