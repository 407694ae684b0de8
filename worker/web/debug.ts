// Entry point of the worker that runs a program under the debugger, as often as going back in time takes.

import load, { Session } from "generated:debugger";
import { Console } from "./console";
import { Drawing } from "./drawing";
import { endingOf, execute, type Supervisor } from "./execute";
import type { GuestMemory } from "./guest-memory";
import { type Ending, type Job, LONGEST_WAIT } from "./messages";
import { andThen, type Eventually, PageLink } from "./page-link";
import { Recording } from "./recording";

/** A running program asks the page for commands no more often than this, in milliseconds. */
const POLL_INTERVAL = 25;

/** Unwinds the program so that it can start again. */
class Replay extends Error {}

self.onmessage = async ({ data: job }: MessageEvent<Job>) => {
  const page = new PageLink(job.route);
  page.report({ kind: "end", ending: await debug(job, page).catch(endingOf) });
};

async function debug(job: Job, page: PageLink): Promise<Ending> {
  const [module] = await Promise.all([
    WebAssembly.compile(job.module as BufferSource),
    load({ module_or_path: new URL("debugger.wasm", import.meta.url) }),
  ]);
  const driver = new Driver(job, page);
  for (;;) {
    try {
      return await driver.run(module);
    } catch (error) {
      if (!(error instanceof Replay)) throw error;
    }
  }
}

class Driver implements Supervisor {
  private readonly session: Session;
  private readonly recording: Recording;
  private readonly drawing = new Drawing();
  private lastPoll = -Infinity;

  constructor(
    private readonly job: Job,
    private readonly page: PageLink,
  ) {
    this.session = new Session(job.debug?.tables, job.debug?.commands);
    this.recording = new Recording(page, () => this.session.isRewinding);
  }

  run(module: WebAssembly.Module): Promise<Ending> {
    // The program writes into the files that it is given.
    const job = { ...this.job, files: structuredClone(this.job.files) };
    const streams = this.drawing.watch(this.recording.restart(new Console(this.page, job.stdin)));
    return execute(job, module, this.page, streams, this);
  }

  imports(memory: GuestMemory): WebAssembly.Imports {
    const wait = () => this.serve(memory);
    return {
      kp_debug: {
        note: this.session.note.bind(this.session),
        wait: this.job.route.kind === "suspend" ? new WebAssembly.Suspending(wait) : wait,
      },
    };
  }

  afterCall(name: string, args: unknown[], memory: GuestMemory): void {
    this.recording.repeatOutcome(name, args, memory);
    this.drawing.afterCall(name, args, memory);
    if (name === "fd_read" || name === "poll_oneoff") this.session.interrupt();
  }

  trapped(code: number, memory: GuestMemory): Eventually<void> {
    if (this.session.trap(code)) return this.serve(memory);
  }

  private serve(memory: GuestMemory): Eventually<void> {
    if (!this.session.isRunning || performance.now() - this.lastPoll < POLL_INTERVAL) return this.turns(memory, []);
    this.lastPoll = performance.now();
    return andThen(this.commands(0), (commands) => this.turns(memory, commands));
  }

  /** Loops rather than recurses where waits block, since a pause can last for any number of them. */
  private turns(memory: GuestMemory, first: unknown[]): Eventually<void> {
    let commands: Eventually<unknown[]> = first;
    while (!(commands instanceof Promise)) {
      const { replies, next } = this.session.turn(memory, commands);
      if (!this.session.isRewinding) this.recording.catchUp();
      const frame = next === "Wait" && replies.length > 0 && this.drawing.currentFrame(memory);
      if (frame) this.page.report({ kind: "frame", bytes: frame });
      if (replies.length > 0) this.page.report({ kind: "debug", replies });
      if (next === "Run") return;
      if (next === "Replay") throw new Replay();
      commands = this.commands(LONGEST_WAIT);
    }
    return commands.then((later) => this.turns(memory, later));
  }

  private commands(timeout: number): Eventually<unknown[]> {
    return andThen(this.page.wait({ kind: "commands", timeout }), (wake) => wake.commands ?? []);
  }
}
