/** Runs tasks one after another, in the order in which they came. */
export class Turns {
  #last: Promise<unknown> = Promise.resolve();
  #pending = 0;

  get idle(): boolean {
    return this.#pending === 0;
  }

  run<T>(task: () => Promise<T> | T): Promise<T> {
    this.#pending++;
    const result = this.#last.then(task).finally(() => this.#pending--);
    this.#last = result.catch(() => undefined);
    // A promise of its own, so that a failure which the caller ignores is still reported as unhandled.
    return result.then();
  }
}
