import { LONGEST_REQUEST } from './library/channel.js';

/** Enough for one file's window. */
const MOST_SPARES = 40;

/** Memory for one request each, to be used again. New memory for each keeps the garbage collector busy. */
export class Spares {
  readonly #free: ArrayBufferLike[] = [];

  /** A short one gets memory of its own size, so that many small files hold little. */
  take(length: number): Buffer {
    if (length < LONGEST_REQUEST / 2) return Buffer.allocUnsafeSlow(length);
    return Buffer.from(this.#free.pop() ?? Buffer.allocUnsafeSlow(LONGEST_REQUEST).buffer, 0, length);
  }

  /** Takes back what `take` gave. */
  give({ buffer }: Uint8Array): void {
    if (buffer.byteLength === LONGEST_REQUEST && this.#free.length < MOST_SPARES) this.#free.push(buffer);
  }
}
