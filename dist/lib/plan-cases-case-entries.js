import { caseName, displayPath, failedOutright, invalidSuiteTests, lineOf, mapInTurns, parseSuite, reproduceCommand } from "./core.js";
import { findCases } from "./plan-cases-find-cases.js";
// src/plan/cases/case-entries.ts
const FILE = "(cases)";
async function caseEntries(options, request) {
	const { globs, command } = options;
	const { settings, secrets, root } = request;
	const rules = (options.rules ?? []).flatMap((text) => text.split(/\r?\n/)).map((rule) => rule.replace(/^\s*!?\s*/, "")).filter(Boolean);
	const reproduceWith = (operands) => reproduceCommand(request, [
		...rules.flatMap((rule) => ["--rule", rule]),
		...operands,
		"--",
		command
	], "cases");
	const group = {
		reproduce: reproduceWith(globs),
		rules
	};
	const entryOf = (name, source) => ({
		name,
		file: FILE,
		source,
		folder: settings.cwd,
		settings,
		group,
		reproduce: group.reproduce
	});
	const parsed = parseRules(rules, command, request);
	if (parsed.kind === "invalid") {
		const tests = invalidSuiteTests(() => FILE, parsed.errors, secrets);
		return {
			entries: [entryOf(FILE, {
				kind: "decided",
				tests
			})],
			misses: []
		};
	}
	const { steps } = parsed.suite;
	const written = steps.findLast((step) => step.kind === "block");
	const block = {
		...written,
		line: 1,
		firstLine: 1,
		lastLine: 1
	};
	const patterns = [...globs, ...block.settings.cases?.slice(1) ?? []];
	const found = await findCases(block, patterns, {
		folder: settings.cwd,
		root,
		settings
	});
	const locks = steps.flatMap((step) => step.kind === "lock" ? step.names : []);
	const index = steps.filter((step) => step.kind === "block").length - 1;
	const faults = found.faults.map((fault) => {
		const test = faultTest(fault, block, request);
		const { points } = block.settings;
		return entryOf(fault.pattern, {
			kind: "decided",
			tests: [{
				...test,
				points: points && {
					...points,
					count: found.count,
					block: index
				}
			}]
		});
	});
	const cases = await mapInTurns(found.blocks, (each) => {
		const { name, input } = each.case;
		const reproduce = () => reproduceWith(found.standAlone ? [name.replace(/^-/, "./-")] : [
			"--filter",
			`^${name}$`,
			...globs
		]);
		const own = {
			...each,
			case: {
				file: displayPath(root, input),
				reproduce,
				...each.case
			}
		};
		const suite = {
			steps: steps.map((step) => step === written ? own : step),
			warnings: []
		};
		const entry = entryOf(name, {
			kind: "made",
			suite
		});
		return locks.length > 0 ? {
			...entry,
			needs: { locks }
		} : entry;
	});
	const warnings = [...parsed.suite.warnings.map(({ source, message }) => `${source}: ${message}`), ...found.warnings];
	return {
		entries: [...faults, ...cases],
		misses: [],
		warnings
	};
}
function parseRules(rules, command, { settings }) {
	const lines = ["cases _", ...rules].map((rule) => `! ${rule.replace(/\\$/, "\\ ")}\n`);
	const { compat } = settings.options;
	const parsed = parseSuite(`${lines.join("")}$ ${command}`, {
		compat,
		folder: settings.cwd
	});
	if (parsed.kind !== "invalid") return parsed;
	return {
		...parsed,
		errors: parsed.errors.map((error) => error.path ? error : {
			...error,
			line: Math.max(1, error.line - 1)
		})
	};
}
function faultTest({ pattern, kind, headline }, block, { settings, secrets }) {
	const reason = secrets.present(headline);
	const test = failedOutright(secrets.present(caseName(block, pattern)), lineOf(FILE), {
		kind,
		headline: reason
	});
	return kind === "notFound" && settings.options.allowEmpty ? {
		...test,
		verdict: {
			kind: "skipped",
			reason
		}
	} : test;
}
export { caseEntries };
