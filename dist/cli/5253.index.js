"use strict";
exports.id = 5253;
exports.ids = [5253];
exports.modules = {

/***/ 5253:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  record: function() { return /* binding */ record; }
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./build/compiled/text/checker-marks.js
var checker_marks = __webpack_require__(9440);
// EXTERNAL MODULE: ./build/compiled/options/config.js
var config = __webpack_require__(8529);
// EXTERNAL MODULE: ./build/compiled/options/flag-values.js
var flag_values = __webpack_require__(2376);
// EXTERNAL MODULE: ./build/compiled/options/flags.js
var flags = __webpack_require__(3968);
// EXTERNAL MODULE: ./build/compiled/options/interruption.js
var options_interruption = __webpack_require__(7268);
// EXTERNAL MODULE: ./build/compiled/plan/request.js
var plan_request = __webpack_require__(1033);
// EXTERNAL MODULE: ./build/compiled/process/program-header.js
var program_header = __webpack_require__(5704);
// EXTERNAL MODULE: ./build/compiled/process/status.js
var process_status = __webpack_require__(2836);
// EXTERNAL MODULE: ./build/compiled/result/exit-codes.js
var exit_codes = __webpack_require__(6719);
// EXTERNAL MODULE: ./build/compiled/suite/terminal-size.js
var terminal_size = __webpack_require__(2911);
// EXTERNAL MODULE: ./build/compiled/text/bytes.js + 1 modules
var bytes = __webpack_require__(8979);
// EXTERNAL MODULE: ./build/compiled/text/errors.js
var errors = __webpack_require__(6501);
// EXTERNAL MODULE: ./build/compiled/text/quantities.js
var quantities = __webpack_require__(119);
// EXTERNAL MODULE: ./build/compiled/text/shell-reports.js
var shell_reports = __webpack_require__(5568);
// EXTERNAL MODULE: ./build/compiled/cli/common/command.js
var common_command = __webpack_require__(8704);
// EXTERNAL MODULE: ./build/compiled/cli/common/subcommand.js
var subcommand = __webpack_require__(7034);
// EXTERNAL MODULE: ./build/compiled/cli/common/terminal.js
var common_terminal = __webpack_require__(7965);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/compiled/match/clean.js
var clean = __webpack_require__(2365);
// EXTERNAL MODULE: ./build/compiled/match/revise/placeholders.js
var placeholders = __webpack_require__(4135);
// EXTERNAL MODULE: ./build/compiled/suite/tesh/rewrite.js
var rewrite = __webpack_require__(8666);
// EXTERNAL MODULE: ./build/compiled/text/pattern.js
var pattern = __webpack_require__(7270);
// EXTERNAL MODULE: ./build/compiled/text/shell-quote.js
var shell_quote = __webpack_require__(2195);
// EXTERNAL MODULE: ./build/compiled/text/varying-values.js
var varying_values = __webpack_require__(155);
// EXTERNAL MODULE: ./build/compiled/options/modes.js
var modes = __webpack_require__(3055);
;// CONCATENATED MODULE: ./build/compiled/cli/record/recorded-block.js
// The block that expects what a command did.








// CI machines are often several times as slow as a desk.
const TIMEOUT_MARGIN = 3;
function recordedBlock(recording) {
    const { argv, input, output, status, durationMs, terminal, folder } = recording;
    const { cleaning, dialect, timeoutMs } = (0,modes/* modeOf */.V)(undefined);
    const neededMs = durationMs * TIMEOUT_MARGIN;
    const command = (0,shell_quote/* quoteWords */.A)(argv);
    const printed = (0,clean/* cleanObtained */.C3)(output, { ...cleaning, exact: false, ignores: [] }, { line: 0 });
    const style = { ...dialect, rawBytes: false };
    // Every absolute path starts with the root.
    const isRoot = folder === external_node_path_.dirname(folder);
    const withFolder = (0,placeholders/* placeholderReplacer */.g)(isRoot ? [] : [{ text: folder, source: '${PWD}' }]);
    const lines = [
        ...(neededMs > timeoutMs ? [`! timeout ${Math.ceil(neededMs / 1000)}`] : []),
        ...(status.kind === 'signaled' ? [`! expect signal ${status.signal}`] : []),
        ...(status.kind === 'exited' && status.code !== 0 ? [`! expect return ${status.code}`] : []),
        ...(command.includes('\n') ? ['! shell'] : []),
        ...(terminal === undefined ? [] : [`! terminal ${terminal}`.trim()]),
        ...(input?.split('\n').map(inputLine) ?? []),
        // Only a shell can write a newline in an argument.
        `$ ${command.split('\n').join("'$'\\n''")}`,
        ...printed.map((line) => expectedLine(withFolder(line), recording.usesPatterns, style)),
    ];
    // The empty line lets `>> suite.tesh` add one block after another.
    return `${lines.join('\n')}\n\n`;
}
function expectedLine(line, usesPatterns, style) {
    const written = typeof line === 'string' ? [{ kind: 'literal', text: line }] : line.parts;
    const parts = written.flatMap((part, index) => {
        if (!usesPatterns || part.kind !== 'literal')
            return part;
        // What follows `${PWD}` is the rest of a path that is known.
        const values = [...(0,varying_values/* valuesIn */.aC)(part.text)].filter(({ start }) => index === 0 || start > 0);
        return (0,varying_values/* partsWithNames */.nA)(part.text, values);
    });
    const isText = typeof line === 'string' && parts.every(({ kind }) => kind === 'literal');
    return isText ? (0,rewrite/* expectationFor */.mE)(line, false, style) : `~ ${(0,pattern/* patternOf */.Id)(parts).source}`;
}
/** A last backslash or CR survives when an empty line is joined to it. */
function inputLine(text) {
    if (text === '')
        return '<';
    return /[\\\r]$/.test(text) ? `< ${text}\\\n` : `< ${text}`;
}

// EXTERNAL MODULE: ./build/compiled/options/settings.js
var options_settings = __webpack_require__(3006);
// EXTERNAL MODULE: ./build/compiled/process/choose-launcher.js + 6 modules
var choose_launcher = __webpack_require__(1351);
// EXTERNAL MODULE: ./build/compiled/process/execution.js + 1 modules
var process_execution = __webpack_require__(9844);
;// CONCATENATED MODULE: ./build/compiled/cli/record/recording.js
// Runs the command of `tesh record` as a suite would.



async function runToRecord({ argv, terminal: size, ...limits }, { settings, secrets }) {
    const { launcher } = await (0,choose_launcher/* chooseLauncher */.O)();
    const terminal = size && (await Promise.all(/* import() */[__webpack_require__.e(9432), __webpack_require__.e(3704)]).then(__webpack_require__.bind(__webpack_require__, 3704)));
    const scope = scopeOf(settings, secrets);
    const { env, cwd } = terminal?.describingTerminal(scope) ?? scope;
    const maxBytes = settings.maxOutputBytes;
    const launch = {
        ...limits,
        stages: [{ argv, env }],
        cwd,
        merge: true,
        retention: { headBytes: maxBytes, tailBytes: 0 },
    };
    const { execution, ended } = size && terminal
        ? await terminal.startOnTerminal(launcher, launch, { size, isFile: false, maxBytes, secrets })
        : await process_execution/* Execution */.Z.start(launcher, launch);
    try {
        return await ended;
    }
    finally {
        await execution.dispose();
    }
}
function scopeOf(settings, secrets) {
    const { cwd, assignments } = settings;
    const env = (0,options_settings/* assignedEnvironment */.Of)(settings, secrets);
    return { cwd, env, ignores: [], assigned: assignments.map(({ name }) => name) };
}

;// CONCATENATED MODULE: ./build/compiled/cli/record/record.js
// `tesh record -- CMD...`




















const DEFAULT_TIMEOUT_MS = 60_000;
async function record(args) {
    const command = (0,common_command/* cliCommand */.m)('tesh record')
        .usage('[options] -- CMD...')
        .description('Runs CMD and prints the block that expects what it did. Piped input is recorded too.')
        .argument('<command...>')
        .option('--timeout <time>', 'give up after this long (default: 60)', flag_values/* duration */.p0)
        .option('--terminal [COLSxROWS]', 'run it on a terminal, and type the lines of the input')
        .option('--patterns', 'write times, ids, numbers and paths as patterns such as {{?timestamp}}')
        .passThroughOptions();
    (0,flags/* withSomeRunFlags */.DF)(command, ['setenv', 'path', 'config']);
    const given = (0,flags/* givenFlags */.rd)(command.parse(withTerminalSize(args), { from: 'user' }));
    const { terminal: size, patterns = false } = command.opts();
    const terminal = size === undefined ? undefined : (0,terminal_size/* parseTerminalSize */.R)(size);
    if (size !== undefined && !terminal)
        throw new errors/* UsageError */.eb(`--terminal needs ${terminal_size/* TERMINAL_SIZES */.w}`);
    const { setenv, path, maxOutput } = await (0,config/* withConfig */.N)(given, 'suites');
    const request = (0,plan_request/* planRequest */.N)({ setenv, path, maxOutputBytes: maxOutput });
    const piped = (0,common_terminal/* isTerminal */.Hd)(0) ? '' : (0,bytes/* decodeBytes */.yj)(await (0,common_terminal/* readStandardInput */.eG)());
    // On a terminal every line ends with Enter, so a last newline starts no line of its own.
    const input = piped === '' ? undefined : terminal ? piped.replace(/\n$/, '') : piped;
    const { signal, received } = (0,options_interruption/* catchInterruption */.H)();
    const argv = command.args;
    const timeoutMs = given.timeout ?? DEFAULT_TIMEOUT_MS;
    const { status, stages, stdout, unwrapped, durationMs } = await runToRecord({ argv, input: input === undefined ? input : (0,bytes/* encodeText */.wx)(input), terminal, timeoutMs, signal }, request);
    const output = (0,bytes/* decodeBytes */.yj)(stdout.head);
    const interruption = received();
    if (interruption)
        return (0,subcommand/* exitBySignal */.I)(interruption);
    if (status.kind === 'timedOut' || status.kind === 'notStarted') {
        (0,common_terminal/* printError */.yJ)(`nothing recorded: ${(0,process_status/* describeStatus */.Wn)(status)}`);
        return status.kind === 'timedOut' ? exit_codes/* EXIT_TIMEOUT */.x_ : exit_codes/* OFFSET_CODES */.Jd.notStarted(status.code);
    }
    if (stdout.droppedBytes > 0) {
        (0,common_terminal/* printError */.yJ)(`nothing recorded: the output exceeds ${(0,quantities/* formatSize */.Xq)(request.settings.maxOutputBytes)}`);
        return exit_codes/* EXIT_MISMATCH */.O1;
    }
    if (status.kind === 'signaled') {
        (0,common_terminal/* printError */.yJ)(`it was ${(0,process_status/* describeStatus */.Wn)(status)}; the block expects that`);
    }
    const text = unwrapped?.head.toString() ?? output;
    const ranShell = stages.some(({ path }) => (0,program_header/* isShell */.H7)(path));
    if ((0,checker_marks/* holdsCheckerReport */.A)(text) || (0,shell_reports/* holdsShellReport */.V$)(text, ranShell)) {
        (0,common_terminal/* printError */.yJ)('its output holds a crash report; the block expects that');
    }
    (0,common_terminal/* print */.yy)(missingLineEnds());
    const recording = { argv, input, output, status, durationMs, terminal: size };
    const { cwd: folder } = request.settings;
    (0,common_terminal/* print */.yy)((0,bytes/* encodeText */.wx)(recordedBlock({ ...recording, folder, usesPatterns: patterns })));
    return 0;
}
/** Commander would take the program of `--terminal vi` for the size. */
function withTerminalSize(args) {
    const words = [...args];
    for (let at = 0; /^--\w/.test(words[at] ?? ''); at++) {
        if (['--timeout', '--setenv', '--path'].includes(words[at] ?? ''))
            at++;
        else if (words[at] === '--terminal') {
            if (/^\d+x\d+$/i.test(words[at + 1] ?? ''))
                at++;
            else
                words[at] = '--terminal=';
        }
    }
    return words;
}
/** Under `>>suite.tesh`, what it takes to end the suite's last block. */
function missingLineEnds() {
    try {
        const stats = external_node_fs_.fstatSync(1);
        if (!stats.isFile() || stats.size === 0)
            return '';
        const text = external_node_fs_.readFileSync('/dev/fd/1', 'latin1').slice(-4).replaceAll('\r', '');
        return text.endsWith('\n\n') ? '' : text.endsWith('\n') ? '\n' : '\n\n';
    }
    catch {
        // Only Linux lets us read it back.
        return '\n\n';
    }
}


/***/ }),

