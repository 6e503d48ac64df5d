const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
const require_index = require("./index.js");
const require_flags = require("./options-flags.js");
const require_command = require("./cli-common-command.js");
node_path = require_rolldown_runtime.__toESM(node_path, 1);
// src/plan/cases/command-line.ts
const CASE_VARIABLE = /\$TESH_CASE(?:_STEM|_NAME)?\b|\$\{TESH_CASE(?:_STEM|_NAME)?\}/g;
function caseCommand(words) {
	const shellAt = words.findIndex((word) => /^(?:ba|da|k|z)?sh$/.test(node_path.default.basename(word)));
	const scriptAt = shellAt < 0 ? -1 : words.findIndex((_, at) => at > shellAt && /^-[a-z]*c$/.test(words[at - 1] ?? ""));
	return words.map((word, at) => {
		const quoted = at === 0 ? require_index.quoteWords([word]) : require_index.quoteWords(["_", word]).slice(2);
		if (at === scriptAt || word.search(CASE_VARIABLE) < 0) return quoted;
		return quoted.replace(CASE_VARIABLE, (variable) => `'"${variable}"'`).replace(/^''(?=")|(?<=")''$/g, "");
	}).join(" ");
}
// src/cli/cases.ts
function cases(args) {
	const divider = args.includes("--") ? args.indexOf("--") : args.length;
	const command = require_command.cliCommand("tesh cases").usage("[options] GLOB... -- CMD...").description("Runs CMD on each input file, and compares what it prints with its answer, such as the .out file beside it.").argument("<glob...>", "input files, such as \"tests/*.in\", their folder, or an ICPC problem package");
	return require_index.runAndReport(["cases", ...args], {
		parse: () => require_flags.givenFlags(require_flags.withRunFlags(command).parse(args.slice(0, divider), { from: "user" })),
		async complete(given) {
			const flags = await require_index.withConfig(given, "cases");
			const line = commandLine(args.slice(divider + 1), flags);
			return {
				flags,
				what: { cases: {
					globs: command.args,
					command: line,
					rules: flags.rule
				} }
			};
		}
	});
}
function commandLine(words, flags) {
	if (words.length === 0) throw new require_index.UsageError("a command is missing, as in: tesh cases 'tests/*.in' -- ./program");
	const [first = ""] = words;
	return words.length === 1 && !require_index.statOf(node_path.default.resolve(flags.cd ?? ".", first)) ? first : caseCommand(words);
}
exports.cases = cases;
