import { StorageError } from '@urlfs/core';

/** Adds the call and the URL to an error that lacks them. Any other error stays as it is. */
export function located(error: unknown, operation: string, { url }: { readonly url: string }): Error {
  const bare = error instanceof StorageError && error.operation === undefined;
  return bare ? new StorageError(error.code, error.reason, { operation, url }) : (error as Error);
}

export function closedError(): StorageError {
  return new StorageError('EBADF', 'the handle is closed');
}

/** Text from a file, short enough and safe for a message. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text);
}
