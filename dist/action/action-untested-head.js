const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
let node_fs = require("node:fs");
const require_index = require("./index.js");
const require_git = require("./process-git.js");
node_path = require_rolldown_runtime.__toESM(node_path, 1);
node_fs = require_rolldown_runtime.__toESM(node_fs, 1);
// src/github/tested-commit.ts
const COMMIT = /^[\da-f]{40,64}$/;
async function commitsIn(folders) {
	const commits = [];
	for (const folder of new Set(folders)) {
		const head = await require_git.askGit(folder, ["rev-parse", "HEAD"]) ?? detachedHead(folder);
		const [header = ""] = (await require_git.askGit(folder, [
			"cat-file",
			"commit",
			"HEAD"
		]))?.split("\n\n") ?? [];
		const parents = header.match(/(?<=^parent )\w+$/gm) ?? [];
		commits.push(head.trim(), ...parents.length > 1 ? parents : []);
	}
	return [...new Set(commits)].filter((commit) => COMMIT.test(commit));
}
function detachedHead(folder) {
	const file = node_path.default.join(folder, ".git", "HEAD");
	return require_index.statOf(file)?.isFile() ? node_fs.default.readFileSync(file, "utf8") : "";
}
// src/action/untested-head.ts
async function withoutUntestedHead(given, step) {
	const { workflow, log } = step;
	const { headSha, eventSha, mergeSha, checksOutBase: event } = workflow;
	const commits = given.result.commits ?? await checkedOut(given, step);
	const isTested = [eventSha, ...commits ?? []].includes(headSha) || commits?.includes(mergeSha ?? "");
	if (commits === void 0 || isTested) return [{
		...given,
		result: {
			...given.result,
			commits
		}
	}, step];
	const why = commits.length > 0 ? "was not tested" : "is not known to have been tested";
	const note = `the head ${headSha.slice(0, 7)} ${why}, so this report is on the base ${eventSha.slice(0, 7)}; on ${event}, the default checkout is the base branch`;
	log.warning(note);
	const result = {
		...given.result,
		commits,
		notes: [...given.result.notes ?? [], note]
	};
	return [{
		...given,
		result
	}, {
		...step,
		workflow: {
			...workflow,
			headSha: eventSha,
			untestedSha: headSha
		}
	}];
}
async function checkedOut({ root }, { inputs, workflow }) {
	const isLater = workflow.checksOutBase === "workflow_run";
	if (isLater && inputs.reportFrom.length > 0) return void 0;
	const commits = await commitsIn([root, node_path.default.resolve(inputs.flags.cd ?? root)]);
	return isLater && !commits.includes(workflow.eventSha) ? void 0 : commits;
}
exports.withoutUntestedHead = withoutUntestedHead;
