"use strict";
exports.id = 7321;
exports.ids = [7321];
exports.modules = {

/***/ 5285:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  cC: function() { return /* binding */ isInRepository; }
});

// UNUSED EXPORTS: annotationsOf, messageOf, runAnnotation

// EXTERNAL MODULE: ./build/compiled/result/totals.js
var totals = __webpack_require__(4955);
// EXTERNAL MODULE: ./build/compiled/text/visible.js
var text_visible = __webpack_require__(430);
// EXTERNAL MODULE: ./build/compiled/triage/groups.js
var groups = __webpack_require__(6015);
// EXTERNAL MODULE: ./build/compiled/report/failure-text.js
var failure_text = __webpack_require__(4491);
// EXTERNAL MODULE: ./build/compiled/report/finding-text.js
var finding_text = __webpack_require__(4718);
;// CONCATENATED MODULE: ./build/compiled/report/test-annotations.js



function test_annotations_failureAnnotations(test, failure, earlier) {
    const { place, label, otherLines = [] } = failure;
    const [first, ...later] = sourceAnnotations(test, label, failure);
    const extras = [
        ...later,
        ...otherLines.map((lines) => ({
            place: { ...place, ...lines },
            title: `output differs: ${test.name}`,
            body: [`output differs here too; the diff is at line ${place.firstLine}`],
        })),
    ];
    const block = { place, title: `${label}: ${test.name}`, body: failureLines(failure, earlier) };
    // An assertion's own line says more than the command that ran its program.
    const isLed = first !== undefined && failure.findings?.[0]?.kind === 'assertion';
    return [
        ...(isLed ? [first, block] : [block, ...(first ? [first] : [])]),
        ...extras.map((each) => ({ ...each, isExtra: true })),
    ];
}
/** For the failed attempts of a flaky test, and for what a test warns of. */
function test_annotations_warningAnnotations(test) {
    const { verdict, name, place } = test;
    const earlier = verdict.kind === 'flaky' ? verdict.earlier : undefined;
    const located = earlier?.find(({ crash, findings }) => crash ?? findings?.some(({ file }) => file));
    return [
        ...(earlier ? [{ place, title: `flaky: ${name}`, body: flakyLines(earlier) }] : []),
        ...(located ? sourceAnnotations(test, 'flaky', located) : []),
        ...test.warnings.flatMap(({ kind, message, crash }) => {
            const label = { leak: 'leak', crashReport: 'crash report', suite: 'warning' }[kind];
            return [
                { place, title: `${label}: ${name}`, body: [message] },
                ...sourceAnnotations(test, label, { crash }),
            ];
        }),
    ];
}
function sourceAnnotations(test, label, { crash, findings = [], signal }) {
    const isCrashSite = ({ file, line }) => file === crash?.file && line === crash?.line;
    const hasAssertion = findings.some(({ kind }) => kind === 'assertion');
    const own = findings
        .slice(0, MOST_SHOWN_FINDINGS)
        .filter((each) => !isCrashSite(each) || each.kind === 'assertion' || each.case !== undefined);
    const sites = crash ? [...(own.some(isCrashSite) ? [] : [crash]), ...(crash.others ?? [])] : [];
    const inTest = `in the test at ${testPlace(test)}: ${test.name}`;
    return [
        ...own.flatMap((finding) => findingAnnotation(finding, inTest)),
        ...sites.map((site) => {
            // The failure's label then names the assertion, which is not what happened on this line.
            const name = hasAssertion ? (signal ?? site.cause) : label;
            return crashAnnotation(site, name, [
                ...(crash?.isGuess ? ['this line is a guess'] : []),
                inTest,
            ]);
        }),
    ];
}
function findingAnnotation(finding, inTest) {
    const { file, line, message, details = [] } = finding;
    if (file === undefined || line === undefined)
        return [];
    const more = details.join('') === message ? [] : details;
    const body = [findingText(finding), ...sourceLines(finding), ...more, inTest];
    return [{ place: placeAtLine(file, line), title: findingText(finding), body }];
}
function crashAnnotation(site, label, notes) {
    return {
        place: placeAtLine(site.file, site.line),
        title: site.function ? `${label} in ${site.function}` : label,
        body: [site.cause, ...sourceLines(site), ...notes],
    };
}
function sourceLines({ line, source }) {
    return source ? [`${line} | ${source}`] : [];
}

