const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
const require_index = require("./index.js");
const require_layouts = require("./plan-cases-layouts.js");
const require_inputs = require("./plan-cases-inputs.js");
node_path = require_rolldown_runtime.__toESM(node_path, 1);
// src/plan/cases/answers.ts
const MOST_LISTED = 12;
function* choosingLayout(inputs, layouts) {
	for (const layout of layouts) {
		const answers = new Map();
		yield* require_index.mapping(inputs, (input) => {
			const answer = require_layouts.existing(layout.answerOf(input));
			if (answer !== void 0 && answer !== input && !isCompilerOutput(answer)) answers.set(input, answer);
		});
		if (answers.size > 0) return {
			layout,
			answers
		};
	}
}
function* layoutAround(inputs) {
	const kinds = new Set(inputs.map((input) => node_path.default.extname(input)));
	return (yield* choosingLayout([...new Set(inputs.map((input) => node_path.default.dirname(input)))].flatMap((folder) => require_index.namesIn(folder).flatMap((name) => kinds.has(node_path.default.extname(name)) ? node_path.default.join(folder, name) : [])), require_layouts.LAYOUTS))?.layout ?? require_layouts.DEFAULT_LAYOUT;
}
function answerFinder(choice, { root, fresh, isGraded }) {
	const layout = choice?.layout ?? fresh;
	const listings = new Map();
	const listingOf = (folder) => {
		if (!listings.has(folder)) listings.set(folder, listed(require_index.namesIn(folder).sort(require_index.compareNumbered)));
		return listings.get(folder) ?? "";
	};
	return (input) => {
		const found = choice?.answers.get(input);
		if (found !== void 0) return { answer: found };
		const answer = layout?.answerOf(input) ?? input;
		const other = require_index.finish(choosingLayout([input], require_layouts.LAYOUTS))?.answers.get(input);
		const [example = ""] = choice?.answers.values() ?? [];
		const mixed = other && `; ${require_index.displayPath(root, other)} is there, but one kind holds for all: ${layout?.name}, because of ${require_index.displayPath(root, example)}`;
		if (answer === input) return { problem: mixed ? `no answer for ${require_index.displayPath(root, input)}${mixed}` : noAnswer(input, root, listingOf(node_path.default.dirname(input))) };
		return {
			answer,
			advice: mixed ?? (layout === require_layouts.DEFAULT_LAYOUT && !isGraded ? "; --update creates it from the output of a solution known to be right" : "")
		};
	};
}
function noAnswer(input, root, listing) {
	const shown = (file) => require_index.displayPath(root, file);
	const folder = node_path.default.dirname(input);
	const places = new Set(require_layouts.LAYOUTS.flatMap((layout) => layout.answerOf(input) ?? []));
	places.delete(input);
	const tried = [...places].map((file) => shown(file) + (isCompilerOutput(file) ? " (a compiled program)" : ""));
	const hasTwin = [...places].some((file) => node_path.default.dirname(file) !== folder);
	return [
		`no answer for ${shown(input)}: tried ${tried.join(", ")}${hasTwin ? "" : " and a sister folder"}`,
		`${shown(folder) || "."}/ holds ${listing}`,
		"for another layout, add a rule such as \"output file $TESH_CASE_STEM.EXT\""
	].join("; ");
}
function listed(names) {
	const more = names.length > MOST_LISTED ? ` and ${names.length - MOST_LISTED} more` : "";
	return names.slice(0, MOST_LISTED).join(", ") + more;
}
function isCompilerOutput(file) {
	return file.endsWith(`${node_path.default.sep}a.out`) && require_index.isCompiled(file);
}
// src/plan/cases/strays.ts
async function strayWarnings(choice, inputs, patterns, { folder, root }) {
	const { layout } = choice;
	const deep = patterns.filter((each) => require_index.looksLikeGlob(node_path.default.dirname(each)) && each.endsWith("*.in")).flatMap((each) => layout.answerOf(each) ?? []);
	const orphans = orphanAnswers(choice, inputs, (deep.length > 0 ? await require_index.glob(deep, folder) : []).map((file) => node_path.default.dirname(file)));
	const shadowed = layout === require_layouts.DEFAULT_LAYOUT ? shadowedAnswers(choice) : [];
	const shown = (files) => listed(files.map((file) => require_index.displayPath(root, file)));
	return [orphans.length > 0 && `no input for ${shown(orphans)}, so nothing checks ${orphans.length > 1 ? "them" : "it"}`, shadowed.length > 0 && `nothing is compared with ${shown(shadowed)}, since .out files come first; remove those if a program wrote them`].filter((warning) => warning !== false);
}
async function deeperWarnings(patterns, taken, { folder, root }) {
	const warnings = [];
	const known = new Set(taken);
	for (const pattern of patterns) {
		const named = node_path.default.resolve(folder, pattern);
		if (!require_index.statOf(named)?.isDirectory() || require_inputs.isPackage(named)) continue;
		const left = (await require_index.finishInTurns(new require_index.Crawl().findingAll(".in", named))).filter((file) => !known.has(file) && node_path.default.dirname(file) !== named && require_inputs.hasAnswer(file));
		if (left.length === 0) continue;
		const shown = listed(left.map((file) => require_index.displayPath(root, file)).sort(require_index.compareNumbered));
		warnings.push(`not run, being in a subfolder: ${shown}; "${node_path.default.posix.join(pattern, "**/*.in")}" takes them all`);
	}
	return warnings;
}
function shadowedAnswers({ answers }) {
	const stems = [...new Set(Array.from(answers.keys(), (input) => node_path.default.dirname(input)))].flatMap((folder) => require_index.namesIn(folder).flatMap((name) => name.endsWith(".ans") ? folder + node_path.default.sep + require_layouts.stemOf(name) : []));
	const answered = new Set(stems.length > 0 ? Array.from(answers.keys(), require_layouts.stemOf) : []);
	return stems.filter((stem) => answered.has(stem)).map((stem) => `${stem}.ans`).sort(require_index.compareNumbered);
}
function orphanAnswers({ layout, answers }, inputs, otherFolders) {
	const kindsOf = (files) => new Set(Array.from(files, kindOf));
	const filesLike = (files) => {
		const kinds = kindsOf(files);
		return [...new Set([...files.map((file) => node_path.default.dirname(file)), ...otherFolders])].flatMap((folder) => require_index.namesIn(folder).filter((name) => !name.startsWith(".") && kinds.has(kindOf(name))).map((name) => folder + node_path.default.sep + name));
	};
	const taken = new Set(answers.values());
	const unclaimed = filesLike([...taken]).filter((file) => !taken.has(file));
	if (unclaimed.length === 0) return [];
	const claimed = new Set(filesLike(inputs).map((input) => layout.answerOf(input)?.toLowerCase()));
	return unclaimed.filter((file) => !claimed.has(file.toLowerCase()) && !isCompilerOutput(file)).sort(require_index.compareNumbered);
}
function kindOf(file) {
	return node_path.default.extname(file).toLowerCase();
}
// src/plan/cases/find-cases.ts
async function findCases(block, patterns, search) {
	const { folder, root } = search;
	const { files, packaged, faults } = await gather(block, patterns, search);
	const { outputFile, uncompared } = block.settings;
	const needsAnswers = !outputFile && !uncompared;
	const loose = require_inputs.withoutCompanions(files.filter((file) => !packaged.has(file)));
	const choice = needsAnswers ? await require_index.finishInTurns(choosingLayout(loose, require_layouts.LAYOUTS)) : void 0;
	const answers = new Set(choice?.answers.values());
	const kept = new Set(loose.filter((file) => !answers.has(file)));
	const inputs = files.filter((file) => kept.has(file) || packaged.has(file));
	const count = inputs.length + faults.length;
	const { points, hidden } = block.settings;
	const mayCreate = needsAnswers && !choice && search.settings.options.update === "write";
	const find = answerFinder(choice, {
		root,
		fresh: mayCreate ? await require_index.finishInTurns(layoutAround(loose)) : void 0,
		isGraded: Boolean(points ?? hidden)
	});
	const answerOf = (input) => {
		if (!needsAnswers) return {};
		return packaged.has(input) ? { answer: require_layouts.PACKAGE_LAYOUT.answerOf(input) } : find(input);
	};
	const settings = {
		...block.settings,
		cases: void 0
	};
	const { case: _, ...shared } = block;
	const blocks = await require_index.mapInTurns(inputs, (input) => ({
		case: {
			input,
			name: require_index.displayPath(folder, input),
			count,
			...answerOf(input)
		},
		...shared,
		settings: packaged.get(input) ?? settings
	}));
	const ofPackages = needsAnswers ? await require_index.finishInTurns(choosingLayout([...packaged.keys()], [require_layouts.PACKAGE_LAYOUT])) : void 0;
	const searched = patterns.filter((each) => !faults.some(({ pattern }) => pattern === each));
	return {
		blocks,
		faults,
		count,
		warnings: [
			...await deeperWarnings(patterns, files, search),
			...choice ? await strayWarnings(choice, [...kept], searched, search) : [],
			...ofPackages ? await strayWarnings(ofPackages, [...packaged.keys()], [], search) : []
		],
		standAlone: packaged.size === 0 && (choice?.answers.size ?? kept.size) === kept.size
	};
}
async function gather(block, patterns, { folder, root }) {
	const files = new Set();
	const packaged = new Map();
	const faults = [];
	const namedAnswers = [];
	for (const pattern of patterns) {
		const named = node_path.default.resolve(folder, pattern);
		const stats = require_index.statOf(named);
		let kind = "system";
		try {
			const inputs = await require_inputs.findCaseInputs(pattern, folder, block.settings);
			kind = "invalid";
			if (stats?.isDirectory() && (inputs.length > 0 ? require_inputs.isPackage(named) : require_index.statOf(node_path.default.join(named, "problem.yaml")))) {
				const settingsOf = (await Promise.resolve().then(() => require("./plan-cases-problem-package.js"))).readPackage(named, root, block.settings);
				const all = inputs.map((input) => [input, settingsOf(input)]);
				for (const [input, { checker, ...own }] of all) {
					const theirs = require_index.hasTolerance(block.settings) ? require_index.withoutTolerance(own) : own;
					packaged.set(input, {
						...theirs,
						...block.settings,
						checker,
						cases: void 0
					});
				}
			}
			for (const input of inputs) files.add(input);
			if (inputs.length === 0) (stats?.isFile() ? namedAnswers : faults).push({
				pattern,
				kind: "notFound",
				headline: `no input file matches ${pattern} in ${folder}`
			});
		} catch (error) {
			faults.push({
				pattern,
				kind,
				headline: require_index.reasonOf(error)
			});
		}
	}
	return {
		files: [...files],
		packaged,
		faults: files.size > 0 ? faults : [...faults, ...namedAnswers]
	};
}
Object.defineProperty(exports, "findCases", {
	enumerable: true,
	get: function() {
		return findCases;
	}
});
