"use strict";
exports.id = 6892;
exports.ids = [6892];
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

/***/ 6892:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  toHtml: function() { return /* binding */ toHtml; }
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./build/compiled/report/failure-text.js
var failure_text = __webpack_require__(4491);
// EXTERNAL MODULE: ./build/compiled/result/group-by.js
var group_by = __webpack_require__(2135);
// EXTERNAL MODULE: ./build/compiled/result/score.js
var score = __webpack_require__(8040);
// EXTERNAL MODULE: ./build/compiled/result/totals.js
var result_totals = __webpack_require__(4955);
// EXTERNAL MODULE: ./build/compiled/text/quantities.js
var quantities = __webpack_require__(119);
// EXTERNAL MODULE: ./build/compiled/text/visible.js
var visible = __webpack_require__(430);
// EXTERNAL MODULE: ./build/compiled/triage/groups.js
var triage_groups = __webpack_require__(6015);
// EXTERNAL MODULE: ./build/compiled/report/annotations.js + 1 modules
var annotations = __webpack_require__(5285);
// EXTERNAL MODULE: ./build/compiled/report/markdown.js
var markdown = __webpack_require__(3600);
// EXTERNAL MODULE: ./build/compiled/report/triage-text.js
var triage_text = __webpack_require__(2117);
// EXTERNAL MODULE: ./build/compiled/triage/identity.js
var identity = __webpack_require__(4757);
;// CONCATENATED MODULE: ./build/compiled/report/html/labels.js


const LABEL_TEXTS = {
    new: 'new',
    old: 'also on the base',
    'flaky-on-base': 'flaky on the base',
    mended: 'mended',
    'newly-skipped': 'newly skipped',
};
function createLabeller(result) {
    const mended = new Set(result.comparison?.mended?.map(keyOf));
    const newlySkipped = new Set(result.comparison?.newlySkipped?.map(keyOf));
    const identified = mended.size + newlySkipped.size > 0 ? (0,identity/* identify */.l)(result) : [];
    const suiteKeys = new Map(identified.map(({ suite, key }) => [suite, key]));
    return (suite, { name, verdict, onBase }) => {
        if (onBase) {
            const kind = onBase.kind === 'flaky' ? 'flaky-on-base' : onBase.kind;
            return { kind, text: (0,triage_text/* onBaseText */.E6)(onBase) };
        }
        const key = keyOf({ ...(0,identity/* suiteOfKey */.b)(suiteKeys.get(suite) ?? ''), name });
        if (verdict.kind === 'passed' && mended.has(key))
            return labelOf('mended');
        return verdict.kind === 'skipped' && newlySkipped.has(key)
            ? labelOf('newly-skipped')
            : undefined;
    };
}
function labelOf(kind) {
    return { kind, text: LABEL_TEXTS[kind] };
}
function keyOf({ suite, variant = '', name }) {
    return `${suite}\n${variant}\n${name}`;
}

// EXTERNAL MODULE: ./build/compiled/triage/evidence.js
var evidence = __webpack_require__(542);
// EXTERNAL MODULE: ./build/compiled/report/changed-words.js
var changed_words = __webpack_require__(4829);
// EXTERNAL MODULE: ./build/compiled/report/finding-text.js
var finding_text = __webpack_require__(4718);
;// CONCATENATED MODULE: ./build/compiled/report/html/panels.js





const DIFF_HEADER = '--- expected';
const OUTPUT_HEADING = 'output:';
/** A longer output starts folded, below the excerpt's few lines of it. So does one below a diff. */
const MOST_UNFOLDED_LINES = 60;
function panelsOf(suite, test) {
    const { verdict, warnings } = test;
    const command = test.reproduce ?? suite.reproduce;
    const output = (test.hidden ? undefined : (test.fullOutput ?? test.output)) ?? [];
    const isFolded = output.length > MOST_UNFOLDED_LINES || ('failure' in verdict && (0,evidence/* hasDiff */.EB)(verdict.failure));
    const panels = [
        ...verdictPanels(verdict, output.length > 0 && !isFolded),
        output.length > 0 && {
            kind: 'text',
            title: isFolded ? `Whole output, ${(0,quantities/* plural */.LS)(output.length, 'line')}` : 'Output',
            lines: output,
            isFolded: isFolded || undefined,
        },
        ...warnings.flatMap(warningPanels),
        command !== '' && { kind: 'command', text: command },
    ];
    return panels.filter((panel) => panel !== false);
}
function verdictPanels(verdict, isOutputShown) {
    if (verdict.kind === 'unfinished')
        return notesPanels([failure_text/* UNFINISHED */.yA]);
    if (verdict.kind === 'flaky') {
        // The test's own output is that of the attempt that passed.
        const last = verdict.earlier.slice(-1).flatMap((failure) => failurePanels(failure, [], false));
        return [...notesPanels((0,failure_text/* flakyLines */.lw)(verdict.earlier)), ...last];
    }
    if (!('failure' in verdict))
        return [];
    return failurePanels(verdict.failure, 'earlier' in verdict ? verdict.earlier : [], isOutputShown);
}
function failurePanels(failure, earlier, isOutputShown) {
    const findings = (0,evidence/* findingsOf */.WX)(failure);
    const { omittedFindings: count } = failure;
    const notes = (0,failure_text/* causeLines */.t1)({ ...failure, findings: [], omittedFindings: 0 }, earlier);
    return [
        ...findings.map(findingPanel),
        ...notesPanels([
            ...(count ? [`and ${(0,quantities/* plural */.LS)(count, 'more failure')} in its output`] : []),
            ...notes.filter((note) => !findings[0] || !repeatsFinding(note, findings[0])),
        ]),
        ...sectionsOf(failure.excerpt)
            .filter(([heading]) => !(isOutputShown && heading === OUTPUT_HEADING))
            .map(sectionPanel),
    ];
}
function notesPanels(lines) {
    return lines.length > 0 ? [{ kind: 'notes', lines }] : [];
}
/** For the reports that are plain text, the notes spell out the first finding and its place. */
function repeatsFinding(note, finding) {
    const { message, file, line, source, function: name } = finding;
    const place = `${name ? `in ${name} ` : ''}at ${file}:${line}`;
    const afterVerb = note.slice(note.indexOf(' ') + 1);
    return ([(0,finding_text/* findingText */.NK)(finding), `${line} | ${source}`].includes(note) ||
        [place, `${place}: ${message}`].includes(afterVerb) ||
        message.endsWith(`; ${note}`));
}
function warningPanels({ message, crash }) {
    const warning = { kind: 'warning', text: message };
    return crash
        ? [warning, findingPanel({ ...crash, kind: 'crash', message: crash.cause })]
        : [warning];
}
function findingPanel(finding) {
    const { kind: badge, file, line, source, details: lines = [] } = finding;
    const title = (0,finding_text/* findingText */.NK)(finding);
    return { kind: 'finding', badge, title, file, line, function: finding.function, source, lines };
}
/** An empty line separates the sections of an excerpt; a program's own has a sign or a margin. */
function sectionsOf(excerpt) {
    const sections = [[]];
    for (const line of excerpt) {
        if (line === '')
            sections.push([]);
        else
            sections.at(-1)?.push(line);
    }
    return sections.filter((lines) => lines.length > 0);
}
function sectionPanel(section) {
    const [heading = '', ...lines] = section;
    if (heading.startsWith(DIFF_HEADER)) {
        const body = lines[0]?.startsWith('+++ obtained') ? lines.slice(1) : lines;
        const title = `Differences${heading.slice(DIFF_HEADER.length)}`;
        return { kind: 'diff', title, lines: (0,changed_words/* changedWords */._)(body).map(diffLine) };
    }
    if (!heading.endsWith(':') || !lines.every((line) => line.startsWith('|'))) {
        return { kind: 'text', title: 'Details', lines: section };
    }
    const title = heading.charAt(0).toUpperCase() + heading.slice(1, -1);
    return { kind: 'text', title, lines: lines.map((line) => line.slice('| '.length)) };
}
function diffLine(segments) {
    const pieces = [''];
    for (const { text, isChanged } of segments) {
        const isLastChanged = pieces.length % 2 === 0;
        pieces.push(isChanged === isLastChanged ? `${pieces.pop()}${text}` : text);
    }
    return pieces.length === 1 ? pieces.join('') : pieces;
}

