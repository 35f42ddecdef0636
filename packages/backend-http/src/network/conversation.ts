import { type Call, type Exchange, type ExchangeResponse, StorageError } from '@urlfs/core';
import { checkedCredentials, checkedHeaders } from '../options.js';
import { Authenticator, type Credentials } from './authentication.js';
import { parseChallenges } from './challenges.js';
import type { Reply, Request } from './message.js';

/** A caller who gives the same wrong answer each time must neither loop nor get the account locked. */
const MOST_FAILURES = 5;

const conversations = new WeakMap<Exchange, Conversation>();

/** The caller's part in one read. It remembers the answers, so that a read that is repeated asks nothing twice. */
export class Conversation {
  readonly method: string;
  readonly body: Uint8Array | undefined;
  /** A request that cannot be repeated has been handed to the network. */
  spent = false;
  readonly #exchange: Exchange;
  readonly #headers: Readonly<Record<string, string>>;
  readonly #redirects = new Map<string, URL>();
  readonly #logins = new Map<string, Authenticator>();

  private constructor(exchange: Exchange) {
    const { method = 'GET', headers = {}, body } = exchange;
    if (typeof method !== 'string' || !/^[A-Z][A-Z-]*$/.test(method) || method === 'CONNECT') {
      throw new StorageError('EINVAL', 'the method must be an HTTP method in capitals, such as POST');
    }
    if (body !== undefined && (!(body instanceof Uint8Array) || method === 'GET' || method === 'HEAD')) {
      throw new StorageError('EINVAL', 'a body must be bytes, and needs a method that takes one, such as POST');
    }
    this.method = method;
    this.body = body;
    this.#exchange = exchange;
    this.#headers = checkedHeaders(headers);
  }

  static of({ exchange }: Call): Conversation | undefined {
    if (exchange && !conversations.has(exchange)) conversations.set(exchange, new Conversation(exchange));
    return exchange && conversations.get(exchange);
  }

  get answersChallenges(): boolean {
    return this.#exchange.authenticate !== undefined;
  }

  /** The caller's headers, less those that describe a body which a redirect has dropped. */
  headersFor({ method }: Request): Readonly<Record<string, string>> {
    if (method === this.method) return this.#headers;
    return Object.fromEntries(Object.entries(this.#headers).filter(([name]) => !name.startsWith('content-')));
  }

  /** Where the caller lets a redirect to `url` lead. */
  async review({ status, request }: Reply, url: URL, call: Call): Promise<URL> {
    const key = `${request.url.href} ${url.href}`;
    const known = this.#redirects.get(key);
    if (known) return known;
    const redirect = { status, url: withoutSecrets(url), fullURL: () => new URL(url) };
    const answer = (await call.untimed(() => this.#exchange.redirect?.(redirect))) ?? true;
    if (answer === false) throw new StorageError('EACCES', `the redirect to ${url.origin} was refused`);
    const chosen = answer === true ? url : typeof answer === 'string' ? URL.parse(answer, url.href) : answer;
    if (!(chosen instanceof URL)) throw new StorageError('EINVAL', 'answer a redirect with true, false or a valid URL');
    this.#redirects.set(key, chosen);
    return chosen;
  }

  /** The login that the caller has given for a `party`, which is any name for who asks. */
  loginFor(party: string): Authenticator | undefined {
    return this.#logins.get(party);
  }

  /** Puts a 401 to the caller, and tells whether there is a new login for the party to try. */
  async askForLogin(
    party: string,
    reply: Reply,
    failureCount: number,
    own: Credentials | undefined,
    call: Call,
  ): Promise<boolean> {
    if (failureCount >= MOST_FAILURES) return false;
    const offered = parseChallenges(reply.header('www-authenticate') ?? '');
    const proposedCredential = own && { username: 'username' in own ? own.username : undefined };
    const answer = await call.untimed(() =>
      this.#exchange.authenticate?.({
        origin: reply.request.url.origin,
        schemes: [...new Set(offered.map(({ scheme }) => scheme))],
        realm: offered.find(({ parameters }) => parameters.has('realm'))?.parameters.get('realm'),
        failureCount,
        proposedCredential,
      }),
    );
    if (answer === null || (answer === undefined && failureCount > 0)) return false;
    const credentials = answer === undefined || answer === proposedCredential ? own : checkedCredentials(answer);
    if (!credentials) return false;
    const login = new Authenticator(credentials);
    this.#logins.set(party, login);
    return 'token' in credentials || login.learn(reply, undefined);
  }

  report(reply: Reply): void {
    const response: ExchangeResponse = {
      status: reply.status,
      url: withoutSecrets(reply.request.url),
      header: (name) => reply.header(name.toLowerCase()),
    };
    try {
      this.#exchange.responded?.(response);
    } catch (error) {
      reply.close();
      throw error;
    }
  }
}

function withoutSecrets(url: URL): string {
  const shown = new URL(url);
  shown.username = shown.password = shown.search = shown.hash = '';
  return shown.href;
}
