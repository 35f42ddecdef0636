import { type FileInfo, StorageError, type WriteRequest, type Writer } from '@urlfs/core';
import { Bytes } from './bytes.js';
import { infoOf, newFile, setAttributes, touch } from './nodes.js';
import { assign, type Tree } from './tree.js';

export function openWriter(tree: Tree, path: string, request: WriteRequest, append: boolean): Writer {
  // Fails now if the parent is missing.
  tree.resolve(path, { follow: false });
  const bytes = new Bytes();
  return {
    write: async (chunk) => bytes.write(bytes.size, chunk),
    commit: async () => storeFile(tree, path, bytes, request, append),
    abort: async () => undefined,
  };
}

/** Checks the conditions and publishes in one turn of the event loop, so nothing can come between. */
export function storeFile(tree: Tree, path: string, bytes: Bytes, request: WriteRequest, append = false): FileInfo {
  const slot = tree.resolve(path, { follow: false });
  if (slot.node && request.exclusive) throw new StorageError('EEXIST');
  if (slot.node?.type === 'directory') throw new StorageError('EISDIR');
  const old = slot.node?.type === 'file' ? slot.node : undefined;
  if (request.ifMatch !== undefined && request.ifMatch !== old?.version) throw new StorageError('ECHANGED');
  const file = append && old ? old : newFile(undefined, bytes);
  if (file !== old) assign(slot, file);
  else file.bytes.append(bytes);
  touch(file);
  setAttributes(file, { ...request.preserve, mode: request.mode ?? request.preserve.mode });
  file.content = { ...file.content, ...request.content };
  return infoOf(file);
}