/***/ 4135:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: function() { return /* binding */ placeholderReplacer; },
/* harmony export */   p: function() { return /* binding */ asExpected; }
/* harmony export */ });
/* harmony import */ var _text_expectation_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1162);
/* harmony import */ var _text_pattern_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7270);
/* harmony import */ var _text_regex_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3051);
/* harmony import */ var _clean_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2365);
// A new line as it will be expected: as text, or as a pattern where part of it changes at each run.




/** A placeholder's text is never taken for part of a longer word or number. The longest wins. */
function placeholderReplacer(placeholders) {
    const partsByText = new Map();
    for (const { text, source } of placeholders.toReversed()) {
        const pattern = (0,_text_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .parsePattern */ .EY)(source);
        if (text !== '' && 'parts' in pattern)
            partsByText.set(text, pattern.parts);
    }
    if (partsByText.size === 0)
        return (line) => line;
    const choices = [...partsByText.keys()]
        .sort((a, b) => b.length - a.length)
        .map((text) => (0,_text_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeRegex */ .$f)(text)
        .replace(/^(?=\w|\\\/)/, '(?<![A-Za-z\\d])')
        .replace(/(?<=\w)$/, '(?![A-Za-z\\d])'));
    const finder = new RegExp(`(${choices.join('|')})`);
    const holdsOne = ({ kind, text }) => kind === 'literal' && finder.test(text);
    const replaceIn = ({ text }) => text
        .split(finder)
        .flatMap((piece, at) => (at % 2 ? (partsByText.get(piece) ?? []) : literalParts(piece)));
    return (line) => {
        const parts = typeof line === 'string' ? literalParts(line) : line.parts;
        if (!parts.some(holdsOne))
            return line;
        return (0,_text_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .patternOf */ .Id)(parts.flatMap((part) => (holdsOne(part) ? replaceIn(part) : part)));
    };
}
/** As a suite will hold it: a line that cleaning would alter is written as a pattern. */
function asExpected(written, line) {
    const place = { line, lastLine: line };
    if (written === _clean_js__WEBPACK_IMPORTED_MODULE_2__/* .ELLIPSIS */ .Gr)
        return { kind: 'ellipsis', ...place };
    if (typeof written === 'object')
        return { kind: 'pattern', pattern: written, ...place };
    if (written === _text_expectation_js__WEBPACK_IMPORTED_MODULE_3__/* .NO_NEWLINE */ .f7)
        return { kind: 'noNewline', ...place };
    if (!/[\r\x1b]/.test(written))
        return { kind: 'text', text: written, ...place };
    return { kind: 'pattern', pattern: (0,_text_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .patternOf */ .Id)(literalParts(written)), ...place };
}
function literalParts(text) {
    return text === '' ? [] : [{ kind: 'literal', text }];
}


