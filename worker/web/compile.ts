// Entry point of the compiling worker: loads the Rust module and passes it each request.
//
// Every request gets one reply: `{ Answer: ... }`, `{ Refusal: text }`, or `{ Crash: text }`, after which the module's
// state cannot be trusted and the page starts another worker.

import load, { answer } from "generated:worker";

const loaded = load({ module_or_path: new URL("compiler.wasm", import.meta.url) });

self.onmessage = async (event: MessageEvent<unknown>) => {
  try {
    await loaded;
    self.postMessage(answer(event.data));
  } catch (error) {
    self.postMessage({ Crash: error instanceof Error ? error.message : String(error) });
  }
};
