export const id = 250;
export const ids = [250];
export const modules = {

/***/ 1053:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UZ: () => (/* binding */ asShellCode),
/* harmony export */   uK: () => (/* binding */ hintsFor)
/* harmony export */ });
/* unused harmony exports asSysexit, asNegative, asWindowsStatus */
/* harmony import */ var _process_signals_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3897);
/* harmony import */ var _process_windows_status_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2996);
// Explains exit codes that have a conventional meaning, such as 127 or 139.


const FIRST_SYSEXIT = 64;
const SYSEXITS = [
    'EX_USAGE: the command was used wrongly',
    'EX_DATAERR: the input was wrong',
    'EX_NOINPUT: an input file is missing or unreadable',
    'EX_NOUSER: no such user',
    'EX_NOHOST: no such host',
    'EX_UNAVAILABLE: a service is unavailable',
    'EX_SOFTWARE: an internal error',
    'EX_OSERR: an operating system error',
    'EX_OSFILE: a system file is missing or wrong',
    'EX_CANTCREAT: an output file cannot be created',
    'EX_IOERR: an input or output error',
    'EX_TEMPFAIL: a temporary failure',
    'EX_PROTOCOL: a protocol error',
    'EX_NOPERM: permission denied',
    'EX_CONFIG: a configuration error',
];
const SHELL_CODES = new Map([
    [126, 'a program that it found but could not run'],
    [127, 'a program or a shared library that it did not find'],
]);
// Programs return small negative numbers; below 193 a code reads better as 128 plus a signal.
const LOWEST_NEGATIVE = 193;
function hintsFor(status) {
    if (status.kind === 'signaled' && status.signal === 'SIGKILL') {
        return ['tesh did not send this SIGKILL; it may be an out-of-memory kill (see dmesg)'];
    }
    if (status.kind !== 'exited')
        return [];
    const { code } = status;
    const readings = [asShellCode(code), asSysexit(code), asNegative(code), asWindowsStatus(code)];
    return readings.flatMap((reading) => (reading === undefined ? [] : `${code} is ${reading}`));
}
function asShellCode(code) {
    if (SHELL_CODES.has(code))
        return `how a shell reports ${SHELL_CODES.get(code)}`;
    if (code <= _process_signals_js__WEBPACK_IMPORTED_MODULE_0__/* .SHELL_OFFSET */ .Jg || code >= LOWEST_NEGATIVE)
        return undefined;
    const { name, number, description } = (0,_process_signals_js__WEBPACK_IMPORTED_MODULE_0__/* .signalByNumber */ .j7)(code - _process_signals_js__WEBPACK_IMPORTED_MODULE_0__/* .SHELL_OFFSET */ .Jg);
    const memory = name === 'SIGKILL' ? ', possibly an out-of-memory kill' : '';
    return `how a shell reports ${name} (${_process_signals_js__WEBPACK_IMPORTED_MODULE_0__/* .SHELL_OFFSET */ .Jg} + ${number}): ${description}${memory}`;
}
function asSysexit(code) {
    const meaning = SYSEXITS[code - FIRST_SYSEXIT];
    return meaning && `in sysexits.h ${meaning}`;
}
function asNegative(code) {
    if (code >= LOWEST_NEGATIVE && code <= 255) {
        return `what exit(${code - 256}) gives: only 8 bits are kept`;
    }
    return code > 0xffffff00 ? `what exit(${code | 0}) gives on Windows` : undefined;
}
function asWindowsStatus(code) {
    const status = (0,_process_windows_status_js__WEBPACK_IMPORTED_MODULE_1__/* .findWindowsStatus */ .V)(code);
    if (status === undefined)
        return undefined;
    const signal = status.signal ? `; it counts as ${status.signal}` : '';
    return `the Windows status ${(0,_process_windows_status_js__WEBPACK_IMPORTED_MODULE_1__/* .formatWindowsCode */ .Y)(code)}, ${status.name}: ${status.description}${signal}`;
}


/***/ }),

/***/ 9250:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  explainFailure: () => (/* binding */ explainFailure)
});

// EXTERNAL MODULE: ./build/compiled/files/read-file.js
var read_file = __webpack_require__(8179);
// EXTERNAL MODULE: ./build/compiled/files/stat.js
var stat = __webpack_require__(1614);
// EXTERNAL MODULE: ./build/compiled/process/output-buffer.js
var output_buffer = __webpack_require__(386);
// EXTERNAL MODULE: ./build/compiled/suite/suite.js
var suite = __webpack_require__(1237);
// EXTERNAL MODULE: ./build/compiled/text/bytes.js + 1 modules
var bytes = __webpack_require__(8979);
// EXTERNAL MODULE: ./build/compiled/text/excerpt.js
var excerpt = __webpack_require__(9277);
// EXTERNAL MODULE: ./build/compiled/judge/excerpts.js
var excerpts = __webpack_require__(5922);
;// CONCATENATED MODULE: ./build/compiled/judge/extra-sections.js





const INPUT_LINES = 10;
// Far more than is shown, so that no secret is cut before it is recognised.
const INPUT_BYTES = 65_536;
function stderrSection(causes, trial, ending, secrets) {
    // With no diff, or with `...` in it, the failure shows all the output anyway.
    const hasDiff = causes.some(({ kind }) => kind === 'mismatch');
    const hasWildcards = trial.stdout.some(({ kind }) => kind === 'ellipsis');
    if (!hasDiff || hasWildcards || !(0,suite/* ignoresStderr */.U)(trial.block))
        return [];
    const text = (0,excerpts/* outputText */.jO)({ ...ending, stdout: output_buffer/* NOTHING */.K }, secrets);
    return (0,excerpt/* quotedSection */.e2)('standard error:', (0,excerpt/* outputLines */.jE)(text));
}
/** `start` holds the first `INPUT_BYTES` of the file. */
function inputSection(name, start, secrets) {
    const lines = secrets
        .redact((0,bytes/* decodeBytes */.yj)(start))
        .replace(/\n$/, '')
        .split('\n', INPUT_LINES + 1);
    const isCut = lines.length > INPUT_LINES || start.length === INPUT_BYTES;
    const shown = lines
        .slice(0, INPUT_LINES)
        .map((line) => (0,excerpt/* fit */.Uj)(line.replaceAll('\t', '    '), 0, excerpt/* LINE_LENGTH */.uK));
    return (0,excerpt/* quotedSection */.e2)(`input, from ${name}:`, isCut ? [...shown, '…'] : shown);
}

// EXTERNAL MODULE: ./build/compiled/text/quantities.js
var quantities = __webpack_require__(119);
// EXTERNAL MODULE: ./build/compiled/match/tokens/numbers.js
var numbers = __webpack_require__(9321);
// EXTERNAL MODULE: ./build/compiled/match/tokens/token-reader.js
var token_reader = __webpack_require__(2112);
;// CONCATENATED MODULE: ./build/compiled/judge/token-wording.js



const NAMES = new Map([
    [token_reader/* LINE_END */.J2, 'the end of the line'],
    [token_reader/* OPEN_END */.r6, 'no final newline'],
]);
function tokenDetail({ expected, obtained, obtainedLine }, { sortLength }, settings, secrets) {
    const [left, right] = (0,excerpts/* contrast */.v2)(expected ?? '', obtained ?? '', secrets);
    const wanted = NAMES.get(expected ?? left) ?? left;
    if (obtained === undefined)
        return `missing ${wanted}, at the end of the output`;
    const got = `${NAMES.get(obtained) ?? right} on line ${obtainedLine} of the ${sortLength ? 'sorted ' : ''}output`;
    if (expected === undefined)
        return `unexpected ${got}`;
    return `expected ${wanted}, obtained ${got}${gapText(expected, obtained, settings)}`;
}
function gapText(expected, obtained, settings) {
    const distance = (0,numbers/* distanceOf */.hJ)(expected, obtained);
    if (!(distance > 0))
        return '';
    const { absoluteTolerance: absolute, relativeTolerance: relative } = settings;
    if ((absolute ?? relative) === undefined)
        return `; off by ${rounded(distance)}`;
    const share = distance / Math.abs((0,numbers/* numberOf */.rl)(expected));
    const ofExpected = relative !== undefined && Number.isFinite(share) ? ` (relative ${rounded(share)})` : '';
    const allowed = absolute === relative
        ? `${absolute}`
        : [
            absolute !== undefined && `${absolute} absolute`,
            relative !== undefined && `${relative} relative`,
        ]
            .filter(Boolean)
            .join(' or ');
    return `; off by ${rounded(distance)}${ofExpected}, with a tolerance of ${allowed}`;
}
function rounded(value) {
    return Number(value.toPrecision(3));
}

;// CONCATENATED MODULE: ./build/compiled/judge/mismatch-wording.js



