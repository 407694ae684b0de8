// Files into and out of the page: picked or dropped files, zip archives and downloads.

import { unzipSync, zipSync } from "fflate";
import type { Job, NamedBytes } from "../../worker/web/messages";
import { decodeFile } from "./encoding";

const ARCHIVE_CLUTTER = /(^|\/)(__MACOSX\/|\.git\/|\.DS_Store$)|\/$|\.(o|ppu|exe|dcu|tpu)$/i;

interface Upload {
  files: NamedBytes[];
  /** An archive's name. It is a whole project, where loose files are additions to one. */
  archive?: string;
}

/** Reads files, unpacking archives. Fails with a sentence for the user, before holding more than the quota. */
export async function readUpload(list: FileList, quota: Job["quota"]): Promise<Upload> {
  const used = { files: 0, bytes: 0 };
  const admit = (size: number) => {
    used.files += 1;
    used.bytes += size;
    if (used.files > quota.files || used.bytes > quota.bytes) {
      throw new Error(`A workspace can hold at most ${quota.files} files and ${quota.bytes >> 20} MB.`);
    }
  };
  const upload: Upload = { files: [] };
  for (const file of [...list]) {
    const isArchive = /\.zip$/i.test(file.name);
    if (!isArchive || file.size > quota.bytes) admit(file.size);
    const bytes = new Uint8Array(await file.arrayBuffer());
    upload.files.push(...(isArchive ? unpack(bytes, admit) : [{ name: file.name, bytes }]));
    if (isArchive) upload.archive = file.name;
  }
  if (upload.files.length === 0) throw new Error("The zip archive has no files in it.");
  return upload;
}

function unpack(archive: Uint8Array, admit: (size: number) => void): NamedBytes[] {
  try {
    const entries = unzipSync(archive, {
      filter: ({ name, size, originalSize }) => {
        if (ARCHIVE_CLUTTER.test(name.replaceAll("\\", "/"))) return false;
        admit(Math.max(size, originalSize));
        return true;
      },
    });
    return withoutCommonFolder(Object.entries(entries).map(([name, bytes]) => ({ name: entryName(name), bytes })));
  } catch (error) {
    // The library's own errors carry a code.
    throw error instanceof Error && "code" in error ? new Error("The zip archive is damaged or encrypted.") : error;
  }
}

/** A name that the archive does not mark as UTF-8 arrives as one character for each byte. */
function entryName(name: string): string {
  const isBytes = !/[\u0100-\uffff]/.test(name);
  const bytes = Uint8Array.from(name, (character) => character.charCodeAt(0));
  return ((isBytes && decodeFile(bytes)?.text) || name).replaceAll("\\", "/");
}

function withoutCommonFolder(files: NamedBytes[]): NamedBytes[] {
  const folder = /^[^/]+\//.exec(files[0]?.name ?? "")?.[0];
  if (!folder || !files.every(({ name }) => name.startsWith(folder))) return files;
  return withoutCommonFolder(files.map(({ name, bytes }) => ({ name: name.slice(folder.length), bytes })));
}

export function downloadZip(name: string, files: NamedBytes[]): void {
  download(name, zipSync(Object.fromEntries(files.map((file) => [file.name, file.bytes]))));
}

export function download(name: string, bytes: Uint8Array): void {
  const href = URL.createObjectURL(new Blob([bytes.slice()], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
