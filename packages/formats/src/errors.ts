import { FileHandle, StorageError } from '@urlfs/core';

/** Adds the call and the URL to an error that lacks them. Any other error stays as it is. */
export function located(error: unknown, operation: string, { url }: { readonly url: string }): Error {
  const bare = error instanceof StorageError && error.operation === undefined;
  return bare ? new StorageError(error.code, error.reason, { operation, url }) : (error as Error);
}

export function checkHandle(handle: unknown, operation: string): void {
  if (handle instanceof FileHandle) return;
  throw new StorageError('EINVAL', 'a FileHandle is needed, such as `await files.open(path)` gives', { operation });
}

export function closedError(): StorageError {
  return new StorageError('EBADF', 'the handle is closed');
}
