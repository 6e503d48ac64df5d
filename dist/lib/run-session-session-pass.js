import { DEFAULT_CLEANING, DISPLAY_LINES, Execution, NOTHING as NOTHING$1, OutputBuffer, TestNames, attemptEvent, bareAttempt, commandText, decodeBytes, describeStatus, disposeAtEnd, encodeText, findProgram, formatSize, identityOf, inDirectory, initialScope, lineOf, nowMs, outputLines, outputText, outrightFailure, pathOf, placeOf, plural, quoteWords, reasonOf, removeScratchFolder, send, setDeadline, systemError, systemPath, temporaryFolder, timeoutOf, toTest } from "./core.js";
import { compare } from "./match-compare.js";
import { diffOf } from "./match-diff.js";
import { classify } from "./judge-wording.js";
import fs from "node:fs";
import path from "node:path";
// src/judge/transcript.ts
const RULES = {
	...DEFAULT_CLEANING,
	exact: true,
	ignores: []
};
const NO_EOL = " (no-eol)\n";
function judgeTranscript(block, obtained) {
	const { output, code, parting } = obtained;
	const isExpected = expectsCode(block, code);
	const isBeforeParting = parting !== "" && block.transcript.some((each) => each.kind === "text" && each.text.includes(`[${code}]`));
	if (code === 0 || isExpected || isBeforeParting) for (const reading of readingsOf(obtained)) {
		const outcome = compare(subjectOf(block.transcript, reading), () => void 0);
		if (outcome.kind !== "different") return outcome.kind === "equal" ? [] : [outcome];
	}
	if (code === 0 && (!block.settings.ending || block.transcript.at(-1)?.kind === "pattern" || /(?:^|\n)\[.*\]\n$/.test(output.slice(-200))) || isBeforeParting || isExpected && parting !== "") return judgeWhole(block, obtained);
	const status = {
		kind: "status",
		status: {
			kind: "exited",
			code
		},
		stage: 0
	};
	const ofOutput = judgeLines(block.stdout, output);
	return isExpected ? ofOutput : [status, ...ofOutput];
}
function expectsCode({ settings: { ending } }, code) {
	return ending?.kind === "return" && typeof ending.codes !== "string" && ending.codes.includes(code);
}
function judgeWhole(block, obtained) {
	const [reading = ""] = readingsOf(obtained);
	return causesOf(subjectOf(block.transcript, reading));
}
function judgeLines(expected, output) {
	return causesOf(subjectOf(expected, closed(brokenAtReturns(output))));
}
function causesOf(subject) {
	const outcome = compare(subject, diffOf);
	if (outcome.kind === "equal") return [];
	if (outcome.kind === "runaway") return [outcome];
	return [{
		kind: "mismatch",
		isStderr: false,
		diff: outcome.explanation,
		subject
	}];
}
function subjectOf(expectations, obtained) {
	return {
		expectations,
		obtained,
		rules: RULES,
		lookUp: () => void 0
	};
}
function* readingsOf({ output, code, parting }) {
	const codeLine = code === 0 ? "" : `[${code}]\n`;
	yield closed(brokenAtReturns(output)) + codeLine + closed(brokenAtReturns(parting.replace(/\n$/, "")));
	if (parting !== "" || output.includes("\r")) yield closed(output) + codeLine + closed(parting);
}
function brokenAtReturns(output) {
	return output.includes("\r") ? output.replace(/\r(?!\n)/g, `\r${NO_EOL}`) : output;
}
function closed(output) {
	return output === "" || output.endsWith("\n") ? output : output + NO_EOL;
}
// src/run/session/judge-turn.ts
const SKIP_CODE = 80;
function judgeTurn(block, turn, started) {
	const { status, stoppedFor, end } = turn;
	const stdout = withShellsName(turn.output, started);
	const stderr = withShellsName(turn.parting ?? NOTHING$1, started);
	const judged = {
		turn,
		trial: {
			block,
			place: placeOf(block, started.suite),
			isCompared: true,
			stdout: block.stdout,
			isMarkedOnce: true
		},
		ending: {
			status,
			stage: 0,
			stages: [],
			stdout,
			stderr,
			stoppedFor,
			leaked: false,
			durationMs: turn.durationMs,
			survivors: end?.shell.survivors ?? []
		}
	};
	if (stoppedFor === "overflow") return {
		...judged,
		causes: [overflow(started)]
	};
	const ofStatus = {
		kind: "status",
		status,
		stage: 0
	};
	if (status.kind === "notStarted") return {
		...judged,
		causes: [ofStatus]
	};
	const [output, parting] = [decodeBytes(stdout.head), decodeBytes(stderr.head)];
	const death = stoppedFor ? void 0 : deathOf(turn, started);
	const crashes = started.newCrashes?.(block) ?? [];
	if (status.kind !== "exited" || death && end?.when !== "after") {
		const causes = [
			death ?? ofStatus,
			...crashes,
			...judgeLines(block.stdout, output)
		];
		return {
			...judged,
			causes
		};
	}
	const obtained = end?.when === "during" ? {
		output: "",
		code: 0,
		parting: output
	} : {
		output,
		code: status.code,
		parting: isSkip(turn) ? "" : parting
	};
	const others = [...death ? [death] : [], ...crashes];
	const causes = [...others, ...judgeTranscript(block, obtained)];
	return {
		...judged,
		causes,
		obtained: others.length === 0 ? obtained : void 0
	};
}
function isSkip({ end, stoppedFor }) {
	return end !== void 0 && end.when !== "before" && !stoppedFor && isCode(end.shell.status, 80);
}
function deathOf(turn, { session, suite }) {
	if (turn.end === void 0 || isSkip(turn)) return void 0;
	const { when, shell } = turn.end;
	const laterCount = when === "during" ? session.blocks.length - turn.index - 1 : 0;
	if (when !== "before" && laterCount === 0 && isCode(shell.status, 0)) return void 0;
	const moment = {
		before: "before its first command",
		during: "during this command",
		after: "after its last command"
	}[when];
	const how = shell.status.kind === "exited" ? `exited with ${shell.status.code} ${moment}` : `died ${moment}, ${describeStatus(shell.status)}`;
	const loss = laterCount > 0 ? `; ${plural(laterCount, "later command")} never ran` : "";
	const words = classify(shell.status, suite.settings.mode.exitCodes);
	const label = words.kind === "code" ? "shell exited" : words.label;
	return {
		kind: "stated",
		words: {
			...words,
			label,
			headline: `the shell ${how}${loss}`
		}
	};
}
function overflow({ suite }) {
	const headline = `output exceeds the limit of ${formatSize(suite.settings.maxOutputBytes)}; raise --max-output`;
	return {
		kind: "stated",
		words: {
			kind: "outputLimit",
			exitCode: 2,
			label: "too much output",
			headline
		}
	};
}
function isCode(status, code) {
	return status.kind === "exited" && status.code === code;
}
function withShellsName(captured, { scriptPath, program }) {
	if (captured.head.length < scriptPath.length || !captured.head.includes(scriptPath)) return captured;
	const text = decodeBytes(captured.head).replaceAll(scriptPath, () => program);
	return {
		...captured,
		head: encodeText(text)
	};
}
// src/run/session/finish-turn.ts
const LEAK = {
	kind: "leak",
	message: "leak: a process outlived the shell and held its output open; it has been stopped"
};
async function finishTurn(block, turn, command, started) {
	const { suite, watch } = started;
	const { secrets } = suite;
	const { debug } = suite.settings.options;
	watch?.claimCores([turn.status]);
	const judged = judgeTurn(block, turn, started);
	const { trial, ending } = judged;
	const { updated, refusal } = suite.revisions ? (await import("./run-session-revise-turn.js")).reviseTurn(block, judged, started) : {};
	const causes = updated ? [] : judged.causes;
	const text = causes.length > 0 || debug ? outputText(ending, secrets) : "";
	const output = outputLines(text, DISPLAY_LINES);
	const { failure, findings } = causes.length > 0 ? await (await import("./run-session-explain-turn.js")).explainTurn(judged, {
		text,
		refusal
	}, started) : {};
	watch?.close();
	if (debug) for (const line of output) suite.emit({
		type: "traced",
		text: `output: ${line}`
	});
	const { status } = ending;
	suite.emit(attemptEvent({
		trial,
		command,
		causes,
		status,
		finalStatus: status,
		output,
		failure,
		findings
	}, secrets));
	return {
		...bareAttempt((failure ? {
			kind: "failed",
			failure
		} : void 0) ?? updated ?? { kind: "passed" }, turn.durationMs),
		warnings: turn.end?.shell.leaked && !suite.run.strace ? [LEAK] : []
	};
}
// src/run/session/marks.ts
const NEWLINE = 10;
const NOTHING = Buffer.alloc(0);
function newSalt() {
	return `@tesh${Math.random().toString(36).slice(2)}`;
}
var MarkReader = class {
	#salt;
	#listener;
	#held = NOTHING;
	constructor(salt, listener) {
		this.#salt = Buffer.from(salt);
		this.#listener = listener;
	}
	read(chunk) {
		const salt = this.#salt;
		const bytes = this.#held.length > 0 ? Buffer.concat([this.#held, chunk]) : chunk;
		let at = 0;
		let start = bytes.indexOf(salt);
		for (; start >= 0; start = bytes.indexOf(salt, at)) {
			const end = bytes.indexOf(NEWLINE, start);
			if (end < 0) break;
			if (start > at) this.#listener.onOutput(bytes.subarray(at, start));
			const [, index, code, pid] = bytes.toString("latin1", start, end).split(" ");
			this.#listener.onMark({
				index: Number(index),
				code: Number(code),
				shellPid: Number(pid)
			});
			at = end + 1;
		}
		if (start < 0) start = bytes.indexOf(salt[0] ?? 0, Math.max(at, bytes.length - salt.length));
		if (start < 0) start = bytes.length;
		if (start > at) this.#listener.onOutput(bytes.subarray(at, start));
		this.#held = start < bytes.length ? Buffer.from(bytes.subarray(start)) : NOTHING;
	}
	flush() {
		if (this.#held.length > 0) this.#listener.onOutput(this.#held);
		this.#held = NOTHING;
	}
};
// src/run/session/script.ts
const CRASH_CODES = {
	pattern: "13[2-9]",
	lowest: 132,
	highest: 139
};
const CORE_LIMIT = "case ${4-} in off) ulimit -Sc 0;; on) ulimit -Sc \"$(ulimit -Hc)\";; esac; ";
const REDIRECTS_SHELL = /\bexec\s+(?:\d*[<>]\S*\s+)*[1&]?>/;
function waitsAfter(code, { isPaced }) {
	return isPaced || code >= CRASH_CODES.lowest && code <= CRASH_CODES.highest;
}
function scriptOf({ blocks, shell }, { salt, goAhead, isPaced }, coreless = []) {
	const builtin = /zsh[^/]*$/.test(shell) ? "\\builtin" : "\\command";
	const descriptor = spareDescriptor(blocks.map(({ text }) => text));
	const print = `${builtin} echo "${salt.slice(0, 1)}""${salt.slice(1)} $1 $2 $$" >&${descriptor ?? 1}`;
	const wait = `until ${`${builtin} test -e ${quoteWords([goAhead])}"$1" || ! ${builtin} kill -0 "$PPID"`}; do \\command -p sleep 0.01; done`;
	const start = [`tesh_mark() { ${print}; case $1:$2 in ${`0:*|${blocks.length}:*) ;; *:${isPaced ? "*" : CRASH_CODES.pattern})`} ${wait};; esac; ${coreless.includes(true) ? CORE_LIMIT : ""}return "$3"; }; `, descriptor === void 0 ? "" : `{ exec ${descriptor}>&1; } 2>/dev/null; `];
	const limitAt = (index) => coreless[index] ? " off" : coreless[index - 1] ? " on" : "";
	const keepsStatus = (index) => blocks[index]?.keepsStatus ?? blocks.at(-1)?.settings.ending === void 0;
	const mark = (index) => `{ \\tesh_mark ${index} "$?" ${keepsStatus(index) ? "\"$?\"" : 0}${limitAt(index)} && :; } 2>/dev/null\n`;
	const commands = blocks.map(({ text }, index) => `${mark(index)}${text}\n`);
	return [
		...start,
		...commands,
		mark(blocks.length)
	].join("");
}
function spareDescriptor(commands) {
	if (!commands.some((command) => REDIRECTS_SHELL.test(command))) return void 0;
	const all = commands.join("\n");
	return [
		7,
		8,
		6,
		5,
		9,
		4,
		3
	].find((number) => !new RegExp(`${number}[<>]|&${number}`).test(all));
}
// src/run/session/shell.ts
const RESUME_MS = 1e3;
var Shell = class {
	#plan;
	#turns = [];
	#execution;
	#pid;
	#running;
	#last;
	#heldAt;
	#fault;
	#inspection;
	#cancelDeadline = () => {};
	#wake = () => {};
	constructor(plan) {
		this.#plan = plan;
		this.#running = this.#newRunning(0);
	}
	get pid() {
		return this.#pid;
	}
	async start(launcher) {
		const reader = new MarkReader(this.#plan.marking.salt, {
			onOutput: (bytes) => this.#onOutput(bytes),
			onMark: (mark) => this.#onMark(mark)
		});
		const launch = {
			...this.#plan.launch,
			onOutput: (chunk) => reader.read(chunk)
		};
		const { execution, ended } = await Execution.start(launcher, launch);
		this.#execution = execution;
		this.#startClock();
		ended.then((ending) => {
			reader.flush();
			this.#onEnd(ending);
		}).catch((error) => {
			this.#fault = { error };
			this.#wake();
		});
		return execution;
	}
	async *turns() {
		for (;;) {
			if (this.#fault) throw this.#fault.error;
			if (this.#turns.length === 0) {
				this.#release();
				await new Promise((resolve) => this.#wake = resolve);
			}
			for (const turn of this.#turns.splice(0)) {
				if (turn.stoppedFor) await this.#inspection;
				yield turn;
				if (turn.end) return;
			}
		}
	}
	#onOutput(bytes) {
		const { output, stoppedFor } = this.#running;
		if (stoppedFor) return;
		output.add(bytes);
		if (output.overflowed) this.#stopCommand("overflow");
	}
	#onMark({ index, code, shellPid }) {
		this.#pid = shellPid;
		const { commandCount, marking } = this.#plan;
		const isLast = index === commandCount;
		const isHeld = index > 0 && !isLast && waitsAfter(code, marking);
		if (index <= this.#running.index) return isHeld ? this.#goAhead(index) : void 0;
		const turn = this.#turnOf({
			kind: "exited",
			code
		});
		this.#running = this.#newRunning(index);
		if (isLast) this.#last = turn;
		else this.#push(turn);
		if (isHeld) this.#heldAt = index;
		else this.#startClock();
	}
	#onEnd(shell) {
		const own = this.#turnOf(shell.status);
		const last = this.#last;
		if (last === void 0) return this.#push({
			...own,
			end: {
				shell,
				when: this.#pid ? "during" : "before"
			}
		});
		const stop = own.stoppedFor && {
			status: own.status,
			stoppedFor: own.stoppedFor
		};
		const ending = last.status.kind === "exited" && shell.status.kind === "exited" && last.status.code === shell.status.code ? {
			...shell,
			status: {
				kind: "exited",
				code: 0
			}
		} : shell;
		this.#push({
			...last,
			...stop,
			parting: own.output,
			end: {
				shell: ending,
				when: "after"
			}
		});
	}
	#newRunning(index) {
		return {
			index,
			output: new OutputBuffer({
				headBytes: this.#plan.maxOutputBytes,
				tailBytes: 0
			}),
			startedAt: Date.now(),
			startMs: nowMs(),
			timeoutMs: 1e400
		};
	}
	#turnOf(own) {
		this.#cancelDeadline();
		const { index, output, startedAt, startMs, timeoutMs, stoppedFor } = this.#running;
		return {
			index,
			status: stoppedFor === "timeout" ? {
				kind: "timedOut",
				timeoutMs
			} : own,
			output: output.take(),
			startedAt,
			endedAt: Date.now(),
			durationMs: nowMs() - startMs,
			stoppedFor
		};
	}
	#push(turn) {
		this.#turns.push(turn);
		this.#wake();
	}
	#startClock() {
		const running = this.#running;
		running.timeoutMs = this.#plan.timeoutOf(Math.min(running.index, this.#plan.commandCount - 1));
		this.#cancelDeadline();
		this.#cancelDeadline = setDeadline(running.timeoutMs, () => void this.#stopCommand("timeout"));
	}
	#release() {
		if (this.#heldAt === void 0) return;
		this.#running.startMs = nowMs();
		this.#startClock();
		this.#goAhead(this.#heldAt);
		this.#heldAt = void 0;
	}
	#goAhead(index) {
		const file = `${this.#plan.marking.goAhead}${index}`;
		try {
			fs.mkdirSync(path.dirname(file), { recursive: true });
			fs.writeFileSync(file, "");
		} catch {
			this.#execution?.stop();
		}
	}
	async #stopCommand(reason) {
		const running = this.#running;
		if (running.stoppedFor || reason === "timeout" && !this.#execution?.isRunning) return;
		running.stoppedFor = reason;
		const { foregroundOf, stopProcesses } = await import("./run-session-foreground.js");
		if (running !== this.#running) return;
		const processes = this.#pid === void 0 ? [] : foregroundOf(this.#pid);
		const inspection = reason === "timeout" && this.#plan.beforeTimeout?.(processes.map(({ pid }) => pid));
		if (inspection) this.#inspection = inspection;
		await inspection;
		await stopProcesses(processes);
		if (inspection && this.#pid) send(-this.#pid, "SIGCONT");
		if (running !== this.#running || !this.#execution?.isRunning) return;
		this.#cancelDeadline();
		this.#cancelDeadline = setDeadline(processes.length > 0 ? RESUME_MS : 1, () => this.#execution?.stop());
	}
};
// src/run/session/tidy.ts
async function removeWorkplace(top, inner, script) {
	try {
		fs.unlinkSync(systemPath(script));
		await Promise.all(inner.map(removeFolder));
	} catch {}
	await removeFolder(top);
}
async function removeFolder(folder) {
	if (await new Promise((resolve) => fs.rmdir(systemPath(folder), resolve))) removeScratchFolder(folder);
}
// src/run/session/workplace.ts
const NEUTRAL = {
	LANG: "C",
	LC_ALL: "C",
	LANGUAGE: "C",
	TZ: "GMT",
	COLUMNS: "80",
	CDPATH: "",
	GREP_OPTIONS: ""
};
function makeWorkplace(session, suite) {
	const { settings, entry } = suite;
	const name = path.basename(pathOf(entry) ?? entry.name);
	const shell = findProgram(session.shell, settings.cwd, settings.env) ?? session.shell;
	const layoutOf = (top) => [
		path.join(top, name),
		path.join(top, "tmp"),
		path.join(top, `.${path.basename(shell)}`)
	];
	const top = temporaryFolder(1, suite, {
		prefix: "cramtests-",
		remove(folder) {
			const [cwd, tmp, script] = layoutOf(folder);
			const removed = removeWorkplace(folder, [cwd, tmp], script);
			suite.run.chores.push(removed.then(() => [], (error) => [`could not clean up: ${reasonOf(error)}`]));
		}
	});
	const [cwd, tmp, scriptPath] = layoutOf(top);
	for (const folder of [cwd, tmp]) fs.mkdirSync(systemPath(folder));
	const env = {
		...settings.env,
		...!session.preservesEnvironment && NEUTRAL,
		TESTDIR: entry.folder,
		TESTFILE: name,
		TESTSHELL: shell,
		CRAMTMP: top,
		TMPDIR: tmp,
		TEMP: tmp,
		TMP: tmp
	};
	const scope = initialScope({
		...suite,
		settings: {
			...settings,
			env
		}
	});
	return {
		scope: inDirectory(scope, cwd),
		shell,
		scriptPath
	};
}
// src/run/session/start-session.ts
const TIMEOUT_MS = 6e4;
async function startSession(session, suite) {
	const { run, settings } = suite;
	const { scope, shell: program, scriptPath } = makeWorkplace(session, suite);
	for (const { text } of suite.used ? session.blocks : []) suite.used?.addMentioned(text, scope.cwd, scope.env);
	const { watch, coreless } = run.options.backtrace ? await (await import("./run-session-backtrace.js")).watchSession(session, scope.cwd, suite) : {};
	const marking = {
		salt: newSalt(),
		goAhead: `${scriptPath}-go-`,
		isPaced: run.options.backtrace === true || run.strace !== void 0
	};
	fs.writeFileSync(systemPath(scriptPath), encodeText(scriptOf(session, marking, coreless)));
	let argv = [
		...settings.wrapper,
		program,
		...session.shellArguments,
		scriptPath
	];
	const traceFile = run.strace && `${scriptPath}-trace`;
	if (run.strace && traceFile && path.isAbsolute(program)) argv = (await import("./diagnose-strace.js")).underStrace(run.strace, traceFile, argv);
	const launch = {
		stages: [{
			argv,
			env: scope.env
		}],
		cwd: scope.cwd,
		input: new Uint8Array(),
		pipesEmptyInput: true,
		merge: true,
		timeoutMs: 1e400,
		retention: {
			headBytes: 0,
			tailBytes: 0
		},
		signal: run.signal,
		dumpCore: watch?.dumpCore
	};
	const shell = new Shell({
		launch,
		marking,
		commandCount: session.blocks.length,
		maxOutputBytes: settings.maxOutputBytes,
		timeoutOf: (index) => timeoutOf(session.blocks[index], suite, TIMEOUT_MS),
		beforeTimeout: watch && ((pids) => watch.inspect(pids))
	});
	const execution = await shell.start(run.launcher);
	disposeAtEnd(execution, suite);
	watch?.follow(execution.leaders);
	return {
		session,
		suite,
		scope,
		shell,
		program,
		scriptPath,
		watch,
		newCrashes: traceFile ? (await import("./run-session-traced-crashes.js")).followTrace(traceFile, () => shell.pid) : void 0
	};
}
// src/run/session/session-pass.ts
const MAX_REASON_LENGTH = 200;
async function runSession(session, suite, onTest) {
	if (session.blocks.length > 0) return new SessionPass(session, suite, onTest).run();
	const identity = {
		name: "(no command)",
		line: 1,
		place: lineOf(suite.entry.file)
	};
	onTest(toTest(identity, bareAttempt({
		kind: "skipped",
		reason: "the file has no command"
	})));
}
var SessionPass = class {
	#session;
	#suite;
	#onTest;
	#names;
	#held = [];
	#next = 0;
	constructor(session, suite, onTest) {
		this.#session = session;
		this.#suite = suite;
		this.#onTest = onTest;
		this.#names = new TestNames({
			steps: session.blocks,
			warnings: []
		}, suite.secrets);
	}
	get #block() {
		return this.#session.blocks[this.#next];
	}
	get #command() {
		return commandText(this.#block.text, this.#suite.secrets);
	}
	async run() {
		const suite = this.#suite;
		let started;
		try {
			started = await startSession(this.#session, suite);
		} catch (error) {
			this.#settle(systemError(error, placeOf(this.#block, suite), suite.secrets));
			return this.#settleRest({
				kind: "skipped",
				reason: "the shell did not start"
			});
		}
		this.#announce();
		for await (const turn of started.shell.turns()) await this.#take(turn, started);
		this.#releaseHeld();
	}
	async #take(turn, started) {
		const { end, index } = turn;
		this.#failUpTo(index);
		if (end?.shell.stoppedFor === "request" && this.#suite.run.signal?.aborted) return this.#settleRest({ kind: "unfinished" });
		const { line } = this.#block;
		const skip = isSkip(turn) && this.#skipOf(turn, line);
		if (skip && end?.when === "during") return this.#skipFile(skip);
		this.#settle(await finishTurn(this.#block, turn, this.#command, started));
		if (end === void 0) return this.#announce();
		if (end.when === "after") this.#failUpTo(this.#session.blocks.length);
		if (skip) return this.#skipFile(skip);
		const reason = `never ran: the shell ${end.when === "before" ? "did not start" : `ended at line ${line}`}`;
		this.#settleRest({
			kind: "skipped",
			reason
		});
	}
	#announce() {
		const { line } = this.#block;
		const { settings } = this.#suite;
		const command = this.#command;
		this.#suite.progress(line, this.#names.of(this.#block));
		this.#suite.emit({
			type: "commandStarted",
			line,
			command,
			background: false
		});
		if (settings.options.debug) this.#suite.emit({
			type: "traced",
			text: `run ${command}`
		});
	}
	#skipOf({ output }, line) {
		const { secrets } = this.#suite;
		const [said] = decodeBytes(output.head.subarray(-65536)).trim().split("\n").slice(-1);
		const words = said ? `: ${secrets.present(said, MAX_REASON_LENGTH)}` : "";
		return {
			kind: "skipped",
			reason: `exit ${80} at line ${line}${words}`
		};
	}
	#skipFile(outcome) {
		const isUpdated = ({ verdict }) => "updated" in verdict;
		if (!this.#held?.some(isUpdated)) this.#held &&= this.#held.map((test) => toTest(test, bareAttempt(outcome)));
		this.#settleRest(outcome);
	}
	#failUpTo(index) {
		while (this.#next < index) {
			const failure = outrightFailure(placeOf(this.#block, this.#suite), {
				kind: "notRun",
				headline: "never ran: the shell read it as part of an earlier command, which should go on with \">\""
			});
			this.#settle(bareAttempt({
				kind: "failed",
				failure
			}));
		}
	}
	#settleRest(outcome) {
		this.#releaseHeld();
		while (this.#next < this.#session.blocks.length) this.#settle(bareAttempt(outcome));
	}
	#settle(attempt) {
		const test = toTest(identityOf(this.#block, this.#names, this.#suite), attempt);
		this.#next++;
		if (test.verdict.kind === "failed") this.#releaseHeld();
		if (this.#held) this.#held.push(test);
		else this.#onTest(test);
	}
	#releaseHeld() {
		for (const test of this.#held ?? []) this.#onTest(test);
		this.#held = void 0;
	}
};
export { expectsCode, judgeLines, judgeWhole, runSession };
