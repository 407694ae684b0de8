// Reads and writes the program's memory. Addresses arrive as signed 32-bit numbers.

import { Errno, WasiError } from "./errno";

export class GuestMemory {
  constructor(private readonly memory: () => WebAssembly.Memory) {}

  /** A view that is valid until the memory grows. */
  bytes(address: number, length: number): Uint8Array {
    const { buffer } = this.memory();
    if ((address >>> 0) + (length >>> 0) > buffer.byteLength) throw new WasiError(Errno.badAddress);
    return new Uint8Array(buffer, address >>> 0, length >>> 0);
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
    this.record(address, 4).setUint32(0, value, true);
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

  /** Spreads as much of `bytes` as fits over an array of I/O vectors, and returns how much that was. */
  scatter(vectors: number, count: number, bytes: Uint8Array): number {
    let done = 0;
    for (const buffer of this.buffers(vectors, count)) {
      const part = bytes.subarray(done, done + buffer.length);
      buffer.set(part);
      done += part.length;
    }
    return done;
  }

  capacity(vectors: number, count: number): number {
    return this.buffers(vectors, count).reduce((sum, buffer) => sum + buffer.length, 0);
  }

  private buffers(vectors: number, count: number): Uint8Array[] {
    const table = this.record(vectors, 8 * count);
    return Array.from({ length: count }, (_, index) =>
      this.bytes(table.getUint32(8 * index, true), table.getUint32(8 * index + 4, true)),
    );
  }
}
