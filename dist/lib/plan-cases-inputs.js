import path from "node:path";
import { Crawl, cannotRead, comparePaths, glob, looksLikeGlob, mapInTurns, statOf, withPaddedNumbers } from "./core.js";
import { LAYOUTS, existing, isInputFolder, stemOf } from "./plan-cases-layouts.js";
// src/plan/cases/inputs.ts
const COMPANION = /\.(?:ans|expected|args|err|rc)$/i;
const NO_CASES = /^(?:invalid_(?:in|out)puts?|valid_outputs?)[\\/]|\.files[\\/]/;
async function findCaseInputs(pattern, cwd, { caseFiles }) {
	const named = path.resolve(cwd, pattern);
	const inputs = (await filesNamed(pattern, named, cwd, caseFiles)).filter((file) => !/\.out$/i.test(file) && (file === named || !isLitter(file)));
	return (await mapInTurns(inputs, (file) => ({
		file,
		key: withPaddedNumbers(file)
	}))).sort((a, b) => comparePaths(a.key, b.key) || comparePaths(a.file, b.file)).map(({ file }) => file);
}
function isPackage(folder) {
	return Boolean(statOf(path.join(folder, "problem.yaml")) && statOf(path.join(folder, "data")));
}
function withoutCompanions(files) {
	if (!files.some((file) => COMPANION.test(file))) return files;
	const owners = new Set(files.filter((file) => !COMPANION.test(file)).flatMap((file) => [file, stemOf(file)]));
	const argued = new Set(files.filter((file) => file.endsWith(".args")).map(stemOf));
	const isOwned = (file) => owners.has(stemOf(file)) || argued.has(stemOf(file)) && !file.endsWith(".args");
	return files.filter((file) => !COMPANION.test(file) || !isOwned(file));
}
async function filesNamed(pattern, named, cwd, takesArguments = false) {
	const stats = statOf(named);
	if (stats) return stats.isDirectory() ? inputsIn(named, takesArguments) : [named];
	const folder = path.dirname(named);
	if (path.basename(named) === "*.in" && statOf(folder)) return usualInputs(folder);
	return looksLikeGlob(pattern) ? glob(pattern, cwd) : [];
}
function usualInputs(folder, name = /\.in$/i) {
	const crawl = new Crawl();
	const items = crawl.list(folder);
	for (const error of crawl.unreadable.values()) throw new Error(cannotRead(`the folder ${folder}`, error));
	const start = path.join(folder, path.sep);
	return items.flatMap((item) => item.isFile() && name.test(item.name) ? start + item.name : []);
}
async function inputsIn(folder, takesArguments) {
	if (isPackage(folder)) {
		const data = path.join(folder, "data");
		return (await glob("**/*.in", data)).filter((file) => !NO_CASES.test(path.relative(data, file)));
	}
	const usual = usualInputs(folder);
	if (usual.length > 0) return takesArguments ? [...usual, ...usualInputs(folder, /\.args$/)] : usual;
	const inFolders = isInputFolder(path.basename(folder)) ? await glob("**", folder) : (await glob("[iI][nN]*/**", folder)).filter((file) => isInputFolder(path.relative(folder, file).split(path.sep)[0] ?? ""));
	return likeThoseAnswered(inFolders.length > 0 ? inFolders : await glob("*", folder), inFolders.length > 0);
}
function likeThoseAnswered(files, areAllInputs) {
	const kindOf = (file) => path.extname(file) || `numbered: ${/\d/.test(path.basename(file))}`;
	const kinds = new Set(files.filter(hasAnswer).map(kindOf));
	if (kinds.size === 0 && areAllInputs) return [...files];
	return files.filter((file) => kinds.has(kindOf(file)) || areAllInputs && !/^readme\b/i.test(path.basename(file)));
}
function isLitter(file) {
	return !file.endsWith(".in") && path.basename(file).startsWith(".") && !hasAnswer(file);
}
function hasAnswer(file) {
	return LAYOUTS.some((layout) => (existing(layout.answerOf(file)) ?? file) !== file);
}
export { findCaseInputs, hasAnswer, isPackage, withoutCompanions };
