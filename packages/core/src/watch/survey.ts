import type { FileInfo } from '../backend/file-info.js';
import type { StoreEntry } from '../backend/store.js';
import { inBatches } from '../calls/batches.js';
import type { Item } from '../calls/item.js';
import { type Node, traverse } from '../directories/traverse.js';
import { hasCode } from '../errors/storage-error.js';
import type { Hints } from './hints.js';
import { isOwnName, keyOf, type Seen, seenOf } from './state.js';

export interface Survey {
  readonly recursive: boolean;
  readonly hints: Hints;
  /** Throws a failure, unless the user lets the watcher carry on. */
  readonly excuse: (error: unknown) => void;
}

/** Finds out what a directory holds. `path` is its own, relative to what is watched. */
export async function survey(directory: Item, info: FileInfo, path: string, rules: Survey): Promise<Seen> {
  const { recursive, hints, excuse } = rules;
  const top = seenOf(info);
  const directories = new Map<string, Seen>();
  const undescribed: Node[] = [];
  const parentOf = ({ path, info }: Node): Seen | undefined => directories.get(path.slice(0, -info.name.length - 1));

  async function enter({ item, path: below }: Pick<Node, 'item' | 'path'>, seen: Seen): Promise<void> {
    directories.set(below, seen);
    seen.entries = new Map();
    await hints.follow(item, [path, below].filter(Boolean).join('/')).then((it) => (seen.subscription = it), excuse);
  }

  function fail(error: unknown, affected: Iterable<Seen | undefined>): void {
    // That a directory has gone is for the next look at its parent to tell.
    if (!hasCode(error, 'ENOENT', 'ENOTDIR')) excuse(error);
    for (const seen of affected) if (seen) seen.incomplete = true;
  }

  async function describe(node: Node): Promise<void> {
    const parent = parentOf(node);
    const found = await node.item.lstat().catch((error: unknown) => fail(error, [parent]));
    if (found && found.type !== 'directory') parent?.entries?.set(keyOf(node.info.name, found.type), seenOf(found));
  }

  const supervisor = {
    forgiving: true,
    allows: ({ info: { name } }: Node) => !isOwnName(name),
    excuse: async (error: unknown, node: Node) => fail(error, [directories.get(node.path)]),
  };
  await enter({ item: directory, path: '' }, top);
  try {
    for await (const { kind, node } of traverse(directory, { supervisor, selective: !recursive })) {
      if (kind === 'left') continue;
      const { name, type } = node.info;
      const seen = seenOf(node.info);
      if (hidesChanges(node.info)) undescribed.push(node);
      else parentOf(node)?.entries?.set(keyOf(name, type), seen);
      if (type === 'directory' && recursive) await enter(node, seen);
      else node.pruned = true;
    }
  } catch (error) {
    // One listing of the whole tree has broken off.
    fail(error, directories.values());
  }
  // Only now, since a listing may hold the one connection that there is.
  await inBatches(undescribed, directory.traits.concurrency, describe);
  return top;
}

/** A listing need give no more than names and types. */
function hidesChanges({ type, size, modified, version }: StoreEntry): boolean {
  return type === 'file' && version === undefined && (size === undefined || modified === undefined);
}
