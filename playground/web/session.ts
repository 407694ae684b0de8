// One run of a program: its worker, its keyboard, and the answers to its waits.

import {
  type Ending,
  type FileChanges,
  type Job,
  LONGEST_WAIT,
  type Report,
  type Wait,
  type Wake,
} from "../../worker/web/messages";
import { OutputDecoder } from "./encoding";
import { Keyboard } from "./keyboard";
import { Mailbox } from "./mailbox";
import type { Screen } from "./screen";

/** How much of standard error is searched for the place of a run-time error. */
const KEPT_ERROR_TEXT = 4096;

export interface SessionEvents {
  /** The program has begun, or ceased, to wait for a key or a line. */
  waiting(isWaiting: boolean): void;
  filesChanged(changes: FileChanges): void;
  debuggerReplied(replies: unknown[]): void;
}

export class Session {
  readonly ended: Promise<Ending>;
  readonly mailbox = new Mailbox();
  errorText = "";
  private settle: (ending: Ending) => void = () => undefined;
  private readonly keyboard: Keyboard;
  private readonly decoder: OutputDecoder;
  /** What the program is told of the speaker, and of the code page in which the editor shows its text. */
  private readonly abilities: Record<string, string>;
  private onInput?: () => void;
  private hasPolled = false;
  private isWaiting = false;

  constructor(
    private readonly worker: Worker,
    private readonly screen: Screen,
    { encoding, usesCrt }: { encoding: string; usesCrt: boolean },
    private readonly events: SessionEvents,
  ) {
    this.keyboard = new Keyboard(encoding, screen);
    this.decoder = new OutputDecoder(encoding, usesCrt);
    this.abilities = { KP_SPEAKER: "1", KP_CODE_PAGE: /(?<=cp|ibm|windows-)\d+/.exec(encoding)?.[0] ?? "" };
    this.ended = new Promise((resolve) => (this.settle = resolve));
    worker.onmessage = (event: MessageEvent<Report>) => this.receive(event.data);
    worker.onerror = () => this.end({ kind: "aborted", reason: "The program could not be started. Reload the page." });
  }

  start(job: Job): void {
    this.worker.postMessage({ ...job, environment: { ...job.environment, ...this.abilities } });
  }

  end(ending: Ending): void {
    this.worker.terminate();
    this.worker.onmessage = null;
    this.screen.write(this.decoder.flush());
    this.screen.releaseDevices();
    this.settle(ending);
  }

  type(data: string): void {
    this.keyboard.type(data);
    if (this.keyboard.hasInput) this.onInput?.();
  }

  async serve(wait: Wait): Promise<Wake> {
    if (wait.kind === "commands") return this.mailbox.collect(wait.timeout);
    if (wait.kind === "drain") {
      await this.screen.drained();
      // Gives the page a turn to paint and to take clicks.
      await new Promise((resolve) => setTimeout(resolve));
    } else if (wait.kind === "sleep") {
      this.screen.write(this.decoder.flush());
      await new Promise((resolve) => setTimeout(resolve, wait.timeout));
    } else {
      await this.awaitInput(wait);
    }
    const ready = this.keyboard.hasInput;
    return { ready, bytes: ready && wait.kind === "read" ? [...this.keyboard.take(wait.limit)] : [] };
  }

  private async awaitInput(wait: Wait & { kind: "read" | "poll" }): Promise<void> {
    this.screen.write(this.decoder.flush());
    this.keyboard.listen(wait.raw);
    if (this.keyboard.hasInput) return;
    // A poll takes the focus only once, so that the user can go back to the editor during an animation.
    if (!this.hasPolled && wait.kind === "poll") this.screen.takeFocus();
    this.hasPolled ||= wait.kind === "poll";
    if (wait.timeout <= 0) return;
    this.setWaiting(wait.kind === "read" || wait.timeout >= LONGEST_WAIT);
    await new Promise<void>((resolve) => {
      this.onInput = resolve;
      setTimeout(resolve, wait.timeout);
    });
    if (this.keyboard.hasInput) this.setWaiting(false);
  }

  private setWaiting(isWaiting: boolean): void {
    if (isWaiting === this.isWaiting) return;
    this.isWaiting = isWaiting;
    this.events.waiting(isWaiting);
    if (isWaiting) this.screen.takeFocus();
  }

  private receive(report: Report): void {
    switch (report.kind) {
      case "output":
        return this.show(this.decoder.decode(report.bytes), report.isError);
      case "frame":
        return this.screen.showFrame(report.bytes);
      case "mode":
        return this.keyboard.setRaw(report.raw);
      case "files":
        return this.events.filesChanged(report.changes);
      case "debug":
        return this.events.debuggerReplied(report.replies);
      case "replay":
        this.decoder.flush();
        this.errorText = "";
        return this.screen.reset();
      case "wait":
        return void this.serve(report.wait).then((wake) => this.worker.postMessage(wake));
      case "end":
        return this.end(report.ending);
    }
  }

  private show(text: string, isError: boolean): void {
    this.screen.write(isError ? `\x1b[91m${text}\x1b[39m` : text);
    if (isError) this.errorText = (this.errorText + text).slice(-KEPT_ERROR_TEXT);
  }
}
