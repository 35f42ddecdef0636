// OpenSSH answers a bare FAILURE for a full disk and much else, and BAD_MESSAGE for a name that is too long.
import { posix } from 'node:path';
import { StorageError } from '@urlfs/core';
import type { Connection } from './connection.js';
import { failedWith, Status, statusOf } from './errors.js';
import { describeDisk, infoOf, type Stats } from './info.js';
import { lstat } from './links.js';
import { blameLongName } from './paths.js';

/** File systems run out a little before their last block. */
const NEARLY_NOTHING = 1024 * 1024;
const READ_ONLY = 1;

/** The clearest error for a request about these paths. */
export function explainPaths(error: unknown, ...paths: string[]): unknown {
  return (statusOf(error) === Status.BAD_MESSAGE && blameLongName(error, paths)) || error;
}

/** ProFTPD says "permission denied" to opening a directory as a file, or a path that passes through a file. */
export async function explainDenial(connection: Connection, error: unknown, path: string): Promise<unknown> {
  if (connection.features.openSSH || !failedWith(error, 'EACCES')) return error;
  return connection
    .request<Stats>((sftp, reply) => sftp.stat(path, reply))
    .then(
      (stats) => (infoOf(stats).type === 'directory' ? new StorageError('EISDIR') : error),
      (failure: unknown) => (failedWith(failure, 'ENOTDIR', 'ELOOP') ? failure : error),
    );
}

/** The clearest error for a request that was to create `path`. */
export async function explainCreation(connection: Connection, error: unknown, path: string): Promise<unknown> {
  if (!failedWith(error, 'EIO')) return explainPaths(error, path);
  const [taken, explained] = await Promise.all([
    lstat(connection, path).catch(() => undefined),
    explainStorage(connection, error, path),
  ]);
  // Core can tell what is in the way.
  return taken && !failedWith(explained, 'EROFS') ? error : explained;
}

/** The clearest error for a request that was to store bytes at `path`. */
export async function explainStorage(connection: Connection, cause: unknown, path: string): Promise<unknown> {
  if (!failedWith(cause, 'EIO') || !connection.features.statvfs) return cause;
  const disk = await describeDisk(connection, posix.dirname(path)).catch(() => undefined);
  if (!disk) return cause;
  if (disk.f_flag & READ_ONLY) return new StorageError('EROFS', "the server's disk is mounted read-only", { cause });
  const noBlocks = disk.f_blocks > 0 && disk.f_bavail * disk.f_frsize < NEARLY_NOTHING;
  const noInodes = disk.f_files > 0 && disk.f_favail === 0;
  return noBlocks || noInodes
    ? new StorageError('ENOSPC', "the server's disk is full; free some space", { cause })
    : cause;
}
