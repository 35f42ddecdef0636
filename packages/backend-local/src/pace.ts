/** In milliseconds: the longest that timers, signals and sockets wait for a run of blocking calls. */
const SLICE = 10;
/** A call that the page cache answers takes less than this, and a millisecond for each so many bytes. */
const QUICK = 1;
const BYTES_PER_MILLISECOND = 256 * 1024;
/** After a slow call the thread pool takes over for this many times its length, but for no longer than the limit. */
const REST_FACTOR = 10;
const LONGEST_REST = 1_000;

/**
 * Decides when a call may block. A hop to the thread pool costs more than a call that the page cache answers, but
 * calls that wait for the disk must overlap with each other and with the network.
 */
export class Pace {
  #sliceEnd: number | undefined;
  #restEnd = 0;

  allows(): boolean {
    const now = performance.now();
    return now >= this.#restEnd && now < (this.#sliceEnd ??= this.#beginSlice(now));
  }

  timing<T>(bytes: number, call: () => T): T {
    const began = performance.now();
    try {
      return call();
    } finally {
      const now = performance.now();
      const excess = now - began - QUICK - bytes / BYTES_PER_MILLISECOND;
      if (excess > 0) this.#restEnd = now + Math.min(excess * REST_FACTOR, LONGEST_REST);
    }
  }

  #beginSlice(now: number): number {
    setImmediate(() => (this.#sliceEnd = undefined));
    return now + SLICE;
  }
}
