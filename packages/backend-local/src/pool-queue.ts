import { setImmediate } from 'node:timers';

/**
 * Hands calls to Node's thread pool. Waking a thread costs more than a call that the page cache answers, so while some
 * calls are under way, the next go together at the end of the event loop's turn.
 */
export class PoolQueue {
  readonly #waiting: (() => void)[] = [];
  #underWay = 0;

  run<T>(start: (done: (error: Error | null, value: T) => void) => void): Promise<T> {
    return new Promise((resolve, reject) => {
      const done = (error: Error | null, value?: T): void => {
        // A test's fake timers may never end the turn.
        if (--this.#underWay === 0) this.#flush();
        if (error) reject(error);
        else resolve(value as T);
      };
      const begin = (): void => {
        this.#underWay++;
        try {
          start(done);
        } catch (error) {
          done(error as Error);
        }
      };
      if (this.#underWay === 0) begin();
      else if (this.#waiting.push(begin) === 1) setImmediate(this.#flush);
    });
  }

  readonly #flush = (): void => {
    for (const begin of this.#waiting.splice(0)) begin();
  };
}
