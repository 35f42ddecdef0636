import type { FileInfo } from '../backend/file-info.js';
import type { Item } from '../calls/item.js';
import { mayBeRetried } from '../calls/retry.js';
import { hasCode } from '../errors/storage-error.js';
import { gather, openVersion } from '../files/open-contents.js';
import { LONGEST_READ_AHEAD } from './medium.js';
import { RunningRead } from './running-read.js';

interface Block {
  readonly start: number;
  readonly bytes: Buffer;
}

const SMALLEST_FETCH = 16 * 1024;
const LONG_FETCH = 512 * 1024;
/** A reader of an archive goes back and forth between its index and its members. */
const BLOCKS_KEPT = 3;

/**
 * Random access to one version of a file. Its fetches grow for as long as they follow each other, and then come to
 * share one read.
 */
export class PinnedReader {
  readonly #item: Item;
  readonly #info: FileInfo;
  #blocks: Block[] = [];
  #running: RunningRead | undefined;
  #mayRunOn: boolean;

  constructor(item: Item, info: FileInfo) {
    this.#item = item;
    this.#info = info;
    this.#mayRunOn = item.traits.concurrency > 1;
  }

  /** Fills `target` from a range that lies within the file. */
  async readInto(target: Buffer, position: number): Promise<void> {
    for (let done = 0; done < target.length;) {
      const at = position + done;
      const block =
        this.#blocks.find(({ start, bytes }) => start <= at && at < start + bytes.length) ??
        (await this.#fetch(at, target.length - done));
      done += block.bytes.copy(target, done, at - block.start);
      if (block !== this.#blocks[0]) this.#blocks = [block, ...this.#blocks.filter((other) => other !== block)];
    }
  }

  /** Lets go of the connection, if it holds one. Reads may follow. */
  async rest(): Promise<void> {
    await this.#running?.close();
    this.#running = undefined;
  }

  async #fetch(start: number, needed: number): Promise<Block> {
    const previous = this.#blocks.find((block) => block.start + block.bytes.length === start);
    const wanted = Math.max(needed, SMALLEST_FETCH, 4 * (previous?.bytes.length ?? 0));
    const length = Math.min(wanted, LONGEST_READ_AHEAD, this.#info.size - start);
    const spare = this.#blocks.splice(BLOCKS_KEPT - 1)[0]?.bytes;
    const memory = spare?.length === length ? spare : Buffer.allocUnsafeSlow(length);
    if (this.#running?.position !== start) {
      await this.rest();
      if (this.#isWorthRunningOn(start, length, previous))
        this.#running = new RunningRead(this.#item, this.#info, start);
    }
    if (this.#running && (await this.#takeFrom(this.#running, memory))) return { start, bytes: memory };
    const range = { offset: start, length, borrows: true };
    return { start, bytes: (await gather(this.#item, () => openVersion(this.#item, this.#info, range), memory)).bytes };
  }

  #isWorthRunningOn(start: number, length: number, previous: Block | undefined): boolean {
    if (!this.#mayRunOn || this.#info.size - start - length < LONG_FETCH) return false;
    // Where a transfer takes a whole connection, ending a range costs that connection.
    if (this.#item.traits.exclusiveTransfers) return !!previous || length >= LONG_FETCH;
    // What a download has sent ahead is wasted if the run ends, so elsewhere it must have been long.
    return previous?.bytes.length === LONGEST_READ_AHEAD;
  }

  /** Gives false if that fails in a way that a fetch of its own may overcome. */
  async #takeFrom(running: RunningRead, memory: Buffer): Promise<boolean> {
    try {
      await running.fill(memory);
      // If the read did not outlast its check, that needed its connection.
      if (running.position === undefined) this.#mayRunOn = false;
      return true;
    } catch (error) {
      await this.rest();
      // The connection may have broken while nobody used it, which is no failed attempt.
      if (!mayBeRetried(error) && !hasCode(error, 'ECONNECTION')) throw error;
      return false;
    }
  }
}
