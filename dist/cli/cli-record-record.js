const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_fs = require("node:fs");
const require_checker_marks = require("./text-checker-marks.js");
const require_index = require("./index.js");
const require_flags = require("./options-flags.js");
const require_command = require("./cli-common-command.js");
const require_rewrite = require("./suite-tesh-rewrite.js");
node_fs = require_rolldown_runtime.r(node_fs, 1);
// src/cli/record/recorded-block.ts
const TIMEOUT_MARGIN = 3;
function recordedBlock(recording) {
	const { argv, input, output, status, durationMs, terminal } = recording;
	const { cleaning, dialect, timeoutMs } = require_index.Kr(void 0);
	const neededMs = durationMs * TIMEOUT_MARGIN;
	const command = require_index.zn(argv);
	const printed = require_index._r(output, {
		...cleaning,
		exact: false,
		ignores: []
	}, { line: 0 });
	return `${[
		...neededMs > timeoutMs ? [`! timeout ${Math.ceil(neededMs / 1e3)}`] : [],
		...status.kind === "signaled" ? [`! expect signal ${status.signal}`] : [],
		...status.kind === "exited" && status.code !== 0 ? [`! expect return ${status.code}`] : [],
		...command.includes("\n") ? ["! shell"] : [],
		...terminal === void 0 ? [] : [`! terminal ${terminal}`.trim()],
		...input?.split("\n").map(inputLine) ?? [],
		`$ ${command.split("\n").join("'$'\\n''")}`,
		...printed.map((line) => require_rewrite.n(line, false, {
			...dialect,
			rawBytes: false
		}))
	].join("\n")}\n\n`;
}
function inputLine(text) {
	if (text === "") return "<";
	return /[\\\r]$/.test(text) ? `< ${text}\\\n` : `< ${text}`;
}
// src/cli/record/recording.ts
async function runToRecord({ argv, terminal: size, ...limits }, { settings, secrets }) {
	const { launcher } = await require_index.ft();
	const terminal = size && await Promise.resolve().then(() => require("./run-attempt-terminal.js"));
	const scope = scopeOf(settings, secrets);
	const { env, cwd } = terminal?.describingTerminal(scope) ?? scope;
	const maxBytes = settings.maxOutputBytes;
	const launch = {
		...limits,
		stages: [{
			argv,
			env
		}],
		cwd,
		merge: true,
		retention: {
			headBytes: maxBytes,
			tailBytes: 0
		}
	};
	const { execution, ended } = size && terminal ? await terminal.startOnTerminal(launcher, launch, {
		size,
		isFile: false,
		maxBytes,
		secrets
	}) : await require_index.ot.start(launcher, launch);
	try {
		return await ended;
	} finally {
		await execution.dispose();
	}
}
function scopeOf(settings, secrets) {
	const { cwd, assignments } = settings;
	return {
		cwd,
		env: require_index.nt(settings, secrets),
		ignores: [],
		assigned: assignments.map(({ name }) => name)
	};
}
// src/cli/record/record.ts
const DEFAULT_TIMEOUT_MS = 6e4;
async function record(args) {
	const command = require_command.t("tesh record").usage("[options] -- CMD...").description("Runs CMD and prints the block that expects what it did. Piped input is recorded too.").argument("<command...>").option("--timeout <time>", "give up after this long (default: 60)", require_flags.t).option("--terminal [COLSxROWS]", "run it on a terminal, and type the lines of the input").passThroughOptions();
	require_flags.c(command, [
		"setenv",
		"path",
		"config"
	]);
	const given = require_flags.n(command.parse(withTerminalSize(args), { from: "user" }));
	const { terminal: size } = command.opts();
	const terminal = size === void 0 ? void 0 : require_index.on(size);
	if (size !== void 0 && !terminal) throw new require_index.fi(`--terminal needs ${require_index.an}`);
	const { setenv, path, maxOutput } = await require_index.Jr(given, "suites");
	const request = require_index.et({
		setenv,
		path,
		maxOutputBytes: maxOutput
	});
	const piped = require_index.o(0) ? "" : require_index.Oi(await require_index.l());
	const input = piped === "" ? void 0 : terminal ? piped.replace(/\n$/, "") : piped;
	const { signal, received } = require_index.Tr();
	const argv = command.args;
	const timeoutMs = given.timeout ?? DEFAULT_TIMEOUT_MS;
	const { status, stages, stdout, unwrapped, durationMs } = await runToRecord({
		argv,
		input: input === void 0 ? input : require_index.ki(input),
		terminal,
		timeoutMs,
		signal
	}, request);
	const output = require_index.Oi(stdout.head);
	const interruption = received();
	if (interruption) return require_index.r(interruption);
	if (status.kind === "timedOut" || status.kind === "notStarted") {
		require_index.i(`nothing recorded: ${require_index.pt(status)}`);
		return status.kind === "timedOut" ? 3 : require_index.li.notStarted(status.code);
	}
	if (stdout.droppedBytes > 0) {
		require_index.i(`nothing recorded: the output exceeds ${require_index.Pr(request.settings.maxOutputBytes)}`);
		return 2;
	}
	if (status.kind === "signaled") require_index.i(`it was ${require_index.pt(status)}; the block expects that`);
	const text = unwrapped?.head.toString() ?? output;
	const ranShell = stages.some(({ path }) => require_index.Ft(path));
	if (require_checker_marks.n(text) || require_index.Bt(text, ranShell)) require_index.i("its output holds a crash report; the block expects that");
	require_index.s(missingLineEnds());
	require_index.s(require_index.ki(recordedBlock({
		argv,
		input,
		output,
		status,
		durationMs,
		terminal: size
	})));
	return 0;
}
function withTerminalSize(args) {
	const words = [...args];
	for (let at = 0; /^--\w/.test(words[at] ?? ""); at++) if ([
		"--timeout",
		"--setenv",
		"--path"
	].includes(words[at] ?? "")) at++;
	else if (words[at] === "--terminal") {
		if (/^\d+x\d+$/i.test(words[at + 1] ?? "")) at++;
		else words[at] = "--terminal=";
	}
	return words;
}
function missingLineEnds() {
	try {
		const stats = node_fs.default.fstatSync(1);
		if (!stats.isFile() || stats.size === 0) return "";
		const text = node_fs.default.readFileSync("/dev/fd/1", "latin1").slice(-4).replaceAll("\r", "");
		return text.endsWith("\n\n") ? "" : text.endsWith("\n") ? "\n" : "\n\n";
	} catch {
		return "\n\n";
	}
}
exports.record = record;
