import { StorageError } from '@urlfs/core';

export type Chunks = AsyncIterable<Uint8Array>;

export function malformed(format: string, fault: string, code: 'EFORMAT' | 'EINTEGRITY' = 'EFORMAT'): StorageError {
  return new StorageError(code, `the ${format} data ${fault}; download it without decoding to look at it`);
}

/** Takes counted runs of bytes from chunks, however those are cut. */
export class ByteReader {
  readonly #chunks: AsyncIterator<Uint8Array>;
  readonly #format: string;
  #held: Uint8Array = new Uint8Array();

  constructor(chunks: Chunks, format: string) {
    this.#chunks = chunks[Symbol.asyncIterator]();
    this.#format = format;
  }

  /** The next bytes, which stay to be read. Near the end they are fewer. */
  async peek(count: number): Promise<Buffer> {
    while (this.#held.length < count && (await this.#fill()));
    return Buffer.from(this.#held.subarray(0, count));
  }

  async read(count: number): Promise<Buffer> {
    const parts: Uint8Array[] = [];
    for await (const part of this.take(count)) parts.push(part);
    return Buffer.concat(parts);
  }

  /** Exactly that many bytes, or with `Infinity` all that are left. */
  async *take(count: number): AsyncGenerator<Uint8Array, void> {
    for (let left = count; left > 0;) {
      if (this.#held.length === 0 && !(await this.#fill())) {
        if (count === Infinity) return;
        throw malformed(this.#format, 'ends early');
      }
      const part = this.#held.subarray(0, left);
      this.#held = this.#held.subarray(part.length);
      left -= part.length;
      if (part.length > 0) yield part;
    }
  }

  async skip(count: number): Promise<void> {
    const parts = this.take(count);
    while (!(await parts.next()).done);
  }

  async close(): Promise<void> {
    await this.#chunks.return?.();
  }

  async #fill(): Promise<boolean> {
    const next = await this.#chunks.next();
    if (next.done) return false;
    this.#held = this.#held.length === 0 ? next.value : Buffer.concat([this.#held, next.value]);
    return true;
  }
}
