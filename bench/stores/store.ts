import type { Sample } from '../data.js';

export type Protocol = 'SFTP' | 'FTP' | 'WebDAV' | 'S3' | 'local';

/** What a program needs to reach a store. */
export interface Endpoint {
  readonly protocol: Protocol;
  /** As urlfs takes it. */
  readonly url: string;
  readonly host: string;
  readonly port: number;
  /** The directory as the protocol names it, or the bucket. */
  readonly root: string;
  /** For S3, the key's ID and its secret. */
  readonly username?: string;
  readonly password?: string;
  readonly ssh?: {
    readonly scp: string;
    readonly identityFile: string;
    /** A home directory whose `.ssh/known_hosts` has the server. */
    readonly home: string;
  };
}

/** The harness's own way to a store's files, which shares no code with a measured program's. */
export interface Contents {
  put(name: string, sample: Sample): Promise<void>;
  /** Throws unless `name` is equal to the sample. */
  compare(name: string, sample: Sample): Promise<void>;
  /** Text that changes when a file of the tree is written again. It is empty if nothing is there. */
  fingerprint(name: string): Promise<string>;
  discard(name: string): Promise<void>;
}

export interface Store extends AsyncDisposable {
  readonly near: Endpoint;
  /** The same store, by way of a relay that adds round-trip time. */
  readonly far: Endpoint;
  readonly contents: Contents;
}

export function urlOf({ url }: Endpoint, name: string): string {
  return url.replace(/\/?(\?|$)/, `/${name}$1`);
}
