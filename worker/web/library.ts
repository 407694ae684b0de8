// Reads the precompiled run-time library, which the site holds as numbered pages. A first Run needs few of them.

import { inflateSync } from "fflate";

const pages = new Map<number, Uint8Array>();
let prefetched = new Map<number, Uint8Array>();
let onDownload: (() => void) | undefined;

/** Takes the compressed pages that are here already, and whom to tell before another is downloaded. */
export function openLibrary(given: Map<number, Uint8Array>, tell: () => void): void {
  [prefetched, onDownload] = [given, tell];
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
  const bytes = pages.get(number) ?? inflateSync(prefetched.get(number) ?? download(number));
  pages.set(number, bytes);
  return bytes;
}

/** Blocks, because the compiler is in the middle of its work. */
function download(number: number): Uint8Array {
  onDownload?.();
  const request = new XMLHttpRequest();
  request.open("GET", new URL(`library/${number}.bin`, import.meta.url), false);
  request.responseType = "arraybuffer";
  try {
    request.send();
  } catch {
    // The status is then 0.
  }
  if (request.status !== 200)
    throw new Error("the run-time library could not be downloaded; check the connection, or reload the page");
  return new Uint8Array(request.response as ArrayBuffer);
}
