// WASI preview 1: arguments, environment, clocks, random bytes, waiting and exit.

import { Errno, WasiError } from "./errno";
import type { GuestMemory } from "./guest-memory";
import type { Job } from "./messages";
import { andThen } from "./page-link";
import { type Machine, nanoseconds } from "./wasi-files";

/** Unwinds the program when it calls `proc_exit`. */
export class Exit extends Error {
  constructor(
    readonly code: number,
    readonly missingFile?: string,
  ) {
    super(`exit code ${code}`);
  }
}

const REAL_TIME_CLOCK = 0;
const CLOCK_EVENT = 0;
const ABSOLUTE_TIME = 1;
const SUBSCRIPTION_SIZE = 48;
const EVENT_SIZE = 32;
/** The most that `getRandomValues` fills in one call. */
const RANDOM_CHUNK = 65536;

interface Subscription {
  userData: bigint;
  type: number;
  /** Milliseconds until the event, or "input" for the terminal. */
  due: number | "input";
}

export function processCalls(job: Job, machine: Machine) {
  const { memory, console } = machine;
  const args = new StringTable(memory, job.args);
  const environment = new StringTable(
    memory,
    Object.entries(job.environment).map(([name, value]) => `${name}=${value}`),
  );
  return {
    args_sizes_get: (count: number, size: number) => args.writeSizes(count, size),
    args_get: (pointers: number, text: number) => args.write(pointers, text),
    environ_sizes_get: (count: number, size: number) => environment.writeSizes(count, size),
    environ_get: (pointers: number, text: number) => environment.write(pointers, text),
    clock_res_get: (_clock: number, result: number) => memory.setU64(result, nanoseconds(1)),
    clock_time_get: (clock: number, _precision: bigint, result: number) => memory.setU64(result, now(clock)),

    random_get(address: number, length: number) {
      for (let done = 0; done < length; done += RANDOM_CHUNK) {
        const chunk = new Uint8Array(Math.min(length - done, RANDOM_CHUNK));
        memory.bytes(address + done, chunk.length).set(crypto.getRandomValues(chunk));
      }
    },

    poll_oneoff(input: number, output: number, count: number, result: number) {
      if (count <= 0) throw new WasiError(Errno.invalid);
      const subscriptions = Array.from({ length: count }, (_, index) =>
        readSubscription(machine, input + index * SUBSCRIPTION_SIZE),
      );
      const timeout = Math.min(...subscriptions.map(({ due }) => (due === "input" ? Infinity : due)));
      const wantsInput = subscriptions.some(({ due }) => due === "input");
      const waited = wantsInput ? console.poll(timeout) : andThen(console.sleep(timeout), () => false);
      return andThen(waited, (hasInput) => {
        const elapsed = hasInput ? 0 : timeout;
        const events = subscriptions.filter(({ due }) => (due === "input" ? hasInput : due <= elapsed));
        events.forEach((event, index) => writeEvent(memory, output + index * EVENT_SIZE, event));
        memory.setU32(result, events.length);
      });
    },

    proc_exit(code: number) {
      // Linux keeps the low byte, and a program ends with the same code everywhere.
      throw new Exit(code & 0xff, machine.files.missingFile());
    },
  };
}

function now(clock: number): bigint {
  return nanoseconds(clock === REAL_TIME_CLOCK ? Date.now() : performance.now());
}

function readSubscription({ memory, descriptors }: Machine, address: number): Subscription {
  const record = memory.record(address, SUBSCRIPTION_SIZE);
  const header = { userData: record.getBigUint64(0, true), type: record.getUint8(8) };
  const clockOrDescriptor = record.getUint32(16, true);
  if (header.type !== CLOCK_EVENT) {
    return { ...header, due: descriptors.get(clockOrDescriptor).kind === "stdin" ? "input" : 0 };
  }
  const start = record.getUint16(40, true) & ABSOLUTE_TIME ? now(clockOrDescriptor) : 0n;
  return { ...header, due: Math.max(0, Number(record.getBigUint64(24, true) - start) / 1e6) };
}

function writeEvent(memory: GuestMemory, address: number, { userData, type }: Subscription): void {
  const event = memory.blankRecord(address, EVENT_SIZE);
  event.setBigUint64(0, userData, true);
  event.setUint8(10, type);
  if (type !== CLOCK_EVENT) event.setBigUint64(16, 1n, true);
}

/** Strings that WASI hands over as an array of pointers and a block of zero-terminated text. */
class StringTable {
  private readonly strings: Uint8Array[];

  constructor(
    private readonly memory: GuestMemory,
    strings: string[],
  ) {
    this.strings = strings.map((string) => new TextEncoder().encode(`${string}\0`));
  }

  writeSizes(count: number, size: number): void {
    const total = this.strings.reduce((sum, string) => sum + string.length, 0);
    this.memory.setU32(count, this.strings.length);
    this.memory.setU32(size, total);
  }

  write(pointers: number, text: number): void {
    let address = text;
    this.strings.forEach((string, index) => {
      this.memory.setU32(pointers + 4 * index, address);
      this.memory.bytes(address, string.length).set(string);
      address += string.length;
    });
  }
}
