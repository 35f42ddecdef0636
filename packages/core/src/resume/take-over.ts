import { applyAttributes } from '../attributes/set-attributes.js';
import type { FileInfo } from '../backend/file-info.js';
import type { Item } from '../calls/item.js';
import { ignoring } from '../errors/storage-error.js';
import { rename } from '../files/rename.js';

const OWNER_MAY_WRITE = 0o600;

/**
 * Gives a partial file a new name, which only one of several runs can do, and after which no earlier writer can publish
 * or delete it. `ours` describes a file that this account has just made. Gives `undefined` if there is nothing to take.
 */
export async function takeOver(partial: Item, taken: Item, ours: FileInfo | undefined): Promise<FileInfo | undefined> {
  const info = await partial.lstat();
  // In a directory that others may write to, they could offer a file of their own, or a second name of another.
  const planted = (info?.linkCount ?? 1) > 1 || (ours !== undefined && info?.uid !== ours.uid);
  if (info?.type !== 'file' || planted) return undefined;
  if (!(await rename(partial, taken, false).catch(ignoring('ENOENT', 'EACCES', 'ENOTSUP')))) return undefined;
  // It was created with its final mode, which the commit gives it again.
  if (partial.traits.modes && info.mode !== undefined && (info.mode & OWNER_MAY_WRITE) !== OWNER_MAY_WRITE) {
    await applyAttributes(taken, { mode: info.mode | OWNER_MAY_WRITE }).catch(ignoring('EACCES', 'ENOTSUP', 'EIO'));
  }
  return info;
}
