import { StorageError } from '@urlfs/core';

const MOST_ENTRIES = 10_000_000;
/** A few are harmless: a page may hold only `.`, and a file that is replaced meanwhile may be listed again. */
const MOST_STALE_PAGES = 100;

/** Ends a listing that the server would never end. */
export class ListingGuard {
  #entries = 0;
  #pages = 0;
  #stalePages = 0;
  /** The first name of page 1, 2, 4, 8 and so on. A circle of any length comes back to one of them. */
  #landmark: string | undefined;

  check(page: readonly { readonly filename: string }[]): void {
    const first = page[0]?.filename;
    if ((first === undefined || first === this.#landmark) && ++this.#stalePages > MOST_STALE_PAGES) {
      throw new StorageError(
        'EIO',
        `the listing has no end: more than ${MOST_STALE_PAGES} pages were empty or repeated`,
      );
    }
    if (Number.isInteger(Math.log2(++this.#pages))) this.#landmark = first;
    if ((this.#entries += page.length) > MOST_ENTRIES) {
      throw new StorageError('EFBIG', `the directory has more than ${MOST_ENTRIES / 1e6} million entries; split it`);
    }
  }
}
