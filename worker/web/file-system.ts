// The program's files: a tree in memory that starts as a copy of the workspace and can list what has changed.

import { Errno, WasiError } from "./errno";
import type { FileChanges, Job, NamedBytes } from "./messages";

let lastInode = 0;

abstract class Inode {
  readonly number = ++lastInode;
  /** Milliseconds since 1970. */
  modified = Date.now();
}

export class FileNode extends Inode {
  size: number;
  changed = false;

  constructor(public buffer: Uint8Array = new Uint8Array()) {
    super();
    this.size = buffer.length;
  }

  get content(): Uint8Array {
    return this.buffer.subarray(0, this.size);
  }
}

export class Folder extends Inode {
  readonly entries = new Map<string, Node>();
}

export type Node = FileNode | Folder;

export interface OpenMode {
  create: boolean;
  exclusive: boolean;
  truncate: boolean;
  folder: boolean;
  write: boolean;
}

/** A path from the root, without `.` and `..`. The root is its own parent. */
export type Path = readonly string[];

export function resolve(base: Path, relative: string): Path {
  const path = [...base];
  for (const part of relative.split("/")) {
    if (part === "..") path.pop();
    else if (part !== "" && part !== ".") path.push(part);
  }
  return path;
}

export class FileSystem {
  readonly root = new Folder();
  /** The files as the page knows them. */
  private reported: Map<string, FileNode>;
  private used = { files: 0, folders: 0, bytes: 0 };
  private lastNotOpened?: Path;
  private lastAsked?: Path;

  constructor(
    files: NamedBytes[],
    private readonly quota: Job["quota"],
  ) {
    for (const { name, bytes } of files) {
      const parts = name.split("/");
      const leaf = parts.pop() ?? name;
      let folder = this.root;
      for (const part of parts) {
        const existing = folder.entries.get(part);
        const child = existing instanceof Folder ? existing : new Folder();
        folder.entries.set(part, child);
        folder = child;
      }
      folder.entries.set(leaf, new FileNode(bytes));
      this.used.files += 1;
      this.used.bytes += bytes.length;
    }
    this.reported = new Map(filesUnder(this.root, ""));
  }

  find(path: Path): Node {
    let node: Node | undefined = this.root;
    for (const part of path) {
      if (!(node instanceof Folder)) throw new WasiError(Errno.notDirectory);
      node = node.entries.get(part);
      if (!node) throw new WasiError(Errno.notFound);
    }
    return node;
  }

  open(path: Path, mode: OpenMode): Node {
    if (!mode.create && !mode.folder && !this.has(path)) this.lastNotOpened = path;
    const existing = path.length === 0 ? this.root : this.slot(path).node;
    if (existing && mode.create && mode.exclusive) throw new WasiError(Errno.exists);
    if (!existing && !mode.create) throw new WasiError(Errno.notFound);
    const node = existing ?? this.add(path, new FileNode());
    if (node instanceof Folder) {
      if (mode.write || mode.truncate) throw new WasiError(Errno.isDirectory);
    } else if (mode.folder) {
      throw new WasiError(Errno.notDirectory);
    } else if (mode.truncate) {
      this.resize(node, 0);
    }
    return node;
  }

  /** As `find`, for a program that may be asking whether a file exists. */
  ask(path: Path): Node {
    this.lastAsked = path;
    return this.find(path);
  }

  /** The last file that the program failed to open, or else the last that it asked about, if that is not there. */
  missingFile(): string | undefined {
    // A name with no extension may have been meant for a folder.
    const asked = this.lastAsked?.at(-1)?.includes(".") ? this.lastAsked : undefined;
    return [this.lastNotOpened, asked].find((path) => path && !this.has(path))?.join("/");
  }

  resize(file: FileNode, size: number): void {
    const growth = size - file.size;
    if (growth > 0 && this.used.bytes + growth > this.quota.bytes) throw new WasiError(Errno.noSpace);
    if (size > file.buffer.length) {
      const larger = new Uint8Array(Math.max(size, 2 * file.buffer.length));
      larger.set(file.content);
      file.buffer = larger;
    }
    file.buffer.fill(0, file.size, size);
    this.used.bytes += growth;
    file.size = size;
    file.changed = true;
    file.modified = Date.now();
  }

  write(file: FileNode, position: number, bytes: Uint8Array): void {
    this.resize(file, Math.max(file.size, position + bytes.length));
    file.buffer.set(bytes, position);
  }

  makeFolder(path: Path): void {
    if (path.length === 0 || this.slot(path).node) throw new WasiError(Errno.exists);
    this.add(path, new Folder());
  }

  remove(path: Path, expected: "file" | "folder"): void {
    const { parent, name, node } = this.slot(path);
    if (!node) throw new WasiError(Errno.notFound);
    if (node instanceof Folder) {
      if (expected === "file") throw new WasiError(Errno.isDirectory);
      if (node.entries.size > 0) throw new WasiError(Errno.notEmpty);
      this.used.folders -= 1;
    } else {
      if (expected === "folder") throw new WasiError(Errno.notDirectory);
      this.used.files -= 1;
      this.used.bytes -= node.size;
    }
    parent.entries.delete(name);
  }

  rename(from: Path, to: Path): void {
    const source = this.slot(from);
    const target = this.slot(to);
    if (!source.node) throw new WasiError(Errno.notFound);
    if (source.node === target.node) return;
    if (from.every((part, index) => part === to[index])) throw new WasiError(Errno.invalid);
    if (target.node) this.remove(to, source.node instanceof Folder ? "folder" : "file");
    source.parent.entries.delete(source.name);
    target.parent.entries.set(target.name, source.node);
  }

  /** What has changed since the last call, if anything. */
  takeChanges(): FileChanges | undefined {
    const current = new Map(filesUnder(this.root, ""));
    const removed = [...this.reported.keys()].filter((name) => !current.has(name));
    const written: NamedBytes[] = [];
    for (const [name, file] of current) {
      if (file.changed || this.reported.get(name) !== file) written.push({ name, bytes: file.content.slice() });
      file.changed = false;
    }
    this.reported = current;
    return written.length + removed.length > 0 ? { written, removed } : undefined;
  }

  private has(path: Path): boolean {
    const step = (node: Node | undefined, part: string) =>
      node instanceof Folder ? node.entries.get(part) : undefined;
    return path.reduce(step, this.root) !== undefined;
  }

  /** The place that `path` names, which may be empty. */
  private slot(path: Path): { parent: Folder; name: string; node: Node | undefined } {
    const name = path.at(-1);
    if (name === undefined) throw new WasiError(Errno.invalid);
    const parent = this.find(path.slice(0, -1));
    if (!(parent instanceof Folder)) throw new WasiError(Errno.notDirectory);
    return { parent, name, node: parent.entries.get(name) };
  }

  private add(path: Path, node: Node): Node {
    const { parent, name } = this.slot(path);
    const kind = node instanceof Folder ? "folders" : "files";
    if (this.used[kind] >= this.quota.files) throw new WasiError(Errno.noSpace);
    this.used[kind] += 1;
    parent.entries.set(name, node);
    return node;
  }
}

function* filesUnder(folder: Folder, prefix: string): Generator<[string, FileNode]> {
  for (const [name, node] of folder.entries) {
    if (node instanceof Folder) yield* filesUnder(node, `${prefix}${name}/`);
    else yield [prefix + name, node];
  }
}
