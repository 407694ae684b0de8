// WASI preview 1: the calls on descriptors and paths. A call that returns has succeeded; a failing one throws.

import type { Streams } from "./console";
import { Errno, WasiError } from "./errno";
import { FileNode, type FileSystem, Folder, type Node, type Path, resolve } from "./file-system";
import type { GuestMemory } from "./guest-memory";
import { GRAPH_DEVICE } from "./messages";
import { andThen } from "./page-link";

interface OpenFile {
  kind: "file";
  node: FileNode;
  position: number;
  readable: boolean;
  writable: boolean;
  append: boolean;
}

type Descriptor =
  | OpenFile
  | { kind: "folder"; node: Folder; path: Path }
  | { kind: "stdin" | "stdout" | "stderr" | "graph"; node?: undefined };

const FileType = { unknown: 0, terminal: 2, folder: 3, file: 4 };
const OpenFlag = { create: 1, folder: 2, exclusive: 4, truncate: 8 };
const Right = { read: 1n << 1n, write: 1n << 6n, all: (1n << 30n) - 1n };
/** The RTL asks for keys one by one, unechoed, by setting `sync` on standard input. */
const DescriptorFlag = { append: 1, sync: 16 };
const TimeFlag = { setModified: 4, modifiedNow: 8 };
const ROOT_DESCRIPTOR = 3;
const MAX_DESCRIPTORS = 1024;
/** A larger file is slow to show and often temporary, so it waits until the program reads the keyboard or ends. */
const MAX_SHOWN_ON_CLOSE = 1 << 20;

export function nanoseconds(milliseconds: number): bigint {
  return BigInt(Math.round(milliseconds * 1000)) * 1000n;
}

export class Descriptors {
  private readonly table: (Descriptor | undefined)[];

  constructor(root: Folder) {
    this.table = [{ kind: "stdin" }, { kind: "stdout" }, { kind: "stderr" }, { kind: "folder", node: root, path: [] }];
  }

  get(fd: number): Descriptor {
    const descriptor = this.table[fd];
    if (!descriptor) throw new WasiError(Errno.badDescriptor);
    return descriptor;
  }

  file(fd: number, use: "readable" | "writable"): OpenFile {
    const descriptor = this.get(fd);
    if (descriptor.kind === "folder") throw new WasiError(Errno.isDirectory);
    if (descriptor.kind !== "file" || !descriptor[use]) throw new WasiError(Errno.badDescriptor);
    return descriptor;
  }

  folder(fd: number): { node: Folder; path: Path } {
    const descriptor = this.get(fd);
    if (descriptor.kind !== "folder") throw new WasiError(Errno.notDirectory);
    return descriptor;
  }

  add(descriptor: Descriptor): number {
    const free = this.table.indexOf(undefined, ROOT_DESCRIPTOR + 1);
    const fd = free >= 0 ? free : this.table.length;
    if (fd >= MAX_DESCRIPTORS) throw new WasiError(Errno.tooManyOpen);
    this.table[fd] = descriptor;
    return fd;
  }

  close(fd: number): Descriptor {
    const descriptor = this.get(fd);
    this.table[fd] = undefined;
    return descriptor;
  }
}

export interface Machine {
  memory: GuestMemory;
  console: Streams;
  files: FileSystem;
  descriptors: Descriptors;
  /** Says that this is a good moment to show the page the files that were written. */
  filesSettled: () => void;
}

