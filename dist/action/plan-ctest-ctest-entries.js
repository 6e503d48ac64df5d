const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
const require_index = require("./index.js");
let node_fs = require("node:fs");
const require_guard = require("./match-guard.js");
node_path = require_rolldown_runtime.__toESM(node_path, 1);
node_fs = require_rolldown_runtime.__toESM(node_fs, 1);
// src/plan/ctest/build-folder.ts
function readBuildFolder(folder, shown) {
	const has = (name) => require_index.statOf(node_path.default.join(folder, name)) !== void 0;
	if (!require_index.statOf(folder)) return `the build folder ${shown} does not exist; ${require_index.statOf(node_path.default.join(folder, "../CMakeCache.txt")) !== void 0 ? `the one above it is a build, and the name starts from working-directory or --cd` : `"cmake -B ${shown}" makes it`}`;
	if (!require_index.statOf(folder)?.isDirectory()) return `the build folder ${shown} is not a folder`;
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
	const file = node_path.default.join(folder, name);
	return require_index.statOf(file)?.isFile() ? require_index.readBounded(file, require_index.MAX_SUITE_BYTES).toString() : "";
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
		file: node_path.default.resolve(sourceFolder ?? folder, each.file)
	}));
	const isWritten = (each) => !require_index.fileInResult(root, each).startsWith("../") && (`${sourceFolder}/`.startsWith(`${folder}/`) || !each.startsWith(folder + node_path.default.sep));
	const own = candidates.find((each) => isWritten(each.file));
	const whole = {
		file: own?.file ?? listsFileOf(properties, build),
		line: 1
	};
	const chosen = own ?? (isWritten(whole.file) ? whole : candidates[0] ?? whole);
	return require_index.lineOf(require_index.fileInResult(root, chosen.file), chosen.line);
}
function listsFileOf({ WORKING_DIRECTORY = "" }, { folder, sourceFolder }) {
	if (!sourceFolder) return node_path.default.join(folder, "CTestTestfile.cmake");
	const below = node_path.default.relative(folder, node_path.default.resolve(folder, WORKING_DIRECTORY));
	const own = node_path.default.join(sourceFolder, below, "CMakeLists.txt");
	return !below.startsWith("..") && require_index.statOf(own) ? own : node_path.default.join(sourceFolder, "CMakeLists.txt");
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
	["path_list_append", appending(node_path.default.delimiter)],
	["path_list_prepend", prepending(node_path.default.delimiter)],
	["cmake_list_append", appending(";")],
	["cmake_list_prepend", prepending(";")]
]);
function withAssignment(env, assignment) {
	const at = assignment.indexOf("=");
	return at < 0 ? require_index.withoutVariable(env, assignment) : require_index.withVariable(env, assignment.slice(0, at), assignment.slice(at + 1));
}
function withModification(env, modification, original) {
	const [, name = "", word = "", value = ""] = /^([^=]*)=([^:]*):(.*)$/s.exec(modification) ?? [];
	const operation = OPERATIONS.get(word);
	if (!operation) return void 0;
	const changed = operation(require_index.lookUp(env, name) ?? "", value, require_index.lookUp(original, name));
	return changed === void 0 ? require_index.withoutVariable(env, name) : require_index.withVariable(env, name, changed);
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
	return node_path.default.basename(program).replace(/\.(?:exe|cmd|bat)$/i, "");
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
		cwd: node_path.default.resolve(outer.cwd, folder)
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
		else if (word.startsWith("--unset=")) env = require_index.withoutVariable(env, word.slice(8));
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
	const ctest = require_index.findProgram("ctest", cwd, env);
	if (!ctest) throw new Error("ctest is not on the PATH; it comes with CMake");
	return require_index.withScratchFolder(async (folder) => {
		const standIns = prepareFolder(folder, build, folders);
		const searched = [require_index.lookUp(env, "PATH"), standIns].filter(Boolean).join(node_path.default.delimiter);
		const { status, stdout, stderr } = await require_index.capture([ctest, ...args], {
			cwd: folder,
			env: require_index.withVariable(env, "PATH", searched),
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
		const ending = `${status.kind === "signaled" ? "was " : ""}${require_index.describeStatus(status)}`;
		throw new Error(`ctest could not list the tests: it ${ending}${said && `, saying: ${said}`}`);
	});
}
function hooksIn({ stderr }) {
	return stderr.split(/\r?\n/).flatMap((line) => line.startsWith(HOOK_MARK) ? line.slice(16) : []);
}
function prepareFolder(folder, build, folders) {
	const literal = (text) => `"${text.replace(/[\\"$]/g, "\\$&")}"`;
	const quoted = (file) => literal(file.replaceAll(node_path.default.sep, "/"));
	const moves = Array.from(folders, ([test, to]) => `set_tests_properties(${literal(test)} PROPERTIES WORKING_DIRECTORY ${quoted(to)})\n`);
	node_fs.default.writeFileSync(node_path.default.join(folder, "CTestTestfile.cmake"), `subdirs(${quoted(build)})\n${moves.join("")}`);
	node_fs.default.writeFileSync(node_path.default.join(folder, "CTestCustom.cmake"), `include(${quoted(node_path.default.join(build, "CTestCustom.cmake"))} OPTIONAL)
foreach(hook CTEST_CUSTOM_PRE_TEST CTEST_CUSTOM_POST_TEST)
  if(NOT "\${\${hook}}" STREQUAL "")
    message("${HOOK_MARK}\${hook}")
    unset(\${hook})
  endif()
endforeach()
`);
	const standIns = node_path.default.join(folder, "bin");
	node_fs.default.mkdirSync(standIns);
	const extension = process.platform === "win32" ? ".exe" : "";
	for (const name of TESHES) node_fs.default.writeFileSync(node_path.default.join(standIns, name + extension), "", { mode: 493 });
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
	for (const { name, properties: { WORKING_DIRECTORY: folder = build.folder } } of read) if (!node_path.default.isAbsolute(folder)) folders.set(name, node_path.default.resolve(build.folder, folder));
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
	const isStandIn = (program) => node_path.default.normalize(program).startsWith(standIns);
	return tests.map(({ name, command: [program, ...args] = [], backtrace, properties = [] }) => ({
		name,
		command: program ? [isStandIn(program) ? node_path.default.basename(program) : program, ...args] : void 0,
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
	const build = ["--ctest", require_index.fileInResult(require_index.realFolder(cwd), node_path.default.resolve(cwd, folder)) || "."];
	if (config) build.push("--ctest-config", config);
	const all = names.join("\0");
	return (name) => {
		const isInAnother = all.includes(name, all.indexOf(name) + 1);
		return require_index.reproduceCommand(portable, [
			...build,
			"--filter",
			isInAnother ? `^${name}$` : name
		]);
	};
}
function fromPwd(assignment, { settings: { cwd }, root }) {
	const top = require_index.displayPath(cwd, root);
	const replacing = (text, folder, by) => text.replace(new RegExp(`(?<![\\w./])${require_index.escapeRegex(folder)}(?=$|[/\\\\:;\\s])`, "g"), () => by);
	return replacing(replacing(assignment, cwd, "$PWD"), root, top ? `$PWD/${top}` : "$PWD");
}
// src/plan/ctest/regex.ts
const QUANTIFIER = /[*+?]/y;
const BRACKETS = /\[(\^?)(\]?[^\]]*)(\]?)/y;
function compileCmakeRegex(source) {
	const bytes = require_index.encodeText(source.replace(/^\.\*(?![*+?])/, "")).toString("latin1");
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
			source: require_index.hexEscape(meant),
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
			source += require_index.hexEscape(members.charAt(at));
			continue;
		}
		const [from, to] = [members.charAt(at - 1), members.charAt(++at)];
		if (from > to) throw new SyntaxError(`the range ${from}-${to} runs backwards`);
		source += `${require_index.hexEscape(from)}-${require_index.hexEscape(to)}`;
	}
	return `[${negation}${source}]`;
}
// src/plan/ctest/relations.ts
function relate(tests) {
	const byName = require_index.groupBy(tests, ({ name }) => name);
	const serving = (role) => {
		const pairs = tests.flatMap((test) => (test.properties[role] ?? []).map((fixture) => ({
			fixture,
			test
		})));
		const byFixture = require_index.groupBy(pairs, ({ fixture }) => fixture);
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
			const matching = require_guard.guarded(regexes.length * text.length, () => regexes.filter((each) => "regex" in each && each.regex.test(text)));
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
	const program = require_index.findProgram(argv[0] ?? "", cwd, env);
	const words = process.platform !== "win32" && program && require_index.lacksInterpreterLine(program) ? ["/bin/sh", ...argv] : argv;
	const block = {
		kind: "block",
		line,
		firstLine: line,
		lastLine: line,
		text: require_index.quoteWords(argv),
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
				...require_index.modeOf(void 0),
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
			if (status.kind !== "exited") return require_index.judgeStatus(ending, void 0);
			if (rules.readsOutput && stdout.droppedBytes > 0) return [tooMuchOutput(maxOutputBytes)];
			const ruling = rules.rule(status.code, stdout.head);
			if (ruling.kind === "skipped") return { skip: ruling.reason };
			if (ruling.kind === "passed") return [];
			return [...ruling.byCode ? require_index.judgeStatus(ending, void 0) : [], ...ruling.causes.map((words) => ({
				kind: "stated",
				words
			}))];
		}
	};
}
function tooMuchOutput(limitBytes) {
	const headline = `output exceeds the limit of ${require_index.formatSize(limitBytes)}, so its regular expressions cannot be checked; raise --max-output`;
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
		const { flags, operands } = require_index.parseRunFlags([`--compat=${compat}`, ...args]);
		return operands.length === 0 || operands.includes("-") || ONLY_FOR_A_PROCESS.some((name) => flags[name] !== void 0) ? void 0 : {
			...require_index.plainOptionsOf(flags),
			suites: operands
		};
	} catch {
		return;
	}
}
// src/plan/ctest/tesh-referee.ts
function teshReferee(entry, command, rules, secrets) {
	const { place } = entry;
	return {
		acceptsMismatch: rules.acceptsMismatch,
		suite(tests, events) {
			if (require_index.countTests([{ tests }]).unfinished > 0) return tests;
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
			return [...tests, require_index.toTest(identity, require_index.bareAttempt({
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
		exitCode: require_index.exitCodeOf(outcome)
	};
}
function logOf(entry, { argv: [program = ""], interpreter = require_index.interpreterLine(program) ?? "" }, events, result) {
	const { options } = entry.settings;
	const original = /perl/.test(interpreter) ? "classic" : /python|pypy/.test(interpreter) && "simgrid";
	const compat = options.compat ?? (original || void 0);
	const reporter = require_index.chooseReporter({ color: "never" }, {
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
			path: require_index.pathOf(entry)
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
	const { entries, misses, errors = [] } = await require_index.fileEntries(settings.options.suites ?? [], {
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
	const compat = require_index.lookUp(env, "TESH_COMPAT");
	const isOwn = compat !== require_index.lookUp(settings.env, "TESH_COMPAT");
	const its = readTeshCall(argv.slice(1), isOwn ? compat : void 0);
	if (its === void 0 || OF_A_RUN.some((name) => name in its)) return void 0;
	const ours = settings.options;
	const options = {
		...ours,
		...its,
		ctest: void 0,
		allowEmpty: false,
		env,
		cwd: node_path.default.resolve(cwd, its.cwd ?? "."),
		setenv: its.setenv,
		path: its.path?.map((folder) => node_path.default.resolve(cwd, folder)),
		extraArguments: [...its.extraArguments ?? [], ...ours.extraArguments ?? []],
		timeoutScale: (ours.timeoutScale ?? 1) * (its.timeoutScale ?? 1),
		autoValgrind: ours.autoValgrind !== false && its.autoValgrind !== false,
		...(its.repeat ?? its.retries) !== void 0 && {
			repeat: its.repeat,
			retries: its.retries
		}
	};
	try {
		return require_index.settingsOf(options, secrets);
	} catch (error) {
		if (error instanceof require_index.UsageError) return void 0;
		throw error;
	}
}
// src/plan/ctest/test-entries.ts
async function testEntries(test, base, project) {
	const { request } = project;
	if (test.properties.DISABLED) {
		const skipped = require_index.bareAttempt({
			kind: "skipped",
			reason: "it is DISABLED"
		});
		const { place } = base;
		const name = request.secrets.present(base.name);
		return [decided(base, require_index.toTest({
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
	return require_index.findProgram(missingProgram, folderOf(test, build), request.settings.env) !== void 0 || properties.DEPENDS !== void 0;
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
	return node_path.default.resolve(build.folder, properties.WORKING_DIRECTORY ?? ".");
}
function whyNoCommand({ missingProgram }, request) {
	if (missingProgram === void 0) return "its program was not found; is it built?";
	return `its program ${node_path.default.isAbsolute(missingProgram) ? require_index.fileInResult(request.root, missingProgram) : missingProgram} was not found; is it built?`;
}
function lackOf(entry, test, { build, request }) {
	const folder = folderOf(test, build);
	const suite = require_index.pathOf(entry);
	const [what, file] = [
		["WORKING_DIRECTORY", folder],
		...(test.properties.REQUIRED_FILES ?? []).map((file) => ["REQUIRED_FILES entry", node_path.default.resolve(folder, file)]),
		["folder", entry.settings.cwd],
		...suite === void 0 ? [] : [["suite", suite]]
	].find(([, each]) => !require_index.statOf(each)) ?? [];
	return file && `its ${what} ${require_index.fileInResult(request.root, file)} does not exist`;
}
function notRun(base, reason, { secrets }, kind = "notRun") {
	const headline = secrets.present(`not run: ${reason}`);
	return decided(base, require_index.failedOutright(secrets.present(base.name), base.place, {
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
	const folder = node_path.default.resolve(request.settings.cwd, options.folder);
	const shown = require_index.displayPath(request.root, folder) || ".";
	const build = readBuildFolder(folder, shown);
	if (typeof build === "string") return failed(build);
	for (const label of (options.labels ?? []).map(compileCmakeRegex)) if ("problem" in label) return failed(`--label "${label.source}" is invalid: ${label.problem}`);
	let listing;
	try {
		listing = await listTests(build, request.settings);
	} catch (error) {
		return request.settings.options.signal?.aborted ? failed() : failed(require_index.reasonOf(error));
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
	let env = require_index.withVariable(require_index.assignedEnvironment(settings, secrets), "CTEST_INTERACTIVE_DEBUG_MODE", "1");
	if (config) env = require_index.withVariable(env, "CMAKE_CONFIG_TYPE", config);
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
exports.ctestEntries = ctestEntries;
