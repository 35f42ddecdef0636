import type { FileInfo } from '../backend/file-info.js';
import type { Writer } from '../backend/store.js';
import type { Item } from '../calls/item.js';
import { hasCode, ignoring } from '../errors/storage-error.js';
import { discard } from '../files/delete.js';
import { temporaryName } from '../files/temporary.js';
import { HEARTBEAT, type Inheritance, type Journal, type JournalEntry } from './journal.js';
import { examineFile, examineUpload, type Scrutiny } from './partial.js';
import type { Resumption, Standing } from './standing.js';
import { takeOver } from './take-over.js';
import { Tracker } from './tracker.js';

/** Within a run, fewer bytes than this are sent again sooner than checked. */
const WORTH_CONTINUING = 256 * 1024;
/** The record is renewed after so many bytes, or after a hundredth of the file. */
const RECORD_STEP = 4 * 1024 * 1024;

/**
 * The unpublished bytes of one write: a temporary file, or the parts of an upload. It outlives a failed attempt, and
 * with a journal the process.
 */
export class Draft {
  /** Where the bytes go. Each attempt at a temporary file has a name of its own, out of reach of the one before. */
  item: Item;
  readonly #target: Item;
  readonly #staged: boolean;
  readonly #journal: Journal | undefined;
  /** Temporary files that a request which was given up on may have made, or may still make. */
  readonly #forsaken: Item[] = [];
  #tracker: Tracker | undefined;
  #attempted = false;
  /** Whether the journal has been asked for the work of an earlier run. */
  #asked = false;
  /** Such work, until it has proved to be the source's. */
  #inherited: Inheritance | undefined;
  #recorded: Standing | undefined;
  #step = RECORD_STEP;

  constructor(target: Item, staged: boolean, journal?: Journal) {
    this.#target = target;
    this.#staged = staged;
    this.#journal = journal;
    this.item = this.#newItem();
  }

  get reached(): number {
    return this.#tracker?.standing.offset ?? 0;
  }

  /** Whether a writer that fails is to keep what it has stored. */
  get lasting(): boolean {
    return !!this.#journal && !!this.#tracker;
  }

