const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_crypto = require("node:crypto");
let node_path = require("node:path");
const require_write_file = require("./files-write-file.js");
const require_index = require("./index.js");
const require_origin = require("./result-origin.js");
node_path = require_rolldown_runtime.__toESM(node_path, 1);
// src/result/left.ts
function leftResult(result, { id, commandLine, root }) {
	const placed = {
		...require_origin.withOrigin(result, root),
		runId: id
	};
	if (!result.interrupted) return placed;
	const error = `unfinished: "${commandLine}"${placed.directory ? `, in ${require_index.visible(placed.directory)},` : ""} was stopped before its end, as by a build tool's timeout`;
	return {
		...placed,
		errors: [...result.errors, error]
	};
}
// src/cli/results-folder.ts
const MAX_COMMAND_LENGTH = 500;
var ResultsFolder = class {
	#secrets = require_index.Secrets.of([], process.env);
	#startedAt = new Date().toISOString();
	#run;
	#file;
	constructor(folder, args) {
		const words = args.map((word) => word.replace(/^((?:--setenv=)?[^-=][^=]*)=[^]+/, "$1=***"));
		const commandLine = this.#secrets.present(require_index.quoteWords(["tesh", ...words]), MAX_COMMAND_LENGTH);
		this.#run = {
			id: (0, node_crypto.randomUUID)(),
			commandLine,
			root: process.cwd()
		};
		this.#file = node_path.default.resolve(folder, `tesh-${this.#run.id}.json`);
	}
	leaveUnfinished() {
		this.leave({
			...this.#emptyResult(),
			exitCode: 130,
			interrupted: true
		});
	}
	leaveError(error) {
		const errors = [`"${this.#run.commandLine}" failed: ${this.#secrets.present(require_index.reasonOf(error))}`];
		this.leave({
			...this.#emptyResult(),
			exitCode: require_index.exitCodeOfError(error),
			errors
		});
	}
	leave(result) {
		try {
			require_write_file.writeAtomically(this.#file, `${JSON.stringify(leftResult(result, this.#run))}\n`);
			return [];
		} catch (error) {
			return [`cannot write ${this.#file}, for TESH_RESULTS_DIR: ${require_index.reasonOf(error)}`];
		}
	}
	#emptyResult() {
		return {
			version: 1,
			startedAt: this.#startedAt,
			durationMs: 0,
			exitCode: 0,
			exitRule: "first",
			interrupted: false,
			errors: [],
			warnings: [],
			suites: []
		};
	}
};
exports.ResultsFolder = ResultsFolder;
