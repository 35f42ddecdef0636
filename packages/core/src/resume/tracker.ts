import { crc32 } from 'node:zlib';
import type { Writer } from '../backend/store.js';
import type { Standing } from './standing.js';

/** Follows a writer, and knows how far its bytes can be relied on. */
export class Tracker {
  #writer: Writer | undefined;
  #standing: Standing;
  #sent: number;
  #crc32: number | undefined;
  /** The checksum at the end of each chunk that the store has yet to acknowledge. */
  readonly #marks: { offset: number; crc32: number }[] = [];

  /** A start with a `crc32` has it carried on. */
  constructor(start: Standing) {
    this.#standing = start;
    this.#sent = start.offset;
    this.#crc32 = start.crc32;
  }

  follow(writer: Writer): void {
    this.#writer = writer;
  }

  /** Told of each chunk that the writer has taken. */
  add(chunk: Uint8Array): void {
    this.#sent += chunk.length;
    if (this.#crc32 === undefined) return;
    this.#crc32 = crc32(chunk, this.#crc32);
    this.#marks.push({ offset: this.#sent, crc32: this.#crc32 });
  }

  get standing(): Standing {
    const checkpoint = this.#writer?.checkpoint?.() ?? { offset: this.#sent };
    if (this.#crc32 === undefined) return { ...this.#standing, ...checkpoint };
    while ((this.#marks[0]?.offset ?? Infinity) <= checkpoint.offset) {
      this.#standing = { ...this.#standing, ...this.#marks.shift() };
    }
    return this.#standing;
  }
}
