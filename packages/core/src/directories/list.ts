import type { FileType } from '../backend/file-info.js';
import { forBrowsing } from '../calls/access.js';
import type { Item } from '../calls/item.js';
import type { CallOptions } from '../calls/operation.js';
import { hasCode, StorageError } from '../errors/storage-error.js';
import { isRoot, type Location, locationOf } from '../locations/location.js';
import { listing, Problems } from './listing.js';
import { type Node, nodeOf, topOf, traverse } from './traverse.js';

export interface Entry {
  readonly name: string;
  /** Relative to the directory that was asked for, with `/` between names. */
  readonly path: string;
  readonly location: Location;
  readonly type: FileType;
  /** Present where the store's listing has it. */
  readonly size?: number;
  /** Present where the store's listing has it. */
  readonly modified?: Date;
  /** Present where the store's listing has it. */
  readonly mode?: number;
}

export interface WalkOptions extends CallOptions {
  /** Describes and enters what links point to. A link back to an enclosing directory is `ELOOP`. */
  followLinks?: boolean;
}

export function list(named: Item): AsyncGenerator<Entry, void> {
  return entriesOf(named, async function* (item) {
    const problems = new Problems();
    for await (const info of listing(item, 'list')) {
      if (info instanceof StorageError) problems.add(info);
      else yield nodeOf(topOf(item), info);
    }
    problems.throwIfAny();
  });
}

export function walk(named: Item, { followLinks }: WalkOptions): AsyncGenerator<Entry, void> {
  return entriesOf(named, async function* (item) {
    try {
      for await (const { kind, node } of traverse(item, { followLinks })) if (kind === 'found') yield node;
    } catch (error) {
      // As in Foundation, there is nothing below a file.
      const plainFile = hasCode(error, 'ENOTDIR') && !item.place.directory && (await item.stat())?.type === 'file';
      if (!plainFile) throw error;
    }
  });
}

async function* entriesOf(named: Item, nodes: (item: Item) => AsyncIterable<Node>): AsyncGenerator<Entry, void> {
  const item = await forBrowsing(named, { follow: true });
  let empty = true;
  try {
    for await (const { item: found, path, info } of nodes(item)) {
      const { name, type, size, modified, mode } = info;
      empty = false;
      yield { name, path, location: locationOf(found.place), type, size, modified, mode };
    }
  } catch (error) {
    const unwrittenRoot = empty && hasCode(error, 'ENOENT') && isRoot(item.place) && !(await item.stat());
    if (!unwrittenRoot) throw error;
  }
}
