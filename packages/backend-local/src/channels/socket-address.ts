import { type ErrorCode, StorageError } from '@urlfs/core';
import { failedWith } from '../errors.js';

/** A TCP address, whose host is 127.0.0.1 by default, or the path of a Unix socket or a Windows named pipe. */
export type SocketAddress =
  { host?: string; port: number; path?: never } | { path: string; host?: never; port?: never };

/** Older versions of Node would silently cut a longer path. */
const LONGEST_PATH: Partial<Record<NodeJS.Platform, number>> = { linux: 107, win32: 256 };

/** Gives the address with its host filled in, and nothing else that Node might take for an option. */
export function checkAddress(address: Partial<SocketAddress>, operation: string): SocketAddress {
  const invalid = (reason: string): StorageError => new StorageError('EINVAL', reason, { operation });
  if (typeof address !== 'object' || address === null) throw invalid('the address must be { host, port } or { path }');
  const listening = operation === 'listenSocket';
  const { path, host = '127.0.0.1', port = listening ? 0 : undefined } = address;
  if (path === undefined) {
    // To Node an empty host means every interface.
    if (typeof host !== 'string' || !/^[^\s\0]+$/.test(host)) throw invalid('the host must be a name or an IP address');
    const lowest = listening ? 0 : 1;
    if (port !== undefined && Number.isInteger(port) && port >= lowest && port <= 65535) return { host, port };
    throw invalid(`the port must be a whole number from ${lowest} to 65535`);
  }
  if (address.host !== undefined || address.port !== undefined) throw invalid('give a path, or a host and a port');
  // A leading NUL marks a name in Linux's abstract namespace.
  if (typeof path !== 'string' || !/^\0?[^\0]+$/.test(path)) throw invalid('the path must be text without a NUL');
  const longest = LONGEST_PATH[process.platform] ?? 103;
  if (Buffer.byteLength(path) > longest) {
    throw new StorageError('ENAMETOOLONG', `a socket's path holds ${longest} bytes at most`, { operation, url: path });
  }
  // Node would take a name made of digits for a port.
  return { path: Number(path) >= 0 ? `./${path}` : path };
}

export function nameOf({ host, port, path }: { host?: string; port?: number; path?: string }): string {
  if (path !== undefined) return `unix:${path.replace('\0', '@')}`;
  return host === undefined ? 'socket' : `tcp://${host.includes(':') ? `[${host}]` : host}:${port}`;
}

export function socketError(cause: unknown, operation: string, url: string): StorageError {
  if (cause instanceof StorageError) return cause;
  const error = (code: ErrorCode, reason?: string, retryable?: boolean): StorageError =>
    new StorageError(code, reason, { operation, url, retryable, cause });
  if (failedWith(cause, 'EADDRINUSE')) return error('EEXIST', 'the address is in use; choose another');
  if (failedWith(cause, 'EMFILE', 'ENFILE')) return error('EIO', 'too many open files', true);
  if (failedWith(cause, 'EACCES', 'EPERM')) return error('EACCES');
  if (failedWith(cause, 'ENOENT', 'ENOTDIR', 'ETIMEDOUT')) return error(cause.code as ErrorCode);
  const { message, code } = cause as NodeJS.ErrnoException;
  return error('ECONNECTION', `the socket failed (${message || code})`, code !== 'ENOTFOUND');
}
