// Reads just enough of a share link to show it. The page reads it again in full, and explains one that is faulty.

import { decodeFile } from "../encoding";

export interface Glimpse {
  /** Of the main file. */
  name: string;
  text: string;
  encoding: string;
  task?: string;
}

interface Stored {
  files: { name: string; text?: string; base64?: string }[];
  main: string;
  exercise?: { task?: unknown };
}

/** A larger workspace is not worth holding up the page for. */
const LONGEST_JSON = 4 << 20;
const LONGEST_TEXT = 500_000;

/** Nothing if `fragment` has no program that can be shown. */
export async function glimpse(fragment: string): Promise<Glimpse | undefined> {
  const [, key, data = ""] = /^#?\s*(code|v1)=(.*)/.exec(fragment) ?? [];
  try {
    if (key === "code") return source("main.pas", percentDecode(data));
    if (key !== "v1") return undefined;
    const { files, main, exercise } = JSON.parse(await inflate(fromBase64(data))) as Stored;
    const file = files.find(({ name }) => name === main);
    if (!file) return undefined;
    const found = source(main, file.base64 ? fromBase64(file.base64) : new TextEncoder().encode(file.text));
    return found && { ...found, task: typeof exercise?.task === "string" ? exercise.task : undefined };
  } catch {
    return undefined;
  }
}

function source(name: string, bytes: Uint8Array): Glimpse | undefined {
  const decoded = bytes.length <= LONGEST_TEXT ? decodeFile(bytes) : undefined;
  return decoded && { name, ...decoded };
}

const bytesOf = (binary: string) => Uint8Array.from(binary, (character) => character.charCodeAt(0));
const fromBase64 = (text: string) => bytesOf(atob(text.replaceAll("-", "+").replaceAll("_", "/")));

/** Unlike `decodeURIComponent`, this takes a stray `%` and bytes that are not UTF-8. */
function percentDecode(text: string): Uint8Array {
  return bytesOf(text.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16))));
}

async function inflate(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  const inflated = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  const reader = inflated.pipeThrough(new TextDecoderStream()).getReader();
  let text = "";
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    text += part.value;
    if (text.length > LONGEST_JSON) throw new Error("the workspace is too large to glimpse");
  }
  return text;
}
