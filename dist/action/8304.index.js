export const id = 8304;
export const ids = [8304,8801];
export const modules = {

/***/ 61457:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ apiAdvice),
/* harmony export */   q: () => (/* binding */ uploadAdvice)
/* harmony export */ });
const PERSONAL_TOKEN = /^(ghp_|gho_|github_pat_|[\da-f]{40}$)/;
const PERSONAL_REFUSAL = /personal access token|authenticate via a GitHub App/i;
const TRY_LATER = 'GitHub is failing or out of reach: run the job again later';
/** For causes that mean the same to the API and to the artifact service. */
const COMMON_ADVICE = {
    rateLimited: 'The token is rate-limited: make fewer API calls, run the job again later',
    quotaFull: 'Delete old artifacts, or keep them for less time with "retention-days"',
    proxyRefused: "Check the user and password in the runner's https_proxy, or put this host in its no_proxy",
    badCertificate: "Name the certificate's authority in the runner's NODE_EXTRA_CA_CERTS",
    unavailable: TRY_LATER,
    timedOut: TRY_LATER,
};
function apiAdvice({ kind, message }, permission, token, workflow) {
    if (kind === 'badToken')
        return 'Check the input "token"';
    if (kind === 'notFound') {
        return workflow.server === 'gitea' && permission === 'checks'
            ? 'Gitea and Forgejo have no check runs: ignore this warning'
            : 'The server lacks this API, or hides the repository from the token: check the input "token"';
    }
    if (kind !== 'denied') {
        return COMMON_ADVICE[kind] ?? 'GitHub refused what was sent: check the commit and the name';
    }
    // Gitea's own tokens look like GitHub's old personal ones.
    if (PERSONAL_REFUSAL.test(message) ||
        (workflow.server !== 'gitea' && PERSONAL_TOKEN.test(token))) {
        return permission === 'checks'
            ? 'A personal token may not create check runs: leave the input "token" at its default'
            : 'Give the personal token write access to the pull requests of this repository';
    }
    return workflow.isFromFork
        ? 'A pull request from a fork has a read-only token: publish its result from a workflow_run workflow, with report-from'
        : `Give the job "permissions: ${permission}: write"`;
}
/** Undefined where we know of nothing that would help. */
function uploadAdvice({ kind, message }, { isAct }) {
    if (!isAct)
        return COMMON_ADVICE[kind];
    return message.startsWith('HTTP')
        ? "act's artifact server refuses GitHub's current client, as it does actions/upload-artifact@v7"
        : 'act stores artifacts only in a server of its own, which --artifact-server-path starts';
}


/***/ }),

/***/ 48304:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ApiReports: () => (/* binding */ ApiReports)
});

// EXTERNAL MODULE: ./build/compiled/github/api.js
var api = __webpack_require__(45772);
// EXTERNAL MODULE: ./build/compiled/github/api-error.js
var api_error = __webpack_require__(35335);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./build/compiled/report/annotations.js + 1 modules
var annotations = __webpack_require__(75285);
;// CONCATENATED MODULE: ./build/compiled/github/check-run.js
// The check run: any number of annotations, in batches, each sent once.