export function transferCalls({ memory, console, files, descriptors, filesSettled }: Machine) {
  return {
    fd_read(fd: number, vectors: number, count: number, result: number) {
      if (descriptors.get(fd).kind === "stdin") {
        if (console.inputIsTerminal) filesSettled();
        return andThen(console.read(memory.capacity(vectors, count)), (bytes) =>
          memory.setU32(result, memory.scatter(vectors, count, bytes)),
        );
      }
      const file = descriptors.file(fd, "readable");
      const length = memory.scatter(vectors, count, file.node.buffer, file.position, file.node.size);
      file.position += length;
      memory.setU32(result, length);
    },

    fd_write(fd: number, vectors: number, count: number, result: number) {
      const { kind } = descriptors.get(fd);
      if (kind === "stdout" || kind === "stderr" || kind === "graph") {
        const bytes = memory.gather(vectors, count);
        memory.setU32(result, bytes.length);
        return kind === "graph" ? console.showFrame(bytes) : console.write(bytes, kind === "stderr");
      }
      const file = descriptors.file(fd, "writable");
      if (file.append) file.position = file.node.size;
      const start = file.position;
      for (const bytes of memory.buffers(vectors, count)) {
        files.write(file.node, file.position, bytes);
        file.position += bytes.length;
      }
      memory.setU32(result, file.position - start);
    },

    fd_seek(fd: number, offset: bigint, whence: number, result: number) {
      const file = descriptors.get(fd);
      if (file.kind !== "file") throw new WasiError(Errno.cannotSeek);
      const origin = [0, file.position, file.node.size][whence];
      if (origin === undefined || origin + Number(offset) < 0) throw new WasiError(Errno.invalid);
      file.position = origin + Number(offset);
      memory.setU64(result, BigInt(file.position));
    },

    fd_close(fd: number) {
      const closed = descriptors.close(fd);
      if (closed.kind === "file" && closed.writable && closed.node.size <= MAX_SHOWN_ON_CLOSE) filesSettled();
    },

    fd_sync(fd: number) {
      descriptors.get(fd);
    },

    fd_readdir(fd: number, address: number, capacity: number, cookie: bigint, result: number) {
      const { node } = descriptors.folder(fd);
      const entries: [string, Node][] = [[".", node], ["..", node], ...node.entries];
      const listing = entries.flatMap(([name, child], index) =>
        index < cookie ? [] : folderEntry(name, child, index + 1),
      );
      const fitting = listing.slice(0, capacity);
      memory.bytes(address, capacity).set(fitting);
      memory.setU32(result, fitting.length);
    },
  };
}

export function statusCalls({ memory, console, files, descriptors }: Machine) {
  const typeOf = ({ kind, node }: Descriptor) => {
    if (node) return nodeType(node);
    const isTerminal = kind === "stdin" ? console.inputIsTerminal : console.outputIsTerminal;
    return isTerminal ? FileType.terminal : FileType.unknown;
  };
  const checkPreopened = (fd: number) => {
    if (fd !== ROOT_DESCRIPTOR) throw new WasiError(Errno.badDescriptor);
  };
  return {
    fd_fdstat_get(fd: number, result: number) {
      const descriptor = descriptors.get(fd);
      const status = memory.blankRecord(result, 24);
      status.setUint8(0, typeOf(descriptor));
      status.setUint16(2, descriptor.kind === "file" && descriptor.append ? DescriptorFlag.append : 0, true);
      status.setBigUint64(8, Right.all, true);
      status.setBigUint64(16, Right.all, true);
    },

    fd_fdstat_set_flags(fd: number, flags: number) {
      const descriptor = descriptors.get(fd);
      if (descriptor.kind === "stdin") console.setRaw((flags & DescriptorFlag.sync) !== 0);
      if (descriptor.kind === "file") descriptor.append = (flags & DescriptorFlag.append) !== 0;
    },

    fd_filestat_get(fd: number, result: number) {
      const descriptor = descriptors.get(fd);
      writeStatus(memory, result, typeOf(descriptor), descriptor.node);
    },

    fd_filestat_set_size(fd: number, size: bigint) {
      if (size < 0n) throw new WasiError(Errno.invalid);
      files.resize(descriptors.file(fd, "writable").node, Number(size));
    },

    fd_filestat_set_times(fd: number, _accessed: bigint, modified: bigint, flags: number) {
      const { node } = descriptors.get(fd);
      if (node) setModified(node, modified, flags);
    },

    fd_prestat_get(fd: number, result: number) {
      checkPreopened(fd);
      memory.blankRecord(result, 8).setUint32(4, "/".length, true);
    },

    fd_prestat_dir_name(fd: number, address: number, length: number) {
      checkPreopened(fd);
      new TextEncoder().encodeInto("/", memory.bytes(address, length));
    },
  };
}

