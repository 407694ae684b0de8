// Everything that the Rust side of the page imports; see `src/bridge.rs`.

export { capture, stopCapture } from "./checker";
export { editorDefinition } from "./language";
export { decodeFile, encodeFile } from "./encoding";
export { tokenize } from "./highlight";
export { loadMonaco } from "./monaco";
export { applyUpdate, keepOffline } from "./offline";
export { canSuspend, Runner } from "./runner";
export { SavedWork } from "./saving/saved-work";
export { resumeEditing, runHasEnded, startCompiler, takeOver } from "./startup";
export { fetchTour } from "./tour";
export { download, downloadZip, readUpload } from "./transfer";

export async function copyText(text: string): Promise<void> {
  await navigator.clipboard.writeText(text);
}

/** Scrolls no further than it takes to show an element. */
export function reveal(selector: string): void {
  document.querySelector(selector)?.scrollIntoView({ block: "nearest", inline: "nearest" });
}

/** Gives the focus to an element if what had it is gone. */
export function rescueFocus(selector: string): void {
  if (document.activeElement === document.body) document.querySelector<HTMLElement>(selector)?.focus();
}

/** Whether the browser has the WebAssembly exception handling that compiled programs use. */
export function hasWasmExceptions(): boolean {
  const header = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
  const oneFunction = [1, 4, 1, 0x60, 0, 0, 3, 2, 1, 0];
  const emptyTryTable = [10, 8, 1, 6, 0, 0x1f, 0x40, 0, 0x0b, 0x0b];
  return WebAssembly.validate(Uint8Array.from([...header, ...oneFunction, ...emptyTryTable]));
}