const MAX_CHECK_TEXT_BYTES = 65_535;
const MAX_MESSAGE_BYTES = 64_000;
const BATCH_SIZE = 50;
// The path that GitHub itself gives to an annotation that has no file.
const NO_PLACE = { file: '.github', firstLine: 1, lastLine: 1 };
async function publishCheckRun(api, workflow, check) {
    const { name, conclusion, title, summary, text, annotations } = check;
    const outputFrom = (start) => ({
        title,
        summary,
        text,
        annotations: annotations.slice(start, start + BATCH_SIZE).map(toApiAnnotation),
    });
    const { headSha } = workflow;
    const externalId = (0,external_node_crypto_.randomUUID)();
    let url;
    let sent = 0;
    try {
        // Completed from the start, so that no later fault leaves it pending for ever.
        const { id, html_url: created } = await api.write((rest, common) => rest.checks.create({
            ...common,
            name,
            head_sha: headSha,
            external_id: externalId,
            status: 'completed',
            conclusion,
            output: outputFrom(0),
        }), async (rest, common) => {
            const { data } = await rest.checks.listForRef({
                ...common,
                ref: headSha,
                check_name: name,
                filter: 'all',
                per_page: 100,
            });
            return { data: data.check_runs.find((run) => run.external_id === externalId) };
        });
        url = created ?? undefined;
        for (sent = BATCH_SIZE; sent < annotations.length; sent += BATCH_SIZE) {
            await api.write((rest, common) => rest.checks.update({ ...common, check_run_id: id, output: outputFrom(sent) }), async (rest, common) => {
                const { data } = await rest.checks.get({ ...common, check_run_id: id });
                return { data: data.output.annotations_count > sent ? data : undefined };
            });
        }
        return { url, sentCount: annotations.length };
    }
    catch (error) {
        // One annotation that GitHub will not take must not cost the whole check run.
        if (sent === 0 &&
            annotations.length > 0 &&
            error instanceof api_error/* ApiError */.hD &&
            error.kind === 'refused') {
            ({ url } = await publishCheckRun(api, workflow, { ...check, annotations: [] }));
        }
        return { url, sentCount: sent, error };
    }
}
function toApiAnnotation(annotation) {
    const { file, firstLine, lastLine } = annotation.place ?? NO_PLACE;
    return {
        path: file.toWellFormed(),
        start_line: firstLine,
        end_line: lastLine,
        annotation_level: annotation.level,
        title: annotation.title,
        message: (0,annotations/* messageOf */.bD)(annotation, MAX_MESSAGE_BYTES),
    };
}

// EXTERNAL MODULE: ./build/compiled/github/pull.js
var pull = __webpack_require__(78257);
;// CONCATENATED MODULE: ./build/compiled/github/comment.js
// One pull request comment for each check name, kept up to date.


/** GitHub takes 65,536 characters; the marker and the commit need some. */
const MAX_COMMENT_BYTES = 65_000;
const PAGE_SIZE = 100;
const MOST_PAGES = 30;
/** False when the event has no pull request. */
async function publishComment(api, workflow, checkName, text) {
    const pullNumber = (await (0,pull/* findPull */.p)(api, workflow))?.number;
    if (pullNumber === undefined)
        return false;
    const marker = `<!-- tesh-action ${(0,external_node_crypto_.createHash)('sha256').update(checkName).digest('hex').slice(0, 16)} -->`;
    // It names its commit, since it stays in place if a later push fails before this step.
    const body = `${marker}\n${text}\nFor commit ${workflow.headSha}\n`;
    const findOurs = () => findComment(api, pullNumber, marker);
    const existing = await findOurs();
    if (existing) {
        await api.write((rest, common) => rest.issues.updateComment({ ...common, comment_id: existing.id, body }));
    }
    else {
        await api.write((rest, common) => rest.issues.createComment({ ...common, issue_number: pullNumber, body }), async () => ({ data: await findOurs() }));
    }
    return true;
}
/** Anyone can post our marker, so only a comment by a bot or by the token's own user is ours. */
async function findComment(api, pullNumber, marker) {
    const comments = await listComments(api, pullNumber);
    const marked = comments.filter(({ body }) => body?.startsWith(marker));
    const byBot = marked.find(({ user }) => user?.type === 'Bot');
    if (byBot || marked.length === 0)
        return byBot;
    // Only a personal token may ask who it is.
    const me = await api
        .read((rest, { request }) => rest.users.getAuthenticated({ request }))
        .catch(() => undefined);
    return me && marked.find(({ user }) => user?.login === me.data.login);
}
async function listComments(api, pullNumber) {
    const byId = new Map();
    let query = {};
    for (let page = 1; query && page <= MOST_PAGES; page++) {
        const { data, headers } = await api.read((rest, common) => rest.issues.listComments({
            per_page: PAGE_SIZE,
            ...query,
            ...common,
            issue_number: pullNumber,
        }));
        // Gitea ignores `page`, and sends the same comments again.
        if (data.every(({ id }) => byId.has(id)))
            break;
        for (const comment of data)
            byId.set(comment.id, comment);
        if (headers?.link)
            query = nextQuery(headers.link);
        else
            query = data.length === PAGE_SIZE ? { page: page + 1 } : undefined;
    }
    return [...byId.values()];
}
/** Of the next page's link only the place in the list is taken, so the token stays with this host. */
function nextQuery(link) {
    const [, query] = /<[^>?]*\?([^>]*)>[^<]*\brel="?next\b/.exec(link) ?? [];
    if (query === undefined)
        return undefined;
    const place = [...new URLSearchParams(query)].filter(([name]) => /^(page|per_page|after|cursor)$/.test(name));
    return Object.fromEntries(place);
}

