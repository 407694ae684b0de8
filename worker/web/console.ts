// The program's standard streams and graphics device.

import { LONGEST_WAIT } from "./messages";
import { Abort, andThen, type Eventually, type PageLink } from "./page-link";

/** A program that writes this much without once reading or pausing is taken to be in an endless loop. */
const OUTPUT_LIMIT = { megabytes: 16, writes: 250_000 };
/** What the page may have left to show, counting each message as `MESSAGE_COST` bytes more. */
const BACKLOG_LIMIT = 128 * 1024;
const MESSAGE_COST = 200;
/** `repeat until KeyPressed` asks the page no more often than this, in milliseconds. */
const POLL_INTERVAL = 4;

/** What a program can do with a `Console`. */
export type Streams = Pick<Console, keyof Console>;

export class Console {
  readonly outputIsTerminal: boolean = true;
  private raw = false;
  private backlog = 0;
  private burst = { bytes: 0, writes: 0 };
  private lastEmptyPoll = -Infinity;

  constructor(
    private readonly page: PageLink,
    private prepared: Uint8Array | undefined,
  ) {}

  get inputIsTerminal(): boolean {
    return this.prepared === undefined;
  }

  setRaw(raw: boolean): void {
    if (raw !== this.raw) this.page.report({ kind: "mode", raw });
    this.raw = raw;
  }

  /** Sends at once: no timer could send it later, were the program to enter an endless loop. */
  write(bytes: Uint8Array, isError: boolean): Eventually<unknown> {
    this.burst.bytes += bytes.length;
    this.burst.writes += 1;
    if (this.burst.bytes > OUTPUT_LIMIT.megabytes << 20 || this.burst.writes > OUTPUT_LIMIT.writes) {
      throw new Abort(
        `Too much output: the program wrote more than ${OUTPUT_LIMIT.megabytes} MB, or ` +
          `${OUTPUT_LIMIT.writes.toLocaleString("en")} times, without a pause. Is there an endless loop?`,
      );
    }
    this.page.report({ kind: "output", isError, bytes });
    return this.keepPace(bytes.length);
  }

  showFrame(bytes: Uint8Array): Eventually<unknown> {
    this.page.report({ kind: "frame", bytes });
    return this.keepPace(bytes.length);
  }

  /** At most `limit` bytes; none at the end of input. */
  read(limit: number): Eventually<Uint8Array> {
    if (this.prepared) {
      const bytes = this.prepared.subarray(0, limit);
      this.prepared = this.prepared.subarray(limit);
      return bytes;
    }
    this.notePause();
    return andThen(this.page.wait({ kind: "read", limit, timeout: LONGEST_WAIT, raw: this.raw }), (wake) =>
      wake.ready ? Uint8Array.from(wake.bytes) : this.read(limit),
    );
  }

  /** Whether a read would return at once, after waiting up to `timeout` milliseconds for that. */
  poll(timeout: number): Eventually<boolean> {
    if (this.prepared) return true;
    if (timeout <= 0 && performance.now() - this.lastEmptyPoll < POLL_INTERVAL) return false;
    this.notePause();
    const part = Math.min(timeout, LONGEST_WAIT);
    return andThen(this.page.wait({ kind: "poll", timeout: part, raw: this.raw }), ({ ready }) => {
      this.lastEmptyPoll = ready ? -Infinity : performance.now();
      return ready || (timeout > part && this.poll(timeout - part));
    });
  }

  sleep(timeout: number): Eventually<unknown> {
    if (timeout <= 0) return;
    this.notePause();
    const part = Math.min(timeout, LONGEST_WAIT);
    return andThen(this.page.wait({ kind: "sleep", timeout: part }), () => this.sleep(timeout - part));
  }

  private notePause(): void {
    this.burst = { bytes: 0, writes: 0 };
  }

  private keepPace(size: number): Eventually<unknown> {
    this.backlog += size + MESSAGE_COST;
    if (this.backlog < BACKLOG_LIMIT) return;
    this.backlog = 0;
    return this.page.wait({ kind: "drain" });
  }
}
