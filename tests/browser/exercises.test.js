// Exercises, as a teacher makes them and a pupil solves them.

import assert from "node:assert/strict";
import { test } from "node:test";
import { readTour } from "../../playground/tour.js";
import { Host } from "./host.js";
import { readLink, workspaceLink } from "./links.js";
import { eventually, PHONE, seriousFindings, usePlayground } from "./playground.js";
import { check, results } from "./task.js";

const { blankTab, url, visit } = usePlayground();
const SUM = "var A, B: Integer; begin ReadLn(A, B); WriteLn('sum ', A + B) end.";
const CHECKS = [
  { input: "2 2", output: "sum 4" },
  { input: "3 4", output: "sum 7" },
];

/**
 * @param {string} source
 * @param {object} [changes] to the exercise
 */
function attempt(source, changes = {}) {
  return workspaceLink({ "main.pas": source }, { exercise: { task: "Add.", checks: CHECKS, seconds: 60, ...changes } });
}

test("a teacher's link holds the recorded output and nothing of the solution", async (t) => {
  const solution = {
    "main.pas": "program Secret; uses Secrets; var A, B: Integer; begin ReadLn(A, B); Show(A + B) end.",
    "secrets.pas":
      "unit Secrets; interface procedure Show(N: Integer); implementation " +
      "procedure Show(N: Integer); begin WriteLn('sum ', 8 div N * 0 + N) end; end.",
    "notes.txt": "secret",
  };
  const site = await visit(t, workspaceLink(solution));
  const { page } = site;
  await site.choose("File", "Make an exercise…");
  await page.getByLabel("Task", { exact: true }).and(page.locator("textarea")).pressSequentially("Add them.");
  await page.getByLabel("Input 1").fill("0 0");
  await site.button("Add a check").click();
  await page.getByLabel("Input 2").fill("3 4");
  await page.getByLabel("Time for each check").selectOption("60 s");
  await page.getByLabel("Starter code for main.pas").fill("begin { yours } end.");
  await site.button("Record and make the link").click();
  await eventually(() => page.locator(".outcome").innerText(), /Your solution fails[^]*Check 1[^]*exit code 200/);

  await site.button("Remove check 1").click();
  await site.button("Close").click();
  await site.choose("File", "Make an exercise…");
  await site.button("Record and make the link").click();
  const link = await page.getByLabel("The link for pupils").inputValue();
  assert.deepEqual(await seriousFindings(site), []);
  const handout = readLink(link);
  assert.doesNotMatch(JSON.stringify(handout), /secret|Show/i);
  assert.deepEqual(handout.files, [{ name: "main.pas", text: "begin { yours } end." }]);
  assert.match(JSON.stringify(handout.exercise), /"task":"Add them.","checks":\[{"input":"3 4","output":"sum 7"}\]/);

  await site.button("Close").click();
  await site.button("Share").click();
  await eventually(site.notice, /holds your solution/);
  await site.goTo(link);
  await check(site, "0 of 1 check passed.");
  await site.write(SUM);
  await check(site, "Solved: 1 of 1 check passed.");

  await site.goTo(link);
  await site.button("Go on with it").click();
  await eventually(site.texts, { "main.pas": SUM });
});

test("a suite goes to pupils, and the unit that it tests does not", async (t) => {
  const { starter, solution = [] } = readTour().find((step) => step.starter.exercise.tour === "units") ?? {};
  const texts = Object.fromEntries([...(starter?.files ?? []), ...solution].map(({ name, text }) => [name, text]));
  const site = await visit(t, workspaceLink(texts, { draft: { task: "Divide.", seconds: 60 } }));
  await site.choose("File", "Make an exercise…");
  await site.button("Record and make the link").click();
  const link = await site.page.getByLabel("The link for pupils").inputValue();
  assert.match(JSON.stringify(readLink(link)), /"suites":\["numbertests.pas"\]/);
  assert.doesNotMatch(JSON.stringify(readLink(link)), /A mod B/);

  await site.button("Copy my code here, to cut it down").last().click();
  await site.button("Record and make the link").click();
  await eventually(() => site.page.locator(".outcome").innerText(), /already passes every check/);
});

