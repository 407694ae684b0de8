// Runs compiled programs in the terminal, each in a worker of its own.

import {
  type Ending,
  type FileChanges,
  GRAPH_DEVICE,
  type Job,
  type RelayedWait,
  type Route,
  WAIT_PATH,
} from "../../worker/web/messages";
import { encodeInput, isCodePage } from "./encoding";
import { fileToBlame } from "./missing-file";
import { underServiceWorker } from "./offline";
import { findSourceLines, Screen, type SourceLine } from "./screen";
import { Session } from "./session";

const INTERRUPT = "\x03";

interface Launch extends Pick<Job, "module" | "args" | "files" | "quota" | "debug"> {
  /** Prepared input, or "" to read the terminal. */
  stdin: string;
  /** Of the main source file. */
  encoding: string;
  usesCrt: boolean;
}

interface Outcome {
  ending: Ending;
  milliseconds: number;
  /** Where a run-time error happened, and what the program said about it. */
  fault?: SourceLine & { message: string };
  /** The file whose absence seems to have ended the program. */
  missingFile?: string;
}

/** What the runner tells the page. */
type RunnerEvent = { waiting: boolean } | { files: FileChanges } | { open: SourceLine } | { replies: unknown[] };

/** Whether programs can be suspended, and so can also recurse onto fresh stacks. */
export function canSuspend(): boolean {
  return "Suspending" in WebAssembly;
}

export class Runner {
  private readonly screen: Screen;
  private session?: Session;
  private route?: Route;
  private paths: string[] = [];
  /** Started ahead, so that Run does not wait for a worker. */
  private spare = canSuspend() ? startWorker() : undefined;
  private turn = 0;

  constructor(
    element: HTMLElement,
    canvas: HTMLCanvasElement,
    private readonly tell: (event: RunnerEvent) => void,
  ) {
    this.screen = new Screen(element, canvas);
    this.screen.linkSourceLines(
      () => this.paths,
      ({ path, line }) => tell({ open: { path, line } }),
    );
    this.screen.terminal.onData((data) => this.type(data));
    this.screen.terminal.attachCustomKeyEventHandler((event) => this.wantsKey(event));
    if ("serviceWorker" in navigator) navigator.serviceWorker.onmessage = this.serveRelayed.bind(this);
  }

  async run(launch: Launch): Promise<Outcome> {
    this.stop();
    const turn = this.turn;
    const route = await chooseRoute();
    if (turn !== this.turn) return { ending: { kind: "stopped" }, milliseconds: 0 };
    const session = this.begin(launch, route);
    const started = performance.now();
    const ending = await session.ended;
    const milliseconds = performance.now() - started;
    if (this.session === session) {
      this.session = undefined;
      if (ending.kind === "aborted") await this.screen.remark(ending.reason);
      if (route.kind !== "none") this.spare ??= startWorker();
    }
    const failed = ending.kind === "exit" && ending.code !== 0;
    const fault = failed ? this.findFault(session.errorText) : undefined;
    return { ending, milliseconds, fault, missingFile: fileToBlame(ending, fault?.message) };
  }

  stop(): void {
    this.turn += 1;
    this.session?.end({ kind: "stopped" });
  }

  /** Takes keys, from the terminal or from buttons on the page. */
  type(data: string): void {
    if (data === INTERRUPT) this.stop();
    else this.session?.type(data);
  }

  /** Passes a command to the debugger, if that is running the program. */
  command(command: unknown): void {
    this.session?.mailbox.post(command);
  }

  clear(): void {
    this.stop();
    this.screen.reset(false);
  }

  text(): string {
    return this.screen.text();
  }

  setScreenReaderMode(enabled: boolean): void {
    this.screen.terminal.options.screenReaderMode = enabled;
  }

  private begin(launch: Launch, route: Route): Session {
    const { module, args, files, quota, stdin, encoding, debug } = launch;
    this.screen.reset(launch.usesCrt);
    this.route = route;
    this.paths = files.map((file) => file.name);
    const session = new Session(debug ? startDebugger() : this.takeWorker(), this.screen, launch, {
      waiting: (isWaiting) => this.tell({ waiting: isWaiting }),
      filesChanged: (changes) => this.tell({ files: changes }),
      debuggerReplied: (replies) => this.tell({ replies }),
    });
    const prepared = stdin === "" ? undefined : encodeInput(stdin, encoding);
    session.start({
      module,
      args,
      files,
      quota,
      route,
      debug,
      stdin: prepared,
      environment: this.environment(encoding),
    });
    return (this.session = session);
  }

  private takeWorker(): Worker {
    const worker = this.spare ?? startWorker();
    this.spare = undefined;
    return worker;
  }

  private environment(encoding: string): Record<string, string> {
    return {
      PWD: "/",
      TERM: "xterm",
      COLUMNS: String(this.screen.terminal.cols),
      LINES: String(this.screen.terminal.rows),
      KP_UTC_OFFSET: String(-60 * new Date().getTimezoneOffset()),
      KP_GRAPH_DEVICE: GRAPH_DEVICE,
      ...(isCodePage(encoding) && { KP_SINGLE_BYTES: "1" }),
    };
  }

  private findFault(errorText: string): Outcome["fault"] {
    const [place] = findSourceLines(errorText, this.paths);
    if (!place) return undefined;
    const start = errorText.lastIndexOf("\n", place.start) + 1;
    // The report's first lines say what happened, and its indented ones list the calls.
    const [message = ""] = errorText.slice(start).split("\n ");
    return { path: place.path, line: place.line, message: message.trim() };
  }

  /** Leaves to the page its shortcuts, copy and paste, and a way to tab out. */
  private wantsKey(event: KeyboardEvent): boolean {
    if (event.key === "Tab") return this.session !== undefined && !event.shiftKey;
    if (!event.ctrlKey && !event.metaKey) return true;
    // As the browser does, this goes by the key's place if the layout has no Latin letters.
    const letter = /^[a-z]$/i.test(event.key) ? `Key${event.key.toUpperCase()}` : event.code;
    return letter !== "KeyV" && !(letter === "KeyC" && this.screen.terminal.hasSelection());
  }

  private serveRelayed({ data, ports: [port] }: MessageEvent<RelayedWait>): void {
    if (this.route?.kind !== "request" || this.route.url !== data.url) return;
    void this.session?.serve(data.wait).then((wake) => port?.postMessage(wake));
  }
}

function startWorker(): Worker {
  return new Worker(new URL("run.js", import.meta.url));
}

function startDebugger(): Worker {
  return new Worker(new URL("debug.js", import.meta.url), { type: "module" });
}

async function chooseRoute(): Promise<Route> {
  if (canSuspend()) return { kind: "suspend" };
  if (!(await underServiceWorker())) return { kind: "none" };
  return { kind: "request", url: new URL(`${WAIT_PATH}?run=${crypto.randomUUID()}`, location.href).href };
}
