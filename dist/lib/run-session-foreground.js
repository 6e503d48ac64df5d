import { setTimeout } from "node:timers/promises";
import { ProcessTable, readProcFile, readProcess, send } from "./core.js";
// src/run/session/foreground.ts
const POLL_MS = 10;
const SIGINT_AND_SIGQUIT = 6;
function foregroundOf(shellPid) {
	const members = ProcessTable.read()?.membersOf({ leaders: [shellPid] }) ?? [];
	const found = new Set(members.filter(({ pid, parent }) => parent === shellPid && !isInBackground(pid)));
	for (const { pid } of found) for (const member of members) if (member.parent === pid) found.add(member);
	return [...found];
}
async function stopProcesses(processes) {
	const living = () => processes.filter(({ pid, startTicks }) => {
		const now = readProcess(pid);
		return now?.startTicks === startTicks && !now.isZombie;
	});
	for (const { pid } of living()) {
		send(pid, "SIGTERM");
		send(pid, "SIGCONT");
	}
	for (let ms = 0; ms < 500 && living().length > 0; ms += POLL_MS) await setTimeout(POLL_MS);
	for (const { pid } of living()) send(pid, "SIGKILL");
}
function isInBackground(pid) {
	const mask = /^SigIgn:.*(.)$/m.exec(readProcFile(pid, "status") ?? "")?.[1] ?? "0";
	return (parseInt(mask, 16) & SIGINT_AND_SIGQUIT) !== 0;
}
export { foregroundOf, stopProcesses };
