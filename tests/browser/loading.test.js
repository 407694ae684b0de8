// A first visit: what it downloads, and what can be done meanwhile. Files are held back, so that no test is timed.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Host } from "./host.js";
import { codeLink, workspaceLink } from "./links.js";
import { eventually, PHONE, seriousFindings, usePlayground } from "./playground.js";
import { HELLO } from "./programs.js";

const { blankTab } = usePlayground();
/** In kB, gzipped. */
const BUDGETS = { firstRun: 2300, embed: 100 };

/** @param {import("node:test").TestContext} t */
async function ownHost(t) {
  const host = await Host.start();
  t.after(() => host.stop());
  return host;
}

/**
 * A long page, on another host, that starts with some embeds.
 * @param {import("node:test").TestContext} t
 * @param {Host} host
 * @param {string[]} links
 */
async function blogWith(t, host, links) {
  const [blog, site] = await Promise.all([ownHost(t), blankTab(t)]);
  const frames = links.map((link) => `<iframe src="${host.url}?embed${link}" width="100%" height="400"></iframe>`);
  const html = `<!doctype html><title>Blog</title>${frames.join("")}<div style="height: 9000px"></div>`;
  blog.read = () => Promise.resolve(Buffer.from(html));
  await site.page.goto(blog.url);
  return site.page;
}

test("a first Run stays within its budget of bytes, and asks for nothing twice", async (t) => {
  const [host, site] = await Promise.all([ownHost(t), blankTab(t)]);
  // It waits, since the end of a Run starts the other downloads.
  await site.page.goto(host.url + codeLink("begin WriteLn('Hello, ', 6 * 7); ReadLn end."));
  await eventually(site.status, /Ready/);
  await site.run(/Waiting for input/);
  await eventually(site.screen, "Hello, 42");
  t.diagnostic(`${host.kilobytesSent().toFixed(0)} kB`);
  const scripts = host.requested.filter((name) => name.startsWith("assets-"));
  assert.deepEqual(scripts, [...new Set(scripts)]);
  assert.doesNotMatch(host.requested.join(), /monaco|service|debug|extras/);
  assert.ok(host.kilobytesSent() <= BUDGETS.firstRun, `${host.kilobytesSent()} kB`);
});

test("an unknown name downloads only the units that may declare it", async (t) => {
  const [host, site] = await Promise.all([ownHost(t), blankTab(t, PHONE)]);
  await site.goTo(host.url + codeLink("begin end."));
  const pages = () => host.requested.filter((name) => name.includes("library/")).length;
  const before = pages();
  await site.write("begin ClrScr; Nowhere end.");
  await eventually(site.status, /2 errors/);
  await site.tab("Problems").click();
  assert.match(await site.page.locator(".problems").innerText(), /Crt/);
  assert.ok(pages() - before <= 6, `${pages() - before} pages`);
});

