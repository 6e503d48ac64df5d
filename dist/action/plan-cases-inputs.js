const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
const require_index = require("./index.js");
const require_layouts = require("./plan-cases-layouts.js");
node_path = require_rolldown_runtime.__toESM(node_path, 1);
// src/plan/cases/inputs.ts
const COMPANION = /\.(?:ans|expected|args|err|rc)$/i;
const NO_CASES = /^(?:invalid_(?:in|out)puts?|valid_outputs?)[\\/]|\.files[\\/]/;
async function findCaseInputs(pattern, cwd, { caseFiles }) {
	const named = node_path.default.resolve(cwd, pattern);
	const inputs = (await filesNamed(pattern, named, cwd, caseFiles)).filter((file) => !/\.out$/i.test(file) && (file === named || !isLitter(file)));
	return (await require_index.mapInTurns(inputs, (file) => ({
		file,
		key: require_index.withPaddedNumbers(file)
	}))).sort((a, b) => require_index.comparePaths(a.key, b.key) || require_index.comparePaths(a.file, b.file)).map(({ file }) => file);
}
function isPackage(folder) {
	return Boolean(require_index.statOf(node_path.default.join(folder, "problem.yaml")) && require_index.statOf(node_path.default.join(folder, "data")));
}
function withoutCompanions(files) {
	if (!files.some((file) => COMPANION.test(file))) return files;
	const owners = new Set(files.filter((file) => !COMPANION.test(file)).flatMap((file) => [file, require_layouts.stemOf(file)]));
	const argued = new Set(files.filter((file) => file.endsWith(".args")).map(require_layouts.stemOf));
	const isOwned = (file) => owners.has(require_layouts.stemOf(file)) || argued.has(require_layouts.stemOf(file)) && !file.endsWith(".args");
	return files.filter((file) => !COMPANION.test(file) || !isOwned(file));
}
async function filesNamed(pattern, named, cwd, takesArguments = false) {
	const stats = require_index.statOf(named);
	if (stats) return stats.isDirectory() ? inputsIn(named, takesArguments) : [named];
	const folder = node_path.default.dirname(named);
	if (node_path.default.basename(named) === "*.in" && require_index.statOf(folder)) return usualInputs(folder);
	return require_index.looksLikeGlob(pattern) ? require_index.glob(pattern, cwd) : [];
}
function usualInputs(folder, name = /\.in$/i) {
	const crawl = new require_index.Crawl();
	const items = crawl.list(folder);
	for (const error of crawl.unreadable.values()) throw new Error(require_index.cannotRead(`the folder ${folder}`, error));
	const start = node_path.default.join(folder, node_path.default.sep);
	return items.flatMap((item) => item.isFile() && name.test(item.name) ? start + item.name : []);
}
async function inputsIn(folder, takesArguments) {
	if (isPackage(folder)) {
		const data = node_path.default.join(folder, "data");
		return (await require_index.glob("**/*.in", data)).filter((file) => !NO_CASES.test(node_path.default.relative(data, file)));
	}
	const usual = usualInputs(folder);
	if (usual.length > 0) return takesArguments ? [...usual, ...usualInputs(folder, /\.args$/)] : usual;
	const inFolders = require_layouts.isInputFolder(node_path.default.basename(folder)) ? await require_index.glob("**", folder) : (await require_index.glob("[iI][nN]*/**", folder)).filter((file) => require_layouts.isInputFolder(node_path.default.relative(folder, file).split(node_path.default.sep)[0] ?? ""));
	return likeThoseAnswered(inFolders.length > 0 ? inFolders : await require_index.glob("*", folder), inFolders.length > 0);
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
	return require_layouts.LAYOUTS.some((layout) => (require_layouts.existing(layout.answerOf(file)) ?? file) !== file);
}
Object.defineProperty(exports, "findCaseInputs", {
	enumerable: true,
	get: function() {
		return findCaseInputs;
	}
});
Object.defineProperty(exports, "hasAnswer", {
	enumerable: true,
	get: function() {
		return hasAnswer;
	}
});
Object.defineProperty(exports, "isPackage", {
	enumerable: true,
	get: function() {
		return isPackage;
	}
});
Object.defineProperty(exports, "withoutCompanions", {
	enumerable: true,
	get: function() {
		return withoutCompanions;
	}
});
