// Runs the Pascal file that the command line names in a fresh Chromium, at -O2, for `cargo xtask bench`.
// Prints JSON: the program's output, and the seconds from the end of compiling to its exit.

import { readFileSync } from "node:fs";
import { Host } from "./host.js";
import { workspaceLink } from "./links.js";
import { DESKTOP, launchChromium, Playground } from "./playground.js";

/** Lets the editor finish its own start, which would take the processor from the program. Milliseconds. */
const SETTLING = 1500;

/**
 * In the page: the milliseconds for which the status bar next says that a program is running.
 * @returns {Promise<number>}
 */
function timeRunning() {
  return new Promise((resolve) => {
    let started = NaN;
    new MutationObserver(() => {
      const status = document.querySelector(".run-status")?.textContent ?? "";
      if (status.includes("Running")) started ||= performance.now();
      else if (!/Ready|Loading|Compiling/.test(status)) resolve(performance.now() - started);
    }).observe(document.body, { subtree: true, childList: true, characterData: true });
  });
}

const link = workspaceLink(
  { "main.pas": readFileSync(process.argv[2] ?? "", "utf8") },
  { options: { optimisation: 2 } },
);
const [browser, host] = await Promise.all([launchChromium(), Host.start()]);
try {
  const permissions = ["clipboard-read", "clipboard-write"];
  const page = await browser.newPage({ ...DESKTOP, permissions, serviceWorkers: "block" });
  const site = await new Playground(page).goTo(host.url + link);
  await page.waitForTimeout(SETTLING);
  const timing = page.evaluate(timeRunning);
  await site.button("Run").click();
  const seconds = (await timing) / 1000;
  if (!(await site.status()).includes("Exit code 0")) throw new Error(await site.status());
  console.log(JSON.stringify({ seconds, output: await site.output() }));
} finally {
  await Promise.all([browser.close(), host.stop()]);
}
