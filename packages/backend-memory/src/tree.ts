import { StorageError } from '@urlfs/core';
import { announce, type Directory, newDirectory, type Node } from './nodes.js';

/** A name in a directory, and what has that name, if anything. The top of the tree has no directory. */
export interface Slot {
  readonly directory: Directory | undefined;
  readonly name: string;
  readonly node: Node | undefined;
  readonly realPath: string;
}

// The limits of Linux, so that a test on mem: fails where production on a disk would.
const LONGEST_NAME = 255;
const LONGEST_PATH = 4095;
const MOST_LINKS = 40;

/** The directories, files and links of one store. */
export class Tree {
  readonly #top = newDirectory();

  /** Resolves a path as a kernel does. Only the last name may be missing. */
  resolve(path: string, { follow }: { follow: boolean }): Slot {
    if (Buffer.byteLength(path) > LONGEST_PATH) throw tooLong('path', LONGEST_PATH);
    const top: Slot = { directory: undefined, name: '', node: this.#top, realPath: '' };
    const names = path.split('/');
    const trail: Slot[] = [];
    let links = 0;
    for (let name = names.shift(); name !== undefined; name = names.shift()) {
      const { node: directory, realPath } = trail.at(-1) ?? top;
      if (directory?.type !== 'directory') throw new StorageError(directory ? 'ENOTDIR' : 'ENOENT');
      if (Buffer.byteLength(name) > LONGEST_NAME) throw tooLong('name', LONGEST_NAME);
      const node = directory.entries.get(name);
      if (name === '..') {
        trail.pop();
      } else if (node?.type === 'symlink' && (follow || names.length > 0)) {
        if (++links > MOST_LINKS)
          throw new StorageError('ELOOP', `the path leads through more than ${MOST_LINKS} symbolic links`);
        if (node.text.startsWith('/')) trail.length = 0;
        names.unshift(...node.text.split('/'));
      } else if (name !== '' && name !== '.') {
        trail.push({ directory, name, node, realPath: `${realPath}/${name}` });
      }
    }
    return trail.at(-1) ?? { ...top, realPath: '/' };
  }

  /** Like `resolve`, for something that must be there. */
  existing(path: string, options: { follow: boolean }): Slot & { node: Node } {
    const slot = this.resolve(path, options);
    if (!slot.node) throw new StorageError('ENOENT');
    return { ...slot, node: slot.node };
  }

  find(path: string, options: { follow: boolean }): Node | undefined {
    try {
      return this.resolve(path, options).node;
    } catch (error) {
      if (error instanceof StorageError && (error.code === 'ENOENT' || error.code === 'ENOTDIR')) return undefined;
      throw error;
    }
  }

  create(path: string, node: Node): void {
    if (node.type === 'symlink' && Buffer.byteLength(node.text) > LONGEST_PATH) throw tooLong('path', LONGEST_PATH);
    const slot = this.resolve(path, { follow: false });
    if (slot.node) throw new StorageError('EEXIST');
    assign(slot, node);
  }
}

function tooLong(what: string, limit: number): StorageError {
  return new StorageError('ENAMETOOLONG', `a ${what} can have at most ${limit} bytes`);
}

/** Puts a node in a slot, or empties the slot. */
export function assign({ directory, name }: Slot, node: Node | undefined): void {
  if (!directory) throw new StorageError('EINVAL', 'the top of a store cannot be replaced');
  const old = directory.entries.get(name);
  if (old) {
    announce(old);
    if (old.type === 'directory') for (const watcher of old.watchers) watcher.hint();
    old.names = old.names.filter((other) => other.directory !== directory || other.name !== name);
  }
  if (node) {
    node.names.push({ directory, name });
    directory.entries.set(name, node);
    announce(node);
  } else directory.entries.delete(name);
  directory.modified = Date.now();
}