function mismatchHeadline({ diff, isStderr, token, subject }, trial, secrets) {
    const [expected, obtained] = firstDifference(diff);
    const [shownExpected, shownObtained] = (0,excerpts/* contrast */.v2)(expected ?? '', obtained ?? '', secrets);
    const origin = diff.hunks[0]?.origin;
    const file = trial.linesFile ?? (isStderr ? trial.expectedErrorFile : trial.expectedFile)?.file;
    const line = origin && !trial.block.isSpliced ? ` at line ${origin}` : '';
    const place = file ? ` at ${file}:${origin ?? 1}` : line;
    const detail = expected === undefined
        ? `unexpected ${shownObtained}`
        : obtained === undefined
            ? `missing ${shownExpected}`
            : `expected ${shownExpected}, obtained ${shownObtained}`;
    // A single token may be part of a secret, which redaction would not recognise.
    const isPublic = [expected, obtained].every((text = '') => secrets.redact(text) === text);
    const ofToken = token && isPublic
        ? tokenDetail(token, subject.rules, trial.block.settings, secrets)
        : undefined;
    return `${isStderr ? 'standard error' : 'output'} differs${place}: ${ofToken ?? detail}`;
}
/** The first removed line, and the first line added in the same change. */
function firstDifference({ hunks }) {
    const lines = hunks[0]?.lines ?? [];
    const start = lines.findIndex(({ sign }) => sign !== ' ');
    const next = lines.slice(start).find(({ sign }) => sign !== '-');
    return [
        lines[start]?.sign === '-' ? lines[start].text : undefined,
        next?.sign === '+' ? next.text : undefined,
    ];
}
function diffSection({ diff, isStderr, subject }, trial, secrets) {
    const details = [isStderr && 'standard error', subject.rules.sortLength && 'sorted']
        .filter(Boolean)
        .join(', ');
    const suffix = details && ` (${details})`;
    const needsPlaces = diff.hunks.length > 1 || diff.hunks.some(({ obtainedOffset }) => obtainedOffset > 0);
    const sizes = `${(0,quantities/* plural */.LS)(diff.expectedCount, 'line')} expected, ${(0,quantities/* formatCount */.B4)(diff.obtainedCount)} obtained`;
    const file = (isStderr ? trial.expectedErrorFile : trial.expectedFile)?.file;
    return [
        `--- expected${file ? ` in ${file}` : ''}${suffix}`,
        `+++ obtained${suffix}`,
        ...diff.hunks.flatMap((hunk) => [
            ...(needsPlaces ? [`@@ line ${hunk.origin ?? 1} @@`] : []),
            ...(0,excerpts/* hunkLines */.G4)(hunk, secrets),
        ]),
        ...(diff.isCut ? [`… more differences left out; ${sizes}`] : []),
    ];
}

// EXTERNAL MODULE: ./build/compiled/judge/spell-rule.js
var spell_rule = __webpack_require__(6767);
;// CONCATENATED MODULE: ./build/compiled/judge/hints/characters.js



// What word processors and web pages put in place of the characters that a command needs.
const LOOKALIKES = [
    [/[\u201c\u201d\u201e]/, 'a curly quote', '"'],
    [/[\u2018\u2019]/, 'a curly quote', "'"],
    [/[\u00a0\u202f\u2007]/, 'a no-break space', 'a plain space'],
    [/[\u200b\u2060\ufeff]/, 'a zero-width space', 'nothing'],
    [/[\u2013\u2014\u2212]/, 'a typographic dash', '- or --'],
];
// The characters that Windows-1252 has where Latin-1 has controls, from 0x80.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
function lookalikesInCommand({ trial }) {
    return lookalikesIn(trial.block.text)[0];
}
function invisibleDifference({ causes, trial: { block }, }) {
    return causes
        .map((cause) => cause.kind === 'mismatch' && invisibleBetween(block, ...firstDifference(cause.diff)))
        .find((hint) => typeof hint === 'string');
}
function lookalikesIn(command) {
    return LOOKALIKES.flatMap(([characters, name, instead]) => {
        const code = characters
            .exec(asUnicode(command))?.[0]
            .charCodeAt(0)
            .toString(16)
            .toUpperCase()
            .padStart(4, '0');
        return code ? `the command holds ${name} (U+${code}); did you mean ${instead}?` : [];
    });
}
function invisibleBetween(block, expected, obtained) {
    if (expected === undefined || obtained === undefined || expected === obtained)
        return undefined;
    if (expected.trimEnd() === obtained.trimEnd()) {
        const { exact, tokens } = block.settings;
        const rule = !exact && !tokens && (0,spell_rule/* spellRule */.T)(block, 'output trim');
        return `these lines differ only in the blanks at their end, which count${rule ? ` unless you add ${rule}` : ''}`;
    }
    if (asUnicode(expected) === asUnicode(obtained)) {
        const [left, right] = expected.isWellFormed() ? ['UTF-8', 'Latin-1'] : ['Latin-1', 'UTF-8'];
        return `these lines differ only in encoding: the expected one is ${left}, the obtained one ${right}`;
    }
    return expected.normalize() === obtained.normalize()
        ? 'these lines differ only in Unicode normalisation: one has its accents as separate characters'
        : undefined;
}
/** Reads each invalid byte as Windows-1252, which extends Latin-1. */
function asUnicode(text) {
    return text.replace(/[\udc80-\udcff]/gu, (character) => {
        const byte = (0,bytes/* invalidByteOf */.D_)(character) ?? 0;
        return WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte);
    });
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/compiled/suite/expand.js
var expand = __webpack_require__(6813);
// EXTERNAL MODULE: ./build/compiled/suite/tesh/literal-words.js
var literal_words = __webpack_require__(4193);
// EXTERNAL MODULE: ./build/compiled/text/shell-quote.js
var shell_quote = __webpack_require__(2195);
;// CONCATENATED MODULE: ./build/compiled/judge/hints/commands.js
// Hints for a command that was written for a shell, or for another folder.





