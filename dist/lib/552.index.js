export const id = 552;
export const ids = [552];
export const modules = {

/***/ 1420:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ ctestFlagProblem)
/* harmony export */ });
// What to say to someone who gives us a flag of ctest's.
/** ctest's flags, and what takes their place. docs/cmake.md has the same table. */
const REPLACEMENTS = [
    ['-R --tests-regex', 'use --match REGEX'],
    ['-E --exclude-regex', 'use --exclude REGEX'],
    ['-L --label-regex', 'use --label REGEX'],
    ['-LE --label-exclude', 'use --exclude-label REGEX'],
    ['-C --build-config', 'use --ctest-config NAME'],
    ['--test-dir', 'use --ctest DIR'],
    ['--preset', "use --ctest DIR, with the preset's build folder; tesh reads no presets"],
    ['--parallel', 'use --jobs N'],
    ['-V -VV --extra-verbose', 'use --show-output, or --verbose for a line for each test'],
    ['-Q', 'use --quiet'],
    ['-N --show-only', 'use --list'],
    ['-I --tests-information', 'use --shard K/N to run a part of the tests'],
    ['--rerun-failed', 'use --failed'],
    ['--stop-on-failure', 'use --fail-fast'],
    ['--repeat-until-fail', 'use --repeat N'],
    ['--test-timeout', 'use --timeout TIME'],
    ['--output-junit', 'use --junit FILE'],
    ['--output-on-failure', "leave it out: tesh always shows a failed test's output"],
    ['--no-tests', 'leave it out: finding no test is an error'],
    ['--progress', 'leave it out: tesh always shows progress at a terminal'],
];
/** `word` may hold its value too, as `-Rparser` and `--no-tests=error` do. */
function ctestFlagProblem(word) {
    const [whole = ''] = word.split('=');
    for (const flag of /^-[RELCI]/.test(word) ? [whole, word.slice(0, 2)] : [whole]) {
        const advice = REPLACEMENTS.find(([flags]) => flags.split(' ').includes(flag))?.[1];
        if (advice)
            return `unknown option '${flag}', which is ctest's; ${advice}`;
    }
    return undefined;
}


/***/ }),

/***/ 8347:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  y0: () => (/* binding */ parseRunFlags),
  U: () => (/* binding */ runFlagOptions)
});

// UNUSED EXPORTS: givenFlags, newCommand, withReportFlags, withRunFlags, withSomeRunFlags

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(560);
// EXTERNAL MODULE: ./build/compiled/files/stat.js
var stat = __webpack_require__(1614);
// EXTERNAL MODULE: ./build/compiled/options/ctest-flags.js
var ctest_flags = __webpack_require__(1420);
// EXTERNAL MODULE: ./build/compiled/options/modes.js
var modes = __webpack_require__(3055);
// EXTERNAL MODULE: ./build/compiled/suite/formats.js
var formats = __webpack_require__(733);
// EXTERNAL MODULE: ./build/compiled/text/errors.js
var errors = __webpack_require__(6501);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./build/compiled/result/result.js
var result = __webpack_require__(8681);
// EXTERNAL MODULE: ./build/compiled/text/quantities.js
var quantities = __webpack_require__(119);
;// CONCATENATED MODULE: ./build/compiled/options/flag-values.js
// Reads the value of a flag. Commander gives each function the text, and the flag's value so far.






function duration(text) {
    return (0,quantities/* parseDurationMs */.yi)(text) ?? expected('a time such as 10, 0.5, 500ms or 2m, or "no"');
}
/** `--junit *.tesh` would overwrite the first suite, and pass without it. */
function reportFile(text) {
    return text.endsWith(formats/* DOT_TESH */.te) ? expected('a file to write, not a suite') : filled(text);
}
/** An unset variable in `--ctest "$BUILD"` must not mean the current folder. */
function filled(text) {
    return text === '' ? expected('a path') : text;
}
function pathFolder(text, earlier) {
    if (text.includes(external_node_path_.delimiter))
        expected(`one folder, with no "${external_node_path_.delimiter}" in its name`);
    return collectPath(text, earlier);
}
function collectPath(text, earlier) {
    return collect(filled(text), earlier);
}
function size(text) {
    return (0,quantities/* parseSizeBytes */.kl)(text) ?? expected('a size such as 4096, 64k or 200MiB');
}
function positiveNumber(text) {
    return Number(text) > 0 && Number.isFinite(Number(text))
        ? Number(text)
        : expected('a number above 0');
}
function wholeNumber(least) {
    return (text) => /^\d{1,9}$/.test(text) && Number(text) >= least
        ? Number(text)
        : expected(`a whole number from ${least}`);
}
/** ctest's `--repeat` takes a mode too. */
function repeatCount(text) {
    if (text.startsWith('until-fail:'))
        expected('a number alone, as in --repeat 10');
    if (/^(until-pass|after-timeout):/.test(text)) {
        expected('a number; to run a failed test again, use --retries N');
    }
    return wholeNumber(1)(text);
}
function jobs(text) {
    if (text === 'auto')
        return (0,external_node_os_.availableParallelism)();
    return /^0*[1-9]\d{0,8}$/.test(text)
        ? Number(text)
        : expected('a whole number from 1, or "auto" for one job a core');
}
function shard(text) {
    const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
    return index >= 1 && index <= count && count <= result/* MOST_SHARDS */.Y
        ? { index, count }
        : expected('K/N, with K from 1 to N, such as 2/4');
}
function collect(value, earlier = []) {
    return [...earlier, value];
}
/** For a flag that chooses tests: if the last value won, those of the first would silently not run. */
function once(read) {
    return (text, earlier) => {
        const value = read(text);
        if (earlier === undefined || JSON.stringify(earlier) === JSON.stringify(value))
            return value;
        throw new esm/* InvalidArgumentError */.Di('It is given twice, and a run can take only one.');
    };
}
function oneOf(names) {
    return (text) => names.find((name) => name === text) ?? expected(`one of ${names.join(', ')}`);
}
function expected(what) {
    throw new esm/* InvalidArgumentError */.Di(`Expected ${what}.`);
}

;// CONCATENATED MODULE: ./build/compiled/options/flags.js
// The options of a run and of its reports. The CLI and the action both parse them from here.








/** A parser that throws where commander would print an error and exit. */
function newCommand(name) {
    const command = new esm/* Command */.uB(name);
    return command
        .helpOption('-h, --help', 'show this help')
        .configureOutput({ outputError: () => { } })
        .exitOverride((error) => {
        throw error.exitCode === 0 ? new errors/* Answered */.GV() : new errors/* UsageError */.eb(problemOf(error, command));
    });
}
function problemOf({ message }, { options }) {
    const [, unknown = ''] = /unknown option '(.*)'/.exec(message) ?? [];
    // A subcommand such as `merge` has none of the flags that we would name.
    const runsTests = options.some(({ long }) => long === '--fail-fast');
    return ((runsTests ? (0,ctest_flags/* ctestFlagProblem */.N)(unknown) : undefined) ??
        message.replace(/^error: /, '').replace('\n', ' '));
}
/** Reused, since a build may have thousands of command lines. Commander resets it for each. */
let parser;
/** For words that are not our own command line: no help, and no TESH_COMPAT. */
function parseRunFlags(words) {
    if (!parser) {
        parser = withRunFlags(newCommand('tesh').helpOption(false)).allowExcessArguments();
        for (const option of parser.options)
            option.envVar = undefined;
    }
    return { flags: givenFlags(parser.parse(words, { from: 'user' })), operands: parser.args };
}
/** Only the flags that were given, without commander's defaults, which would hide `.teshrc`. */
function givenFlags(parsed) {
    checkOneFolder(parsed);
    const isGiven = ([name, value]) => {
        const source = parsed.getOptionValueSource(name);
        return source === 'env' ? value !== '' : source !== 'default';
    };
    return Object.fromEntries(Object.entries(parsed.opts()).filter(isGiven));
}
/**
 * A build's macro may override its own `--cd` for a suite that it names. But `--cd a --cd b .`
 * would search b alone, and pass without the suites of a.
 */
