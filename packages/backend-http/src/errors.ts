import { type ErrorCode, StorageError } from '@urlfs/core';
import { parseChallenges } from './network/challenges.js';
import { isSafe, type Reply } from './network/message.js';

const MEANINGS: Readonly<Record<number, readonly [ErrorCode, string]>> = {
  401: ['EAUTH', 'the login was refused; check the credentials'],
  403: ['EACCES', 'permission denied'],
  404: ['ENOENT', 'no such file or directory'],
  405: ['ENOTSUP', 'the server does not allow this method here'],
  407: ['EAUTH', "the proxy refused the login; check the credentials in the proxy's URL"],
  408: ['ETIMEDOUT', 'the server grew tired of waiting for the request'],
  409: ['EIO', 'the request conflicts with what is on the server; the parent directory may be missing'],
  410: ['ENOENT', 'the file is gone'],
  411: ['ENOTSUP', 'the server takes no upload of unknown length; pass size'],
  412: ['ECHANGED', 'a condition of the request failed'],
  413: ['EFBIG', 'the file is larger than the server accepts'],
  414: ['ENAMETOOLONG', 'the URL is too long for the server'],
  423: ['EACCES', 'someone else holds a lock on it'],
  429: ['EIO', 'the server wants fewer requests; lower connections'],
  451: ['EACCES', 'the server withholds it for legal reasons'],
  501: ['ENOTSUP', 'the server does not know this method'],
  503: ['EIO', 'the server is unavailable'],
  507: ['ENOSPC', 'the server is full or over its quota; free some space'],
};
const TRANSIENT = new Set([408, 429, 500, 502, 503, 504]);
/** The server turned the request away without acting on it. */
const TURNED_AWAY = new Set([429, 503]);
const KNOWN_SCHEMES = new Set(['basic', 'digest', 'bearer']);

/** The error that a reply stands for. It quotes neither the body nor a URL, since both can echo secrets. */
export function statusError(reply: Reply, status = reply.status): StorageError {
  const [code, meaning] = meaningOf(reply, status);
  const retryable = TRANSIENT.has(status);
  return new StorageError(code, `${meaning} (HTTP ${status} to ${reply.request.method})`, {
    retryable,
    retryAfter: retryable ? (retryAfter(reply) ?? (TURNED_AWAY.has(status) ? 0 : undefined)) : undefined,
  });
}

/** Whether the status says that the server is in trouble for now, and nothing about the path. */
export function isOverloaded({ status }: Reply): boolean {
  return TRANSIENT.has(status) && status !== 500;
}

export function isMissing({ status }: Reply): boolean {
  return status === 404 || status === 410;
}

/** A `catch` handler that gives `value` for the listed codes, and rethrows anything else. */
export function instead<const T>(value: T, ...codes: ErrorCode[]): (error: unknown) => T {
  return (error) => {
    if (error instanceof StorageError && codes.includes(error.code)) return value;
    throw error;
  };
}

function meaningOf(reply: Reply, status: number): readonly [ErrorCode, string] {
  if (status >= 300 && status < 400 && !isSafe(reply.request)) {
    const origin = URL.parse(reply.header('location') ?? '', reply.request.url.href)?.origin;
    return ['ENOTSUP', `the server redirects this change (to ${origin}), and it cannot follow; use the final URL`];
  }
  const offered = status === 401 ? parseChallenges(reply.header('www-authenticate') ?? '') : [];
  if (offered.length > 0 && !offered.some(({ scheme }) => KNOWN_SCHEMES.has(scheme))) {
    return ['EAUTH', 'the server offers none of Basic, Digest and Bearer authentication'];
  }
  return MEANINGS[status] ?? ['EIO', status < 400 ? 'the reply is not one that fits' : 'the server reported a failure'];
}

function retryAfter(reply: Reply): number | undefined {
  const value = reply.header('retry-after')?.trim() ?? '';
  if (/^\d+$/.test(value)) return Number(value) * 1000;
  // A date is on the server's clock.
  const delay = Date.parse(value) - (Date.parse(reply.header('date') ?? '') || Date.now());
  return Number.isNaN(delay) ? undefined : Math.max(0, delay);
}

/** The error for a proxy's refusal of CONNECT. */
export function tunnelError(status: number): StorageError {
  if (status === 407) return new StorageError('EAUTH', MEANINGS[407]?.[1]);
  const retryable = TRANSIENT.has(status);
  return new StorageError('ECONNECTION', `the proxy refused a tunnel (HTTP ${status})`, { retryable });
}

/** Names the errors of Node's HTTP client, zlib and OpenSSL. */
export function classify(error: unknown): StorageError | undefined {
  if (!(error instanceof Error)) return undefined;
  const { message } = error;
  const code = String((error as NodeJS.ErrnoException).code);
  if (code === 'ECONNRESET' || code === 'ERR_SOCKET_CLOSED' || code === 'HPE_INVALID_EOF_STATE') {
    return new StorageError('ECONNECTION', `the connection ended before the reply was whole (${message})`);
  }
  if (code.startsWith('HPE_')) return new StorageError('EIO', `the reply is not valid HTTP (${message})`);
  if (/^(Z_|ERR__ERROR_)/.test(code))
    return new StorageError('EINTEGRITY', `the compressed reply is damaged (${message})`);
  if (code === 'EPROTO' || code.startsWith('ERR_SSL_')) {
    return new StorageError('ECONNECTION', `TLS failed (${code}); check that the port speaks https`, {
      retryable: false,
    });
  }
  return undefined;
}
