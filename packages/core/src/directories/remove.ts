import { forChanging } from '../calls/access.js';
import type { Item } from '../calls/item.js';
import type { CallOptions } from '../calls/operation.js';
import { isVague, notFound } from '../errors/explain.js';
import { hasCode } from '../errors/storage-error.js';
import { deleteFile } from '../files/delete.js';
import { look } from '../files/stat.js';
import { isRoot } from '../locations/location.js';
import { isTop } from '../locations/store-path.js';
import { listing, Problems } from './listing.js';
import { type Node, traverse, type TraversalOptions } from './traverse.js';
import { visit } from './visit.js';

export interface RemoveOptions extends CallOptions {
  /** Needed for a directory with contents. */
  recursive?: boolean;
  /** A missing path is no error. */
  force?: boolean;
}

export async function remove(named: Item, spelling: unknown, { recursive, force }: RemoveOptions): Promise<void> {
  if (typeof spelling === 'string' && /(^|\/)\.\.?\/*$/.test(spelling)) {
    throw named.error('EINVAL', 'a path that ends in "." or ".." is not removed; name the directory itself');
  }
  const root = isRoot(named.place);
  if (isTop(named.path) && !root) {
    throw named.error('EINVAL', 'the top of a store is not removed; remove its entries, or empty it through at()');
  }
  const item = await forChanging(named, { follow: false });
  item.method('delete');
  const info = await look(item, { follow: false });
  if (!info) {
    if (!force && !root) throw await notFound(item);
  } else if (info.type !== 'directory') {
    await deleteFile(item);
  } else {
    await (recursive ? removeTree(item) : removeDirectory(item));
  }
}

export async function removeTree(root: Item): Promise<void> {
  if (!root.store.deleteTree) {
    return removeEach(root, { includeTemporary: true }, ({ item }) => deleteFile(item), removeDirectory);
  }
  const deleteTree = root.method('deleteTree');
  await root.call((call) => deleteTree(root.path, call));
}

/** Hands every file of a tree to `file`, and each directory to `directory` once its contents are dealt with. */
export async function removeEach(
  root: Item,
  options: TraversalOptions,
  file: (node: Node) => Promise<void>,
  directory: (item: Item) => Promise<void>,
): Promise<void> {
  await visit(traverse(root, { ...options, skipVanished: true }), {
    root,
    state: undefined,
    concurrency: root.traits.concurrency,
    visitor: { enter: () => Promise.resolve(undefined), file, leave: ({ item }) => directory(item) },
  });
  await directory(root);
}

/** Removes an empty directory. The top of a store stays. */
export async function removeDirectory(item: Item): Promise<void> {
  const notEmpty = item.error.bind(item, 'ENOTEMPTY', 'the directory is not empty; remove it with recursive');
  if (isTop(item.path)) {
    if (await hasEntries(item)) throw notEmpty();
    return;
  }
  const rmdir = item.method('rmdir');
  try {
    await item.call((call) => rmdir(item.path, call));
  } catch (error) {
    if (hasCode(error, 'ENOENT')) return;
    throw hasCode(error, 'ENOTEMPTY', 'EEXIST') || (isVague(error) && (await hasEntries(item))) ? notEmpty() : error;
  }
}

async function hasEntries(directory: Item): Promise<boolean> {
  const entries = listing(directory, 'list', { problems: new Problems(), includeTemporary: true });
  const { done } = await entries.next();
  await entries.return();
  return !done;
}
