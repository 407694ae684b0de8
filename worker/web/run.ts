// Entry point of the worker that runs one program. The page ends the worker afterwards, or to stop the program.

import { Console } from "./console";
import { endingOf, execute } from "./execute";
import type { Job } from "./messages";
import { PageLink } from "./page-link";

self.onmessage = async ({ data: job }: MessageEvent<Job>) => {
  const page = new PageLink(job.route);
  const ending = await WebAssembly.compile(job.module as BufferSource)
    .then((module) => execute(job, module, page, new Console(page, job.stdin)))
    .catch(endingOf);
  page.report({ kind: "end", ending });
};
