const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_fs = require("node:fs");
const require_index = require("./index.js");
let node_path = require("node:path");
let node_util = require("node:util");
const require_rewrite = require("./suite-tesh-rewrite.js");
node_fs = require_rolldown_runtime.__toESM(node_fs, 1);
node_path = require_rolldown_runtime.__toESM(node_path, 1);
// src/run/update/agreement.ts
function agree(claims) {
	const refusals = new Map();
	for (const { by, change } of claims) if (change && by.doubt) refusals.set(by, by.doubt);
	const trusted = claims.filter(({ by }) => !by.doubt);
	const changeOf = ({ by, change }) => refusals.has(by) ? void 0 : change;
	const files = byFile(trusted).filter((each) => each.some(changeOf));
	const parts = files.flatMap(byPart);
	for (let count = -1; count < refusals.size;) {
		count = refusals.size;
		for (const part of parts) {
			const first = part.find(changeOf);
			const other = first && part.find((each) => !isSame(changeOf(each), first.change));
			if (!first || !other) continue;
			const reason = disagreement(first, other);
			for (const { by } of part.filter(changeOf)) refusals.set(by, reason);
		}
	}
	return {
		files: files.flatMap((each) => revisedFile(each.filter(changeOf))),
		refusals
	};
}
function byFile(claims) {
	const identities = new Map();
	for (const { path: file } of claims) if (!identities.has(file)) identities.set(file, identityOf(file));
	return [...require_index.groupBy(claims, (claim) => identities.get(claim.path) ?? "").values()];
}
function identityOf(file) {
	try {
		const { dev, ino } = node_fs.default.statSync(require_index.systemPath(file), { bigint: true });
		if (ino > 0) return `${dev}:${ino}`;
	} catch {}
	return node_path.default.join(require_index.realFolder(node_path.default.dirname(file)), node_path.default.basename(file));
}
function byPart(claims) {
	if (claims.some(({ part }) => part === 0)) return [claims];
	return [...require_index.groupBy(claims, ({ part }) => String(part)).values()];
}
function isSame(a, b) {
	if (a?.kind === "content" && b?.kind === "content") return a.content.equals(b.content);
	return a?.kind === "lines" && b?.kind === "lines" && (0, node_util.isDeepStrictEqual)(a.edits, b.edits);
}
function disagreement(first, other) {
	const what = first.part === 0 ? first.change?.of.file : "the expected lines";
	return first.by.name === other.by.name ? `${first.by.name} ran more than once, and its outputs disagree on ${what}` : `${first.by.name} and ${other.by.name} disagree on ${what}`;
}
function revisedFile(claims) {
	const first = claims[0]?.change;
	if (!first) return [];
	const by = claims.map((claim) => claim.by);
	if (first.kind === "content") return [{
		...first.of,
		content: first.content,
		by
	}];
	const removed = new Set();
	const added = new Map();
	const changes = new Map(claims.map(({ part, change }) => [part, change]));
	for (const [, change] of [...changes].sort(([a], [b]) => a - b)) {
		if (change?.kind !== "lines") continue;
		for (const line of change.edits.removed) removed.add(line);
		for (const [after, lines] of change.edits.added) added.set(after, (added.get(after) ?? []).concat(lines));
	}
	const edited = require_rewrite.applyEdits(require_index.decodeFile(first.of.bytes ?? Buffer.alloc(0)), {
		removed,
		added
	}, true);
	return [{
		...first.of,
		content: require_index.encodeFile(edited),
		by
	}];
}
// src/run/update/settlement.ts
var Settlement = class {
	#entries;
	#run;
	#emit;
	#held = [];
	#toldCount = 0;
	#seenClaims = 0;
	constructor(entries, run, emit) {
		this.#entries = entries;
		this.#run = run;
		this.#emit = emit;
	}
	take = (event) => {
		if (event.type !== "progressed" && (this.#held.length > 0 || this.#isOpen(event))) return void this.#held.push(event);
		if (event.type === "suiteFinished") this.#toldCount++;
		this.#emit(event);
	};
	settle() {
		const { claims, options } = this.#run;
		if (!claims.some(({ change }) => change)) return this.#held.forEach(this.#emit);
		const { files, refusals } = agree(claims);
		if (options.update === "propose") return files.forEach((file) => this.#emit(eventOf(file, false)));
		const withdrawals = Array.from(refusals, ([by, reason]) => {
			return {
				by,
				kind: "notUpdated",
				headline: `output differs, and is not updated: ${reason}`
			};
		});
		const written = files.filter((file) => {
			try {
				write(file);
				return true;
			} catch (error) {
				const headline = `cannot update ${file.file}: ${require_index.reasonOf(error)}`;
				for (const by of file.by) withdrawals.push({
					by,
					kind: "system",
					headline
				});
				return false;
			}
		});
		this.#release(written, withdrawals);
	}
	#isOpen(event) {
		const { claims, options } = this.#run;
		if (options.update !== "write") return false;
		if (event.type === "testFinished") return "updated" in event.test.verdict;
		if (event.type !== "suiteFinished") return false;
		const fresh = claims.slice(this.#seenClaims);
		this.#seenClaims = claims.length;
		return fresh.some(({ change }) => change);
	}
	#release(written, withdrawals) {
		const filesOf = require_index.groupBy(written, ({ by }) => by[0]?.entry ?? "");
		const withdrawalsOf = require_index.groupBy(withdrawals, ({ by }) => by.entry);
		const byVerdict = new Map(withdrawals.map((each) => [each.by.verdict, each]));
		const corrected = (test) => {
			const withdrawal = byVerdict.get(test.verdict);
			if (!withdrawal) return test;
			const failure = require_index.outrightFailure(test.place, this.#shown(withdrawal));
			return {
				...test,
				verdict: {
					kind: "failed",
					failure,
					earlier: []
				}
			};
		};
		for (const event of this.#held) {
			if (event.type !== "suiteFinished") {
				this.#emit(event.type === "testFinished" ? {
					...event,
					test: corrected(event.test)
				} : event);
				continue;
			}
			const { file, tests } = event.suite;
			const entry = this.#entries[this.#toldCount++]?.name ?? "";
			const verdicts = new Set(tests.map(({ verdict }) => verdict));
			const others = (withdrawalsOf.get(entry) ?? []).filter(({ by }) => !verdicts.has(by.verdict)).map((each) => {
				const name = this.#run.secrets.present(`(update of ${each.by.name})`);
				return require_index.failedOutright(name, require_index.lineOf(file), this.#shown(each));
			});
			for (const test of others) this.#emit({
				type: "testFinished",
				file,
				test
			});
			for (const each of filesOf.get(entry) ?? []) this.#emit(eventOf(each, true));
			this.#emit({
				...event,
				suite: {
					...event.suite,
					tests: [...tests.map(corrected), ...others]
				}
			});
		}
	}
	#shown({ kind, headline }) {
		return {
			kind,
			headline: this.#run.secrets.present(headline)
		};
	}
};
function write({ path, bytes, content }) {
	if (!(bytes ? node_fs.default.readFileSync(require_index.systemPath(path)).equals(bytes) : !require_index.statOf(path))) throw new Error("it was changed while the suite ran");
	require_index.writeAtomically(path, content);
}
function eventOf({ file, path, bytes, content }, written) {
	return {
		type: "fileRevised",
		file,
		path,
		original: bytes,
		content,
		written
	};
}
exports.Settlement = Settlement;
