export const id = 3058;
export const ids = [3058];
export const modules = {

/***/ 54877:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H6: () => (/* binding */ invalidRuleTests),
/* harmony export */   KE: () => (/* binding */ listed),
/* harmony export */   XW: () => (/* binding */ noAnswerText),
/* harmony export */   _2: () => (/* binding */ otherLayoutText),
/* harmony export */   bD: () => (/* binding */ wordCasesProblem),
/* harmony export */   xc: () => (/* binding */ failedCases)
/* harmony export */ });
/* harmony import */ var _text_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16501);
/* harmony import */ var _text_shell_quote_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12195);
/* harmony import */ var _outright_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28166);
/* harmony import */ var _unusable_suite_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2394);




const MOST_LISTED = 12;
function failedCases(name, place, problem) {
    return (0,_outright_js__WEBPACK_IMPORTED_MODULE_1__/* .failedOutright */ .S)(name, place, wordCasesProblem(problem));
}
function wordCasesProblem(problem) {
    switch (problem.kind) {
        case 'noInput': {
            const headline = `no input file matches ${problem.pattern} in ${problem.folder}`;
            return { kind: 'notFound', headline };
        }
        case 'allExcluded':
            return {
                kind: 'notFound',
                headline: `no case is left after ${problem.exclusions.join(' ')}`,
            };
        case 'unreadable':
            return { kind: 'system', headline: (0,_text_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .reasonOf */ .A3)(problem.error) };
        case 'invalidPackage':
            return { kind: 'invalid', headline: (0,_text_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .reasonOf */ .A3)(problem.error) };
        case 'severalLayouts': {
            const choices = problem.pairs.map(({ input, answer }) => `${answer} for ${input}`);
            const example = (0,_text_shell_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quoteWords */ .A)([`!${problem.glob}`]);
            const headline = `cannot tell which files are the answers: ${choices.join(', or ')}; leave out the wrong kind with a glob such as ${example}`;
            return { kind: 'invalid', headline };
        }
        case 'sharedAnswer': {
            const headline = `cannot tell which file is the input for ${problem.answer}: ${problem.inputs.join(' or ')}; name the inputs with a glob`;
            return { kind: 'invalid', headline };
        }
    }
}
/** For the rules and the command of `tesh cases`, which has no line to put a rule above. */
function invalidRuleTests(file, errors, secrets) {
    const reworded = errors.map((error) => {
        const message = error.message.replace(/put "! (.+?)" above the command/, 'add --rule $1');
        return error.path ? error : { ...error, message };
    });
    return (0,_unusable_suite_js__WEBPACK_IMPORTED_MODULE_2__/* .invalidSuiteTests */ .j)(() => file, reworded, secrets);
}
/** For an input whose answer is of no known layout. `names` are those of the files in `folder`. */
function noAnswerText(input, tried, folder, names) {
    return [
        `no answer for ${input}: tried ${tried.join(', ')} and the other known layouts`,
        `${folder || '.'}/ holds ${listed(names)}`,
        'for another layout, add a rule such as "output file $TESH_CASE_STEM.EXT"',
    ].join('; ');
}
/** For an input whose answer, `other`, is not of the layout that `example` has decided. */
function otherLayoutText(other, layout, example) {
    return `${other} is there, but one kind holds for all: ${layout}, because of ${example}`;
}
function listed(names) {
    const more = names.length > MOST_LISTED ? ` and ${names.length - MOST_LISTED} more` : '';
    return names.slice(0, MOST_LISTED).join(', ') + more;
}


/***/ }),

/***/ 33058:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  findCases: () => (/* binding */ findCases)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/compiled/files/paths.js
var paths = __webpack_require__(18162);
// EXTERNAL MODULE: ./build/compiled/files/stat.js
var stat = __webpack_require__(41614);
// EXTERNAL MODULE: ./build/compiled/text/work.js
var work = __webpack_require__(41123);
// EXTERNAL MODULE: ./build/compiled/result/group-by.js
var group_by = __webpack_require__(72135);
;// CONCATENATED MODULE: ./build/compiled/plan/cases/ambiguity.js
// Folders that could be read in two ways. Picking one might compare a program with its own output.


