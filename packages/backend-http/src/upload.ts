import type { Call } from '@urlfs/core';
import { withSignal } from './network/call.js';
import type { Reply, Request } from './network/message.js';
import type { Session } from './network/session.js';

/** A request under way, whose body is handed in chunk by chunk. The chunks are lent to the socket, not copied. */
export class Upload {
  readonly reply: Promise<Reply>;
  readonly #aborted = new AbortController();
  #chunk: Uint8Array | undefined;
  #finished = false;
  #ended = false;
  #wakeBody: (() => void) | undefined;
  #wakeSender: (() => void) | undefined;

  constructor(session: Session, request: Request, call: Call) {
    const abortable = withSignal(call, AbortSignal.any([call.signal, this.#aborted.signal]));
    this.reply = session.ask({ ...request, body: this.#body() }, abortable);
    const end = (): void => {
      this.#ended = true;
      this.#wakeSender?.();
    };
    this.reply.then(end, end);
  }

  /** Whether `reply` has settled. A server that refuses an upload need not wait for its end. */
  get ended(): boolean {
    return this.#ended;
  }

  /** Resolves when the chunk's memory is free again: the system has taken it, or the request has ended. */
  async send(chunk: Uint8Array): Promise<void> {
    if (this.#ended) return;
    this.#chunk = chunk;
    this.#wakeBody?.();
    await new Promise<void>((resolve) => (this.#wakeSender = resolve));
  }

  finish(last: Uint8Array): Promise<Reply> {
    this.#chunk = last;
    this.#finished = true;
    this.#wakeBody?.();
    return this.reply;
  }

  /** Breaks the connection, so that the server cannot take the part for the whole. */
  async abort(): Promise<void> {
    this.#aborted.abort(new Error('the upload was abandoned'));
    this.#wakeBody?.();
    await this.reply.catch(() => undefined);
  }

  async *#body(): AsyncGenerator<Uint8Array, void> {
    for (;;) {
      this.#aborted.signal.throwIfAborted();
      const chunk = this.#chunk;
      this.#chunk = undefined;
      if (chunk) {
        yield chunk;
        this.#wakeSender?.();
      } else if (this.#finished) {
        return;
      } else {
        await new Promise<void>((resolve) => (this.#wakeBody = resolve));
      }
    }
  }
}
