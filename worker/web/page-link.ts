// The running program's line to the page: it reports, and it waits.
//
// A wait gives a promise where JSPI can suspend the program, and a plain value where it had to block. Callers chain
// with `andThen`, and so serve both.

import { LONGEST_WAIT, type Report, type Route, type Wait, type Wake } from "./messages";

export type Eventually<T> = T | Promise<T>;

export function andThen<T, U>(value: Eventually<T>, next: (value: T) => Eventually<U>): Eventually<U> {
  return value instanceof Promise ? value.then(next) : next(value);
}

/** Ends the program, with a sentence for the user. */
export class Abort extends Error {}

const NOT_READY: Wake = { ready: false, bytes: [] };

export class PageLink {
  private resume?: (wake: Wake) => void;

  constructor(private readonly route: Route) {
    self.onmessage = (event: MessageEvent<Wake>) => this.resume?.(event.data);
  }

  report(report: Report): void {
    self.postMessage(report);
  }

  wait(wait: Wait): Eventually<Wake> {
    switch (this.route.kind) {
      case "suspend":
        return new Promise((resolve) => {
          this.resume = resolve;
          this.report({ kind: "wait", wait });
        });
      case "request":
        return waitByRequest(this.route.url, wait);
      case "none":
        return waitAlone(wait);
    }
  }
}

function waitByRequest(url: string, wait: Wait): Wake {
  const request = new XMLHttpRequest();
  request.open("POST", url, false);
  request.send(JSON.stringify(wait));
  if (request.status !== 200) throw new Abort("The program lost its connection to the terminal. Reload the page.");
  return JSON.parse(request.responseText) as Wake;
}

function waitAlone(wait: Wait): Wake {
  if (wait.kind === "commands") {
    throw new Abort(
      "This browser cannot pause a program to debug it: it offers neither JSPI nor a service worker here.",
    );
  }
  if (wait.kind === "read" || (wait.kind === "poll" && wait.timeout >= LONGEST_WAIT)) {
    throw new Abort(
      "This browser cannot pause a program for typed input: it offers neither JSPI nor a service worker here. " +
        "Put the input in the Input pane and run again.",
    );
  }
  const end = performance.now() + (wait.kind === "drain" ? 0 : wait.timeout);
  while (performance.now() < end) {
    // Spinning is the only way left to pass time.
  }
  return NOT_READY;
}
