// A static file server on loopback, for `make run` and the tests.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, posix } from "node:path";

/** @type {Record<string, string>} */
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".wasm": "application/wasm", ".txt": "text/plain; charset=utf-8" };

/**
 * @typedef {object} Options
 * @property {number} [port] Any free one by default.
 * @property {string} [base] The path under which the folder appears, with both its slashes.
 * @property {string} [index] The file that stands for a folder.
 * @property {(path: string) => Record<string, string>} [headers] Headers to add to a file's, or to replace them.
 */

/**
 * @param {string} folder
 * @param {Options} [options]
 * @returns {Promise<{ port: number, close: () => void }>}
 */
export function serve(folder, { port = 0, base = "/", index = "index.html", headers = () => ({}) } = {}) {
  const server = createServer(async (request, response) => {
    try {
      const asked = posix.normalize(decodeURIComponent((request.url ?? "").split("?")[0]));
      if (!asked.startsWith(base) || asked.includes("\\")) throw new Error("outside the folder");
      const path = asked.slice(base.length) + (asked.endsWith("/") ? index : "");
      const body = await readFile(join(folder, path));
      const type = TYPES[extname(path)] ?? "application/octet-stream";
      response.writeHead(200, { "content-type": type, "cache-control": "no-cache", ...headers(path) }).end(body);
    } catch {
      response.writeHead(404, { "content-type": "text/plain" }).end("Not found\n");
    }
  });
  const close = () => server.close().closeAllConnections();
  return new Promise((resolve, reject) => {
    server.once("error", reject);
    server.listen(port, "127.0.0.1", () => resolve({ port: /** @type {import("node:net").AddressInfo} */ (server.address()).port, close }));
  });
}
