import { isUtf8 } from 'node:buffer';
import { StorageError } from '../errors/storage-error.js';
import { checkText } from '../locations/names.js';

/** The path as a system call takes it: UTF-8 and a NUL. `limit` is the room for both, in bytes. */
export function fileSystemRepresentation(path: string, limit = Infinity): Buffer {
  checkText(path);
  if (typeof limit !== 'number' || !(limit >= 0)) throw new StorageError('EINVAL', 'the limit must be 0 or more bytes');
  const bytes = Buffer.from(`${path}\0`);
  if (bytes.length <= limit) return bytes;
  throw new StorageError('ENAMETOOLONG', `the path and its NUL take ${bytes.length} bytes, and the limit is ${limit}`);
}

/** Reads up to the first NUL, or to the end if there is none. */
export function fromFileSystemRepresentation(bytes: Uint8Array): string {
  if (!(bytes instanceof Uint8Array)) throw new StorageError('EINVAL', 'the representation must be bytes');
  return textOf(Buffer.from(bytes.includes(0) ? bytes.subarray(0, bytes.indexOf(0)) : bytes));
}

/** Replacing bad bytes would name another file. */
export function textOf(path: Buffer): string {
  if (isUtf8(path)) return path.toString();
  throw new StorageError('EILSEQ', `the path is not UTF-8 (bytes ${path.toString('hex')}); keep it as bytes`);
}
