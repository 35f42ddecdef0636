import type { FileInfo } from '../backend/file-info.js';
import type { Item } from '../calls/item.js';
import { isTop } from '../locations/store-path.js';
import { hasCode, type StorageError } from './storage-error.js';

/**
 * Most protocols answer "no such file" or just "failure" where a file system names the cause. This looks at the path
 * of a failed step, so that every backend reports what `node:fs` would. `wanted` is what the step needed there.
 */
export async function explain(named: Item, error: unknown, wanted?: 'file' | 'directory'): Promise<unknown> {
  if (!isVague(error)) return error;
  try {
    const item = await named.negotiated();
    if (!item.store.list) return error;
    const info = wanted || item.place.directory ? await item.stat() : undefined;
    if (wanted === 'file' && info?.type === 'directory') return item.error('EISDIR');
    if ((wanted === 'directory' || item.place.directory) && info && info.type !== 'directory')
      return item.error('ENOTDIR');
    if (!info && (await passesThroughFile(item))) return item.error('ENOTDIR');
  } catch (failure) {
    if (hasCode(failure, 'ABORT_ERR', 'ELOOP')) return failure;
  }
  return error;
}

/** Like {@link explain}, for a step that opens a file and may create it. */
export async function explainCreation(item: Item, error: unknown, exclusive: boolean): Promise<unknown> {
  return exclusive && isVague(error) && (await item.lstat()) ? item.error('EEXIST') : explain(item, error, 'file');
}

export function isVague(error: unknown): error is StorageError {
  return hasCode(error, 'ENOENT', 'EIO') && !error.retryable;
}

/** The error for a path at which nothing was found. */
export function notFound(item: Item): Promise<unknown> {
  return explain(item, item.error('ENOENT'));
}

async function passesThroughFile(item: Item): Promise<boolean> {
  const isFile = (info: FileInfo | undefined): boolean => info !== undefined && info.type !== 'directory';
  if (item.traits.directories === 'implicit') {
    return item.exactPath !== item.path && isFile(await item.call((call) => item.store.stat(item.path, call)));
  }
  for (let above = item.parent; !isTop(above.path); above = above.parent) {
    const info = await above.stat();
    if (info) return isFile(info);
  }
  return false;
}