// EXTERNAL MODULE: ./build/compiled/report/failure-text.js
var failure_text = __webpack_require__(94491);
// EXTERNAL MODULE: ./build/compiled/text/errors.js
var errors = __webpack_require__(16501);
// EXTERNAL MODULE: ./build/compiled/action/advice.js
var action_advice = __webpack_require__(61457);
// EXTERNAL MODULE: ./build/compiled/action/digests.js + 2 modules
var digests = __webpack_require__(48801);
// EXTERNAL MODULE: ./build/compiled/action/outputs.js
var outputs = __webpack_require__(69671);
;// CONCATENATED MODULE: ./build/compiled/action/api-reports.js
// The reports that go through GitHub's API: the check run and the comment.









// With the artifact's own allowance, this ends before the runner's SIGTERM at 7.5 s.
const AFTER_CANCEL_MS = 2500;
// A fork's result must not keep us writing, with this repository's token, for hours.
const MOST_STORED_ANNOTATIONS = 10_000;
class ApiReports {
    #publication;
    #api;
    constructor(publication) {
        const { inputs, workflow } = publication.step;
        if (inputs.publishing.token === '')
            throw new Error('the input "token" is empty');
        this.#publication = publication;
        this.#api = new api/* Api */.j(inputs.publishing.token, workflow, publication.deadline(AFTER_CANCEL_MS));
    }
    /** Gives the annotations that are left for the log. */
    async checkRun(annotations) {
        const { outcome, step, links } = this.#publication;
        // For shards the report job stores the digest, and a cancelled run would hide a complete one.
        const { push, untestedSha } = step.workflow;
        const storesDigest = push && !untestedSha && !outcome.result.shard && !outcome.result.interrupted;
        const text = storesDigest ? await (0,digests.digestOfPush)(outcome.result, step) : undefined;
        const { url, sentCount, error } = await publishCheckRun(this.#api, step.workflow, {
            name: step.inputs.publishing.checkName,
            conclusion: (0,outputs/* conclusionOf */.vu)(outcome.result),
            title: (0,failure_text/* outcomeText */.EL)(outcome.result),
            summary: this.#publication.markdown(MAX_CHECK_TEXT_BYTES),
            text,
            annotations: step.inputs.reportFrom.length > 0
                ? annotations.slice(0, MOST_STORED_ANNOTATIONS)
                : annotations,
        });
        links.checkUrl = url;
        if (error !== undefined) {
            const loss = url
                ? 'The check run is incomplete, so the other annotations'
                : 'No check run, so the annotations';
            this.#warn(`${loss} are in this log`, error, 'checks', 'annotations: log');
        }
        return annotations.slice(sentCount);
    }
    async comment() {
        const { workflow, inputs, log } = this.#publication.step;
        if (workflow.untestedSha)
            return log.lines(['No comment: the pull request was not tested.']);
        try {
            const text = this.#publication.markdown(MAX_COMMENT_BYTES);
            const hasPull = await publishComment(this.#api, workflow, inputs.publishing.checkName, text);
            if (!hasPull)
                log.lines(['No comment: this event has no pull request.']);
        }
        catch (error) {
            this.#warn('No pull request comment', error, 'pull-requests', 'comment: false');
        }
    }
    #warn(loss, error, permission, setting) {
        const { inputs, workflow } = this.#publication.step;
        const advice = error instanceof api_error/* ApiError */.hD
            ? ` ${(0,action_advice/* apiAdvice */.Z)(error, permission, inputs.publishing.token, workflow)}, or set "${setting}".`
            : '';
        this.#publication.warn(`${loss}: ${(0,errors/* reasonOf */.A3)(error)}.${advice}`);
    }
}


/***/ }),

/***/ 48801:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  digestOfPush: () => (/* binding */ digestOfPush),
  readBase: () => (/* binding */ readBase)
});

