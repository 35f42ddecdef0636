import type { Cancellation } from '../calls/cancellation.js';
import type { Contents } from '../files/contents.js';

/** A chunk is cut into slices that last this long, so that the flow is even. A pause saves up no more than that. */
const SLICE_TIME = 50;
const SHORTEST_SLEEP = 4;

/** Holds all the files of an operation to one rate. */
export class Bandwidth {
  readonly #bytesPerSecond: number;
  readonly #cancellation: Cancellation;
  /** When the bytes that have been let through are paid for. */
  #due = 0;

  constructor(bytesPerSecond: number, cancellation: Cancellation) {
    this.#bytesPerSecond = bytesPerSecond;
    this.#cancellation = cancellation;
  }

  async *limit(chunks: Contents['chunks']): AsyncGenerator<Uint8Array, void> {
    const step = Math.ceil((this.#bytesPerSecond * SLICE_TIME) / 1000);
    for await (const chunk of chunks) {
      for (let start = 0; start < chunk.length; start += step) {
        const slice = chunk.subarray(start, start + step);
        const now = performance.now();
        this.#due = Math.max(this.#due, now - SLICE_TIME) + (slice.length * 1000) / this.#bytesPerSecond;
        if (this.#due - now >= SHORTEST_SLEEP) await this.#cancellation.sleep(this.#due - now);
        yield slice;
      }
    }
  }
}