// EXTERNAL MODULE: ./build/compiled/report/triage-text.js
var triage_text = __webpack_require__(2117);
;// CONCATENATED MODULE: ./build/compiled/report/annotations.js
// A result's annotations and their order, for the check run and the log alike.








const MAX_TITLE_BYTES = 255;
const CUT_MARK = '…\n(cut here; the JUnit file has the rest)';
/** Failures come in the order of their groups, and then warnings. */
function annotationsOf(result) {
    const all = [
        ...result.errors.map((error) => runAnnotation('failure', error)),
        ...result.warnings.map((warning) => runAnnotation('warning', warning)),
        ...withoutRepeats([...ofFailures(result), ...ofWarnings(result)]),
    ];
    return all.map((annotation) => {
        const { place, body } = annotation;
        const title = clipBytes(visible(annotation.title), MAX_TITLE_BYTES);
        if (place === undefined || isInRepository(place.file))
            return { ...annotation, title };
        const where = isRealFile(place.file) ? [`in ${place.file}:${place.firstLine}`] : [];
        return { ...annotation, title, place: undefined, body: body.toSpliced(1, 0, ...where) };
    });
}
/** About the run as a whole, so it has no place and goes first. */
function runAnnotation(level, text) {
    return { level, title: 'tesh', body: [text], footer: [], rank: -1 };
}
function messageOf({ body, footer }, maxBytes) {
    const end = clipBytes(footer.map((line) => `\n\n${visible(line)}`).join(''), maxBytes / 2);
    return (clipBytes(body.map(visible).join('\n'), maxBytes - Buffer.byteLength(end), CUT_MARK) + end ||
        '(no message)');
}
function isInRepository(file) {
    return (0,totals/* isRealFile */.ZL)(file) && !/^([a-z]:)?\/|(^|\/)\.\.(\/|$)/i.test(file);
}
function ofFailures(result) {
    const { groups } = groupsOf(result);
    const ranks = ranksOf(groups);
    return groups.flatMap(({ failures, isNew }) => failures.flatMap((failed) => {
        const { suite, test, failure, earlier } = failed;
        const level = isExcused(failed, result.failOn) ? 'warning' : 'failure';
        const rank = (ranks.get(failed) ?? 0) + (isNew ? 0 : 2 * ranks.size);
        return ofTest(suite, test, (each) => failureAnnotations(each, failure, earlier)).map(({ isExtra, ...each }) => ({
            ...each,
            level,
            title: test.onBase ? `[${onBaseText(test.onBase)}] ${each.title}` : each.title,
            rank: rank + (isExtra ? ranks.size : 0),
        }));
    }));
}
/** Every cause gets a turn before any gets a second. Causes of equal rank take turns by suite. */
function ranksOf(groups) {
    const counts = new Map();
    const turns = groups.flatMap((group) => group.failures.map((failed, inGroup) => {
        const inSuite = counts.get(failed.suite) ?? 0;
        counts.set(failed.suite, inSuite + 1);
        return { failed, group, inGroup, inSuite };
    }));
    turns.sort((a, b) => a.inGroup - b.inGroup || compareGroups(a.group, b.group) || a.inSuite - b.inSuite);
    return new Map(turns.map(({ failed }, rank) => [failed, rank]));
}
/** Each suite gets one before any gets two. */
function ofWarnings({ suites, failOn }) {
    return suites.flatMap((suite) => {
        const ofTests = suite.tests
            .filter(({ verdict, warnings }) => verdict.kind === 'flaky' || warnings.length > 0)
            .flatMap((test, rank) => {
            const isFailing = failOn === 'flaky' && test.verdict.kind === 'flaky';
            return ofTest(suite, test, warningAnnotations).map((each) => ({
                ...each,
                level: isFailing ? 'failure' : 'warning',
                rank: isFailing ? Number.MAX_SAFE_INTEGER : rank,
            }));
        });
        const own = suite.warnings.map(({ line = 1, message }, rank) => ({
            level: 'warning',
            place: placeAtLine(suite.file, line),
            title: 'Suspicious suite',
            body: [message],
            footer: [],
            rank,
            suite,
        }));
        return [...ofTests, ...own];
    });
}
function ofTest(suite, test, annotate) {
    const nameless = annotate({ ...test, name: blockName(suite, test) });
    const footer = reproduceLines(suite, test);
    return annotate(test).map((each, index) => ({
        ...each,
        footer,
        suite,
        test,
        nameless: nameless[index],
    }));
}
/** One block that ends alike in many suites has one annotation, which lists the suites. */
function withoutRepeats(annotations) {
    const groups = groupBy(annotations, (each, index) => {
        const { place, title, body } = each.nameless ?? each;
        return place && isRealFile(place.file)
            ? JSON.stringify([each.level, each.test?.onBase?.kind, place, title, body])
            : index;
    });
    return [...groups.values()].map((group) => {
        const [{ level, place, title, body, footer, rank, test }] = group;
        const suites = group.map(({ suite }) => suite);
        const entries = test && entriesText(suites, test);
        return { level, place, title, body, footer: entries ? [entries, ...footer] : footer, rank };
    });
}


