import { types } from 'node:util';
import { StorageError } from '@urlfs/core';

export function failedWith(error: unknown, ...codes: string[]): error is NodeJS.ErrnoException {
  return types.isNativeError(error) && 'code' in error && codes.includes(String(error.code));
}

/** A `catch` handler for "not there". */
export function ifMissing(error: unknown): undefined {
  if (!failedWith(error, 'ENOENT', 'ENOTDIR')) throw error;
}

/** Core knows most of Node's codes. It cannot know that on Windows some of them pass. */
export function classify(error: unknown, platform: NodeJS.Platform): StorageError | undefined {
  if (failedWith(error, 'EXDEV'))
    return new StorageError('ENOTSUP', 'a hard link cannot lead to another file system; copy the file');
  if (failedWith(error, 'ENAMETOOLONG'))
    return new StorageError(
      'ENAMETOOLONG',
      'a name or path is too long for the file system; most take names of 255 bytes',
    );
  const inUse =
    failedWith(error, 'EPERM', 'EACCES', 'EBUSY') && ['rename', 'unlink', 'rmdir'].includes(error.syscall ?? '');
  if (platform !== 'win32' || !inUse) return undefined;
  return new StorageError('EACCES', 'permission denied, or another program such as a virus scanner has the file open', {
    retryable: true,
  });
}
