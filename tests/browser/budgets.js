// Measures the playground in Chromium against its budgets: `npm run bench`, after `cargo xtask dist`.

import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { asSent, DIST, Host, ROOT, SLOW_LINE } from "./host.js";
import { openLargeProject } from "./large-project.js";
import { codeLink, workspaceLink } from "./links.js";
import { DESKTOP, launchChromium, Playground } from "./playground.js";

const WARM_UPS = 5;
const SAMPLES = 15;
const FIRST_VISITS = 3;

/** @param {string} name */
const benchmark = (name) => readFileSync(path.join(ROOT, "tests/bench/compile", name), "utf8");

/** 1,000 lines of routines that call each other. */
function steps() {
  const routine = (/** @type {number} */ n) => `function Step${n}(const Name: string; Count: LongInt): LongInt;
var I, Sum: LongInt;
begin
  Sum := Length(Name);
  for I := 1 to Count do
    if Odd(I) then Sum := Sum + I * ${n} else Dec(Sum, Pos('a', Name));
  WriteLn(Name, ': ', Sum:8);
  Step${n} := ${n === 0 ? "Sum" : `Step${n - 1}(Name + '.', Sum mod 7)`};
end;
`;
  return Array.from({ length: 100 }, (_, n) => routine(n)).join("\n");
}

/** @param {string} heading */
const thousandLines = (heading) => `${heading}\n${steps()}\nbegin Step99('a', 3) end.`;

/** The same program, using a hundred units of that length, each of which uses the one before. */
function withHundredUnits() {
  const names = Array.from({ length: 100 }, (_, n) => `Part${n}`);
  const headers = steps()
    .match(/^function.*/gm)
    ?.join("\n");
  const unit = (/** @type {string} */ name, /** @type {string | undefined} */ used) =>
    `unit ${name}; {$mode objfpc} interface ${used ? `uses ${used};` : ""}\n${headers}\nimplementation\n${steps()}end.`;
  const units = Object.fromEntries(names.map((name, n) => [`${name}.pas`, unit(name, names[n - 1])]));
  return workspaceLink({ "main.pas": thousandLines(`{$mode objfpc} uses ${names.join(", ")};`), ...units });
}

/** @param {(index: number) => Promise<number>} measure */
async function median(measure) {
  const times = [];
  for (let index = 0; index < WARM_UPS + SAMPLES; index++) times.push(await measure(index));
  return times.slice(WARM_UPS).sort((a, b) => a - b)[SAMPLES >> 1] ?? NaN;
}

/**
 * In the page: the time from the next `event` until the text of `selector` turns to matching `pattern`.
 * @param {{ event: string, selector: string, pattern: string }} wanted
 * @returns {{ elapsed: Promise<number> }} in an object, so that the caller can act before it waits
 */
function timeUntil({ event, selector, pattern }) {
  const matches = () => new RegExp(pattern).test(document.querySelector(selector)?.textContent ?? "");
  /** @type {Promise<number>} */
  const elapsed = new Promise((resolve) => {
    const start = () => {
      const started = performance.now();
      const observer = new MutationObserver(() => {
        if (!matches()) return;
        resolve(performance.now() - started);
        observer.disconnect();
      });
      observer.observe(document.body, { subtree: true, childList: true, characterData: true });
    };
    addEventListener(event, start, { capture: true, once: true });
  });
  return { elapsed };
}

/**
 * From a click on Run to the first output on screen. Each run has its own argument, which it prints first.
 * @param {Playground} site
 */
function runLatency(site) {
  return median(async (index) => {
    await site.tab("Input").click();
    await site.page.getByLabel("Arguments").fill(`run${index}.`);
    await site.page.waitForTimeout(300);
    const timing = await site.page.evaluateHandle(timeUntil, {
      event: "click",
      selector: ".xterm-rows",
      pattern: `run${index}\\.`,
    });
    await site.button("Run").click();
    return timing.evaluate(({ elapsed }) => elapsed);
  });
}

/**
 * From a key that makes an error to its report.
 * @param {Playground} site
 */
async function diagnosticsLatency(site) {
  await site.placeCursor(5, 6);
  return median(async () => {
    await site.page.waitForTimeout(300);
    const timing = await site.page.evaluateHandle(timeUntil, {
      event: "keydown",
      selector: "footer",
      pattern: "error",
    });
    await site.page.keyboard.press("9");
    const time = await timing.evaluate(({ elapsed }) => elapsed);
    await site.page.keyboard.press("Backspace");
    await site.button(/\d errors?/).waitFor({ state: "detached" });
    return time;
  });
}

