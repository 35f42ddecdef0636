import { groups, users } from '../accounts/accounts.js';
import type { FileInfo } from '../backend/file-info.js';
import { type Access, forReading } from '../calls/admission.js';
import type { Item } from '../calls/item.js';
import type { CallOptions } from '../calls/operation.js';
import { notFound } from '../errors/explain.js';
import { isRoot } from '../locations/location.js';
import { isTop } from '../locations/store-path.js';
import { withoutUndefined } from '../objects.js';

export interface StatOptions extends CallOptions {
  /** False describes a symbolic link itself. The default is true. */
  followLinks?: boolean;
}

/** The root of `at()` is there before anything is written to it, as a prefix in a bucket is. */
const UNWRITTEN_ROOT: FileInfo = { type: 'directory', size: 0 };

export async function stat(named: Item, { followLinks = true }: StatOptions): Promise<FileInfo> {
  const access = { follow: followLinks || named.place.directory };
  const item = await forReading(named, access);
  const info = await look(item, access);
  if (info) return withAccountNames(item, info);
  if (await isAlwaysThere(item)) return { ...UNWRITTEN_ROOT };
  throw await notFound(item);
}

export async function exists(named: Item, { followLinks = true }: StatOptions): Promise<boolean> {
  const follow = followLinks || named.place.directory;
  const item = await forReading(named, { follow });
  const info = await (follow ? item.stat() : item.lstat());
  return info ? fitsName(item, info) : isAlwaysThere(item);
}

/** Describes an item that must be there. */
export async function existing(item: Item, access: Access): Promise<FileInfo> {
  const info = await look(item, access);
  if (!info) throw await notFound(item);
  return info;
}

export async function look(item: Item, { follow }: Access): Promise<FileInfo | undefined> {
  const info = await (follow ? item.stat() : item.lstat());
  if (info && !fitsName(item, info)) throw item.error('ENOTDIR');
  return info;
}

/** A root that is a symbolic link stands for the directory behind it, and is itself never moved or removed. */
export async function isLinkedRoot(item: Item): Promise<boolean> {
  return isRoot(item.place) && !!item.store.lstat && (await item.lstat())?.type === 'symlink';
}

export async function nearestExisting(item: Item): Promise<Item> {
  return isTop(item.path) || (await item.stat()) ? item : nearestExisting(item.parent);
}

function withAccountNames({ traits }: Item, info: FileInfo): FileInfo {
  if (!traits.local || !traits.owners) return info;
  const owner = users().find(({ id }) => id === info.uid)?.name;
  return { ...info, ...withoutUndefined({ owner, group: groups().find(({ id }) => id === info.gid)?.name }) };
}

/** A trailing slash asks for a directory. Stores with implicit directories have been given the slash to judge. */
function fitsName({ place, traits }: Item, info: FileInfo): boolean {
  return !place.directory || info.type === 'directory' || traits.directories === 'implicit';
}

async function isAlwaysThere(item: Item): Promise<boolean> {
  return isRoot(item.place) && !!(await item.negotiated()).store.list;
}
