const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
const require_index = require("./index.js");
node_path = require_rolldown_runtime.r(node_path, 1);
// src/options/teshrc-rules.ts
const BEFORE_PATH = /^!?\s*(?:include|output\s+file|cases)\s+(['"]?)(?![\s/$'"])/i;
const BEFORE_WORD = /^!?\s*(?:copy\s+|checker\s+\w+\s+(?=\S*\/))(?!['"]?[\s/$])/i;
function checkRule(rule) {
	const syntax = {
		signals: require_index.ai,
		acceptSortJunk: true
	};
	const parsed = require_index.Vt(rule.replace(/^\s*!/, ""), 1, syntax);
	if (require_index.nr(parsed)) throw new require_index.ti(parsed.problem);
}
function relocatedRule(rule, folder, cwd) {
	const way = require_index.fr(cwd, folder);
	if (way === "") return rule;
	return rule.replace(BEFORE_PATH, (start) => `${start}${way}/`).replace(BEFORE_WORD, (start) => `${start}${require_index.Ln([way])}/`);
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
	const words = require_index.kr(value);
	if (require_index.nr(words)) throw new require_index.ti(words.problem);
	const [program = "", ...args] = words;
	return require_index.Ln([asProgram(program, folder), ...args]);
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
	const cwd = require_index.pr(given.cd ?? read.cd);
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
	const name = require_index.fr(process.cwd(), file);
	const options = require_index.ir();
	const words = linesOf(file, name).map((line, index) => atLine(name, index, () => wordsOf(line.trim(), options, node_path.default.dirname(file))));
	const parse = (lineCount) => {
		const { flags } = require_index.rr(words.slice(0, lineCount).flat());
		require_index.J(require_index.lr(flags));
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
		if (!require_index.yr(file)?.isFile()) throw new Error("it is not a file");
		return require_index.Zn(require_index.Yn(require_index.Gn(file, MAX_BYTES)).text).split("\n");
	} catch (error) {
		throw new require_index.ti(`${require_index.Wn(name, error)}; --no-config skips it`);
	}
}
function atLine(name, index, read) {
	try {
		return read();
	} catch (error) {
		throw new require_index.ti(`${name}:${index + 1}: ${require_index.ri(error)}`);
	}
}
function wordsOf(line, options, folder) {
	if (line === "" || line.startsWith("#")) return [];
	const [, flag = "", rest = ""] = /^(-\w(?=\d)|[^\s=]*)=?(.*)$/s.exec(line) ?? [];
	const option = options.find(({ long, short }) => flag === long || flag === short);
	if (!option?.long) throw new require_index.ti(unknownOption(flag, options));
	const { long, required } = option;
	const name = option.attributeName();
	if (REFUSED[name]) throw new require_index.ti(`${long} cannot be in this file: ${REFUSED[name]}`);
	if (!required) {
		if (/^(\s+#.*)?$/s.test(rest)) return [long];
		throw new require_index.ti(`${long} takes no value; each option has a line of its own`);
	}
	const value = valueOf(rest);
	if (value === "") throw new require_index.ti(`${long} needs a value, after a space`);
	if (name === "setenv" && !require_index.Or(value)) throw new require_index.ti("--setenv needs a value of the form NAME=value");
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
	const advice = require_index.Wt(flag.replace(/^[-\u2013\u2014]*/, "--"), known);
	return flag.startsWith("-") ? `unknown option "${require_index.Vr(flag, 60)}"${advice}` : `"${require_index.Vr(flag, 60)}" is not an option${advice || "; a line is such as \"--timeout 10\""}`;
}
exports.overTeshrc = overTeshrc;
