// Share links, and the embed view.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { Host, ROOT } from "./host.js";
import { codeLink, readLink, workspaceLink } from "./links.js";
import { eventually, Playground, usePlayground } from "./playground.js";
import { HELLO } from "./programs.js";

const { visit, open, url } = usePlayground();
const MINE = "begin { mine } end.";
const THEIRS = "begin { theirs } end.";

/** @param {string} name */
const frozen = (name) => readFileSync(path.join(ROOT, "workspace/tests/frozen", name), "utf8");

test("Share puts the whole workspace in the address bar and on the clipboard", async (t) => {
  const rest = { stdin: "1 2", args: "-v" };
  const site = await visit(t, workspaceLink({ "a.pas": HELLO, "b.txt": "é" }, rest));
  await site.write(MINE);
  assert.equal(site.page.url(), url());
  const link = await site.share();
  assert.equal(await site.clipboard(), link);
  const { files, stdin, args } = readLink(link);
  assert.deepEqual({ stdin, args }, rest);
  assert.deepEqual(files, [
    { name: "a.pas", text: MINE },
    { name: "b.txt", text: "é" },
  ]);
});

test("when the clipboard is refused, Share shows the link", async (t) => {
  const site = await visit(t, "", { prepare: () => Reflect.deleteProperty(Navigator.prototype, "clipboard") });
  await site.button("Share").click();
  assert.equal(await site.page.getByRole("textbox", { name: "Link" }).inputValue(), site.page.url());
});

test("a link never runs by itself", async (t) => {
  const site = await open(t, "begin Nope end.");
  await eventually(site.status, /Ready[^]*1 error/);
  await site.page.goto(url() + codeLink(HELLO));
  await eventually(site.code, HELLO);
  await site.tab("Code").click();
  await site.page.locator(".listing pre").first().waitFor();
  assert.match(await site.status(), /Ready/);
  assert.equal(await site.screen(), "");
});

test("the frozen link opens", async (t) => {
  const site = await visit(t, new URL(frozen("link-v1.txt")).hash);
  await eventually(site.fileNames, ["main.pas", "data/raw.bin"]);
});

test("a damaged, oversized or newer link gets a message and leaves the work alone", async (t) => {
  const site = await visit(t);
  await site.write(MINE);
  for (const [fragment, message] of /** @type {const} */ ([
    [workspaceLink({ "a.pas": THEIRS }).slice(0, -6), /damaged/],
    [workspaceLink({ "a.pas": " ".repeat(40 << 20) }), /at most 16 MB/],
    ["#v2=AAAA", /newer version/],
  ])) {
    await site.page.goto(url() + fragment);
    await eventually(site.notice, message);
    await site.reload();
    await eventually(site.notice, message);
    await eventually(site.code, MINE);
  }
});

test("the snippet embeds a playground that runs and saves nothing", async (t) => {
  const site = await open(t, HELLO);
  await site.choose("File", "Embed in a page…");
  const snippet = await site.page.getByLabel("HTML for a course or a blog").inputValue();
  const blog = await Host.start();
  t.after(() => blog.stop());
  blog.read = () => Promise.resolve(Buffer.from(`<!doctype html><title>Blog</title>${snippet}`));
  await site.page.goto(blog.url);
  const frame = site.page.frameLocator("iframe");
  await frame.getByLabel("Source code").click();
  await site.page.keyboard.type(" ");
  await frame.getByRole("button", { name: "Run" }).click();
  await frame.getByText("Hello, 42").waitFor();
  assert.equal(await frame.locator("body").evaluate(() => localStorage.length), 0);
  const [opened] = await Promise.all([
    site.page.context().waitForEvent("page"),
    frame.getByText("Open in the playground").click(),
  ]);
  await eventually((await new Playground(opened).ready()).code, HELLO);
});
