// The playground in Chromium, as a user works it.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { after, before } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { Host } from "./host.js";
import { codeLink, readLink } from "./links.js";

/** How long a test waits for what should happen, in milliseconds. It bounds hangs, and measures nothing. */
export const PATIENCE = Number(process.env.PATIENCE ?? 60_000);
export const DESKTOP = { viewport: { width: 1360, height: 820 } };
export const PHONE = { viewport: { width: 390, height: 760 }, hasTouch: true, isMobile: true };

export function launchChromium() {
  return chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });
}

/**
 * Asks `read` until it gives `expected`, or something that matches it.
 * @param {() => Promise<unknown>} read
 * @param {unknown} expected
 */
export async function eventually(read, expected) {
  const deadline = Date.now() + PATIENCE;
  for (;;) {
    const actual = await read();
    try {
      return expected instanceof RegExp ? assert.match(String(actual), expected) : assert.deepEqual(actual, expected);
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(50);
    }
  }
}

/** @param {Playground} site */
export async function seriousFindings({ page }) {
  await page.evaluate(axe.source);
  /** @type {axe.AxeResults} */
  const { violations } = await page.evaluate("axe.run()");
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

/** In the page. */
function wantsMonaco() {
  const byDefault = !matchMedia("(pointer: coarse)").matches;
  try {
    return (localStorage.getItem("kilopascal.simple-editor") ?? String(!byDefault)) === "false";
  } catch {
    return byDefault;
  }
}

export class Playground {
  /** @param {import("playwright-core").Page} page */
  constructor(page) {
    this.page = page;
  }

  /** @param {string} url */
  async goTo(url) {
    await this.page.goto(url);
    return this.ready();
  }

  /** Waits for the page and the compiler, and on a desktop has Monaco downloaded, as pointing at the editor does. */
  async ready() {
    await this.page.locator(".editor textarea").first().waitFor({ state: "attached" });
    await this.page.locator("footer progress").waitFor({ state: "detached" });
    if (await this.page.evaluate(wantsMonaco)) {
      await this.page.locator(".editor").dispatchEvent("pointermove");
      await this.page.locator(".monaco textarea").first().waitFor({ state: "attached" });
    }
    return this;
  }

  async reload() {
    await this.page.reload();
    await this.ready();
  }

  /** @param {string | RegExp} name */
  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  /** @param {string} name what the tab's name starts with */
  tab(name) {
    return this.page.getByRole("tab").filter({ hasText: name }).first();
  }

  /**
   * @param {string} menu
   * @param {string} item
   */
  async choose(menu, item) {
    await this.button(menu).click();
    await this.page
      .locator(".menu:popover-open .item")
      .filter({ has: this.page.getByText(item, { exact: true }) })
      .first()
      .click();
  }

  /** Replaces the editor's text. @param {string} text */
  async write(text) {
    await this.page.locator(".editor textarea").first().focus();
    await this.page.keyboard.press("ControlOrMeta+A");
    await this.page.keyboard.insertText(text);
  }

  /**
   * Puts the editor's cursor on a line and a column, both from 1.
   * @param {number} line
   * @param {number} column
   */
  async placeCursor(line, column) {
    await this.page.locator(".editor textarea").first().focus();
    const keys = ["ControlOrMeta+Home", ...repeated("ArrowDown", line - 1), ...repeated("ArrowRight", column - 1)];
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** The lines that Monaco has on screen. */
  code = () =>
    this.page
      .locator(".monaco .view-lines")
      .first()
      .evaluate((lines) => {
        const rows = [...lines.querySelectorAll("div")].sort((a, b) => a.offsetTop - b.offsetTop);
        return rows
          .map((row) => row.textContent.replaceAll("\u00a0", " ").trimEnd())
          .join("\n")
          .trimEnd();
      });

  /** The rows that the terminal has on screen. */
  screen = async () => {
    const rows = await this.page.locator(".xterm-rows > div").allTextContents();
    return rows
      .map((row) => row.replaceAll("\u00a0", " ").trimEnd())
      .join("\n")
      .trimEnd();
  };

  /** All of the terminal's text, by way of its Copy button. */
  output = async () => {
    await this.button("Copy the output").click();
    return this.clipboard();
  };

  clipboard = () => this.page.evaluate(() => navigator.clipboard.readText());
  status = () => this.page.locator("footer").innerText();
  notice = () => this.page.locator(".notices").innerText();
  fileNames = () => this.page.locator(".source [role=tab]").allInnerTexts();

  /** Runs, and waits for the status bar to say `expected`. */
  async run(expected = /Exit code 0/) {
    await this.button("Run").click();
    await eventually(this.status, expected);
  }

  /** The link that Share makes. */
  async share() {
    await this.button("Share").click();
    await eventually(this.notice, /Link copied/);
    return this.page.url();
  }

  /** The files' texts by their names, as Share sees them. */
  texts = async () => Object.fromEntries(readLink(await this.share()).files.map((file) => [file.name, file.text]));

  /** @param {() => Promise<unknown>} action */
  async downloadBy(action) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), action()]);
    return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
  }

  /** @param {Record<string, Uint8Array | string>} files */
  async drop(files) {
    const plain = Object.entries(files).map(([name, content]) => ({ name, bytes: [...Buffer.from(content)] }));
    await this.page.locator(".editor").evaluate((editor, files) => {
      const dataTransfer = new DataTransfer();
      for (const { name, bytes } of files) dataTransfer.items.add(new File([Uint8Array.from(bytes)], name));
      editor.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    }, plain);
  }
}

