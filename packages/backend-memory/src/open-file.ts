import { type OpenFile, type OpenRequest, StorageError } from '@urlfs/core';
import { newFile, touch } from './nodes.js';
import { fileAt } from './reader.js';
import { assign, type Tree } from './tree.js';

export function openFile(tree: Tree, path: string, request: OpenRequest): OpenFile {
  const slot = tree.resolve(path, { follow: !request.exclusive });
  if (slot.node && request.exclusive) throw new StorageError('EEXIST');
  if (!slot.node && request.create) assign(slot, newFile(request.mode));
  const file = fileAt(tree, path);
  const { bytes } = file;
  const truncate = (size: number): void => {
    bytes.truncate(size);
    touch(file);
  };
  if (request.truncate) truncate(0);
  return {
    read: async (position, length) => bytes.read(position, length),
    async write(position, data) {
      const start = request.append ? bytes.size : position;
      bytes.write(start, data);
      touch(file);
      return start + data.length;
    },
    size: async () => bytes.size,
    truncate: async (size) => truncate(size),
    sync: async () => undefined,
    close: async () => undefined,
  };
}
