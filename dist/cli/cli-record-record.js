const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_fs = require("node:fs");
const require_checker_marks = require("./text-checker-marks.js");
const require_index = require("./index.js");
const require_flags = require("./options-flags.js");
const require_command = require("./cli-common-command.js");
const require_rewrite = require("./suite-tesh-rewrite.js");
node_fs = require_rolldown_runtime.__toESM(node_fs, 1);
// src/cli/record/recorded-block.ts
const TIMEOUT_MARGIN = 3;
function recordedBlock(recording) {
	const { argv, input, output, status, durationMs, terminal } = recording;
	const { cleaning, dialect, timeoutMs } = require_index.modeOf(void 0);
	const neededMs = durationMs * TIMEOUT_MARGIN;
	const command = require_index.quoteWords(argv);
	const printed = require_index.cleanObtained(output, {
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
		...printed.map((line) => require_rewrite.expectationFor(line, false, {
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
	const { launcher } = await require_index.chooseLauncher();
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
	}) : await require_index.Execution.start(launcher, launch);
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
		env: require_index.assignedEnvironment(settings, secrets),
		ignores: [],
		assigned: assignments.map(({ name }) => name)
	};
}
// src/cli/record/record.ts
const DEFAULT_TIMEOUT_MS = 6e4;
async function record(args) {
	const command = require_command.cliCommand("tesh record").usage("[options] -- CMD...").description("Runs CMD and prints the block that expects what it did. Piped input is recorded too.").argument("<command...>").option("--timeout <time>", "give up after this long (default: 60)", require_flags.duration).option("--terminal [COLSxROWS]", "run it on a terminal, and type the lines of the input").passThroughOptions();
	require_flags.withSomeRunFlags(command, [
		"setenv",
		"path",
		"config"
	]);
	const given = require_flags.givenFlags(command.parse(withTerminalSize(args), { from: "user" }));
	const { terminal: size } = command.opts();
	const terminal = size === void 0 ? void 0 : require_index.parseTerminalSize(size);
	if (size !== void 0 && !terminal) throw new require_index.UsageError(`--terminal needs ${require_index.TERMINAL_SIZES}`);
	const { setenv, path, maxOutput } = await require_index.withConfig(given, "suites");
	const request = require_index.planRequest({
		setenv,
		path,
		maxOutputBytes: maxOutput
	});
	const piped = require_index.isTerminal(0) ? "" : require_index.decodeBytes(await require_index.readStandardInput());
	const input = piped === "" ? void 0 : terminal ? piped.replace(/\n$/, "") : piped;
	const { signal, received } = require_index.catchInterruption();
	const argv = command.args;
	const timeoutMs = given.timeout ?? DEFAULT_TIMEOUT_MS;
	const { status, stages, stdout, unwrapped, durationMs } = await runToRecord({
		argv,
		input: input === void 0 ? input : require_index.encodeText(input),
		terminal,
		timeoutMs,
		signal
	}, request);
	const output = require_index.decodeBytes(stdout.head);
	const interruption = received();
	if (interruption) return require_index.exitBySignal(interruption);
	if (status.kind === "timedOut" || status.kind === "notStarted") {
		require_index.complain(`nothing recorded: ${require_index.describeStatus(status)}`);
		return status.kind === "timedOut" ? 3 : require_index.OFFSET_CODES.notStarted(status.code);
	}
	if (stdout.droppedBytes > 0) {
		require_index.complain(`nothing recorded: the output exceeds ${require_index.formatSize(request.settings.maxOutputBytes)}`);
		return 2;
	}
	if (status.kind === "signaled") require_index.complain(`it was ${require_index.describeStatus(status)}; the block expects that`);
	const text = unwrapped?.head.toString() ?? output;
	const ranShell = stages.some(({ path }) => require_index.isShell(path));
	if (require_checker_marks.holdsCheckerReport(text) || require_index.holdsShellReport(text, ranShell)) require_index.complain("its output holds a crash report; the block expects that");
	require_index.print(missingLineEnds());
	require_index.print(require_index.encodeText(recordedBlock({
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
