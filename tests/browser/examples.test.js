// Every entry of the Examples menu runs. One with a `.out` file, recorded from fpc, must print exactly that.

import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { ROOT } from "./host.js";
import { eventually, usePlayground } from "./playground.js";

/** @typedef {import("./playground.js").Playground} Playground */

const { visit } = usePlayground();
const FOLDER = path.join(ROOT, "playground/examples");

/** @type {Record<string, (site: Playground) => Promise<void>>} */
const PLAYED = {
  "snake.pas": async (site) => {
    await site.run(/Waiting for input/);
    await site.page.keyboard.press("ArrowLeft");
    await eventually(site.screen, /Game over/);
  },
  "life.pas": async (site) => {
    await site.run(/Running/);
    await eventually(site.screen, /Generation ([3-9]|\d\d)/);
    await site.page.keyboard.press("x");
    await eventually(site.status, /Exit code 0/);
  },
  "landscape.pas": draws,
  "mandelbrot.pas": draws,
};

/** @param {Playground} site */
async function draws(site) {
  await site.run();
  const hasManyColours = () =>
    site.page.getByRole("img", { name: "drawing" }).evaluate((/** @type {HTMLCanvasElement} */ canvas) => {
      const image = canvas.getContext("2d")?.getImageData(0, 0, canvas.width, canvas.height);
      return new Set(new Uint32Array(image?.data.buffer ?? new ArrayBuffer(0))).size >= 8;
    });
  await eventually(hasManyColours, true);
}

/**
 * @param {Playground} site
 * @param {string} name
 */
async function printsWhatFpcDoes(site, name) {
  const beside = (/** @type {string} */ extension) => path.join(FOLDER, name.replace(/pas$/, extension));
  if (existsSync(beside("in"))) {
    await site.tab("Input").click();
    await site.page.getByLabel("Prepared input").fill(readFileSync(beside("in"), "utf8"));
  }
  await site.run();
  await eventually(site.output, readFileSync(beside("out"), "utf8").trimEnd());
}

test("the examples", async (t) => {
  const site = await visit(t);
  await site.button("Examples").click();
  const titles = await site.page.locator(".examples .item > span").allInnerTexts();
  await site.page.keyboard.press("Escape");
  /** @type {string[]} */
  const opened = [];
  for (const title of titles) {
    await t.test(title, async () => {
      await site.choose("Examples", title);
      const [name = ""] = await site.fileNames();
      opened.push(name);
      await (PLAYED[name]?.(site) ?? printsWhatFpcDoes(site, name));
      assert.equal(await site.tab("Problems").innerText(), "Problems");
    });
  }
  assert.deepEqual(
    opened.sort(),
    readdirSync(FOLDER)
      .filter((name) => name.endsWith(".pas"))
      .sort(),
  );
});
