import { __commonJSMin, __toESM } from "./rolldown-runtime.js";
import path, { delimiter } from "node:path";
import { Answered, COMPAT_NAMES, MAX_SUITE_BYTES, MOST_SHARDS, NOTHING_RAN, UNFINISHED, UsageError, assignedEnvironment, bareAttempt, capture, causeLines, closingText, countTests, describeStatus, displayPath, encodeText, escapeRegex, exitCodeOf, failedOutright, failedTests, failureLines, fileEntries, fileInResult, findProgram, flakyLines, formatCount, formatDuration, formatSize, groupBy, hexEscape, interpreterLine, judgeStatus, lacksInterpreterLine, lineOf, lookUp, modeOf, parseDurationMs, parseSizeBytes, pathOf, plural, quoteWords, readBounded, realFolder, reasonOf, reproduceCommand, scoreText, settingsOf, shorten, skipWarnings, statOf, suiteName, testPlace, titleOf, toTest, totalsText, visible, withScratchFolder, withVariable, withoutVariable } from "./core.js";
import fs from "node:fs";
import { guarded } from "./match-guard.js";
import { availableParallelism } from "node:os";
import { createRequire as __createRequire } from "node:module";
function __require() {
	const require = __createRequire(import.meta.url);
	__require = () => require;
	return require;
}
// src/plan/ctest/build-folder.ts
function readBuildFolder(folder, shown) {
	const has = (name) => statOf(path.join(folder, name)) !== void 0;
	if (!statOf(folder)) return `the build folder ${shown} does not exist; ${statOf(path.join(folder, "../CMakeCache.txt")) !== void 0 ? `the one above it is a build, and the name starts from working-directory or --cd` : `"cmake -B ${shown}" makes it`}`;
	if (!statOf(folder)?.isDirectory()) return `the build folder ${shown} is not a folder`;
	if (!has("CTestTestfile.cmake") && !has("CMakeCache.txt")) return `${shown} is not a CMake build folder: it has no CTestTestfile.cmake${has("CMakeLists.txt") ? "; name the folder that was given to \"cmake -B\"" : ""}`;
	const [cache, dart] = [textOf(folder, "CMakeCache.txt"), textOf(folder, "DartConfiguration.tcl")];
	const cached = (name) => new RegExp(`^${name}:\\w+=(.+)`, "m").exec(cache)?.[1];
	return {
		folder,
		sourceFolder: cached("CMAKE_HOME_DIRECTORY"),
		configurations: /Multi-Config|Visual Studio|Xcode/.test(cached("CMAKE_GENERATOR") ?? "") ? cached("CMAKE_CONFIGURATION_TYPES")?.split(";") ?? [] : void 0,
		timeoutMs: Number(/^TimeOut: *(\d+)/m.exec(dart)?.[1]) * 1e3 || 1e400
	};
}
function textOf(folder, name) {
	const file = path.join(folder, name);
	return statOf(file)?.isFile() ? readBounded(file, MAX_SUITE_BYTES).toString() : "";
}
// src/plan/ctest/declaration.ts
const INCLUSION = /^(?:include|find_package|add_subdirectory)$/i;
function callsOf(index, graph) {
	const node = index === void 0 ? void 0 : graph?.nodes[index];
	if (!node || !graph) return [];
	const { file, line, command = -1, parent } = node;
	const isInclusion = INCLUSION.test(graph.commands[command] ?? "");
	return [...line === void 0 ? [] : [{
		file: graph.files[file] ?? "",
		line,
		isInclusion
	}], ...callsOf(parent, graph)];
}
function placeOfTest({ calls, properties }, build, root) {
	const { folder, sourceFolder } = build;
	const [, file, line] = /^(.+):(\d+)$/.exec(properties.DEF_SOURCE_LINE ?? "") ?? [];
	const candidates = [...calls.filter((_, index) => calls[index + 1]?.isInclusion ?? true), ...file ? [{
		file,
		line: Number(line)
	}] : []].map((each) => ({
		...each,
		file: path.resolve(sourceFolder ?? folder, each.file)
	}));
	const isWritten = (each) => !fileInResult(root, each).startsWith("../") && (`${sourceFolder}/`.startsWith(`${folder}/`) || !each.startsWith(folder + path.sep));
	const own = candidates.find((each) => isWritten(each.file));
	const whole = {
		file: own?.file ?? listsFileOf(properties, build),
		line: 1
	};
	const chosen = own ?? (isWritten(whole.file) ? whole : candidates[0] ?? whole);
	return lineOf(fileInResult(root, chosen.file), chosen.line);
}
function listsFileOf({ WORKING_DIRECTORY = "" }, { folder, sourceFolder }) {
	if (!sourceFolder) return path.join(folder, "CTestTestfile.cmake");
	const below = path.relative(folder, path.resolve(folder, WORKING_DIRECTORY));
	const own = path.join(sourceFolder, below, "CMakeLists.txt");
	return !below.startsWith("..") && statOf(own) ? own : path.join(sourceFolder, "CMakeLists.txt");
}
// src/plan/ctest/environment.ts
const appending = (separator) => (current, value) => current === "" ? value : current + separator + value;
const prepending = (separator) => (current, value) => current === "" ? value : value + separator + current;
const OPERATIONS = new Map([
	["reset", (_current, _value, original) => original],
	["set", (_current, value) => value],
	["unset", () => void 0],
	["string_append", appending("")],
	["string_prepend", prepending("")],
	["path_list_append", appending(path.delimiter)],
	["path_list_prepend", prepending(path.delimiter)],
	["cmake_list_append", appending(";")],
	["cmake_list_prepend", prepending(";")]
]);
function withAssignment(env, assignment) {
	const at = assignment.indexOf("=");
	return at < 0 ? withoutVariable(env, assignment) : withVariable(env, assignment.slice(0, at), assignment.slice(at + 1));
}
function withModification(env, modification, original) {
	const [, name = "", word = "", value = ""] = /^([^=]*)=([^:]*):(.*)$/s.exec(modification) ?? [];
	const operation = OPERATIONS.get(word);
	if (!operation) return void 0;
	const changed = operation(lookUp(env, name) ?? "", value, lookUp(original, name));
	return changed === void 0 ? withoutVariable(env, name) : withVariable(env, name, changed);
}
// src/plan/ctest/unwrap.ts
const TESHES = [
	"",
	"_COMMAND",
	"_EXECUTABLE",
	"_PROGRAM",
	"_BIN",
	"_EXE"
].map((suffix) => `TESH${suffix}-NOTFOUND`).concat("tesh", "tesh.pl", "tesh.py");
const CMAKE = /^cmake3?$/;
const STARTERS = [
	[/^(?:python[\d.]*|pypy3?|py)$/, interpreter("python", /^-(?:[3bBEIOqsSu]+|[WX].+)$/, /^-[WX]$/)],
	[/^perl[\d.]*$/, interpreter("perl", /^-(?:[wWX]+|I.+)$/, /^-I$/)],
	[/^node(?:js)?$/, interpreter("node", /^--no-warnings$/, /^--title$/)],
	[CMAKE, cmakeTool],
	[/^env$/, behindVariables]
];
function unwrapTesh(command) {
	const [program = "", ...args] = command.argv;
	const name = nameOf(program);
	if (TESHES.includes(name)) return command;
	const inner = STARTERS.find(([pattern]) => pattern.test(name))?.[1](args, command);
	return inner && unwrapTesh(inner);
}
function withoutCmakeEnv(command) {
	const [program = "", mode, tool, ...args] = command.argv;
	return CMAKE.test(nameOf(program)) && mode === "-E" && tool === "env" && behindVariables(args, command) || command;
}
function nameOf(program) {
	return path.basename(program).replace(/\.(?:exe|cmd|bat)$/i, "");
}
function interpreter(name, harmless, withValue) {
	return (args, outer) => {
		let at = 0;
		for (let word = args[at]; word?.startsWith("-"); word = args[++at]) if (withValue.test(word)) at++;
		else if (word !== "--" && !harmless.test(word)) return void 0;
		return {
			...outer,
			argv: args.slice(at),
			interpreter: name
		};
	};
}
function cmakeTool([mode, tool, ...args], outer) {
	if (mode !== "-E") return void 0;
	if (tool === "env") return behindVariables(args, outer);
	const [folder = "", ...argv] = args;
	return tool === "chdir" ? {
		...outer,
		argv,
		cwd: path.resolve(outer.cwd, folder)
	} : void 0;
}
function behindVariables(args, outer) {
	let env = outer.env;
	for (let at = 0; env && at < args.length; at++) {
		const word = args[at] ?? "";
		if (word === "--") return {
			...outer,
			env,
			argv: args.slice(at + 1)
		};
		if (word === "--modify") env = withModification(env, args[++at] ?? "", outer.env);
		else if (word.startsWith("--unset=")) env = withoutVariable(env, word.slice(8));
		else if (word.startsWith("-")) return void 0;
		else if (word.includes("=")) env = withAssignment(env, word);
		else return {
			...outer,
			env,
			argv: args.slice(at)
		};
	}
}
// src/plan/ctest/ask-ctest.ts
const TIMEOUT_MS = 6e5;
const MAX_BYTES = 268435456;
const HOOK_MARK = "tesh leaves out ";
async function askCtest(args, build, { env, cwd, options }, folders = new Map()) {
	const ctest = findProgram("ctest", cwd, env);
	if (!ctest) throw new Error("ctest is not on the PATH; it comes with CMake");
	return withScratchFolder(async (folder) => {
		const standIns = prepareFolder(folder, build, folders);
		const searched = [lookUp(env, "PATH"), standIns].filter(Boolean).join(path.delimiter);
		const { status, stdout, stderr } = await capture([ctest, ...args], {
			cwd: folder,
			env: withVariable(env, "PATH", searched),
			timeoutMs: TIMEOUT_MS,
			maxBytes: MAX_BYTES,
			signal: options.signal
		});
		if (status.kind === "exited" && status.code === 0) return {
			stdout,
			stderr,
			standIns
		};
		const said = (stderr || stdout).replace(/\s+/g, " ").trim();
		const ending = `${status.kind === "signaled" ? "was " : ""}${describeStatus(status)}`;
		throw new Error(`ctest could not list the tests: it ${ending}${said && `, saying: ${said}`}`);
	});
}
function hooksIn({ stderr }) {
	return stderr.split(/\r?\n/).flatMap((line) => line.startsWith(HOOK_MARK) ? line.slice(16) : []);
}
function prepareFolder(folder, build, folders) {
	const literal = (text) => `"${text.replace(/[\\"$]/g, "\\$&")}"`;
	const quoted = (file) => literal(file.replaceAll(path.sep, "/"));
	const moves = Array.from(folders, ([test, to]) => `set_tests_properties(${literal(test)} PROPERTIES WORKING_DIRECTORY ${quoted(to)})\n`);
	fs.writeFileSync(path.join(folder, "CTestTestfile.cmake"), `subdirs(${quoted(build)})\n${moves.join("")}`);
	fs.writeFileSync(path.join(folder, "CTestCustom.cmake"), `include(${quoted(path.join(build, "CTestCustom.cmake"))} OPTIONAL)
foreach(hook CTEST_CUSTOM_PRE_TEST CTEST_CUSTOM_POST_TEST)
  if(NOT "\${\${hook}}" STREQUAL "")
    message("${HOOK_MARK}\${hook}")
    unset(\${hook})
  endif()
endforeach()
`);
	const standIns = path.join(folder, "bin");
	fs.mkdirSync(standIns);
	const extension = process.platform === "win32" ? ".exe" : "";
	for (const name of TESHES) fs.writeFileSync(path.join(standIns, name + extension), "", { mode: 493 });
	return standIns;
}
// src/plan/ctest/properties.ts
const list = (value) => Array.isArray(value) && value.every((each) => typeof each === "string") ? value : void 0;
const text = (value) => typeof value === "string" ? value : void 0;
const number = (value) => typeof value === "number" ? value : void 0;
const flag = (value) => typeof value === "boolean" ? value : void 0;
const HONOURED = {
	DEF_SOURCE_LINE: text,
	DEPENDS: list,
	DISABLED: flag,
	ENVIRONMENT: list,
	ENVIRONMENT_MODIFICATION: list,
	FAIL_REGULAR_EXPRESSION: list,
	FIXTURES_CLEANUP: list,
	FIXTURES_REQUIRED: list,
	FIXTURES_SETUP: list,
	PASS_REGULAR_EXPRESSION: list,
	PROCESSORS: number,
	REQUIRED_FILES: list,
	RESOURCE_LOCK: list,
	RUN_SERIAL: flag,
	SKIP_REGULAR_EXPRESSION: list,
	SKIP_RETURN_CODE: number,
	TIMEOUT: number,
	WILL_FAIL: flag,
	WORKING_DIRECTORY: text
};
const HARMLESS = new Set([
	"ATTACHED_FILES",
	"ATTACHED_FILES_ON_FAIL",
	"COST",
	"LABELS",
	"MEASUREMENT",
	"PROCESSOR_AFFINITY",
	"TIMEOUT_SIGNAL_GRACE_PERIOD",
	"TIMEOUT_SIGNAL_NAME"
]);
function readProperties(listed) {
	const properties = {};
	const lacking = [];
	for (const { name, value } of listed) {
		const taken = (Object.hasOwn(HONOURED, name) ? HONOURED[name] : void 0)?.(value);
		if (taken !== void 0) properties[name] = taken;
		else if (!HARMLESS.has(name)) lacking.push(name);
	}
	return {
		properties,
		lacking
	};
}
// src/plan/ctest/listing.ts
async function listTests(build, settings) {
	const { config, labels = [] } = settings.options.ctest ?? {};
	const selection = [...config ? ["-C", config] : [], ...labels.flatMap((each) => ["-L", each])];
	const folders = new Map();
	const ask = (...args) => askCtest(args, build.folder, settings, folders);
	const list = () => ask("--show-only=json-v1", ...selection);
	const answer = await list();
	let read = testsIn(answer);
	for (const { name, properties: { WORKING_DIRECTORY: folder = build.folder } } of read) if (!path.isAbsolute(folder)) folders.set(name, path.resolve(build.folder, folder));
	if (folders.size > 0) {
		const moved = testsIn(await list());
		read = read.map((test, index) => ({
			...test,
			command: moved[index]?.command
		}));
	}
	const isCtests = read.some(({ lacking }) => lacking.length > 0) && await ctestsOwn(ask);
	const verbose = build.configurations !== void 0 || read.some(({ command }) => !command) ? (await ask("-N", "-V", ...selection)).stdout : "";
	const missing = missingPrograms(verbose);
	const totalCount = Number(/^Total Tests: (\d+)/m.exec(verbose)?.[1] ?? read.length);
	return {
		tests: read.map((test) => ({
			...test,
			lacking: isCtests ? test.lacking.filter(isCtests) : test.lacking,
			missingProgram: missing.get(test.name)
		})),
		hooks: hooksIn(answer),
		unavailableCount: totalCount - read.length
	};
}
function testsIn({ stdout, standIns }) {
	const { tests, backtraceGraph } = parseInfo(stdout);
	const isStandIn = (program) => path.normalize(program).startsWith(standIns);
	return tests.map(({ name, command: [program, ...args] = [], backtrace, properties = [] }) => ({
		name,
		command: program ? [isStandIn(program) ? path.basename(program) : program, ...args] : void 0,
		calls: callsOf(backtrace, backtraceGraph),
		...readProperties(properties)
	}));
}
function parseInfo(stdout) {
	const start = [...stdout.matchAll(/^\{/gm)].at(-1)?.index ?? 0;
	try {
		const info = JSON.parse(stdout.slice(start, stdout.lastIndexOf("}") + 1));
		if (info.tests.every(({ name }) => typeof name === "string")) return info;
	} catch {}
	throw new Error("ctest gave no list of tests in JSON; that needs CMake 3.14 or later");
}
async function ctestsOwn(ask) {
	const answerTo = async (...args) => (await ask(...args).catch(() => void 0))?.stdout ?? "";
	const [, major, minor] = /version (\d+)\.(\d+)/.exec(await answerTo("--version")) ?? [];
	if (!(Number(major) * 1e3 + Number(minor) >= 3030)) return void 0;
	const section = (await answerTo("--help-manual", "cmake-properties")).split(/^Properties on /m).find((text) => text.startsWith("Tests")) ?? "";
	const documented = new Set(section.match(/^\w+(?=\r?\n-+\r?$)/gm));
	return documented.has("WILL_FAIL") ? (property) => documented.has(property) : void 0;
}
function missingPrograms(verbose) {
	const found = verbose.matchAll(/^Could not find executable (.+)[^]*?^ *Test +#\d+: (.+)/gm);
	return new Map(Array.from(found, ([, program = "", name = ""]) => [name, program]));
}
// src/plan/ctest/names.ts
function uniqueNames(tests) {
	const written = new Set(tests.map(({ name }) => name));
	const taken = new Set();
	return new Map(tests.map((test) => {
		let name = test.name;
		for (let count = 2; taken.has(name) || name !== test.name && written.has(name); count++) name = `${test.name} (${count})`;
		taken.add(name);
		return [test, name];
	}));
}
function reproducer({ folder, config }, request, names) {
	const { cwd, options } = request.settings;
	const setenv = options.setenv?.map((each) => fromPwd(each, request));
	const portable = {
		...request,
		settings: {
			...request.settings,
			options: {
				...options,
				setenv
			}
		}
	};
	const build = ["--ctest", fileInResult(realFolder(cwd), path.resolve(cwd, folder)) || "."];
	if (config) build.push("--ctest-config", config);
	const all = names.join("\0");
	return (name) => {
		const isInAnother = all.includes(name, all.indexOf(name) + 1);
		return reproduceCommand(portable, [
			...build,
			"--filter",
			isInAnother ? `^${name}$` : name
		]);
	};
}
function fromPwd(assignment, { settings: { cwd }, root }) {
	const top = displayPath(cwd, root);
	const replacing = (text, folder, by) => text.replace(new RegExp(`(?<![\\w./])${escapeRegex(folder)}(?=$|[/\\\\:;\\s])`, "g"), () => by);
	return replacing(replacing(assignment, cwd, "$PWD"), root, top ? `$PWD/${top}` : "$PWD");
}
// src/plan/ctest/regex.ts
const QUANTIFIER = /[*+?]/y;
const BRACKETS = /\[(\^?)(\]?[^\]]*)(\]?)/y;
function compileCmakeRegex(source) {
	const bytes = encodeText(source.replace(/^\.\*(?![*+?])/, "")).toString("latin1");
	try {
		return {
			source,
			regex: new RegExp(new Translation(bytes).whole(), "s")
		};
	} catch (error) {
		if (!(error instanceof SyntaxError)) throw error;
		return {
			source,
			problem: error.message
		};
	}
}
var Translation = class {
	#text;
	#at = 0;
	constructor(text) {
		this.#text = text;
	}
	whole() {
		const { source } = this.#choice();
		if (this.#at < this.#text.length) throw new SyntaxError("a ) closes nothing");
		return source;
	}
	#choice() {
		const branches = [];
		do {
			const pieces = [];
			while (!"|)".includes(this.#text.charAt(this.#at))) pieces.push(this.#piece());
			branches.push({
				source: pieces.map(({ source }) => source).join(""),
				mayBeEmpty: pieces.every(({ mayBeEmpty }) => mayBeEmpty)
			});
		} while (this.#take(/\|/y));
		return {
			source: branches.map(({ source }) => source).join("|"),
			mayBeEmpty: branches.some(({ mayBeEmpty }) => mayBeEmpty)
		};
	}
	#piece() {
		const atom = this.#atom();
		const quantifier = this.#take(QUANTIFIER)?.[0];
		if (quantifier === void 0) return atom;
		if (atom.mayBeEmpty && quantifier !== "?") throw new SyntaxError(`what ${quantifier} repeats may be empty`);
		return {
			source: `(?:${atom.source})${quantifier}`,
			mayBeEmpty: quantifier !== "+"
		};
	}
	#atom() {
		const brackets = this.#take(BRACKETS);
		if (brackets) return {
			source: translateBrackets(brackets),
			mayBeEmpty: false
		};
		const character = this.#text.charAt(this.#at++);
		if ("*+?".includes(character)) throw new SyntaxError(`a ${character} has nothing to repeat`);
		if ("^$.".includes(character)) return {
			source: character,
			mayBeEmpty: character !== "."
		};
		if (character === "(") {
			const inner = this.#choice();
			if (!this.#take(/\)/y)) throw new SyntaxError("a ( is never closed");
			return {
				...inner,
				source: `(?:${inner.source})`
			};
		}
		const meant = character === "\\" ? this.#text.charAt(this.#at++) : character;
		if (meant === "") throw new SyntaxError("it ends in a backslash");
		return {
			source: hexEscape(meant),
			mayBeEmpty: false
		};
	}
	#take(sticky) {
		sticky.lastIndex = this.#at;
		const match = sticky.exec(this.#text);
		this.#at += match?.[0].length ?? 0;
		return match;
	}
};
function translateBrackets([, negation, members = "", end]) {
	if (end === "") throw new SyntaxError("a [ is never closed");
	let source = "";
	for (let at = 0; at < members.length; at++) {
		if (members[at] !== "-" || at === 0 || at === members.length - 1) {
			source += hexEscape(members.charAt(at));
			continue;
		}
		const [from, to] = [members.charAt(at - 1), members.charAt(++at)];
		if (from > to) throw new SyntaxError(`the range ${from}-${to} runs backwards`);
		source += `${hexEscape(from)}-${hexEscape(to)}`;
	}
	return `[${negation}${source}]`;
}
// src/plan/ctest/relations.ts
function relate(tests) {
	const byName = groupBy(tests, ({ name }) => name);
	const serving = (role) => {
		const pairs = tests.flatMap((test) => (test.properties[role] ?? []).map((fixture) => ({
			fixture,
			test
		})));
		const byFixture = groupBy(pairs, ({ fixture }) => fixture);
		return ({ properties: { FIXTURES_REQUIRED = [], DISABLED } }) => (DISABLED ? [] : FIXTURES_REQUIRED).flatMap((fixture) => byFixture.get(fixture) ?? []).map(({ test }) => test);
	};
	const [setupsOf, cleanupsOf] = [serving("FIXTURES_SETUP"), serving("FIXTURES_CLEANUP")];
	const awaitedBy = (test) => [...new Set([...(test.properties.DEPENDS ?? []).flatMap((name) => byName.get(name)?.[0] ?? []), ...setupsOf(test)])];
	const awaited = new Set(tests.flatMap(awaitedBy));
	return {
		...inOrder(tests, awaitedBy),
		needsOf(test, namesOf) {
			const { RESOURCE_LOCK: locks = [], RUN_SERIAL, PROCESSORS = 1 } = test.properties;
			return {
				after: awaitedBy(test).flatMap(namesOf),
				passed: setupsOf(test).flatMap(namesOf),
				brings: [...setupsOf(test), ...cleanupsOf(test)].flatMap(namesOf),
				locks,
				jobs: RUN_SERIAL ? 1e400 : Math.max(1, PROCESSORS),
				outlasts: awaited.has(test)
			};
		}
	};
}
function inOrder(tests, awaitedBy) {
	const ordered = new Set();
	const entered = new Set();
	const trail = [{ rest: tests.values() }];
	for (let step = trail.at(-1); step; step = trail.at(-1)) {
		const test = step.rest.next().value;
		if (!test) {
			if (step.test) ordered.add(step.test);
			trail.pop();
		} else if (!entered.has(test)) {
			entered.add(test);
			trail.push({
				test,
				rest: awaitedBy(test).values()
			});
		} else if (!ordered.has(test)) {
			const open = trail.flatMap((each) => each.test ?? []);
			return {
				ordered: [],
				circle: [...open.slice(open.indexOf(test)), test]
			};
		}
	}
	return { ordered: [...ordered] };
}
// src/plan/ctest/ruling.ts
const PASS = "PASS_REGULAR_EXPRESSION";
const FAIL = "FAIL_REGULAR_EXPRESSION";
const SKIP = "SKIP_REGULAR_EXPRESSION";
function rulesOf(properties) {
	const { WILL_FAIL = false, SKIP_RETURN_CODE } = properties;
	const regexes = regexesOf(properties);
	const required = regexes.filter(({ property }) => property === PASS);
	const codes = required.length > 0 ? "any" : WILL_FAIL ? "nonzero" : void 0;
	return {
		readsOutput: regexes.length > 0,
		areSpecial: regexes.length > 0 || WILL_FAIL || SKIP_RETURN_CODE !== void 0,
		acceptsMismatch: WILL_FAIL || required.length > 0 || SKIP_RETURN_CODE === 2 || SKIP in properties,
		ending: codes && {
			kind: "return",
			codes
		},
		rule(code, output) {
			const text = regexes.length > 0 ? asCtestReads(output) : "";
			const matching = guarded(regexes.length * text.length, () => regexes.filter((each) => "regex" in each && each.regex.test(text)));
			if (!Array.isArray(matching)) return {
				kind: "failed",
				byCode: false,
				causes: [RUNAWAY]
			};
			const [pass, fail, skip] = [
				PASS,
				FAIL,
				SKIP
			].map((name) => matching.find(({ property }) => property === name));
			if (code === SKIP_RETURN_CODE) return {
				kind: "skipped",
				reason: `it returned ${code}, its SKIP_RETURN_CODE`
			};
			if (skip) return {
				kind: "skipped",
				reason: `its output matches ${SKIP} ${quoted(skip)}`
			};
			const byCode = code !== 0 && required.length === 0;
			const causes = [];
			if (fail) causes.push(mismatch("output refused", `output matches ${FAIL} ${quoted(fail)}`));
			if (required.length > 0 && !pass) {
				const wanted = required.map(quoted).join(" or ");
				causes.push(mismatch("output differs", `output does not match ${PASS} ${wanted}`));
			}
			if ((byCode || causes.length > 0) === WILL_FAIL) return { kind: "passed" };
			if (!WILL_FAIL) return {
				kind: "failed",
				byCode,
				causes
			};
			return {
				kind: "failed",
				byCode: false,
				causes: [mismatch("did not fail", `${pass ? `output matches ${PASS} ${quoted(pass)}` : "returned 0"}, but WILL_FAIL expects the test to fail`)]
			};
		}
	};
}
function invalidRegexes(properties) {
	return regexesOf(properties).flatMap((each) => "problem" in each ? `its ${each.property} ${quoted(each)} can never match: ${each.problem}` : []);
}
function regexesOf(properties) {
	return [
		PASS,
		FAIL,
		SKIP
	].flatMap((property) => (properties[property] ?? []).map((source) => ({
		property,
		...compileCmakeRegex(source)
	})));
}
const RUNAWAY = {
	kind: "invalid",
	exitCode: 1,
	label: "runaway pattern",
	headline: "a regular expression of this test did not finish matching; simplify it"
};
function asCtestReads(output) {
	const text = output.toString("latin1").replace(/\r?[\n\0]/g, "\n");
	return text === "" || text.endsWith("\n") ? text : `${text}\n`;
}
function mismatch(label, headline) {
	return {
		kind: "mismatch",
		exitCode: 2,
		label,
		headline
	};
}
function quoted({ source }) {
	return `"${source}"`;
}
// src/plan/ctest/command-test.ts
function commandEntry(base, { argv, env, cwd }, rules, timeoutMs) {
	const { place, settings } = base;
	const line = place.firstLine;
	const program = findProgram(argv[0] ?? "", cwd, env);
	const words = process.platform !== "win32" && program && lacksInterpreterLine(program) ? ["/bin/sh", ...argv] : argv;
	const block = {
		kind: "block",
		line,
		firstLine: line,
		lastLine: line,
		text: quoteWords(argv),
		background: false,
		stages: [{
			assignments: [],
			words: words.map((text) => [{
				kind: "text",
				text,
				quoted: true
			}]),
			redirections: []
		}],
		stdout: [],
		stderr: [],
		settings: {
			name: base.name,
			uncompared: "ignore",
			timeoutMs,
			ending: rules.ending
		}
	};
	return {
		...base,
		file: place.file,
		source: {
			kind: "made",
			suite: {
				steps: [block],
				warnings: []
			}
		},
		folder: cwd,
		settings: {
			...settings,
			cwd,
			env,
			options: {
				...settings.options,
				extraArguments: void 0,
				isolate: false,
				update: void 0
			},
			mode: {
				...modeOf(void 0),
				exitCodes: settings.mode.exitCodes,
				waitForPipe: true
			}
		},
		needs: { outlasts: true },
		referee: refereeOf(rules, settings)
	};
}
function refereeOf(rules, { maxOutputBytes }) {
	return {
		readsOutput: rules.readsOutput,
		command(ending) {
			const { status, stdout } = ending;
			if (status.kind !== "exited") return judgeStatus(ending, void 0);
			if (rules.readsOutput && stdout.droppedBytes > 0) return [tooMuchOutput(maxOutputBytes)];
			const ruling = rules.rule(status.code, stdout.head);
			if (ruling.kind === "skipped") return { skip: ruling.reason };
			if (ruling.kind === "passed") return [];
			return [...ruling.byCode ? judgeStatus(ending, void 0) : [], ...ruling.causes.map((words) => ({
				kind: "stated",
				words
			}))];
		}
	};
}
function tooMuchOutput(limitBytes) {
	const headline = `output exceeds the limit of ${formatSize(limitBytes)}, so its regular expressions cannot be checked; raise --max-output`;
	return {
		kind: "stated",
		words: {
			kind: "outputLimit",
			exitCode: 2,
			label: "too much output",
			headline
		}
	};
}
// node_modules/commander/lib/error.js
var require_error = __commonJSMin(((exports) => {
	var CommanderError = class extends Error {
		constructor(exitCode, code, message) {
			super(message);
			Error.captureStackTrace(this, this.constructor);
			this.name = this.constructor.name;
			this.code = code;
			this.exitCode = exitCode;
			this.nestedError = void 0;
		}
	};
	var InvalidArgumentError = class extends CommanderError {
		constructor(message) {
			super(1, "commander.invalidArgument", message);
			Error.captureStackTrace(this, this.constructor);
			this.name = this.constructor.name;
		}
	};
	exports.CommanderError = CommanderError;
	exports.InvalidArgumentError = InvalidArgumentError;
}));
// node_modules/commander/lib/argument.js
var require_argument = __commonJSMin(((exports) => {
	const { InvalidArgumentError } = require_error();
	var Argument = class {
		constructor(name, description) {
			this.description = description || "";
			this.variadic = false;
			this.parseArg = void 0;
			this.defaultValue = void 0;
			this.defaultValueDescription = void 0;
			this.argChoices = void 0;
			switch (name[0]) {
				case "<":
					this.required = true;
					this._name = name.slice(1, -1);
					break;
				case "[":
					this.required = false;
					this._name = name.slice(1, -1);
					break;
				default:
					this.required = true;
					this._name = name;
			}
			if (this._name.endsWith("...")) {
				this.variadic = true;
				this._name = this._name.slice(0, -3);
			}
		}
		name() {
			return this._name;
		}
		_collectValue(value, previous) {
			if (previous === this.defaultValue || !Array.isArray(previous)) return [value];
			previous.push(value);
			return previous;
		}
		default(value, description) {
			this.defaultValue = value;
			this.defaultValueDescription = description;
			return this;
		}
		argParser(fn) {
			this.parseArg = fn;
			return this;
		}
		choices(values) {
			this.argChoices = values.slice();
			this.parseArg = (arg, previous) => {
				if (!this.argChoices.includes(arg)) throw new InvalidArgumentError(`Allowed choices are ${this.argChoices.join(", ")}.`);
				if (this.variadic) return this._collectValue(arg, previous);
				return arg;
			};
			return this;
		}
		argRequired() {
			this.required = true;
			return this;
		}
		argOptional() {
			this.required = false;
			return this;
		}
	};
	function humanReadableArgName(arg) {
		const nameOutput = arg.name() + (arg.variadic === true ? "..." : "");
		return arg.required ? "<" + nameOutput + ">" : "[" + nameOutput + "]";
	}
	exports.Argument = Argument;
	exports.humanReadableArgName = humanReadableArgName;
}));
// \0stand-in-3.cjs
var require__stand_in_3 = __commonJSMin(((exports, module) => {
	module.exports = {};
}));
// node_modules/commander/lib/help.js
var require_help = __commonJSMin(((exports) => {
	const { humanReadableArgName } = require_argument();
	var Help = class {
		constructor() {
			this.helpWidth = void 0;
			this.minWidthToWrap = 40;
			this.sortSubcommands = false;
			this.sortOptions = false;
			this.showGlobalOptions = false;
		}
		prepareContext(contextOptions) {
			this.helpWidth = this.helpWidth ?? contextOptions.helpWidth ?? 80;
		}
		visibleCommands(cmd) {
			const visibleCommands = cmd.commands.filter((cmd) => !cmd._hidden);
			const helpCommand = cmd._getHelpCommand();
			if (helpCommand && !helpCommand._hidden) visibleCommands.push(helpCommand);
			if (this.sortSubcommands) visibleCommands.sort((a, b) => {
				return a.name().localeCompare(b.name());
			});
			return visibleCommands;
		}
		compareOptions(a, b) {
			const getSortKey = (option) => {
				return option.short ? option.short.replace(/^-/, "") : option.long.replace(/^--/, "");
			};
			return getSortKey(a).localeCompare(getSortKey(b));
		}
		visibleOptions(cmd) {
			const visibleOptions = cmd.options.filter((option) => !option.hidden);
			const helpOption = cmd._getHelpOption();
			if (helpOption && !helpOption.hidden) {
				const removeShort = helpOption.short && cmd._findOption(helpOption.short);
				const removeLong = helpOption.long && cmd._findOption(helpOption.long);
				if (!removeShort && !removeLong) visibleOptions.push(helpOption);
				else if (helpOption.long && !removeLong) visibleOptions.push(cmd.createOption(helpOption.long, helpOption.description));
				else if (helpOption.short && !removeShort) visibleOptions.push(cmd.createOption(helpOption.short, helpOption.description));
			}
			if (this.sortOptions) visibleOptions.sort(this.compareOptions);
			return visibleOptions;
		}
		visibleGlobalOptions(cmd) {
			if (!this.showGlobalOptions) return [];
			const globalOptions = [];
			for (let ancestorCmd = cmd.parent; ancestorCmd; ancestorCmd = ancestorCmd.parent) {
				const visibleOptions = ancestorCmd.options.filter((option) => !option.hidden);
				globalOptions.push(...visibleOptions);
			}
			if (this.sortOptions) globalOptions.sort(this.compareOptions);
			return globalOptions;
		}
		visibleArguments(cmd) {
			if (cmd._argsDescription) cmd.registeredArguments.forEach((argument) => {
				argument.description = argument.description || cmd._argsDescription[argument.name()] || "";
			});
			if (cmd.registeredArguments.find((argument) => argument.description)) return cmd.registeredArguments;
			return [];
		}
		subcommandTerm(cmd) {
			const args = cmd.registeredArguments.map((arg) => humanReadableArgName(arg)).join(" ");
			return cmd._name + (cmd._aliases[0] ? "|" + cmd._aliases[0] : "") + (cmd.options.length ? " [options]" : "") + (args ? " " + args : "");
		}
		optionTerm(option) {
			return option.flags;
		}
		argumentTerm(argument) {
			return argument.name();
		}
		longestSubcommandTermLength(cmd, helper) {
			return helper.visibleCommands(cmd).reduce((max, command) => {
				return Math.max(max, this.displayWidth(helper.styleSubcommandTerm(helper.subcommandTerm(command))));
			}, 0);
		}
		longestOptionTermLength(cmd, helper) {
			return helper.visibleOptions(cmd).reduce((max, option) => {
				return Math.max(max, this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option))));
			}, 0);
		}
		longestGlobalOptionTermLength(cmd, helper) {
			return helper.visibleGlobalOptions(cmd).reduce((max, option) => {
				return Math.max(max, this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option))));
			}, 0);
		}
		longestArgumentTermLength(cmd, helper) {
			return helper.visibleArguments(cmd).reduce((max, argument) => {
				return Math.max(max, this.displayWidth(helper.styleArgumentTerm(helper.argumentTerm(argument))));
			}, 0);
		}
		commandUsage(cmd) {
			let cmdName = cmd._name;
			if (cmd._aliases[0]) cmdName = cmdName + "|" + cmd._aliases[0];
			let ancestorCmdNames = "";
			for (let ancestorCmd = cmd.parent; ancestorCmd; ancestorCmd = ancestorCmd.parent) ancestorCmdNames = ancestorCmd.name() + " " + ancestorCmdNames;
			return ancestorCmdNames + cmdName + " " + cmd.usage();
		}
		commandDescription(cmd) {
			return cmd.description();
		}
		subcommandDescription(cmd) {
			return cmd.summary() || cmd.description();
		}
		optionDescription(option) {
			const extraInfo = [];
			if (option.argChoices) extraInfo.push(`choices: ${option.argChoices.map((choice) => JSON.stringify(choice)).join(", ")}`);
			if (option.defaultValue !== void 0) {
				if (option.required || option.optional || option.isBoolean() && typeof option.defaultValue === "boolean") extraInfo.push(`default: ${option.defaultValueDescription || JSON.stringify(option.defaultValue)}`);
			}
			if (option.presetArg !== void 0 && option.optional) extraInfo.push(`preset: ${JSON.stringify(option.presetArg)}`);
			if (option.envVar !== void 0) extraInfo.push(`env: ${option.envVar}`);
			if (extraInfo.length > 0) {
				const extraDescription = `(${extraInfo.join(", ")})`;
				if (option.description) return `${option.description} ${extraDescription}`;
				return extraDescription;
			}
			return option.description;
		}
		argumentDescription(argument) {
			const extraInfo = [];
			if (argument.argChoices) extraInfo.push(`choices: ${argument.argChoices.map((choice) => JSON.stringify(choice)).join(", ")}`);
			if (argument.defaultValue !== void 0) extraInfo.push(`default: ${argument.defaultValueDescription || JSON.stringify(argument.defaultValue)}`);
			if (extraInfo.length > 0) {
				const extraDescription = `(${extraInfo.join(", ")})`;
				if (argument.description) return `${argument.description} ${extraDescription}`;
				return extraDescription;
			}
			return argument.description;
		}
		formatItemList(heading, items, helper) {
			if (items.length === 0) return [];
			return [
				helper.styleTitle(heading),
				...items,
				""
			];
		}
		groupItems(unsortedItems, visibleItems, getGroup) {
			const result = new Map();
			unsortedItems.forEach((item) => {
				const group = getGroup(item);
				if (!result.has(group)) result.set(group, []);
			});
			visibleItems.forEach((item) => {
				const group = getGroup(item);
				if (!result.has(group)) result.set(group, []);
				result.get(group).push(item);
			});
			return result;
		}
		formatHelp(cmd, helper) {
			const termWidth = helper.padWidth(cmd, helper);
			const helpWidth = helper.helpWidth ?? 80;
			function callFormatItem(term, description) {
				return helper.formatItem(term, termWidth, description, helper);
			}
			let output = [`${helper.styleTitle("Usage:")} ${helper.styleUsage(helper.commandUsage(cmd))}`, ""];
			const commandDescription = helper.commandDescription(cmd);
			if (commandDescription.length > 0) output = output.concat([helper.boxWrap(helper.styleCommandDescription(commandDescription), helpWidth), ""]);
			const argumentList = helper.visibleArguments(cmd).map((argument) => {
				return callFormatItem(helper.styleArgumentTerm(helper.argumentTerm(argument)), helper.styleArgumentDescription(helper.argumentDescription(argument)));
			});
			output = output.concat(this.formatItemList("Arguments:", argumentList, helper));
			this.groupItems(cmd.options, helper.visibleOptions(cmd), (option) => option.helpGroupHeading ?? "Options:").forEach((options, group) => {
				const optionList = options.map((option) => {
					return callFormatItem(helper.styleOptionTerm(helper.optionTerm(option)), helper.styleOptionDescription(helper.optionDescription(option)));
				});
				output = output.concat(this.formatItemList(group, optionList, helper));
			});
			if (helper.showGlobalOptions) {
				const globalOptionList = helper.visibleGlobalOptions(cmd).map((option) => {
					return callFormatItem(helper.styleOptionTerm(helper.optionTerm(option)), helper.styleOptionDescription(helper.optionDescription(option)));
				});
				output = output.concat(this.formatItemList("Global Options:", globalOptionList, helper));
			}
			this.groupItems(cmd.commands, helper.visibleCommands(cmd), (sub) => sub.helpGroup() || "Commands:").forEach((commands, group) => {
				const commandList = commands.map((sub) => {
					return callFormatItem(helper.styleSubcommandTerm(helper.subcommandTerm(sub)), helper.styleSubcommandDescription(helper.subcommandDescription(sub)));
				});
				output = output.concat(this.formatItemList(group, commandList, helper));
			});
			return output.join("\n");
		}
		displayWidth(str) {
			return stripColor(str).length;
		}
		styleTitle(str) {
			return str;
		}
		styleUsage(str) {
			return str.split(" ").map((word) => {
				if (word === "[options]") return this.styleOptionText(word);
				if (word === "[command]") return this.styleSubcommandText(word);
				if (word[0] === "[" || word[0] === "<") return this.styleArgumentText(word);
				return this.styleCommandText(word);
			}).join(" ");
		}
		styleCommandDescription(str) {
			return this.styleDescriptionText(str);
		}
		styleOptionDescription(str) {
			return this.styleDescriptionText(str);
		}
		styleSubcommandDescription(str) {
			return this.styleDescriptionText(str);
		}
		styleArgumentDescription(str) {
			return this.styleDescriptionText(str);
		}
		styleDescriptionText(str) {
			return str;
		}
		styleOptionTerm(str) {
			return this.styleOptionText(str);
		}
		styleSubcommandTerm(str) {
			return str.split(" ").map((word) => {
				if (word === "[options]") return this.styleOptionText(word);
				if (word[0] === "[" || word[0] === "<") return this.styleArgumentText(word);
				return this.styleSubcommandText(word);
			}).join(" ");
		}
		styleArgumentTerm(str) {
			return this.styleArgumentText(str);
		}
		styleOptionText(str) {
			return str;
		}
		styleArgumentText(str) {
			return str;
		}
		styleSubcommandText(str) {
			return str;
		}
		styleCommandText(str) {
			return str;
		}
		padWidth(cmd, helper) {
			return Math.max(helper.longestOptionTermLength(cmd, helper), helper.longestGlobalOptionTermLength(cmd, helper), helper.longestSubcommandTermLength(cmd, helper), helper.longestArgumentTermLength(cmd, helper));
		}
		preformatted(str) {
			return /\n[^\S\r\n]/.test(str);
		}
		formatItem(term, termWidth, description, helper) {
			const itemIndent = 2;
			const itemIndentStr = " ".repeat(itemIndent);
			if (!description) return itemIndentStr + term;
			const paddedTerm = term.padEnd(termWidth + term.length - helper.displayWidth(term));
			const spacerWidth = 2;
			const remainingWidth = (this.helpWidth ?? 80) - termWidth - spacerWidth - itemIndent;
			let formattedDescription;
			if (remainingWidth < this.minWidthToWrap || helper.preformatted(description)) formattedDescription = description;
			else formattedDescription = helper.boxWrap(description, remainingWidth).replace(/\n/g, "\n" + " ".repeat(termWidth + spacerWidth));
			return itemIndentStr + paddedTerm + " ".repeat(spacerWidth) + formattedDescription.replace(/\n/g, `\n${itemIndentStr}`);
		}
		boxWrap(str, width) {
			if (width < this.minWidthToWrap) return str;
			const rawLines = str.split(/\r\n|\n/);
			const chunkPattern = /[\s]*[^\s]+/g;
			const wrappedLines = [];
			rawLines.forEach((line) => {
				const chunks = line.match(chunkPattern);
				if (chunks === null) {
					wrappedLines.push("");
					return;
				}
				let sumChunks = [chunks.shift()];
				let sumWidth = this.displayWidth(sumChunks[0]);
				chunks.forEach((chunk) => {
					const visibleWidth = this.displayWidth(chunk);
					if (sumWidth + visibleWidth <= width) {
						sumChunks.push(chunk);
						sumWidth += visibleWidth;
						return;
					}
					wrappedLines.push(sumChunks.join(""));
					const nextChunk = chunk.trimStart();
					sumChunks = [nextChunk];
					sumWidth = this.displayWidth(nextChunk);
				});
				wrappedLines.push(sumChunks.join(""));
			});
			return wrappedLines.join("\n");
		}
	};
	function stripColor(str) {
		return str.replace(/\x1b\[\d*(;\d*)*m/g, "");
	}
	exports.Help = Help;
	exports.stripColor = stripColor;
}));
// node_modules/commander/lib/option.js
var require_option = __commonJSMin(((exports) => {
	const { InvalidArgumentError } = require_error();
	var Option = class {
		constructor(flags, description) {
			this.flags = flags;
			this.description = description || "";
			this.required = flags.includes("<");
			this.optional = flags.includes("[");
			this.variadic = /\w\.\.\.[>\]]$/.test(flags);
			this.mandatory = false;
			const optionFlags = splitOptionFlags(flags);
			this.short = optionFlags.shortFlag;
			this.long = optionFlags.longFlag;
			this.negate = false;
			if (this.long) this.negate = this.long.startsWith("--no-");
			this.defaultValue = void 0;
			this.defaultValueDescription = void 0;
			this.presetArg = void 0;
			this.envVar = void 0;
			this.parseArg = void 0;
			this.hidden = false;
			this.argChoices = void 0;
			this.conflictsWith = [];
			this.implied = void 0;
			this.helpGroupHeading = void 0;
		}
		default(value, description) {
			this.defaultValue = value;
			this.defaultValueDescription = description;
			return this;
		}
		preset(arg) {
			this.presetArg = arg;
			return this;
		}
		conflicts(names) {
			this.conflictsWith = this.conflictsWith.concat(names);
			return this;
		}
		implies(impliedOptionValues) {
			let newImplied = impliedOptionValues;
			if (typeof impliedOptionValues === "string") newImplied = { [impliedOptionValues]: true };
			this.implied = Object.assign(this.implied || {}, newImplied);
			return this;
		}
		env(name) {
			this.envVar = name;
			return this;
		}
		argParser(fn) {
			this.parseArg = fn;
			return this;
		}
		makeOptionMandatory(mandatory = true) {
			this.mandatory = !!mandatory;
			return this;
		}
		hideHelp(hide = true) {
			this.hidden = !!hide;
			return this;
		}
		_collectValue(value, previous) {
			if (previous === this.defaultValue || !Array.isArray(previous)) return [value];
			previous.push(value);
			return previous;
		}
		choices(values) {
			this.argChoices = values.slice();
			this.parseArg = (arg, previous) => {
				if (!this.argChoices.includes(arg)) throw new InvalidArgumentError(`Allowed choices are ${this.argChoices.join(", ")}.`);
				if (this.variadic) return this._collectValue(arg, previous);
				return arg;
			};
			return this;
		}
		name() {
			if (this.long) return this.long.replace(/^--/, "");
			return this.short.replace(/^-/, "");
		}
		attributeName() {
			if (this.negate) return camelcase(this.name().replace(/^no-/, ""));
			return camelcase(this.name());
		}
		helpGroup(heading) {
			this.helpGroupHeading = heading;
			return this;
		}
		is(arg) {
			return this.short === arg || this.long === arg;
		}
		isBoolean() {
			return !this.required && !this.optional && !this.negate;
		}
	};
	var DualOptions = class {
		constructor(options) {
			this.positiveOptions = new Map();
			this.negativeOptions = new Map();
			this.dualOptions = new Set();
			options.forEach((option) => {
				if (option.negate) this.negativeOptions.set(option.attributeName(), option);
				else this.positiveOptions.set(option.attributeName(), option);
			});
			this.negativeOptions.forEach((value, key) => {
				if (this.positiveOptions.has(key)) this.dualOptions.add(key);
			});
		}
		valueFromOption(value, option) {
			const optionKey = option.attributeName();
			if (!this.dualOptions.has(optionKey)) return true;
			const preset = this.negativeOptions.get(optionKey).presetArg;
			const negativeValue = preset !== void 0 ? preset : false;
			return option.negate === (negativeValue === value);
		}
	};
	function camelcase(str) {
		return str.split("-").reduce((str, word) => {
			return str + word[0].toUpperCase() + word.slice(1);
		});
	}
	function splitOptionFlags(flags) {
		let shortFlag;
		let longFlag;
		const shortFlagExp = /^-[^-]$/;
		const longFlagExp = /^--[^-]/;
		const flagParts = flags.split(/[ |,]+/).concat("guard");
		if (shortFlagExp.test(flagParts[0])) shortFlag = flagParts.shift();
		if (longFlagExp.test(flagParts[0])) longFlag = flagParts.shift();
		if (!shortFlag && shortFlagExp.test(flagParts[0])) shortFlag = flagParts.shift();
		if (!shortFlag && longFlagExp.test(flagParts[0])) {
			shortFlag = longFlag;
			longFlag = flagParts.shift();
		}
		if (flagParts[0].startsWith("-")) {
			const unsupportedFlag = flagParts[0];
			const baseError = `option creation failed due to '${unsupportedFlag}' in option flags '${flags}'`;
			if (/^-[^-][^-]/.test(unsupportedFlag)) throw new Error(`${baseError}
- a short flag is a single dash and a single character
  - either use a single dash and a single character (for a short flag)
  - or use a double dash for a long option (and can have two, like '--ws, --workspace')`);
			if (shortFlagExp.test(unsupportedFlag)) throw new Error(`${baseError}
- too many short flags`);
			if (longFlagExp.test(unsupportedFlag)) throw new Error(`${baseError}
- too many long flags`);
			throw new Error(`${baseError}
- unrecognised flag format`);
		}
		if (shortFlag === void 0 && longFlag === void 0) throw new Error(`option creation failed due to no flags found in '${flags}'.`);
		return {
			shortFlag,
			longFlag
		};
	}
	exports.Option = Option;
	exports.DualOptions = DualOptions;
}));
// node_modules/commander/lib/suggestSimilar.js
var require_suggestSimilar = __commonJSMin(((exports) => {
	const maxDistance = 3;
	function editDistance(a, b) {
		if (Math.abs(a.length - b.length) > maxDistance) return Math.max(a.length, b.length);
		const d = [];
		for (let i = 0; i <= a.length; i++) d[i] = [i];
		for (let j = 0; j <= b.length; j++) d[0][j] = j;
		for (let j = 1; j <= b.length; j++) for (let i = 1; i <= a.length; i++) {
			let cost = 1;
			if (a[i - 1] === b[j - 1]) cost = 0;
			else cost = 1;
			d[i][j] = Math.min(d[i - 1][j] + 1, d[i][j - 1] + 1, d[i - 1][j - 1] + cost);
			if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
		}
		return d[a.length][b.length];
	}
	function suggestSimilar(word, candidates) {
		if (!candidates || candidates.length === 0) return "";
		candidates = Array.from(new Set(candidates));
		const searchingOptions = word.startsWith("--");
		if (searchingOptions) {
			word = word.slice(2);
			candidates = candidates.map((candidate) => candidate.slice(2));
		}
		let similar = [];
		let bestDistance = maxDistance;
		const minSimilarity = .4;
		candidates.forEach((candidate) => {
			if (candidate.length <= 1) return;
			const distance = editDistance(word, candidate);
			const length = Math.max(word.length, candidate.length);
			if ((length - distance) / length > minSimilarity) {
				if (distance < bestDistance) {
					bestDistance = distance;
					similar = [candidate];
				} else if (distance === bestDistance) similar.push(candidate);
			}
		});
		similar.sort((a, b) => a.localeCompare(b));
		if (searchingOptions) similar = similar.map((candidate) => `--${candidate}`);
		if (similar.length > 1) return `\n(Did you mean one of ${similar.join(", ")}?)`;
		if (similar.length === 1) return `\n(Did you mean ${similar[0]}?)`;
		return "";
	}
	exports.suggestSimilar = suggestSimilar;
}));
// node_modules/commander/lib/command.js
var require_command = __commonJSMin(((exports) => {
	const EventEmitter = __require()("node:events").EventEmitter;
	const childProcess = require__stand_in_3();
	const path = __require()("node:path");
	const fs = __require()("node:fs");
	const process = __require()("node:process");
	const { Argument, humanReadableArgName } = require_argument();
	const { CommanderError } = require_error();
	const { Help, stripColor } = require_help();
	const { Option, DualOptions } = require_option();
	const { suggestSimilar } = require_suggestSimilar();
	var Command = class Command extends EventEmitter {
		constructor(name) {
			super();
			this.commands = [];
			this.options = [];
			this.parent = null;
			this._allowUnknownOption = false;
			this._allowExcessArguments = false;
			this.registeredArguments = [];
			this._args = this.registeredArguments;
			this.args = [];
			this.rawArgs = [];
			this.processedArgs = [];
			this._scriptPath = null;
			this._name = name || "";
			this._optionValues = {};
			this._optionValueSources = {};
			this._storeOptionsAsProperties = false;
			this._actionHandler = null;
			this._executableHandler = false;
			this._executableFile = null;
			this._executableDir = null;
			this._defaultCommandName = null;
			this._exitCallback = null;
			this._aliases = [];
			this._combineFlagAndOptionalValue = true;
			this._description = "";
			this._summary = "";
			this._argsDescription = void 0;
			this._enablePositionalOptions = false;
			this._passThroughOptions = false;
			this._lifeCycleHooks = {};
			this._showHelpAfterError = false;
			this._showSuggestionAfterError = true;
			this._savedState = null;
			this._outputConfiguration = {
				writeOut: (str) => process.stdout.write(str),
				writeErr: (str) => process.stderr.write(str),
				outputError: (str, write) => write(str),
				getOutHelpWidth: () => process.stdout.isTTY ? process.stdout.columns : void 0,
				getErrHelpWidth: () => process.stderr.isTTY ? process.stderr.columns : void 0,
				getOutHasColors: () => useColor() ?? (process.stdout.isTTY && process.stdout.hasColors?.()),
				getErrHasColors: () => useColor() ?? (process.stderr.isTTY && process.stderr.hasColors?.()),
				stripColor: (str) => stripColor(str)
			};
			this._hidden = false;
			this._helpOption = void 0;
			this._addImplicitHelpCommand = void 0;
			this._helpCommand = void 0;
			this._helpConfiguration = {};
			this._helpGroupHeading = void 0;
			this._defaultCommandGroup = void 0;
			this._defaultOptionGroup = void 0;
		}
		copyInheritedSettings(sourceCommand) {
			this._outputConfiguration = sourceCommand._outputConfiguration;
			this._helpOption = sourceCommand._helpOption;
			this._helpCommand = sourceCommand._helpCommand;
			this._helpConfiguration = sourceCommand._helpConfiguration;
			this._exitCallback = sourceCommand._exitCallback;
			this._storeOptionsAsProperties = sourceCommand._storeOptionsAsProperties;
			this._combineFlagAndOptionalValue = sourceCommand._combineFlagAndOptionalValue;
			this._allowExcessArguments = sourceCommand._allowExcessArguments;
			this._enablePositionalOptions = sourceCommand._enablePositionalOptions;
			this._showHelpAfterError = sourceCommand._showHelpAfterError;
			this._showSuggestionAfterError = sourceCommand._showSuggestionAfterError;
			return this;
		}
		_getCommandAndAncestors() {
			const result = [];
			for (let command = this; command; command = command.parent) result.push(command);
			return result;
		}
		command(nameAndArgs, actionOptsOrExecDesc, execOpts) {
			let desc = actionOptsOrExecDesc;
			let opts = execOpts;
			if (typeof desc === "object" && desc !== null) {
				opts = desc;
				desc = null;
			}
			opts = opts || {};
			const [, name, args] = nameAndArgs.match(/([^ ]+) *(.*)/);
			const cmd = this.createCommand(name);
			if (desc) {
				cmd.description(desc);
				cmd._executableHandler = true;
			}
			if (opts.isDefault) this._defaultCommandName = cmd._name;
			cmd._hidden = !!(opts.noHelp || opts.hidden);
			cmd._executableFile = opts.executableFile || null;
			if (args) cmd.arguments(args);
			this._registerCommand(cmd);
			cmd.parent = this;
			cmd.copyInheritedSettings(this);
			if (desc) return this;
			return cmd;
		}
		createCommand(name) {
			return new Command(name);
		}
		createHelp() {
			return Object.assign(new Help(), this.configureHelp());
		}
		configureHelp(configuration) {
			if (configuration === void 0) return this._helpConfiguration;
			this._helpConfiguration = configuration;
			return this;
		}
		configureOutput(configuration) {
			if (configuration === void 0) return this._outputConfiguration;
			this._outputConfiguration = {
				...this._outputConfiguration,
				...configuration
			};
			return this;
		}
		showHelpAfterError(displayHelp = true) {
			if (typeof displayHelp !== "string") displayHelp = !!displayHelp;
			this._showHelpAfterError = displayHelp;
			return this;
		}
		showSuggestionAfterError(displaySuggestion = true) {
			this._showSuggestionAfterError = !!displaySuggestion;
			return this;
		}
		addCommand(cmd, opts) {
			if (!cmd._name) throw new Error(`Command passed to .addCommand() must have a name
- specify the name in Command constructor or using .name()`);
			opts = opts || {};
			if (opts.isDefault) this._defaultCommandName = cmd._name;
			if (opts.noHelp || opts.hidden) cmd._hidden = true;
			this._registerCommand(cmd);
			cmd.parent = this;
			cmd._checkForBrokenPassThrough();
			return this;
		}
		createArgument(name, description) {
			return new Argument(name, description);
		}
		argument(name, description, parseArg, defaultValue) {
			const argument = this.createArgument(name, description);
			if (typeof parseArg === "function") argument.default(defaultValue).argParser(parseArg);
			else argument.default(parseArg);
			this.addArgument(argument);
			return this;
		}
		arguments(names) {
			names.trim().split(/ +/).forEach((detail) => {
				this.argument(detail);
			});
			return this;
		}
		addArgument(argument) {
			const previousArgument = this.registeredArguments.slice(-1)[0];
			if (previousArgument?.variadic) throw new Error(`only the last argument can be variadic '${previousArgument.name()}'`);
			if (argument.required && argument.defaultValue !== void 0 && argument.parseArg === void 0) throw new Error(`a default value for a required argument is never used: '${argument.name()}'`);
			this.registeredArguments.push(argument);
			return this;
		}
		helpCommand(enableOrNameAndArgs, description) {
			if (typeof enableOrNameAndArgs === "boolean") {
				this._addImplicitHelpCommand = enableOrNameAndArgs;
				if (enableOrNameAndArgs && this._defaultCommandGroup) this._initCommandGroup(this._getHelpCommand());
				return this;
			}
			const [, helpName, helpArgs] = (enableOrNameAndArgs ?? "help [command]").match(/([^ ]+) *(.*)/);
			const helpDescription = description ?? "display help for command";
			const helpCommand = this.createCommand(helpName);
			helpCommand.helpOption(false);
			if (helpArgs) helpCommand.arguments(helpArgs);
			if (helpDescription) helpCommand.description(helpDescription);
			this._addImplicitHelpCommand = true;
			this._helpCommand = helpCommand;
			if (enableOrNameAndArgs || description) this._initCommandGroup(helpCommand);
			return this;
		}
		addHelpCommand(helpCommand, deprecatedDescription) {
			if (typeof helpCommand !== "object") {
				this.helpCommand(helpCommand, deprecatedDescription);
				return this;
			}
			this._addImplicitHelpCommand = true;
			this._helpCommand = helpCommand;
			this._initCommandGroup(helpCommand);
			return this;
		}
		_getHelpCommand() {
			if (this._addImplicitHelpCommand ?? (this.commands.length && !this._actionHandler && !this._findCommand("help"))) {
				if (this._helpCommand === void 0) this.helpCommand(void 0, void 0);
				return this._helpCommand;
			}
			return null;
		}
		hook(event, listener) {
			const allowedValues = [
				"preSubcommand",
				"preAction",
				"postAction"
			];
			if (!allowedValues.includes(event)) throw new Error(`Unexpected value for event passed to hook : '${event}'.
Expecting one of '${allowedValues.join("', '")}'`);
			if (this._lifeCycleHooks[event]) this._lifeCycleHooks[event].push(listener);
			else this._lifeCycleHooks[event] = [listener];
			return this;
		}
		exitOverride(fn) {
			if (fn) this._exitCallback = fn;
			else this._exitCallback = (err) => {
				if (err.code !== "commander.executeSubCommandAsync") throw err;
			};
			return this;
		}
		_exit(exitCode, code, message) {
			if (this._exitCallback) this._exitCallback(new CommanderError(exitCode, code, message));
			process.exit(exitCode);
		}
		action(fn) {
			const listener = (args) => {
				const expectedArgsCount = this.registeredArguments.length;
				const actionArgs = args.slice(0, expectedArgsCount);
				if (this._storeOptionsAsProperties) actionArgs[expectedArgsCount] = this;
				else actionArgs[expectedArgsCount] = this.opts();
				actionArgs.push(this);
				return fn.apply(this, actionArgs);
			};
			this._actionHandler = listener;
			return this;
		}
		createOption(flags, description) {
			return new Option(flags, description);
		}
		_callParseArg(target, value, previous, invalidArgumentMessage) {
			try {
				return target.parseArg(value, previous);
			} catch (err) {
				if (err.code === "commander.invalidArgument") {
					const message = `${invalidArgumentMessage} ${err.message}`;
					this.error(message, {
						exitCode: err.exitCode,
						code: err.code
					});
				}
				throw err;
			}
		}
		_registerOption(option) {
			const matchingOption = option.short && this._findOption(option.short) || option.long && this._findOption(option.long);
			if (matchingOption) {
				const matchingFlag = option.long && this._findOption(option.long) ? option.long : option.short;
				throw new Error(`Cannot add option '${option.flags}'${this._name && ` to command '${this._name}'`} due to conflicting flag '${matchingFlag}'
-  already used by option '${matchingOption.flags}'`);
			}
			this._initOptionGroup(option);
			this.options.push(option);
		}
		_registerCommand(command) {
			const knownBy = (cmd) => {
				return [cmd.name()].concat(cmd.aliases());
			};
			const alreadyUsed = knownBy(command).find((name) => this._findCommand(name));
			if (alreadyUsed) {
				const existingCmd = knownBy(this._findCommand(alreadyUsed)).join("|");
				const newCmd = knownBy(command).join("|");
				throw new Error(`cannot add command '${newCmd}' as already have command '${existingCmd}'`);
			}
			this._initCommandGroup(command);
			this.commands.push(command);
		}
		addOption(option) {
			this._registerOption(option);
			const oname = option.name();
			const name = option.attributeName();
			if (option.negate) {
				const positiveLongFlag = option.long.replace(/^--no-/, "--");
				if (!this._findOption(positiveLongFlag)) this.setOptionValueWithSource(name, option.defaultValue === void 0 ? true : option.defaultValue, "default");
			} else if (option.defaultValue !== void 0) this.setOptionValueWithSource(name, option.defaultValue, "default");
			const handleOptionValue = (val, invalidValueMessage, valueSource) => {
				if (val == null && option.presetArg !== void 0) val = option.presetArg;
				const oldValue = this.getOptionValue(name);
				if (val !== null && option.parseArg) val = this._callParseArg(option, val, oldValue, invalidValueMessage);
				else if (val !== null && option.variadic) val = option._collectValue(val, oldValue);
				if (val == null) {
					if (option.negate) val = false;
					else if (option.isBoolean() || option.optional) val = true;
					else val = "";
				}
				this.setOptionValueWithSource(name, val, valueSource);
			};
			this.on("option:" + oname, (val) => {
				const invalidValueMessage = `error: option '${option.flags}' argument '${val}' is invalid.`;
				handleOptionValue(val, invalidValueMessage, "cli");
			});
			if (option.envVar) this.on("optionEnv:" + oname, (val) => {
				const invalidValueMessage = `error: option '${option.flags}' value '${val}' from env '${option.envVar}' is invalid.`;
				handleOptionValue(val, invalidValueMessage, "env");
			});
			return this;
		}
		_optionEx(config, flags, description, fn, defaultValue) {
			if (typeof flags === "object" && flags instanceof Option) throw new Error("To add an Option object use addOption() instead of option() or requiredOption()");
			const option = this.createOption(flags, description);
			option.makeOptionMandatory(!!config.mandatory);
			if (typeof fn === "function") option.default(defaultValue).argParser(fn);
			else if (fn instanceof RegExp) {
				const regex = fn;
				fn = (val, def) => {
					const m = regex.exec(val);
					return m ? m[0] : def;
				};
				option.default(defaultValue).argParser(fn);
			} else option.default(fn);
			return this.addOption(option);
		}
		option(flags, description, parseArg, defaultValue) {
			return this._optionEx({}, flags, description, parseArg, defaultValue);
		}
		requiredOption(flags, description, parseArg, defaultValue) {
			return this._optionEx({ mandatory: true }, flags, description, parseArg, defaultValue);
		}
		combineFlagAndOptionalValue(combine = true) {
			this._combineFlagAndOptionalValue = !!combine;
			return this;
		}
		allowUnknownOption(allowUnknown = true) {
			this._allowUnknownOption = !!allowUnknown;
			return this;
		}
		allowExcessArguments(allowExcess = true) {
			this._allowExcessArguments = !!allowExcess;
			return this;
		}
		enablePositionalOptions(positional = true) {
			this._enablePositionalOptions = !!positional;
			return this;
		}
		passThroughOptions(passThrough = true) {
			this._passThroughOptions = !!passThrough;
			this._checkForBrokenPassThrough();
			return this;
		}
		_checkForBrokenPassThrough() {
			if (this.parent && this._passThroughOptions && !this.parent._enablePositionalOptions) throw new Error(`passThroughOptions cannot be used for '${this._name}' without turning on enablePositionalOptions for parent command(s)`);
		}
		storeOptionsAsProperties(storeAsProperties = true) {
			if (this.options.length) throw new Error("call .storeOptionsAsProperties() before adding options");
			if (Object.keys(this._optionValues).length) throw new Error("call .storeOptionsAsProperties() before setting option values");
			this._storeOptionsAsProperties = !!storeAsProperties;
			return this;
		}
		getOptionValue(key) {
			if (this._storeOptionsAsProperties) return this[key];
			return this._optionValues[key];
		}
		setOptionValue(key, value) {
			return this.setOptionValueWithSource(key, value, void 0);
		}
		setOptionValueWithSource(key, value, source) {
			if (this._storeOptionsAsProperties) this[key] = value;
			else this._optionValues[key] = value;
			this._optionValueSources[key] = source;
			return this;
		}
		getOptionValueSource(key) {
			return this._optionValueSources[key];
		}
		getOptionValueSourceWithGlobals(key) {
			let source;
			this._getCommandAndAncestors().forEach((cmd) => {
				if (cmd.getOptionValueSource(key) !== void 0) source = cmd.getOptionValueSource(key);
			});
			return source;
		}
		_prepareUserArgs(argv, parseOptions) {
			if (argv !== void 0 && !Array.isArray(argv)) throw new Error("first parameter to parse must be array or undefined");
			parseOptions = parseOptions || {};
			if (argv === void 0 && parseOptions.from === void 0) {
				if (process.versions?.electron) parseOptions.from = "electron";
				const execArgv = process.execArgv ?? [];
				if (execArgv.includes("-e") || execArgv.includes("--eval") || execArgv.includes("-p") || execArgv.includes("--print")) parseOptions.from = "eval";
			}
			if (argv === void 0) argv = process.argv;
			this.rawArgs = argv.slice();
			let userArgs;
			switch (parseOptions.from) {
				case void 0:
				case "node":
					this._scriptPath = argv[1];
					userArgs = argv.slice(2);
					break;
				case "electron":
					if (process.defaultApp) {
						this._scriptPath = argv[1];
						userArgs = argv.slice(2);
					} else userArgs = argv.slice(1);
					break;
				case "user":
					userArgs = argv.slice(0);
					break;
				case "eval":
					userArgs = argv.slice(1);
					break;
				default: throw new Error(`unexpected parse option { from: '${parseOptions.from}' }`);
			}
			if (!this._name && this._scriptPath) this.nameFromFilename(this._scriptPath);
			this._name = this._name || "program";
			return userArgs;
		}
		parse(argv, parseOptions) {
			this._prepareForParse();
			const userArgs = this._prepareUserArgs(argv, parseOptions);
			this._parseCommand([], userArgs);
			return this;
		}
		async parseAsync(argv, parseOptions) {
			this._prepareForParse();
			const userArgs = this._prepareUserArgs(argv, parseOptions);
			await this._parseCommand([], userArgs);
			return this;
		}
		_prepareForParse() {
			if (this._savedState === null) this.saveStateBeforeParse();
			else this.restoreStateBeforeParse();
		}
		saveStateBeforeParse() {
			this._savedState = {
				_name: this._name,
				_optionValues: { ...this._optionValues },
				_optionValueSources: { ...this._optionValueSources }
			};
		}
		restoreStateBeforeParse() {
			if (this._storeOptionsAsProperties) throw new Error(`Can not call parse again when storeOptionsAsProperties is true.
- either make a new Command for each call to parse, or stop storing options as properties`);
			this._name = this._savedState._name;
			this._scriptPath = null;
			this.rawArgs = [];
			this._optionValues = { ...this._savedState._optionValues };
			this._optionValueSources = { ...this._savedState._optionValueSources };
			this.args = [];
			this.processedArgs = [];
		}
		_checkForMissingExecutable(executableFile, executableDir, subcommandName) {
			if (fs.existsSync(executableFile)) return;
			const executableMissing = `'${executableFile}' does not exist
 - if '${subcommandName}' is not meant to be an executable command, remove description parameter from '.command()' and use '.description()' instead
 - if the default executable name is not suitable, use the executableFile option to supply a custom name or path
 - ${executableDir ? `searched for local subcommand relative to directory '${executableDir}'` : "no directory for search for local subcommand, use .executableDir() to supply a custom directory"}`;
			throw new Error(executableMissing);
		}
		_executeSubCommand(subcommand, args) {
			args = args.slice();
			let launchWithNode = false;
			const sourceExt = [
				".js",
				".ts",
				".tsx",
				".mjs",
				".cjs"
			];
			function findFile(baseDir, baseName) {
				const localBin = path.resolve(baseDir, baseName);
				if (fs.existsSync(localBin)) return localBin;
				if (sourceExt.includes(path.extname(baseName))) return void 0;
				const foundExt = sourceExt.find((ext) => fs.existsSync(`${localBin}${ext}`));
				if (foundExt) return `${localBin}${foundExt}`;
			}
			this._checkForMissingMandatoryOptions();
			this._checkForConflictingOptions();
			let executableFile = subcommand._executableFile || `${this._name}-${subcommand._name}`;
			let executableDir = this._executableDir || "";
			if (this._scriptPath) {
				let resolvedScriptPath;
				try {
					resolvedScriptPath = fs.realpathSync(this._scriptPath);
				} catch {
					resolvedScriptPath = this._scriptPath;
				}
				executableDir = path.resolve(path.dirname(resolvedScriptPath), executableDir);
			}
			if (executableDir) {
				let localFile = findFile(executableDir, executableFile);
				if (!localFile && !subcommand._executableFile && this._scriptPath) {
					const legacyName = path.basename(this._scriptPath, path.extname(this._scriptPath));
					if (legacyName !== this._name) localFile = findFile(executableDir, `${legacyName}-${subcommand._name}`);
				}
				executableFile = localFile || executableFile;
			}
			launchWithNode = sourceExt.includes(path.extname(executableFile));
			let proc;
			if (process.platform !== "win32") {
				if (launchWithNode) {
					args.unshift(executableFile);
					args = incrementNodeInspectorPort(process.execArgv).concat(args);
					proc = childProcess.spawn(process.argv[0], args, { stdio: "inherit" });
				} else proc = childProcess.spawn(executableFile, args, { stdio: "inherit" });
			} else {
				this._checkForMissingExecutable(executableFile, executableDir, subcommand._name);
				args.unshift(executableFile);
				args = incrementNodeInspectorPort(process.execArgv).concat(args);
				proc = childProcess.spawn(process.execPath, args, { stdio: "inherit" });
			}
			if (!proc.killed) [
				"SIGUSR1",
				"SIGUSR2",
				"SIGTERM",
				"SIGINT",
				"SIGHUP"
			].forEach((signal) => {
				process.on(signal, () => {
					if (proc.killed === false && proc.exitCode === null) proc.kill(signal);
				});
			});
			const exitCallback = this._exitCallback;
			proc.on("close", (code) => {
				code = code ?? 1;
				if (!exitCallback) process.exit(code);
				else exitCallback(new CommanderError(code, "commander.executeSubCommandAsync", "(close)"));
			});
			proc.on("error", (err) => {
				if (err.code === "ENOENT") this._checkForMissingExecutable(executableFile, executableDir, subcommand._name);
				else if (err.code === "EACCES") throw new Error(`'${executableFile}' not executable`);
				if (!exitCallback) process.exit(1);
				else {
					const wrappedError = new CommanderError(1, "commander.executeSubCommandAsync", "(error)");
					wrappedError.nestedError = err;
					exitCallback(wrappedError);
				}
			});
			this.runningCommand = proc;
		}
		_dispatchSubcommand(commandName, operands, unknown) {
			const subCommand = this._findCommand(commandName);
			if (!subCommand) this.help({ error: true });
			subCommand._prepareForParse();
			let promiseChain;
			promiseChain = this._chainOrCallSubCommandHook(promiseChain, subCommand, "preSubcommand");
			promiseChain = this._chainOrCall(promiseChain, () => {
				if (subCommand._executableHandler) this._executeSubCommand(subCommand, operands.concat(unknown));
				else return subCommand._parseCommand(operands, unknown);
			});
			return promiseChain;
		}
		_dispatchHelpCommand(subcommandName) {
			if (!subcommandName) this.help();
			const subCommand = this._findCommand(subcommandName);
			if (subCommand && !subCommand._executableHandler) subCommand.help();
			return this._dispatchSubcommand(subcommandName, [], [this._getHelpOption()?.long ?? this._getHelpOption()?.short ?? "--help"]);
		}
		_checkNumberOfArguments() {
			this.registeredArguments.forEach((arg, i) => {
				if (arg.required && this.args[i] == null) this.missingArgument(arg.name());
			});
			if (this.registeredArguments.length > 0 && this.registeredArguments[this.registeredArguments.length - 1].variadic) return;
			if (this.args.length > this.registeredArguments.length) this._excessArguments(this.args);
		}
		_processArguments() {
			const myParseArg = (argument, value, previous) => {
				let parsedValue = value;
				if (value !== null && argument.parseArg) {
					const invalidValueMessage = `error: command-argument value '${value}' is invalid for argument '${argument.name()}'.`;
					parsedValue = this._callParseArg(argument, value, previous, invalidValueMessage);
				}
				return parsedValue;
			};
			this._checkNumberOfArguments();
			const processedArgs = [];
			this.registeredArguments.forEach((declaredArg, index) => {
				let value = declaredArg.defaultValue;
				if (declaredArg.variadic) {
					if (index < this.args.length) {
						value = this.args.slice(index);
						if (declaredArg.parseArg) value = value.reduce((processed, v) => {
							return myParseArg(declaredArg, v, processed);
						}, declaredArg.defaultValue);
					} else if (value === void 0) value = [];
				} else if (index < this.args.length) {
					value = this.args[index];
					if (declaredArg.parseArg) value = myParseArg(declaredArg, value, declaredArg.defaultValue);
				}
				processedArgs[index] = value;
			});
			this.processedArgs = processedArgs;
		}
		_chainOrCall(promise, fn) {
			if (promise?.then && typeof promise.then === "function") return promise.then(() => fn());
			return fn();
		}
		_chainOrCallHooks(promise, event) {
			let result = promise;
			const hooks = [];
			this._getCommandAndAncestors().reverse().filter((cmd) => cmd._lifeCycleHooks[event] !== void 0).forEach((hookedCommand) => {
				hookedCommand._lifeCycleHooks[event].forEach((callback) => {
					hooks.push({
						hookedCommand,
						callback
					});
				});
			});
			if (event === "postAction") hooks.reverse();
			hooks.forEach((hookDetail) => {
				result = this._chainOrCall(result, () => {
					return hookDetail.callback(hookDetail.hookedCommand, this);
				});
			});
			return result;
		}
		_chainOrCallSubCommandHook(promise, subCommand, event) {
			let result = promise;
			if (this._lifeCycleHooks[event] !== void 0) this._lifeCycleHooks[event].forEach((hook) => {
				result = this._chainOrCall(result, () => {
					return hook(this, subCommand);
				});
			});
			return result;
		}
		_parseCommand(operands, unknown) {
			const parsed = this.parseOptions(unknown);
			this._parseOptionsEnv();
			this._parseOptionsImplied();
			operands = operands.concat(parsed.operands);
			unknown = parsed.unknown;
			this.args = operands.concat(unknown);
			if (operands && this._findCommand(operands[0])) return this._dispatchSubcommand(operands[0], operands.slice(1), unknown);
			if (this._getHelpCommand() && operands[0] === this._getHelpCommand().name()) return this._dispatchHelpCommand(operands[1]);
			if (this._defaultCommandName) {
				this._outputHelpIfRequested(unknown);
				return this._dispatchSubcommand(this._defaultCommandName, operands, unknown);
			}
			if (this.commands.length && this.args.length === 0 && !this._actionHandler && !this._defaultCommandName) this.help({ error: true });
			this._outputHelpIfRequested(parsed.unknown);
			this._checkForMissingMandatoryOptions();
			this._checkForConflictingOptions();
			const checkForUnknownOptions = () => {
				if (parsed.unknown.length > 0) this.unknownOption(parsed.unknown[0]);
			};
			const commandEvent = `command:${this.name()}`;
			if (this._actionHandler) {
				checkForUnknownOptions();
				this._processArguments();
				let promiseChain;
				promiseChain = this._chainOrCallHooks(promiseChain, "preAction");
				promiseChain = this._chainOrCall(promiseChain, () => this._actionHandler(this.processedArgs));
				if (this.parent) promiseChain = this._chainOrCall(promiseChain, () => {
					this.parent.emit(commandEvent, operands, unknown);
				});
				promiseChain = this._chainOrCallHooks(promiseChain, "postAction");
				return promiseChain;
			}
			if (this.parent?.listenerCount(commandEvent)) {
				checkForUnknownOptions();
				this._processArguments();
				this.parent.emit(commandEvent, operands, unknown);
			} else if (operands.length) {
				if (this._findCommand("*")) return this._dispatchSubcommand("*", operands, unknown);
				if (this.listenerCount("command:*")) this.emit("command:*", operands, unknown);
				else if (this.commands.length) this.unknownCommand();
				else {
					checkForUnknownOptions();
					this._processArguments();
				}
			} else if (this.commands.length) {
				checkForUnknownOptions();
				this.help({ error: true });
			} else {
				checkForUnknownOptions();
				this._processArguments();
			}
		}
		_findCommand(name) {
			if (!name) return void 0;
			return this.commands.find((cmd) => cmd._name === name || cmd._aliases.includes(name));
		}
		_findOption(arg) {
			return this.options.find((option) => option.is(arg));
		}
		_checkForMissingMandatoryOptions() {
			this._getCommandAndAncestors().forEach((cmd) => {
				cmd.options.forEach((anOption) => {
					if (anOption.mandatory && cmd.getOptionValue(anOption.attributeName()) === void 0) cmd.missingMandatoryOptionValue(anOption);
				});
			});
		}
		_checkForConflictingLocalOptions() {
			const definedNonDefaultOptions = this.options.filter((option) => {
				const optionKey = option.attributeName();
				if (this.getOptionValue(optionKey) === void 0) return false;
				return this.getOptionValueSource(optionKey) !== "default";
			});
			definedNonDefaultOptions.filter((option) => option.conflictsWith.length > 0).forEach((option) => {
				const conflictingAndDefined = definedNonDefaultOptions.find((defined) => option.conflictsWith.includes(defined.attributeName()));
				if (conflictingAndDefined) this._conflictingOption(option, conflictingAndDefined);
			});
		}
		_checkForConflictingOptions() {
			this._getCommandAndAncestors().forEach((cmd) => {
				cmd._checkForConflictingLocalOptions();
			});
		}
		parseOptions(args) {
			const operands = [];
			const unknown = [];
			let dest = operands;
			function maybeOption(arg) {
				return arg.length > 1 && arg[0] === "-";
			}
			const negativeNumberArg = (arg) => {
				if (!/^-(\d+|\d*\.\d+)(e[+-]?\d+)?$/.test(arg)) return false;
				return !this._getCommandAndAncestors().some((cmd) => cmd.options.map((opt) => opt.short).some((short) => /^-\d$/.test(short)));
			};
			let activeVariadicOption = null;
			let activeGroup = null;
			let i = 0;
			while (i < args.length || activeGroup) {
				const arg = activeGroup ?? args[i++];
				activeGroup = null;
				if (arg === "--") {
					if (dest === unknown) dest.push(arg);
					dest.push(...args.slice(i));
					break;
				}
				if (activeVariadicOption && (!maybeOption(arg) || negativeNumberArg(arg))) {
					this.emit(`option:${activeVariadicOption.name()}`, arg);
					continue;
				}
				activeVariadicOption = null;
				if (maybeOption(arg)) {
					const option = this._findOption(arg);
					if (option) {
						if (option.required) {
							const value = args[i++];
							if (value === void 0) this.optionMissingArgument(option);
							this.emit(`option:${option.name()}`, value);
						} else if (option.optional) {
							let value = null;
							if (i < args.length && (!maybeOption(args[i]) || negativeNumberArg(args[i]))) value = args[i++];
							this.emit(`option:${option.name()}`, value);
						} else this.emit(`option:${option.name()}`);
						activeVariadicOption = option.variadic ? option : null;
						continue;
					}
				}
				if (arg.length > 2 && arg[0] === "-" && arg[1] !== "-") {
					const option = this._findOption(`-${arg[1]}`);
					if (option) {
						if (option.required || option.optional && this._combineFlagAndOptionalValue) this.emit(`option:${option.name()}`, arg.slice(2));
						else {
							this.emit(`option:${option.name()}`);
							activeGroup = `-${arg.slice(2)}`;
						}
						continue;
					}
				}
				if (/^--[^=]+=/.test(arg)) {
					const index = arg.indexOf("=");
					const option = this._findOption(arg.slice(0, index));
					if (option && (option.required || option.optional)) {
						this.emit(`option:${option.name()}`, arg.slice(index + 1));
						continue;
					}
				}
				if (dest === operands && maybeOption(arg) && !(this.commands.length === 0 && negativeNumberArg(arg))) dest = unknown;
				if ((this._enablePositionalOptions || this._passThroughOptions) && operands.length === 0 && unknown.length === 0) {
					if (this._findCommand(arg)) {
						operands.push(arg);
						unknown.push(...args.slice(i));
						break;
					} else if (this._getHelpCommand() && arg === this._getHelpCommand().name()) {
						operands.push(arg, ...args.slice(i));
						break;
					} else if (this._defaultCommandName) {
						unknown.push(arg, ...args.slice(i));
						break;
					}
				}
				if (this._passThroughOptions) {
					dest.push(arg, ...args.slice(i));
					break;
				}
				dest.push(arg);
			}
			return {
				operands,
				unknown
			};
		}
		opts() {
			if (this._storeOptionsAsProperties) {
				const result = {};
				const len = this.options.length;
				for (let i = 0; i < len; i++) {
					const key = this.options[i].attributeName();
					result[key] = key === this._versionOptionName ? this._version : this[key];
				}
				return result;
			}
			return this._optionValues;
		}
		optsWithGlobals() {
			return this._getCommandAndAncestors().reduce((combinedOptions, cmd) => Object.assign(combinedOptions, cmd.opts()), {});
		}
		error(message, errorOptions) {
			this._outputConfiguration.outputError(`${message}\n`, this._outputConfiguration.writeErr);
			if (typeof this._showHelpAfterError === "string") this._outputConfiguration.writeErr(`${this._showHelpAfterError}\n`);
			else if (this._showHelpAfterError) {
				this._outputConfiguration.writeErr("\n");
				this.outputHelp({ error: true });
			}
			const config = errorOptions || {};
			const exitCode = config.exitCode || 1;
			const code = config.code || "commander.error";
			this._exit(exitCode, code, message);
		}
		_parseOptionsEnv() {
			this.options.forEach((option) => {
				if (option.envVar && option.envVar in process.env) {
					const optionKey = option.attributeName();
					if (this.getOptionValue(optionKey) === void 0 || [
						"default",
						"config",
						"env"
					].includes(this.getOptionValueSource(optionKey))) {
						if (option.required || option.optional) this.emit(`optionEnv:${option.name()}`, process.env[option.envVar]);
						else this.emit(`optionEnv:${option.name()}`);
					}
				}
			});
		}
		_parseOptionsImplied() {
			const dualHelper = new DualOptions(this.options);
			const hasCustomOptionValue = (optionKey) => {
				return this.getOptionValue(optionKey) !== void 0 && !["default", "implied"].includes(this.getOptionValueSource(optionKey));
			};
			this.options.filter((option) => option.implied !== void 0 && hasCustomOptionValue(option.attributeName()) && dualHelper.valueFromOption(this.getOptionValue(option.attributeName()), option)).forEach((option) => {
				Object.keys(option.implied).filter((impliedKey) => !hasCustomOptionValue(impliedKey)).forEach((impliedKey) => {
					this.setOptionValueWithSource(impliedKey, option.implied[impliedKey], "implied");
				});
			});
		}
		missingArgument(name) {
			const message = `error: missing required argument '${name}'`;
			this.error(message, { code: "commander.missingArgument" });
		}
		optionMissingArgument(option) {
			const message = `error: option '${option.flags}' argument missing`;
			this.error(message, { code: "commander.optionMissingArgument" });
		}
		missingMandatoryOptionValue(option) {
			const message = `error: required option '${option.flags}' not specified`;
			this.error(message, { code: "commander.missingMandatoryOptionValue" });
		}
		_conflictingOption(option, conflictingOption) {
			const findBestOptionFromValue = (option) => {
				const optionKey = option.attributeName();
				const optionValue = this.getOptionValue(optionKey);
				const negativeOption = this.options.find((target) => target.negate && optionKey === target.attributeName());
				const positiveOption = this.options.find((target) => !target.negate && optionKey === target.attributeName());
				if (negativeOption && (negativeOption.presetArg === void 0 && optionValue === false || negativeOption.presetArg !== void 0 && optionValue === negativeOption.presetArg)) return negativeOption;
				return positiveOption || option;
			};
			const getErrorMessage = (option) => {
				const bestOption = findBestOptionFromValue(option);
				const optionKey = bestOption.attributeName();
				if (this.getOptionValueSource(optionKey) === "env") return `environment variable '${bestOption.envVar}'`;
				return `option '${bestOption.flags}'`;
			};
			const message = `error: ${getErrorMessage(option)} cannot be used with ${getErrorMessage(conflictingOption)}`;
			this.error(message, { code: "commander.conflictingOption" });
		}
		unknownOption(flag) {
			if (this._allowUnknownOption) return;
			let suggestion = "";
			if (flag.startsWith("--") && this._showSuggestionAfterError) {
				let candidateFlags = [];
				let command = this;
				do {
					const moreFlags = command.createHelp().visibleOptions(command).filter((option) => option.long).map((option) => option.long);
					candidateFlags = candidateFlags.concat(moreFlags);
					command = command.parent;
				} while (command && !command._enablePositionalOptions);
				suggestion = suggestSimilar(flag, candidateFlags);
			}
			const message = `error: unknown option '${flag}'${suggestion}`;
			this.error(message, { code: "commander.unknownOption" });
		}
		_excessArguments(receivedArgs) {
			if (this._allowExcessArguments) return;
			const expected = this.registeredArguments.length;
			const s = expected === 1 ? "" : "s";
			const message = `error: too many arguments${this.parent ? ` for '${this.name()}'` : ""}. Expected ${expected} argument${s} but got ${receivedArgs.length}.`;
			this.error(message, { code: "commander.excessArguments" });
		}
		unknownCommand() {
			const unknownName = this.args[0];
			let suggestion = "";
			if (this._showSuggestionAfterError) {
				const candidateNames = [];
				this.createHelp().visibleCommands(this).forEach((command) => {
					candidateNames.push(command.name());
					if (command.alias()) candidateNames.push(command.alias());
				});
				suggestion = suggestSimilar(unknownName, candidateNames);
			}
			const message = `error: unknown command '${unknownName}'${suggestion}`;
			this.error(message, { code: "commander.unknownCommand" });
		}
		version(str, flags, description) {
			if (str === void 0) return this._version;
			this._version = str;
			flags = flags || "-V, --version";
			description = description || "output the version number";
			const versionOption = this.createOption(flags, description);
			this._versionOptionName = versionOption.attributeName();
			this._registerOption(versionOption);
			this.on("option:" + versionOption.name(), () => {
				this._outputConfiguration.writeOut(`${str}\n`);
				this._exit(0, "commander.version", str);
			});
			return this;
		}
		description(str, argsDescription) {
			if (str === void 0 && argsDescription === void 0) return this._description;
			this._description = str;
			if (argsDescription) this._argsDescription = argsDescription;
			return this;
		}
		summary(str) {
			if (str === void 0) return this._summary;
			this._summary = str;
			return this;
		}
		alias(alias) {
			if (alias === void 0) return this._aliases[0];
			let command = this;
			if (this.commands.length !== 0 && this.commands[this.commands.length - 1]._executableHandler) command = this.commands[this.commands.length - 1];
			if (alias === command._name) throw new Error("Command alias can't be the same as its name");
			const matchingCommand = this.parent?._findCommand(alias);
			if (matchingCommand) {
				const existingCmd = [matchingCommand.name()].concat(matchingCommand.aliases()).join("|");
				throw new Error(`cannot add alias '${alias}' to command '${this.name()}' as already have command '${existingCmd}'`);
			}
			command._aliases.push(alias);
			return this;
		}
		aliases(aliases) {
			if (aliases === void 0) return this._aliases;
			aliases.forEach((alias) => this.alias(alias));
			return this;
		}
		usage(str) {
			if (str === void 0) {
				if (this._usage) return this._usage;
				const args = this.registeredArguments.map((arg) => {
					return humanReadableArgName(arg);
				});
				return [].concat(this.options.length || this._helpOption !== null ? "[options]" : [], this.commands.length ? "[command]" : [], this.registeredArguments.length ? args : []).join(" ");
			}
			this._usage = str;
			return this;
		}
		name(str) {
			if (str === void 0) return this._name;
			this._name = str;
			return this;
		}
		helpGroup(heading) {
			if (heading === void 0) return this._helpGroupHeading ?? "";
			this._helpGroupHeading = heading;
			return this;
		}
		commandsGroup(heading) {
			if (heading === void 0) return this._defaultCommandGroup ?? "";
			this._defaultCommandGroup = heading;
			return this;
		}
		optionsGroup(heading) {
			if (heading === void 0) return this._defaultOptionGroup ?? "";
			this._defaultOptionGroup = heading;
			return this;
		}
		_initOptionGroup(option) {
			if (this._defaultOptionGroup && !option.helpGroupHeading) option.helpGroup(this._defaultOptionGroup);
		}
		_initCommandGroup(cmd) {
			if (this._defaultCommandGroup && !cmd.helpGroup()) cmd.helpGroup(this._defaultCommandGroup);
		}
		nameFromFilename(filename) {
			this._name = path.basename(filename, path.extname(filename));
			return this;
		}
		executableDir(path) {
			if (path === void 0) return this._executableDir;
			this._executableDir = path;
			return this;
		}
		helpInformation(contextOptions) {
			const helper = this.createHelp();
			const context = this._getOutputContext(contextOptions);
			helper.prepareContext({
				error: context.error,
				helpWidth: context.helpWidth,
				outputHasColors: context.hasColors
			});
			const text = helper.formatHelp(this, helper);
			if (context.hasColors) return text;
			return this._outputConfiguration.stripColor(text);
		}
		_getOutputContext(contextOptions) {
			contextOptions = contextOptions || {};
			const error = !!contextOptions.error;
			let baseWrite;
			let hasColors;
			let helpWidth;
			if (error) {
				baseWrite = (str) => this._outputConfiguration.writeErr(str);
				hasColors = this._outputConfiguration.getErrHasColors();
				helpWidth = this._outputConfiguration.getErrHelpWidth();
			} else {
				baseWrite = (str) => this._outputConfiguration.writeOut(str);
				hasColors = this._outputConfiguration.getOutHasColors();
				helpWidth = this._outputConfiguration.getOutHelpWidth();
			}
			const write = (str) => {
				if (!hasColors) str = this._outputConfiguration.stripColor(str);
				return baseWrite(str);
			};
			return {
				error,
				write,
				hasColors,
				helpWidth
			};
		}
		outputHelp(contextOptions) {
			let deprecatedCallback;
			if (typeof contextOptions === "function") {
				deprecatedCallback = contextOptions;
				contextOptions = void 0;
			}
			const outputContext = this._getOutputContext(contextOptions);
			const eventContext = {
				error: outputContext.error,
				write: outputContext.write,
				command: this
			};
			this._getCommandAndAncestors().reverse().forEach((command) => command.emit("beforeAllHelp", eventContext));
			this.emit("beforeHelp", eventContext);
			let helpInformation = this.helpInformation({ error: outputContext.error });
			if (deprecatedCallback) {
				helpInformation = deprecatedCallback(helpInformation);
				if (typeof helpInformation !== "string" && !Buffer.isBuffer(helpInformation)) throw new Error("outputHelp callback must return a string or a Buffer");
			}
			outputContext.write(helpInformation);
			if (this._getHelpOption()?.long) this.emit(this._getHelpOption().long);
			this.emit("afterHelp", eventContext);
			this._getCommandAndAncestors().forEach((command) => command.emit("afterAllHelp", eventContext));
		}
		helpOption(flags, description) {
			if (typeof flags === "boolean") {
				if (flags) {
					if (this._helpOption === null) this._helpOption = void 0;
					if (this._defaultOptionGroup) this._initOptionGroup(this._getHelpOption());
				} else this._helpOption = null;
				return this;
			}
			this._helpOption = this.createOption(flags ?? "-h, --help", description ?? "display help for command");
			if (flags || description) this._initOptionGroup(this._helpOption);
			return this;
		}
		_getHelpOption() {
			if (this._helpOption === void 0) this.helpOption(void 0, void 0);
			return this._helpOption;
		}
		addHelpOption(option) {
			this._helpOption = option;
			this._initOptionGroup(option);
			return this;
		}
		help(contextOptions) {
			this.outputHelp(contextOptions);
			let exitCode = Number(process.exitCode ?? 0);
			if (exitCode === 0 && contextOptions && typeof contextOptions !== "function" && contextOptions.error) exitCode = 1;
			this._exit(exitCode, "commander.help", "(outputHelp)");
		}
		addHelpText(position, text) {
			const allowedValues = [
				"beforeAll",
				"before",
				"after",
				"afterAll"
			];
			if (!allowedValues.includes(position)) throw new Error(`Unexpected value for position to addHelpText.
Expecting one of '${allowedValues.join("', '")}'`);
			const helpEvent = `${position}Help`;
			this.on(helpEvent, (context) => {
				let helpStr;
				if (typeof text === "function") helpStr = text({
					error: context.error,
					command: context.command
				});
				else helpStr = text;
				if (helpStr) context.write(`${helpStr}\n`);
			});
			return this;
		}
		_outputHelpIfRequested(args) {
			const helpOption = this._getHelpOption();
			if (helpOption && args.find((arg) => helpOption.is(arg))) {
				this.outputHelp();
				this._exit(0, "commander.helpDisplayed", "(outputHelp)");
			}
		}
	};
	function incrementNodeInspectorPort(args) {
		return args.map((arg) => {
			if (!arg.startsWith("--inspect")) return arg;
			let debugOption;
			let debugHost = "127.0.0.1";
			let debugPort = "9229";
			let match;
			if ((match = arg.match(/^(--inspect(-brk)?)$/)) !== null) debugOption = match[1];
			else if ((match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+)$/)) !== null) {
				debugOption = match[1];
				if (/^\d+$/.test(match[3])) debugPort = match[3];
				else debugHost = match[3];
			} else if ((match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+):(\d+)$/)) !== null) {
				debugOption = match[1];
				debugHost = match[3];
				debugPort = match[4];
			}
			if (debugOption && debugPort !== "0") return `${debugOption}=${debugHost}:${parseInt(debugPort) + 1}`;
			return arg;
		});
	}
	function useColor() {
		if (process.env.NO_COLOR || process.env.FORCE_COLOR === "0" || process.env.FORCE_COLOR === "false") return false;
		if (process.env.FORCE_COLOR || process.env.CLICOLOR_FORCE !== void 0) return true;
	}
	exports.Command = Command;
	exports.useColor = useColor;
}));
// node_modules/commander/index.js
var require_commander = __commonJSMin(((exports) => {
	const { Argument } = require_argument();
	const { Command } = require_command();
	const { CommanderError, InvalidArgumentError } = require_error();
	const { Help } = require_help();
	const { Option } = require_option();
	exports.program = new Command();
	exports.createCommand = (name) => new Command(name);
	exports.createOption = (flags, description) => new Option(flags, description);
	exports.createArgument = (name, description) => new Argument(name, description);
	exports.Command = Command;
	exports.Option = Option;
	exports.Argument = Argument;
	exports.Help = Help;
	exports.CommanderError = CommanderError;
	exports.InvalidArgumentError = InvalidArgumentError;
	exports.InvalidOptionArgumentError = InvalidArgumentError;
}));
// node_modules/commander/esm.mjs
var import_commander = __toESM(require_commander(), 1);
const { program, createCommand, createArgument, createOption, CommanderError, InvalidArgumentError, InvalidOptionArgumentError, Command, Argument, Option, Help } = import_commander.default;
// src/options/flags.ts
function newCommand(name) {
	return new Command(name).helpOption("-h, --help", "show this help").configureOutput({ outputError: () => {} }).exitOverride((error) => {
		throw error.exitCode === 0 ? new Answered() : new UsageError(error.message.replace(/^error: /, "").replace("\n", " "));
	});
}
let parser;
function parseRunFlags(words) {
	if (!parser) {
		parser = withRunFlags(newCommand("tesh").helpOption(false)).allowExcessArguments();
		for (const option of parser.options) option.envVar = void 0;
	}
	return {
		flags: givenFlags(parser.parse(words, { from: "user" })),
		operands: parser.args
	};
}
function givenFlags(parsed) {
	const isGiven = ([name, value]) => {
		const source = parsed.getOptionValueSource(name);
		return source === "env" ? value !== "" : source !== "default";
	};
	return Object.fromEntries(Object.entries(parsed.opts()).filter(isGiven));
}
function withRunFlags(command) {
	command.optionsGroup("Running:").option("--cd <dir>", "run commands there; suite paths are relative to it").option("--setenv <name=value>", "set a variable for every suite; repeatable", collect).option("--path <dir>", "put it first on the PATH; repeatable", pathFolder).option("--no-config", "do not read .teshrc").option("--timeout <time>", "for commands with no \"! timeout\": 10, 500ms, 2m or no (default: 5; in cram files 60)", duration).option("--timeout-scale <x>", "multiply every timeout, for a slow machine", positiveNumber).option("--max-output <size>", "the most output that is compared (default: 64MiB)", size).option("--keep-going", "go on in a suite after a failure").option("--filter <text>", "only suites whose path, or one of whose test names, contains it").option("-j, --jobs <n|auto>", "suites at once (default: 1)", jobs).option("--isolate", "start every suite in a fresh folder").option("--keep-tmp", "keep the folders of --isolate and \"! tmpdir\"").option("--shard <k/n>", "run the kth of n shares of the suites", shard).option("--timings <file>", "an earlier --json result, to balance jobs and shards").option("--update", "rewrite the expected output that differs").option("--watch", "run again when a suite, or a file that it uses, changes").optionsGroup("Crashes:").option("--backtrace", "find the line of any native crash or hang, from a core").option("--trace-children", "fail when a descendant crashes, with strace").option("--retries <n>", "run a failed suite again, up to n times", wholeNumber(0)).option("--repeat <n>", "run everything n times, and give failure rates", wholeNumber(1)).optionsGroup("CMake:").option("--ctest <dir>", "run the tests of this build folder", filled).option("--ctest-config <name>", "the configuration, for a generator that has several").option("--label <regex>", "only tests with such a label; repeatable", collect).optionsGroup("Cases:").option("--rule <text>", "a \"!\" line for the block of \"tesh cases\"; repeatable", collect).optionsGroup("Cram files:").option("--shell <path>", "the shell that runs them (default: /bin/sh)", filled).option("--shell-opts <words>", "its arguments").option("--indent <n>", "the spaces before a command (default: 2)", wholeNumber(1)).option("--preserve-env", "leave LANG, TZ, COLUMNS and the like as they are");
	return withReportFlags(command).optionsGroup("From the original tesh:").addOption(compatOption()).option("--cfg <x>", "append --cfg=x to each command; repeatable", collect).option("--log <x>", "append --log=x to each command; repeatable", collect).option("--wrapper <command>", "put it before each command; timeouts times 20").option("--enable-coverage", "ignore lines that start with \"profiling:\"").option("--ignore-jenkins", "ignore the noise of SimGrid's CI; timeouts times 10").option("--keep", "on a mismatch, write the output to the file \"obtained\"").option("--difftool <tool>", "run it on an updated copy of the suite, and the suite").option("--no-auto-valgrind", "never run a command again under valgrind").option("-d, --debug", "trace parsing, input and output");
}
function withReportFlags(command) {
	return command.optionsGroup("Reports:").option("--junit <file>", "write JUnit XML", reportFile).option("--junit-strict", "leave out of it what Jenkins's schema forbids").option("--json <file>", "write the whole result, as \"tesh merge\" reads it", reportFile).addOption(new Option("--reporter <name>", "the form of the log").choices([
		"pretty",
		"tesh",
		"tap"
	])).addOption(new Option("-q, --quiet", "only failures, warnings and the recap").conflicts("verbose")).option("-v, --verbose", "a line for each test").addOption(new Option("--color <when>", "also NO_COLOR and FORCE_COLOR").choices([
		"auto",
		"always",
		"never"
	]));
}
function compatOption() {
	const names = COMPAT_NAMES.join(" or ");
	return new Option("--compat <name>", `behave as an original: ${names}`).env("TESH_COMPAT").argParser((name) => {
		return name === "" || COMPAT_NAMES.some((known) => known === name) ? name : expected(names);
	});
}
function duration(text) {
	return parseDurationMs(text) ?? expected("a time such as 10, 0.5, 500ms or 2m, or \"no\"");
}
function reportFile(text) {
	return text.endsWith(".tesh") ? expected("a file to write, not a suite") : filled(text);
}
function filled(text) {
	return text === "" ? expected("a path") : text;
}
function pathFolder(text, earlier) {
	if (text.includes(delimiter)) expected(`one folder, with no "${delimiter}" in its name`);
	return collect(filled(text), earlier);
}
function size(text) {
	return parseSizeBytes(text) ?? expected("a size such as 4096, 64k or 200MiB");
}
function positiveNumber(text) {
	return Number(text) > 0 && Number.isFinite(Number(text)) ? Number(text) : expected("a number above 0");
}
function wholeNumber(least) {
	return (text) => /^\d{1,9}$/.test(text) && Number(text) >= least ? Number(text) : expected(`a whole number from ${least}`);
}
function jobs(text) {
	return text === "auto" ? availableParallelism() : wholeNumber(1)(text);
}
function shard(text) {
	const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
	return index >= 1 && index <= count && count <= 1e4 ? {
		index,
		count
	} : expected("K/N, with K from 1 to N, such as 2/4");
}
function collect(value, earlier = []) {
	return [...earlier, value];
}
function expected(what) {
	throw new InvalidArgumentError(`Expected ${what}.`);
}
// src/options/from-flags.ts
function plainOptionsOf(flags) {
	const appended = (name) => (flags[name] ?? []).map((value) => `--${name}=${value}`);
	const { ctest, shell, shellOpts, indent, preserveEnv } = flags;
	const cram = definedOnly({
		shell,
		shellOpts,
		indent,
		preserveEnv
	});
	const extraArguments = [...appended("cfg"), ...appended("log")];
	return definedOnly({
		ctest: ctest === void 0 ? void 0 : {
			folder: ctest,
			config: flags.ctestConfig,
			labels: flags.label
		},
		cram: Object.keys(cram).length > 0 ? cram : void 0,
		cwd: flags.cd,
		setenv: flags.setenv,
		path: flags.path,
		compat: flags.compat || void 0,
		timeoutMs: flags.timeout,
		timeoutScale: flags.timeoutScale,
		maxOutputBytes: flags.maxOutput,
		keepGoing: flags.keepGoing,
		retries: flags.retries,
		repeat: flags.repeat,
		filter: flags.filter,
		jobs: flags.jobs,
		shard: flags.shard,
		isolate: flags.isolate,
		keepTmp: flags.keepTmp,
		update: flags.update ? "write" : void 0,
		backtrace: flags.backtrace,
		traceChildren: flags.traceChildren,
		wrapper: flags.wrapper,
		extraArguments: extraArguments.length > 0 ? extraArguments : void 0,
		ignoreCoverage: flags.enableCoverage,
		ignoreJenkins: flags.ignoreJenkins,
		keepObtained: flags.keep,
		autoValgrind: flags.autoValgrind,
		debug: flags.debug
	});
}
function definedOnly(fields) {
	return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== void 0));
}
// src/options/subcommands.ts
const SUBCOMMANDS = [
	"cases",
	"check",
	"exec",
	"explain",
	"help",
	"init",
	"merge",
	"record"
];
function isSubcommand(word) {
	return SUBCOMMANDS.some((name) => name === word);
}
// src/options/tesh-call.ts
const QUESTIONS = [
	"-h",
	"--help",
	"-V",
	"--version"
];
const ONLY_FOR_A_PROCESS = [
	"ctest",
	"difftool",
	"filter",
	"json",
	"junit",
	"shard",
	"watch"
];
function readTeshCall(args, compat = "") {
	if (isSubcommand(args[0]) || args.some((word) => QUESTIONS.includes(word))) return void 0;
	try {
		const { flags, operands } = parseRunFlags([`--compat=${compat}`, ...args]);
		return operands.length === 0 || operands.includes("-") || ONLY_FOR_A_PROCESS.some((name) => flags[name] !== void 0) ? void 0 : {
			...plainOptionsOf(flags),
			suites: operands
		};
	} catch {
		return;
	}
}
// node_modules/picocolors/picocolors.js
var require_picocolors = __commonJSMin(((exports, module) => {
	let p = process || {};
	let argv = p.argv || [];
	let env = p.env || {};
	let isColorSupported = !(!!env.NO_COLOR || argv.includes("--no-color")) && (!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || !!env.CI);
	let formatter = (open, close, replace = open) => (input) => {
		let string = "" + input, index = string.indexOf(close, open.length);
		return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close;
	};
	let replaceClose = (string, close, replace, index) => {
		let result = "", cursor = 0;
		do {
			result += string.substring(cursor, index) + replace;
			cursor = index + close.length;
			index = string.indexOf(close, cursor);
		} while (~index);
		return result + string.substring(cursor);
	};
	let createColors = (enabled = isColorSupported) => {
		let f = enabled ? formatter : () => String;
		return {
			isColorSupported: enabled,
			reset: f("\x1B[0m", "\x1B[0m"),
			bold: f("\x1B[1m", "\x1B[22m", "\x1B[22m\x1B[1m"),
			dim: f("\x1B[2m", "\x1B[22m", "\x1B[22m\x1B[2m"),
			italic: f("\x1B[3m", "\x1B[23m"),
			underline: f("\x1B[4m", "\x1B[24m"),
			inverse: f("\x1B[7m", "\x1B[27m"),
			hidden: f("\x1B[8m", "\x1B[28m"),
			strikethrough: f("\x1B[9m", "\x1B[29m"),
			black: f("\x1B[30m", "\x1B[39m"),
			red: f("\x1B[31m", "\x1B[39m"),
			green: f("\x1B[32m", "\x1B[39m"),
			yellow: f("\x1B[33m", "\x1B[39m"),
			blue: f("\x1B[34m", "\x1B[39m"),
			magenta: f("\x1B[35m", "\x1B[39m"),
			cyan: f("\x1B[36m", "\x1B[39m"),
			white: f("\x1B[37m", "\x1B[39m"),
			gray: f("\x1B[90m", "\x1B[39m"),
			bgBlack: f("\x1B[40m", "\x1B[49m"),
			bgRed: f("\x1B[41m", "\x1B[49m"),
			bgGreen: f("\x1B[42m", "\x1B[49m"),
			bgYellow: f("\x1B[43m", "\x1B[49m"),
			bgBlue: f("\x1B[44m", "\x1B[49m"),
			bgMagenta: f("\x1B[45m", "\x1B[49m"),
			bgCyan: f("\x1B[46m", "\x1B[49m"),
			bgWhite: f("\x1B[47m", "\x1B[49m"),
			blackBright: f("\x1B[90m", "\x1B[39m"),
			redBright: f("\x1B[91m", "\x1B[39m"),
			greenBright: f("\x1B[92m", "\x1B[39m"),
			yellowBright: f("\x1B[93m", "\x1B[39m"),
			blueBright: f("\x1B[94m", "\x1B[39m"),
			magentaBright: f("\x1B[95m", "\x1B[39m"),
			cyanBright: f("\x1B[96m", "\x1B[39m"),
			whiteBright: f("\x1B[97m", "\x1B[39m"),
			bgBlackBright: f("\x1B[100m", "\x1B[49m"),
			bgRedBright: f("\x1B[101m", "\x1B[49m"),
			bgGreenBright: f("\x1B[102m", "\x1B[49m"),
			bgYellowBright: f("\x1B[103m", "\x1B[49m"),
			bgBlueBright: f("\x1B[104m", "\x1B[49m"),
			bgMagentaBright: f("\x1B[105m", "\x1B[49m"),
			bgCyanBright: f("\x1B[106m", "\x1B[49m"),
			bgWhiteBright: f("\x1B[107m", "\x1B[49m")
		};
	};
	module.exports = createColors();
	module.exports.createColors = createColors;
}));
// src/report/paint-diff.ts
var import_picocolors = __toESM(require_picocolors(), 1);
const MOST_WORDS = 400;
const HEADER = /^(--- expected|\+\+\+ obtained)/;
function paintDiff(lines, paint) {
	if (!paint.isColorSupported) return lines;
	const colours = {
		"-": paint.red,
		"+": paint.green,
		"@": paint.cyan
	};
	const partners = partnersOf(lines);
	return lines.map((line, index) => {
		const partner = partners.get(index);
		const marked = partner === void 0 ? line : markWords(line, partner, paint.inverse);
		return colours[line.charAt(0)]?.(marked) ?? line;
	});
}
function partnersOf(lines) {
	const signs = lines.map((line) => HEADER.test(line) ? " " : line[0] ?? " ").join("");
	const partners = new Map();
	for (const { index, 1: removed = "", 2: added = "" } of signs.matchAll(/(-+)(\+*)/g)) for (let at = index; at < index + Math.min(removed.length, added.length); at++) partners.set(at, lines[at + removed.length] ?? "").set(at + removed.length, lines[at] ?? "");
	return partners;
}
function markWords(line, partner, mark) {
	const [own, other] = [wordsOf(line), wordsOf(partner)];
	if (Math.max(own.length, other.length) > MOST_WORDS) return line;
	const isRemoved = line.startsWith("-");
	const pairs = isRemoved ? commonWords(own, other) : commonWords(other, own);
	const kept = new Set(pairs.map(([removed, added]) => isRemoved ? removed : added));
	if (!own.some((word, index) => kept.has(index) && word.trim() !== "")) return line;
	return line.charAt(0) + own.map((word, index) => kept.has(index) ? word : mark(word)).join("");
}
function wordsOf(line) {
	return line.slice(1).match(/\\(?:x..|u.{4}|.)|[\p{L}\p{M}\d_]+(?:\.\d+)*| +|./gu) ?? [];
}
function commonWords(left, right) {
	const width = right.length + 1;
	const lengths = new Uint16Array((left.length + 1) * width);
	const from = (l, r) => lengths[l * width + r] ?? 0;
	for (let l = left.length - 1; l >= 0; l--) for (let r = right.length - 1; r >= 0; r--) lengths[l * width + r] = left[l] === right[r] ? from(l + 1, r + 1) + 1 : Math.max(from(l + 1, r), from(l, r + 1));
	const pairs = [];
	for (let l = 0, r = 0; l < left.length && r < right.length;) if (left[l] === right[r]) pairs.push([l++, r++]);
	else if (from(l + 1, r) >= from(l, r + 1)) l++;
	else r++;
	return pairs;
}
// src/report/pretty.ts
const INDENT = " ".repeat(5);
const RECAP_LINES = 30;
const RECAP_NAME_LENGTH = 60;
const WORD_COLOURS = {
	PASS: "green",
	FAIL: "red",
	STOP: "red",
	ERROR: "red",
	FLAKY: "yellow",
	WARN: "yellow",
	SKIP: "yellow",
	XFAIL: "yellow",
	INFO: "cyan"
};
function prettyReporter(verbosity, hasColour) {
	const log = new PrettyLog(verbosity, hasColour);
	return (event) => log.linesOf(event);
}
var PrettyLog = class {
	#verbosity;
	#paint;
	#suite = { file: "" };
	#endsBlank = true;
	constructor(verbosity, hasColour) {
		this.#verbosity = verbosity;
		this.#paint = import_picocolors.default.createColors(hasColour);
	}
	linesOf(event) {
		const lines = this.#render(event);
		if (this.#endsBlank && lines[0] === "") lines.shift();
		if (lines.length > 0) this.#endsBlank = lines.at(-1) === "";
		return lines;
	}
	#render(event) {
		const isQuiet = this.#verbosity === "quiet";
		switch (event.type) {
			case "suiteStarted":
				this.#suite = event;
				return [];
			case "messagePrinted": return isQuiet && !event.always ? [] : [this.#row("INFO", this.#at(event.line), event.text)];
			case "traced": return [this.#paint.dim(INDENT + event.text)];
			case "testFinished": return [...this.#verdict(event.test), ...this.#extras(event.test)];
			case "fileRevised": return event.written ? [this.#row("INFO", visible(event.file), "updated")] : [];
			case "suiteFinished": return this.#suiteEnd(event.suite);
			case "runFinished": return this.#recap(event.result);
			default: return [];
		}
	}
	#verdict(test) {
		const { verdict } = test;
		const name = titleOf(this.#suite, test);
		const { bold, dim } = this.#paint;
		if (verdict.kind === "failed") {
			const [headline = "", ...notes] = causeLines(verdict.failure, verdict.earlier);
			const rest = [paintDiff(verdict.failure.excerpt, this.#paint), test.reproduce ? [dim(`To reproduce: ${test.reproduce}`)] : []].flatMap((part) => part.length > 0 ? ["", ...part] : []);
			const body = [
				bold(headline),
				...notes,
				...rest
			];
			return [
				"",
				this.#row("FAIL", testPlace(test), name),
				...indented(body),
				""
			];
		}
		if (verdict.kind === "flaky") return [this.#row("FLAKY", testPlace(test), name), ...indented(flakyLines(verdict.earlier))];
		if (this.#verbosity !== "verbose") return [];
		if (verdict.kind === "unfinished") return [this.#row("STOP", testPlace(test), name)];
		const [word, detail] = verdict.kind === "passed" ? ["PASS", formatDuration(test.durationMs)] : [verdict.kind === "xfailed" ? "XFAIL" : "SKIP", verdict.reason];
		return [this.#row(word, testPlace(test), `${name}  ${dim(detail)}`)];
	}
	#extras(test) {
		const warnings = test.warnings.flatMap(({ message }) => [this.#row("WARN", testPlace(test), titleOf(this.#suite, test)), INDENT + message]);
		if (!(this.#verbosity !== "quiet" && test.verdict.kind !== "failed") || !test.output?.length) return warnings;
		return [
			...this.#verbosity === "verbose" ? [] : [this.#row("INFO", testPlace(test), test.name)],
			...indented(test.output.map((line) => `| ${line}`)),
			...warnings
		];
	}
	#suiteEnd({ warnings, tests, durationMs }) {
		const lines = warnings.map(({ line, message }) => this.#row("WARN", this.#at(line), message));
		const name = visible(suiteName(this.#suite));
		const totals = countTests([{ tests }]);
		const detail = this.#paint.dim(`${totalsText(totals)}, ${formatDuration(durationMs)}`);
		if (totals.failed > 0) return lines;
		if (totals.unfinished > 0) return [...lines, this.#row("STOP", name, detail)];
		if (this.#verbosity !== "normal") return lines;
		const skipped = tests.map(({ verdict }) => verdict).find(({ kind }) => kind === "skipped");
		const reason = skipped?.kind === "skipped" ? `: ${skipped.reason}` : "";
		const word = totals.total > 0 && totals.skipped === totals.total ? "SKIP" : "PASS";
		return [...lines, this.#row(word, name, detail + reason)];
	}
	#recap(result) {
		const { bold, green, yellow, red, dim } = this.#paint;
		const hasRun = skipWarnings(result.suites).length === 0;
		const failed = failedTests(result.suites);
		const isRecapped = failed.length > 1 || failed.length === 1 && result.suites.length > 1;
		const shown = isRecapped ? failed.slice(0, RECAP_LINES) : [];
		const placeWidth = Math.max(0, ...shown.map(({ test }) => testPlace(test).length));
		const labelWidth = Math.max(0, ...shown.map(({ failure }) => failure.label.length));
		const recap = shown.map(({ suite, test, failure }) => {
			const label = red(failure.label.padEnd(labelWidth));
			return `${INDENT}${testPlace(test).padEnd(placeWidth)}  ${label}  ${dim(shorten(titleOf(suite, test), RECAP_NAME_LENGTH))}`;
		});
		if (failed.length > RECAP_LINES) recap.push(`${INDENT}and ${formatCount(failed.length - RECAP_LINES)} more`);
		return [
			"",
			...isRecapped ? [
				bold(`${plural(failed.length, "failure")}:`),
				...recap,
				""
			] : [],
			...(result.notes ?? []).map((note) => this.#row("INFO", note)),
			...result.warnings.map((warning) => this.#row("WARN", warning)),
			...result.errors.map((error) => this.#row("ERROR", error)),
			bold((result.exitCode !== 0 ? red : hasRun ? green : yellow)(closingText(result)))
		];
	}
	#at(line) {
		return visible(this.#suite.file) + (line === void 0 ? "" : `:${line}`);
	}
	#row(word, ...cells) {
		return `${this.#paint.bold(this.#paint[WORD_COLOURS[word]](word))} ${cells.join("  ")}`;
	}
};
function indented(lines) {
	return lines.map((line) => line && INDENT + line);
}
// src/report/tap.ts
function tapReporter() {
	let count = 0;
	let entry;
	const point = (isOk, name) => `${isOk ? "ok" : "not ok"} ${++count} - ${visible(name).replace(/[\\#]/g, "\\$&")}`;
	const testLines = (file, { name, verdict }) => {
		const line = point(![
			"failed",
			"xfailed",
			"unfinished"
		].includes(verdict.kind), entry === name ? name : `${entry ?? file}: ${name}`);
		switch (verdict.kind) {
			case "passed": return [line];
			case "skipped": return [`${line} # SKIP ${verdict.reason}`];
			case "xfailed": return [`${line} # TODO ${verdict.reason}`];
			case "flaky": return [line, ...flakyLines(verdict.earlier).map(comment)];
			case "unfinished": return [line, comment(UNFINISHED)];
			case "failed": {
				const { headline, place, exitCode } = verdict.failure;
				const fields = {
					message: headline,
					file: visible(place.file),
					line: place.firstLine,
					exitCode
				};
				return [
					line,
					"  ---",
					...Object.entries(fields).map(([key, value]) => `  ${key}: ${JSON.stringify(value)}`),
					"  ...",
					...failureLines(verdict.failure, verdict.earlier).slice(1).map(comment)
				];
			}
		}
	};
	return (event) => {
		switch (event.type) {
			case "runStarted": return ["TAP version 13"];
			case "suiteStarted":
				entry = event.name;
				return [];
			case "messagePrinted":
			case "traced": return [comment(event.text)];
			case "testFinished": return [...testLines(event.file, event.test), ...event.test.warnings.map(({ message }) => comment(message))];
			case "suiteFinished": return event.suite.warnings.map(({ message }) => comment(message));
			case "runFinished": {
				const { result } = event;
				const errors = [...result.errors, ...result.interrupted ? ["interrupted"] : []].map((error) => point(false, error));
				return [
					...[...result.notes ?? [], ...result.warnings].map(comment),
					...errors,
					`1..${count}`,
					comment(closingText(result))
				];
			}
			default: return [];
		}
	};
}
function comment(text) {
	return `# ${text}`.trimEnd();
}
// src/report/tesh-log.ts
const STDIN = "(stdin)";
function teshReporter(verbosity, options) {
	const log = new TeshLog(options);
	const matters = (event) => event.type === "messagePrinted" && event.always || event.type === "attemptJudged" && !event.passed || [
		"testFinished",
		"suiteFinished",
		"runFinished"
	].includes(event.type);
	return (event) => {
		const lines = log.linesOf(event);
		return verbosity === "quiet" && !matters(event) ? [] : lines;
	};
}
var TeshLog = class {
	#options;
	#isPython;
	#told = new Set();
	#name = "";
	constructor(options) {
		this.#options = options;
		this.#isPython = options.logLines === "python";
	}
	linesOf(event) {
		switch (event.type) {
			case "runStarted": return [...this.#options.ignoreCoverage ? ["Enable coverage"] : [], ...this.#options.ignoreJenkins ? ["Ignore all cruft seen on SimGrid's continuous integration servers"] : []];
			case "suiteStarted":
				this.#name = visible(event.file.slice(event.file.lastIndexOf("/") + 1));
				this.#told.clear();
				if (event.file === STDIN) return ["Test suite from stdin"];
				return [...event.name === void 0 ? [] : [`Test ${visible(event.name)}:`], this.#isPython ? `Test suite '${visible(event.path ?? event.file)}'` : `Test suite \`${this.#name}'`];
			case "messagePrinted": return [`[${this.#at(event.line)}] ${event.text}`];
			case "directoryChanged": return [`[Tesh/INFO] change directory to ${event.directory}`];
			case "variableSet": return [`[Tesh/INFO] setenv ${event.assignment}`];
			case "traced": return [`[Tesh/debug] ${event.text}`];
			case "commandStarted": return event.background ? [] : [`[${this.#at(event.line)}] ${event.command}`];
			case "attemptJudged":
				if (!event.passed) this.#told.add(event.line);
				return this.#attempt(event);
			case "testFinished": return this.#test(event.test);
			case "fileRevised": return event.written ? [`[Tesh/INFO] updated ${visible(event.file)}`] : [];
			case "suiteFinished": return this.#suite(event.suite);
			case "runFinished": return [
				...event.result.warnings.filter((text) => !this.#options.compat || text !== "nothing ran: every test was skipped").map(warning),
				...event.result.errors.map((error) => `[Tesh/CRITICAL] ${error}`),
				...event.result.score ? [`[Tesh/INFO] score ${scoreText(event.result.score)}`] : []
			];
			case "progressed":
			case "filesUsed": return [];
		}
	}
	#attempt(attempt) {
		const { line, status, finalStatus, hunks, uncompared, output, passed } = attempt;
		const at = `<${this.#at(line)}>`;
		const lines = attempt.background ? [`[${this.#at(line)}] ${attempt.command}`] : [];
		if (passed) {
			if (uncompared) return [
				...lines,
				...output,
				`(ignoring the output of ${at} as requested)`
			];
			return this.#isPython ? [...lines, ""] : lines;
		}
		if (status.kind === "notStarted") lines.push(`[${this.#at(line)}] Cannot start: ${status.reason}`);
		if (!attempt.statusExpected) lines.push(this.#notOk(`${at} ${statusText(status)}`));
		if (hunks.length > 0) {
			lines.push(`Output of ${at} mismatch:`, ...this.#diff(hunks), this.#notOk(`${at} output mismatch`));
			if (status.kind === "timedOut" && finalStatus.kind === "signaled" && this.#isPython) lines.push(`In addition, ${at} ${statusText(finalStatus)}.`);
		} else if (attempt.statusExpected) lines.push(this.#notOk(`${at} failed`));
		else if (output.length > 0) lines.push(`Output of ${at} so far:`, ...output.map((text) => `|| ${text}`));
		else if (!this.#isPython) lines.push(`${at} No output so far.`);
		return [...lines, ...attempt.findings];
	}
	#diff(hunks) {
		if (!this.#isPython) return hunks.flatMap(({ lines }) => lines.map((line) => `${line.charAt(0)} ${line.slice(1)}`));
		const range = (offset, count) => count === 1 ? `${offset + 1}` : `${count === 0 ? offset : offset + 1},${count}`;
		return [
			"--- expected",
			"+++ obtained",
			...hunks.flatMap(({ expectedOffset, obtainedOffset, lines }) => {
				const without = (sign) => lines.filter((line) => !line.startsWith(sign)).length;
				return [`@@ -${range(expectedOffset, without("+"))} +${range(obtainedOffset, without("-"))} @@`, ...lines];
			})
		];
	}
	#test({ verdict, line, warnings }) {
		const lines = [
			...warnings.map(({ message }) => message),
			...verdict.kind === "flaky" ? flakyLines(verdict.earlier).slice(0, 1) : [],
			...verdict.kind === "xfailed" ? [`failed as expected: ${verdict.reason}`] : []
		].map((note) => warning(`<${this.#at(line)}> ${note}`));
		if (verdict.kind !== "failed") return lines;
		if (verdict.failure.status && this.#told.has(line)) return (this.#options.repeat ?? 1) > 1 ? [...lines, this.#notOk(`<${this.#at(line)}> ${verdict.failure.headline}`)] : lines;
		return [
			...lines,
			...failureLines(verdict.failure),
			this.#notOk(verdict.failure.label)
		];
	}
	#suite(suite) {
		const { failed, unfinished } = countTests([suite]);
		const lines = suite.warnings.map(({ line, message }) => warning(`<${this.#at(line)}> ${message}`));
		if (unfinished > 0) return [...lines, this.#notOk("interrupted")];
		if (failed > 0) return lines;
		return [...lines, suite.file === STDIN ? "Test suite from stdin OK" : `Test suite \`${this.#name}' OK`];
	}
	#at(line) {
		return line === void 0 ? this.#name : `${this.#name}:${line}`;
	}
	#notOk(reason) {
		return `Test suite \`${this.#name}': NOK (${reason})`;
	}
};
function statusText(status) {
	switch (status.kind) {
		case "exited": return `returned code ${status.code}`;
		case "signaled": return `got signal ${status.signal}`;
		case "timedOut": return `timeout after ${status.timeoutMs / 1e3} sec`;
		case "notStarted": return "could not start";
	}
}
function warning(text) {
	return `[Tesh/WARNING] ${text}`;
}
// src/options/choose-reporter.ts
function reporterName(flags, options) {
	return flags.reporter ?? modeOf(options.compat).reporter;
}
function chooseReporter(flags, options, showsColour) {
	const verbosity = flags.quiet ? "quiet" : flags.verbose ? "verbose" : "normal";
	switch (reporterName(flags, options)) {
		case "pretty": return prettyReporter(verbosity, wantsColour(flags, showsColour));
		case "tesh": return teshReporter(verbosity, {
			...options,
			logLines: modeOf(options.compat).logLines
		});
		case "tap": return tapReporter();
	}
}
function wantsColour({ color = "auto" }, showsColour) {
	const { NO_COLOR, FORCE_COLOR } = process.env;
	if (color !== "auto") return color === "always";
	if (FORCE_COLOR) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
	return showsColour && !NO_COLOR;
}
// src/plan/ctest/tesh-referee.ts
function teshReferee(entry, command, rules, secrets) {
	const { place } = entry;
	return {
		acceptsMismatch: rules.acceptsMismatch,
		suite(tests, events) {
			if (countTests([{ tests }]).unfinished > 0) return tests;
			const result = resultOf(entry, tests);
			const log = rules.readsOutput ? logOf(entry, command, events, result) : "";
			const ruling = rules.rule(result.exitCode, Buffer.from(log));
			if (ruling.kind === "skipped") {
				const verdict = {
					kind: "skipped",
					reason: secrets.present(ruling.reason)
				};
				return tests.map((test) => ({
					...test,
					verdict
				}));
			}
			if (ruling.kind === "passed") return result.exitCode === 0 ? tests : excused(tests);
			const [first, ...others] = ruling.causes;
			if (!first) return tests;
			const failure = {
				...first,
				headline: secrets.present(first.headline),
				notes: others.map(({ headline }) => secrets.present(`also: ${headline}`)),
				excerpt: [],
				place
			};
			const identity = {
				name: "(properties)",
				line: place.firstLine,
				place
			};
			return [...tests, toTest(identity, bareAttempt({
				kind: "failed",
				failure
			}))];
		}
	};
}
function excused(tests) {
	return tests.filter(({ verdict }) => verdict.kind !== "skipped").map((test) => test.verdict.kind === "failed" ? {
		...test,
		verdict: { kind: "passed" }
	} : test);
}
function resultOf({ file, settings }, tests) {
	const whole = {
		startedAt: "",
		durationMs: 0,
		warnings: []
	};
	const outcome = {
		exitRule: settings.mode.exitCodes.rule,
		interrupted: false,
		errors: [],
		suites: [{
			...whole,
			file,
			reproduce: "",
			messages: [],
			tests
		}]
	};
	return {
		...whole,
		...outcome,
		version: 1,
		exitCode: exitCodeOf(outcome)
	};
}
function logOf(entry, { argv: [program = ""], interpreter = interpreterLine(program) ?? "" }, events, result) {
	const { options } = entry.settings;
	const original = /perl/.test(interpreter) ? "classic" : /python|pypy/.test(interpreter) && "simgrid";
	const compat = options.compat ?? (original || void 0);
	const reporter = chooseReporter({ color: "never" }, {
		...options,
		compat
	}, false);
	return [
		{
			type: "runStarted",
			suiteCount: 1
		},
		{
			type: "suiteStarted",
			file: entry.file,
			path: pathOf(entry)
		},
		...events,
		...result.suites.flatMap((suite) => [...suite.tests.map((test) => ({
			type: "testFinished",
			file: suite.file,
			test
		})), {
			type: "suiteFinished",
			suite
		}]),
		{
			type: "runFinished",
			result
		}
	].flatMap(reporter).join("\n");
}
// src/plan/ctest/tesh-test.ts
const OF_A_RUN = ["traceChildren", "update"];
async function teshEntries(base, command, rules, request) {
	const settings = settingsOfCall(command, request);
	if (!settings) return void 0;
	const { entries, misses, errors = [] } = await fileEntries(settings.options.suites ?? [], {
		...request,
		settings
	});
	const isSeveral = entries.length > 1;
	if (misses.length + errors.length > 0 || isSeveral && rules.areSpecial) return void 0;
	return entries.map(({ file, source, folder }) => {
		const name = isSeveral ? `${base.name} (${file})` : base.name;
		const entry = {
			...base,
			name,
			file,
			source,
			folder,
			settings
		};
		if (!rules.areSpecial) return entry;
		return {
			...entry,
			referee: teshReferee(entry, command, rules, request.secrets)
		};
	});
}
function settingsOfCall({ argv, env, cwd }, { settings, secrets }) {
	const compat = lookUp(env, "TESH_COMPAT");
	const isOwn = compat !== lookUp(settings.env, "TESH_COMPAT");
	const its = readTeshCall(argv.slice(1), isOwn ? compat : void 0);
	if (its === void 0 || OF_A_RUN.some((name) => name in its)) return void 0;
	const ours = settings.options;
	const options = {
		...ours,
		...its,
		ctest: void 0,
		allowEmpty: false,
		env,
		cwd: path.resolve(cwd, its.cwd ?? "."),
		setenv: its.setenv,
		path: its.path?.map((folder) => path.resolve(cwd, folder)),
		extraArguments: [...its.extraArguments ?? [], ...ours.extraArguments ?? []],
		timeoutScale: (ours.timeoutScale ?? 1) * (its.timeoutScale ?? 1),
		autoValgrind: ours.autoValgrind !== false && its.autoValgrind !== false,
		...(its.repeat ?? its.retries) !== void 0 && {
			repeat: its.repeat,
			retries: its.retries
		}
	};
	try {
		return settingsOf(options, secrets);
	} catch (error) {
		if (error instanceof UsageError) return void 0;
		throw error;
	}
}
// src/plan/ctest/test-entries.ts
async function testEntries(test, base, project) {
	const { request } = project;
	if (test.properties.DISABLED) {
		const skipped = bareAttempt({
			kind: "skipped",
			reason: "it is DISABLED"
		});
		const { place } = base;
		const name = request.secrets.present(base.name);
		return [decided(base, toTest({
			name,
			line: place.firstLine,
			place
		}, skipped))];
	}
	return (await runnableEntries(test, base, project)).map((planned) => ({
		...planned,
		async atItsTurn() {
			const [entry = planned] = isBuiltByNow(test, project) ? await runnableEntries(await project.listAgain(test), base, project, true) : [];
			const lack = entry.source.kind === "decided" ? void 0 : lackOf(entry, test, project);
			return lack ? notRun({
				...base,
				name: entry.name
			}, lack, request) : entry;
		}
	}));
}
function isBuiltByNow(test, { build, request }) {
	const { command, missingProgram = "", properties } = test;
	if (command) return false;
	return findProgram(missingProgram, folderOf(test, build), request.settings.env) !== void 0 || properties.DEPENDS !== void 0;
}
async function runnableEntries(test, base, project, mustBeOne = false) {
	const { build, request } = project;
	const { command: argv, properties, lacking } = test;
	const { options } = request.settings;
	const refuse = (reason) => [notRun(base, reason, request, "unsupported")];
	if (lacking.length > 0) return refuse(`tesh does not support ${lacking.join(" or ")}, which could change the verdict of ${test.name}; run that test with ctest`);
	if (!argv) return [notRun(base, whyNoCommand(test, request), request)];
	const env = environmentOf(test, request);
	if (typeof env === "string") return refuse(env);
	const command = {
		argv,
		env,
		cwd: folderOf(test, build)
	};
	const rules = rulesOf(properties);
	const { TIMEOUT } = properties;
	const ownMs = TIMEOUT === void 0 || TIMEOUT < 0 ? void 0 : TIMEOUT * 1e3 || 1e400;
	const tesh = unwrapTesh(command);
	const suites = tesh && await teshEntries(base, tesh, rules, request);
	if (!suites || mustBeOne && suites.length > 1) {
		const bare = rules.areSpecial ? command : withoutCmakeEnv(command);
		return [commandEntry(base, bare, rules, ownMs ?? options.timeoutMs ?? build.timeoutMs)];
	}
	const timeoutMs = (ownMs ?? build.timeoutMs) * request.settings.timeoutScale;
	return suites.map((entry) => ({
		...entry,
		timeoutMs
	}));
}
function environmentOf({ properties: { ENVIRONMENT = [], ENVIRONMENT_MODIFICATION = [] } }, { settings, secrets }) {
	const assigned = ENVIRONMENT.reduce(withAssignment, settings.env);
	let env = assigned;
	for (const modification of ENVIRONMENT_MODIFICATION) {
		const modified = withModification(env, modification, assigned);
		if (!modified) return `its ENVIRONMENT_MODIFICATION "${/^[^:]*/.exec(modification)?.[0]}" is not NAME=operation:value with a known operation`;
		env = modified;
	}
	if (env !== settings.env) for (const pair of Object.entries(env)) secrets.learn(...pair);
	return env;
}
function folderOf({ properties }, build) {
	return path.resolve(build.folder, properties.WORKING_DIRECTORY ?? ".");
}
function whyNoCommand({ missingProgram }, request) {
	if (missingProgram === void 0) return "its program was not found; is it built?";
	return `its program ${path.isAbsolute(missingProgram) ? fileInResult(request.root, missingProgram) : missingProgram} was not found; is it built?`;
}
function lackOf(entry, test, { build, request }) {
	const folder = folderOf(test, build);
	const suite = pathOf(entry);
	const [what, file] = [
		["WORKING_DIRECTORY", folder],
		...(test.properties.REQUIRED_FILES ?? []).map((file) => ["REQUIRED_FILES entry", path.resolve(folder, file)]),
		["folder", entry.settings.cwd],
		...suite === void 0 ? [] : [["suite", suite]]
	].find(([, each]) => !statOf(each)) ?? [];
	return file && `its ${what} ${fileInResult(request.root, file)} does not exist`;
}
function notRun(base, reason, { secrets }, kind = "notRun") {
	const headline = secrets.present(`not run: ${reason}`);
	return decided(base, failedOutright(secrets.present(base.name), base.place, {
		kind,
		headline
	}));
}
function decided(base, test) {
	const source = {
		kind: "decided",
		tests: [test]
	};
	return {
		...base,
		file: base.place.file,
		source,
		folder: base.settings.cwd
	};
}
// src/plan/ctest/ctest-entries.ts
async function ctestEntries(options, given) {
	const request = {
		...given,
		settings: asCtestStarts(options, given)
	};
	const folder = path.resolve(request.settings.cwd, options.folder);
	const shown = displayPath(request.root, folder) || ".";
	const build = readBuildFolder(folder, shown);
	if (typeof build === "string") return failed(build);
	for (const label of (options.labels ?? []).map(compileCmakeRegex)) if ("problem" in label) return failed(`--label "${label.source}" is invalid: ${label.problem}`);
	let listing;
	try {
		listing = await listTests(build, request.settings);
	} catch (error) {
		return request.settings.options.signal?.aborted ? failed() : failed(reasonOf(error));
	}
	const { tests, hooks, unavailableCount } = listing;
	if (unavailableCount > 0) return failed(whyUnavailable(options, build, shown));
	if (tests.length === 0) return {
		entries: [],
		misses: [whyNoTests(options, build, shown)]
	};
	const relations = relate(tests);
	if (relations.circle) return failed(`tests wait for each other, by DEPENDS or by their fixtures: ${relations.circle.map(({ name }) => name).join(" \u2192 ")}`);
	const project = {
		build,
		request,
		async listAgain(test) {
			const again = await listTests(build, request.settings).catch(() => listing);
			const nth = tests.filter(({ name }) => name === test.name).indexOf(test);
			return again.tests.filter(({ name }) => name === test.name)[nth] ?? test;
		}
	};
	const drafts = await draftsOf(uniqueNames(tests), relations, project);
	const reproduceOf = reproducer(options, given, drafts.map(({ name }) => name));
	return {
		entries: drafts.map((draft) => ({
			...draft,
			reproduce: reproduceOf(draft.name)
		})),
		misses: [],
		warnings: [...hooks.map((hook) => `${hook} in ${shown}/CTestCustom.cmake is not run; make it a step of its own`), ...tests.flatMap(({ name, properties }) => invalidRegexes(properties).map((text) => `${name}: ${text}`))]
	};
}
async function draftsOf(names, relations, project) {
	const { build, request } = project;
	const made = new Map();
	for (const test of relations.ordered) {
		const place = placeOfTest(test, build, request.root);
		const base = {
			name: names.get(test) ?? "",
			place,
			settings: request.settings
		};
		made.set(test, await testEntries(test, base, project));
	}
	const namesOf = (test) => made.get(test)?.map(({ name }) => name) ?? [];
	return [...made].flatMap(([test, drafts]) => {
		const needs = relations.needsOf(test, namesOf);
		return drafts.map((draft, index) => {
			const previous = drafts[index - 1]?.name ?? [];
			return {
				...draft,
				needs: {
					...needs,
					...draft.needs,
					after: needs.after.concat(previous)
				}
			};
		});
	});
}
function failed(...errors) {
	return {
		entries: [],
		misses: [],
		errors
	};
}
function asCtestStarts({ config }, { settings, secrets }) {
	let env = withVariable(assignedEnvironment(settings, secrets), "CTEST_INTERACTIVE_DEBUG_MODE", "1");
	if (config) env = withVariable(env, "CMAKE_CONFIG_TYPE", config);
	return {
		...settings,
		env,
		assignments: []
	};
}
function whyUnavailable({ config }, { configurations = [] }, shown) {
	return `${shown} ${config ? `has no configuration ${config}` : "has several configurations"}; name one with --ctest-config: ${configurations.join(", ")}`;
}
function whyNoTests(options, build, shown) {
	const { config, labels = [] } = options;
	const start = `no tests found: ctest lists none in ${shown}`;
	if (build.configurations && !config) return `${start}; ${whyUnavailable(options, build, "it")}`;
	if (labels.length > 0) return `${start} with a label that matches "${labels.join("\" and \"")}"`;
	return `${start}; a build needs an add_test, after enable_testing() or include(CTest) in the top CMakeLists.txt`;
}
export { ctestEntries };
