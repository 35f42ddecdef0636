import { parseChallenges } from './challenges.js';
import { Digest, type Login } from './digest.js';
import { isReplayable, type Reply, type Request } from './message.js';

export type Credentials = Login | { readonly token: string };

/** Logs in to one origin, and remembers how, so that only the first request is challenged. */
export class Authenticator {
  readonly #credentials: Credentials;
  #scheme: 'basic' | Digest | undefined;

  constructor(credentials: Credentials) {
    this.#credentials = credentials;
  }

  /** Whether a request that can be sent only once should follow one that fetches a fresh challenge. */
  get wantsChallenge(): boolean {
    return !('token' in this.#credentials) && this.#scheme !== 'basic';
  }

  /** The Authorization header. Without TLS the password is held back until the server asks, as it may offer Digest. */
  authorization(request: Request): string | undefined {
    const credentials = this.#credentials;
    if ('token' in credentials) return `Bearer ${credentials.token}`;
    if (this.#scheme instanceof Digest) return this.#scheme.authorization(request, credentials);
    if (!this.#scheme && request.url.protocol !== 'https:' && isReplayable(request)) return undefined;
    return `Basic ${Buffer.from(`${credentials.username}:${credentials.password}`).toString('base64')}`;
  }

  /** Takes in a 401 to a request with the header `sent`, and tells whether another try could do better. */
  learn(reply: Reply, sent: string | undefined): boolean {
    if ('token' in this.#credentials) return false;
    const challenges = parseChallenges(reply.header('www-authenticate') ?? '');
    const digest = Digest.strongestOf(challenges);
    if (digest) {
      this.#scheme = digest;
      return true;
    }
    if (!challenges.some(({ scheme }) => scheme === 'basic')) return false;
    this.#scheme = 'basic';
    return !sent?.startsWith('Basic ');
  }
}
