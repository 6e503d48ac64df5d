const require_hints = require("./diagnose-hints.js");
const require_flags = require("./options-flags.js");
const require_index = require("./index.js");
const require_command = require("./cli-common-command.js");
// src/cli/exec.ts
const EXIT_TIMED_OUT = 124;
async function exec(args) {
	const command = require_command.cliCommand("tesh exec").usage("[options] -- CMD...").description("Runs CMD with our streams, says how it ended if it failed, and ends the same way.").argument("<command...>").option("--timeout <time>", "stop it after this long, and exit 124 (default: no)", require_flags.duration).passThroughOptions();
	const { timeout = 1e400 } = command.parse(args, { from: "user" }).opts();
	const status = await runWithOurStreams(command.args, timeout);
	if (status.kind === "exited" && status.code === 0) return 0;
	require_index.complain(`${command.args[0]}: ${require_index.describeStatus(status)}`);
	for (const hint of require_hints.hintsFor(status)) require_index.complain(`hint: ${hint}`);
	if (status.kind === "signaled") return status.windowsCode ?? require_index.exitBySignal(status.signal);
	return status.kind === "timedOut" ? EXIT_TIMED_OUT : status.code;
}
async function runWithOurStreams(argv, timeoutMs) {
	const { launcher, warning } = await require_index.chooseLauncher();
	if (warning) require_index.complain(warning);
	const running = new Set();
	require_index.catchInterruption((name) => running.forEach((pid) => require_index.send(process.platform === "win32" ? pid : -pid, name)));
	const stage = {
		argv,
		env: require_index.definedVariables(process.env)
	};
	const { children, refused } = await require_index.startPipeline(launcher, {
		stages: [stage],
		cwd: process.cwd()
	}, [
		0,
		1,
		2
	]);
	if (refused) return refused.status;
	const leaders = children.map(({ pid }) => pid);
	for (const pid of leaders) running.add(pid);
	return new Promise((resolve, reject) => {
		let isLate = false;
		const cancel = require_index.setDeadline(timeoutMs, () => {
			isLate = true;
			require_index.stopFamily({
				leaders,
				running
			}).then((survivors) => {
				if (survivors.length > 0) require_index.complain(require_index.describeSurvivors(survivors));
				for (const { pid } of survivors) if (running.has(pid)) launcher.abandon(pid);
				resolve({
					kind: "timedOut",
					timeoutMs
				});
			});
		});
		children[0]?.ended.then(({ status }) => {
			running.clear();
			cancel();
			if (!isLate) resolve(status);
		}, reject);
	});
}
exports.exec = exec;
