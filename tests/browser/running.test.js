// Running programs: the terminal, input, limits and errors.

import assert from "node:assert/strict";
import { test } from "node:test";
import { codeLink, workspaceLink } from "./links.js";
import { eventually, Playground, usePlayground } from "./playground.js";
import { ENDLESS_LOOP, ENDLESS_RECURSION, GREETER, HELLO, KEY_CODES } from "./programs.js";

const { visit, open } = usePlayground();

test("a program is typed, run, stopped in a loop, shared and reopened", async (t) => {
  const site = await visit(t);
  await site.write(" ");
  await site.page.keyboard.type("begin WriteLn('Hello, ', 6 * 7) end.");
  await site.page.keyboard.press("Control+Enter");
  await eventually(site.screen, "Hello, 42");
  await eventually(site.status, /Exit code 0\s+compiled in .+, ran for .+/);

  await site.write(ENDLESS_LOOP);
  await site.run(/Running/);
  await eventually(site.screen, "before");
  await site.button("Stop").click();
  await eventually(site.status, /Stopped/);

  const link = await site.share();
  const other = await visit(t, new URL(link).hash);
  await eventually(other.code, ENDLESS_LOOP);
});

test("ReadLn shows its prompt, takes the focus, and edits the line", async (t) => {
  const site = await open(t, GREETER);
  await site.run(/Waiting for input/);
  await eventually(site.screen, "Name?");
  await site.page.keyboard.type("Adx");
  await site.page.keyboard.press("Backspace");
  await site.page.keyboard.press("ArrowUp");
  await site.page.keyboard.type("é\n");
  await eventually(site.screen, "Name? Adé\nHi, Adé!");
});

test("the terminal comes to the front when the program starts to wait", async (t) => {
  const site = await open(t, "var S: string; begin ReadLn(S); WriteLn(S, S) end.");
  await site.button("Run").evaluate((/** @type {HTMLElement} */ run) => {
    run.click();
    document.querySelector("[aria-controls=Problems]")?.dispatchEvent(new MouseEvent("click"));
  });
  await site.page.locator(".xterm textarea:focus").waitFor({ state: "attached" });
  await site.page.keyboard.type("ab\n");
  await eventually(site.screen, "ab\nabab");
});

test("Ctrl+D ends input and Ctrl+C stops", async (t) => {
  const sum =
    "var N, Sum: LongInt; begin Sum := 0; while not Eof do begin ReadLn(N); Inc(Sum, N) end; WriteLn(Sum) end.";
  const site = await open(t, sum);
  await site.run(/Waiting for input/);
  await site.page.keyboard.type("20\n22\n");
  await site.page.keyboard.press("Control+d");
  await eventually(site.screen, "20\n22\n42");
  await site.run(/Waiting for input/);
  await site.page.keyboard.press("Control+c");
  await eventually(site.status, /Stopped/);
});

test("prepared input and arguments reach the program", async (t) => {
  const site = await open(t, "var S: string; begin ReadLn(S); WriteLn(S, '|', ParamStr(2), '|', Eof); Halt(3) end.");
  await site.tab("Input").click();
  await site.page.getByLabel("Arguments").fill('one "two words"');
  await site.page.getByLabel("Prepared input").fill("line\n");
  await site.run(/Exit code 3/);
  await eventually(site.screen, "line|two words|TRUE");
});

test("KeyPressed and ReadKey see keys at once and unechoed", async (t) => {
  const site = await open(t, KEY_CODES);
  await site.run(/Running|Waiting/);
  await eventually(site.screen, "ready");
  await eventually(() => site.page.locator(".xterm textarea:focus").count(), 1);
  for (const key of ["a", "ArrowUp", "Enter", "q"]) await site.page.keyboard.press(key);
  await eventually(site.screen, "ready\n97 0 72 13 113");
});

test("a Crt program has 80 by 25 cells, even in a small window", async (t) => {
  const corner = "uses Crt; begin ClrScr; GotoXY(77, 25); Write(#201#205#187) end.";
  const site = await visit(t, codeLink(corner), { viewport: { width: 900, height: 450 } });
  await site.run();
  await eventually(site.screen, `${"\n".repeat(24)}${" ".repeat(76)}╔═╗`);
});

