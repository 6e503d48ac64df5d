import path from "node:path";
import { caseVariables, displayPath, expandValue, failedOutright, identityOf, lineOf, pathOf, quoteWords, runTest, variablesOf, withValues } from "./core.js";
import { findCases } from "./plan-cases-find-cases.js";
// src/run/steps/cases.ts
async function* runCases(block, scope, names, suite, headStart) {
	const shared = identityOf(block, names, suite);
	if (block.case) return yield runCase(shared, block, block.case, scope, suite, headStart);
	const { entry, run, secrets, settings } = suite;
	const patterns = (block.settings.cases ?? []).map((glob) => expandValue(glob, variablesOf(scope)));
	const found = await findCases(block, patterns, {
		folder: entry.folder,
		root: run.root,
		settings
	});
	suite.used?.addFilesLike([...patterns.map((pattern) => path.resolve(entry.folder, pattern)), ...found.blocks.map((each) => each.case.input)]);
	const identityFor = (name) => ({
		...shared,
		name: names.ofCase(block, name),
		points: shared.points && {
			...shared.points,
			count: found.count
		}
	});
	for (const { pattern, kind, headline } of found.faults) {
		const named = path.resolve(entry.folder, pattern);
		for (const each of [named, path.dirname(named)]) suite.used?.add(each);
		const identity = identityFor(pattern);
		const fault = {
			kind,
			headline: secrets.present(headline)
		};
		yield {
			test: {
				...failedOutright(identity.name, identity.place, fault),
				...identity
			},
			captures: {}
		};
	}
	const warnings = found.warnings.map((text) => ({
		kind: "suite",
		message: secrets.present(text)
	}));
	for (const each of found.blocks) {
		const { name } = each.case;
		if (name !== (entry.onlyCase ?? name)) continue;
		const reproduce = () => `${entry.reproduce} ${secrets.present(quoteWords(["--filter", `^${name}$`]))}`;
		const own = pathOf(entry) && !entry.place ? {
			...each.case,
			reproduce
		} : each.case;
		const { test, captures } = await runCase({
			...identityFor(name),
			case: secrets.present(name)
		}, each, own, scope, suite);
		yield {
			test: {
				...test,
				warnings: [...warnings.splice(0), ...test.warnings]
			},
			captures
		};
	}
}
async function runCase(identity, block, own, scope, suite, headStart) {
	const env = withValues(scope.env, caseVariables(own, scope.cwd));
	const finished = await runTest(identity, block, {
		...scope,
		env
	}, suite, headStart);
	const { test } = finished;
	if (test.verdict.kind === "passed" || test.verdict.kind === "unfinished") return finished;
	let { verdict } = test;
	if (verdict.kind === "failed" && verdict.failure.place.file === suite.entry.file) {
		const place = lineOf(displayPath(suite.run.root, own.input));
		verdict = {
			...verdict,
			failure: {
				...verdict.failure,
				place,
				otherLines: void 0
			}
		};
	}
	return {
		...finished,
		test: {
			...test,
			verdict,
			reproduce: own.reproduce?.()
		}
	};
}
export { runCases };
