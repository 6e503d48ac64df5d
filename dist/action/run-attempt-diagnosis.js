const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
const require_index = require("./index.js");
let node_fs = require("node:fs");
let node_os = require("node:os");
let node_timers_promises = require("node:timers/promises");
const require_take_stacks = require("./diagnose-stacks-take-stacks.js");
const require_checker_marks = require("./text-checker-marks.js");
node_path = require_rolldown_runtime.__toESM(node_path, 1);
node_fs = require_rolldown_runtime.__toESM(node_fs, 1);
node_os = require_rolldown_runtime.__toESM(node_os, 1);
// src/diagnose/findings.ts
const NOTHING = {
	notes: [],
	stack: []
};
// src/diagnose/rerun.ts
const TOOL_ALLOWANCE_MS = 2e4;
const POLL_MS = 50;
const LONGEST_RERUN_MS = 3e5;
const COMPARED_BYTES = 65536;
async function rerunWith({ launch, stage, signal }, wrap, interrupts = false) {
	if (signal?.aborted) return void 0;
	const stages = launch.stages.map((each, index) => {
		const redirections = each.redirections?.map((redirection) => redirection.mode === "write" || redirection.mode === "append" ? {
			...redirection,
			path: node_os.default.devNull
		} : redirection);
		return index === stage ? wrap({
			...each,
			redirections
		}) : {
			...each,
			redirections
		};
	});
	const { execution, ended } = await require_index.Execution.start((await require_index.chooseLauncher()).launcher, {
		stages,
		cwd: launch.cwd,
		input: launch.input,
		inputFile: launch.inputFile,
		umask: launch.umask,
		merge: launch.merge,
		timeoutMs: interrupts ? 1 : Math.min(2 * launch.timeoutMs, LONGEST_RERUN_MS) + TOOL_ALLOWANCE_MS,
		beforeTimeout: interrupts ? (leaders) => interrupt(leaders[stage] ?? 0, Math.min(launch.timeoutMs, LONGEST_RERUN_MS), signal) : void 0,
		retention: {
			headBytes: COMPARED_BYTES,
			tailBytes: 0
		},
		signal
	});
	return ended.finally(() => execution.dispose());
}
function printedTheSame(first, second) {
	return ["stdout", "stderr"].every((stream) => {
		const [left = "", right = ""] = [first, second].map((ending) => ending[stream].head.toString("latin1", 0, COMPARED_BYTES).replace(/ *\(core dumped\)|0x[\da-f]+|[\d\s]+/g, ""));
		const length = first[stream].head.length < COMPARED_BYTES ? 1e400 : left.length / 2;
		return left.slice(0, length) === right.slice(0, length);
	});
}
async function interrupt(tool, afterMs, signal) {
	const deadline = require_index.nowMs() + afterMs + 2 * TOOL_ALLOWANCE_MS;
	let leftMs = afterMs;
	while (require_index.nowMs() < deadline && !signal?.aborted) {
		const members = require_index.findMembers({ leaders: [tool] }) ?? [];
		if (!members.includes(tool)) return;
		const youngest = members.at(-1) ?? tool;
		const isRunning = /^State:\s*[RSD][^]*^TracerPid:\s*[1-9]/m.test(require_take_stacks.readProc(`${youngest}/status`));
		await (0, node_timers_promises.setTimeout)(POLL_MS);
		if (!isRunning || leftMs <= 0) continue;
		leftMs -= POLL_MS;
		if (leftMs <= 0) require_index.send(youngest, "SIGINT");
	}
}
// src/diagnose/valgrind.ts
async function logOfValgrindRerun(rerun) {
	const { stages, cwd } = rerun.launch;
	const valgrind = require_index.findProgram("valgrind", cwd, stages[rerun.stage]?.env ?? {});
	if (valgrind === void 0) return "";
	return require_index.withScratchFolder(async (folder) => {
		const log = node_path.default.join(folder, "log");
		const options = [
			"--quiet",
			"--fullpath-after=",
			`--log-file=${log}`
		];
		await rerunWith(rerun, (stage) => ({
			...stage,
			argv: [
				valgrind,
				...options,
				...stage.argv
			]
		}));
		return node_fs.default.existsSync(log) ? node_fs.default.readFileSync(log, "utf8") : "";
	});
}
// src/diagnose/footprint.ts
function footprintOf({ launch }, fromMs, toMs) {
	const spared = [
		...launch.stages.flatMap(({ redirections = [] }) => redirections).flatMap((each) => "path" in each && require_index.statOf(node_path.default.resolve(launch.cwd, each.path)) || []),
		node_fs.default.fstatSync(1),
		node_fs.default.fstatSync(2)
	];
	const written = new Map();
	for (const file of require_take_stacks.projectFiles(launch.cwd)) {
		const stats = require_index.statOf(file);
		const timeMs = Math.floor(stats?.mtimeMs ?? 0);
		if (!stats || timeMs <= fromMs || timeMs > toMs) continue;
		if (!/^core(\.\d+)?$/.test(node_path.default.basename(file)) && !spared.some(({ dev, ino }) => dev === stats.dev && ino === stats.ino)) written.set(file, stats.mtimeMs);
	}
	return written;
}
function wasWrittenAgain(footprint) {
	return [...footprint].every(([file, timeMs]) => (require_index.statOf(file)?.mtimeMs ?? 0) > timeMs);
}
// src/diagnose/stacks/debugger-run.ts
async function runUnderDebugger(rerun, signal, isScript = false) {
	const tool = require_take_stacks.installedTools().find(({ runner }) => runner);
	const runner = tool?.runner;
	if (tool === void 0 || runner === void 0) return void 0;
	return require_index.withScratchFolder(async (folder) => {
		const [script, log] = [node_path.default.join(folder, "run"), node_path.default.join(folder, "log")];
		const second = await rerunWith(rerun, ({ argv, env, redirections }) => {
			const assignments = Object.entries(env).map(([name, value]) => `${name}=${value}`);
			const command = require_index.quoteWords([
				"exec",
				"/usr/bin/env",
				"-i",
				...assignments,
				...argv
			]);
			const streams = runner.passesDescriptors ? "<&3 >&4 2>&5 3<&- 4>&- 5>&-" : "<\"$1/3\" >>\"$1/4\" 2>>\"$1/5\"";
			node_fs.default.writeFileSync(script, require_index.encodeText(`${command} ${streams}\n`));
			const options = runner.argumentsFor(signal, folder, isScript);
			const words = [
				tool.program,
				...options,
				"/bin/sh",
				script
			];
			return {
				argv: [
					"/bin/sh",
					"-c",
					`exec 3<&0 4>&1 5>&2 </dev/null >${require_index.quoteWords([log])} 2>&1; exec "$@" /proc/$$/fd`,
					"sh",
					...words
				],
				env: require_take_stacks.toolEnvironment(),
				redirections
			};
		}, signal === void 0);
		const output = node_fs.default.existsSync(log) ? node_fs.default.readFileSync(log, "utf8") : "";
		return {
			...runner.outcomeIn(output, signal),
			tool: tool.name,
			isSameOutput: second !== void 0 && printedTheSame(rerun.first, second),
			threads: signal ? [] : tool.threadsIn(output)
		};
	});
}
// src/diagnose/stacks/fold.ts
const MIN_TURNS = 3;
const MAX_LENGTH = 40;
function findCycle(frames) {
	const keys = frames.map(({ function: name, file, line, address }) => file ? `${file}:${line}` : `${name} ${address}`);
	let best;
	for (let length = 1; length <= MAX_LENGTH; length++) {
		let start = 0;
		for (let at = 0; at + length <= keys.length; at++) {
			if (keys[at] === keys[at + length]) continue;
			const turns = Math.floor((at - start) / length) + 1;
			const isLonger = (turns - 1) * length > (best ? best.turns * best.length : 0);
			if (turns >= MIN_TURNS && isLonger) best = {
				start,
				length,
				turns
			};
			start = at + 1;
		}
	}
	return best;
}
function stackLines(frames, describe, maxLines) {
	const lines = frames.map((frame, depth) => `#${depth} ${describe(frame)}`);
	const cycle = findCycle(frames);
	if (cycle) {
		const { start, length, turns } = cycle;
		const repeated = (turns - 1) * length;
		const isCut = start + (turns + 1) * length > frames.length;
		const which = length === 1 ? `#${start} repeats` : `#${start} to #${start + length - 1} repeat`;
		lines.splice(start + length, isCut ? 1e400 : repeated, `\u2026 ${which} at least ${turns - 1} more times`);
	}
	return lines.slice(0, Math.max(maxLines, cycle && cycle.start < maxLines ? cycle.start + cycle.length + 1 : 0));
}
// src/diagnose/stacks/interpret.ts
const NULL_BYTES = 65536n;
const PROBE_BYTES = 65536n;
const DEEP_FRAMES = 48;
function meaningOf$2({ signal, trap, stackPointer, isOffStack }) {
	const address = signal === "SIGSEGV" ? trap?.address : void 0;
	if (address === void 0) return void 0;
	if (address < NULL_BYTES) return "nullPointer";
	return stackPointer !== void 0 && address <= stackPointer && stackPointer - address < PROBE_BYTES || isOffStack ? "stackOverflow" : void 0;
}
function blamedFrames(frames, { trap, blocked = [] }) {
	const handlerEnd = frames.findLastIndex(({ isSignalFrame }) => isSignalFrame);
	const isForAnother = blocked.length > 0 && !blocked.some((signal) => require_index.CRASH_SIGNALS.has(signal));
	return handlerEnd < 0 || trap || isForAnother ? frames : frames.slice(handlerEnd + 1);
}
function looksLikeOverflow(frames, { signal, trap, isOffStack }, innermost) {
	const cycle = findCycle(frames);
	if (signal !== "SIGSEGV" || trap && isOffStack !== void 0 || cycle === void 0) return false;
	if (cycle.turns * cycle.length < DEEP_FRAMES) return false;
	const { frame, source } = innermost;
	const text = source[(frame.line ?? 0) - 1] ?? "";
	return frames.indexOf(frame) >= cycle.start || /^(?:\w.*)?\{\s*$/.test(text);
}
// src/diagnose/sources/evidence.ts
const NOT_NAMES = /^(?:operator|const|volatile|lambda|closure|func\d+|anonymous|namespace)$/;
const COMMENTS_AND_LITERALS = /\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])'/g;
const MAX_FUNCTION_LINES = 5e3;
function encloses(source, name, line) {
	const word = plainName(name);
	if (word === void 0) return false;
	const code = source.slice(Math.max(0, line - MAX_FUNCTION_LINES), line + 1).join("\n").replace(COMMENTS_AND_LITERALS, (text) => text.replace(/[^\n]+/g, " "));
	const lines = code.split("\n");
	const index = Math.min(line, MAX_FUNCTION_LINES) - 1;
	const start = lines.slice(0, index).reduce((sum, text) => sum + text.length + 1, 0);
	const end = start + (lines[index]?.length ?? 0);
	return [...code.slice(0, end).matchAll(new RegExp(`(?<![\\w.]|->)${require_index.escapeRegex(word)}\\b`, "g"))].slice(-100).some((mention) => endOfBody(code, mention.index) >= start);
}
function endOfBody(code, from) {
	let [parentheses, braces] = [0, 0];
	for (let at = from; at < code.length; at++) {
		const character = code[at];
		if (braces === 0) parentheses += Number(character === "(") - Number(character === ")");
		if (parentheses < 0 || braces + parentheses === 0 && (character === ";" || character === "}")) return -1;
		if (parentheses > 0) continue;
		if (character === "{") braces++;
		if (character === "}" && --braces === 0 && !/^\s*[,{]/.test(code.slice(at + 1, at + 80))) return at;
	}
	return braces > 0 ? code.length : -1;
}
function plainName(name) {
	let bare = name.replace(/ \[with .*|\.(?:constprop|isra|part|cold|lto_priv)\b.*|^__\w+_MOD_/, "");
	for (let last = ""; last !== bare;) {
		last = bare;
		bare = bare.replace(/<[^<>]*>|\([^()]*\)|\{[^{}]*\}|\[[^[\]]*\]/g, "");
	}
	return bare.match(/(?<![$\w])[A-Za-z_]\w*/g)?.findLast((word) => !NOT_NAMES.test(word));
}
// src/diagnose/sources/locate.ts
const MAX_SOURCE_BYTES = 16777216;
const SYSTEM_SOURCE = /^\/(?:usr\/(?:include|lib|local\/(?:include|lib|go)|share)|rustc)\//;
async function locateFrames(frames, where) {
	const spellings = frames.map((frame) => spellingsOf(frame, where.cwd));
	const files = await where.own.named(spellings.flat().map((file) => node_path.default.basename(file)));
	const sources = new Map();
	const read = (file) => sources.get(file) ?? sources.set(file, linesOf(file)).get(file) ?? [];
	const located = frames.map((frame, index) => {
		for (const name of spellings[index] ?? []) {
			const [file, ...others] = ownFilesFor(name, frame, files, where, read).filter((each) => (frame.line ?? 0) <= read(each).length);
			if (file) return {
				frame,
				path: file,
				source: read(file),
				isAmbiguous: others.length > 0
			};
		}
	});
	for (let index = frames.length - 2; index >= 0; index--) {
		const [callee, caller] = [frames[index], frames[index + 1]];
		if (callee?.file === caller?.file && !node_path.default.isAbsolute(callee?.file ?? "") && !callee?.fits && !callee?.isFromCwd && !located[index + 1] && /^\w+$/.test(caller?.function ?? "")) located[index] = void 0;
	}
	return located;
}
function spellingsOf({ file, line, mayFollowPrompt }, cwd) {
	if (!file || line === void 0) return [];
	const names = [0, ...mayFollowPrompt ? Array.from(file, (_, index) => index).slice(-300) : []].filter((cut) => !/[\w.]\/\S*$|^\/\S*$/.test(file.slice(0, cut))).map((cut) => file.slice(cut));
	const existing = names.find((name) => require_index.statOf(node_path.default.resolve(cwd, name))?.isFile());
	if (existing) return [node_path.default.isAbsolute(existing) ? require_index.realPathOf(existing) : existing];
	return names.filter((name) => !/[\w./-]$/.test(file.slice(0, -name.length)));
}
function ownFilesFor(name, frame, files, { own, cwd, folders, words }, read) {
	const namesakes = [...new Set(files)].filter((file) => node_path.default.basename(file) === node_path.default.basename(name));
	if (namesakes.length === 0) return [];
	const isAbsolute = node_path.default.isAbsolute(name);
	const tail = node_path.default.normalize(name).replace(/^(\.\.[/\\])+/, "");
	const similar = namesakes.filter((file) => isAbsolute ? tail.endsWith(file.slice(own.top.length)) : file.endsWith(node_path.default.sep + tail));
	const isNamed = words?.some((word) => node_path.default.resolve(cwd, word) === node_path.default.resolve(cwd, name)) ?? true;
	const exact = (isAbsolute || frame.isFromCwd && (isNamed || similar.length <= 1)) && realFile(node_path.default.resolve(cwd, name));
	if (exact) {
		if (namesakes.includes(exact)) return [exact];
		const text = read(exact).join("\n");
		return namesakes.filter((file) => read(file).join("\n") === text);
	}
	if (SYSTEM_SOURCE.test(name)) return [];
	const fitting = similar.filter((file) => frame.fits?.(read(file)) ?? encloses(read(file), frame.function ?? "", frame.line ?? 0));
	const near = frame.isFromCwd ? [] : [cwd, ...folders].map((folder) => realFile(node_path.default.resolve(folder, name)));
	const nearby = fitting.filter((file) => near.includes(file));
	return nearby.length === 1 ? nearby : fitting;
}
function realFile(file) {
	return require_index.statOf(file)?.isFile() ? require_index.realPathOf(file) : void 0;
}
function linesOf(file) {
	try {
		if ((require_index.statOf(file)?.size ?? 0) > MAX_SOURCE_BYTES) return [];
		return require_index.decodeBytes(node_fs.default.readFileSync(require_index.systemPath(file))).split(/\r?\n/);
	} catch {
		return [];
	}
}
// src/diagnose/inquiry/sites.ts
const STACK_LINES = 16;
const MAX_WORDS = 20;
const MAX_NAME_LENGTH = 200;
const MAX_SOURCE_LENGTH = 160;
const MEANINGS = {
	nullPointer: "null pointer dereference",
	stackOverflow: "stack overflow"
};
async function locate(frames, { run, cwd, folders, words }) {
	if (!frames.some(({ file }) => file)) return [];
	const own = await require_take_stacks.Knowledge.of(run).ownFiles(folders[0]);
	const named = (words ?? []).slice(0, MAX_WORDS).flatMap((word) => [word, node_path.default.dirname(word)]).map((word) => node_path.default.resolve(cwd, word));
	return locateFrames(frames, {
		own,
		cwd,
		words,
		folders: [...new Set([
			...folders,
			...named,
			run.root
		])]
	});
}
async function findSite(frames, scene, meaning) {
	const located = await locate(frames, scene);
	const cycle = meaning === "stackOverflow" ? findCycle(frames) : void 0;
	const site = located.slice(cycle?.start).find(Boolean) ?? located.find(Boolean);
	return site?.frame.line && !site.isAmbiguous ? site : void 0;
}
function crashSite({ frame, path: file, source }, cause, scene) {
	const { secrets, run, isHidden } = scene;
	const line = frame.line ?? 0;
	const word = isHidden ? plainName(frame.function ?? "") : void 0;
	const name = isHidden ? source.join("\n").match(/\w+/g)?.find((each) => each === word) : frame.function;
	return {
		cause: secrets.present(cause),
		file: require_index.displayPath(run.root, file),
		line,
		function: name && secrets.present(name, MAX_NAME_LENGTH),
		source: isHidden ? void 0 : secrets.present(source[line - 1]?.trim().replaceAll("	", " ") ?? "", MAX_SOURCE_LENGTH)
	};
}
function siteText(verb, site) {
	return `${verb}${site.function ? ` in ${site.function}` : ""} at ${site.file}:${site.line}`;
}
function sourceText({ line, source }) {
	return source ? [`${line} | ${source}`] : [];
}
function meaningText(meaning) {
	const text = meaning && MEANINGS[meaning];
	return text ? [text] : [];
}
async function guessNote({ run, folders }) {
	const { isFromGit } = await require_take_stacks.Knowledge.of(run).ownFiles(folders[0]);
	return isFromGit ? [] : ["this line is a guess: git could not say which files are the project\u2019s"];
}
function describeStack(frames, { run }) {
	const shown = (file) => file.startsWith(run.root + node_path.default.sep) ? require_index.displayPath(run.root, file) : file;
	const describe = ({ function: name = "??", file, line, module, isSignalFrame }) => {
		if (isSignalFrame) return "<signal handler called>";
		if (file) return `${name} at ${shown(file)}${line ? `:${line}` : ""}`;
		return module ? `${name} in ${node_path.default.basename(module.path)}` : name;
	};
	return stackLines(frames, describe, STACK_LINES);
}
function missingLineHint(frames) {
	if (frames.some(({ line }) => line === 0)) return "the optimiser left no line for this code; build with -O0 or -Og";
	const none = "no frame of the stack is in a file of this repository";
	const built = frames.filter(({ module }) => module === void 0 || !require_take_stacks.isSystemModule(module.path));
	if (built.length === 0) return none;
	return built.some(({ module, file }) => module ? file : file?.startsWith("/")) ? `${none}; those that git ignores do not count` : `${none}; build with -g to add debug information`;
}
// src/diagnose/inquiry/crash.ts
const INSTALL_GDB = "install gdb (apt-get install gdb)";
async function describeRemains(remains, fatal, scene) {
	const { fault, threads, mappings, programCounter } = remains;
	const at = (address, isInterrupted) => address === void 0 ? [] : [require_take_stacks.placeFrame({ address }, mappings, isInterrupted)];
	if (fault.jump) {
		const found = await describeCrash(at(fault.jump.from, false), fault, fatal, scene);
		if (found.crash ?? fault.jump.from) return found;
		return {
			...NOTHING,
			notes: ["it jumped to where there is no code: a pointer to a function, or the stack, was overwritten"]
		};
	}
	const isEnough = fault.trap && meaningOf$2(fault) !== "stackOverflow";
	const found = await describeCrash(threads[0]?.frames ?? (isEnough ? at(programCounter, true) : []), fault, fatal, scene);
	if (!found.hint) return found;
	if (threads.length === 0) return {
		...found,
		hint: `to read the core, ${INSTALL_GDB}, elfutils or lldb`
	};
	return threads[0]?.frames.every(({ file }) => !file) && !require_take_stacks.canSymbolize() ? {
		...found,
		hint: "for the line, install addr2line (apt-get install binutils), and build with -g"
	} : found;
}
async function crashOfRerun(rerun, firstStartedAt, signal, fatal, scene) {
	const written = footprintOf(rerun, firstStartedAt, scene.suspects.endedAt);
	const { status } = scene;
	const second = await runUnderDebugger(rerun, signal, status.kind === "exited");
	if (second === void 0) return {
		...NOTHING,
		hint: `no core could be had; to find the line by a second run, ${INSTALL_GDB}`
	};
	const said = `no core could be had, so the command was run again under ${second.tool}`;
	if (!(second.ending === (status.kind === "exited" ? status.code : signal) && second.isSameOutput && wasWrittenAgain(written)) || second.deaths.length === 0) return {
		...NOTHING,
		notes: [`${said}; it did not die in the same way, so there is no line`]
	};
	const described = await Promise.all(second.deaths.map(({ frames, fault }) => describeCrash(frames, fault, fatal, scene)));
	const found = described.find(({ crash }) => crash) ?? described[0] ?? NOTHING;
	return {
		...found,
		notes: [...found.notes, said]
	};
}
async function describeCrash(raw, fault, fatal, scene) {
	if (fault.isFromOutside) return {
		...NOTHING,
		notes: [`another process sent the ${fault.signal}, so no line is to blame`]
	};
	const frames = await require_take_stacks.symbolize(raw, scene.run.signal);
	const blamed = blamedFrames(frames, fault);
	const innermost = await findSite(blamed, scene);
	const isDeep = innermost && looksLikeOverflow(blamed, fault, innermost);
	const meaning = meaningOf$2(fault) ?? fatal?.meaning ?? (isDeep ? "stackOverflow" : void 0);
	const site = meaning === "stackOverflow" ? await findSite(blamed, scene, meaning) : innermost;
	const stack = describeStack(frames, scene);
	const notes = fatal ? [fatal.cause] : [];
	notes.push(...meaningText(meaning));
	if (site === void 0) return {
		notes,
		stack,
		hint: missingLineHint(blamed)
	};
	const signal = require_index.findSignal(fault.signal);
	const death = signal && scene.status.kind !== "signaled" ? require_index.signaled(signal) : scene.status;
	const crash = crashSite(site, [require_index.describeStatus(death), ...notes].join("; "), scene);
	const child = scene.status.kind === "signaled" ? "" : `: ${require_index.describeStatus(death)}`;
	return {
		notes: [
			siteText("crashed", crash) + child,
			...notes,
			...sourceText(crash)
		],
		stack,
		crash
	};
}
// src/diagnose/inquiry/remains.ts
async function findRemains(wanted, scene, watch) {
	const { run, cwd } = scene;
	const known = require_take_stacks.Knowledge.of(run);
	const isWanted = ({ fault, pid, mappings }) => mappings.length > 0 && (wanted.signal ?? fault.signal) === fault.signal && (!wanted.isDumped || pid === (wanted.pid ?? pid));
	const opened = [];
	try {
		const isLikely = watch ? watch.hasForked || wanted.isDumped : known.keepsCores || wanted.isDumped || scene.output.includes("core dumped");
		for (const trees of isLikely ? [[], [cwd, run.root]] : [[]]) {
			if (watch) watch.findCores(trees);
			else opened.push(...require_take_stacks.findCoreFiles(known.pattern, wanted, {
				folders: [cwd],
				trees
			}));
			const cores = (watch?.cores ?? opened).filter(isWanted);
			const core = cores.find(({ pid }) => pid === wanted.pid) ?? cores[0];
			if (core) return {
				...await fromCore(core, [], run.signal),
				kept: watch?.removesCores ? void 0 : core.path
			};
		}
	} finally {
		for (const core of opened) core.close();
	}
	const journal = wanted.signal ? known.coredumpctl : void 0;
	const entry = await journal?.waitFor(wanted);
	if (journal === void 0 || entry === void 0) return void 0;
	return require_index.withScratchFolder(async (folder) => {
		const core = await journal.dump(entry, wanted, folder);
		try {
			return core ? await fromCore(core, entry.threads, run.signal) : fromEntry(entry);
		} finally {
			core?.close();
		}
	});
}
async function fromCore(core, unwound, signal) {
	const { fault, mappings, programCounter, handle, executable, threadId } = core;
	let threads = require_take_stacks.placeThreads(unwound, mappings);
	if (!require_take_stacks.isUnwound(threads, mappings)) threads = await require_take_stacks.takeStacks({
		kind: "core",
		core: handle,
		executable
	}, mappings, signal);
	const first = threads.find(({ id }) => id === threadId) ?? {
		id: threadId,
		frames: []
	};
	return {
		fault,
		threads: threads.length > 0 ? [first, ...threads.filter((thread) => thread !== first)] : [],
		mappings,
		programCounter
	};
}
function fromEntry({ signal, threads, mappings }) {
	return {
		fault: {
			signal,
			jump: threads[0]?.frames[0]?.address === 0n ? {} : void 0
		},
		threads: require_take_stacks.placeThreads(threads, mappings),
		mappings
	};
}
// src/diagnose/inquiry/hang.ts
const MAX_THREADS = 64;
const MAX_PLACES = 8;
const WAITS = /futex|wait|sleep|poll|select|pause|read|recv|accept|lock|join|syscall|suspend/;
const JOINS = /join\b|\bwait(?:pid|id|4)? *\((?:NULL|0|&|-1|\w*pid|child)/;
const LOCKS = /lock/i;
async function whereItHung(scene, watch) {
	const processes = [];
	for (const stuck of watch.stuck) {
		const wanted = {
			...scene.suspects,
			pid: stuck.pid,
			signal: stuck.dumpedBy,
			isDumped: true
		};
		const remains = stuck.dumpedBy ? await findRemains(wanted, scene, watch) : void 0;
		processes.push({
			...stuck,
			threads: remains?.threads ?? stuck.threads
		});
	}
	if (processes.some(({ threads }) => threads.length > 0)) return describeHang(processes, scene);
	if (watch.stuck.some(({ isSystem }) => isSystem)) return NOTHING;
	const second = scene.rerun && await runUnderDebugger(scene.rerun);
	if (second === void 0) return scene.rerun ? {
		...NOTHING,
		hint: `to find where it hung, ${INSTALL_GDB}`
	} : NOTHING;
	const { threads, tool, ending } = second;
	const said = `no stack could be taken, so the command was run again under ${tool}`;
	if (threads.length === 0) {
		const outcome = ending === void 0 ? "that gave none either" : "it did not hang again";
		return {
			...NOTHING,
			notes: [`${said}; ${outcome}`]
		};
	}
	const spins = ({ frames: [top] }) => !WAITS.test(top?.function ?? "wait");
	const found = await describeHang([{
		threads,
		spinning: threads.filter(spins).map(({ id }) => id)
	}], scene);
	return {
		...found,
		notes: [...found.notes, said]
	};
}
async function describeHang(processes, scene) {
	const places = [];
	for (const { threads, spinning } of processes) {
		const busy = threads.filter(({ id }) => spinning.includes(id));
		for (const thread of (busy.length > 0 ? busy : threads).slice(0, MAX_THREADS)) {
			const frames = await require_take_stacks.symbolize(thread.frames, scene.run.signal);
			places.push({
				frames,
				site: await findSite(frames, scene),
				isSpinning: busy.length > 0
			});
		}
	}
	const located = places.filter(({ site }) => site).sort((a, b) => rankOf(a) - rankOf(b));
	const [first] = located;
	const cause = require_index.describeStatus(scene.status);
	const sites = located.filter(({ isSpinning }) => isSpinning === first?.isSpinning).flatMap(({ site }) => site ? crashSite(site, cause, scene) : []);
	const [crash, ...others] = [...new Map(sites.map((site) => [`${site.file}:${site.line}`, site])).values()].slice(0, MAX_PLACES);
	const frames = (first ?? places[0])?.frames ?? [];
	const stack = describeStack(frames, scene);
	if (crash === void 0) return {
		notes: [],
		stack,
		hint: missingLineHint(frames)
	};
	const verb = first?.isSpinning ? "another thread spins" : "another thread waits";
	return {
		notes: [
			siteText("hung", crash),
			...sourceText(crash),
			...others.flatMap((site) => [siteText(verb, site), ...sourceText(site)])
		],
		stack,
		crash: others.length > 0 ? {
			...crash,
			others
		} : crash
	};
}
function rankOf({ site, frames, isSpinning }) {
	if (isSpinning) return 0;
	const text = [...frames.slice(0, site && frames.indexOf(site.frame)).map((frame) => frame.function), site?.source[(site.frame.line ?? 0) - 1]].join("\n");
	if (JOINS.test(text)) return 3;
	return LOCKS.test(text.replaceAll("clock", "")) ? 1 : 2;
}
// src/diagnose/readers/public-cause.ts
const FAULTS = [
	"(?:heap|stack|global)-buffer-(?:over|under)flow",
	"(?:heap|stack)-use-after-(?:free|return|scope)",
	"stack-overflow|double-free|SEGV|FPE|detected memory leaks|data race",
	"signed integer overflow|division by zero|Invalid (?:read|write|free)"
].join("|");
const KNOWN_CAUSE = new RegExp(`^(?:(?:Address|Leak|Memory|Thread|UndefinedBehavior)Sanitizer|valgrind|helgrind)(?:: (?:${FAULTS}))?`);
function publicCause({ name, cause }) {
	return KNOWN_CAUSE.exec(cause)?.[0] ?? name;
}
// src/diagnose/readers/reader.ts
const PASSED_ON = /^g?make(\[\d+\])?: \*\*\* /;
function returns(after, ...codes) {
	return ({ code = 0 }) => codes.includes(code) || code !== 0 && after.some((line) => PASSED_ON.test(line));
}
function aborts({ signal }) {
	return signal === "SIGABRT";
}
function fails({ code }) {
	return code !== 0;
}
function isSilent(lines) {
	return lines.every((line) => line.trim() === "" || PASSED_ON.test(line));
}
function takeWhile(lines, isTaken) {
	const end = lines.findIndex((line) => !isTaken(line));
	return lines.slice(0, end < 0 ? void 0 : end);
}
function firstRun(lines, pattern) {
	const start = lines.findIndex((line) => pattern.test(line));
	return start < 0 ? [] : takeWhile(lines.slice(start), (line) => pattern.test(line));
}
function lineMatches(line, pattern) {
	return (source) => pattern.test(source[line - 1] ?? "");
}
function lineIs(line, text) {
	return (source) => source[line - 1]?.trim() === text.trim();
}
// src/diagnose/readers/c-library.ts
const ASSERTIONS = [
	/(?:^|: )(?<file>(?:[A-Z]:)?[^:]+):(?<line>\d+): (?<name>.+?): Assertion [`'\u2018](?<condition>.*)['\u2019] failed\.$/,
	/Assertion failed: (?<condition>.*) \((?<file>[^:]+): (?<name>.+): (?<line>\d+)\)$/,
	/Assertion failed: \((?<condition>.*)\), function (?<name>.+), file (?<file>.+), line (?<line>\d+)\.$/
];
const MAX_ASSERTION_LINES = 8;
const COMMENT = /\/\*[^"]*?\*\/|\/\/[^"]*$/g;
const ASSERTION = {
	name: "assertion failed",
	mark: /Assertion (?:[`'\u2018]|failed: )/,
	read({ line: text }) {
		const groups = ASSERTIONS.map((form) => form.exec(text)?.groups).find(Boolean);
		if (groups === void 0) return void 0;
		const { file, name = "", condition = "" } = groups;
		const line = Number(groups.line);
		return {
			cause: `assertion failed: ${condition}`,
			frames: [{
				function: name,
				file,
				line,
				fits: asserts(line, name, condition)
			}],
			explains: aborts,
			isAlwaysFault: true
		};
	}
};
const GLIBC = {
	name: "glibc found memory corrupted",
	mark: /((?:free|malloc|realloc|munmap_chunk|malloc_consolidate)\(\): (?:invalid|double|corrupt|unaligned|unsorted|mismatch|memory|too many|smallbin|largebin).*|double free or corruption \(.*\)|corrupted (?:size vs\. prev_size|double-linked list).*)$|\*\*\* ((?:stack smashing|buffer overflow) detected) \*\*\*/,
	read({ line }) {
		const [, heap, stack] = this.mark.exec(line) ?? [];
		return {
			cause: `glibc: ${heap ?? stack}`,
			frames: [],
			explains: aborts,
			isAlwaysFault: true
		};
	}
};
const CPP_EXCEPTION = {
	name: "uncaught C++ exception",
	mark: /terminate called after throwing an instance of '(.*)'$|terminating (?:with|due to) uncaught exception of type (.*)/,
	read({ line, after: [next = ""] }) {
		const [, gnuType, llvmType] = this.mark.exec(line) ?? [];
		const what = /^ +what\(\): +(.*)/.exec(next)?.[1];
		return {
			cause: [
				this.name,
				gnuType ?? llvmType,
				what
			].filter(Boolean).join(": "),
			frames: [],
			explains: aborts,
			isAlwaysFault: true
		};
	}
};
function asserts(line, name, condition) {
	const squeeze = (lines) => lines.map((text) => text.replace(COMMENT, "")).join("").replace(/\s/g, "");
	return (source) => {
		const before = squeeze(source.slice(Math.max(0, line - MAX_ASSERTION_LINES), line - 1));
		const own = squeeze(source.slice(line - 1, line));
		const around = before + own + squeeze(source.slice(line, line + MAX_ASSERTION_LINES));
		const call = `assert(${squeeze([condition])})`;
		const at = around.indexOf(call, before.length - call.length + 1);
		if (at >= 0 && at < before.length + own.length) {
			const word = plainName(name) ?? "";
			return /^Test|_/.test(word) && /^[A-Z_]+\(/m.test(source.join("\n")) || source.some((text) => text.includes(word));
		}
		return /\b(?:[A-Z_][A-Z\d_]+|\w+assert\w*|assert\w+|\w*check\w*) *\(/.test(source[line - 1] ?? "") && encloses(source, name, line);
	};
}
// src/diagnose/readers/fortran.ts
const HEADER$2 = /Fortran runtime error: .*|ERROR STOP\b.*|Error allocating \d+ bytes.*|Program received signal (SIG\w+).*/;
const FORTRAN = {
	name: "Fortran runtime error",
	mark: HEADER$2,
	read({ line, before, after }) {
		const [cause = "", signal] = HEADER$2.exec(line) ?? [];
		const start = after.slice(0, 4).findIndex((each) => /Backtrace(?: for this error)?:$/.test(each));
		const stack = start < 0 ? [] : framesIn$5(after.slice(start + 1));
		const [, number, file] = /At line (\d+) of file (.+?)(?: \(unit = .*)?$/.exec(before.at(-1) ?? "") ?? [];
		if (start < 0 && file === void 0) return void 0;
		const place = {
			file,
			line: Number(number),
			fits: lineMatches(Number(number), /^[^!]*[=(*]/)
		};
		const isInStack = stack.some((frame) => frame.line === place.line);
		return {
			cause,
			frames: file && !isInStack ? [place, ...stack] : stack,
			explains: (death) => {
				if (signal) return death.signal === signal;
				return cause.startsWith("ERROR STOP") ? Boolean(death.code) : returns(after, 1, 2)(death);
			}
		};
	}
};
function framesIn$5(lines) {
	return lines.flatMap((text, index) => {
		const [, file, line] = /^\tat (.+):(\d+)$/.exec(text) ?? [];
		const name = /^#\d+ +0x\w+ in (.*)/.exec(lines[index - 1] ?? "")?.[1];
		return file ? {
			function: name,
			file,
			line: Number(line)
		} : [];
	});
}
// src/diagnose/readers/go.ts
const GOROUTINE = /^goroutine \d+ .*\]:$/;
const HEADER$1 = /(?:panic|fatal error): .*/;
const GO = {
	name: "Go panic",
	mark: HEADER$1,
	read({ line, after }) {
		const start = after.findIndex((each) => GOROUTINE.test(each));
		if (start < 0 || line.startsWith("	")) return void 0;
		const frames = framesIn$4(takeWhile(after.slice(start + 1), (each) => each !== ""));
		const cause = HEADER$1.exec(line)?.[0].replace(/ \[recovered.*\]$/, "") ?? this.name;
		const origin = frames.findLastIndex((frame) => frame.function === "panic");
		const isPassedOn = after.some((each) => /^(?:exit status 2$|FAIL\b)/.test(each));
		return {
			cause,
			frames: frames.slice(origin + 1),
			explains: (death) => aborts(death) || returns(after, 2, isPassedOn ? 1 : 2)(death),
			meaning: cause.endsWith("error: stack overflow") ? "stackOverflow" : void 0
		};
	}
};
function framesIn$4(lines) {
	return lines.flatMap((text, index) => {
		const [, file, line] = /^\t(.+):(\d+)(?: .*)?$/.exec(text) ?? [];
		const name = lines[index - 1]?.replace(/\([^()]*\)$/, "");
		const isTrimmed = file !== void 0 && !/^(?:\/|[A-Z]:)/.test(file);
		return file ? {
			function: name,
			file: isTrimmed ? `/${file}` : file,
			line: Number(line)
		} : [];
	});
}
// src/diagnose/readers/jvm.ts
const HEADER = /Exception in thread "([^"]*)" (.+)/;
const FRAME$4 = /^\tat /;
const CAUSED_BY = "Caused by: ";
const JVM = {
	name: "Java exception",
	mark: HEADER,
	read({ line, after }) {
		const [, thread, thrown = ""] = HEADER.exec(line) ?? [];
		const body = takeWhile(after, (each) => !HEADER.test(each));
		const starts = body.flatMap((each, index) => each.startsWith(CAUSED_BY) ? index : []);
		const root = body[starts.at(-1) ?? -1]?.slice(11);
		const rest = body.slice(body.findLastIndex((each) => each.startsWith("	")) + 1);
		return {
			cause: root ? `${root}, which caused ${thrown}` : thrown,
			frames: [0, ...starts].reverse().flatMap((start) => firstRun(body.slice(start), FRAME$4).map(frameOf$1)),
			explains: (death) => (thread === "main" || isSilent(rest)) && returns(after, 1)(death),
			meaning: (root ?? thrown).startsWith("java.lang.StackOverflowError") ? "stackOverflow" : void 0
		};
	}
};
function frameOf$1(text) {
	const [, name, file, line] = /^\tat (?:[^(]*\/)?([^(]+)\((?:(.+):(\d+))?/.exec(text) ?? [];
	const packageName = name?.split(".").slice(0, -2).join(".");
	const fits = (source) => {
		const declared = source.map((each) => /^\s*package\s+([\w.]+)/.exec(each)?.[1]).find(Boolean);
		const isWritten = file?.endsWith(".java") && /\.\w+$/.test(name ?? "");
		return (declared ?? "") === packageName && (!isWritten || encloses(source, name ?? "", Number(line)));
	};
	return {
		function: name,
		file,
		line: line ? Number(line) : void 0,
		fits
	};
}
// src/diagnose/readers/node.ts
const FRAME$3 = /^ {4}at /;
const NODE = {
	name: "JavaScript exception",
	mark: /^Node\.js v\d+\.\d+\.\d+/,
	read({ before, after }) {
		const start = before.findLastIndex((line, index) => /:\d+$/.test(line) && !/^ +at /.test(line) && /^[\s^\u2026]*$/.test(before[index + 2] ?? "none"));
		if (start < 0) return void 0;
		const [place = "", quoted = "", , ...rest] = before.slice(start);
		const cause = rest.find((line) => line.trim() !== "") ?? this.name;
		const stack = firstRun(rest, FRAME$3).map(frameOf);
		const [, file = "", number] = /^(.*):(\d+)$/.exec(place) ?? [];
		const line = Number(number);
		const thrown = {
			file: pathOf(file),
			line,
			fits: lineIs(line, quoted),
			mayFollowPrompt: true
		};
		return {
			cause,
			frames: cause.startsWith("SyntaxError") ? [thrown, ...stack] : [...stack, thrown],
			explains: returns(after, 1, 7),
			meaning: cause.includes("Maximum call stack size") ? "stackOverflow" : void 0
		};
	}
};
function frameOf(text) {
	const [, name, file, line] = /^ +at (?:async )?(?:(.+?) \()?([^()]*(?:\([^()]*\)[^()]*)*):(\d+):\d+\)?(?: \{)?$/.exec(text) ?? [];
	if (file === void 0) return { function: text.replace(FRAME$3, "") };
	return {
		function: name,
		file: pathOf(file),
		line: Number(line),
		fits: () => false
	};
}
function pathOf(file) {
	const [, url] = /file:\/\/(?:\/(?=[A-Za-z]:))?(.*)/.exec(file) ?? [];
	try {
		return url === void 0 ? file : decodeURIComponent(url);
	} catch {
		return file;
	}
}
// src/diagnose/readers/perl.ts
const PLACE$1 = /^(.*) at (.+?) line (\d+)(?:, <.*> (?:line|chunk) \d+)?(?:\.|, (?:near "|at EOF|at end of line).*)$/;
const WARNING = /Use of uninitialized|isn't numeric|masks earlier|used only once|Deep recursion|Wide character|redefined|Odd number|Useless use|is deprecated|is experimental|on (?:closed|unopened) filehandle|(?:Missing|Redundant) argument|outside of string|Exiting \w+ via/;
const FATAL = /Can't |Illegal (?:division|modulus)|Undefined subroutine|Not an? \w+ reference|syntax error|Global symbol|Modification of|not allowed while|Missing right|Unmatched|Attempt to|Too (?:many|few) arguments/;
const DIES = /\b(?:die|croak|confess)\b/;
const DIE_CODE = 255;
const SEQUEL$1 = /^(?:BEGIN failed|Compilation failed in require|\t\.\.\.propagated)/;
const NOT_COMPILED = /aborted due to compilation errors|has too many errors|^BEGIN not safe|^Compilation failed/;
const PERL = {
	name: "Perl died",
	mark: / line \d+[.,]/,
	read({ line: text, before, after }) {
		const [, cause = "", file = "", number] = PLACE$1.exec(text) ?? [];
		if (!isError(text)) return void 0;
		if (after.some((each) => NOT_COMPILED.test(each)) && before.some(isError)) return void 0;
		const line = Number(number);
		const isBuiltIn = FATAL.test(cause);
		const fits = (source) => isBuiltIn || DIES.test(source.slice(line - 1).join("\n").split(/;\s*(?:#.*)?$/m, 1)[0] ?? "");
		const frame = {
			file,
			line,
			fits,
			isFromCwd: true
		};
		const callers = takeWhile(after, (each) => each.startsWith("	"));
		const isLast = isSilent(after.slice(callers.length));
		const holds = (source, { code }) => {
			const statement = source[line - 1] ?? "";
			if (!(/\.(?:pl|pm|t|cgi)$/.test(file) || /^#!.*perl/.test(source[0] ?? "")) || /\b(?:warn|carp|cluck)\b/.test(statement) && !DIES.test(statement)) return false;
			if (!fits(source)) return isLast && code === DIE_CODE;
			const mayCatch = source.some((each) => /\$@|\bcatch\b/.test(each));
			return code === DIE_CODE || isLast || code !== 1 && !mayCatch;
		};
		return {
			cause: cause || this.name,
			frames: [frame, ...callers.flatMap(callerOf$1)],
			explains: ({ code = 0, signal }) => code !== 0 && signal === void 0,
			proviso: {
				frame,
				holds
			}
		};
	}
};
function isError(line) {
	return PLACE$1.test(line) && !WARNING.test(line) && !SEQUEL$1.test(line);
}
function callerOf$1(text) {
	const [, file, line] = / called at (.+) line (\d+)$/.exec(text) ?? [];
	return file ? [{
		file,
		line: Number(line),
		isFromCwd: true
	}] : [];
}
// src/diagnose/readers/python.ts
const TRACEBACK = /Traceback \(most recent call last\):$/;
const FRAME$2 = /File "(.+)", line (\d+)(?:,? in (.+))?$/;
const GROUP_MARGIN = /^ {2}\| /;
const CHAINED = /^(?:During handling of the above|The above exception was the direct cause)/;
const PYTHON = {
	name: "Python exception",
	mark: TRACEBACK,
	read({ line, before, after }) {
		if (before.at(-1)?.includes("Exception ignored") || /^ {4,}[|+] /.test(line)) return void 0;
		const isGroup = line.includes("Exception Group Traceback");
		const lines = isGroup ? takeWhile(after, (each) => /^ {2,}[|+]/.test(each)).map((each) => each.replace(GROUP_MARGIN, "")) : after;
		const body = takeWhile(lines, (each) => each.startsWith("  "));
		const cause = lines[body.length];
		if (!cause) return void 0;
		const rest = after.slice(isGroup ? lines.length : body.length + 1);
		const frames = framesIn$3(body).reverse();
		const isChained = takeWhile(rest, (each) => !TRACEBACK.test(each)).some((each) => CHAINED.test(each));
		const outermost = frames.findLast(({ file }) => !/^<|\brunpy\.py$/.test(file ?? ""));
		const isWhole = outermost?.function === "<module>";
		return {
			cause,
			frames,
			explains: (death) => !isChained && (isWhole || isSilent(rest)) && returns(after, 1)(death),
			meaning: cause.startsWith("RecursionError") ? "stackOverflow" : void 0,
			proviso: outermost && !isSilent(rest) ? outsideTry(outermost) : void 0
		};
	}
};
const PYTHON_SYNTAX = {
	name: "Python syntax error",
	mark: /^(?:Syntax|Indentation|Tab)Error: /,
	read({ line, before, after }) {
		const frames = framesIn$3(before.slice(-3)).slice(-1);
		if (frames.length === 0 || !isSilent(after)) return void 0;
		const start = before.findLast((each) => !each.startsWith("  ")) ?? "";
		return TRACEBACK.test(start) ? void 0 : {
			cause: line,
			frames,
			explains: returns(after, 1)
		};
	}
};
const FAULTHANDLER = {
	name: "fatal Python error",
	mark: /Fatal Python error: .*/,
	read({ line, after }) {
		const current = after.findIndex((each) => /^(?:Current thread|Stack) .*first\):$/.test(each));
		const frames = current < 0 ? [] : framesIn$3(firstRun(after.slice(current), FRAME$2));
		return {
			cause: this.mark.exec(line)?.[0] ?? this.name,
			frames,
			explains: ({ signal }) => signal !== void 0
		};
	}
};
function framesIn$3(lines) {
	return lines.flatMap((text, index) => {
		const [, file, number, name] = FRAME$2.exec(text) ?? [];
		if (file === void 0) return [];
		const line = Number(number);
		const quoted = /^ {4}(.*)/.exec(lines[index + 1] ?? "")?.[1];
		return {
			function: name,
			file,
			line,
			fits: quoted === void 0 ? void 0 : lineIs(line, quoted),
			isFromCwd: quoted === void 0
		};
	});
}
function outsideTry(frame) {
	const holds = (source) => {
		let depth = 1e400;
		for (const text of source.slice(0, frame.line).reverse()) {
			const indent = text.search(/[^\s]/);
			if (indent < 0 || indent >= depth || text[indent] === "#") continue;
			if (/^\s*try *:/.test(text)) return false;
			depth = indent;
		}
		return true;
	};
	return {
		frame,
		holds
	};
}
// src/diagnose/readers/ruby.ts
const EXCEPTION = /^(.+?):(\d+):in [`'](.+?)': (.*\([A-Z][\w:]*\)|unhandled exception)$/;
const OTHER = /^(.+?):(\d+): (syntax errors?\b.*|\[BUG\] .*|.* \(SyntaxError\))$/;
const CALLER = /^\t(?:from | \.\.\. \d+ levels)/;
const RUBY = {
	name: "Ruby exception",
	mark: /:\d+:in [`']|:\d+: (?:syntax error|\[BUG\])|\(SyntaxError\)$/,
	read({ line, before, after }) {
		if (CALLER.test(line)) return void 0;
		const [, file, number, name, cause] = EXCEPTION.exec(line) ?? [];
		if (cause === void 0) return readOther(line, before, after);
		const previous = before.at(-1) ?? "";
		if (CALLER.test(previous) || EXCEPTION.test(previous)) return void 0;
		const inner = cause.endsWith("(SyntaxError)") ? readOther(cause, [], after)?.frames : void 0;
		const callers = firstRun(takeWhile(after, (each) => !EXCEPTION.test(each)), CALLER);
		return {
			cause: cause.replace(/^(.*) \(([A-Z][\w:]*)\)$/, "$2: $1"),
			frames: [
				...inner ?? [],
				frameAt(file, number, name),
				...callers.flatMap(callerOf)
			],
			explains: returns(after, 1),
			meaning: cause.endsWith("(SystemStackError)") ? "stackOverflow" : void 0
		};
	}
};
function readOther(line, before, after) {
	const [, file = "", number, cause] = OTHER.exec(line) ?? [];
	if (cause === void 0 || !(file.endsWith(".rb") || /SyntaxError|BUG|unexpected/.test(cause))) return;
	if (before.some((each) => OTHER.test(each))) return void 0;
	const frame = frameAt(file, number);
	const isRuby = ([first = ""]) => file.endsWith(".rb") || /^#!.*ruby/.test(first);
	return {
		cause,
		frames: [frame],
		explains: cause.startsWith("[BUG]") ? ({ signal }) => signal !== void 0 : returns(after, 1),
		proviso: {
			frame,
			holds: isRuby
		}
	};
}
function callerOf(text) {
	const [, file, line, name] = /^\tfrom (.+?):(\d+)(?::in [`'](.+)')?$/.exec(text) ?? [];
	return file ? [{
		...frameAt(file, line, name),
		mayFollowPrompt: false
	}] : [];
}
function frameAt(file, line, name) {
	const method = /([\w?!=]+)$/.exec(name ?? "")?.[1] ?? "";
	const fits = (source) => source.slice(0, Number(line)).some((text) => text.includes(method));
	return {
		function: name,
		file,
		line: Number(line),
		fits,
		isFromCwd: true,
		mayFollowPrompt: true
	};
}
// src/diagnose/readers/rust.ts
const PANIC = /thread '[^']*'(?: \(\d+\))? panicked at (?:'(.*)', )?([^']+):(\d+):(\d+):?$/;
const SEQUEL = /Any \{ \.\. \}|PoisonError|scoped thread panicked|cannot unwind|during cleanup/;
const CODE_OF_MESSAGE = [
	[/^index out of bounds/, /\[|\.swap\(/],
	[/^attempt to add/, /\+/],
	[/^attempt to (subtract|negate)/, /-/],
	[/^attempt to multiply/, /\*/],
	[/^attempt to (divide|calculate the remainder)/, /[/%]/],
	[/^attempt to shift/, /<<|>>/],
	[/^called `\w+::unwrap/, /unwrap/],
	[/^assertion /, /assert/]
];
const RUST = {
	name: "Rust panic",
	mark: PANIC,
	read({ line: text, before, after }) {
		const [, oldMessage, file = "", number, column] = PANIC.exec(text) ?? [];
		const message = oldMessage ?? after[0] ?? "";
		if (SEQUEL.test(message) && before.some((each) => PANIC.test(each))) return void 0;
		const line = Number(number);
		const stack = framesIn$2(takeWhile(after, (each) => !PANIC.test(each)));
		const tail = file.replace(/^.*[/\\]/, "");
		const same = stack.findIndex((frame) => frame.line === line && frame.file?.endsWith(tail));
		const place = {
			file,
			line,
			fits: panicsAt(line, Number(column), message)
		};
		return {
			cause: `${this.name}: ${message}`,
			frames: same < 0 ? [place, ...stack] : stack.slice(same),
			explains: (death) => aborts(death) || returns(after, 101)(death)
		};
	}
};
const RUST_OVERFLOW = {
	name: "Rust: a thread has overflowed its stack",
	mark: /thread '[^']*'(?: \(\d+\))? has overflowed its stack$/,
	read() {
		return {
			cause: this.name,
			frames: [],
			explains: aborts,
			meaning: "stackOverflow"
		};
	}
};
function panicsAt(line, column, message) {
	return (source) => {
		const code = Array.from(source[line - 1] ?? "").slice(column - 1).join("");
		if (!/^\S/.test(code)) return false;
		const [, known] = CODE_OF_MESSAGE.find(([pattern]) => pattern.test(message)) ?? [];
		if (known) return known.test(code);
		const [, literal] = /(?:^panic!|\bexpect)\("([^"{\\]*)/.exec(code) ?? [];
		if (literal !== void 0) return message.startsWith(literal);
		const lead = (source[line - 1] ?? "").slice(0, -code.length);
		if (lead.endsWith(".")) return /^\w+(?:::<.*>)?\(/.test(code);
		return !/\w$/.test(lead) && /^[\w:]+!/.test(code) || /index|range|key|boundary/.test(message) && code.includes("[");
	};
}
function framesIn$2(after) {
	const start = after.indexOf("stack backtrace:");
	const lines = start < 0 ? [] : firstRun(after.slice(start), /^ +(?:\d+: |at )/);
	return lines.flatMap((text, index) => {
		const [, file, line] = /^ +at (.+?):(\d+)(?::\d+)?$/.exec(text) ?? [];
		const name = /^ *\d+: +(?:0x\w+ - )?(.*?)(?:::h[\da-f]{16})?$/.exec(lines[index - 1] ?? "")?.[1];
		return file ? {
			function: name,
			file,
			line: Number(line),
			isFromCwd: file.startsWith("./")
		} : [];
	});
}
// src/diagnose/readers/sanitizers.ts
const FRAME$1 = /^\s*#\d+ (?:0x[\da-f]+ +(?:in )?)?(.*)/;
const END = /^SUMMARY: |: runtime error: |(?:ERROR|WARNING): \w+Sanitizer/;
const BEHAVIOURS = [
	[
		/^division/,
		/[/%]/,
		"SIGFPE"
	],
	[
		/null pointer/,
		/[*[(.]|->/,
		"SIGSEGV"
	],
	[/^(un)?signed integer overflow: .* \+ /, /\+/],
	[/^(un)?signed integer overflow: .* - /, /-/],
	[/^(un)?signed integer overflow: .* \* /, /\*/],
	[/shift/, /<<|>>/],
	[/^index /, /\[/]
];
const SANITIZER = {
	name: "a sanitizer\u2019s report",
	mark: require_checker_marks.CHECKER_MARKS.sanitizer,
	read({ line, after }) {
		const [, tool = "", what = ""] = this.mark.exec(line) ?? [];
		const body = takeWhile(after, (each) => !END.test(each));
		const isFatal = !tool.startsWith("Leak") && !/WARNING: Thread/.test(line);
		return {
			cause: `${tool}: ${what.split(/ on (?:unknown )?(?:address|0x)| \(pid=|: memory ranges/)[0]}`,
			frames: tool === "LeakSanitizer" ? framesIn$1(body) : framesIn$1(firstRun(body, FRAME$1)),
			explains: (death) => isFatal && fails(death),
			isAlwaysFault: true,
			meaning: meaningOf$1(tool, what, body)
		};
	}
};
const UBSAN = {
	name: "undefined behaviour",
	mark: require_checker_marks.CHECKER_MARKS.undefinedBehaviour,
	read({ line: text, after }) {
		const [, file, number, column, what = ""] = /^(.+?):(\d+)(?::(\d+))?: runtime error: (.*)/.exec(text) ?? [];
		if (file === void 0) return void 0;
		const line = Number(number);
		const [, code = /\S/, brings] = BEHAVIOURS.find(([message]) => message.test(what)) ?? [];
		const stack = takeWhile(after, (each) => FRAME$1.test(each));
		const rest = after.slice(stack.length).filter((each) => !each.startsWith("SUMMARY: "));
		const frames = framesIn$1(stack);
		const fits = holdsAt(line, Number(column ?? 1), code);
		return {
			cause: `UndefinedBehaviorSanitizer: ${what}`,
			frames: frames[0]?.line === line ? frames : [{
				file,
				line,
				fits,
				mayFollowPrompt: true
			}],
			explains: (death) => death.signal ? death.signal === brings && isSilent(rest) : death.code === 1 && isSilent(rest),
			isAlwaysFault: true
		};
	}
};
function meaningOf$1(tool, what, body) {
	if (tool === "LeakSanitizer") return "leak";
	if (what.startsWith("stack-overflow")) return "stackOverflow";
	return body.some((line) => line.includes("points to the zero page")) && !body.some((line) => line.includes("high value")) ? "nullPointer" : void 0;
}
function holdsAt(line, column, code) {
	return (source) => {
		const text = source[line - 1] ?? "";
		const rest = Buffer.from(text).subarray(column - 1).toString();
		return /^\S/.test(rest) && (code.test(text) || /^[A-Z_][A-Z\d_]+\b/.test(rest));
	};
}
function framesIn$1(lines) {
	return lines.flatMap((text) => {
		const rest = FRAME$1.exec(text)?.[1]?.replace(/ \(BuildId: \w+\)$/, "");
		if (rest === void 0) return [];
		const [suffix = "", path, offset] = / ?\(([^()]*)\+(0x[\da-f]+)\)$/.exec(rest) ?? [];
		const located = rest.slice(0, rest.length - suffix.length);
		const [, name, file, line] = /^(.*?) (\/.*?):(\d+)(?::\d+)?$/.exec(located) ?? /^(.*) (\S+?):(\d+)(?::\d+)?$/.exec(located) ?? [];
		if (file) return {
			function: name,
			file,
			line: Number(line)
		};
		const module = path?.startsWith("/") && offset ? {
			path,
			offset: BigInt(offset)
		} : void 0;
		return {
			function: located || void 0,
			module
		};
	});
}
// src/diagnose/readers/shell.ts
const PLACE = /^(.+?): (?:line )?(\d+): (.+)$/;
const NO_ERROR = /^ *\d+ [A-Z]|^warning: |^`.*'$/;
const ERRORS = [
	[/not found$/, [127]],
	[
		/^[Ss]yntax error|^unexpected EOF/,
		[2],
		true
	],
	[
		/unbound variable|parameter (?:null or )?not set|[Bb]ad substitution/,
		[
			1,
			2,
			127
		],
		true
	],
	[/No such file|Permission denied|cannot execute|Is a directory/, [
		1,
		2,
		126,
		127
	]],
	[/./, [1, 2]]
];
const STOPS_ON_ERROR = /^(?:#!.*| *set\b[^#]*) -(?:\w*e|o errexit)/;
const FIRST_START_CODE = 126;
const SHELL = {
	name: "shell error",
	mark: /: (?:line )?\d+: /,
	read({ line: text, after }) {
		const [, file = "", number, cause = ""] = PLACE.exec(text) ?? [];
		const [, codes, isFatal] = ERRORS.find(([message]) => message.test(cause)) ?? [];
		if (codes === void 0 || NO_ERROR.test(cause) || !(isFatal ?? isSilent(after))) return;
		const line = Number(number);
		const subject = /[`"](.+?)['"]|^[^:]+/.exec(cause)?.findLast(Boolean) ?? "";
		const fits = (source) => source[line - 1]?.includes(subject) ?? false;
		const frame = {
			file,
			line,
			fits,
			isFromCwd: true,
			mayFollowPrompt: true
		};
		return {
			cause,
			frames: [frame],
			explains: ({ code = 0 }) => codes.includes(code),
			proviso: {
				frame,
				holds: (source, { code = 0 }) => isScript(file, source) && (isFatal ?? (code >= FIRST_START_CODE || endsAt(source, line)))
			}
		};
	}
};
function isScript(file, [first = ""]) {
	return /\.(?:ba)?sh$/.test(file) || /^#!.*\b(?:ba|da)?sh\b/.test(first);
}
function endsAt(source, line) {
	return source.slice(0, line).some((text) => STOPS_ON_ERROR.test(text)) || /\|\|.*\bexit\b|\$\{\w+:?\?/.test(source[line - 1] ?? "") || source.slice(line).every((text) => /^\s*(?:#|$)/.test(text));
}
// src/diagnose/readers/valgrind.ts
const FRAME = /^==\d+== +(?:at|by) 0x/;
const VALGRIND = {
	name: "a report of valgrind",
	mark: require_checker_marks.CHECKER_MARKS.valgrind,
	read({ line, after }) {
		const [, what = "", fatal] = this.mark.exec(line) ?? [];
		const body = bodyOf(after);
		return {
			cause: `valgrind: ${what}`,
			frames: framesIn(body),
			explains: ({ signal }) => fatal !== void 0 && signal === fatal,
			isAlwaysFault: true,
			meaning: meaningOf([what, ...body].join("\n"))
		};
	}
};
const HELGRIND = {
	name: "a report of helgrind",
	mark: require_checker_marks.CHECKER_MARKS.helgrind,
	read({ line, after }) {
		return {
			cause: `helgrind: ${this.mark.exec(line)?.[1]}`,
			frames: framesIn(bodyOf(after)),
			explains: () => false,
			isAlwaysFault: true
		};
	}
};
function bodyOf(after) {
	return takeWhile(after, (line) => !/^==\d+== *$/.test(line));
}
function meaningOf(text) {
	if (text.includes("definitely lost")) return "leak";
	if (text.includes("Stack overflow in thread")) return "stackOverflow";
	return /mapped region at address 0x[\dA-F]{1,3}$/m.test(text) ? "nullPointer" : void 0;
}
function framesIn(body) {
	return firstRun(body, FRAME).map((text) => {
		const [, name, file, line] = /0x\w+: (.*) \((?:([^()]+):(\d+)|in .*)\)$/.exec(text) ?? [];
		return {
			function: name,
			file,
			line: line ? Number(line) : void 0
		};
	});
}
// src/diagnose/readers/read-reports.ts
const READERS = [
	SANITIZER,
	UBSAN,
	VALGRIND,
	HELGRIND,
	ASSERTION,
	GLIBC,
	CPP_EXCEPTION,
	RUST,
	RUST_OVERFLOW,
	PYTHON,
	PYTHON_SYNTAX,
	FAULTHANDLER,
	NODE,
	JVM,
	GO,
	FORTRAN,
	RUBY,
	PERL,
	SHELL
];
const MAX_REPORT_LINES = 4e3;
const HALF_LINE_LENGTH = 500;
const MAX_MARKS = 10;
function readCrashReports(output) {
	const lines = output.split(/\r?\n/).map(withoutMiddle);
	const reports = new Map();
	for (const reader of READERS) {
		const marked = lines.flatMap((line, index) => reader.mark.test(line) ? index : []);
		for (const index of new Set([...marked.slice(0, MAX_MARKS), ...marked.slice(-10)])) {
			if (reports.has(index)) continue;
			const report = reader.read({
				line: lines[index] ?? "",
				before: lines.slice(Math.max(0, index - MAX_REPORT_LINES), index),
				after: lines.slice(index + 1, index + MAX_REPORT_LINES)
			});
			if (report) reports.set(index, {
				...report,
				name: reader.name
			});
		}
	}
	return [...reports].sort(([a], [b]) => a - b).map(([, report]) => report);
}
function withoutMiddle(line) {
	return line.length > 2 * HALF_LINE_LENGTH ? `${line.slice(0, HALF_LINE_LENGTH)}\u2026${line.slice(-500)}` : line;
}
// src/diagnose/inquiry/printed.ts
function deathOf(status) {
	if (status.kind === "signaled") return { signal: status.signal };
	if (status.kind !== "exited") return void 0;
	return {
		code: status.code,
		signal: require_index.crashOfCode(status.code)?.name
	};
}
async function readPrinted(scene) {
	const reports = readCrashReports(scene.output);
	const fatal = await findFatal(reports, scene);
	const others = reports.filter((report) => report !== fatal && report.isAlwaysFault);
	let earlier;
	for (const report of others) {
		const found = await describe(report, report.meaning === "leak" ? "allocated" : "reported", scene);
		if (found.crash ?? !earlier) earlier = found;
		if (found.crash) break;
	}
	return {
		fatal: fatal && {
			...await describe(fatal, "crashed", scene),
			cause: causeOf(fatal, scene),
			meaning: fatal.meaning
		},
		earlier: earlier ?? NOTHING
	};
}
async function findFatal(reports, scene) {
	const death = deathOf(scene.status);
	if (death === void 0) return void 0;
	for (const report of reports.toReversed()) {
		if (!report.explains(death)) continue;
		if (report.proviso === void 0) return report;
		const [located] = await locate([report.proviso.frame], scene);
		if (located && report.proviso.holds(located.source, death)) return report;
	}
}
async function describe(report, verb, scene) {
	const cause = causeOf(report, scene);
	const frames = await require_take_stacks.symbolize(report.frames, scene.run.signal);
	const site = await findSite(frames, scene, report.meaning);
	const meaning = meaningText(report.meaning).filter((text) => !cause.includes(text));
	const stack = report.meaning === "stackOverflow" && !scene.isHidden ? describeStack(frames, scene) : [];
	if (site === void 0) {
		const isBare = frames.some((frame) => frame.function === "main" && !frame.file);
		return {
			notes: [cause, ...meaning],
			stack,
			hint: isBare ? missingLineHint(frames.filter(({ file }) => !file)) : void 0
		};
	}
	const crash = crashSite(site, [cause, ...meaning].join("; "), scene);
	return {
		notes: [
			`${siteText(verb, crash)}: ${cause}`,
			...meaning,
			...sourceText(crash)
		],
		stack,
		crash
	};
}
function causeOf(report, { isHidden }) {
	return isHidden ? publicCause(report) : report.cause;
}
// src/diagnose/inquiry/investigate.ts
const VALGRIND_LINES = 32;
const NOT_RERUN = new Set(["SIGKILL", "SIGXCPU"]);
const USE_BACKTRACE = "for the line of the crash, use --backtrace on a program built with -g";
async function investigate(scene, watch) {
	try {
		const printed = await readPrinted(scene);
		const found = combine(printed, await examine(printed, scene, watch), scene);
		const guess = found.crash ? await guessNote(scene) : [];
		if (!found.crash || guess.length === 0) return found;
		return {
			...found,
			crash: {
				...found.crash,
				isGuess: true
			},
			notes: [...found.notes, ...guess]
		};
	} catch (error) {
		return {
			...NOTHING,
			notes: [`the search for a crash failed: ${require_index.reasonOf(error)}`]
		};
	}
}
async function findReport(scene) {
	const { fatal, earlier } = await readPrinted(scene);
	return fatal ?? earlier;
}
function combine({ fatal, earlier }, native, scene) {
	const hasDied = deathOf(scene.status)?.signal !== void 0 || scene.status.kind === "timedOut";
	if (!fatal && !native.crash && !hasDied) return {
		...earlier,
		notes: [...earlier.notes, ...native.notes]
	};
	const note = earlier.notes.slice(0, 1).map((text) => `earlier: ${text}`);
	if (fatal?.crash) {
		const stack = native.stack.length > 0 ? native.stack : fatal.stack;
		return {
			notes: [...fatal.notes, ...note],
			stack,
			crash: fatal.crash
		};
	}
	const notes = new Set([
		...native.crash ? [] : fatal?.notes ?? [],
		...native.notes,
		...note
	]);
	return {
		...native,
		notes: [...notes],
		hint: native.crash ? void 0 : fatal?.hint ?? native.hint
	};
}
async function examine({ fatal }, scene, watch) {
	const { status, isExpected, suspects, output } = scene;
	if (status.kind === "timedOut") return watch ? whereItHung(scene, watch) : NOTHING;
	const death = deathOf(status);
	const isSettled = fatal?.crash !== void 0;
	if (death === void 0 || isExpected && death.code !== 0 || isSettled && !watch) return NOTHING;
	const signal = death.signal ?? require_index.dumpingSignalIn(output);
	const isDumped = status.kind === "signaled" && status.coreDumped;
	const mayHaveCore = signal ? require_index.CRASH_SIGNALS.has(signal) || isDumped && signal !== "SIGXCPU" : watch;
	const wanted = {
		...suspects,
		signal: isSettled ? void 0 : signal,
		isDumped
	};
	const remains = mayHaveCore ? await findRemains(wanted, scene, watch) : void 0;
	let found = remains ? await describeRemains(remains, fatal, scene) : NOTHING;
	if (isSettled || !death.signal) return found;
	if (!watch && !found.crash) found = await valgrindRun(scene) ?? found;
	if (found === NOTHING) found = await withoutCore(death.signal, fatal, scene, watch);
	return {
		...found,
		notes: [...found.notes, ...coreNote(remains, found, isDumped, scene)]
	};
}
async function withoutCore(signal, fatal, scene, watch) {
	const { rerun, status, output } = scene;
	const isCrash = require_index.CRASH_SIGNALS.has(signal) && process.platform !== "win32";
	const mayBeChosen = status.kind === "exited" && !require_index.CRASH_WORDS.test(output);
	if (watch === void 0) return isCrash && !mayBeChosen ? {
		...NOTHING,
		hint: USE_BACKTRACE
	} : NOTHING;
	if (mayBeChosen && watch.yieldsCores) return NOTHING;
	if (rerun && !NOT_RERUN.has(signal)) return crashOfRerun(rerun, watch.startedAt, signal, fatal, scene);
	return isCrash ? {
		...NOTHING,
		hint: "there is no line, since no core could be had"
	} : NOTHING;
}
async function valgrindRun(scene) {
	const { rerun, status, rerunsUnderValgrind, secrets, isHidden } = scene;
	const isSegfault = status.kind === "signaled" && status.signal === "SIGSEGV";
	const log = rerun && rerunsUnderValgrind && isSegfault && secrets.redact(await logOfValgrindRerun(rerun));
	if (!log) return void 0;
	const { notes, crash } = await findReport({
		...scene,
		output: log
	});
	return {
		notes,
		crash,
		stack: isHidden ? [] : require_index.outputLines(log, VALGRIND_LINES)
	};
}
function coreNote(remains, { crash }, isDumped, { run, suspects }) {
	if (remains?.kept) return [`the core went to ${remains.kept} (core_pattern)`];
	const { pattern } = require_take_stacks.Knowledge.of(run);
	if (!isDumped || crash || pattern?.kind !== "handler") return [];
	const advice = pattern.program.includes("systemd-coredump") ? `; try "coredumpctl gdb ${suspects.pid}"` : "";
	return [`the core went to ${pattern.program} (core_pattern)${advice}`];
}
// src/run/attempt/diagnosis.ts
function diagnose(ended, suite) {
	return investigate(sceneOf(ended, suite), ended.started.watch);
}
function diagnoseInShell(command, suite) {
	const { shell, status, isExpected, startedAt, endedAt, output, watch } = command;
	const { run, secrets, entry } = suite;
	const cwd = require_index.statOf(`/proc/${shell}/cwd`) ? require_index.realFolder(`/proc/${shell}/cwd`) : command.cwd;
	const pid = status.kind === "signaled" ? shell : void 0;
	const suspects = {
		sessions: [shell],
		pid,
		startedAt,
		endedAt
	};
	return investigate({
		run,
		secrets,
		cwd,
		folders: [entry.folder],
		output,
		status,
		isExpected,
		suspects
	}, watch);
}
async function unreadReports(ended, suite) {
	const { notes, crash } = await findReport(sceneOf(ended, suite));
	return notes.slice(0, 1).map((note) => ({
		kind: "crashReport",
		message: suite.secrets.present(`passed, but its ignored output holds a crash report: ${note}`),
		crash
	}));
}
function sceneOf({ started, ending, causes, output }, suite) {
	const { run, secrets, entry, settings } = suite;
	const { launch, trial } = started;
	const { stages, stoppedFor } = ending;
	const unexpected = causes.filter((cause) => cause.kind === "status");
	const child = causes.find((cause) => cause.kind === "childCrash");
	const own = unexpected.find(({ status }) => require_index.isCrash(status)) ?? unexpected[0];
	const crashed = own && require_index.isCrash(own.status) ? own : child ?? own;
	const stage = own?.status.kind === "timedOut" ? Math.max(0, stages.findIndex(({ byItself }) => !byItself)) : own?.stage ?? ending.stage;
	const status = crashed?.status ?? ending.status;
	const standsAlone = !trial.block.background && !trial.block.settings.terminal && crashed === own;
	return {
		run,
		secrets,
		cwd: launch.cwd,
		folders: [entry.folder, ...stages.map((each) => node_path.default.dirname(each.path))],
		words: launch.stages.flatMap(({ argv }) => argv.flatMap(wordsOf)),
		output,
		status,
		isExpected: crashed === void 0 && (stoppedFor ?? trial.block.settings.ending) !== void 0,
		suspects: {
			sessions: stages.map(({ pid }) => pid),
			pid: crashed === own && !started.tracing ? stages[stage]?.pid : void 0,
			startedAt: Math.min(...stages.map(({ startedAt }) => startedAt)),
			endedAt: Math.max(...stages.map(({ endedAt }) => endedAt))
		},
		isHidden: trial.block.settings.hidden,
		rerun: standsAlone ? {
			launch,
			first: ending,
			stage,
			signal: run.signal
		} : void 0,
		rerunsUnderValgrind: settings.mode.valgrindAfterSegfault && settings.options.autoValgrind !== false
	};
}
function wordsOf(argument) {
	return /\bcd /.test(argument) ? [] : [argument, ...argument.split(/[\s;<>|&]+/)];
}
exports.diagnose = diagnose;
exports.diagnoseInShell = diagnoseInShell;
exports.unreadReports = unreadReports;
