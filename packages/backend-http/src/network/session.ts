import { type Call, StorageError } from '@urlfs/core';
import type { Settings } from '../options.js';
import { Authenticator } from './authentication.js';
import { isReplayable, type Reply, type Request } from './message.js';
import type { Origins } from './origin.js';
import { redirected } from './redirects.js';

const DEFAULT_HEADERS = { 'user-agent': 'urlfs', accept: '*/*', 'accept-encoding': 'identity' };

/** Sends the requests of one root: logs in, and follows redirects. */
export class Session {
  readonly settings: Settings;
  readonly #origins: Origins;
  readonly #authenticator: Authenticator | undefined;

  constructor(settings: Settings, origins: Origins) {
    this.settings = settings;
    this.#origins = origins;
    this.#authenticator = settings.credentials && new Authenticator(settings.credentials);
  }

  /** Whether a streamed body should follow a request that fetches the server's challenge. */
  get wantsChallenge(): boolean {
    return this.#authenticator?.wantsChallenge ?? false;
  }

  /** Changes while any request to the URL's origin makes headway. */
  progress(url: URL): number {
    return this.#origins.of(url, this.settings).progress;
  }

  /** Gives the last reply, whatever its status, or the first redirect that `stopAt` picks. */
  async send(first: Request, call: Call, stopAt?: (reply: Reply) => boolean): Promise<Reply> {
    let atHome = true;
    for (let request = first, redirects = 0; ; redirects++) {
      // Once another origin has had a say in the URL, not even the way back earns the credentials.
      atHome &&= request.url.origin === first.url.origin;
      const reply = await (atHome ? this.#sendWithCredentials(request, call) : this.#sendOnce(request, {}, call));
      let next: Request | undefined;
      try {
        next = stopAt?.(reply) ? undefined : redirected(reply, redirects);
      } catch (error) {
        reply.close();
        throw error;
      }
      if (!next) return reply;
      await reply.discard();
      request = next;
    }
  }

  /** For requests whose reply matters only for its status and headers. */
  async ask(request: Request, call: Call): Promise<Reply> {
    const reply = await this.send(request, call);
    await reply.discard();
    return reply;
  }

  async #sendWithCredentials(request: Request, call: Call): Promise<Reply> {
    for (let challenged = false; ; challenged = true) {
      const authorization = this.#authenticator?.authorization(request);
      const reply = await this.#sendOnce(request, { authorization, ...this.settings.headers }, call);
      if (reply.status !== 401 || challenged || !this.#authenticator?.learn(reply, authorization)) return reply;
      await reply.discard();
      if (!isReplayable(request)) {
        const reason = 'the server asked for a new login after the upload had begun; check the credentials, or retry';
        throw new StorageError('EAUTH', reason, { retryable: true, retryAfter: 0 });
      }
    }
  }

  async #sendOnce(request: Request, callers: Request['headers'], call: Call): Promise<Reply> {
    const own = Object.entries(request.headers ?? {}).filter(([, value]) => value !== undefined);
    const headers = { ...DEFAULT_HEADERS, ...callers, ...Object.fromEntries(own) };
    const reply = await this.#origins.of(request.url, this.settings).send({ ...request, headers }, call);
    // A redirect is built from the reply's request, which must therefore lack the caller's headers.
    return { ...reply, request };
  }
}
