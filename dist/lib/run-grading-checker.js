import fs from "node:fs";
import path from "node:path";
import { END_BYTES, Execution, asPlainInput, decodeBytes, describeStatus, encodeText, expandStage, isFault, outputLines, outputText, parseAmount, parseCommand, readBounded, reasonOf, statOf, timeoutOf, withScratchFolder } from "./core.js";
// src/judge/checker-protocols.ts
const PROTOCOLS = {
	icpc: {
		argumentsOf: ({ input, answer, feedback }) => [
			input,
			answer,
			feedback
		],
		readsOutput: true,
		reasonFile: "judgemessage.txt",
		codes: {
			42: "accepts",
			43: "rejects"
		}
	},
	testlib: {
		argumentsOf: ({ input, output, answer }) => [
			input,
			output,
			answer
		],
		readsOutput: false,
		codes: {
			0: "accepts",
			1: "rejects",
			2: "rejects",
			7: "gives points"
		}
	}
};
const POINTS_SLACK = 1e-6;
function causeOfRuling(ruling) {
	const { protocol, status, reason, worth, isHidden } = ruling;
	const { codes } = PROTOCOLS[protocol];
	const meaning = status.kind === "exited" ? codes[status.code] : void 0;
	if (meaning === "accepts") return void 0;
	const [firstLine] = isHidden ? [] : /\S.*/.exec(reason) ?? [];
	const because = firstLine ? `: ${firstLine.trim()}` : "";
	if (meaning === "rejects") return rejection("wrong answer", `the checker rejects the output${because}`);
	if (meaning === void 0) {
		const verb = status.kind === "signaled" ? "was " : "";
		const known = Object.keys(codes).join(", ");
		const codesNote = status.kind === "exited" ? `, where ${protocol} has the codes ${known}` : "";
		return checkerFault(`${verb}${describeStatus(status)}${codesNote}${because}`);
	}
	const points = parseAmount(/^\s*(?:points\s+)?(\S+)/.exec(/^points\s.*/m.exec(reason)?.[0] ?? reason)?.[1] ?? "");
	if (points === void 0) return checkerFault(`returned 7 without "points N"${because}`);
	const shown = Number(worth.toPrecision(6));
	if (points > worth + POINTS_SLACK) return checkerFault(`gave ${points} points to a test that is worth ${shown}; see "! points"`);
	if (points >= worth - POINTS_SLACK && points > 0) return void 0;
	return {
		...rejection(points > 0 ? "partly right" : "wrong answer", `the checker gives ${points} of ${shown} points${because}`),
		fraction: worth > 0 ? points / worth : 0
	};
}
function checkerFault(what) {
	const headline = `the checker failed, so the output was not judged: it ${what}`;
	return {
		kind: "stated",
		words: {
			kind: "checker",
			exitCode: 4,
			label: "checker error",
			headline
		}
	};
}
function rejection(label, headline) {
	return {
		kind: "stated",
		words: {
			kind: "mismatch",
			exitCode: 2,
			label,
			headline
		}
	};
}
// src/run/grading/checker.ts
const LEAST_TIMEOUT_MS = 1e4;
const MOST_REASON_BYTES = 16777216;
async function runChecker(checker, submission, suite) {
	const { trial, ending } = submission;
	if (trial.expectedFile && !trial.expectedFile.bytes) return [];
	const { points, hidden } = trial.block.settings;
	try {
		const { status, reason } = await withScratchFolder((folder) => consult(checker, submission, folder, suite));
		const worth = points ? points.total / (trial.block.case?.count ?? 1) : 1;
		const cause = causeOfRuling({
			protocol: checker.protocol,
			status,
			reason,
			worth,
			isHidden: hidden ?? false
		});
		if (cause === void 0 || !reason.trim().includes("\n")) return cause ? [cause] : [];
		const quoted = (text) => outputLines(text).map((line) => `| ${line}`);
		const output = outputText(ending, suite.secrets);
		const excerpt = [
			"checker:",
			...quoted(`${reason.trim()}\n`),
			...output ? [
				"",
				"output:",
				...quoted(output)
			] : []
		];
		return [{
			...cause,
			excerpt
		}];
	} catch (error) {
		return [checkerFault(`could not be run: ${reasonOf(error)}`)];
	}
}
async function consult({ protocol, command, flags = [] }, submission, folder, suite) {
	const { trial, scope } = submission;
	const { run, settings, secrets } = suite;
	const { argumentsOf, readsOutput, reasonFile } = PROTOCOLS[protocol];
	const stages = parseCommand(command);
	const stage = isFault(stages) || !stages[0] ? void 0 : expandStage(stages[0], scope);
	if (!stage?.argv.length) throw new Error("its command is empty; is a variable unset?");
	suite.used?.addCommand([stage], scope.cwd);
	const files = filesFor(submission, folder);
	const { execution, ended } = await Execution.start(run.launcher, {
		stages: [{
			...stage,
			argv: [
				...stage.argv,
				...argumentsOf(files),
				...flags
			]
		}],
		cwd: scope.cwd,
		inputFile: readsOutput ? files.output : void 0,
		merge: false,
		retention: {
			headBytes: END_BYTES,
			tailBytes: END_BYTES
		},
		timeoutMs: Math.max(timeoutOf(trial.block, suite), LEAST_TIMEOUT_MS * settings.timeoutScale),
		signal: run.signal
	});
	const ending = await ended;
	await execution.dispose();
	const file = reasonFile && path.join(files.feedback, reasonFile);
	const written = file ? reasonIn(file) : decodeBytes(ending.stderr.head);
	return {
		status: ending.status,
		reason: written.trim() ? secrets.redact(written) : outputText(ending, secrets)
	};
}
function filesFor({ trial, ending }, folder) {
	const written = (name, bytes = Buffer.alloc(0)) => {
		fs.writeFileSync(path.join(folder, name), bytes);
		return path.join(folder, name);
	};
	const feedback = path.join(folder, "feedback", path.sep);
	fs.mkdirSync(feedback);
	const lines = trial.stdout.map((each) => each.kind === "text" ? `${each.text}\n` : "");
	const { path: file, bytes } = trial.expectedFile ?? {};
	const answer = (bytes && (trial.block.settings.exact ? bytes : asPlainInput(bytes))) ?? encodeText(lines.join(""));
	return {
		input: trial.inputFile ?? written("input", trial.input),
		output: written("output", ending.stdout.head),
		answer: bytes && answer.equals(bytes) && file ? file : written("answer", answer),
		feedback
	};
}
function reasonIn(file) {
	const stats = statOf(file);
	return stats?.isFile() && stats.size <= MOST_REASON_BYTES ? decodeBytes(readBounded(file, MOST_REASON_BYTES)) : "";
}
export { runChecker };
