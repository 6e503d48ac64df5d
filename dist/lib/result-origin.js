import fs from "node:fs";
import path from "node:path";
import { realFolder, statOf } from "./core.js";
// src/result/origin.ts
function repositoryAround(folder) {
	const { GITHUB_WORKSPACE: given } = process.env;
	const workspace = given && realFolder(given);
	const around = [folder];
	for (let each = folder; each !== workspace && each !== path.dirname(each);) around.push(each = path.dirname(each));
	return around.at(-1) === workspace ? around.findLast(isRepository) ?? workspace : around.find(isRepository);
}
function isRepository(folder) {
	const marker = path.join(folder, ".git");
	const stats = statOf(marker);
	if (!stats?.isFile()) return stats !== void 0;
	try {
		return !/[/\\]\.git[/\\](worktrees[/\\].*)?modules[/\\]/.test(fs.readFileSync(marker, "utf8"));
	} catch {
		return true;
	}
}
export { repositoryAround };