// EXTERNAL MODULE: ./build/compiled/github/api-error.js
var api_error = __webpack_require__(35335);
// EXTERNAL MODULE: ./build/compiled/github/api.js
var api = __webpack_require__(45772);
;// CONCATENATED MODULE: ./build/compiled/github/earlier-runs.js
/** How many commits are asked for their check runs, one request each. */
const MOST_COMMITS = 10;
const PAGE_SIZE = 100;
// Any app may make a check run of our name. This one stands for the token of a workflow.
const ACTIONS_APP = 'github-actions';
/** The run of a commit may be skipped, cancelled or unfinished, so its ancestors are asked too. */
async function findStoredTexts(api, checkName, start) {
    let distance = 0;
    for await (const sha of firstParents(api, start)) {
        const texts = await storedTextsOn(api, checkName, sha);
        if (texts.length > 0)
            return { texts, sha, distance };
        if (++distance === MOST_COMMITS)
            break;
    }
    return undefined;
}
/** The newest first. A pull request's run on the same commit stores none. */
async function storedTextsOn(api, checkName, sha) {
    const { data } = await api.read((rest, common) => rest.checks.listForRef({
        ...common,
        ref: sha,
        check_name: checkName,
        status: 'completed',
        filter: 'all',
        per_page: PAGE_SIZE,
    }));
    // Another run's text could excuse a new failure, so we do not rely on the server's filters.
    const isOurs = (run) => run.app?.slug === ACTIONS_APP &&
        (run.name ?? checkName) === checkName &&
        (run.head_sha ?? sha) === sha &&
        (run.status ?? 'completed') === 'completed';
    return data.check_runs
        .filter(isOurs)
        .sort((a, b) => b.id - a.id)
        .flatMap(({ output }) => output?.text || []);
}
/** The list also has the commits of merged branches, which were never the state of this one. */
async function* firstParents(api, start) {
    yield start;
    const { data: commits } = await api.read((rest, common) => rest.repos.listCommits({ ...common, sha: start, per_page: PAGE_SIZE }));
    const parentOf = new Map(
    // Servers other than GitHub may leave `parents` out.
    commits.map(({ sha, parents }, index) => [sha, (parents?.[0] ?? commits[index + 1])?.sha]));
    for (let sha = parentOf.get(start); sha !== undefined; sha = parentOf.get(sha))
        yield sha;
}

// EXTERNAL MODULE: ./build/compiled/github/pull.js
var pull = __webpack_require__(78257);
// EXTERNAL MODULE: ./build/compiled/result/origin.js
var origin = __webpack_require__(202);
// EXTERNAL MODULE: ./build/compiled/text/errors.js
var errors = __webpack_require__(16501);
// EXTERNAL MODULE: ./build/compiled/text/quantities.js
var quantities = __webpack_require__(119);
// EXTERNAL MODULE: ./build/compiled/triage/baseline.js
var baseline = __webpack_require__(15356);
// EXTERNAL MODULE: ./build/compiled/triage/cause.js
var cause = __webpack_require__(77536);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(77934);
;// CONCATENATED MODULE: ./build/compiled/triage/digest.js
// A baseline as a short text: compressed JSON inside an HTML comment, which Markdown does not show.
// This is a stored format (docs/triage.md), so every later release must read what this one writes.



