// Runs a module once, over WASI.

import type { Streams } from "./console";
import { Errno, WasiError } from "./errno";
import { FileSystem } from "./file-system";
import { GuestMemory } from "./guest-memory";
import type { Ending, Job } from "./messages";
import { Abort, type Eventually, type PageLink } from "./page-link";
import { Descriptors, type Machine, pathCalls, statusCalls, transferCalls } from "./wasi-files";
import { Exit, processCalls } from "./wasi-process";

type Call = (...args: never[]) => unknown;

/** The debugger's part in a run. */
export interface Supervisor {
  imports(memory: GuestMemory): WebAssembly.Imports;
  /** Follows each WASI call that has not failed at once. */
  afterCall(name: string, args: unknown[], memory: GuestMemory): void;
  /** Comes before the program reports a trap, while its memory is as the trap left it. */
  trapped(code: number, memory: GuestMemory): Eventually<void>;
}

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

/** Gives the ending of a program that returns, and otherwise throws what `endingOf` takes. */
export async function execute(
  job: Job,
  module: WebAssembly.Module,
  page: PageLink,
  console: Streams,
  supervisor?: Supervisor,
): Promise<Ending> {
  const files = new FileSystem(job.files, job.quota);
  const reportFiles = () => {
    const changes = files.takeChanges();
    if (changes) page.report({ kind: "files", changes });
    return changes !== undefined;
  };
  const parts = { console, files, descriptors: new Descriptors(files.root), filesSettled: rationed(reportFiles) };
  return run(job, module, parts, supervisor).finally(reportFiles);
}

async function run(
  job: Job,
  module: WebAssembly.Module,
  parts: Omit<Machine, "memory">,
  supervisor?: Supervisor,
): Promise<Ending> {
  const suspends = job.route.kind === "suspend";
  const machine = { ...parts, memory: new GuestMemory(() => exports.memory) };
  const imports: WebAssembly.Imports = {
    [WASI]: wasiImports(module, job, machine, supervisor),
    ...supervisor?.imports(machine.memory),
  };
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
    if (code === undefined) throw error;
    await supervisor?.trapped(code, machine.memory);
    // The program's own report comes with its buffered output, runs its exit procedures, and exits.
    await enter(exports.kp_fail, AFTER_TRAP + code);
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

function wasiImports(
  module: WebAssembly.Module,
  job: Job,
  machine: Machine,
  supervisor?: Supervisor,
): WebAssembly.ModuleImports {
  const calls: Record<string, Call> = {
    ...processCalls(job, machine),
    ...transferCalls(machine),
    ...statusCalls(machine),
    ...pathCalls(machine),
  };
  const imports: WebAssembly.ModuleImports = {};
  for (const { name } of WebAssembly.Module.imports(module).filter((wanted) => wanted.module === WASI)) {
    const known = calls[name];
    const after = (args: unknown[]) => supervisor?.afterCall(name, args, machine.memory);
    const call = known ? returningErrno(known, after) : () => Errno.notImplemented;
    imports[name] = job.route.kind === "suspend" && WAITING_CALLS.has(name) ? new WebAssembly.Suspending(call) : call;
  }
  return imports;
}

function returningErrno(call: Call, after: (args: unknown[]) => void): Call {
  return (...args) => {
    try {
      const result = call(...args);
      after(args);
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

export function endingOf(error: unknown): Ending {
  if (error instanceof Exit) return { kind: "exit", code: error.code, missingFile: error.missingFile };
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
