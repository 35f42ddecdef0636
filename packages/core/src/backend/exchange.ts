import type { FileInfo } from './file-info.js';

/** Lets the caller of a read take part in its requests. A backend ignores what its protocol does not have. */
export interface Exchange {
  /** Told by core about the file, before its first byte, whenever a read of it starts. The read waits. */
  opened?(info: Partial<FileInfo>): void | Promise<void>;
}
