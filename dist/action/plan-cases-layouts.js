const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_index = require("./index.js");
node_fs = require_rolldown_runtime.__toESM(node_fs, 1);
node_path = require_rolldown_runtime.__toESM(node_path, 1);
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
	return file.slice(0, file.length - node_path.default.extname(file).length);
}
function existing(file) {
	if (file === void 0) return void 0;
	if (node_fs.default.existsSync(require_index.systemPath(file))) return file;
	const capitals = stemOf(file) + node_path.default.extname(file).toUpperCase();
	return node_fs.default.existsSync(require_index.systemPath(capitals)) ? capitals : void 0;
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
			const folder = sisterOf(node_path.default.dirname(input));
			return folder && folder + node_path.default.sep + rename(node_path.default.basename(input));
		}
	};
}
function sisterOf(folder) {
	const names = folder.split(node_path.default.sep);
	const sisters = names.flatMap((name, at) => isInputFolder(name) ? {
		name,
		path: names.with(at, asOutput(name)).join(node_path.default.sep)
	} : []).reverse();
	const present = sisters.length > 1 ? sisters.filter((each) => require_index.statOf(each.path)) : sisters;
	return (present.find(({ name }) => /^in(puts?)?$/i.test(name)) ?? present[0] ?? sisters[0])?.path;
}
function asOutput(name) {
	return name.replace(INPUT_WORD, (word) => word === "IN" ? "OUT" : word === "In" ? "Out" : "out");
}
Object.defineProperty(exports, "DEFAULT_LAYOUT", {
	enumerable: true,
	get: function() {
		return DEFAULT_LAYOUT;
	}
});
Object.defineProperty(exports, "LAYOUTS", {
	enumerable: true,
	get: function() {
		return LAYOUTS;
	}
});
Object.defineProperty(exports, "PACKAGE_LAYOUT", {
	enumerable: true,
	get: function() {
		return PACKAGE_LAYOUT;
	}
});
Object.defineProperty(exports, "existing", {
	enumerable: true,
	get: function() {
		return existing;
	}
});
Object.defineProperty(exports, "isInputFolder", {
	enumerable: true,
	get: function() {
		return isInputFolder;
	}
});
Object.defineProperty(exports, "stemOf", {
	enumerable: true,
	get: function() {
		return stemOf;
	}
});