/**
 * How long each key keeps the page busy, with all that follows from it, such as saving. Typed at five keys a second.
 * @param {Playground} site
 */
async function costOfKeyInProject(site) {
  await openLargeProject(site);
  await site.run();
  await site.placeCursor(5, 12);
  const devTools = await site.page.context().newCDPSession(site.page);
  await devTools.send("Performance.enable", { timeDomain: "threadTicks" });
  const busyTime = async () => {
    await site.page.waitForTimeout(2000);
    const { metrics } = await devTools.send("Performance.getMetrics");
    return 1000 * (metrics.find(({ name }) => name === "TaskDuration")?.value ?? NaN);
  };
  const [before, text] = [await busyTime(), "the quick brown fox jumps over the lazy dog"];
  await site.page.keyboard.type(text, { delay: 200 });
  return ((await busyTime()) - before) / text.length;
}

const [browser, host] = await Promise.all([launchChromium(), Host.start()]);

/**
 * @param {string} link
 * @param {(site: Playground) => Promise<number>} measure
 */
async function withLink(link, measure) {
  const page = await browser.newPage({ ...DESKTOP, serviceWorkers: "block" });
  const result = await measure(await new Playground(page).goTo(host.url + link));
  await page.close();
  return result;
}

/** @param {string} source */
const printingArgument = (source) => source.replace(/\nbegin(?![^]*\nbegin)/, "\nbegin WriteLn(ParamStr(1));");

/** A first visit to a link over the slow line, by someone who presses Run as soon as the code shows. */
async function firstVisit() {
  const page = await browser.newPage(DESKTOP);
  host.line = SLOW_LINE;
  await page.goto(host.url + codeLink("begin WriteLn('Hello, ', 6 * 7) end."), { waitUntil: "commit" });
  /** @param {string} selector @param {string} text */
  const timeOf = async (selector, text) => {
    const shows = (/** @type {{ selector: string, text: string }} */ wanted) =>
      document.querySelector(wanted.selector)?.textContent.replaceAll("\u00a0", " ").includes(wanted.text) &&
      performance.now();
    return Number(await (await page.waitForFunction(shows, { selector, text }, { timeout: 120_000 })).jsonValue());
  };
  const code = await timeOf("main", "6 * 7");
  await page.keyboard.press("Control+Enter");
  const output = await timeOf(".xterm-rows", "Hello, 42");
  await page.close();
  host.line = undefined;
  return { code, output };
}

/**
 * @param {string} name
 * @param {number} value
 * @param {string} unit
 * @param {number} budget
 */
function report(name, value, unit, budget) {
  const verdict = value <= budget ? "within" : "OVER";
  console.log(`${name.padEnd(40)} ${value.toFixed(0).padStart(5)} ${unit}  ${verdict} ${budget}`);
  if (!(value <= budget)) process.exitCode = 1;
}

/** @type {[string, string, number, string, (site: Playground) => Promise<number>][]} */
const BUDGETS = [
  ["Run to first output, hello.pas", "ms", 100, printingArgument(benchmark("hello.pas")), runLatency],
  ["Run to first output, useclasses.pas", "ms", 250, printingArgument(benchmark("useclasses.pas")), runLatency],
  ["Key to diagnostics, 1,000 lines", "ms", 50, thousandLines("{$mode objfpc}"), diagnosticsLatency],
  ["The same with no {$mode}", "ms", 50, thousandLines("program Long;"), diagnosticsLatency],
  ["Page time for a key, 90 files and 6 MB", "ms", 30, "begin end.", costOfKeyInProject],
];

// Compressing takes time, which a host has spent beforehand.
for (const name of readdirSync(DIST, { recursive: true, encoding: "utf8" })) if (path.extname(name)) asSent(name);
const visits = [];
while (visits.length < FIRST_VISITS) visits.push(await firstVisit());
const middle = (/** @type {number[]} */ times) => times.sort((a, b) => a - b)[times.length >> 1] ?? NaN;
report("At 1.6 Mbit/s, the link's code shows", middle(visits.map(({ code }) => code)), "ms", 1500);
report("At 1.6 Mbit/s, first output", middle(visits.map(({ output }) => output)), "ms", 12_000);
for (const [name, unit, budget, source, measure] of BUDGETS)
  report(name, await withLink(codeLink(source), measure), unit, budget);
report("Key to diagnostics, 100,000 lines of units", await withLink(withHundredUnits(), diagnosticsLatency), "ms", 50);
await browser.close();
await host.stop();
