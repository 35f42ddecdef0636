import type { FileType } from '../backend/file-info.js';
import type { Item } from '../calls/item.js';
import { hasCode, StorageError } from '../errors/storage-error.js';

export interface SyncChange {
  readonly action: 'copy' | 'mkdir' | 'delete';
  /** Relative to the two directories. */
  readonly path: string;
  readonly type: FileType;
}

export interface SyncFailure {
  readonly path: string;
  readonly error: StorageError;
}

/** What a sync did, or in a dry run would do. The counts are of files and links. */
export interface SyncSummary {
  readonly copied: number;
  /** The size of those that were copied. */
  readonly bytes: number;
  readonly unchanged: number;
  readonly deleted: number;
  readonly failures: readonly SyncFailure[];
}

/** A sync in which something failed. It has the code of the first failure, and all of them in its summary. */
export class SyncError extends StorageError {
  readonly summary: SyncSummary;

  constructor(first: StorageError, note: string, summary: SyncSummary) {
    const { code, reason, operation, url, retryable } = first;
    super(code, `${reason} (${note})`, { operation, url, retryable, cause: first });
    this.summary = summary;
  }
}

/** After so many failures in a row that are the store's and not a file's, the other files are not tried. */
const MOST_IN_A_ROW = 16;

/** Keeps the score of a sync. */
export class Report {
  readonly #root: Item;
  readonly #onChange: ((change: SyncChange) => void) | undefined;
  readonly #summary = { copied: 0, bytes: 0, unchanged: 0, deleted: 0, failures: [] as SyncFailure[] };
  #inARow = 0;
  #stoppedBy: unknown;

  constructor(root: Item, onChange: ((change: SyncChange) => void) | undefined) {
    this.#root = root;
    this.#onChange = onChange;
  }

  get flawless(): boolean {
    return this.#summary.failures.length === 0;
  }

  unchanged(): void {
    this.#summary.unchanged++;
  }

  changed(change: SyncChange, bytes = 0): void {
    if (change.type !== 'directory') this.#summary[change.action === 'copy' ? 'copied' : 'deleted']++;
    this.#summary.bytes += bytes;
    this.#inARow = 0;
    this.#onChange?.(change);
  }

  /** Notes a failure. It throws if the sync cannot go on. */
  readonly excuse = async (error: unknown, { path }: { path: string }): Promise<void> => {
    if (!(error instanceof StorageError) || this.#root.cancellation.reason || error === this.#stoppedBy) throw error;
    this.#summary.failures.push({ path, error });
    const general = hasCode(error, 'ECONNECTION', 'ETIMEDOUT', 'EAUTH', 'EHOSTKEY', 'ENOSPC', 'EROFS');
    if (general && ++this.#inARow >= MOST_IN_A_ROW) throw (this.#stoppedBy = error);
  };

  /** Runs the sync, and gives its summary or throws it. `note` tells what was left undone for the failures. */
  async of(work: () => Promise<string | undefined>): Promise<SyncSummary> {
    const note = await work().catch((error: unknown) => {
      if (error !== this.#stoppedBy) throw error;
      return 'the rest was not tried';
    });
    const { failures } = this.#summary;
    if (!failures[0]) return this.#summary;
    const count = failures.length === 1 ? 'the only failure' : `the first of ${failures.length} failures`;
    throw new SyncError(failures[0].error, note ? `${count}; ${note}` : count, this.#summary);
  }
}
