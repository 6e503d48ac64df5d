import path from "node:path";
import { Crawl, compareNumbered, displayPath, finish, finishInTurns, glob, hasTolerance, isCompiled, looksLikeGlob, mapInTurns, mapping, namesIn, reasonOf, statOf, withoutTolerance } from "./core.js";
import { DEFAULT_LAYOUT, LAYOUTS, PACKAGE_LAYOUT, existing, stemOf } from "./plan-cases-layouts.js";
import { findCaseInputs, hasAnswer, isPackage, withoutCompanions } from "./plan-cases-inputs.js";
// src/plan/cases/answers.ts
const MOST_LISTED = 12;
function* choosingLayout(inputs, layouts) {
	for (const layout of layouts) {
		const answers = new Map();
		yield* mapping(inputs, (input) => {
			const answer = existing(layout.answerOf(input));
			if (answer !== void 0 && answer !== input && !isCompilerOutput(answer)) answers.set(input, answer);
		});
		if (answers.size > 0) return {
			layout,
			answers
		};
	}
}
function* layoutAround(inputs) {
	const kinds = new Set(inputs.map((input) => path.extname(input)));
	return (yield* choosingLayout([...new Set(inputs.map((input) => path.dirname(input)))].flatMap((folder) => namesIn(folder).flatMap((name) => kinds.has(path.extname(name)) ? path.join(folder, name) : [])), LAYOUTS))?.layout ?? DEFAULT_LAYOUT;
}
function answerFinder(choice, { root, fresh, isGraded }) {
	const layout = choice?.layout ?? fresh;
	const listings = new Map();
	const listingOf = (folder) => {
		if (!listings.has(folder)) listings.set(folder, listed(namesIn(folder).sort(compareNumbered)));
		return listings.get(folder) ?? "";
	};
	return (input) => {
		const found = choice?.answers.get(input);
		if (found !== void 0) return { answer: found };
		const answer = layout?.answerOf(input) ?? input;
		const other = finish(choosingLayout([input], LAYOUTS))?.answers.get(input);
		const [example = ""] = choice?.answers.values() ?? [];
		const mixed = other && `; ${displayPath(root, other)} is there, but one kind holds for all: ${layout?.name}, because of ${displayPath(root, example)}`;
		if (answer === input) return { problem: mixed ? `no answer for ${displayPath(root, input)}${mixed}` : noAnswer(input, root, listingOf(path.dirname(input))) };
		return {
			answer,
			advice: mixed ?? (layout === DEFAULT_LAYOUT && !isGraded ? "; --update creates it from the output of a solution known to be right" : "")
		};
	};
}
function noAnswer(input, root, listing) {
	const shown = (file) => displayPath(root, file);
	const folder = path.dirname(input);
	const places = new Set(LAYOUTS.flatMap((layout) => layout.answerOf(input) ?? []));
	places.delete(input);
	const tried = [...places].map((file) => shown(file) + (isCompilerOutput(file) ? " (a compiled program)" : ""));
	const hasTwin = [...places].some((file) => path.dirname(file) !== folder);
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
	return file.endsWith(`${path.sep}a.out`) && isCompiled(file);
}
// src/plan/cases/strays.ts
async function strayWarnings(choice, inputs, patterns, { folder, root }) {
	const { layout } = choice;
	const deep = patterns.filter((each) => looksLikeGlob(path.dirname(each)) && each.endsWith("*.in")).flatMap((each) => layout.answerOf(each) ?? []);
	const orphans = orphanAnswers(choice, inputs, (deep.length > 0 ? await glob(deep, folder) : []).map((file) => path.dirname(file)));
	const shadowed = layout === DEFAULT_LAYOUT ? shadowedAnswers(choice) : [];
	const shown = (files) => listed(files.map((file) => displayPath(root, file)));
	return [orphans.length > 0 && `no input for ${shown(orphans)}, so nothing checks ${orphans.length > 1 ? "them" : "it"}`, shadowed.length > 0 && `nothing is compared with ${shown(shadowed)}, since .out files come first; remove those if a program wrote them`].filter((warning) => warning !== false);
}
async function deeperWarnings(patterns, taken, { folder, root }) {
	const warnings = [];
	const known = new Set(taken);
	for (const pattern of patterns) {
		const named = path.resolve(folder, pattern);
		if (!statOf(named)?.isDirectory() || isPackage(named)) continue;
		const left = (await finishInTurns(new Crawl().findingAll(".in", named))).filter((file) => !known.has(file) && path.dirname(file) !== named && hasAnswer(file));
		if (left.length === 0) continue;
		const shown = listed(left.map((file) => displayPath(root, file)).sort(compareNumbered));
		warnings.push(`not run, being in a subfolder: ${shown}; "${path.posix.join(pattern, "**/*.in")}" takes them all`);
	}
	return warnings;
}
function shadowedAnswers({ answers }) {
	const stems = [...new Set(Array.from(answers.keys(), (input) => path.dirname(input)))].flatMap((folder) => namesIn(folder).flatMap((name) => name.endsWith(".ans") ? folder + path.sep + stemOf(name) : []));
	const answered = new Set(stems.length > 0 ? Array.from(answers.keys(), stemOf) : []);
	return stems.filter((stem) => answered.has(stem)).map((stem) => `${stem}.ans`).sort(compareNumbered);
}
function orphanAnswers({ layout, answers }, inputs, otherFolders) {
	const kindsOf = (files) => new Set(Array.from(files, kindOf));
	const filesLike = (files) => {
		const kinds = kindsOf(files);
		return [...new Set([...files.map((file) => path.dirname(file)), ...otherFolders])].flatMap((folder) => namesIn(folder).filter((name) => !name.startsWith(".") && kinds.has(kindOf(name))).map((name) => folder + path.sep + name));
	};
	const taken = new Set(answers.values());
	const unclaimed = filesLike([...taken]).filter((file) => !taken.has(file));
	if (unclaimed.length === 0) return [];
	const claimed = new Set(filesLike(inputs).map((input) => layout.answerOf(input)?.toLowerCase()));
	return unclaimed.filter((file) => !claimed.has(file.toLowerCase()) && !isCompilerOutput(file)).sort(compareNumbered);
}
function kindOf(file) {
	return path.extname(file).toLowerCase();
}
// src/plan/cases/find-cases.ts
async function findCases(block, patterns, search) {
	const { folder, root } = search;
	const { files, packaged, faults } = await gather(block, patterns, search);
	const { outputFile, uncompared } = block.settings;
	const needsAnswers = !outputFile && !uncompared;
	const loose = withoutCompanions(files.filter((file) => !packaged.has(file)));
	const choice = needsAnswers ? await finishInTurns(choosingLayout(loose, LAYOUTS)) : void 0;
	const answers = new Set(choice?.answers.values());
	const kept = new Set(loose.filter((file) => !answers.has(file)));
	const inputs = files.filter((file) => kept.has(file) || packaged.has(file));
	const count = inputs.length + faults.length;
	const { points, hidden } = block.settings;
	const mayCreate = needsAnswers && !choice && search.settings.options.update === "write";
	const find = answerFinder(choice, {
		root,
		fresh: mayCreate ? await finishInTurns(layoutAround(loose)) : void 0,
		isGraded: Boolean(points ?? hidden)
	});
	const answerOf = (input) => {
		if (!needsAnswers) return {};
		return packaged.has(input) ? { answer: PACKAGE_LAYOUT.answerOf(input) } : find(input);
	};
	const settings = {
		...block.settings,
		cases: void 0
	};
	const { case: _, ...shared } = block;
	const blocks = await mapInTurns(inputs, (input) => ({
		case: {
			input,
			name: displayPath(folder, input),
			count,
			...answerOf(input)
		},
		...shared,
		settings: packaged.get(input) ?? settings
	}));
	const ofPackages = needsAnswers ? await finishInTurns(choosingLayout([...packaged.keys()], [PACKAGE_LAYOUT])) : void 0;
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
		const named = path.resolve(folder, pattern);
		const stats = statOf(named);
		let kind = "system";
		try {
			const inputs = await findCaseInputs(pattern, folder, block.settings);
			kind = "invalid";
			if (stats?.isDirectory() && (inputs.length > 0 ? isPackage(named) : statOf(path.join(named, "problem.yaml")))) {
				const settingsOf = (await import("./plan-cases-problem-package.js")).readPackage(named, root, block.settings);
				const all = inputs.map((input) => [input, settingsOf(input)]);
				for (const [input, { checker, ...own }] of all) {
					const theirs = hasTolerance(block.settings) ? withoutTolerance(own) : own;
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
				headline: reasonOf(error)
			});
		}
	}
	return {
		files: [...files],
		packaged,
		faults: files.size > 0 ? faults : [...faults, ...namedAnswers]
	};
}
export { findCases };
