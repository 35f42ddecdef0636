import { once } from 'node:events';
import type { Socket } from 'node:net';
import { connect as connectTls, type ConnectionOptions } from 'node:tls';
import { StorageError } from '@urlfs/core';
// Importing the whole library takes three times as long.
import { FTPContext, FTPError, type FTPResponse } from 'basic-ftp/dist/FtpContext.js';
import type { Charset, Wire } from './charset.js';
import { dismissal, type Reply } from './errors.js';

/** basic-ftp has the same limit, but reports it as a lost connection. */
const LONGEST_REPLY = 64 * 1024;
/** Those that nobody has asked for, or that only announce another. */
const MOST_SPARE_REPLIES = 16;
/** Commands that go out together fit in one packet, since ProFTPD carries out one that is cut short. */
const LONGEST_BURST = 1000;
/** Besides 421: vsftpd's last word before it exits, and ProFTPD's answer to everything once a rename is stuck. */
const FATAL = /^(421|500 OOPS|501 Bad sequence)/;

/** basic-ftp takes the end of a packet for the end of a line, and would read a size of 12345 as 12. */
class LineContext extends FTPContext {
  unfinished = '';

  protected override _onControlSocketData(chunk: string): void {
    const text = this.unfinished + chunk;
    const end = text.lastIndexOf('\n') + 1;
    this.unfinished = text.slice(end);
    if (this._partialResponse.length + text.length > LONGEST_REPLY) {
      this.closeWithError(new StorageError('EFBIG', `the server's reply is longer than ${LONGEST_REPLY / 1024} KiB`));
    } else if (end > 0) {
      super._onControlSocketData(text.slice(0, end));
    }
  }
}

/** All that has been asked for since the last moment at which no reply was due. */
class Burst {
  due = 0;
  bytes = 0;
  /** A command went out before the last was answered. */
  overlaps = false;
  refused = false;
}

/** Few replies are ever shown, so each is decoded only then. */
class ReceivedReply implements Reply {
  readonly code: number;
  readonly text: Wire;
  readonly #charset: Charset;

  constructor({ code, message }: FTPResponse, charset: Charset) {
    this.code = code;
    this.text = message;
    this.#charset = charset;
  }

  get shown(): string {
    return this.#charset.show(this.text);
  }
}

/** A control connection: commands go out in the order of asking, and each gets its reply. It has no deadlines. */
export class Control {
  /** Set where the server follows Telnet in taking the byte FF for an escape. */
  escapesIAC = false;
  /** Set where the server takes a command before it has answered the last. Elsewhere each waits for its turn. */
  pipelines = false;
  /** Called if the connection ends without a word amid commands that went out together. */
  onStumble: (() => void) | undefined;
  /** Whether any command has gone out before the last was answered. */
  hasOverlapped = false;
  /** The codes of all replies so far. */
  readonly heard = new Set<number>();
  readonly #context = new LineContext(0, 'latin1');
  readonly #charset: Charset;
  readonly #replies: Reply[] = [];
  readonly #closed = new AbortController();
  #tls: ConnectionOptions | undefined;
  #wake: (() => void) | undefined;
  #lastTurn: Promise<unknown> = Promise.resolve();
  #burst = new Burst();

  constructor(host: string, port: number, charset: Charset) {
    this.#charset = charset;
    this.#context.socket.connect({ host, port }).setNoDelay().unref();
    // One task that never ends receives everything, also what the server says unasked.
    void this.#context.handle(undefined, (response) => this.#receive(response));
  }

  get socket(): Socket {
    return this.#context.socket;
  }

  /** Open, and in step with the server. */
  get ready(): boolean {
    return !this.#closed.signal.aborted && this.#replies.length === 0;
  }

  /** Whether replies are due to commands that went out together. */
  get overlapping(): boolean {
    return this.#burst.overlaps;
  }

  /** How a data connection resumes this connection's TLS session, with the newest ticket. */
  get resumption(): ConnectionOptions | undefined {
    return this.#tls && { ...this.#tls, session: this.#context.tlsSessionStore };
  }

