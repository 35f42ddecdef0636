import type { StoreEntry } from '../backend/store.js';
import type { Item } from '../calls/item.js';
import { StorageError } from '../errors/storage-error.js';
import { listing, type ListingOptions } from './listing.js';

type Listed = StoreEntry | StorageError;

interface Directory {
  readonly item: Item;
  /** Relative to the top of the traversal. */
  readonly path: string;
}

/** The start of a listing, fetched before its turn. */
interface Head {
  readonly entries: Listed[];
  readonly rest: AsyncGenerator<Listed, void>;
  /** Never rejects: a failure waits for the directory's turn too. */
  fetching: Promise<void>;
  failure?: { error: unknown };
  /** It has a place among those that may be open at once. */
  open: boolean;
}

const MOST_AT_ONCE = 32;
const LONGEST_HEAD = 1_000;
/** Each listing counts for some entries, so that a tree of nothing but directories is bounded too. */
const MOST_HELD = 4_000;
const MOST_REMEMBERED = 20_000;
const WEIGHT_OF_A_LISTING = 10;

/** Lists the directories that a traversal is going to enter, several at once, so that it need not wait for each. */
export class ListingsAhead {
  readonly #options: ListingOptions;
  readonly #wanted: (path: string) => boolean;
  readonly #heads = new Map<string, Head>();
  /** The last is fetched first, which keeps close to the order of the traversal. */
  readonly #waiting: Directory[] = [];
  readonly #unstarted = new Set<string>();
  #room: number;
  #held = 0;

  constructor(root: Item, options: ListingOptions, wanted: (path: string) => boolean, concurrency = Infinity) {
    this.#options = options;
    this.#wanted = wanted;
    // A long listing holds its connection until its turn, and the others must not wait for that.
    this.#room = Math.min(MOST_AT_ONCE, Math.min(concurrency, root.traits.concurrency) - 1);
  }

  /** A listing that has waited for its turn may have lost its connection meanwhile, and is then made again. */
  async *take(directory: Directory): AsyncGenerator<Listed, void> {
    if (!this.#heads.has(directory.path)) return yield* this.#entriesOf(directory);
    const given = new Set<string>();
    try {
      for await (const entry of this.#entriesOf(directory)) {
        if (!(entry instanceof StorageError) && given.size < MOST_REMEMBERED) given.add(entry.name);
        yield entry;
      }
    } catch (error) {
      if (!(error instanceof StorageError) || !error.retryable || given.size >= MOST_REMEMBERED) throw error;
      for await (const entry of this.#entriesOf(directory))
        if (entry instanceof StorageError || !given.has(entry.name)) yield entry;
    }
  }

  async *#entriesOf(directory: Directory): AsyncGenerator<Listed, void> {
    const head = this.#heads.get(directory.path);
    this.#unstarted.delete(directory.path);
    const rest = head?.rest ?? listing(directory.item, 'list', this.#options);
    if (head) {
      await head.fetching;
      this.#held -= head.entries.length + WEIGHT_OF_A_LISTING;
      this.#startMore();
      yield* head.entries.splice(0);
      this.#heads.delete(directory.path);
      this.#free(head);
      if (head.failure) throw head.failure.error;
    }
    for await (const entry of rest) {
      this.#waiting.unshift(...this.#directoriesAmong(directory, [entry]));
      this.#startMore();
      yield entry;
    }
  }

  async close(): Promise<void> {
    this.#unstarted.clear();
    this.#room = -Infinity;
    await Promise.all([...this.#heads.values()].map(({ rest }) => rest.return().catch(() => undefined)));
  }

  #directoriesAmong(parent: Directory, entries: readonly Listed[]): Directory[] {
    return entries.flatMap((entry) => {
      if (entry instanceof StorageError || entry.type !== 'directory' || this.#waiting.length >= MOST_REMEMBERED)
        return [];
      const path = parent.path === '' ? entry.name : `${parent.path}/${entry.name}`;
      if (!this.#wanted(path) || this.#heads.has(path)) return [];
      this.#unstarted.add(path);
      return [{ item: parent.item.child(entry.name, true), path }];
    });
  }

  #startMore(): void {
    while (this.#room > 0 && this.#held < MOST_HELD) {
      const directory = this.#waiting.pop();
      if (!directory) return;
      if (!this.#unstarted.delete(directory.path)) continue;
      const rest = listing(directory.item, 'list', this.#options);
      const head: Head = { entries: [], rest, fetching: Promise.resolve(), open: true };
      this.#room--;
      this.#held += WEIGHT_OF_A_LISTING;
      this.#heads.set(directory.path, head);
      head.fetching = this.#fetch(directory, head);
    }
  }

  async #fetch(directory: Directory, head: Head): Promise<void> {
    let ended = false;
    try {
      while (!ended && head.entries.length < LONGEST_HEAD && (head.entries.length === 0 || this.#held < MOST_HELD)) {
        const next = await head.rest.next();
        if (next.done) ended = true;
        else {
          head.entries.push(next.value);
          this.#held++;
        }
      }
    } catch (error) {
      head.failure = { error };
      ended = true;
    }
    this.#waiting.push(...this.#directoriesAmong(directory, head.entries).reverse());
    if (ended) this.#free(head);
    else this.#startMore();
  }

  #free(head: Head): void {
    if (head.open) this.#room++;
    head.open = false;
    this.#startMore();
  }
}
