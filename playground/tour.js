// Reads the tour's folders; docs/exercises.md says what they hold.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";

const TOUR = path.join(import.meta.dirname, "tour");
const OPTIONS = { checked: true };

/** @param {string} folder */
function filesIn(folder) {
  const names = existsSync(folder) ? readdirSync(folder).sort() : [];
  return names.map((name) => ({ name, text: readFileSync(path.join(folder, name), "utf8") }));
}

/** @param {string} name the step's folder */
function readStep(name) {
  const read = (/** @type {string} */ file) => readFileSync(path.join(TOUR, name, file), "utf8");
  const folder = (/** @type {string} */ part) => filesIn(path.join(TOUR, name, part));
  const [title = "", ...paragraphs] = read("task.txt").trimEnd().split("\n\n");
  const inputs = folder("checks").filter((file) => file.name.endsWith(".in"));
  const suites = folder("suites");
  const exercise = {
    title,
    task: paragraphs.join("\n\n"),
    checks: inputs.map((input) => ({ input: input.text, output: read(`checks/${input.name.replace(/in$/, "out")}`) })),
    suites: suites.map((suite) => suite.name),
    files: suites,
    options: OPTIONS,
    // Without its number, so that links and saved work outlast a change of order.
    tour: name.replace(/^\d+-/, ""),
  };
  const starter = { files: [...folder("starter"), ...suites], main: "main.pas", options: OPTIONS, exercise };
  return { starter, solution: folder("solution") };
}

/** Each step's workspace, and the files that solve it. */
export function readTour() {
  const folders = readdirSync(TOUR, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return folders
    .map((folder) => folder.name)
    .sort()
    .map(readStep);
}