;// CONCATENATED MODULE: ./build/compiled/report/html/data.js
// A result as the rows that the page's script draws.












function pageData(result, blobUrl) {
    const { tests, panels } = testRows(result);
    const indexes = new Map(result.suites.flatMap((suite) => suite.tests).map((test, at) => [test, at]));
    const { groups } = (0,triage_groups/* groupsOf */.c)(result);
    const suites = suiteRows(result.suites);
    const spanMs = suites.reduce((end, each) => Math.max(end, each.startMs + each.durationMs), 1);
    const findings = panels.filter((panel) => panel.kind === 'finding');
    return {
        suites,
        tests,
        causes: groups.map(({ failures, isCrash }) => ({
            text: (0,triage_text/* causeText */.xv)(failures[0]),
            isCrash: isCrash || undefined,
            tests: failures.flatMap(({ test }) => indexes.get(test) ?? []),
        })),
        panels,
        fileUrls: fileUrls([...tests, ...findings], blobUrl),
        verdictFilters: filtersOf(result_totals/* VERDICT_KINDS */.CX.map((kind) => [kind, kind]), tests, ({ verdict }) => verdict),
        labelFilters: filtersOf(Object.entries(LABEL_TEXTS), tests, ({ label }) => label?.kind),
        areCausesOpen: groups.length <= triage_text/* MOST_OPEN_CAUSES */.oL,
        spanMs,
        span: (0,quantities/* formatDuration */.a3)(spanMs),
    };
}
function testRows(result) {
    const labelOf = createLabeller(result);
    const panels = [];
    const known = new Map();
    const indexOf = (panel) => {
        const key = JSON.stringify(panel);
        const index = known.get(key) ?? panels.push(panel) - 1;
        known.set(key, index);
        return index;
    };
    const tests = result.suites.flatMap((suite, suiteIndex) => {
        const scores = (0,score/* testScores */.I2)(suite.tests);
        return suite.tests.map((test) => {
            const score = scores.get(test);
            return {
                suite: suiteIndex,
                name: (0,failure_text/* titleOf */.Gg)(suite, test),
                ...placeOf(test),
                verdict: test.verdict.kind,
                remark: remarkOn(test),
                label: labelOf(suite, test),
                time: timeText(test),
                points: score && (0,failure_text/* scoreText */.QO)(score),
                panels: panelsOf(suite, test).map(indexOf),
            };
        });
    });
    return { tests, panels };
}
/** Where the expected output has a file of its own, a failure is placed in that file. */
function placeOf({ place, line, verdict }) {
    const failed = verdict.kind === 'failed' ? verdict.failure.place : place;
    if (!(0,result_totals/* isRealFile */.ZL)(failed.file))
        return { file: failed.file };
    return { file: failed.file, line: failed.file === place.file ? line : failed.firstLine };
}
function remarkOn({ verdict, hidden, points, warnings }) {
    const remarks = [
        hidden && 'hidden',
        points?.all && 'all points or none',
        verdict.kind === 'failed' && verdict.failure.label,
        verdict.kind === 'passed' && verdict.updated && 'updated',
        'reason' in verdict && verdict.reason,
        warnings.length > 0 && (0,quantities/* plural */.LS)(warnings.length, 'warning'),
    ];
    return remarks.filter(Boolean).join(', ') || undefined;
}
/** A graded test's processor time is shown too, since its limit may be on that. */
function timeText({ verdict, durationMs, cpuMs, points }) {
    if (verdict.kind === 'skipped')
        return undefined;
    const cpu = points && cpuMs !== undefined ? ` (CPU ${(0,quantities/* formatDuration */.a3)(cpuMs)})` : '';
    return (0,quantities/* formatDuration */.a3)(durationMs) + cpu;
}
function suiteRows(suites) {
    const firstMs = suites.reduce((ms, each) => Math.min(ms, Date.parse(each.startedAt)), Infinity);
    return suites.map((suite) => {
        const totals = (0,result_totals/* countTests */.tu)([suite]);
        return {
            name: (0,result_totals/* suiteName */.Qx)(suite),
            verdict: result_totals/* VERDICT_KINDS */.CX.find((kind) => totals[kind] > 0) ?? 'skipped',
            totals: (0,failure_text/* totalsText */.zF)(totals),
            startMs: Date.parse(suite.startedAt) - firstMs,
            durationMs: Math.round(suite.durationMs),
            time: (0,quantities/* formatDuration */.a3)(suite.durationMs),
        };
    });
}
/** A path is only ever appended to the address of a web site, so it cannot choose the scheme. */
function fileUrls(places, blobUrl = '') {
    if (!/^https?:\/\//i.test(blobUrl))
        return [];
    return [...new Set(places.flatMap(({ file }) => file ?? []))]
        .filter(annotations/* isInRepository */.cC)
        .map((file) => [(0,visible/* visible */.R)(file), `${blobUrl}/${(0,markdown/* urlPath */.Lx)(file)}`]);
}
/** Only the kinds that some test has. */
function filtersOf(texts, tests, kindOf) {
    const byKind = (0,group_by/* groupBy */.$)(tests, kindOf);
    return texts
        .map(([kind, text]) => ({ kind, text, count: byKind.get(kind)?.length ?? 0 }))
        .filter(({ count }) => count > 0);
}

// EXTERNAL MODULE: ./build/compiled/report/exit-code-text.js
var exit_code_text = __webpack_require__(9231);
;// CONCATENATED MODULE: ./build/compiled/report/html/markup.js
// HTML in which a user's text stays text: whatever is not markup already is escaped.

/** A template tag. Every attribute that takes a value must be quoted. */
function markup(literals, ...values) {
    return { source: String.raw({ raw: literals }, ...values.map(sourceOf)) };
}
/** JSON for a `script` element, which `</script` would end and `<!--` would keep from ending. */
function embeddedJson(data) {
    const json = JSON.stringify(data, (_, value) => typeof value === 'string' ? (0,visible/* visible */.R)(value) : value);
    return { source: json.replaceAll('<', '\\u003c') };
}
function sourceOf(content) {
    if (!content)
        return '';
    if (typeof content === 'string') {
        return (0,visible/* visible */.R)(content).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
    }
    return 'source' in content ? content.source : content.map(sourceOf).join('');
}

;// CONCATENATED MODULE: ./build/compiled/report/html/header.js







const header_MOST_UNFOLDED_LINES = 3;
const MOST_LISTED = 1000;
const MOST_PLAIN_CAUSES = 50;
function header(result, title) {
    const { exitCode, suites, errors, notes = [] } = result;
    const { groups } = (0,triage_groups/* groupsOf */.c)(result);
    const isDoubtful = groups.length > 0 || (0,result_totals/* skipWarnings */.zA)(suites).length > 0;
    const state = exitCode !== 0 ? 'failed' : isDoubtful ? 'warning' : 'passed';
    const messages = suites.flatMap((suite) => suite.messages.map((message) => `${(0,result_totals/* suiteName */.Qx)(suite)}: ${message}`));
    return markup `<header class="${state}">
<p class="muted">${title}</p>
<h1>${(0,failure_text/* outcomeText */.EL)(result)}</h1>
<p class="muted">${factsOf(result).join(' · ')}</p>
${notices('failed', 'error', errors)}
${notices('plain', 'note', [...(0,triage_text/* comparisonLines */.pf)(result), ...notes])}
${notices('warning', 'warning', warningsOf(result))}
${(0,triage_text/* changedTests */.S)(result).map(([change, tests]) => foldedList('plain', `${(0,quantities/* plural */.LS)(tests.length, 'test')} ${change}`, tests.map(({ suite, name }) => `${suite}: ${name}`)))}
${messages.length > 0 && foldedList('plain', (0,quantities/* plural */.LS)(messages.length, 'message'), messages)}
${causeIndex(result)}
</header>`;
}
/** Some CI servers show a stored page with its scripts turned off. */
function withoutScript(result) {
    const examples = (0,triage_groups/* groupsOf */.c)(result)
        .groups.slice(0, MOST_PLAIN_CAUSES)
        .map(({ failures: [{ suite, test, failure, earlier }], failures: { length } }) => [
        `${(0,failure_text/* testPlace */.S0)(test)}  ${(0,failure_text/* titleOf */.Gg)(suite, test)}${length > 1 ? `, and ${(0,quantities/* formatCount */.B4)(length - 1)} more` : ''}`,
        ...(0,failure_text/* failureLines */.w7)(failure, earlier),
        ...(0,failure_text/* reproduceLines */.FP)(suite, test),
    ]);
    return markup `<noscript>
<p class="notice">Without JavaScript, this page shows only an example of each of its first ${String(MOST_PLAIN_CAUSES)} causes.</p>
${examples.map((lines) => markup `<pre class="panel text">${lines.map((line) => markup `${line}\n`)}</pre>`)}
</noscript>`;
}
function factsOf(result) {
    const { suites, durationMs, startedAt, shard, partial } = result;
    return [
        (0,quantities/* plural */.LS)(suites.length, 'suite'),
        (0,quantities/* formatDuration */.a3)(durationMs),
        shard && `shard ${shard.index}/${shard.count}`,
        partial && 'some tests were left out',
        `exit code ${(0,exit_code_text/* exitCodeText */.p)(result)}`,
        startedAt.replace(/T(\d\d:\d\d).*Z$/, ' $1 UTC'),
    ].filter((fact) => typeof fact === 'string');
}
function warningsOf({ warnings, suites }) {
    return [
        ...warnings,
        ...suites.flatMap(({ file, warnings: own, tests }) => [
            ...own.map(({ line = 1, message }) => `${file}:${line}: ${message}`),
            ...tests.flatMap((test) => test.warnings.map(({ message }) => `${(0,failure_text/* testPlace */.S0)(test)}: ${message}`)),
        ]),
    ];
}
/** Unfolded causes push one another off the screen, so this shows them all at once. */
function causeIndex(result) {
    const { groups } = (0,triage_groups/* groupsOf */.c)(result);
    const items = groups.slice(0, triage_text/* MOST_OPEN_CAUSES */.oL).map(({ failures, isCrash }, index) => {
        const [example] = failures;
        const { onBase } = example.test;
        return markup `<li><span class="count">${(0,quantities/* plural */.LS)(failures.length, 'test')}</span>
<span class="name"><a href="#cause-${String(index + 1)}">${(0,triage_text/* causeText */.xv)(example)}</a><code class="muted">${(0,failure_text/* titleOf */.Gg)(example.suite, example.test)}</code></span>
${isCrash && markup `<span class="badge crash">crash</span>`}
${onBase && markup `<span class="badge ${onBase.kind === 'new' ? 'new' : ''}">${(0,triage_text/* onBaseText */.E6)(onBase)}</span>`}</li>`;
    });
    const isUseful = groups.length > 1 && groups.length <= triage_text/* MOST_OPEN_CAUSES */.oL;
    return (groups.length > 0 &&
        markup `<nav aria-label="Causes"><h2>${(0,triage_text/* failedText */.dz)(result)}</h2>${isUseful && markup `<ol>${items}</ol>`}</nav>`);
}
function notices(style, noun, lines) {
    const rest = lines.slice(header_MOST_UNFOLDED_LINES);
    return [
        ...lines
            .slice(0, header_MOST_UNFOLDED_LINES)
            .map((line) => markup `<p class="notice ${style}">${line}</p>`),
        ...(rest.length > 0 ? [foldedList(style, (0,quantities/* plural */.LS)(rest.length, `more ${noun}`), rest)] : []),
    ];
}
function foldedList(style, title, lines) {
    const leftOut = lines.length - MOST_LISTED;
    return markup `<details class="notice ${style}"><summary>${title}</summary><ul>
${lines.slice(0, MOST_LISTED).map((line) => markup `<li>${line}</li>`)}
${leftOut > 0 && markup `<li>and ${(0,quantities/* formatCount */.B4)(leftOut)} more, which the JSON result has</li>`}
</ul></details>`;
}

;// CONCATENATED MODULE: ./build/compiled/report/html/browser/controls.js
/** Fills `main`, and draws its sections again whenever the reader changes the query. */
function startControls(document, data, { searchBox: input, soughtText, element, button, plural }, search, sections) {
    const query = { text: '', verdicts: new Set(), labels: new Set() };
    const status = element('span.muted');
    const results = element('div');
    const clear = button('button', clearQuery, 'Show all');
    const chips = [
        ...data.verdictFilters.map((filter) => chipOf(filter, query.verdicts)),
        ...data.labelFilters.map((filter) => chipOf(filter, query.labels)),
    ];
    input.setAttribute('type', 'search');
    input.setAttribute('aria-label', 'Search');
    input.setAttribute('placeholder', 'Search names, files and output');
    input.setAttribute('title', 'Press / to search, and Escape to show all');
    input.addEventListener('input', draw);
    status.setAttribute('role', 'status');
    document.addEventListener('keydown', onKey);
    // The header links to each cause, which a filter may have taken off the page.
    document.querySelector('nav ol')?.addEventListener('click', clearQuery);
    const controls = element('search', input, ...chips.map(({ view }) => view));
    controls.hidden = data.tests.length === 0;
    draw();
    document.querySelector('main')?.append(controls, element('p.status', status, clear), results);
    function chipOf({ kind, text, count }, chosen) {
        const toggle = () => {
            if (!chosen.delete(kind))
                chosen.add(kind);
            draw();
        };
        const number = element('strong', count.toLocaleString('en'));
        return {
            view: button(`button.chip.${kind}`, toggle, number, ` ${text}`),
            isOn: () => chosen.has(kind),
        };
    }
    function draw() {
        query.text = soughtText();
        const tests = search(query);
        const suite = query.suite === undefined ? '' : `, in ${data.suites[query.suite]?.name}`;
        for (const { view, isOn } of chips)
            view.setAttribute('aria-pressed', String(isOn()));
        clear.hidden = !(query.text || suite || chips.some(({ isOn }) => isOn()));
        status.textContent = clear.hidden
            ? ''
            : `${tests.length.toLocaleString('en')} of ${plural(data.tests.length, 'test')}${suite}`;
        results.replaceChildren(...sections(tests, showSuite));
    }
    function showSuite(suite) {
        query.suite = suite;
        draw();
        document.querySelector('main')?.scrollIntoView();
        clear.focus();
    }
    function clearQuery() {
        if (clear.hidden)
            return;
        const hadFocus = document.activeElement === clear;
        input.value = '';
        query.verdicts.clear();
        query.labels.clear();
        query.suite = undefined;
        draw();
        // The button has just been hidden.
        if (hadFocus)
            chips[0]?.view.focus();
    }
    function onKey(event) {
        if (event.ctrlKey || event.metaKey)
            return;
        if (event.key === 'Escape')
            clearQuery();
        if (event.key === '/' && document.activeElement !== input) {
            event.preventDefault();
            input.focus();
        }
    }
}

;// CONCATENATED MODULE: ./build/compiled/report/html/browser/panel-views.js
function createPanelViews(window, data, widgets) {
    const { element, button, folded, plural, soughtText } = widgets;
    const LINES_PER_CHUNK = 500;
    const DIFF_TAGS = { '-': 'del', '+': 'ins', ' ': 'div' };
    const fileUrls = new Map(data.fileUrls);
    return { panelView, placeLink, placeText };
    function panelView(panel) {
        switch (panel.kind) {
            case 'notes':
                return element('div.notes', ...panel.lines.map((line) => element(/^\d+ \| /.test(line) ? 'pre' : 'p', line)));
            case 'warning':
                return element('p.notice.warning', panel.text);
            case 'finding':
                return findingView(panel);
            case 'diff':
                return element('div.panel', element('div.title', panel.title, element('span', element('del', '− expected'), element('ins', '+ obtained'))), element('pre.diff', ...panel.lines.map(diffLineView)));
            case 'text':
                return textPanelView(panel);
            case 'command':
                return commandView(panel.text);
        }
    }
    function findingView(finding) {
        const { file, line, source, lines } = finding;
        return element('div.finding', element('p', element('span.badge', finding.badge), ' ', element('strong', finding.title)), file !== undefined &&
            element('p.muted', placeLink({ file, line }), finding.function && ` in ${finding.function}`), source &&
            element('pre.source', element('span.number', line?.toString()), element('code', source)), lines.length > 0 && textView(lines));
    }
    function diffLineView(line) {
        const [first = '', ...rest] = typeof line === 'string' ? [line] : line;
        const tag = DIFF_TAGS[first.charAt(0)];
        if (tag === undefined)
            return element('div.remark', first);
        const pieces = rest.map((text, index) => (index % 2 ? text : element('mark', text)));
        return element(tag, element('span.sign', first.charAt(0)), first.slice(1), ...pieces);
    }
    /** Below a folded output, a search shows the lines of it that match. */
    function textPanelView({ title, lines, isFolded }) {
        const view = folded('details.panel', [title], () => [textView(lines)], !isFolded);
        const sought = soughtText();
        if (!isFolded || sought === '')
            return view;
        const found = lines.flatMap((line, index) => line.toLowerCase().includes(sought) ? `${index + 1}: ${line}` : []);
        const matches = `Found in ${plural(found.length, 'line')} of the whole output`;
        return element('div.stack', view, found.length > 0 && folded('details.panel', [matches], () => [textView(found)], true));
    }
    /** In chunks, so that the browser lays out only those that are in sight. */
    function textView(lines) {
        const view = element('pre.text');
        for (let start = 0; start < lines.length; start += LINES_PER_CHUNK) {
            const text = `${lines.slice(start, start + LINES_PER_CHUNK).join('\n')}\n`;
            view.append(element(start === 0 ? 'div' : 'div.later', text));
        }
        view.setAttribute('tabindex', '0');
        return view;
    }
    function commandView(command) {
        const code = element('code', command);
        const copy = button('button', () => void copyCommand(), 'Copy');
        return element('div.command', element('span.muted', 'To reproduce'), code, copy);
        async function copyCommand() {
            // The selection is there to copy by hand, should the browser refuse.
            window.getSelection()?.selectAllChildren(code);
            await window.navigator.clipboard?.writeText(command).then(() => (copy.textContent = 'Copied'), () => (copy.textContent = 'Selected'));
        }
    }
    function placeLink(place) {
        const url = fileUrls.get(place.file);
        const view = element(url === undefined ? 'span.place' : 'a.place', placeText(place));
        if (url !== undefined)
            view.setAttribute('href', `${url}#L${place.line ?? 1}`);
        return view;
    }
    function placeText({ file, line }) {
        return line === undefined ? file : `${file}:${line}`;
    }
}

;// CONCATENATED MODULE: ./build/compiled/report/html/browser/row-views.js
function createRowViews(data, widgets, panels) {
    const { element, button, folded, pagedList, plural } = widgets;
    return { testView, causeView, suiteView };
    function testView(test) {
        const title = [
            element(`span.verdict.${test.verdict}`, test.verdict),
            element('span.name', element('code', test.name), test.remark && element('span.muted', test.remark), labelView(test)),
            element('span.place.muted', panels.placeText(test)),
            element('span.time.muted', test.time),
            test.points && element('span.points', test.points),
        ];
        return folded('details.test', title, () => [
            element('p', panels.placeLink(test)),
            ...panelsOf(test),
        ]);
    }
    function causeView(cause, tests, isOpen) {
        const [example] = tests;
        const isWhole = tests.length === cause.tests.length;
        const count = plural(cause.tests.length, 'test');
        const title = [
            element('span.count', isWhole ? count : `${tests.length.toLocaleString('en')} of ${count}`),
            element('span.name', element('strong', cause.text), example && element('code.muted', example.name)),
            cause.isCrash && element('span.badge.crash', 'crash'),
            example && labelView(example),
        ];
        const build = () => [
            example &&
                element('p.example', tests.length > 1 && element('span.muted', 'For example'), panels.placeLink(example), element('code', example.name)),
            ...(example ? panelsOf(example, cause.text) : []),
            tests.length > 1 &&
                folded('details.panel.members', [`${plural(tests.length, 'test')} with this cause`], () => [
                    pagedList(tests, testView),
                ]),
        ];
        return folded('details.cause', title, build, isOpen);
    }
    function suiteView(suite, onClick) {
        const bar = element(`span.bar.${suite.verdict}`);
        bar.style.setProperty('margin-left', `${(100 * suite.startMs) / data.spanMs}%`);
        bar.style.setProperty('width', `${(100 * suite.durationMs) / data.spanMs}%`);
        const name = element('span.name', element('code', suite.name), element('span.muted', suite.totals));
        const row = button('button.suite', onClick, name, element('span.track', bar), element('span.time.muted', suite.time));
        return element('div', row);
    }
    function labelView({ label }) {
        return label && element(`span.badge.${label.kind}`, label.text);
    }
    /** A note is left out if the heading above it has the same words. */
    function panelsOf(test, heading) {
        return test.panels
            .flatMap((index) => data.panels[index] ?? [])
            .map((panel) => panel.kind === 'notes'
            ? { ...panel, lines: panel.lines.filter((line) => line !== heading) }
            : panel)
            .map(panels.panelView);
    }
}

;// CONCATENATED MODULE: ./build/compiled/report/html/browser/search.js
/** The text is looked for as it is, in any letter case, in names, places and panels. */
function createSearch({ tests, suites, panels }) {
    const panelTexts = [];
    const testTexts = [];
    return ({ text: wanted, verdicts, labels, suite }) => {
        const isInPanel = panels.map((panel, index) => wanted !== '' && (panelTexts[index] ??= panelText(panel)).includes(wanted));
        return tests.filter((test, index) => (suite === undefined || test.suite === suite) &&
            (verdicts.size === 0 || verdicts.has(test.verdict)) &&
            (labels.size === 0 || labels.has(test.label?.kind ?? '')) &&
            (wanted === '' ||
                test.panels.some((panel) => isInPanel[panel]) ||
                (testTexts[index] ??= testText(test)).includes(wanted)));
    };
    function testText({ name, remark, file, line, suite }) {
        return [name, remark, `${file}:${line ?? ''}`, suites[suite]?.name].join('\n').toLowerCase();
    }
    /** Commands to reproduce are left out, since their options would match every test. */
    function panelText(panel) {
        const lines = 'lines' in panel ? panel.lines.map((line) => [line].flat().join('')) : [];
        if (panel.kind === 'warning')
            lines.push(panel.text);
        if (panel.kind === 'finding') {
            const { title, file = '', line = '', function: name = '', source = '' } = panel;
            lines.push(title, `${file}:${line}`, name, source);
        }
        return lines.join('\n').toLowerCase();
    }
}

;// CONCATENATED MODULE: ./build/compiled/report/html/browser/sections.js
function createSections(data, widgets, rows) {
    const { element, button, pagedList } = widgets;
    let isLongestFirst = data.suites.length > 25;
    return (tests, onSuite) => {
        const flaky = tests.filter(({ verdict }) => verdict === 'flaky');
        if (tests.length === 0)
            return [];
        return [
            causesSection(new Set(tests)),
            // Among thousands that passed, nobody would find them.
            flaky.length > 0 &&
                flaky.length < tests.length &&
                section('flaky-tests', ['Flaky tests'], pagedList(flaky, rows.testView)),
            section('tests', ['Tests'], pagedList(tests, rows.testView)),
            timelineSection(new Set(tests.map(({ suite }) => suite)), onSuite),
        ].filter((each) => each !== false);
    };
    function causesSection(chosen) {
        const causes = data.causes.flatMap((cause, index) => {
            const tests = cause.tests
                .flatMap((at) => data.tests[at] ?? [])
                .filter((test) => chosen.has(test));
            return tests.length > 0 ? { cause, tests, number: index + 1 } : [];
        });
        const list = pagedList(causes, ({ cause, tests, number }) => {
            const view = rows.causeView(cause, tests, data.areCausesOpen || causes.length === 1);
            view.setAttribute('id', `cause-${number}`);
            return view;
        });
        return causes.length > 0 && section('causes', ['Failures, by cause'], list);
    }
    function timelineSection(chosen, onSuite) {
        const suites = data.suites.flatMap((suite, index) => chosen.has(index) ? { suite, index } : []);
        const content = element('div');
        const order = button('button', () => {
            isLongestFirst = !isLongestFirst;
            draw();
        });
        order.hidden = suites.length === 1;
        draw();
        return section('timeline', ['Timeline', element('span.muted', data.span), order], content);
        function draw() {
            suites.sort(({ suite: a }, { suite: b }) => isLongestFirst ? b.durationMs - a.durationMs : a.startMs - b.startMs);
            order.textContent = isLongestFirst ? 'Sort by start' : 'Sort by duration';
            content.replaceChildren(pagedList(suites, ({ suite, index }) => rows.suiteView(suite, () => onSuite(index))));
        }
    }
    function section(id, [title, ...extras], content) {
        const heading = element('div.heading', element('h2', title), ...extras);
        const view = element('section', heading, content);
        view.setAttribute('id', id);
        return view;
    }
}

;// CONCATENATED MODULE: ./build/compiled/report/html/browser/widgets.js
function createWidgets(document) {
    const FIRST_PAGE = 25;
    const LARGEST_PAGE = 1000;
    const MOST_HIGHLIGHTS = 50;
    const searchBox = document.createElement('input');
    return { searchBox, soughtText, element, button, folded, pagedList, plural };
    function soughtText() {
        return searchBox.value.trim().toLowerCase();
    }
    function element(tag, ...children) {
        const [name = '', ...classes] = tag.split('.');
        const made = document.createElement(name);
        if (classes.length > 0)
            made.setAttribute('class', classes.join(' '));
        return fill(made, children);
    }
    function fill(parent, children) {
        for (const child of children) {
            if (child)
                parent.append(typeof child === 'string' ? highlighted(child) : child);
        }
        return parent;
    }
    function highlighted(text) {
        const sought = soughtText();
        // One letter is found nearly everywhere.
        if (sought.length < 2)
            return text;
        const pattern = new RegExp(`(${sought.replace(/[^\w\s]/g, '\\$&')})`, 'i');
        const pieces = text.split(pattern, 2 * MOST_HIGHLIGHTS);
        if (pieces.length === 1)
            return text;
        const view = element('span');
        for (const [index, piece] of pieces.entries()) {
            const part = element(index % 2 ? 'span.found' : 'span');
            part.textContent = piece;
            view.append(part);
        }
        view.append(text.slice(pieces.join('').length));
        return view;
    }
    function button(tag, onClick, ...children) {
        const made = element(tag, ...children);
        made.addEventListener('click', onClick);
        return made;
    }
    function folded(tag, title, build, isOpen = false) {
        const details = element(tag, element('summary', ...title));
        let body;
        const buildOnce = () => {
            if (details.open && !body)
                details.append((body = fill(element('div.body'), build())));
        };
        details.open = isOpen;
        details.addEventListener('toggle', buildOnce);
        buildOnce();
        return details;
    }
    function pagedList(items, build) {
        const list = element('div.list');
        // The keyboard goes on from the first new row, since the button has moved far below it.
        const more = button('button.more', () => addPage()?.querySelector('summary, button')?.focus());
        let shownCount = 0;
        addPage();
        return element('div', list, more);
        function addPage() {
            const rows = items.slice(shownCount, shownCount + pageSize()).map(build);
            list.append(...rows);
            shownCount += rows.length;
            const left = items.length - shownCount;
            const [next, all] = [pageSize(), left].map((count) => count.toLocaleString('en'));
            more.hidden = left === 0;
            more.textContent = left > pageSize() ? `Show ${next} more of ${all}` : `Show ${all} more`;
            return rows[0];
        }
        function pageSize() {
            return shownCount === 0 ? FIRST_PAGE : Math.min(LARGEST_PAGE, 12 * shownCount);
        }
    }
    function plural(count, noun) {
        return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
    }
}

;// CONCATENATED MODULE: ./build/compiled/report/html/script.js
// The page's script, put together from the source text of the functions in browser/. That lets the
// compiler and the linter check them, with no second bundler. The price is one rule: such a
// function may use nothing of its module, so its constants and helpers are inside it, and it
// imports only types.






const PARTS = {
    createWidgets: createWidgets,
    createPanelViews: createPanelViews,
    createRowViews: createRowViews,
    createSections: createSections,
    createSearch: createSearch,
    startControls: startControls,
};
function pageScript() {
    const parts = Object.entries(PARTS).map(([name, part]) => `${name}: ${part.toString()}`);
    // A browser hashes the script with LF line ends, even if git has given the bundle CRLF.
    return `(${main.toString()})(window, {\n${parts.join(',\n')}\n});`.replaceAll('\r\n', '\n');
}
function main(window, parts) {
    const { document } = window;
    const data = JSON.parse(document.querySelector('#data')?.textContent ?? '');
    const widgets = parts.createWidgets(document);
    const rows = parts.createRowViews(data, widgets, parts.createPanelViews(window, data, widgets));
    const sections = parts.createSections(data, widgets, rows);
    parts.startControls(document, data, widgets, parts.createSearch(data), sections);
}

;// CONCATENATED MODULE: ./build/compiled/report/html/style.js
// The page's style sheet. A verdict or a label is a class that sets --tone, the colour of whatever
// is drawn for it; each is also spelled out, so that nothing is told by colour alone.
const COLOURS = `
:root {
  color-scheme: light dark;
  --page: #f6f8fa; --card: #fff; --line: #d1d9e0; --text: #1f2328; --muted: #59636e;
  --link: #0860ca; --red: #c21c2c; --green: #17722f; --amber: #8a5c00; --purple: #7540d0;
  --mono: 0.8125rem/1.55 ui-monospace, SFMono-Regular, Menlo, Consolas, "DejaVu Sans Mono", monospace;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0d1117; --card: #151b23; --line: #343c47; --text: #e6edf3; --muted: #9aa4b0;
    --link: #58a6ff; --red: #ff7b72; --green: #56d364; --amber: #e3b341; --purple: #c297ff;
  }
}
.badge, .chip, .notice, .skipped, .xfailed { --tone: var(--muted); }
.failed, .new, .cause, del { --tone: var(--red); }
.passed, .mended, ins { --tone: var(--green); }
.flaky, .flaky-on-base, .unfinished, .warning { --tone: var(--amber); }
.crash { --tone: var(--purple); }
`;
const BASICS = `
* { box-sizing: border-box; }
[hidden] { display: none !important; }
html { scroll-padding-top: 1rem; scrollbar-gutter: stable; }
body {
  max-width: 76rem; margin: 0 auto; padding: 1.25rem 1.25rem 4rem; overflow-wrap: anywhere;
  font: 0.875rem/1.5 system-ui, sans-serif; color: var(--text); background: var(--page);
}
h1, h2, p, pre, ol { margin: 0; }
h1 { font-size: 1.5rem; line-height: 1.3; }
h2 { font-size: 1rem; }
pre, code, .place { font: var(--mono); white-space: pre-wrap; }
a { color: var(--link); text-decoration: none; }
a:hover { text-decoration: underline; }
button, input {
  padding: 0.3rem 0.7rem; border: 1px solid var(--line); border-radius: 6px;
  font: inherit; color: inherit; background: var(--card);
}
button, summary { cursor: pointer; }
button:hover, summary:hover { background: color-mix(in srgb, var(--muted) 9%, var(--card)); }
:focus-visible { outline: 2px solid var(--link); outline-offset: -2px; }
summary { display: flex; gap: 0.2rem 0.6rem; align-items: baseline; list-style: none; }
summary::-webkit-details-marker { display: none; }
summary::before {
  content: ""; flex: none; width: 0.4rem; height: 0.4rem; translate: 0 -0.1rem; rotate: -45deg;
  border: solid var(--muted); border-width: 0 1.5px 1.5px 0;
}
[open] > summary::before { rotate: 45deg; translate: 0 -0.2rem; }
.muted { color: var(--muted); }
.name { display: flex; flex: 1; flex-wrap: wrap; gap: 0 0.6rem; align-items: baseline; min-width: 0; white-space: pre-wrap; }
.count { flex: none; min-width: 5.5rem; font-weight: 600; color: var(--muted); }
.badge {
  padding: 0 0.5rem; border: 1px solid; border-radius: 0.7rem; display: inline-block;
  font-size: 0.75rem; font-weight: 600; color: var(--tone);
}
.notice {
  padding: 0.4rem 0.75rem; border-radius: 6px;
  background: color-mix(in srgb, var(--tone) 11%, var(--card));
}
.notice.failed, .notice.warning { border-left: 3px solid var(--tone); }
.notice.plain { padding: 0; background: none; }
.notice summary:hover { background: none; }
.notice ul { max-height: 20rem; margin: 0.4rem 0 0; overflow: auto; }
`;
const HEADER_AND_CONTROLS = `
header {
  padding: 1rem 1.25rem; background: var(--card);
  border: 1px solid var(--line); border-top: 4px solid var(--tone); border-radius: 8px;
}
h1::before { margin-right: 0.5rem; color: var(--tone); }
header.failed h1::before { content: "✕"; }
header.passed h1::before { content: "✓"; }
header.warning h1::before { content: "!"; }
header .notice { margin-top: 0.5rem; }
nav { margin-top: 0.9rem; }
nav ol { margin-top: 0.3rem; padding: 0; }
nav li { display: flex; gap: 0.2rem 0.6rem; align-items: baseline; padding: 0.35rem 0; border-top: 1px solid var(--line); }
search { display: flex; flex-wrap: wrap; gap: 0.4rem; padding-top: 1rem; }
search input { flex: 1 1 20rem; min-width: 0; }
.chip strong { color: var(--tone); }
.chip[aria-pressed="true"] { color: var(--card); background: var(--tone); border-color: var(--tone); }
.chip[aria-pressed="true"] strong { color: inherit; }
.chip:focus-visible { outline-offset: 1px; }
.status button { margin: 0.6rem 0 0 0.6rem; }
.heading { display: flex; gap: 0.6rem; align-items: baseline; margin: 1.4rem 0 0.5rem; }
.heading button { margin-left: auto; }
.more { width: 100%; margin-top: 0.4rem; color: var(--link); }
`;
const ROWS = `
.cause, #tests .list, #flaky-tests .list, #timeline .list {
  overflow: hidden; background: var(--card); border: 1px solid var(--line); border-radius: 8px;
}
.cause + .cause { margin-top: 0.6rem; }
.cause > summary { padding: 0.6rem 0.9rem; }
.cause[open] > summary code { display: none; }
.cause[open] > summary { border-bottom: 1px solid var(--line); }
.cause > .body, .test > .body { padding: 0.75rem 0.9rem; }
.cause > .body, .test > .body, .stack { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0.6rem; }
.example > * { margin-right: 0.6rem; }
.test + .test { border-top: 1px solid var(--line); }
.test > summary { padding: 0.35rem 0.9rem; }
.test > summary .place { max-width: 35%; }
.verdict { flex: none; min-width: 4.5rem; font-weight: 600; color: var(--tone); }
.time, .points { flex: none; min-width: 4rem; text-align: right; font-variant-numeric: tabular-nums; }
.points { font-weight: 600; }
.members .more { margin: 0; border-width: 1px 0 0; border-radius: 0; }
.suite {
  display: flex; gap: 0 0.6rem; align-items: center; width: 100%; padding: 0.25rem 0.9rem;
  border: 0; border-radius: 0; text-align: left;
}
.suite .time { min-width: 5.5rem; }
.track { flex: 1.2; padding-right: 3px; border-radius: 3px; background: var(--page); }
.bar { display: block; min-width: 3px; height: 0.8rem; border-radius: 3px; background: var(--tone); }
`;
const PANELS = `
.notes:empty { display: none; }
.notes p, .finding strong { white-space: pre-wrap; }
.found { color: #000; background: #ffdf5d; border-radius: 2px; }
.finding { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0.3rem; padding-left: 0.75rem; border-left: 3px solid var(--red); }
.source { display: flex; gap: 0.9rem; padding: 0.3rem 0.75rem; border-radius: 6px; background: color-mix(in srgb, var(--red) 10%, var(--card)); }
.number { flex: none; color: var(--muted); user-select: none; }
.finding .text { padding: 0 0.75rem; color: var(--muted); }
.panel { overflow: hidden; border: 1px solid var(--line); border-radius: 6px; }
.panel > summary, .panel > .title { padding: 0.3rem 0.75rem; color: var(--muted); background: var(--page); }
.title { display: flex; flex-wrap: wrap; justify-content: space-between; gap: 0 0.9rem; }
.title del { margin-right: 0.9rem; }
del, ins { text-decoration: none; }
.title del, .title ins, .sign { color: var(--tone); }
.diff > * { display: block; padding: 0 0.75rem 0 2rem; }
.diff del, .diff ins { background: color-mix(in srgb, var(--tone) 11%, var(--card)); }
.diff mark { color: inherit; font-weight: 600; border-radius: 2px; background: color-mix(in srgb, var(--tone) 30%, var(--card)); }
.diff .remark { color: var(--muted); }
.sign { display: inline-block; width: 1.25rem; margin-left: -1.25rem; user-select: none; }
.text { max-height: 30rem; padding: 0.4rem 0.75rem; overflow: auto; }
.later { content-visibility: auto; contain-intrinsic-height: auto 500lh; }
.command { display: flex; gap: 0.3rem 0.6rem; align-items: baseline; }
.command code { flex: 1; min-width: 0; padding: 0.3rem 0.75rem; border-radius: 6px; background: var(--page); }
noscript > * { margin-top: 0.75rem; }
`;
const PHONE = `
@media (max-width: 44rem) {
  body { padding: 0.6rem 0.6rem 2rem; }
  header { padding: 0.75rem; }
  h1 { font-size: 1.2rem; }
  search input { font-size: 1rem; }
  nav li, .cause > summary, .test > summary, .suite, .command { flex-wrap: wrap; }
  nav .name, summary .name, .command code { order: 1; flex-basis: 100%; }
  .suite .name { flex-basis: 100%; }
  .test > summary .place { order: 2; max-width: none; }
  .test .time { margin-left: auto; }
  .count, .verdict, .time, .points { min-width: 0; }
  .command button { margin-left: auto; }
}
`;
const STYLE = COLOURS + BASICS + HEADER_AND_CONTROLS + ROWS + PANELS + PHONE;

;// CONCATENATED MODULE: ./build/compiled/report/html/page.js
// The HTML report: one file that needs nothing else. Its header is written here, and its script
// draws the rest from JSON a few rows at a time, so that a run of any size opens quickly.







function toHtml(result, { title = 'tesh', blobUrl } = {}) {
    const script = pageScript();
    // Only this script and this style apply, and they may load nothing and parse no text as HTML.
    const policy = [
        "default-src 'none'",
        `script-src ${hashSource(script)}`,
        `style-src ${hashSource(STYLE)}`,
        'img-src data:',
        "base-uri 'none'",
        "form-action 'none'",
        "require-trusted-types-for 'script'",
    ].join('; ');
    // The empty icon keeps a browser from asking a server for /favicon.ico.
    return markup `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="generator" content="tesh">
<meta http-equiv="Content-Security-Policy" content="${{ source: policy }}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="no-referrer">
<link rel="icon" href="data:,">
<title>${title}: ${(0,failure_text/* outcomeText */.EL)(result)}</title>
<style>${{ source: STYLE }}</style>
</head>
<body>
${header(result, title)}
<main>${withoutScript(result)}</main>
<script type="application/json" id="data">${embeddedJson(pageData(result, blobUrl))}</script>
<script>${{ source: script }}</script>
</body>
</html>
`.source;
}
function hashSource(text) {
    return `'sha256-${(0,external_node_crypto_.createHash)('sha256').update(text).digest('base64')}'`;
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

/***/ 4757:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: function() { return /* binding */ suiteOfKey; },
/* harmony export */   l: function() { return /* binding */ identify; }
/* harmony export */ });
/* harmony import */ var _result_group_by_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2135);
/* harmony import */ var _result_origin_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(202);
/* harmony import */ var _text_visible_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(430);
// Which test of one run is which of another. No line number has a part in it.



