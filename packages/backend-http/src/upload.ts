import { PassThrough } from 'node:stream';
import type { Call } from '@urlfs/core';
import { withSignal } from './network/call.js';
import type { Reply, Request } from './network/message.js';
import type { Session } from './network/session.js';

/** A request under way, whose body is handed in piece by piece. */
export class Upload {
  readonly reply: Promise<Reply>;
  readonly #body = new PassThrough({ highWaterMark: 256 * 1024 });
  readonly #aborted = new AbortController();
  #ended = false;
  #wake: (() => void) | undefined;

  constructor(session: Session, request: Request, call: Call) {
    const abortable = withSignal(call, AbortSignal.any([call.signal, this.#aborted.signal]));
    // A failure reaches the caller through the reply.
    this.#body.on('error', () => undefined).on('drain', () => this.#wake?.());
    this.reply = session.ask({ ...request, body: this.#body }, abortable);
    const end = (): void => {
      this.#ended = true;
      this.#wake?.();
    };
    this.reply.then(end, end);
  }

  /** Whether `reply` has settled. A server that refuses an upload need not wait for its end. */
  get ended(): boolean {
    return this.#ended;
  }

  /** Resolves when there is room for more, or the request has ended. */
  async send(piece: Uint8Array): Promise<void> {
    if (!this.#ended && !this.#body.write(piece)) await new Promise<void>((resolve) => (this.#wake = resolve));
  }

  finish(last: Uint8Array): Promise<Reply> {
    this.#body.end(last);
    return this.reply;
  }

  /** Breaks the connection, so that the server cannot take the part for the whole. */
  async abort(): Promise<void> {
    this.#body.destroy(new Error('the upload was abandoned'));
    this.#aborted.abort();
    await this.reply.catch(() => undefined);
  }
}
