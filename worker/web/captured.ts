// The streams of a run that is checked. They are pipes, as under `kpc test`, so that a program behaves alike in both.

import type { Streams } from "./console";
import type { Job } from "./messages";
import { Abort, type Eventually, type PageLink } from "./page-link";

/** So many writes are sent at once, in case an endless loop follows. Later ones are gathered, to spare the page. */
const PROMPT_WRITES = 20_000;
const GATHERED_BYTES = 4096;

export class Captured implements Streams {
  readonly inputIsTerminal = false;
  readonly outputIsTerminal = false;
  private input: Uint8Array;
  private readonly gathered = { output: [] as number[], error: [] as number[] };
  private writes = 0;

  constructor(
    private readonly page: PageLink,
    private readonly job: Job,
    private room: number,
  ) {
    this.input = job.stdin ?? new Uint8Array();
  }

  write(bytes: Uint8Array, isError: boolean): void {
    const gathered = isError ? this.gathered.error : this.gathered.output;
    // One byte past the limit shows that it was passed.
    for (const byte of bytes.subarray(0, this.room + 1)) gathered.push(byte);
    this.room -= bytes.length;
    if (this.room < 0) throw new Abort("The program printed too much.");
    if (++this.writes <= PROMPT_WRITES || gathered.length >= GATHERED_BYTES) this.flush();
  }

  flush(): void {
    for (const gathered of Object.values(this.gathered).filter((bytes) => bytes.length > 0)) {
      const isError = gathered === this.gathered.error;
      this.page.report({ kind: "output", isError, bytes: Uint8Array.from(gathered.splice(0)) });
    }
  }

  read(limit: number): Uint8Array {
    const bytes = this.input.subarray(0, limit);
    this.input = this.input.subarray(limit);
    return bytes;
  }

  sleep(timeout: number): Eventually<unknown> {
    if (this.job.route.kind === "suspend") return new Promise((resolve) => setTimeout(resolve, timeout));
    return this.page.wait({ kind: "sleep", timeout });
  }

  poll = (): boolean => true;
  setRaw = (): undefined => undefined;
  showFrame = (): undefined => undefined;
}
