import type { BigIntStats } from 'node:fs';
import type { FileInfo, FileType, StoreEntry } from '@urlfs/core';

export function infoOf(stats: BigIntStats): FileInfo {
  const type = typeOf(stats);
  return {
    type,
    size: type === 'directory' ? 0 : Number(stats.size),
    modified: stats.mtime,
    accessed: stats.atime,
    // A file system that keeps no time of birth gives 0.
    created: stats.birthtimeNs > 0n ? stats.birthtime : undefined,
    version: versionOf(stats),
    mode: Number(stats.mode) & 0o7777,
    uid: Number(stats.uid),
    gid: Number(stats.gid),
    linkCount: Number(stats.nlink),
    device: Number(stats.dev),
    inode: Number(stats.ino),
    fileId: fileIdOf(stats),
    ...(type === 'other' && { special: specialOf(stats) }),
  };
}

/** A transfer holds thousands of entries, so they leave out what only `stat` shows. */
export function listedAs(name: string, stats: BigIntStats): StoreEntry {
  const type = typeOf(stats);
  const size = type === 'directory' ? 0 : Number(stats.size);
  const mode = Number(stats.mode) & 0o7777;
  return { name, type, size, modified: stats.mtime, version: versionOf(stats), mode, fileId: fileIdOf(stats) };
}

/** Without the change time, which a rename would alter. The time of birth tells apart two uses of one inode. */
export function versionOf({ ino, size, mtimeNs, birthtimeNs }: BigIntStats): string {
  return `${ino.toString(36)}-${size.toString(36)}-${mtimeNs.toString(36)}-${birthtimeNs.toString(36)}`;
}

export function isSameVersion(a: BigIntStats, b: BigIntStats): boolean {
  return a.mtimeNs === b.mtimeNs && a.size === b.size && a.ino === b.ino && a.birthtimeNs === b.birthtimeNs;
}

/** Some network file systems have no inode numbers. */
function fileIdOf({ dev, ino }: BigIntStats): string | undefined {
  return ino === 0n ? undefined : `${dev}:${ino}`;
}

function typeOf(stats: BigIntStats): FileType {
  if (stats.isFile()) return 'file';
  if (stats.isDirectory()) return 'directory';
  return stats.isSymbolicLink() ? 'symlink' : 'other';
}

function specialOf(stats: BigIntStats): FileInfo['special'] {
  if (stats.isFIFO()) return 'fifo';
  if (stats.isSocket()) return 'socket';
  return stats.isBlockDevice() ? 'blockDevice' : 'characterDevice';
}
