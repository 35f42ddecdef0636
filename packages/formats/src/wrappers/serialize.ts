import { constants } from 'node:buffer';
import { type CallOptions, FileManager, StorageError } from '@urlfs/core';
import type { TarHeader } from 'modern-tar';
import { checkItemCount } from './archive-limits.js';
import { commentOf, FORMAT_VERSION, type Notes, sha256 } from './archive-notes.js';
import { inParallel } from './steps.js';
import { branchesOf, type Tree } from './tree.js';

const UNNAMED_ROOT = 'contents';
const DEFAULT_MODES = { file: 0o644, directory: 0o755, symlink: 0o777 };
/** The most that tar's own fields hold. */
const FITS_FIELD = /^[ -~]{0,100}$/;
const MAX_SIZE = Math.min(constants.MAX_LENGTH, 2 ** 32);

export async function serialize(root: Tree, options: CallOptions): Promise<Buffer> {
  const branches = branchesOf(root);
  checkItemCount(branches.length);
  // Headers and padding take about 2 KiB an entry.
  const size = branches.reduce((sum, { tree }) => sum + 2048 + (tree.type === 'file' ? tree.body.size : 0), 0);
  if (size > MAX_SIZE) throw new StorageError('EFBIG', 'a serialised wrapper holds at most 4 GiB; write it as a tree');

  const files = new FileManager();
  const bodies = new Map<Tree, Buffer>();
  await inParallel(branches, async ({ tree }) => {
    if (tree.type === 'file') bodies.set(tree, await tree.body.read(files, options));
  });
  const top = root.preferredName ?? UNNAMED_ROOT;
  const entries = branches.map(({ path, tree }) => {
    const body = bodies.get(tree);
    return { header: headerOf(tree, path === '' ? top : `${top}/${path}`, body, tree === root), body };
  });
  const { packTar } = await import('modern-tar');
  const archive = await packTar(entries);
  return Buffer.from(archive.buffer, archive.byteOffset, archive.length);
}

function headerOf(tree: Tree, path: string, body: Buffer | undefined, isRoot: boolean): TarHeader {
  const { type, attributes, preferredName = null } = tree;
  const { mode = DEFAULT_MODES[type], modified = new Date(0) } = attributes;
  const name = type === 'directory' ? `${path}/` : path;
  const linkname = type === 'symlink' ? tree.target : '';
  const unset =
    type === 'symlink' ? [] : (['mode', 'modified'] as const).filter((key) => attributes[key] === undefined);
  const notes: Notes = {
    ...(isRoot && { version: FORMAT_VERSION }),
    ...(preferredName !== path.slice(path.lastIndexOf('/') + 1) && { preferredName }),
    ...(unset.length > 0 && { unset }),
    ...(body && { sha256: sha256(body) }),
  };
  const pax = {
    comment: commentOf(notes),
    mtime: (modified.getTime() / 1000).toFixed(3),
    ...(!FITS_FIELD.test(name) && { path: name }),
    ...(!FITS_FIELD.test(linkname) && { linkpath: linkname }),
  };
  return { name, type, linkname, size: body?.length ?? 0, mode, mtime: modified, pax };
}
