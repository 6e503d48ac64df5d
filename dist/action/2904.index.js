export const id = 2904;
export const ids = [2904];
export const modules = {

/***/ 52904:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  diagnose: () => (/* binding */ diagnose),
  diagnoseInShell: () => (/* binding */ diagnoseInShell),
  unreadReports: () => (/* binding */ unreadReports)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/compiled/process/signals.js
var signals = __webpack_require__(13897);
// EXTERNAL MODULE: ./build/compiled/process/status.js
var process_status = __webpack_require__(62836);
// EXTERNAL MODULE: ./build/compiled/text/excerpt.js
var excerpt = __webpack_require__(79277);
// EXTERNAL MODULE: ./build/compiled/text/shell-reports.js
var shell_reports = __webpack_require__(25568);
;// CONCATENATED MODULE: ./build/compiled/diagnose/diagnosis.js
const NO_DIAGNOSIS = { findings: [], notes: [], stack: [] };

// EXTERNAL MODULE: ./build/compiled/text/regex.js
var regex = __webpack_require__(13051);
;// CONCATENATED MODULE: ./build/compiled/diagnose/frameworks/framework.js
const MAX_DETAIL_LINES = 40;
const MAX_SUMMARY_LINES = 4;
const MAX_STATEMENT_LINES = 20;
// A framework's own macro, or one of the user's that wraps it.
const ASSERTION_CALL = /\b(?:[A-Z][A-Z\d_]{2,}|\w*(?:assert|expect|check|fail|abort|mock)\w*) *\(/;
/** Each line that matches, with its index and its groups. */
function* matchingLines(lines, pattern) {
    for (const [index, line] of lines.entries()) {
        const match = pattern.exec(line);
        if (match)
            yield [index, match];
    }
}
/** The lines that follow `index`, up to the first that matches `end`, or a limit. */
function linesAfter(lines, index, end, maxLines = MAX_DETAIL_LINES) {
    const taken = [];
    for (let at = index + 1; at < lines.length && taken.length < maxLines; at++) {
        const line = lines[at] ?? '';
        if (end.test(line))
            break;
        taken.push(line);
    }
    return taken;
}
/** Joins the start of a framework's message into one line. */
function oneLine(lines) {
    return lines
        .map((line) => line.trim().replace(/\s+/g, ' '))
        .filter(Boolean)
        .slice(0, MAX_SUMMARY_LINES)
        .reduce((text, line) => text ? `${text}${/(?:[:,.;!]|\b(?:and|where))$/.test(text) ? '' : ';'} ${line}` : line, '');
}
function expectedAndWas(expected, obtained) {
    return `expected ${expected}, was ${obtained}`;
}
/**
 * The place of an assertion in C or C++, as `__FILE__` and `__LINE__` give it. A relative name
 * could be any file of that name, so the line must hold an assertion. Of two files where it does,
 * the one that also names the case is tried first.
 */
function macroFrames(file = '', number = '', caseName = '') {
    const line = Number(number);
    const words = caseName.match(/[A-Za-z_]\w*/g)?.slice(-2) ?? [];
    const namesCase = (source) => words.length > 0 && words.every((word) => source.some((text) => text.includes(word)));
    const asserts = (source) => ASSERTION_CALL.test(statementAt(source, line));
    const checks = [
        (source) => asserts(source) && namesCase(source),
        (source) => asserts(source) || (statementAt(source, line).includes('(') && namesCase(source)),
    ];
    return checks.map((fits) => ({ file, line, fits, mayFollowPrompt: true }));
}
/** From the start of a statement to `line`. For a macro of several lines, clang names the last. */
function statementAt(source, line) {
    const above = source.slice(Math.max(0, line - 1 - MAX_STATEMENT_LINES), line - 1);
    const start = above.findLastIndex((text) => /[;{}]\s*(?:\/[/*].*)?$|^\s*(?:#|$)/.test(text)) + 1;
    return [...above.slice(start), source[line - 1] ?? ''].join('\n');
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/frameworks/boost.js
// Boost.Test.


// On macOS it prints `file:line:` for Xcode.
const ERROR = /^(.+?)(?:\((\d+)\)|:(\d+)): (?:fatal )?error: in "(.*?)": (.*)/;
const END = /^(?! |Failure occurred|Mismatch|Collections|Dynamic exception|std::exception::)/;
const SIGNALS = [
    [/^memory access violation.*(?:alignment|physical|hardware)/, 'SIGBUS'],
    [/^memory access violation/, 'SIGSEGV'],
    [/^signal: SIGABRT/, 'SIGABRT'],
    [/^signal: (?:integer|floating point|invalid floating|subscript|SIGFPE)/, 'SIGFPE'],
    [/^signal: (?:illegal|privileged|SIGILL)/, 'SIGILL'],
];
const BOOST_TEST = {
    name: 'Boost.Test',
    mark: /error: in "/,
    coreSwitch: { BOOST_TEST_CATCH_SYSTEM_ERRORS: 'no' },
    *read(lines) {
        const counts = new Map();
        for (const [outputLine, match] of matchingLines(lines, ERROR)) {
            const failure = failureAt(lines, outputLine, match);
            const { case: name = '', frames = [] } = failure;
            counts.set(name, (counts.get(name) ?? 0) + 1);
            yield {
                ...failure,
                // This runs after all of the output has been read, so the count is complete.
                async locate(find) {
                    const located = await find(frames);
                    const allowed = located ? expectedFailures(located.source, name) : 0;
                    return (counts.get(name) ?? 0) <= allowed ? 'notAFailure' : located;
                },
            };
        }
    },
};
function failureAt(lines, outputLine, [, file = '', line, macLine, name, message = '']) {
    const details = [message, ...linesAfter(lines, outputLine, END)];
    const common = { case: name, message, details, outputLine };
    if (/^signal: SIGALRM|^Test \w+ timed out|^Timeout for the test/.test(message)) {
        return { ...common, kind: 'timeout', message: 'stopped by its Boost.Test timeout' };
    }
    if (file.endsWith('unknown location')) {
        const signal = SIGNALS.find(([words]) => words.test(message))?.[1];
        return { ...common, kind: signal ? 'signal' : 'exception', signal };
    }
    const frames = macroFrames(file, line ?? macLine, name);
    if (!message.includes(': Throw in function '))
        return { ...common, kind: 'assertion', frames };
    // For BOOST_THROW_EXCEPTION it gives the place of the throw, and names the function as the case.
    const what = /^std::exception::what: (.*)/m.exec(details.join('\n'))?.[1] ?? 'with no message';
    return { ...common, kind: 'exception', message: `C++ exception: ${what}`, frames };
}
/** How many failures a case's declaration allows. They are printed exactly as any other is. */
function expectedFailures(source, casePath) {
    const name = (0,regex/* escapeRegex */.$f)(casePath.slice(casePath.lastIndexOf('/') + 1));
    const declaration = new RegExp(String.raw `_EXPECTED_FAILURES\s*\(\s*${name}\s*,\s*(\d+)|_TEST_CASE\s*\(\s*${name}\s*,[^{;]*\bexpected_failures\s*\(\s*(\d+)`);
    return Number(declaration.exec(source.join('\n'))?.findLast(Boolean) ?? 0);
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/frameworks/catch2.js

const DASHES = '-'.repeat(40);
const DOTS = /^\.{40,}$/;
const PLACE = /^(.+?)(?::(\d+)|\((\d+)\))$/;
const FAILED = /^(.+?(?::\d+|\(\d+\))): (?:FAILED:|failed: (.+))$/;
const COMPACT_SUMMARY = /^(?:Failed .*test cases?, failed|test cases: +\d+ \|)/;
// Outside any assertion, the place is the last one that passed, or else the TEST_CASE.
const UNKNOWN_PLACE = /\{Unknown expression after the reported line\}|^(?:due to )?unexpected exception (?!.*; expression was: )/;
const MAX_HEADING_LINES = 30;
const MAX_CASE_LINES = 2000;
const CATCH2 = {
    name: 'Catch2',
    mark: /[\d)]: (?:FAILED:|failed: )/,
    *read(lines) {
        const hasSummary = lines.some((line) => COMPACT_SUMMARY.test(line));
        let heading;
        for (const [index, line] of lines.entries()) {
            if (DOTS.test(line))
                heading = headingAbove(lines, index) ?? heading;
            const [, place, compact] = FAILED.exec(line) ?? [];
            // Other programs print "file:3: failed: ..." too.
            if (place === undefined || (compact ? heading || !hasSummary : !heading))
                continue;
            const details = compact ? [compact] : linesAfter(lines, index, /^$|: FAILED:$/);
            const failure = failureOf(details, place, heading);
            const { frames = [] } = failure;
            // The compact reporter has no headings, so only the assertion's own place leads to its case.
            const locate = unlessMayFail(frames, heading?.frames ?? frames);
            yield { ...failure, case: heading?.name, details, outputLine: index, locate };
        }
    },
};
/** Dashes, the name of the case, its sections indented, dashes, the place, and then the dots. */
function headingAbove(lines, dots) {
    const above = lines.slice(Math.max(0, dots - MAX_HEADING_LINES), dots);
    const end = above.findLastIndex((line) => line.endsWith(DASHES));
    const start = above.slice(0, Math.max(0, end)).findLastIndex((line) => line.endsWith(DASHES));
    if (start < 0)
        return undefined;
    // A long name or path is wrapped at 80 columns.
    const name = above
        .slice(start + 1, end)
        .map((line, index) => (index > 0 && line.startsWith('  ') ? `/ ${line.trim()}` : line.trim()))
        .join(' ');
    return { name, frames: framesAt(above.slice(end + 1).join(''), name) };
}
function failureOf(details, place, heading) {
    const text = details.map((line) => line.trim()).join(' ');
    const signal = /fatal error condition(?::| with message:) '?(SIG\w+)/.exec(text)?.[1];
    if (signal)
        return { kind: 'signal', signal, message: signal };
    const frames = UNKNOWN_PLACE.test(text) ? [] : framesAt(place, heading?.name);
    const thrown = /unexpected exception with messages?: (.*?)(?:; expression was: .*)?$/.exec(text)?.[1];
    if (thrown)
        return { kind: 'exception', message: `C++ exception: ${thrown}`, frames };
    const message = text.replace(/^explicitly with (?:\d+ )?messages?: /, '');
    return { kind: 'assertion', message: oneLine([message]), frames };
}
function framesAt(place, name) {
    const [, file, line, msvcLine] = PLACE.exec(place) ?? [];
    return file ? macroFrames(file, line ?? msvcLine, name) : [];
}
function unlessMayFail(frames, heading) {
    return async (find) => {
        const declared = await find(heading);
        return declared && mayFail(declared.source, declared.frame.line ?? 0)
            ? 'notAFailure'
            : find(frames);
    };
}
/** A case tagged [!mayfail] or [!shouldfail] prints its failures exactly as any other does. */
function mayFail(source, line) {
    const above = source.slice(Math.max(0, line - MAX_CASE_LINES), line);
    const start = above.findLastIndex((text) => /^\s*\w*(?:TEST_CASE|SCENARIO)\w* *\(/.test(text));
    if (start < 0)
        return false;
    const first = line - above.length + start;
    const [declaration = ''] = source
        .slice(first, first + MAX_HEADING_LINES)
        .join('\n')
        .split(/\)\s*\{/);
    const before = source.slice(first, line - 1).join('\n');
    const hasEnded = before.includes('}') && before.split('}').length >= before.split('{').length;
    return !hasEnded && /\[!(?:may|should)fail\]/.test(declaration);
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/frameworks/check.js
// Check, the C framework.


const RESULT = /^(.+?):(\d+):([FES]):(.*?):(\w+):\d+: (\(after this point\) )?(.*)/;
const CHECK = {
    name: 'Check',
    mark: /%: Checks: |\d:[FES]:/,
    forks: { summary: /%: Checks: /, caseFunction: /_fn$/ },
    *read(lines) {
        for (const [outputLine, [, file, line, , group, test = '', isAfter, message = ''],] of matchingLines(lines, RESULT)) {
            const common = {
                case: `${group}:${test}`,
                message,
                outputLine,
                functions: [`${test}_fn`, test],
            };
            const number = /^Received signal (\d+)/.exec(message)?.[1];
            // For these three, the place is only the last line that passed.
            if (number)
                yield { ...common, kind: 'signal', signal: (0,signals/* signalByNumber */.j7)(Number(number)).name };
            else if (message.startsWith('Test timeout expired')) {
                yield { ...common, kind: 'timeout', message: 'stopped by its Check timeout' };
            }
            else if (isAfter || message.startsWith('Early exit'))
                yield { ...common, kind: 'exit' };
            else
                yield { ...common, kind: 'assertion', frames: macroFrames(file, line, test) };
        }
    },
};

;// CONCATENATED MODULE: ./build/compiled/diagnose/frameworks/cmocka.js
// cmocka, with its standard output or TAP.


const RUN = /\[ RUN {6}\] (.*)|^not ok \d+ - (.*)/;
const cmocka_FAILED = /\[ {2}FAILED {2}\] (\S+)$/;
const cmocka_PLACE = /(?:\[ {3}LINE {3}\] --- |^# )(.+):(\d+): error: Failure!/;
const SIGNAL = /Test failed with exception: .*\((\d+)\)/;
const cmocka_ERROR = /\[ {2}ERROR {3}\] --- (.+)/;
// fail_msg prints its text by itself, before the rest.
const MESSAGE_START = /\[ {2}ERROR {3}\] --- (?!\[ {3}LINE)|^ERROR: |^Could not run test: |^# (?=\S)/;
const MAX_MESSAGE_LINES = 30;
const CMOCKA = {
    name: 'cmocka',
    mark: /: error: Failure!|\[ {2}ERROR {3}\] --- |Test failed with exception: /,
    coreSwitch: { CMOCKA_TEST_ABORT: '1' },
    *read(lines) {
        let [running, start] = [undefined, 0];
        for (const [index, line] of lines.entries()) {
            const [, started, inTap] = RUN.exec(line) ?? [];
            if (started ?? inTap)
                [running, start] = [started ?? inTap, index];
            if (!cmocka_PLACE.test(line) && !SIGNAL.test(line)) {
                if (cmocka_ERROR.test(line))
                    yield* ownErrorAt(lines, index);
                continue;
            }
            // Its progress goes to stdout and its errors to stderr, so the name after the error is the surer.
            const name = cmocka_FAILED.exec(lines[index + 1] ?? '')?.[1] ?? running;
            const own = lines.slice(Math.max(start, index - MAX_MESSAGE_LINES), index + 1);
            yield { case: name, outputLine: index, ...cmocka_failureOf(own, name) };
            start = index + 1;
        }
    },
};
function cmocka_failureOf(lines, name) {
    const last = lines.at(-1) ?? '';
    const [, file, line] = cmocka_PLACE.exec(last) ?? [];
    if (file === undefined) {
        const signal = (0,signals/* signalByNumber */.j7)(Number(SIGNAL.exec(last)?.[1])).name;
        return { kind: 'signal', signal, message: signal, functions: name ? [name] : [] };
    }
    const first = lines.slice(0, -1).findLastIndex((text) => MESSAGE_START.test(text));
    const details = first < 0 ? [] : lines.slice(first, -1).map((text) => text.split(MESSAGE_START).at(-1) ?? '');
    // It prints integers in hexadecimal, and does not say which side is the expected one.
    const message = oneLine(details).replace(/^(0x[\da-f]+|0) != (0x[\da-f]+|0)$/, (text, left, right) => `${BigInt.asIntN(64, BigInt(left))} != ${BigInt.asIntN(64, BigInt(right))} (${text})`);
    return {
        kind: 'assertion',
        message,
        details,
        frames: macroFrames(file, line, name),
    };
}
/** An error of cmocka's own, as when a mock has no value to return, has no LINE after it. */
function ownErrorAt(lines, outputLine) {
    const rest = linesAfter(lines, outputLine, /\[ +[A-Z]+ +\] /);
    const name = cmocka_FAILED.exec(lines[outputLine + rest.length + 1] ?? '')?.[1];
    if (name === undefined)
        return [];
    const details = [cmocka_ERROR.exec(lines[outputLine] ?? '')?.[1] ?? '', ...rest];
    const [, file, line] = /^(.+):(\d+): error: /m.exec(details.join('\n')) ?? [];
    const frames = file ? macroFrames(file, line, name) : [];
    return [
        { kind: 'assertion', case: name, message: oneLine(details), details, outputLine, frames },
    ];
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/frameworks/cpputest.js
// CppUTest.

const FAILURE = /^(.+?)(?::(\d+)|\((\d+)\)): error: Failure in TEST\((\w+), (\w+)\)/;
// For an assertion outside the test's body, the first place is the TEST, and this one follows.
const OWN_PLACE = /^(.+?)(?::(\d+)|\((\d+)\)): error:$/;
const CPPUTEST = {
    name: 'CppUTest',
    mark: /: error: Failure in TEST\(/,
    *read(lines) {
        for (const [outputLine, match] of matchingLines(lines, FAILURE)) {
            const name = `${match[4]}.${match[5]}`;
            const ownPlace = OWN_PLACE.exec(lines[outputLine + 1] ?? '');
            const [, file, line, msvcLine] = ownPlace ?? match;
            const details = linesAfter(lines, outputLine + (ownPlace ? 1 : 0), /^$|: error: Failure in /);
            const text = details.join('\n');
            const common = { case: name, details, outputLine };
            // These are placed on the TEST, which is not where they happened.
            if (text.startsWith('\tMemory leak(s) found')) {
                const [, allocatedIn, allocatedAt] = /Allocated at: (.+) and line: (\d+)/.exec(text) ?? [];
                const frames = allocatedIn ? macroFrames(allocatedIn, allocatedAt, name) : [];
                yield { ...common, kind: 'leak', message: 'CppUTest found a memory leak', frames };
            }
            else if (/^\t(?:Unexpected exception|Failed in separate process|Mock Failure|Deallocating|Allocation\/|Memory corruption)/.test(text)) {
                yield {
                    ...common,
                    kind: text.includes('exception') ? 'exception' : 'assertion',
                    message: oneLine(details),
                };
            }
            else {
                const [, expected, obtained] = /^\texpected <(.*)>\n\tbut was +<(.*)>/m.exec(text) ?? [];
                const message = expected === undefined
                    ? oneLine(details)
                    : expectedAndWas(`<${expected}>`, `<${obtained}>`);
                yield {
                    ...common,
                    kind: 'assertion',
                    message,
                    frames: macroFrames(file, line ?? msvcLine, name),
                };
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/compiled/diagnose/frameworks/criterion.js
// Criterion.

const PREFIX = '[----] ';
const ASSERTION = /\[----\] (.+?):(\d+): Assertion [Ff]ailed:? ?(.*)/;
const FAIL = /\[FAIL\] (\w+)::(\w+)(?:: (.*))?/;
const criterion_END = /^(?!\[----\] )|:\d+: (?:Assertion [Ff]ailed|Unexpected signal)/;
const CRITERION = {
    name: 'Criterion',
    mark: /\[----\] |\[====\] Synthesis: /,
    forks: { summary: /\[====\] Synthesis: /, caseFunction: /_impl$/ },
    *read(lines) {
        let pending = [];
        for (const [outputLine, line] of lines.entries()) {
            if (ASSERTION.test(line))
                pending.push(outputLine);
            const [, suite, test, ending = ''] = FAIL.exec(line) ?? [];
            if (suite === undefined)
                continue;
            const name = `${suite}::${test}`;
            for (const at of pending)
                yield assertionAt(lines, at, name);
            const common = { case: name, outputLine, functions: [`${suite}_${test}_impl`] };
            if (ending.startsWith('CRASH')) {
                yield {
                    ...common,
                    kind: 'signal',
                    message: 'killed by a signal that Criterion does not name',
                };
            }
            else if (ending.startsWith('Timed out')) {
                yield { ...common, kind: 'timeout', message: 'stopped by its Criterion timeout' };
            }
            else if (pending.length === 0) {
                yield { ...common, kind: 'exit', message: 'failed with no assertion' };
            }
            pending = [];
        }
        for (const at of pending)
            yield assertionAt(lines, at);
    },
};
function assertionAt(lines, outputLine, name) {
    const [, file, line, first = ''] = ASSERTION.exec(lines[outputLine] ?? '') ?? [];
    const rest = linesAfter(lines, outputLine, criterion_END).map((text) => text.slice(PREFIX.length));
    const details = [first, ...rest].filter((text) => text.trim() !== '');
    const message = oneLine(details);
    return {
        kind: 'assertion',
        case: name,
        message,
        details,
        outputLine,
        frames: macroFrames(file, line, name),
    };
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/frameworks/doctest.js
// doctest, the C++ framework.

// A scenario's name has no "TEST CASE:" before it.
const HEADING = /^(?:TEST CASE: {2}(.*)| {2}(Scenario: .*))/;
const doctest_ERROR = /^(.+?)(?::(\d+)|\((\d+)\)): (?:FATAL )?ERROR: (.*)/;
const TIMEOUT = /^Test case exceeded time limit of ([\d.]+)!/;
const EXCUSED = /so marking it as not failed/;
const DOCTEST = {
    name: 'doctest',
    mark: /TEST CASE: {2}|\[doctest\] /,
    *read(lines) {
        let name;
        let pending = [];
        for (const [index, line] of lines.entries()) {
            const [, plain, scenario] = HEADING.exec(line) ?? [];
            const next = plain ?? scenario;
            // The heading is repeated for each subcase, and an excuse comes after the last of them.
            if (next !== undefined && next !== name) {
                for (const at of pending)
                    yield doctest_failureAt(lines, at, name);
                [name, pending] = [next, []];
            }
            else if (EXCUSED.test(line))
                pending = [];
            else if (name !== undefined && (doctest_ERROR.test(line) || TIMEOUT.test(line)))
                pending.push(index);
        }
        for (const at of pending)
            yield doctest_failureAt(lines, at, name);
    },
};
function doctest_failureAt(lines, outputLine, name) {
    const text = lines[outputLine] ?? '';
    const common = { case: name, outputLine };
    const [, file, line, msvcLine, first] = doctest_ERROR.exec(text) ?? [];
    if (first === undefined) {
        return {
            ...common,
            kind: 'timeout',
            message: `took longer than its doctest timeout of ${Number(TIMEOUT.exec(text)?.[1])} s`,
        };
    }
    // These two are placed on the TEST_CASE, which is not where they happened.
    const [, crashed, thrown] = /^test case (?:CRASHED: (\w+)|THREW exception: (.*))/.exec(first) ?? [];
    if (crashed)
        return { ...common, kind: 'signal', signal: crashed, message: crashed };
    if (thrown)
        return { ...common, kind: 'exception', message: `C++ exception: ${thrown}` };
    const details = [first, ...linesAfter(lines, outputLine, /^$|: (?:FATAL )?ERROR: /)];
    return {
        ...common,
        kind: 'assertion',
        message: oneLine(details),
        details,
        frames: macroFrames(file, line ?? msvcLine, name),
    };
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./build/compiled/files/stat.js
var stat = __webpack_require__(41614);
// EXTERNAL MODULE: ./build/compiled/text/bytes.js
var bytes = __webpack_require__(23167);
;// CONCATENATED MODULE: ./build/compiled/diagnose/sources/functions.js
// Checks that a line of a source file is inside the function that a stack frame names.

const NOT_NAMES = /^(?:operator|const|volatile|lambda|closure|func\d+|anonymous|namespace)$/;
// A test framework's macro makes these functions, so the source has only the macro's name.
const CASE_FUNCTION = /^(?:[Tt]estBody|test_method|DOCTEST_ANON_\w+|_*C_A_T_C_H_\w+|CATCH2_INTERNAL_\w+|TEST_\w+_|\w+_(?:fn|impl))$/;
const CASE_MACRO = String.raw `(?:[A-Z_]*(?:TEST|SCENARIO)[A-Z_]*|(?:Parameterized)?Test)(?= *\()`;
const COMMENTS_AND_LITERALS = /\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])'/g;
// How far above the line its function may start, and how often the name may come in between.
const MAX_FUNCTION_LINES = 5000;
const MAX_MENTIONS = 100;
/** For languages with braces. A member may be named by its class. */
function encloses(source, name, line) {
    const word = plainName(name);
    if (word === undefined)
        return false;
    const code = source
        .slice(Math.max(0, line - MAX_FUNCTION_LINES), line + 1)
        .join('\n')
        .replace(COMMENTS_AND_LITERALS, (text) => text.replace(/[^\n]+/g, ' '));
    // The code ends with the line after, where the brace may be.
    const lines = code.split('\n');
    const index = Math.min(line, MAX_FUNCTION_LINES) - 1;
    const start = lines.slice(0, index).reduce((sum, text) => sum + text.length + 1, 0);
    const end = start + (lines[index]?.length ?? 0);
    const names = [(0,regex/* escapeRegex */.$f)(word), ...(CASE_FUNCTION.test(word) ? [CASE_MACRO] : [])].join('|');
    const mentions = [
        ...code.slice(0, end).matchAll(new RegExp(`(?<![\\w.]|->)(?:${names})\\b`, 'g')),
    ];
    return mentions.slice(-MAX_MENTIONS).some((mention) => endOfBody(code, mention.index) >= start);
}
/** Fortran ignores case. Its compilers add `_` to a name, and may call the main program MAIN__. */
function enclosesInFortran(source, name, line) {
    const word = name === 'MAIN__' ? '\\w+' : (0,regex/* escapeRegex */.$f)((plainName(name) ?? '').replace(/_$/, ''));
    const unit = name === 'MAIN__' ? 'program' : '(?:program|subroutine|function|procedure)';
    const startOrEnd = new RegExp(`^[^!]*\\b${unit}\\s+${word}_?\\b`, 'i');
    const above = source.slice(0, line - 1);
    const nearest = above.findLast((text) => startOrEnd.test(text));
    // A main program needs no PROGRAM statement.
    if (nearest === undefined) {
        return name === 'MAIN__' && !above.some((text) => /^\s*module\b/i.test(text));
    }
    return !/^\s*end/i.test(nearest);
}
/** Where the body that follows a name closes; -1 if the name is only called or declared there. */
function endOfBody(code, from) {
    let [parentheses, braces] = [0, 0];
    for (let at = from; at < code.length; at++) {
        const character = code[at];
        if (braces === 0)
            parentheses += Number(character === '(') - Number(character === ')');
        if (parentheses < 0 ||
            (braces + parentheses === 0 && (character === ';' || character === '}'))) {
            return -1;
        }
        if (parentheses > 0)
            continue;
        if (character === '{')
            braces++;
        // A constructor's initialisers may have braces of their own.
        if (character === '}' && --braces === 0 && !/^\s*[,{]/.test(code.slice(at + 1, at + 80))) {
            return at;
        }
    }
    return braces > 0 ? code.length : -1;
}
/** `go` for `int Pair<void (), int>::go(int*) const`, and the function around a lambda. */
function plainName(name) {
    let bare = name.replace(/ \[with .*|\.(?:constprop|isra|part|cold|lto_priv)\b.*|^__\w+_MOD_/, '');
    for (let last = ''; last !== bare;) {
        last = bare;
        bare = bare.replace(/<[^<>]*>|\([^()]*\)|\{[^{}]*\}|\[[^[\]]*\]/g, '');
    }
    return bare.match(/(?<![$\w])[A-Za-z_]\w*/g)?.findLast((word) => !NOT_NAMES.test(word));
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/sources/locate.js
// Resolves the file name of a frame to one of the user’s files. When in doubt it gives no file,
// because a wrong line is worse than none.





const MAX_SOURCE_BYTES = 16 * 1024 * 1024;
const MAX_PROMPT_CUTS = 300;
const FORTRAN_FILE = /\.(?:f\d*|for|ftn|fpp)$/i;
const SYSTEM_SOURCE = /^\/(?:usr\/(?:include|lib|local\/(?:include|lib|go)|share)|rustc)\//;
// Projects often commit a copy of their test framework. Its caller is then the one to blame.
const FRAMEWORK_SOURCE = /\/(?:doctest\.h|catch\.hpp|catch_amalgamated\.[ch]pp|[Uu]nity\/(?:src\/)?unity\.c|cmocka\.c|(?:src|g(?:test|mock)(?:\/internal)?)\/g(?:test|mock)[\w-]*\.(?:cc|h)|catch2\/(?:\w+\/)*catch_\w+\.[ch]pp)$/;
/** One answer for each frame. */
async function locateFrames(frames, where) {
    const candidates = frames.map((frame) => possibleNames(frame, where.cwd));
    const files = await where.own.named(candidates.flat().map((file) => external_node_path_.basename(file)));
    const sources = new Map();
    const read = (file) => sources.get(file) ?? sources.set(file, readSource(file)).get(file) ?? [];
    const located = frames.map((frame, index) => {
        for (const name of candidates[index] ?? []) {
            const [file, ...others] = ownFilesFor(name, frame, files, where, read).filter((each) => !FRAMEWORK_SOURCE.test(each) && (frame.line ?? 0) <= read(each).length);
            if (file)
                return { frame, path: file, source: read(file), isAmbiguous: others.length > 0 };
        }
        return undefined;
    });
    // Two files of one name may each have a static function of one name. Its caller tells them apart.
    for (let index = frames.length - 2; index >= 0; index--) {
        const [callee, caller] = [frames[index], frames[index + 1]];
        const isShared = callee?.file === caller?.file && !external_node_path_.isAbsolute(callee?.file ?? '');
        const isCalledFromAnother = isShared && !callee?.fits && !callee?.isFromCwd && !located[index + 1];
        if (isCalledFromAnother && /^\w+$/.test(caller?.function ?? ''))
            located[index] = undefined;
    }
    return located;
}
/**
 * The names that a frame may mean, the longest first. A prompt with no newline can run into the
 * name, as in "Enter: main.rb", so its start may be dropped, but never a whole folder of it.
 */
function possibleNames({ file, line, mayFollowPrompt }, cwd) {
    if (!file || line === undefined)
        return [];
    const cuts = mayFollowPrompt ? Array.from(file, (_, index) => index).slice(-MAX_PROMPT_CUTS) : [];
    const names = [0, ...cuts]
        .filter((cut) => !/[\w.]\/\S*$|^\/\S*$/.test(file.slice(0, cut)))
        .map((cut) => file.slice(cut));
    const existing = names.find((name) => (0,stat/* statOf */._N)(external_node_path_.resolve(cwd, name))?.isFile());
    if (existing)
        return [external_node_path_.isAbsolute(existing) ? (0,stat/* realPathOf */.dN)(existing) : existing];
    return names.filter((name) => name.startsWith('../') || !/[\w./-](?<!\.{3})$/.test(file.slice(0, -name.length)));
}
function ownFilesFor(name, frame, files, { own, cwd, folders, words }, read) {
    const sameName = [...new Set(files)].filter((file) => external_node_path_.basename(file) === external_node_path_.basename(name));
    if (sameName.length === 0)
        return [];
    const isAbsolute = external_node_path_.isAbsolute(name);
    const tail = external_node_path_.normalize(name).replace(/^(\.\.[/\\])+/, '');
    const similar = sameName.filter((file) => isAbsolute ? tail.endsWith(file.slice(own.top.length)) : file.endsWith(external_node_path_.sep + tail));
    // A script may have changed folder, to one with another file of that name.
    const isNamed = words?.some((word) => external_node_path_.resolve(cwd, word) === external_node_path_.resolve(cwd, name)) ?? true;
    const isSure = isAbsolute || (frame.isFromCwd && (isNamed || similar.length <= 1));
    const exact = isSure && realFile(external_node_path_.resolve(cwd, name));
    if (exact) {
        if (sameName.includes(exact))
            return [exact];
        // The file may be a copy of the user's, made by a build or by `! copy`.
        const text = read(exact).join('\n');
        return sameName.filter((file) => read(file).join('\n') === text);
    }
    if (SYSTEM_SOURCE.test(name))
        return [];
    // The compiler ran in another folder, or on another machine.
    const fitting = similar.filter((file) => frame.fits?.(read(file)) ??
        (FORTRAN_FILE.test(file) ? enclosesInFortran : encloses)(read(file), frame.function ?? '', frame.line ?? 0));
    const near = frame.isFromCwd
        ? []
        : [cwd, ...folders].map((folder) => realFile(external_node_path_.resolve(folder, name)));
    const nearby = fitting.filter((file) => near.includes(file));
    return nearby.length === 1 ? nearby : fitting;
}
function realFile(file) {
    return (0,stat/* statOf */._N)(file)?.isFile() ? (0,stat/* realPathOf */.dN)(file) : undefined;
}
function readSource(file) {
    try {
        if (((0,stat/* statOf */._N)(file)?.size ?? 0) > MAX_SOURCE_BYTES)
            return [];
        return (0,bytes/* decodeBytes */.yj)(external_node_fs_.readFileSync((0,stat/* systemPath */.BX)(file))).split(/\r?\n/);
    }
    catch {
        return [];
    }
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/frameworks/go-source.js
// Finds the source of a message of a Go test. Go prints only the file's base name, and prints t.Log
// exactly as t.Error, so the source must also tell whether the message is a failure.





const FAILS = /(?<!\bfmt)\.(?:Errorf?|Fatalf?)\((?!\))|\.Fail(?:Now)?\(|\b(?:assert|require)\./;
const LOGS = /\.(?:Logf?|Skipf?)\(/;
async function findGoSite({ file, line, test, importPath }, find) {
    const lineHas = (source, ...patterns) => patterns.some((pattern) => pattern.test(source[line - 1] ?? ''));
    const reports = (source) => lineHas(source, FAILS, LOGS);
    const declares = (source) => lineHas(source, /[()]/) &&
        source.some((text) => text.startsWith(`func ${test.split('/')[0]}(`));
    const folder = await folderOfPackage(importPath, find);
    const own = folder ? await find([{ file: external_node_path_.resolve(folder, file), line }]) : undefined;
    // Any other file may be a helper in another package.
    const isOwn = own && (file.endsWith('_test.go') || reports(own.source));
    const site = isOwn ? own : await find([declares, reports].map((fits) => ({ file, line, fits })));
    return site && (await onlyLogs(site, line, find)) ? 'notAFailure' : site;
}
/** From the go.mod of the module whose name is the longest start of the import path. */
async function folderOfPackage(importPath, find) {
    const parts = importPath.split('/').filter(Boolean);
    for (let count = parts.length; count > 0; count--) {
        const name = parts.slice(0, count).join('/');
        const fits = (source) => source.some((text) => /^module\s+"?([^\s"]+)/.exec(text)?.[1] === name);
        const module = await find([{ file: 'go.mod', line: 1, fits }]);
        if (module)
            return external_node_path_.join(external_node_path_.dirname(module.path), ...parts.slice(count));
    }
    return undefined;
}
/** After t.Helper, the line is the call of the helper, so look at the helper too. */
async function onlyLogs(site, line, find) {
    const text = site.source[line - 1] ?? '';
    if (FAILS.test(text.split(LOGS)[0] ?? ''))
        return false;
    if (LOGS.test(text))
        return true;
    const [, qualifier, callee = ''] = /(?:(\w+)\.)?(\w+)\(/.exec(text) ?? [];
    const imported = site.source
        .map((each) => /"([^"\s]+)"\)?$/.exec(each)?.[1] ?? '')
        .find((name) => name.endsWith(`/${qualifier}`));
    const folder = imported ? await folderOfPackage(imported, find) : external_node_path_.dirname(site.path);
    const body = folder && bodyOf(callee, folder);
    if (!body)
        return /^(?:log|debug|trace|print)/i.test(callee);
    // One that passes `t` on may fail in the function that it calls.
    return LOGS.test(body) && !FAILS.test(body) && !/\(t[,)]/.test(body);
}
/** The text of a function or a method of the package in `folder`. */
function bodyOf(name, folder) {
    const heading = new RegExp(String.raw `^func (?:\([^)]*\) )?${name}[([]`);
    const files = (0,stat/* statOf */._N)(folder)?.isDirectory() ? external_node_fs_.readdirSync(folder) : [];
    for (const file of files.filter((each) => each.endsWith('.go'))) {
        const source = readSource(external_node_path_.join(folder, file));
        const start = source.findIndex((text) => heading.test(text));
        const first = source[start];
        if (first?.endsWith('}'))
            return first;
        if (first)
            return linesAfter(source, start, /^\}/, Infinity).join('\n');
    }
    return undefined;
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/frameworks/go.js
// Go's testing package.


const INDENT = 4;
const TEST = /(?:=== (?:RUN|CONT|NAME)|--- (FAIL|PASS|SKIP):) +(\S+)/;
const MESSAGE = /^( +)(\S+\.go):(\d+): ?(.*)/;
const PACKAGE_END = /^(?:FAIL|ok ) *\t(\S+)/;
const go_TIMEOUT = /^panic: (test timed out after \S+)/;
const GO_TEST = {
    name: 'go test',
    mark: /--- FAIL: |panic: test timed out after /,
    *read(lines) {
        let messages = [];
        let failed = new Set();
        // A message belongs to the last test that was named one level of indentation above it.
        const testByIndent = new Map();
        for (const [outputLine, line] of lines.entries()) {
            const [, result, name] = TEST.exec(line) ?? [];
            const indent = line.search(/\S/);
            if (name)
                testByIndent.set(indent + INDENT, name);
            if (name && result === 'FAIL')
                failed.add(name);
            const test = MESSAGE.test(line) ? testByIndent.get(indent) : undefined;
            if (test)
                messages.push({ test, outputLine });
            const timeout = go_TIMEOUT.exec(line)?.[1];
            if (timeout)
                yield { kind: 'timeout', message: timeout, outputLine };
            // The package is named only after its tests, and a test program that is run directly names none.
            const importPath = PACKAGE_END.exec(line)?.[1];
            if (importPath === undefined && outputLine < lines.length - 1)
                continue;
            const lastOfTest = new Map(messages.map((each) => [each.test, each]));
            for (const each of messages) {
                if (failed.has(each.test)) {
                    yield go_failureOf(lines, each, importPath ?? '', lastOfTest.get(each.test) === each);
                }
            }
            [messages, failed] = [[], new Set()];
        }
    },
};
function go_failureOf(lines, { test, outputLine }, importPath, isLast) {
    const [, indent = '', file = '', number, first = ''] = MESSAGE.exec(lines[outputLine] ?? '') ?? [];
    const line = Number(number);
    const rest = linesAfter(lines, outputLine, /^(?! {8})|^ +(?:--- |\S+\.go:\d+: )/);
    const details = [first, ...rest.map((text) => text.slice(indent.length))];
    // testify starts with the place, and has the cause further down.
    const cause = details.findIndex((text) => /^\s+Error: /.test(text));
    return {
        kind: 'assertion',
        case: test,
        message: cause < 0
            ? oneLine(details)
            : oneLine(details.slice(cause, cause + 3)).replace(/^Error: /, ''),
        details,
        outputLine,
        frames: [{ file: `${importPath}/${file}`, line }],
        async locate(find) {
            const site = await findGoSite({ file, line, test, importPath }, find);
            // Without the source, only the last message of a failed test is likely to be its failure.
            return site ?? (isLast ? undefined : 'notAFailure');
        },
    };
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/frameworks/googletest.js
// GoogleTest and GoogleMock.

const PROGRESS = /\[ +(RUN|OK|FAILED|SKIPPED) +\] ([^\s,]+)/;
const googletest_FAILURE = /^(?:(.+):(\d+)|.*unknown file): Failure$/;
// Built by Visual C++, it prints this instead, and the message starts on the same line.
const MSVC_FAILURE = /^(?:(.+)\((\d+)\)|unknown file): error: (.*)/;
const googletest_END = /\[(?: +[A-Z]+ +|-+|=+)\] (?<!DEATH +\] )|: (?:Failure|Skipped)$|\(\d+\): error: |^={20}|^AddressSanitizer:|: Assertion `(?<!^\[ {2}DEATH.*)|^terminate called/;
const THROWN = /^(?:C\+\+ exception with description "(.*?)(?:" thrown in .*)?|Unknown C\+\+ exception .*)$/;
const EQUALITY = /^Expected equality of these values:\n {2}(.*)(?:\n {4}Which is: (.*))?\n {2}(.*)(?:\n {4}Which is: (.*))?([^]*?)(?:\nWith diff:[^]*)?$/;
const LITERAL = /^(?:[-+]?\.?\d[\w.']*|\w{0,2}"(?:\\.|[^"\\])*"\w*|'\\?.'|true|false|nullptr|NULL)$/;
const GOOGLETEST = {
    name: 'GoogleTest',
    mark: /: Failure\r?\n|\[ RUN {6}\] |\[==========\] \d+ tests? from /,
    forks: {
        summary: /\[==========\] \d+ tests? from /,
        caseFunction: /^testing::|\btesting::internal::|_Test(?:<.*>)?::TestBody/,
    },
    *read(lines) {
        let running;
        let pending = [];
        for (const [index, line] of lines.entries()) {
            const [, step, name] = PROGRESS.exec(line) ?? [];
            if (step) {
                // Under --gtest_brief only the last line names the case. One that passed only quoted a failure.
                const owner = running ?? (step === 'FAILED' && name?.includes('.') ? name : undefined);
                if (step !== 'OK')
                    for (const at of pending)
                        yield googletest_failureAt(lines, at, owner);
                pending = [];
                running = step === 'RUN' ? name : undefined;
            }
            else if (isFailure(line, running))
                pending.push(index);
        }
        // The program died during this case.
        if (running)
            for (const at of pending)
                yield googletest_failureAt(lines, at, running);
    },
};
function isFailure(line, running) {
    // --gtest_throw_on_failure repeats the failure as an exception's message.
    if (line.endsWith(': Failure'))
        return googletest_FAILURE.test(line) && !line.includes('what():');
    return (running?.includes('.') === true &&
        /^(?:[A-Za-z]:\\|unknown file|\.\.\\)/.test(line) &&
        MSVC_FAILURE.test(line));
}
function googletest_failureAt(lines, outputLine, name) {
    const text = lines[outputLine] ?? '';
    const [, file, line, first] = googletest_FAILURE.exec(text) ?? MSVC_FAILURE.exec(text) ?? [];
    const details = [...(first ? [first] : []), ...linesAfter(lines, outputLine, googletest_END)];
    const common = { case: name, details, outputLine };
    const thrown = file === undefined && THROWN.exec(details[0] ?? '');
    if (thrown) {
        return {
            ...common,
            kind: 'exception',
            message: `C++ exception: ${thrown[1] ?? 'of an unknown type'}`,
        };
    }
    const trace = details.indexOf('Google Test trace:');
    const message = messageOf(details.slice(0, trace < 0 ? undefined : trace));
    return {
        ...common,
        kind: 'assertion',
        message,
        frames: file ? macroFrames(file, line, name) : [],
    };
}
function messageOf(details) {
    const text = details.join('\n');
    const equality = equalityIn(text);
    if (equality)
        return equality;
    const [, subject, matcher, obtained] = /^Value of: (.*)\nExpected: ([^]*?)\n {2}Actual: (.*)/.exec(text) ?? [];
    if (matcher && obtained) {
        return `${subject}: ${expectedAndWas(oneLine(matcher.split('\n')), obtained)}`;
    }
    const [, value, actual, expected] = /^Value of: (.*)\n {2}Actual: (.*)\nExpected: (.*)/.exec(text) ?? [];
    if (expected) {
        return oneLine([
            expectedAndWas(value === actual ? expected : `${value} to be ${expected}`, actual ?? ''),
            ...details.slice(3, 4),
        ]);
    }
    // A death test's statement is printed with its macros expanded, which can fill the line.
    const result = text.startsWith('Death test: ') ? /^ +Result: (.*)/m.exec(text)?.[1] : undefined;
    return result ? `death test: ${result}` : oneLine(details);
}
/** EXPECT_EQ takes its sides in either order, so only a literal is known to be the expected one. */
function equalityIn(text) {
    const [, left, leftValue = left, right, rightValue = right, rest = ''] = EQUALITY.exec(text) ?? [];
    // A value that is printed on several lines hides where the other side starts.
    if (!left || !right || !leftValue || !rightValue || rest.includes('\n  '))
        return undefined;
    const [isLeftLiteral, isRightLiteral] = [LITERAL.test(left), LITERAL.test(right)];
    let words = `expected ${left} == ${right}`;
    if (isLeftLiteral && !isRightLiteral)
        words = expectedAndWas(leftValue, rightValue);
    else if (isRightLiteral && !isLeftLiteral)
        words = expectedAndWas(rightValue, leftValue);
    else if (!isLeftLiteral)
        words += `, was ${leftValue} vs ${rightValue}`;
    const own = oneLine(rest.split('\n').slice(0, 2));
    return own ? `${words}; ${own}` : words;
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/readers/reader.js
// make returns 2 for whatever failed under it, and says so.
const PASSED_ON = /^g?make(\[\d+\])?: \*\*\* /;
/** For a runtime that returns one of these codes when it dies. */
function returns(after, ...codes) {
    return ({ code = 0 }) => codes.includes(code) || (code !== 0 && after.some((line) => PASSED_ON.test(line)));
}
function aborts({ signal }) {
    return signal === 'SIGABRT';
}
function fails({ code }) {
    return code !== 0;
}
/** Whether the program printed no more. */
function isSilent(lines) {
    return lines.every((line) => line.trim() === '' || PASSED_ON.test(line));
}
function takeWhile(lines, isTaken) {
    const end = lines.findIndex((line) => !isTaken(line));
    return lines.slice(0, end < 0 ? undefined : end);
}
/** The first unbroken run of lines that match. */
function firstRun(lines, pattern) {
    const start = lines.findIndex((line) => pattern.test(line));
    return start < 0 ? [] : takeWhile(lines.slice(start), (line) => pattern.test(line));
}
function lineMatches(line, pattern) {
    return (source) => pattern.test(source[line - 1] ?? '');
}
/** For a report that quotes the line. */
function lineIs(line, text) {
    return (source) => source[line - 1]?.trim() === text.trim();
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/readers/python.js

const TRACEBACK = /Traceback \(most recent call last\):$/;
const FRAME = /File "(.+)", line (\d+)(?:,? in (.+))?$/;
// The margin of an exception group's own traceback. Those of its members are indented further.
const GROUP_MARGIN = /^ {2}\| /;
const CHAINED = /^(?:During handling of the above|The above exception was the direct cause)/;
const PYTHON = {
    name: 'Python exception',
    kind: 'exception',
    mark: TRACEBACK,
    read({ line, before, after }) {
        const isIgnored = before.at(-1)?.includes('Exception ignored');
        if (isIgnored || /^ {4,}[|+] /.test(line))
            return undefined;
        const isGroup = line.includes('Exception Group Traceback');
        const lines = isGroup
            ? takeWhile(after, (each) => /^ {2,}[|+]/.test(each)).map((each) => each.replace(GROUP_MARGIN, ''))
            : after;
        const body = takeWhile(lines, (each) => each.startsWith('  '));
        const cause = lines[body.length];
        if (!cause)
            return undefined;
        const rest = after.slice(isGroup ? lines.length : body.length + 1);
        const frames = tracebackFrames(body).reverse();
        const isChained = takeWhile(rest, (each) => !TRACEBACK.test(each)).some((each) => CHAINED.test(each));
        const outermost = frames.findLast(({ file }) => !/^<|\brunpy\.py$/.test(file ?? ''));
        const isWhole = outermost?.function === '<module>';
        return {
            cause,
            frames,
            // The traceback of a caught exception starts at the function that caught it, not at <module>.
            explains: (termination) => !isChained && (isWhole || isSilent(rest)) && returns(after, 1)(termination),
            faultKind: cause.startsWith('RecursionError') ? 'stackOverflow' : undefined,
            sourceCondition: outermost && !isSilent(rest) ? outsideTry(outermost) : undefined,
        };
    },
};
/** In the main file, it comes with no traceback. */
const PYTHON_SYNTAX = {
    name: 'Python syntax error',
    kind: 'exception',
    mark: /^(?:Syntax|Indentation|Tab)Error: /,
    read({ line, before, after }) {
        const frames = tracebackFrames(before.slice(-3)).slice(-1);
        if (frames.length === 0 || !isSilent(after))
            return undefined;
        const start = before.findLast((each) => !each.startsWith('  ')) ?? '';
        return TRACEBACK.test(start) ? undefined : { cause: line, frames, explains: returns(after, 1) };
    },
};
const FAULTHANDLER = {
    name: 'fatal Python error',
    kind: 'crash',
    mark: /Fatal Python error: .*/,
    read({ line, after }) {
        const current = after.findIndex((each) => /^(?:Current thread|Stack) .*first\):$/.test(each));
        const frames = current < 0 ? [] : tracebackFrames(firstRun(after.slice(current), FRAME));
        const cause = this.mark.exec(line)?.[0] ?? this.name;
        return { cause, frames, explains: ({ signal }) => signal !== undefined };
    },
};
/** Outermost first, as Python prints them. */
function tracebackFrames(lines) {
    return lines.flatMap((text, index) => {
        const [, file, number, name] = FRAME.exec(text) ?? [];
        if (file === undefined)
            return [];
        const line = Number(number);
        const quoted = /^ {4}(.*)/.exec(lines[index + 1] ?? '')?.[1];
        const fits = quoted === undefined ? undefined : lineIs(line, quoted);
        return { function: name, file, line, fits, isFromCwd: quoted === undefined };
    });
}
/** Outside any `try`, the exception was not caught, so the lines after it are its own message. */
function outsideTry(frame) {
    const holds = (source) => {
        let depth = Infinity;
        for (const text of source.slice(0, frame.line).reverse()) {
            const indent = text.search(/[^\s]/);
            if (indent < 0 || indent >= depth || text[indent] === '#')
                continue;
            if (/^\s*try *:/.test(text))
                return false;
            depth = indent;
        }
        return true;
    };
    return { frame, holds };
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/frameworks/python.js



const PART = /^=+ (.+?) =+$/;
// Not the "_ _ _" between two frames.
const CASE = /^_+ (?!_ )(.+?) _+$/;
const CASE_END = /^(?:_+ (?!_ ).* _+|=+ .* =+|-+ Captured .*)$/;
const python_PLACE = /^([^\s>][^:]*(?::\\[^:]*)?\.py):(\d+):(?: (.*))?$/;
const python_CHAINED = /^(?:During handling of the above|The above exception was the direct cause)/;
const ASSERTS = /^(?:assert\b|AssertionError\b|Failed\b|\[XPASS)/;
const UNITTEST_CASE = /^(FAIL|ERROR): (\S+) \(([\w.]+)\)(.*)/;
const PYTEST = {
    name: 'pytest',
    mark: /= (?:FAILURES|ERRORS) =/,
    replaces: PYTHON.name,
    *read(lines) {
        let [isInFailures, hasHeadings] = [false, false];
        for (const [outputLine, line] of lines.entries()) {
            const part = PART.exec(line)?.[1];
            if (part)
                [isInFailures, hasHeadings] = [part === 'FAILURES' || part === 'ERRORS', false];
            if (!isInFailures)
                continue;
            const name = CASE.exec(line)?.[1];
            if (name) {
                hasHeadings = true;
                const body = lastOfChain(linesAfter(lines, outputLine, CASE_END, Infinity));
                yield { ...(readTraceback(body) ?? readPytestFrames(body)), case: name, outputLine };
            }
            // --tb=line has one line for each failure, and no headings.
            const [, file, number, message] = (!hasHeadings && python_PLACE.exec(line)) || [];
            if (message)
                yield { ...python_failureOf([message], [{ file, line: Number(number) }]), outputLine };
        }
    },
};
const UNITTEST = {
    name: 'unittest',
    mark: /={70}\r?\n(?:FAIL|ERROR): /,
    replaces: PYTHON.name,
    *read(lines) {
        for (const [outputLine, [, , method = '', owner = '', subtest]] of matchingLines(lines, UNITTEST_CASE)) {
            if (!lines[outputLine - 1]?.endsWith('='.repeat(70)))
                continue;
            const body = linesAfter(lines, outputLine, /={70}$|^Ran \d+ tests? in |^Std(?:out|err):$/, Infinity);
            const failure = readTraceback(lastOfChain(body.filter((line) => !/^-{70}$/.test(line))));
            // Python 3.11 added the method's name to its class's.
            const name = owner.endsWith(`.${method}`) ? owner : `${owner}.${method}`;
            if (failure)
                yield { ...failure, case: name + subtest, outputLine };
        }
    },
};
function lastOfChain(body) {
    return body.slice(body.findLastIndex((line) => python_CHAINED.test(line)) + 1);
}
function readTraceback(body) {
    const start = body.indexOf('Traceback (most recent call last):');
    const end = body.findIndex((line, index) => index > start && !line.startsWith('  '));
    if (start < 0 || end < 0)
        return undefined;
    return python_failureOf(body.slice(end), tracebackFrames(body.slice(start, end)).reverse());
}
/** The long style quotes a frame's line after ">", above its place; the short style, below it. */
function readPytestFrames(body) {
    const frames = [];
    let marked;
    for (const [index, text] of body.entries()) {
        if (text.startsWith('> '))
            marked = text.slice(1);
        const [, file, number, rest = ''] = (!text.startsWith('E ') && python_PLACE.exec(text)) || [];
        if (file === undefined)
            continue;
        const quoted = rest.startsWith('in ') ? body[index + 1] : marked;
        frames.push({ file, line: Number(number), fits: lineIs(Number(number), quoted ?? '') });
    }
    const errors = body.filter((text) => /^E(?: {3}|$)/.test(text)).map((text) => text.slice(1));
    const indent = errors[0]?.search(/\S/) ?? 0;
    const details = errors.length > 0 ? errors.map((text) => text.slice(indent)) : body.filter(Boolean);
    // A syntax error's own place is in its message, as Python prints it.
    const inMessage = /^\s*File "/.test(details[0] ?? '') ? tracebackFrames(details).slice(0, 1) : [];
    const message = inMessage.length > 0 ? errors.slice(-1).map((text) => text.trim()) : details;
    return python_failureOf(message, [...inMessage, ...frames.reverse()]);
}
function python_failureOf(details, frames) {
    const [first = 'failed', second = ''] = details;
    if (first.startsWith('Failed: Timeout')) {
        return { kind: 'timeout', message: first.slice('Failed: '.length), details, frames };
    }
    const message = oneLine([
        first.replace(/^AssertionError: /, ''),
        ...(second.startsWith('assert ') ? [second] : []),
    ]);
    return { kind: ASSERTS.test(first) ? 'assertion' : 'exception', message, details, frames };
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/readers/rust.js
// Rust's panics, with a backtrace or without.


const PANIC = /thread '[^']*'(?: \(\d+\))? panicked at (?:'(.*)', )?([^']+):(\d+):(\d+):?$/;
// The messages of a panic that only follows from an earlier one, such as a failed `join`.
const FOLLOW_UP = /Any \{ \.\. \}|PoisonError|scoped thread panicked|cannot unwind|during cleanup/;
// What the code must hold, from the column on, for each message.
const CODE_OF_MESSAGE = [
    [/^index out of bounds/, /\[|\.swap\(/],
    [/^attempt to add/, /\+/],
    [/^attempt to (subtract|negate)/, /-/],
    [/^attempt to multiply/, /\*/],
    [/^attempt to (divide|calculate the remainder)/, /[/%]/],
    [/^attempt to shift/, /<<|>>/],
    [/^called `\w+::unwrap/, /unwrap/],
    [/^assertion /, /assert|^[\w:]+!/],
];
const RUST = {
    name: 'Rust panic',
    kind: 'exception',
    mark: PANIC,
    read({ line: text, before, after }) {
        const [, oldMessage, file = '', number, column] = PANIC.exec(text) ?? [];
        const message = oldMessage ?? after[0] ?? '';
        if (FOLLOW_UP.test(message) && before.some((each) => PANIC.test(each)))
            return undefined;
        const line = Number(number);
        const stack = framesIn(takeWhile(after, (each) => !PANIC.test(each)));
        const tail = file.replace(/^.*[/\\]/, '');
        const same = stack.findIndex((frame) => frame.line === line && frame.file?.endsWith(tail));
        const fits = panicsAt(line, Number(column), message);
        const place = { file, line, fits, function: stack[same]?.function };
        // In a workspace, a relative path on the stack starts from the member, and `file` from the top.
        const isWhole = external_node_path_.isAbsolute(stack[same]?.file ?? '');
        return {
            cause: `${this.name}: ${message}`,
            frames: [...(isWhole ? [] : [place]), ...stack.slice(Math.max(0, same))],
            explains: (termination) => aborts(termination) || returns(after, 101)(termination),
        };
    },
};
const RUST_OVERFLOW = {
    name: 'Rust: a thread has overflowed its stack',
    kind: 'crash',
    mark: /thread '[^']*'(?: \(\d+\))? has overflowed its stack$/,
    read() {
        return { cause: this.name, frames: [], explains: aborts, faultKind: 'stackOverflow' };
    },
};
function panicsAt(line, column, message) {
    return (source) => {
        const code = Array.from(source[line - 1] ?? '')
            .slice(column - 1)
            .join('');
        if (!/^\S/.test(code))
            return false;
        const [, known] = CODE_OF_MESSAGE.find(([pattern]) => pattern.test(message)) ?? [];
        if (known)
            return known.test(code);
        const [, literal] = /(?:^panic!|\bexpect)\("([^"{\\]*)/.exec(code) ?? [];
        if (literal !== undefined)
            return message.startsWith(literal);
        // A macro, a method of the standard library, or an index.
        const lead = (source[line - 1] ?? '').slice(0, -code.length);
        if (lead.endsWith('.'))
            return /^\w+(?:::<.*>)?\(/.test(code);
        return ((!/\w$/.test(lead) && /^[\w:]+!/.test(code)) ||
            (/index|range|key|boundary/.test(message) && code.includes('[')));
    };
}
/** Each frame takes two lines: `2: name`, then `at ./a.rs:5:9`. */
function framesIn(after) {
    const start = after.indexOf('stack backtrace:');
    const lines = start < 0 ? [] : firstRun(after.slice(start), /^ +(?:\d+: |at )/);
    return lines.flatMap((text, index) => {
        const [, file, line] = /^ +at (.+?):(\d+)(?::\d+)?$/.exec(text) ?? [];
        const name = /^ *\d+: +(?:0x\w+ - )?(.*?)(?:::h[\da-f]{16})?$/.exec(lines[index - 1] ?? '')?.[1];
        return file
            ? { function: name, file, line: Number(line), isFromCwd: file.startsWith('./') }
            : [];
    });
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/frameworks/rust.js
// Rust's test harness. A failure is a panic in a test that the harness lists as failed.


const SECTION = /^---- (.+) stdout ----$/;
const THREAD = /thread '([^']*)'(?: \(\d+\))? panicked at /;
// A `should_panic` test that did not, and a test that returned an Err.
const NO_PANIC = /^note: (test did not panic as expected)|^(Error: .*)/;
const MESSAGE_END = /^(?:stack backtrace:|note: |---- |failures:|test |$)|thread '.* panicked at /;
const MAX_BACKTRACE_LINES = 200;
const RUST_TEST = {
    name: 'cargo test',
    mark: /test result: FAILED/,
    replaces: RUST.name,
    *read(lines) {
        for (const [name, outputLine] of causesOfTests(lines)) {
            const message = NO_PANIC.exec(lines[outputLine] ?? '')?.findLast(Boolean);
            const failure = message
                ? { kind: 'assertion', message }
                : panicAt(lines, outputLine);
            // The lines of a documentation test are counted in a file that rustdoc made of it.
            const frames = / \(line \d+\)$/.test(name) ? { frames: [] } : {};
            if (failure)
                yield { ...failure, ...frames, case: name, outputLine };
        }
    },
};
/** The line that has each failed test's cause. A test may catch a panic, so the last one counts. */
function* causesOfTests(lines) {
    const failed = failedTests(lines);
    const causes = new Map();
    let section;
    for (const [index, line] of lines.entries()) {
        // cargo runs several programs, whose tests may have the same names.
        if (line.startsWith('test result: ')) {
            yield* causes;
            causes.clear();
        }
        section = line === 'failures:' ? undefined : (SECTION.exec(line)?.[1] ?? section);
        // Under --nocapture there are no sections, but a test's thread has its name.
        const thread = THREAD.exec(line)?.[1];
        const name = section ?? (thread !== undefined && failed.has(thread) ? thread : undefined);
        if (name === undefined)
            continue;
        const isCause = thread === undefined
            ? !causes.has(name) && NO_PANIC.test(line)
            : !causes.has(name) || !FOLLOW_UP.test(`${line}\n${lines[index + 1]}`);
        if (isCause)
            causes.set(name, index);
    }
    yield* causes;
}
function failedTests(lines) {
    return new Set(lines.flatMap((line, index) => line === 'failures:'
        ? linesAfter(lines, index, /^(?! {4})/, Infinity).map((name) => name.trim())
        : []));
}
function panicAt(lines, index) {
    const rest = linesAfter(lines, index, MESSAGE_END);
    // Before Rust 1.73 the message came first, in quotes, and the place after its last line.
    const own = lines[index] ?? '';
    const isWrapped = !PANIC.test(own);
    const line = isWrapped ? oneLine([own, ...rest]) : own;
    const after = linesAfter(lines, index, SECTION, MAX_BACKTRACE_LINES);
    const report = PANIC.test(line) ? RUST.read({ line, before: [], after }) : undefined;
    if (report === undefined)
        return undefined;
    const quoted = PANIC.exec(line)?.[1];
    const details = quoted === undefined ? rest : [quoted];
    const [, words, left, right] = /^assertion `left == right` failed(.*)\n +left: (.*)\n +right: (.*)/.exec(details.join('\n')) ??
        [];
    const message = left === undefined ? oneLine(details) : `${left} != ${right}${words}`;
    // `assert!` with a message of its own looks like `panic!`, and both are how a test fails itself.
    const isOwn = !/^(?:called `|index out of|attempt to |range |byte index |not (?:yet )?implemented|internal error)/.test(message);
    return {
        kind: isOwn ? 'assertion' : 'exception',
        message: isOwn ? message : `panic: ${message}`,
        details,
        frames: report.frames,
    };
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/readers/node.js

const node_FRAME = /^ {4}at /;
const NODE = {
    name: 'JavaScript exception',
    kind: 'exception',
    mark: /^Node\.js v\d+\.\d+\.\d+/,
    read({ before, after }) {
        // It starts with the place of the throw, that line's text, and a caret.
        const start = before.findLastIndex((line, index) => /:\d+$/.test(line) && !/^ +at /.test(line) && /^[\s^…]*$/.test(before[index + 2] ?? 'none'));
        if (start < 0)
            return undefined;
        const [place = '', quoted = '', , ...rest] = before.slice(start);
        const cause = rest.find((line) => line.trim() !== '') ?? this.name;
        const stack = firstRun(rest, node_FRAME).map(nodeFrame);
        const [, file = '', number] = /^(.*):(\d+)$/.exec(place) ?? [];
        const line = Number(number);
        const thrown = { file: pathOf(file), line, fits: lineIs(line, quoted), mayFollowPrompt: true };
        return {
            cause,
            // The stack of a syntax error is that of the loader.
            frames: cause.startsWith('SyntaxError') ? [thrown, ...stack] : [...stack, thrown],
            explains: returns(after, 1, 7),
            faultKind: cause.includes('Maximum call stack size') ? 'stackOverflow' : undefined,
        };
    },
};
/** `at name (/src/a.js:2:9)`, or `at /src/a.js:2:9`. */
function nodeFrame(text) {
    const [, name, file, line] = /^ +at (?:async )?(?:(.+?) \()?([^()]*(?:\([^()]*\)[^()]*)*):(\d+):\d+\)?(?: \{)?$/.exec(text) ?? [];
    if (file === undefined)
        return { function: text.replace(node_FRAME, '') };
    // A relative name is one of Node's own, or one that a program made up.
    return { function: name, file: pathOf(file), line: Number(line), fits: () => false };
}
function pathOf(file) {
    const [, url] = /file:\/\/(?:\/(?=[A-Za-z]:))?(.*)/.exec(file) ?? [];
    try {
        return url === undefined ? file : decodeURIComponent(url);
    }
    catch {
        return file;
    }
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/frameworks/tap.js


const NOT_OK = /^( *)not ok\b *\d* *(?:- )?(.*)/;
const tap_EXCUSED = /(?:^|[^\\])# *(?:TODO|SKIP)/i;
const PLAN = /^(?:1\.\.\d+|TAP version \d+)/;
// The pretty format marks a failed case with a cross.
const BATS_CASE = /^not ok \d+ (.*)|✗ (.*)/;
const BATS_TIME = / in \d+ms(?= # |$)/;
const BATS_FRAME = /^[# ]+\(?(?:from function `.*' )?in (?:test )?file (.+), line (\d+)[,)]$/;
const BATS_LIBRARY = /\bbats-(?:assert|support|file)\//;
const PERL_FAILED = /^( *)# +Failed (?:\(TODO\) )?test\b(?: '(.*?)'?(?= at .+ line \d+\.$|$))?/;
const PERL_TODO = /^ *# +Failed \(TODO\)/;
const PERL_PLACE = / at (.+) line (\d+)\.$/;
const BATS = {
    name: 'bats',
    mark: /in test file /,
    *read(lines) {
        for (const [outputLine, [, plain, pretty]] of matchingLines(lines, BATS_CASE)) {
            const body = linesAfter(lines, outputLine, /^(?!#| {3})/);
            const places = body.map((text) => BATS_FRAME.exec(text));
            if (!places[0])
                continue;
            const details = body
                .filter((_, index) => !places[index])
                .map((text) => text.replace(/^# ?/, ''));
            const frames = places.flatMap((place) => place && !BATS_LIBRARY.test(place[0]) ? scriptFrame(place[1], place[2]) : []);
            const message = oneLine(details.slice(0, 1));
            const [name, timeout] = (plain ?? pretty ?? '').replace(BATS_TIME, '').split(' # timeout ');
            yield timeout
                ? {
                    kind: 'timeout',
                    case: name,
                    message: `stopped by its bats timeout ${timeout}`,
                    outputLine,
                    frames,
                }
                : { kind: 'assertion', case: name, message, details, outputLine, frames };
        }
    },
};
const TEST_MORE = {
    name: 'Test::More',
    mark: /Failed test/,
    *read(lines) {
        for (const [outputLine, [text, , name]] of innermostFailures(lines, PERL_FAILED, PERL_TODO)) {
            const body = [
                lines[outputLine] ?? text,
                ...linesAfter(lines, outputLine, /^(?! *#)|Failed (?:\(TODO\) )?test|Looks like|Subtest: /),
            ];
            const at = body.findIndex((line) => PERL_PLACE.test(line));
            const [, file, line] = PERL_PLACE.exec(body[at] ?? '') ?? [];
            if (file === undefined)
                continue;
            const details = body.slice(at + 1).map((each) => each.replace(/^ *# ?/, ''));
            const message = oneLine(details) || 'not ok';
            yield {
                kind: 'assertion',
                case: name,
                message,
                details,
                outputLine,
                frames: [scriptFrame(file, line)],
            };
        }
    },
};
const TAP = {
    name: 'TAP',
    mark: /not ok/,
    *read(lines) {
        if (!lines.some((line) => PLAN.test(line)))
            return;
        for (const [outputLine, [, , name = '']] of innermostFailures(lines, NOT_OK, tap_EXCUSED)) {
            const body = linesAfter(lines, outputLine, /^(?![ #])|^ *(?:(?:not )?ok\b|\.\.\.$|# Subtest|1\.\.\d)/, 200);
            yield {
                kind: 'assertion',
                case: name.trim() || undefined,
                outputLine,
                ...readDiagnostics(body),
            };
        }
    },
};
/**
 * The lines that match `failure`, whose first group is the indentation. A subtest's own line comes
 * after those of its assertions. It adds nothing to them, but if it is excused, so are they.
 */
function innermostFailures(lines, failure, excuse) {
    const kept = [];
    // The subtests that have a failure and have not ended, with where theirs start in `kept`.
    const open = [];
    for (const [index, match] of matchingLines(lines, failure)) {
        const depth = match[1]?.length ?? 0;
        let start = kept.length;
        while ((open.at(-1)?.depth ?? 0) > depth)
            start = open.pop()?.start ?? start;
        if (excuse.test(match.input))
            kept.length = start;
        else if (start === kept.length)
            kept.push([index, match]);
        if (start < kept.length && open.at(-1)?.depth !== depth)
            open.push({ depth, start });
    }
    return kept;
}
/** TAP has no standard for a place. These are the keys of node:test, node-tap and tape. */
function readDiagnostics(body) {
    const valueOf = (key) => {
        const at = body.findIndex((line) => line.trimStart().startsWith(`${key}:`));
        const [, indent = '', value = ''] = /^( *)\w+: *(.*)/.exec(body[at] ?? '') ?? [];
        if (!/^[|>]/.test(value))
            return value ? [value.replace(/^'(.*)'$/, '$1')] : [];
        return linesAfter(body, at, new RegExp(`^(?!${indent} )`));
    };
    const frames = [...valueOf('stack'), ...valueOf('at')].map((text) => nodeFrame(`    at ${text.trim().replace(/^at /, '')}`));
    const comments = body.flatMap((line) => /^ *# (?!tests \d|pass +\d|fail +\d)(.*)/.exec(line)?.[1] ?? []);
    const details = [valueOf('error'), valueOf('message'), comments].find(({ length }) => length > 0) ?? [];
    return { message: oneLine(details) || 'not ok', details, frames };
}
/** An interpreter names a script as it was given, from the folder in which it started. */
function scriptFrame(file = '', number = '') {
    const line = Number(number);
    return {
        file,
        line,
        isFromCwd: true,
        fits: (source) => /^\s*[^\s#]/.test(source[line - 1] ?? ''),
    };
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/frameworks/unity.js
// Unity, the C framework of ThrowTheSwitch.



// The fixture add-on names a case TEST(group, name), and may print that before the file too.
const unity_FAIL = /^(.+?):(\d+):(\w+|TEST\(\w+, \w+\)):FAIL(?:: ?(.*))?$/;
const MAX_HELPERS = 200;
const UNITY = {
    name: 'Unity',
    mark: /:FAIL\b/,
    *read(lines) {
        for (const [outputLine, [, file = '', line, name = '', text = '']] of matchingLines(lines, unity_FAIL)) {
            const [, expected, obtained] = /^Expected (.+?) Was (.+)/.exec(text) ?? [];
            yield {
                kind: 'assertion',
                case: name,
                message: expected && obtained ? expectedAndWas(expected, obtained) : text,
                outputLine,
                frames: [{ file, line: Number(line) }],
                locate: (find) => locate(file, Number(line), /(\w+)\)?$/.exec(name)?.[1] ?? '', find),
            };
        }
    },
};
/**
 * Unity prints the test's file with the assertion's line, even if the assertion is in a helper in
 * another file. So we try that line in the test's file and in the files that it includes, and take
 * it only if exactly one has an assertion there that the test can reach.
 */
async function locate(file, line, test, find) {
    const mentionsTest = (source) => source.some((text) => text.includes(test));
    const own = await find([{ file, line: 1, fits: mentionsTest, mayFollowPrompt: true }]);
    if (own === undefined)
        return undefined;
    const called = calledBy(test, own.source);
    const fits = (source) => /\b[A-Z][A-Z\d_]{3,} *\(/.test(statementAt(source, line)) &&
        called.some((name) => encloses(source, name, line) || isFixture(source, name, line));
    const frames = includedBy(own.source).map((name) => ({ file: name, line, fits }));
    const found = fits(own.source) ? [{ ...own, frame: { line } }] : [];
    const others = await Promise.all(frames.map((frame) => find([frame])));
    const all = [...found, ...others.flatMap((each) => each ?? [])];
    return new Set(all.map((each) => each.path)).size === 1 ? all[0] : undefined;
}
/** The test, its set-up, and the functions that they call, directly or through others of the file. */
function calledBy(test, source) {
    const names = new Set([test, 'setUp', 'tearDown']);
    for (const name of names) {
        const definition = new RegExp(`^\\w.*\\b${name}\\b[^;]*(?:\\{.*)?$`);
        const start = source.findIndex((text) => definition.test(text));
        for (let at = start; at >= 0 && at < source.length && names.size < MAX_HELPERS; at++) {
            const text = source[at] ?? '';
            for (const [callee] of text.matchAll(/\b[a-z_]\w*(?= *\()/gi)) {
                if (!/^(?:[A-Z\d_]+|if|for|while|switch)$/.test(callee))
                    names.add(callee);
            }
            if (text.startsWith('}') || (at === start && /\}\s*$/.test(text)))
                break;
        }
    }
    return [...names];
}
/** Whether the nearest function above `line` is `TEST(group, name)`. */
function isFixture(source, name, line) {
    const heading = source.slice(0, line).findLast((text) => /^\w.*\(/.test(text)) ?? '';
    return new RegExp(`^TEST *\\(\\w+, *${name}\\)`).test(heading);
}
/** Each header, and the C file of its name. */
function includedBy(source) {
    return source
        .flatMap((text) => /^\s*#\s*include\s*"(.+?)"/.exec(text)?.[1] ?? [])
        .filter((name) => !external_node_path_.basename(name).startsWith('unity'))
        .flatMap((name) => [name, name.replace(/\.h$/, '.c')]);
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/frameworks/read-failures.js
// The table of test frameworks, and the failures that they printed.













// TAP is the fallback: it is read only if no other framework has a failure, since several print it.
const FRAMEWORKS = [
    GOOGLETEST,
    CATCH2,
    DOCTEST,
    BOOST_TEST,
    UNITY,
    CMOCKA,
    CHECK,
    CRITERION,
    CPPUTEST,
    PYTEST,
    UNITTEST,
    GO_TEST,
    RUST_TEST,
    BATS,
    TEST_MORE,
    TAP,
];
// More than a test keeps, since the source will show that some are no failures.
const MAX_FAILURES = 300;
/** `lines` are those of `output`. An assertion that fails many times in one case counts once. */
function readFailures(output, lines) {
    const [places, cases] = [new Set(), new Set()];
    const first = [];
    const repeated = [];
    for (const framework of FRAMEWORKS) {
        if ((framework === TAP && cases.size > 0) || !framework.mark.test(output))
            continue;
        for (const failure of framework.read(lines)) {
            const place = placeOf(failure);
            const key = `${failure.case}\n${place}`;
            if (cases.has(key))
                continue;
            const list = places.has(place) ? repeated : first;
            if (list.length < MAX_FAILURES) {
                list.push({ ...failure, message: failure.message || 'failed', framework });
            }
            cases.add(key);
            places.add(place);
        }
    }
    const failures = [...first, ...repeated].slice(0, MAX_FAILURES);
    return { failures, omitted: cases.size - failures.length };
}
function placeOf({ frames = [], message }) {
    return frames.length > 0 ? frames.map(({ file, line }) => `${file}:${line}`).join() : message;
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
;// CONCATENATED MODULE: ./build/compiled/diagnose/output-lines.js
// Splits a program's output into the lines that the readers of crashes and assertions work on.

// The readers' regexes backtrack, which stays cheap on lines of twice this length.
const HALF_LINE_LENGTH = 500;
function shortLinesOf(output) {
    const lines = output.split(/\r?\n/);
    // In place, since there may be many millions.
    for (const [index, line] of lines.entries())
        lines[index] = withoutEscapes(withoutMiddle(line));
    return lines;
}
/** Keeps both ends: a report may follow a long row of dots, or end in a long message. */
function withoutMiddle(line) {
    return line.length > 2 * HALF_LINE_LENGTH
        ? `${line.slice(0, HALF_LINE_LENGTH)}…${line.slice(-HALF_LINE_LENGTH)}`
        : line;
}
/** Colours are gone already, but cargo and bats print other codes with them. */
function withoutEscapes(line) {
    return line.includes('\x1b') ? (0,external_node_util_.stripVTControlCharacters)(line) : line;
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/readers/c-library.js
// Reads what the C and C++ libraries print before they abort.


// Of glibc, musl and macOS. A program's name or a prompt may come before the first.
const ASSERTIONS = [
    /(?:^|: )(?<file>(?:[A-Z]:)?[^:]+):(?<line>\d+): (?<name>.+?): Assertion [`'‘](?<condition>.*)['’] failed\.$/,
    /Assertion failed: (?<condition>.*) \((?<file>[^:]+): (?<name>.+): (?<line>\d+)\)$/,
    /Assertion failed: \((?<condition>.*)\), function (?<name>.+), file (?<file>.+), line (?<line>\d+)\.$/,
];
const MAX_ASSERTION_LINES = 8;
// The compiler drops these from the condition. One with a quote after it may be within a string.
const COMMENT = /\/\*[^"]*?\*\/|\/\/[^"]*$/g;
const c_library_ASSERTION = {
    name: 'assertion failed',
    kind: 'assertion',
    mark: /Assertion (?:[`'‘]|failed: )/,
    read({ line: text }) {
        const groups = ASSERTIONS.map((form) => form.exec(text)?.groups).find(Boolean);
        if (groups === undefined)
            return undefined;
        const { file, name = '', condition = '' } = groups;
        const line = Number(groups.line);
        return {
            cause: `assertion failed: ${condition}`,
            frames: [{ function: name, file, line, fits: asserts(line, name, condition) }],
            explains: aborts,
            isAlwaysFault: true,
        };
    },
};
const GLIBC = {
    name: 'glibc found memory corrupted',
    kind: 'crash',
    mark: /((?:free|malloc|realloc|munmap_chunk|malloc_consolidate)\(\): (?:invalid|double|corrupt|unaligned|unsorted|mismatch|memory|too many|smallbin|largebin).*|double free or corruption \(.*\)|corrupted (?:size vs\. prev_size|double-linked list).*)$|\*\*\* ((?:stack smashing|buffer overflow) detected) \*\*\*/,
    read({ line }) {
        const [, heap, stack] = this.mark.exec(line) ?? [];
        return { cause: `glibc: ${heap ?? stack}`, frames: [], explains: aborts, isAlwaysFault: true };
    },
};
const CPP_EXCEPTION = {
    name: 'uncaught C++ exception',
    kind: 'exception',
    mark: /terminate called after throwing an instance of '(.*)'$|terminating (?:with|due to) uncaught exception of type (.*)/,
    read({ line, after: [next = ''] }) {
        const [, gnuType, llvmType] = this.mark.exec(line) ?? [];
        const what = /^ +what\(\): +(.*)/.exec(next)?.[1];
        return {
            cause: [this.name, gnuType ?? llvmType, what].filter(Boolean).join(': '),
            frames: [],
            explains: aborts,
            isAlwaysFault: true,
        };
    },
};
/** Checks that `assert(condition)` is written at that line, or else that a macro is called there. */
function asserts(line, name, condition) {
    const squeeze = (lines) => lines
        .map((text) => text.replace(COMMENT, ''))
        .join('')
        .replace(/\s/g, '');
    return (source) => {
        const before = squeeze(source.slice(Math.max(0, line - MAX_ASSERTION_LINES), line - 1));
        const own = squeeze(source.slice(line - 1, line));
        const around = before + own + squeeze(source.slice(line, line + MAX_ASSERTION_LINES));
        const call = `assert(${squeeze([condition])})`;
        const at = around.indexOf(call, before.length - call.length + 1);
        if (at >= 0 && at < before.length + own.length) {
            const word = plainName(name) ?? '';
            // A macro, as of a test framework, may make the name from its arguments.
            return ((/^Test|_/.test(word) && /^[A-Z_]\w*\(/m.test(source.join('\n'))) ||
                source.some((text) => text.includes(word)));
        }
        const isMacro = /\b(?:[A-Z_][A-Z\d_]+|\w+assert\w*|assert\w+|\w*check\w*) *\(/;
        return isMacro.test(source[line - 1] ?? '') && encloses(source, name, line);
    };
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/readers/fortran.js

const HEADER = /Fortran runtime error: .*|ERROR STOP\b.*|Error allocating \d+ bytes.*|Program received signal (SIG\w+).*/;
const FORTRAN = {
    name: 'Fortran runtime error',
    kind: 'crash',
    mark: HEADER,
    read({ line, before, after }) {
        const [cause = '', signal] = HEADER.exec(line) ?? [];
        const start = after
            .slice(0, 4)
            .findIndex((each) => /Backtrace(?: for this error)?:$/.test(each));
        const stack = start < 0 ? [] : fortran_framesIn(after.slice(start + 1));
        const [, number, file] = /At line (\d+) of file (.+?)(?: \(unit = .*)?$/.exec(before.at(-1) ?? '') ?? [];
        if (start < 0 && file === undefined)
            return undefined;
        const place = { file, line: Number(number), fits: lineMatches(Number(number), /^[^!]*[=(*]/) };
        // The stack has the function's name, but may have no file that can be found.
        const same = stack.filter((frame) => frame.line === place.line);
        return {
            cause,
            frames: file ? [...same.slice(0, 1), place, ...stack] : stack,
            explains: (termination) => {
                if (signal)
                    return termination.signal === signal;
                return cause.startsWith('ERROR STOP')
                    ? Boolean(termination.code)
                    : returns(after, 1, 2)(termination);
            },
        };
    },
};
/** `#3  0x55d0 in name`, then a tab and `at /src/a.f90:5`. */
function fortran_framesIn(lines) {
    return lines.flatMap((text, index) => {
        const [, file, line] = /^\tat (.+):(\d+)$/.exec(text) ?? [];
        const name = /^#\d+ +0x\w+ in (.*)/.exec(lines[index - 1] ?? '')?.[1];
        return file ? { function: name, file, line: Number(line) } : [];
    });
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/readers/go.js

const GOROUTINE = /^goroutine \d+ .*\]:$/;
const go_HEADER = /(?:panic|fatal error): .*/;
const GO = {
    name: 'Go panic',
    kind: 'exception',
    mark: go_HEADER,
    read({ line, after }) {
        const start = after.findIndex((each) => GOROUTINE.test(each));
        // An indented one is a panic raised while the first was under way.
        if (start < 0 || line.startsWith('\t'))
            return undefined;
        const frames = go_framesIn(takeWhile(after.slice(start + 1), (each) => each !== ''));
        const cause = go_HEADER.exec(line)?.[0].replace(/ \[recovered.*\]$/, '') ?? this.name;
        // Deferred functions run on top of the panic.
        const origin = frames.findLastIndex((frame) => frame.function === 'panic');
        // `go run` and `go test` return 1, and say why.
        const isPassedOn = after.some((each) => /^(?:exit status 2$|FAIL\b)/.test(each));
        return {
            cause,
            frames: frames.slice(origin + 1),
            explains: (termination) => aborts(termination) || returns(after, 2, isPassedOn ? 1 : 2)(termination),
            faultKind: cause.endsWith('error: stack overflow') ? 'stackOverflow' : undefined,
        };
    },
};
/** Each frame takes two lines: `main.(*T).name(0x1)`, then a tab and `/src/a.go:5 +0x1d`. */
function go_framesIn(lines) {
    return lines.flatMap((text, index) => {
        const [, file, line] = /^\t(.+):(\d+)(?: .*)?$/.exec(text) ?? [];
        const name = lines[index - 1]?.replace(/\([^()]*\)$/, '');
        // Under -trimpath a file's name starts with its module's, not with a folder.
        const isTrimmed = file !== undefined && !/^(?:\/|[A-Z]:)/.test(file);
        return file ? { function: name, file: isTrimmed ? `/${file}` : file, line: Number(line) } : [];
    });
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/readers/jvm.js


const jvm_HEADER = /Exception in thread "([^"]*)" (.+)/;
const jvm_FRAME = /^\tat /;
const CAUSED_BY = 'Caused by: ';
const JVM = {
    name: 'Java exception',
    kind: 'exception',
    mark: jvm_HEADER,
    read({ line, after }) {
        const [, thread, thrown = ''] = jvm_HEADER.exec(line) ?? [];
        const body = takeWhile(after, (each) => !jvm_HEADER.test(each));
        const starts = body.flatMap((each, index) => (each.startsWith(CAUSED_BY) ? index : []));
        const root = body[starts.at(-1) ?? -1]?.slice(CAUSED_BY.length);
        const rest = body.slice(body.findLastIndex((each) => each.startsWith('\t')) + 1);
        return {
            cause: root ? `${root}, which caused ${thrown}` : thrown,
            // The root cause first: the exceptions that wrap it only pass it on.
            frames: [0, ...starts]
                .reverse()
                .flatMap((start) => firstRun(body.slice(start), jvm_FRAME).map(frameOf)),
            // The death of another thread does not end the program.
            explains: (termination) => (thread === 'main' || isSilent(rest)) && returns(after, 1)(termination),
            faultKind: (root ?? thrown).startsWith('java.lang.StackOverflowError')
                ? 'stackOverflow'
                : undefined,
        };
    },
};
/** `at java.base/java.util.List.of(List.java:4)`. A file's folder need not follow its package. */
function frameOf(text) {
    const [, name, file, line] = /^\tat (?:[^(]*\/)?([^(]+)\((?:(.+):(\d+))?/.exec(text) ?? [];
    const packageName = name?.split('.').slice(0, -2).join('.');
    const fits = (source) => {
        const declared = source.map((each) => /^\s*package\s+([\w.]+)/.exec(each)?.[1]).find(Boolean);
        // Other languages, lambdas and constructors have methods that are not written down.
        const isWritten = file?.endsWith('.java') && /\.\w+$/.test(name ?? '');
        return ((declared ?? '') === packageName && (!isWritten || encloses(source, name ?? '', Number(line))));
    };
    return { function: name, file, line: line ? Number(line) : undefined, fits };
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/readers/perl.js

const perl_PLACE = /^(.*) at (.+?) line (\d+)(?:, <.*> (?:line|chunk) \d+)?(?:\.|, (?:near "|at EOF|at end of line).*)$/;
const WARNING = /Use of uninitialized|isn't numeric|masks earlier|used only once|Deep recursion|Wide character|redefined|Odd number|Useless use|is deprecated|is experimental|on (?:closed|unopened) filehandle|(?:Missing|Redundant) argument|outside of string|Exiting \w+ via/;
const FATAL = /Can't |Illegal (?:division|modulus)|Undefined subroutine|Not an? \w+ reference|syntax error|Global symbol|Modification of|not allowed while|Missing right|Unmatched|Attempt to|Too (?:many|few) arguments/;
const DIES = /\b(?:die|croak|confess)\b/;
const DIE_CODE = 255;
// These follow the error that matters.
const perl_FOLLOW_UP = /^(?:BEGIN failed|Compilation failed in require|\t\.\.\.propagated)/;
const NOT_COMPILED = /aborted due to compilation errors|has too many errors|^BEGIN not safe|^Compilation failed/;
const PERL = {
    name: 'Perl died',
    kind: 'exception',
    mark: / line \d+[.,]/,
    read({ line: text, before, after }) {
        const [, cause = '', file = '', number] = perl_PLACE.exec(text) ?? [];
        if (!isError(text))
            return undefined;
        // Of the errors of one compilation, the first is the real one.
        if (after.some((each) => NOT_COMPILED.test(each)) && before.some(isError))
            return undefined;
        const line = Number(number);
        const isBuiltIn = FATAL.test(cause);
        const fits = (source) => isBuiltIn ||
            DIES.test(source
                .slice(line - 1)
                .join('\n')
                .split(/;\s*(?:#.*)?$/m, 1)[0] ?? '');
        const frame = { file, line, fits, isFromCwd: true };
        const callers = takeWhile(after, (each) => each.startsWith('\t'));
        const isLast = isSilent(after.slice(callers.length));
        const holds = (source, { code }) => {
            const statement = source[line - 1] ?? '';
            const isPerl = /\.(?:pl|pm|t|cgi)$/.test(file) || /^#!.*perl/.test(source[0] ?? '');
            if (!isPerl || (/\b(?:warn|carp|cluck)\b/.test(statement) && !DIES.test(statement))) {
                return false;
            }
            // `die` returns errno, which is hardly ever 1, or else 255. `croak` names its caller's line.
            if (!fits(source))
                return isLast && code === DIE_CODE;
            const mayCatch = source.some((each) => /\$@|\bcatch\b/.test(each));
            return code === DIE_CODE || isLast || (code !== 1 && !mayCatch);
        };
        return {
            cause: cause || this.name,
            frames: [frame, ...callers.flatMap(callerOf)],
            explains: ({ code = 0, signal }) => code !== 0 && signal === undefined,
            sourceCondition: { frame, holds },
        };
    },
};
function isError(line) {
    // Test::More prints the place of a failed test as a comment.
    return perl_PLACE.test(line) && !/^\s*#/.test(line) && !WARNING.test(line) && !perl_FOLLOW_UP.test(line);
}
function callerOf(text) {
    const [, file, line] = / called at (.+) line (\d+)$/.exec(text) ?? [];
    return file ? [{ file, line: Number(line), isFromCwd: true }] : [];
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/readers/ruby.js

const EXCEPTION = /^(.+?):(\d+):in [`'](.+?)': (.*\([A-Z][\w:]*\)|unhandled exception)$/;
const OTHER = /^(.+?):(\d+): (syntax errors?\b.*|\[BUG\] .*|.* \(SyntaxError\))$/;
const CALLER = /^\t(?:from | \.\.\. \d+ levels)/;
const RUBY = {
    name: 'Ruby exception',
    kind: 'exception',
    mark: /:\d+:in [`']|:\d+: (?:syntax error|\[BUG\])|\(SyntaxError\)$/,
    read({ line, before, after }) {
        if (CALLER.test(line))
            return undefined;
        const [, file, number, name, cause] = EXCEPTION.exec(line) ?? [];
        if (cause === undefined)
            return readOther(line, before, after);
        // The causes of an exception follow it at once, and the last one raised is the one that killed.
        const previous = before.at(-1) ?? '';
        if (CALLER.test(previous) || EXCEPTION.test(previous))
            return undefined;
        // A syntax error in a required file has its place in the message.
        const inner = cause.endsWith('(SyntaxError)') ? readOther(cause, [], after)?.frames : undefined;
        const callers = firstRun(takeWhile(after, (each) => !EXCEPTION.test(each)), CALLER);
        return {
            cause: cause.replace(/^(.*) \(([A-Z][\w:]*)\)$/, '$2: $1'),
            frames: [...(inner ?? []), frameAt(file, number, name), ...callers.flatMap(ruby_callerOf)],
            explains: returns(after, 1),
            faultKind: cause.endsWith('(SystemStackError)') ? 'stackOverflow' : undefined,
        };
    },
};
function readOther(line, before, after) {
    const [, file = '', number, cause] = OTHER.exec(line) ?? [];
    // Compilers of other languages word a syntax error in the same way.
    if (cause === undefined || !(file.endsWith('.rb') || /SyntaxError|BUG|unexpected/.test(cause))) {
        return undefined;
    }
    if (before.some((each) => OTHER.test(each)))
        return undefined;
    const frame = frameAt(file, number);
    const isRuby = ([first = '']) => file.endsWith('.rb') || /^#!.*ruby/.test(first);
    return {
        cause,
        frames: [frame],
        explains: cause.startsWith('[BUG]') ? ({ signal }) => signal !== undefined : returns(after, 1),
        sourceCondition: { frame, holds: isRuby },
    };
}
function ruby_callerOf(text) {
    const [, file, line, name] = /^\tfrom (.+?):(\d+)(?::in [`'](.+)')?$/.exec(text) ?? [];
    return file ? [{ ...frameAt(file, line, name), mayFollowPrompt: false }] : [];
}
function frameAt(file, line, name) {
    // "block in Cart#add" is in `add`; "<main>" is in no method.
    const method = /([\w?!=]+)$/.exec(name ?? '')?.[1] ?? '';
    const fits = (source) => source.slice(0, Number(line)).some((text) => text.includes(method));
    return { function: name, file, line: Number(line), fits, isFromCwd: true, mayFollowPrompt: true };
}

// EXTERNAL MODULE: ./build/compiled/text/checker-marks.js
var checker_marks = __webpack_require__(19440);
;// CONCATENATED MODULE: ./build/compiled/diagnose/readers/sanitizers.js
// Reads the reports of AddressSanitizer, UBSan and the other sanitizers.


const sanitizers_FRAME = /^\s*#\d+ (?:0x[\da-f]+ +(?:in )?)?(.*)/;
const sanitizers_END = /^SUMMARY: |: runtime error: |(?:ERROR|WARNING): \w+Sanitizer/;
// What the line must hold for each kind of undefined behaviour, and the signal that it may bring.
const BEHAVIOURS = [
    [/^division/, /[/%]/, 'SIGFPE'],
    [/null pointer/, /[*[(.]|->/, 'SIGSEGV'],
    [/^(un)?signed integer overflow: .* \+ /, /\+/],
    [/^(un)?signed integer overflow: .* - /, /-/],
    [/^(un)?signed integer overflow: .* \* /, /\*/],
    [/shift/, /<<|>>/],
    [/^index /, /\[/],
];
const SANITIZER = {
    name: 'a sanitizer’s report',
    kind: 'sanitizer',
    mark: checker_marks/* CHECKER_MARKS */.$.sanitizer,
    read({ line, after }) {
        const [, tool = '', what = ''] = this.mark.exec(line) ?? [];
        const body = takeWhile(after, (each) => !sanitizers_END.test(each));
        // LeakSanitizer and ThreadSanitizer do not stop the program.
        const isFatal = !tool.startsWith('Leak') && !/WARNING: Thread/.test(line);
        return {
            cause: `${tool}: ${what.split(/ on (?:unknown )?(?:address|0x)| \(pid=|: memory ranges/)[0]}`,
            frames: tool === 'LeakSanitizer' ? sanitizers_framesIn(body) : sanitizers_framesIn(firstRun(body, sanitizers_FRAME)),
            explains: (termination) => isFatal && fails(termination),
            isAlwaysFault: true,
            faultKind: faultKindOf(tool, what, body),
        };
    },
};
const UBSAN = {
    name: 'undefined behaviour',
    kind: 'sanitizer',
    mark: /: runtime error: /,
    read({ line: text, after }) {
        const stack = takeWhile(after, (each) => sanitizers_FRAME.test(each));
        const hasSummary = after
            .slice(stack.length, stack.length + 2)
            .some((each) => checker_marks/* CHECKER_MARKS */.$.undefinedBehaviourSummary.test(each));
        if (!hasSummary && !checker_marks/* CHECKER_MARKS */.$.undefinedBehaviour.test(text))
            return undefined;
        const [, file, number, column, what = ''] = /^(.+?):(\d+)(?::(\d+))?: runtime error: (.*)/.exec(text) ?? [];
        if (file === undefined)
            return undefined;
        const line = Number(number);
        const [, code = /\S/, brings] = BEHAVIOURS.find(([message]) => message.test(what)) ?? [];
        const rest = after.slice(stack.length).filter((each) => !each.startsWith('SUMMARY: '));
        const frames = sanitizers_framesIn(stack);
        const fits = holdsAt(line, Number(column ?? 1), code);
        return {
            cause: `UndefinedBehaviorSanitizer: ${what}`,
            frames: frames[0]?.line === line ? frames : [{ file, line, fits, mayFollowPrompt: true }],
            explains: (termination) => termination.signal
                ? termination.signal === brings && isSilent(rest)
                : termination.code === 1 && isSilent(rest),
            isAlwaysFault: true,
        };
    },
};
function faultKindOf(tool, what, body) {
    if (tool === 'LeakSanitizer')
        return 'leak';
    if (what.startsWith('stack-overflow'))
        return 'stackOverflow';
    const isNull = body.some((line) => line.includes('points to the zero page'));
    // For a general protection fault the kernel reports address 0, which is then no null pointer.
    return isNull && !body.some((line) => line.includes('high value')) ? 'nullPointer' : undefined;
}
/** The operator may be inside a macro, whose name is then at the column. */
function holdsAt(line, column, code) {
    return (source) => {
        const text = source[line - 1] ?? '';
        const rest = Buffer.from(text)
            .subarray(column - 1)
            .toString();
        return /^\S/.test(rest) && (code.test(text) || /^[A-Z_][A-Z\d_]+\b/.test(rest));
    };
}
/** `#0 0x4f5a in main /src/a.c:5:3`, or ThreadSanitizer's `#0 main /src/a.c:5 (a.out+0x12)`. */
function sanitizers_framesIn(lines) {
    return lines.flatMap((text) => {
        const rest = sanitizers_FRAME.exec(text)?.[1]?.replace(/ \(BuildId: \w+\)$/, '');
        if (rest === undefined)
            return [];
        const [suffix = '', path, offset] = / ?\(([^()]*)\+(0x[\da-f]+)\)$/.exec(rest) ?? [];
        const located = rest.slice(0, rest.length - suffix.length);
        // Both a C++ name and a path may hold spaces; a leading `/` or `../` shows where the name ends.
        const [, name, file, line] = /^(.*?) (\.{0,2}\/.*?):(\d+)(?::\d+)?$/.exec(located) ??
            /^(.*) (\S+?):(\d+)(?::\d+)?$/.exec(located) ??
            [];
        if (file)
            return { function: name, file, line: Number(line) };
        // Without a symbolizer of its own, it leaves the address for us.
        const module = path?.startsWith('/') && offset ? { path, offset: BigInt(offset) } : undefined;
        return { function: located || undefined, module };
    });
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/readers/shell.js
// Reads the errors of Bash and dash. A script goes on after most errors, so one counts as the crash
// only if the source shows that the script stopped there.

const shell_PLACE = /^(.+?): (?:line )?(\d+): (.+)$/;
// How a shell tells of a child's death, which is the child's crash; a warning; and the second
// message in which Bash quotes the line of a syntax error.
const NO_ERROR = /^ *\d+ [A-Z]|^warning: |^`.*'$/;
// The first that matches gives the codes with which the shell ends, and whether it always does.
const ERRORS = [
    [/not found$/, [127]],
    [/^[Ss]yntax error|^unexpected EOF/, [2], true],
    [/unbound variable|parameter (?:null or )?not set|[Bb]ad substitution/, [1, 2, 127], true],
    [/No such file|Permission denied|cannot execute|Is a directory/, [1, 2, 126, 127]],
    [/./, [1, 2]],
];
const STOPS_ON_ERROR = /^(?:#!.*| *set\b[^#]*) -(?:\w*e|o errexit)/;
const FIRST_START_CODE = 126;
const SHELL = {
    name: 'shell error',
    kind: 'exception',
    mark: /: (?:line )?\d+: /,
    read({ line: text, after }) {
        const [, file = '', number, cause = ''] = shell_PLACE.exec(text) ?? [];
        const [, codes, isFatal] = ERRORS.find(([message]) => message.test(cause)) ?? [];
        if (codes === undefined || NO_ERROR.test(cause) || !(isFatal ?? isSilent(after))) {
            return undefined;
        }
        const line = Number(number);
        // A message starts with the command or the variable, or quotes a token.
        const subject = /[`"](.+?)['"]|^[^:]+/.exec(cause)?.findLast(Boolean) ?? '';
        const fits = (source) => source[line - 1]?.includes(subject) ?? false;
        const frame = { file, line, fits, isFromCwd: true, mayFollowPrompt: true };
        return {
            cause,
            frames: [frame],
            explains: ({ code = 0 }) => codes.includes(code),
            sourceCondition: {
                frame,
                holds: (source, { code = 0 }) => isScript(file, source) && (isFatal ?? (code >= FIRST_START_CODE || endsAt(source, line))),
            },
        };
    },
};
/** A linter or a parser may word its complaints about other files in the same way. */
function isScript(file, [first = '']) {
    return /\.(?:ba)?sh$/.test(file) || /^#!.*\b(?:ba|da)?sh\b/.test(first);
}
function endsAt(source, line) {
    return (source.slice(0, line).some((text) => STOPS_ON_ERROR.test(text)) ||
        /\|\|.*\bexit\b|\$\{\w+:?\?/.test(source[line - 1] ?? '') ||
        source.slice(line).every((text) => /^\s*(?:#|$)/.test(text)));
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/readers/valgrind.js
// Valgrind's memcheck and helgrind.


const valgrind_FRAME = /^==\d+== +(?:at|by) 0x/;
const VALGRIND = {
    name: 'a report of valgrind',
    kind: 'sanitizer',
    mark: checker_marks/* CHECKER_MARKS */.$.valgrind,
    read({ line, after }) {
        const [, what = '', fatal] = this.mark.exec(line) ?? [];
        const body = valgrind_bodyOf(after);
        return {
            cause: `valgrind: ${what}`,
            frames: valgrind_framesIn(body),
            explains: ({ signal }) => fatal !== undefined && signal === fatal,
            isAlwaysFault: true,
            faultKind: valgrind_faultKindOf([what, ...body].join('\n')),
        };
    },
};
const HELGRIND = {
    name: 'a report of helgrind',
    kind: 'sanitizer',
    mark: checker_marks/* CHECKER_MARKS */.$.helgrind,
    read({ line, after }) {
        return {
            cause: `helgrind: ${this.mark.exec(line)?.[1]}`,
            frames: valgrind_framesIn(valgrind_bodyOf(after)),
            explains: () => false,
            isAlwaysFault: true,
        };
    },
};
function valgrind_bodyOf(after) {
    return takeWhile(after, (line) => !/^==\d+== *$/.test(line));
}
function valgrind_faultKindOf(text) {
    if (text.includes('definitely lost'))
        return 'leak';
    if (text.includes('Stack overflow in thread'))
        return 'stackOverflow';
    return /mapped region at address 0x[\dA-F]{1,3}$/m.test(text) ? 'nullPointer' : undefined;
}
/** `==12==    at 0x109156: main (a.c:5)`. Later stacks tell where the memory came from. */
function valgrind_framesIn(body) {
    return firstRun(body, valgrind_FRAME).map((text) => {
        const [, name, file, line] = /0x\w+: (.*) \((?:([^()]+):(\d+)|in .*)\)$/.exec(text) ?? [];
        return { function: name, file, line: line ? Number(line) : undefined };
    });
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/readers/read-reports.js
// Finds the crash reports in what a program printed.












// A line goes to the first that reads it, so the loosest forms come last.
const READERS = [
    SANITIZER,
    UBSAN,
    VALGRIND,
    HELGRIND,
    c_library_ASSERTION,
    GLIBC,
    CPP_EXCEPTION,
    RUST,
    RUST_OVERFLOW,
    PYTHON,
    PYTHON_SYNTAX,
    FAULTHANDLER,
    NODE,
    JVM,
    GO,
    FORTRAN,
    RUBY,
    PERL,
    SHELL,
];
// The JVM prints 1,024 frames for each exception of a chain.
const MAX_REPORT_LINES = 4000;
// Each reader is tried on this many lines at each end of the output.
const MAX_MARKS = 10;
// Reports are looked for in this many characters at each end of the output.
const END_LENGTH = 256 * 1024;
/** In the order printed. */
function readCrashReports(lines) {
    const searched = indexesAtEnds(lines);
    const reports = new Map();
    for (const reader of READERS) {
        const marked = searched.filter((index) => reader.mark.test(lines[index] ?? ''));
        for (const index of new Set([...marked.slice(0, MAX_MARKS), ...marked.slice(-MAX_MARKS)])) {
            if (reports.has(index))
                continue;
            const text = lines[index] ?? '';
            const report = reader.read({
                line: text,
                before: lines.slice(Math.max(0, index - MAX_REPORT_LINES), index),
                after: lines.slice(index + 1, index + MAX_REPORT_LINES),
            });
            const { name, kind } = reader;
            if (report)
                reports.set(index, { ...report, name, kind, outputLine: index, text });
        }
    }
    return [...reports].sort(([a], [b]) => a - b).map(([, report]) => report);
}
function indexesAtEnds(lines) {
    const countFrom = (start, step) => {
        let count = 0;
        for (let length = 0; count < lines.length && length < END_LENGTH; count++) {
            length += (lines[start + step * count]?.length ?? 0) + 1;
        }
        return count;
    };
    const head = countFrom(0, 1);
    const tail = Math.min(countFrom(lines.length - 1, -1), lines.length - head);
    return Array.from({ length: head + tail }, (_, index) => index < head ? index : lines.length - head - tail + index);
}

// EXTERNAL MODULE: ./build/compiled/process/find-program.js
var find_program = __webpack_require__(75144);
// EXTERNAL MODULE: ./build/compiled/process/pipeline.js
var pipeline = __webpack_require__(92008);
// EXTERNAL MODULE: ./build/compiled/files/scratch.js
var scratch = __webpack_require__(63416);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./build/compiled/process/choose-launcher.js + 5 modules
var choose_launcher = __webpack_require__(25015);
// EXTERNAL MODULE: ./build/compiled/process/clock.js
var clock = __webpack_require__(8070);
// EXTERNAL MODULE: ./build/compiled/process/execution.js + 1 modules
var process_execution = __webpack_require__(49844);
// EXTERNAL MODULE: ./build/compiled/process/process-table.js
var process_table = __webpack_require__(58564);
// EXTERNAL MODULE: ./build/compiled/process/send.js
var send = __webpack_require__(84548);
// EXTERNAL MODULE: ./build/compiled/diagnose/tools.js
var tools = __webpack_require__(2020);
;// CONCATENATED MODULE: ./build/compiled/diagnose/rerun.js
// Runs a command again, with one of its stages under a tool.








// Tools start slowly, and reading debug information takes a while.
const TOOL_ALLOWANCE_MS = 20_000;
const POLL_MS = 50;
const LONGEST_RERUN_MS = 300_000;
const COMPARED_BYTES = 65_536;
/**
 * Uses the same input, folder and environment. Redirections to files go to /dev/null instead.
 * With `interrupts`, the tool's youngest descendant gets SIGINT once the command's timeout has passed.
 */
async function rerunWith({ launch, stage, signal, dumpCore }, wrap, interrupts = false) {
    if (signal?.aborted)
        return undefined;
    const stages = launch.stages.map((each, index) => {
        const redirections = each.redirections?.map((redirection) => redirection.mode === 'write' || redirection.mode === 'append'
            ? { ...redirection, path: external_node_os_.devNull }
            : redirection);
        return index === stage ? wrap({ ...each, redirections }) : { ...each, redirections };
    });
    const { execution, ended } = await process_execution/* Execution */.Z.start((await (0,choose_launcher/* chooseLauncher */.O)()).launcher, {
        stages,
        cwd: launch.cwd,
        input: launch.input,
        inputFile: launch.inputFile,
        umask: launch.umask,
        stackBytes: launch.stackBytes,
        merge: launch.merge,
        dumpCore,
        timeoutMs: interrupts
            ? 1
            : Math.min(2 * launch.timeoutMs, LONGEST_RERUN_MS) + TOOL_ALLOWANCE_MS,
        beforeTimeout: interrupts
            ? (leaders) => interrupt(leaders[stage] ?? 0, Math.min(launch.timeoutMs, LONGEST_RERUN_MS), signal)
            : undefined,
        retention: { headBytes: COMPARED_BYTES, tailBytes: 0 },
        signal,
    });
    return ended.finally(() => execution.dispose());
}
/** Ignores numbers, since ids, addresses and times differ from run to run. */
function printedTheSame(first, second) {
    return ['stdout', 'stderr'].every((stream) => {
        const [left = '', right = ''] = [first, second].map((ending) => ending[stream].head
            .toString('latin1', 0, COMPARED_BYTES)
            .replace(/ *\(core dumped\)|0x[\da-f]+|[\d\s]+/g, ''));
        // Long outputs are cut, and a longer number shifts the cut, so compare only the first half.
        const length = first[stream].head.length < COMPARED_BYTES ? Infinity : left.length / 2;
        return left.slice(0, length) === right.slice(0, length);
    });
}
/** Sends SIGINT once the program has run for `afterMs`, not counting the time that it is stopped. */
async function interrupt(tool, afterMs, signal) {
    const deadline = (0,clock/* nowMs */.T)() + afterMs + 2 * TOOL_ALLOWANCE_MS;
    let leftMs = afterMs;
    while ((0,clock/* nowMs */.T)() < deadline && !signal?.aborted) {
        const members = (0,process_table/* findMembers */.h8)({ leaders: [tool] }) ?? [];
        if (!members.includes(tool))
            return;
        // The newest process is the one that hangs; its parents are waiting for it.
        const youngest = members.at(-1) ?? tool;
        const isRunning = /^State:\s*[RSD][^]*^TracerPid:\s*[1-9]/m.test((0,tools/* readProc */.lK)(`${youngest}/status`));
        await (0,promises_.setTimeout)(POLL_MS);
        if (!isRunning || leftMs <= 0)
            continue;
        leftMs -= POLL_MS;
        if (leftMs <= 0)
            (0,send/* send */.t)(youngest, 'SIGINT');
    }
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/valgrind-rerun.js
// A second run under valgrind, which often sees the bad access that led to a crash.






/** Valgrind's log; empty where there is no valgrind. */
async function logOfValgrindRerun(rerun) {
    const { stages, cwd } = rerun.launch;
    const valgrind = (0,find_program/* findProgram */.Kp)('valgrind', cwd, stages[rerun.stage]?.env ?? {});
    if (valgrind === undefined)
        return '';
    return (0,scratch/* withScratchFolder */.pk)(async (folder) => {
        const log = external_node_path_.join(folder, 'log');
        const options = ['--quiet', '--fullpath-after=', `--log-file=${log}`];
        await rerunWith(rerun, (stage) => (0,pipeline/* wrapStage */.FS)(stage, cwd, (argv) => [valgrind, ...options, ...argv]));
        return external_node_fs_.existsSync(log) ? external_node_fs_.readFileSync(log, 'utf8') : '';
    });
}

// EXTERNAL MODULE: ./build/compiled/diagnose/walk.js
var walk = __webpack_require__(24510);
;// CONCATENATED MODULE: ./build/compiled/diagnose/written-files.js
// Lists the files that a command wrote. If a second run does not write one of them again, it
// probably found it there and behaved differently, so its crash says nothing about the first.




/** Looks under the command's folder. Leaves out our own log, and the targets of redirections, which a second run does not write. */
function filesWrittenBy({ launch }, fromMs, toMs) {
    const redirected = launch.stages
        .flatMap(({ redirections = [] }) => redirections)
        .flatMap((each) => ('path' in each && (0,stat/* statOf */._N)(external_node_path_.resolve(launch.cwd, each.path))) || []);
    const spared = [...redirected, external_node_fs_.fstatSync(1), external_node_fs_.fstatSync(2)];
    const written = new Map();
    for (const file of (0,walk/* projectFiles */.x)(launch.cwd)) {
        const stats = (0,stat/* statOf */._N)(file);
        const timeMs = Math.floor(stats?.mtimeMs ?? 0);
        if (!stats || timeMs <= fromMs || timeMs > toMs)
            continue;
        // Another command may have dumped its core in the same folder.
        const isCore = /^core(\.\d+)?$/.test(external_node_path_.basename(file));
        if (!isCore && !spared.some(({ dev, ino }) => dev === stats.dev && ino === stats.ino)) {
            written.set(file, stats.mtimeMs);
        }
    }
    return written;
}
function wereWrittenAgain(written) {
    return [...written].every(([file, timeMs]) => ((0,stat/* statOf */._N)(file)?.mtimeMs ?? 0) > timeMs);
}

// EXTERNAL MODULE: ./build/compiled/text/shell-quote.js
var shell_quote = __webpack_require__(12195);
// EXTERNAL MODULE: ./build/compiled/diagnose/stacks/take-stacks.js + 4 modules
var take_stacks = __webpack_require__(34879);
;// CONCATENATED MODULE: ./build/compiled/diagnose/stacks/debugger-run.js
// A second run of a command under a debugger, for where no core can be had.









/** Until `signal`, or with none until the command's timeout. Undefined without a debugger. */
async function runUnderDebugger(rerun, signal, isScript = false) {
    const tool = (0,take_stacks/* installedTools */.Ou)().find(({ runner }) => runner);
    const runner = tool?.runner;
    if (tool === undefined || runner === undefined)
        return undefined;
    return (0,scratch/* withScratchFolder */.pk)(async (folder) => {
        const [script, log] = [external_node_path_.join(folder, 'run'), external_node_path_.join(folder, 'log')];
        const second = await rerunWith(rerun, (stage) => {
            const { argv, env, redirections } = (0,pipeline/* wrapStage */.FS)(stage, rerun.launch.cwd, (words) => words);
            // Through a script, so that the suite's LD_PRELOAD and the like reach the program alone.
            const assignments = Object.entries(env).map(([name, value]) => `${name}=${value}`);
            const command = (0,shell_quote/* quoteWords */.A)(['exec', '/usr/bin/env', '-i', ...assignments, ...argv]);
            const streams = runner.passesDescriptors
                ? '<&3 >&4 2>&5 3<&- 4>&- 5>&-'
                : '<"$1/3" >>"$1/4" 2>>"$1/5"';
            external_node_fs_.writeFileSync(script, (0,bytes/* encodeText */.wx)(`${command} ${streams}\n`));
            const options = runner.argumentsFor(signal, folder, isScript);
            const words = [tool.program, ...options, '/bin/sh', script];
            // The command's streams are kept apart from the debugger's own.
            const start = `exec 3<&0 4>&1 5>&2 </dev/null >${(0,shell_quote/* quoteWords */.A)([log])} 2>&1; exec "$@" /proc/$$/fd`;
            return {
                argv: ['/bin/sh', '-c', start, 'sh', ...words],
                env: (0,tools/* toolEnvironment */.uQ)(),
                redirections,
            };
        }, signal === undefined);
        const output = external_node_fs_.existsSync(log) ? external_node_fs_.readFileSync(log, 'utf8') : '';
        return {
            ...runner.outcomeIn(output, signal),
            tool: tool.name,
            isSameOutput: second !== undefined && printedTheSame(rerun.first, second),
            threads: signal ? [] : tool.threadsIn(output),
        };
    });
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/stacks/fold.js
const MIN_TURNS = 3;
const MAX_LENGTH = 40;
/** The one that covers the most frames. */
function findCycle(frames) {
    const keys = frames.map(({ function: name, file, line, address }) => file ? `${file}:${line}` : `${name} ${address}`);
    let best;
    for (let length = 1; length <= MAX_LENGTH; length++) {
        let start = 0;
        for (let at = 0; at + length <= keys.length; at++) {
            if (keys[at] === keys[at + length])
                continue;
            const turns = Math.floor((at - start) / length) + 1;
            const isLonger = (turns - 1) * length > (best ? best.turns * best.length : 0);
            if (turns >= MIN_TURNS && isLonger)
                best = { start, length, turns };
            start = at + 1;
        }
    }
    return best;
}
/** One line a frame, with a cycle shown once. */
function stackLines(frames, describe, maxLines) {
    const lines = frames.map((frame, depth) => `#${depth} ${describe(frame)}`);
    const cycle = findCycle(frames);
    if (cycle) {
        const { start, length, turns } = cycle;
        const repeated = (turns - 1) * length;
        // A tool stops at its limit, long before the end of a runaway recursion.
        const isCut = start + (turns + 1) * length > frames.length;
        const which = length === 1 ? `#${start} repeats` : `#${start} to #${start + length - 1} repeat`;
        lines.splice(start + length, isCut ? Infinity : repeated, `… ${which} at least ${turns - 1} more times`);
    }
    return lines.slice(0, Math.max(maxLines, cycle && cycle.start < maxLines ? cycle.start + cycle.length + 1 : 0));
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/stacks/blame.js
// Tells a null pointer from a stack overflow, and picks the frames that caused a fault.


// Linux maps nothing this low, so it is a null pointer plus the offset of a field or an element.
const NULL_BYTES = 65536n;
// How far below the stack pointer a function may reach before it moves it.
const PROBE_BYTES = 65536n;
// systemd-coredump keeps 64.
const DEEP_FRAMES = 48;
function blame_faultKindOf({ signal, trap, stackPointer, isOffStack, }) {
    const address = signal === 'SIGSEGV' ? trap?.address : undefined;
    if (address === undefined)
        return undefined;
    if (address < NULL_BYTES)
        return 'nullPointer';
    const isAtEdge = stackPointer !== undefined && address <= stackPointer && stackPointer - address < PROBE_BYTES;
    return isAtEdge || isOffStack ? 'stackOverflow' : undefined;
}
/** Drops the frames of a signal handler that only passed a crash on, by `raise` or `abort`. */
function blamedFrames(frames, { trap, blocked = [] }) {
    const handlerEnd = frames.findLastIndex(({ isSignalFrame }) => isSignalFrame);
    // A handler runs with its own signal blocked. The handler of a timer or of Ctrl-C is to blame itself.
    const isForAnother = blocked.length > 0 && !blocked.some((signal) => signals/* CRASH_SIGNALS */.E6.has(signal));
    return handlerEnd < 0 || trap || isForAnother ? frames : frames.slice(handlerEnd + 1);
}
/**
 * Recognises a stack overflow without the fault's registers, which a signal handler loses. The stack
 * must end in a deep recursion, and the fault be at the recursive call or on entry to the function.
 */
function looksLikeOverflow(frames, { signal, trap, isOffStack }, innermost) {
    const cycle = findCycle(frames);
    if (signal !== 'SIGSEGV' || (trap && isOffStack !== undefined) || cycle === undefined) {
        return false;
    }
    if (cycle.turns * cycle.length < DEEP_FRAMES)
        return false;
    const { frame, source } = innermost;
    const text = source[(frame.line ?? 0) - 1] ?? '';
    return frames.indexOf(frame) >= cycle.start || /^(?:\w.*)?\{\s*$/.test(text);
}

// EXTERNAL MODULE: ./build/compiled/diagnose/stacks/modules.js
var modules = __webpack_require__(75232);
// EXTERNAL MODULE: ./build/compiled/diagnose/stacks/symbolize.js
var symbolize = __webpack_require__(4351);
// EXTERNAL MODULE: ./build/compiled/files/paths.js
var paths = __webpack_require__(18162);
// EXTERNAL MODULE: ./build/compiled/text/visible.js
var visible = __webpack_require__(60430);
// EXTERNAL MODULE: ./build/compiled/diagnose/elf.js
var elf = __webpack_require__(90338);
// EXTERNAL MODULE: ./build/compiled/diagnose/analysis/run-cache.js + 2 modules
var run_cache = __webpack_require__(24248);
;// CONCATENATED MODULE: ./build/compiled/diagnose/analysis/sites.js
// Picks the frame of a stack that is in the user’s source, and words it for a failure’s notes.









const STACK_LINES = 16;
const MAX_WORDS = 20;
const MAX_NAME_LENGTH = 200;
const MAX_SOURCE_LENGTH = 160;
const FAULT_TEXTS = {
    nullPointer: 'null pointer dereference',
    stackOverflow: 'stack overflow',
};
async function sites_locate(frames, { run, cwd, folders, words }) {
    if (!frames.some(({ file }) => file))
        return [];
    const own = await run_cache/* RunCache */.C.of(run).ownFiles(folders[0]);
    // An argument may be the program that a wrapper runs, or a class path.
    const named = (words ?? [])
        .slice(0, MAX_WORDS)
        .flatMap((word) => [word, external_node_path_.dirname(word)])
        .map((word) => external_node_path_.resolve(cwd, word));
    return locateFrames(frames, {
        own,
        cwd,
        words,
        folders: [...new Set([...folders, ...named, run.root])],
    });
}
/** The innermost frame in a file of the user's. For a stack overflow, it is the call that repeats. */
async function findSite(frames, command, faultKind) {
    const located = await sites_locate(frames, command);
    const cycle = faultKind === 'stackOverflow' ? findCycle(frames) : undefined;
    const site = located.slice(cycle?.start).find(Boolean) ?? located.find(Boolean);
    return site?.frame.line && !site.isAmbiguous ? site : undefined;
}
function crashSite({ frame, path: file, source }, cause, command) {
    const { secrets, run, isHidden } = command;
    const line = frame.line ?? 0;
    // A program could print a hidden input as a function's name, so keep only a name in its source.
    const word = isHidden ? plainName(frame.function ?? '') : undefined;
    const name = isHidden
        ? source
            .join('\n')
            .match(/\w+/g)
            ?.find((each) => each === word)
        : frame.function;
    return {
        cause,
        file: (0,paths/* displayPath */.Gt)(run.root, file),
        line,
        function: name && (0,visible/* shorten */.m)(secrets.redact(name), MAX_NAME_LENGTH),
        // A report could name a hidden test's own files.
        source: isHidden
            ? undefined
            : (0,visible/* shorten */.m)(secrets
                .redact(source[line - 1] ?? '')
                .trim()
                .replaceAll('\t', ' '), MAX_SOURCE_LENGTH),
    };
}
async function functionsOf(frames, { run }) {
    return (await (0,symbolize/* symbolize */.v)(frames, run.signal)).flatMap((frame) => frame.function ?? []);
}
function findingAt(kind, message, site) {
    if (site === undefined)
        return { kind, message };
    const { file, line, function: name, source } = site;
    return { kind, message, file, line, function: name, source };
}
/** A failed `assert` ends its program with a signal too, but is not called a crash. */
function verbOfDeath(kind) {
    return kind === 'assertion' ? 'aborted' : 'crashed';
}
function siteText(verb, site) {
    return `${verb}${site.function ? ` in ${site.function}` : ''} at ${site.file}:${site.line}`;
}
function sourceText({ line, source }) {
    return source ? [`${line} | ${source}`] : [];
}
function faultKindText(faultKind) {
    const text = faultKind && FAULT_TEXTS[faultKind];
    return text ? [text] : [];
}
async function guessNote({ run, folders }) {
    const { isFromGit } = await run_cache/* RunCache */.C.of(run).ownFiles(folders[0]);
    return isFromGit ? [] : ['this line is a guess: git could not say which files are the project’s'];
}
function describeStack(frames, { run }) {
    const shown = (file) => file.startsWith(run.root + external_node_path_.sep) ? (0,paths/* displayPath */.Gt)(run.root, file) : file;
    const describe = ({ function: name = '??', file, line, module, isSignalFrame, }) => {
        if (isSignalFrame)
            return '<signal handler called>';
        if (file)
            return `${name} at ${shown(file)}${line ? `:${line}` : ''}`;
        return module ? `${name} in ${external_node_path_.basename(module.path)}` : name;
    };
    return stackLines(frames, describe, STACK_LINES);
}
/** Why a stack gave no line. */
function missingLineHint(frames) {
    if (frames.some(({ line }) => line === 0)) {
        return 'the optimiser left no line for this code; build with -O0 or -Og';
    }
    const none = 'no frame of the stack is in a file of this repository';
    const built = frames.filter(({ module }) => module === undefined || !(0,elf/* isSystemModule */.Si)(module.path));
    if (built.length === 0)
        return none;
    // Where no module is known, a relative name is likely libc's.
    return built.some(({ module, file }) => (module ? file : file?.startsWith('/')))
        ? `${none}; those that git ignores do not count`
        : `${none}; build with -g to add debug information`;
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/analysis/native-crash.js
// Finds where native code crashed: from its core, or else by running it again under a debugger.









const INSTALL_GDB = 'install gdb (apt-get install gdb)';
async function describeCoreDump(dump, fatal, command) {
    const { fault, threads, mappings, programCounter } = dump;
    const at = (address, isInterrupted) => address === undefined ? [] : [(0,modules/* placeFrame */.t)({ address }, mappings, isInterrupted)];
    // After a jump to a bad address, the tools skip the caller or make one up.
    if (fault.jump) {
        const found = await describeCrash(at(fault.jump.from, false), fault, fatal, command);
        if (found.crash ?? fault.jump.from)
            return found;
        return {
            ...NO_DIAGNOSIS,
            notes: [
                'it jumped to where there is no code: a pointer to a function, or the stack, was overwritten',
            ],
        };
    }
    // With no tool to unwind it, the core still tells where the processor stopped.
    const isEnough = fault.trap && blame_faultKindOf(fault) !== 'stackOverflow';
    const found = await describeCrash(threads[0]?.frames ?? (isEnough ? at(programCounter, true) : []), fault, fatal, command);
    if (!found.hint)
        return found;
    if (threads.length === 0) {
        return { ...found, hint: `to read the core, ${INSTALL_GDB}, elfutils or lldb` };
    }
    const isBare = threads[0]?.frames.every(({ file }) => !file) && !(0,symbolize/* canSymbolize */.H)();
    return isBare
        ? {
            ...found,
            hint: 'for the line, install addr2line (apt-get install binutils), and build with -g',
        }
        : found;
}
async function crashOfRerun(rerun, firstStartedAt, signal, fatal, command) {
    const written = filesWrittenBy(rerun, firstStartedAt, command.processes.endedAt);
    const { status } = command;
    const second = await runUnderDebugger(rerun, signal, status.kind === 'exited');
    if (second === undefined) {
        return {
            ...NO_DIAGNOSIS,
            hint: `no core could be had; to find the line by a second run, ${INSTALL_GDB}`,
        };
    }
    const said = `no core could be had, so the command was run again under ${second.tool}`;
    const isSame = second.ending === (status.kind === 'exited' ? status.code : signal) &&
        second.isSameOutput &&
        wereWrittenAgain(written);
    if (!isSame || second.deaths.length === 0) {
        return {
            ...NO_DIAGNOSIS,
            notes: [`${said}; it did not die in the same way, so there is no line`],
        };
    }
    // The last to die may be a wrapper that passed its child's signal on.
    const described = await Promise.all(second.deaths.map(({ frames, fault }) => describeCrash(frames, fault, fatal, command)));
    const found = described.find(({ crash }) => crash) ?? described[0] ?? NO_DIAGNOSIS;
    return { ...found, notes: [...found.notes, said] };
}
async function describeCrash(raw, fault, fatal, command) {
    if (fault.isFromOutside) {
        return {
            ...NO_DIAGNOSIS,
            notes: [`another process sent the ${fault.signal}, so no line is to blame`],
        };
    }
    const frames = await (0,symbolize/* symbolize */.v)(raw, command.run.signal);
    const blamed = blamedFrames(frames, fault);
    const innermost = await findSite(blamed, command);
    const isDeep = innermost && looksLikeOverflow(blamed, fault, innermost);
    const faultKind = blame_faultKindOf(fault) ?? fatal?.faultKind ?? (isDeep ? 'stackOverflow' : undefined);
    const site = faultKind === 'stackOverflow' ? await findSite(blamed, command, faultKind) : innermost;
    const stack = describeStack(frames, command);
    const notes = fatal ? [fatal.cause] : [];
    notes.push(...faultKindText(faultKind));
    if (site === undefined) {
        return { findings: [], faultKind, notes, stack, hint: missingLineHint(blamed) };
    }
    const signal = (0,signals/* findSignal */.E)(fault.signal);
    const termination = signal && command.status.kind !== 'signaled' ? (0,process_status/* signaled */.KY)(signal) : command.status;
    const crash = crashSite(site, [(0,process_status/* describeStatus */.Wn)(termination), ...notes].join('; '), command);
    // The headline of a script's failure does not name the signal.
    const child = command.status.kind === 'signaled' ? '' : `: ${(0,process_status/* describeStatus */.Wn)(termination)}`;
    return {
        findings: [findingAt('crash', crash.cause, crash)],
        faultKind,
        notes: [
            siteText(verbOfDeath(fatal?.findings[0]?.kind), crash) + child,
            ...notes,
            ...sourceText(crash),
        ],
        stack,
        crash,
    };
}

// EXTERNAL MODULE: ./build/compiled/diagnose/cores/core-files.js
var core_files = __webpack_require__(15859);
;// CONCATENATED MODULE: ./build/compiled/diagnose/analysis/core-dump.js
// Finds the core of a command, as a file or through coredumpctl, and takes its stacks.




/** Waits for coredumpctl only if the query says that a process died. */
async function findCoreDump(query, command, backtracer) {
    const { run, cwd } = command;
    const cache = run_cache/* RunCache */.C.of(run);
    const isWanted = ({ fault, pid, mappings }) => mappings.length > 0 &&
        !query.except?.includes(pid) &&
        (query.signal ?? fault.signal) === fault.signal &&
        (!query.isDumped || pid === (query.pid ?? pid));
    const opened = [];
    try {
        // A search of whole trees takes a while, so there must be a reason to expect a core there.
        const isLikely = backtracer
            ? backtracer.hasForked || query.isDumped
            : cache.keepsCores || query.isDumped || command.output.includes('core dumped');
        for (const trees of isLikely ? [[], [cwd, run.root]] : [[]]) {
            if (backtracer)
                backtracer.findCores(trees);
            else
                opened.push(...(0,core_files/* findCoreFiles */.g)(cache.pattern, query, { folders: [cwd], trees }));
            const cores = (backtracer?.cores ?? opened).filter(isWanted);
            const core = cores.find(({ pid }) => pid === query.pid) ?? cores[0];
            if (core) {
                return {
                    ...(await fromCore(core, [], run.signal)),
                    kept: backtracer?.removesCores ? undefined : core.path,
                };
            }
        }
    }
    finally {
        for (const core of opened)
            core.close();
    }
    const journal = (query.signal ?? query.hasDied) ? cache.coredumpctl : undefined;
    const entry = await journal?.waitFor(query);
    if (journal === undefined || entry === undefined)
        return undefined;
    return (0,scratch/* withScratchFolder */.pk)(async (folder) => {
        const core = await journal.dump(entry, query, folder);
        try {
            return core ? await fromCore(core, entry.threads, run.signal) : fromEntry(entry);
        }
        finally {
            core?.close();
        }
    });
}
async function fromCore(core, unwound, signal) {
    const { pid, fault, mappings, programCounter, handle, executable, threadId } = core;
    let threads = (0,take_stacks/* placeThreads */.DJ)(unwound, mappings);
    if (!(0,take_stacks/* isUnwound */.Bc)(threads, mappings)) {
        threads = await (0,take_stacks/* takeStacks */.ZN)({ kind: 'core', core: handle, executable }, mappings, signal);
    }
    const first = threads.find(({ id }) => id === threadId) ?? { id: threadId, frames: [] };
    const ordered = threads.length > 0 ? [first, ...threads.filter((thread) => thread !== first)] : [];
    return { pid, fault, threads: ordered, mappings, programCounter };
}
function fromEntry({ pid, signal, threads, mappings }) {
    // Without the core, only the address shows a jump into nothing.
    const jump = threads[0]?.frames[0]?.address === 0n ? {} : undefined;
    return { pid, fault: { signal, jump }, threads: (0,take_stacks/* placeThreads */.DJ)(threads, mappings), mappings };
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/analysis/hang.js
// Where a command hung: the thread that spins, or else where each one waits.







const MAX_THREADS = 64;
const MAX_PLACES = 8;
const WAITS = /futex|wait|sleep|poll|select|pause|read|recv|accept|lock|join|syscall|suspend/;
// A thread that waits for another to end is the last to blame.
const JOINS = /join\b|\bwait(?:pid|id|4)? *\((?:NULL|0|&|-1|\w*pid|child)/;
const LOCKS = /lock/i;
async function diagnoseHang(command, backtracer) {
    const processes = [];
    for (const hung of backtracer.hung) {
        const query = { ...command.processes, pid: hung.pid, signal: hung.dumpedBy, isDumped: true };
        const dump = hung.dumpedBy ? await findCoreDump(query, command, backtracer) : undefined;
        processes.push({ ...hung, threads: dump?.threads ?? hung.threads });
    }
    if (processes.some(({ threads }) => threads.length > 0))
        return describeHang(processes, command);
    if (backtracer.hung.some(({ isSystem }) => isSystem))
        return NO_DIAGNOSIS;
    const second = command.rerun && (await runUnderDebugger(command.rerun));
    if (second === undefined) {
        return command.rerun
            ? { ...NO_DIAGNOSIS, hint: `to find where it hung, ${INSTALL_GDB}` }
            : NO_DIAGNOSIS;
    }
    const { threads, tool, ending } = second;
    const said = `no stack could be taken, so the command was run again under ${tool}`;
    if (threads.length === 0) {
        const outcome = ending === undefined ? 'that gave none either' : 'it did not hang again';
        return { ...NO_DIAGNOSIS, notes: [`${said}; ${outcome}`] };
    }
    const spins = ({ frames: [top] }) => !WAITS.test(top?.function ?? 'wait');
    const found = await describeHang([{ threads, spinning: threads.filter(spins).map(({ id }) => id) }], command);
    return { ...found, notes: [...found.notes, said] };
}
async function describeHang(processes, command) {
    const places = [];
    for (const { threads, spinning } of processes) {
        const busy = threads.filter(({ id }) => spinning.includes(id));
        for (const thread of (busy.length > 0 ? busy : threads).slice(0, MAX_THREADS)) {
            const frames = await (0,symbolize/* symbolize */.v)(thread.frames, command.run.signal);
            places.push({ frames, site: await findSite(frames, command), isSpinning: busy.length > 0 });
        }
    }
    const located = places.filter(({ site }) => site).sort((a, b) => rankOf(a) - rankOf(b));
    const [first] = located;
    const cause = (0,process_status/* describeStatus */.Wn)(command.status);
    const sites = located
        .filter(({ isSpinning }) => isSpinning === first?.isSpinning)
        .flatMap(({ site }) => (site ? crashSite(site, cause, command) : []));
    const [crash, ...others] = [
        ...new Map(sites.map((site) => [`${site.file}:${site.line}`, site])).values(),
    ].slice(0, MAX_PLACES);
    const frames = (first ?? places[0])?.frames ?? [];
    const stack = describeStack(frames, command);
    if (crash === undefined)
        return { ...NO_DIAGNOSIS, stack, hint: missingLineHint(frames) };
    const verb = first?.isSpinning ? 'another thread spins' : 'another thread waits';
    return {
        findings: [crash, ...others].map((site) => findingAt('hang', cause, site)),
        notes: [
            siteText('hung', crash),
            ...sourceText(crash),
            ...others.flatMap((site) => [siteText(verb, site), ...sourceText(site)]),
        ],
        stack,
        crash: others.length > 0 ? { ...crash, others } : crash,
    };
}
function rankOf({ site, frames, isSpinning }) {
    if (isSpinning)
        return 0;
    const callees = frames
        .slice(0, site && frames.indexOf(site.frame))
        .map((frame) => frame.function);
    const text = [...callees, site?.source[(site.frame.line ?? 0) - 1]].join('\n');
    if (JOINS.test(text))
        return 3;
    return LOCKS.test(text.replaceAll('clock', '')) ? 1 : 2;
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/readers/public-cause.js
const FAULTS = [
    '(?:heap|stack|global)-buffer-(?:over|under)flow',
    '(?:heap|stack)-use-after-(?:free|return|scope)',
    'stack-overflow|double-free|SEGV|FPE|detected memory leaks|data race',
    'signed integer overflow|division by zero|Invalid (?:read|write|free)',
].join('|');
const CHECKERS = '(?:Address|Leak|Memory|Thread|UndefinedBehavior)Sanitizer|valgrind|helgrind';
const KNOWN_CAUSE = new RegExp(`^(?:${CHECKERS})(?:: (?:${FAULTS}))?`);
function publicCause({ name, cause }) {
    return KNOWN_CAUSE.exec(cause)?.[0] ?? name;
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/analysis/printed-reports.js
// Decides which of the reports that a program printed is its crash, if any is, and finds its line.





// As in "ValueError: ...", "java.lang.Error: ...", "TypeError [ERR_X]: ..." or "valgrind: ...".
const LEADING_NAME = /^((?:[\w$]+(?:\.|::))*[A-Z][\w$]*|std::\w+|valgrind|helgrind)(?: \[\w+\])?(?:: |, which |$)/;
function terminationOf(status) {
    if (status.kind === 'signaled')
        return { signal: status.signal };
    if (status.kind !== 'exited')
        return undefined;
    return { code: status.code, signal: (0,signals/* crashOfCode */.oJ)(status.code)?.name };
}
async function diagnoseReports(reports, command) {
    const fatal = await findFatal(reports, command);
    const others = reports.filter((report) => report !== fatal && report.isAlwaysFault);
    let earlier;
    // The first is usually the root of the others.
    for (const report of others) {
        const found = await describeReport(report, command);
        if (found.crash ?? !earlier)
            earlier = found;
        if (found.crash)
            break;
    }
    return {
        fatal: fatal && {
            ...(await describeReport(fatal, command, verbOfDeath(fatal.kind))),
            cause: causeOf(fatal, command),
        },
        earlier: earlier ?? NO_DIAGNOSIS,
    };
}
async function findFatal(reports, command) {
    const termination = terminationOf(command.status);
    if (termination === undefined)
        return undefined;
    for (const report of reports.toReversed()) {
        if (!report.explains(termination))
            continue;
        if (report.sourceCondition === undefined)
            return report;
        const [located] = await sites_locate([report.sourceCondition.frame], command);
        if (located && report.sourceCondition.holds(located.source, termination))
            return report;
    }
    return undefined;
}
async function describeReport(report, command, verb = report.faultKind === 'leak' ? 'allocated' : 'reported') {
    const cause = causeOf(report, command);
    const frames = await (0,symbolize/* symbolize */.v)(report.frames, command.run.signal);
    const site = await findSite(frames, command, report.faultKind);
    const faultKind = faultKindText(report.faultKind).filter((text) => !cause.includes(text));
    const isFolded = report.faultKind === 'stackOverflow' && !command.isHidden;
    const stack = isFolded ? describeStack(frames, command) : [];
    const message = [cause, ...faultKind].join('; ');
    const crash = site && crashSite(site, message, command);
    const label = labelOf(report, command);
    const findings = [
        { ...findingAt(report.kind, message, crash), label, outputLine: report.outputLine },
    ];
    if (crash === undefined) {
        const isBare = frames.some((frame) => frame.function === 'main' && !frame.file);
        return {
            findings,
            faultKind: report.faultKind,
            notes: [cause, ...faultKind],
            stack,
            hint: isBare ? missingLineHint(frames.filter(({ file }) => !file)) : undefined,
        };
    }
    return {
        findings,
        faultKind: report.faultKind,
        notes: [`${siteText(verb, crash)}: ${cause}`, ...faultKind, ...sourceText(crash)],
        stack,
        crash,
    };
}
function exceptionNameIn(message) {
    return LEADING_NAME.exec(message)?.[1];
}
/** The name of the exception or of the checker. A crash keeps its signal's name. */
function labelOf(report, command) {
    // A test that expects the report has failed for some other reason.
    const isExpected = command.isExpected || command.expectedOutput?.includes(report.text);
    if (report.kind === 'crash' || isExpected)
        return undefined;
    return exceptionNameIn(causeOf(report, command)) ?? report.name;
}
function causeOf(report, { isHidden }) {
    return isHidden ? publicCause(report) : report.cause;
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/analysis/crash.js
// Finds the crash or the hang of a command, from what it printed and from its cores.















const VALGRIND_LINES = 32;
// A debugger cannot stop at SIGKILL, and a second run has no limit on processor time to exceed.
const NOT_RERUN = new Set(['SIGKILL', 'SIGXCPU']);
const USE_BACKTRACE = 'for the line of the crash, use --backtrace on a program built with -g';
/** `reports` are those that the command printed. `backtracer` is given under `--backtrace`. */
async function diagnoseCrash(reports, command, backtracer) {
    const printed = await diagnoseReports(reports, command);
    return combine(printed, await diagnoseNative(printed, command, backtracer), command);
}
/** Looks for a crash report in the output of a command that passed. */
async function findReport(command) {
    const { fatal, earlier } = await diagnoseReports(readCrashReports(shortLinesOf(command.output)), command);
    return fatal ?? earlier;
}
function combine({ fatal, earlier }, native, command) {
    const hasDied = terminationOf(command.status)?.signal !== undefined || command.status.kind === 'timedOut';
    if (!fatal && !native.crash && !hasDied) {
        return { ...earlier, notes: [...earlier.notes, ...native.notes] };
    }
    // What the program went on from may be the root of the crash, but it is not the crash.
    const note = earlier.notes.slice(0, 1).map((text) => `earlier: ${text}`);
    if (fatal?.crash) {
        const stack = native.stack.length > 0 ? native.stack : fatal.stack;
        return { ...fatal, notes: [...fatal.notes, ...note], stack };
    }
    const notes = new Set([...(native.crash ? [] : (fatal?.notes ?? [])), ...native.notes, ...note]);
    return {
        ...native,
        faultKind: native.faultKind ?? fatal?.faultKind,
        findings: mergeFindings(fatal, native, command),
        notes: [...notes],
        hint: native.crash ? undefined : (fatal?.hint ?? native.hint),
    };
}
/** A printed report has the better message, as for a C++ exception, and a core has the line. */
function mergeFindings(fatal, native, { status, isExpected }) {
    const [printed] = fatal?.findings ?? [];
    if (printed)
        return [{ ...printed, ...findingAt(printed.kind, printed.message, native.crash) }];
    if (native.findings.length > 0 || isExpected || !(0,process_status/* isCrash */.IP)(status))
        return native.findings;
    return [{ kind: 'crash', message: (0,process_status/* describeStatus */.Wn)(status) }];
}
async function diagnoseNative({ fatal }, command, backtracer) {
    const { status, isExpected, processes, output } = command;
    if (status.kind === 'timedOut') {
        return backtracer ? diagnoseHang(command, backtracer) : NO_DIAGNOSIS;
    }
    const termination = terminationOf(status);
    const isSettled = fatal?.crash !== undefined;
    if (termination === undefined ||
        (isExpected && termination.code !== 0) ||
        (isSettled && !backtracer)) {
        return NO_DIAGNOSIS;
    }
    // A script may go on from a crash, or turn it into any code.
    const signal = termination.signal ?? (0,shell_reports/* dumpingSignalIn */.GJ)(output);
    const isDumped = status.kind === 'signaled' && status.coreDumped;
    const mayHaveCore = signal
        ? signals/* CRASH_SIGNALS */.E6.has(signal) || (isDumped && signal !== 'SIGXCPU')
        : backtracer;
    // If a printed report gave the line, do not wait for coredumpctl only to get a stack.
    const query = { ...processes, signal: isSettled ? undefined : signal, isDumped };
    const dump = mayHaveCore ? await findCoreDump(query, command, backtracer) : undefined;
    if (dump && !signal && (await isDeathTest(dump, fatal !== undefined, command))) {
        return NO_DIAGNOSIS;
    }
    let found = dump ? await describeCoreDump(dump, fatal, command) : NO_DIAGNOSIS;
    if (isSettled || !termination.signal)
        return found;
    if (!backtracer && !found.crash)
        found = (await valgrindRun(command)) ?? found;
    if (found === NO_DIAGNOSIS) {
        found = await withoutCore(termination.signal, fatal, command, backtracer);
    }
    return { ...found, notes: [...found.notes, ...coreNote(dump, found, isDumped, command)] };
}
/**
 * Whether a core is that of a test framework's child, such as the one that EXPECT_DEATH aborts. A
 * framework that itself dies leaves the same stack, but no summary; a sanitizer's exit leaves no core.
 */
async function isDeathTest(dump, hasOtherCause, command) {
    const forks = FRAMEWORKS.flatMap((framework) => framework.forks ?? []).filter(({ summary }) => hasOtherCause || summary.test(command.output));
    const names = forks.length > 0 ? await functionsOf(dump.threads[0]?.frames ?? [], command) : [];
    return forks.some(({ caseFunction }) => names.some((name) => caseFunction.test(name)));
}
async function withoutCore(signal, fatal, command, backtracer) {
    const { rerun, status, output } = command;
    const isCrashSignal = signals/* CRASH_SIGNALS */.E6.has(signal) && process.platform !== 'win32';
    // A program may return 139 by its own choice.
    const mayBeChosen = status.kind === 'exited' && !shell_reports/* CRASH_WORDS */.Sd.test(output);
    if (backtracer === undefined) {
        return isCrashSignal && !mayBeChosen ? { ...NO_DIAGNOSIS, hint: USE_BACKTRACE } : NO_DIAGNOSIS;
    }
    if (mayBeChosen && backtracer.canGetCores)
        return NO_DIAGNOSIS;
    if (rerun && !NOT_RERUN.has(signal)) {
        return crashOfRerun(rerun, backtracer.startedAt, signal, fatal, command);
    }
    return isCrashSignal
        ? { ...NO_DIAGNOSIS, hint: 'there is no line, since no core could be had' }
        : NO_DIAGNOSIS;
}
async function valgrindRun(command) {
    const { rerun, status, rerunsUnderValgrind, secrets, isHidden } = command;
    const isSegfault = status.kind === 'signaled' && status.signal === 'SIGSEGV';
    const log = rerun && rerunsUnderValgrind && isSegfault && secrets.redact(await logOfValgrindRerun(rerun));
    if (!log)
        return undefined;
    const { notes, crash } = await findReport({ ...command, output: log });
    const findings = crash ? [findingAt('crash', crash.cause, crash)] : [];
    return { findings, notes, crash, stack: isHidden ? [] : (0,excerpt/* outputLines */.jE)(log, VALGRIND_LINES) };
}
function coreNote(dump, { crash }, isDumped, { run, processes }) {
    if (dump?.kept)
        return [`the core went to ${dump.kept} (core_pattern)`];
    const { pattern } = run_cache/* RunCache */.C.of(run);
    if (!isDumped || crash || pattern?.kind !== 'handler')
        return [];
    const advice = pattern.program.includes('systemd-coredump')
        ? `; try "coredumpctl gdb ${processes.pid}"`
        : '';
    return [`the core went to ${pattern.program} (core_pattern)${advice}`];
}

// EXTERNAL MODULE: ./build/compiled/text/errors.js
var errors = __webpack_require__(16501);
;// CONCATENATED MODULE: ./build/compiled/diagnose/analysis/case-crashes.js
// Finds the line of each case that its framework says was killed by a signal, or ended early. The
// framework knows only the last assertion that passed, so the line must come from a stack.











// Each costs a run of a tool.
const MAX_CRASHES = 10;
// Tried in turn for a case whose framework does not name the signal.
const LIKELY_SIGNALS = ['SIGSEGV', 'SIGABRT', 'SIGFPE', 'SIGILL', 'SIGBUS'];
async function findCaseCrashes(failures, reports, command, backtracer) {
    const open = new Set(failures.filter(({ kind }) => kind === 'signal' || kind === 'exit').slice(0, MAX_CRASHES));
    const crashes = new Map();
    const unused = new Set(reports);
    const last = [...open].findLast(({ kind }) => kind === 'signal');
    // Catch2 and doctest name the signal and then die of it, so this is the command's own crash.
    if (last?.signal &&
        last.signal === terminationOf(command.status)?.signal &&
        !last.framework.forks) {
        const noLeaks = reports.filter(({ faultKind }) => faultKind !== 'leak');
        return {
            crashes: crashes.set(last, await diagnoseCrash(noLeaks, command, backtracer)),
            unused: [],
            isFatal: true,
        };
    }
    const rerunNotes = [];
    for await (const candidate of candidatesOf({ open, command, rerunNotes }, reports, backtracer)) {
        const failure = ownerOf(candidate, [...open]);
        if (failure === undefined)
            continue;
        crashes.set(failure, await candidate.describe());
        open.delete(failure);
        if (candidate.report)
            unused.delete(candidate.report);
    }
    return { crashes, unused: [...unused], rerunNotes };
}
/** By the case's function on the stack, or if an optimiser has removed that, by the signal. */
function ownerOf({ functions, isSignal, report }, open) {
    const names = functions.flatMap((name) => plainName(name) ?? []);
    const fitting = open.filter(({ kind, signal }) => report?.faultKind === 'leak' ? kind === 'exit' : signal === undefined || isSignal(signal));
    const named = fitting.find((failure) => failure.functions?.some((name) => names.includes(name)));
    if (named)
        return named;
    const [only, ...others] = fitting;
    // It may be the crash that another case wanted.
    const isOfAnother = names.some((name) => only?.framework.forks?.caseFunction.test(name));
    return others.length > 0 || isOfAnother || only?.signal === undefined ? undefined : only;
}
/** Tries the cheapest sources first, and stops once every signal has its line. */
async function* candidatesOf(search, reports, backtracer) {
    const { open, command } = search;
    for (const report of reports) {
        if (open.size === 0 || !report.isAlwaysFault || report.frames.length === 0)
            continue;
        const isLeak = report.faultKind === 'leak';
        // Only a report that can end a process is a case's crash. A leak does that at the exit.
        if (!isLeak && !report.explains({ signal: 'SIGABRT' }) && !report.explains({ code: 1 })) {
            continue;
        }
        yield {
            report,
            functions: await functionsOf(report.frames, command),
            isSignal: (signal) => report.explains({ signal }),
            describe: () => describeReport(report, command, isLeak ? 'allocated' : verbOfDeath(report.kind)),
        };
    }
    const killed = () => [...open].find(({ kind }) => kind === 'signal');
    // A framework with a switch catches the signal itself, so this run has left no core.
    const except = [];
    while (killed() && !killed()?.framework.coreSwitch && except.length < 2 * MAX_CRASHES) {
        const query = { ...command.processes, pid: undefined, hasDied: true, except };
        const dump = await findCoreDump(query, command, backtracer);
        if (dump === undefined)
            break;
        except.push(dump.pid);
        yield await fromDump(dump, command);
    }
    const failure = killed();
    if (failure === undefined || backtracer === undefined)
        return;
    // A switch stops the run at the first failure, so gdb is better: it sees each crash by one signal.
    if (!(0,tools/* findTool */.SG)('gdb'))
        return yield* withSwitch(failure, search, backtracer);
    const signalsLeft = () => [...open].flatMap(({ kind, signal }) => (kind === 'signal' ? (signal ?? LIKELY_SIGNALS) : []));
    for (const signal of new Set(signalsLeft())) {
        if (signalsLeft().includes(signal))
            yield* underGdb(signal, failure.framework, search);
    }
}
async function* underGdb(signal, framework, { command, rerunNotes }) {
    const second = command.rerun && (await runUnderDebugger(command.rerun, signal, framework.forks !== undefined));
    if (second === undefined)
        return;
    rerunNotes.push('a case that crashed left no core, so the command was run again under gdb');
    // The last first, since the program may have handled an earlier signal itself.
    for (const { frames, fault } of second.stops?.slice(-2 * MAX_CRASHES).reverse() ?? []) {
        yield {
            functions: await functionsOf(frames, command),
            isSignal: (name) => name === signal,
            describe: () => describeCrash(frames, fault, undefined, asKilledBy(fault, command)),
        };
    }
}
async function* withSwitch({ signal, framework }, { command, rerunNotes }, first) {
    const { coreSwitch } = framework;
    if (!command.rerun || !coreSwitch || !signal || !first.canGetCores)
        return;
    const backtracer = first.again();
    const ending = await rerunWith({ ...command.rerun, dumpCore: backtracer.dumpCore }, (stage) => ({
        ...stage,
        env: { ...stage.env, ...coreSwitch },
    }));
    if (ending === undefined)
        return;
    const setting = Object.entries(coreSwitch)
        .map((entry) => entry.join('='))
        .join(' ');
    rerunNotes.push(`${framework.name} caught the signal, so the command was run again with ${setting}`);
    const sessions = ending.stages.map(({ pid }) => pid);
    backtracer.follow(sessions);
    try {
        backtracer.collectCores([ending.status]);
        const query = { sessions, startedAt: backtracer.startedAt, endedAt: Date.now(), hasDied: true };
        const dump = await findCoreDump(query, command, backtracer);
        // cmocka's switch makes its handler abort. An abort outside a handler is a failed assertion's.
        const isHandled = dump?.threads[0]?.frames.some(({ isSignalFrame }) => isSignalFrame);
        if (dump === undefined || (dump.fault.signal !== signal && !isHandled))
            return;
        yield await fromDump({ ...dump, fault: { ...dump.fault, signal } }, command);
    }
    finally {
        backtracer.close();
    }
}
async function fromDump(dump, command) {
    return {
        functions: await functionsOf(dump.threads[0]?.frames ?? [], command),
        isSignal: (signal) => signal === dump.fault.signal,
        describe: () => describeCoreDump(dump, undefined, asKilledBy(dump.fault, command)),
    };
}
/** A crash is worded from the command's status, and here it is the case's status that matters. */
function asKilledBy(fault, command) {
    const signal = (0,signals/* findSignal */.E)(fault.signal);
    return signal ? { ...command, status: (0,process_status/* signaled */.KY)(signal) } : command;
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/analysis/failed-cases.js
// Diagnoses a command whose test framework reported failed cases. Those come first, in the order
// printed; a crash or a sanitizer's report joins the case that it belongs to, or else follows them.







// The label is also all the message that a hidden test gets.
const KINDS = {
    assertion: { kind: 'assertion', label: 'assertion failed', verb: 'failed' },
    exception: { kind: 'exception', label: 'uncaught exception', verb: 'raised' },
    signal: { kind: 'crash', label: 'crashed', verb: 'crashed' },
    exit: { kind: 'crash', label: 'ended early', verb: 'ended' },
    timeout: { kind: 'hang', label: 'timeout', verb: 'timed out' },
    leak: { kind: 'sanitizer', label: 'memory leak', verb: 'allocated' },
};
const MAX_WITH_DETAILS = 10;
const failed_cases_MAX_DETAIL_LINES = 40;
async function diagnoseCases({ failures, omitted }, allReports, command, backtracer) {
    const reports = allReports.filter(({ name }) => !failures.some(({ framework }) => framework.replaces === name));
    const { crashes, unused, isFatal, rerunNotes = [], } = await findCaseCrashes(failures, reports, command, backtracer);
    const cases = failures.map((failure) => describeCase(failure, crashes.get(failure), command));
    // An assertion that leaves its test skips the test's own clean-up.
    const leaks = unused.filter(({ faultKind }) => faultKind === 'leak');
    const others = unused.filter((report) => !leaks.includes(report) && !mayBeWanted(report, failures, command));
    // If the command outlived a case that crashed, its cores have been read already.
    const wereCoresRead = command.status.kind === 'exited' && failures.some(({ kind }) => kind === 'signal');
    const own = isFatal
        ? NO_DIAGNOSIS
        : await diagnoseCrash(others, command, wereCoresRead ? undefined : backtracer);
    // Some frameworks can be told to abort at a failed assertion, for a debugger.
    const isAtAssertion = own.crash &&
        cases.some(({ findings: [each] }) => each?.file === own.crash?.file && each?.line === own.crash?.line);
    const all = isAtAssertion ? cases : [...cases, own];
    const crashed = all.find(({ crash }) => crash) ?? all.find(({ stack }) => stack.length > 0);
    return {
        findings: all
            .flatMap(({ findings }) => findings)
            .map((finding, index) => index < MAX_WITH_DETAILS ? finding : { ...finding, details: undefined }),
        omittedFindings: omitted || undefined,
        notes: [
            ...new Set([...(cases[0]?.notes ?? []), ...rerunNotes]),
            ...(await leakNotes(leaks, command)),
        ],
        stack: crashed?.stack ?? [],
        crash: crashed?.crash,
        faultKind: crashed?.faultKind,
        hint: all.find(({ hint }) => hint)?.hint ??
            (backtracer ? undefined : backtraceHint(failures, crashes)),
    };
}
/** `crash` is what a report or a core says of a case that was killed or that ended early. */
function describeCase(failure, crash, command) {
    const { kind, verb, label: plainLabel } = KINDS[failure.kind];
    const signal = (0,signals/* findSignal */.E)(failure.signal ?? '');
    const text = command.isHidden ? plainLabel : failure.message;
    const message = signal ? (0,process_status/* describeStatus */.Wn)((0,process_status/* signaled */.KY)(signal)) : text;
    const name = failure.kind === 'exception' ? exceptionNameIn(text) : signal?.name;
    const common = {
        label: name ?? plainLabel,
        outputLine: failure.outputLine,
        ...(!command.isHidden && { case: failure.case, details: detailsOf(failure) }),
    };
    const [cause] = crash?.findings ?? [];
    if (crash && cause) {
        const isAssertion = cause.kind === 'assertion';
        const parts = signal && !cause.message.includes(signal.name) ? [message] : [];
        const both = (isAssertion ? [cause.message, ...parts] : [...parts, cause.message]).join('; ');
        const label = isAssertion
            ? KINDS.assertion.label
            : (signal?.name ?? cause.label ?? /SIG\w+/.exec(cause.message)?.[0] ?? plainLabel);
        return { ...crash, findings: [{ ...cause, ...common, label, message: both }] };
    }
    const site = failure.site && crashSite(failure.site, message, command);
    return {
        ...(crash ?? NO_DIAGNOSIS),
        findings: [{ ...findingAt(kind, message, site), ...common }],
        notes: site ? [siteText(verb, site), ...sourceText(site)] : (crash?.notes ?? []),
        crash: kind === 'exception' ? site : undefined,
    };
}
/** Left out where they are only the message again. */
function detailsOf({ details = [], message }) {
    const lines = details.slice(0, details.findLastIndex((line) => line.trim() !== '') + 1);
    const isMessage = lines.length <= 1 && message.includes(lines[0]?.trim() ?? '');
    return isMessage
        ? undefined
        : lines.slice(0, failed_cases_MAX_DETAIL_LINES).map((line) => line.replaceAll('\t', '  '));
}
/** The child of a death test prints its failed `assert`, and the framework goes on. */
function mayBeWanted(report, failures, { status }) {
    const hasDied = terminationOf(status)?.signal !== undefined;
    return (report.kind !== 'sanitizer' && !hasDied && failures.some(({ framework }) => framework.forks));
}
async function leakNotes([leak], command) {
    if (leak === undefined)
        return [];
    const { crash } = await describeReport(leak, command);
    const place = crash ? ` (${siteText('allocated', crash)})` : '';
    return [`memory leaked too${place}, as it does when a failed case skips its clean-up`];
}
function backtraceHint(failures, crashes) {
    return failures.some((each) => each.kind === 'signal' && !crashes.has(each))
        ? USE_BACKTRACE
        : undefined;
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/analysis/locate-failures.js


// A command's own crash may make it one more.
const locate_failures_MAX_FAILURES = 99;
async function locateFailures(lines, command) {
    // A test that wants its program to fail is about something other than these failures.
    if (command.isExpected && command.status.kind === 'exited' && command.status.code !== 0) {
        return { failures: [], omitted: 0 };
    }
    const printed = readFailures(command.output, lines);
    const expected = new Set(printed.failures.length > 0 ? command.expectedOutput?.split('\n') : []);
    const find = (frames) => findSite(frames, command);
    const failures = [];
    let { omitted } = printed;
    for (const failure of printed.failures) {
        if (expected.has(lines[failure.outputLine] ?? ''))
            continue;
        if (failures.length === locate_failures_MAX_FAILURES) {
            omitted++;
            continue;
        }
        const site = await (failure.locate?.(find) ?? find(failure.frames ?? []));
        if (site !== 'notAFailure')
            failures.push({ ...failure, site });
    }
    return { failures: failures.sort((a, b) => a.outputLine - b.outputLine), omitted };
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/analysis/diagnose.js
// The entry to diagnosis: finds why and where a failed command went wrong. It never changes a verdict.








/** `backtracer` is given under `--backtrace`. */
async function diagnoseFailure(command, backtracer) {
    try {
        const lines = shortLinesOf(command.output);
        const reports = readCrashReports(lines);
        const cases = await locateFailures(lines, command);
        const found = cases.failures.length > 0
            ? await diagnoseCases(cases, reports, command, backtracer)
            : await diagnoseCrash(reports, command, backtracer);
        return await markGuess(found, command);
    }
    catch (error) {
        return { ...NO_DIAGNOSIS, notes: [`the search for a crash failed: ${(0,errors/* reasonOf */.A3)(error)}`] };
    }
}
async function markGuess(found, command) {
    const guess = found.findings.some(({ file }) => file) ? await guessNote(command) : [];
    if (guess.length === 0)
        return found;
    const crash = found.crash && { ...found.crash, isGuess: true };
    return { ...found, crash, notes: [...found.notes, ...guess] };
}

// EXTERNAL MODULE: ./build/compiled/text/expectation.js
var expectation = __webpack_require__(41162);
;// CONCATENATED MODULE: ./build/compiled/run/attempt/diagnosis.js
// Gathers what diagnose/ needs to know of a command that has ended.







function diagnose(ended, suite) {
    return diagnoseFailure(endedCommandOf(ended, suite), ended.started.backtracer);
}
function diagnoseInShell(command, suite) {
    const { shell, status, isExpected, startedAt, endedAt, output, expectedOutput, backtracer } = command;
    const { run, secrets, entry } = suite;
    // The shell may have changed folder since it started.
    const cwd = (0,stat/* statOf */._N)(`/proc/${shell}/cwd`) ? (0,paths/* realFolder */.PX)(`/proc/${shell}/cwd`) : command.cwd;
    // A signal is seen only when the shell itself, or what it has become, dies of it.
    const pid = status.kind === 'signaled' ? shell : undefined;
    const processes = { sessions: [shell], pid, startedAt, endedAt };
    return diagnoseFailure({
        run,
        secrets,
        cwd,
        folders: [entry.folder],
        output,
        expectedOutput,
        status,
        isExpected,
        processes,
    }, backtracer);
}
/** For an attempt that passed, though not all of its output was compared. */
async function unreadReports(ended, suite) {
    const { notes, crash } = await findReport(endedCommandOf(ended, suite));
    return notes.slice(0, 1).map((note) => ({
        kind: 'crashReport',
        message: `passed, but its ignored output holds a crash report: ${note}`,
        crash,
    }));
}
function endedCommandOf({ started, ending, causes, output }, suite) {
    const { run, secrets, entry, settings } = suite;
    const { launch, trial } = started;
    const { stages, stoppedFor } = ending;
    const unexpected = causes.filter((cause) => cause.kind === 'status');
    const child = causes.find((cause) => cause.kind === 'childCrash');
    // Of a pipeline, the stage that crashed explains the others.
    const own = unexpected.find(({ status }) => (0,process_status/* isCrash */.IP)(status)) ?? unexpected[0];
    const crashed = own && (0,process_status/* isCrash */.IP)(own.status) ? own : (child ?? own);
    const isHang = own?.status.kind === 'timedOut';
    const stage = isHang
        ? Math.max(0, stages.findIndex(({ byItself }) => !byItself))
        : (own?.stage ?? ending.stage);
    const status = crashed?.status ?? ending.status;
    // A service or a command on a terminal behaves differently when it is run again alone.
    const standsAlone = !trial.block.background && !trial.block.settings.terminal && crashed === own;
    return {
        run,
        secrets,
        cwd: launch.cwd,
        folders: [entry.folder, ...stages.map((each) => external_node_path_.dirname(each.path))],
        words: launch.stages.flatMap(({ argv }) => argv.flatMap(wordsOf)),
        output,
        expectedOutput: (0,expectation/* textOf */.b6)([...trial.stdout, ...trial.block.stderr]),
        status,
        isExpected: crashed === undefined && (stoppedFor ?? trial.block.settings.ending) !== undefined,
        processes: {
            sessions: stages.map(({ pid }) => pid),
            // Under strace, the process that we started is strace.
            pid: crashed === own && !started.tracing ? stages[stage]?.pid : undefined,
            startedAt: Math.min(...stages.map(({ startedAt }) => startedAt)),
            endedAt: Math.max(...stages.map(({ endedAt }) => endedAt)),
        },
        isHidden: trial.block.settings.hidden,
        rerun: standsAlone ? { launch, first: ending, stage, signal: run.signal } : undefined,
        rerunsUnderValgrind: settings.mode.valgrindAfterSegfault && settings.options.autoValgrind !== false,
    };
}
/** Splits an argument that may be a shell's command line. After a `cd`, its file names are of no use. */
function wordsOf(argument) {
    return /\bcd /.test(argument) ? [] : [argument, ...argument.split(/[\s;<>|&]+/)];
}


/***/ }),

/***/ 19440:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ CHECKER_MARKS),
/* harmony export */   A: () => (/* binding */ holdsCheckerReport)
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


/***/ })

};
