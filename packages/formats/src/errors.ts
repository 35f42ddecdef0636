import { FileHandle, Location, StorageError } from '@urlfs/core';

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

export function checkLocation(location: unknown, operation: string): void {
  if (location instanceof Location) return;
  throw new StorageError('EINVAL', 'a Location is needed, such as `files.locate(path)` gives', { operation });
}

export function checkOptions(options: unknown, operation: string): void {
  if (typeof options === 'object' && options !== null) return;
  throw new StorageError('EINVAL', 'the options must be an object', { operation });
}

/** Text from a file, short enough and safe for a message. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text);
}
