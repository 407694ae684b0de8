// Share links, made and read from docs/share-links.md alone, so that the tests also hold the page to that document.

import { deflateSync, inflateSync } from "node:zlib";

/**
 * @typedef {{ name: string, text?: string, base64?: string }} StoredFile
 * @typedef {{ files: StoredFile[], main: string, stdin?: string, args?: string, options?: object,
 *   breakpoints?: Record<string, number[]>, exercise?: object, draft?: object }} Workspace
 */

/** @param {string} source */
export function codeLink(source) {
  return `#code=${encodeURIComponent(source)}`;
}

/**
 * @param {Record<string, string>} texts the files, the main one first
 * @param {Partial<Workspace>} [rest]
 */
export function workspaceLink(texts, rest = {}) {
  const files = Object.entries(texts).map(([name, text]) => ({ name, text }));
  return `#v1=${deflateSync(JSON.stringify({ files, main: files[0]?.name, ...rest })).toString("base64url")}`;
}

/** @param {string} link */
export function readLink(link) {
  const json = inflateSync(Buffer.from(link.split("#v1=")[1] ?? "", "base64url")).toString();
  /** @type {unknown} */
  const workspace = JSON.parse(json);
  return /** @type {Workspace} */ (workspace);
}
