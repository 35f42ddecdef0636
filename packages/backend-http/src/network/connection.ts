import { getEventListeners } from 'node:events';
import type { SecureContext } from 'node:tls';
import { StorageError } from '@urlfs/core';
import type { Dispatcher } from 'undici';
import { isSafe, type Reply, type Request, targetOf } from './message.js';
import { proxySettings } from './proxy.js';

/** Bodies go out in pieces, so that a slow upload shows progress. */
const PIECE = 128 * 1024;
/** An unwanted body that is longer or slower than this costs more than a new connection. */
const DRAIN_BYTES = 64 * 1024;
const DRAIN_TIME = 250;
/** A change that is under way may still happen, so a cancelled one waits this long to learn its outcome. */
const OUTCOME_TIME = 900;
/** Each socket that undici opens leaves a listener on the signal for good, so a connection is retired after a few. */
const MOST_SOCKETS = 4;

/** Carries one request at a time to one origin. Undici opens the socket, and opens it again when it has closed. */
export class Connection {
  /** Grows while the peer works. */
  progress = 0;
  readonly #dispatcher: Dispatcher;
  readonly #lifetime: AbortController;

  private constructor(dispatcher: Dispatcher, lifetime: AbortController) {
    this.#dispatcher = dispatcher;
    this.#lifetime = lifetime;
  }

  static async open(protocol: string, secureContext: SecureContext | undefined): Promise<Connection> {
    const { EnvHttpProxyAgent } = await import('undici');
    const lifetime = new AbortController();
    // Core has the deadlines. The signal ends a socket that is still connecting, which undici would leave open.
    const socket = { timeout: 0, signal: lifetime.signal };
    const dispatcher = new EnvHttpProxyAgent({
      ...proxySettings(protocol),
      connections: 1,
      connect: { ...socket, secureContext },
      proxyTls: socket,
      // Most proxies allow tunnels only to the port of https.
      proxyTunnel: false,
    });
    return new Connection(dispatcher, lifetime);
  }

  get alive(): boolean {
    return !this.#lifetime.signal.aborted;
  }

  /** Calls `onEnd` when the connection is free again, however the exchange ends. */
  async exchange(request: Request, signal: AbortSignal, onEnd: () => void): Promise<Reply> {
    let patience: NodeJS.Timeout | undefined;
    const cancel = (): void => {
      if (isSafe(request)) this.destroy();
      else patience = setTimeout(() => this.destroy(), OUTCOME_TIME);
    };
    const end = (): void => {
      signal.removeEventListener('abort', cancel);
      clearTimeout(patience);
      if (getEventListeners(this.#lifetime.signal, 'abort').length > MOST_SOCKETS) this.destroy();
      onEnd();
    };
    try {
      signal.throwIfAborted();
      signal.addEventListener('abort', cancel);
      const response = await this.#dispatcher.request(this.#optionsFor(request));
      this.progress++;
      // Whoever reads the body gets its error. Unread, it must not reach the process.
      response.body.on('error', () => undefined).once('close', end);
      return this.#replyTo(request, response);
    } catch (error) {
      this.destroy();
      end();
      throw error;
    }
  }

  destroy(): void {
    if (!this.alive) return;
    this.#dispatcher.destroy(new StorageError('ECONNECTION', 'the connection was dropped')).catch(() => undefined);
    this.#lifetime.abort();
  }

  #optionsFor(request: Request): Dispatcher.RequestOptions {
    const { method, url, headers, body } = request;
    const large = body instanceof Uint8Array && body.length > PIECE;
    const sent = large ? this.#counted(pieces(body)) : body instanceof Uint8Array ? body : body && this.#counted(body);
    return {
      method,
      origin: url.origin,
      path: targetOf(request),
      headers: { ...headers, ...(large && { 'content-length': String(body.length) }) },
      // Undici takes async iterables, as its manual says and its types do not.
      body: sent as Dispatcher.RequestOptions['body'],
      headersTimeout: 0,
      bodyTimeout: 0,
      // Undici would close the connection after each HEAD.
      reset: false,
    };
  }

  #replyTo(request: Request, { statusCode, headers, body }: Dispatcher.ResponseData): Reply {
    return {
      request,
      status: statusCode,
      header: (name) => (headers[name] === undefined ? undefined : String(headers[name])),
      body: this.#counted(body),
      async discard() {
        const timer = setTimeout(() => body.destroy(), DRAIN_TIME);
        await body.dump({ limit: DRAIN_BYTES }).catch(() => undefined);
        clearTimeout(timer);
      },
      close: () => void body.destroy(),
    };
  }

  async *#counted(chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): AsyncGenerator<Uint8Array, void> {
    for await (const chunk of chunks) {
      this.progress += chunk.length;
      yield chunk;
    }
  }
}

export function* pieces(bytes: Uint8Array): Generator<Uint8Array, void> {
  for (let start = 0; start < bytes.length; start += PIECE) yield bytes.subarray(start, start + PIECE);
}
