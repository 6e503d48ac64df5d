export const id = 707;
export const ids = [707];
export const modules = {

/***/ 9707:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  loadPage: () => (/* binding */ loadPage)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/compiled/files/stat.js
var stat = __webpack_require__(1614);
// EXTERNAL MODULE: ./build/compiled/suite/words.js
var words = __webpack_require__(9224);
// EXTERNAL MODULE: ./build/compiled/suite/markdown/console-block.js
var console_block = __webpack_require__(3338);
// EXTERNAL MODULE: ./build/compiled/text/encoding.js
var encoding = __webpack_require__(627);
;// CONCATENATED MODULE: ./build/compiled/suite/markdown/console-command.js

const GAP = /(?:[ \t\n]|\\(?:\n|$))+|#[^\n]*/y;
// Nothing here writes a file: a page may well show `app completions > ~/.bashrc`.
const REDIRECTION = /(?:(?<copy>2>&1)|(?<stream>[12]?)> *\/dev\/null)(?![^\s|])|<(?![<>(&]) */y;
const SHELL_SYNTAX = /\|[|&]|&&?|;|<[<>(&]|\d?>[>&]?|\$\(|`/y;
const ASSIGNMENT = /([A-Za-z_]\w*)=/y;
const PIECE = /'([^']*)'|"((?:[^"\\]|\\[^])*)"|\\([^\n])|((?:[^\s'"\\|&;<>`$]|[^\S \t\n]|\$(?!\())+)/y;
function parseConsoleCommand(text) {
    const stages = [newStage()];
    let at = 0;
    const take = (regex) => {
        regex.lastIndex = at;
        const match = regex.exec(text);
        at += match?.[0].length ?? 0;
        return match;
    };
    const takeWord = () => {
        let word = '';
        for (let piece = take(PIECE); piece; piece = take(PIECE)) {
            const [, single, double, escaped, plain] = piece;
            word += single ?? double?.replace(/\\([$`"\\])|\\\n/g, '$1') ?? escaped ?? plain;
        }
        return word;
    };
    for (let stage = stages[0]; at < text.length;) {
        if (take(GAP))
            continue;
        const start = at;
        const redirection = take(REDIRECTION);
        if (redirection) {
            stage.redirections.push(redirectionOf(redirection, takeWord));
            continue;
        }
        const shellSyntax = take(SHELL_SYNTAX)?.[0];
        if (shellSyntax)
            return { stages, shellSyntax };
        if (take(/\|/y)) {
            stages.push((stage = newStage()));
            continue;
        }
        const name = stage.words.length === 0 ? take(ASSIGNMENT)?.[1] : undefined;
        const word = takeWord();
        if (at === start) {
            return { stages, fault: { problem: `this ${text.charAt(at)} is never closed`, offset: at } };
        }
        if (name !== undefined)
            stage.assignments.push({ name, value: (0,words/* quotedWord */.lG)(word) });
        else if (stage.words.push((0,words/* quotedWord */.lG)(word)) === 1)
            stage.name = word;
    }
    return { stages };
}
function newStage() {
    return { name: '', assignments: [], words: [], redirections: [] };
}
function redirectionOf({ groups }, takeWord) {
    if (groups?.copy)
        return { stream: 2, mode: 'copy', from: 1 };
    if (groups?.stream === undefined) {
        return { stream: 0, mode: 'read', path: (0,words/* quotedWord */.lG)(takeWord()) };
    }
    return { stream: groups.stream === '2' ? 2 : 1, mode: 'write', path: (0,words/* quotedWord */.lG)('/dev/null') };
}

// EXTERNAL MODULE: ./build/compiled/suite/markdown/wildcards.js
var wildcards = __webpack_require__(4660);
;// CONCATENATED MODULE: ./build/compiled/suite/markdown/console-fence.js


const PROMPT = '$ ';
const CONTINUATION = '> ';
const STATUS = '? ';
const ENDINGS = new Map([
    ['success', undefined],
    ['skipped', undefined],
    ['failed', { kind: 'return', codes: 'nonzero' }],
    ['interrupted', { kind: 'signal', names: [] }],
]);
const BAD_STATUS = '"?" takes a code, or one of success, failed, interrupted and skipped';
const NO_NEXT_LINE = 'the command ends in a backslash, which has no next line to join';
const NO_COMMAND = 'no command comes before this line, so it is not checked; a command starts with "$ ", and "console,ignore" marks a fence that is no test';
/** The warning is for lines before the first command. */
function parseConsoleFence(fence) {
    const { lines } = fence;
    const starts = lines.flatMap((line, index) => (line.startsWith(PROMPT) ? index : []));
    const blocks = starts.map((start, index) => blockOf(lines.slice(start, starts[index + 1]), fence.line + 1 + start, fence));
    const stray = lines.slice(0, starts[0]).findIndex((line) => !/^\s*(#|$)/.test(line));
    const place = { line: fence.line + 1 + stray, column: 1, source: lines[stray] ?? '' };
    return { blocks, warnings: stray < 0 ? [] : [{ ...place, message: NO_COMMAND }] };
}
/** `lines` are one command and what it prints, and `line` is the number of the first. */
function blockOf(lines, line, { margin, markup }) {
    let length = 1;
    while (continuesCommand(lines[length], lines[length - 1]))
        length++;
    const commandLines = lines.slice(0, length).map((each) => each.replace(/^[$>] /, ''));
    const text = commandLines.join('\n');
    const command = parseConsoleCommand(text);
    const status = lines[length]?.startsWith(STATUS)
        ? lines[length]?.slice(STATUS.length).trim()
        : undefined;
    const problemAt = (index, column, message) => {
        return { line: line + index, column, message, source: lines[index] ?? '' };
    };
    let problem;
    let ending = ENDINGS.get(status ?? 'success');
    if (command.fault) {
        const before = text.slice(0, command.fault.offset).split('\n');
        const index = before.length - 1;
        const promptLength = /^[$>] /.test(lines[index] ?? '') ? PROMPT.length : 0;
        const column = promptLength + (before[index] ?? '').length + 1;
        problem = problemAt(index, column, command.fault.problem);
    }
    else if (asksForNextLine(lines[length - 1] ?? '')) {
        problem = problemAt(length - 1, lines[length - 1]?.length ?? 1, NO_NEXT_LINE);
    }
    else if (status !== undefined && !ENDINGS.has(status)) {
        if (/^-?\d+$/.test(status))
            ending = { kind: 'return', codes: [Number(status)] };
        else
            problem = problemAt(length, STATUS.length + 1, BAD_STATUS);
    }
    const outputStart = length + (status === undefined ? 0 : 1);
    const output = lines.slice(outputStart);
    const expectsNewline = output.at(-1) === '';
    if (expectsNewline)
        output.pop();
    return {
        kind: 'block',
        line,
        firstLine: line,
        lastLine: line + outputStart + output.length - 1,
        text: commandLines.map((each) => each.replace(/\\$/, '').trim()).join(' '),
        background: false,
        stdout: output.map((each, index) => (0,wildcards/* expectationOf */.EV)(each, line + outputStart + index)),
        stderr: [],
        ruleSyntax: 'none',
        settings: {
            exact: true,
            ending,
            skip: status === 'skipped' ? 'it is marked "? skipped"' : undefined,
        },
        margin,
        console: {
            command,
            outputAfter: line + outputStart - 1,
            hasStatusLine: status !== undefined,
            expectsNewline,
            markup,
            problem,
        },
    };
}
function continuesCommand(line, previous = '') {
    return line !== undefined && (line.startsWith(CONTINUATION) || asksForNextLine(previous));
}
/** Whether it ends in a backslash that is neither escaped nor part of a comment. */
function asksForNextLine(line) {
    const unquoted = line.replace(/\\.|'[^']*'|"(?:[^"\\]|\\.)*"/g, '_');
    return unquoted.endsWith('\\') && !/\s#/.test(unquoted);
}

// EXTERNAL MODULE: ./node_modules/markdown-it/dist/markdown-it.mjs + 12 modules
var markdown_it = __webpack_require__(5251);
;// CONCATENATED MODULE: ./build/compiled/suite/markdown/fences.js
// Finds the fenced examples of a Markdown page, as CommonMark defines fences.

const LANGUAGES = new Map([
    ['tesh', 'tesh'],
    ['console', 'console'],
    ['trycmd', 'console'],
]);
// markdown-it passes over whatever is nested deeper, and its own limit is ten lists.
const MAX_NESTING = 200;
const REPLACEMENT = '\ufffd';
const parser = new markdown_it/* default */.A('commonmark', { maxNesting: MAX_NESTING });
parser.core.ruler.enableOnly(['block']);
/** `pageLines` have no line ends. A fence marked `,ignore` is left out. */
function fencesOf(pageLines) {
    // CommonMark ends a line at a lone CR, which would shift the numbers of the lines after it.
    const text = pageLines.join('\n').replace(/[\r\0]/g, REPLACEMENT);
    return parser.parse(`${text}\n`, {}).flatMap(({ type, info, map, markup, content }) => {
        if (type !== 'fence' || !map)
            return [];
        const [name = '', ...attributes] = info
            .trim()
            .toLowerCase()
            .split(/[\s,]+/);
        const language = LANGUAGES.get(name);
        if (language === undefined || attributes.includes('ignore'))
            return [];
        const line = map[0] + 1;
        const lines = content
            .split('\n')
            .slice(0, -1)
            .map((each, index) => each.includes(REPLACEMENT) ? (pageLines[line + index] ?? '').slice(-each.length) : each);
        return { language, line, markup, margin: marginOf(pageLines[line - 1] ?? '', markup), lines };
    });
}
/** The opening line may start a list item, whose marker becomes indentation on later lines. */
function marginOf(openingLine, markup) {
    return openingLine
        .slice(0, openingLine.indexOf(markup))
        .replace(/>(?![ \t])/g, '> ')
        .replace(/[^>\t]/g, ' ');
}

;// CONCATENATED MODULE: ./build/compiled/suite/markdown/parse.js
// A Markdown page to one suite: the steps of its `tesh` and `console` fences, in the page's order.



// The tesh parser reads the whole page, with every other line empty, so line numbers stay true.
// This command holds the place of each console command, among steps that may come from includes.
const PLACEHOLDER = '$ true';
const NO_EXAMPLE = {
    line: 1,
    column: 1,
    message: 'the page has no example to run: no "tesh" or "console" fence holds a command that starts with "$ "',
    source: '',
};
const CONTINUED = 'the last line of this fence ends in a backslash, which has no next line to join';
const NOT_FOR_CONSOLE = 'this line has no command in a "tesh" fence, and does not apply to the "console" fence that follows';
async function parsePage(text, parseTesh) {
    const pageLines = (0,encoding/* withUnixLineEnds */.ry)(text).replace(/\n$/, '').split('\n');
    const teshLines = pageLines.map(() => '');
    const fenceAt = new Map();
    const consoleBlocks = new Map();
    const errors = [];
    const warnings = [];
    const failAt = (line, message) => errors.push({ line, column: 1, message, source: teshLines[line - 1] ?? '' });
    for (const fence of fencesOf(pageLines)) {
        if (fence.language === 'console') {
            const parsed = parseConsoleFence(fence);
            warnings.push(...parsed.warnings);
            for (const block of parsed.blocks) {
                consoleBlocks.set(block.line, block);
                teshLines[block.line - 1] = PLACEHOLDER;
            }
            continue;
        }
        for (const [index, line] of fence.lines.entries()) {
            teshLines[fence.line + index] = line;
            fenceAt.set(fence.line + index + 1, fence);
        }
        if (fence.lines.at(-1)?.endsWith('\\'))
            failAt(fence.line + fence.lines.length, CONTINUED);
    }
    if (teshLines.every((line) => line === ''))
        return { kind: 'invalid', errors: [NO_EXAMPLE] };
    const parsed = await parseTesh(`${teshLines.join('\n')}\n\n`);
    const onPage = (problems) => problems.map((each) => withMargin(each, pageLines)).sort((a, b) => a.line - b.line);
    if (parsed.kind === 'invalid') {
        return { ...parsed, errors: onPage([...errors, ...parsed.errors]) };
    }
    const steps = parsed.suite.steps.map((step) => {
        if (step.kind !== 'block' || step.path !== undefined)
            return step;
        const own = consoleBlocks.get(step.line);
        if (own && !isBare(step))
            failAt(step.firstLine, NOT_FOR_CONSOLE);
        return own ?? inFence(step, fenceAt);
    });
    if (errors.length > 0)
        return { kind: 'invalid', errors: onPage(errors) };
    const suite = {
        ...parsed.suite,
        steps,
        warnings: onPage([...warnings, ...parsed.suite.warnings]),
    };
    return { kind: 'parsed', suite };
}
/** Gives a problem in a fence the column and the text that it has on the page. */
function withMargin(problem, pageLines) {
    const source = pageLines[problem.line - 1] ?? '';
    if (problem.path !== undefined || problem.source === '' || !source.endsWith(problem.source)) {
        return problem;
    }
    return { ...problem, column: problem.column + source.length - problem.source.length, source };
}
/** Whether no line of an earlier fence, or of a file that it includes, has carried over to it. */
function isBare({ input, stdout, stderr, settings }) {
    const hasSettings = Object.values(settings).some((value) => value !== undefined);
    return input === undefined && stdout.length + stderr.length === 0 && !hasSettings;
}
/** An update writes with the margin of the command's fence, so the expected lines must be there. */
function inFence(block, fenceAt) {
    const fence = fenceAt.get(block.line);
    const isSplit = [...block.stdout, ...block.stderr].some(({ line }) => fenceAt.get(line) !== fence);
    return { ...block, margin: fence?.margin, ...(isSplit && { isSpliced: true }) };
}

// EXTERNAL MODULE: ./build/compiled/files/paths.js
var paths = __webpack_require__(8162);
// EXTERNAL MODULE: ./build/compiled/process/find-program.js
var find_program = __webpack_require__(5144);
;// CONCATENATED MODULE: ./build/compiled/plan/markdown/programs.js
// Decides which commands of `console` fences run: those whose programs are all in the folders of
// `--path`. Each is bound to that very file, so that no PATH can put another in its place.



/** The block with its stages bound to their programs, or with the reason to skip it. */
function withPrograms(block, search) {
    const skipped = (skip) => ({ ...block, settings: { skip } });
    if (block.settings.skip !== undefined)
        return block;
    const { command } = block.console;
    const stages = command.stages.map((stage) => ({ ...stage, program: find(stage.name, search) }));
    const foreign = stages.find(({ name, program }) => name !== '' && program === undefined);
    if (foreign)
        return skipped(`${foreign.name} is not in a folder of --path`);
    if (command.shellSyntax)
        return skipped(`"${command.shellSyntax}" needs a shell`);
    if (stages.some(({ name }) => name === ''))
        return skipped('it names no program');
    return { ...block, stages };
}
function find(name, { folders, cwd, env, onSought }) {
    const isListed = (folder) => folders.some((each) => (0,paths/* realFolder */.PX)(each) === (0,paths/* realFolder */.PX)(folder));
    const written = external_node_path_.resolve(cwd, name);
    const places = (0,find_program/* hasFolder */.bU)(name)
        ? [written].filter((file) => isListed(external_node_path_.dirname(file)))
        : folders.map((folder) => external_node_path_.join(folder, name));
    for (const place of name === '' ? [] : places) {
        for (const candidate of (0,find_program/* candidatesFor */._j)(place, cwd, env))
            onSought?.(candidate);
        const program = (0,find_program/* findProgram */.Kp)(place, cwd, env);
        if (program)
            return program;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./build/compiled/plan/markdown/load-page.js
// A Markdown page as a suite for this run: where its commands start, and which of them may run.







const NOTHING_RAN = 'no example of the page runs';
async function loadPage(text, { file, settings, onSought }, parseTesh) {
    const parsed = await parsePage(text, parseTesh);
    if (parsed.kind === 'invalid')
        return parsed;
    const { path: folders = [], isolate } = settings.options;
    const [inFolder, outFolder] = ['.in', '.out'].map((extension) => {
        const folder = file?.replace(/(\.[^./\\]*)?$/, extension);
        if (folder)
            onSought?.(folder);
        return folder && (0,stat/* statOf */._N)(folder)?.isDirectory() ? folder : undefined;
    });
    const search = {
        folders: folders.map((folder) => external_node_path_.resolve(folder)),
        cwd: inFolder ?? settings.cwd,
        env: settings.env,
        onSought,
    };
    const errors = [];
    const steps = parsed.suite.steps.flatMap((step) => {
        if (step.kind !== 'block' || !(0,console_block/* isConsoleBlock */.t)(step))
            return step;
        const block = withPrograms(step, search);
        if (block.stages && block.console.problem)
            errors.push(block.console.problem);
        return withSkipShown(block);
    });
    if (errors.length > 0) {
        const pageLines = (0,encoding/* withUnixLineEnds */.ry)(text).split('\n');
        return { kind: 'invalid', errors: errors.map((error) => withMargin(error, pageLines)) };
    }
    const data = inFolder ? (0,stat/* pathsIn */.Mr)(inFolder) : [];
    for (const each of data)
        onSought?.(each);
    // trycmd works in a copy when there is a NAME.out, since the commands then write files.
    const start = outFolder || isolate ? copying(data) : entering(inFolder);
    const warnings = [...(outFolder ? [notCompared(outFolder)] : []), ...parsed.suite.warnings];
    const ifNothingRuns = whyNothingRuns(steps, folders);
    return {
        kind: 'parsed',
        suite: { ...parsed.suite, steps: [...start, ...steps], warnings, ifNothingRuns },
    };
}
/** The log would give only the first reason for skipping, and no command. */
function withSkipShown(block) {
    const { line, text, settings } = block;
    if (settings.skip === undefined)
        return [block];
    return [
        { kind: 'message', line, text: `not run: ${text} (${settings.skip})`, always: true },
        block,
    ];
}
function whyNothingRuns(steps, folders) {
    const commands = steps.filter((step) => step.kind === 'block').filter(console_block/* isConsoleBlock */.t);
    if (commands.length === 0 || commands.some(({ stages }) => stages)) {
        return `${NOTHING_RAN}: every command is skipped`;
    }
    const advice = folders.length === 0
        ? 'name the folder that holds your program'
        : 'is the program built, and in one of them?';
    return `${NOTHING_RAN}: a "console" fence runs only the programs in the folders of --path; ${advice}`;
}
function copying(files) {
    return [
        { kind: 'tmpdir', line: 1 },
        { kind: 'copy', line: 1, paths: files.map(words/* quotedWord */.lG) },
    ];
}
function entering(folder) {
    if (folder === undefined)
        return [];
    const cd = {
        kind: 'block',
        builtin: 'cd',
        line: 1,
        firstLine: 1,
        lastLine: 1,
        text: `cd ${external_node_path_.basename(folder)}`,
        stages: [{ assignments: [], words: ['cd', folder].map(words/* quotedWord */.lG), redirections: [] }],
        background: false,
        stdout: [],
        stderr: [],
        settings: {},
    };
    return [cd];
}
function notCompared(folder) {
    const message = `the files that the commands write are not compared with ${external_node_path_.basename(folder)}, as trycmd would`;
    return { line: 1, column: 1, message, source: '' };
}


/***/ }),

/***/ 4660:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EV: () => (/* binding */ expectationOf),
/* harmony export */   L6: () => (/* binding */ writtenLineOf),
/* harmony export */   fB: () => (/* binding */ ANY_LINES)
/* harmony export */ });
/* harmony import */ var _text_pattern_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7270);

const ANY_LINES = '...';
const WILDCARDS = [
    { source: '[..]', kind: 'regex', text: '.*' },
    { source: '[EXE]', kind: 'regex', text: process.platform === 'win32' ? '\\.exe' : '' },
    { source: '[CWD]', kind: 'variable', text: 'PWD' },
    { source: '[ROOT]', kind: 'variable', text: 'PWD' },
];
const WILDCARD = /(\[(?:\.\.|EXE|CWD|ROOT)\])/;
function expectationOf(source, line) {
    const place = { line, lastLine: line };
    if (source === ANY_LINES)
        return { kind: 'ellipsis', ...place };
    if (!WILDCARD.test(source))
        return { kind: 'text', text: source, ...place };
    const parts = source
        .split(WILDCARD)
        .filter((text) => text !== '')
        .map((text) => WILDCARDS.find((each) => each.source === text) ?? literalPart(text));
    return { kind: 'pattern', pattern: (0,_text_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .patternOf */ .Id)(parts, source), ...place };
}
/** The reverse of `expectationOf`. */
function writtenLineOf(expectation) {
    if (expectation.kind === 'text')
        return expectation.text;
    if (expectation.kind !== 'pattern')
        return ANY_LINES;
    return expectation.pattern.parts.map(writtenPartOf).join('');
}
function writtenPartOf({ kind, text, source }) {
    if (kind === 'literal')
        return text;
    const same = WILDCARDS.filter((each) => each.kind === kind && each.text === text);
    return (same.find((each) => each.source === source) ?? same[0])?.source ?? '[..]';
}
function literalPart(text) {
    return { kind: 'literal', text };
}


/***/ })

};