const DIGEST_VERSION = 1;
/** GitHub's limit for the text of a check run. */
const MAX_DIGEST_BYTES = 65_535;
// A digest may come from anyone who can write a check run, and 64 KB can inflate to 48 MB.
const MAX_INFLATED_BYTES = 8 * 1024 * 1024;
const DIGEST = /<!-- tesh-digest (\d{1,9}) ([\w+/=]*) -->/;
const hash = dist/* pipe */.FsL(dist/* string */.YjP(), dist/* maxLength */.Ru6(64));
const schema = dist/* object */.Ikc({
    partial: dist/* optional */.lqM(dist/* literal */.euz(true)),
    branch: dist/* optional */.lqM(hash),
    job: dist/* optional */.lqM(hash),
    dropped: dist/* optional */.lqM(dist/* picklist */.KIO(['suites', 'histories'])),
    suites: dist/* array */.YOg(dist/* object */.Ikc({ key: dist/* string */.YjP(), tests: dist/* array */.YOg(dist/* string */.YjP()) })),
    histories: dist/* array */.YOg(dist/* object */.Ikc({
        test: hash,
        inputHash: dist/* optional */.lqM(hash),
        position: dist/* optional */.lqM(hash),
        outcomes: dist/* pipe */.FsL(dist/* string */.YjP(), dist/* regex */.yGV(/^[pfr-]{1,100}$/)),
        causes: dist/* array */.YOg(dist/* object */.Ikc({
            ending: hash,
            compared: dist/* optional */.lqM(hash),
            shown: dist/* optional */.lqM(hash),
            findings: dist/* array */.YOg(hash),
            beside: dist/* optional */.lqM(hash),
            function: dist/* optional */.lqM(hash),
            older: dist/* optional */.lqM(hash),
        })),
    })),
});
/**
 * At most `maxBytes` long. What does not fit is dropped from the least useful on: the names of the
 * largest suites' tests, the histories of tests that now pass, and last those of tests that fail.
 */
function writeDigest(baseline, maxBytes = MAX_DIGEST_BYTES) {
    const histories = baseline.histories.toSorted((a, b) => usefulness(b) - usefulness(a));
    const suites = baseline.suites.toSorted((a, b) => a.tests.length - b.tests.length);
    const total = histories.length + suites.length;
    const encodeFirst = (count) => {
        const json = JSON.stringify({
            ...baseline,
            dropped: count < histories.length ? 'histories' : count < total ? 'suites' : undefined,
            suites: suites.slice(0, Math.max(0, count - histories.length)),
            histories: histories.slice(0, count),
        });
        if (Buffer.byteLength(json) > MAX_INFLATED_BYTES)
            return undefined;
        const text = `<!-- tesh-digest ${DIGEST_VERSION} ${(0,external_node_zlib_.deflateRawSync)(json).toString('base64')} -->`;
        return text.length <= maxBytes ? text : undefined;
    };
    const whole = encodeFirst(total);
    if (whole !== undefined)
        return whole;
    // A binary search for the most that fits.
    let [fitting, tooMany] = [0, total];
    while (tooMany - fitting > 1) {
        const count = Math.floor((fitting + tooMany) / 2);
        if (encodeFirst(count) === undefined)
            tooMany = count;
        else
            fitting = count;
    }
    return encodeFirst(fitting) ?? '';
}
/** The baseline in a text, or why there is none. Never throws. */
function readDigest(text) {
    const [, version, data = ''] = DIGEST.exec(text) ?? [];
    if (version === undefined)
        return 'it holds no digest';
    if (Number(version) !== DIGEST_VERSION) {
        return `its digest is of version ${version}, and this tesh reads version ${DIGEST_VERSION}`;
    }
    try {
        const bytes = Buffer.from(data, 'base64');
        const json = (0,external_node_zlib_.inflateRawSync)(bytes, { maxOutputLength: MAX_INFLATED_BYTES }).toString();
        return dist/* parse */.qgA(schema, JSON.parse(json), { abortEarly: true });
    }
    catch {
        return 'its digest is damaged';
    }
}
function usefulness({ outcomes }) {
    return outcomes.endsWith('f') ? baseline/* MOST_OUTCOMES */.we + 1 : outcomes.replace(/[p-]/g, '').length;
}

;// CONCATENATED MODULE: ./build/compiled/action/digests.js
// A push stores a digest of its result in its check run, and a pull request reads that of its base.










