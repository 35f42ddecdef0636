import type { Item } from '../calls/item.js';

/** Forces a file, or the names in a directory, onto stable storage, where the store offers that. */
export async function flush(item: Item): Promise<void> {
  if (!item.store.flush) return;
  const force = item.method('flush');
  await item.call((call) => force(item.path, call));
}
