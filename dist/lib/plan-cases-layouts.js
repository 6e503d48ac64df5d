import fs from "node:fs";
import path from "node:path";
import { Nr as systemPath } from "./core.js";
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
			const folders = path.dirname(input).split(path.sep);
			const at = folders.findLastIndex(isInputFolder);
			if (at < 0) return void 0;
			folders[at] = asOutput(folders[at] ?? "");
			return [...folders, rename(path.basename(input))].join(path.sep);
		}
	};
}
function asOutput(name) {
	return name.replace(INPUT_WORD, (word) => word === "IN" ? "OUT" : word === "In" ? "Out" : "out");
}
export { isInputFolder as a, existing as i, LAYOUTS as n, stemOf as o, PACKAGE_LAYOUT as r, DEFAULT_LAYOUT as t };
