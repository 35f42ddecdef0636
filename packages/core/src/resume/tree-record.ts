import type { Item } from '../calls/item.js';
import type { Node } from '../directories/traverse.js';
import { deleteFile } from '../files/delete.js';
import { flush } from '../files/flush.js';
import { childPath } from '../locations/store-path.js';
import { isUpToDate } from '../sync/up-to-date.js';
import type { Folder } from '../transfers/folders.js';
import type { Transfer } from '../transfers/transfer.js';
import { type Found, readRecord, recordName, writeRecord } from './record-file.js';
import { addressOf } from './source.js';

interface State {
  /** The copy made the destination, so all that is in it came from the source. */
  readonly made: boolean;
}

/** Lies in the destination of a resumable tree copy until that is complete. It lets a later run pass over files. */
export class TreeRecord {
  readonly #transfer: Transfer;
  readonly #item: Item;
  readonly #made: boolean;
  readonly #earlier: Found<State> | undefined;

  private constructor(transfer: Transfer, item: Item, made: boolean, earlier: Found<State> | undefined) {
    this.#transfer = transfer;
    this.#item = item;
    this.#made = made;
    this.#earlier = earlier?.state && earlier;
  }

  static async find(transfer: Transfer, { item: target, isNew }: Folder): Promise<TreeRecord> {
    const item = target.at(childPath(target.path, recordName('tree', ...addressOf(transfer.source.item))));
    return new TreeRecord(transfer, item, isNew, isNew ? undefined : await readRecord<State>(item));
  }

  get madeEarlier(): boolean {
    return this.#earlier?.state?.made === true;
  }

  async begin(): Promise<void> {
    if (!this.#earlier) await writeRecord(this.#item, { made: this.#made } satisfies State);
  }

  /** Whether an earlier run has copied the file as it is now. */
  async hasArrived(original: Node, copy: Item): Promise<boolean> {
    const info = this.#earlier && original.info.type === 'file' ? await copy.lstat() : undefined;
    if (!info) return false;
    // Where a file has the time of its upload, one from before the first run is somebody else's.
    const older = !(Number(info.modified) > Number(this.#earlier?.info.modified));
    const { moving, verify } = this.#transfer;
    const byContents = moving || verify || (!copy.traits.settableTimes && older && !this.madeEarlier);
    if (!(await isUpToDate(original, { item: copy, info }, byContents))) return false;
    if (moving) await flush(copy);
    return true;
  }

  end(): Promise<void> {
    return deleteFile(this.#item);
  }
}
