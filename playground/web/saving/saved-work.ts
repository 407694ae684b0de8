// Saved work as one tab sees it: the entries, the one that is open here, and the changes that are on their way.
//
// Nothing is ever overwritten by other work. Opening a link or an example leads to a new entry, and when two tabs hold
// the same one, the tab that did not write last moves to an entry of its own. What the database refuses stays in memory
// and in the journal, and is offered to it again at the next save.

import { type Change, Database, type Imported, newKey, type Work, type WorkRecord } from "./database";
import { readNotes, removeNote, writeNote } from "./journal";
import { type Convert, migrate, type Migration } from "./migration";
import { attempt } from "./web-storage";

/** In `sessionStorage`, which each tab has to itself: the key of the tab's entry. */
const TAB_KEY = "kilopascal.tab";
const CHANNEL = "kilopascal.saved";
/** A save waits this many times as long as the last one held up the page, and at most this many milliseconds. */
const DELAY = { factor: 50, longest: 1000 };

/** A workspace, and the entry that it is saved in. */
interface Draft extends Change {
  /** What the entry may hold: the version that this tab last read or wrote, and any that it is writing. */
  stored: WorkRecord[];
  /** Its note in the journal. */
  note?: string;
}

/** To the other tabs: an entry was written or removed. */
interface News {
  key: string;
  isRemoved?: boolean;
}

interface Page {
  /** The open workspace as it is now. */
  snapshot(): Work;
  /** Says whether the database is refusing some work. */
  refused(isRefused: boolean): void;
}

export class SavedWork {
  private readonly database = new Database();
  private readonly channel = attempt(() => new BroadcastChannel(CHANNEL));
  private records = new Map<string, WorkRecord>();
  private migration: Migration = { stranded: new Map() };
  /** Absent until the open workspace has been saved. */
  private own?: Draft;
  private readonly unsaved = new Set<Draft>();
  private page?: Page;
  /** Set while the open workspace has changes that no draft has. */
  private timer?: ReturnType<typeof setTimeout>;
  private cost = 0;
  private queue: Promise<unknown> = Promise.resolve();
  private isRefused = false;
  private hasAskedToPersist = false;

  constructor(private readonly convert: Convert) {}

  attach(page: Page): void {
    this.page = page;
    this.channel?.addEventListener("message", ({ data }: MessageEvent<News>) => this.hear(data));
    addEventListener("pagehide", () => this.secure());
    document.addEventListener("visibilitychange", () => document.hidden && this.secure());
    addEventListener("beforeunload", (event) => {
      if (!this.secure() || this.isRefused) event.preventDefault();
    });
    page.refused(this.isRefused);
  }

  /** Takes in what other tabs have written, old and closed ones too. */
  refresh(): Promise<unknown> {
    this.capture();
    return this.inTurn(async () => {
      const list = () => this.database.list().catch(() => undefined);
      this.migration = await migrate(
        this.database,
        (await list())?.imported ?? new Map<string, Imported>(),
        this.convert,
      );
      await this.adoptNotes();
      await this.drain();
      this.records = (await list())?.records ?? this.records;
    });
  }

  entries(): { key: string; record: WorkRecord }[] {
    const records = new Map(this.records);
    for (const [key, { record }] of this.migration.stranded) if (!records.has(key)) records.set(key, record);
    for (const { key, work } of this.unsaved) records.set(key, work.record);
    return Array.from(records, ([key, record]) => ({ key, record }));
  }

  /** Why an entry of version 1 could not be read, if one could not. */
  trouble(): string | undefined {
    return this.migration.trouble;
  }

  openKey(): string | undefined {
    return this.own?.key;
  }

  /** The entry that this tab had open last, even before a reload. */
  tabKey(): string | undefined {
    return attempt(() => sessionStorage.getItem(TAB_KEY)) ?? this.migration.tabKey;
  }

  async read(key: string): Promise<Work | undefined> {
    this.capture();
    const stored = await this.database.read(key).catch(() => undefined);
    return this.draftOf(key)?.work ?? stored ?? this.migration.stranded.get(key);
  }

  /** Leaves the open entry for `key`, from which `work` was read; or else for one that holds the same, if any does. */
  switchTo(work: Work, key?: string): void {
    this.branch();
    key ??= this.entries().find(({ record }) => record.digest === work.record.digest)?.key;
    if (key === undefined) return;
    const stored = this.records.has(key) ? [work.record] : [];
    this.hold(this.draftOf(key) ?? { key, work, stored, replaces: [work.record.digest] });
  }

