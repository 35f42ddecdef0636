import type { FileType } from '../backend/file-info.js';
import type { CallOptions, Operation } from '../calls/operation.js';
import { StorageError } from '../errors/storage-error.js';
import type { Location } from '../locations/location.js';

export interface WatchOptions extends CallOptions {
  /** Watches all that lies below a directory, and not only its entries. */
  recursive?: boolean;
  /** The milliseconds between two looks at everything. The default is 2,000, and with `nativeWatch` 60,000. */
  interval?: number;
  /** Asked when a look fails. True carries on, and keeps what was known until a later look succeeds. */
  onError?: (error: StorageError) => boolean;
}

export interface WatchEvent {
  readonly type: 'created' | 'changed' | 'removed';
  /** Relative to what is watched, with `/` between names. It is empty for that file or directory itself. */
  readonly path: string;
  readonly location: Location;
  /** This and the following describe the item as it was last seen. */
  readonly fileType: FileType;
  readonly size?: number;
  readonly modified?: Date;
}

/** The changes at a path. Leaving a loop over them closes the watcher. */
export interface Watcher extends AsyncIterable<WatchEvent>, AsyncDisposable {
  /** Resolves once the present state is known. Whatever differs from it later is reported. */
  readonly ready: Promise<void>;
  /** Ends the iteration without an error. */
  close(): Promise<void>;
}

/** Throws at once: whoever passes a listener, as to `fs.watch`, never iterates, and would hear of no failure. */
export function refuseListener(options: unknown): void {
  if (typeof options !== 'function') return;
  const reason = 'watch takes no listener; write for await (const event of files.watch(path))';
  throw new StorageError('EINVAL', reason, { operation: 'watch' });
}

/** Starts at once. The first of the `batches` is empty, and tells that the present state is known. */
export function watcherOf(operation: Operation, batches: AsyncGenerator<readonly WatchEvent[], void>): Watcher {
  let closed = false;
  const ready = batches.next().then(() => undefined);
  // Whoever only iterates hears of the failure there.
  ready.catch(() => undefined);

  async function close(): Promise<void> {
    closed = true;
    // Closing is how a watcher succeeds, though it works by cancelling.
    operation.conclude(operation.reason);
    operation.abort('the watcher was closed');
    await batches.return();
  }

  async function* changes(): AsyncGenerator<WatchEvent, void> {
    try {
      await ready;
      for await (const batch of batches) {
        for (const event of batch) {
          operation.throwIfCancelled();
          yield event;
        }
      }
    } catch (error) {
      if (!closed) throw error;
    }
  }

  const events = changes();
  return { ready, close, [Symbol.asyncDispose]: close, [Symbol.asyncIterator]: () => events };
}
