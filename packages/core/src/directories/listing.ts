import type { StoreEntry } from '../backend/store.js';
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

/** A store's listing, with every name checked: a server must not steer a copy out of its destination. */
export async function* listing(
  directory: Item,
  method: 'list' | 'listDeep',
  { reveals }: ListingOptions = {},
): AsyncGenerator<StoreEntry | StorageError, void> {
  for await (const entry of rawListing(directory, method)) {
    if (entry instanceof StorageError) {
      yield directory.translate(entry);
      continue;
    }
    const names = method === 'list' ? [entry.name] : entry.name.split('/');
    if (!names.every(isPlainName)) {
      yield directory.error('EINVAL', `the listing holds ${JSON.stringify(entry.name)}, which is not a usable name`);
    } else if (names.every((name) => !isTemporary(name) || reveals?.(name))) {
      yield entry;
    }
  }
}

/** The usable entries of one directory, and then the error about any others. */
export async function* completeListing(directory: Item): AsyncGenerator<StoreEntry, void> {
  const problems = new Problems();
  for await (const entry of listing(directory, 'list')) {
    if (entry instanceof StorageError) problems.add(entry);
    else yield entry;
  }
  problems.throwIfAny();
}

async function* rawListing(
  directory: Item,
  method: 'list' | 'listDeep',
): AsyncGenerator<StoreEntry | StorageError, void> {
  const list = directory.method(method);
  // Until an entry has been handed out, the listing can start over.
  const { opened, call } = await directory
    .open(
      async (call) => {
        const entries = list(directory.path, call)[Symbol.asyncIterator]();
        return { entries, first: await entries.next() };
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
