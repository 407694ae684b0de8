// Saved work: in IndexedDB, and its migration from localStorage.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { ROOT } from "./host.js";
import { codeLink, readLink } from "./links.js";
import { eventually, Playground, usePlayground } from "./playground.js";

const { visit, url } = usePlayground();
const MINE = "program Mine;";
const THEIRS = "begin { theirs } end.";
const WARNING = "Your work is not being saved";

/** @param {string} name */
const frozen = (name) => readFileSync(path.join(ROOT, "workspace/tests/frozen", name), "utf8");

/** @param {Playground} site */
const anotherTab = async (site) => new Playground(await site.page.context().newPage()).goTo(url());

/** The titles under "Your work". @param {Playground} site */
async function savedWork(site) {
  await site.button("File").click();
  await site.page.locator(".your-work[aria-busy=false]").waitFor({ state: "attached" });
  const titles = await site.page.locator(".saved-work .item > span").allInnerTexts();
  await site.page.keyboard.press("Escape");
  return titles;
}

/** @param {Playground} site @param {string} title */
async function deleteWork(site, title) {
  await site.button("File").click();
  await site.button(`Delete ${title}`).click();
  await site.button("Delete").click();
  await site.button(`Delete ${title}`).waitFor({ state: "detached" });
  await site.page.keyboard.press("Escape");
}

/**
 * Saves a program as version 1 of the page does, and gives the entry's text.
 * @param {Playground} site
 * @param {string} key
 * @param {string} title
 */
async function saveAsOldTab(site, key, title) {
  const workspace = { files: [{ name: "main.pas", text: `program ${title};` }], main: "main.pas" };
  const text = JSON.stringify({ version: 1, modified: Date.now(), workspace });
  await site.page.evaluate(({ key, text }) => localStorage.setItem(`kilopascal.work.${key}`, text), { key, text });
  return text;
}

/** @param {Playground} site */
const oldEntries = (site) =>
  site.page.evaluate(() =>
    Object.keys(localStorage)
      .filter((key) => key.startsWith("kilopascal.work."))
      .sort()
      .map((key) => localStorage.getItem(key)),
  );

/**
 * Writes to the database as docs/share-links.md describes it, and gives the record that was there.
 * @param {Playground} site
 * @param {string} json an entry's key, record and files
 */
function putEntry(site, json) {
  return site.page.evaluate(async (json) => {
    /** @type {unknown} */
    const entry = JSON.parse(json);
    const { key, record, files } = /** @type {{ key: string, record: object, files: [string, number[]][] }} */ (entry);
    const opening = indexedDB.open("kilopascal");
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const transaction = opening.result.transaction(["workspaces", "files"], "readwrite");
    const before = transaction.objectStore("workspaces").get(key);
    transaction.objectStore("workspaces").put(record, key);
    for (const [name, bytes] of files) transaction.objectStore("files").put(Uint8Array.from(bytes), [key, name]);
    await new Promise((resolve) => (transaction.oncomplete = resolve));
    return JSON.stringify(before.result);
  }, json);
}

test("work survives a reload, an example, and editing someone's link", async (t) => {
  const prepare = () => {
    const persist = () => Promise.resolve(Boolean((window.name = "asked to persist")));
    Object.defineProperty(navigator, "storage", { value: { persist } });
  };
  const site = await visit(t, "", { prepare });
  assert.equal(await site.page.evaluate(() => window.name), "");
  await site.write(MINE);
  await eventually(() => site.page.evaluate(() => window.name), "asked to persist");
  await site.reload();
  await eventually(site.code, MINE);
  await site.page.goto(url() + codeLink(THEIRS));
  await eventually(site.code, THEIRS);
  await site.page.goBack();
  await eventually(site.code, MINE);

  await site.page.goto(url() + codeLink(THEIRS));
  await eventually(site.code, THEIRS);
  await site.write(`program Edited; ${THEIRS}`);
  await site.reload();
  await eventually(site.code, /Edited/);
  await site.choose("Examples", "Primes");
  await site.choose("Examples", "Primes");
  assert.deepEqual(await savedWork(site), ["Primes", "Edited", "Mine"]);
  await site.choose("File", "Mine");
  await eventually(site.code, MINE);
  await deleteWork(site, "Primes");
  assert.deepEqual(await savedWork(site), ["Mine", "Edited"]);
  assert.equal(await site.page.evaluate(() => localStorage.length), 0);
});

test("the frozen saved work of both versions opens whole", async (t) => {
  const sample = readLink(frozen("link-v1.txt").trim());
  const [first, second] = [await visit(t), await visit(t)];
  await first.page.evaluate((saved) => localStorage.setItem("kilopascal.work.1", saved), frozen("saved-v1.json"));
  await putEntry(second, frozen("saved-v2.json"));
  for (const site of [first, second]) {
    await site.reload();
    assert.deepEqual(readLink(await site.share()), sample);
  }
});

