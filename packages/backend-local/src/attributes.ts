import * as fs from 'node:fs/promises';
import { dirname } from 'node:path';
import type { AccessKind, FileAttributes, FileSystemAttributes } from '@urlfs/core';
import { failedWith } from './errors.js';

const { R_OK, W_OK, X_OK } = fs.constants;
const STICKY = 0o1000;

export async function setAttributes(
  path: string,
  { mode, modified, accessed, uid, gid }: FileAttributes,
): Promise<void> {
  // The owner comes first, since changing it clears the set-user-ID bit.
  if (uid !== undefined || gid !== undefined) await fs.chown(path, uid ?? -1, gid ?? -1);
  if (mode !== undefined) await fs.chmod(path, mode);
  if (!modified && !accessed) return;
  const { atimeMs, mtimeMs } = await fs.stat(path);
  await fs.utimes(path, accessed ? exactly(accessed) : atimeMs / 1000, modified ? exactly(modified) : mtimeMs / 1000);
}

/**
 * Node passes a time on as a fraction of seconds that is then cut off, which can land in the millisecond before. Half
 * a microsecond more prevents that. As a number, though, it takes a time before 1970 for "now".
 */
export function exactly(time: Date): number | Date {
  return +time < 0 ? time : +time / 1000 + 5e-7;
}

export async function isAllowed(path: string, kind: AccessKind): Promise<boolean> {
  try {
    if (kind === 'delete') return await isDeletable(path);
    await fs.access(path, { read: R_OK, write: W_OK, execute: X_OK }[kind]);
    return true;
  } catch (error) {
    if (failedWith(error, 'EACCES', 'EPERM', 'EROFS', 'ETXTBSY')) return false;
    throw error;
  }
}

async function isDeletable(path: string): Promise<boolean> {
  await fs.access(dirname(path), W_OK | X_OK);
  const [directory, entry] = await Promise.all([fs.stat(dirname(path)), fs.lstat(path)]);
  // In a sticky directory, such as /tmp, only root and the owners may delete.
  return !(directory.mode & STICKY) || [0, directory.uid, entry.uid].includes(process.geteuid?.() ?? 0);
}

export async function fileSystemAttributes(path: string): Promise<FileSystemAttributes> {
  const [{ bsize, blocks, bavail, files, ffree }, { dev }] = await Promise.all([fs.statfs(path), fs.stat(path)]);
  return { totalBytes: blocks * bsize, freeBytes: bavail * bsize, totalNodes: files, freeNodes: ffree, id: dev };
}
