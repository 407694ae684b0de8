// Downloads for the compiler. They block, because it is in the middle of its work.

let onDownload: (() => void) | undefined;

export function beforeEachDownload(tell: () => void): void {
  onDownload = tell;
}

/** `what` names the file for the user. */
export function download(name: string, what: string): Uint8Array<ArrayBuffer> {
  onDownload?.();
  const request = new XMLHttpRequest();
  request.open("GET", new URL(name, import.meta.url), false);
  request.responseType = "arraybuffer";
  try {
    request.send();
  } catch {
    // The status is then 0.
  }
  if (request.status !== 200)
    throw new Error(`${what} could not be downloaded; check the connection, or reload the page`);
  return new Uint8Array(request.response as ArrayBuffer);
}