// Around each run of digits, and each character that is no letter.
const WORD_EDGE = /(\d+|[^\p{L}\d])/u;
function severalLayouts(choices, { folder, root }) {
    if (choices.length < 2)
        return undefined;
    const pairs = choices.map(({ answers: [[input, answer] = ['', '']] }) => ({
        input: (0,paths/* displayPath */.Gt)(root, input),
        answer: (0,paths/* displayPath */.Gt)(root, answer),
    }));
    // What a program writes is more often called "output" than "expected".
    const isOutput = ({ layout }) => /[".]out(put)?\b/.test(layout.name);
    const answers = (choices.find(isOutput) ?? choices[0])?.answers.values() ?? [];
    return {
        kind: 'severalLayouts',
        pairs,
        glob: globOf(Array.from(answers, (file) => (0,paths/* displayPath */.Gt)(folder, file))),
    };
}
/** As 1.c and 1.h would share 1.expect. Only a guessed layout is held to this. */
function sharedAnswer({ layout, answers }, root) {
    if (!layout.isAnswer)
        return undefined;
    const shared = [...(0,group_by/* groupBy */.$)([...answers], ([, answer]) => answer)].find(([, pairs]) => pairs.length > 1);
    if (!shared)
        return undefined;
    const inputs = shared[1].map(([input]) => (0,paths/* displayPath */.Gt)(root, input));
    return { kind: 'sharedAnswer', inputs, answer: (0,paths/* displayPath */.Gt)(root, shared[0]) };
}
/** t/output1.txt and t/output2.txt give t/output*.txt. */
function globOf([first = '', ...others]) {
    const parts = others.map((other) => other.split(WORD_EDGE));
    const own = first.split(WORD_EDGE);
    const kept = own.map((word, at) => (parts.every((other) => other[at] === word) ? word : '*'));
    return kept.join('').replace(/\*+/g, '*');
}

// EXTERNAL MODULE: ./build/compiled/judge/case-problems.js
var case_problems = __webpack_require__(54877);
// EXTERNAL MODULE: ./build/compiled/plan/cases/layouts.js
var cases_layouts = __webpack_require__(47397);
;// CONCATENATED MODULE: ./build/compiled/plan/cases/renamings.js
// The ways in which people make the name of an answer from the name of its input.


const ANSWER_WORDS = [
    'out',
    'output',
    'expected',
    'expected_output',
    'expected-output',
    'expectedOutput',
    'ans',
    'answer',
];
// "input" anywhere. "in" only as a word of its own or of camel case, so not in "main" or "index".
const INPUT_WORD = /[iI][nN][pP][uU][tT]|(?<![a-zA-Z])[iI][nN](?![a-zA-Z])|(?<![A-Z])In(?![a-z])/g;
/** input1.txt to output1.txt, 1.in to 1.answer, and so on. */
const WORD_RENAMINGS = ANSWER_WORDS.map(changingWord);
/** Also input1.in to output1.txt. Those come first, so that in3.in gets out3.out and not in3.out. */
const FILE_RENAMINGS = [
    ...['.txt', '.out', '.ans'].flatMap((extension) => WORD_RENAMINGS.map((renaming) => withExtension(renaming, extension))),
    ...WORD_RENAMINGS,
];
/** For an answer in the same folder as its input. */
const RENAMINGS_BESIDE = [
    ...FILE_RENAMINGS,
    ...['.expect', '.ok'].flatMap((extension) => [replacing(extension), appending(extension)]),
    {
        name: 'out.FILE',
        namesFor: (input) => [`out.${input}`],
        isAnswer: (name) => /^out\./i.test(name),
    },
];
/** For an answer in a folder of answers, such as expected/ beside input/. */
const RENAMINGS_APART = [
    { name: 'FILE', namesFor: (input) => [input], isAnswer: () => true },
    ...FILE_RENAMINGS,
    ...['.out', '.ans', '.expected', '.expect', '.ok'].map(replacing),
];
function hasInputWord(name) {
    return name.search(INPUT_WORD) >= 0;
}
function changingWord(word) {
    const lower = word.toLowerCase();
    return {
        name: `"in" or "input" changed to "${word}"`,
        namesFor(input) {
            if (!hasInputWord(input))
                return [];
            const found = [...input.matchAll(INPUT_WORD)];
            const all = input.replace(INPUT_WORD, (each) => inCaseOf(each, word));
            // In "built-in.input" only one of the two is meant: the extension, or else "input".
            const extensionAt = (0,cases_layouts/* stemOf */.Vc)(input).length + 1;
            const meant = [
                found.filter(({ index }) => index >= extensionAt),
                found.filter(([each]) => each.length > 'in'.length),
                found,
            ].find((some) => some.length > 0);
            const single = (meant ?? []).map(({ 0: each, index }) => input.slice(0, index) + inCaseOf(each, word) + input.slice(index + each.length));
            return [...single, all];
        },
        isAnswer: (name) => name.toLowerCase().includes(lower) && !hasInputWord(name),
    };
}
function withExtension(renaming, extension) {
    return {
        ...renaming,
        name: `${renaming.name}, with ${extension}`,
        namesFor(input) {
            // Not any extension, or input1.png would take the answer of input1.txt.
            const own = external_node_path_.extname(input).toLowerCase();
            if (own === extension || (own !== '.in' && own !== '.txt'))
                return [];
            return renaming.namesFor((0,cases_layouts/* stemOf */.Vc)(input)).map((stem) => stem + extension);
        },
    };
}
function inCaseOf(model, word) {
    if (model.startsWith('IN'))
        return word.toUpperCase();
    return model.startsWith('I') ? word.charAt(0).toUpperCase() + word.slice(1) : word;
}
function replacing(extension) {
    return {
        name: `NAME${extension}`,
        namesFor: (input) => [(0,cases_layouts/* stemOf */.Vc)(input) + extension],
        isAnswer: (name) => external_node_path_.extname(name).toLowerCase() === extension,
    };
}
function appending(extension) {
    return {
        ...replacing(extension),
        name: `FILE${extension}`,
        namesFor: (input) => [input + extension],
    };
}

;// CONCATENATED MODULE: ./build/compiled/plan/cases/guess-layouts.js
// The layouts that are tried where none of layouts.ts fits. They have no order of preference: a
// student's output1.txt may lie beside the teacher's expected1.txt, so two that fit are an error.






/** Every layout that any of these has. The `excluded` files are no answers. */
function* guessingLayouts(inputs, excluded = new Set()) {
    const folders = new Folders();
    const choices = new Map();
    yield* (0,work/* mapping */.pq)(inputs, (input) => {
        for (const { name: relation, folder } of folders.forAnswers(external_node_path_.dirname(input))) {
            for (const renaming of relation ? RENAMINGS_APART : RENAMINGS_BESIDE) {
                const answer = folders.find(folder, renaming.namesFor(external_node_path_.basename(input)));
                if (answer === undefined || answer === input || excluded.has(answer))
                    continue;
                if (!(0,stat/* statOf */._N)(answer)?.isFile() || (0,cases_layouts/* isCompilerOutput */.R)(answer))
                    continue;
                const layout = layoutOf(relation, renaming, folders);
                const choice = choices.get(layout.name) ?? { layout, answers: new Map() };
                choices.set(layout.name, choice);
                choice.answers.set(input, answer);
            }
        }
    });
    return distinct([...choices.values()]);
}
function layoutOf(relation, renaming, folders) {
    return {
        name: relation ? `${renaming.name}, in a folder with ${relation}` : renaming.name,
        isAnswer: (file) => renaming.isAnswer(external_node_path_.basename(file)) && (!relation || folders.isSister(external_node_path_.dirname(file))),
        answerOf(input) {
            const names = renaming.namesFor(external_node_path_.basename(input));
            const { folder } = folders.forAnswers(external_node_path_.dirname(input)).find(({ name }) => name === relation) ?? {};
            if (folder === undefined || names[0] === undefined)
                return undefined;
            return folders.find(folder, names) ?? external_node_path_.join(folder, names[0]);
        },
    };
}
/** Drops a layout whose answers a larger one has too, or are inputs, as for_out.c may be. */
function distinct(choices) {
    const isInput = (file) => choices.some(({ answers }) => answers.has(file));
    const taken = new Set();
    const kept = [];
    for (const choice of choices.toSorted((a, b) => b.answers.size - a.answers.size)) {
        const answers = [...choice.answers.values()];
        if (answers.every((file) => taken.has(file) || isInput(file)))
            continue;
        for (const file of answers)
            taken.add(file);
        kept.push(choice);
    }
    return kept;
}
/** Finds names in any letter case, and lists each folder once. */
class Folders {
    #listings = new Map();
    #answerFolders = new Map();
    #sisters = new Set();
    /** The path of the first of these names that the folder holds. */
    find(folder, names) {
        const listing = this.#listings.get(folder) ?? (0,group_by/* groupBy */.$)((0,stat/* namesIn */.wX)(folder), (name) => name.toLowerCase());
        this.#listings.set(folder, listing);
        for (const name of names) {
            const spellings = listing.get(name.toLowerCase());
            if (spellings) {
                return external_node_path_.join(folder, spellings.includes(name) ? name : (spellings[0] ?? name));
            }
        }
        return undefined;
    }
    /** The folder itself and its sisters: input/ has expected/, and input/easy has expected/easy. */
    forAnswers(folder) {
        const known = this.#answerFolders.get(folder) ?? [
            { name: '', folder },
            ...this.#sistersOf(folder),
        ];
        this.#answerFolders.set(folder, known);
        return known;
    }
    /** Whether it has been found as the sister of some folder of inputs. */
    isSister(folder) {
        return this.#sisters.has(folder);
    }
    #sistersOf(folder) {
        const [parent, own] = [external_node_path_.dirname(folder), external_node_path_.basename(folder)];
        if (parent === folder)
            return [];
        const beside = WORD_RENAMINGS.flatMap((renaming) => {
            // inputs/ may go with outputs/ or with expected/, and input/ with answers/.
            const names = renaming.namesFor(own.replace(/(?<=input)s/i, ''));
            const found = this.find(parent, [
                ...renaming.namesFor(own),
                ...names,
                ...names.map((name) => `${name}s`),
            ]);
            return found === undefined ? [] : { name: renaming.name, folder: found };
        });
        const above = this.forAnswers(parent)
            .slice(1)
            .map((sister) => ({ ...sister, folder: external_node_path_.join(sister.folder, own) }));
        const sisters = [...beside, ...above];
        for (const sister of sisters)
            this.#sisters.add(sister.folder);
        return sisters;
    }
}

