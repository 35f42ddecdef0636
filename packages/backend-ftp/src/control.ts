import { once } from 'node:events';
import type { Socket } from 'node:net';
import { connect as connectTls, type ConnectionOptions } from 'node:tls';
import { StorageError } from '@urlfs/core';
import { FTPContext, FTPError, type FTPResponse } from 'basic-ftp';
import type { Charset, Wire } from './charset.js';
import { dismissal, type Reply } from './errors.js';

/** basic-ftp has the same limit, but reports it as a lost connection. */
const LONGEST_REPLY = 64 * 1024;
/** Those that nobody has asked for, or that only announce another. */
const MOST_SPARE_REPLIES = 16;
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

/** A control connection: commands go out, and replies are taken one by one. It has no deadlines of its own. */
export class Control {
  /** Set where the server follows Telnet in taking the byte FF for an escape. */
  escapesIAC = false;
  readonly #context = new LineContext(0, 'latin1');
  readonly #charset: Charset;
  readonly #replies: Reply[] = [];
  readonly #closed = new AbortController();
  #tls: ConnectionOptions | undefined;
  #wake: (() => void) | undefined;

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
    this.#closed.signal.throwIfAborted();
    this.#context.send(this.escapesIAC ? command.replaceAll('\xff', '\xff\xff') : command);
    return this.reply();
  }

  async reply(): Promise<Reply> {
    for (;;) {
      const reply = this.#replies.shift();
      if (reply) return reply;
      this.#closed.signal.throwIfAborted();
      await new Promise<void>((resolve) => (this.#wake = resolve));
    }
  }

  /** Skips the replies that only announce another. */
  async finalReply(): Promise<Reply> {
    for (let skipped = 0; ; skipped++) {
      const reply = await this.reply();
      if (reply.code >= 200) return reply;
      if (skipped === MOST_SPARE_REPLIES) this.close(chatter());
    }
  }

  close(reason: Error = new StorageError('ECONNECTION', 'the connection was closed')): void {
    this.#context.closeWithError(reason);
  }

  #receive(response: Error | FTPResponse): void {
    if (response instanceof Error && !(response instanceof FTPError)) {
      const known = 'code' in response;
      this.#closed.abort(known ? response : new StorageError('ECONNECTION', `connection lost (${response.message})`));
    } else {
      const reply = { code: response.code, text: response.message, shown: this.#charset.show(response.message) };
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
