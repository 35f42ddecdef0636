import { type FileInfo, StorageError, type WriteRequest } from '@urlfs/core';
import { ifRefused } from './errors.js';
import { setStats, stat } from './info.js';
import type { RemoteFile } from './remote-file.js';

/** Gives a written file its owner and mode. Most have them from their creation, and cost no request. */
export async function applyAccess(file: RemoteFile, now: FileInfo, request: WriteRequest): Promise<FileInfo> {
  const { connection, path } = file;
  const { mode: demanded, preserve } = request;
  const { uid = now.uid, gid = now.gid } = preserve;
  // Where the server does not tell the mode, only a demand is worth a request.
  const mode = demanded ?? (now.mode === undefined ? undefined : preserve.mode) ?? now.mode;
  const newOwner = now.uid !== undefined && (uid !== now.uid || gid !== now.gid);
  if (now.type !== 'file' || (!newOwner && mode === now.mode)) return now;

  if (newOwner) {
    await setStats(connection, path, { uid, gid })
      .catch(() => setStats(connection, path, { uid: now.uid, gid }))
      .catch(ifRefused);
  }
  if (mode !== now.mode)
    await setStats(connection, path, { mode }).catch(demanded === undefined ? ifRefused : undefined);
  const after = await stat(connection, path).catch(ifRefused);
  if (demanded !== undefined && (after?.mode ?? demanded) !== demanded) {
    throw new StorageError('ENOTSUP', `the server did not apply the mode ${demanded.toString(8)}`);
  }
  return after ? { ...now, mode: after.mode, uid: after.uid, gid: after.gid } : now;
}
