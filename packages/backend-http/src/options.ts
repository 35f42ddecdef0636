import { Authorities, type Endpoint, type RootOptions, type SettingKind, StorageError } from '@urlfs/core';
import { hasControls } from '@urlfs/core/internal';
import type { Credentials } from './network/authentication.js';

/** The options of `at()` for `http:` and `https:`. */
export interface HttpOptions {
  /** Sent with every request to the root's origin, and to no other. Their values count as secrets. */
  headers?: Readonly<Record<string, string>>;
  /** For Bearer authentication. */
  token?: string;
}

declare module '@urlfs/core' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges into core's declaration
  interface RootOptions extends HttpOptions {}
}

type Given = HttpOptions & Pick<RootOptions, 'username' | 'password' | 'ca' | 'caFile' | 'connections'>;

export const SETTINGS: Record<keyof Given, SettingKind> = {
  headers: 'object',
  username: 'string',
  password: 'secret',
  token: 'secret',
  ca: 'object',
  caFile: 'string',
  connections: 'number',
};

export interface Settings {
  /** Names are lower case. */
  readonly headers: Readonly<Record<string, string>>;
  readonly credentials: Credentials | undefined;
  readonly authorities: Authorities;
  readonly connections: number;
}

const DEFAULT_CONNECTIONS = 32;
/** A caller's value for one of these would garble a message, or change which bytes a call reads or destroys. */
const RESERVED_HEADERS = new Set([
  ...['connection', 'content-length', 'expect', 'keep-alive', 'proxy-authorization', 'transfer-encoding', 'upgrade'],
  ...['accept-encoding', 'content-range', 'depth', 'destination', 'overwrite', 'range'],
]);

export function settingsOf(endpoint: Endpoint): Settings {
  const options: Given = endpoint.settings;
  const { connections = DEFAULT_CONNECTIONS } = options;
  const headers = checkedHeaders(options.headers ?? {});
  const credentials = credentialsOf(options, endpoint);
  if (credentials && 'authorization' in headers) throw invalid('give credentials or an Authorization header, not both');
  return { headers, credentials, authorities: new Authorities(endpoint), connections };
}

/** Checks a credential that comes as the answer to a challenge. */
export function checkedCredentials(answer: unknown): Credentials | undefined {
  const { token, username, password } = Object(answer) as Record<string, unknown>;
  if (typeof token === 'string') return credentialsOf({ token }, {});
  if (typeof username === 'string' && typeof password === 'string') return credentialsOf({ username, password }, {});
  throw invalid('answer a challenge with { username, password }, { token }, the proposed credential or null');
}

function credentialsOf(options: Given, endpoint: Partial<Endpoint>): Credentials | undefined {
  const { token, username = endpoint.username, password = endpoint.password } = options;
  const hasLogin = username !== undefined || password !== undefined;
  if (token !== undefined) {
    if (hasLogin) throw invalid('give a token or a user name and password, not both');
    if (!/^[!-~]+$/.test(token)) throw invalid('token must be printable ASCII text without spaces');
    return { token };
  }
  if (username && (username.includes(':') || hasControls(username)))
    throw invalid('an HTTP user name cannot hold a colon or a control character');
  return hasLogin ? { username: username ?? '', password: password ?? '' } : undefined;
}

export function checkedHeaders(headers: unknown): Record<string, string> {
  if (typeof headers !== 'object' || headers === null || Symbol.iterator in headers) {
    throw invalid('headers must be a plain object of strings');
  }
  const pairs = Object.entries(headers).map(([name, value]: [string, unknown]) => {
    // The name is not shown, since a whole header line given as a name may hold a secret.
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name)) throw invalid('a header name may hold no space, colon or line break');
    if (RESERVED_HEADERS.has(name.toLowerCase())) throw invalid(`the header ${name} is set by urlfs; leave it out`);
    if (typeof value !== 'string' || !/^[\t -~]*$/.test(value)) {
      throw invalid(`the header ${name} must be printable ASCII text`);
    }
    return [name.toLowerCase(), value] as const;
  });
  return Object.fromEntries(pairs);
}

function invalid(reason: string): StorageError {
  return new StorageError('EINVAL', reason);
}
