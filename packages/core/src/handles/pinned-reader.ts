import type { FileInfo } from '../backend/file-info.js';
import type { Item } from '../calls/item.js';
import { gather, openVersion } from '../files/open-contents.js';

interface Block {
  readonly start: number;
  readonly bytes: Buffer;
}

const SMALLEST_FETCH = 16 * 1024;
const LARGEST_FETCH = 8 * 1024 * 1024;
/** A reader of an archive goes back and forth between its index and its members. */
const BLOCKS_KEPT = 3;

/** Random access to one version of a file by ranged reads, which grow for as long as they follow each other. */
export class PinnedReader {
  readonly #item: Item;
  readonly #info: FileInfo;
  #blocks: Block[] = [];

  constructor(item: Item, info: FileInfo) {
    this.#item = item;
    this.#info = info;
  }

  /** Fills `target` from a range that lies within the file. */
  async readInto(target: Buffer, position: number): Promise<void> {
    for (let done = 0; done < target.length;) {
      const at = position + done;
      const block =
        this.#blocks.find(({ start, bytes }) => start <= at && at < start + bytes.length) ??
        (await this.#fetch(at, target.length - done));
      done += block.bytes.copy(target, done, at - block.start);
      this.#blocks = [block, ...this.#blocks.filter((other) => other !== block)].slice(0, BLOCKS_KEPT);
    }
  }

  async #fetch(start: number, needed: number): Promise<Block> {
    const previous = this.#blocks.find((block) => block.start + block.bytes.length === start);
    const wanted = Math.max(needed, SMALLEST_FETCH, 4 * (previous?.bytes.length ?? 0));
    const range = { offset: start, length: Math.min(wanted, LARGEST_FETCH, this.#info.size - start) };
    return { start, bytes: (await gather(this.#item, () => openVersion(this.#item, this.#info, range))).bytes };
  }
}