function checkOneFolder(parsed) {
    const { cd = '', ctest, earlierCd } = parsed.opts();
    if (earlierCd === undefined)
        return;
    const isSearched = (word) => /[*?]/.test(word) || (0,stat/* statOf */._N)(external_node_path_.resolve(cd, word))?.isDirectory() === true;
    if (ctest !== undefined || parsed.args.some(isSearched)) {
        throw new errors/* UsageError */.eb(`--cd is given twice, as ${earlierCd} and ${cd}; a run can take only one`);
    }
}
function runFlagOptions() {
    return withRunFlags(new esm/* Command */.uB()).options;
}
/** For a subcommand that takes only some of the flags of a run. */
function withSomeRunFlags(command, names) {
    for (const option of runFlagOptions()) {
        const isShared = names.some((name) => name === option.attributeName());
        if (isShared)
            command.addOption(option.helpGroup('Options:'));
    }
    return command;
}
function withRunFlags(command) {
    const noteEarlierFolder = (folder, earlier = folder) => {
        if (external_node_path_.resolve(earlier) !== external_node_path_.resolve(folder)) {
            command.setOptionValueWithSource('earlierCd', earlier, 'default');
        }
        return folder;
    };
    command
        .optionsGroup('Choosing tests:')
        .option('--filter <text>', 'only where a path or a test name has it; repeatable', collect)
        .option('--match <regex>', "the same with a regex, as ctest's -R; repeatable", collect)
        .option('--exclude <regex>', "leave out what matches, as ctest's -E; repeatable", collect)
        .option('--failed', 'only what failed last time in this folder')
        .option('--failed-from <file>', 'only what failed in a --json result; repeatable', collectPath)
        .option('--shard <k/n>', 'only the kth of n shares of the suites', once(shard))
        .option('--list', 'print what would run, and run nothing')
        .optionsGroup('Running:')
        .option('--cd <dir>', 'run commands there; suite paths are relative to it', noteEarlierFolder)
        .option('--setenv <name=value>', 'set a variable for every suite; repeatable', collect)
        .option('--path <dir>', 'put it first on the PATH; repeatable', pathFolder)
        .option('--no-config', 'do not read .teshrc')
        .option('--timeout <time>', 'for commands with no "! timeout": 10, 500ms, 2m or no (default: 5; in cram files 60)', duration)
        .option('--timeout-scale <x>', 'multiply every timeout, for a slow machine', positiveNumber)
        .option('--max-output <size>', 'the most output that is compared (default: 64MiB)', size)
        .option('--keep-going', 'go on in a suite after a failure')
        .option('--fail-fast', 'after a failure, start nothing but clean-ups')
        .option('--show-output', 'show what passed and skipped tests printed too')
        .option('--format <name>', 'read the files as tesh, cram or markdown', once(oneOf(formats/* FORMAT_NAMES */.BU)))
        .option('-j, --jobs <n|auto>', 'suites at once (default: 1)', jobs)
        .option('--isolate', 'start every suite in a fresh folder')
        .option('--keep-tmp', 'keep the folders of --isolate and "! tmpdir"')
        .option('--timings <file>', 'an earlier --json result, to balance jobs and shards')
        .option('-u, --update', 'rewrite the expected output that differs')
        .option('--watch', 'run again when a suite or its files change')
        .option('--watch-path <dir>', 'watch its files too; repeatable', collectPath)
        .optionsGroup('Crashes:')
        .option('--backtrace', 'find the line of any native crash or hang')
        .option('--trace-children', 'fail when a descendant crashes, with strace')
        .option('--retries <n>', 'run a failed suite again, up to n times', wholeNumber(0))
        .option('--repeat <n>', 'run everything n times, and give failure rates', repeatCount)
        .optionsGroup('CMake:')
        .option('--ctest <dir>', 'run the tests of this build folder', once(filled))
        .option('--ctest-config <name>', 'the configuration, for a generator that has several', once(String))
        .option('--label <regex>', 'only tests with such a label; repeatable', collect)
        .option('--exclude-label <regex>', 'leave out tests with such a label; repeatable', collect)
        .optionsGroup('Cases:')
        .option('--rule <text>', 'a "!" line for the block of "tesh cases"; repeatable', collect)
        .optionsGroup('Cram files:')
        .option('--shell <path>', 'the shell that runs them (default: /bin/sh)', filled)
        .option('--shell-opts <words>', 'its arguments')
        .option('--indent <n>', 'the spaces before a command (default: 2)', wholeNumber(1))
        .option('--preserve-env', 'leave LANG, TZ, COLUMNS and the like as they are');
    return withReportFlags(command)
        .optionsGroup('From the original tesh:')
        .addOption(compatOption())
        .option('--cfg <x>', 'append --cfg=x to each command; repeatable', collect)
        .option('--log <x>', 'append --log=x to each command; repeatable', collect)
        .option('--wrapper <command>', 'put it before each command; timeouts times 20')
        .option('--enable-coverage', 'ignore lines that start with "profiling:"')
        .option('--ignore-jenkins', "ignore the noise of SimGrid's CI; timeouts times 10")
        .option('--keep', 'on a mismatch, write the output to the file "obtained"')
        .option('--difftool <tool>', 'run it on an updated copy of the suite, and the suite')
        .option('--no-auto-valgrind', 'never run a command again under valgrind')
        .option('-d, --debug', 'trace parsing, input and output');
}
function withReportFlags(command) {
    return command
        .optionsGroup('Reports:')
        .option('--junit <file>', 'write JUnit XML', reportFile)
        .option('--junit-strict', "leave out of it what Jenkins's schema forbids")
        .option('--json <file>', 'write the whole result, as "tesh merge" reads it', reportFile)
        .option('--html <file>', 'write the report as one web page', reportFile)
        .option('--summary <file>', 'write the summary in Markdown', reportFile)
        .option('--baseline <file>', 'an earlier --json result, to tell new failures from old', filled)
        .addOption(new esm/* Option */.c$('--fail-on <which>', 'the failures that fail the run (default: any)').choices([
        'any',
        'new',
        'flaky',
    ]))
        .addOption(new esm/* Option */.c$('--reporter <name>', 'the form of the log').choices(['pretty', 'tesh', 'tap']))
        .addOption(new esm/* Option */.c$('-q, --quiet', 'only failures, warnings and the recap').conflicts('verbose'))
        .option('-v, --verbose', 'a line for each test')
        .addOption(new esm/* Option */.c$('--color <when>', 'also NO_COLOR and FORCE_COLOR').choices([
        'auto',
        'always',
        'never',
    ]));
}
function compatOption() {
    const names = modes/* COMPAT_NAMES */.k.join(' or ');
    return new esm/* Option */.c$('--compat <name>', `behave as an original: ${names}`)
        .env('TESH_COMPAT')
        .argParser((name) => {
        // Empty, so that `TESH_COMPAT= tesh` undoes an exported one.
        return name === '' || modes/* COMPAT_NAMES */.k.some((known) => known === name) ? name : expected(names);
    });
}


/***/ }),

/***/ 9552:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ctestEntries: () => (/* binding */ ctestEntries)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/compiled/files/paths.js
var paths = __webpack_require__(8162);
// EXTERNAL MODULE: ./build/compiled/options/settings.js
var options_settings = __webpack_require__(3006);
// EXTERNAL MODULE: ./build/compiled/process/environment.js
var environment = __webpack_require__(7933);
// EXTERNAL MODULE: ./build/compiled/text/errors.js
var errors = __webpack_require__(6501);
// EXTERNAL MODULE: ./build/compiled/files/read-file.js
var read_file = __webpack_require__(8179);
// EXTERNAL MODULE: ./build/compiled/files/stat.js
var stat = __webpack_require__(1614);
// EXTERNAL MODULE: ./build/compiled/judge/ctest/rules.js
var ctest_rules = __webpack_require__(9611);
// EXTERNAL MODULE: ./build/compiled/process/program-header.js
var program_header = __webpack_require__(5704);
// EXTERNAL MODULE: ./build/compiled/options/flags.js + 1 modules
var options_flags = __webpack_require__(8347);
// EXTERNAL MODULE: ./build/compiled/options/from-flags.js
var from_flags = __webpack_require__(6297);
;// CONCATENATED MODULE: ./build/compiled/options/subcommands.js
// The names of the subcommands. They are here, since `--ctest` must know them in a test's command.
const SUBCOMMANDS = [
    'cases',
    'check',
    'exec',
    'explain',
    'help',
    'init',
    'merge',
    'record',
];
function isSubcommand(word) {
    return SUBCOMMANDS.some((name) => name === word);
}

;// CONCATENATED MODULE: ./build/compiled/options/tesh-call.js
// What a `tesh` command line in someone's build asks for.



const HELP_AND_VERSION = ['-h', '--help', '-V', '--version'];
/** These act on a whole run, so a call that has one is started as a process of its own. */
const WHOLE_RUN_FLAGS = [
    'baseline',
    'ctest',
    'difftool',
    'exclude',
    'failFast',
    'failOn',
    'failed',
    'failedFrom',
    'filter',
    'html',
    'json',
    'junit',
    'list',
    'match',
    'shard',
    'summary',
    'watch',
];
/**
 * The options that it gives, with at least one suite; undefined if it is invalid, or does more than
 * run suite files. `args` follow the program's name. It reads no file and prints nothing.
 */
function readTeshCall(args, compat = '') {
    if (isSubcommand(args[0]) || args.some((word) => HELP_AND_VERSION.includes(word))) {
        return undefined;
    }
    try {
        const { flags, operands } = (0,options_flags/* parseRunFlags */.y0)([`--compat=${compat}`, ...args]);
        const readsInput = operands.length === 0 || operands.includes('-');
        return readsInput || WHOLE_RUN_FLAGS.some((name) => flags[name] !== undefined)
            ? undefined
            : { ...(0,from_flags/* plainOptionsOf */.YG)(flags), suites: operands };
    }
    catch {
        return undefined;
    }
}

// EXTERNAL MODULE: ./build/compiled/plan/files/file-entries.js
var file_entries = __webpack_require__(6385);
;// CONCATENATED MODULE: ./build/compiled/plan/ctest/tesh-test.js
// A test whose command is a tesh, as the suites that it names, with that command's options.








