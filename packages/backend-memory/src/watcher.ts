import { StorageError, type Subscription } from '@urlfs/core';
import type { Tree } from './tree.js';

export function watchDirectory(tree: Tree, path: string, hint: (name?: string) => void): Subscription {
  const { node } = tree.existing(path, { follow: true });
  if (node.type !== 'directory') throw new StorageError('ENOTDIR');
  const watcher = { hint };
  node.watchers.add(watcher);
  return { close: () => void node.watchers.delete(watcher) };
}
