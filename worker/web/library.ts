// Reads the precompiled run-time library, which the site holds as numbered pages. A first Run needs few of them.

import { inflateSync } from "fflate";
import { download } from "./download";

const pages = new Map<number, Uint8Array>();
let prefetched = new Map<number, Uint8Array>();

/** Takes the compressed pages that are here already. */
export function openLibrary(given: Map<number, Uint8Array>): void {
  prefetched = given;
}

export function readLibrary(start: number, end: number): Uint8Array {
  const bytes = new Uint8Array(end - start);
  for (let offset = start; offset < end;) {
    const part = page(Math.floor(offset / LIBRARY_PAGE_SIZE)).subarray(offset % LIBRARY_PAGE_SIZE);
    if (part.length === 0) throw new Error("the run-time library is cut short");
    bytes.set(part.subarray(0, end - offset), offset - start);
    offset += part.length;
  }
  return bytes;
}

function page(number: number): Uint8Array {
  const bytes =
    pages.get(number) ??
    inflateSync(prefetched.get(number) ?? download(`library/${number}.bin`, "the run-time library"));
  pages.set(number, bytes);
  return bytes;
}
