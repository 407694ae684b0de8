// Typing into either editor, key by key.

import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { ROOT } from "./host.js";
import { DESKTOP, PHONE } from "./playground.js";

/** @typedef {import("./playground.js").Playground} Playground */
/** @typedef {{ key: number, lineEnd: number }} Pace milliseconds between keys, and before each Enter */

export const EDITORS = Object.entries({ Monaco: DESKTOP, "the simple editor": PHONE });
/** @type {Pace} */
export const QUICK = { key: 0, lineEnd: 0 };
/** Long enough at a line's end for a list of completions to open. @type {Pace} */
export const HUMAN = { key: 40, lineEnd: 400 };

const FOLDER = path.join(ROOT, "playground/examples");
/** The examples' texts by their names. */
export const EXAMPLES = new Map(
  readdirSync(FOLDER)
    .filter((name) => /\.(pas|pp)$/.test(name))
    .map((name) => [name, readFileSync(path.join(FOLDER, name), "utf8")]),
);

/** Empties the editor with keys. @param {Playground} site */
export async function clear({ page }) {
  await page.locator(".editor textarea").first().focus();
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.press("Backspace");
}

/**
 * Types `text` without its indentation.
 * @param {Playground} site
 * @param {string} text
 * @param {Pace} pace
 */
export async function typeUnindented({ page }, text, pace) {
  for (const [index, line] of text.split("\n").entries()) {
    if (index > 0) await page.keyboard.press("Enter");
    await page.keyboard.type(line.trim(), { delay: pace.key });
    if (line !== "") await sleep(pace.lineEnd);
  }
}

/** The main file's text. The editor has the focus afterwards. @param {Playground} site */
export async function written(site) {
  const [text] = Object.values(await site.texts());
  await site.page.locator(".editor textarea").first().focus();
  return text;
}
