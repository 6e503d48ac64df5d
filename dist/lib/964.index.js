export const id = 964;
export const ids = [964];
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

/***/ 5964:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  overTeshrc: () => (/* binding */ overTeshrc)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/compiled/files/paths.js
var paths = __webpack_require__(8162);
// EXTERNAL MODULE: ./build/compiled/files/read-file.js
var read_file = __webpack_require__(8179);
// EXTERNAL MODULE: ./build/compiled/files/stat.js
var stat = __webpack_require__(1614);
// EXTERNAL MODULE: ./build/compiled/suite/expand.js
var expand = __webpack_require__(6813);
// EXTERNAL MODULE: ./build/compiled/suite/fault.js
var fault = __webpack_require__(3557);
// EXTERNAL MODULE: ./build/compiled/text/encoding.js
var encoding = __webpack_require__(627);
// EXTERNAL MODULE: ./build/compiled/text/errors.js
var errors = __webpack_require__(6501);
// EXTERNAL MODULE: ./build/compiled/text/shell-quote.js
var shell_quote = __webpack_require__(2195);
// EXTERNAL MODULE: ./build/compiled/text/suggest.js
var suggest = __webpack_require__(1434);
// EXTERNAL MODULE: ./build/compiled/text/visible.js
var visible = __webpack_require__(430);
// EXTERNAL MODULE: ./build/compiled/options/ctest-flags.js
var ctest_flags = __webpack_require__(1420);
// EXTERNAL MODULE: ./build/compiled/options/flags.js + 1 modules
var options_flags = __webpack_require__(8347);
// EXTERNAL MODULE: ./build/compiled/options/from-flags.js
var from_flags = __webpack_require__(6297);
// EXTERNAL MODULE: ./build/compiled/options/settings.js
var settings = __webpack_require__(3006);
// EXTERNAL MODULE: ./build/compiled/process/signals.js
var signals = __webpack_require__(3897);
// EXTERNAL MODULE: ./build/compiled/suite/tesh/metacommands.js + 2 modules
var metacommands = __webpack_require__(6468);
;// CONCATENATED MODULE: ./build/compiled/options/teshrc-rules.js
// The `--rule` lines of a `.teshrc`.






