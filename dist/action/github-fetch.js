const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_http = require("node:http");
let node_https = require("node:https");
let node_stream_consumers = require("node:stream/consumers");
node_http = require_rolldown_runtime.__toESM(node_http, 1);
node_https = require_rolldown_runtime.__toESM(node_https, 1);
// src/github/fetch.ts
const MOST_REDIRECTS = 5;
function fetchThrough(agent) {
	return async (first, request) => {
		for (let url = new URL(first), count = 0;; count++) {
			const answer = await send(url, request, agent);
			const body = await (0, node_stream_consumers.text)(answer);
			const { statusCode: status = 0, headers } = answer;
			const next = new URL(headers.location ?? url, url);
			const keepsMethod = status === 307 || status === 308 || request.method === "GET" && status < 304;
			if (status > 300 && keepsMethod && next.origin === url.origin && count < MOST_REDIRECTS) {
				url = next;
				continue;
			}
			if (status > 299 && status < 400) throw new Error(`HTTP ${status}, a redirection`);
			const read = async () => body;
			return {
				url: url.href,
				status,
				statusText: answer.statusMessage,
				headers: new Map(Object.entries(headers).map(([name, value]) => [name, String(value)])),
				text: read,
				arrayBuffer: read
			};
		}
	};
}
function send(url, { body, ...options }, agent) {
	return new Promise((resolve, reject) => {
		options.signal?.addEventListener("abort", () => reject(new Error("aborted")));
		(url.protocol === "https:" ? node_https.default : node_http.default).request(url, {
			...options,
			agent
		}, resolve).on("error", reject).end(body);
	});
}
Object.defineProperty(exports, "fetchThrough", {
	enumerable: true,
	get: function() {
		return fetchThrough;
	}
});