export function pathCalls({ memory, files, descriptors }: Machine) {
  const pathAt = (fd: number, address: number, length: number) =>
    resolve(descriptors.folder(fd).path, memory.text(address, length));

  const open = (path: Path, openFlags: number, rights: bigint, flags: number): Descriptor => {
    if (`/${path.join("/")}` === GRAPH_DEVICE) return { kind: "graph" };
    const writable = (rights & Right.write) !== 0n;
    const node = files.open(path, {
      create: (openFlags & OpenFlag.create) !== 0,
      exclusive: (openFlags & OpenFlag.exclusive) !== 0,
      truncate: (openFlags & OpenFlag.truncate) !== 0,
      folder: (openFlags & OpenFlag.folder) !== 0,
      write: writable,
    });
    if (node instanceof Folder) return { kind: "folder", node, path };
    const append = (flags & DescriptorFlag.append) !== 0;
    return { kind: "file", node, position: 0, readable: (rights & Right.read) !== 0n, writable, append };
  };

  return {
    path_open(
      fd: number,
      _lookup: number,
      address: number,
      length: number,
      openFlags: number,
      rights: bigint,
      _inherited: bigint,
      flags: number,
      result: number,
    ) {
      memory.setU32(result, descriptors.add(open(pathAt(fd, address, length), openFlags, rights, flags)));
    },

    path_filestat_get(fd: number, _lookup: number, address: number, length: number, result: number) {
      const node = files.ask(pathAt(fd, address, length));
      writeStatus(memory, result, nodeType(node), node);
    },

    path_filestat_set_times(
      fd: number,
      _lookup: number,
      address: number,
      length: number,
      _accessed: bigint,
      modified: bigint,
      flags: number,
    ) {
      setModified(files.find(pathAt(fd, address, length)), modified, flags);
    },

    path_create_directory(fd: number, address: number, length: number) {
      files.makeFolder(pathAt(fd, address, length));
    },

    path_remove_directory(fd: number, address: number, length: number) {
      files.remove(pathAt(fd, address, length), "folder");
    },

    path_unlink_file(fd: number, address: number, length: number) {
      files.remove(pathAt(fd, address, length), "file");
    },

    path_rename(fd: number, address: number, length: number, toFd: number, toAddress: number, toLength: number) {
      files.rename(pathAt(fd, address, length), pathAt(toFd, toAddress, toLength));
    },

    /** There are no links, so whatever exists is not one. */
    path_readlink(fd: number, address: number, length: number) {
      files.find(pathAt(fd, address, length));
      throw new WasiError(Errno.invalid);
    },
  };
}

function nodeType(node: Node): number {
  return node instanceof Folder ? FileType.folder : FileType.file;
}

function setModified(node: Node, time: bigint, flags: number): void {
  if (flags & TimeFlag.setModified) node.modified = Number(time / 1_000_000n);
  if (flags & TimeFlag.modifiedNow) node.modified = Date.now();
}

function writeStatus(memory: GuestMemory, address: number, type: number, node: Node | undefined): void {
  const status = memory.blankRecord(address, 64);
  status.setBigUint64(8, BigInt(node?.number ?? 0), true);
  status.setUint8(16, type);
  status.setBigUint64(24, 1n, true);
  status.setBigUint64(32, BigInt(node instanceof FileNode ? node.size : 0), true);
  for (const offset of [40, 48, 56]) status.setBigUint64(offset, nanoseconds(node?.modified ?? 0), true);
}

function folderEntry(name: string, node: Node, nextCookie: number): number[] {
  const encoded = new TextEncoder().encode(name);
  const header = new DataView(new ArrayBuffer(24));
  header.setBigUint64(0, BigInt(nextCookie), true);
  header.setBigUint64(8, BigInt(node.number), true);
  header.setUint32(16, encoded.length, true);
  header.setUint8(20, nodeType(node));
  return [...new Uint8Array(header.buffer), ...encoded];
}
