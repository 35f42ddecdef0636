import { forChanging } from '../calls/admission.js';
import { type DelegateOptions, Supervisor } from '../calls/delegate.js';
import type { Item } from '../calls/item.js';
import type { CallOptions } from '../calls/operation.js';
import { isVague, notFound } from '../errors/explain.js';
import { hasCode } from '../errors/storage-error.js';
import { deleteFile } from '../files/delete.js';
import { isLinkedRoot, look } from '../files/stat.js';
import { isRoot } from '../locations/location.js';
import { isTop } from '../locations/store-path.js';
import { listing } from './listing.js';
import { everyDirectory, type Node, type Run, topOf, traverseInRuns } from './traverse.js';
import { visit } from './visit.js';

export interface RemoveOptions extends CallOptions, DelegateOptions {
  /** Needed for a directory with contents. */
  recursive?: boolean;
  /** A missing path is no error. */
  force?: boolean;
}

export async function remove(named: Item, options: RemoveOptions): Promise<void> {
  checkNotDotted(named);
  const root = isRoot(named.place);
  if (isTop(named.path) && !root) {
    throw named.error('EINVAL', 'the top of a store is not removed; remove its entries, or empty it through at()');
  }
  const item = await forChanging(root ? named.asDirectory : named, { follow: root });
  item.method('delete');
  const info = await look(item, { follow: root });
  if (!info) {
    if (!options.force && !root) throw await notFound(item);
    return;
  }
  const supervisor = new Supervisor('remove', options);
  await supervisor.oversee(item, info, () => {
    if (info.type !== 'directory') return deleteFile(item);
    return options.recursive ? removeTree(item, supervisor) : removeDirectory(item);
  });
}

export function checkNotDotted(item: Item): void {
  if (item.place.dotted)
    throw item.error('EINVAL', 'a path that ends in "." or ".." is not moved or removed; name the directory itself');
}

export async function removeTree(root: Item, supervisor = new Supervisor('remove', {})): Promise<void> {
  if (root.store.deleteTree && !supervisor.selective) {
    const deleteTree = root.method('deleteTree');
    try {
      return await root.call((call) => deleteTree(root.path, call));
    } catch (error) {
      // Going through what is left tells the delegate which items fail.
      if (!supervisor.forgiving) throw error;
    }
  }
  const runs = traverseInRuns(root, {
    reveals: () => true,
    skipVanished: true,
    supervisor,
    willEnter: everyDirectory(supervisor),
  });
  await removeEach(root, runs, supervisor, { file: ({ item }) => deleteFile(item), directory: removeDirectory });
}

export interface Remover {
  file(node: Node): Promise<void>;
  directory(item: Item): Promise<void>;
}

/** Hands over each file of a tree, and then each directory in which nothing was left out. */
export async function removeEach(
  root: Item,
  runs: AsyncIterable<Run>,
  supervisor: Supervisor,
  remover: Remover,
): Promise<void> {
  const leave = async ({ item, path }: Node): Promise<void> =>
    supervisor.isIncomplete(path) ? undefined : remover.directory(item);
  const visitor = { enter: async () => undefined, file: (node: Node) => remover.file(node), leave };
  await visit(runs, { root, state: undefined, concurrency: root.traits.concurrency, supervisor, visitor });
  await leave(topOf(root));
}

/** Removes an empty directory. The top of a store stays, and so does a root that is a link. */
export async function removeDirectory(item: Item): Promise<void> {
  const notEmpty = item.error.bind(item, 'ENOTEMPTY', 'the directory is not empty; remove it with recursive');
  if (isTop(item.path) || (await isLinkedRoot(item))) {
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
  const entries = listing(directory, { reveals: () => true });
  const { done } = await entries.next();
  await entries.return();
  return !done;
}