;// CONCATENATED MODULE: ./build/compiled/plan/cases/answers.js
// Chooses the one layout that holds for all the cases of a block, and finds each case's answer.







/** The `excluded` files are not among `files`, and do not count as answers. */
function* pairing(files, excluded) {
    const paired = (candidates, choices) => {
        const answers = new Set(choices.flatMap((choice) => [...choice.answers.values()]));
        // A wide glob also brings the answers whose input is gone, which get a warning instead.
        const isAnswer = (file) => answers.has(file) ||
            choices.some(({ layout, answers: own }) => !own.has(file) && layout.isAnswer?.(file));
        return { inputs: candidates.filter((file) => !isAnswer(file)), choices };
    };
    const first = yield* choosingLayout(files, cases_layouts/* LAYOUTS */.my, excluded);
    const plain = first && paired(files, [first]);
    if (plain?.inputs.every((input) => first?.answers.has(input)))
        return plain;
    const main = withoutSideFiles(files, excluded);
    const usual = main.length < files.length ? yield* choosingLayout(main, cases_layouts/* LAYOUTS */.my, excluded) : first;
    if (!usual)
        return paired(main, yield* guessingLayouts(main, excluded));
    const unanswered = new Set(paired(main, [usual]).inputs.filter((input) => !usual.answers.has(input)));
    const guesses = unanswered.size > 0 ? yield* guessingLayouts(main, excluded) : [];
    return paired(main, [usual, ...guesses.filter((guess) => isRival(guess, usual, unanswered))]);
}
/** Whether the guess explains files that have no usual answer, for which an update would write one. */
function isRival({ answers }, usual, unanswered) {
    // for_out.c is no answer to for_in.c if it is a case of its own.
    const pairs = [...answers].filter(([, answer]) => !usual.answers.has(answer));
    if (pairs.some(([input]) => unanswered.has(input) && !(0,cases_layouts/* hasAnswer */.H1)(input)))
        return true;
    // Beside input1.txt and input1.out, output1.txt is a second answer and no input.
    return ([...usual.answers.keys()].every((input) => answers.has(input)) &&
        pairs.some(([, answer]) => unanswered.has(answer)));
}
/** 1.c.tags belongs to 1.c, though 1.c.expected would do as its answer too. */
function withoutSideFiles(files, others) {
    const all = new Set([...files, ...others]);
    const endingOf = (file) => external_node_path_.extname((0,cases_layouts/* stemOf */.Vc)(file)) + external_node_path_.extname(file);
    // An extension that also stands alone is that of inputs: 1.txt.txt is one, even beside 1.txt.
    const endings = new Set(files.map(endingOf));
    const isSideFile = (file) => all.has((0,cases_layouts/* stemOf */.Vc)(file)) && !endings.has(external_node_path_.extname(file));
    // 2.c.tags is no input either, even if 2.c is gone.
    const sideEndings = new Set(files.filter(isSideFile).map(endingOf));
    return files.filter((file) => !sideEndings.has(endingOf(file)));
}
/** The first kind that any case has. The cases that lack it fail, so a stray 1.out is noticed. */
function* choosingLayout(inputs, layouts, excluded) {
    for (const layout of layouts) {
        const answers = new Map();
        yield* (0,work/* mapping */.pq)(inputs, (input) => {
            const answer = (0,cases_layouts/* existing */.gT)(layout.answerOf(input));
            if (answer === undefined || answer === input || excluded?.has(answer))
                return;
            if (!(0,cases_layouts/* isCompilerOutput */.R)(answer))
                answers.set(input, answer);
        });
        if (answers.size > 0)
            return { layout, answers };
    }
    return undefined;
}
/** For new answers: the layouts of the cases near these, which one of another kind could hide. */
function* choicesAround(inputs, excluded) {
    const extensions = new Set(inputs.map((input) => external_node_path_.extname(input)));
    const beside = [...new Set(inputs.map((input) => external_node_path_.dirname(input)))].flatMap((folder) => (0,stat/* namesIn */.wX)(folder).flatMap((name) => extensions.has(external_node_path_.extname(name)) ? external_node_path_.join(folder, name) : []));
    const { choices } = yield* pairing(beside, excluded);
    const [input] = inputs;
    if (choices.length > 0 || input === undefined)
        return choices;
    // Each case may have a folder of its own.
    const above = external_node_path_.dirname(external_node_path_.dirname(input));
    const namesakes = (0,stat/* namesIn */.wX)(above).flatMap((name) => (0,cases_layouts/* existing */.gT)(external_node_path_.join(above, name, external_node_path_.basename(input))) ?? []);
    return yield* guessingLayouts(namesakes, excluded);
}
/** Gives each input's answer by the chosen layout, else by `fresh`, or says why it has none. */
function answerFinder(choice, { root, fresh, isGraded }) {
    const layout = choice?.layout ?? fresh;
    const shown = (file) => (0,paths/* displayPath */.Gt)(root, file);
    const listings = new Map();
    const noAnswer = (input) => {
        const folder = external_node_path_.dirname(input);
        const names = listings.get(folder) ?? (0,stat/* namesIn */.wX)(folder).sort(paths/* compareNumbered */.SS);
        listings.set(folder, names);
        const places = new Set(cases_layouts/* LAYOUTS */.my.flatMap((each) => each.answerOf(input) ?? []));
        places.delete(input);
        const tried = [...places].map((file) => shown(file) + ((0,cases_layouts/* isCompilerOutput */.R)(file) ? ' (a compiled program)' : ''));
        return (0,case_problems/* noAnswerText */.XW)(shown(input), tried, shown(folder), names);
    };
    return (input) => {
        const found = choice?.answers.get(input);
        if (found !== undefined)
            return { answer: found };
        const answer = layout?.answerOf(input) ?? input;
        const other = (0,work/* finish */.O9)(choosingLayout([input], cases_layouts/* LAYOUTS */.my))?.answers.get(input);
        const [example = ''] = choice?.answers.values() ?? [];
        const mixed = other && `; ${(0,case_problems/* otherLayoutText */._2)(shown(other), layout?.name ?? '', shown(example))}`;
        if (answer === input) {
            return { problem: mixed ? `no answer for ${shown(input)}${mixed}` : noAnswer(input) };
        }
        // In a student's hands an update would make any output right.
        const isPlain = layout === cases_layouts/* DEFAULT_LAYOUT */.zR && !isGraded;
        const update = isPlain
            ? '; --update creates it from the output of a solution known to be right'
            : '';
        return { answer, advice: mixed ?? update };
    };
}