test("Graph draws on the canvas, and keys reach the program", async (t) => {
  const site = await open(
    t,
    `uses Graph, Crt; var Driver, Mode: SmallInt;
    begin
      Driver := VGA; Mode := VGAHi; InitGraph(Driver, Mode, '');
      SetFillStyle(SolidFill, White); Bar(10, 10, 20, 20);
      ReadKey; CloseGraph;
    end.`,
  );
  await site.run(/Waiting for input/);
  const canvas = site.page.getByRole("img", { name: "drawing" });
  const pixels = () =>
    canvas.evaluate((/** @type {HTMLCanvasElement} */ canvas) => {
      const at = (/** @type {number} */ x) => [...(canvas.getContext("2d")?.getImageData(x, 15, 1, 1).data ?? [])];
      return [canvas.width, canvas.height, at(9), at(10)];
    });
  await eventually(pixels, [640, 480, [0, 0, 0, 255], [255, 255, 255, 255]]);
  await canvas.click();
  await site.page.keyboard.press("x");
  await eventually(site.status, /Exit code 0/);
});

test("a program reads the workspace's files, and what it writes appears", async (t) => {
  const main = `var F: Text; B: file of Word; S: string;
    begin
      Assign(F, 'in.txt'); Reset(F); ReadLn(F, S); Close(F); Erase(F);
      MkDir('out'); Assign(F, 'out/loud.txt'); Rewrite(F); WriteLn(F, UpCase(S)); Close(F);
      Assign(B, 'raw.bin'); Rewrite(B); Write(B, 1, 2); Seek(B, 0); Write(B, $4142); Close(B);
    end.`;
  const site = await visit(t, workspaceLink({ "main.pas": main, "in.txt": "quiet" }));
  await site.run();
  await eventually(site.fileNames, ["main.pas", "out/loud.txt", "raw.bin"]);
  await site.tab("loud.txt").click();
  await eventually(site.code, "QUIET");
  await site.tab("raw.bin").click();
  await eventually(site.code, /42 41 02 00/);
  const download = await site.downloadBy(() => site.choose("This file", "Download"));
  assert.deepEqual(download, { name: "raw.bin", bytes: Buffer.from([0x42, 0x41, 2, 0]) });
});

test("folders can be searched, and files renamed and appended to", async (t) => {
  const main = `uses SysUtils; var Found: TSearchRec; F: Text;
    begin
      RenameFile('a.txt', 'c.txt');
      Assign(F, 'c.txt'); Append(F); Write(F, 'yz'); Close(F);
      if FindFirst('*.txt', faAnyFile, Found) = 0 then
        repeat WriteLn(Found.Name, ' ', Found.Size) until FindNext(Found) <> 0;
      FindClose(Found);
    end.`;
  const site = await visit(t, workspaceLink({ "main.pas": main, "a.txt": "x", "b.txt": "" }));
  await site.run();
  await eventually(site.screen, "b.txt 0\nc.txt 3");
});

test("a program cannot change the code, or fill the disk", async (t) => {
  const main = `var F: Text;
begin
  Assign(F, 'main.pas'); Rewrite(F); Close(F);
  Assign(F, 'big.txt'); Rewrite(F);
  repeat WriteLn(F, '':200) until False;
end.`;
  const site = await open(t, main);
  await site.run(/Exit code 101/);
  await eventually(site.code, main);
});

test("recursion goes 100,000 deep", async (t) => {
  const site = await open(
    t,
    `function Depth(N: LongInt): LongInt;
    begin
      if N = 0 then begin WriteLn('bottom'); Depth := 0 end else Depth := Depth(N - 1) mod 999983 + 1;
    end;
    begin WriteLn(Depth(100000)) end.`,
  );
  await site.run();
  await eventually(site.screen, "bottom\n100000");
});

for (const [what, source, status, message] of /** @type {const} */ ([
  ["recursion", ENDLESS_RECURSION, /Exit code 202/, /stack/i],
  ["output", "begin while True do WriteLn('again') end.", /Aborted/, /Too much output/],
  ["allocation", "var P: Pointer; begin while True do GetMem(P, 1000000) end.", /Exit code 203/, /memory/i],
])) {
  test(`endless ${what} ends in a message, and the page goes on`, async (t) => {
    const site = await open(t, source);
    await site.run(status);
    await eventually(site.screen, message);
    assert.equal(await site.code(), source);
    await site.write(HELLO);
    await site.run();
    await eventually(site.screen, "Hello, 42");
  });
}

