// The manual and the library's reference, as the site serves them.

import assert from "node:assert/strict";
import { test } from "node:test";
import { DESKTOP, PHONE, Playground, seriousFindings, usePlayground } from "./playground.js";

const { visit, url } = usePlayground();

test("a reader gets from the manual to a routine, and from there to its parameter's type", async (t) => {
  const { page } = await visit(t, "", DESKTOP);
  await page.goto(`${url()}manual/index.html`);
  for (const name of ["Library", "F"]) await page.getByRole("link", { name, exact: true }).click();
  await page.getByText("FindFirst Dos", { exact: true }).getByRole("link").click();
  await page.locator(":target").getByRole("link", { name: "SearchRec" }).click();
  assert.equal(await page.locator("h3:target").textContent(), "SearchRec");
});

test("the manual fits a phone, and axe finds nothing serious in it", async (t) => {
  const { page } = await visit(t, "", { ...PHONE, colorScheme: "dark" });
  for (const name of ["index", "command-line", "reference/index", "reference/units/fgl"]) {
    await page.goto(`${url()}manual/${name}.html`);
    assert.equal(await page.locator("html").evaluate((html) => html.scrollWidth), PHONE.viewport.width, name);
    assert.deepEqual(await seriousFindings(new Playground(page)), [], name);
  }
});

test("the service worker does not download the manual", async () => {
  const response = await fetch(`${url()}service.js`);
  assert.ok(response.ok);
  assert.doesNotMatch(await response.text(), /manual\/[\w-]+\.html/);
});
