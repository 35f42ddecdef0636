import { type Backend, type Endpoint, StorageError } from '@urlfs/core';

declare module '@urlfs/core' {
  interface RootOptions {
    username?: string;
    password?: string;
    /** The certificate authorities to trust, as PEM, in place of Node's own. */
    ca?: string | Uint8Array | (string | Uint8Array)[];
    /** A file of such authorities. */
    caFile?: string;
    /** FTP: the encoding of names on the server. The default is UTF-8. */
    encoding?: string;
    /** The most connections to hold. */
    connections?: number;
  }
}

export const SETTINGS: Backend['settings'] = {
  username: 'string',
  password: 'secret',
  ca: 'object',
  caFile: 'string',
  encoding: 'string',
  connections: 'number',
};

export interface FtpOptions {
  readonly host: string;
  readonly port: number;
  readonly tls: 'explicit' | 'implicit' | undefined;
  readonly username: string;
  readonly password: string;
  readonly ca: readonly (string | Buffer)[];
  readonly caFile: string | undefined;
  readonly encoding: string;
  readonly connections: number;
}

/** Core has checked the types of these. */
type Checked = Partial<Pick<FtpOptions, 'username' | 'password' | 'caFile' | 'encoding' | 'connections'>>;

export function optionsOf(endpoint: Endpoint): FtpOptions {
  const { scheme, host } = endpoint;
  const settings: Checked = endpoint.settings;
  const { caFile, encoding = 'utf-8', connections = 32 } = settings;
  const user = settings.username ?? endpoint.username;
  const username = user || 'anonymous';
  const password = settings.password ?? endpoint.password ?? (username === 'anonymous' ? 'anonymous@' : '');
  if (host === '') throw new StorageError('EINVAL', `the URL needs a host, as in ${scheme}://example.com/path`);
  if (/[\r\n\0]/.test(username + password)) {
    throw new StorageError('EINVAL', 'FTP cannot send a user name or password that holds a line break or NUL');
  }
  if (!Number.isInteger(connections) || connections < 1) {
    throw new StorageError('EINVAL', 'connections must be a whole number, 1 or more');
  }
  const tls = scheme === 'ftps' ? 'implicit' : scheme === 'ftpes' ? 'explicit' : undefined;
  const port = endpoint.port ?? (tls === 'implicit' ? 990 : 21);
  return { host, port, tls, username, password, ca: authorities(endpoint.settings.ca), caFile, encoding, connections };
}

function authorities(ca: unknown = []): (string | Buffer)[] {
  return [ca].flat().map((pem) => {
    if (typeof pem === 'string') return pem;
    if (pem instanceof Uint8Array) return Buffer.from(pem);
    throw new StorageError('EINVAL', 'ca must be PEM text or bytes, or an array of those');
  });
}
