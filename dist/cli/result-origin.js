const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_index = require("./index.js");
node_fs = require_rolldown_runtime.__toESM(node_fs, 1);
node_path = require_rolldown_runtime.__toESM(node_path, 1);
// src/result/origin.ts
var origin_exports = require_rolldown_runtime.__exportAll({ withOrigin: () => withOrigin });
function withOrigin(result, root) {
	return {
		...result,
		runAttempt: runAttempt(),
		...originOf(result, root)
	};
}
function runAttempt() {
	const attempt = process.env.GITHUB_RUN_ATTEMPT ?? "";
	return /^[1-9]\d{0,8}$/.test(attempt) ? Number(attempt) : void 0;
}
function originOf({ suites }, root) {
	const folder = require_index.realFolder(root);
	const own = repositoryAround(folder);
	const suite = suites.find(({ file }) => require_index.isRealFile(file));
	const other = suite && !(own && isRepository(own)) ? repositoryAround(require_index.realFolder(node_path.default.dirname(node_path.default.resolve(folder, suite.file)))) : void 0;
	return other && other !== own && isRepository(other) ? {
		directory: require_index.displayPath(other, folder),
		top: require_index.displayPath(folder, other)
	} : { directory: require_index.displayPath(own ?? folder, folder) || void 0 };
}
function repositoryAround(folder) {
	const { GITHUB_WORKSPACE: given } = process.env;
	const workspace = given && require_index.realFolder(given);
	const around = [folder];
	for (let each = folder; each !== workspace && each !== node_path.default.dirname(each);) around.push(each = node_path.default.dirname(each));
	return around.at(-1) === workspace ? around.findLast(isRepository) ?? workspace : around.find(isRepository);
}
function fromTop(result) {
	const { directory, top } = result;
	if (!directory) return result;
	const enter = require_index.visible(require_index.quoteWords(["cd", directory.replace(/^(?=-)/, "./")]));
	const rewrite = (key, value) => {
		if (typeof value !== "string" || value === "") return value;
		if (key === "reproduce") return `${enter} && ${value}`;
		if (key !== "file" || !require_index.isRealFile(value) || /^([a-z]:)?\//i.test(value)) return value;
		return top && value.startsWith(`${top}/`) ? value.slice(top.length + 1) : node_path.default.posix.join(directory, value);
	};
	const placeless = {
		...result,
		directory: void 0,
		top: void 0
	};
	return JSON.parse(JSON.stringify(placeless, rewrite));
}
function isRepository(folder) {
	const marker = node_path.default.join(folder, ".git");
	const stats = require_index.statOf(marker);
	if (!stats?.isFile()) return stats !== void 0;
	try {
		return !/[/\\]\.git[/\\](worktrees[/\\].*)?modules[/\\]/.test(node_fs.default.readFileSync(marker, "utf8"));
	} catch {
		return true;
	}
}
Object.defineProperty(exports, "fromTop", {
	enumerable: true,
	get: function() {
		return fromTop;
	}
});
Object.defineProperty(exports, "originOf", {
	enumerable: true,
	get: function() {
		return originOf;
	}
});
Object.defineProperty(exports, "origin_exports", {
	enumerable: true,
	get: function() {
		return origin_exports;
	}
});
Object.defineProperty(exports, "repositoryAround", {
	enumerable: true,
	get: function() {
		return repositoryAround;
	}
});
Object.defineProperty(exports, "withOrigin", {
	enumerable: true,
	get: function() {
		return withOrigin;
	}
});
