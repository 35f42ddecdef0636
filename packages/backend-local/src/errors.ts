import { StorageError } from '@urlfs/core';

export function failedWith(error: unknown, ...codes: string[]): error is NodeJS.ErrnoException {
  return error instanceof Error && 'code' in error && codes.includes(String(error.code));
}

/** A `catch` handler for "not there". */
export function ifMissing(error: unknown): undefined {
  if (!failedWith(error, 'ENOENT', 'ENOTDIR')) throw error;
}

/** Core knows Node's codes. What it cannot know is that on Windows some of them pass. */
export function classify(error: unknown, platform: NodeJS.Platform): StorageError | undefined {
  const inUse =
    failedWith(error, 'EPERM', 'EACCES', 'EBUSY') && ['rename', 'unlink', 'rmdir'].includes(error.syscall ?? '');
  if (platform !== 'win32' || !inUse) return undefined;
  return new StorageError('EACCES', 'permission denied, or another program such as a virus scanner has the file open', {
    retryable: true,
  });
}
