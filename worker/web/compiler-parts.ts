// How the compiling worker gets its code from the page, which downloads it in order to show the progress. These
// messages go over a port, which is the first thing that the worker is sent.

export interface CompilerParts {
  module: WebAssembly.Module;
  /** The library's pages that any program needs, by their numbers and still compressed. */
  pages: Map<number, Uint8Array>;
}

/** A request for the parts, or whether the worker is waiting for more of the library. */
export type FromCompiler = "parts" | { isDownloading: boolean };

/** Nothing if the download failed. */
export type ToCompiler = CompilerParts | undefined;
