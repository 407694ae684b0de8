// Monaco, which is a third of the site and which no Run needs. The simple editor stands in until it is wanted and has
// come.
//
// The bundler gives this module to the `monaco` crate in place of Monaco's own script.

import { importScript } from "./start/downloads";
import { type Place, placeIn } from "./start/text-area";
import { afterEachRun, compilerDownloaded } from "./startup";

interface Position {
  lineNumber: number;
  column: number;
}

interface Editor {
  focus(): void;
  onDidChangeModel(listener: () => void): { dispose(): void };
  setScrollPosition(position: { scrollTop: number; scrollLeft: number }): void;
  setSelection(selection: object): void;
}

/** A namespace of Monaco's. */
type Functions = Record<string, (...args: unknown[]) => unknown>;
type Monaco = Record<"editor" | "languages" | "Uri", Functions>;

const SCRIPT = "monaco.js";
const STAND_IN = ".simple-editor textarea";

let monaco: Monaco | undefined;
let isEmbedded = false;

export const editor = forwarding("editor", { create: create as Functions[string] });
export const languages = forwarding("languages");
export const Uri = forwarding("Uri");

/** wasm-bindgen takes hold of some functions as the page starts, so each must exist before Monaco does. */
function forwarding(name: keyof Monaco, own: Functions = {}): Functions {
  const get = (_: Functions, member: string) => own[member] ?? ((...args: unknown[]) => call(name, member, args));
  return new Proxy(own, { get });
}

function call(name: keyof Monaco, member: string, args: unknown[]): unknown {
  const functions = monaco?.[name];
  if (!functions?.[member]) throw new Error(`${name}.${member} was called without Monaco`);
  return functions[member](...args);
}

/** Where the user was in the stand-in, for the editor that is about to be made. */
let left: { place: Place; text: string } | undefined;

/** Settles when Monaco can take the place of the simple editor, which must happen before the next event. */
export async function loadMonaco(inEmbed: boolean): Promise<void> {
  isEmbedded = inEmbed;
  const standingIn = new AbortController();
  const calm = watchGestures(standingIn.signal);
  const download = async () => {
    await compilerDownloaded();
    return importScript<Monaco>(SCRIPT).catch(() => undefined);
  };
  if (!document.querySelector(".editor :focus, .editor:hover") && !(await isKept())) await wanted();
  monaco = await download();
  while (!monaco) monaco = await wanted(["focusin"]).then(download);
  await calm();
  standingIn.abort();
  const area = document.querySelector<HTMLTextAreaElement>(STAND_IN);
  const scroller = area?.closest(".simple-editor");
  if (area && scroller) left = { place: placeIn(area, scroller), text: area.value };
}

async function isKept(): Promise<boolean> {
  try {
    return (await caches.match(new URL(SCRIPT, import.meta.url))) !== undefined;
  } catch {
    return false;
  }
}

/** Until the user turns to the editor, or, outside an embed, a Run is over and the line is free. */
function wanted(events = ["focusin", "pointermove", "input"]): Promise<void> {
  const listening = new AbortController();
  const { signal } = listening;
  return new Promise<void>((resolve) => {
    const check = ({ target }: Event) => target instanceof Element && target.closest(".editor") && resolve();
    for (const name of events) addEventListener(name, check, { signal });
    if (!isEmbedded) afterEachRun(resolve, signal);
    if (events.includes("input") && document.querySelector(".editor :focus")) resolve();
  }).finally(() => listening.abort());
}

/** Gives a wait for the end of a drag or of a composed character, which a change of editors would cut off. */
function watchGestures(signal: AbortSignal): () => Promise<void> {
  const states = { pointerdown: true, compositionstart: true, pointerup: false, pointercancel: false };
  let isBusy = false;
  for (const [name, state] of Object.entries({ ...states, compositionend: false, keyup: undefined })) {
    const note = (event: Event) => (isBusy = state ?? (event as KeyboardEvent).isComposing);
    addEventListener(name, note, { signal, capture: true });
  }
  return async () => {
    while (isBusy) await new Promise((resolve) => setTimeout(resolve, 100));
  };
}

function create(element: Element, options?: { scrollbar?: object }): Editor {
  // At its ends, an embed's editor leaves the wheel to the page around it.
  const scrollbar = { ...options?.scrollbar, alwaysConsumeMouseWheel: !isEmbedded };
  return resumeIn(call("editor", "create", [element, { ...options, scrollbar }]) as Editor);
}

function resumeIn(made: Editor): Editor {
  if (!left) return made;
  const { place, text } = left;
  left = undefined;
  const [anchor, caret] = [positionAt(text, place.anchor), positionAt(text, place.caret)];
  const resume = () => {
    made.setSelection({
      selectionStartLineNumber: anchor.lineNumber,
      selectionStartColumn: anchor.column,
      positionLineNumber: caret.lineNumber,
      positionColumn: caret.column,
    });
    made.setScrollPosition({ scrollTop: place.top, scrollLeft: place.left });
    if (place.hasFocus) made.focus();
  };
  const listener = made.onDidChangeModel(() => {
    listener.dispose();
    queueMicrotask(resume);
  });
  return made;
}

function positionAt(text: string, offset: number): Position {
  const lines = text.slice(0, offset).split("\n");
  return { lineNumber: lines.length, column: (lines.at(-1) ?? "").length + 1 };
}
