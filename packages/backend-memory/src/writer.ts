import { randomUUID } from 'node:crypto';
import { type FileInfo, StorageError, type WriteRequest, type Writer } from '@urlfs/core';
import { assign, type File, infoOf, type Tree } from './tree.js';

export function openWriter(tree: Tree, path: string, request: WriteRequest, append: boolean): Writer {
  // Fails now if the parent is missing.
  tree.resolve(path, { follow: false });
  const chunks: Uint8Array[] = [];
  return {
    write: async (chunk) => void chunks.push(new Uint8Array(chunk)),
    commit: async () => storeFile(tree, path, chunks, request, append),
    abort: async () => void chunks.splice(0),
  };
}

/** Checks the conditions and publishes in one turn of the event loop, so nothing can come between. */
export function storeFile(
  tree: Tree,
  path: string,
  added: readonly Uint8Array[],
  request: WriteRequest,
  append = false,
): FileInfo {
  const slot = tree.resolve(path, { follow: false });
  if (slot.node && request.exclusive) throw new StorageError('EEXIST');
  if (slot.node?.type === 'directory') throw new StorageError('EISDIR');
  const old = slot.node?.type === 'file' ? slot.node : undefined;
  if (request.ifMatch !== undefined && request.ifMatch !== old?.version) throw new StorageError('ECHANGED');
  const kept = append ? old : undefined;
  const file: File = {
    type: 'file',
    chunks: kept?.chunks.concat(added) ?? added,
    size: added.reduce((sum, chunk) => sum + chunk.length, kept?.size ?? 0),
    version: randomUUID(),
    mode: request.mode ?? request.preserve.mode ?? old?.mode ?? 0o644,
    modified: new Date(request.preserve.modified ?? Date.now()),
    content: { ...kept?.content, ...request.content },
  };
  assign(slot, file);
  return infoOf(file);
}
