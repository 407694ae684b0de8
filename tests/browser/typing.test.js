// Typing from an empty editor, with real key presses.
//
// `compiler-core/format/tests/typing.rs` puts every example through the logic. With TYPE_ALL=1, every example is typed
// into both editors at a person's pace here too, which takes over half an hour.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Host } from "./host.js";
import { codeLink, workspaceLink } from "./links.js";
import { eventually, PHONE, usePlayground } from "./playground.js";
import { clear, EDITORS, EXAMPLES, HUMAN, QUICK, typeUnindented, written } from "./typist.js";

const { blankTab, visit, open } = usePlayground();

/** Its lines end in words that a completion could replace. */
const LINE_ENDS = `var
  Done: Boolean;
begin
  try
    while Done do
      if Done then
        Halt
      else
        Write(Ord(
          Done), 'C:\\');
  finally
  end;
end.`;

for (const [editor, screen] of EDITORS) {
  const chosen = process.env.TYPE_ALL ? [...EXAMPLES.keys()] : ["hello.pas"];
  for (const name of chosen) {
    test(`${name}, typed into ${editor}, comes out as it is`, async (t) => {
      const site = await visit(t, "", screen);
      const text = EXAMPLES.get(name) ?? "";
      await clear(site);
      await typeUnindented(site, text, process.env.TYPE_ALL ? HUMAN : QUICK);
      assert.equal(await written(site), text);
    });
  }

  test(`in ${editor}, pauses, slips, Tab and Undo leave the text as it was meant`, async (t) => {
    const site = await visit(t, "", screen);
    const { keyboard } = site.page;
    await site.run();
    await clear(site);
    await typeUnindented(site, LINE_ENDS, { ...HUMAN, key: 15 });
    assert.equal(await written(site), LINE_ENDS);

    await clear(site);
    await keyboard.type("begin\nF(['");
    for (const key of ["Backspace", "Backspace", "1", ")", ";", "Enter", "Tab", "2", "Enter"]) {
      await keyboard.press(key);
    }
    await keyboard.type("ends");
    assert.equal(await written(site), "begin\n  F(1);\n    2\n    ends");
    await keyboard.press("Backspace");
    assert.equal(await written(site), "begin\n  F(1);\n    2\nend");
    await keyboard.press("ControlOrMeta+z");
    assert.doesNotMatch((await written(site)) ?? "", /^end$/m);
  });

  test(`in ${editor}, a file keeps its line endings and its own indentation`, async (t) => {
    const site = await visit(t, workspaceLink({ "main.pas": "begin\r\n\trepeat\r\nend." }), screen);
    await site.placeCursor(2, 8);
    await site.page.keyboard.type("\nuntil");
    assert.equal(await written(site), "begin\r\n\trepeat\r\n\tuntil\r\nend.");
  });
}

test("typing waits neither for the compiler nor for Monaco, which takes over within a bracket", async (t) => {
  const [host, site] = await Promise.all([Host.start(), blankTab(t)]);
  t.after(() => host.stop());
  const sendCompiler = host.holdBack(/compiler\.wasm/);
  await site.page.goto(host.url);
  await site.page.locator(".simple-editor").waitFor();
  await clear(site);
  const middle = LINE_ENDS.indexOf("Done), ");
  await typeUnindented(site, LINE_ENDS.slice(0, middle), QUICK);
  sendCompiler();
  await site.page.locator(".monaco textarea:focus").waitFor({ state: "attached" });
  await typeUnindented(site, LINE_ENDS.slice(middle), QUICK);
  assert.equal(await written(site), LINE_ENDS);
});

test("Tab accepts a completion, and Enter only one that was asked for or moved to", async (t) => {
  const site = await open(t, "var Zebra, Zero: Byte;\n");
  const { keyboard } = site.page;
  const offer = async (/** @type {string} */ keys, /** @type {string} */ first) => {
    await keyboard.type(keys);
    await site.page.locator(".suggest-widget.visible .focused").getByText(first, { exact: true }).waitFor();
  };
  await site.placeCursor(2, 1);
  await offer("beg", "begin");
  await keyboard.press("Tab");
  await offer("\nZe", "Zebra");
  await offer("\n;Ze", "Zebra");
  await keyboard.press("ArrowDown");
  await keyboard.press("Enter");
  await keyboard.type(" := ");
  await keyboard.press("Control+Space");
  await offer("Zeb", "Zebra");
  await keyboard.press("Enter");
  // Word by word: Monaco drops a list that is answered only after the next word has begun.
  await offer(";\nwhi", "while");
  await keyboard.press("Tab");
  await offer(" True", "True");
  await keyboard.press("Tab");
  await offer(" do", "do");
  await keyboard.press("Tab");
  await eventually(site.code, "var Zebra, Zero: Byte;\nbegin\n  Ze\n    ;Zero := Zebra;\n  while True do");
});

test("a word that a touch keyboard composes is indented once it is finished", async (t) => {
  const site = await visit(t, "", PHONE);
  await clear(site);
  await site.page.keyboard.type("begin\n");
  const browser = await site.page.context().newCDPSession(site.page);
  for (const text of ["e", "en", "end"]) {
    await browser.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
  }
  await browser.send("Input.insertText", { text: "end" });
  await site.page.keyboard.type(".");
  assert.equal(await written(site), "begin\nend.");
});

test("on a phone, symbol keys type at the cursor, and the line numbers stay in view", async (t) => {
  const site = await visit(t, codeLink("begin"), PHONE);
  const { page } = site;
  const tap = async (/** @type {string[]} */ ...names) => {
    for (const name of names) await site.button(name).tap();
  };
  await site.placeCursor(1, 6);
  await page.keyboard.type("\nA");
  await tap(":=", "(", "'");
  await page.keyboard.type("long ".repeat(12));
  await tap("'", ")", ";", "Cursor left", "^");
  const editor = page.locator(".editor textarea:focus");
  assert.equal(await editor.inputValue(), `begin\n  A:=('${"long ".repeat(12)}')^;`);

  const scrolled = () => page.locator(".simple-editor").evaluate((element) => element.scrollLeft > 0);
  await eventually(scrolled, true);
  const line = await page.locator(".lines [data-line='2']").boundingBox();
  await page.touchscreen.tap(20, (line?.y ?? 0) + 10);
  await page.locator(".lines .breakpoint[data-line='2']").waitFor();
  await page.locator(".editor textarea").focus();
  await page.keyboard.press("End");
  await page.keyboard.press("Enter");
  await eventually(scrolled, false);
});
