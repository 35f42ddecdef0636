import type { Backend } from './backend/backend.js';
import type { FileManagerDelegate } from './calls/delegate.js';

export interface ConnectionOptions {
  /** How many milliseconds a server may stay silent before a call fails with `ETIMEDOUT`. The default is 30,000. */
  timeout?: number;
  /** How often a step that can be replayed is tried again after a transient fault. The default is 3. */
  retries?: number;
}

export interface FileManagerOptions extends ConnectionOptions {
  /** Registered in order, so later ones win. */
  backends?: readonly Backend[];
  delegate?: FileManagerDelegate;
}

/**
 * The options of `at()`. Each backend adds its own to this interface by module augmentation, and ignores those of
 * the others, so one object can serve every environment.
 */
export interface RootOptions extends ConnectionOptions {
  /** Every change fails with `EROFS`. */
  readOnly?: boolean;
  /** False writes files under their final names, for drop boxes that forbid renaming. The default is true. */
  atomic?: boolean;
  /** For backends that log in. These win over the URL's. */
  username?: string;
  password?: string;
  /** For backends with TLS: the certificate authorities to trust in place of Node's own, in PEM form. */
  ca?: string | Uint8Array | (string | Uint8Array)[];
  /** A file of such authorities. */
  caFile?: string;
  /** The most connections to one server. */
  connections?: number;
}
