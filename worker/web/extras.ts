// The compiler's second module, `src/bin/kp-extras.rs`: the tables of code pages, and the printer of WAT.

import { initSync, narrow, print, widen } from "generated:extras";
import { download } from "./download";

let loaded: unknown;

export function extras(): object {
  loaded ??= initSync({ module: download("extras.wasm", "a part of the compiler") });
  return { narrow, print, widen };
}
