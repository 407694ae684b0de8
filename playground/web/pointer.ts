// Reports the mouse, or a finger, on Graph's canvas to a program that has asked the terminal for the mouse.
//
// A report is like the terminal's own SGR ones, with `>` for `<` and pixels for cells.

import type { Terminal } from "@xterm/xterm";

/** The bit of each button in `PointerEvent.buttons`, by its code in a report: left, middle, right. */
const BUTTON_BITS = [1, 4, 2];
const Code = { moved: 35, wheelUp: 64, wheelDown: 65 };

/** Written to the terminal, this gives the mouse back to the page. */
export const STOP_REPORTS = "\x1b[?1003l\x1b[?1006l";

export function connectPointer(canvas: HTMLCanvasElement, terminal: Terminal): void {
  let held = 0;
  const isWanted = () => terminal.modes.mouseTrackingMode !== "none";
  const report = (code: number, event: MouseEvent, ending = "M") => {
    const { x, y } = pixelAt(canvas, event);
    terminal.input(`\x1b[>${code};${x + 1};${y + 1}${ending}`, false);
  };

  // A second button that goes down or up comes as a move, so every event is compared with the last.
  const follow = (event: PointerEvent) => {
    if (!event.isPrimary) return;
    const changed = held ^ event.buttons;
    held = event.buttons;
    if (!isWanted()) return;
    if (event.type === "pointerdown") canvas.setPointerCapture(event.pointerId);
    if (changed === 0) report(Code.moved, event);
    for (const [code, bit] of BUTTON_BITS.entries()) if (changed & bit) report(code, event, held & bit ? "M" : "m");
  };
  for (const type of ["pointerdown", "pointermove", "pointerup", "pointercancel"] as const) {
    canvas.addEventListener(type, follow);
  }

  const keepFromBrowser = (event: Event) => {
    if (!isWanted()) return;
    event.preventDefault();
    if (event.type === "mousedown") terminal.focus();
    if (event instanceof WheelEvent && event.deltaY) report(event.deltaY < 0 ? Code.wheelUp : Code.wheelDown, event);
  };
  for (const type of ["mousedown", "contextmenu", "touchstart", "wheel"]) {
    canvas.addEventListener(type, keepFromBrowser, { passive: false });
  }
}

/** The nearest pixel of the picture, which is scaled to fit the middle of its element. */
function pixelAt(canvas: HTMLCanvasElement, { clientX, clientY }: MouseEvent): { x: number; y: number } {
  const box = canvas.getBoundingClientRect();
  const scale = Math.min(box.width / canvas.width, box.height / canvas.height);
  const pixel = (fromMiddle: number, size: number) =>
    Math.max(0, Math.min(size - 1, Math.floor(size / 2 + fromMiddle / scale)));
  return {
    x: pixel(clientX - box.left - box.width / 2, canvas.width),
    y: pixel(clientY - box.top - box.height / 2, canvas.height),
  };
}
