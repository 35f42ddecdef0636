import { link, lstat, mkdir, rename, rmdir, unlink } from 'node:fs/promises';
import { StorageError } from '@urlfs/core';
import { failedWith, ifMissing } from './errors.js';

/** Gives false between devices. */
export async function renameEntry(
  from: string,
  to: string,
  replace: boolean,
  platform: NodeJS.Platform,
): Promise<boolean> {
  try {
    await (replace ? rename(from, to) : renameIfFree(from, to, platform));
    return true;
  } catch (error) {
    if (failedWith(error, 'EXDEV')) return false;
    throw error;
  }
}

/** Node has no rename that refuses to replace, so the name is claimed by a call that does refuse. */
async function renameIfFree(from: string, to: string, platform: NodeJS.Platform): Promise<void> {
  // Elsewhere than on Linux, link() follows a symbolic link instead of linking it.
  const linkable = platform === 'linux' || !(await lstat(from)).isSymbolicLink();
  if (linkable && (await tryLink(from, to))) return unlinkOrUndo(from, to);
  if (platform !== 'win32' && (await lstat(from)).isDirectory()) return renameOntoClaim(from, to);
  if (await lstat(to).catch(ifMissing)) throw new StorageError('EEXIST');
  await rename(from, to);
}

/** Directories cannot be linked, nor can anything on FAT and some network file systems. */
async function tryLink(from: string, to: string): Promise<boolean> {
  try {
    await link(from, to);
    return true;
  } catch (error) {
    if (failedWith(error, 'EPERM', 'EISDIR', 'ENOTSUP', 'EOPNOTSUPP', 'ENOSYS', 'EMLINK')) return false;
    throw error;
  }
}

async function unlinkOrUndo(from: string, to: string): Promise<void> {
  try {
    await unlink(from);
  } catch (error) {
    // If the old name is gone, the new one may be the file's only one.
    if (failedWith(error, 'ENOENT')) return;
    await unlink(to).catch(() => undefined);
    throw error;
  }
}

/** POSIX lets a directory replace an empty one. */
async function renameOntoClaim(from: string, to: string): Promise<void> {
  await mkdir(to, 0o700);
  try {
    await rename(from, to);
  } catch (error) {
    await rmdir(to).catch(() => undefined);
    throw error;
  }
}