test("the tables of code pages and the printer of WAT come when they are needed", async (t) => {
  const [host, site] = await Promise.all([ownHost(t), blankTab(t, PHONE)]);
  // 416 is the Unicode of the letter that Windows-1251 has at C6.
  await site.goTo(
    host.url + codeLink("{$codepage cp1251} const W: WideString = #$C6#$C6; begin Write(HexStr(Ord(W[1]), 3)) end."),
  );
  await site.run();
  await eventually(site.screen, "416");
  await site.tab("Code").click();
  await eventually(() => site.page.locator(".listing").innerText(), /\(func/);
});

test("what is typed and pressed while the page and Monaco load is all kept", async (t) => {
  const [host, site] = await Promise.all([ownHost(t), blankTab(t)]);
  const { page } = site;
  const [sendPage, sendCompiler, sendMonaco] = [/page\.wasm/, /compiler\.wasm/, /monaco/].map((it) =>
    host.holdBack(it),
  );
  await page.goto(host.url + workspaceLink({ "sum.pas": "begin\nWriteLn(1)\nend.", "notes.txt": "" }));
  await eventually(() => page.locator(".preview .code-keyword").allInnerTexts(), ["begin", "end"]);
  assert.deepEqual(await seriousFindings(site), []);
  const percent = async () => Number(await page.locator("progress").getAttribute("value"));
  await eventually(async () => (await percent()) > 0, true);
  const before = await percent();

  await page.getByLabel("Source code").click();
  for (const key of ["Control+Home", "ArrowDown", "Tab", "End", "ArrowLeft", "2"]) await page.keyboard.press(key);
  await site.button("Run").click();
  await page.getByLabel("Source code").focus();
  sendPage?.();
  await page.locator(".simple-editor").waitFor();
  await page.keyboard.type("3");
  await eventually(site.status, /Loading, and then running/);
  assert.ok(before < (await percent()) && (await percent()) < 100);

  sendCompiler?.();
  await eventually(site.screen, "12");
  await page.keyboard.type("49");
  await page.keyboard.press("Shift+ArrowLeft");
  sendMonaco?.();
  await page.locator(".monaco .view-lines").waitFor();
  await page.keyboard.type("5");
  await eventually(site.code, "begin\n  WriteLn(12345)\nend.");
  await site.reload();
  await eventually(site.code, /12345/);
});

test("a download that fails can be tried again, and nothing is lost", async (t) => {
  const [host, site] = await Promise.all([ownHost(t), blankTab(t, PHONE)]);
  const { read } = host;
  let missing = /page\.js|compiler\.wasm/;
  host.read = (name) => (missing.test(name) ? Promise.reject(new Error("not there")) : read(name));
  await site.page.goto(host.url + codeLink("begin Write(1) end."));
  await site.page.getByText("could not start").waitFor();
  await site.page.getByLabel("Source code").fill("begin Write(2) end.");
  missing = /compiler\.wasm/;
  await site.button("Try again").click();
  await eventually(site.notice, /compiler could not be downloaded/);
  missing = /^$/;
  await site.run();
  await eventually(site.screen, "2");
});

test("an embed is small and starts nothing until it is used", async (t) => {
  const host = await ownHost(t);
  const task = "Print <b>42</b>.";
  const page = await blogWith(t, host, [workspaceLink({ "a.pas": HELLO }, { exercise: { task } }), codeLink(HELLO)]);
  const [first, second] = [page.frameLocator("iframe >> nth=0"), page.frameLocator("iframe >> nth=1")];
  await first.getByText(task).waitFor();
  await eventually(() => second.getByLabel("Source code").inputValue(), HELLO);
  await first.getByLabel("Source code").hover();
  await page.keyboard.press("Tab");
  await page.waitForLoadState("networkidle");
  t.diagnostic(`${host.kilobytesSent().toFixed(0)} kB for two`);
  assert.ok(host.kilobytesSent() / 2 < BUDGETS.embed, `${host.kilobytesSent()} kB`);
  assert.deepEqual([page.workers(), page.context().serviceWorkers()], [[], []]);

  await second.getByRole("button", { name: "Run" }).click();
  await second.getByText("Exit code 0").waitFor();
  await second.locator(".xterm-rows").getByText("Hello, 42").waitFor();
  await first.locator(".preview").waitFor();
  assert.doesNotMatch(host.requested.join(), /monaco|service/);
});

test("the wheel scrolls the page around an embed, before and after it is used", async (t) => {
  const page = await blogWith(t, await ownHost(t), [
    codeLink("var I: Byte; begin for I := 1 to 60 do WriteLn(I) end."),
  ]);
  const frame = page.frameLocator("iframe");
  /** @param {string} selector */
  const passesTheWheelOn = async (selector) => {
    await frame.locator(selector).hover();
    await eventually(async () => {
      await page.mouse.wheel(0, 20);
      return page.evaluate(() => scrollY > 0);
    }, true);
    await eventually(() => page.evaluate(() => [scrollY, scrollTo(0, 0)][0]), 0);
  };
  await passesTheWheelOn(".preview-code");
  await frame.getByRole("button", { name: "Run" }).click();
  await frame.getByText("Exit code 0").waitFor();
  await passesTheWheelOn(".xterm-screen");
  await frame.locator(".editor").hover();
  await passesTheWheelOn(".monaco");
});
