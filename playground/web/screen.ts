// What a program shows: the terminal, and the canvas for the Graph unit.

import { FitAddon } from "@xterm/addon-fit";
import { type ILink, type ITheme, Terminal } from "@xterm/xterm";
import type { Echo } from "./keyboard";
import { LineEcho } from "./line-echo";
import { connectPointer, STOP_REPORTS } from "./pointer";
import { connectSpeaker, SILENCE } from "./speaker";

/** Crt programs lay themselves out for a DOS screen. */
const DOS_SCREEN = { cols: 80, rows: 25 };
const FONT_SIZE = { normal: 14, narrow: 13, smallest: 6 };
const NARROW_PANE = 480;
const FRAME = { header: 8, palette: 1024 };

/** The colours of a DOS screen, slightly softened. The terminal is dark in both themes, as programs expect. */
const THEME: ITheme = {
  background: "#14161b",
  foreground: "#d8dbe2",
  cursor: "#d8dbe2",
  selectionBackground: "#3b4660",
  black: "#14161b",
  red: "#c2423f",
  green: "#2fa84f",
  yellow: "#b7802a",
  blue: "#2443b5",
  magenta: "#a94bb5",
  cyan: "#21a5ad",
  white: "#c0c3ca",
  brightBlack: "#7c828f",
  brightRed: "#ff8078",
  brightGreen: "#6fe58a",
  brightYellow: "#ffe873",
  brightBlue: "#7c9cff",
  brightMagenta: "#f58cff",
  brightCyan: "#6fe9f0",
  brightWhite: "#ffffff",
};

export interface SourceLine {
  path: string;
  line: number;
}

/** The places in `text` that name a line of one of `paths`, without its folder: `main.pas:12` or `main.pas(12,3)`. */
export function findSourceLines(text: string, paths: string[]): (SourceLine & { start: number; end: number })[] {
  const files = paths.map((path) => ({ path, name: path.slice(path.lastIndexOf("/") + 1) }));
  return [...text.matchAll(/:(\d+)|\((\d+)(?:,\d+)?\)/g)].flatMap((match) => {
    const before = text.slice(0, match.index);
    const [file] = files
      .filter(({ name }) => before.endsWith(name) && !/\w/.test(before.at(-name.length - 1) ?? ""))
      .sort((a, b) => b.name.length - a.name.length);
    if (!file) return [];
    const start = match.index - file.name.length;
    return [{ path: file.path, line: Number(match[1] ?? match[2]), start, end: match.index + match[0].length }];
  });
}

export class Screen implements Echo {
  readonly terminal: Terminal;
  private readonly fitter = new FitAddon();
  private readonly lineEcho: LineEcho;
  private wantsDosScreen = false;
  private nextFrame?: Uint8Array;

  constructor(
    private readonly element: HTMLElement,
    private readonly canvas: HTMLCanvasElement,
  ) {
    this.terminal = new Terminal({
      convertEol: true,
      cursorInactiveStyle: "none",
      fontFamily: getComputedStyle(element).fontFamily,
      fontSize: FONT_SIZE.normal,
      // Output can mark text as a link, and must not be able to lead anywhere.
      linkHandler: { activate: () => undefined },
      scrollback: 10_000,
      theme: THEME,
    });
    this.lineEcho = new LineEcho(this.terminal);
    this.terminal.loadAddon(this.fitter);
    this.terminal.open(element);
    new ResizeObserver(() => this.fit()).observe(element);
    canvas.addEventListener("click", () => this.terminal.focus());
    connectPointer(canvas, this.terminal);
    connectSpeaker(this.terminal);
  }

  /** Takes the speaker and the mouse from a program that has ended. */
  releaseDevices(): void {
    this.terminal.write(SILENCE + STOP_REPORTS);
  }

  reset(wantsDosScreen = this.wantsDosScreen): void {
    this.wantsDosScreen = wantsDosScreen;
    this.nextFrame = undefined;
    this.canvas.hidden = true;
    this.lineEcho.leave();
    // Written rather than called, so that it comes after whatever the last program left in the queue.
    this.terminal.write("\x1bc\x1b[?25h");
    this.fit();
  }

