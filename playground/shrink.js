// Makes WebAssembly modules smaller, in place, with binaryen's wasm-opt. That takes minutes, so the newest result for
// each module is kept, under a hash of all that it depends on.
//
// usage: node playground/shrink.js CACHE MODULE...

import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { copyFileSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import path from "node:path";
import { promisify } from "node:util";

const [cache, ...modules] = process.argv.slice(2);
if (!cache) throw new Error("usage: node playground/shrink.js CACHE MODULE...");
const BINARYEN = path.join(import.meta.dirname, "../node_modules/binaryen");
/** What Rust's wasm32 target uses. */
const FEATURES = [
  "bulk-memory",
  "multivalue",
  "mutable-globals",
  "nontrapping-float-to-int",
  "reference-types",
  "sign-ext",
];
const OPTIONS = ["-Os", ...FEATURES.map((feature) => `--enable-${feature}`)];

/**
 * @param {string} module
 * @param {string} folder
 */
async function shrink(module, folder) {
  const inputs = [readFileSync(path.join(BINARYEN, "package.json")), OPTIONS.join(" "), readFileSync(module)];
  const hash = inputs.reduce((sum, input) => sum.update(input), createHash("sha256")).digest("hex");
  const result = path.join(folder, `${hash}.wasm`);
  if (!existsSync(result)) {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    const unfinished = `${result}.part`;
    await promisify(execFile)(process.execPath, [
      path.join(BINARYEN, "bin/wasm-opt"),
      ...OPTIONS,
      module,
      "-o",
      unfinished,
    ]);
    renameSync(unfinished, result);
  }
  copyFileSync(result, module);
}

await Promise.all(modules.map((module) => shrink(module, path.join(cache, path.parse(module).name))));
