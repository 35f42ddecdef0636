import { StorageError } from '@urlfs/core';
import type { TarHeader } from 'modern-tar';
import { quoted } from '../errors.js';
import { checkArchive } from './archive-check.js';
import { checkItemCount, checkLinkedBytes } from './archive-limits.js';
import { damaged, type Notes, notesIn, sha256 } from './archive-notes.js';
import { Body } from './body.js';
import { isLinkText, isName } from './names.js';
import { attributesOf, checkDepth, type Content, type FileWrapperAttributes, type Tree } from './tree.js';

type Directory = Tree & { type: 'directory' };

/** Gives the wrapper that was serialised or, for any other archive, a directory of its entries. */
export async function deserialize(bytes: Buffer): Promise<Tree> {
  const { unpackTar } = await import('modern-tar');
  checkArchive(bytes);
  const entries = await unpackTar(bytes, { strict: true }).catch((error: unknown) => {
    throw damaged((error as Error).message);
  });
  const ours = notesIn(entries[0]?.header.pax?.comment)?.version !== undefined;
  const builder = new Builder(ours);
  for (const { header, data } of entries) builder.add(header, data);
  if (!ours) return builder.top;
  const [root, ...others] = builder.top.children.values();
  if (!root || others.length > 0)
    throw new StorageError('EFORMAT', 'the archive has entries outside the root of the wrapper');
  return root;
}

class Builder {
  readonly top = emptyDirectory();
  readonly #ours: boolean;
  #items = 0;
  #linkedBytes = 0;

  constructor(ours: boolean) {
    this.#ours = ours;
  }

  /** As with tar, a later file replaces an earlier one of its name. */
  add(header: TarHeader, data: Uint8Array = new Uint8Array()): void {
    const names = this.#namesOf(header.name);
    const notes = (this.#ours && notesIn(header.pax?.comment)) || {};
    const name = names.pop();
    const parent = this.#directoryAt(names, header.name);
    const old = name === undefined ? this.top : parent.children.get(name);
    if (old && (old.type === 'directory') !== (header.type === 'directory')) {
      throw refused(header.name, 'is there both as a directory and as something else');
    }
    const content = old?.type === 'directory' ? old : this.#contentOf(header, data, notes);
    const preferredName =
      notes.preferredName === null && names.length === 0 ? undefined : (notes.preferredName ?? name);
    const tree = Object.assign(content, { preferredName, attributes: attributesIn(header, content, notes) });
    if (name !== undefined) this.#put(parent, name, tree);
  }

  #namesOf(path: string): string[] {
    const names = path.split('/').filter((name) => name !== '' && name !== '.');
    if (path.startsWith('/') || names.includes('..')) throw refused(path, 'would leave the root');
    if (!names.every(isName)) throw refused(path, 'is no usable name');
    checkDepth(names.length - (this.#ours ? 1 : 0));
    return names;
  }

  /** Makes the directories that the archive only implies. */
  #directoryAt(names: readonly string[], path: string): Directory {
    let directory = this.top;
    for (const name of names) {
      const next = directory.children.get(name) ?? this.#put(directory, name, emptyDirectory(name));
      if (next.type === 'symlink') throw refused(path, 'lies behind a link, so it could leave the root');
      if (next.type === 'file') throw refused(path, 'lies below a file');
      directory = next;
    }
    return directory;
  }

  #put(parent: Directory, name: string, tree: Tree): Tree {
    checkItemCount(++this.#items);
    parent.children.set(name, tree);
    return tree;
  }

  #contentOf({ type, name, linkname }: TarHeader, data: Uint8Array, notes: Notes): Content {
    if (type === 'directory') return emptyDirectory();
    if (type === 'file') {
      if (notes.sha256 !== undefined && notes.sha256 !== sha256(data))
        throw damaged(`${quoted(name)} fails its checksum`);
      return { type, body: new Body(Buffer.from(data.buffer, data.byteOffset, data.length)) };
    }
    if (!isLinkText(linkname)) throw refused(name, 'is a link without usable text');
    return type === 'symlink' ? { type, target: linkname } : this.#hardLink(name, linkname);
  }

  #hardLink(name: string, linkname: string): Content {
    let found: Tree | undefined = this.top;
    for (const next of this.#namesOf(linkname))
      found = found?.type === 'directory' ? found.children.get(next) : undefined;
    if (found?.type === 'symlink') return { type: 'symlink', target: found.target };
    if (found?.type !== 'file') throw refused(name, `is a hard link to ${quoted(linkname)}, which is no earlier file`);
    checkLinkedBytes((this.#linkedBytes += found.body.size));
    return { type: 'file', body: new Body(found.body.bytes as Buffer) };
  }
}

function attributesIn(
  { name, mode, mtime, pax }: TarHeader,
  { type }: Content,
  { unset }: Notes,
): FileWrapperAttributes {
  // modern-tar cuts the fraction off instead of rounding it, which can lose a millisecond.
  const modified = pax?.mtime === undefined ? mtime : new Date(Math.round(Number(pax.mtime) * 1000));
  if (Number.isNaN(Number(modified))) throw damaged(`${quoted(name)} has no valid time`);
  return attributesOf({
    type,
    mode: unset?.includes('mode') ? undefined : mode,
    modified: unset?.includes('modified') ? undefined : modified,
  });
}

function emptyDirectory(preferredName?: string): Directory {
  return { type: 'directory', children: new Map(), preferredName, attributes: {} };
}

function refused(path: string, problem: string): StorageError {
  return new StorageError('EFORMAT', `the entry ${quoted(path)} ${problem}`);
}
