export const id = 194;
export const ids = [194];
export const modules = {

/***/ 4194:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   matchGlob: () => (/* binding */ matchGlob)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var tinyglobby__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3382);
/* harmony import */ var _text_work_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1123);
/* harmony import */ var _crawl_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9653);
/* harmony import */ var _stat_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1614);





// tinyglobby's `**` stops at a line break, and it takes a backslash for a slash. While it works,
// lone surrogates stand for those characters of a name.
const AWKWARD = node_path__WEBPACK_IMPORTED_MODULE_0__.sep === '/' ? '\n\r\u2028\u2029\\' : '\u2028\u2029';
const FIRST_SURROGATE = 0xdc00;
async function matchGlob(patterns, cwd, crawl) {
    const portable = patterns.map((each) => (node_path__WEBPACK_IMPORTED_MODULE_0__.sep === '/' ? each : each.replaceAll('\\', '/')));
    const start = literalStart(portable, cwd);
    const requests = [];
    const readdir = (folder, _, answer) => requests.push({ folder, answer });
    const searching = (0,tinyglobby__WEBPACK_IMPORTED_MODULE_4__/* .glob */ .TI)(portable.map((pattern) => withLiteralParentheses(pattern.slice(start.length).replace(/^!(?!\()/, '\\!'))), {
        cwd: masked(node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(cwd, start)),
        absolute: true,
        dot: true,
        expandDirectories: false,
        ignore: _crawl_js__WEBPACK_IMPORTED_MODULE_2__/* .NEVER_SEARCHED */ .B.map((name) => `**/${name}/**`),
        // A file saved as 2.IN is a case too.
        caseSensitiveMatch: !portable.every((pattern) => pattern.endsWith('.in')),
        fs: { readdir: readdir },
    });
    await (0,_text_work_js__WEBPACK_IMPORTED_MODULE_1__/* .finishInTurns */ .V3)(servingRequests(requests, crawl));
    return (0,_text_work_js__WEBPACK_IMPORTED_MODULE_1__/* .mapInTurns */ .Ae)(await searching, (file) => node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(unmasked(file)));
}
/** Depth first, since the order decides by which of its paths a link is followed. */
function* servingRequests(requests, crawl) {
    for (const open = requests.splice(0); open.length > 0; yield) {
        const { folder, answer } = open.pop();
        answer(null, crawl.list(unmasked(folder)).map((item) => ({ ...item, name: masked(item.name) })));
        for (const request of requests.splice(0).reverse())
            open.push(request);
    }
}
function masked(name) {
    return name.replace(/[\n\r\u2028\u2029\\]/g, (character) => {
        const index = AWKWARD.indexOf(character);
        return index < 0 ? character : String.fromCharCode(FIRST_SURROGATE + index);
    });
}
function unmasked(name) {
    return name.replace(/[\udc00-\udc04]/gu, (mask) => AWKWARD.charAt(mask.charCodeAt(0) - FIRST_SURROGATE));
}
/** The leading folders that exist as they are written, with the last slash. */
function literalStart([first = '', ...others], cwd) {
    let start = '';
    for (const name of first.split('/').slice(0, -1)) {
        const longer = `${start}${name}/`;
        const isShared = others.every((pattern) => pattern.startsWith(longer));
        if (!isShared || !(0,_stat_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(cwd, longer))?.isDirectory())
            break;
        start = longer;
    }
    return start;
}
/** `(a|b)` and `@(a)` choose; other parentheses are part of a name. */
function withLiteralParentheses(pattern) {
    return pattern.replace(/(?<![@!+*?\\])\(([^()|]*)\)/g, '\\($1\\)');
}


/***/ })

};
