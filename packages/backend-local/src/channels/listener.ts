import { once } from 'node:events';
import type { Server, Socket } from 'node:net';
import { type CallOptions, FileHandle, StorageError } from '@urlfs/core';
import { checkAddress, nameOf, type SocketAddress, socketError } from './socket-address.js';
import { socketChannel } from './socket-channel.js';
import { ignore } from './streams.js';

/** A listening socket. It keeps the process alive only while someone waits for a connection. */
export interface SocketListener extends AsyncDisposable, AsyncIterable<FileHandle> {
  /** Where it listens, with the port that the system chose. `openSocket` accepts this. */
  readonly address: SocketAddress;
  /** Waits for the next connection. The caller closes the handle. */
  accept(options?: CallOptions): Promise<FileHandle>;
  /** Ends iteration and drops the connections that were not accepted. Those that were stay open. */
  close(): Promise<void>;
}

/** Node accepts whatever comes, so the system's own limit on waiting connections never applies. */
const BACKLOG = 511;

/** Listens, by default on a free port of 127.0.0.1. */
export async function listenSocket(address: Partial<SocketAddress> = {}): Promise<SocketListener> {
  const wanted = checkAddress(address, 'listenSocket');
  const server = process.getBuiltinModule('node:net').createServer({ pauseOnConnect: true, noDelay: true });
  try {
    await once(server.listen(wanted), 'listening');
  } catch (error) {
    throw socketError(error, 'listenSocket', nameOf(wanted));
  }
  const bound = server.address();
  return new Listener(server, bound && typeof bound === 'object' ? { host: bound.address, port: bound.port } : wanted);
}

class Listener implements SocketListener {
  readonly address: SocketAddress;
  readonly #server: Server;
  readonly #backlog: Socket[] = [];
  /** In the order in which they came. */
  readonly #waiters = new Set<(outcome: Socket | StorageError) => void>();

  constructor(server: Server, address: SocketAddress) {
    this.address = address;
    this.#server = server.unref();
    server.on('error', (error) => this.#firstWaiter?.(socketError(error, 'accept', nameOf(address))));
    server.on('connection', (socket) => {
      socket.on('error', ignore).unref();
      if (this.#firstWaiter) this.#firstWaiter(socket);
      else if (this.#backlog.length < BACKLOG) this.#backlog.push(socket);
      else socket.destroy();
    });
  }

  async accept({ signal }: CallOptions = {}): Promise<FileHandle> {
    if (!this.#server.listening) throw this.#error('EBADF');
    if (signal?.aborted) throw this.#error('ABORT_ERR');
    const socket = this.#backlog.shift() ?? (await this.#next(signal));
    const peer = socket.remoteAddress ? { host: socket.remoteAddress, port: socket.remotePort } : this.address;
    return FileHandle.from(socketChannel(socket, nameOf(peer)));
  }

  async close(): Promise<void> {
    if (this.#server.listening) this.#server.close();
    for (const socket of this.#backlog.splice(0)) socket.destroy();
    for (const waiter of this.#waiters) waiter(this.#error('EBADF'));
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<FileHandle, void> {
    while (this.#server.listening) {
      const handle = await this.accept().catch((error: unknown) => {
        if (this.#server.listening) throw error;
      });
      if (handle) yield handle;
    }
  }

  get #firstWaiter(): ((outcome: Socket | StorageError) => void) | undefined {
    const [first] = this.#waiters;
    return first;
  }

  #next(signal: AbortSignal | undefined): Promise<Socket> {
    return new Promise((resolve, reject) => {
      const cancel = (): void => waiter(this.#error('ABORT_ERR'));
      const waiter = (outcome: Socket | StorageError): void => {
        signal?.removeEventListener('abort', cancel);
        this.#waiters.delete(waiter);
        if (this.#waiters.size === 0) this.#server.unref();
        if (outcome instanceof StorageError) reject(outcome);
        else resolve(outcome);
      };
      signal?.addEventListener('abort', cancel);
      this.#waiters.add(waiter);
      this.#server.ref();
    });
  }

  #error(code: 'EBADF' | 'ABORT_ERR'): StorageError {
    return new StorageError(code, undefined, { operation: 'accept', url: nameOf(this.address) });
  }
}
