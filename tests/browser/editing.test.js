// The editor's language features, on code that is half typed where that matters.

import assert from "node:assert/strict";
import { test } from "node:test";
import { workspaceLink } from "./links.js";
import { eventually, usePlayground } from "./playground.js";

const { visit, open } = usePlayground();

const UNIT = `unit Geometry;
interface
type TBox = record Width, Height: Integer; end;
// The *surface* of a [box](http://127.0.0.1/).
function Area(const Box: TBox; Scale: Integer): Integer;
implementation
function Area(const Box: TBox; Scale: Integer): Integer;
begin Area := Box.Width * Box.Height * Scale end;
end.`;
const MAIN = `uses Geometry;
var Crate: TBox;
begin
WriteLn(Area(Crate, 2));

end.`;
const PROJECT = workspaceLink({ "main.pas": MAIN, "geometry.pas": UNIT });

test("errors are marked as they are typed, and a quick fix mends one", async (t) => {
  const site = await open(t, "var Total: Integer;\nbegin\n\nend.");
  await site.placeCursor(3, 1);
  await site.page.keyboard.type("Write('é😀', Totl);");
  await site.page.locator(".squiggly-error").waitFor();
  await site.tab("Problems").click();
  await site.button(/Totl.*main\.pas\(3,14\)/).click();
  await eventually(site.status, /Ln 3, Col 14/);
  await site.page.locator(".codicon-light-bulb").waitFor();
  await site.page.keyboard.press("Control+.");
  await site.page.getByRole("menuitem", { name: /Total/ }).waitFor();
  await site.page.keyboard.press("Enter");
  await eventually(site.code, /Write\('é😀', Total\);/);
  await site.page.locator(".squiggly-error").waitFor({ state: "detached" });
});

test("the Problems pane offers the fixes too, and Undo takes one back", async (t) => {
  const site = await open(t, "var Total: Integer;\nbegin { é } Totl := 1 end.");
  await site.tab("Problems").click();
  await site.button("Change to Total").click();
  await eventually(site.code, /\{ é \} Total := 1/);
  await site.placeCursor(1, 1);
  await site.page.keyboard.press("Control+z");
  await eventually(site.code, /Totl := 1/);
});

test("a hint does not name an option of the command line", async (t) => {
  const site = await open(t, "uses Nowhere; begin end.");
  await site.tab("Problems").click();
  await eventually(
    () => site.page.locator(".message small").allInnerTexts(),
    ["there is no Nowhere.pas in the workspace"],
  );
});

test("a unit that the program does not use yet is checked too", async (t) => {
  const site = await visit(
    t,
    workspaceLink({ "main.pas": "begin end.", "u.pas": "unit U; interface const C = Nope; implementation end." }),
  );
  await site.tab("u.pas").click();
  await site.page.locator(".squiggly-error").waitFor();
});

test("completion offers the fields of the record before the dot", async (t) => {
  const site = await visit(t, PROJECT);
  await site.placeCursor(5, 1);
  await site.page.keyboard.type("if Crate.");
  const offered = async () => (await site.page.locator(".suggest-widget .label-name").allInnerTexts()).sort();
  await eventually(offered, ["Height", "Width"]);
  await site.page.keyboard.type("w");
  await eventually(offered, ["Width"]);
  await site.page.keyboard.press("Tab");
  await eventually(site.code, /if Crate\.Width\n/);
});

