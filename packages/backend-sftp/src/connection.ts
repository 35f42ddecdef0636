import type { Socket } from 'node:net';
import { StorageError } from '@urlfs/core';
import type { Client, SFTPWrapper } from 'ssh2';
import { type Features, featuresOf, sendKeepalive, widenWindow } from './library.js';

export interface Session {
  readonly client: Client;
  readonly socket: Socket;
  readonly channel: SFTPWrapper;
  readonly keepaliveInterval: number;
}

/** Calls one of ssh2's request methods. */
export type Send<T> = (channel: SFTPWrapper, reply: (error?: Error | null, value?: T) => void) => void;

const MiB = 1024 * 1024;
/** The bytes that the open files of one connection may have under way together. */
const READ_WINDOW = 16 * MiB;
/** Smaller, since what exceeds the server's own window, 2 MiB on OpenSSH, only waits in memory. */
const WRITE_WINDOW = 4 * MiB;
const MOST_MISSED_KEEPALIVES = 3;
/** Far more than keepalives add up to within a timeout. */
const PROGRESS_STEP = 16 * 1024;

/** One SFTP channel. Requests are pipelined, and the server handles those for one file in the order sent. */
export class Connection {
  readonly features: Features;
  /** Counted by the files themselves. */
  openFiles = 0;
  readonly #session: Session;
  readonly #pending = new Set<(error: Error) => void>();
  readonly #keepalive: NodeJS.Timeout | undefined;
  #replies = 0;
  #loss: StorageError | undefined;

  constructor(session: Session) {
    const { client, channel, keepaliveInterval } = session;
    this.#session = session;
    this.features = featuresOf(client, channel);
    const failed = (cause: Error): void => this.#end(`the connection failed (${cause.message})`, cause);
    const hungUp = (): void => this.#end('the server closed the connection');
    client.on('error', failed).on('end', hungUp).on('close', hungUp);
    channel.on('error', failed).on('end', hungUp).on('close', hungUp);
    widenWindow(client, channel, READ_WINDOW);
    if (keepaliveInterval > 0) this.#keepalive = this.#keepAlive(keepaliveInterval);
  }

  get alive(): boolean {
    return !this.#loss;
  }

  /** Replies count, and so does a long one that trickles in. Keepalives must not: sshd answers them for a hung server. */
  get progress(): number {
    return this.#replies + Math.floor(this.#session.socket.bytesRead / PROGRESS_STEP);
  }

  /** One file's share of the window. A file may always send one request, so unread streams block nothing. */
  get readWindow(): number {
    return READ_WINDOW / Math.max(this.openFiles, 2);
  }

  get writeWindow(): number {
    return Math.ceil(WRITE_WINDOW / Math.max(this.openFiles, 1));
  }

  /** Sends one request. It settles with the reply, or with `ECONNECTION` when the channel or the socket closes. */
  request<T = void>(send: Send<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.#loss) throw this.#loss;
      this.#batchWrites();
      send(this.#session.channel, (error, value) => {
        // An error without a status is ssh2's own: the channel is gone, or the reply made no sense.
        if (error && !('code' in error)) this.#end(`the connection failed (${error.message})`, error);
        this.#pending.delete(reject);
        this.#replies++;
        if (error) reject(error);
        else resolve(value as T);
      });
      this.#pending.add(reject);
    });
  }

  destroy(): void {
    this.#end('the connection was dropped');
  }

  #end(reason: string, cause?: Error): void {
    if (this.#loss) return;
    this.#loss = new StorageError('ECONNECTION', reason, { cause });
    clearInterval(this.#keepalive);
    for (const reject of this.#pending) reject(this.#loss);
    this.#pending.clear();
    const { client, socket } = this.#session;
    socket.uncork();
    client.end();
    socket.destroy();
  }

  /** The packets of one turn of the event loop leave in one system call. */
  #batchWrites(): void {
    const { socket } = this.#session;
    if (socket.writableCorked > 0) return;
    socket.cork();
    process.nextTick(() => socket.uncork());
  }

  #keepAlive(interval: number): NodeJS.Timeout {
    const { client, socket } = this.#session;
    let received = socket.bytesRead;
    let missed = 0;
    const tick = (): void => {
      missed = socket.bytesRead === received ? missed + 1 : 0;
      received = socket.bytesRead;
      if (missed >= MOST_MISSED_KEEPALIVES) this.#end('the server stopped answering keepalives');
      else sendKeepalive(client);
    };
    return setInterval(tick, interval).unref();
  }
}
