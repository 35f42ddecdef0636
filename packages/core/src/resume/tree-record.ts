import type { Item } from '../calls/item.js';
import type { Node } from '../directories/traverse.js';
import { deleteFile } from '../files/delete.js';
import { flush } from '../files/flush.js';
import { childPath } from '../locations/store-path.js';
import { isUpToDate } from '../sync/up-to-date.js';
import type { Job } from '../transfers/job.js';
import { type Found, readRecord, recordName, writeRecord } from './record-file.js';
import { addressOf } from './source.js';

interface State {
  /** The copy made the destination, so all that is in it came from the source. */
  readonly made: boolean;
}

/** Lies in the destination of a resumable tree copy until that is complete. It lets a later run pass over files. */
export class TreeRecord {
  readonly #job: Job;
  readonly #item: Item;
  readonly #earlier: Found<State> | undefined;

  private constructor(job: Job, item: Item, earlier: Found<State> | undefined) {
    this.#job = job;
    this.#item = item;
    this.#earlier = earlier?.state && earlier;
  }

  static async find(job: Job, source: Item, target: Item, exists: boolean): Promise<TreeRecord> {
    const item = target.at(childPath(target.path, recordName('tree', ...addressOf(source))));
    return new TreeRecord(job, item, exists ? await readRecord<State>(item) : undefined);
  }

  get madeEarlier(): boolean {
    return this.#earlier?.state?.made === true;
  }

  async begin(made: boolean): Promise<void> {
    if (!this.#earlier) await writeRecord(this.#item, { made } satisfies State);
  }

  /** Whether an earlier run has copied the file as it is now. */
  async hasArrived(original: Node, copy: Item): Promise<boolean> {
    const info = this.#earlier && original.info.type === 'file' ? await copy.lstat() : undefined;
    if (!info) return false;
    // Where a file has the time of its upload, one from before the first run is somebody else's.
    const older = !(Number(info.modified) > Number(this.#earlier?.info.modified));
    const { moving, verify } = this.#job;
    const byContents = moving || verify || (!copy.traits.settableTimes && older && !this.madeEarlier);
    if (!(await isUpToDate(original, { item: copy, info }, byContents))) return false;
    if (moving) await flush(copy);
    return true;
  }

  end(): Promise<void> {
    return deleteFile(this.#item);
  }
}
