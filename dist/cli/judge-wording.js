const require_index = require("./index.js");
const require_mismatch_wording = require("./judge-mismatch-wording.js");
// src/judge/places.ts
const MOST_MARKED_LINES = 20;
const MOST_OTHER_STRETCHES = 9;
function placesOf(trial, mismatch) {
	const { place, block, linesFile } = trial;
	const isLong = place.lastLine - place.firstLine >= MOST_MARKED_LINES;
	const whole = { place: isLong ? require_index.lineOf(place.file, block.line) : place };
	if (!mismatch) return whole;
	const [first, ...others] = stretchesOf(mismatch);
	const expectedFile = mismatch.isStderr ? trial.expectedErrorFile : trial.expectedFile;
	if (expectedFile) {
		const line = mismatch.diff.hunks[0]?.origin ?? 1;
		return block.case && expectedFile.bytes ? { place: require_index.lineOf(expectedFile.file, line) } : whole;
	}
	if (!first || !(linesFile || isLong && !block.isSpliced)) return whole;
	return {
		place: {
			file: linesFile ?? place.file,
			...first
		},
		...others.length > 0 && !trial.isMarkedOnce && { otherLines: others.slice(0, MOST_OTHER_STRETCHES) }
	};
}
function stretchesOf({ diff, subject }) {
	const stretches = [];
	for (const line of differingLines(diff, subject.rules.sortLength !== void 0)) {
		const last = stretches.at(-1);
		if (last && line - last.lastLine <= 7 && line - last.firstLine < MOST_MARKED_LINES) last.lastLine = line;
		else stretches.push({
			firstLine: line,
			lastLine: line
		});
	}
	return stretches;
}
function differingLines({ hunks }, isSorted) {
	const removed = hunks.flatMap(({ removedOrigins }) => removedOrigins);
	return [...isSorted && removed.length > 0 ? [] : hunks.flatMap(({ origin }) => origin ?? []), ...removed].sort((a, b) => a - b);
}
// src/judge/wording.ts
const RANKS = [
	"invalid",
	"system",
	"notFound",
	"memoryLimit",
	"cpuLimit",
	"timeout",
	"signal",
	"code",
	"notStarted",
	"outputLimit",
	"checker",
	"mismatch"
];
function wordFailure(evidence, terms) {
	const { trial, causes, status, findings } = evidence;
	const { secrets, exitCodes } = terms;
	const [first, ...others] = causes.map((cause) => wordCause(cause, evidence, terms)).sort((a, b) => RANKS.indexOf(a.kind) - RANKS.indexOf(b.kind));
	const outranking = exitCodes.mismatchFirst && first.kind !== "invalid" ? others.find(({ kind }) => kind === "mismatch") : void 0;
	const mismatch = causes.find((cause) => cause.kind === "mismatch");
	const stated = causes.find((cause) => cause.kind === "stated" && "place" in cause);
	return {
		...first,
		exitCode: (outranking ?? first).exitCode,
		headline: secrets.present(first.headline),
		notes: [...findings.notes, ...others.map(({ headline }) => `also: ${headline}`)].map((note) => secrets.present(note)),
		excerpt: [...sectionsOf(evidence, secrets), ...evidence.sections ?? []].flatMap((section, index) => index === 0 ? section : ["", ...section]),
		...stated?.place ? { place: stated.place } : placesOf(trial, mismatch),
		status: status.kind === "notStarted" ? {
			...status,
			reason: secrets.present(status.reason)
		} : status,
		crash: findings.crash
	};
}
function sectionsOf({ trial, causes, output, findings }, secrets) {
	const sections = causes.flatMap((cause) => {
		if (cause.kind === "mismatch") return [require_mismatch_wording.diffSection(cause, trial, secrets)];
		const lines = cause.kind === "stated" ? cause.excerpt : void 0;
		return lines ? [lines.map((line) => secrets.present(line))] : [];
	});
	const hasWildcards = trial.stdout.some(({ kind }) => kind === "ellipsis");
	if (output !== "" && (sections.length === 0 || hasWildcards)) sections.push(["output:", ...require_index.outputLines(output).map((line) => `| ${line}`)]);
	if (findings.stack.length > 0) sections.unshift(["stack:", ...findings.stack.map((line) => `| ${secrets.present(line)}`)]);
	return sections;
}
function wordCause(cause, { trial, programs, status }, terms) {
	const { exitCodes } = terms;
	const { ending, ready } = trial.block.settings;
	const mismatch = (label, headline, kind = "mismatch") => ({
		kind,
		exitCode: 2,
		label,
		headline
	});
	switch (cause.kind) {
		case "status": {
			const subject = programs.length > 1 && cause.status.kind !== "timedOut" ? `${programs[cause.stage]} (stage ${cause.stage + 1} of ${programs.length}) ` : "";
			const ends = {
				timedOut: ready ? `, waiting for a line that matches "${ready.pattern.source}"` : "",
				notStarted: "",
				exited: cause.uncovered ? `, as ${cause.uncovered}; that passes only if its number is expected` : `; ${expectation(ending)}`,
				signaled: `; ${expectation(ending)}`
			};
			return {
				...classify(cause.status, exitCodes),
				headline: subject + require_index.describeStatus(cause.status) + ends[cause.status.kind]
			};
		}
		case "childCrash": {
			const child = cause.program === void 0 ? "a child process" : `the child process ${cause.program}`;
			return {
				...classify(cause.status, exitCodes),
				headline: `${child} was ${require_index.describeStatus(cause.status)}`
			};
		}
		case "outputLimit": return mismatch("too much output", `output exceeds the limit of ${require_index.formatSize(terms.maxOutputBytes)}; raise --max-output, or add "! output ignore"`, "outputLimit");
		case "notReady": return mismatch("never ready", `${require_index.describeStatus(status)} before any line matched "${ready?.pattern.source}"`);
		case "stillRunning": return mismatch("still running", `was still running when the suite ended, and when stopped it ${status.kind === "exited" ? "" : "was "}${require_index.describeStatus(status)}; ${expectation(ending)}`);
		case "runaway": {
			const what = cause.limitMs === void 0 ? "needs more memory than a regex may have" : `did not finish matching in ${require_index.formatDuration(cause.limitMs)}`;
			const headline = `the pattern at ${trial.linesFile ?? trial.place.file}:${cause.line} ${what}; simplify its regex`;
			return {
				kind: "invalid",
				exitCode: 1,
				label: "runaway pattern",
				headline
			};
		}
		case "mismatch": return mismatch("output differs", require_mismatch_wording.mismatchHeadline(cause, trial, terms.secrets));
		case "stated": return cause.words;
	}
}
function classify(status, codes) {
	switch (status.kind) {
		case "timedOut": return {
			kind: "timeout",
			exitCode: 3,
			label: "timeout"
		};
		case "signaled": return {
			kind: "signal",
			exitCode: codes.signal(status.signalNumber),
			label: status.signal,
			signal: status.signal
		};
		case "exited": return {
			kind: "code",
			exitCode: codes.returned(status.code),
			label: `returned ${status.code}`
		};
		case "notStarted": return {
			kind: "notStarted",
			exitCode: codes.notStarted(status.code),
			label: "could not start"
		};
	}
}
function expectation(ending) {
	if (ending?.kind === "signal") return `expected to die of ${ending.names.join(" or ")}`;
	const codes = ending?.codes ?? [0];
	if (typeof codes !== "string") return `expected to return ${codes.join(" or ")}`;
	return `expected to return ${codes === "any" ? "any code" : "a code other than 0"}`;
}
Object.defineProperty(exports, "classify", {
	enumerable: true,
	get: function() {
		return classify;
	}
});
Object.defineProperty(exports, "wordFailure", {
	enumerable: true,
	get: function() {
		return wordFailure;
	}
});
