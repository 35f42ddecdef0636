/** Progress shows as each piece leaves, so one must not take a slow link long. */
const SMALL = 128 * 1024;
const LARGE = 1024 * 1024;
/** Until so many bytes have gone, it may be the system's buffers that take them quickly, and not the link. */
const BUFFERED = 16 * 1024 * 1024;
/** In milliseconds. */
const QUICK = 50;

/** Cuts an upload into writes to its socket: small ones, until the link has proved fast. */
export class Pieces {
  #sent = 0;
  #size = SMALL;

  /** Ask for the next piece when the system has taken the last. */
  *of(chunk: Uint8Array): Generator<Uint8Array, void> {
    for (let start = 0; start < chunk.length;) {
      const piece = chunk.subarray(start, start + this.#size);
      const began = performance.now();
      yield piece;
      start += piece.length;
      this.#sent += piece.length;
      this.#size = this.#sent > BUFFERED && performance.now() - began < QUICK ? LARGE : SMALL;
    }
  }
}