/** Hidden tests are left out: nothing of them may be stored, so nothing can be compared. */
function identify(result) {
    const fileOf = ({ file }) => (0,_result_origin_js__WEBPACK_IMPORTED_MODULE_0__/* .fileFromTop */ .G$)(file, result);
    const byName = (0,_result_group_by_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$)(result.suites, (suite) => suite.name ?? fileOf(suite));
    return [...byName].flatMap(([name, suites]) => {
        const isFileEnough = new Set(suites.map(fileOf)).size === suites.length;
        return suites.map((suite) => ({
            key: suites.length === 1 ? name : `${name}\n${isFileEnough ? fileOf(suite) : suite.reproduce}`,
            suite,
            namesakes: namesakesOf(suite),
        }));
    });
}
/** A suite's key, in the parts that reports show. */
function suiteOfKey(key) {
    const [suite = '', variant] = key.split('\n', 2).map(_text_visible_js__WEBPACK_IMPORTED_MODULE_1__/* .visible */ .R);
    return { suite, variant };
}
function namesakesOf({ tests }) {
    const names = new Set(tests.map(({ name }) => name));
    return (0,_result_group_by_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$)(tests.filter(({ hidden }) => !hidden), ({ name }) => {
        const written = name.replace(/ \(\d+\)$/, '');
        return names.has(written) ? written : name;
    });
}


/***/ })

};
;