/***/ }),

/***/ 9231:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: function() { return /* binding */ exitCodeText; }
/* harmony export */ });
/* harmony import */ var _result_exit_codes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6719);
/* harmony import */ var _result_totals_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4955);
// Why a run has its exit code, since a number such as 15 or 41 means nothing by itself.


/** "15 (SIGSEGV: signal 11 + 4)", "41 (return code 1 + 40)", "2 (output differs)" or "0" */
function exitCodeText(result) {
    const reason = result.exitCode === 0 ? undefined : reasonOf(result);
    return reason === undefined ? String(result.exitCode) : `${result.exitCode} (${reason})`;
}
function reasonOf(result) {
    const { exitCode, errors, interrupted } = result;
    if (errors.length > 0)
        return 'an error outside the tests';
    const failure = (0,_result_totals_js__WEBPACK_IMPORTED_MODULE_1__/* .decidingFailure */ .wF)(result);
    if (failure?.exitCode !== exitCode)
        return interrupted ? 'interrupted' : undefined;
    const { kind, signal, status, label } = failure;
    // That mode has no sums, and takes its code from a mismatch even when the command crashed.
    if (result.exitRule === 'highest') {
        return exitCode === _result_exit_codes_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT_MISMATCH */ .O1 && signal ? 'output differs' : label;
    }
    if (kind === 'signal')
        return `${signal}: signal ${exitCode - _result_exit_codes_js__WEBPACK_IMPORTED_MODULE_0__/* .SIGNAL_OFFSET */ .$x} + ${_result_exit_codes_js__WEBPACK_IMPORTED_MODULE_0__/* .SIGNAL_OFFSET */ .$x}`;
    const isSum = kind === 'code' && status?.kind === 'exited';
    return isSum && status.code + _result_exit_codes_js__WEBPACK_IMPORTED_MODULE_0__/* .RETURN_OFFSET */ .ph === exitCode
        ? `return code ${status.code} + ${_result_exit_codes_js__WEBPACK_IMPORTED_MODULE_0__/* .RETURN_OFFSET */ .ph}`
        : label;
}


/***/ }),

/***/ 3600:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CS: function() { return /* binding */ prose; },
/* harmony export */   DV: function() { return /* binding */ codeBlock; },
/* harmony export */   Lx: function() { return /* binding */ urlPath; },
/* harmony export */   TM: function() { return /* binding */ folded; },
/* harmony export */   aY: function() { return /* binding */ code; },
/* harmony export */   jD: function() { return /* binding */ tableRow; },
/* harmony export */   zc: function() { return /* binding */ MAX_SPAN_LENGTH; }
/* harmony export */ });
/* harmony import */ var _text_visible_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(430);
// A user's text in GitHub's Markdown. It goes in code spans and blocks, since anywhere else GitHub
// could read it as a tag, a mention or a link.

