// Changes that the database has not confirmed, noted in `localStorage`. That takes a write at once, where a
// transaction ends with its tab. A note leaves out the files that the database has already.

import type { NamedBytes } from "../../../worker/web/messages";
import { type Change, type Database, filesNotIn, newKey, type WorkRecord } from "./database";
import { attempt, localEntries } from "./web-storage";

const PREFIX = "kilopascal.pending.";
/** No browser's `localStorage` takes more than this. */
const MOST_BYTES = 5 << 20;
const CHUNK = 8192;

interface Note extends Omit<Change, "work"> {
  record: WorkRecord;
  /** Each character of `bytes` stands for one byte. */
  files: { name: string; bytes: string }[];
}

/** `stored` are the versions that the entry may hold. Gives the note's name, or nothing if it was refused. */
export function writeNote({ key, replaces, work }: Change, stored: WorkRecord[]): string | undefined {
  const changed = stored.length > 0 ? [...new Set(stored.flatMap((it) => filesNotIn(it, work)))] : work.files;
  if (changed.reduce((sum, { bytes }) => sum + bytes.length, 0) > MOST_BYTES) return undefined;
  const files = changed.map(({ name, bytes }) => ({ name, bytes: asCharacters(bytes) }));
  const note: Note = { key, replaces, record: work.record, files };
  const name = PREFIX + newKey();
  return attempt(() => {
    localStorage.setItem(name, JSON.stringify(note));
    return name;
  });
}

export function removeNote(name: string | undefined): void {
  if (name) attempt(() => localStorage.removeItem(name));
}

/** The noted changes by their notes' names, made whole from the database. One that cannot be read is left for later. */
export async function readNotes(database: Database): Promise<Map<string, Change>> {
  const changes = new Map<string, Change>();
  for (const [name, text] of localEntries(PREFIX)) {
    const change = await complete(text, database).catch(() => undefined);
    if (change) changes.set(name, change);
  }
  return changes;
}

async function complete(text: string, database: Database): Promise<Change> {
  const { key, replaces, record, files } = JSON.parse(text) as Note;
  const noted = files.map(({ name, bytes }) => ({ name, bytes: Uint8Array.from(bytes, (it) => it.charCodeAt(0)) }));
  const stored = noted.length < record.files.length ? await database.read(key) : undefined;
  const known: NamedBytes[] = [...noted, ...(stored?.files ?? [])];
  const file = ({ name }: { name: string }) => known.find((it) => it.name === name) ?? { name, bytes: Uint8Array.of() };
  return { key, replaces, work: { record, files: record.files.map(file) } };
}

function asCharacters(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += CHUNK) text += String.fromCharCode(...bytes.subarray(at, at + CHUNK));
  return text;
}
