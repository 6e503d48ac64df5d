const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
const require_index = require("./index.js");
node_path = require_rolldown_runtime.__toESM(node_path, 1);
// src/options/teshrc-rules.ts
const BEFORE_PATH = /^!?\s*(?:include|output\s+file|cases)\s+(['"]?)(?![\s/$'"])/i;
const BEFORE_WORD = /^!?\s*(?:copy\s+|checker\s+\w+\s+(?=\S*\/))(?!['"]?[\s/$])/i;
function checkRule(rule) {
	const syntax = {
		signals: require_index.SUITE_SIGNALS,
		acceptSortJunk: true
	};
	const parsed = require_index.parseMetacommand(rule.replace(/^\s*!/, ""), 1, syntax);
	if (require_index.isFault(parsed)) throw new require_index.UsageError(parsed.problem);
}
function relocatedRule(rule, folder, cwd) {
	const way = require_index.displayPath(cwd, folder);
	if (way === "") return rule;
	return rule.replace(BEFORE_PATH, (start) => `${start}${way}/`).replace(BEFORE_WORD, (start) => `${start}${require_index.quoteWords([way])}/`);
}
// src/options/teshrc.ts
const MAX_BYTES = 1048576;
const REFUSED = {
	update: "every run would accept whatever is printed",
	watch: "no run would end",
	config: "it is being read"
};
const asPath = (value, folder) => node_path.default.resolve(folder, value);
const asProgram = (value, folder) => node_path.default.basename(value) === value || value.startsWith("$") ? value : asPath(value, folder);
const asCommand = (value, folder) => {
	const words = require_index.splitWords(value);
	if (require_index.isFault(words)) throw new require_index.UsageError(words.problem);
	const [program = "", ...args] = words;
	return require_index.quoteWords([asProgram(program, folder), ...args]);
};
const PATHS = {
	cd: asPath,
	path: asPath,
	ctest: asPath,
	timings: asPath,
	junit: asPath,
	json: asPath,
	shell: asProgram,
	wrapper: asCommand,
	difftool: asCommand
};
const DISPLACED = {
	quiet: ["verbose"],
	verbose: ["quiet"],
	repeat: ["retries"],
	retries: ["repeat"],
	update: ["repeat"]
};
function overTeshrc(given, file, subject) {
	const read = readTeshrc(file);
	const cwd = require_index.realFolder(given.cd ?? read.cd);
	const rule = read.rule?.map((each) => relocatedRule(each, node_path.default.dirname(file), cwd));
	const written = rule ? {
		...read,
		rule
	} : read;
	const unfit = [
		...Object.keys(given).flatMap((name) => DISPLACED[name] ?? []),
		...subject === "cases" ? [] : ["rule"],
		...subject ? ["ctest"] : [],
		...subject || !(given.ctest ?? written.ctest) ? ["label", "ctestConfig"] : []
	];
	const kept = Object.fromEntries(Object.entries(written).filter(([name]) => !unfit.includes(name)));
	const joined = (first = [], last = []) => first.length + last.length > 0 ? [...first, ...last] : void 0;
	const added = (name) => joined(kept[name]?.filter((value) => !given[name]?.includes(value)), given[name]);
	return {
		...kept,
		...given,
		setenv: added("setenv"),
		cfg: added("cfg"),
		log: added("log"),
		rule: added("rule"),
		path: joined(given.path, kept.path),
		teshrc: {
			folder: node_path.default.dirname(file),
			flags: kept
		}
	};
}
function readTeshrc(file) {
	const name = require_index.displayPath(process.cwd(), file);
	const options = require_index.runFlagOptions();
	const words = linesOf(file, name).map((line, index) => atLine(name, index, () => wordsOf(line.trim(), options, node_path.default.dirname(file))));
	const parse = (lineCount) => {
		const { flags } = require_index.parseRunFlags(words.slice(0, lineCount).flat());
		require_index.checkOptions(require_index.plainOptionsOf(flags));
		return flags;
	};
	try {
		return parse(words.length);
	} catch (error) {
		for (const [index, line] of words.entries()) if (line.length > 0) atLine(name, index, () => parse(index + 1));
		throw error;
	}
}
function linesOf(file, name) {
	try {
		if (!require_index.statOf(file)?.isFile()) throw new Error("it is not a file");
		return require_index.withUnixLineEnds(require_index.decodeFile(require_index.readBounded(file, MAX_BYTES)).text).split("\n");
	} catch (error) {
		throw new require_index.UsageError(`${require_index.cannotRead(name, error)}; --no-config skips it`);
	}
}
function atLine(name, index, read) {
	try {
		return read();
	} catch (error) {
		throw new require_index.UsageError(`${name}:${index + 1}: ${require_index.reasonOf(error)}`);
	}
}
function wordsOf(line, options, folder) {
	if (line === "" || line.startsWith("#")) return [];
	const [, flag = "", rest = ""] = /^(-\w(?=\d)|[^\s=]*)=?(.*)$/s.exec(line) ?? [];
	const option = options.find(({ long, short }) => flag === long || flag === short);
	if (!option?.long) throw new require_index.UsageError(unknownOption(flag, options));
	const { long, required } = option;
	const name = option.attributeName();
	if (REFUSED[name]) throw new require_index.UsageError(`${long} cannot be in this file: ${REFUSED[name]}`);
	if (!required) {
		if (/^(\s+#.*)?$/s.test(rest)) return [long];
		throw new require_index.UsageError(`${long} takes no value; each option has a line of its own`);
	}
	const value = valueOf(rest);
	if (value === "") throw new require_index.UsageError(`${long} needs a value, after a space`);
	if (name === "setenv" && !require_index.parseAssignment(value)) throw new require_index.UsageError("--setenv needs a value of the form NAME=value");
	if (name === "rule") checkRule(value);
	return [`${long}=${PATHS[name]?.(value, folder) ?? value}`];
}
function valueOf(rest) {
	const marks = [...rest.matchAll(/(?<!\w)(?:"[^"]*"|'[^']*')|(\s#)(?!\S)/g)];
	const value = rest.slice(0, marks.find(([, comment]) => comment)?.index).trim();
	return /^("[^"]*"|'[^']*')$/.test(value) ? value.slice(1, -1) : value;
}
function unknownOption(flag, options) {
	const known = options.flatMap(({ long }) => long ?? []);
	const advice = require_index.didYouMean(flag.replace(/^[-\u2013\u2014]*/, "--"), known);
	return flag.startsWith("-") ? `unknown option "${require_index.shorten(flag, 60)}"${advice}` : `"${require_index.shorten(flag, 60)}" is not an option${advice || "; a line is such as \"--timeout 10\""}`;
}
exports.overTeshrc = overTeshrc;
