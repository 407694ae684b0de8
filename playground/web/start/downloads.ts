// Downloads what a first Run needs, the page before the compiler, and counts the bytes as they arrive.

import type { CompilerParts } from "../../../worker/web/compiler-parts";

/** The compiler's download starts when this much of the page's is done, so that the line is never idle. */
const OVERLAP_FROM = 0.8;
const PAGE_SCRIPT = "page.js";
const PAGE_MODULE = "page.wasm";
const COMPILER_MODULE = "compiler.wasm";

let failedImports = 0;

/** Imports a script of this build. Browsers remember an import that failed, so a retry has another address. */
export async function importScript<T>(name: string): Promise<T> {
  try {
    return (await import(new URL(failedImports ? `${name}?${failedImports}` : name, import.meta.url).href)) as T;
  } catch (error) {
    failedImports += 1;
    throw error;
  }
}

export class Downloads {
  /** The part of each file that has arrived, from 0 to 1. */
  private readonly arrived = new Map<string, number>();
  private watcher?: (percent: number | undefined) => void;
  private parts?: Promise<CompilerParts>;
  private isBusy = true;

  /** `watcher` replaces the one before. It gets nothing when no download is going on. */
  watch(watcher: (percent: number | undefined) => void): void {
    this.watcher = watcher;
    this.report();
  }

  page(): Promise<[typeof import("../page"), WebAssembly.Module]> {
    const script = importScript<typeof import("../page")>(PAGE_SCRIPT).then((page) => {
      this.note(PAGE_SCRIPT, 1);
      return page;
    });
    return Promise.all([script, this.module(PAGE_MODULE)]);
  }

  /** Asking again after a failure downloads again. */
  compiler(): Promise<CompilerParts> {
    this.parts ??= this.downloadCompiler();
    return this.parts;
  }

  private async downloadCompiler(): Promise<CompilerParts> {
    this.isBusy = true;
    const page = async (number: number) => {
      const response = await this.fetch(`library/${number}.bin`);
      return [number, new Uint8Array(await response.arrayBuffer())] as const;
    };
    try {
      const [module, ...pages] = await Promise.all([this.module(COMPILER_MODULE), ...FIRST_RUN.pages.map(page)]);
      return { module, pages: new Map(pages) };
    } catch (error) {
      this.parts = undefined;
      throw error;
    } finally {
      this.isBusy = false;
      this.report();
    }
  }

  private async module(name: string): Promise<WebAssembly.Module> {
    const response = await this.fetch(name);
    const canStream = response.headers.get("Content-Type") === "application/wasm";
    return canStream ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer());
  }

  /** The bytes are counted on a copy, since a browser caches machine code only for a response that it made itself. */
  private async fetch(name: string): Promise<Response> {
    const response = await fetch(new URL(name, import.meta.url));
    if (!response.ok) throw new Error(`the host answered ${response.status} for ${name}`);
    // Whoever reads the response meets the same failure.
    this.count(name, response.clone()).catch(() => undefined);
    return response;
  }

  private async count(name: string, { body }: Response): Promise<void> {
    const reader = body?.getReader();
    let bytes = 0;
    for (let part = await reader?.read(); part?.value; part = await reader?.read()) {
      const before = bytes;
      bytes += part.value.length;
      const size = FIRST_RUN.files[name]?.size ?? Infinity;
      this.note(name, Math.min(1, bytes / size));
      const isTime = name === PAGE_MODULE && before < size * OVERLAP_FROM && bytes >= size * OVERLAP_FROM;
      // The compiler's worker asks again, and reports a failure.
      if (isTime) this.compiler().catch(() => undefined);
    }
  }

  private note(name: string, part: number): void {
    this.arrived.set(name, part);
    this.report();
  }

  /** Files count by their compressed size, which is what takes the time. */
  private report(): void {
    let [done, all] = [0, 0];
    for (const [name, { compressed }] of Object.entries(FIRST_RUN.files)) {
      done += compressed * (this.arrived.get(name) ?? 0);
      all += compressed;
    }
    this.watcher?.(this.isBusy ? Math.floor((100 * done) / all) : undefined);
  }
}
