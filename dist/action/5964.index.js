export const id = 5964;
export const ids = [5964];
export const modules = {

/***/ 85964:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  overTeshrc: () => (/* binding */ overTeshrc)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/compiled/files/paths.js
var paths = __webpack_require__(18162);
// EXTERNAL MODULE: ./build/compiled/files/read-file.js
var read_file = __webpack_require__(8179);
// EXTERNAL MODULE: ./build/compiled/files/stat.js
var stat = __webpack_require__(41614);
// EXTERNAL MODULE: ./build/compiled/suite/expand.js
var expand = __webpack_require__(36813);
// EXTERNAL MODULE: ./build/compiled/suite/fault.js
var fault = __webpack_require__(53557);
// EXTERNAL MODULE: ./build/compiled/text/encoding.js
var encoding = __webpack_require__(20627);
// EXTERNAL MODULE: ./build/compiled/text/errors.js
var errors = __webpack_require__(16501);
// EXTERNAL MODULE: ./build/compiled/text/shell-quote.js
var shell_quote = __webpack_require__(12195);
// EXTERNAL MODULE: ./build/compiled/text/suggest.js
var suggest = __webpack_require__(31434);
// EXTERNAL MODULE: ./build/compiled/text/visible.js
var visible = __webpack_require__(60430);
// EXTERNAL MODULE: ./build/compiled/options/ctest-flags.js
var ctest_flags = __webpack_require__(41420);
// EXTERNAL MODULE: ./build/compiled/options/flags.js + 2 modules
var options_flags = __webpack_require__(69105);
// EXTERNAL MODULE: ./build/compiled/options/from-flags.js
var from_flags = __webpack_require__(6297);
// EXTERNAL MODULE: ./build/compiled/options/settings.js
var settings = __webpack_require__(93006);
// EXTERNAL MODULE: ./build/compiled/process/signals.js
var signals = __webpack_require__(13897);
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
