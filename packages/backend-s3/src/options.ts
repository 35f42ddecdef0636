import { Authorities, type Endpoint, type RootOptions, type SettingKind, StorageError } from '@urlfs/core';

export interface S3Credentials {
  accessKeyId: string;
  secretAccessKey: string;
  sessionToken?: string;
  /** A function that gave these credentials is asked again shortly before this time. */
  expiration?: Date;
}

/** All but `credentials` can also be given in the URL's query. */
export interface S3Options {
  /** The URL of a store that speaks S3, such as `http://localhost:9000`. The default is the configured one, or AWS. */
  endpoint?: string;
  /** Where to ask first. A bucket in another region is followed there. */
  region?: string;
  /** A profile in the AWS configuration files, for the credentials, the region and the endpoint. */
  profile?: string;
  /** Names the bucket in the path, not in the host name. The default is true on a custom endpoint. */
  forcePathStyle?: boolean;
  /** Wins over keys in the URL. With neither, the AWS SDK's credential chain decides. */
  credentials?: S3Credentials | (() => S3Credentials | Promise<S3Credentials>);
  /** Goes with temporary keys in the URL. */
  sessionToken?: string;
  /** For writes and copies that name none, such as `STANDARD_IA`. */
  storageClass?: string;
  /** Such as `AES256` or `aws:kms`. The default is the bucket's own. */
  serverSideEncryption?: string;
  /** Implies `serverSideEncryption: 'aws:kms'`. */
  kmsKeyId?: string;
  /** For writes that name none. */
  cacheControl?: string;
  /** False for a store whose entity tags look like MD5s and are none. By default, downloads are checked against them. */
  checkETags?: boolean;
}

declare module '@urlfs/core' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges with core's interface.
  interface RootOptions extends S3Options {}
}

type Given = S3Options & Pick<RootOptions, 'ca' | 'caFile' | 'connections'>;

export const SETTINGS: Record<keyof Given, SettingKind> = {
  endpoint: 'string',
  region: 'string',
  profile: 'string',
  forcePathStyle: 'boolean',
  credentials: 'object',
  sessionToken: 'secret',
  storageClass: 'string',
  serverSideEncryption: 'string',
  kmsKeyId: 'string',
  cacheControl: 'string',
  checkETags: 'boolean',
  ca: 'object',
  caFile: 'string',
  connections: 'number',
};

export interface Settings extends Omit<S3Options, 'credentials' | 'sessionToken'> {
  readonly bucket: string;
  /** Absent for the SDK's credential chain. */
  readonly credentials?: () => Promise<S3Credentials>;
  readonly authorities: Authorities;
  readonly caFile?: string;
  readonly connections: number;
}

const DEFAULT_CONNECTIONS = 128;

export function settingsOf(url: Endpoint): Settings {
  const options: Given = url.settings;
  const { endpoint, region, kmsKeyId, connections = DEFAULT_CONNECTIONS } = options;
  const { serverSideEncryption = kmsKeyId && 'aws:kms' } = options;
  if (url.port !== undefined || !/^\w[\w.-]*$/.test(url.host)) {
    throw invalid('the host must be the name of a bucket; name a server as in s3://bucket/?endpoint=https://host:9000');
  }
  if (endpoint !== undefined) checkEndpoint(endpoint, 'endpoint');
  if (region !== undefined && !isRegion(region)) throw invalid('region must be a name such as eu-west-1');
  for (const name of ['storageClass', 'serverSideEncryption', 'kmsKeyId', 'cacheControl'] as const) {
    if (!/^[ -~]+$/.test(options[name] ?? ' ')) throw invalid(`${name} must be printable ASCII text, and not empty`);
  }
  if (kmsKeyId && !serverSideEncryption?.startsWith('aws:kms')) {
    throw invalid('kmsKeyId needs a serverSideEncryption of aws:kms or aws:kms:dsse');
  }
  return {
    ...options,
    bucket: url.host,
    credentials: providerOf(url, options),
    serverSideEncryption,
    authorities: new Authorities(url),
    connections,
  };
}

export function checkEndpoint(endpoint: string, name: string): void {
  const url = URL.parse(endpoint);
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password || url.search || url.hash) {
    throw invalid(`${name} must be a URL such as https://host:9000, without credentials or a query`);
  }
}

/** Directory buckets have sessions, and those on Outposts another kind of signature. Only the SDK signs for them. */
export function hasOwnSignature({ bucket }: Settings): boolean {
  return /--(xa?|op)-s3$/.test(bucket);
}

/** A region becomes part of a host name. */
export function isRegion(name: unknown): name is string {
  return typeof name === 'string' && /^[a-z0-9][a-z0-9-]{0,62}$/i.test(name);
}

function providerOf({ username, password }: Endpoint, options: S3Options): Settings['credentials'] {
  const { credentials, sessionToken } = options;
  if (typeof credentials === 'function') return async () => checked(await ask(credentials));
  const inURL = username !== undefined || password !== undefined;
  if (credentials === undefined && !inURL) {
    if (sessionToken !== undefined) throw invalid('sessionToken needs the keys that it belongs to');
    return undefined;
  }
  // `Location.url` looks like this, so it must parse. Using it must not fall back to some other account.
  if (credentials === undefined && password === undefined) {
    return () =>
      Promise.reject(new StorageError('EAUTH', 'the URL lacks the secret key; write s3://KEY:SECRET@bucket'));
  }
  const keys = checked({ sessionToken, ...(credentials ?? { accessKeyId: username, secretAccessKey: password }) });
  return () => Promise.resolve(keys);
}

async function ask(provider: () => S3Credentials | Promise<S3Credentials>): Promise<S3Credentials> {
  try {
    return await provider();
  } catch (cause) {
    throw new StorageError('EAUTH', 'the credentials function failed; see the cause', { cause });
  }
}

function checked(credentials: Partial<S3Credentials> | undefined): S3Credentials {
  const { accessKeyId, secretAccessKey, sessionToken, expiration } = credentials ?? {};
  if (!isKey(accessKeyId) || !isKey(secretAccessKey) || (sessionToken && !isKey(sessionToken))) {
    throw invalid('credentials need an accessKeyId and a secretAccessKey, as text without line breaks');
  }
  return { accessKeyId, secretAccessKey, sessionToken, expiration };
}

function isKey(value: unknown): value is string {
  return typeof value === 'string' && /^\P{Cc}+$/u.test(value);
}

function invalid(reason: string): StorageError {
  return new StorageError('EINVAL', reason);
}
