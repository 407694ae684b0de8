// The tour. Each step's starter compiles and fails, and its solution passes. The expected output is recorded from fpc.

import assert from "node:assert/strict";
import { test } from "node:test";
import { readTour } from "../../playground/tour.js";
import { eventually, usePlayground } from "./playground.js";
import { check, results } from "./task.js";

const { visit } = usePlayground();

/** @param {import("./playground.js").Playground} site */
function title(site) {
  return () => site.page.locator(".task h2").innerText();
}

test("the tour", async (t) => {
  const site = await visit(t);
  const isTour = (/** @type {string} */ name) => name.includes("tour");
  const fetched = await site.page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  assert.deepEqual(fetched.filter(isTour), []);
  await site.choose("Examples", "Tour of Pascal");
  const steps = readTour();
  for (const step of steps) {
    await t.test(step.starter.exercise.title, async () => {
      await eventually(title(site), step.starter.exercise.title);
      await check(site, /^\d of \d checks? passed/);
      assert.doesNotMatch(await results(site), /compile|exit code|did not end/);
      for (const { name, text } of step.solution) {
        await site.tab(name).click();
        await site.write(text);
      }
      await check(site, /^Solved/);
      if (step !== steps.at(-1)) await site.button("Next step").click();
    });
  }
  assert.ok(await site.button("Next").isDisabled());
});

test("the tour keeps the work on each step, and which are solved", async (t) => {
  const site = await visit(t, "#tour");
  await eventually(title(site), "Writing text");
  await site.write(readTour()[0]?.solution[0]?.text ?? "");
  await check(site, /^Solved/);
  await site.button("Next").click();
  await eventually(title(site), "Variables and input");
  await site.reload();
  await eventually(title(site), "Variables and input");
  await eventually(() => site.page.locator(".tour option").first().textContent(), "1. Writing text ✓");
  await site.button("Previous").click();
  await eventually(async () => (await site.texts())["main.pas"], /my first program/);
  await site.button("Start this step again").click();
  await eventually(async () => (await site.texts())["main.pas"], /Print the second line here/);
});
