/** `best-effort` holds unless another process, or a crash, gets in between two steps. */
export type Guarantee = 'guaranteed' | 'best-effort' | 'unsupported';

/** What the presence of a store's methods cannot show. */
export interface Traits {
  /** `implicit` directories exist through the names below them, and can share a name with a file. */
  directories: 'real' | 'implicit';
  /** Whether a writer's bytes appear all at once, on `commit`. If not, core stages them under a temporary name. */
  atomicCommit: Guarantee;
  /** Whether `rename` can replace a file in one step. If not, core moves the old file aside first. */
  renameReplaces: boolean;
  /** For `exclusive` writes and renames without `replace`. With `best-effort`, core also looks first. */
  createOnly: Guarantee;
  /** With `best-effort`, core compares versions just before it publishes. That needs versions that are exact. */
  ifMatch: Guarantee;
  /** Listings show names that start with a dot. A store that hides them refuses to create them. */
  dotNames: boolean;
  /** Keeps permission bits. */
  modes: boolean;
  /** Lets the modification time be set. */
  settableTimes: boolean;
  /** Lets the access time be set too. */
  accessTimes: boolean;
  /** Lets `uid` and `gid` be set. */
  owners: boolean;
  /** Keeps a file's content type, cache headers and metadata. */
  metadata: boolean;
  /** Honours `flush`, or has no need of it. */
  durable: boolean;
  /** The store checks a digest of the bytes that it is sent, so a verified copy need not be read back. */
  checksWrites: boolean;
  /** A writer's bytes reach the file in order and unacknowledged, so only the file's length tells how far it came. */
  orderedWrites: boolean;
  /** Honours `noFollow`, which spares a confined read the look at its last name. */
  readsWithoutFollowing: boolean;
  /** The step of modification times, in milliseconds. */
  timePrecision: number;
  /** How many files are worth copying or removing at once. The store can have as many readers and writers open. */
  concurrency: number;
  /** An open reader or writer takes a whole connection, so core never waits for one while it holds another. */
  exclusiveTransfers: boolean;
  /** It is on this machine: its owners are this machine's accounts, and no peer can go silent, so there is no deadline. */
  local: boolean;
}

export const DEFAULT_TRAITS: Traits = {
  directories: 'real',
  atomicCommit: 'unsupported',
  renameReplaces: false,
  createOnly: 'best-effort',
  ifMatch: 'unsupported',
  dotNames: true,
  modes: false,
  settableTimes: false,
  accessTimes: false,
  owners: false,
  metadata: false,
  durable: false,
  checksWrites: false,
  orderedWrites: false,
  readsWithoutFollowing: false,
  timePrecision: 1000,
  concurrency: 8,
  exclusiveTransfers: false,
  local: false,
};