  /** Makes the next save start a new entry, so that the open one stays as it is. */
  branch(): void {
    this.capture();
    this.own = undefined;
  }

  /** Saves the open workspace soon. */
  changed(): void {
    this.timer ??= setTimeout(() => this.capture(), Math.min(DELAY.factor * this.cost, DELAY.longest));
  }

  remove(key: string): Promise<unknown> {
    return this.inTurn(async () => {
      const draft = this.draftOf(key);
      if (draft) this.settle(draft);
      this.migration.stranded.delete(key);
      await this.database.remove(key).then(
        () => this.records.delete(key),
        () => undefined,
      );
      this.tell({ key, isRemoved: true });
      await this.drain();
    });
  }

  /** Sends the open workspace's changes on their way. */
  private capture(): void {
    if (this.timer === undefined || !this.page) return;
    clearTimeout(this.timer);
    this.timer = undefined;
    const started = performance.now();
    const work = this.page.snapshot();
    this.cost = performance.now() - started;
    const own = this.own ?? this.hold({ key: newKey(), work, stored: [], replaces: [] });
    own.work = work;
    this.send(own);
    if (!this.hasAskedToPersist) void attempt(() => navigator.storage.persist().catch(() => false));
    this.hasAskedToPersist = true;
  }

  /** For a tab that may be about to close. Gives whether all work would outlast it. */
  private secure(): boolean {
    this.capture();
    return [...this.unsaved].map((draft) => this.note(draft)).every(Boolean);
  }

  private hear({ key, isRemoved }: News): void {
    if (this.own?.key !== key) return;
    if (isRemoved) this.own.stored = [];
    // If the other tab wrote over what is open here, writing that again gives it an entry of its own.
    else this.send(this.own);
  }

  private tell(news: News): void {
    this.channel?.postMessage(news);
  }

  private send(draft: Draft): void {
    this.unsaved.add(draft);
    void this.inTurn(() => this.drain());
  }

  private async drain(): Promise<void> {
    let isRefused = false;
    for (const draft of [...this.unsaved]) {
      if (await this.write(draft)) continue;
      this.note(draft);
      isRefused = true;
    }
    this.isRefused = isRefused;
    this.page?.refused(isRefused);
  }

  private async write(draft: Draft): Promise<boolean> {
    const { work, stored, replaces } = draft;
    const { record } = work;
    if (stored.length > 0) draft.stored = [...stored, record];
    draft.replaces = [...replaces, record.digest];
    const key = await this.database.write({ key: draft.key, replaces, work }).catch(() => undefined);
    if (key === undefined) {
      Object.assign(draft, { stored, replaces });
      return false;
    }
    Object.assign(draft, { key, stored: [record], replaces: [record.digest] });
    this.records.set(key, record);
    if (draft === this.own) this.hold(draft);
    if (draft.work === work) this.settle(draft);
    else if (draft.note) this.note(draft);
    if (!replaces.includes(record.digest)) this.tell({ key });
    return true;
  }

  private async adoptNotes(): Promise<void> {
    for (const [note, change] of await readNotes(this.database)) {
      if ([...this.unsaved].some((draft) => draft.note === note)) continue;
      this.unsaved.add({ ...change, key: this.draftOf(change.key) ? newKey() : change.key, stored: [], note });
    }
  }

  /** An older note stays if there is no room for the new one. */
  private note(draft: Draft): boolean {
    const note = writeNote(draft, draft.stored);
    if (note === undefined) return false;
    removeNote(draft.note);
    draft.note = note;
    return true;
  }

  private settle(draft: Draft): void {
    this.unsaved.delete(draft);
    removeNote(draft.note);
    draft.note = undefined;
  }

  private hold(draft: Draft): Draft {
    attempt(() => sessionStorage.setItem(TAB_KEY, draft.key));
    return (this.own = draft);
  }

  private draftOf(key: string): Draft | undefined {
    return [...this.unsaved].find((draft) => draft.key === key);
  }

  /** One thing at a time, so that each write knows the outcome of the one before. */
  private inTurn(action: () => Promise<void>): Promise<unknown> {
    return (this.queue = this.queue.then(action).catch(reportError));
  }
}
