import type { FileAttributes, FileInfo, FileType } from '@urlfs/core';
import type { Attributes, InputAttributes } from 'ssh2';
import type { Connection } from './connection.js';

/** A server may leave out any attribute. */
export type Stats = Partial<Attributes>;

/** The fields of statvfs(3). */
interface Disk {
  f_frsize: number;
  f_blocks: number;
  f_bavail: number;
  f_files: number;
  f_favail: number;
  f_sid: number;
  f_flag: number;
}

const TYPE_BITS = 0o170000;
const TYPES: Record<number, FileType> = { 0: 'file', 0o100000: 'file', 0o040000: 'directory', 0o120000: 'symlink' };
const SPECIALS: Record<number, FileInfo['special']> = {
  0o010000: 'fifo',
  0o020000: 'characterDevice',
  0o060000: 'blockDevice',
  0o140000: 'socket',
};
const LATEST_TIME = 2 ** 32 - 1;

export function infoOf({ mode, size = 0, mtime, atime, uid, gid }: Stats): FileInfo {
  const type = TYPES[(mode ?? 0) & TYPE_BITS] ?? 'other';
  return {
    type,
    size: type === 'directory' ? 0 : size,
    modified: mtime === undefined ? undefined : new Date(mtime * 1000),
    accessed: atime === undefined ? undefined : new Date(atime * 1000),
    version: mtime === undefined ? undefined : `${size.toString(36)}-${mtime.toString(36)}`,
    mode: mode === undefined ? undefined : mode & 0o7777,
    uid,
    gid,
    ...(type === 'other' && { special: SPECIALS[(mode ?? 0) & TYPE_BITS] }),
  };
}

export function setStats(connection: Connection, path: string, stats: InputAttributes): Promise<void> {
  return connection.request((sftp, reply) => sftp.setstat(path, stats, reply));
}

export function describeDisk(connection: Connection, path: string): Promise<Disk> {
  return connection.request((sftp, reply) => sftp.ext_openssh_statvfs(path, reply));
}

/** The protocol sets both times or neither. */
export function timesOf({ modified }: FileAttributes): InputAttributes | undefined {
  return modified && { atime: inSeconds(new Date()), mtime: inSeconds(modified) };
}

/** The nearest time that the protocol has: whole seconds from 1970 to 2106. */
export function inSeconds(time: Date): number {
  return Math.min(Math.max(Math.floor(+time / 1000), 0), LATEST_TIME);
}
