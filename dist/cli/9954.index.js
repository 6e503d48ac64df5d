"use strict";
exports.id = 9954;
exports.ids = [9954];
exports.modules = {

/***/ 9954:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  createPortableLauncher: function() { return /* binding */ createPortableLauncher; }
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/compiled/text/errors.js
var errors = __webpack_require__(6501);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(8474);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(7030);
// EXTERNAL MODULE: ./build/compiled/process/descriptors.js
var descriptors = __webpack_require__(5034);
// EXTERNAL MODULE: ./build/compiled/files/scratch.js
var scratch = __webpack_require__(3416);
;// CONCATENATED MODULE: ./build/compiled/process/portable-pipes.js
// Pipes without libc. child_process cannot give one pipe to two streams, so we make our own.








const FIFO_BATCH = 16;
const spareFifos = [];
/** Linux: a program can reopen a FIFO as /dev/stdout, which it cannot do with a socket. */
const fifoPipes = {
    async openOutput(listener) {
        const [readEnd, childEnd] = await takeFifo();
        return { childEnd, ...(0,descriptors/* readPipe */.hM)(readEnd, listener) };
    },
    openLink: takeFifo,
};
/** macOS and the BSDs, where the end of a FIFO is not reliably reported to Node. */
const socketPipes = {
    openOutput: async (listener) => listenTo(...(await socketPair()), listener),
    openLink: socketPair,
};
/** Windows: children get plain handles, since few programs can use overlapped ones. */
const namedPipes = {
    openOutput: async (listener) => listenTo(...(await namedPipe()), listener),
    async openLink() {
        const [fromWriter, writeEnd] = await namedPipe();
        const [toReader, readEnd] = await namedPipe();
        const close = () => void (fromWriter.destroy(), toReader.destroy());
        fromWriter.on('error', close).pipe(toReader.on('error', close).on('close', close));
        toReader.on('finish', close);
        return [readEnd, writeEnd];
    },
};
async function takeFifo() {
    for (;;) {
        const fifo = spareFifos.pop();
        if (fifo)
            return fifo;
        await (0,scratch/* withScratchFolder */.pk)(async (folder) => {
            const names = Array.from({ length: FIFO_BATCH }, (_, index) => `${folder}/${index}`);
            (0,external_node_child_process_.execFileSync)('mkfifo', names, { env: { PATH: `/usr/bin:/bin:${process.env.PATH}` } });
            spareFifos.push(...names.map(openBothEnds));
        });
    }
}
function openBothEnds(fifo) {
    // Opening one end waits for the other, unless someone holds both.
    const holder = external_node_fs_.openSync(fifo, 'r+');
    const ends = [external_node_fs_.openSync(fifo, 'r'), external_node_fs_.openSync(fifo, 'w')];
    external_node_fs_.closeSync(holder);
    return ends;
}
function socketPair() {
    return (0,scratch/* withScratchFolder */.pk)((folder) => accept(external_node_path_.join(folder, 's'), async (address) => {
        const client = external_node_net_.connect(address);
        await (0,external_node_events_.once)(client, 'connect');
        return client;
    }));
}
function namedPipe() {
    return accept(`\\\\.\\pipe\\tesh-${(0,external_node_crypto_.randomUUID)()}`, async (name) => external_node_fs_.openSync(name, 'r+'));
}
async function accept(address, connect) {
    const server = external_node_net_.createServer({ pauseOnConnect: true });
    try {
        await (0,external_node_events_.once)(server.listen(address), 'listening');
        const [[accepted], client] = await Promise.all([(0,external_node_events_.once)(server, 'connection'), connect(address)]);
        return [accepted, client];
    }
    finally {
        server.close();
    }
}
function listenTo(reader, childEnd, listener) {
    const onEnd = () => listener.onEnd();
    reader.on('data', (chunk) => listener.onData(chunk));
    reader.on('end', onEnd).on('error', onEnd).resume();
    return { childEnd, close: () => void reader.destroy() };
}

// EXTERNAL MODULE: ./build/compiled/process/program-header.js
var program_header = __webpack_require__(5704);
// EXTERNAL MODULE: ./build/compiled/process/signals.js
var signals = __webpack_require__(3897);
// EXTERNAL MODULE: ./build/compiled/process/status.js
var process_status = __webpack_require__(2836);
;// CONCATENATED MODULE: ./build/compiled/process/windows-batch.js
// Windows runs .bat and .cmd files only through cmd.exe, which has its own quoting. cross-spawn
// does this too, but changes the host's directory on the way.
function isBatchFile(file) {
    return /\.(bat|cmd)$/i.test(file);
}
/** To be passed verbatim. Undefined when cmd.exe would alter the arguments, whatever the quotes. */
function batchInvocation(file, args) {
    const line = [`"${file}"`, ...args.map(quoteForBatch)].join(' ');
    if (/%.*%|[\r\n]/.test(line))
        return undefined;
    return [process.env.ComSpec ?? 'cmd.exe', '/d', '/v:off', '/s', '/c', `"${line}"`];
}
function quoteForBatch(argument) {
    if (/^[\w#$*+./:?@\\-]+$/.test(argument))
        return argument;
    return `"${argument.replace(/(\\*)("|$)/g, '$1$1$2$2')}"`;
}

// EXTERNAL MODULE: ./build/compiled/process/windows-status.js
var windows_status = __webpack_require__(2996);
;// CONCATENATED MODULE: ./build/compiled/process/portable-launcher.js
// Starts programs with child_process. docs/platforms.md lists what that cannot see.












// Windows deletes such a file when its last handle closes.
const O_TEMPORARY = 0x40;
const onWindows = process.platform === 'win32';
const systemPipes = onWindows ? namedPipes : process.platform === 'linux' ? fifoPipes : socketPipes;
const children = new Map();
function createPortableLauncher(pipes = systemPipes) {
    return { ...pipes, openInput, spawn: spawnProgram, abandon: (pid) => children.get(pid)?.unref() };
}
/** A file, since reopening a FIFO as /dev/stdin would wait forever for a writer. */
function openInput(bytes) {
    const { O_CREAT, O_EXCL, O_RDWR } = external_node_fs_.constants;
    const file = external_node_path_.join(external_node_os_.tmpdir(), `tesh-${(0,external_node_crypto_.randomUUID)()}`);
    const childEnd = external_node_fs_.openSync(file, O_CREAT | O_EXCL | O_RDWR | (onWindows ? O_TEMPORARY : 0), 0o600);
    try {
        if (!onWindows)
            external_node_fs_.unlinkSync(file);
        // Writing at a position leaves the descriptor at the start, for the child.
        for (let at = 0; at < bytes.length;) {
            at += external_node_fs_.writeSync(childEnd, bytes, at, bytes.length - at, at);
        }
    }
    catch (error) {
        external_node_fs_.closeSync(childEnd);
        throw error;
    }
    return { childEnd, close: () => { } };
}
function spawnProgram({ path: file, argv, env, cwd, stdio, umask }) {
    // libuv would hand such a file to sh, and hide that it cannot run anywhere else.
    if (!onWindows && (0,program_header/* lacksInterpreterLine */.zE)(file)) {
        return Promise.resolve({ kind: 'failed', errorCode: 'ENOEXEC' });
    }
    const isBatch = onWindows && isBatchFile(file);
    const words = isBatch ? batchInvocation(file, argv.slice(1)) : [file, ...argv.slice(1)];
    if (words === undefined)
        return Promise.resolve({ kind: 'failed', errorCode: 'EBATCH' });
    const [program = file, ...args] = words;
    return new Promise((resolve) => {
        const fail = (error) => resolve({ kind: 'failed', errorCode: (0,errors/* codeOf */.$N)(error) ?? 'UNKNOWN' });
        const ownUmask = umask === undefined ? undefined : process.umask(umask);
        try {
            const child = (0,external_node_child_process_.spawn)(program, args, {
                argv0: onWindows ? undefined : argv[0],
                cwd,
                env,
                stdio: [...stdio],
                detached: !onWindows,
                windowsHide: true,
                windowsVerbatimArguments: isBatch,
            });
            child.on('error', fail);
            const { pid } = child;
            if (pid === undefined)
                return;
            children.set(pid, child);
            const ended = new Promise((end) => {
                child.on('exit', (code, signal) => {
                    children.delete(pid);
                    end({ status: toStatus(code, signal) });
                });
            });
            resolve({ kind: 'started', pid, ended });
        }
        catch (error) {
            fail(error);
        }
        finally {
            if (ownUmask !== undefined)
                process.umask(ownUmask);
        }
    });
}
function toStatus(code, name) {
    if (code === null) {
        return (0,process_status/* signaled */.KY)((0,signals/* findSignal */.E)(name ?? '') ?? { name: String(name), number: 0, description: '' });
    }
    const crash = onWindows ? (0,signals/* findSignal */.E)((0,windows_status/* findWindowsStatus */.V)(code)?.signal ?? '') : undefined;
    return crash ? { ...(0,process_status/* signaled */.KY)(crash), windowsCode: code } : { kind: 'exited', code };
}


/***/ })

};
;