test("old entries are copied once and left intact, and a deleted one does not come back", async (t) => {
  const site = await visit(t);
  const texts = [await saveAsOldTab(site, "a", "One"), await saveAsOldTab(site, "b", "Two")];
  await site.page.evaluate(() => sessionStorage.setItem("kilopascal.entry", "kilopascal.work.a"));
  const [other] = await Promise.all([anotherTab(site), site.reload()]);
  await other.page.close();
  await eventually(site.code, "program One;");
  await site.write("program Edited;");
  await site.reload();
  assert.deepEqual(await savedWork(site), ["Edited", "Two"]);
  await deleteWork(site, "Two");
  await site.reload();
  assert.deepEqual(await savedWork(site), ["Edited"]);
  assert.deepEqual(await oldEntries(site), texts);
});

test("what an old tab goes on writing is taken in, and replaces no newer edit", async (t) => {
  const site = await visit(t);
  await saveAsOldTab(site, "a", "First");
  assert.deepEqual(await savedWork(site), ["First"]);
  await saveAsOldTab(site, "a", "Second");
  await site.reload();
  assert.deepEqual(await savedWork(site), ["Second"]);
  await site.write(MINE);
  assert.deepEqual(await savedWork(site), ["Mine"]);
  await saveAsOldTab(site, "a", "Third");
  assert.deepEqual(await savedWork(site), ["Third", "Mine"]);
  await saveAsOldTab(site, "a", "Fourth");
  assert.deepEqual(await savedWork(site), ["Fourth", "Mine"]);
});

test("two tabs never overwrite each other", async (t) => {
  const first = await visit(t);
  await first.write("program First;");
  await savedWork(first);
  const second = await anotherTab(first);
  await eventually(second.code, "program First;");
  await second.write("program Second;");
  await eventually(async () => (await savedWork(second)).sort(), ["First", "Second"]);
  await Promise.all([first.reload(), second.reload()]);
  await eventually(first.code, "program First;");
  await eventually(second.code, "program Second;");
});

test("a tab that is closed right after a key loses nothing, even while the database is busy", async (t) => {
  const site = await visit(t);
  await site.write(MINE);
  await savedWork(site);
  const closing = await anotherTab(site);
  await site.page.evaluate(async () => {
    const opening = indexedDB.open("kilopascal");
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const store = opening.result.transaction("workspaces", "readwrite").objectStore("workspaces");
    const keepBusy = () => (store.count().onsuccess = keepBusy);
    await new Promise((resolve) => (store.count().onsuccess = () => resolve(keepBusy())));
  });
  await closing.placeCursor(1, 13);
  await closing.page.keyboard.type("2");
  await closing.page.close();
  await site.reload();
  await eventually(site.code, "program Mine2;");
  assert.deepEqual(await savedWork(site), ["Mine2"]);
});

test("a full storage gets a warning, and the work is saved once there is room", async (t) => {
  const site = await visit(t);
  await site.page.evaluate(() => {
    const put = Object.getOwnPropertyDescriptor(IDBObjectStore.prototype, "put") ?? {};
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
    addEventListener("room", () => Object.defineProperty(IDBObjectStore.prototype, "put", put));
  });
  await site.write(MINE);
  await site.page.getByText(WARNING).waitFor();
  await site.page.evaluate(() => dispatchEvent(new Event("room")));
  await site.page.keyboard.type(" ");
  await site.page.getByText(WARNING).waitFor({ state: "detached" });
  await site.reload();
  await eventually(site.code, MINE);
  assert.deepEqual(await savedWork(site), ["Mine"]);
});

test("a blocked storage gets a warning, and the tab keeps the work", async (t) => {
  const prepare = () => {
    const get = () => {
      throw new DOMException("blocked", "SecurityError");
    };
    Object.defineProperties(window, { localStorage: { get }, sessionStorage: { get }, indexedDB: { get } });
  };
  const site = await visit(t, "", { prepare });
  await site.write(MINE);
  await site.page.getByText(WARNING).waitFor();
  await site.choose("Examples", "Primes");
  await site.choose("File", "Mine");
  await eventually(site.code, MINE);
});

test("with the database alone blocked, old entries open and edits outlast the tab", async (t) => {
  const site = await visit(t, "", { prepare: () => Reflect.deleteProperty(IDBFactory.prototype, "open") });
  const text = await saveAsOldTab(site, "a", "Old");
  await site.reload();
  await eventually(site.code, "program Old;");
  await site.write(MINE);
  await site.page.getByText(WARNING).waitFor();
  const next = await anotherTab(site);
  await eventually(next.code, MINE);
  assert.deepEqual(await oldEntries(next), [text]);
});

test("saved work of a newer version is left as it is, in either storage", async (t) => {
  const [first, second] = [await visit(t), await visit(t)];
  const newer = JSON.stringify({ key: "a", record: { version: 3 }, files: [] });
  await first.page.evaluate(() => localStorage.setItem("kilopascal.work.1", '{"version":2}'));
  await putEntry(second, newer);
  for (const site of [first, second]) {
    await site.reload();
    await eventually(site.notice, /newer version/);
    await site.write(MINE);
    assert.deepEqual(await savedWork(site), ["Mine"]);
  }
  assert.deepEqual(await oldEntries(first), ['{"version":2}']);
  assert.equal(await putEntry(second, newer), '{"version":3}');
});
