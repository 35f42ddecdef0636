import { randomUUID } from 'node:crypto';
import type { Item } from '../calls/item.js';
import { lastName } from '../locations/store-path.js';

// The length is fixed, so that a file with the longest name a store allows can still be staged.
const TEMPORARY = /^\.urlfs-[0-9a-f]{16}\.tmp$/;

/**
 * A fresh name of ours. Listings hide a `tmp` name, which is for what can be thrown away. They show an `old` one,
 * which is for something moved aside that after a crash may be the only copy.
 */
export function temporaryName(kind: 'tmp' | 'old' = 'tmp'): string {
  // These come from a cache, unlike random bytes. The digits taken are all random ones.
  const id = randomUUID();
  return `.urlfs-${id.slice(0, 8)}${id.slice(-8)}.${kind}`;
}

export function isTemporary(path: string): boolean {
  return TEMPORARY.test(lastName(path));
}

export function checkNotTemporary(item: Item): void {
  if (item.place.names.some((name) => isReserved(item, name))) {
    throw item.error('EINVAL', 'names of this form are reserved for temporary files, which listings hide');
  }
}

/** Whether a name on the item's path is core's own. That of a temporary directory is its user's, as a root. */
export function isReserved(item: Item, name: string): boolean {
  return isTemporary(name) && !item.place.scope.roots.some(({ names }) => names.at(-1) === name);
}