// EXTERNAL MODULE: ./build/compiled/files/glob.js
var glob = __webpack_require__(30410);
;// CONCATENATED MODULE: ./build/compiled/plan/cases/exclusions.js
// `!GLOB` among the globs of cases.



/** A name that exists is taken literally, as it is for suites. */
function isExclusion(pattern, folder) {
    return pattern.startsWith('!') && !(0,stat/* statOf */._N)(external_node_path_.resolve(folder, pattern));
}
/** A folder, also one that a glob matches, stands for all that is below it. */
async function excludedBy(exclusion, folder) {
    const pattern = exclusion.slice(1);
    if (pattern === '')
        return [];
    const below = `${pattern.replace(/\/$/, '')}/**`;
    const named = await (0,glob/* filesOf */.R8)(pattern, '**', folder);
    return [...named, ...(await (0,glob/* filesOf */.R8)(below, '**', folder))];
}

// EXTERNAL MODULE: ./build/compiled/suite/grading.js
var grading = __webpack_require__(91525);
// EXTERNAL MODULE: ./build/compiled/files/crawl.js
var files_crawl = __webpack_require__(79653);
// EXTERNAL MODULE: ./build/compiled/files/read-file.js
var read_file = __webpack_require__(8179);
;// CONCATENATED MODULE: ./build/compiled/plan/cases/guess-inputs.js
// The inputs in a folder that has no *.in file, and no case of a layout of layouts.ts.





/** `files` are those that the folder holds at any depth. */
async function guessInputs(files) {
    const choices = await (0,work/* finishInTurns */.V3)(guessingLayouts(files));
    const answers = new Set(choices.flatMap((choice) => [...choice.answers.values()]));
    const answered = new Set(choices.flatMap((choice) => [...choice.answers.keys()]));
    const kinds = new Set(Array.from(answered, (file) => (0,cases_layouts/* kindOf */.I)(file).toLowerCase()));
    const stems = new Set(Array.from(answered, cases_layouts/* stemOf */.Vc));
    const shapes = new Set(Array.from(answered, shapeOf));
    // input3.dat is like input1.txt, but input1.png is only a picture of it.
    const isOfTheirKind = (file) => kinds.has((0,cases_layouts/* kindOf */.I)(file).toLowerCase()) ||
        (hasInputWord(shapeOf(file)) && shapes.has(shapeOf(file)) && !stems.has((0,cases_layouts/* stemOf */.Vc)(file)));
    const areApart = choices.some(({ answers: [[input, answer] = ['', '']] }) => external_node_path_.dirname(input) !== external_node_path_.dirname(answer));
    // An input whose answer is missing is a case too, and must fail. So is a whole folder of them.
    const isLikeThem = (file) => isOfTheirKind(file) &&
        (choices.some(({ layout }) => layout.answerOf(file)) ||
            (areApart && hasInputWord(external_node_path_.basename(external_node_path_.dirname(file)))));
    const inputs = files.filter((file) => !answers.has(file) && isLikeThem(file));
    return areInGroups(inputs) ? [] : inputs;
}
/** "input#" for t/input12.txt. */
function shapeOf(file) {
    return (0,cases_layouts/* stemOf */.Vc)(external_node_path_.basename(file)).replace(/\d+/g, '#');
}
/** 1/test.in and 2/test.in are a folder for each case. A group, as of secret/1.in, needs a glob. */
function areInGroups(inputs) {
    const usual = inputs.filter((file) => /\.in$/i.test(file) && (0,cases_layouts/* hasAnswer */.H1)(file));
    const folders = new Set(usual.map((file) => external_node_path_.dirname(file)));
    const [only = ''] = usual;
    const isNumbered = /\d/.test(external_node_path_.basename(only)) &&
        external_node_path_.basename((0,cases_layouts/* stemOf */.Vc)(only)) !== external_node_path_.basename(external_node_path_.dirname(only));
    return usual.length === 1 ? isNumbered : folders.size < usual.length;
}

