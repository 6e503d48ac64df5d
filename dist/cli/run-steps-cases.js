const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
const require_index = require("./index.js");
const require_find_cases = require("./plan-cases-find-cases.js");
node_path = require_rolldown_runtime.__toESM(node_path, 1);
// src/run/steps/cases.ts
async function* runCases(block, scope, names, suite, headStart) {
	const shared = require_index.identityOf(block, names, suite);
	if (block.case) return yield runCase(shared, block, block.case, scope, suite, headStart);
	const { entry, run, secrets, settings } = suite;
	const patterns = (block.settings.cases ?? []).map((glob) => require_index.expandValue(glob, require_index.variablesOf(scope)));
	const found = await require_find_cases.findCases(block, patterns, {
		folder: entry.folder,
		root: run.root,
		settings
	});
	suite.used?.addFilesLike([...patterns.map((pattern) => node_path.default.resolve(entry.folder, pattern)), ...found.blocks.map((each) => each.case.input)]);
	const identityFor = (name) => ({
		...shared,
		name: names.ofCase(block, name),
		points: shared.points && {
			...shared.points,
			count: found.count
		}
	});
	for (const { pattern, kind, headline } of found.faults) {
		const named = node_path.default.resolve(entry.folder, pattern);
		for (const each of [named, node_path.default.dirname(named)]) suite.used?.add(each);
		const identity = identityFor(pattern);
		const fault = {
			kind,
			headline: secrets.present(headline)
		};
		yield {
			test: {
				...require_index.failedOutright(identity.name, identity.place, fault),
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
		const reproduce = () => `${entry.reproduce} ${secrets.present(require_index.quoteWords(["--filter", `^${name}$`]))}`;
		const own = require_index.pathOf(entry) && !entry.place ? {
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
	const env = require_index.withValues(scope.env, require_index.caseVariables(own, scope.cwd));
	const finished = await require_index.runTest(identity, block, {
		...scope,
		env
	}, suite, headStart);
	const { test } = finished;
	if (test.verdict.kind === "passed" || test.verdict.kind === "unfinished") return finished;
	let { verdict } = test;
	if (verdict.kind === "failed" && verdict.failure.place.file === suite.entry.file) {
		const place = require_index.lineOf(require_index.displayPath(suite.run.root, own.input));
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
exports.runCases = runCases;
