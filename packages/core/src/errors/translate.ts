import { hideSecrets } from './secrets.js';
import { asError, type ErrorCode, isErrorCode, StorageError } from './storage-error.js';

export interface ErrorContext {
  operation: string;
  url?: string;
  secrets?: readonly string[];
}

const ALIASES: Record<string, ErrorCode> = { EPERM: 'EACCES', EDQUOT: 'ENOSPC', EOPNOTSUPP: 'ENOTSUP' };
const BROKEN_CONNECTION = /^(ECONN(REFUSED|RESET|ABORTED)|EPIPE|E(HOST|NET)(UNREACH|DOWN)|EAI_AGAIN|EADDRNOTAVAIL)$/;
const UNTRUSTED_CERTIFICATE = /CERT|^UNABLE_TO_VERIFY_LEAF_SIGNATURE$/;
const BRIEFLY_EXHAUSTED = /^(EMFILE|ENFILE|EAGAIN|EBUSY)$/;

/**
 * Turns whatever a backend threw into the error that users see. `classify` is the backend's own knowledge;
 * errors of Node's file system, network and TLS layers are understood without it.
 */
export function translate(
  thrown: unknown,
  context: ErrorContext,
  classify?: (error: unknown) => StorageError | undefined,
): StorageError {
  const { operation, url, secrets = [] } = context;
  const known = thrown instanceof StorageError ? thrown : (classify?.(thrown) ?? fromSystem(thrown));
  if (known.operation !== undefined) return known;
  return new StorageError(known.code, hideSecrets(known.reason, secrets), {
    operation,
    url: known.url ?? url,
    retryable: known.retryable,
    retryAfter: known.retryAfter,
    cause: plainCopy(known === thrown ? known.cause : thrown, secrets),
  });
}

function fromSystem(thrown: unknown): StorageError {
  const error: NodeJS.ErrnoException = asError(thrown);
  const code = ALIASES[String(error.code)] ?? String(error.code);
  const detail = error.message || code;
  if (isErrorCode(code)) return new StorageError(code);
  if (BROKEN_CONNECTION.test(code)) return new StorageError('ECONNECTION', `the connection failed (${detail})`);
  if (code === 'ENOTFOUND') {
    return new StorageError('ECONNECTION', `the host name is unknown (${detail})`, { retryable: false });
  }
  if (UNTRUSTED_CERTIFICATE.test(code)) {
    return new StorageError('EHOSTKEY', `the server's certificate is not trusted (${detail}); supply its authority`);
  }
  return new StorageError('EIO', detail, { retryable: BRIEFLY_EXHAUSTED.test(code) });
}

/** Errors of protocol libraries drag requests, sockets and credentials along, so only their plain facts are kept. */
function plainCopy(cause: unknown, secrets: readonly string[]): Error | undefined {
  if (cause === undefined) return undefined;
  const original = asError(cause);
  const copy = new Error(hideSecrets(original.message, secrets));
  copy.name = original.name;
  copy.stack = hideSecrets(original.stack ?? '', secrets);
  for (const key of ['code', 'errno', 'syscall', 'status']) {
    const value: unknown = Reflect.get(original, key);
    if (typeof value === 'number') Reflect.set(copy, key, value);
    if (typeof value === 'string') Reflect.set(copy, key, hideSecrets(value, secrets));
  }
  return copy;
}
