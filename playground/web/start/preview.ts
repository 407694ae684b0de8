// The page until its Rust module has come: the frame in `index.html`, with the link's code in a text area.
//
// The code can be edited and Run can be pressed. The real page takes both over.

import { colouredLines } from "../highlight";
import { type Glimpse, glimpse } from "./link";
import { indentOnTab, type Place, placeIn } from "./text-area";

/** What the user did before the page was there. */
export interface Early {
  edit?: { name: string; text: string; encoding: string };
  /** The `data-action` of the button that was pressed last. */
  action?: string;
  place?: Place;
}

/** Longer texts are left plain, to keep typing quick. */
const LONGEST_COLOURED = 40_000;

export class Preview {
  /** Settles at the first click or edit. Scrolling, pointing and tabbing past are no use. */
  readonly used: Promise<void>;
  private use?: () => void;
  private readonly root = document.querySelector(".preview") as HTMLElement;
  private readonly area = this.part<HTMLTextAreaElement>("textarea");
  private readonly listening = new AbortController();
  private shown?: Glimpse;
  private isEdited = false;
  private action?: string;
  private percent?: number;

  constructor(private readonly isEmbedded: boolean) {
    this.used = new Promise((resolve) => (this.use = resolve));
    this.applyPreferences();
    this.root.classList.toggle("embedded", isEmbedded);
    this.part("a").hidden = !isEmbedded;
    if (isEmbedded) this.say("Ready");
    this.listen();
    void this.showLink();
  }

  showProgress(percent: number | undefined): void {
    this.percent = percent ?? this.percent ?? 0;
    const progress = this.part<HTMLProgressElement>("progress");
    [progress.hidden, progress.value] = [false, this.percent];
    this.part(".percent").textContent = `${this.percent}%`;
    this.part(".failure").hidden = true;
    this.say(this.action ? "Loading, and then running…" : "Loading Kilopascal…");
  }

  /** The code stays, with what was typed. */
  fail(message: string, retry?: () => void): void {
    // The page has taken over, and failed afterwards.
    if (!this.root.isConnected) document.body.replaceChildren(this.root);
    this.part(".failure").hidden = false;
    this.part(".failure p").textContent = message;
    const button = this.part(".failure button");
    [button.hidden, button.onclick] = [!retry, retry ?? null];
    this.part("progress").hidden = true;
    this.part(".percent").textContent = "";
    this.say("Not loaded");
  }

  /** Removes the preview. */
  takeOver(): Early {
    const { shown, area } = this;
    // A text area has turned the line endings into its own.
    const text = shown?.text.includes("\r\n") ? area.value.replaceAll("\n", "\r\n") : area.value;
    const early = {
      edit: shown && this.isEdited ? { name: shown.name, text, encoding: shown.encoding } : undefined,
      // A button that is held down now will never get its click.
      action: this.root.querySelector<HTMLElement>("[data-action]:active")?.dataset.action ?? this.action,
      place: shown && placeIn(area, this.part(".preview-code")),
    };
    this.listening.abort();
    this.root.remove();
    return early;
  }

  private listen(): void {
    const options = { signal: this.listening.signal };
    const click = ({ target }: MouseEvent) => {
      if (!(target instanceof Element) || target.closest("a")) return;
      this.press(target.closest<HTMLElement>("[data-action]")?.dataset.action);
    };
    const key = (event: KeyboardEvent) => {
      const isRun = event.key === "Enter" && (event.ctrlKey || event.metaKey);
      if (!isRun && event.key !== "F9") return;
      event.preventDefault();
      if (isRun && event.shiftKey) this.action = undefined;
      else this.press(isRun ? "run" : "debug");
    };
    const edit = () => {
      this.isEdited = true;
      // It leads to the code as it was.
      this.part("a").hidden = true;
      this.colour();
      this.use?.();
    };
    addEventListener("click", click, options);
    addEventListener("keydown", key, options);
    addEventListener("hashchange", () => void this.showLink(), options);
    addEventListener("beforeunload", (event) => this.isEdited && !this.isEmbedded && event.preventDefault(), options);
    this.area.addEventListener("input", edit, options);
    indentOnTab(this.area, this.listening.signal);
  }

  private press(action: string | undefined): void {
    this.action = action ?? this.action;
    if (action && this.percent !== undefined && this.part(".failure").hidden) this.showProgress(this.percent);
    this.use?.();
  }

  private async showLink(): Promise<void> {
    const { hash } = location;
    const shown = await glimpse(hash);
    if (hash !== location.hash) return;
    [this.shown, this.isEdited] = [shown, false];
    this.area.value = shown?.text ?? "";
    this.area.setSelectionRange(0, 0);
    this.colour();
    this.part(".preview-code").hidden = !shown;
    this.part(".preview-name").textContent = shown?.name ?? "";
    const task = this.part(".preview-task");
    [task.hidden, task.textContent] = [!shown?.task, shown?.task ?? ""];
    this.part<HTMLAnchorElement>("a").href = location.pathname + hash;
    this.part(".empty").hidden = Boolean(shown) || !this.isEmbedded;
  }

  private colour(): void {
    const text = this.area.value;
    this.part(".preview-lines").replaceChildren(colouredLines(text, text.length <= LONGEST_COLOURED));
  }

  /** As `src/preferences.rs` keeps them. */
  private applyPreferences(): void {
    const isDark = stored("dark") ?? String(matchMedia("(prefers-color-scheme: dark)").matches);
    document.documentElement.dataset.theme = isDark === "true" ? "dark" : "light";
    this.part("main").style.setProperty("--split", `${Number(stored("split") ?? 50)}%`);
  }

  private say(text: string): void {
    const status = this.part("[role=status]");
    if (status.textContent !== text) status.textContent = text;
  }

  private part<T extends HTMLElement = HTMLElement>(selector: string): T {
    return this.root.querySelector(selector) as T;
  }
}

function stored(name: string): string | null {
  try {
    return localStorage.getItem(`kilopascal.${name}`);
  } catch {
    return null;
  }
}
