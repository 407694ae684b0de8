// wasm-bindgen's output, which the bundler supplies.

declare module "generated:page" {
  export default function load(options: { module_or_path: Promise<Response> }): Promise<unknown>;
}
