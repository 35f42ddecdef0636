import type { FileInfo } from '../backend/file-info.js';
import type { Item } from '../calls/item.js';
import { chunksOf } from '../files/contents.js';
import { checkVersionStands, openVersion } from '../files/open-contents.js';

/** How long the read waits to be used again, in milliseconds, unless another call needs its connection. */
const LINGER_TIME = 1_000;

/** One read of a version of a file, up to its end, from which fetches that follow each other take their bytes. */
export class RunningRead {
  readonly #item: Item;
  readonly #info: FileInfo;
  readonly #chunks: AsyncGenerator<Uint8Array, void>;
  #position: number;
  #rest: Uint8Array = new Uint8Array(0);
  #linger: NodeJS.Timeout | undefined;
  #closing: Promise<unknown> | undefined;

  constructor(item: Item, info: FileInfo, offset: number) {
    this.#item = item;
    this.#info = info;
    this.#position = offset;
    this.#chunks = chunksOf(openVersion(item, info, { offset, length: info.size - offset, borrows: true }));
  }

  /** Where the next byte comes from, for as long as the read is open. */
  get position(): number | undefined {
    return this.#closing ? undefined : this.#position;
  }

  /** The bytes are checked as a read of their own would be. Unless they are the last, that takes another connection. */
  async fill(target: Buffer): Promise<void> {
    this.#stopLingering();
    for (let filled = 0; filled < target.length;) {
      // A version's chunks throw rather than end early.
      if (this.#rest.length === 0) this.#rest = (await this.#chunks.next()).value as Uint8Array;
      const part = this.#rest.subarray(0, target.length - filled);
      target.set(part, filled);
      filled += part.length;
      this.#rest = this.#rest.subarray(part.length);
    }
    this.#position += target.length;
    if (this.#position === this.#info.size) return void (await this.#chunks.next());
    this.#linger = setTimeout(this.#letGo, Math.min(LINGER_TIME, this.#item.policy.timeout / 2)).unref();
    this.#item.mount.lingering.add(this.#letGo);
    await checkVersionStands(this.#item, this.#info);
  }

  /** Never fails. */
  async close(): Promise<void> {
    this.#stopLingering();
    await (this.#closing ??= this.#chunks.return().catch(() => undefined));
  }

  readonly #letGo = (): void => void this.close();

  #stopLingering(): void {
    clearTimeout(this.#linger);
    this.#item.mount.lingering.delete(this.#letGo);
  }
}
