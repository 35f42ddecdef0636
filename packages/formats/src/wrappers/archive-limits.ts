import { StorageError } from '@urlfs/core';

// Writing keeps to the limits of reading, so that whatever is serialised can be opened.
const MAX_ITEMS = 1_000_000;
/** A hard link takes one header, however large the file that it stands for. */
const MAX_LINKED_BYTES = 2 ** 30;

export function checkItemCount(count: number): void {
  if (count > MAX_ITEMS) throw new StorageError('EFBIG', `a serialised wrapper holds at most ${MAX_ITEMS} items`);
}

export function checkLinkedBytes(count: number): void {
  if (count > MAX_LINKED_BYTES)
    throw new StorageError('EFBIG', 'the hard links in the archive stand for more than 1 GiB');
}
