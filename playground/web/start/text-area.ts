// What the plain text areas that stand in for the editor have in common.

/** Where the user is in a text area. The offsets count UTF-16 units of its value. */
export interface Place {
  anchor: number;
  caret: number;
  top: number;
  left: number;
  hasFocus: boolean;
}

/** A text area is as large as its text, and lies in the element that scrolls. */
export function placeIn(area: HTMLTextAreaElement, scroller: Element): Place {
  const { selectionStart: start, selectionEnd: end } = area;
  const [anchor, caret] = area.selectionDirection === "backward" ? [end, start] : [start, end];
  return { anchor, caret, top: scroller.scrollTop, left: scroller.scrollLeft, hasFocus: area.matches(":focus") };
}

export function returnTo({ anchor, caret, top, left, hasFocus }: Place, area: HTMLTextAreaElement, scroller: Element) {
  area.setSelectionRange(Math.min(anchor, caret), Math.max(anchor, caret), caret < anchor ? "backward" : "forward");
  if (hasFocus) area.focus({ preventScroll: true });
  scroller.scrollTo(left, top);
}

/**
 * Makes Tab indent in `area`, as it will in the editor; otherwise the keys after it would
 * land elsewhere. Tab still passes through an area in which no other key was pressed, and leaves it after Escape.
 */
export function indentOnTab(area: HTMLTextAreaElement, signal: AbortSignal): void {
  let isPassing = false;
  const press = (event: KeyboardEvent) => {
    if (event.key !== "Tab") isPassing = event.key === "Escape";
    else if (event.target !== area || event.shiftKey) isPassing = true;
    else if (!isPassing && !event.defaultPrevented) {
      event.preventDefault();
      // The only way to edit that Undo knows of.
      document.execCommand("insertText", false, "  ");
    }
  };
  addEventListener("keydown", press, { signal });
  addEventListener("pointerdown", () => (isPassing = false), { signal });
}
