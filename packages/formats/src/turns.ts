/** Runs tasks one after another, in the order in which they came. A task that need not wait starts at once. */
export class EagerTurns {
  #last: Promise<unknown> = Promise.resolve();
  #pending = 0;

  get idle(): boolean {
    return this.#pending === 0;
  }

  /** A task that gives a value and no promise has finished, and holds up nothing. */
  run<T>(task: () => Promise<T> | T): Promise<T> | T {
    const result = this.idle ? task() : this.#last.then(task);
    if (!(result instanceof Promise)) return result;
    this.#pending++;
    const settled = result.finally(() => this.#pending--);
    this.#last = settled.catch(() => undefined);
    return settled;
  }
}
