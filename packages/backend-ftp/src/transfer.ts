import { connect, type Socket } from 'node:net';
import { StorageError } from '@urlfs/core';
import { Pieces } from '@urlfs/core/internal';
import type { Wire } from './charset.js';
import type { Control } from './control.js';
import { causeOf, refusal, type Reply, succeeded } from './errors.js';
import type { Features } from './features.js';
import { Ring } from './ring.js';

const DATA_TROUBLE = [425, 426];

export interface TransferOptions {
  readonly offset?: number;
  /** All the bytes of an upload. Where the server allows, they leave with the command, and `write` ignores them. */
  readonly whole?: Uint8Array;
}

/**
 * One command with its passive data connection. It is complete when the data has ended and the server has said so.
 * The transfers of basic-ftp will not do: they do not tell when the server has accepted a command, and take a broken
 * data connection for the end of the session before the server can give its reason.
 */
export class Transfer {
  /** Until the transfer is complete or refused. A session that is left in this state is out of step. */
  running = true;
  readonly #control: Control;
  readonly #features: Features;
  readonly #ringBuffer: Buffer | undefined;
  readonly #pieces = new Pieces();
  #ring: Ring | undefined;
  #dialling: Promise<void> | undefined;
  #plain: Socket | undefined;
  #socket: Socket | undefined;
  #secured = true;
  #sent = 0;
  #sentEarly = false;
  #failure: Error | undefined;
  #outcome: Promise<Reply> | undefined;
  #wake: (() => void) | undefined;

  constructor(control: Control, features: Features, ringBuffer?: Buffer) {
    this.#ringBuffer = ringBuffer;
    this.#control = control;
    this.#features = features;
  }

  get bytes(): number {
    return this.#sent + (this.#socket?.bytesRead ?? 0);
  }

  /** Whether a data connection that was opened ahead is of no use any more. */
  get broken(): boolean {
    return this.#failure !== undefined || !!this.#socket?.destroyed;
  }

