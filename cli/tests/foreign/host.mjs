// Runs the library of counter.pas.
import { readFileSync } from "node:fs";
import { WASI } from "node:wasi";

const wasi = new WASI({ version: "preview1" });
const host = { ask: (/** @type {number} */ depth) => (depth > 0 ? nest(depth - 1) : 0.5) };
const { instance } = await WebAssembly.instantiate(readFileSync("counter.wasm"), { ...wasi.getImportObject(), host });
wasi.initialize(instance);
const { nest, Name, Total, memory } = instance.exports;
const result = nest(2);
const name = new TextDecoder().decode(new Uint8Array(memory.buffer, Number(Name()), 7));
console.log(result, name, new DataView(memory.buffer).getInt32(Total.value, true));
