import { Cancellation } from './cancellation.js';

/** The life of a manager's stores, which the calls of other managers use through its locations. */
export class Lifetime extends Cancellation {
  readonly #holders = new Set<Promise<void>>();

  /** Like `listen`, but the end waits until the returned function has been called. */
  hold(onEnd: () => void): () => void {
    let letGo: () => void;
    const held = new Promise<void>((resolve) => (letGo = resolve));
    this.#holders.add(held);
    const stopListening = this.listen(onEnd);
    return () => {
      stopListening();
      this.#holders.delete(held);
      letGo();
    };
  }

  /** Resolves when those who hold on have cleaned up. */
  async end(reason: Error): Promise<void> {
    this.cancel(reason);
    await Promise.all(this.#holders);
  }
}