  write(text: string): void {
    if (text === "") return;
    this.lineEcho.leave();
    this.terminal.write(text);
  }

  showLine(before: string, after: string): void {
    this.lineEcho.show(before, after);
  }

  endLine(ending: string): void {
    this.lineEcho.leave();
    this.terminal.write(ending);
  }

  /** Tries again shortly, for when the page is only now bringing the terminal's pane to the front. */
  takeFocus(): void {
    this.terminal.focus();
    if (!this.element.contains(document.activeElement)) setTimeout(() => this.terminal.focus());
  }

  /** Settles when all that was written has been taken in. */
  drained(): Promise<void> {
    return new Promise((resolve) => this.terminal.write("", resolve));
  }

  /** Adds a line of the playground's own. */
  async remark(text: string): Promise<void> {
    await this.drained();
    const start = this.terminal.buffer.active.cursorX > 0 ? "\n" : "";
    this.terminal.write(`\x1b[0m${start}\x1b[93m${text.replace(/\p{Cc}/gu, " ")}\x1b[0m\n`);
  }

  /** All of the terminal's text, with wrapped lines joined. */
  text(): string {
    const buffer = this.terminal.buffer.active;
    const rows = Array.from({ length: buffer.length }, (_, index) => {
      const continues = buffer.getLine(index + 1)?.isWrapped ?? false;
      return (buffer.getLine(index)?.translateToString(true) ?? "") + (continues ? "" : "\n");
    });
    return rows.join("").trimEnd();
  }

  /** Makes mentions of source lines clickable. */
  linkSourceLines(paths: () => string[], open: (place: SourceLine) => void): void {
    this.terminal.registerLinkProvider({
      provideLinks: (y, provide) => {
        const text = this.terminal.buffer.active.getLine(y - 1)?.translateToString() ?? "";
        const links = findSourceLines(text, paths()).map((place): ILink => ({
          text: text.slice(place.start, place.end),
          range: { start: { x: place.start + 1, y }, end: { x: place.end, y } },
          activate: () => open(place),
        }));
        provide(links);
      },
    });
  }

  /** A frame is a width and a height, 256 RGBA colours, and one colour index for each pixel. */
  showFrame(frame: Uint8Array): void {
    if (!this.nextFrame) requestAnimationFrame(() => this.paint());
    this.nextFrame = frame;
  }

  private paint(): void {
    const frame = this.nextFrame;
    this.nextFrame = undefined;
    if (!frame || frame.length <= FRAME.header + FRAME.palette) return;
    const [width = 0, height = 0, ...palette] = new Uint32Array(frame.slice(0, FRAME.header + FRAME.palette).buffer);
    const indices = frame.subarray(FRAME.header + FRAME.palette);
    if (indices.length !== width * height) return;
    const image = new ImageData(width, height);
    const pixels = new Uint32Array(image.data.buffer);
    indices.forEach((colour, index) => (pixels[index] = palette[colour] ?? 0));
    Object.assign(this.canvas, { width, height, hidden: false });
    this.canvas.getContext("2d")?.putImageData(image, 0, 0);
  }

  /** Fills the pane; for a Crt program, with a font small enough for a DOS screen. */
  private fit(): void {
    if (this.element.clientWidth === 0) return;
    const least = this.wantsDosScreen && this.canvas.hidden ? DOS_SCREEN : { cols: 10, rows: 2 };
    const largest = this.element.clientWidth < NARROW_PANE ? FONT_SIZE.narrow : FONT_SIZE.normal;
    for (let size = largest; size >= FONT_SIZE.smallest; size -= 0.5) {
      this.terminal.options.fontSize = size;
      const { cols = 0, rows = 0 } = this.fitter.proposeDimensions() ?? {};
      if (Number.isNaN(cols + rows)) return;
      if ((cols >= least.cols && rows >= least.rows) || size === FONT_SIZE.smallest) {
        this.terminal.resize(Math.max(cols, least.cols), Math.max(rows, least.rows));
        return;
      }
    }
  }
}
