import { withoutUndefined } from '../objects.js';

export type FileType = 'file' | 'directory' | 'symlink' | 'other';

/** What an object store keeps beside a file's bytes. */
export interface ContentAttributes {
  contentType?: string;
  cacheControl?: string;
  contentDisposition?: string;
  contentEncoding?: string;
  storageClass?: string;
  /** The application's own pairs. Keys are lower case. */
  metadata?: Readonly<Record<string, string>>;
}

/** What a file system keeps beside a file's bytes. */
export interface FileAttributes {
  modified?: Date;
  accessed?: Date;
  /** Permission bits, without the file type. */
  mode?: number;
  uid?: number;
  gid?: number;
}

export interface FileInfo extends FileAttributes, ContentAttributes {
  type: FileType;
  /** In bytes. 0 for a directory. */
  size: number;
  /** Opaque. It changes when the contents do, as far as the store can tell, and survives a rename. */
  version?: string;
  /** Opaque. Within one scheme, two names have the same `fileId` exactly when they are one file. */
  fileId?: string;
  /** What an item of the type `other` is. */
  special?: 'fifo' | 'socket' | 'characterDevice' | 'blockDevice';
  created?: Date;
  /** The names of `uid` and `gid`. */
  owner?: string;
  group?: string;
  /** How many names the file has. */
  linkCount?: number;
  /** These two lose precision beyond 2^53, so compare `fileId` instead. */
  device?: number;
  inode?: number;
}

export interface FileSystemAttributes {
  totalBytes: number;
  /** Free for this account. */
  freeBytes: number;
  totalNodes?: number;
  freeNodes?: number;
  /** The file system's number. */
  id?: number;
}

export type AccessKind = 'read' | 'write' | 'execute' | 'delete';

export function contentAttributesOf(from: ContentAttributes): ContentAttributes {
  const { contentType, cacheControl, contentDisposition, contentEncoding, storageClass, metadata } = from;
  return withoutUndefined({ contentType, cacheControl, contentDisposition, contentEncoding, storageClass, metadata });
}