/** For all the requests of one search together. */
const SEARCH_MS = 5000;
/** Never throws. `tested` is the commit of the base branch that the result names, if it does. */
async function readBase(step, tested) {
    try {
        return await search(step, (api) => findBase(api, step, tested));
    }
    catch (error) {
        return {
            problem: step.secrets.present(`the base's run could not be read: ${(0,errors/* reasonOf */.A3)(error)}`),
        };
    }
}
/** The text for the check run of a push. It carries on the recent outcomes of the push before. */
async function digestOfPush(result, step) {
    const earlier = await search(step, (api) => findEarlierPush(api, step)).catch((error) => {
        const note = `The record of flaky tests starts anew, since the last run could not be read: ${(0,errors/* reasonOf */.A3)(error)}`;
        step.log.lines([step.secrets.present(note)]);
        return undefined;
    });
    const branch = step.workflow.push?.branch;
    return writeDigest({
        ...(0,baseline/* baselineOf */.Bv)(result, earlier),
        branch: branch && (0,cause/* hashOf */.qQ)(branch),
        job: (0,cause/* hashOf */.qQ)(step.inputs.publishing.jobKey),
    });
}
async function findBase(api, step, tested) {
    const { workflow, inputs, secrets } = step;
    const base = workflow.base ?? (await (0,pull/* findPull */.p)(api, workflow).catch(() => undefined))?.base;
    const sha = tested ?? base?.sha;
    if (sha === undefined)
        return { problem: 'the event names no base' };
    const nameOf = (commit) => secrets.present(`${base?.ref ?? 'the base'} at ${commit.slice(0, 7)}`);
    const { wholeCheckName: checkName } = inputs.publishing;
    const found = await findStoredTexts(api, checkName, sha);
    if (found === undefined) {
        const problem = `no push has left a check run "${checkName}" on ${nameOf(sha)}, or just before it`;
        return { problem: secrets.present(problem) };
    }
    const digests = found.texts.map(readDigest);
    // A fork may have written this result, and named a commit of another branch, where its tests fail.
    const isClaimed = inputs.reportFrom.length > 0 && sha !== base?.sha;
    const branch = isClaimed ? (base?.ref ?? workflow.defaultBranch) : undefined;
    const baseline = chooseDigest(branch === undefined ? digests : digests.filter((each) => !isOfAnotherBranch(each, branch)), step);
    if (baseline === undefined) {
        return { problem: secrets.present(`the result's base ${sha.slice(0, 7)} is not on ${branch}`) };
    }
    if (typeof baseline === 'string') {
        return { problem: `the run of ${nameOf(found.sha)} cannot be read: ${baseline}` };
    }
    const behind = found.distance > 0 ? `, ${(0,quantities/* plural */.LS)(found.distance, 'commit')} before the base` : '';
    return { name: nameOf(found.sha) + behind, baseline };
}
async function findEarlierPush(api, step) {
    const { headSha, push } = step.workflow;
    const { checkName } = step.inputs.publishing;
    // A re-run carries on from its own first attempt: a test that fails and then passes is flaky.
    let texts = ((0,origin/* runAttempt */.Tm)() ?? 1) > 1 ? await storedTextsOn(api, checkName, headSha) : [];
    if (texts.length === 0) {
        texts = (await findStoredTexts(api, checkName, push?.before ?? headSha))?.texts ?? [];
    }
    const baseline = chooseDigest(texts.map(readDigest), step);
    return typeof baseline === 'string' ? undefined : baseline;
}
function isOfAnotherBranch(digest, branch) {
    return (typeof digest !== 'string' && digest.branch !== undefined && digest.branch !== (0,cause/* hashOf */.qQ)(branch));
}
/** The jobs of a matrix may share a check name, and each fails in its own way, so its own comes first. */
function chooseDigest(newestFirst, { inputs }) {
    const job = (0,cause/* hashOf */.qQ)(inputs.publishing.jobKey);
    return newestFirst.find((each) => typeof each !== 'string' && each.job === job) ?? newestFirst[0];
}
async function search({ inputs, workflow, signal }, find) {
    const timeout = AbortSignal.timeout(SEARCH_MS);
    try {
        return await find(new api/* Api */.j(inputs.publishing.token, workflow, AbortSignal.any([signal, timeout])));
    }
    catch (error) {
        if (signal.aborted)
            throw new Error('the job was cancelled');
        if (timeout.aborted)
            throw new Error(`no success within ${(0,quantities/* formatDuration */.a3)(SEARCH_MS)}`);
        throw error instanceof api_error/* ApiError */.hD
            ? error
            : new Error("the answer was not in the form of GitHub's API");
    }
}


/***/ }),

