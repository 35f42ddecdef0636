import { applyAttributes } from '../attributes/set-attributes.js';
import type { FileInfo } from '../backend/file-info.js';
import type { Item } from '../calls/item.js';
import { makeDirectory } from '../directories/mkdir.js';
import type { Node } from '../directories/traverse.js';
import { hasCode, ignoring } from '../errors/storage-error.js';
import { isTop } from '../locations/store-path.js';
import { withoutUndefined } from '../objects.js';
import type { Placement } from './copy-file.js';

/** A directory of the destination. */
export interface Folder {
  readonly item: Item;
  /** This transfer made it, so it holds nothing else. */
  readonly isNew: boolean;
}

export async function openFolder(parent: Folder, info: Node['info']): Promise<Folder> {
  const item = parent.item.child(info.name, true);
  if (item.traits.directories === 'implicit') return { item, isNew: parent.isNew };
  try {
    await makeDirectory(item, modeWhileFilling(item, info));
    return { item, isNew: true };
  } catch (error) {
    // Not through a link: that could lead the copy out of its destination.
    const old = hasCode(error, 'EEXIST', 'EIO', 'EACCES') ? await item.lstat() : undefined;
    if (old?.type === 'directory') return { item, isNew: false };
    throw old ? item.error('ENOTDIR', 'a file or link has the name of this directory') : error;
  }
}

/** As private as the original from the start, but open to its owner until it is full. */
export function modeWhileFilling(target: Item, { mode }: Partial<FileInfo>): number | undefined {
  return target.traits.modes && mode !== undefined ? (mode & 0o777) | 0o700 : undefined;
}

export function placementIn({ item, isNew }: Folder, overwrite: boolean): Placement {
  return {
    // In a directory of our own, a taken name means that the store cannot tell two of the source's names apart.
    overwrite: overwrite && !(isNew && item.traits.directories === 'real'),
    parent: isNew ? 'new' : 'known',
    replaceLink: true,
  };
}

/** An implicit directory with nothing in it needs a marker. */
export async function keepEmpty(item: Item): Promise<void> {
  if (item.traits.directories === 'implicit' && !isTop(item.path)) await makeDirectory(item);
}

/** Gives a directory that is full the mode and the time of its original, where the store allows. */
export async function carryAttributes(item: Item, info: Partial<FileInfo>): Promise<void> {
  const attributes = {
    mode: item.traits.modes && info.mode !== undefined ? info.mode & 0o3777 : undefined,
    modified: item.traits.settableTimes ? info.modified : undefined,
    // A store that sets both times or neither would have to ask for this one.
    accessed: item.traits.accessTimes && info.modified ? new Date() : undefined,
  };
  await applyAttributes(item, withoutUndefined(attributes)).catch(ignoring('EACCES', 'ENOTSUP', 'EIO', 'EINVAL'));
}
