// The Task pane.

import { eventually } from "./playground.js";

/** @typedef {import("./playground.js").Playground} Playground */

/** @param {Playground} site */
export function results(site) {
  return site.page.locator(".results").innerText();
}

/**
 * Presses Check, and waits for the headline of its results.
 * @param {Playground} site
 * @param {string | RegExp} headline
 */
export async function check(site, headline) {
  await site.button("Check").click();
  await eventually(() => site.page.locator(".headline b").innerText(), headline);
}