;// CONCATENATED MODULE: ./build/compiled/plan/cases/inputs.js
// The files that a glob or a folder names as the inputs of cases.









// Beside an input, these belong to it.
const COMPANION = /\.(?:ans|expected|expect|ok|args|err|rc|exit)$/i;
// The newer format keeps what its validators must refuse in data/ too, and a case's own files.
const NO_CASES = /^(?:invalid_(?:in|out)puts?|valid_outputs?)[\\/]|\.files[\\/]/;
/** In the order in which people number them. A wide glob may bring their answers too. */
async function findCaseInputs(pattern, cwd, rules) {
    const named = external_node_path_.resolve(cwd, pattern);
    const files = await filesNamed(pattern, named, cwd, rules);
    const inputs = files.filter((file) => !/\.out$/i.test(file) && (file === named || !isLitter(file)));
    const keyed = await (0,work/* mapInTurns */.Ae)(inputs, (file) => ({ file, key: (0,paths/* withPaddedNumbers */.TC)(file) }));
    return keyed
        .sort((a, b) => (0,paths/* comparePaths */.cD)(a.key, b.key) || (0,paths/* comparePaths */.cD)(a.file, b.file))
        .map(({ file }) => file);
}
function isPackage(folder) {
    return Boolean((0,stat/* statOf */._N)(external_node_path_.join(folder, 'problem.yaml')) && (0,stat/* statOf */._N)(external_node_path_.join(folder, 'data')));
}
/** With no input, a case's arguments stand for it. */
function withoutCompanions(files) {
    if (!files.some((file) => COMPANION.test(file)))
        return files;
    const owners = new Set(files.filter((file) => !COMPANION.test(file)).flatMap((file) => [file, (0,cases_layouts/* stemOf */.Vc)(file)]));
    const argued = new Set(files.filter((file) => file.endsWith('.args')).map(cases_layouts/* stemOf */.Vc));
    const isOwned = (file) => owners.has((0,cases_layouts/* stemOf */.Vc)(file)) || (argued.has((0,cases_layouts/* stemOf */.Vc)(file)) && !file.endsWith('.args'));
    return files.filter((file) => !COMPANION.test(file) || !isOwned(file));
}
async function filesNamed(pattern, named, cwd, rules) {
    const stats = (0,stat/* statOf */._N)(named);
    if (stats)
        return stats.isDirectory() ? inputsIn(named, rules) : [named];
    const folder = external_node_path_.dirname(named);
    if (external_node_path_.basename(named) === '*.in' && (0,stat/* statOf */._N)(folder))
        return usualInputs(folder);
    return (0,glob/* looksLikeGlob */.AO)(pattern) ? (0,glob/* glob */.TI)(pattern, cwd) : [];
}
/** Unlike a glob, this keeps a link to another input, which may be a case with its own answer. */
function usualInputs(folder, name = /\.in$/i) {
    const crawl = new files_crawl/* Crawl */.o();
    const items = crawl.list(folder);
    for (const error of crawl.unreadable.values()) {
        throw new Error((0,read_file/* cannotRead */.U0)(`the folder ${folder}`, error));
    }
    const start = external_node_path_.join(folder, external_node_path_.sep);
    return items.flatMap((item) => (item.isFile() && name.test(item.name) ? start + item.name : []));
}
async function inputsIn(folder, rules) {
    if (isPackage(folder)) {
        const data = external_node_path_.join(folder, 'data');
        return (await (0,glob/* glob */.TI)('**/*.in', data)).filter((file) => !NO_CASES.test(external_node_path_.relative(data, file)));
    }
    const usual = usualInputs(folder);
    if (usual.length > 0) {
        return rules.caseFiles ? [...usual, ...usualInputs(folder, /\.args$/)] : usual;
    }
    const isOfInputs = (0,cases_layouts/* isInputFolder */.t3)(external_node_path_.basename(folder));
    const inFolders = isOfInputs
        ? await (0,glob/* glob */.TI)('**', folder)
        : (await (0,glob/* glob */.TI)('[iI][nN]*/**', folder)).filter((file) => (0,cases_layouts/* isInputFolder */.t3)(external_node_path_.relative(folder, file).split(external_node_path_.sep)[0] ?? ''));
    const inputs = likeThoseAnswered(inFolders.length > 0 ? inFolders : await (0,glob/* glob */.TI)('*', folder), inFolders.length > 0);
    const needsAnswers = !rules.outputFile && !rules.uncompared;
    if (needsAnswers ? inputs.some(cases_layouts/* hasAnswer */.H1) : inputs.length > 0)
        return inputs;
    const all = (await (0,glob/* glob */.TI)('**', folder)).filter((file) => !/\.out$/i.test(file));
    const guessed = await guessInputs(withoutCompanions(all));
    return guessed.length > 0 ? guessed : inputs;
}
/** A README is no case, but an input whose answer is missing is one, and must fail. */
function likeThoseAnswered(files, areAllInputs) {
    const kinds = new Set(files.filter(cases_layouts/* hasAnswer */.H1).map(cases_layouts/* kindOf */.I));
    if (kinds.size === 0 && areAllInputs)
        return [...files];
    return files.filter((file) => kinds.has((0,cases_layouts/* kindOf */.I)(file)) || (areAllInputs && !/^readme\b/i.test(external_node_path_.basename(file))));
}
/** Such as .gitkeep or .DS_Store. */
function isLitter(file) {
    return !file.endsWith('.in') && external_node_path_.basename(file).startsWith('.') && !(0,cases_layouts/* hasAnswer */.H1)(file);
}

