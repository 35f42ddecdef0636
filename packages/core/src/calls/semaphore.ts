import type { Cancellation } from './cancellation.js';

/** Lets a bounded number of tasks run at once, first come, first served. */
export class Semaphore {
  readonly #size: number;
  readonly #waiting = new Set<() => void>();
  #running = 0;

  constructor(size: number) {
    this.#size = size;
  }

  get idle(): boolean {
    return this.#running === 0;
  }

  async run<T>(cancellation: Cancellation, task: () => Promise<T>): Promise<T> {
    if (!this.tryAcquire(cancellation)) await this.acquire(cancellation);
    try {
      return await task();
    } finally {
      this.release();
    }
  }

  /** Takes a place if one is free now. */
  tryAcquire(cancellation: Cancellation): boolean {
    if (cancellation.reason || this.#running >= this.#size) return false;
    this.#running++;
    return true;
  }

  acquire(cancellation: Cancellation): Promise<void> {
    return new Promise((resolve, reject) => {
      cancellation.throwIfCancelled();
      if (this.tryAcquire(cancellation)) return resolve();
      const admit = (): void => {
        stopListening();
        resolve();
      };
      const stopListening = cancellation.listen((reason) => {
        this.#waiting.delete(admit);
        reject(reason);
      });
      this.#waiting.add(admit);
    });
  }

  release(): void {
    if (this.#waiting.size === 0) return void this.#running--;
    const next = this.#waiting.values().next().value as () => void;
    this.#waiting.delete(next);
    next();
  }
}
