export const id = 8801;
export const ids = [8801];
export const modules = {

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
