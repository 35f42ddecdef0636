import type { FileAttributes, FileInfo, FileType } from '@urlfs/core';
import type { Attributes, InputAttributes } from 'ssh2';
import type { Connection } from './connection.js';
import { ifMissing } from './errors.js';

/** A server may leave out any attribute. */
export type Stats = Partial<Attributes>;

const TYPE_BITS = 0o170000;
const TYPES: Record<number, FileType> = { 0: 'file', 0o100000: 'file', 0o040000: 'directory', 0o120000: 'symlink' };
const LATEST_TIME = 2 ** 32 - 1;

export function infoOf({ mode, size = 0, mtime, uid, gid }: Stats): FileInfo {
  const type = TYPES[(mode ?? 0) & TYPE_BITS] ?? 'other';
  return {
    type,
    size: type === 'directory' ? 0 : size,
    modified: mtime === undefined ? undefined : new Date(mtime * 1000),
    version: mtime === undefined ? undefined : `${size.toString(36)}-${mtime.toString(36)}`,
    mode: mode === undefined ? undefined : mode & 0o7777,
    uid,
    gid,
  };
}

export function stat(connection: Connection, path: string): Promise<FileInfo | undefined> {
  return connection.request<Stats>((sftp, reply) => sftp.stat(path, reply)).then(infoOf, ifMissing);
}

export function setStats(connection: Connection, path: string, stats: InputAttributes): Promise<void> {
  return connection.request((sftp, reply) => sftp.setstat(path, stats, reply));
}

/** The protocol sets both times or neither, in whole seconds from 1970 to 2106. */
export function timesOf({ modified }: FileAttributes): InputAttributes | undefined {
  if (!modified) return undefined;
  const seconds = (time: number): number => Math.min(Math.max(Math.floor(time / 1000), 0), LATEST_TIME);
  return { atime: seconds(Date.now()), mtime: seconds(modified.getTime()) };
}
