import fs from "node:fs";
import path from "node:path";
import { statOf, systemPath } from "./core.js";
// src/plan/cases/layouts.ts
const INPUT_WORD = /(?<![a-z])in(?=(?:puts?)?(?![a-z]))/gi;
const TWIN = "a twin in a sister folder";
const DEFAULT_LAYOUT = beside(".out");
const PACKAGE_LAYOUT = beside(".ans");
const LAYOUTS = [
	DEFAULT_LAYOUT,
	PACKAGE_LAYOUT,
	beside(".a"),
	beside(".expected"),
	{
		name: "FILE.expected",
		answerOf: (input) => `${input}.expected`
	},
	{
		name: "FILE.out",
		answerOf: (input) => `${input}.out`
	},
	twin(asOutput),
	twin((name) => name),
	twin((name) => `${stemOf(name)}.out`),
	twin((name) => `${stemOf(name)}.ans`)
];
function stemOf(file) {
	return file.slice(0, file.length - path.extname(file).length);
}
function existing(file) {
	if (file === void 0) return void 0;
	if (fs.existsSync(systemPath(file))) return file;
	const capitals = stemOf(file) + path.extname(file).toUpperCase();
	return fs.existsSync(systemPath(capitals)) ? capitals : void 0;
}
function isInputFolder(name) {
	return asOutput(name) !== name;
}
function beside(extension) {
	return {
		name: `NAME${extension}`,
		answerOf: (input) => stemOf(input) + extension
	};
}
function twin(rename) {
	return {
		name: TWIN,
		answerOf(input) {
			const folder = sisterOf(path.dirname(input));
			return folder && folder + path.sep + rename(path.basename(input));
		}
	};
}
function sisterOf(folder) {
	const names = folder.split(path.sep);
	const sisters = names.flatMap((name, at) => isInputFolder(name) ? {
		name,
		path: names.with(at, asOutput(name)).join(path.sep)
	} : []).reverse();
	const present = sisters.length > 1 ? sisters.filter((each) => statOf(each.path)) : sisters;
	return (present.find(({ name }) => /^in(puts?)?$/i.test(name)) ?? present[0] ?? sisters[0])?.path;
}
function asOutput(name) {
	return name.replace(INPUT_WORD, (word) => word === "IN" ? "OUT" : word === "In" ? "Out" : "out");
}
export { DEFAULT_LAYOUT, LAYOUTS, PACKAGE_LAYOUT, existing, isInputFolder, stemOf };
