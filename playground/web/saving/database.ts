// The IndexedDB database of saved work. `docs/share-links.md` describes its stores.

import type { NamedBytes } from "../../../worker/web/messages";

/** Mirrors `kp_workspace::saved::Record`. */
export interface WorkRecord {
  modified: number;
  digest: string;
  files: { name: string; digest: string }[];
}

export interface Work {
  record: WorkRecord;
  files: NamedBytes[];
}

/** A new version of the entry `key`. */
export interface Change {
  key: string;
  /** The digests of the versions that it may replace. Any other is somebody else's work. */
  replaces: string[];
  work: Work;
}

/** What became of an entry of `localStorage`: its text, and the entry and version that were made of it. */
export interface Imported {
  text: string;
  key: string;
  digest: string;
}

const NAME = "kilopascal";
const STORES = ["workspaces", "files", "imported"] as const;
/** A database that does not open within this many milliseconds counts as blocked. */
const PATIENCE = 10_000;

type Stores = Record<(typeof STORES)[number], IDBObjectStore>;

export function newKey(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (number) => number.toString(36)).join("");
}

/** The files of `work` that an entry with `record` does not have as they are. */
export function filesNotIn(record: WorkRecord | undefined, work: Work): NamedBytes[] {
  const digests = new Map(record?.files.map(({ name, digest }) => [name, digest]));
  const same = new Set(work.record.files.filter((it) => digests.get(it.name) === it.digest).map((it) => it.name));
  return work.files.filter(({ name }) => !same.has(name));
}

/** Each call is one transaction, and fails as a whole if the storage is full or blocked. */
export class Database {
  private connection?: Promise<IDBDatabase>;

  list(): Promise<{ records: Map<string, WorkRecord>; imported: Map<string, Imported> }> {
    return this.transact("readonly", async ({ workspaces, imported }) => ({
      records: await everything<WorkRecord>(workspaces),
      imported: await everything<Imported>(imported),
    }));
  }

  read(key: string): Promise<Work | undefined> {
    return this.transact("readonly", async ({ workspaces, files }) => {
      const [record, stored] = await Promise.all([
        result<WorkRecord | undefined>(workspaces.get(key)),
        everything<Uint8Array, [string, string]>(files, filesOf(key)),
      ]);
      return record && { record, files: Array.from(stored, ([[, name], bytes]) => ({ name, bytes })) };
    });
  }

  /** Gives the key that the work now has. */
  write(change: Change): Promise<string> {
    return this.transact("readwrite", (stores) => write(stores, change));
  }

  /** Copies in an entry of `localStorage`, over an earlier copy of it if nobody has edited that. */
  import(name: string, text: string, work: Work): Promise<Imported> {
    return this.transact("readwrite", async (stores) => {
      const earlier = await result<Imported | undefined>(stores.imported.get(name));
      if (earlier?.text === text) return earlier;
      const key = await write(stores, { key: earlier?.key ?? name, replaces: earlier ? [earlier.digest] : [], work });
      const imported = { text, key, digest: work.record.digest };
      stores.imported.put(imported, name);
      return imported;
    });
  }

  remove(key: string): Promise<unknown> {
    return this.transact("readwrite", ({ workspaces, files }) => {
      files.delete(filesOf(key));
      return result(workspaces.delete(key));
    });
  }

  private async transact<T>(mode: IDBTransactionMode, action: (stores: Stores) => Promise<T>): Promise<T> {
    const connection = await (this.connection ??= this.connect());
    const transaction = connection.transaction(STORES, mode);
    const stores = Object.fromEntries(STORES.map((name) => [name, transaction.objectStore(name)])) as Stores;
    const committed = new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error ?? new Error("aborted"));
    });
    // A call that throws would otherwise leave those before it to be committed.
    const acted = (async () => action(stores))().catch((error: unknown) => {
      transaction.abort();
      throw error;
    });
    return (await Promise.all([acted, committed]))[0];
  }

  /** A connection that is lost or late is replaced at the next call. A refusal stands until the page is reloaded. */
  private connect(): Promise<IDBDatabase> {
    return new Promise((resolve, reject) => {
      const forget = () => (this.connection = undefined);
      // With no version number, so that a database to which a later release has added stores still opens.
      const request = indexedDB.open(NAME);
      const limit = setTimeout(() => reject(new Error("The database does not answer.")), PATIENCE);
      request.onupgradeneeded = () => STORES.forEach((name) => request.result.createObjectStore(name));
      request.onerror = () => reject(request.error ?? new Error("blocked"));
      request.onsuccess = () => {
        const connection = request.result;
        clearTimeout(limit);
        connection.onclose = forget;
        connection.onversionchange = () => {
          connection.close();
          forget();
        };
        this.connection = Promise.resolve(connection);
        resolve(connection);
      };
    });
  }
}

async function write({ workspaces, files }: Stores, { key, replaces, work }: Change): Promise<string> {
  let old = await result<WorkRecord | undefined>(workspaces.get(key));
  if (old && ![work.record.digest, ...replaces].includes(old.digest)) {
    const twin = [...(await everything<WorkRecord>(workspaces))].find(([, it]) => it.digest === work.record.digest);
    [key, old] = twin ?? [newKey(), undefined];
  }
  const names = new Set(work.files.map(({ name }) => name));
  for (const { name } of old?.files ?? []) if (!names.has(name)) files.delete([key, name]);
  for (const { name, bytes } of filesNotIn(old, work)) files.put(bytes, [key, name]);
  workspaces.put(work.record, key);
  return key;
}

/** An array sorts after every string. */
function filesOf(key: string): IDBKeyRange {
  return IDBKeyRange.bound([key], [key, []]);
}

function result<T>(request: IDBRequest): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result as T);
    request.onerror = () => reject(request.error ?? new Error("refused"));
  });
}

async function everything<V, K = string>(store: IDBObjectStore, range?: IDBKeyRange): Promise<Map<K, V>> {
  const [keys, values] = await Promise.all([result<K[]>(store.getAllKeys(range)), result<V[]>(store.getAll(range))]);
  return new Map(keys.map((key, index) => [key, values[index] as V]));
}