const SHELL_WORDS = /^(?:source|\.|alias|set|eval|exec|exit|read|type|command|ulimit|trap|wait|for|if|while|until|case|\[\[|\{|\(.*|:|!)$/;
// Each of these has a metacommand, which takes the same arguments.
const METACOMMANDS = new Map([
    ['export', 'setenv'],
    ['unset', 'unsetenv'],
    ['umask', 'umask'],
]);
function unsetProgram({ trial, ending, lookUp }) {
    const [, name] = /^\S*?\$\{?([A-Za-z_]\w*)\b(?!:)/.exec(trial.block.text) ?? [];
    const isUnset = name !== undefined && name !== 'EXEEXT' && !lookUp(name);
    return ending.status.kind === 'notStarted' && isUnset
        ? `$${name} is not set; give it with --setenv`
        : undefined;
}
function unsetArgument({ trial: { block }, ending, lookUp, }) {
    if (ending.status.kind !== 'exited' || block.ruleSyntax === 'none')
        return undefined;
    // Only a word that is nothing else vanishes; `$EXEEXT` and the like are empty on purpose.
    for (const word of block.stages?.flatMap(({ words }) => words) ?? []) {
        const [part, other] = word.filter((each) => each.kind === 'variable' || each.text !== '');
        if (part?.kind === 'variable' && !other && !part.fallback && lookUp(part.name) === undefined) {
            const missing = `$${part.name} is not set, so the command got nothing in its place`;
            return block.ruleSyntax
                ? missing
                : `${missing}; a shell's variables end with its line, so use "! setenv", or capture it with "~ {{(?<${part.name}>.+)}}"`;
        }
    }
    return undefined;
}
/** `{{id}}` for a captured variable, and `$?`. */
function variableMisspelt({ trial: { block }, lookUp }) {
    if (block.ruleSyntax)
        return undefined;
    const [braced, name = ''] = /\{\{ ?(\w+) ?\}\}/.exec(block.text) ?? [];
    if (braced && lookUp(name) !== undefined) {
        return `"${braced}" is plain text in a command; write $${name}`;
    }
    return /^echo "?\$\?"?$/.test(block.text)
        ? 'no shell lasts from one command to the next, so "$?" has no code to give; put "! expect return N" above the command that returns it'
        : undefined;
}
function commandBuiltIntoShell(failed) {
    const { block } = failed.trial;
    const program = missingProgram(failed) ?? '';
    const metacommand = METACOMMANDS.get(program);
    const reason = `"${program}" is part of a shell, and tesh starts programs without one`;
    if (metacommand && !block.ruleSyntax) {
        const [, argument] = /^\w+ +([^\s=]+(?:=(?:\S*|"[^"]*"|'[^']*'))?)$/.exec(block.text) ?? [];
        const isWhole = argument !== undefined && (program !== 'export' || argument.includes('='));
        const rule = isWhole ? `${metacommand} ${argument}` : metacommand;
        return `${reason}; write ${(0,spell_rule/* spellRule */.T)(block, rule)} instead`;
    }
    const rule = SHELL_WORDS.test(program) && (0,spell_rule/* spellRule */.T)(block, 'shell');
    return rule ? `${reason}; add ${rule} to run this one line in a shell` : undefined;
}
/** `./prog` after `! tmpdir`, or a program that lies beside the suite. */
function programElsewhere(failed) {
    const program = missingProgram(failed);
    const found = program && elsewhere(program, failed);
    if (!found || failed.kindOfFile(found.file) !== 'file')
        return undefined;
    const folder = external_node_path_.relative(failed.folders.start, external_node_path_.dirname(found.file)) || '.';
    const name = external_node_path_.basename(program);
    return `${program} is ${found.where}, but the command runs in another folder; start tesh with --path ${(0,shell_quote/* quoteWords */.A)([folder])} and call it as "${name}"`;
}
/** The program's own message names an argument that is a file in another folder. */
function fileLeftBehind(failed) {
    const { trial, output, lookUp, folders } = failed;
    const complaints = output
        .split('\n')
        .filter((line) => /no such file|not found|(?:not|n't) (?:open|exist|read)/i.test(line));
    if (complaints.length === 0 || trial.block.ruleSyntax)
        return undefined;
    const words = trial.block.stages?.flatMap((stage) => stage.words.slice(1)) ?? [];
    for (const name of words.flatMap((word) => (0,expand/* expandWord */.Vo)(word, lookUp))) {
        const found = complaints.some((line) => line.includes(name)) && elsewhere(name, failed);
        if (!found)
            continue;
        const fromSuite = external_node_path_.relative(folders.suite, found.file);
        return `${name} is ${found.where}, but the command runs in another folder; name it as "$TESH_SUITE_DIR/${fromSuite}"${folders.current === folders.start ? '' : `, or bring it here with "! copy"`}`;
    }
    return undefined;
}
/** The output shows that the program got the word as it was written. */
function echoedLiteralWord(failed) {
    const lines = failed.output.split('\n');
    const isEchoed = ({ text, mayBeMeant }) => lines.some((line) => line.includes(text) && (!mayBeMeant || /no such file/i.test(line)));
    return adviceOn(literalWords(failed).find(isEchoed), failed);
}
function literalWord(failed) {
    return adviceOn(literalWords(failed).find(({ mayBeMeant }) => !mayBeMeant), failed);
}
function literalWords({ trial, ending }) {
    return ending.status.kind === 'exited' ? (0,literal_words/* unexpectedLiteralWords */.Qw)(trial.block, trial.stdout) : [];
}
function adviceOn(word, { trial }) {
    const rule = (0,spell_rule/* spellRule */.T)(trial.block, 'shell');
    if (!word || !rule)
        return undefined;
    return word.kind === 'comment'
        ? '"#" starts no comment after a command, so the program got it as an argument; put the comment on a line of its own'
        : (0,literal_words/* notExpanded */.Po)(word, rule);
}
function missingProgram({ ending: { status, stage }, programs, }) {
    return status.kind === 'notStarted' && status.code === 127 ? programs[stage] : undefined;
}
/** Where a relative path that is missing from the command's folder does exist. */
function elsewhere(name, { folders, kindOfFile }) {
    if (name === '' || kindOfFile(external_node_path_.resolve(folders.current, name)))
        return undefined;
    return [
        { file: external_node_path_.resolve(folders.start, name), where: 'in the folder where tesh was started' },
        { file: external_node_path_.resolve(folders.suite, name), where: "in the suite's folder" },
    ].find(({ file }) => kindOfFile(file));
}

// EXTERNAL MODULE: ./build/compiled/diagnose/hints.js
var hints = __webpack_require__(1053);
// EXTERNAL MODULE: ./build/compiled/process/start-failure.js
var start_failure = __webpack_require__(5763);
;// CONCATENATED MODULE: ./build/compiled/judge/hints/endings.js
// Hints about how a program ended.



// The timeout that a hint suggests, as a multiple of the one that ran out.
const LONGER = 6;
/** `#!/usr/bin/env sh` with a CR does start: it is env that fails. */
function carriageReturn({ ending }) {
    const stage = ending.stages[ending.stage];
    const isNotFound = stage?.status.kind === 'exited' && stage.status.code === 127;
    return isNotFound ? (0,start_failure/* explainCarriageReturn */._8)(stage.path, stage.path) : undefined;
}
function meaningOfStatus(failed) {
    // A test framework has codes of its own, such as its count of failures.
    if (failed.diagnosis.findings[0]?.label)
        return undefined;
    const [meaning] = failed.causes.flatMap((cause) => cause.kind === 'status' || cause.kind === 'shellEnded' ? (0,hints/* hintsFor */.uK)(cause.status) : []);
    const { stdout, block } = failed.trial;
    // Whoever expects an error's message has likely forgotten its code, whatever that code means.
    const advice = stdout.length + block.stderr.length > 0 && unexpectedCode(failed);
    return meaning && advice ? `${meaning}; ${advice}` : meaning;
}
function unexpectedCode({ causes, trial, diagnosis }) {
    const [cause, other] = causes;
    const { block } = trial;
    if (cause?.kind !== 'status' || cause.status.kind !== 'exited' || other)
        return undefined;
    const { code } = cause.status;
    const isFault = diagnosis.findings.length > 0 || (0,hints/* asShellCode */.UZ)(code) !== undefined;
    // A contest's program must return 0, and its rules are the jury's.
    const isJudged = block.settings.checker ?? block.settings.tokens?.icpc;
    if (isFault || isJudged || !trial.isCompared || block.settings.ending)
        return undefined;
    const rule = (0,spell_rule/* spellRule */.T)(block, `expect return ${code}`);
    const where = block.ruleSyntax ? '' : ' above the command';
    return rule && `the output is as expected; if that code is right too, add ${rule}${where}`;
}
function defaultTimeout(failed) {
    const { block } = failed.trial;
    const { status } = failed.ending;
    if (status.kind !== 'timedOut' || !failed.hasDefaultTimeout)
        return undefined;
    if (block.settings.cpuLimitMs !== undefined)
        return undefined;
    const seconds = Math.ceil((status.timeoutMs * LONGER) / 1000);
    const rule = block.ruleSyntax
        ? undefined
        : `${(0,spell_rule/* spellRule */.T)(block, `timeout ${seconds}`)} above the command`;
    return `that is the default timeout; if the command needs longer, add ${rule ?? `--timeout ${seconds}`}`;
}
function leakCheckUnderTrace({ output }) {
    return output.includes('LeakSanitizer does not work under ptrace')
        ? 'LeakSanitizer cannot run under --trace-children; set ASAN_OPTIONS=detect_leaks=0'
        : undefined;
}

// EXTERNAL MODULE: ./build/compiled/match/guard.js + 1 modules
var guard = __webpack_require__(640);
// EXTERNAL MODULE: ./build/compiled/suite/python-regex.js + 2 modules
var python_regex = __webpack_require__(9549);
// EXTERNAL MODULE: ./build/compiled/suite/tesh/block-warnings.js
var block_warnings = __webpack_require__(417);
;// CONCATENATED MODULE: ./build/compiled/suite/tesh/lint.js


const RULES = [
    unexpandedWords,
    unclearMetacommand,
    uncomparedLines,
    patternsInText,
];
/** `lines` are the suite's own, to quote from. */
function lint(suite, lines) {
    const warnings = suite.steps.flatMap((step) => step.kind === 'block' && step.ruleSyntax !== 'none' ? RULES.flatMap((rule) => rule(step)) : []);
    const problems = warnings.map(({ line, message, near = '' }) => {
        const source = lines[line - 1] ?? '';
        return { line, column: Math.max(0, source.indexOf(near)) + 1, message, source };
    });
    // A run shows some of these too.
    const keyOf = ({ line, message }) => `${line} ${message}`;
    const found = new Set(problems.map(keyOf));
    const others = suite.warnings.filter((warning) => !found.has(keyOf(warning)));
    return [...others, ...problems].sort((a, b) => a.line - b.line);
}
/** The end of a sentence about the block's `!` line that could be meant for either neighbour. */
function ambiguityOf({ unclearLine, line }) {
    if (unclearLine === undefined)
        return undefined;
    return `follows a command, and applies to the one at line ${line}; put it above its command, after an empty line`;
}
function unexpandedWords(block) {
    return (0,literal_words/* literalWordsOf */.Ks)(block)
        .filter(({ mayBeMeant }) => !mayBeMeant)
        .map((word) => ({
        line: block.line,
        near: word.text,
        message: word.kind === 'comment'
            ? '"#" starts no comment here: it is an argument'
            : (0,literal_words/* notExpanded */.Po)(word, '"! shell"'),
    }));
}
function unclearMetacommand(block) {
    const { unclearLine: line } = block;
    return line ? [{ line, near: '!', message: `this metacommand ${ambiguityOf(block)}` }] : [];
}
function uncomparedLines({ settings, stdout: [first], line }) {
    if (!settings.uncompared || !(first ?? settings.outputFile))
        return [];
    return [{ line: first?.line ?? line, message: (0,block_warnings/* neverCompared */.e)(settings.uncompared) }];
}
function patternsInText({ stdout, stderr }) {
    return [...stdout, ...stderr].flatMap((expectation) => {
        if (expectation.kind !== 'text')
            return [];
        return expectation.text.split('\n').flatMap((text, index) => {
            const open = text.indexOf('{{');
            if (open < 0 || !text.includes('}}', open))
                return [];
            const message = 'a ">" line is literal; start it with "~" to make "{{…}}" a pattern';
            return [{ line: expectation.line + index, near: '{{', message }];
        });
    });
}

// EXTERNAL MODULE: ./build/compiled/text/pattern.js
var text_pattern = __webpack_require__(7270);
// EXTERNAL MODULE: ./build/compiled/text/varying-values.js
var varying_values = __webpack_require__(155);
;// CONCATENATED MODULE: ./build/compiled/judge/hints/expected-lines.js
// Hints for the expected lines of a tesh suite that do not say what their writer meant.






// A hint quotes a whole line.
const MAX_LINE_LENGTH = 500;
const REGEX_SYNTAX = /\\[dws]|\.[*+]|\][*+{]/i;
const NOUNS = { hex: 'hexadecimal number', uuid: 'UUID' };
const WILDCARDS_OF_OTHER_TOOLS = /\.\.\.|\[\.\.\]|\*/;
/** `> ...` for any lines, and `> took ... ms` for any text. */
function literalEllipsis(failed) {
    const difference = differenceOf(failed);
    if (!difference)
        return undefined;
    const { expected, stream, isPattern } = difference;
    const removed = mismatchOf(failed)?.diff.hunks[0]?.lines.filter(({ sign }) => sign === '-');
    const isPrinted = /^\.\.\.\r?$/m.test(failed.output);
    if (!isPrinted && removed?.some(({ text }) => text.trim() === '...')) {
        return `"${stream}${isPattern ? '~' : '>'} ..." expects three dots; to skip any lines, write "${stream}..." alone`;
    }
    const [wildcard] = WILDCARDS_OF_OTHER_TOOLS.exec(expected) ?? [];
    // A program that prints "Loading..." means its dots.
    if (!wildcard || REGEX_SYNTAX.test(expected) || failed.output.includes(wildcard)) {
        return undefined;
    }
    const line = lineThatFits(withAnyText(expected.split(wildcard)), difference, failed);
    return line && `"${wildcard}" is plain text here; for any text, write: ${line}`;
}
function markOfCram(failed) {
    const difference = differenceOf(failed);
    if (!difference)
        return undefined;
    const { expected, obtained } = difference;
    const { status } = failed.ending;
    if (status.kind === 'exited' && expected === `[${status.code}]`) {
        return `"${expected}" is how cram expects a code; here, put "! expect return ${status.code}" above the command`;
    }
    const [, body = '', mark] = /^(.*) \((re|glob|no-eol|esc)\)$/s.exec(expected) ?? [];
    if (mark === undefined || obtained?.endsWith(`(${mark})`))
        return undefined;
    const cause = `"(${mark})" is cram's syntax, and plain text in a tesh suite`;
    if (mark === 'no-eol')
        return `${cause}; remove it, since the last newline is not compared`;
    const source = mark === 'glob' ? withAnyText(body.split('*')) : inBraces(body);
    const line = lineThatFits(source, difference, failed);
    return `${cause}; ${line ? `write: ${line}` : 'a "~" line takes regexes in braces, as in "~ took {{\\d+}} ms"'}`;
}
function patternInText(failed) {
    const difference = differenceOf(failed);
    if (!difference)
        return undefined;
    const { expected, obtained, isPattern, stream } = difference;
    const braced = expected.replace(/\$([A-Za-z_]\w*)/g, '$${$1}');
    if (braced.includes('${') && (braced !== expected || !isPattern)) {
        const line = lineThatFits(braced, difference, failed);
        if (line)
            return `a variable counts only in braces, on a "${stream}~" line; write: ${line}`;
    }
    if (isPattern || !/\{\{.*\}\}/.test(expected))
        return undefined;
    // A program may well print a template.
    const mayBeMeant = failed.output.includes('{{') || obtained === undefined;
    return mayBeMeant && !lineThatFits(expected, difference, failed)
        ? undefined
        : `a "${stream}>" line is literal; start it with "${stream}~" to make "{{…}}" a pattern`;
}
/** The expected lines end where the output has an empty line, and more after it. */
function emptyLineInOutput(failed) {
    const { block, expectedFile } = failed.trial;
    const mismatch = mismatchOf(failed);
    if (!mismatch || block.ruleSyntax || expectedFile || block.stdout.length === 0)
        return undefined;
    const [expected, obtained] = firstDifference(mismatch.diff);
    const isAtEnd = mismatch.diff.hunks[0]?.lines.at(-1)?.sign === '+';
    return expected === undefined && obtained === '' && isAtEnd
        ? 'an empty line in a suite ends the block; to expect an empty line, write a bare ">"'
        : undefined;
}
function regexWithoutBraces(failed) {
    const difference = differenceOf(failed);
    if (!difference || difference.expected.includes('{{'))
        return undefined;
    const { expected, isPattern } = difference;
    // Whoever writes a `~` line with no braces in it has some regex in mind.
    if (!(isPattern ? /[\\^$*+?[(|]/ : REGEX_SYNTAX).test(expected))
        return undefined;
    const line = lineThatFits(inBraces(expected), difference, failed);
    return (line &&
        `a regex counts only between double braces${isPattern ? '' : ', on a "~" line'}; write: ${line}`);
}
/** `~ {\d+}`, and `~ error` for any line that holds the word. */
function patternOfAnotherShape(failed) {
    const difference = differenceOf(failed);
    if (!difference?.isPattern || difference.expected.includes('{{'))
        return undefined;
    const { expected, obtained = '' } = difference;
    const doubled = lineThatFits(expected.replace(/(?<!\$)\{[^{}]*\}/g, '{$&}'), difference, failed);
    if (doubled)
        return `a regex needs two braces on each side; write: ${doubled}`;
    const isPart = expected.trim() !== '' && obtained.trim() !== expected.trim();
    const open = isPart && lineThatFits(`{{}}${expected}{{}}`, difference, failed);
    return open ? `a "~" line must match a whole line; for a part of one, write: ${open}` : undefined;
}
function varyingValue(failed) {
    const offer = namedPatternOffer(failed);
    return offer?.isNumber ? undefined : offer?.hint;
}
/** A line of small integers alone is a result, and as a pattern it would check nothing. */
function varyingNumber(failed) {
    const line = differenceOf(failed)?.expected ?? '';
    return /\p{L}|\d{4}|\d\.\d/u.test(line) ? namedPatternOffer(failed)?.hint : undefined;
}
function lacksAlone(failed) {
    const { block, stdout, expectedFile } = failed.trial;
    const mismatch = mismatchOf(failed);
    const isAlone = block.settings.lacks && stdout.length === 0 && !expectedFile;
    return isAlone && mismatch && !mismatch.isStderr
        ? '"! output lacks" adds to the comparison, and this block expects no output; to accept any other lines, write "..." below the command'
        : undefined;
}
function ambiguousMetacommand({ trial: { block } }) {
    const ambiguity = ambiguityOf(block);
    return ambiguity && `the metacommand at line ${block.unclearLine} ${ambiguity}`;
}
function namedPatternOffer(failed) {
    const difference = differenceOf(failed);
    const isOnlyCause = failed.causes.length === 1;
    if (difference?.obtained === undefined || difference.isPattern || !isOnlyCause)
        return undefined;
    // The parser refuses a pattern among sorted tokens.
    if (mismatchOf(failed)?.token && failed.trial.block.settings.sortLength)
        return undefined;
    const found = (0,varying_values/* patternForBoth */.j8)(difference.expected, difference.obtained);
    if (!found)
        return undefined;
    const what = found.names.map((name) => NOUNS[name] ?? name).join(' and a ');
    return {
        hint: `these lines differ only in a ${what}; if that changes from run to run, write: ${difference.stream}~ ${found.pattern.source}`,
        isNumber: found.names.every((name) => name === 'number'),
    };
}
function mismatchOf({ causes }) {
    return causes.find((cause) => cause.kind === 'mismatch');
}
/** Undefined unless the line is in a tesh suite, where a `~` line could replace it. */
function differenceOf(failed) {
    const { trial, secrets } = failed;
    const mismatch = mismatchOf(failed);
    if (!mismatch || trial.block.ruleSyntax)
        return undefined;
    if (mismatch.isStderr ? trial.expectedErrorFile : trial.expectedFile)
        return undefined;
    const [expected, obtained] = firstDifference(mismatch.diff);
    const isQuotable = (text = '') => text.length <= MAX_LINE_LENGTH && secrets.redact(text) === text;
    if (expected === undefined || !isQuotable(expected) || !isQuotable(obtained))
        return undefined;
    const isPattern = mismatch.subject.expectations.some((each) => each.kind === 'pattern' && each.pattern.source === expected);
    return { expected, obtained, isPattern, stream: mismatch.isStderr ? '2' : '' };
}
/** The `~` line with this pattern, if it matches what was printed. */
function lineThatFits(source, { obtained, stream }, { lookUp }) {
    const pattern = (0,text_pattern/* parsePattern */.EY)(source);
    if ('problem' in pattern || obtained === undefined)
        return undefined;
    const fits = (0,guard/* guarded */.Nj)(1, () => (0,text_pattern/* compilePattern */.Eb)(pattern, lookUp)(obtained) !== undefined);
    return fits === true ? `${stream}~ ${source}` : undefined;
}
function withAnyText(pieces) {
    return pieces.map(text_pattern/* literalPattern */.Kf).join('{{}}');
}
/** `took \d+ ms` becomes `took {{\d+}} ms`. */
function inBraces(regex) {
    const parts = /^[ -~]*$/.test(regex)
        ? (0,python_regex/* splitPythonRegex */.ox)(regex)
        : [{ kind: 'regex', text: regex, source: regex }];
    return (0,text_pattern/* patternOf */.Id)(parts.map((part) => ({ ...part, source: part.source && `{{${part.source}}}` })))
        .source;
}

// EXTERNAL MODULE: ./build/compiled/match/tokens/compare-tokens.js + 3 modules
var compare_tokens = __webpack_require__(1569);
;// CONCATENATED MODULE: ./build/compiled/match/tokens/near-miss.js


const LATE_DIGIT = { absolute: 1e-6, relative: 1e-2 };
const MOST_DIGITS = 12;
// This blocks the event loop, so it gives up on the hint after this long.
const MOST_MS = 2000;
/** A result with neither `ofCase` nor `digits` means that only white space differs. */
function nearMissOf(subject, rules = {}) {
    const isLiteral = subject.expectations.every(({ kind }) => kind === 'text');
    if (subject.rules.sortLength !== undefined && !isLiteral)
        return undefined;
    let ofCase = false;
    let digits;
    const work = (0,compare_tokens/* comparingTokens */.H)(subject, rules, (expected, obtained) => {
        if ((0,compare_tokens/* areSame */.t)(expected, obtained, rules))
            return true;
        if ((0,compare_tokens/* areSame */.t)(expected, obtained, { ignoreCase: 'unicode' }))
            return (ofCase = true);
        // A whole number that is off by one is wrong, however long it is.
        if (!/[.e]/i.test(expected + obtained) || !(0,numbers/* isWithin */.UO)(expected, obtained, LATE_DIGIT)) {
            return false;
        }
        const isEnough = (amount) => (0,numbers/* isWithin */.UO)(expected, obtained, { absolute: amount, relative: amount });
        digits ??= MOST_DIGITS;
        while (!isEnough(Number(`1e-${digits}`)))
            digits--;
        return true;
    });
    for (const endMs = Date.now() + MOST_MS; Date.now() < endMs;) {
        const { done, value } = work.next();
        if (done)
            return value.kind === 'equal' ? { ofCase, digits } : undefined;
    }
    return undefined;
}

// EXTERNAL MODULE: ./build/compiled/suite/grading.js
var grading = __webpack_require__(1525);
// EXTERNAL MODULE: ./build/compiled/judge/tokens.js
var tokens = __webpack_require__(1210);
;// CONCATENATED MODULE: ./build/compiled/judge/hints/near-miss.js
// The hint that names the rule which would accept a near miss.




// A second comparison of more than this would cost more than the hint is worth.
const MOST_LENGTH = 8 * 1024 * 1024;
function nearMiss({ causes, trial: { block } }) {
    const [cause, other] = causes;
    if (cause?.kind !== 'mismatch' || other || cause.subject.obtained.length > MOST_LENGTH) {
        return undefined;
    }
    const { settings } = block;
    if (block.ruleSyntax === 'none')
        return undefined;
    // A problem package has flags in place of rules, and they are the jury's.
    if (settings.tokens?.icpc)
        return undefined;
    const miss = nearMissOf(cause.subject, (0,tokens.tokenRulesOf)(settings));
    if (miss === undefined)
        return undefined;
    const parts = [
        ...(miss.ofCase ? [{ what: 'case', rule: 'output tokens ignore-case' }] : []),
        ...(miss.digits === undefined
            ? []
            : [{ what: 'a late digit', rule: `tolerance 1e-${miss.digits}` }]),
    ];
    if (parts.length === 0 && !(0,grading/* comparesTokens */.fo)(settings)) {
        parts.push({ what: 'white space', rule: 'output tokens' });
    }
    if (parts.length === 0)
        return undefined;
    const what = parts.map((part) => part.what).join(' and ');
    const rules = parts.map(({ rule }) => (0,spell_rule/* spellRule */.T)(block, rule));
    return `only ${what} ${parts.length > 1 ? 'differ' : 'differs'}; ${rules.join(' with ')} would accept it`;
}

;// CONCATENATED MODULE: ./build/compiled/judge/hints/streams.js


const COUNTS_ON_NEWLINES = /\bwc\b.* -(\w*l|-lines)|(^|[\s'";])read\s/;
// Overflowing the usual 8 MiB stack touches about 2,000 pages, and a small program about 100.
const OVERFLOW_PAGES = 1000;
const PAGE_BYTES = 4096;
/** Nothing tells whether a buffer held any text, so this only says that it may have. */
function lostBuffer(failed) {
    const { block } = failed.trial;
    const { status } = failed.ending;
    const mismatch = stdoutMismatch(failed);
    // Endless recursion, or a fault that the program reported, is why the rest was never printed.
    const hasOtherReason = mayBeStackOverflow(failed) || failed.diagnosis.findings[0]?.label;
    if (block.settings.terminal ?? hasOtherReason)
        return undefined;
    const rule = (0,spell_rule/* spellRule */.T)(block, 'terminal');
    return rule && status.kind === 'signaled' && mismatch && stopsShort(mismatch, status.signal)
        ? `the output stops short; if more was waiting in a buffer at the crash, ${rule} would show it`
        : undefined;
}
function emptyInput({ trial: { block }, ending }) {
    return block.input === '' && !block.settings.terminal && ending.status.kind === 'exited'
        ? 'a lone "<" gives no input at all, since the last line of input has no newline; for one empty line, write two "<" lines'
        : undefined;
}
/** `> Sure? y` is what a person sees, but the `y` is the terminal's echo. */
function echoExpected(failed) {
    const { block } = failed.trial;
    const mismatch = stdoutMismatch(failed);
    if (!mismatch || block.settings.terminal)
        return undefined;
    const [expected = '', obtained] = firstDifference(mismatch.diff);
    const isEcho = (typed) => {
        const prompt = expected.slice(0, -typed.length);
        if (typed === '' || !expected.endsWith(typed) || !/[:?>\])] ?$/.test(prompt))
            return false;
        return (obtained !== undefined &&
            obtained.startsWith(prompt.trimEnd()) &&
            !obtained.startsWith(expected));
    };
    const rule = block.input?.split('\n').some(isEcho) && (0,spell_rule/* spellRule */.T)(block, 'terminal');
    return rule
        ? `input is not part of the output, unless a terminal echoes it; leave it out of the expected lines, or add ${rule}`
        : undefined;
}
function unendedInput(failed) {
    const { block } = failed.trial;
    const mayMiss = !block.settings.terminal && failed.ending.status.kind === 'exited';
    return mayMiss && missesLastLine(block, stdoutMismatch(failed))
        ? 'the last "<" line has no newline, so a program may miss it; add a bare "<" after it'
        : undefined;
}
/** Without a backtrace, the only sign is that the program touched a stack's worth of memory. */
function mayBeStackOverflow({ diagnosis, ending, trial }) {
    if (diagnosis.faultKind)
        return diagnosis.faultKind === 'stackOverflow';
    const { status, pageFaults = 0 } = ending.stages[ending.stage] ?? {};
    const stackPages = (trial.block.settings.stackLimitBytes ?? Infinity) / PAGE_BYTES;
    const isSegfault = status?.kind === 'signaled' && status.signal === 'SIGSEGV';
    return isSegfault && pageFaults >= Math.min(OVERFLOW_PAGES, stackPages);
}
function stdoutMismatch({ causes }) {
    return causes.find((cause) => cause.kind === 'mismatch' && !cause.isStderr);
}
function stopsShort({ diff }, signal) {
    const lines = diff.hunks.at(-1)?.lines ?? [];
    if (lines.findLast(({ sign }) => sign !== '+')?.sign !== '-')
        return false;
    const [expected, obtained = ''] = firstDifference(diff);
    // An abort prints its own last words, with no buffer.
    return signal === 'SIGABRT' || (expected?.startsWith(obtained) ?? false);
}
function missesLastLine({ input, text }, mismatch) {
    const lines = input?.split('\n') ?? [];
    const last = lines.at(-1)?.trim();
    if (!last)
        return false;
    if (COUNTS_ON_NEWLINES.test(text))
        return true;
    if (mismatch === undefined)
        return false;
    const [expected = '', obtained] = firstDifference(mismatch.diff);
    const counts = (line = '', count) => line.split(/\D+/).includes(String(count));
    const isUnechoed = expected.toLowerCase().includes(last.toLowerCase()) &&
        !mismatch.subject.obtained.toLowerCase().includes(last.toLowerCase());
    const isOneShort = mismatch.diff.expectedCount === lines.length &&
        mismatch.diff.obtainedCount === lines.length - 1;
    return ((isUnechoed && obtained === undefined) ||
        isOneShort ||
        (counts(expected, lines.length) && counts(obtained, lines.length - 1)));
}

;// CONCATENATED MODULE: ./build/compiled/judge/hints/hints.js
// The table of hints, for failures whose plain cause would mislead.






// A failure gets one hint, so those with the strongest evidence come first.
const HINTS = [
    // Why the program did not start, or did not get what was meant.
    carriageReturn,
    unsetProgram,
    commandBuiltIntoShell,
    programElsewhere,
    echoedLiteralWord,
    fileLeftBehind,
    variableMisspelt,
    leakCheckUnderTrace,
    defaultTimeout,
    // Expected lines that mean something else than they seem to.
    literalEllipsis,
    markOfCram,
    patternInText,
    regexWithoutBraces,
    patternOfAnotherShape,
    lacksAlone,
    emptyLineInOutput,
    echoExpected,
    invisibleDifference,
    lookalikesInCommand,
    meaningOfStatus,
    // Likely causes, which the evidence allows but does not prove.
    lostBuffer,
    emptyInput,
    unendedInput,
    varyingValue,
    nearMiss,
    literalWord,
    unsetArgument,
    ambiguousMetacommand,
    unexpectedCode,
    varyingNumber,
];
// How much of each end of a long output the hints read.
const END_LENGTH = 256 * 1024;
/** One at most. */
function hintsOf(failed) {
    const { output } = failed;
    const isLong = output.length > 2 * END_LENGTH;
    const ends = isLong ? `${output.slice(0, END_LENGTH)}\n${output.slice(-END_LENGTH)}` : output;
    for (const hintFor of HINTS) {
        const hint = hintFor({ ...failed, output: ends });
        if (hint)
            return [hint];
    }
    return [];
}

// EXTERNAL MODULE: ./build/compiled/text/secrets.js + 1 modules
var text_secrets = __webpack_require__(2765);
;// CONCATENATED MODULE: ./build/compiled/judge/secret-notes.js

function secretNotes({ headline, excerpt }, { ending, command }, causes, secrets) {
    const shown = [secrets.redact(command), secrets.redact(headline), ...excerpt];
    if (!shown.some((text) => text.includes(text_secrets/* MASK */.v)))
        return [];
    const diffLines = causes
        .flatMap((cause) => (cause.kind === 'mismatch' ? cause.diff.hunks : []))
        .flatMap(({ lines }) => lines.map(({ text }) => text));
    const streams = [ending.stdout, ending.stderr].flatMap(({ head, tail }) => [head, tail]);
    const names = secrets.variablesIn([command, headline, ...diffLines, ...streams]);
    if (names.length === 0)
        return [];
    const what = names.length > 1 ? 'values of' : 'value of';
    const why = names.length > 1 ? 'whose names mark them as secrets' : 'whose name marks it as a secret';
    return [`${text_secrets/* MASK */.v} stands for the ${what} ${names.join(' and ')}, ${why}`];
}

// EXTERNAL MODULE: ./build/compiled/process/status.js
var process_status = __webpack_require__(2836);
// EXTERNAL MODULE: ./build/compiled/result/exit-codes.js
var exit_codes = __webpack_require__(6719);
// EXTERNAL MODULE: ./build/compiled/judge/lacks.js + 1 modules
var lacks = __webpack_require__(5844);
;// CONCATENATED MODULE: ./build/compiled/judge/cause-wording.js






function wordCause(cause, { trial, programs, status }, context) {
    const { exitCodes } = context;
    const { settings } = trial.block;
    const awaited = settings.hidden ? '…' : settings.ready?.pattern.source;
    const mismatch = (label, headline, kind = 'mismatch') => ({
        kind,
        exitCode: exit_codes/* EXIT_MISMATCH */.O1,
        label,
        headline,
    });
    switch (cause.kind) {
        case 'status': {
            const isOfStage = programs.length > 1 && cause.status.kind !== 'timedOut';
            const subject = isOfStage
                ? `${programs[cause.stage]} (stage ${cause.stage + 1} of ${programs.length}) `
                : '';
            const waiting = settings.ready ? `, waiting for a line that matches "${awaited}"` : '';
            const ends = {
                timedOut: waiting,
                notStarted: '',
                exited: cause.uncovered
                    ? `, as ${cause.uncovered}; that passes only if its number is expected`
                    : `; ${expectation(settings)}`,
                signaled: `; ${expectation(settings)}`,
            };
            return {
                ...classify(cause.status, exitCodes),
                headline: subject + (0,process_status/* describeStatus */.Wn)(cause.status) + ends[cause.status.kind],
            };
        }
        case 'childCrash': {
            const child = cause.program === undefined ? 'a child process' : `the child process ${cause.program}`;
            return {
                ...classify(cause.status, exitCodes),
                headline: `${child} was ${(0,process_status/* describeStatus */.Wn)(cause.status)}`,
            };
        }
        case 'outputLimit': {
            const limit = (0,quantities/* formatSize */.Xq)(context.maxOutputBytes);
            const rule = !settings.lacks && (0,spell_rule/* spellRule */.T)(trial.block, 'output ignore');
            const remedy = `raise --max-output${rule ? `, or add ${rule}` : ''}`;
            const headline = `output exceeds the limit of ${limit}; ${remedy}`;
            return mismatch('too much output', headline, 'outputLimit');
        }
        case 'noExpectedFile': {
            const headline = 'the file of its expected output does not exist';
            return { kind: 'system', exitCode: exit_codes/* EXIT_SYSTEM */.Vn, label: 'no expected output', headline };
        }
        case 'shellEnded':
            return wordShellEnd(cause, exitCodes);
        case 'notReady':
            return mismatch('never ready', `${(0,process_status/* describeStatus */.Wn)(status)} before any line matched "${awaited}"`);
        case 'stillRunning':
            return mismatch('still running', `was still running when the suite ended, and when stopped it ${status.kind === 'exited' ? '' : 'was '}${(0,process_status/* describeStatus */.Wn)(status)}; ${expectation(settings)}`);
        case 'runaway':
            return wordRunaway(cause, `${trial.linesFile ?? trial.place.file}:${cause.line}`);
        case 'forbiddenLine':
            return mismatch('forbidden output', (0,lacks/* forbiddenLineHeadline */.u)(cause, context.secrets));
        case 'mismatch':
            return mismatch('output differs', mismatchHeadline(cause, trial, context.secrets));
        case 'stated':
            return cause.words;
    }
}
function wordRunaway({ search, limitMs }, place) {
    const invalid = { kind: 'invalid', exitCode: exit_codes/* EXIT_INVALID */.jL };
    if (search) {
        const tooMany = `takes more than ${(0,quantities/* formatCount */.B4)(search.limit)} comparisons`;
        const headline = search.kind === 'tokens'
            ? `finding the tokens after the "..." at ${place} ${tooMany}; start them with a line that the output has less often`
            : `matching the sorted patterns at ${place} ${tooMany}; give each pattern some text of its own outside the braces`;
        return { ...invalid, label: 'too many comparisons', headline };
    }
    const what = limitMs === undefined
        ? 'needs more memory than a regex may have'
        : `did not finish matching in ${(0,quantities/* formatDuration */.a3)(limitMs)}`;
    const headline = `the pattern at ${place} ${what}; simplify its regex`;
    return { ...invalid, label: 'runaway pattern', headline };
}
function wordShellEnd({ status, when, lostCount }, codes) {
    const moment = {
        before: 'before its first command',
        during: 'during this command',
        after: 'after its last command',
    }[when];
    const how = status.kind === 'exited'
        ? `exited with ${status.code} ${moment}`
        : `died ${moment}, ${(0,process_status/* describeStatus */.Wn)(status)}`;
    const loss = lostCount > 0 ? `; ${(0,quantities/* plural */.LS)(lostCount, 'later command')} never ran` : '';
    const words = classify(status, codes);
    const label = words.kind === 'code' ? 'shell exited' : words.label;
    return { ...words, label, headline: `the shell ${how}${loss}` };
}
function classify(status, codes) {
    switch (status.kind) {
        case 'timedOut':
            return { kind: 'timeout', exitCode: exit_codes/* EXIT_TIMEOUT */.x_, label: 'timeout' };
        case 'signaled':
            return {
                kind: 'signal',
                exitCode: codes.signal(status.signalNumber),
                label: status.signal,
                signal: status.signal,
            };
        case 'exited':
            return {
                kind: 'code',
                exitCode: codes.returned(status.code),
                label: `returned ${status.code}`,
            };
        case 'notStarted':
            return {
                kind: 'notStarted',
                exitCode: codes.notStarted(status.code),
                label: 'could not start',
            };
    }
}
function expectation({ ending, hidden }) {
    // Even "expected to return 0" would tell which hidden tests expect another code.
    if (hidden)
        return 'this test is hidden, and expects another ending';
    if (ending?.kind === 'signal') {
        return `expected to die of ${ending.names.join(' or ') || 'a signal'}`;
    }
    const codes = ending?.codes ?? [0];
    if (typeof codes !== 'string')
        return `expected to return ${codes.join(' or ')}`;
    return `expected to return ${codes === 'any' ? 'any code' : 'a code other than 0'}`;
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./build/compiled/match/compare.js + 4 modules
var compare = __webpack_require__(8467);
// EXTERNAL MODULE: ./build/compiled/match/gaps.js
var gaps = __webpack_require__(6543);
// EXTERNAL MODULE: ./build/compiled/text/expectation.js
var text_expectation = __webpack_require__(1162);
// EXTERNAL MODULE: ./build/compiled/judge/redact.js
var redact = __webpack_require__(2681);
;// CONCATENATED MODULE: ./build/compiled/judge/changes.js
// `Failure.changes`: a hash by which triage tells whether two failures have the same difference.






const HASH_LENGTH = 16;
// Aligning more than this again would cost more than grouping is worth.
const MAX_ALIGNED_LENGTH = 1024 * 1024;
// A shell's message has the line of its script and a process id, which differ for the same fault.
const SHELL_PLACE = /(sh: )(?:line )?\d+: +(?:\d+ (?=[A-Z]))?/g;
// The folder of `! home`.
const FRESH_HOME = /\b(tesh-home-)\w{6}\b/g;
/** `temporary` is the test's temporary folder, whose name differs from one run to the next. */
function changesHash(causes, secrets, temporary) {
    const hash = (0,external_node_crypto_.createHash)('sha256');
    for (const cause of causes) {
        if (cause.kind === 'forbiddenLine')
            hash.update(JSON.stringify((0,redact/* redact */.E)(cause, secrets)));
        if (cause.kind !== 'mismatch')
            continue;
        hash.update(cause.isStderr ? '\0stderr' : '\0stdout');
        for (const line of changedLines(cause)) {
            const text = secrets.redact(line).replace(SHELL_PLACE, '$1').replace(FRESH_HOME, '$1');
            hash.update((0,bytes/* encodeText */.wx)(temporary ? text.replaceAll(temporary, '\0') : text)).update('\n');
        }
    }
    return hash.digest('hex').slice(0, HASH_LENGTH);
}
/** Every removed and added line. If those cannot be found, both texts whole, which may split a group. */
function changedLines({ diff, token, subject }) {
    if (!diff.isCut && !token) {
        const lines = diff.hunks.flatMap((hunk) => hunk.lines);
        return lines.flatMap(({ sign, text }) => (sign === ' ' ? [] : sign + text));
    }
    const both = [(0,text_expectation/* textOf */.b6)(subject.expectations), subject.obtained];
    if (both.some(({ length }) => length > MAX_ALIGNED_LENGTH))
        return both;
    const outcome = (0,compare/* compare */.U)({ ...subject, needsAllLines: true }, (mismatch) => [...(0,gaps/* gapsOf */.d)(mismatch)].flatMap((gap) => [
        ...mismatch.expected.lines
            .slice(gap.expectedStart, gap.expectedEnd)
            .map((line) => `-${typeof line === 'object' ? line.pattern.source : String(line)}`),
        ...mismatch.obtained.slice(gap.obtainedStart, gap.obtainedEnd).map((line) => `+${line}`),
    ]));
    return outcome.kind === 'different' ? outcome.explanation : both;
}

// EXTERNAL MODULE: ./build/compiled/result/totals.js
var totals = __webpack_require__(4955);
;// CONCATENATED MODULE: ./build/compiled/judge/places.js

// An annotation on more lines than this does not show where the difference is.
const MOST_MARKED_LINES = 20;
const MOST_LINES_BETWEEN = 6;
const MOST_OTHER_STRETCHES = 9;
/** The block; or the lines that differ, where the block is long or they are in another file. */
function placesOf(trial, mismatch) {
    const { place, block, linesFile } = trial;
    const isLong = place.lastLine - place.firstLine >= MOST_MARKED_LINES;
    const whole = { place: isLong ? (0,totals/* placeAtLine */.LE)(place.file, block.line) : place };
    if (!mismatch)
        return whole;
    const [first, ...others] = stretchesOf(mismatch);
    const expectedFile = mismatch.isStderr ? trial.expectedErrorFile : trial.expectedFile;
    if (expectedFile) {
        const line = mismatch.diff.hunks[0]?.origin ?? 1;
        return trial.sharedBy && expectedFile.bytes
            ? { place: (0,totals/* placeAtLine */.LE)(expectedFile.file, line) }
            : whole;
    }
    if (!first || !(linesFile || (isLong && !block.isSpliced)))
        return whole;
    return {
        place: { file: linesFile ?? place.file, ...first },
        ...(others.length > 0 &&
            !trial.isMarkedOnce && { otherLines: others.slice(0, MOST_OTHER_STRETCHES) }),
    };
}
function stretchesOf({ diff, subject }) {
    const stretches = [];
    for (const line of differingLines(diff, subject.rules.sortLength !== undefined)) {
        const last = stretches.at(-1);
        const isNear = last && line - last.lastLine <= MOST_LINES_BETWEEN + 1;
        if (isNear && line - last.firstLine < MOST_MARKED_LINES)
            last.lastLine = line;
        else
            stretches.push({ firstLine: line, lastLine: line });
    }
    return stretches;
}
/** An unexpected line marks the expected line after it, unless sorting has made that place arbitrary. */
function differingLines({ hunks }, isSorted) {
    const removed = hunks.flatMap(({ removedOrigins }) => removedOrigins);
    const starts = isSorted && removed.length > 0 ? [] : hunks.flatMap(({ origin }) => origin ?? []);
    return [...starts, ...removed].sort((a, b) => a - b);
}

;// CONCATENATED MODULE: ./build/compiled/judge/wording.js





// The order in which causes give the exit code.
const RANKS = [
    'invalid',
    'system',
    'notFound',
    'memoryLimit',
    'cpuLimit',
    'timeout',
    'signal',
    'code',
    'notStarted',
    'outputLimit',
    'checker',
    'mismatch',
];
// No finding may lead these failures, since the tested program did not cause them.
const SETUP_KINDS = ['invalid', 'system', 'notStarted', 'checker'];
function wordFailure(evidence, context) {
    const { trial, causes, status, diagnosis } = evidence;
    const { secrets, exitCodes } = context;
    const { hidden } = trial.block.settings;
    const worded = causes
        .map((cause) => wordCause(cause, evidence, context))
        .sort((a, b) => RANKS.indexOf(a.kind) - RANKS.indexOf(b.kind));
    const [first, ...others] = worded;
    // Such a mode takes its exit code from the mismatch, but a report still leads with the crash.
    const outranking = exitCodes.mismatchFirst && first.kind !== 'invalid'
        ? others.find(({ kind }) => kind === 'mismatch')
        : undefined;
    const lead = SETUP_KINDS.includes(first.kind) ? undefined : wordsOf(diagnosis.findings[0]);
    const mismatch = causes.find((cause) => cause.kind === 'mismatch');
    const stated = causes.find((cause) => cause.kind === 'stated' && 'place' in cause);
    // A return code only follows from the finding that leads. Anything else is a second cause.
    const displaced = first.kind === 'code' ? first.headline : `also: ${first.headline}`;
    return {
        ...first,
        ...lead,
        exitCode: (outranking ?? first).exitCode,
        notes: [
            ...diagnosis.notes,
            ...(lead && lead.label !== first.label ? [displaced] : []),
            ...evidence.notes,
            ...others.map(({ headline }) => `also: ${headline}`),
        ],
        excerpt: excerptOf(evidence, secrets),
        ...(stated?.place ? { place: stated.place } : placesOf(trial, mismatch)),
        // The status of a hidden test that ended as expected would give that expectation away.
        status: hidden && status.kind === 'exited' && first.kind !== 'code' ? undefined : status,
        crash: diagnosis.crash,
        findings: diagnosis.findings.length > 0 ? diagnosis.findings.map(asStored) : undefined,
        omittedFindings: diagnosis.omittedFindings,
        changes: trial.isCompared && !hidden ? changesHash(causes, secrets, evidence.temporary) : undefined,
    };
}
/** Undefined for a finding that says no more than the status. */
function wordsOf(finding) {
    if (finding?.label === undefined)
        return undefined;
    const { label, message, case: name } = finding;
    return { label, headline: name ? `${name}: ${message}` : message };
}
function asStored(finding) {
    const { label: _label, outputLine: _outputLine, ...stored } = finding;
    return stored;
}
function excerptOf(evidence, secrets) {
    const { trial, causes, diagnosis } = evidence;
    const hasPrintedFinding = diagnosis.findings[0]?.outputLine !== undefined;
    const ofCauses = causes.flatMap((cause) => {
        if (cause.kind === 'mismatch') {
            // Such a diff is only the start of the output, which is shown around the finding instead.
            const isRepeat = hasPrintedFinding && cause.diff.expectedCount === 0 && cause.diff.isCut;
            return isRepeat ? [] : [diffSection(cause, trial, secrets)];
        }
        return cause.kind === 'stated' && cause.excerpt ? [cause.excerpt] : [];
    });
    const sections = [
        (0,excerpt/* quotedSection */.e2)('stack:', diagnosis.stack),
        ...ofCauses,
        (0,excerpt/* quotedSection */.e2)('output:', outputExcerpt(evidence, ofCauses.length > 0)),
        ...(evidence.sections ?? []),
    ];
    return sections
        .filter((section) => section.length > 0)
        .flatMap((section, index) => (index === 0 ? section : ['', ...section]));
}
/** Around the first finding, if the program printed one. None where a diff shows enough. */
function outputExcerpt({ trial, causes, output, diagnosis }, hasDiff) {
    const line = diagnosis.findings[0]?.outputLine;
    // A diff with `...` in it may show none of what was printed, and a cut one may miss the finding.
    const hasWildcards = trial.stdout.some(({ kind }) => kind === 'ellipsis');
    const isCut = causes.some((cause) => cause.kind === 'mismatch' && cause.diff.isCut);
    if (hasDiff && !hasWildcards && !(isCut && line !== undefined))
        return [];
    return line === undefined ? (0,excerpt/* outputLines */.jE)(output) : (0,excerpt/* linesAround */.Bw)(output, line);
}

// EXTERNAL MODULE: ./build/compiled/run/scope.js
var run_scope = __webpack_require__(7220);
// EXTERNAL MODULE: ./build/compiled/run/suite-context.js
var suite_context = __webpack_require__(8238);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./build/compiled/suite/tesh/rewrite.js
var rewrite = __webpack_require__(8666);
// EXTERNAL MODULE: ./build/compiled/text/errors.js
var errors = __webpack_require__(6501);
;// CONCATENATED MODULE: ./build/compiled/run/attempt/keep-obtained.js
// `--keep`: leaves the output of a mismatch in the file `obtained`, ready to paste into the suite.






/** Gives the note that says what became of it. */
function keepObtained(causes, { trial, scope }, settings) {
    const mismatches = causes.filter((cause) => cause.kind === 'mismatch');
    if (mismatches.length === 0)
        return [];
    const style = { ...settings.mode.dialect, rawBytes: true };
    const lines = mismatches.flatMap(({ subject, isStderr }) => {
        const outcome = (0,compare/* compare */.U)({ ...subject, needsAllLines: true }, ({ printed }) => printed);
        return outcome.kind === 'different'
            ? outcome.explanation.map((line) => `${trial.spellLine?.(line) ?? (0,rewrite/* expectationFor */.mE)(line, isStderr, style)}\n`)
            : [];
    });
    // A temporary folder would take the file with it.
    const isRemoved = scope.temporary && scope.cwd.startsWith(scope.temporary) && !settings.options.keepTmp;
    const file = external_node_path_.join(isRemoved ? settings.cwd : scope.cwd, 'obtained');
    try {
        external_node_fs_.writeFileSync(file, (0,bytes/* encodeText */.wx)(lines.join('')));
        return [`Obtained output kept as requested: ${file}`];
    }
    catch (error) {
        return [`cannot write ${file}: ${(0,errors/* reasonOf */.A3)(error)}`];
    }
}

// EXTERNAL MODULE: ./build/compiled/run/attempt/leftovers.js
var leftovers = __webpack_require__(254);
;// CONCATENATED MODULE: ./build/compiled/run/attempt/explain-failure.js
// Gathers the evidence about a failed attempt, and has judge/ word it.










async function explainFailure(ended, { causes, output, refusal }, suite) {
    const { trial, ending, scope, programs } = ended;
    const { secrets, settings } = suite;
    const { hidden } = trial.block.settings;
    const diagnosis = await ended.diagnose(causes, output);
    const remarks = [
        ...(settings.options.keepObtained ? keepObtained(causes, ended, settings) : []),
        ...(refusal ? [`not updated: ${refusal}`] : []),
    ];
    const hints = [
        ...(hidden ? [] : hintsOf({ ...hintFacts(ended, suite), causes, output, diagnosis })),
        ...(diagnosis.hint ? [diagnosis.hint] : []),
    ];
    const isOverdue = ending.status.kind === 'timedOut' && (0,suite_context/* isOutOfTime */.bK)(suite);
    const evidence = {
        trial,
        programs,
        causes: isOverdue ? causes.map((cause) => withEntryTime(cause, suite)) : causes,
        status: causes.find((cause) => cause.kind === 'shellEnded')?.status ?? ending.status,
        output: hidden ? '' : output,
        temporary: scope.temporary,
        sections: hidden ? [] : [stderrSection(causes, trial, ending, secrets), inputOf(ended, suite)],
        diagnosis,
        notes: [
            ...(0,leftovers/* survivorNotes */.y)(ending),
            ...(isOverdue ? ['that is the TIMEOUT of the whole test, which ran out here'] : []),
            ...hints.map((hint) => `hint: ${hint}`),
            ...remarks,
        ],
    };
    const { mode, maxOutputBytes } = settings;
    const context = { secrets, exitCodes: mode.exitCodes, maxOutputBytes };
    const failure = wordFailure(evidence, context);
    const masks = hidden ? [] : secretNotes(failure, ended, causes, secrets);
    return {
        failure: { ...failure, notes: [...failure.notes, ...masks] },
        findings: [...diagnosis.notes, ...(0,leftovers/* survivorNotes */.y)(ending), ...diagnosis.stack, ...remarks],
    };
}
function hintFacts({ trial, ending, scope, programs }, { secrets, settings, entry }) {
    const timeouts = [trial.block.settings, settings.options, entry].map(({ timeoutMs }) => timeoutMs);
    return {
        trial,
        ending,
        programs,
        secrets,
        lookUp: (0,run_scope/* variablesOf */.ht)(scope),
        folders: { current: scope.cwd, start: settings.cwd, suite: entry.folder },
        kindOfFile(file) {
            const stats = (0,stat/* statOf */._N)(file);
            return stats && (stats.isFile() ? 'file' : 'other');
        },
        hasDefaultTimeout: timeouts.every((ms) => ms === undefined),
    };
}
function inputOf({ trial, ending }, { secrets }) {
    const { inputName, input, inputFile } = trial;
    if (inputName === undefined || ending.status.kind === 'notStarted')
        return [];
    const start = inputFile ? (0,read_file/* readHead */.zy)(inputFile, INPUT_BYTES) : input?.subarray(0, INPUT_BYTES);
    return start?.length ? inputSection(inputName, start, secrets) : [];
}
/** The command had only what was left of the entry's time, a figure that nobody wrote. */
function withEntryTime(cause, { entry: { timeoutMs } }) {
    return cause.kind === 'status' && cause.status.kind === 'timedOut' && timeoutMs
        ? { ...cause, status: { ...cause.status, timeoutMs } }
        : cause;
}


/***/ }),

/***/ 8666:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vj: () => (/* binding */ styleOf),
/* harmony export */   ct: () => (/* binding */ applyEdits),
/* harmony export */   mE: () => (/* binding */ expectationFor)
/* harmony export */ });
/* harmony import */ var _text_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8979);
/* harmony import */ var _text_expectation_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1162);
/* harmony import */ var _text_pattern_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7270);
// Writes expected lines into a file, leaving every other byte as it was.



function styleOf({ text, form }, dialect) {
    const rawBytes = form.encoding === 'utf8' && (0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .hasInvalidBytes */ .JO)(text);
    return { unescapeBackslashes: dialect.unescapeBackslashes, rawBytes };
}
/** The line of a suite that expects this line of output and no other. */
function expectationFor(line, isStderr, style) {
    const stream = isStderr ? '2' : '';
    if (line === _text_expectation_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_NEWLINE */ .f7)
        return stream + _text_expectation_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_NEWLINE_TEXT */ .bT;
    if (line === '')
        return `${stream}>`;
    return survivesAsText(line, style) ? `${stream}> ${line}` : `${stream}~ ${(0,_text_pattern_js__WEBPACK_IMPORTED_MODULE_1__/* .literalPattern */ .Kf)(line)}`;
}
/** With `indent`, a new line is indented like the one that it replaces or follows. */
function applyEdits(file, edits, indent) {
    const { text } = file;
    const separator = text.includes('\n') || !text.includes('\r') ? '\n' : '\r';
    const lines = text.split(separator);
    const endsOpen = lines.at(-1) !== '';
    if (!endsOpen)
        lines.pop();
    // Each line carries its own CR, so that mixed line ends stay as they are.
    const crOf = (line = '') => (separator === '\n' && line.endsWith('\r') ? '\r' : '');
    const openCr = endsOpen ? crOf(lines.at(-2)) : '';
    if (endsOpen)
        lines[lines.length - 1] += openCr;
    const result = [];
    for (let number = 0; number <= lines.length; number++) {
        const line = lines[Math.max(0, number - 1)] ?? '';
        if (number > 0 && !edits.removed.has(number))
            result.push(line);
        const added = edits.added.get(number);
        if (added === undefined)
            continue;
        const margin = indent ? (/^[ \t]*/.exec(line)?.[0] ?? '') : '';
        for (const each of added)
            result.push(margin + each + crOf(line));
    }
    const joined = result.join(separator);
    if (result.length === 0)
        return { ...file, text: '' };
    return { ...file, text: endsOpen ? joined.replace(/\r$/, '') : joined + separator };
}
function survivesAsText(line, style) {
    if (/[\0-\x08\x0a-\x1f\x7f]|\\$/.test(line))
        return false;
    if (style.unescapeBackslashes && line.includes('\\\\'))
        return false;
    return line.isWellFormed() || (style.rawBytes && (0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeBytes */ .yj)((0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeText */ .wx)(line)) === line);
}


/***/ }),

/***/ 155:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aC: () => (/* binding */ valuesIn),
/* harmony export */   j8: () => (/* binding */ patternForBoth)
/* harmony export */ });
/* unused harmony export partsWithNames */
/* harmony import */ var _named_patterns_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8961);
/* harmony import */ var _pattern_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7270);
// Finds the values in a line that often change from run to run, and writes named patterns for them.