/** These act on a whole run, so only a run of its own can give them to one test. */
const WHOLE_RUN_OPTIONS = ['traceChildren', 'update'];
const FLAGS_WITH_VALUE = new Set(['--cd', '--setenv', '--cfg', '--log', '--timeout', '--wrapper']);
/** A quick look at a tesh's arguments, which says no when in doubt. */
function namesOneSuite(args) {
    const operands = args.filter((word, at) => !/^--?[a-z]/.test(word) && !FLAGS_WITH_VALUE.has(args[at - 1] ?? ''));
    return operands.length === 1 && /^[^*?{[(]+\.(?:tesh|t)$/.test(operands[0] ?? '');
}
/** Undefined for a command that does more than entries can; that one is run as it is written. */
async function teshEntries(base, command, rules, request) {
    const settings = settingsOfCall(command, request);
    if (!settings)
        return undefined;
    const found = await (0,file_entries/* fileEntries */.f)(settings.options.suites ?? [], { ...request, settings });
    const { entries, misses, errors = [] } = found;
    const isSeveral = entries.length > 1;
    if (misses.length + errors.length > 0)
        return undefined;
    // A folder named x.tesh must stay one entry, since narrowing.ts has taken it for one.
    if (isSeveral && ((0,ctest_rules/* isSpecial */.mg)(rules) || namesOneSuite(command.argv.slice(1))))
        return undefined;
    return entries.map(({ file, source, folder }) => {
        const name = isSeveral ? `${base.name} (${file})` : base.name;
        const entry = { ...base, name, file, source, folder, settings };
        if (!(0,ctest_rules/* isSpecial */.mg)(rules))
            return entry;
        const logMode = settings.options.compat ?? originalOf(command);
        return { ...entry, suiteRules: { ...rules, logMode } };
    });
}
/** Which of the original programs the build names, since its regexes were written for that log. */
function originalOf({ argv: [program = ''], interpreter }) {
    const language = interpreter ?? (0,program_header/* interpreterLine */.Vv)(program) ?? '';
    if (/perl/.test(language))
        return 'classic';
    return /python|pypy/.test(language) ? 'simgrid' : undefined;
}
/** The command's options are laid over the user's. */
function settingsOfCall({ argv, env, cwd }, { settings, secrets }) {
    const compat = (0,environment/* lookUp */.TE)(env, 'TESH_COMPAT');
    // The one that we inherited has had its say in the user's options.
    const isOwn = compat !== (0,environment/* lookUp */.TE)(settings.env, 'TESH_COMPAT');
    const its = readTeshCall(argv.slice(1), isOwn ? compat : undefined);
    if (its === undefined || WHOLE_RUN_OPTIONS.some((name) => name in its))
        return undefined;
    const ours = settings.options;
    const options = {
        ...ours,
        ...its,
        ctest: undefined,
        allowEmpty: false,
        env,
        cwd: external_node_path_.resolve(cwd, its.cwd ?? '.'),
        setenv: its.setenv,
        path: its.path?.map((folder) => external_node_path_.resolve(cwd, folder)),
        extraArguments: [...(its.extraArguments ?? []), ...(ours.extraArguments ?? [])],
        timeoutScale: (ours.timeoutScale ?? 1) * (its.timeoutScale ?? 1),
        autoValgrind: ours.autoValgrind !== false && its.autoValgrind !== false,
        ...((its.repeat ?? its.retries) !== undefined && { repeat: its.repeat, retries: its.retries }),
    };
    try {
        return (0,options_settings/* settingsOf */.f5)(options, secrets);
    }
    catch (error) {
        if (error instanceof errors/* UsageError */.eb)
            return undefined;
        throw error;
    }
}

;// CONCATENATED MODULE: ./build/compiled/plan/ctest/environment.js
// CMake's ways of changing an environment, in test properties and in `cmake -E env`.


const appending = (separator) => (current, value) => current === '' ? value : current + separator + value;
const prepending = (separator) => (current, value) => current === '' ? value : value + separator + current;
const OPERATIONS = new Map([
    ['reset', (_current, _value, original) => original],
    ['set', (_current, value) => value],
    ['unset', () => undefined],
    ['string_append', appending('')],
    ['string_prepend', prepending('')],
    ['path_list_append', appending(external_node_path_.delimiter)],
    ['path_list_prepend', prepending(external_node_path_.delimiter)],
    ['cmake_list_append', appending(';')],
    ['cmake_list_prepend', prepending(';')],
]);
/** `NAME=value`; a name alone unsets it. */
function withAssignment(env, assignment) {
    const at = assignment.indexOf('=');
    return at < 0
        ? (0,environment/* withoutVariable */.TG)(env, assignment)
        : (0,environment/* withVariable */.PF)(env, assignment.slice(0, at), assignment.slice(at + 1));
}
/** `NAME=operation:value`; undefined if it is not one. `reset` goes back to `original`. */
function withModification(env, modification, original) {
    const [, name = '', word = '', value = ''] = /^([^=]*)=([^:]*):(.*)$/s.exec(modification) ?? [];
    const operation = OPERATIONS.get(word);
    if (!operation)
        return undefined;
    const changed = operation((0,environment/* lookUp */.TE)(env, name) ?? '', value, (0,environment/* lookUp */.TE)(original, name));
    return changed === undefined ? (0,environment/* withoutVariable */.TG)(env, name) : (0,environment/* withVariable */.PF)(env, name, changed);
}

;// CONCATENATED MODULE: ./build/compiled/plan/ctest/unwrap.js
// Finds the program of a test's command, behind what merely starts it.



/** Its own names, and what a failed `find_program` leaves in the usual variables. */
const TESH_NAMES = ['', '_COMMAND', '_EXECUTABLE', '_PROGRAM', '_BIN', '_EXE']
    .map((suffix) => `TESH${suffix}-NOTFOUND`)
    .concat('tesh', 'tesh.pl', 'tesh.py');
const CMAKE = /^cmake3?$/;
const STARTERS = [
    [/^(?:python[\d.]*|pypy3?|py)$/, interpreter('python', /^-(?:[3bBEIOqsSu]+|[WX].+)$/, /^-[WX]$/)],
    [/^perl[\d.]*$/, interpreter('perl', /^-(?:[wWX]+|I.+)$/, /^-I$/)],
    [/^node(?:js)?$/, interpreter('node', /^--no-warnings$/, /^--title$/)],
    [CMAKE, cmakeTool],
    [/^env$/, behindVariables],
];
/** The command whose program is the tesh itself. */
function unwrapTesh(command) {
    const [program = '', ...args] = command.argv;
    const name = nameOf(program);
    if (TESH_NAMES.includes(name))
        return command;
    const inner = STARTERS.find(([pattern]) => pattern.test(name))?.[1](args, command);
    return inner && unwrapTesh(inner);
}
/** `cmake -E env` turns a crash into a code, which hides the signal. */
function withoutCmakeEnv(command) {
    const [program = '', mode, tool, ...args] = command.argv;
    const isWrapped = CMAKE.test(nameOf(program)) && mode === '-E' && tool === 'env';
    return (isWrapped && behindVariables(args, command)) || command;
}
function nameOf(program) {
    return external_node_path_.basename(program).replace(/\.(?:exe|cmd|bat)$/i, '');
}
/** `withValue` is an option whose value is the next word. */
function interpreter(name, harmless, withValue) {
    return (args, outer) => {
        let at = 0;
        for (let word = args[at]; word?.startsWith('-'); word = args[++at]) {
            if (withValue.test(word))
                at++;
            else if (word !== '--' && !harmless.test(word))
                return undefined;
        }
        return { ...outer, argv: args.slice(at), interpreter: name };
    };
}
function cmakeTool([mode, tool, ...args], outer) {
    if (mode !== '-E')
        return undefined;
    if (tool === 'env')
        return behindVariables(args, outer);
    const [folder = '', ...argv] = args;
    return tool === 'chdir' ? { ...outer, argv, cwd: external_node_path_.resolve(outer.cwd, folder) } : undefined;
}
function behindVariables(args, outer) {
    let env = outer.env;
    for (let at = 0; env && at < args.length; at++) {
        const word = args[at] ?? '';
        if (word === '--')
            return { ...outer, env, argv: args.slice(at + 1) };
        if (word === '--modify')
            env = withModification(env, args[++at] ?? '', outer.env);
        else if (word.startsWith('--unset='))
            env = (0,environment/* withoutVariable */.TG)(env, word.slice('--unset='.length));
        else if (word.startsWith('-'))
            return undefined;
        else if (word.includes('='))
            env = withAssignment(env, word);
        else
            return { ...outer, env, argv: args.slice(at) };
    }
    return undefined;
}

;// CONCATENATED MODULE: ./build/compiled/plan/ctest/test-files.js
// A look at the CTestTestfile.cmake files of a build, to spare ctest work that cannot be needed.
// Whatever is not plainly as CMake writes it counts as unknown, and is left to ctest.




const ADD_TEST = /^[ \t]*add_test\(/gm;
// A name is in brackets, in quotes or bare. Every other word is in quotes.
const WHOLE_ADD_TEST = /^[ \t]*add_test\((?:\[(=*)\[(?<bracketed>.*?)\]\1\]|"(?<quoted>[^"\\$]*)"|(?<bare>[^\s"\\$;[]+)) (?<command>NOT_AVAILABLE|".*")\)\r?$/gm;
const TESH_PROGRAM = new RegExp(`[/\\\\"](?:${TESH_NAMES.join('|')})(?:\\.exe|\\.cmd|\\.bat)?"`, 'i');
function readTestFiles(folder) {
    const texts = textsBelow(folder);
    // What a script declares, or a file that CMake did not write, only ctest can tell.
    const isUnknown = texts.some((text) => !text.startsWith('# CMake generated') || /^include\(/m.test(text));
    return {
        mayHaveUnavailable: isUnknown || texts.some((text) => text.includes('NOT_AVAILABLE')),
        findRenamed: () => (isUnknown ? undefined : renamedIn(texts)),
    };
}
function renamedIn(texts) {
    // One file repeats a test for each configuration, but has no two tests of one name.
    const firstFileOf = new Map();
    const renamed = new Set();
    for (const [file, text] of texts.entries()) {
        const calls = [...text.matchAll(WHOLE_ADD_TEST)];
        if (calls.length !== (text.match(ADD_TEST)?.length ?? 0))
            return undefined;
        for (const call of calls) {
            const { bracketed, quoted, bare, command = '' } = call.groups ?? {};
            const name = bracketed ?? quoted ?? bare ?? '';
            if (!firstFileOf.has(name))
                firstFileOf.set(name, file);
            if (firstFileOf.get(name) !== file || mayNameSeveralSuites(command))
                renamed.add(name);
        }
    }
    return [...renamed];
}
function mayNameSeveralSuites(command) {
    const tesh = TESH_PROGRAM.exec(command);
    if (!tesh)
        return false;
    const args = command.slice(tesh.index + tesh[0].length);
    return args.includes('\\"') || !namesOneSuite(args.slice(' "'.length, -1).split('" "'));
}
function textsBelow(folder) {
    const text = (0,read_file/* textOrNothing */.OU)(external_node_path_.join(folder, 'CTestTestfile.cmake'), read_file/* MAX_SUITE_BYTES */.ql);
    const names = Array.from(text.matchAll(/^subdirs\("?(.+?)"?\)\r?$/gm), ([, name = '']) => name);
    return [text, ...names.flatMap((name) => textsBelow(external_node_path_.resolve(folder, name)))];
}

;// CONCATENATED MODULE: ./build/compiled/plan/ctest/build-folder.js
// What a build folder's own files say about it.




/** Gives the problem, if there are no tests to list. `shown` is the folder as the user knows it. */
function readBuildFolder(folder, shown) {
    const has = (name) => (0,stat/* statOf */._N)(external_node_path_.join(folder, name)) !== undefined;
    if (!(0,stat/* statOf */._N)(folder)) {
        const isInBuild = (0,stat/* statOf */._N)(external_node_path_.join(folder, '../CMakeCache.txt')) !== undefined;
        const advice = isInBuild
            ? `the one above it is a build, and the name starts from working-directory or --cd`
            : `"cmake -B ${shown}" makes it`;
        return `the build folder ${shown} does not exist; ${advice}`;
    }
    if (!(0,stat/* statOf */._N)(folder)?.isDirectory())
        return `the build folder ${shown} is not a folder`;
    if (!has('CTestTestfile.cmake') && !has('CMakeCache.txt')) {
        const advice = has('CMakeLists.txt') ? '; name the folder that was given to "cmake -B"' : '';
        return `${shown} is not a CMake build folder: it has no CTestTestfile.cmake${advice}`;
    }
    const topFolder = topOfBuild(folder) ?? folder;
    const cache = textOf(topFolder, 'CMakeCache.txt');
    const dart = textOf(folder, 'DartConfiguration.tcl');
    const cached = (name) => new RegExp(`^${name}:\\w+=(.+)`, 'm').exec(cache)?.[1];
    return {
        ...readTestFiles(folder),
        folder,
        topFolder,
        sourceFolder: cached('CMAKE_HOME_DIRECTORY'),
        // A project may set the list for any generator, but only these use it.
        configurations: /Multi-Config|Visual Studio|Xcode/.test(cached('CMAKE_GENERATOR') ?? '')
            ? (cached('CMAKE_CONFIGURATION_TYPES')?.split(';') ?? [])
            : undefined,
        timeoutMs: Number(/^TimeOut: *(\d+)/m.exec(dart)?.[1]) * 1000 || Infinity,
    };
}
function topOfBuild(folder) {
    if ((0,stat/* statOf */._N)(external_node_path_.join(folder, 'CMakeCache.txt')))
        return folder;
    return external_node_path_.dirname(folder) === folder ? undefined : topOfBuild(external_node_path_.dirname(folder));
}
function textOf(folder, name) {
    const file = external_node_path_.join(folder, name);
    return (0,stat/* statOf */._N)(file)?.isFile() ? (0,read_file/* readBounded */.CB)(file, read_file/* MAX_SUITE_BYTES */.ql).toString() : '';
}

// EXTERNAL MODULE: ./build/compiled/result/totals.js
var totals = __webpack_require__(4955);
// EXTERNAL MODULE: ./build/compiled/plan/file-entry.js
var file_entry = __webpack_require__(3993);
;// CONCATENATED MODULE: ./build/compiled/plan/ctest/declaration.js
// Where a user declared a test.




const INCLUSION = /^(?:include|find_package|add_subdirectory)$/i;
function callOf(file, line, command = '') {
    return { file, line, isInclusion: INCLUSION.test(command) };
}
/** From the innermost outwards. */
function callsOf(index, graph) {
    const node = index === undefined ? undefined : graph?.nodes[index];
    if (!node || !graph)
        return [];
    const { file, line, command = -1, parent } = node;
    const own = line === undefined ? [] : [callOf(graph.files[file] ?? '', line, graph.commands[command])];
    return [...own, ...callsOf(parent, graph)];
}
/** The `add_test`, or the outermost call of the macros that hold it, in a file of the user's. */
function placeOfTest({ calls, sourceLine = '', folder: runsIn }, build, root) {
    const { topFolder: folder, sourceFolder } = build;
    const [, file, line] = /^(.+):(\d+)$/.exec(sourceLine) ?? [];
    const candidates = [
        ...calls.filter((_, index) => calls[index + 1]?.isInclusion ?? true),
        ...(file ? [{ file, line: Number(line) }] : []),
    ].map((each) => ({ ...each, file: external_node_path_.resolve(sourceFolder ?? folder, each.file) }));
    const isWritten = (each) => !(0,file_entry/* fileInResult */.tS)(root, each).startsWith('../') &&
        // What a build generates or fetches is in no pull request.
        (`${sourceFolder}/`.startsWith(`${folder}/`) || !each.startsWith(folder + external_node_path_.sep));
    const own = candidates.find((each) => isWritten(each.file));
    const whole = { file: own?.file ?? listsFileOf(runsIn, build), line: 1 };
    const chosen = own ?? (isWritten(whole.file) ? whole : (candidates[0] ?? whole));
    return (0,totals/* placeAtLine */.LE)((0,file_entry/* fileInResult */.tS)(root, chosen.file), chosen.line);
}
/** For a test that a script discovers: as a rule it runs in the folder of its CMakeLists.txt. */
function listsFileOf(runsIn, { folder, topFolder, sourceFolder }) {
    if (!sourceFolder)
        return external_node_path_.join(folder, 'CTestTestfile.cmake');
    const below = external_node_path_.relative(topFolder, external_node_path_.resolve(folder, runsIn ?? '.'));
    const own = external_node_path_.join(sourceFolder, below, 'CMakeLists.txt');
    return !below.startsWith('..') && (0,stat/* statOf */._N)(own) ? own : external_node_path_.join(sourceFolder, 'CMakeLists.txt');
}

// EXTERNAL MODULE: ./build/compiled/result/group-by.js
var group_by = __webpack_require__(2135);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./build/compiled/files/scratch.js
var scratch = __webpack_require__(3416);
// EXTERNAL MODULE: ./build/compiled/process/capture.js
var capture = __webpack_require__(5226);
// EXTERNAL MODULE: ./build/compiled/process/find-program.js
var find_program = __webpack_require__(5144);
// EXTERNAL MODULE: ./build/compiled/process/status.js
var process_status = __webpack_require__(2836);
;// CONCATENATED MODULE: ./build/compiled/plan/ctest/ask-ctest.js
// Our calls of ctest, which run no test.









// A project may build or run its programs to discover their tests.
const TIMEOUT_MS = 600_000;
const MAX_BYTES = 256 * 1024 * 1024;
// ctest reads the first of these that exists.
const CUSTOM_FILES = ['CTestCustom.cmake', 'CTestCustom.ctest'];
const HOOK_MARK = 'tesh leaves out ';
const RESOURCES_MARK = 'tesh found a resource file';
/**
 * Even a listing overwrites Testing/Temporary/LastTest.log, so ctest runs in a folder of ours that
 * has the build for its one subfolder. Rejects, in words for the user, if ctest does not answer.
 */
async function askCtest(args, build, { env, cwd, options }, script = {}) {
    const ctest = (0,find_program/* findProgram */.Kp)('ctest', cwd, env);
    if (!ctest)
        throw new Error('ctest is not on the PATH; it comes with CMake');
    return (0,scratch/* withScratchFolder */.pk)(async (folder) => {
        external_node_fs_.writeFileSync(external_node_path_.join(folder, 'CTestTestfile.cmake'), testFile(build, script));
        external_node_fs_.writeFileSync(external_node_path_.join(folder, 'CTestCustom.cmake'), customFile(build));
        const stubFolder = writeStubs(external_node_path_.join(folder, 'bin'));
        const searched = [(0,environment/* lookUp */.TE)(env, 'PATH'), stubFolder].filter(Boolean).join(external_node_path_.delimiter);
        const { status, stdout, stderr } = await (0,capture/* capture */.F)([ctest, ...args], {
            cwd: folder,
            env: (0,environment/* withVariable */.PF)(env, 'PATH', searched),
            timeoutMs: TIMEOUT_MS,
            maxBytes: MAX_BYTES,
            signal: options.signal,
        });
        if (status.kind === 'exited' && status.code === 0)
            return { stdout, stderr, stubFolder };
        const said = (stderr || stdout).replace(/\s+/g, ' ').trim();
        const ending = `${status.kind === 'signaled' ? 'was ' : ''}${(0,process_status/* describeStatus */.Wn)(status)}`;
        throw new Error(`ctest could not list the tests: it ${ending}${said && `, saying: ${said}`}`);
    });
}
/** The commands that the build wants run before or after its tests. */
function hooksIn({ stderr }) {
    const marks = stderr.matchAll(new RegExp(`^${HOOK_MARK}(\\w+) of (.+)`, 'gm'));
    return Array.from(marks, ([, variable = '', file = '']) => ({ variable, file }));
}
/** Whether the build sets CTEST_RESOURCE_SPEC_FILE. */
function hasResourceFile({ stderr }) {
    return stderr.includes(RESOURCES_MARK);
}
function cmakeString(text) {
    return `"${text.replace(/[\\"$]/g, '\\$&')}"`;
}
function cmakePath(file) {
    return cmakeString(file.replaceAll(external_node_path_.sep, '/'));
}
function testFile(build, { before = '', after = '' }) {
    return `${before}
subdirs(${cmakePath(build)})
${after}
if(CTEST_RESOURCE_SPEC_FILE)
  message("${RESOURCES_MARK}")
endif()
`;
}
/** The build's own may name tests to leave out. Some versions would run its hooks for a listing. */
function customFile(build) {
    const file = CUSTOM_FILES.find((name) => (0,stat/* statOf */._N)(external_node_path_.join(build, name)));
    if (file === undefined)
        return '';
    return `include(${cmakePath(external_node_path_.join(build, file))})
foreach(hook CTEST_CUSTOM_PRE_TEST CTEST_CUSTOM_POST_TEST)
  if(NOT "\${\${hook}}" STREQUAL "")
    message("${HOOK_MARK}\${hook} of ${file}")
    unset(\${hook})
  endif()
endforeach()
`;
}
/** ctest lists no command whose program it cannot find, and we need no tesh to run a suite. */
function writeStubs(folder) {
    external_node_fs_.mkdirSync(folder);
    const extension = process.platform === 'win32' ? '.exe' : '';
    for (const name of TESH_NAMES) {
        external_node_fs_.writeFileSync(external_node_path_.join(folder, name + extension), '', { mode: 0o755 });
    }
    return folder;
}

;// CONCATENATED MODULE: ./build/compiled/plan/ctest/plain-listing.js
// What `ctest -N -V` tells, and the JSON listing does not: each test's number, the program that was
// not found, and the tests whose command is NOT_AVAILABLE, which ctest fails and JSON leaves out.
function readPlainListing(stdout) {
    let start = 0;
    return Array.from(stdout.matchAll(/^ *Test +#(\d+): (.*?)( \(Disabled\))?$/gm), (row) => {
        const [, number, name = '', disabled] = row;
        const details = stdout.slice(start, row.index);
        start = row.index;
        return {
            number: Number(number),
            name,
            missingProgram: /^Could not find executable (.+)/m.exec(details)?.[1],
            isAvailable: !/^\d+: Test command: NOT_AVAILABLE(?!\S)/m.test(details),
            isDisabled: disabled !== undefined,
        };
    });
}

;// CONCATENATED MODULE: ./build/compiled/plan/ctest/properties.js
// The properties of a test that ctest lists, and what each is to us.
/** Each reader gives undefined for a value of another shape than it knows. */
const list = (value) => Array.isArray(value) && value.every((each) => typeof each === 'string') ? value : undefined;
const properties_text = (value) => typeof value === 'string' ? value : undefined;
const number = (value) => typeof value === 'number' ? value : undefined;
const flag = (value) => typeof value === 'boolean' ? value : undefined;
const HONOURED = {
    COST: number,
    /** GoogleTest's: the `file:line` of a test that is discovered, and so has no `add_test`. */
    DEF_SOURCE_LINE: properties_text,
    DEPENDS: list,
    DISABLED: flag,
    ENVIRONMENT: list,
    ENVIRONMENT_MODIFICATION: list,
    FAIL_REGULAR_EXPRESSION: list,
    FIXTURES_CLEANUP: list,
    FIXTURES_REQUIRED: list,
    FIXTURES_SETUP: list,
    PASS_REGULAR_EXPRESSION: list,
    PROCESSORS: number,
    REQUIRED_FILES: list,
    RESOURCE_LOCK: list,
    RUN_SERIAL: flag,
    SKIP_REGULAR_EXPRESSION: list,
    SKIP_RETURN_CODE: number,
    TIMEOUT: number,
    WILL_FAIL: flag,
    WORKING_DIRECTORY: properties_text,
};
/** No verdict depends on these. */
const HARMLESS = new Set([
    'ATTACHED_FILES',
    'ATTACHED_FILES_ON_FAIL',
    'LABELS',
    'MEASUREMENT',
    'PROCESSOR_AFFINITY',
    'TIMEOUT_SIGNAL_GRACE_PERIOD',
    'TIMEOUT_SIGNAL_NAME',
]);
/** `unsupported` names those that we can neither honour nor call harmless. */
function readProperties(listed, hasResources) {
    const properties = {};
    const unsupported = [];
    // With no file that lists the machine's resources, ctest hands out none.
    const isHarmless = (name) => HARMLESS.has(name) || (name === 'RESOURCE_GROUPS' && !hasResources);
    for (const { name, value } of listed) {
        const read = Object.hasOwn(HONOURED, name) ? HONOURED[name] : undefined;
        const taken = read?.(value);
        if (taken !== undefined)
            properties[name] = taken;
        else if (!isHarmless(name))
            unsupported.push(name);
    }
    return { properties, unsupported };
}

;// CONCATENATED MODULE: ./build/compiled/plan/ctest/trace-declarations.js
// Where each `add_test` of a build stands, found by letting ctest print the calls in its test files.
// Its listing will not do for two tests of one name: the later one's place overwrites the earlier's.


const MARK = '\n<tesh>';
/** Under this script ctest finds no test, and prints what `tracedDeclarations` reads. */
const TRACING = {
    before: `function(add_test name)
  message("${MARK}add;\${CMAKE_CURRENT_LIST_DIR};\${name}${MARK}")
endfunction()
function(set_tests_properties)
  message("${MARK}set;\${ARGV}${MARK}")
endfunction()`,
};
/** In the order of the tests' numbers. */
function tracedDeclarations(stderr) {
    const declarations = [];
    const latest = new Map();
    for (const record of stderr.replaceAll('\r\n', '\n').split(MARK)) {
        const [kind, first = '', ...words] = record.split(';');
        if (kind === 'add') {
            latest.set(words.join(';'), declarations.length);
            declarations.push({ calls: [], folder: external_node_path_.normalize(first) });
        }
        const index = (kind === 'set' ? latest.get(first) : undefined) ?? -1;
        const known = declarations[index];
        if (known)
            declarations[index] = withProperties(known, words);
    }
    return declarations;
}
function withProperties(known, words) {
    const after = (property) => words.includes(property) ? words.slice(words.indexOf(property) + 1) : [];
    return {
        calls: [...known.calls, ...callsOfTriples(after('_BACKTRACE_TRIPLES'))],
        sourceLine: after('DEF_SOURCE_LINE')[0] ?? known.sourceLine,
        folder: after('WORKING_DIRECTORY')[0] ?? known.folder,
    };
}
/** CMake writes a file, a line and a command for each call, and the line 0 for a file's start. */
function callsOfTriples(words) {
    const calls = [];
    for (let at = 0; at + 2 < words.length; at += 3) {
        const [file = '', line, command] = words.slice(at, at + 3);
        if (Number(line) > 0)
            calls.push(callOf(file, Number(line), command));
    }
    return calls;
}

;// CONCATENATED MODULE: ./build/compiled/plan/ctest/listing.js
// The tests of a build, as `ctest --show-only=json-v1` lists them.







/** `names` is a regex for ctest's -R. Rejects in words for the user. */
async function listTests(build, settings, names) {
    const { config, labels = [], excludeLabels = [] } = settings.options.ctest ?? {};
    const byLabel = [
        ...labels.flatMap((each) => ['-L', each]),
        ...excludeLabels.flatMap((each) => ['-LE', each]),
    ];
    const selection = [
        ...(config ? ['-C', config] : []),
        ...byLabel,
        ...(names ? ['-R', names] : []),
    ];
    const ask = (args, script) => askCtest(args, build.folder, settings, script);
    const list = (args, script) => ask([...args, ...selection], script);
    const output = await list(['--show-only=json-v1']);
    let tests = testsIn(output);
    const moving = toAbsoluteFolders(tests, build);
    if (moving) {
        const moved = testsIn(await list(['--show-only=json-v1'], moving));
        tests = tests.map((test, index) => ({ ...test, command: moved[index]?.command }));
    }
    const isKnown = tests.some(({ unsupported }) => unsupported.length > 0) && (await knownToCtest(ask));
    if (isKnown) {
        tests = tests.map((test) => ({ ...test, unsupported: test.unsupported.filter(isKnown) }));
    }
    // A label may have left out one of two tests that share a name.
    const mayShareNames = byLabel.length > 0 || new Set(tests.map(({ name }) => name)).size < tests.length;
    if (mayShareNames || tests.some(({ command }) => !command) || build.mayHaveUnavailable) {
        const rows = readPlainListing((await list(['-N', '-V'], moving)).stdout);
        const needsPlaces = mayShareNames || rows.some(({ isAvailable }) => !isAvailable);
        const traced = needsPlaces ? tracedDeclarations((await list(['-N'], TRACING)).stderr) : [];
        tests = completed(tests, rows, traced);
    }
    return { tests, hooks: hooksIn(output) };
}
function testsIn(output) {
    const { tests, backtraceGraph } = parseInfo(output.stdout);
    const hasResources = hasResourceFile(output);
    const isStub = (program) => external_node_path_.normalize(program).startsWith(output.stubFolder);
    return tests.map(({ name, command: [program, ...args] = [], backtrace, properties = [] }) => {
        const read = readProperties(properties, hasResources);
        const { DEF_SOURCE_LINE: sourceLine, WORKING_DIRECTORY: folder } = read.properties;
        return {
            name,
            command: program ? [isStub(program) ? external_node_path_.basename(program) : program, ...args] : undefined,
            declaration: { calls: callsOf(backtrace, backtraceGraph), sourceLine, folder },
            ...read,
        };
    });
}
/** ctest looks for a program from the test's folder, and takes a relative folder from its own. */
function toAbsoluteFolders(tests, build) {
    const calls = tests.flatMap(({ name, properties: { WORKING_DIRECTORY: folder = build.folder } }) => {
        if (external_node_path_.isAbsolute(folder))
            return [];
        const absolute = cmakePath(external_node_path_.resolve(build.folder, folder));
        return `set_tests_properties(${cmakeString(name)} PROPERTIES WORKING_DIRECTORY ${absolute})`;
    });
    return calls.length > 0 ? { after: calls.join('\n') } : undefined;
}
/** Adds what only the plain listing and the trace tell. */
function completed(tests, rows, traced) {
    const available = rows.filter(({ isAvailable }) => isAvailable);
    if (available.length > tests.length) {
        throw new Error(`ctest counts ${available.length} tests, but describes only ${tests.length}`);
    }
    const byName = (0,group_by/* groupBy */.$)(available, ({ name }) => name);
    const described = tests.map((test) => {
        const { number = 0, missingProgram } = byName.get(test.name)?.shift() ?? {};
        return { ...test, missingProgram, declaration: traced[number - 1] ?? test.declaration };
    });
    const unavailable = rows
        .filter(({ isAvailable }) => !isAvailable)
        .map(({ number, name, isDisabled }) => ({
        name,
        isUnavailable: true,
        properties: { DISABLED: isDisabled },
        unsupported: [],
        declaration: traced[number - 1] ?? { calls: [] },
    }));
    return [...described, ...unavailable];
}
function parseInfo(stdout) {
    // Before it come ctest's complaints of invalid regexes, and what the project's scripts print.
    const start = [...stdout.matchAll(/^\{/gm)].at(-1)?.index ?? 0;
    try {
        const info = JSON.parse(stdout.slice(start, stdout.lastIndexOf('}') + 1));
        if (info.tests.every(({ name }) => typeof name === 'string'))
            return info;
    }
    catch {
        // Said below, in words for the user.
    }
    throw new Error('ctest gave no list of tests in JSON; that needs CMake 3.14 or later');
}
/**
 * From 3.30 on, ctest also lists a project's own properties, which mean nothing to it. Its manual
 * tells them apart. With no such answer, every property counts as ctest's.
 */
async function knownToCtest(ask) {
    const printedFor = async (...args) => (await ask(args).catch(() => undefined))?.stdout ?? '';
    const [, major, minor] = /version (\d+)\.(\d+)/.exec(await printedFor('--version')) ?? [];
    if (!(Number(major) * 1000 + Number(minor) >= 3030))
        return undefined;
    const manual = await printedFor('--help-manual', 'cmake-properties');
    const section = manual.split(/^Properties on /m).find((text) => text.startsWith('Tests')) ?? '';
    const documented = new Set(section.match(/^\w+(?=\r?\n-+\r?$)/gm));
    return documented.has('WILL_FAIL') ? (property) => documented.has(property) : undefined;
}

// EXTERNAL MODULE: ./build/compiled/text/regex.js
var regex = __webpack_require__(3051);
// EXTERNAL MODULE: ./build/compiled/plan/reproduce.js
var reproduce = __webpack_require__(3975);
;// CONCATENATED MODULE: ./build/compiled/plan/ctest/names.js
// What a test is called, and the command line that runs it by that name.





/** The second test of a name is "name (2)". */
function uniqueNames(tests) {
    const written = new Set(tests.map(({ name }) => name));
    const taken = new Set();
    return new Map(tests.map((test) => {
        let name = test.name;
        for (let count = 2; taken.has(name) || (name !== test.name && written.has(name)); count++) {
            name = `${test.name} (${count})`;
        }
        taken.add(name);
        return [test, name];
    }));
}
/** The build knows each test's folder and variables, so the line has only what the user gave. */
function reproducer({ folder, config }, request, names) {
    const { cwd, options } = request.settings;
    const setenv = options.setenv?.map((each) => fromPwd(each, request));
    const portable = {
        ...request,
        settings: { ...request.settings, options: { ...options, setenv } },
    };
    const build = ['--ctest', (0,file_entry/* fileInResult */.tS)((0,paths/* realFolder */.PX)(cwd), external_node_path_.resolve(cwd, folder)) || '.'];
    if (config)
        build.push('--ctest-config', config);
    const all = names.join('\0');
    return (name) => {
        const isInAnother = all.includes(name, all.indexOf(name) + 1);
        return (0,reproduce/* reproduceCommand */.n)(portable, [...build, '--filter', isInAnother ? `^${name}$` : name]);
    };
}
/** A workflow names its folders by the workspace's path, which is another at a desk. */
function fromPwd(assignment, { settings: { cwd }, root }) {
    const top = (0,paths/* displayPath */.Gt)(cwd, root);
    const replacing = (text, folder, by) => text.replace(new RegExp(`(?<![\\w./])${(0,regex/* escapeRegex */.$f)(folder)}(?=$|[/\\\\:;\\s])`, 'g'), () => by);
    return replacing(replacing(assignment, cwd, '$PWD'), root, top ? `$PWD/${top}` : '$PWD');
}

;// CONCATENATED MODULE: ./build/compiled/plan/ctest/narrowing.js
// CMake cannot compile a regex of more than 64 KiB, and Windows takes a command line of 32 K.
const MOST_LENGTH = 8192;
/** Undefined if every test must be listed. */
function narrowingRegex({ filters = [], match = [], only = new Set(), rerun = new Set(), shard }, build) {
    // A filter may be meant for what we add to a name, which ctest does not know.
    const renamed = filters.length > 0 ? build.findRenamed() : [];
    if (!renamed)
        return undefined;
    // Shards are dealt out before a list of names chooses.
    const texts = [...filters, ...renamed, ...(shard ? [] : [...only, ...rerun])];
    const branches = [...texts.map(regexOfText), ...match];
    const regex = `(${branches.join('|')})`;
    // Joined, the user's regexes might have more groups than CMake allows.
    const isSafe = !branches.includes('') && !match.some((each) => each.includes('('));
    return branches.length > 0 && isSafe && regex.length <= MOST_LENGTH ? regex : undefined;
}
/** Without the anchors of "^NAME$", and only up to what we add or hide: " (2)", " (FILE)", "***". */
function regexOfText(text) {
    return text
        .replace(/^\^(.+)\$$/s, '$1')
        .replace(/(?: \(|\*{3}).*/s, '')
        .replace(/[\\^$.[\]|()*+?]/g, '\\$&');
}

// EXTERNAL MODULE: ./build/compiled/plan/ctest/regex.js
var ctest_regex = __webpack_require__(6885);
;// CONCATENATED MODULE: ./build/compiled/plan/ctest/pass-rules.js
// The properties that decide a test's verdict, as data for judge/ctest/.


function passRulesOf(properties) {
    const { WILL_FAIL: willFail = false, SKIP_RETURN_CODE: skipCode } = properties;
    return { willFail, skipCode, regexes: regexesOf(properties) };
}
/** Warnings. ctest takes such a regex as one that never matches, and so do we. */
function invalidRegexes(properties) {
    return regexesOf(properties).flatMap((each) => 'problem' in each
        ? `its ${each.property} "${each.source}" can never match: ${each.problem}`
        : []);
}
function regexesOf(properties) {
    return [ctest_rules/* PASS */.CQ, ctest_rules/* FAIL */.vR, ctest_rules/* SKIP */._Z].flatMap((property) => (properties[property] ?? []).map((source) => ({ property, ...(0,ctest_regex/* compileCmakeRegex */.A)(source) })));
}

;// CONCATENATED MODULE: ./build/compiled/plan/ctest/relations.js
// How the tests of a build stand to each other.

function relate(tests) {
    const byName = (0,group_by/* groupBy */.$)(tests, ({ name }) => name);
    const serving = (role) => {
        const pairs = tests.flatMap((test) => (test.properties[role] ?? []).map((fixture) => ({ fixture, test })));
        const byFixture = (0,group_by/* groupBy */.$)(pairs, ({ fixture }) => fixture);
        return ({ properties: { FIXTURES_REQUIRED = [], DISABLED } }) => (DISABLED ? [] : FIXTURES_REQUIRED)
            .flatMap((fixture) => byFixture.get(fixture) ?? [])
            .map(({ test }) => test);
    };
    const [setupsOf, cleanupsOf] = [serving('FIXTURES_SETUP'), serving('FIXTURES_CLEANUP')];
    // ctest has put the order of the fixtures into DEPENDS already.
    const awaitedBy = (test) => [
        ...new Set([
            ...(test.properties.DEPENDS ?? []).flatMap((name) => byName.get(name)?.[0] ?? []),
            ...setupsOf(test),
        ]),
    ];
    const costOf = ({ properties }) => properties.COST ?? 0;
    const awaited = new Set(tests.flatMap(awaitedBy));
    return {
        ...inOrder(tests.toSorted((a, b) => costOf(b) - costOf(a)), awaitedBy),
        needsOf(test, namesOf) {
            const { RESOURCE_LOCK: locks = [], RUN_SERIAL, PROCESSORS = 1 } = test.properties;
            return {
                after: awaitedBy(test).flatMap(namesOf),
                passed: setupsOf(test).flatMap(namesOf),
                brings: [...setupsOf(test), ...cleanupsOf(test)].flatMap(namesOf),
                locks,
                jobs: RUN_SERIAL ? Infinity : Math.max(1, PROCESSORS),
                // It may start a server for those that come after it.
                outlasts: awaited.has(test),
            };
        },
    };
}
/** Without recursion, since a project may chain thousands of tests. */
function inOrder(tests, awaitedBy) {
    const ordered = new Set();
    const entered = new Set();
    const trail = [
        { rest: tests.values() },
    ];
    for (let step = trail.at(-1); step; step = trail.at(-1)) {
        const test = step.rest.next().value;
        if (!test) {
            if (step.test)
                ordered.add(step.test);
            trail.pop();
        }
        else if (!entered.has(test)) {
            entered.add(test);
            trail.push({ test, rest: awaitedBy(test).values() });
        }
        else if (!ordered.has(test)) {
            const open = trail.flatMap((each) => each.test ?? []);
            return { ordered: [], circle: [...open.slice(open.indexOf(test)), test] };
        }
    }
    return { ordered: [...ordered] };
}

;// CONCATENATED MODULE: ./build/compiled/plan/ctest/selection-problems.js

function invalidLabels({ labels = [], excludeLabels = [] }) {
    return Object.entries({ '--label': labels, '--exclude-label': excludeLabels }).flatMap(([flag, sources]) => sources
        .map(ctest_regex/* compileCmakeRegex */.A)
        .flatMap((each) => 'problem' in each ? `${flag} "${each.source}" is invalid: ${each.problem}` : []));
}
function lacksConfiguration({ config }, { configurations }) {
    return configurations?.every((each) => each.toLowerCase() !== config?.toLowerCase()) ?? false;
}
function configurationAdvice({ config }, { configurations = [] }, shown) {
    const problem = config ? `has no configuration ${config}` : 'has several configurations';
    return `${shown} ${problem}; name one with --ctest-config: ${configurations.join(', ')}`;
}
function whyNoTests(options, build, shown) {
    const { labels = [], excludeLabels = [] } = options;
    const start = `no tests found: ctest lists none in ${shown}`;
    if (lacksConfiguration(options, build)) {
        return `${start}; ${configurationAdvice(options, build, 'it')}`;
    }
    const conditions = Object.entries({ with: labels, without: excludeLabels })
        .filter(([, sources]) => sources.length > 0)
        .map(([word, sources]) => `${word} a label that matches "${sources.join('" and "')}"`);
    if (conditions.length > 0)
        return `${start} ${conditions.join(', and ')}`;
    return `${start}; a build needs an add_test, after enable_testing() or include(CTest) in the top CMakeLists.txt`;
}

// EXTERNAL MODULE: ./build/compiled/judge/outright.js
var outright = __webpack_require__(8166);
// EXTERNAL MODULE: ./build/compiled/judge/verdict.js
var verdict = __webpack_require__(2443);
;// CONCATENATED MODULE: ./build/compiled/judge/ctest/not-run.js


function notRunTest({ name, place }, obstacle) {
    const failed = (kind, reason) => (0,outright/* failedOutright */.S)(name, place, {
        kind,
        headline: `not run: ${reason}`,
    });
    switch (obstacle.kind) {
        case 'disabled':
            return (0,verdict/* toTest */.eI)({ name, line: place.firstLine, place }, (0,verdict/* bareAttempt */.CH)({ kind: 'skipped', reason: 'it is DISABLED' }));
        case 'unsupported':
            return failed('unsupported', `tesh does not support ${obstacle.properties.join(' or ')}, which could change the verdict of ${name}; run that test with ctest`);
        case 'badModification':
            return failed('unsupported', `its ENVIRONMENT_MODIFICATION "${obstacle.modification}" is not NAME=operation:value with a known operation`);
        case 'unavailable':
            return failed('notRun', 'its command is NOT_AVAILABLE in this configuration of the build');
        case 'noProgram': {
            const program = obstacle.program === undefined ? '' : ` ${obstacle.program}`;
            return failed('notRun', `its program${program} was not found; is it built?`);
        }
        case 'noFile':
            return failed('notRun', `its ${obstacle.role} ${obstacle.file} does not exist`);
    }
}

// EXTERNAL MODULE: ./build/compiled/plan/load-suite.js + 1 modules
var load_suite = __webpack_require__(8388);
// EXTERNAL MODULE: ./build/compiled/options/modes.js
var modes = __webpack_require__(3055);
// EXTERNAL MODULE: ./build/compiled/text/shell-quote.js
var shell_quote = __webpack_require__(2195);
;// CONCATENATED MODULE: ./build/compiled/plan/ctest/command-test.js
// A test that is no tesh, as a suite of one command that is judged as ctest would judge it.





function commandEntry(base, { argv, env, cwd }, rules, timeoutMs) {
    const { place, settings } = base;
    const line = place.firstLine;
    const program = (0,find_program/* findProgram */.Kp)(argv[0] ?? '', cwd, env);
    // ctest starts a program as execvp does, which hands such a script to the shell.
    const needsShell = process.platform !== 'win32' && program && (0,program_header/* lacksInterpreterLine */.zE)(program);
    const words = needsShell ? ['/bin/sh', ...argv] : argv;
    const block = {
        kind: 'block',
        line,
        firstLine: line,
        lastLine: line,
        text: (0,shell_quote/* quoteWords */.A)(argv),
        background: false,
        stages: [
            {
                assignments: [],
                words: words.map((text) => [{ kind: 'text', text, quoted: true }]),
                redirections: [],
            },
        ],
        stdout: [],
        stderr: [],
        ruleSyntax: 'none',
        settings: { name: base.name, uncompared: 'ignore', timeoutMs, ending: expectedEnding(rules) },
    };
    return {
        ...base,
        file: place.file,
        source: { kind: 'made', suite: { steps: [block], warnings: [] } },
        folder: cwd,
        settings: {
            ...settings,
            cwd,
            env,
            // What is meant for suites would change a command that knows nothing of tesh.
            options: {
                ...settings.options,
                extraArguments: undefined,
                isolate: false,
                update: undefined,
            },
            mode: { ...(0,modes/* modeOf */.V)(undefined), exitCodes: settings.mode.exitCodes, waitForPipe: true },
        },
        // ctest stops nothing, and projects rely on that and on the order of their tests.
        needs: { outlasts: true },
        commandRules: rules,
    };
}
/** What the failure of a crash says was expected. The rules alone decide the verdict. */
function expectedEnding({ regexes, willFail }) {
    if (regexes.some(({ property }) => property === ctest_rules/* PASS */.CQ))
        return { kind: 'return', codes: 'any' };
    return willFail ? { kind: 'return', codes: 'nonzero' } : undefined;
}

;// CONCATENATED MODULE: ./build/compiled/plan/ctest/test-entries.js
// One listed test as entries: one as a rule, and several for a tesh that names several suites.












async function testEntries(test, base, project) {
    if (test.properties.DISABLED)
        return [notRun(base, { kind: 'disabled' })];
    const entries = await runnableEntries(test, base, project);
    return entries.map((planned) => ({
        ...planned,
        // A test before it may make its folder, its files and even its program.
        async atItsTurn() {
            const [entry = planned] = isBuiltByNow(test, project)
                ? await runnableEntries(await project.listAgain(test), base, project, true)
                : [];
            const missing = entry.source.kind === 'decided' ? undefined : missingFileOf(entry, test, project);
            return missing ? notRun({ ...base, name: entry.name }, missing) : entry;
        },
    }));
}
/** Worth another listing, which may find the program in the folder of a configuration too. */
function isBuiltByNow(test, { build, request }) {
    const { command, missingProgram = '', properties } = test;
    if (command)
        return false;
    const found = (0,find_program/* findProgram */.Kp)(missingProgram, folderOf(test, build), request.settings.env);
    return found !== undefined || properties.DEPENDS !== undefined;
}
async function runnableEntries(test, base, project, mustBeOne = false) {
    const { build, request } = project;
    const { command: argv, properties, unsupported } = test;
    const { options } = request.settings;
    const refuse = (obstacle) => [notRun(base, obstacle)];
    if (unsupported.length > 0)
        return refuse({ kind: 'unsupported', properties: unsupported });
    if (test.isUnavailable)
        return refuse({ kind: 'unavailable' });
    if (!argv)
        return refuse({ kind: 'noProgram', program: missingProgramOf(test, request) });
    const env = environmentOf(test, request);
    if (typeof env === 'string')
        return refuse({ kind: 'badModification', modification: env });
    const command = { argv, env, cwd: folderOf(test, build) };
    const rules = passRulesOf(properties);
    const { TIMEOUT } = properties;
    const ownMs = TIMEOUT === undefined || TIMEOUT < 0 ? undefined : TIMEOUT * 1000 || Infinity;
    const tesh = unwrapTesh(command);
    const suites = tesh && (await teshEntries(base, tesh, rules, request));
    if (!suites || (mustBeOne && suites.length > 1)) {
        // Projects put it there for WILL_FAIL to accept a crash.
        const bare = (0,ctest_rules/* isSpecial */.mg)(rules) ? command : withoutCmakeEnv(command);
        return [commandEntry(base, bare, rules, ownMs ?? options.timeoutMs ?? build.timeoutMs)];
    }
    const timeoutMs = (ownMs ?? build.timeoutMs) * request.settings.timeoutScale;
    return suites.map((entry) => ({ ...entry, timeoutMs }));
}
/** Or the start of the first ENVIRONMENT_MODIFICATION that is invalid. */
function environmentOf({ properties: { ENVIRONMENT = [], ENVIRONMENT_MODIFICATION = [] } }, { settings, secrets }) {
    const assigned = ENVIRONMENT.reduce(withAssignment, settings.env);
    let env = assigned;
    for (const modification of ENVIRONMENT_MODIFICATION) {
        const modified = withModification(env, modification, assigned);
        if (!modified)
            return modification.replace(/:.*/s, '');
        env = modified;
    }
    if (env !== settings.env)
        for (const pair of Object.entries(env))
            secrets.learn(...pair);
    return env;
}
/** `set_tests_properties` leaves a relative one as it is, for ctest to take from where it runs. */
function folderOf({ properties }, build) {
    return external_node_path_.resolve(build.folder, properties.WORKING_DIRECTORY ?? '.');
}
function missingProgramOf({ missingProgram }, { root }) {
    const isPath = missingProgram !== undefined && external_node_path_.isAbsolute(missingProgram);
    return isPath ? (0,file_entry/* fileInResult */.tS)(root, missingProgram) : missingProgram;
}
function missingFileOf(entry, test, { build, request }) {
    const folder = folderOf(test, build);
    const suite = (0,load_suite/* pathOf */.XM)(entry);
    const wanted = [
        ['WORKING_DIRECTORY', folder],
        ...(test.properties.REQUIRED_FILES ?? []).map((file) => ['REQUIRED_FILES entry', external_node_path_.resolve(folder, file)]),
        ['folder', entry.settings.cwd],
        ...(suite === undefined ? [] : [['suite', suite]]),
    ];
    const [role = '', file] = wanted.find(([, each]) => !(0,stat/* statOf */._N)(each)) ?? [];
    return file ? { kind: 'noFile', role, file: (0,file_entry/* fileInResult */.tS)(request.root, file) } : undefined;
}
function notRun(base, obstacle) {
    const source = { kind: 'decided', tests: [notRunTest(base, obstacle)] };
    return { ...base, file: base.place.file, source, folder: base.settings.cwd };
}

;// CONCATENATED MODULE: ./build/compiled/plan/ctest/ctest-entries.js
// `--ctest`: the tests of a CMake build, as entries.














async function ctestEntries(options, given) {
    const request = { ...given, settings: asCtestStarts(options, given) };
    const folder = external_node_path_.resolve(request.settings.cwd, options.folder);
    const shown = (0,paths/* displayPath */.Gt)(request.root, folder) || '.';
    const build = readBuildFolder(folder, shown);
    if (typeof build === 'string')
        return failed(build);
    const invalid = invalidLabels(options);
    if (invalid.length > 0)
        return failed(...invalid);
    const { labels = [], excludeLabels = [] } = options;
    let nameRegex = narrowingRegex(request.settings.options, build);
    const list = () => listTests(build, request.settings, nameRegex);
    let listing;
    try {
        listing = await list();
        // The error should say that nothing was chosen, not that the build has no tests.
        if (nameRegex && listing.tests.length === 0) {
            nameRegex = undefined;
            listing = await list();
        }
    }
    catch (error) {
        return request.settings.options.signal?.aborted ? failed() : failed((0,errors/* reasonOf */.A3)(error));
    }
    const { tests, hooks } = listing;
    if (lacksConfiguration(options, build) && tests.some(({ isUnavailable }) => isUnavailable)) {
        return failed(configurationAdvice(options, build, shown));
    }
    if (tests.length === 0)
        return { entries: [], misses: [whyNoTests(options, build, shown)] };
    const relations = relate(tests);
    if (relations.circle) {
        const names = relations.circle.map(({ name }) => name).join(' → ');
        return failed(`tests wait for each other, by DEPENDS or by their fixtures: ${names}`);
    }
    const project = {
        build,
        request,
        async listAgain(test) {
            const again = await list().catch(() => listing);
            const nth = tests.filter(({ name }) => name === test.name).indexOf(test);
            return again.tests.filter(({ name }) => name === test.name)[nth] ?? test;
        },
    };
    const entries = await entriesOf(uniqueNames(tests), relations, project);
    const reproduceOf = reproducer(options, given, entries.map(({ name }) => name));
    return {
        entries: entries.map((entry) => ({ ...entry, reproduce: reproduceOf(entry.name) })),
        misses: [],
        isPartial: nameRegex !== undefined || labels.length + excludeLabels.length > 0,
        warnings: [
            ...hooks.map(({ variable, file }) => `${variable} in ${shown}/${file} is not run; make it a step of its own`),
            // Without one, ctest may omit discovered or labelled tests and say nothing.
            ...(lacksConfiguration(options, build)
                ? [`tests may be left out: ${configurationAdvice(options, build, shown)}`]
                : []),
            ...tests.flatMap(({ name, properties }) => invalidRegexes(properties).map((text) => `${name}: ${text}`)),
        ],
    };
}
async function entriesOf(names, relations, project) {
    const { build, request } = project;
    const made = new Map();
    for (const test of relations.ordered) {
        const place = placeOfTest(test.declaration, build, request.root);
        const base = { name: names.get(test) ?? '', place, settings: request.settings };
        made.set(test, await testEntries(test, base, project));
    }
    const namesOf = (test) => made.get(test)?.map(({ name }) => name) ?? [];
    return [...made].flatMap(([test, entries]) => {
        const needs = relations.needsOf(test, namesOf);
        return entries.map((entry, index) => {
            // The suites of one tesh run one after the other.
            const previous = entries[index - 1]?.name ?? [];
            return {
                ...entry,
                testName: test.name,
                cleansUp: test.properties.FIXTURES_CLEANUP !== undefined,
                needs: { ...needs, ...entry.needs, after: needs.after.concat(previous) },
            };
        });
    });
}
function failed(...errors) {
    return { entries: [], misses: [], errors };
}
/** The user's variables stand for ctest's own environment, so a test's properties come after them. */
function asCtestStarts({ config }, { settings, secrets }) {
    let env = (0,environment/* withVariable */.PF)((0,options_settings/* assignedEnvironment */.Of)(settings, secrets), 'CTEST_INTERACTIVE_DEBUG_MODE', '1');
    // ctest removes it, so that a test can tell that it was given no resources.
    env = (0,environment/* withoutVariable */.TG)(env, 'CTEST_RESOURCE_GROUP_COUNT');
    if (config)
        env = (0,environment/* withVariable */.PF)(env, 'CMAKE_CONFIG_TYPE', config);
    return { ...settings, env, assignments: [] };
}


/***/ }),

/***/ 6885:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ compileCmakeRegex)
/* harmony export */ });
/* harmony import */ var _text_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8979);
// CMake's regexes. They match bytes; `.` takes a newline too, and `^` and `$` only the ends of the
// whole text. There are no counts and no classes: `{2}` is itself, and `\d` is the letter d.