/***/ 35335:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $C: () => (/* binding */ statusError),
/* harmony export */   $t: () => (/* binding */ connectionError),
/* harmony export */   FV: () => (/* binding */ proxyError),
/* harmony export */   Gv: () => (/* binding */ toApiError),
/* harmony export */   hD: () => (/* binding */ ApiError),
/* harmony export */   j2: () => (/* binding */ REQUEST_TIMEOUT_MS),
/* harmony export */   w2: () => (/* binding */ timeoutError)
/* harmony export */ });
/* harmony import */ var _text_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16501);
/* harmony import */ var _text_quantities_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(119);
/* harmony import */ var _text_visible_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60430);
// Sorts a failed request by its cause, which decides whether to try again and what to advise.



const REQUEST_TIMEOUT_MS = 10_000;
const DEFAULT_RATE_LIMIT_MS = 60_000;
const MAX_REASON_LENGTH = 200;
const KIND_OF_STATUS = {
    401: 'badToken',
    403: 'denied',
    404: 'notFound',
    407: 'proxyRefused',
    408: 'unavailable',
    429: 'rateLimited',
};
// As undici words a proxy's refusal.
const PROXY_STATUS = /Proxy response \((\d+)\)/;
class ApiError extends Error {
    kind;
    /** How long a rate limit lasts. */
    waitMs;
    constructor(kind, message, waitMs = 0) {
        super(message);
        this.kind = kind;
        this.waitMs = waitMs;
    }
    /** Whether the same request may succeed at once. If so, it may also have been carried out. */
    get mayRecover() {
        return this.kind === 'unavailable' || this.kind === 'timedOut';
    }
}
/** From what Octokit throws. */
function toApiError(error) {
    const { response } = error;
    if (response === undefined)
        return connectionError(error);
    const { status, headers } = response;
    const failure = statusError(status, (0,_text_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .reasonOf */ .A3)(error).replace(/ - https?:\S+$/, ''));
    const looksLimited = headers['x-ratelimit-remaining'] === '0' ||
        'retry-after' in headers ||
        /rate limit/i.test(failure.message);
    return status === 429 || (status === 403 && looksLimited)
        ? new ApiError('rateLimited', failure.message, rateLimitMs(headers))
        : failure;
}
function statusError(status, text) {
    // A proxy or another server may answer with a whole page.
    const reason = /^\s*</.test(text) ? '' : oneLine(text);
    const kind = status >= 500 ? 'unavailable' : (KIND_OF_STATUS[status] ?? 'refused');
    return new ApiError(kind, reason ? `HTTP ${status}, ${reason}` : `HTTP ${status}`);
}
function connectionError(error) {
    // fetch says only "fetch failed", and nests the cause.
    let cause = error;
    while (cause instanceof Error && cause.cause instanceof Error)
        cause = cause.cause;
    const { code, message = '' } = cause;
    const proxyStatus = Number(PROXY_STATUS.exec(message)?.[1]);
    if (proxyStatus)
        return proxyError(proxyStatus);
    const reason = typeof code === 'string' && !message.includes(code) ? `${code} ${message}` : message;
    const kind = /certificate/i.test(message) ? 'badCertificate' : 'unavailable';
    return new ApiError(kind, `the connection failed (${oneLine(reason)})`);
}
function proxyError(status) {
    const kind = status >= 500 ? 'unavailable' : 'proxyRefused';
    return new ApiError(kind, `the proxy answered HTTP ${status}`);
}
function timeoutError(timeoutMs) {
    return new ApiError('timedOut', `no answer within ${(0,_text_quantities_js__WEBPACK_IMPORTED_MODULE_1__/* .formatDuration */ .a3)(timeoutMs)}`);
}
function oneLine(text) {
    return (0,_text_visible_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .m)(text.replace(/\s+/g, ' ').trim(), MAX_REASON_LENGTH);
}
function rateLimitMs(headers) {
    // Every answer has a reset time; it is about this limit only if no requests remain.
    const isSpent = (headers['x-ratelimit-remaining'] ?? '0') === '0';
    const untilResetMs = isSpent ? Number(headers['x-ratelimit-reset']) * 1000 - Date.now() : NaN;
    return Math.max(1, [Number(headers['retry-after']) * 1000, untilResetMs].find(Number.isFinite) ??
        DEFAULT_RATE_LIMIT_MS);
}


/***/ }),

/***/ 45772:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ Api)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var _actions_github__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61351);
/* harmony import */ var _api_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(35335);
// GitHub's REST API, with timeouts and retries. Octokit's retry plugin would repeat a write that has
// landed, and its throttling plugin ignores a plain 429, so the policy is our own.