// In the order of preference. These are narrower than the patterns, which must only match: "face"
// is valid hexadecimal, and "and/or" a valid path.
const FINDERS = {
    uuid: _named_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .NAMED_PATTERNS */ .q.uuid,
    timestamp: _named_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .NAMED_PATTERNS */ .q.timestamp,
    path: String.raw `(?<![^\s"'=(\[])(?:/|[A-Z]:\\)[\w.~-](?:[^\s"'(),:;\]]*[\w/\\])?`,
    duration: _named_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .NAMED_PATTERNS */ .q.duration,
    number: String.raw `(?:(?<!\S)-)?\d+(?:\.\d+)?(?:e[-+]\d+)?`,
    hex: String.raw `0x[\da-fA-F]+|(?=[a-fA-F]{0,64}\d)[\da-fA-F]{6,}`,
};
const GROUPS = Object.entries(FINDERS).map(([name, source]) => `(?<${name}>${source})`);
// A value is no part of a longer word, or of a version such as 1.2.3.
const VALUE = new RegExp(String.raw `(?<![^\W_]|\d\.)(?:${GROUPS.join('|')})(?![^\W_]|\.\d)`, 'g');
// Testing each value of a line takes quadratic time.
const MAX_COMPARED_LENGTH = 1000;
function* valuesIn(text) {
    for (const { groups = {}, index, 0: found } of text.matchAll(VALUE)) {
        const name = Object.keys(groups).find((each) => groups[each] !== undefined);
        yield { name, text: found, start: index };
    }
}
/** The line with a named pattern in place of each of these values, which are in their order. */
function partsWithNames(line, values) {
    const parts = [];
    let at = 0;
    for (const { name, text, start } of values) {
        if (at < start)
            parts.push({ kind: 'literal', text: line.slice(at, start) });
        parts.push({ kind: 'regex', text: _named_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .NAMED_PATTERNS */ .q[name], source: `{{?${name}}}` });
        at = start + text.length;
    }
    return at < line.length ? [...parts, { kind: 'literal', text: line.slice(at) }] : parts;
}
/** If two lines differ only in such values: the pattern for both, with a name for just those. */
function patternForBoth(one, other) {
    if (one === other || Math.max(one.length, other.length) > MAX_COMPARED_LENGTH)
        return undefined;
    // Both ways, since a hexadecimal id may happen to have digits alone.
    for (const [line, second] of [
        [one, other],
        [other, one],
    ]) {
        const seconds = [...valuesIn(second)];
        const values = [...valuesIn(line)];
        if (values.length !== seconds.length)
            return undefined;
        const differing = values.filter(({ text }, at) => text !== seconds[at]?.text);
        const pattern = (0,_pattern_js__WEBPACK_IMPORTED_MODULE_1__/* .patternOf */ .Id)(partsWithNames(line, differing));
        if ((0,_pattern_js__WEBPACK_IMPORTED_MODULE_1__/* .compilePattern */ .Eb)(pattern, () => undefined)(second)) {
            return { pattern, names: [...new Set(differing.map(({ name }) => name))] };
        }
    }
    return undefined;
}


/***/ })

};
