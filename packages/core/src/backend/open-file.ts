import type { Call } from './store.js';

/** The flags of open(2). */
export interface OpenRequest {
  readonly read: boolean;
  readonly write: boolean;
  readonly create: boolean;
  readonly exclusive: boolean;
  readonly truncate: boolean;
  readonly append: boolean;
  /** For a file that this creates. The umask applies. */
  readonly mode?: number;
}

/**
 * A file that the store keeps open, and changes in place. Core calls one method at a time, each with a call of its
 * own, and retries none: the call that opened the file has ended by then.
 */
export interface OpenFile {
  /** Fewer bytes only at the end of the file. The caller keeps them. */
  read(position: number, length: number, call: Call): Promise<Uint8Array>;
  /** Gives the position after the last byte. A file that was opened to `append` ignores `position`. */
  write(position: number, bytes: Uint8Array, call: Call): Promise<number>;
  size(call: Call): Promise<number>;
  truncate(size: number, call: Call): Promise<void>;
  /** Flushes, if the store offers that. */
  sync(call: Call): Promise<void>;
  /** Called once. It releases everything, even if it fails. */
  close(call: Call): Promise<void>;
}
