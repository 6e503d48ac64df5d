import path from "node:path";
import { readTrace, underStrace } from "./diagnose-strace.js";
import { explainRefusal, findProgram, interpreterLine, makeScratchFolder, removeScratchFolder } from "./core.js";
// src/run/attempt/child-tracing.ts
function traceChildren(strace, stages, cwd, suite) {
	const folder = makeScratchFolder();
	suite.defer(() => removeScratchFolder(folder));
	const fileOf = (stage) => path.join(folder, String(stage));
	const programs = stages.map(({ argv, env }) => findProgram(argv[0] ?? "", cwd, env));
	return {
		stages: stages.map((stage, index) => programs[index] ? {
			...stage,
			argv: underStrace(strace, fileOf(index), stage.argv)
		} : stage),
		causesOf: (ending) => ending.stages.flatMap(({ pid, byItself }, stage) => {
			const { started, crashes } = readTrace(fileOf(stage), pid);
			if (started || !byItself) return crashes.slice(0, 5).map(({ program, status }) => ({
				kind: "childCrash",
				program,
				status
			}));
			const program = programs[stage] ?? "";
			const errorCode = interpreterLine(program) === void 0 ? "ENOEXEC" : "ENOENT";
			return [{
				kind: "status",
				status: explainRefusal(stages[stage]?.argv[0] ?? "", program, cwd, errorCode),
				stage
			}];
		})
	};
}
export { traceChildren };
