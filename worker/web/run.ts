// Entry point of the worker that runs one program. The page ends the worker afterwards, or to stop the program.

import { Captured } from "./captured";
import { Console } from "./console";
import { endingOf, execute } from "./execute";
import type { Job } from "./messages";
import { PageLink } from "./page-link";

self.onmessage = async ({ data: job }: MessageEvent<Job>) => {
  const page = new PageLink(job.route);
  const captured = job.capture === undefined ? undefined : new Captured(page, job, job.capture);
  const ending = await WebAssembly.compile(job.module as BufferSource)
    .then((module) => {
      if (captured) page.report({ kind: "started" });
      return execute(job, module, page, captured ?? new Console(page, job.stdin));
    })
    .catch(endingOf);
  captured?.flush();
  page.report({ kind: "end", ending });
};
