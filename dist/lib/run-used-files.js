import path from "node:path";
import { candidatesFor, expandText, findProgram, hasFolder, namesIn, statOf, textOrNothing, variablesOf } from "./core.js";
// src/files/stamp.ts
const ABSENT = "absent";
const PASSING = /^[.#]|~$/;
function stampOf(file) {
	const stats = statOf(file);
	if (stats && !stats.isFile()) return listingOf(file, () => true);
	if (stats) return `${stats.mtimeMs} ${stats.size} ${stats.ino} ${stats.mode}`;
	if (!path.basename(file).startsWith("*")) return ABSENT;
	return listingOf(path.dirname(file), (name) => path.extname(name) === path.extname(file));
}
function listingOf(folder, isWanted) {
	return namesIn(folder).filter((name) => isWanted(name) && !PASSING.test(name)).sort().join("/");
}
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
		this.#stamps.set(file, stampOf(file));
	}
	addFilesLike(files) {
		const likes = files.map((file) => path.join(path.dirname(file), `*${path.extname(file)}`));
		for (const like of new Set(likes)) this.add(like);
	}
	addProgram(name, cwd, env) {
		for (const place of placesOf(name, cwd, env)) this.add(place);
	}
	addCommand(stages, cwd) {
		for (const { argv, env } of stages) {
			const [name = "", ...args] = argv;
			this.addProgram(name, cwd, env);
			const script = INTERPRETER.test(path.basename(name)) && args.find((arg) => arg[0] !== "-");
			if (script) this.#mentioned.add(path.resolve(cwd, script));
			for (const arg of args.slice(0, MOST_WORDS)) if (statOf(path.resolve(cwd, arg))) this.#mention(arg, cwd, env);
			else this.addMentioned(arg, cwd, env);
		}
	}
	addMentioned(text, cwd, env) {
		const words = text.split(/[\s|&;<>()`=]+/, MOST_WORDS).map((word) => expandText(word.replace(/["']/g, ""), variablesOf({ env })));
		const entered = words.flatMap((word, at) => words[at - 1] === "cd" ? path.resolve(cwd, word) : []);
		for (const word of new Set(words)) for (const folder of hasFolder(word) ? [cwd, ...entered] : [cwd]) this.#mention(word, folder, env);
	}
	#mention(word, cwd, env) {
		const file = path.resolve(cwd, word);
		const isAwaited = hasFolder(word) && path.extname(word) === "" && !statOf(file);
		const program = SCRIPT.test(word) || isAwaited ? file : findProgram(word, cwd, env);
		if (!program || this.#mentioned.has(program)) return;
		this.#mentioned.add(program);
		if (/\.(ba)?sh$/.test(program)) this.addMentioned(textOrNothing(program, MAX_SCRIPT_BYTES), cwd, env);
	}
};
function placesOf(name, cwd, env) {
	const places = [...candidatesFor(name, cwd, env)];
	const found = findProgram(name, cwd, env);
	return found ? places.slice(0, places.indexOf(found) + 1) : places;
}
export { UsedFiles };
