import type { OnReadOpts, Socket } from 'node:net';
import { bulkMemory } from '@urlfs/core/internal';

/** A smaller one makes more chunks, and a larger one leaves the processor's cache. */
const SIZE = 1024 * 1024;
/** The most that one read of the socket takes. */
const WINDOW = 512 * 1024;

/** Receives a socket's bytes in one buffer that goes round, which spares an allocation for every 64 KiB. */
export class Ring {
  readonly #buffer: Buffer;
  readonly #onData: () => void;
  #received = 0;
  #taken = 0;
  #released = 0;
  #paused = false;

  /** One buffer serves all the transfers of a session. */
  static allocate(): Buffer {
    return bulkMemory(SIZE);
  }

  constructor(buffer: Buffer, onData: () => void) {
    this.#buffer = buffer;
    this.#onData = onData;
  }

  /** For the socket's options. */
  readonly onread: OnReadOpts = {
    // The window may cover bytes that are still in use, but then the socket is paused.
    buffer: () => this.#buffer.subarray(this.#received % SIZE, (this.#received % SIZE) + WINDOW),
    callback: (count) => {
      this.#received += count;
      this.#paused = !this.#hasRoom;
      this.#onData();
      return !this.#paused;
    },
  };

  get isEmpty(): boolean {
    return this.#taken === this.#received;
  }

  /** What has come, up to the buffer's end. It is valid until `release`. */
  take(): Buffer {
    const start = this.#taken % SIZE;
    const chunk = this.#buffer.subarray(start, start + Math.min(this.#received - this.#taken, SIZE / 2));
    this.#taken += chunk.length;
    return chunk;
  }

  release(socket: Socket): void {
    this.#released = this.#taken;
    if (!this.#paused || !this.#hasRoom) return;
    this.#paused = false;
    socket.resume();
  }

  get #hasRoom(): boolean {
    return this.#received - this.#released + WINDOW <= SIZE;
  }
}
