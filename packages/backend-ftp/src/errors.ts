import { type ErrorCode, StorageError } from '@urlfs/core';
import { hasCode } from '@urlfs/core/internal';
import type { Wire } from './charset.js';

export interface Reply {
  readonly code: number;
  /** All its lines, with the code. */
  readonly text: Wire;
  /** The text, decoded for a message. */
  readonly shown: string;
}

const WORDINGS: [RegExp, ErrorCode][] = [
  [/no such (file|dir)|not found|cannot find|does(n't| not) exist/i, 'ENOENT'],
  [/denied|not permitted|no access|forbidden|not allowed|read-only/i, 'EACCES'],
  [/not a directory/i, 'ENOTDIR'],
  [/is a directory/i, 'EISDIR'],
  [/not empty/i, 'ENOTEMPTY'],
  [/(file|directory|already) exists/i, 'EEXIST'],
  [/name too long/i, 'ENAMETOOLONG'],
  [/too many levels/i, 'ELOOP'],
  [/no space|quota|disk (is )?full/i, 'ENOSPC'],
];

export function succeeded({ code }: Reply): boolean {
  return code >= 200 && code < 300;
}

export function isUnimplemented({ code }: Reply): boolean {
  return code === 500 || code === 502 || code === 504;
}

/**
 * What a refusal means, if it says so. One code, 550, stands for nearly everything, so the wording decides: without
 * the path, which servers echo and users choose, and only where it names a single cause.
 */
export function causeOf(reply: Reply, path: Wire = ''): ErrorCode | undefined {
  if (reply.code === 452 || reply.code === 552) return 'ENOSPC';
  if (reply.code === 530 || reply.code === 532) return 'EACCES';
  if (isUnimplemented(reply)) return 'ENOTSUP';
  const wording = reply.text.replace(path, '').replace(path.slice(path.lastIndexOf('/') + 1), spareWords);
  const causes = WORDINGS.filter(([pattern]) => pattern.test(wording));
  return causes.length === 1 ? causes[0]?.[1] : undefined;
}

/** A name of one word cannot pass for a phrase, and may well be part of the server's own. */
function spareWords(name: Wire): Wire {
  return name.includes(' ') ? '' : name;
}

/** The error for a reply, in the words of its code followed by those of the server. */
export function refusal(reply: Reply, code: ErrorCode | undefined): StorageError {
  const said = `the server said ${JSON.stringify(reply.shown)}`;
  if (code) return new StorageError(code, `${new StorageError(code).reason} (${said})`);
  if (reply.code === 425 || reply.code === 426) {
    return new StorageError('ECONNECTION', `the data connection failed (${said})`);
  }
  return new StorageError('EIO', `refused for an unknown reason (${said})`, { retryable: reply.code === 450 });
}

export function dismissal(reply: Reply): StorageError {
  return new StorageError('ECONNECTION', `the server ended the session: ${JSON.stringify(reply.shown)}`);
}

export function isTimeout(error: unknown): boolean {
  return hasCode(error, 'ETIMEDOUT');
}

/** Whether the server answered and said no, so that asking in another way may help. */
export function isRefusal(error: unknown): error is StorageError {
  return hasCode(error, 'EACCES', 'ENOTSUP', 'EIO', 'EFBIG', 'EFORMAT') && !error.retryable;
}

/** A `catch` handler for a step that may be refused. */
export function ignoreRefusal(error: unknown): undefined {
  if (!isRefusal(error)) throw error;
}

/** Core knows the errors of sockets and certificates, but not those of a failed handshake. */
export function classify(error: unknown): StorageError | undefined {
  const { code, reason }: { code?: unknown; reason?: unknown } = Object(error) as object;
  if (typeof code !== 'string' || !/^(ERR_SSL_|EPROTO$)/.test(code)) return undefined;
  const advice = 'ftps: starts with TLS, usually on port 990, and ftpes: upgrades a plain connection';
  const mismatch = code === 'ERR_SSL_WRONG_VERSION_NUMBER';
  const detail = typeof reason === 'string' ? reason : code;
  return new StorageError('ECONNECTION', `TLS failed (${detail})${mismatch ? `; ${advice}` : ''}`, {
    retryable: !mismatch,
  });
}
