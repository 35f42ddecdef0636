import type { FileInfo } from '../backend/file-info.js';
import type { Item } from '../calls/item.js';
import { ignoring } from '../errors/storage-error.js';
import { realEntry, realItem } from '../files/links.js';
import { withMarker } from '../files/marker.js';
import { childPath, isWithin } from '../locations/store-path.js';

export interface Described {
  readonly item: Item;
  readonly info: Partial<FileInfo> & Pick<FileInfo, 'type'>;
}

/** Whether `target` is `source` or lies inside it, by what the store says, whatever links or spellings lead there. */
export async function overlaps(
  source: Described,
  target: Item,
  existing: Described['info'] | undefined,
): Promise<boolean> {
  if (existing && sameFileId(source, { item: target, info: existing })) return true;
  const directory = source.info.type === 'directory';
  if (source.item.mount !== target.mount || !(existing || directory)) return false;
  const resolve = source.info.type === 'symlink' ? realEntry : realItem;
  const [from, to] = await Promise.all([resolve(source.item), resolve(target)]);
  if (directory) return isWithin(to.path, from.path);
  return from.path === to.path;
}

/** Whether a link leads to the very file that it is about to replace. */
export async function pointsAt(link: Item, target: Described): Promise<boolean> {
  const info = await link.stat().catch(ignoring('ELOOP', 'EACCES'));
  if (info?.type !== 'file') return false;
  return (
    (await overlaps({ item: link, info }, target.item, target.info)) ||
    isAlias({ item: link, info }, target, { trustTimes: false })
  );
}

/** Two managers have a backend each, and still see the same disk. */
export function sharesFileIds(a: Item, b: Item): boolean {
  return a.mount.backend.schemes[0] === b.mount.backend.schemes[0];
}

export function sameFileId(a: Described, b: Described): boolean {
  return sharesFileIds(a.item, b.item) && a.info.fileId !== undefined && a.info.fileId === b.info.fileId;
}

/** Whether two paths could show one item without a sign: by two logins, hidden links or a disregard of case. */
export function mayBeAliases(a: Item, b: Item): boolean {
  if (a.traits.directories !== b.traits.directories) return false;
  return a.mount !== b.mount || (a.traits.directories === 'real' && !a.traits.local);
}

/**
 * Whether two paths, such as one on a disk and one on an SFTP server of it, show the same item. No protocol tells,
 * so for items that look alike a marker file is put beside the one and looked for beside the other.
 */
export async function isAlias(
  source: Described,
  target: Described,
  { trustTimes }: { trustTimes: boolean },
): Promise<boolean> {
  const [a, b] = [source.info, target.info];
  if (!mayBeAliases(source.item, target.item) || (a.fileId !== undefined && b.fileId !== undefined)) return false;
  if (a.type !== b.type || (a.type === 'file' && a.size !== b.size)) return false;
  const precision = Math.max(source.item.traits.timePrecision, target.item.traits.timePrecision);
  if (trustTimes && a.modified && b.modified && Math.abs(+a.modified - +b.modified) > 2 * precision) return false;
  if (a.type === 'directory') return showSameDirectory(source.item, target.item);
  const resolve = a.type === 'symlink' ? realEntry : realItem;
  const [from, to] = await Promise.all([resolve(source.item), resolve(target.item)]);
  return from.name.toLowerCase() === to.name.toLowerCase() && showSameDirectory(from.parent, to.parent);
}

export async function showSameDirectory(source: Item, target: Item): Promise<boolean> {
  // A store that cannot take the marker back is a plain web server, from which nothing can be moved either.
  if (!target.store.delete || !source.store.list) return false;
  return withMarker(
    target,
    async (name) => !!(await source.at(childPath(source.path, name)).lstat().catch(ignoring('EACCES'))),
  );
}

export function ontoItself(target: Item): Error {
  return target.error('EINVAL', 'the destination is the source itself, or lies inside it');
}
