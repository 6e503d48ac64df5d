const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_child_process = require("node:child_process");
let node_crypto = require("node:crypto");
let node_fs = require("node:fs");
let node_os = require("node:os");
let node_path = require("node:path");
const require_index = require("./index.js");
let node_events = require("node:events");
let node_net = require("node:net");
node_fs = require_rolldown_runtime.__toESM(node_fs, 1);
node_os = require_rolldown_runtime.__toESM(node_os, 1);
node_path = require_rolldown_runtime.__toESM(node_path, 1);
node_net = require_rolldown_runtime.__toESM(node_net, 1);
// src/process/portable-pipes.ts
const FIFO_BATCH = 16;
const spareFifos = [];
const fifoPipes = {
	async openOutput(listener) {
		const [readEnd, childEnd] = await takeFifo();
		return {
			childEnd,
			...require_index.readPipe(readEnd, listener)
		};
	},
	openLink: takeFifo
};
const socketPipes = {
	openOutput: async (listener) => listenTo(...await socketPair(), listener),
	openLink: socketPair
};
const namedPipes = {
	openOutput: async (listener) => listenTo(...await namedPipe(), listener),
	async openLink() {
		const [fromWriter, writeEnd] = await namedPipe();
		const [toReader, readEnd] = await namedPipe();
		const close = () => void (fromWriter.destroy(), toReader.destroy());
		fromWriter.on("error", close).pipe(toReader.on("error", close).on("close", close));
		toReader.on("finish", close);
		return [readEnd, writeEnd];
	}
};
async function takeFifo() {
	for (;;) {
		const fifo = spareFifos.pop();
		if (fifo) return fifo;
		await require_index.withScratchFolder(async (folder) => {
			const names = Array.from({ length: FIFO_BATCH }, (_, index) => `${folder}/${index}`);
			(0, node_child_process.execFileSync)("mkfifo", names, { env: { PATH: `/usr/bin:/bin:${process.env.PATH}` } });
			spareFifos.push(...names.map(openBothEnds));
		});
	}
}
function openBothEnds(fifo) {
	const holder = node_fs.default.openSync(fifo, "r+");
	const ends = [node_fs.default.openSync(fifo, "r"), node_fs.default.openSync(fifo, "w")];
	node_fs.default.closeSync(holder);
	return ends;
}
function socketPair() {
	return require_index.withScratchFolder((folder) => accept(node_path.default.join(folder, "s"), async (address) => {
		const client = node_net.default.connect(address);
		await (0, node_events.once)(client, "connect");
		return client;
	}));
}
function namedPipe() {
	return accept(`\\\\.\\pipe\\tesh-${(0, node_crypto.randomUUID)()}`, async (name) => node_fs.default.openSync(name, "r+"));
}
async function accept(address, connect) {
	const server = node_net.default.createServer({ pauseOnConnect: true });
	try {
		await (0, node_events.once)(server.listen(address), "listening");
		const [[accepted], client] = await Promise.all([(0, node_events.once)(server, "connection"), connect(address)]);
		return [accepted, client];
	} finally {
		server.close();
	}
}
function listenTo(reader, childEnd, listener) {
	const onEnd = () => listener.onEnd();
	reader.on("data", (chunk) => listener.onData(chunk));
	reader.on("end", onEnd).on("error", onEnd).resume();
	return {
		childEnd,
		close: () => void reader.destroy()
	};
}
// src/process/windows-batch.ts
function isBatchFile(file) {
	return /\.(bat|cmd)$/i.test(file);
}
function batchInvocation(file, args) {
	const line = [`"${file}"`, ...args.map(quoteForBatch)].join(" ");
	if (/%.*%|[\r\n]/.test(line)) return void 0;
	return [
		process.env.ComSpec ?? "cmd.exe",
		"/d",
		"/v:off",
		"/s",
		"/c",
		`"${line}"`
	];
}
function quoteForBatch(argument) {
	if (/^[\w#$*+./:?@\\-]+$/.test(argument)) return argument;
	return `"${argument.replace(/(\\*)("|$)/g, "$1$1$2$2")}"`;
}
// src/process/portable-launcher.ts
const O_TEMPORARY = 64;
const onWindows = process.platform === "win32";
const systemPipes = onWindows ? namedPipes : process.platform === "linux" ? fifoPipes : socketPipes;
const children = new Map();
function createPortableLauncher(pipes = systemPipes) {
	return {
		...pipes,
		openInput,
		spawn: spawnProgram,
		abandon: (pid) => children.get(pid)?.unref()
	};
}
function openInput(bytes) {
	const { O_CREAT, O_EXCL, O_RDWR } = node_fs.default.constants;
	const file = node_path.default.join(node_os.default.tmpdir(), `tesh-${(0, node_crypto.randomUUID)()}`);
	const childEnd = node_fs.default.openSync(file, O_CREAT | O_EXCL | O_RDWR | (onWindows ? O_TEMPORARY : 0), 384);
	try {
		if (!onWindows) node_fs.default.unlinkSync(file);
		for (let at = 0; at < bytes.length;) at += node_fs.default.writeSync(childEnd, bytes, at, bytes.length - at, at);
	} catch (error) {
		node_fs.default.closeSync(childEnd);
		throw error;
	}
	return {
		childEnd,
		close: () => {}
	};
}
function spawnProgram({ path: file, argv, env, cwd, stdio, umask }) {
	if (!onWindows && require_index.lacksInterpreterLine(file)) return Promise.resolve({
		kind: "failed",
		errorCode: "ENOEXEC"
	});
	const isBatch = onWindows && isBatchFile(file);
	const words = isBatch ? batchInvocation(file, argv.slice(1)) : [file, ...argv.slice(1)];
	if (words === void 0) return Promise.resolve({
		kind: "failed",
		errorCode: "EBATCH"
	});
	const [program = file, ...args] = words;
	return new Promise((resolve) => {
		const fail = (error) => resolve({
			kind: "failed",
			errorCode: require_index.codeOf(error) ?? "UNKNOWN"
		});
		const ownUmask = umask === void 0 ? void 0 : process.umask(umask);
		try {
			const child = (0, node_child_process.spawn)(program, args, {
				argv0: onWindows ? void 0 : argv[0],
				cwd,
				env,
				stdio: [...stdio],
				detached: !onWindows,
				windowsHide: true,
				windowsVerbatimArguments: isBatch
			});
			child.on("error", fail);
			const { pid } = child;
			if (pid === void 0) return;
			children.set(pid, child);
			resolve({
				kind: "started",
				pid,
				ended: new Promise((end) => {
					child.on("exit", (code, signal) => {
						children.delete(pid);
						end({ status: toStatus(code, signal) });
					});
				})
			});
		} catch (error) {
			fail(error);
		} finally {
			if (ownUmask !== void 0) process.umask(ownUmask);
		}
	});
}
function toStatus(code, name) {
	if (code === null) return require_index.signaled(require_index.findSignal(name ?? "") ?? {
		name: String(name),
		number: 0,
		description: ""
	});
	const crash = onWindows ? require_index.findSignal(require_index.findWindowsStatus(code)?.signal ?? "") : void 0;
	return crash ? {
		...require_index.signaled(crash),
		windowsCode: code
	} : {
		kind: "exited",
		code
	};
}
exports.createPortableLauncher = createPortableLauncher;
