// Editing a line for ReadLn, pasting, and what becomes of the bytes that a program writes.

import { test } from "node:test";
import { eventually, usePlayground } from "./playground.js";

const { visit, open } = usePlayground();

const ECHO = "var S: string; begin repeat Write('> '); ReadLn(S); WriteLn('[', S, ']') until S = '' end.";
const BOXES = `begin
  WriteLn(#201#205#187, 'Név'); WriteLn(#205#187); WriteLn(#186'привет'#196'ñö'#196#196#183); WriteLn('ķλž', #200#188);
  Write(#205); Write(#188#219#178)
end.`;

// Crt edits the line itself.
for (const [name, uses] of Object.entries({ "without Crt": "", "with Crt": "uses Crt; " })) {
  test(`ReadLn has cursor keys, earlier lines and pasting, ${name}`, async (t) => {
    const site = await open(t, uses + ECHO);
    const { keyboard } = site.page;
    /** A name of a key is pressed, and other text is typed. @param {string[]} strokes */
    const keys = async (...strokes) => {
      for (const stroke of strokes) await (/^[A-Z]\w/.test(stroke) ? keyboard.press(stroke) : keyboard.type(stroke));
    };
    const unwrapped = async () => (await site.screen()).replaceAll("\n", "");
    let shown = "";
    /** Checks the line as it is being edited, and as the program gets it. @param {string} line */
    const enter = async (line) => {
      await eventually(unwrapped, `${shown}> ${line}`);
      await keys("Enter");
      shown += `> ${line}[${line}]`;
      await eventually(unwrapped, `${shown}>`);
    };
    await site.run(/Waiting for input/);

    await keys("bxd", "ArrowLeft", "Backspace", "c", "Home", "ya", "Home", "Delete", "ArrowRight", "-", "End", "é");
    await enter("a-bcdé");
    await keys("漢e\u0301字o\u0308", "ArrowLeft", "ArrowLeft", "ArrowLeft", "!", "Delete", "End", "Backspace");
    await enter("漢!字");
    await keys("new", "ArrowUp", "ArrowUp", "ArrowUp", "ArrowDown", "?");
    await enter("漢!字?");
    await keys("new", "ArrowUp", "ArrowDown");
    await enter("new");

    const long = "0123456789".repeat(17);
    await site.page.evaluate((text) => navigator.clipboard.writeText(text), long);
    await keys("Control+v", "Home", "<", "End", "Backspace", "Home", "Delete", "Delete", "Delete");
    await enter(long.slice(2, -1));

    await site.page.evaluate(() => navigator.clipboard.writeText("one\r\ntwo\n"));
    await keys("Control+V");
    await eventually(unwrapped, `${shown}> one[one]> two[two]>`);
  });

  test(`box drawing and UTF-8 stand side by side, ${name}`, async (t) => {
    const site = await open(t, uses + BOXES);
    await site.run();
    await eventually(site.screen, "╔═╗Név\n═╗\n║привет─ñö──╖\nķλž╚╝\n═╝█▓");
  });
}

test("with Crt, bytes of a code page are never taken for UTF-8", async (t) => {
  const site = await visit(t);
  // In code page 866, `раб` is also a valid sequence of UTF-8.
  const source = "uses Crt; var S: string; begin ReadLn(S); Write(S, ' \xe0\xa0\xa1\xae\xe2\xa0') end.";
  await site.drop({ "dos.pas": Buffer.from(source, "latin1") });
  await eventually(site.code, /работа/);
  await site.run(/Waiting for input/);
  await site.page.keyboard.type("раба");
  await site.page.keyboard.press("Backspace");
  await site.page.keyboard.press("Enter");
  await eventually(site.screen, "раб\nраб работа");
});
