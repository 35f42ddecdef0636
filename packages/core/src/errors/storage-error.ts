import { types } from 'node:util';

const MEANINGS = {
  ENOENT: 'no such file or directory',
  EEXIST: 'it already exists',
  EACCES: 'permission denied',
  EISDIR: 'it is a directory',
  ENOTDIR: 'a directory is needed, but the path names or passes through a file',
  ENOTEMPTY: 'the directory is not empty',
  ELOOP: 'too many levels of symbolic links',
  ENOSPC: 'the store is full or over its quota; free some space',
  EROFS: 'the store is read-only',
  EBADF: 'it is closed',
  ESPIPE: 'it cannot seek',
  ENAMETOOLONG: 'the name is too long for this store',
  EINVAL: 'invalid argument',
  ENOTSUP: 'this store does not support that',
  ETIMEDOUT: 'the store did not answer in time',
  EILSEQ: 'the bytes are not valid text',
  EFBIG: 'it is too large',
  EIO: 'the store reported a failure',
  EOF: 'the end of the data has been reached',
  ABORT_ERR: 'the operation was cancelled',
  EAUTH: 'the login was refused; check the credentials',
  EHOSTKEY: "the server's identity is not trusted",
  ECONNECTION: 'the connection failed',
  ECHANGED: 'it was changed by someone else',
  EINTEGRITY: 'the data did not arrive intact',
  EFORMAT: 'the data is malformed',
} as const;

export type ErrorCode = keyof typeof MEANINGS;

export interface StorageErrorOptions {
  operation?: string;
  url?: string;
  /** Defaults to true for `ECONNECTION` and `ETIMEDOUT`. */
  retryable?: boolean;
  retryAfter?: number;
  cause?: unknown;
}

/** Every failure of urlfs. A backend gives the code and the reason; core adds the operation and the URL. */
export class StorageError extends Error {
  readonly code: ErrorCode;
  /** The message without the code, the operation and the URL. */
  readonly reason: string;
  /** The call that failed, such as `read` or `copy`. */
  readonly operation: string | undefined;
  /** Where it failed, without secrets. */
  readonly url: string | undefined;
  /** Whether the same call may succeed later. */
  readonly retryable: boolean;
  /** Present when the server turned the request away without acting on it: the milliseconds to wait, or 0. */
  declare readonly retryAfter?: number;

  constructor(code: ErrorCode, reason: string = MEANINGS[code], options: StorageErrorOptions = {}) {
    const { operation, url, cause } = options;
    const where = [operation, url].filter(Boolean).join(' ');
    super(`${code}: ${where && `${where}: `}${reason}`, cause === undefined ? undefined : { cause });
    this.code = code;
    this.reason = reason;
    this.operation = operation;
    this.url = url;
    this.retryable = options.retryable ?? (code === 'ECONNECTION' || code === 'ETIMEDOUT');
    if (options.retryAfter !== undefined) this.retryAfter = options.retryAfter;
  }

  override get name(): string {
    return 'StorageError';
  }
}

export function isErrorCode(code: unknown): code is ErrorCode {
  return typeof code === 'string' && Object.hasOwn(MEANINGS, code);
}

export function hasCode(error: unknown, ...codes: ErrorCode[]): error is StorageError {
  return error instanceof StorageError && codes.includes(error.code);
}

/** A `catch` handler that swallows the given codes and rethrows anything else. */
export function ignoring(...codes: ErrorCode[]): (error: unknown) => undefined {
  return (error) => {
    if (!hasCode(error, ...codes)) throw error;
  };
}

/** Under a test runner such as Jest, Node's own errors belong to another realm, and fail `instanceof Error`. */
export function asError(thrown: unknown): Error {
  return thrown instanceof Error || types.isNativeError(thrown)
    ? thrown
    : new Error(typeof thrown === 'string' ? thrown : 'unknown failure');
}