;// CONCATENATED MODULE: ./build/compiled/plan/cases/gather-inputs.js
// What the globs of a `! cases` block name, before any answer is looked for.





async function gatherInputs(patterns, rules, search) {
    const { folder } = search;
    const all = {
        files: new Set(),
        excluded: new Set(),
        packaged: new Map(),
        faults: [],
        warnings: [],
    };
    // A shell turns `tests/*` into the answers too, which is no fault if it also names inputs.
    const namedAnswers = [];
    for (const pattern of patterns) {
        const named = external_node_path_.resolve(folder, pattern);
        let kind = 'unreadable';
        try {
            if (isExclusion(pattern, folder)) {
                for (const file of await excludedBy(pattern, folder))
                    all.excluded.add(file);
                continue;
            }
            const inputs = await findCaseInputs(pattern, folder, rules);
            kind = 'invalidPackage';
            // One with no cases is read too, so that an interactive problem is refused by name.
            if (inputs.length > 0 ? isPackage(named) : (0,stat/* statOf */._N)(external_node_path_.join(named, 'problem.yaml'))) {
                await addPackage(all, { named, inputs }, rules, search);
            }
            for (const input of inputs)
                all.files.add(input);
            if (inputs.length === 0) {
                const faults = (0,stat/* statOf */._N)(named)?.isFile() ? namedAnswers : all.faults;
                faults.push({ pattern, problem: { kind: 'noInput', pattern, folder } });
            }
        }
        catch (error) {
            all.faults.push({ pattern, problem: { kind, error } });
        }
    }
    if (all.files.size === 0)
        all.faults.push(...namedAnswers);
    return all;
}
/** The block's own rules win over the package's. Throws for a package that cannot be run. */
async function addPackage({ packaged, warnings }, { named, inputs }, rules, search) {
    const { readPackage } = await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(3324)]).then(__webpack_require__.bind(__webpack_require__, 53324));
    const read = await readPackage(named, search.root, rules);
    const settings = inputs.map((input) => [input, read.settingsOf(input)]);
    for (const [input, { checker, ...own }] of settings) {
        const theirs = (0,grading/* hasTolerance */.ck)(rules) ? (0,grading/* withoutTolerance */.uF)(own) : own;
        packaged.set(input, { ...theirs, ...rules, checker, cases: undefined });
    }
    warnings.push(...read.warnings);
}

// EXTERNAL MODULE: ./build/compiled/process/program-header.js
var program_header = __webpack_require__(85704);
;// CONCATENATED MODULE: ./build/compiled/plan/cases/strays.js
// Warns of the answers that no case is compared with, and of the cases that are left out.












