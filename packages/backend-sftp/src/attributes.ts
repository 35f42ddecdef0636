import {
  type FileAttributes,
  type FileInfo,
  type FileSystemAttributes,
  StorageError,
  type WriteRequest,
} from '@urlfs/core';
import type { Connection } from './connection.js';
import { ifRefused } from './errors.js';
import { describeDisk, inSeconds, setStats } from './info.js';
import type { RemoteFile } from './remote-file.js';
import { stat } from './stat.js';

/** The protocol sets both ids or neither, and likewise the times, so the other of a pair is looked up. */
export async function setAttributes(connection: Connection, path: string, attributes: FileAttributes): Promise<void> {
  const { mode, uid, gid, modified, accessed } = attributes;
  if ([modified, accessed].some((time) => time && inSeconds(time) !== Math.floor(+time / 1000))) {
    throw new StorageError('EINVAL', 'SFTP can store only times from 1970 to 2106');
  }
  const halfPair = (uid === undefined) !== (gid === undefined) || !modified !== !accessed;
  const old = halfPair ? await stat(connection, path) : undefined;
  // The owner comes first, since changing it clears the set-user-ID bit.
  if ((uid ?? gid) !== undefined) {
    const owner = { uid: uid ?? old?.uid, gid: gid ?? old?.gid };
    if (owner.uid === undefined || owner.gid === undefined) throw new StorageError('ENOTSUP', 'give both uid and gid');
    await setStats(connection, path, owner);
  }
  const kept = (time: Date | undefined): number => inSeconds(time ?? new Date());
  const times = (modified ?? accessed) && {
    mtime: kept(modified ?? old?.modified),
    atime: kept(accessed ?? old?.accessed),
  };
  if (times || mode !== undefined) await setStats(connection, path, { ...times, mode });
}

export async function fileSystemAttributes(connection: Connection, path: string): Promise<FileSystemAttributes> {
  const disk = await describeDisk(connection, path);
  return {
    totalBytes: disk.f_blocks * disk.f_frsize,
    freeBytes: disk.f_bavail * disk.f_frsize,
    totalNodes: disk.f_files,
    freeNodes: disk.f_favail,
    id: disk.f_sid,
  };
}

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
