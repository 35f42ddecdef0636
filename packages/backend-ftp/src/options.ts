import { Authorities, type Backend, type Endpoint, StorageError } from '@urlfs/core';

declare module '@urlfs/core' {
  interface RootOptions {
    /** FTP: the encoding of names on the server. The default is UTF-8. */
    encoding?: string;
    /** FTP: false sends each command only once the last is answered, whatever the server. */
    pipelining?: boolean;
  }
}

export const SETTINGS: Backend['settings'] = {
  username: 'string',
  password: 'secret',
  ca: 'object',
  caFile: 'string',
  encoding: 'string',
  connections: 'number',
  pipelining: 'boolean',
};

export interface Settings {
  readonly host: string;
  readonly port: number;
  readonly tls: 'explicit' | 'implicit' | undefined;
  readonly username: string;
  readonly password: string;
  readonly authorities: Authorities;
  readonly encoding: string;
  readonly connections: number;
  readonly pipelining: boolean;
}

/** Core has checked the types of these. */
type Checked = Partial<Pick<Settings, 'username' | 'password' | 'encoding' | 'connections' | 'pipelining'>>;

export function settingsOf(endpoint: Endpoint): Settings {
  const { scheme, host } = endpoint;
  const settings: Checked = endpoint.settings;
  const { encoding = 'utf-8', connections = 32, pipelining = true } = settings;
  const user = settings.username ?? endpoint.username;
  const username = user || 'anonymous';
  const password = settings.password ?? endpoint.password ?? (username === 'anonymous' ? 'anonymous@' : '');
  if (host === '') throw new StorageError('EINVAL', `the URL needs a host, as in ${scheme}://example.com/path`);
  if (/[\r\n\0]/.test(username + password)) {
    throw new StorageError('EINVAL', 'FTP cannot send a user name or password that holds a line break or NUL');
  }
  const tls = scheme === 'ftps' ? 'implicit' : scheme === 'ftpes' ? 'explicit' : undefined;
  const port = endpoint.port ?? (tls === 'implicit' ? 990 : 21);
  const authorities = new Authorities(endpoint);
  return { host, port, tls, username, password, authorities, encoding, connections, pipelining };
}