  /** Prepares an attempt. Gives the point from which it can go on, if there is one. */
  async prepare(): Promise<Resumption | undefined> {
    if (this.#journal && !this.#asked) await this.#inherit(this.#journal);
    const standing = this.#tracker?.standing;
    const worthwhile = standing && (this.#inherited || standing.offset >= WORTH_CONTINUING);
    const from = worthwhile ? await this.#examine(standing) : undefined;
    if (from) this.#tracker = new Tracker(from);
    else if (this.#attempted || standing) await this.startOver();
    this.#attempted = true;
    return from;
  }

  async startOver(): Promise<void> {
    await this.#discard();
    this.#tracker = this.#inherited = undefined;
    this.item = this.#newItem();
  }

  /** For another attempt to open the temporary file. The last may still reach the server, and would empty it. */
  async takeNewName(): Promise<void> {
    this.#forsaken.push(this.item);
    this.item = this.#newItem();
    if (this.#recorded && this.#tracker) await this.#journal?.begin(this.#entryFor(this.#recorded));
  }

  /** Whether a file of this size could ever be continued. */
  isWorthFollowing(size = Infinity): boolean {
    return !!this.#journal || !!this.#tracker || size >= WORTH_CONTINUING;
  }

  /** Called before a writer opens, and after the checks. Without an origin, the bytes could never be matched to their source. */
  async begin(origin: string | undefined, size: number | undefined): Promise<void> {
    this.#inherited = undefined;
    if (origin === undefined || !this.#target.store.resume || !(this.#staged || this.#journal)) return;
    const crc32 = this.#journal && this.#target.traits.local ? 0 : undefined;
    this.#tracker ??= new Tracker({ origin, offset: 0, crc32 });
    this.#step = Math.max(RECORD_STEP, (size ?? 0) / 100);
    this.#recorded = this.#tracker.standing;
    // An upload in parts has no name yet, and a small file will never have one.
    if (this.#staged) await this.#journal?.begin(this.#entryFor(this.#recorded));
  }

  follow(writer: Writer): void {
    this.#tracker?.follow(writer);
  }

  /** Told of each chunk that the writer has taken. The next must wait only for the record of a new upload. */
  add(chunk: Uint8Array): Promise<void> | undefined {
    this.#tracker?.add(chunk);
    if (!this.#journal || !this.#tracker || !this.#recorded) return undefined;
    const now = this.#tracker.standing;
    if (now.token !== this.#recorded.token) return this.#journal.begin(this.#entryFor((this.#recorded = now)));
    // The length of an ordered file, and the parts of an upload, speak for themselves.
    const counted = this.#staged && !this.#target.traits.orderedWrites;
    if (counted && now.offset - this.#recorded.offset >= this.#step)
      this.#journal.update(this.#entryFor((this.#recorded = now)));
    return undefined;
  }

  /** After the bytes have been published. */
  async finish(): Promise<void> {
    if (this.#forsaken.length > 0) await this.#discardForsaken();
    await this.#journal?.end(undefined);
  }

  /** After the last attempt. What a later run can use is kept, if there is a journal. */
  async abandon(error: unknown): Promise<void> {
    const standing = this.#tracker?.standing;
    const useless = hasCode(error, 'EINTEGRITY', 'ECHANGED', 'EEXIST') || !(standing?.offset || this.#inherited);
    const kept = this.#journal && standing && !useless ? this.#entryFor(standing) : undefined;
    await Promise.all([kept ? undefined : this.#discard(), this.#discardForsaken()]);
    await this.#journal?.end(kept);
  }

  async #inherit(journal: Journal): Promise<void> {
    const left = await journal.inherit();
    this.#asked = true;
    const { partial } = left?.entry ?? {};
    if (!left || this.#staged !== (partial !== undefined)) return;
    this.#tracker = new Tracker(left.entry);
    this.#inherited = left;
    if (partial !== undefined) this.item = this.#target.sibling(partial);
  }

  async #examine(standing: Standing): Promise<Resumption | undefined> {
    if (!this.#staged) return examineUpload(this.#target, standing).catch(ignoring('ENOENT', 'EACCES', 'ENOTSUP'));
    const taken = this.#newItem();
    const info = await takeOver(this.item, taken, this.#inherited?.ours);
    if (!info) return undefined;
    this.item = taken;
    await this.#journal?.begin(this.#entryFor(standing));
    // The server has just answered, so a silence now is a lock that the broken session still holds.
    return examineFile(taken, info, standing, this.#scrutinyFor(info)).catch(
      ignoring('ENOENT', 'EACCES', 'ENOTSUP', 'EIO', 'ETIMEDOUT'),
    );
  }

  /** A run renews its record for as long as it writes, so a file that is much later has been touched by another. */
  #scrutinyFor({ modified }: FileInfo): Scrutiny {
    if (!this.#inherited) return 'end';
    const untouched = Number(modified) <= Number(this.#inherited.entry.heard) + 3 * HEARTBEAT;
    return untouched && !this.#journal?.thorough ? 'spread' : 'all';
  }

  async #discard(): Promise<void> {
    if (this.#staged) return discard(this.item);
    const token = this.#tracker?.standing.token;
    const target = this.#target.forCleanup;
    if (token === undefined || this.#inherited?.mayBeInUse) return;
    await target.call((call) => target.method('abortUpload')(target.path, token, call)).catch(() => undefined);
  }

  async #discardForsaken(): Promise<void> {
    await Promise.all(this.#forsaken.splice(0).map(discard));
  }

  #entryFor(standing: Standing): JournalEntry {
    const { origin, offset, token, crc32 } = standing;
    return {
      origin,
      offset,
      token,
      crc32,
      partial: this.#staged ? this.item.name : undefined,
      heard: this.#inherited?.entry.heard,
    };
  }

  #newItem(): Item {
    return this.#staged ? this.#target.sibling(temporaryName()) : this.#target;
  }
}
