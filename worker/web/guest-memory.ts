// Reads and writes the program's memory. Addresses arrive as signed 32-bit numbers.

import { Errno, WasiError } from "./errno";

export class GuestMemory {
  /** Views of the whole memory, kept because making one costs more than a small transfer. Growing empties them. */
  private allBytes = new Uint8Array();
  private allWords = new DataView(this.allBytes.buffer);

  constructor(private readonly memory: () => WebAssembly.Memory) {}

  /** A view that is valid until the memory grows. */
  bytes(address: number, length: number): Uint8Array {
    const start = this.reach(address, length);
    return this.allBytes.subarray(start, start + (length >>> 0));
  }

  record(address: number, length: number): DataView {
    const { buffer, byteOffset } = this.bytes(address, length);
    return new DataView(buffer, byteOffset, length);
  }

  blankRecord(address: number, length: number): DataView {
    this.bytes(address, length).fill(0);
    return this.record(address, length);
  }

  text(address: number, length: number): string {
    return new TextDecoder().decode(this.bytes(address, length));
  }

  setU32(address: number, value: number): void {
    const start = this.reach(address, 4);
    this.allWords.setUint32(start, value, true);
  }

  setU64(address: number, value: bigint): void {
    this.record(address, 8).setBigUint64(0, value, true);
  }

  /** A copy of the bytes that an array of I/O vectors points to. */
  gather(vectors: number, count: number): Uint8Array {
    const joined = new Uint8Array(this.capacity(vectors, count));
    let done = 0;
    for (const buffer of this.buffers(vectors, count)) {
      joined.set(buffer, done);
      done += buffer.length;
    }
    return joined;
  }

  /** Spreads as much of `bytes[start..end]` as fits over an array of I/O vectors, and returns how much that was. */
  scatter(vectors: number, count: number, bytes: Uint8Array, start = 0, end = bytes.length): number {
    let done = 0;
    for (const buffer of this.buffers(vectors, count)) {
      const part = bytes.subarray(start + done, Math.min(end, start + done + buffer.length));
      buffer.set(part);
      done += part.length;
    }
    return done;
  }

  capacity(vectors: number, count: number): number {
    return this.buffers(vectors, count).reduce((sum, buffer) => sum + buffer.length, 0);
  }

  /** Views of what an array of I/O vectors points to. */
  buffers(vectors: number, count: number): Uint8Array[] {
    const buffers = [];
    for (let index = 0; index < count; index++) {
      const entry = this.reach(vectors + 8 * index, 8);
      buffers.push(this.bytes(this.allWords.getUint32(entry, true), this.allWords.getUint32(entry + 4, true)));
    }
    return buffers;
  }

  /** Checks that a range lies in the memory, and gives its start as an index into the views. */
  private reach(address: number, length: number): number {
    if (this.allBytes.length === 0) {
      const { buffer } = this.memory();
      this.allBytes = new Uint8Array(buffer);
      this.allWords = new DataView(buffer);
    }
    if ((address >>> 0) + (length >>> 0) > this.allBytes.length) throw new WasiError(Errno.badAddress);
    return address >>> 0;
  }
}
