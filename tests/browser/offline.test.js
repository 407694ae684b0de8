// The service worker: use offline, updates, and the builds that it keeps.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Host } from "./host.js";
import { codeLink } from "./links.js";
import { eventually, Playground, usePlayground } from "./playground.js";
import { HELLO } from "./programs.js";

const { visit } = usePlayground();

/** The builds that are stored whole. @param {Playground} site */
const keptBuilds = (site) =>
  site.page.evaluate(async () => {
    const whole = [];
    for (const cacheName of await caches.keys()) {
      if (await caches.match(location.pathname, { cacheName })) whole.push(cacheName.split(" ").at(-1));
    }
    return whole;
  });

/** @param {Playground} site */
const buildsInUse = (site) =>
  site.page.evaluate(() => [
    ...new Set(performance.getEntriesByType("resource").flatMap(({ name }) => /assets-\w+/.exec(name) ?? [])),
  ]);

/** @param {Playground} site */
const checkForUpdate = (site) =>
  site.page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    while (registration.installing) await new Promise((resolve) => setTimeout(resolve, 50));
  });

/** @param {Playground} site */
async function acceptUpdate(site) {
  await Promise.all([site.page.waitForEvent("load"), site.button("Reload").click()]);
  await site.ready();
}

/**
 * A visit with a Run, after which the site is stored.
 * @param {import("node:test").TestContext} t
 */
async function firstVisit(t) {
  const host = await Host.start();
  t.after(() => host.stop());
  const site = await visit(t, codeLink(HELLO), { site: host });
  const [first = ""] = await buildsInUse(site);
  await site.run();
  await eventually(() => keptBuilds(site), [first]);
  const { read } = host;
  /** Puts the same files on the host as another build, and takes the rest away. */
  const deploy = (/** @type {string} */ build, lacks = "nothing") => {
    host.read = async (name) => {
      if ((name.startsWith("assets-") && !name.startsWith(build)) || name.endsWith(lacks)) throw new Error("not there");
      const body = await read(name.replace(build, first));
      return name.includes("/") || name.endsWith(".png") ? body : Buffer.from(body.toString().replaceAll(first, build));
    };
  };
  /** @param {string} source */
  const newTab = async (source) =>
    new Playground(await site.page.context().newPage()).goTo(host.url + codeLink(source));
  return { host, site, first, deploy, newTab };
}

test("the site is installable, and works after one visit with its host gone", async (t) => {
  const { host, site, newTab } = await firstVisit(t);
  const devTools = await site.page.context().newCDPSession(site.page);
  const { installabilityErrors } = await devTools.send("Page.getInstallabilityErrors");
  assert.deepEqual(
    installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito"),
    [],
  );
  await host.stop();
  const again = await newTab("uses Math; begin Write(Max(6, 7)) end.");
  await again.run();
  await eventually(again.screen, "7");
});

test("an update is offered when it is whole, and never mixes two builds", async (t) => {
  const { site, first, deploy } = await firstVisit(t);
  deploy("assets-next", "compiler.wasm");
  await checkForUpdate(site);
  await site.reload();
  await site.run();
  assert.deepEqual([await buildsInUse(site), await site.notice()], [[first], ""]);

  deploy("assets-next");
  await site.run();
  await acceptUpdate(site);
  await site.run();
  await eventually(site.screen, "Hello, 42");
  assert.deepEqual(await buildsInUse(site), ["assets-next"]);
});

test("a build is kept for as long as a tab uses it, and no longer", async (t) => {
  const { site: old, first, deploy, newTab } = await firstVisit(t);
  const fresh = await newTab(HELLO);
  for (const build of ["assets-second", "assets-third"]) {
    deploy(build);
    await checkForUpdate(fresh);
    await acceptUpdate(fresh);
  }
  await eventually(() => keptBuilds(fresh), [first, "assets-third"]);
  // This tab has yet to load that unit, and the host has it no longer.
  await old.write("uses StrUtils; begin Write(ReverseString('dlo')) end.");
  await old.run();
  await eventually(old.screen, "old");
  await old.page.close();
  await fresh.reload();
  await eventually(() => keptBuilds(fresh), ["assets-third"]);
});
