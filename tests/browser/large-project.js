// A project laid out as public ones are: a library with examples, tests, documents and pictures.

import { createHash } from "node:crypto";
import { strToU8, zipSync } from "fflate";

export const HELLO_PATH = "examples/hello/hello_shapes.pas";

/** @param {string} name @param {string} statement */
const program = (name, statement) => `program ${name};\n{$mode objfpc}\nuses Part0;\nbegin\n  ${statement};\nend.\n`;

/** About 200 lines. @param {number} number */
function unit(number) {
  const headings = Array.from({ length: 40 }, (_, n) => `function Step${number}_${n}(Count: LongInt): LongInt;\n`);
  const bodies = headings.map((heading, n) => `${heading}begin\n  Result := Count + ${n};\nend;\n`);
  return `unit Part${number};\n{$mode objfpc}\ninterface\n${headings.join("")}implementation\n${bodies.join("")}end.\n`;
}

/** 90 files and 6 MB, which is more than `localStorage` takes. */
export function largeProject() {
  /** @type {Record<string, Uint8Array | string>} */
  const files = {
    "benchmarks/speed.lpr": program("Speed", "WriteLn('speed')"),
    "examples/advanced/advanced.pas": program("Advanced", "WriteLn('advanced')"),
    [HELLO_PATH]: program("HelloShapes", "WriteLn('hello ', Step0_2(40))"),
    "RunTests.lpr": program("RunTests", "WriteLn('tests')"),
    "README.md": "# Shapes\n",
  };
  for (let n = 0; n < 50; n++) files[`src/part${n}.pas`] = unit(n);
  for (let n = 0; n < 25; n++) files[`docs/page${n}.md`] = `A line of page ${n}.\n`.repeat(2000);
  for (let n = 0; n < 10; n++) {
    files[`docs/pictures/shot${n}.png`] = createHash("shake128", { outputLength: 500_000 }).update(`${n}`).digest();
  }
  const bytes = (/** @type {Uint8Array | string} */ it) => (typeof it === "string" ? strToU8(it) : new Uint8Array(it));
  return Object.fromEntries(Object.entries(files).map(([name, content]) => [name, bytes(content)]));
}

/**
 * Opens the project as a zip, through the file picker.
 * @param {import("./playground.js").Playground} site
 */
export async function openLargeProject(site) {
  const buffer = Buffer.from(zipSync({ "shapes-main": largeProject() }, { level: 0 }));
  const zip = { name: "shapes-main.zip", mimeType: "application/zip", buffer };
  await site.page.locator("input[type=file]").setInputFiles(zip);
  await site.tab("hello_shapes.pas").waitFor();
}