const MAX_SPAN_LENGTH = 300;
const MAX_PROSE_LENGTH = 1000;
// cmark-gfm reads no longer run as a delimiter.
const LONG_BACKQUOTES = /`{40,}/g;
const PLAIN_WORD = /^\(?(?:[a-z\d]+(?:'[a-z]+)?|\d+\/\d+)\)?$/i;
function code(text) {
    const shown = withShortRuns((0,_text_visible_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .m)((0,_text_visible_js__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .R)(text), MAX_SPAN_LENGTH));
    const fence = '`'.repeat(longestRun(shown) + 1);
    const padding = /^[` ]|[` ]$|^$/.test(shown) ? ' ' : '';
    return fence + padding + shown + padding + fence;
}
/** A sentence of ours that quotes a user: plain words stay prose, and the rest becomes code. */
function prose(text) {
    const words = (0,_text_visible_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .m)((0,_text_visible_js__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .R)(text), MAX_PROSE_LENGTH).match(/(?:"[^"]*"|\S)+/g) ?? [];
    return words
        .map((whole) => {
        const [, word = '', mark = ''] = /^(.+?)([,;:]?)$/s.exec(whole) ?? [];
        // A number at the start of a line could open a list.
        return (PLAIN_WORD.test(word) && !/^\d+\)/.test(word) ? word : code(word)) + mark;
    })
        .join(' ');
}
/** `lines` are visible already. */
function codeBlock(language, lines) {
    const text = withShortRuns(lines);
    const fence = '`'.repeat(Math.max(3, longestRun(text) + 1));
    return `${fence}${language}\n${text}\n${fence}`;
}
function tableRow(cells) {
    return `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
}
/** `title` is not escaped, so it must hold no text of a user's. */
function folded(title, content, isOpen = false) {
    return `<details${isOpen ? ' open' : ''}><summary>${title}</summary>\n\n${content}\n\n</details>`;
}
function urlPath(file) {
    const encode = (segment) => encodeURIComponent(segment).replace(/[()!'*~]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
    return file.toWellFormed().split('/').map(encode).join('/');
}
function longestRun(text) {
    return (text.match(/`+/g) ?? []).reduce((longest, { length }) => Math.max(longest, length), 0);
}
function withShortRuns(text) {
    return text.replace(LONG_BACKQUOTES, (run) => '\\x60'.repeat(run.length));
}


/***/ }),

/***/ 7321:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  summaryOf: function() { return /* binding */ summaryOf; }
});

// EXTERNAL MODULE: ./build/compiled/result/totals.js
var totals = __webpack_require__(4955);
// EXTERNAL MODULE: ./build/compiled/text/quantities.js
var quantities = __webpack_require__(119);
// EXTERNAL MODULE: ./build/compiled/triage/groups.js
var triage_groups = __webpack_require__(6015);
// EXTERNAL MODULE: ./build/compiled/report/exit-code-text.js
var exit_code_text = __webpack_require__(9231);
// EXTERNAL MODULE: ./build/compiled/report/failure-text.js
var failure_text = __webpack_require__(4491);
// EXTERNAL MODULE: ./build/compiled/report/markdown.js
var markdown = __webpack_require__(3600);
// EXTERNAL MODULE: ./build/compiled/result/score.js
var result_score = __webpack_require__(8040);
;// CONCATENATED MODULE: ./build/compiled/report/summary-cases.js





/** Its share is taken from the lists of failed tests, which say much the same. */
const CASES = { share: 0.18, mostRows: Infinity };
function casesTable({ suites, score }, page) {
    const rows = suites.flatMap((suite) => {
        const scores = (0,result_score/* testScores */.I2)(suite.tests);
        return suite.tests
            .filter((test) => test.points ?? (test.case && (score ?? !(0,totals/* isRealFile */.ZL)(suite.file))))
            .map((test) => ({ suite, test, own: scores.get(test) }));
    });
    const hasSuites = rows.some(({ suite }) => suite !== rows[0]?.suite);
    const columns = [...(hasSuites ? ['Suite'] : []), 'Case', 'Verdict', 'Time'];
    return page.table('Cases', score ? [...columns, 'Points'] : columns, rows, ({ suite, test, own }) => [
        ...(hasSuites ? [(0,markdown/* code */.aY)((0,totals/* suiteName */.Qx)(suite))] : []),
        (0,markdown/* code */.aY)((0,totals/* isRealFile */.ZL)(suite.file) ? test.name : (test.case ?? test.name)) +
            (test.hidden ? ' (hidden)' : ''),
        verdictText(test),
        test.verdict.kind === 'skipped' ? '' : timeText(test),
        ...(score ? [own ? (0,failure_text/* scoreText */.QO)(own) + (test.points?.all ? ' (all or none)' : '') : ''] : []),
    ], CASES);
}
function verdictText({ verdict }) {
    if (verdict.kind === 'failed')
        return `❌ ${(0,markdown/* prose */.CS)(verdict.failure.label)}`;
    return verdict.kind === 'passed' ? '✅ passed' : verdict.kind;
}
function timeText({ durationMs, cpuMs }) {
    const cpu = cpuMs === undefined ? '' : ` (CPU ${(0,quantities/* formatDuration */.a3)(cpuMs)})`;
    return (0,quantities/* formatDuration */.a3)(durationMs) + cpu;
}

