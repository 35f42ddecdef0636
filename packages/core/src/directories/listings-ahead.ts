import type { Item } from '../calls/item.js';
import { StorageError } from '../errors/storage-error.js';
import { type ListingOptions, type Page, pagesOf } from './listing.js';

interface Directory {
  readonly item: Item;
  /** Relative to the top of the traversal. */
  readonly path: string;
}

/** The start of a listing, fetched before its turn. */
interface Head {
  readonly pages: Page[];
  /** How many entries have been fetched. */
  length: number;
  readonly rest: AsyncGenerator<Page, void>;
  /** These never reject: a failure waits for the directory's turn too. */
  started: Promise<void>;
  fetching: Promise<void>;
  failure?: { error: unknown };
  /** It has a place among those that may be open at once. */
  open: boolean;
}

const DONE = Promise.resolve();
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
  async *take(directory: Directory): AsyncGenerator<Page, void> {
    if (!this.#heads.has(directory.path)) return yield* this.#pagesOf(directory);
    const given = new Set<string>();
    try {
      for await (const page of this.#pagesOf(directory)) {
        if (!(page instanceof StorageError) && given.size < MOST_REMEMBERED)
          for (const { name } of page) given.add(name);
        yield page;
      }
    } catch (error) {
      if (!(error instanceof StorageError) || !error.retryable || given.size >= MOST_REMEMBERED) throw error;
      for await (const page of this.#pagesOf(directory)) {
        const rest = page instanceof StorageError ? page : page.filter(({ name }) => !given.has(name));
        if (lengthOf(rest) > 0) yield rest;
      }
    }
  }

  async *#pagesOf(directory: Directory): AsyncGenerator<Page, void> {
    const head = this.#heads.get(directory.path);
    this.#unstarted.delete(directory.path);
    const rest = head?.rest ?? pagesOf(directory.item, 'list', this.#options);
    if (head) {
      // Work on the first page begins while the rest is on its way.
      await head.started;
      yield* head.pages.splice(0);
      await head.fetching;
      this.#held -= head.length + WEIGHT_OF_A_LISTING;
      this.#startMore();
      yield* head.pages.splice(0);
      this.#heads.delete(directory.path);
      this.#free(head);
      if (head.failure) throw head.failure.error;
    }
    for await (const page of rest) {
      this.#waiting.unshift(...this.#directoriesAmong(directory, page).reverse());
      this.#startMore();
      yield page;
    }
  }

  async close(): Promise<void> {
    this.#unstarted.clear();
    this.#room = -Infinity;
    await Promise.all([...this.#heads.values()].map(({ rest }) => rest.return().catch(() => undefined)));
  }

  #directoriesAmong(parent: Directory, page: Page): Directory[] {
    if (page instanceof StorageError || this.#waiting.length >= MOST_REMEMBERED) return [];
    return page.flatMap((entry) => {
      if (entry.type !== 'directory') return [];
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
      const rest = pagesOf(directory.item, 'list', this.#options);
      const head: Head = { pages: [], length: 0, rest, started: DONE, fetching: DONE, open: true };
      this.#room--;
      this.#held += WEIGHT_OF_A_LISTING;
      this.#heads.set(directory.path, head);
      head.started = new Promise((resolve) => void (head.fetching = this.#fetch(directory, head, resolve)));
    }
  }

  async #fetch(directory: Directory, head: Head, onStarted: () => void): Promise<void> {
    const directories: Directory[] = [];
    let ended = false;
    try {
      while (!ended && head.length < LONGEST_HEAD && (head.length === 0 || this.#held < MOST_HELD)) {
        const next = await head.rest.next();
        if (next.done) ended = true;
        else {
          head.pages.push(next.value);
          head.length += lengthOf(next.value);
          this.#held += lengthOf(next.value);
          directories.push(...this.#directoriesAmong(directory, next.value));
          onStarted();
        }
      }
    } catch (error) {
      head.failure = { error };
      ended = true;
    }
    onStarted();
    this.#waiting.push(...directories.reverse());
    if (ended) this.#free(head);
    else this.#startMore();
  }

  #free(head: Head): void {
    if (head.open) this.#room++;
    head.open = false;
    this.#startMore();
  }
}

function lengthOf(page: Page): number {
  return page instanceof StorageError ? 1 : page.length;
}
