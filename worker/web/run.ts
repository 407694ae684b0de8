// Entry point of the worker that runs one program. The page ends the worker afterwards, or to stop the program.

import { Console } from "./console";
import { Errno, WasiError } from "./errno";
import { FileSystem } from "./file-system";
import { GuestMemory } from "./guest-memory";
import type { Ending, Job } from "./messages";
import { Abort, PageLink } from "./page-link";
import { Descriptors, type Machine, pathCalls, statusCalls, transferCalls } from "./wasi-files";
import { Exit, processCalls } from "./wasi-process";

type Call = (...args: never[]) => unknown;

interface Exports {
  memory: WebAssembly.Memory;
  _start: () => void;
  /** Continues a deep recursion; the import `kp.fresh_stack` calls it on a new stack. */
  kp_resume: (call: number) => void;
}

const WASI = "wasi_snapshot_preview1";
const WAITING_CALLS = new Set(["fd_read", "fd_write", "poll_oneoff"]);
/** Written files reach the page at once this many times, and from then on at most once an interval (milliseconds). */
const FILE_REPORTS = { prompt: 50, interval: 500 };

self.onmessage = async ({ data: job }: MessageEvent<Job>) => {
  const page = new PageLink(job.route);
  const files = new FileSystem(job.files, job.quota);
  const reportFiles = () => {
    const changes = files.takeChanges();
    if (changes) page.report({ kind: "files", changes });
    return changes !== undefined;
  };
  const ending = await run(job, {
    console: new Console(page, job.stdin),
    files,
    descriptors: new Descriptors(files.root),
    filesSettled: rationed(reportFiles),
  }).catch(endingOf);
  reportFiles();
  page.report({ kind: "end", ending });
};

async function run(job: Job, parts: Omit<Machine, "memory">): Promise<Ending> {
  const suspends = job.route.kind === "suspend";
  const machine = { ...parts, memory: new GuestMemory(() => exports.memory) };
  const module = await WebAssembly.compile(job.module as BufferSource);
  const imports: WebAssembly.Imports = { [WASI]: wasiImports(module, job, machine) };
  if (suspends) {
    const onFreshStack = async (call: number) => {
      // Leave the old stack first, or the new ones would nest on the worker's own.
      await Promise.resolve();
      return WebAssembly.promising(exports.kp_resume)(call);
    };
    imports.kp = { fresh_stack: new WebAssembly.Suspending(onFreshStack) };
  }
  const foreign = WebAssembly.Module.imports(module).find((wanted) => !imports[wanted.module]?.[wanted.name]);
  if (foreign) throw new Abort(`The program needs ${foreign.name} from ${foreign.module}, which the playground lacks.`);
  const exports = (await WebAssembly.instantiate(module, imports)).exports as unknown as Exports;
  if (suspends) await WebAssembly.promising(exports._start)();
  else exports._start();
  return { kind: "exit", code: 0 };
}

function wasiImports(module: WebAssembly.Module, job: Job, machine: Machine): WebAssembly.ModuleImports {
  const calls: Record<string, Call> = {
    ...processCalls(job, machine),
    ...transferCalls(machine),
    ...statusCalls(machine),
    ...pathCalls(machine),
  };
  const imports: WebAssembly.ModuleImports = {};
  for (const { name } of WebAssembly.Module.imports(module).filter((wanted) => wanted.module === WASI)) {
    const known = calls[name];
    const call = known ? returningErrno(known) : () => Errno.notImplemented;
    imports[name] = job.route.kind === "suspend" && WAITING_CALLS.has(name) ? new WebAssembly.Suspending(call) : call;
  }
  return imports;
}

function returningErrno(call: Call): Call {
  return (...args) => {
    try {
      const result = call(...args);
      return result instanceof Promise ? result.then(() => Errno.success, errnoOf) : Errno.success;
    } catch (error) {
      return errnoOf(error);
    }
  };
}

function errnoOf(error: unknown): number {
  if (error instanceof WasiError) return error.errno;
  throw error;
}

function endingOf(error: unknown): Ending {
  if (error instanceof Exit) return { kind: "exit", code: error.code };
  return { kind: "aborted", reason: explain(error) };
}

function explain(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  if (error instanceof Abort) return message;
  if (/call stack|too much recursion/i.test(message)) {
    return "Stack overflow: the calls went deeper than this browser allows. Is there an endless recursion?";
  }
  if (/out of bounds/i.test(message)) return "Access violation: the program used memory that is not its own.";
  if (/out of memory/i.test(message)) return "Out of memory: the browser could not give the program what it needs.";
  return `The browser ended the program: ${message}`;
}

/** Keeps a program that rewrites a file in a loop from spending its time on copies for the page. */
function rationed(report: () => boolean): () => void {
  let count = 0;
  let last = 0;
  return () => {
    if (count >= FILE_REPORTS.prompt && performance.now() - last < FILE_REPORTS.interval) return;
    if (report()) count += 1;
    last = performance.now();
  };
}
