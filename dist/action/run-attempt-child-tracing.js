const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
const require_strace = require("./diagnose-strace.js");
const require_index = require("./index.js");
node_path = require_rolldown_runtime.__toESM(node_path, 1);
// src/run/attempt/child-tracing.ts
function traceChildren(strace, stages, cwd, suite) {
	const folder = require_index.makeScratchFolder();
	suite.defer(() => require_index.removeScratchFolder(folder));
	const fileOf = (stage) => node_path.default.join(folder, String(stage));
	const programs = stages.map(({ argv, env }) => require_index.findProgram(argv[0] ?? "", cwd, env));
	return {
		stages: stages.map((stage, index) => programs[index] ? {
			...stage,
			argv: require_strace.underStrace(strace, fileOf(index), stage.argv)
		} : stage),
		causesOf: (ending) => ending.stages.flatMap(({ pid, byItself }, stage) => {
			const { started, crashes } = require_strace.readTrace(fileOf(stage), pid);
			if (started || !byItself) return crashes.slice(0, 5).map(({ program, status }) => ({
				kind: "childCrash",
				program,
				status
			}));
			const program = programs[stage] ?? "";
			const errorCode = require_index.interpreterLine(program) === void 0 ? "ENOEXEC" : "ENOENT";
			return [{
				kind: "status",
				status: require_index.explainRefusal(stages[stage]?.argv[0] ?? "", program, cwd, errorCode),
				stage
			}];
		})
	};
}
exports.traceChildren = traceChildren;