test("a solution that prints something else each time is refused", async (t) => {
  const source = "begin Randomize; WriteLn(Random(1000000000)) end.";
  const site = await visit(t, workspaceLink({ "main.pas": source }, { draft: { task: "Guess.", checks: [{}] } }));
  await site.choose("File", "Make an exercise…");
  await site.button("Record and make the link").click();
  await eventually(() => site.page.locator(".outcome").innerText(), /something else each time/);
});

test("each way to fail has its result, and the page goes on", async (t) => {
  const site = await visit(t, attempt(SUM.replace("+", "*")));
  await check(site, "1 of 2 checks passed.");
  assert.match(
    await results(site),
    /Check 2 The output differs in line 1.\s+Input\s+3 4\s+Expected\s+sum 7\s+Printed\s+sum 12/,
  );
  assert.deepEqual(await site.page.locator(".diff mark").allInnerTexts(), ["7", "12"]);
  assert.deepEqual(await seriousFindings(site), []);
  await site.button("Run with this input").click();
  await eventually(site.screen, "sum 12");

  /** @type {[string, RegExp][]} */
  const failures = [
    ["begin WritLn end.", /does not compile[^]*main.pas\(1,7\)/],
    ["procedure P; begin P; Write('') end; begin P end.", /exit code 202/],
    ["begin repeat Write(Space(200)); Flush(Output) until False end.", /more than 1 MB/],
    ["uses Crt; begin ClrScr; Delay(1); WriteLn('x'); ReadKey end.", /Expected\s+sum 4\s+Printed\s+x/],
  ];
  for (const [source, expected] of failures) {
    await site.write(source);
    await check(site, "0 of 2 checks passed.");
    assert.match(await results(site), expected);
  }

  await site.write("begin repeat until False end.");
  await check(site, "Checking…");
  await site.button("Stop").click();
  await eventually(() => results(site), /^The checking was stopped/);
  await site.goTo(site.page.url() + attempt("begin repeat until False end.", { checks: [{}], seconds: 1 }));
  await check(site, "0 of 1 check passed.");
  assert.match(await results(site), /did not end in 1 s/);
});

test("an exercise's texts are never markup", async (t) => {
  const text = `<img src=x onerror="alert(1)"><script>alert(2)</script> [a](b) &lt;`;
  const exercise = { title: text, task: `${text}\n  ${text}`, checks: [{ name: text, input: text, output: text }] };
  const site = await visit(t, attempt("var S: string; begin ReadLn(S); WriteLn(S, '!') end.", exercise));
  await check(site, "0 of 1 check passed.");
  assert.equal((await site.page.locator(".task").innerText()).split(text).length - 1, 7);
  assert.equal(await site.page.locator(".task :is(img, script, a)").count(), 0);
});

test("an exercise works in an embed on a phone, without JSPI", async (t) => {
  const prepare = () => void Reflect.deleteProperty(WebAssembly, "Suspending");
  const { page } = await blankTab(t, { ...PHONE, prepare });
  const course = await Host.start();
  t.after(() => course.stop());
  const html = `<!doctype html><meta name="viewport" content="width=device-width"><title>Course</title>
    <iframe src="${url()}?embed${attempt("begin end.")}" width="100%" height="480"></iframe>`;
  course.read = () => Promise.resolve(Buffer.from(html));
  await page.goto(course.url);
  const frame = page.frameLocator("iframe");
  await frame.getByText("Add.").tap();
  await frame.locator(".editor textarea").fill(SUM);
  const [button, headline] = [frame.getByRole("button", { name: "Check" }), frame.locator(".headline")];
  await button.tap();
  await eventually(() => headline.innerText(), /^Solved: 2 of 2 checks passed/);
  for (const part of [button, headline]) {
    const { x = -1, width = 0 } = (await part.boundingBox()) ?? {};
    assert.ok(x >= 0 && x + width <= PHONE.viewport.width);
  }
});
