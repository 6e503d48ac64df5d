export const id = 9153;
export const ids = [9153];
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

/***/ 49153:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  upload: () => (/* binding */ upload)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/compiled/github/api-error.js
var api_error = __webpack_require__(35335);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./node_modules/@actions/artifact/lib/artifact.js + 303 modules
var lib_artifact = __webpack_require__(9645);
// EXTERNAL MODULE: ./build/compiled/text/errors.js
var errors = __webpack_require__(16501);
// EXTERNAL MODULE: ./build/compiled/text/quantities.js
var quantities = __webpack_require__(119);
// EXTERNAL MODULE: external "node:diagnostics_channel"
var external_node_diagnostics_channel_ = __webpack_require__(53053);
;// CONCATENATED MODULE: ./build/compiled/github/request-monitor.js
// Watches the HTTP requests of the artifact client, through Node's diagnostics channel. The client
// has no timeout for one request, cannot be aborted, and does not tell why it is still retrying.


const CHANNEL = 'http.client.request.start';
const NAME_TAKEN = 409;
class RequestMonitor {
    /** Why the latest request failed. Undefined once another has succeeded. */
    lastError;
    /** The upload has come to its last request, which makes the artifact visible. */
    isFinalizing = false;
    onError;
    #stopWaiting;
    #timeoutMs;
    #open = new Set();
    #isRefusing = false;
    /** A request gets `transferMs` beyond the usual timeout. */
    constructor(transferMs) {
        this.#timeoutMs = api_error/* REQUEST_TIMEOUT_MS */.j2 + transferMs;
        (0,external_node_diagnostics_channel_.subscribe)(CHANNEL, this.#onRequest);
    }
    /**
     * Settles as the client's call does, or sooner where that would wait in vain: for the rest of a cut
     * answer, or to repeat a request that was refused with a page of text.
     */
    watch(call) {
        return new Promise((resolve, reject) => {
            this.#stopWaiting = reject;
            call.then(resolve, reject);
        });
    }
    /** Ends the open requests and all later ones, so that no upload lands after we gave up on it. */
    refuseRequests() {
        this.#isRefusing = true;
        for (const request of this.#open)
            request.destroy();
    }
    close() {
        (0,external_node_diagnostics_channel_.unsubscribe)(CHANNEL, this.#onRequest);
    }
    #onRequest = (message) => {
        const { request } = message;
        if (this.#isRefusing)
            return void request.destroy();
        // With this code the client takes it for a dropped connection.
        const timeout = Object.assign((0,api_error/* timeoutError */.w2)(this.#timeoutMs), { code: 'ETIMEDOUT' });
        const timer = setTimeout(() => request.destroy(timeout), this.#timeoutMs);
        this.#open.add(request);
        this.isFinalizing ||= request.path.endsWith('/FinalizeArtifact');
        request
            .on('response', (response) => this.#onResponse(request, response))
            .on('connect', ({ statusCode = 0 }) => statusCode === 200 || this.#fail((0,api_error/* proxyError */.FV)(statusCode)))
            .on('error', (error) => {
            this.#fail(error === timeout ? timeout : (0,api_error/* connectionError */.$t)(error));
            // Starting again would take a second name. The client repeats just this request, if the
            // error has no code.
            if (this.isFinalizing && !this.#isRefusing)
                error.code = undefined;
        })
            .on('close', () => {
            clearTimeout(timer);
            this.#open.delete(request);
        });
    };
    #onResponse(request, response) {
        response.on('error', (error) => {
            this.lastError = (0,api_error/* connectionError */.$t)(error);
            // The PUTs are those of Azure's client, which notices by itself.
            if (request.method !== 'PUT')
                this.#stopWaiting?.(this.lastError);
        });
        const { statusCode = 0, statusMessage = '' } = response;
        if (statusCode < 300 || statusCode === NAME_TAKEN)
            this.lastError = undefined;
        else
            this.#fail((0,api_error/* statusError */.$C)(statusCode, statusMessage));
        const isPage = request.method === 'POST' && response.headers['content-type']?.startsWith('text/');
        const error = this.lastError;
        if (isPage && error && !error.mayRecover && error.kind !== 'rateLimited') {
            this.#stopWaiting?.(error);
        }
    }
    #fail(error) {
        this.lastError = error;
        this.onError?.(error);
    }
}

;// CONCATENATED MODULE: ./build/compiled/github/artifact.js
// Uploads a folder as the run's artifact. GitHub's client repeats a request after a 5xx, but takes a
// dropped connection as final, so an upload that breaks off before its last request is started again.









const LIMITS = {
    ordinary: { timeMs: 30_000, tries: 3 },
    // The report job fails without it, so it gets the client's own two minutes.
    shard: { timeMs: 120_000, tries: 7 },
    // act's server is local, and refuses a second request as it did the first.
    act: { timeMs: 5000, tries: 1 },
};
const SLOWEST_BYTES_PER_MS = 1000;
const FIRST_RETRY_MS = 1000;
const CLOCK_SKEW_MS = 60_000;
const MAX_NAME_LENGTH = 200;
/** Returns the artifact's id. */
async function uploadArtifact(artifact, limit, cancelled) {
    cancelled.throwIfAborted();
    const { timeMs, tries } = LIMITS[limit];
    const files = external_node_fs_.readdirSync(artifact.folder).map((name) => external_node_path_.join(artifact.folder, name));
    const bytes = files.reduce((sum, file) => sum + external_node_fs_.statSync(file).size, 0);
    const transferMs = Math.round(bytes / SLOWEST_BYTES_PER_MS / 1000) * 1000;
    const monitor = new RequestMonitor(transferMs);
    let timer;
    // The client cannot be aborted, so we stop waiting for it, and the monitor ends its requests.
    const givenUp = new Promise((_, reject) => {
        const onTimeUp = () => {
            const { kind = 'timedOut', message = 'no answer' } = monitor.lastError ?? {};
            const time = (0,quantities/* formatDuration */.a3)(timeMs + transferMs);
            reject(new api_error/* ApiError */.hD(kind, `no success within ${time}; the last cause: ${message}`));
        };
        timer = setTimeout(onTimeUp, timeMs + transferMs);
        cancelled.addEventListener('abort', () => reject(cancelled.reason));
        if (tries === 1)
            monitor.onError = reject;
    });
    try {
        const uploading = uploadWithRetries(artifact, files, tries, monitor);
        return await Promise.race([givenUp, uploading.finally(() => monitor.close())]);
    }
    finally {
        clearTimeout(timer);
        monitor.refuseRequests();
    }
}
/** However many tries it takes, only one artifact is finalized. GitHub lists no other. */
async function uploadWithRetries(artifact, files, tries, monitor) {
    const { folder, retentionDays } = artifact;
    // The client logs the name as it is, so `#` goes too.
    const legalName = artifact.name.replace(/["#:<>|*?\\/\0-\x1f]+/g, '-').slice(0, MAX_NAME_LENGTH);
    let name = legalName;
    for (let failures = 0, renames = 0;;) {
        try {
            const upload = lib_artifact/* default */.Ay.uploadArtifact(name, files, folder, { retentionDays });
            return (await monitor.watch(upload)).id;
        }
        catch (thrown) {
            const message = (0,errors/* reasonOf */.A3)(thrown);
            // Taken by another job, or by a try of ours that broke off. The suffix is random, since any
            // number of jobs may be racing for the next free name.
            if (/^Failed to CreateArtifact.*\(409\)/.test(message) && renames++ <= failures) {
                name = `${legalName}-${(0,external_node_crypto_.randomBytes)(4).toString('hex')}`;
                continue;
            }
            const error = thrown instanceof api_error/* ApiError */.hD ? thrown : clientError(message, monitor);
            // That request may have landed, so another upload could make a second artifact.
            if (monitor.isFinalizing) {
                const id = await findOwn(name, monitor);
                if (id === undefined)
                    throw error;
                return id;
            }
            if (!error.mayRecover || ++failures === tries)
                throw error;
            await (0,promises_.setTimeout)(FIRST_RETRY_MS * 2 ** (failures - 1));
        }
    }
}
/** The id of the artifact, if this job has finalized it. */
async function findOwn(name, monitor) {
    try {
        const { id, createdAt = new Date() } = (await monitor.watch(lib_artifact/* default */.Ay.getArtifact(name))).artifact;
        // An earlier attempt of the job may have left one of the same name.
        return createdAt.getTime() > performance.timeOrigin - CLOCK_SKEW_MS ? id : undefined;
    }
    catch {
        return undefined;
    }
}
/** The client's errors are plain text, which hides a connection's cause behind its code. */
function clientError(message, { lastError }) {
    if (/storage quota/i.test(message)) {
        return new api_error/* ApiError */.hD('quotaFull', 'the quota for artifact storage is full');
    }
    if (lastError === undefined)
        return new api_error/* ApiError */.hD('refused', message);
    if (!message.startsWith('Failed to')) {
        return new api_error/* ApiError */.hD(lastError.kind, `the storage service failed (${lastError.message})`);
    }
    return message.includes('Unable to make request')
        ? lastError
        : new api_error/* ApiError */.hD(lastError.kind, message);
}

// EXTERNAL MODULE: ./build/compiled/process/environment.js
var environment = __webpack_require__(57933);
// EXTERNAL MODULE: ./build/compiled/process/find-program.js
var find_program = __webpack_require__(75144);
// EXTERNAL MODULE: ./build/compiled/text/bytes.js
var bytes = __webpack_require__(23167);
// EXTERNAL MODULE: ./build/compiled/action/advice.js
var action_advice = __webpack_require__(61457);
;// CONCATENATED MODULE: ./build/compiled/action/upload.js
// The artifact: the result files, and a patch if output differed.









const PATCH_NAME = 'update.patch';
const AFTER_CANCEL_MS = 2000;
const SERVER_NAMES = { enterprise: 'Enterprise Server', gitea: 'Gitea or Forgejo' };
/** Returns what would help, if the upload failed and we know. */
async function upload(publication, artifact) {
    const { log, workflow } = publication.step;
    if (workflow.server !== 'github') {
        const advice = 'Upload the junit-file and json-file outputs with actions/upload-artifact@v3';
        log.notice(`No artifact: GitHub's client does not upload to ${SERVER_NAMES[workflow.server]}. ${advice}.`);
        return advice;
    }
    await publication.orWarn('No patch', () => addPatch(publication, artifact.folder));
    const limit = workflow.isAct ? 'act' : publication.outcome.result.shard ? 'shard' : 'ordinary';
    log.startGroup('Upload the results');
    try {
        const id = await uploadArtifact(artifact, limit, publication.deadline(AFTER_CANCEL_MS));
        publication.links.artifactUrl = `${workflow.runUrl}/artifacts/${id}`;
        log.endGroup();
        return undefined;
    }
    catch (error) {
        log.endGroup();
        const advice = error instanceof api_error/* ApiError */.hD ? (0,action_advice/* uploadAdvice */.q)(error, workflow) : undefined;
        const sentences = [
            `No artifact: ${(0,errors/* reasonOf */.A3)(error)}`,
            advice,
            'The junit-file output still names the results; "upload-artifact: false" turns the upload off.',
        ];
        publication.warn(sentences.filter(Boolean).join('. '));
        return advice;
    }
}
async function addPatch({ outcome, step, links }, folder) {
    // In a graded run, a student could apply it to turn wrong output into the answer.
    if (outcome.proposals.length === 0 || outcome.result.score)
        return;
    // Many containers lack git, so this is a plain line and no warning.
    if (!(0,find_program/* findProgram */.Kp)('git', outcome.root, (0,environment/* definedVariables */.JF)(process.env))) {
        return step.log.lines(['No patch: git is not on the PATH.']);
    }
    const patch = await (await __webpack_require__.e(/* import() */ 8303).then(__webpack_require__.bind(__webpack_require__, 48303))).patchOf(outcome);
    if (patch === undefined)
        return;
    const text = (0,bytes/* decodeBytes */.yj)(patch.bytes);
    // A redacted patch would not apply.
    if (step.secrets.redact(text) !== text) {
        return step.log.lines(['No patch: it would hold a secret.']);
    }
    external_node_fs_.writeFileSync(external_node_path_.join(folder, PATCH_NAME), patch.bytes);
    links.patchName = PATCH_NAME;
    links.patchedFiles = patch.files;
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


/***/ })

};