  /** Begins to open the data connection. Other commands may pass until `start`, which reports a failure. */
  dial(): Promise<void> {
    return (this.#dialling ??= this.#open().catch((error: Error) => this.#fail(error)));
  }

  /** Gives the reply if the server refuses the command. */
  async start(command: Wire, { offset = 0, whole }: TransferOptions = {}): Promise<Reply | undefined> {
    await this.dial();
    this.#throwIfFailed();
    await this.#connect(this.#plain as Socket);
    if (offset > 0) {
      const reply = await this.#control.ask(`REST ${offset}`);
      if (reply.code !== 350) throw refusal(reply, 'ENOTSUP');
    }
    this.#sentEarly = !!whole && this.#takesEarlyData;
    if (whole && this.#sentEarly) this.#data.end(whole);
    const reply = await this.#control.ask(command);
    if (reply.code >= 300) {
      // A refusal of the file says nothing against early data.
      this.#sentEarly &&= DATA_TROUBLE.includes(reply.code);
      this.breakOff();
      this.running = false;
      return reply;
    }
    this.#outcome = succeeded(reply) ? Promise.resolve(reply) : this.#control.finalReply();
    this.#outcome.then(
      (final) => succeeded(final) || this.breakOff(),
      () => this.breakOff(),
    );
    return undefined;
  }

  /** Unless the chunks are `toKeep`, the memory of each is used again once the next is asked for. */
  async *chunks({ toKeep = false } = {}): AsyncGenerator<Buffer, void> {
    try {
      this.#throwIfFailed();
      const [ring, socket] = [this.#ring, this.#data];
      if (!ring) return yield* socket as AsyncIterable<Buffer, void>;
      for (;;) {
        await this.#until(() => !ring.isEmpty || socket.readableEnded);
        if (ring.isEmpty) return;
        yield toKeep ? Buffer.from(ring.take()) : ring.take();
        ring.release(socket);
      }
    } catch (error) {
      throw await this.#explained(error);
    }
  }

  /** Resolves once the kernel has the bytes. */
  async write(chunk: Uint8Array): Promise<void> {
    if (this.#sentEarly) return;
    for (const piece of this.#pieces.of(chunk)) {
      await this.#step((done) => this.#data.write(piece, done));
      this.#sent += piece.length;
    }
  }

  /** Ends an upload's data. */
  async end(): Promise<void> {
    if (this.#sentEarly) return this.#step((done) => done());
    // Node drops the closing TLS alert while its handshake is still being written. An empty write waits for that.
    if (this.#sent === 0) await this.#step((done) => this.#data.write('', done));
    // TLS 1.3 sends tickets, and closing a socket with unread bytes resets it.
    await this.#step((done) => this.#data.resume().end(done));
  }

  /** Waits for the server's verdict, after the last byte. */
  async finish(): Promise<Reply> {
    const reply = await (this.#outcome as Promise<Reply>);
    if (!succeeded(reply)) throw refusal(reply, causeOf(reply));
    // A server that is still sending, on a data connection that has ended for us, may answer a later command first.
    if (this.#control.pipelines && reply.code !== 226) throw refusal(reply, 'ECONNECTION');
    this.#socket?.destroy();
    this.running = false;
    return reply;
  }

  /** Resolves when the server is done with the file, in whatever way. */
  async settled(): Promise<void> {
    await this.#outcome?.catch(() => undefined);
  }

  /** A reset, since an orderly close would tell the server that an upload is whole. */
  breakOff(): void {
    // A firewall may object to data that comes before the server's consent.
    if (this.#sentEarly && this.running) this.#features.takesEarlyData = false;
    this.#fail(new StorageError('ECONNECTION', 'the transfer was broken off'));
    const plain = this.#plain;
    if (plain && !plain.destroyed && !plain.connecting && !this.#data.writableEnded) plain.resetAndDestroy();
    this.#socket?.destroy();
  }

  /** With TLS the handshake has to wait for the command. */
  get #takesEarlyData(): boolean {
    return this.#control.pipelines && this.#features.takesEarlyData && !this.#control.resumption;
  }

  get #data(): Socket {
    return this.#socket as Socket;
  }

  /** The address in a PASV reply is ignored: behind NAT it is wrong, and a server must not send us to a third party. */
  async #open(): Promise<void> {
    const port = await this.#passivePort();
    const { ports } = this.#features;
    [ports.lowest, ports.highest] = [Math.min(ports.lowest, port), Math.max(ports.highest, port)];
    const host = this.#control.socket.remoteAddress;
    if (host === undefined) this.breakOff();
    this.#throwIfFailed();
    if (this.#ringBuffer) this.#ring = new Ring(this.#ringBuffer, () => this.#wake?.());
    this.#plain = this.#adopt(connect({ host, port, noDelay: true, onread: this.#ring?.onread }));
    this.#plain.on('connect', () => this.#wake?.()).on('end', () => this.#onEnd());
  }

  /** Node would shut the socket down first, which takes a system call and a turn of the event loop. */
  #onEnd(): void {
    if (this.#ring) this.#data.destroy();
    this.#wake?.();
  }

  async #passivePort(): Promise<number> {
    if (this.#features.epsv) {
      const reply = await this.#control.ask('EPSV');
      const port = reply.code === 229 ? /\((.)\1\1(\d{1,5})\1\)/.exec(reply.text)?.[2] : undefined;
      if (port) return Number(port);
      if (reply.code >= 400 && reply.code < 500) throw refusal(reply, undefined);
      this.#features.epsv = false;
      this.#throwIfFailed();
    }
    const reply = await this.#control.ask('PASV');
    const [, high, low] = /(?:\d{1,3},){4}(\d{1,3}),(\d{1,3})/.exec(reply.text) ?? [];
    if (reply.code === 227 && high && low) return Number(high) * 256 + Number(low);
    throw refusal(reply, reply.code >= 500 ? 'ENOTSUP' : undefined);
  }

  async #connect(plain: Socket): Promise<void> {
    const { resumption } = this.#control;
    const tls = resumption && process.getBuiltinModule('node:tls');
    await this.#until(() => !plain.connecting);
    if (!tls) return;
    // Servers shake hands only once they have the command.
    this.#secured = false;
    this.#adopt(tls.connect({ ...resumption, socket: plain }))
      .on('session', (ticket: Buffer) => this.#control.keepTicket(ticket))
      .on('secureConnect', () => {
        this.#secured = true;
        this.#wake?.();
      });
  }

  #adopt(socket: Socket): Socket {
    this.#socket = socket;
    return socket
      .unref()
      .on('error', (error) => this.#fail(error))
      .on('close', () => this.#wake?.());
  }

  async #step(act: (done: (error?: Error | null) => void) => void): Promise<void> {
    let finished = false;
    try {
      await this.#until(() => this.#secured);
      act((error) => {
        finished = true;
        if (error) this.#fail(error);
        this.#wake?.();
      });
      await this.#until(() => finished);
    } catch (error) {
      throw await this.#explained(error);
    }
  }

  async #until(condition: () => boolean): Promise<void> {
    for (;;) {
      this.#throwIfFailed();
      if (condition()) return;
      if (this.#data.closed) throw new StorageError('ECONNECTION', 'the server closed the data connection');
      await new Promise<void>((resolve) => (this.#wake = resolve));
    }
  }

  #fail(error: Error): void {
    this.#failure ??= error;
    this.#wake?.();
  }

  #throwIfFailed(): void {
    if (this.#failure) throw this.#failure;
  }

  /** A server that runs out of space drops the data connection first, and says why afterwards. */
  async #explained(error: unknown): Promise<unknown> {
    const failure = this.#failure ?? error;
    const distrusted = failure instanceof Error && 'code' in failure && /CERT|VERIFY/.test(String(failure.code));
    if (distrusted) return failure;
    const reply = await (this.#outcome as Promise<Reply>);
    if (!succeeded(reply)) return refusal(reply, causeOf(reply));
    return new StorageError('ECONNECTION', 'the data connection was lost', { cause: failure });
  }
}
