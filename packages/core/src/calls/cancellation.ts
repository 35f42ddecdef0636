import { asError } from '../errors/storage-error.js';

type Listener = (reason: Error) => void;

/** Core's own abort signal: cheap to make, and content with thousands of listeners. */
export class Cancellation {
  #reason: Error | undefined;
  #listeners: Set<Listener> | undefined;

  get reason(): Error | undefined {
    return this.#reason;
  }

  /** Only the first call counts. */
  cancel(reason: Error): void {
    if (this.#reason) return;
    this.#reason = reason;
    for (const listener of this.#listeners ?? []) listener(reason);
    this.#listeners = undefined;
  }

  throwIfCancelled(): void {
    if (this.#reason) throw this.#reason;
  }

  /** Calls the listener on cancellation, or at once if that is past. Returns the way to stop listening. */
  listen(listener: Listener): () => void {
    if (this.#reason) listener(this.#reason);
    else (this.#listeners ??= new Set()).add(listener);
    return () => this.#listeners?.delete(listener);
  }

  /** Settles like the promise, unless cancellation comes first. */
  race<T>(promise: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const stop = this.listen(reject);
      promise.then(resolve, reject).finally(stop);
    });
  }

  async sleep(milliseconds: number): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    try {
      await this.race(new Promise((resolve) => (timer = setTimeout(resolve, milliseconds))));
    } finally {
      clearTimeout(timer);
    }
  }
}

const followers = new WeakMap<AbortSignal, Cancellation>();

/** One listener on the user's signal serves all calls that share it, so Node does not warn of a leak. */
export function cancellationOf(signal: AbortSignal): Cancellation {
  const known = followers.get(signal);
  if (known) return known;
  const follower = new Cancellation();
  const cancel = (): void => follower.cancel(asError(signal.reason));
  if (signal.aborted) cancel();
  else signal.addEventListener('abort', cancel, { once: true });
  followers.set(signal, follower);
  return follower;
}
