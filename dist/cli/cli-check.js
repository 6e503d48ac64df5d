const require_index = require("./index.js");
const require_flags = require("./options-flags.js");
const require_advice = require("./judge-advice.js");
const require_marked_line = require("./suite-cram-marked-line.js");
const require_command = require("./cli-common-command.js");
// src/suite/cram/lint.ts
const RULES$1 = [
	({ text }) => {
		const fault = require_marked_line.isMarked(text) ? require_marked_line.faultOf(text) : void 0;
		return fault && `${fault.problem}; the line can only match literally`;
	},
	({ text }) => text.endsWith(" (re)") && hasBareAlternative(text) && "this \"|\" splits the whole regex; write \"\\|\" for the character, or group the alternatives",
	({ text }) => / \((?:re|glob|esc|no-eol)\)[ \t]+$/.test(text) && "blanks follow the mark, so the line is literal",
	({ text }) => /(?<! )\((?:re|glob|esc|no-eol)\)$/.test(text) && "no space comes before the mark, so the line is literal",
	({ text }) => / \((?:re|glob|esc)\) \(no-eol\)$/.test(text) && "only the last mark counts; put \"(no-eol)\" first",
	({ text, line, block }) => text === "[0]" && line === block.lastLine && "\"[0]\" is expected as output; 0 needs no line",
	({ text, line, block }) => /^(?:[$>]$|\$\t| +\$ |\$[a-z.])/.test(text) && (line === block.commandEnd + 1 || line < block.commandEnd) && "this is expected output; a command needs the exact indentation, and a space after \"$\" or \">\"",
	({ line, block }) => line < block.commandEnd && line === block.transcript[0]?.line && `line ${block.commandEnd} goes on with the command; as output, write its ">" as "\\x3e" and add " (esc)"`
];
function lintCram(suite, session, lines) {
	const problems = [...suite.warnings];
	const warn = (line, message) => problems.push({
		line,
		column: session.indent + 1,
		message,
		source: lines[line - 1] ?? ""
	});
	if (session.blocks.length + problems.length === 0) problems.push({
		line: 1,
		column: 1,
		message: "it has no command, and is skipped",
		source: ""
	});
	for (const block of session.blocks) {
		let previous = block.commandEnd;
		for (const { line: first, lastLine } of block.transcript) {
			if (first > previous + 1) warn(first, `this follows prose, and is still expected of the command at line ${block.line}`);
			previous = Math.max(previous, lastLine);
			for (let line = first; line <= lastLine; line++) {
				const text = lines[line - 1]?.slice(session.indent) ?? "";
				for (const rule of RULES$1) {
					const message = rule({
						line,
						text,
						block
					});
					if (message) warn(line, message);
				}
			}
		}
	}
	return problems.sort((a, b) => a.line - b.line);
}
function hasBareAlternative(regex) {
	let depth = 0;
	for (const [token] of regex.matchAll(/\\.|\[\^?\]?(?:\\.|[^\]\\])*\]?|./gs)) {
		if (token === "|" && depth === 0) return true;
		depth += token === "(" ? 1 : token === ")" ? -1 : 0;
	}
	return false;
}
// src/suite/tesh/lint.ts
const GLOB_READERS = new Set([
	"find",
	"grep",
	"egrep",
	"sed",
	"awk",
	"expr",
	"tr",
	"git",
	"tesh"
]);
const RULES = [
	unexpandedWords,
	unclearMetacommand,
	uncomparedLines,
	patternsInText
];
function lint(suite, lines) {
	const problems = suite.steps.flatMap((step) => step.kind === "block" ? RULES.flatMap((rule) => rule(step)) : []).map(({ line, message, near = "" }) => {
		const source = lines[line - 1] ?? "";
		return {
			line,
			column: Math.max(0, source.indexOf(near)) + 1,
			message,
			source
		};
	});
	return [...suite.warnings, ...problems].sort((a, b) => a.line - b.line);
}
function unexpandedWords({ stages = [], line }) {
	return stages.flatMap(({ words: [program = [], ...args] }) => args.flatMap((word) => {
		const near = unquotedText(word);
		if (near === "#" && word.length === 1) return [{
			line,
			near,
			message: "\"#\" starts no comment here: it is an argument"
		}];
		if (!(/\*|^~(\/|$)|\?\.\w|\.\?/.test(near) && !/^-.*=/.test(near)) || GLOB_READERS.has(unquotedText(program))) return [];
		return [{
			line,
			near,
			message: `"${near}" is passed as it is, not expanded; add "! shell" to expand it, or quote it`
		}];
	}));
}
function unquotedText(word) {
	return word.map((part) => part.kind === "text" && !part.quoted ? part.text : "").join("");
}
function unclearMetacommand({ unclearLine, line }) {
	if (unclearLine === void 0) return [];
	return [{
		line: unclearLine,
		near: "!",
		message: `this metacommand follows a command, and applies to the one at line ${line}; put it above its command, after an empty line`
	}];
}
function uncomparedLines({ settings, stdout: [first], line }) {
	if (!settings.uncompared || !(first ?? settings.outputFile)) return [];
	const message = `the expected output is never compared under "! output ${settings.uncompared}"`;
	return [{
		line: first?.line ?? line,
		message
	}];
}
function patternsInText({ stdout, stderr }) {
	return [...stdout, ...stderr].flatMap((expectation) => {
		if (expectation.kind !== "text") return [];
		return expectation.text.split("\n").flatMap((text, index) => {
			const open = text.indexOf("{{");
			if (open < 0 || !text.includes("}}", open)) return [];
			return [{
				line: expectation.line + index,
				near: "{{",
				message: "a \">\" line is literal; start it with \"~\" to make \"{{\u2026}}\" a pattern"
			}];
		});
	});
}
// src/plan/lint-suite.ts
function lintSuite({ suite, bytes }, { source }) {
	if (source.kind === "made") return [];
	const blocks = suite.steps.filter((step) => step.kind === "block");
	const own = source.kind === "text" ? source.text : bytes;
	return [void 0, ...suite.included ?? []].flatMap((path) => {
		const lines = linesOf(path === void 0 ? own : require_index.readBounded(path, require_index.MAX_SUITE_BYTES));
		const steps = blocks.filter((block) => block.path === path);
		const warnings = suite.warnings.filter((warning) => warning.path === path);
		return [...suite.session ? lintCram(suite, suite.session, lines) : lint({
			steps: steps.map(withOwnLines),
			warnings
		}, lines), ...steps.flatMap((block) => lookalikes(block, lines))].map((problem) => ({
			...problem,
			path
		})).sort((a, b) => a.line - b.line);
	});
}
function linesOf(content = "") {
	const text = typeof content === "string" ? content : require_index.decodeFile(content).text;
	return require_index.withUnixLineEnds(text).split("\n");
}
function withOwnLines(block) {
	return block.isSpliced ? {
		...block,
		stdout: [],
		stderr: []
	} : block;
}
function lookalikes({ line, text }, lines) {
	const source = lines[line - 1] ?? "";
	const column = Math.max(0, source.search(/[^\0-\x7f]/)) + 1;
	return require_advice.lookalikeAdvice(text).map((message) => ({
		line,
		column,
		message,
		source
	}));
}
// src/cli/check.ts
async function check(args) {
	const request = await requestOf(args);
	const { entries, misses, errors = [], warnings = [] } = await require_index.findEntries(request);
	const counts = {
		error: 0,
		warning: 0
	};
	const shown = new Set();
	const show = ({ severity, place, message, excerpt = [] }) => {
		const heading = request.secrets.present(`${place ? `${place}: ` : ""}${severity}: ${message}`);
		if (shown.has(heading)) return;
		shown.add(heading);
		counts[severity]++;
		require_index.printLines([heading, ...excerpt.map((line) => `  ${line}`)]);
	};
	for (const message of [...errors, ...misses]) show({
		severity: "error",
		message
	});
	for (const message of warnings) show({
		severity: "warning",
		message
	});
	for (const entry of entries) (await examine(entry, request)).forEach(show);
	const suites = entries.filter(({ source }) => source.kind === "file" || source.kind === "text");
	const suiteCount = new Set(suites.map(({ file }) => file)).size;
	require_index.printLines([`${require_index.plural(suiteCount, "suite")}: ${require_index.plural(counts.error, "error")}, ${require_index.plural(counts.warning, "warning")}`]);
	return counts.error > 0 ? 1 : 0;
}
async function requestOf(args) {
	const command = require_command.cliCommand("tesh check").description("Parses and lints suites, running nothing. Exits 1 on errors, and 0 on warnings.").argument("[suites...]", "files, folders or globs (default: the current folder)");
	require_flags.withSomeRunFlags(command, [
		"cd",
		"setenv",
		"config",
		"ctest",
		"ctestConfig",
		"label",
		"indent",
		"compat"
	]);
	const given = require_flags.givenFlags(command.parse(args, { from: "user" }));
	const suites = command.args;
	const flags = await require_index.withConfig(given, suites.length > 0 ? "suites" : void 0);
	const source = suites.length === 1 && suites[0] === "-" ? await require_index.readStandardInput() : void 0;
	return require_index.planRequest({
		...require_index.plainOptionsOf(flags),
		suites,
		source,
		update: "propose"
	});
}
async function examine(entry, { root, secrets }) {
	const found = (severity, problems) => problems.map((problem) => ({
		severity,
		place: `${require_index.fileIn(entry, problem, root)}:${problem.line}:${problem.column}`,
		message: require_index.problemMessage(problem, secrets),
		excerpt: require_index.pointAt(problem, secrets)
	}));
	const loaded = await require_index.loadSuite(entry);
	switch (loaded.kind) {
		case "ready": return found("warning", lintSuite(loaded, entry));
		case "invalid": return found("error", loaded.errors);
		case "unreadable": return found("error", [{
			line: 1,
			column: 1,
			message: require_index.cannotRead("it", loaded.error),
			source: ""
		}]);
		case "decided": return loaded.tests.flatMap(findingsOf);
	}
}
function findingsOf({ verdict }) {
	if (verdict.kind !== "failed") return [];
	const { kind, place, headline } = verdict.failure;
	return [{
		severity: kind === "system" ? "warning" : "error",
		place: require_index.isRealFile(place.file) ? `${place.file}:${place.firstLine}:1` : void 0,
		message: headline
	}];
}
exports.check = check;
