// The debugger: on a recursive routine, a linked list and a class hierarchy, with input, Crt and a second unit.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { CLASSES, DRAWING, KEYS, LIST, LOTTERY, RECURSION, SHAPES_UNIT } from "./debugged-programs.js";
import { Debugger, debuggerLink } from "./debugger.js";
import { ROOT } from "./host.js";
import { readLink } from "./links.js";
import { DESKTOP, eventually, PHONE, seriousFindings, usePlayground } from "./playground.js";

const { visit } = usePlayground();

/**
 * Opens the files and starts the debugger.
 * @param {import("node:test").TestContext} t
 * @param {string | Record<string, string>} files
 * @param {Parameters<typeof visit>[2]} [options]
 */
async function debug(t, files, options) {
  const site = await visit(t, debuggerLink(files), options);
  await site.button("Debug").click();
  return { site, dock: new Debugger(site) };
}

test("a recursive routine: breakpoints, steps, the stack, frames and hovering", async (t) => {
  const { site, dock } = await debug(t, RECURSION);
  await eventually(dock.stack, [
    "Fact(0) main.pas:8",
    "Fact(1) main.pas:10",
    "Fact(2) main.pas:10",
    "Fact(3) main.pas:10",
    "the main program main.pas:14",
  ]);
  assert.equal(await dock.state(), "Breakpoint at main.pas:8");
  await site.page.getByRole("option", { name: "Fact(2)" }).click();
  await eventually(dock.variables, ["N = 2", "Result = 0", "Total = 0"]);
  await eventually(() => dock.hover(10, "N"), /N = 2/);
  await dock.step("Step out");
  await eventually(dock.variables, ["N = 3", "Result = 6 *", "Total = 0"]);
  await dock.step("Step over");
  await eventually(dock.variables, ["Total = 6 *"]);
  await dock.step("Step back");
  await eventually(dock.stack, ["Fact(3) main.pas:11", "the main program main.pas:14"]);
  await site.button("Continue").click();
  await eventually(site.status, /Exit code 0/);
  await eventually(site.screen, "6");
  assert.equal(await site.page.locator(".debugger").count(), 0);
});

test("a linked list is seen growing, and shrinking again backwards", async (t) => {
  const { dock } = await debug(t, LIST);
  await eventually(dock.blocks, ["TNode Value 10 Next nil"]);
  await dock.step("Continue");
  await dock.step("Continue");
  await eventually(dock.blocks, ["TNode Value 10 Next", "TNode Value 30 Next nil", "TNode Value 20 Next"]);
  assert.match(
    await dock.picture(),
    /Head points to box 3, Last points to box 4.*Box 3: TNode, Value is 10, Next points to box 5/,
  );
  await dock.open("Head");
  await dock.open("Next");
  await eventually(dock.variables, /Value = 10,Next = .*,Value = 20,Next = → \(Value: 30; Next: nil\)/);
  await dock.step("Run back");
  await eventually(dock.blocks, ["TNode Value 10 Next", "TNode Value 20 Next nil"]);
});