/**
 * @param {string} key
 * @param {number} count
 */
function repeated(key, count) {
  return Array.from({ length: count }, () => key);
}

/**
 * Gives a test file a host and a browser. Each visit has a fresh profile, and fails its test if the page throws, breaks
 * its Content-Security-Policy, or asks another host for anything.
 */
export function usePlayground() {
  /** @type {import("playwright-core").Browser} */
  let browser;
  /** @type {Host} */
  let host;
  before(async () => ([browser, host] = await Promise.all([launchChromium(), Host.start()])));
  after(() => Promise.all([browser.close(), host.stop()]));

  /**
   * A tab that has not gone anywhere yet.
   * @param {import("node:test").TestContext} t
   * @param {import("playwright-core").BrowserContextOptions & { prepare?: () => void }} [options]
   */
  async function blankTab(t, { prepare, ...options } = {}) {
    const permissions = ["clipboard-read", "clipboard-write"];
    const context = await browser.newContext({ ...DESKTOP, permissions, ...options });
    context.setDefaultTimeout(PATIENCE);
    /** @type {string[]} */
    const faults = [];
    context.on("weberror", (thrown) => faults.push(thrown.error().stack ?? thrown.error().message));
    context.on(
      "console",
      (message) => /Content Security Policy|panicked/.test(message.text()) && faults.push(message.text()),
    );
    context.on("request", (request) => /^http(?!:\/\/127\.0\.0\.1:)/.test(request.url()) && faults.push(request.url()));
    t.after(async () => {
      await context.close();
      assert.deepEqual(faults, []);
    });
    if (prepare) await context.addInitScript(prepare);
    return new Playground(await context.newPage());
  }

  /**
   * @param {import("node:test").TestContext} t
   * @param {string} [address] what follows the site's address
   * @param {import("playwright-core").BrowserContextOptions & { prepare?: () => void, site?: Host }} [options]
   */
  async function visit(t, address = "", { site = host, ...options } = {}) {
    return (await blankTab(t, options)).goTo(site.url + address);
  }

  return {
    blankTab,
    visit,
    url: () => host.url,
    /**
     * @param {import("node:test").TestContext} t
     * @param {string} source
     */
    open: (t, source) => visit(t, codeLink(source)),
  };
}
