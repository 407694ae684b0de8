// Tells a program that failed for want of a file from one that merely looked for it.

import type { Ending } from "../../worker/web/messages";

/** The run-time errors of a missing file or folder, and of using a file whose opening failed unchecked. */
const FILE_ERRORS = [2, 3, 103, 104];
const FILE_EXCEPTION = /EInOutError|EFOpenError|EFileNotFoundException/;

/** `report` is what the run-time library said. A program that fails with none has given up by itself. */
export function fileToBlame(ending: Ending, report: string | undefined): string | undefined {
  if (ending.kind !== "exit" || ending.code === 0) return undefined;
  const isBlamed = report === undefined || FILE_ERRORS.includes(ending.code) || FILE_EXCEPTION.test(report);
  return isBlamed ? ending.missingFile : undefined;
}