/***/ }),

/***/ 8666:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vj: function() { return /* binding */ styleOf; },
/* harmony export */   ct: function() { return /* binding */ applyEdits; },
/* harmony export */   mE: function() { return /* binding */ expectationFor; }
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

/***/ 9440:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: function() { return /* binding */ CHECKER_MARKS; },
/* harmony export */   A: function() { return /* binding */ holdsCheckerReport; }
/* harmony export */ });
// The line that opens a report of a sanitizer or of valgrind, which no test means to print.
const VALGRIND_ERRORS = [
    'Invalid (?:read|write|free)',
    'Mismatched free',
    'Conditional jump or move',
    'Use of uninitialised',
    'Syscall param',
    'Source and destination overlap',
    'Jump to the invalid address',
    'Stack overflow in thread',
    "Argument '\\w+' of function",
    'Process terminating with default action of signal \\d+ \\((SIG(?:SEGV|ABRT|BUS|FPE|ILL|TRAP))',
    '[\\d,]+ (?:\\([^)]*\\) )?bytes in [\\d,]+ blocks are definitely lost',
].join('|');
// Interpreters print `file:line: runtime error: ` too, so only UBSan's own wording counts.
const UBSAN_MESSAGES = [
    '(?:un)?signed integer overflow: ',
    '(?:negation|division|left shift) of .* cannot be represented in type',
    'left shift of negative value',
    'shift exponent \\S+ is ',
    'index \\S+ out of bounds for type ',
    "[a-z -]+ (?:null pointer of type '|(?:misaligned )?address 0x)",
    'null pointer (?:passed as argument|returned from function|passed to)',
    'load of value \\S+, which is not a valid value',
    '\\S+ is outside the range of representable values',
    'variable length array bound evaluates',
    'execution reached (?:the end of a value-returning|an unreachable program point)',
    'applying (?:non-)?zero offset ',
    '(?:addition|subtraction) of unsigned offset',
    'pointer index expression with base',
    'implicit conversion from type ',
    'passing zero to ',
    'assumption (?:of \\d+ byte alignment|is violated)',
    'call to function .* through pointer to incorrect function type',
    'control flow integrity check',
    'invalid ObjC cast',
    'access out of bounds$',
].join('|');
// Any interpreter may say "division by zero" or "index 3 out of bounds", so those count
// only in a file that UBSan can check.
const NATIVE_SOURCE = '(?:\\.(?:[chiCH](?:c|h|pp|xx|\\+\\+)?|t(?:cc|pp)|in[cl]|def|mm?|cu|[yl]{1,2}|[fF]\\d*)|/include/\\S+)';
const UBSAN = `: runtime error: (?:${UBSAN_MESSAGES})|${NATIVE_SOURCE}:\\d+(?::\\d+)?: runtime error: (?:division by zero|index \\S+ out of bounds)$`;
const SANITIZERS = '(?:(?:HW)?Address|Leak|Memory|Thread|Type|Realtime|Numerical(?:Stability)?|UndefinedBehavior)Sanitizer';
const MAX_LINE_LENGTH = 1000;
const CHECKER_MARKS = {
    sanitizer: new RegExp(`(?:ERROR|WARNING): (${SANITIZERS}): (?:attempting )?(.*)`),
    undefinedBehaviour: new RegExp(UBSAN),
    // clang adds this to any report of UBSan, even one whose wording is new to us.
    undefinedBehaviourSummary: /^SUMMARY: UndefinedBehaviorSanitizer: /,
    valgrind: new RegExp(`==\\d+== ((?:${VALGRIND_ERRORS}).*?)(?: in loss record.*|: dumping core)?$`),
    helgrind: /==\d+== (Possible data race during \w+|Thread #\d+(?::| unlocked) .*)/,
};
function holdsCheckerReport(output) {
    if (!/Sanitizer|runtime error|==\d+== /.test(output))
        return false;
    const marks = Object.values(CHECKER_MARKS);
    // The regexes backtrack, which stays cheap on short lines. A report may follow a long prompt.
    return output
        .split(/\r?\n/)
        .some((line) => [line.slice(0, MAX_LINE_LENGTH), line.slice(-MAX_LINE_LENGTH)].some((end) => marks.some((mark) => mark.test(end))));
}


/***/ }),

/***/ 155:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aC: function() { return /* binding */ valuesIn; },
/* harmony export */   j8: function() { return /* binding */ patternForBoth; },
/* harmony export */   nA: function() { return /* binding */ partsWithNames; }
/* harmony export */ });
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
;