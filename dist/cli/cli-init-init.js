const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_index = require("./index.js");
const require_origin = require("./result-origin.js");
const require_command = require("./cli-common-command.js");
const require_inputs = require("./plan-cases-inputs.js");
const require_cram_files = require("./plan-cram-cram-files.js");
node_fs = require_rolldown_runtime.__toESM(node_fs, 1);
node_path = require_rolldown_runtime.__toESM(node_path, 1);
// src/cli/init/first-suite.ts
const TESH = `# A block is a command ($), its input (<) and what it must print (>).
# Put your own program in place of these; "tesh --update" then fills in its output.

< pear
< apple
$ sort
> apple
> pear

# A command must return 0, unless its block expects something else.
! expect return 1
$ false
`;
const CRAM = `An indented "$" starts a command, and the indented lines below it are what it must print.

  $ printf 'pear\\napple\\n' | sort
  apple
  pear
`;
function firstSuiteFor({ suites: [suite], cramGlobs: [glob], cramIndent }) {
	if (suite !== void 0) return { file: suite };
	if (glob === void 0) return {
		file: "tests/first.tesh",
		text: TESH
	};
	return {
		file: node_path.default.posix.join(node_path.default.posix.dirname(glob), "first.t"),
		text: CRAM.replace(/^ {2}/gm, cramIndent)
	};
}
// src/cli/init/survey.ts
const UNKNOWN_PROGRAM = "./program";
const MAX_BYTES = 4194304;
const OF_OTHERS = /(^|\/)(\.[^/]+|vendor|third[_-]?party|extern(al)?|_deps)\//;
const DECLARES_TESTS = /^[^#\n]*\b(enable_testing\s*\(|add_test\s*\(|include\s*\(\s*CTest\s*\))/im;
const INPUT_FOLDER = /^(?:[^/]+\/)*?in(?:puts?)?(?=\/)/i;
const OUTPUT_FOLDER = /^\s*set\s*\(\s*(?:CMAKE_RUNTIME_OUTPUT_DIRECTORY|EXECUTABLE_OUTPUT_PATH)\s+"?\$\{\w+_BINARY_DIR\}((?:\/[\w.-]+)+)\/?"?\s*\)/im;
const SINGLE_SOURCES = {
	".c": (source) => ({
		build: `cc -g -O2 -o main ${source} -lm`,
		program: "./main"
	}),
	".cc": (source) => ({
		build: `c++ -g -O2 -o main ${source}`,
		program: "./main"
	}),
	".cpp": (source) => ({
		build: `c++ -g -O2 -o main ${source}`,
		program: "./main"
	}),
	".py": (source) => ({ program: `python3 ${source}` })
};
async function survey(folder) {
	const read = (file) => require_index.textOrNothing(node_path.default.join(folder, file), MAX_BYTES);
	const all = (await require_index.glob("**/*", folder, new require_index.Crawl())).map((file) => require_index.displayPath(folder, file));
	const builds = all.flatMap((file) => /^(.+\/)CMakeCache\.txt$/.exec(file)?.[1] ?? []);
	const files = all.filter((file) => !OF_OTHERS.test(file) && !builds.some((build) => file.startsWith(build))).sort(require_index.comparePaths);
	const named = (name) => files.filter((file) => name.test(file));
	const cmake = files.includes("CMakeLists.txt") ? named(/(^|\/)CMakeLists\.txt$|\.cmake$/).map(read) : [];
	const dotT = named(/\.t$/).map((file) => node_path.default.join(folder, file));
	const cramFiles = require_cram_files.cramFilesAmong(dotT, folder).map((file) => require_index.displayPath(folder, file));
	const hasCtest = cmake.some((text) => DECLARES_TESTS.test(text));
	const packages = named(/(^|\/)problem\.yaml$/).map((file) => node_path.default.posix.dirname(file)).filter((each) => require_inputs.isPackage(node_path.default.join(folder, each)));
	const loose = files.filter((file) => !packages.some((each) => each === "." || file.startsWith(`${each}/`)));
	const inputs = loose.filter((file) => /\.in$/i.test(file) && isCase(node_path.default.join(folder, file)));
	const inputFolders = loose.flatMap((file) => {
		const [own] = INPUT_FOLDER.exec(file) ?? [];
		const isNumbered = /\d/.test(node_path.default.basename(file)) && !/\.in$/i.test(file);
		return own && isNumbered && require_inputs.hasAnswer(node_path.default.join(folder, file)) ? own : [];
	});
	return {
		...buildOf(files, read),
		hasCtest,
		buildRunsSuites: hasCtest && cmake.some((text) => /^[^#\n]*(?<!\.)tesh/im.test(text)),
		suites: named(/\.tesh$/),
		cramGlobs: globsOf(cramFiles, "*.t"),
		cramIndent: /^( +)\$ /m.exec(cramFiles.slice(0, 1).map(read).join())?.[1] ?? "  ",
		caseGlobs: [
			...packages,
			...globsOf(inputs, "*.in"),
			...new Set(inputFolders)
		]
	};
}
async function workflowWithUs(top) {
	return (await require_index.glob("*.{yml,yaml}", node_path.default.join(top, ".github/workflows"), new require_index.Crawl())).find((file) => /^[\s-]*uses:.*\/tesh-action@/m.test(require_index.textOrNothing(file, MAX_BYTES)));
}
function buildOf(files, read) {
	if (files.includes("CMakeLists.txt")) {
		const lists = read("CMakeLists.txt");
		const target = /^\s*add_executable\s*\(\s*([\w.+-]+|\$\{PROJECT_NAME\})/im.exec(lists)?.[1];
		const name = target?.startsWith("$") ? /^\s*project\s*\(\s*([\w.+-]+)/im.exec(lists)?.[1] : target;
		const programFolder = `build${OUTPUT_FOLDER.exec(lists)?.[1] ?? ""}`;
		return {
			build: "cmake -B build -DCMAKE_BUILD_TYPE=Debug && cmake --build build",
			program: name ? `${programFolder}/${name}` : UNKNOWN_PROGRAM,
			programFolder
		};
	}
	const makefile = files.find((file) => /^(GNUm|[Mm])akefile$/.test(file));
	if (makefile) {
		const [[, name] = []] = read(makefile).matchAll(/^(\w[\w-]*)\s*:[^=\n]*\.(?:o|c|cc|cpp)\b/gm);
		return {
			build: "make",
			program: name ? `./${name}` : UNKNOWN_PROGRAM,
			programFolder: "."
		};
	}
	const [source, ...others] = files.filter((file) => !file.includes("/") && node_path.default.extname(file) in SINGLE_SOURCES);
	const single = source && others.length === 0 && SINGLE_SOURCES[node_path.default.extname(source)];
	return single ? single(require_index.quoteWords([source])) : { program: UNKNOWN_PROGRAM };
}
function isCase(input) {
	return /\d\.in$/i.test(input) || require_inputs.hasAnswer(input);
}
function globsOf(files, name) {
	return [...new Set(files.map((file) => node_path.default.posix.join(node_path.default.posix.dirname(file), name)))];
}
// src/cli/init/workflow.ts
const ACTION = "org/tesh-action";
const HEAD = `name: tesh
on:
  push: { branches: [main, master] }
  pull_request:
permissions:
  contents: read
  checks: write
jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
`;
function workflowFor(project, folder) {
	const { build } = project;
	const building = build ? [`- run: ${scalar(build)}`, ...fields({ "working-directory": folder }, "  ")] : ["# Build your program here."];
	const testing = stepsOf(project, folder).flatMap((inputs, index) => {
		const given = fields({
			"working-directory": folder,
			...inputs
		}, "    ");
		return [
			`- uses: ${ACTION}@v1`,
			...index > 0 ? ["  if: ${{ !cancelled() }}"] : [],
			...given.length > 0 ? ["  with:", ...given] : []
		];
	});
	const later = build?.startsWith("cmake ") && !project.hasCtest ? ["    # Once CMakeLists.txt has tests, run them with \"ctest: build\"."] : [];
	return HEAD + [
		...building,
		...testing,
		...later
	].map((line) => `      ${line}\n`).join("");
}
function stepsOf(project, folder) {
	const { hasCtest, suites, cramGlobs, caseGlobs, program, programFolder } = project;
	const onPath = programFolder && node_path.default.posix.join(folder, programFolder);
	const found = [...hasCtest ? [{ ctest: "build" }] : [], ...caseGlobs.length > 0 ? [{
		cases: caseGlobs,
		command: program,
		"check-name": "cases"
	}] : []];
	const teshGlobs = (suites.length > 0 ? !project.buildRunsSuites : cramGlobs.length === 0) ? ["**/*.tesh"] : [];
	if (teshGlobs.length + cramGlobs.length > 0) {
		const globs = hasCtest || cramGlobs.length > 0 ? [...cramGlobs, ...teshGlobs] : void 0;
		found.push({
			suites: globs,
			path: onPath,
			"check-name": "suites"
		});
	}
	return found.map((inputs, index) => ({
		...inputs,
		"check-name": index > 0 ? `tesh ${String(inputs["check-name"])}` : void 0
	}));
}
function fields(inputs, margin) {
	return Object.entries(inputs).flatMap(([name, value = ""]) => {
		const [first = "", ...others] = [value].flat();
		if (first === "") return [];
		return others.length === 0 ? `${margin}${name}: ${scalar(first)}` : [`${margin}${name}: |`, ...[first, ...others].map((line) => `${margin}  ${line}`)];
	});
}
function scalar(text) {
	return /^(\.\/|[a-z])[\w ./*&+-]*$/i.test(text) && !/^(true|false|null)$/i.test(text) ? text : JSON.stringify(text);
}
// src/cli/init/init.ts
async function init(args) {
	require_command.cliCommand("tesh init").description("Writes a first suite and a workflow that fits this folder. It overwrites nothing.").parse(args, { from: "user" });
	const here = process.cwd();
	const top = require_origin.repositoryAround(here) ?? here;
	const project = await survey(here);
	const existing = await workflowWithUs(top);
	const suite = firstSuiteFor(project);
	require_index.printLines([suite.text ? create(suite.file, suite.text) : `Kept ${require_index.visible(suite.file)}`]);
	const workflow = require_index.displayPath(here, existing ?? node_path.default.join(top, ".github/workflows/tesh.yml"));
	const text = workflowFor(project, require_index.displayPath(top, here));
	require_index.printLines([existing ? `Kept ${require_index.visible(workflow)}` : create(workflow, text)]);
	require_index.printLines(["", ...nextSteps(project, suite.file, workflow).map(require_index.visible)]);
	return 0;
}
function create(file, text) {
	let isFolderMade = false;
	try {
		node_fs.default.mkdirSync(node_path.default.dirname(file), { recursive: true });
		isFolderMade = true;
		node_fs.default.writeFileSync(file, text, { flag: "wx" });
		return `Wrote ${require_index.visible(file)}`;
	} catch (error) {
		if (isFolderMade && require_index.codeOf(error) === "EEXIST") return `Kept ${require_index.visible(file)}, which exists`;
		const reason = require_index.codeOf(error) === "EEXIST" ? `${node_path.default.dirname(file)} is no folder` : require_index.reasonOf(error);
		throw new Error(`cannot write ${file}: ${reason}`, { cause: error });
	}
}
function nextSteps(project, suite, workflow) {
	const { build, hasCtest, cramGlobs, caseGlobs, program, programFolder } = project;
	const tesh = (...words) => require_index.quoteWords(["tesh", ...words]);
	const onPath = programFolder ? ["--path", programFolder] : [];
	const apt = [
		[
			build,
			"Build your program",
			build ?? ""
		],
		[
			true,
			"Run the suite",
			tesh(suite)
		],
		[
			hasCtest,
			"Run the tests of the build",
			tesh("--ctest", "build")
		],
		[
			cramGlobs.length,
			"Run the cram files",
			tesh(...onPath, ...cramGlobs)
		],
		[
			caseGlobs.length,
			"Run the cases",
			`${tesh("cases", ...caseGlobs)} -- ${program}`
		],
		[
			suite.endsWith(".tesh"),
			"Add a test of your own",
			`tesh record -- ${program} >>${require_index.quoteWords([suite])}`
		]
	].filter(([isApt]) => isApt);
	const width = Math.max(...apt.map(([, what]) => what.length));
	const toEdit = [
		build ? "check the step that builds your program" : "add a step that builds your program",
		`replace ${ACTION} with the repository that holds this action`,
		...project.buildRunsSuites && project.suites.length > 0 ? ["add a step with \"suites\" for any suite that is no test of the build"] : [],
		...caseGlobs.length > 0 && program === "./program" ? [`replace ${program} with your program`] : []
	];
	return [
		"Next:",
		...apt.map(([, what, command]) => `  ${what.padEnd(width)}  ${command}`),
		"",
		`Before you commit and push, in ${workflow}:`,
		...toEdit.map((each) => `  - ${each}`)
	];
}
exports.init = init;
