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
  #writes: { position: number; bytes: Buffer }[] = [];
  #bytesInMemory = 0;
  /** Sorted, and with gaps between them. */
  #spans: Span[] = [];

  constructor(item: Item) {
    this.#scratch = new ScratchFile(item);
  }

  async write(position: number, bytes: Uint8Array): Promise<void> {
    if (this.#bytesInMemory + bytes.length > MEMORY_LIMIT || this.#writes.length === MOST_WRITES_IN_MEMORY)
      await this.#spill();
    if (bytes.length > MEMORY_LIMIT) {
      await this.#scratch.write(position, bytes);
    } else {
      this.#writes.push({ position, bytes: Buffer.from(bytes) });
      this.#bytesInMemory += bytes.length;
    }
    this.#cover(position, position + bytes.length);
  }

  /** Fills `target` from a range that has been written. */
  async readInto(target: Buffer, start: number): Promise<void> {
    await this.#scratch.readInto(target, start);
    for (const { position, bytes } of this.#writes) {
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
    this.#bytesInMemory = 0;
    await this.#scratch.close();
  }

  async #spill(): Promise<void> {
    const runs: { position: number; end: number; parts: Buffer[] }[] = [];
    for (const { position, bytes } of this.#writes) {
      let run = runs.at(-1);
      if (run?.end !== position) runs.push((run = { position, end: position, parts: [] }));
      run.parts.push(bytes);
      run.end += bytes.length;
    }
    for (const { position, parts } of runs) await this.#scratch.write(position, Buffer.concat(parts));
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