// What comes before a relative path. A variable may be absolute, and a bare program is on the PATH.
const BEFORE_PATH = /^!?\s*(?:include|output\s+file|cases)\s+(['"]?)(?![\s/$'"])/i;
const BEFORE_WORD = /^!?\s*(?:copy\s+|checker\s+\w+\s+(?=\S*\/))(?!['"]?[\s/$])/i;
/** Throws a UsageError. */
function checkRule(rule) {
    const syntax = { signals: signals/* SUITE_SIGNALS */.NS, acceptSortJunk: true };
    const parsed = (0,metacommands/* parseMetacommand */.m)(rule.replace(/^\s*!/, ''), 1, syntax);
    if ((0,fault/* isFault */.Z)(parsed))
        throw new errors/* UsageError */.eb(parsed.problem);
}
/** The path stays relative, to `cwd`, so that a line to reproduce the run holds elsewhere. */
function relocatedRule(rule, folder, cwd) {
    const way = (0,paths/* displayPath */.Gt)(cwd, folder);
    if (way === '')
        return rule;
    return rule
        .replace(BEFORE_PATH, (start) => `${start}${way}/`)
        .replace(BEFORE_WORD, (start) => `${start}${(0,shell_quote/* quoteWords */.A)([way])}/`);
}

;// CONCATENATED MODULE: ./build/compiled/options/teshrc.js
// Reads `.teshrc`: one option a line, with its value after a space.
















const MAX_BYTES = 1024 * 1024;
const REFUSED = {
    update: 'every run would accept whatever is printed',
    watch: 'no run would end',
    list: 'no run would test anything',
    failed: 'a test that passed once would never run again',
    failedFrom: 'a test that passed once would never run again',
    config: 'it is being read',
};
/** The command line refuses a second of these, but a stored file that has one must still open. */
const LAST_ONE_COUNTS = ['--cd', '--ctest', '--ctest-config', '--shard'];
const asPath = (value, folder) => external_node_path_.resolve(folder, value);
/** A bare name is left for the PATH to find. */
const asProgram = (value, folder) => external_node_path_.basename(value) === value || value.startsWith('$') ? value : asPath(value, folder);
const asCommand = (value, folder) => {
    const words = (0,expand/* splitWords */.yM)(value);
    if ((0,fault/* isFault */.Z)(words))
        throw new errors/* UsageError */.eb(words.problem);
    const [program = '', ...args] = words;
    return (0,shell_quote/* quoteWords */.A)([asProgram(program, folder), ...args]);
};
const PATHS = {
    cd: asPath,
    path: asPath,
    ctest: asPath,
    timings: asPath,
    junit: asPath,
    json: asPath,
    html: asPath,
    summary: asPath,
    baseline: asPath,
    watchPath: asPath,
    shell: asProgram,
    wrapper: asCommand,
    difftool: asCommand,
};
/** A flag on the command line cancels these flags of the file, which it cannot be used with. */
const CANCELLED_BY = {
    quiet: ['verbose'],
    verbose: ['quiet'],
    repeat: ['retries'],
    retries: ['repeat'],
    update: ['repeat'],
};
/** Throws a UsageError that names the line. */
function overTeshrc(given, file, subject) {
    const { flags: read, warnings } = readTeshrc(file);
    const cwd = (0,paths/* realFolder */.PX)(given.cd ?? read.cd);
    const rule = read.rule?.map((each) => relocatedRule(each, external_node_path_.dirname(file), cwd));
    const written = rule ? { ...read, rule } : read;
    const unfit = [
        ...(given.failOn === 'new' ? ['failFast'] : []),
        ...(given.failFast && written.failOn === 'new' ? ['failOn'] : []),
        ...(given.watch ? [] : ['watchPath']),
        ...Object.keys(given).flatMap((name) => CANCELLED_BY[name] ?? []),
        ...(subject === 'cases' ? [] : ['rule']),
        ...(subject ? ['ctest'] : []),
        ...(subject || !(given.ctest ?? written.ctest)
            ? ['label', 'excludeLabel', 'ctestConfig']
            : []),
    ];
    const kept = Object.fromEntries(Object.entries(written).filter(([name]) => !unfit.includes(name)));
    const joined = (first = [], last = []) => first.length + last.length > 0 ? [...first, ...last] : undefined;
    // The command line's values come last, where they win; on the PATH they come first.
    const added = (name) => joined(kept[name]?.filter((value) => !given[name]?.includes(value)), given[name]);
    return {
        ...kept,
        ...given,
        setenv: added('setenv'),
        cfg: added('cfg'),
        log: added('log'),
        rule: added('rule'),
        path: joined(given.path, kept.path),
        watchPath: joined(given.watchPath, kept.watchPath),
        teshrc: { folder: external_node_path_.dirname(file), flags: kept, warnings },
    };
}
function readTeshrc(file) {
    const name = (0,paths/* displayPath */.Gt)(process.cwd(), file);
    const options = (0,options_flags/* runFlagOptions */.U)();
    const words = linesOf(file, name).map((line, index) => atLine(name, index, () => wordsOf(line.trim(), options, external_node_path_.dirname(file))));
    const warnings = LAST_ONE_COUNTS.flatMap((flag) => {
        const indexes = words.flatMap(([word], index) => (word?.startsWith(`${flag}=`) ? index : []));
        return indexes.slice(0, -1).map((index) => {
            words[index] = [];
            return `${name}:${index + 1}: this ${flag} is ignored, since a later line gives it again`;
        });
    });
    const parse = (lineCount) => {
        const { flags } = (0,options_flags/* parseRunFlags */.y0)(words.slice(0, lineCount).flat());
        (0,settings/* checkOptions */.Jr)((0,from_flags/* plainOptionsOf */.YG)(flags));
        return flags;
    };
    try {
        return { flags: parse(words.length), warnings };
    }
    catch (error) {
        // Parses longer and longer starts of the file, since two lines may be wrong only together.
        for (const [index, line] of words.entries()) {
            if (line.length > 0)
                atLine(name, index, () => parse(index + 1));
        }
        throw error;
    }
}
function linesOf(file, name) {
    try {
        // A FIFO would hold up the run.
        if (!(0,stat/* statOf */._N)(file)?.isFile())
            throw new Error('it is not a file');
        return (0,encoding/* withUnixLineEnds */.ry)((0,encoding/* decodeFile */.JG)((0,read_file/* readBounded */.CB)(file, MAX_BYTES)).text).split('\n');
    }
    catch (error) {
        throw new errors/* UsageError */.eb(`${(0,read_file/* cannotRead */.U0)(name, error)}; --no-config skips it`);
    }
}
function atLine(name, index, read) {
    try {
        return read();
    }
    catch (error) {
        throw new errors/* UsageError */.eb(`${name}:${index + 1}: ${(0,errors/* reasonOf */.A3)(error)}`);
    }
}
/** The line as one word, `--name=value`; no word for a comment. */
function wordsOf(line, options, folder) {
    if (line === '' || line.startsWith('#'))
        return [];
    const [, flag = '', rest = ''] = /^(-\w(?=\d)|[^\s=]*)=?(.*)$/s.exec(line) ?? [];
    const option = options.find(({ long, short }) => flag === long || flag === short);
    if (!option?.long)
        throw new errors/* UsageError */.eb(unknownOption(flag, options));
    const { long, required } = option;
    const name = option.attributeName();
    if (REFUSED[name])
        throw new errors/* UsageError */.eb(`${long} cannot be in this file: ${REFUSED[name]}`);
    if (!required) {
        if (/^(\s+#.*)?$/s.test(rest))
            return [long];
        throw new errors/* UsageError */.eb(`${long} takes no value; each option has a line of its own`);
    }
    const value = teshrc_valueOf(rest);
    if (value === '')
        throw new errors/* UsageError */.eb(`${long} needs a value, after a space`);
    if (name === 'setenv' && !(0,expand/* parseAssignment */.H9)(value)) {
        throw new errors/* UsageError */.eb('--setenv needs a value of the form NAME=value');
    }
    if (name === 'rule')
        checkRule(value);
    return [`${long}=${PATHS[name]?.(value, folder) ?? value}`];
}
/** The rest of the line, up to a `#` that stands alone outside quotes. */
function teshrc_valueOf(rest) {
    const marks = [...rest.matchAll(/(?<!\w)(?:"[^"]*"|'[^']*')|(\s#)(?!\S)/g)];
    const value = rest.slice(0, marks.find(([, comment]) => comment)?.index).trim();
    return /^("[^"]*"|'[^']*')$/.test(value) ? value.slice(1, -1) : value;
}
function unknownOption(flag, options) {
    const known = options.flatMap(({ long }) => long ?? []);
    const advice = (0,suggest/* didYouMean */.a)(flag.replace(/^[-–—]*/, '--'), known);
    return flag.startsWith('-')
        ? ((0,ctest_flags/* ctestFlagProblem */.N)(flag) ?? `unknown option "${(0,visible/* shorten */.m)(flag, 60)}"${advice}`)
        : `"${(0,visible/* shorten */.m)(flag, 60)}" is not an option${advice || '; a line is such as "--timeout 10"'}`;
}


/***/ })

};
