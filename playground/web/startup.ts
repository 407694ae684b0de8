// The page's side of its start: what `boot.ts` hands over, and the moments for which later downloads wait.

import type { FromCompiler, ToCompiler } from "../../worker/web/compiler-parts";
import type { Downloads } from "./start/downloads";
import type { Early } from "./start/preview";
import { type Place, returnTo } from "./start/text-area";

export interface Boot {
  downloads: Downloads;
  takeOver(): Early;
}

/** What is being downloaded for the compiler; see `src/compiler.rs`. */
type Download = { compiler: number } | "library" | undefined;

let boot: Boot;
let place: Place | undefined;
const runs = new EventTarget();

export function remember(given: Boot): void {
  boot = given;
}

/** Removes the preview, and gives what was done in it. */
export function takeOver(): Early {
  const early = boot.takeOver();
  place = early.place;
  return early;
}

/** Puts the user where they were in the preview. Call it as soon as the editor has its text. */
export function resumeEditing(): void {
  const area = document.querySelector<HTMLTextAreaElement>(".simple-editor textarea");
  const scroller = area?.closest(".simple-editor");
  if (place && area && scroller) returnTo(place, area, scroller);
  place = undefined;
}

export function startCompiler(tell: (download: Download) => void): Worker {
  const worker = new Worker(new URL("compile.js", import.meta.url), { type: "module" });
  const { port1: port, port2 } = new MessageChannel();
  const answer = (message: ToCompiler) => port.postMessage(message);
  port.onmessage = ({ data }: MessageEvent<FromCompiler>) => {
    if (data === "parts") boot.downloads.compiler().then(answer, () => answer(undefined));
    else tell(data.isDownloading ? "library" : undefined);
  };
  worker.postMessage(port2, [port2]);
  boot.downloads.watch((percent) => tell(percent === undefined ? undefined : { compiler: percent }));
  return worker;
}

/** Settles when nothing that a first Run needs is still being downloaded. */
export async function compilerDownloaded(): Promise<void> {
  await boot.downloads.compiler().catch(() => undefined);
}

export function runHasEnded(): void {
  runs.dispatchEvent(new Event("end"));
}

export function afterEachRun(action: () => void, signal?: AbortSignal): void {
  runs.addEventListener("end", action, { signal });
}
