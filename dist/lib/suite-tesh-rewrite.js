import { NO_NEWLINE_TEXT, decodeBytes, encodeText, hasInvalidBytes, literalPattern } from "./core.js";
// src/suite/tesh/rewrite.ts
function styleOf({ text, form }, dialect) {
	const rawBytes = form.encoding === "utf8" && hasInvalidBytes(text);
	return {
		unescapeBackslashes: dialect.unescapeBackslashes,
		rawBytes
	};
}
function expectationFor(line, isStderr, style) {
	const stream = isStderr ? "2" : "";
	if (line === "\n") return stream + NO_NEWLINE_TEXT;
	if (line === "") return `${stream}>`;
	return survivesAsText(line, style) ? `${stream}> ${line}` : `${stream}~ ${literalPattern(line)}`;
}
function applyEdits(file, edits, indent) {
	const { text } = file;
	const separator = text.includes("\n") || !text.includes("\r") ? "\n" : "\r";
	const lines = text.split(separator);
	const endsOpen = lines.at(-1) !== "";
	if (!endsOpen) lines.pop();
	const crOf = (line = "") => separator === "\n" && line.endsWith("\r") ? "\r" : "";
	const openCr = endsOpen ? crOf(lines.at(-2)) : "";
	if (endsOpen) lines[lines.length - 1] += openCr;
	const result = [];
	for (let number = 0; number <= lines.length; number++) {
		const line = lines[Math.max(0, number - 1)] ?? "";
		if (number > 0 && !edits.removed.has(number)) result.push(line);
		const added = edits.added.get(number);
		if (added === void 0) continue;
		const margin = indent ? /^[ \t]*/.exec(line)?.[0] ?? "" : "";
		for (const each of added) result.push(margin + each + crOf(line));
	}
	const joined = result.join(separator);
	if (result.length === 0) return {
		...file,
		text: ""
	};
	return {
		...file,
		text: endsOpen ? joined.replace(/\r$/, "") : joined + separator
	};
}
function survivesAsText(line, style) {
	if (/[\0-\x08\x0a-\x1f\x7f]|\\$/.test(line)) return false;
	if (style.unescapeBackslashes && line.includes("\\\\")) return false;
	return line.isWellFormed() || style.rawBytes && decodeBytes(encodeText(line)) === line;
}
export { applyEdits, expectationFor, styleOf };
