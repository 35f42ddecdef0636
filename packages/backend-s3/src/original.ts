import { buffer } from 'node:stream/consumers';
import { type Call, type Range, StorageError } from '@urlfs/core';
import type { Bucket } from './bucket.js';
import { copyPart } from './copy.js';
import { codeOf } from './errors.js';
import type { Multipart } from './multipart.js';
import { inParallel } from './parallel.js';
import { SMALLEST_PART } from './part-sizes.js';
import { openReader } from './reader.js';

/** With `divide`, a part is less than twice this. */
const COPIED_PART = 1024 * 1024 * 1024;
const PARTS_AT_ONCE = 16;

/** The version of an object that a write replaces, and takes unchanged ranges from. */
export class Original {
  readonly #bucket: Bucket;
  readonly #path: string;
  readonly #version: string;

  constructor(bucket: Bucket, path: string, version: string) {
    this.#bucket = bucket;
    this.#path = path;
    this.#version = version;
  }

  async *fetch({ offset, length }: Required<Range>, call: Call): AsyncGenerator<Buffer, void> {
    for (let done = 0; done < length; done += SMALLEST_PART) {
      const range = { offset: offset + done, length: Math.min(SMALLEST_PART, length - done) };
      yield await call.retry((call) => this.#read(range, call)).catch(asChanged);
    }
  }

  /** Has the server copy a range into parts, from `number` on. Gives how many: 0 if the store cannot copy parts. */
  async copy(range: Required<Range>, multipart: Multipart, number: number): Promise<number> {
    const source = { host: this.#bucket.settings.bucket, path: this.#path, version: this.#version };
    const add = (part: Required<Range> & { index: number }): Promise<void> =>
      copyPart(multipart, number + part.index, this.#bucket, source, part).catch(asChanged);
    const parts = divide(range);
    try {
      await inParallel(parts.slice(0, 1), 1, add);
    } catch (error) {
      if (codeOf(error) === 'ENOTSUP') return 0;
      throw error;
    }
    await inParallel(parts.slice(1), PARTS_AT_ONCE, add);
    return parts.length;
  }

  async #read(range: Required<Range>, call: Call): Promise<Buffer> {
    const reader = await openReader(this.#bucket, this.#path, range, call);
    try {
      if (reader.info.version !== this.#version) throw changed();
      const bytes = await buffer(reader.chunks as AsyncIterable<Uint8Array>);
      if (bytes.length !== range.length) throw changed();
      return bytes;
    } finally {
      await reader.close?.();
    }
  }
}

/** The last part takes the remainder, so that none is too small. */
function divide({ offset, length }: Required<Range>): (Required<Range> & { index: number })[] {
  const count = Math.max(1, Math.floor(length / COPIED_PART));
  return Array.from({ length: count }, (_, index) => ({
    index,
    offset: offset + index * COPIED_PART,
    length: index === count - 1 ? length - index * COPIED_PART : COPIED_PART,
  }));
}

function changed(): StorageError {
  return new StorageError('ECHANGED', 'the file has another version now, or is gone; open it again');
}

function asChanged(error: unknown): never {
  throw codeOf(error) === 'ENOENT' ? changed() : error;
}
