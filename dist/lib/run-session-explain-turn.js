import { adviceFor, hintsFor } from "./judge-advice.js";
import { wordFailure } from "./judge-wording.js";
import { survivorNotes, termsOf, variablesOf } from "./core.js";
import { diagnoseInShell } from "./run-attempt-diagnosis.js";
// src/run/session/explain-turn.ts
async function explainTurn({ turn, trial, ending, causes }, { text: output, refusal }, { suite, scope, shell, program, watch }) {
	const shellStatus = !turn.stoppedFor && causes.some(({ kind }) => kind === "stated") && turn.end?.shell.status;
	const status = shellStatus || ending.status;
	const child = causes.find((cause) => cause.kind === "childCrash");
	const { startedAt, endedAt } = turn;
	const found = await diagnoseInShell({
		shell: shell.pid ?? 0,
		cwd: scope.cwd,
		status: child?.status.kind === "signaled" ? {
			kind: "exited",
			code: 128 + child.status.signalNumber
		} : status,
		isExpected: turn.stoppedFor === "overflow" || trial.block.settings.ending !== void 0 && causes.every(({ kind }) => kind === "mismatch"),
		startedAt,
		endedAt,
		output,
		watch
	}, suite);
	const remarks = refusal ? [`not updated: ${refusal}`] : [];
	const notes = [
		...found.notes,
		...survivorNotes(ending),
		...(shellStatus ? hintsFor(shellStatus) : []).map((hint) => `hint: ${hint}`),
		...adviceFor(causes, {
			trial,
			ending,
			output,
			lookUp: variablesOf(scope)
		}).filter((hint) => !hint.includes("\"! ")),
		...found.hint ? [`hint: ${found.hint}`] : [],
		...remarks
	];
	const findings = {
		...found,
		notes
	};
	return {
		failure: wordFailure({
			trial,
			programs: [program],
			causes,
			status,
			output,
			findings
		}, termsOf(suite)),
		findings: [
			...found.notes,
			...survivorNotes(ending),
			...found.stack,
			...remarks
		]
	};
}
export { explainTurn };