test("hover shows the signature, and the comment as plain text", async (t) => {
  const site = await visit(t, PROJECT);
  await site.placeCursor(4, 10);
  await site.page.keyboard.press("Control+k");
  await site.page.keyboard.press("Control+i");
  const hover = site.page.locator(".monaco-hover:not(.hidden)");
  await eventually(() => hover.innerText(), /function\sArea\(const\sBox:\sTBox;[^]*The \*surface\* of a \[box\]/);
  assert.equal(await hover.locator("a").count(), 0);
});

test("parameter hints follow the argument being typed", async (t) => {
  const site = await visit(t, PROJECT);
  await site.placeCursor(5, 1);
  const active = () => site.page.locator(".parameter-hints-widget .parameter.active").allInnerTexts();
  await site.page.keyboard.type("Area(");
  await eventually(active, /Box: TBox/);
  await site.page.keyboard.type("Crate, ");
  await eventually(active, /^Scale/);
});

test("go to definition opens the other unit", async (t) => {
  const site = await visit(t, PROJECT);
  await site.placeCursor(2, 13);
  await site.page.keyboard.press("F12");
  await eventually(site.code, UNIT);
  await eventually(site.status, /Ln 3, Col 6/);
});

test("go to definition opens the library's source, read-only", async (t) => {
  const site = await open(t, "uses SysUtils;\nbegin\nWriteLn(QuotedStr('a'));\nend.");
  await site.placeCursor(3, 11);
  await site.page.keyboard.press("F12");
  await eventually(site.code, /function QuotedStr\(/);
  await site.page.keyboard.type("zz");
  assert.doesNotMatch(await site.code(), /zz/);
  await site.choose("This file", "Close");
  await eventually(site.fileNames, ["main.pas"]);
});

test("references are found in every file", async (t) => {
  const site = await visit(t, PROJECT);
  await site.placeCursor(2, 13);
  await site.page.keyboard.press("Shift+F12");
  await eventually(() => site.page.locator(".peekview-title").allInnerTexts(), /References \(4\)/);
});

test("rename changes every file, as do its Undo and Redo, and refuses a reserved word", async (t) => {
  const site = await visit(t, PROJECT);
  /** @param {string} name */
  const rename = async (name) => {
    await site.placeCursor(2, 13);
    await site.page.keyboard.press("F2");
    await site.page.locator(".rename-input:focus").fill(name);
    await site.page.keyboard.press("Enter");
  };
  await rename("begin");
  await eventually(site.notice, /begin/);
  await rename("TCase");
  await eventually(site.code, /TCase/);
  const renamed = (/** @type {string} */ text) => text.replaceAll("TBox", "TCase");
  assert.deepEqual(await site.texts(), { "main.pas": renamed(MAIN), "geometry.pas": renamed(UNIT) });

  /** @param {string} file @param {string} key */
  const pressIn = async (file, key) => {
    await site.tab(file).click();
    await site.placeCursor(1, 1);
    await site.page.keyboard.press(key);
  };
  await pressIn("main.pas", "Control+z");
  assert.deepEqual(await site.texts(), { "main.pas": MAIN, "geometry.pas": UNIT });
  await pressIn("geometry.pas", "Control+Shift+Z");
  assert.deepEqual(await site.texts(), { "main.pas": renamed(MAIN), "geometry.pas": renamed(UNIT) });
  // A later edit of the other file stays.
  await pressIn("geometry.pas", "Enter");
  await pressIn("main.pas", "Control+z");
  assert.deepEqual(await site.texts(), { "main.pas": MAIN, "geometry.pas": `\n${UNIT}` });
});

test("the outline lists the declarations and leads to them", async (t) => {
  const site = await visit(t, PROJECT);
  await site.tab("geometry.pas").click();
  await site.tab("Outline").click();
  await eventually(() => site.page.locator(".symbol").allInnerTexts(), /TBox,Width,Height,Area/);
  await site.button(/^Height/).click();
  await eventually(site.status, /Ln 3, Col 27/);
  await site.page.keyboard.press("Control+Shift+O");
  await site.page.locator(".quick-input-list").getByText("TBox").first().waitFor();
});

test("Format, by button and by key, keeps comments and directives", async (t) => {
  const untidy = "{$R+}\nvar X:Integer;\nbegin\nX:=1; // one\nend.";
  const tidy = /\{\$R\+\}[^]*X: Integer;[^]*\n {2}X := 1; \/\/ one\nend\./;
  const site = await open(t, untidy);
  await site.button("Format").click();
  await eventually(site.code, tidy);
  await site.placeCursor(1, 1);
  await site.page.keyboard.press("Control+z");
  await eventually(site.code, untidy);
  await site.page.keyboard.press("Shift+Alt+F");
  await eventually(site.code, tidy);
});
