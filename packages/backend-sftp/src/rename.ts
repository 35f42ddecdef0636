import { posix } from 'node:path';
import { StorageError } from '@urlfs/core';
import type { Connection } from './connection.js';
import { explainPaths } from './diagnosis.js';
import { failedWith } from './errors.js';
import { infoOf, type Stats } from './info.js';
import { isLink, lstat } from './links.js';

/** Gives false where only a copy can do it. */
export async function rename(connection: Connection, from: string, to: string, replace: boolean): Promise<boolean> {
  if (!connection.features.openSSH) {
    // ProFTPD would rename, or replace, what a link points to.
    const [fromLink, toLink] = await Promise.all([isLink(connection, from), isLink(connection, to)]);
    if (toLink && !replace) throw new StorageError('EEXIST');
    if (fromLink && (await hidesLink(connection, from))) return false;
    if (toLink && (await hidesLink(connection, to))) await connection.request((sftp, reply) => sftp.unlink(to, reply));
  }
  try {
    await connection.request((sftp, reply) => sftp[replace ? 'ext_openssh_rename' : 'rename'](from, to, reply));
    return true;
  } catch (error) {
    // A bare failure is all that OpenSSH says between two file systems.
    const mayCrossDevices = failedWith(error, 'EIO') && posix.dirname(from) !== posix.dirname(to);
    if (mayCrossDevices && (replace || !(await lstat(connection, to)))) return false;
    throw explainPaths(error, from, to);
  }
}

async function hidesLink(connection: Connection, path: string): Promise<boolean> {
  const stats = await connection.request<Stats>((sftp, reply) => sftp.lstat(path, reply));
  return infoOf(stats).type !== 'symlink';
}
