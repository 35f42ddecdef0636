import type { Item } from '../calls/item.js';
import { ignoring } from '../errors/storage-error.js';

/** Removes a file or link that was just seen. If it is gone, as after a replay, the aim is met. */
export async function deleteFile(item: Item): Promise<void> {
  const remove = item.method('delete');
  await item.call((call) => remove(item.path, call)).catch(ignoring('ENOENT'));
}

/** Removes a file of our own after a failure. The first error is the one worth reporting. */
export async function discard(item: Item): Promise<void> {
  await deleteFile(item.forCleanup).catch(() => undefined);
}
