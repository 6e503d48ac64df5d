const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
const require_index = require("./index.js");
const require_stamp = require("./files-stamp.js");
node_path = require_rolldown_runtime.__toESM(node_path, 1);
// src/run/used-files.ts
const SCRIPT = /\.(sh|bash|zsh|py|pl|rb|lua|php|tcl|awk|sed|r|jl|[cm]?[jt]s|jar|java|wasm|exe)$/i;
const INTERPRETER = /^(\w{0,2}sh|python|pypy|perl|ruby|node|lua|php|Rscript)[\d.]*$/;
const MOST_WORDS = 500;
const MAX_SCRIPT_BYTES = 65536;
var UsedFiles = class {
	#stamps = new Map();
	#mentioned = new Set();
	get found() {
		return {
			stamps: Object.fromEntries(this.#stamps),
			mentioned: [...this.#mentioned]
		};
	}
	add(file) {
		this.#stamps.set(file, require_stamp.stampOf(file));
	}
	addFilesLike(files) {
		const likes = files.map((file) => node_path.default.join(node_path.default.dirname(file), `*${node_path.default.extname(file)}`));
		for (const like of new Set(likes)) this.add(like);
	}
	addProgram(name, cwd, env) {
		for (const place of placesOf(name, cwd, env)) this.add(place);
	}
	addCommand(stages, cwd) {
		for (const { argv, env } of stages) {
			const [name = "", ...args] = argv;
			this.addProgram(name, cwd, env);
			const script = INTERPRETER.test(node_path.default.basename(name)) && args.find((arg) => arg[0] !== "-");
			if (script) this.#mentioned.add(node_path.default.resolve(cwd, script));
			for (const arg of args.slice(0, MOST_WORDS)) if (require_index.statOf(node_path.default.resolve(cwd, arg))) this.#mention(arg, cwd, env);
			else this.addMentioned(arg, cwd, env);
		}
	}
	addMentioned(text, cwd, env) {
		const words = text.split(/[\s|&;<>()`=]+/, MOST_WORDS).map((word) => require_index.expandText(word.replace(/["']/g, ""), require_index.variablesOf({ env })));
		const entered = words.flatMap((word, at) => words[at - 1] === "cd" ? node_path.default.resolve(cwd, word) : []);
		for (const word of new Set(words)) for (const folder of require_index.hasFolder(word) ? [cwd, ...entered] : [cwd]) this.#mention(word, folder, env);
	}
	#mention(word, cwd, env) {
		const file = node_path.default.resolve(cwd, word);
		const isAwaited = require_index.hasFolder(word) && node_path.default.extname(word) === "" && !require_index.statOf(file);
		const program = SCRIPT.test(word) || isAwaited ? file : require_index.findProgram(word, cwd, env);
		if (!program || this.#mentioned.has(program)) return;
		this.#mentioned.add(program);
		if (/\.(ba)?sh$/.test(program)) this.addMentioned(require_index.textOrNothing(program, MAX_SCRIPT_BYTES), cwd, env);
	}
};
function placesOf(name, cwd, env) {
	const places = [...require_index.candidatesFor(name, cwd, env)];
	const found = require_index.findProgram(name, cwd, env);
	return found ? places.slice(0, places.indexOf(found) + 1) : places;
}
exports.UsedFiles = UsedFiles;
