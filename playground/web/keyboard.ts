// What a terminal driver does with typed keys: line editing and echo, or in raw mode neither.
//
// Keys wait until the program asks for them, so what is typed or pasted ahead appears after its own prompt.

import { encodeInput } from "./encoding";
import { LineEditor } from "./line-editor";

const END_OF_INPUT = "\x04";
const ENTER = ["\r", "\n", "\r\n"];
// eslint-disable-next-line no-control-regex -- the escape sequences of cursor keys, function keys and the mouse
const KEYSTROKE = /^(?:\x1b\[[0-?]*[@-~]|\x1bO.|\r\n|.)/su;

export interface Echo {
  /** Shows the line being typed, by its text on each side of the cursor. */
  showLine(before: string, after: string): void;
  /** Leaves that line as it stands, and writes `ending` after it. */
  endLine(ending: string): void;
}

export class Keyboard {
  private raw = false;
  private isListening = false;
  /** Typed, and not yet asked for. */
  private keys = "";
  private line = new LineEditor();
  /** What a read gets next: a finished line, or raw keys. If it is empty, it is an end of input. */
  private ready?: Uint8Array;

  constructor(
    private readonly encoding: string,
    private readonly echo: Echo,
  ) {}

  get hasInput(): boolean {
    return this.ready !== undefined || (this.raw && this.keys !== "");
  }

  /** Keys that were typed ahead survive a switch. */
  setRaw(raw: boolean): void {
    if (raw === this.raw) return;
    this.raw = raw;
    this.isListening = false;
    if (this.line.text === "") return;
    this.keys = this.line.text + this.keys;
    this.line = new LineEditor();
    this.echo.showLine("", "");
  }

  /** The program asks for input, which holds until a line is finished. */
  listen(raw: boolean): void {
    this.setRaw(raw);
    this.isListening = !raw && !this.hasInput;
    this.edit();
  }

  type(data: string): void {
    this.keys += data;
    this.edit();
  }

  /** At most `limit` bytes, and at most one line. */
  take(limit: number): Uint8Array {
    if (!this.ready) [this.ready, this.keys] = [encodeInput(this.keys, this.encoding), ""];
    const bytes = this.ready;
    this.ready = bytes.length > limit ? bytes.subarray(limit) : undefined;
    return bytes.subarray(0, limit);
  }

  private edit(): void {
    while (this.isListening && this.keys !== "") {
      const key = KEYSTROKE.exec(this.keys)?.[0] ?? this.keys;
      this.keys = this.keys.slice(key.length);
      if (ENTER.includes(key)) this.submit("\n");
      else if (key === END_OF_INPUT) this.submit("");
      else this.line.press(key);
      if (this.isListening && this.keys === "") this.echo.showLine(this.line.before, this.line.after);
    }
  }

  private submit(ending: string): void {
    this.echo.showLine(this.line.text, "");
    this.echo.endLine(ending);
    this.line.remember();
    this.ready = encodeInput(this.line.text + ending, this.encoding);
    this.line = new LineEditor();
    this.isListening = false;
  }
}
