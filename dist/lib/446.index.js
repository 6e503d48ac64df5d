export const id = 446;
export const ids = [446];
export const modules = {

/***/ 3446:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   chunksOf: () => (/* binding */ chunksOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7030);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7075);
/* harmony import */ var node_tty__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7066);
// Reads a pipe or a terminal through the event loop. A blocked thread would keep us from exiting.




function chunksOf(file, signal) {
    const descriptor = node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync(file, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_RDONLY | node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_NONBLOCK);
    const stream = streamOf(descriptor);
    return signal ? (0,node_stream__WEBPACK_IMPORTED_MODULE_2__.addAbortSignal)(signal, stream) : stream;
}
function streamOf(fd) {
    if (node_tty__WEBPACK_IMPORTED_MODULE_3__.isatty(fd))
        return new node_tty__WEBPACK_IMPORTED_MODULE_3__.ReadStream(fd);
    return node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync(fd).isFIFO()
        ? new node_net__WEBPACK_IMPORTED_MODULE_1__.Socket({ fd, writable: false })
        : node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream('', { fd });
}


/***/ })

};
