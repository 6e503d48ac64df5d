// node_modules/diff/libesm/diff/base.js
var Diff = class {
	diff(oldStr, newStr, options = {}) {
		let callback;
		if (typeof options === "function") {
			callback = options;
			options = {};
		} else if ("callback" in options) callback = options.callback;
		const oldString = this.castInput(oldStr, options);
		const newString = this.castInput(newStr, options);
		const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
		const newTokens = this.removeEmpty(this.tokenize(newString, options));
		return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
	}
	diffWithOptionsObj(oldTokens, newTokens, options, callback) {
		var _a;
		const done = (value) => {
			value = this.postProcess(value, options);
			if (callback) {
				setTimeout(function() {
					callback(value);
				}, 0);
				return;
			} else return value;
		};
		const newLen = newTokens.length, oldLen = oldTokens.length;
		let editLength = 1;
		let maxEditLength = newLen + oldLen;
		if (options.maxEditLength != null) maxEditLength = Math.min(maxEditLength, options.maxEditLength);
		const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : 1e400;
		const abortAfterTimestamp = Date.now() + maxExecutionTime;
		const bestPath = [{
			oldPos: -1,
			lastComponent: void 0
		}];
		let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
		if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
		let minDiagonalToConsider = -1e400, maxDiagonalToConsider = 1e400;
		const execEditLength = () => {
			for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
				let basePath;
				const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
				if (removePath) bestPath[diagonalPath - 1] = void 0;
				let canAdd = false;
				if (addPath) {
					const addPathNewPos = addPath.oldPos - diagonalPath;
					canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
				}
				const canRemove = removePath && removePath.oldPos + 1 < oldLen;
				if (!canAdd && !canRemove) {
					bestPath[diagonalPath] = void 0;
					continue;
				}
				if (!canRemove || canAdd && removePath.oldPos < addPath.oldPos) basePath = this.addToPath(addPath, true, false, 0, options);
				else basePath = this.addToPath(removePath, false, true, 1, options);
				newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
				if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
				else {
					bestPath[diagonalPath] = basePath;
					if (basePath.oldPos + 1 >= oldLen) maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
					if (newPos + 1 >= newLen) minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
				}
			}
			editLength++;
		};
		if (callback) (function exec() {
			setTimeout(function() {
				if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) return callback(void 0);
				if (!execEditLength()) exec();
			}, 0);
		})();
		else while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
			const ret = execEditLength();
			if (ret) return ret;
		}
	}
	addToPath(path, added, removed, oldPosInc, options) {
		const last = path.lastComponent;
		if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) return {
			oldPos: path.oldPos + oldPosInc,
			lastComponent: {
				count: last.count + 1,
				added,
				removed,
				previousComponent: last.previousComponent
			}
		};
		else return {
			oldPos: path.oldPos + oldPosInc,
			lastComponent: {
				count: 1,
				added,
				removed,
				previousComponent: last
			}
		};
	}
	extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
		const newLen = newTokens.length, oldLen = oldTokens.length;
		let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
		while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
			newPos++;
			oldPos++;
			commonCount++;
			if (options.oneChangePerToken) basePath.lastComponent = {
				count: 1,
				previousComponent: basePath.lastComponent,
				added: false,
				removed: false
			};
		}
		if (commonCount && !options.oneChangePerToken) basePath.lastComponent = {
			count: commonCount,
			previousComponent: basePath.lastComponent,
			added: false,
			removed: false
		};
		basePath.oldPos = oldPos;
		return newPos;
	}
	equals(left, right, options) {
		if (options.comparator) return options.comparator(left, right);
		else return left === right || !!options.ignoreCase && left.toLowerCase() === right.toLowerCase();
	}
	removeEmpty(array) {
		const ret = [];
		for (let i = 0; i < array.length; i++) if (array[i]) ret.push(array[i]);
		return ret;
	}
	castInput(value, options) {
		return value;
	}
	tokenize(value, options) {
		return Array.from(value);
	}
	join(chars) {
		return chars.join("");
	}
	postProcess(changeObjects, options) {
		return changeObjects;
	}
	get useLongestToken() {
		return false;
	}
	buildValues(lastComponent, newTokens, oldTokens) {
		const components = [];
		let nextComponent;
		while (lastComponent) {
			components.push(lastComponent);
			nextComponent = lastComponent.previousComponent;
			delete lastComponent.previousComponent;
			lastComponent = nextComponent;
		}
		components.reverse();
		const componentLen = components.length;
		let componentPos = 0, newPos = 0, oldPos = 0;
		for (; componentPos < componentLen; componentPos++) {
			const component = components[componentPos];
			if (!component.removed) {
				if (!component.added && this.useLongestToken) {
					let value = newTokens.slice(newPos, newPos + component.count);
					value = value.map(function(value, i) {
						const oldValue = oldTokens[oldPos + i];
						return oldValue.length > value.length ? oldValue : value;
					});
					component.value = this.join(value);
				} else component.value = this.join(newTokens.slice(newPos, newPos + component.count));
				newPos += component.count;
				if (!component.added) oldPos += component.count;
			} else {
				component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
				oldPos += component.count;
			}
		}
		return components;
	}
};
// node_modules/diff/libesm/diff/array.js
var ArrayDiff = class extends Diff {
	tokenize(value) {
		return value.slice();
	}
	join(value) {
		return value;
	}
	removeEmpty(value) {
		return value;
	}
};
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
	return arrayDiff.diff(oldArr, newArr, options);
}
// src/match/align.ts
const WINDOW_LINES = 400;
const SMALL_WINDOW_LINES = 32;
const MAX_FAR_SEARCHES = 8;
function* gapsWithin(mismatch, span, isHasty = false) {
	const { obtained, matches } = mismatch;
	const { lines } = mismatch.expected;
	let { expectedStart, expectedEnd, obtainedStart, obtainedEnd } = span;
	const bothRemain = () => expectedStart < expectedEnd && obtainedStart < obtainedEnd;
	const skipCommonStart = () => {
		while (bothRemain() && matches(lines[expectedStart], obtained[obtainedStart])) {
			expectedStart++;
			obtainedStart++;
		}
	};
	skipCommonStart();
	while (bothRemain() && matches(lines[expectedEnd - 1], obtained[obtainedEnd - 1])) {
		expectedEnd--;
		obtainedEnd--;
	}
	for (let farSearches = 0; bothRemain(); skipCommonStart()) {
		const rest = {
			expectedStart,
			expectedEnd,
			obtainedStart,
			obtainedEnd
		};
		const window = windowOf(rest, WINDOW_LINES);
		let gaps = isHasty ? closedGaps(mismatch, rest, SMALL_WINDOW_LINES) : [];
		if (gaps.length === 0) gaps = closedGaps(mismatch, rest, WINDOW_LINES);
		if (gaps.length === 0) gaps = [farSearches++ < MAX_FAR_SEARCHES && gapToFarLine(mismatch, rest) || window];
		for (const gap of gaps) {
			yield gap;
			({expectedEnd: expectedStart, obtainedEnd: obtainedStart} = gap);
		}
	}
	if (expectedStart < expectedEnd || obtainedStart < obtainedEnd) yield {
		expectedStart,
		expectedEnd,
		obtainedStart,
		obtainedEnd
	};
}
function windowOf(rest, size) {
	return {
		...rest,
		expectedEnd: Math.min(rest.expectedEnd, rest.expectedStart + size),
		obtainedEnd: Math.min(rest.obtainedEnd, rest.obtainedStart + size)
	};
}
function closedGaps({ expected, obtained, matches }, rest, size) {
	const window = windowOf(rest, size);
	const left = expected.lines.slice(window.expectedStart, window.expectedEnd);
	const right = obtained.slice(window.obtainedStart, window.obtainedEnd);
	const present = new Set(right);
	if (left.every((line) => typeof line === "string" && !present.has(line))) return [];
	const changes = diffArrays(left, right, {
		comparator: (a, b) => matches(a, b),
		maxEditLength: size
	});
	const gaps = [];
	let gap = {
		...window,
		expectedEnd: window.expectedStart,
		obtainedEnd: window.obtainedStart
	};
	for (const { added, removed, count } of changes ?? []) if (added) gap.obtainedEnd += count;
	else if (removed) gap.expectedEnd += count;
	else {
		gaps.push(gap);
		const [expectedStart, obtainedStart] = [gap.expectedEnd + count, gap.obtainedEnd + count];
		gap = {
			expectedStart,
			expectedEnd: expectedStart,
			obtainedStart,
			obtainedEnd: obtainedStart
		};
	}
	return gaps;
}
function gapToFarLine({ expected: { lines }, obtained }, rest) {
	const { expectedStart, obtainedStart } = rest;
	const inObtained = obtained.indexOf(lines[expectedStart], obtainedStart);
	if (inObtained > obtainedStart && inObtained < rest.obtainedEnd) return {
		...rest,
		expectedEnd: expectedStart,
		obtainedEnd: inObtained
	};
	const inExpected = lines.indexOf(obtained[obtainedStart] ?? "", expectedStart);
	if (inExpected > expectedStart && inExpected < rest.expectedEnd) return {
		...rest,
		expectedEnd: inExpected,
		obtainedEnd: obtainedStart
	};
}
Object.defineProperty(exports, "gapsWithin", {
	enumerable: true,
	get: function() {
		return gapsWithin;
	}
});
