const require_index = require("./index.js");
// src/match/line-tester.ts
var LineTester = class LineTester {
	#lookUp;
	#cursor;
	#compiled = new Map();
	constructor(lookUp, cursor) {
		this.#lookUp = lookUp;
		this.#cursor = cursor;
	}
	knowing(known) {
		return new LineTester((name) => known.get(name) ?? this.#lookUp(name), this.#cursor);
	}
	match(expected, obtained, known) {
		if (obtained === void 0) return void 0;
		if (typeof expected !== "object") return expected === obtained ? require_index.NO_CAPTURES : void 0;
		if (obtained === "\n") return void 0;
		this.#cursor.line = expected.line;
		return this.#matcherFor(expected, known)(obtained);
	}
	#matcherFor(line, known) {
		const { reads } = line.pattern;
		const values = reads.length > 0 ? JSON.stringify(reads.map((name) => known?.get(name))) : "";
		let compiled = this.#compiled.get(line);
		if (compiled?.values !== values) {
			const lookUp = (name) => known?.get(name) ?? this.#lookUp(name);
			compiled = {
				values,
				matcher: require_index.compilePattern(line.pattern, lookUp)
			};
			this.#compiled.set(line, compiled);
		}
		return compiled.matcher;
	}
};
// src/match/bindings.ts
var Bindings = class {
	values = new Map();
	mark;
	add(captures) {
		for (const [name, value] of Object.entries(captures)) {
			this.mark = {
				name,
				value,
				hidden: this.values.get(name),
				earlier: this.mark
			};
			this.values.set(name, value);
		}
	}
	goBackTo(mark) {
		for (; this.mark && this.mark !== mark; this.mark = this.mark.earlier) {
			const { name, hidden } = this.mark;
			if (hidden === void 0) this.values.delete(name);
			else this.values.set(name, hidden);
		}
	}
};
function valuesAt(mark) {
	const values = new Map();
	for (let each = mark; each; each = each.earlier) if (!values.has(each.name)) values.set(each.name, each.value);
	return values;
}
Object.defineProperty(exports, "Bindings", {
	enumerable: true,
	get: function() {
		return Bindings;
	}
});
Object.defineProperty(exports, "LineTester", {
	enumerable: true,
	get: function() {
		return LineTester;
	}
});
Object.defineProperty(exports, "valuesAt", {
	enumerable: true,
	get: function() {
		return valuesAt;
	}
});
