import type { Item } from '../calls/item.js';
import { ScratchFile } from '../files/scratch-file.js';

export interface Span {
  start: number;
  end: number;
}

const MEMORY_LIMIT = 8 * 1024 * 1024;
/** Each read goes through the writes in memory, so their number is bounded too. */
const MOST_WRITES_IN_MEMORY = 1024;

/** The bytes written to a handle and not yet published: the latest in memory, the rest in a sparse scratch file. */
export class Changes {
  readonly #scratch: ScratchFile;
  /** Holds the bytes of `#writes`, one after the other. */
  #memory = Buffer.alloc(0);
  #bytesInMemory = 0;
  /** In the order of writing. One that continues the last is joined to it. */
  #writes: Span[] = [];
  /** Sorted, and with gaps between them. */
  #spans: Span[] = [];

  constructor(item: Item) {
    this.#scratch = new ScratchFile(item);
  }

  async write(position: number, bytes: Uint8Array): Promise<void> {
    if (this.#bytesInMemory + bytes.length > MEMORY_LIMIT || this.#writes.length === MOST_WRITES_IN_MEMORY)
      await this.#spill();
    if (bytes.length > MEMORY_LIMIT) await this.#scratch.write(position, bytes);
    else this.#hold(position, bytes);
    this.#cover(position, position + bytes.length);
  }

  /** Fills `target` from a range that has been written. */
  async readInto(target: Buffer, start: number): Promise<void> {
    await this.#scratch.readInto(target, start);
    for (const { position, bytes } of this.#held()) {
      if (position >= start + target.length || position + bytes.length <= start) continue;
      bytes.copy(target, Math.max(0, position - start), Math.max(0, start - position));
    }
  }

  /** Divides a range into the parts that have been written and those that have not. */
  *divide(start: number, end: number): Generator<Span & { written: boolean }, void> {
    for (let index = this.#firstReaching(start + 1), at = start; at < end;) {
      const span = this.#spans[index] ?? { start: end, end };
      const written = span.start <= at;
      const part = { start: at, end: Math.min(end, written ? span.end : span.start), written };
      if (written) index++;
      at = part.end;
      yield part;
    }
  }

  truncate(size: number): void {
    this.#spans = this.#spans
      .filter(({ start }) => start < size)
      .map(({ start, end }) => ({ start, end: Math.min(end, size) }));
  }

  async clear(): Promise<void> {
    this.#spans = [];
    this.#writes = [];
    this.#memory = Buffer.alloc(0);
    this.#bytesInMemory = 0;
    await this.#scratch.close();
  }

  #hold(position: number, bytes: Uint8Array): void {
    const needed = this.#bytesInMemory + bytes.length;
    if (needed > this.#memory.length) {
      const larger = Buffer.allocUnsafeSlow(Math.min(2 * needed, MEMORY_LIMIT));
      this.#memory.copy(larger, 0, 0, this.#bytesInMemory);
      this.#memory = larger;
    }
    this.#memory.set(bytes, this.#bytesInMemory);
    this.#bytesInMemory = needed;
    const last = this.#writes.at(-1);
    if (last?.end === position) last.end += bytes.length;
    else this.#writes.push({ start: position, end: position + bytes.length });
  }

  *#held(): Generator<{ position: number; bytes: Buffer }, void> {
    let at = 0;
    for (const { start, end } of this.#writes)
      yield { position: start, bytes: this.#memory.subarray(at, (at += end - start)) };
  }

  async #spill(): Promise<void> {
    for (const { position, bytes } of this.#held()) await this.#scratch.write(position, bytes);
    this.#writes = [];
    this.#bytesInMemory = 0;
  }

  #cover(start: number, end: number): void {
    const first = this.#firstReaching(start);
    const merged = { start, end };
    let count = 0;
    for (let span = this.#spans[first]; span && span.start <= end; span = this.#spans[first + ++count]) {
      merged.start = Math.min(merged.start, span.start);
      merged.end = Math.max(merged.end, span.end);
    }
    this.#spans.splice(first, count, merged);
  }

  /** The index of the first span that ends at `position` or later. */
  #firstReaching(position: number): number {
    let [low, high] = [0, this.#spans.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.#spans[middle]?.end ?? Infinity) < position) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
