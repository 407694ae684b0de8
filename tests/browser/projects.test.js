// Projects of many files, and the data files of coursework.

import assert from "node:assert/strict";
import { test } from "node:test";
import { strToU8, unzipSync, zipSync } from "fflate";
import { HELLO_PATH, largeProject, openLargeProject } from "./large-project.js";
import { workspaceLink } from "./links.js";
import { eventually, PHONE, seriousFindings, usePlayground } from "./playground.js";

const { visit, open } = usePlayground();

/** @param {import("./playground.js").Playground} site @param {string} name */
const row = (site, name) => site.page.getByRole("treeitem", { name: new RegExp(`(^|\\s)${name}$`) });

const SEVEN_FILES = workspaceLink({
  "main.pas": "uses Alpha; begin end.",
  "lib/alpha.pas": "unit Alpha; interface implementation end.",
  "lib/deep/beta.pas": "unit Beta; interface implementation end.",
  ...Object.fromEntries(["a", "b", "c", "d"].map((name) => [`${name}.txt`, `text ${name}`])),
});

test("a zip of 90 files opens with a tree and one tab, runs, takes another main program, and is saved", async (t) => {
  const site = await visit(t);
  await openLargeProject(site);
  assert.deepEqual(await site.fileNames(), ["hello_shapes.pas"]);
  const main = site.page.getByLabel("Main program");
  assert.equal(await main.inputValue(), HELLO_PATH);
  await site.run();
  await eventually(site.screen, "hello 42");
  await main.selectOption("RunTests.lpr");
  await site.run();
  await eventually(site.screen, "tests");
  await row(site, "hello_shapes.pas").click();
  await site.button("Start here instead").click();
  assert.equal(await main.inputValue(), HELLO_PATH);
  assert.deepEqual(await seriousFindings(site), []);

  await site.placeCursor(1, 1);
  await site.page.keyboard.type("  ");
  await site.reload();
  const files = largeProject();
  files[HELLO_PATH] = Uint8Array.of(32, 32, ...(files[HELLO_PATH] ?? []));
  const { bytes } = await site.downloadBy(() => site.choose("File", "Export as a zip"));
  assert.deepEqual({ ...unzipSync(new Uint8Array(bytes)) }, files);
});

test("the main program is the project's own, before its examples, tools and tests", async (t) => {
  const site = await visit(t);
  for (const [expected, ...others] of [
    ["src/app/editor.lpr", "fpmake.pp", "examples/hello.pas", "AllTests.pas", "tools/make.pas"],
    ["chess.pas", "board.pas", "main.pas"],
    ["main.pas", "contest.pas", "a/first.pas"],
    ["contest.pas", "TOMLTestDecoder.pas", "empty.pas"],
  ]) {
    const source = (/** @type {string} */ name) => strToU8(name === "empty.pas" ? "" : `begin { ${name} } end.`);
    const files = [...others, expected ?? ""].map((name) => /** @type {const} */ ([name, source(name)]));
    await site.drop({ "chess-master.zip": zipSync(Object.fromEntries(files)) });
    await eventually(site.code, `begin { ${expected} } end.`);
  }
});

test("the tree works by keyboard, and few tabs stay open", async (t) => {
  const site = await visit(t, SEVEN_FILES);
  const press = async (/** @type {string[]} */ ...keys) => {
    for (const key of keys) await site.page.keyboard.press(key);
  };
  const rows = () => site.page.getByRole("treeitem").allInnerTexts();
  await site.page.getByLabel("Main program").focus();
  await press("Tab", "Home", "ArrowRight", "ArrowRight", "Enter", "ArrowDown", "Space");
  await eventually(rows, ["lib", "deep", "beta.pas", "alpha.pas", "a.txt", "b.txt", "c.txt", "d.txt", "main.pas"]);
  await eventually(site.code, /unit Beta/);
  await press("ArrowLeft", "ArrowLeft", "ArrowLeft", "ArrowLeft");
  await eventually(rows, ["lib", "a.txt", "b.txt", "c.txt", "d.txt", "main.pas"]);
  await press("a", "Space", "b", "Space", "c", "Space", "d", "Enter");
  await eventually(site.fileNames, ["main.pas", "a.txt", "b.txt", "c.txt", "d.txt"]);
  await site.page.locator(".editor:focus-within").waitFor();
  await site.page.keyboard.type("1");
  await eventually(site.code, "1text d");
  await site.choose("This file", "Close");
  await eventually(site.code, "text c");
  await site.page.getByRole("tree").press("Delete");
  await site.button("Delete").click();
  await eventually(rows, ["lib", "a.txt", "b.txt", "d.txt", "main.pas"]);
  assert.deepEqual(await site.fileNames(), ["main.pas", "a.txt", "b.txt"]);
});

test("on a phone the tree covers the editor until a file is chosen", async (t) => {
  const site = await visit(t, SEVEN_FILES, PHONE);
  await site.button("All files").tap();
  await row(site, "lib").tap();
  assert.deepEqual(await seriousFindings(site), []);
  await row(site, "alpha.pas").tap();
  await site.page.getByRole("tree").waitFor({ state: "detached" });
  await eventually(() => site.page.getByLabel("Source code").inputValue(), /unit Alpha/);
});

test("a large include with any extension is checked while typing", async (t) => {
  const table = `${"{ padding }\n".repeat(4000)}const N = 1;`;
  const site = await visit(
    t,
    workspaceLink({ "main.pas": "{$I Table.DAT} begin Write(N, M) end.", "table.dat": table }),
  );
  await eventually(site.status, /1 error/);
});

/** @param {string} name */
const reader = (name) => `var F: Text; S: string; begin Assign(F, '${name}'); Reset(F); ReadLn(F, S); WriteLn(S) end.`;

test("a missing file is named, and created at a click", async (t) => {
  const site = await open(t, reader("C:\\TP\\input.txt"));
  await site.run(/Exit code 2/);
  await eventually(site.notice, /looked for input\.txt/);
  await site.button("Create it").click();
  await site.page.locator(".editor:focus-within").waitFor();
  await site.page.keyboard.type("42");
  await site.run();
  await eventually(site.screen, "42");
});

test("an exception or a Halt for a missing file gets the offer too, and an unrelated error does not", async (t) => {
  const site = await open(t, "uses Classes; begin TStringList.Create.LoadFromFile('data/words.txt') end.");
  await site.run(/Exit code 217/);
  await eventually(site.notice, /data\/words\.txt/);
  await site.write("uses SysUtils; begin if not FileExists('In.txt') then Halt(1) end.");
  await site.run(/Exit code 1/);
  await eventually(site.notice, /In\.txt/);
  await site.write("var F: Text; begin Assign(F, 'x'); {$I-} Reset(F); Write(1 div (IOResult - 2)) end.");
  await site.run(/Exit code 200/);
  assert.equal(await site.notice(), "");
});

test("a file is found whatever its case, and beside a main program in a folder", async (t) => {
  const site = await visit(t, workspaceLink({ "task/main.pas": reader("INPUT.TXT"), "task/input.txt": "found" }));
  await site.run();
  await eventually(site.screen, "found");
});
