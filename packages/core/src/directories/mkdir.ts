import { applyAttributes, type AttributeChanges, checkedAttributes } from '../attributes/set-attributes.js';
import { forChanging } from '../calls/admission.js';
import type { Item } from '../calls/item.js';
import type { CallOptions } from '../calls/operation.js';
import { explain } from '../errors/explain.js';
import { hasCode } from '../errors/storage-error.js';
import { flush } from '../files/flush.js';
import { checkNotTemporary, isReserved } from '../files/temporary.js';
import { isRoot } from '../locations/location.js';
import { isTop } from '../locations/store-path.js';

/** The attributes go to the directory itself, if this call makes it. */
export interface MkdirOptions extends CallOptions, AttributeChanges {
  /** False demands that the parent exists and the directory does not. The default is true. */
  recursive?: boolean;
}

export interface DirectoryPlan {
  readonly mode?: number;
  /** Flush the name of each directory made. */
  readonly flush?: boolean;
}

export async function mkdir(named: Item, options: MkdirOptions): Promise<void> {
  const { recursive = true } = options;
  checkedAttributes(named, options);
  checkNotTemporary(named);
  const item = await forChanging(named, { follow: true });
  item.method('mkdir');
  const attributes = checkedAttributes(item, options);
  const { scope, names } = item.place;
  const needsParent = !recursive && !isTop(item.path) && !isRoot({ scope, names: names.slice(0, -1), directory: true });
  if (needsParent) {
    const parent = await item.parent.stat();
    if (!parent) throw await explain(item, item.error('ENOENT', 'the parent directory does not exist'));
    if (parent.type !== 'directory') throw item.error('ENOTDIR');
  }
  const made = await (item.traits.directories === 'implicit'
    ? markDirectory(item)
    : ensureDirectory(item, { mode: attributes.mode }));
  if (made) await applyAttributes(item, attributes);
  else if (!recursive) throw item.error('EEXIST');
}

/** Makes a real directory and its parents. Gives false if it was there, perhaps behind a link. */
export async function ensureDirectory(item: Item, plan: DirectoryPlan = {}): Promise<boolean> {
  if (isTop(item.path)) return false;
  try {
    await withParents(item, plan.flush ?? false, () => makeDirectory(item, plan.mode));
  } catch (error) {
    if (!hasCode(error, 'EEXIST', 'EIO', 'EACCES', 'EROFS', 'EISDIR')) throw error;
    const info = await item.stat().catch(() => undefined);
    if (info?.type === 'directory') return false;
    throw info ? item.error('EEXIST', 'a file has that name') : await explain(item, error);
  }
  if (plan.flush) await flush(item.parent);
  return true;
}

export function makeDirectory(item: Item, mode?: number): Promise<void> {
  const make = item.method('mkdir');
  return item.call((call) => make(item.path, { mode }, call));
}

/** Runs a step that creates `item`. Parents are made only when it turns out that they are missing. */
export async function withParents<T>(item: Item, flush: boolean, step: () => Promise<T>): Promise<T> {
  try {
    return await step();
  } catch (error) {
    if (!hasCode(error, 'ENOENT') || item.traits.directories === 'implicit' || !item.store.mkdir) throw error;
    // A staged tree that someone has cleaned away must not come back with half of its files.
    if (item.parent.path.split('/').some((name) => isReserved(item, name))) throw error;
    await ensureDirectory(item.parent, { flush }).catch((failure: unknown) => {
      throw hasCode(failure, 'EEXIST') ? item.error('ENOTDIR') : failure;
    });
    return step();
  }
}

async function markDirectory(item: Item): Promise<boolean> {
  const info = await item.stat();
  if (info && info.type !== 'directory') throw item.error('EEXIST', 'a file has that name');
  // Also a directory that its contents imply gets a marker, so that it outlives them.
  if (!isTop(item.path)) await makeDirectory(item);
  return !info;
}
