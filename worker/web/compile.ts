// Entry point of the compiling worker: loads the Rust module and passes it each request.
//
// Every request gets one reply: `{ Answer: ... }`, `{ Refusal: text }`, or `{ Crash: text }`, after which the module's
// state cannot be trusted and the page starts another worker.

import load, { answer } from "generated:worker";
import type { FromCompiler, ToCompiler } from "./compiler-parts";
import { beforeEachDownload } from "./download";
import { openLibrary } from "./library";

const NOT_DOWNLOADED = "The compiler could not be downloaded. Check the connection and try again, or reload the page.";

let page: MessagePort;
let isLoaded = false;
let isDownloading = false;

const tell = (message: FromCompiler) => page.postMessage(message);

function setDownloading(now: boolean): void {
  if (now !== isDownloading) tell({ isDownloading: (isDownloading = now) });
}

async function loadParts(): Promise<boolean> {
  tell("parts");
  const { data: parts } = await new Promise<MessageEvent<ToCompiler>>((resolve) => (page.onmessage = resolve));
  if (!parts) return false;
  openLibrary(parts.pages);
  beforeEachDownload(() => setDownloading(true));
  await load({ module_or_path: parts.module });
  return true;
}

self.onmessage = async ({ data }: MessageEvent<unknown>) => {
  if (data instanceof MessagePort) return void (page = data);
  try {
    isLoaded ||= await loadParts();
    self.postMessage(isLoaded ? answer(data) : { Refusal: NOT_DOWNLOADED });
  } catch (error) {
    self.postMessage({ Crash: error instanceof Error ? error.message : String(error) });
  }
  setDownloading(false);
};