  keepTicket(session: Buffer): void {
    this.#context.tlsSessionStore = session;
  }

  async startTls(options: ConnectionOptions): Promise<void> {
    const plain = this.socket;
    if (plain.connecting) await this.#event(plain, 'connect');
    // Whatever came before the handshake is anybody's word.
    this.#replies.length = 0;
    this.#context.unfinished = '';
    this.#closed.signal.throwIfAborted();
    this.#tls = options;
    this.#context.socket = connectTls({ ...options, socket: plain }).unref();
    plain.on('error', (error) => this.#context.closeWithError(error));
    await this.#event(this.socket, 'secureConnect');
  }

  /** Gives the first reply, whatever its code. */
  async ask(command: Wire): Promise<Reply> {
    const line = this.escapesIAC ? command.replaceAll('\xff', '\xff\xff') : command;
    const burst = this.#burst;
    burst.bytes += line.length + '\r\n'.length;
    const joins = burst.due > 0 && this.pipelines && burst.bytes <= LONGEST_BURST;
    const waits = burst.due > 0 && !joins;
    burst.overlaps ||= joins;
    this.hasOverlapped ||= joins;
    if (!waits) this.#send(line);
    return this.#inTurn(() => {
      if (waits) this.#send(line);
      return this.#nextReply();
    });
  }

  /** Skips the replies that only announce another. */
  finalReply(): Promise<Reply> {
    return this.#inTurn(async () => {
      for (let skipped = 0; ; skipped++) {
        const reply = await this.#nextReply();
        if (reply.code >= 200) return reply;
        if (skipped === MOST_SPARE_REPLIES) this.close(chatter());
      }
    });
  }

  /** Resolves when all that has been asked so far has its reply, or the connection has ended. */
  async answered(): Promise<void> {
    await this.#lastTurn;
  }

  close(reason: Error = new StorageError('ECONNECTION', 'the connection was closed')): void {
    this.#context.closeWithError(reason);
  }

  #send(line: Wire): void {
    this.#closed.signal.throwIfAborted();
    const { socket } = this;
    if (this.pipelines && socket.writableCorked === 0) {
      socket.cork();
      process.nextTick(() => socket.uncork());
    }
    this.#context.send(line);
  }

  #inTurn(take: () => Promise<Reply>): Promise<Reply> {
    this.#burst.due++;
    const turn = this.#lastTurn.then(take).finally(() => {
      if (--this.#burst.due === 0) this.#burst = new Burst();
    });
    this.#lastTurn = turn.catch(() => undefined);
    return turn;
  }

  async #nextReply(): Promise<Reply> {
    for (;;) {
      const reply = this.#replies.shift();
      if (reply) return reply;
      this.#closed.signal.throwIfAborted();
      await new Promise<void>((resolve) => (this.#wake = resolve));
    }
  }

  #receive(response: Error | FTPResponse): void {
    if (response instanceof Error && !(response instanceof FTPError)) {
      const known = 'code' in response;
      this.#closed.abort(known ? response : new StorageError('ECONNECTION', `connection lost (${response.message})`));
      if (this.#burst.overlaps && !this.#burst.refused) this.onStumble?.();
    } else {
      const reply = new ReceivedReply(response, this.#charset);
      this.heard.add(reply.code);
      this.#burst.refused ||= reply.code >= 400;
      if (FATAL.test(reply.text)) this.close(dismissal(reply));
      else if (this.#replies.length >= MOST_SPARE_REPLIES) this.close(chatter());
      else this.#replies.push(reply);
    }
    this.#wake?.();
  }

  async #event(socket: Socket, name: string): Promise<void> {
    const { signal } = this.#closed;
    await once(socket, name, { signal }).catch((error: unknown) => {
      throw signal.aborted ? signal.reason : error;
    });
  }
}

function chatter(): StorageError {
  return new StorageError('ECONNECTION', `the server sent more than ${MOST_SPARE_REPLIES} replies that answer nothing`);
}
