"use strict";
exports.id = 4802;
exports.ids = [4802];
exports.modules = {

/***/ 4802:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  parseCramFile: function() { return /* binding */ parseCramFile; }
});

// EXTERNAL MODULE: ./build/compiled/text/encoding.js
var encoding = __webpack_require__(627);
// EXTERNAL MODULE: ./build/compiled/text/work.js
var work = __webpack_require__(1123);
;// CONCATENATED MODULE: ./build/compiled/suite/cram/blocks.js

const CODE = /^\[([1-9]\d{0,2})\]$/;
const HIGHEST_CODE = 255;
const READS_STATUS = /\$\{?\?/;
function toBlocks(commands) {
    const isStatusRead = commands.some(({ lines }) => lines.some((line) => READS_STATUS.test(line)));
    let previousCodes = [];
    return (0,work/* mapping */.pq)(commands, ({ line, commandEnd, lines, expected }) => {
        const text = lines.join('\n');
        const { stdout, codes } = withoutCode(expected);
        // A comment sets no `$?`, so it would seem to return the code of the command before it.
        const keepsStatus = isStatusRead && !lines.every(isComment) && !expectsReset(text, stdout, previousCodes);
        previousCodes = codes;
        return {
            kind: 'block',
            line,
            firstLine: line,
            lastLine: Math.max(commandEnd, expected.at(-1)?.lastLine ?? 0),
            text,
            background: false,
            stdout,
            stderr: [],
            ruleSyntax: 'none',
            settings: {
                exact: true,
                shell: true,
                name: lines.length > 1 ? `${lines[0]} …` : text.trim() === '' ? '(empty)' : undefined,
                ending: codes.length > 0 ? { kind: 'return', codes } : undefined,
            },
            transcript: expected,
            commandEnd,
            keepsStatus,
        };
    });
}
function withoutCode(expected) {
    const last = expected.at(-1);
    const codes = last ? codesOf(last) : [];
    if (last === undefined || codes.length === 0)
        return { stdout: expected, codes };
    const stdout = expected.slice(0, -1);
    if (last.kind === 'text' && last.lastLine > last.line) {
        const text = last.text.slice(0, last.text.lastIndexOf('\n'));
        stdout.push({ ...last, text, lastLine: last.lastLine - 1 });
    }
    return { stdout, codes };
}
function codesOf(last) {
    if (last.kind === 'text') {
        const code = Number(CODE.exec(last.text.slice(last.text.lastIndexOf('\n') + 1))?.[1]);
        return code <= HIGHEST_CODE ? [code] : [];
    }
    // Only a pattern that starts with "[" can stand for a code, or "* (glob)" would hide a failure.
    // A long pattern is not tried, since nothing limits its time here.
    if (last.kind !== 'pattern' || !/^[(^]*\\?\[.{0,40}$/.test(last.pattern.source))
        return [];
    const all = Array.from({ length: HIGHEST_CODE }, (_, index) => index + 1);
    return all.filter((code) => last.pattern.test?.(`[${code}]`));
}
function isComment(line) {
    return /^\s*(#|$)/.test(line);
}
/** Under cram `$?` is 0 when a command starts, and a file may have recorded just that. */
function expectsReset(command, stdout, previousCodes) {
    if (previousCodes.length === 0 || !READS_STATUS.test(command))
        return false;
    const numbers = stdout.flatMap((each) => (each.kind === 'text' && each.text.match(/\d+/g)) || []);
    return numbers.includes('0') && !previousCodes.some((code) => numbers.includes(String(code)));
}

// EXTERNAL MODULE: ./build/compiled/suite/cram/marked-line.js
var marked_line = __webpack_require__(2424);
;// CONCATENATED MODULE: ./build/compiled/suite/cram/parse.js
// The text of a cram file to a suite.



const MOST_ERRORS = 20;
const STEP_LINES = 256;
const STEP_CHARACTERS = 65_536;
/** `written` has the file's own line ends. */
function* parsingCram(written, settings) {
    const text = withoutFileLineEnds(written, settings.indent);
    const margin = ' '.repeat(settings.indent);
    const commands = [];
    const errors = [];
    const warnings = [];
    // Neighbouring plain lines stay long pieces of the text, since there may be a million.
    let plain;
    const expect = (expectation) => commands.at(-1)?.expected.push(expectation);
    const endPlain = () => {
        if (plain === undefined)
            return;
        const { start, end, line, lastLine } = plain;
        const lines = text.slice(start, end).replaceAll(`\n${margin}`, '\n');
        expect({ kind: 'text', text: lines, line, lastLine });
        plain = undefined;
    };
    for (let at = 0, end = 0, line = 1; at < text.length; at = end + 1, line++) {
        if (line % STEP_LINES === 0)
            yield;
        if (plain && at - plain.start > STEP_CHARACTERS)
            endPlain();
        end = text.indexOf('\n', at);
        if (end < 0)
            end = text.length;
        if (!text.startsWith(margin, at)) {
            endPlain();
            if (text[at] === '#')
                warnings.push(...guardWarning(text.slice(at, end), line));
            continue;
        }
        const start = at + margin.length;
        const content = text.slice(start, end);
        const isCommand = content.startsWith('$ ');
        const fail = (message, offset = 0) => errors.push({ line, column: margin.length + offset + 1, message, source: margin + content });
        if (!isCommand && commands.length === 0) {
            if (errors.length === 0)
                fail(strayMessage(text, settings.indent));
        }
        else if (isCommand || content.startsWith('> ')) {
            endPlain();
            if (content.includes('\0'))
                fail('a command cannot hold a NUL', content.indexOf('\0'));
            if (isCommand)
                commands.push({ line, commandEnd: line, lines: [], expected: [] });
            const continued = commands.at(-1);
            continued.lines.push(content.slice(2));
            continued.commandEnd = line;
        }
        else if ((0,marked_line/* isMarked */.rZ)(content)) {
            endPlain();
            const isOptional = content.endsWith(marked_line/* OPTIONAL */.pk) || undefined;
            expect({ kind: 'pattern', pattern: (0,marked_line/* patternOf */.Id)(content), isOptional, line, lastLine: line });
        }
        else {
            plain ??= { start, end, line, lastLine: line };
            plain.end = end;
            plain.lastLine = line;
        }
    }
    endPlain();
    const otherIndent = commands.length === 0 ? commandWithOtherIndent(text, settings.indent) : [];
    // With no command at all, what is indented can only be prose.
    if (errors.length > 0 && commands.length + otherIndent.length > 0) {
        return { kind: 'invalid', errors: errors.slice(0, MOST_ERRORS) };
    }
    const blocks = yield* toBlocks(commands);
    return {
        kind: 'parsed',
        suite: {
            steps: blocks,
            warnings: [...otherIndent, ...warnings.slice(0, MOST_ERRORS)],
            session: { ...settings, blocks },
        },
    };
}
/** Removes the CR of a file saved with CRLF. If only expected lines have one, the program prints it. */
function withoutFileLineEnds(text, indent) {
    if (!text.includes('\r'))
        return text;
    const notExpected = new RegExp(`(?:^|\\n)(?:(?! {${indent}})| {${indent}}[$>] )[^\\n]*\\r\\n`);
    return !text.includes('\n') || notExpected.test(text) ? (0,encoding/* withUnixLineEnds */.ry)(text) : text;
}
/** Mercurial runs the commands below such a line only where a condition holds. */
function guardWarning(source, line) {
    const guard = /^#(?:require|if)(?= +\S)/.exec(source)?.[0];
    const message = `Mercurial's "${guard}" is prose here, so the commands that it guards always run`;
    return guard ? [{ line, column: 1, message, source }] : [];
}
function strayMessage(text, indent) {
    const width = /^( +)\$ /m.exec(text)?.[1]?.length ?? indent;
    return width === indent
        ? 'this line is indented like expected output, but no command comes before it'
        : `no command comes before this line; ${indentAdvice(width, indent)}`;
}
function commandWithOtherIndent(text, indent) {
    const match = /^( +)\$ .*/m.exec(text);
    if (!match)
        return [];
    const [source, spaces = ''] = match;
    const line = text.slice(0, match.index).split('\n').length;
    const message = `this is read as prose; ${indentAdvice(spaces.length, indent)}`;
    return [{ line, column: spaces.length + 1, message, source }];
}
function indentAdvice(width, indent) {
    return `commands are indented by ${indent} spaces unless you give --indent ${width}`;
}

// EXTERNAL MODULE: ./build/compiled/suite/formats.js
var formats = __webpack_require__(733);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/compiled/files/read-file.js
var read_file = __webpack_require__(8179);
// EXTERNAL MODULE: ./build/compiled/files/stat.js
var stat = __webpack_require__(1614);
// EXTERNAL MODULE: ./build/compiled/process/environment.js
var environment = __webpack_require__(7933);
// EXTERNAL MODULE: ./build/compiled/suite/expand.js
var expand = __webpack_require__(6813);
// EXTERNAL MODULE: ./build/compiled/suite/fault.js
var fault = __webpack_require__(3557);
;// CONCATENATED MODULE: ./build/compiled/plan/cram/cramrc.js
// The settings of cram files: the options, over those of `.cramrc`.







const MAX_BYTES = 1024 * 1024;
const KEYS = new Map([
    ['shell', [(shell) => shell !== '' && { shell }, 'a program']],
    [
        'shell-opts',
        [(shellOpts) => !(0,fault/* isFault */.Z)((0,expand/* splitWords */.yM)(shellOpts)) && { shellOpts }, 'words with closed quotes'],
    ],
    ['indent', [(value) => /^[1-9]\d?$/.test(value) && { indent: Number(value) }, 'from 1 to 99']],
    [
        'preserve-env',
        [
            (value) => /^(?:1|yes|true|on|0|no|false|off)$/i.test(value) && {
                preserveEnv: /^(?:1|yes|true|on)$/i.test(value),
            },
            'true or false',
        ],
    ],
]);
function sessionSettingsOf({ cwd, env, options }) {
    const stored = readCramrc(external_node_path_.resolve(cwd, (0,environment/* lookUp */.TE)(env, 'CRAMRC') || '.cramrc'));
    if (Array.isArray(stored))
        return stored;
    const given = options.cram ?? {};
    const shell = given.shell ?? stored.shell ?? (process.platform === 'win32' ? 'sh' : '/bin/sh');
    const words = (0,expand/* splitWords */.yM)(given.shellOpts ?? stored.shellOpts ?? '');
    return {
        // It starts in another folder.
        shell: shell.includes('/') ? external_node_path_.resolve(cwd, shell) : shell,
        shellArguments: (0,fault/* isFault */.Z)(words) ? [] : words,
        indent: given.indent ?? stored.indent ?? 2,
        preservesEnvironment: given.preserveEnv ?? stored.preserveEnv ?? false,
    };
}
function readCramrc(file) {
    if (!(0,stat/* statOf */._N)(file)?.isFile())
        return {};
    let text;
    try {
        text = (0,encoding/* withUnixLineEnds */.ry)((0,encoding/* decodeFile */.JG)((0,read_file/* readBounded */.CB)(file, MAX_BYTES)).text);
    }
    catch (error) {
        return [{ path: file, line: 1, column: 1, message: (0,read_file/* cannotRead */.U0)('it', error), source: '' }];
    }
    const options = {};
    const problems = [];
    let section;
    for (const [index, source] of text.split('\n').entries()) {
        const fail = (message) => problems.push({ path: file, line: index + 1, column: 1, message, source });
        const line = source.trim();
        if (/^(?:[#;]|$)/.test(line))
            continue;
        const heading = /^\[(.+)\]/.exec(line)?.[1];
        section = heading ?? section;
        if (section === undefined)
            fail('a setting must follow the line "[cram]"');
        if (heading !== undefined || (section !== 'cram' && section !== 'DEFAULT'))
            continue;
        const [, key = '', value = ''] = /^([^=:]*)[=:](.*)/.exec(line) ?? [];
        const [read, wanted] = KEYS.get(key.trim().toLowerCase().replace('_', '-')) ?? [];
        const found = read?.(value.trim());
        if (found === false)
            fail(`${key.trim()} must be ${wanted}`);
        else
            Object.assign(options, found);
    }
    return problems.length > 0 ? problems : options;
}

;// CONCATENATED MODULE: ./build/compiled/plan/cram/parse-file.js




const known = new WeakMap();
async function parseCramFile(text, { file = '', settings }) {
    const session = known.get(settings) ?? sessionSettingsOf(settings);
    known.set(settings, session);
    return Array.isArray(session)
        ? { kind: 'invalid', errors: session }
        : (0,work/* finishInTurns */.V3)(parsingCram((0,formats/* isDuneTest */.f4)(file) ? withEmptyContinuations(text) : text, session));
}
/** To dune, a bare `>` in a command is an empty line of it. To cram it is output. */
function withEmptyContinuations(text) {
    return text.replace(/^ {2}\$ .*(?:\r?\n {2}>(?: .*)?$)+/gm, (command) => command.replace(/^ {2}>$/gm, '$& '));
}


/***/ }),

/***/ 4793:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Yd: function() { return /* binding */ asBytes; },
/* harmony export */   _r: function() { return /* binding */ asShown; },
/* harmony export */   ih: function() { return /* binding */ escape; },
/* harmony export */   nH: function() { return /* binding */ plainTextOf; },
/* harmony export */   x4: function() { return /* binding */ unescape; }
/* harmony export */ });
/* harmony import */ var _text_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8979);
/* harmony import */ var _text_expectation_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1162);
// The lines that end in " (esc)". They spell bytes, so here a string holds one byte a character.


const UNPRINTABLE = /[^ -~]/;
const ESCAPE = /\\(?:x([\da-fA-F]{2})|([0-7]{1,3})|([^]))/g;
const NAMED = {
    a: '\x07',
    b: '\b',
    f: '\f',
    n: '\n',
    r: '\r',
    t: '\t',
    v: '\v',
    '\\': '\\',
    "'": "'",
    '"': '"',
};
const WRITTEN = { '\t': '\\t', '\r': '\\r', '\\': '\\\\' };
/** A file that expects lines in readable UTF-8 already gets its new lines so too. */
function plainTextOf(blocks) {
    const isReadable = (text) => /[^\0-\x7f]/.test(text) && text.isWellFormed();
    return blocks.some(({ transcript }) => isReadable((0,_text_expectation_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(transcript))) ? 'utf8' : 'ascii';
}
function asBytes(text) {
    return UNPRINTABLE.test(text) ? (0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeText */ .wx)(text).toString('latin1') : text;
}
/** As cram shows a line of output. */
function asShown(bytes) {
    return UNPRINTABLE.test(bytes) ? `${escape(bytes)} (esc)` : bytes;
}
function escape(bytes) {
    return bytes.replace(/[^ -[\]-~]/g, (byte) => WRITTEN[byte] ?? (0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .hexEscape */ .Pf)(byte));
}
/** An unknown escape stands for itself, backslash included. */
function unescape(bytes) {
    return bytes.replace(ESCAPE, (whole, hex, octal, other = '') => {
        if (hex !== undefined)
            return String.fromCharCode(parseInt(hex, 16));
        if (octal !== undefined)
            return String.fromCharCode(parseInt(octal, 8) & 0xff);
        return NAMED[other] ?? whole;
    });
}


/***/ }),