// EXTERNAL MODULE: ./build/compiled/text/visible.js
var visible = __webpack_require__(430);
// EXTERNAL MODULE: ./build/compiled/triage/evidence.js
var evidence = __webpack_require__(542);
// EXTERNAL MODULE: ./build/compiled/report/clip.js
var clip = __webpack_require__(2919);
// EXTERNAL MODULE: ./build/compiled/report/annotations.js + 1 modules
var annotations = __webpack_require__(5285);
;// CONCATENATED MODULE: ./build/compiled/report/summary-page.js




// Each section's share of the size limit. With ten small sections they add up to 0.92, which leaves
// room for the headings, so the finished report never has to be cut.
const DETAILED_SHARE = 0.4;
const LISTED_SHARE = 0.22;
const SECTION = { share: 0.03, mostRows: 100 };
class SummaryPage {
    settings;
    constructor(settings) {
        this.settings = settings;
    }
    table(title, columns, items, cells, room = SECTION) {
        return items.length === 0 ? '' : `### ${title}\n\n${this.rows(columns, items, cells, room)}`;
    }
    rows(columns, items, cells, { share, mostRows } = SECTION) {
        if (items.length === 0)
            return '';
        const rows = (0,clip/* takeWithin */.D)(items.slice(0, mostRows), this.settings.maxBytes * share, (item) => (0,markdown/* tableRow */.jD)(cells(item)));
        const table = [(0,markdown/* tableRow */.jD)(columns), (0,markdown/* tableRow */.jD)(columns.map(() => ':--')), ...rows].join('\n');
        const leftOut = items.length - rows.length;
        return leftOut === 0
            ? table
            : `${table}\n\n${(0,quantities/* formatCount */.B4)(leftOut)} more left out here; the JUnit and JSON files have them all.`;
    }
    link({ file, firstLine, lastLine }, shownLine = firstLine) {
        const { blobUrl } = this.settings;
        const label = (0,markdown/* code */.aY)(`${file}:${shownLine}`);
        if (!blobUrl || !(0,annotations/* isInRepository */.cC)(file))
            return label;
        return `[${label}](${blobUrl}/${(0,markdown/* urlPath */.Lx)(file)}#L${firstLine}${lastLine > firstLine ? `-L${lastLine}` : ''})`;
    }
}

// EXTERNAL MODULE: ./build/compiled/report/triage-text.js
var triage_text = __webpack_require__(2117);
;// CONCATENATED MODULE: ./build/compiled/report/summary-failures.js










