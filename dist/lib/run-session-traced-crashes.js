import { readTrace } from "./diagnose-strace.js";
import { expectsCode } from "./run-session-session-pass.js";
import "./core.js";
// src/run/session/traced-crashes.ts
function followTrace(file, shellPid) {
	let seenCount = 0;
	return (block) => {
		const crashes = readTrace(file, shellPid() ?? 0).crashes.slice(seenCount);
		seenCount += crashes.length;
		return crashes.filter(({ status }) => !expectsCode(block, 128 + status.signalNumber)).slice(0, 5).map(({ program, status }) => ({
			kind: "childCrash",
			program,
			status
		}));
	};
}
export { followTrace };