test("a class hierarchy in a second unit, and an uncaught exception with its state", async (t) => {
  const { site, dock } = await debug(t, { "main.pas": CLASSES, "shapes.pas": SHAPES_UNIT });
  await eventually(dock.variables, /All = \(TCircle \(FName: 'wheel'; FColour: Blue; FRadius: 2.0\), TSquare/);
  await dock.step("Step into");
  await eventually(dock.stack, /^TCircle.Area shapes.pas:\d+,the main program/);
  await eventually(site.code, /function TCircle.Area/);
  await eventually(() => dock.hover(dock.lineOf(SHAPES_UNIT, "Pi *"), "FRadius"), /FRadius = 2.0/);
  await dock.step("Continue");
  await dock.step("Continue");
  await eventually(dock.state, "Uncaught EShapeError: 'tile has no size'");
  await eventually(dock.variables, /^Self = TSquare \(FName: 'tile'; FColour: Red; FSide: -1.0\)/);
  await eventually(site.screen, "wheel 12.57");
  await site.button("Continue").click();
  await eventually(site.status, /Exit code 217/);
});

for (const route of ["JSPI", "the service worker"]) {
  const prepare = route === "JSPI" ? undefined : () => Reflect.deleteProperty(WebAssembly, "Suspending");

  test(`going back replays input, time and random numbers, by ${route}`, async (t) => {
    const { site, dock } = await debug(t, LOTTERY, { prepare });
    await eventually(site.status, /Waiting for input/);
    await site.page.keyboard.type("Ada\n");
    await eventually(dock.state, /^Breakpoint/);
    await eventually(site.screen, /^Name\? Ada\nAda drew \d+ at \d+$/);
    const screen = await site.screen();
    await dock.step("Step back");
    await eventually(site.screen, "Name? Ada");
    await dock.step("Run back");
    await eventually(site.screen, "");
    await dock.step("Continue");
    await eventually(site.screen, screen);
  });

  test(`a running program takes a pause and a new breakpoint, by ${route}`, async (t) => {
    const source =
      "var N: Int64;\nbegin\n  repeat\n    Inc(N);\n    if N mod 1000 = 0 then\n      N := 0;\n  until False;\nend.";
    const { site, dock } = await debug(t, source, { prepare });
    await eventually(dock.state, "Paused at main.pas:4");
    await site.button("Continue").click();
    await site.button("Pause").click();
    await eventually(dock.state, /^Paused at/);
    await site.button("Continue").click();
    await dock.toggleBreakpoint(6);
    await eventually(dock.state, "Breakpoint at main.pas:6");
    await eventually(dock.variables, /^N = 1000/);
    await site.button("Stop").click();
    await eventually(site.status, /Stopped/);
  });
}

test("a Crt program takes keys, and its screen goes back with it", async (t) => {
  const { site, dock } = await debug(t, KEYS);
  for (const [key, screen] of /** @type {const} */ ([
    ["a", "Keys:\n\n a"],
    ["b", "Keys:\n\n a b"],
  ])) {
    await eventually(site.status, /Waiting for input/);
    await site.page.keyboard.press(key);
    await eventually(dock.variables, new RegExp(`Key = '${key}'`));
    await eventually(site.screen, screen);
    if (key === "a") await site.page.keyboard.press("F9");
  }
  await dock.step("Run back");
  await eventually(site.screen, "Keys:\n\n a");
  await dock.step("Continue");
  await site.button("Continue").click();
  await eventually(site.status, /Waiting for input/);
  await eventually(site.screen, "Keys:\n\n a b");
});

test("a drawing is seen growing, and files are as they were when going back", async (t) => {
  const { site, dock } = await debug(t, DRAWING);
  const red = () =>
    site.page
      .locator("#Terminal canvas[role=img]")
      .evaluate((/** @type {HTMLCanvasElement} */ canvas) => canvas.getContext("2d")?.getImageData(0, 0, 1, 1).data[0]);
  await dock.step("Step over");
  await eventually(red, 255);
  await dock.step("Step back");
  await eventually(red, 0);
  await eventually(dock.variables, /Missing = True/);
});

test("it stops at run-time errors, also those that the engine finds", async (t) => {
  for (const [statement, code] of [
    ["WriteLn(1 div N)", 200],
    ["PByte($70000000)^ := N", 216],
    ["P(N)", 202],
  ]) {
    const { site, dock } = await debug(t, `procedure P(N: Byte);\nbegin ${statement} end;\nbegin P(0) end.`);
    await dock.step("Continue");
    await eventually(dock.state, new RegExp(`^Runtime error ${code}: \\w`));
    await eventually(dock.variables, ["N = 0"]);
    await site.button("Continue").click();
    await eventually(site.status, new RegExp(`Exit code ${code}`));
  }
});

test("breakpoints follow edits, travel in links, and hold while the debugged code is edited", async (t) => {
  const site = await visit(t, debuggerLink("var N: Byte;\nbegin\n  N := 1;\n  N := 2;\n  N := 3;\nend."));
  const dock = new Debugger(site);
  await dock.toggleBreakpoint(3);
  await site.placeCursor(2, 1);
  await site.page.keyboard.insertText("\n");
  const link = await site.share();
  assert.deepEqual(readLink(link).breakpoints, { "main.pas": [4] });
  await site.reload();
  await site.button("Debug").click();
  await eventually(dock.state, "Breakpoint at main.pas:4");
  await site.placeCursor(2, 1);
  await site.page.keyboard.insertText("\n");
  await site.page.getByText("Restart to debug your changes").waitFor();
  await dock.toggleBreakpoint(7);
  await dock.step("Continue");
  await eventually(dock.variables, ["N = 2 *"]);
});

test("what cannot be debugged says why, and leaves no dock behind", async (t) => {
  const prepare = () => {
    Reflect.deleteProperty(WebAssembly, "Suspending");
    Reflect.deleteProperty(Navigator.prototype, "serviceWorker");
  };
  const { site } = await debug(t, "begin Nope end.", { prepare });
  await eventually(site.status, /Not run: 1 error/);
  assert.equal(await site.page.locator(".debugger").count(), 0);
  await site.write("begin end.");
  await site.button("Debug").click();
  await eventually(site.status, /Aborted/);
  await eventually(site.output, /cannot pause a program to debug it/);
  assert.equal(await site.page.locator(".debugger").count(), 0);
});

test("the keyboard alone debugs", async (t) => {
  const site = await visit(t, debuggerLink(LIST.replace("{*}", "")));
  const dock = new Debugger(site);
  const press = async (/** @type {string[]} */ ...keys) => {
    for (const key of keys) await site.page.keyboard.press(key);
  };
  const line = dock.lineOf(LIST, "Append(I * 10)");
  await site.placeCursor(line, 1);
  await press("Control+b", "F9");
  await eventually(dock.state, `Breakpoint at main.pas:${line}`);
  for (const [key, stack] of /** @type {const} */ ([
    ["F7", /^Append/],
    ["Shift+F7", /^the main/],
    ["F7", /^Append/],
    ["Shift+F8", /^the main/],
  ])) {
    await press(key);
    await eventually(dock.stack, stack);
  }
  await press("F6", "F6", ...Array.from({ length: 8 }, () => "Tab"), "ArrowRight");
  await eventually(dock.variables, /^Head = .*,Value = 10,Next = nil,Last/);
  await press("Control+Shift+Enter");
  await eventually(() => site.page.evaluate(() => document.activeElement?.ariaLabel), "Debug");
});

test("a two-dimensional array is a grid, with its changed cell marked", async (t) => {
  const source = "var M: array[1..2, 'a'..'c'] of Byte;\nbegin\n  M[2, 'b'] := 7; {*}\nend.";
  const { site, dock } = await debug(t, source);
  await dock.step("Step over");
  const rows = await site.page.getByRole("table", { name: "M 2 × 3" }).getByRole("row").allInnerTexts();
  assert.deepEqual(rows, ["\t'a'\t'b'\t'c'", "1\t0\t0\t0", "2\t0\t7\t0"]);
  assert.deepEqual(await site.page.locator(".grids .changed").allInnerTexts(), ["7"]);
  assert.deepEqual(await seriousFindings(site), []);
});

test("a tree of nine nodes fits at 1366 by 700, deep in a recursion and whatever its shape", async (t) => {
  const example = readFileSync(path.join(ROOT, "playground/examples/searchtree.pas"), "utf8");
  const source = example.replace("Tree^.Key);\n", "Tree^.Key); {*}\n");
  for (const shaped of [source, source.replace(/\(50, .*\)/, "(1, 9, 2, 8, 3, 7, 4, 6, 5)")]) {
    const { site, dock } = await debug(t, shaped, { viewport: { width: 1366, height: 700 } });
    await dock.step("Continue");
    assert.equal((await dock.blocks()).length, 9);
    const overflow = () =>
      site.page
        .locator(".drawing")
        .evaluate((it) => [it.scrollWidth - it.clientWidth, it.scrollHeight - it.clientHeight]);
    await eventually(overflow, [0, 0]);
  }
});

for (const [size, screen] of Object.entries({ desktop: DESKTOP, phone: PHONE })) {
  for (const colorScheme of /** @type {const} */ (["light", "dark"])) {
    test(`axe finds nothing serious in the debugger: ${size}, ${colorScheme}`, async (t) => {
      const { site, dock } = await debug(t, LIST, { ...screen, colorScheme });
      await dock.step("Continue");
      await dock.open("Head");
      for (const part of size === "phone" ? ["Call stack", "Heap", "Variables"] : [undefined]) {
        if (part) await site.tab(part).click();
        assert.deepEqual(await seriousFindings(site), [], part);
      }
    });
  }
}

test("on a phone, a tap on a line's number sets a breakpoint", async (t) => {
  const site = await visit(t, debuggerLink("var N: Byte;\nbegin\n  N := 1;\n  N := 2;\nend."), PHONE);
  const line = await site.page.locator("[data-line='4']").boundingBox();
  await site.page.touchscreen.tap((line?.x ?? 0) - 20, (line?.y ?? 0) + 10);
  await site.button("Debug").tap();
  await eventually(new Debugger(site).variables, ["N = 1"]);
  assert.equal(await site.page.locator(".spot-line.breakpoint").innerText(), "  N := 2;");
});

test("a program's strings stay text", async (t) => {
  const { site, dock } = await debug(t, "var P: ^string;\nbegin New(P); P^ := '<img src=x>```';\n  P := P; {*}\nend.");
  await eventually(dock.variables, ["P = → '<img src=x>```'"]);
  await eventually(() => dock.hover(3, "P"), /<img src=x>/);
  assert.equal(await site.page.locator("main img, .debugger img").count(), 0);
});
