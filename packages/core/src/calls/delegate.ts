import type { FileType } from '../backend/file-info.js';
import { StorageError } from '../errors/storage-error.js';
import { type Location, locationOf } from '../locations/location.js';
import type { Item } from './item.js';

/** One file, link or directory of an operation. */
export interface DelegatedItem {
  readonly operation: 'copy' | 'move' | 'link' | 'remove';
  readonly type: FileType;
  /** Relative to where the operation began, which itself has the empty path. */
  readonly path: string;
  readonly source: Location;
  /** Absent for `remove`. */
  readonly destination?: Location;
}

export interface FileManagerDelegate {
  /** Asked before each item, one at a time. False skips the item and what is below it. */
  shouldProcess?(item: DelegatedItem): boolean | Promise<boolean>;
  /** Asked after an item has failed. True carries on without it. */
  shouldProceedAfterError?(error: StorageError, item: DelegatedItem): boolean | Promise<boolean>;
}

export interface DelegateOptions {
  /** Takes the place of the manager's delegate. Without either, the first error stops the operation. */
  delegate?: FileManagerDelegate;
}

interface Subject {
  readonly item: Item;
  readonly path: string;
  readonly info: { readonly type: FileType };
}

const METHODS = ['shouldProcess', 'shouldProceedAfterError'] as const;

/** Puts an operation's items before its delegate, and remembers what was left out. */
export class Supervisor {
  /** Whether an item has failed, and the operation went on. */
  excusedAny = false;
  readonly #delegate: FileManagerDelegate;
  readonly #operation: DelegatedItem['operation'];
  readonly #target: Item | undefined;
  readonly #fatal = new WeakSet<StorageError>();
  readonly #leftOut = new Set<string>();
  readonly #incomplete = new Set<string>();

  constructor(operation: DelegatedItem['operation'], { delegate = {} }: DelegateOptions, target?: Item) {
    const methods =
      typeof delegate === 'object' && delegate !== null ? METHODS.map((name) => typeof delegate[name]) : ['none'];
    if (methods.some((type) => type !== 'function' && type !== 'undefined')) {
      throw new StorageError('EINVAL', `a delegate is an object with the methods ${METHODS.join(' or ')}`, {
        operation,
      });
    }
    this.#delegate = delegate;
    this.#operation = operation;
    this.#target = target;
  }

  /** Whether the delegate chooses items, so that a tree cannot be handled in one step. */
  get selective(): boolean {
    return !!this.#delegate.shouldProcess;
  }

  /** Whether the delegate hears of errors. */
  get forgiving(): boolean {
    return !!this.#delegate.shouldProceedAfterError;
  }

  /** Runs the work on the item at which the operation begins. */
  async oversee(item: Item, info: Subject['info'], work: () => Promise<void>): Promise<void> {
    const subject = { item, path: '', info };
    if (await this.allows(subject)) await work().catch((error: unknown) => this.excuse(error, subject));
  }

  allows(subject: Subject): boolean | Promise<boolean> {
    return !this.selective || this.#ask(subject);
  }

  /** Returns if the operation is to go on, and throws the error otherwise. */
  async excuse(error: unknown, subject: Subject): Promise<void> {
    const { cancellation } = subject.item;
    if (!this.forgiving || !(error instanceof StorageError) || cancellation.reason || this.#fatal.has(error))
      throw error;
    const answer = Promise.resolve(this.#delegate.shouldProceedAfterError?.(error, this.#describe(subject)));
    if (await cancellation.race(answer)) {
      this.excusedAny = true;
      return this.#leaveOut(subject);
    }
    this.#fatal.add(error);
    throw error;
  }

  /** Whether the item was skipped, or failed and was excused. */
  wasLeftOut(subject: Subject): boolean {
    return this.#leftOut.has(spelled(subject));
  }

  /** Whether a directory, or something below it, was left out. */
  isIncomplete(path: string): boolean {
    return this.#incomplete.has(path);
  }

  async #ask(subject: Subject): Promise<boolean> {
    const answer = Promise.resolve(this.#delegate.shouldProcess?.(this.#describe(subject)));
    const allowed: unknown = await subject.item.cancellation.race(answer);
    if (allowed === false) this.#leaveOut(subject);
    if (typeof allowed === 'boolean') return allowed;
    // Either guess would be a bad one: all removed, or nothing backed up.
    const error = subject.item.error('EINVAL', 'shouldProcess must answer true or false');
    this.#fatal.add(error);
    throw error;
  }

  #leaveOut(subject: Subject): void {
    const above = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));
    this.#leftOut.add(spelled(subject));
    for (let path = above(spelled(subject)); !this.#incomplete.has(path); path = above(path))
      this.#incomplete.add(path);
  }

  #describe(subject: Subject): DelegatedItem {
    const {
      item,
      path,
      info: { type },
    } = subject;
    const destination = this.#target && locationOf(this.#target.place).join(spelled(subject));
    return {
      operation: this.#operation,
      type,
      path,
      source: locationOf(item.place),
      ...(destination && { destination }),
    };
  }
}

/** With a slash for a directory, which on some stores can share its name with a file. */
function spelled({ path, info }: Subject): string {
  return path !== '' && info.type === 'directory' ? `${path}/` : path;
}
