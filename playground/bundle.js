// Assembles the site from wasm-bindgen's output, the scripts and the static files.
//
// usage: node playground/bundle.js GENERATED MONACO_WORKER LIBRARY OUT

import { createHash } from "node:crypto";
import { cpSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { deflateRawSync } from "node:zlib";
import { build } from "esbuild";

const [generated, monacoWorker, library, out] = process.argv.slice(2).map((argument) => path.resolve(argument));
if (!generated || !monacoWorker || !library || !out)
  throw new Error("usage: node playground/bundle.js GENERATED MONACO_WORKER LIBRARY OUT");
const LIBRARY_PAGE_SIZE = 128 * 1024;
const root = path.dirname(import.meta.dirname);
const staging = path.join(generated, "site");
const unnamed = path.join(staging, "assets");

/** @type {import("esbuild").BuildOptions} */
const common = { absWorkingDir: root, bundle: true, minify: true, target: "es2022", logLevel: "error" };

/**
 * @param {string} folder
 * @returns {string[]} the paths of the files under `folder`, from there, in order
 */
function filesUnder(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.relative(folder, path.join(entry.parentPath, entry.name)).replaceAll(path.sep, "/"))
    .sort();
}

/**
 * Cuts the library up for `worker/web/library.ts`. The pages are compressed here, since hosts would not.
 * @param {Buffer} bytes
 * @param {string} folder
 */
function writePages(bytes, folder) {
  mkdirSync(folder);
  for (let number = 0; number * LIBRARY_PAGE_SIZE < bytes.length; number++) {
    const page = bytes.subarray(number * LIBRARY_PAGE_SIZE, (number + 1) * LIBRARY_PAGE_SIZE);
    writeFileSync(path.join(folder, `${number}.bin`), deflateRawSync(page, { level: 9 }));
  }
}

rmSync(staging, { recursive: true, force: true });
cpSync(path.join(root, "playground/static"), staging, { recursive: true });
await build({
  ...common,
  entryPoints: ["playground/web/boot.ts", "playground/web/page.ts", "worker/web/compile.ts", "worker/web/debug.ts"],
  entryNames: "[name]",
  outdir: unnamed,
  format: "esm",
  define: { LIBRARY_PAGE_SIZE: String(LIBRARY_PAGE_SIZE) },
  alias: {
    "generated:debugger": path.join(generated, "debugger.js"),
    "generated:page": path.join(generated, "page.js"),
    "generated:worker": path.join(generated, "compiler.js"),
    "library-pages": "./worker/web/library.ts",
    "page-bridge": "./playground/web/bridge.ts",
  },
});
await build({ ...common, entryPoints: ["worker/web/run.ts"], outdir: unnamed });
cpSync(path.join(generated, "page_bg.wasm"), path.join(unnamed, "page.wasm"));
cpSync(path.join(generated, "compiler_bg.wasm"), path.join(unnamed, "compiler.wasm"));
cpSync(path.join(generated, "debugger_bg.wasm"), path.join(unnamed, "debugger.wasm"));
cpSync(monacoWorker, path.join(unnamed, "editor.worker.js"));
writePages(readFileSync(library), path.join(unnamed, "library"));

const hash = createHash("sha256");
for (const name of filesUnder(staging)) hash.update(name).update(readFileSync(path.join(staging, name)));
const assets = `assets-${hash.digest("hex").slice(0, 12)}`;
renameSync(unnamed, path.join(staging, assets));
const index = path.join(staging, "index.html");
writeFileSync(index, readFileSync(index, "utf8").replaceAll("{assets}", assets));
const files = filesUnder(staging).filter((name) => name !== "index.html");
await build({
  ...common,
  entryPoints: ["worker/web/service.ts"],
  outdir: staging,
  define: { BUILD: JSON.stringify({ assets, files }) },
});

rmSync(out, { recursive: true, force: true });
mkdirSync(path.dirname(out), { recursive: true });
cpSync(staging, out, { recursive: true });
