// Brings saved work of version 1 from `localStorage` into the database. The entries there are only ever read, because
// a tab of the old version may still use them; one that such a tab has changed is brought in again.

import type { Database, Imported, Work } from "./database";
import { attempt, localEntries } from "./web-storage";

const PREFIX = "kilopascal.work.";
/** In `sessionStorage`: the name of the entry that this tab had open under the old version. */
const TAB_ENTRY = "kilopascal.entry";

/** Turns an entry's text into work, or into a sentence that says why it cannot be read. */
export type Convert = (text: string) => Work | string;

export interface Migration {
  /** What the database would not take, by its names. */
  stranded: Map<string, Work>;
  trouble?: string;
  tabKey?: string;
}

export async function migrate(database: Database, done: Map<string, Imported>, convert: Convert): Promise<Migration> {
  const migration: Migration = { stranded: new Map() };
  for (const [name, text] of localEntries(PREFIX)) {
    if (done.get(name)?.text === text) continue;
    const work = convert(text);
    if (typeof work === "string") {
      migration.trouble = work;
      continue;
    }
    await database.import(name, text, work).then(
      (imported) => done.set(name, imported),
      () => migration.stranded.set(name, work),
    );
  }
  const name = attempt(() => sessionStorage.getItem(TAB_ENTRY));
  return { ...migration, tabKey: name ? (done.get(name)?.key ?? name) : undefined };
}
