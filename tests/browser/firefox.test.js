// Running programs in Firefox: as it comes, and with JSPI turned off, so that waits go through the service worker.

import assert from "node:assert/strict";
import { after, before, describe, test } from "node:test";
import puppeteer from "puppeteer-core";
import { LOTTERY } from "./debugged-programs.js";
import { Host } from "./host.js";
import { codeLink } from "./links.js";
import { DESKTOP, eventually, PATIENCE } from "./playground.js";
import { ENDLESS_LOOP, ENDLESS_RECURSION, GREETER, KEY_CODES } from "./programs.js";

const NO_JSPI = { "javascript.options.wasm_js_promise_integration": false };

for (const [name, extraPrefsFirefox] of Object.entries({ "as it comes": {}, "without JSPI": NO_JSPI })) {
  describe(`Firefox ${name}`, () => {
    /** @type {import("puppeteer-core").Browser} */
    let browser;
    /** @type {Host} */
    let host;
    before(async () => {
      host = await Host.start();
      const executablePath = process.env.FIREFOX ?? "/usr/bin/firefox-esr";
      const settings = { executablePath, extraPrefsFirefox, defaultViewport: DESKTOP.viewport, timeout: PATIENCE };
      browser = await puppeteer.launch({ browser: "firefox", ...settings });
    });
    after(() => Promise.all([host.stop(), browser.close()]));

    /**
     * @param {import("node:test").TestContext} t
     * @param {string} source
     */
    async function run(t, source, button = "button.primary") {
      const page = await browser.newPage();
      t.after(() => page.close());
      page.setDefaultTimeout(PATIENCE);
      await page.goto(host.url + codeLink(source));
      await page.locator(button).click();
      if (extraPrefsFirefox === NO_JSPI) assert.equal(await page.evaluate(() => "Suspending" in WebAssembly), false);
      const text = (/** @type {string} */ selector) => () =>
        page.$$eval(selector, (all) =>
          all
            .map((one) => one.textContent.replaceAll("\u00a0", " ").trim())
            .join("\n")
            .trim(),
        );
      return { page, screen: text(".xterm-rows > div"), status: text("footer"), pause: text(".debugger .state") };
    }

    test("ReadLn blocks until a line is typed", async (t) => {
      const { page, screen, status } = await run(t, GREETER);
      await eventually(status, /Waiting for input/);
      await eventually(screen, "Name?");
      await page.keyboard.type("Ada\n");
      await eventually(screen, "Name? Ada\nHi, Ada!");
      await eventually(status, /Exit code 0/);
    });

    test("KeyPressed, Delay and ReadKey work", async (t) => {
      const { page, screen } = await run(t, KEY_CODES);
      await eventually(screen, "ready");
      await page.waitForSelector(".xterm textarea:focus");
      for (const key of /** @type {const} */ (["a", "ArrowUp", "q"])) await page.keyboard.press(key);
      await eventually(screen, "ready\n97 0 72 113");
    });

    test("Stop ends an endless loop", async (t) => {
      const { page, screen, status } = await run(t, ENDLESS_LOOP);
      await eventually(screen, "before");
      await page.locator("button.stop").click();
      await eventually(status, /Stopped/);
    });

    test("the debugger steps over a ReadLn, and goes back", async (t) => {
      const { page, screen, status, pause } = await run(t, LOTTERY, "button.debug");
      for (const line of [4, 5, 6]) {
        await eventually(pause, `Paused at main.pas:${line}`);
        await page.keyboard.press("F8");
      }
      await eventually(status, /Waiting for input/);
      await page.waitForSelector(".xterm textarea:focus");
      await page.keyboard.type("Ada\n");
      await eventually(pause, "Paused at main.pas:7");
      await page.locator("[aria-label='Step back']").click();
      await eventually(screen, "Name?");
      await eventually(pause, "Paused at main.pas:6");
      await page.keyboard.press("F9");
      await eventually(screen, /^Name\? Ada\nAda drew/);
    });

    test("endless recursion ends in a message", async (t) => {
      const { screen } = await run(t, ENDLESS_RECURSION);
      await eventually(screen, /stack/i);
    });
  });
}
