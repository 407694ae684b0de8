// Runs a program for an exercise's check: out of sight, on given input, and for a limited time. It judges nothing.

import type { Ending, Job, Report } from "../../worker/web/messages";
import { canSuspend } from "./runner";

interface Launch extends Pick<Job, "module" | "args" | "files" | "quota" | "capture"> {
  stdin: string;
  seconds: number;
}

interface Capture {
  ending: Ending | { kind: "late" };
  stdout: Uint8Array;
  stderr: Uint8Array;
}

let endCurrent: ((ending: Capture["ending"]) => void) | undefined;

export async function capture({ stdin, seconds, ...launch }: Launch): Promise<Capture> {
  stopCapture();
  const worker = new Worker(new URL("run.js", import.meta.url));
  const streams = { output: [] as Uint8Array[], error: [] as Uint8Array[] };
  let timer: number | undefined;
  const ending = await new Promise<Capture["ending"]>((end) => {
    endCurrent = end;
    worker.onerror = () => end({ kind: "aborted", reason: "The program could not be started. Reload the page." });
    worker.onmessage = ({ data: report }: MessageEvent<Report>) => {
      if (report.kind === "started") timer = setTimeout(() => end({ kind: "late" }), seconds * 1000);
      if (report.kind === "output") (report.isError ? streams.error : streams.output).push(report.bytes);
      if (report.kind === "end") end(report.ending);
    };
    worker.postMessage({
      ...launch,
      stdin: new TextEncoder().encode(stdin),
      route: { kind: canSuspend() ? "suspend" : "none" },
      environment: environment(),
    } satisfies Job);
  });
  clearTimeout(timer);
  worker.terminate();
  return { ending, stdout: joined(streams.output), stderr: joined(streams.error) };
}

export function stopCapture(): void {
  endCurrent?.({ kind: "stopped" });
}

/** That of `kpc test`. The screen's size is fixed, so that no result depends on the pupil's window. */
function environment(): Job["environment"] {
  const offset = String(-60 * new Date().getTimezoneOffset());
  return { PWD: "/", TERM: "xterm", COLUMNS: "80", LINES: "25", KP_UTC_OFFSET: offset };
}

function joined(pieces: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    whole.set(piece, offset);
    offset += piece.length;
  }
  return whole;
}
