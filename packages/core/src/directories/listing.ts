import type { ListingPart, StoreEntry } from '../backend/store.js';
import type { Item } from '../calls/item.js';
import { pull } from '../calls/pull.js';
import { explain } from '../errors/explain.js';
import { StorageError } from '../errors/storage-error.js';
import { isTemporary } from '../files/temporary.js';
import { isPlainName } from '../locations/names.js';

/** Entries that could not be listed. They are reported after the others, so that one bad name hides nothing. */
export class Problems {
  #first: StorageError | undefined;
  #count = 0;

  add(error: StorageError): void {
    this.#first ??= error;
    this.#count++;
  }

  throwIfAny(): void {
    if (!this.#first) return;
    if (this.#count === 1) throw this.#first;
    const { code, reason, operation, url } = this.#first;
    throw new StorageError(code, `${reason} (and ${this.#count - 1} more)`, { operation, url });
  }
}

export interface ListingOptions {
  /** Chooses temporary files to show. */
  readonly reveals?: (name: string) => boolean;
}

/** Some usable entries, never none, or the error about another. */
export type Page = readonly StoreEntry[] | StorageError;

/** Each step of a generator costs more than the work on an entry, so entries travel in pages. */
const LONGEST_PAGE = 128;

/** A store's listing, with every name checked: a server must not steer a copy out of its destination. */
export async function* pagesOf(
  directory: Item,
  method: 'list' | 'listDeep',
  { reveals }: ListingOptions = {},
): AsyncGenerator<Page, void> {
  const namesIn = ({ name }: StoreEntry): string[] => (method === 'list' ? [name] : name.split('/'));
  const isShown = (name: string): boolean => !isTemporary(name) || !!reveals?.(name);
  for await (const listed of rawListing(directory, method)) {
    const page: StoreEntry[] = [];
    for (const entry of Array.isArray(listed) ? listed : [listed]) {
      if (entry instanceof StorageError || !namesIn(entry).every(isPlainName)) {
        if (page.length > 0) yield page.splice(0);
        yield problemWith(entry, directory);
      } else if (namesIn(entry).every(isShown) && page.push(entry) === LONGEST_PAGE) {
        yield page.splice(0);
      }
    }
    if (page.length > 0) yield page;
  }
}

function problemWith(entry: StoreEntry | StorageError, directory: Item): StorageError {
  if (entry instanceof StorageError) return directory.translate(entry);
  return directory.error('EINVAL', `the listing holds ${JSON.stringify(entry.name)}, which is not a usable name`);
}

/** The entries of one directory, one at a time. */
export async function* listing(
  directory: Item,
  options?: ListingOptions,
): AsyncGenerator<StoreEntry | StorageError, void> {
  for await (const page of pagesOf(directory, 'list', options)) {
    for (const entry of page instanceof StorageError ? [page] : page) {
      directory.cancellation.throwIfCancelled();
      yield entry;
    }
  }
}

/** The usable entries of one directory, and then the error about any others. */
export async function* completeListing(directory: Item): AsyncGenerator<StoreEntry, void> {
  const problems = new Problems();
  for await (const entry of listing(directory)) {
    if (entry instanceof StorageError) problems.add(entry);
    else yield entry;
  }
  problems.throwIfAny();
}

async function* rawListing(directory: Item, method: 'list' | 'listDeep'): AsyncGenerator<ListingPart, void> {
  const list = directory.method(method);
  // Until an entry has been handed out, the listing can start over.
  const { opened, call } = await directory
    .open(
      async (call) => {
        const entries = list(directory.path, call)[Symbol.asyncIterator]();
        let first = await entries.next();
        while (Array.isArray(first.value) && first.value.length === 0 && !call.stopped.reason)
          first = await entries.next();
        return { entries, first };
      },
      (late) => late.entries.return?.(),
    )
    .catch(async (error: unknown) => {
      throw await explain(directory, error, 'directory');
    });
  try {
    yield* pull(directory, call, opened.entries, opened.first);
  } finally {
    call.end();
  }
}
