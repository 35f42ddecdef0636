import { type Call, StorageError } from '@urlfs/core';
import type { Settings } from '../options.js';
import { Authenticator } from './authentication.js';
import { isReplayable, type Reply, type Request } from './message.js';
import type { Origins } from './origin.js';
import { leadsOn, redirected } from './redirects.js';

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
      const reply = await this.#sendWithLogin(request, atHome, call);
      if (stopAt?.(reply) || !leadsOn(reply)) return reply;
      await reply.discard();
      request = await redirected(reply, redirects, call);
    }
  }

  /** For requests whose reply matters only for its status and headers. */
  async ask(request: Request, call: Call): Promise<Reply> {
    const reply = await this.send(request, call);
    await reply.discard();
    return reply;
  }

  async #sendWithLogin(request: Request, atHome: boolean, call: Call): Promise<Reply> {
    const { conversation } = request;
    const party = atHome ? 'home' : request.url.origin;
    const own = atHome ? this.settings.credentials : undefined;
    const headers = atHome ? { ...this.settings.headers, ...conversation?.headersFor(request) } : {};
    for (let challenged = false, failures = 0; ; challenged = true) {
      const answered = conversation?.loginFor(party);
      const authenticator = answered ?? (atHome ? this.#authenticator : undefined);
      const authorization = authenticator?.authorization(request);
      const sent = answered ? { ...headers, authorization } : { authorization, ...headers };
      const reply = await this.#sendOnce(request, sent, call);
      if (reply.status !== 401) return reply;

      const promising = !challenged && authenticator?.learn(reply, authorization);
      // A login that only needs another scheme or a fresh nonce has not failed, so nobody is asked about it.
      const asks = conversation?.answersChallenges && !(promising && authorization);
      if (!asks && !promising) return reply;
      await reply.discard();
      if (asks && sent.authorization) failures++;
      if (asks && !(await conversation.askForLogin(party, reply, failures, own, call))) return reply;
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
