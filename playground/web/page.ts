// Loads the page's Rust module, which builds the interface.

import "@xterm/xterm/css/xterm.css";
import "../style/page.css";
import load from "generated:page";

Object.assign(self, {
  MonacoEnvironment: { getWorker: () => new Worker(new URL("editor.worker.js", import.meta.url)) },
});

export async function start(module: Promise<Response>): Promise<void> {
  await load({ module_or_path: module });
}
