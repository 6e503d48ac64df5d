const require_strace = require("./diagnose-strace.js");
const require_session_pass = require("./run-session-session-pass.js");
require("./index.js");
// src/run/session/traced-crashes.ts
function followTrace(file, shellPid) {
	let seenCount = 0;
	return (block) => {
		const crashes = require_strace.readTrace(file, shellPid() ?? 0).crashes.slice(seenCount);
		seenCount += crashes.length;
		return crashes.filter(({ status }) => !require_session_pass.expectsCode(block, 128 + status.signalNumber)).slice(0, 5).map(({ program, status }) => ({
			kind: "childCrash",
			program,
			status
		}));
	};
}
exports.followTrace = followTrace;
