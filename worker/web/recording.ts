// All that a program learns from outside: keys, times and random bytes. Each later run is given the same again, for as
// long as the recording lasts.

import type { Streams } from "./console";
import type { GuestMemory } from "./guest-memory";
import { andThen, type Eventually, type PageLink } from "./page-link";

/** For the WASI calls whose outcome can vary: the address and the size of that outcome, from their arguments. */
const OUTCOMES: Partial<Record<string, (args: number[]) => (number | undefined)[]>> = {
  clock_time_get: (args) => [args[2], 8],
  random_get: (args) => args,
  fd_filestat_get: (args) => [args[1], 64],
  path_filestat_get: (args) => [args[4], 64],
};
/** How much of its output a rewinding program shows when it arrives. */
const KEPT_OUTPUT = 1 << 20;
/** The terminal must not answer this again, since its first answer is in the recording. */
const ASK_FOR_CURSOR = "\x1b[6n";

/** Equal entries in a row are kept once, since a program may poll the keyboard or the clock in a loop. */
class Tape {
  private readonly runs: { bytes: Uint8Array; count: number }[] = [];
  private position = { run: 0, used: 0 };

  rewind(): void {
    this.position = { run: 0, used: 0 };
  }

  /** Gives nothing at the end of the tape. */
  play(): Uint8Array | undefined {
    const run = this.runs[this.position.run];
    if (run && ++this.position.used === run.count) this.position = { run: this.position.run + 1, used: 0 };
    return run?.bytes;
  }

  record(bytes: Uint8Array): Uint8Array {
    const last = this.runs.at(-1);
    if (last?.bytes.length === bytes.length && last.bytes.every((byte, index) => byte === bytes[index]))
      last.count += 1;
    else this.runs.push({ bytes: bytes.slice(), count: 1 });
    this.position = { run: this.runs.length, used: 0 };
    return bytes;
  }
}

/** What a rewinding program would have shown, to be sent in a few messages. */
class Backlog {
  private writes: { isError: boolean; bytes: number[] }[] = [];
  private size = 0;
  frame?: Uint8Array;

  add(bytes: Uint8Array, isError: boolean): void {
    let last = this.writes.at(-1);
    if (last?.isError !== isError || last.bytes.length > KEPT_OUTPUT / 16)
      this.writes.push((last = { isError, bytes: [] }));
    for (const byte of bytes) last.bytes.push(byte);
    this.size += bytes.length;
    while (this.size > KEPT_OUTPUT && this.writes.length > 1) this.size -= this.writes.shift()?.bytes.length ?? 0;
  }

  show(page: PageLink): void {
    page.report({ kind: "replay" });
    for (const { isError, bytes } of this.writes)
      page.report({ kind: "output", isError, bytes: Uint8Array.from(bytes) });
    if (this.frame) page.report({ kind: "frame", bytes: this.frame });
  }
}

export class Recording {
  private readonly tapes = new Map<string, Tape>();
  private backlog?: Backlog;
  /** How many writes this run has made, and the most that any has. */
  private writes = { now: 0, ever: 0 };

  constructor(
    private readonly page: PageLink,
    private readonly isRewinding: () => boolean,
  ) {}

  /** Begins a run, and gives the streams that it must use in place of `real`. */
  restart(real: Streams): Streams {
    this.tapes.forEach((tape) => tape.rewind());
    this.writes.now = 0;
    this.backlog = this.isRewinding() ? new Backlog() : undefined;
    let isRaw = false;
    const sleep = (timeout: number) => (this.backlog ? undefined : real.sleep(timeout));
    const show = (bytes: Uint8Array, isError: boolean) =>
      this.backlog ? this.backlog.add(bytes, isError) : real.write(bytes, isError);
    return {
      outputIsTerminal: real.outputIsTerminal,
      inputIsTerminal: real.inputIsTerminal,
      setRaw: (raw) => real.setRaw((isRaw = raw)),
      sleep,
      write: (bytes, isError) => show(this.withoutRepeatedQuestion(bytes), isError),
      showFrame: (bytes) => (this.backlog ? (this.backlog.frame = bytes) : real.showFrame(bytes)),
      read: (limit) => {
        if (!real.inputIsTerminal) return real.read(limit);
        const typed = this.tape("read").play();
        if (!typed) return andThen(real.read(limit), (bytes) => this.tape("read").record(bytes));
        // The terminal echoed the line when it was typed.
        return isRaw ? typed : andThen(show(typed, false), () => typed);
      },
      poll: (timeout): Eventually<boolean> => {
        const known = this.tape("poll").play();
        if (known) return known[0] === 1 || andThen(sleep(timeout), () => false);
        return andThen(real.poll(timeout), (ready) => this.tape("poll").record(Uint8Array.of(Number(ready)))[0] === 1);
      },
    };
  }

  /** Notes what a WASI call has just stored, or replaces that with what it stored the first time. */
  repeatOutcome(name: string, args: unknown[], memory: GuestMemory): void {
    const [address, size] = OUTCOMES[name]?.(args as number[]) ?? [];
    if (address === undefined || size === undefined) return;
    const [outcome, known] = [memory.bytes(address, size), this.tape(name).play()];
    if (known) outcome.set(known);
    else this.tape(name).record(outcome);
  }

  /** Once a rewinding program has arrived, makes the terminal look as it did at that time. */
  catchUp(): void {
    this.backlog?.show(this.page);
    this.backlog = undefined;
  }

  private tape(name: string): Tape {
    const tape = this.tapes.get(name) ?? new Tape();
    this.tapes.set(name, tape);
    return tape;
  }

  private withoutRepeatedQuestion(bytes: Uint8Array): Uint8Array {
    const isRepeat = ++this.writes.now <= this.writes.ever;
    this.writes.ever = Math.max(this.writes.ever, this.writes.now);
    const start = bytes.length - ASK_FOR_CURSOR.length;
    const asks = isRepeat && start >= 0 && String.fromCharCode(...bytes.subarray(start)) === ASK_FOR_CURSOR;
    return asks ? bytes.subarray(0, start) : bytes;
  }
}
