import { Cancellation } from '../calls/cancellation.js';
import { asError, StorageError } from '../errors/storage-error.js';
import { translate } from '../errors/translate.js';
import { asBuffer, type Medium } from './medium.js';

/** A stream of bytes without positions, such as a pipe or a socket. A read and a write may be under way at once. */
export interface Channel {
  /** Stands in errors where a file's URL would. */
  readonly name: string;
  readonly descriptor?: number | undefined;
  /** Waits for bytes and gives what has arrived, or nothing at the end. `wanted` is a hint. Absent if write-only. */
  read?(wanted: number): Promise<Uint8Array>;
  /** Resolves when the system has taken all the bytes. Absent if read-only. */
  write?(bytes: Uint8Array): Promise<void>;
  sync?(): Promise<void>;
  /** Called once. A read may be under way, and after `abort()` a write too. */
  close(): Promise<void>;
}

export function mediumOf(channel: Channel): Medium {
  const closing = new Cancellation();
  let operation = '';
  let closed: Promise<void> | undefined;
  const error: Medium['error'] = (code, reason) => new StorageError(code, reason, { operation, url: channel.name });
  const guarded = <T>(step: () => Promise<T>): Promise<T> => {
    const context = { operation, url: channel.name };
    const run = async (): Promise<T> => (closing.throwIfCancelled(), closing.race(step()));
    return run().catch((failure: unknown) => {
      // For a file this would be a broken connection that is worth a retry. Here the other end is gone for good.
      const broken = (asError(failure) as NodeJS.ErrnoException).code === 'EPIPE';
      throw translate(failure, context, () =>
        broken ? new StorageError('ECONNECTION', 'the other end is closed', { retryable: false }) : undefined,
      );
    });
  };
  const unseekable = (): Promise<never> => Promise.reject(error('ESPIPE'));
  const close = async (): Promise<void> => {
    const context = { operation, url: channel.name };
    closing.cancel(new StorageError('EBADF', 'the handle was closed'));
    try {
      await (closed ??= channel.close());
    } catch (failure) {
      throw translate(failure, context);
    }
  };
  return {
    url: channel.name,
    readable: !!channel.read,
    writable: !!channel.write,
    seekable: false,
    get descriptor() {
      return channel.descriptor;
    },
    begin: (call) => void (operation = call),
    read: (_, length) => guarded(async () => asBuffer((await channel.read?.(length)) ?? new Uint8Array())),
    write: (position, bytes) => guarded(async () => channel.write?.(bytes)).then(() => position + bytes.length),
    size: unseekable,
    truncate: unseekable,
    sync: () => guarded(async () => channel.sync?.()),
    close,
    abort: () => close().catch(() => undefined),
    error,
  };
}
