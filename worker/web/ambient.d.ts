// What the workers use that TypeScript does not know: wasm-bindgen's output, and JSPI.

declare module "generated:worker" {
  export default function load(options: { module_or_path: WebAssembly.Module }): Promise<unknown>;
  export function answer(request: unknown): unknown;
}

declare module "generated:extras" {
  export function initSync(options: { module: BufferSource }): unknown;
  export const narrow: unknown, print: unknown, widen: unknown;
}

declare module "generated:debugger" {
  export default function load(options: { module_or_path: URL }): Promise<unknown>;
  export class Session {
    constructor(tables: unknown, commands: unknown);
    readonly isRunning: boolean;
    readonly isRewinding: boolean;
    note(event: number, first: number, second: number): boolean;
    trap(code: number): boolean;
    interrupt(): void;
    turn(memory: unknown, commands: unknown[]): { replies: unknown[]; next: "Run" | "Wait" | "Replay" };
  }
}

declare namespace WebAssembly {
  const Suspending: new (call: (...args: never[]) => unknown) => ImportValue;
  function promising<A extends unknown[], R>(exported: (...args: A) => R): (...args: A) => Promise<R>;
}

// Set by the bundler.
declare const LIBRARY_PAGE_SIZE: number;
declare const BUILD: { assets: string; files: string[] };
