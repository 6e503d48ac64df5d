const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_fs = require("node:fs");
let node_net = require("node:net");
let node_stream = require("node:stream");
let node_tty = require("node:tty");
node_fs = require_rolldown_runtime.__toESM(node_fs, 1);
node_net = require_rolldown_runtime.__toESM(node_net, 1);
node_tty = require_rolldown_runtime.__toESM(node_tty, 1);
// src/files/waiting-read.ts
function chunksOf(file, signal) {
	const stream = streamOf(node_fs.default.openSync(file, node_fs.default.constants.O_RDONLY | node_fs.default.constants.O_NONBLOCK));
	return signal ? (0, node_stream.addAbortSignal)(signal, stream) : stream;
}
function streamOf(fd) {
	if (node_tty.default.isatty(fd)) return new node_tty.default.ReadStream(fd);
	return node_fs.default.fstatSync(fd).isFIFO() ? new node_net.default.Socket({
		fd,
		writable: false
	}) : node_fs.default.createReadStream("", { fd });
}
exports.chunksOf = chunksOf;
