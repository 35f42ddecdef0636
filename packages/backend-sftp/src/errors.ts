import { type ErrorCode, StorageError } from '@urlfs/core';

export const Status = { EOF: 1, NO_SUCH_FILE: 2, DENIED: 3, FAILURE: 4, BAD_MESSAGE: 5, UNSUPPORTED: 8 } as const;

/** Version 3 has few statuses, but some servers name the cause in words. These are ProFTPD's and the C library's. */
const WORDINGS: readonly (readonly [RegExp, ErrorCode])[] = [
  [/^not a directory/i, 'ENOTDIR'],
  [/^(file )?is a directory/i, 'EISDIR'],
  [/^directory (is )?not empty/i, 'ENOTEMPTY'],
  [/^file (already )?exists/i, 'EEXIST'],
  [/^(link loop|too many levels of symbolic links)/i, 'ELOOP'],
  [/^(no space|out of disk space|(disk )?quota exceeded)/i, 'ENOSPC'],
  [/^(read-only file system|write protect)/i, 'EROFS'],
  [/^(invalid filename|file name too long)/i, 'ENAMETOOLONG'],
];

export function statusOf(error: unknown): number | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'number' ? error.code : undefined;
}

export function classify(error: unknown): StorageError | undefined {
  const status = statusOf(error);
  if (status === undefined) return undefined;
  const { message } = error as Error;
  const said = JSON.stringify(message.slice(0, 200));
  const worded = WORDINGS.find(([wording]) => wording.test(message));
  if (worded) return new StorageError(worded[1]);
  switch (status) {
    case Status.NO_SUCH_FILE:
      return new StorageError('ENOENT');
    case Status.DENIED:
      return new StorageError('EACCES');
    case Status.UNSUPPORTED:
      return new StorageError('ENOTSUP', `the server does not support that (${said})`);
    case Status.BAD_MESSAGE:
      return new StorageError('EINVAL', `the server rejects the name or the request as invalid (${said})`);
    default:
      return new StorageError('EIO', `the server says only ${said}; a quota, a lock or its disk may be the cause`);
  }
}

export function failedWith(error: unknown, ...codes: ErrorCode[]): boolean {
  const known = error instanceof StorageError ? error : classify(error);
  return known !== undefined && codes.includes(known.code);
}

/** A `catch` handler for "not there". */
export function ifMissing(error: unknown): undefined {
  if (!failedWith(error, 'ENOENT', 'ENOTDIR')) throw error;
}

/** A `catch` handler for a request that the server may turn down. A lost connection is still an error. */
export function ifRefused(error: unknown): undefined {
  if (statusOf(error) === undefined && !failedWith(error, 'EISDIR', 'ENAMETOOLONG')) throw error;
}

/** For a pipelined request that nobody may be left to wait for. Whoever does wait still gets its failure. */
export function inBackground<T>(request: Promise<T>): Promise<T> {
  request.catch(() => undefined);
  return request;
}

export function notText(what: string, text: string): StorageError {
  return new StorageError('EILSEQ', `${what} ${JSON.stringify(text)} is not UTF-8; change it on the server`);
}