const QUANTIFIER = /[*+?]/y;
const BRACKETS = /\[(\^?)(\]?[^\]]*)(\]?)/y;
/** The regex is for text with one character a byte, as latin1 gives it. */
function compileCmakeRegex(source) {
    // A search needs no `.*` before it, with which a miss would take quadratic time.
    const bytes = (0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeText */ .wx)(source.replace(/^\.\*(?![*+?])/, '')).toString('latin1');
    try {
        return { source, regex: new RegExp(new Translation(bytes).whole(), 's') };
    }
    catch (error) {
        if (!(error instanceof SyntaxError))
            throw error;
        return { source, problem: error.message };
    }
}
class Translation {
    #text;
    #at = 0;
    constructor(text) {
        this.#text = text;
    }
    whole() {
        const { source } = this.#choice();
        if (this.#at < this.#text.length)
            throw new SyntaxError('a ) closes nothing');
        return source;
    }
    #choice() {
        const branches = [];
        do {
            const pieces = [];
            while (!'|)'.includes(this.#text.charAt(this.#at)))
                pieces.push(this.#piece());
            branches.push({
                source: pieces.map(({ source }) => source).join(''),
                mayBeEmpty: pieces.every(({ mayBeEmpty }) => mayBeEmpty),
            });
        } while (this.#take(/\|/y));
        return {
            source: branches.map(({ source }) => source).join('|'),
            mayBeEmpty: branches.some(({ mayBeEmpty }) => mayBeEmpty),
        };
    }
    #piece() {
        const atom = this.#atom();
        const quantifier = this.#take(QUANTIFIER)?.[0];
        if (quantifier === undefined)
            return atom;
        if (atom.mayBeEmpty && quantifier !== '?') {
            throw new SyntaxError(`what ${quantifier} repeats may be empty`);
        }
        return { source: `(?:${atom.source})${quantifier}`, mayBeEmpty: quantifier !== '+' };
    }
    #atom() {
        const brackets = this.#take(BRACKETS);
        if (brackets)
            return { source: translateBrackets(brackets), mayBeEmpty: false };
        const character = this.#text.charAt(this.#at++);
        if ('*+?'.includes(character))
            throw new SyntaxError(`a ${character} has nothing to repeat`);
        if ('^$.'.includes(character))
            return { source: character, mayBeEmpty: character !== '.' };
        if (character === '(') {
            const inner = this.#choice();
            if (!this.#take(/\)/y))
                throw new SyntaxError('a ( is never closed');
            return { ...inner, source: `(?:${inner.source})` };
        }
        const meant = character === '\\' ? this.#text.charAt(this.#at++) : character;
        if (meant === '')
            throw new SyntaxError('it ends in a backslash');
        return { source: (0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .hexEscape */ .Pf)(meant), mayBeEmpty: false };
    }
    #take(sticky) {
        sticky.lastIndex = this.#at;
        const match = sticky.exec(this.#text);
        this.#at += match?.[0].length ?? 0;
        return match;
    }
}
/** A backslash is itself here, and a range may start where the one before it ends. */
function translateBrackets([, negation, members = '', end]) {
    if (end === '')
        throw new SyntaxError('a [ is never closed');
    let source = '';
    for (let at = 0; at < members.length; at++) {
        if (members[at] !== '-' || at === 0 || at === members.length - 1) {
            source += (0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .hexEscape */ .Pf)(members.charAt(at));
            continue;
        }
        const [from, to] = [members.charAt(at - 1), members.charAt(++at)];
        if (from > to)
            throw new SyntaxError(`the range ${from}-${to} runs backwards`);
        source += `${(0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .hexEscape */ .Pf)(from)}-${(0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .hexEscape */ .Pf)(to)}`;
    }
    return `[${negation}${source}]`;
}


/***/ })

};
