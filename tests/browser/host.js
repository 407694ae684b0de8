// A plain static host for `dist/`: on loopback, under a sub-path, with no header but the content type.

import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import path from "node:path";

export const ROOT = path.resolve(import.meta.dirname, "../..");
export const DIST = path.join(ROOT, "dist");
const SUB_PATH = "/courses/pascal/";

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".html": "text/html",
  ".js": "text/javascript",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

export class Host {
  /** The site's address, once started. */
  url = "";
  /** The files that were asked for, by their paths in the site. @type {string[]} */
  requested = [];
  /** Gives a file's content. Tests replace it to publish something else. @type {(name: string) => Promise<Buffer>} */
  read = (name) => readFile(path.join(DIST, name));

  #server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? "", this.url);
    if (!pathname.startsWith(SUB_PATH)) return void response.writeHead(404).end();
    const name = pathname.slice(SUB_PATH.length) || "index.html";
    this.requested.push(name);
    this.read(name).then(
      (body) => response.writeHead(200, { "Content-Type": TYPES[path.extname(name)] ?? "text/plain" }).end(body),
      () => response.writeHead(404).end(),
    );
  });

  static async start() {
    const host = new Host();
    await once(host.#server.listen(0, "127.0.0.1"), "listening");
    const { port } = /** @type {import("node:net").AddressInfo} */ (host.#server.address());
    host.url = `http://127.0.0.1:${port}${SUB_PATH}`;
    return host;
  }

  async stop() {
    const closed = once(this.#server.close(), "close");
    this.#server.closeAllConnections();
    await closed;
  }
}
