import type { FileType } from '../backend/file-info.js';
import { forBrowsing } from '../calls/admission.js';
import type { Item } from '../calls/item.js';
import type { CallOptions } from '../calls/operation.js';
import { hasCode, StorageError } from '../errors/storage-error.js';
import { isRoot, type Location, locationOf } from '../locations/location.js';
import { completeListing } from './listing.js';
import { type Node, nodeOf, topOf, type TraversalOptions, traverse } from './traverse.js';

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

export interface SearchOptions extends CallOptions {
  /** Asked about a directory or an entry below the start that cannot be listed. True carries on without it. */
  onError?: (error: StorageError) => boolean;
}

export interface WalkOptions extends SearchOptions {
  /** Describes and enters what links point to. A link back to an enclosing directory is `ELOOP`. */
  followLinks?: boolean;
}

export interface Walk extends AsyncGenerator<Entry, void> {
  /** Passes over the contents of the directory that was yielded last. After any other entry it does nothing. */
  skipDescendants(): void;
}

export function list(named: Item): AsyncGenerator<Entry, void> {
  return entriesOf(named, async function* (item) {
    for await (const info of completeListing(item)) yield nodeOf(topOf(item), info);
  });
}

export function walk(named: Item, options: WalkOptions, onNode: (node: Node) => void): AsyncGenerator<Entry, void> {
  return entriesOf(named, async function* (item) {
    try {
      for await (const { kind, node } of traverse(item, {
        followLinks: options.followLinks,
        supervisor: excusing(item, options),
      })) {
        if (kind === 'left') continue;
        onNode(node);
        yield node;
      }
    } catch (error) {
      // As in Foundation, there is nothing below a file.
      const plainFile = hasCode(error, 'ENOTDIR') && !item.place.directory && (await item.stat())?.type === 'file';
      if (!plainFile) throw error;
    }
  });
}

/** Puts a traversal's errors to `onError`. A start that is missing or no directory is not the traversal's to excuse. */
export function excusing(start: Item, { onError }: SearchOptions): TraversalOptions['supervisor'] {
  if (!onError) return undefined;
  let refused: unknown;
  return {
    forgiving: true,
    allows: () => true,
    async excuse(error, { item }) {
      const fatal =
        start.cancellation.reason || (item === start && hasCode(error, 'ENOENT', 'ENOTDIR')) || error === refused;
      if (fatal || !(error instanceof StorageError) || !onError(error)) throw (refused = error);
    },
  };
}

export async function* entriesOf(named: Item, nodes: (item: Item) => AsyncIterable<Node>): AsyncGenerator<Entry, void> {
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
