// Draws the line that is being typed.
//
// The terminal's saved cursor marks where the line starts, and every other place is reached by writing the text up to
// it. So the terminal alone decides where a line wraps and how wide a character is.

import type { Terminal } from "@xterm/xterm";
import { firstCharacter } from "./line-editor";

const SAVE_CURSOR = "\x1b7";
const RESTORE_CURSOR = "\x1b8";
const ERASE_BELOW = "\x1b[J";
/** Characters that take two cells. */
const WIDE = /^[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\u{20000}-\u{3fffd}]/u;

/** Writes `character` and goes back to it. After a full row, that puts the cursor at the start of the next. */
function stopOn(character: string): string {
  const cells = WIDE.test(character) ? 2 : 1;
  // Only with reverse wrap-around does a backspace count the last column.
  return `${character}\x1b[?45h${"\b".repeat(cells)}\x1b[?45l`;
}

export class LineEcho {
  /** The line on the screen, if nothing was written after it. */
  private shown?: { before: string; after: string };

  constructor(private readonly terminal: Terminal) {}

  show(typedBefore: string, typedAfter: string): void {
    const [before, after] = [typedBefore.replaceAll("\t", " "), typedAfter.replaceAll("\t", " ")];
    if (!this.shown && before + after === "") return;
    if (!this.shown) this.terminal.write(`${stopOn(" ")}\x1b[X${SAVE_CURSOR}`);
    const old = this.shown ?? { before: "", after: "" };
    this.shown = { before, after };
    if (after === "" && old.after === "" && before.startsWith(old.before)) {
      return this.terminal.write(before.slice(old.before.length));
    }
    const cursor = after === "" ? "" : RESTORE_CURSOR + before + stopOn(firstCharacter(after));
    this.terminal.write(RESTORE_CURSOR + ERASE_BELOW + before + after + cursor);
  }

  /** Leaves the line as it stands: what is shown next starts at the cursor. */
  leave(): void {
    this.shown = undefined;
  }
}
