import { lstat, mkdir, rename, rmdir, unlink } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { StorageError, temporaryName } from '@urlfs/core';
import { failedWith, ifMissing } from './errors.js';
import type { System } from './system.js';

interface Rules {
  readonly replace: boolean;
  readonly staged: boolean;
  readonly platform: NodeJS.Platform;
  readonly system: System;
}

/** Gives false between devices. */
export async function renameEntry(from: string, to: string, rules: Rules): Promise<boolean> {
  try {
    await (rules.replace ? rules.system.call('rename', from, to) : renameIfFree(from, to, rules));
    return true;
  } catch (error) {
    if (failedWith(error, 'EXDEV')) return false;
    throw error;
  }
}

/** Node has no rename that refuses to replace, so the name is claimed by a call that does refuse. */
async function renameIfFree(from: string, to: string, { staged, platform, system }: Rules): Promise<void> {
  const source = staged ? undefined : await lstat(from, { bigint: true });
  // Elsewhere than on Linux, link() follows a symbolic link instead of linking it.
  const linkable = platform === 'linux' || !(source ?? (await lstat(from))).isSymbolicLink();
  if (linkable && (await tryLink(system, from, to)))
    return source ? dropOldName(from, to, source.ino) : dropStagedName(system, from);
  if (platform !== 'win32' && (await lstat(from)).isDirectory()) return renameOntoClaim(from, to);
  if (await lstat(to).catch(ifMissing)) throw new StorageError('EEXIST');
  await rename(from, to);
}

/** Directories cannot be linked, nor can anything on FAT and some network file systems. */
async function tryLink(system: System, from: string, to: string): Promise<boolean> {
  try {
    await system.call('link', from, to);
    return true;
  } catch (error) {
    if (failedWith(error, 'EPERM', 'EISDIR', 'ENOTSUP', 'EOPNOTSUPP', 'ENOSYS', 'EMLINK')) return false;
    throw error;
  }
}

async function dropStagedName(system: System, path: string): Promise<void> {
  try {
    await system.call('unlink', path);
  } catch (error) {
    ifMissing(error);
  }
}

/**
 * Others may be moving or replacing the source too. An unlink would remove whatever has the name by now, so the name
 * is taken away by a rename, which only one can win and which loses nothing.
 */
async function dropOldName(from: string, to: string, inode: bigint): Promise<void> {
  const taken = join(dirname(from), temporaryName('old'));
  try {
    await rename(from, taken);
  } catch (error) {
    await unlink(to).catch(() => undefined);
    throw error;
  }
  // If the source was replaced since it was linked, the newer file is the one that moves.
  if ((await lstat(taken, { bigint: true })).ino !== inode) await rename(taken, to);
  await unlink(taken).catch(ifMissing);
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
