import { type FileInfo, StorageError, type Store } from '@urlfs/core';
import { Bytes } from './bytes.js';
import { infoOf, newDirectory, newLink, setAttributes } from './nodes.js';
import { openFile } from './open-file.js';
import { fileAt, readerOf } from './reader.js';
import { assign, Tree } from './tree.js';
import { watchDirectory } from './watcher.js';
import { openWriter, storeFile } from './writer.js';

const FOLLOW = { follow: true };
const NO_FOLLOW = { follow: false };

export function memoryStore(host: string): Store {
  const tree = new Tree();
  const describe = (path: string, options: { follow: boolean }): FileInfo | undefined => {
    const node = tree.find(path, options);
    return node && infoOf(node);
  };
  return {
    traits: {
      atomicCommit: 'guaranteed',
      renameReplaces: true,
      createOnly: 'guaranteed',
      ifMatch: 'guaranteed',
      modes: true,
      settableTimes: true,
      accessTimes: true,
      owners: true,
      metadata: true,
      // There is nothing to flush, and code that asks for it must run in tests.
      durable: true,
      timePrecision: 1,
      concurrency: 16,
      local: true,
    },
    stat: async (path) => describe(path, FOLLOW),
    lstat: async (path) => describe(path, NO_FOLLOW),
    read: async (path, range) => readerOf(fileAt(tree, path), range),
    async *list(path) {
      const { node } = tree.existing(path, FOLLOW);
      if (node.type !== 'directory') throw new StorageError('ENOTDIR');
      for (const [name, entry] of [...node.entries]) yield { ...infoOf(entry), name };
    },
    write: async (path, request) => openWriter(tree, path, request, false),
    append: async (path, request) => openWriter(tree, path, request, true),
    open: async (path, request) => openFile(tree, path, request),
    async copy(source, path, request) {
      if (source.host !== host) return undefined;
      const { bytes, content, version } = fileAt(tree, source.path);
      if (version !== source.version) throw new StorageError('ECHANGED', 'the source changed as the copy began');
      const copy = new Bytes();
      copy.append(bytes);
      return storeFile(tree, path, copy, { ...request, content });
    },
    async rename(from, to, { replace }) {
      const source = tree.existing(from, NO_FOLLOW);
      const target = tree.resolve(to, NO_FOLLOW);
      if (target.node && !replace) throw new StorageError('EEXIST');
      if (target.node?.type === 'directory') throw new StorageError('EISDIR');
      if (target.realPath.startsWith(`${source.realPath}/`)) throw new StorageError('EINVAL');
      assign(source, undefined);
      assign(target, source.node);
      return true;
    },
    async delete(path) {
      const slot = tree.existing(path, NO_FOLLOW);
      if (slot.node.type === 'directory') throw new StorageError('EISDIR');
      assign(slot, undefined);
    },
    mkdir: async (path, { mode }) => tree.create(path, newDirectory(mode)),
    async rmdir(path) {
      const slot = tree.existing(path, NO_FOLLOW);
      if (slot.node.type !== 'directory') throw new StorageError('ENOTDIR');
      if (slot.node.entries.size > 0) throw new StorageError('ENOTEMPTY');
      assign(slot, undefined);
    },
    setAttributes: async (path, attributes) => setAttributes(tree.existing(path, FOLLOW).node, attributes),
    // Modes are kept and not enforced, as for root on a disk.
    access: async (path, kind) => kind !== 'execute' || (tree.existing(path, FOLLOW).node.mode & 0o111) !== 0,
    link: async (existing, path) => tree.create(path, fileAt(tree, existing)),
    async readlink(path) {
      const { node } = tree.existing(path, NO_FOLLOW);
      if (node.type !== 'symlink') throw new StorageError('EINVAL', 'it is not a link');
      return node.text;
    },
    realpath: async (path) => tree.resolve(path, FOLLOW).realPath,
    symlink: async (text, path) => tree.create(path, newLink(text)),
    watch: async (path, hint) => watchDirectory(tree, path, hint),
  };
}
