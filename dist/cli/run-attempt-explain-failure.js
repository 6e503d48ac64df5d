const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_advice = require("./judge-advice.js");
const require_hidden = require("./judge-hidden.js");
const require_wording = require("./judge-wording.js");
const require_index = require("./index.js");
const require_diagnosis = require("./run-attempt-diagnosis.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_compare = require("./match-compare.js");
const require_rewrite = require("./suite-tesh-rewrite.js");
node_fs = require_rolldown_runtime.__toESM(node_fs, 1);
node_path = require_rolldown_runtime.__toESM(node_path, 1);
// src/run/grading/sections.ts
const INPUT_LINES = 10;
const INPUT_BYTES = 65536;
function gradingSections(causes, trial, ending, { run, secrets }) {
	const { block } = trial;
	const sections = [];
	const hasDiff = causes.some(({ kind }) => kind === "mismatch");
	const isWildcard = trial.stdout.some(({ kind }) => kind === "ellipsis");
	if (hasDiff && !isWildcard && require_index.ignoresStderr(block) && ending.stderr.head.length > 0) {
		const nothing = {
			...ending.stdout,
			head: Buffer.alloc(0),
			droppedBytes: 0
		};
		const text = require_index.outputText({
			...ending,
			stdout: nothing
		}, secrets);
		sections.push(["standard error:", ...require_index.outputLines(text).map((line) => `| ${line}`)]);
	}
	const start = block.case && ending.status.kind !== "notStarted" ? startOfInput(trial) : void 0;
	if (block.case && start?.length) {
		const lines = secrets.redact(require_index.decodeBytes(start)).replace(/\n$/, "").split("\n", 11);
		const isCut = lines.length > INPUT_LINES || start.length === INPUT_BYTES;
		sections.push([
			`input, from ${secrets.present(require_index.displayPath(run.root, block.case.input))}:`,
			...lines.slice(0, INPUT_LINES).map((line) => `| ${require_index.fit(line.replaceAll("	", "    "), 0, 240)}`),
			...isCut ? ["| \u2026"] : []
		]);
	}
	return sections;
}
function startOfInput({ input, inputFile }) {
	return inputFile === void 0 ? input?.subarray(0, INPUT_BYTES) : require_index.readHead(inputFile, INPUT_BYTES);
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
		const outcome = require_compare.compare({
			...subject,
			needsAllLines: true
		}, ({ printed }) => printed);
		return outcome.kind === "different" ? outcome.explanation.map((line) => `${require_rewrite.expectationFor(line, isStderr, style)}\n`) : [];
	});
	const file = node_path.default.join(cwd, "obtained");
	try {
		node_fs.default.writeFileSync(file, require_index.encodeText(lines.join("")));
		return [`Obtained output kept as requested: ${file}`];
	} catch (error) {
		return [`cannot write ${file}: ${require_index.reasonOf(error)}`];
	}
}
// src/run/attempt/explain-failure.ts
async function explainFailure(ended, suite, refusal) {
	const { started, ending, causes, output } = ended;
	const { trial, launch, scope } = started;
	const { options, mode } = suite.settings;
	const found = await require_diagnosis.diagnose(ended, suite);
	const remarks = options.keepObtained ? keepObtained(causes, scope.cwd, mode) : [];
	const { hidden } = trial.block.settings;
	if (refusal) remarks.push(suite.secrets.present(`not updated: ${refusal}`));
	const advice = hidden ? [] : require_advice.adviceFor(causes, {
		trial,
		ending,
		output,
		lookUp: require_index.variablesOf(scope)
	});
	const isOverdue = ending.status.kind === "timedOut" && require_index.isOutOfTime(suite);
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
				...require_index.survivorNotes(ending),
				...isOverdue ? ["that is the TIMEOUT of the whole test, which ran out here"] : [],
				...advice,
				...found.hint ? [`hint: ${found.hint}`] : [],
				...remarks
			]
		}
	};
	return {
		failure: require_wording.wordFailure(hidden ? require_hidden.concealEvidence(evidence) : evidence, require_index.termsOf(suite)),
		findings: [
			...found.notes,
			...require_index.survivorNotes(ending),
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
exports.explainFailure = explainFailure;
