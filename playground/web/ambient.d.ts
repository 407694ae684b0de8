// wasm-bindgen's output, which the bundler supplies.

declare module "generated:page" {
  export default function load(options: { module_or_path: WebAssembly.Module }): Promise<unknown>;
}

/** Set by the bundler: the files that a first Run waits for, and the numbers of the library's pages among them. */
declare const FIRST_RUN: { files: Record<string, { size: number; compressed: number }>; pages: number[] };
