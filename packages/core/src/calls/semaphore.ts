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
    await this.acquire(cancellation);
    try {
      return await task();
    } finally {
      this.release();
    }
  }

  acquire(cancellation: Cancellation): Promise<void> {
    return new Promise((resolve, reject) => {
      cancellation.throwIfCancelled();
      if (this.#running < this.#size) {
        this.#running++;
        return resolve();
      }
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
    const [next] = this.#waiting;
    if (!next) return void this.#running--;
    this.#waiting.delete(next);
    next();
  }
}
