import type { ErrorCode, StorageError } from '../errors/storage-error.js';

/** The most that is fetched at once from a server, to spare round trips. */
export const LONGEST_READ_AHEAD = 8 * 1024 * 1024;

/** What a handle reads and writes. The handle calls one method at a time, or with a channel one in each direction. */
export interface Medium {
  readonly url: string;
  readonly readable: boolean;
  readonly writable: boolean;
  readonly seekable: boolean;
  /** Each read goes to a server, with no read-ahead on the way. */
  readonly distant?: boolean;
  readonly descriptor?: number | undefined;
  /** Names the user's call, for the errors that follow. */
  begin(call: string): void;
  /** A file gives `length` bytes, or fewer at its end. A channel gives what has arrived, however much. */
  read(position: number, length: number): Promise<Buffer>;
  /** Gives the position after the last byte written. */
  write(position: number, bytes: Uint8Array): Promise<number>;
  size(): Promise<number>;
  truncate(size: number): Promise<void>;
  sync(): Promise<void>;
  close(): Promise<void>;
  /** Never fails. */
  abort(): Promise<void>;
  error(code: ErrorCode, reason?: string): StorageError;
}

/** The part of a {@link Medium} that differs between native files and held changes. */
export type RandomAccess = Pick<Medium, 'read' | 'write' | 'size' | 'truncate' | 'sync' | 'close' | 'abort'>;

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
