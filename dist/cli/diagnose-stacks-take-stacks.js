const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_index = require("./index.js");
const require_git = require("./process-git.js");
let node_path = require("node:path");
let node_fs = require("node:fs");
let node_os = require("node:os");
let node_timers_promises = require("node:timers/promises");
node_path = require_rolldown_runtime.__toESM(node_path, 1);
node_fs = require_rolldown_runtime.__toESM(node_fs, 1);
node_os = require_rolldown_runtime.__toESM(node_os, 1);
// src/diagnose/walk.ts
const MAX_FOLDERS = 3e3;
const NOT_ENTERED = new Set([".git", "node_modules"]);
function projectFiles(top) {
	return filesUnder(top, (folder) => !NOT_ENTERED.has(folder));
}
function filesUnder(top, enters) {
	const files = [];
	const folders = [top];
	for (const folder of folders) for (const entry of entriesOf(folder)) {
		const child = node_path.default.join(folder, entry.name);
		if (entry.isFile()) files.push(child);
		else if (entry.isDirectory() && folders.length < MAX_FOLDERS && enters(entry.name)) folders.push(child);
	}
	return files;
}
function entriesOf(folder) {
	try {
		return node_fs.default.readdirSync(folder, { withFileTypes: true });
	} catch {
		return [];
	}
}
// src/diagnose/elf.ts
const ET_CORE = 4;
const HEADER_BYTES = 64;
function readElf(fd) {
	const header = readAt(fd, 0, HEADER_BYTES);
	if (!(header.length === HEADER_BYTES && header.toString("latin1", 0, 4) === "ELF") || header[5] !== 1) return void 0;
	const size = header[4] === 2 ? 8 : 4;
	const rowBytes = size === 8 ? 56 : 32;
	const table = readAt(fd, Number(wordAt(header, 24 + size, size)), rowBytes * header.readUInt16LE(32 + 3 * size));
	const segments = [];
	for (let at = 0; at + rowBytes <= table.length; at += rowBytes) {
		const word = (index) => wordAt(table, at + index * size, size);
		segments.push({
			type: table.readUInt32LE(at),
			flags: table.readUInt32LE(at + (size === 8 ? 4 : 24)),
			fileOffset: Number(word(1)),
			fileBytes: Number(word(4)),
			start: word(2),
			end: word(2) + word(5)
		});
	}
	return {
		isCore: header.readUInt16LE(16) === ET_CORE,
		machine: header.readUInt16LE(18),
		wordBytes: size,
		segments
	};
}
function wordAt(bytes, offset, size) {
	return size === 8 ? bytes.readBigUInt64LE(offset) : BigInt(bytes.readUInt32LE(offset));
}
function readAt(fd, position, length) {
	const bytes = Buffer.alloc(length);
	return bytes.subarray(0, Number.isSafeInteger(position) ? node_fs.default.readSync(fd, bytes, 0, length, position) : 0);
}
function holding(ranges, address) {
	return ranges.find(({ start, end }) => start <= address && address < end);
}
function parseMappings(text) {
	return [...text.matchAll(/^([\da-f]+)-([\da-f]+) \S+ ([\da-f]+) \S+ \d+ +(\/.*)$/gm)].map(([, start, end, offset, path = ""]) => ({
		start: BigInt(`0x${start}`),
		end: BigInt(`0x${end}`),
		fileOffset: BigInt(`0x${offset}`),
		path
	}));
}
function isSystemModule(file) {
	return /^\/(?:usr\/)?(?:s?bin|lib(?:32|64|exec)?)\//.test(file);
}
// src/diagnose/fault.ts
const SI_KERNEL = 128;
function originOf(code, union, pid) {
	if (code > 0) return { trap: { address: code === SI_KERNEL ? void 0 : union } };
	return { isFromOutside: Number(BigInt.asUintN(32, union)) !== pid };
}
// src/diagnose/cores/core.ts
const PT_NOTE = 4;
const [PF_X, PF_W] = [1, 2];
const NOTES = {
	status: 1,
	process: 3,
	auxv: 6,
	siginfo: 0x53494749,
	files: 0x46494c45
};
const AT_ENTRY = 9n;
const MAX_NOTES_BYTES = 67108864;
const NULL_PAGE = 4096n;
const REGISTERS = {
	3: {
		pc: 12,
		sp: 15
	},
	62: {
		pc: 16,
		sp: 19
	},
	183: {
		pc: 32,
		sp: 31,
		link: 30
	}
};
function openCore(path) {
	let fd;
	const close = () => {
		if (fd !== void 0) node_fs.default.closeSync(fd);
		fd = void 0;
	};
	try {
		fd = node_fs.default.openSync(require_index.systemPath(path), node_fs.default.constants.O_RDONLY | node_fs.default.constants.O_NONBLOCK);
		const elf = readElf(fd);
		if (elf?.isCore) return {
			path,
			handle: `/proc/${process.pid}/fd/${fd}`,
			stats: node_fs.default.fstatSync(fd),
			...describe(fd, elf),
			close
		};
	} catch {}
	close();
}
function describe(fd, elf) {
	const size = elf.wordBytes;
	const notes = firstNotes(fd, elf);
	const note = (type) => notes.get(type) ?? Buffer.alloc(0);
	const [status, about, siginfo] = [
		note(NOTES.status),
		note(NOTES.process),
		note(NOTES.siginfo)
	];
	const pid = about.readInt32LE(about.length - 112);
	const register = (index) => index === void 0 ? void 0 : wordAt(status, 32 + (10 + index) * size, size);
	const places = REGISTERS[elf.machine];
	const [pc, sp] = [register(places?.pc), register(places?.sp)];
	const memory = elf.segments.filter(({ type }) => type === 1);
	const allows = (address, flag) => ((holding(memory, address)?.flags ?? 0) & flag) !== 0;
	const returnAddress = () => {
		const stack = sp === void 0 ? void 0 : holding(memory, sp);
		if (places?.link || !stack || sp === void 0) return register(places?.link);
		const bytes = readAt(fd, stack.fileOffset + Number(sp - stack.start), size);
		return bytes.length === size ? wordAt(bytes, 0, size) : void 0;
	};
	const mask = wordAt(status, 16 + size, size);
	const mappings = mappingsIn$1(note(NOTES.files), size);
	return {
		pid,
		session: status.readInt32LE(28 + 2 * size),
		threadId: status.readInt32LE(16 + 2 * size),
		programCounter: pc,
		fault: {
			signal: require_index.signalByNumber(status.readInt16LE(12)).name,
			...siginfo.length > 0 && originOf(siginfo.readInt32LE(8), wordAt(siginfo, 8 + size, size), pid),
			blocked: Array.from({ length: 31 }, (_, bit) => mask >> BigInt(bit) & 1n ? require_index.signalByNumber(bit + 1).name : []).flat(),
			stackPointer: sp,
			isOffStack: sp !== void 0 && !allows(sp, PF_W),
			jump: pc === void 0 || allows(pc, PF_X) ? void 0 : { from: pc < NULL_PAGE ? returnAddress() : void 0 }
		},
		executable: holding(mappings, entryIn(note(NOTES.auxv), size))?.path,
		mappings
	};
}
function firstNotes(fd, { segments }) {
	const { fileOffset = 0, fileBytes = 0 } = segments.find(({ type }) => type === PT_NOTE) ?? {};
	const bytes = readAt(fd, fileOffset, Math.min(fileBytes, MAX_NOTES_BYTES));
	const padded = (length) => Math.ceil(length / 4) * 4;
	const notes = new Map();
	for (let at = 0; at + 12 <= bytes.length;) {
		const start = at + 12 + padded(bytes.readUInt32LE(at));
		const [length, type] = [bytes.readUInt32LE(at + 4), bytes.readUInt32LE(at + 8)];
		if (!notes.has(type)) notes.set(type, bytes.subarray(start, start + length));
		at = start + padded(length);
	}
	return notes;
}
function mappingsIn$1(note, size) {
	if (note.length === 0) return [];
	const word = (index) => wordAt(note, index * size, size);
	const count = Number(word(0));
	return note.toString("utf8", (2 + 3 * count) * size).split("\0").slice(0, count).map((path, index) => ({
		start: word(2 + 3 * index),
		end: word(3 + 3 * index),
		fileOffset: word(4 + 3 * index) * word(1),
		path
	}));
}
function entryIn(auxv, size) {
	for (let at = 0; at + 2 * size <= auxv.length; at += 2 * size) if (wordAt(auxv, at, size) === AT_ENTRY) return wordAt(auxv, at + size, size);
	return 0n;
}
// src/diagnose/cores/core-files.ts
const CLOCK_SLACK_MS = 1e3;
const VALGRIND_CORES = {
	template: "vgcore.%p",
	name: /^vgcore\.\d+$/
};
function findCoreFiles(pattern, { sessions, startedAt }, { folders, trees = [] }) {
	const places = [VALGRIND_CORES, ...pattern?.kind === "file" ? [pattern] : []];
	const starts = new Set(trees.length > 0 ? [...folders, node_os.default.tmpdir()] : folders);
	const files = [...[...new Set(places.flatMap(({ template }) => [...starts].map((folder) => node_path.default.dirname(node_path.default.resolve(folder, template)))))].flatMap((folder) => filesUnder(folder, () => false)), ...[...new Set(trees)].flatMap((tree) => projectFiles(tree))];
	const isRecent = (file) => (require_index.statOf(file)?.mtimeMs ?? 0) >= startedAt - CLOCK_SLACK_MS;
	return [...new Set(files)].filter((file) => places.some(({ name }) => name.test(node_path.default.basename(file))) && isRecent(file)).flatMap((file) => {
		const core = openCore(file);
		if (core && sessions.includes(core.session)) return core;
		core?.close();
		return [];
	}).sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs);
}
function removeCoreFile({ path: file, stats }) {
	try {
		if (require_index.statOf(file)?.ino === stats.ino) node_fs.default.unlinkSync(require_index.systemPath(file));
	} catch {}
}
// src/diagnose/tools.ts
const TOOL_TIMEOUT_MS = 3e4;
function findTool(name) {
	const find = (each) => require_index.findProgram(each, process.cwd(), toolEnvironment());
	const plain = find(name);
	if (plain) return plain;
	return (process.env.PATH ?? "").split(node_path.default.delimiter).flatMap(require_index.namesIn).flatMap((each) => each.startsWith(`${name}-`) && /^[\d.]+$/.exec(each.slice(name.length + 1)) || []).sort((a, b) => parseFloat(b) - parseFloat(a)).map((version) => find(`${name}-${version}`)).find(Boolean);
}
async function askTool(argv, signal) {
	if (signal?.aborted) return "";
	return (await require_index.capture(argv, {
		env: toolEnvironment(),
		timeoutMs: TOOL_TIMEOUT_MS,
		signal
	})).stdout;
}
function toolEnvironment() {
	return require_index.definedVariables({
		...process.env,
		DEBUGINFOD_URLS: "",
		LC_ALL: "C",
		TZ: "UTC",
		SYSTEMD_COLORS: "0"
	});
}
function readProc(name) {
	try {
		return node_fs.default.readFileSync(`/proc/${name}`, "utf8");
	} catch {
		return "";
	}
}
// src/diagnose/cores/core-pattern.ts
function systemCorePattern() {
	const pattern = readProc("sys/kernel/core_pattern").trim();
	return pattern ? parseCorePattern(pattern, readProc("sys/kernel/core_uses_pid").trim() === "1") : void 0;
}
function parseCorePattern(pattern, usesPid) {
	if (/^[|@]/.test(pattern)) return {
		kind: "handler",
		program: pattern.replace(/^[|@]+\s*/, "").split(" ")[0] ?? ""
	};
	const template = usesPid && !pattern.includes("%p") ? `${pattern}.%p` : pattern;
	const name = node_path.default.basename(template).split(/%./).map(require_index.escapeRegex).join(".*");
	return {
		kind: "file",
		template,
		name: new RegExp(`^${name}$`)
	};
}
function allowsCores(pid, which = "soft") {
	return (/^Max core file size +(?<soft>\w+) +(?<hard>\w+)/m.exec(readProc(`${pid}/limits`))?.groups?.[which] ?? "0") !== "0";
}
// src/diagnose/cores/coredumpctl.ts
const CERTAIN_WAIT_MS = 1e4;
const HOPEFUL_WAIT_MS = 3e3;
const POLL_MS = 100;
const MAX_VAIN_WAITS = 2;
const SECOND_MS = 1e3;
const FRAME$1 = /^ +#\d+ +(0x[\da-f]+) (.*?)(?: \((.+) \+ (0x[\da-f]+)\))?$/;
var Coredumpctl = class Coredumpctl {
	#program;
	#isHandler;
	#signal;
	#vainWaits = 0;
	constructor(program, isHandler, signal) {
		this.#program = program;
		this.#isHandler = isHandler;
		this.#signal = signal;
	}
	static find(pattern, signal) {
		const program = findTool("coredumpctl");
		const isHandler = pattern?.kind === "handler" && /systemd.coredump/.test(pattern.program);
		return program === void 0 ? void 0 : new Coredumpctl(program, isHandler, signal);
	}
	async waitFor(wanted) {
		for (;;) {
			const isBusy = isHandlerRunning();
			const isCertain = isBusy || wanted.isDumped === true && this.#isHandler;
			const patienceMs = this.#vainWaits >= MAX_VAIN_WAITS ? 0 : isCertain ? CERTAIN_WAIT_MS : HOPEFUL_WAIT_MS;
			const isLast = Date.now() >= wanted.endedAt + patienceMs || this.#signal?.aborted;
			const entry = await this.#look(wanted, isLast === true || !isBusy);
			if (entry) this.#vainWaits = 0;
			else if (isLast) this.#vainWaits++;
			if (entry ?? isLast) return entry;
			await (0, node_timers_promises.setTimeout)(POLL_MS);
		}
	}
	async dump({ pid }, wanted, folder) {
		const file = node_path.default.join(folder, "core");
		await this.#ask(wanted, "dump", String(pid), `--output=${file}`);
		return openCore(file);
	}
	async #look(wanted, isSettled) {
		const own = wanted.pid === void 0 ? void 0 : await this.#entry(wanted.pid, wanted);
		if (own || wanted.isDumped && wanted.pid || !isSettled) return own;
		const listed = await this.#ask(wanted, "list", "--json=short");
		const pids = Array.from(listed.matchAll(/"pid" ?: ?(\d+)/g), ([, pid]) => Number(pid));
		for (const pid of require_index.newestFirst(pids, wanted.sessions[0] ?? 0)) {
			const status = await this.#field("COREDUMP_PROC_STATUS", pid, wanted);
			const session = Number(/^NSsid:\s+(\d+)/m.exec(status)?.[1]);
			const entry = wanted.sessions.includes(session) && await this.#entry(pid, wanted);
			if (entry) return entry;
		}
	}
	async #entry(pid, wanted) {
		const text = (await this.#ask(wanted, "info", String(pid))).split(/^(?= *PID: \d)/m).findLast((each) => isWanted(each, pid, wanted));
		if (text === void 0) return void 0;
		const maps = parseMappings(await this.#field("COREDUMP_PROC_MAPS", pid, wanted));
		return {
			pid,
			signal: signalIn(text),
			threads: threadsIn(text),
			mappings: maps.length > 0 ? maps : mappingsIn(text)
		};
	}
	#field(name, pid, wanted) {
		return this.#ask(wanted, "list", `--field=${name}`, String(pid));
	}
	#ask({ startedAt }, ...args) {
		const since = `--since=@${Math.floor(startedAt / SECOND_MS)}`;
		return askTool([
			this.#program,
			...args,
			since,
			"--no-pager"
		], this.#signal);
	}
};
function isHandlerRunning() {
	return require_index.listPids().some((pid) => require_index.readProcFile(pid, "comm") === "systemd-coredum\n");
}
function isWanted(text, pid, { startedAt, endedAt, signal }) {
	const [, day, time] = /^ *Timestamp: .*?(\d{4}-\d\d-\d\d) ([\d:]{8})/m.exec(text) ?? [];
	const diedAt = Date.parse(`${day}T${time}Z`);
	return Number(/^ *PID: (\d+)/m.exec(text)?.[1]) === pid && diedAt >= startedAt - 2 * SECOND_MS && diedAt <= endedAt + CERTAIN_WAIT_MS && (signal ?? signalIn(text)) === signalIn(text);
}
function signalIn(text) {
	return require_index.signalByNumber(Number(/^ *Signal: (\d+)/m.exec(text)?.[1] ?? 0)).name;
}
function threadsIn(text) {
	const [, ...parts] = text.split(/Stack trace of thread (?=\d+:)/);
	return parts.map((part) => ({
		id: parseInt(part),
		frames: part.split("\n").flatMap((line) => {
			const [, address, name] = FRAME$1.exec(line) ?? [];
			return address ? {
				address: BigInt(address),
				function: name === "n/a" ? void 0 : name
			} : [];
		})
	}));
}
function mappingsIn(text) {
	const executable = /^ *Executable: (.+)$/m.exec(text)?.[1] ?? "";
	return text.split("\n").flatMap((line) => {
		const [, address, , module, offset] = FRAME$1.exec(line) ?? [];
		if (!address || !module || !offset) return [];
		const file = node_path.default.resolve(node_path.default.dirname(executable), module);
		const start = BigInt(address) - BigInt(offset);
		return require_index.statOf(file) ? {
			start,
			end: BigInt(address) + 1n,
			fileOffset: 0n,
			path: file
		} : [];
	});
}
// src/diagnose/sources/own-files.ts
const FETCHED = /(?:^|\/)(?:node_modules|(?:site|dist)-packages|_deps|vcpkg_installed|\.[^/]+)\//;
const VENDORED = /(?:^|\/)(?:(?:cmake-)?_?build[^/]*|vendor(?:ed)?|(?:third|3rd)[-_]?party|extern(?:als?)?|deps?|dependenc(?:y|ies)|subprojects|target|venv)\//i;
const LIBRARY = /(?:^|\/)libs?\//;
const NAMES_PER_CALL = 200;
var OwnFiles = class OwnFiles {
	top;
	isFromGit;
	#byName = new Map();
	#walked;
	constructor(top, isFromGit) {
		this.top = top;
		this.isFromGit = isFromGit;
	}
	static async of(folder) {
		const top = (await require_git.askGit(folder, ["rev-parse", "--show-toplevel"]))?.replace(/\n$/, "");
		return new OwnFiles(require_index.realFolder(top || folder), Boolean(top));
	}
	async named(names) {
		const wanted = [...new Set(names)].filter((name) => /^[^\0/]{1,255}$/.test(name));
		const unseen = wanted.filter((name) => !this.#byName.has(name));
		for (let start = 0; start < unseen.length; start += NAMES_PER_CALL) {
			const batch = unseen.slice(start, start + NAMES_PER_CALL);
			const listed = this.#list(batch);
			for (const name of batch) this.#byName.set(name, listed.then((files) => files.filter((file) => node_path.default.basename(file) === name)));
		}
		return (await Promise.all(wanted.flatMap((name) => this.#byName.get(name) ?? []))).flat().filter((file) => require_index.statOf(file)?.isFile());
	}
	async #list(names) {
		if (!this.isFromGit) return this.#walked ??= filesUnder(this.top, (folder) => !FETCHED.test(`${folder}/`) && !VENDORED.test(`${folder}/`));
		const patterns = names.map((name) => `:(glob)**/${literal(name)}`);
		const listed = await require_git.askGit(this.top, [
			"ls-files",
			...[
				"-z",
				"-t",
				"--cached",
				"--others",
				"--exclude-standard"
			],
			"--",
			...patterns
		]);
		const files = [];
		for (const row of listed?.split("\0").filter(Boolean) ?? []) {
			const file = row.slice(2);
			if (!row.startsWith("?") || await this.#isNew(file)) files.push(node_path.default.join(this.top, file));
		}
		return files;
	}
	async #isNew(file) {
		if (FETCHED.test(file)) return false;
		if (!(process.env.GITHUB_ACTIONS === "true" && /^(?!src\/).*\//.test(file)) && !VENDORED.test(file) && !LIBRARY.test(file)) return true;
		const neighbours = `:(glob)${literal(node_path.default.posix.dirname(file))}/*`;
		return Boolean(await require_git.askGit(this.top, [
			"ls-files",
			"--",
			neighbours
		]));
	}
};
function literal(name) {
	return name.replace(/[*?[\\]/g, "\\$&");
}
// src/diagnose/inquiry/knowledge.ts
var Knowledge = class Knowledge {
	static #byRun = new WeakMap();
	pattern = systemCorePattern();
	keepsCores = allowsCores("self");
	#run;
	#filesByFolder = new Map();
	#foundByName = new Map();
	#ofRoot;
	#journal;
	constructor(run) {
		this.#run = run;
	}
	static of(run) {
		const known = this.#byRun.get(run) ?? new Knowledge(run);
		this.#byRun.set(run, known);
		return known;
	}
	get coredumpctl() {
		return (this.#journal ??= { found: Coredumpctl.find(this.pattern, this.#run.signal) }).found;
	}
	async ownFiles(suiteFolder) {
		const ofRoot = await (this.#ofRoot ??= OwnFiles.of(this.#run.root));
		if (ofRoot.isFromGit) return ofRoot;
		const asked = this.#filesByFolder.get(suiteFolder) ?? OwnFiles.of(suiteFolder);
		this.#filesByFolder.set(suiteFolder, asked);
		return (await asked).isFromGit ? asked : ofRoot;
	}
	async filesNamed(name, suiteFolder) {
		const own = await this.ownFiles(suiteFolder);
		const key = node_path.default.join(own.top, name);
		const found = this.#foundByName.get(key) ?? projectFiles(own.top).filter((file) => node_path.default.basename(file) === name);
		this.#foundByName.set(key, found);
		return [...found, ...await own.named([name])];
	}
};
// src/diagnose/stacks/stack-tool.ts
function splitThreads(output, header, frameOf) {
	const threads = [];
	for (const line of output.split("\n")) {
		const id = header.exec(line)?.[1];
		const frame = id ? void 0 : frameOf(line);
		if (id) threads.push({
			id: Number(id),
			frames: []
		});
		else if (frame) threads.at(-1)?.frames.push(frame);
	}
	return threads.filter(({ frames }) => frames.length > 0);
}
// src/diagnose/stacks/eu-stack.ts
const EU_STACK = {
	name: "eu-stack",
	argumentsFor: (target) => [`-n${256}`, ...target.kind === "process" ? [`--pid=${target.pid}`] : [`--core=${target.core}`, ...target.executable ? [`--executable=${target.executable}`] : []]],
	threadsIn: (output) => splitThreads(output, /^TID (\d+):/, (line) => {
		const [, address, name] = /^#\d+ +(0x[\da-f]+) *(.*?)(?:@.*)?$/.exec(line) ?? [];
		return address ? {
			address: BigInt(address),
			function: name || void 0
		} : void 0;
	})
};
// src/diagnose/stacks/gdb.ts
const BACKTRACE$1 = `backtrace ${256}`;
const ALL_BACKTRACES = `thread apply all -ascending -c ${BACKTRACE$1}`;
const OPTIONS$2 = [
	"set debuginfod enabled off",
	"set auto-load off",
	"set width 0",
	"set filename-display absolute",
	"set print frame-arguments none",
	"set print entry-values no"
].flatMap((setting) => ["-iex", setting]);
const FRAME = /^#\d+ +(?:(0x\w+) in )?(.+) \((?:[^()]*=\.\.\.)?\)(?: at (.+):(\d+)| from .+)?$/;
const STOP = "--- stop";
const AT_SIGNAL = [
	`printf "${STOP} %d %lu %lu\\n", $_siginfo.si_code, $_siginfo._sifields._sigfault.si_addr, $sp`,
	"inferior",
	BACKTRACE$1
];
const GDB = {
	name: "gdb",
	argumentsFor: (target) => [
		"-nx",
		"-batch",
		...OPTIONS$2,
		...target.kind === "process" ? [`--pid=${target.pid}`] : [...target.executable ? [`--se=${target.executable}`] : [], `--core=${target.core}`],
		"-ex",
		ALL_BACKTRACES
	],
	threadsIn: (output) => splitThreads(output, /^Thread [\d.]+ \(.*?(?:LWP|process) (\d+)/, frameOf$1),
	runner: {
		passesDescriptors: true,
		argumentsFor(signal, folder, isScript) {
			const script = node_path.default.join(folder, "commands");
			node_fs.default.writeFileSync(script, commandsFor(signal, isScript).join("\n"));
			return [
				"-nx",
				"-batch",
				...OPTIONS$2,
				"-x",
				script,
				"-ex",
				"continue",
				"--args"
			];
		},
		outcomeIn: outcomeIn$1
	}
};
function commandsFor(signal, isScript) {
	const atStop = signal ? AT_SIGNAL : [ALL_BACKTRACES, "quit"];
	return [
		"set disable-randomization off",
		"set startup-with-shell off",
		"set detach-on-fork off",
		"handle all nostop noprint pass",
		`handle ${signal ?? "SIGINT"} stop print pass`,
		"set confirm off",
		...isScript ? stoppingOne(atStop) : stoppingAll(atStop),
		""
	];
}
function stoppingAll(atStop) {
	return [
		"set schedule-multiple on",
		"run",
		"while 1",
		"if $_thread == 0",
		"inferior 1",
		"else",
		...atStop,
		"end",
		"continue",
		"end"
	];
}
function stoppingOne(atStop) {
	return [
		"set non-stop on",
		"define at_stop",
		...atStop,
		"end",
		"run",
		"while 1",
		"thread apply all -q -s at_stop",
		"inferior 1",
		"if $_thread == 0",
		"quit",
		"end",
		"continue -a",
		"end"
	];
}
function outcomeIn$1(output, signal = "") {
	const [, ...stops] = output.split(`${STOP} `);
	const pidOf = (stop) => Number(/\[process (\d+)\]/.exec(stop)?.[1]);
	const isFatal = (stop, next) => next === void 0 || stop.includes(`terminated with signal ${signal},`) || pidOf(next) !== pidOf(stop) && parseInt(next) <= 0 && !/^\[Inferior .* exited/m.test(stop);
	const deaths = stops.filter((stop, index) => isFatal(stop, stops[index + 1])).map((stop) => {
		const [, code, union = 0, stackPointer = 0] = /^(-?\d+) (\d+) (\d+)/.exec(stop) ?? [];
		return {
			frames: stop.split("\n").filter((line) => line.startsWith("#")).flatMap((line) => frameOf$1(line) ?? []),
			fault: {
				signal,
				...originOf(Number(code), BigInt(union), pidOf(stop)),
				stackPointer: BigInt(stackPointer)
			}
		};
	});
	const [, how, octal] = /^\[Inferior 1 .* exited (normally|with code (\d+))\]/m.exec(output) ?? [];
	const killer = [...output.matchAll(/terminated with signal (\w+),/g)].at(-1)?.[1];
	return {
		ending: how ? parseInt(octal ?? "0", 8) : killer,
		deaths: deaths.reverse()
	};
}
function frameOf$1(text) {
	if (text.endsWith("<signal handler called>")) return { isSignalFrame: true };
	const [, address, name, file, line] = FRAME.exec(text) ?? [];
	if (name === void 0) return void 0;
	return {
		function: name === "??" ? void 0 : name,
		file,
		line: line ? Number(line) : void 0,
		address: address ? BigInt(address) : void 0
	};
}
// src/diagnose/stacks/lldb.ts
const BACKTRACE = `thread backtrace --count ${256}`;
const THREAD_FORMAT = "\"thread ${thread.id%tid}{ ${thread.stop-reason}}\\n\"";
const OPTIONS$1 = [
	"--no-lldbinit",
	"--batch",
	"--no-use-colors",
	...[
		"frame-format \"@${frame.pc}\\t{${function.name-without-args}}\\t{${line.file.fullpath}\\t${line.number}}\\n\"",
		`thread-format ${THREAD_FORMAT}`,
		`thread-stop-format ${THREAD_FORMAT}`
	].flatMap((setting) => ["-O", `settings set ${setting}`])
];
const THREAD = /^[* ]*thread (\d+)/;
const LLDB = {
	name: "lldb",
	argumentsFor: (target) => [
		...OPTIONS$1,
		...target.kind === "process" ? ["--attach-pid", String(target.pid)] : [
			"--core",
			target.core,
			...target.executable ? ["--file", target.executable] : []
		],
		...["-o", "-k"].flatMap((when) => [when, `${BACKTRACE} all`]),
		"-k",
		"quit"
	],
	threadsIn: (output) => splitThreads(afterCommand(output), THREAD, frameOf),
	runner: {
		passesDescriptors: false,
		argumentsFor: (signal) => [
			...OPTIONS$1,
			...["target.process.stop-on-exec", "target.disable-aslr"].flatMap((name) => ["-O", `settings set ${name} false`]),
			"-o",
			"run",
			...(signal ? [
				BACKTRACE,
				"continue",
				"quit"
			] : [
				`${BACKTRACE} all`,
				"kill",
				"quit"
			]).flatMap((command) => ["-k", command]),
			"--"
		],
		outcomeIn
	}
};
function outcomeIn(output, signal = "") {
	const stop = afterCommand(output);
	const status = /exited with status = (\d+)/.exec(output)?.[1];
	if (!(stop.includes(`signal ${signal}`) && require_index.signalByNumber(Number(status ?? 0)).name === signal)) return {
		ending: status === void 0 ? void 0 : Number(status),
		deaths: []
	};
	const address = /fault address: (0x[\da-f]+)/.exec(stop)?.[1];
	const trap = address ? { address: BigInt(address) } : void 0;
	return {
		ending: signal,
		deaths: [{
			frames: splitThreads(stop, THREAD, frameOf)[0]?.frames ?? [],
			fault: {
				signal,
				trap
			}
		}]
	};
}
function afterCommand(output) {
	return output.split(/^\(lldb\) thread backtrace.*/m)[1] ?? "";
}
function frameOf(text) {
	const [, address, name, file, line] = /^[* ]*@(0x[\da-f]+)\t(.*?)\t(?:(.+)\t(\d+))?/.exec(text) ?? [];
	if (address === void 0) return void 0;
	return {
		function: name?.replace(/^.* \[inlined\] /, "") || void 0,
		file,
		line: line ? Number(line) : void 0,
		address: BigInt(address),
		isSignalFrame: name === "__restore_rt" || name === "_sigtramp"
	};
}
// src/diagnose/stacks/modules.ts
const SIGRETURN = Buffer.from("48c7c00f0000000f05", "hex");
const SIGRETURN_NAME = /^__(?:restore_rt|kernel_(?:rt_)?sigreturn)$/;
function placeFrames(frames, mappings) {
	const placed = [];
	for (const frame of frames) {
		const isInterrupted = placed.at(-1)?.isSignalFrame ?? placed.length === 0;
		placed.push(placeFrame(frame, mappings, isInterrupted));
	}
	return placed;
}
function placeFrame(frame, mappings, isInterrupted) {
	const { address = -1n } = frame;
	const mapping = holding(mappings, address);
	const isNamedSigreturn = frame.isSignalFrame === true || SIGRETURN_NAME.test(frame.function ?? "");
	if (mapping === void 0) return {
		...frame,
		isSignalFrame: isNamedSigreturn
	};
	const { path, start, fileOffset } = mapping;
	const first = mappings.findLast((each) => each.path === path && each.fileOffset === 0n && each.start <= start);
	const { base, code } = readModule(path, Number(address - start + fileOffset));
	const offset = address - (first?.start ?? start - fileOffset) + base - (isInterrupted ? 0n : 1n);
	return {
		...frame,
		...isSystemModule(path) && !frame.file?.startsWith("/") && {
			file: void 0,
			line: void 0
		},
		module: {
			path,
			offset
		},
		isSignalFrame: isNamedSigreturn || SIGRETURN.equals(code)
	};
}
function readModule(path, codeOffset) {
	let fd;
	try {
		fd = node_fs.default.openSync(path, node_fs.default.constants.O_RDONLY | node_fs.default.constants.O_NONBLOCK);
		const first = readElf(fd)?.segments.find(({ type }) => type === 1);
		return {
			base: first ? first.start - BigInt(first.fileOffset) : 0n,
			code: readAt(fd, codeOffset, SIGRETURN.length)
		};
	} catch {
		return {
			base: 0n,
			code: Buffer.alloc(0)
		};
	} finally {
		if (fd !== void 0) node_fs.default.closeSync(fd);
	}
}
// src/diagnose/stacks/symbolize.ts
const SYMBOLIZERS = [
	["llvm-symbolizer", "--output-style=GNU"],
	["addr2line"],
	["eu-addr2line", "--absolute"]
];
const OPTIONS = [
	"-a",
	"-f",
	"-i",
	"-C",
	"-e"
];
function canSymbolize() {
	return SYMBOLIZERS.some(([name]) => findTool(name));
}
async function symbolize(frames, signal) {
	const bare = frames.flatMap(({ file, module }) => !file && module && !isSystemModule(module.path) ? module : []);
	const answers = new Map();
	for (const path of new Set(bare.map((module) => module.path))) {
		const offsets = bare.filter((module) => module.path === path).map(({ offset }) => offset);
		answers.set(path, await lookUp(path, [...new Set(offsets)], signal));
	}
	return frames.flatMap((frame) => {
		const found = !frame.file && frame.module && answers.get(frame.module.path)?.get(frame.module.offset);
		return found ? found.map((each) => ({
			...frame,
			...each,
			function: each.function ?? frame.function
		})) : frame;
	});
}
async function lookUp(module, offsets, signal) {
	const addresses = offsets.map((offset) => `0x${offset.toString(16)}`);
	for (const [name, ...options] of SYMBOLIZERS) {
		const program = findTool(name);
		const output = program && await askTool([
			program,
			...options,
			...OPTIONS,
			module,
			...addresses
		], signal);
		if (output) return answersIn(output);
	}
	return new Map();
}
function answersIn(output) {
	const answers = new Map();
	for (const answer of output.split(/^(?=0x[\da-f]+$)/m)) {
		const [address = "", ...lines] = answer.trimEnd().split("\n");
		const frames = [];
		for (let index = 0; index + 1 < lines.length; index += 2) {
			const [, file, line] = /^(.*\/.*?):(\d+|\?)(?::\d+)?(?: \(discriminator \d+\))?$/.exec(lines[index + 1] ?? "") ?? [];
			const name = lines[index] === "??" ? void 0 : withoutParameters(lines[index] ?? "");
			frames.push({
				function: name,
				file,
				line: file ? Number(line) || 0 : void 0
			});
		}
		if (/^0x[\da-f]+$/.test(address) && frames.length > 0) answers.set(BigInt(address), frames);
	}
	return answers;
}
function withoutParameters(signature) {
	const name = signature.replace(/ inlined at .*| [([]clone .*| \(\.[\w.]+\)$|\.cold$|::h[\da-f]{16}(?: .*)?$/, "").replace(/\)( const| volatile| &&?)+$/, ")");
	let depth = 0;
	for (let at = name.length - 1; at > 0 && name.endsWith(")"); at--) {
		depth += Number(name[at] === ")") - Number(name[at] === "(");
		if (depth === 0) return name.endsWith("operator()") ? name : name.slice(0, at);
	}
	return name;
}
// src/diagnose/stacks/take-stacks.ts
const TOOLS = [
	EU_STACK,
	GDB,
	LLDB
];
function installedTools() {
	return TOOLS.flatMap((tool) => {
		const program = tool === EU_STACK && !canSymbolize() ? void 0 : findTool(tool.name);
		return program === void 0 ? [] : {
			...tool,
			program
		};
	});
}
async function takeStacks(target, mappings, signal) {
	let best = [];
	for (const tool of installedTools()) {
		const output = await askTool([tool.program, ...tool.argumentsFor(target)], signal);
		const threads = placeThreads(tool.threadsIn(output), mappings);
		if (isUnwound(threads, mappings)) return threads;
		if (best.length === 0) best = threads;
	}
	return best;
}
function placeThreads(threads, mappings) {
	return threads.map(({ id, frames }) => ({
		id,
		frames: placeFrames(frames, mappings)
	}));
}
function isUnwound(threads, mappings) {
	const isAllSystem = mappings.every(({ path }) => isSystemModule(path));
	return threads.some(({ frames }) => frames.some(({ module, file }) => isAllSystem || (module ? !isSystemModule(module.path) : file)));
}
Object.defineProperty(exports, "Knowledge", {
	enumerable: true,
	get: function() {
		return Knowledge;
	}
});
Object.defineProperty(exports, "allowsCores", {
	enumerable: true,
	get: function() {
		return allowsCores;
	}
});
Object.defineProperty(exports, "canSymbolize", {
	enumerable: true,
	get: function() {
		return canSymbolize;
	}
});
Object.defineProperty(exports, "findCoreFiles", {
	enumerable: true,
	get: function() {
		return findCoreFiles;
	}
});
Object.defineProperty(exports, "installedTools", {
	enumerable: true,
	get: function() {
		return installedTools;
	}
});
Object.defineProperty(exports, "isSystemModule", {
	enumerable: true,
	get: function() {
		return isSystemModule;
	}
});
Object.defineProperty(exports, "isUnwound", {
	enumerable: true,
	get: function() {
		return isUnwound;
	}
});
Object.defineProperty(exports, "openCore", {
	enumerable: true,
	get: function() {
		return openCore;
	}
});
Object.defineProperty(exports, "parseMappings", {
	enumerable: true,
	get: function() {
		return parseMappings;
	}
});
Object.defineProperty(exports, "placeFrame", {
	enumerable: true,
	get: function() {
		return placeFrame;
	}
});
Object.defineProperty(exports, "placeThreads", {
	enumerable: true,
	get: function() {
		return placeThreads;
	}
});
Object.defineProperty(exports, "projectFiles", {
	enumerable: true,
	get: function() {
		return projectFiles;
	}
});
Object.defineProperty(exports, "readProc", {
	enumerable: true,
	get: function() {
		return readProc;
	}
});
Object.defineProperty(exports, "removeCoreFile", {
	enumerable: true,
	get: function() {
		return removeCoreFile;
	}
});
Object.defineProperty(exports, "symbolize", {
	enumerable: true,
	get: function() {
		return symbolize;
	}
});
Object.defineProperty(exports, "takeStacks", {
	enumerable: true,
	get: function() {
		return takeStacks;
	}
});
Object.defineProperty(exports, "toolEnvironment", {
	enumerable: true,
	get: function() {
		return toolEnvironment;
	}
});
