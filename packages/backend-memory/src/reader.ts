import { type Range, type Reader, StorageError } from '@urlfs/core';
import { type File, infoOf } from './nodes.js';
import type { Tree } from './tree.js';

const CHUNK = 512 * 1024;

export function fileAt(tree: Tree, path: string): File {
  const { node } = tree.existing(path, { follow: true });
  if (node.type !== 'file') throw new StorageError('EISDIR');
  return node;
}

export function readerOf(file: File, { offset, length = Infinity }: Range): Reader {
  const end = Math.min(offset + length, file.bytes.size);
  function* chunks(): Generator<Uint8Array, void> {
    for (let at = offset; at < end; at += CHUNK) yield file.bytes.read(at, Math.min(CHUNK, end - at));
  }
  return { info: infoOf(file), chunks: chunks(), currentVersion: async () => file.version };
}
