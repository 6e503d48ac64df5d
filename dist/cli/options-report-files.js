const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
const require_write_file = require("./files-write-file.js");
const require_index = require("./index.js");
const require_report_guard = require("./options-report-guard.js");
node_path = require_rolldown_runtime.__toESM(node_path, 1);
// src/options/report-files.ts
async function writeReportFiles(result, flags, copies = {}) {
	const renderers = {
		json: async () => `${JSON.stringify(result)}\n`,
		junit: async () => (await Promise.resolve().then(() => require("./report-junit.js"))).toJUnit(result, { strict: flags.junitStrict })
	};
	const written = {};
	const problems = [];
	for (const kind of ["json", "junit"]) {
		let content;
		for (const file of [copies[kind], flags[kind]].filter((each) => each !== void 0)) try {
			const reason = require_report_guard.reasonToKeep(file, kind);
			if (reason) throw new Error(`it exists, and ${reason}`);
			require_write_file.writeAtomically(file, content ??= await renderers[kind]());
			written[kind] = node_path.default.resolve(file);
		} catch (error) {
			problems.push(`cannot write ${file}: ${require_index.reasonOf(error)}`);
		}
	}
	return {
		written,
		problems
	};
}
exports.writeReportFiles = writeReportFiles;
