const require_hints = require("./diagnose-hints.js");
const require_advice = require("./judge-advice.js");
const require_wording = require("./judge-wording.js");
const require_index = require("./index.js");
const require_diagnosis = require("./run-attempt-diagnosis.js");
// src/run/session/explain-turn.ts
async function explainTurn({ turn, trial, ending, causes }, { text: output, refusal }, { suite, scope, shell, program, watch }) {
	const shellStatus = !turn.stoppedFor && causes.some(({ kind }) => kind === "stated") && turn.end?.shell.status;
	const status = shellStatus || ending.status;
	const child = causes.find((cause) => cause.kind === "childCrash");
	const { startedAt, endedAt } = turn;
	const found = await require_diagnosis.diagnoseInShell({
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
		...require_index.survivorNotes(ending),
		...(shellStatus ? require_hints.hintsFor(shellStatus) : []).map((hint) => `hint: ${hint}`),
		...require_advice.adviceFor(causes, {
			trial,
			ending,
			output,
			lookUp: require_index.variablesOf(scope)
		}).filter((hint) => !hint.includes("\"! ")),
		...found.hint ? [`hint: ${found.hint}`] : [],
		...remarks
	];
	const findings = {
		...found,
		notes
	};
	return {
		failure: require_wording.wordFailure({
			trial,
			programs: [program],
			causes,
			status,
			output,
			findings
		}, require_index.termsOf(suite)),
		findings: [
			...found.notes,
			...require_index.survivorNotes(ending),
			...found.stack,
			...remarks
		]
	};
}
exports.explainTurn = explainTurn;
