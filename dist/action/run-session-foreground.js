let node_timers_promises = require("node:timers/promises");
const require_index = require("./index.js");
// src/run/session/foreground.ts
const POLL_MS = 10;
const SIGINT_AND_SIGQUIT = 6;
function foregroundOf(shellPid) {
	const members = require_index.ProcessTable.read()?.membersOf({ leaders: [shellPid] }) ?? [];
	const found = new Set(members.filter(({ pid, parent }) => parent === shellPid && !isInBackground(pid)));
	for (const { pid } of found) for (const member of members) if (member.parent === pid) found.add(member);
	return [...found];
}
async function stopProcesses(processes) {
	const living = () => processes.filter(({ pid, startTicks }) => {
		const now = require_index.readProcess(pid);
		return now?.startTicks === startTicks && !now.isZombie;
	});
	for (const { pid } of living()) {
		require_index.send(pid, "SIGTERM");
		require_index.send(pid, "SIGCONT");
	}
	for (let ms = 0; ms < 500 && living().length > 0; ms += POLL_MS) await (0, node_timers_promises.setTimeout)(POLL_MS);
	for (const { pid } of living()) require_index.send(pid, "SIGKILL");
}
function isInBackground(pid) {
	const mask = /^SigIgn:.*(.)$/m.exec(require_index.readProcFile(pid, "status") ?? "")?.[1] ?? "0";
	return (parseInt(mask, 16) & SIGINT_AND_SIGQUIT) !== 0;
}
exports.foregroundOf = foregroundOf;
exports.stopProcesses = stopProcesses;
