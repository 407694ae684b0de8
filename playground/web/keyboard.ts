// What a terminal driver does with typed keys: line editing and echo, or in raw mode neither.

import { encodeInput } from "./encoding";

const Key = { endOfInput: "\x04", backspace: "\b", eraseLine: "\x15", eraseWord: "\x17", delete: "\x7f" };
// eslint-disable-next-line no-control-regex -- the escape sequences of cursor keys, function keys and the mouse
const KEYSTROKE = /\x1b\[[0-?]*[@-~]|\x1bO.|\r\n|./gsu;

export interface Echo {
  write(text: string): void;
  /** Takes back the end of what was echoed. */
  erase(text: string): void;
}

export class Keyboard {
  private raw = false;
  private line = "";
  /** Finished lines, or raw keys. An empty entry is an end of input. */
  private ready: Uint8Array[] = [];
  /** The keys behind `ready` in raw mode, while no read has taken any of them. */
  private typedAhead = "";

  constructor(
    private readonly encoding: string,
    private readonly echo: Echo,
  ) {}

  get hasInput(): boolean {
    return this.ready.length > 0;
  }

  /** Keys that were typed ahead survive a switch. */
  setRaw(raw: boolean): void {
    if (raw === this.raw) return;
    this.raw = raw;
    const pending = raw ? this.line : this.typedAhead;
    if (raw) this.echo.erase(this.line);
    else if (pending !== "") this.ready.pop();
    this.line = this.typedAhead = "";
    this.type(pending);
  }

  type(data: string): void {
    if (data === "") return;
    if (this.raw) {
      if (this.typedAhead !== "") this.ready.pop();
      this.typedAhead += data;
      this.ready.push(encodeInput(this.typedAhead, this.encoding));
    } else {
      for (const [key] of data.matchAll(KEYSTROKE)) this.edit(key);
    }
  }

  /** At most `limit` bytes, and at most one line. */
  take(limit: number): Uint8Array {
    const first = this.ready.shift() ?? new Uint8Array();
    if (this.ready.length === 0) this.typedAhead = "";
    if (first.length > limit) this.ready.unshift(first.subarray(limit));
    return first.subarray(0, limit);
  }

  private edit(key: string): void {
    if (key === "\r" || key === "\n" || key === "\r\n") {
      this.echo.write("\n");
      this.submit("\n");
    } else if (key === Key.endOfInput) this.submit("");
    else if (key === Key.delete || key === Key.backspace) this.eraseEnd(/.$/u);
    else if (key === Key.eraseWord) this.eraseEnd(/\S*\s*$/u);
    else if (key === Key.eraseLine) this.eraseEnd(/.*/u);
    else if (key >= " " || key === "\t") {
      this.line += key;
      this.echo.write(key.replace("\t", " "));
    }
  }

  private eraseEnd(pattern: RegExp): void {
    const erased = pattern.exec(this.line)?.[0] ?? "";
    this.line = this.line.slice(0, this.line.length - erased.length);
    this.echo.erase(erased);
  }

  private submit(ending: string): void {
    this.ready.push(encodeInput(this.line + ending, this.encoding));
    this.line = "";
  }
}
