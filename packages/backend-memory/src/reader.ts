import { type Range, type Reader, StorageError } from '@urlfs/core';
import { type File, infoOf, type Tree } from './tree.js';

export function fileAt(tree: Tree, path: string): File {
  const { node } = tree.existing(path, { follow: true });
  if (node.type !== 'file') throw new StorageError('EISDIR');
  return node;
}

export function readerOf(file: File, { offset, length = Infinity }: Range): Reader {
  function* chunks(): Generator<Uint8Array, void> {
    let position = 0;
    for (const chunk of file.chunks) {
      if (position >= offset + length) return;
      // A copy, since the caller may change what it is given.
      const part = chunk.subarray(Math.max(0, offset - position), offset + length - position);
      if (part.length > 0) yield Buffer.from(part);
      position += chunk.length;
    }
  }
  return { info: infoOf(file), chunks: chunks() };
}
