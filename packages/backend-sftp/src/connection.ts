import type { Socket } from 'node:net';
import { StorageError } from '@urlfs/core';
import type { Client, SFTPWrapper } from 'ssh2';
import { type Features, featuresOf, isOpen, openChannel } from './library/channel.js';
import { sendKeepalive } from './library/client.js';
import { usefulWrites } from './pacing.js';
import { Spares } from './spares.js';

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
export const READ_WINDOW = 16 * MiB;
/** Smaller, since what exceeds the server's own window, 2 MiB on OpenSSH, only waits in memory. */
const WRITE_WINDOW = 4 * MiB;
/** OpenSSH allows ten channels by default. */
const MOST_BRANCHES = 7;
const MOST_MISSED_KEEPALIVES = 3;
/** Far more than keepalives add up to within a timeout. */
const PROGRESS_STEP = 16 * 1024;

/** One SFTP channel. Requests are pipelined, and the server handles those for one file in the order sent. */
export class Connection {
  readonly features: Features;
  /** Counted by the files themselves. */
  openFiles = 0;
  /** The bytes of the writes that await their replies, and how many files they belong to, counted likewise. */
  unwritten = 0;
  writingFiles = 0;
  readonly spares: Spares;
  readonly #session: Session;
  /** The connection that owns the socket, if this is a further channel on it. */
  readonly #trunk: Connection | undefined;
  readonly #branches = new Set<Connection>();
  readonly #pending = new Set<(error: Error) => void>();
  readonly #keepalive: NodeJS.Timeout | undefined;
  #branchesOpening = 0;
  #replies = 0;
  #roundTrip = Infinity;
  #loss: StorageError | undefined;

  constructor(session: Session, trunk?: Connection) {
    const { client, channel, keepaliveInterval } = session;
    this.#session = session;
    this.#trunk = trunk;
    this.spares = trunk?.spares ?? new Spares();
    this.features = featuresOf(client, channel);
    const failed = (cause: Error): void => this.#end(`the connection failed (${cause.message})`, cause);
    const hungUp = (): void => this.#end('the server closed the connection');
    channel.on('error', failed).on('end', hungUp).on('close', hungUp);
    if (!trunk) client.on('error', failed).on('end', hungUp).on('close', hungUp);
    if (!trunk && keepaliveInterval > 0) this.#keepalive = this.#keepAlive(keepaliveInterval);
    // The end may have come in the same input as the start.
    if (!isOpen(channel)) hungUp();
  }

  get alive(): boolean {
    return !this.#loss;
  }

  /** Replies count, and so does a long one that trickles in. Keepalives must not: sshd answers them for a hung server. */
  get progress(): number {
    return this.#replies + Math.floor(this.#session.socket.bytesRead / PROGRESS_STEP);
  }

  /** The shortest time that a reply has taken, in milliseconds. */
  get roundTrip(): number {
    return (this.#trunk ?? this).#roundTrip;
  }

  /** One file's share of the window. A file may always send one request, so unread streams block nothing. */
  get readWindow(): number {
    return READ_WINDOW / Math.max(this.openFiles, 2);
  }

  get writeWindow(): number {
    const useful = usefulWrites(this) / Math.max(this.writingFiles, 1);
    return Math.ceil(Math.min(WRITE_WINDOW / Math.max(this.openFiles, 1), useful));
  }

  /** Sends one request. It settles with the reply, or with `ECONNECTION` when the channel or the socket closes. */
  request<T = void>(send: Send<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.#loss) throw this.#loss;
      this.#batchWrites();
      const sent = performance.now();
      send(this.#session.channel, (error, value) => {
        // An error without a status is ssh2's own: the channel is gone, or the reply made no sense.
        if (error && !('code' in error)) this.#end(`the connection failed (${error.message})`, error);
        this.#pending.delete(reject);
        (this.#trunk ?? this).#countReply(performance.now() - sent);
        if (error) reject(error);
        else resolve(value as T);
      });
      this.#pending.add(reject);
    });
  }

  /** Opens a further channel, which has a window of its own and needs no login. It ends with this one. */
  async branch(): Promise<Connection> {
    if (this.#loss) throw this.#loss;
    if (this.#branches.size + this.#branchesOpening >= MOST_BRANCHES) throw new Error('enough channels are open');
    this.#branchesOpening++;
    const channel = await openChannel(this.#session.client, READ_WINDOW).finally(() => this.#branchesOpening--);
    const branch = new Connection({ ...this.#session, channel }, this);
    this.#branches.add(branch);
    if (!this.alive) branch.destroy();
    return branch;
  }

  destroy(): void {
    this.#end('the connection was dropped');
  }

  #countReply(time: number): void {
    this.#replies++;
    this.#roundTrip = Math.min(this.#roundTrip, time);
  }

  #end(reason: string, cause?: Error): void {
    if (this.#loss) return;
    this.#loss = new StorageError('ECONNECTION', reason, { cause });
    clearInterval(this.#keepalive);
    for (const reject of this.#pending) reject(this.#loss);
    this.#pending.clear();
    for (const branch of this.#branches) branch.#end(reason, cause);
    const { client, socket, channel } = this.#session;
    if (this.#trunk) {
      this.#trunk.#branches.delete(this);
      if (this.#trunk.alive) channel.end();
      return;
    }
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
