// Unit Graph sends a frame only now and then, so a paused program's picture is taken from where the last frame lay.

import type { Streams } from "./console";
import type { GuestMemory } from "./guest-memory";

export class Drawing {
  /** The size of a frame that the call under way has sent. */
  private sent?: number;
  private source?: { descriptor: number; address: number; size: number };

  /** Gives `streams` with a watch on their frames. */
  watch(streams: Streams): Streams {
    this.source = undefined;
    const showFrame = (bytes: Uint8Array) => {
      this.sent = bytes.length;
      return streams.showFrame(bytes);
    };
    return { ...streams, showFrame };
  }

  afterCall(name: string, args: unknown[], memory: GuestMemory): void {
    const [descriptor = 0, vectors = 0] = args as number[];
    if (this.sent) this.source = { descriptor, address: memory.record(vectors, 4).getUint32(0, true), size: this.sent };
    if (name === "fd_close" && descriptor === this.source?.descriptor) this.source = undefined;
    this.sent = undefined;
  }

  currentFrame(memory: GuestMemory): Uint8Array | undefined {
    return this.source && memory.bytes(this.source.address, this.source.size).slice();
  }
}
