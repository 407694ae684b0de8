// Loads the page's Rust module, which builds the interface.

import "@xterm/xterm/css/xterm.css";
import "../style/page.css";
import load from "generated:page";
import { holdBuild } from "./offline";
import { type Boot, remember } from "./startup";

holdBuild();
Object.assign(self, {
  MonacoEnvironment: { getWorker: () => new Worker(new URL("editor.worker.js", import.meta.url)) },
});

export async function start(module: WebAssembly.Module, boot: Boot): Promise<void> {
  remember(boot);
  await load({ module_or_path: module });
}
