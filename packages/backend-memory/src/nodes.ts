import { randomUUID } from 'node:crypto';
import type { ContentAttributes, FileAttributes, FileInfo } from '@urlfs/core';
import { Bytes } from './bytes.js';

interface Inode {
  readonly id: string;
  readonly created: number;
  mode: number;
  uid: number;
  gid: number;
  modified: number;
  accessed: number;
  /** Where it is entered. */
  names: { readonly directory: Directory; readonly name: string }[];
}

/** A write puts a new file in its place, as a rename would, so readers and handles keep the one that they opened. */
export interface File extends Inode {
  readonly type: 'file';
  readonly bytes: Bytes;
  version: string;
  content: ContentAttributes;
}

export interface Directory extends Inode {
  readonly type: 'directory';
  readonly entries: Map<string, Node>;
  readonly watchers: Set<{ hint(name?: string): void }>;
}

export interface Link extends Inode {
  readonly type: 'symlink';
  readonly text: string;
}

export type Node = File | Directory | Link;

/** What a disk would commonly have. */
const UMASK = 0o022;

export function newFile(mode = 0o666, bytes = new Bytes()): File {
  return { ...newInode(mode & ~UMASK), type: 'file', bytes, version: randomUUID(), content: {} };
}

export function newDirectory(mode = 0o777): Directory {
  return { ...newInode(mode & ~UMASK), type: 'directory', entries: new Map(), watchers: new Set() };
}

export function newLink(text: string): Link {
  return { ...newInode(0o777), type: 'symlink', text };
}

function newInode(mode: number): Inode {
  const now = Date.now();
  const owner = { uid: process.getuid?.() ?? 0, gid: process.getgid?.() ?? 0 };
  return { id: randomUUID(), created: now, modified: now, accessed: now, mode, ...owner, names: [] };
}

/** Records that a file's bytes have changed. */
export function touch(file: File): void {
  file.version = randomUUID();
  file.modified = Date.now();
  announce(file);
}

/** Tells those who watch a directory that holds the node. */
export function announce({ names }: Node): void {
  for (const { directory, name } of names) for (const watcher of directory.watchers) watcher.hint(name);
}

export function setAttributes(node: Node, { mode, uid, gid, modified, accessed }: FileAttributes): void {
  node.mode = mode ?? node.mode;
  node.uid = uid ?? node.uid;
  node.gid = gid ?? node.gid;
  node.modified = modified?.getTime() ?? node.modified;
  node.accessed = accessed?.getTime() ?? node.accessed;
  announce(node);
}

export function infoOf(node: Node): FileInfo {
  const { type, mode, uid, gid, names, id: fileId } = node;
  const times = {
    created: new Date(node.created),
    modified: new Date(node.modified),
    accessed: new Date(node.accessed),
  };
  const common = { type, ...times, mode, uid, gid, linkCount: names.length, fileId };
  if (node.type !== 'file') return { ...common, size: node.type === 'symlink' ? Buffer.byteLength(node.text) : 0 };
  const { metadata, ...headers } = node.content;
  return {
    ...common,
    ...headers,
    ...(metadata && { metadata: { ...metadata } }),
    size: node.bytes.size,
    version: node.version,
  };
}
