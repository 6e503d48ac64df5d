import { adviceFor } from "./judge-advice.js";
import { concealEvidence } from "./judge-hidden.js";
import { wordFailure } from "./judge-wording.js";
import { decodeBytes, displayPath, encodeText, fit, ignoresStderr, isOutOfTime, outputLines, outputText, readHead, reasonOf, survivorNotes, termsOf, variablesOf } from "./core.js";
import { diagnose } from "./run-attempt-diagnosis.js";
import fs from "node:fs";
import path from "node:path";
import { compare } from "./match-compare.js";
import { expectationFor } from "./suite-tesh-rewrite.js";
// src/run/grading/sections.ts
const INPUT_LINES = 10;
const INPUT_BYTES = 65536;
function gradingSections(causes, trial, ending, { run, secrets }) {
	const { block } = trial;
	const sections = [];
	const hasDiff = causes.some(({ kind }) => kind === "mismatch");
	const isWildcard = trial.stdout.some(({ kind }) => kind === "ellipsis");
	if (hasDiff && !isWildcard && ignoresStderr(block) && ending.stderr.head.length > 0) {
		const nothing = {
			...ending.stdout,
			head: Buffer.alloc(0),
			droppedBytes: 0
		};
		const text = outputText({
			...ending,
			stdout: nothing
		}, secrets);
		sections.push(["standard error:", ...outputLines(text).map((line) => `| ${line}`)]);
	}
	const start = block.case && ending.status.kind !== "notStarted" ? startOfInput(trial) : void 0;
	if (block.case && start?.length) {
		const lines = secrets.redact(decodeBytes(start)).replace(/\n$/, "").split("\n", 11);
		const isCut = lines.length > INPUT_LINES || start.length === INPUT_BYTES;
		sections.push([
			`input, from ${secrets.present(displayPath(run.root, block.case.input))}:`,
			...lines.slice(0, INPUT_LINES).map((line) => `| ${fit(line.replaceAll("	", "    "), 0, 240)}`),
			...isCut ? ["| \u2026"] : []
		]);
	}
	return sections;
}
function startOfInput({ input, inputFile }) {
	return inputFile === void 0 ? input?.subarray(0, INPUT_BYTES) : readHead(inputFile, INPUT_BYTES);
}
// src/run/attempt/keep-obtained.ts
function keepObtained(causes, cwd, { dialect }) {
	const mismatches = causes.filter((cause) => cause.kind === "mismatch");
	if (mismatches.length === 0) return [];
	const style = {
		...dialect,
		rawBytes: true
	};
	const lines = mismatches.flatMap(({ subject, isStderr }) => {
		const outcome = compare({
			...subject,
			needsAllLines: true
		}, ({ printed }) => printed);
		return outcome.kind === "different" ? outcome.explanation.map((line) => `${expectationFor(line, isStderr, style)}\n`) : [];
	});
	const file = path.join(cwd, "obtained");
	try {
		fs.writeFileSync(file, encodeText(lines.join("")));
		return [`Obtained output kept as requested: ${file}`];
	} catch (error) {
		return [`cannot write ${file}: ${reasonOf(error)}`];
	}
}
// src/run/attempt/explain-failure.ts
async function explainFailure(ended, suite, refusal) {
	const { started, ending, causes, output } = ended;
	const { trial, launch, scope } = started;
	const { options, mode } = suite.settings;
	const found = await diagnose(ended, suite);
	const remarks = options.keepObtained ? keepObtained(causes, scope.cwd, mode) : [];
	const { hidden } = trial.block.settings;
	if (refusal) remarks.push(suite.secrets.present(`not updated: ${refusal}`));
	const advice = hidden ? [] : adviceFor(causes, {
		trial,
		ending,
		output,
		lookUp: variablesOf(scope)
	});
	const isOverdue = ending.status.kind === "timedOut" && isOutOfTime(suite);
	const evidence = {
		trial,
		programs: launch.stages.map(({ argv }) => argv[0] ?? ""),
		causes: isOverdue ? causes.map((cause) => withEntryTime(cause, suite)) : causes,
		status: ending.status,
		output,
		sections: hidden ? [] : gradingSections(causes, trial, ending, suite),
		findings: {
			...found,
			notes: [
				...found.notes,
				...survivorNotes(ending),
				...isOverdue ? ["that is the TIMEOUT of the whole test, which ran out here"] : [],
				...advice,
				...found.hint ? [`hint: ${found.hint}`] : [],
				...remarks
			]
		}
	};
	return {
		failure: wordFailure(hidden ? concealEvidence(evidence) : evidence, termsOf(suite)),
		findings: [
			...found.notes,
			...survivorNotes(ending),
			...found.stack,
			...remarks
		]
	};
}
function withEntryTime(cause, { entry: { timeoutMs } }) {
	return cause.kind === "status" && cause.status.kind === "timedOut" && timeoutMs ? {
		...cause,
		status: {
			...cause.status,
			timeoutMs
		}
	} : cause;
}
export { explainFailure };
