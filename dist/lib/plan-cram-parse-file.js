import { cannotRead, compileBytesRegex, decodeFile, escapeRegex, finishInTurns, isFault, lookUp, mapping, readBounded, splitWords, statOf, withUnixLineEnds } from "./core.js";
import { asBytes, asShown, unescape } from "./suite-cram-escapes.js";
import { kindOf } from "./suite-cram-recognise.js";
import path from "node:path";
// src/suite/cram/blocks.ts
const CODE = /^\[([1-9]\d{0,2})\]$/;
const HIGHEST_CODE = 255;
const READS_STATUS = /\$\{?\?/;
function toBlocks(drafts) {
	const isStatusRead = drafts.some(({ lines }) => lines.some((line) => READS_STATUS.test(line)));
	let previousCodes = [];
	return mapping(drafts, ({ line, commandEnd, lines, expected }) => {
		const text = lines.join("\n");
		const { stdout, codes } = withoutCode(expected);
		const keepsStatus = isStatusRead && !lines.every(isComment) && !expectsReset(text, stdout, previousCodes);
		previousCodes = codes;
		return {
			kind: "block",
			line,
			firstLine: line,
			lastLine: Math.max(commandEnd, expected.at(-1)?.lastLine ?? 0),
			text,
			background: false,
			stdout,
			stderr: [],
			settings: {
				exact: true,
				shell: true,
				name: lines.length > 1 ? `${lines[0]} \u2026` : text.trim() === "" ? "(empty)" : void 0,
				ending: codes.length > 0 ? {
					kind: "return",
					codes
				} : void 0
			},
			transcript: expected,
			commandEnd,
			keepsStatus
		};
	});
}
function withoutCode(expected) {
	const last = expected.at(-1);
	const codes = last ? codesOf(last) : [];
	if (last === void 0 || codes.length === 0) return {
		stdout: expected,
		codes
	};
	const stdout = expected.slice(0, -1);
	if (last.kind === "text" && last.lastLine > last.line) {
		const text = last.text.slice(0, last.text.lastIndexOf("\n"));
		stdout.push({
			...last,
			text,
			lastLine: last.lastLine - 1
		});
	}
	return {
		stdout,
		codes
	};
}
function codesOf(last) {
	if (last.kind === "text") {
		const code = Number(CODE.exec(last.text.slice(last.text.lastIndexOf("\n") + 1))?.[1]);
		return code <= HIGHEST_CODE ? [code] : [];
	}
	if (last.kind !== "pattern" || !/^[(^]*\\?\[.{0,40}$/.test(last.pattern.source)) return [];
	return Array.from({ length: HIGHEST_CODE }, (_, index) => index + 1).filter((code) => last.pattern.test?.(`[${code}]`));
}
function isComment(line) {
	return /^\s*(#|$)/.test(line);
}
function expectsReset(command, stdout, previousCodes) {
	if (previousCodes.length === 0 || !READS_STATUS.test(command)) return false;
	const numbers = stdout.flatMap((each) => each.kind === "text" && each.text.match(/\d+/g) || []);
	return numbers.includes("0") && !previousCodes.some((code) => numbers.includes(String(code)));
}
// src/suite/cram/marked-line.ts
const MARKS = {
	re: (body) => compileBytesRegex(body.replace(/^[*+](?![*+?])/, " *").replace(/^\?/, "")),
	glob: globMatcher,
	esc(body) {
		const wanted = unescape(body);
		return { test: (bytes) => bytes === wanted };
	}
};
const MARK = / \((re|glob|esc)\)$/;
function isMarked(line) {
	return line.endsWith(")") && MARK.test(line);
}
function patternOf(line) {
	const literal = asBytes(line);
	let matcher;
	const test = (obtained) => {
		const bytes = asBytes(obtained);
		const shown = asShown(bytes);
		if (bytes === literal || shown === literal) return true;
		matcher ??= matcherOf(literal);
		return !isFault(matcher) && (matcher.test(bytes) || shown !== bytes && matcher.test(shown));
	};
	return {
		source: line,
		parts: [{
			kind: "regex",
			text: ".*"
		}],
		sets: [],
		reads: [],
		test
	};
}
function matcherOf(bytes) {
	const [suffix = "", mark = ""] = MARK.exec(bytes) ?? [];
	return MARKS[mark]?.(bytes.slice(0, -suffix.length)) ?? {
		problem: "it is no pattern",
		offset: 0
	};
}
function globMatcher(glob) {
	const sources = [""];
	for (const [token] of glob.matchAll(/\\[*?\\]|[^]/g)) if (token === "*") sources.push("");
	else sources[sources.length - 1] += token === "?" ? "[^]" : escapeRegex(token.slice(-1));
	const pieces = sources.map((source, index) => new RegExp(index === sources.length - 1 ? `${source}$` : source, index === 0 ? "y" : "g"));
	return { test(bytes) {
		let at = 0;
		return pieces.every((piece) => {
			piece.lastIndex = at;
			const isFound = piece.test(bytes);
			at = piece.lastIndex;
			return isFound;
		});
	} };
}
// src/suite/cram/parse.ts
const MOST_ERRORS = 20;
const STEP_LINES = 256;
const STEP_CHARACTERS = 65536;
function* parsingCram(written, settings) {
	const text = withoutFileLineEnds(written, settings.indent);
	const margin = " ".repeat(settings.indent);
	const drafts = [];
	const errors = [];
	let plain;
	const expect = (expectation) => drafts.at(-1)?.expected.push(expectation);
	const endPlain = () => {
		if (plain === void 0) return;
		const { start, end, line, lastLine } = plain;
		const lines = text.slice(start, end).replaceAll(`\n${margin}`, "\n");
		expect({
			kind: "text",
			text: lines,
			line,
			lastLine
		});
		plain = void 0;
	};
	for (let at = 0, end = 0, line = 1; at < text.length; at = end + 1, line++) {
		if (line % STEP_LINES === 0) yield;
		if (plain && at - plain.start > STEP_CHARACTERS) endPlain();
		end = text.indexOf("\n", at);
		if (end < 0) end = text.length;
		if (!text.startsWith(margin, at)) {
			endPlain();
			continue;
		}
		const start = at + margin.length;
		const content = text.slice(start, end);
		const isCommand = content.startsWith("$ ");
		const draft = drafts.at(-1);
		const fail = (message, offset = 0) => errors.push({
			line,
			column: margin.length + offset + 1,
			message,
			source: margin + content
		});
		if (!isCommand && draft === void 0) {
			if (errors.length === 0) fail(strayMessage(text, settings.indent));
		} else if (isCommand || content.startsWith("> ")) {
			endPlain();
			if (content.includes("\0")) fail("a command cannot hold a NUL", content.indexOf("\0"));
			if (isCommand) drafts.push({
				line,
				commandEnd: line,
				lines: [],
				expected: []
			});
			const continued = drafts.at(-1);
			continued.lines.push(content.slice(2));
			continued.commandEnd = line;
		} else if (isMarked(content)) {
			endPlain();
			expect({
				kind: "pattern",
				pattern: patternOf(content),
				line,
				lastLine: line
			});
		} else {
			plain ??= {
				start,
				end,
				line,
				lastLine: line
			};
			plain.end = end;
			plain.lastLine = line;
		}
	}
	endPlain();
	const otherIndent = drafts.length === 0 ? commandWithOtherIndent(text, settings.indent) : [];
	if (errors.length > 0 && drafts.length + otherIndent.length > 0) return {
		kind: "invalid",
		errors: errors.slice(0, MOST_ERRORS)
	};
	const blocks = yield* toBlocks(drafts);
	return {
		kind: "parsed",
		suite: {
			steps: blocks,
			warnings: otherIndent,
			session: {
				...settings,
				blocks
			}
		}
	};
}
function withoutFileLineEnds(text, indent) {
	if (!text.includes("\r")) return text;
	const notExpected = new RegExp(`(?:^|\\n)(?:(?! {${indent}})| {${indent}}[$>] )[^\\n]*\\r\\n`);
	return !text.includes("\n") || notExpected.test(text) ? withUnixLineEnds(text) : text;
}
function strayMessage(text, indent) {
	const width = /^( +)\$ /m.exec(text)?.[1]?.length ?? indent;
	return width === indent ? "this line is indented like expected output, but no command comes before it" : `no command comes before this line; ${indentAdvice(width, indent)}`;
}
function commandWithOtherIndent(text, indent) {
	const match = /^( +)\$ .*/m.exec(text);
	if (!match) return [];
	const [source, spaces = ""] = match;
	const line = text.slice(0, match.index).split("\n").length;
	const message = `this is read as prose; ${indentAdvice(spaces.length, indent)}`;
	return [{
		line,
		column: spaces.length + 1,
		message,
		source
	}];
}
function indentAdvice(width, indent) {
	return `commands are indented by ${indent} spaces unless you give --indent ${width}`;
}
// src/plan/cram/cramrc.ts
const MAX_BYTES = 1048576;
const KEYS = new Map([
	["shell", [(shell) => shell !== "" && { shell }, "a program"]],
	["shell-opts", [(shellOpts) => !isFault(splitWords(shellOpts)) && { shellOpts }, "words with closed quotes"]],
	["indent", [(value) => /^[1-9]\d?$/.test(value) && { indent: Number(value) }, "from 1 to 99"]],
	["preserve-env", [(value) => /^(?:1|yes|true|on|0|no|false|off)$/i.test(value) && { preserveEnv: /^(?:1|yes|true|on)$/i.test(value) }, "true or false"]]
]);
function sessionSettingsOf({ cwd, env, options }) {
	const stored = readCramrc(path.resolve(cwd, lookUp(env, "CRAMRC") || ".cramrc"));
	if (Array.isArray(stored)) return stored;
	const given = options.cram ?? {};
	const shell = given.shell ?? stored.shell ?? (process.platform === "win32" ? "sh" : "/bin/sh");
	const words = splitWords(given.shellOpts ?? stored.shellOpts ?? "");
	return {
		shell: shell.includes("/") ? path.resolve(cwd, shell) : shell,
		shellArguments: isFault(words) ? [] : words,
		indent: given.indent ?? stored.indent ?? 2,
		preservesEnvironment: given.preserveEnv ?? stored.preserveEnv ?? false
	};
}
function readCramrc(file) {
	if (!statOf(file)?.isFile()) return {};
	let text;
	try {
		text = withUnixLineEnds(decodeFile(readBounded(file, MAX_BYTES)).text);
	} catch (error) {
		return [{
			path: file,
			line: 1,
			column: 1,
			message: cannotRead("it", error),
			source: ""
		}];
	}
	const options = {};
	const problems = [];
	let section;
	for (const [index, source] of text.split("\n").entries()) {
		const fail = (message) => problems.push({
			path: file,
			line: index + 1,
			column: 1,
			message,
			source
		});
		const line = source.trim();
		if (/^(?:[#;]|$)/.test(line)) continue;
		const heading = /^\[(.+)\]/.exec(line)?.[1];
		section = heading ?? section;
		if (section === void 0) fail("a setting must follow the line \"[cram]\"");
		if (heading !== void 0 || section !== "cram" && section !== "DEFAULT") continue;
		const [, key = "", value = ""] = /^([^=:]*)[=:](.*)/.exec(line) ?? [];
		const [read, wanted] = KEYS.get(key.trim().toLowerCase().replace("_", "-")) ?? [];
		const found = read?.(value.trim());
		if (found === false) fail(`${key.trim()} must be ${wanted}`);
		else Object.assign(options, found);
	}
	return problems.length > 0 ? problems : options;
}
// src/plan/cram/parse-file.ts
const known = new WeakMap();
async function parseCramFile(content, settings) {
	const text = typeof content === "string" ? content : decodeFile(content).text;
	const kind = kindOf(text);
	if (kind !== "cram" && kind !== "prose") return void 0;
	const session = known.get(settings) ?? sessionSettingsOf(settings);
	known.set(settings, session);
	return Array.isArray(session) ? {
		kind: "invalid",
		errors: session
	} : finishInTurns(parsingCram(text, session));
}
export { parseCramFile };
