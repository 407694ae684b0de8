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
  kp_fail: (code: number) => void;
}

const WASI = "wasi_snapshot_preview1";
const Fault = { divisionByZero: 200, stackOverflow: 202, access: 216, uncaughtException: 217 };
/** Added to an error's number, this tells `kp_fail` that the program's handlers have gone with the trap. */
const AFTER_TRAP = 0x1_0000;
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
  const enter = <A extends unknown[]>(entry: (...args: A) => void, ...args: A) =>
    suspends ? WebAssembly.promising(entry)(...args) : entry(...args);
  try {
    await enter(exports._start);
  } catch (error) {
    const code = faultCode(error);
    // The program's own report comes with its buffered output, runs its exit procedures, and exits.
    if (code !== undefined) await enter(exports.kp_fail, AFTER_TRAP + code);
    throw error;
  }
  return { kind: "exit", code: 0 };
}

/** The run-time error that an engine's trap stands for. */
function faultCode(error: unknown): number | undefined {
  if (error instanceof Error && /call stack|too much recursion/i.test(error.message)) return Fault.stackOverflow;
  if (!(error instanceof WebAssembly.RuntimeError)) return undefined;
  return /by zero|integer overflow|unrepresentable/i.test(error.message) ? Fault.divisionByZero : Fault.access;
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
  if (!(error instanceof Error)) return { kind: "exit", code: Fault.uncaughtException };
  const reason = error instanceof Abort ? error.message : `The browser ended the program: ${error.message}`;
  return { kind: "aborted", reason };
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