const MOST_DETAILED = 50;
const MOST_LISTED = 1000;
const MOST_NOTES = 24;
const EXCERPT_BYTES = 8000;
const SOURCE_LINE = /^\d+ \| /;
/** `listShare` is the part of the size limit that all lists of tests may take together. */
function failureSections(result, page, listShare) {
    const { groups, causeCount } = (0,triage_groups/* groupsOf */.c)(result);
    if (groups.length === 0)
        return [];
    const { maxBytes } = page.settings;
    const first = groups.slice(0, MOST_DETAILED);
    const share = listShare / Math.max(1, first.filter(isPlural).length);
    // The table of the other causes gets what these leave, and at least a quarter of `listShare`.
    const detailed = (0,clip/* takeWithin */.D)(first, maxBytes * (DETAILED_SHARE + 0.75 * listShare), (group) => [exampleOf(group, page, causeCount <= triage_text/* MOST_OPEN_CAUSES */.oL), listOf(group, page, share)]
        .join('\n\n')
        .trim());
    const usedShare = Buffer.byteLength(detailed.join('\n\n')) / maxBytes;
    const table = page.rows(['Tests', 'Cause', 'Where', 'Example'], groups.slice(detailed.length), ({ failures: [example, ...others] }) => [
        (0,quantities/* formatCount */.B4)(others.length + 1),
        (0,markdown/* prose */.CS)((0,triage_text/* causeText */.xv)(example)),
        linkTo(example, page),
        nameAndLabel(example),
    ], { share: DETAILED_SHARE + listShare - usedShare, mostRows: MOST_LISTED });
    return [`### ${(0,triage_text/* failedText */.dz)(result)}`, ...detailed, table && `#### More causes\n\n${table}`];
}
function exampleOf({ failures }, page, isOpen) {
    const [example] = failures;
    const { suite, test, failure, earlier } = example;
    const [headline = '', ...notes] = (0,failure_text/* causeLines */.t1)(failure, earlier).slice(0, MOST_NOTES).map(noteText);
    const entry = (0,failure_text/* entriesText */.aI)([suite], test);
    const cause = [
        headline && `**${headline}**`,
        ...notes.map((note) => withLinks(note, failure, page)),
        ...(entry ? [(0,markdown/* prose */.CS)(entry)] : []),
    ];
    const excerpt = (0,clip/* clipBytes */.W)(failure.excerpt.map(visible/* visible */.R).join('\n'), EXCERPT_BYTES, '…\n… the rest is in the JUnit file');
    const details = [
        excerpt && (0,markdown/* codeBlock */.DV)('diff', excerpt),
        reproduceText(test.reproduce ?? suite.reproduce),
    ]
        .filter(Boolean)
        .join('\n\n');
    const more = failures.length > 1 ? ` and ${(0,quantities/* formatCount */.B4)(failures.length - 1)} more` : '';
    const label = test.onBase ? ` · ${(0,triage_text/* onBaseText */.E6)(test.onBase)}` : '';
    return [
        `#### ❌ ${linkTo(example, page)} · ${(0,markdown/* code */.aY)(test.name)}${more}${label}`,
        cause.join('<br>'),
        details && ((0,evidence/* hasDiff */.EB)(failure) ? (0,markdown/* folded */.TM)('Diff', details, isOpen) : (0,markdown/* folded */.TM)('Details', details)),
    ].join('\n\n');
}
/** A line of source, and a line that a hint offers for the suite, are each one piece of code. */
function noteText(note) {
    if (SOURCE_LINE.test(note))
        return (0,markdown/* code */.aY)(note);
    const [, hint, offered = ''] = /^(hint: .*? write:) (.+)$/.exec(note) ?? [];
    return hint === undefined ? (0,markdown/* prose */.CS)(note) : `${(0,markdown/* prose */.CS)(hint)} ${(0,markdown/* code */.aY)(offered)}`;
}
function listOf(group, page, share) {
    if (!isPlural(group))
        return '';
    const table = page.rows(['Where', 'Test'], group.failures, (each) => [linkTo(each, page), nameAndLabel(each)], { share, mostRows: MOST_LISTED });
    return (0,markdown/* folded */.TM)(`All ${(0,quantities/* formatCount */.B4)(group.failures.length)} tests with this cause`, table);
}
function isPlural({ failures }) {
    return failures.length > 1;
}
function nameAndLabel({ suite, test }) {
    return (0,markdown/* code */.aY)((0,failure_text/* titleOf */.Gg)(suite, test)) + (test.onBase ? ` · ${(0,triage_text/* onBaseText */.E6)(test.onBase)}` : '');
}
function linkTo({ test, failure: { place } }, page) {
    return page.link(place, place.file === test.place.file ? test.line : place.firstLine);
}
/** A code span is cut at its limit, and a command line is useless unless it is whole. */
function reproduceText(commandLine) {
    const shown = (0,visible/* visible */.R)(commandLine);
    if (shown.length <= markdown/* MAX_SPAN_LENGTH */.zc)
        return shown && `To reproduce: ${(0,markdown/* code */.aY)(shown)}`;
    return `To reproduce:\n\n${(0,markdown/* codeBlock */.DV)('sh', (0,clip/* clipBytes */.W)(shown, EXCERPT_BYTES))}`;
}
/** Turns "at FILE:LINE" into a link, where that is the place of a finding. */
function withLinks(note, failure, page) {
    const places = [...(0,evidence/* findingsOf */.WX)(failure), ...(failure.crash ? [failure.crash] : [])].flatMap(({ file, line }) => (file === undefined ? [] : [(0,totals/* placeAtLine */.LE)(file, line)]));
    const wordOf = ({ file, firstLine }) => `at ${(0,markdown/* code */.aY)(`${file}:${firstLine}`)}`;
    const place = places.find((each) => ` ${note}`.includes(` ${wordOf(each)}`));
    return place ? note.replace(wordOf(place), () => `at ${page.link(place)}`) : note;
}