/***/ 2424:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Id: function() { return /* binding */ patternOf; },
/* harmony export */   Kl: function() { return /* binding */ faultOf; },
/* harmony export */   pk: function() { return /* binding */ OPTIONAL; },
/* harmony export */   rZ: function() { return /* binding */ isMarked; }
/* harmony export */ });
/* harmony import */ var _text_regex_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3051);
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3557);
/* harmony import */ var _python_regex_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9549);
/* harmony import */ var _escapes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4793);




const MARKS = {
    // In cram the indentation is part of the regex, so a quantifier may come first.
    re: (body) => (0,_python_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .compileBytesRegex */ .iO)(body.replace(/^[*+](?![*+?])/, ' *').replace(/^\?/, '')),
    glob: globMatcher,
    esc(body) {
        const wanted = (0,_escapes_js__WEBPACK_IMPORTED_MODULE_2__/* .unescape */ .x4)(body);
        return { test: (bytes) => bytes === wanted };
    },
};
const MARK = / \((re|glob|esc)\)$/;
/** Ends a line that the output may lack, after any other ending. */
const OPTIONAL = ' (?)';
function isMarked(line) {
    return line.endsWith(')') && (MARK.test(line) || line.endsWith(OPTIONAL));
}
/** A pattern is tried on a line's own bytes, and on the escaped form that cram shows it in. */
function patternOf(line) {
    const written = (0,_escapes_js__WEBPACK_IMPORTED_MODULE_2__/* .asBytes */ .Yd)(line);
    const literal = withoutOptional(written);
    let matcher;
    const test = (obtained) => {
        const bytes = (0,_escapes_js__WEBPACK_IMPORTED_MODULE_2__/* .asBytes */ .Yd)(obtained);
        const shown = (0,_escapes_js__WEBPACK_IMPORTED_MODULE_2__/* .asShown */ ._r)(bytes);
        if (bytes === written || bytes === literal || shown === literal)
            return true;
        matcher ??= matcherOf(literal);
        return !(0,_fault_js__WEBPACK_IMPORTED_MODULE_3__/* .isFault */ .Z)(matcher) && (matcher.test(bytes) || (shown !== bytes && matcher.test(shown)));
    };
    return { source: line, parts: [{ kind: 'regex', text: '.*' }], sets: [], reads: [], test };
}
/** Why this marked line can only match literally, if so. */
function faultOf(line) {
    const bytes = withoutOptional((0,_escapes_js__WEBPACK_IMPORTED_MODULE_2__/* .asBytes */ .Yd)(line));
    const matcher = MARK.test(bytes) ? matcherOf(bytes) : undefined;
    return matcher && (0,_fault_js__WEBPACK_IMPORTED_MODULE_3__/* .isFault */ .Z)(matcher) ? matcher : undefined;
}
function withoutOptional(line) {
    return line.endsWith(OPTIONAL) ? line.slice(0, -OPTIONAL.length) : line;
}
function matcherOf(bytes) {
    const [suffix = '', mark = ''] = MARK.exec(bytes) ?? [];
    return (MARKS[mark]?.(bytes.slice(0, -suffix.length)) ?? { problem: 'it is no pattern', offset: 0 });
}
/** The pieces between stars are found from left to right, which never needs to go back. */
function globMatcher(glob) {
    const sources = [''];
    for (const [token] of glob.matchAll(/\\[*?\\]|[^]/g)) {
        if (token === '*')
            sources.push('');
        else
            sources[sources.length - 1] += token === '?' ? '[^]' : (0,_text_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeRegex */ .$f)(token.slice(-1));
    }
    const pieces = sources.map((source, index) => new RegExp(index === sources.length - 1 ? `${source}$` : source, index === 0 ? 'y' : 'g'));
    return {
        test(bytes) {
            let at = 0;
            return pieces.every((piece) => {
                piece.lastIndex = at;
                const isFound = piece.test(bytes);
                at = piece.lastIndex;
                return isFound;
            });
        },
    };
}


/***/ })

};
;