// The mouse and the speaker.

import { test } from "node:test";
import { eventually, usePlayground } from "./playground.js";

const { open } = usePlayground();

const CLICKS = `
  InitMouse;
  WriteLn('ready');
  for I := 1 to 2 do
  begin
    repeat GetMouseEvent(E) until E.Action = MouseActionDown;
    WriteLn(E.Buttons, ' at ', E.X div Cell, ',', E.Y div Cell);
  end;
  ReadLn(S);
  WriteLn('[', S, ']')
end.`;
const VARIABLES = "var E: TMouseEvent; I, Driver, Mode: Integer; S: string;";

test("clicks on the canvas come as pixels, and stay out of the next line of input", async (t) => {
  const opening = "Driver := Detect; InitGraph(Driver, Mode, ''); OutTextXY(9, 9, 'Click');";
  const site = await open(t, `uses Graph, Mouse; const Cell = 100; ${VARIABLES} begin ${opening} ${CLICKS}`);
  await site.run(/Waiting for input/);
  const canvas = site.page.locator("#Terminal canvas[role=img]");
  await canvas.click();
  await canvas.click({ button: "right" });
  await eventually(site.screen, "ready\n1 at 3,2\n2 at 3,2");
  await canvas.hover({ position: { x: 50, y: 50 } });
  await site.page.keyboard.type("ab\n");
  await eventually(site.screen, /\nab\n\[ab\]$/);
});

test("clicks on the terminal come as columns and rows", async (t) => {
  const site = await open(t, `uses Crt, Mouse; const Cell = 1; ${VARIABLES} begin ${CLICKS}`);
  await site.run(/Waiting for input/);
  await eventually(site.screen, "ready");
  const screen = site.page.locator(".xterm-screen");
  await screen.click({ position: { x: 2, y: 2 } });
  await screen.click({ position: { x: 2, y: 2 }, button: "right" });
  await eventually(site.screen, "ready\n1 at 0,0\n2 at 0,0");
});

test("Sound plays until NoSound, or until the program is stopped", async (t) => {
  const site = await open(t, "uses Crt; begin Sound(440); Delay(50); NoSound; Sound(880); ReadKey end.");
  await site.page.evaluate(() => {
    const note = (/** @type {string} */ text) => (document.body.dataset.heard += text);
    document.body.dataset.heard = "";
    globalThis.OscillatorNode = class extends OscillatorNode {
      /** @override */
      start() {
        note(`(${this.frequency.value}`);
        super.start();
      }

      /** @override */
      stop(/** @type {number | undefined} */ when) {
        if (when === undefined) note(")");
        super.stop(when);
      }
    };
  });
  const heard = () => site.page.evaluate(() => document.body.dataset.heard ?? "");
  await site.run(/Waiting for input/);
  await eventually(heard, "(440)(880");
  await site.button("Stop").click();
  await eventually(heard, "(440)(880)");
});