const MOST_ATTEMPTS = 3;
const RETRY_MS = 1000;
const WRITE_INTERVAL_MS = 1000;
/** For all the rate limits of a job together. */
const MOST_RATE_LIMIT_MS = 75_000;
class Api {
    #rest;
    #workflow;
    #signal;
    #rateLimitRoomMs = MOST_RATE_LIMIT_MS;
    #nextWriteAt = 0;
    /** A rate limit that we gave up on holds for the other reports too. */
    #lastingLimit;
    constructor(token, workflow, signal) {
        const quiet = () => { };
        this.#rest = (0,_actions_github__WEBPACK_IMPORTED_MODULE_1__/* .getOctokit */ .Q)(token, {
            log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
        }).rest;
        this.#workflow = workflow;
        this.#signal = signal;
    }
    read(call) {
        return this.#withRetries(() => this.#send(call));
    }
    /** `find` looks whether a write that failed has landed after all, so that it is not made twice. */
    write(call, find) {
        let mayHaveLanded = false;
        return this.#withRetries(async () => {
            const found = mayHaveLanded && find ? (await this.#send(find)).data : undefined;
            if (found !== undefined)
                return found;
            await this.#pause(this.#nextWriteAt - Date.now());
            try {
                return (await this.#send(call)).data;
            }
            catch (error) {
                mayHaveLanded ||= error instanceof _api_error_js__WEBPACK_IMPORTED_MODULE_2__/* .ApiError */ .hD && error.mayRecover;
                throw error;
            }
            finally {
                this.#nextWriteAt = Date.now() + WRITE_INTERVAL_MS;
            }
        });
    }
    async #withRetries(attempt) {
        if (this.#lastingLimit)
            throw this.#lastingLimit;
        let timeoutCount = 0;
        for (let count = 1;; count++) {
            try {
                return await attempt();
            }
            catch (error) {
                if (!(error instanceof _api_error_js__WEBPACK_IMPORTED_MODULE_2__/* .ApiError */ .hD))
                    throw error;
                const { kind, waitMs } = error;
                this.#rateLimitRoomMs -= waitMs;
                const mayRecover = kind === 'unavailable' ||
                    (kind === 'timedOut' && ++timeoutCount === 1) ||
                    (kind === 'rateLimited' && this.#rateLimitRoomMs >= 0);
                if (!mayRecover || count === MOST_ATTEMPTS) {
                    if (kind === 'rateLimited')
                        this.#lastingLimit = error;
                    throw error;
                }
                await this.#pause(Math.max(waitMs, count * RETRY_MS));
            }
        }
    }
    async #send(call) {
        const { owner, repo } = this.#workflow;
        const timeout = AbortSignal.timeout(_api_error_js__WEBPACK_IMPORTED_MODULE_2__/* .REQUEST_TIMEOUT_MS */ .j2);
        const signal = AbortSignal.any([this.#signal, timeout]);
        try {
            const answer = await call(this.#rest, { owner, repo, request: { signal } });
            // Octokit gives an empty body for one that was cut short.
            if (typeof answer.data === 'string')
                throw new Error('the answer was cut short');
            return answer;
        }
        catch (error) {
            this.#signal.throwIfAborted();
            throw timeout.aborted ? (0,_api_error_js__WEBPACK_IMPORTED_MODULE_2__/* .timeoutError */ .w2)(_api_error_js__WEBPACK_IMPORTED_MODULE_2__/* .REQUEST_TIMEOUT_MS */ .j2) : (0,_api_error_js__WEBPACK_IMPORTED_MODULE_2__/* .toApiError */ .Gv)(error);
        }
    }
    async #pause(ms) {
        if (ms > 0) {
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(ms, undefined, { signal: this.#signal }).catch(() => this.#signal.throwIfAborted());
        }
    }
}


/***/ }),

/***/ 78257:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ findPull)
/* harmony export */ });
async function findPull(api, { pull, pullHead: head, headSha }) {
    if (pull || !head)
        return pull;
    const { data: pulls } = await api.read((rest, common) => rest.pulls.list({ ...common, head, state: 'open' }));
    return pulls.find((each) => each.head.sha === headSha);
}


/***/ })

};