async function strayWarnings(choice, { inputs, excluded, patterns }, { folder, root }) {
    const { layout } = choice;
    // A folder that has lost all its inputs is known only by its answers.
    const deep = patterns
        .filter((each) => (0,glob/* looksLikeGlob */.AO)(external_node_path_.dirname(each)) && each.endsWith('*.in'))
        .flatMap((each) => layout.answerOf(each) ?? []);
    const elsewhere = deep.length > 0 ? await (0,glob/* glob */.TI)(deep, folder) : [];
    const orphans = orphanAnswers(choice, inputs, [
        ...elsewhere.map((file) => external_node_path_.dirname(file)),
        ...caseFoldersBeside(choice),
    ]).filter((file) => !excluded.has(file));
    const shadowed = layout.isAnswer
        ? []
        : shadowedAnswers(choice).filter((file) => !excluded.has(file));
    const first = layout === cases_layouts/* DEFAULT_LAYOUT */.zR
        ? '.out files'
        : `answers such as ${(0,paths/* displayPath */.Gt)(root, [...choice.answers.values()][0] ?? '')}`;
    const shown = (files) => (0,case_problems/* listed */.KE)(files.map((file) => (0,paths/* displayPath */.Gt)(root, file)));
    return [
        orphans.length > 0 &&
            `no input for ${shown(orphans)}, so nothing checks ${orphans.length > 1 ? 'them' : 'it'}`,
        shadowed.length > 0 &&
            `nothing is compared with ${shown(shadowed)}, since ${first} come first; remove those if a program wrote them`,
    ].filter((warning) => warning !== false);
}
/** The files of a named folder that have an answer of any known layout, and yet are no cases. */
async function leftOutWarnings(patterns, known, { folder, root }) {
    const warnings = [];
    // 1.err and 1.in.tags belong to 1.in.
    const stems = new Set(known.flatMap((file) => [file, (0,cases_layouts/* stemOf */.Vc)(file)]));
    for (const pattern of patterns) {
        const named = external_node_path_.resolve(folder, pattern);
        if (!(0,stat/* statOf */._N)(named)?.isDirectory() || isPackage(named))
            continue;
        const all = await (0,glob/* glob */.TI)('**', named, new files_crawl/* Crawl */.o());
        const others = all.filter((file) => !stems.has((0,cases_layouts/* stemOf */.Vc)(file)) && !/\.out$/i.test(file));
        const left = await (0,work/* finishInTurns */.V3)(havingAnswers(withoutCompanions(others), new Set(all)));
        if (left.length === 0)
            continue;
        const shown = (0,case_problems/* listed */.KE)(left.map((file) => (0,paths/* displayPath */.Gt)(root, file)).sort(paths/* compareNumbered */.SS));
        warnings.push(left.every((file) => file.endsWith('.in'))
            ? `not run, being in a subfolder: ${shown}; "${external_node_path_.posix.join(pattern, '**/*.in')}" takes them all`
            : `not run, though an answer is there: ${shown}; name such inputs with a glob, or leave them out with !GLOB`);
    }
    return warnings;
}
function* havingAnswers(files, present) {
    const main = withoutSideFiles(files, present);
    const guesses = yield* guessingLayouts(main);
    const isAnswerOf = (file, answer = file) => answer !== file && present.has(answer) && !(0,program_header/* isCompiled */.w_)(answer);
    return main.filter((file) => guesses.some(({ answers }) => answers.has(file)) ||
        cases_layouts/* LAYOUTS */.my.some((layout) => isAnswerOf(file, layout.answerOf(file))));
}
/** Where each case has a folder of its own: all such folders, since one may have lost its input. */
function caseFoldersBeside({ layout, answers }) {
    if (!layout.isAnswer)
        return [];
    const folders = new Set(Array.from(answers.values(), (answer) => external_node_path_.dirname(answer)));
    if (folders.size < Math.max(2, answers.size))
        return [];
    const parents = new Set(Array.from(folders, (each) => external_node_path_.dirname(each)));
    return [...parents].flatMap((parent) => (0,stat/* namesIn */.wX)(parent).map((name) => external_node_path_.join(parent, name)));
}
/** `./solution <1.in >1.out` leaves a file that hides 1.ans. So does input1.out hide output1.txt. */
function shadowedAnswers({ answers }) {
    const inputs = [...answers.keys()];
    const beside = [...new Set(inputs.map((input) => external_node_path_.dirname(input)))].flatMap((folder) => (0,stat/* namesIn */.wX)(folder).flatMap((name) => /\.(?:ans|answer|expect|expected|expected_output|ok|output)$/.test(name)
        ? folder + external_node_path_.sep + name
        : []));
    const stems = new Set(beside.length > 0 ? inputs.map(cases_layouts/* stemOf */.Vc) : []);
    const renamed = (0,work/* finish */.O9)(guessingLayouts(inputs.filter((input) => !/\.in$/i.test(input)))).flatMap((choice) => [...choice.answers.values()].filter((file) => !(0,cases_layouts/* hasAnswer */.H1)(file)));
    const taken = new Set(answers.values());
    return [...new Set([...beside.filter((file) => stems.has((0,cases_layouts/* stemOf */.Vc)(file))), ...renamed])]
        .filter((file) => !taken.has(file) && !answers.has(file))
        .sort(paths/* compareNumbered */.SS);
}
/** The answers whose input is gone. One that a narrow glob merely leaves out is not among them. */
function orphanAnswers({ layout, answers }, inputs, otherFolders) {
    const kindsOf = (files) => new Set(Array.from(files, extensionOf));
    const filesLike = (files) => {
        const kinds = kindsOf(files);
        const folders = new Set([...files.map((file) => external_node_path_.dirname(file)), ...otherFolders]);
        return [...folders].flatMap((folder) => (0,stat/* namesIn */.wX)(folder)
            .filter((name) => !name.startsWith('.') && kinds.has(extensionOf(name)))
            .map((name) => folder + external_node_path_.sep + name));
    };
    const taken = new Set(answers.values());
    const unclaimed = filesLike([...taken]).filter((file) => !taken.has(file) && !answers.has(file) && (layout.isAnswer?.(file) ?? true));
    if (unclaimed.length === 0)
        return [];
    const claimed = new Set(filesLike(inputs).map((input) => layout.answerOf(input)?.toLowerCase()));
    return unclaimed
        .filter((file) => !claimed.has(file.toLowerCase()) && !(0,cases_layouts/* isCompilerOutput */.R)(file))
        .sort(paths/* compareNumbered */.SS);
}
function extensionOf(file) {
    return external_node_path_.extname(file).toLowerCase();
}

;// CONCATENATED MODULE: ./build/compiled/plan/cases/find-cases.js
// A `! cases` block, as one block for each of its cases.











async function findCases(block, patterns, search) {
    const { folder } = search;
    const gathered = await gatherInputs(patterns, block.settings, search);
    const { files, excluded, packaged } = gathered;
    const exclusions = patterns.filter((pattern) => isExclusion(pattern, folder));
    const searched = patterns.filter((each) => !exclusions.includes(each) && !gathered.faults.some(({ pattern }) => pattern === each));
    const needsAnswers = !block.settings.outputFile && !block.settings.uncompared;
    const loose = needsAnswers
        ? await withAnswers(gathered, searched, block, search)
        : { inputs: looseFilesOf(gathered) };
    const kept = new Set(loose.inputs);
    const inputs = [...files].filter((file) => kept.has(file) || (packaged.has(file) && !excluded.has(file)));
    const faults = [...gathered.faults, ...(loose.fault ? [loose.fault] : [])];
    if (inputs.length + faults.length === 0) {
        const pattern = patterns.join(' ');
        const problem = exclusions.length > 0
            ? { kind: 'allExcluded', exclusions }
            : { kind: 'noInput', pattern, folder };
        faults.push({ pattern, problem });
    }
    const count = inputs.length + faults.length;
    const answerOf = (input) => needsAnswers && packaged.has(input)
        ? { answer: cases_layouts/* PACKAGE_LAYOUT */.U8.answerOf(input) }
        : loose.answerOf?.(input);
    const settings = { ...block.settings, cases: undefined };
    const blocks = await (0,work/* mapInTurns */.Ae)(inputs, (input) => ({
        ...block,
        case: { input, name: (0,paths/* displayPath */.Gt)(folder, input), count, ...answerOf(input) },
        settings: packaged.get(input) ?? settings,
    }));
    const answers = blocks.flatMap((each) => each.case.answer ?? []);
    const ofPackages = needsAnswers && (await (0,work/* finishInTurns */.V3)(choosingLayout([...packaged.keys()], [cases_layouts/* PACKAGE_LAYOUT */.U8])));
    const warnings = [
        ...gathered.warnings,
        ...(await leftOutWarnings(patterns, [...files, ...excluded, ...answers], search)),
        ...(loose.warnings ?? []),
        ...(ofPackages
            ? await strayWarnings(ofPackages, { inputs: [...packaged.keys()], excluded, patterns: [] }, search)
            : []),
    ];
    const standAlone = packaged.size + exclusions.length === 0 && !loose.lacksAnswers;
    return { blocks, faults, count, warnings, standAlone };
}
/** A wide glob brings the answer of an excluded input too, which must not become a case. */
function looseFilesOf({ files, excluded, packaged }) {
    const theirAnswers = new Set([...excluded].flatMap((file) => cases_layouts/* LAYOUTS */.my.flatMap((layout) => layout.answerOf(file) ?? [])));
    return withoutCompanions([...files].filter((file) => !packaged.has(file))).filter((file) => !excluded.has(file) && (!theirAnswers.has(file) || (0,cases_layouts/* hasAnswer */.H1)(file)));
}
async function withAnswers(gathered, patterns, { settings: { points, hidden } }, search) {
    const { folder, root, settings } = search;
    const { excluded } = gathered;
    const { inputs, choices } = await (0,work/* finishInTurns */.V3)(pairing(looseFilesOf(gathered), excluded));
    const [choice] = choices;
    const mayCreate = !choice && settings.options.update === 'write';
    const around = mayCreate ? await (0,work/* finishInTurns */.V3)(choicesAround(inputs, excluded)) : choices;
    const namesFolder = patterns.some((each) => (0,stat/* statOf */._N)(external_node_path_.resolve(folder, each))?.isDirectory());
    const problem = severalLayouts(around, search) ??
        (choice && namesFolder ? sharedAnswer(choice, root) : undefined);
    if (problem)
        return { inputs: [], fault: { pattern: patterns[0] ?? '', problem } };
    const fresh = mayCreate ? (around[0]?.layout ?? cases_layouts/* DEFAULT_LAYOUT */.zR) : undefined;
    return {
        inputs,
        answerOf: answerFinder(choice, { root, fresh, isGraded: Boolean(points ?? hidden) }),
        warnings: choice && (await strayWarnings(choice, { inputs, excluded, patterns }, search)),
        lacksAnswers: choice && choice.answers.size !== inputs.length,
    };
}


