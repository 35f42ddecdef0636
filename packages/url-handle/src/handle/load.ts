import { StorageError } from '@urlfs/core';
import { asError } from '../listeners.js';
import type { Properties } from './properties.js';

/** The limit of `FileManager.read`. */
const LARGEST = 2 ** 31 - 1;

export type URLHandleStatus = 'notLoaded' | 'loading' | 'succeeded' | 'failed';

export interface LoadObserver {
  received(bytes: Uint8Array): void;
  ended(): void;
}

/** One attempt to load a resource, shared by all who want it. It ends once, and takes no data after that. */
export class Load {
  /** A load that was cancelled is `notLoaded`. */
  status: URLHandleStatus = 'loading';
  error: Error | undefined;
  chunks: Buffer[] = [];
  size = 0;
  readonly properties: Properties;
  /** It runs on when nobody waits for it. */
  inBackground = false;
  /** It began before a flush, so it serves only those who were already waiting. */
  outdated = false;
  readonly ended: Promise<void>;
  readonly #url: string;
  readonly #observer: LoadObserver;
  readonly #controller = new AbortController();
  #resolve: (() => void) | undefined;
  #waiting = 0;

  constructor(url: string, properties: Properties, observer: LoadObserver) {
    this.#url = url;
    this.properties = properties;
    this.#observer = observer;
    this.ended = new Promise((resolve) => (this.#resolve = resolve));
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  /** A copy, so that no caller can change what another gets. */
  get data(): Buffer {
    return Buffer.concat(this.chunks);
  }

  async run(produce: () => Promise<void>): Promise<void> {
    try {
      if (this.status === 'loading') await produce();
      this.#end('succeeded');
    } catch (error) {
      this.#end('failed', asError(error));
    }
  }

  receive(bytes: Uint8Array): void {
    if (!(bytes instanceof Uint8Array)) return this.#fail('EINVAL', 'didLoadBytes takes a Uint8Array');
    this.expect(this.size + bytes.length);
    if (this.status !== 'loading' || bytes.length === 0) return;
    this.chunks.push(Buffer.from(bytes));
    this.size += bytes.length;
    this.#observer.received(bytes);
  }

  /** Fails if that many bytes cannot be held. */
  expect(size: number): void {
    if (size > LARGEST) this.#fail('EFBIG', 'a handle cannot hold more than 2 GiB; use URLDownload');
  }

  cancel(): void {
    this.#end('notLoaded', cancelled(this.#url));
  }

  /** Waits for the end. The signal stops this wait alone, and the load too if nobody else wants it. */
  async join(signal: AbortSignal | undefined): Promise<void> {
    this.#waiting++;
    try {
      await unlessAborted(this.ended, signal, this.#url);
    } finally {
      if (--this.#waiting === 0 && !this.inBackground) this.cancel();
    }
  }

  #fail(code: 'EINVAL' | 'EFBIG', reason: string): void {
    this.#end('failed', new StorageError(code, reason, { operation: 'load', url: this.#url }));
  }

  #end(status: URLHandleStatus, error?: Error): void {
    if (this.status !== 'loading') return;
    this.status = status;
    this.error = error;
    if (error) [this.chunks, this.size] = [[], 0];
    this.#resolve?.();
    this.#observer.ended();
    if (error) this.#controller.abort(error);
  }
}

export function checkNotAborted(signal: AbortSignal | undefined, url: string): void {
  if (signal?.aborted) throw cancelled(url, signal.reason);
}

export async function unlessAborted(wait: Promise<void>, signal: AbortSignal | undefined, url: string): Promise<void> {
  checkNotAborted(signal, url);
  await new Promise<void>((resolve) => {
    const done = (): void => resolve(signal?.removeEventListener('abort', done));
    signal?.addEventListener('abort', done);
    void wait.then(done);
  });
  checkNotAborted(signal, url);
}

function cancelled(url: string, cause?: unknown): StorageError {
  return new StorageError('ABORT_ERR', undefined, { operation: 'load', url, cause });
}
