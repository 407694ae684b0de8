// The messages between the page and the worker that runs a program.

export interface NamedBytes {
  name: string;
  bytes: Uint8Array;
}

/** Page to worker, once. */
export interface Job {
  module: Uint8Array;
  /** The program's name, then its arguments. */
  args: string[];
  environment: Record<string, string>;
  files: NamedBytes[];
  /** How much the files may grow to. */
  quota: { files: number; bytes: number };
  /** Prepared input; without it the program reads the terminal. */
  stdin?: Uint8Array;
  route: Route;
  /** For a run that is checked, and has no terminal: how many bytes it may print. */
  capture?: number;
  /** For the debugger's worker. Commands and replies are those of `kp_debug::protocol`, and only pass through here. */
  debug?: { tables: Uint8Array; commands: unknown[] };
}

/** How a program waits for the page: suspended by JSPI, in a synchronous request to the service worker, or not at all. */
export type Route = { kind: "suspend" } | { kind: "request"; url: string } | { kind: "none" };

/** What a program waits for. Timeouts are in milliseconds. */
export type Wait =
  | { kind: "read"; limit: number; timeout: number; raw: boolean }
  | { kind: "poll"; timeout: number; raw: boolean }
  | { kind: "sleep"; timeout: number }
  | { kind: "commands"; timeout: number }
  /** Until the page has shown what was written, so that a fast program cannot flood it. */
  | { kind: "drain" };

/** The end of a wait. A read that is ready with no bytes is the end of input. */
export interface Wake {
  ready: boolean;
  bytes: number[];
  commands?: unknown[];
}

export type Ending =
  /** `missingFile` is the last that the program looked for in vain. */
  | { kind: "exit"; code: number; missingFile?: string }
  | { kind: "stopped" }
  /** The playground or the browser ended the program. */
  | { kind: "aborted"; reason: string };

export interface FileChanges {
  written: NamedBytes[];
  removed: string[];
}

/** Worker to page. */
export type Report =
  /** A captured run's module is compiled, and its time counts from now. */
  | { kind: "started" }
  | { kind: "output"; isError: boolean; bytes: Uint8Array }
  | { kind: "frame"; bytes: Uint8Array }
  | { kind: "mode"; raw: boolean }
  | { kind: "files"; changes: FileChanges }
  | { kind: "wait"; wait: Wait }
  | { kind: "debug"; replies: unknown[] }
  /** The debugger has gone back in time, and the output up to then follows again. */
  | { kind: "replay" }
  | { kind: "end"; ending: Ending };

/** Service worker to page, with a port for the `Wake`. */
export interface RelayedWait {
  url: string;
  wait: Wait;
}

/** Where, beside the page, the service worker takes synchronous requests. */
export const WAIT_PATH = "wait";
/** The file that the Graph unit writes its frames to. */
export const GRAPH_DEVICE = "/dev/graph";
/** Browsers end a service worker that takes long over one request, so long waits are made of short ones. */
export const LONGEST_WAIT = 10_000;
