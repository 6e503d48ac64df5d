const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
const require_index = require("./index.js");
const require_layouts = require("./plan-cases-layouts.js");
node_path = require_rolldown_runtime.r(node_path, 1);
// src/plan/cases/inputs.ts
const COMPANION = /\.(?:ans|expected|args|err|rc)$/i;
const NO_CASES = /^(?:invalid_(?:in|out)puts?|valid_outputs?)[\\/]|\.files[\\/]/;
async function findCaseInputs(pattern, cwd, { caseFiles }) {
	const named = node_path.default.resolve(cwd, pattern);
	const inputs = (await filesNamed(pattern, named, cwd, caseFiles)).filter((file) => !/\.out$/i.test(file) && (file === named || !isLitter(file)));
	return (await require_index.oi(inputs, (file) => ({
		file,
		key: require_index.ni(file)
	}))).sort((a, b) => require_index.$r(a.key, b.key) || require_index.$r(a.file, b.file)).map(({ file }) => file);
}
function isPackage(folder) {
	return Boolean(require_index.Ei(node_path.default.join(folder, "problem.yaml")) && require_index.Ei(node_path.default.join(folder, "data")));
}
function withoutCompanions(files) {
	if (!files.some((file) => COMPANION.test(file))) return files;
	const owners = new Set(files.filter((file) => !COMPANION.test(file)).flatMap((file) => [file, require_layouts.o(file)]));
	const argued = new Set(files.filter((file) => file.endsWith(".args")).map(require_layouts.o));
	const isOwned = (file) => owners.has(require_layouts.o(file)) || argued.has(require_layouts.o(file)) && !file.endsWith(".args");
	return files.filter((file) => !COMPANION.test(file) || !isOwned(file));
}
async function filesNamed(pattern, named, cwd, takesArguments = false) {
	const stats = require_index.Ei(named);
	if (stats) return stats.isDirectory() ? inputsIn(named, takesArguments) : [named];
	const folder = node_path.default.dirname(named);
	if (node_path.default.basename(named) === "*.in" && require_index.Ei(folder)) return usualInputs(folder);
	return require_index.Un(pattern) ? require_index.Hn(pattern, cwd) : [];
}
function usualInputs(folder, name = /\.in$/i) {
	const crawl = new require_index.er();
	const items = crawl.list(folder);
	for (const error of crawl.unreadable.values()) throw new Error(require_index.Kn(`the folder ${folder}`, error));
	const start = node_path.default.join(folder, node_path.default.sep);
	return items.flatMap((item) => item.isFile() && name.test(item.name) ? start + item.name : []);
}
async function inputsIn(folder, takesArguments) {
	if (isPackage(folder)) {
		const data = node_path.default.join(folder, "data");
		return (await require_index.Hn("**/*.in", data)).filter((file) => !NO_CASES.test(node_path.default.relative(data, file)));
	}
	const usual = usualInputs(folder);
	if (usual.length > 0) return takesArguments ? [...usual, ...usualInputs(folder, /\.args$/)] : usual;
	const inFolders = require_layouts.a(node_path.default.basename(folder)) ? await require_index.Hn("**", folder) : (await require_index.Hn("[iI][nN]*/**", folder)).filter((file) => require_layouts.a(node_path.default.relative(folder, file).split(node_path.default.sep)[0] ?? ""));
	return likeThoseAnswered(inFolders.length > 0 ? inFolders : await require_index.Hn("*", folder), inFolders.length > 0);
}
function likeThoseAnswered(files, areAllInputs) {
	const kindOf = (file) => node_path.default.extname(file) || `numbered: ${/\d/.test(node_path.default.basename(file))}`;
	const kinds = new Set(files.filter(hasAnswer).map(kindOf));
	if (kinds.size === 0 && areAllInputs) return [...files];
	return files.filter((file) => kinds.has(kindOf(file)) || areAllInputs && !/^readme\b/i.test(node_path.default.basename(file)));
}
function isLitter(file) {
	return !file.endsWith(".in") && node_path.default.basename(file).startsWith(".") && !hasAnswer(file);
}
function hasAnswer(file) {
	return require_layouts.n.some((layout) => (require_layouts.i(layout.answerOf(file)) ?? file) !== file);
}
Object.defineProperty(exports, "i", {
	enumerable: true,
	get: function() {
		return withoutCompanions;
	}
});
Object.defineProperty(exports, "n", {
	enumerable: true,
	get: function() {
		return hasAnswer;
	}
});
Object.defineProperty(exports, "r", {
	enumerable: true,
	get: function() {
		return isPackage;
	}
});
Object.defineProperty(exports, "t", {
	enumerable: true,
	get: function() {
		return findCaseInputs;
	}
});