test("a run-time error links to its line, in the status bar and in the terminal", async (t) => {
  const unit =
    "unit Sums;\ninterface\nprocedure Split(N: Integer);\nimplementation\nprocedure Split(N: Integer);\nbegin\n  WriteLn(10 div N);\nend;\nend.";
  const site = await visit(
    t,
    workspaceLink({ "main.pas": "uses Sums;\nbegin\n  Split(ParamCount);\nend.", "sums.pas": unit }),
  );
  await site.run(/Exit code 200/);
  await site.button("Error at sums.pas:7").click();
  await eventually(site.status, /Ln 7,/);
  await eventually(site.code, unit);
  await site.page.locator(".squiggly-error").waitFor();

  const place = await site.page.locator(".xterm-rows").evaluate((rows) => {
    const text = [...rows.querySelectorAll("span")].find((span) => span.textContent.includes("main.pas:3"))?.firstChild;
    const range = new Range();
    if (text) range.setStart(text, text.textContent?.indexOf("main.pas:3") ?? 0);
    const { x, y } = range.getBoundingClientRect();
    return { x: x + 12, y: y + 6 };
  });
  await site.page.mouse.move(place.x, place.y);
  await site.page.locator(".xterm-cursor-pointer").waitFor();
  await site.page.mouse.click(place.x, place.y);
  await eventually(site.status, /Ln 3,/);
});

test("a program with errors is not run", async (t) => {
  const site = await open(t, "begin\n  Nope;\nend.");
  await site.run(/Not run: 1 error/);
  await site.button(/Nope.*main\.pas\(2,3\)/).click();
  await eventually(site.status, /Ln 2, Col 3/);
});

test("deep nesting compiles or gets a diagnostic, within the worker's small stack", async (t) => {
  const nested = (/** @type {number} */ depth) =>
    `${"begin ".repeat(depth)}WriteLn(${"(1 + ".repeat(depth)}ParamCount${")".repeat(depth)})${" end".repeat(depth)}.`;
  const site = await open(t, nested(60));
  await site.run();
  await eventually(site.screen, "60");
  await site.page.goto(site.page.url().replace(/#.*/, codeLink(nested(5000))));
  await eventually(site.status, /\d errors?/);
  await site.page.goto(site.page.url().replace(/#.*/, codeLink(`begin WriteLn(ParamCount${" + 1".repeat(500)}) end.`)));
  await eventually(site.code, /^begin WriteLn\(ParamCount/);
  await site.run();
  await eventually(site.screen, "500");
});

test("without JSPI, input and pauses go through the service worker", async (t) => {
  const prepare = () => Reflect.deleteProperty(WebAssembly, "Suspending");
  const site = await visit(t, codeLink(GREETER), { prepare });
  await site.run(/Waiting for input/);
  // A second tab must not answer for the first.
  await new Playground(await site.page.context().newPage()).goTo(site.page.url());
  await site.page.keyboard.type("Ada\n");
  await eventually(site.screen, "Name? Ada\nHi, Ada!");
});

test("without JSPI or a service worker, the user is told to prepare the input", async (t) => {
  const prepare = () => {
    Reflect.deleteProperty(WebAssembly, "Suspending");
    Reflect.deleteProperty(Navigator.prototype, "serviceWorker");
  };
  const site = await visit(t, codeLink(GREETER), { prepare });
  await site.run(/Aborted/);
  await eventually(site.output, /Put the input in the Input pane/);
});

test("a browser without WebAssembly, or without its exceptions, is told so", async (t) => {
  const site = await visit(t, "", { prepare: () => (WebAssembly.validate = () => false) });
  await eventually(site.notice, /lacks WebAssembly exception handling/);
  await site.page.addInitScript(() => Reflect.deleteProperty(globalThis, "WebAssembly"));
  await site.page.reload();
  await site.page.getByText("Kilopascal needs WebAssembly").waitFor();
});

test("after a crash of the compiler the page says so, and the next Run works", async (t) => {
  const site = await open(t, HELLO);
  await site.run();
  const compiler = site.page.workers().find((worker) => worker.url().endsWith("compile.js"));
  await compiler?.evaluate(() => (self.onmessage = () => self.postMessage({ Crash: "it broke" })));
  await site.run(/Not run/);
  await eventually(site.notice, /restarted.*it broke/);
  await site.run();
  await eventually(site.screen, "Hello, 42");
});
