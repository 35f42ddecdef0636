import type { ClientRequest, IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import { StorageError } from '@urlfs/core';
import { type Cancellation, keepBytesOf, longBody, Pieces } from '@urlfs/core/internal';
import { isSafe, type Reply, type Request } from './message.js';
import type { Route } from './route.js';

/** A longer body goes out in pieces, so that a slow upload shows progress. */
const SHORT_BODY = 128 * 1024;
/** An unwanted body that is longer or slower than this costs more than a new connection. */
const DRAIN_BYTES = 64 * 1024;
const DRAIN_TIME = 250;
/** A change that is under way may still happen, so a cancelled one waits this long to learn its outcome. */
const OUTCOME_TIME = 900;
/** How long a server is taken to keep an idle socket, unless it says. */
const KEEP_ALIVE_SECONDS = 5;
/** A socket is given up this much sooner, so that no request crosses the server's hanging up. */
const KEEP_ALIVE_MARGIN_SECONDS = 2;

/** Carries one request at a time to one origin. It opens a socket when it has none that is fit for use. */
export class Connection {
  /** Grows while the peer works. */
  progress = 0;
  readonly #route: Route;
  #socket: Socket | undefined;
  #response: IncomingMessage | undefined;
  #fitUntil = 0;
  #busy = false;
  #alive = true;

  constructor(route: Route) {
    this.#route = route;
  }

  get alive(): boolean {
    return this.#alive;
  }

  /** Calls `onEnd` when the connection is free again, however the exchange ends. */
  async exchange(request: Request, stop: Cancellation, onEnd: () => void): Promise<Reply> {
    let patience: NodeJS.Timeout | undefined;
    let stopListening: (() => void) | undefined;
    const cancel = (): void => {
      if (isSafe(request)) this.destroy();
      else patience = setTimeout(() => this.destroy(), OUTCOME_TIME);
    };
    const end = (): void => {
      stopListening?.();
      clearTimeout(patience);
      this.#busy = false;
      this.#response = undefined;
      this.#socket?.unref();
      onEnd();
    };
    try {
      stop.throwIfCancelled();
      stopListening = stop.listen(cancel);
      this.#busy = true;
      const socket = this.#socket?.writable && performance.now() < this.#fitUntil ? this.#socket : await this.#open();
      return this.#replyTo(request, await this.#send(request, socket.ref(), end));
    } catch (error) {
      this.destroy();
      end();
      throw error;
    }
  }

  destroy(): void {
    this.#alive = false;
    // Left to itself, a body that ends with its connection would pass for whole.
    this.#response?.destroy(dropped());
    this.#socket?.destroy();
  }

  async #open(): Promise<Socket> {
    if (!this.#alive) throw dropped();
    this.#socket?.destroy();
    const socket = await this.#route.open((opening) => (this.#socket = opening));
    // What comes unasked, such as a parting 408, must not be taken for the next reply.
    return socket.on('data', () => this.#busy || socket.destroy());
  }

  /** Calls `onEnd` only if it resolves. */
  #send(request: Request, socket: Socket, onEnd: () => void): Promise<IncomingMessage> {
    return new Promise((resolve, reject) => {
      if (socket.destroyed) throw socket.errored ?? dropped();
      let response: IncomingMessage | undefined;
      const outgoing = this.#route.begin(request, socket);
      const fail = (error: Error): void => {
        if (!response) reject(error);
        else if (!response.complete) response.destroy(error);
      };
      outgoing.on('error', fail).on('close', () => response ?? reject(dropped()));
      outgoing.on('response', (incoming) => {
        this.#response = response = keepBytesOf(incoming);
        this.progress++;
        // Whoever reads the body gets its error. Unread, it must not reach the process.
        incoming.on('error', () => undefined);
        incoming.on('close', () => {
          // A server that answers before it has the whole request wants no more of it.
          if (!outgoing.writableFinished) socket.destroy();
          this.#fitUntil = performance.now() + idleTimeAfter(incoming);
          onEnd();
        });
        resolve(incoming);
      });
      const { body } = request;
      if (body === undefined || (body instanceof Uint8Array && body.length <= SHORT_BODY)) outgoing.end(body);
      else this.#transmit(outgoing, body instanceof Uint8Array ? [body] : body).catch(fail);
    });
  }

  /** Asks for the next chunk only when the system has taken the last. */
  async #transmit(outgoing: ClientRequest, chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): Promise<void> {
    const pieces = new Pieces();
    for await (const chunk of chunks) {
      for (const piece of pieces.of(chunk)) {
        // The request itself reports why a write failed.
        if (await new Promise((resolve) => outgoing.write(piece, resolve))) return;
        this.progress += piece.length;
      }
    }
    outgoing.end();
  }

  #replyTo(request: Request, response: IncomingMessage): Reply {
    return {
      request,
      status: response.statusCode ?? 0,
      header: (name) => headerOf(response, name),
      body: this.#counted(response),
      borrowBody: () => this.#counted(longBody(response) ?? response),
      discard: () => drain(response),
      close: () => void response.destroy(),
    };
  }

  async *#counted(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array, void> {
    for await (const chunk of chunks) {
      this.progress += chunk.length;
      yield chunk;
    }
  }
}

async function drain(response: IncomingMessage): Promise<void> {
  if (response.destroyed) return;
  const timer = response.complete ? undefined : setTimeout(() => response.destroy(), DRAIN_TIME);
  let size = 0;
  response.on('data', (chunk: Buffer) => (size += chunk.length) > DRAIN_BYTES && response.destroy());
  await new Promise((resolve) => response.on('close', resolve));
  clearTimeout(timer);
}

/** Few headers are ever asked for, and `headers` would drop or misjoin some that are repeated. */
function headerOf({ rawHeaders }: IncomingMessage, name: string): string | undefined {
  let value: string | undefined;
  for (let index = 0; index < rawHeaders.length; index += 2) {
    const field = rawHeaders[index] as string;
    if (field.length !== name.length || field.toLowerCase() !== name) continue;
    value = value === undefined ? rawHeaders[index + 1] : `${value},${rawHeaders[index + 1]}`;
  }
  return value;
}

function idleTimeAfter(response: IncomingMessage): number {
  const seconds = /\btimeout=(\d+)/.exec(headerOf(response, 'keep-alive') ?? '')?.[1] ?? KEEP_ALIVE_SECONDS;
  return (Number(seconds) - KEEP_ALIVE_MARGIN_SECONDS) * 1000;
}

function dropped(): StorageError {
  return new StorageError('ECONNECTION', 'the connection was dropped');
}
