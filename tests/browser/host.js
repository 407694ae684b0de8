// A plain static host for `dist/`: on loopback, under a sub-path, with no header but the content type.
// Given a line, it also compresses, as public hosts do, and is as slow as that line for pages and workers alike.

import { once } from "node:events";
import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";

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

/** @typedef {{ bytesPerSecond: number, latency: number }} Line the latency is a round trip's, in milliseconds */

/** 1.6 Mbit/s, with the delay that Lighthouse pairs with it. @type {Line} */
export const SLOW_LINE = { bytesPerSecond: 200_000, latency: 150 };
const PACKET = 4000;

/** @type {Map<string, Buffer>} */
const compressed = new Map();

/**
 * A file of `dist/` as a public host sends it. The library's pages come compressed.
 * @param {string} name
 */
export function asSent(name) {
  const read = () => readFileSync(path.join(DIST, name));
  const bytes = compressed.get(name) ?? (isCompressible(name) ? gzipSync(read()) : read());
  compressed.set(name, bytes);
  return bytes;
}

/** @param {string} name */
const isCompressible = (name) => !/\.(bin|png)$/.test(name);

export class Host {
  /** The site's address, once started. */
  url = "";
  /** The files that were asked for, by their paths in the site. @type {string[]} */
  requested = [];
  /** Gives a file's content. Tests replace it to publish something else. @type {(name: string) => Promise<Buffer>} */
  read = (name) => readFile(path.join(DIST, name));

  /** @type {Line | undefined} */
  line;
  /** When the line has sent all that it was given. */
  #freeAt = 0;

  #server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? "", this.url);
    if (!pathname.startsWith(SUB_PATH)) return void response.writeHead(404).end();
    const name = pathname.slice(SUB_PATH.length) || "index.html";
    this.requested.push(name);
    response.setHeader("Content-Type", TYPES[path.extname(name)] ?? "text/plain");
    this.read(name).then(
      (body) => (this.line ? this.#trickle(name, response, this.line) : void response.end(body)),
      () => response.writeHead(404).end(),
    );
  });

  /**
   * Responses take turns, packet by packet.
   * @param {string} name
   * @param {import("node:http").ServerResponse} response
   * @param {Line} line
   */
  async #trickle(name, response, { bytesPerSecond, latency }) {
    const body = asSent(name);
    if (isCompressible(name)) response.setHeader("Content-Encoding", "gzip");
    await sleep(latency);
    this.#freeAt = Math.max(this.#freeAt, performance.now());
    for (let start = 0; start < body.length && !response.destroyed; start += PACKET) {
      const packet = body.subarray(start, start + PACKET);
      this.#freeAt += (1000 * packet.length) / bytesPerSecond;
      await sleep(Math.max(0, this.#freeAt - performance.now()));
      response.write(packet);
    }
    response.end();
  }

  /** What a public host would have sent for all the requests so far. */
  kilobytesSent() {
    return this.requested.reduce((sum, name) => sum + asSent(name).length, 0) / 1000;
  }

  /**
   * Keeps back the files whose names match, until the function that it gives is called.
   * @param {RegExp} names
   */
  holdBack(names) {
    const { read } = this;
    /** @type {(value?: unknown) => void} */
    let release = () => undefined;
    const released = new Promise((resolve) => (release = resolve));
    this.read = (name) => (names.test(name) ? released.then(() => read(name)) : read(name));
    return release;
  }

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
