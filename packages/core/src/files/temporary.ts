import { randomBytes } from 'node:crypto';
import type { Item } from '../calls/item.js';
import { lastName } from '../locations/store-path.js';

// The length is fixed, so that a file with the longest name a store allows can still be staged.
const TEMPORARY = /^\.urlfs-[0-9a-f]{16}\.tmp$/;

export function temporaryName(): string {
  return `.urlfs-${randomBytes(8).toString('hex')}.tmp`;
}

/** For an old file that is moved aside. After a crash it may be the only copy, so listings do not hide it. */
export function backupName(): string {
  return temporaryName().replace(/tmp$/, 'old');
}

export function isTemporary(path: string): boolean {
  return TEMPORARY.test(lastName(path));
}

export function checkNotTemporary(item: Item): void {
  if (item.place.names.some(isTemporary)) {
    throw item.error('EINVAL', 'names of this form are reserved for temporary files, which listings hide');
  }
}
