import { execFileSync, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { codeOf, findSignal, findWindowsStatus, lacksInterpreterLine, readPipe, signaled, withScratchFolder } from "./core.js";
import { once } from "node:events";
import net from "node:net";
// src/process/portable-pipes.ts
const FIFO_BATCH = 16;
const spareFifos = [];
const fifoPipes = {
	async openOutput(listener) {
		const [readEnd, childEnd] = await takeFifo();
		return {
			childEnd,
			...readPipe(readEnd, listener)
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
		await withScratchFolder(async (folder) => {
			const names = Array.from({ length: FIFO_BATCH }, (_, index) => `${folder}/${index}`);
			execFileSync("mkfifo", names, { env: { PATH: `/usr/bin:/bin:${process.env.PATH}` } });
			spareFifos.push(...names.map(openBothEnds));
		});
	}
}
function openBothEnds(fifo) {
	const holder = fs.openSync(fifo, "r+");
	const ends = [fs.openSync(fifo, "r"), fs.openSync(fifo, "w")];
	fs.closeSync(holder);
	return ends;
}
function socketPair() {
	return withScratchFolder((folder) => accept(path.join(folder, "s"), async (address) => {
		const client = net.connect(address);
		await once(client, "connect");
		return client;
	}));
}
function namedPipe() {
	return accept(`\\\\.\\pipe\\tesh-${randomUUID()}`, async (name) => fs.openSync(name, "r+"));
}
async function accept(address, connect) {
	const server = net.createServer({ pauseOnConnect: true });
	try {
		await once(server.listen(address), "listening");
		const [[accepted], client] = await Promise.all([once(server, "connection"), connect(address)]);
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
	const { O_CREAT, O_EXCL, O_RDWR } = fs.constants;
	const file = path.join(os.tmpdir(), `tesh-${randomUUID()}`);
	const childEnd = fs.openSync(file, O_CREAT | O_EXCL | O_RDWR | (onWindows ? O_TEMPORARY : 0), 384);
	try {
		if (!onWindows) fs.unlinkSync(file);
		for (let at = 0; at < bytes.length;) at += fs.writeSync(childEnd, bytes, at, bytes.length - at, at);
	} catch (error) {
		fs.closeSync(childEnd);
		throw error;
	}
	return {
		childEnd,
		close: () => {}
	};
}
function spawnProgram({ path: file, argv, env, cwd, stdio, umask }) {
	if (!onWindows && lacksInterpreterLine(file)) return Promise.resolve({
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
			errorCode: codeOf(error) ?? "UNKNOWN"
		});
		const ownUmask = umask === void 0 ? void 0 : process.umask(umask);
		try {
			const child = spawn(program, args, {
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
	if (code === null) return signaled(findSignal(name ?? "") ?? {
		name: String(name),
		number: 0,
		description: ""
	});
	const crash = onWindows ? findSignal(findWindowsStatus(code)?.signal ?? "") : void 0;
	return crash ? {
		...signaled(crash),
		windowsCode: code
	} : {
		kind: "exited",
		code
	};
}
export { createPortableLauncher };