;// CONCATENATED MODULE: ./build/compiled/report/summary.js










const SLOWEST_COUNT = 10;
const BAR_WIDTH = 20;
/** Nobody looks for the slowest suites of a run that is shorter. */
const SLOW_RUN_MS = 10_000;
function summaryOf(result, given = {}) {
    const settings = { title: 'tesh', maxBytes: 1024 * 1024, ...given };
    const { exitCode, errors, suites } = result;
    const { title, alert, checkUrl, artifactUrl } = settings;
    const page = new SummaryPage(settings);
    const isDoubtful = (0,totals/* skipWarnings */.zA)(suites).length > 0 || (0,totals/* countTests */.tu)(suites).failed > 0;
    const mark = exitCode !== 0 ? '❌' : isDoubtful ? '⚠️' : '✅';
    const cases = casesTable(result, page);
    const links = [
        checkUrl && `[Check run](${checkUrl})`,
        artifactUrl && `[Web page, JUnit and JSON results](${artifactUrl})`,
    ];
    const parts = [
        `## ${mark} ${(0,markdown/* prose */.CS)(title)}: ${(0,failure_text/* outcomeText */.EL)(result)}`,
        alert && `> ⚠️ ${(0,markdown/* prose */.CS)(alert)}`,
        totalsTable(result),
        page.table('Errors', ['Error'], errors, (error) => [(0,markdown/* prose */.CS)(error)]),
        (0,triage_text/* comparisonLines */.pf)(result).map(sentence).join(' '),
        result.score && cases,
        ...failureSections(result, page, LISTED_SHARE - (cases ? CASES.share : 0)),
        patchAdvice(result, settings),
        ...changeSections(result, page),
        !result.score && cases,
        ...lesserSections(result, page),
        cases || result.durationMs < SLOW_RUN_MS ? '' : slowest(suites, page),
        links.filter(Boolean).join(' · '),
    ];
    return `${parts.filter(Boolean).join('\n\n')}\n`;
}
function sentence(text) {
    return `${(0,markdown/* prose */.CS)(text.charAt(0).toUpperCase() + text.slice(1))}.`;
}
/** One patch accepts every change at once, a regression among them, so it says how many there are. */
function patchAdvice(result, settings) {
    const { patchName, patchedFiles, artifactUrl } = settings;
    if (!patchName || !artifactUrl)
        return '';
    const patched = patchedFiles && new Set(patchedFiles);
    const isAccepted = ({ test, failure: { kind, place } }) => {
        const isPatched = patched && (patched.has(place.file) || patched.has(test.place.file));
        // In a cram file or a Markdown page, the return code is one of the expected lines.
        if (kind === 'code')
            return isPatched === true && !place.file.endsWith('.tesh');
        return kind === 'mismatch' && isPatched !== false;
    };
    const causes = (0,triage_groups/* groupsOf */.c)(result).groups.filter(({ failures }) => failures.some(isAccepted));
    const count = new Set(causes.map(({ cause }) => cause)).size;
    const apply = `download [the artifact](${artifactUrl}) and run ${(0,markdown/* code */.aY)(`git apply ${patchName}`)}`;
    return count > 1
        ? `> The patch would accept **${(0,quantities/* formatCount */.B4)(count)} different changes**. If every one is right, ${apply}.`
        : `> The patch would accept 1 change. If the new output is right, ${apply}.`;
}
function changeSections(result, page) {
    return (0,triage_text/* changedTests */.S)(result).map(([title, tests]) => {
        const table = page.rows(['Suite', 'Test'], tests, ({ suite, name }) => [
            (0,markdown/* code */.aY)(suite),
            (0,markdown/* code */.aY)(name),
        ]);
        return (0,markdown/* folded */.TM)(`${(0,quantities/* plural */.LS)(tests.length, 'test')} ${title}`, table);
    });
}
function totalsTable(result) {
    const { suites, durationMs, shard, score } = result;
    const { failed, flaky, passed, skipped, xfailed, unfinished } = (0,totals/* countTests */.tu)(suites);
    const counts = {
        Failed: failed,
        ...(unfinished > 0 && { Unfinished: unfinished }),
        Flaky: flaky,
        Passed: passed,
        ...(xfailed > 0 && { Xfailed: xfailed }),
        Skipped: skipped,
        Suites: suites.length,
    };
    const columns = [
        ...(score ? [['Score', (0,failure_text/* scoreText */.QO)(score)]] : []),
        ...Object.entries(counts).map(([name, count]) => [name, (0,quantities/* formatCount */.B4)(count)]),
        ...(shard ? [['Shard', `${shard.index}/${shard.count}`]] : []),
        ['Time', (0,quantities/* formatDuration */.a3)(durationMs)],
        ['Exit code', exitCodeCell(result)],
    ];
    return [
        columns.map(([name]) => name),
        columns.map(() => '--:'),
        columns.map(([, value]) => value),
    ]
        .map(markdown/* tableRow */.jD)
        .join('\n');
}
function exitCodeCell(result) {
    return (0,exit_code_text/* exitCodeText */.p)(result).replace(/(?<=\().*(?=\)$)/, (reason) => /^[\w :+]+$/.test(reason) ? reason : (0,markdown/* prose */.CS)(reason));
}
function lesserSections({ suites, warnings, notes = [] }, page) {
    const tests = suites.flatMap((suite) => suite.tests.map((test) => ({ suite, test })));
    const having = (...kinds) => tests.filter(({ test }) => kinds.includes(test.verdict.kind));
    const testCells = ({ suite, test }) => [
        page.link(test.place),
        (0,markdown/* code */.aY)((0,failure_text/* titleOf */.Gg)(suite, test)),
        (0,markdown/* prose */.CS)(remarkOn(test.verdict)),
    ];
    const placed = [
        ...warnings.map((text) => ({ text })),
        ...suites.flatMap(({ file, warnings: own }) => own.map(({ line = 1, message }) => ({ place: (0,totals/* placeAtLine */.LE)(file, line), text: message }))),
        ...tests.flatMap(({ test }) => test.warnings.map(({ message }) => ({ place: test.place, text: message }))),
    ];
    const messages = [
        ...notes.map((text) => ({ from: '', text })),
        ...suites.flatMap((suite) => suite.messages.map((text) => ({ from: (0,totals/* suiteName */.Qx)(suite), text }))),
    ];
    const notRun = having('skipped', 'unfinished');
    const skipped = page.rows(['Where', 'Test', 'Why'], notRun, testCells);
    return [
        page.table('Flaky tests', ['Where', 'Test', 'Failed attempts'], having('flaky'), testCells),
        page.table('Known faults', ['Where', 'Test', 'Why'], having('xfailed'), testCells),
        page.table('Warnings', ['Where', 'Warning'], placed, ({ place, text }) => [
            place ? page.link(place) : '',
            (0,markdown/* prose */.CS)(text),
        ]),
        page.table('Messages', ['Suite', 'Message'], messages, ({ from, text }) => [
            from && (0,markdown/* code */.aY)(from),
            (0,markdown/* prose */.CS)(text),
        ]),
        skipped &&
            `### Skipped tests\n\n${(0,markdown/* folded */.TM)(`${(0,quantities/* plural */.LS)(notRun.length, 'test')} did not run`, skipped)}`,
    ];
}
function remarkOn(verdict) {
    if (verdict.kind === 'flaky')
        return verdict.earlier.map(({ label }) => label).join(', ');
    if (verdict.kind === 'xfailed')
        return `${verdict.reason}: ${verdict.failure.label}`;
    return verdict.kind === 'skipped' ? verdict.reason : 'unfinished: the run was interrupted';
}
function slowest(suites, page) {
    const shown = suites.toSorted((a, b) => b.durationMs - a.durationMs).slice(0, SLOWEST_COUNT);
    const longestMs = Math.max(1, shown[0]?.durationMs ?? 0);
    const table = page.rows(['Suite', 'Tests', 'Time', ''], shown, (suite) => [
        (0,markdown/* code */.aY)((0,totals/* suiteName */.Qx)(suite)),
        (0,quantities/* formatCount */.B4)(suite.tests.length),
        (0,quantities/* formatDuration */.a3)(suite.durationMs),
        '█'.repeat(Math.round((BAR_WIDTH * suite.durationMs) / longestMs)) || '▏',
    ]);
    return table && (0,markdown/* folded */.TM)('Slowest suites', table);
}


/***/ })

};
;