/***/ }),

/***/ 47397:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H1: () => (/* binding */ hasAnswer),
/* harmony export */   I: () => (/* binding */ kindOf),
/* harmony export */   R: () => (/* binding */ isCompilerOutput),
/* harmony export */   U8: () => (/* binding */ PACKAGE_LAYOUT),
/* harmony export */   Vc: () => (/* binding */ stemOf),
/* harmony export */   gT: () => (/* binding */ existing),
/* harmony export */   my: () => (/* binding */ LAYOUTS),
/* harmony export */   t3: () => (/* binding */ isInputFolder),
/* harmony export */   zR: () => (/* binding */ DEFAULT_LAYOUT)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _files_stat_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41614);
/* harmony import */ var _process_program_header_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85704);
// Where the answer to a case lies: the layouts that are tried first, in order of preference.




// "in", "input" or "inputs", but not in "main" or "index".
const INPUT_WORD = /(?<![a-z])in(?=(?:puts?)?(?![a-z]))/gi;
const TWIN = 'a twin in a sister folder';
const DEFAULT_LAYOUT = beside('.out');
const PACKAGE_LAYOUT = beside('.ans');
const LAYOUTS = [
    DEFAULT_LAYOUT,
    PACKAGE_LAYOUT,
    beside('.a'),
    beside('.expected'),
    { name: 'FILE.expected', answerOf: (input) => `${input}.expected` },
    { name: 'FILE.out', answerOf: (input) => `${input}.out` },
    twin(asOutput),
    twin((name) => name),
    twin((name) => `${stemOf(name)}.out`),
    twin((name) => `${stemOf(name)}.ans`),
];
function stemOf(file) {
    return file.slice(0, file.length - node_path__WEBPACK_IMPORTED_MODULE_1__.extname(file).length);
}
/** The file itself, or the one whose extension is in capitals, if either exists. */
function existing(file) {
    if (file === undefined)
        return undefined;
    if (node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync((0,_files_stat_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(file)))
        return file;
    const capitals = stemOf(file) + node_path__WEBPACK_IMPORTED_MODULE_1__.extname(file).toUpperCase();
    return node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync((0,_files_stat_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(capitals)) ? capitals : undefined;
}
function hasAnswer(file) {
    return LAYOUTS.some((layout) => (existing(layout.answerOf(file)) ?? file) !== file);
}
function isCompilerOutput(file) {
    return file.endsWith(`${node_path__WEBPACK_IMPORTED_MODULE_1__.sep}a.out`) && (0,_process_program_header_js__WEBPACK_IMPORTED_MODULE_3__/* .isCompiled */ .w_)(file);
}
/** Files of one kind are all inputs, or none is. With no extension, 01 is unlike a Makefile. */
function kindOf(file) {
    return node_path__WEBPACK_IMPORTED_MODULE_1__.extname(file) || `numbered: ${/\d/.test(node_path__WEBPACK_IMPORTED_MODULE_1__.basename(file))}`;
}
function isInputFolder(name) {
    return asOutput(name) !== name;
}
function beside(extension) {
    return { name: `NAME${extension}`, answerOf: (input) => stemOf(input) + extension };
}
function twin(rename) {
    return {
        name: TWIN,
        answerOf(input) {
            const folder = sisterOf(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(input));
            return folder && folder + node_path__WEBPACK_IMPORTED_MODULE_1__.sep + rename(node_path__WEBPACK_IMPORTED_MODULE_1__.basename(input));
        },
    };
}
/** The folder may be further up, as in input/easy/1.txt. In input/log-in/, the plain name counts. */
function sisterOf(folder) {
    const names = folder.split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep);
    const sisters = names
        .flatMap((name, at) => isInputFolder(name) ? { name, path: names.with(at, asOutput(name)).join(node_path__WEBPACK_IMPORTED_MODULE_1__.sep) } : [])
        .reverse();
    const present = sisters.length > 1 ? sisters.filter((each) => (0,_files_stat_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(each.path)) : sisters;
    return (present.find(({ name }) => /^in(puts?)?$/i.test(name)) ?? present[0] ?? sisters[0])?.path;
}
function asOutput(name) {
    return name.replace(INPUT_WORD, (word) => word === 'IN' ? 'OUT' : word === 'In' ? 'Out' : 'out');
}


/***/ })

};
