import type { Socket } from 'node:net';
import { type CallOptions, FileHandle, StorageError } from '@urlfs/core';
import { timerDelay } from '@urlfs/core/internal';
import { checkAddress, nameOf, type SocketAddress, socketError } from './socket-address.js';
import { socketChannel } from './socket-channel.js';
import { ignore } from './streams.js';

export interface SocketOptions extends CallOptions {
  /** The milliseconds that connecting may take, 30,000 by default. Like `signal`, it has no say after that. */
  timeout?: number;
}

const operation = 'openSocket';
/** A longer timer would fire at once. */

/** Connects to an address, or takes over a socket that is connected or connecting. The handle owns the socket. */
export async function openSocket(target: SocketAddress | Socket, options: SocketOptions = {}): Promise<FileHandle> {
  const { timeout = 30_000, signal } = options;
  if (typeof timeout !== 'number' || !(timeout > 0)) {
    throw new StorageError('EINVAL', 'timeout must be a positive number of milliseconds', { operation });
  }
  const net = process.getBuiltinModule('node:net');
  if (target instanceof net.Socket) {
    const name = nameOf({ host: target.remoteAddress, port: target.remotePort });
    if (target.destroyed || (target.pending && !target.connecting)) {
      throw new StorageError('EBADF', 'the socket is not connected', { operation, url: name });
    }
    return FileHandle.from(socketChannel(await connected(target, name, timeout, signal), name));
  }
  const address = checkAddress(target, operation);
  const name = nameOf(address);
  if (signal?.aborted) throw new StorageError('ABORT_ERR', undefined, { operation, url: name });
  // Paused, it reads nothing until it is asked to, so its descriptor can be passed on.
  const socket = net.connect({ ...address, noDelay: true }).pause();
  return FileHandle.from(socketChannel(await connected(socket, name, timeout, signal), name));
}

/** Destroys the socket unless it connects. */
async function connected(socket: Socket, url: string, timeout: number, signal?: AbortSignal): Promise<Socket> {
  const context = { operation, url };
  const cancel = (): void => void socket.destroy(new StorageError('ABORT_ERR', undefined, context));
  const expire = (): void => void socket.destroy(new StorageError('ETIMEDOUT', `no answer in ${timeout} ms`, context));
  const timer = setTimeout(expire, timerDelay(timeout));
  socket.on('error', ignore);
  if (signal?.aborted) cancel();
  signal?.addEventListener('abort', cancel);
  if (socket.connecting) await new Promise((resolve) => socket.once('connect', resolve).once('close', resolve));
  clearTimeout(timer);
  signal?.removeEventListener('abort', cancel);
  if (socket.destroyed) throw socketError(socket.errored ?? new Error('closed while connecting'), operation, url);
  return socket;
}
